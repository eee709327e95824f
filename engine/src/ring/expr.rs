//! Exponential polynomials: the ring in which every formula lives.

use std::borrow::Cow;
use std::iter::{Product, Sum};
use std::sync::Arc;

use smallvec::SmallVec;

use super::{Polynomial, Primitive, Rational, RationalFunction, Ring, Symbol};
use crate::budget::{limited, spend};
use crate::{Error, Result};

/// An exact formula: a sum of terms `P / Q · exp(E)`, where `P` and `E` are polynomials in
/// [`Symbol`]s with rational coefficients and `Q` is a product of linear forms.
///
/// The representation is canonical, so `==` decides identities. `Display` prints factored text,
/// and `FromStr` reads it back.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Expr {
    /// Distinct exponents in ascending order, with coefficients that are not zero. Clones share them.
    terms: Arc<[(Polynomial, RationalFunction)]>,
}

/// A sum of multiples of formulas, whose terms are added at the end, all like ones at once.
#[derive(Default)]
pub(crate) struct Accumulator<'a>(Vec<Part<'a>>);

/// `scale · coefficient · exp(exponent)`, which is not zero.
struct Part<'a> {
    scale: Rational,
    coefficient: Cow<'a, RationalFunction>,
    exponent: Cow<'a, Polynomial>,
}

impl<'a> Accumulator<'a> {
    /// Adds `scale · coefficient · exp(exponent)`.
    pub fn add_term(
        &mut self,
        scale: Rational,
        coefficient: Cow<'a, RationalFunction>,
        exponent: Cow<'a, Polynomial>,
    ) {
        spend(2);
        if !scale.is_zero() && !coefficient.is_zero() {
            self.0.push(Part { scale, coefficient, exponent });
        }
    }

    /// Adds `scale · formula`.
    pub fn add(&mut self, scale: &Rational, formula: &'a Expr) {
        self.0.reserve(formula.terms.len());
        for (exponent, c) in formula.terms() {
            self.add_term(scale.clone(), Cow::Borrowed(c), Cow::Borrowed(exponent));
        }
    }

    /// Adds `scale · left · right`.
    pub fn add_product(&mut self, scale: &Rational, left: &'a Expr, right: &'a Expr) {
        for (formula, factor) in [(right, left), (left, right)] {
            if let [(exponent, c)] = factor.terms()
                && let Some(number) = c.polynomial().and_then(Polynomial::rational)
                && exponent.is_zero()
            {
                return self.add(&(scale * number), formula);
            }
        }
        for (exponent, a) in left.terms() {
            self.0.reserve(right.terms.len());
            for (other, b) in right.terms() {
                let exponent = if exponent.is_zero() {
                    Cow::Borrowed(other)
                } else {
                    Cow::Owned(exponent + other)
                };
                self.add_term(scale.clone(), Cow::Owned(a * b), exponent);
            }
        }
    }

    /// The terms of the sum, as a formula has them.
    pub fn terms(mut self) -> Vec<(Polynomial, RationalFunction)> {
        spend(self.0.len() * (2 + self.0.len().max(1).ilog2() as usize));
        let mut order: SmallVec<[usize; 16]> = (0..self.0.len()).collect();
        order.sort_by(|&a, &b| self.0[a].exponent.cmp(&self.0[b].exponent));
        let (mut terms, mut rest) = (Vec::with_capacity(order.len() + 1), &order[..]);
        while let [first, others @ ..] = rest {
            let is_like = |&&other: &&usize| self.0[other].exponent == self.0[*first].exponent;
            let like;
            (like, rest) = rest.split_at(1 + others.iter().take_while(is_like).count());
            let sum = match &mut self.0[*first] {
                Part { scale, coefficient: Cow::Owned(alone), .. } if like.len() == 1 => {
                    if !scale.is_one() {
                        alone.numerator.content *= &*scale;
                    }
                    std::mem::take(alone)
                }
                _ => {
                    let parts =
                        like.iter().map(|&at| (&self.0[at].scale, &*self.0[at].coefficient));
                    RationalFunction::combination(&parts.collect::<SmallVec<[_; 8]>>())
                }
            };
            if !sum.is_zero() {
                terms.push((Polynomial::clone(&self.0[*first].exponent), sum));
            }
        }
        terms
    }

    pub fn total(self) -> Expr {
        Expr { terms: self.terms().into() }
    }
}

impl Expr {
    /// The sum of `coefficient · exp(exponent)` over `(exponent, coefficient)`.
    pub(crate) fn from_terms(
        terms: impl IntoIterator<Item = (Polynomial, RationalFunction)>,
    ) -> Self {
        Self::merged(terms.into_iter().collect())
    }

