//! What the fuzz targets share. Each target is a file in `bin`.

pub mod command;
mod harness;
pub mod table;

pub use harness::{mutate, report_own_panics, scratch_file};

// The readers of models and states are part of the command, which has no library. So its files are
// compiled here too, under the names by which they know each other.
#[path = "../../cli/src/failure.rs"]
#[expect(dead_code)]
mod failure;
#[path = "../../cli/src/commands/features.rs"]
mod features;
#[path = "../../cli/src/model_file.rs"]
#[expect(dead_code)]
mod model_file;
#[path = "../../cli/src/paths.rs"]
mod paths;
#[path = "../../cli/src/plot.rs"]
#[allow(dead_code)]
mod plot;
#[allow(unused_imports, reason = "they serve `forecast`, which is not included")]
#[path = "../../cli/src/commands/predict/mod.rs"]
mod predict;
#[path = "../../cli/src/progress.rs"]
#[expect(dead_code)]
mod progress;
#[path = "../../cli/src/series/mod.rs"]
#[allow(dead_code, unused_imports)]
mod series;
