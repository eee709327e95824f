//! What a fit on given words found.

use crate::solvers::{Penalty, Score};

/// How a [`Model`](crate::Model) was chosen, and how well it fits.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Report {
    /// Of the model.
    pub scores: Scores,
    /// Of least squares on the words of one letter, which are exponentially weighted moving
    /// averages of the channels' increments. Its rates are chosen as the model's are.
    pub baseline: Scores,
    /// The per-letter rates of the baseline.
    pub baseline_rates: Vec<f64>,
    /// The penalty that was chosen.
    pub penalty: Penalty,
    /// How many choices of rates were tried.
    pub rate_choices: usize,
    /// How long each series ran before its targets counted.
    pub burn_in: f64,
    /// The time from which samples judged the choices.
    pub validation_start: f64,
    /// The time from which samples were held out, if any were.
    pub held_out_start: Option<f64>,
    /// The terms whose coefficient is not zero, largest spread first.
    pub terms: Vec<Term>,
}

/// The fit on the samples that a model saw, and on those that it did not.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Scores {
    /// On the samples between the burn-in and those held out.
    pub in_sample: Score,
    /// On the last samples, which had no part in the fit or the choices.
    pub held_out: Option<Score>,
}

/// One term of the fitted functional.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Term {
    /// Its letters.
    pub word: Vec<usize>,
    /// What multiplies the word's value.
    pub coefficient: f64,
    /// The term's standard deviation in sample, in the units of the target.
    pub spread: f64,
}
