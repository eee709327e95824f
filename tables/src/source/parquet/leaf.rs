//! One stored column of a Parquet file: what its type means, and its cells.

use parquet::basic::{ConvertedType, LogicalType, TimeUnit, Type};
use parquet::column::reader::{ColumnReader, ColumnReaderImpl};
use parquet::data_type::{DataType, Int96};
use parquet::errors::{ParquetError, Result};
use parquet::schema::types::ColumnDescriptor;

use super::arrow::ArrowSchema;
use crate::source::columns::{Cells, Meaning, decimal};
use crate::source::rows::ColumnType;
use crate::time::{DAY, Unit};
use crate::value::{Precision, Value, append};

/// The day number that INT96 gives the start of 1970.
const JULIAN_EPOCH: i128 = 2_440_588;

/// The most bytes of a decimal, which then has 76 digits.
const DECIMAL_BYTES: usize = 32;

pub struct Leaf {
    content: Content,
    /// The level at which a row has a value.
    defined: i16,
}

/// What a column's integers or bytes stand for.
enum Content {
    Floats,
    Integers(Meaning),
    Int96 {
        is_utc: bool,
    },
    Text,
    Decimal(u8),
    Half,
    Uuid,
    /// Months, days and milliseconds.
    Interval,
}

impl Leaf {
    /// `Err` has what the column holds, in the plural, if that is of no use.
    ///
    /// INT96 times are instants, but their writers also store local times in them. So they count as
    /// instants only if the caller `has_zone`, which is when it matters.
    pub fn of(
        column: &ColumnDescriptor,
        arrow: Option<&ArrowSchema>,
        has_zone: bool,
    ) -> Result<Self, String> {
        let places =
            || u8::try_from(column.type_scale()).map_err(|_| "decimals of an unknown scale");
        let content =
            match (column.physical_type(), column.logical_type_ref(), column.converted_type()) {
                _ if column.max_rep_level() > 0 => return Err("lists".into()),
                (Type::FLOAT | Type::DOUBLE, ..) => Content::Floats,
                (Type::BOOLEAN, ..) => Content::Integers(Meaning::Flag),
                (Type::INT96, ..) => Content::Int96 { is_utc: has_zone },
                (Type::INT32 | Type::INT64, _, ConvertedType::DECIMAL) => {
                    Content::Integers(Meaning::Decimal(places()?))
                }
                (Type::INT32 | Type::INT64, ..) => {
                    let stated = arrow.and_then(|arrow| arrow.meaning(column.path().parts()));
                    Content::Integers(
                        meaning(column).map(Ok).or(stated).unwrap_or(Ok(Meaning::Signed))?,
                    )
                }
                (.., ConvertedType::DECIMAL) => Content::Decimal(places()?),
                (.., ConvertedType::INTERVAL) => Content::Interval,
                (.., ConvertedType::BSON) => return Err("BSON documents".into()),
                (_, Some(LogicalType::Geometry(_) | LogicalType::Geography(_)), _) => {
                    return Err("geometries".into());
                }
                (_, Some(LogicalType::Float16), _) => Content::Half,
                (_, Some(LogicalType::Uuid), _) => Content::Uuid,
                _ => Content::Text,
            };
        Ok(Self { content, defined: column.max_def_level() })
    }

    pub fn column_type(&self) -> ColumnType {
        match self.content {
            Content::Floats | Content::Decimal(_) | Content::Half => ColumnType::Numbers,
            Content::Integers(meaning) => meaning.column_type(),
            Content::Int96 { .. } => ColumnType::Dates,
            Content::Interval => ColumnType::Durations,
            Content::Text | Content::Uuid => ColumnType::Mixed,
        }
    }

    /// The next `count` cells.
    pub fn read(&self, reader: &mut ColumnReader, count: usize) -> Result<Cells> {
        let meaning =
            if let Content::Integers(meaning) = self.content { meaning } else { Meaning::Signed };
        let (nan, null) = (f64::NAN, (Value::Null, String::new()));
        Ok(match reader {
            ColumnReader::BoolColumnReader(reader) => {
                Cells::Integers(self.cells(reader, count, None, |flag| Some(flag.into()))?, meaning)
            }
            ColumnReader::Int32ColumnReader(reader) => Cells::Integers(
                self.cells(reader, count, None, |value| Some(value.into()))?,
                meaning,
            ),
            ColumnReader::Int64ColumnReader(reader) => {
                Cells::Integers(self.cells(reader, count, None, Some)?, meaning)
            }
            ColumnReader::FloatColumnReader(reader) => {
                Cells::Reals(self.cells(reader, count, nan, f64::from)?, Precision::Single)
            }
            ColumnReader::DoubleColumnReader(reader) => {
                Cells::Reals(self.cells(reader, count, nan, |value| value)?, Precision::Double)
            }
            ColumnReader::Int96ColumnReader(reader) => {
                Cells::Mixed(
                    self.cells(reader, count, null, |value| (self.of_int96(value), String::new()))?,
                )
            }
            ColumnReader::ByteArrayColumnReader(reader) => {
                Cells::Mixed(self.cells(reader, count, null, |bytes| self.of_bytes(bytes.data()))?)
            }
            ColumnReader::FixedLenByteArrayColumnReader(reader) => {
                Cells::Mixed(self.cells(reader, count, null, |bytes| self.of_bytes(bytes.data()))?)
            }
        })
    }

