//! The signature of observed series, an observation at a time.

use std::collections::HashMap;

use super::follower::{Follower, PathStep};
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
    follower: Follower,
    /// The signature of the present series.
    stream: Stream,
    /// The state before a step, in case the jump that follows it is refused.
    undo: Vec<f64>,
    /// Users may give a series any number, and the follower wants them counted from 0. This maps the
    /// first kind to the second, but for series 0, which is 0 in both.
    slots: HashMap<usize, usize>,
    /// The present series, and its slot.
    series: usize,
    slot: usize,
    /// The state that each series had when it was last set aside, by slot.
    set_aside: Vec<Vec<f64>>,
}

impl Tracker {
    /// Starts at the start state of `transform`, whose `dim` must be [`Channel::dim`].
    pub fn new(transform: &Transform, channels: &[Channel]) -> Result<Self> {
        Ok(Self {
            follower: Follower::new(transform, channels)?,
            stream: transform.begin(),
            undo: Vec::new(),
            slots: HashMap::new(),
            series: 0,
            slot: 0,
            set_aside: vec![Vec::new()],
        })
    }

    /// Observes one input a channel, `dt` after the last. The first observation only says where
    /// the path starts, and its `dt` is not used. A refused observation changes nothing.
    pub fn push(&mut self, dt: f64, inputs: &[f64]) -> Result<()> {
        self.follower.push(self.slot, dt, inputs, |step| {
            step.map_or(Ok(()), |step| push_step(&mut self.stream, step, &mut self.undo))
        })
    }

    /// Sets the present series aside and turns to another, which is at the start state if it is
    /// new. A tracker begins with series 0.
    ///
    /// The series share one cache of weights, so each costs little more than its state.
    pub fn switch(&mut self, series: usize) {
        if series == self.series {
            return;
        }
        let unused = self.set_aside.len();
        let slot = if series == 0 { 0 } else { *self.slots.entry(series).or_insert(unused) };
        self.set_aside.resize(unused.max(slot + 1), Vec::new());
        if self.follower.has_begun(self.slot) {
            self.stream.state().clone_into(&mut self.set_aside[self.slot]);
        }
        let restored = match self.follower.has_begun(slot) {
            true => self.stream.restore(&self.set_aside[slot]),
            false => self.stream.restore(self.stream.transform().begin().state()),
        };
        restored.expect("the state came from this stream");
        (self.series, self.slot) = (series, slot);
    }

    /// The signature so far.
    pub fn stream(&self) -> &Stream {
        &self.stream
    }

    /// Continues from a saved [`Stream::state`] and the observation that led to it.
    pub fn restore(&mut self, state: &[f64], inputs: &[f64]) -> Result<()> {
        self.follower.restore(self.slot, inputs, || self.stream.restore(state))
    }
}

/// Pushes all of `step`, or nothing.
#[inline]
fn push_step(stream: &mut Stream, step: PathStep<'_>, undo: &mut Vec<f64>) -> Result<()> {
    if step.lag_jump.is_empty() {
        return stream.push(step.duration, step.increments);
    }
    stream.state().clone_into(undo);
    let pushed =
        step.segments().try_for_each(|(duration, increments)| stream.push(duration, increments));
    if pushed.is_err() {
        stream.restore(undo)?;
    }
    pushed
}

/// The channels that `tracker` was made with.
pub fn channels_of(tracker: &Tracker) -> &[Channel] {
    tracker.follower.channels()
}
