//! A table out, in the format that its name asks for.

use std::io::{self, Write};
use std::path::Path;

use super::cell::Cell;
use super::csv::CsvWriter;
use super::output::{Output, extension};
#[cfg(feature = "parquet")]
use super::parquet::ParquetWriter;
use crate::error::{Error, Result};

enum Encoder {
    Csv(CsvWriter),
    #[cfg(feature = "parquet")]
    Parquet(Box<ParquetWriter>),
}

/// Writes a table row after row: as Parquet, TSV or gzip if its name ends so, and otherwise as CSV.
pub struct TableWriter {
    output: Output,
    encoder: Encoder,
}

impl TableWriter {
    /// Opens the file `path` or standard output, for columns with these names.
    pub fn open(path: Option<&Path>, names: &[String]) -> Result<Self> {
        let inner = path.map(|path| {
            if extension(path) == "gz" { path.with_extension("") } else { path.to_owned() }
        });
        let kind = inner.as_deref().map(extension).unwrap_or_default();
        #[cfg(feature = "parquet")]
        if inner.as_deref() == path && matches!(&*kind, "parquet" | "pq") {
            let encoder = Encoder::Parquet(Box::new(ParquetWriter::new(names.to_vec())));
            return Ok(Self { output: Output::open_binary(path)?, encoder });
        }
        if matches!(&*kind, "json" | "jsonl" | "svg") {
            return Err(Error::input(format!("a table cannot be written as .{kind}; use .csv")));
        }
        let mut csv =
            CsvWriter { delimiter: if kind == "tsv" { b'\t' } else { b',' }, row_started: false };
        let mut output = Output::open_compressed(path)?;
        names.iter().try_for_each(|name| csv.text(name, &mut output))?;
        csv.end_row(&mut output)?;
        Ok(Self { output, encoder: Encoder::Csv(csv) })
    }

    /// Adds a cell: as it is `written` to a table of text, and as `typed` to any other.
    #[cfg_attr(not(feature = "parquet"), expect(unused_variables))]
    pub(crate) fn cell(&mut self, written: &str, typed: Cell) -> io::Result<()> {
        match &mut self.encoder {
            Encoder::Csv(csv) => csv.text(written, &mut self.output),
            #[cfg(feature = "parquet")]
            Encoder::Parquet(parquet) => parquet.push(typed, &mut self.output),
        }
    }

    /// Adds a number. NaN is a missing value.
    pub fn number(&mut self, value: f64) -> io::Result<()> {
        match &mut self.encoder {
            Encoder::Csv(csv) => csv.number(value, &mut self.output),
            #[cfg(feature = "parquet")]
            Encoder::Parquet(parquet) => parquet.push(Cell::Number(value), &mut self.output),
        }
    }

    /// Adds `values` and ends the row.
    pub fn row(&mut self, values: &[f64]) -> io::Result<()> {
        values.iter().try_for_each(|&value| self.number(value))?;
        match &mut self.encoder {
            Encoder::Csv(csv) => csv.end_row(&mut self.output),
            #[cfg(feature = "parquet")]
            Encoder::Parquet(_) => Ok(()),
        }
    }

    /// Sends on the text so far.
    pub(crate) fn flush(&mut self) -> io::Result<()> {
        self.output.flush()
    }

    /// Flushes, and gives a file its name.
    pub fn finish(self) -> Result<()> {
        match self {
            Self { output, encoder: Encoder::Csv(_) } => output.finish(),
            #[cfg(feature = "parquet")]
            Self { mut output, encoder: Encoder::Parquet(parquet) } => {
                parquet.finish(&mut output)?;
                output.finish()
            }
        }
    }
}
