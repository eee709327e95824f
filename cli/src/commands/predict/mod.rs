//! `efmsig predict`: apply a fitted model to a table.

mod args;
mod chart;
mod layout;
mod read;
mod rows;
mod run;

pub use args::Args;
pub use run::run;
