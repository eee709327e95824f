//! A clock that is spread over columns, put together as the text of one time.

use std::borrow::Cow;
use std::fmt::Write;

use jiff::civil::Date;
use serde::{Deserialize, Serialize};

use super::date::{full_year, month_number};
use super::layout::Layout;
use super::number::Decimal;
use super::record::Record;

/// What one column holds of a time.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Part {
    Date,
    /// Days as a spreadsheet counts them.
    Serial,
    Year,
    Quarter,
    Month,
    /// As ISO 8601 numbers them.
    Week,
    Day,
    DayOfYear,
    TimeOfDay,
    Hhmm,
    Hhmmss,
    Hour,
    Minute,
    Second,
    Zone,
}

const NAMES: [(Part, &str); 10] = [
    (Part::Year, "year yr yy yyyy isoyear jahr année annee año ano"),
    (Part::Quarter, "quarter qtr"),
    (Part::Month, "month mon mo mth monat mois mes"),
    (Part::Week, "week wk isoweek kw"),
    (Part::Day, "day dd dy da dom dayofmonth tag jour día dia"),
    (Part::DayOfYear, "doy dayofyear yday jday julianday"),
    (
        Part::Hour,
        "hour hr hh hourending time timeofday hhmm hrmn hhmmss stunde zeit uhrzeit heure hora",
    ),
    (Part::Minute, "minute min mn mi"),
    (Part::Second, "second sec ss"),
    (Part::Zone, "tz tzcd timezone utcoffset"),
];

impl Part {
    /// What a folded name suggests. `mm` is the month, unless it `is_late` among the columns.
    pub fn named(name: &str, is_late: bool) -> Option<Self> {
        let found = NAMES.iter().find(|(_, names)| names.split(' ').any(|it| it == name));
        let mm = (name == "mm").then_some(if is_late { Self::Minute } else { Self::Month });
        found.map(|(part, _)| *part).or(mm)
    }

    /// The part that usually follows.
    pub fn next(self) -> Option<Self> {
        match self {
            Self::Year => Some(Self::Month),
            Self::Month => Some(Self::Day),
            Self::Date | Self::Serial | Self::Day | Self::DayOfYear => Some(Self::Hour),
            Self::Hour => Some(Self::Minute),
            Self::Minute => Some(Self::Second),
            _ => None,
        }
    }

    /// `10.30.00` and `10h30` as `10:30:00` and `10:30`.
    pub fn with_colons(cell: &str) -> Cow<'_, str> {
        if cell.contains(':') { cell.into() } else { cell.replacen(['.', 'h'], ":", 2).into() }
    }

    /// A date without the time of day that spreadsheets and pandas give it.
    pub fn without_midnight(cell: &str) -> &str {
        let ends = [" 00:00:00", "T00:00:00", " 00:00", " 0:00", " 12:00:00 AM"];
        ends.iter().find_map(|end| cell.strip_suffix(end)).unwrap_or(cell)
    }
}

/// The columns of the clock.
#[derive(Clone, Default)]
pub struct Clock {
    pub columns: Vec<usize>,
    /// One a column, or none if the cells are only put side by side.
    pub parts: Vec<Part>,
}

impl Clock {
    pub fn joined(columns: Vec<usize>) -> Self {
        Self { columns, parts: Vec::new() }
    }

