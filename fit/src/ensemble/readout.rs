//! From a member's signature to its prediction.

#![allow(clippy::needless_range_loop)]

use efmsig_runtime::MAX_DEPTH;

use super::link::{Link, invert_link, link_base};

// Begin portable code: it keeps to the subset in `efmsig_codegen::portable`.

/// A linear functional of a signature, and the way from its value to the target.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Readout<'a> {
    /// The length of the signature, and of each slice here.
    pub words: usize,
    /// No word is longer.
    pub depth: usize,
    pub intercept: f64,
    pub link: Link,
    /// The inverse of the link is times `gain`, plus `offset`, and then kept from `low` to `high`.
    pub gain: f64,
    pub offset: f64,
    pub low: f64,
    pub high: f64,
    pub coefficients: &'a [f64],
    /// The largest size that each word had in the fit, or 0 for no bound.
    pub bounds: &'a [f64],
    /// The number of letters other than time in each word.
    pub degrees: &'a [u8],
}

/// What one member says of a row.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Reading {
    pub value: f64,
    /// How many times as large as any in the fit its inputs are, or 1 if they are no larger.
    pub excess: f64,
    pub is_outside: bool,
}

/// A row is outside a member's range if its signature must shrink by more than this.
const OUTSIDE: f64 = 1.25;

/// A member's prediction from its `signature` and the `last` known target.
///
/// A polynomial explodes outside the range it was fitted on. So a signature in which some word has
/// passed its bound is dilated back inside, as a robust signature is, and the functional goes on
/// from there along its tangent. It then grows only as fast as the inputs do.
#[inline]
pub(crate) fn read_out(readout: &Readout<'_>, signature: &[f64], last: f64) -> Reading {
    // For each degree: its part of the functional, and the most that a word is times its bound.
    let mut sums = [0.0; MAX_DEPTH + 1];
    let mut ratios: [f64; MAX_DEPTH + 1] = [0.0; MAX_DEPTH + 1];
    for word in 0..readout.words {
        let degree = readout.degrees[word] as usize;
        let size = signature[word].abs();
        let bound = readout.bounds[word];
        sums[degree] += readout.coefficients[word] * signature[word];
        if size > bound && bound > 0.0 {
            ratios[degree] = ratios[degree].max(size / bound);
        }
    }
    // To divide the inputs by `excess` divides a word by that to the power of its degree.
    let mut excess: f64 = 1.0;
    for degree in 1..=readout.depth {
        if ratios[degree] > 1.0 {
            excess = excess.max(ratios[degree].powf(1.0 / degree as f64));
        }
    }
    let mut fitted = readout.intercept + sums[0];
    let mut shrunk = 1.0;
    for degree in 1..=readout.depth {
        shrunk /= excess;
        fitted += sums[degree] * shrunk * (1.0 + degree as f64 * (excess - 1.0));
    }
    let unbounded = readout.gain * invert_link(readout.link, fitted).target + readout.offset;
    let bounded = unbounded.clamp(readout.low, readout.high);
    Reading {
        value: bounded + link_base(readout.link, last),
        excess,
        is_outside: excess > OUTSIDE || bounded != unbounded,
    }
}

// End portable code.
