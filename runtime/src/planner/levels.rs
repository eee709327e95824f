//! One step of all words to a depth, a level at a time.
//!
//! The last few levels are the *crown*, which has nearly all the words. One call of a codelet takes
//! it through the step. Each level of the *stem* above it hands down what its descendants need of
//! it, as a few arrays with an entry a word.

use std::sync::OnceLock;

use super::inverse_factorials;
use crate::codelets::steps::{
    EQUAL_TWIG_SIZES, WEIGHTED_LINE_SIZES, WEIGHTED_TWIG_SIZES, equal_line, equal_twig,
    weighted_line, weighted_twig, weighted_word,
};
use crate::{Arith, Table};

/// The step on all words to a depth. It takes the arrays that a [`Body`](crate::Body) takes.
#[derive(Debug)]
pub struct Levels {
    letters: usize,
    /// The number of levels in the stem, and in the crown.
    stem: usize,
    crown: usize,
    /// For each split of each last word of the stem, where the children of its tail start.
    tails: OnceLock<Vec<u32>>,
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
            let lists = [EQUAL_TWIG_SIZES, WEIGHTED_TWIG_SIZES];
            lists.iter().all(|sizes| sizes.contains(&[letters, height]))
        };
        let crown = (2..=depth).rfind(fits).unwrap_or(1);
        Self { letters, stem: depth - crown, crown, tails: OnceLock::new() }
    }

    /// The codelet of the crown, for people.
    pub(crate) fn describe(&self) -> String {
        match self.crown {
            1 => "rows of siblings".to_owned(),
            height => format!("subtrees of height {height}"),
        }
    }

    /// The work space of both steps: `1/n!` for each length, and then what each level hands down.
    pub fn scratch<A: Arith>(&self, a: A, equal: bool) -> Vec<A::V> {
        let depth = self.stem + self.crown;
        let arrays = |length: usize| if equal { depth - length } else { length + 1 };
        let handed = (1..=self.stem).map(|length| arrays(length) * self.letters.pow(length as u32));
        let mut scratch: Vec<A::V> = inverse_factorials(a).take(depth).collect();
        scratch.resize(depth + handed.sum::<usize>(), scratch[0]);
        if !equal {
            self.tails();
        }
        scratch
    }

    /// [`Body::equal_step`](crate::Body::equal_step). A word `p` hands down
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
        let (depth, delta) = (self.stem + self.crown, &delta[..self.letters]);
        let (fractions, mut scratch) = scratch.split_at_mut(depth);
        let (mut heads, mut parents) = (&*fractions, 1);
        for length in 1..=self.stem {
            let (count, words, below) =
                (parents * self.letters, std::mem::take(&mut state), std::mem::take(&mut scratch));
            let ((words, longer), (below, rest)) =
                (words.split_at_mut(count), below.split_at_mut(count * (depth - length)));
            equal_level(a, words, delta, heads, decay[length - 1], fractions, below);
            (state, scratch, heads, parents) = (longer, rest, below, count);
        }
        let decay = &decay[self.stem..];
        match self.crown {
            1 => a.run(
                #[inline(always)]
                move || equal_line(a, state, delta, &heads[..parents], &[decay[0]]),
            ),
            height => equal_twig(a, [self.letters, height], parents, state, delta, heads, decay),
        }
    }

    /// [`Body::letter_step`](crate::Body::letter_step). A word `p` hands down `S^a Δ^b` for each
    /// split `p = ab`, by the length of `a`.
    #[inline(always)]
    pub fn weighted_step<A: Arith, T: Table<A>>(
        &self,
        a: A,
        mut state: &mut [A::V],
        delta: &[A::V],
        [mut decay, weight]: [T; 2],
        scratch: &mut [A::V],
    ) {
        let (depth, delta) = (self.stem + self.crown, &delta[..self.letters]);
        let (one, mut scratch) = scratch.split_at_mut(depth);
        let (mut partials, mut parents) = (&one[..1], 1);
        for length in 1..=self.stem {
            let (count, words, below) =
                (parents * self.letters, std::mem::take(&mut state), std::mem::take(&mut scratch));
            let ((words, longer), (below, rest)) =
                (words.split_at_mut(count), below.split_at_mut(count * (length + 1)));
            weighted_level(a, words, delta, partials, [decay, weight], below);
            (state, scratch, partials, parents, decay) =
                (longer, rest, below, count, decay.skip(count));
        }
        let tails = self.tails();
        if self.crown > 1 {
            weighted_twig(
                a,
                [self.letters, self.crown],
                parents,
                state,
                delta,
                partials,
                tails,
                decay,
                weight,
            );
        } else if WEIGHTED_LINE_SIZES.contains(&[depth]) {
            weighted_line(a, [depth], parents, state, delta, partials, tails, decay, weight);
        } else {
            weighted_word(a, parents, state, delta, partials, tails, decay, weight);
        }
    }

    /// Equal rates never ask for them.
    #[inline]
    fn tails(&self) -> &[u32] {
        self.tails.get_or_init(|| {
            let letters = self.letters;
            // How many tails there are of each length, and where their children start.
            let next =
                |&(count, first): &(usize, usize)| Some((count * letters, (first + 1) * letters));
            let lengths: Vec<_> =
                std::iter::successors(Some((1, 0)), next).take(self.stem + 1).collect();
            let of_word = |word: usize| {
                lengths
                    .iter()
                    .rev()
                    .map(move |(count, first)| (first + word % count * letters) as u32)
            };
            (0..lengths[self.stem].0).flat_map(of_word).collect()
        })
    }
}

