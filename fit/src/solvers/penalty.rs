//! The penalty on the coefficients of a regression.

use efmsig_transform::internal::NewError;
use efmsig_transform::{Error, Result};

/// The term `alpha (l1_ratio ‖β‖₁ + (1 − l1_ratio) ‖β‖²/2)` that is added to half the mean squared
/// error. `β` holds the coefficients of the [standardised](crate::Regression::standardise) features;
/// the intercept is free.
///
/// The paper's `α` and `ω` are `alpha` and `l1_ratio`, as in scikit-learn's `ElasticNet`.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Penalty {
    /// The strength, at least 0.
    pub alpha: f64,
    /// From 0 for ridge to 1 for the lasso.
    pub l1_ratio: f64,
}

impl Penalty {
    /// Least squares. Of collinear features, the earliest take the weight.
    pub const NONE: Self = Self::ridge(0.0);

    /// Ridge regression.
    pub const fn ridge(alpha: f64) -> Self {
        Self::elastic_net(alpha, 0.0)
    }

    /// The elastic net.
    pub const fn elastic_net(alpha: f64, l1_ratio: f64) -> Self {
        Self { alpha, l1_ratio }
    }

    pub(crate) fn check(self) -> Result<()> {
        let Self { alpha, l1_ratio } = self;
        if !(alpha >= 0.0 && alpha.is_finite()) {
            return Err(Error::input(format!(
                "alpha: expected a finite number from 0 up, got {alpha}"
            )));
        }
        if !(0.0..=1.0).contains(&l1_ratio) {
            return Err(Error::input(format!(
                "l1_ratio: expected a number from 0 to 1, got {l1_ratio}"
            )));
        }
        Ok(())
    }
}
