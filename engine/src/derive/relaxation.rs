//! The equation `m′ = −λ m + f` with `m(0) = 0`, for the many means that share a few rates `λ`.
//!
//! A term `c · exp(−p τ)` of `f` gives the *forced* term `c / (λ − p) · exp(−p τ)` of `m`. The
//! *free* term, a multiple of `exp(−λ τ)`, makes the solution start at 0.

use std::borrow::Cow;

use rustc_hash::{FxHashMap, FxHashSet};

use super::product::LetterCounts;
use crate::budget::spend;
use crate::ring::{Accumulator, Polynomial, Primitive, RationalFunction};
use crate::{Expr, Rates, Rational, Ring, Symbol};

/// The number of a rate in [`Relaxation`].
pub(super) type RateId = usize;

/// The exponents and coefficients of a formula, in its order.
pub(super) type Terms = Vec<(Polynomial, RationalFunction)>;

struct Rate {
    value: Polynomial,
    /// `−λ τ`.
    exponent: Polynomial,
    /// `λ − p` for each exponent that has occurred, where `p` is the rate at which it falls.
    gaps: FxHashMap<Polynomial, Polynomial>,
}

/// The rates that have occurred, and their differences.
pub(super) struct Relaxation<'a> {
    of_letters: &'a Rates,
    /// `τ`, the elapsed time.
    time: Symbol,
    rates: Vec<Rate>,
    ids: FxHashMap<LetterCounts, RateId>,
    /// `−λ` for the exponent of each rate.
    growths: FxHashMap<Polynomial, Polynomial>,
    /// One copy of each linear form, so that equal ones compare by their address.
    forms: FxHashSet<Primitive>,
}

impl<'a> Relaxation<'a> {
    pub fn new(of_letters: &'a Rates, time: Symbol) -> Self {
        Self {
            of_letters,
            time,
            rates: Vec::new(),
            ids: Default::default(),
            growths: Default::default(),
            forms: Default::default(),
        }
    }

    /// The sum of the rates of these letters.
    pub fn id(&mut self, letters: LetterCounts) -> RateId {
        if let Some(&id) = self.ids.get(&letters) {
            return id;
        }
        let terms =
            letters.iter().map(|&(letter, n)| self.of_letters.of_letter(letter).scaled(&n.into()));
        let value = self.shared(terms.sum());
        let mut exponent = self.shared(&value * Polynomial::from(self.time));
        exponent.content = -exponent.content;
        self.growths.insert(exponent.clone(), -&value);
        self.rates.push(Rate { value, exponent, gaps: FxHashMap::default() });
        self.ids.insert(letters, self.rates.len() - 1);
        self.rates.len() - 1
    }

    pub fn rate(&self, id: RateId) -> &Polynomial {
        &self.rates[id].value
    }

    fn shared(&mut self, mut polynomial: Polynomial) -> Polynomial {
        match self.forms.get(&polynomial.primitive) {
            Some(known) => polynomial.primitive = known.clone(),
            None => drop(self.forms.insert(polynomial.primitive.clone())),
        }
        polynomial
    }

    /// The rate plus that at which `exponent` grows.
    fn gap(&mut self, id: RateId, exponent: &Polynomial) -> Polynomial {
        spend(1);
        if let Some(gap) = self.rates[id].gaps.get(exponent) {
            return gap.clone();
        }
        let growth = match self.growths.get(exponent) {
            Some(growth) => growth,
            None => &exponent.derivative(self.time),
        };
        let gap = self.shared(self.rate(id) + growth);
        self.rates[id].gaps.insert(exponent.clone(), gap.clone());
        gap
    }

    /// One rate minus another.
    pub fn difference(&mut self, id: RateId, other: RateId) -> Polynomial {
        self.gap(id, &self.rates[other].exponent.clone())
    }

    /// The solution for a `forcing`. `free` is the coefficient of `exp(−λ τ)`, if it is known.
    pub fn solve(&mut self, id: RateId, forcing: Terms, free: Option<Terms>) -> Expr {
        let mut terms = forcing;
        for (exponent, c) in &mut terms {
            match self.gap(id, exponent) {
                gap if gap.is_zero() || c.numerator.contains(self.time) => {
                    *c = c.antiderivative(self.time, &gap);
                }
                gap => c.divide(&gap),
            }
        }
        for (constant, c) in free.unwrap_or_else(|| self.opposite_at_start(&terms)) {
            let exponent = constant + &self.rates[id].exponent;
            terms.insert(terms.partition_point(|(other, _)| *other < exponent), (exponent, c));
        }
        Expr::from_terms(terms)
    }

    /// Minus the sum of `terms` at `τ = 0`.
    fn opposite_at_start(&self, terms: &Terms) -> Terms {
        let (mut sum, zero) = (Accumulator::default(), Polynomial::zero());
        for (exponent, c) in terms {
            let c = match c.numerator.contains(self.time) {
                true => Cow::Owned(c.at(self.time, &zero)),
                false => Cow::Borrowed(c),
            };
            let exponent =
                match exponent.primitive.terms().iter().all(|(m, _)| m.exponent(self.time) > 0) {
                    true => Cow::Borrowed(&zero),
                    false => Cow::Owned(
                        exponent.substitute(&|s| (s == self.time).then(Polynomial::zero)),
                    ),
                };
            sum.add_term(Rational::from(-1), c, exponent);
        }
        sum.terms()
    }
}
