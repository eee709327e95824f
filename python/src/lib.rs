//! `efmsig._core`: the crate `efmsig` on flat `f64` arrays, for the Python package to build on.
//!
//! The package turns whatever users have into C-ordered arrays, and allocates the results.

mod batch;
mod bridge;
mod cache;
mod distances;
mod exact;
mod forecast;
mod frame;
mod interrupt;
mod laws;
mod model;
mod search;
mod stream;
mod transform;
mod windows;

#[pyo3::pymodule]
mod _core {
    #[pymodule_export]
    use crate::batch::is_plain_ragged;
    #[pymodule_export]
    use crate::cache::{plain_signature, use_simd};
    #[pymodule_export]
    use crate::distances::{Gram, normalise, time_average};
    #[pymodule_export]
    use crate::exact::{Compiled, Report, Value, derive, identity_failure, verify};
    #[pymodule_export]
    use crate::frame::{FrameRows, bridge_gaps, is_index_name, period_starts, read_frame};
    #[pymodule_export]
    use crate::laws::{Brownian, CharFn, Functional, Simulation, ou_coefficients};
    #[pymodule_export]
    use crate::model::Model;
    #[pymodule_export]
    use crate::search::{column_name, search};
    #[pymodule_export]
    use crate::stream::Stream;
    #[pymodule_export]
    use crate::transform::{LogSignature, Transform, weighted_words};
    #[pymodule_export]
    use crate::windows::{Intervals, sample};

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");

    #[pymodule_init]
    fn init(module: &pyo3::Bound<'_, pyo3::types::PyModule>) -> pyo3::PyResult<()> {
        crate::bridge::warm_up(module.py())
    }
}
