//! Inner products of whole signatures, by the Goursat equation `∂²K/∂s∂t = ⟨Y'(s), Z'(t)⟩ K`.
//!
//! A fading signature is the classical one of the `faded` path. `sweep` solves the equation a cell at a
//! time, in power series of some order. This file raises that order until two in a row agree.

mod cell;
mod faded;
mod sweep;

use std::sync::{Mutex, PoisonError};

use cell::ORDERS;
pub use faded::Faded;
use sweep::{Solution, Sweep};

use crate::{Error, Lanes, Plan, Threads, WithLanes};

/// The least tolerance, which leaves room for rounding.
pub const LEAST_TOLERANCE: f64 = 1e-13;
/// A task takes this many paths against the paths in one set of lanes.
const ROWS: usize = 16;
/// The kernels of two orders must agree to this share of the tolerance.
const SAFETY: f64 = 0.25;

/// Writes the kernel of each of `x` with each of `y`, or of `x` itself, by rows. Each is within
/// `tolerance` times the larger of 1 and its size.
pub fn gram(
    plan: &Plan,
    threads: Threads,
    (x, y): (&[Faded], Option<&[Faded]>),
    tolerance: f64,
    out: &mut [f64],
) -> Result<(), Error> {
    let (is_symmetric, y) = (y.is_none(), y.unwrap_or(x));
    // The larger set fills the lanes better.
    let (sets, strides) =
        if x.len() > y.len() { ([y, x], [1, y.len()]) } else { ([x, y], [y.len(), 1]) };
    let [rows, columns] = [faded::refined(sets[0], sets[1])?, faded::refined(sets[1], sets[0])?];
    let (width, columns) = (plan.level().width(), &columns[..]);
    let tasks = (0..columns.len().div_ceil(width) * rows.len().div_ceil(ROWS)).map(|task| {
        let (group, chunk) = (task / rows.len().div_ceil(ROWS), task % rows.len().div_ceil(ROWS));
        (
            task,
            group * width..columns.len().min((group + 1) * width),
            chunk * ROWS..rows.len().min((chunk + 1) * ROWS),
        )
    });
    let shared = Mutex::new((out, None::<(usize, Error)>));
    let lock = || shared.lock().unwrap_or_else(PoisonError::into_inner);
    threads.for_each(tasks, |(task, lanes, mut chunk)| {
        chunk.start =
            if is_symmetric { chunk.start.max(lanes.start).min(chunk.end) } else { chunk.start };
        if chunk.is_empty() || lock().1.as_ref().is_some_and(|failed| failed.0 < task) {
            return;
        }
        let (rows, columns) = (&rows[chunk], &columns[lanes]);
        let solved = plan.level().dispatch(Task { rows, columns, tolerance });
        let (out, failed) = &mut *lock();
        match solved {
            Ok(values) => {
                let pairs =
                    rows.iter().flat_map(|row| columns.iter().map(move |column| (row, column)));
                for ((row, column), value) in pairs.zip(values) {
                    out[row.0 * strides[0] + column.0 * strides[1]] = value;
                    if is_symmetric {
                        out[column.0 * strides[0] + row.0 * strides[1]] = value;
                    }
                }
            }
            Err(_) if failed.as_ref().is_some_and(|failed| failed.0 < task) => {}
            Err(error) => *failed = Some((task, error)),
        }
    });
    lock().1.take().map_or(Ok(()), |(_, error)| Err(error))
}

/// Paths with their places.
struct Task<'a> {
    rows: &'a [(usize, Faded)],
    columns: &'a [(usize, Faded)],
    tolerance: f64,
}

impl WithLanes for Task<'_> {
    type Output = Result<Vec<f64>, Error>;

    fn with<L: Lanes>(self, lanes: L) -> Self::Output {
        let (sweep, count) = (Sweep::new(lanes, self.columns), self.columns.len());
        // The first row starts from a guess at the error, and each other from the order before it.
        let typical = |paths: &[(usize, Faded)]| {
            paths
                .iter()
                .map(|it| it.1.typical())
                .fold([0.0_f64; 2], |a, b| [a[0].max(b[0]), a[1].max(b[1])])
        };
        let (rows, columns) = (typical(self.rows), typical(self.columns));
        let size = (rows[0] * columns[0]).sqrt().max(rows[1].max(columns[1]) / 2.0);
        let is_enough = |&order: &usize| {
            (1..=order + 1).map(|n| size / n as f64).product::<f64>() < SAFETY * self.tolerance
        };
        let (mut values, mut rung) =
            (Vec::new(), ORDERS.iter().take(4).position(is_enough).unwrap_or(3));
        for (_, row) in self.rows {
            let mut found = sweep.run(row, rung..rung + 2);
            while let [.., lower, higher] = &found[..] {
                Error::KernelOverflow.unless_finite(&higher.kernels)?;
                if agree(lower, higher, L::WIDTH, self.tolerance) {
                    values.extend(&higher.kernels[..count]);
                    break;
                } else if rung + 2 == ORDERS.len() {
                    return Err(Error::KernelTolerance(self.tolerance));
                }
                rung += 1;
                found.extend(sweep.run(row, rung + 1..rung + 2));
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
