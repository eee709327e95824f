//! A block of steps with no fading, as a list of calls of codelets.
//!
//! Each call keeps its few words in registers through all the steps. Values that one call hands to
//! another wait in *rows*, which have an entry a step. The words are *held* in the order in which
//! the calls take them, so that no call has an index to work out.

use super::inverse_factorials;
use super::weighted::Deferred;
use crate::codelets::sweeps::{TILE_SIZES, branch, row, siblings, subtree, tile};
use crate::parts::cut;
use crate::{Arith, Table};

/// The most steps in a block.
pub const SWEEP: usize = 32;

/// The padding spreads the rows over the sets of the cache.
pub(super) type Row<V> = [V; SWEEP + 2];

/// What a codelet works on.
pub(crate) struct Operands<'a, V> {
    pub state: &'a mut [V],
    pub weights: &'a [V],
    pub rows: &'a [Row<V>],
    pub at: [u32; 4],
    pub below: &'a mut [Row<V>],
    steps: usize,
}

impl<V> Operands<'_, V> {
    /// The number of steps, which the compiler then knows to be within a row.
    #[inline(always)]
    pub fn steps(&self) -> usize {
        self.steps.min(SWEEP)
    }

    /// The operands of row `k` of [`Codelet::Rows`].
    #[inline(always)]
    pub(super) fn row(&mut self, k: u32) -> Operands<'_, V> {
        let (at, below) =
            ([self.at[0] + k, self.at[1], self.at[2], k], &mut self.below[k as usize..]);
        Operands { state: &mut [], weights: &[], rows: self.rows, at, below, steps: self.steps }
    }
}

/// A codelet and its sizes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Codelet {
    Tile([u8; 2]),
    Subtree([u8; 3]),
    Branch([u8; 2]),
    Siblings([u8; 3]),
    /// Some rows, each times one other. With two `products`, a row of old values times `1/1!`,
    /// `1/2!` and so on is added: that is what [`Branch`](Self::Branch) hands down.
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

#[derive(Clone, Copy, Debug)]
pub(super) struct Call {
    pub codelet: Codelet,
    /// The first row of each input. All come before `below`, the first row of the output. Rows
    /// after the output are not read again until they are written again.
    at: [u32; 4],
    pub below: u32,
    /// Where the call's held values and weights start.
    pub held: u32,
    pub weights: u32,
}

/// The plan of a block, for all words to a depth.
#[derive(Debug, Default)]
pub struct Sweeps {
    pub(super) calls: Vec<Call>,
    /// The rows that hold `1/n!`. Those of the increments follow.
    pub(super) constants: usize,
    pub(super) letters: usize,
    pub(super) rows: usize,
    /// Where each word of the state is held.
    pub(super) places: Vec<u32>,
    /// For each held value, its entry in `fades`.
    pub(super) classes: Vec<u32>,
    /// Each class of values that fade alike, as an earlier one and one more letter. The first is
    /// that of the empty word.
    pub(super) fades: Vec<[u32; 2]>,
    /// The words whose weights the calls take, in turn.
    pub(super) weights: Vec<u32>,
    pub(super) deferred: Option<Deferred>,
}

impl Sweeps {
    /// Adds a call. Its held values and its weights are those that are added next.
    pub(super) fn call(&mut self, codelet: Codelet, inputs: &[usize], below: Option<usize>) {
        let at = std::array::from_fn(|input| inputs.get(input).map_or(0, |&row| row as u32));
        let (held, weights) = (self.classes.len() as u32, self.weights.len() as u32);
        self.calls.push(Call {
            codelet,
            at,
            below: below.unwrap_or(self.rows) as u32,
            held,
            weights,
        });
    }

    /// Holds one more value, and tells where.
    pub(super) fn hold(&mut self, class: usize) -> u32 {
        self.classes.push(class as u32);
        self.classes.len() as u32 - 1
    }

