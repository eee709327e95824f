//! What a command computes from the observations of a table.

use efmsig_tables::{Cursor, Observation, RowInfo};
use efmsig_transform::internal::SignatureRow;

use crate::failure::Result;

/// Takes a row of results, with which row it is and its time as written.
pub type RowSink<'a> = dyn FnMut(&RowInfo, &str, &[f64]) -> Result<()> + 'a;

/// Makes rows of results from the observations of each series.
pub trait RowProducer {
    /// How many values it keeps for a series.
    fn state_len(&self) -> usize;
    /// How many rows it makes of a table that has so many observations.
    fn rows(&self, observations: u64) -> Result<u64> {
        Ok(observations)
    }
    /// Moves a series on. If its row `is_wanted`, that goes to `sink`, now or later but in order.
    fn push(
        &mut self,
        observation: &Observation,
        is_wanted: bool,
        sink: &mut RowSink,
    ) -> Result<()>;
    /// Gives `sink` the rows that still wait.
    fn flush(&mut self, _: &mut RowSink) -> Result<()> {
        Ok(())
    }
    /// The same at the end of the table.
    fn finish(&mut self, sink: &mut RowSink) -> Result<()> {
        self.flush(sink)
    }
    /// Tells the user what it has noticed, once all is written.
    fn note(&self) {}
    /// The latest row of a series that has had one.
    fn last(&mut self, group: usize) -> Result<&[f64]>;
    /// What a saved state keeps of a series.
    fn state(&mut self, group: usize) -> Vec<f64>;
    /// Continues a series from such a state, which its `latest` observation led to.
    fn restore(&mut self, group: usize, state: &[f64], latest: &Cursor) -> Result<()>;
}

/// Fills in a row of results from a signature.
pub type Compute<'a> = dyn FnMut(SignatureRow, &mut [f64]) -> Result<()> + 'a;
