//! Best approximations, at rational rates. The right sides solve no linear system.

use super::checker::{Checker, Entry, symbol};
use crate::derive::{Exponential, then_time};
use crate::{Brownian, Expr, Horizon, Rates, Rational, Result, Ring, Symbol, Tensor, Word};

pub(super) const CHECKS: &[Entry] = &[
    (
        "projection",
        "at rational rates, what the best approximation leaves is orthogonal to its words",
        residual,
    ),
    (
        "projection-ou",
        "the best error for the OU process is Müntz's distance of exp(−μt) from exponentials",
        muntz,
    ),
];

fn rates() -> Result<Rates> {
    Rates::new(&[Rational::new(2, 3), Rational::new(3, 2), Rational::from(5)])
}

/// Every mean of a product is taken as that of a shuffle, from the expected signature.
fn residual(c: &mut Checker) -> Result<()> {
    let (dim, law) = (c.dim.min(2), &Horizon::Stationary);
    let motion = Brownian::new(&rates()?, dim)?.with_drift(&[1, -2][..dim])?;
    let words = Word::all(0..=dim, c.depth.min(2))?;
    let target = Tensor::term([1, dim as u16, 1], symbol("a", 1)) + Tensor::word([1, 0, 0]);
    let best = motion.project(&target, &words)?;
    let mean = |left: &Tensor<Expr>, right: &Tensor<Expr>| -> Result<Expr> {
        left.shuffle(right)?.iter().map(|(word, x)| Ok(x * motion.expected(word, law)?)).sum()
    };
    for word in [Word::empty()].iter().chain(&words) {
        let other = Tensor::word(word.clone());
        c.same_at(word, mean(&best.functional, &other)?, mean(&target, &other)?);
    }
    let residual = target - best.functional;
    c.same_at(&Word::empty(), best.error, mean(&residual, &residual)?);
    Ok(())
}

/// `[1]`, `[1,0]`, … span the integrals of `exp(−r t)` against the noise, for the rates `r` of those
/// words. The squared distance of `exp(−μt)` from them is `Π ((μ − r)/(μ + r))² / (2μ)`.
fn muntz(c: &mut Checker) -> Result<()> {
    let (rates, mu) = (rates()?, Expr::from(Symbol::MU));
    let kernel = [Exponential { weight: Expr::one(), speed: mu.clone() }];
    let (motion, process) = Brownian::new(&rates, 1)?.with_process(&kernel)?;
    let (mut words, mut distance) = (Vec::new(), Expr::one().divided_by(&(&mu + &mu))?);
    for word in (0..c.depth).map(|zeros| then_time(1, zeros)) {
        let rate = rates.of(&word);
        distance *= (&mu - &rate).divided_by(&(&mu + &rate))?.pow(2);
        words.push(word.clone());
        c.same_at(&word, motion.project(&process, &words)?.error, distance.clone());
    }
    Ok(())
}
