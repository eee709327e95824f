//! Passes over all rows: to fit the members' coefficients, and to score the held-out rows.

use std::sync::{Mutex, PoisonError};

use efmsig_runtime::Threads;
use faer::linalg::solvers::Solve;
use faer::{Mat, MatRef, Side};

use super::folds::{add_gram, widened};
use super::rows::{Division, Label, Labelling, Replay, Row};
use super::score::{Baseline, Tally};
use crate::Score;
use crate::ensemble::{Input, Member, combine};
use efmsig_transform::internal::Feed;
use efmsig_transform::internal::NewError;
use efmsig_transform::{Error, Result};

/// The most steps of inputs that wait, and the most examples that wait for a Gram matrix.
const BLOCK: usize = 1 << 17;
const EXAMPLES: usize = 512;
/// The most examples in the sums.
const MOST_EXAMPLES: f64 = 200_000.0;
/// The most values in the signatures of all series and members together.
const STATE_LIMIT: usize = 1 << 26;

/// What a pass does with one member's signature at each wanted row.
trait Sink: Send {
    fn take(&mut self, member: &Member, label: Label, signature: &[f64]);
}

/// The rows to take members through.
pub(super) struct Pass<'a, 'b> {
    pub replay: &'a mut Replay<'b>,
    pub labelling: Labelling,
    pub division: Division,
    pub inputs: &'a [Input],
    pub series: usize,
    pub threads: Threads,
}

impl Pass<'_, '_> {
    /// Fits each member, with its words' `penalties`, on the rows for training, which are so many `labels`.
    pub fn refit(
        &mut self,
        members: &mut [Member],
        penalties: &[Vec<f64>],
        labels: usize,
    ) -> Result<()> {
        let (division, share) = (self.division, MOST_EXAMPLES / labels as f64);
        let sums = members.iter().map(|member| Sums::new(member.transform.len(), share)).collect();
        let wanted = |row: &_| division.is_open(row).then(|| division.training(row));
        let sums = self.run(members, sums, wanted, |_| ())?;
        let mut all = members.iter_mut().zip(sums).zip(penalties);
        all.try_for_each(|((member, sums), penalties)| sums.solve(member, penalties))
    }

    /// The scores of the members together, and of the `baseline`, on any held-out rows.
    pub fn score(&mut self, members: &[Member], baseline: &Baseline) -> Result<[Option<Score>; 2]> {
        let (division, mut own, mut other) = (self.division, Tally::default(), Tally::default());
        let wanted = |row: &_| {
            let label = division.held_out(row);
            label.iter().for_each(|&label| other.add(label.value, baseline.predict(row, label)));
            Some(label)
        };
        let after = |sinks: &mut [&mut Values]| {
            for (index, &(label, _)) in sinks[0].0.iter().enumerate() {
                own.add(label.value, combine(members, sinks.iter().map(|it| it.0[index].1)).value);
            }
            sinks.iter_mut().for_each(|sink| sink.0.clear());
        };
        if division.held_out_start.is_finite() {
            self.run(members, members.iter().map(|_| Values::default()).collect(), wanted, after)?;
        }
        Ok([own.score(), other.score()])
    }

    /// Takes each member along the rows for which `wanted` is `Some`, and gives its sink those with a
    /// label. `after` is called whenever all sinks have had the same rows.
    fn run<S: Sink>(
        &mut self,
        members: &[Member],
        sinks: Vec<S>,
        mut wanted: impl FnMut(&Row) -> Option<Option<Label>>,
        mut after: impl FnMut(&mut [&mut S]),
    ) -> Result<Vec<S>> {
        let Self { ref mut replay, labelling, inputs, series, threads, .. } = *self;
        let values = series.saturating_mul(members.iter().map(|it| it.transform.len()).sum());
        if values > STATE_LIMIT {
            return Err(Error::input(format!(
                "{series} series need {values} values, past the limit of {STATE_LIMIT}; fit on fewer of them"
            )));
        }
        let mut workers = Vec::new();
        for (member, sink) in members.iter().zip(sinks) {
            workers.push(Mutex::new((
                member,
                Feed::new(&member.transform, &member.channels(inputs))?,
                sink,
            )));
        }
        let mut flush = |rows: &mut Vec<(usize, f64, Option<Label>)>, steps: &mut Vec<[f64; 2]>| {
            let results = threads.map(&workers, |worker| {
                let (member, feed, sink) =
                    &mut *worker.lock().unwrap_or_else(PoisonError::into_inner);
                let (mut picked, mut take) =
                    (Vec::new(), |label, row: efmsig_transform::internal::SignatureRow<'_>| {
                        sink.take(member, label, row.values);
                        Ok::<_, Error>(())
                    });
                for (&(series, dt, label), steps) in rows.iter().zip(steps.chunks(inputs.len())) {
                    member.pick(inputs, steps, &mut picked);
                    feed.push(series, dt, &picked, label)?;
                    feed.drain(&mut take)?;
                }
                feed.finish()?;
                feed.drain(&mut take)
            });
            let sinks = workers
                .iter_mut()
                .map(|it| &mut it.get_mut().unwrap_or_else(PoisonError::into_inner).2);
            after(&mut sinks.collect::<Vec<_>>());
            rows.clear();
            steps.clear();
            results.into_iter().collect::<Result<()>>()
        };
        let (mut rows, mut steps) = (Vec::new(), Vec::new());
        labelling.walk(replay, &mut |row| {
            let Some(label) = wanted(row) else { return Ok(()) };
            let date = row.date.unwrap_or(f64::NAN);
            rows.push((row.series, row.dt, label));
            steps.extend(
                inputs.iter().map(|input| input.of_row(row.dt, date, &row.known, &row.values)),
            );
            if steps.len() >= BLOCK { flush(&mut rows, &mut steps) } else { Ok(()) }
        })?;
        flush(&mut rows, &mut steps)?;
        Ok(workers
            .into_iter()
            .map(|it| it.into_inner().unwrap_or_else(PoisonError::into_inner).2)
            .collect())
    }
}

