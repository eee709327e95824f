//! The value of a functional, and its conditional mean and variance, as forms.

use std::collections::BTreeMap;

use super::{Factor, Form, Slot, Step, Sum};
use crate::{Error, Rational, Result, Ring, Tensor, Word};

/// The most distinct suffixes of the functional's words. The variance has a term for each pair.
const MAX_SUFFIXES: usize = 128;

/// Forms on `state`, which holds the prefixes of a functional's words as a [`Step`] does.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ForecastForms {
    /// The words.
    pub step: Step,
    /// The functional now, in `value`.
    pub value: Form,
    /// The mean and the variance of the functional, without its constant, `h` ahead, in `moments`.
    ///
    /// It reads three tables on the empty word and then [`Step::subwords`]: `decay`, `exp(−λ^v h)`;
    /// `mean`, the expected signature over `h`; and `covariance`, the rows of the lower triangle of
    /// that signature's covariance.
    pub moments: Form,
}

impl ForecastForms {
    /// The forms for `functional`, whose letters are at most `dim`.
    pub fn new(dim: usize, functional: &Tensor<Rational>) -> Result<Self> {
        let words: Vec<Word> =
            functional.words().filter(|word| !word.is_empty()).cloned().collect();
        let step = Step::listed(dim + 1, &words)?;
        let (mut value, mut moments) = (Form::default(), Form::default());
        let (state, result) = (value.array("state", step.tracked()), value.array("value", 1));
        let entry = |word: &Word| {
            if word.is_empty() { Rational::one().into() } else { Sum::from(step.slot(state, word)) }
        };
        let terms = functional.iter().map(|(word, c)| Sum::from(c.clone()) * entry(word));
        value.outputs.push((Slot::fixed(result, 0), terms.sum()));

        let count = step.subwords()?.len() + 1;
        let packed = |row: usize, column: usize| row * (row + 1) / 2 + column;
        moments.array("state", step.tracked());
        let (decay, mean) = (moments.array("decay", count), moments.array("mean", count));
        let (covariance, result) =
            (moments.array("covariance", packed(count, 0)), moments.array("moments", 2));
        let place =
            |word: &Word| if word.is_empty() { 0 } else { step.slot(decay, word).offset + 1 };

        // Chen's identity makes the future value `Σ loading_b · S'^b`, with `S'` independent of
        // today.
        let mut loadings = BTreeMap::<usize, Sum>::new();
        for word in &words {
            for (prefix, suffix) in word.splits() {
                let mut term = Sum::from(functional.coefficient(word));
                if !prefix.is_empty() {
                    term = term
                        * Factor::Group(
                            Sum::from(Slot::fixed(decay, place(&prefix))) * entry(&prefix),
                        )
                        .into();
                }
                loadings.entry(place(&suffix)).or_default().0.extend(term.0);
            }
        }
        if loadings.len() > MAX_SUFFIXES {
            return Err(Error::too_large(format!(
                "the functional's words have {} suffixes, past the limit of {MAX_SUFFIXES} in generated \
                 code: use fewer words, or the run-time version",
                loadings.len()
            )));
        }
        let loading = |b: usize| Sum::from(Factor::Group(loadings[&b].clone()));
        let random = || loadings.keys().copied().filter(|&b| b > 0);
        let share = |b: usize| {
            let pair = |c: usize| Sum::from(Slot::fixed(covariance, packed(b, c))) * loading(c);
            let earlier = random().take_while(|&c| c < b).map(pair).sum::<Sum>();
            Sum::from(Factor::Group(earlier + pair(b) * Rational::new(1, 2).into())) * loading(b)
        };
        let expected =
            loading(0) + random().map(|b| Sum::from(Slot::fixed(mean, b)) * loading(b)).sum();
        let variance =
            Sum::from(Rational::from(2)) * Factor::Group(random().map(share).sum()).into();
        moments.outputs =
            vec![(Slot::fixed(result, 0), expected), (Slot::fixed(result, 1), variance)];
        Ok(Self { step, value, moments })
    }
}
