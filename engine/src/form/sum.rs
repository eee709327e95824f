//! Polynomials in array entries whose products keep their order.

use std::ops::{Add, Mul};

use super::Slot;
use crate::{Rational, Ring};

/// A sum of terms. Like terms are not merged.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Sum(pub Vec<Term>);

/// A rational number times some factors.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Term {
    /// Not 0.
    pub coefficient: Rational,
    /// In the order they were multiplied.
    pub factors: Vec<Factor>,
}

/// What terms are products of.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Factor {
    /// An entry of an array.
    Input(Slot),
    /// A sum in parentheses.
    Group(Sum),
    /// One over a sum.
    Reciprocal(Sum),
}

impl Sum {
    /// The value in any ring, given the entries. `None` if a reciprocal does not exist.
    pub fn evaluate<R: Ring>(&self, input: &mut impl FnMut(&Slot) -> R) -> Option<R> {
        let term = |term: &Term| {
            term.factors.iter().try_fold(R::from_rational(&term.coefficient), |product, factor| {
                Some(
                    product
                        * match factor {
                            Factor::Input(slot) => input(slot),
                            Factor::Group(sum) => sum.evaluate(input)?,
                            Factor::Reciprocal(sum) => sum.evaluate(input)?.inverse()?,
                        },
                )
            })
        };
        self.0.iter().map(term).sum()
    }
}

impl From<Rational> for Sum {
    fn from(coefficient: Rational) -> Self {
        if coefficient.is_zero() {
            Self::default()
        } else {
            Self(vec![Term { coefficient, factors: Vec::new() }])
        }
    }
}

impl From<Factor> for Sum {
    fn from(factor: Factor) -> Self {
        Self(vec![Term { coefficient: Rational::one(), factors: vec![factor] }])
    }
}

impl From<Slot> for Sum {
    fn from(slot: Slot) -> Self {
        Factor::Input(slot).into()
    }
}

impl Add for Sum {
    type Output = Self;

    fn add(mut self, other: Self) -> Self {
        self.0.extend(other.0);
        self
    }
}

impl Mul for Sum {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        let product = |left: &Term, right: &Term| Term {
            coefficient: &left.coefficient * &right.coefficient,
            factors: [left.factors.as_slice(), &right.factors].concat(),
        };
        Self(
            self.0
                .iter()
                .flat_map(|left| other.0.iter().map(|right| product(left, right)))
                .collect(),
        )
    }
}

impl std::iter::Sum for Sum {
    fn sum<I: Iterator<Item = Self>>(sums: I) -> Self {
        sums.fold(Self::default(), Add::add)
    }
}

impl std::iter::Product for Sum {
    fn product<I: Iterator<Item = Self>>(sums: I) -> Self {
        sums.fold(Rational::one().into(), Mul::mul)
    }
}
