//! Which formats the first cells of a time column may be in.

use super::date::{DateFields, FieldOrder};
use super::format::DateFormat;
use super::span::Unit;
use crate::number::Decimal;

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

/// The formats to try on a time column that starts with `cells`.
///
/// `earlier` is the format of the table that this one continues. `wants_dates` makes large
/// integers count from 1970.
pub fn candidate_formats(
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
            if mostly(&|cell| DateFields::parse_with(pattern, cell).is_ok()) =>
        {
            return vec![format.clone()];
        }
        _ => {}
    }
    if holds_numbers && !mostly(&|cell| DateFields::parse(cell).is_some()) {
        let wants_dates = wants_dates || earlier.is_some();
        let epoch = cells.first().and_then(|cell| epoch_unit(cell)).filter(|_| wants_dates);
        return vec![epoch.map_or(DateFormat::Number, DateFormat::Epoch)];
    }
    let orders = cells
        .iter()
        .filter_map(|cell| DateFields::parse_start(cell))
        .map(|(date, _)| date.orders());
    match orders.max_by_key(|orders| orders.len()) {
        None | Some([])
            if cells
                .first()
                .is_some_and(|cell| is_number(cell) && DateFields::parse(cell).is_none()) =>
        {
            vec![DateFormat::Number]
        }
        None | Some([]) => vec![DateFormat::Calendar(FieldOrder::Ymd)],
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
            DateFields::parse_with(pattern, cell).is_ok_and(|(date, _)| date.is_recent())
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
