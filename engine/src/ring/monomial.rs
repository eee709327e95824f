//! Products of powers of symbols, packed into machine words.

use smallvec::SmallVec;

use super::Symbol;
use crate::budget::spend;

const EXPONENT_BITS: u32 = 24;
const EXPONENT_MASK: u64 = (1 << EXPONENT_BITS) - 1;

/// One word a symbol: the complement of the symbol above its exponent, in descending order.
/// Comparing the words in turn is then the lexicographic order of monomials.
#[derive(Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Monomial(SmallVec<[u64; 3]>);

fn pack(symbol: Symbol, exponent: u32) -> u64 {
    !symbol.0 << EXPONENT_BITS | u64::from(exponent)
}

fn unpack(packed: u64) -> (Symbol, u32) {
    (Symbol(!packed >> EXPONENT_BITS), (packed & EXPONENT_MASK) as u32)
}

fn same_symbol(a: u64, b: u64) -> bool {
    (a ^ b) >> EXPONENT_BITS == 0
}

#[cold]
fn overflow() -> ! {
    spend(usize::MAX);
    panic!("an exponent is past 2^{EXPONENT_BITS}");
}

impl Clone for Monomial {
    #[inline]
    fn clone(&self) -> Self {
        Self(SmallVec::from_slice(&self.0))
    }
}

impl Monomial {
    pub fn power(symbol: Symbol, exponent: u32) -> Self {
        let mut monomial = Self::default();
        monomial.push(symbol, exponent);
        monomial
    }

    /// Multiplies by a power of a symbol that comes after all those in `self`.
    #[inline]
    pub fn push(&mut self, symbol: Symbol, exponent: u32) {
        if exponent > 0 {
            self.0.push(pack(symbol, exponent));
        }
    }

    /// The symbols in order, with their exponents.
    pub fn powers(&self) -> impl ExactSizeIterator<Item = (Symbol, u32)> + '_ {
        self.0.iter().map(|&packed| unpack(packed))
    }

    /// A word that tells most monomials apart, for hashing.
    pub fn fingerprint(&self) -> u64 {
        self.0.iter().fold(0, |word: u64, &packed| word.rotate_left(13).wrapping_add(packed))
    }

    pub fn is_one(&self) -> bool {
        self.0.is_empty()
    }

    pub fn degree(&self) -> u64 {
        self.powers().map(|(_, exponent)| u64::from(exponent)).sum()
    }

    pub fn exponent(&self, symbol: Symbol) -> u32 {
        self.powers().find(|&(other, _)| other == symbol).map_or(0, |(_, exponent)| exponent)
    }

    pub fn without(&self, symbol: Symbol) -> Self {
        Self(self.0.iter().copied().filter(|&packed| unpack(packed).0 != symbol).collect())
    }

    #[inline]
    pub fn times(&self, other: &Self) -> Self {
        let mut product = self.clone();
        for &factor in &other.0 {
            let at =
                product.0.iter().take_while(|&&packed| packed > factor | EXPONENT_MASK).count();
            match product.0.get_mut(at) {
                Some(packed) if same_symbol(*packed, factor) => {
                    *packed = packed.wrapping_add(factor & EXPONENT_MASK);
                    if !same_symbol(*packed, factor) {
                        overflow();
                    }
                }
                _ => product.0.insert(at, factor),
            }
        }
        product
    }

    pub fn pow(&self, exponent: u32) -> Self {
        let mut power = Self::default();
        for (symbol, own) in self.powers() {
            let product = own.checked_mul(exponent).filter(|product| product >> EXPONENT_BITS == 0);
            power.push(symbol, product.unwrap_or_else(|| overflow()));
        }
        power
    }

    /// `self / divisor`, if that is a monomial.
    pub fn divided_by(&self, divisor: &Self) -> Option<Self> {
        let mut quotient = self.clone();
        for &factor in &divisor.0 {
            let at = quotient
                .0
                .iter()
                .position(|&packed| same_symbol(packed, factor) && packed >= factor)?;
            quotient.0[at] -= factor & EXPONENT_MASK;
            if quotient.0[at] & EXPONENT_MASK == 0 {
                quotient.0.remove(at);
            }
        }
        Some(quotient)
    }

    pub fn gcd(&self, other: &Self) -> Self {
        let shared =
            self.powers().map(|(symbol, exponent)| (symbol, exponent.min(other.exponent(symbol))));
        Self(shared.filter(|&(_, exponent)| exponent > 0).map(|(s, e)| pack(s, e)).collect())
    }
}
