//! The Ornstein–Uhlenbeck process as a functional of the signature.

use efmsig_engine::{OrnsteinUhlenbeck, Rates, Rational};
use efmsig_runtime::Shape;

use super::{check_positive, check_result};
use efmsig_transform::Result;

/// `c_0` to `c_order`, for which `Σ c_k [1,0,…,0]`, with `k` zeros, approximates the stationary
/// process `dY = −μ Y dt + dW`.
///
/// `rates` are those of time and of `W`, or one for both. Each coefficient is correctly rounded.
///
/// ```
/// assert_eq!(efmsig::ou_coefficients(&[3.0], 5.0, 3)?, [1.0, -2.0, -2.0, -8.0]);
/// # Ok::<(), efmsig::Error>(())
/// ```
///
/// # Errors
/// A negative rate, a `mu` that is not positive, or an order past 63.
pub fn ou_coefficients(rates: &[f64], mu: f64, order: usize) -> Result<Vec<f64>> {
    let [time, channel, mu] = parameters(rates, mu)?.map(Rational::from_f64);
    let process = OrnsteinUhlenbeck::new(&Rates::new(&[time?, channel?])?, mu?)?;
    let round =
        |exact: &efmsig_engine::Expr| exact.to_rational().map_or(f64::NAN, |value| value.to_f64());
    let coefficients: Vec<f64> = process.coefficients(order)?.iter().map(round).collect();
    check_coefficients(&coefficients)?;
    Ok(coefficients)
}

/// The two rates and `mu`, checked.
pub(super) fn parameters(rates: &[f64], mu: f64) -> Result<[f64; 3]> {
    let rates = Shape { dim: 1, depth: 1, time_letter: true }.rates(rates)?;
    check_positive("mu", mu)?;
    Ok([rates[0], rates[1], mu])
}

pub(super) fn check_coefficients(coefficients: &[f64]) -> Result<()> {
    check_result(coefficients, "a coefficient", "lower the order or use a smaller unit of time")
}
