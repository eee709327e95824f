//! Which of the first rows is the header, what it calls the columns, and where the data starts.

use std::collections::HashSet;

use super::body::{is_header, is_prose};
use super::cell_kind::CellKind;
use super::head::{Head, HeadRow};
use super::names::{ColumnNames, folded, without_unit};
use super::placement::Layout;
use crate::error::{Error, Result};
use crate::number::NaValues;
use crate::record::Record;

/// What starts a comment.
const REMARKS: [&str; 5] = ["#", "##", "%", "//", "!"];

impl Head {
    fn has_text_for_value(&self, row: &HeadRow) -> bool {
        row.kinds
            .iter()
            .zip(&self.holds_values)
            .any(|(&kind, &holds)| holds && kind == CellKind::Text)
    }

    /// The first row that is plainly data.
    fn first_data(&self) -> usize {
        let is_data = |row: &HeadRow| {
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
            .or_else(|| rows.position(HeadRow::has_value))
            .unwrap_or(self.rows.len())
    }

    pub fn fits(&self, header: &Record) -> bool {
        header.filled_width() - usize::from(self.is_remark(header)) == self.width
            || self.omits_index(header)
    }

    /// Whether the first cell only marks a comment. `#` may also head a column that counts the rows.
    fn is_remark(&self, header: &Record) -> bool {
        let numbers = || {
            self.rows[self.first_data()..].iter().map(|row| row.record.cell(0).parse::<i64>().ok())
        };
        let counts = || {
            numbers()
                .zip(numbers().skip(1))
                .take(5)
                .all(|(a, b)| a.is_some_and(|a| b == a.checked_add(1)))
        };
        self.delimiter == b' '
            && REMARKS.contains(&header.cell(0))
            && (header.filled_width() != self.width || !counts())
    }

    /// Under a header of several lines, pandas puts the name of the index on a line of its own. This
    /// gives the first of those lines, and that last one.
    fn levels(&self) -> Option<(usize, usize)> {
        let last = self.first_data().checked_sub(1).filter(|_| self.width > 1)?;
        let (index, is_level) =
            (&self.rows[last], |row: &&HeadRow| !row.has_value() && self.fits(&row.record));
        let count = self.rows[..last].iter().rev().take_while(is_level).count();
        let is_name = index.kinds[0] == CellKind::Text && index.record.filled_width() == 1;
        (count > 1 && is_name && index.record.width() == self.width).then(|| (last - count, last))
    }

    /// R's `write.table` quotes the names, and gives none to the quoted row names.
    fn omits_index(&self, header: &Record) -> bool {
        let first = self.rows.get(self.first_data());
        header.width() + 1 == self.width
            && header.starts_with_quote
            && first.is_some_and(|row| row.record.starts_with_quote)
    }

    /// Of the rows above the data, the one that looks most like the names of the columns.
    pub fn find_header(&self, wanted: &[&str]) -> Option<usize> {
        if let Some((first, _)) = self.levels() {
            return Some(first);
        }
        let above = self.rows[..self.first_data()].iter().enumerate();
        let candidates = above.filter(|(_, row)| {
            let is_wide = row.record.width() >= self.width.min(2) || self.fits(&row.record);
            let has_names = if row.has_value() {
                row.kinds[0] != CellKind::Value && self.holds_values[0] && self.fits(&row.record)
            } else {
                row.kinds.contains(&CellKind::Text)
            };
            is_wide && has_names && (self.fits(&row.record) || !self.is_remark(&row.record))
        });
        let merit = |(_, row): &(usize, &HeadRow)| {
            let is_name = |cell: &&str| !cell.is_empty() && !cell.starts_with(['(', '[', '°', '%']);
            let names: HashSet<_> = row.record.cells().filter(is_name).map(folded).collect();
            let bare: HashSet<_> = row.record.cells().filter(is_name).map(without_unit).collect();
            let found = wanted
                .iter()
                .map(|name| folded(name))
                .filter(|name| names.contains(name) || bare.contains(name))
                .count();
            (found, self.fits(&row.record), !row.has_value(), names.len())
        };
        candidates.max_by_key(merit).map(|(index, _)| index)
    }

    pub fn into_layout(mut self, header: Option<usize>, na_values: &NaValues) -> Result<Layout> {
        // A faulty first row must be reported as such, not dropped as a title.
        let may_be_data = |row: &HeadRow| match header {
            Some(_) => row.has_value() || !row.kinds.contains(&CellKind::Text),
            None => row.kinds[0] != CellKind::Text && row.record.width() >= self.width,
        };
        let after_header = header.map_or(0, |row| row + 1);
        let plain = self.first_data().max(after_header);
        let start =
            (after_header..plain).find(|&row| may_be_data(&self.rows[row])).unwrap_or(plain);
        if start == self.rows.len() {
            return Err(Error::input(match self.rows.len() {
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
            if self.is_remark(header) && names.len() > self.width {
                names.remove(0);
            }
            names[0] = names[0].strip_prefix("# ").unwrap_or(&names[0]).to_owned();
        } else {
            names.resize(self.width, String::new());
        }
        if let Some((first, last)) = self.levels().filter(|&(first, _)| Some(first) == header) {
            let is_unique = names.iter().collect::<HashSet<_>>().len() == names.len();
            let levels = &self.rows[first..if is_unique { first + 1 } else { last }];
            let name = |column| {
                levels.iter().map(|row| row.record.cell(column)).collect::<Vec<_>>().join(" ")
            };
            names = (0..self.width).map(name).collect();
            names[0] = self.rows[last].record.cell(0).to_owned();
        }
        let least_width = self.least_width(names.len());
        self.holds_values.resize(names.len(), false);
        let mut skipped: Vec<_> = self.rows.into_iter().map(|row| row.record).collect();
        let mut layout = Layout {
            na_values: na_values.clone(),
            delimiter: self.delimiter,
            names: ColumnNames { cells: names },
            holds_values: self.holds_values,
            least_width,
            declared: Vec::new(),
            head: skipped.split_off(start),
            header_line: header.map(|row| skipped.remove(row).line),
            skipped,
        };
        // A footnote or a second table says nothing of this one.
        let is_other = |record: &Record| {
            is_prose(record, &layout) || (record.follows_blank && is_header(record, &layout))
        };
        let end = layout.head.iter().skip(1).position(is_other);
        layout.head.truncate(end.map_or(usize::MAX, |end| end + 1));
        Ok(layout)
    }
}
