//! The one reader of model files.

use efmsig_transform::Result;
use serde::Deserialize;
use serde_json::Value;

use super::given_words::{GivenWordsFile, read_names};
use super::header::{FileHeader, unreadable};
use super::members::MembersFile;
use crate::ensemble::Ensemble;

impl Ensemble {
    /// Reads any model that [`to_json`](Self::to_json), [`Model::to_json`](crate::Model::to_json) or
    /// `efmsig fit` wrote.
    pub fn from_json(json: &str) -> Result<Self> {
        let json = json.trim_start_matches('\u{feff}');
        let fields: Value = serde_json::from_str(json).map_err(unreadable)?;
        // The header comes first: a newer file may lack any other field, and is not damaged for that.
        let header = FileHeader::deserialize(&fields).map_err(unreadable)?;
        header.check()?;
        if header.version > 2 || (header.version == 2 && fields.get("members").is_some()) {
            return MembersFile::deserialize(fields).map_err(unreadable)?.into_model();
        }
        let file: GivenWordsFile = serde_json::from_str(json).map_err(unreadable)?;
        let mut model = file.into_model().map_err(unreadable)?;
        read_names(&mut model, &fields);
        Ok(model)
    }
}
