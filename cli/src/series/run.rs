//! One pass of the signature over a table, perhaps from a saved state and into another.

use std::collections::HashMap;
use std::io::{self, IsTerminal, Write};
use std::path::Path;

use efmsig::__internal::{Feed, Row};
use efmsig::{Channel, Transform};

use super::state::SavedSeries;
use super::{Cursor, Mark, OutputFlags, Saved, Series, Settings, TimePlot};
use crate::failure::{Failure, Result};
use crate::output::Output;
use crate::results::Results;

/// The most values in the signatures of all groups together.
const STATE_LIMIT: usize = 1 << 26;

pub struct Run<'a> {
    series: &'a Series,
    /// The settings of this run, with no series until it is saved.
    saved: Saved,
    /// The table's groups, then those that only the saved state has.
    groups: Vec<String>,
    cursors: Vec<Cursor>,
    /// An observation whose row is wanted has its mark, and its time as written.
    feed: Feed<(Mark, String)>,
    /// How many observations the table has.
    observations: u64,
    /// How many series will have an observation at the end.
    begun: u64,
    pub transform: Transform,
}

impl<'a> Run<'a> {
    /// Finds every fault that the table and the state can have, short of an overflow.
    pub fn new(series: &'a Series, settings: Settings, resumed: Option<Saved>) -> Result<Self> {
        let saved = Saved::new(series.reading.clone(), series.channels.clone(), settings);
        resumed.iter().try_for_each(|resumed| resumed.check_matches(&saved))?;
        let transform = saved.signature.transform(Channel::dim(&series.channels))?;
        let feed = Feed::new(&transform, &series.channels)?;
        let groups = series.table.groups().to_vec();
        let words = feed.state_len();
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
            feed,
            observations: 0,
            begun: 0,
            transform,
        };
        if let Some(resumed) = resumed {
            run.restore(resumed).map_err(|failure| failure.at("--resume: the state is damaged"))?;
        }
        (run.observations, run.begun) = series.rehearse(&run.cursors)?;
        Ok(run)
    }

    /// Writes a row of results for each observation, or for the last of each series.
    ///
    /// `compute` fills in a value for each label. `record` feeds `plot` with such a row.
    pub fn tabulate(
        &mut self,
        flags: &OutputFlags,
        labels: &[String],
        mut compute: impl FnMut(Row, &mut [f64]) -> Result<()>,
        mut plot: Option<&mut TimePlot>,
        record: impl Fn(&mut TimePlot, &Mark, &str, &[f64]),
    ) -> Result<Results> {
        let series = self.series;
        let rows = if flags.last { self.begun } else { self.observations };
        let mut results = Results::open(flags.output.as_deref(), &series.keys(), labels, rows)?;
        let mut values = vec![0.0; labels.len()];
        // A progress bar would garble rows that go to the same terminal.
        let prints = flags.output.is_none() && !flags.last && io::stdout().is_terminal();
        let plotted = plot.as_ref().map(|plot| plot.group());
        let mut write = |(mark, label): (Mark, String), row: Row| {
            compute(row, &mut values).map_err(|failure| mark.locate(failure))?;
            if let Some(plot) = plot.as_mut().filter(|_| plotted == Some(mark.group)) {
                record(plot, &mark, &label, &values);
            }
            if flags.last { Ok(()) } else { results.row(&label, &self.groups[mark.group], &values) }
        };
        series.walk(&mut self.cursors, (!prints).then_some("computing"), |observation| {
            let mark = observation.mark;
            let is_wanted = !flags.last || plotted == Some(mark.group);
            let wanted = is_wanted.then(|| (mark, observation.label.to_owned()));
            let pushed = self.feed.push(mark.group, observation.dt, observation.inputs, wanted);
            self.feed.drain(&mut write)?;
            pushed.map_err(|error| mark.locate(error.into()))
        })?;
        self.feed.finish()?;
        self.feed.drain(&mut write).map_err(|failure| failure.at(&series.table.name))?;

        let is_due = |&group: &usize| flags.last && self.cursors[group].time.is_some();
        let mut due: Vec<_> = (0..self.groups.len()).filter(is_due).collect();
        due.sort_by_key(|&group| &self.groups[group]);
        for group in due {
            compute(self.feed.row(group), &mut values)?;
            results.row(&self.cursors[group].label, &self.groups[group], &values)?;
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
            let state = self.feed.row(number).state.to_vec();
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
                self.feed.restore(number, &state, &latest.inputs)?;
            }
            self.cursors[number] = latest;
        }
        Ok(())
    }
}
