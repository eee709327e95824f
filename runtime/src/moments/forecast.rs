//! The conditional law of a functional `Y = ⟨ℓ, S⟩`, some time `h` ahead.
//!
//! By Chen's identity `Y_{t+h} = Σ_b c_b S'^b`, where `S'` is the signature of the future alone and
//! the *loadings* `c_b = Σ_a ℓ^{ab} exp(−λ^a h) S_t^a` are known today.

use std::collections::HashMap;

use super::covariance::{covariance, packed};
use super::mean::{Letters, Motion, check_horizon, mean};
use super::subwords::Subwords;
use crate::error::first_not_finite;
use crate::{Error, Words};

/// The most distinct subwords of a functional whose variance is computed.
const MAX_SUBWORDS: usize = 2048;
/// The most letters in those subwords together. The work grows as the square of this number.
const MAX_LETTERS: usize = 10_000;

/// What a forecast needs of the future, on the empty word and then the subwords of a list.
#[derive(Clone, Debug)]
pub struct ForecastTables {
    /// `exp(−λ^v h)`.
    pub decay: Vec<f64>,
    /// `E[S'^v]`.
    pub mean: Vec<f64>,
    /// `Cov(S'^v, S'^w)`, as the rows of the lower triangle.
    pub covariance: Vec<f64>,
}

impl ForecastTables {
    /// The tables for the listed `words`, with a rate for each letter. An infinite horizon gives
    /// the stationary law, on the tracked words only.
    pub fn new(words: &Words, rates: &[f64], motion: &Motion, horizon: f64) -> Result<Self, Error> {
        check_horizon(words, rates, horizon)?;
        let subwords = Subwords::new(words, rates, horizon);
        let letters = subwords.nodes.iter().map(|node| node.length as usize).sum();
        Self::check_size(subwords.len() - 1, letters)?;
        let letters = Letters::new(motion, words);
        let (mean, covariance) =
            (mean(&subwords, letters, horizon), covariance(&subwords, letters, horizon));
        if first_not_finite(&mean).or(first_not_finite(&covariance)).is_some() {
            return Err(Error::MomentOverflow);
        }
        Ok(Self { decay: subwords.decays(horizon), mean, covariance })
    }

    /// Refuses too many subwords, or too many letters in them.
    pub fn check_size(subwords: usize, letters: usize) -> Result<(), Error> {
        if subwords <= MAX_SUBWORDS && letters <= MAX_LETTERS {
            return Ok(());
        }
        Err(Error::ForecastTooLarge { subwords, letters, limits: [MAX_SUBWORDS, MAX_LETTERS] })
    }

    /// The mean and the variance of `Σ loadings[b] · S'^b`.
    pub fn moments(&self, loadings: &[f64]) -> [f64; 2] {
        let dot = |left: &[f64], right: &[f64]| {
            // Four running sums, so that the additions overlap.
            let ((lefts, left_rest), (rights, right_rest)) =
                (left.as_chunks::<4>(), right.as_chunks::<4>());
            let sums = lefts
                .iter()
                .zip(rights)
                .fold([0.0; 4], |sums, (x, y)| std::array::from_fn(|k| sums[k] + x[k] * y[k]));
            sums.iter().sum::<f64>()
                + left_rest.iter().zip(right_rest).map(|(x, y)| x * y).sum::<f64>()
        };
        let share = |word: usize| {
            let (row, own) = (&self.covariance[packed(word, 0)..], loadings[word]);
            own * (2.0 * dot(&row[..word], &loadings[..word]) + row[word] * own)
        };
        let loaded = (1..loadings.len()).filter(|&word| loadings[word] != 0.0);
        [dot(loadings, &self.mean), loaded.map(share).sum()]
    }
}

/// The loadings of any functional, as a loop over the splits of its words.
#[derive(Clone, Debug)]
pub struct ForecastLoops {
    /// The subwords that the loadings belong to, the empty word first.
    words: Vec<Vec<usize>>,
    /// The loadings of the empty state.
    constants: Vec<f64>,
    /// For each term: the loading, the position in the state, and its factor.
    terms: Vec<(usize, usize, f64)>,
}

impl ForecastLoops {
    /// For the listed `words` with these `coefficients`, reading a state of `tracked` words.
    pub fn new(
        (words, coefficients): (&Words, &[f64]),
        tracked: &Words,
        rates: &[f64],
        horizon: f64,
    ) -> Result<Self, Error> {
        check_horizon(words, rates, horizon)?;
        let subwords = Subwords::new(words, rates, horizon);
        let (spelled, decays) = (spell(words, subwords.len()), subwords.decays(horizon));
        let listed =
            if tracked.is_dense() { Vec::new() } else { spell(tracked, tracked.tracked() + 1) };
        let listed: HashMap<&Vec<usize>, usize> = listed.iter().skip(1).zip(0..).collect();
        let position = |word: &Vec<usize>| {
            let position =
                if tracked.is_dense() { tracked.index(word) } else { listed.get(word).copied() };
            let problem = "is not among the words that the transform tracks";
            position.ok_or_else(|| Error::Word { word: word.clone(), problem: problem.into() })
        };

        let (mut constants, mut terms, mut splits) =
            (vec![0.0; subwords.len()], Vec::new(), Vec::new());
        for (word, &coefficient) in words.positions().into_iter().flatten().zip(coefficients) {
            position(&spelled[word + 1])?;
            constants[word + 1] = coefficient;
            if horizon.is_finite() {
                subwords.split(word + 1, &mut splits);
                for &[prefix, suffix] in &splits[1..] {
                    terms.push((suffix, position(&spelled[prefix])?, coefficient * decays[prefix]));
                }
            }
        }
        Ok(Self { words: spelled, constants, terms })
    }

    /// The word of each loading.
    pub fn words(&self) -> &[Vec<usize>] {
        &self.words
    }

    /// The loadings, given the present `state`.
    pub fn loadings(&self, state: &[f64]) -> Vec<f64> {
        let mut loadings = self.constants.clone();
        self.terms.iter().for_each(|&(word, at, factor)| loadings[word] += factor * state[at]);
        loadings
    }
}

/// The letters of the first `count` nodes.
fn spell(words: &Words, count: usize) -> Vec<Vec<usize>> {
    let mut spelled = vec![Vec::new()];
    for node in &words.nodes()[1..count] {
        let letter = words.shape().first_letter() + node.slot as usize;
        spelled.push([spelled[node.parent as usize].as_slice(), &[letter]].concat());
    }
    spelled
}
