//! Lines to rows of cells.

use std::ops::Range;

use csv_core::ReadRecordResult;

use crate::error::{Error, Result};
use crate::source::{LineReader, ROW_LIMIT};

/// The cells of one row, trimmed.
#[derive(Clone, Default)]
pub struct Record {
    /// The line on which the row starts.
    pub line: u64,
    pub starts_with_quote: bool,
    /// Whether an empty row comes before it.
    pub follows_blank: bool,
    text: String,
    cells: Vec<Range<usize>>,
}

impl Record {
    /// The number of cells.
    pub fn width(&self) -> usize {
        self.cells.len()
    }

    /// The number of cells up to the last that is not empty.
    pub fn filled_width(&self) -> usize {
        self.cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)
    }

    /// A cell; empty past the end of the row.
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| &self.text[cell.clone()])
    }

    pub fn cells(&self) -> impl Iterator<Item = &str> {
        self.cells.iter().map(|cell| &self.text[cell.clone()])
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
fn trimmed(text: &str, range: Range<usize>) -> Range<usize> {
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

/// `a, "b,c"` as `a,"b,c"`, where the quote closes at the end of a cell on the same line.
fn without_space_before_quotes(mut rest: &str, delimiter: char) -> String {
    let mut line = String::with_capacity(rest.len());
    loop {
        let bare = rest.trim_start_matches(' ');
        // Quotes inside a quoted cell come in pairs, so it closes where their count is even.
        let closes = |&(at, _): &(usize, &str)| {
            let after = bare[at + 1..].trim_start_matches(' ');
            after.is_empty() || after.starts_with(delimiter)
        };
        let close = bare
            .starts_with('"')
            .then(|| bare.match_indices('"').skip(1).step_by(2).find(closes))
            .flatten();
        let (cell, from) = close.map_or((rest, 0), |(at, _)| (bare, at));
        match cell[from..].find(delimiter).filter(|_| close.is_some() || !rest.starts_with('"')) {
            Some(end) => {
                line.push_str(&cell[..=from + end]);
                rest = &cell[from + end + 1..];
            }
            None => return line + cell,
        }
    }
}

/// Splits lines at a delimiter. A space as the delimiter stands for any run of spaces.
pub struct RecordReader {
    delimiter: u8,
    csv: csv_core::Reader,
    /// `csv` drops a byte-order mark from the first line that it sees, so it must see the first.
    is_past_start: bool,
    line: String,
    unquoted: Vec<u8>,
    ends: Vec<usize>,
}

impl RecordReader {
    pub fn new(delimiter: u8) -> Self {
        let csv = csv_core::ReaderBuilder::new().delimiter(delimiter).build();
        Self {
            delimiter,
            csv,
            is_past_start: false,
            line: String::new(),
            unquoted: Vec::new(),
            ends: Vec::new(),
        }
    }

    /// Reads the next row that is not empty. False at the end of the file.
    pub fn read(&mut self, source: &mut LineReader, record: &mut Record) -> Result<bool> {
        record.follows_blank = false;
        while source.read_line(&mut self.line)? {
            record.line = source.line;
            record.starts_with_quote = self.line.starts_with('"');
            record.cells.clear();
            self.split(source, record)?;
            if self.delimiter == b' ' {
                record.cells.retain(|cell| !cell.is_empty());
            }
            if record.filled_width() > 0 {
                return Ok(true);
            }
            record.follows_blank = true;
        }
        Ok(false)
    }

    /// Splits `self.line`, and the lines after it for as long as a quote is open.
    fn split(&mut self, source: &mut LineReader, record: &mut Record) -> Result<()> {
        if self.line.is_empty() {
            return Ok(());
        }
        if self.is_past_start && memchr::memchr(b'"', self.line.as_bytes()).is_none() {
            // Without quotes, the cells are the line itself.
            std::mem::swap(&mut record.text, &mut self.line);
            let (bytes, mut start) = (record.text.as_bytes(), 0);
            for end in memchr::memchr_iter(self.delimiter, bytes).chain([bytes.len()]) {
                record.cells.push(trimmed(&record.text, start..end));
                start = end + 1;
            }
            return Ok(());
        }
        self.is_past_start = true;
        if self.delimiter != b' ' && self.line.contains(" \"") {
            self.line = without_space_before_quotes(&self.line, self.delimiter.into());
        }
        let (mut length, mut count) = (0, 0);
        loop {
            self.line.push('\n');
            // A line yields at most one byte and one cell for each of its bytes.
            self.unquoted.resize(self.unquoted.len().max(length + self.line.len() + 1), 0);
            self.ends.resize(self.ends.len().max(count + self.line.len() + 1), 0);
            let (result, _, written, ended) = self.csv.read_record(
                self.line.as_bytes(),
                &mut self.unquoted[length..],
                &mut self.ends[count..],
            );
            (length, count) = (length + written, count + ended);
            if result == ReadRecordResult::Record {
                break;
            }
            if length > ROW_LIMIT || !source.read_line(&mut self.line)? {
                self.csv.reset();
                let line = record.line;
                return Err(Error::input(format!("line {line}: a quote opens and never closes")));
            }
        }
        record.text.clear();
        record.text.push_str(&String::from_utf8_lossy(&self.unquoted[..length]));
        let mut start = 0;
        for &end in &self.ends[..count] {
            record.cells.push(trimmed(&record.text, start..end));
            start = end;
        }
        Ok(())
    }
}
