//! The options of a search.

use std::fmt;
use std::sync::Arc;

use efmsig_transform::internal::{ChannelRules, NewError};
use efmsig_transform::{Channel, Error, Result, Role};

use crate::data::{Cadence, TimeSplit};
use crate::ensemble::{Horizon, Labels, MOST_LABELS};

/// The most columns. Of more, a search could try only a small share.
const MOST_COLUMNS: usize = 500;
/// The most horizons, and the greatest effort.
const MOST_HORIZONS: usize = 400;
const MOST_EFFORT: f64 = 100.0;

/// The options of a fit that finds its own model.
///
/// It chooses the columns, how each enters, the depth, a transform of the target and the penalties,
/// and learns the rates, all by cross-validation in contiguous blocks. The result is the mean of
/// several such models, and is the same on every run with one seed, and for any number of threads.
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
    /// The horizons that were listed. Of a range, its two ends.
    ahead: Option<Vec<f64>>,
    is_range: bool,
    pub(super) seed: u64,
    pub(super) effort: f64,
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
            is_range: false,
            seed: 0,
            effort: 1.0,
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
    ///
    /// The horizon follows the samples' own clock. If they are whole steps apart, but for jitter or the
    /// lengths of months, it is the nearest number of steps. If they are business days, whole days count
    /// those, unless they make whole weeks.
    pub fn ahead(self, horizon: f64) -> Self {
        self.horizons(&[horizon])
    }

    /// Like [`ahead`](Self::ahead) for each of up to 400 horizons, in one model that shares its signatures.
    pub fn horizons(self, horizons: &[f64]) -> Self {
        Self { ahead: Some(horizons.to_vec()), is_range: false, ..self }
    }

    /// The same for every step of the samples' clock from the `first` horizon to the `last`.
    pub fn horizon_range(self, first: f64, last: f64) -> Self {
        Self { ahead: Some(vec![first, last]), is_range: true, ..self }
    }

    /// The seed of the search's random choices. By default 0.
    pub fn seed(self, seed: u64) -> Self {
        Self { seed, ..self }
    }

    /// How long to search, as a multiple of the usual, up to 100. By default 1.
    pub fn effort(self, effort: f64) -> Self {
        Self { effort, ..self }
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

    /// Whether the user has left every choice of inputs to the search.
    pub(super) fn is_free(&self) -> bool {
        self.written.is_empty() && self.cycles.is_empty()
    }

    pub(super) fn is_forecast(&self) -> bool {
        self.ahead.is_some()
    }

    /// The number of labels of a column, or 0 if it holds numbers.
    pub(super) fn label_count(&self, column: usize) -> usize {
        let name = self.labels.columns.get(column);
        name.and_then(|name| self.labels.categories.get(name)).map_or(0, Vec::len)
    }

    /// The places of the columns whose names pass a test.
    pub(super) fn columns_where(&self, is_wanted: &dyn Fn(&String) -> bool) -> Vec<usize> {
        let columns = self.labels.columns.iter().enumerate();
        columns.filter(|(_, name)| is_wanted(name)).map(|(column, _)| column).collect()
    }

    /// What is to be predicted on a clock with this `cadence`, the nearest first.
    pub(super) fn horizons_on(&self, cadence: &Cadence) -> Result<Vec<Horizon>> {
        let Some(asked) = &self.ahead else { return Ok(vec![Horizon::default()]) };
        let horizon =
            |length, steps| Horizon { length, steps, lead: cadence.lead(steps), errors: None };
        let mut all: Vec<Horizon> =
            asked.iter().map(|&own| horizon(own, cadence.steps_in(own))).collect();
        if self.is_range {
            let (first, last) = (all[0].steps, all[1].steps.max(all[0].steps));
            let steps = (0..=MOST_HORIZONS).map(|later| first + later as f64);
            let steps = steps.take_while(|&steps| steps < last + 1e-6);
            all = steps.map(|steps| horizon(steps * cadence.step, steps)).collect();
        }
        all.sort_by(|one, other| one.steps.total_cmp(&other.steps));
        all.dedup_by_key(|horizon| horizon.steps);
        match all.len() {
            ..=MOST_HORIZONS => Ok(all),
            _ => Err(Error::input(format!(
                "ahead: these are more than the limit of {MOST_HORIZONS} horizons, at one for each step of \
                 the clock; ask for fewer, or fit on coarser rows"
            ))),
        }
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
        if !(self.effort > 0.0 && self.effort <= MOST_EFFORT) {
            return Err(Error::input(format!(
                "effort: expected a number above 0 and up to {MOST_EFFORT}, got {}",
                self.effort
            )));
        }
        self.check_horizons()?;
        self.check_labels()?;
        if let Some(role) = self.cycles.iter().find(|role| role.period().is_none()) {
            return Err(Error::input(format!("cycle: {role:?} is no cycle of the calendar")));
        }
        self.written.iter().try_for_each(|&WrittenChannel { column, channel }| {
            match channel.role.period() {
                _ if column >= columns => Err(Error::input(format!(
                    "written: expected a column below {columns}, got {column}"
                ))),
                Some(_) => Err(Error::input("written: the calendar is no column; use `cycle`")),
                None if self.label_count(column) > 0 => Err(Error::input(format!(
                    "column {:?} holds labels, which take no suffix",
                    self.labels.columns[column]
                ))),
                None => channel.check(),
            }
        })
    }

    fn check_horizons(&self) -> Result<()> {
        let Some(asked) = &self.ahead else { return Ok(()) };
        let fault = match asked.iter().find(|horizon| !(horizon.is_finite() && **horizon > 0.0)) {
            Some(horizon) => format!("expected a length of time above 0, got {horizon}"),
            None if asked.is_empty() => "expected at least one horizon".to_owned(),
            None if self.is_range && asked[0] > asked[1] => {
                "the range ends before it starts".to_owned()
            }
            None => return Ok(()),
        };
        Err(Error::input(format!("ahead: {fault}")))
    }

    fn check_labels(&self) -> Result<()> {
        let Labels { columns, target, known, categories, .. } = &self.labels;
        let is_absent = |name: &&String| !columns.contains(name);
        let fault = if known.contains(target) {
            format!("known: {target:?} is the target, whose future is what is to be found")
        } else if let Some(name) = known.iter().find(is_absent) {
            format!("known: {name:?} is not among the drivers")
        } else if !known.is_empty() && !self.is_forecast() {
            "known: only a forecast reads columns ahead, so give its horizon too".to_owned()
        } else if let Some((name, own)) = categories.iter().find(|(_, own)| own.len() > MOST_LABELS)
        {
            format!("column {name:?} has {} labels, past the limit of {MOST_LABELS}", own.len())
        } else {
            return Ok(());
        };
        Err(Error::input(fault))
    }
}

impl fmt::Debug for Search {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Search").field("labels", &self.labels).finish_non_exhaustive()
    }
}
