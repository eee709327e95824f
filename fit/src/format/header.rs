//! The two fields that a model file has in every version.

use efmsig_transform::internal::NewError;
use efmsig_transform::{Error, Result};
use serde::{Deserialize, Serialize};

const FORMAT: &str = "efmsig-model";
/// The latest version, which is the last that this release reads.
pub(super) const VERSION: u64 = 3;

#[derive(Serialize, Deserialize)]
pub(super) struct FileHeader {
    format: String,
    pub version: u64,
}

impl FileHeader {
    pub fn new(version: u64) -> Self {
        Self { format: FORMAT.to_owned(), version }
    }

    /// Refuses another kind of file, and a model from a later release.
    pub fn check(&self) -> Result<()> {
        let Self { format, version } = self;
        match version {
            _ if format != FORMAT => {
                Err(Error::input(format!("expected the format {FORMAT:?}, got {format:?}")))
            }
            0 => Err(unreadable("there is no version 0")),
            1..=VERSION => Ok(()),
            _ => Err(Error::input(format!(
                "the model has version {version}, but this efmsig reads up to version {VERSION}; \
                 use a newer efmsig, or fit again"
            ))),
        }
    }
}

/// The error for a file that is no JSON, or lacks what its version must have.
pub(super) fn unreadable(cause: impl std::fmt::Display) -> Error {
    Error::input(format!("not a model, or a damaged one: {cause}"))
}
