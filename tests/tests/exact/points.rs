//! Seeded arguments over the whole stated range, and the engine's values at them.

use efmsig::exact::{Expr, Rational, Symbol, Values, with_effort};
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};

pub struct Random(pub Xoshiro256PlusPlus);

impl Random {
    pub fn new(seed: u64) -> Self {
        Self(Xoshiro256PlusPlus::seed_from_u64(seed))
    }

    /// A number whose logarithm is uniform. It has few digits, which the engine takes faster.
    fn between(&mut self, low: f64, high: f64) -> f64 {
        let value = self.0.random_range(low.ln()..high.ln()).exp();
        f64::from_bits(value.to_bits() & u64::MAX << 40)
    }

    /// A value for each symbol. Rates are often 0, equal, nearly equal or in the ratio 2, and for half
    /// of the points they are near one over the duration, where all exponentials matter.
    pub fn point(&mut self, symbols: &[Symbol]) -> Vec<f64> {
        let (is_wide, unit) = (self.0.random_bool(0.5), self.between(1e-2, 1e2));
        let mut rate = unit;
        let value = |symbol: &Symbol| match symbol.to_string().as_bytes()[0] {
            b'l' => {
                rate = match self.0.random_range(0..10) {
                    0 => return 0.0,
                    1 => rate,
                    2 => rate * (1.0 + 0.5f64.powi(self.0.random_range(10..40))),
                    3 => rate / 2.0,
                    _ if is_wide => self.between(1e-6, 1e3),
                    _ => unit * self.between(0.1, 10.0),
                };
                rate
            }
            b'h' | b't' if is_wide => self.between(1e-9, 1e3),
            b'h' | b't' => self.between(0.1, 10.0) / unit,
            _ => f64::from(self.0.random_range(-16..=16)) / 8.0,
        };
        symbols.iter().map(value).collect()
    }
}

/// The value to 1 ulp, or the limit where a denominator vanishes.
pub fn exact_at(formula: &Expr, symbols: &[Symbol], point: &[f64]) -> efmsig::exact::Result<f64> {
    let with = |values: Values, (&symbol, &value)| values.with(symbol, Rational::from_f64(value)?);
    let values = symbols.iter().zip(point).try_fold(Values::new(), with)?;
    with_effort(10, || formula.evaluate(&values))
}

/// Whether `got` is within 1e-12 of `exact`, relative. Values that underflow count as equal.
pub fn is_accurate(got: f64, exact: f64) -> bool {
    (got - exact).abs() <= 1e-12 * exact.abs() + 1e-300
}
