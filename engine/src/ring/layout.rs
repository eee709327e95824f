//! The two ways to hold monomials while computing with polynomials.

use smallvec::SmallVec;

use super::{Monomial, Symbol};

/// How a monomial is held, as a *key*. Keys are ordered as their monomials, and the default is 1.
pub(super) trait Layout {
    type Key: Clone + Default + Ord;

    fn key(&self, monomial: &Monomial) -> Self::Key;
    fn monomial(&self, key: Self::Key) -> Monomial;
    fn times(a: &Self::Key, b: &Self::Key) -> Self::Key;
    /// `key / symbol`, if that is a monomial.
    fn lowered(&self, key: &Self::Key, symbol: Symbol) -> Option<Self::Key>;
    fn exponent(&self, key: &Self::Key, symbol: Symbol) -> u32;
    /// The steps of the work budget that it takes to make `count` keys like `sample`.
    fn cost(sample: &Self::Key, count: usize) -> usize;
}

/// Monomials as they are stored, in any symbols and of any degree.
pub(super) struct Stored;

impl Layout for Stored {
    type Key = Monomial;

    fn key(&self, monomial: &Monomial) -> Monomial {
        monomial.clone()
    }

    fn monomial(&self, key: Monomial) -> Monomial {
        key
    }

    fn times(a: &Monomial, b: &Monomial) -> Monomial {
        a.times(b)
    }

    fn lowered(&self, key: &Monomial, symbol: Symbol) -> Option<Monomial> {
        key.divided_by(&Monomial::power(symbol, 1))
    }

    fn exponent(&self, key: &Monomial, symbol: Symbol) -> u32 {
        key.exponent(symbol)
    }

    fn cost(sample: &Monomial, count: usize) -> usize {
        count.saturating_mul(3 * sample.powers().len().saturating_sub(1).max(1)) / 4
    }
}

/// Monomials in a few known symbols as one integer, with a field of bits for each exponent.
/// To compare or to multiply two is then one instruction.
#[derive(Default)]
pub(super) struct Packed {
    /// In order. The last has the lowest field.
    symbols: SmallVec<[Symbol; MAX_SYMBOLS]>,
    /// The width of a field, or 0 while symbols are being added.
    bits: u32,
}

const MAX_SYMBOLS: usize = 32;

/// A stored monomial has no room for a wider exponent.
const MAX_BITS: u32 = 24;

impl Packed {
    /// Makes room for the symbols of `terms`, and returns their greatest degree.
    pub fn admit<C>(&mut self, terms: &[(Monomial, C)]) -> u64 {
        let mut greatest = 0;
        for (monomial, _) in terms {
            let (mut degree, mut at) = (0, 0);
            for (symbol, exponent) in monomial.powers() {
                degree += u64::from(exponent);
                while self.symbols.get(at).is_some_and(|&known| known < symbol) {
                    at += 1;
                }
                if self.symbols.get(at) != Some(&symbol) {
                    if self.symbols.len() == MAX_SYMBOLS {
                        return u64::from(u32::MAX);
                    }
                    self.symbols.insert(at, symbol);
                }
            }
            greatest = greatest.max(degree);
        }
        greatest
    }

    /// Sizes the fields, and returns whether they hold every monomial of this total `degree`.
    pub fn fit(&mut self, degree: u64) -> bool {
        self.bits = (u64::BITS / self.symbols.len().max(1) as u32).min(MAX_BITS);
        degree >> self.bits == 0
    }

    /// Where the field of an admitted symbol starts.
    #[inline]
    fn shift(&self, symbol: Symbol) -> u32 {
        self.symbols.iter().rev().take_while(|&&other| other != symbol).count() as u32 * self.bits
    }

    fn field(&self, key: u64, shift: u32) -> u32 {
        (key >> shift) as u32 & ((1 << self.bits) - 1)
    }
}

impl Layout for Packed {
    type Key = u64;

    #[inline]
    fn key(&self, monomial: &Monomial) -> u64 {
        monomial.powers().map(|(symbol, exponent)| u64::from(exponent) << self.shift(symbol)).sum()
    }

    #[inline]
    fn monomial(&self, key: u64) -> Monomial {
        let (mut monomial, mut shift) =
            (Monomial::default(), self.symbols.len() as u32 * self.bits);
        for &symbol in &self.symbols {
            shift -= self.bits;
            monomial.push(symbol, self.field(key, shift));
        }
        monomial
    }

    #[inline]
    fn times(a: &u64, b: &u64) -> u64 {
        a + b
    }

    #[inline]
    fn lowered(&self, key: &u64, symbol: Symbol) -> Option<u64> {
        let shift = self.shift(symbol);
        (self.field(*key, shift) > 0).then(|| key - (1 << shift))
    }

    #[inline]
    fn exponent(&self, key: &u64, symbol: Symbol) -> u32 {
        self.field(*key, self.shift(symbol))
    }

    fn cost(_: &u64, count: usize) -> usize {
        count / 4
    }
}
