//! Which cells stand for a missing value.

use super::decimal::Decimal;
use crate::value::Precision;

/// Whether `cell` is one of the usual spellings of a missing value.
#[inline]
fn is_missing(cell: &str) -> bool {
    const SPELLINGS: [&str; 11] =
        ["", ".", "na", "n/a", "#n/a", "<na>", "nan", "-nan", "nat", "null", "none"];
    cell.len() <= 4 && SPELLINGS.iter().any(|spelling| cell.eq_ignore_ascii_case(spelling))
}

/// The cells that stand for a missing value, beyond the usual ones.
#[derive(Clone, Default)]
pub struct NaValues {
    texts: Vec<String>,
    numbers: Vec<f64>,
}

impl NaValues {
    pub fn new(cells: &[String]) -> Self {
        let texts = cells
            .iter()
            .map(|cell| cell.trim().to_owned())
            .filter(|cell| Decimal::Point.parse(cell).is_none());
        Self {
            texts: texts.collect(),
            numbers: cells.iter().filter_map(|cell| Decimal::Point.parse(cell.trim())).collect(),
        }
    }

    /// Whether `cell` is missing by its spelling. A number is missing by its value, and a time never is.
    #[inline]
    pub fn has_text(&self, cell: &str) -> bool {
        is_missing(cell) || self.texts.iter().any(|text| text.eq_ignore_ascii_case(cell))
    }

    /// Whether `value`, which was stored with this `precision`, is one of the numbers.
    #[inline]
    pub fn has_number(&self, value: f64, precision: Precision) -> bool {
        self.numbers.iter().any(|&number| precision.round(number) == value)
    }
}
