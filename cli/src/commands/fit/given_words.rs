//! What is particular to a fit on given words.

use efmsig::fit::{self, Fit, Model, Report};
use efmsig_tables::{RowInfo, counted};
use efmsig_transform::internal::{Feed, SignatureRow};

use super::args::{Args, Method};
use super::chart::{self, ChartTimes};
use super::report_text::{ReportText, SplitLabels};
use super::samples::TableSamples;
use crate::failure::{Failure, Result, note};
use crate::series::{SeriesTable, SignatureSettings, TimePlot};

/// The fit that the flags ask for.
pub fn options(args: &Args, series: &SeriesTable, settings: &SignatureSettings) -> Result<Fit> {
    let method = match args.method.unwrap_or(Method::Ridge) {
        Method::LeastSquares => fit::Method::LeastSquares,
        Method::Ridge => fit::Method::Ridge,
        Method::ElasticNet => fit::Method::ElasticNet,
    };
    let mut fit = Fit::new(&series.channels, settings.depth)
        .time_letter(settings.time_letter)
        .start(settings.start.into())
        .method(method)
        .learn_rates(args.learn_rates)
        .holdout(args.holdout);
    for rates in args.signature.rates(series, settings.time_letter)? {
        fit = fit.rates(&rates);
    }
    if let Some(words) = &settings.words {
        fit = fit.words(words);
    }
    fit = args.burn_in(series)?.into_iter().fold(fit, Fit::burn_in);
    fit = args.threads.into_iter().fold(fit, Fit::threads);
    fit = args.alpha.into_iter().fold(fit, Fit::alpha);
    Ok(args.l1_ratio.into_iter().fold(fit, Fit::l1_ratio))
}

/// The model, and the text of its report.
pub fn run(
    args: &Args,
    fit: &Fit,
    samples: &mut TableSamples,
    mut plot: Option<TimePlot>,
) -> Result<(Model, String)> {
    let (series, target) = (samples.series, samples.target());
    if series.table.schema.columns.iter().any(|name| name == target) {
        note("the target is also a channel, so the model sees the value that it is to explain");
    }
    let (model, report) = fit.run_with(|visit| samples.replay(visit))?;
    if args.verbose {
        series.explain(model.transform());
    }
    let starts = review(samples, &model, &report, plot.as_mut())?;
    if let Some(plot) = plot {
        let times = ChartTimes {
            validation_start: Some(report.validation_start),
            held_out_start: report.held_out_start,
            ahead: None,
        };
        let charts = chart::fit_charts(&plot, samples, times);
        plot.finish(&charts)?;
    }
    let has_learned = args.learn_rates;
    let text = ReportText { series, target, model: &model, report: &report, starts, has_learned };
    let text = text.lines().join("\n") + "\n";
    Ok((model, text))
}

/// One more pass, which feeds the plot, counts the missing targets, and finds how the table writes
/// the times of the split.
fn review(
    samples: &TableSamples,
    model: &Model,
    report: &Report,
    mut plot: Option<&mut TimePlot>,
) -> Result<SplitLabels> {
    let (series, mut starts) = (samples.series, SplitLabels::default());
    let (mut feed, mut without_target) = (Feed::new(model.transform(), model.channels())?, 0);
    let plotted = plot.as_ref().map(|plot| plot.group());
    let mut record = |(info, label): (RowInfo, String), signature: SignatureRow| {
        let fitted = model.__predict(signature.values);
        let fitted = fitted.map_err(|error| Failure::from(error).at_line(info.line))?;
        plot.iter_mut().for_each(|plot| chart::record(plot, &info, &label, Some(fitted)));
        Ok(())
    };
    series.for_each_observation(&mut series.table.cursors(), Some("reviewing"), |row| {
        let time = samples.time_of(&row.info);
        if time == report.validation_start {
            row.label.clone_into(&mut starts.validation);
        }
        if Some(time) == report.held_out_start {
            row.label.clone_into(&mut starts.held_out);
        }
        without_target += u64::from(row.info.target.is_none());
        if plotted == Some(row.info.group) {
            feed.push(0, row.dt, row.inputs, Some((row.info, row.label.to_owned())))
                .map_err(|error| Failure::from(error).at_line(row.info.line))?;
        }
        feed.drain(&mut record)
    })?;
    feed.finish()?;
    feed.drain(&mut record)?;
    if without_target > 0 {
        note(format_args!(
            "the target is missing in {}, which only move the path on",
            counted(without_target, "row")
        ));
    }
    Ok(starts)
}
