//! Polynomials with rational coefficients.

use std::collections::BTreeMap;
use std::iter::Sum;

use smallvec::SmallVec;

use super::layout::Stored;
use super::terms::{Term, combine, spend_terms};
use super::{Integer, Monomial, Primitive, Rational, Ring, Symbol};
use crate::budget::spend;

/// A rational content times a primitive integer polynomial, so that terms never hold fractions
/// and scaling is free. Zero has content 0 and no terms.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Polynomial {
    pub primitive: Primitive,
    pub content: Rational,
}

/// A symbol, its degree in a polynomial, and the value that takes its place.
struct Replacement {
    symbol: Symbol,
    degree: u32,
    value: Polynomial,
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

    /// The symbol that this is, if it is one.
    pub fn symbol(&self) -> Option<Symbol> {
        self.primitive.symbols().next().filter(|&symbol| *self == symbol.into())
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
        Self::from_terms(self.primitive.derivative(symbol), &self.content)
    }

    /// Replaces, all at once, each symbol for which `value` has one.
    pub fn substitute(&self, value: &impl Fn(Symbol) -> Option<Self>) -> Self {
        self.substituted(value)
    }

    /// The part that is compiled once, and not for each kind of function.
    fn substituted(&self, value: &dyn Fn(Symbol) -> Option<Self>) -> Self {
        let terms = self.primitive.terms();
        spend(terms.len());
        let mut degrees = SmallVec::<[(Symbol, u32); 8]>::new();
        for (symbol, exponent) in terms.iter().flat_map(|(monomial, _)| monomial.powers()) {
            match degrees.binary_search_by_key(&symbol, |&(known, _)| known) {
                Ok(at) => degrees[at].1 = degrees[at].1.max(exponent),
                Err(at) => degrees.insert(at, (symbol, exponent)),
            }
        }
        let replacements: Vec<Replacement> = (degrees.into_iter())
            .filter_map(|(symbol, degree)| {
                Some(Replacement { symbol, degree, value: value(symbol)? })
            })
            .collect();
        // Every replacement touches every term, which is wasteful if each term has few of the symbols.
        let width = terms.iter().map(|(monomial, _)| monomial.powers().len()).max().unwrap_or(0);
        if replacements.len() > 4 * width + 4 {
            let parts = terms.chunks(terms.len().div_ceil(16));
            return parts
                .map(|part| Self::from_terms(part.to_vec(), &self.content).substituted(value))
                .sum();
        }
        self.replaced(&replacements)
    }

    /// By Horner's scheme in each symbol whose value is a sum, and then term by term.
    fn replaced(&self, replacements: &[Replacement]) -> Self {
        let Some(sum) = replacements.iter().find(|replacement| {
            replacement.value.primitive.terms().len() > 1 && self.contains(replacement.symbol)
        }) else {
            return self.replaced_in_terms(replacements);
        };
        let (mut result, mut last) = (Self::zero(), None);
        for (power, coefficient) in self.coefficients(sum.symbol).into_iter().rev() {
            let step = last.replace(power).unwrap_or(power) - power;
            result = result * sum.value.pow(step) + coefficient.replaced(replacements);
        }
        result * sum.value.pow(last.unwrap_or(0))
    }

    /// Replaces the symbols whose values have at most one term. The coefficients stay integers,
    /// since a value's denominator goes into the content.
    fn replaced_in_terms(&self, replacements: &[Replacement]) -> Self {
        let simple = || replacements.iter().filter(|r| r.value.primitive.terms().len() <= 1);
        if simple().next().is_none() {
            return self.clone();
        }
        let mut terms: Vec<Term> = Vec::with_capacity(self.primitive.terms().len());
        spend_terms::<Stored>(terms.capacity(), self.primitive.terms());
        for (monomial, c) in self.primitive.terms() {
            let mut kept = Monomial::default();
            for (symbol, exponent) in monomial.powers() {
                if !simple().any(|replacement| replacement.symbol == symbol) {
                    kept.push(symbol, exponent);
                }
            }
            terms.push((kept, c.clone()));
        }
        let mut scale = self.content.clone();
        for Replacement { symbol, degree, value } in simple() {
            spend(terms.len());
            let Rational { numerator, denominator } = &value.content;
            let mut powers = BTreeMap::<u32, Term>::new();
            for (term, (monomial, _)) in terms.iter_mut().zip(self.primitive.terms()) {
                let exponent = monomial.exponent(*symbol);
                let (by, factor) = powers.entry(exponent).or_insert_with(|| {
                    let base = value.primitive.terms().first();
                    let by = base.map(|(base, _)| base.pow(exponent)).unwrap_or_default();
                    (by, numerator.pow(exponent) * denominator.pow(degree - exponent))
                });
                *term = (term.0.times(by), &term.1 * &*factor);
            }
            scale *= Rational { numerator: Integer::ONE, denominator: denominator.pow(*degree) };
        }
        terms.sort_unstable_by(|(a, _), (b, _)| b.cmp(a));
        terms.dedup_by(|(monomial, c), (kept, sum)| {
            if monomial == kept {
                *sum += &*c;
            }
            monomial == kept
        });
        terms.retain(|(_, c)| !c.is_zero());
        Self::from_terms(terms, &scale)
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
        let mut sum = Vec::new();
        combine::<Stored>(&mut sum, (&a, self.primitive.terms()), (&b, other.primitive.terms()));
        Self::from_terms(sum, &scale)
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

    fn zero() -> Self {
        Self::default()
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

/// Adds in pairs, then pairs of pairs, so that a long sum is not copied once for every term.
fn balanced_sum(terms: &mut dyn Iterator<Item = Polynomial>) -> Polynomial {
    let mut partial = SmallVec::<[Polynomial; 2]>::new();
    for (index, mut sum) in terms.filter(|term| !term.is_zero()).enumerate() {
        for _ in 0..index.trailing_ones() {
            sum = partial.pop().expect("one partial sum for each set bit") + sum;
        }
        partial.push(sum);
    }
    partial.into_iter().rev().reduce(|later, earlier| earlier + later).unwrap_or_default()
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
