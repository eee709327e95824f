//! The parsed rows of a table, oldest first: from the cache, or as they arrive.

use std::cell::{RefCell, RefMut};

use super::anomalies::note_anomalies;
use super::cache::{CacheReader, ParsedRow};
use super::parse::{Groups, ParsePlan, ParsedTable, RowParser};
use crate::error::Result;
use crate::layout::DataRows;
use crate::reporter::Reporter;
use crate::source::TextRows;

/// One pass over the rows.
pub enum RowReader<'a> {
    Cached(CacheReader<'a>),
    Live(Box<LiveRows<'a>>),
}

/// Parses the rows of a file that is followed, in the formats that its first row had.
pub struct LiveRows<'a> {
    source: RefMut<'a, TextRows>,
    data: DataRows<'a>,
    plan: &'a ParsePlan,
    parser: RowParser,
    groups: &'a RefCell<Groups>,
    reporter: &'a dyn Reporter,
    /// The latest row's own.
    label: String,
    values: Vec<f64>,
}

impl<'a> RowReader<'a> {
    /// `head` is what was parsed of the start of `source`.
    pub fn live(
        mut source: RefMut<'a, TextRows>,
        plan: &'a ParsePlan,
        head: &'a ParsedTable,
        reporter: &'a dyn Reporter,
    ) -> Result<Self> {
        Ok(Self::Live(Box::new(LiveRows {
            data: DataRows::new(&mut *source, &plan.layout, None)?,
            source,
            plan,
            parser: RowParser::new(plan, &head.parser.format),
            groups: &head.groups,
            reporter,
            label: String::new(),
            values: Vec::new(),
        })))
    }

    /// The next row, or `None` at the end, after which this is not to be called.
    #[inline]
    pub fn read(&mut self) -> Result<Option<ParsedRow<'_>>> {
        match self {
            Self::Cached(cached) => cached.read(),
            Self::Live(live) => live.read(),
        }
    }
}

impl LiveRows<'_> {
    fn read(&mut self) -> Result<Option<ParsedRow<'_>>> {
        let Some(record) = self.data.read(&mut *self.source)? else {
            self.data.finish(self.reporter);
            note_anomalies(self.plan, &self.parser, self.reporter);
            return Ok(None);
        };
        let ParsedRow { line, group, time, label, values } =
            self.parser.row(self.plan, record, self.groups)?;
        label.clone_into(&mut self.label);
        values.clone_into(&mut self.values);
        self.parser.check_order(self.plan, false)?;
        Ok(Some(ParsedRow { line, group, time, label: &self.label, values: &self.values }))
    }
}
