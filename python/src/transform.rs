//! Signatures of whole paths, and their logarithms.

use efmsig::{GradientBuffers, Path, Start};
use numpy::{PyArrayDyn, PyReadwriteArrayDyn, PyUntypedArrayMethods};
use pyo3::exceptions::PyValueError;
use pyo3::intern;
use pyo3::prelude::*;

use crate::batch::Batch;
use crate::bridge::{Array, OrRaise, read, run, write};
use crate::cache::Key;

/// Words, rates and a start state.
#[pyclass(frozen, module = "efmsig._core")]
pub struct Transform(pub efmsig::Transform);

#[pymethods]
impl Transform {
    /// `options` is the package's `Options`.
    #[new]
    fn new(options: Bound<'_, PyAny>, flat: bool, state: Option<Array<'_>>) -> PyResult<Self> {
        let key: Key = options.extract()?;
        let rates: Vec<f64> = options.getattr(intern!(options.py(), "rates"))?.extract()?;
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
    fn state_size(&self) -> usize {
        self.0.state_len()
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
    fn run<'py>(
        &self,
        py: Python<'py>,
        batch: Batch<'py>,
        starts: Option<Array<'py>>,
        every: bool,
        out: ResultArray<'py>,
    ) -> PyResult<()> {
        batch.with(starts.as_ref(), |paths| match out {
            ResultArray::Double(out) => {
                let mut out = write(&out)?;
                let out = out.as_slice_mut()?;
                run(py, self.work(paths), || match every {
                    true => self.0.streams_into(paths, out),
                    false => self.0.signatures_into(paths, out),
                })
            }
            ResultArray::Single(out) if every => {
                let mut out = write(&out)?;
                let out = out.as_slice_mut()?;
                run(py, self.work(paths), || self.0.streams_into_f32(paths, out))
            }
            ResultArray::Single(_) => {
                Err(PyValueError::new_err("only a stream is stored in float32"))
            }
        })
    }

    /// Writes the gradients of what `run` writes, for a `cotangent`.
    fn vjp<'py>(
        &self,
        batch: Batch<'py>,
        starts: Option<Array<'py>>,
        every: bool,
        cotangent: Array<'py>,
        gradients: GradientArrays<'py>,
    ) -> PyResult<()> {
        batch.with(starts.as_ref(), |paths| {
            let (py, cotangent) = (cotangent.py(), read(&cotangent)?);
            let cotangent = cotangent.as_slice()?;
            let borrow = |array: &Option<Array<'py>>| array.as_ref().map(write).transpose();
            let (mut x, mut rates) = (borrow(&gradients.x)?, borrow(&gradients.rates)?);
            let (mut times, mut start) = (borrow(&gradients.times)?, borrow(&gradients.start)?);
            let mut out = GradientBuffers::new();
            out = slice_of(&mut x)?.into_iter().fold(out, GradientBuffers::values);
            out = slice_of(&mut rates)?.into_iter().fold(out, GradientBuffers::rates);
            out = slice_of(&mut times)?.into_iter().fold(out, GradientBuffers::times);
            out = slice_of(&mut start)?.into_iter().fold(out, GradientBuffers::start);
            run(py, self.work(paths), || match every {
                true => self.0.streams_vjp_into(paths, cotangent, out),
                false => self.0.signatures_vjp_into(paths, cotangent, out),
            })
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

impl Transform {
    fn work(&self, paths: &[Path<'_>]) -> usize {
        paths.iter().map(Path::samples).sum::<usize>().saturating_mul(self.0.len())
    }
}

/// An array for results.
#[derive(FromPyObject)]
enum ResultArray<'py> {
    Double(Array<'py>),
    Single(Bound<'py, PyArrayDyn<f32>>),
}

/// An array for each gradient that is wanted, from the attributes of the package's `Gradients`.
#[derive(FromPyObject)]
struct GradientArrays<'py> {
    x: Option<Array<'py>>,
    rates: Option<Array<'py>>,
    times: Option<Array<'py>>,
    start: Option<Array<'py>>,
}

fn slice_of<'a>(
    array: &'a mut Option<PyReadwriteArrayDyn<'_, f64>>,
) -> PyResult<Option<&'a mut [f64]>> {
    Ok(array.as_mut().map(|array| array.as_slice_mut()).transpose()?)
}

#[pyfunction]
pub fn weighted_words(
    weights: Vec<f64>,
    bound: f64,
    time_letter: bool,
) -> PyResult<Vec<Vec<usize>>> {
    efmsig::weighted_words(&weights, bound, time_letter).or_raise()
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

    fn vjp(
        &self,
        py: Python<'_>,
        signatures: Array<'_>,
        cotangent: Array<'_>,
        out: Array<'_>,
    ) -> PyResult<()> {
        let (signatures, cotangent, mut out) =
            (read(&signatures)?, read(&cotangent)?, write(&out)?);
        let (signatures, cotangent) = (signatures.as_slice()?, cotangent.as_slice()?);
        let out = out.as_slice_mut()?;
        run(py, signatures.len(), || self.0.vjp_into(signatures, cotangent, out))
    }
}
