//! Signatures of whole paths, and their logarithms.

use efmsig::{Path, Start};
use numpy::PyUntypedArrayMethods;
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

use crate::bridge::{Array, OrRaise, read, run, write};
use crate::cache::Key;

/// Words, rates and a start state.
#[pyclass(frozen, module = "efmsig._core")]
pub struct Transform(pub efmsig::Transform);

#[pymethods]
impl Transform {
    #[new]
    #[expect(clippy::too_many_arguments, reason = "one for each option of the builder")]
    fn new(
        dim: usize,
        depth: usize,
        rates: Vec<f64>,
        time_letter: bool,
        threads: Option<usize>,
        words: Option<Vec<Vec<usize>>>,
        flat: bool,
        state: Option<Array<'_>>,
    ) -> PyResult<Self> {
        let key = Key { dim, depth, time_letter, threads };
        let start = match state {
            Some(state) => Start::State(read(&state)?.as_slice()?.to_vec()),
            None if flat => Start::Flat,
            None => Start::Empty,
        };
        let transform = match (words, start) {
            (None, Start::Empty) => key.transform(&rates),
            (None, start) => key.builder(&rates).start(start).build(),
            (Some(words), start) => key.builder(&rates).words(&words).start(start).build(),
        };
        transform.or_raise().map(Self)
    }

    #[getter]
    fn size(&self) -> usize {
        self.0.len()
    }

    #[getter]
    fn rates(&self) -> Vec<f64> {
        self.0.rates().to_vec()
    }

    fn words(&self) -> Vec<Vec<usize>> {
        self.0.words()
    }

    fn labels(&self) -> Vec<String> {
        self.0.labels()
    }

    /// Writes the last signature of each path, or `every` one.
    ///
    /// A block is an array `(..., length, dim)` with its times, which are either one row for all its
    /// paths or a row for each. Without times, samples are `dt` apart.
    fn run(
        &self,
        py: Python<'_>,
        blocks: Vec<(Array<'_>, Option<Array<'_>>)>,
        dt: f64,
        every: bool,
        out: Array<'_>,
    ) -> PyResult<()> {
        let borrowed = blocks
            .iter()
            .map(|(values, times)| Ok((read(values)?, times.as_ref().map(read).transpose()?)))
            .collect::<PyResult<Vec<_>>>()?;
        let mut paths = Vec::new();
        for (values, times) in &borrowed {
            let &[.., length @ (1..), dim @ (1..)] = values.shape() else {
                return Err(PyValueError::new_err("a block of paths is empty"));
            };
            let times = times.as_ref().map(|times| times.as_slice()).transpose()?;
            let mut rows = times.unwrap_or_default().chunks(length).cycle();
            paths.extend(values.as_slice()?.chunks(length * dim).map(|values| {
                let path = Path::new(values, dim);
                rows.next().map_or(path.step(dt), |times| path.times(times))
            }));
        }
        let work = paths.iter().map(Path::samples).sum::<usize>().saturating_mul(self.0.len());
        let mut out = write(&out)?;
        let out = out.as_slice_mut()?;
        run(py, work, || match every {
            true => self.0.streams_into(&paths, out),
            false => self.0.signatures_into(&paths, out),
        })
    }

    /// Chen's identity, row by row.
    fn combine(
        &self,
        py: Python<'_>,
        earlier: Array<'_>,
        later: Array<'_>,
        durations: Array<'_>,
        out: Array<'_>,
    ) -> PyResult<()> {
        let (earlier, later, durations) = (read(&earlier)?, read(&later)?, read(&durations)?);
        let (mut out, size) = (write(&out)?, self.0.len());
        let pairs = earlier.as_slice()?.chunks(size).zip(later.as_slice()?.chunks(size));
        let rows = out.as_slice_mut()?.chunks_exact_mut(size).zip(durations.as_slice()?);
        run(py, earlier.len(), || {
            for ((earlier, later), (row, &duration)) in pairs.zip(rows) {
                row.copy_from_slice(&self.0.combine(earlier, later, duration)?);
            }
            Ok(())
        })
    }
}

/// The map from signatures to their Lyndon coordinates.
#[pyclass(frozen, module = "efmsig._core")]
pub struct LogSignature(efmsig::LogSignature);

#[pymethods]
impl LogSignature {
    #[new]
    fn new(py: Python<'_>, transform: &Transform) -> PyResult<Self> {
        py.detach(|| efmsig::LogSignature::new(&transform.0)).or_raise().map(Self)
    }

    #[getter]
    fn size(&self) -> usize {
        self.0.len()
    }

    fn words(&self) -> Vec<Vec<usize>> {
        self.0.words()
    }

    fn labels(&self) -> Vec<String> {
        self.0.labels()
    }

    fn apply(&self, py: Python<'_>, signatures: Array<'_>, out: Array<'_>) -> PyResult<()> {
        let (signatures, mut out) = (read(&signatures)?, write(&out)?);
        let (signatures, out) = (signatures.as_slice()?, out.as_slice_mut()?);
        run(py, signatures.len(), || self.0.apply_into(signatures, out))
    }
}
