//! Powers and power series in the tensor product.

use crate::budget::{limited, spend};
use crate::{Error, Rational, Result, Ring, Tensor, Word};

impl<R: Ring> Tensor<R> {
    /// The tensor product of `exponent` copies.
    pub fn pow(&self, exponent: u32) -> Result<Self> {
        self.repeat(exponent, |power, base| Ok(power * base))
    }

    /// Multiplies `exponent` copies with `product`.
    pub(crate) fn repeat(
        &self,
        exponent: u32,
        product: impl Fn(&Self, &Self) -> Result<Self>,
    ) -> Result<Self> {
        limited(|| {
            spend(exponent as usize);
            (0..exponent).try_fold(Self::one(), |power, _| product(&power, self))
        })
    }

    /// `exp(ℓ) = Σ ℓ^k / k!` to `depth`. The empty word must have coefficient 0.
    pub fn exp(&self, depth: usize) -> Result<Self> {
        self.expect_constant("exp", R::zero(), "0")?;
        self.series(depth, |k| Rational::one() / Rational::factorial(k))
    }

    /// `log(1 + ℓ) = Σ (−1)^(k+1) ℓ^k / k` to `depth`. The empty word must have coefficient 1.
    pub fn log(&self, depth: usize) -> Result<Self> {
        self.expect_constant("log", R::one(), "1")?;
        (Self::one() - self).series(depth, |k| match k {
            0 => Rational::zero(),
            _ => Rational::new(-1, k as i64),
        })
    }

    /// The inverse for the tensor product, to `depth`. The empty word's coefficient must have one.
    pub fn inverse(&self, depth: usize) -> Result<Self> {
        limited(|| {
            let constant = self.coefficient(&Word::empty());
            let scale = constant.inverse().ok_or_else(|| {
                Error::undefined(format!(
                    "inverse: expected an invertible coefficient on the empty word, received {constant:?}"
                ))
            })?;
            Ok((Self::one() - self.scaled(&scale))
                .series(depth, |_| Rational::one())?
                .scaled(&scale))
        })
    }

    fn expect_constant(&self, function: &str, expected: R, text: &str) -> Result<()> {
        let constant = self.coefficient(&Word::empty());
        if constant == expected {
            return Ok(());
        }
        Err(Error::invalid(format!(
            "{function}: expected the coefficient {text} on the empty word, received {constant:?}"
        )))
    }

    /// `Σ coefficient(k) · self^k` by Horner's scheme, for a tensor without the empty word.
    fn series(&self, depth: usize, coefficient: impl Fn(usize) -> Rational) -> Result<Self> {
        Word::check_length("depth", depth)?;
        limited(|| {
            Ok((0..=depth).rev().fold(Self::zero(), |tail, k| {
                let mut sum = self.product(&tail, depth - k);
                sum.add_term(Word::empty(), R::from_rational(&coefficient(k)));
                sum
            }))
        })
    }
}
