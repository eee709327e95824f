//! Two rounds of hill climbs, and the choice of the members among their results.
//!
//! A climb fits the folds that guide it, so their error flatters it. Each climb therefore leaves one
//! fold out altogether. In the first round the climbs work alone, and those folds give a nested
//! cross-validation of the search itself. In the second the worse half start again from the best, and
//! all may borrow the letters of the better half.

use efmsig_runtime::Threads;
use efmsig_transform::internal::NewError;
use efmsig_transform::{Error, Result};

use super::hill_climb::{ClimbBudget, ClimbResult, HillClimb, SearchContext};
use super::model_spec::{ModelSpec, TunedModel};
use super::skill::{mean_squared_error, residuals};
use crate::ensemble::robust_mean;
use crate::parallel::try_map;
use crate::statistics::{ascending_order, mean, sorted_by_key};
use crate::tuning::{ModelEvaluator, TrainingSet};

/// The work of all climbs together at an effort of 1, in the units of [`ModelEvaluator::work`].
const BUDGET: f64 = 36e9;
/// At that effort each fold is left out by up to `MOST_REPEATS` climbs, if all can then afford
/// `FEWEST_STEPS` steps of tuning on 60 words.
const MOST_REPEATS: f64 = 3.0;
const FEWEST_STEPS: f64 = 150.0;
/// A member's weight falls with this power of its mean squared error. Below `LEAST_WEIGHT` times the
/// best one's, it is dropped.
const WEIGHT_POWER: i32 = 2;
const LEAST_WEIGHT: f64 = 0.22;

pub(super) struct WeightedModel {
    pub model: TunedModel,
    pub weight: f64,
}

/// The members of one horizon.
pub(super) struct Selection {
    /// The best first. Their weights add up to 1.
    pub members: Vec<WeightedModel>,
    /// Each example's prediction by models that were neither fitted nor chosen on its fold.
    pub nested_predictions: Vec<f64>,
}

impl Selection {
    /// Up to `most` of the better `models`, of which there is at least one.
    pub fn of(
        set: &TrainingSet,
        models: Vec<TunedModel>,
        most: usize,
        nested_predictions: Vec<f64>,
    ) -> Self {
        let error = |model: &TunedModel| mean_squared_error(set, &model.validated.predictions);
        let models =
            sorted_by_key(models.into_iter().map(|model| (error(&model), model)).collect());
        let least = error(&models[0]).max(f64::MIN_POSITIVE);
        let weighted = |model: TunedModel| {
            let weight = (least / error(&model).max(least)).powi(WEIGHT_POWER);
            (weight >= LEAST_WEIGHT).then_some(WeightedModel { model, weight })
        };
        let members = models.into_iter().filter_map(weighted).take(most).collect();
        let mut selection = Self { members, nested_predictions };
        selection.normalise();
        selection
    }

    /// For each example, the robust mean of the members' cross-validated predictions.
    pub fn joint_predictions(&self) -> Vec<f64> {
        let weights: Vec<f64> = self.members.iter().map(|member| member.weight).collect();
        let joint = |at: usize| {
            let values = self.members.iter().map(|member| member.model.validated.predictions[at]);
            robust_mean(&weights, &Vec::from_iter(values))
        };
        (0..self.members[0].model.validated.predictions.len()).map(joint).collect()
    }

    /// Makes the weights add up to 1.
    pub fn normalise(&mut self) {
        let total: f64 = self.members.iter().map(|member| member.weight).sum();
        self.members.iter_mut().for_each(|member| member.weight /= total);
    }
}

/// How the climbs of one search run.
#[derive(Clone, Copy)]
pub(super) struct Climbs<'a> {
    pub seed: u64,
    pub effort: f64,
    pub threads: Threads,
    /// Is told of each further share of the search that is done, and can stop it with an error.
    pub report: &'a (dyn Fn(f64) -> Result<()> + Sync),
}

/// What the climbs have found.
pub(super) struct Found {
    /// The best of each climb. There is at least one.
    pub models: Vec<TunedModel>,
    /// Each example's median prediction by the models of the first round that left its fold out.
    pub nested_predictions: Vec<f64>,
    /// See [`optimism`].
    pub optimism: f64,
    /// The number of models that were tried.
    pub tried: usize,
}

