//! Arithmetic that carries its own rounding error, and so has about twice the digits of `f64`.

/// The text of this file, for generated code to copy from.
pub(super) const SOURCE: &str = include_str!("compensated.rs");

// Begin portable code.

/// The number `value + error`, where `error` is what rounding has lost.
#[derive(Clone, Copy)]
pub struct Compensated {
    /// The result of plain arithmetic.
    pub value: f64,
    /// What must be added to it.
    pub error: f64,
}

/// The number `value + error`.
#[inline(always)]
pub fn compensated(value: f64, error: f64) -> Compensated {
    Compensated { value, error }
}

/// `a * b + c`. The product and the sum each give up their rounding error exactly.
#[inline]
pub fn multiply_add(a: Compensated, b: Compensated, c: Compensated) -> Compensated {
    let product = a.value * b.value;
    let sum = product + c.value;
    let added = sum - product;
    let of_sum = (product - (sum - added)) + (c.value - added);
    let of_product = a.value.mul_add(b.value, -product);
    compensated(sum, (of_product + of_sum) + (a.value * b.error + (a.error * b.value + c.error)))
}

// End portable code.
