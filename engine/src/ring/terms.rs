//! Arithmetic on the terms of integer polynomials, in either [`Layout`].
//!
//! Terms are in descending order throughout, and no coefficient is zero.

use std::cmp::Ordering;

use smallvec::SmallVec;

use super::layout::Layout;
use super::{Integer, Monomial, Symbol, modular};
use crate::budget::spend;

/// A monomial and its coefficient.
pub(crate) type Term<Key = Monomial> = (Key, Integer);

/// The terms of a polynomial in the layout `L`.
pub(super) type Terms<L> = Vec<Term<<L as Layout>::Key>>;

/// Pays for making `count` terms as wide as those of `terms`.
pub(super) fn spend_terms<L: Layout>(count: usize, terms: &[Term<L::Key>]) {
    spend(terms.get(terms.len() / 2).map_or(0, |(key, _)| L::cost(key, count)).saturating_add(2));
}

/// Sets `out` to stored terms, in `layout`.
pub(super) fn load<L: Layout>(layout: &L, out: &mut Terms<L>, terms: &[Term]) {
    out.clear();
    out.extend(terms.iter().map(|(monomial, c)| (layout.key(monomial), c.clone())));
}

/// Sets `out` to `a · left + b · right`.
pub(super) fn combine<L: Layout>(
    out: &mut Terms<L>,
    (a, mut left): (&Term<L::Key>, &[Term<L::Key>]),
    (b, mut right): (&Term<L::Key>, &[Term<L::Key>]),
) {
    spend_terms::<L>(left.len(), left);
    spend_terms::<L>(right.len(), right);
    out.clear();
    out.reserve(left.len() + right.len());
    while let ([(of_left, x), left_rest @ ..], [(of_right, y), right_rest @ ..]) = (left, right) {
        let (key, other) = (L::times(of_left, &a.0), L::times(of_right, &b.0));
        let term;
        (term, left, right) = match key.cmp(&other) {
            Ordering::Greater => ((key, x * &a.1), left_rest, right),
            Ordering::Less => ((other, y * &b.1), left, right_rest),
            Ordering::Equal => ((key, x.dot(&a.1, y, &b.1)), left_rest, right_rest),
        };
        if !term.1.is_zero() {
            out.push(term);
        }
    }
    let ((by, factor), rest) = if left.is_empty() { (b, right) } else { (a, left) };
    out.extend(rest.iter().map(|(key, c)| (L::times(key, by), c * factor)));
}

/// Sets `out` to `long · short`, where `short` is not zero.
pub(super) fn multiply<L: Layout>(
    out: &mut Terms<L>,
    long: &[Term<L::Key>],
    short: &[Term<L::Key>],
) {
    let one = (L::Key::default(), Integer::ONE);
    match short {
        [a] => combine::<L>(out, (a, long), (&one, &[])),
        [a, b] => combine::<L>(out, (a, long), (b, long)),
        [first @ .., last] if first.len() == 2 => {
            let mut high = Vec::new();
            multiply::<L>(&mut high, long, first);
            combine::<L>(out, (&one, &high), (last, long));
        }
        _ => {
            let (first, last) = short.split_at(short.len() / 2);
            let (mut high, mut low) = (Vec::new(), Vec::new());
            multiply::<L>(&mut high, long, first);
            multiply::<L>(&mut low, long, last);
            combine::<L>(out, (&one, &high), (&one, &low));
        }
    }
}

/// Divides `terms` by their content, which has the sign of the first, and returns it.
pub(super) fn remove_content<Key>(terms: &mut [Term<Key>]) -> Integer {
    let Some((_, first)) = terms.first() else { return Integer::ZERO };
    let mut content = Integer::ZERO;
    for (_, c) in terms.iter().rev() {
        content = c.gcd(&content);
        if content.is_one() {
            break;
        }
    }
    let is_negative = first.is_negative();
    if is_negative || !content.is_one() {
        for (_, c) in terms {
            *c = if is_negative { -c.quotient(&content) } else { c.quotient(&content) };
        }
    }
    if is_negative { -content } else { content }
}

/// Up to this many terms, an image has 1 for every symbol. That is quick, but passes some forms
/// that do not divide, and the long division of a long polynomial by those is costly.
const FEW_TERMS: usize = 16;

/// Trial division of one polynomial by linear forms.
///
/// Most trials fail. To see that quickly, the polynomial is kept modulo a prime, with a number for
/// every symbol but the first of the form. That image must vanish where the form's does.
#[derive(Default)]
pub(super) struct Trial {
    /// The symbol that is left in the image, if there is an image.
    symbol: Option<Symbol>,
    /// The coefficient of each power of the symbol.
    image: SmallVec<[u64; 32]>,
}

