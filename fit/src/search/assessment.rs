//! What nested cross-validation says of the members: whether to trust them, and how large their
//! errors will be.

use super::restarts::{Selection, WeightedModel};
use super::skill::{effective_sample_size, median_fold_skill, residuals, score, skill};
use crate::ensemble::{Link, Spread, robust_mean};
use crate::solvers::Score;
use crate::statistics::mean;
use crate::tuning::TrainingSet;

/// The true errors lie between the flattering ones that guided the search and the nested ones, which
/// are of single climbs: about this far towards the second, in the logarithm.
const TOWARDS_NESTED: f64 = 2.0 / 3.0;
/// The least that shrinking leaves of a model with no skill.
const LEAST_SHARE: f64 = 0.05;
/// So much skill on the held-out rows is no chance, whatever cross-validation says.
const CONVINCING_SKILL: f64 = 0.3;

pub(super) struct Assessment {
    /// Of the nested predictions.
    pub score: Score,
    /// The law of the errors, for intervals.
    pub spread: Spread,
    /// Whether the nested predictions have more skill than chance would give them.
    beats_chance: bool,
}

impl Assessment {
    /// A forecast also gives the cross-validated score of the `last_value`. Members that have only
    /// fitted noise are shrunk towards the naive prediction, which then does better.
    pub fn new(set: &TrainingSet, selection: &mut Selection, last_value: Option<Score>) -> Self {
        let nested = &selection.nested_predictions;
        let (score, size) = (score(set, nested), effective_sample_size(set, nested, &(0..0)));
        // One fold with a crisis that no other has seen can ruin the skill over all folds.
        let skill =
            skill(score, last_value).max(median_fold_skill(set, nested, last_value.is_some()));
        if skill <= 0.0 {
            shrink(set, selection, last_value.is_some_and(|last| last.r2 > Some(0.0)));
        }
        let beats_chance = skill > (3.0 / size).max(0.003);
        Self { score, spread: spread(set, selection, size), beats_chance }
    }

    /// Whether the model has skill, given its skill on any held-out rows.
    pub fn has_skill(&self, held_out: Option<f64>) -> bool {
        match held_out {
            Some(skill) => skill > if self.beats_chance { 0.0 } else { CONVINCING_SKILL },
            None => self.beats_chance,
        }
    }
}

/// The law of the members' joint errors, whose effective sample size is `size`.
fn spread(set: &TrainingSet, selection: &Selection, size: f64) -> Spread {
    let members = &selection.members;
    let weights: Vec<f64> = members.iter().map(|member| member.weight).collect();
    let joint = |at: usize| {
        let values = members.iter().map(|member| member.model.validated.predictions[at]);
        robust_mean(&weights, &Vec::from_iter(values))
    };
    let predictions: Vec<f64> = (0..set.examples.len()).map(joint).collect();
    let errors = residuals(set, &predictions);
    let ratio = top_decile(&residuals(set, &selection.nested_predictions)) / top_decile(&errors);
    let inflation = if ratio.is_finite() { ratio.max(1.0).powf(TOWARDS_NESTED) } else { 1.0 };
    let pairs = predictions.into_iter().zip(errors).map(|(prediction, error)| [prediction, error]);
    Spread::new(pairs.collect(), (size / 10.0) as usize, inflation)
}

/// The size that a tenth of the `errors` exceed.
fn top_decile(errors: &[f64]) -> f64 {
    let mut sizes: Vec<f64> = errors.iter().map(|error| error.abs()).collect();
    sizes.sort_by(f64::total_cmp);
    sizes[sizes.len() - 1 - sizes.len() / 10]
}

/// Moves the members towards the naive prediction, which is the last value or else the mean. Of their
/// distance from it they keep the share that the nested predictions bear out.
fn shrink(set: &TrainingSet, selection: &mut Selection, to_last_value: bool) {
    // Only a member that predicts the change can be shrunk to the last value, and only others to the mean.
    let can_shrink =
        |member: &WeightedModel| (member.model.spec.link == Link::Change) == to_last_value;
    if !selection.members.iter().any(can_shrink) {
        return;
    }
    selection.members.retain(can_shrink);
    selection.normalise();
    let centre = if to_last_value { 0.0 } else { mean(set.targets().map(|target| target.value)) };
    let naive = |at: usize| if to_last_value { set.examples[at].target.last_known } else { centre };
    let (mut products, mut squares) = (0.0, 0.0);
    for (at, (target, prediction)) in set.targets().zip(&selection.nested_predictions).enumerate() {
        products += (prediction - naive(at)) * (target.value - naive(at));
        squares += (prediction - naive(at)).powi(2);
    }
    let share =
        if products > LEAST_SHARE * squares { (products / squares).min(1.0) } else { LEAST_SHARE };
    let shrink_all = |predictions: &mut [f64]| {
        for (at, value) in predictions.iter_mut().enumerate() {
            *value = naive(at) + share * (*value - naive(at));
        }
    };
    shrink_all(&mut selection.nested_predictions);
    for member in &mut selection.members {
        let validated = &mut member.model.validated;
        validated.calibration.gain *= share;
        validated.calibration.offset = centre + share * (validated.calibration.offset - centre);
        shrink_all(&mut validated.predictions);
    }
}
