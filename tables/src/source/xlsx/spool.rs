//! Rows of typed cells in a temporary file.

use std::fs::File;
use std::io::{self, BufReader, BufWriter, Read, Seek, Write};

use super::archive::too_large;
use crate::error::{Error, Result, no_scratch_space};
use crate::record::Record;
use crate::source::lines::{CHUNK, ROW_LIMIT, too_long};
use crate::source::rows::Source;
use crate::value::{Precision, Value};

/// The most bytes, which cells that share a long text could reach.
const LIMIT: u64 = 1 << 33;

// A row is its line and its length in bytes. Each cell is then one of these marks and, unless it is
// null, eight bytes for a number or sixteen for a time, the length of its text, and its text.
const NULL: u8 = 0;
const TEXT: u8 = 1;
const NUMBER: u8 = 2;
const DATE: u8 = 3;
const DURATION: u8 = 4;
const UNCALCULATED: u8 = 5;

pub struct SpoolWriter {
    file: BufWriter<File>,
    row: Vec<u8>,
    width: usize,
    size: u64,
}

impl SpoolWriter {
    /// For rows of `width` cells.
    pub fn new(width: usize) -> Result<Self> {
        let file = BufWriter::new(tempfile::tempfile().map_err(no_scratch_space)?);
        Ok(Self { file, row: Vec::new(), width, size: 0 })
    }

    /// Adds a row, which may leave out nulls at its end.
    pub fn push(&mut self, line: u64, cells: impl Iterator<Item = (Value, String)>) -> Result<()> {
        let row = &mut self.row;
        row.clear();
        for (value, text) in cells {
            match value {
                Value::Null => {
                    row.push(NULL);
                    continue;
                }
                Value::Text => row.push(TEXT),
                Value::Uncalculated => row.push(UNCALCULATED),
                Value::Number(number, _) => {
                    row.extend([NUMBER].into_iter().chain(number.to_le_bytes()))
                }
                Value::Date { nanoseconds, .. } => {
                    row.extend([DATE].into_iter().chain(nanoseconds.to_le_bytes()))
                }
                Value::Duration(length) => {
                    row.extend([DURATION].into_iter().chain(length.to_le_bytes()))
                }
            }
            row.extend((text.len() as u32).to_le_bytes());
            row.extend(text.as_bytes());
            if row.len() > ROW_LIMIT {
                return Err(Error::input(too_long(line)));
            }
        }
        self.size += 16 + row.len() as u64;
        if self.size > LIMIT {
            return Err(too_large(LIMIT));
        }
        let parts = [&line.to_le_bytes()[..], &(row.len() as u64).to_le_bytes(), row];
        parts.iter().try_for_each(|part| self.file.write_all(part)).map_err(no_scratch_space)
    }

    pub fn finish(self) -> Result<Spool> {
        let Self { file, row, width, size } = self;
        let file = file.into_inner().map_err(|error| no_scratch_space(error.into_error()))?;
        Ok(Spool {
            file: BufReader::with_capacity(CHUNK, file),
            row,
            width,
            size,
            position: size,
            line: 0,
        })
    }
}

pub struct Spool {
    file: BufReader<File>,
    row: Vec<u8>,
    width: usize,
    size: u64,
    position: u64,
    line: u64,
}

impl Spool {
    fn read_row(&mut self, record: &mut Record) -> io::Result<()> {
        record.restart(u64::from_le_bytes(take(&mut self.file)?));
        let length = u64::from_le_bytes(take(&mut self.file)?);
        self.row.resize(length as usize, 0);
        self.file.read_exact(&mut self.row)?;
        self.position += 16 + length;
        let mut bytes = &self.row[..];
        for _ in 0..self.width {
            let value = match bytes.split_off_first().copied().unwrap_or(NULL) {
                TEXT => Value::Text,
                NUMBER => Value::Number(f64::from_le_bytes(take(&mut bytes)?), Precision::Double),
                DATE => Value::Date {
                    nanoseconds: i128::from_le_bytes(take(&mut bytes)?),
                    is_utc: false,
                },
                DURATION => Value::Duration(i128::from_le_bytes(take(&mut bytes)?)),
                UNCALCULATED => Value::Uncalculated,
                _ => {
                    record.push(Value::Null, |_| {});
                    continue;
                }
            };
            let length = u32::from_le_bytes(take(&mut bytes)?) as usize;
            let text = bytes.split_off(..length).unwrap_or_default();
            record.push_spelled(value, &String::from_utf8_lossy(text));
        }
        Ok(())
    }
}

fn take<const N: usize>(input: &mut impl Read) -> io::Result<[u8; N]> {
    let mut bytes = [0; N];
    input.read_exact(&mut bytes).map(|()| bytes)
}

impl Source for Spool {
    fn rewind(&mut self, _: u8) -> Result<()> {
        (self.position, self.line) = (0, 0);
        self.file.rewind().map_err(no_scratch_space)
    }

    fn read(&mut self, record: &mut Record) -> Result<bool> {
        while self.position < self.size {
            self.read_row(record).map_err(no_scratch_space)?;
            if record.filled_width() > 0 {
                record.follows_blank = record.line > self.line + 1;
                self.line = record.line;
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn line(&self) -> u64 {
        self.line
    }

    fn position(&self) -> u64 {
        self.position
    }

    fn size(&self) -> u64 {
        self.size
    }
}
