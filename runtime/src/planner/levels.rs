//! One step of all words to a depth, a level at a time.
//!
//! A *level* is the words of one length. The last few levels have nearly all the words. They form a
//! subtree of the same shape below each word of the level above, and one call of a codelet takes
//! all those subtrees through the step. The *upper levels* go first, in plain loops. Each hands
//! down what longer words need of it, as a few arrays with an entry for each of its words.

use std::sync::OnceLock;

use efmsig_generated::steps::{
    EQUAL_SUBTREE_SIZES, WEIGHTED_CHILDREN_SIZES, WEIGHTED_SUBTREE_SIZES, equal_children,
    equal_subtree, weighted_children, weighted_long_children, weighted_subtree,
};

use super::factorials::inverse_factorials;
use crate::{Arith, StepTables, Table};

/// The step on all words to a depth. It takes the arrays that a [`Body`](crate::Body) takes.
#[derive(Debug)]
pub struct Levels {
    letters: usize,
    /// The number of levels above the subtrees.
    upper_levels: usize,
    /// The number of levels in a subtree.
    subtree_height: usize,
    /// For each word `p` of the last upper level and each split `p = ab`, where the children of the
    /// suffix `b` start among the weights.
    suffixes: OnceLock<Vec<u32>>,
}

/// Calls `$work` with the number of letters as a constant if it is small, which unrolls the loops.
macro_rules! unrolled {
    ($letters:expr, |$name:ident| $work:expr) => {
        unrolled!($letters, |$name| $work, 2 3 4 5)
    };
    ($letters:expr, |$name:ident| $work:expr, $($few:literal)*) => {
        match $letters {
            $($few => { let $name = $few; $work })*
            $name => $work,
        }
    };
}
pub(super) use unrolled;

impl Levels {
    /// The step on words over `letters` letters.
    pub fn new(letters: usize, depth: usize) -> Self {
        let fits = |&height: &usize| {
            let lists = [EQUAL_SUBTREE_SIZES, WEIGHTED_SUBTREE_SIZES];
            lists.iter().all(|sizes| sizes.contains(&[letters, height]))
        };
        let subtree_height = (2..=depth).rfind(fits).unwrap_or(1);
        Self {
            letters,
            upper_levels: depth - subtree_height,
            subtree_height,
            suffixes: OnceLock::new(),
        }
    }

    /// The codelet of the subtrees, for people.
    pub(crate) fn describe(&self) -> String {
        match self.subtree_height {
            1 => "rows of siblings".to_owned(),
            height => format!("subtrees of height {height}"),
        }
    }

    /// The work space of both steps: `1/n!` for each length, and then what each level hands down.
    pub fn scratch<A: Arith>(&self, a: A, equal: bool) -> Vec<A::V> {
        let depth = self.upper_levels + self.subtree_height;
        let arrays = |length: usize| if equal { depth - length } else { length + 1 };
        let handed =
            (1..=self.upper_levels).map(|length| arrays(length) * self.letters.pow(length as u32));
        let mut scratch: Vec<A::V> = inverse_factorials(a).take(depth).collect();
        scratch.resize(depth + handed.sum::<usize>(), scratch[0]);
        if !equal {
            self.suffixes();
        }
        scratch
    }

