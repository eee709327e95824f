//! The inverse Laplace transform of `N(s) / Π (s + x_i)`, for any nodes `x_i`.
//!
//! Let the nodes ascend, and write `N` in Newton's form, `Σ p_j (s + x_0) ⋯ (s + x_{j−1})`. The
//! function is then `Σ p_j c_j`, where `c_j` is the convolution of `exp(−x_i t)` over `i ≥ j`. Each
//! `c_j` is positive. So is each `p_j`, if the function is a sum of such convolutions with positive
//! weights, as a linear path and the expected signature are. That holds only for this order of the
//! nodes, which depends on their values, so they are sorted at run time. Finding the `p_j` does
//! cancel, by up to about 3 to the degree of `N`, and is compensated.
//!
//! A convolution is a divided difference of the exponential. Where its nodes are close it is a
//! series of positive terms, and where they are far apart the usual recurrence loses little.

#![allow(clippy::needless_range_loop, clippy::manual_memcpy)]

use super::compensated::{Compensated, compensated, multiply_add};

/// The text of this file, for generated code to copy from.
pub(super) const SOURCE: &str = include_str!("inversion.rs");

/// Stands in for a constant of the generated code: the most nodes of any of its inversions.
const MOST_NODES: usize = efmsig_engine::form::Inversion::MAX_NODES;
/// Stands in for another: [`most_terms`] of that number.
const MOST_TERMS: usize = 1024;
/// Stands in for a third: the time at which the function is wanted.
pub const TIME: f64 = efmsig_engine::form::Inversion::TIME as f64;

/// The most coefficients of the series that an inversion with `count` nodes reads.
pub fn most_terms(count: usize) -> usize {
    series_terms(series_reach(count)) as usize + 1 + count
}

// Begin portable code.

/// Nodes that are at most this far apart use the series. Beyond it, the recurrence on `count` nodes
/// magnifies rounding errors by about 100 at most.
#[inline]
pub fn series_reach(count: usize) -> f64 {
    (count * count) as f64 / (10.0 * TIME)
}

/// The number of terms after which the series has converged, for nodes that are `spread` apart.
#[inline]
pub fn series_terms(spread: f64) -> f64 {
    10.0 + TIME * spread + 8.5 * (TIME * spread).sqrt()
}

/// `scaled[i]` becomes the convolution of `exp(-x t)` over the ascending nodes `x` from the `i`th on,
/// over `exp(-nodes[i] TIME)`. `decays[i]` is `exp(-(nodes[i + 1] - nodes[i]) TIME)`.
fn convolve(nodes: &[f64], decays: &[f64], count: usize, scaled: &mut [f64]) {
    let reach = series_reach(count);
    let needed = series_terms(reach.min(nodes[count - 1] - nodes[0]));
    let mut taylor = [0.0; MOST_TERMS];
    let mut length = 1;
    taylor[0] = 1.0;
    while (length as f64) < needed + count as f64 {
        taylor[length] = taylor[length - 1] * (TIME / length as f64);
        length += 1;
    }
    // Each round adds a node. The series of the exponential is divided by one factor for each
    // close node below it, and the remainders are the divided differences.
    let mut series = [0.0; MOST_TERMS];
    for last in 0..count {
        let terms = length + last + 1 - count;
        for term in 0..terms {
            series[term] = taylor[term];
        }
        let mut decay = 1.0;
        scaled[last] = 1.0;
        for order in 1..=last {
            let first = last - order;
            let gap = nodes[last] - nodes[first];
            if gap <= reach {
                let mut term = terms - 1;
                while term > order {
                    series[term - 1] += gap * series[term];
                    term -= 1;
                }
                decay *= decays[first];
                scaled[first] = decay * series[order];
            } else {
                scaled[first] = (scaled[first] - decays[first] * scaled[first + 1]) / gap;
            }
        }
    }
}

/// The function whose Laplace transform is `N(s)` over the product of `s + node`, at `TIME`, times
/// `exp(-offset TIME)`. `numerator` has the coefficients of `N` from the constant up.
///
/// Both arrays are overwritten. The result is NaN if the nodes are too large for `f64`.
pub fn invert_laplace(
    offset: f64,
    nodes: &mut [f64],
    count: usize,
    numerator: &mut [Compensated],
    degree: usize,
) -> f64 {
    for sorted in 1..count {
        let node = nodes[sorted];
        let mut place = sorted;
        while place > 0 && nodes[place - 1] > node {
            nodes[place] = nodes[place - 1];
            place -= 1;
        }
        nodes[place] = node;
    }
    let mut decays = [0.0; MOST_NODES];
    for i in 1..count {
        decays[i - 1] = (TIME * (nodes[i - 1] - nodes[i])).exp();
    }
    let mut scaled = [0.0; MOST_NODES];
    convolve(nodes, &decays, count, &mut scaled);
    if scaled[0] < 1e-300 {
        return f64::NAN;
    }
    // Newton's form of the numerator, by synthetic division.
    for known in 0..degree {
        let root = compensated(-nodes[known], 0.0);
        let mut power = degree;
        while power > known {
            numerator[power - 1] = multiply_add(numerator[power], root, numerator[power - 1]);
            power -= 1;
        }
    }
    let mut sum = 0.0;
    for done in 0..=degree {
        let i = degree - done;
        sum = sum * decays[i] + (numerator[i].value + numerator[i].error) * scaled[i];
    }
    // The decay goes in as two factors, since alone it may underflow where the result does not.
    let half = (-0.5 * TIME * (offset + nodes[0])).exp();
    sum * half * half
}

// End portable code.
