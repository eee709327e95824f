//! What is found out about the place of a table in its text.

use super::names::ColumnNames;
use super::record::Record;
use crate::number::NaValues;

/// Where a table lies in its file.
pub struct Layout {
    pub delimiter: u8,
    pub na_values: NaValues,
    pub names: ColumnNames,
    /// For each column, whether it mostly holds numbers or times.
    pub holds_values: Vec<bool>,
    pub header_line: Option<u64>,
    /// Titles and rows of units: what precedes the data and is not the header.
    pub skipped: Vec<Record>,
    /// The first rows of data; at least one.
    pub head: Vec<Record>,
}
