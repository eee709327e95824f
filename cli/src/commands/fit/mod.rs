//! `efmsig fit`: regress a column on the signature of others.

mod args;
mod chart;
mod given_words;
mod report_text;
mod run;
mod samples;
mod search;

pub use args::Args;
pub use run::run;
