//! The forecast that most people want: one row for each time after the last target.

use std::collections::VecDeque;

use efmsig_transform::internal::NewError;
use efmsig_transform::{Error, Result};

use super::{Ensemble, PredictedRow, Prediction, TablePredictor};
use crate::data::{Cadence, Sample, Stride, check_series};
use crate::queue::pop_front_if;

/// A time after the last target of a series, and its prediction.
#[derive(Clone, Debug)]
pub struct ComingRow {
    /// The number of its series.
    pub series: usize,
    /// The row that its time is counted from, by its place among those that were pushed.
    pub from: u64,
    /// How much later than that it is. `None` for that row itself.
    pub stride: Option<Stride>,
    /// The prediction.
    pub prediction: Prediction,
    /// The bounds at each of the levels.
    pub bounds: Vec<[f64; 2]>,
}

/// Goes through a table, and keeps what the forecast of each series needs.
///
/// A model that looks ahead forecasts from the last target. A time between two of its horizons is
/// forecast by the further one, from an earlier row. A model of the present predicts the later rows of
/// the table from their drivers.
pub struct Forecaster<'a> {
    model: &'a Ensemble,
    predictor: TablePredictor,
    cadence: Cadence,
    levels: Vec<f64>,
    series: Vec<SeriesEnd>,
}

/// The rows of a series from one furthest horizon before its last target.
#[derive(Default)]
struct SeriesEnd {
    rows: VecDeque<EndRow>,
    last_target: Option<RowKey>,
}

#[derive(Clone, Copy)]
struct RowKey {
    number: u64,
    tick: f64,
    date: Option<f64>,
}

struct EndRow {
    key: RowKey,
    /// For each horizon, once the row has been predicted.
    made: Vec<Option<(Prediction, Vec<[f64; 2]>)>>,
}

impl<'a> Forecaster<'a> {
    /// One that gives bounds at each of these `levels`, which have been checked.
    pub fn new(model: &'a Ensemble, levels: &[f64]) -> Self {
        let unknown = || Cadence::unknown(model.ahead().unwrap_or(1.0));
        let cadence = model.rules.as_ref().map_or_else(unknown, |rules| rules.cadence);
        let (predictor, levels) = (TablePredictor::new(model), levels.to_vec());
        Self { model, predictor, cadence, levels, series: Vec::new() }
    }

    /// For [`TablePredictor::name`] and [`TablePredictor::notes`].
    pub fn predictor(&mut self) -> &mut TablePredictor {
        &mut self.predictor
    }

    /// Takes a row that comes `dt` after the last of its series. The sample's target says only that it
    /// has one.
    pub fn push(&mut self, dt: f64, sample: Sample<'_>) -> Result<()> {
        check_series(sample.series)?;
        self.series.resize_with(self.series.len().max(sample.series + 1), SeriesEnd::default);
        let SeriesEnd { rows, last_target } = &mut self.series[sample.series];
        let ticks = self.cadence.ticks(dt, sample.date);
        let tick = rows.back().map_or(0.0, |latest| latest.key.tick + ticks);
        let key = RowKey { number: self.predictor.pushed, tick, date: sample.date };
        rows.push_back(EndRow { key, made: Vec::new() });
        if sample.target.is_some() {
            let oldest = tick - self.model.horizons[self.model.horizons.len() - 1].steps;
            while pop_front_if(rows, |row| row.key.tick < oldest).is_some() {}
            *last_target = Some(key);
        }
        let Self { model, predictor, levels, series, .. } = self;
        predictor.push(dt, sample, &mut |row| record(model, levels, series, row))
    }

    /// The coming rows of each series in turn, in the order of time.
    pub fn finish(&mut self) -> Result<Vec<ComingRow>> {
        let Self { model, predictor, levels, series, .. } = self;
        predictor.finish(&mut |row| record(model, levels, series, row))?;
        let mut coming = Vec::new();
        for (series, end) in self.series.iter().enumerate() {
            match (self.model.ahead(), end.last_target) {
                (Some(_), Some(last)) => self.forecast(series, end, last, &mut coming),
                (Some(_), None) => {}
                (None, last) => {
                    let is_later =
                        |row: &&EndRow| last.is_none_or(|own| row.key.number > own.number);
                    let later = end.rows.iter().filter(is_later);
                    coming.extend(
                        later.filter_map(|row| row.coming(series, 0, row.key.number, None)),
                    );
                }
            }
        }
        if coming.is_empty() { Err(Error::input(self.why_none())) } else { Ok(coming) }
    }

