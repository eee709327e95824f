//! Models of a time series on its fading signature: fitting, storing and prediction.
//!
//! Users reach it as `efmsig::fit`, which re-exports all that is stable here.
//!
//! There are two ways to fit, and they share all but the choice of the model and the final solver:
//!
//! | Folder | Job |
//! |---|---|
//! | `data` | Reads samples as rows, and splits them into burn-in, training and held-out rows. |
//! | `solvers` | Regression and optimisation on plain numbers. |
//! | `tuning` | Learns rates and penalties by the gradient of the cross-validated error. |
//! | `given_words` | [`Fit`]: the user gives the words, and the model has one member. |
//! | `pilot` | A quick linear model before a search, which finds wild values, trends and the levels of groups. |
//! | `search` | [`Search`]: finds the members of a model by itself. |
//! | `ensemble` | [`Ensemble`], the model that both make, and its [`Predictor`]. |
//! | `format` | The model file in all its versions. |
//! | `generate` | A model as stand-alone Rust or C. |
//! | `report` | What a fit tells of its model. |

mod data;
mod ensemble;
mod format;
#[cfg(feature = "generate")]
mod generate;
mod given_words;
mod parallel;
mod pilot;
mod queue;
mod report;
mod search;
mod solvers;
mod statistics;
mod tuning;

pub use data::Sample;
pub use ensemble::{Ensemble, Labels, Prediction, Predictor};
pub use given_words::{Fit, Method, Model};
pub use report::{Baseline, Driver, Findings, Report, Scores, Term};
pub use search::Search;
pub use solvers::{Linear, Penalty, Regression, Score};

/// What the command line and Python share with this crate. It changes from release to release.
pub mod internal {
    pub use crate::data::Stride;
    pub use crate::ensemble::{
        ComingRow, EnsembleParts, Forecaster, Input, Link, MOST_LABELS, Member, PredictedRow,
        TablePredictor,
    };
    #[cfg(feature = "generate")]
    pub use crate::generate::{c_predictor, rust_predictor};
    pub use crate::given_words::as_given_words;
    pub use crate::report::{describe_horizons, horizon_suffix, rounded};
}
