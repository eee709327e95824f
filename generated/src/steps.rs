// Written by scripts/regenerate. Do not edit.
//! Codelets that take the words below all prefixes of one length through one step.
//!
//! `state` and `decay` start with the first child of the first of the `prefixes`, and
//! `delta` has the increment of each letter. What the prefixes hand down comes as arrays
//! with an entry for each prefix `p`, one array after the other:
//!
//! - At equal rates, array `m` of `partial_sums` has `Σ_{p=ab} S^a Δ^b / (|b| + m)!`, from `m = 1`.
//! - With per-letter rates, array `k` of `partial_products` has `S^a Δ^b` for the split `p = ab`
//!   with `|a| = k`. `suffixes` has, a prefix at a time, where the children of each `b` start in
//!   `weight`.
use efmsig_arith::{Arith, Table};
/// One step with equal rates, on the children of the prefixes that `partial_sums` has an
/// entry for.
/// Operations: 2 for each word.
#[inline(always)]
pub fn equal_children<A: Arith>(
    a: A,
    state: &mut [A::V],
    delta: &[A::V],
    partial_sums: &[A::V],
    decay: &[A::V],
) {
    for (children, partial_sums) in state
        .chunks_exact_mut(delta.len())
        .zip(partial_sums.chunks_exact(1))
    {
        for (state1, delta) in children.chunks_exact_mut(1).zip(delta.chunks_exact(1)) {
            let state1 = &mut state1[..1];
            let partial_sums = &partial_sums[..1];
            let decay = &decay[..1];
            let delta = &delta[..1];
            let v0 = partial_sums[0];
            let v1 = delta[0];
            let v2 = a.mul(v0, v1);
            let v4 = state1[0];
            let v3 = decay[0];
            let v5 = a.fma(v3, v4, v2);
            state1[0] = v5;
        }
    }
}
/// What [`weighted_children`] does, for words of any length.
/// Operations: 2 for each word, and 1 for each split of its prefix.
#[inline(never)]
pub fn weighted_long_children<A: Arith, T: Table<A>>(
    a: A,
    prefixes: usize,
    state: &mut [A::V],
    delta: &[A::V],
    partial_products: &[A::V],
    suffixes: &[u32],
    decay: T,
    weight: T,
) {
    a.run(
        #[inline(always)]
        move || {
            for (p, suffixes) in suffixes
                .chunks_exact(suffixes.len() / prefixes)
                .enumerate()
            {
                for i in 0..delta.len() {
                    let mut carry = [a.ratio(0, 1)];
                    for (k, &suffix) in suffixes.iter().enumerate() {
                        let (partial, weight) = (
                            &partial_products[k * prefixes + p..],
                            weight.skip(suffix as usize + i),
                        );
                        let carry = &mut carry[..1];
                        let partial = &partial[..1];
                        let weight = weight.head(1);
                        let v0 = carry[0];
                        let v1 = partial[0];
                        let v2 = weight.at(a, 0);
                        let v3 = a.fma(v1, v2, v0);
                        carry[0] = v3;
                    }
                    let at = p * delta.len() + i;
                    let (state1, decay1, delta) = (
                        &mut state[at..],
                        decay.skip(at),
                        &delta[i..],
                    );
                    let state1 = &mut state1[..1];
                    let decay1 = decay1.head(1);
                    let carry = &carry[..1];
                    let _ = weight;
                    let delta = &delta[..1];
                    let v0 = carry[0];
                    let v1 = delta[0];
                    let v2 = a.mul(v0, v1);
                    let v4 = state1[0];
                    let v3 = decay1.at(a, 0);
                    let v5 = a.fma(v3, v4, v2);
                    state1[0] = v5;
                }
            }
        },
    );
}
/// Each `[letters, height]` that [`equal_subtree`] takes.
pub const EQUAL_SUBTREE_SIZES: &[[usize; 2]] = &[
    [1, 2],
    [1, 3],
    [1, 4],
    [2, 2],
    [2, 3],
    [2, 4],
    [3, 2],
    [3, 3],
    [4, 2],
    [5, 2],
    [6, 2],
];
/// One step with equal rates, on all words to some height below the prefixes.
#[inline(always)]
pub fn equal_subtree<A: Arith>(
    a: A,
    sizes: [usize; 2],
    prefixes: usize,
    state: &mut [A::V],
    delta: &[A::V],
    partial_sums: &[A::V],
    decay: &[A::V],
) {
    match sizes {
        [1, 2] => equal_subtree_1_2(a, prefixes, state, delta, partial_sums, decay),
        [1, 3] => equal_subtree_1_3(a, prefixes, state, delta, partial_sums, decay),
        [1, 4] => equal_subtree_1_4(a, prefixes, state, delta, partial_sums, decay),
        [2, 2] => equal_subtree_2_2(a, prefixes, state, delta, partial_sums, decay),
        [2, 3] => equal_subtree_2_3(a, prefixes, state, delta, partial_sums, decay),
        [2, 4] => equal_subtree_2_4(a, prefixes, state, delta, partial_sums, decay),
        [3, 2] => equal_subtree_3_2(a, prefixes, state, delta, partial_sums, decay),
        [3, 3] => equal_subtree_3_3(a, prefixes, state, delta, partial_sums, decay),
        [4, 2] => equal_subtree_4_2(a, prefixes, state, delta, partial_sums, decay),
        [5, 2] => equal_subtree_5_2(a, prefixes, state, delta, partial_sums, decay),
        [6, 2] => equal_subtree_6_2(a, prefixes, state, delta, partial_sums, decay),
        _ => unreachable!("the planner takes its sizes from the list"),
    }
}
/// One step with equal rates, on the 2 words to height 2 below each prefix, for 1 letter.
/// Operations: 5 for each prefix.
#[inline(always)]
fn equal_subtree_1_2<A: Arith>(
    a: A,
    prefixes: usize,
    state: &mut [A::V],
    delta: &[A::V],
    partial_sums: &[A::V],
    decay: &[A::V],
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        prefixes: usize,
        state: &mut [A::V],
        delta: &[A::V],
        partial_sums: &[A::V],
        decay: &[A::V],
    ) {
        let (state1, state) = state.split_at_mut(1 * prefixes);
        let state1 = state1.as_chunks_mut::<1>().0;
        let (state2, _) = state.split_at_mut(1 * prefixes);
        let state2 = state2.as_chunks_mut::<1>().0;
        let delta: [A::V; 1] = *delta.first_chunk().unwrap();
        let decay: [A::V; 2] = *decay.first_chunk().unwrap();
        for p in 0..prefixes {
            let partial_sums = [partial_sums[p], partial_sums[prefixes + p]];
            let state1 = &mut state1[p];
            let state2 = &mut state2[p];
            #[inline(always)]
            fn step<A: Arith>(
                a: A,
                state1: &mut [A::V],
                state2: &mut [A::V],
                partial_sums: &[A::V],
                decay: &[A::V],
                delta: &[A::V],
            ) {
                let state1 = &mut state1[..1];
                let state2 = &mut state2[..1];
                let partial_sums = &partial_sums[..2];
                let decay = &decay[..2];
                let delta = &delta[..1];
                let v3 = state1[0];
                let v2 = decay[0];
                let v4 = a.mul(v2, v3);
                let v0 = partial_sums[0];
                let v1 = delta[0];
                let v5 = a.fma(v0, v1, v4);
                state1[0] = v5;
                let v6 = partial_sums[1];
                let v7 = a.fma(v1, v6, v4);
                let v8 = a.mul(v1, v7);
                let v10 = state2[0];
                let v9 = decay[1];
                let v11 = a.fma(v9, v10, v8);
                state2[0] = v11;
            }
            step(a, state1, state2, &partial_sums, &decay, &delta);
        }
    }
    a.run(
        #[inline(always)]
        move || body(a, prefixes, state, delta, partial_sums, decay),
    );
}
/// One step with equal rates, on the 3 words to height 3 below each prefix, for 1 letter.
/// Operations: 10 for each prefix.
#[inline(always)]
fn equal_subtree_1_3<A: Arith>(
    a: A,
    prefixes: usize,
    state: &mut [A::V],
    delta: &[A::V],
    partial_sums: &[A::V],
    decay: &[A::V],
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        prefixes: usize,
        state: &mut [A::V],
        delta: &[A::V],
        partial_sums: &[A::V],
        decay: &[A::V],
    ) {
        let (state1, state) = state.split_at_mut(1 * prefixes);
        let state1 = state1.as_chunks_mut::<1>().0;
        let (state2, state) = state.split_at_mut(1 * prefixes);
        let state2 = state2.as_chunks_mut::<1>().0;
        let (state3, _) = state.split_at_mut(1 * prefixes);
        let state3 = state3.as_chunks_mut::<1>().0;
        let delta: [A::V; 1] = *delta.first_chunk().unwrap();
        let decay: [A::V; 3] = *decay.first_chunk().unwrap();
        for p in 0..prefixes {
            let partial_sums = [
                partial_sums[p],
                partial_sums[prefixes + p],
                partial_sums[2 * prefixes + p],
            ];
            let state1 = &mut state1[p];
            let state2 = &mut state2[p];
            let state3 = &mut state3[p];
            #[inline(always)]
            fn step<A: Arith>(
                a: A,
                state1: &mut [A::V],
                state2: &mut [A::V],
                state3: &mut [A::V],
                partial_sums: &[A::V],
                decay: &[A::V],
                delta: &[A::V],
            ) {
                let state1 = &mut state1[..1];
                let state2 = &mut state2[..1];
                let state3 = &mut state3[..1];
                let partial_sums = &partial_sums[..3];
                let decay = &decay[..3];
                let delta = &delta[..1];
                let v3 = state1[0];
                let v2 = decay[0];
                let v4 = a.mul(v2, v3);
                let v0 = partial_sums[0];
                let v1 = delta[0];
                let v5 = a.fma(v0, v1, v4);
                state1[0] = v5;
                let v6 = partial_sums[1];
                let v7 = a.fma(v1, v6, v4);
                let v9 = state2[0];
                let v8 = decay[1];
                let v10 = a.mul(v8, v9);
                let v11 = a.fma(v1, v7, v10);
                state2[0] = v11;
                let v12 = partial_sums[2];
                let v13 = a.mul(v1, v12);
                let v14 = a.ratio(1, 2);
                let v15 = a.fma(v4, v14, v13);
                let v16 = a.fma(v1, v15, v10);
                let v17 = a.mul(v1, v16);
                let v19 = state3[0];
                let v18 = decay[2];
                let v20 = a.fma(v18, v19, v17);
                state3[0] = v20;
            }
            step(a, state1, state2, state3, &partial_sums, &decay, &delta);
        }
    }
    a.run(
        #[inline(always)]
        move || body(a, prefixes, state, delta, partial_sums, decay),
    );
}
/// One step with equal rates, on the 4 words to height 4 below each prefix, for 1 letter.
/// Operations: 17 for each prefix.
#[inline(always)]
fn equal_subtree_1_4<A: Arith>(
    a: A,
    prefixes: usize,
    state: &mut [A::V],
    delta: &[A::V],
    partial_sums: &[A::V],
    decay: &[A::V],
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        prefixes: usize,
        state: &mut [A::V],
        delta: &[A::V],
        partial_sums: &[A::V],
        decay: &[A::V],
    ) {
        let (state1, state) = state.split_at_mut(1 * prefixes);
        let state1 = state1.as_chunks_mut::<1>().0;
        let (state2, state) = state.split_at_mut(1 * prefixes);
        let state2 = state2.as_chunks_mut::<1>().0;
        let (state3, state) = state.split_at_mut(1 * prefixes);
        let state3 = state3.as_chunks_mut::<1>().0;
        let (state4, _) = state.split_at_mut(1 * prefixes);
        let state4 = state4.as_chunks_mut::<1>().0;
        let delta: [A::V; 1] = *delta.first_chunk().unwrap();
        let decay: [A::V; 4] = *decay.first_chunk().unwrap();
        for p in 0..prefixes {
            let partial_sums = [
                partial_sums[p],
                partial_sums[prefixes + p],
                partial_sums[2 * prefixes + p],
                partial_sums[3 * prefixes + p],
            ];
            let state1 = &mut state1[p];
            let state2 = &mut state2[p];
            let state3 = &mut state3[p];
            let state4 = &mut state4[p];
            #[inline(always)]
            fn step<A: Arith>(
                a: A,
                state1: &mut [A::V],
                state2: &mut [A::V],
                state3: &mut [A::V],
                state4: &mut [A::V],
                partial_sums: &[A::V],
                decay: &[A::V],
                delta: &[A::V],
            ) {
                let state1 = &mut state1[..1];
                let state2 = &mut state2[..1];
                let state3 = &mut state3[..1];
                let state4 = &mut state4[..1];
                let partial_sums = &partial_sums[..4];
                let decay = &decay[..4];
                let delta = &delta[..1];
                let v3 = state1[0];
                let v2 = decay[0];
                let v4 = a.mul(v2, v3);
                let v0 = partial_sums[0];
                let v1 = delta[0];
                let v5 = a.fma(v0, v1, v4);
                state1[0] = v5;
                let v6 = partial_sums[1];
                let v7 = a.fma(v1, v6, v4);
                let v9 = state2[0];
                let v8 = decay[1];
                let v10 = a.mul(v8, v9);
                let v11 = a.fma(v1, v7, v10);
                state2[0] = v11;
                let v12 = partial_sums[2];
                let v13 = a.mul(v1, v12);
                let v14 = a.ratio(1, 2);
                let v15 = a.fma(v4, v14, v13);
                let v16 = a.fma(v1, v15, v10);
                let v18 = state3[0];
                let v17 = decay[2];
                let v19 = a.mul(v17, v18);
                let v20 = a.fma(v1, v16, v19);
                state3[0] = v20;
                let v21 = partial_sums[3];
                let v22 = a.mul(v1, v21);
                let v23 = a.ratio(1, 6);
                let v24 = a.fma(v4, v23, v22);
                let v25 = a.mul(v1, v24);
                let v26 = a.fma(v10, v14, v25);
                let v27 = a.fma(v1, v26, v19);
                let v28 = a.mul(v1, v27);
                let v30 = state4[0];
                let v29 = decay[3];
                let v31 = a.fma(v29, v30, v28);
                state4[0] = v31;
            }
            step(a, state1, state2, state3, state4, &partial_sums, &decay, &delta);
        }
    }
    a.run(
        #[inline(always)]
        move || body(a, prefixes, state, delta, partial_sums, decay),
    );
}
/// One step with equal rates, on the 6 words to height 2 below each prefix, for 2 letters.
/// Operations: 14 for each prefix.
#[inline(always)]
fn equal_subtree_2_2<A: Arith>(
    a: A,
    prefixes: usize,
    state: &mut [A::V],
    delta: &[A::V],
    partial_sums: &[A::V],
    decay: &[A::V],
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        prefixes: usize,
        state: &mut [A::V],
        delta: &[A::V],
        partial_sums: &[A::V],
        decay: &[A::V],
    ) {
        let (state1, state) = state.split_at_mut(2 * prefixes);
        let state1 = state1.as_chunks_mut::<2>().0;
        let (state2, _) = state.split_at_mut(4 * prefixes);
        let state2 = state2.as_chunks_mut::<4>().0;
        let delta: [A::V; 2] = *delta.first_chunk().unwrap();
        let decay: [A::V; 2] = *decay.first_chunk().unwrap();
        for p in 0..prefixes {
            let partial_sums = [partial_sums[p], partial_sums[prefixes + p]];
            let state1 = &mut state1[p];
            let state2 = &mut state2[p];
            #[inline(always)]
            fn step<A: Arith>(
                a: A,
                state1: &mut [A::V],
                state2: &mut [A::V],
                partial_sums: &[A::V],
                decay: &[A::V],
                delta: &[A::V],
            ) {
                let state1 = &mut state1[..2];
                let state2 = &mut state2[..4];
                let partial_sums = &partial_sums[..2];
                let decay = &decay[..2];
                let delta = &delta[..2];
                let v3 = state1[0];
                let v2 = decay[0];
                let v4 = a.mul(v2, v3);
                let v0 = partial_sums[0];
                let v1 = delta[0];
                let v5 = a.fma(v0, v1, v4);
                state1[0] = v5;
                let v6 = partial_sums[1];
                let v7 = a.fma(v1, v6, v4);
                let v8 = a.mul(v1, v7);
                let v10 = state2[0];
                let v9 = decay[1];
                let v11 = a.fma(v9, v10, v8);
                state2[0] = v11;
                let v12 = delta[1];
                let v13 = a.mul(v7, v12);
                let v14 = state2[1];
                let v15 = a.fma(v9, v14, v13);
                state2[1] = v15;
                let v16 = state1[1];
                let v17 = a.mul(v2, v16);
                let v18 = a.fma(v0, v12, v17);
                state1[1] = v18;
                let v19 = a.fma(v6, v12, v17);
                let v20 = a.mul(v1, v19);
                let v21 = state2[2];
                let v22 = a.fma(v9, v21, v20);
                state2[2] = v22;
                let v23 = a.mul(v12, v19);
                let v24 = state2[3];
                let v25 = a.fma(v9, v24, v23);
                state2[3] = v25;
            }
            step(a, state1, state2, &partial_sums, &decay, &delta);
        }
    }
    a.run(
        #[inline(always)]
        move || body(a, prefixes, state, delta, partial_sums, decay),
    );
}
/// One step with equal rates, on the 14 words to height 3 below each prefix, for 2 letters.
/// Operations: 38 for each prefix.
#[inline(always)]
fn equal_subtree_2_3<A: Arith>(
    a: A,
    prefixes: usize,
    state: &mut [A::V],
    delta: &[A::V],
    partial_sums: &[A::V],
    decay: &[A::V],
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        prefixes: usize,
        state: &mut [A::V],
        delta: &[A::V],
        partial_sums: &[A::V],
        decay: &[A::V],
    ) {
        let (state1, state) = state.split_at_mut(2 * prefixes);
        let state1 = state1.as_chunks_mut::<2>().0;
        let (state2, state) = state.split_at_mut(4 * prefixes);
        let state2 = state2.as_chunks_mut::<4>().0;
        let (state3, _) = state.split_at_mut(8 * prefixes);
        let state3 = state3.as_chunks_mut::<8>().0;
        let delta: [A::V; 2] = *delta.first_chunk().unwrap();
        let decay: [A::V; 3] = *decay.first_chunk().unwrap();
        for p in 0..prefixes {
            let partial_sums = [
                partial_sums[p],
                partial_sums[prefixes + p],
                partial_sums[2 * prefixes + p],
            ];
            let state1 = &mut state1[p];
            let state2 = &mut state2[p];
            let state3 = &mut state3[p];
            #[inline(always)]
            fn step<A: Arith>(
                a: A,
                state1: &mut [A::V],
                state2: &mut [A::V],
                state3: &mut [A::V],
                partial_sums: &[A::V],
                decay: &[A::V],
                delta: &[A::V],
            ) {
                let state1 = &mut state1[..2];
                let state2 = &mut state2[..4];
                let state3 = &mut state3[..8];
                let partial_sums = &partial_sums[..3];
                let decay = &decay[..3];
                let delta = &delta[..2];
                let v3 = state1[0];
                let v2 = decay[0];
                let v4 = a.mul(v2, v3);
                let v0 = partial_sums[0];
                let v1 = delta[0];
                let v5 = a.fma(v0, v1, v4);
                state1[0] = v5;
                let v6 = partial_sums[1];
                let v7 = a.fma(v1, v6, v4);
                let v9 = state2[0];
                let v8 = decay[1];
                let v10 = a.mul(v8, v9);
                let v11 = a.fma(v1, v7, v10);
                state2[0] = v11;
                let v12 = partial_sums[2];
                let v13 = a.mul(v1, v12);
                let v14 = a.ratio(1, 2);
                let v15 = a.fma(v4, v14, v13);
                let v16 = a.fma(v1, v15, v10);
                let v17 = a.mul(v1, v16);
                let v19 = state3[0];
                let v18 = decay[2];
                let v20 = a.fma(v18, v19, v17);
                state3[0] = v20;
                let v21 = delta[1];
                let v22 = a.mul(v16, v21);
                let v23 = state3[1];
                let v24 = a.fma(v18, v23, v22);
                state3[1] = v24;
                let v25 = state2[1];
                let v26 = a.mul(v8, v25);
                let v27 = a.fma(v7, v21, v26);
                state2[1] = v27;
                let v28 = a.fma(v15, v21, v26);
                let v29 = a.mul(v1, v28);
                let v30 = state3[2];
                let v31 = a.fma(v18, v30, v29);
                state3[2] = v31;
                let v32 = a.mul(v21, v28);
                let v33 = state3[3];
                let v34 = a.fma(v18, v33, v32);
                state3[3] = v34;
                let v35 = state1[1];
                let v36 = a.mul(v2, v35);
                let v37 = a.fma(v0, v21, v36);
                state1[1] = v37;
                let v38 = a.fma(v6, v21, v36);
                let v39 = state2[2];
                let v40 = a.mul(v8, v39);
                let v41 = a.fma(v1, v38, v40);
                state2[2] = v41;
                let v42 = a.mul(v12, v21);
                let v43 = a.fma(v14, v36, v42);
                let v44 = a.fma(v1, v43, v40);
                let v45 = a.mul(v1, v44);
                let v46 = state3[4];
                let v47 = a.fma(v18, v46, v45);
                state3[4] = v47;
                let v48 = a.mul(v21, v44);
                let v49 = state3[5];
                let v50 = a.fma(v18, v49, v48);
                state3[5] = v50;
                let v51 = state2[3];
                let v52 = a.mul(v8, v51);
                let v53 = a.fma(v21, v38, v52);
                state2[3] = v53;
                let v54 = a.fma(v21, v43, v52);
                let v55 = a.mul(v1, v54);
                let v56 = state3[6];
                let v57 = a.fma(v18, v56, v55);
                state3[6] = v57;
                let v58 = a.mul(v21, v54);
                let v59 = state3[7];
                let v60 = a.fma(v18, v59, v58);
                state3[7] = v60;
            }
            step(a, state1, state2, state3, &partial_sums, &decay, &delta);
        }
    }
    a.run(
        #[inline(always)]
        move || body(a, prefixes, state, delta, partial_sums, decay),
    );
}
/// One step with equal rates, on the 30 words to height 4 below each prefix, for 2 letters.
/// Operations: 90 for each prefix.
#[inline(always)]
fn equal_subtree_2_4<A: Arith>(
    a: A,
    prefixes: usize,
    state: &mut [A::V],
    delta: &[A::V],
    partial_sums: &[A::V],
    decay: &[A::V],
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        prefixes: usize,
        state: &mut [A::V],
        delta: &[A::V],
        partial_sums: &[A::V],
        decay: &[A::V],
    ) {
        let (state1, state) = state.split_at_mut(2 * prefixes);
        let state1 = state1.as_chunks_mut::<2>().0;
        let (state2, state) = state.split_at_mut(4 * prefixes);
        let state2 = state2.as_chunks_mut::<4>().0;
        let (state3, state) = state.split_at_mut(8 * prefixes);
        let state3 = state3.as_chunks_mut::<8>().0;
        let (state4, _) = state.split_at_mut(16 * prefixes);
        let state4 = state4.as_chunks_mut::<16>().0;
        let delta: [A::V; 2] = *delta.first_chunk().unwrap();
        let decay: [A::V; 4] = *decay.first_chunk().unwrap();
        for p in 0..prefixes {
            let partial_sums = [
                partial_sums[p],
                partial_sums[prefixes + p],
                partial_sums[2 * prefixes + p],
                partial_sums[3 * prefixes + p],
            ];
            let state1 = &mut state1[p];
            let state2 = &mut state2[p];
            let state3 = &mut state3[p];
            let state4 = &mut state4[p];
            #[inline(always)]
            fn step<A: Arith>(
                a: A,
                state1: &mut [A::V],
                state2: &mut [A::V],
                state3: &mut [A::V],
                state4: &mut [A::V],
                partial_sums: &[A::V],
                decay: &[A::V],
                delta: &[A::V],
            ) {
                let state1 = &mut state1[..2];
                let state2 = &mut state2[..4];
                let state3 = &mut state3[..8];
                let state4 = &mut state4[..16];
                let partial_sums = &partial_sums[..4];
                let decay = &decay[..4];
                let delta = &delta[..2];
                let v3 = state1[0];
                let v2 = decay[0];
                let v4 = a.mul(v2, v3);
                let v0 = partial_sums[0];
                let v1 = delta[0];
                let v5 = a.fma(v0, v1, v4);
                state1[0] = v5;
                let v6 = partial_sums[1];
                let v7 = a.fma(v1, v6, v4);
                let v9 = state2[0];
                let v8 = decay[1];
                let v10 = a.mul(v8, v9);
                let v11 = a.fma(v1, v7, v10);
                state2[0] = v11;
                let v12 = partial_sums[2];
                let v13 = a.mul(v1, v12);
                let v14 = a.ratio(1, 2);
                let v15 = a.fma(v4, v14, v13);
                let v16 = a.fma(v1, v15, v10);
                let v18 = state3[0];
                let v17 = decay[2];
                let v19 = a.mul(v17, v18);
                let v20 = a.fma(v1, v16, v19);
                state3[0] = v20;
                let v21 = partial_sums[3];
                let v22 = a.mul(v1, v21);
                let v23 = a.ratio(1, 6);
                let v24 = a.fma(v4, v23, v22);
                let v25 = a.mul(v1, v24);
                let v26 = a.fma(v10, v14, v25);
                let v27 = a.fma(v1, v26, v19);
                let v28 = a.mul(v1, v27);
                let v30 = state4[0];
                let v29 = decay[3];
                let v31 = a.fma(v29, v30, v28);
                state4[0] = v31;
                let v32 = delta[1];
                let v33 = a.mul(v27, v32);
                let v34 = state4[1];
                let v35 = a.fma(v29, v34, v33);
                state4[1] = v35;
                let v36 = state3[1];
                let v37 = a.mul(v17, v36);
                let v38 = a.fma(v16, v32, v37);
                state3[1] = v38;
                let v39 = a.fma(v26, v32, v37);
                let v40 = a.mul(v1, v39);
                let v41 = state4[2];
                let v42 = a.fma(v29, v41, v40);
                state4[2] = v42;
                let v43 = a.mul(v32, v39);
                let v44 = state4[3];
                let v45 = a.fma(v29, v44, v43);
                state4[3] = v45;
                let v46 = state2[1];
                let v47 = a.mul(v8, v46);
                let v48 = a.fma(v7, v32, v47);
                state2[1] = v48;
                let v49 = a.fma(v15, v32, v47);
                let v50 = state3[2];
                let v51 = a.mul(v17, v50);
                let v52 = a.fma(v1, v49, v51);
                state3[2] = v52;
                let v53 = a.mul(v24, v32);
                let v54 = a.fma(v14, v47, v53);
                let v55 = a.fma(v1, v54, v51);
                let v56 = a.mul(v1, v55);
                let v57 = state4[4];
                let v58 = a.fma(v29, v57, v56);
                state4[4] = v58;
                let v59 = a.mul(v32, v55);
                let v60 = state4[5];
                let v61 = a.fma(v29, v60, v59);
                state4[5] = v61;
                let v62 = state3[3];
                let v63 = a.mul(v17, v62);
                let v64 = a.fma(v32, v49, v63);
                state3[3] = v64;
                let v65 = a.fma(v32, v54, v63);
                let v66 = a.mul(v1, v65);
                let v67 = state4[6];
                let v68 = a.fma(v29, v67, v66);
                state4[6] = v68;
                let v69 = a.mul(v32, v65);
                let v70 = state4[7];
                let v71 = a.fma(v29, v70, v69);
                state4[7] = v71;
                let v72 = state1[1];
                let v2 = decay[0];
                let v73 = a.mul(v2, v72);
                let v0 = partial_sums[0];
                let v74 = a.fma(v0, v32, v73);
                state1[1] = v74;
                let v6 = partial_sums[1];
                let v75 = a.fma(v6, v32, v73);
                let v76 = state2[2];
                let v77 = a.mul(v8, v76);
                let v78 = a.fma(v1, v75, v77);
                state2[2] = v78;
                let v12 = partial_sums[2];
                let v79 = a.mul(v12, v32);
                let v80 = a.fma(v14, v73, v79);
                let v81 = a.fma(v1, v80, v77);
                let v82 = state3[4];
                let v83 = a.mul(v17, v82);
                let v84 = a.fma(v1, v81, v83);
                state3[4] = v84;
                let v21 = partial_sums[3];
                let v85 = a.mul(v21, v32);
                let v23 = a.ratio(1, 6);
                let v86 = a.fma(v23, v73, v85);
                let v87 = a.mul(v1, v86);
                let v88 = a.fma(v14, v77, v87);
                let v89 = a.fma(v1, v88, v83);
                let v90 = a.mul(v1, v89);
                let v91 = state4[8];
                let v92 = a.fma(v29, v91, v90);
                state4[8] = v92;
                let v93 = a.mul(v32, v89);
                let v94 = state4[9];
                let v95 = a.fma(v29, v94, v93);
                state4[9] = v95;
                let v96 = state3[5];
                let v97 = a.mul(v17, v96);
                let v98 = a.fma(v32, v81, v97);
                state3[5] = v98;
                let v99 = a.fma(v32, v88, v97);
                let v100 = a.mul(v1, v99);
                let v101 = state4[10];
                let v102 = a.fma(v29, v101, v100);
                state4[10] = v102;
                let v103 = a.mul(v32, v99);
                let v104 = state4[11];
                let v105 = a.fma(v29, v104, v103);
                state4[11] = v105;
                let v106 = state2[3];
                let v107 = a.mul(v8, v106);
                let v108 = a.fma(v32, v75, v107);
                state2[3] = v108;
                let v109 = a.fma(v32, v80, v107);
                let v110 = state3[6];
                let v111 = a.mul(v17, v110);
                let v112 = a.fma(v1, v109, v111);
                state3[6] = v112;
                let v113 = a.mul(v32, v86);
                let v114 = a.fma(v14, v107, v113);
                let v115 = a.fma(v1, v114, v111);
                let v116 = a.mul(v1, v115);
                let v117 = state4[12];
                let v118 = a.fma(v29, v117, v116);
                state4[12] = v118;
                let v119 = a.mul(v32, v115);
                let v120 = state4[13];
                let v121 = a.fma(v29, v120, v119);
                state4[13] = v121;
                let v122 = state3[7];
                let v123 = a.mul(v17, v122);
                let v124 = a.fma(v32, v109, v123);
                state3[7] = v124;
                let v125 = a.fma(v32, v114, v123);
                let v126 = a.mul(v1, v125);
                let v127 = state4[14];
                let v128 = a.fma(v29, v127, v126);
                state4[14] = v128;
                let v129 = a.mul(v32, v125);
                let v130 = state4[15];
                let v131 = a.fma(v29, v130, v129);
                state4[15] = v131;
            }
            step(a, state1, state2, state3, state4, &partial_sums, &decay, &delta);
        }
    }
    a.run(
        #[inline(always)]
        move || body(a, prefixes, state, delta, partial_sums, decay),
    );
}
/// One step with equal rates, on the 12 words to height 2 below each prefix, for 3 letters.
/// Operations: 27 for each prefix.
#[inline(always)]
fn equal_subtree_3_2<A: Arith>(
    a: A,
    prefixes: usize,
    state: &mut [A::V],
    delta: &[A::V],
    partial_sums: &[A::V],
    decay: &[A::V],
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        prefixes: usize,
        state: &mut [A::V],
        delta: &[A::V],
        partial_sums: &[A::V],
        decay: &[A::V],
    ) {
        let (state1, state) = state.split_at_mut(3 * prefixes);
        let state1 = state1.as_chunks_mut::<3>().0;
        let (state2, _) = state.split_at_mut(9 * prefixes);
        let state2 = state2.as_chunks_mut::<9>().0;
        let delta: [A::V; 3] = *delta.first_chunk().unwrap();
        let decay: [A::V; 2] = *decay.first_chunk().unwrap();
        for p in 0..prefixes {
            let partial_sums = [partial_sums[p], partial_sums[prefixes + p]];
            let state1 = &mut state1[p];
            let state2 = &mut state2[p];
            #[inline(always)]
            fn step<A: Arith>(
                a: A,
                state1: &mut [A::V],
                state2: &mut [A::V],
                partial_sums: &[A::V],
                decay: &[A::V],
                delta: &[A::V],
            ) {
                let state1 = &mut state1[..3];
                let state2 = &mut state2[..9];
                let partial_sums = &partial_sums[..2];
                let decay = &decay[..2];
                let delta = &delta[..3];
                let v3 = state1[0];
                let v2 = decay[0];
                let v4 = a.mul(v2, v3);
                let v0 = partial_sums[0];
                let v1 = delta[0];
                let v5 = a.fma(v0, v1, v4);
                state1[0] = v5;
                let v6 = partial_sums[1];
                let v7 = a.fma(v1, v6, v4);
                let v8 = a.mul(v1, v7);
                let v10 = state2[0];
                let v9 = decay[1];
                let v11 = a.fma(v9, v10, v8);
                state2[0] = v11;
                let v12 = delta[1];
                let v13 = a.mul(v7, v12);
                let v14 = state2[1];
                let v15 = a.fma(v9, v14, v13);
                state2[1] = v15;
                let v16 = delta[2];
                let v17 = a.mul(v7, v16);
                let v18 = state2[2];
                let v19 = a.fma(v9, v18, v17);
                state2[2] = v19;
                let v20 = state1[1];
                let v21 = a.mul(v2, v20);
                let v22 = a.fma(v0, v12, v21);
                state1[1] = v22;
                let v23 = a.fma(v6, v12, v21);
                let v24 = a.mul(v1, v23);
                let v25 = state2[3];
                let v26 = a.fma(v9, v25, v24);
                state2[3] = v26;
                let v27 = a.mul(v12, v23);
                let v28 = state2[4];
                let v29 = a.fma(v9, v28, v27);
                state2[4] = v29;
                let v30 = a.mul(v16, v23);
                let v31 = state2[5];
                let v32 = a.fma(v9, v31, v30);
                state2[5] = v32;
                let v33 = state1[2];
                let v34 = a.mul(v2, v33);
                let v35 = a.fma(v0, v16, v34);
                state1[2] = v35;
                let v36 = a.fma(v6, v16, v34);
                let v37 = a.mul(v1, v36);
                let v38 = state2[6];
                let v39 = a.fma(v9, v38, v37);
                state2[6] = v39;
                let v40 = a.mul(v12, v36);
                let v41 = state2[7];
                let v42 = a.fma(v9, v41, v40);
                state2[7] = v42;
                let v43 = a.mul(v16, v36);
                let v44 = state2[8];
                let v45 = a.fma(v9, v44, v43);
                state2[8] = v45;
            }
            step(a, state1, state2, &partial_sums, &decay, &delta);
        }
    }
    a.run(
        #[inline(always)]
        move || body(a, prefixes, state, delta, partial_sums, decay),
    );
}
/// One step with equal rates, on the 39 words to height 3 below each prefix, for 3 letters.
/// Operations: 96 for each prefix.
#[inline(always)]
fn equal_subtree_3_3<A: Arith>(
    a: A,
    prefixes: usize,
    state: &mut [A::V],
    delta: &[A::V],
    partial_sums: &[A::V],
    decay: &[A::V],
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        prefixes: usize,
        state: &mut [A::V],
        delta: &[A::V],
        partial_sums: &[A::V],
        decay: &[A::V],
    ) {
        let (state1, state) = state.split_at_mut(3 * prefixes);
        let state1 = state1.as_chunks_mut::<3>().0;
        let (state2, state) = state.split_at_mut(9 * prefixes);
        let state2 = state2.as_chunks_mut::<9>().0;
        let (state3, _) = state.split_at_mut(27 * prefixes);
        let state3 = state3.as_chunks_mut::<27>().0;
        let delta: [A::V; 3] = *delta.first_chunk().unwrap();
        let decay: [A::V; 3] = *decay.first_chunk().unwrap();
        for p in 0..prefixes {
            let partial_sums = [
                partial_sums[p],
                partial_sums[prefixes + p],
                partial_sums[2 * prefixes + p],
            ];
            let state1 = &mut state1[p];
            let state2 = &mut state2[p];
            let state3 = &mut state3[p];
            #[inline(always)]
            fn step<A: Arith>(
                a: A,
                state1: &mut [A::V],
                state2: &mut [A::V],
                state3: &mut [A::V],
                partial_sums: &[A::V],
                decay: &[A::V],
                delta: &[A::V],
            ) {
                let state1 = &mut state1[..3];
                let state2 = &mut state2[..9];
                let state3 = &mut state3[..27];
                let partial_sums = &partial_sums[..3];
                let decay = &decay[..3];
                let delta = &delta[..3];
                let v3 = state1[0];
                let v2 = decay[0];
                let v4 = a.mul(v2, v3);
                let v0 = partial_sums[0];
                let v1 = delta[0];
                let v5 = a.fma(v0, v1, v4);
                state1[0] = v5;
                let v6 = partial_sums[1];
                let v7 = a.fma(v1, v6, v4);
                let v9 = state2[0];
                let v8 = decay[1];
                let v10 = a.mul(v8, v9);
                let v11 = a.fma(v1, v7, v10);
                state2[0] = v11;
                let v12 = partial_sums[2];
                let v13 = a.mul(v1, v12);
                let v14 = a.ratio(1, 2);
                let v15 = a.fma(v4, v14, v13);
                let v16 = a.fma(v1, v15, v10);
                let v17 = a.mul(v1, v16);
                let v19 = state3[0];
                let v18 = decay[2];
                let v20 = a.fma(v18, v19, v17);
                state3[0] = v20;
                let v21 = delta[1];
                let v22 = a.mul(v16, v21);
                let v23 = state3[1];
                let v24 = a.fma(v18, v23, v22);
                state3[1] = v24;
                let v25 = delta[2];
                let v26 = a.mul(v16, v25);
                let v27 = state3[2];
                let v28 = a.fma(v18, v27, v26);
                state3[2] = v28;
                let v29 = state2[1];
                let v30 = a.mul(v8, v29);
                let v31 = a.fma(v7, v21, v30);
                state2[1] = v31;
                let v32 = a.fma(v15, v21, v30);
                let v33 = a.mul(v1, v32);
                let v34 = state3[3];
                let v35 = a.fma(v18, v34, v33);
                state3[3] = v35;
                let v36 = a.mul(v21, v32);
                let v37 = state3[4];
                let v38 = a.fma(v18, v37, v36);
                state3[4] = v38;
                let v39 = a.mul(v25, v32);
                let v40 = state3[5];
                let v41 = a.fma(v18, v40, v39);
                state3[5] = v41;
                let v42 = state2[2];
                let v43 = a.mul(v8, v42);
                let v44 = a.fma(v7, v25, v43);
                state2[2] = v44;
                let v45 = a.fma(v15, v25, v43);
                let v46 = a.mul(v1, v45);
                let v47 = state3[6];
                let v48 = a.fma(v18, v47, v46);
                state3[6] = v48;
                let v49 = a.mul(v21, v45);
                let v50 = state3[7];
                let v51 = a.fma(v18, v50, v49);
                state3[7] = v51;
                let v52 = a.mul(v25, v45);
                let v53 = state3[8];
                let v54 = a.fma(v18, v53, v52);
                state3[8] = v54;
                let v55 = state1[1];
                let v2 = decay[0];
                let v56 = a.mul(v2, v55);
                let v0 = partial_sums[0];
                let v57 = a.fma(v0, v21, v56);
                state1[1] = v57;
                let v6 = partial_sums[1];
                let v58 = a.fma(v6, v21, v56);
                let v59 = state2[3];
                let v60 = a.mul(v8, v59);
                let v61 = a.fma(v1, v58, v60);
                state2[3] = v61;
                let v12 = partial_sums[2];
                let v62 = a.mul(v12, v21);
                let v14 = a.ratio(1, 2);
                let v63 = a.fma(v14, v56, v62);
                let v64 = a.fma(v1, v63, v60);
                let v65 = a.mul(v1, v64);
                let v66 = state3[9];
                let v67 = a.fma(v18, v66, v65);
                state3[9] = v67;
                let v68 = a.mul(v21, v64);
                let v69 = state3[10];
                let v70 = a.fma(v18, v69, v68);
                state3[10] = v70;
                let v71 = a.mul(v25, v64);
                let v72 = state3[11];
                let v73 = a.fma(v18, v72, v71);
                state3[11] = v73;
                let v74 = state2[4];
                let v75 = a.mul(v8, v74);
                let v76 = a.fma(v21, v58, v75);
                state2[4] = v76;
                let v77 = a.fma(v21, v63, v75);
                let v78 = a.mul(v1, v77);
                let v79 = state3[12];
                let v80 = a.fma(v18, v79, v78);
                state3[12] = v80;
                let v81 = a.mul(v21, v77);
                let v82 = state3[13];
                let v83 = a.fma(v18, v82, v81);
                state3[13] = v83;
                let v84 = a.mul(v25, v77);
                let v85 = state3[14];
                let v86 = a.fma(v18, v85, v84);
                state3[14] = v86;
                let v87 = state2[5];
                let v88 = a.mul(v8, v87);
                let v89 = a.fma(v25, v58, v88);
                state2[5] = v89;
                let v90 = a.fma(v25, v63, v88);
                let v91 = a.mul(v1, v90);
                let v92 = state3[15];
                let v93 = a.fma(v18, v92, v91);
                state3[15] = v93;
                let v94 = a.mul(v21, v90);
                let v95 = state3[16];
                let v96 = a.fma(v18, v95, v94);
                state3[16] = v96;
                let v97 = a.mul(v25, v90);
                let v98 = state3[17];
                let v99 = a.fma(v18, v98, v97);
                state3[17] = v99;
                let v100 = state1[2];
                let v2 = decay[0];
                let v101 = a.mul(v2, v100);
                let v0 = partial_sums[0];
                let v102 = a.fma(v0, v25, v101);
                state1[2] = v102;
                let v6 = partial_sums[1];
                let v103 = a.fma(v6, v25, v101);
                let v104 = state2[6];
                let v105 = a.mul(v8, v104);
                let v106 = a.fma(v1, v103, v105);
                state2[6] = v106;
                let v12 = partial_sums[2];
                let v107 = a.mul(v12, v25);
                let v14 = a.ratio(1, 2);
                let v108 = a.fma(v14, v101, v107);
                let v109 = a.fma(v1, v108, v105);
                let v110 = a.mul(v1, v109);
                let v111 = state3[18];
                let v112 = a.fma(v18, v111, v110);
                state3[18] = v112;
                let v113 = a.mul(v21, v109);
                let v114 = state3[19];
                let v115 = a.fma(v18, v114, v113);
                state3[19] = v115;
                let v116 = a.mul(v25, v109);
                let v117 = state3[20];
                let v118 = a.fma(v18, v117, v116);
                state3[20] = v118;
                let v119 = state2[7];
                let v120 = a.mul(v8, v119);
                let v121 = a.fma(v21, v103, v120);
                state2[7] = v121;
                let v122 = a.fma(v21, v108, v120);
                let v123 = a.mul(v1, v122);
                let v124 = state3[21];
                let v125 = a.fma(v18, v124, v123);
                state3[21] = v125;
                let v126 = a.mul(v21, v122);
                let v127 = state3[22];
                let v128 = a.fma(v18, v127, v126);
                state3[22] = v128;
                let v129 = a.mul(v25, v122);
                let v130 = state3[23];
                let v131 = a.fma(v18, v130, v129);
                state3[23] = v131;
                let v132 = state2[8];
                let v133 = a.mul(v8, v132);
                let v134 = a.fma(v25, v103, v133);
                state2[8] = v134;
                let v135 = a.fma(v25, v108, v133);
                let v136 = a.mul(v1, v135);
                let v137 = state3[24];
                let v138 = a.fma(v18, v137, v136);
                state3[24] = v138;
                let v139 = a.mul(v21, v135);
                let v140 = state3[25];
                let v141 = a.fma(v18, v140, v139);
                state3[25] = v141;
                let v142 = a.mul(v25, v135);
                let v143 = state3[26];
                let v144 = a.fma(v18, v143, v142);
                state3[26] = v144;
            }
            step(a, state1, state2, state3, &partial_sums, &decay, &delta);
        }
    }
    a.run(
        #[inline(always)]
        move || body(a, prefixes, state, delta, partial_sums, decay),
    );
}
/// One step with equal rates, on the 20 words to height 2 below each prefix, for 4 letters.
/// Operations: 44 for each prefix.
#[inline(always)]
fn equal_subtree_4_2<A: Arith>(
    a: A,
    prefixes: usize,
    state: &mut [A::V],
    delta: &[A::V],
    partial_sums: &[A::V],
    decay: &[A::V],
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        prefixes: usize,
        state: &mut [A::V],
        delta: &[A::V],
        partial_sums: &[A::V],
        decay: &[A::V],
    ) {
        let (state1, state) = state.split_at_mut(4 * prefixes);
        let state1 = state1.as_chunks_mut::<4>().0;
        let (state2, _) = state.split_at_mut(16 * prefixes);
        let state2 = state2.as_chunks_mut::<16>().0;
        let delta: [A::V; 4] = *delta.first_chunk().unwrap();
        let decay: [A::V; 2] = *decay.first_chunk().unwrap();
        for p in 0..prefixes {
            let partial_sums = [partial_sums[p], partial_sums[prefixes + p]];
            let state1 = &mut state1[p];
            let state2 = &mut state2[p];
            #[inline(always)]
            fn step<A: Arith>(
                a: A,
                state1: &mut [A::V],
                state2: &mut [A::V],
                partial_sums: &[A::V],
                decay: &[A::V],
                delta: &[A::V],
            ) {
                let state1 = &mut state1[..4];
                let state2 = &mut state2[..16];
                let partial_sums = &partial_sums[..2];
                let decay = &decay[..2];
                let delta = &delta[..4];
                let v3 = state1[0];
                let v2 = decay[0];
                let v4 = a.mul(v2, v3);
                let v0 = partial_sums[0];
                let v1 = delta[0];
                let v5 = a.fma(v0, v1, v4);
                state1[0] = v5;
                let v6 = partial_sums[1];
                let v7 = a.fma(v1, v6, v4);
                let v8 = a.mul(v1, v7);
                let v10 = state2[0];
                let v9 = decay[1];
                let v11 = a.fma(v9, v10, v8);
                state2[0] = v11;
                let v12 = delta[1];
                let v13 = a.mul(v7, v12);
                let v14 = state2[1];
                let v15 = a.fma(v9, v14, v13);
                state2[1] = v15;
                let v16 = delta[2];
                let v17 = a.mul(v7, v16);
                let v18 = state2[2];
                let v19 = a.fma(v9, v18, v17);
                state2[2] = v19;
                let v20 = delta[3];
                let v21 = a.mul(v7, v20);
                let v22 = state2[3];
                let v23 = a.fma(v9, v22, v21);
                state2[3] = v23;
                let v24 = state1[1];
                let v25 = a.mul(v2, v24);
                let v26 = a.fma(v0, v12, v25);
                state1[1] = v26;
                let v27 = a.fma(v6, v12, v25);
                let v28 = a.mul(v1, v27);
                let v29 = state2[4];
                let v30 = a.fma(v9, v29, v28);
                state2[4] = v30;
                let v31 = a.mul(v12, v27);
                let v32 = state2[5];
                let v33 = a.fma(v9, v32, v31);
                state2[5] = v33;
                let v34 = a.mul(v16, v27);
                let v35 = state2[6];
                let v36 = a.fma(v9, v35, v34);
                state2[6] = v36;
                let v37 = a.mul(v20, v27);
                let v38 = state2[7];
                let v39 = a.fma(v9, v38, v37);
                state2[7] = v39;
                let v40 = state1[2];
                let v41 = a.mul(v2, v40);
                let v42 = a.fma(v0, v16, v41);
                state1[2] = v42;
                let v43 = a.fma(v6, v16, v41);
                let v44 = a.mul(v1, v43);
                let v45 = state2[8];
                let v46 = a.fma(v9, v45, v44);
                state2[8] = v46;
                let v47 = a.mul(v12, v43);
                let v48 = state2[9];
                let v49 = a.fma(v9, v48, v47);
                state2[9] = v49;
                let v50 = a.mul(v16, v43);
                let v51 = state2[10];
                let v52 = a.fma(v9, v51, v50);
                state2[10] = v52;
                let v53 = a.mul(v20, v43);
                let v54 = state2[11];
                let v55 = a.fma(v9, v54, v53);
                state2[11] = v55;
                let v56 = state1[3];
                let v57 = a.mul(v2, v56);
                let v58 = a.fma(v0, v20, v57);
                state1[3] = v58;
                let v59 = a.fma(v6, v20, v57);
                let v60 = a.mul(v1, v59);
                let v61 = state2[12];
                let v62 = a.fma(v9, v61, v60);
                state2[12] = v62;
                let v63 = a.mul(v12, v59);
                let v64 = state2[13];
                let v65 = a.fma(v9, v64, v63);
                state2[13] = v65;
                let v66 = a.mul(v16, v59);
                let v67 = state2[14];
                let v68 = a.fma(v9, v67, v66);
                state2[14] = v68;
                let v69 = a.mul(v20, v59);
                let v70 = state2[15];
                let v71 = a.fma(v9, v70, v69);
                state2[15] = v71;
            }
            step(a, state1, state2, &partial_sums, &decay, &delta);
        }
    }
    a.run(
        #[inline(always)]
        move || body(a, prefixes, state, delta, partial_sums, decay),
    );
}
/// One step with equal rates, on the 30 words to height 2 below each prefix, for 5 letters.
/// Operations: 65 for each prefix.
#[inline(always)]
fn equal_subtree_5_2<A: Arith>(
    a: A,
    prefixes: usize,
    state: &mut [A::V],
    delta: &[A::V],
    partial_sums: &[A::V],
    decay: &[A::V],
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        prefixes: usize,
        state: &mut [A::V],
        delta: &[A::V],
        partial_sums: &[A::V],
        decay: &[A::V],
    ) {
        let (state1, state) = state.split_at_mut(5 * prefixes);
        let state1 = state1.as_chunks_mut::<5>().0;
        let (state2, _) = state.split_at_mut(25 * prefixes);
        let state2 = state2.as_chunks_mut::<25>().0;
        let delta: [A::V; 5] = *delta.first_chunk().unwrap();
        let decay: [A::V; 2] = *decay.first_chunk().unwrap();
        for p in 0..prefixes {
            let partial_sums = [partial_sums[p], partial_sums[prefixes + p]];
            let state1 = &mut state1[p];
            let state2 = &mut state2[p];
            #[inline(always)]
            fn step<A: Arith>(
                a: A,
                state1: &mut [A::V],
                state2: &mut [A::V],
                partial_sums: &[A::V],
                decay: &[A::V],
                delta: &[A::V],
            ) {
                let state1 = &mut state1[..5];
                let state2 = &mut state2[..25];
                let partial_sums = &partial_sums[..2];
                let decay = &decay[..2];
                let delta = &delta[..5];
                let v3 = state1[0];
                let v2 = decay[0];
                let v4 = a.mul(v2, v3);
                let v0 = partial_sums[0];
                let v1 = delta[0];
                let v5 = a.fma(v0, v1, v4);
                state1[0] = v5;
                let v6 = partial_sums[1];
                let v7 = a.fma(v1, v6, v4);
                let v8 = a.mul(v1, v7);
                let v10 = state2[0];
                let v9 = decay[1];
                let v11 = a.fma(v9, v10, v8);
                state2[0] = v11;
                let v12 = delta[1];
                let v13 = a.mul(v7, v12);
                let v14 = state2[1];
                let v15 = a.fma(v9, v14, v13);
                state2[1] = v15;
                let v16 = delta[2];
                let v17 = a.mul(v7, v16);
                let v18 = state2[2];
                let v19 = a.fma(v9, v18, v17);
                state2[2] = v19;
                let v20 = delta[3];
                let v21 = a.mul(v7, v20);
                let v22 = state2[3];
                let v23 = a.fma(v9, v22, v21);
                state2[3] = v23;
                let v24 = delta[4];
                let v25 = a.mul(v7, v24);
                let v26 = state2[4];
                let v27 = a.fma(v9, v26, v25);
                state2[4] = v27;
                let v28 = state1[1];
                let v29 = a.mul(v2, v28);
                let v30 = a.fma(v0, v12, v29);
                state1[1] = v30;
                let v31 = a.fma(v6, v12, v29);
                let v32 = a.mul(v1, v31);
                let v33 = state2[5];
                let v34 = a.fma(v9, v33, v32);
                state2[5] = v34;
                let v35 = a.mul(v12, v31);
                let v36 = state2[6];
                let v37 = a.fma(v9, v36, v35);
                state2[6] = v37;
                let v38 = a.mul(v16, v31);
                let v39 = state2[7];
                let v40 = a.fma(v9, v39, v38);
                state2[7] = v40;
                let v41 = a.mul(v20, v31);
                let v42 = state2[8];
                let v43 = a.fma(v9, v42, v41);
                state2[8] = v43;
                let v44 = a.mul(v24, v31);
                let v45 = state2[9];
                let v46 = a.fma(v9, v45, v44);
                state2[9] = v46;
                let v47 = state1[2];
                let v48 = a.mul(v2, v47);
                let v49 = a.fma(v0, v16, v48);
                state1[2] = v49;
                let v50 = a.fma(v6, v16, v48);
                let v51 = a.mul(v1, v50);
                let v52 = state2[10];
                let v53 = a.fma(v9, v52, v51);
                state2[10] = v53;
                let v54 = a.mul(v12, v50);
                let v55 = state2[11];
                let v56 = a.fma(v9, v55, v54);
                state2[11] = v56;
                let v57 = a.mul(v16, v50);
                let v58 = state2[12];
                let v59 = a.fma(v9, v58, v57);
                state2[12] = v59;
                let v60 = a.mul(v20, v50);
                let v61 = state2[13];
                let v62 = a.fma(v9, v61, v60);
                state2[13] = v62;
                let v63 = a.mul(v24, v50);
                let v64 = state2[14];
                let v65 = a.fma(v9, v64, v63);
                state2[14] = v65;
                let v66 = state1[3];
                let v67 = a.mul(v2, v66);
                let v68 = a.fma(v0, v20, v67);
                state1[3] = v68;
                let v69 = a.fma(v6, v20, v67);
                let v70 = a.mul(v1, v69);
                let v71 = state2[15];
                let v72 = a.fma(v9, v71, v70);
                state2[15] = v72;
                let v73 = a.mul(v12, v69);
                let v74 = state2[16];
                let v75 = a.fma(v9, v74, v73);
                state2[16] = v75;
                let v76 = a.mul(v16, v69);
                let v77 = state2[17];
                let v78 = a.fma(v9, v77, v76);
                state2[17] = v78;
                let v79 = a.mul(v20, v69);
                let v80 = state2[18];
                let v81 = a.fma(v9, v80, v79);
                state2[18] = v81;
                let v82 = a.mul(v24, v69);
                let v83 = state2[19];
                let v84 = a.fma(v9, v83, v82);
                state2[19] = v84;
                let v85 = state1[4];
                let v86 = a.mul(v2, v85);
                let v87 = a.fma(v0, v24, v86);
                state1[4] = v87;
                let v88 = a.fma(v6, v24, v86);
                let v89 = a.mul(v1, v88);
                let v90 = state2[20];
                let v91 = a.fma(v9, v90, v89);
                state2[20] = v91;
                let v92 = a.mul(v12, v88);
                let v93 = state2[21];
                let v94 = a.fma(v9, v93, v92);
                state2[21] = v94;
                let v95 = a.mul(v16, v88);
                let v96 = state2[22];
                let v97 = a.fma(v9, v96, v95);
                state2[22] = v97;
                let v98 = a.mul(v20, v88);
                let v99 = state2[23];
                let v100 = a.fma(v9, v99, v98);
                state2[23] = v100;
                let v101 = a.mul(v24, v88);
                let v102 = state2[24];
                let v103 = a.fma(v9, v102, v101);
                state2[24] = v103;
            }
            step(a, state1, state2, &partial_sums, &decay, &delta);
        }
    }
    a.run(
        #[inline(always)]
        move || body(a, prefixes, state, delta, partial_sums, decay),
    );
}
/// One step with equal rates, on the 42 words to height 2 below each prefix, for 6 letters.
/// Operations: 90 for each prefix.
#[inline(always)]
fn equal_subtree_6_2<A: Arith>(
    a: A,
    prefixes: usize,
    state: &mut [A::V],
    delta: &[A::V],
    partial_sums: &[A::V],
    decay: &[A::V],
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        prefixes: usize,
        state: &mut [A::V],
        delta: &[A::V],
        partial_sums: &[A::V],
        decay: &[A::V],
    ) {
        let (state1, state) = state.split_at_mut(6 * prefixes);
        let state1 = state1.as_chunks_mut::<6>().0;
        let (state2, _) = state.split_at_mut(36 * prefixes);
        let state2 = state2.as_chunks_mut::<36>().0;
        let delta: [A::V; 6] = *delta.first_chunk().unwrap();
        let decay: [A::V; 2] = *decay.first_chunk().unwrap();
        for p in 0..prefixes {
            let partial_sums = [partial_sums[p], partial_sums[prefixes + p]];
            let state1 = &mut state1[p];
            let state2 = &mut state2[p];
            #[inline(always)]
            fn step<A: Arith>(
                a: A,
                state1: &mut [A::V],
                state2: &mut [A::V],
                partial_sums: &[A::V],
                decay: &[A::V],
                delta: &[A::V],
            ) {
                let state1 = &mut state1[..6];
                let state2 = &mut state2[..36];
                let partial_sums = &partial_sums[..2];
                let decay = &decay[..2];
                let delta = &delta[..6];
                let v3 = state1[0];
                let v2 = decay[0];
                let v4 = a.mul(v2, v3);
                let v0 = partial_sums[0];
                let v1 = delta[0];
                let v5 = a.fma(v0, v1, v4);
                state1[0] = v5;
                let v6 = partial_sums[1];
                let v7 = a.fma(v1, v6, v4);
                let v8 = a.mul(v1, v7);
                let v10 = state2[0];
                let v9 = decay[1];
                let v11 = a.fma(v9, v10, v8);
                state2[0] = v11;
                let v12 = delta[1];
                let v13 = a.mul(v7, v12);
                let v14 = state2[1];
                let v15 = a.fma(v9, v14, v13);
                state2[1] = v15;
                let v16 = delta[2];
                let v17 = a.mul(v7, v16);
                let v18 = state2[2];
                let v19 = a.fma(v9, v18, v17);
                state2[2] = v19;
                let v20 = delta[3];
                let v21 = a.mul(v7, v20);
                let v22 = state2[3];
                let v23 = a.fma(v9, v22, v21);
                state2[3] = v23;
                let v24 = delta[4];
                let v25 = a.mul(v7, v24);
                let v26 = state2[4];
                let v27 = a.fma(v9, v26, v25);
                state2[4] = v27;
                let v28 = delta[5];
                let v29 = a.mul(v7, v28);
                let v30 = state2[5];
                let v31 = a.fma(v9, v30, v29);
                state2[5] = v31;
                let v32 = state1[1];
                let v33 = a.mul(v2, v32);
                let v34 = a.fma(v0, v12, v33);
                state1[1] = v34;
                let v35 = a.fma(v6, v12, v33);
                let v36 = a.mul(v1, v35);
                let v37 = state2[6];
                let v38 = a.fma(v9, v37, v36);
                state2[6] = v38;
                let v39 = a.mul(v12, v35);
                let v40 = state2[7];
                let v41 = a.fma(v9, v40, v39);
                state2[7] = v41;
                let v42 = a.mul(v16, v35);
                let v43 = state2[8];
                let v44 = a.fma(v9, v43, v42);
                state2[8] = v44;
                let v45 = a.mul(v20, v35);
                let v46 = state2[9];
                let v47 = a.fma(v9, v46, v45);
                state2[9] = v47;
                let v48 = a.mul(v24, v35);
                let v49 = state2[10];
                let v50 = a.fma(v9, v49, v48);
                state2[10] = v50;
                let v51 = a.mul(v28, v35);
                let v52 = state2[11];
                let v53 = a.fma(v9, v52, v51);
                state2[11] = v53;
                let v54 = state1[2];
                let v55 = a.mul(v2, v54);
                let v56 = a.fma(v0, v16, v55);
                state1[2] = v56;
                let v57 = a.fma(v6, v16, v55);
                let v58 = a.mul(v1, v57);
                let v59 = state2[12];
                let v60 = a.fma(v9, v59, v58);
                state2[12] = v60;
                let v61 = a.mul(v12, v57);
                let v62 = state2[13];
                let v63 = a.fma(v9, v62, v61);
                state2[13] = v63;
                let v64 = a.mul(v16, v57);
                let v65 = state2[14];
                let v66 = a.fma(v9, v65, v64);
                state2[14] = v66;
                let v67 = a.mul(v20, v57);
                let v68 = state2[15];
                let v69 = a.fma(v9, v68, v67);
                state2[15] = v69;
                let v70 = a.mul(v24, v57);
                let v71 = state2[16];
                let v72 = a.fma(v9, v71, v70);
                state2[16] = v72;
                let v73 = a.mul(v28, v57);
                let v74 = state2[17];
                let v75 = a.fma(v9, v74, v73);
                state2[17] = v75;
                let v76 = state1[3];
                let v77 = a.mul(v2, v76);
                let v78 = a.fma(v0, v20, v77);
                state1[3] = v78;
                let v79 = a.fma(v6, v20, v77);
                let v80 = a.mul(v1, v79);
                let v81 = state2[18];
                let v82 = a.fma(v9, v81, v80);
                state2[18] = v82;
                let v83 = a.mul(v12, v79);
                let v84 = state2[19];
                let v85 = a.fma(v9, v84, v83);
                state2[19] = v85;
                let v86 = a.mul(v16, v79);
                let v87 = state2[20];
                let v88 = a.fma(v9, v87, v86);
                state2[20] = v88;
                let v89 = a.mul(v20, v79);
                let v90 = state2[21];
                let v91 = a.fma(v9, v90, v89);
                state2[21] = v91;
                let v92 = a.mul(v24, v79);
                let v93 = state2[22];
                let v94 = a.fma(v9, v93, v92);
                state2[22] = v94;
                let v95 = a.mul(v28, v79);
                let v96 = state2[23];
                let v97 = a.fma(v9, v96, v95);
                state2[23] = v97;
                let v98 = state1[4];
                let v99 = a.mul(v2, v98);
                let v100 = a.fma(v0, v24, v99);
                state1[4] = v100;
                let v101 = a.fma(v6, v24, v99);
                let v102 = a.mul(v1, v101);
                let v103 = state2[24];
                let v104 = a.fma(v9, v103, v102);
                state2[24] = v104;
                let v105 = a.mul(v12, v101);
                let v106 = state2[25];
                let v107 = a.fma(v9, v106, v105);
                state2[25] = v107;
                let v108 = a.mul(v16, v101);
                let v109 = state2[26];
                let v110 = a.fma(v9, v109, v108);
                state2[26] = v110;
                let v111 = a.mul(v20, v101);
                let v112 = state2[27];
                let v113 = a.fma(v9, v112, v111);
                state2[27] = v113;
                let v114 = a.mul(v24, v101);
                let v115 = state2[28];
                let v116 = a.fma(v9, v115, v114);
                state2[28] = v116;
                let v117 = a.mul(v28, v101);
                let v118 = state2[29];
                let v119 = a.fma(v9, v118, v117);
                state2[29] = v119;
                let v120 = state1[5];
                let v121 = a.mul(v2, v120);
                let v122 = a.fma(v0, v28, v121);
                state1[5] = v122;
                let v123 = a.fma(v6, v28, v121);
                let v124 = a.mul(v1, v123);
                let v125 = state2[30];
                let v126 = a.fma(v9, v125, v124);
                state2[30] = v126;
                let v127 = a.mul(v12, v123);
                let v128 = state2[31];
                let v129 = a.fma(v9, v128, v127);
                state2[31] = v129;
                let v130 = a.mul(v16, v123);
                let v131 = state2[32];
                let v132 = a.fma(v9, v131, v130);
                state2[32] = v132;
                let v133 = a.mul(v20, v123);
                let v134 = state2[33];
                let v135 = a.fma(v9, v134, v133);
                state2[33] = v135;
                let v136 = a.mul(v24, v123);
                let v137 = state2[34];
                let v138 = a.fma(v9, v137, v136);
                state2[34] = v138;
                let v139 = a.mul(v28, v123);
                let v140 = state2[35];
                let v141 = a.fma(v9, v140, v139);
                state2[35] = v141;
            }
            step(a, state1, state2, &partial_sums, &decay, &delta);
        }
    }
    a.run(
        #[inline(always)]
        move || body(a, prefixes, state, delta, partial_sums, decay),
    );
}
/// Each `[letters, height]` that [`weighted_subtree`] takes.
pub const WEIGHTED_SUBTREE_SIZES: &[[usize; 2]] = &[
    [1, 2],
    [1, 3],
    [1, 4],
    [2, 2],
    [2, 3],
    [2, 4],
    [3, 2],
    [3, 3],
    [4, 2],
    [5, 2],
    [6, 2],
];
/// One step with per-letter rates, on all words to some height below the prefixes.
#[inline(always)]
pub fn weighted_subtree<A: Arith, T: Table<A>>(
    a: A,
    sizes: [usize; 2],
    prefixes: usize,
    state: &mut [A::V],
    delta: &[A::V],
    partial_products: &[A::V],
    suffixes: &[u32],
    decay: T,
    weight: T,
) {
    match sizes {
        [1, 2] => {
            weighted_subtree_1_2(
                a,
                prefixes,
                state,
                delta,
                partial_products,
                suffixes,
                decay,
                weight,
            )
        }
        [1, 3] => {
            weighted_subtree_1_3(
                a,
                prefixes,
                state,
                delta,
                partial_products,
                suffixes,
                decay,
                weight,
            )
        }
        [1, 4] => {
            weighted_subtree_1_4(
                a,
                prefixes,
                state,
                delta,
                partial_products,
                suffixes,
                decay,
                weight,
            )
        }
        [2, 2] => {
            weighted_subtree_2_2(
                a,
                prefixes,
                state,
                delta,
                partial_products,
                suffixes,
                decay,
                weight,
            )
        }
        [2, 3] => {
            weighted_subtree_2_3(
                a,
                prefixes,
                state,
                delta,
                partial_products,
                suffixes,
                decay,
                weight,
            )
        }
        [2, 4] => {
            weighted_subtree_2_4(
                a,
                prefixes,
                state,
                delta,
                partial_products,
                suffixes,
                decay,
                weight,
            )
        }
        [3, 2] => {
            weighted_subtree_3_2(
                a,
                prefixes,
                state,
                delta,
                partial_products,
                suffixes,
                decay,
                weight,
            )
        }
        [3, 3] => {
            weighted_subtree_3_3(
                a,
                prefixes,
                state,
                delta,
                partial_products,
                suffixes,
                decay,
                weight,
            )
        }
        [4, 2] => {
            weighted_subtree_4_2(
                a,
                prefixes,
                state,
                delta,
                partial_products,
                suffixes,
                decay,
                weight,
            )
        }
        [5, 2] => {
            weighted_subtree_5_2(
                a,
                prefixes,
                state,
                delta,
                partial_products,
                suffixes,
                decay,
                weight,
            )
        }
        [6, 2] => {
            weighted_subtree_6_2(
                a,
                prefixes,
                state,
                delta,
                partial_products,
                suffixes,
                decay,
                weight,
            )
        }
        _ => unreachable!("the planner takes its sizes from the list"),
    }
}
/// One step with per-letter rates, on the 2 words to height 2 below each prefix, for 1 letter.
/// Operations: 7 for each prefix, and 2 for each split of it.
#[inline(always)]
fn weighted_subtree_1_2<A: Arith, T: Table<A>>(
    a: A,
    prefixes: usize,
    state: &mut [A::V],
    delta: &[A::V],
    partial_products: &[A::V],
    suffixes: &[u32],
    decay: T,
    weight: T,
) {
    #[inline(always)]
    fn body<A: Arith, T: Table<A>>(
        a: A,
        prefixes: usize,
        state: &mut [A::V],
        delta: &[A::V],
        partial_products: &[A::V],
        suffixes: &[u32],
        decay: T,
        weight: T,
    ) {
        let (state1, state) = state.split_at_mut(1 * prefixes);
        let state1 = state1.as_chunks_mut::<1>().0;
        let (state2, _) = state.split_at_mut(1 * prefixes);
        let state2 = state2.as_chunks_mut::<1>().0;
        let decay1 = decay;
        let decay2 = decay1.skip(1 * prefixes);
        let delta: [A::V; 1] = *delta.first_chunk().unwrap();
        for (p, suffixes) in suffixes.chunks_exact(suffixes.len() / prefixes).enumerate()
        {
            let mut carry = [a.ratio(0, 1); 2];
            for (k, &suffix) in suffixes.iter().enumerate() {
                let (partial, at) = (
                    [partial_products[k * prefixes + p]],
                    suffix as usize,
                );
                let at2 = (at + 1) * 1;
                {
                    let (carry, weight) = (&mut carry[0..], weight.skip(at));
                    let carry = &mut carry[..1];
                    let partial = &partial[..1];
                    let weight = weight.head(1);
                    let v0 = carry[0];
                    let v1 = partial[0];
                    let v2 = weight.at(a, 0);
                    let v3 = a.fma(v1, v2, v0);
                    carry[0] = v3;
                }
                {
                    let (carry, weight) = (&mut carry[1..], weight.skip(at2));
                    let carry = &mut carry[..1];
                    let partial = &partial[..1];
                    let weight = weight.head(1);
                    let v0 = carry[0];
                    let v1 = partial[0];
                    let v2 = weight.at(a, 0);
                    let v3 = a.fma(v1, v2, v0);
                    carry[0] = v3;
                }
            }
            let state1 = &mut state1[p];
            let state2 = &mut state2[p];
            let decay1 = decay1.skip(1 * p);
            let decay2 = decay2.skip(1 * p);
            #[inline(always)]
            fn step<A: Arith>(
                a: A,
                state1: &mut [A::V],
                state2: &mut [A::V],
                decay1: impl Table<A>,
                decay2: impl Table<A>,
                carry: &[A::V],
                weight: impl Table<A>,
                delta: &[A::V],
            ) {
                let state1 = &mut state1[..1];
                let state2 = &mut state2[..1];
                let decay1 = decay1.head(1);
                let decay2 = decay2.head(1);
                let carry = &carry[..2];
                let weight = weight.head(1);
                let delta = &delta[..1];
                let v3 = state1[0];
                let v2 = decay1.at(a, 0);
                let v4 = a.mul(v2, v3);
                let v0 = carry[0];
                let v1 = delta[0];
                let v5 = a.fma(v0, v1, v4);
                state1[0] = v5;
                let v7 = a.mul(v1, v1);
                let v6 = carry[1];
                let v8 = a.mul(v6, v7);
                let v9 = weight.at(a, 0);
                let v10 = a.mul(v1, v9);
                let v11 = a.fma(v4, v10, v8);
                let v13 = state2[0];
                let v12 = decay2.at(a, 0);
                let v14 = a.fma(v12, v13, v11);
                state2[0] = v14;
            }
            step(a, state1, state2, decay1, decay2, &carry, weight, &delta);
        }
    }
    a.run(
        #[inline(always)]
        move || body(
            a,
            prefixes,
            state,
            delta,
            partial_products,
            suffixes,
            decay,
            weight,
        ),
    );
}
/// One step with per-letter rates, on the 3 words to height 3 below each prefix, for 1 letter.
/// Operations: 14 for each prefix, and 3 for each split of it.
#[inline(always)]
fn weighted_subtree_1_3<A: Arith, T: Table<A>>(
    a: A,
    prefixes: usize,
    state: &mut [A::V],
    delta: &[A::V],
    partial_products: &[A::V],
    suffixes: &[u32],
    decay: T,
    weight: T,
) {
    #[inline(always)]
    fn body<A: Arith, T: Table<A>>(
        a: A,
        prefixes: usize,
        state: &mut [A::V],
        delta: &[A::V],
        partial_products: &[A::V],
        suffixes: &[u32],
        decay: T,
        weight: T,
    ) {
        let (state1, state) = state.split_at_mut(1 * prefixes);
        let state1 = state1.as_chunks_mut::<1>().0;
        let (state2, state) = state.split_at_mut(1 * prefixes);
        let state2 = state2.as_chunks_mut::<1>().0;
        let (state3, _) = state.split_at_mut(1 * prefixes);
        let state3 = state3.as_chunks_mut::<1>().0;
        let decay1 = decay;
        let decay2 = decay1.skip(1 * prefixes);
        let decay3 = decay2.skip(1 * prefixes);
        let delta: [A::V; 1] = *delta.first_chunk().unwrap();
        for (p, suffixes) in suffixes.chunks_exact(suffixes.len() / prefixes).enumerate()
        {
            let mut carry = [a.ratio(0, 1); 3];
            for (k, &suffix) in suffixes.iter().enumerate() {
                let (partial, at) = (
                    [partial_products[k * prefixes + p]],
                    suffix as usize,
                );
                let at2 = (at + 1) * 1;
                let at3 = (at2 + 1) * 1;
                {
                    let (carry, weight) = (&mut carry[0..], weight.skip(at));
                    let carry = &mut carry[..1];
                    let partial = &partial[..1];
                    let weight = weight.head(1);
                    let v0 = carry[0];
                    let v1 = partial[0];
                    let v2 = weight.at(a, 0);
                    let v3 = a.fma(v1, v2, v0);
                    carry[0] = v3;
                }
                {
                    let (carry, weight) = (&mut carry[1..], weight.skip(at2));
                    let carry = &mut carry[..1];
                    let partial = &partial[..1];
                    let weight = weight.head(1);
                    let v0 = carry[0];
                    let v1 = partial[0];
                    let v2 = weight.at(a, 0);
                    let v3 = a.fma(v1, v2, v0);
                    carry[0] = v3;
                }
                {
                    let (carry, weight) = (&mut carry[2..], weight.skip(at3));
                    let carry = &mut carry[..1];
                    let partial = &partial[..1];
                    let weight = weight.head(1);
                    let v0 = carry[0];
                    let v1 = partial[0];
                    let v2 = weight.at(a, 0);
                    let v3 = a.fma(v1, v2, v0);
                    carry[0] = v3;
                }
            }
            let state1 = &mut state1[p];
            let state2 = &mut state2[p];
            let state3 = &mut state3[p];
            let decay1 = decay1.skip(1 * p);
            let decay2 = decay2.skip(1 * p);
            let decay3 = decay3.skip(1 * p);
            #[inline(always)]
            fn step<A: Arith>(
                a: A,
                state1: &mut [A::V],
                state2: &mut [A::V],
                state3: &mut [A::V],
                decay1: impl Table<A>,
                decay2: impl Table<A>,
                decay3: impl Table<A>,
                carry: &[A::V],
                weight: impl Table<A>,
                delta: &[A::V],
            ) {
                let state1 = &mut state1[..1];
                let state2 = &mut state2[..1];
                let state3 = &mut state3[..1];
                let decay1 = decay1.head(1);
                let decay2 = decay2.head(1);
                let decay3 = decay3.head(1);
                let carry = &carry[..3];
                let weight = weight.head(2);
                let delta = &delta[..1];
                let v3 = state1[0];
                let v2 = decay1.at(a, 0);
                let v4 = a.mul(v2, v3);
                let v0 = carry[0];
                let v1 = delta[0];
                let v5 = a.fma(v0, v1, v4);
                state1[0] = v5;
                let v7 = a.mul(v1, v1);
                let v6 = carry[1];
                let v8 = a.mul(v6, v7);
                let v9 = weight.at(a, 0);
                let v10 = a.mul(v1, v9);
                let v11 = a.fma(v4, v10, v8);
                let v13 = state2[0];
                let v12 = decay2.at(a, 0);
                let v14 = a.mul(v12, v13);
                let v15 = a.add(v11, v14);
                state2[0] = v15;
                let v17 = a.mul(v1, v7);
                let v16 = carry[2];
                let v18 = a.mul(v16, v17);
                let v19 = weight.at(a, 1);
                let v20 = a.mul(v7, v19);
                let v21 = a.fma(v4, v20, v18);
                let v22 = a.fma(v10, v14, v21);
                let v24 = state3[0];
                let v23 = decay3.at(a, 0);
                let v25 = a.fma(v23, v24, v22);
                state3[0] = v25;
            }
            step(
                a,
                state1,
                state2,
                state3,
                decay1,
                decay2,
                decay3,
                &carry,
                weight,
                &delta,
            );
        }
    }
    a.run(
        #[inline(always)]
        move || body(
            a,
            prefixes,
            state,
            delta,
            partial_products,
            suffixes,
            decay,
            weight,
        ),
    );
}
/// One step with per-letter rates, on the 4 words to height 4 below each prefix, for 1 letter.
/// Operations: 22 for each prefix, and 4 for each split of it.
#[inline(always)]
fn weighted_subtree_1_4<A: Arith, T: Table<A>>(
    a: A,
    prefixes: usize,
    state: &mut [A::V],
    delta: &[A::V],
    partial_products: &[A::V],
    suffixes: &[u32],
    decay: T,
    weight: T,
) {
    #[inline(always)]
    fn body<A: Arith, T: Table<A>>(
        a: A,
        prefixes: usize,
        state: &mut [A::V],
        delta: &[A::V],
        partial_products: &[A::V],
        suffixes: &[u32],
        decay: T,
        weight: T,
    ) {
        let (state1, state) = state.split_at_mut(1 * prefixes);
        let state1 = state1.as_chunks_mut::<1>().0;
        let (state2, state) = state.split_at_mut(1 * prefixes);
        let state2 = state2.as_chunks_mut::<1>().0;
        let (state3, state) = state.split_at_mut(1 * prefixes);
        let state3 = state3.as_chunks_mut::<1>().0;
        let (state4, _) = state.split_at_mut(1 * prefixes);
        let state4 = state4.as_chunks_mut::<1>().0;
        let decay1 = decay;
        let decay2 = decay1.skip(1 * prefixes);
        let decay3 = decay2.skip(1 * prefixes);
        let decay4 = decay3.skip(1 * prefixes);
        let delta: [A::V; 1] = *delta.first_chunk().unwrap();
        for (p, suffixes) in suffixes.chunks_exact(suffixes.len() / prefixes).enumerate()
        {
            let mut carry = [a.ratio(0, 1); 4];
            for (k, &suffix) in suffixes.iter().enumerate() {
                let (partial, at) = (
                    [partial_products[k * prefixes + p]],
                    suffix as usize,
                );
                let at2 = (at + 1) * 1;
                let at3 = (at2 + 1) * 1;
                let at4 = (at3 + 1) * 1;
                {
                    let (carry, weight) = (&mut carry[0..], weight.skip(at));
                    let carry = &mut carry[..1];
                    let partial = &partial[..1];
                    let weight = weight.head(1);
                    let v0 = carry[0];
                    let v1 = partial[0];
                    let v2 = weight.at(a, 0);
                    let v3 = a.fma(v1, v2, v0);
                    carry[0] = v3;
                }
                {
                    let (carry, weight) = (&mut carry[1..], weight.skip(at2));
                    let carry = &mut carry[..1];
                    let partial = &partial[..1];
                    let weight = weight.head(1);
                    let v0 = carry[0];
                    let v1 = partial[0];
                    let v2 = weight.at(a, 0);
                    let v3 = a.fma(v1, v2, v0);
                    carry[0] = v3;
                }
                {
                    let (carry, weight) = (&mut carry[2..], weight.skip(at3));
                    let carry = &mut carry[..1];
                    let partial = &partial[..1];
                    let weight = weight.head(1);
                    let v0 = carry[0];
                    let v1 = partial[0];
                    let v2 = weight.at(a, 0);
                    let v3 = a.fma(v1, v2, v0);
                    carry[0] = v3;
                }
                {
                    let (carry, weight) = (&mut carry[3..], weight.skip(at4));
                    let carry = &mut carry[..1];
                    let partial = &partial[..1];
                    let weight = weight.head(1);
                    let v0 = carry[0];
                    let v1 = partial[0];
                    let v2 = weight.at(a, 0);
                    let v3 = a.fma(v1, v2, v0);
                    carry[0] = v3;
                }
            }
            let state1 = &mut state1[p];
            let state2 = &mut state2[p];
            let state3 = &mut state3[p];
            let state4 = &mut state4[p];
            let decay1 = decay1.skip(1 * p);
            let decay2 = decay2.skip(1 * p);
            let decay3 = decay3.skip(1 * p);
            let decay4 = decay4.skip(1 * p);
            #[inline(always)]
            fn step<A: Arith>(
                a: A,
                state1: &mut [A::V],
                state2: &mut [A::V],
                state3: &mut [A::V],
                state4: &mut [A::V],
                decay1: impl Table<A>,
                decay2: impl Table<A>,
                decay3: impl Table<A>,
                decay4: impl Table<A>,
                carry: &[A::V],
                weight: impl Table<A>,
                delta: &[A::V],
            ) {
                let state1 = &mut state1[..1];
                let state2 = &mut state2[..1];
                let state3 = &mut state3[..1];
                let state4 = &mut state4[..1];
                let decay1 = decay1.head(1);
                let decay2 = decay2.head(1);
                let decay3 = decay3.head(1);
                let decay4 = decay4.head(1);
                let carry = &carry[..4];
                let weight = weight.head(3);
                let delta = &delta[..1];
                let v3 = state1[0];
                let v2 = decay1.at(a, 0);
                let v4 = a.mul(v2, v3);
                let v0 = carry[0];
                let v1 = delta[0];
                let v5 = a.fma(v0, v1, v4);
                state1[0] = v5;
                let v7 = a.mul(v1, v1);
                let v6 = carry[1];
                let v8 = a.mul(v6, v7);
                let v9 = weight.at(a, 0);
                let v10 = a.mul(v1, v9);
                let v11 = a.fma(v4, v10, v8);
                let v13 = state2[0];
                let v12 = decay2.at(a, 0);
                let v14 = a.mul(v12, v13);
                let v15 = a.add(v11, v14);
                state2[0] = v15;
                let v17 = a.mul(v1, v7);
                let v16 = carry[2];
                let v18 = a.mul(v16, v17);
                let v19 = weight.at(a, 1);
                let v20 = a.mul(v7, v19);
                let v21 = a.fma(v4, v20, v18);
                let v22 = a.fma(v10, v14, v21);
                let v24 = state3[0];
                let v23 = decay3.at(a, 0);
                let v25 = a.mul(v23, v24);
                let v26 = a.add(v22, v25);
                state3[0] = v26;
                let v28 = a.mul(v1, v17);
                let v27 = carry[3];
                let v29 = a.mul(v27, v28);
                let v30 = weight.at(a, 2);
                let v31 = a.mul(v17, v30);
                let v32 = a.fma(v4, v31, v29);
                let v33 = a.fma(v14, v20, v32);
                let v34 = a.fma(v10, v25, v33);
                let v36 = state4[0];
                let v35 = decay4.at(a, 0);
                let v37 = a.fma(v35, v36, v34);
                state4[0] = v37;
            }
            step(
                a,
                state1,
                state2,
                state3,
                state4,
                decay1,
                decay2,
                decay3,
                decay4,
                &carry,
                weight,
                &delta,
            );
        }
    }
    a.run(
        #[inline(always)]
        move || body(
            a,
            prefixes,
            state,
            delta,
            partial_products,
            suffixes,
            decay,
            weight,
        ),
    );
}
/// One step with per-letter rates, on the 6 words to height 2 below each prefix, for 2 letters.
/// Operations: 21 for each prefix, and 6 for each split of it.
#[inline(always)]
fn weighted_subtree_2_2<A: Arith, T: Table<A>>(
    a: A,
    prefixes: usize,
    state: &mut [A::V],
    delta: &[A::V],
    partial_products: &[A::V],
    suffixes: &[u32],
    decay: T,
    weight: T,
) {
    #[inline(always)]
    fn body<A: Arith, T: Table<A>>(
        a: A,
        prefixes: usize,
        state: &mut [A::V],
        delta: &[A::V],
        partial_products: &[A::V],
        suffixes: &[u32],
        decay: T,
        weight: T,
    ) {
        let (state1, state) = state.split_at_mut(2 * prefixes);
        let state1 = state1.as_chunks_mut::<2>().0;
        let (state2, _) = state.split_at_mut(4 * prefixes);
        let state2 = state2.as_chunks_mut::<4>().0;
        let decay1 = decay;
        let decay2 = decay1.skip(2 * prefixes);
        let delta: [A::V; 2] = *delta.first_chunk().unwrap();
        for (p, suffixes) in suffixes.chunks_exact(suffixes.len() / prefixes).enumerate()
        {
            let mut carry = [a.ratio(0, 1); 6];
            for (k, &suffix) in suffixes.iter().enumerate() {
                let (partial, at) = (
                    [partial_products[k * prefixes + p]],
                    suffix as usize,
                );
                let at2 = (at + 1) * 2;
                {
                    let (carry, weight) = (&mut carry[0..], weight.skip(at));
                    let carry = &mut carry[..2];
                    let partial = &partial[..1];
                    let weight = weight.head(2);
                    let v0 = carry[0];
                    let v1 = partial[0];
                    let v2 = weight.at(a, 0);
                    let v3 = a.fma(v1, v2, v0);
                    carry[0] = v3;
                    let v4 = carry[1];
                    let v5 = weight.at(a, 1);
                    let v6 = a.fma(v1, v5, v4);
                    carry[1] = v6;
                }
                {
                    let (carry, weight) = (&mut carry[2..], weight.skip(at2));
                    let carry = &mut carry[..4];
                    let partial = &partial[..1];
                    let weight = weight.head(4);
                    let v0 = carry[0];
                    let v1 = partial[0];
                    let v2 = weight.at(a, 0);
                    let v3 = a.fma(v1, v2, v0);
                    carry[0] = v3;
                    let v4 = carry[1];
                    let v5 = weight.at(a, 1);
                    let v6 = a.fma(v1, v5, v4);
                    carry[1] = v6;
                    let v7 = carry[2];
                    let v8 = weight.at(a, 2);
                    let v9 = a.fma(v1, v8, v7);
                    carry[2] = v9;
                    let v10 = carry[3];
                    let v11 = weight.at(a, 3);
                    let v12 = a.fma(v1, v11, v10);
                    carry[3] = v12;
                }
            }
            let state1 = &mut state1[p];
            let state2 = &mut state2[p];
            let decay1 = decay1.skip(2 * p);
            let decay2 = decay2.skip(4 * p);
            #[inline(always)]
            fn step<A: Arith>(
                a: A,
                state1: &mut [A::V],
                state2: &mut [A::V],
                decay1: impl Table<A>,
                decay2: impl Table<A>,
                carry: &[A::V],
                weight: impl Table<A>,
                delta: &[A::V],
            ) {
                let state1 = &mut state1[..2];
                let state2 = &mut state2[..4];
                let decay1 = decay1.head(2);
                let decay2 = decay2.head(4);
                let carry = &carry[..6];
                let weight = weight.head(2);
                let delta = &delta[..2];
                let v3 = state1[0];
                let v2 = decay1.at(a, 0);
                let v4 = a.mul(v2, v3);
                let v0 = carry[0];
                let v1 = delta[0];
                let v5 = a.fma(v0, v1, v4);
                state1[0] = v5;
                let v7 = a.mul(v1, v1);
                let v6 = carry[2];
                let v8 = a.mul(v6, v7);
                let v9 = weight.at(a, 0);
                let v10 = a.mul(v1, v9);
                let v11 = a.fma(v4, v10, v8);
                let v13 = state2[0];
                let v12 = decay2.at(a, 0);
                let v14 = a.fma(v12, v13, v11);
                state2[0] = v14;
                let v16 = delta[1];
                let v17 = a.mul(v1, v16);
                let v15 = carry[3];
                let v18 = a.mul(v15, v17);
                let v19 = weight.at(a, 1);
                let v20 = a.mul(v16, v19);
                let v21 = a.fma(v4, v20, v18);
                let v23 = state2[1];
                let v22 = decay2.at(a, 1);
                let v24 = a.fma(v22, v23, v21);
                state2[1] = v24;
                let v27 = state1[1];
                let v26 = decay1.at(a, 1);
                let v28 = a.mul(v26, v27);
                let v25 = carry[1];
                let v29 = a.fma(v16, v25, v28);
                state1[1] = v29;
                let v30 = carry[4];
                let v31 = a.mul(v17, v30);
                let v32 = a.fma(v10, v28, v31);
                let v34 = state2[2];
                let v33 = decay2.at(a, 2);
                let v35 = a.fma(v33, v34, v32);
                state2[2] = v35;
                let v37 = a.mul(v16, v16);
                let v36 = carry[5];
                let v38 = a.mul(v36, v37);
                let v39 = a.fma(v20, v28, v38);
                let v41 = state2[3];
                let v40 = decay2.at(a, 3);
                let v42 = a.fma(v40, v41, v39);
                state2[3] = v42;
            }
            step(a, state1, state2, decay1, decay2, &carry, weight, &delta);
        }
    }
    a.run(
        #[inline(always)]
        move || body(
            a,
            prefixes,
            state,
            delta,
            partial_products,
            suffixes,
            decay,
            weight,
        ),
    );
}
/// One step with per-letter rates, on the 14 words to height 3 below each prefix, for 2 letters.
/// Operations: 65 for each prefix, and 14 for each split of it.
#[inline(always)]
fn weighted_subtree_2_3<A: Arith, T: Table<A>>(
    a: A,
    prefixes: usize,
    state: &mut [A::V],
    delta: &[A::V],
    partial_products: &[A::V],
    suffixes: &[u32],
    decay: T,
    weight: T,
) {
    #[inline(always)]
    fn body<A: Arith, T: Table<A>>(
        a: A,
        prefixes: usize,
        state: &mut [A::V],
        delta: &[A::V],
        partial_products: &[A::V],
        suffixes: &[u32],
        decay: T,
        weight: T,
    ) {
        let (state1, state) = state.split_at_mut(2 * prefixes);
        let state1 = state1.as_chunks_mut::<2>().0;
        let (state2, state) = state.split_at_mut(4 * prefixes);
        let state2 = state2.as_chunks_mut::<4>().0;
        let (state3, _) = state.split_at_mut(8 * prefixes);
        let state3 = state3.as_chunks_mut::<8>().0;
        let decay1 = decay;
        let decay2 = decay1.skip(2 * prefixes);
        let decay3 = decay2.skip(4 * prefixes);
        let delta: [A::V; 2] = *delta.first_chunk().unwrap();
        for (p, suffixes) in suffixes.chunks_exact(suffixes.len() / prefixes).enumerate()
        {
            let mut carry = [a.ratio(0, 1); 14];
            for (k, &suffix) in suffixes.iter().enumerate() {
                let (partial, at) = (
                    [partial_products[k * prefixes + p]],
                    suffix as usize,
                );
                let at2 = (at + 1) * 2;
                let at3 = (at2 + 1) * 2;
                {
                    let (carry, weight) = (&mut carry[0..], weight.skip(at));
                    let carry = &mut carry[..2];
                    let partial = &partial[..1];
                    let weight = weight.head(2);
                    let v0 = carry[0];
                    let v1 = partial[0];
                    let v2 = weight.at(a, 0);
                    let v3 = a.fma(v1, v2, v0);
                    carry[0] = v3;
                    let v4 = carry[1];
                    let v5 = weight.at(a, 1);
                    let v6 = a.fma(v1, v5, v4);
                    carry[1] = v6;
                }
                {
                    let (carry, weight) = (&mut carry[2..], weight.skip(at2));
                    let carry = &mut carry[..4];
                    let partial = &partial[..1];
                    let weight = weight.head(4);
                    let v0 = carry[0];
                    let v1 = partial[0];
                    let v2 = weight.at(a, 0);
                    let v3 = a.fma(v1, v2, v0);
                    carry[0] = v3;
                    let v4 = carry[1];
                    let v5 = weight.at(a, 1);
                    let v6 = a.fma(v1, v5, v4);
                    carry[1] = v6;
                    let v7 = carry[2];
                    let v8 = weight.at(a, 2);
                    let v9 = a.fma(v1, v8, v7);
                    carry[2] = v9;
                    let v10 = carry[3];
                    let v11 = weight.at(a, 3);
                    let v12 = a.fma(v1, v11, v10);
                    carry[3] = v12;
                }
                {
                    let (carry, weight) = (&mut carry[6..], weight.skip(at3));
                    let carry = &mut carry[..8];
                    let partial = &partial[..1];
                    let weight = weight.head(8);
                    let v0 = carry[0];
                    let v1 = partial[0];
                    let v2 = weight.at(a, 0);
                    let v3 = a.fma(v1, v2, v0);
                    carry[0] = v3;
                    let v4 = carry[1];
                    let v5 = weight.at(a, 1);
                    let v6 = a.fma(v1, v5, v4);
                    carry[1] = v6;
                    let v7 = carry[2];
                    let v8 = weight.at(a, 2);
                    let v9 = a.fma(v1, v8, v7);
                    carry[2] = v9;
                    let v10 = carry[3];
                    let v11 = weight.at(a, 3);
                    let v12 = a.fma(v1, v11, v10);
                    carry[3] = v12;
                    let v13 = carry[4];
                    let v14 = weight.at(a, 4);
                    let v15 = a.fma(v1, v14, v13);
                    carry[4] = v15;
                    let v16 = carry[5];
                    let v17 = weight.at(a, 5);
                    let v18 = a.fma(v1, v17, v16);
                    carry[5] = v18;
                    let v19 = carry[6];
                    let v20 = weight.at(a, 6);
                    let v21 = a.fma(v1, v20, v19);
                    carry[6] = v21;
                    let v22 = carry[7];
                    let v23 = weight.at(a, 7);
                    let v24 = a.fma(v1, v23, v22);
                    carry[7] = v24;
                }
            }
            let state1 = &mut state1[p];
            let state2 = &mut state2[p];
            let state3 = &mut state3[p];
            let decay1 = decay1.skip(2 * p);
            let decay2 = decay2.skip(4 * p);
            let decay3 = decay3.skip(8 * p);
            #[inline(always)]
            fn step<A: Arith>(
                a: A,
                state1: &mut [A::V],
                state2: &mut [A::V],
                state3: &mut [A::V],
                decay1: impl Table<A>,
                decay2: impl Table<A>,
                decay3: impl Table<A>,
                carry: &[A::V],
                weight: impl Table<A>,
                delta: &[A::V],
            ) {
                let state1 = &mut state1[..2];
                let state2 = &mut state2[..4];
                let state3 = &mut state3[..8];
                let decay1 = decay1.head(2);
                let decay2 = decay2.head(4);
                let decay3 = decay3.head(8);
                let carry = &carry[..14];
                let weight = weight.head(6);
                let delta = &delta[..2];
                let v3 = state1[0];
                let v2 = decay1.at(a, 0);
                let v4 = a.mul(v2, v3);
                let v0 = carry[0];
                let v1 = delta[0];
                let v5 = a.fma(v0, v1, v4);
                state1[0] = v5;
                let v7 = a.mul(v1, v1);
                let v6 = carry[2];
                let v8 = a.mul(v6, v7);
                let v9 = weight.at(a, 0);
                let v10 = a.mul(v1, v9);
                let v11 = a.fma(v4, v10, v8);
                let v13 = state2[0];
                let v12 = decay2.at(a, 0);
                let v14 = a.mul(v12, v13);
                let v15 = a.add(v11, v14);
                state2[0] = v15;
                let v17 = a.mul(v1, v7);
                let v16 = carry[6];
                let v18 = a.mul(v16, v17);
                let v19 = weight.at(a, 2);
                let v20 = a.mul(v7, v19);
                let v21 = a.fma(v4, v20, v18);
                let v22 = a.fma(v10, v14, v21);
                let v24 = state3[0];
                let v23 = decay3.at(a, 0);
                let v25 = a.fma(v23, v24, v22);
                state3[0] = v25;
                let v27 = delta[1];
                let v28 = a.mul(v7, v27);
                let v26 = carry[7];
                let v29 = a.mul(v26, v28);
                let v30 = a.mul(v1, v27);
                let v31 = weight.at(a, 3);
                let v32 = a.mul(v30, v31);
                let v33 = a.fma(v4, v32, v29);
                let v34 = weight.at(a, 1);
                let v35 = a.mul(v27, v34);
                let v36 = a.fma(v14, v35, v33);
                let v38 = state3[1];
                let v37 = decay3.at(a, 1);
                let v39 = a.fma(v37, v38, v36);
                state3[1] = v39;
                let v40 = carry[3];
                let v41 = a.mul(v30, v40);
                let v42 = a.fma(v4, v35, v41);
                let v44 = state2[1];
                let v43 = decay2.at(a, 1);
                let v45 = a.mul(v43, v44);
                let v46 = a.add(v42, v45);
                state2[1] = v46;
                let v47 = carry[8];
                let v48 = a.mul(v28, v47);
                let v49 = weight.at(a, 4);
                let v50 = a.mul(v30, v49);
                let v51 = a.fma(v4, v50, v48);
                let v52 = a.fma(v10, v45, v51);
                let v54 = state3[2];
                let v53 = decay3.at(a, 2);
                let v55 = a.fma(v53, v54, v52);
                state3[2] = v55;
                let v57 = a.mul(v27, v30);
                let v56 = carry[9];
                let v58 = a.mul(v56, v57);
                let v59 = a.mul(v27, v27);
                let v60 = weight.at(a, 5);
                let v61 = a.mul(v59, v60);
                let v62 = a.fma(v4, v61, v58);
                let v63 = a.fma(v35, v45, v62);
                let v65 = state3[3];
                let v64 = decay3.at(a, 3);
                let v66 = a.fma(v64, v65, v63);
                state3[3] = v66;
                let v69 = state1[1];
                let v68 = decay1.at(a, 1);
                let v70 = a.mul(v68, v69);
                let v67 = carry[1];
                let v71 = a.fma(v27, v67, v70);
                state1[1] = v71;
                let v72 = carry[4];
                let v73 = a.mul(v30, v72);
                let v74 = a.fma(v10, v70, v73);
                let v76 = state2[2];
                let v75 = decay2.at(a, 2);
                let v77 = a.mul(v75, v76);
                let v78 = a.add(v74, v77);
                state2[2] = v78;
                let v79 = carry[10];
                let v80 = a.mul(v28, v79);
                let v81 = a.fma(v20, v70, v80);
                let v82 = a.fma(v10, v77, v81);
                let v84 = state3[4];
                let v83 = decay3.at(a, 4);
                let v85 = a.fma(v83, v84, v82);
                state3[4] = v85;
                let v86 = carry[11];
                let v87 = a.mul(v57, v86);
                let v88 = a.fma(v32, v70, v87);
                let v89 = a.fma(v35, v77, v88);
                let v91 = state3[5];
                let v90 = decay3.at(a, 5);
                let v92 = a.fma(v90, v91, v89);
                state3[5] = v92;
                let v93 = carry[5];
                let v94 = a.mul(v59, v93);
                let v95 = a.fma(v35, v70, v94);
                let v97 = state2[3];
                let v96 = decay2.at(a, 3);
                let v98 = a.mul(v96, v97);
                let v99 = a.add(v95, v98);
                state2[3] = v99;
                let v100 = carry[12];
                let v101 = a.mul(v57, v100);
                let v102 = a.fma(v50, v70, v101);
                let v103 = a.fma(v10, v98, v102);
                let v105 = state3[6];
                let v104 = decay3.at(a, 6);
                let v106 = a.fma(v104, v105, v103);
                state3[6] = v106;
                let v108 = a.mul(v27, v59);
                let v107 = carry[13];
                let v109 = a.mul(v107, v108);
                let v110 = a.fma(v61, v70, v109);
                let v111 = a.fma(v35, v98, v110);
                let v113 = state3[7];
                let v112 = decay3.at(a, 7);
                let v114 = a.fma(v112, v113, v111);
                state3[7] = v114;
            }
            step(
                a,
                state1,
                state2,
                state3,
                decay1,
                decay2,
                decay3,
                &carry,
                weight,
                &delta,
            );
        }
    }
    a.run(
        #[inline(always)]
        move || body(
            a,
            prefixes,
            state,
            delta,
            partial_products,
            suffixes,
            decay,
            weight,
        ),
    );
}
/// One step with per-letter rates, on the 30 words to height 4 below each prefix, for 2 letters.
/// Operations: 166 for each prefix, and 30 for each split of it.
#[inline(always)]
fn weighted_subtree_2_4<A: Arith, T: Table<A>>(
    a: A,
    prefixes: usize,
    state: &mut [A::V],
    delta: &[A::V],
    partial_products: &[A::V],
    suffixes: &[u32],
    decay: T,
    weight: T,
) {
    #[inline(always)]
    fn body<A: Arith, T: Table<A>>(
        a: A,
        prefixes: usize,
        state: &mut [A::V],
        delta: &[A::V],
        partial_products: &[A::V],
        suffixes: &[u32],
        decay: T,
        weight: T,
    ) {
        let (state1, state) = state.split_at_mut(2 * prefixes);
        let state1 = state1.as_chunks_mut::<2>().0;
        let (state2, state) = state.split_at_mut(4 * prefixes);
        let state2 = state2.as_chunks_mut::<4>().0;
        let (state3, state) = state.split_at_mut(8 * prefixes);
        let state3 = state3.as_chunks_mut::<8>().0;
        let (state4, _) = state.split_at_mut(16 * prefixes);
        let state4 = state4.as_chunks_mut::<16>().0;
        let decay1 = decay;
        let decay2 = decay1.skip(2 * prefixes);
        let decay3 = decay2.skip(4 * prefixes);
        let decay4 = decay3.skip(8 * prefixes);
        let delta: [A::V; 2] = *delta.first_chunk().unwrap();
        for (p, suffixes) in suffixes.chunks_exact(suffixes.len() / prefixes).enumerate()
        {
            let mut carry = [a.ratio(0, 1); 30];
            for (k, &suffix) in suffixes.iter().enumerate() {
                let (partial, at) = (
                    [partial_products[k * prefixes + p]],
                    suffix as usize,
                );
                let at2 = (at + 1) * 2;
                let at3 = (at2 + 1) * 2;
                {
                    let (carry, weight) = (&mut carry[0..], weight.skip(at));
                    let carry = &mut carry[..2];
                    let partial = &partial[..1];
                    let weight = weight.head(2);
                    let v0 = carry[0];
                    let v1 = partial[0];
                    let v2 = weight.at(a, 0);
                    let v3 = a.fma(v1, v2, v0);
                    carry[0] = v3;
                    let v4 = carry[1];
                    let v5 = weight.at(a, 1);
                    let v6 = a.fma(v1, v5, v4);
                    carry[1] = v6;
                }
                {
                    let (carry, weight) = (&mut carry[2..], weight.skip(at2));
                    let carry = &mut carry[..4];
                    let partial = &partial[..1];
                    let weight = weight.head(4);
                    let v0 = carry[0];
                    let v1 = partial[0];
                    let v2 = weight.at(a, 0);
                    let v3 = a.fma(v1, v2, v0);
                    carry[0] = v3;
                    let v4 = carry[1];
                    let v5 = weight.at(a, 1);
                    let v6 = a.fma(v1, v5, v4);
                    carry[1] = v6;
                    let v7 = carry[2];
                    let v8 = weight.at(a, 2);
                    let v9 = a.fma(v1, v8, v7);
                    carry[2] = v9;
                    let v10 = carry[3];
                    let v11 = weight.at(a, 3);
                    let v12 = a.fma(v1, v11, v10);
                    carry[3] = v12;
                }
                {
                    let (carry, weight) = (&mut carry[6..], weight.skip(at3));
                    let carry = &mut carry[..8];
                    let partial = &partial[..1];
                    let weight = weight.head(8);
                    let v0 = carry[0];
                    let v1 = partial[0];
                    let v2 = weight.at(a, 0);
                    let v3 = a.fma(v1, v2, v0);
                    carry[0] = v3;
                    let v4 = carry[1];
                    let v5 = weight.at(a, 1);
                    let v6 = a.fma(v1, v5, v4);
                    carry[1] = v6;
                    let v7 = carry[2];
                    let v8 = weight.at(a, 2);
                    let v9 = a.fma(v1, v8, v7);
                    carry[2] = v9;
                    let v10 = carry[3];
                    let v11 = weight.at(a, 3);
                    let v12 = a.fma(v1, v11, v10);
                    carry[3] = v12;
                    let v13 = carry[4];
                    let v14 = weight.at(a, 4);
                    let v15 = a.fma(v1, v14, v13);
                    carry[4] = v15;
                    let v16 = carry[5];
                    let v17 = weight.at(a, 5);
                    let v18 = a.fma(v1, v17, v16);
                    carry[5] = v18;
                    let v19 = carry[6];
                    let v20 = weight.at(a, 6);
                    let v21 = a.fma(v1, v20, v19);
                    carry[6] = v21;
                    let v22 = carry[7];
                    let v23 = weight.at(a, 7);
                    let v24 = a.fma(v1, v23, v22);
                    carry[7] = v24;
                }
            }
            for (k, &suffix) in suffixes.iter().enumerate() {
                let (partial, at) = (
                    [partial_products[k * prefixes + p]],
                    suffix as usize,
                );
                let at2 = (at + 1) * 2;
                let at3 = (at2 + 1) * 2;
                let at4 = (at3 + 1) * 2;
                {
                    let (carry, weight) = (&mut carry[14..], weight.skip(at4));
                    let carry = &mut carry[..8];
                    let partial = &partial[..1];
                    let weight = weight.head(8);
                    let v0 = carry[0];
                    let v1 = partial[0];
                    let v2 = weight.at(a, 0);
                    let v3 = a.fma(v1, v2, v0);
                    carry[0] = v3;
                    let v4 = carry[1];
                    let v5 = weight.at(a, 1);
                    let v6 = a.fma(v1, v5, v4);
                    carry[1] = v6;
                    let v7 = carry[2];
                    let v8 = weight.at(a, 2);
                    let v9 = a.fma(v1, v8, v7);
                    carry[2] = v9;
                    let v10 = carry[3];
                    let v11 = weight.at(a, 3);
                    let v12 = a.fma(v1, v11, v10);
                    carry[3] = v12;
                    let v13 = carry[4];
                    let v14 = weight.at(a, 4);
                    let v15 = a.fma(v1, v14, v13);
                    carry[4] = v15;
                    let v16 = carry[5];
                    let v17 = weight.at(a, 5);
                    let v18 = a.fma(v1, v17, v16);
                    carry[5] = v18;
                    let v19 = carry[6];
                    let v20 = weight.at(a, 6);
                    let v21 = a.fma(v1, v20, v19);
                    carry[6] = v21;
                    let v22 = carry[7];
                    let v23 = weight.at(a, 7);
                    let v24 = a.fma(v1, v23, v22);
                    carry[7] = v24;
                }
            }
            for (k, &suffix) in suffixes.iter().enumerate() {
                let (partial, at) = (
                    [partial_products[k * prefixes + p]],
                    suffix as usize,
                );
                let at2 = (at + 1) * 2;
                let at3 = (at2 + 1) * 2;
                let at4 = (at3 + 1) * 2;
                {
                    let (carry, weight) = (&mut carry[22..], weight.skip(at4 + 8));
                    let carry = &mut carry[..8];
                    let partial = &partial[..1];
                    let weight = weight.head(8);
                    let v0 = carry[0];
                    let v1 = partial[0];
                    let v2 = weight.at(a, 0);
                    let v3 = a.fma(v1, v2, v0);
                    carry[0] = v3;
                    let v4 = carry[1];
                    let v5 = weight.at(a, 1);
                    let v6 = a.fma(v1, v5, v4);
                    carry[1] = v6;
                    let v7 = carry[2];
                    let v8 = weight.at(a, 2);
                    let v9 = a.fma(v1, v8, v7);
                    carry[2] = v9;
                    let v10 = carry[3];
                    let v11 = weight.at(a, 3);
                    let v12 = a.fma(v1, v11, v10);
                    carry[3] = v12;
                    let v13 = carry[4];
                    let v14 = weight.at(a, 4);
                    let v15 = a.fma(v1, v14, v13);
                    carry[4] = v15;
                    let v16 = carry[5];
                    let v17 = weight.at(a, 5);
                    let v18 = a.fma(v1, v17, v16);
                    carry[5] = v18;
                    let v19 = carry[6];
                    let v20 = weight.at(a, 6);
                    let v21 = a.fma(v1, v20, v19);
                    carry[6] = v21;
                    let v22 = carry[7];
                    let v23 = weight.at(a, 7);
                    let v24 = a.fma(v1, v23, v22);
                    carry[7] = v24;
                }
            }
            let state1 = &mut state1[p];
            let state2 = &mut state2[p];
            let state3 = &mut state3[p];
            let state4 = &mut state4[p];
            let decay1 = decay1.skip(2 * p);
            let decay2 = decay2.skip(4 * p);
            let decay3 = decay3.skip(8 * p);
            let decay4 = decay4.skip(16 * p);
            #[inline(always)]
            fn step<A: Arith>(
                a: A,
                state1: &mut [A::V],
                state2: &mut [A::V],
                state3: &mut [A::V],
                state4: &mut [A::V],
                decay1: impl Table<A>,
                decay2: impl Table<A>,
                decay3: impl Table<A>,
                decay4: impl Table<A>,
                carry: &[A::V],
                weight: impl Table<A>,
                delta: &[A::V],
            ) {
                let state1 = &mut state1[..2];
                let state2 = &mut state2[..4];
                let state3 = &mut state3[..8];
                let state4 = &mut state4[..16];
                let decay1 = decay1.head(2);
                let decay2 = decay2.head(4);
                let decay3 = decay3.head(8);
                let decay4 = decay4.head(16);
                let carry = &carry[..30];
                let weight = weight.head(14);
                let delta = &delta[..2];
                let v3 = state1[0];
                let v2 = decay1.at(a, 0);
                let v4 = a.mul(v2, v3);
                let v0 = carry[0];
                let v1 = delta[0];
                let v5 = a.fma(v0, v1, v4);
                state1[0] = v5;
                let v7 = a.mul(v1, v1);
                let v6 = carry[2];
                let v8 = a.mul(v6, v7);
                let v9 = weight.at(a, 0);
                let v10 = a.mul(v1, v9);
                let v11 = a.fma(v4, v10, v8);
                let v13 = state2[0];
                let v12 = decay2.at(a, 0);
                let v14 = a.mul(v12, v13);
                let v15 = a.add(v11, v14);
                state2[0] = v15;
                let v17 = a.mul(v1, v7);
                let v16 = carry[6];
                let v18 = a.mul(v16, v17);
                let v19 = weight.at(a, 2);
                let v20 = a.mul(v7, v19);
                let v21 = a.fma(v4, v20, v18);
                let v22 = a.fma(v10, v14, v21);
                let v24 = state3[0];
                let v23 = decay3.at(a, 0);
                let v25 = a.mul(v23, v24);
                let v26 = a.add(v22, v25);
                state3[0] = v26;
                let v28 = a.mul(v1, v17);
                let v27 = carry[14];
                let v29 = a.mul(v27, v28);
                let v30 = weight.at(a, 6);
                let v31 = a.mul(v17, v30);
                let v32 = a.fma(v4, v31, v29);
                let v33 = a.fma(v14, v20, v32);
                let v34 = a.fma(v10, v25, v33);
                let v36 = state4[0];
                let v35 = decay4.at(a, 0);
                let v37 = a.fma(v35, v36, v34);
                state4[0] = v37;
                let v39 = delta[1];
                let v40 = a.mul(v17, v39);
                let v38 = carry[15];
                let v41 = a.mul(v38, v40);
                let v42 = a.mul(v7, v39);
                let v43 = weight.at(a, 7);
                let v44 = a.mul(v42, v43);
                let v45 = a.fma(v4, v44, v41);
                let v46 = a.mul(v1, v39);
                let v47 = weight.at(a, 3);
                let v48 = a.mul(v46, v47);
                let v49 = a.fma(v14, v48, v45);
                let v50 = weight.at(a, 1);
                let v51 = a.mul(v39, v50);
                let v52 = a.fma(v25, v51, v49);
                let v54 = state4[1];
                let v53 = decay4.at(a, 1);
                let v55 = a.fma(v53, v54, v52);
                state4[1] = v55;
                let v56 = carry[7];
                let v57 = a.mul(v42, v56);
                let v58 = a.fma(v4, v48, v57);
                let v59 = a.fma(v14, v51, v58);
                let v61 = state3[1];
                let v60 = decay3.at(a, 1);
                let v62 = a.mul(v60, v61);
                let v63 = a.add(v59, v62);
                state3[1] = v63;
                let v64 = carry[16];
                let v65 = a.mul(v40, v64);
                let v66 = weight.at(a, 8);
                let v67 = a.mul(v42, v66);
                let v68 = a.fma(v4, v67, v65);
                let v69 = weight.at(a, 4);
                let v70 = a.mul(v46, v69);
                let v71 = a.fma(v14, v70, v68);
                let v72 = a.fma(v10, v62, v71);
                let v74 = state4[2];
                let v73 = decay4.at(a, 2);
                let v75 = a.fma(v73, v74, v72);
                state4[2] = v75;
                let v77 = a.mul(v39, v42);
                let v76 = carry[17];
                let v78 = a.mul(v76, v77);
                let v79 = a.mul(v39, v46);
                let v80 = weight.at(a, 9);
                let v81 = a.mul(v79, v80);
                let v82 = a.fma(v4, v81, v78);
                let v83 = a.mul(v39, v39);
                let v84 = weight.at(a, 5);
                let v85 = a.mul(v83, v84);
                let v86 = a.fma(v14, v85, v82);
                let v87 = a.fma(v51, v62, v86);
                let v89 = state4[3];
                let v88 = decay4.at(a, 3);
                let v90 = a.fma(v88, v89, v87);
                state4[3] = v90;
                let v91 = carry[3];
                let v92 = a.mul(v46, v91);
                let v93 = a.fma(v4, v51, v92);
                let v95 = state2[1];
                let v94 = decay2.at(a, 1);
                let v96 = a.mul(v94, v95);
                let v97 = a.add(v93, v96);
                state2[1] = v97;
                let v98 = carry[8];
                let v99 = a.mul(v42, v98);
                let v100 = a.fma(v4, v70, v99);
                let v101 = a.fma(v10, v96, v100);
                let v103 = state3[2];
                let v102 = decay3.at(a, 2);
                let v104 = a.mul(v102, v103);
                let v105 = a.add(v101, v104);
                state3[2] = v105;
                let v106 = carry[18];
                let v107 = a.mul(v40, v106);
                let v108 = weight.at(a, 10);
                let v109 = a.mul(v42, v108);
                let v110 = a.fma(v4, v109, v107);
                let v111 = a.fma(v20, v96, v110);
                let v112 = a.fma(v10, v104, v111);
                let v114 = state4[4];
                let v113 = decay4.at(a, 4);
                let v115 = a.fma(v113, v114, v112);
                state4[4] = v115;
                let v116 = carry[19];
                let v117 = a.mul(v77, v116);
                let v118 = weight.at(a, 11);
                let v119 = a.mul(v79, v118);
                let v120 = a.fma(v4, v119, v117);
                let v121 = a.fma(v48, v96, v120);
                let v122 = a.fma(v51, v104, v121);
                let v124 = state4[5];
                let v123 = decay4.at(a, 5);
                let v125 = a.fma(v123, v124, v122);
                state4[5] = v125;
                let v126 = carry[9];
                let v127 = a.mul(v79, v126);
                let v128 = a.fma(v4, v85, v127);
                let v129 = a.fma(v51, v96, v128);
                let v131 = state3[3];
                let v130 = decay3.at(a, 3);
                let v132 = a.mul(v130, v131);
                let v133 = a.add(v129, v132);
                state3[3] = v133;
                let v134 = carry[20];
                let v135 = a.mul(v77, v134);
                let v136 = weight.at(a, 12);
                let v137 = a.mul(v79, v136);
                let v138 = a.fma(v4, v137, v135);
                let v139 = a.fma(v70, v96, v138);
                let v140 = a.fma(v10, v132, v139);
                let v142 = state4[6];
                let v141 = decay4.at(a, 6);
                let v143 = a.fma(v141, v142, v140);
                state4[6] = v143;
                let v39 = delta[1];
                let v145 = a.mul(v39, v79);
                let v144 = carry[21];
                let v146 = a.mul(v144, v145);
                let v147 = a.mul(v39, v83);
                let v148 = weight.at(a, 13);
                let v149 = a.mul(v147, v148);
                let v150 = a.fma(v4, v149, v146);
                let v151 = a.fma(v85, v96, v150);
                let v152 = a.fma(v51, v132, v151);
                let v154 = state4[7];
                let v153 = decay4.at(a, 7);
                let v155 = a.fma(v153, v154, v152);
                state4[7] = v155;
                let v158 = state1[1];
                let v157 = decay1.at(a, 1);
                let v159 = a.mul(v157, v158);
                let v156 = carry[1];
                let v160 = a.fma(v39, v156, v159);
                state1[1] = v160;
                let v161 = carry[4];
                let v162 = a.mul(v46, v161);
                let v163 = a.fma(v10, v159, v162);
                let v165 = state2[2];
                let v164 = decay2.at(a, 2);
                let v166 = a.mul(v164, v165);
                let v167 = a.add(v163, v166);
                state2[2] = v167;
                let v168 = carry[10];
                let v169 = a.mul(v42, v168);
                let v170 = a.fma(v20, v159, v169);
                let v171 = a.fma(v10, v166, v170);
                let v173 = state3[4];
                let v172 = decay3.at(a, 4);
                let v174 = a.mul(v172, v173);
                let v175 = a.add(v171, v174);
                state3[4] = v175;
                let v176 = carry[22];
                let v177 = a.mul(v40, v176);
                let v178 = a.fma(v31, v159, v177);
                let v179 = a.fma(v20, v166, v178);
                let v180 = a.fma(v10, v174, v179);
                let v182 = state4[8];
                let v181 = decay4.at(a, 8);
                let v183 = a.fma(v181, v182, v180);
                state4[8] = v183;
                let v184 = carry[23];
                let v185 = a.mul(v77, v184);
                let v186 = a.fma(v44, v159, v185);
                let v187 = a.fma(v48, v166, v186);
                let v188 = a.fma(v51, v174, v187);
                let v190 = state4[9];
                let v189 = decay4.at(a, 9);
                let v191 = a.fma(v189, v190, v188);
                state4[9] = v191;
                let v192 = carry[11];
                let v193 = a.mul(v79, v192);
                let v194 = a.fma(v48, v159, v193);
                let v195 = a.fma(v51, v166, v194);
                let v197 = state3[5];
                let v196 = decay3.at(a, 5);
                let v198 = a.mul(v196, v197);
                let v199 = a.add(v195, v198);
                state3[5] = v199;
                let v200 = carry[24];
                let v201 = a.mul(v77, v200);
                let v202 = a.fma(v67, v159, v201);
                let v203 = a.fma(v70, v166, v202);
                let v204 = a.fma(v10, v198, v203);
                let v206 = state4[10];
                let v205 = decay4.at(a, 10);
                let v207 = a.fma(v205, v206, v204);
                state4[10] = v207;
                let v208 = carry[25];
                let v209 = a.mul(v145, v208);
                let v210 = a.fma(v81, v159, v209);
                let v211 = a.fma(v85, v166, v210);
                let v212 = a.fma(v51, v198, v211);
                let v214 = state4[11];
                let v213 = decay4.at(a, 11);
                let v215 = a.fma(v213, v214, v212);
                state4[11] = v215;
                let v216 = carry[5];
                let v217 = a.mul(v83, v216);
                let v218 = a.fma(v51, v159, v217);
                let v220 = state2[3];
                let v219 = decay2.at(a, 3);
                let v221 = a.mul(v219, v220);
                let v222 = a.add(v218, v221);
                state2[3] = v222;
                let v223 = carry[12];
                let v224 = a.mul(v79, v223);
                let v225 = a.fma(v70, v159, v224);
                let v226 = a.fma(v10, v221, v225);
                let v228 = state3[6];
                let v227 = decay3.at(a, 6);
                let v229 = a.mul(v227, v228);
                let v230 = a.add(v226, v229);
                state3[6] = v230;
                let v231 = carry[26];
                let v232 = a.mul(v77, v231);
                let v233 = a.fma(v109, v159, v232);
                let v234 = a.fma(v20, v221, v233);
                let v235 = a.fma(v10, v229, v234);
                let v237 = state4[12];
                let v236 = decay4.at(a, 12);
                let v238 = a.fma(v236, v237, v235);
                state4[12] = v238;
                let v239 = carry[27];
                let v240 = a.mul(v145, v239);
                let v241 = a.fma(v119, v159, v240);
                let v242 = a.fma(v48, v221, v241);
                let v243 = a.fma(v51, v229, v242);
                let v245 = state4[13];
                let v244 = decay4.at(a, 13);
                let v246 = a.fma(v244, v245, v243);
                state4[13] = v246;
                let v247 = carry[13];
                let v248 = a.mul(v147, v247);
                let v249 = a.fma(v85, v159, v248);
                let v250 = a.fma(v51, v221, v249);
                let v252 = state3[7];
                let v251 = decay3.at(a, 7);
                let v253 = a.mul(v251, v252);
                let v254 = a.add(v250, v253);
                state3[7] = v254;
                let v255 = carry[28];
                let v256 = a.mul(v145, v255);
                let v257 = a.fma(v137, v159, v256);
                let v258 = a.fma(v70, v221, v257);
                let v259 = a.fma(v10, v253, v258);
                let v261 = state4[14];
                let v260 = decay4.at(a, 14);
                let v262 = a.fma(v260, v261, v259);
                state4[14] = v262;
                let v39 = delta[1];
                let v264 = a.mul(v39, v147);
                let v263 = carry[29];
                let v265 = a.mul(v263, v264);
                let v266 = a.fma(v149, v159, v265);
                let v267 = a.fma(v85, v221, v266);
                let v268 = a.fma(v51, v253, v267);
                let v270 = state4[15];
                let v269 = decay4.at(a, 15);
                let v271 = a.fma(v269, v270, v268);
                state4[15] = v271;
            }
            step(
                a,
                state1,
                state2,
                state3,
                state4,
                decay1,
                decay2,
                decay3,
                decay4,
                &carry,
                weight,
                &delta,
            );
        }
    }
    a.run(
        #[inline(always)]
        move || body(
            a,
            prefixes,
            state,
            delta,
            partial_products,
            suffixes,
            decay,
            weight,
        ),
    );
}
/// One step with per-letter rates, on the 12 words to height 2 below each prefix, for 3 letters.
/// Operations: 42 for each prefix, and 12 for each split of it.
#[inline(always)]
fn weighted_subtree_3_2<A: Arith, T: Table<A>>(
    a: A,
    prefixes: usize,
    state: &mut [A::V],
    delta: &[A::V],
    partial_products: &[A::V],
    suffixes: &[u32],
    decay: T,
    weight: T,
) {
    #[inline(always)]
    fn body<A: Arith, T: Table<A>>(
        a: A,
        prefixes: usize,
        state: &mut [A::V],
        delta: &[A::V],
        partial_products: &[A::V],
        suffixes: &[u32],
        decay: T,
        weight: T,
    ) {
        let (state1, state) = state.split_at_mut(3 * prefixes);
        let state1 = state1.as_chunks_mut::<3>().0;
        let (state2, _) = state.split_at_mut(9 * prefixes);
        let state2 = state2.as_chunks_mut::<9>().0;
        let decay1 = decay;
        let decay2 = decay1.skip(3 * prefixes);
        let delta: [A::V; 3] = *delta.first_chunk().unwrap();
        for (p, suffixes) in suffixes.chunks_exact(suffixes.len() / prefixes).enumerate()
        {
            let mut carry = [a.ratio(0, 1); 12];
            for (k, &suffix) in suffixes.iter().enumerate() {
                let (partial, at) = (
                    [partial_products[k * prefixes + p]],
                    suffix as usize,
                );
                let at2 = (at + 1) * 3;
                {
                    let (carry, weight) = (&mut carry[0..], weight.skip(at));
                    let carry = &mut carry[..3];
                    let partial = &partial[..1];
                    let weight = weight.head(3);
                    let v0 = carry[0];
                    let v1 = partial[0];
                    let v2 = weight.at(a, 0);
                    let v3 = a.fma(v1, v2, v0);
                    carry[0] = v3;
                    let v4 = carry[1];
                    let v5 = weight.at(a, 1);
                    let v6 = a.fma(v1, v5, v4);
                    carry[1] = v6;
                    let v7 = carry[2];
                    let v8 = weight.at(a, 2);
                    let v9 = a.fma(v1, v8, v7);
                    carry[2] = v9;
                }
                {
                    let (carry, weight) = (&mut carry[3..], weight.skip(at2));
                    let carry = &mut carry[..9];
                    let partial = &partial[..1];
                    let weight = weight.head(9);
                    let v0 = carry[0];
                    let v1 = partial[0];
                    let v2 = weight.at(a, 0);
                    let v3 = a.fma(v1, v2, v0);
                    carry[0] = v3;
                    let v4 = carry[1];
                    let v5 = weight.at(a, 1);
                    let v6 = a.fma(v1, v5, v4);
                    carry[1] = v6;
                    let v7 = carry[2];
                    let v8 = weight.at(a, 2);
                    let v9 = a.fma(v1, v8, v7);
                    carry[2] = v9;
                    let v10 = carry[3];
                    let v11 = weight.at(a, 3);
                    let v12 = a.fma(v1, v11, v10);
                    carry[3] = v12;
                    let v13 = carry[4];
                    let v14 = weight.at(a, 4);
                    let v15 = a.fma(v1, v14, v13);
                    carry[4] = v15;
                    let v16 = carry[5];
                    let v17 = weight.at(a, 5);
                    let v18 = a.fma(v1, v17, v16);
                    carry[5] = v18;
                    let v19 = carry[6];
                    let v20 = weight.at(a, 6);
                    let v21 = a.fma(v1, v20, v19);
                    carry[6] = v21;
                    let v22 = carry[7];
                    let v23 = weight.at(a, 7);
                    let v24 = a.fma(v1, v23, v22);
                    carry[7] = v24;
                    let v25 = carry[8];
                    let v26 = weight.at(a, 8);
                    let v27 = a.fma(v1, v26, v25);
                    carry[8] = v27;
                }
            }
            let state1 = &mut state1[p];
            let state2 = &mut state2[p];
            let decay1 = decay1.skip(3 * p);
            let decay2 = decay2.skip(9 * p);
            #[inline(always)]
            fn step<A: Arith>(
                a: A,
                state1: &mut [A::V],
                state2: &mut [A::V],
                decay1: impl Table<A>,
                decay2: impl Table<A>,
                carry: &[A::V],
                weight: impl Table<A>,
                delta: &[A::V],
            ) {
                let state1 = &mut state1[..3];
                let state2 = &mut state2[..9];
                let decay1 = decay1.head(3);
                let decay2 = decay2.head(9);
                let carry = &carry[..12];
                let weight = weight.head(3);
                let delta = &delta[..3];
                let v3 = state1[0];
                let v2 = decay1.at(a, 0);
                let v4 = a.mul(v2, v3);
                let v0 = carry[0];
                let v1 = delta[0];
                let v5 = a.fma(v0, v1, v4);
                state1[0] = v5;
                let v7 = a.mul(v1, v1);
                let v6 = carry[3];
                let v8 = a.mul(v6, v7);
                let v9 = weight.at(a, 0);
                let v10 = a.mul(v1, v9);
                let v11 = a.fma(v4, v10, v8);
                let v13 = state2[0];
                let v12 = decay2.at(a, 0);
                let v14 = a.fma(v12, v13, v11);
                state2[0] = v14;
                let v16 = delta[1];
                let v17 = a.mul(v1, v16);
                let v15 = carry[4];
                let v18 = a.mul(v15, v17);
                let v19 = weight.at(a, 1);
                let v20 = a.mul(v16, v19);
                let v21 = a.fma(v4, v20, v18);
                let v23 = state2[1];
                let v22 = decay2.at(a, 1);
                let v24 = a.fma(v22, v23, v21);
                state2[1] = v24;
                let v26 = delta[2];
                let v27 = a.mul(v1, v26);
                let v25 = carry[5];
                let v28 = a.mul(v25, v27);
                let v29 = weight.at(a, 2);
                let v30 = a.mul(v26, v29);
                let v31 = a.fma(v4, v30, v28);
                let v33 = state2[2];
                let v32 = decay2.at(a, 2);
                let v34 = a.fma(v32, v33, v31);
                state2[2] = v34;
                let v37 = state1[1];
                let v36 = decay1.at(a, 1);
                let v38 = a.mul(v36, v37);
                let v35 = carry[1];
                let v39 = a.fma(v16, v35, v38);
                state1[1] = v39;
                let v40 = carry[6];
                let v41 = a.mul(v17, v40);
                let v42 = a.fma(v10, v38, v41);
                let v44 = state2[3];
                let v43 = decay2.at(a, 3);
                let v45 = a.fma(v43, v44, v42);
                state2[3] = v45;
                let v47 = a.mul(v16, v16);
                let v46 = carry[7];
                let v48 = a.mul(v46, v47);
                let v49 = a.fma(v20, v38, v48);
                let v51 = state2[4];
                let v50 = decay2.at(a, 4);
                let v52 = a.fma(v50, v51, v49);
                state2[4] = v52;
                let v54 = a.mul(v16, v26);
                let v53 = carry[8];
                let v55 = a.mul(v53, v54);
                let v56 = a.fma(v30, v38, v55);
                let v58 = state2[5];
                let v57 = decay2.at(a, 5);
                let v59 = a.fma(v57, v58, v56);
                state2[5] = v59;
                let v62 = state1[2];
                let v61 = decay1.at(a, 2);
                let v63 = a.mul(v61, v62);
                let v60 = carry[2];
                let v64 = a.fma(v26, v60, v63);
                state1[2] = v64;
                let v65 = carry[9];
                let v66 = a.mul(v27, v65);
                let v67 = a.fma(v10, v63, v66);
                let v69 = state2[6];
                let v68 = decay2.at(a, 6);
                let v70 = a.fma(v68, v69, v67);
                state2[6] = v70;
                let v71 = carry[10];
                let v72 = a.mul(v54, v71);
                let v73 = a.fma(v20, v63, v72);
                let v75 = state2[7];
                let v74 = decay2.at(a, 7);
                let v76 = a.fma(v74, v75, v73);
                state2[7] = v76;
                let v78 = a.mul(v26, v26);
                let v77 = carry[11];
                let v79 = a.mul(v77, v78);
                let v80 = a.fma(v30, v63, v79);
                let v82 = state2[8];
                let v81 = decay2.at(a, 8);
                let v83 = a.fma(v81, v82, v80);
                state2[8] = v83;
            }
            step(a, state1, state2, decay1, decay2, &carry, weight, &delta);
        }
    }
    a.run(
        #[inline(always)]
        move || body(
            a,
            prefixes,
            state,
            delta,
            partial_products,
            suffixes,
            decay,
            weight,
        ),
    );
}
/// One step with per-letter rates, on the 39 words to height 3 below each prefix, for 3 letters.
/// Operations: 178 for each prefix, and 39 for each split of it.
#[inline(always)]
fn weighted_subtree_3_3<A: Arith, T: Table<A>>(
    a: A,
    prefixes: usize,
    state: &mut [A::V],
    delta: &[A::V],
    partial_products: &[A::V],
    suffixes: &[u32],
    decay: T,
    weight: T,
) {
    #[inline(always)]
    fn body<A: Arith, T: Table<A>>(
        a: A,
        prefixes: usize,
        state: &mut [A::V],
        delta: &[A::V],
        partial_products: &[A::V],
        suffixes: &[u32],
        decay: T,
        weight: T,
    ) {
        let (state1, state) = state.split_at_mut(3 * prefixes);
        let state1 = state1.as_chunks_mut::<3>().0;
        let (state2, state) = state.split_at_mut(9 * prefixes);
        let state2 = state2.as_chunks_mut::<9>().0;
        let (state3, _) = state.split_at_mut(27 * prefixes);
        let state3 = state3.as_chunks_mut::<27>().0;
        let decay1 = decay;
        let decay2 = decay1.skip(3 * prefixes);
        let decay3 = decay2.skip(9 * prefixes);
        let delta: [A::V; 3] = *delta.first_chunk().unwrap();
        for (p, suffixes) in suffixes.chunks_exact(suffixes.len() / prefixes).enumerate()
        {
            let mut carry = [a.ratio(0, 1); 39];
            for (k, &suffix) in suffixes.iter().enumerate() {
                let (partial, at) = (
                    [partial_products[k * prefixes + p]],
                    suffix as usize,
                );
                let at2 = (at + 1) * 3;
                {
                    let (carry, weight) = (&mut carry[0..], weight.skip(at));
                    let carry = &mut carry[..3];
                    let partial = &partial[..1];
                    let weight = weight.head(3);
                    let v0 = carry[0];
                    let v1 = partial[0];
                    let v2 = weight.at(a, 0);
                    let v3 = a.fma(v1, v2, v0);
                    carry[0] = v3;
                    let v4 = carry[1];
                    let v5 = weight.at(a, 1);
                    let v6 = a.fma(v1, v5, v4);
                    carry[1] = v6;
                    let v7 = carry[2];
                    let v8 = weight.at(a, 2);
                    let v9 = a.fma(v1, v8, v7);
                    carry[2] = v9;
                }
                {
                    let (carry, weight) = (&mut carry[3..], weight.skip(at2));
                    let carry = &mut carry[..9];
                    let partial = &partial[..1];
                    let weight = weight.head(9);
                    let v0 = carry[0];
                    let v1 = partial[0];
                    let v2 = weight.at(a, 0);
                    let v3 = a.fma(v1, v2, v0);
                    carry[0] = v3;
                    let v4 = carry[1];
                    let v5 = weight.at(a, 1);
                    let v6 = a.fma(v1, v5, v4);
                    carry[1] = v6;
                    let v7 = carry[2];
                    let v8 = weight.at(a, 2);
                    let v9 = a.fma(v1, v8, v7);
                    carry[2] = v9;
                    let v10 = carry[3];
                    let v11 = weight.at(a, 3);
                    let v12 = a.fma(v1, v11, v10);
                    carry[3] = v12;
                    let v13 = carry[4];
                    let v14 = weight.at(a, 4);
                    let v15 = a.fma(v1, v14, v13);
                    carry[4] = v15;
                    let v16 = carry[5];
                    let v17 = weight.at(a, 5);
                    let v18 = a.fma(v1, v17, v16);
                    carry[5] = v18;
                    let v19 = carry[6];
                    let v20 = weight.at(a, 6);
                    let v21 = a.fma(v1, v20, v19);
                    carry[6] = v21;
                    let v22 = carry[7];
                    let v23 = weight.at(a, 7);
                    let v24 = a.fma(v1, v23, v22);
                    carry[7] = v24;
                    let v25 = carry[8];
                    let v26 = weight.at(a, 8);
                    let v27 = a.fma(v1, v26, v25);
                    carry[8] = v27;
                }
            }
            for (k, &suffix) in suffixes.iter().enumerate() {
                let (partial, at) = (
                    [partial_products[k * prefixes + p]],
                    suffix as usize,
                );
                let at2 = (at + 1) * 3;
                let at3 = (at2 + 1) * 3;
                {
                    let (carry, weight) = (&mut carry[12..], weight.skip(at3));
                    let carry = &mut carry[..14];
                    let partial = &partial[..1];
                    let weight = weight.head(14);
                    let v0 = carry[0];
                    let v1 = partial[0];
                    let v2 = weight.at(a, 0);
                    let v3 = a.fma(v1, v2, v0);
                    carry[0] = v3;
                    let v4 = carry[1];
                    let v5 = weight.at(a, 1);
                    let v6 = a.fma(v1, v5, v4);
                    carry[1] = v6;
                    let v7 = carry[2];
                    let v8 = weight.at(a, 2);
                    let v9 = a.fma(v1, v8, v7);
                    carry[2] = v9;
                    let v10 = carry[3];
                    let v11 = weight.at(a, 3);
                    let v12 = a.fma(v1, v11, v10);
                    carry[3] = v12;
                    let v13 = carry[4];
                    let v14 = weight.at(a, 4);
                    let v15 = a.fma(v1, v14, v13);
                    carry[4] = v15;
                    let v16 = carry[5];
                    let v17 = weight.at(a, 5);
                    let v18 = a.fma(v1, v17, v16);
                    carry[5] = v18;
                    let v19 = carry[6];
                    let v20 = weight.at(a, 6);
                    let v21 = a.fma(v1, v20, v19);
                    carry[6] = v21;
                    let v22 = carry[7];
                    let v23 = weight.at(a, 7);
                    let v24 = a.fma(v1, v23, v22);
                    carry[7] = v24;
                    let v25 = carry[8];
                    let v26 = weight.at(a, 8);
                    let v27 = a.fma(v1, v26, v25);
                    carry[8] = v27;
                    let v28 = carry[9];
                    let v29 = weight.at(a, 9);
                    let v30 = a.fma(v1, v29, v28);
                    carry[9] = v30;
                    let v31 = carry[10];
                    let v32 = weight.at(a, 10);
                    let v33 = a.fma(v1, v32, v31);
                    carry[10] = v33;
                    let v34 = carry[11];
                    let v35 = weight.at(a, 11);
                    let v36 = a.fma(v1, v35, v34);
                    carry[11] = v36;
                    let v37 = carry[12];
                    let v38 = weight.at(a, 12);
                    let v39 = a.fma(v1, v38, v37);
                    carry[12] = v39;
                    let v40 = carry[13];
                    let v41 = weight.at(a, 13);
                    let v42 = a.fma(v1, v41, v40);
                    carry[13] = v42;
                }
            }
            for (k, &suffix) in suffixes.iter().enumerate() {
                let (partial, at) = (
                    [partial_products[k * prefixes + p]],
                    suffix as usize,
                );
                let at2 = (at + 1) * 3;
                let at3 = (at2 + 1) * 3;
                {
                    let (carry, weight) = (&mut carry[26..], weight.skip(at3 + 14));
                    let carry = &mut carry[..13];
                    let partial = &partial[..1];
                    let weight = weight.head(13);
                    let v0 = carry[0];
                    let v1 = partial[0];
                    let v2 = weight.at(a, 0);
                    let v3 = a.fma(v1, v2, v0);
                    carry[0] = v3;
                    let v4 = carry[1];
                    let v5 = weight.at(a, 1);
                    let v6 = a.fma(v1, v5, v4);
                    carry[1] = v6;
                    let v7 = carry[2];
                    let v8 = weight.at(a, 2);
                    let v9 = a.fma(v1, v8, v7);
                    carry[2] = v9;
                    let v10 = carry[3];
                    let v11 = weight.at(a, 3);
                    let v12 = a.fma(v1, v11, v10);
                    carry[3] = v12;
                    let v13 = carry[4];
                    let v14 = weight.at(a, 4);
                    let v15 = a.fma(v1, v14, v13);
                    carry[4] = v15;
                    let v16 = carry[5];
                    let v17 = weight.at(a, 5);
                    let v18 = a.fma(v1, v17, v16);
                    carry[5] = v18;
                    let v19 = carry[6];
                    let v20 = weight.at(a, 6);
                    let v21 = a.fma(v1, v20, v19);
                    carry[6] = v21;
                    let v22 = carry[7];
                    let v23 = weight.at(a, 7);
                    let v24 = a.fma(v1, v23, v22);
                    carry[7] = v24;
                    let v25 = carry[8];
                    let v26 = weight.at(a, 8);
                    let v27 = a.fma(v1, v26, v25);
                    carry[8] = v27;
                    let v28 = carry[9];
                    let v29 = weight.at(a, 9);
                    let v30 = a.fma(v1, v29, v28);
                    carry[9] = v30;
                    let v31 = carry[10];
                    let v32 = weight.at(a, 10);
                    let v33 = a.fma(v1, v32, v31);
                    carry[10] = v33;
                    let v34 = carry[11];
                    let v35 = weight.at(a, 11);
                    let v36 = a.fma(v1, v35, v34);
                    carry[11] = v36;
                    let v37 = carry[12];
                    let v38 = weight.at(a, 12);
                    let v39 = a.fma(v1, v38, v37);
                    carry[12] = v39;
                }
            }
            let state1 = &mut state1[p];
            let state2 = &mut state2[p];
            let state3 = &mut state3[p];
            let decay1 = decay1.skip(3 * p);
            let decay2 = decay2.skip(9 * p);
            let decay3 = decay3.skip(27 * p);
            #[inline(always)]
            fn step<A: Arith>(
                a: A,
                state1: &mut [A::V],
                state2: &mut [A::V],
                state3: &mut [A::V],
                decay1: impl Table<A>,
                decay2: impl Table<A>,
                decay3: impl Table<A>,
                carry: &[A::V],
                weight: impl Table<A>,
                delta: &[A::V],
            ) {
                let state1 = &mut state1[..3];
                let state2 = &mut state2[..9];
                let state3 = &mut state3[..27];
                let decay1 = decay1.head(3);
                let decay2 = decay2.head(9);
                let decay3 = decay3.head(27);
                let carry = &carry[..39];
                let weight = weight.head(12);
                let delta = &delta[..3];
                let v3 = state1[0];
                let v2 = decay1.at(a, 0);
                let v4 = a.mul(v2, v3);
                let v0 = carry[0];
                let v1 = delta[0];
                let v5 = a.fma(v0, v1, v4);
                state1[0] = v5;
                let v7 = a.mul(v1, v1);
                let v6 = carry[3];
                let v8 = a.mul(v6, v7);
                let v9 = weight.at(a, 0);
                let v10 = a.mul(v1, v9);
                let v11 = a.fma(v4, v10, v8);
                let v13 = state2[0];
                let v12 = decay2.at(a, 0);
                let v14 = a.mul(v12, v13);
                let v15 = a.add(v11, v14);
                state2[0] = v15;
                let v17 = a.mul(v1, v7);
                let v16 = carry[12];
                let v18 = a.mul(v16, v17);
                let v19 = weight.at(a, 3);
                let v20 = a.mul(v7, v19);
                let v21 = a.fma(v4, v20, v18);
                let v22 = a.fma(v10, v14, v21);
                let v24 = state3[0];
                let v23 = decay3.at(a, 0);
                let v25 = a.fma(v23, v24, v22);
                state3[0] = v25;
                let v27 = delta[1];
                let v28 = a.mul(v7, v27);
                let v26 = carry[13];
                let v29 = a.mul(v26, v28);
                let v30 = a.mul(v1, v27);
                let v31 = weight.at(a, 4);
                let v32 = a.mul(v30, v31);
                let v33 = a.fma(v4, v32, v29);
                let v34 = weight.at(a, 1);
                let v35 = a.mul(v27, v34);
                let v36 = a.fma(v14, v35, v33);
                let v38 = state3[1];
                let v37 = decay3.at(a, 1);
                let v39 = a.fma(v37, v38, v36);
                state3[1] = v39;
                let v41 = delta[2];
                let v42 = a.mul(v7, v41);
                let v40 = carry[14];
                let v43 = a.mul(v40, v42);
                let v44 = a.mul(v1, v41);
                let v45 = weight.at(a, 5);
                let v46 = a.mul(v44, v45);
                let v47 = a.fma(v4, v46, v43);
                let v48 = weight.at(a, 2);
                let v49 = a.mul(v41, v48);
                let v50 = a.fma(v14, v49, v47);
                let v52 = state3[2];
                let v51 = decay3.at(a, 2);
                let v53 = a.fma(v51, v52, v50);
                state3[2] = v53;
                let v54 = carry[4];
                let v55 = a.mul(v30, v54);
                let v56 = a.fma(v4, v35, v55);
                let v58 = state2[1];
                let v57 = decay2.at(a, 1);
                let v59 = a.mul(v57, v58);
                let v60 = a.add(v56, v59);
                state2[1] = v60;
                let v61 = carry[15];
                let v62 = a.mul(v28, v61);
                let v63 = weight.at(a, 6);
                let v64 = a.mul(v30, v63);
                let v65 = a.fma(v4, v64, v62);
                let v66 = a.fma(v10, v59, v65);
                let v68 = state3[3];
                let v67 = decay3.at(a, 3);
                let v69 = a.fma(v67, v68, v66);
                state3[3] = v69;
                let v71 = a.mul(v27, v30);
                let v70 = carry[16];
                let v72 = a.mul(v70, v71);
                let v73 = a.mul(v27, v27);
                let v74 = weight.at(a, 7);
                let v75 = a.mul(v73, v74);
                let v76 = a.fma(v4, v75, v72);
                let v77 = a.fma(v35, v59, v76);
                let v79 = state3[4];
                let v78 = decay3.at(a, 4);
                let v80 = a.fma(v78, v79, v77);
                state3[4] = v80;
                let v82 = a.mul(v30, v41);
                let v81 = carry[17];
                let v83 = a.mul(v81, v82);
                let v84 = a.mul(v27, v41);
                let v85 = weight.at(a, 8);
                let v86 = a.mul(v84, v85);
                let v87 = a.fma(v4, v86, v83);
                let v88 = a.fma(v49, v59, v87);
                let v90 = state3[5];
                let v89 = decay3.at(a, 5);
                let v91 = a.fma(v89, v90, v88);
                state3[5] = v91;
                let v92 = carry[5];
                let v93 = a.mul(v44, v92);
                let v94 = a.fma(v4, v49, v93);
                let v96 = state2[2];
                let v95 = decay2.at(a, 2);
                let v97 = a.mul(v95, v96);
                let v98 = a.add(v94, v97);
                state2[2] = v98;
                let v99 = carry[18];
                let v100 = a.mul(v42, v99);
                let v101 = weight.at(a, 9);
                let v102 = a.mul(v44, v101);
                let v103 = a.fma(v4, v102, v100);
                let v104 = a.fma(v10, v97, v103);
                let v106 = state3[6];
                let v105 = decay3.at(a, 6);
                let v107 = a.fma(v105, v106, v104);
                state3[6] = v107;
                let v108 = carry[19];
                let v109 = a.mul(v82, v108);
                let v110 = weight.at(a, 10);
                let v111 = a.mul(v84, v110);
                let v112 = a.fma(v4, v111, v109);
                let v113 = a.fma(v35, v97, v112);
                let v115 = state3[7];
                let v114 = decay3.at(a, 7);
                let v116 = a.fma(v114, v115, v113);
                state3[7] = v116;
                let v118 = a.mul(v41, v44);
                let v117 = carry[20];
                let v119 = a.mul(v117, v118);
                let v120 = a.mul(v41, v41);
                let v121 = weight.at(a, 11);
                let v122 = a.mul(v120, v121);
                let v123 = a.fma(v4, v122, v119);
                let v124 = a.fma(v49, v97, v123);
                let v126 = state3[8];
                let v125 = decay3.at(a, 8);
                let v127 = a.fma(v125, v126, v124);
                state3[8] = v127;
                let v130 = state1[1];
                let v129 = decay1.at(a, 1);
                let v131 = a.mul(v129, v130);
                let v27 = delta[1];
                let v128 = carry[1];
                let v132 = a.fma(v27, v128, v131);
                state1[1] = v132;
                let v133 = carry[6];
                let v134 = a.mul(v30, v133);
                let v135 = a.fma(v10, v131, v134);
                let v137 = state2[3];
                let v136 = decay2.at(a, 3);
                let v138 = a.mul(v136, v137);
                let v139 = a.add(v135, v138);
                state2[3] = v139;
                let v140 = carry[21];
                let v141 = a.mul(v28, v140);
                let v142 = a.fma(v20, v131, v141);
                let v143 = a.fma(v10, v138, v142);
                let v145 = state3[9];
                let v144 = decay3.at(a, 9);
                let v146 = a.fma(v144, v145, v143);
                state3[9] = v146;
                let v147 = carry[22];
                let v148 = a.mul(v71, v147);
                let v149 = a.fma(v32, v131, v148);
                let v150 = a.fma(v35, v138, v149);
                let v152 = state3[10];
                let v151 = decay3.at(a, 10);
                let v153 = a.fma(v151, v152, v150);
                state3[10] = v153;
                let v154 = carry[23];
                let v155 = a.mul(v82, v154);
                let v156 = a.fma(v46, v131, v155);
                let v157 = a.fma(v49, v138, v156);
                let v159 = state3[11];
                let v158 = decay3.at(a, 11);
                let v160 = a.fma(v158, v159, v157);
                state3[11] = v160;
                let v161 = carry[7];
                let v162 = a.mul(v73, v161);
                let v163 = a.fma(v35, v131, v162);
                let v165 = state2[4];
                let v164 = decay2.at(a, 4);
                let v166 = a.mul(v164, v165);
                let v167 = a.add(v163, v166);
                state2[4] = v167;
                let v168 = carry[24];
                let v169 = a.mul(v71, v168);
                let v170 = a.fma(v64, v131, v169);
                let v171 = a.fma(v10, v166, v170);
                let v173 = state3[12];
                let v172 = decay3.at(a, 12);
                let v174 = a.fma(v172, v173, v171);
                state3[12] = v174;
                let v27 = delta[1];
                let v176 = a.mul(v27, v73);
                let v175 = carry[25];
                let v177 = a.mul(v175, v176);
                let v178 = a.fma(v75, v131, v177);
                let v179 = a.fma(v35, v166, v178);
                let v181 = state3[13];
                let v180 = decay3.at(a, 13);
                let v182 = a.fma(v180, v181, v179);
                state3[13] = v182;
                let v41 = delta[2];
                let v184 = a.mul(v41, v73);
                let v183 = carry[26];
                let v185 = a.mul(v183, v184);
                let v186 = a.fma(v86, v131, v185);
                let v187 = a.fma(v49, v166, v186);
                let v189 = state3[14];
                let v188 = decay3.at(a, 14);
                let v190 = a.fma(v188, v189, v187);
                state3[14] = v190;
                let v191 = carry[8];
                let v192 = a.mul(v84, v191);
                let v193 = a.fma(v49, v131, v192);
                let v195 = state2[5];
                let v194 = decay2.at(a, 5);
                let v196 = a.mul(v194, v195);
                let v197 = a.add(v193, v196);
                state2[5] = v197;
                let v198 = carry[27];
                let v199 = a.mul(v82, v198);
                let v200 = a.fma(v102, v131, v199);
                let v201 = a.fma(v10, v196, v200);
                let v203 = state3[15];
                let v202 = decay3.at(a, 15);
                let v204 = a.fma(v202, v203, v201);
                state3[15] = v204;
                let v205 = carry[28];
                let v206 = a.mul(v184, v205);
                let v207 = a.fma(v111, v131, v206);
                let v208 = a.fma(v35, v196, v207);
                let v210 = state3[16];
                let v209 = decay3.at(a, 16);
                let v211 = a.fma(v209, v210, v208);
                state3[16] = v211;
                let v213 = a.mul(v41, v84);
                let v212 = carry[29];
                let v214 = a.mul(v212, v213);
                let v215 = a.fma(v122, v131, v214);
                let v216 = a.fma(v49, v196, v215);
                let v218 = state3[17];
                let v217 = decay3.at(a, 17);
                let v219 = a.fma(v217, v218, v216);
                state3[17] = v219;
                let v222 = state1[2];
                let v221 = decay1.at(a, 2);
                let v223 = a.mul(v221, v222);
                let v220 = carry[2];
                let v224 = a.fma(v41, v220, v223);
                state1[2] = v224;
                let v225 = carry[9];
                let v226 = a.mul(v44, v225);
                let v227 = a.fma(v10, v223, v226);
                let v229 = state2[6];
                let v228 = decay2.at(a, 6);
                let v230 = a.mul(v228, v229);
                let v231 = a.add(v227, v230);
                state2[6] = v231;
                let v232 = carry[30];
                let v233 = a.mul(v42, v232);
                let v234 = a.fma(v20, v223, v233);
                let v235 = a.fma(v10, v230, v234);
                let v237 = state3[18];
                let v236 = decay3.at(a, 18);
                let v238 = a.fma(v236, v237, v235);
                state3[18] = v238;
                let v239 = carry[31];
                let v240 = a.mul(v82, v239);
                let v241 = a.fma(v32, v223, v240);
                let v242 = a.fma(v35, v230, v241);
                let v244 = state3[19];
                let v243 = decay3.at(a, 19);
                let v245 = a.fma(v243, v244, v242);
                state3[19] = v245;
                let v246 = carry[32];
                let v247 = a.mul(v118, v246);
                let v248 = a.fma(v46, v223, v247);
                let v249 = a.fma(v49, v230, v248);
                let v251 = state3[20];
                let v250 = decay3.at(a, 20);
                let v252 = a.fma(v250, v251, v249);
                state3[20] = v252;
                let v253 = carry[10];
                let v254 = a.mul(v84, v253);
                let v255 = a.fma(v35, v223, v254);
                let v257 = state2[7];
                let v256 = decay2.at(a, 7);
                let v258 = a.mul(v256, v257);
                let v259 = a.add(v255, v258);
                state2[7] = v259;
                let v260 = carry[33];
                let v261 = a.mul(v82, v260);
                let v262 = a.fma(v64, v223, v261);
                let v263 = a.fma(v10, v258, v262);
                let v265 = state3[21];
                let v264 = decay3.at(a, 21);
                let v266 = a.fma(v264, v265, v263);
                state3[21] = v266;
                let v267 = carry[34];
                let v268 = a.mul(v184, v267);
                let v269 = a.fma(v75, v223, v268);
                let v270 = a.fma(v35, v258, v269);
                let v272 = state3[22];
                let v271 = decay3.at(a, 22);
                let v273 = a.fma(v271, v272, v270);
                state3[22] = v273;
                let v274 = carry[35];
                let v275 = a.mul(v213, v274);
                let v276 = a.fma(v86, v223, v275);
                let v277 = a.fma(v49, v258, v276);
                let v279 = state3[23];
                let v278 = decay3.at(a, 23);
                let v280 = a.fma(v278, v279, v277);
                state3[23] = v280;
                let v281 = carry[11];
                let v282 = a.mul(v120, v281);
                let v283 = a.fma(v49, v223, v282);
                let v285 = state2[8];
                let v284 = decay2.at(a, 8);
                let v286 = a.mul(v284, v285);
                let v287 = a.add(v283, v286);
                state2[8] = v287;
                let v288 = carry[36];
                let v289 = a.mul(v118, v288);
                let v290 = a.fma(v102, v223, v289);
                let v291 = a.fma(v10, v286, v290);
                let v293 = state3[24];
                let v292 = decay3.at(a, 24);
                let v294 = a.fma(v292, v293, v291);
                state3[24] = v294;
                let v295 = carry[37];
                let v296 = a.mul(v213, v295);
                let v297 = a.fma(v111, v223, v296);
                let v298 = a.fma(v35, v286, v297);
                let v300 = state3[25];
                let v299 = decay3.at(a, 25);
                let v301 = a.fma(v299, v300, v298);
                state3[25] = v301;
                let v41 = delta[2];
                let v303 = a.mul(v41, v120);
                let v302 = carry[38];
                let v304 = a.mul(v302, v303);
                let v305 = a.fma(v122, v223, v304);
                let v306 = a.fma(v49, v286, v305);
                let v308 = state3[26];
                let v307 = decay3.at(a, 26);
                let v309 = a.fma(v307, v308, v306);
                state3[26] = v309;
            }
            step(
                a,
                state1,
                state2,
                state3,
                decay1,
                decay2,
                decay3,
                &carry,
                weight,
                &delta,
            );
        }
    }
    a.run(
        #[inline(always)]
        move || body(
            a,
            prefixes,
            state,
            delta,
            partial_products,
            suffixes,
            decay,
            weight,
        ),
    );
}
/// One step with per-letter rates, on the 20 words to height 2 below each prefix, for 4 letters.
/// Operations: 70 for each prefix, and 20 for each split of it.
#[inline(always)]
fn weighted_subtree_4_2<A: Arith, T: Table<A>>(
    a: A,
    prefixes: usize,
    state: &mut [A::V],
    delta: &[A::V],
    partial_products: &[A::V],
    suffixes: &[u32],
    decay: T,
    weight: T,
) {
    #[inline(always)]
    fn body<A: Arith, T: Table<A>>(
        a: A,
        prefixes: usize,
        state: &mut [A::V],
        delta: &[A::V],
        partial_products: &[A::V],
        suffixes: &[u32],
        decay: T,
        weight: T,
    ) {
        let (state1, state) = state.split_at_mut(4 * prefixes);
        let state1 = state1.as_chunks_mut::<4>().0;
        let (state2, _) = state.split_at_mut(16 * prefixes);
        let state2 = state2.as_chunks_mut::<16>().0;
        let decay1 = decay;
        let decay2 = decay1.skip(4 * prefixes);
        let delta: [A::V; 4] = *delta.first_chunk().unwrap();
        for (p, suffixes) in suffixes.chunks_exact(suffixes.len() / prefixes).enumerate()
        {
            let mut carry = [a.ratio(0, 1); 20];
            for (k, &suffix) in suffixes.iter().enumerate() {
                let (partial, at) = (
                    [partial_products[k * prefixes + p]],
                    suffix as usize,
                );
                let at2 = (at + 1) * 4;
                {
                    let (carry, weight) = (&mut carry[0..], weight.skip(at));
                    let carry = &mut carry[..4];
                    let partial = &partial[..1];
                    let weight = weight.head(4);
                    let v0 = carry[0];
                    let v1 = partial[0];
                    let v2 = weight.at(a, 0);
                    let v3 = a.fma(v1, v2, v0);
                    carry[0] = v3;
                    let v4 = carry[1];
                    let v5 = weight.at(a, 1);
                    let v6 = a.fma(v1, v5, v4);
                    carry[1] = v6;
                    let v7 = carry[2];
                    let v8 = weight.at(a, 2);
                    let v9 = a.fma(v1, v8, v7);
                    carry[2] = v9;
                    let v10 = carry[3];
                    let v11 = weight.at(a, 3);
                    let v12 = a.fma(v1, v11, v10);
                    carry[3] = v12;
                }
                {
                    let (carry, weight) = (&mut carry[4..], weight.skip(at2));
                    let carry = &mut carry[..8];
                    let partial = &partial[..1];
                    let weight = weight.head(8);
                    let v0 = carry[0];
                    let v1 = partial[0];
                    let v2 = weight.at(a, 0);
                    let v3 = a.fma(v1, v2, v0);
                    carry[0] = v3;
                    let v4 = carry[1];
                    let v5 = weight.at(a, 1);
                    let v6 = a.fma(v1, v5, v4);
                    carry[1] = v6;
                    let v7 = carry[2];
                    let v8 = weight.at(a, 2);
                    let v9 = a.fma(v1, v8, v7);
                    carry[2] = v9;
                    let v10 = carry[3];
                    let v11 = weight.at(a, 3);
                    let v12 = a.fma(v1, v11, v10);
                    carry[3] = v12;
                    let v13 = carry[4];
                    let v14 = weight.at(a, 4);
                    let v15 = a.fma(v1, v14, v13);
                    carry[4] = v15;
                    let v16 = carry[5];
                    let v17 = weight.at(a, 5);
                    let v18 = a.fma(v1, v17, v16);
                    carry[5] = v18;
                    let v19 = carry[6];
                    let v20 = weight.at(a, 6);
                    let v21 = a.fma(v1, v20, v19);
                    carry[6] = v21;
                    let v22 = carry[7];
                    let v23 = weight.at(a, 7);
                    let v24 = a.fma(v1, v23, v22);
                    carry[7] = v24;
                }
            }
            for (k, &suffix) in suffixes.iter().enumerate() {
                let (partial, at) = (
                    [partial_products[k * prefixes + p]],
                    suffix as usize,
                );
                let at2 = (at + 1) * 4;
                {
                    let (carry, weight) = (&mut carry[12..], weight.skip(at2 + 8));
                    let carry = &mut carry[..8];
                    let partial = &partial[..1];
                    let weight = weight.head(8);
                    let v0 = carry[0];
                    let v1 = partial[0];
                    let v2 = weight.at(a, 0);
                    let v3 = a.fma(v1, v2, v0);
                    carry[0] = v3;
                    let v4 = carry[1];
                    let v5 = weight.at(a, 1);
                    let v6 = a.fma(v1, v5, v4);
                    carry[1] = v6;
                    let v7 = carry[2];
                    let v8 = weight.at(a, 2);
                    let v9 = a.fma(v1, v8, v7);
                    carry[2] = v9;
                    let v10 = carry[3];
                    let v11 = weight.at(a, 3);
                    let v12 = a.fma(v1, v11, v10);
                    carry[3] = v12;
                    let v13 = carry[4];
                    let v14 = weight.at(a, 4);
                    let v15 = a.fma(v1, v14, v13);
                    carry[4] = v15;
                    let v16 = carry[5];
                    let v17 = weight.at(a, 5);
                    let v18 = a.fma(v1, v17, v16);
                    carry[5] = v18;
                    let v19 = carry[6];
                    let v20 = weight.at(a, 6);
                    let v21 = a.fma(v1, v20, v19);
                    carry[6] = v21;
                    let v22 = carry[7];
                    let v23 = weight.at(a, 7);
                    let v24 = a.fma(v1, v23, v22);
                    carry[7] = v24;
                }
            }
            let state1 = &mut state1[p];
            let state2 = &mut state2[p];
            let decay1 = decay1.skip(4 * p);
            let decay2 = decay2.skip(16 * p);
            #[inline(always)]
            fn step<A: Arith>(
                a: A,
                state1: &mut [A::V],
                state2: &mut [A::V],
                decay1: impl Table<A>,
                decay2: impl Table<A>,
                carry: &[A::V],
                weight: impl Table<A>,
                delta: &[A::V],
            ) {
                let state1 = &mut state1[..4];
                let state2 = &mut state2[..16];
                let decay1 = decay1.head(4);
                let decay2 = decay2.head(16);
                let carry = &carry[..20];
                let weight = weight.head(4);
                let delta = &delta[..4];
                let v3 = state1[0];
                let v2 = decay1.at(a, 0);
                let v4 = a.mul(v2, v3);
                let v0 = carry[0];
                let v1 = delta[0];
                let v5 = a.fma(v0, v1, v4);
                state1[0] = v5;
                let v7 = a.mul(v1, v1);
                let v6 = carry[4];
                let v8 = a.mul(v6, v7);
                let v9 = weight.at(a, 0);
                let v10 = a.mul(v1, v9);
                let v11 = a.fma(v4, v10, v8);
                let v13 = state2[0];
                let v12 = decay2.at(a, 0);
                let v14 = a.fma(v12, v13, v11);
                state2[0] = v14;
                let v16 = delta[1];
                let v17 = a.mul(v1, v16);
                let v15 = carry[5];
                let v18 = a.mul(v15, v17);
                let v19 = weight.at(a, 1);
                let v20 = a.mul(v16, v19);
                let v21 = a.fma(v4, v20, v18);
                let v23 = state2[1];
                let v22 = decay2.at(a, 1);
                let v24 = a.fma(v22, v23, v21);
                state2[1] = v24;
                let v26 = delta[2];
                let v27 = a.mul(v1, v26);
                let v25 = carry[6];
                let v28 = a.mul(v25, v27);
                let v29 = weight.at(a, 2);
                let v30 = a.mul(v26, v29);
                let v31 = a.fma(v4, v30, v28);
                let v33 = state2[2];
                let v32 = decay2.at(a, 2);
                let v34 = a.fma(v32, v33, v31);
                state2[2] = v34;
                let v36 = delta[3];
                let v37 = a.mul(v1, v36);
                let v35 = carry[7];
                let v38 = a.mul(v35, v37);
                let v39 = weight.at(a, 3);
                let v40 = a.mul(v36, v39);
                let v41 = a.fma(v4, v40, v38);
                let v43 = state2[3];
                let v42 = decay2.at(a, 3);
                let v44 = a.fma(v42, v43, v41);
                state2[3] = v44;
                let v47 = state1[1];
                let v46 = decay1.at(a, 1);
                let v48 = a.mul(v46, v47);
                let v45 = carry[1];
                let v49 = a.fma(v16, v45, v48);
                state1[1] = v49;
                let v50 = carry[8];
                let v51 = a.mul(v17, v50);
                let v52 = a.fma(v10, v48, v51);
                let v54 = state2[4];
                let v53 = decay2.at(a, 4);
                let v55 = a.fma(v53, v54, v52);
                state2[4] = v55;
                let v57 = a.mul(v16, v16);
                let v56 = carry[9];
                let v58 = a.mul(v56, v57);
                let v59 = a.fma(v20, v48, v58);
                let v61 = state2[5];
                let v60 = decay2.at(a, 5);
                let v62 = a.fma(v60, v61, v59);
                state2[5] = v62;
                let v64 = a.mul(v16, v26);
                let v63 = carry[10];
                let v65 = a.mul(v63, v64);
                let v66 = a.fma(v30, v48, v65);
                let v68 = state2[6];
                let v67 = decay2.at(a, 6);
                let v69 = a.fma(v67, v68, v66);
                state2[6] = v69;
                let v71 = a.mul(v16, v36);
                let v70 = carry[11];
                let v72 = a.mul(v70, v71);
                let v73 = a.fma(v40, v48, v72);
                let v75 = state2[7];
                let v74 = decay2.at(a, 7);
                let v76 = a.fma(v74, v75, v73);
                state2[7] = v76;
                let v79 = state1[2];
                let v78 = decay1.at(a, 2);
                let v80 = a.mul(v78, v79);
                let v77 = carry[2];
                let v81 = a.fma(v26, v77, v80);
                state1[2] = v81;
                let v82 = carry[12];
                let v83 = a.mul(v27, v82);
                let v84 = a.fma(v10, v80, v83);
                let v86 = state2[8];
                let v85 = decay2.at(a, 8);
                let v87 = a.fma(v85, v86, v84);
                state2[8] = v87;
                let v88 = carry[13];
                let v89 = a.mul(v64, v88);
                let v90 = a.fma(v20, v80, v89);
                let v92 = state2[9];
                let v91 = decay2.at(a, 9);
                let v93 = a.fma(v91, v92, v90);
                state2[9] = v93;
                let v95 = a.mul(v26, v26);
                let v94 = carry[14];
                let v96 = a.mul(v94, v95);
                let v97 = a.fma(v30, v80, v96);
                let v99 = state2[10];
                let v98 = decay2.at(a, 10);
                let v100 = a.fma(v98, v99, v97);
                state2[10] = v100;
                let v102 = a.mul(v26, v36);
                let v101 = carry[15];
                let v103 = a.mul(v101, v102);
                let v104 = a.fma(v40, v80, v103);
                let v106 = state2[11];
                let v105 = decay2.at(a, 11);
                let v107 = a.fma(v105, v106, v104);
                state2[11] = v107;
                let v110 = state1[3];
                let v109 = decay1.at(a, 3);
                let v111 = a.mul(v109, v110);
                let v108 = carry[3];
                let v112 = a.fma(v36, v108, v111);
                state1[3] = v112;
                let v113 = carry[16];
                let v114 = a.mul(v37, v113);
                let v115 = a.fma(v10, v111, v114);
                let v117 = state2[12];
                let v116 = decay2.at(a, 12);
                let v118 = a.fma(v116, v117, v115);
                state2[12] = v118;
                let v119 = carry[17];
                let v120 = a.mul(v71, v119);
                let v121 = a.fma(v20, v111, v120);
                let v123 = state2[13];
                let v122 = decay2.at(a, 13);
                let v124 = a.fma(v122, v123, v121);
                state2[13] = v124;
                let v125 = carry[18];
                let v126 = a.mul(v102, v125);
                let v127 = a.fma(v30, v111, v126);
                let v129 = state2[14];
                let v128 = decay2.at(a, 14);
                let v130 = a.fma(v128, v129, v127);
                state2[14] = v130;
                let v132 = a.mul(v36, v36);
                let v131 = carry[19];
                let v133 = a.mul(v131, v132);
                let v134 = a.fma(v40, v111, v133);
                let v136 = state2[15];
                let v135 = decay2.at(a, 15);
                let v137 = a.fma(v135, v136, v134);
                state2[15] = v137;
            }
            step(a, state1, state2, decay1, decay2, &carry, weight, &delta);
        }
    }
    a.run(
        #[inline(always)]
        move || body(
            a,
            prefixes,
            state,
            delta,
            partial_products,
            suffixes,
            decay,
            weight,
        ),
    );
}
/// One step with per-letter rates, on the 30 words to height 2 below each prefix, for 5 letters.
/// Operations: 105 for each prefix, and 30 for each split of it.
#[inline(always)]
fn weighted_subtree_5_2<A: Arith, T: Table<A>>(
    a: A,
    prefixes: usize,
    state: &mut [A::V],
    delta: &[A::V],
    partial_products: &[A::V],
    suffixes: &[u32],
    decay: T,
    weight: T,
) {
    #[inline(always)]
    fn body<A: Arith, T: Table<A>>(
        a: A,
        prefixes: usize,
        state: &mut [A::V],
        delta: &[A::V],
        partial_products: &[A::V],
        suffixes: &[u32],
        decay: T,
        weight: T,
    ) {
        let (state1, state) = state.split_at_mut(5 * prefixes);
        let state1 = state1.as_chunks_mut::<5>().0;
        let (state2, _) = state.split_at_mut(25 * prefixes);
        let state2 = state2.as_chunks_mut::<25>().0;
        let decay1 = decay;
        let decay2 = decay1.skip(5 * prefixes);
        let delta: [A::V; 5] = *delta.first_chunk().unwrap();
        for (p, suffixes) in suffixes.chunks_exact(suffixes.len() / prefixes).enumerate()
        {
            let mut carry = [a.ratio(0, 1); 30];
            for (k, &suffix) in suffixes.iter().enumerate() {
                let (partial, at) = (
                    [partial_products[k * prefixes + p]],
                    suffix as usize,
                );
                {
                    let (carry, weight) = (&mut carry[0..], weight.skip(at));
                    let carry = &mut carry[..5];
                    let partial = &partial[..1];
                    let weight = weight.head(5);
                    let v0 = carry[0];
                    let v1 = partial[0];
                    let v2 = weight.at(a, 0);
                    let v3 = a.fma(v1, v2, v0);
                    carry[0] = v3;
                    let v4 = carry[1];
                    let v5 = weight.at(a, 1);
                    let v6 = a.fma(v1, v5, v4);
                    carry[1] = v6;
                    let v7 = carry[2];
                    let v8 = weight.at(a, 2);
                    let v9 = a.fma(v1, v8, v7);
                    carry[2] = v9;
                    let v10 = carry[3];
                    let v11 = weight.at(a, 3);
                    let v12 = a.fma(v1, v11, v10);
                    carry[3] = v12;
                    let v13 = carry[4];
                    let v14 = weight.at(a, 4);
                    let v15 = a.fma(v1, v14, v13);
                    carry[4] = v15;
                }
            }
            for (k, &suffix) in suffixes.iter().enumerate() {
                let (partial, at) = (
                    [partial_products[k * prefixes + p]],
                    suffix as usize,
                );
                let at2 = (at + 1) * 5;
                {
                    let (carry, weight) = (&mut carry[5..], weight.skip(at2));
                    let carry = &mut carry[..13];
                    let partial = &partial[..1];
                    let weight = weight.head(13);
                    let v0 = carry[0];
                    let v1 = partial[0];
                    let v2 = weight.at(a, 0);
                    let v3 = a.fma(v1, v2, v0);
                    carry[0] = v3;
                    let v4 = carry[1];
                    let v5 = weight.at(a, 1);
                    let v6 = a.fma(v1, v5, v4);
                    carry[1] = v6;
                    let v7 = carry[2];
                    let v8 = weight.at(a, 2);
                    let v9 = a.fma(v1, v8, v7);
                    carry[2] = v9;
                    let v10 = carry[3];
                    let v11 = weight.at(a, 3);
                    let v12 = a.fma(v1, v11, v10);
                    carry[3] = v12;
                    let v13 = carry[4];
                    let v14 = weight.at(a, 4);
                    let v15 = a.fma(v1, v14, v13);
                    carry[4] = v15;
                    let v16 = carry[5];
                    let v17 = weight.at(a, 5);
                    let v18 = a.fma(v1, v17, v16);
                    carry[5] = v18;
                    let v19 = carry[6];
                    let v20 = weight.at(a, 6);
                    let v21 = a.fma(v1, v20, v19);
                    carry[6] = v21;
                    let v22 = carry[7];
                    let v23 = weight.at(a, 7);
                    let v24 = a.fma(v1, v23, v22);
                    carry[7] = v24;
                    let v25 = carry[8];
                    let v26 = weight.at(a, 8);
                    let v27 = a.fma(v1, v26, v25);
                    carry[8] = v27;
                    let v28 = carry[9];
                    let v29 = weight.at(a, 9);
                    let v30 = a.fma(v1, v29, v28);
                    carry[9] = v30;
                    let v31 = carry[10];
                    let v32 = weight.at(a, 10);
                    let v33 = a.fma(v1, v32, v31);
                    carry[10] = v33;
                    let v34 = carry[11];
                    let v35 = weight.at(a, 11);
                    let v36 = a.fma(v1, v35, v34);
                    carry[11] = v36;
                    let v37 = carry[12];
                    let v38 = weight.at(a, 12);
                    let v39 = a.fma(v1, v38, v37);
                    carry[12] = v39;
                }
            }
            for (k, &suffix) in suffixes.iter().enumerate() {
                let (partial, at) = (
                    [partial_products[k * prefixes + p]],
                    suffix as usize,
                );
                let at2 = (at + 1) * 5;
                {
                    let (carry, weight) = (&mut carry[18..], weight.skip(at2 + 13));
                    let carry = &mut carry[..12];
                    let partial = &partial[..1];
                    let weight = weight.head(12);
                    let v0 = carry[0];
                    let v1 = partial[0];
                    let v2 = weight.at(a, 0);
                    let v3 = a.fma(v1, v2, v0);
                    carry[0] = v3;
                    let v4 = carry[1];
                    let v5 = weight.at(a, 1);
                    let v6 = a.fma(v1, v5, v4);
                    carry[1] = v6;
                    let v7 = carry[2];
                    let v8 = weight.at(a, 2);
                    let v9 = a.fma(v1, v8, v7);
                    carry[2] = v9;
                    let v10 = carry[3];
                    let v11 = weight.at(a, 3);
                    let v12 = a.fma(v1, v11, v10);
                    carry[3] = v12;
                    let v13 = carry[4];
                    let v14 = weight.at(a, 4);
                    let v15 = a.fma(v1, v14, v13);
                    carry[4] = v15;
                    let v16 = carry[5];
                    let v17 = weight.at(a, 5);
                    let v18 = a.fma(v1, v17, v16);
                    carry[5] = v18;
                    let v19 = carry[6];
                    let v20 = weight.at(a, 6);
                    let v21 = a.fma(v1, v20, v19);
                    carry[6] = v21;
                    let v22 = carry[7];
                    let v23 = weight.at(a, 7);
                    let v24 = a.fma(v1, v23, v22);
                    carry[7] = v24;
                    let v25 = carry[8];
                    let v26 = weight.at(a, 8);
                    let v27 = a.fma(v1, v26, v25);
                    carry[8] = v27;
                    let v28 = carry[9];
                    let v29 = weight.at(a, 9);
                    let v30 = a.fma(v1, v29, v28);
                    carry[9] = v30;
                    let v31 = carry[10];
                    let v32 = weight.at(a, 10);
                    let v33 = a.fma(v1, v32, v31);
                    carry[10] = v33;
                    let v34 = carry[11];
                    let v35 = weight.at(a, 11);
                    let v36 = a.fma(v1, v35, v34);
                    carry[11] = v36;
                }
            }
            let state1 = &mut state1[p];
            let state2 = &mut state2[p];
            let decay1 = decay1.skip(5 * p);
            let decay2 = decay2.skip(25 * p);
            #[inline(always)]
            fn step<A: Arith>(
                a: A,
                state1: &mut [A::V],
                state2: &mut [A::V],
                decay1: impl Table<A>,
                decay2: impl Table<A>,
                carry: &[A::V],
                weight: impl Table<A>,
                delta: &[A::V],
            ) {
                let state1 = &mut state1[..5];
                let state2 = &mut state2[..25];
                let decay1 = decay1.head(5);
                let decay2 = decay2.head(25);
                let carry = &carry[..30];
                let weight = weight.head(5);
                let delta = &delta[..5];
                let v3 = state1[0];
                let v2 = decay1.at(a, 0);
                let v4 = a.mul(v2, v3);
                let v0 = carry[0];
                let v1 = delta[0];
                let v5 = a.fma(v0, v1, v4);
                state1[0] = v5;
                let v7 = a.mul(v1, v1);
                let v6 = carry[5];
                let v8 = a.mul(v6, v7);
                let v9 = weight.at(a, 0);
                let v10 = a.mul(v1, v9);
                let v11 = a.fma(v4, v10, v8);
                let v13 = state2[0];
                let v12 = decay2.at(a, 0);
                let v14 = a.fma(v12, v13, v11);
                state2[0] = v14;
                let v16 = delta[1];
                let v17 = a.mul(v1, v16);
                let v15 = carry[6];
                let v18 = a.mul(v15, v17);
                let v19 = weight.at(a, 1);
                let v20 = a.mul(v16, v19);
                let v21 = a.fma(v4, v20, v18);
                let v23 = state2[1];
                let v22 = decay2.at(a, 1);
                let v24 = a.fma(v22, v23, v21);
                state2[1] = v24;
                let v26 = delta[2];
                let v27 = a.mul(v1, v26);
                let v25 = carry[7];
                let v28 = a.mul(v25, v27);
                let v29 = weight.at(a, 2);
                let v30 = a.mul(v26, v29);
                let v31 = a.fma(v4, v30, v28);
                let v33 = state2[2];
                let v32 = decay2.at(a, 2);
                let v34 = a.fma(v32, v33, v31);
                state2[2] = v34;
                let v36 = delta[3];
                let v37 = a.mul(v1, v36);
                let v35 = carry[8];
                let v38 = a.mul(v35, v37);
                let v39 = weight.at(a, 3);
                let v40 = a.mul(v36, v39);
                let v41 = a.fma(v4, v40, v38);
                let v43 = state2[3];
                let v42 = decay2.at(a, 3);
                let v44 = a.fma(v42, v43, v41);
                state2[3] = v44;
                let v46 = delta[4];
                let v47 = a.mul(v1, v46);
                let v45 = carry[9];
                let v48 = a.mul(v45, v47);
                let v49 = weight.at(a, 4);
                let v50 = a.mul(v46, v49);
                let v51 = a.fma(v4, v50, v48);
                let v53 = state2[4];
                let v52 = decay2.at(a, 4);
                let v54 = a.fma(v52, v53, v51);
                state2[4] = v54;
                let v57 = state1[1];
                let v56 = decay1.at(a, 1);
                let v58 = a.mul(v56, v57);
                let v55 = carry[1];
                let v59 = a.fma(v16, v55, v58);
                state1[1] = v59;
                let v60 = carry[10];
                let v61 = a.mul(v17, v60);
                let v62 = a.fma(v10, v58, v61);
                let v64 = state2[5];
                let v63 = decay2.at(a, 5);
                let v65 = a.fma(v63, v64, v62);
                state2[5] = v65;
                let v67 = a.mul(v16, v16);
                let v66 = carry[11];
                let v68 = a.mul(v66, v67);
                let v69 = a.fma(v20, v58, v68);
                let v71 = state2[6];
                let v70 = decay2.at(a, 6);
                let v72 = a.fma(v70, v71, v69);
                state2[6] = v72;
                let v26 = delta[2];
                let v74 = a.mul(v16, v26);
                let v73 = carry[12];
                let v75 = a.mul(v73, v74);
                let v76 = a.fma(v30, v58, v75);
                let v78 = state2[7];
                let v77 = decay2.at(a, 7);
                let v79 = a.fma(v77, v78, v76);
                state2[7] = v79;
                let v81 = a.mul(v16, v36);
                let v80 = carry[13];
                let v82 = a.mul(v80, v81);
                let v83 = a.fma(v40, v58, v82);
                let v85 = state2[8];
                let v84 = decay2.at(a, 8);
                let v86 = a.fma(v84, v85, v83);
                state2[8] = v86;
                let v88 = a.mul(v16, v46);
                let v87 = carry[14];
                let v89 = a.mul(v87, v88);
                let v90 = a.fma(v50, v58, v89);
                let v92 = state2[9];
                let v91 = decay2.at(a, 9);
                let v93 = a.fma(v91, v92, v90);
                state2[9] = v93;
                let v96 = state1[2];
                let v95 = decay1.at(a, 2);
                let v97 = a.mul(v95, v96);
                let v94 = carry[2];
                let v98 = a.fma(v26, v94, v97);
                state1[2] = v98;
                let v99 = carry[15];
                let v100 = a.mul(v27, v99);
                let v101 = a.fma(v10, v97, v100);
                let v103 = state2[10];
                let v102 = decay2.at(a, 10);
                let v104 = a.fma(v102, v103, v101);
                state2[10] = v104;
                let v105 = carry[16];
                let v106 = a.mul(v74, v105);
                let v107 = a.fma(v20, v97, v106);
                let v109 = state2[11];
                let v108 = decay2.at(a, 11);
                let v110 = a.fma(v108, v109, v107);
                state2[11] = v110;
                let v112 = a.mul(v26, v26);
                let v111 = carry[17];
                let v113 = a.mul(v111, v112);
                let v114 = a.fma(v30, v97, v113);
                let v116 = state2[12];
                let v115 = decay2.at(a, 12);
                let v117 = a.fma(v115, v116, v114);
                state2[12] = v117;
                let v119 = a.mul(v26, v36);
                let v118 = carry[18];
                let v120 = a.mul(v118, v119);
                let v121 = a.fma(v40, v97, v120);
                let v123 = state2[13];
                let v122 = decay2.at(a, 13);
                let v124 = a.fma(v122, v123, v121);
                state2[13] = v124;
                let v126 = a.mul(v26, v46);
                let v125 = carry[19];
                let v127 = a.mul(v125, v126);
                let v128 = a.fma(v50, v97, v127);
                let v130 = state2[14];
                let v129 = decay2.at(a, 14);
                let v131 = a.fma(v129, v130, v128);
                state2[14] = v131;
                let v134 = state1[3];
                let v133 = decay1.at(a, 3);
                let v135 = a.mul(v133, v134);
                let v132 = carry[3];
                let v136 = a.fma(v36, v132, v135);
                state1[3] = v136;
                let v137 = carry[20];
                let v138 = a.mul(v37, v137);
                let v139 = a.fma(v10, v135, v138);
                let v141 = state2[15];
                let v140 = decay2.at(a, 15);
                let v142 = a.fma(v140, v141, v139);
                state2[15] = v142;
                let v143 = carry[21];
                let v144 = a.mul(v81, v143);
                let v145 = a.fma(v20, v135, v144);
                let v147 = state2[16];
                let v146 = decay2.at(a, 16);
                let v148 = a.fma(v146, v147, v145);
                state2[16] = v148;
                let v149 = carry[22];
                let v150 = a.mul(v119, v149);
                let v151 = a.fma(v30, v135, v150);
                let v153 = state2[17];
                let v152 = decay2.at(a, 17);
                let v154 = a.fma(v152, v153, v151);
                state2[17] = v154;
                let v156 = a.mul(v36, v36);
                let v155 = carry[23];
                let v157 = a.mul(v155, v156);
                let v158 = a.fma(v40, v135, v157);
                let v160 = state2[18];
                let v159 = decay2.at(a, 18);
                let v161 = a.fma(v159, v160, v158);
                state2[18] = v161;
                let v163 = a.mul(v36, v46);
                let v162 = carry[24];
                let v164 = a.mul(v162, v163);
                let v165 = a.fma(v50, v135, v164);
                let v167 = state2[19];
                let v166 = decay2.at(a, 19);
                let v168 = a.fma(v166, v167, v165);
                state2[19] = v168;
                let v171 = state1[4];
                let v170 = decay1.at(a, 4);
                let v172 = a.mul(v170, v171);
                let v169 = carry[4];
                let v173 = a.fma(v46, v169, v172);
                state1[4] = v173;
                let v174 = carry[25];
                let v175 = a.mul(v47, v174);
                let v176 = a.fma(v10, v172, v175);
                let v178 = state2[20];
                let v177 = decay2.at(a, 20);
                let v179 = a.fma(v177, v178, v176);
                state2[20] = v179;
                let v180 = carry[26];
                let v181 = a.mul(v88, v180);
                let v182 = a.fma(v20, v172, v181);
                let v184 = state2[21];
                let v183 = decay2.at(a, 21);
                let v185 = a.fma(v183, v184, v182);
                state2[21] = v185;
                let v186 = carry[27];
                let v187 = a.mul(v126, v186);
                let v188 = a.fma(v30, v172, v187);
                let v190 = state2[22];
                let v189 = decay2.at(a, 22);
                let v191 = a.fma(v189, v190, v188);
                state2[22] = v191;
                let v192 = carry[28];
                let v193 = a.mul(v163, v192);
                let v194 = a.fma(v40, v172, v193);
                let v196 = state2[23];
                let v195 = decay2.at(a, 23);
                let v197 = a.fma(v195, v196, v194);
                state2[23] = v197;
                let v199 = a.mul(v46, v46);
                let v198 = carry[29];
                let v200 = a.mul(v198, v199);
                let v201 = a.fma(v50, v172, v200);
                let v203 = state2[24];
                let v202 = decay2.at(a, 24);
                let v204 = a.fma(v202, v203, v201);
                state2[24] = v204;
            }
            step(a, state1, state2, decay1, decay2, &carry, weight, &delta);
        }
    }
    a.run(
        #[inline(always)]
        move || body(
            a,
            prefixes,
            state,
            delta,
            partial_products,
            suffixes,
            decay,
            weight,
        ),
    );
}
/// One step with per-letter rates, on the 42 words to height 2 below each prefix, for 6 letters.
/// Operations: 147 for each prefix, and 42 for each split of it.
#[inline(always)]
fn weighted_subtree_6_2<A: Arith, T: Table<A>>(
    a: A,
    prefixes: usize,
    state: &mut [A::V],
    delta: &[A::V],
    partial_products: &[A::V],
    suffixes: &[u32],
    decay: T,
    weight: T,
) {
    #[inline(always)]
    fn body<A: Arith, T: Table<A>>(
        a: A,
        prefixes: usize,
        state: &mut [A::V],
        delta: &[A::V],
        partial_products: &[A::V],
        suffixes: &[u32],
        decay: T,
        weight: T,
    ) {
        let (state1, state) = state.split_at_mut(6 * prefixes);
        let state1 = state1.as_chunks_mut::<6>().0;
        let (state2, _) = state.split_at_mut(36 * prefixes);
        let state2 = state2.as_chunks_mut::<36>().0;
        let decay1 = decay;
        let decay2 = decay1.skip(6 * prefixes);
        let delta: [A::V; 6] = *delta.first_chunk().unwrap();
        for (p, suffixes) in suffixes.chunks_exact(suffixes.len() / prefixes).enumerate()
        {
            let mut carry = [a.ratio(0, 1); 42];
            for (k, &suffix) in suffixes.iter().enumerate() {
                let (partial, at) = (
                    [partial_products[k * prefixes + p]],
                    suffix as usize,
                );
                {
                    let (carry, weight) = (&mut carry[0..], weight.skip(at));
                    let carry = &mut carry[..6];
                    let partial = &partial[..1];
                    let weight = weight.head(6);
                    let v0 = carry[0];
                    let v1 = partial[0];
                    let v2 = weight.at(a, 0);
                    let v3 = a.fma(v1, v2, v0);
                    carry[0] = v3;
                    let v4 = carry[1];
                    let v5 = weight.at(a, 1);
                    let v6 = a.fma(v1, v5, v4);
                    carry[1] = v6;
                    let v7 = carry[2];
                    let v8 = weight.at(a, 2);
                    let v9 = a.fma(v1, v8, v7);
                    carry[2] = v9;
                    let v10 = carry[3];
                    let v11 = weight.at(a, 3);
                    let v12 = a.fma(v1, v11, v10);
                    carry[3] = v12;
                    let v13 = carry[4];
                    let v14 = weight.at(a, 4);
                    let v15 = a.fma(v1, v14, v13);
                    carry[4] = v15;
                    let v16 = carry[5];
                    let v17 = weight.at(a, 5);
                    let v18 = a.fma(v1, v17, v16);
                    carry[5] = v18;
                }
            }
            for (k, &suffix) in suffixes.iter().enumerate() {
                let (partial, at) = (
                    [partial_products[k * prefixes + p]],
                    suffix as usize,
                );
                let at2 = (at + 1) * 6;
                {
                    let (carry, weight) = (&mut carry[6..], weight.skip(at2));
                    let carry = &mut carry[..12];
                    let partial = &partial[..1];
                    let weight = weight.head(12);
                    let v0 = carry[0];
                    let v1 = partial[0];
                    let v2 = weight.at(a, 0);
                    let v3 = a.fma(v1, v2, v0);
                    carry[0] = v3;
                    let v4 = carry[1];
                    let v5 = weight.at(a, 1);
                    let v6 = a.fma(v1, v5, v4);
                    carry[1] = v6;
                    let v7 = carry[2];
                    let v8 = weight.at(a, 2);
                    let v9 = a.fma(v1, v8, v7);
                    carry[2] = v9;
                    let v10 = carry[3];
                    let v11 = weight.at(a, 3);
                    let v12 = a.fma(v1, v11, v10);
                    carry[3] = v12;
                    let v13 = carry[4];
                    let v14 = weight.at(a, 4);
                    let v15 = a.fma(v1, v14, v13);
                    carry[4] = v15;
                    let v16 = carry[5];
                    let v17 = weight.at(a, 5);
                    let v18 = a.fma(v1, v17, v16);
                    carry[5] = v18;
                    let v19 = carry[6];
                    let v20 = weight.at(a, 6);
                    let v21 = a.fma(v1, v20, v19);
                    carry[6] = v21;
                    let v22 = carry[7];
                    let v23 = weight.at(a, 7);
                    let v24 = a.fma(v1, v23, v22);
                    carry[7] = v24;
                    let v25 = carry[8];
                    let v26 = weight.at(a, 8);
                    let v27 = a.fma(v1, v26, v25);
                    carry[8] = v27;
                    let v28 = carry[9];
                    let v29 = weight.at(a, 9);
                    let v30 = a.fma(v1, v29, v28);
                    carry[9] = v30;
                    let v31 = carry[10];
                    let v32 = weight.at(a, 10);
                    let v33 = a.fma(v1, v32, v31);
                    carry[10] = v33;
                    let v34 = carry[11];
                    let v35 = weight.at(a, 11);
                    let v36 = a.fma(v1, v35, v34);
                    carry[11] = v36;
                }
            }
            for (k, &suffix) in suffixes.iter().enumerate() {
                let (partial, at) = (
                    [partial_products[k * prefixes + p]],
                    suffix as usize,
                );
                let at2 = (at + 1) * 6;
                {
                    let (carry, weight) = (&mut carry[18..], weight.skip(at2 + 12));
                    let carry = &mut carry[..12];
                    let partial = &partial[..1];
                    let weight = weight.head(12);
                    let v0 = carry[0];
                    let v1 = partial[0];
                    let v2 = weight.at(a, 0);
                    let v3 = a.fma(v1, v2, v0);
                    carry[0] = v3;
                    let v4 = carry[1];
                    let v5 = weight.at(a, 1);
                    let v6 = a.fma(v1, v5, v4);
                    carry[1] = v6;
                    let v7 = carry[2];
                    let v8 = weight.at(a, 2);
                    let v9 = a.fma(v1, v8, v7);
                    carry[2] = v9;
                    let v10 = carry[3];
                    let v11 = weight.at(a, 3);
                    let v12 = a.fma(v1, v11, v10);
                    carry[3] = v12;
                    let v13 = carry[4];
                    let v14 = weight.at(a, 4);
                    let v15 = a.fma(v1, v14, v13);
                    carry[4] = v15;
                    let v16 = carry[5];
                    let v17 = weight.at(a, 5);
                    let v18 = a.fma(v1, v17, v16);
                    carry[5] = v18;
                    let v19 = carry[6];
                    let v20 = weight.at(a, 6);
                    let v21 = a.fma(v1, v20, v19);
                    carry[6] = v21;
                    let v22 = carry[7];
                    let v23 = weight.at(a, 7);
                    let v24 = a.fma(v1, v23, v22);
                    carry[7] = v24;
                    let v25 = carry[8];
                    let v26 = weight.at(a, 8);
                    let v27 = a.fma(v1, v26, v25);
                    carry[8] = v27;
                    let v28 = carry[9];
                    let v29 = weight.at(a, 9);
                    let v30 = a.fma(v1, v29, v28);
                    carry[9] = v30;
                    let v31 = carry[10];
                    let v32 = weight.at(a, 10);
                    let v33 = a.fma(v1, v32, v31);
                    carry[10] = v33;
                    let v34 = carry[11];
                    let v35 = weight.at(a, 11);
                    let v36 = a.fma(v1, v35, v34);
                    carry[11] = v36;
                }
            }
            for (k, &suffix) in suffixes.iter().enumerate() {
                let (partial, at) = (
                    [partial_products[k * prefixes + p]],
                    suffix as usize,
                );
                let at2 = (at + 1) * 6;
                {
                    let (carry, weight) = (&mut carry[30..], weight.skip(at2 + 24));
                    let carry = &mut carry[..12];
                    let partial = &partial[..1];
                    let weight = weight.head(12);
                    let v0 = carry[0];
                    let v1 = partial[0];
                    let v2 = weight.at(a, 0);
                    let v3 = a.fma(v1, v2, v0);
                    carry[0] = v3;
                    let v4 = carry[1];
                    let v5 = weight.at(a, 1);
                    let v6 = a.fma(v1, v5, v4);
                    carry[1] = v6;
                    let v7 = carry[2];
                    let v8 = weight.at(a, 2);
                    let v9 = a.fma(v1, v8, v7);
                    carry[2] = v9;
                    let v10 = carry[3];
                    let v11 = weight.at(a, 3);
                    let v12 = a.fma(v1, v11, v10);
                    carry[3] = v12;
                    let v13 = carry[4];
                    let v14 = weight.at(a, 4);
                    let v15 = a.fma(v1, v14, v13);
                    carry[4] = v15;
                    let v16 = carry[5];
                    let v17 = weight.at(a, 5);
                    let v18 = a.fma(v1, v17, v16);
                    carry[5] = v18;
                    let v19 = carry[6];
                    let v20 = weight.at(a, 6);
                    let v21 = a.fma(v1, v20, v19);
                    carry[6] = v21;
                    let v22 = carry[7];
                    let v23 = weight.at(a, 7);
                    let v24 = a.fma(v1, v23, v22);
                    carry[7] = v24;
                    let v25 = carry[8];
                    let v26 = weight.at(a, 8);
                    let v27 = a.fma(v1, v26, v25);
                    carry[8] = v27;
                    let v28 = carry[9];
                    let v29 = weight.at(a, 9);
                    let v30 = a.fma(v1, v29, v28);
                    carry[9] = v30;
                    let v31 = carry[10];
                    let v32 = weight.at(a, 10);
                    let v33 = a.fma(v1, v32, v31);
                    carry[10] = v33;
                    let v34 = carry[11];
                    let v35 = weight.at(a, 11);
                    let v36 = a.fma(v1, v35, v34);
                    carry[11] = v36;
                }
            }
            let state1 = &mut state1[p];
            let state2 = &mut state2[p];
            let decay1 = decay1.skip(6 * p);
            let decay2 = decay2.skip(36 * p);
            #[inline(always)]
            fn step<A: Arith>(
                a: A,
                state1: &mut [A::V],
                state2: &mut [A::V],
                decay1: impl Table<A>,
                decay2: impl Table<A>,
                carry: &[A::V],
                weight: impl Table<A>,
                delta: &[A::V],
            ) {
                let state1 = &mut state1[..6];
                let state2 = &mut state2[..36];
                let decay1 = decay1.head(6);
                let decay2 = decay2.head(36);
                let carry = &carry[..42];
                let weight = weight.head(6);
                let delta = &delta[..6];
                let v3 = state1[0];
                let v2 = decay1.at(a, 0);
                let v4 = a.mul(v2, v3);
                let v0 = carry[0];
                let v1 = delta[0];
                let v5 = a.fma(v0, v1, v4);
                state1[0] = v5;
                let v7 = a.mul(v1, v1);
                let v6 = carry[6];
                let v8 = a.mul(v6, v7);
                let v9 = weight.at(a, 0);
                let v10 = a.mul(v1, v9);
                let v11 = a.fma(v4, v10, v8);
                let v13 = state2[0];
                let v12 = decay2.at(a, 0);
                let v14 = a.fma(v12, v13, v11);
                state2[0] = v14;
                let v16 = delta[1];
                let v17 = a.mul(v1, v16);
                let v15 = carry[7];
                let v18 = a.mul(v15, v17);
                let v19 = weight.at(a, 1);
                let v20 = a.mul(v16, v19);
                let v21 = a.fma(v4, v20, v18);
                let v23 = state2[1];
                let v22 = decay2.at(a, 1);
                let v24 = a.fma(v22, v23, v21);
                state2[1] = v24;
                let v26 = delta[2];
                let v27 = a.mul(v1, v26);
                let v25 = carry[8];
                let v28 = a.mul(v25, v27);
                let v29 = weight.at(a, 2);
                let v30 = a.mul(v26, v29);
                let v31 = a.fma(v4, v30, v28);
                let v33 = state2[2];
                let v32 = decay2.at(a, 2);
                let v34 = a.fma(v32, v33, v31);
                state2[2] = v34;
                let v36 = delta[3];
                let v37 = a.mul(v1, v36);
                let v35 = carry[9];
                let v38 = a.mul(v35, v37);
                let v39 = weight.at(a, 3);
                let v40 = a.mul(v36, v39);
                let v41 = a.fma(v4, v40, v38);
                let v43 = state2[3];
                let v42 = decay2.at(a, 3);
                let v44 = a.fma(v42, v43, v41);
                state2[3] = v44;
                let v46 = delta[4];
                let v47 = a.mul(v1, v46);
                let v45 = carry[10];
                let v48 = a.mul(v45, v47);
                let v49 = weight.at(a, 4);
                let v50 = a.mul(v46, v49);
                let v51 = a.fma(v4, v50, v48);
                let v53 = state2[4];
                let v52 = decay2.at(a, 4);
                let v54 = a.fma(v52, v53, v51);
                state2[4] = v54;
                let v56 = delta[5];
                let v57 = a.mul(v1, v56);
                let v55 = carry[11];
                let v58 = a.mul(v55, v57);
                let v59 = weight.at(a, 5);
                let v60 = a.mul(v56, v59);
                let v61 = a.fma(v4, v60, v58);
                let v63 = state2[5];
                let v62 = decay2.at(a, 5);
                let v64 = a.fma(v62, v63, v61);
                state2[5] = v64;
                let v67 = state1[1];
                let v66 = decay1.at(a, 1);
                let v68 = a.mul(v66, v67);
                let v16 = delta[1];
                let v65 = carry[1];
                let v69 = a.fma(v16, v65, v68);
                state1[1] = v69;
                let v70 = carry[12];
                let v71 = a.mul(v17, v70);
                let v72 = a.fma(v10, v68, v71);
                let v74 = state2[6];
                let v73 = decay2.at(a, 6);
                let v75 = a.fma(v73, v74, v72);
                state2[6] = v75;
                let v77 = a.mul(v16, v16);
                let v76 = carry[13];
                let v78 = a.mul(v76, v77);
                let v79 = a.fma(v20, v68, v78);
                let v81 = state2[7];
                let v80 = decay2.at(a, 7);
                let v82 = a.fma(v80, v81, v79);
                state2[7] = v82;
                let v26 = delta[2];
                let v84 = a.mul(v16, v26);
                let v83 = carry[14];
                let v85 = a.mul(v83, v84);
                let v86 = a.fma(v30, v68, v85);
                let v88 = state2[8];
                let v87 = decay2.at(a, 8);
                let v89 = a.fma(v87, v88, v86);
                state2[8] = v89;
                let v36 = delta[3];
                let v91 = a.mul(v16, v36);
                let v90 = carry[15];
                let v92 = a.mul(v90, v91);
                let v93 = a.fma(v40, v68, v92);
                let v95 = state2[9];
                let v94 = decay2.at(a, 9);
                let v96 = a.fma(v94, v95, v93);
                state2[9] = v96;
                let v46 = delta[4];
                let v98 = a.mul(v16, v46);
                let v97 = carry[16];
                let v99 = a.mul(v97, v98);
                let v100 = a.fma(v50, v68, v99);
                let v102 = state2[10];
                let v101 = decay2.at(a, 10);
                let v103 = a.fma(v101, v102, v100);
                state2[10] = v103;
                let v56 = delta[5];
                let v105 = a.mul(v16, v56);
                let v104 = carry[17];
                let v106 = a.mul(v104, v105);
                let v107 = a.fma(v60, v68, v106);
                let v109 = state2[11];
                let v108 = decay2.at(a, 11);
                let v110 = a.fma(v108, v109, v107);
                state2[11] = v110;
                let v113 = state1[2];
                let v112 = decay1.at(a, 2);
                let v114 = a.mul(v112, v113);
                let v111 = carry[2];
                let v115 = a.fma(v26, v111, v114);
                state1[2] = v115;
                let v116 = carry[18];
                let v117 = a.mul(v27, v116);
                let v118 = a.fma(v10, v114, v117);
                let v120 = state2[12];
                let v119 = decay2.at(a, 12);
                let v121 = a.fma(v119, v120, v118);
                state2[12] = v121;
                let v122 = carry[19];
                let v123 = a.mul(v84, v122);
                let v124 = a.fma(v20, v114, v123);
                let v126 = state2[13];
                let v125 = decay2.at(a, 13);
                let v127 = a.fma(v125, v126, v124);
                state2[13] = v127;
                let v129 = a.mul(v26, v26);
                let v128 = carry[20];
                let v130 = a.mul(v128, v129);
                let v131 = a.fma(v30, v114, v130);
                let v133 = state2[14];
                let v132 = decay2.at(a, 14);
                let v134 = a.fma(v132, v133, v131);
                state2[14] = v134;
                let v36 = delta[3];
                let v136 = a.mul(v26, v36);
                let v135 = carry[21];
                let v137 = a.mul(v135, v136);
                let v138 = a.fma(v40, v114, v137);
                let v140 = state2[15];
                let v139 = decay2.at(a, 15);
                let v141 = a.fma(v139, v140, v138);
                state2[15] = v141;
                let v46 = delta[4];
                let v143 = a.mul(v26, v46);
                let v142 = carry[22];
                let v144 = a.mul(v142, v143);
                let v145 = a.fma(v50, v114, v144);
                let v147 = state2[16];
                let v146 = decay2.at(a, 16);
                let v148 = a.fma(v146, v147, v145);
                state2[16] = v148;
                let v56 = delta[5];
                let v150 = a.mul(v26, v56);
                let v149 = carry[23];
                let v151 = a.mul(v149, v150);
                let v152 = a.fma(v60, v114, v151);
                let v154 = state2[17];
                let v153 = decay2.at(a, 17);
                let v155 = a.fma(v153, v154, v152);
                state2[17] = v155;
                let v158 = state1[3];
                let v157 = decay1.at(a, 3);
                let v159 = a.mul(v157, v158);
                let v156 = carry[3];
                let v160 = a.fma(v36, v156, v159);
                state1[3] = v160;
                let v161 = carry[24];
                let v162 = a.mul(v37, v161);
                let v163 = a.fma(v10, v159, v162);
                let v165 = state2[18];
                let v164 = decay2.at(a, 18);
                let v166 = a.fma(v164, v165, v163);
                state2[18] = v166;
                let v167 = carry[25];
                let v168 = a.mul(v91, v167);
                let v169 = a.fma(v20, v159, v168);
                let v171 = state2[19];
                let v170 = decay2.at(a, 19);
                let v172 = a.fma(v170, v171, v169);
                state2[19] = v172;
                let v173 = carry[26];
                let v174 = a.mul(v136, v173);
                let v175 = a.fma(v30, v159, v174);
                let v177 = state2[20];
                let v176 = decay2.at(a, 20);
                let v178 = a.fma(v176, v177, v175);
                state2[20] = v178;
                let v180 = a.mul(v36, v36);
                let v179 = carry[27];
                let v181 = a.mul(v179, v180);
                let v182 = a.fma(v40, v159, v181);
                let v184 = state2[21];
                let v183 = decay2.at(a, 21);
                let v185 = a.fma(v183, v184, v182);
                state2[21] = v185;
                let v46 = delta[4];
                let v187 = a.mul(v36, v46);
                let v186 = carry[28];
                let v188 = a.mul(v186, v187);
                let v189 = a.fma(v50, v159, v188);
                let v191 = state2[22];
                let v190 = decay2.at(a, 22);
                let v192 = a.fma(v190, v191, v189);
                state2[22] = v192;
                let v56 = delta[5];
                let v194 = a.mul(v36, v56);
                let v193 = carry[29];
                let v195 = a.mul(v193, v194);
                let v196 = a.fma(v60, v159, v195);
                let v198 = state2[23];
                let v197 = decay2.at(a, 23);
                let v199 = a.fma(v197, v198, v196);
                state2[23] = v199;
                let v202 = state1[4];
                let v201 = decay1.at(a, 4);
                let v203 = a.mul(v201, v202);
                let v200 = carry[4];
                let v204 = a.fma(v46, v200, v203);
                state1[4] = v204;
                let v205 = carry[30];
                let v206 = a.mul(v47, v205);
                let v207 = a.fma(v10, v203, v206);
                let v209 = state2[24];
                let v208 = decay2.at(a, 24);
                let v210 = a.fma(v208, v209, v207);
                state2[24] = v210;
                let v211 = carry[31];
                let v212 = a.mul(v98, v211);
                let v213 = a.fma(v20, v203, v212);
                let v215 = state2[25];
                let v214 = decay2.at(a, 25);
                let v216 = a.fma(v214, v215, v213);
                state2[25] = v216;
                let v217 = carry[32];
                let v218 = a.mul(v143, v217);
                let v219 = a.fma(v30, v203, v218);
                let v221 = state2[26];
                let v220 = decay2.at(a, 26);
                let v222 = a.fma(v220, v221, v219);
                state2[26] = v222;
                let v223 = carry[33];
                let v224 = a.mul(v187, v223);
                let v225 = a.fma(v40, v203, v224);
                let v227 = state2[27];
                let v226 = decay2.at(a, 27);
                let v228 = a.fma(v226, v227, v225);
                state2[27] = v228;
                let v230 = a.mul(v46, v46);
                let v229 = carry[34];
                let v231 = a.mul(v229, v230);
                let v232 = a.fma(v50, v203, v231);
                let v234 = state2[28];
                let v233 = decay2.at(a, 28);
                let v235 = a.fma(v233, v234, v232);
                state2[28] = v235;
                let v56 = delta[5];
                let v237 = a.mul(v46, v56);
                let v236 = carry[35];
                let v238 = a.mul(v236, v237);
                let v239 = a.fma(v60, v203, v238);
                let v241 = state2[29];
                let v240 = decay2.at(a, 29);
                let v242 = a.fma(v240, v241, v239);
                state2[29] = v242;
                let v245 = state1[5];
                let v244 = decay1.at(a, 5);
                let v246 = a.mul(v244, v245);
                let v243 = carry[5];
                let v247 = a.fma(v56, v243, v246);
                state1[5] = v247;
                let v248 = carry[36];
                let v249 = a.mul(v57, v248);
                let v250 = a.fma(v10, v246, v249);
                let v252 = state2[30];
                let v251 = decay2.at(a, 30);
                let v253 = a.fma(v251, v252, v250);
                state2[30] = v253;
                let v254 = carry[37];
                let v255 = a.mul(v105, v254);
                let v256 = a.fma(v20, v246, v255);
                let v258 = state2[31];
                let v257 = decay2.at(a, 31);
                let v259 = a.fma(v257, v258, v256);
                state2[31] = v259;
                let v260 = carry[38];
                let v261 = a.mul(v150, v260);
                let v262 = a.fma(v30, v246, v261);
                let v264 = state2[32];
                let v263 = decay2.at(a, 32);
                let v265 = a.fma(v263, v264, v262);
                state2[32] = v265;
                let v266 = carry[39];
                let v267 = a.mul(v194, v266);
                let v268 = a.fma(v40, v246, v267);
                let v270 = state2[33];
                let v269 = decay2.at(a, 33);
                let v271 = a.fma(v269, v270, v268);
                state2[33] = v271;
                let v272 = carry[40];
                let v273 = a.mul(v237, v272);
                let v274 = a.fma(v50, v246, v273);
                let v276 = state2[34];
                let v275 = decay2.at(a, 34);
                let v277 = a.fma(v275, v276, v274);
                state2[34] = v277;
                let v279 = a.mul(v56, v56);
                let v278 = carry[41];
                let v280 = a.mul(v278, v279);
                let v281 = a.fma(v60, v246, v280);
                let v283 = state2[35];
                let v282 = decay2.at(a, 35);
                let v284 = a.fma(v282, v283, v281);
                state2[35] = v284;
            }
            step(a, state1, state2, decay1, decay2, &carry, weight, &delta);
        }
    }
    a.run(
        #[inline(always)]
        move || body(
            a,
            prefixes,
            state,
            delta,
            partial_products,
            suffixes,
            decay,
            weight,
        ),
    );
}
/// Each `[length]` that [`weighted_children`] takes.
pub const WEIGHTED_CHILDREN_SIZES: &[[usize; 1]] = &[[1], [2], [3], [4], [5], [6]];
/// One step with per-letter rates, on the children of the prefixes.
#[inline(always)]
pub fn weighted_children<A: Arith, T: Table<A>>(
    a: A,
    sizes: [usize; 1],
    prefixes: usize,
    state: &mut [A::V],
    delta: &[A::V],
    partial_products: &[A::V],
    suffixes: &[u32],
    decay: T,
    weight: T,
) {
    match sizes {
        [1] => {
            weighted_children_1(
                a,
                prefixes,
                state,
                delta,
                partial_products,
                suffixes,
                decay,
                weight,
            )
        }
        [2] => {
            weighted_children_2(
                a,
                prefixes,
                state,
                delta,
                partial_products,
                suffixes,
                decay,
                weight,
            )
        }
        [3] => {
            weighted_children_3(
                a,
                prefixes,
                state,
                delta,
                partial_products,
                suffixes,
                decay,
                weight,
            )
        }
        [4] => {
            weighted_children_4(
                a,
                prefixes,
                state,
                delta,
                partial_products,
                suffixes,
                decay,
                weight,
            )
        }
        [5] => {
            weighted_children_5(
                a,
                prefixes,
                state,
                delta,
                partial_products,
                suffixes,
                decay,
                weight,
            )
        }
        [6] => {
            weighted_children_6(
                a,
                prefixes,
                state,
                delta,
                partial_products,
                suffixes,
                decay,
                weight,
            )
        }
        _ => unreachable!("the planner takes its sizes from the list"),
    }
}
/// One step with per-letter rates, on the words of length 1.
/// Operations: 3 for each word.
#[inline(always)]
fn weighted_children_1<A: Arith, T: Table<A>>(
    a: A,
    prefixes: usize,
    state: &mut [A::V],
    delta: &[A::V],
    partial_products: &[A::V],
    suffixes: &[u32],
    decay: T,
    weight: T,
) {
    #[inline(always)]
    fn body<A: Arith, T: Table<A>>(
        a: A,
        prefixes: usize,
        state: &mut [A::V],
        delta: &[A::V],
        partial_products: &[A::V],
        suffixes: &[u32],
        decay: T,
        weight: T,
    ) {
        let len = delta.len();
        let partial_products: [&[A::V]; 1] = std::array::from_fn(|k| {
            &partial_products[k * prefixes..][..prefixes]
        });
        for (p, suffixes) in suffixes.as_chunks::<1>().0[..prefixes].iter().enumerate() {
            let (state, decay) = (
                &mut state[p * len..][..len],
                decay.skip(p * len).head(len),
            );
            let partial_products = [[partial_products[0][p]]];
            let weights = [weight.skip(suffixes[0] as usize).head(len)];
            for i in 0..len {
                let mut carry = [a.ratio(0, 1)];
                {
                    let (partial, weight) = (partial_products[0], weights[0].skip(i));
                    let carry = &mut carry[..1];
                    let partial = &partial[..1];
                    let weight = weight.head(1);
                    let v0 = carry[0];
                    let v1 = partial[0];
                    let v2 = weight.at(a, 0);
                    let v3 = a.fma(v1, v2, v0);
                    carry[0] = v3;
                }
                let (state1, decay1, delta) = (
                    &mut state[i..],
                    decay.skip(i),
                    &delta[i..],
                );
                let state1 = &mut state1[..1];
                let decay1 = decay1.head(1);
                let carry = &carry[..1];
                let _ = weight;
                let delta = &delta[..1];
                let v0 = carry[0];
                let v1 = delta[0];
                let v2 = a.mul(v0, v1);
                let v4 = state1[0];
                let v3 = decay1.at(a, 0);
                let v5 = a.fma(v3, v4, v2);
                state1[0] = v5;
            }
        }
    }
    a.run(
        #[inline(always)]
        move || body(
            a,
            prefixes,
            state,
            delta,
            partial_products,
            suffixes,
            decay,
            weight,
        ),
    );
}
/// One step with per-letter rates, on the words of length 2.
/// Operations: 4 for each word.
#[inline(always)]
fn weighted_children_2<A: Arith, T: Table<A>>(
    a: A,
    prefixes: usize,
    state: &mut [A::V],
    delta: &[A::V],
    partial_products: &[A::V],
    suffixes: &[u32],
    decay: T,
    weight: T,
) {
    #[inline(always)]
    fn body<A: Arith, T: Table<A>>(
        a: A,
        prefixes: usize,
        state: &mut [A::V],
        delta: &[A::V],
        partial_products: &[A::V],
        suffixes: &[u32],
        decay: T,
        weight: T,
    ) {
        let len = delta.len();
        let partial_products: [&[A::V]; 2] = std::array::from_fn(|k| {
            &partial_products[k * prefixes..][..prefixes]
        });
        for (p, suffixes) in suffixes.as_chunks::<2>().0[..prefixes].iter().enumerate() {
            let (state, decay) = (
                &mut state[p * len..][..len],
                decay.skip(p * len).head(len),
            );
            let partial_products = [[partial_products[0][p]], [partial_products[1][p]]];
            let weights = [
                weight.skip(suffixes[0] as usize).head(len),
                weight.skip(suffixes[1] as usize).head(len),
            ];
            for i in 0..len {
                let mut carry = [a.ratio(0, 1)];
                {
                    let (partial, weight) = (partial_products[0], weights[0].skip(i));
                    let carry = &mut carry[..1];
                    let partial = &partial[..1];
                    let weight = weight.head(1);
                    let v0 = carry[0];
                    let v1 = partial[0];
                    let v2 = weight.at(a, 0);
                    let v3 = a.fma(v1, v2, v0);
                    carry[0] = v3;
                }
                {
                    let (partial, weight) = (partial_products[1], weights[1].skip(i));
                    let carry = &mut carry[..1];
                    let partial = &partial[..1];
                    let weight = weight.head(1);
                    let v0 = carry[0];
                    let v1 = partial[0];
                    let v2 = weight.at(a, 0);
                    let v3 = a.fma(v1, v2, v0);
                    carry[0] = v3;
                }
                let (state1, decay1, delta) = (
                    &mut state[i..],
                    decay.skip(i),
                    &delta[i..],
                );
                let state1 = &mut state1[..1];
                let decay1 = decay1.head(1);
                let carry = &carry[..1];
                let _ = weight;
                let delta = &delta[..1];
                let v0 = carry[0];
                let v1 = delta[0];
                let v2 = a.mul(v0, v1);
                let v4 = state1[0];
                let v3 = decay1.at(a, 0);
                let v5 = a.fma(v3, v4, v2);
                state1[0] = v5;
            }
        }
    }
    a.run(
        #[inline(always)]
        move || body(
            a,
            prefixes,
            state,
            delta,
            partial_products,
            suffixes,
            decay,
            weight,
        ),
    );
}
/// One step with per-letter rates, on the words of length 3.
/// Operations: 5 for each word.
#[inline(always)]
fn weighted_children_3<A: Arith, T: Table<A>>(
    a: A,
    prefixes: usize,
    state: &mut [A::V],
    delta: &[A::V],
    partial_products: &[A::V],
    suffixes: &[u32],
    decay: T,
    weight: T,
) {
    #[inline(always)]
    fn body<A: Arith, T: Table<A>>(
        a: A,
        prefixes: usize,
        state: &mut [A::V],
        delta: &[A::V],
        partial_products: &[A::V],
        suffixes: &[u32],
        decay: T,
        weight: T,
    ) {
        let len = delta.len();
        let partial_products: [&[A::V]; 3] = std::array::from_fn(|k| {
            &partial_products[k * prefixes..][..prefixes]
        });
        for (p, suffixes) in suffixes.as_chunks::<3>().0[..prefixes].iter().enumerate() {
            let (state, decay) = (
                &mut state[p * len..][..len],
                decay.skip(p * len).head(len),
            );
            let partial_products = [
                [partial_products[0][p]],
                [partial_products[1][p]],
                [partial_products[2][p]],
            ];
            let weights = [
                weight.skip(suffixes[0] as usize).head(len),
                weight.skip(suffixes[1] as usize).head(len),
                weight.skip(suffixes[2] as usize).head(len),
            ];
            for i in 0..len {
                let mut carry = [a.ratio(0, 1)];
                {
                    let (partial, weight) = (partial_products[0], weights[0].skip(i));
                    let carry = &mut carry[..1];
                    let partial = &partial[..1];
                    let weight = weight.head(1);
                    let v0 = carry[0];
                    let v1 = partial[0];
                    let v2 = weight.at(a, 0);
                    let v3 = a.fma(v1, v2, v0);
                    carry[0] = v3;
                }
                {
                    let (partial, weight) = (partial_products[1], weights[1].skip(i));
                    let carry = &mut carry[..1];
                    let partial = &partial[..1];
                    let weight = weight.head(1);
                    let v0 = carry[0];
                    let v1 = partial[0];
                    let v2 = weight.at(a, 0);
                    let v3 = a.fma(v1, v2, v0);
                    carry[0] = v3;
                }
                {
                    let (partial, weight) = (partial_products[2], weights[2].skip(i));
                    let carry = &mut carry[..1];
                    let partial = &partial[..1];
                    let weight = weight.head(1);
                    let v0 = carry[0];
                    let v1 = partial[0];
                    let v2 = weight.at(a, 0);
                    let v3 = a.fma(v1, v2, v0);
                    carry[0] = v3;
                }
                let (state1, decay1, delta) = (
                    &mut state[i..],
                    decay.skip(i),
                    &delta[i..],
                );
                let state1 = &mut state1[..1];
                let decay1 = decay1.head(1);
                let carry = &carry[..1];
                let _ = weight;
                let delta = &delta[..1];
                let v0 = carry[0];
                let v1 = delta[0];
                let v2 = a.mul(v0, v1);
                let v4 = state1[0];
                let v3 = decay1.at(a, 0);
                let v5 = a.fma(v3, v4, v2);
                state1[0] = v5;
            }
        }
    }
    a.run(
        #[inline(always)]
        move || body(
            a,
            prefixes,
            state,
            delta,
            partial_products,
            suffixes,
            decay,
            weight,
        ),
    );
}
/// One step with per-letter rates, on the words of length 4.
/// Operations: 6 for each word.
#[inline(always)]
fn weighted_children_4<A: Arith, T: Table<A>>(
    a: A,
    prefixes: usize,
    state: &mut [A::V],
    delta: &[A::V],
    partial_products: &[A::V],
    suffixes: &[u32],
    decay: T,
    weight: T,
) {
    #[inline(always)]
    fn body<A: Arith, T: Table<A>>(
        a: A,
        prefixes: usize,
        state: &mut [A::V],
        delta: &[A::V],
        partial_products: &[A::V],
        suffixes: &[u32],
        decay: T,
        weight: T,
    ) {
        let len = delta.len();
        let partial_products: [&[A::V]; 4] = std::array::from_fn(|k| {
            &partial_products[k * prefixes..][..prefixes]
        });
        for (p, suffixes) in suffixes.as_chunks::<4>().0[..prefixes].iter().enumerate() {
            let (state, decay) = (
                &mut state[p * len..][..len],
                decay.skip(p * len).head(len),
            );
            let partial_products = [
                [partial_products[0][p]],
                [partial_products[1][p]],
                [partial_products[2][p]],
                [partial_products[3][p]],
            ];
            let weights = [
                weight.skip(suffixes[0] as usize).head(len),
                weight.skip(suffixes[1] as usize).head(len),
                weight.skip(suffixes[2] as usize).head(len),
                weight.skip(suffixes[3] as usize).head(len),
            ];
            for i in 0..len {
                let mut carry = [a.ratio(0, 1)];
                {
                    let (partial, weight) = (partial_products[0], weights[0].skip(i));
                    let carry = &mut carry[..1];
                    let partial = &partial[..1];
                    let weight = weight.head(1);
                    let v0 = carry[0];
                    let v1 = partial[0];
                    let v2 = weight.at(a, 0);
                    let v3 = a.fma(v1, v2, v0);
                    carry[0] = v3;
                }
                {
                    let (partial, weight) = (partial_products[1], weights[1].skip(i));
                    let carry = &mut carry[..1];
                    let partial = &partial[..1];
                    let weight = weight.head(1);
                    let v0 = carry[0];
                    let v1 = partial[0];
                    let v2 = weight.at(a, 0);
                    let v3 = a.fma(v1, v2, v0);
                    carry[0] = v3;
                }
                {
                    let (partial, weight) = (partial_products[2], weights[2].skip(i));
                    let carry = &mut carry[..1];
                    let partial = &partial[..1];
                    let weight = weight.head(1);
                    let v0 = carry[0];
                    let v1 = partial[0];
                    let v2 = weight.at(a, 0);
                    let v3 = a.fma(v1, v2, v0);
                    carry[0] = v3;
                }
                {
                    let (partial, weight) = (partial_products[3], weights[3].skip(i));
                    let carry = &mut carry[..1];
                    let partial = &partial[..1];
                    let weight = weight.head(1);
                    let v0 = carry[0];
                    let v1 = partial[0];
                    let v2 = weight.at(a, 0);
                    let v3 = a.fma(v1, v2, v0);
                    carry[0] = v3;
                }
                let (state1, decay1, delta) = (
                    &mut state[i..],
                    decay.skip(i),
                    &delta[i..],
                );
                let state1 = &mut state1[..1];
                let decay1 = decay1.head(1);
                let carry = &carry[..1];
                let _ = weight;
                let delta = &delta[..1];
                let v0 = carry[0];
                let v1 = delta[0];
                let v2 = a.mul(v0, v1);
                let v4 = state1[0];
                let v3 = decay1.at(a, 0);
                let v5 = a.fma(v3, v4, v2);
                state1[0] = v5;
            }
        }
    }
    a.run(
        #[inline(always)]
        move || body(
            a,
            prefixes,
            state,
            delta,
            partial_products,
            suffixes,
            decay,
            weight,
        ),
    );
}
/// One step with per-letter rates, on the words of length 5.
/// Operations: 7 for each word.
#[inline(always)]
fn weighted_children_5<A: Arith, T: Table<A>>(
    a: A,
    prefixes: usize,
    state: &mut [A::V],
    delta: &[A::V],
    partial_products: &[A::V],
    suffixes: &[u32],
    decay: T,
    weight: T,
) {
    #[inline(always)]
    fn body<A: Arith, T: Table<A>>(
        a: A,
        prefixes: usize,
        state: &mut [A::V],
        delta: &[A::V],
        partial_products: &[A::V],
        suffixes: &[u32],
        decay: T,
        weight: T,
    ) {
        let len = delta.len();
        let partial_products: [&[A::V]; 5] = std::array::from_fn(|k| {
            &partial_products[k * prefixes..][..prefixes]
        });
        for (p, suffixes) in suffixes.as_chunks::<5>().0[..prefixes].iter().enumerate() {
            let (state, decay) = (
                &mut state[p * len..][..len],
                decay.skip(p * len).head(len),
            );
            let partial_products = [
                [partial_products[0][p]],
                [partial_products[1][p]],
                [partial_products[2][p]],
                [partial_products[3][p]],
                [partial_products[4][p]],
            ];
            let weights = [
                weight.skip(suffixes[0] as usize).head(len),
                weight.skip(suffixes[1] as usize).head(len),
                weight.skip(suffixes[2] as usize).head(len),
                weight.skip(suffixes[3] as usize).head(len),
                weight.skip(suffixes[4] as usize).head(len),
            ];
            for i in 0..len {
                let mut carry = [a.ratio(0, 1)];
                {
                    let (partial, weight) = (partial_products[0], weights[0].skip(i));
                    let carry = &mut carry[..1];
                    let partial = &partial[..1];
                    let weight = weight.head(1);
                    let v0 = carry[0];
                    let v1 = partial[0];
                    let v2 = weight.at(a, 0);
                    let v3 = a.fma(v1, v2, v0);
                    carry[0] = v3;
                }
                {
                    let (partial, weight) = (partial_products[1], weights[1].skip(i));
                    let carry = &mut carry[..1];
                    let partial = &partial[..1];
                    let weight = weight.head(1);
                    let v0 = carry[0];
                    let v1 = partial[0];
                    let v2 = weight.at(a, 0);
                    let v3 = a.fma(v1, v2, v0);
                    carry[0] = v3;
                }
                {
                    let (partial, weight) = (partial_products[2], weights[2].skip(i));
                    let carry = &mut carry[..1];
                    let partial = &partial[..1];
                    let weight = weight.head(1);
                    let v0 = carry[0];
                    let v1 = partial[0];
                    let v2 = weight.at(a, 0);
                    let v3 = a.fma(v1, v2, v0);
                    carry[0] = v3;
                }
                {
                    let (partial, weight) = (partial_products[3], weights[3].skip(i));
                    let carry = &mut carry[..1];
                    let partial = &partial[..1];
                    let weight = weight.head(1);
                    let v0 = carry[0];
                    let v1 = partial[0];
                    let v2 = weight.at(a, 0);
                    let v3 = a.fma(v1, v2, v0);
                    carry[0] = v3;
                }
                {
                    let (partial, weight) = (partial_products[4], weights[4].skip(i));
                    let carry = &mut carry[..1];
                    let partial = &partial[..1];
                    let weight = weight.head(1);
                    let v0 = carry[0];
                    let v1 = partial[0];
                    let v2 = weight.at(a, 0);
                    let v3 = a.fma(v1, v2, v0);
                    carry[0] = v3;
                }
                let (state1, decay1, delta) = (
                    &mut state[i..],
                    decay.skip(i),
                    &delta[i..],
                );
                let state1 = &mut state1[..1];
                let decay1 = decay1.head(1);
                let carry = &carry[..1];
                let _ = weight;
                let delta = &delta[..1];
                let v0 = carry[0];
                let v1 = delta[0];
                let v2 = a.mul(v0, v1);
                let v4 = state1[0];
                let v3 = decay1.at(a, 0);
                let v5 = a.fma(v3, v4, v2);
                state1[0] = v5;
            }
        }
    }
    a.run(
        #[inline(always)]
        move || body(
            a,
            prefixes,
            state,
            delta,
            partial_products,
            suffixes,
            decay,
            weight,
        ),
    );
}
/// One step with per-letter rates, on the words of length 6.
/// Operations: 8 for each word.
#[inline(always)]
fn weighted_children_6<A: Arith, T: Table<A>>(
    a: A,
    prefixes: usize,
    state: &mut [A::V],
    delta: &[A::V],
    partial_products: &[A::V],
    suffixes: &[u32],
    decay: T,
    weight: T,
) {
    #[inline(always)]
    fn body<A: Arith, T: Table<A>>(
        a: A,
        prefixes: usize,
        state: &mut [A::V],
        delta: &[A::V],
        partial_products: &[A::V],
        suffixes: &[u32],
        decay: T,
        weight: T,
    ) {
        let len = delta.len();
        let partial_products: [&[A::V]; 6] = std::array::from_fn(|k| {
            &partial_products[k * prefixes..][..prefixes]
        });
        for (p, suffixes) in suffixes.as_chunks::<6>().0[..prefixes].iter().enumerate() {
            let (state, decay) = (
                &mut state[p * len..][..len],
                decay.skip(p * len).head(len),
            );
            let partial_products = [
                [partial_products[0][p]],
                [partial_products[1][p]],
                [partial_products[2][p]],
                [partial_products[3][p]],
                [partial_products[4][p]],
                [partial_products[5][p]],
            ];
            let weights = [
                weight.skip(suffixes[0] as usize).head(len),
                weight.skip(suffixes[1] as usize).head(len),
                weight.skip(suffixes[2] as usize).head(len),
                weight.skip(suffixes[3] as usize).head(len),
                weight.skip(suffixes[4] as usize).head(len),
                weight.skip(suffixes[5] as usize).head(len),
            ];
            for i in 0..len {
                let mut carry = [a.ratio(0, 1)];
                {
                    let (partial, weight) = (partial_products[0], weights[0].skip(i));
                    let carry = &mut carry[..1];
                    let partial = &partial[..1];
                    let weight = weight.head(1);
                    let v0 = carry[0];
                    let v1 = partial[0];
                    let v2 = weight.at(a, 0);
                    let v3 = a.fma(v1, v2, v0);
                    carry[0] = v3;
                }
                {
                    let (partial, weight) = (partial_products[1], weights[1].skip(i));
                    let carry = &mut carry[..1];
                    let partial = &partial[..1];
                    let weight = weight.head(1);
                    let v0 = carry[0];
                    let v1 = partial[0];
                    let v2 = weight.at(a, 0);
                    let v3 = a.fma(v1, v2, v0);
                    carry[0] = v3;
                }
                {
                    let (partial, weight) = (partial_products[2], weights[2].skip(i));
                    let carry = &mut carry[..1];
                    let partial = &partial[..1];
                    let weight = weight.head(1);
                    let v0 = carry[0];
                    let v1 = partial[0];
                    let v2 = weight.at(a, 0);
                    let v3 = a.fma(v1, v2, v0);
                    carry[0] = v3;
                }
                {
                    let (partial, weight) = (partial_products[3], weights[3].skip(i));
                    let carry = &mut carry[..1];
                    let partial = &partial[..1];
                    let weight = weight.head(1);
                    let v0 = carry[0];
                    let v1 = partial[0];
                    let v2 = weight.at(a, 0);
                    let v3 = a.fma(v1, v2, v0);
                    carry[0] = v3;
                }
                {
                    let (partial, weight) = (partial_products[4], weights[4].skip(i));
                    let carry = &mut carry[..1];
                    let partial = &partial[..1];
                    let weight = weight.head(1);
                    let v0 = carry[0];
                    let v1 = partial[0];
                    let v2 = weight.at(a, 0);
                    let v3 = a.fma(v1, v2, v0);
                    carry[0] = v3;
                }
                {
                    let (partial, weight) = (partial_products[5], weights[5].skip(i));
                    let carry = &mut carry[..1];
                    let partial = &partial[..1];
                    let weight = weight.head(1);
                    let v0 = carry[0];
                    let v1 = partial[0];
                    let v2 = weight.at(a, 0);
                    let v3 = a.fma(v1, v2, v0);
                    carry[0] = v3;
                }
                let (state1, decay1, delta) = (
                    &mut state[i..],
                    decay.skip(i),
                    &delta[i..],
                );
                let state1 = &mut state1[..1];
                let decay1 = decay1.head(1);
                let carry = &carry[..1];
                let _ = weight;
                let delta = &delta[..1];
                let v0 = carry[0];
                let v1 = delta[0];
                let v2 = a.mul(v0, v1);
                let v4 = state1[0];
                let v3 = decay1.at(a, 0);
                let v5 = a.fma(v3, v4, v2);
                state1[0] = v5;
            }
        }
    }
    a.run(
        #[inline(always)]
        move || body(
            a,
            prefixes,
            state,
            delta,
            partial_products,
            suffixes,
            decay,
            weight,
        ),
    );
}
