//! The solution of a regression.

use super::dot;

/// A solution of a [`Regression`](crate::Regression), in the units of its features.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Linear {
    /// The constant term.
    pub intercept: f64,
    /// One for each feature.
    pub coefficients: Vec<f64>,
}

impl Linear {
    /// The value at `features`.
    ///
    /// # Panics
    /// If there is not one feature for each coefficient.
    pub fn value(&self, features: &[f64]) -> f64 {
        assert_eq!(features.len(), self.coefficients.len(), "expected one feature a coefficient");
        self.intercept + dot(&self.coefficients, features)
    }
}
