//! Ridge regression for many penalties at the price of one.
//!
//! Reflections from both sides leave the features with two diagonals. A ridge penalty is blind to
//! them, and each problem then takes one sweep of rotations.

use faer::dyn_stack::{MemBuffer, MemStack};
use faer::linalg::householder::{
    apply_block_householder_sequence_on_the_left_in_place_with_conj as reflect,
    apply_block_householder_sequence_transpose_on_the_left_in_place_with_conj as reflect_back,
};
use faer::linalg::svd::bidiag::bidiag_in_place;
use faer::linalg::temp_mat_scratch;
use faer::{ColMut, Conj, Mat, Par};

use super::triangle::dense;

pub(super) struct Ridge {
    /// For each row: its diagonal entry, the entry to the right of that, and its target.
    rows: Vec<[f64; 3]>,
    /// The reflections from the right, which act on the coefficients after the first, as faer keeps
    /// them: their vectors, and their factors.
    vectors: Mat<f64>,
    factors: Mat<f64>,
}

impl Ridge {
    /// `upper` is the triangular factor of the standardised features, with the target last.
    pub fn new(upper: &[Vec<f64>]) -> Self {
        let (n, mut matrix) = (upper.len() - 1, dense(upper));
        let (mut left, mut factors) = (Mat::zeros(1, n), Mat::zeros(1, n.saturating_sub(1)));
        if n == 0 {
            return Self { rows: Vec::new(), vectors: matrix, factors };
        }
        let (mut features, mut target) = matrix.subrows_mut(0, n).split_at_col_mut(n);
        let mut buffer = work_space(n);
        let stack = MemStack::new(&mut buffer);
        bidiag_in_place(
            features.as_mut(),
            left.as_mut(),
            factors.as_mut(),
            Par::Seq,
            stack,
            Default::default(),
        );
        reflect_back(features.as_ref(), left.as_ref(), Conj::No, target.as_mut(), Par::Seq, stack);
        let beside = |k: usize| if k + 1 < n { features[(k, k + 1)] } else { 0.0 };
        let rows = (0..n).map(|k| [features[(k, k)], beside(k), target[(k, 0)]]).collect();
        let vectors = features.as_ref().submatrix(0, 1, n - 1, n - 1).transpose().to_owned();
        Self { rows, vectors, factors }
    }

    /// The minimum of the squared error plus `alpha` times the squared norm, for `alpha > 0`.
    pub fn solve(&self, alpha: f64) -> Vec<f64> {
        // The row of the penalty that meets the next diagonal entry, and its target.
        let (mut damping, mut carried) = (alpha.sqrt(), 0.0);
        let mut rows = self.rows.clone();
        for row in &mut rows {
            let [diagonal, beside, target] = *row;
            let length = diagonal.hypot(damping);
            let (cos, sin) = (diagonal / length, damping / length);
            *row = [length, cos * beside, cos * target + sin * carried];
            damping = (sin * beside).hypot(alpha.sqrt());
            carried = sin * beside * (sin * target - cos * carried) / damping;
        }
        let (mut solution, mut next) = (vec![0.0; rows.len()], 0.0);
        for (value, [diagonal, beside, target]) in solution.iter_mut().zip(rows).rev() {
            next = (target - beside * next) / diagonal;
            *value = next;
        }
        if let [_, later @ ..] = &mut solution[..]
            && !later.is_empty()
        {
            let (mut buffer, later) =
                (work_space(later.len()), ColMut::from_slice_mut(later).as_mat_mut());
            let (vectors, factors) = (self.vectors.as_ref(), self.factors.as_ref());
            reflect(vectors, factors, Conj::No, later, Par::Seq, MemStack::new(&mut buffer));
        }
        solution
    }
}

/// Enough for the reflections of `n` features.
fn work_space(n: usize) -> MemBuffer {
    MemBuffer::new(temp_mat_scratch::<f64>(n, 1).array(3))
}
