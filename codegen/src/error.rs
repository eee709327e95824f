//! Why no code was generated.

/// The most operations in one generated function. Compile time grows faster than their number.
pub const MAX_OPERATIONS: usize = 4096;

/// A request that cannot be compiled.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The engine refused to derive the form.
    #[error(transparent)]
    Engine(#[from] efmsig_engine::Error),
    /// The name would not be an identifier in the code.
    #[error(
        "the name {0:?} is not an identifier: use ASCII letters, digits and _, start with a letter, and avoid keywords"
    )]
    Name(String),
    /// The code has another use for the name.
    #[error("the name {0:?} has another meaning in the generated code: choose a different one")]
    NameTaken(String),
    /// Code that is to be written as C is outside the subset that can be translated.
    #[error("not portable Rust: {0}")]
    NotPortable(String),
    /// The code would take too long to compile.
    #[error(
        "the kernel needs {operations} operations, past the limit of {MAX_OPERATIONS} in generated \
         code: ask for fewer or shorter words, or use the run-time version"
    )]
    TooLarge {
        /// The number that was needed.
        operations: usize,
    },
}
