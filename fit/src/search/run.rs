//! A search from end to end.

use efmsig_runtime::Threads;
use efmsig_transform::{Error, Result};

use super::assembly::{Unfitted, pruned};
use super::candidates::Candidates;
use super::column_plan::ColumnPlan;
use super::examination::examine;
use super::selection::{HorizonTask, choose};
use super::summary::Summary;
use super::{Search, refit, scoring};
use crate::data::{Dataset, Lookahead, Replay, Sample, SampleTimes, replay_of, with_replay};
use crate::ensemble::{ColumnRule, Curve, Ensemble, Labels, Limits, RowRules, share_signatures};
use crate::pilot::{PilotSetup, Preparation, prepare};
use crate::report::Findings;
use crate::tuning::{KeptRows, TrainingSet};

/// The default burn-in, as a share of the mean series.
const BURN_IN_SHARE: f64 = 0.03;
/// The work spaces of all threads together have at most about this many rows.
const ROWS_AT_ONCE: usize = 1 << 17;
/// Predictions stop at 0 if the least target is within this share of their range from it.
const NEAR_ZERO: f64 = 0.05;

impl Search {
    /// Finds and fits the model. Times never decrease within a series.
    pub fn run<'a>(
        &self,
        samples: impl IntoIterator<Item = Sample<'a>> + Clone,
    ) -> Result<(Ensemble, Findings)> {
        self.run_with(replay_of(samples))
    }

    /// Like [`run`](Self::run), for samples that are not in memory.
    ///
    /// `replay` passes every sample to its argument, and returns the first error. It is called about
    /// seven times.
    pub fn run_with<E: From<Error>>(
        &self,
        replay: impl FnMut(&mut dyn FnMut(Sample<'_>) -> Result<()>) -> Result<(), E>,
    ) -> Result<(Ensemble, Findings), E> {
        self.check()?;
        with_replay(replay, |replay| run(self, replay))
    }
}

fn run(search: &Search, replay: &mut Replay<'_>) -> Result<(Ensemble, Findings)> {
    let labels = &search.labels;
    let times = SampleTimes::read(replay, &|sample| sample.check(&labels.columns))?;
    let (cadence, series) = (times.cadence()?, times.series());
    let horizons = search.horizons_on(&cadence)?;
    let burn_in = search.burn_in.unwrap_or(BURN_IN_SHARE * times.mean_duration());
    let mut dataset = Dataset::new(replay, times.split(burn_in, search.holdout));

    let setup = PilotSetup {
        labels: (0..labels.columns.len()).map(|column| search.label_count(column)).collect(),
        own_past: search.columns_where(&|name| *name == labels.target && search.is_forecast()),
        cadence,
        burn_in,
        is_forecast: search.is_forecast(),
        has_positions: times.has_positions(),
    };
    let pilot = prepare(&mut dataset, &setup, series)?;
    search.report_progress(0.0)?;
    let plan = ColumnPlan::new(search);
    dataset.lookahead = search.is_forecast().then(|| Lookahead {
        cadence,
        steps: horizons.iter().map(|horizon| horizon.steps).collect(),
        known: plan.known.clone(),
        season: pilot.season,
    });

    let kept = KeptRows::read(&mut dataset, usize::MAX, Some(cadence.step))?;
    let threads = threads_for(&kept, search.threads)?;
    let candidates = Candidates::new(&TrainingSet::new(&kept, 0, burn_in)?, search, &plan, &pilot)?;
    let mut tasks = Vec::new();
    for (place, horizon) in horizons.iter().enumerate() {
        let set = TrainingSet::new(&kept, place, burn_in)?;
        tasks.push(HorizonTask { set, candidates: candidates.at(place, horizon, &plan, &cadence) });
    }
    let choices = choose(search, &tasks, threads)?;

    // The baseline's members follow the model's, so that one pass fits both.
    let mut all = Unfitted::default();
    for (place, (task, choice)) in tasks.iter().zip(&choices).enumerate() {
        all.add(place, &task.candidates.inputs, &choice.model)?;
    }
    let own_members = all.members.len();
    for (place, (task, choice)) in tasks.iter().zip(&choices).enumerate() {
        all.add(place, &task.candidates.inputs, &choice.baseline)?;
    }
    refit::refit(&mut dataset, &kept, series, threads, &mut all)?;
    let baseline_members = all.members.split_off(own_members);
    share_signatures(&mut all.members);
    let mut model = Ensemble {
        labels: Labels { columns: plan.names.clone(), ..labels.clone() },
        horizons,
        known: plan.known.clone(),
        inputs: all.inputs,
        members: all.members,
        rules: Some(row_rules(&dataset, &setup, &plan, &pilot)),
        given_words: None,
    };
    let baseline = Ensemble { members: baseline_members, ..model.clone() };

    let drivers = examine(&mut model, &plan, &tasks, &choices, threads)?;
    let held_out = match dataset.split.held_out_start.is_finite() {
        true => scoring::score(&mut dataset, [&model, &baseline], series, threads)?,
        false => scoring::HeldOut::default(),
    };
    let summary = Summary {
        search,
        dataset: &dataset,
        plan: &plan,
        model: &model,
        tasks: &tasks,
        choices: &choices,
    };
    Ok((pruned(&model), summary.findings(drivers, &held_out)))
}

/// The threads that were `asked` for, or fewer if their work spaces would take too much memory.
fn threads_for(kept: &KeptRows, asked: Option<usize>) -> Result<Threads> {
    let (threads, most) = (Threads::new(asked)?, (ROWS_AT_ONCE / kept.rows().max(1)).max(2));
    Ok(if threads.count() > most { Threads::new(Some(most))? } else { threads })
}

/// What the pilot has found, as a model keeps it. Each column is remembered for one step so far.
fn row_rules(
    dataset: &Dataset<'_>,
    setup: &PilotSetup,
    plan: &ColumnPlan,
    pilot: &Preparation,
) -> RowRules {
    let (cadence, mut offsets) = (setup.cadence, dataset.cleaning.offsets.clone());
    // Where a later row cannot be placed on the trend, that stays where the fit left it.
    if let Some(trend) = offsets.trend.as_mut().filter(|_| !setup.has_positions) {
        (trend.curve, trend.error_rate) = (Curve::constant(trend.curve.at(trend.end)), 0.0);
    }
    let rule = |column: usize| ColumnRule {
        limits: dataset.cleaning.limits.get(column).copied().unwrap_or(Limits::NONE),
        memory: cadence.step,
    };
    let targets = pilot.targets.filter(|range| range.low >= 0.0);
    RowRules {
        cadence,
        columns: (0..plan.names.len()).map(rule).collect(),
        offsets,
        is_non_negative: targets.is_some(),
        stops_at_zero: targets.is_some_and(|range| range.low <= NEAR_ZERO * range.width()),
    }
}
