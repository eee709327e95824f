//! Composition, limits at infinity and integrals in any symbol, each with its check that the result
//! is again a formula.

use std::collections::BTreeMap;

use super::{Expr, Polynomial, RationalFunction, Ring, Symbol};
use crate::{Error, Result, Values};

impl Expr {
    /// The formula with `values` put in at once, so that a value may hold its own symbol. If all
    /// are polynomials, a vanishing denominator gives the limit.
    pub(crate) fn composed(&self, values: &BTreeMap<Symbol, Self>) -> Result<Self> {
        let polynomials = values.iter().map(|(&symbol, value)| Some((symbol, value.polynomial()?)));
        if let Some(polynomials) = polynomials.collect() {
            return self.substitute(&Values::simultaneous(polynomials));
        }
        let power = |(symbol, exponent): (Symbol, u32)| {
            values.get(&symbol).cloned().unwrap_or_else(|| symbol.into()).pow(exponent)
        };
        let image = |polynomial: &Polynomial| -> Self {
            let terms = polynomial.terms();
            terms
                .map(|(monomial, c)| monomial.powers().map(power).product::<Self>().scaled(&c))
                .sum()
        };
        let term = |(exponent, c): &(Polynomial, RationalFunction)| {
            let above = image(&c.numerator) * image(exponent).exp()?;
            c.denominator.iter().try_fold(above, |term, (form, exponent)| {
                Ok(term * Self::one().divided_by(&image(&form.clone().into()))?.pow(*exponent))
            })
        };
        self.terms().iter().map(term).sum()
    }

    /// The limit as `symbol` grows without bound, where all other symbols are positive.
    pub(crate) fn at_infinity(&self, symbol: Symbol) -> Result<Self> {
        let leading = |polynomial: &Polynomial| {
            polynomial.coefficients(symbol).pop_last().unwrap_or_default()
        };
        let diverges =
            || Error::undefined(format!("there is no finite limit as {symbol} goes to infinity"));
        // Terms with different exponents cannot cancel, so each needs a limit of its own.
        let limit = |(exponent, c): &(Polynomial, RationalFunction)| {
            if let (1.., rate) = leading(exponent) {
                return match rate.terms().filter(|(_, c)| c.is_negative()).count() {
                    0 => Err(diverges()),
                    negative if negative == rate.terms().count() => Ok(Self::zero()),
                    _ => Err(Error::undefined(format!(
                        "the limit as {symbol} goes to infinity depends on the sign of {}",
                        Self::from(rate)
                    ))),
                };
            }
            let (degree, above) = leading(&c.numerator);
            let mut excess = i64::from(degree);
            let mut limit = Self::from(above) * Self::exponential(exponent.clone());
            for (form, power) in &c.denominator {
                let (degree, below) = leading(&form.clone().into());
                excess -= i64::from(degree) * i64::from(*power);
                limit *= Self::one().divided_by(&below.into())?.pow(*power);
            }
            match excess {
                ..0 => Ok(Self::zero()),
                0 => Ok(limit),
                _ => Err(diverges()),
            }
        };
        self.terms().iter().map(limit).sum()
    }

    /// An antiderivative in `symbol`, for a sum of polynomials in it times exponentials linear in it.
    pub(crate) fn antiderivative_in(&self, symbol: Symbol) -> Result<Self> {
        let refusal =
            |cause: String| Error::invalid(format!("cannot integrate in {symbol}: {cause}"));
        let mut terms = Vec::new();
        for (exponent, c) in self.terms() {
            if c.denominator.iter().any(|(form, _)| form.symbols().any(|other| other == symbol)) {
                return Err(refusal("it occurs in a denominator".into()));
            }
            let rate = exponent.derivative(symbol);
            if rate.contains(symbol)
                || !(rate.is_zero() || Self::from(rate.clone()).inverse().is_some())
            {
                let exponent = Self::from(exponent.clone());
                return Err(refusal(format!(
                    "the exponent {exponent} is not {symbol} times a product of linear forms"
                )));
            }
            terms.push((exponent.clone(), c.antiderivative(symbol, &rate)));
        }
        Ok(Self::from_terms(terms))
    }
}
