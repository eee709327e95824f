//! Learning a model's rates and penalties, by the gradient of its cross-validated error.
//!
//! [`KeptRows`] holds a bounded sample of the training rows in memory, and a [`TrainingSet`] cuts its
//! examples into folds. A [`Tuner`] has the words of one model,
//! and moves their [`Hyperparameters`] downhill. It gets each error and gradient
//! from a [`ModelEvaluator`], which also counts what they cost.

mod cross_validation;
mod evaluator;
mod hyperparameters;
mod kept_rows;
mod letter_paths;
mod training_set;
mod tuner;

pub(crate) use cross_validation::{Calibration, prediction_range};
pub(crate) use evaluator::ModelEvaluator;
pub(crate) use hyperparameters::{Hyperparameters, LogPenalties, Parametrisation};
pub(crate) use kept_rows::{Example, KeptRows};
pub(crate) use letter_paths::LetterPaths;
pub(crate) use training_set::{FEWEST_EXAMPLES, TrainingSet};
pub(crate) use tuner::{Tuner, Validated};
