//! All pairs of two sets of paths, shared out to lanes and threads.

use std::sync::{Mutex, PoisonError};

use super::faded::{Faded, refined};
use super::orders::Pairs;
use crate::{Cancel, Error, Level, Threads};

/// A task takes this many paths against the paths in one set of lanes.
const ROWS: usize = 16;

/// How the equation is solved.
#[derive(Clone, Copy)]
pub struct Solver<'a> {
    /// The SIMD level.
    pub level: Level,
    /// The threads that share the pairs.
    pub threads: Threads,
    /// Each kernel is within this times the larger of 1 and its size.
    pub tolerance: f64,
    /// When to give up.
    pub cancel: &'a Cancel,
}

/// What the tasks write to.
struct Results<'a> {
    out: &'a mut [f64],
    /// The number of the first task that failed, so that the error does not depend on the threads.
    failed_task: usize,
    outcome: Result<(), Error>,
}

impl Solver<'_> {
    /// Writes the kernel of each of `x` with each of `y`, or of `x` itself, by rows.
    pub fn gram(self, x: &[Faded], y: Option<&[Faded]>, out: &mut [f64]) -> Result<(), Error> {
        let Self { level, threads, tolerance, cancel } = self;
        let (is_symmetric, y) = (y.is_none(), y.unwrap_or(x));
        // The columns go in the lanes, which the larger set fills better.
        let is_transposed = x.len() > y.len();
        let (rows, columns) = if is_transposed { (y, x) } else { (x, y) };
        let (row_stride, column_stride) = if is_transposed { (1, y.len()) } else { (y.len(), 1) };
        let (rows, columns) = (refined(rows, columns, cancel)?, refined(columns, rows, cancel)?);
        let (width, chunks) = (level.width(), rows.len().div_ceil(ROWS));
        let results = Mutex::new(Results { out, failed_task: usize::MAX, outcome: Ok(()) });
        let lock = || results.lock().unwrap_or_else(PoisonError::into_inner);
        threads.for_each(0..columns.len().div_ceil(width) * chunks, |task| {
            let (first_column, first_row) = (task / chunks * width, task % chunks * ROWS);
            let end_row = rows.len().min(first_row + ROWS);
            let first_row = if is_symmetric { first_row.max(first_column) } else { first_row };
            if first_row >= end_row || cancel.is_requested() || lock().failed_task < task {
                return;
            }
            let rows = &rows[first_row..end_row];
            let columns = &columns[first_column..columns.len().min(first_column + width)];
            let solved = level.dispatch(Pairs { rows, columns, tolerance, cancel });
            let Results { out, failed_task, outcome } = &mut *lock();
            match solved {
                Ok(values) => {
                    let pairs =
                        rows.iter().flat_map(|row| columns.iter().map(move |column| (row, column)));
                    for ((row, column), value) in pairs.zip(values) {
                        out[row.index * row_stride + column.index * column_stride] = value;
                        if is_symmetric {
                            out[column.index * row_stride + row.index * column_stride] = value;
                        }
                    }
                }
                Err(_) if *failed_task < task => {}
                Err(error) => (*failed_task, *outcome) = (task, Err(error)),
            }
        });
        cancel.check()?;
        lock().outcome.clone()
    }
}
