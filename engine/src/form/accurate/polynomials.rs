//! Polynomials and rational functions as sums of a form, with their shared parts.

use std::collections::{BTreeMap, HashMap};

use super::AccurateForm;
use crate::budget::spend;
use crate::form::{Factor, Slot, Sum, Term};
use crate::ring::{Polynomial, Primitive, RationalFunction, linear_factors};
use crate::{Rational, Ring, Symbol};

/// An accurate form while it is written, and what it already holds.
pub(super) struct Writer {
    pub accurate: AccurateForm,
    polynomials: HashMap<Primitive, Slot>,
    powers: HashMap<(Factor, u32), Slot>,
}

impl Writer {
    /// Starts a form in `symbols`, which are in order.
    pub fn new(symbols: Vec<Symbol>) -> Self {
        let mut accurate = AccurateForm {
            form: crate::form::Form::default(),
            symbols,
            constants: Vec::new(),
            inversions: Vec::new(),
            cancelling: Vec::new(),
        };
        accurate.form.array("arguments", accurate.symbols.len());
        for name in ["constants", "inverses", "shared", "operands", "results"] {
            accurate.form.array(name, 0);
        }
        Self { accurate, polynomials: HashMap::new(), powers: HashMap::new() }
    }

    /// Adds an entry to an array.
    pub fn next_slot(&mut self, array: usize) -> Slot {
        let len = &mut self.accurate.form.arrays[array].len;
        *len += 1;
        Slot::fixed(array, *len - 1)
    }

    /// Adds an entry to an array, with its value.
    pub fn assign(&mut self, array: usize, value: Sum) -> Slot {
        let slot = self.next_slot(array);
        self.accurate.form.outputs.push((slot.clone(), value));
        slot
    }

    /// A rational function in factors, so that its zeros and poles on hyperplanes are exact.
    pub fn rational(&mut self, function: &RationalFunction) -> Sum {
        if function.is_zero() {
            return Sum::default();
        }
        let (linear, rest) = linear_factors(&function.numerator.primitive);
        let mut factors = Vec::new();
        for (form, exponent) in linear.iter().chain((!rest.is_constant()).then_some(&(rest, 1))) {
            let base = Factor::Input(self.primitive(form));
            factors.push(self.power(base, *exponent));
        }
        for (form, exponent) in &function.denominator {
            let base = Factor::Reciprocal(self.primitive(form).into());
            factors.push(self.power(base, *exponent));
        }
        Sum(vec![Term { coefficient: function.numerator.content.clone(), factors }])
    }

    /// A polynomial by Horner's rule, and no note of whether it cancels.
    pub fn horner(&mut self, polynomial: &Polynomial) -> Sum {
        spend(4 * polynomial.primitive.terms().len());
        let terms = polynomial.terms().map(|(monomial, c)| (monomial.powers().collect(), c));
        self.nested(terms.collect())
    }

    /// Where the value of a polynomial that is not constant is.
    fn primitive(&mut self, primitive: &Primitive) -> Slot {
        if let Some(slot) = self.polynomials.get(primitive) {
            return slot.clone();
        }
        let polynomial = Polynomial::from(primitive.clone());
        let value = self.horner(&polynomial);
        let slot = self.assign(AccurateForm::SHARED, value);
        let is_positive = |symbol: Symbol| symbol <= Symbol::MU || symbol >= Symbol::T;
        let has_one_sign = polynomial.terms().all(|(_, coefficient)| !coefficient.is_negative())
            && primitive.symbols().all(is_positive);
        if primitive.terms().len() > 1 && !has_one_sign {
            self.accurate.cancelling.push(slot.offset);
        }
        self.polynomials.insert(primitive.clone(), slot.clone());
        slot
    }

    /// Horner's rule in the last symbol of `terms`, whose powers are in the order of the symbols.
    fn nested(&mut self, terms: Vec<(Vec<(Symbol, u32)>, Rational)>) -> Sum {
        let last_symbols = terms.iter().filter_map(|(powers, _)| Some(powers.last()?.0));
        let Some(symbol) = last_symbols.max() else {
            return terms.into_iter().map(|(_, constant)| Sum::from(constant)).sum();
        };
        let mut by_power = BTreeMap::<u32, Vec<_>>::from([(0, Vec::new())]);
        for (mut powers, coefficient) in terms {
            let power = powers.pop_if(|(last, _)| *last == symbol).map_or(0, |(_, power)| power);
            by_power.entry(power).or_default().push((powers, coefficient));
        }
        let place = self.accurate.symbols.partition_point(|&known| known < symbol);
        let argument = Factor::Input(Slot::fixed(AccurateForm::ARGUMENTS, place));
        let (mut sum, mut higher) = (Sum::default(), None);
        for (power, terms) in by_power.into_iter().rev() {
            if let Some(higher) = higher {
                sum = grouped(sum);
                sum.0[0].factors.push(self.power(argument.clone(), higher - power));
            }
            if !terms.is_empty() {
                sum = sum + grouped(self.nested(terms));
            }
            higher = Some(power);
        }
        sum
    }

    /// A power by repeated squaring, with each step shared.
    fn power(&mut self, base: Factor, exponent: u32) -> Factor {
        if exponent == 1 {
            return base;
        }
        let key = (base.clone(), exponent);
        if !self.powers.contains_key(&key) {
            let halves = [exponent / 2, exponent - exponent / 2];
            let factors = halves.map(|half| self.power(base.clone(), half)).into();
            let product = Sum(vec![Term { coefficient: Rational::one(), factors }]);
            let slot = self.assign(AccurateForm::SHARED, product);
            self.powers.insert(key.clone(), slot);
        }
        Factor::Input(self.powers[&key].clone())
    }
}

/// `sum` as at most one term, in parentheses if it needs them.
pub(super) fn grouped(sum: Sum) -> Sum {
    if sum.0.len() > 1 { Factor::Group(sum).into() } else { sum }
}
