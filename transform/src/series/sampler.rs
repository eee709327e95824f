//! The signatures of observed series over a window, or at other times than the observations'.

use super::follower::Follower;
use crate::windows::{Joiner, SlidingWindow, WindowState};
use crate::{Channel, Result, Transform};

/// How a series goes on after its latest observation, up to the time of a row.
#[derive(Clone, Copy)]
pub enum Extension<'a> {
    /// It keeps its values.
    Held {
        /// The length of a unit of time in days, by which the calendar's cycles move on.
        days_per_unit: f64,
    },
    /// It follows the straight line to its next observation.
    Towards {
        /// The time from the latest observation to the next.
        dt: f64,
        /// The next observation.
        inputs: &'a [f64],
    },
}

/// What [`Transform::sample`] computes, an observation at a time.
pub struct Sampler {
    follower: Follower,
    sliding: SlidingWindow,
    /// One a series.
    pasts: Vec<WindowState>,
    /// Room for the increments of an extension.
    increments: Vec<f64>,
}

impl Sampler {
    /// Every series starts as `transform` does.
    pub fn new(transform: &Transform, channels: &[Channel], window: Option<f64>) -> Result<Self> {
        let joiner =
            if window.is_some() { Joiner::closed(transform)? } else { Joiner::plain(transform) };
        Ok(Self {
            sliding: SlidingWindow::new(transform, joiner, window)?,
            follower: Follower::new(transform, channels)?,
            pasts: Vec::new(),
            increments: Vec::new(),
        })
    }

    /// Takes an observation at `time`, which is `dt` after the last of its series.
    pub fn push(&mut self, series: usize, time: f64, dt: f64, inputs: &[f64]) -> Result<()> {
        self.pasts.resize_with(self.pasts.len().max(series + 1), WindowState::default);
        let past = &mut self.pasts[series];
        self.follower.push(series, dt, inputs, |step| match step {
            None => self.sliding.begin(time, None).map(|first| *past = first),
            Some(step) => step.segments().try_for_each(|(duration, increments)| {
                efmsig_runtime::Error::check_increments(increments)?;
                self.sliding.push(past, time, duration, increments)
            }),
        })
    }

    /// The values of a series that has begun, a time `elapsed` after its latest observation.
    pub fn row(&mut self, series: usize, elapsed: f64, extension: Extension<'_>) -> Result<&[f64]> {
        let increments = match extension {
            Extension::Held { days_per_unit } => {
                self.follower.held_increments(series, elapsed, elapsed * days_per_unit)
            }
            Extension::Towards { dt, inputs } => {
                let step =
                    self.follower.step_to(series, dt, inputs)?.expect("the series has begun");
                self.increments.clear();
                self.increments.extend(step.increments.iter().map(|whole| whole * (elapsed / dt)));
                &self.increments
            }
        };
        self.sliding.row(&mut self.pasts[series], elapsed, increments)
    }
}
