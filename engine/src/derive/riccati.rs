//! The Riccati system behind characteristic functions.

use std::collections::{BTreeMap, BTreeSet};

use crate::budget::{limited, spend};
use crate::{Error, Letter, Rational, Result, Ring, Tensor, Word};

/// One component of `F(ψ) = ψ|0 + ½ Σ ψ|ii + ½ Σ (ψ|i) ш (ψ|i)`. Indices are positions in
/// [`Riccati::words`].
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct RiccatiEquation {
    /// The terms `c · ψ[j]` as `(j, c)`, in order.
    pub linear: Vec<(usize, Rational)>,
    /// The terms `c · ψ[j] · ψ[k]` as `(j, k, c)` with `j ≤ k`, in order.
    pub quadratic: Vec<(usize, usize, Rational)>,
}

/// The system `dψ^v/dt = −λ^v ψ^v + F(ψ)^v` for standard time-augmented Brownian motion.
///
/// From `ψ(0) = iℓ`, `exp(ψ^∅(T))` is the characteristic function of `⟨ℓ, S⟩` at horizon `T`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Riccati {
    words: Vec<Word>,
    equations: Vec<RiccatiEquation>,
    closed: bool,
}

impl Riccati {
    /// The system for every word over the letters `0..=dim` to `depth`.
    pub fn all_words(dim: usize, depth: usize) -> Result<Self> {
        limited(|| Self::closure(Word::all(0..=dim, depth)?, depth))
    }

    /// The system for the words to `depth` that can become non-zero, starting from `functional`.
    pub fn reachable<R: Ring>(functional: &Tensor<R>, depth: usize) -> Result<Self> {
        Word::check_length("depth", depth)?;
        if depth < functional.depth() {
            return Err(Error::invalid(format!(
                "depth: expected at least {}, the length of the functional's longest word, received {depth}",
                functional.depth()
            )));
        }
        limited(|| Self::closure(functional.words().cloned().collect(), depth))
    }

    /// Visits each word once, records the terms that it feeds, and visits the words that they reach.
    fn closure(start: Vec<Word>, depth: usize) -> Result<Self> {
        let mut seen: BTreeSet<Word> = start.into_iter().chain([Word::empty()]).collect();
        let (mut pending, mut closed) = (seen.clone(), true);
        // The terms as (target, factor, second factor, coefficient).
        let mut terms = Vec::<(Word, Word, Option<Word>, Rational)>::new();
        // For each channel, the visited words that end with it, without it.
        let mut stems = BTreeMap::<Letter, BTreeSet<Word>>::new();
        let half = Rational::new(1, 2);
        while let Some(word) = pending.pop_first() {
            let Some((stem, last)) = word.split_last() else { continue };
            let first_new = terms.len();
            if last == 0 {
                terms.push((stem, word, None, Rational::one()));
            } else {
                terms.extend(
                    stem.strip_suffix(&[last].into())
                        .map(|target| (target, word.clone(), None, half.clone())),
                );
                let others = stems.entry(last).or_default();
                others.insert(stem.clone());
                for other in others.iter() {
                    if stem.len() + other.len() > depth {
                        closed = false;
                        break;
                    }
                    for (target, count) in stem.shuffle(other)? {
                        let coefficient = if *other == stem { count * &half } else { count };
                        terms.push((target, word.clone(), Some(other.appended(last)), coefficient));
                    }
                }
            }
            spend(16 * (terms.len() - first_new));
            pending.extend(
                terms[first_new..]
                    .iter()
                    .map(|term| term.0.clone())
                    .filter(|target| seen.insert(target.clone())),
            );
        }
        let words: Vec<Word> = seen.into_iter().collect();
        let index = |word: &Word| words.binary_search(word).expect("every word of a term was seen");
        let mut equations = vec![RiccatiEquation::default(); words.len()];
        for (target, first, second, c) in terms {
            let (equation, j) = (&mut equations[index(&target)], index(&first));
            match second.as_ref().map(index) {
                Some(k) => equation.quadratic.push((j.min(k), j.max(k), c)),
                None => equation.linear.push((j, c)),
            }
        }
        for equation in &mut equations {
            equation.linear.sort();
            equation.quadratic.sort();
        }
        Ok(Self { words, equations, closed })
    }

    /// The unknowns in storage order. The first is the empty word.
    pub fn words(&self) -> &[Word] {
        &self.words
    }

    /// `F(ψ)^v` for each of the [`words`](Self::words).
    pub fn equations(&self) -> &[RiccatiEquation] {
        &self.equations
    }

    /// Whether the truncation dropped no term, so that the system is exact.
    pub fn is_closed(&self) -> bool {
        self.closed
    }
}
