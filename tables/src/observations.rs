//! From rows to observations: the time since the last row of a series, and what was missing.

use std::cmp::Reverse;
use std::fmt::Write;

use serde::{Deserialize, Deserializer, Serialize};

use crate::error::{Error, Result};
use crate::gaps::{GapRule, RowStatus};
use crate::message::{counted, quoted};
use crate::options::ValueKind;
use crate::read::{ParsedRow, RowReader};
use crate::reporter::{Reporter, RowCount};
use crate::schema::Missing;
use crate::table::Table;
use crate::time::Time;

/// Where one series has got to. Saved states hold it, so its JSON is a stored format.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Cursor {
    /// The rows read, with those skipped.
    rows: u64,
    /// The time of the latest observation.
    pub time: Option<Time>,
    /// How that time was written.
    pub label: String,
    /// The latest observation, one input a channel.
    #[serde(deserialize_with = "deserialize_with_nan")]
    pub inputs: Vec<f64>,
    /// For each channel, the last value seen; or for increments, the total of skipped rows.
    held: Vec<Option<f64>>,
}

/// Reads numbers among which NaN was written as `null`.
pub fn deserialize_with_nan<'de, D: Deserializer<'de>>(from: D) -> Result<Vec<f64>, D::Error> {
    let values = Vec::<Option<f64>>::deserialize(from)?;
    Ok(values.into_iter().map(|value| value.unwrap_or(f64::NAN)).collect())
}

/// Which row an observation is, and what is known of it besides its inputs.
#[derive(Clone, Copy)]
pub struct RowInfo {
    /// The line of the file, from 1.
    pub line: u64,
    /// The number of its series.
    pub group: usize,
    /// Its time.
    pub time: Time,
    /// The value of the target, unless that is missing or was not asked for.
    pub target: Option<f64>,
}

/// A row that moves its series on.
pub struct Observation<'a> {
    /// Which row it is.
    pub info: RowInfo,
    /// Its time as written.
    pub label: &'a str,
    /// The time since the series' previous observation, in the unit of time; 0 for the first.
    pub dt: f64,
    /// One value a channel.
    pub inputs: &'a [f64],
}

/// What a pass over a table will give.
#[derive(Clone, Copy, Default)]
pub struct Totals {
    /// The number of observations.
    pub observations: u64,
    /// The number of series that have had one by the end, in this table or before it.
    pub series: u64,
}

impl Table {
    /// A cursor at the start for each group.
    pub fn cursors(&self) -> Vec<Cursor> {
        vec![Cursor::default(); self.groups().len()]
    }

    /// Starts a pass, oldest row first, that moves each series on from its place in `cursors`. With a
    /// `task`, progress is reported under that name.
    pub fn observations<'a>(
        &'a self,
        cursors: &'a mut Vec<Cursor>,
        task: Option<&'static str>,
        reporter: &'a dyn Reporter,
    ) -> Result<Observations<'a>> {
        let rows = self.file.rows(task, reporter).map_err(|error| error.at(&self.name))?;
        let lacking = vec![0; self.file.kinds().len()];
        let gaps = GapCounter {
            table: self,
            skipped: RowCount::default(),
            held: RowCount::default(),
            lacking,
        };
        Ok(Observations { rows: Some(rows), cursors, gaps, reporter })
    }

    /// Makes a trial pass from `cursors`, which notes the missing values and finds any error that a real
    /// pass would meet. It would use up a table that is followed.
    pub fn validate(&self, cursors: &[Cursor], reporter: &dyn Reporter) -> Result<Totals> {
        let (mut observations, mut cursors) = (0, cursors.to_vec());
        let mut pass = self.observations(&mut cursors, Some("checking"), reporter)?;
        while pass.read()?.is_some() {
            observations += 1;
        }
        pass.gaps.note_gaps(reporter);
        match pass.cursors.iter().filter(|cursor| cursor.time.is_some()).count() as u64 {
            0 => Err(pass.gaps.no_observation().at(&self.name)),
            series => Ok(Totals { observations, series }),
        }
    }
}

/// One pass over the observations of a table.
pub struct Observations<'a> {
    /// `None` after the end.
    rows: Option<RowReader<'a>>,
    cursors: &'a mut Vec<Cursor>,
    gaps: GapCounter<'a>,
    reporter: &'a dyn Reporter,
}

impl Observations<'_> {
    /// The next observation, or `None` at the end. In a table that is followed, this waits for a row.
    pub fn read(&mut self) -> Result<Option<Observation<'_>>> {
        let table = self.gaps.table;
        let located = |error: Error| error.at(&table.name);
        let Some(rows) = &mut self.rows else { return Ok(None) };
        while let Some(row) = rows.read().map_err(located)? {
            if row.group >= self.cursors.len() {
                self.cursors.resize_with(row.group + 1, Cursor::default);
            }
            let cursor = &mut self.cursors[row.group];
            let Some(time) = self.gaps.admit(&row, cursor).map_err(located)? else { continue };
            let dt = cursor.advance(table, &row, time).map_err(located)?;
            let cursor = &self.cursors[row.group];
            let target =
                row.values.get(cursor.inputs.len()).copied().filter(|value| !value.is_nan());
            let info = RowInfo { line: row.line, group: row.group, time, target };
            return Ok(Some(Observation {
                info,
                label: &cursor.label,
                dt,
                inputs: &cursor.inputs,
            }));
        }
        self.rows = None;
        // The gaps of any other table are noted when it is validated.
        if table.is_followed() {
            self.gaps.note_gaps(self.reporter);
        }
        Ok(None)
    }
}

