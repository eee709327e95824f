//! The `efmsig` command line: arguments, tables in and out, and plots.

mod commands;
mod failure;
mod model_file;
mod paths;
mod plot;
mod progress;
mod series;

use std::process::ExitCode;

use clap::Parser;

/// The exponentially fading memory signature: features, fitted models and exact formulas.
///
/// Results go to standard output, notes to standard error. The exit status is 0 on success,
/// 2 on bad input or usage, and 1 when a computation fails.
#[derive(Parser)]
#[command(name = "efmsig", version, propagate_version = true)]
struct Cli {
    #[command(subcommand)]
    command: commands::Command,
}

fn main() -> ExitCode {
    match Cli::parse().command.run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(failure) => failure.report(),
    }
}
