//! Results from a window of the past, or at other times than the table's.

use efmsig::Transform;
use efmsig_transform::internal::{Beyond, Observed, Row};

use super::{Cursor, Follower, Grid, Mark, Observation, Series, Sink};
use crate::failure::{Failure, Result};
use crate::span::Unit;
use crate::table::{Time, quoted};

/// More rows than this are more likely a mistaken unit.
const MOST_ROWS: i128 = 1_000_000_000;

pub struct Sampled<'a, F> {
    series: &'a Series,
    observed: Observed,
    state_len: usize,
    /// `None` for a row at each observation.
    grid: Option<Grid>,
    hold: bool,
    /// For each series: its first time, its latest observation, and the number of its next row.
    places: Vec<Option<(Time, Mark, i128)>>,
    compute: F,
    values: Vec<f64>,
}

impl<'a, F: FnMut(Row, &mut [f64]) -> Result<()>> Sampled<'a, F> {
    /// `compute` fills in the `width` values of a row of results.
    pub fn new(
        series: &'a Series,
        transform: &Transform,
        (window, grid, hold): (Option<f64>, Option<Grid>, bool),
        width: usize,
        compute: F,
    ) -> Result<Self> {
        let (observed, state_len) =
            (Observed::new(transform, &series.channels, window)?, transform.state_len());
        Ok(Self {
            series,
            observed,
            state_len,
            grid,
            hold,
            places: Vec::new(),
            compute,
            values: vec![0.0; width],
        })
    }

    fn row(&mut self, group: usize, beyond: Beyond) -> Result<&[f64]> {
        let days = self.series.ticks_per_unit() / Unit::Day.nanoseconds();
        let values = self.observed.row(group, beyond, days)?;
        (self.compute)(Row { values, state: values }, &mut self.values)?;
        Ok(&self.values)
    }

    /// Gives the rows of a series that come before its `next` observation, or all that are left.
    fn catch_up(
        &mut self,
        group: usize,
        next: Option<&Observation>,
        sink: &mut Sink,
    ) -> Result<()> {
        while let (Some(grid), Some((_, latest, number))) = (&self.grid, &mut self.places[group]) {
            let is_due = |time: &Time| match next {
                Some(next) => *time < next.mark.time,
                None => *time <= latest.time || matches!(grid, Grid::Listed(_)),
            };
            let Some(time) = grid.time(*number).filter(is_due) else { break };
            let (label, mark) = (grid.label(*number, time, self.series), Mark { time, ..*latest });
            let since = self.series.elapsed(latest.time, time);
            *number += 1;
            let beyond = match next.filter(|_| !self.hold) {
                Some(next) => Beyond::Towards(since, next.dt, next.inputs),
                None => Beyond::Held(since),
            };
            sink(&mark, &label, self.row(group, beyond).map_err(|failure| mark.locate(failure))?)?;
        }
        Ok(())
    }
}

impl<F: FnMut(Row, &mut [f64]) -> Result<()>> Follower for Sampled<'_, F> {
    fn state_len(&self) -> usize {
        self.state_len
    }

    fn rows(&self, observations: u64) -> Result<u64> {
        let Some(grid) = &self.grid else { return Ok(observations) };
        let mut spans = vec![None; self.series.table.groups().len()];
        self.series.walk(&mut self.series.cursors(), None, |row| {
            spans[row.mark.group].get_or_insert([row.mark.time; 2])[1] = row.mark.time;
            Ok(())
        })?;
        let count = |&[first, last]: &[Time; 2]| match (
            grid,
            grid.first_from(first),
            grid.first_from(last),
        ) {
            (Grid::Listed(times), from, _) => times.len() as i128 - from,
            (_, from, to) => to
                .saturating_sub(from)
                .saturating_add(grid.time(to).is_some_and(|it| it == last).into()),
        };
        let earliest = spans.iter().flatten().map(|span| grid.first_from(span[0])).min();
        match (grid, spans.iter().flatten().map(count).fold(0, i128::saturating_add)) {
            (Grid::Listed(times), _) if earliest > Some(0) => Err(Failure::input(format!(
                "--at: {} is before the table's first row",
                quoted(&times[0].1)
            ))),
            (_, 0) => {
                Err(Failure::input("--every: no multiple of it lies within the table's times"))
            }
            (_, rows) if rows > MOST_ROWS => Err(Failure::input(format!(
                "--every: {rows} rows are past the limit of {MOST_ROWS}"
            ))),
            (_, rows) => Ok(rows as u64),
        }
    }

    fn push(&mut self, observation: &Observation, is_wanted: bool, sink: &mut Sink) -> Result<()> {
        let &Observation { mark, label, dt, inputs } = observation;
        self.places.resize(self.places.len().max(mark.group + 1), None);
        self.catch_up(mark.group, Some(observation), sink)?;
        let first =
            || (mark.time, mark, self.grid.as_ref().map_or(0, |grid| grid.first_from(mark.time)));
        let (origin, latest, _) = self.places[mark.group].get_or_insert_with(first);
        *latest = mark;
        let pushed =
            self.observed.push(mark.group, self.series.elapsed(*origin, mark.time), dt, inputs);
        pushed.map_err(|error| mark.locate(error.into()))?;
        if is_wanted && self.grid.is_none() {
            sink(&mark, label, self.last(mark.group).map_err(|failure| mark.locate(failure))?)?;
        }
        Ok(())
    }

    fn finish(&mut self, sink: &mut Sink) -> Result<()> {
        (0..self.places.len()).try_for_each(|group| self.catch_up(group, None, sink))
    }

    fn last(&mut self, group: usize) -> Result<&[f64]> {
        self.row(group, Beyond::Held(0.0))
    }

    fn state(&mut self, _: usize) -> Vec<f64> {
        unreachable!("the flags exclude a saved state")
    }

    fn restore(&mut self, _: usize, _: &[f64], _: &Cursor) -> Result<()> {
        unreachable!("the flags exclude a saved state")
    }
}
