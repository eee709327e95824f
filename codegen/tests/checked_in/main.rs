//! `generated/` holds what the generator writes today, and no other file but the few that are
//! written by hand.
//!
//! With `EFMSIG_REGENERATE` set, as in `scripts/regenerate`, the test makes that so. It does not
//! depend on the crate in `generated/`, so it runs even if that does not compile.

mod formulas;

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use efmsig_codegen::{CodeletFile, codelet_files, format};

const NOTICE: &str = "Written by scripts/regenerate. Do not edit.";
const BY_HAND: [&str; 3] = ["Cargo.toml", "LICENSE", "README.md"];

/// The text of each file, by its path within the folder.
type Files = BTreeMap<PathBuf, String>;

fn expected() -> Files {
    let source = |CodeletFile { name, items }| {
        (Path::new("src").join(name), format!("// {NOTICE}\n{}", format(items)))
    };
    let sheet =
        ("formulas.md".into(), format!("<!-- {NOTICE} -->\n{}", formulas::sheet().unwrap()));
    codelet_files().unwrap().into_iter().map(source).chain([sheet]).collect()
}

/// All files below `folder` but those that are written by hand.
fn found(folder: &Path) -> Files {
    let (mut files, mut folders) = (Files::new(), vec![PathBuf::new()]);
    while let Some(inner) = folders.pop() {
        for entry in fs::read_dir(folder.join(&inner)).unwrap().map(Result::unwrap) {
            let path = inner.join(entry.file_name());
            if entry.file_type().unwrap().is_dir() {
                folders.push(path);
            } else if !BY_HAND.iter().any(|name| path == Path::new(name)) {
                let bytes = fs::read(entry.path()).unwrap_or_default();
                files.insert(path, String::from_utf8_lossy(&bytes).replace("\r\n", "\n"));
            }
        }
    }
    files
}

#[test]
fn checked_in_kernels_are_fresh() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../generated");
    let (expected, found) = (expected(), found(&folder));
    let paths: BTreeSet<&PathBuf> = expected.keys().chain(found.keys()).collect();
    let wrong = paths.into_iter().filter(|&path| expected.get(path) != found.get(path));
    if std::env::var_os("EFMSIG_REGENERATE").is_some() {
        fs::create_dir_all(folder.join("src")).unwrap();
        for path in wrong {
            match expected.get(path) {
                Some(text) => fs::write(folder.join(path), text).unwrap(),
                None => fs::remove_file(folder.join(path)).unwrap(),
            }
        }
        return;
    }
    let problem = |path: &PathBuf| {
        let what = match (expected.contains_key(path), found.contains_key(path)) {
            (true, true) => "is stale",
            (true, false) => "is missing",
            (false, _) => "is not a generated file",
        };
        format!("generated/{} {what}\n", path.display())
    };
    let problems: String = wrong.map(problem).collect();
    assert!(problems.is_empty(), "{problems}Run scripts/regenerate.");
}
