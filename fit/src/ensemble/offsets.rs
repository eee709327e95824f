//! The parts of a target that do not fade: a trend, and the level of each group.
//!
//! Members are fitted on the target without these, and a forecast reads its own past without them.

use serde::{Deserialize, Serialize};

use super::Curve;
use crate::statistics::mean;

// Begin portable code: it keeps to the subset in `efmsig_codegen::portable`.

/// At one row, the target is `factor` times what the members explain, plus `shift`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Offset {
    pub factor: f64,
    pub shift: f64,
}

/// However far a trend falls, the swings around it keep this share of their size.
const LEAST_FACTOR: f64 = 0.1;

/// The offset of a series with this `level`, where the trend has the value `trend`. Swings around the
/// `pivot` grow by the share `growth` for each unit of the trend.
pub(crate) fn offset_of(level: f64, trend: f64, growth: f64, pivot: f64) -> Offset {
    let factor = (1.0 + growth * trend).max(LEAST_FACTOR);
    Offset { factor, shift: factor * level + trend + (1.0 - factor) * pivot }
}

// End portable code.

impl Default for Offset {
    fn default() -> Self {
        Self { factor: 1.0, shift: 0.0 }
    }
}

impl Offset {
    /// The target, from what the members `explain`.
    pub fn added_to(self, explained: f64) -> f64 {
        self.factor * explained + self.shift
    }

    pub fn taken_from(self, target: f64) -> f64 {
        (target - self.shift) / self.factor
    }
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct Offsets {
    /// What each series adds to the common level, by its number. Empty if they all share that.
    pub levels: Vec<f64>,
    pub trend: Option<Trend>,
}

/// A function of a row's *position*: its date, or else its clock's own reading.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Trend {
    /// It includes what happens beyond the data.
    pub curve: Curve,
    /// The first and the last position of the fit. A row without a position counts as the last.
    pub start: f64,
    pub end: f64,
    /// The mean error of the curve, for each unit of position beyond those.
    pub error_rate: f64,
    /// See [`offset_of`]. A growth of 0 only adds the trend.
    pub growth: f64,
    pub pivot: f64,
}

impl Trend {
    /// Whether it went on beyond the data, and `position` is past where it stops.
    pub fn has_ended(&self, position: f64) -> bool {
        let (first, last) = (self.curve.xs[0], self.curve.xs[self.curve.xs.len() - 1]);
        first < last && last > self.end && !(first..=last).contains(&position)
    }
}

impl Offsets {
    /// The level of the series with this number, or else the common one.
    pub fn level(&self, series: Option<usize>) -> f64 {
        series.and_then(|series| self.levels.get(series)).copied().unwrap_or(0.0)
    }

    /// The offset of a row of that series at this `position`.
    pub fn at(&self, series: Option<usize>, position: f64) -> Offset {
        let (growth, pivot) = self.trend.as_ref().map_or((0.0, 0.0), |own| (own.growth, own.pivot));
        offset_of(self.level(series), self.trend_at(position), growth, pivot)
    }

    /// The mean error that comes of giving a series the common level.
    pub fn level_error(&self) -> f64 {
        mean(self.levels.iter().map(|level| level.abs())).max(0.0)
    }

    pub fn trend_at(&self, position: f64) -> f64 {
        let at = |trend: &Trend| if position.is_nan() { trend.end } else { position };
        self.trend.as_ref().map_or(0.0, |trend| trend.curve.at(at(trend)))
    }

    /// The mean error that the trend adds at `position`, if it has gone astray for at most `unchecked`.
    pub fn trend_error(&self, position: f64, unchecked: f64) -> f64 {
        let beyond = |trend: &Trend| (trend.start - position).max(position - trend.end).max(0.0);
        self.trend.as_ref().map_or(0.0, |trend| trend.error_rate * beyond(trend).min(unchecked))
    }

    /// Whether the trend differs from one position to another.
    pub fn needs_positions(&self) -> bool {
        self.trend.as_ref().is_some_and(|trend| trend.curve.xs.len() > 1)
    }
}
