//! Working out a table's delimiter, header and first row of data from the top of the file.

use std::collections::HashSet;

use super::date::Written;
use super::names::{Names, folded};
use super::number::{Decimal, is_missing};
use super::record::{Record, Splitter};
use super::source::{ROW_LIMIT, Source};
use crate::failure::{Failure, Result};

/// In order of preference, where they explain a file equally well.
const DELIMITERS: [u8; 5] = *b",\t;| ";
const HEAD_ROWS: usize = 500;

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Missing,
    /// A number or a time.
    Value,
    Text,
}

impl Kind {
    pub fn of(cell: &str) -> Self {
        if is_missing(cell) {
            Self::Missing
        } else if Decimal::either(cell).is_some() || Written::parse(cell).is_some() {
            Self::Value
        } else {
            Self::Text
        }
    }
}

/// Where a table lies in its file.
pub struct Layout {
    pub delimiter: u8,
    pub names: Names,
    /// For each column, whether it mostly holds numbers or times.
    pub holds_values: Vec<bool>,
    pub header_line: Option<u64>,
    /// Titles and rows of units: what precedes the data and is not the header.
    pub skipped: Vec<Record>,
    /// The first rows of data; at least one.
    pub head: Vec<Record>,
}

impl Layout {
    /// `wanted` holds names that the header is likely to have. A `header_line` of 0 means no header.
    pub fn detect(
        source: &mut Source,
        delimiter: Option<u8>,
        header_line: Option<u64>,
        wanted: &[&str],
    ) -> Result<Self> {
        let mut best = None;
        let mut failure = None;
        for delimiter in delimiter.map_or(DELIMITERS.to_vec(), |delimiter| vec![delimiter]) {
            let (head, fault) = Head::read(source, delimiter, header_line.unwrap_or(0))?;
            failure = failure.or(fault);
            let header = match header_line {
                Some(line) => head.rows.iter().position(|row| row.record.line == line),
                None => head.find_header(wanted),
            };
            let header_fits = header.is_some_and(|row| head.fits(&head.rows[row].record));
            let merit = (
                head.explained_bytes(),
                header_fits && head.width > 1,
                header_fits,
                head.width > 1,
            );
            if best.as_ref().is_none_or(|(best, _, _)| merit > *best) {
                best = Some((merit, head, header));
            }
        }
        let (_, head, header) = best.expect("there is a delimiter to try");
        if let (Some(line @ 1..), None) = (header_line, header) {
            return Err(Failure::input(format!(
                "--header-line: line {line} is empty or past the end"
            )));
        }
        head.into_layout(header).map_err(|no_data| failure.unwrap_or(no_data))
    }
}

struct Row {
    record: Record,
    kinds: Vec<Kind>,
}

impl Row {
    fn has_value(&self) -> bool {
        self.kinds.contains(&Kind::Value)
    }
}

/// The top of the file, split at one delimiter.
struct Head {
    delimiter: u8,
    rows: Vec<Row>,
    /// The width of most rows that hold values.
    usual_width: usize,
    /// The same, less any columns at the end that are empty.
    width: usize,
    holds_values: Vec<bool>,
}

impl Head {
    /// Also gives the fault that ended the reading early, which may be the wrong delimiter's.
    fn read(
        source: &mut Source,
        delimiter: u8,
        header_line: u64,
    ) -> Result<(Self, Option<Failure>)> {
        source.rewind()?;
        let mut splitter = Splitter::new(delimiter);
        let (mut rows, mut fault) = (Vec::new(), None);
        let mut record = Record::default();
        while rows.len() < HEAD_ROWS && (rows.len() < 3 || source.position < ROW_LIMIT as u64) {
            match splitter.read(source, &mut record) {
                Ok(true) if record.line < header_line => {}
                Ok(true) => rows.push(Row {
                    kinds: record.cells().map(Kind::of).collect(),
                    record: record.clone(),
                }),
                end => {
                    fault = end.err();
                    break;
                }
            }
        }

        let valued = || rows.iter().filter(|row| row.has_value());
        let count = |width: &usize| valued().filter(|row| row.record.width() == *width).count();
        let widths = valued().map(|row| row.record.width());
        let usual = widths.max_by_key(|width| (count(width), *width)).unwrap_or(0);
        let typical = || valued().filter(|row| row.record.width() == usual);
        let width = typical().map(|row| row.record.filled_width()).max().unwrap_or(0);
        let holds_values = (0..width).map(|column| {
            let count = |kind| typical().filter(|row| row.kinds[column] == kind).count();
            count(Kind::Value) >= count(Kind::Text).max(1)
        });
        let holds_values = holds_values.collect();
        Ok((Self { delimiter, rows, usual_width: usual, width, holds_values }, fault))
    }

