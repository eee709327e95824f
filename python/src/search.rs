//! A fit that finds its own model, on a thread that Ctrl-C can stop.

use efmsig::fit::{Findings, Labels, Score, Search};
use efmsig_transform::internal::split_suffixes;
use pyo3::exceptions::PyKeyboardInterrupt;
use pyo3::prelude::*;
use pyo3::types::PyDict;

use crate::bridge::{OrRaise, raise};
use crate::frame::{FrameRows, at_row, in_python_terms};
use crate::interrupt::interruptible;
use crate::model::LabelsDict;

#[derive(FromPyObject)]
#[pyo3(from_item_all)]
pub struct SearchOptions {
    /// The place of each column that was asked for, unless it is the clock, and how it was spelled.
    spelled: Vec<(Option<usize>, String)>,
    /// The horizons that are listed, or the two ends of a range.
    ahead: Option<Vec<f64>>,
    is_range: bool,
    seed: u64,
    effort: f64,
    holdout: f64,
    burn_in: Option<f64>,
    threads: Option<usize>,
}

impl SearchOptions {
    fn search(self, labels: Labels) -> efmsig::Result<Search> {
        let mut search =
            Search::new(labels).holdout(self.holdout).seed(self.seed).effort(self.effort);
        for (column, text) in &self.spelled {
            let Some(channel) = split_suffixes(text)?.1 else { continue };
            search = match column {
                Some(column) => search.written(*column, channel),
                None => search.cycle(channel.role),
            };
        }
        let search = match self.ahead.as_deref() {
            Some(&[first, last]) if self.is_range => search.horizon_range(first, last),
            Some(listed) => search.horizons(listed),
            None => search,
        };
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
    py: Python<'py>,
    names: LabelsDict,
    rows: &FrameRows,
    options: SearchOptions,
) -> PyResult<(String, Bound<'py, PyDict>)> {
    let labels = names.into_labels(rows);
    let (step, search) = (labels.step, options.search(labels).or_raise()?);
    let found = interruptible(py, |cancel| {
        let watched = cancel.clone();
        let search = search.progress(move |_| !watched.is_requested());
        search.run_with(|visit| {
            rows.rows.iter().enumerate().try_for_each(|(place, row)| {
                if cancel.is_requested() {
                    return Err(Stop(PyKeyboardInterrupt::new_err(())));
                }
                visit(rows.sample(place, step).1).map_err(|error| Stop(at_row(row, error)))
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
    let baselines = findings
        .baselines
        .iter()
        .map(|own| (own.name, own.held_out.map(score), score(own.validation)));
    figures.set_item("baselines", baselines.collect::<Vec<_>>())?;
    let horizons = findings.horizons.iter().map(|&(length, own)| (length, score(own)));
    figures.set_item("horizons", horizons.collect::<Vec<_>>())?;
    figures.set_item("memory_gain", findings.memory_gain())?;
    figures.set_item("coverage", findings.coverage)?;
    figures.set_item("width", findings.width)?;
    figures.set_item(
        "notes",
        Vec::from_iter(findings.notes.iter().map(|note| in_python_terms(note))),
    )?;
    Ok(figures)
}
