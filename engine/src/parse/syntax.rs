//! The syntax tree.

use super::Span;
use crate::{Rational, Word};

pub(crate) enum Statement {
    /// `name = body`
    Definition { name: String, name_span: Span, body: Syntax },
    /// `left == right`
    Identity { left: Syntax, right: Syntax, span: Span },
    /// An expression alone, which is the value of its text.
    Expression(Syntax),
}

/// An expression and its place in the text.
pub(crate) struct Syntax {
    pub span: Span,
    pub kind: SyntaxKind,
}

/// Sums and products are flat, so the tree is only as deep as the text is nested.
pub(crate) enum SyntaxKind {
    Number(Rational),
    Word(Word),
    Name(String),
    Call(String, Vec<Syntax>),
    Array(Vec<Syntax>),
    Sum(Vec<Syntax>),
    Product(Vec<Syntax>),
    Negative(Box<Syntax>),
    Reciprocal(Box<Syntax>),
    Power(Box<Syntax>, Box<Syntax>),
}

impl Syntax {
    /// The name, if that is all there is.
    pub fn name(&self) -> Option<&str> {
        match &self.kind {
            SyntaxKind::Name(name) => Some(name),
            _ => None,
        }
    }

    /// Whether a function is called anywhere in the expression.
    pub fn has_call(&self) -> bool {
        use SyntaxKind::*;
        match &self.kind {
            Call(..) => true,
            Number(_) | Word(_) | Name(_) => false,
            Array(parts) | Sum(parts) | Product(parts) => parts.iter().any(Self::has_call),
            Negative(inner) | Reciprocal(inner) => inner.has_call(),
            Power(base, exponent) => base.has_call() || exponent.has_call(),
        }
    }
}
