//! The plan of a block with a rate a letter, whose steps all have the same weights.
//!
//! No step reads the longest words, so their weights can wait. For each word `a` and each monomial
//! `m` that fills it up to the depth, the block sums `S^a Δ^m` over the steps. That is a product of
//! matrices, with far fewer entries than there are splits. The weights are applied once, at the end.

use super::monomials::Monomials;
use super::sweeps::{Codelet, SIBLINGS, Sweeps, even_parts};
use crate::codelets::products::product_back;
use crate::codelets::sweeps::SIBLINGS_SIZES;
use crate::{Arith, Table};

/// The sums that the longest words are still owed.
#[derive(Debug)]
pub(super) struct Deferred {
    /// For each length of `a` from 0, but not the last two.
    cuts: Vec<Cut>,
}

/// The splits `ab` of the longest words at one place.
#[derive(Debug)]
struct Cut {
    /// Where the sums are held: a row for each `a`, with an entry a monomial.
    places: Vec<u32>,
    /// The entry of each `b` in such a row.
    entries: Vec<u32>,
    width: usize,
    /// Where the first `b` is among the weights.
    first: usize,
}

impl Deferred {
    /// Adds the weighted sums to the longest words, which end `state`.
    #[inline(always)]
    pub fn add<A: Arith>(&self, a: A, held: &[A::V], weight: impl Table<A>, state: &mut [A::V]) {
        let Some(whole) = self.cuts.first() else { return };
        for cut in &self.cuts {
            let weight = weight.skip(cut.first).head(cut.entries.len());
            let words = state[whole.first..].chunks_exact_mut(cut.entries.len());
            for (words, places) in words.zip(cut.places.chunks_exact(cut.width)) {
                for (tail, (word, &entry)) in words.iter_mut().zip(&cut.entries).enumerate() {
                    *word = a.fma(held[places[entry as usize] as usize], weight.at(a, tail), *word);
                }
            }
        }
    }

    /// Back through [`add`](Self::add).
    #[inline(always)]
    pub fn back<A: Arith>(
        &self,
        a: A,
        held: &[A::V],
        weight: impl Table<A>,
        d_state: &[A::V],
        d_held: &mut [A::V],
        d_weight: &mut [A::V],
    ) {
        let Some(whole) = self.cuts.first() else { return };
        for cut in &self.cuts {
            let d_words = d_state[whole.first..].chunks_exact(cut.entries.len());
            for (d_words, places) in d_words.zip(cut.places.chunks_exact(cut.width)) {
                for (tail, (&d_word, &entry)) in (cut.first..).zip(d_words.iter().zip(&cut.entries))
                {
                    let place = places[entry as usize] as usize;
                    let (d_sum, d_weight) = (&mut d_held[place..], &mut d_weight[tail..]);
                    product_back(
                        a,
                        &[held[place]],
                        &[weight.at(a, tail)],
                        &[d_word],
                        d_sum,
                        d_weight,
                    );
                }
            }
        }
    }
}

impl Sweeps {
    /// The plan for any weights, unless the words are too long for the codelets.
    pub fn weighted(letters: usize, depth: usize) -> Option<Self> {
        let has_codelet = |(_, count)| SIBLINGS_SIZES.contains(&[(depth - 1).max(1), count, 1]);
        if !even_parts(letters, SIBLINGS).all(has_codelet) && !takes_children(letters, depth) {
            return None;
        }
        let monomials = Monomials::new(letters, depth);
        let mut firsts = vec![0];
        (0..depth).for_each(|length| firsts.push((firsts[length] + 1) * letters));
        let mut of_words = Vec::from_iter(monomials.of_size(1));
        for parent in 0..firsts[depth - 1] {
            (0..letters).for_each(|slot| of_words.push(monomials.times(of_words[parent], slot)));
        }
        let cut = |length: usize| {
            let (tails, all) = (
                firsts[depth - length - 1]..firsts[depth - length],
                monomials.of_size(depth - length),
            );
            Cut {
                places: vec![0; letters.pow(length as u32) * all.len()],
                entries: of_words[tails.clone()].iter().map(|&m| (m - all.start) as u32).collect(),
                width: all.len(),
                first: tails.start,
            }
        };
        let cuts = (0..depth - 1).map(cut).collect();

        // A monomial's number is its row. Then each level has the partial products of its latest
        // parent, and the rows of its latest siblings.
        let mut levels = vec![monomials.of_size((depth - 1).max(1)).end];
        (1..depth).for_each(|length| levels.push(levels[length - 1] + SIBLINGS + length + 1));
        let mut plan = Self::default();
        (plan.constants, plan.letters, plan.rows) = (1, letters, levels[depth - 1]);
        plan.places = vec![0; firsts[depth]];
        let mut planner =
            Planner { plan, letters, depth, monomials, of_words, firsts, levels, cuts };
        planner.whole();
        let Planner { mut plan, monomials, cuts, .. } = planner;
        (plan.fades, plan.deferred) = (monomials.factors, Some(Deferred { cuts }));
        Some(plan)
    }
}

