//! Where two tensors differ.

use std::fmt;

use crate::{Expr, Tensor, Word};

/// The first word, in storage order, at which two tensors differ.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Difference {
    /// The word.
    pub word: Word,
    /// Its coefficient on the left side.
    pub left: Expr,
    /// Its coefficient on the right side.
    pub right: Expr,
}

/// The word and both coefficients. `{:#}` adds their difference, the left less the right.
impl fmt::Display for Difference {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Mismatch { place: &self.word, left: &self.left, right: &self.right }.fmt(f)
    }
}

/// Two coefficients that differ, at a word or at anything else that has a coefficient.
pub(crate) struct Mismatch<'a> {
    pub place: &'a dyn fmt::Display,
    pub left: &'a Expr,
    pub right: &'a Expr,
}

impl fmt::Display for Mismatch<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { place, left, right } = *self;
        write!(f, "the sides first differ at {place}\n  left:  {left}\n  right: {right}")?;
        if f.alternate() {
            write!(f, "\n  difference: {}", left - right)?;
        }
        Ok(())
    }
}

impl Tensor<Expr> {
    /// Where `self = other` fails, or `None` if it is an identity.
    pub fn first_difference(&self, other: &Self) -> Option<Difference> {
        let word = self
            .words()
            .chain(other.words())
            .filter(|word| self.get(word) != other.get(word))
            .min()?;
        Some(Difference {
            word: word.clone(),
            left: self.coefficient(word),
            right: other.coefficient(word),
        })
    }
}
