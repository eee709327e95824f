//! A table as the samples of a fit.

use efmsig::fit::Sample;
use efmsig_tables::{Missing, RowInfo, Time, quoted};

use crate::failure::{Failure, Result};
use crate::series::SeriesTable;

pub struct TableSamples<'a> {
    pub series: &'a SeriesTable,
    /// For each input of a sample, its place among the table's channels. At first, all in order.
    pub places: Vec<usize>,
    /// The time of the first row, once that has been read. Samples count their time from it.
    origin: Option<Time>,
}

impl<'a> TableSamples<'a> {
    pub fn new(series: &'a SeriesTable) -> Self {
        Self { series, places: (0..series.channels.len()).collect(), origin: None }
    }

    /// The name of the column that is explained.
    pub fn target(&self) -> &'a str {
        self.series.table.target.as_deref().expect("the target is not optional")
    }

    /// Makes one pass over the table, and puts the line before any error of `visit`.
    pub fn replay(
        &mut self,
        visit: &mut dyn FnMut(Sample<'_>) -> efmsig::Result<()>,
    ) -> Result<()> {
        let (series, mut inputs) = (self.series, Vec::new());
        series.for_each_observation(&mut series.table.cursors(), Some("fitting"), |row| {
            if row.info.target.is_none() && series.table.schema.missing == Missing::Error {
                let message = format!("the target {} is missing", quoted(self.target()));
                return Err(Failure::input(message).at_line(row.info.line));
            }
            self.origin.get_or_insert(row.info.time);
            inputs.clear();
            inputs.extend(self.places.iter().map(|&place| row.inputs[place]));
            visit(self.sample(&row.info, &inputs))
                .map_err(|error| Failure::from(error).at_line(row.info.line))
        })
    }

    /// The sample of a row, with these `inputs`.
    pub fn sample<'i>(&self, row: &RowInfo, inputs: &'i [f64]) -> Sample<'i> {
        self.series.sample(row, self.time_of(row), inputs)
    }

    /// The time that the fit has for a row.
    pub fn time_of(&self, row: &RowInfo) -> f64 {
        self.series.table.schema.elapsed(self.origin(), row.time)
    }

    /// The table's time at which the fit's is 0.
    pub fn origin(&self) -> Time {
        self.origin.expect("a fit has rows")
    }
}
