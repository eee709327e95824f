//! One pass over the rows of data, leaving out what stands above and below them.

use super::layout::{Kind, Layout};
use super::names::quoted;
use super::record::{Record, Splitter};
use super::source::Source;
use crate::failure::{Failure, Result, note};
use crate::progress::Progress;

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
pub enum Rest {
    Footnote(Record),
    Table(Record),
}

impl Rest {
    pub fn tell(&self) {
        let (Self::Footnote(record) | Self::Table(record)) = self;
        let (line, text) = (record.line, quoted(first_filled(record).1));
        match self {
            Self::Footnote(_) => {
                note(format_args!("left out the footnote from line {line}: {text}"))
            }
            Self::Table(_) => note(format_args!(
                "left out a second table, from line {line}: {text}; --header-line picks another one"
            )),
        }
    }
}

/// Calls `visit` on each row of data. `task` labels a progress bar.
pub fn for_each_record(
    source: &mut Source,
    layout: &Layout,
    task: Option<&'static str>,
    mut visit: impl FnMut(&Record) -> Result<()>,
) -> Result<Option<Rest>> {
    source.rewind()?;
    let mut progress = task.map(|task| Progress::of_bytes(task, source.size));
    let mut splitter = Splitter::new(layout.delimiter);
    let mut record = Record::default();
    let mut footnote: Option<Record> = None;
    let mut is_new_table = false;
    while splitter.read(source, &mut record)? {
        progress.iter_mut().for_each(|progress| progress.set(source.position));
        if record.line < layout.head[0].line {
            continue;
        }
        let fits = fits(&record, layout);
        let is_header = (footnote.is_some() || record.follows_blank) && is_header(&record, layout);
        if is_header || is_prose(&record, layout) || (footnote.is_some() && !fits) {
            // The same header with no title may be one table in two pieces, which must not be cut.
            let is_repeat = record.cells().eq(layout.names.0.iter().map(String::as_str));
            let first = footnote.get_or_insert_with(|| record.clone());
            is_new_table |=
                is_header && first.follows_blank && !(is_repeat && first.line == record.line);
        } else if is_new_table {
            return Ok(footnote.map(Rest::Table));
        } else if let Some(prose) = &footnote {
            let (column, text) = first_filled(prose);
            let message = format!("found {} where data should be", quoted(text));
            return Err(layout.names.fault(
                prose.line,
                column.min(layout.names.0.len() - 1),
                message,
            ));
        } else if fits {
            visit(&record)?;
        } else {
            return Err(wrong_width(&record, layout));
        }
    }
    Ok(footnote.map(Rest::Footnote))
}

/// The position and text of the first cell that is not empty.
pub fn first_filled(record: &Record) -> (usize, &str) {
    record.cells().enumerate().find(|(_, cell)| !cell.is_empty()).unwrap_or((0, ""))
}

fn fits(record: &Record, layout: &Layout) -> bool {
    (record.filled_width()..=record.width()).contains(&layout.names.0.len())
}

/// Whether the row has no value, and text in several places, of which one should have a value.
pub fn is_header(record: &Record, layout: &Layout) -> bool {
    let kinds = || record.cells().map(|cell| Kind::of(cell, &layout.absent));
    kinds().all(|kind| matches!(kind, Kind::Text | Kind::Missing))
        && record.filled_width() > 1
        && kinds().zip(&layout.holds_values).any(|(kind, &holds)| holds && kind == Kind::Text)
}

/// Whether the row reads as a remark and not as data with a fault in it.
pub fn is_prose(record: &Record, layout: &Layout) -> bool {
    let (column, text) = first_filled(record);
    let fits = fits(record, layout);
    let holds_values = layout.holds_values.get(column) == Some(&true);
    let starts_as_value = text.starts_with(|c: char| c.is_ascii_digit() || c == '-');
    if (fits && (starts_as_value || !holds_values)) || Kind::of(text, &layout.absent) != Kind::Text
    {
        return false;
    }
    // With no other cell to tell by, one word is more likely a fault than a remark.
    if fits && layout.holds_values.len() == 1 && !text.contains([' ', ':']) {
        return false;
    }
    let mut cells = record.cells().zip(&layout.holds_values);
    let has_value = cells.any(|(cell, &holds)| {
        holds && matches!(Kind::of(cell, &layout.absent), Kind::Value | Kind::Dressed)
    });
    let text = text.to_lowercase();
    !has_value
        || (holds_values && !fits)
        || FOOTNOTE_STARTS.iter().any(|start| text.starts_with(start))
}

fn wrong_width(record: &Record, layout: &Layout) -> Failure {
    let (found, expected) = (record.width(), layout.names.0.len());
    let advice = if found > expected && layout.delimiter == b',' {
        "; a number or text with a comma in it needs quotes"
    } else {
        ""
    };
    Failure::input(format!(
        "line {}: expected {expected} cells, found {found}{advice}",
        record.line
    ))
}
