//! The training rows that tuning works on, in memory.
//!
//! A table that is small enough is kept whole. Of a longer one, evenly spaced *stretches* of
//! consecutive rows are kept, since a signature needs the unbroken past of a row. If targets are rare,
//! neighbouring rows are first averaged, so that the stretches cover more of them.

use std::ops::Range;

use efmsig_transform::internal::NewError;
use efmsig_transform::{Error, Result};

use crate::data::{DataRow, Dataset, Target};
use crate::ensemble::Input;
use crate::report::rounded;
use crate::statistics::{ValueRange, is_in_subsample};

/// The most rows, and the most values in them.
const MOST_ROWS: usize = 1 << 16;
const MOST_VALUES: usize = 1 << 22;
/// How many windows of a longer table are kept.
const FEWEST_WINDOWS: usize = 4;
const MOST_WINDOWS: usize = 256;
/// Rows of a long table are averaged until the stretches have about this many targets.
const ENOUGH_TARGETS: usize = 2000;
/// The most examples. Neighbours tell much the same, so more would cost without teaching.
const MOST_EXAMPLES: usize = 8192;
const FEWEST_EXAMPLES: usize = 20;
pub(crate) const FOLDS: usize = 6;
/// The rows span at least this many lifetimes, `1 / rate`, of the slowest letter.
const LIFETIMES: f64 = 8.0;

/// A row with a target.
#[derive(Clone, Copy)]
pub(crate) struct Example {
    pub row: usize,
    pub time: f64,
    pub target: Target,
}

#[derive(Default)]
pub(crate) struct TrainingSet {
    /// The values of each column by row, where NaN is missing.
    pub columns: Vec<Vec<f64>>,
    /// The date of each row. It is empty unless every row has one.
    pub dates: Vec<f64>,
    /// The time since the previous row, or 0 at the start of a stretch.
    pub durations: Vec<f64>,
    /// The rows of each stretch.
    pub stretches: Vec<Range<usize>>,
    /// In the order of time.
    pub examples: Vec<Example>,
    /// The examples of each fold of cross-validation.
    pub folds: Vec<Range<usize>>,
    /// How many training targets the whole dataset has, kept here or not.
    pub all_targets: usize,
}

/// Which rows are kept. With all series laid end to end, a window opens at the start of each period.
/// The part of a window that lies in one series is a stretch.
struct Windows {
    period: usize,
    length: usize,
    /// Up to this many consecutive rows are averaged into one.
    averaged: usize,
}

impl Windows {
    /// For so many `rows` in all `series`, which have so many `targets` and must shrink to `room`.
    fn new(rows: usize, series: usize, targets: usize, room: usize) -> Self {
        let averaged =
            (rows * ENOUGH_TARGETS / (targets.max(1) * room)).clamp(1, rows.div_ceil(room).max(1));
        let covered = room * averaged;
        if rows <= covered {
            return Self { period: rows.max(1), length: rows, averaged };
        }
        let count = (covered * series / rows).clamp(FEWEST_WINDOWS, MOST_WINDOWS);
        Self { period: rows.div_ceil(count), length: covered / count, averaged }
    }
}

impl TrainingSet {
    /// Makes two passes, and keeps at most `most_rows`.
    pub fn read(dataset: &mut Dataset<'_>, most_rows: usize) -> Result<Self> {
        let split = dataset.split;
        let (mut lengths, mut all_targets, mut width) = (Vec::<usize>::new(), 0, 1);
        dataset.for_each_row(&mut |row| {
            lengths.resize(lengths.len().max(row.series + 1), 0);
            lengths[row.series] += usize::from(!split.is_held_out(row));
            all_targets += usize::from(split.training_target(row).is_some());
            width = row.values.len().max(1);
            Ok(())
        })?;
        let room = MOST_ROWS.min(most_rows).min(MOST_VALUES / width);
        let windows = Windows::new(lengths.iter().sum(), lengths.len(), all_targets, room);

        // For each series: the place of its next row, with all laid end to end, and its latest stretch.
        let starts = lengths.iter().scan(0, |sum, rows| Some(std::mem::replace(sum, *sum + rows)));
        let mut places: Vec<usize> = starts.collect();
        let mut latest: Vec<Option<usize>> = vec![None; lengths.len()];
        let mut stretches = Vec::<StretchBuilder>::new();
        dataset.for_each_row(&mut |row| {
            let place = places[row.series];
            places[row.series] += 1;
            if split.is_held_out(row) || place % windows.period >= windows.length {
                return Ok(());
            }
            let window = place / windows.period;
            let open = latest[row.series].filter(|&index| stretches[index].window == window);
            let index = open.unwrap_or_else(|| {
                stretches.push(StretchBuilder { window, ..StretchBuilder::default() });
                stretches.len() - 1
            });
            latest[row.series] = Some(index);
            stretches[index].add(row, split.training_target(row), windows.averaged);
            Ok(())
        })?;

        let mut set = Self { all_targets, ..Self::default() };
        stretches.into_iter().for_each(|stretch| set.append_stretch(stretch.rows));
        if set.dates.len() != set.rows() {
            set.dates.clear();
        }
        set.cut_folds();
        if set.examples.len() < FEWEST_EXAMPLES || set.folds.len() < 3 {
            return Err(Error::input(format!(
                "too few rows to find a model: it takes {FEWEST_EXAMPLES} with a target, at different times, but {} \
                 are left after the burn-in of {}, the held-out rows and any gaps for looking ahead",
                set.examples.len(),
                rounded(split.burn_in, 3),
            )));
        }
        Ok(set)
    }

