//! The tables of a block of steps that all have one duration.

use super::Segment;
use crate::Plan;
use crate::planner::SWEEP;

/// A [`Segment`] whose gains are scaled so that each single letter has the weight 1.
pub(crate) struct EvenGrid {
    pub step: f64,
    pub letters: Vec<Letter>,
    /// One a node.
    weights: Vec<f64>,
}

pub(crate) struct Letter {
    pub gain: f64,
    /// The decay over each number of steps.
    pub decays: [f64; SWEEP + 1],
}

impl EvenGrid {
    /// `segment` is that of `step`, on all words to a depth.
    pub fn new(plan: &Plan, step: f64, segment: &Segment<f64>) -> Self {
        let [_, weights] = segment.tables();
        let letter = |(slot, rate): (usize, &f64)| Letter {
            gain: segment.gains[slot] * weights[slot],
            decays: std::array::from_fn(|steps| (-(rate * step) * steps as f64).exp()),
        };
        let mut scaled = vec![1.0; plan.words().nodes().len()];
        plan.words().products(&mut scaled, &weights[..plan.rates().len()], |shorter, letter| {
            shorter * letter
        });
        scaled[1..]
            .iter_mut()
            .zip(weights)
            .for_each(|(product, weight)| *product = weight / *product);
        Self {
            step,
            letters: plan.rates().iter().enumerate().map(letter).collect(),
            weights: scaled,
        }
    }

    /// The weights as a kernel takes them.
    pub fn weights(&self) -> &[f64] {
        &self.weights[1..]
    }
}
