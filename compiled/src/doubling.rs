//! The convolutions of many nodes: a series for a short time, which is then doubled.
//!
//! Only the convolutions that end at the last node are kept. A doubling needs all others, and gets
//! them from the recurrence of divided differences, which has no subtraction when it is run
//! backwards. So it costs the square of the number of nodes, and all its terms are positive.

use efmsig_codegen::formula::inversion::TIME;
use pulp::Simd;

use crate::block::Block;
use crate::series::Series;

/// Nodes that need more halvings than this are too large for `f64` in any case.
const MOST_HALVINGS: u32 = 200;

pub(crate) struct Doubling<S: Simd> {
    decays: Vec<Block<S>>,
    /// The nodes, scaled for the current time.
    nodes: Vec<Block<S>>,
    scaled: Vec<Block<S>>,
    doubled: Vec<Block<S>>,
    row: Vec<Block<S>>,
}

/// The spread of `count` nodes at which more terms of the series cost as much as another doubling.
#[inline(always)]
pub(crate) fn reach(count: usize) -> f64 {
    2.0 * count as f64 / TIME
}

impl<S: Simd> Doubling<S> {
    pub fn new(zero: Block<S>, count: usize) -> Self {
        let blocks = || vec![zero; count];
        Self {
            decays: blocks(),
            nodes: blocks(),
            scaled: blocks(),
            doubled: blocks(),
            row: blocks(),
        }
    }

    /// The scaled convolutions from each of the ascending `nodes` on, and the decays between them.
    /// No point has nodes more than `spread` apart.
    #[inline(always)]
    pub fn convolve(
        &mut self,
        nodes: &[Block<S>],
        spread: f64,
        series: &mut Series<S>,
    ) -> (&[Block<S>], &[Block<S>]) {
        let (last, reach) = (nodes.len() - 1, reach(nodes.len()));
        let (mut halvings, mut scale) = (0, 1.0);
        while spread * scale > reach && halvings < MOST_HALVINGS {
            (halvings, scale) = (halvings + 1, scale / 2.0);
        }
        self.rescale(nodes, scale, false);
        series.differences(&self.nodes[..=last], reach.min(spread * scale), &mut self.scaled);
        let mut decay = self.scaled[last];
        for first in (0..last).rev() {
            decay = decay * self.decays[first];
            self.scaled[first] = decay * self.scaled[first];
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
    fn rescale(&mut self, nodes: &[Block<S>], scale: f64, is_by_squaring: bool) {
        for (scaled, &node) in self.nodes.iter_mut().zip(nodes) {
            *scaled = node.all(scale) * node;
        }
        for (decay, pair) in self.decays.iter_mut().zip(self.nodes[..nodes.len()].windows(2)) {
            *decay = match is_by_squaring {
                true => *decay * *decay,
                false => (decay.all(TIME) * (pair[0] - pair[1])).exp(),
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
        row[last] = scaled[last];
        self.doubled[last] = scaled[last];
        for first in (0..last).rev() {
            // `row` has the convolutions from the next node, and gets those from this one.
            let (lowest, step) = (nodes[first], decays[first]);
            let (mut entry, mut sum) = (scaled[first], scaled[first]);
            for end in (first..last).rev() {
                let shorter = (nodes[end + 1] - lowest).mul_add(entry, step * row[end + 1]);
                row[end + 1] = entry;
                entry = shorter;
                sum = sum.mul_add(decays[end], entry * scaled[end]);
            }
            row[first] = entry;
            // The entry of one node is 1 but for rounding. Without this division, errors would double.
            shrink /= 2.0;
            self.doubled[first] = sum.all(shrink) * sum / entry;
        }
        std::mem::swap(&mut self.scaled, &mut self.doubled);
    }
}
