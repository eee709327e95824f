//! A form: arrays, loops, and the new value of each entry that it writes.

use super::{Slot, Sum};

/// Assignments to entries of arrays, all made at once: every right-hand side reads old values.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Form {
    /// The arrays that slots refer to.
    pub arrays: Vec<Array>,
    /// The number of values of each loop counter, outermost first.
    ///
    /// An output holds for all values of the counters that its slot depends on. It reads no deeper
    /// counter, and of the entries that are written only those that the same counters select.
    pub loops: Vec<usize>,
    /// Each entry that is written, and its new value.
    pub outputs: Vec<(Slot, Sum)>,
}

impl Form {
    /// Declares an array, and returns its number.
    pub fn array(&mut self, name: &'static str, len: usize) -> usize {
        self.arrays.push(Array { name, len });
        self.arrays.len() - 1
    }
}

/// An input or output array.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Array {
    /// An identifier in Rust and in C.
    pub name: &'static str,
    /// The number of entries.
    pub len: usize,
}
