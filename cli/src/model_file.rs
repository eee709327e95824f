//! The file that `efmsig fit` writes: the library's model, and the command's record of how its table
//! was read. The record is written and parsed here.

use std::path::Path;
use std::{fs, io};

use efmsig::Channel;
use efmsig::fit::{Ensemble, Model};
use efmsig_fit::internal::as_given_words;
use efmsig_tables::{Schema, Unit};
use serde::{Deserialize, Serialize};

use crate::failure::{Failure, Result};

/// A model, with all that is needed to read a table for it.
pub struct ModelFile {
    pub model: Ensemble,
    /// The same model, if it was fitted on given words.
    pub given_words: Option<Model>,
    /// How the table of the fit was read. A model from Rust has no such record, and one from Python
    /// only if its clock was spelled out.
    pub schema: Option<Schema>,
    /// The columns that the model takes, in order, and the channel that each is read as.
    pub columns: Vec<String>,
    pub channels: Vec<Channel>,
    pub time_unit: Option<Unit>,
}

/// The record of a fit on given words, whose fields stand beside the model's own.
#[derive(Serialize, Deserialize)]
struct GivenWordsRecord {
    target: String,
    table: Schema,
}

/// The record of a search, which the model keeps in its labels.
#[derive(Serialize, Deserialize)]
struct SearchRecord {
    #[serde(flatten)]
    schema: Schema,
    /// How each column was written, for the rows that are skipped. Python leaves it out.
    #[serde(default)]
    channels: Vec<Channel>,
}

impl ModelFile {
    pub fn load(path: &Path) -> Result<Self> {
        let load = || {
            let json = text(path)?;
            let model = Ensemble::from_json(&json)?;
            match as_given_words(&model) {
                Some(given_words) => Self::of_given_words(model, given_words, &json),
                None => Self::of_search(model),
            }
        };
        load().map_err(|failure| failure.at(path.display()))
    }

    fn of_given_words(model: Ensemble, given_words: Model, json: &str) -> Result<Self> {
        let GivenWordsRecord { table, .. } =
            serde_json::from_str(json.trim_start_matches('\u{feff}')).map_err(|error| {
                Failure::input(format!("the model is damaged, or is not from efmsig fit: {error}"))
            })?;
        if table.columns.len() != given_words.channels().len() {
            return Err(damaged("its columns and channels differ in number"));
        }
        Ok(Self {
            model,
            columns: table.columns.clone(),
            channels: given_words.channels().to_vec(),
            time_unit: table.time_unit,
            given_words: Some(given_words),
            schema: Some(table),
        })
    }

    fn of_search(model: Ensemble) -> Result<Self> {
        let labels = model.labels();
        let record = labels.table.as_ref().map(SearchRecord::deserialize).transpose();
        let record = record.map_err(damaged)?;
        let unit = |name: &String| {
            Unit::named(name).ok_or_else(|| damaged(format_args!("invalid variant: {name}")))
        };
        let time_unit = labels.time_unit.as_ref().map(unit).transpose()?;
        // The model applies each input's channel itself. The reader need only know which columns are
        // increments, since it carries those over the rows that it skips.
        let channel = |name: &String| {
            let SearchRecord { schema, channels } = record.as_ref()?;
            let place = schema.columns.iter().position(|other| other == name)?;
            channels.get(place).copied().filter(|channel| channel.cumsum)
        };
        Ok(Self {
            columns: labels.columns.clone(),
            channels: labels.columns.iter().map(|name| channel(name).unwrap_or_default()).collect(),
            time_unit,
            given_words: None,
            schema: record.map(|record| record.schema),
            model,
        })
    }
}

fn damaged(cause: impl std::fmt::Display) -> Failure {
    Failure::input(format!("the model is damaged: {cause}"))
}

/// The text of the file for a `model` of the column `target`, in a table that was read by `schema`.
pub fn given_words_json(model: &Model, target: &str, schema: &Schema) -> Result<String> {
    #[derive(Serialize)]
    struct WithRecord<'a> {
        #[serde(flatten)]
        model: &'a Model,
        #[serde(flatten)]
        record: GivenWordsRecord,
    }
    let record = GivenWordsRecord { target: target.to_owned(), table: schema.clone() };
    Ok(serde_json::to_string_pretty(&WithRecord { model, record }).map_err(io::Error::from)?)
}

/// What a search is to keep in its labels of a table that was read by `schema`, as `channels`.
pub fn search_record(schema: &Schema, channels: &[Channel]) -> Result<serde_json::Value> {
    let record = SearchRecord { schema: schema.clone(), channels: channels.to_vec() };
    Ok(serde_json::to_value(record).map_err(io::Error::from)?)
}

pub fn text(path: &Path) -> Result<String> {
    fs::read_to_string(path).map_err(|error| Failure::input(format!("cannot read: {error}")))
}
