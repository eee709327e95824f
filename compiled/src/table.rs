//! The convolutions of a few nodes, from the table of their divided differences.
//!
//! This is the method of generated code. Each entry is chosen point by point, and the series is
//! skipped only if no point takes it.

use efmsig_codegen::formula::inversion::{TIME, series_reach};
use pulp::Simd;

use crate::block::Block;
use crate::series::{self, Series};

/// With more nodes than this, doubling is faster.
pub(crate) const MOST_NODES: usize = 7;

/// The last table, which is kept since the words of a tensor share their first nodes.
pub(crate) struct Table<S: Simd> {
    nodes: Vec<Block<S>>,
    decays: Vec<Block<S>>,
    /// For each last node, the scaled convolution from each first node.
    columns: Vec<[Block<S>; MOST_NODES]>,
}

impl<S: Simd> Table<S> {
    pub fn new(zero: Block<S>, count: usize) -> Self {
        Self {
            nodes: Vec::with_capacity(count),
            decays: vec![zero; count],
            columns: vec![[zero.all(1.0); MOST_NODES]; count],
        }
    }

    /// The scaled convolutions from each of the ascending `nodes` on, and the decays between them.
    #[inline(always)]
    pub fn convolve(
        &mut self,
        nodes: &[Block<S>],
        series: &mut Series<S>,
    ) -> (&[Block<S>], &[Block<S>]) {
        let mut known = 0;
        if self.nodes.len() == nodes.len() {
            while known < nodes.len() && !nodes[known].differs_from(self.nodes[known]) {
                known += 1;
            }
        }
        self.nodes.truncate(known);
        self.nodes.extend_from_slice(&nodes[known..]);
        let reach = series_reach(nodes.len());
        for last in known.max(1)..nodes.len() {
            let highest = nodes[last];
            self.decays[last - 1] = (highest.all(TIME) * (nodes[last - 1] - highest)).exp();
            let Ok([before, column]) = self.columns.get_disjoint_mut([last - 1, last]) else {
                break;
            };
            let (length, mut decay) = (series::length(reach, last + 1), highest.all(1.0));
            let (bound, mut is_any_close) = (highest.all(reach), true);
            for first in (0..last).rev() {
                let (gap, step) = (highest - nodes[first], self.decays[first]);
                let mut value = (before[first] - step * column[first + 1]) / gap;
                is_any_close = is_any_close && (bound - gap).greatest() >= 0.0;
                if is_any_close {
                    let close = gap.if_above(bound, bound, gap);
                    decay = decay * step;
                    let by_series = decay * series.divide(last - first, close, length);
                    value = gap.if_above(bound, value, by_series);
                }
                column[first] = value;
            }
        }
        (&self.columns[nodes.len() - 1], &self.decays)
    }
}
