// Written by scripts/regenerate. Do not edit.
//! The adjoints of the products that a step is made of.
use efmsig_arith::Arith;
/// The adjoint of `state += left · right`, on the first entry of each array.
/// Operations: 2.
#[inline(always)]
pub fn product_adjoint<A: Arith>(
    a: A,
    left: &[A::V],
    right: &[A::V],
    d_state: &[A::V],
    d_left: &mut [A::V],
    d_right: &mut [A::V],
) {
    let v3 = d_right[0];
    let v0 = d_state[0];
    let v2 = left[0];
    let v4 = a.fma(v0, v2, v3);
    d_right[0] = v4;
    let v5 = d_left[0];
    let v1 = right[0];
    let v6 = a.fma(v0, v1, v5);
    d_left[0] = v6;
}
/// The adjoint of `state *= factors`, entry by entry.
/// Operations: 2 for each entry.
#[inline(always)]
pub fn scaling_adjoint<A: Arith>(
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
/// Each `[rows]` that [`outer_rows_adjoint`] takes.
pub const OUTER_ROWS_ADJOINT_SIZES: &[[usize; 1]] = &[[1], [2], [3], [4]];
/// The adjoint of `state += left ⊗ right` for a short `left`. Unless `BOTH`, only in `left`.
#[inline(always)]
pub fn outer_rows_adjoint<A: Arith, const BOTH: bool>(
    a: A,
    sizes: [usize; 1],
    left: &[A::V],
    right: &[A::V],
    d_state: &[A::V],
    d_left: &mut [A::V],
    d_right: &mut [A::V],
) {
    match sizes {
        [1] => outer_rows_adjoint_1::<A, BOTH>(a, left, right, d_state, d_left, d_right),
        [2] => outer_rows_adjoint_2::<A, BOTH>(a, left, right, d_state, d_left, d_right),
        [3] => outer_rows_adjoint_3::<A, BOTH>(a, left, right, d_state, d_left, d_right),
        [4] => outer_rows_adjoint_4::<A, BOTH>(a, left, right, d_state, d_left, d_right),
        _ => unreachable!("the planner takes its sizes from the list"),
    }
}
/// The adjoint of an outer product of 1 row.
/// Operations: 2 for each column.
#[inline(always)]
fn outer_rows_adjoint_1<A: Arith, const BOTH: bool>(
    a: A,
    left: &[A::V],
    right: &[A::V],
    d_state: &[A::V],
    d_left: &mut [A::V],
    d_right: &mut [A::V],
) {
    #[inline(always)]
    fn body<A: Arith, const BOTH: bool>(
        a: A,
        left: &[A::V],
        right: &[A::V],
        d_state: &[A::V],
        d_left: &mut [A::V],
        d_right: &mut [A::V],
    ) {
        let columns = right.len();
        let left: [A::V; 1] = *left.first_chunk().unwrap();
        let (sums, right, d_right) = (
            d_left.first_chunk_mut().unwrap(),
            [right],
            [&mut d_right[..columns]],
        );
        let d_state: [&[A::V]; 1] = std::array::from_fn(|row| {
            &d_state[row * columns..][..columns]
        });
        let mut d_left: [A::V; 1] = *sums;
        for t in 0..columns {
            if BOTH {
                let v3 = d_right[0][t];
                let v0 = d_state[0][t];
                let v2 = left[0];
                let v4 = a.fma(v0, v2, v3);
                d_right[0][t] = v4;
                let v5 = d_left[0];
                let v1 = right[0][t];
                let v6 = a.fma(v0, v1, v5);
                d_left[0] = v6;
            } else {
                let v2 = d_left[0];
                let v0 = d_state[0][t];
                let v1 = right[0][t];
                let v3 = a.fma(v0, v1, v2);
                d_left[0] = v3;
            }
        }
        *sums = d_left;
    }
    a.run(
        #[inline(always)]
        move || body::<A, BOTH>(a, left, right, d_state, d_left, d_right),
    );
}
/// The adjoint of an outer product of 2 rows.
/// Operations: 4 for each column.
#[inline(always)]
fn outer_rows_adjoint_2<A: Arith, const BOTH: bool>(
    a: A,
    left: &[A::V],
    right: &[A::V],
    d_state: &[A::V],
    d_left: &mut [A::V],
    d_right: &mut [A::V],
) {
    #[inline(always)]
    fn body<A: Arith, const BOTH: bool>(
        a: A,
        left: &[A::V],
        right: &[A::V],
        d_state: &[A::V],
        d_left: &mut [A::V],
        d_right: &mut [A::V],
    ) {
        let columns = right.len();
        let left: [A::V; 2] = *left.first_chunk().unwrap();
        let (sums, right, d_right) = (
            d_left.first_chunk_mut().unwrap(),
            [right],
            [&mut d_right[..columns]],
        );
        let d_state: [&[A::V]; 2] = std::array::from_fn(|row| {
            &d_state[row * columns..][..columns]
        });
        let mut d_left: [A::V; 2] = *sums;
        for t in 0..columns {
            if BOTH {
                let v3 = d_left[1];
                let v0 = d_state[1][t];
                let v2 = right[0][t];
                let v4 = a.fma(v0, v2, v3);
                d_left[1] = v4;
                let v7 = d_right[0][t];
                let v1 = left[1];
                let v8 = a.fma(v0, v1, v7);
                let v5 = d_state[0][t];
                let v6 = left[0];
                let v9 = a.fma(v5, v6, v8);
                d_right[0][t] = v9;
                let v10 = d_left[0];
                let v11 = a.fma(v2, v5, v10);
                d_left[0] = v11;
            } else {
                let v2 = d_left[1];
                let v0 = d_state[1][t];
                let v1 = right[0][t];
                let v3 = a.fma(v0, v1, v2);
                d_left[1] = v3;
                let v5 = d_left[0];
                let v4 = d_state[0][t];
                let v6 = a.fma(v1, v4, v5);
                d_left[0] = v6;
            }
        }
        *sums = d_left;
    }
    a.run(
        #[inline(always)]
        move || body::<A, BOTH>(a, left, right, d_state, d_left, d_right),
    );
}
/// The adjoint of an outer product of 3 rows.
/// Operations: 6 for each column.
#[inline(always)]
fn outer_rows_adjoint_3<A: Arith, const BOTH: bool>(
    a: A,
    left: &[A::V],
    right: &[A::V],
    d_state: &[A::V],
    d_left: &mut [A::V],
    d_right: &mut [A::V],
) {
    #[inline(always)]
    fn body<A: Arith, const BOTH: bool>(
        a: A,
        left: &[A::V],
        right: &[A::V],
        d_state: &[A::V],
        d_left: &mut [A::V],
        d_right: &mut [A::V],
    ) {
        let columns = right.len();
        let left: [A::V; 3] = *left.first_chunk().unwrap();
        let (sums, right, d_right) = (
            d_left.first_chunk_mut().unwrap(),
            [right],
            [&mut d_right[..columns]],
        );
        let d_state: [&[A::V]; 3] = std::array::from_fn(|row| {
            &d_state[row * columns..][..columns]
        });
        let mut d_left: [A::V; 3] = *sums;
        for t in 0..columns {
            if BOTH {
                let v3 = d_left[2];
                let v0 = d_state[2][t];
                let v2 = right[0][t];
                let v4 = a.fma(v0, v2, v3);
                d_left[2] = v4;
                let v7 = d_left[1];
                let v5 = d_state[1][t];
                let v8 = a.fma(v2, v5, v7);
                d_left[1] = v8;
                let v11 = d_right[0][t];
                let v1 = left[2];
                let v12 = a.fma(v0, v1, v11);
                let v6 = left[1];
                let v13 = a.fma(v5, v6, v12);
                let v9 = d_state[0][t];
                let v10 = left[0];
                let v14 = a.fma(v9, v10, v13);
                d_right[0][t] = v14;
                let v15 = d_left[0];
                let v16 = a.fma(v2, v9, v15);
                d_left[0] = v16;
            } else {
                let v2 = d_left[2];
                let v0 = d_state[2][t];
                let v1 = right[0][t];
                let v3 = a.fma(v0, v1, v2);
                d_left[2] = v3;
                let v5 = d_left[1];
                let v4 = d_state[1][t];
                let v6 = a.fma(v1, v4, v5);
                d_left[1] = v6;
                let v8 = d_left[0];
                let v7 = d_state[0][t];
                let v9 = a.fma(v1, v7, v8);
                d_left[0] = v9;
            }
        }
        *sums = d_left;
    }
    a.run(
        #[inline(always)]
        move || body::<A, BOTH>(a, left, right, d_state, d_left, d_right),
    );
}
/// The adjoint of an outer product of 4 rows.
/// Operations: 8 for each column.
#[inline(always)]
fn outer_rows_adjoint_4<A: Arith, const BOTH: bool>(
    a: A,
    left: &[A::V],
    right: &[A::V],
    d_state: &[A::V],
    d_left: &mut [A::V],
    d_right: &mut [A::V],
) {
    #[inline(always)]
    fn body<A: Arith, const BOTH: bool>(
        a: A,
        left: &[A::V],
        right: &[A::V],
        d_state: &[A::V],
        d_left: &mut [A::V],
        d_right: &mut [A::V],
    ) {
        let columns = right.len();
        let left: [A::V; 4] = *left.first_chunk().unwrap();
        let (sums, right, d_right) = (
            d_left.first_chunk_mut().unwrap(),
            [right],
            [&mut d_right[..columns]],
        );
        let d_state: [&[A::V]; 4] = std::array::from_fn(|row| {
            &d_state[row * columns..][..columns]
        });
        let mut d_left: [A::V; 4] = *sums;
        for t in 0..columns {
            if BOTH {
                let v3 = d_left[3];
                let v0 = d_state[3][t];
                let v2 = right[0][t];
                let v4 = a.fma(v0, v2, v3);
                d_left[3] = v4;
                let v7 = d_left[2];
                let v5 = d_state[2][t];
                let v8 = a.fma(v2, v5, v7);
                d_left[2] = v8;
                let v11 = d_left[1];
                let v9 = d_state[1][t];
                let v12 = a.fma(v2, v9, v11);
                d_left[1] = v12;
                let v15 = d_right[0][t];
                let v1 = left[3];
                let v16 = a.fma(v0, v1, v15);
                let v6 = left[2];
                let v17 = a.fma(v5, v6, v16);
                let v10 = left[1];
                let v18 = a.fma(v9, v10, v17);
                let v13 = d_state[0][t];
                let v14 = left[0];
                let v19 = a.fma(v13, v14, v18);
                d_right[0][t] = v19;
                let v20 = d_left[0];
                let v21 = a.fma(v2, v13, v20);
                d_left[0] = v21;
            } else {
                let v2 = d_left[3];
                let v0 = d_state[3][t];
                let v1 = right[0][t];
                let v3 = a.fma(v0, v1, v2);
                d_left[3] = v3;
                let v5 = d_left[2];
                let v4 = d_state[2][t];
                let v6 = a.fma(v1, v4, v5);
                d_left[2] = v6;
                let v8 = d_left[1];
                let v7 = d_state[1][t];
                let v9 = a.fma(v1, v7, v8);
                d_left[1] = v9;
                let v11 = d_left[0];
                let v10 = d_state[0][t];
                let v12 = a.fma(v1, v10, v11);
                d_left[0] = v12;
            }
        }
        *sums = d_left;
    }
    a.run(
        #[inline(always)]
        move || body::<A, BOTH>(a, left, right, d_state, d_left, d_right),
    );
}
/// Each `[columns]` that [`outer_columns_adjoint`] takes.
pub const OUTER_COLUMNS_ADJOINT_SIZES: &[[usize; 1]] = &[[1], [2], [3], [4], [5], [6]];
/// The adjoint of `state += left ⊗ right` for a short `right`. Unless `BOTH`, only in `left`.
#[inline(always)]
pub fn outer_columns_adjoint<A: Arith, const BOTH: bool>(
    a: A,
    sizes: [usize; 1],
    left: &[A::V],
    right: &[A::V],
    d_state: &[A::V],
    d_left: &mut [A::V],
    d_right: &mut [A::V],
) {
    match sizes {
        [1] => {
            outer_columns_adjoint_1::<A, BOTH>(a, left, right, d_state, d_left, d_right)
        }
        [2] => {
            outer_columns_adjoint_2::<A, BOTH>(a, left, right, d_state, d_left, d_right)
        }
        [3] => {
            outer_columns_adjoint_3::<A, BOTH>(a, left, right, d_state, d_left, d_right)
        }
        [4] => {
            outer_columns_adjoint_4::<A, BOTH>(a, left, right, d_state, d_left, d_right)
        }
        [5] => {
            outer_columns_adjoint_5::<A, BOTH>(a, left, right, d_state, d_left, d_right)
        }
        [6] => {
            outer_columns_adjoint_6::<A, BOTH>(a, left, right, d_state, d_left, d_right)
        }
        _ => unreachable!("the planner takes its sizes from the list"),
    }
}
/// The adjoint of an outer product of 1 column.
/// Operations: 2 for each row.
#[inline(always)]
fn outer_columns_adjoint_1<A: Arith, const BOTH: bool>(
    a: A,
    left: &[A::V],
    right: &[A::V],
    d_state: &[A::V],
    d_left: &mut [A::V],
    d_right: &mut [A::V],
) {
    #[inline(always)]
    fn body<A: Arith, const BOTH: bool>(
        a: A,
        left: &[A::V],
        right: &[A::V],
        d_state: &[A::V],
        d_left: &mut [A::V],
        d_right: &mut [A::V],
    ) {
        let (right, sums) = (
            *right.first_chunk::<1>().unwrap(),
            d_right.first_chunk_mut().unwrap(),
        );
        let mut d_right: [A::V; 1] = *sums;
        let rows = left.chunks_exact(1).zip(d_left.chunks_exact_mut(1));
        for ((left, d_left), d_state) in rows.zip(d_state.as_chunks::<1>().0) {
            if BOTH {
                let v3 = d_right[0];
                let v0 = d_state[0];
                let v2 = left[0];
                let v4 = a.fma(v0, v2, v3);
                d_right[0] = v4;
                let v5 = d_left[0];
                let v1 = right[0];
                let v6 = a.fma(v0, v1, v5);
                d_left[0] = v6;
            } else {
                let v2 = d_left[0];
                let v0 = d_state[0];
                let v1 = right[0];
                let v3 = a.fma(v0, v1, v2);
                d_left[0] = v3;
            }
        }
        *sums = d_right;
    }
    a.run(
        #[inline(always)]
        move || body::<A, BOTH>(a, left, right, d_state, d_left, d_right),
    );
}
/// The adjoint of an outer product of 2 columns.
/// Operations: 4 for each row.
#[inline(always)]
fn outer_columns_adjoint_2<A: Arith, const BOTH: bool>(
    a: A,
    left: &[A::V],
    right: &[A::V],
    d_state: &[A::V],
    d_left: &mut [A::V],
    d_right: &mut [A::V],
) {
    #[inline(always)]
    fn body<A: Arith, const BOTH: bool>(
        a: A,
        left: &[A::V],
        right: &[A::V],
        d_state: &[A::V],
        d_left: &mut [A::V],
        d_right: &mut [A::V],
    ) {
        let (right, sums) = (
            *right.first_chunk::<2>().unwrap(),
            d_right.first_chunk_mut().unwrap(),
        );
        let mut d_right: [A::V; 2] = *sums;
        let rows = left.chunks_exact(1).zip(d_left.chunks_exact_mut(1));
        for ((left, d_left), d_state) in rows.zip(d_state.as_chunks::<2>().0) {
            if BOTH {
                let v3 = d_right[1];
                let v0 = d_state[1];
                let v2 = left[0];
                let v4 = a.fma(v0, v2, v3);
                d_right[1] = v4;
                let v7 = d_right[0];
                let v5 = d_state[0];
                let v8 = a.fma(v2, v5, v7);
                d_right[0] = v8;
                let v9 = d_left[0];
                let v1 = right[1];
                let v10 = a.fma(v0, v1, v9);
                let v6 = right[0];
                let v11 = a.fma(v5, v6, v10);
                d_left[0] = v11;
            } else {
                let v4 = d_left[0];
                let v0 = d_state[1];
                let v1 = right[1];
                let v5 = a.fma(v0, v1, v4);
                let v2 = d_state[0];
                let v3 = right[0];
                let v6 = a.fma(v2, v3, v5);
                d_left[0] = v6;
            }
        }
        *sums = d_right;
    }
    a.run(
        #[inline(always)]
        move || body::<A, BOTH>(a, left, right, d_state, d_left, d_right),
    );
}
/// The adjoint of an outer product of 3 columns.
/// Operations: 6 for each row.
#[inline(always)]
fn outer_columns_adjoint_3<A: Arith, const BOTH: bool>(
    a: A,
    left: &[A::V],
    right: &[A::V],
    d_state: &[A::V],
    d_left: &mut [A::V],
    d_right: &mut [A::V],
) {
    #[inline(always)]
    fn body<A: Arith, const BOTH: bool>(
        a: A,
        left: &[A::V],
        right: &[A::V],
        d_state: &[A::V],
        d_left: &mut [A::V],
        d_right: &mut [A::V],
    ) {
        let (right, sums) = (
            *right.first_chunk::<3>().unwrap(),
            d_right.first_chunk_mut().unwrap(),
        );
        let mut d_right: [A::V; 3] = *sums;
        let rows = left.chunks_exact(1).zip(d_left.chunks_exact_mut(1));
        for ((left, d_left), d_state) in rows.zip(d_state.as_chunks::<3>().0) {
            if BOTH {
                let v3 = d_right[2];
                let v0 = d_state[2];
                let v2 = left[0];
                let v4 = a.fma(v0, v2, v3);
                d_right[2] = v4;
                let v7 = d_right[1];
                let v5 = d_state[1];
                let v8 = a.fma(v2, v5, v7);
                d_right[1] = v8;
                let v11 = d_right[0];
                let v9 = d_state[0];
                let v12 = a.fma(v2, v9, v11);
                d_right[0] = v12;
                let v13 = d_left[0];
                let v1 = right[2];
                let v14 = a.fma(v0, v1, v13);
                let v6 = right[1];
                let v15 = a.fma(v5, v6, v14);
                let v10 = right[0];
                let v16 = a.fma(v9, v10, v15);
                d_left[0] = v16;
            } else {
                let v6 = d_left[0];
                let v0 = d_state[2];
                let v1 = right[2];
                let v7 = a.fma(v0, v1, v6);
                let v2 = d_state[1];
                let v3 = right[1];
                let v8 = a.fma(v2, v3, v7);
                let v4 = d_state[0];
                let v5 = right[0];
                let v9 = a.fma(v4, v5, v8);
                d_left[0] = v9;
            }
        }
        *sums = d_right;
    }
    a.run(
        #[inline(always)]
        move || body::<A, BOTH>(a, left, right, d_state, d_left, d_right),
    );
}
/// The adjoint of an outer product of 4 columns.
/// Operations: 8 for each row.
#[inline(always)]
fn outer_columns_adjoint_4<A: Arith, const BOTH: bool>(
    a: A,
    left: &[A::V],
    right: &[A::V],
    d_state: &[A::V],
    d_left: &mut [A::V],
    d_right: &mut [A::V],
) {
    #[inline(always)]
    fn body<A: Arith, const BOTH: bool>(
        a: A,
        left: &[A::V],
        right: &[A::V],
        d_state: &[A::V],
        d_left: &mut [A::V],
        d_right: &mut [A::V],
    ) {
        let (right, sums) = (
            *right.first_chunk::<4>().unwrap(),
            d_right.first_chunk_mut().unwrap(),
        );
        let mut d_right: [A::V; 4] = *sums;
        let rows = left.chunks_exact(1).zip(d_left.chunks_exact_mut(1));
        for ((left, d_left), d_state) in rows.zip(d_state.as_chunks::<4>().0) {
            if BOTH {
                let v3 = d_right[3];
                let v0 = d_state[3];
                let v2 = left[0];
                let v4 = a.fma(v0, v2, v3);
                d_right[3] = v4;
                let v7 = d_right[2];
                let v5 = d_state[2];
                let v8 = a.fma(v2, v5, v7);
                d_right[2] = v8;
                let v11 = d_right[1];
                let v9 = d_state[1];
                let v12 = a.fma(v2, v9, v11);
                d_right[1] = v12;
                let v15 = d_right[0];
                let v13 = d_state[0];
                let v16 = a.fma(v2, v13, v15);
                d_right[0] = v16;
                let v17 = d_left[0];
                let v1 = right[3];
                let v18 = a.fma(v0, v1, v17);
                let v6 = right[2];
                let v19 = a.fma(v5, v6, v18);
                let v10 = right[1];
                let v20 = a.fma(v9, v10, v19);
                let v14 = right[0];
                let v21 = a.fma(v13, v14, v20);
                d_left[0] = v21;
            } else {
                let v8 = d_left[0];
                let v0 = d_state[3];
                let v1 = right[3];
                let v9 = a.fma(v0, v1, v8);
                let v2 = d_state[2];
                let v3 = right[2];
                let v10 = a.fma(v2, v3, v9);
                let v4 = d_state[1];
                let v5 = right[1];
                let v11 = a.fma(v4, v5, v10);
                let v6 = d_state[0];
                let v7 = right[0];
                let v12 = a.fma(v6, v7, v11);
                d_left[0] = v12;
            }
        }
        *sums = d_right;
    }
    a.run(
        #[inline(always)]
        move || body::<A, BOTH>(a, left, right, d_state, d_left, d_right),
    );
}
/// The adjoint of an outer product of 5 columns.
/// Operations: 10 for each row.
#[inline(always)]
fn outer_columns_adjoint_5<A: Arith, const BOTH: bool>(
    a: A,
    left: &[A::V],
    right: &[A::V],
    d_state: &[A::V],
    d_left: &mut [A::V],
    d_right: &mut [A::V],
) {
    #[inline(always)]
    fn body<A: Arith, const BOTH: bool>(
        a: A,
        left: &[A::V],
        right: &[A::V],
        d_state: &[A::V],
        d_left: &mut [A::V],
        d_right: &mut [A::V],
    ) {
        let (right, sums) = (
            *right.first_chunk::<5>().unwrap(),
            d_right.first_chunk_mut().unwrap(),
        );
        let mut d_right: [A::V; 5] = *sums;
        let rows = left.chunks_exact(1).zip(d_left.chunks_exact_mut(1));
        for ((left, d_left), d_state) in rows.zip(d_state.as_chunks::<5>().0) {
            if BOTH {
                let v3 = d_right[4];
                let v0 = d_state[4];
                let v2 = left[0];
                let v4 = a.fma(v0, v2, v3);
                d_right[4] = v4;
                let v7 = d_right[3];
                let v5 = d_state[3];
                let v8 = a.fma(v2, v5, v7);
                d_right[3] = v8;
                let v11 = d_right[2];
                let v9 = d_state[2];
                let v12 = a.fma(v2, v9, v11);
                d_right[2] = v12;
                let v15 = d_right[1];
                let v13 = d_state[1];
                let v16 = a.fma(v2, v13, v15);
                d_right[1] = v16;
                let v19 = d_right[0];
                let v17 = d_state[0];
                let v20 = a.fma(v2, v17, v19);
                d_right[0] = v20;
                let v21 = d_left[0];
                let v1 = right[4];
                let v22 = a.fma(v0, v1, v21);
                let v6 = right[3];
                let v23 = a.fma(v5, v6, v22);
                let v10 = right[2];
                let v24 = a.fma(v9, v10, v23);
                let v14 = right[1];
                let v25 = a.fma(v13, v14, v24);
                let v18 = right[0];
                let v26 = a.fma(v17, v18, v25);
                d_left[0] = v26;
            } else {
                let v10 = d_left[0];
                let v0 = d_state[4];
                let v1 = right[4];
                let v11 = a.fma(v0, v1, v10);
                let v2 = d_state[3];
                let v3 = right[3];
                let v12 = a.fma(v2, v3, v11);
                let v4 = d_state[2];
                let v5 = right[2];
                let v13 = a.fma(v4, v5, v12);
                let v6 = d_state[1];
                let v7 = right[1];
                let v14 = a.fma(v6, v7, v13);
                let v8 = d_state[0];
                let v9 = right[0];
                let v15 = a.fma(v8, v9, v14);
                d_left[0] = v15;
            }
        }
        *sums = d_right;
    }
    a.run(
        #[inline(always)]
        move || body::<A, BOTH>(a, left, right, d_state, d_left, d_right),
    );
}
/// The adjoint of an outer product of 6 columns.
/// Operations: 12 for each row.
#[inline(always)]
fn outer_columns_adjoint_6<A: Arith, const BOTH: bool>(
    a: A,
    left: &[A::V],
    right: &[A::V],
    d_state: &[A::V],
    d_left: &mut [A::V],
    d_right: &mut [A::V],
) {
    #[inline(always)]
    fn body<A: Arith, const BOTH: bool>(
        a: A,
        left: &[A::V],
        right: &[A::V],
        d_state: &[A::V],
        d_left: &mut [A::V],
        d_right: &mut [A::V],
    ) {
        let (right, sums) = (
            *right.first_chunk::<6>().unwrap(),
            d_right.first_chunk_mut().unwrap(),
        );
        let mut d_right: [A::V; 6] = *sums;
        let rows = left.chunks_exact(1).zip(d_left.chunks_exact_mut(1));
        for ((left, d_left), d_state) in rows.zip(d_state.as_chunks::<6>().0) {
            if BOTH {
                let v3 = d_right[5];
                let v0 = d_state[5];
                let v2 = left[0];
                let v4 = a.fma(v0, v2, v3);
                d_right[5] = v4;
                let v7 = d_right[4];
                let v5 = d_state[4];
                let v8 = a.fma(v2, v5, v7);
                d_right[4] = v8;
                let v11 = d_right[3];
                let v9 = d_state[3];
                let v12 = a.fma(v2, v9, v11);
                d_right[3] = v12;
                let v15 = d_right[2];
                let v13 = d_state[2];
                let v16 = a.fma(v2, v13, v15);
                d_right[2] = v16;
                let v19 = d_right[1];
                let v17 = d_state[1];
                let v20 = a.fma(v2, v17, v19);
                d_right[1] = v20;
                let v23 = d_right[0];
                let v21 = d_state[0];
                let v24 = a.fma(v2, v21, v23);
                d_right[0] = v24;
                let v25 = d_left[0];
                let v1 = right[5];
                let v26 = a.fma(v0, v1, v25);
                let v6 = right[4];
                let v27 = a.fma(v5, v6, v26);
                let v10 = right[3];
                let v28 = a.fma(v9, v10, v27);
                let v14 = right[2];
                let v29 = a.fma(v13, v14, v28);
                let v18 = right[1];
                let v30 = a.fma(v17, v18, v29);
                let v22 = right[0];
                let v31 = a.fma(v21, v22, v30);
                d_left[0] = v31;
            } else {
                let v12 = d_left[0];
                let v0 = d_state[5];
                let v1 = right[5];
                let v13 = a.fma(v0, v1, v12);
                let v2 = d_state[4];
                let v3 = right[4];
                let v14 = a.fma(v2, v3, v13);
                let v4 = d_state[3];
                let v5 = right[3];
                let v15 = a.fma(v4, v5, v14);
                let v6 = d_state[2];
                let v7 = right[2];
                let v16 = a.fma(v6, v7, v15);
                let v8 = d_state[1];
                let v9 = right[1];
                let v17 = a.fma(v8, v9, v16);
                let v10 = d_state[0];
                let v11 = right[0];
                let v18 = a.fma(v10, v11, v17);
                d_left[0] = v18;
            }
        }
        *sums = d_right;
    }
    a.run(
        #[inline(always)]
        move || body::<A, BOTH>(a, left, right, d_state, d_left, d_right),
    );
}
