//! A fit that finds its own model, on a thread that Ctrl-C can stop.

use efmsig::fit::{Findings, Labels, Score, Search};
use efmsig_transform::internal::split_suffixes;
use pyo3::exceptions::PyKeyboardInterrupt;
use pyo3::prelude::*;
use pyo3::types::PyDict;

use crate::bridge::{Array, OrRaise, raise, read};
use crate::interrupt::interruptible;
use crate::model::{LabelsDict, SampleArrays, at_row};

#[derive(FromPyObject)]
#[pyo3(from_item_all)]
pub struct SearchOptions {
    /// The place of each column that was asked for, unless it is the clock, and how it was spelled.
    spelled: Vec<(Option<usize>, String)>,
    ahead: Option<f64>,
    holdout: f64,
    burn_in: Option<f64>,
    threads: Option<usize>,
}

impl SearchOptions {
    fn search(self, labels: Labels) -> efmsig::Result<Search> {
        let mut search = Search::new(labels).holdout(self.holdout);
        for (column, text) in &self.spelled {
            let Some(channel) = split_suffixes(text)?.1 else { continue };
            search = match column {
                Some(column) => search.written(*column, channel),
                None => search.cycle(channel.role),
            };
        }
        let search = self.ahead.into_iter().fold(search, Search::ahead);
        let search = self.burn_in.into_iter().fold(search, Search::burn_in);
        Ok(self.threads.into_iter().fold(search, Search::threads))
    }
}

/// The name in `price:log`, or `None` for a cycle of the calendar.
#[pyfunction]
pub fn column_name(text: &str) -> PyResult<Option<&str>> {
    let (name, channel) = split_suffixes(text).or_raise()?;
    Ok(channel.is_none_or(|channel| channel.role.period().is_none()).then_some(name))
}

/// The model as JSON, and the findings.
#[pyfunction]
pub fn search<'py>(
    names: LabelsDict,
    rows: SampleArrays<'py>,
    targets: Array<'py>,
    options: SearchOptions,
) -> PyResult<(String, Bound<'py, PyDict>)> {
    let py = targets.py();
    let search = options.search(names.into()).or_raise()?;
    let targets = read(&targets)?;
    let targets = targets.as_slice()?;
    let found = rows.with(|rows| {
        interruptible(py, |cancel| {
            let watched = cancel.clone();
            let search = search.progress(move |_| !watched.is_requested());
            search.run_with(|visit| {
                rows.samples().zip(targets).enumerate().try_for_each(|(row, (sample, &target))| {
                    if cancel.is_requested() {
                        return Err(Stop(PyKeyboardInterrupt::new_err(())));
                    }
                    let sample = if target.is_nan() { sample } else { sample.target(target) };
                    visit(sample).map_err(|error| Stop(at_row(row, error)))
                })
            })
        })
    })?;
    let (model, findings) = found.map_err(|stop| stop.0)?;
    Ok((model.to_json(), figures(py, &findings)?))
}

/// Why a search has no result.
struct Stop(PyErr);

impl From<efmsig::Error> for Stop {
    fn from(error: efmsig::Error) -> Self {
        Self(raise(error.kind(), error))
    }
}

/// The findings in built-in types, under the names that the package gives them.
fn figures<'py>(py: Python<'py>, findings: &Findings) -> PyResult<Bound<'py, PyDict>> {
    let score = |score: Score| (score.r2, score.rmse, score.rows);
    let drivers =
        findings.drivers.iter().map(|driver| (driver.name.as_str(), driver.effect, driver.memory));
    let figures = PyDict::new(py);
    figures.set_item("text", findings.to_string())?;
    figures.set_item("rows", findings.rows)?;
    figures.set_item("has_skill", findings.has_skill)?;
    figures.set_item("held_out", findings.held_out.map(score))?;
    figures.set_item("baseline_held_out", findings.baseline_held_out.map(score))?;
    figures.set_item("validation", score(findings.validation))?;
    figures.set_item("baseline_validation", score(findings.baseline_validation))?;
    figures.set_item("drivers", drivers.collect::<Vec<_>>())?;
    Ok(figures)
}
