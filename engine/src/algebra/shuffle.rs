//! The shuffle product.

use crate::budget::limited;
use crate::{Letter, Rational, Result, Ring, Tensor, Word};

impl Word {
    /// Every interleaving of the two words, with its multiplicity.
    pub fn shuffle(&self, other: &Self) -> Result<Tensor<Rational>> {
        limited(|| Ok(interleavings(self, other)))
    }
}

/// `ua ш vb = (u ш vb) a + (ua ш v) b` over all pairs of prefixes. Equal words merge as they
/// arise, so the cost follows the number of distinct interleavings.
fn interleavings(left: &Word, right: &Word) -> Tensor<Rational> {
    fn followed_by(
        tensor: &Tensor<Rational>,
        letter: Letter,
    ) -> impl Iterator<Item = (Word, Rational)> {
        tensor.iter().map(move |(word, count)| (word.appended(letter), count.clone()))
    }
    // `row[j]` is the shuffle of the prefix of `left` read so far with `j` letters of `right`.
    let mut row: Vec<Tensor<Rational>> =
        right.splits().map(|(prefix, _)| Tensor::word(prefix)).collect();
    for &a in left.letters() {
        row[0] = followed_by(&row[0], a).collect();
        for (j, &b) in right.letters().iter().enumerate() {
            row[j + 1] = followed_by(&row[j + 1], a).chain(followed_by(&row[j], b)).collect();
        }
    }
    row.swap_remove(right.len())
}

impl<R: Ring> Tensor<R> {
    /// The shuffle product `self ш other`: the functional whose value is the product of the two values.
    pub fn shuffle(&self, other: &Self) -> Result<Self> {
        self.shuffle_truncated(other, usize::MAX)
    }

    /// The shuffle product, truncated at `depth`.
    pub fn shuffle_truncated(&self, other: &Self, depth: usize) -> Result<Self> {
        limited(|| {
            let mut product = Self::zero();
            for (a, left) in self.up_to(depth) {
                for (b, right) in other.up_to(depth - a.len()) {
                    let coefficient = left.clone() * right;
                    let words = interleavings(a, b).into_iter();
                    product.extend(words.map(|(word, count)| (word, coefficient.scaled(&count))));
                }
            }
            Ok(product)
        })
    }

    /// The shuffle product of `exponent` copies.
    pub fn shuffle_pow(&self, exponent: u32) -> Result<Self> {
        self.repeat(exponent, Self::shuffle)
    }
}
