//! The members of every horizon, with memory and without.
//!
//! Neighbouring horizons need much the same letters. So the search runs only at a few *anchors*, and any
//! other horizon takes the best models of the anchors on either side. That is why a range of horizons is
//! quick to fit, and why its members share their signatures.

use std::sync::{Mutex, PoisonError};

use efmsig_runtime::Threads;
use efmsig_transform::Result;

use super::Search;
use super::assessment::Assessment;
use super::candidates::Candidates;
use super::hill_climb::{SearchContext, evaluator};
use super::model_spec::ModelSpec;
use super::restarts::{Climbs, Selection, overflow};
use super::skill::mean_squared_error;
use crate::parallel::try_map;
use crate::tuning::TrainingSet;

/// The effort of the search without memory, as a share of the other's. It has no rates to learn.
const BASELINE_EFFORT: f64 = 0.12;
/// Of several horizons: the effort at each anchor, and the most members that an anchor has.
const ANCHOR_EFFORT: f64 = 0.4;
const MOST_AT_AN_ANCHOR: usize = 6;
/// The most members of a baseline.
const MOST_IN_A_BASELINE: usize = 4;

/// The examples and the candidates of one horizon.
pub(super) struct HorizonTask<'a> {
    pub set: TrainingSet<'a>,
    pub candidates: Candidates,
}

/// What was chosen for one horizon.
pub(super) struct Choice {
    pub model: Selection,
    pub baseline: Selection,
    pub assessment: Assessment,
    /// The place of the nearest anchor, and how much the climbs there flattered their errors.
    pub anchor: usize,
    pub optimism: f64,
    /// The number of models that were tried here.
    pub tried: usize,
}

/// The places of the horizons at which to search: the first, the last, and one that is near the start,
/// where they differ most.
fn anchors(horizons: usize) -> Vec<usize> {
    let mut places = vec![0, (horizons as f64).sqrt().ceil() as usize - 1, horizons - 1];
    places.dedup();
    places
}

pub(super) fn choose(
    search: &Search,
    tasks: &[HorizonTask<'_>],
    threads: Threads,
) -> Result<Vec<Choice>> {
    let (places, done) = (anchors(tasks.len()), Mutex::new(0.0));
    let mut anchored = Vec::new();
    for &place in &places {
        let report = |share: f64| {
            let mut done = done.lock().unwrap_or_else(PoisonError::into_inner);
            *done += share / places.len() as f64;
            search.report_progress(done.min(1.0))
        };
        let effort = search.effort * if tasks.len() > 1 { ANCHOR_EFFORT } else { 1.0 };
        let climbs = Climbs { seed: search.seed, effort, threads, report: &report };
        let most = if tasks.len() > 1 { MOST_AT_AN_ANCHOR } else { usize::MAX };
        anchored.push(search_at(search, &tasks[place], place, climbs, most)?);
    }

    let others = (0..tasks.len()).filter(|place| !places.contains(place));
    let between = try_map(threads, others, |place| {
        search.report_progress(1.0)?;
        let next = places.partition_point(|&anchor| anchor < place);
        let nearest = next - usize::from(place - places[next - 1] <= places[next] - place);
        let (task, sides) = (&tasks[place], &anchored[next - 1..=next]);
        let mut model = transfer(task, &[&sides[0].model, &sides[1].model], usize::MAX)?;
        let baseline =
            transfer(task, &[&sides[0].baseline, &sides[1].baseline], MOST_IN_A_BASELINE)?;
        let assessment = Assessment::new(&task.set, &mut model, true);
        let Choice { anchor, optimism, .. } = anchored[nearest];
        Ok(Choice { model, baseline, assessment, anchor, optimism, tried: 0 })
    })?;
    let (mut anchored, mut between) = (anchored.into_iter(), between.into_iter());
    let next = |place| if places.contains(&place) { anchored.next() } else { between.next() };
    Ok((0..tasks.len()).filter_map(next).collect())
}

/// Searches at one anchor, for up to `most` members.
fn search_at(
    search: &Search,
    task: &HorizonTask<'_>,
    anchor: usize,
    climbs: Climbs<'_>,
    most: usize,
) -> Result<Choice> {
    let (HorizonTask { set, candidates }, report) = (task, climbs.report);
    let share = BASELINE_EFFORT / (1.0 + BASELINE_EFFORT);
    let shorter = Climbs {
        effort: BASELINE_EFFORT * climbs.effort,
        report: &|own| report(share * own),
        ..climbs
    };
    let plain = shorter.run(&SearchContext::new(set, &candidates.without_memory(), false))?;
    let longer = Climbs { report: &|own| report((1.0 - share) * own), ..climbs };
    let mut found = longer.run(&SearchContext::new(set, candidates, true))?;

    // Where memory adds nothing, the baseline's models are the better members.
    let error = |predictions: &[f64]| mean_squared_error(set, predictions);
    if search.is_free() && error(&plain.nested_predictions) < error(&found.nested_predictions) {
        found.models.extend(plain.models.iter().cloned());
        found.nested_predictions.clone_from(&plain.nested_predictions);
    }
    let mut model = Selection::of(set, found.models, most, found.nested_predictions);
    let mut baseline =
        Selection::of(set, plain.models, MOST_IN_A_BASELINE, plain.nested_predictions);
    // The baseline too is shrunk if it has no skill.
    Assessment::new(set, &mut baseline, search.is_forecast());
    let assessment = Assessment::new(set, &mut model, search.is_forecast());
    Ok(Choice {
        model,
        baseline,
        assessment,
        anchor,
        optimism: found.optimism,
        tried: found.tried + plain.tried,
    })
}

/// The members of the `anchors`, weighted by how they do on another horizon's `task`. They were not chosen
/// on its targets, so their plain cross-validation stands in for a nested one.
fn transfer(task: &HorizonTask<'_>, anchors: &[&Selection], most: usize) -> Result<Selection> {
    let HorizonTask { set, candidates } = task;
    let mut evaluators = [false, true].map(|has_memory| evaluator(set, None, has_memory));
    let validate = |spec: &ModelSpec| {
        let evaluator = &mut evaluators[usize::from(spec.has_memory)];
        spec.clone().tune(&candidates.inputs, evaluator, 0.0, &|_| false)
    };
    let specs = anchors.iter().flat_map(|own| &own.members).map(|member| &member.model.spec);
    let models: Vec<_> = specs.filter_map(validate).collect();
    if models.is_empty() {
        return Err(overflow());
    }
    let mut selection = Selection::of(set, models, most, Vec::new());
    selection.nested_predictions = selection.joint_predictions();
    Ok(selection)
}
