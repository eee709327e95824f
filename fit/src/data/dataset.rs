//! The pass over the samples that all fits share: it turns each into a row and finds its targets.

use efmsig_transform::Result;

use super::cleaning::Believed;
use super::clocks::{Elapsed, SeriesClocks};
use super::{Cleaning, DataRow, LineTally, Lookahead, Replay, RowPlace, TimeSplit, WaitingRows};
use crate::ensemble::remember;

/// The samples of a fit, with their split.
pub(crate) struct Dataset<'a> {
    replay: &'a mut Replay<'a>,
    pub split: TimeSplit,
    /// `None` unless the model is a forecast.
    pub lookahead: Option<Lookahead>,
    pub cleaning: Cleaning,
    /// What the latest pass has left out: the wild values of each column and then of the target, and
    /// the targets that have no row to be forecast from.
    pub wild: Vec<LineTally>,
    pub lost: LineTally,
}

/// What a pass remembers of one series.
#[derive(Default)]
struct History {
    believed: Believed,
    waiting: WaitingRows,
    /// The last known value of each column, among the rows that have been visited.
    known: Vec<f64>,
}

impl<'a> Dataset<'a> {
    /// The samples as they are.
    pub fn new(replay: &'a mut Replay<'a>, split: TimeSplit) -> Self {
        let (cleaning, lost) = (Cleaning::default(), LineTally::default());
        Self { replay, split, lookahead: None, cleaning, wild: Vec::new(), lost }
    }

    /// The number of targets that a row can have.
    pub fn horizons(&self) -> usize {
        self.lookahead.as_ref().map_or(1, |ahead| ahead.steps.len())
    }

    /// Makes one pass, and calls `visit` on each row, in order within each series.
    ///
    /// In a forecast each target goes to an earlier row. So rows wait, and are visited once no target
    /// can come for them.
    pub fn for_each_row(&mut self, visit: &mut dyn FnMut(&DataRow) -> Result<()>) -> Result<()> {
        self.pass(true, visit)
    }

    /// The same with values as a predictor is given them. Only the targets are cleaned.
    pub fn for_each_raw_row(
        &mut self,
        visit: &mut dyn FnMut(&DataRow) -> Result<()>,
    ) -> Result<()> {
        self.pass(false, visit)
    }

    fn pass(&mut self, cleans: bool, visit: &mut dyn FnMut(&DataRow) -> Result<()>) -> Result<()> {
        let Self { replay, lookahead, cleaning, wild, lost, .. } = self;
        (*wild, *lost) = (vec![LineTally::default(); cleaning.limits.len()], LineTally::default());
        let (mut clocks, mut histories) = (SeriesClocks::default(), Vec::<History>::new());
        let mut release = |known: &mut Vec<f64>, row: &mut DataRow| {
            known.resize(row.values.len(), f64::NAN);
            row.known.clone_from(known);
            remember(known, &row.values);
            visit(row)
        };
        let (mut row, mut number, mut wild_columns) = (DataRow::default(), 0, Vec::new());
        replay(&mut |sample| {
            let Elapsed { dt, age } = clocks.advance(&sample)?;
            histories.resize_with(histories.len().max(sample.series + 1), History::default);
            let History { believed, waiting, known } = &mut histories[sample.series];
            let (line, series, time) = (sample.line.unwrap_or(number), sample.series, sample.time);
            let position = sample.position().unwrap_or(time);
            row.place = RowPlace { number, line, series, time, age, position };
            (row.is_first, row.dt, row.date) = (dt.is_none(), dt.unwrap_or(0.0), sample.date);

            let mut target = sample.target.map(|value| cleaning.target(&row.place, value));
            let columns = sample.inputs.len();
            sample.inputs.clone_into(&mut row.values);
            row.values.push(target.map_or(f64::NAN, |target| target.value));
            cleaning.screen(number, believed, &mut row.values, &mut wild_columns);
            wild_columns.iter().for_each(|&column| wild[column].add(line));
            target.take_if(|_| wild_columns.contains(&columns));
            if !cleans {
                row.values[..columns].copy_from_slice(sample.inputs);
                row.values[columns] = sample.target.unwrap_or(f64::NAN);
            }
            number += 1;

            let Some(lookahead) = lookahead else {
                row.values.pop();
                row.targets.clear();
                row.targets.push(target);
                return release(known, &mut row);
            };
            if waiting.push(lookahead, std::mem::take(&mut row), target) {
                lost.add(line);
            }
            // The last of these is the room for the next row.
            while let Some(paired) = waiting.pop_paired(lookahead) {
                row = paired;
                release(known, &mut row)?;
            }
            Ok(())
        })?;
        histories.iter_mut().try_for_each(|History { waiting, known, .. }| {
            waiting.finish(&mut |mut row| release(known, &mut row))
        })
    }
}
