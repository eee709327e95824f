//! The training rows that tuning works on, in memory.
//!
//! A table that is small enough is kept whole. Of a longer one, evenly spaced *stretches* of
//! consecutive rows are kept, since a signature needs the unbroken past of a row. If targets are rare,
//! neighbouring rows are first averaged, so that the stretches cover more of them.

use std::ops::Range;

use efmsig_transform::Result;

use crate::data::{DataRow, Dataset, RowPlace, Target};
use crate::ensemble::Input;
use crate::statistics::{ValueRange, sorted};

/// The most rows, and the most values in them.
const MOST_ROWS: usize = 1 << 16;
const MOST_VALUES: usize = 1 << 22;
/// How many windows of a longer table are kept.
const FEWEST_WINDOWS: usize = 4;
const MOST_WINDOWS: usize = 256;
/// Rows of a long table are averaged until the stretches have about this many targets.
const ENOUGH_TARGETS: usize = 2000;
/// The rows span at least this many lifetimes, `1 / rate`, of the slowest letter.
const LIFETIMES: f64 = 8.0;

/// A row with a target.
#[derive(Clone, Copy)]
pub(crate) struct Example {
    pub row: usize,
    pub target: Target,
}

#[derive(Default)]
pub(crate) struct KeptRows {
    /// The values of each column by row, where NaN is missing.
    pub columns: Vec<Vec<f64>>,
    /// The date of each row. It is empty unless every row has one.
    pub dates: Vec<f64>,
    /// How far they go in a unit of time.
    pub days_a_unit: f64,
    pub places: Vec<RowPlace>,
    /// The time since the previous row, or 0 at the start of a stretch.
    pub durations: Vec<f64>,
    /// The rows of each stretch.
    pub stretches: Vec<Range<usize>>,
    /// The time that the first row of a stretch stands for. With `None` it only says where a path starts.
    pub lead_in: Option<f64>,
    /// For each horizon, all rows that have a target, in order.
    pub examples_at: Vec<Vec<Example>>,
    /// How many training targets the whole dataset has at the first horizon, kept here or not.
    pub all_targets: usize,
    /// Whether every training row is here as it is, and the most that were averaged into one.
    pub is_whole: bool,
    pub averaged: usize,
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

impl KeptRows {
    /// Makes two passes, and keeps at most `most_rows`.
    pub fn read(dataset: &mut Dataset<'_>, most_rows: usize, lead_in: Option<f64>) -> Result<Self> {
        let (split, horizons) = (dataset.split, dataset.horizons());
        let (mut lengths, mut all_targets, mut width) = (Vec::<usize>::new(), 0, 1);
        dataset.for_each_row(&mut |row| {
            lengths.resize(lengths.len().max(row.place.series + 1), 0);
            lengths[row.place.series] += usize::from(!split.is_held_out(row));
            all_targets += usize::from(split.training_target(row, 0).is_some());
            width = row.values.len().max(1) + 2 * (horizons - 1);
            Ok(())
        })?;
        let (room, rows) =
            (MOST_ROWS.min(most_rows).min(MOST_VALUES / width), lengths.iter().sum());
        let windows = Windows::new(rows, lengths.len(), all_targets, room.max(MOST_WINDOWS));

        // For each series: the place of its next row, with all laid end to end, and its latest stretch.
        let starts = lengths.iter().scan(0, |sum, rows| Some(std::mem::replace(sum, *sum + rows)));
        let mut places: Vec<usize> = starts.collect();
        let mut latest: Vec<Option<usize>> = vec![None; lengths.len()];
        let mut stretches = Vec::<StretchBuilder>::new();
        dataset.for_each_row(&mut |row| {
            let (series, place) = (row.place.series, places[row.place.series]);
            places[series] += 1;
            if split.is_held_out(row) || place % windows.period >= windows.length {
                return Ok(());
            }
            let window = place / windows.period;
            let open = latest[series].filter(|&index| stretches[index].window == window);
            let index = open.unwrap_or_else(|| {
                stretches.push(StretchBuilder { window, ..StretchBuilder::default() });
                stretches.len() - 1
            });
            latest[series] = Some(index);
            let targets = (0..horizons).map(|horizon| split.training_target(row, horizon));
            stretches[index].add(row, targets.collect(), windows.averaged);
            Ok(())
        })?;

        let (examples_at, averaged) = (vec![Vec::new(); horizons], windows.averaged);
        let mut kept = Self { lead_in, examples_at, all_targets, averaged, ..Self::default() };
        stretches.into_iter().for_each(|stretch| kept.append_stretch(stretch.rows));
        if kept.dates.len() != kept.rows() {
            kept.dates.clear();
        }
        let passed = |times: &dyn Fn(usize) -> f64| -> f64 {
            kept.stretches.iter().map(|rows| times(rows.end - 1) - times(rows.start)).sum()
        };
        let days = passed(&|row| kept.dates.get(row).copied().unwrap_or(0.0));
        kept.days_a_unit = (days / passed(&|row| kept.places[row].time)).max(0.0);
        kept.is_whole = kept.rows() == rows;
        Ok(kept)
    }

