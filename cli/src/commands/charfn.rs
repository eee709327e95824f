//! `efmsig charfn`: the characteristic function of a functional, or its density.

use std::collections::BTreeSet;
use std::path::PathBuf;

use clap::ValueEnum;
use efmsig::{CharFn, CharValue, DensityValue, Functional, Scheme, Transform};
use efmsig_plot::{Chart, Series};
use efmsig_tables::TableWriter;

use super::law_flags::{RateFlag, read_functional};
use crate::failure::{Failure, Result, note};
use crate::plot;

/// The most points of a range.
const MAX_POINTS: usize = 100_000;

#[derive(clap::Args)]
pub struct Args {
    /// The functional, such as '[1,2] - [2,1]'. Letter 0 is time, the others are Brownian motions
    #[arg(long, value_parser = super::derive::flags::typed, value_name = "F", allow_hyphen_values = true)]
    functional: String,
    #[command(flatten)]
    rates: RateFlag,
    /// Where the Riccati equation is cut: at least the length of the functional's longest word
    #[arg(long, value_name = "N")]
    depth: usize,
    /// Frequencies: numbers, or ranges FROM:TO:COUNT [default: 1, or a range with --plot]
    #[arg(long, value_name = "U,…", value_delimiter = ',', value_parser = points, allow_hyphen_values = true)]
    u: Vec<Points>,
    /// How long the signature runs [default: for ever, which gives the stationary law]
    #[arg(long, value_name = "T", allow_negative_numbers = true)]
    horizon: Option<f64>,
    /// The present signature, such as '0.2*[1] + 0.02*[1,1]' [default: empty]
    #[arg(long, value_name = "S", requires = "horizon", allow_hyphen_values = true)]
    given: Option<String>,
    /// Print the density and the distribution function
    #[arg(long, conflicts_with = "u")]
    density: bool,
    /// Points for --density: numbers, or ranges FROM:TO:COUNT [default: 4 standard deviations each way]
    #[arg(long, value_name = "X,…", value_delimiter = ',', value_parser = points, allow_hyphen_values = true, requires = "density")]
    x: Vec<Points>,
    /// The integrator
    #[arg(long, value_enum, default_value = "adaptive")]
    scheme: SchemeName,
    /// The step of the euler and predictor-corrector schemes
    #[arg(long, value_name = "H", allow_negative_numbers = true)]
    step: Option<f64>,
    /// The number of threads [default: one a core]
    #[arg(long, value_name = "N")]
    threads: Option<usize>,
    /// Draw the result
    #[arg(long, value_name = "FILE.svg", value_parser = plot::svg_path)]
    plot: Option<PathBuf>,
    /// Write the CSV to a file
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

#[derive(Clone, Copy, ValueEnum)]
enum SchemeName {
    /// Order 4 and extrapolation, with steps of its own choice
    Adaptive,
    /// The paper's semi-integrated scheme of order 1
    Euler,
    /// The paper's scheme of order 2
    PredictorCorrector,
}

#[derive(Clone)]
struct Points(Vec<f64>);

fn points(text: &str) -> Result<Points, String> {
    let number = |text: &str| {
        let number = text.trim().parse().ok().filter(|number: &f64| number.is_finite());
        number.ok_or_else(|| format!("expected a finite number, got '{text}'"))
    };
    match text.split(':').collect::<Vec<_>>()[..] {
        [one] => Ok(Points(vec![number(one)?])),
        [from, to, count] => match count.trim().parse() {
            Ok(count @ 2..=MAX_POINTS) => Ok(Points(range(number(from)?, number(to)?, count))),
            _ => Err(format!("expected a count from 2 to {MAX_POINTS}, got '{count}'")),
        },
        _ => Err("expected a number or a range FROM:TO:COUNT, such as 0:5:11".to_owned()),
    }
}

fn range(from: f64, to: f64, count: usize) -> Vec<f64> {
    let last = (count - 1) as f64;
    (0..count).map(|k| (from * (last - k as f64) + to * k as f64) / last).collect()
}

pub fn run(args: Args) -> Result<()> {
    let law = args.law()?;
    let listed = |lists: &[Points]| -> Vec<f64> {
        lists.iter().flat_map(|Points(points)| points.clone()).collect()
    };
    let (mut frequencies, mut points) = (listed(&args.u), listed(&args.x));
    if args.density {
        if points.is_empty() {
            let moments = law.moments()?;
            let reach = 4.0 * moments.variance.sqrt();
            points = range(moments.mean - reach, moments.mean + reach, 161);
        }
        let values = law.density(&points)?;
        let row = |v: &DensityValue| [v.x, v.density, v.density_error, v.cdf, v.cdf_error];
        let rows: Vec<_> = values.iter().map(row).collect();
        return args.write(["x", "density", "density_error", "cdf", "cdf_error"], rows, |rows| {
            let chart = |name: &str, column: usize| {
                let line = curve(name, rows, |row| row[column]);
                Chart::new(format!("The {name} of {}", args.functional), "x", name).with(line)
            };
            vec![chart("density", 1), chart("distribution function", 3)]
        });
    }

    if frequencies.is_empty() {
        frequencies = match args.plot.is_some().then(|| law.moments()).transpose()? {
            Some(moments) if moments.variance > 0.0 => {
                // Truncation spoils high frequencies.
                let last = if law.is_exact() { 4.0 } else { 0.25 };
                range(0.0, last / moments.variance.sqrt(), 81)
            }
            _ => vec![1.0],
        };
    }
    let values = law.values(&frequencies)?;
    if let Some(doubtful) = values.iter().find(|value| value.error > 0.01) {
        note(format_args!(
            "the estimated error is {:.1e} at u = {}: compare other depths, or simulate",
            doubtful.error, doubtful.u
        ));
    }
    let rows = values.iter().map(|v: &CharValue| [v.u, v.re, v.im, v.error]).collect();
    args.write(["u", "re", "im", "error"], rows, |rows| {
        let parts =
            Chart::new(format!("The characteristic function of {}", args.functional), "u", "φ(u)")
                .with(curve("real part", rows, |row| row[1]))
                .with(curve("imaginary part", rows, |row| row[2]));
        let errors =
            Chart::new(format!("Its estimated error at depth {}", args.depth), "u", "error");
        vec![parts, errors.log_y().with(curve("estimated error", rows, |row| row[3]))]
    })
}

/// A line through the rows, or dots if they are few.
fn curve<const N: usize>(
    label: &str,
    rows: &[[f64; N]],
    height: impl Fn(&[f64; N]) -> f64,
) -> Series {
    let points = rows.iter().map(|row| (row[0], height(row)));
    if rows.len() < 8 { Series::dots(label, points) } else { Series::line(label, points) }
}

impl Args {
    fn law(&self) -> Result<CharFn> {
        let functional = read_functional("--functional", &self.functional)?;
        let scheme = match (self.scheme, self.step) {
            (SchemeName::Adaptive, None) => Scheme::Adaptive,
            (SchemeName::Euler, Some(step)) => Scheme::Euler(step),
            (SchemeName::PredictorCorrector, Some(step)) => Scheme::PredictorCorrector(step),
            (SchemeName::Adaptive, Some(_)) => {
                return Err(Failure::input(
                    "--step needs --scheme euler or --scheme predictor-corrector",
                ));
            }
            (_, None) => {
                return Err(Failure::input("this scheme needs --step, such as --step 0.001"));
            }
        };
        let mut builder =
            CharFn::builder(&functional, self.depth).rates(&self.rates.rate).scheme(scheme);
        builder = builder.horizon(self.horizon.unwrap_or(f64::INFINITY));
        if let Some(threads) = self.threads {
            builder = builder.threads(threads);
        }
        if let Some(given) = self.given.as_ref().filter(|_| functional.depth() > 0) {
            let (transform, state) =
                self.state(&functional, &read_functional("--given", given)?)?;
            builder = builder.given(&transform, &state);
        }
        Ok(builder.build()?)
    }

