//! Ridge regression for many penalties at little more than the cost of one.
//!
//! The features are brought to bidiagonal form once. That takes orthogonal changes of basis, which
//! change neither the squared error nor the penalty. Each penalty then takes one sweep of Givens
//! rotations.

use super::bidiagonal::{Bidiagonal, BidiagonalRow};
use super::matrix::Matrix;

pub(super) struct Ridge {
    system: Bidiagonal,
}

impl Ridge {
    /// `upper` is the triangular factor of the standardised features, with the target last.
    pub fn new(upper: &[Vec<f64>]) -> Self {
        Self { system: Bidiagonal::new(Matrix::from_upper(upper)) }
    }

    /// The minimum of the squared error plus `alpha` times the squared norm, for `alpha > 0`.
    pub fn solve(&self, alpha: f64) -> Vec<f64> {
        // The penalty adds the rows `√alpha I` to the system. Each rotation folds one of them into a
        // row of the features, and leaves a remainder that joins the next: `damping` is its entry on
        // the diagonal, and `carried` its target.
        let (mut damping, mut carried) = (alpha.sqrt(), 0.0);
        let mut rows = self.system.rows.clone();
        for row in &mut rows {
            let BidiagonalRow { diagonal, superdiagonal, target } = *row;
            let length = diagonal.hypot(damping);
            let (cos, sin) = (diagonal / length, damping / length);
            *row = BidiagonalRow {
                diagonal: length,
                superdiagonal: cos * superdiagonal,
                target: cos * target + sin * carried,
            };
            damping = (sin * superdiagonal).hypot(alpha.sqrt());
            carried = sin * superdiagonal * (sin * target - cos * carried) / damping;
        }
        let (mut solution, mut next) = (vec![0.0; rows.len()], 0.0);
        for (value, row) in solution.iter_mut().zip(rows).rev() {
            next = (row.target - row.superdiagonal * next) / row.diagonal;
            *value = next;
        }
        self.system.to_original_basis(&mut solution);
        solution
    }
}
