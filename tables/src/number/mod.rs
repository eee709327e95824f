//! Numbers as people and spreadsheets write them, and the cells that stand for a missing one.

mod decimal;
mod format;
mod missing;
mod stats;

pub use self::decimal::Decimal;
pub use self::format::{Affixed, NumberFormat, flag};
pub use self::missing::NaValues;
pub use self::stats::NumberStats;
