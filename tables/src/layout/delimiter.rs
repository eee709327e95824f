//! Which delimiter a file has. Its top is read with each, and the reading that explains most wins.

use super::declared::declared_layout;
use super::head::Head;
use super::placement::Layout;
use crate::error::{Error, Result};
use crate::number::NaValues;
use crate::source::Source;

/// In order of preference, where they explain a file equally well.
const DELIMITERS: [u8; 5] = *b",\t;| ";

/// `wanted` holds names that the header is likely to have. A `header_line` of 0 means no header.
pub fn detect_layout(
    source: &mut dyn Source,
    delimiter: Option<u8>,
    header_line: Option<u64>,
    wanted: &[&str],
    na_values: &NaValues,
) -> Result<Layout> {
    if let Some(declared) = source.declared().map(<[_]>::to_vec) {
        return declared_layout(source, declared, na_values);
    }
    let delimiter = if source.is_delimited() { delimiter } else { Some(b',') };
    let (mut candidates, mut error) = (Vec::new(), None);
    for delimiter in delimiter.map_or(DELIMITERS.to_vec(), |delimiter| vec![delimiter]) {
        let (head, fault) = Head::read(source, delimiter, header_line.unwrap_or(0), na_values)?;
        error = error.or(fault);
        let header = match header_line {
            Some(line) => head.rows.iter().position(|row| row.record.line == line),
            None => head.find_header(wanted),
        };
        let header_fits = header.is_some_and(|row| head.fits(&head.rows[row].record));
        candidates.push(Candidate { head, header, header_fits });
    }
    let merit = |own: &Candidate| {
        let (is_sound, is_wide) =
            (!candidates.iter().any(|other| own.loses_to(other)), own.head.width > 1);
        (is_sound, own.head.explained_bytes(), own.header_fits && is_wide, own.header_fits, is_wide)
    };
    let best = (0..candidates.len()).rev().max_by_key(|&at| merit(&candidates[at]));
    let Candidate { head, header, .. } =
        candidates.swap_remove(best.expect("there is a delimiter to try"));
    if let (Some(line @ 1..), None) = (header_line, header) {
        return Err(Error::input(format!("--header-line: line {line} is empty or past the end")));
    }
    head.into_layout(header, na_values).map_err(|no_data| error.unwrap_or(no_data))
}

/// The top of the file under one delimiter, with its header.
struct Candidate {
    head: Head,
    header: Option<usize>,
    header_fits: bool,
}

impl Candidate {
    /// Spaces split dates and phrases into pieces that look like values. However much they explain, they
    /// lose to a regular table whose header or whose columns they would lose.
    fn loses_to(&self, other: &Self) -> bool {
        let is_rival =
            self.head.delimiter == b' ' && other.head.delimiter != b' ' && other.head.is_regular();
        let loses_header = other.header_fits && !self.header_fits;
        let loses_columns = (other.header_fits || other.header.is_none())
            && self.head.leaves_unsplit(other.head.delimiter);
        is_rival && (loses_header || loses_columns)
    }
}
