//! Reading a table as people really save it.
//!
//! `source` and `record` turn bytes into cells, and `layout` finds the table among them. `survey`
//! looks at whole columns, and `convert` parses every row into a `spool`, which commands replay.
//! So each fault in a file is found before anything is written, and no row stays in memory.

mod body;
mod clock;
mod convert;
mod date;
mod layout;
mod names;
mod number;
mod record;
mod source;
mod spool;
mod survey;
mod time;

use std::collections::HashMap;
use std::path::Path;

use serde::{Deserialize, Serialize};

use self::convert::{Converted, Rejection, convert};
use self::layout::Layout;
pub use self::names::{folded, quoted};
use self::number::Decimal;
use self::source::Source;
pub use self::spool::Row;
use self::survey::Survey;
use self::time::DateFormat;
pub use self::time::Time;
use crate::failure::{Failure, Result, note};

/// Flags that override what is otherwise worked out from the file.
#[derive(Clone, clap::Args)]
#[command(next_help_heading = "How the file is written (detected if not given)")]
pub struct Spelling {
    /// dmy, mdy, ymd, number, epoch-s, epoch-ms, epoch-us, epoch-ns, or a pattern such as %d/%m/%Y
    #[arg(long, value_name = "FORMAT")]
    date_format: Option<DateFormat>,
    /// The decimal mark
    #[arg(long, value_name = "MARK")]
    decimal: Option<Decimal>,
    /// The character between cells, or tab, or space
    #[arg(long, value_name = "CHAR", value_parser = delimiter)]
    delimiter: Option<u8>,
    /// The line that holds the names of the columns; 0 for none
    #[arg(long, value_name = "N")]
    header_line: Option<u64>,
}

fn delimiter(text: &str) -> Result<u8, &'static str> {
    match text.as_bytes() {
        b"tab" | b"\\t" => Ok(b'\t'),
        b"space" => Ok(b' '),
        &[byte] if !b"\"\r\n".contains(&byte) => Ok(byte),
        _ => Err("expected one ASCII character other than a quote, or tab, or space"),
    }
}

/// What a table showed of its spelling. It settles a later table that is too short to tell.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Habits {
    /// `None` without a time column.
    date_format: Option<DateFormat>,
    pub utc_offsets: bool,
    decimal: Option<Decimal>,
}

impl Habits {
    /// The kind of clock. Times of different kinds cannot be compared.
    pub fn clock(&self) -> &'static str {
        match (&self.date_format, self.utc_offsets) {
            (None, _) => "the row number",
            (Some(DateFormat::Number), _) => "plain numbers",
            (Some(DateFormat::Epoch(_)), _) | (_, true) => "dates with an offset from UTC",
            (_, false) => "dates with no offset from UTC",
        }
    }

    pub fn has_dates(&self) -> bool {
        self.date_format.as_ref().is_some_and(|format| *format != DateFormat::Number)
    }
}

pub enum TimeColumn {
    Detect,
    /// No name for the row number, one, or a date and a time of day.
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
}

/// A table that has been checked from end to end. A row's values are its columns, then its target.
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
    rows: Converted,
}

impl Table {
    pub fn read(path: &Path, request: &Request) -> Result<Self> {
        let name =
            if path == Path::new("-") { "standard input".into() } else { path.to_string_lossy() };
        Self::load(path, &name, request).map_err(|failure| failure.at(name))
    }

    /// The labels of the groups. A table without a group column has one group.
    pub fn groups(&self) -> &[String] {
        &self.rows.groups
    }

    /// Calls `visit` on each row, oldest first. `task` labels a progress bar.
    pub fn replay(
        &self,
        task: Option<&'static str>,
        visit: impl FnMut(&Row) -> Result<()>,
    ) -> Result<()> {
        self.rows.spool.replay(self.rows.newest_first, task, visit)
    }

