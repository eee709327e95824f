//! One row of a table.

use std::ops::Range;

use crate::value::Value;

/// The cells of one row, trimmed.
#[derive(Clone, Default)]
pub struct Record {
    /// The line on which the row starts.
    pub line: u64,
    pub starts_with_quote: bool,
    /// Whether an empty row comes before it.
    pub follows_blank: bool,
    pub text: String,
    /// Where each cell is in `text`. A cell with a type may be empty there, unless it was asked for.
    pub ranges: Vec<Range<usize>>,
    /// The value of each cell, or none if they are all text.
    values: Vec<Value>,
}

impl Record {
    /// The number of cells.
    pub fn width(&self) -> usize {
        self.ranges.len()
    }

    /// The number of cells up to the last that is not empty.
    pub fn filled_width(&self) -> usize {
        self.ranges.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)
    }

    /// A cell; empty past the end of the row.
    pub fn cell(&self, column: usize) -> &str {
        self.ranges.get(column).map_or("", |cell| &self.text[cell.clone()])
    }

    pub fn value(&self, column: usize) -> Value {
        self.values.get(column).copied().unwrap_or(Value::Text)
    }

    /// Empties the row, for cells with types to be pushed.
    pub fn restart(&mut self, line: u64) {
        self.line = line;
        self.text.clear();
        self.ranges.clear();
        self.values.clear();
    }

    /// Adds a cell, whose text `spell` appends.
    #[inline]
    pub fn push(&mut self, value: Value, spell: impl FnOnce(&mut String)) {
        let start = self.text.len();
        spell(&mut self.text);
        let range = start..self.text.len();
        self.ranges.push(if value == Value::Text { trimmed(&self.text, range) } else { range });
        self.values.push(value);
    }

    /// Adds a cell with this `text`, on one line.
    pub fn push_spelled(&mut self, value: Value, text: &str) {
        self.push(value, |all| match memchr::memchr2(b'\n', b'\r', text.as_bytes()) {
            None => all.push_str(text),
            Some(_) => all.push_str(&text.replace(['\n', '\r'], " ")),
        });
    }

    pub fn cells(&self) -> impl Iterator<Item = &str> {
        self.ranges.iter().map(|cell| &self.text[cell.clone()])
    }

    /// The cells of `columns` with a space between them, as for a date and a time of day.
    pub fn joined<'a>(&'a self, columns: &[usize], buffer: &'a mut String) -> &'a str {
        if let [column] = columns {
            return self.cell(*column);
        }
        buffer.clear();
        buffer.extend(columns.iter().flat_map(|&column| [self.cell(column), " "]));
        buffer.trim()
    }
}

/// The cell at `range` of `text`, without its padding.
#[inline]
pub fn trimmed(text: &str, range: Range<usize>) -> Range<usize> {
    let bytes = &text.as_bytes()[range.clone()];
    if bytes.first().into_iter().chain(bytes.last()).all(u8::is_ascii_graphic) {
        return range;
    }
    let is_padding = |c: char| c.is_whitespace() || matches!(c, '\0' | '\u{feff}' | '\x1a');
    let rest = text[range.clone()].trim_start_matches(is_padding);
    let (start, cell) = (range.end - rest.len(), rest.trim_end_matches(is_padding));
    // Quotes that come after a space are still there.
    let quoted = start > range.start && cell.len() > 1 && cell.starts_with('"');
    let quote = usize::from(quoted && cell.ends_with('"'));
    start + quote..start + cell.len() - quote
}
