//! Rational functions whose denominators are products of linear forms.

use std::cmp::Ordering;
use std::iter::Sum;

use super::{Factors, Polynomial, Primitive, Rational, Ring, Symbol, balanced_sum, linear_factors};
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

/// Divides `numerator` by `form` as often as it goes, at most `exponent` times, and returns what
/// is left of the exponent.
fn cancel(numerator: &mut Polynomial, form: &Primitive, mut exponent: u32) -> u32 {
    while exponent > 0
        && !numerator.primitive.is_constant()
        && let Some(quotient) = numerator.primitive.divided_by(form)
    {
        (numerator.primitive, exponent) = (quotient, exponent - 1);
    }
    exponent
}

impl RationalFunction {
    /// `numerator / denominator` in lowest terms.
    pub fn reduced(mut numerator: Polynomial, denominator: &[(Primitive, u32)]) -> Self {
        let left =
            denominator.iter().map(|(form, e)| (form.clone(), cancel(&mut numerator, form, *e)));
        let denominator = left.collect();
        Self::tidied(numerator, denominator)
    }

    fn tidied(numerator: Polynomial, mut denominator: Factors) -> Self {
        denominator.retain(|&(_, exponent)| exponent > 0 && !numerator.is_zero());
        Self { numerator, denominator }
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
        // The logarithmic derivative of the denominator, which is small beside the numerator.
        let poles = self.denominator.iter().map(|(form, exponent)| {
            let slope = Polynomial::from(form.clone())
                .derivative(symbol)
                .scaled(&Rational::from(*exponent));
            Self::tidied(slope, vec![(form.clone(), 1)])
        });
        Self::reduced(self.numerator.derivative(symbol), &self.denominator)
            - poles.sum::<Self>() * self
    }

    /// Replaces symbols as [`Polynomial::substitute`] does. The error is a form of the denominator
    /// that becomes zero, or no product of linear forms.
    pub fn substitute(
        &self,
        value: &impl Fn(Symbol) -> Option<Polynomial>,
    ) -> Result<Self, Polynomial> {
        self.denominator.iter().try_fold(
            self.numerator.substitute(value).into(),
            |product: Self, (form, e)| {
                let form = Polynomial::from(form.clone());
                Ok(product * Self::from(form.substitute(value)).inverse().ok_or(form)?.pow(*e))
            },
        )
    }

    fn plus(&self, other: &Self) -> Self {
        if self.is_zero() || other.is_zero() {
            return if self.is_zero() { other } else { self }.clone();
        }
        let forms: Vec<_> = aligned(&self.denominator, &other.denominator).collect();
        let (mut left, mut right) = (self.numerator.clone(), other.numerator.clone());
        for &(form, a, b) in &forms {
            let short = if a < b { &mut left } else { &mut right };
            (0..a.abs_diff(b)).for_each(|_| short.primitive = short.primitive.times(form));
        }
        let mut numerator = left + right;
        // A form with unequal exponents divides exactly one summand, so it cannot cancel.
        let denominator = forms
            .into_iter()
            .map(|(form, a, b)| {
                (form.clone(), if a == b { cancel(&mut numerator, form, a) } else { a.max(b) })
            })
            .collect();
        Self::tidied(numerator, denominator)
    }

    fn times(&self, other: &Self) -> Self {
        let (mut left, mut right) = (self.numerator.clone(), other.numerator.clone());
        let denominator = aligned(&self.denominator, &other.denominator)
            .map(|(form, a, b)| {
                let exponent = match (a, b) {
                    (_, 0) => cancel(&mut right, form, a),
                    (0, _) => cancel(&mut left, form, b),
                    _ => a + b,
                };
                // Pay now for a high power, which a later sum may have to expand.
                spend(exponent as usize / 16);
                (form.clone(), exponent)
            })
            .collect();
        Self::tidied(left * right, denominator)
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

    fn is_zero(&self) -> bool {
        self.numerator.is_zero()
    }

    fn scaled(&self, factor: &Rational) -> Self {
        spend(self.denominator.len() / 2);
        Self::tidied(self.numerator.scaled(factor), self.denominator.clone())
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
        balanced_sum(&mut { terms })
    }
}

impl From<Polynomial> for RationalFunction {
    fn from(numerator: Polynomial) -> Self {
        Self { numerator, denominator: Vec::new() }
    }
}
