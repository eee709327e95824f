//! An ensemble that follows series, a row at a time.

use super::adaptation::ErrorRecord;
use super::intake::{Intake, SeriesHistory};
use super::outlook::{Combiner, Outlook};
use super::readout::Reading;
use super::{Ensemble, Prediction};
use crate::data::{Sample, check_series};
use efmsig_transform::internal::NewError;
use efmsig_transform::{Error, Result, Tracker};

/// Predicts each row as it arrives, from that row and the earlier ones of its series alone.
#[derive(Clone, Debug)]
pub struct Predictor {
    pub(super) model: Ensemble,
    combiner: Combiner,
    /// One for each signature, with the first member that reads it.
    trackers: Vec<(usize, Tracker)>,
    series: Vec<Series>,
    pub(super) intake: Intake,
    /// Room for the steps of one signature, and for what all members say.
    picked: Vec<f64>,
    readings: Vec<Reading>,
}

#[derive(Clone, Debug)]
struct Series {
    /// Its number among the series of the fit, if it was one of them.
    group: Option<usize>,
    /// `None` before its first row.
    history: Option<SeriesHistory>,
    outlook: Outlook,
}

impl Ensemble {
    /// A predictor that has seen nothing yet.
    pub fn begin(&self) -> Predictor {
        Predictor::new(self.clone())
    }
}

impl Predictor {
    fn new(model: Ensemble) -> Self {
        let tracker = |index: usize| {
            let member = &model.members[index];
            let tracker = Tracker::new(&member.transform, &member.channels(&model.inputs));
            (index, tracker.expect("the channels made the transform"))
        };
        Self {
            trackers: model.signature_owners().into_iter().map(tracker).collect(),
            combiner: Combiner::new(&model),
            model,
            series: Vec::new(),
            intake: Intake::default(),
            picked: Vec::new(),
            readings: Vec::new(),
        }
    }

    /// Takes a row that comes `dt` after the last of its series, and predicts it for the first horizon.
    ///
    /// The sample has a value for each of the model's [columns](super::Labels::columns), where NaN
    /// holds the last. Its own time and target are not read. A forecast is `None` until its series
    /// has had a value of the target, and where any known columns are not given [ahead](Sample::ahead).
    pub fn push(&mut self, dt: f64, sample: Sample<'_>) -> Result<Option<Prediction>> {
        self.model.check_sample(dt, &sample)?;
        self.switch_to(sample.series)?;
        let (model, series) = (&self.model, &mut self.series[sample.series]);
        let has_lead_in = series.history.is_none() && model.rules.is_some();
        self.intake.take(model, &mut series.history, series.group, dt, &sample);
        for (owner, tracker) in &mut self.trackers {
            model.members[*owner].pick(&model.inputs, &self.intake.steps, &mut self.picked);
            if has_lead_in {
                // The first push only says where the path starts.
                tracker.push(0.0, &self.picked)?;
            }
            tracker.push(self.intake.dt, &self.picked)?;
        }
        self.read_members(sample.series);
        let Series { history, outlook, .. } = &mut self.series[sample.series];
        let now = &history.as_ref().expect("it has had a row").now;
        self.combiner.advance(&self.model, outlook, now, &self.readings)?;
        Ok(outlook.prediction(0))
    }

    /// The prediction at the latest row of a series, for one of the model's
    /// [horizons](Ensemble::horizons) by its place. A model of the present has only the place 0.
    pub fn prediction(&self, series: usize, horizon: usize) -> Option<Prediction> {
        self.series.get(series)?.outlook.prediction(horizon)
    }

    /// The bounds that hold the target of that [prediction](Self::prediction) with the probability `level`.
    ///
    /// They widen where the history is short, a column is missing, the members disagree or the inputs are
    /// out of range. A forecast's also follow the errors that it has seen in this series.
    pub fn bounds(&self, series: usize, horizon: usize, level: f64) -> Result<Option<[f64; 2]>> {
        self.model.check_interval(level)?;
        Ok(self.series.get(series).and_then(|own| own.outlook.bounds(&self.model, horizon, level)))
    }

