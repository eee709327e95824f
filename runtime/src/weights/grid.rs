//! The tables of a block of steps that all have one duration.

use super::Segment;
use crate::BLOCK;
use crate::dynamics::Dynamics;

/// A [`Segment`] whose gains are scaled so that each single letter has the weight 1.
pub(crate) struct EvenGrid {
    pub step: f64,
    pub letters: Vec<GridLetter>,
    /// One per node.
    weights: Vec<f64>,
}

pub(crate) struct GridLetter {
    pub gain: f64,
    /// The decay over each number of steps.
    pub decays: [f64; BLOCK + 1],
}

impl EvenGrid {
    /// `segment` is that of `step`. With equal rates one letter serves all, and there are no
    /// weights.
    pub fn new(dynamics: &Dynamics, step: f64, segment: &Segment<f64>) -> Self {
        let letter = |rate: f64, gain: f64| GridLetter {
            gain,
            decays: std::array::from_fn(|steps| (-(rate * step) * steps as f64).exp()),
        };
        if let Some(rate) = dynamics.equal_rate() {
            return Self {
                step,
                letters: vec![letter(rate, segment.gains[0])],
                weights: vec![1.0],
            };
        }
        let (weights, rates) = (segment.tables().weight, dynamics.rates());
        let mut scaled = vec![1.0; dynamics.words().nodes().len()];
        dynamics
            .words()
            .products(&mut scaled, &weights[..rates.len()], |shorter, letter| shorter * letter);
        scaled[1..]
            .iter_mut()
            .zip(weights)
            .for_each(|(product, weight)| *product = weight / *product);
        let letters =
            (0..rates.len()).map(|slot| letter(rates[slot], segment.gains[slot] * weights[slot]));
        Self { step, letters: letters.collect(), weights: scaled }
    }

    /// The weights as a kernel takes them.
    pub fn weights(&self) -> &[f64] {
        &self.weights[1..]
    }
}
