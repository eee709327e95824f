//! Tables of time series, read as people really save them, and tables of results.
//!
//! [`Table::read`] works out how a file is written: its format, delimiter and header, which columns are
//! the *clock* (the time of each row), and how numbers and dates are spelled. It parses every row into
//! a temporary file, so each fault is found before anything is computed, and no row stays in memory.
//! [`Table::observations`] then gives the rows oldest first, each with the time since the last of its
//! series, and with the rule for missing values applied. Every guess goes to a [`Reporter`].
//!
//! ```
//! use std::cell::RefCell;
//!
//! use efmsig_tables::{ReadOptions, Table};
//!
//! let file = tempfile::NamedTempFile::new()?;
//! std::fs::write(&file, "date;rain\n30.01.2024;1,5\n31.01.2024;NA\n01.02.2024;0,25\n")?;
//!
//! let notes = RefCell::new(Vec::new());
//! let reporter = |note: String| notes.borrow_mut().push(note);
//! let table = Table::read(file.path(), ReadOptions::default(), &reporter)?;
//! assert_eq!(table.schema.columns, ["rain"]);
//! assert!(notes.borrow().iter().any(|note| note.contains("a day-first date")));
//!
//! let (mut cursors, mut seen) = (table.cursors(), Vec::new());
//! let mut observations = table.observations(&mut cursors, None, &reporter)?;
//! while let Some(observation) = observations.read()? {
//!     seen.push((observation.dt, observation.inputs[0]));
//! }
//! // The row with a gap is skipped, but its day still passes.
//! assert_eq!(seen, [(0.0, 1.5), (2.0, 0.25)]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Only text is guessed at. The cells of Parquet, of workbooks and of the [`Column`]s of a frame keep
//! their types, and meet the same rules for the clock, the channels and missing values.
//!
//! [`TableWriter`] and [`ResultWriter`] write tables. The features `gzip`, `parquet` and `xlsx` add those
//! formats. This crate is internal to efmsig, and changes from release to release.

mod clock;
mod error;
mod gaps;
mod grid;
mod layout;
mod message;
mod number;
mod observations;
mod options;
mod read;
mod record;
mod reporter;
mod schema;
mod source;
mod table;
mod time;
mod value;
mod write;

pub use error::{Error, Result};
pub use gaps::bridge_gaps;
pub use grid::TimeGrid;
pub use layout::{folded, is_index_name};
pub use message::{counted, quoted};
pub use number::Decimal;
pub use observations::{Cursor, Observation, Observations, RowInfo, Totals, deserialize_with_nan};
pub use options::{FormatOptions, ReadOptions, Selector, ValueKind};
pub use reporter::{Reporter, RowCount};
pub use schema::{Conventions, Missing, Schema};
pub use source::{Cells, Column, Meaning};
pub use table::Table;
pub use time::{
    DateFormat, EPOCH, FieldOrder, Period, Resolution, Span, Time, Unit, date_ticks,
    parse_fraction, time_zone,
};
pub use value::{Precision, Value};
pub use write::{Output, ResultWriter, RowKey, TableWriter};
