//! From raw observations to a path's steps: logarithms, cumulative sums and lead-lag pairs.

use serde::{Deserialize, Serialize};

use crate::{Error, Result, Transform};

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

/// Turns an observation into the step that leads to it.
#[derive(Clone, Debug)]
pub(crate) struct Moves {
    pub channels: Vec<Channel>,
    /// The latest observation, after any logarithm.
    pub levels: Vec<f64>,
    /// The step to it of each letter but time; 0 for those that lag.
    pub increments: Vec<f64>,
    /// The jump that follows that step; empty if no letter lags.
    pub catch_up: Vec<f64>,
}

impl Moves {
    pub fn new(transform: &Transform, channels: &[Channel]) -> Result<Self> {
        let dim = Channel::dim(channels);
        if dim != transform.dim() {
            return Err(Error::input(format!(
                "channels: they make a path of dim {dim}, but the transform has dim {}",
                transform.dim()
            )));
        }
        Ok(Self {
            channels: channels.to_vec(),
            levels: vec![0.0; channels.len()],
            increments: vec![0.0; dim],
            catch_up: vec![0.0; if dim > channels.len() { dim } else { 0 }],
        })
    }

    /// Takes one input a channel. `earlier` has the levels of the observation before, if any.
    #[inline]
    pub fn observe(&mut self, earlier: &[f64], inputs: &[f64]) -> Result<()> {
        let (expected, received) = (self.channels.len(), inputs.len());
        if received != expected {
            return Err(Error::input(format!(
                "inputs: expected {expected}, one a channel, got {received}"
            )));
        }
        let mut letter = 0;
        for (index, (channel, &input)) in self.channels.iter().zip(inputs).enumerate() {
            let level = channel.level(input).map_err(|expected| {
                Error::input(format!("channel {}: expected {expected}, got {input}", index + 1))
            })?;
            self.levels[index] = level;
            let Some(&from) = earlier.get(index) else { continue };
            self.increments[letter] = if channel.cumsum { level } else { level - from };
            if channel.lead_lag {
                self.catch_up[letter + 1] = self.increments[letter];
            }
            letter += 1 + usize::from(channel.lead_lag);
        }
        Ok(())
    }
}
