//! The Cholesky factorisation.

use super::matrix::{Matrix, MatrixView, MatrixViewMut};
use super::vector::{add_multiple, dot, with_simd};

/// Columns are factorised in panels of this many. What the earlier panels do to one is a product of
/// matrices.
const PANEL: usize = 16;

/// The factor `L` of a positive definite matrix `L Lᵀ`. Its entries above the diagonal have no meaning.
pub(crate) struct Cholesky(Matrix);

impl Cholesky {
    /// Reads the lower triangle of `matrix`. `None` if that is not positive definite.
    pub fn new(matrix: MatrixView<'_>) -> Option<Self> {
        let mut lower = matrix.to_matrix();
        let size = lower.rows();
        for first in (0..size).step_by(PANEL) {
            let end = size.min(first + PANEL);
            let (earlier, later) = lower.split_at_column(first);
            let (earlier, panel) =
                (MatrixView::of_columns(earlier, size), &mut later[..(end - first) * size]);
            MatrixViewMut::of_columns(panel, size).rows(first..size).add_product(
                -1.0,
                earlier.rows(first..size),
                earlier.rows(first..end).transpose(),
            );
            with_simd(
                #[inline(always)]
                || {
                    for j in first..end {
                        let (done, rest) = panel.split_at_mut((j - first) * size);
                        let column = &mut rest[j..size];
                        for other in done.chunks_exact(size) {
                            add_multiple(column, -other[j], &other[j..]);
                        }
                        let scale = 1.0 / column[0].sqrt();
                        if !scale.is_normal() {
                            return None;
                        }
                        column.iter_mut().for_each(|entry| *entry *= scale);
                    }
                    Some(())
                },
            )?;
        }
        Some(Self(lower))
    }

    /// The `x` for which `L Lᵀ x = right`, which is one column.
    pub fn solve(&self, mut right: Matrix) -> Matrix {
        let (Self(lower), x) = (self, right.column_mut(0));
        with_simd(
            #[inline(always)]
            || {
                for j in 0..x.len() {
                    x[j] /= lower[(j, j)];
                    let factor = -x[j];
                    add_multiple(&mut x[j + 1..], factor, &lower.column(j)[j + 1..]);
                }
                for j in (0..x.len()).rev() {
                    x[j] = (x[j] - dot(&lower.column(j)[j + 1..], &x[j + 1..])) / lower[(j, j)];
                }
            },
        );
        right
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// `min(i, j) + 1`, which is positive definite, below the diagonal, and NaN above it.
    fn example(size: usize) -> Matrix {
        let mut matrix = Matrix::zeros(size, size);
        for (i, j) in (0..size).flat_map(|i| (0..size).map(move |j| (i, j))) {
            matrix[(i, j)] = if i < j { f64::NAN } else { j as f64 + 1.0 };
        }
        matrix
    }

    #[test]
    fn it_recovers_a_known_solution_across_panels() {
        for size in [1, 2, PANEL, PANEL + 1, 3 * PANEL + 5] {
            let known = |j: usize| (j * j % 7) as f64 - 3.0;
            let mut right = Matrix::zeros(size, 1);
            for i in 0..size {
                right[(i, 0)] = (0..size).map(|j| (i.min(j) + 1) as f64 * known(j)).sum();
            }
            let solution = Cholesky::new(example(size).view()).unwrap().solve(right);
            assert!((0..size).all(|j| (solution[(j, 0)] - known(j)).abs() < 1e-10), "{size}");
        }
    }

    #[test]
    fn a_matrix_that_is_not_positive_definite_is_refused() {
        for last in [19.0, 1.0, f64::NAN, f64::INFINITY] {
            let mut matrix = example(20);
            matrix[(19, 19)] = last;
            assert!(Cholesky::new(matrix.view()).is_none(), "{last}");
        }
    }
}
