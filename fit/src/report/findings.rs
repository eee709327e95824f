//! What a search found.

use efmsig_transform::Channel;

use crate::data::{Cadence, Transient};
use crate::ensemble::{Labels, Trend};
use crate::solvers::Score;

/// The level of the interval whose [coverage](Findings::coverage) is reported.
pub(crate) const REPORTED_LEVEL: f64 = 0.9;

/// How good an [`Ensemble`](crate::Ensemble) is, and what it does. It prints as a report for
/// people.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Findings {
    /// The names that the search was given.
    pub labels: Labels,
    /// How much later the target is than its row. Of several horizons it is the first, and all scores
    /// are over them together.
    pub ahead: Option<f64>,
    /// The rows that the model was fitted on.
    pub rows: u64,
    /// The score on blocks that were left out in turn. Each is predicted by a short search that never saw it,
    /// so the finished model tends to do better.
    pub validation: Score,
    /// The same for the baseline: the last value if the model looks ahead, and otherwise the same
    /// search without memory.
    pub baseline_validation: Score,
    /// The model on the last rows, which had no part in any choice.
    pub held_out: Option<Score>,
    /// The baseline on the same rows.
    pub baseline_held_out: Option<Score>,
    /// All that the model is held against: first the same search without memory, and for a forecast then
    /// the last value and any last season.
    pub baselines: Vec<Baseline>,
    /// For a forecast, each horizon with its score: on the held-out rows, or else under cross-validation.
    pub horizons: Vec<(f64, Score)>,
    /// The share of the held-out targets that the 0.9 interval held.
    pub coverage: Option<f64>,
    /// The mean width of that interval.
    pub width: Option<f64>,
    /// The time from which rows were held out, if any were.
    pub held_out_start: Option<f64>,
    /// The columns and cycles that the model uses, with any trend and levels of groups, the most important first.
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
    /// The values and rows that were left out, by their [lines](crate::Sample::line).
    pub notes: Vec<String>,
    pub(crate) details: Details,
}

/// What only the printed report tells.
#[derive(Clone, Debug)]
pub(crate) struct Details {
    pub cadence: Cadence,
    /// The steps to each horizon, and in a season.
    pub steps: Vec<f64>,
    pub season: Option<f64>,
    pub trend: Option<Trend>,
    /// Whether later rows can be placed on that.
    pub is_trend_placed: bool,
    pub levels: Vec<f64>,
    pub transients: Vec<Transient>,
}

/// A simpler prediction of the same targets.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Baseline {
    /// `no memory`, `the last value` or `the last season`.
    pub name: &'static str,
    /// See [`Findings::validation`].
    pub validation: Score,
    /// See [`Findings::held_out`].
    pub held_out: Option<Score>,
}

impl Baseline {
    pub(crate) const NO_MEMORY: &'static str = "no memory";
}

impl Findings {
    /// The share of the RMSE of the search without memory that the model removes: on the held-out rows,
    /// or else under cross-validation. It is negative if memory does harm.
    pub fn memory_gain(&self) -> f64 {
        let plain = self.baselines.first().map(|own| own.held_out.unwrap_or(own.validation).rmse);
        let gain = plain.map(|plain| 1.0 - self.held_out.unwrap_or(self.validation).rmse / plain);
        gain.filter(|gain| gain.is_finite()).unwrap_or(0.0)
    }
}

/// A column, a cycle of the calendar, the trend or the groups' levels, as the model sees it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Driver {
    /// The column's name, or `season`, `weekday`, `hour` or `trend`.
    pub name: String,
    /// The ways in which it enters, the commonest first.
    pub channels: Vec<Channel>,
    /// The standard deviation of what it adds to the predictions, in the units of the target.
    pub effect: f64,
    /// The time after a lasting change in which the prediction has made half of its response, with any
    /// delay. For a linear response, half of that to a pulse has then passed.
    pub memory: Option<f64>,
    /// The mean response of the prediction, by the time since a pulse. Only the leading columns have one.
    pub response: Vec<(f64, f64)>,
    /// Whether that pulse is a lasting rise by a typical move, or else one high value, a standard
    /// deviation above what it was.
    pub is_rise: bool,
    /// Whether it enters by a number for each label or slot, and whether it is of the calendar.
    pub(crate) has_labels: bool,
    pub(crate) is_calendar: bool,
}

impl Driver {
    pub(crate) fn new(name: String, effect: f64) -> Self {
        let (channels, response) = Default::default();
        Self {
            name,
            channels,
            effect,
            memory: None,
            response,
            is_rise: false,
            has_labels: false,
            is_calendar: false,
        }
    }
}
