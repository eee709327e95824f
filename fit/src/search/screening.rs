//! A cheap guess at which input to try next, and at what rate.
//!
//! Each candidate's exponentially weighted sum is computed once, at a few rates. Those that correlate
//! most with the residual of the present model are the likeliest to improve it.

use std::collections::BTreeSet;
use std::ops::Range;

use super::candidates::Candidates;
use crate::statistics::{ValueRange, deviation_from, mean, sorted_by_key};
use crate::tuning::TrainingSet;

/// The number of rates, which are evenly spaced in their logarithms.
const RATES: usize = 6;
/// The most examples that are looked at.
const MOST_EXAMPLES: usize = 1500;

/// A candidate input at a rate.
#[derive(Clone, Copy)]
pub(super) struct Suggestion {
    pub input: usize,
    pub log_rate: f64,
}

pub(super) struct Screening {
    /// Every so many examples are looked at.
    stride: usize,
    /// A cycle has two for each rate, of its cosine and its sine.
    sums: Vec<FadingSum>,
}

struct FadingSum {
    suggestion: Suggestion,
    /// Standardised, at each example that is looked at.
    values: Vec<f32>,
}

/// One step of a fading sum: `sum ← decay · sum + gain · increment`.
struct Fading {
    decay: f64,
    gain: f64,
}

impl Screening {
    /// For letters whose rates have their logarithms in this `range`.
    pub fn new(set: &TrainingSet, candidates: &Candidates, range: ValueRange) -> Self {
        let (stride, mut sums) = (set.examples.len().div_ceil(MOST_EXAMPLES), Vec::new());
        for k in 0..if range.width() > 0.0 { RATES } else { 1 } {
            let log_rate = range.low + range.width() * (k as f64 + 0.6) / RATES as f64;
            let fading = |&dt: &f64| match log_rate.exp() * dt {
                0.0 => Fading { decay: 1.0, gain: 1.0 },
                x => Fading { decay: (-x).exp(), gain: -(-x).exp_m1() / x },
            };
            let mut fadings: Vec<Fading> = set.durations.iter().map(fading).collect();
            set.stretches.iter().for_each(|stretch| fadings[stretch.start].decay = 0.0);
            for &index in &candidates.allowed {
                let input = &candidates.inputs[index];
                let (mut sum, mut by_row) = ([0.0; 2], Vec::with_capacity(set.rows()));
                for (steps, fading) in
                    set.steps(input, set.values(input), &set.stretches).zip(&fadings)
                {
                    sum = [0, 1].map(|k| fading.decay * sum[k] + fading.gain * steps[k]);
                    by_row.push(sum);
                }
                for letter in 0..input.of_steps().count() {
                    let examples = set.examples.iter().step_by(stride);
                    let sums_then = examples.map(|example| by_row[example.row]);
                    let values = standardised(sums_then.map(|sum| sum[letter]));
                    let suggestion = Suggestion { input: index, log_rate };
                    sums.push(FadingSum { suggestion, values });
                }
            }
        }
        Self { stride, sums }
    }

    /// Each input at its best rate, the most promising first, for a model with these `predictions`.
    /// The examples that are `unseen` count as having no residual.
    pub fn ranked(
        &self,
        set: &TrainingSet,
        predictions: &[f64],
        unseen: &Range<usize>,
    ) -> Vec<Suggestion> {
        let looked_at = (0..predictions.len()).step_by(self.stride);
        let prediction = |at: usize| if unseen.contains(&at) { f64::NAN } else { predictions[at] };
        let residual = |at: usize| set.examples[at].target.value - prediction(at);
        let residuals = standardised(looked_at.clone().map(residual));
        let sizes = standardised(residuals.iter().map(|&residual| f64::from(residual * residual)));
        let fitted = standardised(looked_at.map(prediction));
        // An input may act by itself, by its square, with the others, or with one that is missing.
        let promise = |values: &[f32]| {
            let mut totals = [0.0; 4];
            for (((&value, &residual), &size), &fitted) in
                values.iter().zip(&residuals).zip(&sizes).zip(&fitted)
            {
                let square = (value * value - 1.0) * 0.7;
                let terms = [
                    value * residual,
                    square * residual,
                    0.8 * value * fitted * residual,
                    0.3 * square * size,
                ];
                totals = [0, 1, 2, 3].map(|k| totals[k] + terms[k]);
            }
            totals.iter().map(|total| total * total).sum::<f32>()
        };
        let keyed = self.sums.iter().map(|sum| (-f64::from(promise(&sum.values)), sum.suggestion));
        let (mut ranked, mut seen) = (sorted_by_key(keyed.collect()), BTreeSet::new());
        ranked.retain(|suggestion| seen.insert(suggestion.input));
        ranked
    }
}

/// With mean 0 and variance 1, but no value past 4, so that a few rows do not decide. NaN becomes 0.
fn standardised(values: impl Iterator<Item = f64> + Clone) -> Vec<f32> {
    let mean = mean(values.clone());
    let deviation = deviation_from(mean, values.clone());
    let scale = if deviation.is_normal() { 1.0 / deviation } else { 0.0 };
    let standard = |value: f64| ((value - mean) * scale).clamp(-4.0, 4.0) as f32;
    values.map(|value| if value.is_nan() { 0.0 } else { standard(value) }).collect()
}
