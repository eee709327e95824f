//! Why a table could not be read or written.

use std::fmt::{self, Display};
use std::io;

/// The result of reading or writing a table.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// What went wrong. A message names the file, the line and the column where it can.
#[derive(Debug)]
pub enum Error {
    /// The table or an option is at fault, or a file cannot be opened.
    Input(String),
    /// The folder of temporary files cannot be used.
    TemporaryFile(String),
    /// An output was opened, but writing to it failed.
    Write(io::Error),
}

impl Error {
    pub(crate) fn input(message: impl Into<String>) -> Self {
        Self::Input(message.into())
    }

    /// Puts `place`, such as a file, a line or an option, before the message.
    pub(crate) fn at(self, place: impl Display) -> Self {
        match self {
            Self::Input(message) => Self::Input(format!("{place}: {message}")),
            Self::TemporaryFile(message) => Self::TemporaryFile(format!("{place}: {message}")),
            Self::Write(_) => self,
        }
    }
}

impl Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Input(message) | Self::TemporaryFile(message) => f.write_str(message),
            Self::Write(error) => write!(f, "cannot write: {error}"),
        }
    }
}

impl std::error::Error for Error {}

/// For errors met while writing. A file that cannot be opened or read is [`Error::Input`].
impl From<io::Error> for Error {
    fn from(error: io::Error) -> Self {
        Self::Write(error)
    }
}

pub fn unreadable(error: io::Error) -> Error {
    Error::input(format!("cannot read: {error}"))
}

pub fn no_scratch_space(error: io::Error) -> Error {
    Error::TemporaryFile(format!(
        "cannot use a temporary file in {}: {error}; set TMPDIR to another folder",
        std::env::temp_dir().display()
    ))
}
