//! The sparse tensor algebra over any ring.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;
use std::iter::Sum;
use std::ops::{BitOr, Mul};

use crate::budget::spend;
use crate::ring::operators;
use crate::{Rational, Result, Ring, Word};

/// The coefficient of `word` in a tensor product: `Σ left(a) · right(b)` over `word = ab`.
///
/// The terms come in the order of [`Word::splits`], each with its left factor first, so `T` need
/// not commute.
pub fn product_coefficient<T: Mul<Output = T> + Sum>(
    word: &Word,
    mut left: impl FnMut(&Word) -> T,
    mut right: impl FnMut(&Word) -> T,
) -> T {
    word.splits().map(|(a, b)| left(&a) * right(&b)).sum()
}

/// A finite linear combination of words: a truncated signature, or a functional `ℓ` on signatures.
///
/// `+` and `-` act word by word, `*` is the tensor product `⊗` and `tensor | word` is the
/// projection. No stored coefficient is zero.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Tensor<R> {
    pub(crate) terms: BTreeMap<Word, R>,
}

impl<R: Ring> Tensor<R> {
    /// The tensor with no terms.
    pub fn zero() -> Self {
        Self { terms: BTreeMap::new() }
    }

    /// The empty word, which is the unit of both products.
    pub fn one() -> Self {
        Self::word(Word::empty())
    }

    /// One word with coefficient 1.
    pub fn word(word: impl Into<Word>) -> Self {
        Self::term(word, R::one())
    }

    /// One word with a coefficient.
    pub fn term(word: impl Into<Word>, coefficient: R) -> Self {
        [(word.into(), coefficient)].into_iter().collect()
    }

    /// Adds `coefficient · word` in place.
    pub fn add_term(&mut self, word: Word, coefficient: R) {
        spend(6 + word.len() / 2);
        match self.terms.entry(word) {
            Entry::Vacant(slot) if !coefficient.is_zero() => drop(slot.insert(coefficient)),
            Entry::Vacant(_) => {}
            Entry::Occupied(mut slot) => {
                *slot.get_mut() += &coefficient;
                if slot.get().is_zero() {
                    slot.remove();
                }
            }
        }
    }

    /// The coefficient of `word`, if it is not zero.
    pub fn get(&self, word: &Word) -> Option<&R> {
        self.terms.get(word)
    }

    /// The coefficient of `word`, which is zero if it is absent.
    pub fn coefficient(&self, word: &Word) -> R {
        self.terms.get(word).cloned().unwrap_or_else(R::zero)
    }

    /// The words with a non-zero coefficient and those coefficients, in storage order.
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = (&Word, &R)> + ExactSizeIterator + Clone {
        self.terms.iter()
    }

    /// The words with a non-zero coefficient, in storage order.
    pub fn words(&self) -> impl DoubleEndedIterator<Item = &Word> + ExactSizeIterator + Clone {
        self.terms.keys()
    }

    /// Whether every coefficient is zero.
    pub fn is_zero(&self) -> bool {
        self.terms.is_empty()
    }

    /// The length of the longest word, or 0.
    pub fn depth(&self) -> usize {
        self.words().next_back().map_or(0, Word::len)
    }

    /// The greatest letter, or 0.
    pub fn dim(&self) -> usize {
        self.words().flat_map(Word::letters).max().map_or(0, |&letter| letter.into())
    }

    /// The tensor with `f(word, coefficient)` in place of each non-zero coefficient.
    pub fn map<S: Ring>(&self, mut f: impl FnMut(&Word, &R) -> S) -> Tensor<S> {
        self.iter().map(|(word, c)| (word.clone(), f(word, c))).collect()
    }

    /// Like [`map`](Self::map), stopping at the first error.
    pub fn try_map<S: Ring>(&self, mut f: impl FnMut(&Word, &R) -> Result<S>) -> Result<Tensor<S>> {
        self.iter().map(|(word, c)| Ok((word.clone(), f(word, c)?))).collect()
    }

    /// The tensor times a coefficient.
    pub fn scaled(&self, factor: &R) -> Self {
        self.map(|_, c| c.clone() * factor)
    }

