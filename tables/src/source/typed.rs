//! Tables whose cells have types, written out as text so that one reader serves all files.

use std::fmt::{Display, Write as _};
use std::fs::File;
use std::io::{BufWriter, Write};
use std::panic::{self, AssertUnwindSafe};

use super::lines::{LineReader, ROW_LIMIT, Text};
use crate::error::{Error, Result, no_scratch_space};
use crate::write::digits;

/// The most bytes of text that such a table may make.
pub const TEXT_LIMIT: u64 = 1 << 33;

/// Comma-separated text in a temporary file, with one line a row.
pub struct CsvCopy {
    file: BufWriter<File>,
    line: String,
    written: u64,
}

impl CsvCopy {
    pub fn new() -> Result<Self> {
        let file = BufWriter::new(tempfile::tempfile().map_err(no_scratch_space)?);
        Ok(Self { file, line: String::new(), written: 0 })
    }

    /// Adds a value that has no comma, quote or line end in it to the cell.
    pub fn value(&mut self, value: impl Display) {
        write!(self.line, "{value}").expect("a string takes any text");
    }

    pub fn number(&mut self, value: f64) {
        self.line.push_str(digits(value, &mut zmij::Buffer::new()));
    }

    /// Nanoseconds since midnight, or a length of time.
    pub fn elapsed(&mut self, nanoseconds: i128) {
        let (sign, size) = (if nanoseconds < 0 { "-" } else { "" }, nanoseconds.unsigned_abs());
        let (seconds, fraction) = (size / 1_000_000_000, format!(".{:09}", size % 1_000_000_000));
        let (hours, minutes, fraction) =
            (seconds / 3600, seconds / 60 % 60, fraction.trim_end_matches('0'));
        self.value(format_args!(
            "{sign}{hours:02}:{minutes:02}:{:02}{}",
            seconds % 60,
            fraction.trim_end_matches('.')
        ));
    }

    pub fn text(&mut self, text: &str) {
        if self.line.len() <= ROW_LIMIT {
            self.value(format_args!(
                "\"{}\"",
                text.replace('"', "\"\"").replace(['\n', '\r'], " ")
            ));
        }
    }

    pub fn next_cell(&mut self) {
        self.line.push(',');
    }

    pub fn end_row(&mut self) -> Result<()> {
        self.line.push('\n');
        self.written += self.line.len() as u64;
        if self.line.len() > ROW_LIMIT {
            return Err(Error::input(format!(
                "a row is longer than the limit of {ROW_LIMIT} bytes"
            )));
        } else if self.written > TEXT_LIMIT {
            return Err(too_large(TEXT_LIMIT));
        }
        self.file.write_all(self.line.as_bytes()).map_err(no_scratch_space)?;
        self.line.clear();
        Ok(())
    }

    pub fn finish(self, header_line: Option<u64>) -> Result<LineReader> {
        let file = self.file.into_inner().map_err(|error| no_scratch_space(error.into_error()))?;
        let mut source = LineReader::new(Text::Plain(file))?;
        (source.delimiter, source.header_line) = (Some(b','), header_line);
        Ok(source)
    }
}

pub fn too_large(limit: u64) -> Error {
    Error::input(format!(
        "the file expands past the limit of {limit} bytes; split it, or export it as CSV"
    ))
}

/// Does `work`, whose library may panic on a damaged file of this `kind`.
pub fn guarded<T>(kind: &str, work: impl FnOnce() -> Result<T>) -> Result<T> {
    let hook = panic::take_hook();
    panic::set_hook(Box::new(|_| {}));
    let result = panic::catch_unwind(AssertUnwindSafe(work));
    panic::set_hook(hook);
    result.unwrap_or_else(|_| Err(Error::input(format!("the {kind} is damaged"))))
}
