//! The maximum mean discrepancy between two sets of paths, and its permutation test.

use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};

use super::Gram;
use super::matrix::allocate;
use crate::error::NewError;
use crate::{Error, Path, Result};

const MOST_PERMUTATIONS: usize = 10_000_000;

/// How far apart the laws of two sets of paths are.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Mmd {
    /// The unbiased estimate of the squared distance between their expected signatures. It may be negative.
    pub statistic: f64,
    /// The share of the ways to divide the paths, this one included, whose statistic is as large.
    pub p_value: f64,
}

impl Gram {
    /// Tests whether `x` and `y` come from one law, against so many random `permutations`.
    ///
    /// The paths must be independent, and each set needs two. The same `seed` gives the same result.
    pub fn mmd(
        &self,
        x: &[Path<'_>],
        y: &[Path<'_>],
        permutations: usize,
        seed: u64,
    ) -> Result<Mmd> {
        let (count, few) = (x.len() + y.len(), x.len().min(y.len()));
        if few < 2 {
            return Err(Error::input(format!(
                "each set needs at least 2 paths, got {} and {}",
                x.len(),
                y.len()
            )));
        } else if permutations > MOST_PERMUTATIONS {
            return Err(Error::input(format!(
                "{permutations} permutations are past the limit of {MOST_PERMUTATIONS}"
            )));
        }
        // Each set is checked under its own name, before they are pooled.
        for (name, paths) in [("x", x), ("y", y)] {
            self.transform.plan().check(paths).map_err(|error| Error::from(error).at(name))?;
        }
        let mut gram = allocate("a Gram matrix", count, count)?;
        self.matrix_into(&if x.len() == few { [x, y] } else { [y, x] }.concat(), None, &mut gram)?;
        // The statistic ignores the diagonal and any constant, which would only cost digits.
        let constant = gram[1];
        let (mut totals, mut magnitude) = (Vec::<f64>::with_capacity(count), 0.0);
        for (index, row) in gram.chunks_mut(count).enumerate() {
            self.cancel.check()?;
            row.iter_mut().for_each(|value| *value -= constant);
            row[index] = 0.0;
            totals.push(row.iter().sum());
            row.iter().for_each(|value| magnitude += value.abs());
        }
        let (all, m, n) = (totals.iter().sum::<f64>(), few as f64, (count - few) as f64);
        let statistic = |chosen: &[usize]| {
            let inside: f64 = chosen
                .iter()
                .map(|row| chosen.iter().map(|column| gram[row * count + column]).sum::<f64>())
                .sum();
            let across = chosen.iter().map(|&row| totals[row]).sum::<f64>() - inside;
            inside / (m * (m - 1.0)) + (all - inside - 2.0 * across) / (n * (n - 1.0))
                - 2.0 * across / (m * n)
        };
        let (mut order, mut random): (Vec<usize>, _) =
            ((0..count).collect(), Xoshiro256PlusPlus::seed_from_u64(seed));
        let own = statistic(&order[..few]);
        // The same division in another order rounds differently.
        let least = own - 1e-12 * magnitude / (m * n);
        if !least.is_finite() {
            return Err(efmsig_runtime::Error::KernelOverflow.into());
        }
        let mut larger = 0_usize;
        for _ in 0..permutations {
            self.cancel.check()?;
            (0..few).for_each(|at| order.swap(at, random.random_range(at..count)));
            larger += usize::from(statistic(&order[..few]) >= least);
        }
        Ok(Mmd { statistic: own, p_value: (larger + 1) as f64 / (permutations + 1) as f64 })
    }
}
