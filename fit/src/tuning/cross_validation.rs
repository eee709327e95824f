//! The error of ridge regression under cross-validation, and its gradient.
//!
//! Each fold has its Gram matrix. The total less that gives the normal equations `A β = b` of the other
//! folds, and so the coefficients `β` that predict this one. The backward pass takes one more solve a
//! fold, for the adjoint `u = A⁻¹ ∂error/∂β`, and then goes on through the signature.

use std::ops::Range;

use efmsig_transform::{GradientBuffers, Transform};

use super::{Example, LetterPaths, TrainingSet};
use crate::ensemble::Link;
use crate::solvers::cholesky::Cholesky;
use crate::solvers::inverse_deviation;
use crate::solvers::matrix::{Matrix, MatrixView};
use crate::statistics::{ValueRange, deviation_from, mean};

/// The penalty of a constant word, which leaves it no coefficient.
const INFINITE_PENALTY: f64 = 1e200;
/// The gradient takes this many examples at a time, which stay in the cache.
const CHUNK: usize = 128;

/// From a fitted value to a prediction, which is `gain · link⁻¹(fitted) + offset`.
#[derive(Clone, Copy)]
pub(crate) struct Calibration {
    pub link: Link,
    pub gain: f64,
    pub offset: f64,
}

impl Calibration {
    /// The link alone.
    pub fn none(link: Link) -> Self {
        Self { link, gain: 1.0, offset: 0.0 }
    }

    /// A curved link turns errors of mean 0 into a bias. A linear regression of the `targets` on the
    /// link's `results` takes that out.
    fn fit(link: Link, results: &[f64], targets: &[f64]) -> Self {
        let (mean_result, mean_target) =
            (mean(results.iter().copied()), mean(targets.iter().copied()));
        let deviation = deviation_from(mean_result, results.iter().copied());
        let pairs = results.iter().zip(targets);
        let covariance = mean(pairs.map(|(x, y)| (x - mean_result) * (y - mean_target)));
        let slope = covariance / (deviation * deviation);
        let gain = if slope.is_nan() { 1.0 } else { slope.clamp(0.9, 1.25) };
        Self { link, gain, offset: mean_target - gain * mean_result }
    }
}

/// Predictions stay within the range of the `targets`, widened on each side by its own width.
pub(crate) fn prediction_range(targets: ValueRange) -> ValueRange {
    ValueRange { low: targets.low - targets.width(), high: targets.high + targets.width() }
}

/// What is cross-validated.
pub(super) struct RidgeProblem<'a> {
    pub paths: &'a LetterPaths,
    pub transform: Transform,
    pub link: Link,
    /// One for each word, once that is standardised.
    pub penalties: Vec<f64>,
}

pub(super) struct RidgeOutcome {
    pub mean_squared_error: f64,
    pub calibration: Calibration,
}

/// The gradient of the mean squared error.
pub(super) struct ErrorGradient {
    /// In the rate of each letter.
    pub rates: Vec<f64>,
    /// In the logarithm of the penalty of each word.
    pub log_penalties: Vec<f64>,
}

struct WordMoments {
    /// Of the word as the design matrix has it.
    mean: f64,
    /// The sum of its squared deviations from that, or 0 if it is constant.
    squares: f64,
}

/// The work space of one thread, and what the backward pass needs of the last [`run`](Self::run).
#[derive(Default)]
pub(super) struct CrossValidation {
    /// A fold that is predicted, but has no part in the error or in any coefficients.
    left_out: Option<usize>,
    /// The signature at every sample. The backward pass overwrites it with its cotangent.
    stream: Vec<f64>,
    /// The design matrix, with a column for each example: its words less `origin`, then 1, then its
    /// target after the link.
    design: Vec<f64>,
    /// The words of the first example. Without them, large means would cost digits.
    origin: Vec<f64>,
    moments: Vec<WordMoments>,
    /// Of each fold's `A`.
    factors: Vec<Cholesky>,
    /// A column `β` for each fold, and then a column `u` for each.
    solutions: Option<Matrix>,
    /// The derivative of the error in each example's fitted value.
    slopes: Vec<f64>,
    /// Each example's prediction by the folds that it is not in.
    pub predictions: Vec<f64>,
}

impl CrossValidation {
    pub fn new(left_out: Option<usize>) -> Self {
        Self { left_out, ..Self::default() }
    }