    fn append_stretch(&mut self, rows: Vec<DataRow>) {
        let (first, Some(start)) = (self.rows(), rows.first()) else { return };
        // A stretch that starts in the middle of a series has a burn-in of its own.
        let burn_in = if start.age > 0.0 { rows.len() / 10 } else { 0 };
        self.columns.resize(start.values.len(), Vec::new());
        self.stretches.push(first..first + rows.len());
        for (index, row) in rows.into_iter().enumerate() {
            self.columns.iter_mut().zip(row.values).for_each(|(column, value)| column.push(value));
            self.dates.extend(row.date);
            self.durations.push(if index == 0 { 0.0 } else { row.dt });
            if let Some(target) = row.target.filter(|_| index >= burn_in) {
                self.examples.push(Example { row: first + index, time: row.time, target });
            }
        }
    }

    /// Thins the examples and cuts them into folds by time. A forecast whose target lies in a later
    /// fold than its row is dropped, or that fold's model would have been fitted on its own targets.
    fn cut_folds(&mut self) {
        let mut all = std::mem::take(&mut self.examples);
        all.sort_by(|a, b| a.time.total_cmp(&b.time));
        let share = MOST_EXAMPLES as f64 / all.len() as f64;
        let kept =
            all.into_iter().zip(0..).filter(|&(_, index)| is_in_subsample(index.into(), share));
        let all: Vec<Example> = kept.map(|(example, _)| example).collect();
        let start_of = |fold: usize| {
            all.get(all.len() * fold / FOLDS).map_or(f64::INFINITY, |example| example.time)
        };
        for fold in 0..FOLDS {
            let (first, times) = (self.examples.len(), start_of(fold)..start_of(fold + 1));
            let is_inside = |example: &&Example| {
                times.contains(&example.time) && example.target.time < times.end
            };
            self.examples.extend(all.iter().filter(is_inside));
            self.folds.extend((self.examples.len() > first).then_some(first..self.examples.len()));
        }
    }

    pub fn rows(&self) -> usize {
        self.durations.len()
    }

    /// The target of each example.
    pub fn targets(&self) -> impl Iterator<Item = Target> + Clone {
        self.examples.iter().map(|example| example.target)
    }

    /// The examples of a fold, or none.
    pub fn fold(&self, fold: Option<usize>) -> Range<usize> {
        fold.map_or(0..0, |fold| self.folds[fold].clone())
    }

    /// The column of `input`, or the dates.
    pub fn values(&self, input: &Input) -> &[f64] {
        input.column.map_or(&self.dates, |column| &self.columns[column])
    }

    /// The [steps](Input::steps) of `input` into each row, if its column had these `values`. They are
    /// 0 at the start of a stretch.
    pub fn steps<'a>(
        &'a self,
        input: &'a Input,
        values: &'a [f64],
    ) -> impl Iterator<Item = [f64; 2]> {
        self.stretches.iter().flat_map(move |stretch| {
            let mut known = values[stretch.start];
            let later = (stretch.start + 1..stretch.end).map(move |row| {
                let steps = input.steps(self.durations[row], known, values[row]);
                known = if values[row].is_nan() { known } else { values[row] };
                steps
            });
            std::iter::once([0.0; 2]).chain(later)
        })
    }

    /// The durations that are not 0, shortest first.
    pub fn sorted_durations(&self) -> Vec<f64> {
        let mut sorted: Vec<f64> = self.durations.iter().copied().filter(|&dt| dt > 0.0).collect();
        sorted.sort_by(f64::total_cmp);
        sorted
    }

    /// The median time between rows.
    pub fn median_step(&self) -> f64 {
        let sorted = self.sorted_durations();
        sorted.get(sorted.len() / 2).copied().unwrap_or(1.0)
    }

    /// The logarithms of the slowest and the fastest rate that these rows can tell from others.
    pub fn log_rate_range(&self) -> ValueRange {
        let total: f64 = self.durations.iter().sum();
        let fastest = 6.0 / self.median_step();
        let slowest = (LIFETIMES / total).max(0.2 * self.stretches.len() as f64 / total);
        ValueRange { low: slowest.min(fastest / 12.0).ln(), high: fastest.ln() }
    }
}

/// The rows of one stretch so far.
#[derive(Default)]
struct StretchBuilder {
    window: usize,
    rows: Vec<DataRow>,
    /// The rows that wait to be averaged: their number, their duration, and their values by column.
    pending_rows: usize,
    pending_duration: f64,
    pending_values: Vec<RunningMean>,
}

#[derive(Clone, Default)]
struct RunningMean {
    sum: f64,
    count: f64,
}

impl StretchBuilder {
    /// Adds a row, as the mean of up to `averaged` that end with it. A target ends them early.
    fn add(&mut self, row: &DataRow, target: Option<Target>, averaged: usize) {
        self.pending_values.resize(row.values.len(), RunningMean::default());
        for (mean, value) in self.pending_values.iter_mut().zip(&row.values) {
            if !value.is_nan() {
                mean.sum += value;
                mean.count += 1.0;
            }
        }
        self.pending_rows += 1;
        self.pending_duration += row.dt;
        if self.pending_rows == averaged || target.is_some() || self.rows.is_empty() {
            let values = self.pending_values.drain(..).map(|mean| mean.sum / mean.count).collect();
            let dt = std::mem::take(&mut self.pending_duration);
            self.pending_rows = 0;
            self.rows.push(DataRow { values, known: Vec::new(), dt, target, ..*row });
        }
    }
}
