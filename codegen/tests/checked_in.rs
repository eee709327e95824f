//! The runtime's codelets are what the generator writes today.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use efmsig_codegen::{codelet_files, format};

const HEADER: &str = "// Written by scripts/regenerate. Do not edit.\n";
const FOLDER: &str = "runtime/src/codelets";

fn sources() -> BTreeMap<String, String> {
    let source = |(name, items): (&str, _)| (name.to_owned(), HEADER.to_owned() + &format(items));
    codelet_files().unwrap().into_iter().map(source).collect()
}

#[test]
fn checked_in_kernels_are_fresh() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(FOLDER);
    let expected = sources();
    let read = |entry: std::io::Result<fs::DirEntry>| {
        let entry = entry.unwrap();
        (
            entry.file_name().into_string().unwrap(),
            fs::read_to_string(entry.path()).unwrap().replace("\r\n", "\n"),
        )
    };
    let found: BTreeMap<String, String> = fs::read_dir(&folder).unwrap().map(read).collect();
    let mut stale: Vec<&String> = expected
        .keys()
        .chain(found.keys())
        .filter(|name| expected.get(*name) != found.get(*name))
        .collect();
    stale.sort();
    stale.dedup();
    if std::env::var_os("EFMSIG_REGENERATE").is_none() {
        assert!(stale.is_empty(), "stale in {FOLDER}: {stale:?}; run scripts/regenerate");
    }
    for name in stale {
        match expected.get(name) {
            Some(source) => fs::write(folder.join(name), source).unwrap(),
            None => fs::remove_file(folder.join(name)).unwrap(),
        }
    }
}
