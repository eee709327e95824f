//! Text to syntax trees, whose every piece knows its place in the text.

mod parser;
mod source;
mod syntax;

pub(crate) use parser::Parser;
pub(crate) use source::{Source, Span};
pub(crate) use syntax::{Statement, Syntax, SyntaxKind};
