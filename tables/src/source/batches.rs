//! The rows of a table that comes as columns, whole or a batch at a time.

use super::columns::{Cells, Column};
use super::lines::{ROW_LIMIT, too_long};
use super::rows::{Declared, Need, Source};
use crate::error::{Error, Result};
use crate::message::quoted;
use crate::record::Record;
use crate::value::Value;

/// What a cell counts for in reports of progress.
const CELL_BYTES: u64 = 8;

/// Where batches of rows come from.
pub trait Batches {
    /// Goes back to the first batch.
    fn rewind(&mut self);

    /// Puts the next cells of each column that is needed in `batch`, and counts its rows: 0 at the end.
    fn read(&mut self, needs: &[Need], batch: &mut [Cells]) -> Result<usize>;
}

pub struct BatchRows {
    declared: Vec<Declared>,
    needs: Vec<Need>,
    /// `None` if `batch` is the whole table.
    batches: Option<Box<dyn Batches>>,
    batch: Vec<Cells>,
    /// The rows of the batch, and how many of them have been read.
    length: usize,
    taken: usize,
    /// The same for the table.
    rows: u64,
    rows_read: u64,
    first_line: u64,
}

impl BatchRows {
    /// The rows of a file. They are numbered as they would be in text, under a header.
    #[cfg(feature = "parquet")]
    pub fn of_file(declared: Vec<Declared>, rows: u64, batches: Box<dyn Batches>) -> Self {
        let batch = declared.iter().map(|_| Cells::Mixed(Vec::new())).collect();
        Self {
            batches: Some(batches),
            length: 0,
            first_line: 2,
            ..Self::new(declared, batch, rows)
        }
    }

    fn new(declared: Vec<Declared>, batch: Vec<Cells>, rows: u64) -> Self {
        let needs = vec![Need::Spelling; declared.len()];
        let length = rows as usize;
        Self {
            declared,
            needs,
            batches: None,
            batch,
            length,
            taken: 0,
            rows,
            rows_read: 0,
            first_line: 0,
        }
    }
}

/// A frame with so many `rows`, which are numbered from 0.
pub fn of_frame(columns: Vec<Column>, rows: usize) -> Result<Box<dyn Source>> {
    let (mut declared, mut batch) = (Vec::new(), Vec::new());
    for Column { name, is_index, cells } in columns {
        if let Some(length) = cells.len().filter(|&length| length != rows) {
            let name = quoted(&name);
            return Err(Error::input(format!("column {name} has {length} rows, expected {rows}")));
        }
        declared.push(Declared { name, column_type: cells.column_type(), is_index });
        batch.push(cells);
    }
    Ok(Box::new(BatchRows::new(declared, batch, rows as u64)))
}

impl Source for BatchRows {
    fn rewind(&mut self, _: u8) -> Result<()> {
        self.needs.fill(Need::Spelling);
        (self.taken, self.rows_read) = (0, 0);
        if let Some(batches) = &mut self.batches {
            batches.rewind();
            self.length = 0;
        }
        Ok(())
    }

    fn read(&mut self, record: &mut Record) -> Result<bool> {
        if self.taken == self.length {
            let Some(batches) = &mut self.batches else { return Ok(false) };
            (self.length, self.taken) = (batches.read(&self.needs, &mut self.batch)?, 0);
            if self.length == 0 {
                return Ok(false);
            }
        }
        record.restart(self.first_line + self.rows_read);
        for (cells, &need) in self.batch.iter().zip(&self.needs) {
            match need {
                Need::Nothing => record.push(Value::Null, |_| {}),
                _ => cells.push_to(record, self.taken, need == Need::Spelling),
            }
        }
        (self.taken, self.rows_read) = (self.taken + 1, self.rows_read + 1);
        if self.batches.is_some() && record.text.len() > ROW_LIMIT {
            return Err(Error::input(too_long(record.line)));
        }
        Ok(true)
    }

    fn line(&self) -> u64 {
        self.first_line + self.rows_read.saturating_sub(1)
    }

    fn position(&self) -> u64 {
        self.rows_read * CELL_BYTES * self.declared.len() as u64
    }

    fn size(&self) -> u64 {
        self.rows * CELL_BYTES * self.declared.len() as u64
    }

    fn declared(&self) -> Option<&[Declared]> {
        Some(&self.declared)
    }

    fn narrow(&mut self, needs: &[Need]) {
        self.needs.copy_from_slice(needs);
    }
}
