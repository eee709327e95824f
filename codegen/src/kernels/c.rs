//! The step kernel as one C99 file: the generated step and its tables, inside a fixed shell.

use crate::portable::{Program, add_word_sets, fill};
use crate::{Declaration, Error, StepKernel};

/// The public names of the file, and the checks of their arguments.
const SHELL: &str = include_str!("shell.c");

impl Declaration {
    /// A self-contained C file whose names start with `name`. `kernel` is dense.
    pub fn c_file(&self, name: &str, kernel: &StepKernel) -> Result<String, Error> {
        let mut program = Program::default();
        add_word_sets(std::slice::from_ref(&kernel.step), &mut program)?;
        let parts = [
            ("name", name),
            ("NAME", &name.to_uppercase()),
            ("dim", &self.dim.to_string()),
            ("depth", &self.depth.to_string()),
            ("letters", &kernel.step.letters().to_string()),
            ("len", &kernel.step.tracked().to_string()),
            ("operations", &kernel.per_letter.operations_run().to_string()),
            ("program", &program.c(name)?),
        ];
        Ok(fill(SHELL, &parts))
    }
}
