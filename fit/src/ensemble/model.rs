//! The one type of model: a mean of members. A fit on given words has just one.

use efmsig_transform::internal::NewError;
use efmsig_transform::{Channel, Error, Result, Transform};
use serde::{Deserialize, Serialize};

use super::{Input, Labels, Link, Member, Spread};
use crate::solvers::Linear;

/// A model that [`Search`](crate::Search) has found: the mean of several small ones.
///
/// [`from_json`](Self::from_json) also reads a single [`Model`](crate::Model), as an ensemble of one.
#[derive(Clone, Debug)]
pub struct Ensemble {
    pub(crate) labels: Labels,
    pub(crate) ahead: Option<f64>,
    /// What the members' letters are made of.
    pub(crate) inputs: Vec<Input>,
    pub(crate) members: Vec<Member>,
    /// The law of its errors, which only a search estimates.
    pub(crate) spread: Option<Spread>,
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
    /// Their weights add up to 1.
    pub members: &'a [Member],
    /// In a forecast, the column of the target's own past.
    pub target_column: Option<usize>,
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
            ahead: None,
            inputs: given.channels.iter().map(|&channel| Input::plain(None, channel)).collect(),
            members: vec![member],
            spread: None,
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

    /// How much later than its row each prediction is for.
    pub fn ahead(&self) -> Option<f64> {
        self.ahead
    }

    /// Whether it uses the calendar, so that each sample needs a [date](crate::Sample::date).
    pub fn needs_dates(&self) -> bool {
        self.inputs.iter().any(|input| input.column.is_none())
    }

    /// The bounds that hold the target with the probability `level`, as a function of a prediction.
    /// They come from the errors of cross-validation, and widen where those did.
    pub fn interval(&self, level: f64) -> Result<impl Fn(f64) -> [f64; 2] + use<>> {
        let spread = self.spread.as_ref().ok_or_else(|| {
            Error::input("the model has no record of its errors: fit it without a depth or words")
        })?;
        spread.interval(level)
    }

    #[doc(hidden)]
    pub fn __parts(&self) -> EnsembleParts<'_> {
        let Self { inputs, members, .. } = self;
        EnsembleParts { inputs, members, target_column: self.target_column() }
    }

    /// In a forecast, the column of the target's own past.
    pub(crate) fn target_column(&self) -> Option<usize> {
        self.ahead?;
        self.labels.columns.iter().position(|name| *name == self.labels.target)
    }
}

impl Member {
    /// A member with a flat start and all of the weight, which predicts 0 and has no bounds.
    pub(crate) fn unfitted(transform: Transform, inputs: Vec<usize>) -> Self {
        Self {
            weight: 1.0,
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
