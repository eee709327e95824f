//! The right-hand side of the Riccati system as a form, over complex numbers.

use super::{Factor, Form, Slot, Sum};
use crate::{Rational, Riccati, Ring};

/// `slope = F(psi)`. Both arrays hold the real and then the imaginary part of each unknown.
pub fn riccati(system: &Riccati) -> Form {
    let mut form = Form::default();
    let len = 2 * system.words().len();
    let (psi, slope) = (form.array("psi", len), form.array("slope", len));
    let unknown = |j: usize| [0, 1].map(|part| Sum::from(Slot::fixed(psi, 2 * j + part)));
    // In parentheses, so that all the equations that hold a product share it.
    let product = |j: usize, k: usize| {
        let ([a, b], [c, d]) = (unknown(j), unknown(k));
        let real = a.clone() * c.clone() + Sum::from(-Rational::one()) * d.clone() * b.clone();
        [real, a * d + b * c].map(|part| Sum::from(Factor::Group(part)))
    };
    for (word, equation) in system.equations().iter().enumerate() {
        let linear = equation.linear.iter().map(|(j, c)| (c, unknown(*j)));
        let terms: Vec<_> =
            linear.chain(equation.quadratic.iter().map(|(j, k, c)| (c, product(*j, *k)))).collect();
        for part in 0..2 {
            let sum =
                terms.iter().map(|(c, value)| Sum::from((*c).clone()) * value[part].clone()).sum();
            form.outputs.push((Slot::fixed(slope, 2 * word + part), sum));
        }
    }
    form
}
