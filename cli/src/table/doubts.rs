//! What a person would notice in a table that has been read, and would want to check.

use std::collections::HashSet;

use efmsig_fit::internal::rounded;

use super::convert::{Converter, Plan};
use super::counted;
use super::names::quoted;
use crate::failure::note;

/// Values that loggers and agencies write for a missing one.
const CODES: [f64; 20] = [
    99.0,
    99.9,
    99.99,
    999.0,
    999.9,
    999.99,
    999.25,
    6999.0,
    7999.0,
    8888.0,
    9998.0,
    9999.0,
    9999.9,
    9999.99,
    32767.0,
    32768.0,
    65535.0,
    99999.0,
    999_999.0,
    9_999_999.0,
];
/// The fill values of NetCDF, GRIB and rasters are larger than this.
const HUGE: f64 = 1e19;
/// A step that is so many times all the others together is doubted.
const LONG: f64 = 50.0;

/// The values of one column, with those that may be codes kept apart.
#[derive(Clone, Default)]
pub struct Range {
    others: Option<[f64; 2]>,
    /// Each code, how often it came, and its first line.
    codes: Vec<(f64, u64, u64)>,
}

impl Range {
    #[inline]
    pub fn add(&mut self, value: f64, line: u64) {
        let is_inside = self.others.is_some_and(|[low, high]| low <= value && value <= high);
        if is_inside || value.is_nan() {
        } else if let Some(code) = self.codes.iter_mut().find(|code| code.0 == value) {
            code.1 += 1;
        } else if self.codes.len() < 8 && (CODES.contains(&value.abs()) || value.abs() > HUGE) {
            self.codes.push((value, 1, line));
        } else {
            let [low, high] = self.others.unwrap_or([value; 2]);
            self.others = Some([low.min(value), high.max(value)]);
        }
    }
}

/// Says what is doubtful of the rows that `converter` has read.
pub fn tell(plan: &Plan, converter: &Converter) {
    for (range, column) in converter.ranges.iter().zip(plan.survey.values()) {
        let Some([low, high]) = range.others else { continue };
        let is_far = |code: f64| {
            (code - high).max(low - code) > (high - low).max(0.5 * high.abs().min(low.abs()))
        };
        for &(code, count, line) in range.codes.iter().filter(|code| is_far(code.0)) {
            let code = if code.abs() > HUGE { format!("{code:e}") } else { code.to_string() };
            note(format_args!(
                "{} has {code} in {}, first on line {line}, far from its other values; if that stands \
                 for a missing value, pass --na-values={code}",
                plan.layout.names.list([column]),
                counted(count, "row")
            ));
        }
    }
    let steps = &converter.steps;
    let moving = steps.rises.count + steps.falls.count;
    match &steps.ties.first {
        Some(first) if 20 * steps.ties.count > moving => note(format_args!(
            "found {} with the same time as the one before, first on line {}, and each is a jump; {}",
            counted(steps.ties.count, "row"),
            first.line,
            match telling_column(plan) {
                _ if first.is_clock_change && steps.ties.count == 1 =>
                    "if daylight saving ended then, pass the --timezone".to_owned(),
                Some(name) => format!("if the table holds several series, pass --group {name}"),
                None => "if more columns hold the time, list them in --time".to_owned(),
            }
        )),
        Some(first) if first.is_clock_change => note(format_args!(
            "{} on line {} comes twice; if daylight saving ended then, pass the --timezone",
            quoted(&first.label),
            first.line
        )),
        _ => {}
    }
    if let Some(step) =
        steps.longest.as_ref().filter(|it| moving > 2 && it.size > LONG * (steps.total - it.size))
    {
        note(format_args!(
            "the step to {} on line {} is {} times all the others together; check that time",
            quoted(&step.label),
            step.line,
            rounded(step.size / (steps.total - step.size), 2)
        ));
    }
}

/// A column whose few labels tell the first rows with equal times apart, as a flag would name it.
fn telling_column(plan: &Plan) -> Option<String> {
    let (Plan { layout, survey, .. }, mut buffer) = (plan, String::new());
    let labels = |column: usize| {
        let (mut labels, mut rows) = (HashSet::new(), HashSet::new());
        for record in &layout.head {
            let (time, label) =
                (record.joined(&survey.clock.columns, &mut buffer).to_owned(), record.cell(column));
            labels.insert(label);
            rows.insert((time, label)).then_some(())?;
        }
        let is_text = !layout.holds_values[column];
        (is_text || 2 * labels.len() <= rows.len()).then_some((!is_text, labels.len(), column))
    };
    let free = (0..layout.names.0.len())
        .filter(|it| survey.group.is_none() && !survey.clock.columns.contains(it));
    let name = layout.names.get(free.filter_map(labels).min()?.2);
    Some(if name.chars().all(|c| c.is_alphanumeric() || c == '_') { name } else { quoted(&name) })
}