/// Whether one codelet takes the words two letters short of `depth` together with their children.
fn takes_children(letters: usize, depth: usize) -> bool {
    SIBLINGS_SIZES.contains(&[depth.saturating_sub(2), letters, 2])
}

struct Planner {
    plan: Sweeps,
    letters: usize,
    depth: usize,
    monomials: Monomials,
    /// The monomial of each word.
    of_words: Vec<usize>,
    /// Where the words of each length, less 1, start in the state.
    firsts: Vec<usize>,
    /// The first row of each level.
    levels: Vec<usize>,
    cuts: Vec<Cut>,
}

/// The rows that describe a word to its children: see [`siblings`](crate::codelets::sweeps::siblings).
#[derive(Clone, Copy, Default)]
struct Parent {
    heads: usize,
    own: usize,
    last: usize,
}

impl Planner {
    fn whole(&mut self) {
        for size in 1..self.depth - 1 {
            let mut below = self.monomials.of_size(size + 1).start;
            for slot in 0..self.letters {
                let smaller = self.monomials.within(size, slot);
                let scale = Codelet::scale(smaller.len());
                self.plan.call(scale, &[smaller.start, 1 + slot], Some(below));
                below += smaller.len();
            }
        }
        if self.depth == 1 {
            return self.longest(0, 0..1);
        }
        // The largest monomials are only summed, so they need no rows.
        let (smaller, largest) =
            (self.monomials.of_size(self.depth - 1), self.monomials.of_size(self.depth));
        for (from, count) in even_parts(smaller.len(), SIBLINGS) {
            let (from, monomials, places) =
                (smaller.start + from, &self.monomials, &mut self.cuts[0].places);
            let least = monomials.last(from);
            self.plan.tiles(from..from + count, 1 + least..1 + self.letters, |plan, head, tail| {
                let product = monomials.times(from + head, least + tail);
                places[product - largest.start] = plan.hold(product);
            });
        }
        self.children(&[0], Parent::default());
    }

    /// Plans the children of a word and all below them. `tails` has the first child of each of its
    /// suffixes, the longest first.
    fn children(&mut self, tails: &[usize], parent: Parent) {
        let (letters, length) = (self.letters, tails.len());
        let (partials, below) = (self.levels[length - 1], self.levels[length - 1] + length);
        let with_children = length + 2 == self.depth && takes_children(letters, self.depth);
        if length + 1 < self.depth && !with_children {
            let scale = Codelet::scale(length - 1);
            self.plan.call(scale, &[parent.heads, parent.last], Some(partials));
            self.plan.call(Codelet::scale(1), &[parent.own, 0], Some(partials + length - 1));
        }
        for (slot, count) in even_parts(letters, SIBLINGS) {
            let (first, inputs) =
                (tails[0] + slot, [parent.heads, 1 + slot, parent.own, parent.last]);
            let sizes = [length as u8, count as u8, 1 + u8::from(with_children)];
            self.plan.call(Codelet::Siblings(sizes), &inputs, Some(below));
            self.hold(first..first + count, tails[..length - 1].iter().map(|tail| tail + slot));
            let children = (first + 1) * letters;
            if length + 1 == self.depth {
                self.longest(children, below..below + count);
                continue;
            } else if with_children {
                let cousins = count * letters;
                self.hold(
                    children..children + cousins,
                    tails.iter().map(|tail| (tail + 1) * letters),
                );
                self.longest((children + 1) * letters, below + count..below + count + cousins);
            }
            let (fillers, cut) =
                (self.monomials.of_size(self.depth - length), &mut self.cuts[length]);
            self.plan.tiles(below..below + count, fillers.clone(), |plan, head, tail| {
                let class =
                    self.monomials.product(self.of_words[first + head], fillers.start + tail);
                cut.places[(first + head - self.firsts[length - 1]) * cut.width + tail] =
                    plan.hold(class);
            });
            for k in (0..count).filter(|_| !with_children) {
                let longer = tails.iter().map(|tail| (tail + slot + k + 1) * letters).chain([0]);
                let word = Parent { heads: partials, own: below + k, last: 1 + slot + k };
                self.children(&longer.collect::<Vec<_>>(), word);
            }
        }
    }

    /// Holds some neighbouring `words`, and takes as many weights from each of `tails` on.
    fn hold(&mut self, words: std::ops::Range<usize>, tails: impl Iterator<Item = usize>) {
        let weights = tails.flat_map(|tail| tail..tail + words.len());
        self.plan.weights.extend(weights.map(|word| word as u32));
        words.for_each(|word| self.plan.places[word] = self.plan.hold(self.of_words[word]));
    }

    /// Plans the last letter of the longest words from `first` on, whose parents have the rows `heads`.
    fn longest(&mut self, first: usize, heads: std::ops::Range<usize>) {
        self.plan.tiles(heads, 1..1 + self.letters, |plan, parent, slot| {
            let word = first + parent * self.letters + slot;
            plan.places[word] = plan.hold(self.of_words[word]);
        });
    }
}
