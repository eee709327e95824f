//! From a graph to code.

pub(crate) mod blocked;
#[cfg(feature = "source")]
pub(crate) mod c;
pub(crate) mod rust;
#[cfg(feature = "source")]
pub(crate) mod source;

use efmsig_engine::form::Slot;

/// The terms of a slot's index: a number, and the loop whose counter it multiplies.
fn index_terms(slot: &Slot) -> impl Iterator<Item = (usize, Option<usize>)> {
    let strides = slot.strides.iter().enumerate().map(|(depth, &stride)| (stride, Some(depth)));
    let terms = strides.chain([(slot.offset, None)]);
    terms.filter(|&(factor, _)| factor > 0 || slot.strides.is_empty())
}

/// Whether `name` is ASCII letters, digits and underscores, and starts with a letter.
#[cfg(feature = "source")]
pub(crate) fn is_plain(name: &str) -> bool {
    name.starts_with(|c: char| c.is_ascii_alphabetic())
        && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
}
