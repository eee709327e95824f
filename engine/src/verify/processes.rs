//! Identities of Ornstein–Uhlenbeck and Volterra processes.

use super::checker::{Checker, Entry, h, reciprocal, symbol};
use crate::derive::then_time;
use crate::{
    Brownian, Expr, Horizon, OrnsteinUhlenbeck, Rates, Rational, Result, Ring, Symbol, Tensor,
    Volterra, Word,
};

pub(super) const CHECKS: &[Entry] = &[
    ("ou-equation", "the resolvent solves dY = −μY dt + dW up to the term in c_(K+1)", ou_equation),
    (
        "ou-error",
        "its mean-square error equals that against a copy of the channel at rate μ",
        ou_error,
    ),
    (
        "ou-classical",
        "the classical expansion solves the same equation at zero rates",
        ou_classical,
    ),
    (
        "exponential-representation",
        "b_km = (−λ^0)^(m−1) (k−1)!/(k−m)!, and their sum reverts at kλ^0 + λ^i",
        exponentials,
    ),
    (
        "volterra",
        "duplicated channels give the autocovariance of a sum-of-exponentials kernel",
        volterra,
    ),
];

/// Checks that the value of `functional` has the differential `⟨drift, S⟩ dt + ⟨noise, S⟩ dW`.
fn has_dynamics(
    c: &mut Checker,
    functional: &Tensor<Expr>,
    drift: &Tensor<Expr>,
    noise: &Tensor<Expr>,
) -> Result<()> {
    let parts = c.standard()?.ito(functional)?;
    c.same(&parts.drift, drift);
    c.same(&parts.integrands.into_iter().map(|(_, integrand)| integrand).sum(), noise);
    Ok(())
}

fn ou_equation(c: &mut Checker) -> Result<()> {
    let (mu, order) = (Expr::from(Symbol::MU), c.depth - 1);
    let functional = OrnsteinUhlenbeck::new(&c.rates, Symbol::MU)?.functional(order)?;
    let next =
        (0..=order).map(|k| symbol("l", 0).scaled(&k.into()) + symbol("l", 1) - &mu).product();
    has_dynamics(
        c,
        &functional,
        &(&functional * -mu - Tensor::term(then_time(1, order), next)),
        &Tensor::one(),
    )
}

fn ou_error(c: &mut Checker) -> Result<()> {
    let process = OrnsteinUhlenbeck::new(&c.rates, Symbol::MU)?;
    let copies =
        Brownian::new(&c.rates.clone().with(2, Symbol::MU)?, 2)?.with_covariance(&[1; 4])?;
    for order in 0..c.depth {
        let error = Tensor::word([2]) - process.functional(order)?;
        c.same_at(
            &then_time(1, order),
            process.mean_square_error(order)?,
            copies.moment(&error, 2, &Horizon::Stationary)?,
        );
    }
    Ok(())
}

fn ou_classical(c: &mut Checker) -> Result<()> {
    c.rates = Rates::equal(0)?;
    let functional = OrnsteinUhlenbeck::new(&c.rates, Symbol::MU)?
        .classical_functional(&symbol("y", 0), c.depth)?;
    c.same_at(&Word::empty(), functional.coefficient(&Word::empty()), symbol("y", 0));
    has_dynamics(
        c,
        &functional,
        &(functional.truncated(c.depth - 1) * -Expr::from(Symbol::MU)),
        &Tensor::one(),
    )
}

fn exponentials(c: &mut Checker) -> Result<()> {
    for k in 1..=c.depth {
        let functional: Tensor<Expr> =
            (1..).map(|m| then_time(1, m)).zip(c.rates.exponential_representation(k)?).collect();
        let b = |m: usize| {
            (-symbol("l", 0))
                .pow(m as u32 - 1)
                .scaled(&(Rational::factorial(k - 1) / Rational::factorial(k - m)))
        };
        c.same(&functional, &(1..=k).map(|m| (then_time(1, m), b(m))).collect());
        let speed = symbol("l", 0).scaled(&k.into()) + symbol("l", 1);
        has_dynamics(c, &functional, &(Tensor::word([1]) - &functional * speed), &Tensor::zero())?;
    }
    Ok(())
}

fn volterra(c: &mut Checker) -> Result<()> {
    let channels = || c.letters().map(|i| i + 1);
    let process = Volterra::new(&c.rates, &channels().map(|k| symbol("c", k)).collect::<Vec<_>>())?;
    // ∫ K(u) K(u + h) du, term by term.
    let term = |j, k| {
        Ok(symbol("c", j)
            * symbol("c", k)
            * (-symbol("l", k) * h()).exp()?
            * reciprocal(&(symbol("l", j) + symbol("l", k)))?)
    };
    let integral =
        channels().flat_map(|j| channels().map(move |k| term(j, k))).sum::<Result<Expr>>()?;
    c.same_at(
        &Word::empty(),
        process.driver().autocovariance(process.functional(), &h())?,
        integral,
    );
    Ok(())
}
