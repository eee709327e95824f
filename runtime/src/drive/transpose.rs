//! Between rows in memory, one a lane, and vectors.

use crate::Lanes;
use crate::lanes::MAX_WIDTH;

/// How many values ahead of a write its memory is fetched. The processor does not see eight rows coming.
const AHEAD: usize = 64;

/// `out[k]` gets `row[from + k + lag] − row[from + k]` of each lane's row.
#[inline(always)]
pub(super) fn differences<L: Lanes>(
    lanes: L,
    rows: &[&[f64]; MAX_WIDTH],
    from: usize,
    lag: usize,
    out: &mut [L::V],
) {
    if out.len() < L::WIDTH {
        for (lane, row) in rows[..L::WIDTH].iter().enumerate() {
            for (k, vector) in out.iter_mut().enumerate() {
                L::lanes_of_mut(vector)[lane] = row[from + k + lag] - row[from + k];
            }
        }
        return;
    }
    // Rows of one known length need one bounds check a square, and not one a load.
    let len = out.len();
    let (mut earlier, mut later) = (*rows, *rows);
    for lane in 0..L::WIDTH {
        (earlier[lane], later[lane]) =
            (&rows[lane][from..][..len], &rows[lane][from + lag..][..len]);
    }
    for at in square_starts::<L>(len) {
        let mut square = [lanes.splat(0.0); MAX_WIDTH];
        for lane in 0..L::WIDTH {
            square[lane] =
                lanes.sub(lanes.load(&later[lane][at..]), lanes.load(&earlier[lane][at..]));
        }
        out[at..at + L::WIDTH].copy_from_slice(&lanes.transpose(square)[..L::WIDTH]);
    }
}

/// Writes each lane of `values` to its row, starting at `from`. Lanes without a row are dropped.
#[inline(always)]
pub(super) fn scatter<L: Lanes>(lanes: L, values: &[L::V], rows: &mut [&mut [f64]], from: usize) {
    if L::WIDTH == 1 {
        rows[0][from..from + values.len()].copy_from_slice(bytemuck::cast_slice(values));
    } else if values.len() < L::WIDTH {
        for (lane, row) in rows.iter_mut().enumerate() {
            for (value, vector) in row[from..].iter_mut().zip(values) {
                *value = L::lanes_of(vector)[lane];
            }
        }
    } else {
        for at in square_starts::<L>(values.len()) {
            let mut square = [lanes.splat(0.0); MAX_WIDTH];
            square[..L::WIDTH].copy_from_slice(&values[at..at + L::WIDTH]);
            let square = lanes.transpose(square);
            for (lane, vector) in square[..L::WIDTH].iter().enumerate() {
                if let Some(row) = rows.get_mut(lane) {
                    lanes.prefetch(row.as_ptr().wrapping_add(from + at + AHEAD));
                    row[from + at..from + at + L::WIDTH].copy_from_slice(L::lanes_of(vector));
                }
            }
        }
    }
}

/// Where the squares that cover `len ≥ WIDTH` vectors start. The last may overlap the one before.
#[inline(always)]
fn square_starts<L: Lanes>(len: usize) -> impl Iterator<Item = usize> {
    (0..len.div_ceil(L::WIDTH)).map(move |square| (square * L::WIDTH).min(len - L::WIDTH))
}
