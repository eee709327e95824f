//! Codegen's inverse Laplace transform, on a block of points.
//!
//! The method is described beside the version for one point, [`efmsig_codegen::formula::inversion`].
//! If the nodes of every point are close, the convolutions come from `series` alone. Otherwise they
//! come from `table` if there are few nodes, and from `doubling` if there are many.

use efmsig_codegen::formula::inversion::{TIME, series_reach};
use pulp::Simd;

use crate::block::{Block, Compensated};
use crate::doubling::{self, Doubling};
use crate::series::{self, Series};
use crate::table::{self, Table};

/// The operands of an inversion, and room for its work.
pub(crate) struct Inversion<S: Simd> {
    pub nodes: Vec<Block<S>>,
    pub numerator: Vec<Compensated<S>>,
    differences: Vec<Block<S>>,
    series: Series<S>,
    table: Table<S>,
    doubling: Doubling<S>,
}

impl<S: Simd> Inversion<S> {
    /// Room for up to `count` nodes.
    pub fn new(zero: Block<S>, count: usize) -> Self {
        let in_table = count.min(table::MOST_NODES);
        let reach = doubling::reach(count).max(series_reach(in_table));
        Self {
            nodes: vec![zero; count],
            numerator: vec![Compensated { value: zero, error: zero }; count],
            differences: vec![zero; count],
            series: Series::new(zero, series::length(reach, count)),
            table: Table::new(zero, in_table),
            doubling: Doubling::new(zero, if count > in_table { count } else { 0 }),
        }
    }

    /// Inverts with the first `count` nodes, and the numerator up to `degree`.
    #[inline(always)]
    pub fn run(&mut self, offset: Block<S>, count: usize, degree: usize) -> Block<S> {
        let (nodes, numerator) = (&mut self.nodes[..count], &mut self.numerator[..=degree]);
        sort(nodes);
        to_newton_form(numerator, nodes);
        let spread = (nodes[count - 1] - nodes[0]).greatest().max(0.0);
        let mut sum = offset.all(0.0);
        let factored_node = if spread <= doubling::reach(count) {
            self.series.differences(nodes, spread, &mut self.differences);
            for (term, &difference) in numerator.iter().zip(&self.differences) {
                sum = (term.value + term.error).mul_add(difference, sum);
            }
            nodes[count - 1]
        } else {
            let (scaled, decays) = match count {
                ..=table::MOST_NODES => self.table.convolve(nodes, &mut self.series),
                _ => self.doubling.convolve(nodes, spread, &mut self.series),
            };
            for (place, term) in numerator.iter().enumerate().rev() {
                let kept = if place == degree { sum } else { sum * decays[place] };
                sum = (term.value + term.error).mul_add(scaled[place], kept);
            }
            sum = sum.all(1e-300).if_above(scaled[0], sum.all(f64::NAN), sum);
            nodes[0]
        };
        // The decay goes in as two factors, since alone it may underflow where the result does not.
        let exponent = sum.all(-0.5 * TIME) * (offset + factored_node);
        if exponent.differs_from(sum.all(0.0)) {
            let half = exponent.exp();
            sum = sum * half * half;
        }
        sum
    }
}

/// Sorts at each point, by Batcher's merge exchange, whose comparisons do not depend on the values.
/// A NaN stays where it is, and so reaches the result.
#[inline(always)]
fn sort<S: Simd>(nodes: &mut [Block<S>]) {
    let (count, half) = (nodes.len(), nodes.len().next_power_of_two() / 2);
    let mut bit = half;
    while bit > 0 {
        let (mut merged, mut wanted, mut distance) = (half, 0, bit);
        while distance > 0 {
            for place in 0..count - distance {
                if place & bit == wanted {
                    let (a, b) = (nodes[place], nodes[place + distance]);
                    nodes[place] = a.if_above(b, b, a);
                    nodes[place + distance] = a.if_above(b, a, b);
                }
            }
            (merged, wanted, distance) = (merged / 2, bit, merged - bit);
        }
        bit /= 2;
    }
}

/// Turns the coefficients of powers into those of Newton's form, by synthetic division.
#[inline(always)]
fn to_newton_form<S: Simd>(coefficients: &mut [Compensated<S>], nodes: &[Block<S>]) {
    let Some((&mut leading, lower)) = coefficients.split_last_mut() else { return };
    for known in 0..lower.len() {
        let (root, mut higher) = (nodes[known].all(0.0) - nodes[known], leading);
        for coefficient in lower[known..].iter_mut().rev() {
            higher = higher.mul_add(root, *coefficient);
            *coefficient = higher;
        }
    }
}
