//! One path taken back in parts, on lanes and threads.
//!
//! Each part needs the state at its start and the adjoint at its end. Chen's identity gives the first
//! from the signatures of the earlier parts, and its adjoint the second from those of the later.

use super::errand::{Errand, Job};
use super::spans::Walkers;
use crate::drive::split::{PIECE, Splitter};
use crate::path::Track;
use crate::{Plan, Scalar, Threads};

/// More pieces would feed few more threads, and each keeps three states a lane.
const MOST_PIECES: usize = 64;

/// Takes `errand` back, on closed words, and returns the adjoints of the rates for each piece.
pub(super) fn run(
    walkers: &Walkers<'_>,
    threads: Threads,
    job: Job<'_>,
    errand: &mut Errand<'_>,
) -> Vec<Vec<f64>> {
    let (plan, track) = (walkers.forward.plan, errand.track);
    let count = track.steps.div_ceil(PIECE).next_power_of_two().min(MOST_PIECES);
    let splitter = Splitter { runners: &walkers.forward, threads };
    let (parts, signatures) = splitter.signatures(track, count);
    let (starts, tracked) = (splitter.starts(track, &parts, &signatures), errand.state.len());
    let parts =
        parts.iter().zip(starts.chunks(tracked)).map(|(part, start)| part.starting(Some(start)));
    let (parts, mut adjoints): (Vec<_>, _) = (parts.collect(), vec![0.0; starts.len()]);
    let in_parts = |job: Job<'_>, errand: &mut Errand<'_>, adjoints: &mut [f64]| {
        let mut errands = share(errand, &parts, adjoints);
        let mut rates = vec![Vec::new(); count];
        let pieces = errands.chunks_mut(walkers.forward.width).zip(&mut rates);
        threads.for_each(pieces, |(piece, rates)| *rates = walkers.run(job, &mut [piece]));
        rates
    };
    if job.every {
        in_parts(job.start_only(), errand, &mut adjoints);
    }
    // Each part has what its own rows give its start, and trades that for the adjoint at its end.
    let later = parts.iter().zip(signatures.chunks(tracked)).zip(adjoints.chunks_mut(tracked));
    let mut chen = Chen::new(plan);
    for ((part, signature), own) in later.rev() {
        let end = errand.state.to_vec();
        chen.back(signature, part.duration(), errand.state);
        errand.state.iter_mut().zip(&*own).for_each(|(sum, term)| *sum += term);
        own.copy_from_slice(&end);
    }
    in_parts(job, errand, &mut adjoints)
}

/// An errand for each of `parts`, which follow one another.
fn share<'a>(
    whole: &'a mut Errand<'_>,
    parts: &[Track<'a>],
    states: &'a mut [f64],
) -> Vec<Errand<'a>> {
    let (mut rows, mut increments, mut durations) =
        (whole.rows, &mut *whole.increments, &mut *whole.durations);
    let widths = [rows.len(), increments.len(), durations.len()].map(|len| len / whole.track.steps);
    let part = |(&track, state): (&Track<'a>, _)| Errand {
        track,
        state,
        rows: rows.split_off(..widths[0] * track.steps).unwrap_or_default(),
        increments: increments.split_off_mut(..widths[1] * track.steps).unwrap_or_default(),
        durations: durations.split_off_mut(..widths[2] * track.steps).unwrap_or_default(),
    };
    parts.iter().zip(states.chunks_mut(whole.state.len())).map(part).collect()
}

/// The way back through [`Plan::append`], to the earlier state.
struct Chen<'p> {
    plan: &'p Plan,
    ones: Vec<f64>,
    /// The adjoints that are not wanted.
    others: [Vec<f64>; 3],
    scratch: Vec<f64>,
}

impl<'p> Chen<'p> {
    fn new(plan: &'p Plan) -> Self {
        let len = plan.words().tracked().max(plan.rates().len());
        let scratch = vec![0.0; plan.structure().step_back(false).scratch()];
        Self { plan, ones: vec![1.0; len], others: [(); 3].map(|()| vec![0.0; len]), scratch }
    }

    fn back(&mut self, later: &[f64], duration: f64, adjoint: &mut [f64]) {
        let (plan, [delta, decay, weight]) = (self.plan, &mut self.others);
        let decays = plan.weights().decays(plan.words(), duration);
        let values = [&self.ones, &self.ones, &decays[1..], later];
        let adjoints = [adjoint, delta, decay, weight];
        plan.structure().step_back(false).run::<_, false>(
            Scalar,
            values,
            adjoints,
            &mut self.scratch,
        );
    }
}
