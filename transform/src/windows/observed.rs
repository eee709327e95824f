//! Windows and other times for series that arrive as observations, as on the command line.

use super::chen::Chen;
use super::slider::{Slider, Trail};
use crate::channel::Moves;
use crate::{Channel, Result, Transform};

/// A time after a series' latest observation.
#[derive(Clone, Copy)]
pub enum Beyond<'a> {
    /// This much later, with its values held.
    Held(f64),
    /// This much later, on the way to the inputs that come after the second duration.
    Towards(f64, f64, &'a [f64]),
}

/// What [`Transform::sample`] computes, an observation at a time.
pub struct Observed {
    slider: Slider,
    moves: Moves,
    /// Each with its latest levels, which are empty before its first observation.
    series: Vec<(Trail, Vec<f64>)>,
}

impl Observed {
    /// Every series starts as `transform` does.
    pub fn new(transform: &Transform, channels: &[Channel], window: Option<f64>) -> Result<Self> {
        let chen = if window.is_some() { Chen::closed(transform)? } else { Chen::plain(transform) };
        let (slider, moves) =
            (Slider::new(transform, chen, window)?, Moves::new(transform, channels)?);
        Ok(Self { slider, moves, series: Vec::new() })
    }

    /// Takes an observation at `time`, which is `dt` after the last of its series.
    pub fn push(&mut self, series: usize, time: f64, dt: f64, inputs: &[f64]) -> Result<()> {
        self.series.resize_with(self.series.len().max(series + 1), Default::default);
        let (trail, levels) = &mut self.series[series];
        self.moves.observe(dt, levels, inputs)?;
        if levels.is_empty() {
            *trail = self.slider.begin(time, None)?;
        }
        for (duration, moves) in [(dt, &self.moves.increments), (0.0, &self.moves.catch_up)] {
            if !levels.is_empty() && !moves.is_empty() {
                efmsig_runtime::Error::check_increments(moves)?;
                self.slider.push(trail, time, duration, moves)?;
            }
        }
        levels.clone_from(&self.moves.levels);
        Ok(())
    }

    /// The values of a series that has had an observation. `days` is the length of a unit of time.
    pub fn row(&mut self, series: usize, beyond: Beyond<'_>, days: f64) -> Result<&[f64]> {
        let (trail, levels) = &mut self.series[series];
        let since = match beyond {
            Beyond::Held(since) => {
                self.moves.hold(since, since * days, levels);
                since
            }
            Beyond::Towards(since, dt, inputs) => {
                self.moves.observe(dt, levels, inputs)?;
                self.moves.increments.iter_mut().for_each(|by| *by *= since / dt);
                since
            }
        };
        self.slider.row(trail, since, &self.moves.increments)
    }
}
