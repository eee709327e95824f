//! Formulas, tensors and arrays of them, as the language of typed text treats them alike.

use super::{Array, Value};
use crate::budget::spend;
use crate::{Error, Expr, Result, Ring, Tensor, Word};

/// The most indices that an array has.
const MAX_RANK: usize = 8;

impl Value {
    /// The array of `shape` with these entries, row by row. Entries that are arrays add their axes
    /// to it, and without any axis the value is the one entry.
    pub(crate) fn shaped(shape: &[usize], mut entries: Vec<Self>) -> Result<Self> {
        spend(8 * entries.len());
        let Some(first) = entries.first() else {
            return Err(Error::invalid("an array needs at least one entry"));
        };
        if shape.is_empty() {
            return Ok(entries.swap_remove(0));
        }
        if let Some(other) = entries.iter().find(|entry| entry.shape() != first.shape()) {
            let (first, other) = (first.kind(), other.kind());
            return Err(Error::invalid(format!("an array cannot hold both {first} and {other}")));
        }
        let shape = [shape, first.shape()].concat();
        if shape.len() > MAX_RANK {
            return Err(Error::too_large(format!("an array has at most {MAX_RANK} indices")));
        }
        let entries = entries.into_iter().flat_map(|entry| match entry {
            Self::Array(array) => array.entries,
            single => vec![single],
        });
        Ok(Self::Array(Array { shape, entries: entries.collect() }))
    }

    /// The vector of these entries, which is a matrix if they are vectors.
    pub(crate) fn vector(entries: Vec<Self>) -> Result<Self> {
        Self::shaped(&[entries.len()], entries)
    }

    /// `f` of each entry, or of the value itself if it is not an array.
    pub(crate) fn map_entries(&self, mut f: impl FnMut(&Self) -> Result<Self>) -> Result<Self> {
        let mut entries = Vec::new();
        for entry in self.entries() {
            entries.push(f(entry)?);
        }
        Self::shaped(self.shape(), entries)
    }

    /// What kind of value it is, for a message.
    pub(crate) fn kind(&self) -> String {
        let lengths: Vec<String> = self.shape().iter().map(usize::to_string).collect();
        match (self, &lengths[..]) {
            (Self::Tensor(_) | Self::Lie(..), _) => "a tensor".into(),
            (Self::Polynomial(_), _) => "a Riccati equation".into(),
            (Self::Flag(flag), _) => flag.to_string(),
            (_, []) => "a formula".into(),
            (_, [length]) => format!("a vector of length {length}"),
            (_, [rows, columns]) => format!("a {rows}×{columns} matrix"),
            _ => format!("an array of shape {}", lengths.join("×")),
        }
    }

    fn tensors(&self) -> impl Iterator<Item = &Tensor<Expr>> {
        self.entries().iter().filter_map(|entry| match entry {
            Self::Tensor(tensor) => Some(tensor),
            _ => None,
        })
    }

    /// Whether it is a tensor, or an array with one.
    pub(crate) fn has_words(&self) -> bool {
        self.tensors().next().is_some()
    }

    /// The length of the longest word, or 0.
    pub(crate) fn depth(&self) -> usize {
        self.tensors().map(Tensor::depth).max().unwrap_or(0)
    }

    /// The value without the words of more than `depth` letters.
    pub(crate) fn truncated(&self, depth: usize) -> Result<Self> {
        self.map_entries(|entry| match entry {
            Self::Tensor(tensor) => Ok(tensor.truncated(depth).into()),
            other => Ok(other.clone()),
        })
    }

    /// The tensor, of which a formula is the coefficient on the empty word.
    pub(crate) fn tensor(&self) -> Result<Tensor<Expr>> {
        match self {
            Self::Expr(expr) => Ok(Tensor::term([], expr.clone())),
            Self::Tensor(tensor) => Ok(tensor.clone()),
            _ => Err(Error::invalid(format!(
                "expected a formula or a tensor, found {}",
                self.kind()
            ))),
        }
    }

    /// A formula, a tensor or a Lie element as a tensor. Brackets are expanded, and their letters
    /// are written out as the words that they stand for.
    pub fn to_tensor(&self) -> Result<Tensor<Expr>> {
        match self {
            Self::Lie(lie, generators) => {
                let spelled = |(word, coefficient): (Word, Expr)| {
                    let parts = word.letters().iter().flat_map(|letter| {
                        generators.get(letter).map_or(std::slice::from_ref(letter), Word::letters)
                    });
                    (parts.copied().collect(), coefficient)
                };
                Ok(lie.to_tensor()?.into_iter().map(spelled).collect())
            }
            _ => self.tensor(),
        }
    }

    /// The formula, which a multiple of the empty word also is.
    pub(crate) fn scalar(&self) -> Result<Expr> {
        let found = match self {
            Self::Expr(expr) => return Ok(expr.clone()),
            Self::Tensor(tensor) => match tensor.words().next_back() {
                Some(word) if !word.is_empty() => format!("the word {word}"),
                _ => return Ok(tensor.coefficient(&Word::empty())),
            },
            _ => self.kind(),
        };
        Err(Error::invalid(format!("expected a coefficient, found {found}")))
    }

    /// The word, if the value is just one with the coefficient 1.
    pub(crate) fn word(&self) -> Option<Word> {
        let Self::Tensor(tensor) = self else { return None };
        let (word, c) = tensor.iter().next().filter(|_| tensor.iter().len() == 1)?;
        (*c == Expr::one()).then(|| word.clone())
    }
}
