//! One small model before it is fitted, and the tuning of its rates and penalties.

use super::descent::{Axis, Objective, descend};
use super::folds::{Folds, Output};
use super::part::{Part, Paths};
use crate::ensemble::{Input, Link};
use efmsig_transform::{Channel, Result, Start, Transform};

/// The range of the logarithm of a word's penalty, on standardised words and the mean squared error.
pub(super) const PENALTIES: [f64; 2] = [-20.0, 5.0];
/// How far a letter may move the logarithm of its words' penalty.
const LEEWAY: f64 = 6.0;

/// An input, and the logarithms of its rate and of its factor in the penalty of each word that has it.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Letter {
    /// `None` for time.
    pub input: Option<usize>,
    pub rate: f64,
    pub penalty: f64,
}

#[derive(Clone)]
pub(super) struct Recipe {
    /// Time comes first, if at all.
    pub letters: Vec<Letter>,
    pub depth: usize,
    pub link: Link,
    /// The logarithms of every word's penalty, and of its factor for each degree past the first.
    pub penalty: [f64; 2],
}

impl Recipe {
    pub fn inputs(&self) -> impl Iterator<Item = usize> + Clone {
        self.letters.iter().filter_map(|letter| letter.input)
    }

    /// For each letter of the signature, its place in `letters`. A pair shares one.
    fn owners(&self, inputs: &[Input]) -> Vec<usize> {
        let count =
            |letter: &Letter| letter.input.map_or(1, |at| Channel::dim(&[inputs[at].channel]));
        self.letters
            .iter()
            .enumerate()
            .flat_map(|(k, it)| std::iter::repeat_n(k, count(it)))
            .collect()
    }

    pub fn words(&self, inputs: &[Input]) -> usize {
        let letters = self.owners(inputs).len();
        (0..self.depth).fold(0, |words, _| (words + 1) * letters)
    }

    pub fn has_time(&self) -> bool {
        self.letters.first().is_some_and(|letter| letter.input.is_none())
    }

    pub fn transform(&self, inputs: &[Input]) -> Result<Transform> {
        let rates: Vec<f64> =
            self.owners(inputs).iter().map(|&k| self.letters[k].rate.exp()).collect();
        let builder = Transform::builder(rates.len() - usize::from(self.has_time()), self.depth);
        builder.time_letter(self.has_time()).rates(&rates).start(Start::Flat).threads(1).build()
    }

    /// The penalty of each word of `transform`.
    pub fn penalties(&self, inputs: &[Input], transform: &Transform) -> Vec<f64> {
        Shape::new(transform, self.owners(inputs), self.letters.len()).penalties(&self.point())
    }

    fn point(&self) -> Vec<f64> {
        let letters = self.letters.iter();
        letters
            .clone()
            .map(|it| it.rate)
            .chain(letters.map(|it| it.penalty))
            .chain(self.penalty)
            .collect()
    }

    /// Tunes the rates and the penalties while `go_on` says so: see [`descend`].
    pub fn tune(
        mut self,
        bench: &mut Bench<'_>,
        inputs: &[Input],
        go_on: impl FnMut(usize, f64, f64) -> bool,
    ) -> Option<Tuned> {
        let part = bench.part;
        let paths = part.paths(self.inputs().map(|at| (&inputs[at], part.values(&inputs[at]))));
        let (transform, count) = (self.transform(inputs).ok()?, self.letters.len());
        let shape = Shape::new(&transform, self.owners(inputs), count);
        let (point, score, output, predictions) =
            shape.tune(bench, &paths, self.link, self.point(), go_on)?;
        for (k, letter) in self.letters.iter_mut().enumerate() {
            (letter.rate, letter.penalty) = (point[k], point[count + k]);
        }
        self.penalty = [point[2 * count], point[2 * count + 1]];
        Some(Tuned { recipe: self, score, output, predictions })
    }
}

/// A recipe, and how it did.
#[derive(Clone)]
pub(super) struct Tuned {
    pub recipe: Recipe,
    /// The logarithm of the mean squared error, and what the prior adds.
    pub score: f64,
    pub output: Output,
    pub predictions: Vec<f64>,
}

/// What one thread tunes on.
pub(super) struct Bench<'a> {
    part: &'a Part,
    folds: Folds,
    /// The range of the logarithms of the rates.
    pub rates: [f64; 2],
    /// How firmly the penalty of each letter is held to that of the others.
    pub prior: f64,
    /// Whether all words have one penalty.
    pub is_plain: bool,
    /// What a step costs beside one on an even grid.
    unevenness: f64,
    /// The work so far, in about nanoseconds. It is counted from sizes, so it is the same in each run.
    pub work: f64,
}

