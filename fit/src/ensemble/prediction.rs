//! A prediction, and how those of the members become one.

#![allow(clippy::needless_range_loop)]

// Begin portable code: it keeps to the subset in `efmsig_codegen::portable`.

/// What a model says of one row.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Prediction {
    /// The target at this row or, for a forecast, ahead of it.
    pub value: f64,
    /// Whether the recent past is outside the range that the model was fitted on. The value is then
    /// an extrapolation, which is held to grow no faster than the drivers do.
    pub is_outside: bool,
}

/// How many median distances from the members' median a value may be.
const REACH: f64 = 3.0;
/// Half of the weight, in whatever order it was summed.
const HALF: f64 = 0.5 - 1e-9;

/// The least of `count` values that has half of the weight at or below it, or NaN if none has.
fn weighted_median(count: usize, weights: &[f64], values: &[f64]) -> f64 {
    // Each value that is tried narrows the range that is left. A bound that is NaN excludes nothing.
    let mut too_low = f64::NAN;
    let mut median = f64::NAN;
    for candidate in 0..count {
        let value = values[candidate];
        let is_excluded = value <= too_low || value >= median;
        if !is_excluded {
            let mut below = 0.0;
            for member in 0..count {
                below += if values[member] <= value { weights[member] } else { 0.0 };
            }
            if below >= HALF {
                median = value;
            } else {
                too_low = too_low.max(value);
            }
        }
    }
    median
}

/// The weighted mean, once no value is further from the median than `REACH` times their median
/// distance from it. One member that goes astray then cannot take the others along.
///
/// `distances` is room for `count` numbers.
pub(crate) fn winsorised_mean(
    count: usize,
    weights: &[f64],
    values: &[f64],
    distances: &mut [f64],
) -> f64 {
    let centre = weighted_median(count, weights, values);
    for member in 0..count {
        distances[member] = (values[member] - centre).abs();
    }
    let reach = REACH * weighted_median(count, weights, distances);
    let mut mean = 0.0;
    for member in 0..count {
        mean += weights[member] * values[member].max(centre - reach).min(centre + reach);
    }
    mean
}

/// Whether the members for which a row is outside have half of the weight.
pub(crate) fn is_mostly_outside(count: usize, weights: &[f64], are_outside: &[bool]) -> bool {
    let mut outside = 0.0;
    for member in 0..count {
        outside += if are_outside[member] { weights[member] } else { 0.0 };
    }
    outside >= HALF
}

/// A prediction of a target that `stops` at 0, or does not.
pub(crate) fn stopped_at_zero(stops: bool, value: f64) -> f64 {
    if stops && value < 0.0 { 0.0 } else { value }
}

// End portable code.

/// [`winsorised_mean`] of all `values`.
pub(crate) fn robust_mean(weights: &[f64], values: &[f64]) -> f64 {
    winsorised_mean(values.len(), weights, values, &mut vec![0.0; values.len()])
}
