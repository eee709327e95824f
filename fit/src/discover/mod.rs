//! A fit that finds its own model.
//!
//! `rows` gives each row its label, and `part` keeps as many as a search can use. Several `chain`s
//! each grow a small model from the `menu` of inputs, tuning it by `descent` on the error of `folds`.
//! `explore` picks the members, `refit` fits them on all rows, and `explain` says what they do.

mod chain;
mod changes;
mod descent;
mod explain;
mod explore;
mod findings;
mod folds;
mod hints;
mod learn;
mod menu;
mod options;
mod part;
mod recipe;
mod refit;
mod report;
mod rows;
mod run;
mod score;
mod verdict;

pub use findings::{Driver, Findings};
pub(super) use learn::learn_rates;
pub use options::Search;
pub use report::rounded;
pub(super) use rows::Replay;
