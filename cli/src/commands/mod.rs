//! One module a command. Each has a clap `Args` struct and `run(Args) -> Result<()>`.

use clap::Subcommand;

use crate::failure::Result;

/// The subcommands, in the order `--help` lists them.
#[derive(Subcommand)]
pub enum Command {}

impl Command {
    pub fn run(self) -> Result<()> {
        match self {}
    }
}
