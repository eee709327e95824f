//! Rows to observations: each group's clock, and the rule for missing values.

use std::fmt::Write;

use efmsig::fit::Sample;
use serde::{Deserialize, Serialize};

use super::{Missing, Series};
use crate::failure::{Failure, Result, note};
use crate::table::{Row, Time, counted, quoted};

/// Where one series has got to.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Cursor {
    /// The rows read, with those skipped.
    pub rows: u64,
    /// The time of the latest observation, and how it was written.
    pub time: Option<Time>,
    pub label: String,
    /// The latest observation, one input a channel.
    #[serde(deserialize_with = "super::state::with_gaps")]
    pub inputs: Vec<f64>,
    /// For each channel, the last value seen; or for increments, the total of skipped rows.
    pub held: Vec<Option<f64>>,
}

/// Which row an observation is, and what is known of it besides its inputs.
#[derive(Clone, Copy)]
pub struct Mark {
    pub line: u64,
    pub group: usize,
    pub time: Time,
    pub target: Option<f64>,
}

impl Mark {
    /// The row as a sample for a fit, at `time`.
    pub fn sample<'a>(&self, time: f64, inputs: &'a [f64]) -> Sample<'a> {
        self.target.into_iter().fold(Sample::new(time, inputs).series(self.group), Sample::target)
    }

    /// Puts the row's line before `failure`.
    pub fn locate(&self, failure: Failure) -> Failure {
        failure.at(format_args!("line {}", self.line))
    }
}

/// A row that moves its series on.
pub struct Observation<'a> {
    pub mark: Mark,
    pub label: &'a str,
    /// Since the series' previous observation; 0 for the first.
    pub dt: f64,
    pub inputs: &'a [f64],
}

/// How many rows of some kind there were, and the line of the first.
#[derive(Default)]
pub struct Count(u64, u64);

impl Count {
    pub fn add(&mut self, line: u64) {
        *self = Self(self.0 + 1, if self.0 == 0 { line } else { self.1 });
    }

    pub fn tell(&self, before: &str, after: &str) {
        if let Self(rows @ 1.., line) = *self {
            note(format_args!("{before} {} {after}, first on line {line}", counted(rows, "row")));
        }
    }
}

#[derive(Default)]
struct Gaps {
    skipped: Count,
    held: Count,
    /// For each channel, the rows that lack it.
    lacking: Vec<u64>,
}

impl Gaps {
    fn tell(&self) {
        self.skipped.tell("skipped", "with a missing value");
        self.held.tell("held the last value in", "with a missing one");
    }
}

impl Series {
    /// A cursor at the start for each group.
    pub fn cursors(&self) -> Vec<Cursor> {
        vec![Cursor::default(); self.table.groups().len()]
    }

    /// Walks once to find any fault and report the missing values.
    ///
    /// Returns the number of observations, and of series that have had one by the end.
    pub fn rehearse(&self, cursors: &[Cursor]) -> Result<(u64, u64)> {
        let (mut count, mut cursors) = (0, cursors.to_vec());
        let gaps = self.walk_counting(&mut cursors, Some("checking"), |_| {
            count += 1;
            Ok(())
        })?;
        gaps.tell();
        let begun = cursors.iter().filter(|cursor| cursor.time.is_some()).count() as u64;
        if begun == 0 {
            let mut worst: Vec<_> =
                gaps.lacking.iter().zip(&self.reading.columns).filter(|it| *it.0 > 0).collect();
            worst.sort_by_key(|it| std::cmp::Reverse(it.0));
            let lacks = |(&rows, name): (&u64, &String)| {
                format!("{} in {}", quoted(name), counted(rows, "row"))
            };
            let message = match worst.into_iter().take(5).map(lacks).collect::<Vec<_>>().join(", ")
            {
                none if none.is_empty() => "no row has both a time and its values".to_owned(),
                worst => format!(
                    "every row lacks a value, most often {worst}; leave some out with --columns, or pass --missing hold"
                ),
            };
            return Err(Failure::input(message).at(&self.table.name));
        }
        Ok((count, begun))
    }

    /// Calls `visit` on each observation, and puts the table's name before any failure.
    pub fn walk(
        &self,
        cursors: &mut Vec<Cursor>,
        task: Option<&'static str>,
        visit: impl FnMut(&Observation) -> Result<()>,
    ) -> Result<()> {
        let gaps = self.walk_counting(cursors, task, visit)?;
        // Any other table has been rehearsed.
        if self.table.is_followed() {
            gaps.tell();
        }
        Ok(())
    }

