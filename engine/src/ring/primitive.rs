//! Integer polynomials without a common factor: the numerators and linear forms of every formula.

use std::cmp::{Ordering, Reverse};
use std::sync::{Arc, LazyLock};

use smallvec::SmallVec;

use super::{Integer, Monomial, Symbol, modular};
use crate::budget::spend;

/// A monomial and its coefficient, which is not zero.
pub(crate) type Term = (Monomial, Integer);

/// Terms in descending order, with coprime coefficients of which the first is positive.
/// Zero has no terms. Clones share the terms.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Primitive(Arc<[Term]>);

/// Pays for making `count` terms as wide as those of `terms`.
fn spend_terms(count: usize, terms: &[Term]) {
    let width = terms.get(terms.len() / 2).map_or(0, |(monomial, _)| monomial.powers().len());
    spend(count.saturating_mul(width.saturating_sub(1).max(1)).saturating_add(3));
}

/// The sum of two descending runs of terms.
pub(super) fn merge(
    left: impl ExactSizeIterator<Item = Term>,
    right: impl ExactSizeIterator<Item = Term>,
) -> Vec<Term> {
    let mut sum = Vec::with_capacity(left.len() + right.len());
    let mut right = right.peekable();
    for (monomial, mut coefficient) in left {
        while let Some((other, addend)) = right.next_if(|(other, _)| *other >= monomial) {
            if other == monomial { coefficient += addend } else { sum.push((other, addend)) }
        }
        if !coefficient.is_zero() {
            sum.push((monomial, coefficient));
        }
    }
    sum.extend(right);
    sum
}

/// `terms` times one term.
pub(super) fn shifted<'a>(
    terms: &'a [Term],
    (by, factor): &'a Term,
) -> impl ExactSizeIterator<Item = Term> + 'a {
    spend_terms(terms.len(), terms);
    terms.iter().map(move |(monomial, coefficient)| (monomial.times(by), coefficient * factor))
}

fn product(long: &[Term], short: &[Term]) -> Vec<Term> {
    match short {
        [] => Vec::new(),
        [a] => shifted(long, a).collect(),
        [a, b] => merge(shifted(long, a), shifted(long, b)),
        _ => {
            let (high, low) = short.split_at(short.len() / 2);
            let (high, low) = (product(long, high), product(long, low));
            spend_terms(high.len() + low.len(), &high);
            merge(high.into_iter(), low.into_iter())
        }
    }
}

impl Primitive {
    pub fn one() -> Self {
        static ONE: LazyLock<Primitive> = LazyLock::new(|| Monomial::default().into());
        ONE.clone()
    }

    /// Splits descending terms into their content, which has the sign of the first, and the rest.
    pub fn from_terms(mut terms: Vec<Term>) -> (Integer, Self) {
        let mut content = terms.iter().fold(Integer::ZERO, |content, (_, c)| c.gcd(&content));
        if terms.first().is_some_and(|(_, leading)| leading.is_negative()) {
            content = -content;
        }
        if !content.is_one() {
            terms.iter_mut().for_each(|(_, c)| *c = c.quotient(&content));
        }
        (content, Self(terms.into()))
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
        match (long.is_constant(), short.is_constant()) {
            (true, _) => short.clone(),
            (_, true) if !short.0.is_empty() => long.clone(),
            _ => Self(product(&long.0, &short.0).into()),
        }
    }

    /// `self / form` for a linear form that is not constant, if the division is exact.
    pub fn divided_by(&self, form: &Self) -> Option<Self> {
        let divide = |(monomial, coefficient): &Term, (by, divisor): &Term| {
            let monomial = monomial.divided_by(by)?;
            let (quotient, remainder) = coefficient.div_rem(divisor);
            remainder.is_zero().then_some((monomial, quotient))
        };
        spend(1);
        let (leading, tail) = form.0.split_first()?;
        divide(self.0.first()?, leading)?;
        divide(self.0.last()?, form.0.last()?)?;
        if !self.may_vanish_with(form) {
            return None;
        }
        spend_terms(2 * self.0.len() * form.0.len(), &self.0);
        // Long division that never forms the remainder: `used[j]` terms of the quotient have had
        // their product with `tail[j]` subtracted.
        let mut used: SmallVec<[usize; 4]> = smallvec::smallvec![0; tail.len()];
        let (mut quotient, mut dividend) = (Vec::<Term>::new(), self.0.iter().peekable());
        loop {
            let pending: SmallVec<[Option<Monomial>; 4]> = used
                .iter()
                .zip(tail)
                .map(|(&at, (by, _))| quotient.get(at).map(|(monomial, _)| monomial.times(by)))
                .collect();
            let Some(top) =
                pending.iter().flatten().chain(dividend.peek().map(|(monomial, _)| monomial)).max()
            else {
                return Some(Self(quotient.into()));
            };
            let mut coefficient = dividend
                .next_if(|(monomial, _)| monomial == top)
                .map_or(Integer::ZERO, |(_, c)| c.clone());
            for j in (0..tail.len()).filter(|&j| pending[j].as_ref() == Some(top)) {
                let ((_, of_quotient), (_, of_tail)) = (&quotient[used[j]], &tail[j]);
                coefficient -= of_quotient * of_tail;
                used[j] += 1;
            }
            if !coefficient.is_zero() {
                spend(1);
                quotient.push(divide(&(top.clone(), coefficient), leading)?);
            }
        }
    }

    /// Whether `self` is zero, modulo a prime, where `form` is zero and all its other symbols are 1.
    fn may_vanish_with(&self, form: &Self) -> bool {
        let Some((symbol, _)) = form.leading_power() else { return true };
        spend(self.0.len() / 2);
        let degree =
            self.0.iter().map(|(monomial, _)| monomial.exponent(symbol)).max().unwrap_or(0);
        spend(degree as usize / 4);
        let mut sums: SmallVec<[u64; 32]> = smallvec::smallvec![0; degree as usize + 1];
        for (monomial, coefficient) in self.terms() {
            let sum = &mut sums[monomial.exponent(symbol) as usize];
            *sum = modular::add(*sum, modular::residue(coefficient));
        }
        // The root is `top / bottom`. Horner's scheme, times `bottom^degree`, needs no inverse.
        let bottom = modular::residue(&form.0[0].1);
        let top = modular::neg(
            form.0[1..].iter().fold(0, |sum, (_, c)| modular::add(sum, modular::residue(c))),
        );
        let (value, _) = sums.iter().rev().fold((0, 1), |(value, scale), &sum| {
            (
                modular::add(modular::mul(value, top), modular::mul(sum, scale)),
                modular::mul(scale, bottom),
            )
        });
        value == 0
    }
}

impl From<Monomial> for Primitive {
    fn from(monomial: Monomial) -> Self {
        Self([(monomial, Integer::ONE)].into())
    }
}

/// The order in which factors print: `l1`, `l0 + l1`, `l0 + 2*l1`.
impl Ord for Primitive {
    fn cmp(&self, other: &Self) -> Ordering {
        fn key((monomial, coefficient): &Term) -> (bool, Reverse<&Monomial>, &Integer) {
            (!monomial.is_one(), Reverse(monomial), coefficient)
        }
        if Arc::ptr_eq(&self.0, &other.0) {
            return Ordering::Equal;
        }
        self.0
            .len()
            .cmp(&other.0.len())
            .then_with(|| self.0.iter().map(key).cmp(other.0.iter().map(key)))
    }
}

impl PartialOrd for Primitive {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
