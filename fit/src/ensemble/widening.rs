//! How much larger than usual a model's error is on a row that lacks history or values.

use serde::{Deserialize, Serialize};

use super::Curve;

/// The members' mean distance from their mean counts this many times as an error. They share their
/// data, and so agree more than they are right.
const DISAGREEMENT: f64 = 1.5;

/// Errors here are mean sizes, in the unit of the target. Independent ones add in squares.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Widening {
    /// How many errors the quantiles come from.
    pub rows: usize,
    /// The members' mean distance from their mean, as a share of the scale, on a typical row.
    pub usual_disagreement: f64,
    /// The error of inputs that are twice as large as any in the fit.
    pub beyond_range: f64,
    /// The error that comes of starting with no memory, by the age of the series.
    pub start_up: Curve,
    pub gaps: Vec<GapErrors>,
}

/// The error that comes of holding a column's last value, by the time since it.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct GapErrors {
    pub column: usize,
    pub errors: Curve,
}

/// An error of this `scale`, on a row where the members are a mean `disagreement` from their mean.
pub(crate) fn with_disagreement(scale: f64, disagreement: f64) -> f64 {
    scale.hypot(DISAGREEMENT * disagreement)
}

impl Widening {
    /// The error that a row adds to the usual one. Its series has this `age`, `gap_of` gives the time
    /// since each column had a value, and the inputs are `excess` times as large as any in the fit.
    pub fn extra(&self, age: f64, gap_of: &dyn Fn(usize) -> f64, excess: f64) -> f64 {
        let of_gaps = self.gaps.iter().map(|gap| gap.errors.at(gap_of(gap.column)));
        of_gaps.fold(self.start_up.at(age).hypot((excess - 1.0) * self.beyond_range), f64::hypot)
    }

    /// Whether one that was read suits a model with so many `columns`.
    pub fn is_whole(&self, columns: usize) -> bool {
        let is_whole = |gap: &GapErrors| gap.column < columns && gap.errors.is_whole();
        self.start_up.is_whole() && self.gaps.iter().all(is_whole)
    }
}
