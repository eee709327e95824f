//! The convolutions of many nodes: a series for a short time, which is then doubled.
//!
//! Only the convolutions that end at the last node are kept. A doubling needs all others, and gets
//! them from the recurrence of divided differences, which has no subtraction when it is run
//! backwards. So it costs the square of the number of nodes, and all its terms are positive.

use efmsig_codegen::formula::inversion::TIME;

use crate::block::Block;
use crate::series::Series;

/// Nodes that need more halvings than this are too large for `f64` in any case.
const MOST_HALVINGS: u32 = 200;

pub(crate) struct Doubling {
    series: Series,
    decays: Vec<Block>,
    /// The nodes, scaled for the current time.
    nodes: Vec<Block>,
    scaled: Vec<Block>,
    doubled: Vec<Block>,
    row: Vec<Block>,
}

/// The spread of `count` nodes at which more terms of the series cost as much as another doubling.
#[inline(always)]
fn reach(count: usize) -> f64 {
    3.0 * count as f64 / TIME
}

impl Doubling {
    pub fn new(count: usize) -> Self {
        let blocks = || vec![Block::ZERO; count];
        let series = Series::new(reach(count), count);
        Self {
            series,
            decays: blocks(),
            nodes: blocks(),
            scaled: blocks(),
            doubled: blocks(),
            row: blocks(),
        }
    }

    /// The scaled convolutions from each of the ascending `nodes` on, and the decays between them.
    #[inline(always)]
    pub fn convolve(&mut self, nodes: &[Block]) -> (&[Block], &[Block]) {
        let last = nodes.len() - 1;
        let widest = nodes[last].minus(&nodes[0]).0.into_iter().fold(0.0, f64::max);
        let (mut halvings, mut scale) = (0, 1.0);
        while widest * scale > reach(nodes.len()) && halvings < MOST_HALVINGS {
            (halvings, scale) = (halvings + 1, scale / 2.0);
        }
        self.rescale(nodes, scale, false);
        let length = Series::length(reach(nodes.len()).min(widest * scale), nodes.len());
        let mut decay = Block::splat(1.0);
        self.scaled[last] = decay;
        for first in (0..last).rev() {
            let gap = self.nodes[last].minus(&self.nodes[first]);
            let (difference, step) =
                (self.series.divide(last - first, &gap, length), &self.decays[first]);
            decay = Block::from_fn(|i| decay.0[i] * step.0[i]);
            self.scaled[first] = Block::from_fn(|i| decay.0[i] * difference.0[i]);
        }
        for left in (0..halvings).rev() {
            self.double(last);
            scale *= 2.0;
            // Squaring doubles the error of a decay, so every third time it is computed anew.
            self.rescale(nodes, scale, left % 3 > 0);
        }
        (&self.scaled, &self.decays)
    }

    /// Scales the nodes, which stands for scaling the time.
    #[inline(always)]
    fn rescale(&mut self, nodes: &[Block], scale: f64, is_by_squaring: bool) {
        for (scaled, node) in self.nodes.iter_mut().zip(nodes) {
            *scaled = Block::from_fn(|i| scale * node.0[i]);
        }
        for (decay, pair) in self.decays.iter_mut().zip(self.nodes[..nodes.len()].windows(2)) {
            *decay = match is_by_squaring {
                true => Block::from_fn(|i| decay.0[i] * decay.0[i]),
                false => Block::from_fn(|i| TIME * (pair[0].0[i] - pair[1].0[i])).exp(),
            };
        }
    }

    /// Chen's identity for two equal times: a convolution is the sum, over each of its nodes, of the
    /// convolution up to that node times the one from it on.
    #[inline(always)]
    fn double(&mut self, last: usize) {
        let (nodes, decays, scaled) =
            (&self.nodes[..=last], &self.decays[..=last], &self.scaled[..=last]);
        let row = &mut self.row[..=last];
        let mut shrink = 1.0;
        row[last] = Block::splat(1.0);
        self.doubled[last] = row[last];
        for first in (0..last).rev() {
            // `row` has the convolutions from the next node, and gets those from this one.
            let (lowest, step) = (&nodes[first], &decays[first]);
            let (mut entry, mut sum) = (scaled[first], scaled[first]);
            for end in (first..last).rev() {
                let (node, below) = (&nodes[end + 1], &row[end + 1]);
                let shorter = Block::from_fn(|i| {
                    (node.0[i] - lowest.0[i]).mul_add(entry.0[i], step.0[i] * below.0[i])
                });
                row[end + 1] = entry;
                entry = shorter;
                let (decay, rest) = (&decays[end], &scaled[end]);
                sum = Block::from_fn(|i| sum.0[i].mul_add(decay.0[i], entry.0[i] * rest.0[i]));
            }
            row[first] = entry;
            // The entry of one node is 1 but for rounding. Without this division, errors would double.
            shrink /= 2.0;
            self.doubled[first] = Block::from_fn(|i| shrink * sum.0[i] / entry.0[i]);
        }
        std::mem::swap(&mut self.scaled, &mut self.doubled);
    }
}
