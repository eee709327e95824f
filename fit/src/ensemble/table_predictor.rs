//! A predictor for the rows of a table, as the command line and Python need it.
//!
//! It reads the known columns from later rows, gives each series its level by its label, and keeps
//! notes of what the user should hear.

use std::collections::HashMap;

use efmsig_transform::Result;

use super::{Ensemble, Prediction, Predictor};
use crate::data::{DataRow, LineTally, Lookahead, RowPlace, Sample, WaitingRows};

/// A level needs about this many errors beyond its bounds, or those are a guess.
const FEWEST_BEYOND: f64 = 5.0;
/// A note names this many groups.
const MOST_NAMED: usize = 5;

/// Takes each row once it is predicted. The rows of a series come in order.
pub(super) type Sink<'a> = dyn FnMut(PredictedRow<'_>) -> Result<()> + 'a;

/// A row that has just been predicted.
#[derive(Clone, Copy)]
pub struct PredictedRow<'a> {
    /// Its place among the rows that were pushed.
    pub number: u64,
    /// The number of its series.
    pub series: usize,
    pub(super) predictor: &'a Predictor,
}

/// Predicts the rows of a table. With known columns a row must wait for later ones.
pub struct TablePredictor {
    predictor: Predictor,
    lookahead: Option<Lookahead>,
    waiting: Vec<WaitingRows>,
    pub(super) pushed: u64,
    /// The number that each label had in the fit.
    groups: HashMap<String, usize>,
    /// Whether each series has been given its label.
    is_named: Vec<bool>,
    new_groups: Vec<String>,
    wild: Vec<LineTally>,
    beyond_trend: LineTally,
}

impl PredictedRow<'_> {
    /// [`Predictor::prediction`].
    pub fn prediction(&self, horizon: usize) -> Option<Prediction> {
        self.predictor.prediction(self.series, horizon)
    }

    /// [`Predictor::bounds`], or NaN, at a level that [`TablePredictor::check_level`] has passed.
    pub fn bounds(&self, horizon: usize, level: f64) -> [f64; 2] {
        self.predictor.bounds(self.series, horizon, level).ok().flatten().unwrap_or([f64::NAN; 2])
    }
}

impl TablePredictor {
    /// One that has seen nothing yet.
    pub fn new(model: &Ensemble) -> Self {
        let rules = model.rules.as_ref().filter(|_| !model.known.is_empty());
        let lookahead = rules.map(|rules| Lookahead {
            cadence: rules.cadence,
            steps: model.horizons.iter().map(|horizon| horizon.steps).collect(),
            known: model.known.clone(),
            season: None,
        });
        Self {
            predictor: model.begin(),
            lookahead,
            waiting: Vec::new(),
            pushed: 0,
            groups: model.labels.groups.iter().cloned().zip(0..).collect(),
            is_named: Vec::new(),
            new_groups: Vec::new(),
            wild: vec![LineTally::default(); model.labels.columns.len()],
            beyond_trend: LineTally::default(),
        }
    }

    /// Refuses a `level` that is no probability, or a model that has no intervals. The result is a note if
    /// the fit had too few rows for the level.
    pub fn check_level(model: &Ensemble, level: f64) -> Result<Option<String>> {
        model.check_interval(level)?;
        let spreads = model.horizons.iter().filter_map(|horizon| horizon.errors.as_ref());
        let rows = spreads.filter_map(|spread| Some(spread.widening.as_ref()?.rows)).min();
        let note = |rows: usize| {
            format!(
                "the {rows} errors of the fit are too few for an interval of {level}, which may hold \
                 less often than that; they support up to {}",
                (100.0 * (1.0 - FEWEST_BEYOND / rows as f64).max(0.0)).floor() / 100.0
            )
        };
        Ok(rows.filter(|&rows| (1.0 - level) * (rows as f64) < FEWEST_BEYOND * 0.999).map(note))
    }

    /// Gives a series the level of its `label`. Only the first call for each series counts.
    pub fn name(&mut self, series: usize, label: &dyn Fn() -> String) -> Result<()> {
        if self.groups.is_empty() || self.is_named.get(series) == Some(&true) {
            return Ok(());
        }
        let label = label();
        let in_fit = self.groups.get(&label).copied();
        self.predictor.identify(series, in_fit)?;
        self.is_named.resize(self.is_named.len().max(series + 1), false);
        self.is_named[series] = true;
        self.new_groups.extend(in_fit.is_none().then_some(label));
        Ok(())
    }

