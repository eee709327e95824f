//! The step on all words to a depth, as loops.

use std::ops::Range;

use crate::{Arith, BLOCK, Body, Table};

/// The kernel for any number of letters and any depth.
#[derive(Clone, Debug)]
pub struct DenseLoops {
    letters: usize,
    depth: usize,
    /// Entry `n` is the number of words of length `1..=n`.
    ends: Vec<usize>,
}

impl DenseLoops {
    /// The kernel on all words of length `1..=depth` over `letters` letters.
    pub fn new(letters: usize, depth: usize) -> Self {
        let ends = std::iter::successors(Some(0usize), |end| (end + 1).checked_mul(letters));
        Self { letters, depth, ends: ends.take(depth + 1).collect() }
    }

    #[inline(always)]
    fn level(&self, length: usize) -> Range<usize> {
        self.ends[length - 1]..self.ends[length]
    }

    /// `state ← state ⊗ right`, where both have the coefficient 1 on the empty word.
    #[inline(always)]
    pub(crate) fn concatenate<A: Arith>(&self, arith: A, state: &mut [A::V], right: &[A::V]) {
        for length in (1..=self.depth).rev() {
            let (shorter, target) = state[..self.ends[length]].split_at_mut(self.ends[length - 1]);
            for (value, &term) in target.iter_mut().zip(&right[self.level(length)]) {
                *value = arith.add(*value, term);
            }
            for split in 1..length {
                let tails = &right[self.level(length - split)];
                add_outer_product(arith, target, &shorter[self.level(split)], tails);
            }
        }
    }

    /// `state ← state ⊗ exp(delta)` by Horner's scheme, from the longest words down.
    #[inline(always)]
    fn horner<A: Arith>(&self, arith: A, state: &mut [A::V], delta: &[A::V], scratch: &mut [A::V]) {
        let delta = &delta[..self.letters];
        let (one, partial) = ([arith.ratio(1, 1)], &mut scratch[..self.ends[self.depth - 1]]);
        for length in (1..=self.depth).rev() {
            for prefix in 1..length {
                let fraction = arith.ratio(1, (length - prefix + 1) as i64);
                let (shorter, sums) =
                    partial[..self.ends[prefix]].split_at_mut(self.ends[prefix - 1]);
                let heads = if prefix == 1 { &one[..] } else { &shorter[self.level(prefix - 1)] };
                let mut rest = (sums, &state[self.level(prefix)]);
                for &head in heads {
                    let head = arith.mul(head, fraction);
                    let (sums, olds) =
                        (rest.0.split_at_mut(delta.len()), rest.1.split_at(delta.len()));
                    for ((sum, &old), &increment) in sums.0.iter_mut().zip(olds.0).zip(delta) {
                        *sum = arith.fma(head, increment, old);
                    }
                    rest = (sums.1, olds.1);
                }
            }
            let heads = if length == 1 { &one[..] } else { &partial[self.level(length - 1)] };
            add_outer_product(arith, &mut state[self.level(length)], heads, delta);
        }
    }

    /// Advances one inner word through all steps of a block.
    ///
    /// Row `m − 1` of `above` holds, for each step, the parent's Horner partial sum for the words
    /// `m` letters below it. `below` receives the same for this word, and has one row less.
    #[inline(always)]
    fn sweep<A: Arith>(
        arith: A,
        value: &mut A::V,
        increments: &[A::V],
        above: &[[A::V; BLOCK]],
        below: &mut [[A::V; BLOCK]],
        before: &mut [A::V; BLOCK],
    ) {
        let mut running = *value;
        for ((old, &head), &increment) in before.iter_mut().zip(&above[0]).zip(increments) {
            *old = running;
            running = arith.fma(head, increment, running);
        }
        *value = running;
        for (distance, (sums, heads)) in below.iter_mut().zip(&above[1..]).enumerate() {
            let fraction = arith.ratio(1, distance as i64 + 2);
            for (((sum, &head), &old), &increment) in
                sums.iter_mut().zip(heads).zip(&*before).zip(increments)
            {
                *sum = arith.fma(arith.mul(head, fraction), increment, old);
            }
        }
    }

    /// Advances `N` longest words with one parent through all steps of a block, in registers.
    #[inline(always)]
    fn sweep_leaves<A: Arith, const N: usize>(
        arith: A,
        values: &mut [A::V],
        increments: &[[A::V; BLOCK]],
        heads: &[A::V],
    ) {
        let (values, increments) = (&mut values[..N], &increments[..N]);
        let mut sums: [A::V; N] = std::array::from_fn(|i| values[i]);
        for (step, &head) in heads.iter().enumerate().take(BLOCK) {
            for (sum, row) in sums.iter_mut().zip(increments) {
                *sum = arith.fma(head, row[step], *sum);
            }
        }
        values.copy_from_slice(&sums);
    }

    /// Whether a block keeps words in registers across steps. It takes a row of scratch a letter.
    fn sweeps(&self) -> bool {
        self.letters <= 512
    }