    /// Predicts each fold from the others. `None` if anything overflows.
    pub fn run(&mut self, set: &TrainingSet, problem: &RidgeProblem<'_>) -> Option<RidgeOutcome> {
        self.fill_design(set, problem)?;
        let (link, fitted) = (problem.link, self.solve_folds(set, &problem.penalties)?);
        let inverses: Vec<_> = fitted.into_iter().map(|value| link.invert(value)).collect();
        let targets: Vec<f64> =
            set.targets().map(|target| target.value - link.base(target.last_known)).collect();
        let range = prediction_range(ValueRange::of(targets.iter().copied()));
        let unseen = set.fold(self.left_out);
        let calibration = if matches!(link, Link::Plain | Link::Change) {
            Calibration::none(link)
        } else {
            let seen = || (0..unseen.start).chain(unseen.end..targets.len());
            let results: Vec<f64> = seen().map(|at| range.clamp(inverses[at].target)).collect();
            Calibration::fit(link, &results, &Vec::from_iter(seen().map(|at| targets[at])))
        };

        self.predictions.clear();
        self.slopes.clear();
        let (mut error, share) = (0.0, 1.0 / (set.examples.len() - unseen.len()) as f64);
        for (at, example) in set.examples.iter().enumerate() {
            let weight = f64::from(!unseen.contains(&at)) * share;
            let unbounded = calibration.gain * inverses[at].target + calibration.offset;
            let bounded = range.clamp(unbounded);
            let residual = bounded - targets[at];
            error += weight * residual.powi(2);
            let slope = 2.0 * weight * calibration.gain * inverses[at].slope;
            self.slopes.push(if bounded == unbounded { slope * residual } else { 0.0 });
            self.predictions.push(bounded + link.base(example.target.last_known));
        }
        error.is_finite().then_some(RidgeOutcome { mean_squared_error: error, calibration })
    }

    fn fill_design(&mut self, set: &TrainingSet, problem: &RidgeProblem<'_>) -> Option<()> {
        let RidgeProblem { paths, transform, link, .. } = problem;
        let words = transform.len();
        self.stream.resize(paths.samples() * words, 0.0);
        transform.streams_into(&paths.paths(), &mut self.stream).ok()?;
        let signature =
            |example: &Example| &self.stream[paths.sample_of(example.row) * words..][..words];
        signature(&set.examples[0]).clone_into(&mut self.origin);
        self.design.clear();
        for example in &set.examples {
            let values = signature(example).iter().zip(&self.origin);
            self.design.extend(values.map(|(value, origin)| value - origin));
            self.design.extend([1.0, link.apply(example.target.value, example.target.last_known)]);
        }
        Some(())
    }

    /// Finds each fold's coefficients from the others, and returns each example's fitted value.
    fn solve_folds(&mut self, set: &TrainingSet, penalties: &[f64]) -> Option<Vec<f64>> {
        let (words, folds) = (self.origin.len(), set.folds.len());
        // The rows of the design matrix after the words. The unknowns include the intercept.
        let (ones, target, unknowns) = (words, words + 1, 0..words + 1);
        let design = MatrixView::of_columns(&self.design, words + 2);
        let (mut grams, mut total) = (Vec::new(), Matrix::zeros(words + 2, words + 2));
        for (index, fold) in set.folds.iter().enumerate() {
            let mut gram = Matrix::zeros(words + 2, words + 2);
            if self.left_out != Some(index) {
                gram.add_gram(design.columns(fold.clone()));
                total.add(&gram);
            }
            grams.push(gram);
        }

        // A penalty on a standardised word is that penalty times the word's sum of squares.
        let count = total[(ones, ones)];
        self.moments.clear();
        for (word, penalty) in penalties.iter().enumerate() {
            let mean = total[(ones, word)] / count;
            let squares = total[(word, word)] - count * mean * mean;
            let varies = inverse_deviation(self.origin[word] + mean, squares / count) > 0.0;
            total[(word, word)] += if varies { penalty * squares } else { INFINITE_PENALTY };
            self.moments.push(WordMoments { mean, squares: if varies { squares } else { 0.0 } });
        }

        let (mut solutions, mut fitted) = (Matrix::zeros(unknowns.len(), 2 * folds), Vec::new());
        self.factors.clear();
        for (index, (mut gram, fold)) in grams.into_iter().zip(&set.folds).enumerate() {
            gram.subtract_from(&total);
            let others = gram.view().columns(unknowns.clone());
            let factor = Cholesky::new(others.rows(unknowns.clone()))?;
            let solution = factor.solve(others.rows(target..target + 1).transpose().to_matrix());
            let own = design.rows(unknowns.clone()).columns(fold.clone());
            fitted.extend(own.transpose().times(solution.view()).column(0));
            solutions.column_mut(index).copy_from_slice(solution.column(0));
            self.factors.push(factor);
        }
        self.solutions = Some(solutions);
        Some(fitted)
    }

