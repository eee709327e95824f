//! The words that a member keeps, and the graphs that update them.

use std::collections::BTreeSet;

use efmsig_engine::Word;
use efmsig_engine::form::{Step, StepRates};

use crate::kernels::step::UNROLLED;
use crate::{Error, Graph, optimise};

/// A set of words that holds all their subwords, so that one step both moves a signature on and
/// doubles a segment's weights.
pub(super) struct Shape {
    pub step: Step,
    /// In storage order.
    pub words: Vec<Word>,
}

impl Shape {
    /// The least shape that has `words`.
    pub fn new(letters: usize, words: &[Word]) -> Result<Self, Error> {
        let depth = words.iter().map(Word::len).max().unwrap_or(0);
        let count = words.iter().collect::<BTreeSet<_>>().len();
        let step = match Step::dense(letters, depth) {
            Ok(dense) if dense.tracked() == count => dense,
            _ => Step::listed(letters, &Step::listed(letters, words)?.subwords()?)?,
        };
        Ok(Self { words: step.subwords()?, step })
    }

    /// Whether the two can share their code.
    pub fn is_like(&self, other: &Self) -> bool {
        self.step.letters() == other.step.letters() && self.words == other.words
    }

    /// Each function, under its name in the frames. It writes its first array and reads the others.
    pub fn graphs(&self) -> Result<[(&'static str, Graph); 4], Error> {
        let tables = self.step.tables(UNROLLED)?;
        Ok([
            ("step", optimise(&self.step.form(StepRates::PerLetter, UNROLLED)?)?),
            ("rates", optimise(&tables.rates)?),
            ("products", optimise(&tables.products)?),
            ("series", optimise(&tables.series)?),
        ])
    }
}
