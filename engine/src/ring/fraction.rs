//! Rational functions whose denominators are products of linear forms.

use std::cmp::Ordering;
use std::iter::Sum;

use smallvec::SmallVec;

use super::numerator::{self, AT_ONCE, Summand};
use super::terms::Trial;
use super::{Factors, Polynomial, Primitive, Rational, Ring, Symbol, linear_factors};
use crate::budget::spend;

/// A polynomial over a product of linear forms, none of which divides it.
///
/// The denominator is never expanded: a common denominator is a merge and cancelling is trial
/// division, so no polynomial GCD is needed. Equal functions have equal fields.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct RationalFunction {
    pub numerator: Polynomial,
    pub denominator: Factors,
}

/// Each form of either denominator, with its exponent in the one and in the other.
fn aligned<'a>(
    mut left: &'a [(Primitive, u32)],
    mut right: &'a [(Primitive, u32)],
) -> impl Iterator<Item = (&'a Primitive, u32, u32)> {
    spend(4 + (left.len() + right.len()) / 2);
    std::iter::from_fn(move || {
        let order = match (left.first(), right.first()) {
            (Some((a, _)), Some((b, _))) => a.cmp(b),
            (Some(_), None) => Ordering::Less,
            (None, _) => Ordering::Greater,
        };
        let a = if order.is_le() { left.split_off_first() } else { None };
        let b = if order.is_ge() { right.split_off_first() } else { None };
        let (form, _) = a.or(b)?;
        Some((form, a.map_or(0, |&(_, power)| power), b.map_or(0, |&(_, power)| power)))
    })
}

/// Pays now for a high power in a denominator, which a later sum may have to expand.
fn spend_power(exponent: u32) {
    spend(exponent as usize / 16);
}

impl RationalFunction {
    /// `numerator / denominator` in lowest terms.
    pub fn reduced(mut numerator: Polynomial, denominator: &[(Primitive, u32)]) -> Self {
        if numerator.is_zero() {
            return Self::zero();
        }
        let mut trial = Trial::default();
        let left = denominator.iter().filter_map(|(form, exponent)| {
            let left = numerator.primitive.cancel(form, *exponent, &mut trial);
            (left > 0).then(|| (form.clone(), left))
        });
        let denominator = left.collect();
        Self { numerator, denominator }
    }

    /// The sum of `scale · fraction` over pairs in which neither is zero.
    pub(super) fn combination(parts: &[(&Rational, &Self)]) -> Self {
        let [(scale, first), rest @ ..] = parts else { return Self::zero() };
        if rest.is_empty() {
            return first.scaled(scale);
        }
        let is_like = |other: &Self| {
            other.numerator.primitive == first.numerator.primitive
                && other.denominator == first.denominator
        };
        if parts.len() > AT_ONCE {
            // In halves, so that a long sum is not copied once for every term.
            let (early, late) = parts.split_at(parts.len() / 2);
            return Self::combination(early) + Self::combination(late);
        }
        if rest.iter().all(|(_, other)| is_like(other)) {
            let contents = parts.iter().map(|(scale, part)| *scale * &part.numerator.content);
            return first.with_content(contents.reduce(|a, b| a + b).unwrap_or_default());
        }
        let summands: SmallVec<[Summand; AT_ONCE]> = (parts.iter())
            .map(|(scale, Self { numerator, denominator })| Summand {
                scale,
                numerator,
                denominator,
            })
            .collect();
        let (numerator, denominator) = numerator::sum(&summands);
        Self { numerator, denominator }
    }

    /// The multiple of `self` that has this content.
    fn with_content(&self, content: Rational) -> Self {
        if content.is_zero() {
            return Self::zero();
        }
        self.with_numerator(Polynomial { primitive: self.numerator.primitive.clone(), content })
    }

    /// The same denominator under a numerator that has no factor in common with it.
    pub(super) fn with_numerator(&self, numerator: Polynomial) -> Self {
        spend(self.denominator.len() / 2);
        // The caller often divides by one more form.
        let spare = usize::from(!self.denominator.is_empty());
        let mut denominator = Vec::with_capacity(self.denominator.len() + spare);
        denominator.extend_from_slice(&self.denominator);
        Self { numerator, denominator }
    }

    /// Whether it is plain that nothing cancels in the product with `factor`: that is one term, and
    /// none of its symbols is a form of the denominator. Such forms come first.
    pub(super) fn is_coprime_to(&self, factor: &Polynomial) -> bool {
        let [(monomial, _)] = factor.primitive.terms() else { return false };
        let mut symbols = self.denominator.iter().map_while(|(form, _)| match form.terms() {
            [(symbol, _)] => symbol.powers().next(),
            _ => None,
        });
        symbols.all(|(symbol, _)| monomial.exponent(symbol) == 0)
    }

    /// Divides by a linear polynomial. Neither it nor `self` is zero.
    pub fn divide(&mut self, Polynomial { primitive: form, content }: &Polynomial) {
        spend(4);
        if !content.is_one() {
            self.numerator.content = &self.numerator.content / content;
        }
        if form.is_constant() {
            return;
        }
        match self.denominator.binary_search_by(|(other, _)| other.cmp(form)) {
            Ok(at) => self.denominator[at].1 += 1,
            Err(at) if self.numerator.primitive.cancel(form, 1, &mut Trial::default()) == 1 => {
                self.denominator.reserve_exact(1);
                self.denominator.insert(at, (form.clone(), 1));
            }
            Err(_) => {}
        }
    }

