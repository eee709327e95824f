//! The shape of what a function returns, for any value of the engine.

use std::collections::BTreeSet;

use efmsig_engine::{Expr, Tensor, Value, Word};

use crate::Error;

/// The numbers that a value consists of, as an array.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Entries {
    /// The length of each axis. One formula has none, and the words of tensors are the last.
    pub shape: Vec<usize>,
    /// Every word that has a coefficient, in order. Empty unless the value has tensors.
    pub words: Vec<Word>,
    /// The entries, row by row.
    pub formulas: Vec<Expr>,
}

impl Entries {
    /// The entries of a formula, a tensor, or an array of those. A Lie element gives its coordinates.
    pub fn new(value: &Value) -> Result<Self, Error> {
        let (mut shape, values) = match value {
            Value::Array(array) => (array.shape().to_vec(), array.entries()),
            single => (Vec::new(), std::slice::from_ref(single)),
        };
        let tensor = |value: &Value| match value {
            Value::Expr(formula) => Ok(Tensor::term([], formula.clone())),
            Value::Tensor(tensor) => Ok(tensor.clone()),
            Value::Lie(lie, _) => Ok(lie.coordinates().clone()),
            _ => Err(Error::NotNumbers),
        };
        let tensors: Vec<Tensor<Expr>> = values.iter().map(tensor).collect::<Result<_, _>>()?;
        let words: BTreeSet<&Word> = tensors.iter().flat_map(Tensor::words).collect();
        let has_words = words.iter().any(|word| !word.is_empty());
        let words: Vec<Word> = words.into_iter().filter(|_| has_words).cloned().collect();
        shape.extend(has_words.then_some(words.len()));
        let columns = if has_words { &words[..] } else { &[Word::empty()] };
        let formulas =
            tensors.iter().flat_map(|tensor| columns.iter().map(|word| tensor.coefficient(word)));
        Ok(Self { shape, formulas: formulas.collect(), words })
    }

    /// The Rust type of the entries.
    pub fn rust_type(&self) -> String {
        self.shape
            .iter()
            .rev()
            .fold("f64".to_owned(), |entry, length| format!("[{entry}; {length}]"))
    }

    /// A Rust expression of that type, from one for each entry.
    pub fn rust_value(&self, entries: &[String]) -> String {
        let nest = |entries: Vec<String>, &length: &usize| {
            entries.chunks(length).map(|row| format!("[{}]", row.join(", "))).collect()
        };
        self.shape.iter().rev().fold(entries.to_vec(), nest).concat()
    }

    /// The words as a list in a sentence.
    pub fn word_list(&self) -> String {
        self.words.iter().map(Word::to_string).collect::<Vec<_>>().join(", ")
    }
}
