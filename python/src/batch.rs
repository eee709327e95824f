//! The paths of a batch, borrowed from NumPy's arrays.

use efmsig::Path;
use numpy::{PyArray1, PyArray2, PyReadonlyArrayDyn, PyUntypedArrayMethods};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::types::PyList;

use crate::bridge::{Array, Readable, read};

/// The attributes of the package's `Batch`.
#[derive(FromPyObject)]
pub struct Batch<'py> {
    /// Arrays `(..., length, dim)`.
    blocks: Vec<Array<'py>>,
    /// For each block, one row of times for all its paths or a row for each. Or else none at all.
    clocks: Vec<Array<'py>>,
    /// The time between samples, without clocks.
    dt: f64,
}

/// One block of paths of the same length, ready to be read.
struct BorrowedBlock<'py> {
    values: Readable<'py>,
    times: Option<Readable<'py>>,
    length: usize,
    dim: usize,
}

impl<'py> Batch<'py> {
    /// Calls `work` with the paths. `starts` has a state for each.
    pub fn with<T>(
        &self,
        starts: Option<&Array<'py>>,
        work: impl FnOnce(&[Path<'_>]) -> PyResult<T>,
    ) -> PyResult<T> {
        let (blocks, starts) = (self.borrow()?, starts.map(read).transpose()?);
        work(&paths(&blocks, self.dt, starts.as_ref())?)
    }

    /// Calls `work` with the path, which must be the only one.
    pub fn with_one<T>(&self, work: impl FnOnce(Path<'_>) -> PyResult<T>) -> PyResult<T> {
        self.with(None, |paths| match paths {
            &[path] => work(path),
            _ => Err(PyValueError::new_err(format!("x has {} paths, expected one", paths.len()))),
        })
    }

    fn borrow(&self) -> PyResult<Vec<BorrowedBlock<'py>>> {
        let mut borrowed = Vec::with_capacity(self.blocks.len());
        for (index, array) in self.blocks.iter().enumerate() {
            let &[.., length @ (1..), dim @ (1..)] = array.shape() else {
                return Err(PyValueError::new_err("a block of paths is empty"));
            };
            let times = self.clocks.get(index).map(Readable::of).transpose()?;
            borrowed.push(BorrowedBlock { values: Readable::of(array)?, times, length, dim });
        }
        Ok(borrowed)
    }
}

fn paths<'a>(
    blocks: &'a [BorrowedBlock<'_>],
    dt: f64,
    starts: Option<&'a PyReadonlyArrayDyn<'_, f64>>,
) -> PyResult<Vec<Path<'a>>> {
    let mut paths = Vec::with_capacity(blocks.len());
    for &BorrowedBlock { ref values, ref times, length, dim } in blocks {
        let times = times.as_ref().map(Readable::as_slice).transpose()?;
        let mut rows = times.unwrap_or_default().chunks(length).cycle();
        paths.extend(values.as_slice()?.chunks(length * dim).map(|values| {
            let path = Path::new(values, dim);
            rows.next().map_or(path.step(dt), |times| path.times(times))
        }));
    }
    if let Some(starts) = starts {
        let (states, len) = (starts.as_slice()?, starts.shape().last().copied().unwrap_or(1));
        let states =
            (0..states.len().checked_div(len).unwrap_or(1)).map(|k| &states[k * len..][..len]);
        paths.iter_mut().zip(states.cycle()).for_each(|(path, state)| *path = path.start(state));
    }
    Ok(paths)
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
