//! `efmsig derive`: exact formulas.

pub mod flags;
mod project;
mod script;

use std::path::PathBuf;

use clap::{Subcommand, ValueEnum};
use efmsig::exact::{self, Expr, Rational, Report, Request, Symbol, Tensor, with_effort};
use efmsig_codegen::formula;
use efmsig_tables::Output;

use self::flags::{
    Apply, FunctionalFlag, LawFlags, MotionFlags, RequestFlags, ShapeFlags, WordFlags, typed,
};

use crate::failure::{Result, note};

#[derive(clap::Args)]
pub struct Args {
    #[command(subcommand)]
    derivation: Derivation,

    #[command(flatten)]
    context: RequestFlags,

    /// Differentiate in this symbol, at its value if --at gives one; may be repeated
    #[arg(long, value_name = "SYMBOL", value_delimiter = ',', global = true)]
    wrt: Vec<Symbol>,

    /// The notation
    #[arg(long, value_enum, default_value_t = Notation::Text, global = true)]
    format: Notation,

    /// Print floats, correct to 1 ulp; every symbol needs a value
    #[arg(long, global = true, conflicts_with = "format")]
    float: bool,

    /// Write to this file instead of standard output
    #[arg(short, long, value_name = "FILE", global = true)]
    output: Option<PathBuf>,
}

#[derive(Clone, Copy, ValueEnum)]
enum Notation {
    Text,
    Latex,
    Sympy,
    Json,
    /// A function for each line, in stand-alone Rust
    Rust,
    /// The same in C99
    C,
}

#[derive(Subcommand)]
enum Derivation {
    /// The signature of a linear path with slopes x0, x1, … over a time h
    Linear {
        #[command(flatten)]
        words: WordFlags,
        /// Start at −∞
        #[arg(long)]
        stationary: bool,
    },
    /// The signature after one more linear segment, as functionals of the signature before it
    Step(WordFlags),
    /// The weights of a segment of duration h, or their series in h
    Weights {
        #[command(flatten)]
        words: WordFlags,
        /// Print the coefficients of h^0 to h^K instead
        #[arg(long, value_name = "K")]
        order: Option<usize>,
    },
    /// The signature of a piecewise-linear path with rational data
    Path {
        /// The times of the samples
        #[arg(
            long,
            value_name = "T,…",
            value_delimiter = ',',
            allow_hyphen_values = true,
            required = true
        )]
        times: Vec<Rational>,
        /// The values of one channel at those times; repeat it for each channel
        #[arg(long = "channel", value_name = "X,…", value_parser = numbers, allow_hyphen_values = true, required = true, conflicts_with = "dim")]
        channels: Vec<Numbers>,
        #[command(flatten)]
        words: WordFlags,
    },
    /// The Magnus terms of a linear path or of the expected signature, in the Lyndon basis
    Magnus {
        /// The number of terms
        #[arg(long, value_name = "K", required_unless_present = "depth", conflicts_with = "depth")]
        order: Option<usize>,
        #[command(flatten)]
        shape: ShapeFlags,
        /// Start at −∞
        #[arg(long)]
        stationary: bool,
        /// Expand the expected signature; --drift and --covariance imply it
        #[arg(long, conflicts_with = "no_time_letter")]
        expected: bool,
        #[command(flatten)]
        motion: MotionFlags,
    },
    /// The expected signature of time-augmented Brownian motion
    Expected {
        #[command(flatten)]
        words: WordFlags,
        #[command(flatten)]
        law: LawFlags,
    },
    /// One moment of a functional
    Moment(StatisticFlags),
    /// The cumulants of a functional, up to an order
    Cumulants(StatisticFlags),
    /// The covariance of every pair of words, or of two functionals
    Covariance {
        /// A functional: once for its variance, twice for a covariance
        #[arg(long = "functional", value_name = "F", value_parser = typed, allow_hyphen_values = true, conflicts_with_all = ["words", "depth"])]
        functionals: Vec<String>,
        #[command(flatten)]
        words: WordFlags,
        #[command(flatten)]
        law: LawFlags,
    },
    /// The stationary autocovariance of a functional at lag h
    Autocovariance(FunctionalAndMotion),
    /// The conditional mean and variance of a functional a time h ahead
    Predict(FunctionalAndMotion),
    /// The Itô decomposition of a functional, whose coefficients may depend on t
    Ito(FunctionalAndMotion),
    /// The Stratonovich decomposition of a functional, whose coefficients may depend on t
    Stratonovich {
        #[command(flatten)]
        functional: FunctionalFlag,
        /// Treat letter 0 as any other channel
        #[arg(long)]
        no_time_letter: bool,
    },
    /// The Ornstein–Uhlenbeck process with speed mu: c_0 … c_K and the mean-square error
    Ou {
        /// The last coefficient
        #[arg(long, value_name = "K")]
        order: usize,
        /// Expand the process from y0 in the classical signature to depth K instead
        #[arg(long)]
        classical: bool,
    },
    /// The b_{K,m} that write an exponential average of a letter as a functional
    Exponential {
        /// The multiple of l0 in the rate of the average
        #[arg(long, value_name = "K")]
        order: usize,
    },
    /// The Volterra process with kernel c1*exp(-l1*t) + c2*exp(-l2*t) + …
    Volterra {
        /// The weights c1, c2, …, as numbers or symbols
        #[arg(
            long,
            value_name = "C,…",
            value_delimiter = ',',
            allow_hyphen_values = true,
            required = true
        )]
        weights: Vec<Expr>,
    },
    /// The best approximation in mean square on given words, or an orthogonal basis of them
    Project(project::ProjectFlags),
    /// The Riccati system of the characteristic function
    Riccati {
        /// Keep only the words reachable from this functional
        #[arg(long, value_name = "F", value_parser = typed, allow_hyphen_values = true, conflicts_with = "dim")]
        functional: Option<String>,
        /// The number of channels, for the system of all words
        #[arg(long, value_name = "D", default_value_t = 1)]
        dim: usize,
        /// The truncation order
        #[arg(long, value_name = "N")]
        depth: usize,
    },
    /// The shuffle product of functionals
    Shuffle {
        /// The factors, such as "[1,0]" "[1]"
        #[arg(value_name = "F", value_parser = typed, required_unless_present = "functionals")]
        factors: Vec<String>,
        /// A factor; may be repeated
        #[arg(long = "functional", alias = "word", value_name = "F", value_parser = typed, allow_hyphen_values = true)]
        functionals: Vec<String>,
        /// Raise the product to this shuffle power
        #[arg(long, value_name = "K", default_value_t = 1)]
        order: u32,
        /// Drop longer words
        #[arg(long, value_name = "N")]
        depth: Option<usize>,
    },
    /// The Lyndon basis, with its brackets expanded
    Lyndon(ShapeFlags),
    /// The value of an expression, which may call any derivation
    #[command(after_help = FUNCTIONS)]
    Algebra {
        /// An expression such as "diff(moment([1,0], 2, h), h)", after any definitions
        #[arg(value_parser = typed, allow_hyphen_values = true)]
        expression: String,
        #[command(flatten)]
        shape: ShapeFlags,
        /// Write the value in the Lyndon basis
        #[arg(long)]
        lyndon: bool,
        #[command(flatten)]
        motion: MotionFlags,
    },
    /// Run a file of definitions, which are printed, and identities, which are checked
    #[command(after_help = FUNCTIONS)]
    Script(script::ScriptFlags),
}

