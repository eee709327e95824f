//! The backward pass of paths of any lengths, a span at a time from checkpoints.
//!
//! If a path would need too many checkpoints, it is cut into stretches with a checkpoint each, and
//! each stretch is treated as a path of its own. So memory grows with the logarithm of the length,
//! and each level of this nesting costs one more forward pass.

use std::sync::{Mutex, PoisonError};

use super::executor::{BackwardExecutor, new_backward_executor};
use super::task::{AdjointTask, GradientRequest};
use crate::execute::out::Out;
use crate::execute::pool::ExecutorPool;
use crate::execute::task::{PathTask, Wanted};

/// The most values in the checkpoints of one level.
const CHECKPOINTS: usize = 1 << 20;

/// The executors of one call, in both directions.
pub(super) struct BackwardPool<'p> {
    pub forward: ExecutorPool<'p>,
    idle: Mutex<Vec<Box<dyn BackwardExecutor>>>,
}

impl<'p> BackwardPool<'p> {
    pub fn new(forward: ExecutorPool<'p>) -> Self {
        Self { forward, idle: Mutex::default() }
    }

    /// Runs the backward pass of some groups, each of which is as [`ExecutorPool::run`] wants it.
    /// Returns the adjoints of the rates.
    pub fn run(
        &self,
        request: GradientRequest<'_>,
        groups: &mut [&mut [AdjointTask<'_>]],
    ) -> Vec<f64> {
        let idle = || self.idle.lock().unwrap_or_else(PoisonError::into_inner);
        let taken = idle().pop();
        let mut executor =
            taken.unwrap_or_else(|| new_backward_executor(self.forward.plan.dynamics()));
        groups.iter_mut().for_each(|group| self.run_group(&mut *executor, request, group));
        let rates = executor.rates(self.forward.plan.dynamics());
        idle().push(executor);
        rates
    }

    /// Paths of unequal lengths are aligned at their ends. The steps that a longer path has before
    /// a shorter one begins are a stretch of their own, so only those need a checkpoint and run
    /// forwards twice.
    fn run_group(
        &self,
        executor: &mut dyn BackwardExecutor,
        request: GradientRequest<'_>,
        tasks: &mut [AdjointTask<'_>],
    ) {
        let dynamics = self.forward.plan.dynamics();
        let paths = Vec::from_iter(tasks.iter().map(|task| task.path));
        let (tracked, longest) = (dynamics.words().tracked(), paths[0].steps);
        // The steps that are left at each checkpoint.
        let mut marks: Vec<usize> = paths.iter().map(|path| path.steps).collect();
        marks.dedup();
        if marks.len() == 1 {
            let span = executor.span(dynamics, request, &paths);
            if longest <= span {
                return executor.backward(dynamics, request, tasks);
            }
            let most = (CHECKPOINTS / (tracked * paths.len())).max(4);
            marks = (1..=longest).rev().step_by(longest.div_ceil(span * most) * span).collect();
        }
        marks.push(0);

        let stretches = marks.len() - 1;
        let mut states = vec![0.0; (stretches - 1) * paths.len() * tracked];
        let mut checkpoints = states.chunks_mut(paths.len() * tracked);
        let mut starts = vec![Vec::from_iter(paths.iter().map(|path| path.start))];
        let steps = |stretch: usize, all: usize| {
            all.checked_sub(marks[stretch]).map(|from| from..all - marks[stretch + 1])
        };
        for (stretch, ends) in checkpoints.by_ref().enumerate() {
            let mut forward = Vec::with_capacity(paths.len());
            for ((path, &start), out) in
                paths.iter().zip(&starts[stretch]).zip(ends.chunks_mut(tracked))
            {
                let part = steps(stretch, path.steps).map(|steps| path.part(steps));
                forward.extend(part.map(|part| PathTask {
                    index: 0,
                    path: part.starting(start),
                    out: Out::Double(out),
                }));
            }
            // What is not finite here is found in the gradients.
            self.forward.run(&mut forward, Wanted::STATE);
            let (live, mut next) = (forward.len(), starts[stretch].clone());
            next[..live].iter_mut().zip(ends.chunks(tracked)).for_each(|(to, end)| *to = Some(end));
            starts.push(next);
        }
        for (stretch, starts) in starts.into_iter().enumerate().rev() {
            let parts = tasks.iter_mut().zip(starts).map_while(|(task, start)| {
                Some(task.part(steps(stretch, task.path.steps)?, start))
            });
            self.run_group(executor, request, &mut parts.collect::<Vec<_>>());
        }
    }
}
