//! Polynomials with rational coefficients.

use std::collections::{BTreeMap, HashMap};
use std::iter::Sum;

use super::primitive::{Term, merge, shifted};
use super::{Monomial, Primitive, Rational, Ring, Symbol, balanced_sum};
use crate::budget::spend;

/// A rational content times a primitive integer polynomial, so that terms never hold fractions
/// and scaling is free. Zero has content 0 and no terms.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Polynomial {
    pub primitive: Primitive,
    pub content: Rational,
}

impl Polynomial {
    /// `scale` times the sum of descending terms.
    fn from_terms(terms: Vec<Term>, scale: &Rational) -> Self {
        let (content, primitive) = Primitive::from_terms(terms);
        Self { primitive, content: Rational::from(content) * scale }
    }

    /// The monomials in descending order, with their coefficients.
    pub fn terms(&self) -> impl Iterator<Item = (&Monomial, Rational)> {
        self.primitive.terms().iter().map(|(m, c)| (m, Rational::from(c.clone()) * &self.content))
    }

    pub fn rational(&self) -> Option<&Rational> {
        self.primitive.is_constant().then_some(&self.content)
    }

    pub fn contains(&self, symbol: Symbol) -> bool {
        self.primitive.symbols().any(|other| other == symbol)
    }

    /// The coefficient of each power of `symbol` that occurs.
    pub fn coefficients(&self, symbol: Symbol) -> BTreeMap<u32, Self> {
        spend(2 * self.primitive.terms().len());
        let mut groups = BTreeMap::<u32, Vec<Term>>::new();
        for (monomial, c) in self.primitive.terms() {
            groups
                .entry(monomial.exponent(symbol))
                .or_default()
                .push((monomial.without(symbol), c.clone()));
        }
        groups
            .into_iter()
            .map(|(power, terms)| (power, Self::from_terms(terms, &self.content)))
            .collect()
    }

    pub fn derivative(&self, symbol: Symbol) -> Self {
        spend(2 * self.primitive.terms().len());
        let divisor = Monomial::power(symbol, 1);
        let terms = self.primitive.terms().iter().filter_map(|(monomial, c)| {
            Some((
                monomial.divided_by(&divisor)?,
                c * Rational::from(monomial.exponent(symbol)).numerator,
            ))
        });
        Self::from_terms(terms.collect(), &self.content)
    }

    /// Replaces, all at once, each symbol for which `value` has one.
    pub fn substitute(&self, value: &impl Fn(Symbol) -> Option<Self>) -> Self {
        spend(self.primitive.terms().len());
        if self.primitive.symbols().all(|symbol| value(symbol).is_none()) {
            return self.clone();
        }
        let mut powers = HashMap::<(Symbol, u32), Self>::new();
        let terms = self.terms().map(|(monomial, coefficient)| {
            monomial.powers().fold(
                Self::from_rational(&coefficient),
                |product, (symbol, exponent)| {
                    let power = || value(symbol).unwrap_or_else(|| symbol.into()).pow(exponent);
                    product * &*powers.entry((symbol, exponent)).or_insert_with(power)
                },
            )
        });
        terms.sum()
    }

    fn plus(&self, other: &Self) -> Self {
        if self.is_zero() || other.is_zero() {
            return if self.is_zero() { other } else { self }.clone();
        }
        if self.primitive == other.primitive {
            return Self::from(self.primitive.clone()).scaled(&(&self.content + &other.content));
        }
        // With the contents in the ratio a : b, the sum is (content / a) (a P + b Q).
        let Rational { numerator, denominator } = &self.content / &other.content;
        let scale = &other.content / Rational::from(denominator.clone());
        let (a, b) = ((Monomial::default(), numerator), (Monomial::default(), denominator));
        Self::from_terms(
            merge(shifted(self.primitive.terms(), &a), shifted(other.primitive.terms(), &b)),
            &scale,
        )
    }

    fn times(&self, other: &Self) -> Self {
        Self {
            primitive: self.primitive.times(&other.primitive),
            content: &self.content * &other.content,
        }
    }

    fn negated(&self) -> Self {
        Self { primitive: self.primitive.clone(), content: -&self.content }
    }
}

operators!(Polynomial);

impl Ring for Polynomial {
    fn from_rational(value: &Rational) -> Self {
        if value.is_zero() {
            Self::default()
        } else {
            Self { primitive: Primitive::one(), content: value.clone() }
        }
    }

    fn is_zero(&self) -> bool {
        self.content.is_zero()
    }

    fn scaled(&self, factor: &Rational) -> Self {
        if factor.is_zero() {
            return Self::zero();
        }
        Self { primitive: self.primitive.clone(), content: &self.content * factor }
    }

    fn inverse(&self) -> Option<Self> {
        Some(Self::from_rational(&self.rational()?.inverse()?))
    }
}

impl Sum for Polynomial {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        balanced_sum(&mut { terms })
    }
}

/// For a primitive polynomial that is not zero.
impl From<Primitive> for Polynomial {
    fn from(primitive: Primitive) -> Self {
        Self { primitive, content: Rational::one() }
    }
}

impl From<Symbol> for Polynomial {
    fn from(symbol: Symbol) -> Self {
        Primitive::from(Monomial::power(symbol, 1)).into()
    }
}
