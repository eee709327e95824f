//! The formats of a time column, and reading a cell in one.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use super::date::{DateFields, FieldOrder};
use super::point::Time;
use super::span::{Span, Unit};
use crate::number::Decimal;

/// A time as one cell gives it.
pub struct ParsedTime {
    /// In UTC if it has an offset, and otherwise as it is written.
    pub time: Time,
    pub has_offset: bool,
    pub zone: Option<String>,
    /// Whether that is the name of a zone, and cannot be an abbreviation.
    pub is_zone_exact: bool,
}

/// How times are written. It is parsed from a name such as `dmy` or `epoch-ms`, or from a pattern.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(into = "String", try_from = "String")]
pub enum DateFormat {
    /// Plain numbers, which are not dates.
    Number,
    /// A count of this unit since 1970.
    Epoch(Unit),
    /// Dates in any usual form, with their fields in this order where that is in doubt.
    Calendar(FieldOrder),
    /// A `strftime` pattern.
    Pattern(String),
}

impl ParsedTime {
    /// A time that names no zone.
    pub(crate) fn new(time: Time, has_offset: bool) -> Self {
        Self { time, has_offset, zone: None, is_zone_exact: false }
    }
}

impl DateFormat {
    /// The time in `cell`. An error has any cause that is known, in brackets after a space.
    #[inline]
    pub(crate) fn read(&self, cell: &str, decimal: Decimal) -> Result<ParsedTime, String> {
        let plain = |time| ParsedTime::new(time, false);
        let of_number = |Time { whole, fraction }, unit: Unit| {
            let unit = unit.nanoseconds();
            plain(Time::whole(whole * unit as i128 + (fraction * unit).round() as i128))
        };
        let of_date = |fields: DateFields, order, zone, is_zone_exact| {
            let time = Time::whole(fields.nanoseconds(order)?);
            Some(ParsedTime { time, has_offset: fields.has_offset, zone, is_zone_exact })
        };
        match self {
            Self::Number => Time::from_number(cell, decimal).map(plain),
            Self::Epoch(unit) => {
                Time::from_number(cell, decimal).map(|time| of_number(time, *unit))
            }
            Self::Calendar(order) => match DateFields::parse_start(cell) {
                Some((fields, zone)) => of_date(fields, *order, zone.map(str::to_owned), false),
                // An elapsed time such as `90 s`.
                None => cell
                    .parse::<Span>()
                    .ok()
                    .and_then(Span::nanoseconds)
                    .map(|nanoseconds| plain(Time::whole(nanoseconds))),
            },
            Self::Pattern(pattern) => {
                let (fields, zone) =
                    DateFields::parse_with(pattern, cell).map_err(|error| format!(" ({error})"))?;
                of_date(fields, FieldOrder::Ymd, zone, true)
            }
        }
        .ok_or_else(String::new)
    }

    /// What a cell should be, for messages.
    pub(crate) fn expected(&self) -> String {
        match self {
            Self::Number => format!("a finite number below {:e}", Time::LIMIT),
            Self::Epoch(unit) => format!("a count of {unit}s since 1970"),
            Self::Calendar(FieldOrder::Dmy) => "a day-first date".to_owned(),
            Self::Calendar(FieldOrder::Mdy) => "a month-first date".to_owned(),
            Self::Calendar(FieldOrder::Ymd) => "a date".to_owned(),
            Self::Pattern(pattern) => format!("a date like {pattern}"),
        }
    }
}

const NAMED_FORMATS: [(&str, DateFormat); 8] = [
    ("dmy", DateFormat::Calendar(FieldOrder::Dmy)),
    ("mdy", DateFormat::Calendar(FieldOrder::Mdy)),
    ("ymd", DateFormat::Calendar(FieldOrder::Ymd)),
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
