//! A right-hand side of degree two, as loops over its terms.

use std::collections::HashMap;

use super::Field;
use crate::Arith;

/// `F` for any system. Each product of two unknowns is computed once.
#[derive(Clone, Debug, Default)]
pub struct QuadraticLoops {
    products: Vec<[u32; 2]>,
    /// A factor and what it multiplies: an unknown or, past those, a product.
    terms: Vec<(f64, u32)>,
    /// The number of terms of each equation.
    counts: Vec<usize>,
}

impl QuadraticLoops {
    /// Each equation is a list of terms: a factor times one unknown, or times two.
    pub fn new(equations: &[Vec<(f64, usize, Option<usize>)>]) -> Self {
        let (mut loops, mut places) = (Self::default(), HashMap::new());
        for equation in equations {
            for &(factor, left, right) in equation {
                let place = right.map_or(left, |right| {
                    *places.entry((left, right)).or_insert_with(|| {
                        loops.products.push([left as u32, right as u32]);
                        equations.len() + loops.products.len() - 1
                    })
                });
                loops.terms.push((factor, place as u32));
            }
            loops.counts.push(equation.len());
        }
        loops
    }
}

impl Field for QuadraticLoops {
    fn scratch(&self) -> usize {
        2 * (self.counts.len() + self.products.len())
    }

    #[inline(always)]
    fn slope<A: Arith>(&self, arith: A, psi: &[A::V], slope: &mut [A::V], scratch: &mut [A::V]) {
        let (psi, values) = (psi.as_chunks::<2>().0, scratch.as_chunks_mut::<2>().0);
        let (unknowns, products) = values.split_at_mut(psi.len());
        unknowns.copy_from_slice(psi);
        for (product, &[left, right]) in products.iter_mut().zip(&self.products) {
            let ([a, b], [c, d]) = (psi[left as usize], psi[right as usize]);
            let minus_b = arith.mul(b, arith.ratio(-1, 1));
            *product = [arith.fma(minus_b, d, arith.mul(a, c)), arith.fma(a, d, arith.mul(b, c))];
        }
        let mut rest = self.terms.as_slice();
        for (slope, &count) in slope.as_chunks_mut::<2>().0.iter_mut().zip(&self.counts) {
            let terms;
            (terms, rest) = rest.split_at(count);
            let mut sum = [arith.ratio(0, 1); 2];
            for &(factor, place) in terms {
                let (factor, [re, im]) = (arith.splat(factor), values[place as usize]);
                sum = [arith.fma(factor, re, sum[0]), arith.fma(factor, im, sum[1])];
            }
            *slope = sum;
        }
    }
}
