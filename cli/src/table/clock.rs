//! Which column is the clock, and how it may be spelled.

use super::date::{Order, Written};
use super::layout::Layout;
use super::names::folded;
use super::number::{Decimal, is_missing};
use super::time::DateFormat;
use crate::span::Unit;

pub const CLOCK_NAMES: [&str; 5] = ["t", "time", "date", "datetime", "timestamp"];

/// The column that looks like a clock; two for a date with a time of day beside it.
pub fn find(layout: &Layout, format: Option<&DateFormat>) -> Vec<usize> {
    let names = &layout.names.0;
    let holds = |column: usize, is_wanted: &dyn Fn(&str) -> bool| {
        mostly(layout.head.iter().map(|record| record.cell(column)), is_wanted)
    };
    let is_named = |column: usize| CLOCK_NAMES.contains(&&*folded(&names[column]));
    let holds_dates = |column: usize| {
        // Any column may hold numbers like 19580329, so those need a telling name or place.
        let may_be_digits = column == 0 || folded(&names[column]).contains("date");
        holds(column, &|cell| match format {
            Some(DateFormat::Pattern(pattern)) => Written::parse_with(pattern, cell).is_some(),
            _ => {
                Written::parse(cell).is_some_and(|date| date.has_day())
                    && (may_be_digits || !is_number(cell))
            }
        })
    };
    let holds_times_of_day = |column: usize| {
        holds(column, &|cell| Written::parse(cell).is_some_and(|time| !time.has_day()))
    };

    let columns = || 0..names.len();
    let dates =
        columns().filter(|&column| holds_dates(column)).min_by_key(|&column| !is_named(column));
    match dates {
        Some(date) if holds_times_of_day(date + 1) && !holds(date, &|cell| cell.contains(':')) => {
            vec![date, date + 1]
        }
        Some(date) => vec![date],
        None => {
            let named =
                CLOCK_NAMES.iter().find_map(|name| names.iter().position(|n| folded(n) == *name));
            Vec::from_iter(named.or_else(|| columns().find(|&column| holds_times_of_day(column))))
        }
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
            if mostly(&|cell| Written::parse_with(pattern, cell).is_some()) =>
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
    let orders = cells.iter().filter_map(|cell| Written::parse(cell)).map(|date| date.orders());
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

fn is_number(cell: &str) -> bool {
    Decimal::either(cell).is_some()
}

/// Whether more than half of the cells that are not missing pass the test.
fn mostly<'a>(cells: impl Iterator<Item = &'a str>, is_wanted: &dyn Fn(&str) -> bool) -> bool {
    cells
        .filter(|cell| !is_missing(cell))
        .map(|cell| if is_wanted(cell) { 1 } else { -1 })
        .sum::<i64>()
        > 0
}
