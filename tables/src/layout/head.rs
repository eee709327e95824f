//! The first rows of a file, split at one delimiter, and how much they look like a table.

use super::cell_kind::CellKind;
use crate::error::{Error, Result};
use crate::number::NaValues;
use crate::record::Record;
use crate::source::{ROW_LIMIT, Source};

pub const HEAD_ROWS: usize = 500;

pub struct HeadRow {
    pub record: Record,
    pub kinds: Vec<CellKind>,
}

impl HeadRow {
    pub fn has_value(&self) -> bool {
        self.kinds.contains(&CellKind::Value)
    }
}

/// The top of the file, split at one delimiter.
pub struct Head {
    pub delimiter: u8,
    pub rows: Vec<HeadRow>,
    /// The width of most rows that hold values.
    usual_width: usize,
    /// The same, less any columns at the end that are empty.
    pub width: usize,
    pub holds_values: Vec<bool>,
}

impl Head {
    /// Also gives the fault that ended the reading early, which may be the wrong delimiter's.
    pub fn read(
        source: &mut dyn Source,
        delimiter: u8,
        header_line: u64,
        na_values: &NaValues,
    ) -> Result<(Self, Option<Error>)> {
        source.rewind(delimiter)?;
        let (mut rows, mut fault) = (Vec::new(), None);
        let mut record = Record::default();
        while rows.len() < HEAD_ROWS && (rows.len() < 3 || source.position() < ROW_LIMIT as u64) {
            match source.read(&mut record) {
                Ok(true) if record.line < header_line => {}
                Ok(true) => rows.push(HeadRow {
                    kinds: CellKind::all(&record, na_values).collect(),
                    record: record.clone(),
                }),
                end => {
                    fault = end.err();
                    break;
                }
            }
        }

        settle_affixed(&mut rows);
        let valued = || rows.iter().filter(|row| row.has_value());
        let count = |width: &usize| valued().filter(|row| row.record.width() == *width).count();
        let widths = valued().map(|row| row.record.width());
        let usual = widths.max_by_key(|width| (count(width), *width)).unwrap_or(0);
        let typical = || valued().filter(|row| row.record.width() == usual);
        let width = typical().map(|row| row.record.filled_width()).max().unwrap_or(0);
        let holds_values = (0..width).map(|column| {
            let count = |kind| typical().filter(|row| row.kinds[column] == kind).count();
            count(CellKind::Value) >= count(CellKind::Text).max(1)
        });
        let holds_values = holds_values.collect();
        Ok((Self { delimiter, rows, usual_width: usual, width, holds_values }, fault))
    }

    /// The fewest cells that a row under a header of `full` names may have. Loggers leave out empty cells
    /// of text at the end of many rows, while one short row is more likely a line that was cut off.
    pub fn least_width(&self, full: usize) -> usize {
        let widths =
            || self.rows.iter().filter(|row| row.has_value()).map(|row| row.record.width());
        let (rows, valued) = (widths().count(), self.holds_values.iter().rposition(|&holds| holds));
        let is_common = |&width: &usize| {
            let count = widths().filter(|&other| other == width).count();
            count > 0 && (count == rows || (count > 1 && 20 * count >= rows))
        };
        // Runs of spaces also split a name, and hide a cell that is empty.
        let fewest =
            if self.delimiter == b' ' { full } else { valued.map_or(full, |last| last + 1).max(2) };
        (fewest..full).find(is_common).unwrap_or(full)
    }

    /// How much of the text this delimiter turns into values.
    pub fn explained_bytes(&self) -> usize {
        let rows = self.rows.iter().filter(|row| row.record.width() == self.usual_width);
        let cells = rows.flat_map(|row| row.record.cells().zip(&row.kinds));
        let bytes = |cell: &str| cell.bytes().filter(u8::is_ascii_alphanumeric).count();
        cells.filter(|(_, kind)| **kind == CellKind::Value).map(|(cell, _)| bytes(cell)).sum()
    }

    /// Whether nearly all rows with values have the same width, and that is several cells.
    pub fn is_regular(&self) -> bool {
        let valued = || self.rows.iter().filter(|row| row.has_value());
        let usual = valued().filter(|row| row.record.width() == self.usual_width).count();
        self.width > 1 && 10 * usual >= 9 * valued().count()
    }

    /// Whether most rows of data have `delimiter` inside a cell that is not a value.
    pub fn leaves_unsplit(&self, delimiter: u8) -> bool {
        let valued = || self.rows.iter().filter(|row| row.has_value());
        let has_delimiter = |row: &&HeadRow| {
            let mut cells = row.record.cells().zip(&row.kinds);
            cells
                .any(|(cell, &kind)| kind == CellKind::Text && cell.as_bytes().contains(&delimiter))
        };
        2 * valued().filter(has_delimiter).count() > valued().count()
    }
}

/// Makes each cell such as `95%` or `true` a name or a value. It is a name if plain numbers start
/// beneath it, or beneath the text beside it in the top row.
fn settle_affixed(rows: &mut [HeadRow]) {
    use CellKind::{Affixed, Text, Value};
    let has_names_on_top = matches!(rows, [top, next, ..]
        if !top.has_value() && top.kinds.iter().zip(&next.kinds).any(|pair| pair == (&Text, &Value)));
    for at in 0..rows.len() {
        for column in 0..rows[at].kinds.len() {
            if rows[at].kinds[column] == Affixed {
                let kind = |at: Option<usize>| rows.get(at?)?.kinds.get(column).copied();
                let heads_numbers = kind(at.checked_sub(1)) != Some(Value)
                    && kind(Some(at + 1)) == Some(Value)
                    && !(at > 0 && rows[at].has_value());
                let is_name = heads_numbers || (at == 0 && has_names_on_top);
                rows[at].kinds[column] = if is_name { Text } else { Value };
            }
        }
    }
}
