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

impl fmt::Display for Difference {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "the sides first differ at {}\n  left:  {}\n  right: {}",
            self.word, self.left, self.right
        )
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
