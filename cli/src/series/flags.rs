//! The flags that say which columns make the path.

use std::path::PathBuf;

use clap::ValueEnum;
use efmsig::Channel;
use serde::{Deserialize, Serialize};

use crate::span::Unit;

#[derive(Default, clap::Args)]
#[command(next_help_heading = "Columns")]
pub struct SeriesFlags {
    /// The clock; DATE,TIME if it takes two columns [default: a column of dates, one named t or
    /// time, or the row number]
    #[arg(long, value_name = "COL", value_delimiter = ',')]
    pub time: Option<Vec<String>>,
    /// The channels, by name or number. Add :log, :cumsum (the column holds increments) or
    /// :leadlag, as in price:log:leadlag [default: every other numeric column]
    #[arg(long, value_name = "COL,…", value_delimiter = ',', value_parser = column)]
    pub columns: Option<Vec<(String, Channel)>>,
    /// The column that tells interleaved series apart
    #[arg(long, value_name = "COL")]
    pub group: Option<String>,
    /// The unit that rates are per [default: d, for dates]
    #[arg(long, value_name = "UNIT", ignore_case = true)]
    pub time_unit: Option<Unit>,
    /// What to do with a row that lacks a value [default: skip]
    #[arg(long, value_name = "RULE")]
    pub missing: Option<Missing>,
}

impl SeriesFlags {
    /// The column and the transforms of each channel.
    pub fn channels(&self) -> Option<(Vec<String>, Vec<Channel>)> {
        self.columns.as_ref().map(|columns| columns.iter().cloned().unzip())
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, ValueEnum, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Missing {
    /// Leave the row out; its time still passes
    #[default]
    Skip,
    /// Repeat the last value
    Hold,
    /// Stop
    Error,
}

#[derive(clap::Args)]
pub struct OutputFlags {
    /// Write to this file: CSV, or an array if it ends in .npy
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// Give only the last row of each series
    #[arg(long)]
    pub last: bool,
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

/// Splits `price:log:leadlag`. Anything else after a colon is part of the name.
fn column(text: &str) -> Result<(String, Channel), String> {
    let (mut name, mut channel) = (text.trim(), Channel::default());
    while let Some((rest, transform)) = name.rsplit_once(':') {
        let Channel { log, cumsum, lead_lag, .. } = channel;
        channel = match &*transform.to_lowercase() {
            "leadlag" | "lead-lag" if !(lead_lag || cumsum || log) => channel.lead_lag(),
            "cumsum" if !(cumsum || log) => channel.cumsum(),
            "log" if !log => channel.log(),
            "leadlag" | "lead-lag" | "cumsum" | "log" => {
                return Err(
                    "transforms apply once each, in the order :log:cumsum:leadlag".to_owned()
                );
            }
            _ => break,
        };
        name = rest;
    }
    Ok((name.to_owned(), channel))
}

/// A channel as `--columns` spells it.
pub fn spell(column: &str, channel: Channel) -> String {
    let transforms =
        [(channel.log, ":log"), (channel.cumsum, ":cumsum"), (channel.lead_lag, ":leadlag")];
    let suffixes = transforms.into_iter().filter(|(is_on, _)| *is_on).map(|(_, suffix)| suffix);
    [column].into_iter().chain(suffixes).collect()
}
