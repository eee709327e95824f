//! An ensemble that follows series, a row at a time.

use super::input::is_floored;
use super::prediction::{Prediction, is_mostly_outside, robust_mean};
use super::{Ensemble, Member, remember};
use crate::data::{Sample, check_series};
use efmsig_transform::internal::NewError;
use efmsig_transform::{Error, Result, Tracker};

/// Predicts each row as it arrives, from that row and the earlier ones of its series alone.
#[derive(Clone, Debug)]
pub struct Predictor {
    model: Ensemble,
    /// One a member.
    trackers: Vec<Tracker>,
    /// For each series, the last known value of each column. It is `None` before the first row.
    known: Vec<Option<Vec<f64>>>,
    /// Room for the steps of all inputs in one row, and for those of one member.
    steps: Vec<[f64; 2]>,
    picked: Vec<f64>,
}

impl Ensemble {
    /// A predictor that has seen nothing yet.
    pub fn begin(&self) -> Predictor {
        Predictor::new(self.clone())
    }
}

impl Predictor {
    fn new(model: Ensemble) -> Self {
        let tracker = |member: &Member| {
            Tracker::new(&member.transform, &member.channels(&model.inputs))
                .expect("the channels made the transform")
        };
        let trackers = model.members.iter().map(tracker).collect();
        Self { model, trackers, known: Vec::new(), steps: Vec::new(), picked: Vec::new() }
    }

    /// Takes a row that comes `dt` after the last of its series, and predicts it.
    ///
    /// The sample has a value for each of the model's [columns](super::Labels::columns), where NaN
    /// holds the last. Its own time and target are not read. A forecast is `None` until its series
    /// has had a value of the target.
    pub fn push(&mut self, dt: f64, sample: Sample<'_>) -> Result<Option<Prediction>> {
        let (model, row) = (&self.model, sample.inputs);
        sample.check(&model.labels.columns)?;
        efmsig_runtime::Error::check_duration("the time step", dt)?;
        let date = sample.date.or((!model.needs_dates()).then_some(0.0));
        let date =
            date.ok_or_else(|| Error::input("the model uses the calendar, so it needs dates"))?;
        self.switch_to(sample.series)?;
        let model = &self.model;
        let known = self.known[sample.series].get_or_insert_with(|| vec![f64::NAN; row.len()]);
        self.steps.clear();
        self.steps.extend(model.inputs.iter().map(|input| input.of_row(dt, date, known, row)));
        remember(known, row);
        for (member, tracker) in model.members.iter().zip(&mut self.trackers) {
            member.pick(&model.inputs, &self.steps, &mut self.picked);
            tracker.push(dt, &self.picked)?;
        }
        let last = model.target_column().map_or(0.0, |column| known[column]);
        if last.is_nan() {
            return Ok(None);
        }
        let members = model.members.iter().zip(&self.trackers);
        let own = members.map(|(member, tracker)| member.predict(tracker.stream().values(), last));
        let mut prediction = combine(&model.members, own);
        prediction.is_outside |= model.inputs.iter().any(|input| is_floored(input, row));
        match prediction.value.is_finite() {
            true => Ok(Some(prediction)),
            false => Err(Error::computation("the prediction overflows")),
        }
    }

    /// All that is remembered of a series, for [`restore`](Self::restore). A column that has had no
    /// value is NaN in it. It is empty for a series that has had no row.
    pub fn state(&mut self, series: usize) -> Vec<f64> {
        let Some(mut state) = self.known.get(series).cloned().flatten() else { return Vec::new() };
        for tracker in &mut self.trackers {
            tracker.switch(series);
            state.extend(tracker.stream().state());
        }
        state
    }

    /// Continues a series that has had no row from a saved [`state`](Self::state).
    pub fn restore(&mut self, series: usize, state: &[f64]) -> Result<()> {
        let columns = self.model.labels.columns.len();
        let words: usize =
            self.model.members.iter().map(|member| member.transform.state_len()).sum();
        if state.is_empty() {
            return Ok(());
        }
        let (known, mut rest) = state.split_at(columns.min(state.len()));
        efmsig_runtime::Error::check_values("the state of the members", words, rest)?;
        Sample::new(0.0, known).check(&self.model.labels.columns)?;
        self.switch_to(series)?;
        self.known[series] = Some(known.to_vec());
        for (member, tracker) in self.model.members.iter().zip(&mut self.trackers) {
            let own = rest.split_off(..member.transform.state_len()).unwrap_or_default();
            tracker.restore(own, &vec![0.0; member.channels(&self.model.inputs).len()])?;
        }
        Ok(())
    }

    /// Turns every tracker to a series, which may be new.
    fn switch_to(&mut self, series: usize) -> Result<()> {
        check_series(series)?;
        self.known.resize(self.known.len().max(series + 1), None);
        self.trackers.iter_mut().for_each(|tracker| tracker.switch(series));
        Ok(())
    }
}

/// One prediction from those of the `members`. A row is outside if it is for half of their weight.
pub(crate) fn combine(members: &[Member], own: impl Iterator<Item = Prediction>) -> Prediction {
    let (values, are_outside): (Vec<f64>, Vec<bool>) =
        own.map(|prediction| (prediction.value, prediction.is_outside)).unzip();
    let weights: Vec<f64> = members.iter().map(|member| member.weight).collect();
    let is_outside = is_mostly_outside(weights.len(), &weights, &are_outside);
    Prediction { value: robust_mean(&weights, &values), is_outside }
}
