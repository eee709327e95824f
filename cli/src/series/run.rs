//! One pass over a table, perhaps from a saved state and into another.

use std::io::{self, IsTerminal, Write};
use std::path::Path;

use efmsig_tables::{Cursor, Output, ResultWriter, RowInfo, RowKey};

use super::flags::OutputFlags;
use super::producer::RowProducer;
use super::state::{SavedSeries, SavedState};
use super::table::SeriesTable;
use super::timeplot::TimePlot;
use crate::failure::{Failure, Result};

/// The most values in the signatures of all groups together.
const STATE_LIMIT: usize = 1 << 26;

pub struct TableRun<'a> {
    series: &'a SeriesTable,
    /// The settings of this run, with no series until it is saved.
    saved: SavedState,
    cursors: Vec<Cursor>,
    producer: &'a mut dyn RowProducer,
    /// How many rows of results the table gives.
    rows: u64,
    /// How many series will have had an observation at the end.
    begun: u64,
}

impl<'a> TableRun<'a> {
    /// Finds every fault that the table and the state can have, short of an overflow.
    pub fn new(
        series: &'a SeriesTable,
        producer: &'a mut dyn RowProducer,
        saved: SavedState,
        resumed: Option<SavedState>,
    ) -> Result<Self> {
        check_size(series.table.groups().len(), producer.state_len())?;
        let mut run =
            Self { series, saved, cursors: series.table.cursors(), producer, rows: 0, begun: 0 };
        if let Some(resumed) = resumed {
            run.restore(resumed).map_err(|failure| failure.at("--resume: the state is damaged"))?;
        }
        if !series.table.is_followed() {
            let totals = series.validate(&run.cursors)?;
            run.rows = run.producer.rows(totals.observations)?;
            run.begun = totals.series;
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
        record: impl Fn(&mut TimePlot, &RowInfo, &str, &[f64]),
    ) -> Result<ResultWriter<'a>> {
        let series = self.series;
        let rows = if flags.last { self.begun } else { self.rows };
        let mut results = ResultWriter::open(flags.output.as_deref(), &series.table, labels, rows)?;
        // A progress bar would garble rows that go to the same terminal.
        let prints = flags.output.is_none() && !flags.last && io::stdout().is_terminal();
        let plotted = plot.as_ref().map(|plot| plot.group());
        let mut write = |info: &RowInfo, label: &str, values: &[f64]| {
            if let Some(plot) = plot.as_mut().filter(|_| plotted == Some(info.group)) {
                record(plot, info, label, values);
            }
            if !flags.last {
                results.row(RowKey { group: info.group, time: info.time, label }, values)?;
            }
            if flags.follow {
                results.flush()?;
            }
            Ok(())
        };
        series.for_each_observation(
            &mut self.cursors,
            (!prints).then_some("computing"),
            |observation| {
                let is_wanted = !flags.last || plotted == Some(observation.info.group);
                self.producer.push(observation, is_wanted, &mut write)?;
                if flags.follow {
                    check_size(observation.info.group + 1, self.producer.state_len())?;
                    self.producer.flush(&mut write)?;
                }
                Ok(())
            },
        )?;
        self.producer.finish(&mut write).map_err(|failure| failure.at(&series.table.name))?;

        // Last rows come in the order of their labels: as numbers if all are, and otherwise as text.
        let (groups, latest) = (series.table.groups(), self.cursors.iter().enumerate());
        let mut due: Vec<_> = latest
            .filter_map(|(group, cursor)| Some((group, cursor.time.filter(|_| flags.last)?)))
            .collect();
        due.sort_by_key(|&(group, _)| &groups[group]);
        let number =
            |group: usize| groups[group].parse::<f64>().ok().filter(|value| value.is_finite());
        if due.iter().all(|&(group, _)| groups[group].is_empty() || number(group).is_some()) {
            due.sort_by(|&(a, _), &(b, _)| {
                number(a).partial_cmp(&number(b)).expect("the numbers are finite")
            });
        }
        for (group, time) in due {
            let values = self.producer.last(group)?;
            results.row(RowKey { group, time, label: &self.cursors[group].label }, values)?;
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
            let state = self.producer.state(number);
            self.saved.series.push(SavedSeries { group, latest, state });
        }
        self.saved.series.sort_by(|a, b| a.group.cmp(&b.group));
        serde_json::to_writer_pretty(&mut output, &self.saved).map_err(io::Error::from)?;
        writeln!(output)?;
        Ok(output.finish()?)
    }

    fn restore(&mut self, resumed: SavedState) -> Result<()> {
        for SavedSeries { group, latest, state } in resumed.series {
            let number = self.series.table.group_number(&group)?;
            self.cursors.resize_with(self.cursors.len().max(number + 1), Cursor::default);
            if latest.time.is_some() {
                self.producer.restore(number, &state, &latest)?;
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
