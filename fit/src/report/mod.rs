//! What a fit tells of its model: a [`Report`] on given words, and the [`Findings`] of a search.

mod findings;
mod findings_text;
mod given_words;
mod rounding;

pub use findings::{Driver, Findings};
pub use given_words::{Report, Scores, Term};
pub use rounding::rounded;