    /// The part of `given` that matters: the prefixes of the functional's words.
    fn state(&self, functional: &Functional, given: &Functional) -> Result<(Transform, Vec<f64>)> {
        let words = functional.words();
        let prefixes: BTreeSet<(usize, &[usize])> =
            words.iter().flat_map(|word| (1..=word.len()).map(|end| (end, &word[..end]))).collect();
        let absent = prefixes.iter().filter(|(_, word)| given.coefficient(word) == 0.0);
        let absent: Vec<String> =
            absent.map(|(_, word)| format!("{word:?}").replace(' ', "")).collect();
        if !absent.is_empty() {
            note(format_args!("--given is taken to be 0 on {}", absent.join(", ")));
        }
        let dim = functional.dim().max(self.rates.rate.len().max(2) - 1);
        let transform = Transform::builder(dim, functional.depth())
            .rates(&self.rates.rate)
            .words(&words)
            .build()?;
        Ok((transform, prefixes.iter().map(|(_, word)| given.coefficient(word)).collect()))
    }

    /// Writes the table, and the charts of its rows in the order of the first column.
    fn write<const N: usize>(
        &self,
        header: [&str; N],
        rows: Vec<[f64; N]>,
        charts: impl FnOnce(&[[f64; N]]) -> Vec<Chart>,
    ) -> Result<()> {
        if let Some(path) = &self.plot {
            let mut sorted = rows.clone();
            sorted.sort_by(|a, b| a[0].total_cmp(&b[0]));
            plot::save(path, &charts(&sorted))?;
        }
        let mut csv = TableWriter::open(self.output.as_deref(), &header.map(str::to_owned))?;
        rows.iter().try_for_each(|row| csv.row(row))?;
        Ok(csv.finish()?)
    }
}
