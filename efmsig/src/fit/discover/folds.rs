//! The error of ridge regression under cross-validation, and its gradient.
//!
//! One Gram matrix a fold gives every fold's coefficients `β`. The gradient goes back through those
//! solves with one more each, for `u = A⁻¹ ∂error/∂β`, and then through the signature.

use faer::linalg::matmul::matmul;
use faer::linalg::matmul::triangular::{self, BlockStructure};
use faer::linalg::solvers::{Llt, Solve};
use faer::{Accum, Mat, MatMut, MatRef, Par, Side};

use super::menu::extent;
use super::part::{Part, Paths};
use crate::fit::ensemble::Link;
use crate::{GradientBuffers, Transform};

/// A word whose standard deviation is below this share of its mean is a rounded constant.
const CONSTANT: f64 = 1e-9;

/// From a fitted value to a prediction: `gain · link⁻¹(fitted) + offset`, kept within a range.
#[derive(Clone, Copy)]
pub(super) struct Output {
    pub link: Link,
    pub gain: f64,
    pub offset: f64,
}

/// Predictions stay within the range of the targets, widened on each side by that range itself.
pub(super) fn widened([low, high]: [f64; 2]) -> [f64; 2] {
    [low - (high - low), high + (high - low)]
}

/// One over the standard deviation of a word, or 0 if it is constant.
pub(super) fn scale(mean: f64, variance: f64) -> f64 {
    let spread = variance.sqrt();
    if spread > CONSTANT * mean.abs() && variance.is_normal() { 1.0 / spread } else { 0.0 }
}

/// Adds the lower triangle of `X Xᵀ` to `gram`, for the examples that are the columns of `X`.
pub(super) fn add_gram(gram: &mut Mat<f64>, examples: MatRef<'_, f64>) {
    let (lower, whole) = (BlockStructure::TriangularLower, BlockStructure::Rectangular);
    triangular::matmul(
        gram,
        lower,
        Accum::Add,
        examples,
        whole,
        examples.transpose(),
        whole,
        1.0,
        Par::Seq,
    );
}

/// The work space of one thread, and the results of the last [`run`](Self::run).
#[derive(Default)]
pub(super) struct Folds {
    /// The signature at every sample, and then its cotangent.
    stream: Vec<f64>,
    /// A column an example: its standardised words, 1, and its transformed target.
    examples: Vec<f64>,
    /// One over each word's standard deviation, or 0.
    scales: Vec<f64>,
    factors: Vec<Llt<f64>>,
    /// `β` for each fold, and then `u` for each.
    solutions: Option<Mat<f64>>,
    /// The derivative of the error in each example's own fitted value.
    slopes: Vec<f64>,
    /// Each example's prediction by the folds that it is not in.
    pub predictions: Vec<f64>,
}

impl Folds {
    /// Computes the words of the examples. `None` if they overflow.
    pub fn load(&mut self, part: &Part, transform: &Transform, paths: &Paths) -> Option<()> {
        let (words, count) = (transform.len(), part.examples.len() as f64);
        self.stream.resize(paths.samples() * words, 0.0);
        transform.streams_into(&paths.each(), &mut self.stream).ok()?;
        let rows =
            || part.examples.iter().map(|it| &self.stream[paths.sample(it.row) * words..][..words]);
        let (mut means, mut squares) = (vec![0.0; words], vec![0.0; words]);
        rows().for_each(|row| means.iter_mut().zip(row).for_each(|(sum, value)| *sum += value));
        means.iter_mut().for_each(|mean| *mean /= count);
        self.examples.clear();
        for row in rows() {
            let first = self.examples.len();
            self.examples.extend(row.iter().zip(&means).map(|(value, mean)| value - mean));
            squares
                .iter_mut()
                .zip(&self.examples[first..])
                .for_each(|(sum, value)| *sum += value * value);
            self.examples.extend([1.0, 0.0]);
        }
        self.scales =
            means.iter().zip(squares).map(|(&mean, sum)| scale(mean, sum / count)).collect();
        for example in self.examples.chunks_exact_mut(words + 2) {
            example.iter_mut().zip(&self.scales).for_each(|(value, scale)| *value *= scale);
        }
        Some(())
    }

