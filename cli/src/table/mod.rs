//! Reading a table as people really save it.
//!
//! `source` and `record` turn bytes into cells, and `layout` weighs the ways to find a table among
//! them. `clock` finds the columns of the time, and `survey` looks at whole columns. `convert` parses
//! every row into a `spool`, which commands replay, and `doubts` checks the result. So each fault in a
//! file is found before anything is written, and no row stays in memory.
//!
//! A table that is followed goes through all that with its first row alone, and is then converted as
//! it arrives.

mod body;
mod clock;
mod convert;
mod date;
mod describe;
mod doubts;
mod elapsed;
mod header;
mod layout;
mod names;
mod number;
mod parts;
mod pattern;
mod record;
mod source;
mod spelling;
mod spool;
mod steps;
mod style;
mod survey;
mod time;
mod zone;

use std::cell::{Ref, RefCell};
use std::collections::HashMap;
use std::path::Path;

use self::convert::{Converted, Converter, Plan, Rejection, convert};
use self::layout::Layout;
pub use self::names::{folded, quoted};
use self::source::Source;
pub use self::spelling::{Habits, Spelling};
pub use self::spool::Row;
use self::style::Absent;
use self::survey::Survey;
pub use self::time::{DAY, EPOCH, Time};
use crate::failure::{Failure, Result, note};

pub enum TimeColumn {
    Detect,
    /// No name for the row number.
    Named(Vec<String>),
}

/// Where a channel's values are.
#[derive(Clone)]
pub enum Asked {
    Column(String),
    /// The clock, in days since 1970. Any name must be that of one of its columns.
    Dates(String),
}

impl Asked {
    fn name(&self) -> &str {
        let (Self::Column(name) | Self::Dates(name)) = self;
        name
    }
}

/// What to read from a table.
pub struct Request<'a> {
    pub spelling: &'a Spelling,
    pub earlier: Habits,
    pub time: TimeColumn,
    /// Whether some flag has a unit of time, which makes epoch integers dates.
    pub wants_dates: bool,
    pub group: Option<String>,
    /// For each channel, what it may mean: the first that the table has. `None` for every numeric
    /// column that has no other part.
    pub columns: Option<Vec<Vec<Asked>>>,
    /// Whether there must be such a column.
    pub needs_channels: bool,
    pub target: Option<String>,
    pub target_is_optional: bool,
    /// Where a saved state left each group.
    pub ends: HashMap<String, Time>,
    /// Whether each row is wanted as it arrives.
    pub follow: bool,
}

/// A table that has been checked from end to end, unless it is followed. A row's values are its columns, then its target.
pub struct Table {
    /// The file's name, for messages.
    pub name: String,
    pub time: Vec<String>,
    pub group: Option<String>,
    pub columns: Vec<String>,
    /// For each channel that was asked for, which of its meanings it has.
    pub meanings: Vec<usize>,
    pub target: Option<String>,
    pub habits: Habits,
    plan: Plan,
    rows: Converted,
    /// The whole of a table that is followed.
    live: Option<RefCell<Source>>,
}

impl Table {
    pub fn read(path: &Path, request: &Request) -> Result<Self> {
        let name =
            if path == Path::new("-") { "standard input".into() } else { path.to_string_lossy() };
        Self::load(path, &name, request).map_err(|failure| failure.at(name))
    }

