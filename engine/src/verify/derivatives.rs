//! Derivatives in the rates, as sums over words with one more letter.
//!
//! Let `τ` be a time letter of rate 0, and `c_k` the number of letters `i` among the first `k` of
//! `v`. The time between letters `k` and `k + 1` fades at the rate of the first `k`, so `∂/∂λ^i`
//! brings down `−c_k` times that time, which is what an integral against `τ` in that place gives.
//! The left sides differentiate closed forms. The right sides differentiate nothing in a rate.

use std::collections::BTreeSet;

use super::checker::{Checker, Entry, h, symbol};
use crate::{
    Expr, Horizon, Letter, LinearPath, Rates, Result, Ring, Symbol, Tensor, Word,
    product_coefficient,
};

pub(super) const CHECKS: &[Entry] = &[
    (
        "rate-derivative",
        "∂S^v/∂λ^i = −Σ c_k S^{v[..k] τ v[k..]} on a path of two segments, for a time τ of rate 0",
        |c| signature(c, Expr::zero()),
    ),
    ("weight-derivative", "∂w_v/∂λ^i = −h Σ c_k w_{v[..k] τ v[k..]}", |c| {
        weights(c, Expr::zero())
    }),
];

/// The letter `τ`, and symbolic rates in which it has the given one.
fn clock(c: &Checker, rate: Expr) -> Result<(Letter, Rates)> {
    let tau = Word::check_letter("dim + 1", c.dim + 1)?;
    Ok((tau, c.rates.clone().with(tau, rate)?))
}

/// Checks `∂ plain(v) / ∂λ^i = −Σ c_k timed(v[..k] τ v[k..])` for each word `v` and letter `i` of it.
fn differentiates(
    c: &mut Checker,
    words: &[Word],
    tau: Letter,
    plain: impl Fn(&Word) -> Result<Expr>,
    timed: impl Fn(&Word) -> Result<Expr>,
) -> Result<()> {
    for word in words {
        let value = plain(word)?;
        let insertions = word.splits().skip(1).map(|(a, b)| {
            let inserted = timed(&a.appended(tau).concat(&b))?;
            Ok((a, inserted))
        });
        let insertions = insertions.collect::<Result<Vec<_>>>()?;
        for &i in word.letters().iter().collect::<BTreeSet<_>>() {
            let terms = insertions.iter().map(|(prefix, inserted)| {
                inserted.scaled(&prefix.letters().iter().filter(|&&j| j == i).count().into())
            });
            c.same_at(word, value.derivative(Symbol::rate(i)), -terms.sum::<Expr>());
        }
    }
    Ok(())
}

/// A finite past costs more than a stationary one, so past depth 2 it stops a level earlier.
fn signature(c: &mut Checker, clock_rate: Expr) -> Result<()> {
    let (tau, rates) = clock(c, clock_rate)?;
    let finite = (Horizon::Finite(symbol("h", 1)), c.depth - usize::from(c.depth > 2));
    for (past, depth) in [(Horizon::Stationary, c.depth), finite] {
        // The path has the slopes `x` for the time `past`, and then `y` for a time `h`.
        let earlier = c.path("x").signature(depth, &past)?;
        let later = c.path("y").signature(depth, &Horizon::symbolic())?;
        let plain = c.rates.combine(&earlier, &later, &h(), depth)?;

        let words = Word::all(0..=c.dim, depth)?;
        let segment = |stem, horizon: &Horizon| -> Result<Tensor<Expr>> {
            let slopes = c.letters().map(|i| (i, symbol(stem, i))).chain([(tau, Expr::one())]);
            // Only the later segment can start with `τ`, and in a stationary one that diverges.
            let first = usize::from(horizon == &past);
            let mut needed = Vec::new();
            for word in [Word::empty()].iter().chain(&words) {
                needed.push(word.clone());
                needed.extend(word.splits().skip(first).map(|(a, b)| a.appended(tau).concat(&b)));
            }
            let values = LinearPath::new(&rates, slopes).coefficients(&needed, horizon)?;
            Ok(needed.into_iter().zip(values).collect())
        };
        let earlier = rates.decay(&segment("x", &past)?, &h())?;
        let later = segment("y", &Horizon::symbolic())?;
        let timed = |word: &Word| {
            Ok(product_coefficient(word, |a| earlier.coefficient(a), |b| later.coefficient(b)))
        };
        differentiates(c, &words, tau, |word| Ok(plain.coefficient(word)), timed)?;
    }
    Ok(())
}

fn weights(c: &mut Checker, clock_rate: Expr) -> Result<()> {
    let (tau, rates) = clock(c, clock_rate)?;
    let weight = |word: &Word| rates.segment_weight(word, &h());
    differentiates(c, &c.words.clone(), tau, weight, |word| Ok(weight(word)? * h()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_checks_fail_if_the_time_letter_fades() {
        let wrong: [Entry; 2] =
            [("", "", |c| signature(c, Expr::one())), ("", "", |c| weights(c, Expr::one()))];
        for entry in wrong {
            assert_eq!(Checker::run(entry, 1, 2).unwrap().failure.unwrap().word, Word::from([0]));
        }
    }
}
