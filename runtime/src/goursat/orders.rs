//! Raising the order of the power series until two orders in a row agree.

use super::cell::ORDERS;
use super::faded::{MeanPiece, Numbered};
use super::sweep::{Solution, Sweep};
use crate::{Cancel, Error, Lanes, WithLanes};

/// The least tolerance, which leaves room for rounding.
pub const LEAST_TOLERANCE: f64 = 1e-13;
/// The kernels of two orders must agree to this share of the tolerance.
const SAFETY: f64 = 0.25;

/// Each of `rows` against each of `columns`, which fit in the lanes. It gives their kernels by rows.
pub(super) struct Pairs<'a> {
    pub rows: &'a [Numbered],
    pub columns: &'a [Numbered],
    pub tolerance: f64,
    pub cancel: &'a Cancel,
}

impl Pairs<'_> {
    /// Which of the [`ORDERS`] to try first, from a guess at the first term that it leaves out.
    fn first_order(&self) -> usize {
        let largest = |paths: &[Numbered]| {
            let means = paths.iter().map(|numbered| numbered.path.mean_piece());
            means.fold(MeanPiece::default(), |most, mean| MeanPiece {
                length: most.length.max(mean.length),
                exponent: most.exponent.max(mean.exponent),
            })
        };
        let (row, column) = (largest(self.rows), largest(self.columns));
        let size = (row.length * column.length).sqrt().max(row.exponent.max(column.exponent) / 2.0);
        let is_enough = |&order: &usize| {
            (1..=order + 1).map(|n| size / n as f64).product::<f64>() < SAFETY * self.tolerance
        };
        ORDERS.iter().take(4).position(is_enough).unwrap_or(3)
    }
}

impl WithLanes for Pairs<'_> {
    type Output = Result<Vec<f64>, Error>;

    fn with<L: Lanes>(self, lanes: L) -> Self::Output {
        let sweep = Sweep::new(lanes, self.columns);
        // Each row starts from the order that served the row before it.
        let (mut values, mut order_index) = (Vec::new(), self.first_order());
        for Numbered { path, .. } in self.rows {
            let mut found = sweep.run(path, order_index..order_index + 2, self.cancel)?;
            while let [.., lower, higher] = &found[..] {
                Error::KernelOverflow.unless_finite(&higher.kernels)?;
                if agree(lower, higher, L::WIDTH, self.tolerance) {
                    values.extend(&higher.kernels[..self.columns.len()]);
                    break;
                } else if order_index + 2 == ORDERS.len() {
                    return Err(Error::KernelTolerance(self.tolerance));
                }
                order_index += 1;
                found.extend(sweep.run(path, order_index + 1..order_index + 2, self.cancel)?);
            }
        }
        Ok(values)
    }
}

/// Whether two orders agree, in the kernels and on the way there. The kernels alone would do so by chance
/// about once in 10,000 pairs.
fn agree(lower: &Solution, higher: &Solution, width: usize, tolerance: f64) -> bool {
    let mut kernels = lower.kernels.iter().zip(&higher.kernels);
    kernels.all(|(a, b)| (a - b).abs() <= SAFETY * tolerance * b.abs().max(1.0))
        && (0..width).all(|lane| {
            let probes = lower.probes.iter().zip(&higher.probes).skip(lane).step_by(width);
            let [gap, size] = probes.fold([0.0, 1.0_f64], |[gap, size], (a, b)| {
                [(a - b).abs().max(gap), b.abs().max(size)]
            });
            gap <= tolerance * size
        })
}
