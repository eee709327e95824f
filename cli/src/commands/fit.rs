//! `efmsig fit`: regress a column on the signature of others.

use std::f64::consts::LN_2;
use std::io::Write;
use std::path::PathBuf;

use clap::ValueEnum;
use efmsig::__internal::{Feed, Row};
use efmsig::fit::{self, Fit, Model, Report, Sample, Score, Scores};
use efmsig_plot::Series as Line;

use crate::failure::{Failure, Result, note};
use crate::model_file::ModelFile;
use crate::output::Output;
use crate::results::check_distinct;
use crate::series::{
    Context, Mark, Missing, Series, SeriesFlags, Settings, SignatureFlags, StartAt, TimePlot,
};
use crate::span::{Span, rounded};
use crate::table::{Spelling, Time, counted, quoted};

const LEADING_TERMS: usize = 8;

#[derive(clap::Args)]
#[command(
    after_help = "Without --rate or --half-life, the half-life is chosen. Give either flag several \
times to choose among your own.\n\nExample:\n  efmsig fit data/seattle-weather.csv --target temp_min \
--columns temp_max:cumsum,temp_max,wind --depth 2 -o model.json"
)]
pub struct Args {
    /// The table, or - for standard input
    file: PathBuf,
    /// The column to explain
    #[arg(long, value_name = "COL")]
    target: String,
    /// Save the model here
    #[arg(short, long, value_name = "MODEL.json")]
    output: Option<PathBuf>,
    /// Draw the target, the model and the residual
    #[arg(long, value_name = "FILE.svg", value_parser = crate::plot::svg_path)]
    plot: Option<PathBuf>,
    /// Name the kernel and the SIMD level
    #[arg(short, long)]
    verbose: bool,
    /// The kind of penalty
    #[arg(long, default_value = "ridge", help_heading = "Regression")]
    method: Method,
    /// The strength of the penalty [default: chosen]
    #[arg(long, allow_negative_numbers = true, help_heading = "Regression")]
    alpha: Option<f64>,
    /// The elastic net's mix, from 0 for ridge to 1 for the lasso [default: chosen]
    #[arg(long, value_name = "SHARE", allow_negative_numbers = true, help_heading = "Regression")]
    l1_ratio: Option<f64>,
    /// How long each series runs before its rows count [default: five half-lives, at most a fifth
    /// of the series]
    #[arg(long, value_name = "TIME", allow_hyphen_values = true, help_heading = "Regression")]
    burn_in: Option<Span>,
    /// The share of the rows, from the end, that only serves to score the model
    #[arg(
        long,
        value_name = "SHARE",
        default_value_t = 0.2,
        allow_negative_numbers = true,
        help_heading = "Regression"
    )]
    holdout: f64,
    #[command(flatten)]
    signature: SignatureFlags,
    #[command(flatten)]
    series: SeriesFlags,
    #[command(flatten)]
    spelling: Spelling,
}

#[derive(Clone, Copy, ValueEnum)]
enum Method {
    #[value(alias = "ols")]
    LeastSquares,
    Ridge,
    ElasticNet,
}

pub fn run(args: Args) -> Result<()> {
    check_distinct(&[&args.file], &[&args.output, &args.plot])?;
    let settings = args.signature.settings(&args.series, None, StartAt::Flat)?;
    let has_units = args.signature.has_units() || args.burn_in.is_some_and(Span::has_unit);
    let context = Context { earlier: None, has_units, target: Some(&args.target) };
    let series = Series::read(&args.file, &args.series, &args.spelling, context)?;
    let target = series.table.target.clone().expect("the target is not optional");
    let fit = options(&args, &series, &settings)?;
    let saved = args.output.as_deref().map(|path| Output::open(Some(path))).transpose()?;
    let mut plot = TimePlot::open(args.plot.as_deref(), &series)?;
    series.rehearse(&series.cursors())?;
    if series.reading.columns.contains(&target) {
        note("the target is also a channel, so the model sees the value that it is to explain");
    }

    let mut origin = None;
    let (model, report) = fit.run_with(|visit| {
        series.walk(&mut series.cursors(), Some("fitting"), |row| {
            let Mark { group, time, target: value, .. } = row.mark;
            if value.is_none() && series.reading.missing == Missing::Error {
                let message = format!("the target {} is missing", quoted(&target));
                return Err(row.mark.locate(Failure::input(message)));
            }
            let sample = Sample::new(series.elapsed(*origin.get_or_insert(time), time), row.inputs);
            let sample = value.into_iter().fold(sample.series(group), Sample::target);
            visit(sample).map_err(|error| row.mark.locate(error.into()))
        })
    })?;
    if args.verbose {
        series.explain(model.transform());
    }

    let origin = origin.expect("a fit has rows");
    let starts = review(&series, &model, &report, origin, plot.as_mut())?;
    let text = describe(&series, &target, &model, &report, &starts);
    if let Some(plot) = plot {
        draw(plot, &target, &report, origin)?;
    }
    match saved {
        Some(output) => ModelFile { model, target, table: series.reading }.save(output)?,
        None => note("the model is not saved; -o MODEL.json keeps it for efmsig predict"),
    }
    if args.output.is_some_and(|path| path.as_os_str() == "-") {
        return Ok(std::io::stderr().write_all(text.as_bytes())?);
    }
    Output::write_whole(None, text)
}

