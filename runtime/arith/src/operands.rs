//! The arrays that a block codelet works on, and their adjoints.

use std::cell::Cell;

/// The most steps in a block.
pub const BLOCK: usize = 32;

/// A value for each step of a block. The padding spreads the rows over the sets of the cache.
pub type StepRow<V> = [V; BLOCK + 2];

/// What one call of a block codelet reads and writes.
pub struct Operands<'a, V> {
    /// Starts with the values that the call keeps in registers and updates at every step.
    pub state: &'a mut [V],
    /// Starts with the weights that the call reads, which are the same at every step.
    pub weights: &'a [V],
    /// The rows that the call may read: constants, increments, and the output of earlier calls.
    pub rows: &'a [StepRow<V>],
    /// Where each of the codelet's inputs starts in `rows`, in the order that its docs list them.
    pub at: [u32; 4],
    /// Starts with the rows that the call writes, for the words below its own.
    pub below: &'a mut [StepRow<V>],
    /// The number of steps, at most [`BLOCK`].
    pub steps: usize,
}

impl<V> Operands<'_, V> {
    /// The number of steps, which the compiler then knows to be within a row.
    #[inline(always)]
    pub fn steps(&self) -> usize {
        self.steps.min(BLOCK)
    }

    /// The operands of the codelet `row` for output number `k`. Its first input moves along with
    /// the output, and its last is constant number `k`.
    #[inline(always)]
    pub fn row(&mut self, k: u32) -> Operands<'_, V> {
        let (at, below) =
            ([self.at[0] + k, self.at[1], self.at[2], k], &mut self.below[k as usize..]);
        Operands { state: &mut [], weights: &[], rows: self.rows, at, below, steps: self.steps }
    }
}

/// The adjoints of [`Operands`], each at the same place as its value.
pub struct OperandAdjoints<'a, V> {
    /// Comes in for the state after the block, and leaves for the state before it.
    pub state: &'a mut [V],
    /// Added to.
    pub weights: &'a mut [V],
    /// Added to. Two inputs of a call may be the same row, hence the cells.
    pub rows: &'a [StepRow<Cell<V>>],
    /// Read, and then set to 0 for the next call that writes these rows.
    pub below: &'a mut [StepRow<V>],
}
