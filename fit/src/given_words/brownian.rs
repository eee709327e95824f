//! The drift and covariance of the channels, as if they were a Brownian motion.

use std::iter::once;

use crate::ensemble::BrownianEstimate;
use crate::solvers::StreamingQr;

pub(super) struct BrownianEstimator {
    /// The factor of the rows `(dt, dx)`.
    steps: StreamingQr,
    duration: f64,
    totals: Vec<f64>,
}

impl BrownianEstimator {
    pub fn new(dim: usize) -> Self {
        Self { steps: StreamingQr::new(dim + 1), duration: 0.0, totals: vec![0.0; dim] }
    }

    pub fn add(&mut self, dt: f64, dx: &[f64]) {
        self.steps.push(0, once(dt).chain(dx.iter().copied()));
        self.duration += dt;
        self.totals.iter_mut().zip(dx).for_each(|(total, dx)| *total += dx);
    }

    /// The drift `Σ dx / Σ dt`, and the unbiased covariance per unit of time, row by row:
    /// `Σ (dx − drift dt)(dx − drift dt)ᵀ / (Σ dt − Σ dt² / Σ dt)`. Jumps count like any step.
    ///
    /// `None` if there are too few steps, or they are too large.
    pub fn estimate(&self) -> Option<BrownianEstimate> {
        let dim = self.totals.len();
        let drift: Vec<_> = self.totals.iter().map(|total| total / self.duration).collect();
        let axis = |k: usize| (0..=dim).map(|j| f64::from(j == k)).collect::<Vec<_>>();
        // The combination of the columns that is `dx − drift dt` for one channel.
        let innovation = |k: usize| [&[-drift[k]], &axis(k + 1)[1..]].concat();
        let span = self.duration - self.steps.inner_product(&axis(0), &axis(0)) / self.duration;
        let entry = |index: usize| {
            self.steps.inner_product(&innovation(index / dim), &innovation(index % dim)) / span
        };
        let covariance: Vec<_> = (0..dim * dim).map(entry).collect();
        (span > 0.0 && covariance.iter().all(|value| value.is_finite()))
            .then_some(BrownianEstimate { drift, covariance })
    }
}