    pub fn polynomial(&self) -> Option<&Polynomial> {
        self.denominator.is_empty().then_some(&self.numerator)
    }

    /// The symbols that occur, with repeats.
    pub fn symbols(&self) -> impl Iterator<Item = Symbol> + '_ {
        self.numerator
            .primitive
            .symbols()
            .chain(self.denominator.iter().flat_map(|(form, _)| form.symbols()))
    }

    pub fn derivative(&self, symbol: Symbol) -> Self {
        self.derivative_with_growth(symbol, &Polynomial::zero())
    }

    /// The coefficient of `exp(E)` in the derivative of `self · exp(E)`, where `growth` is that of `E`.
    pub(super) fn derivative_with_growth(&self, symbol: Symbol, growth: &Polynomial) -> Self {
        spend(self.numerator.primitive.terms().len());
        if !self.symbols().any(|other| other == symbol) {
            return self * Self::from(growth.clone());
        }
        let (numerator, denominator) =
            numerator::derivative((&self.numerator, &self.denominator), symbol, growth);
        Self { numerator, denominator }
    }

    /// Replaces symbols as [`Polynomial::substitute`] does. The error is a form of the denominator
    /// that becomes zero, or no product of linear forms.
    pub fn substitute(
        &self,
        value: &impl Fn(Symbol) -> Option<Polynomial>,
    ) -> Result<Self, Polynomial> {
        let (mut scale, mut forms) = (Rational::one(), Factors::new());
        for (form, exponent) in &self.denominator {
            let form = Polynomial::from(form.clone());
            let inverse = Self::from(form.substitute(value)).inverse().ok_or(form)?;
            scale *= inverse.numerator.content.pow(*exponent);
            for (factor, power) in inverse.denominator {
                let power = power.saturating_mul(*exponent);
                spend_power(power);
                match forms.binary_search_by(|(other, _)| other.cmp(&factor)) {
                    Ok(at) => forms[at].1 += power,
                    Err(at) => forms.insert(at, (factor, power)),
                }
            }
        }
        Ok(Self::reduced(self.numerator.substitute(value).scaled(&scale), &forms))
    }

    fn plus(&self, other: &Self) -> Self {
        if self.is_zero() || other.is_zero() {
            return if self.is_zero() { other } else { self }.clone();
        }
        Self::combination(&[(&Rational::one(), self), (&Rational::one(), other)])
    }

    fn times(&self, other: &Self) -> Self {
        if self.is_zero() || other.is_zero() {
            return Self::zero();
        }
        let count = self.denominator.len() + other.denominator.len();
        if count == 0 {
            spend(4);
            return (&self.numerator * &other.numerator).into();
        }
        for (fraction, factor) in [(self, other), (other, self)] {
            if let Some(factor) = factor.polynomial().filter(|p| fraction.is_coprime_to(p)) {
                return fraction.with_numerator(&fraction.numerator * factor);
            }
        }
        let (mut left, mut right) =
            (self.numerator.primitive.clone(), other.numerator.primitive.clone());
        let (mut on_left, mut on_right) = (Trial::default(), Trial::default());
        // The caller often divides by one more form.
        let mut denominator = Vec::with_capacity(count + 1);
        for (form, a, b) in aligned(&self.denominator, &other.denominator) {
            let exponent = match (a, b) {
                (_, 0) => right.cancel(form, a, &mut on_right),
                (0, _) => left.cancel(form, b, &mut on_left),
                _ => a + b,
            };
            spend_power(exponent);
            if exponent > 0 {
                denominator.push((form.clone(), exponent));
            }
        }
        let content = &self.numerator.content * &other.numerator.content;
        Self { numerator: Polynomial { primitive: left.times(&right), content }, denominator }
    }

    fn negated(&self) -> Self {
        Self { numerator: -&self.numerator, denominator: self.denominator.clone() }
    }
}

operators!(RationalFunction);

impl Ring for RationalFunction {
    fn from_rational(value: &Rational) -> Self {
        Polynomial::from_rational(value).into()
    }

    fn zero() -> Self {
        Self::default()
    }

    fn is_zero(&self) -> bool {
        self.numerator.is_zero()
    }

    fn scaled(&self, factor: &Rational) -> Self {
        self.with_content(&self.numerator.content * factor)
    }

    /// There is one if the numerator is a product of linear forms.
    fn inverse(&self) -> Option<Self> {
        let Polynomial { primitive, content } = &self.numerator;
        let scale = Polynomial::from_rational(&content.inverse()?);
        let denominator = match primitive {
            _ if primitive.is_constant() => Vec::new(),
            _ if primitive.is_linear() => vec![(primitive.clone(), 1)],
            _ => Some(linear_factors(primitive)).filter(|(_, rest)| rest.is_constant())?.0,
        };
        let powers =
            self.denominator.iter().map(|(form, e)| Polynomial::from(form.clone()).pow(*e));
        Some(Self { numerator: powers.fold(scale, |product, power| product * power), denominator })
    }
}

impl Sum for RationalFunction {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        let (terms, one): (Vec<Self>, _) = (terms.collect(), Rational::one());
        let parts = terms.iter().filter(|term| !term.is_zero()).map(|term| (&one, term));
        Self::combination(&parts.collect::<Vec<_>>())
    }
}

impl From<Polynomial> for RationalFunction {
    fn from(numerator: Polynomial) -> Self {
        Self { numerator, denominator: Vec::new() }
    }
}
