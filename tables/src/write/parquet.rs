//! Parquet out, a row group at a time.

use std::io::{self, Write};
use std::mem::take;
use std::sync::Arc;

use parquet::basic::{Compression, LogicalType, Repetition, TimeUnit, Type as Physical};
use parquet::data_type::{ByteArray, ByteArrayType, DoubleType, Int64Type};
use parquet::errors::ParquetError;
use parquet::file::properties::WriterProperties;
use parquet::file::writer::SerializedFileWriter;
use parquet::schema::types::Type;

use super::cell::Cell;
use super::output::Output;

/// The most cells that wait for a row group.
const CELLS: usize = 1 << 21;

/// The values of a column that wait. Its first cell settles its type.
enum ColumnBuffer {
    Text(Vec<ByteArray>),
    /// With whether each row has a value.
    Number(Vec<f64>, Vec<i16>),
    Whole(Vec<i64>, Option<LogicalType>),
}

pub struct ParquetWriter {
    names: Vec<String>,
    columns: Vec<ColumnBuffer>,
    /// It writes to memory, which is emptied after each row group.
    file: Option<SerializedFileWriter<Vec<u8>>>,
    cells: usize,
}

impl ParquetWriter {
    pub fn new(names: Vec<String>) -> Self {
        Self { names, columns: Vec::new(), file: None, cells: 0 }
    }

    pub fn push(&mut self, cell: Cell, output: &mut Output) -> io::Result<()> {
        let place = self.cells % self.names.len();
        if place == self.columns.len() {
            self.columns.push(match cell {
                Cell::Text(_) => ColumnBuffer::Text(Vec::new()),
                Cell::Number(_) => ColumnBuffer::Number(Vec::new(), Vec::new()),
                Cell::Whole(_) => ColumnBuffer::Whole(Vec::new(), None),
                Cell::Timestamp { is_nanoseconds, is_utc, .. } => {
                    let unit = if is_nanoseconds { TimeUnit::NANOS } else { TimeUnit::MICROS };
                    ColumnBuffer::Whole(Vec::new(), Some(LogicalType::timestamp(is_utc, unit)))
                }
            });
        }
        match (&mut self.columns[place], cell) {
            (ColumnBuffer::Text(values), Cell::Text(text)) => values.push(text.into()),
            (ColumnBuffer::Number(values, levels), Cell::Number(value)) => {
                values.extend(Some(value).filter(|value| !value.is_nan()));
                levels.push((!value.is_nan()).into());
            }
            (
                ColumnBuffer::Whole(values, _),
                Cell::Whole(ticks) | Cell::Timestamp { ticks, .. },
            ) => {
                values.push(
                    ticks
                        .try_into()
                        .map_err(|_| io::Error::other("a time is too large for Parquet"))?,
                );
            }
            _ => unreachable!("a column has cells of one kind"),
        }
        self.cells += 1;
        if self.cells >= CELLS && place + 1 == self.names.len() {
            self.write_group(output)
        } else {
            Ok(())
        }
    }

    pub fn finish(mut self, output: &mut Output) -> io::Result<()> {
        self.columns.resize_with(self.names.len(), || ColumnBuffer::Number(Vec::new(), Vec::new()));
        self.write_group(output)?;
        output.write_all(&self.file.expect("a group was written").into_inner()?)
    }

    fn write_group(&mut self, output: &mut Output) -> io::Result<()> {
        let mut file = self.file.take().map_or_else(|| self.begin(), Ok)?;
        if take(&mut self.cells) > 0 {
            let mut group = file.next_row_group()?;
            for column in &mut self.columns {
                let mut writer = group.next_column()?.expect("the schema has each column");
                match column {
                    ColumnBuffer::Text(values) => {
                        writer.typed::<ByteArrayType>().write_batch(&take(values), None, None)
                    }
                    ColumnBuffer::Number(values, levels) => writer
                        .typed::<DoubleType>()
                        .write_batch(&take(values), Some(&take(levels)), None),
                    ColumnBuffer::Whole(values, _) => {
                        writer.typed::<Int64Type>().write_batch(&take(values), None, None)
                    }
                }?;
                writer.close()?;
            }
            group.close()?;
        }
        file.flush()?;
        output.write_all(&take(self.file.insert(file).inner_mut()))
    }

    fn begin(&self) -> Result<SerializedFileWriter<Vec<u8>>, ParquetError> {
        let field = |(name, column): (&String, &ColumnBuffer)| {
            let (physical, logical, repetition) = match column {
                ColumnBuffer::Text(_) => {
                    (Physical::BYTE_ARRAY, Some(LogicalType::String), Repetition::REQUIRED)
                }
                ColumnBuffer::Number(..) => (Physical::DOUBLE, None, Repetition::OPTIONAL),
                ColumnBuffer::Whole(_, logical) => {
                    (Physical::INT64, logical.clone(), Repetition::REQUIRED)
                }
            };
            let field = Type::primitive_type_builder(name, physical).with_logical_type(logical);
            field.with_repetition(repetition).build().map(Arc::new)
        };
        let fields = self.names.iter().zip(&self.columns).map(field).collect::<Result<_, _>>()?;
        let schema = Type::group_type_builder("schema").with_fields(fields).build()?;
        let properties = WriterProperties::builder()
            .set_compression(Compression::SNAPPY)
            .set_dictionary_enabled(false);
        SerializedFileWriter::new(Vec::new(), Arc::new(schema), Arc::new(properties.build()))
    }
}
