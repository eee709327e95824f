//! How the caller hears of guesses and of progress.

use crate::message::counted;

/// Receives all that reading a table has to say. This crate prints nothing itself.
pub trait Reporter {
    /// Tells of a guess, or of something that was left out.
    fn note(&self, message: String);

    /// Tells of a value or a time that looks wrong.
    fn anomaly(&self, message: String) {
        self.note(message);
    }

    /// Tells of what was plain, or was asked for.
    fn routine(&self, message: String) {
        self.note(message);
    }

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
        self.message(before, after).into_iter().for_each(|message| reporter.note(message));
    }

    pub(crate) fn message(&self, before: &str, after: &str) -> Option<String> {
        let rows = counted(self.rows, "row");
        self.first_line.map(|line| format!("{before} {rows} {after}, first on line {line}"))
    }
}
