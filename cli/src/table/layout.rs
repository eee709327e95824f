//! Weighing whole readings of the top of a file, one for each delimiter.

use super::date::Written;
use super::names::Names;
use super::number::Decimal;
use super::record::{Record, Splitter};
use super::source::{ROW_LIMIT, Source};
use super::style::{Absent, Dressed};
use crate::failure::{Failure, Result};

/// In order of preference, where they explain a file equally well.
const DELIMITERS: [u8; 5] = *b",\t;| ";
const HEAD_ROWS: usize = 500;

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Missing,
    /// A number or a time.
    Value,
    /// A number with a sign such as `%`, which may as well be a name.
    Dressed,
    Text,
}

impl Kind {
    pub fn of(cell: &str, absent: &Absent) -> Self {
        if absent.has_text(cell) {
            Self::Missing
        } else if Decimal::either(cell).is_some() || Written::parse_zoned(cell).is_some() {
            Self::Value
        } else if Dressed::of(cell).is_some() {
            Self::Dressed
        } else {
            Self::Text
        }
    }
}

/// Where a table lies in its file.
pub struct Layout {
    pub delimiter: u8,
    pub absent: Absent,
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
        absent: &Absent,
    ) -> Result<Self> {
        let (mut readings, mut failure) = (Vec::new(), None);
        for delimiter in delimiter.map_or(DELIMITERS.to_vec(), |delimiter| vec![delimiter]) {
            let (head, fault) = Head::read(source, delimiter, header_line.unwrap_or(0), absent)?;
            failure = failure.or(fault);
            let header = match header_line {
                Some(line) => head.rows.iter().position(|row| row.record.line == line),
                None => head.find_header(wanted),
            };
            let header_fits = header.is_some_and(|row| head.fits(&head.rows[row].record));
            readings.push(Reading { head, header, header_fits });
        }
        let merit = |own: &Reading| {
            let (is_sound, is_wide) =
                (!readings.iter().any(|other| own.loses_to(other)), own.head.width > 1);
            (
                is_sound,
                own.head.explained_bytes(),
                own.header_fits && is_wide,
                own.header_fits,
                is_wide,
            )
        };
        let best = (0..readings.len()).rev().max_by_key(|&at| merit(&readings[at]));
        let Reading { head, header, .. } =
            readings.swap_remove(best.expect("there is a delimiter to try"));
        if let (Some(line @ 1..), None) = (header_line, header) {
            return Err(Failure::input(format!(
                "--header-line: line {line} is empty or past the end"
            )));
        }
        head.into_layout(header, absent).map_err(|no_data| failure.unwrap_or(no_data))
    }
}

/// The top of the file under one delimiter, with its header.
struct Reading {
    head: Head,
    header: Option<usize>,
    header_fits: bool,
}

impl Reading {
    /// Spaces split dates and phrases into pieces that look like values. However much they explain, they
    /// lose to a regular table whose header or whose columns they would lose.
    fn loses_to(&self, other: &Self) -> bool {
        let is_rival =
            self.head.delimiter == b' ' && other.head.delimiter != b' ' && other.head.is_regular();
        let loses_header = other.header_fits && !self.header_fits;
        let loses_columns = (other.header_fits || other.header.is_none())
            && self.head.leaves_unsplit(other.head.delimiter);
        is_rival && (loses_header || loses_columns)
    }
}

pub struct Row {
    pub record: Record,
    pub kinds: Vec<Kind>,
}

impl Row {
    pub fn has_value(&self) -> bool {
        self.kinds.contains(&Kind::Value)
    }
}

/// The top of the file, split at one delimiter.
pub struct Head {
    pub delimiter: u8,
    pub rows: Vec<Row>,
    /// The width of most rows that hold values.
    usual_width: usize,
    /// The same, less any columns at the end that are empty.
    pub width: usize,
    pub holds_values: Vec<bool>,
}

impl Head {
    /// Also gives the fault that ended the reading early, which may be the wrong delimiter's.
    fn read(
        source: &mut Source,
        delimiter: u8,
        header_line: u64,
        absent: &Absent,
    ) -> Result<(Self, Option<Failure>)> {
        source.rewind()?;
        let mut splitter = Splitter::new(delimiter);
        let (mut rows, mut fault) = (Vec::new(), None);
        let mut record = Record::default();
        while rows.len() < HEAD_ROWS && (rows.len() < 3 || source.position < ROW_LIMIT as u64) {
            match splitter.read(source, &mut record) {
                Ok(true) if record.line < header_line => {}
                Ok(true) => rows.push(Row {
                    kinds: record.cells().map(|cell| Kind::of(cell, absent)).collect(),
                    record: record.clone(),
                }),
                end => {
                    fault = end.err();
                    break;
                }
            }
        }

        // A cell such as `95%` is a name if plain numbers start beneath it.
        for at in 0..rows.len() {
            for column in 0..rows[at].kinds.len() {
                if rows[at].kinds[column] == Kind::Dressed {
                    let kind = |at: Option<usize>| rows.get(at?)?.kinds.get(column).copied();
                    let is_name = kind(at.checked_sub(1)) != Some(Kind::Value)
                        && kind(Some(at + 1)) == Some(Kind::Value)
                        && !(at > 0 && rows[at].has_value());
                    rows[at].kinds[column] = if is_name { Kind::Text } else { Kind::Value };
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

    /// Whether nearly all rows with values have the same width, and that is several cells.
    fn is_regular(&self) -> bool {
        let valued = || self.rows.iter().filter(|row| row.has_value());
        let usual = valued().filter(|row| row.record.width() == self.usual_width).count();
        self.width > 1 && 10 * usual >= 9 * valued().count()
    }

    /// Whether most rows of data have `delimiter` inside a cell that is not a value.
    fn leaves_unsplit(&self, delimiter: u8) -> bool {
        let valued = || self.rows.iter().filter(|row| row.has_value());
        let has_it = |row: &&Row| {
            let mut cells = row.record.cells().zip(&row.kinds);
            cells.any(|(cell, &kind)| kind == Kind::Text && cell.as_bytes().contains(&delimiter))
        };
        2 * valued().filter(has_it).count() > valued().count()
    }
}
