//! Which paths share the lanes, and how threads share the work.

use std::cmp::Reverse;

use super::pool::ExecutorPool;
use super::split::{PIECE, PathSplitter};
use crate::Threads;
use crate::checked_path::CheckedPath;

/// Below this many words times steps, waking threads costs more than they save.
const LEAST_PARALLEL_WORK: usize = 1 << 20;

/// Groups of tasks, each of one kind and longest first.
pub(super) struct Partition<'t, T> {
    pub groups: Vec<&'t mut [T]>,
    /// The threads that share the groups.
    pub outer: Threads,
    /// The threads that share the pieces of one long path. One of the two is a single thread.
    pub inner: Threads,
}

/// Sorts `tasks` into groups that run side by side in lanes, and decides what the threads share.
pub(super) fn partition<'t, T>(
    executors: &ExecutorPool<'_>,
    mut tasks: &'t mut [T],
    path: fn(&T) -> &CheckedPath<'_>,
) -> Partition<'t, T> {
    let plan = executors.plan;
    tasks.sort_by_cached_key(|task| Reverse(path(task).kind() << 56 | path(task).steps as u64));
    let steps: usize = tasks.iter().map(|task| path(task).steps).sum();
    let next = || tasks.split_off_mut(..group_size(executors, tasks.iter().map(path))?);
    let groups: Vec<&mut [T]> = std::iter::from_fn(next).collect();

    let small = steps.saturating_mul(plan.words().tracked()) < LEAST_PARALLEL_WORK;
    let threads = if small { Threads::ONE } else { plan.threads() };
    // Threads share the groups or, if those are few and long, the pieces of each.
    let long = groups.iter().all(|group| path(&group[0]).steps > PIECE) && plan.words().is_closed();
    let within = groups.len() == 1 || (long && groups.len() < 2 * threads.count());
    let (outer, inner) = if within { (Threads::ONE, threads) } else { (threads, Threads::ONE) };
    Partition { groups, outer, inner }
}

/// How many of the first paths share the lanes, if any are left.
fn group_size<'a>(
    executors: &ExecutorPool<'_>,
    paths: impl Iterator<Item = &'a CheckedPath<'a>>,
) -> Option<usize> {
    let mut paths = paths.take(executors.width).peekable();
    let longest = *paths.peek()?;
    let (size, steps) = (paths.take_while(|path| path.kind() == longest.kind()))
        .fold((0, 0), |(size, steps), path| (size + 1, steps + path.steps));
    let better_alone = 4 * steps < 3 * executors.width * longest.steps || longest.steps > PIECE;
    Some(if better_alone && PathSplitter::splits(executors, longest) { 1 } else { size })
}
