//! `efmsig simulate`: seeded paths, and samples of the signature of Brownian motion.

use std::path::PathBuf;

use clap::Subcommand;
use efmsig::{Brownian, Simulation, Transform};
use efmsig_tables::TableWriter;

use super::law_flags::{RateFlag, read_functional};
use crate::failure::{Failure, Result};

#[derive(clap::Args)]
pub struct Args {
    #[command(subcommand)]
    subject: Subject,
    /// The end of the grid, which starts at 0
    #[arg(
        long,
        global = true,
        value_name = "T",
        default_value_t = 1.0,
        allow_negative_numbers = true
    )]
    horizon: f64,
    /// The number of equal steps
    #[arg(long, global = true, value_name = "N", default_value_t = 1000)]
    steps: usize,
    /// The number of independent paths, told apart by a column `path` [default: 1, without it]
    #[arg(long, global = true, value_name = "N", value_parser = clap::value_parser!(u32).range(1..))]
    paths: Option<u32>,
    /// The same seed gives the same output
    #[arg(long, global = true, value_name = "S", default_value_t = 0)]
    seed: u64,
    /// Write the CSV to a file
    #[arg(short, long, global = true, value_name = "FILE")]
    output: Option<PathBuf>,
}

#[derive(Subcommand)]
enum Subject {
    /// Brownian motion. Columns: t, w1, w2, …
    Brownian(BrownianFlags),
    /// The Ornstein–Uhlenbeck process dY = -mu Y dt + dW. Columns: t, w, y
    Ou(ProcessFlags),
    /// Langevin dynamics dY = -mu Y^power dt + dW. Columns: t, w, y
    Langevin {
        #[command(flatten)]
        process: ProcessFlags,
        /// An odd power
        #[arg(long, value_name = "P", default_value_t = 3)]
        power: u32,
    },
    /// The signature of Brownian motion at the horizon. A row a path, a column a word
    Signature(SignatureSampleFlags),
}

#[derive(clap::Args)]
struct BrownianFlags {
    /// The number of channels [default: 1, or as many as the other flags have]
    #[arg(long, value_name = "D")]
    dim: Option<usize>,
    /// The drift of each channel per unit of time [default: 0]
    #[arg(long, value_name = "B,…", value_delimiter = ',', allow_hyphen_values = true)]
    drift: Vec<f64>,
    /// The covariance matrix per unit of time, row by row [default: the identity]
    #[arg(long, value_name = "Q,…", value_delimiter = ',', allow_hyphen_values = true)]
    covariance: Vec<f64>,
}

#[derive(clap::Args)]
struct ProcessFlags {
    /// The speed of mean reversion
    #[arg(long, allow_negative_numbers = true)]
    mu: f64,
    /// Start from the stationary law and not from 0
    #[arg(long)]
    stationary: bool,
}

#[derive(clap::Args)]
struct SignatureSampleFlags {
    #[command(flatten)]
    motion: BrownianFlags,
    /// The length of the longest word
    #[arg(long, value_name = "N", required_unless_present = "functional")]
    depth: Option<usize>,
    /// Print the value of this functional, such as '[1,2] - [2,1]', in place of the words
    #[arg(long, value_parser = super::derive::flags::typed, value_name = "F", conflicts_with = "depth", allow_hyphen_values = true)]
    functional: Option<String>,
    #[command(flatten)]
    rates: RateFlag,
    /// Leave out time, the letter 0
    #[arg(long)]
    no_time_letter: bool,
    /// Start from the stationary law and not from the empty state
    #[arg(long)]
    stationary: bool,
    /// The number of threads, which does not change the output [default: one a core]
    #[arg(long, value_name = "N")]
    threads: Option<usize>,
}

pub fn run(args: Args) -> Result<()> {
    let grid = Simulation::new(args.horizon, args.steps).seed(args.seed);
    let driven = || vec!["w".to_owned(), "y".to_owned()];
    match &args.subject {
        Subject::Brownian(motion) => {
            let motion = motion.build(1)?;
            let names = (1..=motion.dim()).map(|channel| format!("w{channel}")).collect();
            args.write_paths(names, |index| grid.brownian(&motion, index))
        }
        Subject::Ou(ProcessFlags { mu, stationary }) => {
            args.write_paths(driven(), |index| grid.stationary(*stationary).ou(*mu, index))
        }
        Subject::Langevin { process: ProcessFlags { mu, stationary }, power } => args
            .write_paths(driven(), |index| {
                grid.stationary(*stationary).langevin(*mu, *power, index)
            }),
        Subject::Signature(signature) => {
            args.write_signatures(signature, grid.stationary(signature.stationary))
        }
    }
}

