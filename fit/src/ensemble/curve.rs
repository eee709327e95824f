//! Functions that are linear between knots.

#![allow(clippy::needless_range_loop)]

use serde::{Deserialize, Serialize};

// Begin portable code: it keeps to the subset in `efmsig_codegen::portable`.

/// The value at `x` of the lines through `count` knots, which are in order. It is level beyond them.
pub(crate) fn interpolate(count: usize, xs: &[f64], ys: &[f64], x: f64) -> f64 {
    if x <= xs[0] {
        return ys[0];
    }
    for knot in 1..count {
        if x < xs[knot] {
            let share = (x - xs[knot - 1]) / (xs[knot] - xs[knot - 1]);
            return ys[knot - 1] + share * (ys[knot] - ys[knot - 1]);
        }
    }
    ys[count - 1]
}

// End portable code.

/// The knots of [`interpolate`].
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Curve {
    pub xs: Vec<f64>,
    pub ys: Vec<f64>,
}

impl Curve {
    pub fn constant(value: f64) -> Self {
        Self { xs: vec![0.0], ys: vec![value] }
    }

    pub fn at(&self, x: f64) -> f64 {
        interpolate(self.xs.len(), &self.xs, &self.ys, x)
    }

    /// Whether a curve that was read can be evaluated.
    pub fn is_whole(&self) -> bool {
        !self.xs.is_empty() && self.xs.len() == self.ys.len() && self.xs.is_sorted()
    }
}
