//! From a path to parsed rows, and to the schema by which they were read.

use std::cell::{Ref, RefCell};
use std::path::Path;

use super::anomalies::note_anomalies;
use super::describe::{describe_clock, describe_groups, describe_layout};
use super::inference::Inference;
use super::parse::{ParsePlan, ParsedTable, Rejection, RowParser, parse_table};
use super::rows::RowReader;
use crate::clock::CLOCK_NAMES;
use crate::error::{Error, Result};
use crate::layout::{Layout, detect_layout};
use crate::message::quoted;
use crate::number::{Decimal, NaValues};
use crate::options::{ReadOptions, ValueKind};
use crate::reporter::Reporter;
use crate::schema::{Conventions, Schema};
use crate::source::{Source, TextRows, follow, open};
use crate::time::{DateFormat, FieldOrder, Resolution, Time, Unit, candidate_formats, time_zone};

/// A file whose rows have all been parsed and cached; or, if it is followed, only the first.
pub struct LoadedFile {
    plan: ParsePlan,
    parsed: ParsedTable,
    /// The whole of a file that is followed.
    live: Option<RefCell<TextRows>>,
}

impl LoadedFile {
    /// Finds the table in a file, and parses it. `options` have had their defaults filled in.
    pub fn load(
        path: &Path,
        options: &ReadOptions,
        reporter: &dyn Reporter,
    ) -> Result<(Self, Schema)> {
        if !options.follow {
            return Self::parse(&mut *open(path, options, reporter)?, false, options, reporter);
        }
        let (mut head, whole) = follow(path, &|head| layout_of(head, options).is_ok())?;
        let (file, schema) = Self::parse(&mut head, false, options, reporter)?;
        Ok((Self { live: Some(RefCell::new(whole)), ..file }, schema))
    }

    /// The same for rows that are open. Those of a frame are parsed into memory.
    pub fn parse(
        source: &mut dyn Source,
        is_frame: bool,
        options: &ReadOptions,
        reporter: &dyn Reporter,
    ) -> Result<(Self, Schema)> {
        let (format, earlier) = (&options.format, options.earlier_conventions());
        let layout = layout_of(source, options)?;
        describe_layout(&layout, format.header_line.is_some(), reporter);

        let inference = Inference::infer(source, &layout, options, reporter)?;
        if let Some(line) = source.legacy_line() {
            reporter.note(format!(
                "line {line} is not UTF-8; read it as Windows-1252, so convert any other code page first"
            ));
        }
        let timezone = options.timezone();
        let zone = timezone.as_deref().map(time_zone).transpose().map_err(Error::input)?;
        let plan = ParsePlan {
            layout,
            inference,
            zone,
            zone_name: earlier.zone_name,
            ends: options.ends.clone(),
            needs_oldest_first: options.needs_oldest_first,
            is_frame,
        };
        let parsed = parse_in_fitting_format(source, &plan, options, reporter)?;
        describe_clock(&plan, &parsed, options, reporter);
        if plan.inference.group.is_some() && !options.follow {
            describe_groups(&parsed.groups.borrow().labels, reporter);
        }
        note_anomalies(&plan, &parsed.parser, reporter);

        let (ParsePlan { layout, inference, .. }, times) = (&plan, &parsed.parser.times);
        let conventions = Conventions {
            date_format: (!inference.clock.columns.is_empty())
                .then(|| parsed.parser.format.clone()),
            utc_offsets: times.has_offsets.unwrap_or(earlier.utc_offsets),
            decimal: inference.decimal,
            time_parts: inference.clock.components.clone(),
            timezone,
            zone_name: times.zone_name.clone(),
            na_values: options.na_values(),
        };
        let name_of = |&column: &usize| layout.names.get(column);
        let schema = Schema {
            time: inference.clock.columns.iter().map(name_of).collect(),
            time_unit: options.time_unit.or(conventions.has_dates().then_some(Unit::Day)),
            step: options.earlier.and_then(|earlier| earlier.step),
            group: inference.group.as_ref().map(name_of),
            columns: inference.channels.iter().map(name_of).collect(),
            past: None,
            missing: options.missing,
            conventions,
        };
        Ok((Self { plan, parsed, live: None }, schema))
    }

    /// The name of the target's column, if there is one.
    pub fn target(&self) -> Option<String> {
        self.plan.inference.target.map(|column| self.plan.layout.names.get(column))
    }

    /// The places of the channels' columns, from 0, and those of the clock's.
    pub fn places(&self) -> [&[usize]; 2] {
        [&self.plan.inference.channels, &self.plan.inference.clock.columns]
    }

    /// For each channel that was asked for, which of its selectors matched.
    pub fn matches(&self) -> &[usize] {
        &self.plan.inference.matches
    }

    pub fn labels(&self) -> &[Vec<String>] {
        &self.plan.inference.labels
    }

