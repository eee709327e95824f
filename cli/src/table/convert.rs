//! The second pass: cells to times and numbers, with the order of the rows checked.

use std::cell::RefCell;
use std::collections::HashMap;

use unicode_normalization::{UnicodeNormalization, is_nfc};

use super::body::for_each_record;
use super::doubts::Range;
use super::layout::Layout;
use super::names::quoted;
use super::record::Record;
use super::source::Source;
use super::spool::{Row, Spool};
use super::steps::Steps;
use super::survey::Survey;
use super::time::{DateFormat, Time};
use crate::failure::{Failure, Result};

const GROUP_LIMIT: usize = 1_000_000;

/// All that is known of a table before its rows are read.
pub struct Plan {
    pub layout: Layout,
    pub survey: Survey,
    pub zone: Option<jiff::tz::TimeZone>,
    /// The name of a zone that the times of an earlier table had.
    pub zone_name: Option<String>,
    /// Where a saved state left each group.
    pub ends: HashMap<String, Time>,
}

/// Reads rows with one format of the clock.
pub struct Converter {
    pub format: DateFormat,
    pub steps: Steps,
    /// One for each value of a row.
    pub ranges: Vec<Range>,
    values: Vec<f64>,
    buffer: String,
    /// Whether the last row got past its time.
    has_read_time: bool,
}

/// A table read with one format of its clock.
pub struct Converted {
    pub converter: Converter,
    pub spool: Spool,
    pub groups: RefCell<Groups>,
    pub newest_first: bool,
}

/// Why a format does not fit, and how far it got.
pub struct Rejection {
    pub reached: (u64, bool),
    pub failure: Failure,
}

pub fn convert(
    source: &mut Source,
    plan: &Plan,
    format: &DateFormat,
) -> Result<Converted, Rejection> {
    let (mut converter, groups) = (Converter::new(plan, format), RefCell::default());
    let mut spool = Spool::new(converter.values.len())
        .map_err(|failure| Rejection { reached: (0, false), failure })?;
    let pass = for_each_record(source, &plan.layout, Some("reading"), |record| {
        spool.push(&converter.row(plan, record, &groups)?)
    });
    pass.map_err(|failure| Rejection { reached: (source.line, converter.has_read_time), failure })?;
    let (rises, falls) = (converter.steps.rises.count, converter.steps.falls.count);
    let reached = (u64::MAX - rises.min(falls), true);
    converter.check_order(plan, falls > rises).map_err(|failure| Rejection { reached, failure })?;
    Ok(Converted { converter, spool, groups, newest_first: falls > rises })
}

impl Converter {
    pub fn new(plan: &Plan, format: &DateFormat) -> Self {
        let (width, times) = (plan.survey.values().count(), &plan.survey.first_times);
        let read = |cell: Option<&String>| {
            Some(format.read(cell?, super::number::Decimal::Point).ok()?.time)
        };
        let mut steps = Steps::default();
        steps.is_numeric = matches!(format, DateFormat::Number | DateFormat::Epoch(_));
        steps.zone = plan.zone.clone().filter(|_| !steps.is_numeric);
        steps.zone_name = plan.zone_name.clone();
        // A repeated hour is less than this.
        steps.starts_newest_first = read(times.first())
            .zip(read(times.last()))
            .is_some_and(|(first, last)| first.since(last) >= 3600e9);
        let (ranges, values) = (vec![Range::default(); width], vec![0.0; width]);
        Self {
            format: format.clone(),
            steps,
            ranges,
            values,
            buffer: String::new(),
            has_read_time: false,
        }
    }

    #[inline]
    pub fn row<'a>(
        &'a mut self,
        plan: &Plan,
        record: &'a Record,
        groups: &RefCell<Groups>,
    ) -> Result<Row<'a>> {
        let (Plan { layout, survey, .. }, line) = (plan, record.line);
        let group =
            groups.borrow_mut().number(survey.group.map_or("", |column| record.cell(column)))?;
        let (mut time, mut label) = (None, "");
        self.has_read_time = false;
        if let Some((text, shown)) = survey.clock.text(record, layout, &mut self.buffer) {
            let column = survey.clock.columns[0];
            let moment = self.format.read(text, survey.styles[column].decimal).map_err(|cause| {
                let (text, expected) = (quoted(text), self.format.expected());
                format!(
                    "{text} is not {expected}{cause}; if it is a valid time, pass its --date-format"
                )
            });
            let ended = || plan.ends.get(&groups.borrow().labels[group]).copied();
            let read = moment.and_then(|moment| self.steps.add(&moment, text, line, group, ended));
            (time, label) =
                (Some(read.map_err(|message| layout.names.fault(line, column, message))?), shown);
        }
        self.has_read_time = true;
        for (place, (value, column)) in self.values.iter_mut().zip(survey.values()).enumerate() {
            *value = match survey.dated.contains(&place) {
                true => time.map_or(f64::NAN, Time::days),
                false => survey.styles[column]
                    .read(record.cell(column), &layout.absent)
                    .map_err(|message| layout.names.fault(line, column, message))?,
            };
            self.ranges[place].add(*value, line);
        }
        Ok(Row { line, group, time, label, values: &self.values })
    }

    /// Refuses the first step that goes against the table's direction.
    pub fn check_order(&self, plan: &Plan, newest_first: bool) -> Result<()> {
        let (against, relation, order) = match newest_first {
            true => (&self.steps.rises, "later", "newest"),
            false => (&self.steps.falls, "earlier", "oldest"),
        };
        let Some(step) = &against.first else { return Ok(()) };
        let advice = match (step.is_clock_change, plan.survey.group) {
            (true, _) => "if daylight saving ended then, pass the --timezone, such as Europe/Paris",
            (_, Some(_)) => "sort it by time",
            _ => "sort it by time, or pass --group if it holds several series",
        };
        let (label, previous) = (quoted(&step.label), step.previous);
        let message = format!(
            "{label} is {relation} than the time on line {previous}, but the table runs {order} first; {advice}"
        );
        Err(plan.layout.names.fault(step.line, plan.survey.clock.columns[0], message))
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
            return Err(Failure::input(format!(
                "--group: more groups than the limit of {GROUP_LIMIT}; split the table"
            )));
        }
        self.numbers.insert(label.to_owned(), self.labels.len());
        self.labels.push(label.to_owned());
        Ok(self.labels.len() - 1)
    }
}
