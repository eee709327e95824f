//! A grid search over rates and penalties, in one pass and in memory that does not grow with the rows.
//!
//! Each choice of rates has its own signatures and regressions. Penalties need no pass of their own,
//! since a regression can be solved for any of them afterwards.

use efmsig_runtime::Threads;
use efmsig_transform::internal::{Feed, NewError};
use efmsig_transform::{Error, Result, Transform};

use super::Fit;
use crate::data::DataRow;
use crate::parallel::try_map;
use crate::report::Scores;
use crate::solvers::{Linear, Penalty, Regression};

/// The most values in the signatures of all series and choices together.
const STATE_LIMIT: usize = 1 << 26;
/// A weaker penalty must cut the error by this share, or the stronger one stays.
const LEAST_IMPROVEMENT: f64 = 1e-4;

/// What a target is used for. The first two make up the training rows.
#[derive(Clone, Copy)]
pub(super) enum Subset {
    /// Every choice is fitted on these.
    Estimation,
    /// The choices are compared on these, and the best is fitted again with them.
    Validation,
    HeldOut,
}

pub(super) struct GridSearch<'a> {
    fit: &'a Fit,
    choices: Vec<RateChoice>,
}

struct RateChoice {
    transform: Transform,
    feed: Feed<CountedTarget>,
    estimation: Regression,
    validation: Regression,
    held_out: Regression,
}

struct CountedTarget {
    subset: Subset,
    value: f64,
}

/// The best penalty for one choice of rates.
struct BestPenalty {
    penalty: Penalty,
    validation_rmse: f64,
}

/// The best choice, fitted on all training rows.
pub(super) struct BestFit {
    pub transform: Transform,
    pub penalty: Penalty,
    pub linear: Linear,
    /// The standard deviation of each word in the training rows.
    pub spreads: Vec<f64>,
    pub scores: Scores,
}

impl<'a> GridSearch<'a> {
    /// For the words and the penalties of `fit`, at each of the `rates`, on so many `series`.
    pub fn new(fit: &'a Fit, rates: &[Vec<f64>], series: usize) -> Result<Self> {
        let (first, count) = (fit.transform(&rates[0])?, rates.len());
        let choice = |rates: &Vec<f64>| {
            let transform = first.with_rates(rates)?;
            let empty = Regression::new(transform.len())?;
            let feed = Feed::new(&transform, &fit.channels)?;
            let values = feed.state_len().saturating_mul(series * count);
            if values > STATE_LIMIT {
                return Err(Error::input(format!(
                    "{series} series and {count} choices of rates need {values} values, past the \
                     limit of {STATE_LIMIT}; fix the rates or lower the depth"
                )));
            }
            let (estimation, validation) = (empty.clone(), empty.clone());
            Ok(RateChoice { transform, feed, estimation, validation, held_out: empty })
        };
        Ok(Self { fit, choices: rates.iter().map(choice).collect::<Result<_>>()? })
    }

    /// Moves the row's series on, and counts its target in `subset`, if that is given.
    pub fn push(&mut self, row: &DataRow, subset: Option<Subset>) -> Result<()> {
        for choice in &mut self.choices {
            let counted = subset.zip(row.targets[0]);
            let counted =
                counted.map(|(subset, target)| CountedTarget { subset, value: target.value });
            choice.feed.push(row.place.series, row.dt, &row.values, counted)?;
            choice.take_ready_rows()?;
        }
        Ok(())
    }

    /// The increments of the latest row, which are the same for all rates.
    pub fn increments(&self) -> &[f64] {
        self.choices[0].feed.increments()
    }

    pub fn finish(mut self) -> Result<BestFit> {
        for choice in &mut self.choices {
            choice.feed.finish()?;
            choice.take_ready_rows()?;
        }
        let bests =
            try_map(Threads::default(), &self.choices, |choice| choice.best_penalty(self.fit))?;
        let index = (0..bests.len())
            .min_by(|&a, &b| bests[a].validation_rmse.total_cmp(&bests[b].validation_rmse))
            .expect("there is a choice");

        let RateChoice { transform, estimation: mut training, validation, held_out, .. } =
            self.choices.swap_remove(index);
        training.merge(validation);
        let (standardised, penalty) = (training.standardised()?, bests[index].penalty);
        let linear = standardised.solve_each(&[penalty])?.remove(0);
        let scores = Scores {
            in_sample: training.score(&linear)?,
            held_out: (held_out.rows() > 0).then(|| held_out.score(&linear)).transpose()?,
        };
        Ok(BestFit { transform, penalty, linear, spreads: standardised.scales, scores })
    }
}

impl RateChoice {
    /// Gives the signatures that have been computed to their regressions.
    fn take_ready_rows(&mut self) -> Result<()> {
        self.feed.drain(|CountedTarget { subset, value }, signature| {
            let regression = match subset {
                Subset::Estimation => &mut self.estimation,
                Subset::Validation => &mut self.validation,
                Subset::HeldOut => &mut self.held_out,
            };
            regression.push(signature.values, value)
        })
    }

    /// The strongest penalty that has the least error on the validation rows.
    fn best_penalty(&self, fit: &Fit) -> Result<BestPenalty> {
        let estimation = self.estimation.standardised()?;
        let penalties = fit.penalties(estimation.target_spread());
        let mut best = BestPenalty { penalty: penalties[0], validation_rmse: f64::INFINITY };
        for (linear, penalty) in estimation.solve_each(&penalties)?.iter().zip(penalties) {
            let validation_rmse = self.validation.score(linear)?.rmse;
            if validation_rmse < best.validation_rmse * (1.0 - LEAST_IMPROVEMENT) {
                best = BestPenalty { penalty, validation_rmse };
            }
        }
        Ok(best)
    }
}
