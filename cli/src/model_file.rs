//! The file that `efmsig fit` writes: the library's model, and how its table was read.

use std::fs;
use std::io::{self, Write};
use std::path::Path;

use efmsig::fit::Model;
use serde::{Deserialize, Serialize};

use crate::failure::{Failure, Result};
use crate::output::Output;
use crate::series::Reading;

#[derive(Serialize)]
pub struct ModelFile {
    #[serde(flatten)]
    pub model: Model,
    pub target: String,
    pub table: Reading,
}

/// The fields that the command line adds.
#[derive(Deserialize)]
struct Added {
    target: String,
    table: Reading,
}

impl ModelFile {
    pub fn load(path: &Path) -> Result<Self> {
        let load = || {
            let json = fs::read_to_string(path)
                .map_err(|error| Failure::input(format!("cannot read: {error}")))?;
            let model = Model::from_json(&json)?;
            let Added { target, table } = serde_json::from_str(json.trim_start_matches('\u{feff}'))
                .map_err(|error| {
                    Failure::input(format!(
                        "the model is damaged, or is not from efmsig fit: {error}"
                    ))
                })?;
            if table.columns.len() != model.channels().len() {
                return Err(Failure::input(
                    "the model is damaged: its columns and channels differ in number",
                ));
            }
            Ok(Self { model, target, table })
        };
        load().map_err(|failure| failure.at(path.display()))
    }

    pub fn save(&self, mut output: Output) -> Result<()> {
        serde_json::to_writer_pretty(&mut output, self).map_err(io::Error::from)?;
        writeln!(output)?;
        output.finish()
    }
}
