//! Models of a time series on its fading signature: the search, the regressions and prediction.
//!
//! Users reach it as `efmsig::fit`, which re-exports all that is stable here.

mod contest;
mod discover;
mod elastic_net;
mod ensemble;
#[cfg(feature = "generate")]
mod generate;
mod increments;
mod model;
mod options;
mod regression;
mod report;
mod ridge;
mod search;
mod stored;
mod timeline;
mod triangle;

pub use discover::{Driver, Findings, Search};
pub use ensemble::{Ensemble, Labels, Prediction, Predictor};
pub use model::Model;
pub use options::{Fit, Method, Sample};
pub use regression::{Linear, Penalty, Regression, Score};
pub use report::{Report, Scores, Term};

/// What the command line shares with this crate. It changes from release to release.
pub mod internal {
    pub use crate::discover::rounded;
    pub use crate::ensemble::{Input, Link, Member};
    #[cfg(feature = "generate")]
    pub use crate::generate::{c_predictor, rust_predictor};
}
