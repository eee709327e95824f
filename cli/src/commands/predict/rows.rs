//! From observations to rows of results.

use std::collections::VecDeque;

use efmsig_fit::internal::{PredictedRow, TablePredictor};
use efmsig_tables::{Cursor, Observation, RowCount, RowInfo};
use efmsig_transform::internal::SignatureRow;

use super::inputs::ModelInputs;
use super::layout::ResultLayout;
use crate::failure::{Failure, Result, note};
use crate::model_file::ModelFile;
use crate::progress::Terminal;
use crate::series::{BlockRows, RowProducer, RowSink, SeriesTable};

/// A model on given words is a function of one plain signature. So it runs in blocks of rows as
/// `efmsig features` does, and the two can resume each other's states. Any other needs a predictor.
pub fn producer<'a>(
    file: &'a ModelFile,
    series: &'a SeriesTable,
    layout: &'a ResultLayout,
) -> Result<Box<dyn RowProducer + 'a>> {
    let Some(model) = &file.given_words else {
        return Ok(Box::new(PredictorRows {
            series,
            predictor: TablePredictor::new(&file.model),
            inputs: ModelInputs::new(&file.model),
            waiting: WaitingRows { layout, rows: VecDeque::new(), first: 0, spare: None },
            reads_ahead: !file.model.labels().known.is_empty(),
            without_prediction: RowCount::default(),
            outside: RowCount::default(),
            values: Vec::new(),
        }));
    };
    let compute = |signature: SignatureRow, values: &mut [f64]| {
        values[0] = model.__predict(signature.values)?;
        if let Some(forecast) = &layout.forecast {
            let moments = forecast.law.at(signature.state)?;
            values[1..].copy_from_slice(&[moments.mean, moments.variance.sqrt()]);
        }
        Ok(())
    };
    let width = layout.labels(&file.model).len();
    Ok(Box::new(BlockRows::new(model.transform(), &series.channels, width, compute)?))
}

struct PredictorRows<'a> {
    series: &'a SeriesTable,
    predictor: TablePredictor,
    inputs: ModelInputs,
    waiting: WaitingRows<'a>,
    /// Whether the model has known columns, so that the last rows lack a prediction too.
    reads_ahead: bool,
    /// The rows that the user is told of at the end.
    without_prediction: RowCount,
    outside: RowCount,
    /// Room for the last row of a series.
    values: Vec<f64>,
}

/// Rows are written in the table's order, though one with known columns is predicted only after later ones.
struct WaitingRows<'a> {
    layout: &'a ResultLayout,
    rows: VecDeque<WaitingRow>,
    /// The number of the first.
    first: u64,
    /// The one that was written last, as room for another.
    spare: Option<WaitingRow>,
}

struct WaitingRow {
    info: RowInfo,
    label: String,
    is_wanted: bool,
    /// Empty until it is predicted.
    values: Vec<f64>,
}

/// Writes a `row` in the order of a `layout`.
fn fill(layout: &ResultLayout, row: PredictedRow<'_>, values: &mut Vec<f64>) {
    values.clear();
    let mut is_outside = false;
    for &horizon in &layout.horizons {
        let prediction = row.prediction(horizon);
        is_outside |= prediction.is_some_and(|own| own.is_outside);
        values.push(prediction.map_or(f64::NAN, |own| own.value));
        values.extend(layout.level.iter().flat_map(|&level| row.bounds(horizon, level)));
    }
    values.push(is_outside.into());
}

impl WaitingRows<'_> {
    fn add(&mut self, &Observation { info, label, .. }: &Observation, is_wanted: bool) {
        let (mut text, mut values) =
            self.spare.take().map(|own| (own.label, own.values)).unwrap_or_default();
        label.clone_into(&mut text);
        values.clear();
        self.rows.push_back(WaitingRow { info, label: text, is_wanted, values });
    }

    fn record(&mut self, row: PredictedRow<'_>) -> efmsig::Result<()> {
        fill(self.layout, row, &mut self.rows[(row.number - self.first) as usize].values);
        Ok(())
    }
}

impl RowProducer for PredictorRows<'_> {
    fn state_len(&self) -> usize {
        self.predictor.state_len()
    }

    fn push(
        &mut self,
        observation: &Observation,
        is_wanted: bool,
        sink: &mut RowSink,
    ) -> Result<()> {
        self.waiting.add(observation, is_wanted);
        let sample = self.inputs.sample(self.series, &mut self.predictor, observation)?;
        let pushed =
            self.predictor.push(observation.dt, sample, &mut |row| self.waiting.record(row));
        pushed.map_err(|error| Failure::from(error).at_line(observation.info.line))?;
        self.flush(sink)
    }

    fn flush(&mut self, sink: &mut RowSink) -> Result<()> {
        let waiting = &mut self.waiting;
        while let Some(WaitingRow { info, label, is_wanted, values }) =
            waiting.rows.front().filter(|own| !own.values.is_empty())
        {
            if values[0].is_nan() {
                self.without_prediction.add(info.line);
            } else if values.last() == Some(&1.0) {
                self.outside.add(info.line);
            }
            if *is_wanted {
                sink(info, label, values)?;
            }
            (waiting.spare, waiting.first) = (waiting.rows.pop_front(), waiting.first + 1);
        }
        Ok(())
    }

    fn finish(&mut self, sink: &mut RowSink) -> Result<()> {
        self.predictor.finish(&mut |row| self.waiting.record(row))?;
        self.flush(sink)
    }

    fn note(&self) {
        let cause = match self.reads_ahead {
            true => "before the first value of the target, or without the known columns ahead",
            false => "before the first value of the target",
        };
        self.without_prediction.note("left the prediction empty in", cause, &Terminal);
        self.outside.note("found", "outside the range that the model was fitted on", &Terminal);
        self.predictor.notes().iter().for_each(note);
    }

    fn last(&mut self, group: usize) -> Result<&[f64]> {
        fill(self.waiting.layout, self.predictor.latest(group), &mut self.values);
        Ok(&self.values)
    }

    fn state(&mut self, group: usize) -> Vec<f64> {
        self.predictor.predictor().state(group)
    }

    fn restore(&mut self, group: usize, state: &[f64], _: &Cursor) -> Result<()> {
        if state.is_empty() {
            return Err(Failure::input("a series has a time but no values"));
        }
        self.series.name_group(&mut self.predictor, group)?;
        Ok(self.predictor.predictor().restore(group, state)?)
    }
}