    /// [`Body::equal_step`](crate::Body::equal_step). A word `p` hands down its partial sums
    /// `Σ_{p=ab} S^a Δ^b / (|b| + m)!` for each `m` up to the number of levels below it.
    #[inline(always)]
    pub fn equal_step<A: Arith>(
        &self,
        a: A,
        mut state: &mut [A::V],
        delta: &[A::V],
        decay: &[A::V],
        scratch: &mut [A::V],
    ) {
        let (depth, delta) = (self.upper_levels + self.subtree_height, &delta[..self.letters]);
        let (fractions, mut scratch) = scratch.split_at_mut(depth);
        let (mut partial_sums, mut parents) = (&*fractions, 1);
        for length in 1..=self.upper_levels {
            let (count, words, below) =
                (parents * self.letters, std::mem::take(&mut state), std::mem::take(&mut scratch));
            let ((words, longer), (below, rest)) =
                (words.split_at_mut(count), below.split_at_mut(count * (depth - length)));
            equal_level(a, words, delta, partial_sums, decay[length - 1], fractions, below);
            (state, scratch, partial_sums, parents) = (longer, rest, below, count);
        }
        let decay = &decay[self.upper_levels..];
        match self.subtree_height {
            1 => a.run(
                #[inline(always)]
                move || equal_children(a, state, delta, &partial_sums[..parents], &[decay[0]]),
            ),
            height => {
                equal_subtree(a, [self.letters, height], parents, state, delta, partial_sums, decay)
            }
        }
    }

    /// [`Body::letter_step`](crate::Body::letter_step). A word `p` hands down its partial
    /// products `S^a Δ^b` for each split `p = ab`, by the length of `a`.
    #[inline(always)]
    pub fn weighted_step<A: Arith, T: Table<A>>(
        &self,
        a: A,
        mut state: &mut [A::V],
        delta: &[A::V],
        StepTables { mut decay, weight }: StepTables<T>,
        scratch: &mut [A::V],
    ) {
        let (depth, delta) = (self.upper_levels + self.subtree_height, &delta[..self.letters]);
        let (one, mut scratch) = scratch.split_at_mut(depth);
        let (mut partial_products, mut parents) = (&one[..1], 1);
        for length in 1..=self.upper_levels {
            let (count, words, below) =
                (parents * self.letters, std::mem::take(&mut state), std::mem::take(&mut scratch));
            let ((words, longer), (below, rest)) =
                (words.split_at_mut(count), below.split_at_mut(count * (length + 1)));
            weighted_level(a, words, delta, partial_products, StepTables { decay, weight }, below);
            (state, scratch, partial_products, parents, decay) =
                (longer, rest, below, count, decay.skip(count));
        }
        let suffixes = self.suffixes();
        if self.subtree_height > 1 {
            weighted_subtree(
                a,
                [self.letters, self.subtree_height],
                parents,
                state,
                delta,
                partial_products,
                suffixes,
                decay,
                weight,
            );
        } else if WEIGHTED_CHILDREN_SIZES.contains(&[depth]) {
            weighted_children(
                a,
                [depth],
                parents,
                state,
                delta,
                partial_products,
                suffixes,
                decay,
                weight,
            );
        } else {
            weighted_long_children(
                a,
                parents,
                state,
                delta,
                partial_products,
                suffixes,
                decay,
                weight,
            );
        }
    }

    /// Made on first use, as equal rates never need them.
    #[inline]
    fn suffixes(&self) -> &[u32] {
        self.suffixes.get_or_init(|| {
            let letters = self.letters;
            // How many suffixes there are of each length, and where their children start.
            let next =
                |&(count, first): &(usize, usize)| Some((count * letters, (first + 1) * letters));
            let lengths: Vec<_> =
                std::iter::successors(Some((1, 0)), next).take(self.upper_levels + 1).collect();
            let of_word = |word: usize| {
                lengths
                    .iter()
                    .rev()
                    .map(move |(count, first)| (first + word % count * letters) as u32)
            };
            let (prefixes, _) = lengths[self.upper_levels];
            (0..prefixes).flat_map(of_word).collect()
        })
    }
}

/// Takes a level through a step at equal rates, and fills `below` with what it hands down.
#[inline(always)]
fn equal_level<A: Arith>(
    a: A,
    words: &mut [A::V],
    delta: &[A::V],
    partial_sums: &[A::V],
    decay: A::V,
    fractions: &[A::V],
    below: &mut [A::V],
) {
    a.run(
        #[inline(always)]
        move || {
            unrolled!(delta.len(), |letters| {
                let (parents, delta) = (words.len() / letters, &delta[..letters]);
                let (mut further, mut below) = (&partial_sums[parents..], below);
                for &fraction in fractions {
                    let Some(sums) = below.split_off_mut(..words.len()) else { break };
                    hand_down(a, sums, words, delta, further, a.mul(decay, fraction));
                    further = &further[parents..];
                }
                equal_children(a, words, delta, &partial_sums[..parents], &[decay]);
            })
        },
    );
}

