//! Tracks of any lengths, taken back a span at a time from checkpoints.
//!
//! A stretch that is too long for its checkpoints is cut into shorter ones, each with its own. So
//! memory grows with the logarithm of the length, and one more forward pass serves each level.

use std::sync::{Mutex, PoisonError};

use super::errand::{Errand, Job};
use super::runner::{RunBack, runner_back};
use crate::drive::group::{Runners, Task, Wanted};
use crate::drive::out::Out;

/// The most values in the checkpoints of one level.
const CHECKPOINTS: usize = 1 << 20;

/// The runners of one call, in both directions.
pub(super) struct Walkers<'p> {
    pub forward: Runners<'p>,
    idle: Mutex<Vec<Box<dyn RunBack>>>,
}

impl<'p> Walkers<'p> {
    pub fn new(forward: Runners<'p>) -> Self {
        Self { forward, idle: Mutex::default() }
    }

    /// Takes back some groups, each as [`Runners::run`] takes one, and returns the rates' adjoints.
    pub fn run(&self, job: Job<'_>, groups: &mut [&mut [Errand<'_>]]) -> Vec<f64> {
        let idle = || self.idle.lock().unwrap_or_else(PoisonError::into_inner);
        let taken = idle().pop();
        let mut runner = taken.unwrap_or_else(|| runner_back(self.forward.plan));
        groups.iter_mut().for_each(|group| self.back(&mut *runner, job, group));
        let rates = runner.rates(self.forward.plan);
        idle().push(runner);
        rates
    }

    /// The tracks end together, so that only the heads of the longer ones run twice.
    fn back(&self, runner: &mut dyn RunBack, job: Job<'_>, errands: &mut [Errand<'_>]) {
        let (plan, tracks) = (self.forward.plan, Vec::from_iter(errands.iter().map(|it| it.track)));
        let (tracked, longest) = (plan.words().tracked(), tracks[0].steps);
        // The steps that are left at each checkpoint.
        let mut marks: Vec<usize> = tracks.iter().map(|track| track.steps).collect();
        marks.dedup();
        if marks.len() == 1 {
            let span = runner.span(plan, job, &tracks);
            if longest <= span {
                return runner.retreat(plan, job, errands);
            }
            let most = (CHECKPOINTS / (tracked * tracks.len())).max(4);
            marks = (1..=longest).rev().step_by(longest.div_ceil(span * most) * span).collect();
        }
        marks.push(0);

        let stretches = marks.len() - 1;
        let mut states = vec![0.0; (stretches - 1) * tracks.len() * tracked];
        let mut checkpoints = states.chunks_mut(tracks.len() * tracked);
        let mut starts = vec![Vec::from_iter(tracks.iter().map(|track| track.start))];
        let steps = |stretch: usize, all: usize| {
            all.checked_sub(marks[stretch]).map(|from| from..all - marks[stretch + 1])
        };
        for (stretch, ends) in checkpoints.by_ref().enumerate() {
            let mut tasks = Vec::with_capacity(tracks.len());
            for ((track, &start), out) in
                tracks.iter().zip(&starts[stretch]).zip(ends.chunks_mut(tracked))
            {
                let part = steps(stretch, track.steps).map(|steps| track.part(steps));
                tasks.extend(part.map(|part| Task {
                    path: 0,
                    track: part.starting(start),
                    out: Out::Double(out),
                }));
            }
            // What is not finite here is found in the gradients.
            self.forward.run(&mut tasks, Wanted::STATE);
            let (live, mut next) = (tasks.len(), starts[stretch].clone());
            next[..live].iter_mut().zip(ends.chunks(tracked)).for_each(|(to, end)| *to = Some(end));
            starts.push(next);
        }
        for (stretch, starts) in starts.into_iter().enumerate().rev() {
            let parts = errands.iter_mut().zip(starts).map_while(|(errand, start)| {
                Some(errand.part(steps(stretch, errand.track.steps)?, start))
            });
            self.back(runner, job, &mut parts.collect::<Vec<_>>());
        }
    }
}
