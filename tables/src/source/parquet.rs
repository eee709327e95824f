//! The flat columns of a Parquet file, a batch of rows at a time.

use std::fmt::Display;
use std::fs::File;

use parquet::basic::{ConvertedType, LogicalType, TimeUnit, Type};
use parquet::column::reader::{ColumnReader, ColumnReaderImpl};
use parquet::data_type::DataType;
use parquet::file::reader::{FileReader, SerializedFileReader};
use parquet::schema::types::ColumnDescriptor;

use super::lines::LineReader;
use super::typed::{CsvCopy, TEXT_LIMIT, guarded, too_large};
use crate::error::{Error, Result};
use crate::message::quoted;
use crate::reporter::Reporter;
use crate::time::{DAY, Time};

const BATCH: usize = 256;

pub fn open(file: File, reporter: &dyn Reporter) -> Result<LineReader> {
    guarded("Parquet file", || {
        let reader = SerializedFileReader::new(file).map_err(damaged)?;
        let (metadata, mut rows) = (reader.metadata(), CsvCopy::new()?);
        let columns = metadata.file_metadata().schema_descr().columns();
        let is_flat = |&at: &usize| columns[at].max_rep_level() == 0;
        let (flat, lists): (Vec<usize>, Vec<usize>) = (0..columns.len()).partition(is_flat);
        let count = metadata.row_groups().iter().map(|group| group.num_rows() as f64).sum::<f64>();
        let bytes =
            metadata.row_groups().iter().map(|group| group.total_byte_size() as f64).sum::<f64>();
        if bytes.max(2.0 * count * flat.len() as f64) > TEXT_LIMIT as f64 {
            return Err(too_large(TEXT_LIMIT));
        }
        for at in lists {
            reporter.note(format!(
                "left out {}, which holds lists",
                quoted(&columns[at].path().parts()[0])
            ));
        }
        let annotations: Vec<Annotation> =
            flat.iter().map(|&at| Annotation::of(&columns[at])).collect();
        for (place, &at) in flat.iter().enumerate() {
            if place > 0 {
                rows.next_cell();
            }
            rows.text(&columns[at].path().string());
        }
        rows.end_row()?;
        for group in 0..metadata.num_row_groups() {
            let group = reader.get_row_group(group).map_err(damaged)?;
            let readers = flat.iter().map(|&at| group.get_column_reader(at).map_err(damaged));
            let mut readers = readers.collect::<Result<Vec<_>>>()?;
            let mut left =
                if flat.is_empty() { 0 } else { group.metadata().num_rows().max(0) as usize };
            while left > 0 {
                let (count, all) = (left.min(BATCH), readers.iter_mut().zip(&flat));
                let batches =
                    all.map(|(reader, &at)| batch(reader, count, columns[at].max_def_level()));
                let batches = batches.collect::<Result<Vec<_>>>()?;
                for row in 0..count {
                    for (place, (cells, annotation)) in batches.iter().zip(&annotations).enumerate()
                    {
                        if place > 0 {
                            rows.next_cell();
                        }
                        annotation.write(&cells[row], &mut rows);
                    }
                    rows.end_row()?;
                }
                left -= count;
            }
        }
        rows.finish(Some(1))
    })
}

/// A value as Parquet stores it.
enum PhysicalValue {
    Null,
    Flag(bool),
    Whole(i128),
    Real(f64),
    Bytes(parquet::data_type::ByteArray),
}

/// The next `count` cells of a column, which has a value where its level is `defined`.
fn batch(reader: &mut ColumnReader, count: usize, defined: i16) -> Result<Vec<PhysicalValue>> {
    fn read<T: DataType>(
        reader: &mut ColumnReaderImpl<T>,
        count: usize,
        defined: i16,
        cell: fn(T::T) -> PhysicalValue,
    ) -> Result<Vec<PhysicalValue>> {
        let (mut levels, mut values) = (Vec::new(), Vec::new());
        let (rows, ..) =
            reader.read_records(count, Some(&mut levels), None, &mut values).map_err(damaged)?;
        if rows < count {
            return Err(damaged("a column ends early"));
        }
        levels.resize(count, defined);
        let mut values = values.into_iter().map(cell);
        let next = |level| if level == defined { values.next() } else { None };
        Ok(levels.into_iter().map(next).map(|cell| cell.unwrap_or(PhysicalValue::Null)).collect())
    }

    match reader {
        ColumnReader::BoolColumnReader(typed) => read(typed, count, defined, PhysicalValue::Flag),
        ColumnReader::Int32ColumnReader(typed) => {
            read(typed, count, defined, |value| PhysicalValue::Whole(value.into()))
        }
        ColumnReader::Int64ColumnReader(typed) => {
            read(typed, count, defined, |value| PhysicalValue::Whole(value.into()))
        }
        ColumnReader::Int96ColumnReader(typed) => read(typed, count, defined, |value| {
            let [low, high, julian_day] = [0, 1, 2].map(|at| i128::from(value.data()[at]));
            PhysicalValue::Whole((julian_day - 2_440_588) * DAY + (high << 32) + low)
        }),
        ColumnReader::FloatColumnReader(typed) => {
            read(typed, count, defined, |value| PhysicalValue::Real(value.into()))
        }
        ColumnReader::DoubleColumnReader(typed) => read(typed, count, defined, PhysicalValue::Real),
        ColumnReader::ByteArrayColumnReader(typed) => {
            read(typed, count, defined, PhysicalValue::Bytes)
        }
        ColumnReader::FixedLenByteArrayColumnReader(typed) => {
            read(typed, count, defined, |bytes| PhysicalValue::Bytes(bytes.into()))
        }
    }
}