    fn append_stretch(&mut self, rows: Vec<DataRow>) {
        let (first, Some(start)) = (self.rows(), rows.first()) else { return };
        // A stretch that starts in the middle of a series has a burn-in of its own.
        let burn_in = if start.place.age > 0.0 { rows.len() / 10 } else { 0 };
        self.columns.resize(start.values.len(), Vec::new());
        self.stretches.push(first..first + rows.len());
        for (index, row) in rows.into_iter().enumerate() {
            self.columns.iter_mut().zip(row.values).for_each(|(column, value)| column.push(value));
            self.dates.extend(row.date);
            self.places.push(row.place);
            self.durations.push(if index == 0 { 0.0 } else { row.dt });
            for (examples, target) in self.examples_at.iter_mut().zip(row.targets) {
                let example = target.map(|target| Example { row: first + index, target });
                examples.extend(example.filter(|_| index >= burn_in));
            }
        }
    }

    pub fn rows(&self) -> usize {
        self.durations.len()
    }

    /// The column of `input`, or the dates.
    pub fn values(&self, input: &Input) -> &[f64] {
        input.column.map_or(&self.dates, |column| &self.columns[column])
    }

    /// The time that the step into a `row` of a `stretch` takes.
    pub fn duration(&self, stretch: &Range<usize>, row: usize) -> f64 {
        if row == stretch.start { self.lead_in.unwrap_or(0.0) } else { self.durations[row] }
    }

    /// The [steps](Input::steps) of `input` into each row, if its column had these `values`, and the
    /// rows were cut into these `stretches`.
    pub fn steps<'a>(
        &'a self,
        input: &'a Input,
        values: &'a [f64],
        stretches: &'a [Range<usize>],
    ) -> impl Iterator<Item = [f64; 2]> {
        stretches.iter().flat_map(move |stretch| {
            let mut known = f64::NAN;
            stretch.clone().map(move |row| {
                let steps = input.steps(self.duration(stretch, row), known, values[row]);
                known = if values[row].is_nan() { known } else { values[row] };
                if row == stretch.start && self.lead_in.is_none() { [0.0; 2] } else { steps }
            })
        })
    }

    /// The durations that are not 0, shortest first.
    pub fn sorted_durations(&self) -> Vec<f64> {
        sorted(self.durations.iter().copied().filter(|&dt| dt > 0.0))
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
    fn add(&mut self, row: &DataRow, targets: Vec<Option<Target>>, averaged: usize) {
        self.pending_values.resize(row.values.len(), RunningMean::default());
        for (mean, value) in self.pending_values.iter_mut().zip(&row.values) {
            if !value.is_nan() {
                mean.sum += value;
                mean.count += 1.0;
            }
        }
        self.pending_rows += 1;
        self.pending_duration += row.dt;
        let has_target = targets.iter().any(Option::is_some);
        if self.pending_rows == averaged || has_target || self.rows.is_empty() {
            let values = self.pending_values.drain(..).map(|mean| mean.sum / mean.count).collect();
            let dt = std::mem::take(&mut self.pending_duration);
            self.pending_rows = 0;
            self.rows.push(DataRow { values, known: Vec::new(), dt, targets, ..*row });
        }
    }
}