/// What an expression may hold.
pub const FUNCTIONS: &str = "\
Statements, between line breaks or `;`:
  name = expression, left == right, # a comment
  depth = 4, dim = 2, time_letter = false, drift = {b1, b2}, covariance = {{1, r}, {r, 1}}, l1 = 1/2
Algebra:
  a + b, a - b, a * b (the tensor product), a / coefficient, a ^ k
  shuffle(a, b), shuffle_pow(a, k), bracket(a, b), projection(a, word), pair(a, b), l1_norm(a)
  generator(a), generator_inverse(a), decay(a, h), decay_integral(a, h), picard(x, a)
  truncate(a, n), lyndon(word)
Derivations on a functional f, stationary unless a horizon h is added as the last argument:
  linear(f), expected(f), moment(f, k), cumulant(f, k), cumulants(f, k), variance(f)
  covariance(f, g), magnus(k), expected_magnus(k), volterra_variance(weights)
Other derivations:
  step(f, h), weights(f, h), weight_series(f, k), path(f, times, channel, …)
  autocovariance(f, h), predict(f, h), predict_variance(f, h), ito(f), stratonovich(f), riccati(f)
  ou(k), ou_error(k), classical_ou(k), exponential(k)
  volterra(weights), volterra_kernel(weights, t), volterra_autocovariance(weights, h)
  project(f, words), project_ou(words), project_volterra(weights, words), orthogonal_basis(words)
  project_error(f, words), project_ou_error(words), project_volterra_error(weights, words)
Calculus:
  diff(a, h), gradient(a, l0, l1), subs(a, h, 2*t), limit(a, h, inf), integrate(a, h, 0, t)
Vectors and matrices:
  {a, b}, {{a, b}, {c, d}}, entry(a, i, j), sum(a), dot(a, b), words(n)
With a depth:
  exp(a), log(a), inverse(a)
  linear(h), expected(h), and the stationary linear(), expected()";

#[derive(clap::Args)]
struct StatisticFlags {
    #[command(flatten)]
    functional: FunctionalFlag,
    /// The order
    #[arg(long, value_name = "K")]
    order: usize,
    #[command(flatten)]
    law: LawFlags,
}

#[derive(clap::Args)]
struct FunctionalAndMotion {
    #[command(flatten)]
    functional: FunctionalFlag,
    #[command(flatten)]
    motion: MotionFlags,
}

#[derive(Clone)]
struct Numbers(Vec<Rational>);

fn numbers(text: &str) -> exact::Result<Numbers> {
    text.split(',').map(str::parse).collect::<exact::Result<_>>().map(Numbers)
}

