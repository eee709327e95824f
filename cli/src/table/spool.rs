//! Parsed rows in a temporary file, to be replayed from either end in constant memory.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom, Write};

use super::source::no_scratch_space;
use super::time::Time;
use crate::failure::Result;
use crate::progress::Progress;

const BLOCK_BYTES: usize = 1 << 20;

/// One row of data.
pub struct Row<'a> {
    pub line: u64,
    pub group: usize,
    /// `None` if the cell is missing, or there is no time column.
    pub time: Option<Time>,
    /// The time as it was written.
    pub label: &'a str,
    /// NaN stands for a missing value.
    pub values: &'a [f64],
}

pub struct Spool {
    file: File,
    /// The lengths of the blocks in the file, each a whole number of rows.
    blocks: Vec<usize>,
    /// The last block, which is not in the file.
    tail: Vec<u8>,
    width: usize,
}

impl Spool {
    /// An empty spool for rows of `width` values.
    pub fn new(width: usize) -> Result<Self> {
        let file = tempfile::tempfile().map_err(no_scratch_space)?;
        Ok(Self { file, blocks: Vec::new(), tail: Vec::new(), width })
    }

    /// Rows must all be pushed before the first replay.
    pub fn push(&mut self, row: &Row) -> Result<()> {
        let time = row.time.unwrap_or(Time { whole: 0, fraction: f64::NAN });
        let length = 40 + 8 * self.width + row.label.len();
        self.tail.extend((length as u32).to_le_bytes());
        self.tail.extend((row.group as u32).to_le_bytes());
        self.tail.extend(row.line.to_le_bytes());
        self.tail.extend(time.whole.to_le_bytes());
        self.tail.extend(time.fraction.to_le_bytes());
        row.values.iter().for_each(|value| self.tail.extend(value.to_le_bytes()));
        self.tail.extend(row.label.as_bytes());
        if self.tail.len() >= BLOCK_BYTES {
            self.file.write_all(&self.tail).map_err(no_scratch_space)?;
            self.blocks.push(self.tail.len());
            self.tail.clear();
        }
        Ok(())
    }

    /// Calls `visit` on each row. `task` labels the progress bar; without one there is no bar.
    pub fn replay(
        &self,
        backwards: bool,
        task: Option<&'static str>,
        mut visit: impl FnMut(&Row) -> Result<()>,
    ) -> Result<()> {
        let stored = self.blocks.iter().sum::<usize>() as u64;
        let mut progress = task.map(|task| Progress::of_bytes(task, stored));
        let (mut buffer, mut values) = (Vec::new(), vec![0.0; self.width]);
        let mut done = 0;
        for step in 0..=self.blocks.len() {
            let index = if backwards { self.blocks.len() - step } else { step };
            let mut block = &self.tail[..];
            if let Some(&length) = self.blocks.get(index) {
                let start = if backwards { stored - done - length as u64 } else { done };
                buffer.resize(length, 0);
                self.read_at(start, &mut buffer).map_err(no_scratch_space)?;
                (block, done) = (&buffer, done + length as u64);
            }
            let mut rows = Vec::new();
            while let Some(length) = block.first_chunk() {
                let (row, rest) = block.split_at(u32::from_le_bytes(*length) as usize);
                rows.push(&row[4..]);
                block = rest;
            }
            if backwards {
                rows.reverse();
            }
            rows.into_iter().try_for_each(|bytes| visit(&decode(bytes, &mut values)))?;
            progress.iter_mut().for_each(|progress| progress.set(done));
        }
        Ok(())
    }

    fn read_at(&self, start: u64, buffer: &mut [u8]) -> io::Result<()> {
        (&self.file).seek(SeekFrom::Start(start))?;
        (&self.file).read_exact(buffer)
    }
}

fn decode<'a>(mut bytes: &'a [u8], values: &'a mut [f64]) -> Row<'a> {
    let group = u32::from_le_bytes(take(&mut bytes)) as usize;
    let line = u64::from_le_bytes(take(&mut bytes));
    let whole = i128::from_le_bytes(take(&mut bytes));
    let fraction = f64::from_le_bytes(take(&mut bytes));
    values.fill_with(|| f64::from_le_bytes(take(&mut bytes)));
    let time = (!fraction.is_nan()).then_some(Time { whole, fraction });
    Row { line, group, time, label: str::from_utf8(bytes).expect("a label was text"), values }
}

fn take<const N: usize>(bytes: &mut &[u8]) -> [u8; N] {
    let (first, rest) = bytes.split_first_chunk().expect("a row is as long as it was written");
    *bytes = rest;
    *first
}
