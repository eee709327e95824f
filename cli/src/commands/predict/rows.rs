//! From observations to rows of results.

use efmsig::fit::{Ensemble, Prediction, Predictor, Sample};
use efmsig_tables::{Cursor, Observation, RowCount, Schema, Time};
use efmsig_transform::internal::SignatureRow;

use super::layout::{PredictedRow, ResultLayout};
use crate::failure::{Failure, Result};
use crate::model_file::ModelFile;
use crate::progress::Terminal;
use crate::series::{BlockRows, RowProducer, RowSink, SeriesTable};

/// The rows that the user is told of at the end.
#[derive(Default)]
pub struct RowCounts {
    without_prediction: RowCount,
    outside: RowCount,
}

impl RowCounts {
    pub fn note(&self) {
        let Self { without_prediction, outside } = self;
        without_prediction.note(
            "left the prediction empty in",
            "before the first value of the target",
            &Terminal,
        );
        outside.note("found", "outside the range that the model was fitted on", &Terminal);
    }
}

/// A model on given words is a function of one plain signature. So it runs in blocks of rows as
/// `efmsig features` does, and the two can resume each other's states. Any other needs a [`Predictor`].
pub fn producer<'a>(
    file: &'a ModelFile,
    series: &'a SeriesTable,
    layout: &'a ResultLayout,
    counts: &'a mut RowCounts,
) -> Result<Box<dyn RowProducer + 'a>> {
    let width = layout.labels().len();
    let Some(model) = &file.given_words else {
        return Ok(Box::new(PredictorRows {
            model: &file.model,
            schema: &series.table.schema,
            layout,
            counts,
            predictor: file.model.begin(),
            inputs: Vec::new(),
            values: vec![0.0; width],
            latest: Vec::new(),
        }));
    };
    let compute = |signature: SignatureRow, values: &mut [f64]| {
        let mut row = layout.row(model.__predict(signature.values)?);
        if let Some(forecast) = &layout.forecast {
            let moments = forecast.law.at(signature.state)?;
            (row.mean, row.std) = (moments.mean, moments.variance.sqrt());
        }
        layout.write(row, values);
        Ok(())
    };
    Ok(Box::new(BlockRows::new(model.transform(), &series.channels, width, compute)?))
}

struct PredictorRows<'a> {
    model: &'a Ensemble,
    schema: &'a Schema,
    layout: &'a ResultLayout,
    counts: &'a mut RowCounts,
    predictor: Predictor,
    /// A value for each of the model's columns.
    inputs: Vec<f64>,
    /// Room for a row of results.
    values: Vec<f64>,
    /// The latest prediction of each series.
    latest: Vec<Option<Prediction>>,
}

impl PredictorRows<'_> {
    /// Moves a series on to `inputs`.
    fn predict(&mut self, group: usize, time: Time, dt: f64) -> Result<Option<Prediction>> {
        let sample = Sample::new(0.0, &self.inputs).series(group);
        let sample = self.schema.date(time).into_iter().fold(sample, Sample::date);
        self.latest.resize(self.latest.len().max(group + 1), None);
        self.latest[group] = self.predictor.push(dt, sample)?;
        Ok(self.latest[group])
    }
}

impl RowProducer for PredictorRows<'_> {
    fn state_len(&self) -> usize {
        self.model.__parts().members.iter().map(|member| member.transform.state_len()).sum()
    }

    fn push(
        &mut self,
        observation: &Observation,
        is_wanted: bool,
        sink: &mut RowSink,
    ) -> Result<()> {
        let &Observation { info, label, dt, inputs } = observation;
        inputs.clone_into(&mut self.inputs);
        if let Some(column) = self.model.__parts().target_column {
            self.inputs.insert(column, info.target.unwrap_or(f64::NAN));
        }
        let prediction = self.predict(info.group, info.time, dt);
        match prediction.map_err(|failure| failure.at_line(info.line))? {
            Some(Prediction { is_outside: true, .. }) => self.counts.outside.add(info.line),
            None => self.counts.without_prediction.add(info.line),
            _ => {}
        }
        if is_wanted { sink(&info, label, self.last(info.group)?) } else { Ok(()) }
    }

    fn last(&mut self, group: usize) -> Result<&[f64]> {
        let latest = self.latest[group];
        let row = PredictedRow {
            is_outside: latest.is_some_and(|prediction| prediction.is_outside),
            ..self.layout.row(latest.map_or(f64::NAN, |prediction| prediction.value))
        };
        self.layout.write(row, &mut self.values);
        Ok(&self.values)
    }

    fn state(&mut self, group: usize) -> Vec<f64> {
        self.predictor.state(group)
    }

    fn restore(&mut self, group: usize, state: &[f64], latest: &Cursor) -> Result<()> {
        if state.is_empty() {
            return Err(Failure::input("a series has a time but no values"));
        }
        self.predictor.restore(group, state)?;
        // A row with no duration and no values changes nothing, and gives the last prediction again.
        self.inputs = vec![f64::NAN; self.model.labels().columns.len()];
        self.predict(group, latest.time.unwrap_or_default(), 0.0).map(drop)
    }
}
