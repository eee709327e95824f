//! A block of steps with no fading, as a list of calls of codelets.
//!
//! Each call keeps its few words in registers through all the steps, and then the next call runs.
//! What one call hands down to another changes from step to step, so it waits in a *row*, which has
//! an entry for each step. The values that calls update are *held* in the order in which the calls
//! take them, so that no call has an index to work out.

use std::ops::Range;

use efmsig_generated::blocks::TILE_SIZES;

use super::deferred::Deferred;
use super::monomials::Factorisation;
use crate::parts::cut;

/// A codelet and its sizes, which [`efmsig_generated::blocks`] explains.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Codelet {
    Tile([u8; 2]),
    Subtree([u8; 3]),
    Branch([u8; 2]),
    Siblings([u8; 3]),
    /// `count` calls of the codelet `row`, which multiplies some rows by one other. With two
    /// `products` it adds a row of old values times `1/1!`, `1/2!` and so on, which makes the
    /// partial sums that a [`Branch`](Self::Branch) would hand down.
    Rows {
        count: u32,
        products: u8,
    },
}

impl Codelet {
    /// `count` rows, each times one other.
    pub fn scale(count: usize) -> Self {
        Self::Rows { count: count as u32, products: 1 }
    }
}

/// One call of a codelet, and where its operands are.
#[derive(Clone, Copy, Debug)]
pub(super) struct CodeletCall {
    pub codelet: Codelet,
    /// The first row of each input. All come before `below`, the first row of the output. Rows
    /// after the output are not read again until they are written again.
    pub at: [u32; 4],
    pub below: u32,
    /// Where the call's held values and weights start.
    pub held: u32,
    pub weights: u32,
}

/// The plan of a block, for all words to a depth.
#[derive(Debug, Default)]
pub struct BlockPlan {
    pub(super) calls: Vec<CodeletCall>,
    /// The rows that hold `1/n!`. Those of the increments follow.
    pub(super) constants: usize,
    pub(super) letters: usize,
    pub(super) rows: usize,
    /// Where each word of the state is held.
    pub(super) places: Vec<u32>,
    /// The class of each held value, as an index into `fades`.
    pub(super) classes: Vec<u32>,
    /// Values fade alike if they have the same letters, and so form a class. Each class is given as
    /// an earlier one and one more letter. The first is that of the empty word.
    pub(super) fades: Vec<Factorisation>,
    /// The words whose weights the calls take, in turn.
    pub(super) weights: Vec<u32>,
    pub(super) deferred: Option<Deferred>,
}

impl BlockPlan {
    /// Adds a call. Its held values and its weights are those that are added next.
    pub(super) fn call(&mut self, codelet: Codelet, inputs: &[usize], below: Option<usize>) {
        let at = std::array::from_fn(|input| inputs.get(input).map_or(0, |&row| row as u32));
        let (held, weights) = (self.classes.len() as u32, self.weights.len() as u32);
        self.calls.push(CodeletCall {
            codelet,
            at,
            below: below.unwrap_or(self.rows) as u32,
            held,
            weights,
        });
    }

    /// Holds one more value, which fades as `class` does, and returns its place.
    pub(super) fn hold(&mut self, class: usize) -> u32 {
        self.classes.push(class as u32);
        self.classes.len() as u32 - 1
    }

    /// Adds the calls that sum, over the steps, each of the rows `left` times each of the rows
    /// `right`. `hold` is given each pair, counting from the first of each range.
    pub(super) fn tiles(
        &mut self,
        left: Range<usize>,
        right: Range<usize>,
        mut hold: impl FnMut(&mut Self, usize, usize),
    ) {
        let sizes = TILE_SIZES.iter().filter(|sizes| sizes[0] == left.len());
        let widest = sizes.map(|sizes| sizes[1]).max().unwrap_or(1);
        for (from, count) in even_parts(right.len(), widest) {
            let codelet = Codelet::Tile([left.len() as u8, count as u8]);
            self.call(codelet, &[left.start, right.start + from], None);
            for row in 0..left.len() {
                (from..from + count).for_each(|column| hold(self, row, column));
            }
        }
    }
}

/// The most siblings in one call.
pub(super) const SIBLINGS: usize = 4;

/// The start and the size of as few parts of `0..len` as `most` allows, the larger ones first.
pub(super) fn even_parts(len: usize, most: usize) -> impl Iterator<Item = (usize, usize)> {
    cut(len, len.div_ceil(most)).map(|part| (part.start, part.len()))
}
