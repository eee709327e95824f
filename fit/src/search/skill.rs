//! Measures of predictions, which have one value for each example of the training set.
//!
//! *Skill* is the share of the squared error of a naive prediction that a model removes. The naive one
//! is the mean, or in a forecast the last value if that is better.

use std::ops::Range;

use crate::solvers::{RunningScore, Score};
use crate::statistics::{mean, standard_deviation};
use crate::tuning::TrainingSet;

/// Each target less its prediction.
pub(super) fn residuals(set: &TrainingSet, predictions: &[f64]) -> Vec<f64> {
    set.targets().zip(predictions).map(|(target, prediction)| target.value - prediction).collect()
}

pub(super) fn mean_squared_error(set: &TrainingSet, predictions: &[f64]) -> f64 {
    let squares: f64 = residuals(set, predictions).iter().map(|error| error.powi(2)).sum();
    squares / set.examples.len() as f64
}

pub(super) fn score(set: &TrainingSet, predictions: &[f64]) -> Score {
    let mut running = RunningScore::default();
    for (target, &prediction) in set.targets().zip(predictions) {
        running.add(target.value, prediction);
    }
    running.score().expect("there are examples")
}

/// The skill of a `model`. A forecast also gives the score of the `last_value` on the same rows.
pub(super) fn skill(model: Score, last_value: Option<Score>) -> f64 {
    let over_last = last_value.map(|last| 1.0 - (model.rmse / last.rmse).powi(2));
    model.r2.into_iter().chain(over_last).fold(1.0, f64::min)
}

/// The skill that more than half of the folds reach, against the better naive prediction in each.
pub(super) fn median_fold_skill(set: &TrainingSet, predictions: &[f64], is_forecast: bool) -> f64 {
    let mean = mean(set.targets().map(|target| target.value));
    let of_fold = |fold: &Range<usize>| {
        let error = |predict: &dyn Fn(usize) -> f64| -> f64 {
            fold.clone().map(|at| (set.examples[at].target.value - predict(at)).powi(2)).sum()
        };
        let of_last = match is_forecast {
            true => error(&|at| set.examples[at].target.last_known),
            false => f64::INFINITY,
        };
        (1.0 - error(&|at| predictions[at]) / error(&|_| mean).min(of_last)).max(f64::MIN)
    };
    let mut skills: Vec<f64> = set.folds.iter().map(of_fold).collect();
    skills.sort_by(f64::total_cmp);
    skills[(skills.len() - 1) / 2]
}

/// About how many independent errors those of `predictions` are worth, without the `unseen` ones.
///
/// Errors in time are correlated, which shows in how much the means of blocks vary. A search can hide
/// its errors from blocks of one length, so this is the least estimate from several.
pub(super) fn effective_sample_size(
    set: &TrainingSet,
    predictions: &[f64],
    unseen: &Range<usize>,
) -> f64 {
    let mut errors = residuals(set, predictions);
    errors.drain(unseen.clone());
    let overall = standard_deviation(errors.iter().copied());
    let estimate = |count: usize| {
        let blocks = errors.chunks(errors.len().div_ceil(count));
        let between = standard_deviation(blocks.clone().map(|block| mean(block.iter().copied())));
        blocks.len() as f64 * (overall / between).powi(2)
    };
    [20, 50, 120].map(estimate).into_iter().fold(errors.len() as f64, f64::min).max(10.0)
}
