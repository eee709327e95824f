//! A table out, in the format that its name asks for.

pub mod csv;
#[cfg(feature = "parquet")]
mod parquet;

use std::io::{self, Write};
use std::path::Path;

use crate::failure::{Failure, Result};
use crate::output::{Output, extension};

/// A value with its type, for formats that keep that.
#[derive(Clone, Copy)]
#[cfg_attr(not(feature = "parquet"), expect(dead_code))]
pub enum Cell<'a> {
    Text(&'a str),
    Number(f64),
    Whole(i128),
    /// Microseconds or nanoseconds since 1970.
    Moment {
        ticks: i128,
        is_nanoseconds: bool,
        is_utc: bool,
    },
}

enum Format {
    Csv(csv::Writer),
    #[cfg(feature = "parquet")]
    Parquet(Box<parquet::Writer>),
}

/// Writes cells to an [`Output`], row after row.
pub struct TableWriter {
    output: Output,
    format: Format,
}

impl TableWriter {
    /// Opens the file `path` or standard output, for columns with these names.
    pub fn open(
        path: Option<&Path>,
        header: impl IntoIterator<Item = impl AsRef<str>>,
    ) -> Result<Self> {
        let mut names = header.into_iter().map(|name| name.as_ref().to_owned());
        let inner = path
            .map(|it| if extension(it) == "gz" { it.with_extension("") } else { it.to_owned() });
        let kind = inner.as_deref().map(extension).unwrap_or_default();
        #[cfg(feature = "parquet")]
        if inner.as_deref() == path && matches!(&*kind, "parquet" | "pq") {
            let format = Format::Parquet(Box::new(parquet::Writer::new(names.collect())));
            return Ok(Self { output: Output::open_binary(path)?, format });
        }
        if matches!(&*kind, "json" | "jsonl" | "svg") {
            return Err(Failure::input(format!("a table cannot be written as .{kind}; use .csv")));
        }
        let mut csv =
            csv::Writer { delimiter: if kind == "tsv" { b'\t' } else { b',' }, row_started: false };
        let mut output = Output::open_packed(path)?;
        names.try_for_each(|name| csv.text(&name, &mut output))?;
        csv.end_row(&mut output)?;
        Ok(Self { output, format: Format::Csv(csv) })
    }

    /// Adds a cell: as it is `written` to a table of text, and as `typed` to any other.
    #[cfg_attr(not(feature = "parquet"), expect(unused_variables))]
    pub fn cell(&mut self, written: &str, typed: Cell) -> io::Result<()> {
        match &mut self.format {
            Format::Csv(csv) => csv.text(written, &mut self.output),
            #[cfg(feature = "parquet")]
            Format::Parquet(parquet) => parquet.push(typed, &mut self.output),
        }
    }

    /// NaN is a missing value.
    #[inline]
    pub fn number(&mut self, value: f64) -> io::Result<()> {
        match &mut self.format {
            Format::Csv(csv) => csv.number(value, &mut self.output),
            #[cfg(feature = "parquet")]
            Format::Parquet(parquet) => parquet.push(Cell::Number(value), &mut self.output),
        }
    }

    /// Adds `values` and ends the row.
    pub fn row(&mut self, values: &[f64]) -> io::Result<()> {
        values.iter().try_for_each(|&value| self.number(value))?;
        match &mut self.format {
            Format::Csv(csv) => csv.end_row(&mut self.output),
            #[cfg(feature = "parquet")]
            Format::Parquet(_) => Ok(()),
        }
    }

    /// Sends on the text so far.
    pub fn flush(&mut self) -> io::Result<()> {
        self.output.flush()
    }

    /// Flushes, and gives a file its name.
    pub fn finish(self) -> Result<()> {
        match self {
            Self { output, format: Format::Csv(_) } => output.finish(),
            #[cfg(feature = "parquet")]
            Self { mut output, format: Format::Parquet(parquet) } => {
                parquet.finish(&mut output)?;
                output.finish()
            }
        }
    }
}
