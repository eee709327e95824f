//! Identities of linear and piecewise-linear paths.

use super::checker::{Checker, Entry, h, reciprocal, symbol};
use crate::{
    Expr, Horizon, Letter, LinearPath, Rates, Rational, Result, Ring, Symbol, Tensor, Values, Word,
};

pub(super) const CHECKS: &[Entry] = &[
    ("dynamics", "the signature of a linear path solves dS = −ΛS dt + S ⊗ dX", dynamics),
    ("fundamental-solution", "D_t p ⊗ S_t solves the same equation from p", fundamental_solution),
    ("chen", "Chen's identity, and the step that follows from it", chen),
    ("shuffle", "⟨u, S⟩⟨v, S⟩ = ⟨u ш v, S⟩ on a path of two segments", shuffle),
    (
        "linear-path",
        "the defining integral equals Σ c_k exp(−μ_k h), and Π 1/μ_k when stationary",
        linear_path,
    ),
    ("magnus", "exp(Σ Ω_k) equals that closed form, and Σ H^k ∅ when stationary", magnus),
    (
        "magnus-integrals",
        "the Bernoulli recursion gives the explicit integrals for Ω_1, Ω_2 and Ω_3",
        magnus_integrals,
    ),
    ("equal-rates", "at equal rates the signature is exp(x (1 − exp(−λh)) / λ)", equal_rates),
    (
        "zero-rates",
        "a zero rate gives the limit of the general formula; all zero, exp(hx)",
        zero_rates,
    ),
    (
        "weight-series",
        "the series of the weights is the Taylor series of the closed form",
        weight_series,
    ),
];

/// `−Λs + s ⊗ x`.
fn velocity(c: &Checker, s: &Tensor<Expr>, path: &LinearPath) -> Tensor<Expr> {
    s.product(path.direction(), c.depth) - c.rates.generator(s)
}

/// Checks that `s`, a function of `h`, solves the equation of `path` from `start`.
fn solves(
    c: &mut Checker,
    s: &Tensor<Expr>,
    path: &LinearPath,
    start: &Tensor<Expr>,
) -> Result<()> {
    c.same(&s.derivative(Symbol::H), &velocity(c, s, path));
    c.same(&s.substitute(&Values::new().with(Symbol::H, 0)?)?, start);
    Ok(())
}

fn dynamics(c: &mut Checker) -> Result<()> {
    let path = c.path("x");
    solves(c, &path.signature(c.depth, &Horizon::symbolic())?, &path, &Tensor::one())?;
    let stationary = path.signature(c.depth, &Horizon::Stationary)?;
    c.same(&c.rates.generator(&stationary), &stationary.product(path.direction(), c.depth));
    Ok(())
}

fn fundamental_solution(c: &mut Checker) -> Result<()> {
    let (path, start) = (c.path("x"), c.generic("p")?);
    let solution =
        c.rates.combine(&start, &path.signature(c.depth, &Horizon::symbolic())?, &h(), c.depth)?;
    solves(c, &solution, &path, &start)
}

fn chen(c: &mut Checker) -> Result<()> {
    let (path, depth) = (c.path("x"), c.depth);
    let over = |duration: Expr| path.signature(depth, &Horizon::Finite(duration));
    let (earlier, later) = (symbol("h", 1), over(h())?);
    c.same(&over(&earlier + h())?, &c.rates.combine(&over(earlier)?, &later, &h(), depth)?);
    let stationary = path.signature(depth, &Horizon::Stationary)?;
    c.same(&stationary, &c.rates.combine(&stationary, &later, &h(), depth)?);
    let start = c.generic("p")?;
    let stepped =
        c.tabulate(|word| Ok(c.rates.step(word, &h(), |i| symbol("x", i) * h())?.pair(&start)))?;
    solves(c, &stepped, &path, &start)
}

fn shuffle(c: &mut Checker) -> Result<()> {
    let depth = c.depth.max(2);
    let past = c.path("x").signature(depth, &Horizon::Stationary)?;
    let s = c.rates.combine(
        &past,
        &c.path("y").signature(depth, &Horizon::symbolic())?,
        &h(),
        depth,
    )?;
    for (u, v) in c.pairs() {
        c.same_at(
            &u.concat(&v),
            s.coefficient(&u) * s.coefficient(&v),
            u.shuffle(&v)?.lift().pair(&s),
        );
    }
    Ok(())
}

/// The paper's closed form for a linear path with slopes `x`, written out as it stands there.
fn closed_form(word: &Word, horizon: &Horizon) -> Result<Expr> {
    let mut nodes = vec![Expr::zero()];
    for (k, &i) in word.letters().iter().enumerate() {
        nodes.push(&nodes[k] + symbol("l", i));
    }
    let c = |k: usize| -> Result<Expr> {
        (0..nodes.len()).filter(|&l| l != k).map(|l| reciprocal(&(&nodes[l] - &nodes[k]))).product()
    };
    let sum: Expr = match horizon {
        Horizon::Stationary => nodes[1..].iter().map(reciprocal).product::<Result<_>>()?,
        Horizon::Finite(h) => {
            (0..nodes.len()).map(|k| Ok(c(k)? * (-&nodes[k] * h).exp()?)).sum::<Result<_>>()?
        }
    };
    Ok(word.letters().iter().map(|&i| symbol("x", i)).product::<Expr>() * sum)
}

