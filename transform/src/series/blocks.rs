//! Steps that wait until they make a block, which then runs as a batch of whole paths.

use efmsig_runtime::{Bound, Columns, Error as RuntimeError, Out, Path, path_of_steps};

use super::follower::PathStep;
use crate::{Result, Transform};

/// The most increments that wait.
const MOST_INCREMENTS: usize = 1 << 18;
/// A block has room for this many rows, which fill the lanes, within two bounds on its values.
const ROWS: usize = 256;
const FEWEST_VALUES: usize = 1 << 17;
const MOST_VALUES: usize = 1 << 21;
/// How many paths keep their buffers from block to block.
const KEPT_PATHS: usize = 64;

/// The state of each series, and the block of steps that have yet to be applied to them.
pub(super) struct Blocks {
    pub transform: Transform,
    start: SeriesState,
    series: Vec<SeriesState>,
    /// The first `active` are the block, and belong to a series each. The rest are spare buffers.
    paths: Vec<PendingPath>,
    active: usize,
    /// The number of segments in the block.
    segments: usize,
    wanted: Vec<WantedRow>,
    /// Where each row that is computed, and not yet drained, starts in `states`.
    ready: Vec<usize>,
    states: Vec<f64>,
}

#[derive(Clone)]
struct SeriesState {
    /// Before the steps that wait. Empty stands for the start state.
    state: Vec<f64>,
    /// A bound on the state after the steps that wait, which warns of an overflow.
    bound: Bound,
    /// Its place among the paths of the block, if it has one.
    path: Option<usize>,
}

/// The segments of one series in the block.
#[derive(Default)]
struct PendingPath {
    series: usize,
    durations: Vec<f64>,
    increments: Vec<f64>,
}

struct WantedRow {
    path: usize,
    sample: usize,
}

impl Blocks {
    pub fn new(transform: &Transform) -> Self {
        let state = transform.plan().start();
        let bound = Bound::of(transform.plan().words(), &state);
        Self {
            transform: transform.clone(),
            start: SeriesState { state, bound, path: None },
            series: Vec::new(),
            paths: Vec::new(),
            active: 0,
            segments: 0,
            wanted: Vec::new(),
            ready: Vec::new(),
            states: Vec::new(),
        }
    }

    pub fn state_len(&self) -> usize {
        self.start.state.len()
    }

    /// Adds the step to an observation, if it has one, and asks for the row after it if that `is_wanted`.
    pub fn push(
        &mut self,
        series: usize,
        step: Option<PathStep<'_>>,
        is_wanted: bool,
    ) -> Result<()> {
        self.make_room_for(series);
        let mut bound = self.series[series].bound;
        if let Some(step) = step {
            RuntimeError::check_duration("the time step", step.duration)?;
            bound = bound.after(step.duration, step.increments).after(0.0, step.lag_jump);
            if !bound.is_safe() {
                RuntimeError::check_increments(step.increments)?;
            }
        }
        // A step that might overflow makes a block of its own, so that the error is known to be its own.
        if !bound.is_safe() || self.is_full(is_wanted) {
            self.finish()?;
        }

        let own = &mut self.series[series];
        own.bound = bound;
        let index = *own.path.get_or_insert(self.active);
        if index == self.active {
            self.active += 1;
            self.paths.resize_with(self.paths.len().max(self.active), PendingPath::default);
            self.paths[index].series = series;
        }
        let path = &mut self.paths[index];
        if let Some(step) = step {
            step.segments().for_each(|(duration, increments)| {
                path.durations.push(duration);
                path.increments.extend_from_slice(increments);
                self.segments += 1;
            });
        }
        if is_wanted {
            self.wanted.push(WantedRow { path: index, sample: path.durations.len() });
        }
        if !bound.is_safe() {
            self.finish()?;
            let own = &mut self.series[series];
            own.bound = Bound::of(self.transform.plan().words(), &own.state);
        }
        Ok(())
    }

    /// Computes the block.
    pub fn finish(&mut self) -> Result<()> {
        let (plan, len) = (self.transform.plan(), self.state_len());
        let needs_every_row = !self.wanted.is_empty();
        let block = &mut self.paths[..self.active];
        // Where the rows of each path start, after those that are not yet drained.
        let mut firsts = vec![self.ready.iter().map(|at| at + len).max().unwrap_or(0)];
        let mut paths: Vec<Path<'_>> = Vec::with_capacity(block.len());
        for pending in &*block {
            let path = path_of_steps(&pending.increments, self.transform.dim(), &pending.durations);
            let state = &self.series[pending.series].state;
            firsts
                .push(firsts[paths.len()] + len * if needs_every_row { path.samples() } else { 1 });
            paths.push(if state.is_empty() { path } else { path.start(state) });
        }
        let end = firsts[paths.len()];
        self.states.resize(self.states.len().max(end), 0.0);
        let out = &mut self.states[firsts[0]..end];
        match needs_every_row {
            true => plan.streams_into(&paths, Columns::Tracked, Out::Double(out))?,
            false => plan.signatures_into(&paths, Columns::Tracked, out)?,
        }

        self.ready.extend(self.wanted.drain(..).map(|row| firsts[row.path] + row.sample * len));
        for (pending, &end) in block.iter_mut().zip(&firsts[1..]) {
            let series = &mut self.series[pending.series];
            self.states[end - len..end].clone_into(&mut series.state);
            series.path = None;
            pending.durations.clear();
            pending.increments.clear();
        }
        self.paths.truncate(KEPT_PATHS);
        (self.active, self.segments) = (0, 0);
        Ok(())
    }

    /// The states of the wanted rows that have been computed, oldest first, with their transform.
    pub fn drain(&mut self) -> (&Transform, impl ExactSizeIterator<Item = &[f64]>) {
        let (states, len) = (&self.states, self.start.state.len());
        (&self.transform, self.ready.drain(..).map(move |at| &states[at..at + len]))
    }

    /// The state of a series before the steps that wait.
    pub fn state(&self, series: usize) -> &[f64] {
        &self.series.get(series).filter(|own| !own.state.is_empty()).unwrap_or(&self.start).state
    }

    /// Sets the state of a series that has no steps waiting.
    pub fn restore(&mut self, series: usize, state: &[f64]) -> Result<()> {
        RuntimeError::check_values("the state", self.state_len(), state)?;
        let bound = Bound::of(self.transform.plan().words(), state);
        self.make_room_for(series);
        self.series[series] = SeriesState { state: state.to_vec(), bound, path: None };
        Ok(())
    }

    fn make_room_for(&mut self, series: usize) {
        if series >= self.series.len() {
            self.series.resize(series + 1, SeriesState { state: Vec::new(), ..self.start });
        }
    }

    fn is_full(&self, wants_row: bool) -> bool {
        let rows =
            self.active + if wants_row || !self.wanted.is_empty() { self.segments } else { 0 };
        let room = (ROWS * self.state_len()).clamp(FEWEST_VALUES, MOST_VALUES);
        rows * self.state_len() >= room || self.segments * self.transform.dim() >= MOST_INCREMENTS
    }
}
