//! Tracks of any lengths, side by side on a runner that is borrowed for the time.

use std::sync::{Mutex, PoisonError};

use super::out::Out;
use super::runner::{Rows, Run, runner};
use crate::Plan;
use crate::lanes::MAX_WIDTH;
use crate::path::Track;
use crate::planner::SWEEP;

/// A track, and where its results go.
pub(super) struct Task<'a> {
    /// Which path it belongs to.
    pub path: usize,
    pub track: Track<'a>,
    pub out: Out<'a>,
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

    /// Writes the row of one state, as [`Out::store`] does.
    pub fn write(self, state: &[f64], row: Out<'_>) -> bool {
        match self.columns {
            Some(columns) => row.store(columns.iter().map(|&place| state[place])),
            None => row.store(state.iter().copied()),
        }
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
    let (mut live, mut done, mut failed, width) = (tasks, 0, None, wanted.width(plan));
    // Rows to be rounded wait in a buffer that stays in the cache.
    let (most, mut buffer) = match live[0].out {
        Out::Double(_) => (usize::MAX, Vec::new()),
        Out::Single(_) => {
            let steps = ((1 << 20) / (width * live.len())).clamp(1, SWEEP);
            (steps, vec![0.0; steps * width * live.len()])
        }
    };
    while let Some(shortest) = live.last().map(|task| task.track.steps) {
        let (count, end) = (live.len(), done + most.min(shortest - done));
        let len = if wanted.every { (end - done) * width } else { width };
        let (mut rows, mut spare): ([&mut [f64]; MAX_WIDTH], _) =
            (Default::default(), &mut buffer[..]);
        for (lane, task) in live.iter_mut().enumerate() {
            tracks[lane] = task.track.part(done..end);
            rows[lane] = match &mut task.out {
                Out::Double(out) => &mut out[if wanted.every { done * width } else { 0 }..],
                Out::Single(_) => spare.split_off_mut(..len).unwrap_or_default(),
            };
        }
        let rows = Rows { lanes: &mut rows[..count], columns: wanted.columns };
        runner.advance(plan, &tracks[..count], rows, wanted.every);
        for (task, rows) in live.iter_mut().zip(buffer.chunks(len.max(1))).filter(|_| len > 0) {
            if !task.out.take(len).store(rows.iter().copied()) {
                failed = failed.into_iter().chain([task.path]).min();
            }
        }
        let going = live.partition_point(|task| task.track.steps > end);
        if going < count {
            let broken = runner.broken();
            let ended = (going..count).filter(|&lane| broken[lane]).map(|lane| live[lane].path);
            failed = ended.chain(failed).min();
        }
        (live, done) = (&mut live[..going], end);
    }
    failed
}
