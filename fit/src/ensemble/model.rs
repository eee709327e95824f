//! The one type of model: a mean of members. A fit on given words has just one.

use std::ops::Range;

use efmsig_transform::internal::NewError;
use efmsig_transform::{Channel, Error, Result, Transform};
use serde::{Deserialize, Serialize};

use super::prediction::stopped_at_zero;
use super::spread::check_level;
use super::{Horizon, Input, Labels, Link, Member, RowRules};
use crate::data::Sample;
use crate::solvers::Linear;

/// A model that [`Search`](crate::Search) has found: the mean of several small ones.
///
/// [`from_json`](Self::from_json) also reads a single [`Model`](crate::Model), as an ensemble of one.
#[derive(Clone, Debug)]
pub struct Ensemble {
    pub(crate) labels: Labels,
    /// At least one, the nearest first.
    pub(crate) horizons: Vec<Horizon>,
    /// The place among the columns of each that is known ahead.
    pub(crate) known: Vec<usize>,
    /// What the members' letters are made of.
    pub(crate) inputs: Vec<Input>,
    /// In the order of their horizons.
    pub(crate) members: Vec<Member>,
    /// `None` for a model on given words, and for one of version 2.
    pub(crate) rules: Option<RowRules>,
    /// `None` for a model that a search has found.
    pub(crate) given_words: Option<GivenWords>,
}

/// What a model of one member on given words has beyond any other.
#[derive(Clone, Debug)]
pub(crate) struct GivenWords {
    /// Those of the inputs, and the member's functional, in the forms that `Model` lends out.
    pub channels: Vec<Channel>,
    pub linear: Linear,
    pub brownian: Option<BrownianEstimate>,
}

/// The law of the channels in the training rows, taken as a Brownian motion.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct BrownianEstimate {
    pub drift: Vec<f64>,
    /// Per unit of time, row by row.
    pub covariance: Vec<f64>,
}

/// What the command line needs of an [`Ensemble`], and users do not.
#[derive(Clone, Copy, Debug)]
pub struct EnsembleParts<'a> {
    /// What the members' letters are made of.
    pub inputs: &'a [Input],
    /// The weights of those of each horizon add up to 1.
    pub members: &'a [Member],
    /// In a forecast, the column of the target's own past.
    pub target_column: Option<usize>,
    /// Whether a state has more than the known values and the signatures.
    pub has_long_state: bool,
}

impl Ensemble {
    /// The model whose one member has the words of `transform`. Its columns are named by number.
    pub(crate) fn of_given_words(transform: Transform, is_flat: bool, given: GivenWords) -> Self {
        let member = Member {
            is_flat,
            intercept: given.linear.intercept,
            coefficients: given.linear.coefficients.clone(),
            ..Member::unfitted(transform, (0..given.channels.len()).collect())
        };
        let mut model = Self {
            labels: Labels::default(),
            horizons: vec![Horizon::default()],
            known: Vec::new(),
            inputs: given.channels.iter().map(|&channel| Input::plain(None, channel)).collect(),
            members: vec![member],
            rules: None,
            given_words: Some(given),
        };
        model.name_columns(&|_| None);
        model
    }

    /// Lists the columns anew. `name_of` gives the name of the column of the input at each place, or
    /// leaves it to be named by its number. Inputs with the same name share a column.
    pub(crate) fn name_columns(&mut self, name_of: &dyn Fn(usize) -> Option<String>) {
        let columns = &mut self.labels.columns;
        columns.clear();
        for (index, input) in self.inputs.iter_mut().enumerate() {
            let name = name_of(index).unwrap_or_else(|| (index + 1).to_string());
            input.column = input.channel.role.period().is_none().then(|| {
                columns.iter().position(|other| *other == name).unwrap_or_else(|| {
                    columns.push(name);
                    columns.len() - 1
                })
            });
        }
    }

    /// The columns that it takes, and the other names. With [`ahead`](Self::ahead), the target is
    /// one of the columns.
    pub fn labels(&self) -> &Labels {
        &self.labels
    }

    /// How much later than its row each prediction is for. Of several horizons, it is the first.
    pub fn ahead(&self) -> Option<f64> {
        Some(self.horizons[0].length).filter(|&length| length > 0.0)
    }

    /// All that it forecasts for, the nearest first. A model of the present has none.
    pub fn horizons(&self) -> Vec<f64> {
        self.horizons.iter().map(|horizon| horizon.length).filter(|&length| length > 0.0).collect()
    }

    /// The place among the [`horizons`](Self::horizons) of the one that is `length` ahead, on the clock
    /// that the model was fitted on.
    pub fn horizon_at(&self, length: f64) -> Option<usize> {
        let place = |is_it: &dyn Fn(&Horizon) -> bool| self.horizons.iter().position(is_it);
        place(&|own| (length / own.length - 1.0).abs() <= 1e-9).or_else(|| {
            let cadence = self.rules.as_ref()?.cadence;
            place(&|own| own.steps == cadence.steps_in(length) && length >= cadence.step / 2.0)
        })
    }

    /// Whether it uses the calendar or a trend in dates, so that each sample needs a
    /// [date](crate::Sample::date).
    pub fn needs_dates(&self) -> bool {
        let has_dates = self.rules.as_ref().is_some_and(|rules| rules.cadence.has_dates());
        self.uses_calendar() || (has_dates && self.needs_positions())
    }