/// One sample for each time, from one list of values for each channel.
fn samples(
    times: &[Rational],
    channels: &[Numbers],
) -> exact::Result<Vec<(Rational, Vec<Rational>)>> {
    if let Some(Numbers(values)) =
        channels.iter().find(|Numbers(values)| values.len() != times.len())
    {
        let (expected, received) = (times.len(), values.len());
        return Err(exact::Error::Invalid(format!(
            "--channel: expected {expected} values, one for each time, received {received}"
        )));
    }
    let sample = |(row, time): (usize, &Rational)| {
        (time.clone(), channels.iter().map(|Numbers(values)| values[row].clone()).collect())
    };
    Ok(times.iter().enumerate().map(sample).collect())
}

impl Derivation {
    fn report(&self, request: Request) -> exact::Result<Report> {
        let reader = request.clone();
        let read = |given: &FunctionalFlag| reader.read(&given.functional);
        let read_all = |texts: &[String]| {
            texts.iter().map(|text| reader.read(text)).collect::<exact::Result<Vec<Tensor<Expr>>>>()
        };
        match self {
            Self::Linear { words, stationary } => {
                words.apply(request).stationary(*stationary).linear()
            }
            Self::Step(words) => words.apply(request).step(),
            Self::Weights { words, order } => words.apply(request).weights(*order),
            Self::Path { times, channels, words } => {
                words.apply(request).piecewise_linear(&samples(times, channels)?)
            }
            Self::Magnus { order, shape, stationary, expected, motion } => {
                let request = motion.apply(shape.apply(request)).stationary(*stationary);
                let order = order.or(shape.depth).unwrap_or_default();
                if *expected || motion.is_given() {
                    request.expected_magnus(order)
                } else {
                    request.magnus(order)
                }
            }
            Self::Expected { words, law } => law.apply(words.apply(request)).expected(),
            Self::Moment(flags) => {
                flags.law.apply(request).moment(&read(&flags.functional)?, flags.order)
            }
            Self::Cumulants(flags) => {
                flags.law.apply(request).cumulants(&read(&flags.functional)?, flags.order)
            }
            Self::Covariance { functionals, words, law } => {
                let request = law.apply(words.apply(request));
                match &read_all(functionals)?[..] {
                    [] => request.covariance_matrix(),
                    [only] => request.covariance_of(only, only),
                    [left, right] => request.covariance_of(left, right),
                    more => Err(exact::Error::Invalid(format!(
                        "--functional: expected at most 2, received {}",
                        more.len()
                    ))),
                }
            }
            Self::Autocovariance(flags) => {
                flags.motion.apply(request).autocovariance(&read(&flags.functional)?)
            }
            Self::Predict(flags) => flags.motion.apply(request).predict(&read(&flags.functional)?),
            Self::Ito(flags) => flags.motion.apply(request).ito(&read(&flags.functional)?),
            Self::Stratonovich { functional, no_time_letter } => {
                request.time_letter(!no_time_letter).stratonovich(&read(functional)?)
            }
            Self::Ou { order, classical: false } => request.ou(*order),
            Self::Ou { order, classical: true } => request.classical_ou(*order),
            Self::Exponential { order } => request.exponential_representation(*order),
            Self::Volterra { weights } => request.volterra(weights),
            Self::Project(flags) => flags.report(request),
            Self::Riccati { functional, dim, depth } => {
                request.dim(*dim).depth(*depth).riccati(read_all(functional.as_slice())?.first())
            }
            Self::Shuffle { factors, functionals, order, depth } => {
                let factors = read_all(&[factors.as_slice(), functionals].concat())?;
                depth.iter().copied().fold(request, Request::depth).shuffle(&factors, *order)
            }
            Self::Lyndon(shape) => shape.apply(request).lyndon(),
            Self::Algebra { expression, shape, lyndon, motion } => {
                motion.apply(shape.apply(request)).expression(expression, *lyndon)
            }
            Self::Script(flags) => flags.report(request),
        }
    }
}

pub fn run(mut args: Args) -> Result<()> {
    if let Derivation::Script(flags) = &mut args.derivation {
        flags.load(&args.output)?;
    }
    let (request, effort) = (args.context.request()?, args.context.effort);
    let report = with_effort(effort, || {
        request.derivative(&args.wrt, |request| args.derivation.report(request.clone()))
    });
    let report = report.map_err(|error| match &args.derivation {
        Derivation::Script(flags) => flags.failure(error),
        _ => error.into(),
    })?;
    let text = with_effort(effort, || match args.format {
        _ if args.float => {
            Ok(report.to_f64()?.iter().map(|(name, x)| format!("{name} = {x:?}\n")).collect())
        }
        Notation::Text => report.render(exact::Format::Text),
        Notation::Latex => report.render(exact::Format::Latex),
        Notation::Sympy => report.render(exact::Format::Sympy),
        Notation::Json => report.render(exact::Format::Json),
        Notation::Rust => Ok(formula::rust_file(&report)?),
        Notation::C => Ok(formula::c_file(&report)?),
    })?;
    report.notes().iter().for_each(note);
    Ok(Output::write_whole(args.output.as_deref(), text)?)
}
