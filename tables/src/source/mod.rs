//! From a file of any format to lines of text, which can be read as often as needed.

mod lines;
mod open;
#[cfg(feature = "parquet")]
mod parquet;
#[cfg(any(feature = "parquet", feature = "xlsx"))]
mod typed;
#[cfg(feature = "xlsx")]
mod xlsx;

pub use self::lines::{LineReader, ROW_LIMIT};
pub use self::open::{follow, open};
