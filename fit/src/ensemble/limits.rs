//! Which values of a column are too far from all others to be believed.

use serde::{Deserialize, Serialize};

use crate::statistics::ValueRange;

// Begin portable code: it keeps to the subset in `efmsig_codegen::portable`.

/// The range that a column had in the fit, and how far beyond it a value may jump.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub(crate) struct Limits {
    pub low: f64,
    pub high: f64,
    pub reach: f64,
}

/// After so many wild values in a row, the column is believed to have moved.
const MOST_IN_A_ROW: f64 = 2.0;

/// Whether the `present` value is to count as missing: it is out of reach both of the range and of the
/// last `known` value. So many values just before it were wild, in a `run`.
#[inline]
pub(crate) fn is_wild(limits: &Limits, known: f64, present: f64, run: f64) -> bool {
    let is_far = present < limits.low - limits.reach || present > limits.high + limits.reach;
    is_far && (present - known).abs() > limits.reach && run < MOST_IN_A_ROW
}

/// The run of wild values after a row.
#[inline]
pub(crate) fn run_after(run: f64, present: f64, was_wild: bool) -> f64 {
    if present.is_nan() {
        return run;
    }
    if was_wild { run + 1.0 } else { 0.0 }
}

// End portable code.

/// The reach, in widths of the range. No flood or crash has beaten its record by so much.
const WIDTHS: f64 = 8.0;

impl Limits {
    /// Every value is believed.
    pub const NONE: Self = Self { low: 0.0, high: 0.0, reach: 1e300 };

    /// For a column with this `range`, in rows that are each the mean of up to `averaged` values.
    pub fn around(range: ValueRange, averaged: usize) -> Self {
        match WIDTHS * averaged as f64 * range.width() {
            reach if reach > 0.0 => Self { low: range.low, high: range.high, reach },
            _ => Self::NONE,
        }
    }

    /// Makes `value` NaN if it [is wild](is_wild), tells whether it was, and moves the `run` on.
    #[inline]
    pub fn screen(&self, known: f64, value: &mut f64, run: &mut f64) -> bool {
        let was_wild = is_wild(self, known, *value, *run);
        *run = run_after(*run, *value, was_wild);
        *value = if was_wild { f64::NAN } else { *value };
        was_wild
    }
}
