//! The second pass: cells to times and numbers, with the order of the rows checked.

use std::cell::RefCell;
use std::collections::{BTreeMap, HashMap};

use unicode_normalization::{UnicodeNormalization, is_nfc};

use super::cache::{ParsedRow, RowCache};
use super::inference::Inference;
use super::labels::label_place;
use super::sentinels::ValueRange;
use crate::clock::TimeSequence;
use crate::error::{Error, Result};
use crate::layout::{DataRows, Layout};
use crate::message::quoted;
use crate::number::Decimal;
use crate::options::ValueKind;
use crate::record::Record;
use crate::reporter::Reporter;
use crate::source::{Need, Source};
use crate::time::{DateFormat, ParsedTime, Time};
use crate::value::{OUT_OF_RANGE, UNCALCULATED, Value};

const GROUP_LIMIT: usize = 1_000_000;

/// All that is known of a table before its rows are read.
pub struct ParsePlan {
    pub layout: Layout,
    pub inference: Inference,
    pub zone: Option<jiff::tz::TimeZone>,
    /// The name of a zone that the times of an earlier table had.
    pub zone_name: Option<String>,
    /// Where a saved state left each group.
    pub ends: HashMap<String, Time>,
    pub needs_oldest_first: bool,
    /// Whether the rows are in memory already, and so may stay there.
    pub is_frame: bool,
}

impl ParsePlan {
    /// Whether the clock is one column, whose cells have the type of numbers.
    pub fn has_numeric_clock(&self) -> bool {
        let [column] = self.inference.clock.columns[..] else { return false };
        let mut values = self.layout.head.iter().map(|record| record.value(column));
        matches!(values.find(|&value| value != Value::Null), Some(Value::Number(..)))
    }
}

/// Reads rows with one format of the clock.
pub struct RowParser {
    pub format: DateFormat,
    pub times: TimeSequence,
    /// One for each value of a row.
    pub ranges: Vec<ValueRange>,
    /// By the same places: the first label that an earlier table did not have, with its line, and the
    /// number of rows that have any such label.
    pub new_labels: BTreeMap<usize, NewLabel>,
    values: Vec<f64>,
    buffer: String,
    /// Whether the last row got past its time.
    has_read_time: bool,
}

pub struct NewLabel {
    pub label: String,
    pub line: u64,
    pub rows: u64,
}

/// A table read with one format of its clock.
pub struct ParsedTable {
    pub parser: RowParser,
    pub cache: RowCache,
    pub groups: RefCell<Groups>,
    pub newest_first: bool,
}

/// Why a format does not fit, and how far it got.
pub struct Rejection {
    pub reached: Reached,
    pub error: Error,
}

/// How far a format got. If none fits, the error of the one that got furthest is the most telling.
#[derive(Clone, Copy, Default, PartialEq, PartialOrd)]
pub struct Reached {
    /// Past the last line, it is the greater the fewer rows are out of order.
    line: u64,
    has_read_time: bool,
}

/// Parses and caches every row, with the clock in this `format`.
pub fn parse_table(
    source: &mut dyn Source,
    plan: &ParsePlan,
    format: &DateFormat,
    reporter: &dyn Reporter,
) -> Result<ParsedTable, Rejection> {
    let (mut parser, groups) = (RowParser::new(plan, format), RefCell::default());
    let mut cache = RowCache::new(parser.values.len(), plan.is_frame)
        .map_err(|error| Rejection { reached: Reached::default(), error })?;
    let mut needs = vec![Need::Nothing; plan.layout.names.cells.len()];
    for (place, column) in plan.inference.values().enumerate() {
        needs[column] = plan.inference.labels_at(place).map_or(Need::Value, |_| Need::Spelling);
    }
    plan.inference.keys().for_each(|column| needs[column] = Need::Spelling);
    let mut pass = || {
        let progress = reporter.progress("reading", source.size());
        let mut data = DataRows::new(source, &plan.layout, Some(progress))?;
        source.narrow(&needs);
        while let Some(record) = data.read(source)? {
            cache.push(&parser.row(plan, record, &groups)?)?;
        }
        Ok(())
    };
    if let Err(error) = pass() {
        let reached = Reached { line: source.line(), has_read_time: parser.has_read_time };
        return Err(Rejection { reached, error });
    }
    let (rises, falls) = (parser.times.rises.count, parser.times.falls.count);
    let reached = Reached { line: u64::MAX - rises.min(falls), has_read_time: true };
    let newest_first = falls > rises && !plan.needs_oldest_first;
    parser.check_order(plan, newest_first).map_err(|error| Rejection { reached, error })?;
    Ok(ParsedTable { parser, cache, groups, newest_first })
}

impl RowParser {
    pub fn new(plan: &ParsePlan, format: &DateFormat) -> Self {
        let (width, first_times) = (plan.inference.values().count(), &plan.inference.first_times);
        let read = |cell: Option<&String>| Some(format.read(cell?, Decimal::Point).ok()?.time);
        let mut times = TimeSequence::default();
        times.is_numeric = matches!(format, DateFormat::Number | DateFormat::Epoch(_));
        times.zone = plan.zone.clone().filter(|_| !times.is_numeric);
        times.zone_name = plan.zone_name.clone();
        // A repeated hour is less than this.
        times.starts_newest_first = read(first_times.first())
            .zip(read(first_times.last()))
            .is_some_and(|(first, last)| first.since(last) >= 3600e9);
        let (ranges, values) = (vec![ValueRange::default(); width], vec![0.0; width]);
        Self {
            format: format.clone(),
            times,
            ranges,
            new_labels: BTreeMap::new(),
            values,
            buffer: String::new(),
            has_read_time: false,
        }
    }

