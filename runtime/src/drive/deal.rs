//! Which tracks share the lanes, and how threads share the work.

use std::cmp::Reverse;

use super::group::Runners;
use super::split::{PIECE, Splitter};
use crate::Threads;
use crate::path::Track;

/// Below this many words times steps, waking threads costs more than they save.
const LEAST_PARALLEL_WORK: usize = 1 << 20;

/// Groups of tasks, each of one kind and longest first.
pub(super) struct Dealt<'t, T> {
    pub groups: Vec<&'t mut [T]>,
    /// The threads that share the groups, and those that share the pieces of one.
    pub outer: Threads,
    pub inner: Threads,
}

pub(super) fn deal<'t, T>(
    runners: &Runners<'_>,
    mut tasks: &'t mut [T],
    track: fn(&T) -> &Track<'_>,
) -> Dealt<'t, T> {
    let plan = runners.plan;
    tasks.sort_by_cached_key(|task| Reverse(track(task).kind() << 56 | track(task).steps as u64));
    let steps: usize = tasks.iter().map(|task| track(task).steps).sum();
    let next = || tasks.split_off_mut(..group_size(runners, tasks.iter().map(track))?);
    let groups: Vec<&mut [T]> = std::iter::from_fn(next).collect();

    let small = steps.saturating_mul(plan.words().tracked()) < LEAST_PARALLEL_WORK;
    let threads = if small { Threads::ONE } else { plan.threads() };
    // Threads share the groups or, if those are few and long, the pieces of each.
    let long =
        groups.iter().all(|group| track(&group[0]).steps > PIECE) && plan.words().is_closed();
    let within = groups.len() == 1 || (long && groups.len() < 2 * threads.count());
    let (outer, inner) = if within { (Threads::ONE, threads) } else { (threads, Threads::ONE) };
    Dealt { groups, outer, inner }
}

/// How many of the first tracks share the lanes, if any are left.
fn group_size<'a>(
    runners: &Runners<'_>,
    tracks: impl Iterator<Item = &'a Track<'a>>,
) -> Option<usize> {
    let mut tracks = tracks.take(runners.width).peekable();
    let longest = *tracks.peek()?;
    let (size, steps) = (tracks.take_while(|track| track.kind() == longest.kind()))
        .fold((0, 0), |(size, steps), track| (size + 1, steps + track.steps));
    let better_alone = 4 * steps < 3 * runners.width * longest.steps || longest.steps > PIECE;
    Some(if better_alone && Splitter::splits(runners, longest) { 1 } else { size })
}
