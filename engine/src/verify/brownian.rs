//! Identities of the law of the signature of Brownian motion.

use super::checker::{Checker, Entry, h, reciprocal, symbol};
use super::paths::{is_exponential, picard_sum};
use crate::{
    Brownian, Expr, Horizon, Letter, LinearPath, Rates, Rational, Result, Riccati, Ring, Symbol,
    Tensor, Word,
};

pub(super) const CHECKS: &[Entry] = &[
    (
        "expected-recursion",
        "the expected signature obeys the recursion on its last letters",
        expected_recursion,
    ),
    ("expected-magnus", "it equals exp(Σ Ω_k), and Σ H^k ∅ when stationary", expected_magnus),
    (
        "expected-linear",
        "it is the signature of a linear path in the letters 0 and ii",
        expected_linear,
    ),
    ("expected-equal-rates", "it is an exponential when λ^0 = 2λ^i", expected_equal_rates),
    ("fawcett", "at zero rates it is Fawcett's exp(h (0 + Σ b_i i + ½ Σ q_ij ij))", fawcett),
    (
        "stationary-limit",
        "h → ∞ gives the stationary signatures, Magnus terms and covariances",
        stationary_limit,
    ),
    (
        "moments",
        "covariances by Itô's formula equal those by shuffles, with drift and covariance",
        moments,
    ),
    (
        "stratonovich",
        "the Stratonovich decomposition is the derivative along a linear path",
        stratonovich,
    ),
    ("ito", "the Itô decomposition obeys the product rule, and forecasts are martingales", ito),
    ("tower", "the tower property of prediction, and the law of total variance", tower),
    ("riccati", "the Taylor coefficients of the Riccati solution are the cumulants", riccati),
];

fn half() -> Expr {
    Rational::new(1, 2).into()
}

fn expected_recursion(c: &mut Checker) -> Result<()> {
    let (finite, stationary) = (Horizon::symbolic(), Horizon::Stationary);
    let (finite, stationary) = (
        c.standard()?.expected_signature(c.depth, &finite)?,
        c.standard()?.expected_signature(c.depth, &stationary)?,
    );
    let forcing = |e: &Tensor<Expr>, word: &Word| match word.letters() {
        [v @ .., 0] => e.coefficient(&v.into()),
        [v @ .., i, j] if i == j => e.coefficient(&v.into()) * half(),
        _ => Expr::zero(),
    };
    for word in c.words.clone() {
        let (rate, value) = (c.rates.of(&word), finite.coefficient(&word));
        c.same_at(
            &word,
            stationary.coefficient(&word),
            forcing(&stationary, &word) * reciprocal(&rate)?,
        );
        c.same_at(&word, value.derivative(Symbol::H), forcing(&finite, &word) - rate * value);
    }
    Ok(())
}

fn expected_magnus(c: &mut Checker) -> Result<()> {
    let motion = c.standard()?;
    for horizon in [Horizon::symbolic(), Horizon::Stationary] {
        let exponential = motion.magnus(c.depth, &horizon)?.to_tensor()?.exp(c.depth)?;
        c.same(&motion.expected_signature(c.depth, &horizon)?, &exponential);
    }
    let general = c.general()?;
    c.same(
        &general.expected_signature(c.depth, &Horizon::Stationary)?,
        &picard_sum(c, general.direction())?,
    );
    Ok(())
}

fn expected_linear(c: &mut Checker) -> Result<()> {
    let doubled = c
        .letters()
        .skip(1)
        .try_fold(Rates::symbolic(), |rates, i| rates.with(i, symbol("l", i) * Expr::from(2)))?;
    let path = LinearPath::new(
        &doubled,
        c.letters().map(|i| (i, if i == 0 { Expr::one() } else { half() })),
    );
    let written = |word: Word| {
        word.letters().iter().flat_map(|&i: &Letter| vec![i; if i == 0 { 1 } else { 2 }]).collect()
    };
    for horizon in [Horizon::symbolic(), Horizon::Stationary] {
        let linear: Tensor<Expr> =
            path.signature(c.depth, &horizon)?.into_iter().map(|(w, x)| (written(w), x)).collect();
        c.same(&c.standard()?.expected_signature(c.depth, &horizon)?, &linear.truncated(c.depth));
    }
    Ok(())
}

