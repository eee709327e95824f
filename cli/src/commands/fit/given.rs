//! A fit on the words that it is given.

use std::f64::consts::LN_2;
use std::io;

use efmsig::fit::{self, Fit, Model, Report, Score, Scores};
use efmsig_fit::internal::rounded;
use efmsig_tables::{RowInfo, Time, counted};
use efmsig_transform::internal::{Feed, SignatureRow};

use super::{Args, HELD_OUT, Method, charts, replay};
use crate::failure::{Failure, Result, note};
use crate::model_file::Single;
use crate::series::{SeriesTable, SignatureSettings, StartAt, TimePlot};

const LEADING_TERMS: usize = 8;

pub fn run(args: &Args) -> Result<()> {
    if args.ahead.is_some() {
        return Err(Failure::input(
            "--ahead needs a fit that finds its own model; leave out --depth and --words",
        ));
    }
    let settings = args.signature.settings(&args.series, None, StartAt::Flat)?;
    let series = args.read()?;
    let target = series.table.target.clone().expect("the target is not optional");
    let fit = options(args, &series, &settings)?;
    let saved = args.open_model()?;
    let mut plot = TimePlot::open(args.plot.as_deref(), &series)?;
    series.validate(&series.table.cursors())?;
    if series.table.schema.columns.contains(&target) {
        note("the target is also a channel, so the model sees the value that it is to explain");
    }

    let mut origin = None;
    let (model, report) = fit.run_with(|visit| {
        replay(&series, &mut origin, |time, row| {
            visit(crate::series::sample(&row.info, time, row.inputs))
        })
    })?;
    if args.verbose {
        series.explain(model.transform());
    }

    let origin = origin.expect("a fit has rows");
    let starts = review(&series, &model, &report, origin, plot.as_mut())?;
    let text = describe(&series, &target, &model, &report, &starts, args.learn_rates);
    if let Some(plot) = plot {
        let rules = [
            ("validation from here", Some(report.validation_start), 3),
            (HELD_OUT, report.held_out_start, 0),
        ];
        let charts = charts(&plot, &target, origin, &rules, 0.0);
        plot.finish(&charts)?;
    }
    let file = Single { model, target, table: series.table.schema };
    args.finish(saved, &serde_json::to_string_pretty(&file).map_err(io::Error::from)?, &text)
}

fn options(args: &Args, series: &SeriesTable, settings: &SignatureSettings) -> Result<Fit> {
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
    fit = args.alpha.into_iter().fold(fit, Fit::alpha);
    Ok(args.l1_ratio.into_iter().fold(fit, Fit::l1_ratio))
}

/// Feeds the plot, and finds how the table spells the times at which validation and holding out begin.
fn review(
    series: &SeriesTable,
    model: &Model,
    report: &Report,
    origin: Time,
    mut plot: Option<&mut TimePlot>,
) -> Result<[String; 2]> {
    let mut starts = [String::new(), String::new()];
    let (mut feed, mut without_target) = (Feed::new(model.transform(), model.channels())?, 0);
    let plotted = plot.as_ref().map(|plot| plot.group());
    let mut record = |(info, label): (RowInfo, String), row: SignatureRow| {
        let fitted =
            model.__predict(row.values).map_err(|error| Failure::from(error).at_line(info.line))?;
        let values = [info.target, Some(fitted), info.target.map(|target| target - fitted)];
        plot.iter_mut().for_each(|plot| plot.record(&info, &label, values));
        Ok(())
    };
    series.for_each_observation(&mut series.table.cursors(), Some("reviewing"), |row| {
        let time = Some(series.table.schema.elapsed(origin, row.info.time));
        for (label, start) in
            starts.iter_mut().zip([Some(report.validation_start), report.held_out_start])
        {
            if time == start {
                row.label.clone_into(label);
            }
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

fn describe(
    series: &SeriesTable,
    target: &str,
    model: &Model,
    report: &Report,
    starts: &[String; 2],
    has_learned: bool,
) -> String {
    let transform = model.transform();
    let penalty = match (report.penalty.alpha, report.penalty.l1_ratio) {
        (0.0, _) => "least squares".to_owned(),
        (alpha, 0.0) => format!("ridge, alpha {}", rounded(alpha, 3)),
        (alpha, l1_ratio) => {
            format!("elastic net, alpha {}, l1-ratio {l1_ratio}", rounded(alpha, 3))
        }
    };
    let words = counted(transform.len() as u64, "word");
    let mut lines = vec![format!(
        "{} on {words} to depth {}: {penalty}",
        target.escape_debug(),
        transform.depth()
    )];
    lines.extend(series.describe_letters(transform).iter().map(|line| format!("  {line}")));
    if has_learned {
        lines.push("  these rates were learned".to_owned());
    } else if report.rate_choices > 1 {
        lines.push(format!("  these rates are the best of {} choices", report.rate_choices));
    }

    let Scores { in_sample, held_out, .. } = report.scores;
    lines.push(format!("\nburn-in    {}", series.duration(report.burn_in)));
    lines.push(format!(
        "in sample  {}; those from {} judged the choices",
        counted(in_sample.rows, "row"),
        starts[0]
    ));
    lines.extend(
        held_out
            .map(|score| format!("held out   {}, from {}", counted(score.rows, "row"), starts[1])),
    );

    let cells = |score: Option<Score>| {
        let r2 = score.and_then(|score| score.r2).map_or("-".to_owned(), |r2| match r2 {
            -1000.0.. => format!("{r2:.4}"),
            _ => rounded(r2, 3),
        });
        format!("{r2:>14}{:>12}", score.map_or("-".to_owned(), |score| rounded(score.rmse, 4)))
    };
    lines.push(format!(
        "\n{:13}{:>14}{:>12}{:>14}{:>12}",
        "", "in-sample R²", "RMSE", "held-out R²", "RMSE"
    ));
    for (name, scores) in [("signature", report.scores), ("EWMA baseline", report.baseline)] {
        lines.push(format!("{name:13}{}{}", cells(Some(scores.in_sample)), cells(scores.held_out)));
    }
    let rates = &report.baseline_rates[usize::from(transform.time_letter())..];
    let mut half_lives: Vec<_> = rates.iter().map(|rate| series.duration(LN_2 / rate)).collect();
    if half_lives.iter().all(|half_life| *half_life == half_lives[0]) {
        half_lives.truncate(1);
    }
    lines.push(format!(
        "the baseline is linear in the words of one letter, at half-life {}",
        half_lives.join(", ")
    ));

    lines.push(format!(
        "\nleading terms of {}\n{:>13}  {:18}{:>11}",
        report.terms.len(),
        "coefficient",
        "word",
        "std of term"
    ));
    lines.push(format!("{:>13}  []", rounded(model.linear().intercept, 5)));
    for term in report.terms.iter().take(LEADING_TERMS) {
        let word = format!("{:?}", term.word).replace(' ', "");
        lines.push(format!(
            "{:>13}  {word:18}{:>11}",
            rounded(term.coefficient, 5),
            rounded(term.spread, 3)
        ));
    }
    lines.join("\n") + "\n"
}
