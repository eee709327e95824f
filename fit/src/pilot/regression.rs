//! The pilot itself: its choice of features, and their coefficients.

use efmsig_transform::Result;

use super::basis::{Basis, centre};
use super::rows::{PilotRows, pick};
use super::signals::{Feature, Signal};
use crate::solvers::{NormalEquations, add_multiple};

/// The most rows that features are chosen on, and the most values of all candidates together.
const MOST_ROWS_TO_CHOOSE: usize = 2048;
const MOST_VALUES: usize = 1 << 22;
/// The most rows that coefficients are fitted on.
pub(super) const MOST_ROWS: usize = 8192;
/// The most moving averages, and the fewest rows for each feature.
const MOST_CHOSEN: usize = 40;
const ROWS_A_FEATURE: usize = 6;
/// Enough to tell apart features that are the same.
const PENALTY: f64 = 1e-9;

/// A linear model with an intercept for each series.
pub(super) struct Pilot {
    pub terms: Vec<(Feature, f64)>,
    /// For each series, the mean of what the terms leave of its targets, or NaN if it has none.
    pub intercepts: Vec<f64>,
    /// For each row, with its intercept.
    pub fitted: Vec<f64>,
}

/// A trend and a transient that can take many shapes, for a first pilot.
pub(super) fn loose_drift(rows: &PilotRows<'_>) -> Vec<Signal> {
    let ramp = |share: f64| Signal::Ramp(rows.positions.low + share * rows.positions.width());
    let (series, span) = (rows.kept.places[0].series, rows.kept.durations.iter().sum::<f64>());
    let transient = |lifetimes: f64| Signal::Transient { series, rate: lifetimes / span };
    // Each ramp halves a gap between those before it, so that few rows can take the first few.
    let ramps =
        [4, 12, 2, 10, 6, 14, 1, 9, 5, 13, 3, 11, 7].map(|part| ramp(f64::from(part) / 16.0));
    let all = [ramp(0.0), ramp(0.5), transient(8.0), transient(24.0)].into_iter().chain(ramps);
    all.take(rows.sample(MOST_ROWS).len() / (4 * ROWS_A_FEATURE)).collect()
}

/// The features that explain the target. They start with a `drift`, so that no driver is chosen for
/// matching that.
pub(super) fn choose_features(rows: &PilotRows<'_>, drift: &[Signal]) -> Vec<Feature> {
    let (rates, columns) = (rows.rates(), 0..rows.columns.len());
    let signals: Vec<Signal> = columns.clone().flat_map(|column| rows.signals_of(column)).collect();
    let count = (signals.len() * rates.len()).max(1);
    let sample = rows.sample(MOST_ROWS_TO_CHOOSE.min(MOST_VALUES / count).max(64));
    let room = sample.len() / ROWS_A_FEATURE;

    let mut fixed = drift.to_vec();
    let labelled = columns.filter(|&column| rows.setup.labels[column] > 0);
    for block in labelled.map(|column| rows.signals_of(column)).chain(rows.calendar()) {
        if fixed.len() + block.len() <= (2 * room).min(4 * MOST_CHOSEN) {
            fixed.extend(block);
        }
    }
    let mut features: Vec<Feature> = fixed.into_iter().map(Signal::present).collect();
    let mut basis = basis_of(rows, &features, &sample);

    let (mut candidates, mut values) = (Vec::new(), Vec::new());
    for signal in signals {
        let own = rows.signal(signal);
        candidates.extend(rates.iter().map(|&rate| Feature { signal, rate }));
        values.extend(
            rates.iter().map(|&rate| pick(&rows.average(Feature { signal, rate }, &own), &sample)),
        );
    }
    // The best of so many features gains about twice their logarithm by chance.
    let chosen = basis.select(values, room.min(MOST_CHOSEN), 2.0 * (count as f64).ln() + 4.0);
    features.extend(chosen.into_iter().map(|place| candidates[place]));
    features
}

/// The least squares fit of `features` on a `sample` of the rows.
pub(super) fn basis_of(rows: &PilotRows<'_>, features: &[Feature], sample: &[usize]) -> Basis {
    let mut basis = Basis::new(rows.series(sample), pick(&rows.targets, sample));
    features.iter().for_each(|&feature| basis.add(rows.feature(feature, sample)));
    basis
}

impl Pilot {
    pub fn fit(rows: &PilotRows<'_>, features: &[Feature]) -> Result<Self> {
        let (sample, all) = (rows.sample(MOST_ROWS), Vec::from_iter(0..rows.kept.rows()));
        let series = rows.series(&sample);
        let centred = |mut values: Vec<f64>| {
            centre(&mut values, &series);
            values
        };
        let columns: Vec<_> =
            features.iter().map(|&own| centred(rows.feature(own, &sample))).collect();
        let mut equations = NormalEquations::new(features.len());
        for (at, target) in centred(pick(&rows.targets, &sample)).into_iter().enumerate() {
            equations.push(&Vec::from_iter(columns.iter().map(|column| column[at])), target);
        }
        let coefficients = match features.is_empty() || sample.is_empty() {
            true => Vec::new(),
            false => equations.solve(&vec![PENALTY; features.len()])?.linear.coefficients,
        };
        let terms: Vec<(Feature, f64)> = features.iter().copied().zip(coefficients).collect();

        let mut fitted = vec![0.0; all.len()];
        for &(feature, coefficient) in &terms {
            add_multiple(&mut fitted, coefficient, &rows.feature(feature, &all));
        }
        let series = rows.series(&all);
        let mut sums = vec![(0.0, 0.0); series.iter().max().map_or(0, |last| last + 1)];
        for row in rows.sample(usize::MAX) {
            let (sum, count) = &mut sums[series[row]];
            (*sum, *count) = (*sum + rows.targets[row] - fitted[row], *count + 1.0);
        }
        let intercepts: Vec<f64> = sums.into_iter().map(|(sum, count)| sum / count).collect();
        fitted.iter_mut().zip(series).for_each(|(value, own)| *value += intercepts[own]);
        Ok(Self { terms, intercepts, fitted })
    }

    /// What a `signal` adds once it has lasted: the sum of its coefficients at all rates.
    pub fn steady_effect(&self, signal: Signal) -> f64 {
        self.terms.iter().filter(|(own, _)| own.signal == signal).map(|(_, size)| size).sum()
    }

    /// The sum of the terms of its trend.
    pub fn trend_at(&self, position: f64) -> f64 {
        self.terms
            .iter()
            .filter_map(|(own, size)| Some(size * own.signal.of_position(position)?))
            .sum()
    }

    /// How each fitted value would change if a `column` had these `values`.
    pub fn change(&self, rows: &PilotRows<'_>, column: usize, values: &[f64]) -> Vec<f64> {
        let mut change = vec![0.0; values.len()];
        for &(Feature { signal, rate }, coefficient) in &self.terms {
            if signal.column() == Some(column) {
                let mut moved = rows.signal_with(signal, Some(values));
                add_multiple(&mut moved, -1.0, &rows.signal(signal));
                add_multiple(
                    &mut change,
                    coefficient,
                    &rows.average(Feature { signal, rate }, &moved),
                );
            }
        }
        change
    }
}
