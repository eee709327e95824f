//! The trait that `kernel!` implements. It is frozen: generated files implement it too.

use crate::{Arith, Table};

/// Chen's identity over one segment, `S'^v = Σ_{v=ab} decay_a · S^a · Δ^b · w_b`, in three
/// variants.
///
/// `state` holds the tracked [`Words`](crate::Words) and `delta` one increment per letter. Tables
/// leave the empty word out, as the state does. `scratch` holds anything on entry.
pub trait Body: Send + Sync + 'static {
    /// How the kernel describes itself to users.
    fn name(&self) -> String;

    /// The length of `scratch` that the steps need.
    fn scratch(&self) -> usize;

    /// Equal rates: `w_b = 1/|b|!`, and `decay[n − 1]` serves all words of length `n`.
    fn equal_step<A: Arith>(
        &self,
        arith: A,
        state: &mut [A::V],
        delta: &[A::V],
        decay: &[A::V],
        scratch: &mut [A::V],
    );

    /// Up to [`BLOCK`](crate::BLOCK) steps with `w_b = 1/|b|!` and no decay. `delta` has a row per
    /// step.
    fn equal_block<A: Arith>(
        &self,
        arith: A,
        state: &mut [A::V],
        delta: &[A::V],
        scratch: &mut [A::V],
    );

    /// Per-letter rates: `decay` has an entry for each tracked word, `weight` for each subword.
    fn letter_step<A: Arith, T: Table<A>>(
        &self,
        arith: A,
        state: &mut [A::V],
        delta: &[A::V],
        decay: T,
        weight: T,
        scratch: &mut [A::V],
    );

    /// The adjoint of [`letter_step`](Self::letter_step). Returns `false`, and does nothing, if the
    /// kernel has none.
    ///
    /// The arrays are the fields of [`StepInputs`](crate::StepInputs) and
    /// [`InputAdjoints`](crate::InputAdjoints) in order. The signature is frozen, as generated
    /// files implement it.
    #[inline(always)]
    fn letter_step_back<A: Arith>(&self, _: A, _: [&[A::V]; 4], _: [&mut [A::V]; 4]) -> bool {
        false
    }
}
