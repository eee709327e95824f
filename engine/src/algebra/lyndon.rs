//! Lyndon words and the basis of the free Lie algebra that they index.

use std::ops::RangeInclusive;

use crate::budget::{limited, spend};
use crate::{Error, Expr, Rational, Result, Ring, Symbol, Tensor, Word};

impl Word {
    /// Whether the word is not empty and is lexicographically smaller than all its proper suffixes.
    pub fn is_lyndon(&self) -> bool {
        let letters = self.letters();
        !letters.is_empty() && (1..letters.len()).all(|at| letters < &letters[at..])
    }

    /// The standard factorisation `uv` of a Lyndon word of two or more letters, in which `v` is
    /// the longest proper suffix that is a Lyndon word.
    pub fn lyndon_factors(&self) -> Option<(Self, Self)> {
        self.splits().skip(1).find(|(_, suffix)| suffix.is_lyndon()).filter(|_| self.is_lyndon())
    }
}

/// The Lyndon words over `letters` of length 1 to `depth`, in storage order.
pub fn lyndon_words(letters: RangeInclusive<usize>, depth: usize) -> Result<Vec<Word>> {
    Ok(Word::all(letters, depth)?.into_iter().filter(Word::is_lyndon).collect())
}

fn expect_lyndon(word: &Word) -> Result<()> {
    Word::check_length("length of a word", word.len())?;
    if word.is_lyndon() {
        Ok(())
    } else {
        Err(Error::invalid(format!("expected a Lyndon word, received {word}")))
    }
}

/// The basis element `P_w` of a Lyndon word, expanded: `P_w = P_u ⊗ P_v − P_v ⊗ P_u` for the
/// standard factorisation `w = uv`. It is `w` plus rearrangements of `w` that come after it.
pub fn lyndon_bracket(word: &Word) -> Result<Tensor<Rational>> {
    expect_lyndon(word)?;
    limited(|| match word.lyndon_factors() {
        Some((u, v)) => Ok(lyndon_bracket(&u)?.bracket(&lyndon_bracket(&v)?, word.len())),
        None => Ok(Tensor::word(word.clone())),
    })
}

/// The functional that reads the coordinate on `P_word` off any Lie element. It involves only
/// Lyndon words that are rearrangements of `word`.
pub fn lyndon_coordinate(word: &Word) -> Result<Tensor<Rational>> {
    expect_lyndon(word)?;
    limited(|| {
        // Back substitution: the functional must vanish on the bracket of each earlier word.
        let mut functional = Tensor::word(word.clone());
        let mut earlier = word.clone();
        while let Some(previous) = previous_rearrangement(&earlier) {
            earlier = previous;
            if earlier.is_lyndon() {
                let excess = functional.pair(&lyndon_bracket(&earlier)?);
                functional.add_term(earlier.clone(), -excess);
            }
        }
        Ok(functional)
    })
}

/// The rearrangement of the letters that comes just before `word`.
fn previous_rearrangement(word: &Word) -> Option<Word> {
    spend(word.len());
    let mut letters = word.letters().to_vec();
    let pivot = letters.windows(2).rposition(|pair| pair[0] > pair[1])?;
    let smaller = letters.iter().rposition(|&letter| letter < letters[pivot])?;
    letters.swap(pivot, smaller);
    letters[pivot + 1..].reverse();
    Some(letters.into_iter().collect())
}

/// An element of the free Lie algebra, by its coordinates on the brackets of [`lyndon_bracket`].
#[derive(Clone, PartialEq, Eq)]
pub struct Lie<R> {
    pub(crate) coordinates: Tensor<R>,
}

impl<R: Ring> Lie<R> {
    /// The element with the coefficient of each Lyndon word as its coordinate.
    pub fn from_coordinates(coordinates: Tensor<R>) -> Result<Self> {
        coordinates.words().try_for_each(expect_lyndon)?;
        Ok(Self { coordinates })
    }

    /// Writes `tensor` in the Lyndon basis. It is an error if it is not a Lie element.
    pub fn from_tensor(tensor: &Tensor<R>) -> Result<Self> {
        limited(|| {
            let (mut rest, mut coordinates) = (tensor.clone(), Tensor::<R>::zero());
            loop {
                let Some(word) = rest.words().next().cloned() else {
                    return Ok(Self { coordinates });
                };
                if !word.is_lyndon() {
                    return Err(Error::invalid(format!(
                        "expected a Lie element, but no sum of brackets has this coefficient on {word}"
                    )));
                }
                let coordinate = rest.coefficient(&word);
                rest.extend(lyndon_bracket(&word)?.map(|_, count| coordinate.scaled(&-count)));
                coordinates.add_term(word, coordinate);
            }
        })
    }

    /// The coordinates, each on its Lyndon word.
    pub fn coordinates(&self) -> &Tensor<R> {
        &self.coordinates
    }

    /// The element with its brackets expanded into words.
    pub fn to_tensor(&self) -> Result<Tensor<R>> {
        limited(|| {
            let terms = self.coordinates.iter();
            terms.map(|(word, c)| Ok(lyndon_bracket(word)?.map(|_, count| c.scaled(count)))).sum()
        })
    }
}

impl Lie<Expr> {
    /// [`Expr::derivative`] of every coordinate.
    pub fn derivative(&self, symbol: Symbol) -> Self {
        Self { coordinates: self.coordinates.derivative(symbol) }
    }
}
