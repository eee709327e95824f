//! Lengths of time as people type them: `7`, `7d`, `12h`, `1/252`.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};

/// A unit of time. A year is 365.25 days and a month is a twelfth of that.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[expect(missing_docs, reason = "each is what its name says")]
pub enum Unit {
    Nanosecond,
    Microsecond,
    Millisecond,
    Second,
    Minute,
    Hour,
    Day,
    Week,
    Month,
    Year,
}

impl Unit {
    /// Each unit with its symbol, and its other names.
    pub const NAMES: [(Self, &str, &[&str]); 10] = [
        (Self::Nanosecond, "ns", &["nanosecond", "nanoseconds"]),
        (Self::Microsecond, "us", &["µs", "microsecond", "microseconds"]),
        (Self::Millisecond, "ms", &["millisecond", "milliseconds"]),
        (Self::Second, "s", &["sec", "second", "seconds"]),
        (Self::Minute, "min", &["minute", "minutes"]),
        (Self::Hour, "h", &["hour", "hours"]),
        (Self::Day, "d", &["day", "days"]),
        (Self::Week, "w", &["week", "weeks"]),
        (Self::Month, "mo", &["month", "months"]),
        (Self::Year, "y", &["year", "years"]),
    ];

    /// The unit with this symbol or name, in either case.
    pub fn named(name: &str) -> Option<Self> {
        let is_name = |other: &&str| other.eq_ignore_ascii_case(name);
        let found = Self::NAMES
            .iter()
            .find(|(_, symbol, others)| is_name(symbol) || others.iter().any(is_name));
        found.map(|&(unit, ..)| unit)
    }

    /// Its length.
    pub fn nanoseconds(self) -> f64 {
        const DAY: f64 = 86_400e9;
        match self {
            Self::Nanosecond => 1.0,
            Self::Microsecond => 1e3,
            Self::Millisecond => 1e6,
            Self::Second => 1e9,
            Self::Minute => 60e9,
            Self::Hour => 3600e9,
            Self::Day => DAY,
            Self::Week => 7.0 * DAY,
            Self::Month => 365.25 / 12.0 * DAY,
            Self::Year => 365.25 * DAY,
        }
    }
}

/// The singular name, such as `day`.
impl fmt::Display for Unit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&format!("{self:?}").to_lowercase())
    }
}

/// A length of time that is not negative. Without a unit it is in the clock's own.
#[derive(Clone, Copy, Debug)]
pub struct Span {
    amount: f64,
    unit: Option<Unit>,
}

impl Span {
    /// Whether a unit was written.
    pub fn has_unit(self) -> bool {
        self.unit.is_some()
    }

    /// `None` without a unit, or if it is absurdly long.
    pub(crate) fn nanoseconds(self) -> Option<i128> {
        Some((self.amount * self.unit?.nanoseconds()).round())
            .filter(|&count| count < 1e28)
            .map(|count| count as i128)
    }

    /// The length on a clock that counts `clock_unit`, or plain numbers. `flag` is for the error.
    pub fn length(self, clock_unit: Option<Unit>, flag: &str) -> Result<f64> {
        match (self.unit, clock_unit) {
            (Some(unit), Some(clock)) if unit != clock => {
                Ok(self.amount * unit.nanoseconds() / clock.nanoseconds())
            }
            (Some(unit), None) => Err(Error::input(format!(
                "{flag} is in {unit}s, but the times are plain numbers; \
                 leave the unit out, or say what they count with --time-unit"
            ))),
            _ => Ok(self.amount),
        }
    }
}

impl FromStr for Span {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let text = text.trim();
        let digits = if parse_fraction(text).is_ok() {
            text
        } else {
            text.trim_end_matches(char::is_alphabetic)
        };
        let unit = match &text[digits.len()..] {
            "" => None,
            name => Some(Unit::named(name).ok_or(
                "expected a number, with or without a unit: ns, us, ms, s, min, h, d, w, mo or y",
            )?),
        };
        match parse_fraction(digits)? {
            amount if amount < 0.0 => {
                Err(format!("a length of time cannot be negative, got {text}"))
            }
            amount => Ok(Self { amount, unit }),
        }
    }
}

/// Reads a decimal such as `0.5`, or a fraction such as `1/252`.
pub fn parse_fraction(text: &str) -> Result<f64, String> {
    let (top, bottom) = text.split_once('/').unwrap_or((text, "1"));
    match (top.trim().parse::<f64>(), bottom.trim().parse::<f64>()) {
        (Ok(top), Ok(bottom)) if !(top / bottom).is_nan() => Ok(top / bottom),
        _ => Err(format!("expected a number such as 0.5 or 1/252, got {text:?}")),
    }
}
