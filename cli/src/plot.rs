//! The `--plot` flag of the commands.

use std::path::{Path, PathBuf};

use efmsig_plot::Chart;
use efmsig_tables::Output;

use crate::failure::Result;

/// The `value_parser` of `--plot`.
pub fn svg_path(text: &str) -> Result<PathBuf, String> {
    let path = PathBuf::from(text);
    if path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("svg")) {
        Ok(path)
    } else {
        Err("plots are SVG, so the name must end in .svg".to_owned())
    }
}

/// Writes `charts`, one below another, whole or not at all.
pub fn save(path: &Path, charts: &[Chart]) -> Result<()> {
    Ok(Output::write_whole(Some(path), efmsig_plot::svg(charts))?)
}
