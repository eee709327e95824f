//! Why a command stopped, and the exit status that says so.

use std::fmt::{self, Display};
use std::io::{self, Write};
use std::process::ExitCode;

use efmsig::{ErrorKind, exact};

pub type Result<T, E = Failure> = std::result::Result<T, E>;

/// The end of a command that did not run to completion.
#[derive(Debug)]
pub enum Failure {
    /// Bad input or usage: status 2.
    Input(String),
    /// The input was valid, but the work broke down: status 1.
    Computation(String),
    /// The reader of standard output has seen enough: status 0 and no message.
    ClosedPipe,
}

impl Failure {
    pub fn input(message: impl Display) -> Self {
        Self::Input(message.to_string())
    }

    pub fn computation(message: impl Display) -> Self {
        Self::Computation(message.to_string())
    }

    /// Puts `place`, such as a file, a line or a flag, before the message.
    pub fn at(self, place: impl Display) -> Self {
        match self {
            Self::Input(message) => Self::Input(format!("{place}: {message}")),
            Self::Computation(message) => Self::Computation(format!("{place}: {message}")),
            Self::ClosedPipe => Self::ClosedPipe,
        }
    }

    /// Puts a line of a table before the message.
    pub fn at_line(self, line: u64) -> Self {
        self.at(format_args!("line {line}"))
    }

    /// Prints the message on standard error and gives the exit status.
    pub fn report(self) -> ExitCode {
        let status = match self {
            Self::Input(_) => 2,
            Self::Computation(_) => 1,
            Self::ClosedPipe => return ExitCode::SUCCESS,
        };
        say("error", self);
        ExitCode::from(status)
    }
}

impl Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Input(message) | Self::Computation(message) => f.write_str(message),
            Self::ClosedPipe => f.write_str("standard output was closed"),
        }
    }
}

impl From<efmsig::Error> for Failure {
    fn from(error: efmsig::Error) -> Self {
        match error.kind() {
            ErrorKind::Input => Self::input(error),
            _ => Self::computation(error),
        }
    }
}

impl From<efmsig_tables::Error> for Failure {
    fn from(error: efmsig_tables::Error) -> Self {
        match error {
            efmsig_tables::Error::Input(message) => Self::Input(message),
            efmsig_tables::Error::TemporaryFile(message) => Self::Computation(message),
            efmsig_tables::Error::Write(error) => error.into(),
        }
    }
}

impl From<exact::Error> for Failure {
    fn from(error: exact::Error) -> Self {
        match error {
            exact::Error::FalseIdentity(message) => Self::Computation(message),
            _ => efmsig::Error::from(error).into(),
        }
    }
}

/// For errors met while writing. A file that cannot be opened or read is [`Failure::Input`].
impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::BrokenPipe => Self::ClosedPipe,
            _ => Self::computation(format_args!("cannot write: {error}")),
        }
    }
}

/// Tells the user something on standard error.
pub fn note(message: impl Display) {
    say("note", message);
}

fn say(kind: &str, message: impl Display) {
    // Unlike `eprintln!`, this does not panic when standard error is closed.
    let _ = writeln!(io::stderr(), "{kind}: {message}");
}
