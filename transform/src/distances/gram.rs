//! The signature kernel: truncated by the words of a transform, or whole.

use std::fmt;

use efmsig_runtime::goursat::{Faded, LEAST_TOLERANCE, Solver};
use efmsig_runtime::{Cancel, Columns, Segments};

use super::matrix::{add_inner_products, allocate, mirror};
use super::whole_norm::normalised;
use crate::error::NewError;
use crate::robust::Robust;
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
#[derive(Clone)]
#[must_use]
pub struct Gram {
    pub(super) transform: Transform,
    tolerance: Option<f64>,
    is_robust: bool,
    pub(super) cancel: Cancel,
}

impl Gram {
    /// Over the words of `transform`, from its start.
    pub fn new(transform: &Transform) -> Self {
        Self {
            transform: transform.clone(),
            tolerance: None,
            is_robust: false,
            cancel: Cancel::Never,
        }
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
                let tolerance =
                    if self.is_robust { (tolerance / 2.0).max(LEAST_TOLERANCE) } else { tolerance };
                let (plan, cancel) = (self.transform.plan(), &self.cancel);
                let solver =
                    Solver { level: plan.level(), threads: plan.threads(), tolerance, cancel };
                let x = self.faded("x", x, solver)?;
                let y = y.map(|y| self.faded("y", y, solver)).transpose()?;
                Ok(solver.gram(&x, y.as_deref(), out)?)
            }
            None => self.truncated(x, y, out),
        }
    }

    fn truncated(&self, x: &[Path<'_>], y: Option<&[Path<'_>]>, out: &mut [f64]) -> Result<()> {
        let (len, columns, cancel) = (self.transform.len(), y.unwrap_or(x).len(), &self.cancel);
        let cancellable;
        let plan = if let Cancel::Never = cancel {
            self.transform.plan()
        } else {
            cancellable = self.transform.plan().cancellable(cancel)?;
            &cancellable
        };
        let signatures = |name: &str, paths: &[Path<'_>]| {
            let mut all = allocate("a list of signatures", paths.len(), len)?;
            plan.signatures_into(paths, Columns::Shown, &mut all)
                .map_err(|error| Error::from(error).at(name))?;
            if self.is_robust {
                let robust = Robust::new(&self.transform);
                for signature in all.chunks_mut(len) {
                    cancel.check()?;
                    robust.apply_to(signature);
                }
            }
            Ok::<_, Error>(all)
        };
        let (of_x, of_y) = (signatures("x", x)?, y.map(|y| signatures("y", y)).transpose()?);
        // The empty word gives each kernel its 1.
        for row in out.chunks_mut(columns) {
            cancel.check()?;
            row.fill(1.0);
        }
        add_inner_products(&of_x, of_y.as_ref().unwrap_or(&of_x), len, out, cancel)?;
        if y.is_none() {
            mirror(out, columns, cancel)?;
        }
        for row in out.chunks(columns) {
            cancel.check()?;
            efmsig_runtime::Error::KernelOverflow.unless_finite(row)?;
        }
        Ok(())
    }

    fn faded(&self, name: &str, paths: &[Path<'_>], solver: Solver<'_>) -> Result<Vec<Faded>> {
        let (plan, numbered): (_, Vec<_>) =
            (self.transform.plan(), paths.iter().enumerate().collect());
        let has_start = plan.has_start();
        let one = |path: &Path<'_>| {
            self.cancel.check()?;
            let segments = Segments::of(plan, path)?;
            if has_start || segments.start.is_some() {
                return Err(Error::input(
                    "whole signatures start empty, so they take no other start",
                ));
            }
            let faded = Faded::new(plan, &segments, &self.cancel)?;
            if self.is_robust { normalised(solver, &faded) } else { Ok(faded) }
        };
        let all = plan.threads().map(&numbered, |&(index, path)| {
            one(path).map_err(|error| error.in_path(index, paths.len()).at(name))
        });
        all.into_iter().collect()
    }
}

impl fmt::Debug for Gram {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Gram")
            .field("transform", &self.transform)
            .field("tolerance", &self.tolerance)
            .field("is_robust", &self.is_robust)
            .finish()
    }
}

/// `gram` with calls that fail as soon as `cancel` asks them to stop.
pub fn cancellable(gram: &Gram, cancel: Cancel) -> Gram {
    Gram { cancel, ..gram.clone() }
}
