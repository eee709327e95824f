//! Two rounds of hill climbs, and the choice of the members among their results.
//!
//! A climb fits the folds that guide it, so their error flatters it. Each climb therefore leaves one
//! fold out altogether. In the first round the climbs work alone, and those folds give a nested
//! cross-validation of the search itself. In the second the worse half start again from the best, and
//! all may borrow the letters of the better half.

use std::sync::{Mutex, PoisonError};

use efmsig_runtime::Threads;
use efmsig_transform::internal::NewError;
use efmsig_transform::{Error, Result};

use super::Search;
use super::hill_climb::{ClimbResult, HillClimb, SearchContext};
use super::model_spec::{ModelSpec, TunedModel};
use super::skill::mean_squared_error;
use crate::parallel::try_map;
use crate::statistics::{ascending_order, sorted_by_key};
use crate::tuning::{ModelEvaluator, TrainingSet};

/// The work of all climbs together, in the units of [`ModelEvaluator::work`].
const BUDGET: f64 = 36e9;
/// Each fold is left out by up to `MOST_REPEATS` climbs, if all can then afford `FEWEST_STEPS` steps of
/// tuning on 60 words.
const MOST_REPEATS: usize = 3;
const FEWEST_STEPS: f64 = 150.0;
/// A member's weight falls with this power of its mean squared error. Below `LEAST_WEIGHT` times the
/// best one's, it is dropped.
const WEIGHT_POWER: i32 = 2;
const LEAST_WEIGHT: f64 = 0.22;

pub(super) struct WeightedModel {
    pub model: TunedModel,
    pub weight: f64,
}

/// What the climbs have found.
pub(super) struct Selection {
    /// The best first. Their weights add up to 1.
    pub members: Vec<WeightedModel>,
    /// Each example's median prediction by models that were neither fitted nor chosen on its fold.
    pub nested_predictions: Vec<f64>,
    /// The number of models that were tried.
    pub tried: usize,
}

impl Selection {
    /// Makes the weights add up to 1.
    pub fn normalise(&mut self) {
        let total: f64 = self.members.iter().map(|member| member.weight).sum();
        self.members.iter_mut().for_each(|member| member.weight /= total);
    }
}

struct ClimbStart<'a> {
    /// It also decides the fold that is left out.
    seed: usize,
    /// `None` to start from nothing.
    spec: Option<&'a ModelSpec>,
}

pub(super) fn select_members(
    search: &Search,
    context: &SearchContext<'_>,
    threads: Threads,
) -> Result<Selection> {
    let (set, folds) = (context.set, context.set.folds.len());
    let step = ModelEvaluator::new(set, None).work_of_step(60);
    let repeats = ((BUDGET / (folds as f64 * FEWEST_STEPS * step)) as usize).clamp(1, MOST_REPEATS);
    let per_round = folds * repeats;
    let (done, all_climbs) = (Mutex::new(0.0), (2 * per_round) as f64);
    let report = |share: f64| {
        let mut done = done.lock().unwrap_or_else(PoisonError::into_inner);
        *done += share / all_climbs;
        search.report_progress(done.min(1.0))
    };
    // Climbs share nothing that changes, so the threads have no say in the result.
    let round = |starts: Vec<ClimbStart<'_>>, donors: &[&ModelSpec]| -> Result<Vec<ClimbResult>> {
        try_map(threads, starts, |ClimbStart { seed, spec }| {
            let mut climb = HillClimb::new(context, seed, seed % folds, donors);
            if let Some(spec) = spec {
                climb.start_from(spec.clone());
            }
            climb.run(BUDGET / all_climbs, &report)
        })
    };

    let first = round((0..per_round).map(|seed| ClimbStart { seed, spec: None }).collect(), &[])?;
    let bests: Option<Vec<&TunedModel>> = first.iter().map(|climb| climb.best.as_ref()).collect();
    let bests = bests.ok_or_else(|| {
        Error::computation("every model overflows; rescale the target or the times")
    })?;
    let nested_predictions = nested_predictions(set, &bests);

    let error = |model: &TunedModel| mean_squared_error(set, &model.validated.predictions);
    let ranking = ascending_order(&Vec::from_iter(bests.iter().map(|model| error(model))));
    let leaders: Vec<&ModelSpec> =
        ranking[..per_round / 2].iter().map(|&climb| &bests[climb].spec).collect();
    let starts = ranking.iter().enumerate().map(|(rank, &climb)| {
        // The worse half take their models from the best third in turn.
        let leader = rank.checked_sub(leaders.len()).map_or(rank, |place| place % (per_round / 3));
        ClimbStart { seed: per_round + climb, spec: Some(leaders[leader]) }
    });
    let second = round(starts.collect(), &leaders)?;

    let tried = first.iter().chain(&second).map(|climb| climb.tried).sum();
    let models = first.into_iter().chain(second).filter_map(|climb| climb.best);
    let models = sorted_by_key(models.map(|model| (error(&model), model)).collect());
    let least = error(&models[0]).max(f64::MIN_POSITIVE);
    let weighted = |model: TunedModel| {
        let weight = (least / error(&model).max(least)).powi(WEIGHT_POWER);
        (weight >= LEAST_WEIGHT).then_some(WeightedModel { model, weight })
    };
    let members = models.into_iter().filter_map(weighted).collect();
    let mut selection = Selection { members, nested_predictions, tried };
    selection.normalise();
    Ok(selection)
}

/// For each example, the median prediction of those `models` that left its fold out. They leave out
/// the folds in turn.
fn nested_predictions(set: &TrainingSet, models: &[&TunedModel]) -> Vec<f64> {
    let mut medians = Vec::new();
    for (index, fold) in set.folds.iter().enumerate() {
        let blind = models[index..].iter().step_by(set.folds.len());
        for at in fold.clone() {
            let mut values: Vec<f64> =
                blind.clone().map(|model| model.validated.predictions[at]).collect();
            values.sort_by(f64::total_cmp);
            medians.push((values[(values.len() - 1) / 2] + values[values.len() / 2]) / 2.0);
        }
    }
    medians
}
