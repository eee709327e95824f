//! The expected signature, which obeys `E' = −ΛE + E ⊗ (0 + Σ b_i i + ½ Σ q_ij ij)`.

use super::subwords::Subwords;
use crate::error::first_not_finite;
use crate::{Error, Plan, Words};

/// Terms of the series beyond the leading one, when rate times duration is at most ½.
const TERMS: usize = 16;

/// A Brownian motion.
#[derive(Clone, Debug, PartialEq)]
pub struct Motion {
    /// `b`, an entry per channel.
    pub drift: Vec<f64>,
    /// `q`, by rows.
    pub covariance: Vec<f64>,
}

/// A [`Motion`] on the slots of an alphabet, which may begin with time.
#[derive(Clone, Copy)]
pub(super) struct Letters<'a> {
    motion: &'a Motion,
    time_slots: usize,
}

impl<'a> Letters<'a> {
    pub fn new(motion: &'a Motion, words: &Words) -> Self {
        Self { motion, time_slots: usize::from(words.shape().time_letter) }
    }

    fn drift(self, slot: u32) -> f64 {
        (slot as usize).checked_sub(self.time_slots).map_or(1.0, |i| self.motion.drift[i])
    }

    pub fn covariance(self, first: u32, second: u32) -> f64 {
        match [first, second].map(|slot| (slot as usize).checked_sub(self.time_slots)) {
            [Some(i), Some(j)] => self.motion.covariance[i * self.motion.drift.len() + j],
            _ => 0.0,
        }
    }

    /// The two prefixes whose means drive the mean of `word`, and their factors.
    pub fn sources(self, subwords: &Subwords, word: usize) -> [(usize, f64); 2] {
        let node = subwords.nodes[word];
        let parent = subwords.nodes[node.parent as usize];
        let drift = if node.length < 1 { 0.0 } else { self.drift(node.slot) };
        let spread = if node.length < 2 { 0.0 } else { self.covariance(parent.slot, node.slot) };
        [(node.parent as usize, drift), (parent.parent as usize, spread / 2.0)]
    }
}

/// Solves a linear equation `x' = Ax` to `horizon`, where `A` is nilpotent of `order` but for a
/// diagonal of size at most `fastest`.
///
/// `series(x, s)` must set `x ← x(0) + s A x`. `double(x, h)` must turn `x(h)` into `x(2h)`, and
/// tell whether further doubling can still matter.
pub fn at_horizon<X: ?Sized>(
    x: &mut X,
    (horizon, fastest, order): (f64, f64, usize),
    mut series: impl FnMut(&mut X, f64),
    mut double: impl FnMut(&mut X, f64) -> bool,
) {
    let mut part = horizon;
    while part * fastest.min(f64::MAX) > 0.5 {
        part /= 2.0;
    }
    (1..=order + TERMS).rev().for_each(|term| series(x, part / term as f64));
    while part < horizon && double(x, part) {
        part *= 2.0;
    }
}

/// Refuses a stationary law in which a word begins with a letter that never fades.
fn check_stationary(words: &Words, rates: &[f64]) -> Result<(), Error> {
    let slot =
        |word: usize| if words.is_dense() { word } else { words.nodes()[word + 1].slot as usize };
    match words.level(1).map(slot).find(|&slot| rates[slot] == 0.0) {
        Some(slot) => Err(Error::Diverges(words.shape().first_letter() + slot)),
        None => Ok(()),
    }
}

/// The mean of the words of a result, `horizon` after the start of `plan`. It may be infinite.
pub fn expected_signature(plan: &Plan, motion: &Motion, horizon: f64) -> Result<Vec<f64>, Error> {
    let words = plan.words();
    check_horizon(words, plan.rates(), horizon)?;
    let subwords = Subwords::new(words, plan.rates(), horizon);
    let mut mean = mean(&subwords, Letters::new(motion, words), horizon);
    if let Some(start) = plan.nonempty_start().filter(|_| horizon.is_finite()) {
        let mut faded = subwords.decays(horizon);
        faded[1..].iter_mut().zip(start).for_each(|(decay, value)| *decay *= value);
        faded.truncate(start.len() + 1);
        prepend(&subwords, &faded, &mut mean);
    }
    let mut result = vec![0.0; words.shown()];
    words.show(&mean[1..=words.tracked()], &mut result);
    first_not_finite(&result).map_or(Ok(result), |_| Err(Error::MomentOverflow))
}

/// Refuses a horizon that is negative or NaN, or infinite if there is no stationary law.
pub fn check_horizon(words: &Words, rates: &[f64], horizon: f64) -> Result<(), Error> {
    match horizon {
        f64::INFINITY => check_stationary(words, rates),
        0.0.. => Ok(()),
        _ => Err(Error::Horizon(horizon)),
    }
}

/// The mean of each subword, from the empty state.
pub(super) fn mean(subwords: &Subwords, letters: Letters<'_>, horizon: f64) -> Vec<f64> {
    let mut mean = vec![0.0; subwords.len()];
    mean[0] = 1.0;
    let forcing = |mean: &[f64], word: usize| -> f64 {
        letters.sources(subwords, word).iter().map(|&(source, factor)| factor * mean[source]).sum()
    };
    if horizon.is_infinite() {
        (1..mean.len()).for_each(|word| mean[word] = forcing(&mean, word) / subwords.rates[word]);
        return mean;
    }
    let series = |mean: &mut [f64], step: f64| {
        for word in (1..mean.len()).rev() {
            mean[word] = step * forcing(mean, word) - step * subwords.rates[word] * mean[word];
        }
    };
    let double = |mean: &mut [f64], part: f64| double(subwords, &subwords.decays(part), mean);
    at_horizon(
        mean.as_mut_slice(),
        (horizon, subwords.fastest(), subwords.longest),
        series,
        double,
    );
    mean
}

/// `E_{2h} = D_h E_h ⊗ E_h`. Tells whether the first half counted and the result is finite.
pub(super) fn double(subwords: &Subwords, decays: &[f64], mean: &mut [f64]) -> bool {
    let faded: Vec<f64> = decays.iter().zip(&*mean).map(|(decay, value)| decay * value).collect();
    prepend(subwords, &faded, mean);
    decays[1..].iter().any(|&decay| decay > 0.0) && first_not_finite(mean).is_none()
}

/// `later ← earlier ⊗ later` on the words of `earlier`.
fn prepend(subwords: &Subwords, earlier: &[f64], later: &mut [f64]) {
    let (old, mut splits) = (later.to_vec(), Vec::new());
    for (word, value) in later[..earlier.len()].iter_mut().enumerate() {
        subwords.split(word, &mut splits);
        *value = splits.iter().map(|&[prefix, suffix]| earlier[prefix] * old[suffix]).sum();
    }
}