    /// Says which of the fit's series this one is, by its number there, before its first row. With `None`
    /// it is new, and gets the common level. By default, series have the same numbers as in the fit.
    pub fn identify(&mut self, series: usize, in_fit: Option<usize>) -> Result<()> {
        self.switch_to(series)?;
        self.series[series].group = in_fit;
        Ok(())
    }

    /// All that is remembered of a series, for [`restore`](Self::restore). A column that has had no
    /// value is NaN in it. It is empty for a series that has had no row.
    pub fn state(&mut self, series: usize) -> Vec<f64> {
        let Some(Series { history: Some(history), outlook, .. }) = self.series.get(series) else {
            return Vec::new();
        };
        let mut state = history.known.clone();
        for (_, tracker) in &mut self.trackers {
            tracker.switch(series);
            state.extend(tracker.stream().state());
        }
        if self.model.rules.is_some() {
            history.save(&mut state);
            outlook.save(&mut state);
        }
        state
    }

    /// Continues a series that has had no row from a saved [`state`](Self::state).
    pub fn restore(&mut self, series: usize, state: &[f64]) -> Result<()> {
        if state.is_empty() {
            return Ok(());
        }
        self.switch_to(series)?;
        let (model, words) = (&self.model, self.words());
        let (known, rest) = state.split_at(model.full_width().min(state.len()));
        let (mut signatures, mut rest) =
            rest.split_at(if model.rules.is_some() { words.min(rest.len()) } else { rest.len() });
        efmsig_runtime::Error::check_values("the state of the members", words, signatures)?;
        let (inputs, ahead) = known.split_at(model.labels.columns.len());
        Sample::new(0.0, inputs).ahead(ahead).check(&model.labels.columns)?;
        let mut history = SeriesHistory::with_known(model, self.series[series].group, known);
        if model.rules.is_some() {
            history.restore(&mut rest)?;
        }
        let outlook = Outlook::restore(model, &mut rest)?;
        if !rest.is_empty() {
            return Err(Error::input("the state is too long"));
        }
        for (owner, tracker) in &mut self.trackers {
            let member = &model.members[*owner];
            let own = signatures.split_off(..member.transform.state_len()).unwrap_or_default();
            tracker.restore(own, &vec![0.0; member.channels(&model.inputs).len()])?;
        }
        (self.series[series].history, self.series[series].outlook) = (Some(history), outlook);
        self.read_members(series);
        let Series { history, outlook, .. } = &mut self.series[series];
        let now = &history.as_ref().expect("it was restored").now;
        self.combiner.predict(&self.model, outlook, now, &self.readings)
    }

    /// About how many numbers it keeps for each series.
    pub(super) fn state_len(&self) -> usize {
        let records = self.model.horizons.iter().filter(|_| self.model.adapts());
        records.map(|own| ErrorRecord::size(own.steps)).fold(self.words(), usize::saturating_add)
    }

    /// One more than the greatest number of a series so far.
    pub(super) fn series(&self) -> usize {
        self.series.len()
    }

    /// The last known value of each column of a series that has had a row.
    pub(super) fn known(&self, series: usize) -> Option<&[f64]> {
        Some(&self.series.get(series)?.history.as_ref()?.known)
    }

    fn words(&self) -> usize {
        let members = self.trackers.iter().map(|&(owner, _)| &self.model.members[owner]);
        members.map(|member| member.transform.state_len()).sum()
    }

    /// Fills `readings` from the signatures of the present series, which has this number.
    fn read_members(&mut self, series: usize) {
        let last = self.series[series].history.as_ref().map_or(0.0, |history| history.now.last);
        self.readings.clear();
        self.readings.extend(self.model.members.iter().map(|member| {
            let (_, tracker) = &self.trackers[member.signature];
            member.predict(tracker.stream().values(), last)
        }));
    }

    /// Turns every tracker to a series, which may be new.
    fn switch_to(&mut self, series: usize) -> Result<()> {
        check_series(series)?;
        let new =
            |number| Series { group: Some(number), history: None, outlook: Outlook::default() };
        self.series.extend((self.series.len()..=series).map(new));
        self.trackers.iter_mut().for_each(|(_, tracker)| tracker.switch(series));
        Ok(())
    }
}
