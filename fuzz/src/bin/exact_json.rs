//! The JSON of an exact value or of a report. What is read is printed.

#![no_main]

use efmsig::exact::{Format, Report, Value};

const FORMATS: [Format; 4] = [Format::Text, Format::Latex, Format::Sympy, Format::Json];

efmsig_fuzz::target!(run);

fn run(input: &[u8]) {
    let Ok(text) = str::from_utf8(input) else { return };
    if let Ok(value) = Value::from_json(text) {
        drop(FORMATS.map(|format| value.render(format)));
    }
    if let Ok(report) = Report::from_json(text) {
        drop((FORMATS.map(|format| report.render(format)), report.to_f64()));
    }
}