    /// The mean squared error with a penalty for each word, and the output that it is for.
    pub fn run(&mut self, part: &Part, link: Link, penalties: &[f64]) -> Option<(f64, Output)> {
        let (words, count, folds) = (self.scales.len(), part.examples.len(), part.folds.len());
        for (example, own) in self.examples.chunks_exact_mut(words + 2).zip(&part.examples) {
            example[words + 1] = link.apply(own.label.value, own.label.last);
        }
        let examples = MatRef::from_column_major_slice(&self.examples, words + 2, count);
        let mut grams = vec![Mat::zeros(words + 2, words + 2); folds];
        let mut whole = grams[0].clone();
        for (gram, fold) in grams.iter_mut().zip(&part.folds) {
            add_gram(gram, examples.subcols(fold.start, fold.len()));
            whole += &*gram;
        }
        let (mut solutions, mut fitted) =
            (Mat::zeros(words + 1, 2 * folds), Vec::with_capacity(count));
        self.factors.clear();
        for (index, (gram, fold)) in grams.iter().zip(&part.folds).enumerate() {
            let mut others = &whole - gram;
            penalties
                .iter()
                .enumerate()
                .for_each(|(word, it)| others[(word, word)] += it * count as f64);
            let factor = others.submatrix(0, 0, words + 1, words + 1).llt(Side::Lower).ok()?;
            let solution = factor.solve(others.submatrix(words + 1, 0, 1, words + 1).transpose());
            let own = self.examples[fold.start * (words + 2)..fold.end * (words + 2)]
                .chunks_exact(words + 2);
            fitted.extend(
                own.map(|example| crate::fit::triangle::dot(example, solution.col_as_slice(0))),
            );
            solutions.col_mut(index).copy_from(solution.col(0));
            self.factors.push(factor);
        }
        self.solutions = Some(solutions);

        let targets = || part.examples.iter().map(|it| it.label.value - link.base(it.label.last));
        let [low, high] = widened(extent(targets()));
        let inverted: Vec<(f64, f64)> =
            fitted.into_iter().map(|value| link.invert(value)).collect();
        let output =
            calibrated(link, inverted.iter().map(|it| it.0.clamp(low, high)).zip(targets()));
        self.predictions.clear();
        self.slopes.clear();
        let mut error = 0.0;
        for (((value, slope), target), own) in
            inverted.into_iter().zip(targets()).zip(&part.examples)
        {
            let free = output.gain * value + output.offset;
            let (held, share) = (free.clamp(low, high), 2.0 / count as f64);
            error += (held - target).powi(2) / count as f64;
            self.slopes.push(if held == free {
                share * (held - target) * output.gain * slope
            } else {
                0.0
            });
            self.predictions.push(held + link.base(own.label.last));
        }
        error.is_finite().then_some((error, output))
    }

    /// The gradient of that error in the rates, and in the logarithm of each word's penalty.
    pub fn gradient(
        &mut self,
        part: &Part,
        transform: &Transform,
        paths: &Paths,
        penalties: &[f64],
    ) -> Option<(Vec<f64>, Vec<f64>)> {
        let (words, count, folds) = (self.scales.len(), part.examples.len(), part.folds.len());
        let (mut solutions, mut d_penalties) = (self.solutions.take()?, vec![0.0; words]);
        for (index, (factor, fold)) in self.factors.iter().zip(&part.folds).enumerate() {
            let mut pull = Mat::zeros(words + 1, 1);
            for at in fold.clone() {
                let example = self.examples[at * (words + 2)..].iter();
                pull.col_as_slice_mut(0)
                    .iter_mut()
                    .zip(example)
                    .for_each(|(sum, it)| *sum += self.slopes[at] * it);
            }
            let adjoint = factor.solve(&pull);
            for (word, sum) in d_penalties.iter_mut().enumerate() {
                *sum -=
                    adjoint[(word, 0)] * solutions[(word, index)] * penalties[word] * count as f64;
            }
            solutions.col_mut(folds + index).copy_from(adjoint.col(0));
        }
        // An example moves its own prediction, and the coefficients of every other fold.
        let (mut shares, all) = (Mat::zeros(2 * folds, count), self.examples.as_slice());
        let examples = MatRef::from_column_major_slice(all, words + 2, count).subrows(0, words + 1);
        matmul(&mut shares, Accum::Replace, solutions.transpose(), examples, 1.0, Par::Seq);
        for (own, at) in
            part.folds.iter().enumerate().flat_map(|(own, it)| it.clone().map(move |at| (own, at)))
        {
            let (of_beta, of_adjoint) = shares.col_as_slice_mut(at).split_at_mut(folds);
            for (fitted, adjoint) in of_beta.iter_mut().zip(of_adjoint.iter_mut()) {
                (*fitted, *adjoint) = (-*adjoint, all[at * (words + 2) + words + 1] - *fitted);
            }
            (of_beta[own], of_adjoint[own]) = (self.slopes[at], 0.0);
        }
        // It also moves the variance of each word, and so its penalty.
        for example in self.examples.chunks_exact_mut(words + 2) {
            example
                .iter_mut()
                .zip(&d_penalties)
                .for_each(|(value, it)| *value *= 2.0 * it / count as f64);
        }
        let examples = MatMut::from_column_major_slice_mut(&mut self.examples, words + 2, count);
        matmul(examples.subrows_mut(0, words + 1), Accum::Add, &solutions, &shares, 1.0, Par::Seq);

        self.stream.fill(0.0);
        for (example, own) in self.examples.chunks_exact(words + 2).zip(&part.examples) {
            let row = self.stream[paths.sample(own.row) * words..].iter_mut();
            row.zip(example.iter().zip(&self.scales))
                .for_each(|(to, (value, scale))| *to = value * scale);
        }
        let mut d_rates = vec![0.0; transform.rates().len()];
        let out = GradientBuffers::new().rates(&mut d_rates);
        transform.streams_vjp_into(&paths.each(), &self.stream, out).ok()?;
        Some((d_rates, d_penalties))
    }
}

/// A curved link turns errors of mean 0 into a bias. A line through `pairs` of its result and the
/// target takes that out.
fn calibrated(link: Link, pairs: impl Iterator<Item = (f64, f64)> + Clone) -> Output {
    if matches!(link, Link::Plain | Link::Change) {
        return Output { link, gain: 1.0, offset: 0.0 };
    }
    let (mean, spread) = super::menu::moments(pairs.clone().map(|pair| pair.0));
    let (target, _) = super::menu::moments(pairs.clone().map(|pair| pair.1));
    let (covariance, _) = super::menu::moments(pairs.map(|(x, y)| (x - mean) * (y - target)));
    let gain = (covariance / (spread * spread)).max(0.9).min(1.25);
    Output { link, gain, offset: target - gain * mean }
}
