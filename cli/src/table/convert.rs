//! The second pass: cells to times and numbers, with the order of the rows checked.

use std::collections::HashMap;

use unicode_normalization::{UnicodeNormalization, is_nfc};

use super::body::for_each_record;
use super::layout::Layout;
use super::names::quoted;
use super::number::{Decimal, is_missing};
use super::record::Record;
use super::source::Source;
use super::spool::{Row, Spool};
use super::survey::Survey;
use super::time::{DateFormat, Time};
use crate::failure::{Failure, Result};

const GROUP_LIMIT: usize = 1_000_000;

/// A table read with one format of its time column.
pub struct Converted {
    pub format: DateFormat,
    pub spool: Spool,
    /// The labels of the groups, by number. One empty label if there is no group column.
    pub groups: Vec<String>,
    pub newest_first: bool,
    /// `None` if no row has a time.
    pub has_offsets: Option<bool>,
    /// A hash of the times, to tell whether two formats read a column alike.
    pub fingerprint: u64,
}

/// Why a format does not fit, and the line that it got to.
pub struct Rejection {
    pub reached: u64,
    pub failure: Failure,
}

pub fn convert(
    source: &mut Source,
    layout: &Layout,
    survey: &Survey,
    format: &DateFormat,
) -> Result<Converted, Rejection> {
    let columns: Vec<_> = survey.channels.iter().copied().chain(survey.target).collect();
    let mut spool =
        Spool::new(columns.len()).map_err(|failure| Rejection { reached: 0, failure })?;
    let mut groups = Groups::default();
    let mut clock = Clock::default();
    let (mut values, mut buffer) = (vec![0.0; columns.len()], String::new());
    let pass = for_each_record(source, layout, "reading", |record| {
        let line = record.line;
        let group = match survey.group {
            Some(column) => groups.number(record.cell(column))?,
            None if groups.labels.is_empty() => groups.number("")?,
            None => 0,
        };
        let label = record.joined(&survey.time, &mut buffer);
        let mut time = None;
        if survey.time.iter().all(|&column| !is_missing(record.cell(column))) && !label.is_empty() {
            let column = survey.time[0];
            let read = clock.read(format, survey.decimals[column], label, line, group);
            time = Some(read.map_err(|message| layout.names.fault(line, column, message))?);
        }
        for (place, (value, &column)) in values.iter_mut().zip(&columns).enumerate() {
            *value = match survey.dated.contains(&place) {
                true => time.map_or(f64::NAN, Time::days),
                false => number(record, column, survey.decimals[column])
                    .map_err(|message| layout.names.fault(line, column, message))?,
            };
        }
        spool.push(&Row { line, group, time, label, values: &values })
    });
    pass.map_err(|failure| Rejection { reached: source.line, failure })?;

    let newest_first = clock.falls.count > clock.rises.count;
    let (against, relation, order) = if newest_first {
        (clock.rises, "later", "newest")
    } else {
        (clock.falls, "earlier", "oldest")
    };
    if let Some((line, label, previous)) = against.first {
        let advice = if survey.group.is_some() {
            ""
        } else {
            ", or pass --group if it holds several series"
        };
        let message = format!(
            "{} is {relation} than the time on line {previous}, but the table runs {order} first; \
             sort it by time{advice}",
            quoted(&label)
        );
        let failure = layout.names.fault(line, survey.time[0], message);
        return Err(Rejection { reached: u64::MAX - against.count, failure });
    }
    Ok(Converted {
        format: format.clone(),
        spool,
        groups: groups.labels,
        newest_first,
        has_offsets: clock.has_offsets,
        fingerprint: clock.fingerprint,
    })
}

/// The number in a cell, or NaN for a missing value.
fn number(record: &Record, column: usize, decimal: Decimal) -> Result<f64, String> {
    let cell = record.cell(column);
    match decimal.parse(cell) {
        Some(value) if value.is_finite() => Ok(value),
        Some(_) => Err(format!("{} is infinite; expected a finite number", quoted(cell))),
        None if is_missing(cell) => Ok(f64::NAN),
        None if Decimal::either(cell).is_some() => {
            Err(format!("{} is not a number with a decimal {}", quoted(cell), decimal.name()))
        }
        None => Err(format!("{} is not a number", quoted(cell))),
    }
}

#[derive(Default)]
struct Groups {
    labels: Vec<String>,
    numbers: HashMap<String, usize>,
}

impl Groups {
    fn number(&mut self, label: &str) -> Result<usize> {
        if self.labels.first().is_some_and(|first| first == label) {
            return Ok(0);
        }
        if let Some(&number) = self.numbers.get(label) {
            return Ok(number);
        }
        if !is_nfc(label) {
            return self.number(&label.nfc().collect::<String>());
        }
        if self.labels.len() == GROUP_LIMIT {
            return Err(Failure::input(format!(
                "--group: more groups than the limit of {GROUP_LIMIT}; split the table"
            )));
        }
        self.numbers.insert(label.to_owned(), self.labels.len());
        self.labels.push(label.to_owned());
        Ok(self.labels.len() - 1)
    }
}

/// The steps of the clock in one direction.
#[derive(Default)]
struct Steps {
    count: u64,
    /// The line and time of the first, and the line that it came from.
    first: Option<(u64, String, u64)>,
}

#[derive(Default)]
struct Clock {
    /// The latest time and line of each group.
    latest: Vec<Option<(Time, u64)>>,
    rises: Steps,
    falls: Steps,
    has_offsets: Option<bool>,
    fingerprint: u64,
}

impl Clock {
    fn read(
        &mut self,
        format: &DateFormat,
        decimal: Decimal,
        label: &str,
        line: u64,
        group: usize,
    ) -> Result<Time, String> {
        let (time, has_offset) = format.read(label, decimal).ok_or_else(|| {
            let (label, expected) = (quoted(label), format.expected());
            format!("{label} is not {expected}; if it is a valid time, pass its --date-format")
        })?;
        if *self.has_offsets.get_or_insert(has_offset) != has_offset {
            let has = if has_offset { "an" } else { "no" };
            return Err(format!(
                "{} has {has} offset from UTC, unlike the times above it; give one to all or none",
                quoted(label)
            ));
        }
        for half in [time.whole as u64, (time.whole >> 64) as u64] {
            self.fingerprint =
                (self.fingerprint ^ half).wrapping_mul(0x9e37_79b9_7f4a_7c15).rotate_left(29);
        }
        if self.latest.len() <= group {
            self.latest.resize(group + 1, None);
        }
        if let Some((before, previous)) = self.latest[group].replace((time, line))
            && time != before
        {
            let steps = if time > before { &mut self.rises } else { &mut self.falls };
            steps.count += 1;
            steps.first.get_or_insert_with(|| (line, label.to_owned(), previous));
        }
        Ok(time)
    }
}
