//! The elastic net by an active-set method.
//!
//! It minimises `βᵀGβ/2 − cᵀβ + l1 ‖β‖₁ + l2 ‖β‖²/2`. Once the signs of `β` are known this is a
//! linear system, so the method searches for the signs and ends at the exact minimum. Coordinate
//! descent would crawl, because signature features are nearly collinear.

use faer::linalg::matmul::matmul;
use faer::{Accum, Mat, Par};

use super::triangle::{add_multiple, dense, dot};
use efmsig_transform::internal::NewError;
use efmsig_transform::{Error, Result};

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
        let factor = dense(upper);
        let mut products = Mat::zeros(features + 1, features + 1);
        matmul(&mut products, Accum::Replace, factor.transpose(), &factor, 1.0, Par::Seq);
        let column = |j: usize| products.col_as_slice(j)[..features].to_vec();
        let (gram, correlations) = ((0..features).map(column).collect(), column(features));
        Self { gram, correlations, coefficients: vec![0.0; features] }
    }

    pub fn solve(&mut self, l1: f64, l2: f64) -> Result<Vec<f64>> {
        let features = self.coefficients.len();
        let mut active =
            ActiveSet { l2: l2.max(RIDGE_FLOOR), members: Vec::new(), lower: Vec::new() };
        for (j, coefficient) in self.coefficients.iter().enumerate() {
            if *coefficient != 0.0 {
                active.add(j, coefficient.signum(), &self.gram[j]);
            }
        }
        // Features that rounding pushed straight out again after they came in.
        let mut barred = vec![false; features];
        for _ in 0..200 * (features + 5) {
            let target = active.solve(&self.correlations, l1);
            if let Some((position, fraction)) = self.advance(&active, &target) {
                barred[active.members[position].0] = fraction == 0.0;
                active.remove(position);
                continue;
            }
            let rounding = 4.0 * f64::EPSILON * target.iter().map(|value| value.abs()).sum::<f64>();
            let outside = (0..features).filter(|&j| self.coefficients[j] == 0.0 && !barred[j]);
            let pulls =
                outside.map(|j| (j, self.correlations[j] - dot(&self.gram[j], &self.coefficients)));
            match pulls.reduce(|best, next| if next.1.abs() > best.1.abs() { next } else { best }) {
                Some((j, pull)) if pull.abs() > l1 * (1.0 + 1e-10) + rounding => {
                    active.add(j, pull.signum(), &self.gram[j]);
                }
                _ => return Ok(self.coefficients.clone()),
            }
        }
        Err(Error::computation("the elastic net did not settle; use a larger alpha, or ridge"))
    }

    /// Moves towards `target` until a coefficient reaches zero. Says which, and how far that was.
    fn advance(&mut self, active: &ActiveSet, target: &[f64]) -> Option<(usize, f64)> {
        let moves = || active.members.iter().zip(target);
        let crossings = moves().enumerate().filter(|(_, ((_, sign), to))| *sign * **to <= 0.0);
        let first = crossings
            .map(|(position, (&(j, _), to))| match self.coefficients[j] {
                0.0 => (position, 0.0),
                from => (position, from / (from - to)),
            })
            .min_by(|a, b| a.1.total_cmp(&b.1));
        for (&(j, _), &to) in moves() {
            let from = self.coefficients[j];
            self.coefficients[j] = first.map_or(to, |(_, fraction)| from + fraction * (to - from));
        }
        first.inspect(|&(position, _)| self.coefficients[active.members[position].0] = 0.0)
    }
}

/// The features in use with their signs, and the Cholesky factor of their `G + l2 I`. It gains or
/// loses a row at each step, which faer has no call for.
struct ActiveSet {
    l2: f64,
    members: Vec<(usize, f64)>,
    lower: Vec<Vec<f64>>,
}

impl ActiveSet {
    fn add(&mut self, feature: usize, sign: f64, products: &[f64]) {
        let mut row = self.forward(self.members.iter().map(|&(j, _)| products[j]));
        row.push(((products[feature] - dot(&row, &row)).max(0.0) + self.l2).sqrt());
        self.lower.push(row);
        self.members.push((feature, sign));
    }

    fn remove(&mut self, position: usize) {
        self.members.remove(position);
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

    /// The minimum over the members, if they kept their signs.
    fn solve(&self, correlations: &[f64], l1: f64) -> Vec<f64> {
        let mut solution =
            self.forward(self.members.iter().map(|&(j, sign)| correlations[j] - l1 * sign));
        for (k, row) in self.lower.iter().enumerate().rev() {
            solution[k] /= row[k];
            let factor = -solution[k];
            add_multiple(&mut solution[..k], factor, row);
        }
        solution
    }

    fn forward(&self, right: impl Iterator<Item = f64>) -> Vec<f64> {
        let mut solution = Vec::with_capacity(self.lower.len() + 1);
        for (row, value) in self.lower.iter().zip(right) {
            solution.push((value - dot(row, &solution)) / row[solution.len()]);
        }
        solution
    }
}
