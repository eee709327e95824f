//! From a file of any format, or a frame, to rows that can be read as often as needed.
//!
//! `open` tells the format. Text becomes `lines`, which `delimited` splits. Parquet and frames come as
//! typed `columns`, and `batches` takes rows out of those. `rows` is what they all have in common.

mod batches;
mod columns;
mod delimited;
#[cfg(any(feature = "parquet", feature = "xlsx"))]
mod guard;
#[cfg(feature = "gzip")]
mod gzip;
mod lines;
mod open;
#[cfg(feature = "parquet")]
mod parquet;
mod rows;
#[cfg(feature = "xlsx")]
mod xlsx;

pub use self::batches::of_frame;
pub use self::columns::{Cells, Column, Meaning};
pub use self::lines::ROW_LIMIT;
pub use self::open::{follow, open};
pub use self::rows::{ColumnType, Declared, Need, Source, TextRows};
