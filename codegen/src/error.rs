//! Why no code was generated.

/// The most operations in one generated function. Compile time grows faster than their number.
pub const MAX_OPERATIONS: usize = 4096;

/// The same for a formula, whose code is compiled once and not for each SIMD level.
pub(crate) const MAX_FORMULA_OPERATIONS: usize = 20_000;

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
    /// A value is not made of formulas.
    #[error(
        "only formulas, tensors and arrays become functions: for a Riccati system, see `efmsig generate`"
    )]
    NotNumbers,
    /// A functional cannot become a kernel, for this reason.
    #[error("{0}")]
    Functional(String),
    /// A formula has a number that `f64` cannot hold.
    #[error("the formula has a constant that is outside the range of f64")]
    Constant,
    /// The code of a formula differs from the formula, which is a fault of efmsig.
    #[error("the code could not be proved equal to the formula: please report this as a bug")]
    NotProved,
    /// The source of a formula would take too long to compile.
    #[error(
        "the formula needs {operations} operations, past the limit of {MAX_FORMULA_OPERATIONS} in \
         generated code: use fewer or shorter words, or `compile()`, which writes no code"
    )]
    FormulaTooLarge {
        /// The number that was needed.
        operations: usize,
    },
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

impl From<Error> for efmsig_engine::Error {
    fn from(error: Error) -> Self {
        match error {
            Error::Engine(error) => error,
            Error::TooLarge { .. } | Error::FormulaTooLarge { .. } => {
                Self::TooLarge(error.to_string())
            }
            other => Self::Invalid(other.to_string()),
        }
    }
}
