//! One small model: a functional of a signature, kept within bounds.

use efmsig_runtime::MAX_DEPTH;

use super::{Input, Link};
use efmsig_transform::{Channel, Transform};

/// A linear functional of the signature of a few inputs.
///
/// A polynomial explodes outside the range it was fitted on. So a signature in which some word has
/// passed its `bounds` is dilated back inside them, as a robust signature is, and the functional goes
/// on from there along its tangent. It then grows only as fast as the inputs do.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Member {
    /// Its share in the mean.
    pub weight: f64,
    /// The places of its inputs among the ensemble's, in the order of its letters.
    pub inputs: Vec<usize>,
    /// The words, the rates and the start.
    pub transform: Transform,
    /// Whether that start is flat, or else empty.
    pub is_flat: bool,
    /// The constant term.
    pub intercept: f64,
    /// One a word.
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
    /// A row is outside a member's range if its signature must shrink by more than this.
    pub const OUTSIDE: f64 = 1.25;
    /// How many median distances from the members' median a value may be.
    pub const REACH: f64 = 3.0;
    /// Half of the weight, in whatever order it was summed.
    pub const HALF: f64 = 0.5 - 1e-9;

    pub(crate) fn degrees(transform: &Transform) -> Vec<u8> {
        let degree = |word: &Vec<usize>| word.iter().filter(|&&letter| letter > 0).count() as u8;
        transform.words().iter().map(degree).collect()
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

    /// The prediction from `signature` and the `last` target, and whether the row is outside.
    pub(crate) fn value(&self, signature: &[f64], last: f64) -> (f64, bool) {
        let (mut sums, mut ratios) = ([0.0; MAX_DEPTH + 1], [1.0_f64; MAX_DEPTH + 1]);
        let words = signature.iter().zip(&self.coefficients).zip(&self.bounds).zip(&self.degrees);
        for (((value, coefficient), &bound), &degree) in words {
            sums[usize::from(degree)] += coefficient * value;
            if value.abs() > bound && bound > 0.0 {
                ratios[usize::from(degree)] = ratios[usize::from(degree)].max(value.abs() / bound);
            }
        }
        let degrees = (1..=self.transform.depth()).map(|degree| (degree, degree as f64));
        let beyond = degrees.clone().filter(|&(degree, _)| ratios[degree] > 1.0);
        let excess = beyond.map(|(degree, n)| ratios[degree].powf(1.0 / n)).fold(1.0, f64::max);
        let (mut fitted, mut shrunk) = (self.intercept + sums[0], 1.0);
        for (degree, n) in degrees {
            shrunk /= excess;
            fitted += sums[degree] * shrunk * (1.0 + n * (excess - 1.0));
        }
        let free = self.gain * self.link.invert(fitted).0 + self.offset;
        let held = free.clamp(self.range[0], self.range[1]);
        (held + self.link.base(last), excess > Self::OUTSIDE || held != free)
    }
}
