//! The factor `R` of a QR decomposition, updated as rows arrive.
//!
//! `RᵀR = AᵀA`, so `R` answers every least-squares question about the rows `A` in memory that does
//! not grow with them. Unlike `AᵀA` it does not square the condition number, which is huge for
//! signature features.

use std::ops::Range;

use faer::linalg::matmul::matmul;
use faer::reborrow::{Reborrow, ReborrowMut};
use faer::{Accum, Mat, MatMut, Par};

/// Rows are absorbed this many at a time, to spread the cost of each reflection.
const BLOCK_ROWS: usize = 128;
/// The reflections of so many columns reach the later ones together, as products of matrices.
const PANEL: usize = 16;

#[derive(Clone, Debug)]
pub(super) struct Triangle {
    /// Row `j` holds the columns from `j` on.
    upper: Vec<Vec<f64>>,
    /// Whole rows that wait to be absorbed.
    pending: Vec<f64>,
}

impl Triangle {
    pub fn new(width: usize) -> Self {
        Self { upper: (0..width).map(|j| vec![0.0; width - j]).collect(), pending: Vec::new() }
    }

    /// Takes rows that are already triangular, each from its diagonal on.
    pub fn from_upper(upper: Vec<Vec<f64>>) -> Self {
        Self { upper, pending: Vec::new() }
    }

    /// Adds a row: `zeros` zeros, `values`, then zeros to the full width.
    pub fn push(&mut self, zeros: usize, values: impl IntoIterator<Item = f64>) {
        let start = self.pending.len();
        self.pending.resize(start + zeros, 0.0);
        self.pending.extend(values);
        self.pending.resize(start + self.upper.len(), 0.0);
        if self.pending.len() == BLOCK_ROWS * self.upper.len() {
            self.absorb();
        }
    }

    /// The rows of `R`, each from its diagonal on.
    pub fn upper(&mut self) -> &[Vec<f64>] {
        self.absorb();
        &self.upper
    }

    /// `(A a) · (A b)`.
    pub fn inner(&self, a: &[f64], b: &[f64]) -> f64 {
        let rows = self.upper.iter().map(Vec::as_slice).chain(self.pending.chunks(a.len()));
        rows.map(|row| (row, a.len() - row.len()))
            .map(|(row, first)| dot(row, &a[first..]) * dot(row, &b[first..]))
            .sum()
    }

    /// The coefficients of the other columns that best give the last.
    ///
    /// A column within `tolerance` times its length of the span of those before it gets zero.
    pub fn solve(mut self, tolerance: f64) -> Vec<f64> {
        let unknowns = self.upper.len() - 1;
        for j in 0..unknowns {
            let upper = self.upper();
            let length = (0..=j).map(|i| upper[i][j - i].powi(2)).sum::<f64>().sqrt();
            if upper[j][0].abs() <= tolerance * length {
                // What the row knows of later columns goes to the rows below it.
                let row = std::mem::replace(&mut self.upper[j], vec![0.0; unknowns + 1 - j]);
                self.push(j + 1, row.into_iter().skip(1));
            }
        }
        let mut solution = vec![0.0; unknowns];
        for (j, row) in self.upper()[..unknowns].iter().enumerate().rev() {
            if row[0] != 0.0 {
                solution[j] = (row[unknowns - j] - dot(&row[1..], &solution[j + 1..])) / row[0];
            }
        }
        solution
    }

    /// Reflects the pending rows into `R`, one Householder reflection a column.
    fn absorb(&mut self) {
        let width = self.upper.len();
        if self.pending.is_empty() {
            return;
        }
        for first in (0..width).step_by(PANEL) {
            let panel = first..width.min(first + PANEL);
            let strengths: Vec<f64> = panel.clone().map(|j| self.reflect(j, panel.end)).collect();
            if panel.end < width {
                self.reflect_later(panel, &strengths);
            }
        }
        self.pending.clear();
    }

