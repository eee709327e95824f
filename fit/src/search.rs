//! The two passes of a fit.

use super::contest::{Contest, Winner};
use super::discover::learn_rates;
use super::increments::Increments;
use super::options::with_replay;
use super::timeline::{Clocks, Timeline};
use super::{Fit, Method, Model, Regression, Report, Sample, Term};
use efmsig_transform::{Channel, Error, Result, Start, Transform};

pub(super) fn run<E: From<Error>>(
    fit: &Fit,
    mut replay: impl FnMut(&mut dyn FnMut(Sample<'_>) -> Result<()>) -> Result<(), E>,
) -> Result<(Model, Report), E> {
    // A shape past the limits is refused before any sample is read.
    Regression::new(fit.transform(fit.rates.first().map_or(&[1.0], Vec::as_slice))?.len())?;

    let mut timeline = Timeline::default();
    replay(&mut |sample| timeline.add(&sample))?;
    let mut choices =
        if fit.rates.is_empty() { timeline.default_rates()? } else { fit.rates.clone() };
    let baseline = Fit::new(&fit.channels, 1).method(Method::LeastSquares);
    let baseline = baseline.time_letter(fit.time_letter).start(fit.start.clone());
    let mut baseline = Contest::new(baseline, &choices, timeline.series())?;
    let burn_in =
        fit.burn_in.unwrap_or_else(|| timeline.default_burn_in(slowest_rate(fit, &choices)));
    let split = timeline.split(burn_in, fit.holdout)?;
    if fit.learns_rates {
        let (model, times) =
            ((&fit.transform(&choices[0])?, &fit.channels[..]), [burn_in, split.held_out_start]);
        choices =
            vec![with_replay(&mut replay, |replay| learn_rates(replay, model, &choices, times))?];
    }
    let mut contest = Contest::new(fit.clone(), &choices, timeline.series())?;

    let dim = Channel::dim(&fit.channels);
    let mut increments = Increments::new(dim);
    let mut clocks = Clocks::default();
    replay(&mut |sample| {
        let (dt, age) = clocks.advance(&sample)?;
        let part = split.part(sample.time, age);
        contest.push(&sample, dt.unwrap_or(0.0), part)?;
        baseline.push(&sample, dt.unwrap_or(0.0), part)?;
        if let Some(dt) = dt.filter(|_| sample.time < split.held_out_start) {
            increments.add(dt, contest.increments());
        }
        Ok(())
    })?;

    let (winner, baseline) = (contest.decide()?, baseline.decide()?);
    let report = Report {
        scores: winner.scores,
        baseline: baseline.scores,
        baseline_rates: baseline.transform.rates().to_vec(),
        penalty: winner.penalty,
        rate_choices: choices.len(),
        burn_in,
        validation_start: split.validation_start,
        held_out_start: Some(split.held_out_start).filter(|time| time.is_finite()),
        terms: terms(&winner.transform, &winner.solution.coefficients, &winner.spreads),
    };
    let Winner { transform, solution, .. } = winner;
    let model = Model {
        transform,
        is_flat: matches!(fit.start, Start::Flat),
        channels: fit.channels.clone(),
        linear: solution,
        brownian: increments.estimate().filter(|_| dim == fit.channels.len()),
    };
    Ok((model, report))
}

/// The rate at which the start is forgotten. From a flat start, time alone has nothing to forget.
fn slowest_rate(fit: &Fit, choices: &[Vec<f64>]) -> f64 {
    let skips_time = fit.time_letter && matches!(fit.start, Start::Flat);
    let rates =
        choices.iter().flat_map(|rates| &rates[usize::from(skips_time && rates.len() > 1)..]);
    rates.fold(f64::INFINITY, |slowest, rate| slowest.min(rate.abs()))
}

fn terms(transform: &Transform, coefficients: &[f64], spreads: &[f64]) -> Vec<Term> {
    let all = transform.words().into_iter().zip(coefficients).zip(spreads);
    let mut terms: Vec<_> = all
        .map(|((word, &coefficient), spread)| Term {
            word,
            coefficient,
            spread: coefficient.abs() * spread,
        })
        .filter(|term| term.coefficient != 0.0)
        .collect();
    terms.sort_by(|a, b| b.spread.total_cmp(&a.spread));
    terms
}