/// The sums that a member's coefficients are solved from, and the ranges that it was fitted on.
struct Sums {
    /// Of the words, the transformed target and 1, less their values in the first example.
    gram: Mat<f64>,
    origin: Vec<f64>,
    waiting: Vec<f64>,
    /// The share of the examples that go into the sums, and how many have come.
    share: f64,
    seen: f64,
    bounds: Vec<f64>,
    range: [f64; 2],
}

impl Sink for Sums {
    fn take(&mut self, member: &Member, label: Label, signature: &[f64]) {
        self.bounds
            .iter_mut()
            .zip(signature)
            .for_each(|(bound, value)| *bound = bound.max(value.abs()));
        let target = label.value - member.link.base(label.last);
        self.range = [self.range[0].min(target), self.range[1].max(target)];
        self.seen += 1.0;
        if !super::part::is_kept(self.seen - 1.0, self.share) {
            return;
        }
        let example = signature.iter().copied().chain([member.link.apply(label.value, label.last)]);
        if self.origin.is_empty() {
            self.origin = example.clone().collect();
        }
        self.waiting
            .extend(example.zip(&self.origin).map(|(value, origin)| value - origin).chain([1.0]));
        if self.waiting.len() == EXAMPLES * self.gram.nrows() {
            self.absorb();
        }
    }
}

impl Sums {
    fn new(words: usize, share: f64) -> Self {
        Self {
            gram: Mat::zeros(words + 2, words + 2),
            origin: Vec::new(),
            waiting: Vec::new(),
            share,
            seen: 0.0,
            bounds: vec![0.0; words],
            range: [f64::INFINITY, f64::NEG_INFINITY],
        }
    }

    fn absorb(&mut self) {
        let width = self.gram.nrows();
        add_gram(
            &mut self.gram,
            MatRef::from_column_major_slice(&self.waiting, width, self.waiting.len() / width),
        );
        self.waiting.clear();
    }

    /// Gives `member` its coefficients, by ridge regression with a penalty a word, and its ranges.
    fn solve(mut self, member: &mut Member, penalties: &[f64]) -> Result<()> {
        self.absorb();
        let (words, gram) = (penalties.len(), &self.gram);
        let count = gram[(words + 1, words + 1)];
        let shift = |k: usize| gram[(words + 1, k)] / count;
        let covariance =
            |i: usize, j: usize| gram[(i.max(j), i.min(j))] / count - shift(i) * shift(j);
        let mean = |k: usize| self.origin[k] + shift(k);
        let scale = |k: usize| super::folds::scale(mean(k), covariance(k, k));
        let scales: Vec<f64> = (0..words).map(scale).collect();
        let entry = |i: usize, j: usize| {
            covariance(i, j) * scales[i] * scales[j] + f64::from(i == j) * penalties[i]
        };
        let factor = Mat::from_fn(words, words, entry).llt(Side::Lower);
        let factor = factor
            .map_err(|_| Error::computation("the coefficients overflow; rescale the data"))?;
        let solution =
            factor.solve(Mat::from_fn(words, 1, |k, _| covariance(k, words) * scales[k]));
        member.coefficients = (0..words).map(|k| solution[(k, 0)] * scales[k]).collect();
        member.intercept =
            mean(words) - (0..words).map(|k| member.coefficients[k] * mean(k)).sum::<f64>();
        member.bounds = (0..words).map(|k| self.bounds[k] * f64::from(scales[k] > 0.0)).collect();
        member.range = widened(self.range);
        Ok(())
    }
}

/// A member's values at the wanted rows of a block.
#[derive(Default)]
struct Values(Vec<(Label, (f64, bool))>);

impl Sink for Values {
    fn take(&mut self, member: &Member, label: Label, signature: &[f64]) {
        self.0.push((label, member.value(signature, label.last)));
    }
}