impl Trial {
    /// `terms / form` for a primitive linear form that is not constant, if the division is exact.
    /// Until it is, every call must have the same `terms`.
    #[inline]
    pub fn quotient<L: Layout>(
        &mut self,
        layout: &L,
        terms: &[Term<L::Key>],
        form: &[Term],
    ) -> Option<Terms<L>> {
        if terms.len() < form.len() {
            return None;
        }
        let (symbol, _) = form[0].0.powers().next()?;
        if layout.exponent(&terms[0].0, symbol) == 0 {
            return None;
        }
        self.divide(layout, terms, form, symbol)
    }

    fn divide<L: Layout>(
        &mut self,
        layout: &L,
        terms: &[Term<L::Key>],
        form: &[Term],
        symbol: Symbol,
    ) -> Option<Terms<L>> {
        spend(1);
        let divides = |(_, a): &Term, (_, b): &Term<L::Key>| b.div_rem(a).1.is_zero();
        let (last, form_last) = (&terms[terms.len() - 1], &form[form.len() - 1]);
        if !form_last.0.powers().all(|(symbol, _)| layout.exponent(&last.0, symbol) > 0)
            || !divides(&form[0], &terms[0])
            || !divides(form_last, last)
        {
            return None;
        }
        let is_long = terms.len() > FEW_TERMS;
        let residue = |monomial: &Monomial, c: &Integer| {
            let others = monomial.powers().filter(|&(other, _)| is_long && other != symbol);
            others.fold(modular::residue(c), |value, (other, exponent)| {
                modular::mul(value, modular::pow(scattered(other), exponent.into()))
            })
        };
        if self.symbol != Some(symbol) {
            spend(terms.len() / 2);
            self.symbol = Some(symbol);
            self.image.clear();
            for (key, c) in terms {
                let power = layout.exponent(key, symbol) as usize;
                if power >= self.image.len() {
                    spend((power - self.image.len()) / 4);
                    self.image.resize(power + 1, 0);
                }
                let value = match is_long {
                    true => residue(&layout.monomial(key.clone()), c),
                    false => modular::residue(c),
                };
                self.image[power] = modular::add(self.image[power], value);
            }
        }
        let rest = form[1..].iter().fold(0, |sum, (m, c)| modular::add(sum, residue(m, c)));
        if !self.vanishes_at(modular::neg(rest), modular::residue(&form[0].1)) {
            return None;
        }
        let quotient = long_division(layout, terms, form, symbol)?;
        self.symbol = None;
        Some(quotient)
    }

    /// Whether the image is zero at `top / bottom`.
    fn vanishes_at(&self, top: u64, bottom: u64) -> bool {
        spend(self.image.len() / 4);
        // Horner's scheme, times `bottom^degree`, needs no inverse.
        let (value, _) = self.image.iter().rev().fold((0, 1), |(value, scale), &c| {
            (modular::dot(value, top, c, scale), modular::mul(scale, bottom))
        });
        value == 0
    }
}

/// A residue for each symbol, with no simple relation between them.
fn scattered(symbol: Symbol) -> u64 {
    let mix = |bits: u64| (bits ^ bits >> 29).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    mix(mix(symbol.0 + 1)) >> 4
}

/// `dividend / form` if that is exact, where `symbol` is the first of the form.
fn long_division<L: Layout>(
    layout: &L,
    mut dividend: &[Term<L::Key>],
    form: &[Term],
    symbol: Symbol,
) -> Option<Terms<L>> {
    /// A later term of the form, negated. The remainder is never formed. Instead, each such term
    /// counts the terms of the quotient whose products with it have been added.
    struct Tail<Key> {
        term: Term<Key>,
        used: usize,
    }
    spend_terms::<L>(2 * dividend.len() * form.len(), dividend);
    let mut tails: SmallVec<[Tail<L::Key>; 4]> =
        form[1..].iter().map(|(m, c)| Tail { term: (layout.key(m), -c), used: 0 }).collect();
    let paid = dividend.len();
    let mut quotient: Terms<L> = Vec::with_capacity(paid);
    loop {
        let next = |tail: &Tail<L::Key>| Some(L::times(&quotient.get(tail.used)?.0, &tail.term.0));
        let first = dividend.first().map(|(key, _)| key.clone());
        let Some(top) = tails.iter().map(next).fold(first, Ord::max) else { return Some(quotient) };
        let mut coefficient = Integer::ZERO;
        if let [(key, c), rest @ ..] = dividend
            && *key == top
        {
            (coefficient, dividend) = (c.clone(), rest);
        }
        for tail in tails.iter_mut() {
            if next(tail).is_some_and(|key| key == top) {
                coefficient += &quotient[tail.used].1 * &tail.term.1;
                tail.used += 1;
            }
        }
        if !coefficient.is_zero() {
            // A division that is not exact can run far past the length of the dividend.
            spend(usize::from(quotient.len() >= paid));
            let (coefficient, remainder) = coefficient.div_rem(&form[0].1);
            quotient
                .push((layout.lowered(&top, symbol).filter(|_| remainder.is_zero())?, coefficient));
        }
    }
}
