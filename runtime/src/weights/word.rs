//! The weight of a single word, for callers that want just that.

use super::Cache;
use crate::dynamics::Dynamics;
use crate::{Error, Scalar, Shape, Words};

/// `w_v(h)` for a word `v` whose letters have the given rates, in order.
pub fn segment_weight(rates: &[f64], duration: f64) -> Result<f64, Error> {
    Error::check_duration("the duration", duration)?;
    if rates.is_empty() {
        return Ok(1.0);
    }
    let shape = Shape { dim: rates.len(), depth: rates.len(), time_letter: false };
    let words = Words::listed(shape, &[(1..=rates.len()).collect()])?;
    let dynamics = Dynamics::plain(words, rates)?;
    let mut cache = Cache::new(&dynamics);
    let segment = cache.get(Scalar, &dynamics, duration);
    Ok(match dynamics.equal_rate() {
        Some(_) => (1..=rates.len()).map(|n| segment.gains[0] / n as f64).product(),
        None => {
            segment.gains.iter().fold(segment.weights[rates.len()], |weight, gain| weight * gain)
        }
    })
}
