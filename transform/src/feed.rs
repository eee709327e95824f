//! The signatures of observed series, a block of observations at a time.

use efmsig_runtime::{Bound, Columns, Error as Refusal, Out, Path, path_of_steps};

use crate::channel::Moves;
use crate::{Channel, Result, Transform};

/// The most increments that wait.
const MOST_INCREMENTS: usize = 1 << 18;
/// A block has room for this many rows, which fill the lanes, within two bounds on its values.
const ROWS: usize = 256;
const FEWEST_VALUES: usize = 1 << 17;
const MOST_VALUES: usize = 1 << 21;
/// How many series keep the memory of their steps from block to block.
const KEPT: usize = 64;

/// What a [`Tracker`](crate::Tracker) computes, through the drivers for whole paths.
///
/// Observations wait until they make a block. One whose row is wanted comes with a tag, and
/// [`drain`](Self::drain) gives the rows in the order of their observations.
pub struct Feed<T> {
    transform: Transform,
    moves: Moves,
    start: Series,
    series: Vec<Series>,
    /// The steps that wait. The first `active` belong to a series each.
    tracks: Vec<Track>,
    active: usize,
    steps: usize,
    /// The track and the sample of each row that is wanted.
    wanted: Vec<(T, usize, usize)>,
    /// Where each row that is computed starts in `states`.
    ready: Vec<(T, usize)>,
    states: Vec<f64>,
    /// Room for the values of a row.
    values: Vec<f64>,
}

/// A signature of a [`Feed`].
#[derive(Clone, Copy)]
pub struct Row<'a> {
    /// [`Stream::values`](crate::Stream::values).
    pub values: &'a [f64],
    /// [`Stream::state`](crate::Stream::state).
    pub state: &'a [f64],
}

#[derive(Clone)]
struct Series {
    /// Before the steps that wait. Empty stands for the start state.
    state: Vec<f64>,
    /// The latest observation, after any logarithm; empty before the first.
    levels: Vec<f64>,
    /// It covers the steps that wait.
    bound: Bound,
    track: Option<usize>,
}

#[derive(Default)]
struct Track {
    series: usize,
    durations: Vec<f64>,
    increments: Vec<f64>,
}

impl<T> Feed<T> {
    /// Every series starts at the start state of `transform`.
    pub fn new(transform: &Transform, channels: &[Channel]) -> Result<Self> {
        let state = transform.plan().start();
        let bound = Bound::of(transform.plan().words(), &state);
        Ok(Self {
            moves: Moves::new(transform, channels)?,
            start: Series { state, levels: Vec::new(), bound, track: None },
            series: Vec::new(),
            tracks: Vec::new(),
            active: 0,
            steps: 0,
            wanted: Vec::new(),
            ready: Vec::new(),
            states: Vec::new(),
            values: vec![0.0; transform.len()],
            transform: transform.clone(),
        })
    }

    /// The number of values in a state.
    pub fn state_len(&self) -> usize {
        self.start.state.len()
    }

    /// [`Tracker::push`](crate::Tracker::push) for one of the series. An error is this
    /// observation's own. All rows before it are then ready, and the feed takes no more.
    pub fn push(&mut self, series: usize, dt: f64, inputs: &[f64], tag: Option<T>) -> Result<()> {
        self.reach(series);
        let is_step = !self.series[series].levels.is_empty();
        let bound = self.observe(series, dt, inputs);
        // A step that might overflow makes a block of its own.
        if !bound.as_ref().is_ok_and(|bound| bound.is_safe()) || self.is_full(tag.is_some()) {
            self.finish()?;
        }
        let bound = bound?;

        let own = &mut self.series[series];
        own.levels.clone_from(&self.moves.levels);
        own.bound = bound;
        let index = *own.track.get_or_insert(self.active);
        if index == self.active {
            self.active += 1;
            self.tracks.resize_with(self.tracks.len().max(self.active), Track::default);
            self.tracks[index].series = series;
        }
        let track = &mut self.tracks[index];
        for (duration, increments) in [(dt, &self.moves.increments), (0.0, &self.moves.catch_up)] {
            if is_step && !increments.is_empty() {
                track.durations.push(duration);
                track.increments.extend_from_slice(increments);
                self.steps += 1;
            }
        }
        self.wanted.extend(tag.map(|tag| (tag, index, track.durations.len())));
        if !bound.is_safe() {
            self.finish()?;
            let own = &mut self.series[series];
            own.bound = Bound::of(self.transform.plan().words(), &own.state);
        }
        Ok(())
    }

