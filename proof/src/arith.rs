//! The runtime's arithmetic on the engine's expressions.

use std::cell::RefCell;

use efmsig_engine::{Expr, Rational};
use efmsig_runtime::Arith;

/// A value is a position in the list of all expressions so far.
#[derive(Clone, Copy)]
pub struct Exact<'a>(pub &'a RefCell<Vec<Expr>>);

impl Exact<'_> {
    pub fn keep(self, value: Expr) -> usize {
        self.0.borrow_mut().push(value);
        self.0.borrow().len() - 1
    }

    pub fn keep_all(self, values: &[Expr]) -> Vec<usize> {
        values.iter().map(|value| self.keep(value.clone())).collect()
    }

    pub fn get(self, value: usize) -> Expr {
        self.0.borrow()[value].clone()
    }

    pub fn get_all(self, values: &[usize]) -> Vec<Expr> {
        values.iter().map(|&value| self.get(value)).collect()
    }
}

// Inlined into every codelet, these would only slow the build.
impl Arith for Exact<'_> {
    type V = usize;

    #[inline(never)]
    fn ratio(self, numerator: i64, denominator: i64) -> usize {
        self.keep(Rational::new(numerator, denominator).into())
    }

    #[inline(never)]
    fn splat(self, value: f64) -> usize {
        self.keep(Rational::from_f64(value).expect("constants are finite").into())
    }

    #[inline(never)]
    fn add(self, x: usize, y: usize) -> usize {
        self.keep(self.get(x) + self.get(y))
    }

    #[inline(never)]
    fn mul(self, x: usize, y: usize) -> usize {
        self.keep(self.get(x) * self.get(y))
    }

    #[inline(never)]
    fn div(self, x: usize, y: usize) -> usize {
        self.keep(self.get(x).divided_by(&self.get(y)).expect("steps divide by integers only"))
    }

    #[inline(never)]
    fn fma(self, x: usize, y: usize, z: usize) -> usize {
        self.keep(self.get(x) * self.get(y) + self.get(z))
    }
}
