//! From the observations of any number of series to the steps of their paths.

use crate::channel::ChannelRules;
use crate::error::NewError;
use crate::{Channel, Error, Result, Transform};

/// How a path goes from one observation to the next.
#[derive(Clone, Copy)]
pub(super) struct PathStep<'a> {
    pub duration: f64,
    /// The straight move of each letter but time; 0 for those that lag.
    pub increments: &'a [f64],
    /// The jump with which the lagging letters then catch up; empty if no letter lags.
    pub lag_jump: &'a [f64],
}

impl<'a> PathStep<'a> {
    /// The duration and the increments of each straight segment: the move, and then any jump.
    pub fn segments(self) -> impl Iterator<Item = (f64, &'a [f64])> {
        let jump = (!self.lag_jump.is_empty()).then_some((0.0, self.lag_jump));
        std::iter::once((self.duration, self.increments)).chain(jump)
    }
}

/// Remembers the latest observation of each series, and works out the step to the next.
///
/// Series are numbered from 0, and memory grows with the largest number.
#[derive(Clone, Debug)]
pub(super) struct Follower {
    channels: Vec<Channel>,
    /// The latest observation of each series, after any logarithm; empty before its first.
    latest: Vec<Vec<f64>>,
    /// The observation that was last checked, after any logarithm, and the step that leads to it.
    levels: Vec<f64>,
    increments: Vec<f64>,
    lag_jump: Vec<f64>,
}

impl Follower {
    pub fn new(transform: &Transform, channels: &[Channel]) -> Result<Self> {
        channels.iter().try_for_each(|channel| channel.check())?;
        let (dim, lags) = (Channel::dim(channels), channels.iter().any(|channel| channel.lead_lag));
        if dim != transform.dim() {
            return Err(Error::input(format!(
                "channels: they make a path of dim {dim}, but the transform has dim {}",
                transform.dim()
            )));
        }
        Ok(Self {
            channels: channels.to_vec(),
            latest: Vec::new(),
            levels: vec![0.0; channels.len()],
            increments: vec![0.0; dim],
            lag_jump: vec![0.0; if lags { dim } else { 0 }],
        })
    }

    pub fn channels(&self) -> &[Channel] {
        &self.channels
    }

    /// Whether `series` has had an observation.
    pub fn has_begun(&self, series: usize) -> bool {
        self.latest.get(series).is_some_and(|levels| !levels.is_empty())
    }

    /// The increments of the step that was last worked out.
    pub fn increments(&self) -> &[f64] {
        &self.increments
    }

    /// Hands `consume` the step to an observation that comes `dt` after the last of its series. The
    /// first observation only says where the path starts, so it has no step.
    ///
    /// The series moves on only if the observation is valid and `consume` succeeds.
    #[inline]
    pub fn push(
        &mut self,
        series: usize,
        dt: f64,
        inputs: &[f64],
        consume: impl FnOnce(Option<PathStep<'_>>) -> Result<()>,
    ) -> Result<()> {
        consume(self.step_to(series, dt, inputs)?)?;
        self.accept(series);
        Ok(())
    }

    /// Makes `inputs` the latest observation of a series with no step to it, if they are valid and
    /// `restore_state` succeeds.
    pub fn restore(
        &mut self,
        series: usize,
        inputs: &[f64],
        restore_state: impl FnOnce() -> Result<()>,
    ) -> Result<()> {
        self.read_levels(inputs)?;
        restore_state()?;
        self.accept(series);
        Ok(())
    }

    /// The step that [`push`](Self::push) would take. The series stays where it is.
    #[inline]
    pub fn step_to(
        &mut self,
        series: usize,
        dt: f64,
        inputs: &[f64],
    ) -> Result<Option<PathStep<'_>>> {
        self.read_levels(inputs)?;
        if !self.has_begun(series) {
            return Ok(None);
        }
        let mut letter = 0;
        let moves = self.latest[series].iter().zip(&self.levels);
        for (channel, (&from, &to)) in self.channels.iter().zip(moves) {
            let ([first, second], letters) =
                (channel.step(dt, from, to), Channel::dim(&[*channel]));
            self.increments[letter] = first;
            if channel.lead_lag {
                self.lag_jump[letter + 1] = first;
            } else if letters == 2 {
                self.increments[letter + 1] = second;
            }
            letter += letters;
        }
        Ok(Some(PathStep { duration: dt, increments: &self.increments, lag_jump: &self.lag_jump }))
    }

    /// The increments of a series that has begun, over a time `dt` in which nothing is observed.
    /// Quantities keep their values, but the calendar moves on by so many `days`.
    pub fn held_increments(&mut self, series: usize, dt: f64, days: f64) -> &[f64] {
        let steps = self.channels.iter().zip(&self.latest[series]).flat_map(|(channel, &level)| {
            let to = match channel.role.period() {
                Some(_) => level + days,
                None => f64::from(!channel.cumsum) * level,
            };
            channel.step(dt, level, to).into_iter().take(Channel::dim(&[*channel]))
        });
        self.increments.iter_mut().zip(steps).for_each(|(increment, step)| *increment = step);
        &self.increments
    }

    /// Checks one input a channel, and takes any logarithms.
    #[inline]
    fn read_levels(&mut self, inputs: &[f64]) -> Result<()> {
        let (expected, received) = (self.channels.len(), inputs.len());
        if received != expected {
            return Err(Error::input(format!(
                "inputs: expected {expected}, one a channel, got {received}"
            )));
        }
        for (index, (channel, &input)) in self.channels.iter().zip(inputs).enumerate() {
            self.levels[index] = channel.level(input).map_err(|expected| {
                Error::input(format!("channel {}: expected {expected}, got {input}", index + 1))
            })?;
        }
        Ok(())
    }

    #[inline]
    fn accept(&mut self, series: usize) {
        if series >= self.latest.len() {
            self.latest.resize(series + 1, Vec::new());
        }
        self.latest[series].clone_from(&self.levels);
    }
}
