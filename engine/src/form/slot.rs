//! An entry of an array, whose index may depend on loop counters.

/// The entry `offset + Σ strides[k] · i_k` of an array, where `i_k` are the loop counters.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Slot {
    /// The position of the array in [`Form::arrays`](super::Form::arrays).
    pub array: usize,
    /// The index when all counters are 0.
    pub offset: usize,
    /// The last stride is not 0, so their number is the loop depth at which the entry is known.
    pub strides: Vec<usize>,
}

impl Slot {
    /// An entry that depends on no counter.
    pub fn fixed(array: usize, offset: usize) -> Self {
        Self { array, offset, strides: Vec::new() }
    }

    /// The index for the given values of the counters.
    pub fn index(&self, counters: &[usize]) -> usize {
        self.offset + self.strides.iter().zip(counters).map(|(stride, i)| stride * i).sum::<usize>()
    }
}
