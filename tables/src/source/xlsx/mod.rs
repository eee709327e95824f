//! One sheet of an Excel workbook.
//!
//! `archive` checks the file's size, and `workbook` chooses the sheet. `survey` is a first look at a
//! sheet, which `cells` needs to tell times from dates. `merged` fills the cells that were merged. The
//! rows wait in a `spool`, since a sheet is slow to parse.

mod archive;
mod cells;
mod merged;
mod spool;
mod survey;
mod workbook;

pub use self::workbook::open;
