//! The file of `--save-state` and `--resume`.

use std::collections::HashMap;
use std::fmt::Debug;
use std::fs;
use std::path::Path;

use efmsig::Channel;
use efmsig_tables::{Cursor, Schema, Time, folded};
use efmsig_transform::internal::spell_suffixes;
use serde::{Deserialize, Serialize};

use super::settings::SignatureSettings;
use super::table::SeriesTable;
use crate::failure::{Failure, Result};

const FORMAT: &str = "efmsig-state";
/// The state of a model that `fit` has found, which has many signatures.
const ENSEMBLE_FORMAT: &str = "efmsig-ensemble-state";
/// Version 2 is for a model of version 3, whose series also keep their age, their gaps and their errors.
const VERSION: u64 = 1;
const ENSEMBLE_VERSION: u64 = 2;

#[derive(Serialize, Deserialize)]
struct StateHeader {
    format: String,
    version: u64,
}

/// All that a run needs in order to go on as if it had never stopped.
#[derive(Serialize, Deserialize)]
pub struct SavedState {
    format: String,
    version: u64,
    pub table: Schema,
    pub channels: Vec<Channel>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub signature: Option<SignatureSettings>,
    /// For an ensemble, a hash of all that its state depends on.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    model: Option<String>,
    pub series: Vec<SavedSeries>,
}

#[derive(Serialize, Deserialize)]
pub struct SavedSeries {
    pub group: String,
    pub latest: Cursor,
    #[serde(deserialize_with = "efmsig_tables::deserialize_with_nan")]
    pub state: Vec<f64>,
}

impl SavedState {
    /// The state of a signature, with no series yet, which can go on from any that is `resumed`.
    pub fn of_signature(
        series: &SeriesTable,
        signature: SignatureSettings,
        resumed: Option<&Self>,
    ) -> Result<Self> {
        Self { signature: Some(signature), ..Self::new(FORMAT, series) }.after(resumed)
    }

    /// The same for the ensemble with this `hash`, whose state may be the longer one of version 2.
    pub fn of_ensemble(
        series: &SeriesTable,
        hash: u64,
        is_long: bool,
        resumed: Option<&Self>,
    ) -> Result<Self> {
        let version = if is_long { ENSEMBLE_VERSION } else { VERSION };
        Self { model: Some(format!("{hash:016x}")), version, ..Self::new(ENSEMBLE_FORMAT, series) }
            .after(resumed)
    }

    fn new(format: &str, series: &SeriesTable) -> Self {
        Self {
            format: format.to_owned(),
            version: VERSION,
            table: series.table.schema.clone(),
            channels: series.channels.clone(),
            signature: None,
            model: None,
            series: Vec::new(),
        }
    }

    /// Reads the state of an ensemble, or else of one signature.
    pub fn load(path: &Path, is_for_ensemble: bool) -> Result<Self> {
        let damaged = |error| format!("not a saved state, or a damaged one: {error}");
        let (expected, latest) =
            if is_for_ensemble { (ENSEMBLE_FORMAT, ENSEMBLE_VERSION) } else { (FORMAT, VERSION) };
        let load = || {
            let text = fs::read_to_string(path).map_err(|error| format!("cannot read: {error}"))?;
            let text = text.trim_start_matches('\u{feff}');
            match serde_json::from_str(text).map_err(damaged)? {
                StateHeader { format, .. } if format != expected => {
                    Err(format!("expected the format {expected:?}, got {format:?}"))
                }
                StateHeader { version, .. } if (1..=latest).contains(&version) => {
                    serde_json::from_str::<Self>(text).map_err(damaged)
                }
                StateHeader { version, .. } => Err(format!(
                    "the state has version {version}, but this efmsig reads up to version {latest}; use a newer efmsig"
                )),
            }
        };
        let checked = load().and_then(|saved| match saved {
            _ if saved.channels.len() != saved.table.columns.len() => {
                Err("the state is damaged: its columns and channels differ in number".to_owned())
            }
            Self { signature: None, .. } if !is_for_ensemble => {
                Err("the state is damaged: it has no signature".to_owned())
            }
            _ => Ok(saved),
        });
        checked.map_err(|message| Failure::input(message).at(path.display()))
    }

    /// The last time of each group.
    pub fn ends(&self) -> HashMap<String, Time> {
        self.series
            .iter()
            .filter_map(|saved| Some((saved.group.clone(), saved.latest.time?)))
            .collect()
    }

    /// Refuses to continue with settings under which the saved numbers would mean something else.
    fn after(self, resumed: Option<&Self>) -> Result<Self> {
        let mut differences = resumed.into_iter().flat_map(Self::settings).zip(self.settings());
        match differences.find(|(was, is)| was != is) {
            Some(((flag, was), (_, is))) => Err(Failure::input(format!(
                "--resume: the state was saved with {flag} {was}, but this run has {is}"
            ))),
            None => Ok(self),
        }
    }

    fn settings(&self) -> Vec<(&'static str, String)> {
        fn shown(value: impl Debug) -> String {
            format!("{value:?}").to_lowercase()
        }
        fn or_else(value: Option<impl Debug>, absent: &str) -> String {
            value.map_or(absent.to_owned(), shown)
        }
        let table = &self.table;
        let columns = table.columns.iter().zip(&self.channels);
        let columns: Vec<_> =
            columns.map(|(name, &channel)| spell_suffixes(&folded(name), channel)).collect();
        let mut settings = vec![
            ("the model", self.model.clone().unwrap_or_default()),
            ("--columns", columns.join(",")),
            ("--group", or_else(table.group.as_deref().map(folded), "none")),
            ("--time-unit", or_else(table.time_unit, "none")),
            ("--missing", shown(table.missing)),
        ];
        settings.extend(self.signature.iter().flat_map(|signature| {
            [
                ("--depth", shown(signature.depth)),
                ("the time letter", if signature.time_letter { "on" } else { "off" }.to_owned()),
                ("--words", or_else(signature.words.as_ref(), "all")),
                ("--start", shown(signature.start)),
                ("the rates", shown(&signature.rates)),
            ]
        }));
        settings
    }
}
