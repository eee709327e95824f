//! What a search found.

use efmsig_transform::Channel;

use crate::ensemble::Labels;
use crate::solvers::Score;

/// How good an [`Ensemble`](crate::Ensemble) is, and what it does. It prints as a report for
/// people.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Findings {
    /// The names that the search was given.
    pub labels: Labels,
    /// How much later the target is than its row.
    pub ahead: Option<f64>,
    /// The rows that the model was fitted on.
    pub rows: u64,
    /// The score on blocks that were left out in turn. Each is predicted by a short search that never saw it,
    /// so the finished model tends to do better.
    pub validation: Score,
    /// The same for the baseline: the last value if the model looks ahead, and otherwise a linear
    /// regression on the columns' present values.
    pub baseline_validation: Score,
    /// The model on the last rows, which had no part in any choice.
    pub held_out: Option<Score>,
    /// The baseline on the same rows.
    pub baseline_held_out: Option<Score>,
    /// The time from which rows were held out, if any were.
    pub held_out_start: Option<f64>,
    /// The columns and cycles that the model uses, the most important first.
    pub drivers: Vec<Driver>,
    /// The columns that were constant or empty.
    pub unusable: Vec<String>,
    /// The number of models that were tried, and that are averaged.
    pub tried: usize,
    /// See `tried`.
    pub members: usize,
    /// What the members fit in place of the target, in words, the commonest first.
    pub transforms: Vec<&'static str>,
    /// Whether it beats the mean, and the last value if it looks ahead, by more than chance would.
    pub has_skill: bool,
}

/// A column, or a cycle of the calendar, as the model sees it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Driver {
    /// The column's name, or `season`, `weekday` or `hour`.
    pub name: String,
    /// The ways in which it enters, the commonest first.
    pub channels: Vec<Channel>,
    /// The standard deviation of what it adds to the predictions, in the units of the target.
    pub effect: f64,
    /// The time in which half of the response to a pulse has passed.
    pub memory: Option<f64>,
    /// The mean response of the prediction, by the time since a pulse. Only the leading columns have one.
    pub response: Vec<(f64, f64)>,
    /// Whether that pulse is a lasting rise by a typical move, or else one high value, a standard
    /// deviation above what it was.
    pub is_rise: bool,
}
