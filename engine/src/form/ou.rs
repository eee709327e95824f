//! The coefficients of the Ornstein–Uhlenbeck process as a form.

use super::{Factor, Form, Slot, Sum, linear};
use crate::{OrnsteinUhlenbeck, Rates, Rational, Result, Ring, Symbol};

/// `c_0` to `c_order` in `coefficients`, from `parameters`: the two rates and then `μ`.
///
/// Each is the one before it times a linear form. Expanded, the product would cancel.
pub fn ou(order: usize) -> Result<Form> {
    let factors = OrnsteinUhlenbeck::new(&Rates::symbolic(), Symbol::MU)?.factors(order)?;
    let mut form = Form::default();
    let (coefficients, parameters) =
        (form.array("coefficients", order + 1), form.array("parameters", 3));
    let symbols = [Symbol::rate(0), Symbol::rate(1), Symbol::MU];
    let inputs = || symbols.into_iter().zip((0..).map(|at| Slot::fixed(parameters, at)));
    let mut product = Sum::from(Rational::one());
    form.outputs.push((Slot::fixed(coefficients, 0), product.clone()));
    for (k, factor) in (1..).zip(factors) {
        product = product * Factor::Group(linear(&factor, inputs())).into();
        form.outputs.push((Slot::fixed(coefficients, k), product.clone()));
    }
    Ok(form)
}
