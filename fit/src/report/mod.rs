//! What a fit tells of its model: a [`Report`] on given words, and the [`Findings`] of a search.

mod durations;
mod findings;
mod findings_text;
mod given_words;
mod offsets_text;
mod rounding;

pub use durations::{describe_horizons, horizon_suffix};
pub use findings::{Baseline, Driver, Findings};
pub(crate) use findings::{Details, REPORTED_LEVEL};
pub use given_words::{Report, Scores, Term};
pub use rounding::rounded;
