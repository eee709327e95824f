//! Results from a window of the past, or at other times than the table's.

use efmsig::Transform;
use efmsig_tables::{Cursor, Observation, RowInfo, Time, TimeGrid, Unit, quoted};
use efmsig_transform::internal::{Extension, Sampler, SignatureRow};

use super::producer::{Compute, RowProducer, RowSink};
use super::table::SeriesTable;
use crate::failure::{Failure, Result};

/// More rows than this are more likely a mistaken unit.
const MOST_ROWS: i128 = 1_000_000_000;

/// Which rows are wanted, and how much of the past each covers.
pub struct SampleOptions {
    /// `None` for all of the past.
    pub window: Option<f64>,
    /// `None` for a row at each observation.
    pub grid: Option<TimeGrid>,
    /// Whether a row between two observations holds the earlier one's values.
    pub hold: bool,
}

/// Where one series has got to.
#[derive(Clone)]
struct GridPlace {
    /// The time of its first observation, from which its windows are measured.
    origin: Time,
    latest: RowInfo,
    /// The number in the grid of its next row.
    next: i128,
}

pub struct SampledRows<'a> {
    series: &'a SeriesTable,
    sampler: Sampler,
    state_len: usize,
    grid: Option<TimeGrid>,
    hold: bool,
    /// One for each series that has begun.
    places: Vec<Option<GridPlace>>,
    compute: Box<Compute<'a>>,
    values: Vec<f64>,
}

impl<'a> SampledRows<'a> {
    /// `compute` fills in the `width` values of a row of results.
    pub fn new(
        series: &'a SeriesTable,
        transform: &Transform,
        SampleOptions { window, grid, hold }: SampleOptions,
        width: usize,
        compute: impl FnMut(SignatureRow, &mut [f64]) -> Result<()> + 'a,
    ) -> Result<Self> {
        let (sampler, state_len) =
            (Sampler::new(transform, &series.channels, window)?, transform.state_len());
        Ok(Self {
            series,
            sampler,
            state_len,
            grid,
            hold,
            places: Vec::new(),
            compute: Box::new(compute),
            values: vec![0.0; width],
        })
    }

    /// The row a time `elapsed` after a series' latest observation: on the way to `next`, or else held.
    fn row(&mut self, group: usize, elapsed: f64, next: Option<&Observation>) -> Result<&[f64]> {
        let extension = match next {
            Some(next) => Extension::Towards { dt: next.dt, inputs: next.inputs },
            None => Extension::Held {
                days_per_unit: self.series.table.schema.ticks_per_unit() / Unit::Day.nanoseconds(),
            },
        };
        let values = self.sampler.row(group, elapsed, extension)?;
        (self.compute)(SignatureRow { values, state: values }, &mut self.values)?;
        Ok(&self.values)
    }

    /// Gives the rows of a series that come before its `next` observation, or all that are left.
    fn catch_up(
        &mut self,
        group: usize,
        next: Option<&Observation>,
        sink: &mut RowSink,
    ) -> Result<()> {
        while let (Some(grid), Some(GridPlace { latest, next: number, .. })) =
            (&self.grid, &mut self.places[group])
        {
            let is_due = |time: &Time| match next {
                Some(next) => *time < next.info.time,
                None => *time <= latest.time || matches!(grid, TimeGrid::Listed(_)),
            };
            let Some(time) = grid.time(*number).filter(is_due) else { break };
            let (label, info) =
                (grid.label(*number, time, &self.series.table.schema), RowInfo { time, ..*latest });
            let since = self.series.table.schema.elapsed(latest.time, time);
            *number += 1;
            let row = self.row(group, since, next.filter(|_| !self.hold));
            sink(&info, &label, row.map_err(|failure| failure.at_line(info.line))?)?;
        }
        Ok(())
    }
}

impl RowProducer for SampledRows<'_> {
    fn state_len(&self) -> usize {
        self.state_len
    }

    fn rows(&self, observations: u64) -> Result<u64> {
        let Some(grid) = &self.grid else { return Ok(observations) };
        let mut spans = vec![None; self.series.table.groups().len()];
        self.series.for_each_observation(&mut self.series.table.cursors(), None, |row| {
            spans[row.info.group].get_or_insert([row.info.time; 2])[1] = row.info.time;
            Ok(())
        })?;
        let count = |&[first, last]: &[Time; 2]| match (
            grid,
            grid.first_from(first),
            grid.first_from(last),
        ) {
            (TimeGrid::Listed(times), from, _) => times.len() as i128 - from,
            (_, from, to) => to
                .saturating_sub(from)
                .saturating_add(grid.time(to).is_some_and(|time| time == last).into()),
        };
        let earliest = spans.iter().flatten().map(|span| grid.first_from(span[0])).min();
        match (grid, spans.iter().flatten().map(count).fold(0, i128::saturating_add)) {
            (TimeGrid::Listed(times), _) if earliest > Some(0) => {
                let (_, text) = &times[0];
                Err(Failure::input(format!(
                    "--at: {} is before the table's first row",
                    quoted(text)
                )))
            }
            (_, 0) => {
                Err(Failure::input("--every: no multiple of it lies within the table's times"))
            }
            (_, rows) if rows > MOST_ROWS => Err(Failure::input(format!(
                "--every: {rows} rows are past the limit of {MOST_ROWS}"
            ))),
            (_, rows) => Ok(rows as u64),
        }
    }

    fn push(
        &mut self,
        observation: &Observation,
        is_wanted: bool,
        sink: &mut RowSink,
    ) -> Result<()> {
        let &Observation { info, label, dt, inputs } = observation;
        self.places.resize(self.places.len().max(info.group + 1), None);
        self.catch_up(info.group, Some(observation), sink)?;
        let first = || GridPlace {
            origin: info.time,
            latest: info,
            next: self.grid.as_ref().map_or(0, |grid| grid.first_from(info.time)),
        };
        let GridPlace { origin, latest, .. } = self.places[info.group].get_or_insert_with(first);
        *latest = info;
        let pushed = self.sampler.push(
            info.group,
            self.series.table.schema.elapsed(*origin, info.time),
            dt,
            inputs,
        );
        pushed.map_err(|error| Failure::from(error).at_line(info.line))?;
        if is_wanted && self.grid.is_none() {
            sink(
                &info,
                label,
                self.last(info.group).map_err(|failure| failure.at_line(info.line))?,
            )?;
        }
        Ok(())
    }

    fn finish(&mut self, sink: &mut RowSink) -> Result<()> {
        (0..self.places.len()).try_for_each(|group| self.catch_up(group, None, sink))
    }

    fn last(&mut self, group: usize) -> Result<&[f64]> {
        self.row(group, 0.0, None)
    }

    fn state(&mut self, _: usize) -> Vec<f64> {
        unreachable!("the flags exclude a saved state")
    }

    fn restore(&mut self, _: usize, _: &[f64], _: &Cursor) -> Result<()> {
        unreachable!("the flags exclude a saved state")
    }
}
