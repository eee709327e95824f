//! Derivatives, integrals, substitution and limits of formulas.

use super::{Expr, Polynomial, Rational, RationalFunction, Ring, Symbol};
use crate::budget::limited;
use crate::{Error, Result, Tensor, Values};

impl Expr {
    /// The partial derivative.
    pub fn derivative(&self, symbol: Symbol) -> Self {
        Self::from_terms(self.terms().iter().map(|(exponent, c)| {
            (
                exponent.clone(),
                c.derivative(symbol) + RationalFunction::from(exponent.derivative(symbol)) * c,
            )
        }))
    }

    /// An antiderivative in `τ`, which occurs in no denominator, and in exponents only times a
    /// linear form. Where that form is not zero, the result vanishes as the exponential does.
    pub(crate) fn antiderivative(&self) -> Self {
        let tau = RationalFunction::from(Polynomial::from(Symbol::TAU));
        Self::from_terms(self.terms().iter().map(|(exponent, c)| {
            let integral = match RationalFunction::from(exponent.derivative(Symbol::TAU)).inverse()
            {
                // By parts: ∫ p e^(aτ) = (p/a − p'/a² + …) e^(aτ).
                Some(inverse) => std::iter::successors(Some(c * &inverse), |term| {
                    term.numerator
                        .contains(Symbol::TAU)
                        .then(|| -term.derivative(Symbol::TAU) * &inverse)
                })
                .sum(),
                None => (c.numerator.coefficients(Symbol::TAU).into_iter())
                    .map(|(power, p)| {
                        let p = p.scaled(&Rational::new(1, i64::from(power) + 1));
                        RationalFunction::reduced(p, &c.denominator) * tau.pow(power + 1)
                    })
                    .sum(),
            };
            (exponent.clone(), integral)
        }))
    }

    /// The formula at `τ = value`, where `τ` occurs in no denominator.
    pub(crate) fn at_tau(&self, value: &Polynomial) -> Self {
        let value = |symbol| (symbol == Symbol::TAU).then(|| value.clone());
        Self::from_terms(self.terms().iter().map(|(exponent, c)| {
            let c = if c.numerator.contains(Symbol::TAU) {
                RationalFunction::reduced(c.numerator.substitute(&value), &c.denominator)
            } else {
                c.clone()
            };
            (exponent.substitute(&value), c)
        }))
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
            let form = match self.replaced(&|symbol| values.polynomial(symbol)) {
                Ok(result) => return Ok(result),
                Err(form) => form,
            };
            let image = Self::from(form.substitute(&|symbol| values.polynomial(symbol)));
            let form = Self::from(form);
            if !image.is_zero() {
                return Err(Error::invalid(format!(
                    "the denominator {form} becomes {image}, which is not a product of linear forms"
                )));
            }
            match (self.limit_along(values, 1), self.limit_along(values, 2)) {
                (Some(limit), Some(check)) if limit == check => Ok(limit),
                _ => Err(Error::undefined(format!(
                    "the formula has no finite limit where {form} = 0"
                ))),
            }
        })
    }

    fn replaced(&self, value: &impl Fn(Symbol) -> Option<Polynomial>) -> Result<Self, Polynomial> {
        let terms =
            self.terms().iter().map(|(e, c)| Ok((e.substitute(value), c.substitute(value)?)));
        Ok(Self::from_terms(terms.collect::<Result<Vec<_>, Polynomial>>()?))
    }

    /// The limit as `values` are approached along the straight line with the given number, whose
    /// direction is chosen to lie in no plane with small coefficients.
    fn limit_along(&self, values: &Values, line: u64) -> Option<Self> {
        let (epsilon, symbols) = (Polynomial::from(Symbol::EPSILON), self.symbols());
        let moving = self.replaced(&|symbol| {
            let index = symbols.binary_search(&symbol).ok()? as u64;
            let speed = super::modular::pow(1_000_003 + line, index + 7) % 99_991 + 1;
            Some(values.polynomial(symbol)? + epsilon.scaled(&speed.into()))
        });
        let moving = moving.ok()?;
        let poles = moving.terms().iter().flat_map(|(_, c)| &c.denominator);
        let order = poles
            .filter(|(form, _)| *form == epsilon.primitive)
            .map(|&(_, power)| power)
            .max()
            .unwrap_or(0);
        // By l'Hôpital's rule, on `moving · ε^order / ε^order`.
        let mut top = moving * Self::from(epsilon.pow(order));
        let at_zero =
            |f: &Self| f.replaced(&|s| (s == Symbol::EPSILON).then(Polynomial::zero)).ok();
        for k in 1..=order {
            at_zero(&top).filter(Ring::is_zero)?;
            top = top.derivative(Symbol::EPSILON).scaled(&Rational::new(1, k.into()));
        }
        at_zero(&top)
    }

    /// The limit as `symbol` grows without bound and all other symbols are positive, if every term
    /// is either free of it or decays exponentially.
    pub(crate) fn at_infinity(&self, symbol: Symbol) -> Result<Self> {
        let decays = |exponent: &Polynomial| {
            exponent.contains(symbol)
                && exponent.derivative(symbol).terms().all(|(_, c)| c.is_negative())
        };
        let limit = Self::from_terms(
            self.terms().iter().filter(|(exponent, _)| !decays(exponent)).cloned(),
        );
        if limit.symbols().contains(&symbol) {
            return Err(Error::undefined(format!("{limit} does not decay as {symbol} grows")));
        }
        Ok(limit)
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
