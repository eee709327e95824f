//! Least squares by Gram–Schmidt, for when features are tried one at a time.

use crate::solvers::{add_multiple, dot};

/// A feature is nothing new if less than this share of its sum of squares is left.
const LEAST_LEFT: f64 = 1e-10;

/// Orthonormal features, and what they leave of a target. Each series has an intercept of its own.
#[derive(Clone)]
pub(super) struct Basis {
    /// The series of each row.
    series: Vec<usize>,
    vectors: Vec<Vec<f64>>,
    pub residuals: Vec<f64>,
}

/// Takes from each of `values` the mean of those of its series.
pub(super) fn centre(values: &mut [f64], series: &[usize]) {
    let mut sums = vec![(0.0, 0.0); series.iter().max().map_or(0, |last| last + 1)];
    for (value, &own) in values.iter().zip(series) {
        sums[own] = (sums[own].0 + value, sums[own].1 + 1.0);
    }
    values.iter_mut().zip(series).for_each(|(value, &own)| *value -= sums[own].0 / sums[own].1);
}

impl Basis {
    pub fn new(series: Vec<usize>, mut targets: Vec<f64>) -> Self {
        centre(&mut targets, &series);
        Self { series, vectors: Vec::new(), residuals: targets }
    }

    /// The sum of the squared residuals.
    pub fn error(&self) -> f64 {
        dot(&self.residuals, &self.residuals).max(f64::MIN_POSITIVE)
    }

    /// The part of `feature` that is new, with length 1. It is 0 if there is none.
    pub fn new_part(&self, mut feature: Vec<f64>) -> Vec<f64> {
        let whole = dot(&feature, &feature);
        centre(&mut feature, &self.series);
        self.vectors.iter().for_each(|vector| remove(&mut feature, vector));
        let left = dot(&feature, &feature);
        let scale = if left > LEAST_LEFT * whole { left.sqrt().recip() } else { 0.0 };
        feature.iter_mut().for_each(|value| *value *= scale);
        feature
    }

    /// What `feature` would take off the error.
    pub fn gain(&self, feature: Vec<f64>) -> f64 {
        dot(&self.new_part(feature), &self.residuals).powi(2)
    }

    pub fn add(&mut self, feature: Vec<f64>) {
        let vector = self.new_part(feature);
        remove(&mut self.residuals, &vector);
        self.vectors.push(vector);
    }

    /// Adds up to `most` of the `candidates`, the best first, for as long as each takes off more than
    /// `least_gain` times the mean squared residual. Returns their places.
    pub fn select(
        &mut self,
        candidates: Vec<Vec<f64>>,
        most: usize,
        least_gain: f64,
    ) -> Vec<usize> {
        let mut parts: Vec<Vec<f64>> =
            candidates.into_iter().map(|own| self.new_part(own)).collect();
        let mut chosen = Vec::new();
        while chosen.len() < most {
            let gain = |part: &Vec<f64>| match dot(part, part) {
                left if left > LEAST_LEFT => dot(part, &self.residuals).powi(2) / left,
                _ => 0.0,
            };
            let gains = parts.iter().map(gain).enumerate();
            let Some((best, gain)) = gains.max_by(|one, other| one.1.total_cmp(&other.1)) else {
                break;
            };
            if gain <= least_gain * self.error() / self.residuals.len() as f64 {
                break;
            }
            self.add(std::mem::take(&mut parts[best]));
            let latest = &self.vectors[self.vectors.len() - 1];
            parts.iter_mut().for_each(|part| remove(part, latest));
            chosen.push(best);
        }
        chosen
    }
}

/// Takes from `values` their part along a vector of length 1.
fn remove(values: &mut [f64], unit: &[f64]) {
    add_multiple(values, -dot(values, unit), unit);
}
