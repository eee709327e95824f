//! A path to run, and which of its results go where.

use super::out::Out;
use crate::Plan;
use crate::checked_path::CheckedPath;

/// A path, and where its results go.
pub(super) struct PathTask<'a> {
    /// The place of the path in its batch, for errors.
    pub index: usize,
    pub path: CheckedPath<'a>,
    pub out: Out<'a>,
}

/// Which results are wanted.
#[derive(Clone, Copy)]
pub(super) struct Wanted<'a> {
    /// A row after every step, or only one at the end.
    pub every: bool,
    /// The places in the state that make a row, unless it is the whole state.
    pub columns: Option<&'a [usize]>,
}

impl Wanted<'_> {
    /// The whole state at the end.
    pub const STATE: Self = Self { every: false, columns: None };

    pub fn width(self, plan: &Plan) -> usize {
        self.columns.map_or(plan.words().tracked(), <[usize]>::len)
    }

    /// Writes the row of one state, as [`Out::store`] does.
    pub fn write(self, state: &[f64], row: Out<'_>) -> bool {
        match self.columns {
            Some(columns) => row.store(columns.iter().map(|&place| state[place])),
            None => row.store(state.iter().copied()),
        }
    }
}
