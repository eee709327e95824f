//! The sum and the derivative of fractions, each in one pass over their numerators.
//!
//! Both multiply by many linear forms and then try to divide by many. So they pack the monomials
//! once, and remove the content only at the end.

use std::cmp::Ordering;
use std::mem::swap;

use smallvec::SmallVec;

use super::layout::{Layout, Packed, Stored};
use super::terms::{Terms, Trial, combine, load, multiply};
use super::{Factors, Integer, Polynomial, Primitive, Rational, Ring, Symbol};
use crate::budget::spend;

/// The most fractions that are put over a common denominator at once.
pub(super) const AT_ONCE: usize = 4;

/// `scale · numerator / denominator`: a fraction in lowest terms that is not zero.
pub(super) struct Summand<'a> {
    pub scale: &'a Rational,
    pub numerator: &'a Polynomial,
    pub denominator: &'a [(Primitive, u32)],
}

/// A form of a common denominator.
struct Shared<'a> {
    form: &'a Primitive,
    /// Its exponent in each summand, and the greatest of those.
    exponents: [u32; AT_ONCE],
    greatest: u32,
}

/// A numerator under construction, with buffers that its operations reuse.
struct Workspace<'a, L: Layout> {
    layout: &'a L,
    form: Terms<L>,
    spare: Terms<L>,
    trial: Trial,
}

impl<'a, L: Layout> Workspace<'a, L> {
    fn new(layout: &'a L, capacity: usize) -> Self {
        let spare = Vec::with_capacity(capacity);
        Self { layout, form: Vec::new(), spare, trial: Trial::default() }
    }

    /// Multiplies `terms` by a power of `factor`.
    fn multiply(&mut self, terms: &mut Terms<L>, factor: &Primitive, exponent: u32) {
        load(self.layout, &mut self.form, factor.terms());
        for _ in 0..exponent {
            multiply::<L>(&mut self.spare, terms, &self.form);
            swap(terms, &mut self.spare);
        }
    }

    /// Adds `factor · addend` to `terms`.
    fn add(&mut self, terms: &mut Terms<L>, factor: Integer, addend: &Terms<L>) {
        if terms.is_empty() {
            terms.extend(addend.iter().map(|(key, c)| (key.clone(), c * &factor)));
            return;
        }
        let (one, factor) = ((L::Key::default(), Integer::ONE), (L::Key::default(), factor));
        combine::<L>(&mut self.spare, (&one, terms), (&factor, addend));
        swap(terms, &mut self.spare);
    }

    /// Divides the finished `terms` by `form` as often as it goes, at most `exponent` times, and
    /// returns what is left of the exponent.
    fn cancel(&mut self, terms: &mut Terms<L>, form: &Primitive, mut exponent: u32) -> u32 {
        while exponent > 0
            && let Some(quotient) = self.trial.quotient(self.layout, terms, form.terms())
        {
            (*terms, exponent) = (quotient, exponent - 1);
        }
        exponent
    }
}

/// The least common denominator of at most [`AT_ONCE`] summands.
fn common_denominator<'a>(summands: &[Summand<'a>]) -> Vec<Shared<'a>> {
    let mut rest = [&[][..]; AT_ONCE];
    rest.iter_mut().zip(summands).for_each(|(rest, summand)| *rest = summand.denominator);
    let count: usize = rest.iter().map(|forms| forms.len()).sum();
    spend(4 + count / 2);
    let mut shared = Vec::with_capacity(count);
    loop {
        let (mut least, mut exponents) = (None::<&Primitive>, [0; AT_ONCE]);
        for (index, forms) in rest.iter().enumerate() {
            let Some((form, exponent)) = forms.first() else { continue };
            match least.map_or(Ordering::Less, |least| form.cmp(least)) {
                Ordering::Less => (least, exponents) = (Some(form), [0; AT_ONCE]),
                Ordering::Equal => {}
                Ordering::Greater => continue,
            }
            exponents[index] = *exponent;
        }
        let Some(form) = least else { return shared };
        for (forms, exponent) in rest.iter_mut().zip(exponents) {
            *forms = &forms[usize::from(exponent > 0)..];
        }
        shared.push(Shared { form, exponents, greatest: exponents.into_iter().fold(0, u32::max) });
    }
}

/// The sum, in lowest terms, of at most [`AT_ONCE`] summands.
pub(super) fn sum(summands: &[Summand]) -> (Polynomial, Factors) {
    let shared = common_denominator(summands);
    let (mut packed, mut degree) = (Packed::default(), 0);
    // Without a denominator the sum is one merge, which does not repay the packing.
    if !shared.is_empty() {
        for (index, summand) in summands.iter().enumerate() {
            let missing = shared.iter().map(|s| u64::from(s.greatest - s.exponents[index]));
            let own = packed.admit(summand.numerator.primitive.terms());
            degree = degree.max(own + missing.sum::<u64>());
        }
        for Shared { form, .. } in &shared {
            degree = degree.max(packed.admit(form.terms()));
        }
        if packed.fit(degree) {
            return sum_in(&packed, summands, &shared);
        }
    }
    sum_in(&Stored, summands, &shared)
}

