//! The expected signature from one long series, by the paper's ergodic theorem.

use efmsig_runtime::{Columns, Out, Segments, path_of_steps};

use super::matrix::allocate;
use crate::error::NewError;
use crate::{Error, Path, Result, Transform};

/// The default burn-in, in lifetimes of the slowest letter.
const LIFETIMES: f64 = 12.0;
/// The rows are summed in batches, from whose spread the standard error comes.
const FEWEST_BATCHES: usize = 16;
const MOST_BATCHES: usize = 1024;
/// The most values in all batches, or in a block of rows.
const MOST_VALUES: usize = 1 << 22;

/// The mean of a signature over time.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Average {
    /// One value a word.
    pub mean: Vec<f64>,
    /// How far each typically is from its expectation, allowing for the dependence between rows.
    pub standard_error: Vec<f64>,
}

impl Transform {
    /// Estimates the stationary expected signature from one path with stationary increments.
    ///
    /// Each sample after the `burn_in` counts for half of the steps beside it. By default the burn-in is
    /// 12 over the slowest rate. The errors need a path that is some hundreds of times longer than its
    /// own memory and the signature's.
    pub fn time_average(&self, path: Path<'_>, burn_in: Option<f64>) -> Result<Average> {
        let slowest = self.rates().iter().copied().fold(f64::INFINITY, f64::min);
        if slowest == 0.0 {
            return Err(Error::input(
                "a rate is 0, so the signature is not stationary and has no such mean",
            ));
        }
        let (burn_in, path) =
            (burn_in.unwrap_or(LIFETIMES / slowest), Segments::of(self.plan(), &path)?);
        efmsig_runtime::Error::check_duration("the burn-in", burn_in)?;
        let (times, len, dim) = (&path.times, self.len(), self.dim());
        let first = times.partition_point(|time| time - times[0] < burn_in);
        let (rows, last) = (times.len() - first, times.len() - 1);
        if rows < FEWEST_BATCHES || times[first] == times[last] {
            return Err(Error::input(format!(
                "the path lasts {}, which leaves {rows} samples after the burn-in of {burn_in}; it needs {} and some time",
                times[last] - times[0],
                FEWEST_BATCHES
            )));
        }
        let (count, span) = (
            (MOST_VALUES / len).clamp(FEWEST_BATCHES, MOST_BATCHES).min(rows),
            times[last] - times[first],
        );
        let (mut sums, mut shares) = (allocate("a list of batches", count, len)?, vec![0.0; count]);

        let mut state = path.start.clone().unwrap_or_else(|| self.plan().start());
        let (tracked, mut values, mut block) = (state.len(), vec![0.0; len], Vec::new());
        let (steps, words) = ((MOST_VALUES / tracked).max(1), self.plan().words());
        for (part, (durations, moves)) in
            path.durations.chunks(steps).zip(path.increments.chunks(steps * dim)).enumerate()
        {
            block.resize((durations.len() + 1) * tracked, 0.0);
            let piece = path_of_steps(moves, dim, durations).start(&state);
            self.plan().streams_into(&[piece], Columns::Tracked, Out::Double(&mut block))?;
            state.copy_from_slice(&block[durations.len() * tracked..]);
            // A later block starts with the last row of the one before.
            let numbered = (part * steps..).zip(block.chunks(tracked)).skip(part.min(1));
            for (at, row) in numbered.filter(|&(at, _)| at >= first) {
                let share = (times[last.min(at + 1)] - times[first.max(at.saturating_sub(1))])
                    / (2.0 * span);
                let batch = (at - first) * count / rows;
                words.show(row, &mut values);
                sums[batch * len..]
                    .iter_mut()
                    .zip(&values)
                    .for_each(|(sum, value)| *sum += share * value);
                shares[batch] += share;
            }
        }
        let of_word = |word: usize| {
            let own = || sums[word..].iter().step_by(len);
            let mean: f64 = own().sum();
            (
                mean,
                spread_of_sum(own().zip(&shares).map(|(sum, share)| sum - share * mean).collect()),
            )
        };
        let (mean, standard_error) = (0..len).map(of_word).unzip();
        Ok(Average { mean, standard_error })
    }
}

/// The standard deviation of the sum of dependent `terms`, from which their mean has been taken.
///
/// Autocovariances are summed in pairs until one is not positive: Geyer's initial positive sequence.
fn spread_of_sum(mut terms: Vec<f64>) -> f64 {
    let (count, unit) =
        (terms.len(), terms.iter().fold(f64::MIN_POSITIVE, |most, term| term.abs().max(most)));
    terms.iter_mut().for_each(|term| *term /= unit);
    let product = |lag: usize| terms.iter().zip(&terms[lag..]).map(|(a, b)| a * b).sum::<f64>();
    let pairs = (0..count / 8)
        .map(|pair| product(2 * pair) + product(2 * pair + 1))
        .take_while(|&pair| pair > 0.0);
    let (used, sum) = pairs.fold((0.0, 0.0), |(used, sum), pair| (used + 4.0, sum + 2.0 * pair));
    // Taking out the mean has lowered each autocovariance. Terms that cancel still leave their two ends.
    let variance = (sum - product(0)) / (1.0 - used / count as f64);
    unit * variance.max(2.0 * product(0) / count as f64).sqrt()
}
