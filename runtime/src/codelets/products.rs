// Written by scripts/regenerate. Do not edit.
//! Codelets that take adjoints back through the products that a step is made of.
use crate::Arith;
/// Back through `state += head · tail`, on the first entry of each array.
#[inline(always)]
pub(crate) fn product_back<A: Arith>(
    a: A,
    heads: &[A::V],
    tails: &[A::V],
    d_state: &[A::V],
    d_heads: &mut [A::V],
    d_tails: &mut [A::V],
) {
    let v3 = d_tails[0];
    let v0 = d_state[0];
    let v2 = heads[0];
    let v4 = a.fma(v0, v2, v3);
    d_tails[0] = v4;
    let v5 = d_heads[0];
    let v1 = tails[0];
    let v6 = a.fma(v0, v1, v5);
    d_heads[0] = v6;
}
/// Back through `state *= factors`, entry by entry.
#[inline(always)]
pub(crate) fn scaling_back<A: Arith>(
    a: A,
    state: &[A::V],
    factors: &[A::V],
    d_state: &mut [A::V],
    d_factors: &mut [A::V],
) {
    let values = state.chunks_exact(1).zip(factors.chunks_exact(1));
    let adjoints = d_state.chunks_exact_mut(1).zip(d_factors.chunks_exact_mut(1));
    for ((state, factors), (d_state, d_factors)) in values.zip(adjoints) {
        let state = &state[..1];
        let factors = &factors[..1];
        let d_state = &mut d_state[..1];
        let d_factors = &mut d_factors[..1];
        let v0 = d_state[0];
        let v3 = d_factors[0];
        let v2 = state[0];
        let v4 = a.fma(v0, v2, v3);
        d_factors[0] = v4;
        let v1 = factors[0];
        let v5 = a.mul(v0, v1);
        d_state[0] = v5;
    }
}
/// Each `[heads]` that [`rows_back`] takes.
pub(crate) const ROWS_BACK_SIZES: &[[usize; 1]] = &[[1], [2], [3], [4]];
/// The adjoints of some heads and all tails, from those of their products by rows.
#[inline(always)]
pub(crate) fn rows_back<A: Arith>(
    a: A,
    sizes: [usize; 1],
    heads: &[A::V],
    tails: &[A::V],
    d_state: &[A::V],
    d_heads: &mut [A::V],
    d_tails: &mut [A::V],
) {
    match sizes {
        [1] => rows_back_1(a, heads, tails, d_state, d_heads, d_tails),
        [2] => rows_back_2(a, heads, tails, d_state, d_heads, d_tails),
        [3] => rows_back_3(a, heads, tails, d_state, d_heads, d_tails),
        [4] => rows_back_4(a, heads, tails, d_state, d_heads, d_tails),
        _ => unreachable!("the planner takes its sizes from the list"),
    }
}
/// 2 operations a column.
#[inline(always)]
fn rows_back_1<A: Arith>(
    a: A,
    heads: &[A::V],
    tails: &[A::V],
    d_state: &[A::V],
    d_heads: &mut [A::V],
    d_tails: &mut [A::V],
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        heads: &[A::V],
        tails: &[A::V],
        d_state: &[A::V],
        d_heads: &mut [A::V],
        d_tails: &mut [A::V],
    ) {
        let columns = tails.len();
        let heads: [A::V; 1] = *heads.first_chunk().unwrap();
        let (sums, tails, d_tails) = (
            d_heads.first_chunk_mut().unwrap(),
            [tails],
            [&mut d_tails[..columns]],
        );
        let d_state: [&[A::V]; 1] = std::array::from_fn(|row| {
            &d_state[row * columns..][..columns]
        });
        let mut d_heads: [A::V; 1] = *sums;
        for t in 0..columns {
            let v3 = d_tails[0][t];
            let v0 = d_state[0][t];
            let v2 = heads[0];
            let v4 = a.fma(v0, v2, v3);
            d_tails[0][t] = v4;
            let v5 = d_heads[0];
            let v1 = tails[0][t];
            let v6 = a.fma(v0, v1, v5);
            d_heads[0] = v6;
        }
        *sums = d_heads;
    }
    a.run(#[inline(always)] move || body(a, heads, tails, d_state, d_heads, d_tails));
}
/// 4 operations a column.
#[inline(always)]
fn rows_back_2<A: Arith>(
    a: A,
    heads: &[A::V],
    tails: &[A::V],
    d_state: &[A::V],
    d_heads: &mut [A::V],
    d_tails: &mut [A::V],
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        heads: &[A::V],
        tails: &[A::V],
        d_state: &[A::V],
        d_heads: &mut [A::V],
        d_tails: &mut [A::V],
    ) {
        let columns = tails.len();
        let heads: [A::V; 2] = *heads.first_chunk().unwrap();
        let (sums, tails, d_tails) = (
            d_heads.first_chunk_mut().unwrap(),
            [tails],
            [&mut d_tails[..columns]],
        );
        let d_state: [&[A::V]; 2] = std::array::from_fn(|row| {
            &d_state[row * columns..][..columns]
        });
        let mut d_heads: [A::V; 2] = *sums;
        for t in 0..columns {
            let v3 = d_heads[1];
            let v0 = d_state[1][t];
            let v2 = tails[0][t];
            let v4 = a.fma(v0, v2, v3);
            d_heads[1] = v4;
            let v7 = d_tails[0][t];
            let v1 = heads[1];
            let v8 = a.fma(v0, v1, v7);
            let v5 = d_state[0][t];
            let v6 = heads[0];
            let v9 = a.fma(v5, v6, v8);
            d_tails[0][t] = v9;
            let v10 = d_heads[0];
            let v11 = a.fma(v2, v5, v10);
            d_heads[0] = v11;
        }
        *sums = d_heads;
    }
    a.run(#[inline(always)] move || body(a, heads, tails, d_state, d_heads, d_tails));
}
/// 6 operations a column.
#[inline(always)]
fn rows_back_3<A: Arith>(
    a: A,
    heads: &[A::V],
    tails: &[A::V],
    d_state: &[A::V],
    d_heads: &mut [A::V],
    d_tails: &mut [A::V],
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        heads: &[A::V],
        tails: &[A::V],
        d_state: &[A::V],
        d_heads: &mut [A::V],
        d_tails: &mut [A::V],
    ) {
        let columns = tails.len();
        let heads: [A::V; 3] = *heads.first_chunk().unwrap();
        let (sums, tails, d_tails) = (
            d_heads.first_chunk_mut().unwrap(),
            [tails],
            [&mut d_tails[..columns]],
        );
        let d_state: [&[A::V]; 3] = std::array::from_fn(|row| {
            &d_state[row * columns..][..columns]
        });
        let mut d_heads: [A::V; 3] = *sums;
        for t in 0..columns {
            let v3 = d_heads[2];
            let v0 = d_state[2][t];
            let v2 = tails[0][t];
            let v4 = a.fma(v0, v2, v3);
            d_heads[2] = v4;
            let v7 = d_heads[1];
            let v5 = d_state[1][t];
            let v8 = a.fma(v2, v5, v7);
            d_heads[1] = v8;
            let v11 = d_tails[0][t];
            let v1 = heads[2];
            let v12 = a.fma(v0, v1, v11);
            let v6 = heads[1];
            let v13 = a.fma(v5, v6, v12);
            let v9 = d_state[0][t];
            let v10 = heads[0];
            let v14 = a.fma(v9, v10, v13);
            d_tails[0][t] = v14;
            let v15 = d_heads[0];
            let v16 = a.fma(v2, v9, v15);
            d_heads[0] = v16;
        }
        *sums = d_heads;
    }
    a.run(#[inline(always)] move || body(a, heads, tails, d_state, d_heads, d_tails));
}
/// 8 operations a column.
#[inline(always)]
fn rows_back_4<A: Arith>(
    a: A,
    heads: &[A::V],
    tails: &[A::V],
    d_state: &[A::V],
    d_heads: &mut [A::V],
    d_tails: &mut [A::V],
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        heads: &[A::V],
        tails: &[A::V],
        d_state: &[A::V],
        d_heads: &mut [A::V],
        d_tails: &mut [A::V],
    ) {
        let columns = tails.len();
        let heads: [A::V; 4] = *heads.first_chunk().unwrap();
        let (sums, tails, d_tails) = (
            d_heads.first_chunk_mut().unwrap(),
            [tails],
            [&mut d_tails[..columns]],
        );
        let d_state: [&[A::V]; 4] = std::array::from_fn(|row| {
            &d_state[row * columns..][..columns]
        });
        let mut d_heads: [A::V; 4] = *sums;
        for t in 0..columns {
            let v3 = d_heads[3];
            let v0 = d_state[3][t];
            let v2 = tails[0][t];
            let v4 = a.fma(v0, v2, v3);
            d_heads[3] = v4;
            let v7 = d_heads[2];
            let v5 = d_state[2][t];
            let v8 = a.fma(v2, v5, v7);
            d_heads[2] = v8;
            let v11 = d_heads[1];
            let v9 = d_state[1][t];
            let v12 = a.fma(v2, v9, v11);
            d_heads[1] = v12;
            let v15 = d_tails[0][t];
            let v1 = heads[3];
            let v16 = a.fma(v0, v1, v15);
            let v6 = heads[2];
            let v17 = a.fma(v5, v6, v16);
            let v10 = heads[1];
            let v18 = a.fma(v9, v10, v17);
            let v13 = d_state[0][t];
            let v14 = heads[0];
            let v19 = a.fma(v13, v14, v18);
            d_tails[0][t] = v19;
            let v20 = d_heads[0];
            let v21 = a.fma(v2, v13, v20);
            d_heads[0] = v21;
        }
        *sums = d_heads;
    }
    a.run(#[inline(always)] move || body(a, heads, tails, d_state, d_heads, d_tails));
}
