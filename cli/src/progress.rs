//! A progress bar for long passes, drawn only when standard error is a terminal.

use efmsig_tables::Reporter;
use indicatif::{ProgressBar, ProgressStyle};

use crate::failure::note;

/// Less than this is read too quickly for a bar to help.
const LONG_BYTES: u64 = 16 << 20;
const SHARES: u64 = 1000;
const BYTES_BETWEEN_UPDATES: u64 = 1 << 16;

/// Puts what is said in reading a table on standard error.
pub struct Terminal;

impl Reporter for Terminal {
    fn note(&self, message: String) {
        note(message);
    }

    fn progress(&self, task: &'static str, total: u64) -> Box<dyn FnMut(u64)> {
        let mut progress = Progress::of_bytes(task, total);
        Box::new(move |done| progress.set(done))
    }
}

/// The bar goes away when this is dropped.
pub struct Progress {
    bar: ProgressBar,
    shown: u64,
}

impl Progress {
    fn of_bytes(task: &'static str, total: u64) -> Self {
        let bar = if total < LONG_BYTES { ProgressBar::hidden() } else { ProgressBar::new(total) };
        Self::new(bar, task)
    }

    /// For work that reports the share of it that is done.
    pub fn of_shares(task: &'static str) -> Self {
        Self::new(ProgressBar::new(SHARES), task)
    }

    /// Shows that `share` is done, or takes the bar away once all is.
    pub fn set_share(&self, share: f64) {
        match (share * SHARES as f64).round() as u64 {
            SHARES.. => self.bar.finish_and_clear(),
            done => self.bar.set_position(done),
        }
    }

    fn new(bar: ProgressBar, task: &'static str) -> Self {
        let style = ProgressStyle::with_template("{msg:10} {wide_bar} {percent:>3}%, {eta} left");
        Self {
            bar: bar.with_style(style.expect("the template is valid")).with_message(task),
            shown: 0,
        }
    }

    fn set(&mut self, done: u64) {
        if done >= self.shown + BYTES_BETWEEN_UPDATES {
            self.shown = done;
            self.bar.set_position(done);
        }
    }
}