impl Cursor {
    /// Makes the held values the latest observation, and returns the time since the one before.
    fn advance(&mut self, table: &Table, row: &ParsedRow, time: Time) -> Result<f64> {
        // The table is in order, so only a saved state can be ahead of it.
        if self.time.is_some_and(|previous| time < previous) {
            let (line, label, saved) = (row.line, quoted(row.label), quoted(&self.label));
            return Err(Error::input(format!(
                "line {line}: {label} is earlier than {saved}, where the saved state ends; give only the new rows"
            )));
        }
        self.inputs.clear();
        for (kind, held) in table.file.kinds().iter().zip(&mut self.held) {
            // A change counts once, and a missing one is no change.
            let value = if kind.is_change() || table.passes_gaps { held.take() } else { *held };
            let no_change = if *kind == ValueKind::Ratio { 1.0 } else { 0.0 };
            self.inputs.push(value.unwrap_or(if table.passes_gaps { f64::NAN } else { no_change }));
        }
        self.label.clear();
        if table.schema.time.is_empty() {
            write!(self.label, "{}", self.rows).expect("a string takes any text");
        }
        self.label.push_str(row.label);
        Ok(self.time.replace(time).map_or(0.0, |previous| table.schema.elapsed(previous, time)))
    }
}

/// Applies a table's rule for missing values, and counts the rows that it touches.
struct GapCounter<'a> {
    table: &'a Table,
    skipped: RowCount,
    held: RowCount,
    /// For each channel, the skipped rows that lack it.
    lacking: Vec<u64>,
}

impl GapCounter<'_> {
    /// Takes in a row. Returns its time if it makes an observation, and `None` if it is skipped.
    fn admit(&mut self, row: &ParsedRow, cursor: &mut Cursor) -> Result<Option<Time>> {
        let Table { schema, file, passes_gaps, .. } = self.table;
        cursor.rows = cursor.rows.saturating_add(1);
        let time =
            if schema.time.is_empty() { Some(Time::whole(cursor.rows.into())) } else { row.time };
        self.check_values(row)?;
        if time.is_none() && schema.missing == Missing::Error {
            return Err(fault(row, &schema.time[0], "the time is missing"));
        }
        let rule =
            GapRule { missing: schema.missing, kinds: file.kinds(), passes_gaps: *passes_gaps };
        cursor.held.resize(rule.kinds.len(), None);
        match rule.apply(row.values, time.is_some(), &mut cursor.held) {
            RowStatus::Complete => {}
            RowStatus::Held => self.held.add(row.line),
            RowStatus::Skipped => {
                self.skipped.add(row.line);
                for (rows, value) in self.lacking.iter_mut().zip(row.values) {
                    *rows += u64::from(value.is_nan());
                }
                return Ok(None);
            }
        }
        Ok(time)
    }

    fn check_values(&self, row: &ParsedRow) -> Result<()> {
        let (schema, kinds) = (&self.table.schema, self.table.file.kinds());
        for ((kind, &value), column) in kinds.iter().zip(row.values).zip(&schema.columns) {
            if value.is_nan() && schema.missing == Missing::Error {
                return Err(fault(row, column, "the value is missing"));
            } else if value <= 0.0 && matches!(kind, ValueKind::Positive | ValueKind::Ratio) {
                let message = format!("a logarithm needs a positive number, got {value}");
                return Err(fault(row, column, &message));
            }
        }
        Ok(())
    }

    fn note_gaps(&self, reporter: &dyn Reporter) {
        if let Some(message) = self.skipped.message("skipped", "with a missing value") {
            match self.table.schema.missing {
                Missing::Skip => reporter.routine(message),
                _ => reporter.note(message),
            }
        }
        if let Some(message) = self.held.message("held the last value in", "with a missing one") {
            reporter.routine(message);
        }
    }

    /// Why no row made an observation.
    fn no_observation(&self) -> Error {
        let columns = self.lacking.iter().zip(&self.table.schema.columns);
        let mut worst: Vec<_> = columns.filter(|&(&rows, _)| rows > 0).collect();
        worst.sort_by_key(|&(&rows, _)| Reverse(rows));
        let lacks = |(&rows, name): (&u64, &String)| {
            format!("{} in {}", quoted(name), counted(rows, "row"))
        };
        Error::input(match worst.into_iter().take(5).map(lacks).collect::<Vec<_>>().join(", ") {
            none if none.is_empty() => "no row has both a time and its values".to_owned(),
            worst => format!(
                "every row lacks a value, most often {worst}; leave some out with --columns, or pass --missing hold"
            ),
        })
    }
}

fn fault(row: &ParsedRow, column: &str, message: &str) -> Error {
    Error::input(format!("line {}, column {}: {message}", row.line, quoted(column)))
}
