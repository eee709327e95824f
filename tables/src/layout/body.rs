//! One pass over the rows of data, leaving out what stands above and below them.

use super::cell_kind::CellKind;
use super::placement::Layout;
use crate::error::{Error, Result};
use crate::message::quoted;
use crate::record::Record;
use crate::reporter::Reporter;
use crate::source::Source;

/// How lines begin that follow a table and may hold numbers without being data.
const FOOTNOTE_STARTS: [&str; 12] = [
    "total",
    "grand total",
    "sum",
    "mean",
    "average",
    "source",
    "note",
    "copyright",
    "©",
    "*",
    "# ",
    "(",
];

/// What follows the data, by its first row.
enum Trailer {
    Footnote(Record),
    Table(Record),
}

/// Reads the rows of data in the order of the file.
pub struct DataRows<'a> {
    layout: &'a Layout,
    record: Record,
    progress: Option<Box<dyn FnMut(u64)>>,
    /// It is known once the data has ended.
    trailer: Option<Trailer>,
}

impl<'a> DataRows<'a> {
    /// Goes to the start of `source`. `progress` is told how many of its bytes have been read.
    pub fn new(
        source: &mut dyn Source,
        layout: &'a Layout,
        progress: Option<Box<dyn FnMut(u64)>>,
    ) -> Result<Self> {
        source.rewind(layout.delimiter)?;
        Ok(Self { layout, record: Record::default(), progress, trailer: None })
    }

    /// The next row, or `None` where the data ends. Prose with more data after it is an error.
    pub fn read(&mut self, source: &mut dyn Source) -> Result<Option<&Record>> {
        let (layout, record) = (self.layout, &mut self.record);
        let mut footnote: Option<Record> = None;
        let mut is_new_table = false;
        while source.read(record)? {
            self.progress.iter_mut().for_each(|report| report(source.position()));
            if !layout.declared.is_empty() {
                return Ok(Some(record));
            } else if record.line < layout.head[0].line {
                continue;
            }
            let fits = fits(record, layout);
            let is_header =
                (footnote.is_some() || record.follows_blank) && is_header(record, layout);
            if is_header || is_prose(record, layout) || (footnote.is_some() && !fits) {
                // The same header with no title may be one table in two pieces, which must not be cut.
                let is_repeat = record.cells().eq(layout.names.cells.iter().map(String::as_str));
                let first = footnote.get_or_insert_with(|| record.clone());
                is_new_table |=
                    is_header && first.follows_blank && !(is_repeat && first.line == record.line);
            } else if is_new_table {
                self.trailer = footnote.map(Trailer::Table);
                return Ok(None);
            } else if let Some(prose) = &footnote {
                let (column, text) = first_filled(prose);
                let message = format!("found {} where data should be", quoted(text));
                return Err(layout.names.fault(
                    prose.line,
                    column.min(layout.names.cells.len() - 1),
                    message,
                ));
            } else if fits {
                return Ok(Some(record));
            } else {
                return Err(wrong_width(record, layout));
            }
        }
        self.trailer = footnote.map(Trailer::Footnote);
        Ok(None)
    }

    /// Ends the report of progress, and says what was left out below the data.
    pub fn finish(&mut self, reporter: &dyn Reporter) {
        self.progress = None;
        let start = |record: &Record| {
            let (_, text) = first_filled(record);
            format!("line {}: {}", record.line, quoted(text))
        };
        match &self.trailer {
            Some(Trailer::Footnote(record)) => {
                reporter.note(format!("left out the footnote from {}", start(record)))
            }
            Some(Trailer::Table(record)) => reporter.note(format!(
                "left out a second table, from {}; --header-line picks another one",
                start(record)
            )),
            None => {}
        }
    }
}

/// The position and text of the first cell that is not empty.
pub fn first_filled(record: &Record) -> (usize, &str) {
    record.cells().enumerate().find(|(_, cell)| !cell.is_empty()).unwrap_or((0, ""))
}

fn fits(record: &Record, layout: &Layout) -> bool {
    record.filled_width() <= layout.names.cells.len() && record.width() >= layout.least_width
}

/// Whether the row has no value, and text in several places, of which one should have a value.
pub fn is_header(record: &Record, layout: &Layout) -> bool {
    let kinds = || CellKind::all(record, &layout.na_values);
    kinds().all(|kind| matches!(kind, CellKind::Text | CellKind::Missing))
        && record.filled_width() > 1
        && kinds().zip(&layout.holds_values).any(|(kind, &holds)| holds && kind == CellKind::Text)
}

/// Whether the row reads as a remark and not as data with a fault in it.
pub fn is_prose(record: &Record, layout: &Layout) -> bool {
    let (column, text) = first_filled(record);
    let fits = fits(record, layout);
    let holds_values = layout.holds_values.get(column) == Some(&true);
    let starts_as_value = text.starts_with(|c: char| c.is_ascii_digit() || c == '-');
    if (fits && (starts_as_value || !holds_values))
        || CellKind::at(record, column, &layout.na_values) != CellKind::Text
    {
        return false;
    }
    // With no other cell to tell by, one word is more likely a fault than a remark.
    if fits && layout.holds_values.len() == 1 && !text.contains([' ', ':']) {
        return false;
    }
    let mut kinds = CellKind::all(record, &layout.na_values).zip(&layout.holds_values);
    let has_value =
        kinds.any(|(kind, &holds)| holds && matches!(kind, CellKind::Value | CellKind::Affixed));
    let text = text.to_lowercase();
    !has_value
        || (holds_values && !fits)
        || FOOTNOTE_STARTS.iter().any(|start| text.starts_with(start))
}

fn wrong_width(record: &Record, layout: &Layout) -> Error {
    let (found, expected) = (record.width(), layout.names.cells.len());
    let advice = if found > expected && layout.delimiter == b',' {
        "; a number or text with a comma in it needs quotes"
    } else {
        ""
    };
    Error::input(format!("line {}: expected {expected} cells, found {found}{advice}", record.line))
}
