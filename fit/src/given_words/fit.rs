//! A fit on given words from end to end.

use efmsig_transform::{Channel, Error, Result, Start};

use super::brownian::BrownianEstimator;
use super::grid_search::{BestFit, GridSearch, Subset};
use super::rates::{default_burn_in, default_rates, learn_rates};
use super::{Fit, Method, Model};
use crate::data::{Dataset, Replay, Sample, SampleTimes, replay_of, with_replay};
use crate::ensemble::GivenWords;
use crate::report::{Report, Term};
use crate::solvers::Regression;
use crate::statistics::sorted_by_key;

impl Fit {
    /// Fits the model. Times never decrease within a series.
    pub fn run<'a>(
        &self,
        samples: impl IntoIterator<Item = Sample<'a>> + Clone,
    ) -> Result<(Model, Report)> {
        self.run_with(replay_of(samples))
    }

    /// Like [`run`](Self::run), for samples that are not in memory.
    ///
    /// `replay` passes every sample to its argument, and returns the first error. It is called
    /// twice: to lay out the times, then to accumulate the features. To learn the rates takes two more.
    pub fn run_with<E: From<Error>>(
        &self,
        replay: impl FnMut(&mut dyn FnMut(Sample<'_>) -> Result<()>) -> Result<(), E>,
    ) -> Result<(Model, Report), E> {
        self.check()?;
        with_replay(replay, |replay| run(self, replay))
    }
}

fn run(fit: &Fit, replay: &mut Replay<'_>) -> Result<(Model, Report)> {
    // A shape past the limits is refused before any sample is read.
    Regression::new(fit.transform(fit.rates.first().map_or(&[1.0], Vec::as_slice))?.len())?;

    let times = SampleTimes::read(replay, &|_| Ok(()))?;
    let mut choices = if fit.rates.is_empty() { default_rates(&times)? } else { fit.rates.clone() };
    let baseline = Fit::new(&fit.channels, 1).method(Method::LeastSquares);
    let baseline = baseline.time_letter(fit.time_letter).start(fit.start.clone());
    let baseline = fit.threads.into_iter().fold(baseline, Fit::threads);
    let mut baseline = GridSearch::new(&baseline, &choices, times.series())?;
    let burn_in = fit.burn_in.unwrap_or_else(|| default_burn_in(fit, &choices, &times));
    let split = times.split(burn_in, fit.holdout);
    let validation_start = times.validation_start(split)?;
    let mut dataset = Dataset::new(replay, split);
    if fit.learns_rates {
        choices = vec![learn_rates(fit, &mut dataset, &choices)?];
    }

    let mut grid = GridSearch::new(fit, &choices, times.series())?;
    let dim = Channel::dim(&fit.channels);
    let mut brownian = BrownianEstimator::new(dim);
    dataset.for_each_row(&mut |row| {
        let subset = match split.training_target(row, 0) {
            Some(_) if row.place.time < validation_start => Some(Subset::Estimation),
            Some(_) => Some(Subset::Validation),
            None => split.held_out_target(row, 0).map(|_| Subset::HeldOut),
        };
        grid.push(row, subset)?;
        baseline.push(row, subset)?;
        if !row.is_first && !split.is_held_out(row) {
            brownian.add(row.dt, grid.increments());
        }
        Ok(())
    })?;

    let (best, baseline) = (grid.finish()?, baseline.finish()?);
    let report = Report {
        scores: best.scores,
        baseline: baseline.scores,
        baseline_rates: baseline.transform.rates().to_vec(),
        penalty: best.penalty,
        rate_choices: choices.len(),
        burn_in,
        validation_start,
        held_out_start: Some(split.held_out_start).filter(|time| time.is_finite()),
        terms: terms(&best),
    };
    let given = GivenWords {
        channels: fit.channels.clone(),
        linear: best.linear,
        brownian: brownian.estimate().filter(|_| dim == fit.channels.len()),
    };
    Ok((Model::new(best.transform, matches!(fit.start, Start::Flat), given), report))
}

/// The terms whose coefficient is not zero, the one that varies most first.
fn terms(best: &BestFit) -> Vec<Term> {
    let all = best.transform.words().into_iter().zip(&best.linear.coefficients).zip(&best.spreads);
    let keyed = all.filter(|((_, coefficient), _)| **coefficient != 0.0).map(
        |((word, &coefficient), of_word)| {
            let spread = coefficient.abs() * of_word;
            (-spread, Term { word, coefficient, spread })
        },
    );
    sorted_by_key(keyed.collect())
}
