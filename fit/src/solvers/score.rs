//! How well predictions match their targets.

/// How well a solution fits some rows.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Score {
    /// The number of rows.
    pub rows: u64,
    /// R², against the mean of these same rows. `None` if their target is constant.
    pub r2: Option<f64>,
    /// The root of the mean squared error.
    pub rmse: f64,
}

/// The [`Score`] of predictions that are seen once each, by Welford's update.
#[derive(Default)]
pub(crate) struct RunningScore {
    rows: u64,
    mean_target: f64,
    /// The sum of the squared distances of the targets from their mean.
    squared_deviations: f64,
    squared_errors: f64,
}

impl RunningScore {
    pub fn add(&mut self, target: f64, prediction: f64) {
        self.rows += 1;
        let deviation = target - self.mean_target;
        self.mean_target += deviation / self.rows as f64;
        self.squared_deviations += deviation * (target - self.mean_target);
        self.squared_errors += (target - prediction).powi(2);
    }

    /// `None` if there were no rows.
    pub fn score(&self) -> Option<Score> {
        let Self { rows, squared_deviations, squared_errors, .. } = *self;
        let r2 = (squared_deviations > 0.0).then(|| 1.0 - squared_errors / squared_deviations);
        (rows > 0).then(|| Score { rows, r2, rmse: (squared_errors / rows as f64).sqrt() })
    }
}
