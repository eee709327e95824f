//! The layout of a training row, which is that of a model's full row with all columns.

use super::Search;

/// Where the columns of the training rows come from.
pub(super) struct ColumnPlan {
    /// The user's, and in a forecast then the target's own past.
    pub names: Vec<String>,
    pub has_own_past: bool,
    /// The columns that follow those again for each horizon, with their values then.
    pub known: Vec<usize>,
}

impl ColumnPlan {
    pub fn new(search: &Search) -> Self {
        let (labels, has_own_past) = (&search.labels, search.is_forecast());
        let names = labels.columns.iter().chain(has_own_past.then_some(&labels.target)).cloned();
        let known = search.columns_where(&|name| labels.known.contains(name));
        Self { names: names.collect(), has_own_past, known }
    }

    /// The column that a place in a row has a value of.
    pub fn column_at(&self, place: usize) -> usize {
        let ahead = place.checked_sub(self.names.len());
        ahead.map_or(place, |ahead| self.known[ahead % self.known.len()])
    }
}
