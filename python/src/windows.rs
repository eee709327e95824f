//! Signatures in a window, at chosen times, and of any interval.

use pyo3::prelude::*;

use crate::batch::Batch;
use crate::bridge::{Array, OrRaise, read, run, write};
use crate::transform::Transform;

/// The attributes of the package's `Sampling`.
#[derive(FromPyObject)]
pub struct Sampling<'py> {
    window: Option<f64>,
    /// The times of the rows of all paths in turn. Without them there is a row for each sample.
    at: Option<Array<'py>>,
    /// How many of those times each path has.
    counts: Vec<usize>,
    hold: bool,
}

/// Writes the rows of each path.
#[pyfunction]
pub fn sample<'py>(
    transform: &Transform,
    batch: Batch<'py>,
    starts: Option<Array<'py>>,
    sampling: Sampling<'py>,
    out: Array<'py>,
) -> PyResult<()> {
    let (py, mut out, at) = (out.py(), write(&out)?, sampling.at.as_ref().map(read).transpose()?);
    let out = out.as_slice_mut()?;
    let mut times = at.as_ref().map(|at| at.as_slice()).transpose()?.unwrap_or_default();
    let mut counts = sampling.counts.iter();
    let shared = efmsig::Sampling::new().hold(sampling.hold);
    let shared = sampling.window.into_iter().fold(shared, efmsig::Sampling::window);
    batch.with(starts.as_ref(), |paths| {
        let with_sampling = |&path| {
            let own_times = counts.next().and_then(|&count| times.split_off(..count));
            (path, own_times.map_or(shared, |times| shared.at(times)))
        };
        let paths: Vec<_> = paths.iter().map(with_sampling).collect();
        py.detach(|| transform.0.samples_into(&paths, out)).or_raise()
    })
}

#[pyclass(frozen, module = "efmsig._core")]
pub struct Intervals(efmsig::Intervals);

#[pymethods]
impl Intervals {
    #[new]
    fn new(py: Python<'_>, transform: &Transform, path: Batch<'_>) -> PyResult<Self> {
        path.with_one(|path| py.detach(|| transform.0.intervals(path)).or_raise()).map(Self)
    }

    fn signatures(&self, starts: Array<'_>, ends: Array<'_>, out: Array<'_>) -> PyResult<()> {
        let (py, starts, ends, mut out) = (out.py(), read(&starts)?, read(&ends)?, write(&out)?);
        let (starts, ends, out) = (starts.as_slice()?, ends.as_slice()?, out.as_slice_mut()?);
        let (work, len) = (out.len().saturating_mul(64), (out.len() / starts.len().max(1)).max(1));
        run(py, work, || {
            let mut all = out.chunks_mut(len).zip(starts).zip(ends);
            all.try_for_each(|((row, &start), &end)| {
                self.0.signature(start, end).map(|values| row.copy_from_slice(&values))
            })
        })
    }
}