    /// How much of the text this delimiter turns into values.
    fn explained_bytes(&self) -> usize {
        let rows = self.rows.iter().filter(|row| row.record.width() == self.usual_width);
        let cells = rows.flat_map(|row| row.record.cells().zip(&row.kinds));
        let bytes = |cell: &str| cell.bytes().filter(u8::is_ascii_alphanumeric).count();
        cells.filter(|(_, kind)| **kind == Kind::Value).map(|(cell, _)| bytes(cell)).sum()
    }

    fn has_text_for_value(&self, row: &Row) -> bool {
        row.kinds.iter().zip(&self.holds_values).any(|(&kind, &holds)| holds && kind == Kind::Text)
    }

    /// The first row that is plainly data.
    fn first_data(&self) -> usize {
        let is_data = |row: &Row| {
            // pandas heads an array's columns with their positions, after an unnamed index.
            let mut cells = row.record.cells();
            let is_positions = cells.next() == Some("")
                && cells.enumerate().all(|(position, cell)| cell == position.to_string());
            row.has_value()
                && row.record.width() >= self.width
                && !self.has_text_for_value(row)
                && !is_positions
        };
        let mut rows = self.rows.iter();
        rows.clone()
            .position(is_data)
            .or_else(|| rows.position(Row::has_value))
            .unwrap_or(self.rows.len())
    }

    fn fits(&self, header: &Record) -> bool {
        header.filled_width() == self.width || self.omits_index(header)
    }

    /// R's `write.table` quotes the names, and gives none to the quoted row names.
    fn omits_index(&self, header: &Record) -> bool {
        let first = self.rows.get(self.first_data());
        header.width() + 1 == self.width
            && header.starts_with_quote
            && first.is_some_and(|row| row.record.starts_with_quote)
    }

    /// Of the rows above the data, the one that looks most like the names of the columns.
    fn find_header(&self, wanted: &[&str]) -> Option<usize> {
        let above = self.rows[..self.first_data()].iter().enumerate();
        let candidates = above.filter(|(_, row)| {
            let is_wide = row.record.width() >= self.width.min(2) || self.fits(&row.record);
            let has_names = if row.has_value() {
                row.kinds[0] != Kind::Value && self.holds_values[0] && self.fits(&row.record)
            } else {
                row.kinds.contains(&Kind::Text)
            };
            is_wide && has_names
        });
        let merit = |(_, row): &(usize, &Row)| {
            let is_name = |cell: &&str| !cell.is_empty() && !cell.starts_with(['(', '[', '°', '%']);
            let names: HashSet<_> = row.record.cells().filter(is_name).map(folded).collect();
            let found = wanted.iter().filter(|name| names.contains(&folded(name))).count();
            (found, self.fits(&row.record), !row.has_value(), names.len())
        };
        candidates.max_by_key(merit).map(|(index, _)| index)
    }

    fn into_layout(mut self, header: Option<usize>) -> Result<Layout> {
        // A faulty first row must be reported as such, not dropped as a title.
        let may_be_data = |row: &Row| match header {
            Some(_) => row.has_value() || !row.kinds.contains(&Kind::Text),
            None => row.kinds[0] != Kind::Text && row.record.width() >= self.width,
        };
        let after_header = header.map_or(0, |row| row + 1);
        let plain = self.first_data().max(after_header);
        let start =
            (after_header..plain).find(|&row| may_be_data(&self.rows[row])).unwrap_or(plain);
        if start == self.rows.len() {
            return Err(Failure::input(match self.rows.len() {
                0 => "the file is empty",
                1 => "there is a header but no row of data",
                _ => "no row holds a number; expected a table with one row a sample",
            }));
        }

        let mut names = Vec::new();
        if let Some(header) = header.map(|row| &self.rows[row].record) {
            names.extend(self.omits_index(header).then(String::new));
            names.extend(
                header.cells().take(header.filled_width().max(self.width)).map(str::to_owned),
            );
            // NumPy writes the header as a comment.
            if self.delimiter == b' ' && names[0] == "#" && names.len() > self.width {
                names.remove(0);
            }
            names[0] = names[0].strip_prefix("# ").unwrap_or(&names[0]).to_owned();
        } else {
            names.resize(self.width, String::new());
        }
        self.holds_values.resize(names.len(), false);
        let mut skipped: Vec<_> = self.rows.into_iter().map(|row| row.record).collect();
        Ok(Layout {
            delimiter: self.delimiter,
            names: Names(names),
            holds_values: self.holds_values,
            head: skipped.split_off(start),
            header_line: header.map(|row| skipped.remove(row).line),
            skipped,
        })
    }
}