    /// Rows of scratch in a block: the increments, one spare, and `depth − n` for each length `n`.
    fn block_rows(&self) -> usize {
        if self.sweeps() { self.letters + 1 + self.depth * (self.depth + 1) / 2 } else { 0 }
    }
}

/// `target[i·n + j] += heads[i] · tails[j]`, where `n` is the number of tails.
#[inline(always)]
fn add_outer_product<A: Arith>(arith: A, mut target: &mut [A::V], heads: &[A::V], tails: &[A::V]) {
    for &head in heads {
        let row;
        (row, target) = target.split_at_mut(tails.len());
        for (value, &tail) in row.iter_mut().zip(tails) {
            *value = arith.fma(head, tail, *value);
        }
    }
}

impl Body for DenseLoops {
    fn name(&self) -> String {
        format!("loop kernel for {} letters, depth {}", self.letters, self.depth)
    }

    fn scratch(&self) -> usize {
        self.ends[self.depth].max(self.block_rows() * BLOCK)
    }

    #[inline(always)]
    fn equal_step<A: Arith>(
        &self,
        arith: A,
        state: &mut [A::V],
        delta: &[A::V],
        decay: &[A::V],
        scratch: &mut [A::V],
    ) {
        for length in 1..=self.depth {
            let factor = decay[length - 1];
            for value in &mut state[self.level(length)] {
                *value = arith.mul(*value, factor);
            }
        }
        self.horner(arith, state, delta, scratch);
    }

    /// Walks the tree of words depth first, and takes each word through all steps at once.
    #[inline(always)]
    fn equal_block<A: Arith>(
        &self,
        arith: A,
        state: &mut [A::V],
        delta: &[A::V],
        scratch: &mut [A::V],
    ) {
        let (letters, depth) = (self.letters, self.depth);
        if !self.sweeps() {
            for step in delta.chunks_exact(letters) {
                self.horner(arith, state, step, scratch);
            }
            return;
        }
        let steps = delta.len() / letters;
        let (increments, rows) = scratch.as_chunks_mut::<BLOCK>().0.split_at_mut(letters);
        let (spare, sums) = rows.split_at_mut(1);
        for (step, row) in delta.chunks_exact(letters).enumerate() {
            for (column, &increment) in increments.iter_mut().zip(row) {
                column[step] = increment;
            }
        }
        sums[..depth].fill([arith.ratio(1, 1); BLOCK]);

        // The present word: its number counting the empty word as 0, its letters and its rows.
        let (mut number, mut length, mut slots, mut first_row) = (0, 0, [0; crate::MAX_DEPTH], 0);
        loop {
            if length + 1 < depth {
                first_row += depth - length;
                (number, slots[length], length) = (number * letters + 1, 0, length + 1);
            } else {
                let (heads, mut slot) = (&sums[first_row][..steps], 0);
                while slot < letters {
                    let (values, rows) =
                        (&mut state[number * letters + slot..], &increments[slot..]);
                    let count = match letters - slot {
                        count @ 1..=6 => count,
                        _ => 4,
                    };
                    match count {
                        1 => Self::sweep_leaves::<A, 1>(arith, values, rows, heads),
                        2 => Self::sweep_leaves::<A, 2>(arith, values, rows, heads),
                        3 => Self::sweep_leaves::<A, 3>(arith, values, rows, heads),
                        4 => Self::sweep_leaves::<A, 4>(arith, values, rows, heads),
                        5 => Self::sweep_leaves::<A, 5>(arith, values, rows, heads),
                        _ => Self::sweep_leaves::<A, 6>(arith, values, rows, heads),
                    }
                    slot += count;
                }
                while length > 0 && slots[length - 1] + 1 == letters {
                    (number, length) = (number / letters - 1, length - 1);
                    first_row -= depth - length;
                }
                if length == 0 {
                    return;
                }
                number += 1;
                slots[length - 1] += 1;
            }
            let (above, below) = sums.split_at_mut(first_row);
            let (above, below) =
                (&above[first_row - (depth - length + 1)..], &mut below[..depth - length]);
            let increments = &increments[slots[length - 1]][..steps];
            Self::sweep(arith, &mut state[number - 1], increments, above, below, &mut spare[0]);
        }
    }

    #[inline(always)]
    fn letter_step<A: Arith, T: Table<A>>(
        &self,
        arith: A,
        state: &mut [A::V],
        delta: &[A::V],
        decay: T,
        weight: T,
        scratch: &mut [A::V],
    ) {
        let (letters, words) = (self.letters, self.ends[self.depth]);
        let (state, segment) = (&mut state[..words], &mut scratch[..words]);
        let (delta, decay, weight) = (&delta[..letters], decay.head(words), weight.head(words));
        segment[..letters].copy_from_slice(delta);
        for parent in 0..self.ends[self.depth - 1] {
            let monomial = segment[parent];
            for (child, &increment) in segment[(parent + 1) * letters..].iter_mut().zip(delta) {
                *child = arith.mul(monomial, increment);
            }
        }
        for word in 0..words {
            segment[word] = arith.mul(segment[word], weight.at(arith, word));
            state[word] = arith.mul(state[word], decay.at(arith, word));
        }
        self.concatenate(arith, state, segment);
    }
}
