//! Predictions of a model with given words, and its Brownian forecasts.

use efmsig_plot::Series as Line;
use efmsig_transform::internal::SignatureRow;

use super::Args;
use crate::failure::{Failure, Result, note};
use crate::model_file::Single;
use crate::series::{
    BlockRows, ReadContext, SavedState, SeriesTable, SignatureSettings, TableRun, TimePlot,
};

pub fn run(args: &Args, file: &Single) -> Result<()> {
    if args.interval.is_some() {
        return Err(Failure::input(
            "--interval: the model has no record of its errors; fit it without --depth and --words",
        ));
    }
    let resumed =
        args.state.resume.as_deref().map(|path| SavedState::load(path, false)).transpose()?;
    let horizon =
        args.ahead.map(|span| span.length(file.table.time_unit, "--ahead")).transpose()?;
    let ahead = horizon.map(|horizon| file.model.forecast(horizon)).transpose();
    let ahead = ahead.map_err(|error| Failure::from(error).at("--ahead"))?;
    let series = read(args, file, resumed.as_ref())?;
    let saved =
        SavedState::of_signature(&series, SignatureSettings::of(&file.model), resumed.as_ref())?;
    let labels = ["prediction", "mean", "std"].map(str::to_owned);
    let labels = &labels[..if ahead.is_some() { 3 } else { 1 }];
    let compute = |row: SignatureRow, values: &mut [f64]| {
        values[0] = file.model.__predict(row.values)?;
        if let Some(ahead) = &ahead {
            let moments = ahead.at(row.state)?;
            values[1..].copy_from_slice(&[moments.mean, moments.variance.sqrt()]);
        }
        Ok(())
    };
    let mut follower =
        BlockRows::new(file.model.transform(), &series.channels, labels.len(), compute)?;
    let is_fresh = resumed.is_none();
    let run = TableRun::new(&series, &mut follower, saved, resumed)?;
    if args.out.verbose {
        series.explain(file.model.transform());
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

    run.and_save(args.state.save_state.as_deref(), |run| {
        let mut plot = TimePlot::open(args.out.plot.as_deref(), &series)?;
        let results =
            run.tabulate(&args.out, labels, plot.as_mut(), |plot, row, label, values| {
                let band = |side: f64| Some(values.get(1)? + side * values[2]);
                plot.record(
                    row,
                    label,
                    [row.target, Some(values[0]), band(0.0), band(-1.0), band(1.0)],
                );
            })?;
        plot.map(|plot| draw(plot, &series, &file.target, horizon)).transpose()?;
        Ok(results.finish()?)
    })
}

fn read(args: &Args, file: &Single, resumed: Option<&SavedState>) -> Result<SeriesTable> {
    let mut earlier = resumed.map_or(&file.table, |saved| &saved.table).clone();
    earlier.time_unit = file.table.time_unit;
    earlier.columns = args.columns(&file.table.columns, earlier.columns)?;
    let context = ReadContext {
        earlier: Some((&earlier, file.model.channels())),
        target: args.out.plot.is_some().then_some(&*file.target),
        target_is_optional: true,
        resumed,
        follow: args.out.follow,
        ..ReadContext::default()
    };
    SeriesTable::read(&args.file, &args.flags(), &args.format, context)
}

fn draw(plot: TimePlot, series: &SeriesTable, target: &str, horizon: Option<f64>) -> Result<()> {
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
