//! What is found out about the place of a table in its text.

use super::names::ColumnNames;
use crate::number::NaValues;
use crate::record::Record;
use crate::source::{ColumnType, Declared};

/// Where a table lies in its file.
pub struct Layout {
    pub delimiter: u8,
    pub na_values: NaValues,
    pub names: ColumnNames,
    /// For each column, whether it mostly holds numbers or times.
    pub holds_values: Vec<bool>,
    /// The fewest cells in a row. It is less than the names if rows leave out empty cells at their end.
    pub least_width: usize,
    pub header_line: Option<u64>,
    /// Titles and rows of units: what precedes the data and is not the header.
    pub skipped: Vec<Record>,
    /// The first rows of data; at least one.
    pub head: Vec<Record>,
    /// The columns, if the format states them, and otherwise none.
    pub declared: Vec<Declared>,
}

impl Layout {
    pub fn column_type(&self, column: usize) -> &ColumnType {
        self.declared.get(column).map_or(&ColumnType::Mixed, |declared| &declared.column_type)
    }

    /// Whether a column is stated to be an index, and not only named as one.
    pub fn is_declared_index(&self, column: usize) -> bool {
        self.declared.get(column).is_some_and(|declared| declared.is_index)
    }
}
