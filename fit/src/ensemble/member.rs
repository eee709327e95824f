//! One small model: a functional of a signature, kept within bounds.

use super::readout::{Reading, Readout, read_out};
use super::{Input, Link};
use efmsig_transform::{Channel, Transform};

/// A linear functional of the signature of a few inputs.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Member {
    /// The place of the horizon that it predicts for.
    pub horizon: usize,
    /// Its share in the mean of that horizon's members.
    pub weight: f64,
    /// The number of its signature, which members of other horizons may read too. Signatures are
    /// numbered as they first occur.
    pub signature: usize,
    /// The places of its inputs among the ensemble's, in the order of its letters.
    pub inputs: Vec<usize>,
    /// The words, the rates and the start.
    pub transform: Transform,
    /// Whether that start is flat, or else empty.
    pub is_flat: bool,
    /// The constant term.
    pub intercept: f64,
    /// One per word.
    pub coefficients: Vec<f64>,
    /// The largest size that each word had in the fit, or 0 for no bound.
    pub bounds: Vec<f64>,
    /// From the functional to the target.
    pub link: Link,
    /// The result of the link is times `gain`, plus `offset`, and then kept within `range`.
    pub gain: f64,
    /// See `gain`.
    pub offset: f64,
    /// See `gain`.
    pub range: [f64; 2],
    /// The number of letters other than time in each word.
    pub degrees: Vec<u8>,
}

impl Member {
    pub(crate) fn degrees(transform: &Transform) -> Vec<u8> {
        let degree = |word: &Vec<usize>| word.iter().filter(|&&letter| letter > 0).count() as u8;
        transform.words().iter().map(degree).collect()
    }

    /// Whether it can read the signature of `other`.
    pub(crate) fn can_share(&self, other: &Self) -> bool {
        let (own, others) = (&self.transform, &other.transform);
        (&self.inputs, own.rates(), self.is_flat, own.time_letter())
            == (&other.inputs, others.rates(), other.is_flat, others.time_letter())
            && own.words() == others.words()
    }

    /// The channels that take the steps of `inputs`.
    pub(crate) fn channels(&self, inputs: &[Input]) -> Vec<Channel> {
        self.inputs.iter().flat_map(|&at| inputs[at].of_steps()).collect()
    }

    /// Picks this member's steps out of those of all `inputs`.
    #[inline]
    pub(crate) fn pick(&self, inputs: &[Input], steps: &[[f64; 2]], picked: &mut Vec<f64>) {
        picked.clear();
        for &at in &self.inputs {
            picked.extend(inputs[at].of_steps().zip(steps[at]).map(|(_, step)| step));
        }
    }

    /// All that leads from its signature to its prediction.
    #[inline]
    pub(crate) fn readout(&self) -> Readout<'_> {
        let (words, [low, high]) = (self.coefficients.len(), self.range);
        Readout {
            words,
            depth: self.transform.depth(),
            intercept: self.intercept,
            link: self.link,
            gain: self.gain,
            offset: self.offset,
            low,
            high,
            coefficients: &self.coefficients,
            bounds: &self.bounds[..words],
            degrees: &self.degrees[..words],
        }
    }

    /// Its prediction from `signature` and the `last` known target.
    pub(crate) fn predict(&self, signature: &[f64], last: f64) -> Reading {
        let readout = self.readout();
        read_out(&readout, &signature[..readout.words], last)
    }
}
