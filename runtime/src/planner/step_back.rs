//! One step in reverse, for any words.
//!
//! A step is four products: the monomials `Δ^b`, those times their weights, the state times its
//! decays, and Chen's product of the last two. The loops here hand each to its generated adjoint.

use super::ListedLoops;
use super::levels::{extend, unrolled};
use crate::Arith;
use crate::codelets::products::{
    COLUMNS_BACK_SIZES, ROWS_BACK_SIZES, columns_back, rows_back, scaling_back,
};

type Range = std::ops::Range<usize>;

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

    /// [`Body::letter_step_back`](crate::Body::letter_step_back). Unless `ALL`, only the adjoint of
    /// the state is right, and that does not depend on the state.
    #[inline(never)]
    pub fn run<A: Arith, const ALL: bool>(
        &self,
        a: A,
        values: [&[A::V]; 4],
        adjoints: [&mut [A::V]; 4],
        scratch: &mut [A::V],
    ) {
        let (first, second) = scratch.split_at_mut(scratch.len() / 2);
        let (first, second) =
            (first.split_at_mut(first.len() / 2), second.split_at_mut(second.len() / 2));
        let scratch = [first.0, first.1, second.0, second.1];
        match self {
            &Self::Dense { letters, .. } => a.run(
                #[inline(always)]
                move || dense::<A, ALL>(a, letters, values, adjoints, scratch),
            ),
            Self::Listed(list) => a.run(
                #[inline(always)]
                move || listed(a, list, values, adjoints, scratch),
            ),
        }
    }
}

#[inline(always)]
fn dense<A: Arith, const ALL: bool>(
    a: A,
    letters: usize,
    [state, delta, decay, weight]: [&[A::V]; 4],
    [d_state, d_delta, d_decay, d_weight]: [&mut [A::V]; 4],
    [monomials, segment, faded, d_segment]: [&mut [A::V]; 4],
) {
    // The children of word `k` start at `(k + 1) · letters`, and the longest words have none.
    let (len, delta) = (monomials.len(), &delta[..letters]);
    let (parents, below) =
        (len / letters - 1, |level: &Range| level.end..(level.end + 1) * letters);
    monomials[..letters].copy_from_slice(delta);
    let mut level = 0..letters;
    while level.end < if ALL { len } else { parents } {
        let (shorter, longer) = split(monomials, level.clone(), below(&level));
        unrolled!(letters, |letters| extend(a, longer, shorter, &delta[..letters]));
        level = below(&level);
    }
    multiply(a, &mut segment[..parents], monomials, weight);
    if ALL {
        multiply(a, &mut faded[..parents], state, decay);
        d_segment.copy_from_slice(&d_state[..len]);
    }
    // Heads of one length at a time, the shortest first: a level is read before any adds to it.
    let mut heads = 0..letters;
    while heads.end < len {
        let (mut tails, mut whole) = (0..letters, below(&heads));
        while whole.end <= len {
            let (d_heads, d_whole) = split(d_state, heads.clone(), whole.clone());
            let factors = [&faded[heads.clone()], &segment[tails.clone()]];
            outer_back::<A, ALL>(a, factors, d_whole, [d_heads, &mut d_segment[tails.clone()]]);
            (tails, whole) = (below(&tails), below(&whole));
        }
        heads = below(&heads);
    }
    if !ALL {
        // A product with a constant is its own transpose.
        return d_state.iter_mut().zip(decay).for_each(
            #[inline(always)]
            |(value, &decay)| *value = a.mul(*value, decay),
        );
    }
    scaling_back(a, state, decay, d_state, d_decay);
    scaling_back(a, monomials, weight, d_segment, d_weight);
    while level.start > 0 {
        let shorter = level.start - level.len() / letters..level.start;
        let (d_shorter, d_longer) = split(d_segment, shorter.clone(), level);
        outer_back::<A, true>(
            a,
            [&monomials[shorter.clone()], delta],
            d_longer,
            [d_shorter, d_delta],
        );
        level = shorter;
    }
    for (sum, &letter) in d_delta.iter_mut().zip(&d_segment[..letters]) {
        *sum = a.add(*sum, letter);
    }
}

#[inline(always)]
fn listed<A: Arith>(
    a: A,
    list: &ListedLoops,
    [state, delta, decay, weight]: [&[A::V]; 4],
    [d_state, d_delta, d_decay, d_weight]: [&mut [A::V]; 4],
    [monomials, segment, faded, d_segment]: [&mut [A::V]; 4],
) {
    list.monomials::<A, false>(a, delta, monomials);
    multiply(a, segment, monomials, weight);
    multiply(a, faded, state, decay);
    let (tracked, others) = d_segment.split_at_mut(d_state.len());
    tracked.copy_from_slice(d_state);
    others.fill(a.ratio(0, 1));
    list.concatenate_back(a, faded, segment, d_state, d_segment);
    scaling_back(a, state, decay, d_state, d_decay);
    scaling_back(a, monomials, weight, d_segment, d_weight);
    list.monomials_back(a, delta, monomials, d_segment, d_delta);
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

/// Adds to the adjoints of `heads` and, if `BOTH`, of `tails`, from those of all their products by rows.
#[inline(always)]
pub fn outer_back<A: Arith, const BOTH: bool>(
    a: A,
    [mut heads, tails]: [&[A::V]; 2],
    mut d_products: &[A::V],
    [mut d_heads, d_tails]: [&mut [A::V]; 2],
) {
    if tails.len() <= COLUMNS_BACK_SIZES.len() {
        return columns_back::<A, BOTH>(
            a,
            [tails.len()],
            heads,
            tails,
            d_products,
            d_heads,
            d_tails,
        );
    }
    while !heads.is_empty() {
        let count = heads.len().min(ROWS_BACK_SIZES.len());
        rows_back::<A, BOTH>(a, [count], heads, tails, d_products, d_heads, d_tails);
        (heads, d_heads, d_products) =
            (&heads[count..], &mut d_heads[count..], &d_products[count * tails.len()..]);
    }
}
