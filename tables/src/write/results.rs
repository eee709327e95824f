//! Rows of results for the series of a table, as a table or as a NumPy array.

use std::io::Write;
use std::path::Path;

use super::cell::Cell;
use super::output::{Output, extension};
use super::writer::TableWriter;
use crate::error::Result;
use crate::table::Table;
use crate::time::Time;

/// Whose row of results it is.
pub struct RowKey<'a> {
    /// The number of the series.
    pub group: usize,
    /// The time, for formats that have types.
    pub time: Time,
    /// The time as written, for formats of text.
    pub label: &'a str,
}

/// Writes rows of numbers, each after its time and any group. A NumPy array has the numbers alone.
pub struct ResultWriter<'a> {
    table: &'a Table,
    form: ResultForm,
}

enum ResultForm {
    Table(TableWriter),
    Npy(Output),
}

impl<'a> ResultWriter<'a> {
    /// Opens `path` or standard output, for results on `table` with a value for each of the `labels`.
    /// If the name ends in `.npy`, it must get exactly so many `rows`.
    pub fn open(
        path: Option<&Path>,
        table: &'a Table,
        labels: &[String],
        rows: u64,
    ) -> Result<Self> {
        if path.is_none_or(|path| extension(path) != "npy") {
            let writer = TableWriter::open(path, &[&table.schema.keys(), labels].concat())?;
            return Ok(Self { table, form: ResultForm::Table(writer) });
        }
        // Version 1.0 of the format, with the header padded so that the data starts at byte 128.
        let header = format!(
            "{{'descr': '<f8', 'fortran_order': False, 'shape': ({rows}, {}), }}",
            labels.len()
        );
        let mut output = Output::open_binary(path)?;
        output.write_all(b"\x93NUMPY\x01\x00\x76\x00")?;
        writeln!(output, "{header:117}")?;
        Ok(Self { table, form: ResultForm::Npy(output) })
    }

    /// Adds a row. NaN is a missing value.
    pub fn row(&mut self, key: RowKey<'_>, values: &[f64]) -> Result<()> {
        let schema = &self.table.schema;
        match &mut self.form {
            ResultForm::Table(writer) => {
                writer.cell(
                    key.label,
                    Cell::of_time(key.time, &schema.conventions, self.table.resolution),
                )?;
                if schema.group.is_some() {
                    let group = &self.table.groups()[key.group];
                    writer.cell(group, Cell::Text(group))?;
                }
                writer.row(values)?;
            }
            ResultForm::Npy(output) => {
                values.iter().try_for_each(|value| output.write_all(&value.to_le_bytes()))?
            }
        }
        Ok(())
    }

    /// Sends on the rows so far.
    pub fn flush(&mut self) -> Result<()> {
        match &mut self.form {
            ResultForm::Table(writer) => Ok(writer.flush()?),
            ResultForm::Npy(output) => Ok(output.flush()?),
        }
    }

    /// Flushes, and gives a file its name.
    pub fn finish(self) -> Result<()> {
        match self.form {
            ResultForm::Table(writer) => writer.finish(),
            ResultForm::Npy(output) => output.finish(),
        }
    }
}
