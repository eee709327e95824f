//! Measures of predictions, which have one value for each example of the training set.
//!
//! *Skill* is the share of the squared error of a naive prediction that a model removes. The naive one
//! is the mean, or in a forecast the last value if that is better.

use std::ops::Range;

use crate::data::Target;
use crate::solvers::{RunningScore, Score};
use crate::statistics::{independent_count, mean};
use crate::tuning::TrainingSet;

/// How a model and its baselines do on the same targets, offsets included.
#[derive(Default)]
pub(super) struct Scores {
    pub model: RunningScore,
    pub no_memory: RunningScore,
    pub last_value: RunningScore,
    pub last_season: RunningScore,
    /// The model's own, for each horizon.
    pub by_horizon: Vec<RunningScore>,
}

impl Scores {
    pub fn add(&mut self, horizon: usize, target: Target, model: f64, no_memory: f64) {
        self.by_horizon.resize_with(self.by_horizon.len().max(horizon + 1), RunningScore::default);
        self.by_horizon[horizon].add(target.whole(), model);
        self.model.add(target.whole(), model);
        self.no_memory.add(target.whole(), no_memory);
        self.last_value.add(target.whole(), target.last_value);
        self.last_season.add(target.whole(), target.last_season);
    }
}

/// Each target less its prediction.
pub(super) fn residuals(set: &TrainingSet, predictions: &[f64]) -> Vec<f64> {
    set.targets().zip(predictions).map(|(target, prediction)| target.value - prediction).collect()
}

pub(super) fn mean_squared_error(set: &TrainingSet, predictions: &[f64]) -> f64 {
    let squares: f64 = residuals(set, predictions).iter().map(|error| error.powi(2)).sum();
    squares / set.examples.len() as f64
}

/// The score of what `pair` gives for each example, by its place: a target and its prediction.
pub(super) fn score(set: &TrainingSet, pair: &dyn Fn(usize, Target) -> [f64; 2]) -> Score {
    let mut running = RunningScore::default();
    for (at, target) in set.targets().enumerate() {
        let [value, prediction] = pair(at, target);
        running.add(value, prediction);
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
pub(super) fn effective_sample_size(
    set: &TrainingSet,
    predictions: &[f64],
    unseen: &Range<usize>,
) -> f64 {
    let mut errors = residuals(set, predictions);
    errors.drain(unseen.clone());
    independent_count(&errors)
}
