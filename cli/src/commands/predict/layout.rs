//! The columns of the results, which depend on the model and on the flags.

use efmsig::Forecast;
use efmsig::fit::Ensemble;
use efmsig_fit::internal::{describe_horizons, horizon_suffix};

use super::Args;
use super::inputs::check_level;
use crate::failure::{Failure, Result};
use crate::model_file::ModelFile;

/// For each horizon a row has `prediction`, and then `lower` and `upper` or `mean` and `std`. Last it may
/// have `outside`.
pub struct ResultLayout {
    /// The places of the horizons that are shown. A model of the present has one.
    pub horizons: Vec<usize>,
    /// `--interval`. Only a search records the errors that this needs.
    pub level: Option<f64>,
    /// Only a model on given words has the closed form that this needs.
    pub forecast: Option<BrownianForecast>,
    /// Whether the model knows the range that it was fitted on.
    has_outside: bool,
}

/// `--ahead`, for a model on given words.
pub struct BrownianForecast {
    pub horizon: f64,
    pub law: Forecast,
}

/// The results for the first horizon of a row. Those that the layout lacks are NaN.
#[derive(Clone, Copy)]
pub struct FirstResults {
    pub prediction: f64,
    pub bounds: [f64; 2],
    pub mean: f64,
    pub std: f64,
    pub is_outside: bool,
}

impl ResultLayout {
    pub fn new(args: &Args, file: &ModelFile) -> Result<Self> {
        let horizons = Vec::from_iter(0..file.model.horizons().len().max(1));
        let has_outside = file.given_words.is_none();
        let mut layout = Self { horizons, level: args.interval, forecast: None, has_outside };
        if args.interval.is_some() && file.given_words.is_some() {
            return Err(Failure::input(
                "--interval: the model has no record of its errors; fit it without --depth and --words",
            ));
        }
        args.interval.into_iter().try_for_each(|level| check_level(&file.model, level))?;
        let Some(span) = args.ahead else { return Ok(layout) };
        let horizon = span.length(file.time_unit, "--ahead")?;
        match &file.given_words {
            Some(model) => {
                let law =
                    model.forecast(horizon).map_err(|error| Failure::from(error).at("--ahead"))?;
                layout.forecast = Some(BrownianForecast { horizon, law });
            }
            None => layout.horizons = vec![own_horizon(&file.model, horizon)?],
        }
        Ok(layout)
    }

    pub fn labels(&self, model: &Ensemble) -> Vec<String> {
        let mut names = vec!["prediction"];
        names.extend(self.level.iter().flat_map(|_| ["lower", "upper"]));
        names.extend(self.forecast.iter().flat_map(|_| ["mean", "std"]));
        let mut labels = Vec::new();
        for &horizon in &self.horizons {
            let suffix = if self.horizons.len() > 1 {
                horizon_suffix(model, horizon)
            } else {
                String::new()
            };
            labels.extend(names.iter().map(|name| format!("{name}{suffix}")));
        }
        labels.extend(self.has_outside.then(|| "outside".to_owned()));
        labels
    }

    /// What a row of `values`, with one for each label, says of its first horizon.
    pub fn read(&self, values: &[f64]) -> FirstResults {
        let pair = |is_there: bool| if is_there { [values[1], values[2]] } else { [f64::NAN; 2] };
        let [mean, std] = pair(self.forecast.is_some());
        let is_outside = self.has_outside && values.last() == Some(&1.0);
        FirstResults {
            prediction: values[0],
            bounds: pair(self.level.is_some()),
            mean,
            std,
            is_outside,
        }
    }
}

/// A model that a search has found has its horizons built in, so `--ahead` can only pick one of those.
fn own_horizon(model: &Ensemble, asked: f64) -> Result<usize> {
    model.horizon_at(asked).ok_or_else(|| {
        let own = describe_horizons(model, 0..model.horizons().len()).map(|own| own + " ahead");
        Failure::input(format!(
            "--ahead: this model was fitted for {}; give the horizon to efmsig fit --ahead",
            own.as_deref().unwrap_or("the present")
        ))
    })
}
