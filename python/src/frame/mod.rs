//! Data frames, read by the rules that the command line has for its tables.
//!
//! `column` takes in the typed columns, `read` gives the `rows` that a fit needs, and `wording` turns
//! the flags in a message into keywords. `rules` has single rules for the calls that take paths.

mod column;
mod read;
mod rows;
mod rules;
mod wording;

pub use read::read_frame;
pub use rows::{FrameRows, at_row};
pub use rules::{bridge_gaps, is_index_name, period_starts};
pub use wording::in_python_terms;
