//! Bounds on the error, from the errors of cross-validation.

use serde::{Deserialize, Serialize};

use efmsig_transform::internal::NewError;
use efmsig_transform::{Error, Result};

use super::widening::{Widening, with_disagreement};
use crate::statistics::{mean, quantile, sorted};

/// The quantiles are this many equal shares apart.
const SHARES: usize = 400;
/// The most ranges of predictions that have a scale of their own.
const RANGES: usize = 5;
/// Beyond the last of those, the scale grows to at most this many times its own.
const MOST_GROWTH: f64 = 4.0;

/// The law of `(target − prediction) / scale`, where the scale depends on the row.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Spread {
    /// In the order of their predictions. The scale is linear between them.
    scales: Vec<Knot>,
    quantiles: Vec<f64>,
    /// In a model of version 2 the scale depends on the prediction alone.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub widening: Option<Widening>,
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

/// How one row was predicted under cross-validation, without any trend.
#[derive(Clone, Copy)]
pub(crate) struct ValidatedRow {
    pub prediction: f64,
    pub error: f64,
    /// The members' mean distance from the prediction.
    pub disagreement: f64,
}

pub(crate) fn check_level(level: f64) -> Result<()> {
    match level > 0.0 && level < 1.0 {
        true => Ok(()),
        false => Err(Error::input(format!(
            "interval: expected a probability between 0 and 1, such as 0.9, got {level}"
        ))),
    }
}

impl Spread {
    /// From `rows` whose errors are made `inflation` times larger. The predictions are cut into at most
    /// so many `ranges`. It fills in what `widening` says of these rows.
    pub fn new(
        mut rows: Vec<ValidatedRow>,
        ranges: usize,
        inflation: f64,
        mut widening: Widening,
    ) -> Self {
        rows.sort_by(|one, other| one.prediction.total_cmp(&other.prediction));
        let size = |part: &[ValidatedRow]| mean(part.iter().map(|row| row.error.abs()));
        // A quarter of each scale comes from all errors, so that a lucky range does not look safe.
        let least = size(&rows).max(f64::MIN_POSITIVE) / 4.0;
        let knot = |part: &[ValidatedRow]| Knot {
            prediction: part[part.len() / 2].prediction,
            scale: 0.75 * size(part) + least,
        };
        let parts = rows.chunks(rows.len().div_ceil(ranges.clamp(1, RANGES)));
        let mut scales: Vec<Knot> = parts.map(knot).collect();
        // Errors that grow with the prediction go on growing up to the largest.
        if let [.., lower, upper] = scales[..] {
            let prediction = rows[rows.len() - 1].prediction;
            let slope = (upper.scale - lower.scale) / (upper.prediction - lower.prediction);
            let scale = (upper.scale + slope * (prediction - upper.prediction))
                .min(MOST_GROWTH * upper.scale);
            scales.extend((slope.is_finite() && slope > 0.0).then_some(Knot { prediction, scale }));
        }
        let mut spread = Self { scales, quantiles: Vec::new(), widening: None };
        let scale = |row: &ValidatedRow| spread.scale(row.prediction);
        let scaled = sorted(
            rows.iter().map(|row| row.error / with_disagreement(scale(row), row.disagreement)),
        );
        widening.rows = rows.len();
        widening.usual_disagreement =
            quantile(&sorted(rows.iter().map(|row| row.disagreement / scale(row))), 0.5);
        let at = |share: usize| inflation * quantile(&scaled, share as f64 / SHARES as f64);
        (spread.quantiles, spread.widening) = ((0..=SHARES).map(at).collect(), Some(widening));
        spread
    }

    /// Whether one that was read suits a model with so many `columns`.
    pub fn is_whole(&self, columns: usize) -> bool {
        let ordered =
            self.scales.is_sorted_by_key(|knot| knot.prediction) && self.quantiles.is_sorted();
        let positive = self.scales.iter().all(|knot| knot.scale > 0.0);
        let is_filled = !self.scales.is_empty() && !self.quantiles.is_empty();
        ordered && positive && is_filled && self.widening.iter().all(|own| own.is_whole(columns))
    }

    /// The scale near a `prediction`, where the members agree and nothing is missing.
    pub fn scale(&self, prediction: f64) -> f64 {
        let next = self.scales.partition_point(|knot| knot.prediction <= prediction);
        let [from, to] =
            [next.saturating_sub(1), next.min(self.scales.len() - 1)].map(|k| self.scales[k]);
        let width = to.prediction - from.prediction;
        let share = if width > 0.0 { (prediction - from.prediction) / width } else { 0.0 };
        from.scale + share * (to.scale - from.scale)
    }

    /// The scale on a typical row with this `prediction`.
    pub fn usual_scale(&self, prediction: f64) -> f64 {
        let disagreement = self.widening.as_ref().map_or(0.0, |own| own.usual_disagreement);
        self.scale(prediction) * with_disagreement(1.0, disagreement)
    }

    /// The scaled error that this `share` of them is below.
    pub fn quantile(&self, share: f64) -> f64 {
        quantile(&self.quantiles, share)
    }

    /// The share of the scaled errors that are below `error`. Equal ones count half.
    pub fn share_below(&self, error: f64) -> f64 {
        let below = self.quantiles.partition_point(|&other| other < error);
        let up_to = self.quantiles.partition_point(|&other| other <= error);
        (below + up_to) as f64 / (2 * self.quantiles.len()) as f64
    }

    /// The mean size of the scaled errors.
    pub fn mean_size(&self) -> f64 {
        let middles = (0..SHARES).map(|share| (share as f64 + 0.5) / SHARES as f64);
        mean(middles.map(|share| self.quantile(share).abs()))
    }
}
