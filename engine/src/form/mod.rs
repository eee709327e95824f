//! Forms: derived results stated as sums of products of array entries, ready to be compiled.
//!
//! A form says what to compute and nothing of how. Its products keep their order, which tells a
//! compiler where common factors are to be found: at the right-hand end.

mod expected;
mod fold;
mod forecast;
mod linear;
mod logarithm;
mod ou;
mod riccati;
mod step;
mod sum;
mod tables;
mod twig;

pub use expected::Expected;
pub use fold::Folded;
pub use forecast::Forecast;
use linear::linear;
pub use logarithm::logarithm;
pub use ou::ou;
pub use riccati::riccati;
pub use step::{Step, StepRates};
pub use sum::{Factor, Sum, Term};
pub use tables::Tables;
pub use twig::{Twig, add_term, row_sum, scaling, tile};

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

/// The entry `offset + Σ strides[k] · i_k` of an array, where `i_k` are the loop counters.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Slot {
    /// The position of the array in [`Form::arrays`].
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
