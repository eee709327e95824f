//! One module a command. Each has a clap `Args` struct and `run(Args) -> Result<()>`.

mod charfn;
mod derive;
mod features;
mod fit;
mod forecast;
mod generate;
mod law_flags;
mod predict;
mod simulate;
mod verify;

use clap::Subcommand;

use crate::failure::Result;

/// The subcommands, in the order `--help` lists them.
#[derive(Subcommand)]
pub enum Command {
    /// Compute the signature at every row of a table
    Features(features::Args),
    /// Find a model of one column on the past of others, and save it
    Fit(fit::Args),
    /// Apply a fitted model to each row of a table
    Predict(predict::Args),
    /// Give a fitted model's prediction for each time after the last target
    Forecast(forecast::Args),
    /// The characteristic function or the density of a functional of Brownian motion
    Charfn(charfn::Args),
    /// Seeded Brownian, Ornstein–Uhlenbeck and Langevin paths, or signatures
    Simulate(simulate::Args),
    /// Write a kernel as Rust or C source
    Generate(generate::Args),
    /// Derive exact formulas, in symbolic or rational rates
    Derive(derive::Args),
    /// Check the identities of the paper, or one of your own
    Verify(verify::Args),
}

impl Command {
    pub fn run(self) -> Result<()> {
        match self {
            Self::Features(args) => features::run(args),
            Self::Fit(args) => fit::run(args),
            Self::Predict(args) => predict::run(args),
            Self::Forecast(args) => forecast::run(args),
            Self::Charfn(args) => charfn::run(args),
            Self::Simulate(args) => simulate::run(args),
            Self::Generate(args) => generate::run(args),
            Self::Derive(args) => derive::run(args),
            Self::Verify(args) => verify::run(args),
        }
    }
}
