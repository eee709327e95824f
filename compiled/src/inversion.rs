//! Codegen's inverse Laplace transform, on a block of points.
//!
//! The method is described beside the version for one point, [`efmsig_codegen::formula::inversion`].
//! The convolutions come from `table` if there are few nodes, and from `doubling` if there are many.

use efmsig_codegen::formula::inversion::TIME;

use crate::block::{Block, POINTS, compensated_fma};
use crate::doubling::Doubling;
use crate::table::{self, Table};

/// The operands of an inversion, and room for its work.
pub(crate) struct Inversion {
    pub nodes: Vec<Block>,
    /// Each coefficient as a value and its rounding error.
    pub numerator: Vec<[Block; 2]>,
    table: Table,
    doubling: Doubling,
}

impl Inversion {
    /// Room for up to `count` nodes.
    pub fn new(count: usize) -> Self {
        Self {
            nodes: vec![Block::ZERO; count],
            numerator: vec![[Block::ZERO; 2]; count],
            table: Table::new(count.min(table::MOST_NODES)),
            doubling: Doubling::new(if count > table::MOST_NODES { count } else { 0 }),
        }
    }

    /// Inverts with the first `count` nodes, and the numerator up to `degree`.
    #[inline(always)]
    pub fn run(&mut self, offset: &Block, count: usize, degree: usize) -> Block {
        let (nodes, numerator) = (&mut self.nodes[..count], &mut self.numerator[..=degree]);
        sort(nodes);
        let (scaled, decays) = match count {
            ..=table::MOST_NODES => self.table.convolve(nodes),
            _ => self.doubling.convolve(nodes),
        };
        for known in 0..degree {
            let root = Block::from_fn(|i| -nodes[known].0[i]);
            for power in (known..degree).rev() {
                let (higher, lower) =
                    (numerator[power + 1].each_ref(), numerator[power].each_ref());
                numerator[power] = compensated_fma(higher, [&root, &Block::ZERO], lower);
            }
        }
        let mut sum = Block::ZERO;
        for place in (0..=degree).rev() {
            let ([value, error], scaled) = (&numerator[place], &scaled[place]);
            let kept = if place == degree { &Block::ZERO } else { &decays[place] };
            sum =
                Block::from_fn(|i| sum.0[i] * kept.0[i] + (value.0[i] + error.0[i]) * scaled.0[i]);
        }
        let exponent = Block::from_fn(|i| -0.5 * TIME * (offset.0[i] + nodes[0].0[i]));
        if exponent.any(|exponent| exponent != 0.0) {
            let half = exponent.exp();
            sum = Block::from_fn(|i| sum.0[i] * half.0[i] * half.0[i]);
        }
        let longest = &scaled[0];
        Block::from_fn(|i| if longest.0[i] < 1e-300 { f64::NAN } else { sum.0[i] })
    }
}

/// Sorts at each point. A NaN stays where it is, and so reaches the result.
#[inline(always)]
fn sort(nodes: &mut [Block]) {
    for sorted in 1..nodes.len() {
        for place in (0..sorted).rev() {
            let Ok([a, b]) = nodes.get_disjoint_mut([place, place + 1]) else { break };
            if !a.minus(b).any(|excess| excess > 0.0) {
                break;
            }
            for i in 0..POINTS {
                let (first, second) = (a.0[i], b.0[i]);
                a.0[i] = if first > second { second } else { first };
                b.0[i] = if first > second { first } else { second };
            }
        }
    }
}
