//! What the commands on the laws of Brownian signatures share.

use efmsig::Functional;

use crate::failure::{Failure, Result};

// The rates of the commands that read no table. A doc comment would become their summary.
#[derive(clap::Args)]
pub struct RateFlag {
    /// The rates in letter order, time first, or one for all letters
    #[arg(
        long,
        alias = "rates",
        value_name = "R,…",
        value_delimiter = ',',
        required = true,
        allow_hyphen_values = true
    )]
    pub rate: Vec<f64>,
}

/// The functional that `flag` holds.
pub fn read_functional(flag: &str, text: &str) -> Result<Functional> {
    text.parse().map_err(|error| Failure::from(error).at(flag))
}
