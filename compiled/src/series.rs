//! Divided differences of the exponential at close nodes, from its Taylor series.

use efmsig_codegen::formula::inversion::{TIME, series_terms};

use crate::block::Block;

/// The series of `exp(TIME · x)`, while it is divided by one factor `x − gap` after another. With
/// the gaps from the last node down to the others, the remainders are the divided differences.
pub(crate) struct Series {
    taylor: Vec<f64>,
    quotient: Vec<Block>,
}

impl Series {
    /// Room for `count` nodes that are at most `spread` apart.
    pub fn new(spread: f64, count: usize) -> Self {
        let mut taylor = vec![1.0; Self::length(spread, count)];
        for power in 1..taylor.len() {
            taylor[power] = taylor[power - 1] * (TIME / power as f64);
        }
        Self { quotient: vec![Block::ZERO; taylor.len()], taylor }
    }

    /// The number of coefficients that such nodes need.
    #[inline(always)]
    pub fn length(spread: f64, count: usize) -> usize {
        series_terms(spread) as usize + count
    }

    /// The divided difference of this `order`, which follows that of the order before.
    #[inline(always)]
    pub fn divide(&mut self, order: usize, gap: &Block, length: usize) -> Block {
        let (quotient, mut sum) = (&mut self.quotient[order..length], Block::ZERO);
        if order == 1 {
            for (&coefficient, entry) in self.taylor[1..length].iter().zip(quotient).rev() {
                sum = Block::from_fn(|i| sum.0[i].mul_add(gap.0[i], coefficient));
                *entry = sum;
            }
        } else {
            for entry in quotient.iter_mut().rev() {
                sum = Block::from_fn(|i| sum.0[i].mul_add(gap.0[i], entry.0[i]));
                *entry = sum;
            }
        }
        sum
    }
}
