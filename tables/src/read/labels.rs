//! Columns of a few labels, such as `dry`, `rain` and `snow`. Each cell is read as the place of its label.

use std::borrow::Cow;
use std::collections::BTreeSet;

use unicode_normalization::{UnicodeNormalization, is_nfc};

use crate::number::NaValues;
use crate::record::Record;
use crate::value::Value;

/// The rows that each label must have on average. Fewer tell nothing of what it means.
const FEWEST_ROWS: u64 = 5;
/// Where more than one cell in so many is missing, that is a label too, as in a column that names holidays.
const RARELY: u64 = 10;
/// The label of those cells.
const BLANK: &str = "";

/// The labels of a column so far.
#[derive(Clone, Default)]
pub struct LabelStats {
    labels: BTreeSet<String>,
    rows: u64,
    missing: u64,
    is_ruled_out: bool,
}

/// The label in a cell, or `None` if it is missing.
fn label<'a>(record: &'a Record, column: usize, na_values: &NaValues) -> Option<Cow<'a, str>> {
    let cell = record.cell(column);
    let is_there = record.value(column) != Value::Null && !na_values.has_text(cell);
    is_there.then(|| if is_nfc(cell) { cell.into() } else { cell.nfc().collect() })
}

impl LabelStats {
    /// Counts a cell of a column that may have up to `most` labels.
    #[inline]
    pub fn add_cell(&mut self, record: &Record, column: usize, na_values: &NaValues, most: usize) {
        if self.is_ruled_out {
            return;
        }
        self.rows += 1;
        match label(record, column, na_values) {
            None => self.missing += 1,
            Some(label) if self.labels.contains(&*label) => {}
            Some(label) => _ = self.labels.insert(label.into_owned()),
        }
        self.is_ruled_out =
            self.labels.len() > most || !matches!(record.value(column), Value::Text | Value::Null);
    }

    pub fn is_open(&self) -> bool {
        !self.is_ruled_out
    }

    /// The labels in order, if there are from two to `most`. Otherwise none.
    pub fn labels(&self, most: usize) -> Vec<String> {
        let blank = (RARELY * self.missing > self.rows).then(|| BLANK.to_owned());
        let labels: Vec<String> = blank.into_iter().chain(self.labels.iter().cloned()).collect();
        let are_few =
            (2..=most).contains(&labels.len()) && self.rows >= FEWEST_ROWS * labels.len() as u64;
        if are_few && !self.is_ruled_out { labels } else { Vec::new() }
    }
}

/// The place of a cell's label among the `labels`, or NaN if it is missing. Any other label has the place
/// after the last.
pub fn label_place(labels: &[String], record: &Record, column: usize, na_values: &NaValues) -> f64 {
    let own = label(record, column, na_values);
    match labels.iter().position(|other| other == own.as_deref().unwrap_or(BLANK)) {
        Some(place) => place as f64,
        None if own.is_none() => f64::NAN,
        None => labels.len() as f64,
    }
}
