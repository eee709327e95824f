//! Derivations, as the command line offers them.

use efmsig::__assertions::{Assertion, Side};
use efmsig::exact::{self, Rational, Request, Result, Symbol, Word};
use pyo3::prelude::*;

use super::call::{format, invalid, within};
use super::value::{Pairs, Value, exprs, values};

/// Named results.
#[pyclass(frozen, module = "efmsig._core")]
pub struct Report(exact::Report);

#[pymethods]
impl Report {
    #[staticmethod]
    fn from_json(py: Python<'_>, text: &str, effort: u32) -> PyResult<Self> {
        within(py, effort, || exact::Report::from_json(text)).map(Self)
    }

    fn lines(&self) -> Vec<(&str, Value)> {
        self.0.lines().map(|(name, value)| (name, value.clone().into())).collect()
    }

    fn notes(&self) -> Vec<String> {
        self.0.notes().to_vec()
    }

    fn derivative(&self, py: Python<'_>, names: Vec<String>, effort: u32) -> PyResult<Self> {
        within(py, effort, || self.0.derivative(&symbols(&names)?)).map(Self)
    }

    fn render(&self, py: Python<'_>, name: &str, effort: u32) -> PyResult<String> {
        within(py, effort, || self.0.render(format(name)?))
    }
}

/// The options of a request, read from the attributes of a Python object.
#[derive(FromPyObject)]
pub struct RequestOptions {
    at: Pairs,
    wrt: Vec<String>,
    dim: Option<usize>,
    depth: Option<usize>,
    words: Vec<Vec<usize>>,
    time_letter: bool,
    stationary: bool,
    drift: Option<Vec<Value>>,
    covariance: Option<Vec<Value>>,
    order: Option<usize>,
}

impl RequestOptions {
    fn request(&self) -> Result<Request> {
        let words = self.words.iter().map(|word| Word::new(word)).collect::<Result<Vec<_>>>()?;
        let mut request = Request::new().at(values(&self.at)?).words(&words);
        request = self.dim.into_iter().fold(request, Request::dim);
        request = self.depth.into_iter().fold(request, Request::depth);
        if let Some(drift) = &self.drift {
            request = request.drift(&exprs(drift)?);
        }
        if let Some(covariance) = &self.covariance {
            request = request.covariance(&exprs(covariance)?);
        }
        Ok(request.time_letter(self.time_letter).stationary(self.stationary))
    }
}

/// A value, or text that may call the operators which need the request.
#[derive(FromPyObject)]
pub enum Argument {
    Value(Value),
    Text(String),
}

/// Calls the method `name` of a request, and differentiates in the symbols of `wrt`.
///
/// The arguments of `piecewise_linear` are rows of a time and `dim` values, one after the other.
#[pyfunction]
pub fn derive(
    py: Python<'_>,
    name: &str,
    options: RequestOptions,
    arguments: Vec<Argument>,
    effort: u32,
) -> PyResult<Report> {
    let order = options.order.unwrap_or(0);
    let report = |request: &Request| {
        match (name, &arguments[..]) {
            ("expression", [Argument::Text(text)]) => return request.expression(text, false),
            ("script", [Argument::Text(text)]) => return request.script(text),
            _ => {}
        }
        let read = |argument: &Argument| match argument {
            Argument::Value(value) => value.tensor(),
            Argument::Text(text) => request.read(text),
        };
        let tensors = arguments.iter().map(read).collect::<Result<Vec<_>>>()?;
        let scalars = || exprs(&tensors.iter().cloned().map(Value::from).collect::<Vec<_>>());
        match (name, &tensors[..]) {
            ("linear", []) => request.linear(),
            ("step", []) => request.step(),
            ("weights", []) => request.weights(options.order),
            ("piecewise_linear", _) => {
                let numbers = scalars()?.iter().map(rational).collect::<Result<Vec<_>>>()?;
                let rows = numbers.chunks(options.dim.unwrap_or(1) + 1);
                let samples = rows.map(|row| (row[0].clone(), row[1..].to_vec()));
                request.piecewise_linear(&samples.collect::<Vec<_>>())
            }
            ("magnus", []) => request.magnus(order),
            ("expected_magnus", []) => request.expected_magnus(order),
            ("expected", []) => request.expected(),
            ("moment", [functional]) => request.moment(functional, order),
            ("cumulants", [functional]) => request.cumulants(functional, order),
            ("covariance_of", [left, right]) => request.covariance_of(left, right),
            ("covariance_matrix", []) => request.covariance_matrix(),
            ("autocovariance", [functional]) => request.autocovariance(functional),
            ("predict", [functional]) => request.predict(functional),
            ("ito", [functional]) => request.ito(functional),
            ("stratonovich", [functional]) => request.stratonovich(functional),
            ("ou", []) => request.ou(order),
            ("classical_ou", []) => request.classical_ou(order),
            ("exponential_representation", []) => request.exponential_representation(order),
            ("volterra", _) => request.volterra(&scalars()?),
            ("project", [functional]) => request.project(functional),
            ("project_ou", []) => request.project_ou(),
            ("project_volterra", _) => request.project_volterra(&scalars()?),
            ("orthogonal_basis", []) => request.orthogonal_basis(),
            ("riccati", [] | [_]) => request.riccati(tensors.first()),
            ("shuffle", _) => request.shuffle(&tensors, u32::try_from(order).unwrap_or(u32::MAX)),
            ("lyndon", []) => request.lyndon(),
            ("algebra", [tensor]) => request.algebra(tensor, false),
            _ => Err(invalid(format!("there is no derivation {name} of these arguments"))),
        }
    };
    within(py, effort, || options.request()?.derivative(&symbols(&options.wrt)?, report))
        .map(Report)
}

/// Where the sides of an identity first differ, if they do.
#[pyfunction]
pub fn identity_failure(
    py: Python<'_>,
    options: RequestOptions,
    left: Argument,
    right: Argument,
    effort: u32,
) -> PyResult<Option<String>> {
    let [left, right] = [left, right].map(|argument| match argument {
        Argument::Value(value) => Side::Value((*value.0).clone()),
        Argument::Text(text) => Side::Text(text),
    });
    within(py, effort, || Assertion::new(options.request()?).effort(effort).failure(&left, &right))
}

fn symbols(names: &[String]) -> Result<Vec<Symbol>> {
    names.iter().map(|name| name.parse()).collect()
}

fn rational(expr: &exact::Expr) -> Result<Rational> {
    expr.to_rational().ok_or_else(|| invalid(format!("expected a number, received {expr}")))
}

/// The name, the statement, the number of comparisons and the first failure of a check.
type Check = (&'static str, &'static str, usize, Option<String>);

#[pyfunction]
pub fn verify(py: Python<'_>, dim: usize, depth: usize, effort: u32) -> PyResult<Vec<Check>> {
    within(py, effort, || {
        let row = |check: exact::Check| {
            (check.name, check.statement, check.compared, check.failure.map(|at| at.to_string()))
        };
        Ok(exact::verify(dim, depth)?.into_iter().map(row).collect())
    })
}
