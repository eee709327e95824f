//! One Parquet file, a batch of rows at a time.

use std::fs::File;

use parquet::column::reader::ColumnReader;
use parquet::errors::Result;
use parquet::file::reader::{FileReader, SerializedFileReader};

use super::arrow::{self, ArrowSchema};
use super::leaf::Leaf;
use super::pandas::{self, RangeIndex};
use crate::source::columns::{Cells, Meaning};
use crate::source::rows::{ColumnType, Declared, Need};
use crate::value::Value;

/// About so many cells are decoded at a time.
const BATCH_CELLS: usize = 1 << 13;

pub struct ParquetFile {
    reader: SerializedFileReader<File>,
    /// Those that are stored come first, and those that cannot be used last.
    pub columns: Vec<FileColumn>,
    /// The row groups that have been begun, the rows left in the last, and the rows read in all.
    groups: usize,
    left: usize,
    rows_read: i64,
}

pub struct FileColumn {
    pub declared: Declared,
    origin: Origin,
}

/// Where the cells of a column come from.
enum Origin {
    /// With its place in the file, and its reader in this row group if it has been read.
    Stored(Leaf, usize, Option<Box<ColumnReader>>),
    Range(RangeIndex),
    Constant(String),
    Unusable,
}

impl ParquetFile {
    /// `constants` are more columns, each with one value. See [`Leaf::of`] for `has_zone`.
    pub fn open(file: File, constants: &[(String, String)], has_zone: bool) -> Result<Self> {
        let reader = SerializedFileReader::new(file)?;
        let metadata = reader.metadata().file_metadata();
        let entry = |key: &str| {
            metadata.key_value_metadata()?.iter().find(|entry| entry.key == key)?.value.as_deref()
        };
        let column = |name, column_type, origin| {
            let is_index = matches!(origin, Origin::Range(_));
            FileColumn { declared: Declared { name, column_type, is_index }, origin }
        };
        let arrow = entry(arrow::KEY).and_then(ArrowSchema::decode);
        let (mut columns, mut others) = (Vec::new(), Vec::new());
        for (name, text) in constants {
            others.push(column(name.clone(), ColumnType::Mixed, Origin::Constant(text.clone())));
        }
        if let Some(index) =
            entry(pandas::KEY).and_then(|json| RangeIndex::of(json, metadata.num_rows()))
        {
            others.push(column(index.name.clone(), ColumnType::Numbers, Origin::Range(index)));
        }
        for (place, stored) in metadata.schema_descr().columns().iter().enumerate() {
            match Leaf::of(stored, arrow.as_ref(), has_zone) {
                Ok(leaf) => {
                    let (name, column_type) = (tidy(&stored.path().string()), leaf.column_type());
                    columns.push(column(name, column_type, Origin::Stored(leaf, place, None)));
                }
                Err(what) => {
                    let name = tidy(&stored.path().parts()[0]);
                    others.push(column(name, ColumnType::Unusable(what), Origin::Unusable));
                }
            }
        }
        for other in others {
            if columns.iter().all(|known| known.declared.name != other.declared.name) {
                columns.push(other);
            }
        }
        Ok(Self { reader, columns, groups: 0, left: 0, rows_read: 0 })
    }

    pub fn rows(&self) -> u64 {
        let groups = self.reader.metadata().row_groups().iter();
        groups.map(|group| group.num_rows().max(0) as u64).fold(0, u64::saturating_add)
    }

    pub fn rewind(&mut self) {
        (self.groups, self.left, self.rows_read) = (0, 0, 0);
    }

    /// As [`Batches::read`](crate::source::batches::Batches::read).
    pub fn read(&mut self, needs: &[Need], batch: &mut [Cells]) -> Result<usize> {
        while self.left == 0 {
            let Some(group) = self.reader.metadata().row_groups().get(self.groups) else {
                return Ok(0);
            };
            (self.groups, self.left) = (self.groups + 1, group.num_rows().max(0) as usize);
            for column in &mut self.columns {
                if let Origin::Stored(.., reader) = &mut column.origin {
                    *reader = None;
                }
            }
        }
        let count = self.left.min((BATCH_CELLS / needs.len().max(1)).clamp(16, 1024));
        let columns = self.columns.iter_mut().zip(batch).zip(needs);
        for ((column, cells), _) in columns.filter(|(_, need)| **need != Need::Nothing) {
            *cells = match &mut column.origin {
                Origin::Stored(leaf, _, Some(reader)) => leaf.read(reader, count)?,
                Origin::Stored(leaf, place, unopened) => {
                    let reader =
                        self.reader.get_row_group(self.groups - 1)?.get_column_reader(*place)?;
                    leaf.read(unopened.insert(Box::new(reader)), count)?
                }
                Origin::Range(RangeIndex { start, step, .. }) => {
                    let rows = (self.rows_read..).take(count);
                    let values = rows.map(|row| row.checked_mul(*step)?.checked_add(*start));
                    Cells::Integers(values.collect(), Meaning::Signed)
                }
                Origin::Constant(text) => Cells::Mixed(vec![(Value::Text, text.clone()); count]),
                Origin::Unusable => Cells::Unusable(String::new()),
            };
        }
        (self.left, self.rows_read) = (self.left - count, self.rows_read + count as i64);
        Ok(count)
    }
}

/// A name as a header of text would give it.
fn tidy(name: &str) -> String {
    name.replace(['\n', '\r'], " ").trim().to_owned()
}
