//! How the numbers of one column are written: its decimal mark, any sign of a unit, and its gaps.

use super::names::quoted;
use super::number::{Decimal, is_missing};

const UNITS: [&str; 19] = [
    "US$", "CA$", "HK$", "NZ$", "A$", "C$", "R$", "$", "€", "£", "¥", "₹", "₩", "₽", "USD", "EUR",
    "GBP", "CHF", "%",
];
const MULTIPLES: [(&str, i32); 5] = [("K", 3), ("k", 3), ("M", 6), ("B", 9), ("bn", 9)];

/// The cells that stand for a missing value, beyond the usual ones.
#[derive(Clone, Default)]
pub struct Absent {
    texts: Vec<String>,
    numbers: Vec<f64>,
}

impl Absent {
    pub fn new(cells: &[String]) -> Self {
        let texts = cells
            .iter()
            .map(|it| it.trim().to_owned())
            .filter(|it| Decimal::Point.parse(it).is_none());
        Self {
            texts: texts.collect(),
            numbers: cells.iter().filter_map(|it| Decimal::Point.parse(it.trim())).collect(),
        }
    }

    /// Whether `cell` is missing by its spelling. A number is missing by its value, and a time never is.
    #[inline]
    pub fn has_text(&self, cell: &str) -> bool {
        is_missing(cell) || self.texts.iter().any(|text| text.eq_ignore_ascii_case(cell))
    }

    fn has_number(&self, value: f64) -> bool {
        self.numbers.contains(&value)
    }
}

/// A cell such as `$1.5M`, `12%` or `(1.5)`, taken apart.
pub struct Dressed<'a> {
    pub digits: &'a str,
    /// A currency or `%`, or nothing.
    pub unit: &'static str,
    /// The power of ten that a letter stands for.
    pub multiple: i32,
    is_negative: bool,
}

impl<'a> Dressed<'a> {
    /// `None` unless `cell` is a number with something around it.
    pub fn of(cell: &'a str) -> Option<Self> {
        let mut dressed = Self { digits: cell, unit: "", multiple: 0, is_negative: false };
        while let Some(rest) = dressed.peel() {
            dressed.digits = rest.trim();
        }
        let is_digit = |c: char| c.is_ascii_digit() || c == '.';
        let is_number =
            dressed.digits.starts_with(is_digit) && !dressed.digits.contains(char::is_alphabetic);
        (is_number && dressed.digits != cell && Decimal::either(dressed.digits).is_some())
            .then_some(dressed)
    }

    /// Takes one thing off either end.
    fn peel(&mut self) -> Option<&'a str> {
        let text = self.digits;
        let inner = text.strip_prefix('(').and_then(|it| it.strip_suffix(')'));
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
pub struct Style {
    pub decimal: Decimal,
    /// Whether a cell such as `1,234` can be trusted to have that mark.
    pub is_decimal_known: bool,
    /// What every number but 0 has, or nothing.
    pub unit: &'static str,
    pub has_multiples: bool,
}

impl Style {
    pub const PLAIN: Self =
        Self { decimal: Decimal::Point, is_decimal_known: true, unit: "", has_multiples: false };

    /// The number in a cell, or NaN for a missing value.
    #[inline]
    pub fn read(&self, cell: &str, absent: &Absent) -> Result<f64, String> {
        let (value, unit) = match self.decimal.parse(cell) {
            Some(value) => (value, ""),
            None if absent.has_text(cell) => return Ok(f64::NAN),
            None => self.read_dressed(cell)?,
        };
        let fault = match value {
            _ if absent.has_number(value) => return Ok(f64::NAN),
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

    fn read_dressed(&self, cell: &str) -> Result<(f64, &'static str), String> {
        let dressed = Dressed::of(cell).filter(|it| it.multiple == 0 || self.has_multiples);
        let value = dressed.as_ref().and_then(|it| Some((it.value(self.decimal)?, it.unit)));
        value.ok_or_else(|| match dressed.is_some() || Decimal::either(cell).is_some() {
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
