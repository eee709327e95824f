//! Derivatives, integrals, substitution and limits of formulas.

use super::limit::Line;
use super::{Expr, Polynomial, Rational, RationalFunction, Ring, Symbol};
use crate::budget::{limited, spend};
use crate::{Error, Result, Tensor, Values};

impl RationalFunction {
    /// The coefficient of `exp(growth · time)` in an antiderivative of `self` times that. `time`
    /// occurs in no denominator, and `growth` is zero or a product of linear forms without it.
    pub fn antiderivative(&self, time: Symbol, growth: &Polynomial) -> Self {
        let Some(inverse) = Self::from(growth.clone()).inverse() else {
            let powers = self.numerator.coefficients(time).into_iter().map(|(power, p)| {
                p.scaled(&Rational::new(1, i64::from(power) + 1))
                    * Polynomial::from(time).pow(power + 1)
            });
            // The coefficients of the powers only change by numbers, so no form comes to divide them all.
            return Self { numerator: powers.sum(), denominator: self.denominator.clone() };
        };
        // By parts: ∫ p e^(aτ) = (p/a − p'/a² + …) e^(aτ).
        let next =
            |term: &Self| term.numerator.contains(time).then(|| -term.derivative(time) * &inverse);
        std::iter::successors(Some(self * &inverse), next).sum()
    }

    /// `self` at a `value` of `time`, which occurs in no denominator.
    pub fn at(&self, time: Symbol, value: &Polynomial) -> Self {
        if !self.numerator.contains(time) {
            return self.clone();
        }
        let numerator =
            self.numerator.substitute(&|symbol| (symbol == time).then(|| value.clone()));
        Self::reduced(numerator, &self.denominator)
    }
}

impl Expr {
    /// The partial derivative.
    pub fn derivative(&self, symbol: Symbol) -> Self {
        Self::from_terms(self.terms().iter().map(|(exponent, c)| {
            (exponent.clone(), c.derivative_with_growth(symbol, &exponent.derivative(symbol)))
        }))
    }

    /// An antiderivative in `τ`, which occurs in no denominator, and in exponents only times a
    /// linear form. Where that form is not zero, the result vanishes as the exponential does.
    pub(crate) fn antiderivative(&self) -> Self {
        Self::from_terms(self.terms().iter().map(|(exponent, c)| {
            (exponent.clone(), c.antiderivative(Symbol::TAU, &exponent.derivative(Symbol::TAU)))
        }))
    }

    /// The formula at `τ = value`, where `τ` occurs in no denominator.
    pub(crate) fn at_tau(&self, value: &Polynomial) -> Self {
        let of_tau = |symbol| (symbol == Symbol::TAU).then(|| value.clone());
        let terms = self.terms().iter();
        Self::from_terms(
            terms.map(|(exponent, c)| (exponent.substitute(&of_tau), c.at(Symbol::TAU, value))),
        )
    }

    /// `∫ exp(−rate · (τ − u)) self(u) du` from 0 to `τ`: the solution of `y' = −rate · y + self`
    /// that starts at 0.
    pub(crate) fn convolved(&self, rate: &Polynomial) -> Self {
        let growth = rate * Polynomial::from(Symbol::TAU);
        let integral = (self * Self::exponential(growth.clone())).antiderivative();
        (&integral - integral.at_tau(&Polynomial::zero())) * Self::exponential(-growth)
    }

    /// The formula with the symbols that have values replaced by them.
    ///
    /// Where a denominator vanishes, the result is the limit. It is an error if there is none.
    pub fn substitute(&self, values: &Values) -> Result<Self> {
        limited(|| {
            spend(self.terms().iter().map(|(_, c)| c.numerator.primitive.terms().len()).sum());
            let symbols = self.symbols();
            let given: Vec<_> = symbols.iter().map(|&symbol| values.polynomial(symbol)).collect();
            if given.iter().all(Option::is_none) {
                return Ok(self.clone());
            }
            let point = |symbol| given[symbols.binary_search(&symbol).ok()?].clone();
            let form = match self.replaced(&point) {
                Ok(result) => return Ok(result),
                Err(form) => form,
            };
            let image = Self::from(form.substitute(&point));
            let form = Self::from(form);
            if !image.is_zero() {
                return Err(Error::invalid(format!(
                    "the denominator {form} becomes {image}, which is not a product of linear forms"
                )));
            }
            // The values are approached along two lines, which lie in no plane with small coefficients.
            let moving = || (0..).zip(&symbols).filter(|&(_, &symbol)| point(symbol).is_some());
            let limit_along = |line: u64| {
                let speed =
                    |index: u64| super::modular::pow(1_000_003 + line, index + 7) % 99_991 + 1;
                let velocity =
                    moving().map(|(index, &symbol)| (symbol, speed(index).into())).collect();
                Line::new(&point, velocity).limit(self)
            };
            limit_along(1)
                .filter(|limit| moving().count() == 1 || limit_along(2).as_ref() == Some(limit))
                .ok_or_else(|| {
                    Error::undefined(format!("the formula has no finite limit where {form} = 0"))
                })
        })
    }

    fn replaced(&self, value: &impl Fn(Symbol) -> Option<Polynomial>) -> Result<Self, Polynomial> {
        let terms =
            self.terms().iter().map(|(e, c)| Ok((e.substitute(value), c.substitute(value)?)));
        Ok(Self::from_terms(terms.collect::<Result<Vec<_>, Polynomial>>()?))
    }
}

impl Tensor<Expr> {
    /// [`Expr::substitute`] on every coefficient.
    pub fn substitute(&self, values: &Values) -> Result<Self> {
        limited(|| self.try_map(|_, c| c.substitute(values)))
    }

    /// [`Expr::derivative`] of every coefficient.
    pub fn derivative(&self, symbol: Symbol) -> Self {
        self.map(|_, c| c.derivative(symbol))
    }

    /// The same tensor over the rationals. It is an error if a coefficient is not rational.
    pub fn to_rational(&self) -> Result<Tensor<Rational>> {
        self.try_map(|word, c| {
            c.to_rational().ok_or_else(|| {
                Error::invalid(format!("coefficient of {word}: expected a number, received {c}"))
            })
        })
    }
}