fn expected_equal_rates(c: &mut Checker) -> Result<()> {
    let (rate, depth) = (Expr::from(Symbol::RATE), c.depth);
    let motion = Brownian::new(&Rates::equal(&rate * half())?.with(0, rate.clone())?, c.dim)?;
    let x = Tensor::word([0])
        + c.letters().skip(1).map(|i| Tensor::term([i, i], half())).sum::<Tensor<_>>();
    is_exponential(c, &x, &rate, |horizon| motion.expected_signature(depth, horizon))
}

fn fawcett(c: &mut Checker) -> Result<()> {
    c.rates = Rates::equal(0)?;
    let x = c.tabulate(|word| {
        Ok(match *word.letters() {
            [0] => Expr::one(),
            [i] => symbol("b", i),
            [i, j] if i.min(j) > 0 => {
                Expr::from(Symbol::indexed("q", &[i.min(j), i.max(j)])) * half()
            }
            _ => Expr::zero(),
        })
    })?;
    c.same(
        &c.general()?.expected_signature(c.depth, &Horizon::symbolic())?,
        &(x * h()).exp(c.depth)?,
    );
    Ok(())
}

fn stationary_limit(c: &mut Checker) -> Result<()> {
    let (path, motion, depth, pairs) = (c.path("x"), c.standard()?, c.depth, c.pairs());
    let covariances = |horizon: &Horizon| {
        let entry = |(u, v): &(Word, Word)| {
            Ok((
                u.concat(v),
                motion.covariance(&Tensor::word(u.clone()), &Tensor::word(v.clone()), horizon)?,
            ))
        };
        pairs.iter().map(entry).collect()
    };
    type Form<'a> = &'a dyn Fn(&Horizon) -> Result<Tensor<Expr>>;
    let forms: [Form; 4] = [
        &|horizon| path.signature(depth, horizon),
        &|horizon| path.magnus(depth.min(3), horizon)?.to_tensor(),
        &|horizon| motion.expected_signature(depth, horizon),
        &covariances,
    ];
    for form in forms {
        c.same(
            &form(&Horizon::symbolic())?.try_map(|_, x| x.at_infinity(Symbol::H))?,
            &form(&Horizon::Stationary)?,
        );
    }
    Ok(())
}

fn moments(c: &mut Checker) -> Result<()> {
    for (motion, horizon) in
        [(c.standard()?, Horizon::symbolic()), (c.general()?, Horizon::Stationary)]
    {
        let e = motion.expected_signature(c.depth.max(2), &horizon)?;
        for (u, v) in c.pairs() {
            let by_shuffle = u.shuffle(&v)?.lift().pair(&e) - e.coefficient(&u) * e.coefficient(&v);
            let both = u.concat(&v);
            c.same_at(
                &both,
                motion.covariance(&Tensor::word(u), &Tensor::word(v), &horizon)?,
                by_shuffle,
            );
        }
    }
    Ok(())
}

fn stratonovich(c: &mut Checker) -> Result<()> {
    let t = Expr::from(Symbol::T);
    let s = c.path("x").signature(c.depth, &Horizon::Finite(t.clone()))?;
    let coefficient = &t * (symbol("a", 0) * &t).exp()?;
    for word in c.words.clone() {
        let functional = Tensor::term(word.clone(), coefficient.clone());
        let parts = c.rates.stratonovich(&functional, false)?;
        let along: Expr = parts
            .integrands
            .iter()
            .map(|(i, integrand)| integrand.pair(&s) * symbol("x", *i))
            .sum();
        c.same_at(&word, functional.pair(&s).derivative(Symbol::T), parts.drift.pair(&s) + along);
    }
    Ok(())
}

