//! Checks on the files that a command is given.

use std::path::PathBuf;

use crate::failure::{Failure, Result};

/// Refuses to write a result over an input, or two results to one file.
pub fn check_distinct(inputs: &[&PathBuf], outputs: &[&Option<PathBuf>]) -> Result<()> {
    let resolve = |path: &PathBuf| path.canonicalize().or_else(|_| std::path::absolute(path)).ok();
    let is_file = |path: &&PathBuf| path.as_os_str() != "-" && (path.is_file() || !path.exists());
    let mut taken: Vec<_> = inputs.iter().copied().filter(is_file).map(resolve).collect();
    for path in outputs.iter().copied().flatten().filter(is_file) {
        if taken.contains(&resolve(path)) {
            return Err(Failure::input(format!(
                "{} is already an input or an output of this command; choose another name",
                path.display()
            )));
        }
        taken.push(resolve(path));
    }
    Ok(())
}