    fn cells<T: DataType, Cell: Clone>(
        &self,
        reader: &mut ColumnReaderImpl<T>,
        count: usize,
        null: Cell,
        cell: impl Fn(T::T) -> Cell,
    ) -> Result<Vec<Cell>> {
        let (mut levels, mut values) = (Vec::with_capacity(count), Vec::with_capacity(count));
        let (rows, ..) = reader.read_records(count, Some(&mut levels), None, &mut values)?;
        if rows < count {
            return Err(ParquetError::EOF("a column ends early".into()));
        }
        levels.resize(count, self.defined);
        let mut values = values.into_iter().map(cell);
        let next = |level| if level == self.defined { values.next() } else { None };
        Ok(levels.into_iter().map(next).map(|cell| cell.unwrap_or_else(|| null.clone())).collect())
    }

    fn of_int96(&self, value: Int96) -> Value {
        let [low, high, julian_day] = [0, 1, 2].map(|at| i128::from(value.data()[at]));
        let nanoseconds = (julian_day - JULIAN_EPOCH) * DAY + (high << 32) + low;
        Value::Date { nanoseconds, is_utc: matches!(self.content, Content::Int96 { is_utc: true }) }
    }

    fn of_bytes(&self, bytes: &[u8]) -> (Value, String) {
        let value = match (&self.content, bytes) {
            (&Content::Decimal(places), [_, ..]) if bytes.len() <= DECIMAL_BYTES => {
                return decimal(&digits(bytes), places);
            }
            (Content::Half, &[low, high]) => {
                Value::number(half::f16::from_le_bytes([low, high]).into(), Precision::Half)
            }
            (Content::Interval, _) if bytes.len() == 12 => {
                let counts =
                    bytes.as_chunks().0.iter().map(|&count| i128::from(u32::from_le_bytes(count)));
                let units = [Unit::Month, Unit::Day, Unit::Millisecond].map(Unit::nanoseconds);
                Value::Duration(counts.zip(units).map(|(count, unit)| count * unit as i128).sum())
            }
            (Content::Uuid, _) => return (Value::Text, hexadecimal("", bytes, &[4, 6, 8, 10])),
            _ => {
                let text = str::from_utf8(bytes).ok().filter(|text| !text.contains('\0'));
                return (
                    Value::Text,
                    text.map_or_else(|| hexadecimal("0x", bytes, &[]), str::to_owned),
                );
            }
        };
        (value, String::new())
    }
}

/// What Parquet's own annotation says of integers.
fn meaning(column: &ColumnDescriptor) -> Option<Meaning> {
    let tick = |unit: &TimeUnit| match unit {
        TimeUnit::MILLIS => 1_000_000,
        TimeUnit::MICROS => 1000,
        TimeUnit::NANOS => 1,
    };
    Some(match (column.logical_type_ref(), column.converted_type()) {
        (Some(LogicalType::Timestamp(logical)), _) => {
            Meaning::Timestamp { tick: tick(&logical.unit), is_utc: logical.is_adjusted_to_u_t_c }
        }
        (Some(LogicalType::Time(logical)), _) => Meaning::Duration(tick(&logical.unit)),
        (_, ConvertedType::TIMESTAMP_MILLIS) => {
            Meaning::Timestamp { tick: 1_000_000, is_utc: true }
        }
        (_, ConvertedType::TIMESTAMP_MICROS) => Meaning::Timestamp { tick: 1000, is_utc: true },
        (_, ConvertedType::TIME_MILLIS) => Meaning::Duration(1_000_000),
        (_, ConvertedType::TIME_MICROS) => Meaning::Duration(1000),
        (_, ConvertedType::DATE) => Meaning::Day,
        (_, ConvertedType::UINT_32) => Meaning::Unsigned(32),
        (_, ConvertedType::UINT_64) => Meaning::Unsigned(64),
        _ => return None,
    })
}

/// The decimal digits of an integer in two's complement, whose highest byte is the first.
fn digits(bytes: &[u8]) -> String {
    let is_negative = bytes[0] >= 0x80;
    if bytes.len() <= 16 {
        let extended = -i128::from(is_negative);
        return bytes.iter().fold(extended, |sum, &byte| sum << 8 | i128::from(byte)).to_string();
    }
    // The size of a negative number is its complement, plus 1. The lowest digit comes first.
    let mut digits: Vec<u32> = vec![0];
    for (place, &byte) in bytes.iter().enumerate() {
        let one = u32::from(is_negative && place + 1 == bytes.len());
        let mut carry = u32::from(if is_negative { !byte } else { byte }) + one;
        for digit in &mut digits {
            carry += *digit << 8;
            (*digit, carry) = (carry % 10, carry / 10);
        }
        while carry > 0 {
            digits.push(carry % 10);
            carry /= 10;
        }
    }
    let size = digits.iter().rev().filter_map(|&digit| char::from_digit(digit, 10));
    is_negative.then_some('-').into_iter().chain(size).collect()
}

/// `bytes` after a `prefix`, with a hyphen before each of some `places`.
fn hexadecimal(prefix: &str, bytes: &[u8], places: &[usize]) -> String {
    let mut text = prefix.to_owned();
    for (place, byte) in bytes.iter().enumerate() {
        append(
            &mut text,
            format_args!("{}{byte:02x}", if places.contains(&place) { "-" } else { "" }),
        );
    }
    text
}
