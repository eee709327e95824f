//! Typed text, and errors that point into it.

use crate::{Error, Result};

/// A range of characters in a [`Source`].
#[derive(Clone, Copy, Default)]
pub(crate) struct Span {
    pub start: usize,
    pub end: usize,
}

impl Span {
    /// The one character with this index.
    pub fn at(index: usize) -> Self {
        Self { start: index, end: index + 1 }
    }
}

pub(crate) struct Source {
    pub(super) text: Vec<char>,
    /// Whether messages give the line beside the column.
    shows_line: bool,
}

impl Source {
    pub fn new(text: &str) -> Self {
        let text = text.strip_prefix('\u{feff}').unwrap_or(text).replace("\r\n", "\n");
        // Text pasted from a typeset page has a true minus sign.
        let text = text.replace('\r', "\n").replace('−', "-");
        Self { shows_line: text.trim_end().contains('\n'), text: text.chars().collect() }
    }

    /// The text of a file, whose messages give the line even if it has only one.
    pub fn file(text: &str) -> Self {
        Self { shows_line: true, ..Self::new(text) }
    }

    /// The line on which `span` starts, from 1.
    pub fn line(&self, span: Span) -> usize {
        1 + self.text[..span.start].iter().filter(|&&c| c == '\n').count()
    }

    /// An error that points at `span`.
    pub fn error(&self, span: Span, message: impl ToString) -> Error {
        let before = self.text[..span.start].iter().rev().take_while(|&&c| c != '\n').count();
        let indent = before.min(40);
        let shown = self.text[span.start - indent..].iter().take_while(|&&c| c != '\n').take(76);
        let shown: String = shown.map(|&c| if c.is_control() { ' ' } else { c }).collect();
        let on_line = self.text[span.start..].iter().take_while(|&&c| c != '\n');
        Error::Parse {
            message: message.to_string(),
            line: self.line(span),
            column: before + 1,
            length: on_line.take(span.end - span.start).count().max(1),
            excerpt: format!("  {shown}\n  {}^", " ".repeat(indent)),
            shows_line: self.shows_line,
        }
    }

    /// Points an error at `span`, unless it points somewhere already.
    pub fn at<T>(&self, span: Span, result: Result<T>) -> Result<T> {
        result.map_err(|error| match error {
            Error::Parse { .. } => error,
            _ => self.error(span, error),
        })
    }
}
