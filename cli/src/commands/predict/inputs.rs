//! From the observations of a table to the samples of a model that a search has found.

use efmsig::fit::{Ensemble, Sample};
use efmsig_fit::internal::TablePredictor;
use efmsig_tables::Observation;

use crate::failure::{Failure, Result, note};
use crate::series::SeriesTable;

/// Room for a value of each of the model's columns.
pub struct ModelInputs {
    /// A forecast's own past, which is no channel of the table but its target.
    target_column: Option<usize>,
    values: Vec<f64>,
}

impl ModelInputs {
    pub fn new(model: &Ensemble) -> Self {
        Self { target_column: model.__parts().target_column, values: Vec::new() }
    }

    /// The sample of a `row` whose channels are the model's columns. Its group is named to the `predictor`.
    pub fn sample(
        &mut self,
        series: &SeriesTable,
        predictor: &mut TablePredictor,
        row: &Observation,
    ) -> Result<Sample<'_>> {
        series.name_group(predictor, row.info.group)?;
        row.inputs.clone_into(&mut self.values);
        if let Some(column) = self.target_column {
            self.values.insert(column, row.info.target.unwrap_or(f64::NAN));
        }
        Ok(series.sample(&row.info, 0.0, &self.values))
    }
}

/// Refuses a `level` for `--interval` that the model cannot give, and notes one that it can only guess.
pub fn check_level(model: &Ensemble, level: f64) -> Result<()> {
    TablePredictor::check_level(model, level).map_err(Failure::from)?.into_iter().for_each(note);
    Ok(())
}
