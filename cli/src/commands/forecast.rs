//! `efmsig forecast`: a row for each time after the last target.

use std::collections::VecDeque;
use std::path::PathBuf;

use efmsig_fit::internal::{ComingRow, Forecaster, Stride};
use efmsig_plot::{Fan, FanPoint};
use efmsig_tables::{Missing, ResultWriter, RowKey, Schema, Time, counted};

use super::predict::{ModelFlags, ModelInputs, TableUse, check_level};
use crate::failure::{Failure, Result, note};
use crate::model_file::ModelFile;
use crate::paths::check_distinct;
use crate::series::{SeriesTable, TimePlot};

#[derive(clap::Args)]
#[command(
    after_help = "A model that was fitted with --ahead forecasts from the last value of its target. If it has \
--known columns, the table goes on with those, and with the target left empty. Any other model predicts such \
later rows from their drivers.\n\nExample:\n  efmsig fit data/seattle-weather.csv --target temp_max --ahead 1d:7d \
-o week.json\n  efmsig forecast data/seattle-weather.csv --model week.json --interval 0.9 --plot fan.svg"
)]
pub struct Args {
    /// Also give the bounds that hold the target with this probability, such as 0.9
    #[arg(long, value_name = "P", allow_negative_numbers = true)]
    interval: Option<f64>,
    /// Write to this file: CSV, or what .tsv, .csv.gz, .parquet or .npy asks for
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Draw the recent past and the forecast, as a fan chart
    #[arg(long, value_name = "FILE.svg", value_parser = crate::plot::svg_path)]
    plot: Option<PathBuf>,
    #[command(flatten)]
    input: ModelFlags,
}

/// A coming row with its time, and that as it is printed.
struct TimedRow {
    row: ComingRow,
    time: Time,
    label: String,
}

pub fn run(mut args: Args) -> Result<()> {
    check_distinct(&[&args.input.file, &args.input.model], &[&args.output, &args.plot])?;
    let file = ModelFile::load(&args.input.model)?;
    if file.given_words.is_some() {
        return Err(Failure::input(
            "a forecast needs a model that fit has found, without --depth and --words; for this one, \
             see efmsig predict --ahead",
        ));
    }
    args.interval.into_iter().try_for_each(|level| check_level(&file.model, level))?;
    // The coming rows have only some of the columns.
    args.input.missing.get_or_insert(Missing::Hold);
    let mut series =
        args.input.read_table(&file, TableUse { wants_target: true, ..TableUse::default() })?;
    series.validate(&series.table.cursors())?;

    let levels = match args.plot {
        Some(_) => Fan::levels(args.interval),
        None => Vec::from_iter(args.interval),
    };
    let mut forecaster = Forecaster::new(&file.model, &levels);
    let (mut inputs, mut past) = (ModelInputs::new(&file.model), VecDeque::new());
    series.for_each_observation(&mut series.table.cursors(), Some("computing"), |row| {
        if let Some(target) = row.info.target.filter(|_| row.info.group == 0) {
            past.drain(..past.len().saturating_sub(Fan::MOST_PAST));
            past.push_back((row.info.time, target));
        }
        let sample = inputs.sample(&series, forecaster.predictor(), row)?;
        forecaster.push(row.dt, sample).map_err(|error| Failure::from(error).at_line(row.info.line))
    })?;
    let coming =
        forecaster.finish().map_err(|error| Failure::from(error).at(&series.table.name))?;
    forecaster.notes(&coming).iter().for_each(note);
    let outside = coming.iter().filter(|row| row.prediction.is_outside).count() as u64;
    if outside > 0 {
        note(format_args!(
            "the forecast of {} is outside the range that the model was fitted on",
            counted(outside, "row")
        ));
    }
    let rows = with_times(&series, coming)?;

    series.table.resolution.has_fractions |= rows.iter().any(|row| row.time.fraction != 0.0);
    let plot = TimePlot::open(args.plot.as_deref(), &series)?;
    let labels = ["prediction", "lower", "upper"].map(str::to_owned);
    let labels = &labels[..if args.interval.is_some() { 3 } else { 1 }];
    let mut results =
        ResultWriter::open(args.output.as_deref(), &series.table, labels, rows.len() as u64)?;
    for TimedRow { row, time, label } in &rows {
        let [lower, upper] = row.bounds.first().copied().unwrap_or_default();
        let values = [row.prediction.value, lower, upper];
        results.row(RowKey { group: row.series, time: *time, label }, &values[..labels.len()])?;
    }
    if let Some(plot) = plot {
        let target = &file.model.labels().target;
        let past: Vec<_> =
            past.into_iter().map(|(time, value)| (plot.position(time, 0.0), value)).collect();
        let own = rows.iter().filter(|own| own.row.series == plot.group());
        let coming = own.map(|TimedRow { row, time, .. }| FanPoint {
            point: (plot.position(*time, 0.0), row.prediction.value),
            bounds: &row.bounds,
        });
        let fan = Fan { target, past: &past, levels: &levels, coming: coming.collect() };
        let chart = fan.on(plot.chart(&format!("Forecast of {target}"), target));
        plot.finish(&[chart])?;
    }
    Ok(results.finish()?)
}

/// One more pass finds the times of the rows that the `coming` ones are counted from.
fn with_times(series: &SeriesTable, coming: Vec<ComingRow>) -> Result<Vec<TimedRow>> {
    let mut wanted: Vec<u64> = coming.iter().map(|row| row.from).collect();
    wanted.sort_unstable();
    wanted.dedup();
    let (mut found, mut number) = (Vec::new(), 0);
    series.for_each_observation(&mut series.table.cursors(), None, |row| {
        if wanted.get(found.len()) == Some(&number) {
            found.push((row.info.time, row.label.to_owned()));
        }
        number += 1;
        Ok(())
    })?;
    let schema: &Schema = &series.table.schema;
    let timed = |row: ComingRow| {
        let (from, label) = &found[wanted.partition_point(|&other| other < row.from)];
        let time = match row.stride {
            None => return Ok(TimedRow { row, time: *from, label: label.clone() }),
            Some(Stride::Months(months)) => schema.months_after(*from, months)?,
            Some(Stride::Length(length)) => schema.time_after(*from, length)?,
        };
        let has_hours = label.contains(':');
        Ok(TimedRow { row, time, label: schema.spell(time, has_hours) })
    };
    coming.into_iter().map(timed).collect()
}
