//! `efmsig fit`: regress a column on the signature of others.

mod given;
mod search;

use std::io::Write;
use std::path::PathBuf;

use clap::ValueEnum;
use efmsig_plot::{Chart, Series as Line};
use efmsig_tables::{Missing, Observation, Output, Span, Time, quoted};

use crate::failure::{Failure, Result, note};
use crate::paths::check_distinct;
use crate::series::{FormatFlags, ReadContext, SeriesFlags, SeriesTable, SignatureFlags, TimePlot};

const GIVEN: &str = "With --depth or --words";
const HELD_OUT: &str = "held out from here";

#[derive(clap::Args)]
#[command(
    after_help = "Without --depth or --words, fit finds its own model: the columns, how each enters, \
and how long each is remembered. With either, it fits just those words, at the best of some half-lives \
or at those that --rate or --half-life lists.\n\nExamples:\n  efmsig fit data/seattle-weather.csv \
--target temp_min -o model.json --plot fit.svg\n  efmsig fit data/seattle-weather.csv --target temp_min \
--columns temp_max:level,wind:level --depth 2 --learn-rates"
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
    /// Fit the target this much later, on all that is known now and on its own past
    #[arg(long, value_name = "H", allow_hyphen_values = true)]
    ahead: Option<Span>,
    /// Draw the target, the model, the residual, and the response to a pulse in each driver
    #[arg(long, value_name = "FILE.svg", value_parser = crate::plot::svg_path)]
    plot: Option<PathBuf>,
    /// Name the kernel and the SIMD level
    #[arg(short, long)]
    verbose: bool,
    /// How long each series runs before its rows count [default: 3% of the series; with given
    /// words five half-lives, at most a fifth of it]
    #[arg(long, value_name = "TIME", allow_hyphen_values = true)]
    burn_in: Option<Span>,
    /// The share of the rows, from the end, that only serves to score the model
    #[arg(long, value_name = "SHARE", default_value_t = 0.2, allow_negative_numbers = true)]
    holdout: f64,
    /// Learn one rate a letter
    #[arg(long, help_heading = GIVEN)]
    learn_rates: bool,
    /// The kind of penalty [default: ridge]
    #[arg(long, help_heading = GIVEN)]
    method: Option<Method>,
    /// The strength of the penalty [default: chosen]
    #[arg(long, allow_negative_numbers = true, help_heading = GIVEN)]
    alpha: Option<f64>,
    /// The elastic net's mix, from 0 for ridge to 1 for the lasso [default: chosen]
    #[arg(long, value_name = "SHARE", allow_negative_numbers = true, help_heading = GIVEN)]
    l1_ratio: Option<f64>,
    #[command(flatten)]
    signature: SignatureFlags,
    #[command(flatten)]
    series: SeriesFlags,
    #[command(flatten)]
    format: FormatFlags,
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
    if args.signature.has_words() { given::run(&args) } else { search::run(&args) }
}

impl Args {
    fn read(&self) -> Result<SeriesTable> {
        let mut spans = [self.burn_in, self.ahead].into_iter().flatten();
        let context = ReadContext {
            has_units: self.signature.has_units() || spans.any(Span::has_unit),
            target: Some(&self.target),
            is_for_ensemble: !self.signature.has_words(),
            ..ReadContext::default()
        };
        SeriesTable::read(&self.file, &self.series, &self.format, context)
    }

    fn burn_in(&self, series: &SeriesTable) -> Result<Option<f64>> {
        Ok(self
            .burn_in
            .map(|span| span.length(series.table.schema.time_unit, "--burn-in"))
            .transpose()?)
    }

    /// Finds out before the work whether the model can be saved.
    fn open_model(&self) -> Result<Option<Output>> {
        Ok(self.output.as_deref().map(|path| Output::open(Some(path))).transpose()?)
    }

    /// Saves the model, and prints the report.
    fn finish(&self, saved: Option<Output>, json: &str, report: &str) -> Result<()> {
        match saved {
            Some(mut output) => {
                writeln!(output, "{json}")?;
                output.finish()?;
            }
            None => note("the model is not saved; -o MODEL.json keeps it for efmsig predict"),
        }
        if self.output.as_ref().is_some_and(|path| path.as_os_str() == "-") {
            return Ok(std::io::stderr().write_all(report.as_bytes())?);
        }
        Ok(Output::write_whole(None, report)?)
    }
}

/// Passes on each observation with its time since the first, which is the `origin`.
fn replay(
    series: &SeriesTable,
    origin: &mut Option<Time>,
    mut visit: impl FnMut(f64, &Observation) -> efmsig::Result<()>,
) -> Result<()> {
    series.for_each_observation(&mut series.table.cursors(), Some("fitting"), |row| {
        let info = row.info;
        if info.target.is_none() && series.table.schema.missing == Missing::Error {
            let name = quoted(series.table.target.as_deref().unwrap_or_default());
            return Err(Failure::input(format!("the target {name} is missing")).at_line(info.line));
        }
        let time = series.table.schema.elapsed(*origin.get_or_insert(info.time), info.time);
        visit(time, row).map_err(|error| Failure::from(error).at_line(info.line))
    })
}

/// The target with the model, and the residual: the three lines of `plot`. Each of `rules` is a
/// label, a time after the `origin`, and a colour. The model's line is for a time that much `later`.
fn charts(
    plot: &TimePlot,
    target: &str,
    origin: Time,
    rules: &[(&str, Option<f64>, usize)],
    later: f64,
) -> Vec<Chart> {
    let rule = |&(label, time, colour): &(&str, Option<f64>, usize)| {
        Some(Line::rule(label, plot.position(origin, time?)).colour(colour))
    };
    let fitted = plot
        .chart(&format!("{target} and the model"), target)
        .with(Line::line(target, plot.line(0, 0.0)).colour(8))
        .with(Line::line("model", plot.line(1, later)));
    let residual = plot
        .chart("Residual", target)
        .with(Line::line("target − model", plot.line(2, 0.0)).colour(2));
    let shown = [Some(fitted), (later == 0.0).then_some(residual)].into_iter().flatten();
    shown.map(|chart| rules.iter().filter_map(rule).fold(chart, Chart::with)).collect()
}
