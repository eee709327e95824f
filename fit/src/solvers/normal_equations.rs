//! Ridge regression with a penalty for each feature, from a Gram matrix that is summed as rows arrive.

use efmsig_transform::internal::NewError;
use efmsig_transform::{Error, Result};

use super::Linear;
use super::cholesky::Cholesky;
use super::matrix::{Matrix, MatrixView};

/// Rows are added to the Gram matrix this many at a time, as one product of matrices.
const BLOCK_ROWS: usize = 256;
/// A feature whose standard deviation is below this share of its mean is a rounded constant.
pub(super) const CONSTANT: f64 = 1e-9;

/// One over the standard deviation of a feature, or 0 if it is constant.
pub(crate) fn inverse_deviation(mean: f64, variance: f64) -> f64 {
    let deviation = variance.sqrt();
    if deviation > CONSTANT * mean.abs() && variance.is_normal() { 1.0 / deviation } else { 0.0 }
}

pub(crate) struct NormalEquations {
    /// The first row, target last. It is taken from every row, so that large means cost no digits.
    origin: Vec<f64>,
    /// The lower triangle, for the features, the target and a column of ones, in that order.
    gram: Matrix,
    /// Rows that are not yet in `gram`.
    pending: Vec<f64>,
}

pub(crate) struct RidgeSolution {
    pub linear: Linear,
    /// For each feature, whether it was constant, so that its coefficient is 0.
    pub is_constant: Vec<bool>,
}

impl NormalEquations {
    pub fn new(features: usize) -> Self {
        let gram = Matrix::zeros(features + 2, features + 2);
        Self { origin: Vec::new(), gram, pending: Vec::new() }
    }

    /// About how many numbers it holds for so many `features`.
    pub fn size(features: usize) -> usize {
        (features + 2) * (features + 2 + BLOCK_ROWS)
    }

    pub fn push(&mut self, features: &[f64], target: f64) {
        let row = features.iter().copied().chain([target]);
        if self.origin.is_empty() {
            self.origin = row.clone().collect();
        }
        self.pending.extend(row.zip(&self.origin).map(|(value, origin)| value - origin));
        self.pending.push(1.0);
        if self.pending.len() == BLOCK_ROWS * self.gram.rows() {
            self.absorb();
        }
    }

    /// Minimises the mean squared error plus each of `penalties` times the squared coefficient of
    /// its feature, once that is standardised. There must have been a row.
    pub fn solve(mut self, penalties: &[f64]) -> Result<RidgeSolution> {
        self.absorb();
        let (features, gram) = (penalties.len(), &self.gram);
        let (target, ones) = (features, features + 1);
        let count = gram[(ones, ones)];
        let shift = |k: usize| gram[(ones, k)] / count;
        let mean = |k: usize| self.origin[k] + shift(k);
        let covariance =
            |i: usize, j: usize| gram[(i.max(j), i.min(j))] / count - shift(i) * shift(j);
        let scales: Vec<f64> =
            (0..features).map(|k| inverse_deviation(mean(k), covariance(k, k))).collect();

        let (mut left, mut right) = (Matrix::zeros(features, features), Matrix::zeros(features, 1));
        for j in 0..features {
            for i in j..features {
                left[(i, j)] =
                    covariance(i, j) * scales[i] * scales[j] + f64::from(i == j) * penalties[i];
            }
            right[(j, 0)] = covariance(j, target) * scales[j];
        }
        let factor = Cholesky::new(left.view())
            .ok_or_else(|| Error::computation("the coefficients overflow; rescale the data"))?;
        let solution = factor.solve(right);
        let coefficients: Vec<f64> = (0..features).map(|k| solution[(k, 0)] * scales[k]).collect();
        let explained: f64 = (0..features).map(|k| coefficients[k] * mean(k)).sum();
        Ok(RidgeSolution {
            linear: Linear { intercept: mean(target) - explained, coefficients },
            is_constant: scales.iter().map(|&scale| scale == 0.0).collect(),
        })
    }

    fn absorb(&mut self) {
        self.gram.add_gram(MatrixView::of_columns(&self.pending, self.gram.rows()));
        self.pending.clear();
    }
}