    /// The time of a row unless it is missing, and the same without a zone from another column.
    #[inline]
    pub fn text<'a>(
        &self,
        record: &'a Record,
        layout: &Layout,
        buffer: &'a mut String,
    ) -> Option<(&'a str, &'a str)> {
        if self.columns.is_empty()
            || self.columns.iter().any(|&it| layout.absent.has_text(record.cell(it)))
        {
            return None;
        }
        if self.parts.is_empty() || self.compose(record, buffer).is_none() {
            let text = record.joined(&self.columns, buffer);
            return Some((text, text));
        }
        let length = buffer.len();
        buffer.extend(self.cell(record, Part::Zone).into_iter().flat_map(|zone| [" ", zone]));
        Some((buffer, &buffer[..length]))
    }

    fn cell<'a>(&self, record: &'a Record, part: Part) -> Option<&'a str> {
        self.parts.iter().position(|&it| it == part).map(|at| record.cell(self.columns[at]))
    }

    /// `None` if a cell is not what its part needs.
    fn compose(&self, record: &Record, text: &mut String) -> Option<()> {
        let cell = |part| self.cell(record, part);
        let number = |part, default| {
            cell(part).map_or(Some(default), Decimal::either).filter(|&it| it >= 0.0)
        };
        let whole = |part, default| {
            number(part, default).filter(|it| it.fract() == 0.0 && *it < 1e6).map(|it| it as i32)
        };
        text.clear();
        match (cell(Part::Date), cell(Part::Year)) {
            (Some(date), _) if self.parts == [Part::Date, Part::Zone] => text.push_str(date),
            (Some(date), _) => text.push_str(Part::without_midnight(date)),
            (None, None) if cell(Part::Serial).is_some() => {
                let days = jiff::Span::new().try_days(whole(Part::Serial, 0.0)?).ok()?;
                write!(text, "{}", Date::constant(1899, 12, 30).checked_add(days).ok()?).ok()?;
            }
            (None, Some(_)) => {
                let year = i16::try_from(whole(Part::Year, 0.0)?).ok()?;
                let year = if year < 100 { full_year(year) } else { year };
                let month = whole(Part::Month, 1.0)
                    .or_else(|| Some(month_number(cell(Part::Month)?)?.into()))?;
                match [Part::DayOfYear, Part::Week, Part::Quarter].map(cell) {
                    _ if cell(Part::Month).is_some() => {
                        write!(text, "{year:04}-{month:02}-{:02}", whole(Part::Day, 1.0)?)
                    }
                    [Some(_), ..] => {
                        let day = whole(Part::DayOfYear, 1.0)?.try_into().ok()?;
                        write!(
                            text,
                            "{}",
                            Date::new(year, 1, 1).ok()?.with().day_of_year(day).build().ok()?
                        )
                    }
                    _ if cell(Part::Day).is_some() => return None,
                    [_, Some(_), _] => write!(text, "{year:04}-W{:02}", whole(Part::Week, 1.0)?),
                    [.., Some(quarter)] => {
                        write!(text, "{year:04}Q{}", quarter.trim_start_matches(['Q', 'q']))
                    }
                    _ => return None,
                }
                .ok()?;
            }
            (None, None)
                if self.parts.iter().any(|it| {
                    matches!(
                        it,
                        Part::Month | Part::Day | Part::DayOfYear | Part::Week | Part::Quarter
                    )
                }) =>
            {
                return None;
            }
            (None, None) => {}
        }
        let space = if text.is_empty() { "" } else { " " };
        let (minutes, seconds) = (number(Part::Minute, 0.0)?, number(Part::Second, 0.0)?);
        let (hours, minutes, seconds) =
            match [Part::TimeOfDay, Part::Hhmm, Part::Hhmmss, Part::Hour].map(cell) {
                [Some(time), ..] => return write!(text, "{space}{}", Part::with_colons(time)).ok(),
                [_, Some(_), ..] => whole(Part::Hhmm, 0.0)
                    .map(|it| ((it / 100).into(), (it % 100).into(), seconds))?,
                [_, _, Some(_), _] => whole(Part::Hhmmss, 0.0)
                    .map(|it| ((it / 10_000).into(), (it / 100 % 100).into(), (it % 100).into()))?,
                [.., Some(_)] => (number(Part::Hour, 0.0)?, minutes, seconds),
                _ => return (minutes == 0.0 && seconds == 0.0).then_some(()),
            };
        if hours > 24.0 || minutes >= 60.0 || seconds >= 61.0 {
            return None;
        }
        let all = ((3600.0 * hours + 60.0 * minutes + seconds) * 1e9).round() as u64;
        let (seconds, nanoseconds) = (all / 1_000_000_000, all % 1_000_000_000);
        write!(text, "{space}{:02}:{:02}", seconds / 3600, seconds / 60 % 60).ok()?;
        match (seconds % 60, nanoseconds) {
            (0, 0) => Some(()),
            (seconds, 0) => write!(text, ":{seconds:02}").ok(),
            (seconds, _) => {
                write!(text, ":{seconds:02}.{}", format!("{nanoseconds:09}").trim_end_matches('0'))
                    .ok()
            }
        }
    }
}
