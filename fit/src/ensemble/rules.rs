//! What a search has learned of its table beside the members. Models of version 3 have it.

use serde::{Deserialize, Serialize};

use super::{Limits, Offsets};
use crate::data::Cadence;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct RowRules {
    /// Its step is also the time that the first row of a series stands for.
    pub cadence: Cadence,
    /// One for each of the model's columns.
    pub columns: Vec<ColumnRule>,
    pub offsets: Offsets,
    /// Whether no target was below 0. Then no lower bound is, unless its prediction is.
    pub is_non_negative: bool,
    /// Whether the targets also came close to 0. Then no prediction is below it.
    pub stops_at_zero: bool,
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub(crate) struct ColumnRule {
    pub limits: Limits,
    /// How long the column is remembered, and so how long a gap in it is felt.
    pub memory: f64,
}

impl RowRules {
    /// Whether those that were read suit a model with so many `columns`.
    pub fn is_whole(&self, columns: usize) -> bool {
        self.cadence.is_whole()
            && self.columns.len() == columns
            && self.columns.iter().all(|rule| rule.memory > 0.0)
            && self.offsets.trend.iter().all(|trend| trend.curve.is_whole())
    }
}
