//! Exponential polynomials: the ring in which every formula lives.

use std::collections::BTreeSet;
use std::iter::{Product, Sum};

use super::{Polynomial, Rational, RationalFunction, Ring, Symbol, balanced_sum};
use crate::budget::{limited, spend};
use crate::{Error, Result};

/// An exact formula: a sum of terms `P / Q · exp(E)`, where `P` and `E` are polynomials in
/// [`Symbol`]s with rational coefficients and `Q` is a product of linear forms.
///
/// The representation is canonical, so `==` decides identities. `Display` prints factored text,
/// and `FromStr` reads it back.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Expr {
    /// Distinct exponents in ascending order, with coefficients that are not zero.
    terms: Vec<(Polynomial, RationalFunction)>,
}

impl Expr {
    /// The sum of `coefficient · exp(exponent)` over `(exponent, coefficient)`.
    pub(crate) fn from_terms(
        terms: impl IntoIterator<Item = (Polynomial, RationalFunction)>,
    ) -> Self {
        Self::merged(terms.into_iter().collect())
    }

    /// The part that is compiled once, and not for each kind of iterator.
    fn merged(mut terms: Vec<(Polynomial, RationalFunction)>) -> Self {
        spend(terms.len() * (4 + terms.len().max(1).ilog2() as usize));
        if terms.len() > 1 {
            terms.sort_by(|(a, _), (b, _)| a.cmp(b));
            let like = terms.chunk_by(|(a, _), (b, _)| a == b);
            terms = like
                .map(|like| {
                    let (exponent, _) = &like[0];
                    (
                        exponent.clone(),
                        like.iter().map(|(_, coefficient)| coefficient.clone()).sum(),
                    )
                })
                .collect();
        }
        terms.retain(|(_, coefficient)| !coefficient.is_zero());
        terms.shrink_to_fit();
        Self { terms }
    }

    pub(crate) fn terms(&self) -> &[(Polynomial, RationalFunction)] {
        &self.terms
    }

    pub(crate) fn exponential(exponent: Polynomial) -> Self {
        Self { terms: vec![(exponent, RationalFunction::one())] }
    }

    pub(crate) fn polynomial(&self) -> Option<Polynomial> {
        match &self.terms[..] {
            [] => Some(Polynomial::zero()),
            [(exponent, coefficient)] if exponent.is_zero() => coefficient.polynomial().cloned(),
            _ => None,
        }
    }

    /// The polynomial that the argument called `name` must be.
    pub(crate) fn expect_polynomial(&self, name: &str) -> Result<Polynomial> {
        self.polynomial().ok_or_else(|| {
            Error::invalid(format!("{name}: expected a number or a polynomial, received {self}"))
        })
    }

    /// The value, if it is a rational number.
    pub fn to_rational(&self) -> Option<Rational> {
        self.polynomial()?.rational().cloned()
    }

    /// The symbols that occur, in order.
    pub fn symbols(&self) -> Vec<Symbol> {
        let all = self.terms.iter().flat_map(|(e, c)| e.primitive.symbols().chain(c.symbols()));
        all.collect::<BTreeSet<_>>().into_iter().collect()
    }

    /// `exp(self)`, for a polynomial.
    pub fn exp(&self) -> Result<Self> {
        Ok(Self::exponential(self.expect_polynomial("exponent")?))
    }

    /// `self / divisor`, for a divisor made of linear forms and at most one exponential.
    pub fn divided_by(&self, divisor: &Self) -> Result<Self> {
        limited(|| match divisor.inverse() {
            Some(inverse) => Ok(self * inverse),
            None if divisor.is_zero() => Err(Error::undefined("division by zero")),
            None => Err(Error::invalid(format!(
                "divisor: expected a product of linear forms, received {divisor}"
            ))),
        })
    }

    fn plus(&self, other: &Self) -> Self {
        match (&self.terms[..], &other.terms[..]) {
            ([(exponent, a)], [(same, b)]) if exponent == same => {
                Self::from_terms([(exponent.clone(), a + b)])
            }
            (a, b) => Self::from_terms(a.iter().chain(b).cloned()),
        }
    }

    fn times(&self, other: &Self) -> Self {
        let pairs = self.terms.iter().flat_map(|a| other.terms.iter().map(move |b| (a, b)));
        Self::from_terms(
            pairs.map(|((exponent, a), (other_exponent, b))| (exponent + other_exponent, a * b)),
        )
    }

    fn negated(&self) -> Self {
        spend(3 * self.terms.len());
        Self { terms: self.terms.iter().map(|(exponent, c)| (exponent.clone(), -c)).collect() }
    }
}

operators!(Expr);

impl Ring for Expr {
    fn from_rational(value: &Rational) -> Self {
        RationalFunction::from_rational(value).into()
    }

    fn is_zero(&self) -> bool {
        self.terms.is_empty()
    }

    fn inverse(&self) -> Option<Self> {
        let [(exponent, coefficient)] = &self.terms[..] else { return None };
        Some(Self { terms: vec![(-exponent, coefficient.inverse()?)] })
    }

    fn scaled(&self, factor: &Rational) -> Self {
        Self::from_terms(
            self.terms.iter().map(|(exponent, c)| (exponent.clone(), c.scaled(factor))),
        )
    }
}

impl Sum for Expr {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        balanced_sum(&mut { terms })
    }
}

impl Product for Expr {
    fn product<I: Iterator<Item = Self>>(factors: I) -> Self {
        factors.fold(Self::one(), |product, factor| product * factor)
    }
}

impl From<RationalFunction> for Expr {
    fn from(coefficient: RationalFunction) -> Self {
        Self::from_terms([(Polynomial::zero(), coefficient)])
    }
}

impl From<Polynomial> for Expr {
    fn from(polynomial: Polynomial) -> Self {
        RationalFunction::from(polynomial).into()
    }
}

impl From<Symbol> for Expr {
    fn from(symbol: Symbol) -> Self {
        Polynomial::from(symbol).into()
    }
}

impl From<Rational> for Expr {
    fn from(value: Rational) -> Self {
        Self::from_rational(&value)
    }
}

impl From<i64> for Expr {
    fn from(value: i64) -> Self {
        Rational::from(value).into()
    }
}
