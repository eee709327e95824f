//! Scores, and the baseline that they are set beside.

use std::ops::Range;

use super::menu::moments;
use super::part::Part;
use super::rows::{Label, Row};
use crate::{Linear, Penalty, Regression, Score};
use efmsig_transform::Result;

/// Enough to tell apart columns that are the same.
const BASELINE_PENALTY: Penalty = Penalty::ridge(1e-6);

/// The errors of predictions that are seen once.
#[derive(Default)]
pub(super) struct Tally {
    rows: u64,
    mean: f64,
    deviations: f64,
    errors: f64,
}

impl Tally {
    pub fn add(&mut self, target: f64, prediction: f64) {
        self.rows += 1;
        let deviation = target - self.mean;
        self.mean += deviation / self.rows as f64;
        self.deviations += deviation * (target - self.mean);
        self.errors += (target - prediction).powi(2);
    }

    pub fn score(&self) -> Option<Score> {
        let r2 = (self.deviations > 0.0).then(|| 1.0 - self.errors / self.deviations);
        (self.rows > 0).then(|| Score {
            rows: self.rows,
            r2,
            rmse: (self.errors / self.rows as f64).sqrt(),
        })
    }
}

/// What a user would try first.
pub(super) enum Baseline {
    LastValue,
    /// A line in the last known value of each column. Before its first, a column is at its mean.
    Line(Linear, Vec<f64>),
}

impl Baseline {
    /// The baseline, and its score under cross-validation.
    pub fn new(part: &Part, looks_ahead: bool) -> Result<(Self, Score)> {
        let mut tally = Tally::default();
        let baseline = if looks_ahead {
            part.examples.iter().for_each(|it| tally.add(it.label.value, it.label.last));
            Self::LastValue
        } else {
            Self::line(part, &mut tally)?
        };
        Ok((baseline, tally.score().expect("there are examples")))
    }

    fn line(part: &Part, tally: &mut Tally) -> Result<Self> {
        let mean =
            |column: &Vec<f64>| Some(moments(column.iter().copied()).0).filter(|it| it.is_finite());
        let means: Vec<f64> =
            part.columns.iter().map(|column| mean(column).unwrap_or(0.0)).collect();
        let mut held = part.columns.clone();
        for ((column, &mean), stretch) in
            held.iter_mut().zip(&means).map(|it| (it, &part.stretches))
        {
            for stretch in stretch {
                let hold = |last: f64, value: &mut f64| {
                    *value = if value.is_nan() { last } else { *value };
                    *value
                };
                column[stretch.clone()].iter_mut().fold(mean, hold);
            }
        }
        let row =
            |at: usize| Vec::from_iter(held.iter().map(|column| column[part.examples[at].row]));
        let mut folds = vec![Regression::new(means.len())?; part.folds.len()];
        for (regression, fold) in folds.iter_mut().zip(&part.folds) {
            fold.clone()
                .try_for_each(|at| regression.push(&row(at), part.examples[at].label.value))?;
        }
        let without = |left_out: usize| {
            let others =
                folds.iter().enumerate().filter(|it| it.0 != left_out).map(|it| it.1.clone());
            let merge = |mut all: Regression, other| {
                all.merge(other);
                all
            };
            others.reduce(merge).expect("there are two folds").solve(BASELINE_PENALTY)
        };
        for (index, fold) in part.folds.iter().enumerate() {
            let line = without(index)?;
            fold.clone()
                .for_each(|at| tally.add(part.examples[at].label.value, line.value(&row(at))));
        }
        Ok(Self::Line(without(usize::MAX)?, means))
    }

    pub fn predict(&self, row: &Row, label: Label) -> f64 {
        let Self::Line(line, means) = self else { return label.last };
        let known = row.values.iter().zip(&row.known).zip(means);
        let values = known.map(|((&now, &earlier), &mean)| {
            [now, earlier].into_iter().find(|it| !it.is_nan()).unwrap_or(mean)
        });
        line.intercept + values.zip(&line.coefficients).map(|(value, it)| value * it).sum::<f64>()
    }
}

/// About how many independent errors those of `predictions` are worth, but for the `unseen` ones.
///
/// That is told by the means of blocks. A search can hide its errors from blocks of one length, so
/// the least of several counts.
pub(super) fn independent(part: &Part, predictions: &[f64], unseen: &Range<usize>) -> f64 {
    let pairs =
        part.examples.iter().zip(predictions).enumerate().filter(|it| !unseen.contains(&it.0));
    let errors: Vec<f64> = pairs.map(|(_, (it, prediction))| it.label.value - prediction).collect();
    let (_, within) = moments(errors.iter().copied());
    let worth = |count: usize| {
        let blocks = errors.chunks(errors.len().div_ceil(count));
        let (_, between) = moments(blocks.clone().map(|block| moments(block.iter().copied()).0));
        blocks.len() as f64 * (within / between).powi(2)
    };
    [20, 50, 120].map(worth).into_iter().fold(errors.len() as f64, f64::min).max(10.0)
}

/// The mean squared error of `predictions`.
pub(super) fn error(part: &Part, predictions: &[f64]) -> f64 {
    let squares =
        part.examples.iter().zip(predictions).map(|(it, own)| (it.label.value - own).powi(2));
    squares.sum::<f64>() / part.examples.len() as f64
}

pub(super) fn score(part: &Part, predictions: &[f64]) -> Score {
    let mut tally = Tally::default();
    part.examples.iter().zip(predictions).for_each(|(it, &own)| tally.add(it.label.value, own));
    tally.score().expect("there are examples")
}

/// The share of the squared error of the mean, or of a better `last` value, that `model` removes.
pub(super) fn skill(model: Score, last: Option<Score>) -> f64 {
    let over_last = last.map(|last| 1.0 - (model.rmse / last.rmse).powi(2));
    model.r2.into_iter().chain(over_last).fold(1.0, f64::min)
}
