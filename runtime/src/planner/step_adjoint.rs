//! The backward pass of one step, for any words.
//!
//! A step is four products: the monomials `Δ^b`, those times their weights, the state times its
//! decays, and Chen's product of the last two. The loops here compute the first three again, and
//! then call the generated adjoint of each product, from the last to the first.

use efmsig_generated::product_adjoints::{
    OUTER_COLUMNS_ADJOINT_SIZES, OUTER_ROWS_ADJOINT_SIZES, outer_columns_adjoint,
    outer_rows_adjoint, scaling_adjoint,
};

use super::ListedLoops;
use super::levels::{extend, unrolled};
use crate::{Arith, InputAdjoints, StepInputs};

type Range = std::ops::Range<usize>;

/// The adjoint of [`Body::letter_step`](crate::Body::letter_step).
#[derive(Debug)]
pub enum StepAdjoint {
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

impl StepAdjoint {
    /// The length of the work space.
    pub fn scratch(&self) -> usize {
        4 * match self {
            &Self::Dense { letters, depth } => (0..depth).fold(0, |words, _| (words + 1) * letters),
            Self::Listed(list) => list.subwords(),
        }
    }

    /// Takes the `adjoints` from after the step to before it.
    ///
    /// Unless `ALL`, only the adjoint of the state is computed, and the others hold anything
    /// afterwards. The step is linear in the state, so the values in `inputs.state` then do not
    /// matter.
    #[inline(never)]
    pub fn run<A: Arith, const ALL: bool>(
        &self,
        a: A,
        inputs: StepInputs<'_, A::V>,
        adjoints: InputAdjoints<'_, A::V>,
        scratch: &mut [A::V],
    ) {
        let (first, second) = scratch.split_at_mut(scratch.len() / 2);
        let (monomials, segment) = first.split_at_mut(first.len() / 2);
        let (faded, d_segment) = second.split_at_mut(second.len() / 2);
        let scratch = Intermediates { monomials, segment, faded, d_segment };
        match self {
            &Self::Dense { letters, .. } => a.run(
                #[inline(always)]
                move || dense::<A, ALL>(a, letters, inputs, adjoints, scratch),
            ),
            Self::Listed(list) => a.run(
                #[inline(always)]
                move || listed(a, list, inputs, adjoints, scratch),
            ),
        }
    }
}

/// The work space, with an entry for each subword in each array.
struct Intermediates<'a, V> {
    /// `Δ^b`.
    monomials: &'a mut [V],
    /// `Δ^b w_b`, the signature of the segment.
    segment: &'a mut [V],
    /// The state times its decays.
    faded: &'a mut [V],
    /// The adjoint of `segment`, and later of `monomials`.
    d_segment: &'a mut [V],
}

#[inline(always)]
fn dense<A: Arith, const ALL: bool>(
    a: A,
    letters: usize,
    StepInputs { state, delta, decay, weight }: StepInputs<'_, A::V>,
    adjoints: InputAdjoints<'_, A::V>,
    Intermediates { monomials, segment, faded, d_segment }: Intermediates<'_, A::V>,
) {
    let InputAdjoints { state: d_state, delta: d_delta, decay: d_decay, weight: d_weight } =
        adjoints;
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
    // Prefixes of one length at a time, the shortest first: a level is read before any adds to it.
    let mut prefixes = 0..letters;
    while prefixes.end < len {
        let (mut suffixes, mut whole) = (0..letters, below(&prefixes));
        while whole.end <= len {
            let (d_prefixes, d_whole) = split(d_state, prefixes.clone(), whole.clone());
            let factors =
                Factors { left: &faded[prefixes.clone()], right: &segment[suffixes.clone()] };
            let d_factors = Factors { left: d_prefixes, right: &mut d_segment[suffixes.clone()] };
            outer_adjoint::<A, ALL>(a, factors, d_whole, d_factors);
            (suffixes, whole) = (below(&suffixes), below(&whole));
        }
        prefixes = below(&prefixes);
    }
    if !ALL {
        // The decays are a diagonal map of the state, which is its own transpose.
        return d_state.iter_mut().zip(decay).for_each(
            #[inline(always)]
            |(value, &decay)| *value = a.mul(*value, decay),
        );
    }
    scaling_adjoint(a, state, decay, d_state, d_decay);
    scaling_adjoint(a, monomials, weight, d_segment, d_weight);
    while level.start > 0 {
        let shorter = level.start - level.len() / letters..level.start;
        let (d_shorter, d_longer) = split(d_segment, shorter.clone(), level);
        let factors = Factors { left: &monomials[shorter.clone()], right: delta };
        outer_adjoint::<A, true>(a, factors, d_longer, Factors { left: d_shorter, right: d_delta });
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
    StepInputs { state, delta, decay, weight }: StepInputs<'_, A::V>,
    adjoints: InputAdjoints<'_, A::V>,
    Intermediates { monomials, segment, faded, d_segment }: Intermediates<'_, A::V>,
) {
    let InputAdjoints { state: d_state, delta: d_delta, decay: d_decay, weight: d_weight } =
        adjoints;
    list.monomials::<A, false>(a, delta, monomials);
    multiply(a, segment, monomials, weight);
    multiply(a, faded, state, decay);
    let (tracked, others) = d_segment.split_at_mut(d_state.len());
    tracked.copy_from_slice(d_state);
    others.fill(a.ratio(0, 1));
    list.concatenate_adjoint(a, faded, segment, d_state, d_segment);
    scaling_adjoint(a, state, decay, d_state, d_decay);
    scaling_adjoint(a, monomials, weight, d_segment, d_weight);
    list.monomials_adjoint(a, delta, monomials, d_segment, d_delta);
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

/// The two vectors of an outer product, or their adjoints.
pub struct Factors<T> {
    /// An entry for each row of the product.
    pub left: T,
    /// An entry for each column.
    pub right: T,
}

/// The adjoint of an outer product, whose own adjoint `d_products` is stored by rows. It adds to
/// the adjoint of the left factor and, if `BOTH`, to that of the right one.
#[inline(always)]
pub fn outer_adjoint<A: Arith, const BOTH: bool>(
    a: A,
    Factors { mut left, right }: Factors<&[A::V]>,
    mut d_products: &[A::V],
    Factors { left: mut d_left, right: d_right }: Factors<&mut [A::V]>,
) {
    if right.len() <= OUTER_COLUMNS_ADJOINT_SIZES.len() {
        return outer_columns_adjoint::<A, BOTH>(
            a,
            [right.len()],
            left,
            right,
            d_products,
            d_left,
            d_right,
        );
    }
    while !left.is_empty() {
        let count = left.len().min(OUTER_ROWS_ADJOINT_SIZES.len());
        outer_rows_adjoint::<A, BOTH>(a, [count], left, right, d_products, d_left, d_right);
        (left, d_left, d_products) =
            (&left[count..], &mut d_left[count..], &d_products[count * right.len()..]);
    }
}
