//! The products `Δ^b`, which depend only on how often `b` has each letter.

use std::ops::Range;

/// A monomial as a smaller one times a letter.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Factorisation {
    /// The number of the smaller monomial.
    pub smaller: u32,
    pub slot: u32,
}

/// The multisets of letters, numbered by size and then by their greatest letter. The empty one is
/// 0.
///
/// In that order, those of one size that end in a letter are the first few of the size before,
/// times that letter.
pub(super) struct Monomials {
    letters: usize,
    /// Each monomial as a smaller one and its greatest letter.
    pub factors: Vec<Factorisation>,
    /// Where each size starts, and where the last ends.
    starts: Vec<usize>,
    /// Each monomial but the largest times each letter.
    products: Vec<u32>,
}

impl Monomials {
    pub fn new(letters: usize, depth: usize) -> Self {
        let mut all = Self {
            letters,
            factors: vec![Factorisation::default()],
            starts: vec![0, 1],
            products: Vec::new(),
        };
        for size in 0..depth {
            all.products.resize(all.factors.len() * letters, 0);
            for slot in 0..letters {
                for smaller in all.within(size, slot) {
                    all.products[smaller * letters + slot] = all.factors.len() as u32;
                    all.factors.push(Factorisation { smaller: smaller as u32, slot: slot as u32 });
                }
            }
            for monomial in all.of_size(size) {
                let (smaller, last) = (all.factors[monomial].smaller as usize, all.last(monomial));
                for slot in 0..last {
                    let product = all.times(all.times(smaller, slot), last);
                    all.products[monomial * letters + slot] = product as u32;
                }
            }
            all.starts.push(all.factors.len());
        }
        all
    }

    pub fn of_size(&self, size: usize) -> Range<usize> {
        self.starts[size]..self.starts[size + 1]
    }

    /// Those of `size` with no letter past `slot`.
    pub fn within(&self, size: usize, slot: usize) -> Range<usize> {
        let all = self.of_size(size);
        let count =
            self.factors[all.clone()].partition_point(|factors| factors.slot as usize <= slot);
        all.start..all.start + count
    }

    /// The greatest letter.
    pub fn last(&self, monomial: usize) -> usize {
        self.factors[monomial].slot as usize
    }

    pub fn times(&self, monomial: usize, slot: usize) -> usize {
        self.products[monomial * self.letters + slot] as usize
    }

    pub fn product(&self, mut left: usize, mut right: usize) -> usize {
        while right > 0 {
            (left, right) =
                (self.times(left, self.last(right)), self.factors[right].smaller as usize);
        }
        left
    }
}