    /// Adds the tiles that sum each of `heads` times each of `tails`, which are ranges of rows.
    /// `hold` is given each pair, counting from the first of each range.
    pub(super) fn tiles(
        &mut self,
        heads: std::ops::Range<usize>,
        tails: std::ops::Range<usize>,
        mut hold: impl FnMut(&mut Self, usize, usize),
    ) {
        let sizes = TILE_SIZES.iter().filter(|sizes| sizes[0] == heads.len());
        let widest = sizes.map(|sizes| sizes[1]).max().unwrap_or(1);
        for (from, count) in even_parts(tails.len(), widest) {
            let codelet = Codelet::Tile([heads.len() as u8, count as u8]);
            self.call(codelet, &[heads.start, tails.start + from], None);
            for head in 0..heads.len() {
                (from..from + count).for_each(|tail| hold(self, head, tail));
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

/// A state on its way through blocks. Every method takes the plan that it was made for.
pub struct Block<V> {
    pub(super) held: Vec<V>,
    pub(super) rows: Vec<Row<V>>,
    pub(super) weights: Vec<V>,
    fades: Vec<V>,
    pub(super) zero: V,
}

impl<V: Copy> Block<V> {
    /// The work space of `plan`.
    pub fn new<A: Arith<V = V>>(a: A, plan: &Sweeps) -> Self {
        let zero = a.ratio(0, 1);
        let constants = inverse_factorials(a).take(plan.constants);
        let rows = constants.chain(std::iter::repeat(zero)).take(plan.rows);
        Self {
            held: vec![zero; plan.classes.len()],
            rows: rows.map(|value| [value; _]).collect(),
            weights: Vec::new(),
            fades: vec![a.ratio(1, 1); plan.fades.len()],
            zero,
        }
    }

    /// Takes the weights of every step to come. Those of single letters must be 1.
    pub fn weigh<A: Arith<V = V>>(&mut self, a: A, plan: &Sweeps, weight: impl Table<A>) {
        self.weights.clear();
        self.weights.extend(plan.weights.iter().map(|&word| weight.at(a, word as usize)));
    }

    /// Starts from `state`.
    #[inline(always)]
    pub fn load(&mut self, plan: &Sweeps, state: &[V]) {
        if plan.deferred.is_some() {
            self.held.fill(self.zero);
        }
        plan.places
            .iter()
            .zip(state)
            .for_each(|(&place, &value)| self.held[place as usize] = value);
    }

    /// For each letter, where its increment in each step goes.
    #[inline(always)]
    pub fn increments(&mut self, plan: &Sweeps) -> &mut [Row<V>] {
        &mut self.rows[plan.constants..][..plan.letters]
    }

    /// Multiplies each word by the `decay` of each of its letters, and applies `tidy`.
    #[inline(always)]
    pub fn fade<A: Arith<V = V>>(
        &mut self,
        a: A,
        plan: &Sweeps,
        decay: impl Fn(usize) -> V,
        tidy: impl Fn(V) -> V,
    ) {
        for (class, &[shorter, slot]) in plan.fades.iter().enumerate().skip(1) {
            self.fades[class] = a.mul(self.fades[shorter as usize], decay(slot as usize));
        }
        for (value, &class) in self.held.iter_mut().zip(&plan.classes) {
            *value = tidy(a.mul(*value, self.fades[class as usize]));
        }
    }

    /// Takes `steps` steps, at most [`SWEEP`].
    #[inline(never)]
    pub fn advance<A: Arith<V = V>>(&mut self, a: A, plan: &Sweeps, steps: usize) {
        plan.calls.iter().for_each(|call| self.call(a, call, steps));
    }

    #[inline(never)]
    pub(super) fn call<A: Arith<V = V>>(&mut self, a: A, call: &Call, steps: usize) {
        let mut on = self.operands(call, steps);
        match call.codelet {
            Codelet::Tile(sizes) => tile(a, sizes.map(usize::from), on),
            Codelet::Subtree(sizes) => subtree(a, sizes.map(usize::from), on),
            Codelet::Branch(sizes) => branch(a, sizes.map(usize::from), on),
            Codelet::Siblings(sizes) => siblings(a, sizes.map(usize::from), on),
            Codelet::Rows { count, products } => a.run(
                #[inline(always)]
                move || {
                    for k in 0..count {
                        row(a, [products.into()], on.row(k));
                    }
                },
            ),
        }
    }

    #[inline(always)]
    pub(super) fn operands(&mut self, call: &Call, steps: usize) -> Operands<'_, V> {
        let (rows, below) = self.rows.split_at_mut(call.below as usize);
        let (state, weights) =
            (&mut self.held[call.held as usize..], &self.weights[call.weights as usize..]);
        Operands { state, weights, rows, at: call.at, below, steps }
    }

    /// Writes the words as they are held.
    #[inline(always)]
    pub(super) fn copy_out(&self, plan: &Sweeps, state: &mut [V]) {
        state
            .iter_mut()
            .zip(&plan.places)
            .for_each(|(value, &place)| *value = self.held[place as usize]);
    }

    /// Writes the state. `weight` is what [`weigh`](Self::weigh) took.
    #[inline(always)]
    pub fn store<A: Arith<V = V>>(
        &self,
        a: A,
        plan: &Sweeps,
        state: &mut [V],
        weight: impl Table<A>,
    ) {
        self.copy_out(plan, state);
        if let Some(deferred) = &plan.deferred {
            deferred.add(a, &self.held, weight, state);
        }
    }
}
