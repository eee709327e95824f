//! The model that every fit makes, and how it predicts.
//!
//! An [`Ensemble`] turns the columns of each row into the steps of its [`Input`]s. Each [`Member`] takes
//! the signature of some of them, and applies a linear functional and the inverse of its [`Link`]. The
//! prediction is a robust mean of the members, and its interval comes from the [`Spread`] of the errors.

pub(crate) mod input;
mod labels;
mod link;
mod member;
mod model;
pub(crate) mod prediction;
mod predictor;
pub(crate) mod readout;
mod spread;

pub use input::Input;
pub(crate) use input::remember;
pub use labels::Labels;
pub use link::Link;
pub use member::Member;
pub(crate) use model::{BrownianEstimate, GivenWords};
pub use model::{Ensemble, EnsembleParts};
pub use prediction::Prediction;
pub(crate) use prediction::robust_mean;
pub use predictor::Predictor;
pub(crate) use predictor::combine;
pub(crate) use spread::Spread;
