//! Which input to try next, and at what rate: those whose fading sums look like the residual.

use std::ops::Range;

use super::menu::{Menu, moments};
use super::part::Part;

/// The number of rates, which are evenly spaced in their logarithms.
const RATES: usize = 6;
/// The most examples that are looked at.
const EXAMPLES: usize = 1500;

/// An input at a rate.
#[derive(Clone, Copy)]
pub(super) struct Hint {
    pub input: usize,
    /// Its logarithm.
    pub rate: f64,
}

pub(super) struct Hints {
    /// Every so many examples are looked at.
    stride: usize,
    /// The standardised fading sum of each hint at those. A cycle has two for each rate.
    sums: Vec<(Hint, Vec<f32>)>,
}

impl Hints {
    pub fn new(part: &Part, menu: &Menu) -> Self {
        let (stride, [low, high]) =
            (part.examples.len().div_ceil(EXAMPLES), super::menu::rates(part).map(f64::ln));
        let mut sums = Vec::new();
        for rate in (0..RATES).map(|k| low + (high - low) * (k as f64 + 0.6) / RATES as f64) {
            // The decay over each step, and the weight of what it adds.
            let fade = |&dt: &f64| match rate.exp() * dt {
                0.0 => (1.0, 1.0),
                x => ((-x).exp(), -(-x).exp_m1() / x),
            };
            let mut fades: Vec<(f64, f64)> = part.durations.iter().map(fade).collect();
            part.stretches.iter().for_each(|stretch| fades[stretch.start].0 = 0.0);
            for (index, input) in menu.inputs.iter().enumerate() {
                let steps = part.steps(input, part.values(input)).zip(&fades);
                let add = |sum: &mut [f64; 2], (steps, (decay, gain)): ([f64; 2], &(f64, f64))| {
                    *sum = [0, 1].map(|k| decay * sum[k] + gain * steps[k]);
                    Some(*sum)
                };
                let all: Vec<[f64; 2]> = steps.scan([0.0; 2], add).collect();
                for (letter, _) in input.of_steps().enumerate() {
                    let own = part.examples.iter().step_by(stride).map(|it| all[it.row][letter]);
                    sums.push((Hint { input: index, rate }, standardised(own)));
                }
            }
        }
        Self { stride, sums }
    }

    /// A hint for each input, the most promising first, for a model with these `predictions`.
    /// The examples that are `unseen` count as having no residual.
    pub fn ranked(&self, part: &Part, predictions: &[f64], unseen: &Range<usize>) -> Vec<Hint> {
        let pairs = part.examples.iter().zip(predictions).enumerate().step_by(self.stride);
        let pairs = pairs.map(|(at, (it, &prediction))| match unseen.contains(&at) {
            true => [f64::NAN; 2],
            false => [it.label.value - prediction, prediction],
        });
        let residuals = standardised(pairs.clone().map(|pair| pair[0]));
        let sizes = standardised(residuals.iter().map(|&residual| f64::from(residual * residual)));
        let fitted = standardised(pairs.map(|pair| pair[1]));
        // An input may act by itself, by its square, with the others, or with one that is missing.
        let promise = |sums: &[f32]| {
            let mut totals = [0.0; 4];
            for (((&sum, &residual), &size), &fitted) in
                sums.iter().zip(&residuals).zip(&sizes).zip(&fitted)
            {
                let bend = (sum * sum - 1.0) * 0.7;
                let terms = [
                    sum * residual,
                    bend * residual,
                    0.8 * sum * fitted * residual,
                    0.3 * bend * size,
                ];
                totals = [0, 1, 2, 3].map(|k| totals[k] + terms[k]);
            }
            totals.iter().map(|total| total * total).sum::<f32>()
        };
        let mut all: Vec<(f32, Hint)> =
            self.sums.iter().map(|(hint, sums)| (promise(sums), *hint)).collect();
        all.sort_by(|a, b| b.0.total_cmp(&a.0));
        let mut seen = std::collections::BTreeSet::new();
        all.into_iter().map(|(_, hint)| hint).filter(|hint| seen.insert(hint.input)).collect()
    }
}

/// With mean 0 and variance 1, but no value past 4, so that a few rows do not decide. NaN becomes 0.
fn standardised(values: impl Iterator<Item = f64> + Clone) -> Vec<f32> {
    let (mean, spread) = moments(values.clone());
    let scale = if spread.is_normal() { 1.0 / spread } else { 0.0 };
    let standard = |value: f64| ((value - mean) * scale).clamp(-4.0, 4.0) as f32;
    values.map(|value| if value.is_nan() { 0.0 } else { standard(value) }).collect()
}