    /// The labels of the groups so far. A table without a group column has one group.
    pub fn groups(&self) -> Ref<'_, [String]> {
        Ref::map(self.rows.groups.borrow(), |groups| &groups.labels[..])
    }

    /// The number of a group, which need not have any row.
    pub fn group_number(&self, label: &str) -> Result<usize> {
        self.rows.groups.borrow_mut().number(label)
    }

    /// A time that a flag gives, as the table writes its own or as ISO 8601 does.
    pub fn time_of(&self, text: &str) -> Result<Time> {
        let own = self.habits.date_format.clone().unwrap_or(time::DateFormat::Number);
        let iso = self.habits.has_dates().then_some(time::DateFormat::Calendar(date::Order::Ymd));
        let read = |format: &time::DateFormat| {
            Some((
                format.read(text, number::Decimal::Point).ok()?,
                Converter::new(&self.plan, format),
            ))
        };
        let found = read(&own).or_else(|| read(iso.as_ref()?));
        let (moment, mut converter) = found
            .ok_or_else(|| Failure::input(format!("{} is not {}", quoted(text), own.expected())))?;
        let time = converter.steps.add(&moment, text, 0, 0, || None).map_err(Failure::input)?;
        match converter.steps.has_offsets == Some(self.habits.utc_offsets)
            || self.rows.converter.steps.is_numeric
        {
            true => Ok(time),
            false => Err(Failure::input(format!(
                "{} is unlike the table's {}",
                quoted(text),
                self.habits.clock()
            ))),
        }
    }

    pub fn is_followed(&self) -> bool {
        self.live.is_some()
    }

    /// Whether some time has a fraction, and whether some date has a part below a microsecond.
    pub fn fineness(&self) -> (bool, bool) {
        (self.rows.converter.steps.has_fractions, self.rows.converter.steps.has_nanoseconds)
    }

    /// Calls `visit` on each row, oldest first. `task` labels a progress bar. A table that is followed
    /// can be gone through once.
    pub fn replay(
        &self,
        task: Option<&'static str>,
        mut visit: impl FnMut(&Row) -> Result<()>,
    ) -> Result<()> {
        let Some(source) = &self.live else {
            return self.rows.spool.replay(self.rows.newest_first, task, visit);
        };
        let (plan, mut converter) =
            (&self.plan, Converter::new(&self.plan, &self.rows.converter.format));
        body::for_each_record(&mut source.borrow_mut(), &plan.layout, None, |record| {
            let row = converter.row(plan, record, &self.rows.groups)?;
            let (line, group, time, label, values) =
                (row.line, row.group, row.time, row.label.to_owned(), row.values.to_vec());
            converter.check_order(plan, false)?;
            visit(&Row { line, group, time, label: &label, values: &values })
        })?
        .iter()
        .for_each(body::Rest::tell);
        doubts::tell(plan, &converter);
        Ok(())
    }

    fn load(path: &Path, name: &str, request: &Request) -> Result<Self> {
        let (spelling, earlier) = (request.spelling, &request.earlier);
        let time = if let TimeColumn::Named(names) = &request.time { &names[..] } else { &[] };
        let named = time.iter().chain(&request.group).chain(&request.target).map(String::as_str);
        let asked = request.columns.iter().flatten().flatten().map(Asked::name);
        let wanted: Vec<_> = named.chain(asked).chain(clock::CLOCK_NAMES).collect();
        let na_values = spelling.na_values.clone().unwrap_or(earlier.na_values.clone());
        let detect = |source: &mut Source| {
            let (delimiter, header_line) = (
                source.delimiter.or(spelling.delimiter),
                source.header_line.or(spelling.header_line),
            );
            Layout::detect(source, delimiter, header_line, &wanted, &Absent::new(&na_values))
        };
        let (mut source, live) = match request.follow {
            true => Source::follow(path, |head| detect(head).is_ok())
                .map(|(head, all)| (head, Some(all)))?,
            false => (Source::open(path, spelling.sheet.as_deref())?, None),
        };
        let layout = detect(&mut source)?;
        describe::layout(&layout, spelling.header_line.is_some());

        let survey = Survey::take(&mut source, &layout, request)?;
        if let Some(line) = source.legacy_line {
            note(format_args!(
                "line {line} is not UTF-8; read it as Windows-1252, so convert any other code page first"
            ));
        }
        let timezone = spelling.timezone.clone().or(earlier.timezone.clone());
        let zone = timezone.as_deref().map(spelling::zone).transpose().map_err(Failure::input)?;
        let plan = Plan {
            layout,
            survey,
            zone,
            zone_name: earlier.zone_name.clone(),
            ends: request.ends.clone(),
        };
        let rows = settle_times(&mut source, &plan, request)?;
        describe::clock(&plan, &rows, request);
        if plan.survey.group.is_some() && !request.follow {
            describe::groups(&rows.groups.borrow().labels);
        }
        doubts::tell(&plan, &rows.converter);

        let (Plan { layout, survey, .. }, steps) = (&plan, &rows.converter.steps);
        let name_of = |&column: &usize| layout.names.get(column);
        Ok(Self {
            name: name.to_owned(),
            time: survey.clock.columns.iter().map(name_of).collect(),
            group: survey.group.as_ref().map(name_of),
            columns: survey.channels.iter().map(name_of).collect(),
            meanings: survey.meanings.clone(),
            target: survey.target.as_ref().map(name_of),
            habits: Habits {
                date_format: (!survey.clock.columns.is_empty())
                    .then(|| rows.converter.format.clone()),
                utc_offsets: steps.has_offsets.unwrap_or(earlier.utc_offsets),
                decimal: survey.decimal,
                time_parts: survey.clock.parts.clone(),
                timezone,
                zone_name: steps.zone_name.clone(),
                na_values,
            },
            plan,
            rows,
            live: live.map(RefCell::new),
        })
    }
}

/// Reads the table in each format its times may have, and keeps the one that fits every row.
fn settle_times(source: &mut Source, plan: &Plan, request: &Request) -> Result<Converted> {
    let (earlier, first_times) = (request.earlier.date_format.as_ref(), &plan.survey.first_times);
    let mut formats = match (&request.spelling.date_format, earlier) {
        (Some(format), _) => vec![format.clone()],
        (None, Some(format)) if first_times.is_empty() => vec![format.clone()],
        _ => spelling::candidates(first_times, earlier, request.wants_dates),
    };
    formats.sort_by_key(|format| Some(format) != earlier);
    let mut fitting: Option<Converted> = None;
    let mut furthest: Option<Rejection> = None;
    for format in &formats {
        match (convert(source, plan, format), fitting.as_ref().map(|other| &other.converter)) {
            (Ok(rows), _) if Some(format) == earlier => return Ok(rows),
            // Rows that are yet to come may tell two formats apart, but too late.
            (Ok(rows), Some(other))
                if request.follow
                    || rows.converter.steps.fingerprint != other.steps.fingerprint =>
            {
                return Err(Failure::input(format!(
                    "column {}: no row tells whether dates like {} are {} or {format}; \
                     pass --date-format {2} or --date-format {format}",
                    plan.layout.names.list([plan.survey.clock.columns[0]]),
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
    fitting.ok_or_else(|| furthest.expect("a format was tried").failure)
}

/// `1 row`, `2 rows`.
pub fn counted(count: u64, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
