//! The coefficients of one segment, computed without cancellation.
//!
//! The weight `w_v(h)` is the signature of a line with unit increments over a duration `h`. Its
//! closed form has no correct digit in `f64` on a fine grid. Short segments use the Taylor series
//! in `h`, and long ones are joined from short ones by Chen's identity, which adds positive terms
//! only.

mod cache;
mod doubling;
mod fade;
mod grid;
mod ladder;
mod ledger;
mod segment;
mod series;
mod slopes;

pub(crate) use cache::Cache;
pub(crate) use doubling::Doubling;
pub(crate) use fade::Fade;
pub(crate) use grid::{EvenGrid, Letter};
pub(crate) use ladder::Ladder;
pub(crate) use ledger::Ledger;
pub(crate) use segment::Segment;
pub(crate) use series::Series;
pub(crate) use slopes::sum_by_letters;

use std::sync::OnceLock;

use crate::lanes::Scalar;
use crate::{Error, FoldedStep, Plan, Shape, Words};

/// The rates, and all that the tables of any duration are made from.
pub(crate) struct Weights {
    rates: Vec<f64>,
    equal: Option<f64>,
    fastest: f64,
    folded: Option<FoldedStep>,
    series: OnceLock<Series>,
}

impl Weights {
    /// `rates` has a checked entry for each letter.
    pub fn new(rates: Vec<f64>, folded: Option<FoldedStep>) -> Self {
        let equal = rates.iter().all(|&rate| rate == rates[0]).then_some(rates[0]);
        let fastest = rates.iter().copied().fold(0.0, f64::max);
        Self { rates, equal, fastest, folded, series: OnceLock::new() }
    }

    /// The same rates for other words. They count as equal only if they do here and `may_be_equal`.
    pub fn again(&self, may_be_equal: bool) -> Self {
        Self { equal: self.equal.filter(|_| may_be_equal), ..Self::new(self.rates.clone(), None) }
    }

    #[inline(always)]
    pub fn rates(&self) -> &[f64] {
        &self.rates
    }

    /// The rate of all letters, if they have the same.
    #[inline(always)]
    pub fn equal(&self) -> Option<f64> {
        self.equal
    }

    pub fn fastest(&self) -> f64 {
        self.fastest
    }

    /// `words` is the same in every call.
    #[inline(always)]
    pub fn series(&self, words: &Words) -> &Series {
        self.series.get_or_init(|| Series::new(words, &self.rates, self.fastest))
    }

    /// `exp(−λ^v h)` for the empty word and each tracked one.
    pub fn decays(&self, words: &Words, duration: f64) -> Vec<f64> {
        let letters: Vec<f64> = self.rates.iter().map(|rate| (-rate * duration).exp()).collect();
        let mut decays = vec![1.0; words.tracked() + 1];
        words.products(&mut decays, &letters, |shorter, letter| shorter * letter);
        decays
    }
}

/// `w_v(h)` for a word `v` whose letters have the given rates, in order.
pub fn segment_weight(rates: &[f64], duration: f64) -> Result<f64, Error> {
    Error::check_duration("the duration", duration)?;
    if rates.is_empty() {
        return Ok(1.0);
    }
    let shape = Shape { dim: rates.len(), depth: rates.len(), time_letter: false };
    let words = Words::listed(shape, &[(1..=rates.len()).collect()])?;
    let plan = Plan::plain(words, rates)?;
    let mut cache = Cache::new(&plan);
    let segment = cache.get(Scalar, &plan, duration);
    Ok(match plan.weights().equal() {
        Some(_) => (1..=rates.len()).map(|n| segment.gains[0] / n as f64).product(),
        None => {
            segment.gains.iter().fold(segment.weights[rates.len()], |weight, gain| weight * gain)
        }
    })
}
