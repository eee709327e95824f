//! Products of signature coefficients, and the terms that Itô's formula gives for them.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::budget::spend;
use crate::{Expr, Letter, Tensor, Word};

/// The number of a word in a [`Vocabulary`].
pub(super) type WordId = u32;

const EMPTY: WordId = 0;

/// Distinct letters in order, each with the number of times that it occurs.
pub(super) type LetterCounts = SmallVec<[(Letter, u32); 4]>;

/// A product of signature coefficients: distinct non-empty words in order, with their exponents.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub(super) struct Product(SmallVec<[(WordId, u32); 4]>);

/// A term `count · weight · product` in the drift of a longer product.
pub(super) struct Source<'a, P = Product> {
    pub count: u64,
    pub weight: &'a Expr,
    pub product: P,
}

struct Entry<'a> {
    word: Word,
    /// The word without its last letter.
    parent: WordId,
    /// The direction's coefficients on the last letter and on the last two.
    weights: [Option<&'a Expr>; 2],
}

/// The words that have occurred and their prefixes, numbered so that products are small.
pub(super) struct Vocabulary<'a> {
    /// `x`, on words of one or two letters. Its coefficient on `ij` is half the covariance `q_ij`.
    direction: &'a Tensor<Expr>,
    entries: Vec<Entry<'a>>,
    ids: FxHashMap<Word, WordId>,
}

impl<'a> Vocabulary<'a> {
    pub fn new(direction: &'a Tensor<Expr>) -> Self {
        let empty = Entry { word: Word::empty(), parent: EMPTY, weights: [None; 2] };
        Self { direction, entries: vec![empty], ids: FxHashMap::default() }
    }

    pub fn id(&mut self, word: &Word) -> WordId {
        let letters = word.letters();
        let known = |length| Some((length, *self.ids.get(&Word::from(&letters[..length]))?));
        let (known, mut id) = (1..=word.len()).rev().find_map(known).unwrap_or((0, EMPTY));
        for length in known + 1..=word.len() {
            spend(2);
            let weight =
                |last| self.direction.get(&letters[length.checked_sub(last)?..length].into());
            let word = Word::from(&letters[..length]);
            let entry = Entry { word: word.clone(), parent: id, weights: [weight(1), weight(2)] };
            id = self.entries.len() as WordId;
            self.entries.push(entry);
            self.ids.insert(word, id);
        }
        id
    }

    fn entry(&self, id: WordId) -> &Entry<'a> {
        &self.entries[id as usize]
    }

    /// The words of `product`, with their exponents.
    pub fn factors<'b>(&'b self, product: &'b Product) -> impl Iterator<Item = (&'b Word, u32)> {
        product.0.iter().map(|&(id, exponent)| (&self.entry(id).word, exponent))
    }

    pub fn times(&self, mut product: Product, id: WordId) -> Product {
        spend(2 + product.0.len());
        let word = &self.entry(id).word;
        let at = product
            .0
            .iter()
            .take_while(|&&(other, _)| other != id && self.entry(other).word < *word)
            .count();
        match product.0.get_mut(at) {
            _ if id == EMPTY => {}
            Some((other, exponent)) if *other == id => *exponent += 1,
            _ => product.0.insert(at, (id, 1)),
        }
        product
    }

    /// `product` with one copy of the word `old`, which is in it, replaced by `new`.
    fn replaced(&self, product: &Product, old: WordId, new: WordId) -> Product {
        let mut rest = Product(SmallVec::from_slice(&product.0));
        let at = rest.0.iter().position(|&(id, _)| id == old).expect("the word is a factor");
        rest.0[at].1 -= 1;
        if rest.0[at].1 == 0 {
            rest.0.remove(at);
        }
        self.times(rest, new)
    }

    pub fn letter_counts(&self, product: &Product) -> LetterCounts {
        let mut counts = LetterCounts::new();
        for (word, exponent) in self.factors(product) {
            for &letter in word.letters() {
                let at = counts.iter().take_while(|&&(other, _)| other < letter).count();
                match counts.get_mut(at) {
                    Some((other, count)) if *other == letter => *count += exponent,
                    _ => counts.insert(at, (letter, exponent)),
                }
            }
        }
        counts
    }

    /// Appends the drift of `product` but for its own decay, which has only products of shorter words.
    pub fn push_sources(&self, product: &Product, sources: &mut Vec<Source<'a>>) {
        for (index, &(id, count)) in product.0.iter().enumerate() {
            let Entry { word, parent, weights: [of_last, of_last_two] } = self.entry(id);
            for (weight, prefix) in [(of_last_two, self.entry(*parent).parent), (of_last, *parent)]
            {
                if let Some(weight) = weight {
                    let product = self.replaced(product, id, prefix);
                    sources.push(Source { count: count.into(), weight, product });
                }
            }
            spend(index + 1);
            for &(other_id, other_count) in &product.0[..=index] {
                let (a, b) = (u64::from(count), u64::from(other_count));
                let twice_pairs = if other_id == id { a * (a - 1) } else { 2 * a * b };
                if twice_pairs == 0 {
                    continue;
                }
                let other = self.entry(other_id);
                let ends = [word, &other.word].map(|word| word.letters()[word.len() - 1]);
                if let Some(weight) = self.direction.get(&ends.into()) {
                    let product =
                        self.replaced(&self.replaced(product, id, *parent), other_id, other.parent);
                    sources.push(Source { count: twice_pairs, weight, product });
                }
            }
        }
    }
}
