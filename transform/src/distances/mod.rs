//! Comparing paths, and the laws that they come from, by their signatures.

mod average;
mod mmd;
mod robust;

use efmsig_runtime::goursat::{self, Faded, LEAST_TOLERANCE};
use efmsig_runtime::{Segments, try_zeros};
use faer::linalg::matmul::matmul;
use faer::{Accum, MatMut, MatRef, Par};

pub use self::average::Average;
pub use self::mmd::Mmd;
pub use self::robust::Robust;
use crate::error::NewError;
use crate::{Error, Path, Result, Transform};

/// The inner product of signatures, with the empty word's 1: a kernel on paths.
///
/// ```
/// use efmsig::{Gram, Path, Transform};
///
/// // At rate 0, the whole signature of a straight line has the squared norm Σ 1/(n!)².
/// let transform = Transform::builder(1, 2).rates(&[0.0]).time_letter(false).build()?;
/// let line = [Path::new(&[0.0, 1.0], 1)];
/// assert_eq!(Gram::new(&transform).matrix(&line, &line)?, [2.25]);
/// let whole = Gram::new(&transform).whole(1e-9).matrix(&line, &line)?;
/// assert!((whole[0] - 2.279_585_302).abs() < 1e-8);
/// # Ok::<(), efmsig::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Gram {
    transform: Transform,
    tolerance: Option<f64>,
    is_robust: bool,
}

impl Gram {
    /// Over the words of `transform`, from its start.
    pub fn new(transform: &Transform) -> Self {
        Self { transform: transform.clone(), tolerance: None, is_robust: false }
    }

    /// Over all words of any length instead, from the empty start, by the Goursat equation. Each value
    /// is within `tolerance` times the larger of 1 and its size. The tolerance is at least 1e-13.
    pub fn whole(self, tolerance: f64) -> Self {
        Self { tolerance: Some(tolerance), ..self }
    }

    /// Whether each signature is first made [`Robust`], so that the kernel stays below 8.
    pub fn robust(self, is_robust: bool) -> Self {
        Self { is_robust, ..self }
    }

    /// The kernel of each of `x` with each of `y`, by rows. Paths may differ in length and times.
    pub fn matrix(&self, x: &[Path<'_>], y: &[Path<'_>]) -> Result<Vec<f64>> {
        let mut out = allocate("a Gram matrix", x.len(), y.len())?;
        self.matrix_into(x, Some(y), &mut out).map(|()| out)
    }

    /// The same into `out`. Without `y` it is that of `x` with itself, which is exactly symmetric and
    /// takes half as long.
    pub fn matrix_into(
        &self,
        x: &[Path<'_>],
        y: Option<&[Path<'_>]>,
        out: &mut [f64],
    ) -> Result<()> {
        let size = x.len().saturating_mul(y.unwrap_or(x).len());
        efmsig_runtime::Error::check_length("the output", size, out.len())?;
        match self.tolerance {
            Some(tolerance) if !(LEAST_TOLERANCE..1.0).contains(&tolerance) => {
                Err(Error::input(format!(
                    "tolerance: expected a number from {LEAST_TOLERANCE:e} to below 1, got {tolerance:e}"
                )))
            }
            _ if size == 0 => Ok(()),
            Some(tolerance) => {
                // Half of the error is left to the dilations.
                let own =
                    if self.is_robust { (tolerance / 2.0).max(LEAST_TOLERANCE) } else { tolerance };
                let (x, y) =
                    (self.faded("x", x, own)?, y.map(|y| self.faded("y", y, own)).transpose()?);
                let plan = self.transform.plan();
                Ok(goursat::gram(plan, plan.threads(), (&x, y.as_deref()), own, out)?)
            }
            None => self.truncated(x, y, out),
        }
    }

    fn truncated(&self, x: &[Path<'_>], y: Option<&[Path<'_>]>, out: &mut [f64]) -> Result<()> {
        let (len, count) = (self.transform.len(), y.unwrap_or(x).len());
        let signatures = |name: &str, paths: &[Path<'_>]| {
            let mut all = allocate("a list of signatures", paths.len(), len)?;
            self.transform.signatures_into(paths, &mut all).map_err(|error| error.at(name))?;
            if self.is_robust {
                Robust::new(&self.transform).apply(&mut all)?;
            }
            Ok::<_, Error>(all)
        };
        let (own, other) = (signatures("x", x)?, y.map(|y| signatures("y", y)).transpose()?);
        let left =
            MatRef::from_column_major_slice(other.as_ref().unwrap_or(&own), len, count).transpose();
        let right = MatRef::from_column_major_slice(&own, len, x.len());
        out.fill(1.0);
        matmul(
            MatMut::from_column_major_slice_mut(out, count, x.len()),
            Accum::Add,
            left,
            right,
            1.0,
            Par::Seq,
        );
        for row in (0..count).filter(|_| y.is_none()) {
            (0..row).for_each(|column| out[column * count + row] = out[row * count + column]);
        }
        Ok(efmsig_runtime::Error::KernelOverflow.unless_finite(out)?)
    }

    fn faded(&self, name: &str, paths: &[Path<'_>], tolerance: f64) -> Result<Vec<Faded>> {
        let (plan, numbered): (_, Vec<_>) =
            (self.transform.plan(), paths.iter().enumerate().collect());
        let has_start = plan.has_start();
        let one = |path: &Path<'_>| {
            let segments = Segments::of(plan, path)?;
            if has_start || segments.start.is_some() {
                return Err(Error::input(
                    "whole signatures start empty, so they take no other start",
                ));
            }
            let faded = Faded::new(plan, &segments);
            if self.is_robust { robust::whole(plan, &faded, tolerance) } else { Ok(faded) }
        };
        let all = plan.threads().map(&numbered, |&(index, path)| {
            one(path).map_err(|error| error.in_path(index, paths.len()).at(name))
        });
        all.into_iter().collect()
    }
}

fn allocate(what: &str, rows: usize, columns: usize) -> Result<Vec<f64>> {
    rows.checked_mul(columns).and_then(try_zeros).ok_or_else(|| {
        Error::input(format!(
            "{what} of {rows} by {columns} values does not fit in memory: pass fewer paths at once"
        ))
    })
}
