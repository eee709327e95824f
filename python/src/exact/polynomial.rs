//! The right side of a Riccati equation.

use std::collections::BTreeMap;

use efmsig::exact::{self, Expr, Ring, Word};

/// Products of unknowns, each by its words in order, with coefficients that are not zero.
pub struct RiccatiPolynomial(pub BTreeMap<Vec<Word>, Expr>);

impl FromIterator<(Vec<Word>, Expr)> for RiccatiPolynomial {
    fn from_iter<I: IntoIterator<Item = (Vec<Word>, Expr)>>(terms: I) -> Self {
        let mut sum = BTreeMap::new();
        for (mut words, coefficient) in terms {
            words.sort();
            *sum.entry(words).or_insert_with(Expr::zero) += coefficient;
        }
        sum.retain(|_, coefficient| !coefficient.is_zero());
        Self(sum)
    }
}

impl From<RiccatiPolynomial> for exact::Value {
    fn from(polynomial: RiccatiPolynomial) -> Self {
        Self::Polynomial(polynomial.0)
    }
}
