//! A search from end to end.

use std::sync::{Mutex, PoisonError};

use efmsig_runtime::Threads;

use super::chain::{Chain, Field};
use super::choose::{choose, independent};
use super::explain::Probe;
use super::hints::Hints;
use super::menu::Menu;
use super::part::Part;
use super::recipe::{Bench, Tuned};
use super::refit::{Pass, Sums, Values};
use super::rows::{Division, Labelling, Replay};
use super::score::{Baseline, Tally, has_skill};
use super::{Findings, Search, knob};
use crate::fit::ensemble::{Input, Member, Spread, combine};
use crate::fit::timeline::Timeline;
use crate::fit::{Ensemble, Labels};
use crate::{Error, Result};

/// The work of all chains together, in the units of [`Bench::work`].
const BUDGET: f64 = 20e9;
/// There are as many chains as can each afford this many evaluations of a middling model.
const EVALUATIONS: f64 = 150.0;
const CHAINS: [usize; 2] = [4, 16];
/// The most examples in the final sums.
const MOST_EXAMPLES: f64 = 200_000.0;
/// The work space of all threads together has at most about this many rows.
const ROWS_AT_ONCE: usize = 1 << 17;

pub(super) fn run(search: &Search, replay: &mut Replay<'_>) -> Result<(Ensemble, Findings)> {
    let (labelling, division, series) = lay_out(search, replay)?;
    let part = Part::read(replay, labelling, division, usize::MAX)?;
    let menu = Menu::new(&part, search)?;
    let most = (ROWS_AT_ONCE / part.durations.len()).max(2);
    let threads = Threads::new(search.threads)?;
    let threads = if threads.count() > most { Threads::new(Some(most))? } else { threads };
    let chains = explore(
        search,
        &Field { part: &part, menu: &menu, hints: Hints::new(&part, &menu) },
        threads,
    )?;
    let chosen = choose(&part, &chains);

    let (inputs, mut members, penalties) = assemble(&menu, &chosen)?;
    let share = MOST_EXAMPLES / part.labels as f64;
    let sums = members.iter().map(|member| Sums::new(member.transform.len(), share)).collect();
    let pass = Pass { replay, labelling, inputs: &inputs, members: &members, series, threads };
    let wanted = |row: &_| Ok(division.is_open(row).then(|| division.training(row)));
    let sums = pass.run(sums, wanted, |_| ())?;
    for ((member, sums), penalties) in members.iter_mut().zip(sums).zip(&penalties) {
        sums.solve(member, penalties)?;
    }

    let (baseline, baseline_validation) = Baseline::new(&part, search.ahead.is_some())?;
    let (mut held_out, mut baseline_held_out) = (Tally::default(), Tally::default());
    if division.held_out_start.is_finite() {
        let wanted = |row: &_| {
            let label = division.held_out(row);
            label.iter().for_each(|&label| {
                baseline_held_out.add(label.value, baseline.predict(row, label))
            });
            Ok(Some(label))
        };
        let after = |sinks: &mut [&mut Values]| {
            for (index, &(label, _)) in sinks[0].0.iter().enumerate() {
                held_out.add(
                    label.value,
                    combine(&members, sinks.iter().map(|it| it.0[index].1)).value,
                );
                if knob("ALL", 0.0) > 0.0 {
                    println!(
                        "H {} {}",
                        label.value,
                        sinks
                            .iter()
                            .map(|it| format!("{:.6e}", it.0[index].1.0))
                            .collect::<Vec<_>>()
                            .join(" ")
                    );
                }
            }
            sinks.iter_mut().for_each(|sink| sink.0.clear());
        };
        let pass = Pass { replay, labelling, inputs: &inputs, members: &members, series, threads };
        pass.run(members.iter().map(|_| Values::default()).collect(), wanted, after)?;
    }
    if knob("ALL", 0.0) > 0.0 {
        for (k, it) in part.examples.iter().enumerate().step_by(part.examples.len().div_ceil(3000))
        {
            println!(
                "V {} {}",
                it.label.value,
                chosen
                    .iter()
                    .map(|m| format!("{:.6e}", m.0.predictions[k]))
                    .collect::<Vec<_>>()
                    .join(" ")
            );
        }
        for (c, chain) in chains.iter().enumerate() {
            for m in chain {
                let l: Vec<String> = m
                    .recipe
                    .letters
                    .iter()
                    .map(|l| {
                        format!(
                            "{}@{:.1}/{:.1}",
                            l.input.map_or("t".into(), |i| format!(
                                "{}{}{:?}",
                                menu.inputs[i].column.map_or("", |c| search
                                    .labels
                                    .columns
                                    .get(c)
                                    .map_or("own", |s| s)),
                                if menu.inputs[i].channel.log { ":log:" } else { ":" },
                                menu.inputs[i].channel.role
                            )),
                            0.693 / l.rate.exp() / part.step(),
                            l.penalty
                        )
                    })
                    .collect();
                println!(
                    "M {c} {} {} {} {} {:.1},{:.1} {}",
                    m.score,
                    m.recipe.letters.len(),
                    m.recipe.depth,
                    m.recipe.link.name().replace(' ', "_"),
                    m.recipe.penalty[0],
                    m.recipe.penalty[1],
                    l.join(",")
                );
            }
        }
        std::process::exit(0);
    }

    let mean = |k: usize| chosen.iter().map(|(tuned, weight)| weight * tuned.predictions[k]).sum();
    let predictions: Vec<f64> = (0..part.examples.len()).map(mean).collect();
    let pairs = || {
        part.examples.iter().zip(&predictions).map(|(it, &prediction)| (it.label.value, prediction))
    };
    let (mut validation, worth) = (Tally::default(), independent(&part, &predictions));
    pairs().for_each(|(target, prediction)| validation.add(target, prediction));
    let errors = pairs().map(|(target, prediction)| [prediction, target - prediction]).collect();
    let spread =
        Spread::new(errors, (worth / 10.0) as usize, 1.0 + knob("INFLATE", 8.0) / worth.max(20.0));

    let names = [&search.labels.columns[..], std::slice::from_ref(&search.labels.target)].concat();
    let anchor = search.ahead.map(|_| search.labels.columns.len());
    let mut transforms: Vec<(f64, &str)> = Vec::new();
    for member in &members {
        match transforms.iter_mut().find(|it| it.1 == member.link.name()) {
            Some(known) => known.0 += member.weight,
            None => transforms.push((member.weight, member.link.name())),
        }
    }
    transforms.sort_by(|a, b| b.0.total_cmp(&a.0));
    let mut findings = Findings {
        labels: search.labels.clone(),
        ahead: search.ahead,
        rows: part.labels as u64,
        validation: validation.score().expect("there are examples"),
        baseline_validation,
        held_out: held_out.score(),
        baseline_held_out: baseline_held_out.score(),
        held_out_start: held_out.score().map(|_| division.held_out_start),
        drivers: Probe { part: &part, inputs: &inputs, members: &members, anchor }
            .drivers(&names, threads)?,
        unusable: menu.unusable.iter().map(|&column| names[column].clone()).collect(),
        tried: chains.iter().map(Vec::len).sum(),
        members: members.len(),
        transforms: transforms.into_iter().map(|it| it.1).collect(),
        has_skill: false,
    };
    findings.has_skill = has_skill(&findings, worth);
    let (columns, inputs) = used(&names, inputs, anchor);
    let labels = Labels { columns, ..search.labels.clone() };
    Ok((Ensemble { labels, ahead: search.ahead, inputs, members, spread: Some(spread) }, findings))
}

