//! The examples of one horizon, cut into folds for cross-validation.

use std::ops::{Deref, Range};

use efmsig_transform::internal::NewError;
use efmsig_transform::{Error, Result};

use super::kept_rows::{Example, KeptRows};
use crate::data::Target;
use crate::report::rounded;
use crate::statistics::{is_in_subsample, sorted_by_key};

/// The most examples. Neighbours tell much the same, so more would cost without teaching.
const MOST_EXAMPLES: usize = 8192;
pub(crate) const FEWEST_EXAMPLES: usize = 20;
const FOLDS: usize = 6;

/// It lends out its rows' own fields and methods.
pub(crate) struct TrainingSet<'a> {
    kept: &'a KeptRows,
    /// In the order of time.
    pub examples: Vec<Example>,
    /// The examples of each fold of cross-validation.
    pub folds: Vec<Range<usize>>,
}

impl Deref for TrainingSet<'_> {
    type Target = KeptRows;

    fn deref(&self) -> &KeptRows {
        self.kept
    }
}

impl<'a> TrainingSet<'a> {
    /// Thins the examples of a `horizon`, and cuts them into folds by time. The `burn_in` is for the error.
    ///
    /// A forecast whose target lies in a later fold than its row is dropped, or that fold's model would
    /// have been fitted on its own targets.
    pub fn new(kept: &'a KeptRows, horizon: usize, burn_in: f64) -> Result<Self> {
        let time = |example: &Example| kept.places[example.row].time;
        let all = kept.examples_at[horizon].iter().map(|&example| (time(&example), example));
        let all = sorted_by_key(all.collect());
        let share = MOST_EXAMPLES as f64 / all.len() as f64;
        let thinned =
            all.into_iter().zip(0..).filter(|&(_, index)| is_in_subsample(index.into(), share));
        let all: Vec<Example> = thinned.map(|(example, _)| example).collect();
        let start_of = |fold: usize| all.get(all.len() * fold / FOLDS).map_or(f64::INFINITY, time);
        let (mut examples, mut folds) = (Vec::new(), Vec::new());
        for fold in 0..FOLDS {
            let (first, times) = (examples.len(), start_of(fold)..start_of(fold + 1));
            let is_inside = |example: &&Example| {
                times.contains(&time(example)) && example.target.time < times.end
            };
            examples.extend(all.iter().filter(is_inside));
            folds.extend((examples.len() > first).then_some(first..examples.len()));
        }
        if examples.len() < FEWEST_EXAMPLES || folds.len() < 3 {
            return Err(Error::input(format!(
                "too few rows to find a model: it takes {FEWEST_EXAMPLES} with a target, at different times, but {} \
                 are left after the burn-in of {}, the held-out rows and any gaps for looking ahead",
                examples.len(),
                rounded(burn_in, 3),
            )));
        }
        Ok(Self { kept, examples, folds })
    }

    /// The target of each example.
    pub fn targets(&self) -> impl Iterator<Item = Target> + Clone {
        self.examples.iter().map(|example| example.target)
    }

    /// The examples of a fold, or none.
    pub fn fold(&self, fold: Option<usize>) -> Range<usize> {
        fold.map_or(0..0, |fold| self.folds[fold].clone())
    }
}
