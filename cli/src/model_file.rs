//! The file that `efmsig fit` writes: the library's model, and how its table was read.

use std::fs;
use std::path::Path;

use efmsig::Channel;
use efmsig::fit::{Ensemble, Model};
use efmsig_tables::Schema;
use serde::{Deserialize, Serialize};

use crate::failure::{Failure, Result};

pub enum ModelFile {
    Single(Box<Single>),
    Ensemble(Box<Ensemble>),
}

/// A model with given words.
#[derive(Serialize)]
pub struct Single {
    #[serde(flatten)]
    pub model: Model,
    pub target: String,
    pub table: Schema,
}

/// The fields that the command line adds to such a model.
#[derive(Deserialize)]
struct Added {
    target: String,
    table: Schema,
}

/// What the command line keeps in an ensemble's labels. A model from Python or Rust has none.
#[derive(Serialize, Deserialize)]
pub struct Searched {
    #[serde(flatten)]
    pub reading: Schema,
    /// How each column was written, for the rows that are skipped.
    pub channels: Vec<Channel>,
}

impl ModelFile {
    pub fn load(path: &Path) -> Result<Self> {
        let load = || {
            let json = text(path)?;
            let json = json.trim_start_matches('\u{feff}');
            if serde_json::from_str(json).is_ok_and(|fields| Ensemble::is_in(&fields)) {
                return Ok(Self::Ensemble(Box::new(Ensemble::from_json(json)?)));
            }
            let model = Model::from_json(json)?;
            let Added { target, table } = serde_json::from_str(json).map_err(|error| {
                Failure::input(format!("the model is damaged, or is not from efmsig fit: {error}"))
            })?;
            if table.columns.len() != model.channels().len() {
                return Err(Failure::input(
                    "the model is damaged: its columns and channels differ in number",
                ));
            }
            Ok(Self::Single(Box::new(Single { model, target, table })))
        };
        load().map_err(|failure| failure.at(path.display()))
    }
}

pub fn text(path: &Path) -> Result<String> {
    fs::read_to_string(path).map_err(|error| Failure::input(format!("cannot read: {error}")))
}