    /// What the user should hear of a forecast that has these `rows`.
    pub fn notes(&self, rows: &[ComingRow]) -> Vec<String> {
        let (mut notes, labels) = (self.predictor.notes(), &self.model.labels);
        let begun = self.series.iter().filter(|end| !end.rows.is_empty()).count();
        let lacking = begun - rows.chunk_by(|one, next| one.series == next.series).count();
        if lacking > 0 {
            notes
                .push(format!("{lacking} of {begun} series have no forecast: {}", self.why_none()));
        }
        let is_cut_short = |end: &SeriesEnd| {
            let last = end
                .rows
                .iter()
                .find(|row| end.last_target.is_some_and(|own| own.number == row.key.number));
            last.is_some_and(|row| row.made.iter().any(Option::is_none))
        };
        if !labels.known.is_empty() && self.series.iter().any(is_cut_short) {
            notes.push(format!("the forecast ends where the table's {:?} do", labels.known));
        }
        notes
    }

    fn forecast(&self, series: usize, end: &SeriesEnd, last: RowKey, coming: &mut Vec<ComingRow>) {
        let origins = end.rows.iter().filter(|row| row.key.number <= last.number);
        let mut nearer = 0.0;
        for (index, horizon) in self.model.horizons.iter().enumerate() {
            let mut origins = origins.clone().peekable();
            while let Some(origin) = origins.next() {
                let steps = horizon.steps - (last.tick - origin.key.tick);
                if steps <= nearer + 1e-9
                    || origins.peek().is_some_and(|next| next.key.tick == origin.key.tick)
                {
                    continue;
                }
                // A time that the table has is given as the table has it.
                let own =
                    end.rows.iter().find(|row| (row.key.tick - last.tick - steps).abs() < 1e-9);
                coming.extend(match own {
                    Some(own) => origin.coming(series, index, own.key.number, None),
                    None => {
                        let stride = self.cadence.stride(steps, last.date);
                        origin.coming(series, index, last.number, Some(stride))
                    }
                });
            }
            nearer = horizon.steps;
        }
    }

    fn why_none(&self) -> String {
        let labels = &self.model.labels;
        if self.model.ahead().is_none() {
            "no row comes after the last target; this model explains the present, so add rows with \
             the coming drivers, or fit one with --ahead"
                .to_owned()
        } else if labels.known.is_empty() || self.series.iter().all(|end| end.last_target.is_none())
        {
            format!("{:?} has no value to forecast from", labels.target)
        } else {
            format!(
                "the model reads {:?} ahead, so add rows for the coming times that have those, with {:?} \
                 left empty",
                labels.known, labels.target
            )
        }
    }
}

impl EndRow {
    fn coming(
        &self,
        series: usize,
        horizon: usize,
        from: u64,
        stride: Option<Stride>,
    ) -> Option<ComingRow> {
        let (prediction, bounds) = self.made.get(horizon)?.clone()?;
        Some(ComingRow { series, from, stride, prediction, bounds })
    }
}

/// Keeps the predictions of a row, unless that is too old by now.
fn record(
    model: &Ensemble,
    levels: &[f64],
    series: &mut [SeriesEnd],
    row: PredictedRow,
) -> Result<()> {
    let rows = &mut series[row.series].rows;
    if let Ok(place) = rows.binary_search_by_key(&row.number, |own| own.key.number) {
        let made = |horizon: usize| {
            let bounds = levels.iter().map(|&level| row.bounds(horizon, level));
            Some((row.prediction(horizon)?, bounds.collect()))
        };
        rows[place].made = (0..model.horizons.len()).map(made).collect();
    }
    Ok(())
}