impl<'a> Bench<'a> {
    /// Nothing is tuned on the fold that is `left_out`.
    pub fn new(part: &'a Part, left_out: Option<usize>) -> Self {
        let mut folds = Folds::default();
        folds.left_out = left_out;
        let mut steps: Vec<f64> = part.durations.iter().copied().filter(|&dt| dt > 0.0).collect();
        steps.sort_by(f64::total_cmp);
        let mut counts: Vec<usize> = steps.chunk_by(|a, b| a == b).map(<[f64]>::len).collect();
        counts.sort_unstable();
        let rare = counts.iter().rev().skip(8).sum::<usize>() as f64 / steps.len() as f64;
        let unevenness = if counts.len() == 1 { 1.0 } else { 1.4 + 5.0 * (30.0 * rare).min(1.0) };
        let rates = super::menu::rates(part).map(f64::ln);
        Self { part, folds, rates, prior: 0.0, is_plain: false, unevenness, work: 0.0 }
    }

    /// The work of the error of so many words, and of its gradient.
    pub fn costs(&self, words: usize) -> [f64; 2] {
        let (words, rows) = (words as f64, self.part.durations.len() as f64 * self.unevenness);
        let (examples, solves) =
            (self.part.examples.len() as f64, words * words * (40.0 + words / 6.0));
        let value =
            rows * (25.0 + 1.5 * words) + examples * (30.0 + words * (3.0 + words / 30.0)) + solves;
        [
            value + 30_000.0,
            rows * (100.0 + 4.5 * words) + examples * (50.0 + 4.0 * words) + 30_000.0,
        ]
    }
}

/// The words of a signature, and how their rates and penalties follow from a point: the rate of each
/// owner of letters, the penalty of each, the common penalty and that of a degree.
pub(super) struct Shape {
    transform: Transform,
    owners: Vec<usize>,
    /// For each word, the factor of each penalty of the point in the logarithm of its own.
    factors: Vec<Vec<f64>>,
}

impl Shape {
    pub fn new(transform: &Transform, owners: Vec<usize>, count: usize) -> Self {
        let first = usize::from(!transform.time_letter());
        let of_word = |word: Vec<usize>| {
            let mut factors = vec![0.0; count];
            word.iter().for_each(|letter| factors[owners[letter - first]] += 1.0);
            let degree = word.iter().filter(|&&letter| letter > 0).count();
            factors.extend([1.0, degree.saturating_sub(1) as f64]);
            factors
        };
        let factors = transform.words().into_iter().map(of_word).collect();
        Self { transform: transform.clone(), owners, factors }
    }

    fn penalties(&self, point: &[f64]) -> Vec<f64> {
        let own = |factors: &Vec<f64>| crate::triangle::dot(factors, &point[point.len() / 2 - 1..]);
        self.factors.iter().map(|it| own(it).clamp(PENALTIES[0], PENALTIES[1]).exp()).collect()
    }

    /// The best point found from `point`, with its score, its output and its predictions.
    pub fn tune(
        &self,
        bench: &mut Bench<'_>,
        paths: &Paths,
        link: Link,
        mut point: Vec<f64>,
        go_on: impl FnMut(usize, f64, f64) -> bool,
    ) -> Option<(Vec<f64>, f64, Output, Vec<f64>)> {
        let (count, [low, high]) = (point.len() / 2 - 1, bench.rates);
        let free = f64::from(!bench.is_plain);
        let mut axes = vec![Axis { low, high, step: 0.7 }; count];
        axes.extend(vec![Axis { low: -LEEWAY * free, high: LEEWAY * free, step: 0.7 }; count]);
        axes.extend([
            Axis { low: PENALTIES[0], high: 2.0, step: 2.0 },
            Axis { low: -2.0 * free, high: 8.0 * free, step: 1.5 },
        ]);
        point.iter_mut().zip(&axes).for_each(|(at, axis)| *at = at.clamp(axis.low, axis.high));
        let mut trial = Trial { shape: self, bench, paths, link, latest: None, best: None };
        let score = descend(&mut trial, &mut point, &axes, go_on)?;
        trial.best.map(|(_, output, predictions)| (point, score, output, predictions))
    }
}

struct Trial<'a, 'b> {
    shape: &'a Shape,
    bench: &'a mut Bench<'b>,
    paths: &'a Paths,
    link: Link,
    /// The transform, the penalties and the error of the last value.
    latest: Option<(Transform, Vec<f64>, f64)>,
    best: Option<(f64, Output, Vec<f64>)>,
}

impl Objective for Trial<'_, '_> {
    /// A search has other models to try, but a fit on given words has only this one.
    fn tries(&self) -> usize {
        if self.bench.is_plain { usize::MAX } else { 3 }
    }

