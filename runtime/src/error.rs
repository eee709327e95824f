//! Why a call was refused.

use crate::{MAX_DEPTH, MAX_WORDS, Simd};

/// A refused shape, rate, sample or buffer, or an overflow. Samples and paths count from 0.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
#[expect(missing_docs, reason = "each message documents its variant")]
pub enum Error {
    #[error("dim is 0: a path needs at least one channel")]
    NoChannels,
    #[error("dim {0} is past the limit of {MAX_WORDS} channels: use fewer")]
    TooManyChannels(usize),
    #[error("depth is 0: it must be at least 1")]
    ZeroDepth,
    #[error("depth {0} is past the limit of {MAX_DEPTH} letters in a word: lower the depth")]
    TooDeep(usize),
    #[error(
        "{letters} letters at depth {depth} give {words} words, past the limit of {MAX_WORDS} \
         (2^24): lower the depth, use fewer channels, or list the words you need"
    )]
    TooManyWords { letters: usize, depth: usize, words: String },
    #[error(
        "the {listed} listed words have more than {limit} distinct subwords, which is the limit: \
         list fewer or shorter words, or compute all words to a depth"
    )]
    TooManySubwords { listed: usize, limit: usize },
    #[error("the list of words is empty")]
    NoWords,
    #[error("word {word:?} {problem}")]
    Word { word: Vec<usize>, problem: String },
    #[error("expected {expected}, got {got}")]
    RateCount { expected: String, got: usize },
    #[error("rate l{letter} is {rate}: rates must be finite and not negative")]
    Rate { letter: usize, rate: f64 },
    #[error(
        "the flat start diverges when the rate of time, l0, is {0:?}: raise that rate or start empty"
    )]
    FlatDiverges(f64),
    #[error("{what} has {got} values, expected {expected}")]
    Length { what: &'static str, expected: usize, got: usize },
    #[error("{what} holds {value} at index {index}: values must be finite")]
    NotFinite { what: &'static str, index: usize, value: f64 },
    #[error("{what} is {value}: it must be finite and not negative, as times never decrease")]
    Duration { what: &'static str, value: f64 },
    #[error("the path has {got} channels, expected {expected}")]
    Channels { expected: usize, got: usize },
    #[error("the path has {values} values, which do not fill rows of {dim} channels")]
    RaggedPath { values: usize, dim: usize },
    #[error("the path is empty: it needs at least one sample")]
    EmptyPath,
    #[error("the path has {samples} samples but {times} times")]
    TimeCount { samples: usize, times: usize },
    #[error("the time of sample {sample} is {time}: times must be finite")]
    Time { sample: usize, time: f64 },
    #[error("time decreases at sample {sample}, from {previous} to {time}")]
    TimeDecreases { sample: usize, previous: f64, time: f64 },
    #[error("the path lasts longer than f64 can hold: use a larger unit of time")]
    Span,
    #[error("sample {sample} is {value} in channel {channel}: values must be finite")]
    Sample { sample: usize, channel: usize, value: f64 },
    #[error("the increment of channel {channel} is {value}: increments must be finite")]
    Increment { channel: usize, value: f64 },
    #[error("path {index}: {source}")]
    InPath { index: usize, source: Box<Error> },
    #[error(
        "signatures on a list of words cannot be combined, because Chen's identity needs their \
         suffixes too: compute all words to a depth"
    )]
    CombineListed,
    #[error("this processor does not have the SIMD level {0}")]
    Unavailable(Simd),
    #[error("threads is 0: it must be at least 1")]
    ZeroThreads,
    #[error("the signature overflows f64: rescale the channels or lower the depth")]
    Overflow,
    #[error(
        "the signature overflows f32: store it in f64, rescale the channels or lower the depth"
    )]
    SingleOverflow,
    #[error(
        "the cotangent of sample {sample} is {value} in column {column}: values must be finite"
    )]
    Cotangent { sample: usize, column: usize, value: f64 },
    #[error(
        "the gradient overflows f64: rescale the channels or the cotangent, or lower the depth"
    )]
    GradientOverflow,
    #[error("the horizon is {0}: it must be 0 or more")]
    Horizon(f64),
    #[error(
        "the stationary law diverges because the rate l{0} is 0: give a positive rate or a finite \
         horizon"
    )]
    Diverges(usize),
    #[error(
        "the functional has {subwords} or more distinct subwords with {letters} letters in all, \
         and the limits for a variance are {} and {}: lower the depth or use fewer channels",
        limits[0], limits[1]
    )]
    ForecastTooLarge { subwords: usize, letters: usize, limits: [usize; 2] },
    #[error("a mean or a variance overflows f64: rescale time or the channels, or lower the depth")]
    MomentOverflow,
    #[error("the kernel overflows f64: scale the paths and their times down, or make it robust")]
    KernelOverflow,
    #[error(
        "the kernel cannot be computed to the tolerance {0:e}, as its terms are large and cancel: \
         scale the paths down, raise the tolerance, or make it robust"
    )]
    KernelTolerance(f64),
    #[error("the computation was cancelled")]
    Cancelled,
}

impl Error {
    /// Whether the input was valid and the arithmetic failed.
    pub fn is_overflow(&self) -> bool {
        match self {
            Self::InPath { source, .. } => source.is_overflow(),
            other => matches!(
                other,
                Self::Overflow
                    | Self::SingleOverflow
                    | Self::GradientOverflow
                    | Self::MomentOverflow
                    | Self::KernelOverflow
                    | Self::KernelTolerance(_)
            ),
        }
    }

    /// Names the path at `index`, unless it is the only one of so many `paths`.
    pub(crate) fn in_path(self, index: usize, paths: usize) -> Self {
        if paths == 1 { self } else { Self::InPath { index, source: Box::new(self) } }
    }

    /// Checks that an array has `expected` values.
    pub fn check_length(what: &'static str, expected: usize, got: usize) -> Result<(), Self> {
        if got == expected { Ok(()) } else { Err(Self::Length { what, expected, got }) }
    }

    /// Checks that the `increments` of a step are finite.
    pub fn check_increments(increments: &[f64]) -> Result<(), Self> {
        let refuse =
            |index: usize| Err(Self::Increment { channel: index + 1, value: increments[index] });
        first_not_finite(increments).map_or(Ok(()), refuse)
    }

    /// Checks that `value` is finite and not negative.
    #[inline]
    pub fn check_duration(what: &'static str, value: f64) -> Result<(), Self> {
        if value.is_finite() && value >= 0.0 { Ok(()) } else { Err(Self::Duration { what, value }) }
    }

    /// This error, unless all the `results` are finite.
    pub fn unless_finite(self, results: &[f64]) -> Result<(), Self> {
        first_not_finite(results).map_or(Ok(()), |_| Err(self))
    }

    /// Checks that `values` are `expected` finite numbers.
    pub fn check_values(what: &'static str, expected: usize, values: &[f64]) -> Result<(), Self> {
        Self::check_length(what, expected, values.len())?;
        match first_not_finite(values) {
            Some(index) => Err(Self::NotFinite { what, index, value: values[index] }),
            None => Ok(()),
        }
    }
}

/// The position of the first NaN or infinity.
pub(crate) fn first_not_finite(values: &[f64]) -> Option<usize> {
    // Without an early exit the first pass vectorises.
    if values.iter().fold(true, |all, value| all & value.is_finite()) {
        return None;
    }
    values.iter().position(|value| !value.is_finite())
}
