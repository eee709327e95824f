//! The files of a table that Spark, Dask or Arrow has written as a folder.

use std::fs;
use std::path::{Path, PathBuf};

use crate::error::{Error, Result, unreadable};

/// The most folders within each other, which also ends a circle of links.
const MOST_LEVELS: usize = 16;

/// What Hive calls the folder of a missing value.
const NULL: &str = "__HIVE_DEFAULT_PARTITION__";

pub struct PartPath {
    pub path: PathBuf,
    /// The columns that are not in the file but in the names of its folders, such as `site=north`.
    pub constants: Vec<(String, String)>,
}

/// The parts in the order of their names, where `part.2` comes before `part.10`.
pub fn parts(folder: &Path) -> Result<Vec<PartPath>> {
    let mut parts = Vec::new();
    collect(folder, &[], 0, &mut parts)?;
    Ok(parts)
}

fn collect(
    folder: &Path,
    constants: &[(String, String)],
    level: usize,
    parts: &mut Vec<PartPath>,
) -> Result<()> {
    if level == MOST_LEVELS {
        return Err(Error::input(format!(
            "the folders are nested past the limit of {MOST_LEVELS}"
        )));
    }
    let mut entries = Vec::new();
    for entry in fs::read_dir(folder).map_err(unreadable)? {
        let entry = entry.map_err(unreadable)?;
        entries.push((entry.file_name().to_string_lossy().into_owned(), entry.path()));
    }
    entries.sort_by_cached_key(|(name, _)| (padded(name), name.clone()));
    for (name, path) in entries {
        let (is_folder, pair) = (path.is_dir(), name.split_once('='));
        let mut constants = constants.to_vec();
        if name == "_delta_log" {
            return Err(Error::input(
                "the folder is a Delta table, whose files may hold deleted rows; export it as plain Parquet",
            ));
        } else if name.starts_with(['_', '.']) && !(is_folder && pair.is_some()) {
            // Checksums, and marks such as `_SUCCESS`.
        } else if is_folder {
            let text = |value| if value == NULL { String::new() } else { unescaped(value) };
            constants.extend(pair.map(|(key, value)| (unescaped(key), text(value))));
            collect(&path, &constants, level + 1, parts)?;
        } else {
            parts.push(PartPath { path, constants });
        }
    }
    Ok(())
}

/// `name` with zeros before each of its numbers, so that they sort by size.
fn padded(name: &str) -> Vec<u8> {
    let runs = name.as_bytes().chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit());
    let zeros =
        |run: &[u8]| if run[0].is_ascii_digit() { 20_usize.saturating_sub(run.len()) } else { 0 };
    runs.flat_map(|run| std::iter::repeat_n(b'0', zeros(run)).chain(run.iter().copied())).collect()
}

/// `text` with each `%3A` and the like as the byte that it stands for.
fn unescaped(text: &str) -> String {
    let mut pieces = text.split('%');
    let mut bytes = Vec::from(pieces.next().unwrap_or_default());
    for piece in pieces {
        match piece.split_at_checked(2).map(|(code, rest)| (u8::from_str_radix(code, 16), rest)) {
            Some((Ok(byte), rest)) => bytes.extend([byte].into_iter().chain(rest.bytes())),
            _ => bytes.extend([b'%'].into_iter().chain(piece.bytes())),
        }
    }
    String::from_utf8_lossy(&bytes).into_owned()
}
