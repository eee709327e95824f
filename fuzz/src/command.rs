//! `efmsig features` and `efmsig predict`, run in this process on a few rows.

use std::path::{Path, PathBuf};
use std::sync::LazyLock;

use clap::Parser;

use crate::{features, predict, scratch_file};

/// It has the columns that the seeds name, a gap, and a second series.
static TABLE: LazyLock<PathBuf> = LazyLock::new(|| {
    let rows = "date,t,g,w,x,y\n2020-02-13,50,a,1,8,1\n2020-02-14,51,b,2,,3\n\
        2020-02-14,51,a,3,5,\n2020-02-17,54,a,4,0.5,2\n";
    scratch_file("rows.csv", rows)
});

#[derive(Parser)]
enum Command {
    Features(features::Args),
    Predict(predict::Args),
}

/// Whether the command `name` succeeds with these `flags`, and these flags that name `files`.
pub fn succeeds(name: &str, flags: &[&str], files: &[(&str, &Path)]) -> bool {
    let files = files.iter().flat_map(|&(flag, path)| [flag.as_ref(), path.as_os_str()]);
    let start = ["efmsig".as_ref(), name.as_ref(), TABLE.as_os_str()];
    let arguments = start.into_iter().chain(flags.iter().map(AsRef::as_ref)).chain(files);
    match Command::parse_from(arguments) {
        Command::Features(args) => features::run(args).is_ok(),
        Command::Predict(args) => predict::run(args).is_ok(),
    }
}