    /// What the values of each channel stand for.
    pub fn kinds(&self) -> &[ValueKind] {
        &self.plan.inference.kinds
    }

    pub fn resolution(&self) -> Resolution {
        self.parsed.parser.times.resolution
    }

    pub fn groups(&self) -> Ref<'_, [String]> {
        Ref::map(self.parsed.groups.borrow(), |groups| &groups.labels[..])
    }

    pub fn group_number(&self, label: &str) -> Result<usize> {
        self.parsed.groups.borrow_mut().number(label)
    }

    pub fn is_followed(&self) -> bool {
        self.live.is_some()
    }

    /// The rows, oldest first. `task` names the pass in reports of progress.
    pub fn rows<'a>(
        &'a self,
        task: Option<&'static str>,
        reporter: &'a dyn Reporter,
    ) -> Result<RowReader<'a>> {
        match &self.live {
            Some(source) => {
                RowReader::live(source.borrow_mut(), &self.plan, &self.parsed, reporter)
            }
            None => {
                let cache = &self.parsed.cache;
                let progress = task.map(|task| reporter.progress(task, cache.stored_bytes()));
                Ok(RowReader::Cached(cache.reader(self.parsed.newest_first, progress)))
            }
        }
    }

    /// A time that the caller gives, written as the table writes its own or as ISO 8601 does.
    pub fn read_time(&self, text: &str, conventions: &Conventions) -> Result<Time> {
        let own = conventions.date_format.clone().unwrap_or(DateFormat::Number);
        let iso = conventions.has_dates().then_some(DateFormat::Calendar(FieldOrder::Ymd));
        let read = |format: &DateFormat| {
            Some((format.read(text, Decimal::Point).ok()?, RowParser::new(&self.plan, format)))
        };
        let found = read(&own).or_else(|| read(iso.as_ref()?));
        let (moment, mut parser) = found
            .ok_or_else(|| Error::input(format!("{} is not {}", quoted(text), own.expected())))?;
        let time = parser.times.add(&moment, text, 0, 0, || None).map_err(Error::input)?;
        match parser.times.has_offsets == Some(conventions.utc_offsets)
            || self.parsed.parser.times.is_numeric
        {
            true => Ok(time),
            false => Err(Error::input(format!(
                "{} is unlike the table's {}",
                quoted(text),
                conventions.clock_kind()
            ))),
        }
    }
}

fn layout_of(source: &mut dyn Source, options: &ReadOptions) -> Result<Layout> {
    let named = options.time.iter().flatten().chain(&options.group).chain(&options.target);
    let selected = options.columns.iter().flatten().flatten().map(|selector| &selector.name);
    let wanted: Vec<_> = named.chain(selected).map(String::as_str).chain(CLOCK_NAMES).collect();
    let (format, na_values) = (&options.format, NaValues::new(&options.na_values()));
    detect_layout(source, format.delimiter, format.header_line, &wanted, &na_values)
}

/// Reads the table in each format its times may have, and keeps the one that fits every row.
fn parse_in_fitting_format(
    source: &mut dyn Source,
    plan: &ParsePlan,
    options: &ReadOptions,
    reporter: &dyn Reporter,
) -> Result<ParsedTable> {
    let conventions = options.earlier_conventions();
    let (earlier, first_times) = (conventions.date_format.as_ref(), &plan.inference.first_times);
    let mut formats = match (&options.format.date_format, earlier) {
        (Some(format), _) => vec![format.clone()],
        _ if options.has_plain_numbers && plan.has_numeric_clock() => vec![DateFormat::Number],
        (None, Some(format)) if first_times.is_empty() => vec![format.clone()],
        _ => candidate_formats(first_times, earlier, options.wants_dates),
    };
    formats.sort_by_key(|format| Some(format) != earlier);
    let mut fitting: Option<ParsedTable> = None;
    let mut furthest: Option<Rejection> = None;
    for format in &formats {
        match (
            parse_table(source, plan, format, reporter),
            fitting.as_ref().map(|other| &other.parser),
        ) {
            (Ok(rows), _) if Some(format) == earlier => return Ok(rows),
            // Rows that are yet to come may tell two formats apart, but too late.
            (Ok(rows), Some(other))
                if options.follow || rows.parser.times.fingerprint != other.times.fingerprint =>
            {
                return Err(Error::input(format!(
                    "column {}: no row tells whether dates like {} are {} or {format}; \
                     pass --date-format {2} or --date-format {format}",
                    plan.layout.names.list([plan.inference.clock.columns[0]]),
                    quoted(&first_times[0]),
                    other.format,
                )));
            }
            (Ok(rows), _) => fitting = Some(rows),
            (Err(rejection), _) => {
                furthest =
                    furthest.filter(|other| other.reached >= rejection.reached).or(Some(rejection));
            }
        }
    }
    fitting.ok_or_else(|| furthest.expect("a format was tried").error)
}
