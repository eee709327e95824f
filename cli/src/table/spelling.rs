//! How a table is written: what flags say, what an earlier table showed, and what its times allow.

use jiff::tz::TimeZone;
use serde::{Deserialize, Serialize};

use super::date::{Order, Written};
use super::number::Decimal;
use super::parts::Part;
use super::time::DateFormat;
use crate::span::Unit;

/// Dates that are only digits, and that pass for plain numbers, each with its length.
const COMPACT: [(&str, usize); 7] = [
    ("%y%m%d", 6),
    ("%d%m%y", 6),
    ("%m%d%y", 6),
    ("%Y%j", 7),
    ("%d%m%Y", 8),
    ("%m%d%Y", 8),
    ("%Y%m%d%H", 10),
];

/// Flags that override what is otherwise worked out from the file.
#[derive(Clone, clap::Args)]
#[command(next_help_heading = "How the file is written (detected if not given)")]
pub struct Spelling {
    /// dmy, mdy, ymd, number, epoch-s, epoch-ms, epoch-us, epoch-ns, or a pattern such as %d/%m/%Y
    #[arg(long, value_name = "FORMAT")]
    pub(super) date_format: Option<DateFormat>,
    /// The zone whose local times the table has, such as Europe/Paris [default: times are as written]
    #[arg(long, value_name = "ZONE", value_parser = |name: &str| zone(name).map(|_| name.to_owned()))]
    pub(super) timezone: Option<String>,
    /// The decimal mark
    #[arg(long, value_name = "MARK")]
    pub(super) decimal: Option<Decimal>,
    /// More cells that stand for a missing value, as in -9999,-
    #[arg(long, value_name = "CELL,…", value_delimiter = ',', allow_hyphen_values = true)]
    pub(super) na_values: Option<Vec<String>>,
    /// The character between cells, or tab, or space
    #[arg(long, value_name = "CHAR", value_parser = delimiter)]
    pub(super) delimiter: Option<u8>,
    /// The line that holds the names of the columns; 0 for none
    #[arg(long, value_name = "N")]
    pub(super) header_line: Option<u64>,
    /// The sheet of a workbook, by name or number [default: the first]
    #[arg(long, value_name = "NAME")]
    pub(super) sheet: Option<String>,
}

fn delimiter(text: &str) -> Result<u8, &'static str> {
    match text.as_bytes() {
        b"tab" | b"\\t" => Ok(b'\t'),
        b"space" => Ok(b' '),
        &[byte] if !b"\"\r\n".contains(&byte) => Ok(byte),
        _ => Err("expected one ASCII character other than a quote, or tab, or space"),
    }
}

pub fn zone(name: &str) -> Result<TimeZone, String> {
    TimeZone::get(name).map_err(|_| {
        format!("unknown time zone {name:?}; expected a name such as Europe/Paris or UTC")
    })
}

/// What a table showed of its spelling. It settles a later table that is too short to tell.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Habits {
    /// `None` without a time column.
    pub(super) date_format: Option<DateFormat>,
    pub utc_offsets: bool,
    pub(super) decimal: Option<Decimal>,
    /// What each column of the clock holds.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(super) time_parts: Vec<Part>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(super) timezone: Option<String>,
    /// A name such as `CET` that every time had, and that was not used.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(super) zone_name: Option<String>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(super) na_values: Vec<String>,
}

impl Habits {
    /// The kind of clock. Times of different kinds cannot be compared.
    pub fn clock(&self) -> &'static str {
        match (&self.date_format, self.utc_offsets) {
            (None, _) => "the row number",
            (Some(DateFormat::Number), _) => "plain numbers",
            (Some(DateFormat::Epoch(_)), _) | (_, true) => "dates with an offset from UTC",
            (_, false) => "dates with no offset from UTC",
        }
    }

    pub fn is_utc(&self) -> bool {
        self.utc_offsets || matches!(self.date_format, Some(DateFormat::Epoch(_)))
    }

    pub fn has_dates(&self) -> bool {
        self.date_format.as_ref().is_some_and(|format| *format != DateFormat::Number)
    }

    /// Whether the column at this place in the clock shows in the time as it is printed.
    pub fn shows(&self, place: usize) -> bool {
        self.time_parts.get(place) != Some(&Part::Zone)
    }
}

/// The formats to try on a time column that starts with `cells`.
///
/// `earlier` is the format of the table that this one continues. `wants_dates` says that a flag
/// had a unit of time, which makes epoch integers dates.
pub fn candidates(
    cells: &[String],
    earlier: Option<&DateFormat>,
    wants_dates: bool,
) -> Vec<DateFormat> {
    let mostly =
        |is_wanted: &dyn Fn(&str) -> bool| mostly(cells.iter().map(String::as_str), is_wanted);
    let holds_numbers = mostly(&is_number);
    match earlier {
        Some(format @ (DateFormat::Number | DateFormat::Epoch(_))) if holds_numbers => {
            return vec![format.clone()];
        }
        Some(format @ DateFormat::Pattern(pattern))
            if mostly(&|cell| Written::parse_with(pattern, cell).is_ok()) =>
        {
            return vec![format.clone()];
        }
        _ => {}
    }
    if holds_numbers && !mostly(&|cell| Written::parse(cell).is_some()) {
        let wants_dates = wants_dates || earlier.is_some();
        let epoch = cells.first().and_then(|cell| epoch_unit(cell)).filter(|_| wants_dates);
        return vec![epoch.map_or(DateFormat::Number, DateFormat::Epoch)];
    }
    let orders =
        cells.iter().filter_map(|cell| Written::parse_zoned(cell)).map(|(date, _)| date.orders());
    match orders.max_by_key(|orders| orders.len()) {
        None | Some([])
            if cells
                .first()
                .is_some_and(|cell| is_number(cell) && Written::parse(cell).is_none()) =>
        {
            vec![DateFormat::Number]
        }
        None | Some([]) => vec![DateFormat::Calendar(Order::Ymd)],
        Some(orders) => orders.iter().copied().map(DateFormat::Calendar).collect(),
    }
}

/// The unit in which `cell`, counted from 1970, falls between 1973 and 2128.
pub fn epoch_unit(cell: &str) -> Option<Unit> {
    let count = Decimal::either(cell)?;
    let units = [Unit::Second, Unit::Millisecond, Unit::Microsecond, Unit::Nanosecond];
    units.into_iter().find(|unit| (1e17..5e18).contains(&(count * unit.nanoseconds())))
}

/// A pattern under which all `cells` are dates, though they also are plain numbers.
pub fn compact_pattern(cells: &[String]) -> Option<&'static str> {
    let fits = |&(pattern, length): &(&str, usize)| {
        let is_date = |cell: &String| {
            Written::parse_with(pattern, cell).is_ok_and(|(date, _)| date.is_recent())
        };
        cells.len() > 1 && cells.iter().all(|cell| cell.len() == length && is_date(cell))
    };
    COMPACT.into_iter().find(fits).map(|(pattern, _)| pattern)
}

fn is_number(cell: &str) -> bool {
    Decimal::either(cell).is_some()
}

/// Whether more than half of the cells pass the test.
pub fn mostly<'a>(cells: impl Iterator<Item = &'a str>, is_wanted: impl Fn(&str) -> bool) -> bool {
    cells.map(|cell| if is_wanted(cell) { 1 } else { -1 }).sum::<i64>() > 0
}
