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
    let (columns, has_date) = (&model.labels().columns, model.needs_dates());
    let parts = [
        ("name", name),
        ("NAME", &name.to_uppercase()),
        ("header", &header(model)),
        ("names", &format!("{columns:?}")),
        ("column_count", &columns.len().to_string()),
        ("date_parameter", if has_date { date_parameter } else { "" }),
        ("date_argument", if has_date { "date, " } else { "" }),
        ("date", if has_date { "date" } else { "0.0" }),
        ("program", program),
    ];
    fill(shell, &parts)
}

/// Line comments. Names are quoted and escaped, so none can end a line or continue one.
fn header(model: &Ensemble) -> String {
    let labels = model.labels();
    let later = model.ahead().map(|horizon| format!(", {horizon} later in the unit of dt"));
    let mut text = format!("// Predicts {:?}{}.\n", labels.target, later.unwrap_or_default());
    text += "// dt is the time since the row before, in the unit ";
    match &labels.time_unit {
        Some(unit) => text += &format!("{unit:?}.\n"),
        None => text += "of the times that the model was fitted on.\n",
    }
    if model.needs_dates() {
        text += "// date is in days since 1970, with the time of day as its fraction.\n";
    }
    text += "// A row has these values, where NaN holds the last one:\n";
    for (index, name) in labels.columns.iter().enumerate() {
        text += &format!("//     {index}: {name:?}\n");
    }
    text
}
