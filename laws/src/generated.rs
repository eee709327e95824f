//! What generated kernels of laws call: checks of their input, and the loops around them.
//!
//! Each takes the generated code as closures, whose parameters are the arrays of a form.

use efmsig_runtime::ode::Field;
use efmsig_runtime::{Scalar, Shape, at_horizon};

use super::forecast::ForecastFn;
use super::log::check_logarithm;
use super::ou::{check_coefficients, parameters};
use super::{Brownian, Forecast, Functional, RiccatiSystem, check_values};
use efmsig_transform::{Kernel, Result, Transform};

/// The expected signature, from the three forms that the engine states it as.
pub fn expected<const LEN: usize>(
    (dim, depth): (usize, usize),
    rates: &[f64],
    horizon: f64,
    stationary: impl Fn(Scalar, &mut [f64], &[f64]),
    series: impl Fn(Scalar, &mut [f64], &[f64], &[f64]),
    double: impl Fn(Scalar, &mut [f64], &[f64]),
) -> Result<[f64; LEN]> {
    use efmsig_runtime::Error::{Diverges, Horizon, MomentOverflow};
    let (rates, mut mean) = (Shape { dim, depth, time_letter: true }.rates(rates)?, [0.0; LEN]);
    match (horizon, rates.iter().position(|&rate| rate == 0.0)) {
        (f64::INFINITY, Some(letter)) => return Err(Diverges(letter).into()),
        (f64::INFINITY, None) => stationary(Scalar, &mut mean, &rates),
        (0.0.., _) => {
            let (fastest, mut decay) =
                (depth as f64 * rates.iter().copied().fold(0.0, f64::max), rates.clone());
            let double = |mean: &mut [f64], part: f64| {
                decay
                    .iter_mut()
                    .zip(&rates)
                    .for_each(|(decay, rate)| *decay = (-rate * part).exp());
                double(Scalar, mean, &decay);
                decay.iter().any(|&decay| decay > 0.0)
            };
            let series = |mean: &mut [f64], step: f64| series(Scalar, mean, &rates, &[step]);
            at_horizon(mean.as_mut_slice(), (horizon, fastest, depth), series, double);
        }
        _ => return Err(Horizon(horizon).into()),
    }
    if mean.iter().all(|value| value.is_finite()) { Ok(mean) } else { Err(MomentOverflow.into()) }
}

/// The coefficients of the Ornstein–Uhlenbeck process.
pub fn ou<const LEN: usize>(
    rates: &[f64],
    mu: f64,
    code: impl Fn(Scalar, &mut [f64], &[f64]),
) -> Result<[f64; LEN]> {
    let mut coefficients = [0.0; LEN];
    code(Scalar, &mut coefficients, &parameters(rates, mu)?);
    check_coefficients(&coefficients)?;
    Ok(coefficients)
}

/// The functional with these terms.
pub fn functional(terms: &[(&[usize], f64)]) -> Functional {
    Functional::new(terms.iter().copied()).expect("the macro has checked the functional")
}

/// The coefficients of `words`, from `code`, which is given a rate for each letter.
pub fn coefficients<K: Kernel, const LEN: usize>(
    words: &[&[usize]; LEN],
    rates: &[f64],
    code: impl FnOnce(&[f64]) -> [f64; LEN],
) -> Result<[f64; LEN]> {
    let coefficients =
        code(&Shape { dim: K::DIM, depth: K::DEPTH, time_letter: true }.rates(rates)?);
    if coefficients.iter().any(|coefficient| !coefficient.is_finite()) {
        // This names the word.
        Functional::new(words.iter().zip(coefficients))?;
    }
    Ok(coefficients)
}

/// The value of a functional.
#[inline]
pub fn value(state: &[f64], code: impl Fn(Scalar, &[f64], &mut [f64])) -> f64 {
    let mut value = [0.0];
    code(Scalar, state, &mut value);
    value[0]
}

/// The forecast of the functional of `K`.
pub fn forecast<K: Kernel>(
    functional: &Functional,
    rates: &[f64],
    motion: &Brownian,
    horizon: f64,
    code: ForecastFn,
) -> Result<Forecast> {
    let forecast = Forecast::new(
        &Transform::with_kernel::<K>().rates(rates).build()?,
        functional,
        motion,
        horizon,
    )?;
    // The stationary law does not depend on the state, and has smaller tables than the code reads.
    Ok(if horizon.is_finite() { forecast.with_generated(code) } else { forecast })
}

/// `system` with `field` as its right-hand side.
pub fn riccati(system: Result<RiccatiSystem>, field: impl Field) -> RiccatiSystem {
    system.expect("the macro has derived this system").with_field(field)
}

/// The log-signature of a signature of `width` values.
pub fn log<const LEN: usize>(
    width: usize,
    signature: &[f64],
    code: impl Fn(Scalar, &[f64], &mut [f64]),
) -> Result<[f64; LEN]> {
    check_values("the signature", width, signature)?;
    let mut log = [0.0; LEN];
    code(Scalar, signature, &mut log);
    check_logarithm(&log)?;
    Ok(log)
}
