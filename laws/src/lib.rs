//! The law of the signature of Brownian motion: moments, forecasts, transforms and samples.
//!
//! Users reach it through the `efmsig` crate, which re-exports all that is stable here.

mod brownian;
mod charfn;
mod forecast;
mod functional;
pub mod generated;
mod log;
mod ou;
mod simulation;

pub use brownian::Brownian;
pub use charfn::{CharFn, CharFnBuilder, CharValue, DensityValue, RiccatiSystem};
pub use efmsig_runtime::ode::Scheme;
pub use forecast::{Forecast, Moments};
pub use functional::Functional;
pub use log::LogSignature;
pub use ou::ou_coefficients;
pub use simulation::Simulation;

use efmsig_transform::internal::NewError;
use efmsig_transform::{Error, Result};

/// Refuses `values` unless they are `expected` finite numbers.
fn check_values(what: &'static str, expected: usize, values: &[f64]) -> Result<()> {
    Ok(efmsig_runtime::Error::check_values(what, expected, values)?)
}

/// Refuses a `value` that is not a positive, finite number.
fn check_positive(name: &str, value: f64) -> Result<()> {
    if value > 0.0 && value.is_finite() {
        return Ok(());
    }
    Err(Error::input(format!("{name} is {value}: it must be positive and finite")))
}

/// Refuses results that overflowed. `what` names them, and `remedy` says what to try.
fn check_result(values: &[f64], what: &str, remedy: &str) -> Result<()> {
    if values.iter().all(|value| value.is_finite()) {
        return Ok(());
    }
    Err(Error::computation(format!("{what} overflows f64: {remedy}")))
}
