//! Results that are a function of one signature, computed in blocks of rows.

use efmsig::{Channel, Transform};
use efmsig_transform::internal::{Feed, Row};

use super::{Cursor, Follower, Mark, Observation, Sink};
use crate::failure::Result;

pub struct Signatures<F> {
    /// An observation whose row is wanted has its mark, and its time as written.
    feed: Feed<(Mark, String)>,
    compute: F,
    values: Vec<f64>,
}

impl<F: FnMut(Row, &mut [f64]) -> Result<()>> Signatures<F> {
    /// `compute` fills in the `width` values of a row of results.
    pub fn new(
        transform: &Transform,
        channels: &[Channel],
        width: usize,
        compute: F,
    ) -> Result<Self> {
        Ok(Self { feed: Feed::new(transform, channels)?, compute, values: vec![0.0; width] })
    }

    fn drain(&mut self, sink: &mut Sink) -> Result<()> {
        self.feed.drain(|(mark, label), row| {
            (self.compute)(row, &mut self.values).map_err(|failure| mark.locate(failure))?;
            sink(&mark, &label, &self.values)
        })
    }
}

impl<F: FnMut(Row, &mut [f64]) -> Result<()>> Follower for Signatures<F> {
    fn state_len(&self) -> usize {
        self.feed.state_len()
    }

    fn push(&mut self, observation: &Observation, is_wanted: bool, sink: &mut Sink) -> Result<()> {
        let &Observation { mark, label, dt, inputs } = observation;
        let wanted = is_wanted.then(|| (mark, label.to_owned()));
        let pushed = self.feed.push(mark.group, dt, inputs, wanted);
        self.drain(sink)?;
        pushed.map_err(|error| mark.locate(error.into()))
    }

    fn flush(&mut self, sink: &mut Sink) -> Result<()> {
        self.feed.finish()?;
        self.drain(sink)
    }

    fn last(&mut self, group: usize) -> Result<&[f64]> {
        (self.compute)(self.feed.row(group), &mut self.values)?;
        Ok(&self.values)
    }

    fn state(&mut self, group: usize) -> Vec<f64> {
        self.feed.row(group).state.to_vec()
    }

    fn restore(&mut self, group: usize, state: &[f64], latest: &Cursor) -> Result<()> {
        Ok(self.feed.restore(group, state, &latest.inputs)?)
    }
}
