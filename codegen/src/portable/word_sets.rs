//! The sets of words that a generated file tracks, and the code that updates them.

use std::collections::BTreeSet;

use efmsig_engine::Word;
use efmsig_engine::form::{Step, StepRates};

use super::Program;
use crate::kernels::step::UNROLLED;
use crate::{Error, optimise};

/// Distinct sets of words. Each holds all its subwords, so that one generated step both moves a
/// signature on and doubles the weights of a segment.
#[derive(Default)]
pub struct WordSets {
    steps: Vec<Step>,
}

impl WordSets {
    /// The place of the least set that has `words`, whose letters count from 0. It is added if new.
    pub fn insert(&mut self, letters: usize, words: &[Vec<usize>]) -> Result<usize, Error> {
        let words = words.iter().map(|word| Word::new(word)).collect::<Result<Vec<_>, _>>()?;
        let depth = words.iter().map(Word::len).max().unwrap_or(0);
        let count = words.iter().collect::<BTreeSet<_>>().len();
        let step = match Step::dense(letters, depth) {
            Ok(dense) if dense.tracked() == count => dense,
            _ => Step::listed(letters, &Step::listed(letters, &words)?.subwords()?)?,
        };
        let tracked = step.subwords()?;
        for (place, known) in self.steps.iter().enumerate() {
            if known.letters() == letters && known.subwords()? == tracked {
                return Ok(place);
            }
        }
        self.steps.push(step);
        Ok(self.steps.len() - 1)
    }

    /// The words of the set at `place`, in storage order.
    pub fn words(&self, place: usize) -> Result<Vec<Vec<usize>>, Error> {
        Ok(self.steps[place].subwords()?.iter().map(Word::to_vec).collect())
    }

    /// Adds [`doubling`](super::doubling) to `program`, and the sets as the static `WORD_SETS`.
    pub fn add_to(&self, program: &mut Program) -> Result<(), Error> {
        add_word_sets(&self.steps, program)
    }
}

/// [`WordSets::add_to`] for steps that track all their subwords.
pub(crate) fn add_word_sets(steps: &[Step], program: &mut Program) -> Result<(), Error> {
    let most_letters = steps.iter().map(Step::letters).fold(1, usize::max);
    program.define(&format!("const MOST_LETTERS: usize = {most_letters};"));
    program.include(include_str!("doubling.rs"))?;
    let mut records = Vec::new();
    for (place, step) in steps.iter().enumerate() {
        let (letters, words, depth) = (step.letters(), step.tracked(), step.depth());
        let mut fields = format!("letters: {letters}, words: {words}, depth: {depth}");
        let tables = step.tables(UNROLLED)?;
        for (field, form) in [
            ("step", &step.form(StepRates::PerLetter, UNROLLED)?),
            ("rates", &tables.rates),
            ("products", &tables.products),
            ("series", &tables.series),
        ] {
            program.function(format!("{field}_{place}"), optimise(form)?);
            fields += &format!(", {field}: {field}_{place}");
        }
        records.push(format!("WordSet {{ {fields} }}"));
    }
    program.table("WORD_SETS", "WordSet", &records);
    Ok(())
}