fn ito(c: &mut Checker) -> Result<()> {
    let motion = c.general()?;
    for (u, v) in c.pairs() {
        let (u, v) = (Tensor::<Expr>::word(u), Tensor::word(v));
        let (du, dv) = (motion.ito(&u)?, motion.ito(&v)?);
        let mut drift = du.drift.shuffle(&v)? + u.shuffle(&dv.drift)?;
        for ((i, a), (j, b)) in
            du.integrands.iter().flat_map(|a| dv.integrands.iter().map(move |b| (a, b)))
        {
            drift += a.shuffle(b)? * Expr::from(Symbol::indexed("q", &[*i.min(j), *i.max(j)]));
        }
        c.same(&motion.ito(&u.shuffle(&v)?)?.drift, &drift);
    }
    for word in c.words.clone() {
        let forecast =
            motion.conditional_mean(&Tensor::word(word), &(h() - Expr::from(Symbol::T)))?;
        c.same(&motion.ito(&forecast)?.drift, &Tensor::zero());
    }
    Ok(())
}

fn tower(c: &mut Checker) -> Result<()> {
    let (motion, first) = (c.standard()?, symbol("h", 1));
    let e = motion.expected_signature(c.depth.max(2), &Horizon::Stationary)?;
    for word in c.words.clone() {
        let functional = Tensor::word(word.clone());
        let mean = motion.conditional_mean(&functional, &h())?;
        c.same(
            &motion.conditional_mean(&mean, &first)?,
            &motion.conditional_mean(&functional, &(&first + h()))?,
        );
        c.same_at(&word, mean.pair(&e), e.coefficient(&word));
        if 2 * word.len() <= c.depth.max(2) {
            let variance = |f| motion.covariance(f, f, &Horizon::Stationary);
            c.same_at(
                &word,
                motion.conditional_variance(&functional, &h())?.pair(&e) + variance(&mean)?,
                variance(&functional)?,
            );
        }
    }
    Ok(())
}

/// From `ψ(0) = zℓ`, the coefficient of `z^n` in `ψ^∅(h)` is `κ_n(h) / n!`. The coefficients of one
/// power solve a triangular linear system, given those of the lower powers.
fn riccati(c: &mut Checker) -> Result<()> {
    const ORDER: usize = 3;
    let last = c.dim as Letter;
    let words =
        [Word::from([1]), Word::from([last, 0]), Word::from([1, last]), Word::from([1, 1, 1])];
    let functional = words
        .into_iter()
        .zip(1..)
        .map(|(word, k)| (word, Expr::from(k)))
        .collect::<Tensor<_>>()
        .truncated(c.depth);
    // A product of two words is shorter than their total length by 2.
    let system = Riccati::reachable(&functional, ORDER + 2)?;
    let cumulants = c.standard()?.cumulants(&functional, ORDER, &Horizon::symbolic())?;
    let mut powers: Vec<Vec<Expr>> = Vec::new();
    for (n, cumulant) in (1..).zip(cumulants) {
        let mut psi = vec![Expr::zero(); system.words().len()];
        for (index, (word, equation)) in
            system.words().iter().zip(system.equations()).enumerate().rev()
        {
            let linear = equation.linear.iter().map(|(j, x)| psi[*j].scaled(x));
            let quadratic = equation.quadratic.iter().flat_map(|(j, k, x)| {
                powers
                    .iter()
                    .zip(powers.iter().rev())
                    .map(move |(a, b)| (&a[*j] * &b[*k]).scaled(x))
            });
            psi[index] = linear.chain(quadratic).sum::<Expr>().convolved(&c.rates.form(word));
            if n == 1 {
                psi[index] +=
                    functional.coefficient(word) * c.rates.decay_factor(word, &Symbol::TAU.into());
            }
        }
        c.same_at(
            &Word::empty(),
            psi[0].at_tau(&Symbol::H.into()).scaled(&Rational::factorial(n)),
            cumulant,
        );
        powers.push(psi);
    }
    Ok(())
}
