//! What a search is given.

use std::fmt;
use std::sync::Arc;

use super::Findings;
use crate::options::{check_division, replay_of, with_replay};
use crate::{Ensemble, Labels, Sample};
use efmsig_transform::internal::{ChannelRules, NewError};
use efmsig_transform::{Channel, Error, Result, Role};

/// The most columns. A search could try few of more.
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
    pub(super) written: Vec<(usize, Channel)>,
    pub(super) cycles: Vec<Role>,
    pub(super) holdout: f64,
    pub(super) burn_in: Option<f64>,
    pub(super) ahead: Option<f64>,
    pub(super) threads: Option<usize>,
    progress: Option<Arc<dyn Fn(f64) -> bool + Send + Sync>>,
}

impl Search {
    /// Each sample will have an input for each of the `labels`' columns, or NaN, which holds the last.
    /// If samples have [dates](Sample::date), the calendar may enter too.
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
        self.written.push((column, channel));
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

    /// Finds and fits the model. Times never decrease within a series.
    pub fn run<'a>(
        &self,
        samples: impl IntoIterator<Item = Sample<'a>> + Clone,
    ) -> Result<(Ensemble, Findings)> {
        self.run_with(replay_of(samples))
    }

    /// Like [`run`](Self::run), for samples that are not in memory.
    ///
    /// `replay` passes every sample to its argument, and returns the first error. It is called up to
    /// five times.
    pub fn run_with<E: From<Error>>(
        &self,
        mut replay: impl FnMut(&mut dyn FnMut(Sample<'_>) -> Result<()>) -> Result<(), E>,
    ) -> Result<(Ensemble, Findings), E> {
        self.check()?;
        with_replay(&mut replay, |replay| super::run::run(self, replay))
    }

    pub(super) fn report(&self, share: f64) -> Result<()> {
        match self.progress.as_ref().is_none_or(|report| report(share)) {
            true => Ok(()),
            false => Err(Error::computation("the search was stopped")),
        }
    }

    fn check(&self) -> Result<()> {
        check_division(self.holdout, self.burn_in)?;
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
        self.written.iter().try_for_each(|&(column, channel)| match channel.role.period() {
            _ if column >= columns => Err(Error::input(format!(
                "written: expected a column below {columns}, got {column}"
            ))),
            Some(_) => Err(Error::input("written: the calendar is no column; use `cycle`")),
            None => channel.check(),
        })
    }
}

impl fmt::Debug for Search {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Search").field("labels", &self.labels).finish_non_exhaustive()
    }
}
