//! A search from end to end.

use efmsig_runtime::Threads;
use efmsig_transform::{Error, Result};

use super::Search;
use super::assessment::Assessment;
use super::baseline::Baseline;
use super::candidates::Candidates;
use super::hill_climb::SearchContext;
use super::refit::MemberPasses;
use super::restarts::{WeightedModel, select_members};
use super::screening::Screening;
use super::sensitivity::Sensitivity;
use super::skill::skill;
use crate::data::{Dataset, Lookahead, Replay, Sample, SampleTimes, replay_of, with_replay};
use crate::ensemble::{Ensemble, Input, Labels, Member};
use crate::report::Findings;
use crate::tuning::{Calibration, TrainingSet};

/// The default burn-in, as a share of the mean series.
const BURN_IN_SHARE: f64 = 0.03;
/// The work spaces of all threads together have at most about this many rows.
const ROWS_AT_ONCE: usize = 1 << 17;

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
    /// `replay` passes every sample to its argument, and returns the first error. It is called up to
    /// five times.
    pub fn run_with<E: From<Error>>(
        &self,
        replay: impl FnMut(&mut dyn FnMut(Sample<'_>) -> Result<()>) -> Result<(), E>,
    ) -> Result<(Ensemble, Findings), E> {
        self.check()?;
        with_replay(replay, |replay| run(self, replay))
    }
}

fn run(search: &Search, replay: &mut Replay<'_>) -> Result<(Ensemble, Findings)> {
    let Search { labels, ahead, .. } = search;
    let times = SampleTimes::read(replay, &|sample| sample.check(&labels.columns))?;
    let step = times.mean_step()?;
    let burn_in = search.burn_in.unwrap_or(BURN_IN_SHARE * times.mean_duration());
    let split = times.split(burn_in, search.holdout);
    let lookahead =
        ahead.map(|horizon| Lookahead { horizon, longest_gap: horizon.max(3.0 * step) });
    let mut dataset = Dataset { replay, split, lookahead };

    let set = &TrainingSet::read(&mut dataset, usize::MAX)?;
    let candidates = &Candidates::new(set, search)?;
    let threads = threads_for(set, search.threads)?;
    let context = SearchContext { set, candidates, screening: Screening::new(set, candidates) };
    let mut selection = select_members(search, &context, threads)?;
    let baseline = Baseline::new(set, ahead.is_some())?;
    let assessment = Assessment::new(set, &mut selection, ahead.map(|_| baseline.validation));

    let Unfitted { mut inputs, mut members, penalties } =
        Unfitted::new(&candidates.inputs, &selection.members)?;
    let mut passes = MemberPasses { dataset, inputs: &inputs, series: times.series(), threads };
    passes.refit(&mut members, &penalties, set.all_targets)?;
    let held_out = passes.score(&members, &baseline)?;
    let held_out_skill = held_out.model.map(|score| skill(score, ahead.and(held_out.baseline)));

    // In a forecast, the target's past is one more column after the user's.
    let names = [&labels.columns[..], std::slice::from_ref(&labels.target)].concat();
    let target_column = ahead.map(|_| labels.columns.len());
    let sensitivity = Sensitivity { set, inputs: &inputs, members: &members, target_column };
    let findings = Findings {
        labels: labels.clone(),
        ahead: *ahead,
        rows: set.all_targets as u64,
        validation: assessment.score,
        baseline_validation: baseline.validation,
        held_out: held_out.model,
        baseline_held_out: held_out.baseline,
        held_out_start: held_out.model.map(|_| split.held_out_start),
        drivers: sensitivity.drivers(&names, threads)?,
        unusable: candidates.unusable.iter().map(|&column| names[column].clone()).collect(),
        tried: selection.tried,
        members: members.len(),
        transforms: link_names(&members),
        has_skill: assessment.has_skill(held_out_skill),
    };
    let columns = keep_used_columns(&names, &mut inputs, target_column);
    let model = Ensemble {
        labels: Labels { columns, ..labels.clone() },
        ahead: *ahead,
        inputs,
        members,
        spread: Some(assessment.spread),
        given_words: None,
    };
    Ok((model, findings))
}

/// The threads that were `asked` for, or fewer if their work spaces would take too much memory.
fn threads_for(set: &TrainingSet, asked: Option<usize>) -> Result<Threads> {
    let (threads, most) = (Threads::new(asked)?, (ROWS_AT_ONCE / set.rows()).max(2));
    Ok(if threads.count() > most { Threads::new(Some(most))? } else { threads })
}

/// The chosen models as members that have no coefficients or bounds yet.
struct Unfitted {
    /// The candidates that some member uses.
    inputs: Vec<Input>,
    members: Vec<Member>,
    /// For each member, the penalty of each word.
    penalties: Vec<Vec<f64>>,
}

impl Unfitted {
    fn new(candidates: &[Input], chosen: &[WeightedModel]) -> Result<Self> {
        let is_used = |&candidate: &usize| {
            chosen.iter().any(|member| member.model.spec.inputs().any(|at| at == candidate))
        };
        let used: Vec<usize> = (0..candidates.len()).filter(is_used).collect();
        let place = |candidate: usize| used.partition_point(|&other| other < candidate);
        let (mut members, mut penalties) = (Vec::new(), Vec::new());
        for WeightedModel { model, weight } in chosen {
            let transform = model.spec.transform(candidates)?;
            let Calibration { link, gain, offset } = model.validated.calibration;
            penalties.push(model.spec.penalties(candidates, &transform));
            let member = Member::unfitted(transform, model.spec.inputs().map(place).collect());
            members.push(Member { weight: *weight, link, gain, offset, ..member });
        }
        Ok(Self { inputs: used.iter().map(|&at| candidates[at]).collect(), members, penalties })
    }
}

/// The names of the members' links, the one with the most weight first.
fn link_names(members: &[Member]) -> Vec<&'static str> {
    let weight = |name: &str| -> f64 {
        let users = members.iter().filter(|member| member.link.name() == name);
        users.map(|member| member.weight).sum()
    };
    let mut names: Vec<&str> = members.iter().map(|member| member.link.name()).collect();
    names.sort_by(|a, b| weight(b).total_cmp(&weight(a)).then(a.cmp(b)));
    names.dedup();
    names
}

/// Returns the `names` that `inputs` and any `target_column` need, each once, and renumbers the
/// columns of `inputs` to match.
fn keep_used_columns(
    names: &[String],
    inputs: &mut [Input],
    target_column: Option<usize>,
) -> Vec<String> {
    let mut kept: Vec<String> = Vec::new();
    let mut keep = |column: usize| {
        kept.iter().position(|name| *name == names[column]).unwrap_or_else(|| {
            kept.push(names[column].clone());
            kept.len() - 1
        })
    };
    inputs.iter_mut().for_each(|input| input.column = input.column.map(&mut keep));
    if let Some(column) = target_column {
        keep(column);
    }
    kept
}
