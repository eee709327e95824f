//! Bounds on the error, from the errors of cross-validation.

use serde::{Deserialize, Serialize};

use efmsig_transform::internal::NewError;
use efmsig_transform::{Error, Result};

/// The quantiles are this many equal shares apart.
const SHARES: usize = 200;
/// The most ranges of predictions that have a scale of their own.
const RANGES: usize = 5;

/// The law of `(target − prediction) / scale`, where the scale depends on the prediction.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Spread {
    /// In the order of their predictions. The scale is linear between them.
    scales: Vec<Knot>,
    quantiles: Vec<f64>,
}

/// The mean size of the errors near one prediction. It is stored as a pair.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
#[serde(from = "[f64; 2]", into = "[f64; 2]")]
struct Knot {
    prediction: f64,
    scale: f64,
}

impl From<[f64; 2]> for Knot {
    fn from([prediction, scale]: [f64; 2]) -> Self {
        Self { prediction, scale }
    }
}

impl From<Knot> for [f64; 2] {
    fn from(knot: Knot) -> Self {
        [knot.prediction, knot.scale]
    }
}

impl Spread {
    /// From pairs of a prediction and its error, with the errors made `inflation` times larger.
    /// The predictions are cut into at most so many `ranges`.
    pub fn new(mut errors: Vec<[f64; 2]>, ranges: usize, inflation: f64) -> Self {
        errors.sort_by(|[one, _], [other, _]| one.total_cmp(other));
        let size = |part: &[[f64; 2]]| {
            part.iter().map(|[_, error]| error.abs()).sum::<f64>() / part.len() as f64
        };
        // A quarter of each scale comes from all errors, so that a lucky range does not look safe.
        let least = size(&errors).max(f64::MIN_POSITIVE) / 4.0;
        let knot = |part: &[[f64; 2]]| {
            let [prediction, _] = part[part.len() / 2];
            Knot { prediction, scale: 0.75 * size(part) + least }
        };
        let parts = errors.chunks(errors.len().div_ceil(ranges.clamp(1, RANGES)));
        let mut spread = Self { scales: parts.map(knot).collect(), quantiles: Vec::new() };
        let mut scaled: Vec<f64> =
            errors.iter().map(|&[prediction, error]| error / spread.scale(prediction)).collect();
        scaled.sort_by(f64::total_cmp);
        let quantile = |share: usize| inflation * between(&scaled, share as f64 / SHARES as f64);
        spread.quantiles = (0..=SHARES).map(quantile).collect();
        spread
    }

    pub fn is_whole(&self) -> bool {
        let ordered =
            self.scales.is_sorted_by_key(|knot| knot.prediction) && self.quantiles.is_sorted();
        let positive = self.scales.iter().all(|knot| knot.scale > 0.0);
        ordered && positive && !self.scales.is_empty() && !self.quantiles.is_empty()
    }

    pub fn interval(&self, level: f64) -> Result<impl Fn(f64) -> [f64; 2] + use<>> {
        if !(level > 0.0 && level < 1.0) {
            return Err(Error::input(format!(
                "interval: expected a probability between 0 and 1, such as 0.9, got {level}"
            )));
        }
        let [low, high] = [-level, level].map(|side| between(&self.quantiles, 0.5 + side / 2.0));
        let spread = self.clone();
        Ok(move |prediction| [low, high].map(|side| prediction + side * spread.scale(prediction)))
    }

    fn scale(&self, prediction: f64) -> f64 {
        let next = self.scales.partition_point(|knot| knot.prediction <= prediction);
        let [from, to] =
            [next.saturating_sub(1), next.min(self.scales.len() - 1)].map(|k| self.scales[k]);
        let width = to.prediction - from.prediction;
        let share = if width > 0.0 { (prediction - from.prediction) / width } else { 0.0 };
        from.scale + share * (to.scale - from.scale)
    }
}

/// The value at a `share` of the way through `sorted`.
fn between(sorted: &[f64], share: f64) -> f64 {
    let place = share * (sorted.len() - 1) as f64;
    let (below, above) = (sorted[place.floor() as usize], sorted[place.ceil() as usize]);
    (below + place.fract() * (above - below)).min(above)
}
