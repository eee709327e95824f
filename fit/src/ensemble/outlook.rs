//! The last stage of a prediction: from what the members say to a value and its bounds.

use std::ops::Range;

use efmsig_transform::internal::NewError;
use efmsig_transform::{Error, Result};

use super::adaptation::{AdaptationRules, ErrorRecord};
use super::intake::Situation;
use super::prediction::{Prediction, is_mostly_outside, robust_mean, stopped_at_zero};
use super::readout::Reading;
use super::widening::with_disagreement;
use super::{Ensemble, Spread};

/// Inputs that are further out of range widen an interval no more.
const LARGEST_EXCESS: f64 = 10.0;
/// A forecast takes its level from about this many steps before its row.
const LEVEL_LAG: f64 = 4.0;

/// The latest predictions of a series, and for a forecast its record of errors. Each has one a horizon.
#[derive(Clone, Debug, Default)]
pub(crate) struct Outlook {
    estimates: Vec<Option<Estimate>>,
    records: Vec<ErrorRecord>,
}

#[derive(Clone, Copy, Debug)]
struct Estimate {
    prediction: Prediction,
    /// The unit of the quantiles of its error, before any adaptation.
    scale: f64,
}

/// What is worked out once for all outlooks of a model.
#[derive(Clone, Debug)]
pub(crate) struct Combiner {
    /// For each horizon, its members, and the [mean size](Spread::mean_size) of its errors.
    members: Vec<Range<usize>>,
    mean_sizes: Vec<f64>,
    weights: Vec<f64>,
    level_error: f64,
}

impl Combiner {
    pub fn new(model: &Ensemble) -> Self {
        let spreads = model.horizons.iter().map(|horizon| horizon.errors.as_ref());
        Self {
            members: (0..model.horizons.len()).map(|index| model.members_of(index)).collect(),
            mean_sizes: spreads.map(|spread| spread.map_or(1.0, Spread::mean_size)).collect(),
            weights: model.members.iter().map(|member| member.weight).collect(),
            level_error: model.rules.as_ref().map_or(0.0, |rules| rules.offsets.level_error()),
        }
    }

    /// Learns from the row's own target, and predicts from the `readings` of all members at it.
    pub fn advance(
        &self,
        model: &Ensemble,
        outlook: &mut Outlook,
        now: &Situation,
        readings: &[Reading],
    ) -> Result<()> {
        self.predict(model, outlook, now, readings)?;
        let Some(rules) = model.rules.as_ref().filter(|_| model.adapts()) else { return Ok(()) };
        outlook.records.resize_with(model.horizons.len(), ErrorRecord::default);
        for (index, (horizon, record)) in
            model.horizons.iter().zip(&mut outlook.records).enumerate()
        {
            let Some(spread) = &horizon.errors else { continue };
            let (cadence, mean_size) = (&rules.cadence, self.mean_sizes[index]);
            let rules = AdaptationRules { cadence, steps: horizon.steps, spread, mean_size };
            record.observe(rules, now.tick, now.target);
            if let Some(Estimate { prediction, scale }) = outlook.estimates[index] {
                record.expect(now.tick, prediction.value, scale);
            }
        }
        Ok(())
    }

    /// Predicts, and learns nothing.
    pub fn predict(
        &self,
        model: &Ensemble,
        outlook: &mut Outlook,
        now: &Situation,
        readings: &[Reading],
    ) -> Result<()> {
        outlook.estimates.clear();
        outlook.estimates.extend((0..model.horizons.len()).map(|index| {
            let is_ready = !now.last.is_nan() && index < now.horizons;
            is_ready.then(|| self.estimate(model, index, now, readings))
        }));
        match outlook.estimates.iter().flatten().all(|made| made.prediction.value.is_finite()) {
            true => Ok(()),
            false => Err(Error::computation("the prediction overflows")),
        }
    }

