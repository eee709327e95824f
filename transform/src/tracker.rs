//! The signature of observed series, an observation at a time.

use std::collections::HashMap;

use crate::channel::Moves;
use crate::{Channel, Result, Stream, Transform};

/// The signature of a series, fed an observation at a time.
///
/// ```
/// use efmsig::{Channel, Tracker, Transform};
///
/// let channels = [Channel::default().log().lead_lag()];
/// let transform = Transform::builder(2, 2).rates(&[0.0]).build()?;
/// let mut tracker = Tracker::new(&transform, &channels)?;
/// for price in [100.0, 110.0, 99.0] {
///     tracker.push(1.0, &[price])?;
/// }
/// let get = |word| tracker.stream().get(word).unwrap();
/// let squared_returns = 1.1_f64.ln().powi(2) + 0.9_f64.ln().powi(2);
/// assert!((get(&[1, 2]) - get(&[2, 1]) - squared_returns).abs() < 1e-14);
/// # Ok::<(), efmsig::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Tracker {
    stream: Stream,
    moves: Moves,
    /// The latest observation, after any logarithm; empty before the first.
    levels: Vec<f64>,
    /// The state before a step, in case the jump that follows it is refused.
    undo: Vec<f64>,
    series: usize,
    /// For every other series that has begun: its state, then its latest levels.
    parked: HashMap<usize, Vec<f64>>,
}

impl Tracker {
    /// Starts at the start state of `transform`, whose `dim` must be [`Channel::dim`].
    pub fn new(transform: &Transform, channels: &[Channel]) -> Result<Self> {
        Ok(Self {
            moves: Moves::new(transform, channels)?,
            stream: transform.begin(),
            levels: Vec::new(),
            undo: Vec::new(),
            series: 0,
            parked: HashMap::new(),
        })
    }

    /// Observes one input a channel, `dt` after the last. The first observation only says where
    /// the path starts, and its `dt` is not used. A refused observation changes nothing.
    pub fn push(&mut self, dt: f64, inputs: &[f64]) -> Result<()> {
        self.moves.observe(dt, &self.levels, inputs)?;
        if !self.levels.is_empty() {
            self.step(dt)?;
        }
        self.levels.clone_from(&self.moves.levels);
        Ok(())
    }

    /// Sets the present series aside and turns to another, which is at the start state if it is
    /// new. A tracker begins with series 0.
    ///
    /// The series share one cache of weights, so each costs little more than its state.
    pub fn switch(&mut self, series: usize) {
        if series == self.series {
            return;
        }
        let start = || self.stream.transform().begin().state().to_vec();
        let next = self.parked.remove(&series).unwrap_or_else(start);
        if !self.levels.is_empty() {
            self.parked.insert(self.series, [self.stream.state(), &self.levels].concat());
        }
        let (state, levels) = next.split_at(self.stream.state().len());
        self.stream.restore(state).expect("the state came from this stream");
        levels.clone_into(&mut self.levels);
        self.series = series;
    }

    /// The signature so far.
    pub fn stream(&self) -> &Stream {
        &self.stream
    }

    /// Continues from a saved [`Stream::state`] and the observation that led to it.
    pub fn restore(&mut self, state: &[f64], inputs: &[f64]) -> Result<()> {
        self.moves.observe(0.0, &[], inputs)?;
        self.stream.restore(state)?;
        self.levels.clone_from(&self.moves.levels);
        Ok(())
    }

    fn step(&mut self, dt: f64) -> Result<()> {
        if self.moves.catch_up.is_empty() {
            return self.stream.push(dt, &self.moves.increments);
        }
        self.undo.clear();
        self.undo.extend_from_slice(self.stream.state());
        self.stream.push(dt, &self.moves.increments)?;
        let jump = self.stream.push(0.0, &self.moves.catch_up);
        if jump.is_err() {
            self.stream.restore(&self.undo)?;
        }
        jump
    }
}

/// The channels that `tracker` was made with.
pub fn channels_of(tracker: &Tracker) -> &[Channel] {
    &tracker.moves.channels
}