fn linear_path(c: &mut Checker) -> Result<()> {
    for horizon in [Horizon::symbolic(), Horizon::Stationary] {
        c.same(
            &c.path("x").signature(c.depth, &horizon)?,
            &c.tabulate(|word| closed_form(word, &horizon))?,
        );
    }
    Ok(())
}

/// `Σ H_x^k ∅`.
pub(super) fn picard_sum(c: &Checker, x: &Tensor<Expr>) -> Result<Tensor<Expr>> {
    let (mut sum, mut term) = (Tensor::zero(), Tensor::one());
    while !term.is_zero() {
        sum += &term;
        term = c.rates.picard(x, &term, c.depth)?;
    }
    Ok(sum)
}

fn magnus(c: &mut Checker) -> Result<()> {
    let path = c.path("x");
    for horizon in [Horizon::symbolic(), Horizon::Stationary] {
        let exponential = path.magnus(c.depth, &horizon)?.to_tensor()?.exp(c.depth)?;
        c.same(&exponential, &c.tabulate(|word| closed_form(word, &horizon))?);
        if horizon == Horizon::Stationary {
            c.same(&exponential, &picard_sum(c, path.direction())?);
        }
    }
    Ok(())
}

fn magnus_integrals(c: &mut Checker) -> Result<()> {
    let (order, horizon) = (c.depth.min(3), Horizon::symbolic());
    let inverse_commutator = |p: &Tensor<Expr>, q: &Tensor<Expr>| q * p - p * q;
    let mut explicit = Tensor::zero();
    // The integral over u_n < … < u_1 is the coefficient of the word whose last letter is at u_1.
    for word in c.words.iter().take_while(|word| word.len() <= order) {
        let a: Vec<Tensor<Expr>> =
            word.letters().iter().rev().map(|&i: &Letter| Tensor::word([i])).collect();
        let integrand = match &a[..] {
            [a1, a2] => inverse_commutator(a1, a2) * Expr::from(Rational::new(1, 2)),
            [a1, a2, a3] => {
                let (right, left) = (inverse_commutator(a2, a3), inverse_commutator(a1, a2));
                (inverse_commutator(a1, &right) + inverse_commutator(&left, a3))
                    * Expr::from(Rational::new(1, 6))
            }
            _ => a[0].clone(),
        };
        explicit += integrand * closed_form(word, &horizon)?;
    }
    c.same(&c.path("x").magnus(order, &horizon)?.to_tensor()?, &explicit);
    Ok(())
}

/// Checks that `signature` is `exp(x (1 − exp(−rate · h)) / rate)`, and `exp(x / rate)` when stationary.
pub(super) fn is_exponential(
    c: &mut Checker,
    x: &Tensor<Expr>,
    rate: &Expr,
    signature: impl Fn(&Horizon) -> Result<Tensor<Expr>>,
) -> Result<()> {
    let (limit, reached) = (x * reciprocal(rate)?, Expr::one() - (-rate * h()).exp()?);
    c.same(&signature(&Horizon::Stationary)?, &limit.exp(c.depth)?);
    c.same(&signature(&Horizon::symbolic())?, &(limit * reached).exp(c.depth)?);
    Ok(())
}

fn equal_rates(c: &mut Checker) -> Result<()> {
    let (rate, depth) = (Expr::from(Symbol::RATE), c.depth);
    let path = LinearPath::symbolic(&Rates::equal(rate.clone())?, 0..=c.dim)?;
    is_exponential(c, path.direction(), &rate, |horizon| path.signature(depth, horizon))
}

fn zero_rates(c: &mut Checker) -> Result<()> {
    let (dim, depth) = (c.dim, c.depth);
    let at = |rates: &Rates| {
        LinearPath::symbolic(rates, 0..=dim)?.signature(depth, &Horizon::symbolic())
    };
    let no_time_decay = Values::new().with(Symbol::rate(0), 0)?;
    c.same(&at(&Rates::at(&no_time_decay)?)?, &at(&c.rates)?.substitute(&no_time_decay)?);
    c.same(&at(&Rates::equal(0)?)?, &(c.path("x").direction() * h()).exp(depth)?);
    Ok(())
}

fn weight_series(c: &mut Checker) -> Result<()> {
    const ORDER: usize = 3;
    let origin = Values::new().with(Symbol::H, 0)?;
    for word in c.words.clone() {
        // h^n w(h) has the coefficients of w, shifted by n.
        let mut derivative = c.rates.segment_weight(&word, &h())? * h().pow(word.len() as u32);
        let series = std::iter::repeat_n(Expr::zero(), word.len())
            .chain(c.rates.segment_weight_series(&word, ORDER)?);
        for (k, coefficient) in series.enumerate() {
            c.same_at(
                &word,
                coefficient.scaled(&Rational::factorial(k)),
                derivative.substitute(&origin)?,
            );
            derivative = derivative.derivative(Symbol::H);
        }
    }
    Ok(())
}
