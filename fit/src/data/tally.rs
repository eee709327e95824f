//! A count of rows, with the first of their lines for a note to name.

use std::fmt;

const MOST_NAMED: usize = 10;

#[derive(Clone, Default)]
pub(crate) struct LineTally {
    pub count: u64,
    lines: Vec<u64>,
}

impl LineTally {
    pub fn add(&mut self, line: u64) {
        self.count += 1;
        self.lines.extend((self.lines.len() < MOST_NAMED).then_some(line));
    }

    pub fn first(&self) -> Option<u64> {
        self.lines.first().copied()
    }

    /// The count with a `noun`, in the plural if need be.
    pub fn counted(&self, noun: &str) -> String {
        format!("{} {noun}{}", self.count, if self.count == 1 { "" } else { "s" })
    }
}

/// As in `line 4, line 9 and 12 more`.
impl fmt::Display for LineTally {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let lines: Vec<String> = self.lines.iter().map(|line| format!("line {line}")).collect();
        f.write_str(&lines.join(", "))?;
        match self.count - self.lines.len() as u64 {
            0 => Ok(()),
            more => write!(f, " and {more} more"),
        }
    }
}
