//! Matrices that are stored by rows, worked on in pieces so that the work can be cancelled.

use std::ops::Range;

use efmsig_runtime::{Cancel, try_zeros};
use faer::linalg::matmul::matmul;
use faer::{Accum, MatMut, MatRef, Par};

use crate::error::NewError;
use crate::{Error, Result};

/// About the multiplications in one tile of a product. Smaller tiles would spend a visible share of
/// their time on copying their factors.
const TILE_WORK: usize = 1 << 31;
/// The side of a tile is a multiple of this, which the blocks of faer's kernels divide.
const TILE_UNIT: usize = 96;
/// Short rows leave a product bound by memory and not by its multiplications.
const LONGEST_SIDE: usize = 40 * TILE_UNIT;

/// A matrix of zeros. `what` names it if there is no room.
pub(super) fn allocate(what: &str, rows: usize, columns: usize) -> Result<Vec<f64>> {
    rows.checked_mul(columns).and_then(try_zeros).ok_or_else(|| {
        Error::input(format!(
            "{what} of {rows} by {columns} values does not fit in memory: pass fewer paths at once"
        ))
    })
}

/// Adds the inner product of row `i` of `x` and row `j` of `y` to row `i` and column `j` of `out`.
/// The rows of both have `len` values.
pub(super) fn add_inner_products(
    x: &[f64],
    y: &[f64],
    len: usize,
    out: &mut [f64],
    cancel: &Cancel,
) -> Result<()> {
    let (rows, columns) = (x.len() / len, y.len() / len);
    // faer works by columns, so it is given the transpose of the product.
    let x = MatRef::from_column_major_slice(x, len, rows);
    let y = MatRef::from_column_major_slice(y, len, columns).transpose();
    let mut out = MatMut::from_column_major_slice_mut(out, columns, rows);
    let side = (TILE_WORK / len).isqrt().next_multiple_of(TILE_UNIT).min(LONGEST_SIDE);
    for of_x in tiles(rows, side) {
        for of_y in tiles(columns, side) {
            cancel.check()?;
            let tile = out.as_mut().submatrix_mut(of_y.start, of_x.start, of_y.len(), of_x.len());
            let (left, right) =
                (y.subrows(of_y.start, of_y.len()), x.subcols(of_x.start, of_x.len()));
            matmul(tile, Accum::Add, left, right, 1.0, Par::Seq);
        }
    }
    Ok(())
}

/// `0..count` in ranges of `side`. A short rest joins the last of them, because faer sums a thin
/// product in another order, and a kernel must not depend on where its tile ends.
fn tiles(count: usize, side: usize) -> impl Iterator<Item = Range<usize>> {
    let last = count.saturating_sub(TILE_UNIT) / side;
    (0..=last).map(move |tile| tile * side..if tile == last { count } else { (tile + 1) * side })
}

/// Copies the lower triangle of a square matrix to the upper one.
pub(super) fn mirror(matrix: &mut [f64], side: usize, cancel: &Cancel) -> Result<()> {
    for row in 0..side {
        cancel.check()?;
        (0..row).for_each(|column| matrix[column * side + row] = matrix[row * side + column]);
    }
    Ok(())
}
