//! Tables out: CSV, TSV, gzip, Parquet and NumPy arrays.

mod cell;
mod csv;
mod output;
#[cfg(feature = "parquet")]
mod parquet;
mod results;
mod writer;

pub use self::output::Output;
pub use self::results::{ResultWriter, RowKey};
pub use self::writer::TableWriter;
