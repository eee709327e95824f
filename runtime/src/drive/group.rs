//! Tracks of any lengths, side by side on a runner that is borrowed for the time.

use std::sync::{Mutex, PoisonError};

use super::runner::{Rows, Run, runner};
use crate::Plan;
use crate::lanes::MAX_WIDTH;
use crate::path::Track;

/// A track, and where its results go.
pub(super) struct Task<'a> {
    /// Which path it belongs to.
    pub path: usize,
    pub track: Track<'a>,
    pub out: &'a mut [f64],
}

/// Which results are wanted.
#[derive(Clone, Copy)]
pub(super) struct Wanted<'a> {
    /// A row after every step, or only one at the end.
    pub every: bool,
    /// The places in the state that make a row, unless it is the whole state.
    pub columns: Option<&'a [usize]>,
}

impl Wanted<'_> {
    /// The whole state at the end.
    pub const STATE: Self = Self { every: false, columns: None };

    pub fn width(self, plan: &Plan) -> usize {
        self.columns.map_or(plan.words().tracked(), <[usize]>::len)
    }

    /// Writes the row of one state.
    pub fn write(self, state: &[f64], row: &mut [f64]) {
        crate::words::gather(state, self.columns, row);
    }
}

/// A runner on one lane that outlives a call. To make one takes longer than a short path does.
///
/// It is never waited for, so a fork that copies the lock while it is held does no harm.
#[derive(Default)]
pub(crate) struct Spare(Mutex<Option<Box<dyn Run>>>);

/// The runners of one call. A thread takes one for each group, and so reuses its tables.
pub(super) struct Runners<'p> {
    pub plan: &'p Plan,
    /// The lanes of a wide runner.
    pub width: usize,
    /// Those on one lane, and the wide ones.
    idle: [Mutex<Vec<Box<dyn Run>>>; 2],
}

impl<'p> Runners<'p> {
    pub fn new(plan: &'p Plan) -> Self {
        let width = if plan.words().fits_lanes() { plan.level().width() } else { 1 };
        Self { plan, width, idle: Default::default() }
    }

    /// Runs up to `width` tasks, which are of one kind and come longest first. Returns the first
    /// path with a result that is not finite.
    pub fn run(&self, tasks: &mut [Task<'_>], wanted: Wanted<'_>) -> Option<usize> {
        let (plan, wide) = (self.plan, tasks.len() > 1);
        if !wide
            && plan.words().is_small()
            && let Ok(mut spare) = plan.spare.0.try_lock()
        {
            return side_by_side(
                &mut **spare.get_or_insert_with(|| runner(plan, false)),
                plan,
                tasks,
                wanted,
            );
        }
        let idle = || self.idle[usize::from(wide)].lock().unwrap_or_else(PoisonError::into_inner);
        let taken = idle().pop();
        let mut taken = taken.unwrap_or_else(|| runner(plan, wide));
        let failed = side_by_side(&mut *taken, plan, tasks, wanted);
        idle().push(taken);
        failed
    }
}

/// All lanes run until the shortest track ends, then the others until the next does, and so on.
fn side_by_side(
    runner: &mut dyn Run,
    plan: &Plan,
    tasks: &mut [Task<'_>],
    wanted: Wanted<'_>,
) -> Option<usize> {
    let (mut starts, mut tracks) = ([None; MAX_WIDTH], [tasks[0].track; MAX_WIDTH]);
    starts.iter_mut().zip(&*tasks).for_each(|(start, task)| *start = task.track.start);
    runner.load(&starts[..tasks.len()]);
    let (mut live, mut done, mut failed) = (tasks, 0, None);
    while let Some(end) = live.last().map(|task| task.track.steps) {
        let (count, written) =
            (live.len(), if wanted.every { done * wanted.width(plan) } else { 0 });
        let mut rows: [&mut [f64]; MAX_WIDTH] = Default::default();
        for (lane, task) in live.iter_mut().enumerate() {
            (tracks[lane], rows[lane]) = (task.track.part(done..end), &mut task.out[written..]);
        }
        let rows = Rows { lanes: &mut rows[..count], columns: wanted.columns };
        runner.advance(plan, &tracks[..count], rows, wanted.every);
        let (broken, going) =
            (runner.broken(), live.partition_point(|task| task.track.steps > end));
        failed = (going..count)
            .filter(|&lane| broken[lane])
            .map(|lane| live[lane].path)
            .chain(failed)
            .min();
        (live, done) = (&mut live[..going], end);
    }
    failed
}
