//! The record of how a table was read. Models and saved states hold it, so its JSON is a stored format.

use serde::{Deserialize, Serialize};

use crate::clock::Component;
use crate::error::{Error, Result};
use crate::number::Decimal;
use crate::time::{DAY, DateFormat, Time, Unit, time_zone};

/// How a table was read: enough to read the next one alike.
#[derive(Clone, Serialize, Deserialize)]
pub struct Schema {
    /// The columns of the clock; none if the clock is the row number.
    pub time: Vec<String>,
    /// The unit in which time is measured; `None` for plain numbers.
    pub time_unit: Option<Unit>,
    /// The time between rows, if the clock is the row number and that is not 1.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub step: Option<f64>,
    /// The column that tells interleaved series apart.
    pub group: Option<String>,
    /// The column of each channel.
    pub columns: Vec<String>,
    /// For a forecast, the column of the target's own past.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub past: Option<String>,
    /// What is done with a row that lacks a value.
    pub missing: Missing,
    /// How times and numbers were written.
    #[serde(flatten)]
    pub conventions: Conventions,
}

impl Schema {
    /// The time from `earlier` to `later`, in the unit of time.
    pub fn elapsed(&self, earlier: Time, later: Time) -> f64 {
        later.since(earlier) / self.ticks_per_unit()
    }

    /// How far a [`Time`] goes in one unit of time.
    pub fn ticks_per_unit(&self) -> f64 {
        let unit = self.time_unit.filter(|_| self.conventions.has_dates());
        unit.map_or(1.0 / self.step.unwrap_or(1.0), Unit::nanoseconds)
    }

    /// The days from 1970 to `time`, if the clock has dates.
    pub fn date(&self, time: Time) -> Option<f64> {
        self.conventions.has_dates().then(|| time.days())
    }

    /// Where `later` after a `time` lies on the axis of a chart, which for dates counts seconds since 1970.
    pub fn axis_position(&self, time: Time, later: f64) -> f64 {
        let ticks = time.since(Time::default()) + later * self.ticks_per_unit();
        if self.conventions.has_dates() { ticks / 1e9 } else { ticks }
    }

    /// The number that a `time` is, if the clock is a column of plain numbers.
    pub fn reading(&self, time: Time) -> Option<f64> {
        (!self.time.is_empty() && !self.conventions.has_dates())
            .then(|| time.since(Time::default()))
    }

    /// The time that is `length` after another, in the unit of time.
    pub fn time_after(&self, time: Time, length: f64) -> Result<Time> {
        let ticks = length * self.ticks_per_unit();
        let later = match self.conventions.has_dates() {
            true => time.nanoseconds_later(ticks, self.zone().as_ref()),
            false => time.number_later(ticks),
        };
        later.ok_or_else(out_of_range)
    }

    /// The date that is so many calendar `months` after another.
    pub fn months_after(&self, time: Time, months: i64) -> Result<Time> {
        if !self.conventions.has_dates() {
            return Err(Error::input("the model counts months, so the clock must have dates"));
        }
        time.months_later(months, self.zone().as_ref()).ok_or_else(out_of_range)
    }

    fn zone(&self) -> Option<jiff::tz::TimeZone> {
        time_zone(self.conventions.timezone.as_deref()?).ok()
    }

    /// A `time` that no row has, as a number or as in ISO 8601. Midnight is a bare date unless it `has_hours`.
    pub fn spell(&self, time: Time, has_hours: bool) -> String {
        match time.civil().filter(|_| self.conventions.has_dates()) {
            None if time.fraction == 0.0 => time.whole.to_string(),
            None => {
                let (sign, digits) =
                    (if time.fraction < 0.0 { "-" } else { "" }, time.fraction.abs().to_string());
                format!("{sign}{}{}", time.whole.abs(), &digits[1..])
            }
            Some(moment) if self.conventions.is_utc() => format!("{moment}Z"),
            Some(moment) if has_hours || time.whole % DAY != 0 => moment.to_string(),
            Some(moment) => moment.date().to_string(),
        }
    }

    /// The same schema, for a clock whose local times are those of a `zone`, if that is known by this name.
    pub fn in_zone(mut self, zone: Option<String>) -> Self {
        self.conventions.timezone = zone.or(self.conventions.timezone);
        self
    }

    /// The names of the columns of output that say whose row it is: the time, and any group.
    pub fn keys(&self) -> Vec<String> {
        let shown =
            self.time.iter().enumerate().filter(|&(place, _)| self.conventions.shows(place));
        let time = match shown.map(|(_, name)| &**name).collect::<Vec<_>>().join(" ") {
            name if name.is_empty() => "row".to_owned(),
            number if number.parse::<usize>().is_ok() => "time".to_owned(),
            name => name,
        };
        [time].into_iter().chain(self.group.clone()).collect()
    }
}

fn out_of_range() -> Error {
    Error::input("a coming time is out of range")
}

/// What to do with a row that lacks a value.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Missing {
    /// Leave the row out. Its time still passes.
    #[default]
    Skip,
    /// Repeat the last value.
    Hold,
    /// Stop with an error.
    Error,
}

/// How a table wrote its times and numbers. This settles a later table that is too short to tell.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Conventions {
    /// `None` without a time column.
    pub(crate) date_format: Option<DateFormat>,
    /// Whether the times have an offset from UTC, written or from a zone.
    pub utc_offsets: bool,
    pub(crate) decimal: Option<Decimal>,
    /// What each column of the clock holds.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(crate) time_parts: Vec<Component>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) timezone: Option<String>,
    /// A name such as `CET` that every time had, and that was not used.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) zone_name: Option<String>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(crate) na_values: Vec<String>,
}

impl Conventions {
    /// The kind of clock. Times of different kinds cannot be compared.
    pub(crate) fn clock_kind(&self) -> &'static str {
        match (&self.date_format, self.utc_offsets) {
            (None, _) => "the row number",
            (Some(DateFormat::Number), _) => "plain numbers",
            (Some(DateFormat::Epoch(_)), _) | (_, true) => "dates with an offset from UTC",
            (_, false) => "dates with no offset from UTC",
        }
    }

    /// Whether the times are instants, and not local times of an unknown zone.
    pub fn is_utc(&self) -> bool {
        self.utc_offsets || matches!(self.date_format, Some(DateFormat::Epoch(_)))
    }

    /// Whether the times are dates, and not plain numbers.
    pub fn has_dates(&self) -> bool {
        self.date_format.as_ref().is_some_and(|format| *format != DateFormat::Number)
    }

    /// Whether the column at this place in the clock shows in the time as it is printed.
    fn shows(&self, place: usize) -> bool {
        self.time_parts.get(place) != Some(&Component::Zone)
    }
}
