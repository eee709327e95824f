//! The rows that a search works on, in memory: all that are not held out, or stretches of them.

use std::ops::Range;

use efmsig_runtime::path_of_steps;

use super::rows::{Division, Label, Labelling, Replay, Row};
use crate::ensemble::Input;
use efmsig_transform::internal::NewError;
use efmsig_transform::{Channel, Error, Path, Result};

/// The most rows, and the most values in them.
const MOST_ROWS: usize = 1 << 16;
const MOST_VALUES: usize = 1 << 22;
/// Of a longer table at least this many stretches are kept, and at most that many.
const STRETCHES: [usize; 2] = [4, 256];
/// Rows of a long table are merged until the stretches have about this many labels.
const ENOUGH_LABELS: usize = 2000;
/// The most examples. Neighbours tell much the same, so more would cost without teaching.
const MOST_EXAMPLES: usize = 8192;
const FEWEST_EXAMPLES: usize = 20;
pub(super) const FOLDS: usize = 6;

/// Keeps a `share` of all indices, evenly. The golden ratio is in step with no cycle.
pub(super) fn is_kept(index: f64, share: f64) -> bool {
    (index * 0.618_033_988_749_895).fract() < share
}

/// A row with a label.
#[derive(Clone, Copy)]
pub(super) struct Example {
    pub row: usize,
    pub time: f64,
    pub label: Label,
}

#[derive(Default)]
pub(super) struct Part {
    /// The values of each column by row, where NaN is missing.
    pub columns: Vec<Vec<f64>>,
    /// Empty unless every row has one.
    pub dates: Vec<f64>,
    /// The time since the row before, or 0 at the start of a stretch.
    pub durations: Vec<f64>,
    pub stretches: Vec<Range<usize>>,
    /// In the order of time.
    pub examples: Vec<Example>,
    pub folds: Vec<Range<usize>>,
    /// How many rows of the whole table have a label for training.
    pub labels: usize,
}

/// The rows of one stretch so far.
#[derive(Default)]
struct Stretch {
    window: usize,
    rows: Vec<Row>,
    /// The sum and the number of the values of each column, and the rows, that are being merged.
    sums: Vec<(f64, f64)>,
    merged: (usize, f64),
}

impl Part {
    /// Keeps at most so many `rows`.
    pub fn read(
        replay: &mut Replay<'_>,
        labelling: Labelling,
        division: Division,
        rows: usize,
    ) -> Result<Self> {
        let (mut counts, mut labels, mut width) = (Vec::<usize>::new(), 0, 1);
        labelling.walk(replay, &mut |row| {
            counts.resize(counts.len().max(row.series + 1), 0);
            counts[row.series] += usize::from(division.is_open(row));
            labels += usize::from(division.training(row).is_some());
            width = row.values.len().max(1);
            Ok(())
        })?;
        // With the series one after the other, a window opens at the start of each period.
        let (total, most): (usize, _) =
            (counts.iter().sum(), MOST_ROWS.min(rows).min(MOST_VALUES / width));
        let merged =
            (total * ENOUGH_LABELS / (labels.max(1) * most)).clamp(1, total.div_ceil(most).max(1));
        let windows =
            (most * merged * counts.len() / total.max(1)).clamp(STRETCHES[0], STRETCHES[1]);
        let (period, length) = match total > most * merged {
            true => (total.div_ceil(windows), most * merged / windows),
            false => (total.max(1), total),
        };
        let firsts = counts.iter().scan(0, |sum, count| Some(std::mem::replace(sum, *sum + count)));
        let mut places: Vec<usize> = firsts.collect();
        let (mut stretches, mut open) = (Vec::<Stretch>::new(), vec![None; counts.len()]);
        labelling.walk(replay, &mut |row| {
            let place = places[row.series];
            places[row.series] += 1;
            if division.is_open(row) && place % period < length {
                let (window, open) = (place / period, &mut open[row.series]);
                if open.is_none_or(|open: usize| stretches[open].window != window) {
                    *open = Some(stretches.len());
                    stretches.push(Stretch { window, ..Stretch::default() });
                }
                stretches[open.unwrap_or_default()].add(row, division.training(row), merged);
            }
            Ok(())
        })?;
        let mut part = Self { labels, ..Self::default() };
        stretches.into_iter().for_each(|stretch| part.append(stretch.rows));
        if part.dates.len() != part.durations.len() {
            part.dates.clear();
        }
        part.divide(division.burn_in)?;
        Ok(part)
    }

    fn append(&mut self, rows: Vec<Row>) {
        let (first, Some(start)) = (self.durations.len(), rows.first()) else { return };
        // A stretch that starts in the middle of a series has a burn-in of its own.
        let burn_in = if start.age > 0.0 { rows.len() / 10 } else { 0 };
        self.columns.resize(start.values.len(), Vec::new());
        self.stretches.push(first..first + rows.len());
        for (index, row) in rows.into_iter().enumerate() {
            self.columns.iter_mut().zip(row.values).for_each(|(column, value)| column.push(value));
            self.dates.extend(row.date);
            self.durations.push(if index == 0 { 0.0 } else { row.dt });
            let label = row.label.filter(|_| index >= burn_in);
            self.examples.extend(label.map(|label| Example {
                row: first + index,
                time: row.time,
                label,
            }));
        }
    }

