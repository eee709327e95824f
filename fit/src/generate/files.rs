//! A whole file in each language: its shell, filled in for one model.

use efmsig_codegen::Error;
use efmsig_codegen::portable::{check_rust_name, fill};

use super::layout::program;
use crate::ensemble::Ensemble;

const C_SHELL: &str = include_str!("shell.c");
const RUST_SHELL: &str = include_str!("shell.rs.in");

/// `model` as a C99 file whose names start with `name`.
pub fn c_predictor(model: &Ensemble, name: &str) -> Result<String, Error> {
    Ok(file(model, name, C_SHELL, "double date, ", &program(model)?.c(name)?))
}

/// `model` as a Rust module that declares the struct `name`. It has no inner attributes, so it also
/// serves for `include!`.
pub fn rust_predictor(model: &Ensemble, name: &str) -> Result<String, Error> {
    check_rust_name(name, RUST_SHELL)?;
    Ok(file(model, name, RUST_SHELL, "date: f64, ", &program(model)?.rust()))
}

fn file(model: &Ensemble, name: &str, shell: &str, date_parameter: &str, program: &str) -> String {
    let (columns, has_date) = (row_names(model), model.uses_calendar() || model.needs_positions());
    let levels = model.rules.as_ref().map_or(&[][..], |rules| &rules.offsets.levels);
    let parts = [
        ("name", name),
        ("NAME", &name.to_uppercase()),
        ("header", &header(model, &columns, levels.len())),
        ("names", &format!("{columns:?}")),
        ("column_count", &columns.len().to_string()),
        ("horizon_count", &model.horizons.len().to_string()),
        ("group_count", &levels.len().to_string()),
        ("levels", &String::from_iter(levels.iter().map(|level| format!("{level:?}, ")))),
        ("date_parameter", if has_date { date_parameter } else { "" }),
        ("date_argument", if has_date { "date, " } else { "" }),
        ("date", if has_date { "date" } else { "0.0" }),
        ("program", program),
    ];
    fill(shell, &parts)
}

/// The name of each value of a row: the columns, and then the known ones at each horizon.
fn row_names(model: &Ensemble) -> Vec<String> {
    let labels = model.labels();
    let ahead = model.horizons.iter().flat_map(|horizon| {
        labels.known.iter().map(|name| format!("{name}, {} later", horizon.length))
    });
    labels.columns.iter().cloned().chain(ahead).collect()
}

/// Line comments. Names are quoted and escaped, so none can end a line or continue one.
fn header(model: &Ensemble, columns: &[String], groups: usize) -> String {
    let labels = model.labels();
    let later = model.ahead().map(|horizon| format!(", {horizon} later in the unit of dt"));
    let mut text = format!("// Predicts {:?}{}.\n", labels.target, later.unwrap_or_default());
    if model.horizons.len() > 1 {
        text += "// That is the first of its horizons:\n";
        for (index, horizon) in model.horizons.iter().enumerate() {
            text += &format!("//     {index}: {}\n", horizon.length);
        }
    }
    text += "// dt is the time since the row before, in the unit ";
    match &labels.time_unit {
        Some(unit) => text += &format!("{unit:?}.\n"),
        None => text += "of the times that the model was fitted on.\n",
    }
    if model.needs_dates() {
        text += "// date is in days since 1970, with the time of day as its fraction.\n";
    } else if model.needs_positions() {
        text += "// date is the row's time, on the clock that the model was fitted on.\n";
    }
    text += "// A row has these values, where NaN holds the last one:\n";
    for (index, name) in columns.iter().enumerate() {
        text += &format!("//     {index}: {name:?}");
        if let Some(own) = labels.categories.get(&labels.columns[model.column_at(index)]) {
            text += &format!(", as the place from 0 of its label in {own:?}");
        }
        text += "\n";
    }
    if groups > 0 {
        text += "// These groups have levels of their own:\n";
    }
    for index in 0..groups {
        let label = labels.groups.get(index).map(|label| format!(": {label:?}"));
        text += &format!("//     {index}{}\n", label.unwrap_or_default());
    }
    text
}
