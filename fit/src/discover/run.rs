//! A search from end to end.

use efmsig_runtime::Threads;

use super::chain::Field;
use super::explain::Probe;
use super::explore::explore;
use super::hints::Hints;
use super::menu::Menu;
use super::part::Part;
use super::recipe::Tuned;
use super::refit::Pass;
use super::rows::{Division, Labelling, Replay};
use super::score::{Baseline, skill};
use super::verdict::judge;
use super::{Findings, Search};
use crate::ensemble::{Input, Member};
use crate::timeline::Timeline;
use crate::{Ensemble, Labels};
use efmsig_transform::Result;

/// The default burn-in, as a share of the mean series.
const BURN_IN: f64 = 0.03;
/// So much skill on the held-out rows is no chance, whatever cross-validation says.
const PLAIN_SKILL: f64 = 0.3;
/// The work space of all threads together has at most about this many rows.
const ROWS_AT_ONCE: usize = 1 << 17;

pub(super) fn run(search: &Search, replay: &mut Replay<'_>) -> Result<(Ensemble, Findings)> {
    let (labelling, division, series) = lay_out(search, replay)?;
    let part = Part::read(replay, labelling, division, usize::MAX)?;
    let menu = Menu::new(&part, search)?;
    let most = (ROWS_AT_ONCE / part.durations.len()).max(2);
    let threads = Threads::new(search.threads)?;
    let threads = if threads.count() > most { Threads::new(Some(most))? } else { threads };
    let field = Field { part: &part, menu: &menu, hints: Hints::new(&part, &menu) };
    let mut found = explore(search, &field, threads)?;
    let (baseline, baseline_validation) = Baseline::new(&part, search.ahead.is_some())?;
    let verdict = judge(&part, &mut found, search.ahead.map(|_| baseline_validation));

    let (inputs, mut members, penalties) = assemble(&menu, &found.members)?;
    let mut pass = Pass { replay, labelling, division, inputs: &inputs, series, threads };
    pass.refit(&mut members, &penalties, part.labels)?;
    let [held_out, baseline_held_out] = pass.score(&members, &baseline)?;

    let skill = |model, baseline| skill(model, search.ahead.and(baseline));
    let validated = verdict.skill;
    let has_skill = match held_out.map(|score| skill(score, baseline_held_out)) {
        Some(confirmed) => confirmed > if validated > verdict.chance { 0.0 } else { PLAIN_SKILL },
        None => validated > verdict.chance,
    };
    let names = [&search.labels.columns[..], std::slice::from_ref(&search.labels.target)].concat();
    let anchor = search.ahead.map(|_| search.labels.columns.len());
    let probe = Probe { part: &part, inputs: &inputs, members: &members, anchor };
    let findings = Findings {
        labels: search.labels.clone(),
        ahead: search.ahead,
        rows: part.labels as u64,
        validation: verdict.score,
        baseline_validation,
        held_out,
        baseline_held_out,
        held_out_start: held_out.map(|_| division.held_out_start),
        drivers: probe.drivers(&names, threads)?,
        unusable: menu.unusable.iter().map(|&column| names[column].clone()).collect(),
        tried: found.tried,
        members: members.len(),
        transforms: transforms(&members),
        has_skill,
    };
    let (columns, inputs) = used(&names, inputs, anchor);
    let (labels, spread) = (Labels { columns, ..search.labels.clone() }, Some(verdict.spread));
    Ok((Ensemble { labels, ahead: search.ahead, inputs, members, spread }, findings))
}

/// Checks the samples, and divides them by their times alone. Returns the number of series too.
fn lay_out(search: &Search, replay: &mut Replay<'_>) -> Result<(Labelling, Division, usize)> {
    let mut timeline = Timeline::default();
    replay(&mut |sample| {
        sample.check(&search.labels.columns)?;
        timeline.add(&sample)
    })?;
    let (step, duration) = timeline.step_and_duration()?;
    let burn_in = search.burn_in.unwrap_or(BURN_IN * duration);
    let division =
        Division { burn_in, held_out_start: timeline.held_out_start(burn_in, search.holdout) };
    let stale = search.ahead.unwrap_or(0.0).max(3.0 * step);
    Ok((Labelling { ahead: search.ahead, stale }, division, timeline.series()))
}

/// The names of the members' links, by their weight.
fn transforms(members: &[Member]) -> Vec<&'static str> {
    let weight = |name: &str| -> f64 {
        members.iter().filter(|it| it.link.name() == name).map(|it| it.weight).sum()
    };
    let mut names: Vec<&str> = members.iter().map(|member| member.link.name()).collect();
    names.sort_by(|a, b| weight(b).total_cmp(&weight(a)).then(a.cmp(b)));
    names.dedup();
    names
}

/// The inputs that are used, the members as yet without coefficients, and their words' penalties.
#[expect(clippy::type_complexity, reason = "three lists")]
fn assemble(
    menu: &Menu,
    chosen: &[(Tuned, f64)],
) -> Result<(Vec<Input>, Vec<Member>, Vec<Vec<f64>>)> {
    let mut used: Vec<usize> = chosen.iter().flat_map(|(tuned, _)| tuned.recipe.inputs()).collect();
    used.sort_unstable();
    used.dedup();
    let (mut members, mut penalties) = (Vec::new(), Vec::new());
    for &(Tuned { ref recipe, output, .. }, weight) in chosen {
        let transform = recipe.transform(&menu.inputs)?;
        penalties.push(recipe.penalties(&menu.inputs, &transform));
        members.push(Member {
            weight,
            inputs: recipe.inputs().map(|input| used.partition_point(|&it| it < input)).collect(),
            degrees: Member::degrees(&transform),
            transform,
            is_flat: true,
            intercept: 0.0,
            coefficients: Vec::new(),
            bounds: Vec::new(),
            link: output.link,
            gain: output.gain,
            offset: output.offset,
            range: [0.0; 2],
        });
    }
    Ok((used.into_iter().map(|input| menu.inputs[input]).collect(), members, penalties))
}

/// The names that `inputs` and the `anchor` need, each once, and the inputs renumbered for them.
fn used(
    names: &[String],
    mut inputs: Vec<Input>,
    anchor: Option<usize>,
) -> (Vec<String>, Vec<Input>) {
    let mut columns: Vec<String> = Vec::new();
    let mut place = |column: usize| {
        columns.extend((!columns.contains(&names[column])).then(|| names[column].clone()));
        columns.iter().position(|name| *name == names[column]).unwrap_or_default()
    };
    inputs.iter_mut().for_each(|input| input.column = input.column.map(&mut place));
    anchor.map(place);
    (columns, inputs)
}
