//! The proof that code equals its formulas, with each inversion done exactly by residues.

use super::{AccurateForm, Inversion};
use crate::budget::apart;
use crate::{Expr, Rational, Result, Ring};

/// The proof may take this many times the work budget, since it expands what the formula factors.
const PROOF_EFFORT: u32 = 4;

impl AccurateForm {
    /// Whether `run`, which evaluates the code of this form on symbols, gives `formulas`.
    pub fn is_proved(formulas: &[Expr], run: impl FnOnce() -> Option<Vec<Expr>>) -> Result<bool> {
        apart(PROOF_EFFORT, || Ok(run().is_some_and(|results| results == formulas)))
    }
}

impl Inversion {
    /// The exact value, as the sum of the residues of `exp(s · TIME) N(s) / Π (s + node)`.
    ///
    /// `None` if the offset or a node is no polynomial, or a difference of nodes has no inverse.
    pub fn exact(offset: &Expr, nodes: &[Expr], numerator: &[Expr]) -> Option<Expr> {
        let time = Rational::from(Self::TIME);
        let distinct = nodes.iter().enumerate().filter(|&(i, node)| !nodes[..i].contains(node));
        let residue = |(_, node): (usize, &Expr)| {
            let order = nodes.iter().filter(|&other| other == node).count();
            let mut series = taylor(numerator, &-node, order);
            for other in nodes.iter().filter(|&other| other != node) {
                divide_by_linear(&mut series, &(other - node).inverse()?);
            }
            let terms = series.iter().rev().enumerate().map(|(power, coefficient)| {
                coefficient.scaled(&(time.pow(power as u32) / Rational::factorial(power)))
            });
            Some(terms.sum::<Expr>() * (-(node + offset).scaled(&time)).exp().ok()?)
        };
        distinct.map(residue).sum()
    }
}

/// The first `count` Taylor coefficients of a polynomial at `point`.
fn taylor(coefficients: &[Expr], point: &Expr, count: usize) -> Vec<Expr> {
    let mut shifted = coefficients.to_vec();
    for known in 0..count {
        for power in (known + 1..shifted.len()).rev() {
            shifted[power - 1] = &shifted[power - 1] + &shifted[power] * point;
        }
    }
    shifted.resize(count, Expr::zero());
    shifted
}

/// Divides a power series in `x` by `x + c`, given `1 / c`.
fn divide_by_linear(series: &mut [Expr], reciprocal: &Expr) {
    let mut previous = Expr::zero();
    for coefficient in series {
        *coefficient = (&*coefficient - &previous) * reciprocal;
        previous = coefficient.clone();
    }
}
