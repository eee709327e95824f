//! The pass over the samples that all fits share: it turns each into a row and finds its target.

use std::collections::VecDeque;

use efmsig_transform::Result;

use super::clocks::{Elapsed, SeriesClocks};
use super::{DataRow, Replay, Target, TimeSplit};
use crate::ensemble::remember;

/// Times have been rounded, so a row that is late by this share of the horizon is still early enough.
const ROUNDING_SLACK: f64 = 1e-6;

/// The samples of a fit, with their split.
pub(crate) struct Dataset<'a> {
    pub replay: &'a mut Replay<'a>,
    pub split: TimeSplit,
    /// `None` unless the model is a forecast.
    pub lookahead: Option<Lookahead>,
}

/// How a forecast pairs rows with later targets.
#[derive(Clone, Copy)]
pub(crate) struct Lookahead {
    pub horizon: f64,
    /// How much earlier than the horizon asks a row may be, if the times have a gap there.
    pub longest_gap: f64,
}

/// What a pass remembers of one series.
#[derive(Default)]
struct History {
    /// The last known value of each column.
    known: Vec<f64>,
    /// In a forecast, the rows for which a target may yet come, oldest first.
    waiting: VecDeque<DataRow>,
}

impl Dataset<'_> {
    /// Makes one pass, and calls `visit` on each row, in order within each series.
    ///
    /// In a forecast each target goes to the latest row that is at least the horizon before it. So
    /// rows wait, and are visited once no target can come for them.
    pub fn for_each_row(&mut self, visit: &mut dyn FnMut(&DataRow) -> Result<()>) -> Result<()> {
        let lookahead = self.lookahead;
        let (mut clocks, mut histories) = (SeriesClocks::default(), Vec::<History>::new());
        let mut row = DataRow::default();
        (self.replay)(&mut |sample| {
            let Elapsed { dt, age } = clocks.advance(&sample)?;
            histories.resize_with(histories.len().max(sample.series + 1), History::default);
            let (History { known, waiting }, time) = (&mut histories[sample.series], sample.time);
            (row.series, row.time, row.date) = (sample.series, time, sample.date);
            (row.is_first, row.dt, row.age) = (dt.is_none(), dt.unwrap_or(0.0), age);
            sample.inputs.clone_into(&mut row.values);
            row.values.extend(lookahead.map(|_| sample.target.unwrap_or(f64::NAN)));
            known.resize(row.values.len(), f64::NAN);
            row.known.clone_from(known);
            remember(known, &row.values);
            let Some(Lookahead { horizon, longest_gap }) = lookahead else {
                row.target = sample.target.map(|value| Target { value, time, last_known: 0.0 });
                return visit(&row);
            };

            // The forecast of this sample's target is made no later than `deadline`.
            let deadline = time - horizon * (1.0 - ROUNDING_SLACK);
            let mut recycled = None;
            while waiting.get(1).is_some_and(|next| next.time <= deadline) {
                recycled = waiting.pop_front();
                recycled.iter().try_for_each(&mut *visit)?;
            }
            if let (Some(origin), Some(value)) = (waiting.front_mut(), sample.target)
                && origin.target.is_none()
                && (deadline - longest_gap..=deadline).contains(&origin.time)
            {
                let mut latest = origin.values.last().into_iter().chain(origin.known.last());
                let last_known = latest.find(|value| !value.is_nan());
                origin.target = last_known.map(|&last_known| Target { value, time, last_known });
            }
            row.target = None;
            waiting.push_back(std::mem::replace(&mut row, recycled.unwrap_or_default()));
            Ok(())
        })?;
        histories.iter().flat_map(|history| &history.waiting).try_for_each(visit)
    }
}
