//! The rows that the pilot is fitted on, and the values of its features there.

use std::f64::consts::TAU;

use efmsig_transform::Role;

use super::signals::{Feature, Moments, Signal};
use crate::data::{Cadence, RowPlace, Transient, centring_shift};
use crate::ensemble::Encoding;
use crate::statistics::{ValueRange, is_in_subsample, sorted_by_key};
use crate::tuning::KeptRows;

/// A squared standardised value counts as at most this.
const LARGEST_SQUARE: f64 = 36.0;
/// Each moving average remembers this many times as long as the one before.
const LIFETIME_RATIO: f64 = 2.5;
/// A cycle of the calendar needs this many periods in the data.
const FEWEST_PERIODS: f64 = 2.0;

/// What the pilot is told of a search.
pub(crate) struct PilotSetup {
    /// For each column, the number of its labels, or 0 if it holds numbers.
    pub labels: Vec<usize>,
    /// The columns that are the target's own past, which the pilot does not read.
    pub own_past: Vec<usize>,
    pub cadence: Cadence,
    pub burn_in: f64,
    pub is_forecast: bool,
    /// Whether a later prediction can be placed on a trend.
    pub has_positions: bool,
}

pub(super) struct PilotRows<'a> {
    pub kept: &'a KeptRows,
    pub setup: &'a PilotSetup,
    /// The columns, with the values that are in doubt missing.
    pub columns: Vec<Vec<f64>>,
    moments: Vec<Moments>,
    /// For each row, or NaN.
    pub targets: Vec<f64>,
    /// The cycles of the calendar whose slots the rows can tell apart. They have no numbers yet.
    pub cycles: Vec<Encoding>,
    /// Of the rows that have a target.
    pub positions: ValueRange,
}

impl<'a> PilotRows<'a> {
    pub fn new(kept: &'a KeptRows, setup: &'a PilotSetup) -> Self {
        let (examples, mut targets) = (&kept.examples_at[0], vec![f64::NAN; kept.rows()]);
        examples.iter().for_each(|example| targets[example.row] = example.target.value);
        let positions = ValueRange::of(examples.iter().map(|own| kept.places[own.row].position));
        let (columns, moments, cycles) = (kept.columns.clone(), Vec::new(), Vec::new());
        let mut rows = Self { kept, setup, columns, moments, targets, cycles, positions };
        // For each cycle: its slots, and the days between rows that suit them.
        let slots = [
            (Role::Season, 12, 27.0..125.0),
            (Role::Weekday, 7, 0.0..1.1),
            (Role::Hour, 24, 0.0..0.35),
        ];
        for (role, count, steps) in slots {
            let period = role.period().unwrap_or_default();
            if let Some(days) = rows.step_within(period).filter(|days| steps.contains(days)) {
                let shift =
                    centring_shift(kept.dates.iter().copied(), days.min(period / count as f64));
                rows.cycles.push(Encoding { count, period, shift, ..Encoding::default() });
            }
        }
        rows
    }

    /// The days between rows, if they have dates and cover a `period` often enough.
    fn step_within(&self, period: f64) -> Option<f64> {
        let is_covered =
            !self.kept.dates.is_empty() && self.positions.width() >= FEWEST_PERIODS * period;
        self.setup.cadence.days.filter(|_| is_covered)
    }

    /// Standardises the columns as they are now.
    pub fn renew_moments(&mut self) {
        self.moments = self
            .columns
            .iter()
            .zip(&self.setup.labels)
            .map(|(own, &labels)| Moments::of(own, labels))
            .collect();
    }

    /// Up to about `most` of the rows that have a target and are past the burn-in, in the order of time.
    pub fn sample(&self, most: usize) -> Vec<usize> {
        let places = &self.kept.places;
        let is_counted =
            |&row: &usize| !self.targets[row].is_nan() && places[row].age >= self.setup.burn_in;
        let all: Vec<usize> = (0..self.kept.rows()).filter(is_counted).collect();
        // Short series are taken whole, since each has an intercept of its own.
        let (share, are_short) =
            (most as f64 / all.len() as f64, self.kept.stretches.len() > most / 16);
        let thinned = all.into_iter().enumerate().filter(|&(index, row)| {
            is_in_subsample(if are_short { places[row].series } else { index } as f64, share)
        });
        sorted_by_key(thinned.map(|(_, row)| (places[row].time, row)).collect())
    }

    /// The signals of a column. The target's own past has none.
    pub fn signals_of(&self, column: usize) -> Vec<Signal> {
        match self.setup.labels[column] {
            _ if self.setup.own_past.contains(&column) => Vec::new(),
            0 if self.moments[column].is_nonstationary => {
                vec![Signal::Value(column), Signal::Square(column), Signal::SquaredMove(column)]
            }
            0 => vec![Signal::Value(column), Signal::Square(column)],
            labels => (0..labels).map(|label| Signal::Label { column, label }).collect(),
        }
    }

