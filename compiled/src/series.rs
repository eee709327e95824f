//! Divided differences of the exponential at close nodes, from its Taylor series.

use efmsig_codegen::formula::inversion::{TIME, series_terms};
use pulp::Simd;

use crate::block::Block;

/// The series of `exp(TIME · x)`, while it is divided by one factor `x − gap` after another. With
/// the gaps from the last node down to the others, the remainders are the divided differences.
pub(crate) struct Series<S: Simd> {
    taylor: Vec<f64>,
    quotient: Vec<Block<S>>,
}

/// The number of coefficients that `count` nodes need if they are at most `spread` apart.
#[inline(always)]
pub(crate) fn length(spread: f64, count: usize) -> usize {
    series_terms(spread) as usize + count
}

impl<S: Simd> Series<S> {
    /// Room for `length` coefficients.
    pub fn new(zero: Block<S>, length: usize) -> Self {
        let mut taylor = vec![1.0; length];
        for power in 1..length {
            taylor[power] = taylor[power - 1] * (TIME / power as f64);
        }
        Self { quotient: vec![zero; length], taylor }
    }

    /// The divided difference of this `order`, which follows that of the order before.
    #[inline(always)]
    pub fn divide(&mut self, order: usize, gap: Block<S>, length: usize) -> Block<S> {
        let (quotient, mut sum) = (&mut self.quotient[order..length], gap.all(0.0));
        if order == 1 {
            for (&coefficient, entry) in self.taylor[1..length].iter().zip(quotient).rev() {
                sum = sum.mul_add(gap, gap.all(coefficient));
                *entry = sum;
            }
        } else {
            for entry in quotient.iter_mut().rev() {
                sum = sum.mul_add(gap, *entry);
                *entry = sum;
            }
        }
        sum
    }

    /// The convolution from each of the ascending `nodes` on, over the decay of the last node.
    #[inline(always)]
    pub fn differences(&mut self, nodes: &[Block<S>], spread: f64, differences: &mut [Block<S>]) {
        let (last, length) = (nodes.len() - 1, length(spread, nodes.len()));
        differences[last] = nodes[last].all(1.0);
        let mut order = 1;
        while order <= last {
            let first = last - order;
            let gap = nodes[last] - nodes[first];
            if order == 1 || first == 0 {
                differences[first] = self.divide(order, gap, length);
                order += 1;
            } else {
                // Two divisions in one pass read and write the coefficients half as often.
                let next_gap = nodes[last] - nodes[first - 1];
                let (mut sum, mut next) = (gap.all(0.0), gap.all(0.0));
                for entry in self.quotient[order + 1..length].iter_mut().rev() {
                    sum = sum.mul_add(gap, *entry);
                    next = next.mul_add(next_gap, sum);
                    *entry = next;
                }
                differences[first] = sum.mul_add(gap, self.quotient[order]);
                differences[first - 1] = next;
                order += 2;
            }
        }
    }
}
