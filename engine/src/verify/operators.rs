//! The eight properties of `D_h` and `Λ`, on tensors with a symbol on every word.

use super::checker::{Checker, Entry, h, symbol};
use crate::ring::Polynomial;
use crate::{Expr, Letter, Rates, Result, Ring, Symbol, Tensor, Values};

pub(super) const CHECKS: &[Entry] = &[
    ("dilation", "(i) D_h multiplies each letter i by exp(−λ^i h)", dilation),
    ("semigroup", "(ii) D_h1 D_h2 = D_(h1+h2)", semigroup),
    ("rate-sum", "(iii) decays at two sets of rates compose to the decay at their sum", rate_sum),
    ("rate-scaling", "(iv) D_ch at rates λ is D_h at rates cλ", rate_scaling),
    (
        "operator-exponential",
        "(v) the Taylor coefficients of D_h are those of exp(−hΛ)",
        operator_exponential,
    ),
    ("generator", "(vi) dD_h/dh = −Λ D_h = −D_h Λ", generator),
    ("homomorphism", "(vii) D_h(p ⊗ q) = D_h p ⊗ D_h q", homomorphism),
    ("derivation", "(viii) Λ(p ⊗ q) = Λp ⊗ q + p ⊗ Λq", derivation),
    ("decay-integral", "C_h = Λ†(Id − D_h) off the empty word, and h on it", decay_integral),
];

/// The rates `form(l_i, k_i)`, which need not be linear.
fn rates_from(c: &Checker, form: impl Fn(Polynomial, Polynomial) -> Polynomial) -> Rates {
    let rate = |i| form(Symbol::rate(i).into(), Symbol::indexed("k", &[i]).into());
    c.letters().fold(Rates::symbolic(), |rates, i| rates.with_form(i, rate(i)))
}

/// `p` with each letter `i` multiplied by `exp(−exponent(i))`, without [`Rates::decay`]. Two sides
/// that both came from there would still agree if its sign were wrong.
fn dilated(p: &Tensor<Expr>, exponent: impl Fn(Letter) -> Expr) -> Result<Tensor<Expr>> {
    p.try_map(|word, coefficient| {
        let factors = word.letters().iter().map(|&i| (-exponent(i)).exp());
        Ok(coefficient * factors.product::<Result<Expr>>()?)
    })
}

fn dilation(c: &mut Checker) -> Result<()> {
    let p = c.generic("p")?;
    c.same(&c.rates.decay(&p, &h())?, &dilated(&p, |i| symbol("l", i) * h())?);
    Ok(())
}

fn semigroup(c: &mut Checker) -> Result<()> {
    let (p, first, second) = (c.generic("p")?, symbol("h", 1), symbol("h", 2));
    let (twice, whole) = (c.rates.decay(&c.rates.decay(&p, &second)?, &first)?, first + second);
    c.same(&twice, &c.rates.decay(&p, &whole)?);
    c.same(&twice, &dilated(&p, |i| symbol("l", i) * &whole)?);
    Ok(())
}

fn rate_sum(c: &mut Checker) -> Result<()> {
    let (p, other, sum) = (c.generic("p")?, rates_from(c, |_, k| k), rates_from(c, |l, k| l + k));
    let both = c.rates.decay(&other.decay(&p, &h())?, &h())?;
    c.same(&both, &sum.decay(&p, &h())?);
    c.same(&both, &dilated(&p, |i| (symbol("l", i) + symbol("k", i)) * h())?);
    Ok(())
}

fn rate_scaling(c: &mut Checker) -> Result<()> {
    let (p, factor) = (c.generic("p")?, Symbol::indexed("c", &[]));
    let (scaled, longer) =
        (rates_from(c, |l, _| l * Polynomial::from(factor)), Expr::from(factor) * h());
    let decayed = scaled.decay(&p, &h())?;
    c.same(&c.rates.decay(&p, &longer)?, &decayed);
    c.same(&decayed, &dilated(&p, |i| symbol("l", i) * &longer)?);
    Ok(())
}

fn operator_exponential(c: &mut Checker) -> Result<()> {
    let (mut power, origin) = (c.generic("p")?, Values::new().with(Symbol::H, 0)?);
    let mut derivative = c.rates.decay(&power, &h())?;
    for _ in 0..=c.depth + 1 {
        c.same(&derivative.substitute(&origin)?, &power);
        (derivative, power) = (derivative.derivative(Symbol::H), -c.rates.generator(&power));
    }
    Ok(())
}

fn generator(c: &mut Checker) -> Result<()> {
    let p = c.generic("p")?;
    let decayed = c.rates.decay(&p, &h())?;
    let derivative = decayed.derivative(Symbol::H);
    c.same(&derivative, &-c.rates.generator(&decayed));
    c.same(&derivative, &-c.rates.decay(&c.rates.generator(&p), &h())?);
    Ok(())
}

fn homomorphism(c: &mut Checker) -> Result<()> {
    let (p, q) = (c.generic("p")?, c.generic("q")?);
    let apart = c.rates.decay(&p, &h())?.product(&c.rates.decay(&q, &h())?, c.depth);
    c.same(&c.rates.decay(&p.product(&q, c.depth), &h())?, &apart);
    Ok(())
}

fn derivation(c: &mut Checker) -> Result<()> {
    let (p, q) = (c.generic("p")?, c.generic("q")?);
    let apart =
        c.rates.generator(&p).product(&q, c.depth) + p.product(&c.rates.generator(&q), c.depth);
    c.same(&c.rates.generator(&p.product(&q, c.depth)), &apart);
    Ok(())
}

fn decay_integral(c: &mut Checker) -> Result<()> {
    let p = c.generic("p")?;
    let closed =
        c.rates.generator_inverse(&(&p - c.rates.decay(&p, &h())?))? + p.truncated(0) * h();
    c.same(&c.rates.decay_integral(&p, &h())?, &closed);
    c.same(&Rates::equal(Expr::zero())?.decay_integral(&p, &h())?, &(p * Tensor::term([], h())));
    Ok(())
}
