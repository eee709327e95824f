//! The decimal mark, and separators of thousands.

use std::borrow::Cow;

use serde::{Deserialize, Serialize};

/// The decimal mark. The other of the two may separate thousands.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Decimal {
    /// 1,234.5
    Point,
    /// 1.234,5
    Comma,
}

impl Decimal {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Point => "point",
            Self::Comma => "comma",
        }
    }

    /// The value of `cell`, which may be infinite.
    pub(crate) fn parse(self, cell: &str) -> Option<f64> {
        // What Rust reads as a number needs no tidying.
        let direct = if self == Self::Point { cell.parse().ok() } else { None };
        direct.or_else(|| self.plain(cell)?.parse().ok()).filter(|value: &f64| !value.is_nan())
    }

    /// The value of `cell` with a decimal point, or else with a decimal comma.
    pub(crate) fn either(cell: &str) -> Option<f64> {
        Self::Point.parse(cell).or_else(|| Self::Comma.parse(cell))
    }

    /// `cell` with a decimal point, an ASCII minus and no thousands separators.
    pub(crate) fn plain(self, cell: &str) -> Option<Cow<'_, str>> {
        let (mark, other) = if self == Self::Point { ('.', ',') } else { (',', '.') };
        let is_plain = |byte: u8| {
            byte.is_ascii_alphanumeric()
                || matches!(byte, b'+' | b'-')
                || (byte == b'.' && self == Self::Point)
        };
        if cell.bytes().all(is_plain) {
            return Some(cell.into());
        }
        let cell = cell.replace('\u{2212}', "-");
        let (sign, digits) = cell.split_at(usize::from(cell.starts_with(['+', '-'])));
        let (whole, fraction) = digits.split_once(mark).unzip();
        let separators = [other, '\'', '’', ' ', '\u{a0}', '\u{202f}', '\u{2009}'];
        let groups: Vec<_> = whole.unwrap_or(digits).split(separators).collect();
        if let [first, middle @ .., last] = &groups[..] {
            // Indian usage has groups of two before the last.
            let is_grouped = (1..=3).contains(&first.len())
                && !first.starts_with('0')
                && [2, 3].iter().any(|&size| middle.iter().all(|group| group.len() == size))
                && last.len() == 3
                && groups.iter().all(|group| group.bytes().all(|byte| byte.is_ascii_digit()));
            if !is_grouped {
                return None;
            }
        }
        let point = if fraction.is_some() { "." } else { "" };
        Some([sign, &groups.concat(), point, fraction.unwrap_or("")].concat().into())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_mark_reads_its_own_spellings() {
        let cases = [
            ("-12", Some(-12.0), Some(-12.0)),
            ("1.5e3", Some(1500.0), None),
            ("1,5E3", None, Some(1500.0)),
            ("1,234", Some(1234.0), Some(1.234)),
            ("0,234", None, Some(0.234)),
            ("1.234.567,5", None, Some(1_234_567.5)),
            ("12,34,567.5", Some(1_234_567.5), None),
            ("1'234.5", Some(1234.5), None),
            ("\u{2212}1\u{202f}234,5", None, Some(-1234.5)),
            ("1,23,4", None, None),
            ("04.01.1999", None, None),
            ("12 kg", None, None),
        ];
        for (cell, point, comma) in cases {
            assert_eq!(Decimal::Point.parse(cell), point, "{cell}");
            assert_eq!(Decimal::Comma.parse(cell), comma, "{cell}");
        }
    }
}
