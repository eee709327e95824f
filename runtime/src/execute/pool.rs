//! Lends executors to the threads of one call, and runs paths of unequal lengths on one.

use std::sync::{Mutex, PoisonError};

use super::executor::{Executor, OutputRows, new_executor};
use super::out::Out;
use super::task::{PathTask, Wanted};
use crate::lanes::MAX_WIDTH;
use crate::{BLOCK, Plan};

/// The executors of one call. A thread takes one for each group, and so reuses its tables.
pub(super) struct ExecutorPool<'p> {
    pub plan: &'p Plan,
    /// The lanes of a wide executor.
    pub width: usize,
    idle_wide: Mutex<Vec<Box<dyn Executor>>>,
    idle_one_lane: Mutex<Vec<Box<dyn Executor>>>,
}

impl<'p> ExecutorPool<'p> {
    pub fn new(plan: &'p Plan) -> Self {
        let width = if plan.words().fits_lanes() { plan.level().width() } else { 1 };
        Self { plan, width, idle_wide: Mutex::default(), idle_one_lane: Mutex::default() }
    }

    /// Runs up to `width` tasks, which are of one kind and come longest first. Returns the index of
    /// the first path with a result that is not finite.
    pub fn run(&self, tasks: &mut [PathTask<'_>], wanted: Wanted<'_>) -> Option<usize> {
        let (plan, wide) = (self.plan, tasks.len() > 1);
        if !wide
            && plan.words().is_small()
            && let Ok(mut spare) = plan.spare.0.try_lock()
        {
            return side_by_side(
                &mut **spare.get_or_insert_with(|| new_executor(plan.dynamics(), false)),
                plan,
                tasks,
                wanted,
            );
        }
        let idle = if wide { &self.idle_wide } else { &self.idle_one_lane };
        let idle = || idle.lock().unwrap_or_else(PoisonError::into_inner);
        let taken = idle().pop();
        let mut taken = taken.unwrap_or_else(|| new_executor(plan.dynamics(), wide));
        let failed = side_by_side(&mut *taken, plan, tasks, wanted);
        idle().push(taken);
        failed
    }
}

/// All lanes run until the shortest path ends, then the others until the next does, and so on.
fn side_by_side(
    executor: &mut dyn Executor,
    plan: &Plan,
    tasks: &mut [PathTask<'_>],
    wanted: Wanted<'_>,
) -> Option<usize> {
    let (mut starts, mut paths) = ([None; MAX_WIDTH], [tasks[0].path; MAX_WIDTH]);
    starts.iter_mut().zip(&*tasks).for_each(|(start, task)| *start = task.path.start);
    executor.load(&starts[..tasks.len()]);
    let (mut live, mut done, mut failed, width) = (tasks, 0, None, wanted.width(plan));
    // Rows to be rounded to f32 wait in a buffer that stays in the cache.
    let (most, mut buffer) = match live[0].out {
        Out::Double(_) => (usize::MAX, Vec::new()),
        Out::Single(_) => {
            let steps = ((1 << 20) / (width * live.len())).clamp(1, BLOCK);
            (steps, vec![0.0; steps * width * live.len()])
        }
    };
    while let Some(shortest) = live.last().map(|task| task.path.steps) {
        let (count, end) = (live.len(), done + most.min(shortest - done));
        let len = if wanted.every { (end - done) * width } else { width };
        let (mut rows, mut spare): ([&mut [f64]; MAX_WIDTH], _) =
            (Default::default(), &mut buffer[..]);
        for (lane, task) in live.iter_mut().enumerate() {
            paths[lane] = task.path.part(done..end);
            rows[lane] = match &mut task.out {
                Out::Double(out) => &mut out[if wanted.every { done * width } else { 0 }..],
                Out::Single(_) => spare.split_off_mut(..len).unwrap_or_default(),
            };
        }
        let rows = OutputRows { lanes: &mut rows[..count], columns: wanted.columns };
        executor.advance(plan.dynamics(), &paths[..count], rows, wanted.every);
        for (task, rows) in live.iter_mut().zip(buffer.chunks(len.max(1))).filter(|_| len > 0) {
            if !task.out.take(len).store(rows.iter().copied()) {
                failed = failed.into_iter().chain([task.index]).min();
            }
        }
        let going = live.partition_point(|task| task.path.steps > end);
        if going < count {
            let not_finite = executor.not_finite();
            let ended =
                (going..count).filter(|&lane| not_finite[lane]).map(|lane| live[lane].index);
            failed = ended.chain(failed).min();
        }
        (live, done) = (&mut live[..going], end);
    }
    failed
}
