//! The notes that say how a table was read.

use std::collections::HashMap;

use super::parse::{ParsePlan, ParsedTable};
use crate::layout::{Layout, first_filled, folded};
use crate::message::{counted, quoted};
use crate::number::Decimal;
use crate::options::ReadOptions;
use crate::reporter::Reporter;
use crate::source::ColumnType;
use crate::time::{DateFields, DateFormat, FieldOrder, compact_pattern, epoch_unit};

pub fn describe_layout(layout: &Layout, header_was_given: bool, reporter: &dyn Reporter) {
    if let Some(first) = layout.skipped.first() {
        let (_, text) = first_filled(first);
        let (lines, text) = (counted(layout.skipped.len() as u64, "line"), quoted(text));
        reporter.note(format!("left out {lines} above the data, from line {}: {text}", first.line));
    }
    if layout.least_width < layout.names.cells.len() {
        let names = layout.names.list(layout.least_width..layout.names.cells.len());
        reporter.note(format!("took rows with fewer cells than the header to lack {names}"));
    }
    if layout.header_line.is_none() && !header_was_given {
        reporter.note("found no header, so the columns are called 1, 2 and so on".to_owned());
    }
}

pub fn describe_clock(
    plan @ ParsePlan { layout, inference, .. }: &ParsePlan,
    rows: &ParsedTable,
    options: &ReadOptions,
    reporter: &dyn Reporter,
) {
    let name = layout.names.list(inference.clock.columns.iter().copied());
    match (&options.time, &inference.clock.columns[..]) {
        (None, []) => {
            reporter.routine("found no time column, so the row number is the clock".to_owned())
        }
        (None, &[column]) if is_plain_clock(layout, column) => {
            reporter.routine(format!("the clock is {name}"))
        }
        (None, _) => reporter.note(format!("the clock is {name}")),
        _ => {}
    }
    let is_given = options.format.date_format.is_some()
        || (options.has_plain_numbers && plan.has_numeric_clock());
    if let Some(first) = inference.first_times.first().filter(|_| !is_given) {
        let is_digits = Decimal::either(first).is_some();
        let compact =
            compact_pattern(&inference.first_times).filter(|_| rows.parser.times.is_numeric);
        match (&rows.parser.format, epoch_unit(first)) {
            _ if compact.is_some() => reporter.note(format!(
                "read {} as {}; if it is a date, pass --date-format {}",
                quoted(first),
                if rows.parser.format == DateFormat::Number {
                    "a plain number"
                } else {
                    "a count from 1970"
                },
                compact.unwrap_or_default()
            )),
            (format @ DateFormat::Calendar(_), _) if DateFields::parse_zoned(first).is_none() && DateFields::parse_start(first).is_some() => {
                reporter.note(format!("read {} as its start, {}", quoted(first), format.expected()))
            }
            (DateFormat::Calendar(FieldOrder::Ymd), _) if !is_digits => {}
            (DateFormat::Number, Some(unit)) if options.earlier_conventions().date_format.is_none() => {
                reporter.note(format!(
                    "{name} may count {unit}s since 1970; rates are per unit of it unless you pass --time-unit"
                ))
            }
            (DateFormat::Number, _) => {}
            (format, _) => reporter.note(format!("read {} as {}", quoted(first), format.expected())),
        }
    }
    if rows.newest_first {
        reporter.note("the table runs newest first; reading it oldest first".to_owned());
    }
}

/// Whether it takes no guess to see that a column is the clock: by its type, or as numbers by its name.
fn is_plain_clock(layout: &Layout, column: usize) -> bool {
    match layout.column_type(column) {
        ColumnType::Dates | ColumnType::Durations => true,
        _ => ["t", "time"].contains(&layout.names.cells[column].as_str()),
    }
}

pub fn describe_groups(labels: &[String], reporter: &dyn Reporter) {
    reporter.routine(format!("found {}", counted(labels.len() as u64, "group")));
    let mut seen = HashMap::new();
    if let Some((a, b)) =
        labels.iter().find_map(|label| Some((seen.insert(folded(label), label)?, label)))
    {
        reporter.note(format!(
            "{} and {} look alike, but count as two groups",
            quoted(a),
            quoted(b)
        ));
    }
    if labels.iter().any(String::is_empty) {
        reporter.note("the rows with no group label count as one group".to_owned());
    }
}