fn options(args: &Args, series: &Series, settings: &Settings) -> Result<Fit> {
    let method = match args.method {
        Method::LeastSquares => fit::Method::LeastSquares,
        Method::Ridge => fit::Method::Ridge,
        Method::ElasticNet => fit::Method::ElasticNet,
    };
    let mut fit = Fit::new(&series.channels, settings.depth)
        .time_letter(settings.time_letter)
        .start(settings.start.into())
        .method(method)
        .holdout(args.holdout);
    for rates in args.signature.rates(series, settings.time_letter)? {
        fit = fit.rates(&rates);
    }
    if let Some(words) = &settings.words {
        fit = fit.words(words);
    }
    if let Some(burn_in) = args.burn_in {
        fit = fit.burn_in(burn_in.length(series.reading.time_unit, "--burn-in")?);
    }
    fit = args.alpha.into_iter().fold(fit, Fit::alpha);
    Ok(args.l1_ratio.into_iter().fold(fit, Fit::l1_ratio))
}

/// Feeds the plot, and finds how the table spells the times at which validation and holding out begin.
fn review(
    series: &Series,
    model: &Model,
    report: &Report,
    origin: Time,
    mut plot: Option<&mut TimePlot>,
) -> Result<[String; 2]> {
    let mut starts = [String::new(), String::new()];
    let (mut feed, mut without_target) = (Feed::new(model.transform(), model.channels())?, 0);
    let plotted = plot.as_ref().map(|plot| plot.group());
    let mut record = |(mark, label): (Mark, String), row: Row| {
        let fitted = model.__predict(row.values).map_err(|error| mark.locate(error.into()))?;
        let values = [mark.target, Some(fitted), mark.target.map(|target| target - fitted)];
        plot.iter_mut().for_each(|plot| plot.record(&mark, &label, values));
        Ok(())
    };
    series.walk(&mut series.cursors(), Some("reviewing"), |row| {
        let time = Some(series.elapsed(origin, row.mark.time));
        for (label, start) in
            starts.iter_mut().zip([Some(report.validation_start), report.held_out_start])
        {
            if time == start {
                row.label.clone_into(label);
            }
        }
        without_target += u64::from(row.mark.target.is_none());
        if plotted == Some(row.mark.group) {
            feed.push(0, row.dt, row.inputs, Some((row.mark, row.label.to_owned())))
                .map_err(|error| row.mark.locate(error.into()))?;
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

fn draw(plot: TimePlot, target: &str, report: &Report, origin: Time) -> Result<()> {
    let rule = |label, time, colour| Line::rule(label, plot.position(origin, time)).colour(colour);
    let rules = || {
        let held_out = report.held_out_start.map(|time| rule("held out from here", time, 0));
        [rule("validation from here", report.validation_start, 3)].into_iter().chain(held_out)
    };
    let fitted = plot
        .chart(&format!("{target} and the model"), target)
        .with(Line::line(target, plot.line(0, 0.0)).colour(8))
        .with(Line::line("model", plot.line(1, 0.0)));
    let residual = plot
        .chart("Residual", target)
        .with(Line::line("target − model", plot.line(2, 0.0)).colour(2));
    let charts = [fitted, residual].map(|chart| rules().fold(chart, efmsig_plot::Chart::with));
    plot.finish(&charts)
}

fn describe(
    series: &Series,
    target: &str,
    model: &Model,
    report: &Report,
    starts: &[String; 2],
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
    if report.rate_choices > 1 {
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
