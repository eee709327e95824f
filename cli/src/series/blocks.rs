//! Results that are a function of one signature, computed in blocks of rows.

use efmsig::{Channel, Transform};
use efmsig_tables::{Cursor, Observation, RowInfo};
use efmsig_transform::internal::{Feed, SignatureRow};

use super::producer::{Compute, RowProducer, RowSink};
use crate::failure::{Failure, Result};

pub struct BlockRows<'a> {
    /// The tag of a wanted row says which row it is, and has its time as written.
    feed: Feed<(RowInfo, String)>,
    compute: Box<Compute<'a>>,
    values: Vec<f64>,
}

impl<'a> BlockRows<'a> {
    /// `compute` fills in the `width` values of a row of results.
    pub fn new(
        transform: &Transform,
        channels: &[Channel],
        width: usize,
        compute: impl FnMut(SignatureRow, &mut [f64]) -> Result<()> + 'a,
    ) -> Result<Self> {
        Ok(Self {
            feed: Feed::new(transform, channels)?,
            compute: Box::new(compute),
            values: vec![0.0; width],
        })
    }

    fn drain(&mut self, sink: &mut RowSink) -> Result<()> {
        self.feed.drain(|(info, label), row| {
            (self.compute)(row, &mut self.values).map_err(|failure| failure.at_line(info.line))?;
            sink(&info, &label, &self.values)
        })
    }
}

impl RowProducer for BlockRows<'_> {
    fn state_len(&self) -> usize {
        self.feed.state_len()
    }

    fn push(
        &mut self,
        observation: &Observation,
        is_wanted: bool,
        sink: &mut RowSink,
    ) -> Result<()> {
        let &Observation { info, label, dt, inputs } = observation;
        let wanted = is_wanted.then(|| (info, label.to_owned()));
        let pushed = self.feed.push(info.group, dt, inputs, wanted);
        self.drain(sink)?;
        pushed.map_err(|error| Failure::from(error).at_line(info.line))
    }

    fn flush(&mut self, sink: &mut RowSink) -> Result<()> {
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
