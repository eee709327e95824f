//! The rows of a table, whatever holds them.

use super::delimited::RecordReader;
use super::lines::LineReader;
use crate::error::Result;
use crate::record::Record;

/// Rows that can be read again and again, unless they are followed.
pub trait Source {
    /// Goes back to the first row. Text is then split at `delimiter`.
    fn rewind(&mut self, delimiter: u8) -> Result<()>;

    /// Reads the next row that is not blank. False at the end.
    fn read(&mut self, record: &mut Record) -> Result<bool>;

    /// The number of the line last read.
    fn line(&self) -> u64;

    /// About how many bytes have been read.
    fn position(&self) -> u64;

    /// Where that ends, or 0 if it is not known.
    fn size(&self) -> u64;

    /// Whether the cells have to be told apart by a delimiter.
    fn is_delimited(&self) -> bool {
        false
    }

    /// The columns, if the format states them. There is then no title or footnote among the rows.
    fn declared(&self) -> Option<&[Declared]> {
        None
    }

    /// Says what is needed of each column until the next rewind, so that a source can save the rest.
    fn narrow(&mut self, _needs: &[Need]) {}

    /// The first line with bytes that were not UTF-8 and were read as Windows-1252.
    fn legacy_line(&self) -> Option<u64> {
        None
    }
}

/// What a pass reads of a column.
#[derive(Clone, Copy, PartialEq)]
pub enum Need {
    Nothing,
    Value,
    /// The value, and also its text.
    Spelling,
}

/// A column as its file or its frame states it.
#[derive(Clone, PartialEq)]
pub struct Declared {
    pub name: String,
    pub column_type: ColumnType,
    /// Whether it is a frame's index, which is never a channel by default.
    pub is_index: bool,
}

#[derive(Clone, PartialEq)]
pub enum ColumnType {
    Numbers,
    Dates,
    Durations,
    /// Each cell has a type of its own, or is text.
    Mixed,
    /// Such things as lists, in the plural.
    Unusable(String),
}

impl ColumnType {
    /// What a column of this type holds, if that cannot be numbers.
    pub fn other_than_numbers(&self) -> Option<&str> {
        match self {
            Self::Numbers | Self::Mixed => None,
            Self::Dates => Some("dates"),
            Self::Durations => Some("durations or times of day"),
            Self::Unusable(what) => Some(what),
        }
    }
}

/// The rows of a text file.
pub struct TextRows {
    lines: LineReader,
    reader: RecordReader,
}

impl TextRows {
    pub fn new(lines: LineReader) -> Self {
        Self { lines, reader: RecordReader::new(b',') }
    }
}

impl Source for TextRows {
    fn rewind(&mut self, delimiter: u8) -> Result<()> {
        self.reader = RecordReader::new(delimiter);
        self.lines.rewind()
    }

    fn read(&mut self, record: &mut Record) -> Result<bool> {
        self.reader.read(&mut self.lines, record)
    }

    fn line(&self) -> u64 {
        self.lines.line
    }

    fn position(&self) -> u64 {
        self.lines.position
    }

    fn size(&self) -> u64 {
        self.lines.size
    }

    fn is_delimited(&self) -> bool {
        true
    }

    fn legacy_line(&self) -> Option<u64> {
        self.lines.legacy_line
    }
}