    /// Thins the examples and cuts them into folds, which no label reaches across.
    fn divide(&mut self, burn_in: f64) -> Result<()> {
        let mut all = std::mem::take(&mut self.examples);
        all.sort_by(|a, b| a.time.total_cmp(&b.time));
        let share = MOST_EXAMPLES as f64 / all.len() as f64;
        let kept = all.into_iter().zip(0..).filter(|&(_, index)| is_kept(index.into(), share));
        let all: Vec<Example> = kept.map(|(example, _)| example).collect();
        let time_of =
            |fold: usize| all.get(all.len() * fold / FOLDS).map_or(f64::INFINITY, |it| it.time);
        for fold in 0..FOLDS {
            let (first, times) = (self.examples.len(), time_of(fold)..time_of(fold + 1));
            let own = all.iter().filter(|it| times.contains(&it.time) && it.label.time < times.end);
            self.examples.extend(own);
            self.folds.extend((self.examples.len() > first).then_some(first..self.examples.len()));
        }
        if self.examples.len() < FEWEST_EXAMPLES || self.folds.len() < 3 {
            return Err(Error::input(format!(
                "too few rows to find a model: it takes {FEWEST_EXAMPLES} with a target, at different times, but {} \
                 are left after the burn-in of {}, the held-out rows and any gaps for looking ahead",
                self.examples.len(),
                super::report::rounded(burn_in, 3),
            )));
        }
        Ok(())
    }

    /// The steps of `input` into each row, if its column had these `values`. Both are 0 at the start
    /// of a stretch.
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

    /// The column of `input`, or the dates.
    pub fn values(&self, input: &Input) -> &[f64] {
        input.column.map_or(&self.dates, |column| &self.columns[column])
    }

    /// The paths of some inputs, each with the values of its column.
    pub fn paths<'a>(&self, inputs: impl Iterator<Item = (&'a Input, &'a [f64])> + Clone) -> Paths {
        let channels: Vec<Channel> = inputs.clone().map(|(input, _)| input.channel).collect();
        // A letter that lags takes a second step in each row, of no duration.
        let (dim, stride) =
            (Channel::dim(&channels), 1 + usize::from(channels.iter().any(|it| it.lead_lag)));
        let (mut increments, mut letter) = (vec![0.0; self.durations.len() * stride * dim], 0);
        for (input, values) in inputs {
            let letters = Channel::dim(&[input.channel]);
            for (row, [first, second]) in
                increments.chunks_exact_mut(stride * dim).zip(self.steps(input, values))
            {
                row[letter] = first;
                match input.channel.lead_lag {
                    true => row[dim + letter + 1] = first,
                    false if letters == 2 => row[letter + 1] = second,
                    false => {}
                }
            }
            letter += letters;
        }
        let durations = self.durations.iter().flat_map(|&dt| [dt, 0.0].into_iter().take(stride));
        Paths {
            dim,
            stride,
            increments,
            durations: durations.collect(),
            stretches: self.stretches.clone(),
        }
    }

    /// The examples of a fold, if there is one.
    pub fn fold(&self, fold: Option<usize>) -> Range<usize> {
        fold.map_or(0..0, |fold| self.folds[fold].clone())
    }

    /// The median time between rows.
    pub fn step(&self) -> f64 {
        let mut steps: Vec<f64> = self.durations.iter().copied().filter(|&dt| dt > 0.0).collect();
        steps.sort_by(f64::total_cmp);
        steps.get(steps.len() / 2).copied().unwrap_or(1.0)
    }
}

impl Stretch {
    /// Adds a row, as the mean of up to `merged` that end with it. A label ends them early.
    fn add(&mut self, row: &Row, label: Option<Label>, merged: usize) {
        self.sums.resize(row.values.len(), (0.0, 0.0));
        for (sum, value) in
            self.sums.iter_mut().zip(&row.values).filter(|(_, value)| !value.is_nan())
        {
            *sum = (sum.0 + value, sum.1 + 1.0);
        }
        self.merged = (self.merged.0 + 1, self.merged.1 + row.dt);
        if self.merged.0 == merged || label.is_some() || self.rows.is_empty() {
            let values = self.sums.drain(..).map(|(sum, count)| sum / count).collect();
            let (_, dt) = std::mem::take(&mut self.merged);
            self.rows.push(Row { values, known: Vec::new(), dt, label, ..*row });
        }
    }
}

/// The steps of a model's letters through all stretches.
pub(super) struct Paths {
    dim: usize,
    /// The steps of each row.
    stride: usize,
    increments: Vec<f64>,
    durations: Vec<f64>,
    stretches: Vec<Range<usize>>,
}

impl Paths {
    /// Each starts with the first row of its stretch, so they have a sample for each step of a row.
    pub fn each(&self) -> Vec<Path<'_>> {
        let path = |stretch: &Range<usize>| {
            let steps = stretch.start * self.stride + 1..stretch.end * self.stride;
            let increments = &self.increments[steps.start * self.dim..steps.end * self.dim];
            path_of_steps(increments, self.dim, &self.durations[steps])
        };
        self.stretches.iter().map(path).collect()
    }

    pub fn samples(&self) -> usize {
        self.durations.len()
    }

    /// The sample at which a row ends.
    pub fn sample(&self, row: usize) -> usize {
        (row + 1) * self.stride - 1
    }
}