/// What a column's integers or bytes stand for.
enum Annotation {
    Plain,
    Unsigned {
        bits: u32,
    },
    Decimal {
        scale: i32,
    },
    Half,
    Date,
    /// A tick is so many nanoseconds.
    TimeOfDay {
        tick: i128,
    },
    Timestamp {
        tick: i128,
        is_utc: bool,
    },
}

impl Annotation {
    fn of(column: &ColumnDescriptor) -> Self {
        let tick = |unit: &TimeUnit| match unit {
            TimeUnit::MILLIS => 1_000_000,
            TimeUnit::MICROS => 1000,
            TimeUnit::NANOS => 1,
        };
        match (column.logical_type_ref(), column.converted_type()) {
            (Some(LogicalType::Timestamp(logical)), _) => {
                Self::Timestamp { tick: tick(&logical.unit), is_utc: logical.is_adjusted_to_u_t_c }
            }
            (Some(LogicalType::Time(logical)), _) => Self::TimeOfDay { tick: tick(&logical.unit) },
            (Some(LogicalType::Float16), _) => Self::Half,
            (_, ConvertedType::TIMESTAMP_MILLIS) => {
                Self::Timestamp { tick: 1_000_000, is_utc: true }
            }
            (_, ConvertedType::TIMESTAMP_MICROS) => Self::Timestamp { tick: 1000, is_utc: true },
            (_, ConvertedType::TIME_MILLIS) => Self::TimeOfDay { tick: 1_000_000 },
            (_, ConvertedType::TIME_MICROS) => Self::TimeOfDay { tick: 1000 },
            (_, ConvertedType::DATE) => Self::Date,
            (_, ConvertedType::DECIMAL) => Self::Decimal { scale: column.type_scale() },
            (_, ConvertedType::UINT_32) => Self::Unsigned { bits: 32 },
            (_, ConvertedType::UINT_64) => Self::Unsigned { bits: 64 },
            _ if column.physical_type() == Type::INT96 => {
                Self::Timestamp { tick: 1, is_utc: false }
            }
            _ => Self::Plain,
        }
    }

    fn write(&self, cell: &PhysicalValue, rows: &mut CsvCopy) {
        let moment = |nanoseconds: i128| Time::whole(nanoseconds).civil();
        match (cell, self) {
            // An empty line would not count as a row.
            (PhysicalValue::Null, _) => rows.value("NA"),
            (PhysicalValue::Flag(flag), _) => rows.value(flag),
            (&PhysicalValue::Real(value), _) => rows.number(value),
            (PhysicalValue::Whole(value), Self::Unsigned { bits }) => {
                rows.value(value.rem_euclid(1 << bits))
            }
            (PhysicalValue::Whole(value), Self::Decimal { scale }) => {
                rows.value(format_args!("{value}e{}", -scale))
            }
            (PhysicalValue::Whole(value), Self::TimeOfDay { tick }) => rows.elapsed(value * tick),
            (PhysicalValue::Whole(days), Self::Date) => match moment(days * DAY) {
                Some(moment) => rows.value(moment.date()),
                None => rows.text("out of range"),
            },
            (PhysicalValue::Whole(value), Self::Timestamp { tick, is_utc }) => {
                match moment(value * tick) {
                    Some(moment) => {
                        rows.value(format_args!("{moment}{}", if *is_utc { "Z" } else { "" }))
                    }
                    None => rows.text("out of range"),
                }
            }
            (PhysicalValue::Whole(value), _) => rows.value(value),
            (PhysicalValue::Bytes(bytes), Self::Decimal { .. })
                if (1..=16).contains(&bytes.len()) =>
            {
                let (first, rest) = (i128::from(bytes.data()[0] as i8), &bytes.data()[1..]);
                self.write(
                    &PhysicalValue::Whole(
                        rest.iter().fold(first, |sum, &byte| sum << 8 | i128::from(byte)),
                    ),
                    rows,
                );
            }
            (PhysicalValue::Bytes(bytes), Self::Half) if bytes.len() == 2 => {
                rows.number(half::f16::from_le_bytes([bytes.data()[0], bytes.data()[1]]).into());
            }
            (PhysicalValue::Bytes(bytes), _) => rows.text(&String::from_utf8_lossy(bytes.data())),
        }
    }
}

fn damaged(cause: impl Display) -> Error {
    Error::input(format!("cannot read the Parquet file: {cause}"))
}