impl BrownianFlags {
    /// `least` is the number of channels if no flag tells.
    fn build(&self, least: usize) -> Result<Brownian> {
        let told = self.drift.len().max(self.covariance.len().isqrt());
        let dim = self.dim.unwrap_or(if told > 0 { told } else { least });
        let standard = Brownian::standard(dim)?;
        for (flag, got, expected) in
            [("--drift", self.drift.len(), dim), ("--covariance", self.covariance.len(), dim * dim)]
        {
            if got != 0 && got != expected {
                return Err(Failure::input(format!(
                    "{flag} has {got} values, expected {expected} for dim {dim}"
                )));
            }
        }
        if told == 0 {
            return Ok(standard);
        }
        let drift: Vec<f64> = (0..dim).map(|i| self.drift.get(i).copied().unwrap_or(0.0)).collect();
        let entry =
            |at: usize| self.covariance.get(at).copied().unwrap_or(f64::from(at / dim == at % dim));
        Ok(Brownian::new(&drift, &(0..dim * dim).map(entry).collect::<Vec<_>>())?)
    }
}

impl Args {
    fn open(&self, names: impl Iterator<Item = String>) -> Result<TableWriter> {
        let names: Vec<_> =
            self.paths.map(|_| "path".to_owned()).into_iter().chain(names).collect();
        Ok(TableWriter::open(self.output.as_deref(), &names)?)
    }

    fn count(&self) -> usize {
        self.paths.unwrap_or(1) as usize
    }

    /// Dividing last gives the round times that people expect, unless the product overflows.
    fn time(&self, step: f64) -> f64 {
        let (horizon, steps) = (self.horizon, self.steps as f64);
        if (horizon * step).is_finite() { horizon * step / steps } else { step / steps * horizon }
    }

    fn write_paths(
        &self,
        names: Vec<String>,
        draw: impl Fn(usize) -> efmsig::Result<Vec<f64>>,
    ) -> Result<()> {
        // The first path comes before the header, so that a refusal prints nothing.
        let (mut first, width) = (Some(draw(0)?), names.len());
        let mut csv = self.open(std::iter::once("t".to_owned()).chain(names))?;
        for index in 0..self.count() {
            for (step, row) in
                first.take().map_or_else(|| draw(index), Ok)?.chunks(width).enumerate()
            {
                self.paths.map_or(Ok(()), |_| csv.number(index as f64))?;
                csv.number(self.time(step as f64))?;
                csv.row(row)?;
            }
        }
        Ok(csv.finish()?)
    }

    fn write_signatures(
        &self,
        options: &SignatureSampleFlags,
        simulation: Simulation,
    ) -> Result<()> {
        let functional = options
            .functional
            .as_ref()
            .map(|text| read_functional("--functional", text))
            .transpose()?;
        let rated = options.rates.rate.len() - usize::from(!options.no_time_letter);
        let motion =
            options.motion.build(functional.as_ref().map_or(0, |f| f.dim()).max(rated).max(1))?;
        let depth = functional.as_ref().map_or(options.depth.unwrap_or(0), |f| f.depth().max(1));
        let mut builder = Transform::builder(motion.dim(), depth).rates(&options.rates.rate);
        builder = builder.time_letter(!options.no_time_letter);
        if let Some(functional) = functional.as_ref().filter(|functional| functional.depth() > 0) {
            builder = builder.words(&functional.words());
        }
        if let Some(threads) = options.threads {
            builder = builder.threads(threads);
        }
        let transform = builder.build()?;

        let rows = simulation.signatures(&transform, &motion, self.count())?;
        let names =
            if functional.is_some() { vec!["value".to_owned()] } else { transform.labels() };
        let mut csv = self.open(names.into_iter())?;
        for (index, row) in rows.chunks(transform.len()).enumerate() {
            self.paths.map_or(Ok(()), |_| csv.number(index as f64))?;
            match &functional {
                Some(functional) => csv.row(&[functional.value(&transform, row)?])?,
                None => csv.row(row)?,
            }
        }
        Ok(csv.finish()?)
    }
}
