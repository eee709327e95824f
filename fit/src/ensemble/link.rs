//! Transforms of the target.

use serde::{Deserialize, Serialize};

// Begin portable code: it keeps to the subset in `efmsig_codegen::portable`.

/// What a member fits in place of the target `y`. With `u = (y - origin) / unit`:
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Link {
    /// `y` itself.
    Plain,
    /// `y` less its last known value.
    Change,
    /// `sqrt(u)`, so that predictions stop at the origin. A negative unit makes that a ceiling.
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
    /// `u^2`, from the origin 0.
    Square {
        /// The largest target.
        unit: f64,
        /// A smaller `u^2` counts as this.
        least: f64,
    },
}

/// A larger logarithm counts as this.
const LARGEST_LOG: f64 = 5.0;

/// The inverse of a link at one point.
pub(crate) struct Inverse {
    /// The target, without any last value.
    pub target: f64,
    /// Its derivative in the fitted value.
    pub slope: f64,
}

/// The target that `fitted` stands for.
#[inline]
pub(super) fn invert_link(link: Link, fitted: f64) -> Inverse {
    match link {
        Link::Plain | Link::Change => Inverse { target: fitted, slope: 1.0 },
        Link::Root { origin, unit } => {
            let root = fitted.max(0.0);
            Inverse { target: origin + unit * root * root, slope: 2.0 * unit * root }
        }
        Link::Log { origin, unit } => {
            let value = unit * fitted.min(LARGEST_LOG).exp();
            let slope = if fitted < LARGEST_LOG { value } else { 0.0 };
            Inverse { target: origin + value, slope }
        }
        Link::Square { unit, least } => {
            let root = fitted.max(least).sqrt();
            let slope = if fitted > least { 0.5 * unit / root } else { 0.0 };
            Inverse { target: unit * root, slope }
        }
    }
}

/// What is added to the inverse of a link, given the `last` known target.
#[inline]
pub(super) fn link_base(link: Link, last: f64) -> f64 {
    match link {
        Link::Change => last,
        _ => 0.0,
    }
}

// End portable code.

impl Link {
    /// What is fitted in place of `target`.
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
    pub(crate) fn invert(self, fitted: f64) -> Inverse {
        invert_link(self, fitted)
    }

    /// What is added to the result of [`invert`](Self::invert).
    pub(crate) fn base(self, last: f64) -> f64 {
        link_base(self, last)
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