    #[inline]
    pub fn row<'a>(
        &'a mut self,
        plan: &ParsePlan,
        record: &'a Record,
        groups: &RefCell<Groups>,
    ) -> Result<ParsedRow<'a>> {
        let (ParsePlan { layout, inference, .. }, line) = (plan, record.line);
        if let Some(column) =
            inference.keys().find(|&column| record.value(column) == Value::Uncalculated)
        {
            return Err(layout.names.fault(line, column, UNCALCULATED));
        }
        let group =
            groups.borrow_mut().number(inference.group.map_or("", |column| record.cell(column)))?;
        let (mut time, mut label) = (None, "");
        self.has_read_time = false;
        if let Some((text, shown)) = inference.clock.text(record, layout, &mut self.buffer) {
            let column = inference.clock.columns[0];
            let moment = read_time(&self.format, inference, record, text).map_err(|cause| {
                let (text, expected) = (quoted(text), self.format.expected());
                format!(
                    "{text} is not {expected}{cause}; if it is a valid time, pass its --date-format"
                )
            });
            let ended = || plan.ends.get(&groups.borrow().labels[group]).copied();
            let read = moment.and_then(|moment| self.times.add(&moment, text, line, group, ended));
            (time, label) =
                (Some(read.map_err(|message| layout.names.fault(line, column, message))?), shown);
        }
        self.has_read_time = true;
        for (place, (value, column)) in self.values.iter_mut().zip(inference.values()).enumerate() {
            if let Some(labels) = inference.labels_at(place) {
                *value = label_place(labels, record, column, &layout.na_values);
                if *value == labels.len() as f64 {
                    let first =
                        || NewLabel { label: record.cell(column).to_owned(), line, rows: 0 };
                    self.new_labels.entry(place).or_insert_with(first).rows += 1;
                }
                continue;
            }
            *value = match inference.kinds.get(place) == Some(&ValueKind::Date) {
                true => time.map_or(f64::NAN, Time::days),
                false => inference.number_formats[column]
                    .read_cell(record, column, &layout.na_values)
                    .map_err(|message| layout.names.fault(line, column, message))?,
            };
            self.ranges[place].add(*value, line);
        }
        Ok(ParsedRow { line, group, time, label, values: &self.values })
    }

    /// Refuses the first step that goes against the table's direction.
    pub fn check_order(&self, plan: &ParsePlan, newest_first: bool) -> Result<()> {
        let (against, relation, order) = match newest_first {
            true => (&self.times.rises, "later", "newest"),
            false => (&self.times.falls, "earlier", "oldest"),
        };
        let Some(step) = &against.first else { return Ok(()) };
        let advice = match (step.is_clock_change, plan.inference.group) {
            (true, _) => "if daylight saving ended then, pass the --timezone, such as Europe/Paris",
            (_, Some(_)) => "sort it by time",
            _ => "sort it by time, or pass --group if it holds several series",
        };
        let (label, previous) = (quoted(&step.label), step.previous);
        let cause = format!("{label} is {relation} than the time on line {previous}");
        if plan.needs_oldest_first {
            return Err(Error::input(format!(
                "time decreases at line {}: {cause}; {advice}",
                step.line
            )));
        }
        let message = format!("{cause}, but the table runs {order} first; {advice}");
        Err(plan.layout.names.fault(step.line, plan.inference.clock.columns[0], message))
    }
}

/// The time of a row whose clock has this `text`. A date or a duration with a type needs no reading.
#[inline]
fn read_time(
    format: &DateFormat,
    inference: &Inference,
    record: &Record,
    text: &str,
) -> Result<ParsedTime, String> {
    let (column, is_alone) = (inference.clock.columns[0], inference.clock.columns.len() == 1);
    let is_typed = is_alone && !matches!(format, DateFormat::Number | DateFormat::Epoch(_));
    match record.value(column) {
        Value::Date { nanoseconds, is_utc } if is_typed && text != OUT_OF_RANGE => {
            Ok(ParsedTime::new(Time::whole(nanoseconds), is_utc))
        }
        Value::Duration(nanoseconds) if is_typed => {
            Ok(ParsedTime::new(Time::whole(nanoseconds), false))
        }
        Value::Text => format.read(text, inference.number_formats[column].decimal),
        // A number's own digits, so that 0.1 is the time that it would be in text.
        _ => format.read(text, Decimal::Point),
    }
}

/// The labels of the groups, by number. One empty label if there is no group column.
#[derive(Default)]
pub struct Groups {
    pub labels: Vec<String>,
    numbers: HashMap<String, usize>,
}

impl Groups {
    #[inline]
    pub fn number(&mut self, label: &str) -> Result<usize> {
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
            return Err(Error::input(format!(
                "--group: more groups than the limit of {GROUP_LIMIT}; split the table"
            )));
        }
        self.numbers.insert(label.to_owned(), self.labels.len());
        self.labels.push(label.to_owned());
        Ok(self.labels.len() - 1)
    }
}
