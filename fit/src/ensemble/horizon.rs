//! One of the times for which a model predicts.

use serde::{Deserialize, Serialize};

use super::Spread;

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct Horizon {
    /// How much later than its row, in the unit of time, as users name it. 0 is the row itself.
    pub length: f64,
    /// The same in the steps of the model's [`Cadence`](crate::data::Cadence).
    pub steps: f64,
    /// The same in the unit of a row's position, for the trend.
    pub lead: f64,
    /// The law of the errors, which only a search estimates.
    pub errors: Option<Spread>,
}
