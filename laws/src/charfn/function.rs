//! The characteristic function of one functional, compared across depths of truncation.

use efmsig_runtime::Threads;
use efmsig_transform::internal::plan_of;
use efmsig_transform::{Result, Transform};

use super::solver::{CharValue, Solver};
use crate::{Brownian, Forecast, Functional, Moments, check_values};

/// Frequencies that are solved together. It is a multiple of every number of lanes.
const GROUP: usize = 8;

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
    pub(super) solver: Solver,
    pub(super) others: Vec<Solver>,
    pub(super) closed: bool,
    pub(super) threads: Threads,
    /// With any given state folded in.
    pub(super) functional: Functional,
    pub(super) rates: Vec<f64>,
    pub(super) horizon: f64,
}

impl CharFn {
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
    pub(super) fn attempts(&self, frequencies: &[f64]) -> Vec<Result<CharValue>> {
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
