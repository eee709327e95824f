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
/// The adjoints of a few heads and, if `BOTH`, of any tails, from those of their products.
#[inline(always)]
pub(crate) fn rows_back<A: Arith, const BOTH: bool>(
    a: A,
    sizes: [usize; 1],
    heads: &[A::V],
    tails: &[A::V],
    d_state: &[A::V],
    d_heads: &mut [A::V],
    d_tails: &mut [A::V],
) {
    match sizes {
        [1] => rows_back_1::<A, BOTH>(a, heads, tails, d_state, d_heads, d_tails),
        [2] => rows_back_2::<A, BOTH>(a, heads, tails, d_state, d_heads, d_tails),
        [3] => rows_back_3::<A, BOTH>(a, heads, tails, d_state, d_heads, d_tails),
        [4] => rows_back_4::<A, BOTH>(a, heads, tails, d_state, d_heads, d_tails),
        _ => unreachable!("the planner takes its sizes from the list"),
    }
}
/// 2 operations a column.
#[inline(always)]
fn rows_back_1<A: Arith, const BOTH: bool>(
    a: A,
    heads: &[A::V],
    tails: &[A::V],
    d_state: &[A::V],
    d_heads: &mut [A::V],
    d_tails: &mut [A::V],
) {
    #[inline(always)]
    fn body<A: Arith, const BOTH: bool>(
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
            if BOTH {
                let v3 = d_tails[0][t];
                let v0 = d_state[0][t];
                let v2 = heads[0];
                let v4 = a.fma(v0, v2, v3);
                d_tails[0][t] = v4;
                let v5 = d_heads[0];
                let v1 = tails[0][t];
                let v6 = a.fma(v0, v1, v5);
                d_heads[0] = v6;
            } else {
                let v2 = d_heads[0];
                let v0 = d_state[0][t];
                let v1 = tails[0][t];
                let v3 = a.fma(v0, v1, v2);
                d_heads[0] = v3;
            }
        }
        *sums = d_heads;
    }
    a.run(
        #[inline(always)]
        move || body::<A, BOTH>(a, heads, tails, d_state, d_heads, d_tails),
    );
}
/// 4 operations a column.
#[inline(always)]
fn rows_back_2<A: Arith, const BOTH: bool>(
    a: A,
    heads: &[A::V],
    tails: &[A::V],
    d_state: &[A::V],
    d_heads: &mut [A::V],
    d_tails: &mut [A::V],
) {
    #[inline(always)]
    fn body<A: Arith, const BOTH: bool>(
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
            if BOTH {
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
            } else {
                let v2 = d_heads[1];
                let v0 = d_state[1][t];
                let v1 = tails[0][t];
                let v3 = a.fma(v0, v1, v2);
                d_heads[1] = v3;
                let v5 = d_heads[0];
                let v4 = d_state[0][t];
                let v6 = a.fma(v1, v4, v5);
                d_heads[0] = v6;
            }
        }
        *sums = d_heads;
    }
    a.run(
        #[inline(always)]
        move || body::<A, BOTH>(a, heads, tails, d_state, d_heads, d_tails),
    );
}
/// 6 operations a column.
#[inline(always)]
fn rows_back_3<A: Arith, const BOTH: bool>(
    a: A,
    heads: &[A::V],
    tails: &[A::V],
    d_state: &[A::V],
    d_heads: &mut [A::V],
    d_tails: &mut [A::V],
) {
    #[inline(always)]
    fn body<A: Arith, const BOTH: bool>(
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
            if BOTH {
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
            } else {
                let v2 = d_heads[2];
                let v0 = d_state[2][t];
                let v1 = tails[0][t];
                let v3 = a.fma(v0, v1, v2);
                d_heads[2] = v3;
                let v5 = d_heads[1];
                let v4 = d_state[1][t];
                let v6 = a.fma(v1, v4, v5);
                d_heads[1] = v6;
                let v8 = d_heads[0];
                let v7 = d_state[0][t];
                let v9 = a.fma(v1, v7, v8);
                d_heads[0] = v9;
            }
        }
        *sums = d_heads;
    }
    a.run(
        #[inline(always)]
        move || body::<A, BOTH>(a, heads, tails, d_state, d_heads, d_tails),
    );
}
/// 8 operations a column.
#[inline(always)]
fn rows_back_4<A: Arith, const BOTH: bool>(
    a: A,
    heads: &[A::V],
    tails: &[A::V],
    d_state: &[A::V],
    d_heads: &mut [A::V],
    d_tails: &mut [A::V],
) {
    #[inline(always)]
    fn body<A: Arith, const BOTH: bool>(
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
            if BOTH {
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
            } else {
                let v2 = d_heads[3];
                let v0 = d_state[3][t];
                let v1 = tails[0][t];
                let v3 = a.fma(v0, v1, v2);
                d_heads[3] = v3;
                let v5 = d_heads[2];
                let v4 = d_state[2][t];
                let v6 = a.fma(v1, v4, v5);
                d_heads[2] = v6;
                let v8 = d_heads[1];
                let v7 = d_state[1][t];
                let v9 = a.fma(v1, v7, v8);
                d_heads[1] = v9;
                let v11 = d_heads[0];
                let v10 = d_state[0][t];
                let v12 = a.fma(v1, v10, v11);
                d_heads[0] = v12;
            }
        }
        *sums = d_heads;
    }
    a.run(
        #[inline(always)]
        move || body::<A, BOTH>(a, heads, tails, d_state, d_heads, d_tails),
    );
}
/// Each `[tails]` that [`columns_back`] takes.
pub(crate) const COLUMNS_BACK_SIZES: &[[usize; 1]] = &[[1], [2], [3], [4], [5], [6]];
/// The same for any heads and a few tails.
#[inline(always)]
pub(crate) fn columns_back<A: Arith, const BOTH: bool>(
    a: A,
    sizes: [usize; 1],
    heads: &[A::V],
    tails: &[A::V],
    d_state: &[A::V],
    d_heads: &mut [A::V],
    d_tails: &mut [A::V],
) {
    match sizes {
        [1] => columns_back_1::<A, BOTH>(a, heads, tails, d_state, d_heads, d_tails),
        [2] => columns_back_2::<A, BOTH>(a, heads, tails, d_state, d_heads, d_tails),
        [3] => columns_back_3::<A, BOTH>(a, heads, tails, d_state, d_heads, d_tails),
        [4] => columns_back_4::<A, BOTH>(a, heads, tails, d_state, d_heads, d_tails),
        [5] => columns_back_5::<A, BOTH>(a, heads, tails, d_state, d_heads, d_tails),
        [6] => columns_back_6::<A, BOTH>(a, heads, tails, d_state, d_heads, d_tails),
        _ => unreachable!("the planner takes its sizes from the list"),
    }
}
/// 2 operations a row.
#[inline(always)]
fn columns_back_1<A: Arith, const BOTH: bool>(
    a: A,
    heads: &[A::V],
    tails: &[A::V],
    d_state: &[A::V],
    d_heads: &mut [A::V],
    d_tails: &mut [A::V],
) {
    #[inline(always)]
    fn body<A: Arith, const BOTH: bool>(
        a: A,
        heads: &[A::V],
        tails: &[A::V],
        d_state: &[A::V],
        d_heads: &mut [A::V],
        d_tails: &mut [A::V],
    ) {
        let (tails, sums) = (
            *tails.first_chunk::<1>().unwrap(),
            d_tails.first_chunk_mut().unwrap(),
        );
        let mut d_tails: [A::V; 1] = *sums;
        let rows = heads.chunks_exact(1).zip(d_heads.chunks_exact_mut(1));
        for ((heads, d_heads), d_state) in rows.zip(d_state.as_chunks::<1>().0) {
            if BOTH {
                let v3 = d_tails[0];
                let v0 = d_state[0];
                let v2 = heads[0];
                let v4 = a.fma(v0, v2, v3);
                d_tails[0] = v4;
                let v5 = d_heads[0];
                let v1 = tails[0];
                let v6 = a.fma(v0, v1, v5);
                d_heads[0] = v6;
            } else {
                let v2 = d_heads[0];
                let v0 = d_state[0];
                let v1 = tails[0];
                let v3 = a.fma(v0, v1, v2);
                d_heads[0] = v3;
            }
        }
        *sums = d_tails;
    }
    a.run(
        #[inline(always)]
        move || body::<A, BOTH>(a, heads, tails, d_state, d_heads, d_tails),
    );
}
/// 4 operations a row.
#[inline(always)]
fn columns_back_2<A: Arith, const BOTH: bool>(
    a: A,
    heads: &[A::V],
    tails: &[A::V],
    d_state: &[A::V],
    d_heads: &mut [A::V],
    d_tails: &mut [A::V],
) {
    #[inline(always)]
    fn body<A: Arith, const BOTH: bool>(
        a: A,
        heads: &[A::V],
        tails: &[A::V],
        d_state: &[A::V],
        d_heads: &mut [A::V],
        d_tails: &mut [A::V],
    ) {
        let (tails, sums) = (
            *tails.first_chunk::<2>().unwrap(),
            d_tails.first_chunk_mut().unwrap(),
        );
        let mut d_tails: [A::V; 2] = *sums;
        let rows = heads.chunks_exact(1).zip(d_heads.chunks_exact_mut(1));
        for ((heads, d_heads), d_state) in rows.zip(d_state.as_chunks::<2>().0) {
            if BOTH {
                let v3 = d_tails[1];
                let v0 = d_state[1];
                let v2 = heads[0];
                let v4 = a.fma(v0, v2, v3);
                d_tails[1] = v4;
                let v7 = d_tails[0];
                let v5 = d_state[0];
                let v8 = a.fma(v2, v5, v7);
                d_tails[0] = v8;
                let v9 = d_heads[0];
                let v1 = tails[1];
                let v10 = a.fma(v0, v1, v9);
                let v6 = tails[0];
                let v11 = a.fma(v5, v6, v10);
                d_heads[0] = v11;
            } else {
                let v4 = d_heads[0];
                let v0 = d_state[1];
                let v1 = tails[1];
                let v5 = a.fma(v0, v1, v4);
                let v2 = d_state[0];
                let v3 = tails[0];
                let v6 = a.fma(v2, v3, v5);
                d_heads[0] = v6;
            }
        }
        *sums = d_tails;
    }
    a.run(
        #[inline(always)]
        move || body::<A, BOTH>(a, heads, tails, d_state, d_heads, d_tails),
    );
}
/// 6 operations a row.
#[inline(always)]
fn columns_back_3<A: Arith, const BOTH: bool>(
    a: A,
    heads: &[A::V],
    tails: &[A::V],
    d_state: &[A::V],
    d_heads: &mut [A::V],
    d_tails: &mut [A::V],
) {
    #[inline(always)]
    fn body<A: Arith, const BOTH: bool>(
        a: A,
        heads: &[A::V],
        tails: &[A::V],
        d_state: &[A::V],
        d_heads: &mut [A::V],
        d_tails: &mut [A::V],
    ) {
        let (tails, sums) = (
            *tails.first_chunk::<3>().unwrap(),
            d_tails.first_chunk_mut().unwrap(),
        );
        let mut d_tails: [A::V; 3] = *sums;
        let rows = heads.chunks_exact(1).zip(d_heads.chunks_exact_mut(1));
        for ((heads, d_heads), d_state) in rows.zip(d_state.as_chunks::<3>().0) {
            if BOTH {
                let v3 = d_tails[2];
                let v0 = d_state[2];
                let v2 = heads[0];
                let v4 = a.fma(v0, v2, v3);
                d_tails[2] = v4;
                let v7 = d_tails[1];
                let v5 = d_state[1];
                let v8 = a.fma(v2, v5, v7);
                d_tails[1] = v8;
                let v11 = d_tails[0];
                let v9 = d_state[0];
                let v12 = a.fma(v2, v9, v11);
                d_tails[0] = v12;
                let v13 = d_heads[0];
                let v1 = tails[2];
                let v14 = a.fma(v0, v1, v13);
                let v6 = tails[1];
                let v15 = a.fma(v5, v6, v14);
                let v10 = tails[0];
                let v16 = a.fma(v9, v10, v15);
                d_heads[0] = v16;
            } else {
                let v6 = d_heads[0];
                let v0 = d_state[2];
                let v1 = tails[2];
                let v7 = a.fma(v0, v1, v6);
                let v2 = d_state[1];
                let v3 = tails[1];
                let v8 = a.fma(v2, v3, v7);
                let v4 = d_state[0];
                let v5 = tails[0];
                let v9 = a.fma(v4, v5, v8);
                d_heads[0] = v9;
            }
        }
        *sums = d_tails;
    }
    a.run(
        #[inline(always)]
        move || body::<A, BOTH>(a, heads, tails, d_state, d_heads, d_tails),
    );
}
/// 8 operations a row.
#[inline(always)]
fn columns_back_4<A: Arith, const BOTH: bool>(
    a: A,
    heads: &[A::V],
    tails: &[A::V],
    d_state: &[A::V],
    d_heads: &mut [A::V],
    d_tails: &mut [A::V],
) {
    #[inline(always)]
    fn body<A: Arith, const BOTH: bool>(
        a: A,
        heads: &[A::V],
        tails: &[A::V],
        d_state: &[A::V],
        d_heads: &mut [A::V],
        d_tails: &mut [A::V],
    ) {
        let (tails, sums) = (
            *tails.first_chunk::<4>().unwrap(),
            d_tails.first_chunk_mut().unwrap(),
        );
        let mut d_tails: [A::V; 4] = *sums;
        let rows = heads.chunks_exact(1).zip(d_heads.chunks_exact_mut(1));
        for ((heads, d_heads), d_state) in rows.zip(d_state.as_chunks::<4>().0) {
            if BOTH {
                let v3 = d_tails[3];
                let v0 = d_state[3];
                let v2 = heads[0];
                let v4 = a.fma(v0, v2, v3);
                d_tails[3] = v4;
                let v7 = d_tails[2];
                let v5 = d_state[2];
                let v8 = a.fma(v2, v5, v7);
                d_tails[2] = v8;
                let v11 = d_tails[1];
                let v9 = d_state[1];
                let v12 = a.fma(v2, v9, v11);
                d_tails[1] = v12;
                let v15 = d_tails[0];
                let v13 = d_state[0];
                let v16 = a.fma(v2, v13, v15);
                d_tails[0] = v16;
                let v17 = d_heads[0];
                let v1 = tails[3];
                let v18 = a.fma(v0, v1, v17);
                let v6 = tails[2];
                let v19 = a.fma(v5, v6, v18);
                let v10 = tails[1];
                let v20 = a.fma(v9, v10, v19);
                let v14 = tails[0];
                let v21 = a.fma(v13, v14, v20);
                d_heads[0] = v21;
            } else {
                let v8 = d_heads[0];
                let v0 = d_state[3];
                let v1 = tails[3];
                let v9 = a.fma(v0, v1, v8);
                let v2 = d_state[2];
                let v3 = tails[2];
                let v10 = a.fma(v2, v3, v9);
                let v4 = d_state[1];
                let v5 = tails[1];
                let v11 = a.fma(v4, v5, v10);
                let v6 = d_state[0];
                let v7 = tails[0];
                let v12 = a.fma(v6, v7, v11);
                d_heads[0] = v12;
            }
        }
        *sums = d_tails;
    }
    a.run(
        #[inline(always)]
        move || body::<A, BOTH>(a, heads, tails, d_state, d_heads, d_tails),
    );
}
/// 10 operations a row.
#[inline(always)]
fn columns_back_5<A: Arith, const BOTH: bool>(
    a: A,
    heads: &[A::V],
    tails: &[A::V],
    d_state: &[A::V],
    d_heads: &mut [A::V],
    d_tails: &mut [A::V],
) {
    #[inline(always)]
    fn body<A: Arith, const BOTH: bool>(
        a: A,
        heads: &[A::V],
        tails: &[A::V],
        d_state: &[A::V],
        d_heads: &mut [A::V],
        d_tails: &mut [A::V],
    ) {
        let (tails, sums) = (
            *tails.first_chunk::<5>().unwrap(),
            d_tails.first_chunk_mut().unwrap(),
        );
        let mut d_tails: [A::V; 5] = *sums;
        let rows = heads.chunks_exact(1).zip(d_heads.chunks_exact_mut(1));
        for ((heads, d_heads), d_state) in rows.zip(d_state.as_chunks::<5>().0) {
            if BOTH {
                let v3 = d_tails[4];
                let v0 = d_state[4];
                let v2 = heads[0];
                let v4 = a.fma(v0, v2, v3);
                d_tails[4] = v4;
                let v7 = d_tails[3];
                let v5 = d_state[3];
                let v8 = a.fma(v2, v5, v7);
                d_tails[3] = v8;
                let v11 = d_tails[2];
                let v9 = d_state[2];
                let v12 = a.fma(v2, v9, v11);
                d_tails[2] = v12;
                let v15 = d_tails[1];
                let v13 = d_state[1];
                let v16 = a.fma(v2, v13, v15);
                d_tails[1] = v16;
                let v19 = d_tails[0];
                let v17 = d_state[0];
                let v20 = a.fma(v2, v17, v19);
                d_tails[0] = v20;
                let v21 = d_heads[0];
                let v1 = tails[4];
                let v22 = a.fma(v0, v1, v21);
                let v6 = tails[3];
                let v23 = a.fma(v5, v6, v22);
                let v10 = tails[2];
                let v24 = a.fma(v9, v10, v23);
                let v14 = tails[1];
                let v25 = a.fma(v13, v14, v24);
                let v18 = tails[0];
                let v26 = a.fma(v17, v18, v25);
                d_heads[0] = v26;
            } else {
                let v10 = d_heads[0];
                let v0 = d_state[4];
                let v1 = tails[4];
                let v11 = a.fma(v0, v1, v10);
                let v2 = d_state[3];
                let v3 = tails[3];
                let v12 = a.fma(v2, v3, v11);
                let v4 = d_state[2];
                let v5 = tails[2];
                let v13 = a.fma(v4, v5, v12);
                let v6 = d_state[1];
                let v7 = tails[1];
                let v14 = a.fma(v6, v7, v13);
                let v8 = d_state[0];
                let v9 = tails[0];
                let v15 = a.fma(v8, v9, v14);
                d_heads[0] = v15;
            }
        }
        *sums = d_tails;
    }
    a.run(
        #[inline(always)]
        move || body::<A, BOTH>(a, heads, tails, d_state, d_heads, d_tails),
    );
}
/// 12 operations a row.
#[inline(always)]
fn columns_back_6<A: Arith, const BOTH: bool>(
    a: A,
    heads: &[A::V],
    tails: &[A::V],
    d_state: &[A::V],
    d_heads: &mut [A::V],
    d_tails: &mut [A::V],
) {
    #[inline(always)]
    fn body<A: Arith, const BOTH: bool>(
        a: A,
        heads: &[A::V],
        tails: &[A::V],
        d_state: &[A::V],
        d_heads: &mut [A::V],
        d_tails: &mut [A::V],
    ) {
        let (tails, sums) = (
            *tails.first_chunk::<6>().unwrap(),
            d_tails.first_chunk_mut().unwrap(),
        );
        let mut d_tails: [A::V; 6] = *sums;
        let rows = heads.chunks_exact(1).zip(d_heads.chunks_exact_mut(1));
        for ((heads, d_heads), d_state) in rows.zip(d_state.as_chunks::<6>().0) {
            if BOTH {
                let v3 = d_tails[5];
                let v0 = d_state[5];
                let v2 = heads[0];
                let v4 = a.fma(v0, v2, v3);
                d_tails[5] = v4;
                let v7 = d_tails[4];
                let v5 = d_state[4];
                let v8 = a.fma(v2, v5, v7);
                d_tails[4] = v8;
                let v11 = d_tails[3];
                let v9 = d_state[3];
                let v12 = a.fma(v2, v9, v11);
                d_tails[3] = v12;
                let v15 = d_tails[2];
                let v13 = d_state[2];
                let v16 = a.fma(v2, v13, v15);
                d_tails[2] = v16;
                let v19 = d_tails[1];
                let v17 = d_state[1];
                let v20 = a.fma(v2, v17, v19);
                d_tails[1] = v20;
                let v23 = d_tails[0];
                let v21 = d_state[0];
                let v24 = a.fma(v2, v21, v23);
                d_tails[0] = v24;
                let v25 = d_heads[0];
                let v1 = tails[5];
                let v26 = a.fma(v0, v1, v25);
                let v6 = tails[4];
                let v27 = a.fma(v5, v6, v26);
                let v10 = tails[3];
                let v28 = a.fma(v9, v10, v27);
                let v14 = tails[2];
                let v29 = a.fma(v13, v14, v28);
                let v18 = tails[1];
                let v30 = a.fma(v17, v18, v29);
                let v22 = tails[0];
                let v31 = a.fma(v21, v22, v30);
                d_heads[0] = v31;
            } else {
                let v12 = d_heads[0];
                let v0 = d_state[5];
                let v1 = tails[5];
                let v13 = a.fma(v0, v1, v12);
                let v2 = d_state[4];
                let v3 = tails[4];
                let v14 = a.fma(v2, v3, v13);
                let v4 = d_state[3];
                let v5 = tails[3];
                let v15 = a.fma(v4, v5, v14);
                let v6 = d_state[2];
                let v7 = tails[2];
                let v16 = a.fma(v6, v7, v15);
                let v8 = d_state[1];
                let v9 = tails[1];
                let v17 = a.fma(v8, v9, v16);
                let v10 = d_state[0];
                let v11 = tails[0];
                let v18 = a.fma(v10, v11, v17);
                d_heads[0] = v18;
            }
        }
        *sums = d_tails;
    }
    a.run(
        #[inline(always)]
        move || body::<A, BOTH>(a, heads, tails, d_state, d_heads, d_tails),
    );
}
