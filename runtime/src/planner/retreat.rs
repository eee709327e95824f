//! A block of steps in reverse: each call of its plan is answered by the adjoint of its codelet.
//!
//! A call's rows lie after those that it reads, so the calls whose rows are alive form a stack. The
//! calls run forwards once more, and each is taken back just before its rows would be overwritten.
//! By then all that read them has been taken back, and nothing but rows needs to be kept.

use std::cell::Cell;

use super::sweeps::{Block, Call, Codelet, Operands, Row, Sweeps};
use crate::codelets::sweeps::SUBTREE_SIZES;
use crate::codelets::sweeps_back::{branch_back, row_back, siblings_back, subtree_back, tile_back};
use crate::{Arith, Table};

/// The adjoints of [`Operands`]. The rows that a call reads may be the same, hence the cells.
pub(crate) struct Adjoints<'a, V> {
    pub state: &'a mut [V],
    pub weights: &'a mut [V],
    pub rows: &'a [Row<Cell<V>>],
    pub below: &'a mut [Row<V>],
}

/// A block and the adjoint of all that it holds. Every method takes the plan that it was made for.
pub struct Retreat<V> {
    /// The values, which go forwards.
    pub block: Block<V>,
    /// The adjoints, which go backwards. Their rows are 0 between calls, but for the increments.
    pub adjoint: Block<V>,
    /// The held values that some adjoint reads, which are all but the sums of tiles.
    kept: Vec<u32>,
    open: Vec<Call>,
}

impl<V: Copy> Retreat<V> {
    /// The work space of `plan`.
    pub fn new<A: Arith<V = V>>(a: A, plan: &Sweeps) -> Self {
        let (mut block, mut adjoint) = (Block::new(a, plan), Block::new(a, plan));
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
        Self { block, adjoint, kept, open: Vec::new() }
    }

    /// The length of a checkpoint.
    pub fn kept(&self) -> usize {
        self.kept.len()
    }

    /// Appends what [`retreat`](Self::retreat) needs of the state before a block.
    #[inline(always)]
    pub fn save(&self, checkpoints: &mut Vec<V>) {
        checkpoints.extend(self.kept.iter().map(|&place| self.block.held[place as usize]));
    }

    /// [`Block::advance`], without the tiles if no adjoint will read their sums.
    #[inline(never)]
    pub fn advance<A: Arith<V = V>>(&mut self, a: A, plan: &Sweeps, steps: usize) {
        let is_read =
            |call: &&Call| plan.deferred.is_some() || !matches!(call.codelet, Codelet::Tile(_));
        plan.calls.iter().filter(is_read).for_each(|call| self.block.call(a, call, steps));
    }

    /// Back through [`Block::store`], after the last block: takes the adjoint of the state, and
    /// adds to those of the weights.
    #[inline(always)]
    pub fn unstore<A: Arith<V = V>>(
        &mut self,
        a: A,
        plan: &Sweeps,
        d_state: &[V],
        weight: impl Table<A>,
        d_weight: &mut [V],
    ) {
        self.adjoint.load(plan, d_state);
        if let Some(deferred) = &plan.deferred {
            deferred.back(a, &self.block.held, weight, d_state, &mut self.adjoint.held, d_weight);
        }
    }

    /// Back through [`Block::advance`] from a `checkpoint`, with the same increments. Their adjoints
    /// are then the increments of [`adjoint`](Self::adjoint).
    #[inline(never)]
    pub fn retreat<A: Arith<V = V>>(
        &mut self,
        a: A,
        plan: &Sweeps,
        checkpoint: &[V],
        steps: usize,
    ) {
        for (&place, &value) in self.kept.iter().zip(checkpoint) {
            self.block.held[place as usize] = value;
        }
        self.adjoint.rows[..plan.constants + plan.letters].fill([self.block.zero; _]);
        for call in &plan.calls {
            while let Some(done) = self.open.pop_if(|open| open.below >= call.below) {
                self.take_back(a, &done, steps);
            }
            if call.below as usize != plan.rows {
                self.block.call(a, call, steps);
            }
            self.open.push(*call);
        }
        while let Some(done) = self.open.pop() {
            self.take_back(a, &done, steps);
        }
    }

    /// Back through [`Block::load`] and [`Block::weigh`], before the first block: writes the adjoint
    /// of the state, and adds to those of the weights.
    #[inline(always)]
    pub fn unload<A: Arith<V = V>>(
        &mut self,
        a: A,
        plan: &Sweeps,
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
    fn take_back<A: Arith<V = V>>(&mut self, a: A, call: &Call, steps: usize) {
        let on = self.block.operands(call, steps);
        let (rows, below) = self.adjoint.rows.split_at_mut(call.below as usize);
        let back = Adjoints {
            state: &mut self.adjoint.held[call.held as usize..],
            weights: &mut self.adjoint.weights[call.weights as usize..],
            rows: Cell::from_mut(rows.as_flattened_mut()).as_slice_of_cells().as_chunks().0,
            below,
        };
        match call.codelet {
            Codelet::Tile(sizes) => tile_back(a, sizes.map(usize::from), on, back),
            Codelet::Subtree(sizes) => subtree_back(a, sizes.map(usize::from), on, back),
            Codelet::Branch(sizes) => branch_back(a, sizes.map(usize::from), on, back),
            Codelet::Siblings(sizes) => siblings_back(a, sizes.map(usize::from), on, back),
            Codelet::Rows { count, products } => a.run(
                #[inline(always)]
                move || rows_back(a, count, products, on, back),
            ),
        }
    }
}

#[inline(always)]
fn rows_back<A: Arith>(
    a: A,
    count: u32,
    products: u8,
    mut on: Operands<'_, A::V>,
    back: Adjoints<'_, A::V>,
) {
    for k in 0..count {
        let (rows, below) = (back.rows, &mut back.below[k as usize..]);
        let back = Adjoints { state: &mut [], weights: &mut [], rows, below };
        row_back(a, [products.into()], on.row(k), back);
    }
}
