//! Learning a model's rates and penalties, by the gradient of its cross-validated error.
//!
//! The [`TrainingSet`] holds a bounded sample of the training rows in memory. A [`Tuner`] has the
//! words of one model, and moves their [`Hyperparameters`] downhill. It gets each error and gradient
//! from a [`ModelEvaluator`], which also counts what they cost.

mod cross_validation;
mod evaluator;
mod hyperparameters;
mod letter_paths;
mod training_set;
mod tuner;

pub(crate) use cross_validation::{Calibration, prediction_range};
pub(crate) use evaluator::ModelEvaluator;
pub(crate) use hyperparameters::{Hyperparameters, LogPenalties, Parametrisation};
pub(crate) use letter_paths::LetterPaths;
pub(crate) use training_set::{FOLDS, TrainingSet};
pub(crate) use tuner::{Tuner, Validated};
