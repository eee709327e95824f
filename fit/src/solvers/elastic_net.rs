//! The elastic net by an active-set method.
//!
//! It minimises `βᵀGβ/2 − cᵀβ + l1 ‖β‖₁ + l2 ‖β‖²/2`. Once the signs of `β` are known this is a
//! linear system, so the method searches for the signs and ends at the exact minimum. Coordinate
//! descent would crawl, because signature features are nearly collinear.

use efmsig_transform::internal::NewError;
use efmsig_transform::{Error, Result};

use super::matrix::Matrix;
use super::vector::{add_multiple, dot};

/// The least `l2`. It makes the minimum unique when features are collinear.
const RIDGE_FLOOR: f64 = 1e-12;

pub(super) struct ElasticNet {
    gram: Vec<Vec<f64>>,
    correlations: Vec<f64>,
    /// The last solution, from which the next starts.
    coefficients: Vec<f64>,
}

impl ElasticNet {
    /// `upper` is the triangular factor of the standardised features, with the target last.
    pub fn new(upper: &[Vec<f64>]) -> Self {
        let features = upper.len() - 1;
        let factor = Matrix::from_upper(upper);
        let products = factor.view().transpose().times(factor.view());
        let column = |j: usize| products.column(j)[..features].to_vec();
        let (gram, correlations) = ((0..features).map(column).collect(), column(features));
        Self { gram, correlations, coefficients: vec![0.0; features] }
    }

    pub fn solve(&mut self, l1: f64, l2: f64) -> Result<Vec<f64>> {
        let features = self.coefficients.len();
        let mut active =
            ActiveSet { l2: l2.max(RIDGE_FLOOR), features: Vec::new(), lower: Vec::new() };
        for (j, coefficient) in self.coefficients.iter().enumerate() {
            if *coefficient != 0.0 {
                active.add(j, coefficient.signum(), &self.gram[j]);
            }
        }
        // Features that rounding pushed straight out again after they came in.
        let mut barred = vec![false; features];
        for _ in 0..200 * (features + 5) {
            let target = active.solve(&self.correlations, l1);
            if let Some(ZeroCrossing { position, fraction }) = self.advance(&active, &target) {
                barred[active.features[position].index] = fraction == 0.0;
                active.remove(position);
                continue;
            }
            let rounding = 4.0 * f64::EPSILON * target.iter().map(|value| value.abs()).sum::<f64>();
            let outside = (0..features).filter(|&j| self.coefficients[j] == 0.0 && !barred[j]);
            // The feature that correlates most with the residual comes in, if that beats the penalty.
            let (mut steepest, mut slope) = (None, 0.0_f64);
            for j in outside {
                let own = self.correlations[j] - dot(&self.gram[j], &self.coefficients);
                if steepest.is_none() || own.abs() > slope.abs() {
                    (steepest, slope) = (Some(j), own);
                }
            }
            match steepest.filter(|_| slope.abs() > l1 * (1.0 + 1e-10) + rounding) {
                Some(j) => active.add(j, slope.signum(), &self.gram[j]),
                None => return Ok(self.coefficients.clone()),
            }
        }
        Err(Error::computation("the elastic net did not settle; use a larger alpha, or ridge"))
    }

    /// Moves the coefficients towards `target`, and stops where the first of them reaches zero.
    fn advance(&mut self, active: &ActiveSet, target: &[f64]) -> Option<ZeroCrossing> {
        let moves = || active.features.iter().zip(target);
        let crossings = moves().enumerate().filter(|(_, (feature, to))| feature.sign * **to <= 0.0);
        let first = crossings
            .map(|(position, (feature, to))| match self.coefficients[feature.index] {
                0.0 => ZeroCrossing { position, fraction: 0.0 },
                from => ZeroCrossing { position, fraction: from / (from - to) },
            })
            .min_by(|a, b| a.fraction.total_cmp(&b.fraction));
        for (feature, &to) in moves() {
            let from = self.coefficients[feature.index];
            self.coefficients[feature.index] =
                first.map_or(to, |crossing| from + crossing.fraction * (to - from));
        }
        first.inspect(|crossing| self.coefficients[active.features[crossing.position].index] = 0.0)
    }
}

#[derive(Clone, Copy)]
struct ZeroCrossing {
    /// The feature's place in the active set.
    position: usize,
    /// The share of the way to the target at which its coefficient is zero.
    fraction: f64,
}

struct ActiveFeature {
    index: usize,
    sign: f64,
}

/// The features in use with their signs, and the Cholesky factor of their `G + l2 I`. It gains or
/// loses a row at each step, so it is updated and not made anew.
struct ActiveSet {
    l2: f64,
    features: Vec<ActiveFeature>,
    lower: Vec<Vec<f64>>,
}

impl ActiveSet {
    fn add(&mut self, feature: usize, sign: f64, products: &[f64]) {
        let mut row = self.forward(self.features.iter().map(|other| products[other.index]));
        row.push(((products[feature] - dot(&row, &row)).max(0.0) + self.l2).sqrt());
        self.lower.push(row);
        self.features.push(ActiveFeature { index: feature, sign });
    }

    fn remove(&mut self, position: usize) {
        self.features.remove(position);
        self.lower.remove(position);
        // Each later row now has an entry past its diagonal, which a rotation folds in.
        for k in position..self.lower.len() {
            let (a, b) = (self.lower[k][k], self.lower[k][k + 1]);
            let (cos, sin) = (a / a.hypot(b), b / a.hypot(b));
            for row in &mut self.lower[k..] {
                (row[k], row[k + 1]) =
                    (cos * row[k] + sin * row[k + 1], cos * row[k + 1] - sin * row[k]);
            }
            self.lower[k].pop();
        }
    }

    /// The minimum over the active features, if they kept their signs.
    fn solve(&self, correlations: &[f64], l1: f64) -> Vec<f64> {
        let mut solution = self.forward(
            self.features.iter().map(|feature| correlations[feature.index] - l1 * feature.sign),
        );
        for (k, row) in self.lower.iter().enumerate().rev() {
            solution[k] /= row[k];
            let factor = -solution[k];
            add_multiple(&mut solution[..k], factor, row);
        }
        solution
    }

    /// Forward substitution: the `x` for which `L x = right`.
    fn forward(&self, right: impl Iterator<Item = f64>) -> Vec<f64> {
        let mut solution = Vec::with_capacity(self.lower.len() + 1);
        for (row, value) in self.lower.iter().zip(right) {
            solution.push((value - dot(row, &solution)) / row[solution.len()]);
        }
        solution
    }
}
