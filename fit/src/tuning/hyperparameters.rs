//! The numbers that are tuned, and how each letter's rate and each word's penalty follow from them.
//!
//! Letters come in *groups* that share their hyperparameters, such as the cosine and the sine of a
//! cycle. Most groups are one letter.

use efmsig_transform::{Result, Transform};

use super::cross_validation::ErrorGradient;
use crate::solvers::dot;
use crate::statistics::ValueRange;

/// The range of the logarithm of a word's penalty.
pub(super) const LOG_PENALTY: ValueRange = ValueRange { low: -20.0, high: 5.0 };

/// With `T` other than a number, something else about each hyperparameter, such as its range.
#[derive(Clone)]
pub(crate) struct Hyperparameters<T = f64> {
    /// One a group.
    pub log_rates: Vec<T>,
    pub log_penalties: LogPenalties<T>,
}

/// The terms that add up to the logarithm of a word's penalty.
#[derive(Clone)]
pub(crate) struct LogPenalties<T = f64> {
    /// One a group. It counts once for each of the word's letters that is in the group.
    pub groups: Vec<T>,
    /// It counts once.
    pub common: T,
    /// It counts once for each letter other than time, after the first.
    pub per_degree: T,
}

impl<T: Copy> Hyperparameters<T> {
    /// As one list, which is what the optimiser takes.
    pub(super) fn flatten(&self) -> Vec<T> {
        [&self.log_rates[..], &self.log_penalties.flatten()].concat()
    }

    pub(super) fn from_flat(flat: &[T], groups: usize) -> Self {
        let (log_rates, log_penalties) = flat.split_at(groups);
        let log_penalties = LogPenalties::from_flat(log_penalties);
        Self { log_rates: log_rates.to_vec(), log_penalties }
    }
}

impl<T: Copy> LogPenalties<T> {
    fn flatten(&self) -> Vec<T> {
        [&self.groups[..], &[self.common, self.per_degree]].concat()
    }

    fn from_flat(flat: &[T]) -> Self {
        let (groups, &[common, per_degree]) = flat.split_last_chunk().expect("it was flattened");
        Self { groups: groups.to_vec(), common, per_degree }
    }
}

/// The words of a model, as a function of its [`Hyperparameters`].
pub(crate) struct Parametrisation {
    /// Its own rates are not used.
    transform: Transform,
    /// The group of each letter. Groups are numbered in order, from 0.
    group_of: Vec<usize>,
    /// For each word, how often each term of the flattened [`LogPenalties`] counts.
    multiplicities: Vec<Vec<f64>>,
}

impl Parametrisation {
    pub fn new(transform: Transform, group_of: Vec<usize>) -> Self {
        let groups = group_of.last().map_or(0, |last| last + 1);
        let first_letter = usize::from(!transform.time_letter());
        let of_word = |word: Vec<usize>| {
            let mut counts = vec![0.0; groups];
            word.iter().for_each(|letter| counts[group_of[letter - first_letter]] += 1.0);
            let degree = word.iter().filter(|&&letter| letter > 0).count();
            let per_degree = degree.saturating_sub(1) as f64;
            LogPenalties { groups: counts, common: 1.0, per_degree }.flatten()
        };
        let multiplicities = transform.words().into_iter().map(of_word).collect();
        Self { transform, group_of, multiplicities }
    }

    /// The words, at the rates of `point`.
    pub(super) fn transform(&self, point: &Hyperparameters) -> Result<Transform> {
        let rate = |&group: &usize| point.log_rates[group].exp();
        self.transform.with_rates(&self.group_of.iter().map(rate).collect::<Vec<_>>())
    }

    /// The penalty of each word, on its standardised values and the mean squared error.
    pub fn penalties(&self, point: &Hyperparameters) -> Vec<f64> {
        let terms = point.log_penalties.flatten();
        let penalty = |counts: &Vec<f64>| LOG_PENALTY.clamp(dot(counts, &terms)).exp();
        self.multiplicities.iter().map(penalty).collect()
    }

    /// The chain rule: from the `gradient` of an `error` in the letters' `rates` and the words'
    /// penalties, to that of its logarithm in the hyperparameters at `point`.
    pub(super) fn gradient_of_log(
        &self,
        point: &Hyperparameters,
        rates: &[f64],
        error: f64,
        gradient: ErrorGradient,
    ) -> Hyperparameters {
        let mut log_rates = vec![0.0; point.log_rates.len()];
        for ((&group, slope), rate) in self.group_of.iter().zip(gradient.rates).zip(rates) {
            log_rates[group] += slope * rate / error;
        }
        let terms = point.log_penalties.flatten();
        let mut sums = vec![0.0; terms.len()];
        for (counts, slope) in self.multiplicities.iter().zip(gradient.log_penalties) {
            // A penalty at its bound counts only if a step downhill would take it back inside.
            let own = dot(counts, &terms);
            if (own > LOG_PENALTY.low || slope < 0.0) && (own < LOG_PENALTY.high || slope > 0.0) {
                sums.iter_mut().zip(counts).for_each(|(sum, count)| *sum += count * slope / error);
            }
        }
        Hyperparameters { log_rates, log_penalties: LogPenalties::from_flat(&sums) }
    }
}
