//! The zip archive that a workbook is, and the limits on what it expands to.

use std::fmt::Display;
use std::fs::File;
use std::io::{BufReader, Read};

use crate::error::{Error, Result};
use crate::source::lines::{CHUNK, ROW_LIMIT};

/// The most bytes in the sheets, which are streamed, and in the other parts, which are held in memory.
const LIMITS: [u64; 2] = [1 << 31, 1 << 28];

/// Expands each part without keeping it, since the sizes that an archive states may be false.
pub fn check_sizes(file: &File) -> Result<()> {
    let mut archive = zip::ZipArchive::new(BufReader::new(file)).map_err(damaged)?;
    let (mut chunk, mut sizes) = (vec![0; CHUNK], [0; 2]);
    for index in 0..archive.len() {
        let mut part = archive.by_index(index).map_err(damaged)?;
        let name = String::from_utf8_lossy(part.name_raw()).to_lowercase();
        if !(name.ends_with(".xml") || name.ends_with(".rels")) {
            continue;
        }
        let (kind, mut run) = (usize::from(!name.contains("worksheets/")), 0);
        if part.size() > LIMITS[kind] {
            return Err(too_large(LIMITS[kind]));
        }
        while let length @ 1.. = part.read(&mut chunk).map_err(damaged)? {
            sizes[kind] += length as u64;
            run = memchr::memrchr(b'<', &chunk[..length]).map_or(run + length, |tag| length - tag);
            if sizes[kind] > LIMITS[kind] {
                return Err(too_large(LIMITS[kind]));
            } else if run > ROW_LIMIT {
                return Err(Error::input(format!(
                    "a cell is longer than the limit of {ROW_LIMIT} bytes"
                )));
            }
        }
    }
    Ok(())
}

pub fn too_large(limit: u64) -> Error {
    Error::input(format!(
        "the file expands past the limit of {limit} bytes; split it, or export it as CSV"
    ))
}

pub fn damaged(cause: impl Display) -> Error {
    Error::input(format!("the file is a zip archive, but not a whole .xlsx workbook: {cause}"))
}
