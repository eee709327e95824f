//! The expected signature of standard Brownian motion and time, as three forms.

use super::{Factor, Form, Slot, Step, Sum, linear};
use crate::{
    Brownian, Error, Rates, Rational, Result, Ring, Symbol, Tensor, Word, product_coefficient,
};

/// The most words. A kernel returns them all, on the stack.
const MAX_LEN: usize = 8192;

/// Forms that write `mean`, which holds all words to the depth in storage order. Those whose mean
/// is always zero are neither read nor written. `rates` and `decay` have an entry per letter.
///
/// The closed form at a finite horizon cancels. Iterating `series` and then `double` does not.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ExpectedForms {
    /// The stationary mean, the fixed point of `ΛE = E ⊗ x` for the direction `x` of the motion.
    pub stationary: Form,
    /// `E ← 1 + step · (E ⊗ x − ΛE)`: one step of Horner's scheme for the Taylor series in `h`.
    pub series: Form,
    /// `E ← D_h E ⊗ E`, which doubles the horizon.
    pub double: Form,
}

impl ExpectedForms {
    /// The forms for the letters `0..=dim`.
    pub fn new(dim: usize, depth: usize) -> Result<Self> {
        let layout = Step::dense(dim.saturating_add(1), depth)?;
        if layout.tracked() > MAX_LEN {
            return Err(Error::too_large(format!(
                "the signature has {} words, past the limit of {MAX_LEN} for a generated mean: lower the \
                 depth, or use the run-time version",
                layout.tracked()
            )));
        }
        let direction: Tensor<Rational> =
            Brownian::new(&Rates::symbolic(), dim)?.direction().to_rational()?;
        let support = direction.exp(depth)?;

        // Every form has `mean` first and an array of the letters second.
        let form = |letters: &'static str, value: &dyn Fn(&Word) -> Sum| {
            let mut form = Form::default();
            let (mean, _) = (form.array("mean", layout.tracked()), form.array(letters, dim + 1));
            form.outputs = support
                .words()
                .skip(1)
                .map(|word| (layout.slot(mean, word), value(word)))
                .collect();
            form
        };
        let mean = |word: &Word| match word.is_empty() {
            true => Sum::from(Rational::one()),
            false if support.coefficient(word).is_zero() => Sum::default(),
            false => layout.slot(0, word).into(),
        };
        let slope = |word: &Word| Sum::from(direction.coefficient(word));
        let decay = |word: &Word| {
            word.letters()
                .iter()
                .map(|&letter| Sum::from(Slot::fixed(1, letter.into())))
                .product::<Sum>()
        };

        let mut series = form("rates", &|word| {
            let fading =
                Sum::from(-Rational::one()) * Factor::Group(rate(word)).into() * mean(word);
            (product_coefficient(word, mean, slope) + fading) * Slot::fixed(2, 0).into()
        });
        series.array("step", 1);
        Ok(Self {
            stationary: form("rates", &|word| stationary(word, &direction)),
            double: form("decay", &|word| {
                product_coefficient(word, |prefix| decay(prefix) * mean(prefix), mean)
            }),
            series,
        })
    }
}

/// `λ^v`.
fn rate(word: &Word) -> Sum {
    let letters =
        word.letters().iter().map(|&letter| (Symbol::rate(letter), Slot::fixed(1, letter.into())));
    linear(&Rates::symbolic().of(word), letters)
}

fn stationary(word: &Word, direction: &Tensor<Rational>) -> Sum {
    if word.is_empty() {
        return Rational::one().into();
    }
    let splits = word.splits().map(|(prefix, suffix)| (prefix, direction.coefficient(&suffix)));
    let forcing = splits
        .filter(|(_, slope)| !slope.is_zero())
        .map(|(prefix, slope)| stationary(&prefix, direction) * slope.into());
    forcing.sum::<Sum>() * Factor::Reciprocal(rate(word)).into()
}