    fn walk_counting(
        &self,
        cursors: &mut Vec<Cursor>,
        task: Option<&'static str>,
        mut visit: impl FnMut(&Observation) -> Result<()>,
    ) -> Result<Gaps> {
        let mut gaps = Gaps { lacking: vec![0; self.channels.len()], ..Gaps::default() };
        let walked = self.table.replay(task, |row| {
            cursors.resize_with(cursors.len().max(row.group + 1), Cursor::default);
            let cursor = &mut cursors[row.group];
            cursor.rows = cursor.rows.saturating_add(1);
            let by_row = self.reading.time.is_empty();
            let time = if by_row { Some(Time::whole(cursor.rows.into())) } else { row.time };
            let is_complete = self.take_values(row, cursor)?;
            if time.is_none() && self.reading.missing == Missing::Error {
                return Err(fault(row, &self.reading.time[0], "the time is missing"));
            }
            let has_all = || self.passes_gaps || self.channels.iter().zip(&cursor.held).all(|(channel, held)| channel.cumsum || held.is_some());
            let Some(time) = time.filter(|_| is_complete || (self.reading.missing == Missing::Hold && has_all())) else {
                gaps.skipped.add(row.line);
                gaps.lacking.iter_mut().zip(row.values).for_each(|(rows, value)| *rows += u64::from(value.is_nan()));
                return Ok(());
            };
            if !is_complete {
                gaps.held.add(row.line);
            }
            // The table is in order, so only a saved state can be ahead of it.
            if cursor.time.is_some_and(|previous| time < previous) {
                let (label, saved) = (quoted(row.label), quoted(&cursor.label));
                let message = format!("{label} is earlier than {saved}, where the saved state ends; give only the new rows");
                return Err(Failure::input(message).at(format_args!("line {}", row.line)));
            }
            let dt = cursor.time.replace(time).map_or(0.0, |previous| self.elapsed(previous, time));
            self.observe(cursor);
            cursor.label.clear();
            if by_row {
                write!(cursor.label, "{}", cursor.rows).expect("a string takes any text");
            }
            cursor.label.push_str(row.label);
            let target = row.values.get(self.channels.len()).copied().filter(|target| !target.is_nan());
            let mark = Mark { line: row.line, group: row.group, time, target };
            visit(&Observation { mark, label: &cursor.label, dt, inputs: &cursor.inputs })
        });
        walked.map(|()| gaps).map_err(|failure| failure.at(&self.table.name))
    }

    /// Puts the row's values in `cursor.held`, and says whether it had them all.
    fn take_values(&self, row: &Row, cursor: &mut Cursor) -> Result<bool> {
        cursor.held.resize(self.channels.len(), None);
        let mut is_complete = true;
        for (index, (channel, held)) in self.channels.iter().zip(&mut cursor.held).enumerate() {
            let (value, column) = (row.values[index], &self.reading.columns[index]);
            if value.is_nan() && self.reading.missing == Missing::Error {
                return Err(fault(row, column, "the value is missing"));
            } else if value.is_nan() {
                is_complete = false;
            } else if channel.log && value <= 0.0 {
                return Err(fault(
                    row,
                    column,
                    &format!("a logarithm needs a positive number, got {value}"),
                ));
            } else {
                *held = Some(match *held {
                    Some(carried) if channel.cumsum && channel.log => carried * value,
                    Some(carried) if channel.cumsum => carried + value,
                    _ => value,
                });
            }
        }
        Ok(is_complete)
    }

    /// Makes the held values the latest observation. Increments are spent; a missing one is no move.
    fn observe(&self, cursor: &mut Cursor) {
        cursor.inputs.clear();
        for (channel, held) in self.channels.iter().zip(&mut cursor.held) {
            let value = if channel.cumsum || self.passes_gaps { held.take() } else { *held };
            let no_move = if channel.log { 1.0 } else { 0.0 };
            cursor.inputs.push(value.unwrap_or(if self.passes_gaps { f64::NAN } else { no_move }));
        }
    }
}

fn fault(row: &Row, column: &str, message: &str) -> Failure {
    Failure::input(format!("line {}, column {}: {message}", row.line, quoted(column)))
}
