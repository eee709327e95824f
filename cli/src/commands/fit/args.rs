//! The flags of `efmsig fit`.

use std::path::PathBuf;
use std::str::FromStr;

use clap::ValueEnum;
use efmsig_tables::Span;

use crate::failure::{Failure, Result};
use crate::series::{FormatFlags, ReadContext, SeriesFlags, SeriesTable, SignatureFlags};

const SEARCH: &str = "When fit finds its own model";
const GIVEN: &str = "With --depth or --words";

#[derive(clap::Args)]
#[command(
    after_help = "Without --depth or --words, fit finds its own model: the columns, how each enters, \
and how long each is remembered. With either, it fits just those words, at the best of some half-lives \
or at those that --rate or --half-life lists.\n\nExamples:\n  efmsig fit data/seattle-weather.csv \
--target temp_min -o model.json --plot fit.svg\n  efmsig fit data/seattle-weather.csv --target temp_max --ahead 1d:7d -o week.json\n  efmsig fit data/seattle-weather.csv --target temp_min \
--columns temp_max:level,wind:level --depth 2 --learn-rates"
)]
pub struct Args {
    /// The table, or - for standard input
    pub(super) file: PathBuf,
    /// The column to explain
    #[arg(long, value_name = "COL")]
    pub(super) target: String,
    /// Save the model here
    #[arg(short, long, value_name = "MODEL.json")]
    pub(super) output: Option<PathBuf>,
    /// Draw the target, the model, the residual, and the response to a pulse in each driver
    #[arg(long, value_name = "FILE.svg", value_parser = crate::plot::svg_path)]
    pub(super) plot: Option<PathBuf>,
    /// Name the kernel and the SIMD level
    #[arg(short, long)]
    pub(super) verbose: bool,
    /// How long each series runs before its rows count [default: 3% of the series; with given
    /// words five half-lives, at most a fifth of it]
    #[arg(long, value_name = "TIME", allow_hyphen_values = true)]
    pub(super) burn_in: Option<Span>,
    /// The share of the rows, from the end, that only serves to score the model
    #[arg(long, value_name = "SHARE", default_value_t = 0.2, allow_negative_numbers = true)]
    pub(super) holdout: f64,
    /// The number of threads, which does not change the model [default: one a core]
    #[arg(long, value_name = "N")]
    pub(super) threads: Option<usize>,
    /// Fit the target this much later, on all that is known now and on its own past. 1h:24h is every step
    /// of the clock in that range, and 1d,7d a list
    #[arg(long, value_name = "H", allow_hyphen_values = true, help_heading = SEARCH)]
    pub(super) ahead: Option<Ahead>,
    /// Columns whose future is in the table, such as holidays. Only these may be read ahead
    #[arg(long, value_name = "COL,…", value_delimiter = ',', help_heading = SEARCH)]
    pub(super) known: Vec<String>,
    /// The seed of the search's random choices [default: 0]
    #[arg(long, value_name = "N", help_heading = SEARCH)]
    pub(super) seed: Option<u64>,
    /// How long to search, as a multiple of the usual [default: 1]
    #[arg(long, value_name = "N", allow_negative_numbers = true, help_heading = SEARCH)]
    pub(super) effort: Option<f64>,
    /// Learn one rate a letter
    #[arg(long, help_heading = GIVEN)]
    pub(super) learn_rates: bool,
    /// The kind of penalty [default: ridge]
    #[arg(long, help_heading = GIVEN)]
    pub(super) method: Option<Method>,
    /// The strength of the penalty [default: chosen]
    #[arg(long, allow_negative_numbers = true, help_heading = GIVEN)]
    pub(super) alpha: Option<f64>,
    /// The elastic net's mix, from 0 for ridge to 1 for the lasso [default: chosen]
    #[arg(long, value_name = "SHARE", allow_negative_numbers = true, help_heading = GIVEN)]
    pub(super) l1_ratio: Option<f64>,
    #[command(flatten)]
    pub(super) signature: SignatureFlags,
    #[command(flatten)]
    pub(super) series: SeriesFlags,
    #[command(flatten)]
    pub(super) format: FormatFlags,
}

#[derive(Clone, Copy, ValueEnum)]
pub(super) enum Method {
    #[value(alias = "ols")]
    LeastSquares,
    Ridge,
    ElasticNet,
}

/// `--ahead`.
#[derive(Clone)]
pub(super) struct Ahead {
    /// The horizons that are listed, or the ends of a range.
    pub spans: Vec<Span>,
    pub is_range: bool,
}

impl FromStr for Ahead {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let (parts, is_range) = match text.split_once(':') {
            Some((first, last)) => (vec![first, last], true),
            None => (text.split(',').collect(), false),
        };
        let spans: Vec<Span> = parts.into_iter().map(str::parse).collect::<Result<_, _>>()?;
        if is_range && spans[0].has_unit() != spans[1].has_unit() {
            return Err("give both ends a unit, as in 1h:24h, or neither".to_owned());
        }
        Ok(Self { spans, is_range })
    }
}

impl Args {
    /// Refuses a flag that belongs to the other way of fitting.
    pub(super) fn check(&self) -> Result<()> {
        if self.signature.has_words() {
            let own = [
                ("--ahead", self.ahead.is_some()),
                ("--known", !self.known.is_empty()),
                ("--seed", self.seed.is_some()),
                ("--effort", self.effort.is_some()),
            ];
            return match own.into_iter().find(|&(_, is_given)| is_given) {
                Some((flag, _)) => Err(Failure::input(format!(
                    "{flag} needs a fit that finds its own model; leave out --depth and --words"
                ))),
                None => Ok(()),
            };
        }
        if self.ahead.is_none() && !self.known.is_empty() {
            return Err(Failure::input(
                "--known needs --ahead: only a forecast reads columns ahead",
            ));
        }
        let own = [
            ("--method", self.method.is_some()),
            ("--alpha", self.alpha.is_some()),
            ("--l1-ratio", self.l1_ratio.is_some()),
        ];
        match self.signature.others().into_iter().chain(own).find(|&(_, is_given)| is_given) {
            Some((flag, _)) => Err(Failure::input(format!(
                "{flag} needs --depth or --words; without them, fit chooses that itself"
            ))),
            None => Ok(()),
        }
    }

    pub(super) fn read_table(&self) -> Result<SeriesTable> {
        let mut spans =
            self.ahead.iter().flat_map(|ahead| &ahead.spans).copied().chain(self.burn_in);
        let context = ReadContext {
            has_units: self.signature.has_units() || spans.any(Span::has_unit),
            target: Some(&self.target),
            is_for_ensemble: !self.signature.has_words(),
            ..ReadContext::default()
        };
        SeriesTable::read(&self.file, &self.series, &self.format, context)
    }

    /// `--burn-in`, in the table's unit of time.
    pub(super) fn burn_in(&self, series: &SeriesTable) -> Result<Option<f64>> {
        let unit = series.table.schema.time_unit;
        Ok(self.burn_in.map(|span| span.length(unit, "--burn-in")).transpose()?)
    }
}
