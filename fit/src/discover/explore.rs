//! Two rounds of chains, and the members that they give.
//!
//! A search fits the folds that guide it, so their error flatters it. Each chain therefore leaves
//! one fold out. In the first round chains work alone, and those folds give honest errors. In the
//! second the worse half start again from the best, and all borrow one another's letters.

use std::sync::{Mutex, PoisonError};

use efmsig_runtime::Threads;

use super::Search;
use super::chain::{Chain, Field};
use super::recipe::{Bench, Recipe, Tuned};
use super::score::error;
use efmsig_transform::internal::NewError;
use efmsig_transform::{Error, Result};

/// The work of all chains together, in the units of [`Bench::work`].
const BUDGET: f64 = 36e9;
/// Each fold is left out by up to `REPEATS` chains, if all can then afford so many evaluations of 60 words.
const REPEATS: usize = 3;
const EVALUATIONS: f64 = 150.0;
/// A member's weight falls with this power of its mean squared error, and has a least share of the best's.
const STEEPNESS: i32 = 2;
const LEAST_WEIGHT: f64 = 0.22;

pub(super) struct Found {
    /// Each with its weight.
    pub members: Vec<(Tuned, f64)>,
    /// Each example's median prediction by models that were neither fitted nor chosen on its fold.
    pub honest: Vec<f64>,
    pub tried: usize,
}

pub(super) fn explore(search: &Search, field: &Field<'_>, threads: Threads) -> Result<Found> {
    let (part, folds) = (field.part, field.part.folds.len());
    let evaluation: f64 = Bench::new(part, None).costs(60).iter().sum();
    let repeats = ((BUDGET / (folds as f64 * EVALUATIONS * evaluation)) as usize).clamp(1, REPEATS);
    let count = folds * repeats;
    let (done, turns) = (Mutex::new(0.0), (2 * count) as f64);
    let report = |share: f64| {
        let mut done = done.lock().unwrap_or_else(PoisonError::into_inner);
        *done += share / turns;
        search.report(done.min(1.0))
    };
    // Chains share nothing that changes, so the threads have no say in the result.
    let round = |starts: &[(usize, Option<&Recipe>)], others: &[&Recipe]| {
        let results = threads.map(starts, |&(index, start)| {
            let mut chain = Chain::new(field, index, index % folds, others);
            start.into_iter().for_each(|recipe| chain.settle(recipe.clone()));
            chain.run(BUDGET / turns, report)
        });
        results.into_iter().collect::<Result<Vec<(Option<Tuned>, usize)>>>()
    };
    let first = round(&Vec::from_iter((0..count).map(|index| (index, None))), &[])?;
    let overflow = || Error::computation("every model overflows; rescale the target or the times");
    let bests = first.iter().map(|(best, _)| best.as_ref().ok_or_else(overflow));
    let bests: Vec<&Tuned> = bests.collect::<Result<_>>()?;
    let mut honest = Vec::new();
    for (index, fold) in part.folds.iter().enumerate() {
        honest.extend(fold.clone().map(|at| {
            let mut own: Vec<f64> =
                bests[index..].iter().step_by(folds).map(|it| it.predictions[at]).collect();
            own.sort_by(f64::total_cmp);
            (own[(repeats - 1) / 2] + own[repeats / 2]) / 2.0
        }));
    }
    let ranked = bests
        .iter()
        .enumerate()
        .map(|(index, it)| (error(part, &it.predictions), index, &it.recipe));
    let mut ranked: Vec<_> = ranked.collect();
    ranked.sort_by(|a, b| a.0.total_cmp(&b.0));
    let leaders: Vec<&Recipe> = ranked[..count / 2].iter().map(|it| it.2).collect();
    let starts = ranked.iter().enumerate().map(|(rank, &(_, index, own))| {
        (
            count + index,
            Some(rank.checked_sub(count / 2).map_or(own, |place| leaders[place % (count / 3)])),
        )
    });
    let second = round(&starts.collect::<Vec<_>>(), &leaders)?;

    let tried = first.iter().chain(&second).map(|result| result.1).sum();
    let all = first.into_iter().chain(second).filter_map(|result| result.0);
    let mut members: Vec<(Tuned, f64)> =
        all.map(|it| (error(part, &it.predictions), it)).map(|(a, b)| (b, a)).collect();
    members.sort_by(|a, b| a.1.total_cmp(&b.1));
    let least = members[0].1.max(f64::MIN_POSITIVE);
    members.iter_mut().for_each(|it| it.1 = (least / it.1.max(least)).powi(STEEPNESS));
    members.retain(|member| member.1 >= LEAST_WEIGHT);
    normalise(&mut members);
    Ok(Found { members, honest, tried })
}

/// Makes the weights add up to 1.
pub(super) fn normalise(members: &mut [(Tuned, f64)]) {
    let total: f64 = members.iter().map(|member| member.1).sum();
    members.iter_mut().for_each(|member| member.1 /= total);
}