    /// The slots of each cycle, and the first harmonics of a year that has none.
    pub fn calendar(&self) -> Vec<Vec<Signal>> {
        let slots = |(cycle, own): (usize, &Encoding)| {
            (0..own.count).map(|slot| Signal::Slot { cycle, slot }).collect()
        };
        let mut blocks: Vec<Vec<Signal>> = self.cycles.iter().enumerate().map(slots).collect();
        if self.step_within(year()).is_some_and(|days| days < 27.0) {
            let waves = [(1.0, 0.0), (1.0, 0.25), (2.0, 0.0), (2.0, 0.25)];
            blocks.push(waves.map(|(harmonic, phase)| Signal::Season { harmonic, phase }).into());
        }
        blocks
    }

    /// The rates of the moving averages, from infinite down to the slowest that a member may have.
    pub fn rates(&self) -> Vec<f64> {
        let slowest = self.kept.log_rate_range().low.exp();
        let slower = |rate: &f64| Some(rate / LIFETIME_RATIO).filter(|&rate| rate > slowest / 2.0);
        let finite = std::iter::successors(Some(1.0 / self.setup.cadence.step), slower);
        [f64::INFINITY].into_iter().chain(finite.take(12)).collect()
    }

    /// A signal at one row, whose column was last known at one value before it, and at another now.
    pub fn signal_at(&self, signal: Signal, [before, value]: [f64; 2], place: &RowPlace) -> f64 {
        let standard =
            |column: usize| (value - self.moments[column].mean) / self.moments[column].deviation;
        let square = |standard: f64| standard.powi(2).clamp(0.0, LARGEST_SQUARE) - 1.0;
        let own = match signal {
            Signal::Value(column) => standard(column),
            Signal::Square(column) => square(standard(column)),
            Signal::SquaredMove(column) => {
                square(self.moments[column].standard_move(before, value))
            }
            Signal::Label { column, label } => {
                f64::from(value == label as f64) - self.moments[column].shares[label]
            }
            Signal::Slot { cycle, slot } => self.cycles[cycle].indicator(slot).of(place.position),
            Signal::Season { harmonic, phase } => {
                (TAU * (harmonic * place.position / year() + phase)).cos()
            }
            Signal::Ramp(_) | Signal::Exponential { .. } => {
                signal.of_position(place.position).unwrap_or(0.0)
            }
            Signal::Transient { series, rate } => {
                Transient { size: f64::from(place.series == series), rate }.at(place.age)
            }
        };
        if own.is_finite() { own } else { 0.0 }
    }

    /// A signal at every row, if its column had these `values`.
    pub fn signal_with(&self, signal: Signal, values: Option<&[f64]>) -> Vec<f64> {
        let mut all = Vec::with_capacity(self.kept.rows());
        for stretch in &self.kept.stretches {
            let mut known = f64::NAN;
            all.extend(stretch.clone().map(|row| {
                let before = known;
                known = values.map(|own| own[row]).filter(|value| !value.is_nan()).unwrap_or(known);
                self.signal_at(signal, [before, known], &self.kept.places[row])
            }));
        }
        all
    }

    pub fn signal(&self, signal: Signal) -> Vec<f64> {
        self.signal_with(signal, signal.column().map(|column| &self.columns[column][..]))
    }

    /// The moving average of a `signal`. In each stretch it starts from 0, unless it `starts_settled` at
    /// the first value.
    fn faded(&self, signal: &[f64], rate: f64, starts_settled: bool) -> Vec<f64> {
        let mut all = signal.to_vec();
        let (mut latest, mut decay) = (f64::NAN, 0.0);
        for stretch in self.kept.stretches.iter().filter(|_| rate.is_finite()) {
            let mut average = f64::from(starts_settled) * signal[stretch.start];
            for row in stretch.clone() {
                let dt = self.kept.duration(stretch, row);
                if dt != latest {
                    (latest, decay) = (dt, (-rate * dt).exp());
                }
                average = signal[row] + decay * (average - signal[row]);
                all[row] = average;
            }
        }
        all
    }

    /// A `feature` at every row, from its signal's `values`. The mean of a column that wanders says nothing
    /// of where it was before the first row.
    pub fn average(&self, feature: Feature, values: &[f64]) -> Vec<f64> {
        let starts_settled = match feature.signal {
            Signal::Value(column) | Signal::Square(column) => self.moments[column].is_nonstationary,
            _ => false,
        };
        self.faded(values, feature.rate, starts_settled)
    }

    /// A feature at some `rows`.
    pub fn feature(&self, feature: Feature, rows: &[usize]) -> Vec<f64> {
        if feature.signal.column().is_none() {
            let at = |&row: &usize| {
                self.signal_at(feature.signal, [f64::NAN; 2], &self.kept.places[row])
            };
            return rows.iter().map(at).collect();
        }
        pick(&self.average(feature, &self.signal(feature.signal)), rows)
    }

    /// The series of each of `rows`.
    pub fn series(&self, rows: &[usize]) -> Vec<usize> {
        rows.iter().map(|&row| self.kept.places[row].series).collect()
    }
}

pub(super) fn pick(values: &[f64], rows: &[usize]) -> Vec<f64> {
    rows.iter().map(|&row| values[row]).collect()
}

fn year() -> f64 {
    Role::Season.period().unwrap_or_default()
}
