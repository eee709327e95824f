//! `efmsig predict`: apply a fitted model to a table.

mod args;
mod chart;
mod inputs;
mod layout;
mod read;
mod rows;
mod run;

pub use args::{Args, ModelFlags};
pub use inputs::{ModelInputs, check_level};
pub use read::TableUse;
pub use run::run;
