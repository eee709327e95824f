//! The step kernel as one C99 file: the generated step and tables inside a fixed frame.

use super::step::UNROLLED;
use crate::emit::c::statements;
use crate::emit::is_plain;
use crate::{Declaration, Error, StepKernel, optimise};

/// Checks, and the loops that sum the series of the weights and double a segment.
const FRAME: &str = include_str!("frame.c");

impl Declaration {
    /// A self-contained C file whose names start with `name`. `kernel` is dense.
    pub fn c_file(&self, name: &str, kernel: &StepKernel) -> Result<String, Error> {
        if !is_plain(name) {
            return Err(Error::Name(name.into()));
        }
        let numbers = [
            ("@dim@", self.dim),
            ("@depth@", self.depth),
            ("@letters@", kernel.step.letters()),
            ("@len@", kernel.step.tracked()),
            ("@operations@", kernel.per_letter.operations_run()),
        ];
        let frame = numbers.iter().fold(FRAME.replace("\r\n", "\n"), |text, (key, value)| {
            text.replace(key, &value.to_string())
        });
        let named = frame.replace("@name@", name).replace("@NAME@", &name.to_uppercase());
        let tables = kernel.step.tables(UNROLLED)?;
        let bodies = [
            ("@step@\n", &kernel.per_letter),
            ("@rates@\n", &optimise(&tables.rates)?),
            ("@products@\n", &optimise(&tables.products)?),
            ("@series@\n", &optimise(&tables.series)?),
        ];
        Ok(bodies.iter().fold(named, |text, (key, graph)| text.replace(key, &statements(graph))))
    }
}
