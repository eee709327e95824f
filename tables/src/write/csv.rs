//! CSV out: numbers that read back exactly, and text that a spreadsheet leaves as text.

use std::io::{self, Write};

use super::output::Output;
use crate::value::digits;

pub struct CsvWriter {
    pub delimiter: u8,
    pub row_started: bool,
}

impl CsvWriter {
    /// An apostrophe goes before text that would run as a formula.
    pub fn text(&mut self, text: &str, output: &mut Output) -> io::Result<()> {
        self.separate(output)?;
        let guard = if is_formula(text) { "'" } else { "" };
        if text.contains([',', ';', '"', '\t', '\n', '\r']) {
            write!(output, "\"{guard}{}\"", text.replace('"', "\"\""))
        } else {
            output.write_all(guard.as_bytes())?;
            output.write_all(text.as_bytes())
        }
    }

    /// NaN is an empty cell.
    #[inline]
    pub fn number(&mut self, value: f64, output: &mut Output) -> io::Result<()> {
        self.separate(output)?;
        if value.is_nan() {
            return Ok(());
        }
        output.write_all(digits(value, &mut zmij::Buffer::new()).as_bytes())
    }

    pub fn end_row(&mut self, output: &mut Output) -> io::Result<()> {
        self.row_started = false;
        output.write_all(b"\n")
    }

    fn separate(&mut self, output: &mut Output) -> io::Result<()> {
        if std::mem::replace(&mut self.row_started, true) {
            output.write_all(&[self.delimiter])?;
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