/// `sums` gets each word times `factor`, plus its parent's partial sum times its last increment.
#[inline(always)]
fn hand_down<A: Arith>(
    a: A,
    sums: &mut [A::V],
    words: &[A::V],
    delta: &[A::V],
    partial_sums: &[A::V],
    factor: A::V,
) {
    let families = sums.chunks_exact_mut(delta.len()).zip(words.chunks_exact(delta.len()));
    for ((sums, words), &parent_sum) in families.zip(partial_sums) {
        for ((sum, &word), &increment) in sums.iter_mut().zip(words).zip(delta) {
            *sum = a.fma(parent_sum, increment, a.mul(word, factor));
        }
    }
}

/// Takes a level through a step with per-letter rates, and fills `below` with what it hands down.
#[inline(always)]
fn weighted_level<A: Arith, T: Table<A>>(
    a: A,
    words: &mut [A::V],
    delta: &[A::V],
    partial_products: &[A::V],
    StepTables { decay, weight }: StepTables<T>,
    below: &mut [A::V],
) {
    a.run(
        #[inline(always)]
        move || {
            let (longer, own) = below.split_at_mut(below.len() - words.len());
            fade(a, words, decay, own);
            unrolled!(delta.len(), |letters| {
                extend(a, longer, partial_products, &delta[..letters]);
                // From the splits whose suffix is one letter to that whose suffix is the whole
                // word.
                let (mut rest, mut suffixes, mut weight) = (&*longer, letters, weight);
                let mut partial_products = rest.split_off(rest.len() - words.len()..);
                add_splits(a, words, partial_products.unwrap_or_default(), weight, letters);
                while !rest.is_empty() {
                    (weight, suffixes) = (weight.skip(suffixes), suffixes * letters);
                    partial_products = rest.split_off(rest.len() - words.len()..);
                    add_splits(a, words, partial_products.unwrap_or_default(), weight, suffixes);
                }
            })
        },
    );
}

#[inline(always)]
fn fade<A: Arith>(a: A, words: &mut [A::V], decay: impl Table<A>, copy: &mut [A::V]) {
    let decay = decay.head(words.len());
    for (index, (word, copy)) in words.iter_mut().zip(copy).enumerate() {
        *word = a.mul(*word, decay.at(a, index));
        *copy = *word;
    }
}

/// `longer` gets each of `partial_products` times each increment.
#[inline(always)]
pub(super) fn extend<A: Arith>(
    a: A,
    longer: &mut [A::V],
    partial_products: &[A::V],
    delta: &[A::V],
) {
    for (longer, &partial) in longer.chunks_exact_mut(delta.len()).zip(partial_products) {
        for (longer, &increment) in longer.iter_mut().zip(delta) {
            *longer = a.mul(partial, increment);
        }
    }
}

/// Adds each word's partial product times the weight of its suffix. There are so many `suffixes` of
/// that length, and they repeat along a level.
#[inline(always)]
fn add_splits<A: Arith>(
    a: A,
    mut words: &mut [A::V],
    mut partial_products: &[A::V],
    weight: impl Table<A>,
    suffixes: usize,
) {
    let weight = weight.head(suffixes);
    while let Some((words, partial_products)) =
        words.split_off_mut(..suffixes).zip(partial_products.split_off(..suffixes))
    {
        for (suffix, (word, &partial)) in words.iter_mut().zip(partial_products).enumerate() {
            *word = a.fma(partial, weight.at(a, suffix), *word);
        }
    }
}
