//! What a person would notice in a table that has been read, and would want to check.

use std::collections::HashSet;

use super::parse::{NewLabel, ParsePlan, RowParser};
use super::sentinels::{HUGE, Sentinel};
use crate::message::{counted, quoted};
use crate::reporter::Reporter;

/// A step that is so many times all the others together gets a note.
const LONG: f64 = 50.0;

/// Notes sentinels, new labels, repeated times and a very long step among the rows that `parser` has read.
pub fn note_anomalies(plan: &ParsePlan, parser: &RowParser, reporter: &dyn Reporter) {
    for (range, column) in parser.ranges.iter().zip(plan.inference.values()) {
        for Sentinel { value: code, rows: count, first_line: line } in range.outliers() {
            let code = if code.abs() > HUGE { format!("{code:e}") } else { code.to_string() };
            reporter.anomaly(format!(
                "{} has {code} in {}, first on line {line}, far from its other values; if that stands \
                 for a missing value, pass --na-values={code}",
                plan.layout.names.list([column]),
                counted(count, "row")
            ));
        }
    }
    for (&place, NewLabel { label, line, rows }) in &parser.new_labels {
        reporter.note(format!(
            "{} has a label that is new in {}, first {} on line {line}; such a label counts as average",
            plan.layout.names.list([plan.inference.channels[place]]),
            counted(*rows, "row"),
            quoted(label),
        ));
    }
    let times = &parser.times;
    let moving = times.rises.count + times.falls.count;
    match &times.ties.first {
        Some(first) if 20 * times.ties.count > moving => reporter.anomaly(format!(
            "found {} with the same time as the one before, first on line {}, and each is a jump; {}",
            counted(times.ties.count, "row"),
            first.line,
            match likely_group_column(plan) {
                _ if first.is_clock_change && times.ties.count == 1 =>
                    "if daylight saving ended then, pass the --timezone".to_owned(),
                Some(name) => format!("if the table holds several series, pass --group {name}"),
                None => "if more columns hold the time, list them in --time".to_owned(),
            }
        )),
        Some(first) if first.is_clock_change => reporter.anomaly(format!(
            "{} on line {} comes twice; if daylight saving ended then, pass the --timezone",
            quoted(&first.label),
            first.line
        )),
        _ => {}
    }
    if let Some(step) = times
        .longest
        .as_ref()
        .filter(|step| moving > 2 && step.size > LONG * (times.total - step.size))
    {
        reporter.anomaly(format!(
            "the step to {} on line {} is {} times all the others together; check that time",
            quoted(&step.label),
            step.line,
            two_digits(step.size / (times.total - step.size))
        ));
    }
}

/// A ratio above 1 to two significant digits, with an exponent if it is very large.
fn two_digits(ratio: f64) -> String {
    let rounded: f64 = format!("{ratio:.1e}").parse().unwrap_or(ratio);
    if rounded < 1e7 { rounded.to_string() } else { format!("{rounded:e}") }
}

/// A column whose few labels tell the first rows with equal times apart, as a flag would name it.
fn likely_group_column(plan: &ParsePlan) -> Option<String> {
    let (ParsePlan { layout, inference, .. }, mut buffer) = (plan, String::new());
    let labels = |column: usize| {
        let (mut labels, mut rows) = (HashSet::new(), HashSet::new());
        for record in &layout.head {
            let (time, label) = (
                record.joined(&inference.clock.columns, &mut buffer).to_owned(),
                record.cell(column),
            );
            labels.insert(label);
            rows.insert((time, label)).then_some(())?;
        }
        let is_text = !layout.holds_values[column];
        (is_text || 2 * labels.len() <= rows.len()).then_some((!is_text, labels.len(), column))
    };
    let free = (0..layout.names.cells.len())
        .filter(|column| inference.group.is_none() && !inference.clock.columns.contains(column));
    let (.., column) = free.filter_map(labels).min()?;
    let name = layout.names.get(column);
    Some(if name.chars().all(|c| c.is_alphanumeric() || c == '_') { name } else { quoted(&name) })
}
