//! The notes that say how a table was read.

use std::collections::HashMap;

use super::body::first_filled;
use super::convert::{Converted, Plan};
use super::date::Order;
use super::layout::Layout;
use super::names::{folded, quoted};
use super::number::Decimal;
use super::spelling::{compact_pattern, epoch_unit};
use super::time::DateFormat;
use super::{Request, TimeColumn, counted};
use crate::failure::note;

pub fn layout(layout: &Layout, header_was_given: bool) {
    if let Some(first) = layout.skipped.first() {
        let (count, text) = (layout.skipped.len(), quoted(first_filled(first).1));
        let lines = counted(count as u64, "line");
        note(format_args!("left out {lines} above the data, from line {}: {text}", first.line));
    }
    if layout.header_line.is_none() && !header_was_given {
        note("found no header, so the columns are called 1, 2 and so on");
    }
}

pub fn clock(Plan { layout, survey, .. }: &Plan, rows: &Converted, request: &Request) {
    let name = layout.names.list(survey.clock.columns.iter().copied());
    match (&request.time, &survey.clock.columns[..]) {
        (TimeColumn::Detect, []) => note("found no time column, so the row number is the clock"),
        (TimeColumn::Detect, _) => note(format_args!("the clock is {name}")),
        _ => {}
    }
    if let (Some(first), None) = (survey.first_times.first(), &request.spelling.date_format) {
        let is_digits = Decimal::either(first).is_some();
        let compact =
            compact_pattern(&survey.first_times).filter(|_| rows.converter.steps.is_numeric);
        match (&rows.converter.format, epoch_unit(first)) {
            _ if compact.is_some() => note(format_args!(
                "read {} as {}; if it is a date, pass --date-format {}",
                quoted(first),
                if rows.converter.format == DateFormat::Number {
                    "a plain number"
                } else {
                    "a count from 1970"
                },
                compact.unwrap_or_default()
            )),
            (DateFormat::Calendar(Order::Ymd), _) if !is_digits => {}
            (DateFormat::Number, Some(unit)) if request.earlier.date_format.is_none() => {
                note(format_args!(
                    "{name} may count {unit}s since 1970; rates are per unit of it unless you pass --time-unit"
                ))
            }
            (DateFormat::Number, _) => {}
            (format, _) => note(format_args!("read {} as {}", quoted(first), format.expected())),
        }
    }
    if rows.newest_first {
        note("the table runs newest first; reading it oldest first");
    }
}

pub fn groups(labels: &[String]) {
    note(format_args!("found {}", counted(labels.len() as u64, "group")));
    let mut seen = HashMap::new();
    if let Some((a, b)) =
        labels.iter().find_map(|label| Some((seen.insert(folded(label), label)?, label)))
    {
        note(format_args!("{} and {} look alike, but count as two groups", quoted(a), quoted(b)));
    }
    if labels.iter().any(String::is_empty) {
        note("the rows with no group label count as one group");
    }
}
