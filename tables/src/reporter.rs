//! How the caller hears of guesses and of progress.

use crate::message::counted;

/// Receives all that reading a table has to say. This crate prints nothing itself.
pub trait Reporter {
    /// Tells of a guess, of something that was left out, or of a value that looks wrong.
    fn note(&self, message: String);

    /// Starts a pass over `total` bytes, or over an unknown number if that is 0. The result is called
    /// with the bytes done so far, and dropped when the pass ends.
    fn progress(&self, _task: &'static str, _total: u64) -> Box<dyn FnMut(u64)> {
        Box::new(|_| {})
    }
}

/// A function takes the notes, and progress is not shown.
impl<F: Fn(String)> Reporter for F {
    fn note(&self, message: String) {
        self(message);
    }
}

/// Counts the rows of some kind, for one note about them all.
#[derive(Default)]
pub struct RowCount {
    rows: u64,
    first_line: Option<u64>,
}

impl RowCount {
    /// Counts the row on this line.
    pub fn add(&mut self, line: u64) {
        self.rows += 1;
        self.first_line.get_or_insert(line);
    }

    /// If there was any row, notes how many, between the words `before` and `after`.
    pub fn note(&self, before: &str, after: &str, reporter: &dyn Reporter) {
        if let Some(line) = self.first_line {
            let rows = counted(self.rows, "row");
            reporter.note(format!("{before} {rows} {after}, first on line {line}"));
        }
    }
}
