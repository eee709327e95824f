//! Characteristic functions of functionals, from the paper's Riccati equation.

mod builder;
mod density;
mod solver;
mod system;

pub use builder::CharFnBuilder;
pub use density::DensityValue;
use efmsig_runtime::Threads;
use solver::Solver;
pub use system::RiccatiSystem;

use super::check_values;
use crate::{Brownian, Forecast, Functional, Moments};
use efmsig_transform::internal::plan_of;
use efmsig_transform::{Result, Transform};

/// Frequencies that are solved together. It is a multiple of every number of lanes.
const GROUP: usize = 8;

/// The characteristic function at one frequency.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct CharValue {
    /// The frequency.
    pub u: f64,
    /// The real part.
    pub re: f64,
    /// The imaginary part.
    pub im: f64,
    /// An estimate, not a bound, of the distance to the true value. It includes truncation.
    pub error: f64,
}

impl CharValue {
    fn distance(&self, other: &Self) -> f64 {
        (self.re - other.re).hypot(self.im - other.im)
    }
}

/// `φ(u) = E[exp(iuY)]` for a functional `Y` of the signature of standard Brownian motion and time.
///
/// The Riccati equation behind it is infinite, and is cut at a depth. Unless
/// [`is_exact`](Self::is_exact), that changes the result, and a greater depth need not help. Each
/// value is therefore compared with those of other depths.
///
/// ```
/// use efmsig::CharFn;
///
/// // Twice the Lévy area that two channels remember.
/// let area = CharFn::builder(&"[1,2] - [2,1]".parse()?, 2).rates(&[0.5]).build()?;
/// let value = area.values(&[3.0])?[0];
/// assert!((value.re - 1.0 / 3.0_f64.cosh()).abs() < 1e-11);
/// # Ok::<(), efmsig::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct CharFn {
    solver: Solver,
    others: Vec<Solver>,
    closed: bool,
    threads: Threads,
    /// With any given state folded in.
    functional: Functional,
    rates: Vec<f64>,
    horizon: f64,
}

impl CharFn {
    /// The options for `functional`, with the equation cut at `depth`.
    pub fn builder(functional: &Functional, depth: usize) -> CharFnBuilder {
        CharFnBuilder::new(functional.clone(), depth)
    }

    /// Whether the depth holds every word that the functional reaches, so that nothing is cut.
    pub fn is_exact(&self) -> bool {
        self.closed
    }

    /// The mean and the variance of the functional. They do not depend on the depth.
    pub fn moments(&self) -> Result<Moments> {
        let (dim, words) = (self.functional.dim().max(1), self.functional.words());
        if words.is_empty() {
            return Ok(Moments { mean: self.functional.coefficient(&[]), variance: 0.0 });
        }
        let builder = Transform::builder(dim, self.functional.depth()).rates(&self.rates[..=dim]);
        let transform = builder.words(&words).build()?;
        Forecast::new(&transform, &self.functional, &Brownian::standard(dim)?, self.horizon)?
            .at(&plan_of(&transform).start())
    }

    /// `φ` at each of `frequencies`.
    ///
    /// # Errors
    /// A solution that blows up, or `|φ| > 1`. The message names the depth and the frequency.
    pub fn values(&self, frequencies: &[f64]) -> Result<Vec<CharValue>> {
        check_values("the list of frequencies", frequencies.len(), frequencies)?;
        // Neighbours share their steps. Small frequencies go first, and the first failure ends the work.
        let mut order: Vec<usize> = (0..frequencies.len()).collect();
        order.sort_by(|&a, &b| frequencies[a].abs().total_cmp(&frequencies[b].abs()));
        let mut values = vec![CharValue { u: 0.0, re: 0.0, im: 0.0, error: 0.0 }; order.len()];
        for batch in order.chunks(8 * GROUP) {
            let sorted: Vec<f64> = batch.iter().map(|&at| frequencies[at]).collect();
            for (&at, value) in batch.iter().zip(self.attempts(&sorted)) {
                values[at] = value?;
            }
        }
        Ok(values)
    }

    /// Each frequency succeeds or fails alone.
    fn attempts(&self, frequencies: &[f64]) -> Vec<Result<CharValue>> {
        if frequencies.len() <= GROUP {
            return self.compared(frequencies);
        }
        let groups: Vec<&[f64]> = frequencies.chunks(GROUP).collect();
        self.threads.map(&groups, |group| self.compared(group)).into_iter().flatten().collect()
    }

    /// The values, with the greatest distance to another depth added to their errors.
    fn compared(&self, frequencies: &[f64]) -> Vec<Result<CharValue>> {
        let mut values = self.solver.values(frequencies);
        let solved: Vec<f64> = values.iter().flatten().map(|value| value.u).collect();
        let others: Vec<_> = self.others.iter().map(|other| other.values(&solved)).collect();
        for (at, value) in values.iter_mut().flatten().enumerate().filter(|_| !self.closed) {
            let distances =
                others.iter().flat_map(|other| &other[at]).map(|other| value.distance(other));
            // With nothing to compare, all that is known is that the true value is in the unit disc.
            value.error += distances.reduce(f64::max).unwrap_or(1.0 + value.re.hypot(value.im));
        }
        values
    }
}