    /// Takes a row that comes `dt` after the last of its series, and gives `sink` those that are ready.
    pub fn push(&mut self, dt: f64, sample: Sample<'_>, sink: &mut Sink<'_>) -> Result<()> {
        let number = self.pushed;
        self.pushed += 1;
        let Some(lookahead) = &self.lookahead else {
            return self.predict(number, dt, sample, sink);
        };
        self.predictor.model.check_sample(dt, &sample)?;
        let (series, line) = (sample.series, sample.line.unwrap_or(number));
        crate::data::check_series(series)?;
        self.waiting.resize_with(self.waiting.len().max(series + 1), WaitingRows::default);
        let position = sample.clock.unwrap_or(f64::NAN);
        let place = RowPlace { number, line, series, position, ..RowPlace::default() };
        let values = sample.inputs.to_vec();
        let row = DataRow { place, dt, date: sample.date, values, ..DataRow::default() };
        self.waiting[series].push(lookahead, row, None);
        let ready = std::iter::from_fn(|| self.waiting[series].pop_filled(lookahead));
        Vec::from_iter(ready).into_iter().try_for_each(|row| self.predict_waiting(&row, sink))
    }

    /// Gives `sink` the rows that still wait, at the end of the table.
    pub fn finish(&mut self, sink: &mut Sink<'_>) -> Result<()> {
        for mut waiting in std::mem::take(&mut self.waiting) {
            waiting.finish(&mut |row| self.predict_waiting(&row, sink))?;
        }
        Ok(())
    }

    /// The latest row of a series that has been predicted, or restored.
    pub fn latest(&self, series: usize) -> PredictedRow<'_> {
        PredictedRow { number: self.pushed, series, predictor: &self.predictor }
    }

    /// For [`Predictor::state`] and [`Predictor::restore`].
    pub fn predictor(&mut self) -> &mut Predictor {
        &mut self.predictor
    }

    /// About how many numbers it keeps for each series.
    pub fn state_len(&self) -> usize {
        self.predictor.state_len()
    }

    /// What the user should hear of the rows so far.
    pub fn notes(&self) -> Vec<String> {
        let (model, mut notes) = (&self.predictor.model, Vec::new());
        let series = (0..self.predictor.series()).filter_map(|series| self.predictor.known(series));
        for (column, (name, wild)) in model.labels.columns.iter().zip(&self.wild).enumerate() {
            let lacking = series.clone().filter(|known| known[column].is_nan()).count();
            if lacking > 0 && model.target_column() != Some(column) {
                let of = series.clone().count();
                let within = (lacking < of).then(|| format!(" in {lacking} of {of} series"));
                notes.push(format!(
                    "{name:?} has no value at all{}, so it counts as average, and the predictions are \
                     less sure",
                    within.unwrap_or_default()
                ));
            }
            if wild.count > 0 {
                let values = wild.counted("wild value");
                notes.push(format!("took {values} of {name:?} as missing: {wild}"));
            }
        }
        if !self.new_groups.is_empty() {
            let (count, named) = (self.new_groups.len(), self.new_groups.iter().take(MOST_NAMED));
            let mut names: Vec<String> = named.map(|label| format!("{label:?}")).collect();
            names.extend((count > MOST_NAMED).then(|| format!("{} more", count - MOST_NAMED)));
            let names = names.join(", ");
            notes.push(format!(
                "a new group, which the fit has not seen, gets the common level: {names}"
            ));
        }
        if let Some(line) = self.beyond_trend.first() {
            let rows = self.beyond_trend.counted("row");
            notes.push(format!(
                "the trend is held level in {rows} far from the fit's, first on line {line}"
            ));
        }
        notes
    }

    fn predict_waiting(&mut self, row: &DataRow, sink: &mut Sink<'_>) -> Result<()> {
        let model = &self.predictor.model;
        let (inputs, ahead) = row.values.split_at(model.labels.columns.len());
        let RowPlace { number, line, series, position, .. } = row.place;
        let sample = Sample {
            date: row.date,
            clock: Some(position).filter(|clock| !clock.is_nan()),
            ahead: &ahead[..row.horizons * model.known.len()],
            ..Sample::new(0.0, inputs).series(series).line(line)
        };
        self.predict(number, row.dt, sample, sink)
    }

    fn predict(&mut self, number: u64, dt: f64, sample: Sample, sink: &mut Sink<'_>) -> Result<()> {
        self.predictor.push(dt, sample)?;
        let (predictor, line) = (&self.predictor, sample.line.unwrap_or(number));
        predictor.intake.wild.iter().for_each(|&column| self.wild[column].add(line));
        let trend = predictor.model.rules.as_ref().and_then(|rules| rules.offsets.trend.as_ref());
        if trend
            .zip(predictor.model.position_of(&sample))
            .is_some_and(|(trend, position)| trend.has_ended(position))
        {
            self.beyond_trend.add(line);
        }
        sink(PredictedRow { number, series: sample.series, predictor })
    }
}
