//! One observation of a series, as users give it.

use efmsig_transform::internal::NewError;
use efmsig_transform::{Error, Result};

/// One observation.
#[derive(Clone, Copy, Debug)]
pub struct Sample<'a> {
    pub(crate) time: f64,
    pub(crate) inputs: &'a [f64],
    pub(crate) target: Option<f64>,
    pub(crate) series: usize,
    pub(crate) date: Option<f64>,
    pub(crate) clock: Option<f64>,
    pub(crate) ahead: &'a [f64],
    pub(crate) line: Option<u64>,
}

impl<'a> Sample<'a> {
    /// One input a channel, at `time`. Without a target it only moves the path on.
    pub fn new(time: f64, inputs: &'a [f64]) -> Self {
        Self {
            time,
            inputs,
            target: None,
            series: 0,
            date: None,
            clock: None,
            ahead: &[],
            line: None,
        }
    }

    /// The value to be explained by the path up to and including this sample.
    #[must_use]
    pub fn target(self, target: f64) -> Self {
        Self { target: Some(target), ..self }
    }

    /// Puts the sample in one of several series, numbered from 0, which share one model.
    #[must_use]
    pub fn series(self, series: usize) -> Self {
        Self { series, ..self }
    }

    /// The date and the time of day, in days since 1970, for the calendar of a [`Search`](crate::Search).
    #[must_use]
    pub fn date(self, days: f64) -> Self {
        Self { date: Some(days), ..self }
    }

    /// For a series without dates: a reading of its clock that means the same in a fit and in a later
    /// prediction, so that the sample can be placed on a trend. Without it, a prediction takes any trend
    /// as it stood at the end of the fit.
    #[must_use]
    pub fn clock(self, reading: f64) -> Self {
        Self { clock: Some(reading), ..self }
    }

    /// For a [`Predictor`](crate::Predictor): the values that the model's [known](crate::Labels::known)
    /// columns will have at its first horizon, then at its second, and so on as far as they are known.
    /// A fit finds them in the later samples.
    #[must_use]
    pub fn ahead(self, values: &'a [f64]) -> Self {
        Self { ahead: values, ..self }
    }

    /// The number by which [notes](crate::Findings::notes) call it. By default, its place from 0.
    #[must_use]
    pub fn line(self, line: u64) -> Self {
        Self { line: Some(line), ..self }
    }

    /// Where it lies on a trend.
    pub(crate) fn position(&self) -> Option<f64> {
        self.date.or(self.clock)
    }

    /// Checks that there is a value or NaN for each of `columns`, and that nothing is too large.
    pub(crate) fn check(&self, columns: &[String]) -> Result<()> {
        const LARGEST: f64 = 1e100;
        if self.inputs.len() != columns.len() {
            let (expected, received) = (columns.len(), self.inputs.len());
            return Err(Error::input(format!(
                "inputs: expected {expected}, one a column, got {received}"
            )));
        }
        let input = columns.iter().zip(self.inputs).find(|(_, value)| value.abs() >= LARGEST);
        let ahead = self.ahead.iter().copied().find(|value| value.abs() >= LARGEST);
        let mut faults = [
            ("the target", self.target),
            ("the date", self.date),
            ("the clock", self.clock),
            ("a value ahead", ahead),
        ]
        .into_iter();
        let other = faults.find_map(|(name, value)| {
            Some((name, value.filter(|value| value.is_nan() || value.abs() >= LARGEST)?))
        });
        let (name, value) = match (input, other) {
            (Some((name, &value)), _) => (format!("column {name:?}"), value),
            (_, Some((name, value))) => (name.to_owned(), value),
            _ => return Ok(()),
        };
        Err(Error::input(format!(
            "{name}: expected a finite number below {LARGEST:e}, got {value:e}"
        )))
    }
}
