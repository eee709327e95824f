//! Transforms of the target.

use serde::{Deserialize, Serialize};

/// What a member fits in place of the target `y`. With `u = (y − origin) / unit`:
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Link {
    /// `y` itself.
    Plain,
    /// `y` less its last known value.
    Change,
    /// `√u`, so that predictions stop at the origin. A negative unit makes that a ceiling.
    Root {
        /// Just beyond all targets.
        origin: f64,
        /// Their range.
        unit: f64,
    },
    /// `ln u`.
    Log {
        /// Beyond all targets.
        origin: f64,
        /// Their range.
        unit: f64,
    },
    /// `u²`, from the origin 0.
    Square {
        /// The largest target.
        unit: f64,
        /// A smaller `u²` counts as this.
        least: f64,
    },
}

impl Link {
    /// A larger logarithm counts as this.
    pub const LARGEST_LOG: f64 = 5.0;

    pub(crate) fn apply(self, target: f64, last: f64) -> f64 {
        match self {
            Self::Plain => target,
            Self::Change => target - last,
            Self::Root { origin, unit } => ((target - origin) / unit).max(0.0).sqrt(),
            Self::Log { origin, unit } => ((target - origin) / unit).max(1e-9).ln(),
            Self::Square { unit, .. } => (target / unit).max(0.0).powi(2),
        }
    }

    /// The target that `fitted` stands for, without any last value, and its derivative.
    #[inline]
    pub(crate) fn invert(self, fitted: f64) -> (f64, f64) {
        match self {
            Self::Plain | Self::Change => (fitted, 1.0),
            Self::Root { origin, unit } => {
                let root = fitted.max(0.0);
                (origin + unit * root * root, 2.0 * unit * root)
            }
            Self::Log { origin, unit } => {
                let value = unit * fitted.min(Self::LARGEST_LOG).exp();
                (origin + value, if fitted < Self::LARGEST_LOG { value } else { 0.0 })
            }
            Self::Square { unit, least } => {
                let root = fitted.max(least).sqrt();
                (unit * root, if fitted > least { 0.5 * unit / root } else { 0.0 })
            }
        }
    }

    /// What is added to the result of [`invert`](Self::invert).
    pub(crate) fn base(self, last: f64) -> f64 {
        if self == Self::Change { last } else { 0.0 }
    }

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Plain => "the target itself",
            Self::Change => "its change",
            Self::Root { unit, .. } | Self::Log { unit, .. } if unit < 0.0 => {
                "its distance from a ceiling"
            }
            Self::Root { .. } => "its root",
            Self::Log { .. } => "its logarithm",
            Self::Square { .. } => "its square",
        }
    }
}
