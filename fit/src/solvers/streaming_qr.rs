//! The factor `R` of a QR decomposition, updated as rows arrive.
//!
//! `RᵀR = AᵀA`, so `R` answers every least-squares question about the rows `A` in memory that does
//! not grow with them. Unlike `AᵀA` it does not square the condition number, which is huge for
//! signature features.

use std::ops::Range;

use super::matrix::{MatrixView, MatrixViewMut};
use super::vector::{add_multiple, dot};

/// Rows are absorbed this many at a time, to spread the cost of each reflection.
const BLOCK_ROWS: usize = 128;
/// Columns are cleared in panels of this many. The reflections of a panel are applied to the later
/// columns together, as products of matrices.
const PANEL: usize = 16;

#[derive(Clone, Debug)]
pub(crate) struct StreamingQr {
    /// Row `j` holds the columns from `j` on.
    upper: Vec<Vec<f64>>,
    /// Whole rows that wait to be absorbed.
    pending: Vec<f64>,
}

impl StreamingQr {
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

    /// `(A a) · (A b)`, where `A` has all rows so far.
    pub fn inner_product(&self, a: &[f64], b: &[f64]) -> f64 {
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
            let taus: Vec<f64> = panel.clone().map(|j| self.reflect(j, panel.end)).collect();
            if panel.end < width {
                self.reflect_later(panel, &taus);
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
        let (sum, tau) = (&mut sum[..end - j - 1], -pivot / diagonal);
        sum.copy_from_slice(&top[1..]);
        for row in self.pending.chunks_mut(width) {
            row[j] /= pivot;
            add_multiple(sum, row[j], &row[j + 1..end]);
        }
        add_multiple(&mut top[1..], -tau, sum);
        for row in self.pending.chunks_mut(width) {
            let factor = -tau * row[j];
            add_multiple(&mut row[j + 1..end], factor, sum);
        }
        tau
    }

    /// Applies the reflections of `panel` to the columns after it.
    fn reflect_later(&mut self, panel: Range<usize>, taus: &[f64]) {
        let (width, count) = (self.upper.len(), panel.len());
        // Each pending row is a column here. The panel's own entries hold the reflections' vectors.
        let pending = MatrixView::of_columns(&self.pending, width);
        let vectors = pending.rows(panel.clone());
        let mut sums = pending.rows(panel.start..width).times(vectors.transpose());
        let mut sum = Vec::new();
        for (k, (top, tau)) in self.upper[panel.clone()].iter_mut().zip(taus).enumerate() {
            let top = &mut top[count - k..];
            top.clone_into(&mut sum);
            add_multiple(&mut sum, 1.0, &sums.column(k)[count..]);
            for earlier in 0..k {
                add_multiple(&mut sum, -sums[(earlier, k)], &sums.column(earlier)[count..]);
            }
            add_multiple(top, -tau, &sum);
            let scaled = sums.column_mut(k)[count..].iter_mut().zip(&sum);
            scaled.for_each(|(own, sum)| *own = tau * sum);
        }
        let (earlier, later) =
            MatrixViewMut::of_columns(&mut self.pending, width).split_at_row(panel.end);
        later.add_product(-1.0, sums.view().rows(count..sums.rows()), earlier.view().rows(panel));
    }
}
