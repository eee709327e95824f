//! From raw observations to a signature: logarithms, cumulative sums and lead-lag pairs.

use std::collections::HashMap;

use serde::{Deserialize, Serialize};

use crate::{Error, Result, Stream, Transform};

/// How one observed quantity enters the path. The default takes it as it is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Channel {
    /// Take the logarithm first.
    pub log: bool,
    /// The observations are increments, and the path is their cumulative sum.
    pub cumsum: bool,
    /// Give two letters. The first moves over the step; the second then jumps to catch up.
    /// The area between them is the fading sum of squared increments.
    pub lead_lag: bool,
}

impl Channel {
    /// Sets [`log`](Self#structfield.log).
    pub fn log(self) -> Self {
        Self { log: true, ..self }
    }

    /// Sets [`cumsum`](Self#structfield.cumsum).
    pub fn cumsum(self) -> Self {
        Self { cumsum: true, ..self }
    }

    /// Sets [`lead_lag`](Self#structfield.lead_lag).
    pub fn lead_lag(self) -> Self {
        Self { lead_lag: true, ..self }
    }

    /// The `dim` of the path that `channels` make.
    pub fn dim(channels: &[Self]) -> usize {
        channels.iter().map(|channel| 1 + usize::from(channel.lead_lag)).sum()
    }

    fn level(self, input: f64) -> Result<f64, &'static str> {
        match self.log {
            _ if !input.is_finite() => Err("a finite number"),
            true if input <= 0.0 => Err("a positive number, for its logarithm"),
            true => Ok(input.ln()),
            false => Ok(input),
        }
    }
}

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
    channels: Vec<Channel>,
    /// The latest observation; empty before the first.
    inputs: Vec<f64>,
    /// The latest step of each letter but time; 0 for those that lag.
    increments: Vec<f64>,
    /// The jump that followed that step; empty if no letter lags.
    catch_up: Vec<f64>,
    /// The state before that step, in case the jump is refused.
    undo: Vec<f64>,
    series: usize,
    /// For every other series that has begun: its state, then its latest observation.
    parked: HashMap<usize, Vec<f64>>,
}

impl Tracker {
    /// Starts at the start state of `transform`, whose `dim` must be [`Channel::dim`].
    pub fn new(transform: &Transform, channels: &[Channel]) -> Result<Self> {
        let dim = Channel::dim(channels);
        if dim != transform.dim() {
            return Err(Error::input(format!(
                "channels: they make a path of dim {dim}, but the transform has dim {}",
                transform.dim()
            )));
        }
        Ok(Self {
            stream: transform.begin(),
            channels: channels.to_vec(),
            inputs: Vec::new(),
            increments: vec![0.0; dim],
            catch_up: vec![0.0; if dim > channels.len() { dim } else { 0 }],
            undo: Vec::new(),
            series: 0,
            parked: HashMap::new(),
        })
    }

    /// Observes one input a channel, `dt` after the last. The first observation only says where
    /// the path starts, and its `dt` is not used. A refused observation changes nothing.
    pub fn push(&mut self, dt: f64, inputs: &[f64]) -> Result<()> {
        if self.inputs.is_empty() {
            self.check(inputs)?;
        } else {
            self.step(dt, inputs)?;
        }
        self.inputs.clear();
        self.inputs.extend_from_slice(inputs);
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
        if !self.inputs.is_empty() {
            self.parked.insert(self.series, [self.stream.state(), &self.inputs].concat());
        }
        let (state, inputs) = next.split_at(self.stream.state().len());
        self.stream.restore(state).expect("the state came from this stream");
        inputs.clone_into(&mut self.inputs);
        self.series = series;
    }

    /// The signature so far.
    pub fn stream(&self) -> &Stream {
        &self.stream
    }

    /// Continues from a saved [`Stream::state`] and the observation that led to it.
    pub fn restore(&mut self, state: &[f64], inputs: &[f64]) -> Result<()> {
        self.check(inputs)?;
        self.stream.restore(state)?;
        self.inputs = inputs.to_vec();
        Ok(())
    }

    /// The latest step of each letter but time, with 0 for those that lag.
    pub(crate) fn increments(&self) -> &[f64] {
        &self.increments
    }

    pub(crate) fn channels(&self) -> &[Channel] {
        &self.channels
    }

    fn check(&self, inputs: &[f64]) -> Result<()> {
        self.check_count(inputs)?;
        (0..inputs.len()).try_for_each(|index| self.level(index, inputs).map(drop))
    }

    fn check_count(&self, inputs: &[f64]) -> Result<()> {
        let (expected, received) = (self.channels.len(), inputs.len());
        if received != expected {
            return Err(Error::input(format!(
                "inputs: expected {expected}, one a channel, got {received}"
            )));
        }
        Ok(())
    }

    fn level(&self, index: usize, inputs: &[f64]) -> Result<f64> {
        let input = inputs[index];
        self.channels[index].level(input).map_err(|expected| {
            Error::input(format!("channel {}: expected {expected}, got {input}", index + 1))
        })
    }

    fn step(&mut self, dt: f64, inputs: &[f64]) -> Result<()> {
        self.check_count(inputs)?;
        let mut letter = 0;
        for (index, channel) in self.channels.iter().enumerate() {
            let from = if channel.cumsum { 0.0 } else { self.level(index, &self.inputs)? };
            self.increments[letter] = self.level(index, inputs)? - from;
            if channel.lead_lag {
                self.catch_up[letter + 1] = self.increments[letter];
            }
            letter += 1 + usize::from(channel.lead_lag);
        }
        if self.catch_up.is_empty() {
            return self.stream.push(dt, &self.increments);
        }
        self.undo.clear();
        self.undo.extend_from_slice(self.stream.state());
        self.stream.push(dt, &self.increments)?;
        let jump = self.stream.push(0.0, &self.catch_up);
        if jump.is_err() {
            self.stream.restore(&self.undo)?;
        }
        jump
    }
}
