//! A first guess at what a cell holds, before anything is known of its column.

use crate::number::{Affixed, Decimal, NaValues, flag};
use crate::record::Record;
use crate::time::DateFields;
use crate::value::Value;

#[derive(Clone, Copy, PartialEq)]
pub enum CellKind {
    Missing,
    /// A number or a time.
    Value,
    /// A number with a sign such as `%`, or `true` or `false`, which may as well be a name.
    Affixed,
    Text,
}

impl CellKind {
    pub fn at(record: &Record, column: usize, na_values: &NaValues) -> Self {
        match record.value(column) {
            Value::Text => Self::of(record.cell(column), na_values),
            Value::Null => Self::Missing,
            _ => Self::Value,
        }
    }

    /// The kind of each cell of a row.
    pub fn all(record: &Record, na_values: &NaValues) -> impl Iterator<Item = Self> {
        (0..record.width()).map(|column| Self::at(record, column, na_values))
    }

    pub fn of(cell: &str, na_values: &NaValues) -> Self {
        if na_values.has_text(cell) {
            Self::Missing
        } else if Decimal::either(cell).is_some() || DateFields::parse_start(cell).is_some() {
            Self::Value
        } else if Affixed::of(cell).is_some() || flag(cell).is_some() {
            Self::Affixed
        } else {
            Self::Text
        }
    }
}
