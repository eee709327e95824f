//! The limits on a set of words.

/// The most words in a dense state.
pub const MAX_WORDS: usize = 1 << 24;
/// The most letters in a word.
pub const MAX_DEPTH: usize = 64;
/// The most distinct subwords of a list of words.
pub const MAX_SUBWORDS: usize = 1 << 18;
