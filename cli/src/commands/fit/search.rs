//! What is particular to a fit that finds its own model.

use std::collections::VecDeque;

use efmsig::Channel;
use efmsig::fit::{Ensemble, Findings, Labels, Search};
use efmsig_fit::internal::{PredictedRow, TablePredictor};
use efmsig_tables::{RowInfo, folded, quoted};

use super::args::{Ahead, Args};
use super::chart::{self, ChartTimes};
use super::samples::TableSamples;
use crate::failure::{Failure, Result, note};
use crate::model_file::search_record;
use crate::progress::Progress;
use crate::series::TimePlot;

/// The search that the flags ask for. It takes each column once and no cycle of the calendar, so
/// `samples` is left with only those.
pub fn options(args: &Args, samples: &mut TableSamples) -> Result<Search> {
    let (series, target) = (samples.series, samples.target());
    let schema = &series.table.schema;
    if args.ahead.is_none() && schema.columns.iter().any(|name| name == target) {
        return Err(Failure::input(format!(
            "--columns has the target {}; --ahead fits it on its own past",
            quoted(target)
        )));
    }
    let written =
        |place: usize| args.series.columns.as_ref()?[place].channel(series.table.matches[place]);
    let is_cycle = |channel: &Channel| channel.role.period().is_some();
    samples.places.retain(|&place| {
        let name = &schema.columns[place];
        // A forecast has the target's past in any case.
        let is_own_past = name == target && written(place).is_none();
        !schema.columns[..place].contains(name)
            && !is_cycle(&series.channels[place])
            && !is_own_past
    });
    let names: Vec<&String> = samples.places.iter().map(|&place| &schema.columns[place]).collect();

    let mut labels = Labels::new(&names, target);
    labels.time = schema.time.first().filter(|_| schema.time.len() == 1).cloned();
    labels.time_unit = schema.time_unit.map(|unit| unit.to_string());
    labels.step = schema.time.is_empty().then_some(1.0);
    labels.group = schema.group.clone();
    if schema.group.is_some() {
        labels.groups = series.table.groups().to_vec();
    }
    let categories = schema.columns.iter().cloned().zip(series.table.labels().iter().cloned());
    labels.categories = categories.filter(|(_, own)| !own.is_empty()).collect();
    let as_in_table = |name: &String| {
        let mut all = schema.columns.iter().map(String::as_str).chain([target]);
        all.clone()
            .find(|own| own == name)
            .or_else(|| all.find(|own| folded(own) == folded(name)))
            .unwrap_or(name)
            .to_owned()
    };
    labels.known = args.known.iter().map(as_in_table).collect();
    labels.table = Some(search_record(schema, &series.channels)?);

    let mut search = Search::new(labels).holdout(args.holdout);
    for (place, name) in schema.columns.iter().enumerate() {
        search = match (written(place), names.iter().position(|other| *other == name)) {
            (Some(channel), _) if is_cycle(&channel) => search.cycle(channel.role),
            (Some(channel), Some(column)) => search.written(column, channel),
            _ => search,
        };
    }
    if let Some(Ahead { spans, is_range }) = &args.ahead {
        let lengths = spans.iter().map(|span| span.length(schema.time_unit, "--ahead"));
        search = match lengths.collect::<Result<Vec<_>, _>>()?[..] {
            [first, last] if *is_range => search.horizon_range(first, last),
            ref listed => search.horizons(listed),
        };
    }
    search = args.seed.into_iter().fold(search, Search::seed);
    search = args.effort.into_iter().fold(search, Search::effort);
    search = args.threads.into_iter().fold(search, Search::threads);
    Ok(args.burn_in(series)?.into_iter().fold(search, Search::burn_in))
}

pub fn run(
    args: &Args,
    search: Search,
    samples: &mut TableSamples,
    plot: Option<TimePlot>,
) -> Result<(Ensemble, Findings)> {
    let progress = Progress::of_shares("searching");
    let search = search.progress(move |share| {
        progress.set_share(share);
        true
    });
    let (model, findings) = search.run_with(|visit| samples.replay(visit))?;
    findings.notes.iter().for_each(note);
    if args.verbose {
        for member in model.__parts().members {
            let (words, simd) = (member.transform.len(), member.transform.simd());
            note(format_args!(
                "a member has weight {:.3} and {words} words; SIMD: {simd}",
                member.weight
            ));
        }
    }
    if let Some(plot) = plot {
        draw(plot, samples, &model, &findings)?;
    }
    Ok((model, findings))
}

fn draw(
    mut plot: TimePlot,
    samples: &TableSamples,
    model: &Ensemble,
    findings: &Findings,
) -> Result<()> {
    let (series, labels, mut predictor) =
        (samples.series, model.labels(), TablePredictor::new(model));
    // The column that is no channel of the table is a forecast's own past.
    let place = |name: &String| series.table.schema.columns.iter().position(|other| other == name);
    let places: Vec<Option<usize>> = labels.columns.iter().map(place).collect();
    // The rows of one series are predicted in order, but with known columns only after later ones.
    let (group, mut waiting) = (plot.group(), VecDeque::<(RowInfo, String)>::new());
    let mut record = |waiting: &mut VecDeque<(RowInfo, String)>, row: PredictedRow<'_>| {
        if let Some((info, label)) = waiting.pop_front() {
            chart::record(&mut plot, &info, &label, row.prediction(0).map(|own| own.value));
        }
        Ok(())
    };
    series.for_each_observation(&mut series.table.cursors(), Some("drawing"), |row| {
        if row.info.group == group {
            let target = row.info.target.unwrap_or(f64::NAN);
            let value = |place: &Option<usize>| place.map_or(target, |place| row.inputs[place]);
            let inputs: Vec<f64> = places.iter().map(value).collect();
            waiting.push_back((row.info, row.label.to_owned()));
            predictor
                .push(row.dt, samples.sample(&row.info, &inputs), &mut |own| {
                    record(&mut waiting, own)
                })
                .map_err(|error| Failure::from(error).at_line(row.info.line))?;
        }
        Ok(())
    })?;
    predictor.finish(&mut |own| record(&mut waiting, own))?;
    let times = ChartTimes {
        validation_start: None,
        held_out_start: findings.held_out_start,
        ahead: model.ahead(),
    };
    let mut charts = chart::fit_charts(&plot, samples, times);
    let with_response = findings.drivers.iter().filter(|driver| !driver.response.is_empty());
    charts.extend(with_response.map(|driver| chart::response_chart(driver, labels)));
    plot.finish(&charts)
}
