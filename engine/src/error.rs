//! The one error type of the engine.

use std::fmt;

/// The result of an exact computation.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// A refused exact computation. The message names the cause.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// Typed text could not be read, or a part of it has no value.
    #[error("{message} at {}column {column}\n{excerpt}", line_prefix(*line, *shows_line))]
    #[non_exhaustive]
    Parse {
        /// What was expected and what was found.
        message: String,
        /// The line of the mistake, from 1.
        line: usize,
        /// The position of the mistake on its line in characters, from 1.
        column: usize,
        /// How many characters of that line are at fault: at least 1, even at the line's end.
        length: usize,
        /// The text around the mistake, and a second line with a caret under it.
        excerpt: String,
        #[doc(hidden)]
        shows_line: bool,
    },
    /// An argument is invalid.
    #[error("{0}")]
    Invalid(String),
    /// The quantity is infinite or undefined, as a stationary one is at a zero rate.
    #[error("{0}")]
    Undefined(String),
    /// The request is past a size limit or the work budget.
    #[error("{0}")]
    TooLarge(String),
    /// A `left == right` in typed text is false. The message has its place, and the first word at
    /// which the sides differ.
    #[error("{0}")]
    FalseIdentity(String),
}

fn line_prefix(line: usize, is_shown: bool) -> String {
    if is_shown { format!("line {line}, ") } else { String::new() }
}

impl Error {
    pub(crate) fn invalid(message: impl fmt::Display) -> Self {
        Self::Invalid(message.to_string())
    }

    pub(crate) fn undefined(message: impl fmt::Display) -> Self {
        Self::Undefined(message.to_string())
    }

    pub(crate) fn too_large(message: impl fmt::Display) -> Self {
        Self::TooLarge(message.to_string())
    }
}
