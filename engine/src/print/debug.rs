//! `Debug` for exact values. A formula is written as it is typed, and anything with a coefficient
//! for each word as a map. `{:#?}` then gives a word a line, which a diff can compare.

use std::collections::BTreeMap;
use std::fmt::{self, Debug, Display, Formatter};

use super::{Notation, Report, Value};
use crate::ring::Polynomial;
use crate::{Expr, Letter, Lie, Tensor, Word};

/// A key of a map, without quotes.
struct Key(String);

impl Debug for Key {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl Debug for Expr {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(self, f)
    }
}

impl Debug for Polynomial {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(&Expr::from(self.clone()), f)
    }
}

impl<R: Debug> Debug for Tensor<R> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_map().entries(&self.terms).finish()
    }
}

impl<R: Debug> Debug for Lie<R> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        brackets(f, self, &BTreeMap::new())
    }
}

fn brackets<R: Debug>(
    f: &mut Formatter<'_>,
    lie: &Lie<R>,
    generators: &BTreeMap<Letter, Word>,
) -> fmt::Result {
    let entry = |(word, c)| (Key(Notation::Text.bracket(word, generators)), c);
    f.write_str("Lie ")?;
    f.debug_map().entries(lie.coordinates.terms.iter().map(entry)).finish()
}

impl Debug for Value {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Expr(expr) => Debug::fmt(expr, f),
            Self::Tensor(tensor) => Debug::fmt(tensor, f),
            Self::Lie(lie, generators) => brackets(f, lie, generators),
            Self::Polynomial(terms) => {
                let entries = terms.iter().map(|(words, c)| (Key(product_of_unknowns(words)), c));
                f.debug_map().entries(entries).finish()
            }
            Self::Flag(flag) => Debug::fmt(flag, f),
            Self::Array(array) => {
                let key = |position| Key(format!("({})", array.index(position, ",")));
                f.debug_map().entries((0..).map(key).zip(array.entries())).finish()
            }
        }
    }
}

/// `psi_1*psi_1_0`, or `1` for no words.
pub(crate) fn product_of_unknowns(words: &[Word]) -> String {
    let unknowns: Vec<String> = words.iter().map(|word| Notation::Text.unknown(word)).collect();
    if unknowns.is_empty() { "1".into() } else { unknowns.join("*") }
}

impl Debug for Report {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("Report ")?;
        f.debug_map()
            .entries(self.lines().map(|(name, value)| (Key(name.into()), value)))
            .entries(self.notes.iter().map(|note| (Key("note".into()), note)))
            .finish()
    }
}
