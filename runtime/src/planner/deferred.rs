//! The weights of the longest words, applied once after all blocks and not at every step.

use efmsig_generated::product_adjoints::product_adjoint;

use crate::{Arith, Table};

/// Where a block holds the sums `Σ S^a Δ^b` over its steps, which the longest words `ab` have yet
/// to receive with the weights `w_b`.
#[derive(Debug)]
pub(super) struct Deferred {
    /// One for each length of `a`, from 0 to two short of the depth.
    pub cuts: Vec<Cut>,
}

/// The splits `ab` of the longest words that have one length of `a`.
#[derive(Debug)]
pub(super) struct Cut {
    /// Where the sums are held: a row for each `a`, with an entry per monomial.
    pub places: Vec<u32>,
    /// The entry of each `b` in such a row.
    pub entries: Vec<u32>,
    /// The length of such a row.
    pub width: usize,
    /// Where the first `b` is among the weights.
    pub first: usize,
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
                for (suffix, (word, &entry)) in words.iter_mut().zip(&cut.entries).enumerate() {
                    *word =
                        a.fma(held[places[entry as usize] as usize], weight.at(a, suffix), *word);
                }
            }
        }
    }

    /// The adjoint of [`add`](Self::add).
    #[inline(always)]
    pub fn add_adjoint<A: Arith>(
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
                for (suffix, (&d_word, &entry)) in
                    (cut.first..).zip(d_words.iter().zip(&cut.entries))
                {
                    let place = places[entry as usize] as usize;
                    let (d_sum, d_weight) = (&mut d_held[place..], &mut d_weight[suffix..]);
                    product_adjoint(
                        a,
                        &[held[place]],
                        &[weight.at(a, suffix)],
                        &[d_word],
                        d_sum,
                        d_weight,
                    );
                }
            }
        }
    }
}
