//! The paths of a batch, borrowed from NumPy's arrays.

use efmsig::Path;
use numpy::{PyArray1, PyArray2, PyReadonlyArrayDyn, PyUntypedArrayMethods};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::types::PyList;

use crate::bridge::{Array, Values, read};

/// Blocks of paths, with their times and their starts.
pub struct Batch<'py> {
    blocks: Vec<Block<'py>>,
    starts: Option<PyReadonlyArrayDyn<'py, f64>>,
}

struct Block<'py> {
    values: Values<'py>,
    times: Option<Values<'py>>,
    length: usize,
    dim: usize,
}

impl<'py> Batch<'py> {
    /// A block is an array `(..., length, dim)`. Its clock, if there are any, is either one row of
    /// times for all its paths or a row for each. `starts` has a state for each path.
    pub fn borrow(
        blocks: &[Array<'py>],
        clocks: &[Array<'py>],
        starts: Option<&Array<'py>>,
    ) -> PyResult<Self> {
        let mut borrowed = Vec::with_capacity(blocks.len());
        for (index, array) in blocks.iter().enumerate() {
            let &[.., length @ (1..), dim @ (1..)] = array.shape() else {
                return Err(PyValueError::new_err("a block of paths is empty"));
            };
            let times = clocks.get(index).map(Values::of).transpose()?;
            borrowed.push(Block { values: Values::of(array)?, times, length, dim });
        }
        Ok(Self { blocks: borrowed, starts: starts.map(read).transpose()? })
    }

    /// Without clocks, samples are `dt` apart.
    pub fn paths(&self, dt: f64) -> PyResult<Vec<Path<'_>>> {
        let mut paths = Vec::with_capacity(self.blocks.len());
        for &Block { ref values, ref times, length, dim } in &self.blocks {
            let times = times.as_ref().map(Values::as_slice).transpose()?;
            let mut rows = times.unwrap_or_default().chunks(length).cycle();
            paths.extend(values.as_slice()?.chunks(length * dim).map(|values| {
                let path = Path::new(values, dim);
                rows.next().map_or(path.step(dt), |times| path.times(times))
            }));
        }
        if let Some(starts) = &self.starts {
            let (states, len) = (starts.as_slice()?, starts.shape().last().copied().unwrap_or(1));
            let states =
                (0..states.len().checked_div(len).unwrap_or(1)).map(|k| &states[k * len..][..len]);
            paths
                .iter_mut()
                .zip(states.cycle())
                .for_each(|(path, state)| *path = path.start(state));
        }
        Ok(paths)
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
