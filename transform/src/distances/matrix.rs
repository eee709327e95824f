//! Matrices that are stored by rows, worked on in pieces so that the work can be cancelled.

use efmsig_runtime::{Cancel, try_zeros};
use ndarray::linalg::general_mat_mul;
use ndarray::{ArrayView2, ArrayViewMut2, Axis};

use crate::error::NewError;
use crate::{Error, Result};

/// About the multiplications in one tile of a product. Smaller tiles would spend a visible share of
/// their time on copying their factors.
const TILE_WORK: usize = 1 << 31;
/// The side of a tile is a multiple of this, which the blocks of the product's SIMD kernels divide.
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
    let x = ArrayView2::from_shape((rows, len), x).expect("it has whole rows");
    let y = ArrayView2::from_shape((columns, len), y).expect("it has whole rows");
    let mut out = ArrayViewMut2::from_shape((rows, columns), out).expect("its size was checked");
    let side = (TILE_WORK / len).isqrt().next_multiple_of(TILE_UNIT).min(LONGEST_SIDE);
    let bands = out.axis_chunks_iter_mut(Axis(0), side);
    for (of_x, mut band) in x.axis_chunks_iter(Axis(0), side).zip(bands) {
        let tiles = band.axis_chunks_iter_mut(Axis(1), side);
        for (of_y, mut tile) in y.axis_chunks_iter(Axis(0), side).zip(tiles) {
            cancel.check()?;
            general_mat_mul(1.0, &of_x, &of_y.t(), 1.0, &mut tile);
        }
    }
    Ok(())
}

/// Copies the lower triangle of a square matrix to the upper one.
pub(super) fn mirror(matrix: &mut [f64], side: usize, cancel: &Cancel) -> Result<()> {
    for row in 0..side {
        cancel.check()?;
        (0..row).for_each(|column| matrix[column * side + row] = matrix[row * side + column]);
    }
    Ok(())
}
