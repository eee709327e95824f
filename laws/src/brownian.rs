//! Brownian motion with a drift and a covariance.

use efmsig_runtime::{Motion, expected_signature};

use super::check_values;
use efmsig_transform::internal::{NewError, plan_of};
use efmsig_transform::{Error, Result, Transform};

/// The most channels. The covariance is held as a full matrix.
const MAX_DIM: usize = 1024;
/// How far a correlation may be from symmetric or from positive semi-definite, for rounding.
const SLACK: f64 = 1e-10;

/// A Brownian motion: the model of the channels behind expectations, forecasts and simulation.
///
/// Its signature is that of Stratonovich, which is the limit of piecewise linear paths.
///
/// ```
/// use efmsig::{Brownian, Transform};
///
/// let transform = Transform::builder(1, 3).rates(&[1.0]).words(&[[1, 1, 0], [0, 1, 1]]).build()?;
/// let stationary = Brownian::standard(1)?.expected_signature(&transform, f64::INFINITY)?;
/// assert_eq!(stationary, [1.0 / 12.0, 1.0 / 6.0]);
/// # Ok::<(), efmsig::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Brownian {
    pub(super) motion: Motion,
    /// Vectors whose outer products add up to the covariance.
    pub(super) factors: Vec<Vec<f64>>,
}

impl Brownian {
    /// Independent channels with no drift and unit variance. `dim` is from 1 to 1,024.
    pub fn standard(dim: usize) -> Result<Self> {
        check_dim(dim)?;
        let factors: Vec<Vec<f64>> =
            (0..dim).map(|i| (0..dim).map(|j| f64::from(i == j)).collect()).collect();
        Ok(Self { motion: Motion { drift: vec![0.0; dim], covariance: factors.concat() }, factors })
    }

    /// The motion with this `drift`, a value a channel, and this `covariance`, `dim × dim` by rows.
    /// Both are per unit of time.
    ///
    /// # Errors
    /// A value that is not finite, or a matrix that is not symmetric and positive semi-definite.
    pub fn new(drift: &[f64], covariance: &[f64]) -> Result<Self> {
        let dim = drift.len();
        check_dim(dim)?;
        check_values("the drift", dim, drift)?;
        check_values("the covariance", dim * dim, covariance)?;
        let factors = factorise(dim, covariance)?;
        let entry = |at: usize| covariance[at].midpoint(covariance[at % dim * dim + at / dim]);
        let covariance = (0..dim * dim).map(entry).collect();
        Ok(Self { motion: Motion { drift: drift.to_vec(), covariance }, factors })
    }

    /// The number of channels.
    pub fn dim(&self) -> usize {
        self.motion.drift.len()
    }

    /// The mean of the signature `horizon` after the start state of `transform`, one value a word.
    ///
    /// An infinite horizon gives the stationary mean. No digits are lost at a short horizon.
    ///
    /// # Errors
    /// Another number of channels, a negative horizon, or an infinite one when a word begins with a
    /// letter whose rate is 0.
    pub fn expected_signature(&self, transform: &Transform, horizon: f64) -> Result<Vec<f64>> {
        self.check_channels(transform)?;
        Ok(expected_signature(plan_of(transform), &self.motion, horizon)?)
    }

    pub(super) fn check_channels(&self, transform: &Transform) -> Result<()> {
        if self.dim() == transform.dim() {
            return Ok(());
        }
        Err(Error::input(format!(
            "the Brownian motion has {} channels, expected {}",
            self.dim(),
            transform.dim()
        )))
    }
}

fn check_dim(dim: usize) -> Result<()> {
    if (1..=MAX_DIM).contains(&dim) {
        return Ok(());
    }
    Err(Error::input(format!("dim is {dim}: a Brownian motion has from 1 to {MAX_DIM} channels")))
}

/// Cholesky's factorisation with pivoting, which allows a singular matrix. It works on the
/// correlations, so the units of the channels do not matter.
fn factorise(dim: usize, covariance: &[f64]) -> Result<Vec<Vec<f64>>> {
    let sizes: Vec<f64> = (0..dim).map(|i| covariance[i * dim + i].abs().sqrt()).collect();
    let correlation = |at: usize| match covariance[at] {
        0.0 => 0.0,
        entry => (entry / sizes[at / dim] / sizes[at % dim]).clamp(-2.0, 2.0),
    };
    let mut rest: Vec<f64> = (0..dim * dim).map(correlation).collect();
    for (i, j) in (0..dim).flat_map(|i| (0..i).map(move |j| (i, j))) {
        if (rest[i * dim + j] - rest[j * dim + i]).abs() > SLACK {
            let (below, above) = (covariance[i * dim + j], covariance[j * dim + i]);
            return Err(Error::input(format!(
                "the covariance must be symmetric, but has {above} and {below} for channels {} and {}",
                j + 1,
                i + 1
            )));
        }
    }
    let mut factors = Vec::new();
    while let Some(pivot) = (0..dim)
        .filter(|&i| rest[i * dim + i] > SLACK / 100.0)
        .max_by(|&i, &j| rest[i * dim + i].total_cmp(&rest[j * dim + j]))
    {
        let root = rest[pivot * dim + pivot].sqrt();
        let column: Vec<f64> =
            rest[pivot * dim..][..dim].iter().map(|entry| entry / root).collect();
        for (row, left) in rest.chunks_mut(dim).zip(&column) {
            row.iter_mut().zip(&column).for_each(|(entry, right)| *entry -= left * right);
        }
        factors.push(column.iter().zip(&sizes).map(|(entry, size)| entry * size).collect());
    }
    if rest.iter().all(|entry| entry.abs() <= SLACK) {
        return Ok(factors);
    }
    Err(Error::input(
        "the covariance must be positive semi-definite, but gives some mix of the channels a negative variance",
    ))
}
