//! The log-signature in the Lyndon basis as a form.

use super::{Factor, Form, Slot, Step, Sum};
use crate::{Error, Rational, Result, Tensor, Word, lyndon_coordinate, lyndon_words};

/// The most ways to cut a word of the greatest length, over all such words.
const MAX_CUTS: f64 = 65_536.0;

/// The Lyndon coordinates of the logarithm of `signature`, in `log`. Letters count from 0.
pub fn logarithm(letters: usize, depth: usize) -> Result<Form> {
    let layout = Step::dense(letters, depth)?;
    let cuts = (2.0 * letters as f64).powi(depth as i32) / 2.0;
    if cuts > MAX_CUTS {
        return Err(Error::too_large(format!(
            "the logarithm on {letters} letters at depth {depth} has {cuts} products, past the limit of \
             {MAX_CUTS} in generated code: lower the depth, or use the run-time version"
        )));
    }
    // The logarithm in one letter gives the coefficient of each power.
    let series = (Tensor::<Rational>::one() + Tensor::word([0])).log(depth)?;
    let series: Vec<Rational> =
        (0..=depth).map(|k| series.coefficient(&(0..k).map(|_| 0).collect())).collect();

    let (words, mut form) = (lyndon_words(0..=letters - 1, depth)?, Form::default());
    let (signature, log) =
        (form.array("signature", layout.tracked()), form.array("log", words.len()));
    let entry = |word: &Word| Sum::from(layout.slot(signature, word));
    for (at, word) in words.iter().enumerate() {
        let term = |(word, count): (Word, Rational)| {
            Sum::from(count) * Factor::Group(horner(&series, &word, &entry)).into()
        };
        form.outputs
            .push((Slot::fixed(log, at), lyndon_coordinate(word)?.into_iter().map(term).sum()));
    }
    Ok(form)
}

/// The coefficient of `word` in `Σ series[k] · X^k`, where `X` has no empty word.
fn horner(series: &[Rational], word: &Word, entry: &impl Fn(&Word) -> Sum) -> Sum {
    if word.is_empty() {
        return series[0].clone().into();
    }
    word.splits()
        .skip(1)
        .map(|(prefix, suffix)| horner(&series[1..], &suffix, entry) * entry(&prefix))
        .sum()
}