/// Checks the samples, and divides them by their times alone. Returns the number of series too.
fn lay_out(search: &Search, replay: &mut Replay<'_>) -> Result<(Labelling, Division, usize)> {
    let mut timeline = Timeline::default();
    replay(&mut |sample| {
        sample.check(&search.labels.columns)?;
        timeline.add(&sample)
    })?;
    let (step, duration) = timeline.step_and_duration()?;
    let burn_in = search.burn_in.unwrap_or(knob("BURN", 0.03) * duration);
    let division =
        Division { burn_in, held_out_start: timeline.held_out_start(burn_in, search.holdout) };
    let stale = search.ahead.unwrap_or(0.0).max(3.0 * step);
    Ok((Labelling { ahead: search.ahead, stale }, division, timeline.series()))
}

/// What each chain found.
fn explore(search: &Search, field: &Field<'_>, threads: Threads) -> Result<Vec<Vec<Tuned>>> {
    let budget = knob("BUDGET", BUDGET);
    let affordable = budget
        / (knob("EVALS", EVALUATIONS) * Bench::new(field.part).costs(60).iter().sum::<f64>());
    let count = (affordable as usize & !1).clamp(CHAINS[0], CHAINS[1]);
    let (seeds, done) = (Vec::from_iter(0..count as u64), Mutex::new(0.0));
    let report = |share: f64| {
        let mut done = done.lock().unwrap_or_else(PoisonError::into_inner);
        *done += share / count as f64;
        search.report(done.min(1.0))
    };
    let chains = threads.map(&seeds, |&seed| {
        let mut chain = Chain::new(field, seed + 100 * knob("SEED", 0.0) as u64);
        chain.run(budget / count as f64, report).map(|()| chain.found)
    });
    let chains = chains.into_iter().collect::<Result<Vec<_>>>()?;
    match chains.iter().all(Vec::is_empty) {
        true => Err(Error::computation("every model overflows; rescale the target or the times")),
        false => Ok(chains),
    }
}

/// The inputs that are used, the members as yet without coefficients, and their words' penalties.
#[expect(clippy::type_complexity, reason = "three lists")]
fn assemble(
    menu: &Menu,
    chosen: &[(&Tuned, f64)],
) -> Result<(Vec<Input>, Vec<Member>, Vec<Vec<f64>>)> {
    let mut used: Vec<usize> = chosen.iter().flat_map(|(tuned, _)| tuned.recipe.inputs()).collect();
    used.sort_unstable();
    used.dedup();
    let (mut members, mut penalties) = (Vec::new(), Vec::new());
    for &(Tuned { recipe, output, .. }, weight) in chosen {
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
