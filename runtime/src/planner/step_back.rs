//! One step in reverse, for any words.
//!
//! A step is four products: the monomials `Δ^b`, those times their weights, the state times its
//! decays, and Chen's product of the last two. The loops here hand each to its generated adjoint.

use super::ListedLoops;
use crate::Arith;
use crate::codelets::products::{ROWS_BACK_SIZES, rows_back, scaling_back};

/// The adjoint of [`Body::letter_step`](crate::Body::letter_step).
#[derive(Debug)]
pub enum StepBack {
    /// All words to a depth.
    Dense {
        /// The size of the alphabet.
        letters: usize,
        /// The length of the longest word.
        depth: usize,
    },
    /// A list of words.
    Listed(ListedLoops),
}

impl StepBack {
    /// The length of the work space.
    pub fn scratch(&self) -> usize {
        4 * match self {
            &Self::Dense { letters, depth } => (0..depth).fold(0, |words, _| (words + 1) * letters),
            Self::Listed(list) => list.subwords(),
        }
    }

    /// [`Body::letter_step_back`](crate::Body::letter_step_back).
    #[inline(never)]
    pub fn run<A: Arith>(
        &self,
        a: A,
        values: [&[A::V]; 4],
        adjoints: [&mut [A::V]; 4],
        scratch: &mut [A::V],
    ) {
        a.run(
            #[inline(always)]
            move || self.products(a, values, adjoints, scratch),
        );
    }

    #[inline(always)]
    fn products<A: Arith>(
        &self,
        a: A,
        [state, delta, decay, weight]: [&[A::V]; 4],
        [d_state, d_delta, d_decay, d_weight]: [&mut [A::V]; 4],
        scratch: &mut [A::V],
    ) {
        let len = scratch.len() / 4;
        let (first, second) = scratch.split_at_mut(2 * len);
        let ((monomials, segment), (faded, d_segment)) =
            (first.split_at_mut(len), second.split_at_mut(len));
        // Of all words, the longest are no part of a longer one.
        let parts = match self {
            &Self::Dense { letters, .. } => {
                monomials[..letters].copy_from_slice(&delta[..letters]);
                for (shorter, longer) in levels(letters, len).zip(levels(letters, len).skip(1)) {
                    let (shorter, longer) = split(monomials, shorter, longer);
                    super::levels::extend(a, longer, shorter, &delta[..letters]);
                }
                len / letters - 1
            }
            Self::Listed(list) => {
                list.monomials::<A, false>(a, delta, monomials);
                len
            }
        };
        multiply(a, &mut segment[..parts], monomials, weight);
        multiply(a, &mut faded[..parts], state, decay);
        d_segment[..d_state.len()].copy_from_slice(d_state);
        d_segment[d_state.len()..].fill(a.ratio(0, 1));

        match self {
            &Self::Dense { letters, .. } => {
                // A level is read before any longer one adds to it.
                for (shorter, whole) in levels(letters, len).enumerate() {
                    for (cut, heads) in levels(letters, len).take(shorter).enumerate() {
                        let tails = levels(letters, len).nth(shorter - 1 - cut).unwrap_or_default();
                        let (d_heads, d_whole) = split(d_state, heads.clone(), whole.clone());
                        let factors = [&faded[heads], &segment[tails.clone()]];
                        outer_back(a, factors, d_whole, [d_heads, &mut d_segment[tails]]);
                    }
                }
            }
            Self::Listed(list) => list.concatenate_back(a, faded, segment, d_state, d_segment),
        }
        scaling_back(a, state, decay, d_state, d_decay);
        scaling_back(a, monomials, weight, d_segment, d_weight);
        match self {
            &Self::Dense { letters, .. } => {
                let mut longer = len / letters - 1..len;
                while longer.start > 0 {
                    let shorter = longer.start / letters - 1..longer.start;
                    let (d_shorter, d_longer) = split(d_segment, shorter.clone(), longer);
                    let factors = [&monomials[shorter.clone()], &delta[..letters]];
                    outer_back(a, factors, d_longer, [d_shorter, d_delta]);
                    longer = shorter;
                }
                for (sum, &letter) in d_delta.iter_mut().zip(&d_segment[..letters]) {
                    *sum = a.add(*sum, letter);
                }
            }
            Self::Listed(list) => list.monomials_back(a, delta, monomials, d_segment, d_delta),
        }
    }
}

type Range = std::ops::Range<usize>;

/// Where the words of each length are, among the first `len`.
#[inline(always)]
fn levels(letters: usize, len: usize) -> impl Iterator<Item = Range> {
    let next = move |level: &Range| (level.end < len).then(|| level.end..(level.end + 1) * letters);
    std::iter::successors(Some(0..letters), next)
}

#[inline(always)]
fn split<V>(words: &mut [V], earlier: Range, later: Range) -> (&mut [V], &mut [V]) {
    let (first, second) = words.split_at_mut(later.start);
    (&mut first[earlier], &mut second[..later.len()])
}

#[inline(always)]
fn multiply<A: Arith>(a: A, products: &mut [A::V], left: &[A::V], right: &[A::V]) {
    for (product, (&left, &right)) in products.iter_mut().zip(left.iter().zip(right)) {
        *product = a.mul(left, right);
    }
}

/// Adds to the adjoints of `heads` and `tails`, from those of all their products by rows.
#[inline(always)]
pub fn outer_back<A: Arith>(
    a: A,
    [heads, tails]: [&[A::V]; 2],
    d_products: &[A::V],
    [d_heads, d_tails]: [&mut [A::V]; 2],
) {
    const MOST: usize = ROWS_BACK_SIZES.len();
    let ((full, rest), (d_full, d_rest)) =
        (heads.as_chunks::<MOST>(), d_heads.as_chunks_mut::<MOST>());
    let mut rows = d_products;
    for (heads, d_heads) in full.iter().zip(d_full) {
        rows_back(a, [MOST], heads, tails, rows, d_heads, d_tails);
        rows = &rows[MOST * tails.len()..];
    }
    if !rest.is_empty() {
        rows_back(a, [rest.len()], rest, tails, rows, d_rest, d_tails);
    }
}