    /// The part that is compiled once, and not for each kind of iterator.
    fn merged(terms: Vec<(Polynomial, RationalFunction)>) -> Self {
        if terms.is_sorted_by(|(a, _), (b, _)| a < b) && terms.iter().all(|(_, c)| !c.is_zero()) {
            spend(4 * terms.len());
            return Self { terms: terms.into() };
        }
        let mut sum = Accumulator::default();
        sum.0.reserve(terms.len());
        for (exponent, c) in terms {
            sum.add_term(Rational::one(), Cow::Owned(c), Cow::Owned(exponent));
        }
        sum.total()
    }

    /// `coefficient · exp(exponent)`.
    fn term(exponent: Polynomial, coefficient: RationalFunction) -> Self {
        spend(4);
        if coefficient.is_zero() {
            Self::default()
        } else {
            Self { terms: [(exponent, coefficient)].into() }
        }
    }

    pub(crate) fn terms(&self) -> &[(Polynomial, RationalFunction)] {
        &self.terms
    }

    /// The terms of the product with a polynomial that is not zero, which keep their order.
    pub(crate) fn terms_times(&self, factor: &Polynomial) -> Vec<(Polynomial, RationalFunction)> {
        spend(4 * self.terms.len());
        // The caller often adds a term.
        let mut terms = Vec::with_capacity(self.terms.len() + 1);
        // Neighbours often have the same numerator but for its content, and then share its product.
        let mut last: Option<(&Primitive, Primitive)> = None;
        for (exponent, c) in self.terms() {
            let product = if c.is_coprime_to(factor) {
                let Polynomial { primitive, content } = &c.numerator;
                last.take_if(|(known, _)| *known != primitive);
                let (_, product) =
                    last.get_or_insert_with(|| (primitive, primitive.times(&factor.primitive)));
                c.with_numerator(Polynomial {
                    primitive: product.clone(),
                    content: content * &factor.content,
                })
            } else {
                c * RationalFunction::from(factor.clone())
            };
            terms.push((exponent.clone(), product));
        }
        terms
    }

    pub(crate) fn exponential(exponent: Polynomial) -> Self {
        Self { terms: [(exponent, RationalFunction::one())].into() }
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
        let mut symbols = Vec::new();
        for symbol in all {
            if let Err(at) = symbols.binary_search(&symbol) {
                symbols.insert(at, symbol);
            }
        }
        symbols
    }

    pub(crate) fn contains(&self, symbol: Symbol) -> bool {
        self.terms
            .iter()
            .any(|(e, c)| e.contains(symbol) || c.symbols().any(|other| other == symbol))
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
            ([], _) => other.clone(),
            (_, []) => self.clone(),
            ([(exponent, a)], [(same, b)]) if exponent == same => {
                Self::term(exponent.clone(), a + b)
            }
            _ => Self::sum_of([self, other].into_iter()),
        }
    }

    fn sum_of<'a>(formulas: impl Iterator<Item = &'a Self>) -> Self {
        let mut sum = Accumulator::default();
        formulas.for_each(|formula| sum.add(&Rational::one(), formula));
        sum.total()
    }

    fn times(&self, other: &Self) -> Self {
        if let ([(exponent, a)], [(other_exponent, b)]) = (self.terms(), other.terms()) {
            return Self::term(exponent + other_exponent, a * b);
        }
        let mut product = Accumulator::default();
        product.add_product(&Rational::one(), self, other);
        product.total()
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

    fn zero() -> Self {
        Self::default()
    }

    fn is_zero(&self) -> bool {
        self.terms.is_empty()
    }

    fn inverse(&self) -> Option<Self> {
        let [(exponent, coefficient)] = &self.terms[..] else { return None };
        Some(Self { terms: [(-exponent, coefficient.inverse()?)].into() })
    }

    fn scaled(&self, factor: &Rational) -> Self {
        Self::from_terms(
            self.terms.iter().map(|(exponent, c)| (exponent.clone(), c.scaled(factor))),
        )
    }
}

impl Sum for Expr {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        match &terms.collect::<Vec<_>>()[..] {
            [alone] => alone.clone(),
            terms => Self::sum_of(terms.iter()),
        }
    }
}

impl Product for Expr {
    fn product<I: Iterator<Item = Self>>(factors: I) -> Self {
        factors.fold(Self::one(), |product, factor| product * factor)
    }
}

impl From<RationalFunction> for Expr {
    fn from(coefficient: RationalFunction) -> Self {
        Self::term(Polynomial::zero(), coefficient)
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
