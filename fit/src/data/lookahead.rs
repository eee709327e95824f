//! Rows that wait for later ones: for their targets, and for the future of the known columns.

use std::collections::VecDeque;

use efmsig_transform::Result;

use super::{Cadence, DataRow, Target};
use crate::queue::pop_front_if;

/// What a forecast takes from later rows.
#[derive(Clone)]
pub(crate) struct Lookahead {
    pub cadence: Cadence,
    /// The steps to each horizon, the nearest first.
    pub steps: Vec<f64>,
    /// The columns that may be read ahead.
    pub known: Vec<usize>,
    /// The steps in a season, if the target has one.
    pub season: Option<f64>,
}

/// The rows of one series that a later row may yet add to, oldest first.
#[derive(Default)]
pub(crate) struct WaitingRows {
    rows: VecDeque<WaitingRow>,
    tick: f64,
    last_target: Option<Target>,
    /// The tick and the whole value of the targets of the last seasons.
    past: VecDeque<(f64, f64)>,
}

struct WaitingRow {
    row: DataRow,
    /// The last target that was known at it.
    last_target: Option<Target>,
}

impl WaitingRows {
    /// Adds a row, and hands its known columns and its own `target` to the rows that they are the future
    /// of. Tells whether that target is lost: the row from which to forecast it first is not there.
    pub fn push(&mut self, ahead: &Lookahead, mut row: DataRow, target: Option<Target>) -> bool {
        self.tick += if row.is_first { 0.0 } else { ahead.cadence.ticks(row.dt, row.date) };
        let (width, mut is_lost) = (row.values.len(), false);
        for (horizon, &steps) in ahead.steps.iter().enumerate() {
            let origins = ahead.cadence.origins(self.tick, steps);
            let end = self.rows.partition_point(|waiting| waiting.row.tick <= origins.high);
            let earlier = self.rows.range_mut(..end).rev().map(|waiting| &mut waiting.row);
            for origin in earlier.take_while(|origin| origin.horizons == horizon) {
                origin.horizons += 1;
                let places = &mut origin.values[width + horizon * ahead.known.len()..];
                for (value, &column) in places.iter_mut().zip(&ahead.known) {
                    *value = if origin.tick >= origins.low { row.values[column] } else { f64::NAN };
                }
            }
            let Some(target) = target else { continue };
            let last_season = self.last_season(ahead, steps);
            match end.checked_sub(1).map(|latest| &mut self.rows[latest]) {
                Some(WaitingRow { row, last_target })
                    if row.tick >= origins.low && row.targets[horizon].is_none() =>
                {
                    row.targets[horizon] = last_target.map(|last| Target {
                        last_known: last.value,
                        last_value: last.whole(),
                        last_season: last_season.unwrap_or(last.whole()),
                        ..target
                    });
                }
                _ => is_lost |= horizon == 0 && origins.high >= 0.0,
            }
        }
        if let (Some(target), Some(season)) = (target, ahead.season) {
            let oldest = self.tick - season - ahead.steps[ahead.steps.len() - 1];
            while pop_front_if(&mut self.past, |&(tick, _)| tick < oldest).is_some() {}
            self.past.push_back((self.tick, target.whole()));
        }
        self.last_target = target.or(self.last_target);
        (row.tick, row.horizons) = (self.tick, 0);
        row.values.resize(width + ahead.steps.len() * ahead.known.len(), f64::NAN);
        row.targets.clear();
        row.targets.resize(ahead.steps.len(), None);
        self.rows.push_back(WaitingRow { row, last_target: self.last_target });
        is_lost
    }

    /// The oldest row, if no later one can give it a target.
    pub fn pop_paired(&mut self, ahead: &Lookahead) -> Option<DataRow> {
        let furthest = ahead.cadence.origins(self.tick, ahead.steps[ahead.steps.len() - 1]);
        self.rows.get(1).filter(|next| next.row.tick <= furthest.high)?;
        Some(self.rows.pop_front()?.row)
    }

    /// The oldest row, if it has its known columns at every horizon.
    pub fn pop_filled(&mut self, ahead: &Lookahead) -> Option<DataRow> {
        Some(pop_front_if(&mut self.rows, |first| first.row.horizons == ahead.steps.len())?.row)
    }

    /// Gives `visit` all rows as they are, at the end of the samples.
    pub fn finish(&mut self, visit: &mut dyn FnMut(DataRow) -> Result<()>) -> Result<()> {
        self.rows.drain(..).try_for_each(|waiting| visit(waiting.row))
    }

    /// The latest target at the same place in the season as now, of those known so many `steps` ago.
    fn last_season(&self, ahead: &Lookahead, steps: f64) -> Option<f64> {
        let then = self.tick - ahead.season? * (steps / ahead.season?).ceil();
        let end = self.past.partition_point(|&(tick, _)| tick < then + 0.5);
        Some(self.past[end.checked_sub(1)?].1)
    }
}
