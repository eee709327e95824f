//! Windows, intervals, and comparisons of paths.

use efmsig::{Gram, Path, Robust, Sampling};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

use crate::batch::Batch;
use crate::bridge::{Array, OrRaise, read, run, write};
use crate::transform::Transform;

/// The blocks, the clocks and the step of a [`Batch`].
#[derive(FromPyObject)]
pub struct Paths<'py>(Vec<Array<'py>>, Vec<Array<'py>>, f64);

impl<'py> Paths<'py> {
    fn with<T>(
        &self,
        starts: Option<&Array<'py>>,
        work: impl FnOnce(&[Path<'_>]) -> PyResult<T>,
    ) -> PyResult<T> {
        work(&Batch::borrow(&self.0, &self.1, starts)?.paths(self.2)?)
    }

    fn with_one<T>(&self, work: impl FnOnce(Path<'_>) -> PyResult<T>) -> PyResult<T> {
        self.with(None, |paths| match paths {
            &[path] => work(path),
            _ => Err(PyValueError::new_err(format!("x has {} paths, expected one", paths.len()))),
        })
    }
}

/// Writes the rows of each path. `at` has the times of all paths in turn, and how many each has.
#[pyfunction]
pub fn sample<'py>(
    transform: &Transform,
    paths: Paths<'py>,
    starts: Option<Array<'py>>,
    window: Option<f64>,
    at: Option<(Array<'py>, Vec<usize>)>,
    hold: bool,
    out: Array<'py>,
) -> PyResult<()> {
    let (py, mut out, times) =
        (out.py(), write(&out)?, at.as_ref().map(|at| read(&at.0)).transpose()?);
    let (out, mut times) =
        (out.as_slice_mut()?, times.as_ref().map_or(Ok(&[][..]), |it| it.as_slice())?);
    let mut counts = at.iter().flat_map(|at| &at.1);
    paths.with(starts.as_ref(), |paths| {
        let plain = window.into_iter().fold(Sampling::new().hold(hold), Sampling::window);
        let own = |&path| {
            (
                path,
                counts
                    .next()
                    .and_then(|&count| times.split_off(..count))
                    .map_or(plain, |it| plain.at(it)),
            )
        };
        let paths: Vec<_> = paths.iter().map(own).collect();
        py.detach(|| transform.0.samples_into(&paths, out)).or_raise()
    })
}

#[pyfunction]
pub fn normalise(transform: &Transform, rows: Array<'_>) -> PyResult<()> {
    let (py, mut rows) = (rows.py(), write(&rows)?);
    let rows = rows.as_slice_mut()?;
    run(py, rows.len(), || Robust::new(&transform.0).apply(rows))
}

#[pyfunction]
pub fn weighted_words(
    weights: Vec<f64>,
    bound: f64,
    time_letter: bool,
) -> PyResult<Vec<Vec<usize>>> {
    efmsig::weighted_words(&weights, bound, time_letter).or_raise()
}

/// The means and their standard errors.
#[pyfunction]
pub fn time_average(
    py: Python<'_>,
    transform: &Transform,
    path: Paths<'_>,
    burn_in: Option<f64>,
) -> PyResult<[Vec<f64>; 2]> {
    let average =
        path.with_one(|path| py.detach(|| transform.0.time_average(path, burn_in)).or_raise())?;
    Ok([average.mean, average.standard_error])
}

#[pyclass(frozen, module = "efmsig._core")]
pub struct Kernel(Gram);

#[pymethods]
impl Kernel {
    /// With a `tolerance` it is over all words.
    #[new]
    fn new(transform: &Transform, tolerance: Option<f64>, robust: bool) -> Self {
        Self(tolerance.into_iter().fold(Gram::new(&transform.0).robust(robust), Gram::whole))
    }

    fn matrix(&self, x: Paths<'_>, y: Option<Paths<'_>>, out: Array<'_>) -> PyResult<()> {
        let (py, mut out) = (out.py(), write(&out)?);
        let out = out.as_slice_mut()?;
        let mut fill = |x: &[Path<'_>], y: Option<&[Path<'_>]>| {
            py.detach(|| self.0.matrix_into(x, y, out)).or_raise()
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
        x: Paths<'_>,
        y: Paths<'_>,
        permutations: usize,
        seed: u64,
    ) -> PyResult<(f64, f64)> {
        let mmd = x.with(None, |x| {
            y.with(None, |y| py.detach(|| self.0.mmd(x, y, permutations, seed)).or_raise())
        })?;
        Ok((mmd.statistic, mmd.p_value))
    }
}

#[pyclass(frozen, module = "efmsig._core")]
pub struct Intervals(efmsig::Intervals);

#[pymethods]
impl Intervals {
    #[new]
    fn new(py: Python<'_>, transform: &Transform, path: Paths<'_>) -> PyResult<Self> {
        path.with_one(|path| py.detach(|| transform.0.intervals(path)).or_raise()).map(Self)
    }

    fn signatures(&self, starts: Array<'_>, ends: Array<'_>, out: Array<'_>) -> PyResult<()> {
        let (py, starts, ends, mut out) = (out.py(), read(&starts)?, read(&ends)?, write(&out)?);
        let (starts, ends, out) = (starts.as_slice()?, ends.as_slice()?, out.as_slice_mut()?);
        let (work, len) = (out.len().saturating_mul(64), (out.len() / starts.len().max(1)).max(1));
        run(py, work, || {
            let mut all = out.chunks_mut(len).zip(starts).zip(ends);
            all.try_for_each(|((row, &start), &end)| {
                self.0.signature(start, end).map(|it| row.copy_from_slice(&it))
            })
        })
    }
}
