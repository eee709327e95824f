//! Integer polynomials without a common factor: the numerators and linear forms of every formula.

use std::cmp::Ordering;
use std::hash::{Hash, Hasher};
use std::sync::{Arc, LazyLock};

use super::layout::{Layout, Packed, Stored};
use super::terms::{Term, Terms, Trial, load, multiply, remove_content, spend_terms};
use super::{Integer, Monomial, Symbol};
use crate::budget::spend;

/// A product of fewer pairs of terms is not worth the packing of its monomials.
const PACKED_PAIRS: usize = 12;

/// Terms in descending order, with coprime coefficients of which the first is positive.
/// Zero has no terms. Clones share the terms.
#[derive(Clone, Debug, Default, Eq)]
pub(crate) struct Primitive(Arc<[Term]>);

impl Primitive {
    pub fn one() -> Self {
        static ONE: LazyLock<Primitive> = LazyLock::new(|| Monomial::default().into());
        ONE.clone()
    }

    /// Splits descending terms into their content, which has the sign of the first, and the rest.
    pub fn from_terms(terms: Vec<Term>) -> (Integer, Self) {
        Self::from_keyed(&Stored, terms)
    }

    /// [`from_terms`](Self::from_terms) in any layout.
    pub(super) fn from_keyed<L: Layout>(layout: &L, mut terms: Terms<L>) -> (Integer, Self) {
        (remove_content(&mut terms), Self::stored(layout, terms))
    }

    /// For terms that are primitive.
    fn stored<L: Layout>(layout: &L, terms: Terms<L>) -> Self {
        match &terms[..] {
            [(key, _)] if *key == L::Key::default() => Self::one(),
            _ => Self(terms.into_iter().map(|(key, c)| (layout.monomial(key), c)).collect()),
        }
    }

    pub fn terms(&self) -> &[Term] {
        &self.0
    }

    /// Whether this is 0 or 1.
    pub fn is_constant(&self) -> bool {
        self.0.first().is_none_or(|(monomial, _)| monomial.is_one())
    }

    pub fn is_linear(&self) -> bool {
        self.0.iter().all(|(monomial, _)| monomial.degree() <= 1)
    }

    /// The first symbol that occurs, and its degree.
    pub fn leading_power(&self) -> Option<(Symbol, u32)> {
        self.0.first()?.0.powers().next()
    }

    /// The symbols that occur, with repeats.
    pub fn symbols(&self) -> impl Iterator<Item = Symbol> + '_ {
        self.0.iter().flat_map(|(monomial, _)| monomial.powers().map(|(symbol, _)| symbol))
    }

    /// The greatest monomial that divides every term.
    pub fn common_monomial(&self) -> Monomial {
        self.0
            .iter()
            .map(|(monomial, _)| monomial.clone())
            .reduce(|a, b| a.gcd(&b))
            .unwrap_or_default()
    }

    /// `self / divisor`, for a divisor of every term.
    pub fn without_monomial(&self, divisor: &Monomial) -> Self {
        let divide =
            |(m, c): &Term| (m.divided_by(divisor).expect("it divides every term"), c.clone());
        Self(self.0.iter().map(divide).collect())
    }

    /// The product, which is primitive by Gauss's lemma.
    pub fn times(&self, other: &Self) -> Self {
        let (long, short) =
            if self.0.len() < other.0.len() { (other, self) } else { (self, other) };
        match &short.0[..] {
            _ if long.is_constant() => short.clone(),
            [] => short.clone(),
            [(monomial, _)] if monomial.is_one() => long.clone(),
            [(by, _)] => {
                spend_terms::<Stored>(long.0.len(), &long.0);
                Self(long.0.iter().map(|(monomial, c)| (monomial.times(by), c.clone())).collect())
            }
            _ => long.times_sum(short),
        }
    }

    /// The product with a polynomial that has several terms, but no more than `self`.
    fn times_sum(&self, short: &Self) -> Self {
        let mut packed = Packed::default();
        if self.0.len().saturating_mul(short.0.len()) >= PACKED_PAIRS {
            let degree = packed.admit(&self.0) + packed.admit(&short.0);
            if packed.fit(degree) {
                let [mut left, mut right, mut product] = Default::default();
                load(&packed, &mut left, &self.0);
                load(&packed, &mut right, &short.0);
                multiply::<Packed>(&mut product, &left, &right);
                spend(Stored::cost(&self.0[self.0.len() / 2].0, product.len()) * 2 / 3);
                return Self::stored(&packed, product);
            }
        }
        let mut product = Vec::new();
        multiply::<Stored>(&mut product, &self.0, &short.0);
        Self(product.into())
    }

    /// The terms of the derivative.
    pub(super) fn derivative(&self, symbol: Symbol) -> Vec<Term> {
        spend(2 * self.0.len());
        let terms = self.0.iter().filter_map(|(monomial, c)| {
            let exponent = Some(monomial.exponent(symbol)).filter(|&exponent| exponent > 0)?;
            Some((Stored.lowered(monomial, symbol)?, c * Integer::small(exponent.into())))
        });
        terms.collect()
    }

    /// `self / form` for a linear form that is not constant, if the division is exact.
    pub fn divided_by(&self, form: &Self) -> Option<Self> {
        Some(Self::stored(&Stored, Trial::default().quotient(&Stored, &self.0, &form.0)?))
    }

    /// Divides by such a `form` as often as it goes, at most `exponent` times, and returns what is
    /// left of the exponent. `trial` has been used on no other polynomial.
    #[inline]
    pub(super) fn cancel(&mut self, form: &Self, mut exponent: u32, trial: &mut Trial) -> u32 {
        while exponent > 0
            && let Some(quotient) = trial.quotient(&Stored, &self.0, &form.0)
        {
            (*self, exponent) = (Self::stored(&Stored, quotient), exponent - 1);
        }
        exponent
    }
}

impl From<Monomial> for Primitive {
    fn from(monomial: Monomial) -> Self {
        Self([(monomial, Integer::ONE)].into())
    }
}

impl PartialEq for Primitive {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0) || self.0 == other.0
    }
}

impl Hash for Primitive {
    fn hash<H: Hasher>(&self, state: &mut H) {
        for (monomial, c) in self.terms() {
            state.write_u64(monomial.fingerprint() ^ c.fingerprint());
        }
    }
}

/// The order in which factors print: `l1`, `l0 + l1`, `l0 + 2*l1`.
impl Ord for Primitive {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        fn by_terms(left: &[Term], right: &[Term]) -> Ordering {
            for ((a, of_a), (b, of_b)) in left.iter().zip(right) {
                let order = match a.cmp(b) {
                    Ordering::Equal => of_a.cmp(of_b),
                    order if a.is_one() || b.is_one() => order,
                    order => order.reverse(),
                };
                if order.is_ne() {
                    return order;
                }
            }
            Ordering::Equal
        }
        if Arc::ptr_eq(&self.0, &other.0) {
            return Ordering::Equal;
        }
        self.0.len().cmp(&other.0.len()).then_with(|| by_terms(&self.0, &other.0))
    }
}

impl PartialOrd for Primitive {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
