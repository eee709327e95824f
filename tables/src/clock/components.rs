//! A clock that is spread over columns, put together as the text of one time.

use std::borrow::Cow;
use std::fmt::Write;

use jiff::civil::Date;
use serde::{Deserialize, Serialize};

use crate::layout::Layout;
use crate::number::Decimal;
use crate::record::Record;
use crate::time::{full_year, month_number};

/// What one column holds of a time.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Component {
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

const NAMES: [(Component, &str); 10] = [
    (Component::Year, "year yr yy yyyy isoyear jahr année annee año ano"),
    (Component::Quarter, "quarter qtr"),
    (Component::Month, "month mon mo mth monat mois mes"),
    (Component::Week, "week wk isoweek kw"),
    (Component::Day, "day dd dy da dom dayofmonth tag jour día dia"),
    (Component::DayOfYear, "doy dayofyear yday jday julianday"),
    (
        Component::Hour,
        "hour hr hh hourending time timeofday hhmm hrmn hhmmss stunde zeit uhrzeit heure hora",
    ),
    (Component::Minute, "minute min mn mi"),
    (Component::Second, "second sec ss"),
    (Component::Zone, "tz tzcd timezone utcoffset"),
];

impl Component {
    /// What a folded name suggests. `mm` is the month, unless it `is_late` among the columns.
    pub fn named(name: &str, is_late: bool) -> Option<Self> {
        let found = NAMES.iter().find(|(_, names)| names.split(' ').any(|known| known == name));
        let mm = (name == "mm").then_some(if is_late { Self::Minute } else { Self::Month });
        found.map(|(component, _)| *component).or(mm)
    }

    /// The component that usually follows.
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
    /// One per column, or none if the cells are only put side by side.
    pub components: Vec<Component>,
}

impl Clock {
    pub fn joined(columns: Vec<usize>) -> Self {
        Self { columns, components: Vec::new() }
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
            || self.columns.iter().any(|&column| layout.na_values.has_text(record.cell(column)))
        {
            return None;
        }
        if self.components.is_empty() || self.compose(record, buffer).is_none() {
            let text = record.joined(&self.columns, buffer);
            return Some((text, text));
        }
        let length = buffer.len();
        buffer.extend(self.cell(record, Component::Zone).into_iter().flat_map(|zone| [" ", zone]));
        Some((buffer, &buffer[..length]))
    }

    fn cell<'a>(&self, record: &'a Record, component: Component) -> Option<&'a str> {
        self.components
            .iter()
            .position(|&other| other == component)
            .map(|at| record.cell(self.columns[at]))
    }

    /// `None` if a cell is not what its component needs.
    fn compose(&self, record: &Record, text: &mut String) -> Option<()> {
        let cell = |component| self.cell(record, component);
        let number = |component, default| {
            cell(component).map_or(Some(default), Decimal::either).filter(|&value| value >= 0.0)
        };
        let whole = |component, default| {
            number(component, default)
                .filter(|value| value.fract() == 0.0 && *value < 1e6)
                .map(|value| value as i32)
        };
        text.clear();
        match (cell(Component::Date), cell(Component::Year)) {
            (Some(date), _) if self.components == [Component::Date, Component::Zone] => {
                text.push_str(date)
            }
            (Some(date), _) => text.push_str(Component::without_midnight(date)),
            (None, None) if cell(Component::Serial).is_some() => {
                let days = jiff::Span::new().try_days(whole(Component::Serial, 0.0)?).ok()?;
                write!(text, "{}", Date::constant(1899, 12, 30).checked_add(days).ok()?).ok()?;
            }
            (None, Some(_)) => {
                let year = i16::try_from(whole(Component::Year, 0.0)?).ok()?;
                let year = if year < 100 { full_year(year) } else { year };
                let month = whole(Component::Month, 1.0)
                    .or_else(|| Some(month_number(cell(Component::Month)?)?.into()))?;
                match [Component::DayOfYear, Component::Week, Component::Quarter].map(cell) {
                    _ if cell(Component::Month).is_some() => {
                        write!(text, "{year:04}-{month:02}-{:02}", whole(Component::Day, 1.0)?)
                    }
                    [Some(_), ..] => {
                        let day = whole(Component::DayOfYear, 1.0)?.try_into().ok()?;
                        write!(
                            text,
                            "{}",
                            Date::new(year, 1, 1).ok()?.with().day_of_year(day).build().ok()?
                        )
                    }
                    _ if cell(Component::Day).is_some() => return None,
                    [_, Some(_), _] => {
                        write!(text, "{year:04}-W{:02}", whole(Component::Week, 1.0)?)
                    }
                    [.., Some(quarter)] => {
                        write!(text, "{year:04}Q{}", quarter.trim_start_matches(['Q', 'q']))
                    }
                    _ => return None,
                }
                .ok()?;
            }
            (None, None)
                if self.components.iter().any(|component| {
                    matches!(
                        component,
                        Component::Month
                            | Component::Day
                            | Component::DayOfYear
                            | Component::Week
                            | Component::Quarter
                    )
                }) =>
            {
                return None;
            }
            (None, None) => {}
        }
        let space = if text.is_empty() { "" } else { " " };
        let (minutes, seconds) = (number(Component::Minute, 0.0)?, number(Component::Second, 0.0)?);
        let (hours, minutes, seconds) =
            match [Component::TimeOfDay, Component::Hhmm, Component::Hhmmss, Component::Hour]
                .map(cell)
            {
                [Some(time), ..] => {
                    return write!(text, "{space}{}", Component::with_colons(time)).ok();
                }
                [_, Some(_), ..] => whole(Component::Hhmm, 0.0)
                    .map(|value| ((value / 100).into(), (value % 100).into(), seconds))?,
                [_, _, Some(_), _] => whole(Component::Hhmmss, 0.0).map(|value| {
                    ((value / 10_000).into(), (value / 100 % 100).into(), (value % 100).into())
                })?,
                [.., Some(_)] => (number(Component::Hour, 0.0)?, minutes, seconds),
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
