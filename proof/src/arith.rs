//! The runtime's arithmetic on the engine's expressions.

use std::cell::RefCell;
use std::collections::HashMap;

use efmsig_engine::{Expr, Rational};
use efmsig_runtime::Arith;

/// A value is a position in the list of all expressions so far. The token is a reference to this.
#[derive(Default)]
pub struct Exact {
    values: RefCell<Vec<Expr>>,
    /// Constants that the code holds rounded, by the bits of that float.
    constants: HashMap<u64, Rational>,
    #[cfg(test)]
    pub fault: crate::fault::Fault,
}

impl Exact {
    /// The arithmetic in which the float nearest to one of `constants` stands for that constant.
    pub fn with_constants(constants: &[Rational]) -> Self {
        let entry = |constant: &Rational| (constant.to_f64().to_bits(), constant.clone());
        Self { constants: constants.iter().map(entry).collect(), ..Self::default() }
    }

    pub fn keep(&self, value: Expr) -> usize {
        let mut values = self.values.borrow_mut();
        values.push(value);
        values.len() - 1
    }

    fn product(&self, x: usize, y: usize) -> Expr {
        let product = self.get(x) * self.get(y);
        #[cfg(test)]
        let product = self.fault.apply(product);
        product
    }

    pub fn keep_all(&self, values: &[Expr]) -> Vec<usize> {
        values.iter().map(|value| self.keep(value.clone())).collect()
    }

    pub fn get(&self, value: usize) -> Expr {
        self.values.borrow()[value].clone()
    }

    pub fn get_all(&self, values: &[usize]) -> Vec<Expr> {
        values.iter().map(|&value| self.get(value)).collect()
    }
}

// To inline these into every codelet, or the codelets into their callers, would only slow the
// build.
impl Arith for &Exact {
    type V = usize;

    #[inline(never)]
    fn ratio(self, numerator: i64, denominator: i64) -> usize {
        self.keep(Rational::new(numerator, denominator).into())
    }

    #[inline(never)]
    fn splat(self, value: f64) -> usize {
        let exact = self.constants.get(&value.to_bits()).cloned();
        self.keep(exact.or(Rational::from_f64(value).ok()).expect("constants are finite").into())
    }

    #[inline(never)]
    fn add(self, x: usize, y: usize) -> usize {
        self.keep(self.get(x) + self.get(y))
    }

    #[inline(never)]
    fn mul(self, x: usize, y: usize) -> usize {
        self.keep(self.product(x, y))
    }

    #[inline(never)]
    fn div(self, x: usize, y: usize) -> usize {
        self.keep(
            self.get(x).divided_by(&self.get(y)).expect("code divides by rates and integers only"),
        )
    }

    #[inline(never)]
    fn fma(self, x: usize, y: usize, z: usize) -> usize {
        self.keep(self.product(x, y) + self.get(z))
    }

    #[inline(never)]
    fn run<R>(self, work: impl FnOnce() -> R) -> R {
        work()
    }
}