/// Takes a level through a step at equal rates, and fills `below` with what it hands down.
#[inline(always)]
fn equal_level<A: Arith>(
    a: A,
    words: &mut [A::V],
    delta: &[A::V],
    heads: &[A::V],
    decay: A::V,
    fractions: &[A::V],
    below: &mut [A::V],
) {
    a.run(
        #[inline(always)]
        move || {
            unrolled!(delta.len(), |letters| {
                let (parents, delta) = (words.len() / letters, &delta[..letters]);
                let (mut further, mut below) = (&heads[parents..], below);
                for &fraction in fractions {
                    let Some(sums) = below.split_off_mut(..words.len()) else { break };
                    lift(a, sums, words, delta, further, a.mul(decay, fraction));
                    further = &further[parents..];
                }
                equal_line(a, words, delta, &heads[..parents], &[decay]);
            })
        },
    );
}

/// `sums` gets each word times `factor`, plus its parent's head times its last increment.
#[inline(always)]
fn lift<A: Arith>(
    a: A,
    sums: &mut [A::V],
    words: &[A::V],
    delta: &[A::V],
    heads: &[A::V],
    factor: A::V,
) {
    let families = sums.chunks_exact_mut(delta.len()).zip(words.chunks_exact(delta.len()));
    for ((sums, words), &head) in families.zip(heads) {
        for ((sum, &word), &increment) in sums.iter_mut().zip(words).zip(delta) {
            *sum = a.fma(head, increment, a.mul(word, factor));
        }
    }
}

/// Takes a level through a step with a rate a letter, and fills `below` with what it hands down.
#[inline(always)]
fn weighted_level<A: Arith, T: Table<A>>(
    a: A,
    words: &mut [A::V],
    delta: &[A::V],
    partials: &[A::V],
    [decay, weight]: [T; 2],
    below: &mut [A::V],
) {
    a.run(
        #[inline(always)]
        move || {
            let (longer, own) = below.split_at_mut(below.len() - words.len());
            fade(a, words, decay, own);
            unrolled!(delta.len(), |letters| {
                extend(a, longer, partials, &delta[..letters]);
                // From the splits whose tail is one letter to that whose tail is the whole word.
                let (mut rest, mut tails, mut weight) = (&*longer, letters, weight);
                let mut partials = rest.split_off(rest.len() - words.len()..);
                add_splits(a, words, partials.unwrap_or_default(), weight, letters);
                while !rest.is_empty() {
                    (weight, tails) = (weight.skip(tails), tails * letters);
                    partials = rest.split_off(rest.len() - words.len()..);
                    add_splits(a, words, partials.unwrap_or_default(), weight, tails);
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

/// `longer` gets each of `partials` times each increment.
#[inline(always)]
pub(super) fn extend<A: Arith>(a: A, longer: &mut [A::V], partials: &[A::V], delta: &[A::V]) {
    for (longer, &partial) in longer.chunks_exact_mut(delta.len()).zip(partials) {
        for (longer, &increment) in longer.iter_mut().zip(delta) {
            *longer = a.mul(partial, increment);
        }
    }
}

/// Adds each word's partial product times the weight of its tail. The `tails` repeat along a level.
#[inline(always)]
fn add_splits<A: Arith>(
    a: A,
    mut words: &mut [A::V],
    mut partials: &[A::V],
    weight: impl Table<A>,
    tails: usize,
) {
    let weight = weight.head(tails);
    while let Some((words, partials)) =
        words.split_off_mut(..tails).zip(partials.split_off(..tails))
    {
        for (tail, (word, &partial)) in words.iter_mut().zip(partials).enumerate() {
            *word = a.fma(partial, weight.at(a, tail), *word);
        }
    }
}
