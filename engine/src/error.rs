//! The one error type of the engine.

use std::fmt;

/// The result of an exact computation.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// A refused exact computation. The message names the cause.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// Typed text could not be read.
    #[error("{message} at column {column}\n{excerpt}")]
    #[non_exhaustive]
    Parse {
        /// What was expected and what was found.
        message: String,
        /// The position of the mistake in characters, from 1.
        column: usize,
        /// The text around the mistake, and a second line with a caret under it.
        excerpt: String,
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
