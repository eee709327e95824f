//! Parsed rows in a temporary file, to be read again from either end in constant memory.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::ops::Range;

use crate::error::{Result, no_scratch_space};
use crate::time::Time;

const BLOCK_BYTES: usize = 1 << 20;

/// One row of data.
pub struct ParsedRow<'a> {
    pub line: u64,
    pub group: usize,
    /// `None` if the cell is missing, or there is no time column.
    pub time: Option<Time>,
    /// The time as it was written.
    pub label: &'a str,
    /// The channels, then any target. NaN stands for a missing value.
    pub values: &'a [f64],
}

enum Store {
    File(File),
    /// For a table that is in memory in any case.
    Memory(Vec<u8>),
}

pub struct RowCache {
    store: Store,
    /// The lengths of the blocks in the store, each a whole number of rows.
    blocks: Vec<usize>,
    /// The last block, which is not in the store.
    tail: Vec<u8>,
    width: usize,
}

impl RowCache {
    /// An empty cache for rows of `width` values.
    pub fn new(width: usize, is_in_memory: bool) -> Result<Self> {
        let store = match is_in_memory {
            true => Store::Memory(Vec::new()),
            false => Store::File(tempfile::tempfile().map_err(no_scratch_space)?),
        };
        Ok(Self { store, blocks: Vec::new(), tail: Vec::new(), width })
    }

    /// Rows must all be pushed before the first is read.
    pub fn push(&mut self, row: &ParsedRow) -> Result<()> {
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
            self.blocks.push(self.tail.len());
            match &mut self.store {
                Store::File(file) => file.write_all(&self.tail).map_err(no_scratch_space)?,
                Store::Memory(bytes) => bytes.extend(&self.tail),
            }
            self.tail.clear();
        }
        Ok(())
    }

    /// The bytes in the store.
    pub fn stored_bytes(&self) -> u64 {
        self.blocks.iter().sum::<usize>() as u64
    }

    /// Reads the rows from either end. `progress` is told how many of the stored bytes have been read.
    pub fn reader(
        &self,
        backwards: bool,
        progress: Option<Box<dyn FnMut(u64)>>,
    ) -> CacheReader<'_> {
        CacheReader {
            cache: self,
            backwards,
            progress,
            blocks_read: 0,
            bytes_read: 0,
            block: Vec::new(),
            rows: Vec::new(),
            values: vec![0.0; self.width],
        }
    }

    fn read_at(&self, start: u64, buffer: &mut [u8]) -> io::Result<()> {
        match &self.store {
            Store::File(file) => {
                let mut file = file;
                file.seek(SeekFrom::Start(start))?;
                file.read_exact(buffer)
            }
            Store::Memory(bytes) => (&bytes[start as usize..]).read_exact(buffer),
        }
    }
}

/// One pass over a cache, a block at a time.
pub struct CacheReader<'a> {
    cache: &'a RowCache,
    backwards: bool,
    progress: Option<Box<dyn FnMut(u64)>>,
    blocks_read: usize,
    bytes_read: u64,
    block: Vec<u8>,
    /// Where the rows of `block` lie that are still to come, with the next one last.
    rows: Vec<Range<usize>>,
    values: Vec<f64>,
}

impl CacheReader<'_> {
    /// The next row, or `None` at the end.
    #[inline]
    pub fn read(&mut self) -> Result<Option<ParsedRow<'_>>> {
        while self.rows.is_empty() && self.blocks_read <= self.cache.blocks.len() {
            self.load_block()?;
        }
        Ok(self.rows.pop().map(|row| decode(&self.block[row], &mut self.values)))
    }

    fn load_block(&mut self) -> Result<()> {
        let cache = self.cache;
        self.progress.iter_mut().for_each(|report| report(self.bytes_read));
        let index =
            if self.backwards { cache.blocks.len() - self.blocks_read } else { self.blocks_read };
        self.blocks_read += 1;
        if let Some(&length) = cache.blocks.get(index) {
            let read = self.bytes_read + length as u64;
            let start = if self.backwards { cache.stored_bytes() - read } else { self.bytes_read };
            self.block.resize(length, 0);
            cache.read_at(start, &mut self.block).map_err(no_scratch_space)?;
            self.bytes_read = read;
        } else {
            self.block.clone_from(&cache.tail);
        }
        // Each row starts with its length, in four bytes that it counts too.
        let mut start = 0;
        while let Some(length) = self.block[start..].first_chunk() {
            let end = start + u32::from_le_bytes(*length) as usize;
            self.rows.push(start + 4..end);
            start = end;
        }
        if !self.backwards {
            self.rows.reverse();
        }
        Ok(())
    }
}

fn decode<'a>(mut bytes: &'a [u8], values: &'a mut [f64]) -> ParsedRow<'a> {
    let group = u32::from_le_bytes(take(&mut bytes)) as usize;
    let line = u64::from_le_bytes(take(&mut bytes));
    let whole = i128::from_le_bytes(take(&mut bytes));
    let fraction = f64::from_le_bytes(take(&mut bytes));
    values.fill_with(|| f64::from_le_bytes(take(&mut bytes)));
    let time = (!fraction.is_nan()).then_some(Time { whole, fraction });
    ParsedRow { line, group, time, label: str::from_utf8(bytes).expect("a label was text"), values }
}

fn take<const N: usize>(bytes: &mut &[u8]) -> [u8; N] {
    let (first, rest) = bytes.split_first_chunk().expect("a row is as long as it was written");
    *bytes = rest;
    *first
}
