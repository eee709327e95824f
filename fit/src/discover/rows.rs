//! From samples to rows with their steps, what is known of their columns, and their labels.

use std::collections::VecDeque;

use crate::Sample;
use crate::ensemble::remember;
use crate::timeline::Clocks;
use efmsig_transform::Result;

/// Passes every sample to its argument.
pub(crate) type Replay<'a> = dyn FnMut(&mut dyn FnMut(Sample<'_>) -> Result<()>) -> Result<()> + 'a;

/// A row this much of the horizon too late still counts as early enough: times have been rounded.
const SLACK: f64 = 1e-6;

/// The target that a row is to explain.
#[derive(Clone, Copy)]
pub(super) struct Label {
    pub value: f64,
    pub time: f64,
    /// When looking ahead, the last target known at the row. Otherwise 0.
    pub last: f64,
}

#[derive(Clone, Default)]
pub(super) struct Row {
    pub series: usize,
    pub time: f64,
    /// Since the row before, or 0, and since the first of the series.
    pub dt: f64,
    pub age: f64,
    pub date: Option<f64>,
    /// A value a column, and then the target if that is an input too. NaN is missing.
    pub values: Vec<f64>,
    /// The last values known before this row.
    pub known: Vec<f64>,
    pub label: Option<Label>,
}

/// How rows get their labels.
#[derive(Clone, Copy)]
pub(super) struct Labelling {
    pub ahead: Option<f64>,
    /// How much earlier than the horizon asks a row may be, if the times have a gap there.
    pub stale: f64,
}

impl Labelling {
    /// Calls `visit` on each row, in order within each series.
    ///
    /// When looking ahead, each target goes to the latest row that is early enough, and rows wait
    /// until no target can come for them.
    pub fn walk(
        self,
        replay: &mut Replay<'_>,
        visit: &mut dyn FnMut(&Row) -> Result<()>,
    ) -> Result<()> {
        let (mut clocks, mut series) = (Clocks::default(), Vec::<(Vec<f64>, VecDeque<Row>)>::new());
        let mut row = Row::default();
        replay(&mut |sample| {
            let (dt, age) = clocks.advance(&sample)?;
            series.resize_with(series.len().max(sample.series + 1), Default::default);
            let ((known, waiting), time) = (&mut series[sample.series], sample.time);
            (row.series, row.time, row.date) = (sample.series, time, sample.date);
            (row.dt, row.age) = (dt.unwrap_or(0.0), age);
            sample.inputs.clone_into(&mut row.values);
            row.values.extend(self.ahead.map(|_| sample.target.unwrap_or(f64::NAN)));
            known.resize(row.values.len(), f64::NAN);
            row.known.clone_from(known);
            remember(known, &row.values);
            let Some(horizon) = self.ahead else {
                row.label = sample.target.map(|value| Label { value, time, last: 0.0 });
                return visit(&row);
            };
            let (due, mut spare) = (time - horizon * (1.0 - SLACK), None);
            while waiting.get(1).is_some_and(|next| next.time <= due) {
                spare = waiting.pop_front();
                spare.iter().try_for_each(&mut *visit)?;
            }
            let origin =
                waiting.front_mut().filter(|it| (due - self.stale..=due).contains(&it.time));
            if let Some((origin, value)) = origin.filter(|it| it.label.is_none()).zip(sample.target)
            {
                let mut lasts = origin.values.last().into_iter().chain(origin.known.last());
                origin.label =
                    lasts.find(|it| !it.is_nan()).map(|&last| Label { value, time, last });
            }
            row.label = None;
            waiting.push_back(std::mem::replace(&mut row, spare.unwrap_or_default()));
            Ok(())
        })?;
        series.iter().flat_map(|(_, waiting)| waiting).try_for_each(visit)
    }
}

/// What a label is used for.
#[derive(Clone, Copy)]
pub(super) struct Division {
    pub burn_in: f64,
    /// Infinite if nothing is held out.
    pub held_out_start: f64,
}

impl Division {
    /// Whether a row may be looked at before the model is finished.
    pub fn is_open(self, row: &Row) -> bool {
        row.time < self.held_out_start
    }

    pub fn training(self, row: &Row) -> Option<Label> {
        row.label.filter(|label| label.time < self.held_out_start && row.age >= self.burn_in)
    }

    pub fn held_out(self, row: &Row) -> Option<Label> {
        row.label.filter(|_| !self.is_open(row) && row.age >= self.burn_in)
    }
}
