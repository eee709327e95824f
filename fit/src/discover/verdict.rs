//! What the honest errors say of the members: how wide their intervals are, and whether to trust them.

use std::ops::Range;

use super::explore::{Found, normalise};
use super::menu::moments;
use super::part::Part;
use super::score::{independent, score, skill};
use crate::Score;
use crate::ensemble::{Link, Spread, robust_mean};

/// The true errors lie between those that guided the search and the honest ones of single chains:
/// about this far towards the second, in the logarithm.
const TOWARDS_HONEST: f64 = 2.0 / 3.0;
/// The least that is left of a model with no skill.
const LEAST_SHARE: f64 = 0.05;

pub(super) struct Verdict {
    /// Of the honest predictions.
    pub score: Score,
    /// Their skill over all folds or in most of them, whichever is greater. One fold with a crisis
    /// that no other has seen can ruin the first.
    pub skill: f64,
    /// The skill that chance alone would give them.
    pub chance: f64,
    pub spread: Spread,
}

/// Judges what was `found`, beside the `last` value if it looks ahead. Members that have only fitted
/// noise are shrunk towards their rival, which then does better.
pub(super) fn judge(part: &Part, found: &mut Found, last: Option<Score>) -> Verdict {
    let (score, worth) = (score(part, &found.honest), independent(part, &found.honest, &(0..0)));
    let skill = skill(score, last).max(usual_skill(part, &found.honest, last.is_some()));
    if skill <= 0.0 {
        shrink(part, found, last.is_some_and(|last| last.r2 > Some(0.0)));
    }
    let weights: Vec<f64> = found.members.iter().map(|member| member.1).collect();
    let errors = part.examples.iter().enumerate().map(|(at, example)| {
        let values: Vec<f64> =
            found.members.iter().map(|member| member.0.predictions[at]).collect();
        let prediction = robust_mean(&weights, &values);
        [prediction, example.label.value - prediction]
    });
    let errors: Vec<[f64; 2]> = errors.collect();
    let honest = part.examples.iter().zip(&found.honest).map(|(it, own)| it.label.value - own);
    let ratio = large(honest.collect()) / large(errors.iter().map(|pair| pair[1]).collect());
    let inflation = if ratio.is_finite() { ratio.max(1.0).powf(TOWARDS_HONEST) } else { 1.0 };
    let spread = Spread::new(errors, (worth / 10.0) as usize, inflation);
    Verdict { score, skill, chance: (3.0 / worth).max(0.003), spread }
}

/// The skill that more than half of the folds reach, against the better rival in each.
fn usual_skill(part: &Part, predictions: &[f64], looks_ahead: bool) -> f64 {
    let (mean, _) = moments(part.examples.iter().map(|it| it.label.value));
    let of_fold = |fold: &Range<usize>| {
        let error = |rival: &dyn Fn(usize) -> f64| -> f64 {
            fold.clone().map(|at| (part.examples[at].label.value - rival(at)).powi(2)).sum()
        };
        let last =
            if looks_ahead { error(&|at| part.examples[at].label.last) } else { f64::INFINITY };
        (1.0 - error(&|at| predictions[at]) / error(&|_| mean).min(last)).max(f64::MIN)
    };
    let mut skills: Vec<f64> = part.folds.iter().map(of_fold).collect();
    skills.sort_by(f64::total_cmp);
    skills[(skills.len() - 1) / 2]
}

/// The size that a tenth of the `errors` pass.
fn large(mut errors: Vec<f64>) -> f64 {
    errors.sort_by(|a, b| b.abs().total_cmp(&a.abs()));
    errors[errors.len() / 10].abs()
}

/// Keeps of each member's distance from the rival, which is the mean or the last value, the share
/// that the honest predictions bear out.
fn shrink(part: &Part, found: &mut Found, to_last: bool) {
    let fits = |link: Link| (link == Link::Change) == to_last;
    if !found.members.iter().any(|member| fits(member.0.output.link)) {
        return;
    }
    found.members.retain(|member| fits(member.0.output.link));
    normalise(&mut found.members);
    let mean = if to_last { 0.0 } else { moments(part.examples.iter().map(|it| it.label.value)).0 };
    let rival = |at: usize| if to_last { part.examples[at].label.last } else { mean };
    let (mut both, mut own) = (0.0, 0.0);
    for (at, (example, prediction)) in part.examples.iter().zip(&found.honest).enumerate() {
        both += (prediction - rival(at)) * (example.label.value - rival(at));
        own += (prediction - rival(at)).powi(2);
    }
    let share = if both > LEAST_SHARE * own { (both / own).min(1.0) } else { LEAST_SHARE };
    let towards = |at: usize, value: &mut f64| *value = rival(at) + share * (*value - rival(at));
    found.honest.iter_mut().enumerate().for_each(|(at, value)| towards(at, value));
    for (member, _) in &mut found.members {
        member.output.gain *= share;
        member.output.offset = mean + share * (member.output.offset - mean);
        member.predictions.iter_mut().enumerate().for_each(|(at, value)| towards(at, value));
    }
}
