//! The rates of a fit on given words: the default choices, and learning them by gradient.

use std::f64::consts::LN_2;

use efmsig_transform::internal::NewError;
use efmsig_transform::{Error, Result, Start};

use super::Fit;
use crate::data::{Dataset, SampleTimes};
use crate::ensemble::{Input, Link};
use crate::tuning::{
    Hyperparameters, KeptRows, LetterPaths, LogPenalties, ModelEvaluator, Parametrisation,
    TrainingSet, Tuner,
};

const MOST_HALF_LIVES: usize = 10;
/// The work of learning, in the units of [`ModelEvaluator::work`], and its least and most steps.
const BUDGET: f64 = 20e9;
const FEWEST_STEPS: usize = 8;
const MOST_STEPS: usize = 60;
/// The most words times rows, which are in memory at once.
const MOST_VALUES: usize = 1 << 25;

/// Rates whose half-lives double, or grow faster, from the mean step to a fiftieth of a series.
pub(super) fn default_rates(times: &SampleTimes) -> Result<Vec<Vec<f64>>> {
    let shortest = times.mean_step()?;
    let octaves = (times.mean_duration() / 50.0 / shortest).log2().round().max(2.0);
    let count = MOST_HALF_LIVES.min(octaves as usize + 1);
    let rates = |k: usize| {
        let half_life = shortest * (octaves * k as f64 / (count - 1) as f64).exp2();
        // Two digits are as good as sixteen, and can be typed again.
        vec![LN_2 / format!("{half_life:.1e}").parse().unwrap_or(half_life)]
    };
    Ok((0..count).map(rates).collect())
}

/// Five of the longest half-lives among the `choices`, but at most a fifth of the mean series.
pub(super) fn default_burn_in(fit: &Fit, choices: &[Vec<f64>], times: &SampleTimes) -> f64 {
    // From a flat start, the words of time alone have nothing to forget.
    let skips_time = fit.time_letter && matches!(fit.start, Start::Flat);
    let rates =
        choices.iter().flat_map(|rates| &rates[usize::from(skips_time && rates.len() > 1)..]);
    let slowest = rates.fold(f64::INFINITY, |slowest, rate| slowest.min(rate.abs()));
    (5.0 * LN_2 / slowest).min(times.mean_duration() / 5.0)
}

/// Per-letter rates, learned on the training rows from the best of the `choices`.
pub(super) fn learn_rates(
    fit: &Fit,
    dataset: &mut Dataset<'_>,
    choices: &[Vec<f64>],
) -> Result<Vec<f64>> {
    let transform = fit.transform(&choices[0])?;
    let (words, letters) = (transform.len(), transform.rates().len());
    let kept = KeptRows::read(dataset, MOST_VALUES / words, None)?;
    let set = TrainingSet::new(&kept, 0, dataset.split.burn_in)?;
    let input = |(column, &channel)| Input::plain(Some(column), channel);
    let inputs: Vec<Input> = fit.channels.iter().enumerate().map(input).collect();
    let tuner = Tuner {
        words: Parametrisation::new(transform, (0..letters).collect()),
        paths: LetterPaths::new(&set, &inputs),
        link: Link::Plain,
        slowest: vec![f64::NEG_INFINITY; letters],
        // As the model that is fitted afterwards has.
        has_one_penalty: true,
        shrinkage: 0.0,
        // There is no other model to turn to if a step fails.
        most_tries: usize::MAX,
    };
    let evaluator = &mut ModelEvaluator::new(&set, None);
    let (mut best, mut least_loss) = (None, f64::INFINITY);
    for rates in choices {
        let mut point = Hyperparameters {
            log_rates: rates.iter().cycle().take(letters).map(|rate| rate.ln()).collect(),
            log_penalties: LogPenalties {
                groups: vec![0.0; letters],
                common: -8.0,
                per_degree: 0.0,
            },
        };
        let untuned = tuner.tune(evaluator, &mut point, &|_| false);
        if let Some(untuned) = untuned.filter(|untuned| untuned.loss < least_loss) {
            (best, least_loss) = (Some(point), untuned.loss);
        }
    }
    let overflow = || Error::computation("the words overflow; rescale the data");
    let mut point = best.ok_or_else(overflow)?;
    let steps = ((BUDGET / evaluator.work_of_step(words)) as usize).clamp(FEWEST_STEPS, MOST_STEPS);
    tuner
        .tune(evaluator, &mut point, &|now| now.steps < steps && now.gain > 1e-6)
        .ok_or_else(overflow)?;
    Ok(point.log_rates.iter().map(|log_rate| log_rate.exp()).collect())
}
