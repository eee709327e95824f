//! How far each series has got in time, during one pass over the samples.

use efmsig_transform::internal::NewError;
use efmsig_transform::{Error, Result};

use super::Sample;

const SERIES_LIMIT: usize = 1_000_000;

/// Series are kept in lists by their number, so a huge number would take a huge list.
pub(crate) fn check_series(series: usize) -> Result<()> {
    match series < SERIES_LIMIT {
        true => Ok(()),
        false => Err(Error::input(format!(
            "series: expected a number below {SERIES_LIMIT}, got {series}"
        ))),
    }
}

/// A clock for each series, or `None` before its first sample.
#[derive(Default)]
pub(super) struct SeriesClocks(Vec<Option<SeenTimes>>);

#[derive(Clone, Copy)]
struct SeenTimes {
    first: f64,
    latest: f64,
}

/// Where a sample lies in its series.
pub(super) struct Elapsed {
    /// The time since the previous sample, unless this is the first.
    pub dt: Option<f64>,
    /// The time since the first sample.
    pub age: f64,
}

impl SeriesClocks {
    /// Moves the clock of the sample's series on. It cannot go back.
    pub fn advance(&mut self, sample: &Sample) -> Result<Elapsed> {
        let (Self(clocks), &Sample { time, series, .. }) = (self, sample);
        check_series(series)?;
        if !time.is_finite() {
            return Err(Error::input(format!("time: expected a finite number, got {time}")));
        }
        clocks.resize(clocks.len().max(series + 1), None);
        let previous = clocks[series].map(|seen| seen.latest);
        if let Some(previous) = previous.filter(|&previous| time < previous) {
            return Err(Error::input(format!(
                "times must not decrease, but {time} follows {previous}"
            )));
        }
        let first = clocks[series].map_or(time, |seen| seen.first);
        clocks[series] = Some(SeenTimes { first, latest: time });
        Ok(Elapsed { dt: previous.map(|previous| time - previous), age: time - first })
    }

    /// One more than the greatest number of a series.
    pub fn series(&self) -> usize {
        self.0.len()
    }

    /// The duration of each series that has begun.
    pub fn durations(&self) -> impl Iterator<Item = f64> {
        self.0.iter().flatten().map(|seen| seen.latest - seen.first)
    }
}
