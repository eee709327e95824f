//! The value of a workbook's cell. Dates and times are stored alike, as a number of days.

use calamine::{DataRef, ExcelDateTime};

use super::survey::{SheetCell, Survey};
use crate::time::{DAY, Time};
use crate::value::{Precision, Value, append};

/// Day 0 of a workbook's calendar, in days since 1970: 30 December 1899, or 1 January 1904.
const EPOCHS: [i128; 2] = [-25_569, -24_107];

/// In a column that has times of day, fewer days than this are a time that has run past midnight.
const MOST_DAYS_OF_A_TIME: f64 = 1000.0;

pub struct CellReader<'a> {
    survey: &'a Survey,
    is_1904: bool,
    /// For each column, its latest date in nanoseconds.
    latest: Vec<Option<i128>>,
}

impl<'a> CellReader<'a> {
    pub fn new(survey: &'a Survey, is_1904: bool) -> Self {
        Self { survey, is_1904, latest: vec![None; survey.days.len()] }
    }

    /// The value and the text of a cell. Those of a column must come in order.
    pub fn read(&mut self, cell: &SheetCell) -> (Value, String) {
        let number = |value| Value::number(value, Precision::Double);
        let value = match &cell.value {
            DataRef::Float(value) => number(*value),
            DataRef::DateTime(time) => self.time(time, cell.column as usize),
            DataRef::Int(value) => return (number(*value as f64), value.to_string()),
            DataRef::Bool(flag) => return (number((*flag).into()), flag.to_string()),
            DataRef::Error(error) => return (Value::Text, error.to_string()),
            DataRef::SharedString(text) => return (Value::Text, (*text).to_owned()),
            DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => {
                return (Value::Text, text.clone());
            }
            DataRef::Empty => return (Value::Uncalculated, "=".to_owned()),
        };
        (value, spelled(value))
    }

    fn time(&mut self, time: &ExcelDateTime, column: usize) -> Value {
        let days = time.as_f64();
        let nanoseconds = |days: f64| i128::from((days * 864e5).round() as i64) * 1_000_000;
        let [least, greatest] = self.survey.days[column].unwrap_or([days; 2]);
        let has_early_dates = least <= -1.0;
        let is_time = days < 1.0 || (least < 1.0 && greatest < MOST_DAYS_OF_A_TIME);
        if time.is_duration() || (is_time && !has_early_dates) {
            return Value::Duration(nanoseconds(days));
        }
        let whole = days.floor();
        let mut since = (EPOCHS[usize::from(self.is_1904)] + i128::from(whole as i64)) * DAY
            + nanoseconds(days - whole);
        // Excel counts a 29 February 1900, so the days before it have a number that is 1 too low. Day 0
        // is then the last of 1899, or the day before that if it follows one that is earlier still.
        let before = (EPOCHS[0] - 1) * DAY..since;
        let is_30th =
            whole == 0.0 && self.latest[column].is_some_and(|latest| before.contains(&latest));
        if !self.is_1904 && (0.0..60.0).contains(&days) && !is_30th {
            since += DAY;
        }
        self.latest[column] = Some(since);
        Value::Date { nanoseconds: since, is_utc: false }
    }
}

/// A date has a time of day only if that is not midnight, since its cell does not say which it is.
fn spelled(value: Value) -> String {
    let mut text = String::new();
    if let Value::Date { nanoseconds, .. } = value
        && let Some(moment) = Time::whole(nanoseconds).civil()
    {
        append(&mut text, moment.date());
        if let time @ 1.. = nanoseconds.rem_euclid(DAY) {
            text.push(' ');
            Value::Duration(time).spell(&mut text);
        }
    } else {
        value.spell(&mut text);
    }
    text
}