    /// The backward pass of the last [`run`](Self::run), which was on the same `problem`. It goes through
    /// the signature only if it `wants_rates`.
    pub fn gradient(
        &mut self,
        set: &TrainingSet,
        problem: &RidgeProblem<'_>,
        wants_rates: bool,
    ) -> Option<ErrorGradient> {
        let RidgeProblem { paths, transform, penalties, .. } = problem;
        let (words, folds) = (self.origin.len(), set.folds.len());
        let (height, mut solutions) = (words + 2, self.solutions.take()?);
        let features = MatrixView::of_columns(&self.design, height).rows(0..words + 1);
        let counted: Vec<usize> = (0..folds).filter(|&fold| self.left_out != Some(fold)).collect();

        // The derivative of the error in each word's sum of squares, through its penalty.
        let mut d_squares = vec![0.0; words];
        for &index in &counted {
            let fold = set.folds[index].clone();
            let slopes = MatrixView::of_columns(&self.slopes[fold.clone()], fold.len());
            let adjoint = self.factors[index].solve(features.columns(fold).times(slopes));
            for word in (0..words).filter(|&word| self.moments[word].squares > 0.0) {
                d_squares[word] -= adjoint[(word, 0)] * solutions[(word, index)] * penalties[word];
            }
            solutions.column_mut(folds + index).copy_from_slice(adjoint.column(0));
        }

        let of_words = d_squares.iter().zip(&self.moments);
        let log_penalties = of_words.map(|(slope, moments)| slope * moments.squares).collect();
        let mut rates = vec![0.0; transform.rates().len()];
        if !wants_rates {
            return Some(ErrorGradient { rates, log_penalties });
        }

        // An example `x` with the target `y` moves its own prediction, which gives it the cotangent
        // `slope · β`. It also moves the coefficients of every other fold, which each add
        // `(y − β·x) u − (u·x) β`. So its cotangent is a combination of the columns of `solutions`.
        let means: Vec<f64> = self.moments.iter().map(|moments| moments.mean).collect();
        let mut has_example = vec![false; paths.samples()];
        for &own in &counted {
            let Range { start, end } = set.folds[own];
            for chunk in (start..end).step_by(CHUNK).map(|from| from..end.min(from + CHUNK)) {
                let mut factors =
                    solutions.view().transpose().times(features.columns(chunk.clone()));
                for (column, at) in chunk.clone().enumerate() {
                    let target = self.design[at * height + words + 1];
                    let (of_betas, of_adjoints) = factors.column_mut(column).split_at_mut(folds);
                    for (of_beta, of_adjoint) in of_betas.iter_mut().zip(of_adjoints.iter_mut()) {
                        (*of_beta, *of_adjoint) = (-*of_adjoint, target - *of_beta);
                    }
                    (of_betas[own], of_adjoints[own]) = (self.slopes[at], 0.0);
                }
                let combined = solutions.view().times(factors.view());
                for (column, at) in chunk.enumerate() {
                    let sample = paths.sample_of(set.examples[at].row);
                    let row = self.stream[sample * words..].iter_mut().zip(combined.column(column));
                    let of_words = self.design[at * height..].iter().zip(&means).zip(&d_squares);
                    for ((cotangent, combined), ((value, mean), d_squares)) in row.zip(of_words) {
                        *cotangent = combined + 2.0 * d_squares * (value - mean);
                    }
                    has_example[sample] = true;
                }
            }
        }
        for (row, has_example) in self.stream.chunks_exact_mut(words).zip(has_example) {
            if !has_example {
                row.fill(0.0);
            }
        }

        let buffers = GradientBuffers::new().rates(&mut rates);
        transform.streams_vjp_into(&paths.paths(), &self.stream, buffers).ok()?;
        Some(ErrorGradient { rates, log_penalties })
    }
}
