//! A fit that finds its own model.

use std::io;

use efmsig::Channel;
use efmsig::fit::{Driver, Ensemble, Findings, Labels, Sample, Search};
use efmsig_plot::{Chart, Series as Line};
use efmsig_tables::{Observation, Time, quoted};

use super::{Args, HELD_OUT, charts, replay};
use crate::failure::{Failure, Result, note};
use crate::model_file::Searched;
use crate::progress::Progress;
use crate::series::{SeriesTable, TimePlot};

pub fn run(args: &Args) -> Result<()> {
    let own = [
        ("--method", args.method.is_some()),
        ("--alpha", args.alpha.is_some()),
        ("--l1-ratio", args.l1_ratio.is_some()),
    ];
    if let Some((flag, _)) = args.signature.others().into_iter().chain(own).find(|flag| flag.1) {
        return Err(Failure::input(format!(
            "{flag} needs --depth or --words; without them, fit chooses that itself"
        )));
    }
    let series = args.read()?;
    let (search, places) = options(args, &series)?;
    let saved = args.open_model()?;
    let plot = TimePlot::open(args.plot.as_deref(), &series)?;
    series.validate(&series.table.cursors())?;

    let progress = Progress::of_shares("searching");
    let search = search.progress(move |share| {
        progress.set_share(share);
        true
    });
    let (mut origin, mut inputs) = (None, Vec::new());
    let (model, findings) = search.run_with(|visit| {
        replay(&series, &mut origin, |time, row| {
            inputs.clear();
            inputs.extend(places.iter().map(|&place| row.inputs[place]));
            visit(dated(&series, row, time, &inputs))
        })
    })?;
    if args.verbose {
        model.__parts().1.iter().for_each(|member| {
            let (words, simd) = (member.transform.len(), member.transform.simd());
            note(format_args!(
                "a member has weight {:.3} and {words} words; SIMD: {simd}",
                member.weight
            ));
        });
    }
    if let Some(plot) = plot {
        draw(plot, &series, &model, &findings, origin.expect("a fit has rows"))?;
    }
    args.finish(saved, &model.to_json(), &findings.to_string())
}

fn dated<'a>(series: &SeriesTable, row: &Observation, time: f64, inputs: &'a [f64]) -> Sample<'a> {
    series
        .table
        .schema
        .date(row.info.time)
        .into_iter()
        .fold(crate::series::sample(&row.info, time, inputs), Sample::date)
}

/// The search, and the place in a row of each of its columns.
fn options(args: &Args, series: &SeriesTable) -> Result<(Search, Vec<usize>)> {
    let (reading, target) =
        (&series.table.schema, series.table.target.as_deref().unwrap_or_default());
    if args.ahead.is_none() && reading.columns.iter().any(|name| name == target) {
        return Err(Failure::input(format!(
            "--columns has the target {}; --ahead fits it on its own past",
            quoted(target)
        )));
    }
    let written =
        |place: usize| args.series.columns.as_ref()?[place].channel(series.table.matches[place]);
    let is_cycle = |channel: &Channel| channel.role.period().is_some();
    let first = |name: &String| reading.columns.iter().position(|other| other == name);
    let is_column = |&place: &usize| {
        let name = &reading.columns[place];
        // A forecast has the target's past in any case.
        let is_anchor = name == target && written(place).is_none();
        first(name) == Some(place) && !is_cycle(&series.channels[place]) && !is_anchor
    };
    let places: Vec<usize> = (0..reading.columns.len()).filter(is_column).collect();
    let names: Vec<&String> = places.iter().map(|&place| &reading.columns[place]).collect();

    let mut labels = Labels::new(&names, target);
    labels.time = reading.time.first().filter(|_| reading.time.len() == 1).cloned();
    labels.time_unit = reading.time_unit.map(|unit| unit.to_string());
    labels.step = reading.time.is_empty().then_some(1.0);
    labels.group = reading.group.clone();
    let table = Searched { reading: reading.clone(), channels: series.channels.clone() };
    labels.table = Some(serde_json::to_value(table).map_err(io::Error::from)?);

    let mut search = Search::new(labels).holdout(args.holdout);
    for (place, name) in reading.columns.iter().enumerate() {
        search = match (written(place), names.iter().position(|other| *other == name)) {
            (Some(channel), _) if is_cycle(&channel) => search.cycle(channel.role),
            (Some(channel), Some(column)) => search.written(column, channel),
            _ => search,
        };
    }
    let ahead = args.ahead.map(|span| span.length(reading.time_unit, "--ahead")).transpose()?;
    search = ahead.into_iter().fold(search, Search::ahead);
    Ok((args.burn_in(series)?.into_iter().fold(search, Search::burn_in), places))
}

fn draw(
    mut plot: TimePlot,
    series: &SeriesTable,
    model: &Ensemble,
    findings: &Findings,
    origin: Time,
) -> Result<()> {
    let (labels, mut predictor) = (model.labels(), model.begin());
    let place = |name: &String| series.table.schema.columns.iter().position(|other| other == name);
    let places: Vec<Option<usize>> = labels.columns.iter().map(place).collect();
    series.for_each_observation(&mut series.table.cursors(), Some("drawing"), |row| {
        let (info, target) = (row.info, row.info.target);
        if info.group == plot.group() {
            let value = |place: &Option<usize>| place.map(|it| row.inputs[it]).or(target);
            let inputs: Vec<f64> = places.iter().map(|it| value(it).unwrap_or(f64::NAN)).collect();
            let pushed = predictor.push(row.dt, dated(series, row, 0.0, &inputs));
            let fitted =
                pushed.map_err(|error| Failure::from(error).at_line(info.line))?.map(|it| it.value);
            plot.record(&info, row.label, [target, fitted, target.zip(fitted).map(|(a, b)| a - b)]);
        }
        Ok(())
    })?;
    let (rules, later) = ([(HELD_OUT, findings.held_out_start, 0)], model.ahead().unwrap_or(0.0));
    let mut charts = charts(&plot, &labels.target, origin, &rules, later);
    let answered = findings.drivers.iter().filter(|driver| !driver.response.is_empty());
    charts.extend(answered.map(|driver| response(driver, labels)));
    plot.finish(&charts)
}

fn response(driver: &Driver, labels: &Labels) -> Chart {
    let pulse = if driver.is_rise { "a lasting rise in" } else { "one high value of" };
    let since = labels.time_unit.as_ref().map_or("time".to_owned(), |unit| format!("{unit}s"));
    // The long tail would leave no room for the part that matters.
    let largest = driver.response.iter().fold(0.0, |largest, it| it.1.abs().max(largest));
    let end = driver.response.iter().rposition(|it| it.1.abs() > largest / 50.0).unwrap_or(0);
    let points = driver.response.iter().copied().take((end + end / 4).max(10));
    Chart::new(
        format!("Response to {pulse} {}", driver.name),
        format!("{since} later"),
        &labels.target,
    )
    .with(Line::line("mean change of the prediction", points).colour(1))
}
