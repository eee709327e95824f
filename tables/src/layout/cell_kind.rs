//! A first guess at what a cell holds, before anything is known of its column.

use crate::number::{Affixed, Decimal, NaValues};
use crate::time::DateFields;

#[derive(Clone, Copy, PartialEq)]
pub enum CellKind {
    Missing,
    /// A number or a time.
    Value,
    /// A number with a sign such as `%`, which may as well be a name.
    Affixed,
    Text,
}

impl CellKind {
    pub fn of(cell: &str, na_values: &NaValues) -> Self {
        if na_values.has_text(cell) {
            Self::Missing
        } else if Decimal::either(cell).is_some() || DateFields::parse_zoned(cell).is_some() {
            Self::Value
        } else if Affixed::of(cell).is_some() {
            Self::Affixed
        } else {
            Self::Text
        }
    }
}
