//! The tables of a step as forms, for code that has no runtime to make them.

use super::{Form, Slot, Step, Sum, linear};
use crate::{Letter, Rates, Rational, Result, Ring, Symbol, Word, product_coefficient};

/// Forms that write `table`, which has an entry for each word of a step.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Tables {
    /// `λ^v`, from `rates` with an entry per letter.
    pub rates: Form,
    /// The product of `factors` over the letters of `v`.
    pub products: Form,
    /// `W ← 1 + step · (W ⊗ x − ΛW)`, where `x` is the sum of the letters and `rates` has `λ^v h`.
    /// That is one step of Horner's scheme for the Taylor series of the weights `w_v(h)`.
    pub series: Form,
}

impl Step {
    /// The forms, with loops as in [`form`](Self::form). A list must track all its subwords.
    pub fn tables(&self, unrolled: usize) -> Result<Tables> {
        let looped = self.looped(unrolled);
        let words = self.targets(looped)?;
        // Every form has `table` first and its input second.
        let form = |input: &'static str, len: usize, value: &dyn Fn(&Word) -> Sum| {
            let mut form = Form { loops: vec![self.letters(); looped], ..Form::default() };
            let (table, _) = (form.array("table", self.tracked()), form.array(input, len));
            form.outputs = words.iter().map(|word| (self.slot(table, word), value(word))).collect();
            form
        };
        let rate = |word: &Word| {
            let entry = |&letter: &Letter| (Symbol::rate(letter), self.letter_slot(1, letter));
            linear(&Rates::symbolic().of(word), word.letters().iter().map(entry))
        };
        let product = |word: &Word| {
            word.letters().iter().map(|&letter| Sum::from(self.letter_slot(1, letter))).product()
        };
        let weight = |word: &Word| match word.is_empty() {
            true => Sum::from(Rational::one()),
            false => self.slot(0, word).into(),
        };
        let slope = |word: &Word| Sum::from(Rational::from(i64::from(word.len() == 1)));
        let mut series = form("rates", self.tracked(), &|word| {
            let fading = Sum::from(-Rational::one()) * self.slot(1, word).into() * weight(word);
            (product_coefficient(word, weight, slope) + fading) * Slot::fixed(2, 0).into()
        });
        series.array("step", 1);
        let (rates, products) =
            (form("rates", self.letters(), &rate), form("factors", self.letters(), &product));
        Ok(Tables { rates, products, series })
    }
}
