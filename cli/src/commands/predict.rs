//! `efmsig predict`: apply a fitted model to a table.

use std::path::PathBuf;

use efmsig::__internal::Row;
use efmsig_plot::Series as Line;

use crate::failure::{Failure, Result, note};
use crate::model_file::ModelFile;
use crate::results::check_distinct;
use crate::series::{
    Context, Missing, OutputFlags, Run, Saved, Series, SeriesFlags, Settings, StateFlags, TimePlot,
};
use crate::span::Span;
use crate::table::Spelling;

#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  efmsig predict data/seattle-weather.csv --model model.json --ahead 1d --last"
)]
pub struct Args {
    /// The table, or - for standard input
    file: PathBuf,
    /// What efmsig fit saved
    #[arg(long, value_name = "MODEL.json")]
    model: PathBuf,
    /// Also give the mean and standard deviation of the prediction this much later, if the
    /// channels move as a Brownian motion
    #[arg(long, value_name = "H", allow_hyphen_values = true)]
    ahead: Option<Span>,
    #[command(flatten)]
    out: OutputFlags,
    /// The clock, if this table has another name for it
    #[arg(long, value_name = "COL", value_delimiter = ',', help_heading = "Columns")]
    time: Option<Vec<String>>,
    /// The model's columns in order, if this table has other names for them
    #[arg(long, value_name = "COL,…", value_delimiter = ',', help_heading = "Columns")]
    columns: Option<Vec<String>>,
    /// The column that tells interleaved series apart [default: as in the fit]
    #[arg(long, value_name = "COL", help_heading = "Columns")]
    group: Option<String>,
    /// What to do with a row that lacks a value [default: as in the fit]
    #[arg(long, value_name = "RULE", help_heading = "Columns")]
    missing: Option<Missing>,
    #[command(flatten)]
    state: StateFlags,
    #[command(flatten)]
    spelling: Spelling,
}

pub fn run(args: Args) -> Result<()> {
    check_distinct(
        &[&args.file, &args.model],
        &[&args.out.output, &args.out.plot, &args.state.save_state],
    )?;
    let file = ModelFile::load(&args.model)?;
    let resumed = args.state.resume.as_deref().map(Saved::load).transpose()?;
    let horizon =
        args.ahead.map(|span| span.length(file.table.time_unit, "--ahead")).transpose()?;
    let ahead = horizon.map(|horizon| file.model.forecast(horizon)).transpose();
    let ahead = ahead.map_err(|error| Failure::from(error).at("--ahead"))?;
    let series = read(&args, &file, resumed.as_ref())?;
    let is_fresh = resumed.is_none();
    let run = Run::new(&series, Settings::of(&file.model), resumed)?;
    if args.out.verbose {
        series.explain(&run.transform);
    }
    if is_fresh {
        note("the signature starts at the first row, so the first few half-lives are a burn-in");
    }
    if let Some(horizon) = horizon {
        note(format_args!(
            "mean and std are of the prediction {} later, treating the channels as Brownian with \
             the drift and covariance estimated in the fit; std leaves out the model's own error",
            series.duration(horizon)
        ));
    }

    let labels = ["prediction", "mean", "std"].map(str::to_owned);
    let labels = &labels[..if ahead.is_some() { 3 } else { 1 }];
    let compute = |row: Row, values: &mut [f64]| {
        values[0] = file.model.__predict(row.values)?;
        if let Some(ahead) = &ahead {
            let moments = ahead.at(row.state)?;
            values[1..].copy_from_slice(&[moments.mean, moments.variance.sqrt()]);
        }
        Ok(())
    };
    run.and_save(args.state.save_state.as_deref(), |run| {
        let mut plot = TimePlot::open(args.out.plot.as_deref(), &series)?;
        let results =
            run.tabulate(&args.out, labels, compute, plot.as_mut(), |plot, row, label, values| {
                let band = |side: f64| Some(values.get(1)? + side * values[2]);
                plot.record(
                    row,
                    label,
                    [row.target, Some(values[0]), band(0.0), band(-1.0), band(1.0)],
                );
            })?;
        plot.map(|plot| draw(plot, &series, &file.target, horizon)).transpose()?;
        results.finish()
    })
}

fn read(args: &Args, file: &ModelFile, resumed: Option<&Saved>) -> Result<Series> {
    let mut earlier = resumed.map_or(&file.table, |saved| &saved.table).clone();
    earlier.time_unit = file.table.time_unit;
    earlier.columns = args.columns.clone().unwrap_or(earlier.columns);
    if earlier.columns.len() != file.table.columns.len() {
        return Err(Failure::input(format!(
            "--columns: expected {} for the model's {:?}, got {}",
            file.table.columns.len(),
            file.table.columns,
            earlier.columns.len()
        )));
    }
    let flags = SeriesFlags {
        time: args.time.clone(),
        group: args.group.clone(),
        missing: args.missing,
        ..Default::default()
    };
    let target = args.out.plot.is_some().then_some(&*file.target);
    let context =
        Context { earlier: Some((&earlier, file.model.channels())), has_units: false, target };
    Series::read(&args.file, &flags, &args.spelling, context)
}

fn draw(plot: TimePlot, series: &Series, target: &str, horizon: Option<f64>) -> Result<()> {
    let mut chart = plot.chart(&format!("Prediction of {target}"), target);
    if series.table.target.is_some() {
        chart = chart.with(Line::line(target, plot.line(0, 0.0)).colour(8));
    }
    let mut charts = vec![chart.with(Line::line("prediction", plot.line(1, 0.0)))];
    charts.extend(horizon.map(|horizon| {
        plot.chart(&format!("Forecast made {} earlier", series.duration(horizon)), target)
            .with(Line::band("mean ± std", plot.line(3, horizon), plot.line(4, horizon)).colour(2))
            .with(Line::line("mean", plot.line(2, horizon)).colour(2))
            .with(Line::line("prediction", plot.line(1, 0.0)))
    }));
    plot.finish(&charts)
}