    fn value(&mut self, point: &[f64]) -> Option<f64> {
        let (Self { shape, bench, paths, link, .. }, count) = (&mut *self, point.len() / 2 - 1);
        let rates: Vec<f64> = shape.owners.iter().map(|&owner| point[owner].exp()).collect();
        let (transform, penalties) =
            (shape.transform.with_rates(&rates).ok()?, shape.penalties(point));
        bench.work += bench.costs(transform.len())[0];
        bench.folds.load(bench.part, &transform, paths)?;
        let (error, output) = bench.folds.run(bench.part, *link, &penalties)?;
        let prior = bench.prior * point[count..2 * count].iter().map(|it| it * it).sum::<f64>();
        let score = error.max(f64::MIN_POSITIVE).ln() + prior;
        if self.best.as_ref().is_none_or(|best| score < best.0) {
            self.best = Some((score, output, self.bench.folds.predictions.clone()));
        }
        self.latest = Some((transform, penalties, error));
        Some(score)
    }

    fn gradient(&mut self, point: &[f64]) -> Option<Vec<f64>> {
        let ((transform, penalties, error), count) = (self.latest.take()?, point.len() / 2 - 1);
        let (shape, bench) = (self.shape, &mut *self.bench);
        bench.work += bench.costs(transform.len())[1];
        let (d_rates, d_penalties) =
            bench.folds.gradient(bench.part, &transform, self.paths, &penalties)?;
        let mut gradient = vec![0.0; point.len()];
        for ((&owner, slope), rate) in shape.owners.iter().zip(d_rates).zip(transform.rates()) {
            gradient[owner] += slope * rate / error;
        }
        for (factors, slope) in shape.factors.iter().zip(d_penalties) {
            let own = crate::triangle::dot(factors, &point[count..]);
            // A penalty at its bound counts only where it would leave that.
            if (own > PENALTIES[0] || slope < 0.0) && (own < PENALTIES[1] || slope > 0.0) {
                gradient[count..]
                    .iter_mut()
                    .zip(factors)
                    .for_each(|(sum, it)| *sum += it * slope / error);
            }
        }
        (count..2 * count).for_each(|k| gradient[k] += 2.0 * bench.prior * point[k]);
        gradient.iter().all(|slope| slope.is_finite()).then_some(gradient)
    }
}

#[cfg(test)]
mod tests {
    use super::super::rows::{Division, Labelling};
    use super::*;
    use crate::Sample;
    use efmsig_transform::Role;

    #[test]
    fn the_gradient_is_that_of_the_error() {
        let rows: Vec<[f64; 2]> =
            (0..200).map(f64::from).map(|k| [(k * k).sin(), (0.3 * k).cos()]).collect();
        let samples = rows.iter().zip(0..).map(|(row, k): (_, u32)| {
            Sample::new(f64::from(k + k / 5), row)
                .target(3.0 + row[0] * row[1] + f64::from(k).sin())
        });
        let (labelling, division) = (
            Labelling { ahead: None, stale: 0.0 },
            Division { burn_in: 4.0, held_out_start: 220.0 },
        );
        let part =
            Part::read(&mut |visit| samples.clone().try_for_each(visit), labelling, division, 500)
                .unwrap();
        let channels = [Channel::default().role(Role::Level), Channel::default().lead_lag()];
        let inputs = [0, 1].map(|column| Input::plain(Some(column), channels[column]));
        let paths = part.paths(inputs.iter().map(|input| (input, part.values(input))));
        let transform = Transform::builder(3, 2).rates(&[1.0]).start(Start::Flat).build().unwrap();
        let shape = Shape::new(&transform, vec![0, 1, 2, 2], 3);
        let point = [-1.0, 0.5, -2.0, 0.3, -0.4, 0.2, -3.0, 1.0];
        for (link, left_out) in
            [(Link::Plain, None), (Link::Root { origin: 0.5, unit: 4.0 }, Some(2))]
        {
            let mut bench = Bench { prior: 0.01, ..Bench::new(&part, left_out) };
            let mut trial = Trial {
                shape: &shape,
                bench: &mut bench,
                paths: &paths,
                link,
                latest: None,
                best: None,
            };
            trial.value(&point).unwrap();
            for (axis, slope) in trial.gradient(&point).unwrap().into_iter().enumerate() {
                let [up, down] = [1e-5, -1e-5].map(|by| {
                    trial
                        .value(&std::array::from_fn::<_, 8, _>(|k| {
                            point[k] + by * f64::from(k == axis)
                        }))
                        .unwrap()
                });
                assert!(
                    (slope - (up - down) / 2e-5).abs() < 1e-7,
                    "{link:?}, axis {axis}: {slope}"
                );
            }
        }
    }
}
