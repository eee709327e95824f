//! How the numbers of one column are written: its decimal mark, any sign of a unit, and its gaps.

use super::decimal::Decimal;
use super::missing::NaValues;
use crate::message::quoted;
use crate::record::Record;
use crate::value::{Precision, UNCALCULATED, Value};

const UNITS: [&str; 19] = [
    "US$", "CA$", "HK$", "NZ$", "A$", "C$", "R$", "$", "€", "£", "¥", "₹", "₩", "₽", "USD", "EUR",
    "GBP", "CHF", "%",
];
const MULTIPLES: [(&str, i32); 5] = [("K", 3), ("k", 3), ("M", 6), ("B", 9), ("bn", 9)];

/// 1 for `true` and 0 for `false`, in any case.
pub fn flag(cell: &str) -> Option<f64> {
    [("true", 1.0), ("false", 0.0)]
        .into_iter()
        .find_map(|(text, value)| cell.eq_ignore_ascii_case(text).then_some(value))
}

/// A cell such as `$1.5M`, `12%` or `(1.5)`, taken apart.
pub struct Affixed<'a> {
    pub digits: &'a str,
    /// A currency or `%`, or nothing.
    pub unit: &'static str,
    /// The power of ten that a letter stands for.
    pub multiple: i32,
    is_negative: bool,
}

impl<'a> Affixed<'a> {
    /// `None` unless `cell` is a number with something around it.
    pub fn of(cell: &'a str) -> Option<Self> {
        let mut affixed = Self { digits: cell, unit: "", multiple: 0, is_negative: false };
        while let Some(rest) = affixed.strip_affix() {
            affixed.digits = rest.trim();
        }
        let is_digit = |c: char| c.is_ascii_digit() || c == '.';
        let is_number =
            affixed.digits.starts_with(is_digit) && !affixed.digits.contains(char::is_alphabetic);
        (is_number && affixed.digits != cell && Decimal::either(affixed.digits).is_some())
            .then_some(affixed)
    }

    /// Takes one sign, unit or multiple off either end.
    fn strip_affix(&mut self) -> Option<&'a str> {
        let text = self.digits;
        let inner = text.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
        if let Some(rest) = inner
            .or(text.strip_prefix(['-', '\u{2212}']))
            .or(text.strip_suffix('-'))
            .filter(|_| !self.is_negative)
        {
            self.is_negative = true;
            return Some(rest);
        }
        let unit = UNITS
            .iter()
            .find_map(|&unit| Some((unit, text.strip_prefix(unit).or(text.strip_suffix(unit))?)));
        if let Some((unit, rest)) = unit.filter(|_| self.unit.is_empty()) {
            self.unit = unit;
            return Some(rest);
        }
        let multiple =
            MULTIPLES.iter().find_map(|&(letter, power)| Some((power, text.strip_suffix(letter)?)));
        if let Some((power, rest)) = multiple.filter(|_| self.multiple == 0 && self.unit != "%") {
            self.multiple = power;
            return Some(rest);
        }
        text.strip_prefix('+').filter(|_| !self.is_negative)
    }

    /// The digits are moved and not multiplied, so that `0.9K` is exactly 900.
    fn value(&self, decimal: Decimal) -> Option<f64> {
        let (sign, power) = (
            if self.is_negative { "-" } else { "" },
            if self.unit == "%" { -2 } else { self.multiple },
        );
        format!("{sign}{}e{power}", decimal.plain(self.digits)?).parse().ok()
    }
}

/// What the cells of a column agree on.
#[derive(Clone, Copy)]
pub struct NumberFormat {
    pub decimal: Decimal,
    /// Whether a cell such as `1,234` can be trusted to have that mark.
    pub is_decimal_known: bool,
    /// What every number but 0 has, or nothing.
    pub unit: &'static str,
    pub has_multiples: bool,
}

impl NumberFormat {
    pub const PLAIN: Self =
        Self { decimal: Decimal::Point, is_decimal_known: true, unit: "", has_multiples: false };

    /// The number in a cell, or NaN for a missing value.
    #[inline]
    pub fn read_cell(
        &self,
        record: &Record,
        column: usize,
        na_values: &NaValues,
    ) -> Result<f64, String> {
        let fault = match record.value(column) {
            Value::Text => return self.read(record.cell(column), na_values),
            Value::Null => return Ok(f64::NAN),
            Value::Number(value, precision) if na_values.has_number(value, precision) => {
                return Ok(f64::NAN);
            }
            Value::Number(value, _) if value.is_finite() => return Ok(value),
            Value::Number(..) => "the value is infinite; expected a finite number",
            Value::Date { .. } => "the value is a date, not a number",
            Value::Duration(_) => "the value is a duration or a time of day, not a number",
            Value::Uncalculated => UNCALCULATED,
        };
        Err(fault.to_owned())
    }

    /// The same for a cell of text.
    #[inline]
    pub fn read(&self, cell: &str, na_values: &NaValues) -> Result<f64, String> {
        let (value, unit) = match self.decimal.parse(cell) {
            Some(value) => (value, ""),
            None if na_values.has_text(cell) => return Ok(f64::NAN),
            None => flag(cell).map_or_else(|| self.read_affixed(cell), |value| Ok((value, "")))?,
        };
        let fault = match value {
            _ if na_values.has_number(value, Precision::Double) => return Ok(f64::NAN),
            _ if !value.is_finite() => "is infinite; expected a finite number".to_owned(),
            _ if unit != self.unit && value != 0.0 => match self.unit {
                "" => format!("has {unit}, unlike the rest of its column"),
                usual => format!("lacks the {usual} that the rest of its column has"),
            },
            _ if !self.is_decimal_known && cell.contains(',') => {
                "has a comma, which may mark decimals or thousands; pass --decimal".to_owned()
            }
            _ => return Ok(value),
        };
        Err(format!("{} {fault}", quoted(cell)))
    }

    fn read_affixed(&self, cell: &str) -> Result<(f64, &'static str), String> {
        let affixed =
            Affixed::of(cell).filter(|affixed| affixed.multiple == 0 || self.has_multiples);
        let value =
            affixed.as_ref().and_then(|affixed| Some((affixed.value(self.decimal)?, affixed.unit)));
        value.ok_or_else(|| match affixed.is_some() || Decimal::either(cell).is_some() {
            true => {
                format!("{} is not a number with a decimal {}", quoted(cell), self.decimal.name())
            }
            false => format!(
                "{} is not a number; if it stands for a missing one, list it in --na-values",
                quoted(cell)
            ),
        })
    }
}
