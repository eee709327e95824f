//! The weights of a segment at equal rates.

use crate::Arith;

/// `1/1!`, `1/2!` and so on: what the empty word hands to the words below it at equal rates.
pub(super) fn inverse_factorials<A: Arith>(a: A) -> impl Iterator<Item = A::V> {
    (1..).scan(a.ratio(1, 1), move |value, n| {
        *value = a.div(*value, a.ratio(n, 1));
        Some(*value)
    })
}
