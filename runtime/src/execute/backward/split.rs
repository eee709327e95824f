//! The backward pass of one long path in parts, on lanes and threads.
//!
//! Each part needs the state at its start and the adjoint at its end. Chen's identity gives the
//! first from the signatures of the earlier parts, and its adjoint gives the second from those of
//! the later parts.

use super::pool::BackwardPool;
use super::task::{AdjointTask, GradientRequest};
use crate::checked_path::CheckedPath;
use crate::execute::split::{PIECE, PathSplitter};
use crate::{InputAdjoints, Plan, Scalar, StepInputs, Threads};

/// More pieces would feed few more threads, and each keeps three states per lane.
const MOST_PIECES: usize = 64;

/// Returns the adjoints of the rates for each piece. Every subword must be tracked.
pub(super) fn run(
    pool: &BackwardPool<'_>,
    threads: Threads,
    request: GradientRequest<'_>,
    task: &mut AdjointTask<'_>,
) -> Vec<Vec<f64>> {
    let (plan, path) = (pool.forward.plan, task.path);
    let count = path.steps.div_ceil(PIECE).next_power_of_two().min(MOST_PIECES);
    let splitter = PathSplitter { executors: &pool.forward, threads };
    let (parts, signatures) = splitter.signatures(path, count);
    let (starts, tracked) = (splitter.starts(path, &parts, &signatures), task.state.len());
    let parts =
        parts.iter().zip(starts.chunks(tracked)).map(|(part, start)| part.starting(Some(start)));
    let (parts, mut adjoints): (Vec<_>, _) = (parts.collect(), vec![0.0; starts.len()]);
    let in_parts =
        |request: GradientRequest<'_>, task: &mut AdjointTask<'_>, adjoints: &mut [f64]| {
            let mut tasks = share(task, &parts, adjoints);
            let mut rates = vec![Vec::new(); count];
            let pieces = tasks.chunks_mut(pool.forward.width).zip(&mut rates);
            threads.for_each(pieces, |(piece, rates)| *rates = pool.run(request, &mut [piece]));
            rates
        };
    if request.every {
        in_parts(request.start_only(), task, &mut adjoints);
    }
    // So far `adjoints` has what each part's own rows contribute to the adjoint of its start. From
    // the last part to the first, that is replaced by the whole adjoint at the part's end.
    let later = parts.iter().zip(signatures.chunks(tracked)).zip(adjoints.chunks_mut(tracked));
    let mut chen = ChenAdjoint::new(plan);
    for ((part, signature), own) in later.rev() {
        let end = task.state.to_vec();
        chen.run(signature, part.duration(), task.state);
        task.state.iter_mut().zip(&*own).for_each(|(sum, term)| *sum += term);
        own.copy_from_slice(&end);
    }
    in_parts(request, task, &mut adjoints)
}

/// A task for each of `parts`, which follow one another.
fn share<'a>(
    whole: &'a mut AdjointTask<'_>,
    parts: &[CheckedPath<'a>],
    states: &'a mut [f64],
) -> Vec<AdjointTask<'a>> {
    let (mut rows, mut increments, mut durations) =
        (whole.rows, &mut *whole.increments, &mut *whole.durations);
    let [row_width, increment_width, duration_width] =
        [rows.len(), increments.len(), durations.len()].map(|len| len / whole.path.steps);
    let part = |(&path, state): (&CheckedPath<'a>, _)| AdjointTask {
        path,
        state,
        rows: rows.split_off(..row_width * path.steps).unwrap_or_default(),
        increments: increments.split_off_mut(..increment_width * path.steps).unwrap_or_default(),
        durations: durations.split_off_mut(..duration_width * path.steps).unwrap_or_default(),
    };
    parts.iter().zip(states.chunks_mut(whole.state.len())).map(part).collect()
}

/// The adjoint of [`Plan::append`] in the earlier state.
struct ChenAdjoint<'p> {
    plan: &'p Plan,
    ones: Vec<f64>,
    /// Room for the adjoints that are not wanted.
    d_delta: Vec<f64>,
    d_decay: Vec<f64>,
    d_weight: Vec<f64>,
    scratch: Vec<f64>,
}

impl<'p> ChenAdjoint<'p> {
    fn new(plan: &'p Plan) -> Self {
        let len = plan.words().tracked().max(plan.rates().len());
        let scratch = vec![0.0; plan.structure().step_adjoint().scratch()];
        let [d_delta, d_decay, d_weight] = [(); 3].map(|()| vec![0.0; len]);
        Self { plan, ones: vec![1.0; len], d_delta, d_decay, d_weight, scratch }
    }

    fn run(&mut self, later: &[f64], duration: f64, adjoint: &mut [f64]) {
        let Self { plan, ones, d_delta, d_decay, d_weight, scratch } = self;
        let decays = plan.dynamics().decays(duration);
        let inputs = StepInputs { state: ones, delta: ones, decay: &decays[1..], weight: later };
        let adjoints =
            InputAdjoints { state: adjoint, delta: d_delta, decay: d_decay, weight: d_weight };
        plan.structure().step_adjoint().run::<_, false>(Scalar, inputs, adjoints, scratch);
    }
}
