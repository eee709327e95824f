//! Between rows in memory, one per lane, and vectors.

use super::{Lanes, MAX_WIDTH};

/// How many values ahead of a write its memory is fetched. The processor does not see eight rows
/// coming.
const AHEAD: usize = 64;

/// `out[k]` gets `row[k + lag] − row[k]` of each lane's row, or with no lag `row[k]`.
#[inline(always)]
pub(crate) fn gather<L: Lanes>(lanes: L, rows: &[&[f64]; MAX_WIDTH], lag: usize, out: &mut [L::V]) {
    // Rows of one known length need one bounds check a square, and not one a load.
    let len = out.len();
    let (mut earlier, mut later) = (*rows, *rows);
    for lane in 0..L::WIDTH {
        (earlier[lane], later[lane]) = (&rows[lane][..len], &rows[lane][lag..][..len]);
    }
    if len < L::WIDTH {
        for lane in 0..L::WIDTH {
            for (k, vector) in out.iter_mut().enumerate() {
                L::lanes_of_mut(vector)[lane] =
                    later[lane][k] - if lag > 0 { earlier[lane][k] } else { 0.0 };
            }
        }
        return;
    }
    for at in square_starts::<L>(len) {
        let mut square = [lanes.splat(0.0); MAX_WIDTH];
        for lane in 0..L::WIDTH {
            square[lane] = lanes.load(&later[lane][at..]);
            if lag > 0 {
                square[lane] = lanes.sub(square[lane], lanes.load(&earlier[lane][at..]));
            }
        }
        out[at..at + L::WIDTH].copy_from_slice(&lanes.transpose(square)[..L::WIDTH]);
    }
}

/// Writes each lane of the `value` of each column to row number `index` of that lane's `rows`.
/// Lanes without rows are dropped.
#[inline(always)]
pub(crate) fn scatter<L: Lanes, C>(
    lanes: L,
    columns: &[C],
    value: impl Fn(&C) -> L::V,
    rows: &mut [&mut [f64]],
    index: usize,
) {
    let len = columns.len();
    if L::WIDTH == 1 || len < L::WIDTH {
        for (lane, rows) in rows.iter_mut().enumerate().take(L::WIDTH) {
            for (entry, column) in rows[index * len..][..len].iter_mut().zip(columns) {
                *entry = L::lanes_of(&value(column))[lane];
            }
        }
        return;
    }
    let (mut own, is_full): ([&mut [f64]; MAX_WIDTH], _) =
        (Default::default(), rows.len() >= L::WIDTH);
    for (row, rows) in own.iter_mut().zip(rows) {
        *row = &mut rows[index * len..][..len];
    }
    if is_full {
        // Rows of one known length need one bounds check a square.
        for row in &mut own[..L::WIDTH] {
            *row = &mut std::mem::take(row)[..len];
        }
        write_squares(lanes, columns, value, own);
    } else {
        write_squares(lanes, columns, value, own);
    }
}

#[inline(always)]
fn write_squares<L: Lanes, C>(
    lanes: L,
    columns: &[C],
    value: impl Fn(&C) -> L::V,
    mut rows: [&mut [f64]; MAX_WIDTH],
) {
    for at in square_starts::<L>(columns.len()) {
        let mut square = [lanes.splat(0.0); MAX_WIDTH];
        for (vector, column) in square.iter_mut().zip(&columns[at..at + L::WIDTH]) {
            *vector = value(column);
        }
        let square = lanes.transpose(square);
        for (row, vector) in rows[..L::WIDTH].iter_mut().zip(&square) {
            if let Some(entries) = row.get_mut(at..at + L::WIDTH) {
                lanes.prefetch(entries.as_ptr().wrapping_add(AHEAD));
                entries.copy_from_slice(L::lanes_of(vector));
            }
        }
    }
}

/// Where the squares that cover `len ≥ WIDTH` vectors start. The last may overlap the one before.
#[inline(always)]
fn square_starts<L: Lanes>(len: usize) -> impl Iterator<Item = usize> {
    (0..len.div_ceil(L::WIDTH)).map(move |square| (square * L::WIDTH).min(len - L::WIDTH))
}
