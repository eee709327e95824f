//! Means and covariances of the signature of a Brownian motion, without cancellation.
//!
//! Their closed forms lose every digit at a short horizon, as the weights of a segment do. The
//! cure is the same: a Taylor series over a part of the horizon, doubled by Chen's identity.

mod covariance;
mod forecast;
mod mean;
mod subwords;

pub use forecast::{ForecastLoops, ForecastTables};
pub use mean::{Motion, at_horizon, check_horizon, expected_signature};
