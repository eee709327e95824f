//! Columns with types, as Parquet and data frames hold them.

use super::rows::ColumnType;
use crate::record::Record;
use crate::time::{DAY, Period, Time};
use crate::value::{Precision, Value, append};

/// A column of a data frame.
pub struct Column {
    /// Its name, which may be empty.
    pub name: String,
    /// Whether it is the frame's index, which is never a channel by default.
    pub is_index: bool,
    /// Its cells.
    pub cells: Cells,
}

/// The cells of a column, or of a stretch of one.
pub enum Cells {
    /// Floats, where NaN is a missing value.
    Reals(Vec<f64>, Precision),
    /// Integers, and what they stand for.
    Integers(Vec<Option<i64>>, Meaning),
    /// Each cell's value and its text. Without a text, a value is spelled in the usual way.
    Mixed(Vec<(Value, String)>),
    /// Cells that cannot be used: what they are, in the plural.
    Unusable(String),
}

/// What the integers of a column stand for.
#[derive(Clone, Copy)]
pub enum Meaning {
    /// Themselves.
    Signed,
    /// The unsigned integer that their lowest so many bits make.
    Unsigned(u32),
    /// True unless they are 0.
    Flag,
    /// The digits of a number with so many decimal places.
    Decimal(u8),
    /// Days since 1970.
    Day,
    /// Ticks since 1970.
    Timestamp {
        /// The nanoseconds in a tick.
        tick: i64,
        /// Whether they are instants, and not local times of some unknown zone.
        is_utc: bool,
    },
    /// A length of time or a time of day, in ticks of so many nanoseconds.
    Duration(i64),
    /// The number of a period of the calendar, which stands for its start.
    Period(Period),
}

impl Cells {
    /// The number of cells, unless they cannot be used.
    pub(super) fn len(&self) -> Option<usize> {
        match self {
            Self::Reals(values, _) => Some(values.len()),
            Self::Integers(values, _) => Some(values.len()),
            Self::Mixed(values) => Some(values.len()),
            Self::Unusable(_) => None,
        }
    }

    pub(super) fn column_type(&self) -> ColumnType {
        match self {
            Self::Reals(..) => ColumnType::Numbers,
            Self::Integers(_, meaning) => meaning.column_type(),
            Self::Mixed(_) => ColumnType::Mixed,
            Self::Unusable(what) => ColumnType::Unusable(what.clone()),
        }
    }

    /// Adds the cell of this `row` to `record`. Unless it `is_spelled`, it may be left without a text.
    #[inline]
    pub(super) fn push_to(&self, record: &mut Record, row: usize, is_spelled: bool) {
        let value = match self {
            Self::Reals(values, precision) => Value::number(values[row], *precision),
            Self::Integers(values, meaning) => match values[row] {
                Some(integer) if is_spelled => {
                    let value = meaning.value(integer);
                    return record.push(value, |text| meaning.spell(integer, value, text));
                }
                integer => integer.map_or(Value::Null, |integer| meaning.value(integer)),
            },
            Self::Mixed(cells) => match &cells[row] {
                (value, text) if text.is_empty() => *value,
                (value, text) => return record.push_spelled(*value, text),
            },
            Self::Unusable(_) => Value::Null,
        };
        record.push(value, |text| {
            if is_spelled {
                value.spell(text);
            }
        });
    }
}

impl Meaning {
    pub(super) fn column_type(self) -> ColumnType {
        match self {
            Self::Signed | Self::Unsigned(_) | Self::Flag | Self::Decimal(_) => ColumnType::Numbers,
            Self::Day | Self::Timestamp { .. } | Self::Period(_) => ColumnType::Dates,
            Self::Duration(_) => ColumnType::Durations,
        }
    }

    #[inline]
    fn value(self, integer: i64) -> Value {
        let number = |value| Value::Number(value, Precision::Double);
        let local = |nanoseconds| Value::Date { nanoseconds, is_utc: false };
        let wide = i128::from(integer);
        match self {
            Self::Signed => number(integer as f64),
            Self::Unsigned(bits) => number(lowest(bits, integer) as f64),
            Self::Flag => number(f64::from(integer != 0)),
            // Both of these are exact as floats, so their quotient is rounded once.
            Self::Decimal(places @ ..=18) if integer.unsigned_abs() >> 53 == 0 => {
                number(integer as f64 / 10_i64.pow(places.into()) as f64)
            }
            Self::Decimal(places) => decimal(&integer.to_string(), places).0,
            Self::Day => local(wide * DAY),
            Self::Timestamp { tick, is_utc } => {
                Value::Date { nanoseconds: wide * i128::from(tick), is_utc }
            }
            Self::Duration(tick) => Value::Duration(wide * i128::from(tick)),
            Self::Period(period) => local(period.start(integer)),
        }
    }

    /// Appends the text of `integer`, which has this `value`, with all its digits.
    fn spell(self, integer: i64, value: Value, text: &mut String) {
        let day = || match value {
            Value::Date { nanoseconds, .. } if nanoseconds % DAY == 0 => {
                Time::whole(nanoseconds).civil()
            }
            _ => None,
        };
        match self {
            Self::Signed => append(text, integer),
            Self::Unsigned(bits) => append(text, lowest(bits, integer)),
            Self::Flag => append(text, integer != 0),
            Self::Decimal(places) => text.push_str(&decimal(&integer.to_string(), places).1),
            Self::Day | Self::Period(_) => match day() {
                Some(midnight) => append(text, midnight.date()),
                None => value.spell(text),
            },
            Self::Timestamp { .. } | Self::Duration(_) => value.spell(text),
        }
    }
}

fn lowest(bits: u32, integer: i64) -> u64 {
    integer as u64 & u64::MAX >> (64 - bits)
}

/// The number that has the `digits` of an integer, and so many decimal `places`; and its exact text.
pub(super) fn decimal(digits: &str, places: u8) -> (Value, String) {
    let (sign, digits) = digits.split_at(usize::from(digits.starts_with('-')));
    let places = usize::from(places);
    let mut text = format!("{sign}{digits:0>width$}", width = places + 1);
    if places > 0 {
        text.insert(text.len() - places, '.');
    }
    (Value::number(text.parse().unwrap_or(f64::NAN), Precision::Double), text)
}
