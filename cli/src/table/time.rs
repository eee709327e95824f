//! Points in time that subtract exactly, and the ways a column can spell them.

use std::fmt;
use std::str::FromStr;

use jiff::SignedDuration;
use jiff::civil::{DateTime, date};
use serde::{Deserialize, Serialize};

use super::date::{Order, Written};
use super::number::Decimal;
use crate::span::{Span, Unit};

pub const EPOCH: DateTime = date(1970, 1, 1).at(0, 0, 0, 0);
pub const SECOND: i128 = 1_000_000_000;
pub const DAY: i128 = 86_400 * SECOND;

/// A reading of a clock: nanoseconds since 1970 for a date, and otherwise the number itself.
///
/// The whole part is exact, so large times lose nothing until they have been subtracted.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd, Serialize, Deserialize)]
pub struct Time {
    pub whole: i128,
    /// Between -1 and 1, with the sign of the whole part.
    pub fraction: f64,
}

impl Time {
    /// Keeps differences, and products with a unit's nanoseconds, inside an `i128`.
    const LIMIT: f64 = 1e28;

    pub fn whole(whole: i128) -> Self {
        Self { whole, fraction: 0.0 }
    }

    pub fn since(self, earlier: Self) -> f64 {
        self.whole.saturating_sub(earlier.whole) as f64 + (self.fraction - earlier.fraction)
    }

    /// For a date, the days since 1970.
    pub fn days(self) -> f64 {
        self.whole as f64 / Unit::Day.nanoseconds()
    }

    /// For a date, what a calendar and a clock show, unless that is out of range.
    pub fn civil(self) -> Option<DateTime> {
        let since = SignedDuration::new(
            (self.whole / SECOND).try_into().ok()?,
            (self.whole % SECOND) as i32,
        );
        EPOCH.checked_add(since).ok()
    }

    fn from_number(cell: &str, decimal: Decimal) -> Option<Self> {
        let plain = decimal.plain(cell)?;
        let value = plain.parse::<f64>().ok().filter(|value| value.abs() < Self::LIMIT)?;
        let (whole, fraction) = plain.split_at(plain.find('.').unwrap_or(plain.len()));
        Some(match whole.parse() {
            Ok(whole) if !fraction.contains(['e', 'E']) => {
                Self { whole, fraction: fraction.parse().unwrap_or(0.0_f64).copysign(value) }
            }
            _ => Self { whole: value as i128, fraction: value.fract() },
        })
    }
}

/// A time as one cell gives it.
pub struct Moment {
    /// In UTC if it has an offset, and otherwise as it is written.
    pub time: Time,
    pub has_offset: bool,
    pub zone: Option<String>,
    /// Whether that is the name of a zone, and cannot be an abbreviation.
    pub is_zone_exact: bool,
}

/// How the time column is spelled: the value of `--date-format`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(into = "String", try_from = "String")]
pub enum DateFormat {
    Number,
    /// A count of this unit since 1970.
    Epoch(Unit),
    Calendar(Order),
    Pattern(String),
}

impl DateFormat {
    /// The time in `cell`. An error has any cause that is known, in brackets after a space.
    #[inline]
    pub fn read(&self, cell: &str, decimal: Decimal) -> Result<Moment, String> {
        let plain = |time| Moment { time, has_offset: false, zone: None, is_zone_exact: false };
        let of_number = |Time { whole, fraction }, unit: Unit| {
            let unit = unit.nanoseconds();
            plain(Time::whole(whole * unit as i128 + (fraction * unit).round() as i128))
        };
        let of_date = |written: Written, order, zone, is_zone_exact| {
            let time = Time::whole(written.nanoseconds(order)?);
            Some(Moment { time, has_offset: written.has_offset, zone, is_zone_exact })
        };
        match self {
            Self::Number => Time::from_number(cell, decimal).map(plain),
            Self::Epoch(unit) => {
                Time::from_number(cell, decimal).map(|time| of_number(time, *unit))
            }
            Self::Calendar(order) => match Written::parse_zoned(cell) {
                Some((written, zone)) => of_date(written, *order, zone.map(str::to_owned), false),
                // An elapsed time such as `90 s`.
                None => cell
                    .parse::<Span>()
                    .ok()
                    .and_then(Span::nanoseconds)
                    .map(|it| plain(Time::whole(it))),
            },
            Self::Pattern(pattern) => {
                let (written, zone) =
                    Written::parse_with(pattern, cell).map_err(|error| format!(" ({error})"))?;
                of_date(written, Order::Ymd, zone, true)
            }
        }
        .ok_or_else(String::new)
    }

    /// What a cell should be, for messages.
    pub fn expected(&self) -> String {
        match self {
            Self::Number => format!("a finite number below {:e}", Time::LIMIT),
            Self::Epoch(unit) => format!("a count of {unit}s since 1970"),
            Self::Calendar(Order::Dmy) => "a day-first date".to_owned(),
            Self::Calendar(Order::Mdy) => "a month-first date".to_owned(),
            Self::Calendar(Order::Ymd) => "a date".to_owned(),
            Self::Pattern(pattern) => format!("a date like {pattern}"),
        }
    }
}

const NAMED_FORMATS: [(&str, DateFormat); 8] = [
    ("dmy", DateFormat::Calendar(Order::Dmy)),
    ("mdy", DateFormat::Calendar(Order::Mdy)),
    ("ymd", DateFormat::Calendar(Order::Ymd)),
    ("number", DateFormat::Number),
    ("epoch-s", DateFormat::Epoch(Unit::Second)),
    ("epoch-ms", DateFormat::Epoch(Unit::Millisecond)),
    ("epoch-us", DateFormat::Epoch(Unit::Microsecond)),
    ("epoch-ns", DateFormat::Epoch(Unit::Nanosecond)),
];

impl FromStr for DateFormat {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        if text.contains('%') {
            return Ok(Self::Pattern(text.to_owned()));
        }
        let named = NAMED_FORMATS.into_iter().find(|(name, _)| name.eq_ignore_ascii_case(text));
        named.map(|(_, format)| format).ok_or_else(|| {
            let names = NAMED_FORMATS.map(|(name, _)| name).join(", ");
            format!("expected one of {names}, or a pattern such as %d/%m/%Y")
        })
    }
}

impl fmt::Display for DateFormat {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name = NAMED_FORMATS.into_iter().find(|(_, format)| format == self);
        match self {
            Self::Pattern(pattern) => f.write_str(pattern),
            _ => f.write_str(name.map_or("", |(name, _)| name)),
        }
    }
}

impl From<DateFormat> for String {
    fn from(format: DateFormat) -> Self {
        format.to_string()
    }
}

impl TryFrom<String> for DateFormat {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        text.parse()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn times_are_subtracted_before_they_are_rounded() {
        let time = |cell| Time::from_number(cell, Decimal::Point).unwrap();
        assert_eq!(time("1700000000000000003").since(time("1700000000000000001")), 2.0);
        assert_eq!(time("1700000000.000000125").since(time("1700000000")), 1.25e-7);
        assert_eq!(time("-0.25").since(time("-1.5e0")), 1.25);
        assert!(time("-1.5") < time("-1.25") && time("-.5") < time("0"));
    }
}
