//! A method of queues that the oldest supported Rust lacks.

use std::collections::VecDeque;

/// Removes the first item, if there is one and it `is_due`.
pub(crate) fn pop_front_if<T>(queue: &mut VecDeque<T>, is_due: impl Fn(&T) -> bool) -> Option<T> {
    queue.front().is_some_and(is_due).then(|| queue.pop_front()).flatten()
}
