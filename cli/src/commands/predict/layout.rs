//! The columns of the results, which depend on the model and on the flags.

use efmsig::Forecast;

use super::Args;
use crate::failure::{Failure, Result};
use crate::model_file::ModelFile;

/// A row has `prediction`, then `lower` and `upper` or `mean` and `std`, and then perhaps `outside`.
pub struct ResultLayout {
    /// Only a search records the errors that this needs.
    pub interval: Option<PredictionInterval>,
    /// Only a model on given words has the closed form that this needs.
    pub forecast: Option<BrownianForecast>,
    /// Whether the model knows the range that it was fitted on.
    has_outside: bool,
}

/// `--interval`.
pub struct PredictionInterval {
    pub level: f64,
    bounds: Box<dyn Fn(f64) -> [f64; 2]>,
}

/// `--ahead`, for a model on given words.
pub struct BrownianForecast {
    pub horizon: f64,
    pub law: Forecast,
}

/// One row of results. A field that the layout lacks has no meaning.
#[derive(Clone, Copy, Default)]
pub struct PredictedRow {
    /// NaN if there is none yet.
    pub prediction: f64,
    pub lower: f64,
    pub upper: f64,
    pub mean: f64,
    pub std: f64,
    pub is_outside: bool,
}

impl ResultLayout {
    pub fn new(args: &Args, file: &ModelFile) -> Result<Self> {
        let mut layout =
            Self { interval: None, forecast: None, has_outside: file.given_words.is_none() };
        if let Some(level) = args.interval {
            if file.given_words.is_some() {
                return Err(Failure::input(
                    "--interval: the model has no record of its errors; fit it without --depth and --words",
                ));
            }
            let bounds = Box::new(file.model.interval(level)?);
            layout.interval = Some(PredictionInterval { level, bounds });
        }
        if let (Some(span), Some(model)) = (args.ahead, &file.given_words) {
            let horizon = span.length(file.time_unit, "--ahead")?;
            let law =
                model.forecast(horizon).map_err(|error| Failure::from(error).at("--ahead"))?;
            layout.forecast = Some(BrownianForecast { horizon, law });
        }
        Ok(layout)
    }

    pub fn labels(&self) -> Vec<String> {
        let mut labels = vec!["prediction"];
        labels.extend(self.interval.iter().flat_map(|_| ["lower", "upper"]));
        labels.extend(self.forecast.iter().flat_map(|_| ["mean", "std"]));
        labels.extend(self.has_outside.then_some("outside"));
        labels.into_iter().map(str::to_owned).collect()
    }

    /// The row of a `prediction`, with its bounds if they are asked for.
    pub fn row(&self, prediction: f64) -> PredictedRow {
        let bounds = self.interval.as_ref().map(|interval| (interval.bounds)(prediction));
        let [lower, upper] = bounds.unwrap_or_default();
        PredictedRow { prediction, lower, upper, ..PredictedRow::default() }
    }

    /// Puts `row` into `values`, which has a place for each label.
    pub fn write(&self, row: PredictedRow, values: &mut [f64]) {
        values[0] = row.prediction;
        if self.interval.is_some() {
            values[1..3].copy_from_slice(&[row.lower, row.upper]);
        } else if self.forecast.is_some() {
            values[1..3].copy_from_slice(&[row.mean, row.std]);
        }
        if self.has_outside {
            values[values.len() - 1] = row.is_outside.into();
        }
    }

    /// The row that [`write`](Self::write) has put into `values`.
    pub fn read(&self, values: &[f64]) -> PredictedRow {
        let mut row = self.row(values[0]);
        if self.forecast.is_some() {
            (row.mean, row.std) = (values[1], values[2]);
        }
        row.is_outside = self.has_outside && values.last() == Some(&1.0);
        row
    }
}
