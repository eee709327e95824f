//! Comparisons of paths.

use efmsig::{Path, Robust};
use efmsig_transform::internal::cancellable;
use pyo3::prelude::*;

use crate::batch::Batch;
use crate::bridge::{Array, OrRaise, run, write};
use crate::interrupt::interruptible_if_long;
use crate::transform::Transform;

/// Below this many multiplications, to start a thread would take a visible share of a call's time.
const LEAST_THREAD_WORK: f64 = 4e6;
/// About the multiplications for one pair of steps in the Goursat equation, at a low order.
const CELL_WORK: f64 = 32.0;

#[pyfunction]
pub fn normalise(transform: &Transform, rows: Array<'_>) -> PyResult<()> {
    let (py, mut rows) = (rows.py(), write(&rows)?);
    let rows = rows.as_slice_mut()?;
    run(py, rows.len(), || Robust::new(&transform.0).apply(rows))
}

/// The means and their standard errors.
#[pyfunction]
pub fn time_average(
    py: Python<'_>,
    transform: &Transform,
    path: Batch<'_>,
    burn_in: Option<f64>,
) -> PyResult<[Vec<f64>; 2]> {
    let average =
        path.with_one(|path| py.detach(|| transform.0.time_average(path, burn_in)).or_raise())?;
    Ok([average.mean, average.standard_error])
}

/// The signature kernel.
#[pyclass(frozen, module = "efmsig._core")]
pub struct Gram {
    gram: efmsig::Gram,
    /// The number of words, unless the kernel is over all words.
    words: Option<usize>,
}

#[pymethods]
impl Gram {
    /// With a `tolerance` it is over all words.
    #[new]
    fn new(transform: &Transform, tolerance: Option<f64>, robust: bool) -> Self {
        let gram = efmsig::Gram::new(&transform.0).robust(robust);
        Self {
            gram: tolerance.into_iter().fold(gram, efmsig::Gram::whole),
            words: tolerance.is_none().then(|| transform.0.len()),
        }
    }

    fn matrix(&self, x: Batch<'_>, y: Option<Batch<'_>>, out: Array<'_>) -> PyResult<()> {
        let (py, mut out) = (out.py(), write(&out)?);
        let out = out.as_slice_mut()?;
        let mut fill = |x: &[Path<'_>], y: Option<&[Path<'_>]>| {
            self.run(py, self.work(x, y.unwrap_or(x)), |gram| gram.matrix_into(x, y, out))
        };
        x.with(None, |x| match y {
            Some(y) => y.with(None, |y| fill(x, Some(y))),
            None => fill(x, None),
        })
    }

    /// The statistic and its p-value.
    fn mmd(
        &self,
        py: Python<'_>,
        x: Batch<'_>,
        y: Batch<'_>,
        permutations: usize,
        seed: u64,
    ) -> PyResult<(f64, f64)> {
        let test = |x: &[Path<'_>], y: &[Path<'_>]| {
            let shuffling = permutations as f64 * (x.len().min(y.len()) as f64).powi(2);
            let work = self.work(x, x) + self.work(x, y) + self.work(y, y) + shuffling;
            self.run(py, work, |gram| gram.mmd(x, y, permutations, seed))
        };
        let mmd = x.with(None, |x| y.with(None, |y| test(x, y)))?;
        Ok((mmd.statistic, mmd.p_value))
    }
}

impl Gram {
    /// A rough count of the multiplications in the matrix of `x` and `y`.
    fn work(&self, x: &[Path<'_>], y: &[Path<'_>]) -> f64 {
        let samples = |paths: &[Path<'_>]| paths.iter().map(Path::samples).sum::<usize>() as f64;
        match self.words {
            Some(words) => {
                words as f64 * (samples(x) + samples(y) + x.len() as f64 * y.len() as f64)
            }
            None => CELL_WORK * samples(x) * samples(y),
        }
    }

    /// Runs `job` so that Ctrl-C can stop it.
    fn run<T: Send>(
        &self,
        py: Python<'_>,
        work: f64,
        mut job: impl FnMut(&efmsig::Gram) -> efmsig::Result<T> + Send,
    ) -> PyResult<T> {
        let is_slight = work < LEAST_THREAD_WORK;
        // The sizes bound the work on given words. The Goursat equation also cuts large moves up.
        if is_slight && self.words.is_some() {
            return py.detach(|| job(&self.gram)).or_raise();
        }
        interruptible_if_long(py, is_slight, |cancel| job(&cancellable(&self.gram, cancel)))?
            .or_raise()
    }
}
