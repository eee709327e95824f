//! Cross-validation on one thread, with a count of the work that it has cost.

use super::TrainingSet;
use super::cross_validation::{CrossValidation, ErrorGradient, RidgeOutcome, RidgeProblem};
use crate::statistics::ValueRange;

/// At this rate, times one over the median step, a letter keeps a millionth of the row before.
const FORGETFUL_RATE: f64 = 14.0;

pub(crate) struct ModelEvaluator<'a> {
    pub set: &'a TrainingSet<'a>,
    /// The rates that a letter may have. Without memory there is only one.
    pub log_rate_range: ValueRange,
    pub has_memory: bool,
    /// The work so far, in about nanoseconds. It is estimated from sizes and not measured, so a
    /// budget of work ends at the same model in every run.
    pub work: f64,
    cross_validation: CrossValidation,
    /// What a step of the signature costs on these times, beside one on an even grid.
    unevenness: f64,
}

impl<'a> ModelEvaluator<'a> {
    /// The fold that is `left_out` is predicted, but has no part in any error.
    pub fn new(set: &'a TrainingSet<'a>, left_out: Option<usize>) -> Self {
        // The runtime caches the weights of eight durations, and any others are slow.
        let durations = set.sorted_durations();
        let mut counts: Vec<usize> = durations.chunk_by(|a, b| a == b).map(<[f64]>::len).collect();
        counts.sort_unstable();
        let rare = counts.iter().rev().skip(8).sum::<usize>() as f64 / durations.len() as f64;
        let unevenness = if counts.len() == 1 { 1.0 } else { 1.4 + 5.0 * (30.0 * rare).min(1.0) };
        Self {
            set,
            log_rate_range: set.log_rate_range(),
            has_memory: true,
            work: 0.0,
            cross_validation: CrossValidation::new(left_out),
            unevenness,
        }
    }

    /// The same for models whose letters forget all but the present row. Their words are then the
    /// products of the present values.
    pub fn without_memory(self) -> Self {
        let log_rate = (FORGETFUL_RATE / self.set.median_step()).ln();
        Self {
            log_rate_range: ValueRange { low: log_rate, high: log_rate },
            has_memory: false,
            ..self
        }
    }

    /// `None` if anything overflows.
    pub(super) fn run(&mut self, problem: &RidgeProblem<'_>) -> Option<RidgeOutcome> {
        self.work += self.work_of_error(problem.transform.len());
        self.cross_validation.run(self.set, problem)
    }

    /// The prediction of each example in the last [`run`](Self::run).
    pub(super) fn predictions(&self) -> &[f64] {
        &self.cross_validation.predictions
    }

    /// The gradient of the last [`run`](Self::run), which was on the same `problem`.
    pub(super) fn gradient(&mut self, problem: &RidgeProblem<'_>) -> Option<ErrorGradient> {
        self.work += self.work_of_gradient(problem.transform.len());
        self.cross_validation.gradient(self.set, problem, self.has_memory)
    }

    /// The work of one error and its gradient, for so many `words`.
    pub fn work_of_step(&self, words: usize) -> f64 {
        self.work_of_error(words) + self.work_of_gradient(words)
    }

    fn work_of_error(&self, words: usize) -> f64 {
        let (words, examples) = (words as f64, self.set.examples.len() as f64);
        let signatures = self.set.rows() as f64 * self.unevenness * (25.0 + 1.5 * words);
        let grams = examples * (30.0 + words * (3.0 + words / 30.0));
        let solves = words * words * (40.0 + words / 6.0);
        signatures + grams + solves + 30_000.0
    }

    fn work_of_gradient(&self, words: usize) -> f64 {
        let (words, examples) = (words as f64, self.set.examples.len() as f64);
        let signatures = self.set.rows() as f64 * self.unevenness * (100.0 + 4.5 * words);
        f64::from(self.has_memory) * signatures + examples * (50.0 + 4.0 * words) + 30_000.0
    }
}
