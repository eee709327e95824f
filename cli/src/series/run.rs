//! One pass over a table, perhaps from a saved state and into another.

use std::collections::HashMap;
use std::io::{self, IsTerminal, Write};
use std::path::Path;

use super::state::SavedSeries;
use super::{Cursor, Mark, Observation, OutputFlags, Saved, Series, TimePlot};
use crate::failure::{Failure, Result};
use crate::output::Output;
use crate::results::Results;

/// The most values in the signatures of all groups together.
const STATE_LIMIT: usize = 1 << 26;

/// Takes a row of results, with its mark and its time as written.
pub type Sink<'a> = dyn FnMut(&Mark, &str, &[f64]) -> Result<()> + 'a;

/// Follows each series of a table, and makes a row of results from each observation.
pub trait Follower {
    /// How many values it keeps for a series.
    fn state_len(&self) -> usize;
    /// Moves a series on. If its row `is_wanted`, that goes to `sink`, now or later but in order.
    fn push(&mut self, observation: &Observation, is_wanted: bool, sink: &mut Sink) -> Result<()>;
    /// Gives `sink` the rows that still wait.
    fn flush(&mut self, sink: &mut Sink) -> Result<()>;
    /// The latest row of a series that has had one.
    fn last(&mut self, group: usize) -> Result<&[f64]>;
    fn state(&mut self, group: usize) -> Vec<f64>;
    fn restore(&mut self, group: usize, state: &[f64], latest: &Cursor) -> Result<()>;
}

pub struct Run<'a> {
    series: &'a Series,
    /// The settings of this run, with no series until it is saved.
    saved: Saved,
    /// The table's groups, then those that only the saved state has.
    groups: Vec<String>,
    cursors: Vec<Cursor>,
    follower: &'a mut dyn Follower,
    /// How many observations the table has.
    observations: u64,
    /// How many series will have an observation at the end.
    begun: u64,
}

impl<'a> Run<'a> {
    /// Finds every fault that the table and the state can have, short of an overflow.
    pub fn new(
        series: &'a Series,
        follower: &'a mut dyn Follower,
        saved: Saved,
        resumed: Option<Saved>,
    ) -> Result<Self> {
        let (groups, words) = (series.table.groups().to_vec(), follower.state_len());
        if groups.len().saturating_mul(words) > STATE_LIMIT {
            return Err(Failure::input(format!(
                "{} groups of {words} words are past the limit of {STATE_LIMIT} values; \
                 lower the depth or split the table",
                groups.len()
            )));
        }
        let mut run = Self {
            series,
            saved,
            groups,
            cursors: series.cursors(),
            follower,
            observations: 0,
            begun: 0,
        };
        if let Some(resumed) = resumed {
            run.restore(resumed).map_err(|failure| failure.at("--resume: the state is damaged"))?;
        }
        (run.observations, run.begun) = series.rehearse(&run.cursors)?;
        Ok(run)
    }

    /// Writes a row of results for each observation, or for the last of each series.
    ///
    /// A row has a value for each label. `record` feeds `plot` with it.
    pub fn tabulate(
        &mut self,
        flags: &OutputFlags,
        labels: &[String],
        mut plot: Option<&mut TimePlot>,
        record: impl Fn(&mut TimePlot, &Mark, &str, &[f64]),
    ) -> Result<Results> {
        let series = self.series;
        let rows = if flags.last { self.begun } else { self.observations };
        let mut results = Results::open(flags.output.as_deref(), &series.keys(), labels, rows)?;
        // A progress bar would garble rows that go to the same terminal.
        let prints = flags.output.is_none() && !flags.last && io::stdout().is_terminal();
        let plotted = plot.as_ref().map(|plot| plot.group());
        let mut write = |mark: &Mark, label: &str, values: &[f64]| {
            if let Some(plot) = plot.as_mut().filter(|_| plotted == Some(mark.group)) {
                record(plot, mark, label, values);
            }
            if flags.last { Ok(()) } else { results.row(label, &self.groups[mark.group], values) }
        };
        series.walk(&mut self.cursors, (!prints).then_some("computing"), |observation| {
            let is_wanted = !flags.last || plotted == Some(observation.mark.group);
            self.follower.push(observation, is_wanted, &mut write)
        })?;
        self.follower.flush(&mut write).map_err(|failure| failure.at(&series.table.name))?;

        let is_due = |&group: &usize| flags.last && self.cursors[group].time.is_some();
        let mut due: Vec<_> = (0..self.groups.len()).filter(is_due).collect();
        due.sort_by_key(|&group| &self.groups[group]);
        for group in due {
            let values = self.follower.last(group)?;
            results.row(&self.cursors[group].label, &self.groups[group], values)?;
        }
        Ok(results)
    }

    /// Does `work`, and saves the state to `path` only if all of it succeeds.
    pub fn and_save(
        mut self,
        path: Option<&Path>,
        work: impl FnOnce(&mut Self) -> Result<()>,
    ) -> Result<()> {
        if path.is_none() {
            return work(&mut self);
        }
        let mut output = Output::open(path)?;
        work(&mut self).map_err(|failure| match failure {
            Failure::ClosedPipe => {
                Failure::computation(format!("{failure}, so the state is not saved"))
            }
            _ => failure,
        })?;
        for (number, (group, latest)) in self.groups.into_iter().zip(self.cursors).enumerate() {
            let state = self.follower.state(number);
            self.saved.series.push(SavedSeries { group, latest, state });
        }
        self.saved.series.sort_by(|a, b| a.group.cmp(&b.group));
        serde_json::to_writer_pretty(&mut output, &self.saved).map_err(io::Error::from)?;
        writeln!(output)?;
        output.finish()
    }

    fn restore(&mut self, resumed: Saved) -> Result<()> {
        let numbers: HashMap<_, _> = self.series.table.groups().iter().zip(0..).collect();
        for SavedSeries { group, latest, state } in resumed.series {
            let number = numbers.get(&group).copied().unwrap_or_else(|| {
                self.groups.push(group);
                self.cursors.push(Cursor::default());
                self.groups.len() - 1
            });
            if latest.time.is_some() {
                self.follower.restore(number, &state, &latest)?;
            }
            self.cursors[number] = latest;
        }
        Ok(())
    }
}
