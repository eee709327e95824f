//! The file of `--save-state` and `--resume`.

use std::fmt::Debug;
use std::fs;
use std::path::Path;

use efmsig::Channel;
use serde::{Deserialize, Serialize};

use super::{Cursor, Reading, Settings, flags};
use crate::failure::{Failure, Result};
use crate::table::folded;

const FORMAT: &str = "efmsig-state";
const VERSION: u64 = 1;

#[derive(Serialize, Deserialize)]
struct Header {
    format: String,
    version: u64,
}

/// All that a run needs in order to go on as if it had never stopped.
#[derive(Serialize, Deserialize)]
pub struct Saved {
    format: String,
    version: u64,
    pub table: Reading,
    pub channels: Vec<Channel>,
    pub signature: Settings,
    pub series: Vec<SavedSeries>,
}

#[derive(Serialize, Deserialize)]
pub struct SavedSeries {
    pub group: String,
    pub latest: Cursor,
    pub state: Vec<f64>,
}

impl Saved {
    /// A state with no series yet.
    pub fn new(table: Reading, channels: Vec<Channel>, signature: Settings) -> Self {
        Self {
            format: FORMAT.to_owned(),
            version: VERSION,
            table,
            channels,
            signature,
            series: Vec::new(),
        }
    }

    pub fn load(path: &Path) -> Result<Self> {
        let damaged = |error| format!("not a saved state, or a damaged one: {error}");
        let load = || {
            let text = fs::read_to_string(path).map_err(|error| format!("cannot read: {error}"))?;
            let text = text.trim_start_matches('\u{feff}');
            match serde_json::from_str(text).map_err(damaged)? {
                Header { format, .. } if format != FORMAT => {
                    Err(format!("expected the format {FORMAT:?}, got {format:?}"))
                }
                Header { version: VERSION, .. } => {
                    serde_json::from_str::<Self>(text).map_err(damaged)
                }
                Header { version, .. } => Err(format!(
                    "the state has version {version}, but this efmsig reads version {VERSION}; use a newer efmsig"
                )),
            }
        };
        let checked =
            load().and_then(|saved| match saved.channels.len() == saved.table.columns.len() {
                true => Ok(saved),
                false => {
                    Err("the state is damaged: its columns and channels differ in number"
                        .to_owned())
                }
            });
        checked.map_err(|message| Failure::input(message).at(path.display()))
    }

    /// Refuses to continue with settings under which the saved numbers would mean something else.
    pub fn check_matches(&self, now: &Self) -> Result<()> {
        let mut differences = self.settings().into_iter().zip(now.settings());
        match differences.find(|(was, is)| was != is) {
            Some(((flag, was), (_, is))) => Err(Failure::input(format!(
                "--resume: the state was saved with {flag} {was}, but this run has {is}"
            ))),
            None => Ok(()),
        }
    }

    fn settings(&self) -> [(&'static str, String); 9] {
        fn shown(value: impl Debug) -> String {
            format!("{value:?}").to_lowercase()
        }
        fn or_else(value: Option<impl Debug>, absent: &str) -> String {
            value.map_or(absent.to_owned(), shown)
        }
        let (table, signature) = (&self.table, &self.signature);
        let columns = table.columns.iter().zip(&self.channels);
        let columns: Vec<_> =
            columns.map(|(name, &channel)| flags::spell(&folded(name), channel)).collect();
        [
            ("--columns", columns.join(",")),
            ("--group", or_else(table.group.as_deref().map(folded), "none")),
            ("--time-unit", or_else(table.time_unit, "none")),
            ("--missing", shown(table.missing)),
            ("--depth", shown(signature.depth)),
            ("the time letter", if signature.time_letter { "on" } else { "off" }.to_owned()),
            ("--words", or_else(signature.words.as_ref(), "all")),
            ("--start", shown(signature.start)),
            ("the rates", shown(&signature.rates)),
        ]
    }
}
