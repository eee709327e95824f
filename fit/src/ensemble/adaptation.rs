//! A forecast's record of its own errors, by which its interval follows a change in them.
//!
//! Two things adapt, and neither depends on the level that is asked for. A *factor* on the scale follows
//! the size of the recent errors. A slower histogram counts where the errors fall among the quantiles
//! of the fit, and so corrects those for any bias or change of shape.

use std::collections::VecDeque;

use super::Spread;
use crate::data::Cadence;
use crate::queue::pop_front_if;

/// The factor remembers about this many errors, and more for each step of the horizon, over which
/// errors overlap.
const FACTOR_MEMORY: f64 = 30.0;
const FACTOR_MEMORY_A_STEP: f64 = 4.0;
/// The histogram remembers this many times as long.
const HISTOGRAM_MEMORY: f64 = 12.0;
const BINS: usize = 40;
/// An error counts as at most this many times the expected size, so one cannot take the factor along.
const LARGEST_SURPRISE: f64 = 6.0;
/// The interval does not close on a run of perfect forecasts.
const LEAST_FACTOR: f64 = 0.05;

/// For one horizon of one series.
#[derive(Clone, Debug)]
pub(crate) struct ErrorRecord {
    factor: f64,
    /// The share of the errors in each equal part of the fit's quantiles.
    shares: [f64; BINS],
    /// The forecasts whose target is still to come, oldest first.
    waiting: VecDeque<WaitingForecast>,
}

#[derive(Clone, Copy, Debug)]
struct WaitingForecast {
    /// The tick of the row that it was made at.
    tick: f64,
    value: f64,
    /// Without the factor, and the factor as it was then.
    scale: f64,
    factor: f64,
}

/// What an [`ErrorRecord`] needs to know of its model.
#[derive(Clone, Copy)]
pub(crate) struct AdaptationRules<'a> {
    pub cadence: &'a Cadence,
    pub steps: f64,
    pub spread: &'a Spread,
    /// [`Spread::mean_size`].
    pub mean_size: f64,
}

impl Default for ErrorRecord {
    fn default() -> Self {
        Self { factor: 1.0, shares: [1.0 / BINS as f64; BINS], waiting: VecDeque::new() }
    }
}

impl ErrorRecord {
    pub fn factor(&self) -> f64 {
        self.factor
    }

    /// Notes the forecast that is made at `tick`.
    pub fn expect(&mut self, tick: f64, value: f64, scale: f64) {
        // Of rows at the same time, the last is the one that meets the target.
        if self.waiting.back().is_some_and(|latest| latest.tick == tick) {
            self.waiting.pop_back();
        }
        self.waiting.push_back(WaitingForecast { tick, value, scale, factor: self.factor });
    }

    /// Learns from the `target` of a row at `tick`, which is NaN if it has none.
    pub fn observe(&mut self, rules: AdaptationRules<'_>, tick: f64, target: f64) {
        let origins = rules.cadence.origins(tick, rules.steps);
        let is_past = |made: &WaitingForecast| match target.is_nan() {
            true => made.tick < origins.low,
            false => made.tick <= origins.high,
        };
        let due = std::iter::from_fn(|| pop_front_if(&mut self.waiting, is_past)).last();
        let Some(made) = due.filter(|made| made.tick >= origins.low) else { return };
        let error = (target - made.value) / made.scale;
        let memory = FACTOR_MEMORY + FACTOR_MEMORY_A_STEP * rules.steps;

        let size = (error.abs() / rules.mean_size).min(LARGEST_SURPRISE * self.factor);
        self.factor = (self.factor + (size - self.factor) / memory).max(LEAST_FACTOR);

        let bin = (rules.spread.share_below(error / made.factor) * BINS as f64) as usize;
        let weight = 1.0 / (HISTOGRAM_MEMORY * memory);
        self.shares.iter_mut().for_each(|share| *share *= 1.0 - weight);
        self.shares[bin.min(BINS - 1)] += weight;
    }

    /// The place among the fit's quantiles that this `share` of the recent errors was below.
    pub fn corrected(&self, share: f64) -> f64 {
        let mut left = share;
        for (bin, &own) in self.shares.iter().enumerate() {
            if left < own {
                return (bin as f64 + left / own) / BINS as f64;
            }
            left -= own;
        }
        1.0
    }

    /// About how many numbers it holds, for a horizon of so many `steps`.
    pub fn size(steps: f64) -> usize {
        (2.0 + BINS as f64 + 4.0 * steps) as usize
    }

    pub fn save(&self, state: &mut Vec<f64>) {
        state.extend([self.factor, self.waiting.len() as f64].iter().chain(&self.shares));
        let numbers = |made: &WaitingForecast| [made.tick, made.value, made.scale, made.factor];
        state.extend(self.waiting.iter().flat_map(numbers));
    }

    /// Takes what [`save`](Self::save) wrote from the front of `state`. `None` if that is damaged.
    pub fn restore(state: &mut &[f64]) -> Option<Self> {
        let &[factor, count] = state.split_off(..2)? else { return None };
        let shares: [f64; BINS] = state.split_off(..BINS)?.try_into().ok()?;
        let numbers = state.split_off(..(count as usize).checked_mul(4)?)?;
        let read = |&[tick, value, scale, factor]: &[f64; 4]| {
            let is_whole = (tick + value).is_finite() && scale > 0.0 && factor > 0.0;
            is_whole.then_some(WaitingForecast { tick, value, scale, factor })
        };
        let waiting = numbers.as_chunks().0.iter().map(read).collect::<Option<_>>()?;
        let is_whole = factor > 0.0 && shares.iter().all(|share| (0.0..=1.0).contains(share));
        is_whole.then_some(Self { factor, shares, waiting })
    }
}
