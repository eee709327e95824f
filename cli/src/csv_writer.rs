//! CSV out: numbers that read back exactly, and text that a spreadsheet leaves as text.

use std::io::{self, Write};
use std::path::Path;

use crate::failure::Result;
use crate::output::Output;

/// Writes comma-separated cells to an [`Output`].
pub struct CsvWriter {
    output: Output,
    row_started: bool,
}

impl CsvWriter {
    /// Opens the file `path` or standard output, and writes the header row.
    pub fn open(
        path: Option<&Path>,
        header: impl IntoIterator<Item = impl AsRef<str>>,
    ) -> Result<Self> {
        let mut writer = Self { output: Output::open(path)?, row_started: false };
        for name in header {
            writer.text(name.as_ref())?;
        }
        writer.end_row()?;
        Ok(writer)
    }

    /// Adds a cell of text. An apostrophe goes before text that would run as a formula.
    pub fn text(&mut self, text: &str) -> io::Result<()> {
        self.separate()?;
        let guard = if is_formula(text) { "'" } else { "" };
        if text.contains([',', ';', '"', '\t', '\n', '\r']) {
            write!(self.output, "\"{guard}{}\"", text.replace('"', "\"\""))
        } else {
            self.output.write_all(guard.as_bytes())?;
            self.output.write_all(text.as_bytes())
        }
    }

    /// Adds a number, in the shortest digits that read back to the same `f64`. NaN is an empty cell.
    pub fn number(&mut self, value: f64) -> io::Result<()> {
        self.separate()?;
        if value.is_nan() {
            return Ok(());
        }
        let mut buffer = zmij::Buffer::new();
        let digits = buffer.format(value);
        self.output.write_all(digits.strip_suffix(".0").unwrap_or(digits).as_bytes())
    }

    /// Adds `values` and ends the row.
    pub fn row(&mut self, values: &[f64]) -> io::Result<()> {
        values.iter().try_for_each(|&value| self.number(value))?;
        self.end_row()
    }

    pub fn end_row(&mut self) -> io::Result<()> {
        self.row_started = false;
        self.output.write_all(b"\n")
    }

    /// Flushes, and gives a file its name.
    pub fn finish(self) -> Result<()> {
        self.output.finish()
    }

    fn separate(&mut self) -> io::Result<()> {
        if std::mem::replace(&mut self.row_started, true) {
            self.output.write_all(b",")?;
        }
        Ok(())
    }
}

/// Whether a spreadsheet would evaluate `text`. A signed number is only a number.
fn is_formula(text: &str) -> bool {
    let is_number = || text.replace(',', ".").parse::<f64>().is_ok_and(f64::is_finite);
    text.starts_with(['\t', '\r'])
        || (text.trim_start().starts_with(['=', '+', '-', '@']) && !is_number())
}
