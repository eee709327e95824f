//! The step on a list of words, as loops over their prefixes.

use efmsig_generated::product_adjoints::product_adjoint;

use crate::words::WordNode;
use crate::{Arith, Body, Table, Words};

/// The kernel for any list of words.
#[derive(Clone, Debug)]
pub struct ListedLoops {
    letters: usize,
    /// The subwords, without the empty word. Links still count it as node 0.
    nodes: Vec<WordNode>,
    /// The positions of the tracked words, longest first, so that each reads old prefixes.
    order: Vec<u32>,
    /// For each word of `order`, its splits into two words that are not empty.
    splits: Vec<Split>,
}

/// The positions of `a` and `b` among the subwords, for a word `ab`.
#[derive(Clone, Copy, Debug)]
struct Split {
    prefix: u32,
    suffix: u32,
}

impl ListedLoops {
    /// The kernel on the tracked words of `words`, which must be a list.
    pub fn new(words: &Words) -> Self {
        Self::on_first(words, words.tracked())
    }

    /// The kernel whose state is the first `tracked` subwords of `words`.
    pub(crate) fn on_first(words: &Words, tracked: usize) -> Self {
        let nodes = words.nodes()[1..].to_vec();
        let mut order: Vec<u32> = (0..tracked as u32).collect();
        order.sort_by_key(|&word| std::cmp::Reverse(nodes[word as usize].length));
        let mut splits = Vec::new();
        for &word in &order {
            let chain = |link: fn(&WordNode) -> u32| -> Vec<u32> {
                let next = |&word: &u32| link(&nodes[word as usize]).checked_sub(1);
                std::iter::successors(next(&word), next).collect()
            };
            let (prefixes, suffixes) = (chain(|node| node.parent), chain(|node| node.suffix));
            splits.extend(
                prefixes
                    .into_iter()
                    .rev()
                    .zip(suffixes)
                    .map(|(prefix, suffix)| Split { prefix, suffix }),
            );
        }
        Self { letters: words.shape().letters(), nodes, order, splits }
    }

    /// `segment[b] = Δ^b`, over `|b|!` if `EQUAL`.
    #[inline(always)]
    pub(super) fn monomials<A: Arith, const EQUAL: bool>(
        &self,
        arith: A,
        delta: &[A::V],
        segment: &mut [A::V],
    ) {
        for (word, node) in self.nodes.iter().enumerate() {
            let mut value = delta[node.slot as usize];
            if let Some(parent) = node.parent.checked_sub(1) {
                if EQUAL {
                    value = arith.mul(value, arith.ratio(1, node.length.into()));
                }
                value = arith.mul(value, segment[parent as usize]);
            }
            segment[word] = value;
        }
    }

    /// `state ← state ⊗ segment`.
    #[inline(always)]
    fn concatenate<A: Arith>(&self, arith: A, state: &mut [A::V], segment: &[A::V]) {
        let mut rest = self.splits.as_slice();
        for &word in &self.order {
            let word = word as usize;
            let splits;
            (splits, rest) = rest.split_at(self.nodes[word].length as usize - 1);
            let mut sum = segment[word];
            for &Split { prefix, suffix } in splits {
                sum = arith.fma(state[prefix as usize], segment[suffix as usize], sum);
            }
            state[word] = arith.add(state[word], sum);
        }
    }

    /// The number of subwords.
    pub(super) fn subwords(&self) -> usize {
        self.nodes.len()
    }

    /// The adjoint of the proper splits of [`concatenate`](Self::concatenate).
    #[inline(always)]
    pub(super) fn concatenate_adjoint<A: Arith>(
        &self,
        arith: A,
        state: &[A::V],
        segment: &[A::V],
        d_state: &mut [A::V],
        d_segment: &mut [A::V],
    ) {
        let mut rest = self.splits.as_slice();
        for &word in self.order.iter().rev() {
            let (word, splits) = (word as usize, rest.len());
            let splits = rest.split_off(splits + 1 - self.nodes[word].length as usize..);
            let d_word = [d_state[word]];
            for &Split { prefix, suffix } in splits.unwrap_or_default() {
                let (prefix, suffix) = (prefix as usize, suffix as usize);
                let (d_prefix, d_suffix) = (&mut d_state[prefix..], &mut d_segment[suffix..]);
                product_adjoint(
                    arith,
                    &[state[prefix]],
                    &[segment[suffix]],
                    &d_word,
                    d_prefix,
                    d_suffix,
                );
            }
        }
    }

    /// The adjoint of [`monomials`](Self::monomials).
    #[inline(always)]
    pub(super) fn monomials_adjoint<A: Arith>(
        &self,
        arith: A,
        delta: &[A::V],
        monomials: &[A::V],
        d_monomials: &mut [A::V],
        d_delta: &mut [A::V],
    ) {
        for (word, node) in self.nodes.iter().enumerate().rev() {
            let (d_word, slot) = (d_monomials[word], node.slot as usize);
            match (node.parent as usize).checked_sub(1) {
                Some(parent) => product_adjoint(
                    arith,
                    &[monomials[parent]],
                    &[delta[slot]],
                    &[d_word],
                    &mut d_monomials[parent..],
                    &mut d_delta[slot..],
                ),
                None => d_delta[slot] = arith.add(d_delta[slot], d_word),
            }
        }
    }
}

impl Body for ListedLoops {
    fn name(&self) -> String {
        format!("loop kernel for a list of words, tracking {}", self.order.len())
    }

    fn scratch(&self) -> usize {
        self.nodes.len()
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
        for (value, node) in state[..self.order.len()].iter_mut().zip(&self.nodes) {
            *value = arith.mul(*value, decay[node.length as usize - 1]);
        }
        self.equal_block(arith, state, &delta[..self.letters], scratch);
    }

    #[inline(always)]
    fn equal_block<A: Arith>(
        &self,
        arith: A,
        state: &mut [A::V],
        delta: &[A::V],
        scratch: &mut [A::V],
    ) {
        for step in delta.chunks_exact(self.letters) {
            self.monomials::<A, true>(arith, step, scratch);
            self.concatenate(arith, state, scratch);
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
        self.monomials::<A, false>(arith, delta, scratch);
        for (word, value) in scratch[..self.nodes.len()].iter_mut().enumerate() {
            *value = arith.mul(*value, weight.at(arith, word));
        }
        for (word, value) in state[..self.order.len()].iter_mut().enumerate() {
            *value = arith.mul(*value, decay.at(arith, word));
        }
        self.concatenate(arith, state, scratch);
    }
}
