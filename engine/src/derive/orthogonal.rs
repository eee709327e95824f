//! Gram–Schmidt orthogonalisation in exact arithmetic.
//!
//! Fractions would need several greatest common divisors for each operation. So a vector is kept as
//! coprime integers, which needs about two for each operation on a whole vector.

use crate::budget::spend;
use crate::ring::Integer;
use crate::{Error, Rational, Result};

/// One of the given vectors, less its projection on those before it.
struct Residual {
    /// Coprime integers on the given vectors, up to its own. The last one is positive.
    multiples: Vec<Integer>,
    /// Their squared norm, in the scaled inner product.
    square: Integer,
}

/// The orthogonal vectors that span the same space as some given ones.
pub(super) struct Orthogonal {
    /// One for each given vector that those before it do not span.
    residuals: Vec<Residual>,
    /// What makes all inner products integers.
    scale: Integer,
}

/// An orthogonal vector, with the coefficient 1 on the given vector that it comes from.
pub(super) struct Vector {
    /// The position of that vector.
    pub index: usize,
    /// Its coefficients on the given vectors, up to that one.
    pub coefficients: Vec<Rational>,
    pub squared_norm: Rational,
}

impl Orthogonal {
    /// `gram[i][j]` is the inner product of the vectors `i` and `j`, for `j ≤ i`.
    pub fn new(gram: &[Vec<Rational>]) -> Result<Self> {
        let scale = gram.iter().flatten().fold(Integer::ONE, |scale, entry| {
            spend(1);
            entry.denominator.quotient(&scale.gcd(&entry.denominator)) * scale
        });
        let mut residuals = Vec::new();
        for row in gram {
            let scaled = |entry: &Rational| &entry.numerator * scale.quotient(&entry.denominator);
            let residual = Residual::new(&row.iter().map(scaled).collect::<Vec<_>>(), &residuals);
            if residual.square.is_negative() {
                return Err(Error::invalid("the covariance must be positive semi-definite"));
            }
            residuals.extend((!residual.square.is_zero()).then_some(residual));
        }
        Ok(Self { residuals, scale })
    }

    /// The orthogonal vectors, in order.
    pub fn vectors(&self) -> impl Iterator<Item = Vector> {
        self.residuals.iter().map(|Residual { multiples, square }| {
            let index = multiples.len() - 1;
            let own = &multiples[index];
            let ratio = |above: &Integer, below: Integer| {
                Rational::from(above.clone()) / Rational::from(below)
            };
            Vector {
                index,
                coefficients: multiples.iter().map(|entry| ratio(entry, own.clone())).collect(),
                squared_norm: ratio(square, own * own * &self.scale),
            }
        })
    }
}

impl Residual {
    /// That of the vector whose inner products with those before it, and last itself, are `row`.
    fn new(row: &[Integer], earlier: &[Self]) -> Self {
        let own = row.len() - 1;
        let mut multiples = vec![Integer::ZERO; row.len()];
        multiples[own] = Integer::ONE;
        for other in earlier {
            // What has been subtracted so far is orthogonal to `other`.
            let overlap = dot(row, &other.multiples);
            if !overlap.is_zero() {
                let overlap = overlap * &multiples[own];
                let shared = overlap.gcd(&other.square);
                let (kept, taken) = (other.square.quotient(&shared), overlap.quotient(&shared));
                spend(3 * row.len());
                for entry in multiples.iter_mut().filter(|entry| !entry.is_zero()) {
                    *entry = &*entry * &kept;
                }
                let pairs = multiples.iter_mut().zip(&other.multiples);
                for (entry, part) in pairs.filter(|(_, part)| !part.is_zero()) {
                    *entry = &*entry - part * &taken;
                }
                make_coprime(&mut multiples);
            }
        }
        Self { square: dot(row, &multiples) * &multiples[own], multiples }
    }
}

fn dot(left: &[Integer], right: &[Integer]) -> Integer {
    spend(1 + right.len() / 2);
    let pairs = left.iter().zip(right).filter(|(a, b)| !a.is_zero() && !b.is_zero());
    pairs.fold(Integer::ZERO, |sum, (a, b)| sum + a * b)
}

/// Divides by the greatest common divisor. Not all entries are zero.
fn make_coprime(entries: &mut [Integer]) {
    let others = entries.iter().filter(|entry| !entry.is_zero());
    let common = others.fold(Integer::ZERO, |common, entry| common.gcd(entry));
    for entry in entries.iter_mut().filter(|entry| !entry.is_zero()) {
        *entry = entry.quotient(&common);
    }
}
