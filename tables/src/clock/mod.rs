//! The clock of a table: the column or columns that give each row its time.

mod components;
mod detect;
mod sequence;

pub use self::components::{Clock, Component};
pub use self::detect::{CLOCK_NAMES, ClockDetector};
pub use self::sequence::TimeSequence;
