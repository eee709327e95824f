//! The error of ridge regression under cross-validation, and its gradient.
//!
//! One Gram matrix a fold gives every fold's coefficients `β`. The gradient goes back through those
//! solves with one more each, for `u = A⁻¹ ∂error/∂β`, and then through the signature.

use std::ops::Range;

use faer::linalg::matmul::matmul;
use faer::linalg::matmul::triangular::{self, BlockStructure};
use faer::linalg::solvers::{Llt, Solve};
use faer::{Accum, Mat, MatRef, Par, Side};

use super::menu::extent;
use super::part::{Example, Part, Paths};
use crate::ensemble::Link;
use efmsig_transform::{GradientBuffers, Transform};

/// A word whose standard deviation is below this share of its mean is a rounded constant.
const CONSTANT: f64 = 1e-9;
/// The penalty that gives such a word no coefficient.
const BARRED: f64 = 1e200;
/// The gradient takes this many examples at a time, which stay in the cache.
const CHUNK: usize = 128;

/// From a fitted value to a prediction: `gain · link⁻¹(fitted) + offset`, kept within a range.
#[derive(Clone, Copy)]
pub(super) struct Output {
    pub link: Link,
    pub gain: f64,
    pub offset: f64,
}

impl Output {
    pub fn plain(link: Link) -> Self {
        Self { link, gain: 1.0, offset: 0.0 }
    }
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
    /// A fold that is predicted, but has no part in the error or in any coefficients.
    pub left_out: Option<usize>,
    /// The signature at every sample, and then its cotangent.
    stream: Vec<f64>,
    /// A column an example: its words less those of the first, 1, and its transformed target.
    examples: Vec<f64>,
    origin: Vec<f64>,
    /// The mean of each word as `examples` has it, and the sum of its squared deviations, or 0 for
    /// a constant.
    moments: Vec<[f64; 2]>,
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
        let words = transform.len();
        self.stream.resize(paths.samples() * words, 0.0);
        transform.streams_into(&paths.each(), &mut self.stream).ok()?;
        let row = |example: &Example| &self.stream[paths.sample(example.row) * words..][..words];
        row(&part.examples[0]).clone_into(&mut self.origin);
        self.examples.clear();
        for example in &part.examples {
            self.examples
                .extend(row(example).iter().zip(&self.origin).map(|(value, first)| value - first));
            self.examples.extend([1.0, 0.0]);
        }
        Some(())
    }

    /// The mean squared error, and the output that it is for. `penalties` are on standardised words.
    pub fn run(&mut self, part: &Part, link: Link, penalties: &[f64]) -> Option<(f64, Output)> {
        for (example, own) in
            self.examples.chunks_exact_mut(self.origin.len() + 2).zip(&part.examples)
        {
            example[example.len() - 1] = link.apply(own.label.value, own.label.last);
        }
        let fitted = self.solve(part, penalties)?;
        let targets = || part.examples.iter().map(|it| it.label.value - link.base(it.label.last));
        let ([low, high], unseen) = (widened(extent(targets())), part.fold(self.left_out));
        let inverted: Vec<(f64, f64)> =
            fitted.into_iter().map(|value| link.invert(value)).collect();
        let pairs = inverted.iter().map(|it| it.0.clamp(low, high)).zip(targets()).enumerate();
        let output = calibrated(link, pairs.filter(|it| !unseen.contains(&it.0)).map(|it| it.1));
        self.predictions.clear();
        self.slopes.clear();
        let (mut error, each) = (0.0, 1.0 / (part.examples.len() - unseen.len()) as f64);
        for (at, ((value, slope), target)) in inverted.into_iter().zip(targets()).enumerate() {
            let (share, free) =
                (f64::from(!unseen.contains(&at)) * each, output.gain * value + output.offset);
            let (held, slope) = (free.clamp(low, high), 2.0 * share * output.gain * slope);
            error += share * (held - target).powi(2);
            self.slopes.push(if held == free { slope * (held - target) } else { 0.0 });
            self.predictions.push(held + link.base(part.examples[at].label.last));
        }
        error.is_finite().then_some((error, output))
    }

    /// Finds each fold's coefficients from the others, and returns each example's fitted value.
    fn solve(&mut self, part: &Part, penalties: &[f64]) -> Option<Vec<f64>> {
        let (words, folds) = (self.origin.len(), part.folds.len());
        let examples =
            MatRef::from_column_major_slice(&self.examples, words + 2, part.examples.len());
        let (mut grams, mut whole) =
            (vec![Mat::zeros(words + 2, words + 2); folds], Mat::zeros(words + 2, words + 2));
        for index in (0..folds).filter(|&index| self.left_out != Some(index)) {
            add_gram(
                &mut grams[index],
                examples.subcols(part.folds[index].start, part.folds[index].len()),
            );
            whole += &grams[index];
        }
        let count = whole[(words, words)];
        self.moments.clear();
        for (word, penalty) in penalties.iter().enumerate() {
            let mean = whole[(words, word)] / count;
            let squares = whole[(word, word)] - count * mean * mean;
            let varies = scale(self.origin[word] + mean, squares / count) > 0.0;
            whole[(word, word)] += if varies { penalty * squares } else { BARRED };
            self.moments.push([mean, if varies { squares } else { 0.0 }]);
        }
        let (mut solutions, mut fitted) = (Mat::zeros(words + 1, 2 * folds), Vec::new());
        self.factors.clear();
        for (index, (gram, fold)) in grams.iter().zip(&part.folds).enumerate() {
            let others = &whole - gram;
            let factor = others.submatrix(0, 0, words + 1, words + 1).llt(Side::Lower).ok()?;
            let solution = factor.solve(others.submatrix(words + 1, 0, 1, words + 1).transpose());
            let own = examples.submatrix(0, fold.start, words + 1, fold.len());
            fitted.extend(product(own.transpose(), solution.as_ref()).col_as_slice(0));
            solutions.col_mut(index).copy_from(solution.col(0));
            self.factors.push(factor);
        }
        self.solutions = Some(solutions);
        Some(fitted)
    }

    /// The gradient of that error in the rates, and in the logarithm of each word's penalty.
    pub fn gradient(
        &mut self,
        part: &Part,
        transform: &Transform,
        paths: &Paths,
        penalties: &[f64],
    ) -> Option<(Vec<f64>, Vec<f64>)> {
        let (words, folds, mut solutions) =
            (self.origin.len(), part.folds.len(), self.solutions.take()?);
        let examples =
            MatRef::from_column_major_slice(&self.examples, words + 2, part.examples.len());
        let of = |range: &Range<usize>| examples.submatrix(0, range.start, words + 1, range.len());
        let counted = || part.folds.iter().enumerate().filter(|it| self.left_out != Some(it.0));
        // The derivative in each word's sum of squares, through its penalty.
        let mut pulls = vec![0.0; words];
        for (index, fold) in counted() {
            let slopes = MatRef::from_column_major_slice(&self.slopes[fold.clone()], fold.len(), 1);
            let adjoint = self.factors[index].solve(product(of(fold), slopes));
            for (word, pull) in
                pulls.iter_mut().enumerate().filter(|it| self.moments[it.0][1] > 0.0)
            {
                *pull -= adjoint[(word, 0)] * solutions[(word, index)] * penalties[word];
            }
            solutions.col_mut(folds + index).copy_from(adjoint.col(0));
        }
        let means: Vec<f64> = self.moments.iter().map(|moments| moments[0]).collect();
        let mut is_written = vec![false; paths.samples()];
        for (own, fold) in counted() {
            for chunk in fold.clone().step_by(CHUNK).map(|from| from..fold.end.min(from + CHUNK)) {
                // An example moves its own prediction, and the coefficients of every other fold.
                let mut shares = product(solutions.transpose(), of(&chunk));
                for (column, at) in chunk.clone().enumerate() {
                    let (of_beta, of_adjoint) = shares.col_as_slice_mut(column).split_at_mut(folds);
                    for (fitted, adjoint) in of_beta.iter_mut().zip(of_adjoint.iter_mut()) {
                        (*fitted, *adjoint) = (-*adjoint, examples[(words + 1, at)] - *fitted);
                    }
                    (of_beta[own], of_adjoint[own]) = (self.slopes[at], 0.0);
                }
                let moves = product(solutions.as_ref(), shares.as_ref());
                for (column, at) in chunk.enumerate() {
                    let sample = paths.sample(part.examples[at].row);
                    let row =
                        self.stream[sample * words..].iter_mut().zip(moves.col_as_slice(column));
                    let spreads = self.examples[at * (words + 2)..].iter().zip(&means).zip(&pulls);
                    for ((entry, moved), ((value, mean), pull)) in row.zip(spreads) {
                        *entry = moved + 2.0 * pull * (value - mean);
                    }
                    is_written[sample] = true;
                }
            }
        }
        let others = self.stream.chunks_exact_mut(words).zip(is_written).filter(|it| !it.1);
        others.for_each(|(row, _)| row.fill(0.0));
        let mut d_rates = vec![0.0; transform.rates().len()];
        let out = GradientBuffers::new().rates(&mut d_rates);
        transform.streams_vjp_into(&paths.each(), &self.stream, out).ok()?;
        Some((d_rates, pulls.iter().zip(&self.moments).map(|(pull, it)| pull * it[1]).collect()))
    }
}

fn product(left: MatRef<'_, f64>, right: MatRef<'_, f64>) -> Mat<f64> {
    let mut product = Mat::zeros(left.nrows(), right.ncols());
    matmul(&mut product, Accum::Replace, left, right, 1.0, Par::Seq);
    product
}

/// A curved link turns errors of mean 0 into a bias. A line through `pairs` of its result and the
/// target takes that out.
fn calibrated(link: Link, pairs: impl Iterator<Item = (f64, f64)> + Clone) -> Output {
    if matches!(link, Link::Plain | Link::Change) {
        return Output::plain(link);
    }
    let (mean, spread) = super::menu::moments(pairs.clone().map(|pair| pair.0));
    let (target, _) = super::menu::moments(pairs.clone().map(|pair| pair.1));
    let (covariance, _) = super::menu::moments(pairs.map(|(x, y)| (x - mean) * (y - target)));
    let gain = Some(covariance / (spread * spread))
        .filter(|it| !it.is_nan())
        .map_or(1.0, |it| it.clamp(0.9, 1.25));
    Output { link, gain, offset: target - gain * mean }
}
