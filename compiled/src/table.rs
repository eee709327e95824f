//! The convolutions of a few nodes, from the table of their divided differences.
//!
//! This is the method of generated code. Each entry is chosen point by point, and the series or the
//! recurrence is skipped only if no point takes it.

use efmsig_codegen::formula::inversion::{TIME, series_reach};

use crate::block::Block;
use crate::series::Series;

/// With more nodes than this, doubling is faster.
pub(crate) const MOST_NODES: usize = 7;

/// The last table, which is kept since the words of a tensor share their first nodes.
pub(crate) struct Table {
    nodes: Vec<Block>,
    decays: Vec<Block>,
    /// For each last node, the scaled convolution from each first node.
    columns: Vec<[Block; MOST_NODES]>,
    series: Series,
}

impl Table {
    pub fn new(count: usize) -> Self {
        Self {
            nodes: Vec::with_capacity(count),
            decays: vec![Block::ZERO; count],
            columns: vec![[Block::splat(1.0); MOST_NODES]; count],
            series: Series::new(series_reach(count), count),
        }
    }

    /// The scaled convolutions from each of the ascending `nodes` on, and the decays between them.
    #[inline(always)]
    pub fn convolve(&mut self, nodes: &[Block]) -> (&[Block], &[Block]) {
        let mut known = 0;
        if self.nodes.len() == nodes.len() {
            let is_same = |place: usize| !nodes[place].minus(&self.nodes[place]).any(|x| x != 0.0);
            while known < nodes.len() && is_same(known) {
                known += 1;
            }
        }
        self.nodes.truncate(known);
        self.nodes.extend_from_slice(&nodes[known..]);
        let reach = series_reach(nodes.len());
        for last in known.max(1)..nodes.len() {
            let gap = nodes[last].minus(&nodes[last - 1]);
            self.decays[last - 1] = Block::from_fn(|i| -TIME * gap.0[i]).exp();
            let Ok([before, column]) = self.columns.get_disjoint_mut([last - 1, last]) else {
                break;
            };
            let (length, mut decay) = (Series::length(reach, last + 1), Block::splat(1.0));
            for first in (0..last).rev() {
                let (gap, step) = (nodes[last].minus(&nodes[first]), &self.decays[first]);
                let (earlier, later) = (&before[first], &column[first + 1]);
                let mut value =
                    Block::from_fn(|i| (earlier.0[i] - step.0[i] * later.0[i]) / gap.0[i]);
                if gap.any(|gap| gap <= reach) {
                    let close = Block::from_fn(|i| if gap.0[i] < reach { gap.0[i] } else { reach });
                    let difference = self.series.divide(last - first, &close, length);
                    decay = Block::from_fn(|i| decay.0[i] * step.0[i]);
                    value = Block::from_fn(|i| {
                        let by_series = decay.0[i] * difference.0[i];
                        if gap.0[i] <= reach { by_series } else { value.0[i] }
                    });
                }
                column[first] = value;
            }
        }
        (&self.columns[nodes.len() - 1], &self.decays)
    }
}