    /// The bounds that hold the target with the probability `level` on a typical row, as a function of a
    /// prediction for the first horizon. [`Predictor::bounds`](crate::Predictor::bounds) knows the row too.
    pub fn interval(&self, level: f64) -> Result<impl Fn(f64) -> [f64; 2] + use<>> {
        self.check_interval(level)?;
        let model = self.clone();
        Ok(move |prediction: f64| {
            let spread = model.horizons[0].errors.as_ref().expect("it was checked");
            let errors = [-level, level].map(|side| spread.quantile(0.5 + side / 2.0));
            let offset = model
                .rules
                .as_ref()
                .map(|rules| rules.offsets.at(None, f64::NAN))
                .unwrap_or_default();
            let scale = offset.factor * spread.usual_scale(offset.taken_from(prediction));
            let bounds = errors.map(|error| prediction + error * scale);
            model.kept_non_negative(prediction, bounds)
        })
    }

    #[doc(hidden)]
    pub fn __parts(&self) -> EnsembleParts<'_> {
        let Self { inputs, members, .. } = self;
        let has_long_state = self.rules.is_some();
        EnsembleParts { inputs, members, target_column: self.target_column(), has_long_state }
    }

    /// In a forecast, the column of the target's own past.
    pub(crate) fn target_column(&self) -> Option<usize> {
        self.ahead()?;
        self.labels.columns.iter().position(|name| *name == self.labels.target)
    }

    pub(crate) fn uses_calendar(&self) -> bool {
        self.inputs.iter().any(|input| input.column.is_none())
    }

    /// Whether it has a trend that a row's date or clock is to be placed on.
    pub(crate) fn needs_positions(&self) -> bool {
        self.rules.as_ref().is_some_and(|rules| rules.offsets.needs_positions())
    }

    /// Where a `sample` lies on the trend, if it has the kind of time that the fit had.
    pub(crate) fn position_of(&self, sample: &Sample<'_>) -> Option<f64> {
        if self.rules.as_ref()?.cadence.has_dates() { sample.date } else { sample.clock }
    }

    /// Whether its intervals follow its own errors.
    pub(crate) fn adapts(&self) -> bool {
        self.ahead().is_some() && self.rules.is_some()
    }

    /// The length of a [full row](super::intake).
    pub(crate) fn full_width(&self) -> usize {
        self.labels.columns.len() + self.horizons.len() * self.known.len()
    }

    /// The column that a place of the full row has a value of.
    pub(crate) fn column_at(&self, place: usize) -> usize {
        let ahead = place.checked_sub(self.labels.columns.len());
        ahead.map_or(place, |ahead| self.known[ahead % self.known.len()])
    }

    /// The place in the full row of a column's value at a horizon, if that is known.
    pub(crate) fn place_ahead(&self, column: usize, horizon: usize) -> Option<usize> {
        let own = self.known.iter().position(|&known| known == column)?;
        Some(self.labels.columns.len() + horizon * self.known.len() + own)
    }

    pub(crate) fn members_of(&self, horizon: usize) -> Range<usize> {
        let start = |horizon| self.members.partition_point(|member| member.horizon < horizon);
        start(horizon)..start(horizon + 1)
    }

    /// For each signature, the first member that reads it.
    pub(crate) fn signature_owners(&self) -> Vec<usize> {
        signature_owners(&self.members)
    }

    /// Refuses a row that comes `dt` after the last, if it cannot be predicted.
    pub(crate) fn check_sample(&self, dt: f64, sample: &Sample<'_>) -> Result<()> {
        sample.check(&self.labels.columns)?;
        efmsig_runtime::Error::check_duration("the time step", dt)?;
        let (given, each) = (sample.ahead.len(), self.known.len());
        if given > each * self.horizons.len() || !given.is_multiple_of(each.max(1)) {
            return Err(Error::input(format!(
                "ahead: expected {each} values for each of up to {} horizons, got {given}",
                self.horizons.len()
            )));
        }
        match sample.date.is_none() && self.uses_calendar() {
            true => Err(Error::input("the model uses the calendar, so it needs dates")),
            false => Ok(()),
        }
    }

    pub(crate) fn check_interval(&self, level: f64) -> Result<()> {
        match self.horizons.iter().all(|horizon| horizon.errors.is_some()) {
            true => check_level(level),
            false => Err(Error::input(
                "the model has no record of its errors: fit it without a depth or words",
            )),
        }
    }

    /// The `bounds` of a `prediction`, with none below 0 if no target was and the prediction is not.
    pub(crate) fn kept_non_negative(&self, prediction: f64, bounds: [f64; 2]) -> [f64; 2] {
        let stops = prediction >= 0.0 && self.rules.as_ref().is_some_and(|own| own.is_non_negative);
        bounds.map(|bound| stopped_at_zero(stops, bound))
    }
}

/// Numbers the signatures of `members`, so that those which can share one do.
pub(crate) fn share_signatures(members: &mut [Member]) {
    let mut owners: Vec<usize> = Vec::new();
    for index in 0..members.len() {
        let shared = owners.iter().position(|&owner| members[index].can_share(&members[owner]));
        members[index].signature = shared.unwrap_or(owners.len());
        owners.extend(shared.is_none().then_some(index));
    }
}

/// For each signature, the first of `members` that reads it.
pub(crate) fn signature_owners(members: &[Member]) -> Vec<usize> {
    let mut owners = Vec::new();
    for (index, member) in members.iter().enumerate() {
        owners.extend((member.signature == owners.len()).then_some(index));
    }
    owners
}

impl Member {
    /// A member with a flat start and all of the weight, which predicts 0 and has no bounds.
    pub(crate) fn unfitted(transform: Transform, inputs: Vec<usize>) -> Self {
        Self {
            horizon: 0,
            weight: 1.0,
            signature: 0,
            inputs,
            is_flat: true,
            intercept: 0.0,
            coefficients: vec![0.0; transform.len()],
            bounds: vec![0.0; transform.len()],
            link: Link::Plain,
            gain: 1.0,
            offset: 0.0,
            range: [f64::MIN, f64::MAX],
            degrees: Self::degrees(&transform),
            transform,
        }
    }
}
