//! The backward pass of a block: the adjoint of each codelet that its plan calls.
//!
//! The adjoint of a call needs the rows that the call read and wrote, but later calls reuse rows.
//! So the calls run forwards once more, and the adjoint of each runs just before its rows would be
//! overwritten. A call writes after the rows that it reads, so the calls whose rows are still
//! needed form a stack. When one leaves the stack, the adjoints of all the calls that read its rows
//! have run.

use std::cell::Cell;

use efmsig_arith::{OperandAdjoints, Operands};
use efmsig_generated::block_adjoints::{
    branch_adjoint, row_adjoint, siblings_adjoint, subtree_adjoint, tile_adjoint,
};
use efmsig_generated::blocks::SUBTREE_SIZES;

use super::block::BlockState;
use super::block_plan::{BlockPlan, Codelet, CodeletCall};
use crate::{Arith, Table};

/// A block and the adjoint of all that it holds. Every method takes the plan that it was made for.
pub struct BlockAdjoint<V> {
    /// The values, which go forwards.
    pub block: BlockState<V>,
    /// The adjoints, which go backwards. Their rows are 0 between calls, but for the increments.
    pub adjoint: BlockState<V>,
    /// The places of the held values that a checkpoint keeps: all but the sums of tiles, which no
    /// adjoint reads.
    kept: Vec<u32>,
    /// The calls that have run forwards again, and whose adjoints have not.
    stack: Vec<CodeletCall>,
}

impl<V: Copy> BlockAdjoint<V> {
    /// The work space of `plan`.
    pub fn new<A: Arith<V = V>>(a: A, plan: &BlockPlan) -> Self {
        let (mut block, mut adjoint) = (BlockState::new(a, plan), BlockState::new(a, plan));
        // A subtree hands nothing down, and keeps its old values after the last row.
        let words = |&[roots, letters, height]: &[usize; 3]| {
            (0..height as u32).map(|length| roots * letters.pow(length)).sum()
        };
        let spare = SUBTREE_SIZES.iter().map(words).max().unwrap_or(0);
        block.rows.resize(plan.rows + spare, [block.zero; _]);
        adjoint.weights = vec![block.zero; plan.weights.len()];
        let ends = plan.calls.iter().skip(1).map(|call| call.held).chain([block.held.len() as u32]);
        let calls = plan.calls.iter().zip(ends);
        let read = calls.filter(|(call, _)| !matches!(call.codelet, Codelet::Tile(_)));
        let kept = read.flat_map(|(call, end)| call.held..end).collect();
        Self { block, adjoint, kept, stack: Vec::new() }
    }

    /// The length of a checkpoint.
    pub fn checkpoint_len(&self) -> usize {
        self.kept.len()
    }

    /// Appends what [`advance_adjoint`](Self::advance_adjoint) needs of the state before a block.
    #[inline(always)]
    pub fn save(&self, checkpoints: &mut Vec<V>) {
        checkpoints.extend(self.kept.iter().map(|&place| self.block.held[place as usize]));
    }

    /// [`BlockState::advance`], without the tiles if no adjoint will read their sums.
    #[inline(never)]
    pub fn advance<A: Arith<V = V>>(&mut self, a: A, plan: &BlockPlan, steps: usize) {
        let is_read = |call: &&CodeletCall| {
            plan.deferred.is_some() || !matches!(call.codelet, Codelet::Tile(_))
        };
        plan.calls.iter().filter(is_read).for_each(|call| self.block.call(a, call, steps));
    }

    /// The adjoint of [`BlockState::store`], after the last block: takes the adjoint of the state,
    /// and adds to those of the weights.
    #[inline(always)]
    pub fn store_adjoint<A: Arith<V = V>>(
        &mut self,
        a: A,
        plan: &BlockPlan,
        d_state: &[V],
        weight: impl Table<A>,
        d_weight: &mut [V],
    ) {
        self.adjoint.load(plan, d_state);
        if let Some(deferred) = &plan.deferred {
            deferred.add_adjoint(
                a,
                &self.block.held,
                weight,
                d_state,
                &mut self.adjoint.held,
                d_weight,
            );
        }
    }

    /// The adjoint of [`BlockState::advance`] from a `checkpoint`, with the same increments. Their
    /// adjoints are then the increments of [`adjoint`](Self::adjoint).
    #[inline(never)]
    pub fn advance_adjoint<A: Arith<V = V>>(
        &mut self,
        a: A,
        plan: &BlockPlan,
        checkpoint: &[V],
        steps: usize,
    ) {
        for (&place, &value) in self.kept.iter().zip(checkpoint) {
            self.block.held[place as usize] = value;
        }
        self.adjoint.rows[..plan.constants + plan.letters].fill([self.block.zero; _]);
        for call in &plan.calls {
            while let Some(done) = self.stack.pop_if(|top| top.below >= call.below) {
                self.call_adjoint(a, &done, steps);
            }
            if call.below as usize != plan.rows {
                self.block.call(a, call, steps);
            }
            self.stack.push(*call);
        }
        while let Some(done) = self.stack.pop() {
            self.call_adjoint(a, &done, steps);
        }
    }

    /// The adjoint of [`BlockState::load`] and [`BlockState::set_weights`], before the first block:
    /// writes the adjoint of the state, and adds to those of the weights.
    #[inline(always)]
    pub fn load_adjoint<A: Arith<V = V>>(
        &mut self,
        a: A,
        plan: &BlockPlan,
        d_state: &mut [V],
        d_weight: &mut [V],
    ) {
        self.adjoint.copy_out(plan, d_state);
        for (&word, sum) in plan.weights.iter().zip(&mut self.adjoint.weights) {
            let sum = std::mem::replace(sum, self.block.zero);
            d_weight[word as usize] = a.add(d_weight[word as usize], sum);
        }
    }

    #[inline(never)]
    fn call_adjoint<A: Arith<V = V>>(&mut self, a: A, call: &CodeletCall, steps: usize) {
        let on = self.block.operands(call, steps);
        let (rows, below) = self.adjoint.rows.split_at_mut(call.below as usize);
        let adjoints = OperandAdjoints {
            state: &mut self.adjoint.held[call.held as usize..],
            weights: &mut self.adjoint.weights[call.weights as usize..],
            rows: Cell::from_mut(rows.as_flattened_mut()).as_slice_of_cells().as_chunks().0,
            below,
        };
        match call.codelet {
            Codelet::Tile(sizes) => tile_adjoint(a, sizes.map(usize::from), on, adjoints),
            Codelet::Subtree(sizes) => subtree_adjoint(a, sizes.map(usize::from), on, adjoints),
            Codelet::Branch(sizes) => branch_adjoint(a, sizes.map(usize::from), on, adjoints),
            Codelet::Siblings(sizes) => siblings_adjoint(a, sizes.map(usize::from), on, adjoints),
            Codelet::Rows { count, products } => a.run(
                #[inline(always)]
                move || each_row_adjoint(a, count, products, on, adjoints),
            ),
        }
    }
}

#[inline(always)]
fn each_row_adjoint<A: Arith>(
    a: A,
    count: u32,
    products: u8,
    mut on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    for k in 0..count {
        let (rows, below) = (adjoints.rows, &mut adjoints.below[k as usize..]);
        let adjoints = OperandAdjoints { state: &mut [], weights: &mut [], rows, below };
        row_adjoint(a, [products.into()], on.row(k), adjoints);
    }
}
