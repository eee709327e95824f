//! Lines to rows of cells.

use csv_core::ReadRecordResult;

use super::lines::{LineReader, ROW_LIMIT};
use crate::error::{Error, Result};
use crate::record::{Record, trimmed};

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
            record.ranges.clear();
            self.split(source, record)?;
            if self.delimiter == b' ' {
                record.ranges.retain(|cell| !cell.is_empty());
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
                record.ranges.push(trimmed(&record.text, start..end));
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
            record.ranges.push(trimmed(&record.text, start..end));
            start = end;
        }
        Ok(())
    }
}