    fn load(path: &Path, name: &str, request: &Request) -> Result<Self> {
        let mut source = Source::open(path)?;
        let time = if let TimeColumn::Named(names) = &request.time { &names[..] } else { &[] };
        let named = time.iter().chain(&request.group).chain(&request.target).map(String::as_str);
        let asked = request.columns.iter().flatten().flatten().map(Asked::name);
        let wanted: Vec<_> = named.chain(asked).chain(clock::CLOCK_NAMES).collect();
        let Spelling { delimiter, header_line, .. } = *request.spelling;
        let layout = Layout::detect(&mut source, delimiter, header_line, &wanted)?;
        describe_layout(&layout, header_line.is_some());

        let survey = Survey::take(&mut source, &layout, request)?;
        if let Some(line) = source.legacy_line {
            note(format_args!(
                "line {line} is not UTF-8; read it as Windows-1252, so convert any other code page first"
            ));
        }
        let rows = settle_times(&mut source, &layout, &survey, request)?;
        describe_clock(&layout, &survey, &rows, request);
        if survey.group.is_some() {
            describe_groups(&rows.groups);
        }

        let name_of = |&column: &usize| layout.names.get(column);
        Ok(Self {
            name: name.to_owned(),
            time: survey.time.iter().map(name_of).collect(),
            group: survey.group.as_ref().map(name_of),
            columns: survey.channels.iter().map(name_of).collect(),
            meanings: survey.meanings.clone(),
            target: survey.target.as_ref().map(name_of),
            habits: Habits {
                date_format: (!survey.time.is_empty()).then(|| rows.format.clone()),
                utc_offsets: rows.has_offsets.unwrap_or(request.earlier.utc_offsets),
                decimal: survey.decimal,
            },
            rows,
        })
    }
}

/// Reads the table in each format its times may have, and keeps the one that fits every row.
fn settle_times(
    source: &mut Source,
    layout: &Layout,
    survey: &Survey,
    request: &Request,
) -> Result<Converted> {
    let earlier = request.earlier.date_format.as_ref();
    let mut formats = match (&request.spelling.date_format, earlier) {
        (Some(format), _) => vec![format.clone()],
        (None, Some(format)) if survey.first_times.is_empty() => vec![format.clone()],
        _ => clock::candidates(&survey.first_times, earlier, request.wants_dates),
    };
    formats.sort_by_key(|format| Some(format) != earlier);
    let mut fitting: Option<Converted> = None;
    let mut furthest: Option<Rejection> = None;
    for format in &formats {
        match (convert(source, layout, survey, format), &fitting) {
            (Ok(rows), _) if Some(format) == earlier => return Ok(rows),
            (Ok(rows), Some(other)) if rows.fingerprint != other.fingerprint => {
                return Err(Failure::input(format!(
                    "column {}: no row tells whether dates like {} are {} or {format}; \
                     pass --date-format {2} or --date-format {format}",
                    layout.names.list([survey.time[0]]),
                    quoted(&survey.first_times[0]),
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

fn describe_layout(layout: &Layout, header_was_given: bool) {
    if let Some(first) = layout.skipped.first() {
        let (count, text) = (layout.skipped.len(), quoted(body::first_filled(first).1));
        let lines = counted(count as u64, "line");
        note(format_args!("left out {lines} above the data, from line {}: {text}", first.line));
    }
    if layout.header_line.is_none() && !header_was_given {
        note("found no header, so the columns are called 1, 2 and so on");
    }
}

fn describe_clock(layout: &Layout, survey: &Survey, rows: &Converted, request: &Request) {
    let name = layout.names.list(survey.time.iter().copied());
    match (&request.time, &survey.time[..]) {
        (TimeColumn::Detect, []) => note("found no time column, so the row number is the clock"),
        (TimeColumn::Detect, _) => note(format_args!("the clock is {name}")),
        _ => {}
    }
    if let (Some(first), None) = (survey.first_times.first(), &request.spelling.date_format) {
        let is_digits = Decimal::either(first).is_some();
        match (&rows.format, clock::epoch_unit(first)) {
            (DateFormat::Calendar(date::Order::Ymd), _) if !is_digits => {}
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

fn describe_groups(labels: &[String]) {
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

/// `1 row`, `2 rows`.
pub fn counted(count: u64, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
