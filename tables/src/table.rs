//! A table that has been read, and what can be asked of it.

use std::cell::Ref;
use std::path::Path;

use crate::error::{Error, Result};
use crate::grid::TimeGrid;
use crate::options::{ReadOptions, ValueKind};
use crate::read::LoadedFile;
use crate::reporter::Reporter;
use crate::schema::Schema;
use crate::source::{Column, of_frame};
use crate::time::Resolution;

/// A table with a clock and channels. Every cell has been checked, unless the table is followed.
pub struct Table {
    /// The file's name, for messages.
    pub name: String,
    /// How it was read.
    pub schema: Schema,
    /// The name of the target's column, if the table has it.
    pub target: Option<String>,
    /// For each channel that was asked for, which of its selectors matched.
    pub matches: Vec<usize>,
    /// How fine the times of results are. It is that of the rows, unless the caller sets another.
    pub resolution: Resolution,
    pub(crate) passes_gaps: bool,
    pub(crate) file: LoadedFile,
}

impl Table {
    /// Reads the file `path`, or standard input for `-`. Its format is told from its contents.
    pub fn read(path: &Path, options: ReadOptions<'_>, reporter: &dyn Reporter) -> Result<Self> {
        let name =
            if path == Path::new("-") { "standard input".into() } else { path.to_string_lossy() };
        let options = options.with_defaults();
        let (file, schema) =
            LoadedFile::load(path, &options, reporter).map_err(|error| error.at(&name))?;
        let is = schema.conventions.clock_kind();
        if let Some(was) = options.earlier.map(|earlier| earlier.conventions.clock_kind())
            && was != is
        {
            return Err(
                Error::input(format!("the clock was {was} before, but here it is {is}")).at(name)
            );
        }
        Self::new(name.into_owned(), file, schema, &options)
    }

    /// Reads the `columns` of a frame with so many `rows`, by the rules for a file. Its lines count from 0.
    pub fn of_frame(
        name: &str,
        columns: Vec<Column>,
        rows: usize,
        options: ReadOptions<'_>,
        reporter: &dyn Reporter,
    ) -> Result<Self> {
        let options = options.with_defaults();
        let parse = || LoadedFile::parse(&mut *of_frame(columns, rows)?, true, &options, reporter);
        let (file, schema) = parse().map_err(|error| error.at(name))?;
        Self::new(name.to_owned(), file, schema, &options)
    }

    fn new(name: String, file: LoadedFile, schema: Schema, options: &ReadOptions) -> Result<Self> {
        if !schema.conventions.has_dates() && file.kinds().contains(&ValueKind::Date) {
            let message = ":season, :weekday and :hour need dates, but the times are plain numbers";
            return Err(Error::input(message).at(name));
        }
        Ok(Self {
            name,
            schema,
            target: file.target(),
            matches: file.matches().to_vec(),
            resolution: file.resolution(),
            passes_gaps: options.passes_gaps,
            file,
        })
    }

    /// The place from 0 of each channel's column, and of each column of the clock.
    pub fn places(&self) -> [&[usize]; 2] {
        self.file.places()
    }

    /// For each channel, its labels, or none if it holds numbers. A value is the place of its label, and
    /// the place after the last stands for any label that is new.
    pub fn labels(&self) -> &[Vec<String>] {
        self.file.labels()
    }

    /// The labels of the groups so far, by number. A table without a group column has one group.
    ///
    /// A table that is followed adds to them, so they must not be held while its rows are read.
    pub fn groups(&self) -> Ref<'_, [String]> {
        self.file.groups()
    }

    /// The number of a group, which need not have any row.
    pub fn group_number(&self, label: &str) -> Result<usize> {
        self.file.group_number(label)
    }

    /// Whether rows are read as they arrive. Such a table can be gone through only once.
    pub fn is_followed(&self) -> bool {
        self.file.is_followed()
    }

    /// The times in `texts`, which are in order, and written as the table's own or as in ISO 8601.
    pub fn grid_at(&self, texts: &[String]) -> Result<TimeGrid> {
        TimeGrid::listed(texts, &|text| self.file.read_time(text, &self.schema.conventions))
    }
}
