//! What nested cross-validation says of the members: whether to trust them, and how large their
//! errors will be.

use super::restarts::{Selection, WeightedModel};
use super::skill::{effective_sample_size, median_fold_skill, score, skill};
use crate::data::Target;
use crate::ensemble::{Link, Spread, ValidatedRow, Widening};
use crate::statistics::mean;
use crate::tuning::TrainingSet;

/// The least that shrinking leaves of a model with no skill.
const LEAST_SHARE: f64 = 0.05;
/// So much skill on the held-out rows is no chance, whatever cross-validation says.
const CONVINCING_SKILL: f64 = 0.3;

pub(super) struct Assessment {
    /// About how many independent errors the examples are worth.
    size: f64,
    /// Whether the nested predictions have more skill than chance would give them.
    beats_chance: bool,
}

impl Assessment {
    /// Members that have only fitted noise are shrunk towards the naive prediction, which then does better.
    pub fn new(set: &TrainingSet, selection: &mut Selection, is_forecast: bool) -> Self {
        let nested = &selection.nested_predictions;
        let size = effective_sample_size(set, nested, &(0..0));
        let last = is_forecast.then(|| score(set, &|_, target| [target.value, target.last_known]));
        // One fold with a crisis that no other has seen can ruin the skill over all folds.
        let of_members = skill(score(set, &|at, target| [target.value, nested[at]]), last)
            .max(median_fold_skill(set, nested, is_forecast));
        let with_offsets = skill(
            score(set, &|at, target| [target.whole(), target.offset.added_to(nested[at])]),
            is_forecast.then(|| score(set, &|_, target| [target.whole(), target.last_value])),
        );
        if of_members <= 0.0 {
            shrink(set, selection, last.is_some_and(|last| last.r2 > Some(0.0)));
        }
        Self { size, beats_chance: of_members.max(with_offsets) > (3.0 / size).max(0.003) }
    }

    /// Whether the model has skill, given its skill on any held-out rows.
    pub fn has_skill(&self, held_out: Option<f64>) -> bool {
        match held_out {
            Some(skill) => skill > if self.beats_chance { 0.0 } else { CONVINCING_SKILL },
            None => self.beats_chance,
        }
    }

    /// The law of the members' joint errors, given the `optimism` of one climb.
    pub fn spread(
        &self,
        set: &TrainingSet,
        selection: &Selection,
        optimism: f64,
        widening: Widening,
    ) -> Spread {
        let row = |(at, (target, joint)): (usize, (Target, f64))| {
            let distance = |own: &WeightedModel| {
                own.weight * (own.model.validated.predictions[at] - joint).abs()
            };
            ValidatedRow {
                prediction: joint + target.level,
                error: target.value - joint,
                disagreement: selection.members.iter().map(distance).sum(),
            }
        };
        let rows = set.targets().zip(selection.joint_predictions()).enumerate().map(row);
        Spread::new(rows.collect(), (self.size / 10.0) as usize, optimism.exp(), widening)
    }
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
