//! The options of a search.

use std::fmt;
use std::sync::Arc;

use efmsig_transform::internal::{ChannelRules, NewError};
use efmsig_transform::{Channel, Error, Result, Role};

use crate::data::TimeSplit;
use crate::ensemble::Labels;

/// The most columns. Of more, a search could try only a small share.
const MOST_COLUMNS: usize = 500;

/// The options of a fit that finds its own model.
///
/// It chooses the columns, how each enters, the depth, a transform of the target and the penalties,
/// and learns the rates, all by cross-validation in contiguous blocks. The result is the mean of
/// several such models, and is the same on every run and for any number of threads.
///
/// ```
/// use efmsig::fit::{Labels, Sample, Search};
///
/// // A tank that fills with the rain and loses a tenth of its water a day.
/// let rain: Vec<f64> = (0..300).map(|day| f64::from(day * day % 23)).collect();
/// let fill = |water: &mut f64, rain: &f64| {
///     *water = 0.9 * *water + rain;
///     Some(*water)
/// };
/// let water: Vec<f64> = rain.iter().scan(90.0, fill).collect();
/// let samples = (0..300).map(|day| Sample::new(day as f64, &rain[day..=day]).target(water[day]));
///
/// let (model, findings) = Search::new(Labels::new(&["rain"], "water")).run(samples.clone())?;
/// assert!(findings.held_out.unwrap().r2.unwrap() > 0.99);
///
/// let mut predictor = model.begin();
/// let last = samples.map(|sample| predictor.push(1.0, sample)).last().unwrap()?.unwrap();
/// assert!((last.value - water[299]).abs() < 1.0);
/// # Ok::<(), efmsig::Error>(())
/// ```
#[derive(Clone)]
#[must_use]
pub struct Search {
    pub(super) labels: Labels,
    written: Vec<WrittenChannel>,
    pub(super) cycles: Vec<Role>,
    pub(super) holdout: f64,
    pub(super) burn_in: Option<f64>,
    pub(super) ahead: Option<f64>,
    pub(super) threads: Option<usize>,
    progress: Option<Arc<dyn Fn(f64) -> bool + Send + Sync>>,
}

#[derive(Clone, Copy)]
struct WrittenChannel {
    column: usize,
    channel: Channel,
}

impl Search {
    /// Each sample will have an input for each of the `labels`' columns, or NaN, which holds the last.
    /// If samples have [dates](crate::Sample::date), the calendar may enter too.
    pub fn new(labels: Labels) -> Self {
        Self {
            labels,
            written: Vec::new(),
            cycles: Vec::new(),
            holdout: 0.2,
            burn_in: None,
            ahead: None,
            threads: None,
            progress: None,
        }
    }

    /// Lets the column at this place enter only as `channel`, or as any other that it is given.
    pub fn written(mut self, column: usize, channel: Channel) -> Self {
        self.written.push(WrittenChannel { column, channel });
        self
    }

    /// Lets the calendar enter only by this cycle, or by any other that it is given. By default each
    /// may enter that turns twice within the samples.
    pub fn cycle(mut self, cycle: Role) -> Self {
        self.cycles.push(cycle);
        self
    }

    /// The share of the targets, from the end, that only serves to score the model. By default 0.2.
    pub fn holdout(self, holdout: f64) -> Self {
        Self { holdout, ..self }
    }

    /// How long each series runs before its targets count. By default, 3% of the mean series.
    pub fn burn_in(self, duration: f64) -> Self {
        Self { burn_in: Some(duration), ..self }
    }

    /// Fits the target this much later, on all that is known now and on the target's own past.
    pub fn ahead(self, horizon: f64) -> Self {
        Self { ahead: Some(horizon), ..self }
    }

    /// The number of threads. By default, one a core.
    pub fn threads(self, threads: usize) -> Self {
        Self { threads: Some(threads), ..self }
    }

    /// Is told the share of the search that is done, from any thread. It stops the search with an
    /// error by returning `false`.
    pub fn progress(self, report: impl Fn(f64) -> bool + Send + Sync + 'static) -> Self {
        Self { progress: Some(Arc::new(report)), ..self }
    }

    /// The ways in which the user lets a column enter. None leaves the choice to the search.
    pub(super) fn written_channels(&self, column: usize) -> Vec<Channel> {
        let own = self.written.iter().filter(|written| written.column == column);
        own.map(|written| written.channel).collect()
    }

    pub(super) fn report_progress(&self, share: f64) -> Result<()> {
        match self.progress.as_ref().is_none_or(|report| report(share)) {
            true => Ok(()),
            false => Err(Error::computation("the search was stopped")),
        }
    }

    pub(super) fn check(&self) -> Result<()> {
        TimeSplit::check_options(self.holdout, self.burn_in)?;
        let columns = self.labels.columns.len();
        if columns > MOST_COLUMNS {
            return Err(Error::input(format!(
                "{columns} columns are past the limit of {MOST_COLUMNS} for a search; name those that may matter"
            )));
        }
        if let Some(horizon) = self.ahead.filter(|horizon| !(horizon.is_finite() && *horizon > 0.0))
        {
            return Err(Error::input(format!(
                "ahead: expected a length of time above 0, got {horizon}"
            )));
        }
        if let Some(role) = self.cycles.iter().find(|role| role.period().is_none()) {
            return Err(Error::input(format!("cycle: {role:?} is no cycle of the calendar")));
        }
        self.written.iter().try_for_each(|&WrittenChannel { column, channel }| {
            match channel.role.period() {
                _ if column >= columns => Err(Error::input(format!(
                    "written: expected a column below {columns}, got {column}"
                ))),
                Some(_) => Err(Error::input("written: the calendar is no column; use `cycle`")),
                None => channel.check(),
            }
        })
    }
}

impl fmt::Debug for Search {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Search").field("labels", &self.labels).finish_non_exhaustive()
    }
}