    /// The terms with words of length at most `depth`.
    pub fn truncated(&self, depth: usize) -> Self {
        self.up_to(depth).map(|(word, c)| (word.clone(), c.clone())).collect()
    }

    pub(crate) fn up_to(&self, depth: usize) -> impl Iterator<Item = (&Word, &R)> {
        self.iter().take_while(move |(word, _)| word.len() <= depth)
    }

    /// The tensor product `self ⊗ other`, truncated at `depth`.
    pub fn product(&self, other: &Self, depth: usize) -> Self {
        let terms = self.up_to(depth).flat_map(|(a, left)| {
            other.up_to(depth - a.len()).map(move |(b, right)| (a.concat(b), left.clone() * right))
        });
        terms.collect()
    }

    /// The commutator `self ⊗ other − other ⊗ self`, truncated at `depth`.
    ///
    /// The paper's inverse commutator `[p, q]` is `q.bracket(&p, depth)`.
    pub fn bracket(&self, other: &Self, depth: usize) -> Self {
        self.product(other, depth) - other.product(self, depth)
    }

    /// The projection `ℓ|u = Σ ℓ^{vu} v`: the words that end with `suffix`, without it.
    pub fn projection(&self, suffix: &Word) -> Self {
        spend(self.terms.len());
        self.iter().filter_map(|(word, c)| Some((word.strip_suffix(suffix)?, c.clone()))).collect()
    }

    /// The pairing `⟨self, other⟩ = Σ self^v other^v`: the value of a functional on a signature.
    pub fn pair(&self, other: &Self) -> R {
        spend(self.terms.len());
        self.iter().filter_map(|(word, c)| Some(c.clone() * other.terms.get(word)?)).sum()
    }

    fn plus(&self, other: &Self) -> Self {
        self.iter().chain(other.iter()).map(|(word, c)| (word.clone(), c.clone())).collect()
    }

    fn times(&self, other: &Self) -> Self {
        self.product(other, usize::MAX)
    }

    fn negated(&self) -> Self {
        self.map(|_, c| -c.clone())
    }
}

impl Tensor<Rational> {
    /// The ℓ¹ norm `Σ |ℓ^v|`.
    pub fn l1_norm(&self) -> Rational {
        self.iter().map(|(_, c)| c.abs()).sum()
    }

    /// The same tensor over a larger ring.
    pub fn lift<R: Ring>(&self) -> Tensor<R> {
        self.map(|_, c| R::from_rational(c))
    }
}

operators!(Tensor<R>, R);

impl<R: Ring> Mul<R> for Tensor<R> {
    type Output = Self;

    fn mul(self, factor: R) -> Self {
        self.scaled(&factor)
    }
}

impl<R: Ring> Mul<R> for &Tensor<R> {
    type Output = Tensor<R>;

    fn mul(self, factor: R) -> Tensor<R> {
        self.scaled(&factor)
    }
}

impl<R: Ring, W: Into<Word>> BitOr<W> for &Tensor<R> {
    type Output = Tensor<R>;

    fn bitor(self, suffix: W) -> Tensor<R> {
        self.projection(&suffix.into())
    }
}

impl<R: Ring> Default for Tensor<R> {
    fn default() -> Self {
        Self::zero()
    }
}

impl<R: Ring> Extend<(Word, R)> for Tensor<R> {
    fn extend<I: IntoIterator<Item = (Word, R)>>(&mut self, terms: I) {
        terms.into_iter().for_each(|(word, c)| self.add_term(word, c));
    }
}

/// Terms with the same word add up.
impl<R: Ring> FromIterator<(Word, R)> for Tensor<R> {
    fn from_iter<I: IntoIterator<Item = (Word, R)>>(terms: I) -> Self {
        let mut tensor = Self::zero();
        tensor.extend(terms);
        tensor
    }
}

impl<R> IntoIterator for Tensor<R> {
    type Item = (Word, R);
    type IntoIter = std::collections::btree_map::IntoIter<Word, R>;

    fn into_iter(self) -> Self::IntoIter {
        self.terms.into_iter()
    }
}

impl<R: Ring> Sum for Tensor<R> {
    fn sum<I: Iterator<Item = Self>>(tensors: I) -> Self {
        tensors.flatten().collect()
    }
}
