//! The Laplace transform of a formula in one of its symbols, exactly.

use std::collections::BTreeMap;

use super::Inversion;
use crate::ring::{Monomial, Polynomial, RationalFunction};
use crate::{Error, Expr, Rational, Result, Ring, Symbol};

/// A formula as `exp(−offset · τ) g(τ)`, where `g` has the transform `N(s) / Π (s + node)`.
pub(super) struct Laplace {
    pub offset: Polynomial,
    /// Equal nodes are neighbours.
    pub nodes: Vec<Polynomial>,
    /// The coefficients of `N`, from the constant up. The last is not 0.
    pub numerator: Vec<Expr>,
}

impl Laplace {
    /// The transform in `duration` of a formula that is not 0. Its exponents must be linear in
    /// `duration`, and its denominators free of it.
    ///
    /// `None` if two nodes differ by something that a formula cannot be divided by.
    pub fn new(formula: &Expr, duration: Symbol) -> Result<Option<Self>> {
        let modes = modes(formula, duration);
        let count: usize = modes.values().map(Vec::len).sum();
        if count > Inversion::MAX_NODES {
            return Err(Error::too_large(format!(
                "the formula has {count} exponential terms, counting each power of the duration, \
                 past the limit of {} in compiled code: use fewer or shorter words, or equal rates",
                Inversion::MAX_NODES
            )));
        }
        let offset = common_part(modes.keys().collect());
        let repeated = modes.iter().flat_map(|(rate, powers)| vec![rate - &offset; powers.len()]);
        let nodes: Vec<Polynomial> = repeated.collect();
        let mut series = Vec::new();
        for (rate, powers) in &modes {
            let near_node = numerator_near(&(rate - &offset), powers, &nodes);
            series.extend(vec![near_node; powers.len()]);
        }
        Ok(interpolate(&nodes, &series).map(|numerator| Self { offset, nodes, numerator }))
    }
}

/// For each `μ`, the coefficients of `exp(−μτ)`, `τ exp(−μτ)`, `τ² exp(−μτ)` and so on.
fn modes(formula: &Expr, duration: Symbol) -> BTreeMap<Polynomial, Vec<Expr>> {
    let mut modes = BTreeMap::<Polynomial, Vec<Expr>>::new();
    for (exponent, coefficient) in formula.terms() {
        let rate = -exponent.derivative(duration);
        let other_exponent = exponent + &rate * Polynomial::from(duration);
        let powers = modes.entry(rate).or_default();
        for (power, numerator) in coefficient.numerator.coefficients(duration) {
            let power = power as usize;
            powers.resize(powers.len().max(power.min(Inversion::MAX_NODES) + 1), Expr::zero());
            // A higher power has no place, and is refused by the count of the nodes.
            if let Some(sum) = powers.get_mut(power) {
                let factor = RationalFunction::reduced(numerator, &coefficient.denominator);
                *sum += &Expr::from_terms([(other_exponent.clone(), factor)]);
            }
        }
    }
    modes
}

/// The polynomial with the least coefficient that each monomial has in any of `rates`.
fn common_part(rates: Vec<&Polynomial>) -> Polynomial {
    let mut coefficients = BTreeMap::<&Monomial, Vec<Rational>>::new();
    for (monomial, coefficient) in rates.iter().flat_map(|rate| rate.terms()) {
        coefficients.entry(monomial).or_default().push(coefficient);
    }
    let least = coefficients.into_iter().map(|(monomial, mut found)| {
        found.extend((found.len() < rates.len()).then(Rational::zero));
        Polynomial { primitive: monomial.clone().into(), content: Rational::one() }
            .scaled(&found.into_iter().min().unwrap_or_default())
    });
    least.sum()
}

/// The first Taylor coefficients of `N` at `s = −node`, one for each of the node's `powers`.
///
/// The transform of `τ^r exp(−μτ)` is `r! / (s + μ)^(r + 1)`. The other modes have no pole at this
/// node, so they do not reach these coefficients.
fn numerator_near(node: &Polynomial, powers: &[Expr], nodes: &[Polynomial]) -> Vec<Expr> {
    let polar = powers.iter().enumerate().rev().map(|(r, c)| c.scaled(&Rational::factorial(r)));
    let mut series: Vec<Expr> = polar.collect();
    for other in nodes.iter().filter(|&other| other != node) {
        multiply_by_linear(&mut series, &Expr::from(other - node));
    }
    series
}

/// Multiplies a power series in `x` by `x + constant`, and keeps its length.
fn multiply_by_linear(series: &mut [Expr], constant: &Expr) {
    for power in (0..series.len()).rev() {
        series[power] = &series[power] * constant;
        if power > 0 {
            series[power] = &series[power] + &series[power - 1];
        }
    }
}

/// The polynomial with the Taylor coefficients `series[i]` at `−nodes[i]`, by divided differences.
fn interpolate(nodes: &[Polynomial], series: &[Vec<Expr>]) -> Option<Vec<Expr>> {
    let mut differences: Vec<Expr> = series.iter().map(|series| series[0].clone()).collect();
    let mut newton = Vec::new();
    for order in 1..=nodes.len() {
        newton.push(differences[0].clone());
        let next = |first: usize| match &nodes[first] - &nodes[first + order] {
            gap if gap.is_zero() => Some(series[first][order].clone()),
            gap => {
                Some((&differences[first + 1] - &differences[first]) * Expr::from(gap).inverse()?)
            }
        };
        differences = (0..nodes.len() - order).map(next).collect::<Option<_>>()?;
    }
    let degree = newton.iter().rposition(|coefficient| !coefficient.is_zero())?;
    let mut coefficients = Vec::new();
    for (coefficient, node) in newton[..=degree].iter().zip(nodes).rev() {
        coefficients.push(Expr::zero());
        multiply_by_linear(&mut coefficients, &Expr::from(node.clone()));
        coefficients[0] += coefficient;
    }
    Some(coefficients)
}
