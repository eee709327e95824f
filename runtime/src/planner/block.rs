//! Runs a [`BlockPlan`].

use efmsig_arith::{Operands, StepRow};
use efmsig_generated::blocks::{branch, row, siblings, subtree, tile};

use super::block_plan::{BlockPlan, Codelet, CodeletCall};
use super::factorials::inverse_factorials;
use super::monomials::Factorisation;
use crate::{Arith, Table};

/// A state in the order that a plan holds it, and the work space of its blocks. Every method takes
/// the plan that it was made for.
pub struct BlockState<V> {
    pub(super) held: Vec<V>,
    pub(super) rows: Vec<StepRow<V>>,
    pub(super) weights: Vec<V>,
    fades: Vec<V>,
    pub(super) zero: V,
}

impl<V: Copy> BlockState<V> {
    /// The work space of `plan`.
    pub fn new<A: Arith<V = V>>(a: A, plan: &BlockPlan) -> Self {
        let zero = a.ratio(0, 1);
        let constants = inverse_factorials(a).take(plan.constants);
        let rows = constants.chain(std::iter::repeat(zero)).take(plan.rows);
        Self {
            held: vec![zero; plan.classes.len()],
            rows: rows.map(|value| [value; _]).collect(),
            weights: Vec::new(),
            fades: vec![a.ratio(1, 1); plan.fades.len()],
            zero,
        }
    }

    /// Takes the weights of every step to come. Those of single letters must be 1.
    pub fn set_weights<A: Arith<V = V>>(&mut self, a: A, plan: &BlockPlan, weight: impl Table<A>) {
        self.weights.clear();
        self.weights.extend(plan.weights.iter().map(|&word| weight.at(a, word as usize)));
    }

    /// Starts from `state`.
    #[inline(always)]
    pub fn load(&mut self, plan: &BlockPlan, state: &[V]) {
        if plan.deferred.is_some() {
            self.held.fill(self.zero);
        }
        plan.places
            .iter()
            .zip(state)
            .for_each(|(&place, &value)| self.held[place as usize] = value);
    }

    /// For each letter, where its increment in each step goes.
    #[inline(always)]
    pub fn increments(&mut self, plan: &BlockPlan) -> &mut [StepRow<V>] {
        &mut self.rows[plan.constants..][..plan.letters]
    }

    /// Multiplies each word by the `decay` of each of its letters, and applies `flush`.
    #[inline(always)]
    pub fn fade<A: Arith<V = V>>(
        &mut self,
        a: A,
        plan: &BlockPlan,
        decay: impl Fn(usize) -> V,
        flush: impl Fn(V) -> V,
    ) {
        for (class, &Factorisation { smaller, slot }) in plan.fades.iter().enumerate().skip(1) {
            self.fades[class] = a.mul(self.fades[smaller as usize], decay(slot as usize));
        }
        for (value, &class) in self.held.iter_mut().zip(&plan.classes) {
            *value = flush(a.mul(*value, self.fades[class as usize]));
        }
    }

    /// Takes `steps` steps, at most [`BLOCK`](crate::BLOCK).
    #[inline(never)]
    pub fn advance<A: Arith<V = V>>(&mut self, a: A, plan: &BlockPlan, steps: usize) {
        plan.calls.iter().for_each(|call| self.call(a, call, steps));
    }

    #[inline(never)]
    pub(super) fn call<A: Arith<V = V>>(&mut self, a: A, call: &CodeletCall, steps: usize) {
        let mut on = self.operands(call, steps);
        match call.codelet {
            Codelet::Tile(sizes) => tile(a, sizes.map(usize::from), on),
            Codelet::Subtree(sizes) => subtree(a, sizes.map(usize::from), on),
            Codelet::Branch(sizes) => branch(a, sizes.map(usize::from), on),
            Codelet::Siblings(sizes) => siblings(a, sizes.map(usize::from), on),
            Codelet::Rows { count, products } => a.run(
                #[inline(always)]
                move || {
                    for k in 0..count {
                        row(a, [products.into()], on.row(k));
                    }
                },
            ),
        }
    }

    #[inline(always)]
    pub(super) fn operands(&mut self, call: &CodeletCall, steps: usize) -> Operands<'_, V> {
        let (rows, below) = self.rows.split_at_mut(call.below as usize);
        let (state, weights) =
            (&mut self.held[call.held as usize..], &self.weights[call.weights as usize..]);
        Operands { state, weights, rows, at: call.at, below, steps }
    }

    /// Writes the words in storage order, without the sums whose weights are deferred.
    #[inline(always)]
    pub(super) fn copy_out(&self, plan: &BlockPlan, state: &mut [V]) {
        state
            .iter_mut()
            .zip(&plan.places)
            .for_each(|(value, &place)| *value = self.held[place as usize]);
    }

    /// Writes the state. `weight` is what [`set_weights`](Self::set_weights) took.
    #[inline(always)]
    pub fn store<A: Arith<V = V>>(
        &self,
        a: A,
        plan: &BlockPlan,
        state: &mut [V],
        weight: impl Table<A>,
    ) {
        self.copy_out(plan, state);
        if let Some(deferred) = &plan.deferred {
            deferred.add(a, &self.held, weight, state);
        }
    }
}
