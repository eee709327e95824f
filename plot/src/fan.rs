//! A forecast after the recent past, within bands that widen.

use crate::{Chart, Series};

/// The past is shown for this many times as many points as the forecast has, and at least `FEWEST_PAST`.
const PAST_SHARE: usize = 4;
const FEWEST_PAST: usize = 60;

/// A fan chart.
pub struct Fan<'a> {
    /// The name of what is forecast, and its values so far by time.
    pub target: &'a str,
    /// See `target`.
    pub past: &'a [(f64, f64)],
    /// The probability of each band.
    pub levels: &'a [f64],
    /// In the order of time.
    pub coming: Vec<FanPoint<'a>>,
}

/// The forecast for one time.
pub struct FanPoint<'a> {
    /// The time and the value.
    pub point: (f64, f64),
    /// For each level.
    pub bounds: &'a [[f64; 2]],
}

impl Fan<'_> {
    /// No more of the past is ever needed.
    pub const MOST_PAST: usize = 2000;

    /// The levels to draw: the one that is `asked` for, or 0.9, and then narrower ones.
    pub fn levels(asked: Option<f64>) -> Vec<f64> {
        let widest = asked.unwrap_or(0.9);
        [widest].into_iter().chain([0.7, 0.5].into_iter().filter(|&own| own < widest)).collect()
    }

    /// Draws it on an empty `chart`.
    pub fn on(&self, chart: Chart) -> Chart {
        let shown = (PAST_SHARE * self.coming.len()).clamp(FEWEST_PAST, Self::MOST_PAST);
        let past = &self.past[self.past.len().saturating_sub(shown)..];
        // The fan opens from the last value.
        let line = |of: &dyn Fn(&FanPoint<'_>) -> f64| -> Vec<(f64, f64)> {
            let coming = self.coming.iter().map(|own| (own.point.0, of(own)));
            past.last().copied().into_iter().chain(coming).collect()
        };
        let band = |(place, level): (usize, &f64)| {
            let [lower, upper] = [0, 1].map(|side| line(&|own| own.bounds[place][side]));
            Series::band(format!("{level} interval"), lower, upper).colour(1)
        };
        let chart = self.levels.iter().enumerate().map(band).fold(chart, Chart::with);
        chart
            .with(Series::line(self.target, past.iter().copied()).colour(0))
            .with(Series::line("forecast", line(&|own| own.point.1)).colour(1))
    }
}
