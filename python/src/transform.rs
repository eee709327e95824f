//! Signatures of whole paths, and their logarithms.

use efmsig::{Path, Start};
use numpy::{PyArray1, PyArray2, PyUntypedArrayMethods};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::types::PyList;

use crate::bridge::{Array, OrRaise, Values, read, run, write};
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
        let key = Key { dim, depth, time_letter, threads, words };
        let start = match state {
            Some(state) => Start::State(read(&state)?.as_slice()?.to_vec()),
            None if flat => Start::Flat,
            None => Start::Empty,
        };
        let transform = match start {
            Start::Empty => key.transform(&rates),
            start => key.builder(&rates).start(start).build(),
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
    /// A block is an array `(..., length, dim)`. Its clock is either one row of times for all its paths
    /// or a row for each. Without clocks, samples are `dt` apart. `starts` has a state for each path.
    #[expect(clippy::too_many_arguments, reason = "Python passes them in one call")]
    fn run(
        &self,
        py: Python<'_>,
        blocks: Vec<Array<'_>>,
        clocks: Vec<Array<'_>>,
        dt: f64,
        starts: Option<Array<'_>>,
        every: bool,
        out: Array<'_>,
    ) -> PyResult<()> {
        let mut borrowed = Vec::with_capacity(blocks.len());
        for (index, values) in blocks.iter().enumerate() {
            borrowed.push((Values::of(values)?, clocks.get(index).map(Values::of).transpose()?));
        }
        let mut paths = Vec::with_capacity(blocks.len());
        for ((values, times), array) in borrowed.iter().zip(&blocks) {
            let &[.., length @ (1..), dim @ (1..)] = array.shape() else {
                return Err(PyValueError::new_err("a block of paths is empty"));
            };
            let times = times.as_ref().map(|times| times.as_slice()).transpose()?;
            let mut rows = times.unwrap_or_default().chunks(length).cycle();
            paths.extend(values.as_slice()?.chunks(length * dim).map(|values| {
                let path = Path::new(values, dim);
                rows.next().map_or(path.step(dt), |times| path.times(times))
            }));
        }
        let starts = starts.as_ref().map(read).transpose()?;
        if let Some(starts) = &starts {
            let (states, len) = (starts.as_slice()?, starts.shape().last().copied().unwrap_or(1));
            let states =
                (0..states.len().checked_div(len).unwrap_or(1)).map(|k| &states[k * len..][..len]);
            paths
                .iter_mut()
                .zip(states.cycle())
                .for_each(|(path, state)| *path = path.start(state));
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

/// Whether `x` is a list of paths of unequal lengths that need no conversion, and `times` none
/// either. For hundreds of short paths, Python takes longer to tell than the signatures do.
#[pyfunction]
pub fn is_plain_ragged(x: &Bound<'_, PyAny>, times: Option<&Bound<'_, PyAny>>) -> bool {
    let check = || {
        let (mut first, mut is_ragged) = (None, false);
        let (paths, clocks) = (
            x.cast_exact::<PyList>().ok()?,
            times.map(|times| times.cast_exact::<PyList>()).transpose().ok()?,
        );
        for (index, path) in paths.iter().enumerate() {
            let path = path
                .cast_exact::<PyArray2<f64>>()
                .ok()
                .filter(|path| path.is_c_contiguous() && path.is_aligned())?;
            let &[length @ (1..), dim @ (1..)] = path.shape() else { return None };
            let [first_length, first_dim] = *first.get_or_insert([length, dim]);
            (dim == first_dim).then_some(())?;
            is_ragged |= length != first_length;
            if let Some(clocks) = clocks {
                let clock = clocks.get_item(index).ok()?;
                let clock = clock.cast_exact::<PyArray1<f64>>().ok()?;
                (clock.is_c_contiguous() && clock.is_aligned() && clock.len() == length)
                    .then_some(())?;
            }
        }
        Some(is_ragged && clocks.is_none_or(|clocks| clocks.len() == paths.len()))
    };
    check().unwrap_or(false)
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
