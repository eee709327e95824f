//! The rows of one Parquet file, or of several in turn.

use std::fs::File;
use std::path::Path;

use parquet::errors::ParquetError;

use super::file::ParquetFile;
use super::folder::{self, PartPath};
use crate::error::{Error, Result, unreadable};
use crate::message::quoted;
use crate::source::batches::{BatchRows, Batches};
use crate::source::columns::Cells;
use crate::source::guard::guarded;
use crate::source::rows::{Declared, Need, Source};

/// A small file can claim any number of rows, and each takes room in a temporary file.
const MOST_ROWS: u64 = 1 << 30;

/// `has_zone` is whether the caller has named the zone of local times.
pub fn open(file: File, has_zone: bool) -> Result<Box<dyn Source>> {
    let file = attempt(|| ParquetFile::open(file, &[], has_zone))?;
    source(declared(&file), file.rows(), Box::new(file))
}

/// The same for all files in a folder, which must have the same columns.
pub fn open_folder(path: &Path, has_zone: bool) -> Result<Box<dyn Source>> {
    let paths = folder::parts(path)?;
    let mut parts = Parts { paths, has_zone, declared: Vec::new(), opened: 0, current: None };
    if parts.paths.is_empty() {
        return Err(Error::input(
            "the folder is empty; expected a file, or a folder of Parquet files",
        ));
    }
    let mut rows = 0_u64;
    for number in 0..parts.paths.len() {
        let file = parts.open(number)?;
        rows = rows.saturating_add(file.rows());
        if number == 0 {
            parts.declared = declared(&file);
        }
    }
    source(parts.declared.clone(), rows, Box::new(parts))
}

fn declared(file: &ParquetFile) -> Vec<Declared> {
    file.columns.iter().map(|column| column.declared.clone()).collect()
}

fn source(
    declared: Vec<Declared>,
    rows: u64,
    batches: Box<dyn Batches>,
) -> Result<Box<dyn Source>> {
    if rows > MOST_ROWS {
        return Err(Error::input(format!(
            "there are more rows than the limit of {MOST_ROWS}; split the table"
        )));
    }
    Ok(Box::new(BatchRows::of_file(declared, rows, batches)))
}

impl Batches for ParquetFile {
    fn rewind(&mut self) {
        Self::rewind(self);
    }

    fn read(&mut self, needs: &[Need], batch: &mut [Cells]) -> Result<usize> {
        attempt(|| Self::read(self, needs, batch))
    }
}

/// Files of which one is open at a time.
struct Parts {
    paths: Vec<PartPath>,
    has_zone: bool,
    /// The columns of the first.
    declared: Vec<Declared>,
    opened: usize,
    current: Option<ParquetFile>,
}

impl Parts {
    /// A part, with its columns in the order of the first part's.
    fn open(&self, number: usize) -> Result<ParquetFile> {
        let PartPath { path, constants } = &self.paths[number];
        let open = || {
            let file = File::open(path).map_err(unreadable)?;
            let mut file = attempt(|| ParquetFile::open(file, constants, self.has_zone))?;
            if number == 0 {
                return Ok(file);
            }
            let first = self.paths[0].path.display();
            for (place, Declared { name, .. }) in self.declared.iter().enumerate() {
                let found = file.columns[place..].iter().position(|own| own.declared.name == *name);
                let lacks =
                    || Error::input(format!("it lacks the column {} of {first}", quoted(name)));
                file.columns.swap(place, place + found.ok_or_else(lacks)?);
            }
            match file.columns.get(self.declared.len()).map(|more| quoted(&more.declared.name)) {
                Some(name) => {
                    Err(Error::input(format!("it has a column {name}, which {first} lacks")))
                }
                None => Ok(file),
            }
        };
        open().map_err(|error| error.at(path.display()))
    }
}

impl Batches for Parts {
    fn rewind(&mut self) {
        (self.opened, self.current) = (0, None);
    }

    fn read(&mut self, needs: &[Need], batch: &mut [Cells]) -> Result<usize> {
        loop {
            let count =
                self.current.as_mut().map_or(Ok(0), |file| Batches::read(file, needs, batch));
            let count =
                count.map_err(|error| error.at(self.paths[self.opened - 1].path.display()))?;
            if count > 0 || self.opened == self.paths.len() {
                return Ok(count);
            }
            self.current = Some(self.open(self.opened)?);
            self.opened += 1;
        }
    }
}

fn attempt<T>(work: impl FnOnce() -> Result<T, ParquetError>) -> Result<T> {
    let damaged = |cause| Error::input(format!("cannot read the Parquet file: {cause}"));
    guarded("Parquet file", || work().map_err(damaged))
}
