//! Expectations, forecasts, characteristic functions and simulation.

use efmsig::{CharFn as Law, Forecast};
use numpy::{IntoPyArray, PyArray1};
use pyo3::prelude::*;

use crate::bridge::{Array, OrRaise, read, run, write};
use crate::transform::Transform;

/// Work that is always worth releasing the interpreter lock for.
const LONG: usize = usize::MAX;

type Vector<'py> = Bound<'py, PyArray1<f64>>;

/// A linear combination of words.
#[pyclass(frozen, module = "efmsig._core")]
pub struct Functional(efmsig::Functional);

#[pymethods]
impl Functional {
    #[new]
    fn new(terms: Vec<(Vec<usize>, f64)>) -> PyResult<Self> {
        efmsig::Functional::new(terms).or_raise().map(Self)
    }

    #[staticmethod]
    fn parse(py: Python<'_>, text: &str) -> PyResult<Self> {
        run(py, LONG, || text.parse()).map(Self)
    }
}

/// A Brownian motion with a drift and a covariance.
#[pyclass(frozen, module = "efmsig._core")]
pub struct Brownian(efmsig::Brownian);

#[pymethods]
impl Brownian {
    #[new]
    fn new(py: Python<'_>, drift: Vec<f64>, covariance: Vec<f64>) -> PyResult<Self> {
        run(py, covariance.len(), || efmsig::Brownian::new(&drift, &covariance)).map(Self)
    }

    #[staticmethod]
    fn standard(dim: usize) -> PyResult<Self> {
        efmsig::Brownian::standard(dim).or_raise().map(Self)
    }

    fn expected_signature<'py>(
        &self,
        py: Python<'py>,
        transform: &Transform,
        horizon: f64,
    ) -> PyResult<Vector<'py>> {
        Ok(run(py, LONG, || self.0.expected_signature(&transform.0, horizon))?.into_pyarray(py))
    }

    /// Writes the mean and the variance for each row of `states`.
    fn forecast(
        &self,
        transform: &Transform,
        functional: &Functional,
        horizon: f64,
        states: Array<'_>,
        means: Array<'_>,
        variances: Array<'_>,
    ) -> PyResult<()> {
        let py = states.py();
        let (states, mut means, mut variances) =
            (read(&states)?, write(&means)?, write(&variances)?);
        let (states, means) = (states.as_slice()?, means.as_slice_mut()?);
        let rows = states.chunks((states.len() / means.len().max(1)).max(1));
        let results = means.iter_mut().zip(variances.as_slice_mut()?);
        run(py, LONG, || {
            let forecast = Forecast::new(&transform.0, &functional.0, &self.0, horizon)?;
            for (state, (mean, variance)) in rows.zip(results) {
                let moments = forecast.at(state)?;
                (*mean, *variance) = (moments.mean, moments.variance);
            }
            Ok(())
        })
    }
}

/// The law of a functional, by its characteristic function.
#[pyclass(frozen, module = "efmsig._core")]
pub struct CharFn(Law);

#[pymethods]
impl CharFn {
    #[new]
    fn new(
        py: Python<'_>,
        functional: &Functional,
        depth: usize,
        rates: Vec<f64>,
        horizon: f64,
        given: Option<(PyRef<'_, Transform>, Vec<f64>)>,
        threads: Option<usize>,
    ) -> PyResult<Self> {
        let given = given.map(|(transform, state)| (transform.0.clone(), state));
        let law = run(py, LONG, || {
            let builder = Law::builder(&functional.0, depth).horizon(horizon);
            let builder = match given {
                Some((transform, state)) => builder.given(&transform, &state),
                None => builder.rates(&rates),
            };
            threads.into_iter().fold(builder, |builder, count| builder.threads(count)).build()
        });
        law.map(Self)
    }

    /// Rows of the real part, the imaginary part and the error.
    fn values<'py>(&self, py: Python<'py>, u: Vec<f64>) -> PyResult<Vector<'py>> {
        let values = run(py, LONG, || self.0.values(&u))?;
        Ok(PyArray1::from_iter(py, values.iter().flat_map(|at| [at.re, at.im, at.error])))
    }

    /// Rows of the density, its error, the distribution function and its error.
    fn density<'py>(&self, py: Python<'py>, x: Vec<f64>) -> PyResult<Vector<'py>> {
        let values = run(py, LONG, || self.0.density(&x))?;
        let rows =
            values.iter().flat_map(|at| [at.density, at.density_error, at.cdf, at.cdf_error]);
        Ok(PyArray1::from_iter(py, rows))
    }
}

/// A grid and a seed. Each method but `signatures` fills `out` with as many paths as fit.
#[pyclass(frozen, module = "efmsig._core")]
pub struct Simulation(efmsig::Simulation);

#[pymethods]
impl Simulation {
    #[new]
    fn new(horizon: f64, steps: usize, seed: u64, stationary: bool) -> Self {
        Self(efmsig::Simulation::new(horizon, steps).seed(seed).stationary(stationary))
    }

    fn brownian(&self, motion: &Brownian, out: Array<'_>) -> PyResult<()> {
        fill(&out, |index| self.0.brownian(&motion.0, index))
    }

    fn ou(&self, mu: f64, out: Array<'_>) -> PyResult<()> {
        fill(&out, |index| self.0.ou(mu, index))
    }

    fn langevin(&self, mu: f64, power: u32, out: Array<'_>) -> PyResult<()> {
        fill(&out, |index| self.0.langevin(mu, power, index))
    }

    fn signatures<'py>(
        &self,
        py: Python<'py>,
        transform: &Transform,
        motion: &Brownian,
        paths: usize,
    ) -> PyResult<Vector<'py>> {
        Ok(run(py, LONG, || self.0.signatures(&transform.0, &motion.0, paths))?.into_pyarray(py))
    }
}

fn fill(out: &Array<'_>, draw: impl Fn(usize) -> efmsig::Result<Vec<f64>> + Sync) -> PyResult<()> {
    let (py, mut out) = (out.py(), write(out)?);
    let mut rest = out.as_slice_mut()?;
    run(py, rest.len(), || {
        for index in 0.. {
            if rest.is_empty() {
                break;
            }
            let path = draw(index)?;
            let Some(row) = rest.split_off_mut(..path.len()) else { break };
            row.copy_from_slice(&path);
        }
        Ok(())
    })
}

#[pyfunction]
pub fn ou_coefficients(
    py: Python<'_>,
    rates: Vec<f64>,
    mu: f64,
    order: usize,
) -> PyResult<Vector<'_>> {
    Ok(run(py, LONG, || efmsig::ou_coefficients(&rates, mu, order))?.into_pyarray(py))
}
