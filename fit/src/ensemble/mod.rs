//! An average of small models, and all that is needed to apply it.

pub(crate) mod input;
mod link;
mod member;
pub(crate) mod prediction;
mod predictor;
pub(crate) mod readout;
mod spread;
mod stored;

pub use input::Input;
pub(super) use input::remember;
pub use link::Link;
pub use member::Member;
pub use prediction::Prediction;
pub(super) use prediction::robust_mean;
pub use predictor::Predictor;
pub(super) use predictor::combine;
use serde::{Deserialize, Serialize};
pub(super) use spread::Spread;

use efmsig_transform::internal::NewError;
use efmsig_transform::{Error, Result};

/// A model that [`Search`](super::Search) has found: the mean of several small ones.
///
/// [`from_json`](Self::from_json) also reads a single [`Model`](super::Model), as an ensemble of one.
#[derive(Clone, Debug)]
pub struct Ensemble {
    pub(super) labels: Labels,
    pub(super) ahead: Option<f64>,
    /// What the members' letters are made of.
    pub(super) inputs: Vec<Input>,
    pub(super) members: Vec<Member>,
    pub(super) spread: Option<Spread>,
}

/// The names by which a model finds its data in a table.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Labels {
    /// The drivers. An [`Ensemble`] lists those that it uses, in the order in which it takes them.
    pub columns: Vec<String>,
    /// All columns that the fit was given, used or not, for tables that are read by position.
    #[serde(default)]
    pub given: Vec<String>,
    /// The column that is explained.
    pub target: String,
    /// The column of times, if it has a name.
    pub time: Option<String>,
    /// What times count, such as `day`, if they are dates or durations.
    pub time_unit: Option<String>,
    /// The time between the rows of a series, if the table had no times.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub step: Option<f64>,
    /// The column that tells series apart.
    pub group: Option<String>,
    /// How the command line read its table. The library only keeps it.
    #[doc(hidden)]
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub table: Option<serde_json::Value>,
}

impl Labels {
    /// The names of the drivers and of the target.
    pub fn new(columns: &[impl AsRef<str>], target: &str) -> Self {
        let columns: Vec<String> = columns.iter().map(|name| name.as_ref().to_owned()).collect();
        Self { given: columns.clone(), columns, target: target.to_owned(), ..Self::default() }
    }
}

impl Ensemble {
    /// The columns that it takes, and the other names. With [`ahead`](Self::ahead), the target is
    /// one of the columns.
    pub fn labels(&self) -> &Labels {
        &self.labels
    }

    /// How much later than its row each prediction is for.
    pub fn ahead(&self) -> Option<f64> {
        self.ahead
    }

    /// Whether it uses the calendar, so that each sample needs a [date](super::Sample::date).
    pub fn needs_dates(&self) -> bool {
        self.inputs.iter().any(|input| input.column.is_none())
    }

    /// A predictor that has seen nothing yet.
    pub fn begin(&self) -> Predictor {
        Predictor::new(self.clone())
    }

    /// The bounds that hold the target with the probability `level`, as a function of a prediction.
    /// They come from the errors of cross-validation, and widen where those did.
    pub fn interval(&self, level: f64) -> Result<impl Fn(f64) -> [f64; 2] + use<>> {
        let spread = self.spread.as_ref().ok_or_else(|| {
            Error::input("the model has no record of its errors: fit it without a depth or words")
        })?;
        spread.interval(level)
    }

    /// What code is generated from: the inputs, the members, and the column of any last target.
    #[doc(hidden)]
    pub fn __parts(&self) -> (&[Input], &[Member], Option<usize>) {
        (&self.inputs, &self.members, self.anchor())
    }

    fn anchor(&self) -> Option<usize> {
        self.ahead?;
        self.labels.columns.iter().position(|name| *name == self.labels.target)
    }
}
