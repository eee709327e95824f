//! The coefficients of one segment, computed without cancellation.
//!
//! The weight `w_v(h)` is the signature of a line with unit increments over a duration `h`. Its
//! closed form has no correct digit in `f64` on a fine grid. Short segments use the Taylor series
//! in `h`, and long ones double a short one by Chen's identity, which adds positive terms only.

mod cache;
mod doubling;
mod fade;
mod segment;
mod series;

pub(crate) use cache::Cache;
pub(crate) use fade::Fade;
pub(crate) use segment::Segment;
pub(crate) use series::Series;

use crate::lanes::Scalar;
use crate::{Error, Plan, Settings, Shape, Words};

/// `w_v(h)` for a word `v` whose letters have the given rates, in order.
pub fn segment_weight(rates: &[f64], duration: f64) -> Result<f64, Error> {
    Error::check_duration("the duration", duration)?;
    if rates.is_empty() {
        return Ok(1.0);
    }
    let shape = Shape { dim: rates.len(), depth: rates.len(), time_letter: false };
    let words = Words::listed(shape, &[(1..=rates.len()).collect()])?;
    let plan = Plan::new(words, rates, Settings::default())?;
    let mut cache = Cache::new(&plan);
    let segment = cache.get(Scalar, &plan, duration);
    Ok(match plan.equal_rate() {
        Some(_) => (1..=rates.len()).map(|n| segment.gains[0] / n as f64).product(),
        None => {
            segment.gains.iter().fold(segment.weights[rates.len()], |weight, gain| weight * gain)
        }
    })
}
