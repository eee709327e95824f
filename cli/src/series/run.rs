//! One pass over a table, perhaps from a saved state and into another.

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
    /// How many rows it makes of a table that has so many observations.
    fn rows(&self, observations: u64) -> Result<u64> {
        Ok(observations)
    }
    /// Moves a series on. If its row `is_wanted`, that goes to `sink`, now or later but in order.
    fn push(&mut self, observation: &Observation, is_wanted: bool, sink: &mut Sink) -> Result<()>;
    /// Gives `sink` the rows that still wait.
    fn flush(&mut self, _: &mut Sink) -> Result<()> {
        Ok(())
    }
    /// The same at the end of the table.
    fn finish(&mut self, sink: &mut Sink) -> Result<()> {
        self.flush(sink)
    }
    /// The latest row of a series that has had one.
    fn last(&mut self, group: usize) -> Result<&[f64]>;
    fn state(&mut self, group: usize) -> Vec<f64>;
    fn restore(&mut self, group: usize, state: &[f64], latest: &Cursor) -> Result<()>;
}

pub struct Run<'a> {
    series: &'a Series,
    /// The settings of this run, with no series until it is saved.
    saved: Saved,
    cursors: Vec<Cursor>,
    follower: &'a mut dyn Follower,
    /// How many rows of results the table gives.
    rows: u64,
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
        check_size(series.table.groups().len(), follower.state_len())?;
        let mut run =
            Self { series, saved, cursors: series.cursors(), follower, rows: 0, begun: 0 };
        if let Some(resumed) = resumed {
            run.restore(resumed).map_err(|failure| failure.at("--resume: the state is damaged"))?;
        }
        if !series.table.is_followed() {
            (run.rows, run.begun) = series.rehearse(&run.cursors)?;
            run.rows = run.follower.rows(run.rows)?;
        }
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
        let rows = if flags.last { self.begun } else { self.rows };
        let mut results = Results::open(flags.output.as_deref(), &series.keys(), labels, rows)?;
        // A progress bar would garble rows that go to the same terminal.
        let prints = flags.output.is_none() && !flags.last && io::stdout().is_terminal();
        let plotted = plot.as_ref().map(|plot| plot.group());
        let mut write = |mark: &Mark, label: &str, values: &[f64]| {
            if let Some(plot) = plot.as_mut().filter(|_| plotted == Some(mark.group)) {
                record(plot, mark, label, values);
            }
            if !flags.last {
                results.row(
                    (label, series.typed(mark.time)),
                    &series.table.groups()[mark.group],
                    values,
                )?;
            }
            if flags.follow { results.flush() } else { Ok(()) }
        };
        series.walk(&mut self.cursors, (!prints).then_some("computing"), |observation| {
            let is_wanted = !flags.last || plotted == Some(observation.mark.group);
            self.follower.push(observation, is_wanted, &mut write)?;
            if flags.follow {
                check_size(observation.mark.group + 1, self.follower.state_len())?;
                self.follower.flush(&mut write)?;
            }
            Ok(())
        })?;
        self.follower.finish(&mut write).map_err(|failure| failure.at(&series.table.name))?;

        let (groups, latest) = (series.table.groups(), self.cursors.iter().enumerate());
        let mut due: Vec<_> = latest
            .filter_map(|(group, it)| Some((group, it.time.filter(|_| flags.last)?)))
            .collect();
        due.sort_by_key(|&(group, _)| &groups[group]);
        let number = |group: usize| groups[group].parse::<f64>().ok().filter(|it| it.is_finite());
        if due.iter().all(|&(group, _)| groups[group].is_empty() || number(group).is_some()) {
            due.sort_by(|a, b| {
                number(a.0).partial_cmp(&number(b.0)).expect("the numbers are finite")
            });
        }
        for (group, time) in due {
            let values = self.follower.last(group)?;
            results.row(
                (&self.cursors[group].label, series.typed(time)),
                &groups[group],
                values,
            )?;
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
        for (number, (group, latest)) in
            self.series.table.groups().iter().cloned().zip(self.cursors).enumerate()
        {
            let state = self.follower.state(number);
            self.saved.series.push(SavedSeries { group, latest, state });
        }
        self.saved.series.sort_by(|a, b| a.group.cmp(&b.group));
        serde_json::to_writer_pretty(&mut output, &self.saved).map_err(io::Error::from)?;
        writeln!(output)?;
        output.finish()
    }

    fn restore(&mut self, resumed: Saved) -> Result<()> {
        for SavedSeries { group, latest, state } in resumed.series {
            let number = self.series.table.group_number(&group)?;
            self.cursors.resize_with(self.cursors.len().max(number + 1), Cursor::default);
            if latest.time.is_some() {
                self.follower.restore(number, &state, &latest)?;
            }
            self.cursors[number] = latest;
        }
        Ok(())
    }
}

fn check_size(groups: usize, words: usize) -> Result<()> {
    if groups.saturating_mul(words) > STATE_LIMIT {
        return Err(Failure::input(format!(
            "{groups} groups of {words} words are past the limit of {STATE_LIMIT} values; \
             lower the depth or split the table"
        )));
    }
    Ok(())
}