fn sum_in<L: Layout>(layout: &L, summands: &[Summand], shared: &[Shared]) -> (Polynomial, Factors) {
    let contents: SmallVec<[Rational; AT_ONCE]> =
        summands.iter().map(|summand| summand.scale * &summand.numerator.content).collect();
    let unit = Rational::common_unit(&contents);
    let longest = summands.iter().map(|summand| summand.numerator.primitive.terms().len()).max();
    let capacity = 2 * longest.unwrap_or(0) + shared.len();
    let mut space = Workspace::new(layout, capacity);
    let (mut total, mut terms) = (Vec::with_capacity(capacity), Vec::with_capacity(capacity));
    for (index, (summand, content)) in summands.iter().zip(&contents).enumerate() {
        load(layout, &mut terms, summand.numerator.primitive.terms());
        for s in shared.iter().filter(|s| s.exponents[index] < s.greatest) {
            space.multiply(&mut terms, s.form, s.greatest - s.exponents[index]);
        }
        space.add(&mut total, content.in_units(&unit), &terms);
    }
    if total.is_empty() {
        return Default::default();
    }
    spend(total.len() / 4);
    // The caller often divides by one more form.
    let mut denominator = Vec::with_capacity(shared.len() + usize::from(!shared.is_empty()));
    for &Shared { form, exponents, greatest } in shared {
        // If one summand alone has the greatest exponent, the form divides all the others.
        let left = match exponents.iter().filter(|&&exponent| exponent == greatest).count() {
            1 => greatest,
            _ => space.cancel(&mut total, form, greatest),
        };
        if left > 0 {
            denominator.push((form.clone(), left));
        }
    }
    let (content, primitive) = Primitive::from_keyed(layout, total);
    (Polynomial { primitive, content: unit * Rational::from(content) }, denominator)
}

/// `f′ + growth · f` in lowest terms, for the fraction `f` and its derivative in `symbol`.
pub(super) fn derivative(
    fraction: (&Polynomial, &Factors),
    symbol: Symbol,
    growth: &Polynomial,
) -> (Polynomial, Factors) {
    let (numerator, denominator) = fraction;
    let mut packed = Packed::default();
    let mut degree =
        packed.admit(numerator.primitive.terms()) + packed.admit(growth.primitive.terms());
    for (form, _) in denominator {
        degree += packed.admit(form.terms());
    }
    match packed.fit(degree) {
        true => derivative_in(&packed, fraction, symbol, growth),
        false => derivative_in(&Stored, fraction, symbol, growth),
    }
}

fn derivative_in<L: Layout>(
    layout: &L,
    (numerator, denominator): (&Polynomial, &Factors),
    symbol: Symbol,
    growth: &Polynomial,
) -> (Polynomial, Factors) {
    spend(4 + denominator.len() / 2);
    let slope = |form: &Primitive| {
        form.terms()
            .iter()
            .find(|(monomial, _)| monomial.exponent(symbol) > 0)
            .map(|(_, c)| c.clone())
    };
    let mut space = Workspace::new(layout, 0);
    // As each form with the symbol gains a power, `value` is the numerator of the fraction so far,
    // and `change` that of its derivative.
    let (mut value, mut change) = (Vec::new(), Vec::new());
    load(layout, &mut value, numerator.primitive.terms());
    load(layout, &mut change, &numerator.primitive.derivative(symbol));
    let mut moving =
        denominator.iter().filter_map(|(form, e)| Some((form, *e, slope(form)?))).peekable();
    while let Some((form, exponent, slope)) = moving.next() {
        space.multiply(&mut change, form, 1);
        space.add(&mut change, slope * Integer::small(-i128::from(exponent)), &value);
        if moving.peek().is_some() || !growth.is_zero() {
            space.multiply(&mut value, form, 1);
        }
    }
    let Rational { numerator: above, denominator: below } = &growth.content;
    if !growth.is_zero() {
        space.multiply(&mut value, &growth.primitive, 1);
        change.iter_mut().for_each(|(_, c)| *c *= below);
        space.add(&mut change, above.clone(), &value);
    }
    if change.is_empty() {
        return Default::default();
    }
    spend(change.len() / 4);
    // A pole in the symbol always grows by one order, so only the other forms can cancel.
    let mut factors = Vec::with_capacity(denominator.len());
    for (form, exponent) in denominator {
        let left = match slope(form) {
            Some(_) => exponent + 1,
            None => space.cancel(&mut change, form, *exponent),
        };
        if left > 0 {
            factors.push((form.clone(), left));
        }
    }
    let (content, primitive) = Primitive::from_keyed(layout, change);
    let content = &numerator.content * Rational::from(content) / Rational::from(below.clone());
    (Polynomial { primitive, content }, factors)
}
