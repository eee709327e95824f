//! A script, whose results are printed. After one of a few marks, the text is one typed value.

#![no_main]

use efmsig::exact::{Format, Rational, Request, Symbol, Tensor, Value, Values, Word};

efmsig_fuzz::target!(run);

fn run(input: &[u8]) {
    let Ok(text) = str::from_utf8(input) else { return };
    match text.split_at_checked(1) {
        Some(("!", text)) => drop((text.parse::<Word>(), text.parse::<Symbol>())),
        Some(("$", text)) => drop(text.parse::<Rational>()),
        Some(("%", text)) => drop(text.parse::<Tensor<Rational>>()),
        Some(("&", text)) => drop(text.parse::<Values>()),
        Some(("?", text)) => drop(text.parse::<Value>()),
        _ => {
            let Ok(report) = Request::new().script(text) else { return };
            let formats = [Format::Text, Format::Latex, Format::Sympy, Format::Json];
            drop((formats.map(|format| report.render(format)), report.to_f64()));
        }
    }
}
