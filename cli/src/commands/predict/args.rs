//! The flags of `efmsig predict`.

use std::path::PathBuf;

use efmsig_tables::{Missing, Span};

use crate::series::{FormatFlags, OutputFlags, StateFlags, missing_rules};

#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  efmsig predict data/seattle-weather.csv --model model.json --interval 0.9"
)]
pub struct Args {
    /// Also give the bounds that hold the target with this probability, such as 0.9
    #[arg(long, value_name = "P", allow_negative_numbers = true)]
    pub(super) interval: Option<f64>,
    /// Of a model's horizons, give only this one. For a model with given words, also give the mean and
    /// standard deviation of the prediction this much later, if the channels move as a Brownian motion
    #[arg(long, value_name = "H", allow_hyphen_values = true)]
    pub(super) ahead: Option<Span>,
    #[command(flatten)]
    pub(super) out: OutputFlags,
    #[command(flatten)]
    pub(super) state: StateFlags,
    #[command(flatten)]
    pub(super) input: ModelFlags,
}

/// A model, and the table that it is applied to.
#[derive(clap::Args)]
pub struct ModelFlags {
    /// The table, or - for standard input
    #[arg(help_heading = None)]
    pub file: PathBuf,
    /// What efmsig fit saved
    #[arg(long, value_name = "MODEL.json", help_heading = None)]
    pub model: PathBuf,
    /// The clock, if this table has another name for it
    #[arg(long, value_name = "COL", value_delimiter = ',', help_heading = "Columns")]
    pub(super) time: Option<Vec<String>>,
    /// The model's columns in order, if this table has other names for them
    #[arg(long, value_name = "COL,…", value_delimiter = ',', help_heading = "Columns")]
    pub(super) columns: Option<Vec<String>>,
    /// The column that tells interleaved series apart [default: as in the fit]
    #[arg(long, value_name = "COL", help_heading = "Columns")]
    pub(super) group: Option<String>,
    /// What to do with a row that lacks a value [default: as in the fit]
    #[arg(long, value_name = "RULE", help_heading = "Columns", value_parser = missing_rules())]
    pub missing: Option<Missing>,
    #[command(flatten)]
    pub(super) format: FormatFlags,
}
