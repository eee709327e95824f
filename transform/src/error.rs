//! The one error type of the numerical API.

use std::fmt;

/// The result of a numerical call.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Whose fault an [`Error`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// An argument or a sample is invalid, or a request is past a limit.
    Input,
    /// The input was valid but the computation broke down, as in an overflow.
    Computation,
}

/// A refused or failed call. The message names the cause.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    kind: ErrorKind,
    message: Box<str>,
}

/// How the crates of efmsig make an [`Error`]. It is a trait so that they can and users cannot.
pub trait NewError: Sized {
    /// An error of the kind [`ErrorKind::Input`].
    fn input(message: impl fmt::Display) -> Self;

    /// An error of the kind [`ErrorKind::Computation`].
    fn computation(message: impl fmt::Display) -> Self;

    /// Puts `place` before the message.
    fn at(self, place: impl fmt::Display) -> Self;

    /// Names the path at `index`, unless it is the only one of so many `paths`.
    fn in_path(self, index: usize, paths: usize) -> Self {
        if paths == 1 { self } else { self.at(format_args!("path {index}")) }
    }
}

#[doc(hidden)]
impl NewError for Error {
    fn input(message: impl fmt::Display) -> Self {
        Self { kind: ErrorKind::Input, message: message.to_string().into() }
    }

    fn computation(message: impl fmt::Display) -> Self {
        Self { kind: ErrorKind::Computation, message: message.to_string().into() }
    }

    fn at(self, place: impl fmt::Display) -> Self {
        Self { message: format!("{place}: {}", self.message).into(), ..self }
    }
}

impl Error {
    /// Whether the input or the computation was at fault.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Error {}

impl From<efmsig_runtime::Error> for Error {
    #[cold]
    fn from(error: efmsig_runtime::Error) -> Self {
        if error.is_overflow() { Self::computation(error) } else { Self::input(error) }
    }
}

/// Every refusal of the engine is due to what was asked of it.
#[cfg(feature = "exact")]
impl From<efmsig_engine::Error> for Error {
    fn from(error: efmsig_engine::Error) -> Self {
        Self::input(error)
    }
}
