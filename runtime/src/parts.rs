//! A range in parts of nearly one size.

use std::ops::Range;

/// `0..len` in `count` ranges whose sizes differ by at most one, the longer ones first.
pub(crate) fn cut(len: usize, count: usize) -> impl Iterator<Item = Range<usize>> {
    let start = move |k: usize| k * (len / count) + k.min(len % count);
    (0..count).map(move |k| start(k)..start(k + 1))
}