    fn estimate(
        &self,
        model: &Ensemble,
        index: usize,
        now: &Situation,
        readings: &[Reading],
    ) -> Estimate {
        let (horizon, members) = (&model.horizons[index], self.members[index].clone());
        let (weights, readings) = (&self.weights[members.clone()], &readings[members]);
        let (values, are_outside): (Vec<f64>, Vec<bool>) =
            readings.iter().map(|reading| (reading.value, reading.is_outside)).unzip();
        let centre = robust_mean(weights, &values);
        let is_outside = now.is_suspect || is_mostly_outside(weights.len(), weights, &are_outside);

        let (mut value, mut level, mut factor, mut offset_error) = (centre, 0.0, 1.0, 0.0);
        if let Some(rules) = &model.rules {
            let (offsets, position) = (&rules.offsets, now.position + horizon.lead);
            let offset = offsets.at(now.group, position);
            (level, factor) = (offsets.level(now.group), offset.factor);
            value = stopped_at_zero(rules.stops_at_zero, offset.added_to(centre));
            let is_new = now.group.is_none_or(|group| group >= offsets.levels.len());
            offset_error = match model.ahead() {
                // A forecast finds its level in its own past.
                Some(_) => {
                    offsets.trend_error(position, horizon.lead * (1.0 + LEVEL_LAG / horizon.steps))
                }
                None => offsets
                    .trend_error(position, f64::INFINITY)
                    .hypot(f64::from(is_new) * self.level_error),
            };
        }

        let mut scale =
            horizon.errors.as_ref().map_or(f64::NAN, |spread| spread.scale(centre + level));
        if let Some(widening) = horizon.errors.as_ref().and_then(|spread| spread.widening.as_ref())
        {
            let mean_of = |of: &dyn Fn(&Reading) -> f64| -> f64 {
                weights.iter().zip(readings).map(|(weight, reading)| weight * of(reading)).sum()
            };
            let excess = mean_of(&|reading| reading.excess.min(LARGEST_EXCESS));
            let gap_of = |column: usize| {
                let ahead = model.place_ahead(column, index).map_or(0.0, |place| now.gaps[place]);
                now.gaps[column].max(ahead)
            };
            let extra = widening.extra(now.age, &gap_of, excess).hypot(offset_error / factor);
            scale = with_disagreement(scale, mean_of(&|reading| (reading.value - centre).abs()))
                .hypot(extra / self.mean_sizes[index].max(0.1));
        }
        Estimate { prediction: Prediction { value, is_outside }, scale: scale * factor }
    }
}

impl Outlook {
    pub fn prediction(&self, horizon: usize) -> Option<Prediction> {
        Some((*self.estimates.get(horizon)?)?.prediction)
    }

    /// The bounds of that prediction at a `level` that has been checked.
    pub fn bounds(&self, model: &Ensemble, horizon: usize, level: f64) -> Option<[f64; 2]> {
        let Estimate { prediction, scale } = (*self.estimates.get(horizon)?)?;
        let (spread, record) =
            (model.horizons[horizon].errors.as_ref()?, self.records.get(horizon));
        let scale = scale * record.map_or(1.0, ErrorRecord::factor);
        let bounds = [-level, level].map(|side| {
            let share = record.iter().fold(0.5 + side / 2.0, |share, own| own.corrected(share));
            prediction.value + spread.quantile(share) * scale
        });
        Some(model.kept_non_negative(prediction.value, bounds))
    }

    pub fn save(&self, state: &mut Vec<f64>) {
        self.records.iter().for_each(|record| record.save(state));
    }

    /// Takes what [`save`](Self::save) wrote from the front of `state`.
    pub fn restore(model: &Ensemble, state: &mut &[f64]) -> Result<Self> {
        let count = if model.adapts() { model.horizons.len() } else { 0 };
        let records = (0..count).map(|_| ErrorRecord::restore(state)).collect::<Option<_>>();
        let records =
            records.ok_or_else(|| Error::input("the record of the errors is not whole"))?;
        Ok(Self { estimates: Vec::new(), records })
    }
}
