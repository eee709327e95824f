//! `efmsig predict`: apply a fitted model to a table.

mod ensemble;
mod single;

use std::path::PathBuf;

use efmsig_tables::{Missing, Span};

use crate::failure::{Failure, Result};
use crate::model_file::ModelFile;
use crate::paths::check_distinct;
use crate::series::{FormatFlags, OutputFlags, SeriesFlags, StateFlags};

#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  efmsig predict data/seattle-weather.csv --model model.json --interval 0.9"
)]
pub struct Args {
    /// The table, or - for standard input
    file: PathBuf,
    /// What efmsig fit saved
    #[arg(long, value_name = "MODEL.json")]
    model: PathBuf,
    /// Also give the bounds that hold the target with this probability, such as 0.9
    #[arg(long, value_name = "P", allow_negative_numbers = true)]
    interval: Option<f64>,
    /// For a model with given words, also give the mean and standard deviation of the prediction this
    /// much later, if the channels move as a Brownian motion
    #[arg(long, value_name = "H", allow_hyphen_values = true)]
    ahead: Option<Span>,
    #[command(flatten)]
    out: OutputFlags,
    /// The clock, if this table has another name for it
    #[arg(long, value_name = "COL", value_delimiter = ',', help_heading = "Columns")]
    time: Option<Vec<String>>,
    /// The model's columns in order, if this table has other names for them
    #[arg(long, value_name = "COL,…", value_delimiter = ',', help_heading = "Columns")]
    columns: Option<Vec<String>>,
    /// The column that tells interleaved series apart [default: as in the fit]
    #[arg(long, value_name = "COL", help_heading = "Columns")]
    group: Option<String>,
    /// What to do with a row that lacks a value [default: as in the fit]
    #[arg(long, value_name = "RULE", help_heading = "Columns", value_parser = crate::series::missing_rules())]
    missing: Option<Missing>,
    #[command(flatten)]
    state: StateFlags,
    #[command(flatten)]
    format: FormatFlags,
}

pub fn run(args: Args) -> Result<()> {
    check_distinct(
        &[&args.file, &args.model],
        &[&args.out.output, &args.out.plot, &args.state.save_state],
    )?;
    match ModelFile::load(&args.model)? {
        ModelFile::Single(file) => single::run(&args, &file),
        ModelFile::Ensemble(model) => ensemble::run(&args, &model),
    }
}

impl Args {
    /// What this table calls the `model`'s columns: as `--columns` says, or as the `earlier` one did.
    fn columns(&self, model: &[String], earlier: Vec<String>) -> Result<Vec<String>> {
        match self.columns.clone().unwrap_or(earlier) {
            columns if columns.len() == model.len() => Ok(columns),
            columns => Err(Failure::input(format!(
                "--columns: expected {} for the model's {model:?}, got {}",
                model.len(),
                columns.len()
            ))),
        }
    }

    fn flags(&self) -> SeriesFlags {
        let (time, group) = (self.time.clone(), self.group.clone());
        SeriesFlags { time, group, missing: self.missing, ..SeriesFlags::default() }
    }
}
