//! Rows of results, as a table or as a NumPy array.

use std::io::Write;
use std::path::{Path, PathBuf};

use crate::failure::{Failure, Result};
use crate::output::{Output, extension};
use crate::writer::{Cell, TableWriter};

pub enum Results {
    /// Each row starts with the time, and the group if `keys` is 2.
    Table { writer: TableWriter, keys: usize },
    /// Only the numbers.
    Npy(Output),
}

impl Results {
    /// An array if the name ends in `.npy`. It is then to get exactly `rows` rows.
    pub fn open(
        path: Option<&Path>,
        keys: &[String],
        labels: &[String],
        rows: u64,
    ) -> Result<Self> {
        if path.is_none_or(|path| extension(path) != "npy") {
            return Ok(Self::Table {
                writer: TableWriter::open(path, keys.iter().chain(labels))?,
                keys: keys.len(),
            });
        }
        // Version 1.0 of the format, with the header padded so that the data starts at byte 128.
        let header = format!(
            "{{'descr': '<f8', 'fortran_order': False, 'shape': ({rows}, {}), }}",
            labels.len()
        );
        let mut output = Output::open_binary(path)?;
        output.write_all(b"\x93NUMPY\x01\x00\x76\x00")?;
        writeln!(output, "{header:117}")?;
        Ok(Self::Npy(output))
    }

    /// The `time` is as it was written, and as it was read.
    pub fn row(&mut self, time: (&str, Cell), group: &str, values: &[f64]) -> Result<()> {
        match self {
            Self::Table { writer, keys } => {
                let cells = [time, (group, Cell::Text(group))];
                cells[..*keys]
                    .iter()
                    .try_for_each(|&(written, typed)| writer.cell(written, typed))?;
                writer.row(values)?;
            }
            Self::Npy(output) => {
                values.iter().try_for_each(|value| output.write_all(&value.to_le_bytes()))?
            }
        }
        Ok(())
    }

    /// Sends on the rows so far.
    pub fn flush(&mut self) -> Result<()> {
        match self {
            Self::Table { writer, .. } => Ok(writer.flush()?),
            Self::Npy(output) => Ok(output.flush()?),
        }
    }

    pub fn finish(self) -> Result<()> {
        match self {
            Self::Table { writer, .. } => writer.finish(),
            Self::Npy(output) => output.finish(),
        }
    }
}

/// Refuses to write a result over an input, or two results to one file.
pub fn check_distinct(inputs: &[&PathBuf], outputs: &[&Option<PathBuf>]) -> Result<()> {
    let resolve = |path: &PathBuf| path.canonicalize().or_else(|_| std::path::absolute(path)).ok();
    let is_file = |path: &&PathBuf| path.as_os_str() != "-" && (path.is_file() || !path.exists());
    let mut taken: Vec<_> = inputs.iter().copied().filter(is_file).map(resolve).collect();
    for path in outputs.iter().copied().flatten().filter(is_file) {
        if taken.contains(&resolve(path)) {
            return Err(Failure::input(format!(
                "{} is already an input or an output of this command; choose another name",
                path.display()
            )));
        }
        taken.push(resolve(path));
    }
    Ok(())
}
