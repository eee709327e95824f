//! The flags that say which columns make the path.

use std::path::PathBuf;

use clap::ValueEnum;
use serde::{Deserialize, Serialize};

use super::Column;
use crate::span::Unit;

#[derive(Default, clap::Args)]
#[command(next_help_heading = "Columns")]
pub struct SeriesFlags {
    /// The clock, in one column or several, as in year,month,day [default: dates, a column named t
    /// or time, or the row number]
    #[arg(long, value_name = "COL", value_delimiter = ',')]
    pub time: Option<Vec<String>>,
    /// The channels, by name or number. Add :log, :cumsum (the column holds increments), :moves,
    /// :level, :squares or :leadlag, as in price:log:squares; or to the dates :season, :weekday or
    /// :hour [default: every other numeric column]
    #[arg(long, value_name = "COL,…", value_delimiter = ',')]
    pub columns: Option<Vec<Column>>,
    /// The column that tells interleaved series apart
    #[arg(long, value_name = "COL")]
    pub group: Option<String>,
    /// The unit that rates are per [default: d, for dates]
    #[arg(long, value_name = "UNIT", ignore_case = true)]
    pub time_unit: Option<Unit>,
    /// What to do with a row that lacks a value [default: skip; hold for a fit that finds its own
    /// model]
    #[arg(long, value_name = "RULE")]
    pub missing: Option<Missing>,
}

#[derive(Clone, Copy, Debug, PartialEq, ValueEnum, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Missing {
    /// Leave the row out; its time still passes
    Skip,
    /// Repeat the last value
    Hold,
    /// Stop
    Error,
}

#[derive(clap::Args)]
pub struct OutputFlags {
    /// Write to this file: CSV, or what .tsv, .csv.gz, .parquet or .npy asks for
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// Give only the last row of each series
    #[arg(long)]
    pub last: bool,
    /// Answer each row as it arrives, as from tail -f
    #[arg(long, conflicts_with_all = ["output", "last", "plot", "sheet"])]
    pub follow: bool,
    /// Draw the results against time
    #[arg(long, value_name = "FILE.svg", value_parser = crate::plot::svg_path)]
    pub plot: Option<PathBuf>,
    /// Name the letters, the kernel and the SIMD level
    #[arg(short, long)]
    pub verbose: bool,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Continuing a run")]
pub struct StateFlags {
    /// Save where each series has got to
    #[arg(long, value_name = "FILE")]
    pub save_state: Option<PathBuf>,
    /// Continue from a saved state, which also supplies the flags that are left out
    #[arg(long, value_name = "FILE")]
    pub resume: Option<PathBuf>,
}
