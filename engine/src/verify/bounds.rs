//! Inequalities and limits, checked numerically on one path of three segments.

use super::Difference;
use super::checker::{Checker, Entry};
use crate::{Expr, Horizon, Rates, Rational, Result, Tensor, Word};

pub(super) const CHECKS: &[Entry] = &[
    ("bv-bound", "numerically, level n is at most ‖X‖^n / n! in the weighted variation", bv_bound),
    ("forgetting", "numerically, the start state is forgotten at the smallest rate", forgetting),
];

impl Checker {
    /// Records a failure at `word` unless `value ≤ bound`.
    fn at_most(&mut self, word: Word, value: f64, bound: f64) -> Result<()> {
        self.compared += 1;
        let (left, right) = (Rational::from_f64(value)?, Rational::from_f64(bound)?);
        if left > right {
            self.failure.get_or_insert(Difference { word, left: left.into(), right: right.into() });
        }
        Ok(())
    }

    /// Distinct rates, of which the smallest, 1/2, is that of the last letter.
    fn numeric_rates(&self) -> Vec<Rational> {
        (1..=self.dim as i64 + 1).rev().map(|k| Rational::new(k, 2)).collect()
    }
}

fn floats(tensor: &Tensor<Expr>) -> Result<Tensor<f64>> {
    tensor.try_map(|_, c| c.to_f64())
}

fn bv_bound(c: &mut Checker) -> Result<()> {
    const NODES: u32 = 2000;
    let sample = |k: i64| {
        (
            Rational::new(k * k, 8),
            (1..=c.dim as i64).map(|i| Rational::new(k * (5 - i * k) % 7, 3)).collect(),
        )
    };
    let samples: Vec<(Rational, Vec<Rational>)> = (0..4).map(sample).collect();
    let (rates, end) = (c.numeric_rates(), samples[3].0.to_f64());
    let signature = floats(&Rates::new(&rates)?.piecewise_linear(&samples, true, c.depth)?)?;
    // ∫ |D_{t−u} X'(u)| du. The integrand is convex on a segment, so the midpoint rule stays below it.
    let mut variation = 0.0;
    for ((start, from), (stop, to)) in samples.iter().zip(&samples[1..]) {
        let increments = [stop - start].into_iter().chain(to.iter().zip(from).map(|(b, a)| b - a));
        let parts: Vec<(f64, f64)> =
            increments.zip(&rates).map(|(dx, rate)| (dx.to_f64(), rate.to_f64())).collect();
        let (start, length) = (start.to_f64(), (stop - start).to_f64());
        for node in 0..NODES {
            let age = end - start - length * (f64::from(node) + 0.5) / f64::from(NODES);
            let square: f64 =
                parts.iter().map(|(dx, rate)| (dx * (-rate * age).exp()).powi(2)).sum();
            variation += square.sqrt() / f64::from(NODES);
        }
    }
    for n in 1..=c.depth {
        let square: f64 =
            signature.iter().filter(|(word, _)| word.len() == n).map(|(_, x)| x * x).sum();
        c.at_most(
            vec![0; n].as_slice().into(),
            square.sqrt(),
            variation.powi(n as i32) / Rational::factorial(n).to_f64(),
        )?;
    }
    Ok(())
}

fn forgetting(c: &mut Checker) -> Result<()> {
    c.rates = Rates::new(&c.numeric_rates())?;
    let path = crate::LinearPath::new(
        &c.rates,
        c.letters().map(|i| (i, Rational::new(i64::from(i) + 2, 3))),
    );
    let start = c.tabulate(|word| Ok(Rational::new(1, word.len() as i64 + 1).into()))?;
    // The distance, after a time t, between the signatures from `start` and from the empty state.
    let distance = |t: i64| -> Result<f64> {
        let fresh = path.signature(c.depth, &Horizon::Finite(t.into()))?;
        let gap = floats(&(c.rates.combine(&start, &fresh, &t.into(), c.depth)? - fresh))?;
        Ok(gap.iter().map(|(_, x)| x.abs()).sum())
    };
    let measured = (distance(60)? / distance(80)?).ln() / 20.0;
    c.at_most([c.dim as u16].into(), (measured - 0.5).abs(), 1e-9)
}