struct ClimbStart<'a> {
    /// It decides the fold that is left out, and with the search's seed all random choices.
    number: usize,
    /// `None` to start from nothing.
    spec: Option<&'a ModelSpec>,
}

impl Climbs<'_> {
    pub fn run(self, context: &SearchContext<'_>) -> Result<Found> {
        let (set, folds, work) = (context.set, context.set.folds.len(), self.effort * BUDGET);
        let step = ModelEvaluator::new(set, None).work_of_step(60);
        // More effort goes to more climbs and to longer ones alike.
        let most_repeats = MOST_REPEATS * self.effort.min(self.effort.sqrt());
        let repeats = (work / (folds as f64 * FEWEST_STEPS * step)).min(most_repeats.round());
        let per_round = folds * (repeats as usize).max(1);
        let all_climbs = (2 * per_round) as f64;
        let mutations = (MOST_REPEATS * self.effort).min(self.effort.sqrt().max(1.0));
        let budget = ClimbBudget { work: work / all_climbs, mutations };
        // Climbs share nothing that changes, so the threads have no say in the result.
        let round =
            |starts: Vec<ClimbStart<'_>>, donors: &[&ModelSpec]| -> Result<Vec<ClimbResult>> {
                try_map(self.threads, starts, |ClimbStart { number, spec }| {
                    let seed = self.seed.rotate_left(20) ^ number as u64;
                    let mut climb = HillClimb::new(context, seed, number % folds, donors);
                    if let Some(spec) = spec {
                        climb.start_from(spec.clone());
                    }
                    climb.run(budget, &|share| (self.report)(share / all_climbs))
                })
            };

        let first =
            round((0..per_round).map(|number| ClimbStart { number, spec: None }).collect(), &[])?;
        let bests: Option<Vec<&TunedModel>> =
            first.iter().map(|climb| climb.best.as_ref()).collect();
        let bests = bests.ok_or_else(overflow)?;
        let (nested_predictions, optimism) =
            (nested_predictions(set, &bests), optimism(set, &bests));

        let error = |model: &TunedModel| mean_squared_error(set, &model.validated.predictions);
        let ranking = ascending_order(&Vec::from_iter(bests.iter().map(|model| error(model))));
        let leaders: Vec<&ModelSpec> =
            ranking[..per_round / 2].iter().map(|&climb| &bests[climb].spec).collect();
        let starts = ranking.iter().enumerate().map(|(rank, &climb)| {
            // The worse half take their models from the best third in turn.
            let leader =
                rank.checked_sub(leaders.len()).map_or(rank, |place| place % (per_round / 3));
            ClimbStart { number: per_round + climb, spec: Some(leaders[leader]) }
        });
        let second = round(starts.collect(), &leaders)?;

        let tried = first.iter().chain(&second).map(|climb| climb.tried).sum();
        let models = first.into_iter().chain(second).filter_map(|climb| climb.best).collect();
        Ok(Found { models, nested_predictions, optimism, tried })
    }
}

pub(super) fn overflow() -> Error {
    Error::computation("every model overflows; rescale the target or the times")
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

/// How much a climb flatters the folds that guide it: the logarithm of how many times as large its errors
/// are on the fold that it left out. These `models` leave out the folds in turn, so it does not matter that
/// some models are better than others, or some folds harder.
fn optimism(set: &TrainingSet, models: &[&TunedModel]) -> f64 {
    let gaps = models.iter().enumerate().map(|(number, model)| {
        let errors = residuals(set, &model.validated.predictions);
        let size = |fold: usize| {
            mean(errors[set.folds[fold].clone()].iter().map(|error| error.abs())).ln()
        };
        let blind = number % set.folds.len();
        size(blind) - mean((0..set.folds.len()).filter(|&fold| fold != blind).map(size))
    });
    Some(mean(gaps)).filter(|gap| gap.is_finite()).map_or(0.0, |gap| gap.max(0.0))
}