    /// Clears column `j` of the pending rows by `I − τ v vᵀ`, applied to the columns before `end`.
    /// Returns `τ`, and leaves `v` in that column. Its entry in row `j` of `R` is 1.
    fn reflect(&mut self, j: usize, end: usize) -> f64 {
        let (width, top) = (self.upper.len(), &mut self.upper[j][..end - j]);
        let below: f64 = self.pending.chunks(width).map(|row| row[j] * row[j]).sum();
        if below < f64::MIN_POSITIVE {
            return 0.0;
        }
        let diagonal = -top[0].hypot(below.sqrt()).copysign(top[0]);
        let pivot = std::mem::replace(&mut top[0], diagonal) - diagonal;
        let mut sum = [0.0; PANEL];
        let (sum, strength) = (&mut sum[..end - j - 1], -pivot / diagonal);
        sum.copy_from_slice(&top[1..]);
        for row in self.pending.chunks_mut(width) {
            row[j] /= pivot;
            add_multiple(sum, row[j], &row[j + 1..end]);
        }
        add_multiple(&mut top[1..], -strength, sum);
        for row in self.pending.chunks_mut(width) {
            let factor = -strength * row[j];
            add_multiple(&mut row[j + 1..end], factor, sum);
        }
        strength
    }

    /// Applies the reflections of `panel` to the columns after it.
    fn reflect_later(&mut self, panel: Range<usize>, strengths: &[f64]) {
        let (width, count) = (self.upper.len(), panel.len());
        let rows = self.pending.len() / width;
        // Transposed, so that each row is a column, as faer prefers.
        let all = MatMut::from_column_major_slice_mut(&mut self.pending, width, rows);
        let all = all.subrows_mut(panel.start, width - panel.start);
        let mut sums = Mat::zeros(all.nrows(), count);
        matmul(
            &mut sums,
            Accum::Replace,
            all.rb(),
            all.rb().subrows(0, count).transpose(),
            1.0,
            Par::Seq,
        );
        let mut sum = Vec::new();
        for (k, (top, strength)) in self.upper[panel].iter_mut().zip(strengths).enumerate() {
            let top = &mut top[count - k..];
            top.clone_into(&mut sum);
            add_multiple(&mut sum, 1.0, &sums.col_as_slice(k)[count..]);
            for earlier in 0..k {
                add_multiple(&mut sum, -sums[(earlier, k)], &sums.col_as_slice(earlier)[count..]);
            }
            add_multiple(top, -strength, &sum);
            let scaled = sums.col_as_slice_mut(k)[count..].iter_mut().zip(&sum);
            scaled.for_each(|(own, sum)| *own = strength * sum);
        }
        let (vectors, mut later) = all.split_at_row_mut(count);
        let sums = sums.subrows(count, later.nrows());
        matmul(later.rb_mut(), Accum::Add, sums, vectors.rb(), -1.0, Par::Seq);
    }
}

/// The rows of a triangular factor, as a matrix.
pub(super) fn dense(upper: &[Vec<f64>]) -> Mat<f64> {
    Mat::from_fn(upper.len(), upper.len(), |i, j| j.checked_sub(i).map_or(0.0, |at| upper[i][at]))
}

/// The sum of products over the shorter of the two.
pub(super) fn dot(a: &[f64], b: &[f64]) -> f64 {
    // Separate sums let the compiler use vector instructions.
    let length = a.len().min(b.len());
    let ((a, a_rest), (b, b_rest)) = (a[..length].as_chunks::<4>(), b[..length].as_chunks::<4>());
    let mut sums = [0.0; 4];
    for (a, b) in a.iter().zip(b) {
        sums = [0, 1, 2, 3].map(|lane| sums[lane] + a[lane] * b[lane]);
    }
    sums.iter().sum::<f64>() + a_rest.iter().zip(b_rest).map(|(a, b)| a * b).sum::<f64>()
}

pub(super) fn add_multiple(target: &mut [f64], factor: f64, source: &[f64]) {
    if factor != 0.0 {
        target.iter_mut().zip(source).for_each(|(target, source)| *target += factor * source);
    }
}
