//! The division of the rows into burn-in, training and held-out rows.

use efmsig_transform::internal::NewError;
use efmsig_transform::{Error, Result};

use super::{DataRow, Target};

/// The boundaries are times and not counts of rows, so that no series can tell of another's future.
#[derive(Clone, Copy)]
pub(crate) struct TimeSplit {
    /// How long each series runs before its targets count. Its signature fills with memory meanwhile.
    pub burn_in: f64,
    /// The time from which rows only serve to score the finished model. Infinite if none do.
    pub held_out_start: f64,
}

impl TimeSplit {
    /// Checks the options that a split is made from.
    pub fn check_options(holdout: f64, burn_in: Option<f64>) -> Result<()> {
        if !(0.0..1.0).contains(&holdout) {
            return Err(Error::input(format!(
                "holdout: expected a share from 0 to below 1, got {holdout}"
            )));
        }
        match burn_in.filter(|duration| !(0.0..f64::INFINITY).contains(duration)) {
            Some(duration) => Err(Error::input(format!(
                "burn-in: expected a finite duration from 0 up, got {duration}"
            ))),
            None => Ok(()),
        }
    }

    /// Whether nothing may look at `row` until the model is finished.
    pub fn is_held_out(self, row: &DataRow) -> bool {
        row.place.time >= self.held_out_start
    }

    /// The row's target at a horizon, if a model may be fitted on it. A forecast's target is later than
    /// its row, and must not be from the held-out time either.
    pub fn training_target(self, row: &DataRow, horizon: usize) -> Option<Target> {
        let is_training = |target: &Target| target.time < self.held_out_start;
        row.targets[horizon].filter(|target| is_training(target) && row.place.age >= self.burn_in)
    }

    /// The row's target at a horizon, if the finished model is scored on it.
    pub fn held_out_target(self, row: &DataRow, horizon: usize) -> Option<Target> {
        row.targets[horizon].filter(|_| self.is_held_out(row) && row.place.age >= self.burn_in)
    }
}