    /// Computes all that waits.
    pub fn finish(&mut self) -> Result<()> {
        let (plan, len, every) = (self.transform.plan(), self.state_len(), !self.wanted.is_empty());
        let tracks = &mut self.tracks[..self.active];
        // Where the rows of each track start, after those that are not yet drained.
        let mut firsts = vec![self.ready.iter().map(|&(_, at)| at + len).max().unwrap_or(0)];
        let mut paths: Vec<Path<'_>> = Vec::with_capacity(tracks.len());
        for track in &*tracks {
            let path = path_of_steps(&track.increments, self.transform.dim(), &track.durations);
            let state = &self.series[track.series].state;
            firsts.push(firsts[paths.len()] + len * if every { path.samples() } else { 1 });
            paths.push(if state.is_empty() { path } else { path.start(state) });
        }
        let end = firsts[paths.len()];
        self.states.resize(self.states.len().max(end), 0.0);
        match every {
            true => plan.streams_into(
                &paths,
                Columns::Tracked,
                Out::Double(&mut self.states[firsts[0]..end]),
            )?,
            false => {
                plan.signatures_into(&paths, Columns::Tracked, &mut self.states[firsts[0]..end])?
            }
        }

        let place = |(tag, track, sample): (T, usize, usize)| (tag, firsts[track] + sample * len);
        self.ready.extend(self.wanted.drain(..).map(place));
        for (track, &end) in tracks.iter_mut().zip(&firsts[1..]) {
            let series = &mut self.series[track.series];
            self.states[end - len..end].clone_into(&mut series.state);
            series.track = None;
            track.durations.clear();
            track.increments.clear();
        }
        self.tracks.truncate(KEPT);
        (self.active, self.steps) = (0, 0);
        Ok(())
    }

    /// Calls `visit` on each row that is ready, with its tag.
    pub fn drain<E>(
        &mut self,
        mut visit: impl FnMut(T, Row<'_>) -> Result<(), E>,
    ) -> Result<(), E> {
        let len = self.state_len();
        self.ready.drain(..).try_for_each(|(tag, at)| {
            visit(tag, Row::new(&self.transform, &self.states[at..at + len], &mut self.values))
        })
    }

    /// The signature of a series as of the last [`finish`](Self::finish).
    pub fn row(&mut self, series: usize) -> Row<'_> {
        let own = self.series.get(series).filter(|own| !own.state.is_empty());
        Row::new(&self.transform, &own.unwrap_or(&self.start).state, &mut self.values)
    }

    /// [`Tracker::restore`](crate::Tracker::restore) for a series that has no steps waiting.
    pub fn restore(&mut self, series: usize, state: &[f64], inputs: &[f64]) -> Result<()> {
        self.moves.observe(0.0, &[], inputs)?;
        Refusal::check_values("the state", self.state_len(), state)?;
        let (levels, bound) =
            (self.moves.levels.clone(), Bound::of(self.transform.plan().words(), state));
        self.reach(series);
        self.series[series] = Series { state: state.to_vec(), levels, bound, track: None };
        Ok(())
    }

    /// The latest step of each letter but time, with 0 for those that lag.
    pub fn increments(&self) -> &[f64] {
        &self.moves.increments
    }

    /// Checks an observation and works out its step. Returns the series' bound after that.
    fn observe(&mut self, series: usize, dt: f64, inputs: &[f64]) -> Result<Bound> {
        let own = &self.series[series];
        self.moves.observe(dt, &own.levels, inputs)?;
        if own.levels.is_empty() {
            return Ok(own.bound);
        }
        Refusal::check_duration("the time step", dt)?;
        let bound = own.bound.after(dt, &self.moves.increments).after(0.0, &self.moves.catch_up);
        if !bound.is_safe() {
            Refusal::check_increments(&self.moves.increments)?;
        }
        Ok(bound)
    }

    fn reach(&mut self, series: usize) {
        if series >= self.series.len() {
            let new = Series { state: Vec::new(), levels: Vec::new(), ..self.start };
            self.series.resize(series + 1, new);
        }
    }

    fn is_full(&self, wants_row: bool) -> bool {
        let rows = self.active + if wants_row || !self.wanted.is_empty() { self.steps } else { 0 };
        let room = (ROWS * self.state_len()).clamp(FEWEST_VALUES, MOST_VALUES);
        rows * self.state_len() >= room
            || self.steps * self.moves.increments.len() >= MOST_INCREMENTS
    }
}

impl<'a> Row<'a> {
    fn new(transform: &Transform, state: &'a [f64], room: &'a mut [f64]) -> Self {
        let words = transform.plan().words();
        if words.is_dense() {
            return Self { values: state, state };
        }
        words.show(state, room);
        Self { values: room, state }
    }
}
