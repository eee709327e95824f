// Written by scripts/regenerate. Do not edit.
//! Codelets that keep a few words in registers through all the steps of a block.
//!
//! What changes from step to step comes in rows, which have an entry `t` for each step. The
//! inputs of a codelet start at `on.at` in `on.rows`, and it writes `on.below`. There is no
//! fading here: the caller has faded the increments to the end of the block.
use efmsig_arith::{Arith, Operands};
/// Each `[rows, columns]` that [`tile`] takes.
pub const TILE_SIZES: &[[usize; 2]] = &[
    [1, 1],
    [1, 2],
    [1, 3],
    [1, 4],
    [1, 5],
    [1, 6],
    [2, 1],
    [2, 2],
    [2, 3],
    [2, 4],
    [2, 5],
    [2, 6],
    [3, 1],
    [3, 2],
    [3, 3],
    [3, 4],
    [4, 1],
    [4, 2],
    [4, 3],
];
/// Sums the outer product of two sets of rows over the steps.
/// Its inputs are `left`, `right`.
#[inline(always)]
pub fn tile<A: Arith>(a: A, sizes: [usize; 2], on: Operands<'_, A::V>) {
    match sizes {
        [1, 1] => tile_1_1(a, on),
        [1, 2] => tile_1_2(a, on),
        [1, 3] => tile_1_3(a, on),
        [1, 4] => tile_1_4(a, on),
        [1, 5] => tile_1_5(a, on),
        [1, 6] => tile_1_6(a, on),
        [2, 1] => tile_2_1(a, on),
        [2, 2] => tile_2_2(a, on),
        [2, 3] => tile_2_3(a, on),
        [2, 4] => tile_2_4(a, on),
        [2, 5] => tile_2_5(a, on),
        [2, 6] => tile_2_6(a, on),
        [3, 1] => tile_3_1(a, on),
        [3, 2] => tile_3_2(a, on),
        [3, 3] => tile_3_3(a, on),
        [3, 4] => tile_3_4(a, on),
        [4, 1] => tile_4_1(a, on),
        [4, 2] => tile_4_2(a, on),
        [4, 3] => tile_4_3(a, on),
        _ => unreachable!("the planner takes its sizes from the list"),
    }
}
/// Over a block: `state += left ⊗ right`, a matrix of 1 × 1.
/// Operations: 1 for each step.
#[inline(always)]
fn tile_1_1<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 1] = *on.state.first_chunk().unwrap();
        let left = &on.rows[on.at[0] as usize..][..1];
        let right = &on.rows[on.at[1] as usize..][..1];
        for t in 0..steps {
            let v0 = state[0];
            let v1 = left[0][t];
            let v2 = right[0][t];
            let v3 = a.fma(v1, v2, v0);
            state[0] = v3;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: `state += left ⊗ right`, a matrix of 1 × 2.
/// Operations: 2 for each step.
#[inline(always)]
fn tile_1_2<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 2] = *on.state.first_chunk().unwrap();
        let left = &on.rows[on.at[0] as usize..][..1];
        let right = &on.rows[on.at[1] as usize..][..2];
        for t in 0..steps {
            let v0 = state[0];
            let v1 = left[0][t];
            let v2 = right[0][t];
            let v3 = a.fma(v1, v2, v0);
            state[0] = v3;
            let v4 = state[1];
            let v5 = right[1][t];
            let v6 = a.fma(v1, v5, v4);
            state[1] = v6;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: `state += left ⊗ right`, a matrix of 1 × 3.
/// Operations: 3 for each step.
#[inline(always)]
fn tile_1_3<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 3] = *on.state.first_chunk().unwrap();
        let left = &on.rows[on.at[0] as usize..][..1];
        let right = &on.rows[on.at[1] as usize..][..3];
        for t in 0..steps {
            let v0 = state[0];
            let v1 = left[0][t];
            let v2 = right[0][t];
            let v3 = a.fma(v1, v2, v0);
            state[0] = v3;
            let v4 = state[1];
            let v5 = right[1][t];
            let v6 = a.fma(v1, v5, v4);
            state[1] = v6;
            let v7 = state[2];
            let v8 = right[2][t];
            let v9 = a.fma(v1, v8, v7);
            state[2] = v9;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: `state += left ⊗ right`, a matrix of 1 × 4.
/// Operations: 4 for each step.
#[inline(always)]
fn tile_1_4<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 4] = *on.state.first_chunk().unwrap();
        let left = &on.rows[on.at[0] as usize..][..1];
        let right = &on.rows[on.at[1] as usize..][..4];
        for t in 0..steps {
            let v0 = state[0];
            let v1 = left[0][t];
            let v2 = right[0][t];
            let v3 = a.fma(v1, v2, v0);
            state[0] = v3;
            let v4 = state[1];
            let v5 = right[1][t];
            let v6 = a.fma(v1, v5, v4);
            state[1] = v6;
            let v7 = state[2];
            let v8 = right[2][t];
            let v9 = a.fma(v1, v8, v7);
            state[2] = v9;
            let v10 = state[3];
            let v11 = right[3][t];
            let v12 = a.fma(v1, v11, v10);
            state[3] = v12;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: `state += left ⊗ right`, a matrix of 1 × 5.
/// Operations: 5 for each step.
#[inline(always)]
fn tile_1_5<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 5] = *on.state.first_chunk().unwrap();
        let left = &on.rows[on.at[0] as usize..][..1];
        let right = &on.rows[on.at[1] as usize..][..5];
        for t in 0..steps {
            let v0 = state[0];
            let v1 = left[0][t];
            let v2 = right[0][t];
            let v3 = a.fma(v1, v2, v0);
            state[0] = v3;
            let v4 = state[1];
            let v5 = right[1][t];
            let v6 = a.fma(v1, v5, v4);
            state[1] = v6;
            let v7 = state[2];
            let v8 = right[2][t];
            let v9 = a.fma(v1, v8, v7);
            state[2] = v9;
            let v10 = state[3];
            let v11 = right[3][t];
            let v12 = a.fma(v1, v11, v10);
            state[3] = v12;
            let v13 = state[4];
            let v14 = right[4][t];
            let v15 = a.fma(v1, v14, v13);
            state[4] = v15;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: `state += left ⊗ right`, a matrix of 1 × 6.
/// Operations: 6 for each step.
#[inline(always)]
fn tile_1_6<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 6] = *on.state.first_chunk().unwrap();
        let left = &on.rows[on.at[0] as usize..][..1];
        let right = &on.rows[on.at[1] as usize..][..6];
        for t in 0..steps {
            let v0 = state[0];
            let v1 = left[0][t];
            let v2 = right[0][t];
            let v3 = a.fma(v1, v2, v0);
            state[0] = v3;
            let v4 = state[1];
            let v5 = right[1][t];
            let v6 = a.fma(v1, v5, v4);
            state[1] = v6;
            let v7 = state[2];
            let v8 = right[2][t];
            let v9 = a.fma(v1, v8, v7);
            state[2] = v9;
            let v10 = state[3];
            let v11 = right[3][t];
            let v12 = a.fma(v1, v11, v10);
            state[3] = v12;
            let v13 = state[4];
            let v14 = right[4][t];
            let v15 = a.fma(v1, v14, v13);
            state[4] = v15;
            let v16 = state[5];
            let v17 = right[5][t];
            let v18 = a.fma(v1, v17, v16);
            state[5] = v18;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: `state += left ⊗ right`, a matrix of 2 × 1.
/// Operations: 2 for each step.
#[inline(always)]
fn tile_2_1<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 2] = *on.state.first_chunk().unwrap();
        let left = &on.rows[on.at[0] as usize..][..2];
        let right = &on.rows[on.at[1] as usize..][..1];
        for t in 0..steps {
            let v0 = state[0];
            let v1 = left[0][t];
            let v2 = right[0][t];
            let v3 = a.fma(v1, v2, v0);
            state[0] = v3;
            let v4 = state[1];
            let v5 = left[1][t];
            let v6 = a.fma(v2, v5, v4);
            state[1] = v6;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: `state += left ⊗ right`, a matrix of 2 × 2.
/// Operations: 4 for each step.
#[inline(always)]
fn tile_2_2<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 4] = *on.state.first_chunk().unwrap();
        let left = &on.rows[on.at[0] as usize..][..2];
        let right = &on.rows[on.at[1] as usize..][..2];
        for t in 0..steps {
            let v0 = state[0];
            let v1 = left[0][t];
            let v2 = right[0][t];
            let v3 = a.fma(v1, v2, v0);
            state[0] = v3;
            let v4 = state[1];
            let v5 = right[1][t];
            let v6 = a.fma(v1, v5, v4);
            state[1] = v6;
            let v7 = state[2];
            let v8 = left[1][t];
            let v9 = a.fma(v2, v8, v7);
            state[2] = v9;
            let v10 = state[3];
            let v11 = a.fma(v5, v8, v10);
            state[3] = v11;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: `state += left ⊗ right`, a matrix of 2 × 3.
/// Operations: 6 for each step.
#[inline(always)]
fn tile_2_3<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 6] = *on.state.first_chunk().unwrap();
        let left = &on.rows[on.at[0] as usize..][..2];
        let right = &on.rows[on.at[1] as usize..][..3];
        for t in 0..steps {
            let v0 = state[0];
            let v1 = left[0][t];
            let v2 = right[0][t];
            let v3 = a.fma(v1, v2, v0);
            state[0] = v3;
            let v4 = state[3];
            let v5 = left[1][t];
            let v6 = a.fma(v2, v5, v4);
            state[3] = v6;
            let v7 = state[1];
            let v8 = right[1][t];
            let v9 = a.fma(v1, v8, v7);
            state[1] = v9;
            let v10 = state[4];
            let v11 = a.fma(v5, v8, v10);
            state[4] = v11;
            let v12 = state[2];
            let v13 = right[2][t];
            let v14 = a.fma(v1, v13, v12);
            state[2] = v14;
            let v15 = state[5];
            let v16 = a.fma(v5, v13, v15);
            state[5] = v16;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: `state += left ⊗ right`, a matrix of 2 × 4.
/// Operations: 8 for each step.
#[inline(always)]
fn tile_2_4<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 8] = *on.state.first_chunk().unwrap();
        let left = &on.rows[on.at[0] as usize..][..2];
        let right = &on.rows[on.at[1] as usize..][..4];
        for t in 0..steps {
            let v0 = state[0];
            let v1 = left[0][t];
            let v2 = right[0][t];
            let v3 = a.fma(v1, v2, v0);
            state[0] = v3;
            let v4 = state[4];
            let v5 = left[1][t];
            let v6 = a.fma(v2, v5, v4);
            state[4] = v6;
            let v7 = state[1];
            let v8 = right[1][t];
            let v9 = a.fma(v1, v8, v7);
            state[1] = v9;
            let v10 = state[5];
            let v11 = a.fma(v5, v8, v10);
            state[5] = v11;
            let v12 = state[2];
            let v13 = right[2][t];
            let v14 = a.fma(v1, v13, v12);
            state[2] = v14;
            let v15 = state[6];
            let v16 = a.fma(v5, v13, v15);
            state[6] = v16;
            let v17 = state[3];
            let v18 = right[3][t];
            let v19 = a.fma(v1, v18, v17);
            state[3] = v19;
            let v20 = state[7];
            let v21 = a.fma(v5, v18, v20);
            state[7] = v21;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: `state += left ⊗ right`, a matrix of 2 × 5.
/// Operations: 10 for each step.
#[inline(always)]
fn tile_2_5<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 10] = *on.state.first_chunk().unwrap();
        let left = &on.rows[on.at[0] as usize..][..2];
        let right = &on.rows[on.at[1] as usize..][..5];
        for t in 0..steps {
            let v0 = state[0];
            let v1 = left[0][t];
            let v2 = right[0][t];
            let v3 = a.fma(v1, v2, v0);
            state[0] = v3;
            let v4 = state[5];
            let v5 = left[1][t];
            let v6 = a.fma(v2, v5, v4);
            state[5] = v6;
            let v7 = state[1];
            let v8 = right[1][t];
            let v9 = a.fma(v1, v8, v7);
            state[1] = v9;
            let v10 = state[6];
            let v11 = a.fma(v5, v8, v10);
            state[6] = v11;
            let v12 = state[2];
            let v13 = right[2][t];
            let v14 = a.fma(v1, v13, v12);
            state[2] = v14;
            let v15 = state[7];
            let v16 = a.fma(v5, v13, v15);
            state[7] = v16;
            let v17 = state[3];
            let v18 = right[3][t];
            let v19 = a.fma(v1, v18, v17);
            state[3] = v19;
            let v20 = state[8];
            let v21 = a.fma(v5, v18, v20);
            state[8] = v21;
            let v22 = state[4];
            let v23 = right[4][t];
            let v24 = a.fma(v1, v23, v22);
            state[4] = v24;
            let v25 = state[9];
            let v26 = a.fma(v5, v23, v25);
            state[9] = v26;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: `state += left ⊗ right`, a matrix of 2 × 6.
/// Operations: 12 for each step.
#[inline(always)]
fn tile_2_6<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 12] = *on.state.first_chunk().unwrap();
        let left = &on.rows[on.at[0] as usize..][..2];
        let right = &on.rows[on.at[1] as usize..][..6];
        for t in 0..steps {
            let v0 = state[0];
            let v1 = left[0][t];
            let v2 = right[0][t];
            let v3 = a.fma(v1, v2, v0);
            state[0] = v3;
            let v4 = state[6];
            let v5 = left[1][t];
            let v6 = a.fma(v2, v5, v4);
            state[6] = v6;
            let v7 = state[1];
            let v8 = right[1][t];
            let v9 = a.fma(v1, v8, v7);
            state[1] = v9;
            let v10 = state[7];
            let v11 = a.fma(v5, v8, v10);
            state[7] = v11;
            let v12 = state[2];
            let v13 = right[2][t];
            let v14 = a.fma(v1, v13, v12);
            state[2] = v14;
            let v15 = state[8];
            let v16 = a.fma(v5, v13, v15);
            state[8] = v16;
            let v17 = state[3];
            let v18 = right[3][t];
            let v19 = a.fma(v1, v18, v17);
            state[3] = v19;
            let v20 = state[9];
            let v21 = a.fma(v5, v18, v20);
            state[9] = v21;
            let v22 = state[4];
            let v23 = right[4][t];
            let v24 = a.fma(v1, v23, v22);
            state[4] = v24;
            let v25 = state[10];
            let v26 = a.fma(v5, v23, v25);
            state[10] = v26;
            let v27 = state[5];
            let v28 = right[5][t];
            let v29 = a.fma(v1, v28, v27);
            state[5] = v29;
            let v30 = state[11];
            let v31 = a.fma(v5, v28, v30);
            state[11] = v31;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: `state += left ⊗ right`, a matrix of 3 × 1.
/// Operations: 3 for each step.
#[inline(always)]
fn tile_3_1<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 3] = *on.state.first_chunk().unwrap();
        let left = &on.rows[on.at[0] as usize..][..3];
        let right = &on.rows[on.at[1] as usize..][..1];
        for t in 0..steps {
            let v0 = state[0];
            let v1 = left[0][t];
            let v2 = right[0][t];
            let v3 = a.fma(v1, v2, v0);
            state[0] = v3;
            let v4 = state[1];
            let v5 = left[1][t];
            let v6 = a.fma(v2, v5, v4);
            state[1] = v6;
            let v7 = state[2];
            let v8 = left[2][t];
            let v9 = a.fma(v2, v8, v7);
            state[2] = v9;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: `state += left ⊗ right`, a matrix of 3 × 2.
/// Operations: 6 for each step.
#[inline(always)]
fn tile_3_2<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 6] = *on.state.first_chunk().unwrap();
        let left = &on.rows[on.at[0] as usize..][..3];
        let right = &on.rows[on.at[1] as usize..][..2];
        for t in 0..steps {
            let v0 = state[0];
            let v1 = left[0][t];
            let v2 = right[0][t];
            let v3 = a.fma(v1, v2, v0);
            state[0] = v3;
            let v4 = state[1];
            let v5 = right[1][t];
            let v6 = a.fma(v1, v5, v4);
            state[1] = v6;
            let v7 = state[2];
            let v8 = left[1][t];
            let v9 = a.fma(v2, v8, v7);
            state[2] = v9;
            let v10 = state[3];
            let v11 = a.fma(v5, v8, v10);
            state[3] = v11;
            let v12 = state[4];
            let v13 = left[2][t];
            let v14 = a.fma(v2, v13, v12);
            state[4] = v14;
            let v15 = state[5];
            let v16 = a.fma(v5, v13, v15);
            state[5] = v16;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: `state += left ⊗ right`, a matrix of 3 × 3.
/// Operations: 9 for each step.
#[inline(always)]
fn tile_3_3<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 9] = *on.state.first_chunk().unwrap();
        let left = &on.rows[on.at[0] as usize..][..3];
        let right = &on.rows[on.at[1] as usize..][..3];
        for t in 0..steps {
            let v0 = state[0];
            let v1 = left[0][t];
            let v2 = right[0][t];
            let v3 = a.fma(v1, v2, v0);
            state[0] = v3;
            let v4 = state[1];
            let v5 = right[1][t];
            let v6 = a.fma(v1, v5, v4);
            state[1] = v6;
            let v7 = state[2];
            let v8 = right[2][t];
            let v9 = a.fma(v1, v8, v7);
            state[2] = v9;
            let v10 = state[3];
            let v11 = left[1][t];
            let v12 = a.fma(v2, v11, v10);
            state[3] = v12;
            let v13 = state[4];
            let v14 = a.fma(v5, v11, v13);
            state[4] = v14;
            let v15 = state[5];
            let v16 = a.fma(v8, v11, v15);
            state[5] = v16;
            let v17 = state[6];
            let v18 = left[2][t];
            let v19 = a.fma(v2, v18, v17);
            state[6] = v19;
            let v20 = state[7];
            let v21 = a.fma(v5, v18, v20);
            state[7] = v21;
            let v22 = state[8];
            let v23 = a.fma(v8, v18, v22);
            state[8] = v23;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: `state += left ⊗ right`, a matrix of 3 × 4.
/// Operations: 12 for each step.
#[inline(always)]
fn tile_3_4<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 12] = *on.state.first_chunk().unwrap();
        let left = &on.rows[on.at[0] as usize..][..3];
        let right = &on.rows[on.at[1] as usize..][..4];
        for t in 0..steps {
            let v0 = state[0];
            let v1 = left[0][t];
            let v2 = right[0][t];
            let v3 = a.fma(v1, v2, v0);
            state[0] = v3;
            let v4 = state[4];
            let v5 = left[1][t];
            let v6 = a.fma(v2, v5, v4);
            state[4] = v6;
            let v7 = state[8];
            let v8 = left[2][t];
            let v9 = a.fma(v2, v8, v7);
            state[8] = v9;
            let v10 = state[1];
            let v11 = right[1][t];
            let v12 = a.fma(v1, v11, v10);
            state[1] = v12;
            let v13 = state[5];
            let v14 = a.fma(v5, v11, v13);
            state[5] = v14;
            let v15 = state[9];
            let v16 = a.fma(v8, v11, v15);
            state[9] = v16;
            let v17 = state[2];
            let v18 = right[2][t];
            let v19 = a.fma(v1, v18, v17);
            state[2] = v19;
            let v20 = state[6];
            let v21 = a.fma(v5, v18, v20);
            state[6] = v21;
            let v22 = state[10];
            let v23 = a.fma(v8, v18, v22);
            state[10] = v23;
            let v24 = state[3];
            let v25 = right[3][t];
            let v26 = a.fma(v1, v25, v24);
            state[3] = v26;
            let v27 = state[7];
            let v28 = a.fma(v5, v25, v27);
            state[7] = v28;
            let v29 = state[11];
            let v30 = a.fma(v8, v25, v29);
            state[11] = v30;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: `state += left ⊗ right`, a matrix of 4 × 1.
/// Operations: 4 for each step.
#[inline(always)]
fn tile_4_1<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 4] = *on.state.first_chunk().unwrap();
        let left = &on.rows[on.at[0] as usize..][..4];
        let right = &on.rows[on.at[1] as usize..][..1];
        for t in 0..steps {
            let v0 = state[0];
            let v1 = left[0][t];
            let v2 = right[0][t];
            let v3 = a.fma(v1, v2, v0);
            state[0] = v3;
            let v4 = state[1];
            let v5 = left[1][t];
            let v6 = a.fma(v2, v5, v4);
            state[1] = v6;
            let v7 = state[2];
            let v8 = left[2][t];
            let v9 = a.fma(v2, v8, v7);
            state[2] = v9;
            let v10 = state[3];
            let v11 = left[3][t];
            let v12 = a.fma(v2, v11, v10);
            state[3] = v12;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: `state += left ⊗ right`, a matrix of 4 × 2.
/// Operations: 8 for each step.
#[inline(always)]
fn tile_4_2<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 8] = *on.state.first_chunk().unwrap();
        let left = &on.rows[on.at[0] as usize..][..4];
        let right = &on.rows[on.at[1] as usize..][..2];
        for t in 0..steps {
            let v0 = state[0];
            let v1 = left[0][t];
            let v2 = right[0][t];
            let v3 = a.fma(v1, v2, v0);
            state[0] = v3;
            let v4 = state[1];
            let v5 = right[1][t];
            let v6 = a.fma(v1, v5, v4);
            state[1] = v6;
            let v7 = state[2];
            let v8 = left[1][t];
            let v9 = a.fma(v2, v8, v7);
            state[2] = v9;
            let v10 = state[3];
            let v11 = a.fma(v5, v8, v10);
            state[3] = v11;
            let v12 = state[4];
            let v13 = left[2][t];
            let v14 = a.fma(v2, v13, v12);
            state[4] = v14;
            let v15 = state[5];
            let v16 = a.fma(v5, v13, v15);
            state[5] = v16;
            let v17 = state[6];
            let v18 = left[3][t];
            let v19 = a.fma(v2, v18, v17);
            state[6] = v19;
            let v20 = state[7];
            let v21 = a.fma(v5, v18, v20);
            state[7] = v21;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: `state += left ⊗ right`, a matrix of 4 × 3.
/// Operations: 12 for each step.
#[inline(always)]
fn tile_4_3<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 12] = *on.state.first_chunk().unwrap();
        let left = &on.rows[on.at[0] as usize..][..4];
        let right = &on.rows[on.at[1] as usize..][..3];
        for t in 0..steps {
            let v0 = state[0];
            let v1 = left[0][t];
            let v2 = right[0][t];
            let v3 = a.fma(v1, v2, v0);
            state[0] = v3;
            let v4 = state[1];
            let v5 = right[1][t];
            let v6 = a.fma(v1, v5, v4);
            state[1] = v6;
            let v7 = state[2];
            let v8 = right[2][t];
            let v9 = a.fma(v1, v8, v7);
            state[2] = v9;
            let v10 = state[3];
            let v11 = left[1][t];
            let v12 = a.fma(v2, v11, v10);
            state[3] = v12;
            let v13 = state[4];
            let v14 = a.fma(v5, v11, v13);
            state[4] = v14;
            let v15 = state[5];
            let v16 = a.fma(v8, v11, v15);
            state[5] = v16;
            let v17 = state[6];
            let v18 = left[2][t];
            let v19 = a.fma(v2, v18, v17);
            state[6] = v19;
            let v20 = state[7];
            let v21 = a.fma(v5, v18, v20);
            state[7] = v21;
            let v22 = state[8];
            let v23 = a.fma(v8, v18, v22);
            state[8] = v23;
            let v24 = state[9];
            let v25 = left[3][t];
            let v26 = a.fma(v2, v25, v24);
            state[9] = v26;
            let v27 = state[10];
            let v28 = a.fma(v5, v25, v27);
            state[10] = v28;
            let v29 = state[11];
            let v30 = a.fma(v8, v25, v29);
            state[11] = v30;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Each `[roots, letters, height]` that [`subtree`] takes.
pub const SUBTREE_SIZES: &[[usize; 3]] = &[
    [1, 1, 3],
    [1, 1, 4],
    [2, 2, 2],
    [1, 2, 3],
    [3, 3, 2],
    [1, 3, 3],
    [2, 4, 2],
];
/// Equal rates, on some siblings and all the words below them.
/// Its inputs are `partial_sums`, `roots`, `delta`.
#[inline(always)]
pub fn subtree<A: Arith>(a: A, sizes: [usize; 3], on: Operands<'_, A::V>) {
    match sizes {
        [1, 1, 3] => subtree_1_1_3(a, on),
        [1, 1, 4] => subtree_1_1_4(a, on),
        [2, 2, 2] => subtree_2_2_2(a, on),
        [1, 2, 3] => subtree_1_2_3(a, on),
        [3, 3, 2] => subtree_3_3_2(a, on),
        [1, 3, 3] => subtree_1_3_3(a, on),
        [2, 4, 2] => subtree_2_4_2(a, on),
        _ => unreachable!("the planner takes its sizes from the list"),
    }
}
/// Over a block: equal rates, on 1 root and height 3 for 1 letter, which is 3 words.
/// Operations: 7 for each step.
#[inline(always)]
fn subtree_1_1_3<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 3] = *on.state.first_chunk().unwrap();
        let partial_sums = &on.rows[on.at[0] as usize..][..3];
        let roots = &on.rows[on.at[1] as usize..][..1];
        let delta = &on.rows[on.at[2] as usize..][..1];
        for t in 0..steps {
            let v2 = state[0];
            let v0 = partial_sums[0][t];
            let v1 = roots[0][t];
            let v3 = a.fma(v0, v1, v2);
            state[0] = v3;
            let v4 = partial_sums[1][t];
            let v5 = a.fma(v1, v4, v2);
            let v7 = state[1];
            let v6 = delta[0][t];
            let v8 = a.fma(v5, v6, v7);
            state[1] = v8;
            let v9 = partial_sums[2][t];
            let v10 = a.mul(v1, v9);
            let v11 = a.ratio(1, 2);
            let v12 = a.fma(v2, v11, v10);
            let v13 = a.fma(v6, v12, v7);
            let v14 = state[2];
            let v15 = a.fma(v6, v13, v14);
            state[2] = v15;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: equal rates, on 1 root and height 4 for 1 letter, which is 4 words.
/// Operations: 13 for each step.
#[inline(always)]
fn subtree_1_1_4<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 4] = *on.state.first_chunk().unwrap();
        let partial_sums = &on.rows[on.at[0] as usize..][..4];
        let roots = &on.rows[on.at[1] as usize..][..1];
        let delta = &on.rows[on.at[2] as usize..][..1];
        for t in 0..steps {
            let v2 = state[0];
            let v0 = partial_sums[0][t];
            let v1 = roots[0][t];
            let v3 = a.fma(v0, v1, v2);
            state[0] = v3;
            let v4 = partial_sums[1][t];
            let v5 = a.fma(v1, v4, v2);
            let v7 = state[1];
            let v6 = delta[0][t];
            let v8 = a.fma(v5, v6, v7);
            state[1] = v8;
            let v9 = partial_sums[2][t];
            let v10 = a.mul(v1, v9);
            let v11 = a.ratio(1, 2);
            let v12 = a.fma(v2, v11, v10);
            let v13 = a.fma(v6, v12, v7);
            let v14 = state[2];
            let v15 = a.fma(v6, v13, v14);
            state[2] = v15;
            let v16 = partial_sums[3][t];
            let v17 = a.mul(v1, v16);
            let v18 = a.ratio(1, 6);
            let v19 = a.fma(v2, v18, v17);
            let v20 = a.mul(v6, v19);
            let v21 = a.fma(v7, v11, v20);
            let v22 = a.fma(v6, v21, v14);
            let v23 = state[3];
            let v24 = a.fma(v6, v22, v23);
            state[3] = v24;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: equal rates, on 2 roots and height 2 for 2 letters, which is 6 words.
/// Operations: 8 for each step.
#[inline(always)]
fn subtree_2_2_2<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 6] = *on.state.first_chunk().unwrap();
        let partial_sums = &on.rows[on.at[0] as usize..][..2];
        let roots = &on.rows[on.at[1] as usize..][..2];
        let delta = &on.rows[on.at[2] as usize..][..2];
        for t in 0..steps {
            let v2 = state[0];
            let v0 = partial_sums[0][t];
            let v1 = roots[0][t];
            let v3 = a.fma(v0, v1, v2);
            state[0] = v3;
            let v4 = partial_sums[1][t];
            let v5 = a.fma(v1, v4, v2);
            let v7 = state[2];
            let v6 = delta[0][t];
            let v8 = a.fma(v5, v6, v7);
            state[2] = v8;
            let v10 = state[3];
            let v9 = delta[1][t];
            let v11 = a.fma(v5, v9, v10);
            state[3] = v11;
            let v13 = state[1];
            let v12 = roots[1][t];
            let v14 = a.fma(v0, v12, v13);
            state[1] = v14;
            let v15 = a.fma(v4, v12, v13);
            let v16 = state[4];
            let v17 = a.fma(v6, v15, v16);
            state[4] = v17;
            let v18 = state[5];
            let v19 = a.fma(v9, v15, v18);
            state[5] = v19;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: equal rates, on 1 root and height 3 for 2 letters, which is 7 words.
/// Operations: 12 for each step.
#[inline(always)]
fn subtree_1_2_3<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 7] = *on.state.first_chunk().unwrap();
        let partial_sums = &on.rows[on.at[0] as usize..][..3];
        let roots = &on.rows[on.at[1] as usize..][..1];
        let delta = &on.rows[on.at[2] as usize..][..2];
        for t in 0..steps {
            let v2 = state[0];
            let v0 = partial_sums[0][t];
            let v1 = roots[0][t];
            let v3 = a.fma(v0, v1, v2);
            state[0] = v3;
            let v4 = partial_sums[1][t];
            let v5 = a.fma(v1, v4, v2);
            let v7 = state[1];
            let v6 = delta[0][t];
            let v8 = a.fma(v5, v6, v7);
            state[1] = v8;
            let v9 = partial_sums[2][t];
            let v10 = a.mul(v1, v9);
            let v11 = a.ratio(1, 2);
            let v12 = a.fma(v2, v11, v10);
            let v13 = a.fma(v6, v12, v7);
            let v14 = state[3];
            let v15 = a.fma(v6, v13, v14);
            state[3] = v15;
            let v17 = state[4];
            let v16 = delta[1][t];
            let v18 = a.fma(v13, v16, v17);
            state[4] = v18;
            let v19 = state[2];
            let v20 = a.fma(v5, v16, v19);
            state[2] = v20;
            let v21 = a.fma(v12, v16, v19);
            let v22 = state[5];
            let v23 = a.fma(v6, v21, v22);
            state[5] = v23;
            let v24 = state[6];
            let v25 = a.fma(v16, v21, v24);
            state[6] = v25;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: equal rates, on 3 roots and height 2 for 3 letters, which is 12 words.
/// Operations: 15 for each step.
#[inline(always)]
fn subtree_3_3_2<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 12] = *on.state.first_chunk().unwrap();
        let partial_sums = &on.rows[on.at[0] as usize..][..2];
        let roots = &on.rows[on.at[1] as usize..][..3];
        let delta = &on.rows[on.at[2] as usize..][..3];
        for t in 0..steps {
            let v2 = state[0];
            let v0 = partial_sums[0][t];
            let v1 = roots[0][t];
            let v3 = a.fma(v0, v1, v2);
            state[0] = v3;
            let v4 = partial_sums[1][t];
            let v5 = a.fma(v1, v4, v2);
            let v7 = state[3];
            let v6 = delta[0][t];
            let v8 = a.fma(v5, v6, v7);
            state[3] = v8;
            let v10 = state[4];
            let v9 = delta[1][t];
            let v11 = a.fma(v5, v9, v10);
            state[4] = v11;
            let v13 = state[5];
            let v12 = delta[2][t];
            let v14 = a.fma(v5, v12, v13);
            state[5] = v14;
            let v16 = state[1];
            let v15 = roots[1][t];
            let v17 = a.fma(v0, v15, v16);
            state[1] = v17;
            let v18 = a.fma(v4, v15, v16);
            let v19 = state[6];
            let v20 = a.fma(v6, v18, v19);
            state[6] = v20;
            let v21 = state[7];
            let v22 = a.fma(v9, v18, v21);
            state[7] = v22;
            let v23 = state[8];
            let v24 = a.fma(v12, v18, v23);
            state[8] = v24;
            let v26 = state[2];
            let v25 = roots[2][t];
            let v27 = a.fma(v0, v25, v26);
            state[2] = v27;
            let v28 = a.fma(v4, v25, v26);
            let v29 = state[9];
            let v30 = a.fma(v6, v28, v29);
            state[9] = v30;
            let v31 = state[10];
            let v32 = a.fma(v9, v28, v31);
            state[10] = v32;
            let v33 = state[11];
            let v34 = a.fma(v12, v28, v33);
            state[11] = v34;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: equal rates, on 1 root and height 3 for 3 letters, which is 13 words.
/// Operations: 19 for each step.
#[inline(always)]
fn subtree_1_3_3<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 13] = *on.state.first_chunk().unwrap();
        let partial_sums = &on.rows[on.at[0] as usize..][..3];
        let roots = &on.rows[on.at[1] as usize..][..1];
        let delta = &on.rows[on.at[2] as usize..][..3];
        for t in 0..steps {
            let v2 = state[0];
            let v0 = partial_sums[0][t];
            let v1 = roots[0][t];
            let v3 = a.fma(v0, v1, v2);
            state[0] = v3;
            let v4 = partial_sums[1][t];
            let v5 = a.fma(v1, v4, v2);
            let v7 = state[1];
            let v6 = delta[0][t];
            let v8 = a.fma(v5, v6, v7);
            state[1] = v8;
            let v9 = partial_sums[2][t];
            let v10 = a.mul(v1, v9);
            let v11 = a.ratio(1, 2);
            let v12 = a.fma(v2, v11, v10);
            let v13 = a.fma(v6, v12, v7);
            let v14 = state[4];
            let v15 = a.fma(v6, v13, v14);
            state[4] = v15;
            let v17 = state[5];
            let v16 = delta[1][t];
            let v18 = a.fma(v13, v16, v17);
            state[5] = v18;
            let v20 = state[6];
            let v19 = delta[2][t];
            let v21 = a.fma(v13, v19, v20);
            state[6] = v21;
            let v22 = state[2];
            let v23 = a.fma(v5, v16, v22);
            state[2] = v23;
            let v24 = a.fma(v12, v16, v22);
            let v25 = state[7];
            let v26 = a.fma(v6, v24, v25);
            state[7] = v26;
            let v27 = state[8];
            let v28 = a.fma(v16, v24, v27);
            state[8] = v28;
            let v29 = state[9];
            let v30 = a.fma(v19, v24, v29);
            state[9] = v30;
            let v31 = state[3];
            let v32 = a.fma(v5, v19, v31);
            state[3] = v32;
            let v33 = a.fma(v12, v19, v31);
            let v34 = state[10];
            let v35 = a.fma(v6, v33, v34);
            state[10] = v35;
            let v36 = state[11];
            let v37 = a.fma(v16, v33, v36);
            state[11] = v37;
            let v38 = state[12];
            let v39 = a.fma(v19, v33, v38);
            state[12] = v39;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: equal rates, on 2 roots and height 2 for 4 letters, which is 10 words.
/// Operations: 12 for each step.
#[inline(always)]
fn subtree_2_4_2<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 10] = *on.state.first_chunk().unwrap();
        let partial_sums = &on.rows[on.at[0] as usize..][..2];
        let roots = &on.rows[on.at[1] as usize..][..2];
        let delta = &on.rows[on.at[2] as usize..][..4];
        for t in 0..steps {
            let v2 = state[0];
            let v0 = partial_sums[0][t];
            let v1 = roots[0][t];
            let v3 = a.fma(v0, v1, v2);
            state[0] = v3;
            let v4 = partial_sums[1][t];
            let v5 = a.fma(v1, v4, v2);
            let v7 = state[2];
            let v6 = delta[0][t];
            let v8 = a.fma(v5, v6, v7);
            state[2] = v8;
            let v10 = state[3];
            let v9 = delta[1][t];
            let v11 = a.fma(v5, v9, v10);
            state[3] = v11;
            let v13 = state[4];
            let v12 = delta[2][t];
            let v14 = a.fma(v5, v12, v13);
            state[4] = v14;
            let v16 = state[5];
            let v15 = delta[3][t];
            let v17 = a.fma(v5, v15, v16);
            state[5] = v17;
            let v19 = state[1];
            let v18 = roots[1][t];
            let v20 = a.fma(v0, v18, v19);
            state[1] = v20;
            let v21 = a.fma(v4, v18, v19);
            let v22 = state[6];
            let v23 = a.fma(v6, v21, v22);
            state[6] = v23;
            let v24 = state[7];
            let v25 = a.fma(v9, v21, v24);
            state[7] = v25;
            let v26 = state[8];
            let v27 = a.fma(v12, v21, v26);
            state[8] = v27;
            let v28 = state[9];
            let v29 = a.fma(v15, v21, v28);
            state[9] = v29;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Each `[roots, further]` that [`branch`] takes.
pub const BRANCH_SIZES: &[[usize; 2]] = &[
    [1, 1],
    [1, 4],
    [1, 5],
    [1, 6],
    [2, 1],
    [2, 2],
    [2, 3],
    [2, 4],
    [2, 5],
    [2, 6],
    [3, 1],
    [3, 2],
    [3, 3],
    [3, 4],
    [4, 1],
    [4, 2],
    [4, 3],
];
/// Equal rates, on some siblings, which hand down their partial sums.
/// Its inputs are `partial_sums`, `roots`.
#[inline(always)]
pub fn branch<A: Arith>(a: A, sizes: [usize; 2], on: Operands<'_, A::V>) {
    match sizes {
        [1, 1] => branch_1_1(a, on),
        [1, 4] => branch_1_4(a, on),
        [1, 5] => branch_1_5(a, on),
        [1, 6] => branch_1_6(a, on),
        [2, 1] => branch_2_1(a, on),
        [2, 2] => branch_2_2(a, on),
        [2, 3] => branch_2_3(a, on),
        [2, 4] => branch_2_4(a, on),
        [2, 5] => branch_2_5(a, on),
        [2, 6] => branch_2_6(a, on),
        [3, 1] => branch_3_1(a, on),
        [3, 2] => branch_3_2(a, on),
        [3, 3] => branch_3_3(a, on),
        [3, 4] => branch_3_4(a, on),
        [4, 1] => branch_4_1(a, on),
        [4, 2] => branch_4_2(a, on),
        [4, 3] => branch_4_3(a, on),
        _ => unreachable!("the planner takes its sizes from the list"),
    }
}
/// Over a block: equal rates, on 1 sibling, with partial sums for 1 level below.
/// Operations: 2 for each step.
#[inline(always)]
fn branch_1_1<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 1] = *on.state.first_chunk().unwrap();
        let partial_sums = &on.rows[on.at[0] as usize..][..2];
        let below = &mut on.below[..1];
        let roots = &on.rows[on.at[1] as usize..][..1];
        for t in 0..steps {
            let v2 = state[0];
            let v0 = partial_sums[1][t];
            let v1 = roots[0][t];
            let v3 = a.fma(v0, v1, v2);
            below[0][t] = v3;
            let v4 = partial_sums[0][t];
            let v5 = a.fma(v1, v4, v2);
            state[0] = v5;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: equal rates, on 1 sibling, with partial sums for 4 levels below.
/// Operations: 8 for each step.
#[inline(always)]
fn branch_1_4<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 1] = *on.state.first_chunk().unwrap();
        let partial_sums = &on.rows[on.at[0] as usize..][..5];
        let below = &mut on.below[..4];
        let roots = &on.rows[on.at[1] as usize..][..1];
        for t in 0..steps {
            let v2 = state[0];
            let v0 = partial_sums[1][t];
            let v1 = roots[0][t];
            let v3 = a.fma(v0, v1, v2);
            below[0][t] = v3;
            let v4 = partial_sums[2][t];
            let v5 = a.mul(v1, v4);
            let v6 = a.ratio(1, 2);
            let v7 = a.fma(v2, v6, v5);
            below[1][t] = v7;
            let v8 = partial_sums[3][t];
            let v9 = a.mul(v1, v8);
            let v10 = a.ratio(1, 6);
            let v11 = a.fma(v2, v10, v9);
            below[2][t] = v11;
            let v12 = partial_sums[4][t];
            let v13 = a.mul(v1, v12);
            let v14 = a.ratio(1, 24);
            let v15 = a.fma(v2, v14, v13);
            below[3][t] = v15;
            let v16 = partial_sums[0][t];
            let v17 = a.fma(v1, v16, v2);
            state[0] = v17;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: equal rates, on 1 sibling, with partial sums for 5 levels below.
/// Operations: 10 for each step.
#[inline(always)]
fn branch_1_5<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 1] = *on.state.first_chunk().unwrap();
        let partial_sums = &on.rows[on.at[0] as usize..][..6];
        let below = &mut on.below[..5];
        let roots = &on.rows[on.at[1] as usize..][..1];
        for t in 0..steps {
            let v2 = state[0];
            let v0 = partial_sums[1][t];
            let v1 = roots[0][t];
            let v3 = a.fma(v0, v1, v2);
            below[0][t] = v3;
            let v4 = partial_sums[2][t];
            let v5 = a.mul(v1, v4);
            let v6 = a.ratio(1, 2);
            let v7 = a.fma(v2, v6, v5);
            below[1][t] = v7;
            let v8 = partial_sums[3][t];
            let v9 = a.mul(v1, v8);
            let v10 = a.ratio(1, 6);
            let v11 = a.fma(v2, v10, v9);
            below[2][t] = v11;
            let v12 = partial_sums[4][t];
            let v13 = a.mul(v1, v12);
            let v14 = a.ratio(1, 24);
            let v15 = a.fma(v2, v14, v13);
            below[3][t] = v15;
            let v16 = partial_sums[5][t];
            let v17 = a.mul(v1, v16);
            let v18 = a.ratio(1, 120);
            let v19 = a.fma(v2, v18, v17);
            below[4][t] = v19;
            let v20 = partial_sums[0][t];
            let v21 = a.fma(v1, v20, v2);
            state[0] = v21;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: equal rates, on 1 sibling, with partial sums for 6 levels below.
/// Operations: 12 for each step.
#[inline(always)]
fn branch_1_6<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 1] = *on.state.first_chunk().unwrap();
        let partial_sums = &on.rows[on.at[0] as usize..][..7];
        let below = &mut on.below[..6];
        let roots = &on.rows[on.at[1] as usize..][..1];
        for t in 0..steps {
            let v2 = state[0];
            let v0 = partial_sums[1][t];
            let v1 = roots[0][t];
            let v3 = a.fma(v0, v1, v2);
            below[0][t] = v3;
            let v4 = partial_sums[2][t];
            let v5 = a.mul(v1, v4);
            let v6 = a.ratio(1, 2);
            let v7 = a.fma(v2, v6, v5);
            below[1][t] = v7;
            let v8 = partial_sums[3][t];
            let v9 = a.mul(v1, v8);
            let v10 = a.ratio(1, 6);
            let v11 = a.fma(v2, v10, v9);
            below[2][t] = v11;
            let v12 = partial_sums[4][t];
            let v13 = a.mul(v1, v12);
            let v14 = a.ratio(1, 24);
            let v15 = a.fma(v2, v14, v13);
            below[3][t] = v15;
            let v16 = partial_sums[5][t];
            let v17 = a.mul(v1, v16);
            let v18 = a.ratio(1, 120);
            let v19 = a.fma(v2, v18, v17);
            below[4][t] = v19;
            let v20 = partial_sums[6][t];
            let v21 = a.mul(v1, v20);
            let v22 = a.ratio(1, 720);
            let v23 = a.fma(v2, v22, v21);
            below[5][t] = v23;
            let v24 = partial_sums[0][t];
            let v25 = a.fma(v1, v24, v2);
            state[0] = v25;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: equal rates, on 2 siblings, with partial sums for 1 level below.
/// Operations: 4 for each step.
#[inline(always)]
fn branch_2_1<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 2] = *on.state.first_chunk().unwrap();
        let partial_sums = &on.rows[on.at[0] as usize..][..2];
        let below = &mut on.below[..2];
        let roots = &on.rows[on.at[1] as usize..][..2];
        for t in 0..steps {
            let v2 = state[0];
            let v0 = partial_sums[1][t];
            let v1 = roots[0][t];
            let v3 = a.fma(v0, v1, v2);
            below[0][t] = v3;
            let v4 = partial_sums[0][t];
            let v5 = a.fma(v1, v4, v2);
            state[0] = v5;
            let v7 = state[1];
            let v6 = roots[1][t];
            let v8 = a.fma(v0, v6, v7);
            below[1][t] = v8;
            let v9 = a.fma(v4, v6, v7);
            state[1] = v9;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: equal rates, on 2 siblings, with partial sums for 2 levels below.
/// Operations: 8 for each step.
#[inline(always)]
fn branch_2_2<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 2] = *on.state.first_chunk().unwrap();
        let partial_sums = &on.rows[on.at[0] as usize..][..3];
        let below = &mut on.below[..4];
        let roots = &on.rows[on.at[1] as usize..][..2];
        for t in 0..steps {
            let v2 = state[0];
            let v0 = partial_sums[1][t];
            let v1 = roots[0][t];
            let v3 = a.fma(v0, v1, v2);
            below[0][t] = v3;
            let v4 = partial_sums[2][t];
            let v5 = a.mul(v1, v4);
            let v6 = a.ratio(1, 2);
            let v7 = a.fma(v2, v6, v5);
            below[1][t] = v7;
            let v8 = partial_sums[0][t];
            let v9 = a.fma(v1, v8, v2);
            state[0] = v9;
            let v11 = state[1];
            let v10 = roots[1][t];
            let v12 = a.fma(v0, v10, v11);
            below[2][t] = v12;
            let v13 = a.mul(v4, v10);
            let v14 = a.fma(v6, v11, v13);
            below[3][t] = v14;
            let v15 = a.fma(v8, v10, v11);
            state[1] = v15;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: equal rates, on 2 siblings, with partial sums for 3 levels below.
/// Operations: 12 for each step.
#[inline(always)]
fn branch_2_3<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 2] = *on.state.first_chunk().unwrap();
        let partial_sums = &on.rows[on.at[0] as usize..][..4];
        let below = &mut on.below[..6];
        let roots = &on.rows[on.at[1] as usize..][..2];
        for t in 0..steps {
            let v2 = state[0];
            let v0 = partial_sums[1][t];
            let v1 = roots[0][t];
            let v3 = a.fma(v0, v1, v2);
            below[0][t] = v3;
            let v4 = partial_sums[2][t];
            let v5 = a.mul(v1, v4);
            let v6 = a.ratio(1, 2);
            let v7 = a.fma(v2, v6, v5);
            below[1][t] = v7;
            let v8 = partial_sums[3][t];
            let v9 = a.mul(v1, v8);
            let v10 = a.ratio(1, 6);
            let v11 = a.fma(v2, v10, v9);
            below[2][t] = v11;
            let v12 = partial_sums[0][t];
            let v13 = a.fma(v1, v12, v2);
            state[0] = v13;
            let v15 = state[1];
            let v14 = roots[1][t];
            let v16 = a.fma(v0, v14, v15);
            below[3][t] = v16;
            let v17 = a.mul(v4, v14);
            let v18 = a.fma(v6, v15, v17);
            below[4][t] = v18;
            let v19 = a.mul(v8, v14);
            let v20 = a.fma(v10, v15, v19);
            below[5][t] = v20;
            let v21 = a.fma(v12, v14, v15);
            state[1] = v21;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: equal rates, on 2 siblings, with partial sums for 4 levels below.
/// Operations: 16 for each step.
#[inline(always)]
fn branch_2_4<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 2] = *on.state.first_chunk().unwrap();
        let partial_sums = &on.rows[on.at[0] as usize..][..5];
        let below = &mut on.below[..8];
        let roots = &on.rows[on.at[1] as usize..][..2];
        for t in 0..steps {
            let v2 = state[0];
            let v0 = partial_sums[1][t];
            let v1 = roots[0][t];
            let v3 = a.fma(v0, v1, v2);
            below[0][t] = v3;
            let v4 = partial_sums[2][t];
            let v5 = a.mul(v1, v4);
            let v6 = a.ratio(1, 2);
            let v7 = a.fma(v2, v6, v5);
            below[1][t] = v7;
            let v8 = partial_sums[3][t];
            let v9 = a.mul(v1, v8);
            let v10 = a.ratio(1, 6);
            let v11 = a.fma(v2, v10, v9);
            below[2][t] = v11;
            let v12 = partial_sums[4][t];
            let v13 = a.mul(v1, v12);
            let v14 = a.ratio(1, 24);
            let v15 = a.fma(v2, v14, v13);
            below[3][t] = v15;
            let v16 = partial_sums[0][t];
            let v17 = a.fma(v1, v16, v2);
            state[0] = v17;
            let v19 = state[1];
            let v18 = roots[1][t];
            let v20 = a.fma(v0, v18, v19);
            below[4][t] = v20;
            let v21 = a.mul(v4, v18);
            let v22 = a.fma(v6, v19, v21);
            below[5][t] = v22;
            let v23 = a.mul(v8, v18);
            let v24 = a.fma(v10, v19, v23);
            below[6][t] = v24;
            let v25 = a.mul(v12, v18);
            let v26 = a.fma(v14, v19, v25);
            below[7][t] = v26;
            let v27 = a.fma(v16, v18, v19);
            state[1] = v27;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: equal rates, on 2 siblings, with partial sums for 5 levels below.
/// Operations: 20 for each step.
#[inline(always)]
fn branch_2_5<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 2] = *on.state.first_chunk().unwrap();
        let partial_sums = &on.rows[on.at[0] as usize..][..6];
        let below = &mut on.below[..10];
        let roots = &on.rows[on.at[1] as usize..][..2];
        for t in 0..steps {
            let v2 = state[0];
            let v0 = partial_sums[1][t];
            let v1 = roots[0][t];
            let v3 = a.fma(v0, v1, v2);
            below[0][t] = v3;
            let v4 = partial_sums[2][t];
            let v5 = a.mul(v1, v4);
            let v6 = a.ratio(1, 2);
            let v7 = a.fma(v2, v6, v5);
            below[1][t] = v7;
            let v8 = partial_sums[3][t];
            let v9 = a.mul(v1, v8);
            let v10 = a.ratio(1, 6);
            let v11 = a.fma(v2, v10, v9);
            below[2][t] = v11;
            let v12 = partial_sums[4][t];
            let v13 = a.mul(v1, v12);
            let v14 = a.ratio(1, 24);
            let v15 = a.fma(v2, v14, v13);
            below[3][t] = v15;
            let v16 = partial_sums[5][t];
            let v17 = a.mul(v1, v16);
            let v18 = a.ratio(1, 120);
            let v19 = a.fma(v2, v18, v17);
            below[4][t] = v19;
            let v20 = partial_sums[0][t];
            let v21 = a.fma(v1, v20, v2);
            state[0] = v21;
            let v23 = state[1];
            let v22 = roots[1][t];
            let v24 = a.fma(v0, v22, v23);
            below[5][t] = v24;
            let v25 = a.mul(v4, v22);
            let v26 = a.fma(v6, v23, v25);
            below[6][t] = v26;
            let v27 = a.mul(v8, v22);
            let v28 = a.fma(v10, v23, v27);
            below[7][t] = v28;
            let v29 = a.mul(v12, v22);
            let v30 = a.fma(v14, v23, v29);
            below[8][t] = v30;
            let v31 = a.mul(v16, v22);
            let v32 = a.fma(v18, v23, v31);
            below[9][t] = v32;
            let v33 = a.fma(v20, v22, v23);
            state[1] = v33;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: equal rates, on 2 siblings, with partial sums for 6 levels below.
/// Operations: 24 for each step.
#[inline(always)]
fn branch_2_6<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 2] = *on.state.first_chunk().unwrap();
        let partial_sums = &on.rows[on.at[0] as usize..][..7];
        let below = &mut on.below[..12];
        let roots = &on.rows[on.at[1] as usize..][..2];
        for t in 0..steps {
            let v2 = state[0];
            let v0 = partial_sums[1][t];
            let v1 = roots[0][t];
            let v3 = a.fma(v0, v1, v2);
            below[0][t] = v3;
            let v4 = partial_sums[2][t];
            let v5 = a.mul(v1, v4);
            let v6 = a.ratio(1, 2);
            let v7 = a.fma(v2, v6, v5);
            below[1][t] = v7;
            let v8 = partial_sums[3][t];
            let v9 = a.mul(v1, v8);
            let v10 = a.ratio(1, 6);
            let v11 = a.fma(v2, v10, v9);
            below[2][t] = v11;
            let v12 = partial_sums[4][t];
            let v13 = a.mul(v1, v12);
            let v14 = a.ratio(1, 24);
            let v15 = a.fma(v2, v14, v13);
            below[3][t] = v15;
            let v16 = partial_sums[5][t];
            let v17 = a.mul(v1, v16);
            let v18 = a.ratio(1, 120);
            let v19 = a.fma(v2, v18, v17);
            below[4][t] = v19;
            let v20 = partial_sums[6][t];
            let v21 = a.mul(v1, v20);
            let v22 = a.ratio(1, 720);
            let v23 = a.fma(v2, v22, v21);
            below[5][t] = v23;
            let v24 = partial_sums[0][t];
            let v25 = a.fma(v1, v24, v2);
            state[0] = v25;
            let v27 = state[1];
            let v26 = roots[1][t];
            let v28 = a.fma(v0, v26, v27);
            below[6][t] = v28;
            let v29 = a.mul(v4, v26);
            let v30 = a.fma(v6, v27, v29);
            below[7][t] = v30;
            let v31 = a.mul(v8, v26);
            let v32 = a.fma(v10, v27, v31);
            below[8][t] = v32;
            let v33 = a.mul(v12, v26);
            let v34 = a.fma(v14, v27, v33);
            below[9][t] = v34;
            let v35 = a.mul(v16, v26);
            let v36 = a.fma(v18, v27, v35);
            below[10][t] = v36;
            let v37 = a.mul(v20, v26);
            let v38 = a.fma(v22, v27, v37);
            below[11][t] = v38;
            let v39 = a.fma(v24, v26, v27);
            state[1] = v39;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: equal rates, on 3 siblings, with partial sums for 1 level below.
/// Operations: 6 for each step.
#[inline(always)]
fn branch_3_1<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 3] = *on.state.first_chunk().unwrap();
        let partial_sums = &on.rows[on.at[0] as usize..][..2];
        let below = &mut on.below[..3];
        let roots = &on.rows[on.at[1] as usize..][..3];
        for t in 0..steps {
            let v2 = state[0];
            let v0 = partial_sums[1][t];
            let v1 = roots[0][t];
            let v3 = a.fma(v0, v1, v2);
            below[0][t] = v3;
            let v4 = partial_sums[0][t];
            let v5 = a.fma(v1, v4, v2);
            state[0] = v5;
            let v7 = state[1];
            let v6 = roots[1][t];
            let v8 = a.fma(v0, v6, v7);
            below[1][t] = v8;
            let v9 = a.fma(v4, v6, v7);
            state[1] = v9;
            let v11 = state[2];
            let v10 = roots[2][t];
            let v12 = a.fma(v0, v10, v11);
            below[2][t] = v12;
            let v13 = a.fma(v4, v10, v11);
            state[2] = v13;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: equal rates, on 3 siblings, with partial sums for 2 levels below.
/// Operations: 12 for each step.
#[inline(always)]
fn branch_3_2<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 3] = *on.state.first_chunk().unwrap();
        let partial_sums = &on.rows[on.at[0] as usize..][..3];
        let below = &mut on.below[..6];
        let roots = &on.rows[on.at[1] as usize..][..3];
        for t in 0..steps {
            let v2 = state[0];
            let v0 = partial_sums[1][t];
            let v1 = roots[0][t];
            let v3 = a.fma(v0, v1, v2);
            below[0][t] = v3;
            let v4 = partial_sums[2][t];
            let v5 = a.mul(v1, v4);
            let v6 = a.ratio(1, 2);
            let v7 = a.fma(v2, v6, v5);
            below[1][t] = v7;
            let v8 = partial_sums[0][t];
            let v9 = a.fma(v1, v8, v2);
            state[0] = v9;
            let v11 = state[1];
            let v10 = roots[1][t];
            let v12 = a.fma(v0, v10, v11);
            below[2][t] = v12;
            let v13 = a.mul(v4, v10);
            let v14 = a.fma(v6, v11, v13);
            below[3][t] = v14;
            let v15 = a.fma(v8, v10, v11);
            state[1] = v15;
            let v17 = state[2];
            let v16 = roots[2][t];
            let v18 = a.fma(v0, v16, v17);
            below[4][t] = v18;
            let v19 = a.mul(v4, v16);
            let v20 = a.fma(v6, v17, v19);
            below[5][t] = v20;
            let v21 = a.fma(v8, v16, v17);
            state[2] = v21;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: equal rates, on 3 siblings, with partial sums for 3 levels below.
/// Operations: 18 for each step.
#[inline(always)]
fn branch_3_3<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 3] = *on.state.first_chunk().unwrap();
        let partial_sums = &on.rows[on.at[0] as usize..][..4];
        let below = &mut on.below[..9];
        let roots = &on.rows[on.at[1] as usize..][..3];
        for t in 0..steps {
            let v2 = state[0];
            let v0 = partial_sums[1][t];
            let v1 = roots[0][t];
            let v3 = a.fma(v0, v1, v2);
            below[0][t] = v3;
            let v4 = partial_sums[2][t];
            let v5 = a.mul(v1, v4);
            let v6 = a.ratio(1, 2);
            let v7 = a.fma(v2, v6, v5);
            below[1][t] = v7;
            let v8 = partial_sums[3][t];
            let v9 = a.mul(v1, v8);
            let v10 = a.ratio(1, 6);
            let v11 = a.fma(v2, v10, v9);
            below[2][t] = v11;
            let v12 = partial_sums[0][t];
            let v13 = a.fma(v1, v12, v2);
            state[0] = v13;
            let v15 = state[1];
            let v14 = roots[1][t];
            let v16 = a.fma(v0, v14, v15);
            below[3][t] = v16;
            let v17 = a.mul(v4, v14);
            let v18 = a.fma(v6, v15, v17);
            below[4][t] = v18;
            let v19 = a.mul(v8, v14);
            let v20 = a.fma(v10, v15, v19);
            below[5][t] = v20;
            let v21 = a.fma(v12, v14, v15);
            state[1] = v21;
            let v23 = state[2];
            let v22 = roots[2][t];
            let v24 = a.fma(v0, v22, v23);
            below[6][t] = v24;
            let v25 = a.mul(v4, v22);
            let v26 = a.fma(v6, v23, v25);
            below[7][t] = v26;
            let v27 = a.mul(v8, v22);
            let v28 = a.fma(v10, v23, v27);
            below[8][t] = v28;
            let v29 = a.fma(v12, v22, v23);
            state[2] = v29;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: equal rates, on 3 siblings, with partial sums for 4 levels below.
/// Operations: 24 for each step.
#[inline(always)]
fn branch_3_4<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 3] = *on.state.first_chunk().unwrap();
        let partial_sums = &on.rows[on.at[0] as usize..][..5];
        let below = &mut on.below[..12];
        let roots = &on.rows[on.at[1] as usize..][..3];
        for t in 0..steps {
            let v2 = state[0];
            let v0 = partial_sums[1][t];
            let v1 = roots[0][t];
            let v3 = a.fma(v0, v1, v2);
            below[0][t] = v3;
            let v4 = partial_sums[2][t];
            let v5 = a.mul(v1, v4);
            let v6 = a.ratio(1, 2);
            let v7 = a.fma(v2, v6, v5);
            below[1][t] = v7;
            let v8 = partial_sums[3][t];
            let v9 = a.mul(v1, v8);
            let v10 = a.ratio(1, 6);
            let v11 = a.fma(v2, v10, v9);
            below[2][t] = v11;
            let v12 = partial_sums[4][t];
            let v13 = a.mul(v1, v12);
            let v14 = a.ratio(1, 24);
            let v15 = a.fma(v2, v14, v13);
            below[3][t] = v15;
            let v16 = partial_sums[0][t];
            let v17 = a.fma(v1, v16, v2);
            state[0] = v17;
            let v19 = state[1];
            let v18 = roots[1][t];
            let v20 = a.fma(v0, v18, v19);
            below[4][t] = v20;
            let v21 = a.mul(v4, v18);
            let v22 = a.fma(v6, v19, v21);
            below[5][t] = v22;
            let v23 = a.mul(v8, v18);
            let v24 = a.fma(v10, v19, v23);
            below[6][t] = v24;
            let v25 = a.mul(v12, v18);
            let v26 = a.fma(v14, v19, v25);
            below[7][t] = v26;
            let v27 = a.fma(v16, v18, v19);
            state[1] = v27;
            let v29 = state[2];
            let v28 = roots[2][t];
            let v30 = a.fma(v0, v28, v29);
            below[8][t] = v30;
            let v31 = a.mul(v4, v28);
            let v32 = a.fma(v6, v29, v31);
            below[9][t] = v32;
            let v33 = a.mul(v8, v28);
            let v34 = a.fma(v10, v29, v33);
            below[10][t] = v34;
            let v35 = a.mul(v12, v28);
            let v36 = a.fma(v14, v29, v35);
            below[11][t] = v36;
            let v37 = a.fma(v16, v28, v29);
            state[2] = v37;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: equal rates, on 4 siblings, with partial sums for 1 level below.
/// Operations: 8 for each step.
#[inline(always)]
fn branch_4_1<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 4] = *on.state.first_chunk().unwrap();
        let partial_sums = &on.rows[on.at[0] as usize..][..2];
        let below = &mut on.below[..4];
        let roots = &on.rows[on.at[1] as usize..][..4];
        for t in 0..steps {
            let v2 = state[0];
            let v0 = partial_sums[1][t];
            let v1 = roots[0][t];
            let v3 = a.fma(v0, v1, v2);
            below[0][t] = v3;
            let v4 = partial_sums[0][t];
            let v5 = a.fma(v1, v4, v2);
            state[0] = v5;
            let v7 = state[1];
            let v6 = roots[1][t];
            let v8 = a.fma(v0, v6, v7);
            below[1][t] = v8;
            let v9 = a.fma(v4, v6, v7);
            state[1] = v9;
            let v11 = state[2];
            let v10 = roots[2][t];
            let v12 = a.fma(v0, v10, v11);
            below[2][t] = v12;
            let v13 = a.fma(v4, v10, v11);
            state[2] = v13;
            let v15 = state[3];
            let v14 = roots[3][t];
            let v16 = a.fma(v0, v14, v15);
            below[3][t] = v16;
            let v17 = a.fma(v4, v14, v15);
            state[3] = v17;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: equal rates, on 4 siblings, with partial sums for 2 levels below.
/// Operations: 16 for each step.
#[inline(always)]
fn branch_4_2<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 4] = *on.state.first_chunk().unwrap();
        let partial_sums = &on.rows[on.at[0] as usize..][..3];
        let below = &mut on.below[..8];
        let roots = &on.rows[on.at[1] as usize..][..4];
        for t in 0..steps {
            let v2 = state[0];
            let v0 = partial_sums[1][t];
            let v1 = roots[0][t];
            let v3 = a.fma(v0, v1, v2);
            below[0][t] = v3;
            let v4 = partial_sums[2][t];
            let v5 = a.mul(v1, v4);
            let v6 = a.ratio(1, 2);
            let v7 = a.fma(v2, v6, v5);
            below[1][t] = v7;
            let v8 = partial_sums[0][t];
            let v9 = a.fma(v1, v8, v2);
            state[0] = v9;
            let v11 = state[1];
            let v10 = roots[1][t];
            let v12 = a.fma(v0, v10, v11);
            below[2][t] = v12;
            let v13 = a.mul(v4, v10);
            let v14 = a.fma(v6, v11, v13);
            below[3][t] = v14;
            let v15 = a.fma(v8, v10, v11);
            state[1] = v15;
            let v17 = state[2];
            let v16 = roots[2][t];
            let v18 = a.fma(v0, v16, v17);
            below[4][t] = v18;
            let v19 = a.mul(v4, v16);
            let v20 = a.fma(v6, v17, v19);
            below[5][t] = v20;
            let v21 = a.fma(v8, v16, v17);
            state[2] = v21;
            let v23 = state[3];
            let v22 = roots[3][t];
            let v24 = a.fma(v0, v22, v23);
            below[6][t] = v24;
            let v25 = a.mul(v4, v22);
            let v26 = a.fma(v6, v23, v25);
            below[7][t] = v26;
            let v27 = a.fma(v8, v22, v23);
            state[3] = v27;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: equal rates, on 4 siblings, with partial sums for 3 levels below.
/// Operations: 24 for each step.
#[inline(always)]
fn branch_4_3<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 4] = *on.state.first_chunk().unwrap();
        let partial_sums = &on.rows[on.at[0] as usize..][..4];
        let below = &mut on.below[..12];
        let roots = &on.rows[on.at[1] as usize..][..4];
        for t in 0..steps {
            let v2 = state[0];
            let v0 = partial_sums[1][t];
            let v1 = roots[0][t];
            let v3 = a.fma(v0, v1, v2);
            below[0][t] = v3;
            let v4 = partial_sums[2][t];
            let v5 = a.mul(v1, v4);
            let v6 = a.ratio(1, 2);
            let v7 = a.fma(v2, v6, v5);
            below[1][t] = v7;
            let v8 = partial_sums[3][t];
            let v9 = a.mul(v1, v8);
            let v10 = a.ratio(1, 6);
            let v11 = a.fma(v2, v10, v9);
            below[2][t] = v11;
            let v12 = partial_sums[0][t];
            let v13 = a.fma(v1, v12, v2);
            state[0] = v13;
            let v15 = state[1];
            let v14 = roots[1][t];
            let v16 = a.fma(v0, v14, v15);
            below[3][t] = v16;
            let v17 = a.mul(v4, v14);
            let v18 = a.fma(v6, v15, v17);
            below[4][t] = v18;
            let v19 = a.mul(v8, v14);
            let v20 = a.fma(v10, v15, v19);
            below[5][t] = v20;
            let v21 = a.fma(v12, v14, v15);
            state[1] = v21;
            let v23 = state[2];
            let v22 = roots[2][t];
            let v24 = a.fma(v0, v22, v23);
            below[6][t] = v24;
            let v25 = a.mul(v4, v22);
            let v26 = a.fma(v6, v23, v25);
            below[7][t] = v26;
            let v27 = a.mul(v8, v22);
            let v28 = a.fma(v10, v23, v27);
            below[8][t] = v28;
            let v29 = a.fma(v12, v22, v23);
            state[2] = v29;
            let v31 = state[3];
            let v30 = roots[3][t];
            let v32 = a.fma(v0, v30, v31);
            below[9][t] = v32;
            let v33 = a.mul(v4, v30);
            let v34 = a.fma(v6, v31, v33);
            below[10][t] = v34;
            let v35 = a.mul(v8, v30);
            let v36 = a.fma(v10, v31, v35);
            below[11][t] = v36;
            let v37 = a.fma(v12, v30, v31);
            state[3] = v37;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Each `[length, count, height]` that [`siblings`] takes.
pub const SIBLINGS_SIZES: &[[usize; 3]] = &[
    [1, 1, 1],
    [1, 2, 1],
    [2, 2, 1],
    [3, 2, 1],
    [4, 2, 1],
    [5, 2, 1],
    [6, 2, 1],
    [7, 2, 1],
    [8, 2, 1],
    [9, 2, 1],
    [10, 2, 1],
    [11, 2, 1],
    [1, 3, 1],
    [2, 3, 1],
    [3, 3, 1],
    [4, 3, 1],
    [5, 3, 1],
    [6, 3, 1],
    [7, 3, 1],
    [8, 3, 1],
    [1, 4, 1],
    [2, 4, 1],
    [3, 4, 1],
    [4, 4, 1],
    [5, 4, 1],
    [6, 4, 1],
    [1, 2, 2],
    [2, 2, 2],
    [3, 2, 2],
    [4, 2, 2],
    [5, 2, 2],
    [6, 2, 2],
    [7, 2, 2],
    [8, 2, 2],
    [9, 2, 2],
    [10, 2, 2],
    [11, 2, 2],
    [12, 2, 2],
];
/// Per-letter rates, on some siblings, or on all siblings and their children.
/// Its inputs are `partial_products`, `delta`, `own`, `last`.
#[inline(always)]
pub fn siblings<A: Arith>(a: A, sizes: [usize; 3], on: Operands<'_, A::V>) {
    match sizes {
        [1, 1, 1] => siblings_1_1_1(a, on),
        [1, 2, 1] => siblings_1_2_1(a, on),
        [2, 2, 1] => siblings_2_2_1(a, on),
        [3, 2, 1] => siblings_3_2_1(a, on),
        [4, 2, 1] => siblings_4_2_1(a, on),
        [5, 2, 1] => siblings_5_2_1(a, on),
        [6, 2, 1] => siblings_6_2_1(a, on),
        [7, 2, 1] => siblings_7_2_1(a, on),
        [8, 2, 1] => siblings_8_2_1(a, on),
        [9, 2, 1] => siblings_9_2_1(a, on),
        [10, 2, 1] => siblings_10_2_1(a, on),
        [11, 2, 1] => siblings_11_2_1(a, on),
        [1, 3, 1] => siblings_1_3_1(a, on),
        [2, 3, 1] => siblings_2_3_1(a, on),
        [3, 3, 1] => siblings_3_3_1(a, on),
        [4, 3, 1] => siblings_4_3_1(a, on),
        [5, 3, 1] => siblings_5_3_1(a, on),
        [6, 3, 1] => siblings_6_3_1(a, on),
        [7, 3, 1] => siblings_7_3_1(a, on),
        [8, 3, 1] => siblings_8_3_1(a, on),
        [1, 4, 1] => siblings_1_4_1(a, on),
        [2, 4, 1] => siblings_2_4_1(a, on),
        [3, 4, 1] => siblings_3_4_1(a, on),
        [4, 4, 1] => siblings_4_4_1(a, on),
        [5, 4, 1] => siblings_5_4_1(a, on),
        [6, 4, 1] => siblings_6_4_1(a, on),
        [1, 2, 2] => siblings_1_2_2(a, on),
        [2, 2, 2] => siblings_2_2_2(a, on),
        [3, 2, 2] => siblings_3_2_2(a, on),
        [4, 2, 2] => siblings_4_2_2(a, on),
        [5, 2, 2] => siblings_5_2_2(a, on),
        [6, 2, 2] => siblings_6_2_2(a, on),
        [7, 2, 2] => siblings_7_2_2(a, on),
        [8, 2, 2] => siblings_8_2_2(a, on),
        [9, 2, 2] => siblings_9_2_2(a, on),
        [10, 2, 2] => siblings_10_2_2(a, on),
        [11, 2, 2] => siblings_11_2_2(a, on),
        [12, 2, 2] => siblings_12_2_2(a, on),
        _ => unreachable!("the planner takes its sizes from the list"),
    }
}
/// Over a block: per-letter rates, on 1 sibling of length 1.
/// Operations: 1 for each step.
#[inline(always)]
fn siblings_1_1_1<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 1] = *on.state.first_chunk().unwrap();
        let below = &mut on.below[..1];
        let own = &on.rows[on.at[2] as usize..][..1];
        let delta = &on.rows[on.at[1] as usize..][..1];
        for t in 0..steps {
            let v0 = state[0];
            below[0][t] = v0;
            let v1 = own[0][t];
            let v2 = delta[0][t];
            let v3 = a.fma(v1, v2, v0);
            state[0] = v3;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: per-letter rates, on 2 siblings of length 1.
/// Operations: 2 for each step.
#[inline(always)]
fn siblings_1_2_1<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 2] = *on.state.first_chunk().unwrap();
        let below = &mut on.below[..2];
        let own = &on.rows[on.at[2] as usize..][..1];
        let delta = &on.rows[on.at[1] as usize..][..2];
        for t in 0..steps {
            let v0 = state[0];
            below[0][t] = v0;
            let v1 = own[0][t];
            let v2 = delta[0][t];
            let v3 = a.fma(v1, v2, v0);
            state[0] = v3;
            let v4 = state[1];
            below[1][t] = v4;
            let v5 = delta[1][t];
            let v6 = a.fma(v1, v5, v4);
            state[1] = v6;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: per-letter rates, on 2 siblings of length 2.
/// Operations: 5 for each step.
#[inline(always)]
fn siblings_2_2_1<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 2] = *on.state.first_chunk().unwrap();
        let below = &mut on.below[..2];
        let partial_products = &on.rows[on.at[0] as usize..][..1];
        let own = &on.rows[on.at[2] as usize..][..1];
        let last = &on.rows[on.at[3] as usize..][..1];
        let weight: [A::V; 2] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..2];
        for t in 0..steps {
            let v0 = state[0];
            below[0][t] = v0;
            let v2 = partial_products[0][t];
            let v3 = last[0][t];
            let v4 = a.mul(v2, v3);
            let v5 = weight[0];
            let v1 = own[0][t];
            let v6 = a.fma(v4, v5, v1);
            let v7 = delta[0][t];
            let v8 = a.fma(v6, v7, v0);
            state[0] = v8;
            let v9 = state[1];
            below[1][t] = v9;
            let v10 = weight[1];
            let v11 = a.fma(v4, v10, v1);
            let v12 = delta[1][t];
            let v13 = a.fma(v11, v12, v9);
            state[1] = v13;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: per-letter rates, on 2 siblings of length 3.
/// Operations: 8 for each step.
#[inline(always)]
fn siblings_3_2_1<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 2] = *on.state.first_chunk().unwrap();
        let below = &mut on.below[..2];
        let partial_products = &on.rows[on.at[0] as usize..][..2];
        let own = &on.rows[on.at[2] as usize..][..1];
        let last = &on.rows[on.at[3] as usize..][..1];
        let weight: [A::V; 4] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..2];
        for t in 0..steps {
            let v0 = state[0];
            below[0][t] = v0;
            let v2 = partial_products[1][t];
            let v3 = last[0][t];
            let v4 = a.mul(v2, v3);
            let v5 = weight[2];
            let v1 = own[0][t];
            let v6 = a.fma(v4, v5, v1);
            let v7 = partial_products[0][t];
            let v8 = a.mul(v3, v7);
            let v9 = weight[0];
            let v10 = a.fma(v8, v9, v6);
            let v11 = delta[0][t];
            let v12 = a.fma(v10, v11, v0);
            state[0] = v12;
            let v13 = state[1];
            below[1][t] = v13;
            let v14 = weight[3];
            let v15 = a.fma(v4, v14, v1);
            let v16 = weight[1];
            let v17 = a.fma(v8, v16, v15);
            let v18 = delta[1][t];
            let v19 = a.fma(v17, v18, v13);
            state[1] = v19;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: per-letter rates, on 2 siblings of length 4.
/// Operations: 11 for each step.
#[inline(always)]
fn siblings_4_2_1<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 2] = *on.state.first_chunk().unwrap();
        let below = &mut on.below[..2];
        let partial_products = &on.rows[on.at[0] as usize..][..3];
        let own = &on.rows[on.at[2] as usize..][..1];
        let last = &on.rows[on.at[3] as usize..][..1];
        let weight: [A::V; 6] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..2];
        for t in 0..steps {
            let v0 = state[0];
            below[0][t] = v0;
            let v2 = partial_products[2][t];
            let v3 = last[0][t];
            let v4 = a.mul(v2, v3);
            let v5 = weight[4];
            let v1 = own[0][t];
            let v6 = a.fma(v4, v5, v1);
            let v7 = partial_products[1][t];
            let v8 = a.mul(v3, v7);
            let v9 = weight[2];
            let v10 = a.fma(v8, v9, v6);
            let v11 = partial_products[0][t];
            let v12 = a.mul(v3, v11);
            let v13 = weight[0];
            let v14 = a.fma(v12, v13, v10);
            let v15 = delta[0][t];
            let v16 = a.fma(v14, v15, v0);
            state[0] = v16;
            let v17 = state[1];
            below[1][t] = v17;
            let v18 = weight[5];
            let v19 = a.fma(v4, v18, v1);
            let v20 = weight[3];
            let v21 = a.fma(v8, v20, v19);
            let v22 = weight[1];
            let v23 = a.fma(v12, v22, v21);
            let v24 = delta[1][t];
            let v25 = a.fma(v23, v24, v17);
            state[1] = v25;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: per-letter rates, on 2 siblings of length 5.
/// Operations: 14 for each step.
#[inline(always)]
fn siblings_5_2_1<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 2] = *on.state.first_chunk().unwrap();
        let below = &mut on.below[..2];
        let partial_products = &on.rows[on.at[0] as usize..][..4];
        let own = &on.rows[on.at[2] as usize..][..1];
        let last = &on.rows[on.at[3] as usize..][..1];
        let weight: [A::V; 8] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..2];
        for t in 0..steps {
            let v0 = state[0];
            below[0][t] = v0;
            let v2 = partial_products[3][t];
            let v3 = last[0][t];
            let v4 = a.mul(v2, v3);
            let v5 = weight[6];
            let v1 = own[0][t];
            let v6 = a.fma(v4, v5, v1);
            let v7 = partial_products[2][t];
            let v8 = a.mul(v3, v7);
            let v9 = weight[4];
            let v10 = a.fma(v8, v9, v6);
            let v11 = partial_products[1][t];
            let v12 = a.mul(v3, v11);
            let v13 = weight[2];
            let v14 = a.fma(v12, v13, v10);
            let v15 = partial_products[0][t];
            let v16 = a.mul(v3, v15);
            let v17 = weight[0];
            let v18 = a.fma(v16, v17, v14);
            let v19 = delta[0][t];
            let v20 = a.fma(v18, v19, v0);
            state[0] = v20;
            let v21 = state[1];
            below[1][t] = v21;
            let v22 = weight[7];
            let v23 = a.fma(v4, v22, v1);
            let v24 = weight[5];
            let v25 = a.fma(v8, v24, v23);
            let v26 = weight[3];
            let v27 = a.fma(v12, v26, v25);
            let v28 = weight[1];
            let v29 = a.fma(v16, v28, v27);
            let v30 = delta[1][t];
            let v31 = a.fma(v29, v30, v21);
            state[1] = v31;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: per-letter rates, on 2 siblings of length 6.
/// Operations: 17 for each step.
#[inline(always)]
fn siblings_6_2_1<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 2] = *on.state.first_chunk().unwrap();
        let below = &mut on.below[..2];
        let partial_products = &on.rows[on.at[0] as usize..][..5];
        let own = &on.rows[on.at[2] as usize..][..1];
        let last = &on.rows[on.at[3] as usize..][..1];
        let weight: [A::V; 10] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..2];
        for t in 0..steps {
            let v0 = state[0];
            below[0][t] = v0;
            let v2 = partial_products[4][t];
            let v3 = last[0][t];
            let v4 = a.mul(v2, v3);
            let v5 = weight[8];
            let v1 = own[0][t];
            let v6 = a.fma(v4, v5, v1);
            let v7 = partial_products[3][t];
            let v8 = a.mul(v3, v7);
            let v9 = weight[6];
            let v10 = a.fma(v8, v9, v6);
            let v11 = partial_products[2][t];
            let v12 = a.mul(v3, v11);
            let v13 = weight[4];
            let v14 = a.fma(v12, v13, v10);
            let v15 = partial_products[1][t];
            let v16 = a.mul(v3, v15);
            let v17 = weight[2];
            let v18 = a.fma(v16, v17, v14);
            let v19 = partial_products[0][t];
            let v20 = a.mul(v3, v19);
            let v21 = weight[0];
            let v22 = a.fma(v20, v21, v18);
            let v23 = delta[0][t];
            let v24 = a.fma(v22, v23, v0);
            state[0] = v24;
            let v25 = state[1];
            below[1][t] = v25;
            let v26 = weight[9];
            let v27 = a.fma(v4, v26, v1);
            let v28 = weight[7];
            let v29 = a.fma(v8, v28, v27);
            let v30 = weight[5];
            let v31 = a.fma(v12, v30, v29);
            let v32 = weight[3];
            let v33 = a.fma(v16, v32, v31);
            let v34 = weight[1];
            let v35 = a.fma(v20, v34, v33);
            let v36 = delta[1][t];
            let v37 = a.fma(v35, v36, v25);
            state[1] = v37;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: per-letter rates, on 2 siblings of length 7.
/// Operations: 20 for each step.
#[inline(always)]
fn siblings_7_2_1<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 2] = *on.state.first_chunk().unwrap();
        let below = &mut on.below[..2];
        let partial_products = &on.rows[on.at[0] as usize..][..6];
        let own = &on.rows[on.at[2] as usize..][..1];
        let last = &on.rows[on.at[3] as usize..][..1];
        let weight: [A::V; 12] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..2];
        for t in 0..steps {
            let v0 = state[0];
            below[0][t] = v0;
            let v2 = partial_products[5][t];
            let v3 = last[0][t];
            let v4 = a.mul(v2, v3);
            let v5 = weight[10];
            let v1 = own[0][t];
            let v6 = a.fma(v4, v5, v1);
            let v7 = partial_products[4][t];
            let v8 = a.mul(v3, v7);
            let v9 = weight[8];
            let v10 = a.fma(v8, v9, v6);
            let v11 = partial_products[3][t];
            let v12 = a.mul(v3, v11);
            let v13 = weight[6];
            let v14 = a.fma(v12, v13, v10);
            let v15 = partial_products[2][t];
            let v16 = a.mul(v3, v15);
            let v17 = weight[4];
            let v18 = a.fma(v16, v17, v14);
            let v19 = partial_products[1][t];
            let v20 = a.mul(v3, v19);
            let v21 = weight[2];
            let v22 = a.fma(v20, v21, v18);
            let v23 = partial_products[0][t];
            let v24 = a.mul(v3, v23);
            let v25 = weight[0];
            let v26 = a.fma(v24, v25, v22);
            let v27 = delta[0][t];
            let v28 = a.fma(v26, v27, v0);
            state[0] = v28;
            let v29 = state[1];
            below[1][t] = v29;
            let v30 = weight[11];
            let v31 = a.fma(v4, v30, v1);
            let v32 = weight[9];
            let v33 = a.fma(v8, v32, v31);
            let v34 = weight[7];
            let v35 = a.fma(v12, v34, v33);
            let v36 = weight[5];
            let v37 = a.fma(v16, v36, v35);
            let v38 = weight[3];
            let v39 = a.fma(v20, v38, v37);
            let v40 = weight[1];
            let v41 = a.fma(v24, v40, v39);
            let v42 = delta[1][t];
            let v43 = a.fma(v41, v42, v29);
            state[1] = v43;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: per-letter rates, on 2 siblings of length 8.
/// Operations: 23 for each step.
#[inline(always)]
fn siblings_8_2_1<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 2] = *on.state.first_chunk().unwrap();
        let below = &mut on.below[..2];
        let partial_products = &on.rows[on.at[0] as usize..][..7];
        let own = &on.rows[on.at[2] as usize..][..1];
        let last = &on.rows[on.at[3] as usize..][..1];
        let weight: [A::V; 14] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..2];
        for t in 0..steps {
            let v0 = state[0];
            below[0][t] = v0;
            let v2 = partial_products[6][t];
            let v3 = last[0][t];
            let v4 = a.mul(v2, v3);
            let v5 = weight[12];
            let v1 = own[0][t];
            let v6 = a.fma(v4, v5, v1);
            let v7 = partial_products[5][t];
            let v8 = a.mul(v3, v7);
            let v9 = weight[10];
            let v10 = a.fma(v8, v9, v6);
            let v11 = partial_products[4][t];
            let v12 = a.mul(v3, v11);
            let v13 = weight[8];
            let v14 = a.fma(v12, v13, v10);
            let v15 = partial_products[3][t];
            let v16 = a.mul(v3, v15);
            let v17 = weight[6];
            let v18 = a.fma(v16, v17, v14);
            let v19 = partial_products[2][t];
            let v20 = a.mul(v3, v19);
            let v21 = weight[4];
            let v22 = a.fma(v20, v21, v18);
            let v23 = partial_products[1][t];
            let v24 = a.mul(v3, v23);
            let v25 = weight[2];
            let v26 = a.fma(v24, v25, v22);
            let v27 = partial_products[0][t];
            let v28 = a.mul(v3, v27);
            let v29 = weight[0];
            let v30 = a.fma(v28, v29, v26);
            let v31 = delta[0][t];
            let v32 = a.fma(v30, v31, v0);
            state[0] = v32;
            let v33 = state[1];
            below[1][t] = v33;
            let v34 = weight[13];
            let v35 = a.fma(v4, v34, v1);
            let v36 = weight[11];
            let v37 = a.fma(v8, v36, v35);
            let v38 = weight[9];
            let v39 = a.fma(v12, v38, v37);
            let v40 = weight[7];
            let v41 = a.fma(v16, v40, v39);
            let v42 = weight[5];
            let v43 = a.fma(v20, v42, v41);
            let v44 = weight[3];
            let v45 = a.fma(v24, v44, v43);
            let v46 = weight[1];
            let v47 = a.fma(v28, v46, v45);
            let v48 = delta[1][t];
            let v49 = a.fma(v47, v48, v33);
            state[1] = v49;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: per-letter rates, on 2 siblings of length 9.
/// Operations: 26 for each step.
#[inline(always)]
fn siblings_9_2_1<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 2] = *on.state.first_chunk().unwrap();
        let below = &mut on.below[..2];
        let partial_products = &on.rows[on.at[0] as usize..][..8];
        let own = &on.rows[on.at[2] as usize..][..1];
        let last = &on.rows[on.at[3] as usize..][..1];
        let weight: [A::V; 16] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..2];
        for t in 0..steps {
            let v0 = state[0];
            below[0][t] = v0;
            let v2 = partial_products[7][t];
            let v3 = last[0][t];
            let v4 = a.mul(v2, v3);
            let v5 = weight[14];
            let v1 = own[0][t];
            let v6 = a.fma(v4, v5, v1);
            let v7 = partial_products[6][t];
            let v8 = a.mul(v3, v7);
            let v9 = weight[12];
            let v10 = a.fma(v8, v9, v6);
            let v11 = partial_products[5][t];
            let v12 = a.mul(v3, v11);
            let v13 = weight[10];
            let v14 = a.fma(v12, v13, v10);
            let v15 = partial_products[4][t];
            let v16 = a.mul(v3, v15);
            let v17 = weight[8];
            let v18 = a.fma(v16, v17, v14);
            let v19 = partial_products[3][t];
            let v20 = a.mul(v3, v19);
            let v21 = weight[6];
            let v22 = a.fma(v20, v21, v18);
            let v23 = partial_products[2][t];
            let v24 = a.mul(v3, v23);
            let v25 = weight[4];
            let v26 = a.fma(v24, v25, v22);
            let v27 = partial_products[1][t];
            let v28 = a.mul(v3, v27);
            let v29 = weight[2];
            let v30 = a.fma(v28, v29, v26);
            let v31 = partial_products[0][t];
            let v32 = a.mul(v3, v31);
            let v33 = weight[0];
            let v34 = a.fma(v32, v33, v30);
            let v35 = delta[0][t];
            let v36 = a.fma(v34, v35, v0);
            state[0] = v36;
            let v37 = state[1];
            below[1][t] = v37;
            let v38 = weight[15];
            let v39 = a.fma(v4, v38, v1);
            let v40 = weight[13];
            let v41 = a.fma(v8, v40, v39);
            let v42 = weight[11];
            let v43 = a.fma(v12, v42, v41);
            let v44 = weight[9];
            let v45 = a.fma(v16, v44, v43);
            let v46 = weight[7];
            let v47 = a.fma(v20, v46, v45);
            let v48 = weight[5];
            let v49 = a.fma(v24, v48, v47);
            let v50 = weight[3];
            let v51 = a.fma(v28, v50, v49);
            let v52 = weight[1];
            let v53 = a.fma(v32, v52, v51);
            let v54 = delta[1][t];
            let v55 = a.fma(v53, v54, v37);
            state[1] = v55;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: per-letter rates, on 2 siblings of length 10.
/// Operations: 29 for each step.
#[inline(always)]
fn siblings_10_2_1<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 2] = *on.state.first_chunk().unwrap();
        let below = &mut on.below[..2];
        let partial_products = &on.rows[on.at[0] as usize..][..9];
        let own = &on.rows[on.at[2] as usize..][..1];
        let last = &on.rows[on.at[3] as usize..][..1];
        let weight: [A::V; 18] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..2];
        for t in 0..steps {
            let v0 = state[0];
            below[0][t] = v0;
            let v2 = partial_products[8][t];
            let v3 = last[0][t];
            let v4 = a.mul(v2, v3);
            let v5 = weight[16];
            let v1 = own[0][t];
            let v6 = a.fma(v4, v5, v1);
            let v7 = partial_products[7][t];
            let v8 = a.mul(v3, v7);
            let v9 = weight[14];
            let v10 = a.fma(v8, v9, v6);
            let v11 = partial_products[6][t];
            let v12 = a.mul(v3, v11);
            let v13 = weight[12];
            let v14 = a.fma(v12, v13, v10);
            let v15 = partial_products[5][t];
            let v16 = a.mul(v3, v15);
            let v17 = weight[10];
            let v18 = a.fma(v16, v17, v14);
            let v19 = partial_products[4][t];
            let v20 = a.mul(v3, v19);
            let v21 = weight[8];
            let v22 = a.fma(v20, v21, v18);
            let v23 = partial_products[3][t];
            let v24 = a.mul(v3, v23);
            let v25 = weight[6];
            let v26 = a.fma(v24, v25, v22);
            let v27 = partial_products[2][t];
            let v28 = a.mul(v3, v27);
            let v29 = weight[4];
            let v30 = a.fma(v28, v29, v26);
            let v31 = partial_products[1][t];
            let v32 = a.mul(v3, v31);
            let v33 = weight[2];
            let v34 = a.fma(v32, v33, v30);
            let v35 = partial_products[0][t];
            let v36 = a.mul(v3, v35);
            let v37 = weight[0];
            let v38 = a.fma(v36, v37, v34);
            let v39 = delta[0][t];
            let v40 = a.fma(v38, v39, v0);
            state[0] = v40;
            let v41 = state[1];
            below[1][t] = v41;
            let v42 = weight[17];
            let v43 = a.fma(v4, v42, v1);
            let v44 = weight[15];
            let v45 = a.fma(v8, v44, v43);
            let v46 = weight[13];
            let v47 = a.fma(v12, v46, v45);
            let v48 = weight[11];
            let v49 = a.fma(v16, v48, v47);
            let v50 = weight[9];
            let v51 = a.fma(v20, v50, v49);
            let v52 = weight[7];
            let v53 = a.fma(v24, v52, v51);
            let v54 = weight[5];
            let v55 = a.fma(v28, v54, v53);
            let v56 = weight[3];
            let v57 = a.fma(v32, v56, v55);
            let v58 = weight[1];
            let v59 = a.fma(v36, v58, v57);
            let v60 = delta[1][t];
            let v61 = a.fma(v59, v60, v41);
            state[1] = v61;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: per-letter rates, on 2 siblings of length 11.
/// Operations: 32 for each step.
#[inline(always)]
fn siblings_11_2_1<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 2] = *on.state.first_chunk().unwrap();
        let below = &mut on.below[..2];
        let partial_products = &on.rows[on.at[0] as usize..][..10];
        let own = &on.rows[on.at[2] as usize..][..1];
        let last = &on.rows[on.at[3] as usize..][..1];
        let weight: [A::V; 20] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..2];
        for t in 0..steps {
            let v0 = state[0];
            below[0][t] = v0;
            let v2 = partial_products[9][t];
            let v3 = last[0][t];
            let v4 = a.mul(v2, v3);
            let v5 = weight[18];
            let v1 = own[0][t];
            let v6 = a.fma(v4, v5, v1);
            let v7 = partial_products[8][t];
            let v8 = a.mul(v3, v7);
            let v9 = weight[16];
            let v10 = a.fma(v8, v9, v6);
            let v11 = partial_products[7][t];
            let v12 = a.mul(v3, v11);
            let v13 = weight[14];
            let v14 = a.fma(v12, v13, v10);
            let v15 = partial_products[6][t];
            let v16 = a.mul(v3, v15);
            let v17 = weight[12];
            let v18 = a.fma(v16, v17, v14);
            let v19 = partial_products[5][t];
            let v20 = a.mul(v3, v19);
            let v21 = weight[10];
            let v22 = a.fma(v20, v21, v18);
            let v23 = partial_products[4][t];
            let v24 = a.mul(v3, v23);
            let v25 = weight[8];
            let v26 = a.fma(v24, v25, v22);
            let v27 = partial_products[3][t];
            let v28 = a.mul(v3, v27);
            let v29 = weight[6];
            let v30 = a.fma(v28, v29, v26);
            let v31 = partial_products[2][t];
            let v32 = a.mul(v3, v31);
            let v33 = weight[4];
            let v34 = a.fma(v32, v33, v30);
            let v35 = partial_products[1][t];
            let v36 = a.mul(v3, v35);
            let v37 = weight[2];
            let v38 = a.fma(v36, v37, v34);
            let v39 = partial_products[0][t];
            let v40 = a.mul(v3, v39);
            let v41 = weight[0];
            let v42 = a.fma(v40, v41, v38);
            let v43 = delta[0][t];
            let v44 = a.fma(v42, v43, v0);
            state[0] = v44;
            let v45 = state[1];
            below[1][t] = v45;
            let v46 = weight[19];
            let v47 = a.fma(v4, v46, v1);
            let v48 = weight[17];
            let v49 = a.fma(v8, v48, v47);
            let v50 = weight[15];
            let v51 = a.fma(v12, v50, v49);
            let v52 = weight[13];
            let v53 = a.fma(v16, v52, v51);
            let v54 = weight[11];
            let v55 = a.fma(v20, v54, v53);
            let v56 = weight[9];
            let v57 = a.fma(v24, v56, v55);
            let v58 = weight[7];
            let v59 = a.fma(v28, v58, v57);
            let v60 = weight[5];
            let v61 = a.fma(v32, v60, v59);
            let v62 = weight[3];
            let v63 = a.fma(v36, v62, v61);
            let v64 = weight[1];
            let v65 = a.fma(v40, v64, v63);
            let v66 = delta[1][t];
            let v67 = a.fma(v65, v66, v45);
            state[1] = v67;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: per-letter rates, on 3 siblings of length 1.
/// Operations: 3 for each step.
#[inline(always)]
fn siblings_1_3_1<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 3] = *on.state.first_chunk().unwrap();
        let below = &mut on.below[..3];
        let own = &on.rows[on.at[2] as usize..][..1];
        let delta = &on.rows[on.at[1] as usize..][..3];
        for t in 0..steps {
            let v0 = state[0];
            below[0][t] = v0;
            let v1 = own[0][t];
            let v2 = delta[0][t];
            let v3 = a.fma(v1, v2, v0);
            state[0] = v3;
            let v4 = state[1];
            below[1][t] = v4;
            let v5 = delta[1][t];
            let v6 = a.fma(v1, v5, v4);
            state[1] = v6;
            let v7 = state[2];
            below[2][t] = v7;
            let v8 = delta[2][t];
            let v9 = a.fma(v1, v8, v7);
            state[2] = v9;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: per-letter rates, on 3 siblings of length 2.
/// Operations: 7 for each step.
#[inline(always)]
fn siblings_2_3_1<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 3] = *on.state.first_chunk().unwrap();
        let below = &mut on.below[..3];
        let partial_products = &on.rows[on.at[0] as usize..][..1];
        let own = &on.rows[on.at[2] as usize..][..1];
        let last = &on.rows[on.at[3] as usize..][..1];
        let weight: [A::V; 3] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..3];
        for t in 0..steps {
            let v0 = state[0];
            below[0][t] = v0;
            let v2 = partial_products[0][t];
            let v3 = last[0][t];
            let v4 = a.mul(v2, v3);
            let v5 = weight[0];
            let v1 = own[0][t];
            let v6 = a.fma(v4, v5, v1);
            let v7 = delta[0][t];
            let v8 = a.fma(v6, v7, v0);
            state[0] = v8;
            let v9 = state[1];
            below[1][t] = v9;
            let v10 = weight[1];
            let v11 = a.fma(v4, v10, v1);
            let v12 = delta[1][t];
            let v13 = a.fma(v11, v12, v9);
            state[1] = v13;
            let v14 = state[2];
            below[2][t] = v14;
            let v15 = weight[2];
            let v16 = a.fma(v4, v15, v1);
            let v17 = delta[2][t];
            let v18 = a.fma(v16, v17, v14);
            state[2] = v18;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: per-letter rates, on 3 siblings of length 3.
/// Operations: 11 for each step.
#[inline(always)]
fn siblings_3_3_1<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 3] = *on.state.first_chunk().unwrap();
        let below = &mut on.below[..3];
        let partial_products = &on.rows[on.at[0] as usize..][..2];
        let own = &on.rows[on.at[2] as usize..][..1];
        let last = &on.rows[on.at[3] as usize..][..1];
        let weight: [A::V; 6] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..3];
        for t in 0..steps {
            let v0 = state[0];
            below[0][t] = v0;
            let v2 = partial_products[1][t];
            let v3 = last[0][t];
            let v4 = a.mul(v2, v3);
            let v5 = weight[3];
            let v1 = own[0][t];
            let v6 = a.fma(v4, v5, v1);
            let v7 = partial_products[0][t];
            let v8 = a.mul(v3, v7);
            let v9 = weight[0];
            let v10 = a.fma(v8, v9, v6);
            let v11 = delta[0][t];
            let v12 = a.fma(v10, v11, v0);
            state[0] = v12;
            let v13 = state[1];
            below[1][t] = v13;
            let v14 = weight[4];
            let v15 = a.fma(v4, v14, v1);
            let v16 = weight[1];
            let v17 = a.fma(v8, v16, v15);
            let v18 = delta[1][t];
            let v19 = a.fma(v17, v18, v13);
            state[1] = v19;
            let v20 = state[2];
            below[2][t] = v20;
            let v21 = weight[5];
            let v22 = a.fma(v4, v21, v1);
            let v23 = weight[2];
            let v24 = a.fma(v8, v23, v22);
            let v25 = delta[2][t];
            let v26 = a.fma(v24, v25, v20);
            state[2] = v26;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: per-letter rates, on 3 siblings of length 4.
/// Operations: 15 for each step.
#[inline(always)]
fn siblings_4_3_1<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 3] = *on.state.first_chunk().unwrap();
        let below = &mut on.below[..3];
        let partial_products = &on.rows[on.at[0] as usize..][..3];
        let own = &on.rows[on.at[2] as usize..][..1];
        let last = &on.rows[on.at[3] as usize..][..1];
        let weight: [A::V; 9] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..3];
        for t in 0..steps {
            let v0 = state[0];
            below[0][t] = v0;
            let v2 = partial_products[2][t];
            let v3 = last[0][t];
            let v4 = a.mul(v2, v3);
            let v5 = weight[6];
            let v1 = own[0][t];
            let v6 = a.fma(v4, v5, v1);
            let v7 = partial_products[1][t];
            let v8 = a.mul(v3, v7);
            let v9 = weight[3];
            let v10 = a.fma(v8, v9, v6);
            let v11 = partial_products[0][t];
            let v12 = a.mul(v3, v11);
            let v13 = weight[0];
            let v14 = a.fma(v12, v13, v10);
            let v15 = delta[0][t];
            let v16 = a.fma(v14, v15, v0);
            state[0] = v16;
            let v17 = state[1];
            below[1][t] = v17;
            let v18 = weight[7];
            let v19 = a.fma(v4, v18, v1);
            let v20 = weight[4];
            let v21 = a.fma(v8, v20, v19);
            let v22 = weight[1];
            let v23 = a.fma(v12, v22, v21);
            let v24 = delta[1][t];
            let v25 = a.fma(v23, v24, v17);
            state[1] = v25;
            let v26 = state[2];
            below[2][t] = v26;
            let v27 = weight[8];
            let v28 = a.fma(v4, v27, v1);
            let v29 = weight[5];
            let v30 = a.fma(v8, v29, v28);
            let v31 = weight[2];
            let v32 = a.fma(v12, v31, v30);
            let v33 = delta[2][t];
            let v34 = a.fma(v32, v33, v26);
            state[2] = v34;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: per-letter rates, on 3 siblings of length 5.
/// Operations: 19 for each step.
#[inline(always)]
fn siblings_5_3_1<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 3] = *on.state.first_chunk().unwrap();
        let below = &mut on.below[..3];
        let partial_products = &on.rows[on.at[0] as usize..][..4];
        let own = &on.rows[on.at[2] as usize..][..1];
        let last = &on.rows[on.at[3] as usize..][..1];
        let weight: [A::V; 12] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..3];
        for t in 0..steps {
            let v0 = state[0];
            below[0][t] = v0;
            let v2 = partial_products[3][t];
            let v3 = last[0][t];
            let v4 = a.mul(v2, v3);
            let v5 = weight[9];
            let v1 = own[0][t];
            let v6 = a.fma(v4, v5, v1);
            let v7 = partial_products[2][t];
            let v8 = a.mul(v3, v7);
            let v9 = weight[6];
            let v10 = a.fma(v8, v9, v6);
            let v11 = partial_products[1][t];
            let v12 = a.mul(v3, v11);
            let v13 = weight[3];
            let v14 = a.fma(v12, v13, v10);
            let v15 = partial_products[0][t];
            let v16 = a.mul(v3, v15);
            let v17 = weight[0];
            let v18 = a.fma(v16, v17, v14);
            let v19 = delta[0][t];
            let v20 = a.fma(v18, v19, v0);
            state[0] = v20;
            let v21 = state[1];
            below[1][t] = v21;
            let v22 = weight[10];
            let v23 = a.fma(v4, v22, v1);
            let v24 = weight[7];
            let v25 = a.fma(v8, v24, v23);
            let v26 = weight[4];
            let v27 = a.fma(v12, v26, v25);
            let v28 = weight[1];
            let v29 = a.fma(v16, v28, v27);
            let v30 = delta[1][t];
            let v31 = a.fma(v29, v30, v21);
            state[1] = v31;
            let v32 = state[2];
            below[2][t] = v32;
            let v33 = weight[11];
            let v34 = a.fma(v4, v33, v1);
            let v35 = weight[8];
            let v36 = a.fma(v8, v35, v34);
            let v37 = weight[5];
            let v38 = a.fma(v12, v37, v36);
            let v39 = weight[2];
            let v40 = a.fma(v16, v39, v38);
            let v41 = delta[2][t];
            let v42 = a.fma(v40, v41, v32);
            state[2] = v42;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: per-letter rates, on 3 siblings of length 6.
/// Operations: 23 for each step.
#[inline(always)]
fn siblings_6_3_1<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 3] = *on.state.first_chunk().unwrap();
        let below = &mut on.below[..3];
        let partial_products = &on.rows[on.at[0] as usize..][..5];
        let own = &on.rows[on.at[2] as usize..][..1];
        let last = &on.rows[on.at[3] as usize..][..1];
        let weight: [A::V; 15] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..3];
        for t in 0..steps {
            let v0 = state[0];
            below[0][t] = v0;
            let v2 = partial_products[4][t];
            let v3 = last[0][t];
            let v4 = a.mul(v2, v3);
            let v5 = weight[12];
            let v1 = own[0][t];
            let v6 = a.fma(v4, v5, v1);
            let v7 = partial_products[3][t];
            let v8 = a.mul(v3, v7);
            let v9 = weight[9];
            let v10 = a.fma(v8, v9, v6);
            let v11 = partial_products[2][t];
            let v12 = a.mul(v3, v11);
            let v13 = weight[6];
            let v14 = a.fma(v12, v13, v10);
            let v15 = partial_products[1][t];
            let v16 = a.mul(v3, v15);
            let v17 = weight[3];
            let v18 = a.fma(v16, v17, v14);
            let v19 = partial_products[0][t];
            let v20 = a.mul(v3, v19);
            let v21 = weight[0];
            let v22 = a.fma(v20, v21, v18);
            let v23 = delta[0][t];
            let v24 = a.fma(v22, v23, v0);
            state[0] = v24;
            let v25 = state[1];
            below[1][t] = v25;
            let v26 = weight[13];
            let v27 = a.fma(v4, v26, v1);
            let v28 = weight[10];
            let v29 = a.fma(v8, v28, v27);
            let v30 = weight[7];
            let v31 = a.fma(v12, v30, v29);
            let v32 = weight[4];
            let v33 = a.fma(v16, v32, v31);
            let v34 = weight[1];
            let v35 = a.fma(v20, v34, v33);
            let v36 = delta[1][t];
            let v37 = a.fma(v35, v36, v25);
            state[1] = v37;
            let v38 = state[2];
            below[2][t] = v38;
            let v39 = weight[14];
            let v40 = a.fma(v4, v39, v1);
            let v41 = weight[11];
            let v42 = a.fma(v8, v41, v40);
            let v43 = weight[8];
            let v44 = a.fma(v12, v43, v42);
            let v45 = weight[5];
            let v46 = a.fma(v16, v45, v44);
            let v47 = weight[2];
            let v48 = a.fma(v20, v47, v46);
            let v49 = delta[2][t];
            let v50 = a.fma(v48, v49, v38);
            state[2] = v50;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: per-letter rates, on 3 siblings of length 7.
/// Operations: 27 for each step.
#[inline(always)]
fn siblings_7_3_1<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 3] = *on.state.first_chunk().unwrap();
        let below = &mut on.below[..3];
        let partial_products = &on.rows[on.at[0] as usize..][..6];
        let own = &on.rows[on.at[2] as usize..][..1];
        let last = &on.rows[on.at[3] as usize..][..1];
        let weight: [A::V; 18] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..3];
        for t in 0..steps {
            let v0 = state[0];
            below[0][t] = v0;
            let v2 = partial_products[5][t];
            let v3 = last[0][t];
            let v4 = a.mul(v2, v3);
            let v5 = weight[15];
            let v1 = own[0][t];
            let v6 = a.fma(v4, v5, v1);
            let v7 = partial_products[4][t];
            let v8 = a.mul(v3, v7);
            let v9 = weight[12];
            let v10 = a.fma(v8, v9, v6);
            let v11 = partial_products[3][t];
            let v12 = a.mul(v3, v11);
            let v13 = weight[9];
            let v14 = a.fma(v12, v13, v10);
            let v15 = partial_products[2][t];
            let v16 = a.mul(v3, v15);
            let v17 = weight[6];
            let v18 = a.fma(v16, v17, v14);
            let v19 = partial_products[1][t];
            let v20 = a.mul(v3, v19);
            let v21 = weight[3];
            let v22 = a.fma(v20, v21, v18);
            let v23 = partial_products[0][t];
            let v24 = a.mul(v3, v23);
            let v25 = weight[0];
            let v26 = a.fma(v24, v25, v22);
            let v27 = delta[0][t];
            let v28 = a.fma(v26, v27, v0);
            state[0] = v28;
            let v29 = state[1];
            below[1][t] = v29;
            let v30 = weight[16];
            let v31 = a.fma(v4, v30, v1);
            let v32 = weight[13];
            let v33 = a.fma(v8, v32, v31);
            let v34 = weight[10];
            let v35 = a.fma(v12, v34, v33);
            let v36 = weight[7];
            let v37 = a.fma(v16, v36, v35);
            let v38 = weight[4];
            let v39 = a.fma(v20, v38, v37);
            let v40 = weight[1];
            let v41 = a.fma(v24, v40, v39);
            let v42 = delta[1][t];
            let v43 = a.fma(v41, v42, v29);
            state[1] = v43;
            let v44 = state[2];
            below[2][t] = v44;
            let v45 = weight[17];
            let v46 = a.fma(v4, v45, v1);
            let v47 = weight[14];
            let v48 = a.fma(v8, v47, v46);
            let v49 = weight[11];
            let v50 = a.fma(v12, v49, v48);
            let v51 = weight[8];
            let v52 = a.fma(v16, v51, v50);
            let v53 = weight[5];
            let v54 = a.fma(v20, v53, v52);
            let v55 = weight[2];
            let v56 = a.fma(v24, v55, v54);
            let v57 = delta[2][t];
            let v58 = a.fma(v56, v57, v44);
            state[2] = v58;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: per-letter rates, on 3 siblings of length 8.
/// Operations: 31 for each step.
#[inline(always)]
fn siblings_8_3_1<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 3] = *on.state.first_chunk().unwrap();
        let below = &mut on.below[..3];
        let partial_products = &on.rows[on.at[0] as usize..][..7];
        let own = &on.rows[on.at[2] as usize..][..1];
        let last = &on.rows[on.at[3] as usize..][..1];
        let weight: [A::V; 21] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..3];
        for t in 0..steps {
            let v0 = state[0];
            below[0][t] = v0;
            let v2 = partial_products[6][t];
            let v3 = last[0][t];
            let v4 = a.mul(v2, v3);
            let v5 = weight[18];
            let v1 = own[0][t];
            let v6 = a.fma(v4, v5, v1);
            let v7 = partial_products[5][t];
            let v8 = a.mul(v3, v7);
            let v9 = weight[15];
            let v10 = a.fma(v8, v9, v6);
            let v11 = partial_products[4][t];
            let v12 = a.mul(v3, v11);
            let v13 = weight[12];
            let v14 = a.fma(v12, v13, v10);
            let v15 = partial_products[3][t];
            let v16 = a.mul(v3, v15);
            let v17 = weight[9];
            let v18 = a.fma(v16, v17, v14);
            let v19 = partial_products[2][t];
            let v20 = a.mul(v3, v19);
            let v21 = weight[6];
            let v22 = a.fma(v20, v21, v18);
            let v23 = partial_products[1][t];
            let v24 = a.mul(v3, v23);
            let v25 = weight[3];
            let v26 = a.fma(v24, v25, v22);
            let v27 = partial_products[0][t];
            let v28 = a.mul(v3, v27);
            let v29 = weight[0];
            let v30 = a.fma(v28, v29, v26);
            let v31 = delta[0][t];
            let v32 = a.fma(v30, v31, v0);
            state[0] = v32;
            let v33 = state[1];
            below[1][t] = v33;
            let v34 = weight[19];
            let v35 = a.fma(v4, v34, v1);
            let v36 = weight[16];
            let v37 = a.fma(v8, v36, v35);
            let v38 = weight[13];
            let v39 = a.fma(v12, v38, v37);
            let v40 = weight[10];
            let v41 = a.fma(v16, v40, v39);
            let v42 = weight[7];
            let v43 = a.fma(v20, v42, v41);
            let v44 = weight[4];
            let v45 = a.fma(v24, v44, v43);
            let v46 = weight[1];
            let v47 = a.fma(v28, v46, v45);
            let v48 = delta[1][t];
            let v49 = a.fma(v47, v48, v33);
            state[1] = v49;
            let v50 = state[2];
            below[2][t] = v50;
            let v51 = weight[20];
            let v52 = a.fma(v4, v51, v1);
            let v53 = weight[17];
            let v54 = a.fma(v8, v53, v52);
            let v55 = weight[14];
            let v56 = a.fma(v12, v55, v54);
            let v57 = weight[11];
            let v58 = a.fma(v16, v57, v56);
            let v59 = weight[8];
            let v60 = a.fma(v20, v59, v58);
            let v61 = weight[5];
            let v62 = a.fma(v24, v61, v60);
            let v63 = weight[2];
            let v64 = a.fma(v28, v63, v62);
            let v65 = delta[2][t];
            let v66 = a.fma(v64, v65, v50);
            state[2] = v66;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: per-letter rates, on 4 siblings of length 1.
/// Operations: 4 for each step.
#[inline(always)]
fn siblings_1_4_1<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 4] = *on.state.first_chunk().unwrap();
        let below = &mut on.below[..4];
        let own = &on.rows[on.at[2] as usize..][..1];
        let delta = &on.rows[on.at[1] as usize..][..4];
        for t in 0..steps {
            let v0 = state[0];
            below[0][t] = v0;
            let v1 = own[0][t];
            let v2 = delta[0][t];
            let v3 = a.fma(v1, v2, v0);
            state[0] = v3;
            let v4 = state[1];
            below[1][t] = v4;
            let v5 = delta[1][t];
            let v6 = a.fma(v1, v5, v4);
            state[1] = v6;
            let v7 = state[2];
            below[2][t] = v7;
            let v8 = delta[2][t];
            let v9 = a.fma(v1, v8, v7);
            state[2] = v9;
            let v10 = state[3];
            below[3][t] = v10;
            let v11 = delta[3][t];
            let v12 = a.fma(v1, v11, v10);
            state[3] = v12;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: per-letter rates, on 4 siblings of length 2.
/// Operations: 9 for each step.
#[inline(always)]
fn siblings_2_4_1<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 4] = *on.state.first_chunk().unwrap();
        let below = &mut on.below[..4];
        let partial_products = &on.rows[on.at[0] as usize..][..1];
        let own = &on.rows[on.at[2] as usize..][..1];
        let last = &on.rows[on.at[3] as usize..][..1];
        let weight: [A::V; 4] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..4];
        for t in 0..steps {
            let v0 = state[0];
            below[0][t] = v0;
            let v2 = partial_products[0][t];
            let v3 = last[0][t];
            let v4 = a.mul(v2, v3);
            let v5 = weight[0];
            let v1 = own[0][t];
            let v6 = a.fma(v4, v5, v1);
            let v7 = delta[0][t];
            let v8 = a.fma(v6, v7, v0);
            state[0] = v8;
            let v9 = state[1];
            below[1][t] = v9;
            let v10 = weight[1];
            let v11 = a.fma(v4, v10, v1);
            let v12 = delta[1][t];
            let v13 = a.fma(v11, v12, v9);
            state[1] = v13;
            let v14 = state[2];
            below[2][t] = v14;
            let v15 = weight[2];
            let v16 = a.fma(v4, v15, v1);
            let v17 = delta[2][t];
            let v18 = a.fma(v16, v17, v14);
            state[2] = v18;
            let v19 = state[3];
            below[3][t] = v19;
            let v20 = weight[3];
            let v21 = a.fma(v4, v20, v1);
            let v22 = delta[3][t];
            let v23 = a.fma(v21, v22, v19);
            state[3] = v23;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: per-letter rates, on 4 siblings of length 3.
/// Operations: 14 for each step.
#[inline(always)]
fn siblings_3_4_1<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 4] = *on.state.first_chunk().unwrap();
        let below = &mut on.below[..4];
        let partial_products = &on.rows[on.at[0] as usize..][..2];
        let own = &on.rows[on.at[2] as usize..][..1];
        let last = &on.rows[on.at[3] as usize..][..1];
        let weight: [A::V; 8] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..4];
        for t in 0..steps {
            let v0 = state[0];
            below[0][t] = v0;
            let v2 = partial_products[1][t];
            let v3 = last[0][t];
            let v4 = a.mul(v2, v3);
            let v5 = weight[4];
            let v1 = own[0][t];
            let v6 = a.fma(v4, v5, v1);
            let v7 = partial_products[0][t];
            let v8 = a.mul(v3, v7);
            let v9 = weight[0];
            let v10 = a.fma(v8, v9, v6);
            let v11 = delta[0][t];
            let v12 = a.fma(v10, v11, v0);
            state[0] = v12;
            let v13 = state[1];
            below[1][t] = v13;
            let v14 = weight[5];
            let v15 = a.fma(v4, v14, v1);
            let v16 = weight[1];
            let v17 = a.fma(v8, v16, v15);
            let v18 = delta[1][t];
            let v19 = a.fma(v17, v18, v13);
            state[1] = v19;
            let v20 = state[2];
            below[2][t] = v20;
            let v21 = weight[6];
            let v22 = a.fma(v4, v21, v1);
            let v23 = weight[2];
            let v24 = a.fma(v8, v23, v22);
            let v25 = delta[2][t];
            let v26 = a.fma(v24, v25, v20);
            state[2] = v26;
            let v27 = state[3];
            below[3][t] = v27;
            let v28 = weight[7];
            let v29 = a.fma(v4, v28, v1);
            let v30 = weight[3];
            let v31 = a.fma(v8, v30, v29);
            let v32 = delta[3][t];
            let v33 = a.fma(v31, v32, v27);
            state[3] = v33;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: per-letter rates, on 4 siblings of length 4.
/// Operations: 19 for each step.
#[inline(always)]
fn siblings_4_4_1<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 4] = *on.state.first_chunk().unwrap();
        let below = &mut on.below[..4];
        let partial_products = &on.rows[on.at[0] as usize..][..3];
        let own = &on.rows[on.at[2] as usize..][..1];
        let last = &on.rows[on.at[3] as usize..][..1];
        let weight: [A::V; 12] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..4];
        for t in 0..steps {
            let v0 = state[0];
            below[0][t] = v0;
            let v2 = partial_products[2][t];
            let v3 = last[0][t];
            let v4 = a.mul(v2, v3);
            let v5 = weight[8];
            let v1 = own[0][t];
            let v6 = a.fma(v4, v5, v1);
            let v7 = partial_products[1][t];
            let v8 = a.mul(v3, v7);
            let v9 = weight[4];
            let v10 = a.fma(v8, v9, v6);
            let v11 = partial_products[0][t];
            let v12 = a.mul(v3, v11);
            let v13 = weight[0];
            let v14 = a.fma(v12, v13, v10);
            let v15 = delta[0][t];
            let v16 = a.fma(v14, v15, v0);
            state[0] = v16;
            let v17 = state[1];
            below[1][t] = v17;
            let v18 = weight[9];
            let v19 = a.fma(v4, v18, v1);
            let v20 = weight[5];
            let v21 = a.fma(v8, v20, v19);
            let v22 = weight[1];
            let v23 = a.fma(v12, v22, v21);
            let v24 = delta[1][t];
            let v25 = a.fma(v23, v24, v17);
            state[1] = v25;
            let v26 = state[2];
            below[2][t] = v26;
            let v27 = weight[10];
            let v28 = a.fma(v4, v27, v1);
            let v29 = weight[6];
            let v30 = a.fma(v8, v29, v28);
            let v31 = weight[2];
            let v32 = a.fma(v12, v31, v30);
            let v33 = delta[2][t];
            let v34 = a.fma(v32, v33, v26);
            state[2] = v34;
            let v35 = state[3];
            below[3][t] = v35;
            let v36 = weight[11];
            let v37 = a.fma(v4, v36, v1);
            let v38 = weight[7];
            let v39 = a.fma(v8, v38, v37);
            let v40 = weight[3];
            let v41 = a.fma(v12, v40, v39);
            let v42 = delta[3][t];
            let v43 = a.fma(v41, v42, v35);
            state[3] = v43;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: per-letter rates, on 4 siblings of length 5.
/// Operations: 24 for each step.
#[inline(always)]
fn siblings_5_4_1<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 4] = *on.state.first_chunk().unwrap();
        let below = &mut on.below[..4];
        let partial_products = &on.rows[on.at[0] as usize..][..4];
        let own = &on.rows[on.at[2] as usize..][..1];
        let last = &on.rows[on.at[3] as usize..][..1];
        let weight: [A::V; 16] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..4];
        for t in 0..steps {
            let v0 = state[0];
            below[0][t] = v0;
            let v2 = partial_products[3][t];
            let v3 = last[0][t];
            let v4 = a.mul(v2, v3);
            let v5 = weight[12];
            let v1 = own[0][t];
            let v6 = a.fma(v4, v5, v1);
            let v7 = partial_products[2][t];
            let v8 = a.mul(v3, v7);
            let v9 = weight[8];
            let v10 = a.fma(v8, v9, v6);
            let v11 = partial_products[1][t];
            let v12 = a.mul(v3, v11);
            let v13 = weight[4];
            let v14 = a.fma(v12, v13, v10);
            let v15 = partial_products[0][t];
            let v16 = a.mul(v3, v15);
            let v17 = weight[0];
            let v18 = a.fma(v16, v17, v14);
            let v19 = delta[0][t];
            let v20 = a.fma(v18, v19, v0);
            state[0] = v20;
            let v21 = state[1];
            below[1][t] = v21;
            let v22 = weight[13];
            let v23 = a.fma(v4, v22, v1);
            let v24 = weight[9];
            let v25 = a.fma(v8, v24, v23);
            let v26 = weight[5];
            let v27 = a.fma(v12, v26, v25);
            let v28 = weight[1];
            let v29 = a.fma(v16, v28, v27);
            let v30 = delta[1][t];
            let v31 = a.fma(v29, v30, v21);
            state[1] = v31;
            let v32 = state[2];
            below[2][t] = v32;
            let v33 = weight[14];
            let v34 = a.fma(v4, v33, v1);
            let v35 = weight[10];
            let v36 = a.fma(v8, v35, v34);
            let v37 = weight[6];
            let v38 = a.fma(v12, v37, v36);
            let v39 = weight[2];
            let v40 = a.fma(v16, v39, v38);
            let v41 = delta[2][t];
            let v42 = a.fma(v40, v41, v32);
            state[2] = v42;
            let v43 = state[3];
            below[3][t] = v43;
            let v44 = weight[15];
            let v45 = a.fma(v4, v44, v1);
            let v46 = weight[11];
            let v47 = a.fma(v8, v46, v45);
            let v48 = weight[7];
            let v49 = a.fma(v12, v48, v47);
            let v50 = weight[3];
            let v51 = a.fma(v16, v50, v49);
            let v52 = delta[3][t];
            let v53 = a.fma(v51, v52, v43);
            state[3] = v53;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: per-letter rates, on 4 siblings of length 6.
/// Operations: 29 for each step.
#[inline(always)]
fn siblings_6_4_1<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 4] = *on.state.first_chunk().unwrap();
        let below = &mut on.below[..4];
        let partial_products = &on.rows[on.at[0] as usize..][..5];
        let own = &on.rows[on.at[2] as usize..][..1];
        let last = &on.rows[on.at[3] as usize..][..1];
        let weight: [A::V; 20] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..4];
        for t in 0..steps {
            let v0 = state[0];
            below[0][t] = v0;
            let v2 = partial_products[4][t];
            let v3 = last[0][t];
            let v4 = a.mul(v2, v3);
            let v5 = weight[16];
            let v1 = own[0][t];
            let v6 = a.fma(v4, v5, v1);
            let v7 = partial_products[3][t];
            let v8 = a.mul(v3, v7);
            let v9 = weight[12];
            let v10 = a.fma(v8, v9, v6);
            let v11 = partial_products[2][t];
            let v12 = a.mul(v3, v11);
            let v13 = weight[8];
            let v14 = a.fma(v12, v13, v10);
            let v15 = partial_products[1][t];
            let v16 = a.mul(v3, v15);
            let v17 = weight[4];
            let v18 = a.fma(v16, v17, v14);
            let v19 = partial_products[0][t];
            let v20 = a.mul(v3, v19);
            let v21 = weight[0];
            let v22 = a.fma(v20, v21, v18);
            let v23 = delta[0][t];
            let v24 = a.fma(v22, v23, v0);
            state[0] = v24;
            let v25 = state[1];
            below[1][t] = v25;
            let v26 = weight[17];
            let v27 = a.fma(v4, v26, v1);
            let v28 = weight[13];
            let v29 = a.fma(v8, v28, v27);
            let v30 = weight[9];
            let v31 = a.fma(v12, v30, v29);
            let v32 = weight[5];
            let v33 = a.fma(v16, v32, v31);
            let v34 = weight[1];
            let v35 = a.fma(v20, v34, v33);
            let v36 = delta[1][t];
            let v37 = a.fma(v35, v36, v25);
            state[1] = v37;
            let v38 = state[2];
            below[2][t] = v38;
            let v39 = weight[18];
            let v40 = a.fma(v4, v39, v1);
            let v41 = weight[14];
            let v42 = a.fma(v8, v41, v40);
            let v43 = weight[10];
            let v44 = a.fma(v12, v43, v42);
            let v45 = weight[6];
            let v46 = a.fma(v16, v45, v44);
            let v47 = weight[2];
            let v48 = a.fma(v20, v47, v46);
            let v49 = delta[2][t];
            let v50 = a.fma(v48, v49, v38);
            state[2] = v50;
            let v51 = state[3];
            below[3][t] = v51;
            let v52 = weight[19];
            let v53 = a.fma(v4, v52, v1);
            let v54 = weight[15];
            let v55 = a.fma(v8, v54, v53);
            let v56 = weight[11];
            let v57 = a.fma(v12, v56, v55);
            let v58 = weight[7];
            let v59 = a.fma(v16, v58, v57);
            let v60 = weight[3];
            let v61 = a.fma(v20, v60, v59);
            let v62 = delta[3][t];
            let v63 = a.fma(v61, v62, v51);
            state[3] = v63;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: per-letter rates, on 2 siblings of length 1 and their children.
/// Operations: 14 for each step.
#[inline(always)]
fn siblings_1_2_2<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 6] = *on.state.first_chunk().unwrap();
        let below = &mut on.below[..6];
        let own = &on.rows[on.at[2] as usize..][..1];
        let weight: [A::V; 4] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..2];
        for t in 0..steps {
            let v0 = state[0];
            below[0][t] = v0;
            let v1 = own[0][t];
            let v2 = delta[0][t];
            let v3 = a.fma(v1, v2, v0);
            state[0] = v3;
            let v4 = state[2];
            below[2][t] = v4;
            let v5 = weight[0];
            let v6 = a.mul(v1, v5);
            let v7 = a.fma(v2, v6, v0);
            let v8 = a.fma(v2, v7, v4);
            state[2] = v8;
            let v9 = state[3];
            below[3][t] = v9;
            let v10 = weight[1];
            let v11 = a.mul(v1, v10);
            let v12 = a.fma(v2, v11, v0);
            let v13 = delta[1][t];
            let v14 = a.fma(v12, v13, v9);
            state[3] = v14;
            let v15 = state[1];
            below[1][t] = v15;
            let v16 = a.fma(v1, v13, v15);
            state[1] = v16;
            let v17 = state[4];
            below[4][t] = v17;
            let v18 = weight[2];
            let v19 = a.mul(v1, v18);
            let v20 = a.fma(v13, v19, v15);
            let v21 = a.fma(v2, v20, v17);
            state[4] = v21;
            let v22 = state[5];
            below[5][t] = v22;
            let v23 = weight[3];
            let v24 = a.mul(v1, v23);
            let v25 = a.fma(v13, v24, v15);
            let v26 = a.fma(v13, v25, v22);
            state[5] = v26;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: per-letter rates, on 2 siblings of length 2 and their children.
/// Operations: 21 for each step.
#[inline(always)]
fn siblings_2_2_2<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 6] = *on.state.first_chunk().unwrap();
        let below = &mut on.below[..6];
        let partial_products = &on.rows[on.at[0] as usize..][..1];
        let own = &on.rows[on.at[2] as usize..][..1];
        let last = &on.rows[on.at[3] as usize..][..1];
        let weight: [A::V; 10] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..2];
        for t in 0..steps {
            let v0 = state[0];
            below[0][t] = v0;
            let v2 = partial_products[0][t];
            let v3 = last[0][t];
            let v4 = a.mul(v2, v3);
            let v5 = weight[0];
            let v1 = own[0][t];
            let v6 = a.fma(v4, v5, v1);
            let v7 = delta[0][t];
            let v8 = a.fma(v6, v7, v0);
            state[0] = v8;
            let v9 = state[2];
            below[2][t] = v9;
            let v10 = weight[6];
            let v11 = a.mul(v1, v10);
            let v12 = weight[2];
            let v13 = a.fma(v4, v12, v11);
            let v14 = a.fma(v7, v13, v0);
            let v15 = a.fma(v7, v14, v9);
            state[2] = v15;
            let v16 = state[3];
            below[3][t] = v16;
            let v17 = weight[7];
            let v18 = a.mul(v1, v17);
            let v19 = weight[3];
            let v20 = a.fma(v4, v19, v18);
            let v21 = a.fma(v7, v20, v0);
            let v22 = delta[1][t];
            let v23 = a.fma(v21, v22, v16);
            state[3] = v23;
            let v24 = state[1];
            below[1][t] = v24;
            let v25 = weight[1];
            let v26 = a.fma(v4, v25, v1);
            let v27 = a.fma(v22, v26, v24);
            state[1] = v27;
            let v28 = state[4];
            below[4][t] = v28;
            let v29 = weight[8];
            let v30 = a.mul(v1, v29);
            let v31 = weight[4];
            let v32 = a.fma(v4, v31, v30);
            let v33 = a.fma(v22, v32, v24);
            let v34 = a.fma(v7, v33, v28);
            state[4] = v34;
            let v35 = state[5];
            below[5][t] = v35;
            let v36 = weight[9];
            let v37 = a.mul(v1, v36);
            let v38 = weight[5];
            let v39 = a.fma(v4, v38, v37);
            let v40 = a.fma(v22, v39, v24);
            let v41 = a.fma(v22, v40, v35);
            state[5] = v41;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: per-letter rates, on 2 siblings of length 3 and their children.
/// Operations: 28 for each step.
#[inline(always)]
fn siblings_3_2_2<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 6] = *on.state.first_chunk().unwrap();
        let below = &mut on.below[..6];
        let partial_products = &on.rows[on.at[0] as usize..][..2];
        let own = &on.rows[on.at[2] as usize..][..1];
        let last = &on.rows[on.at[3] as usize..][..1];
        let weight: [A::V; 16] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..2];
        for t in 0..steps {
            let v0 = state[0];
            below[0][t] = v0;
            let v2 = partial_products[1][t];
            let v3 = last[0][t];
            let v4 = a.mul(v2, v3);
            let v5 = weight[2];
            let v1 = own[0][t];
            let v6 = a.fma(v4, v5, v1);
            let v7 = partial_products[0][t];
            let v8 = a.mul(v3, v7);
            let v9 = weight[0];
            let v10 = a.fma(v8, v9, v6);
            let v11 = delta[0][t];
            let v12 = a.fma(v10, v11, v0);
            state[0] = v12;
            let v13 = state[2];
            below[2][t] = v13;
            let v14 = weight[12];
            let v15 = a.mul(v1, v14);
            let v16 = weight[8];
            let v17 = a.fma(v4, v16, v15);
            let v18 = weight[4];
            let v19 = a.fma(v8, v18, v17);
            let v20 = a.fma(v11, v19, v0);
            let v21 = a.fma(v11, v20, v13);
            state[2] = v21;
            let v22 = state[3];
            below[3][t] = v22;
            let v23 = weight[13];
            let v24 = a.mul(v1, v23);
            let v25 = weight[9];
            let v26 = a.fma(v4, v25, v24);
            let v27 = weight[5];
            let v28 = a.fma(v8, v27, v26);
            let v29 = a.fma(v11, v28, v0);
            let v30 = delta[1][t];
            let v31 = a.fma(v29, v30, v22);
            state[3] = v31;
            let v32 = state[1];
            below[1][t] = v32;
            let v33 = weight[3];
            let v34 = a.fma(v4, v33, v1);
            let v35 = weight[1];
            let v36 = a.fma(v8, v35, v34);
            let v37 = a.fma(v30, v36, v32);
            state[1] = v37;
            let v38 = state[4];
            below[4][t] = v38;
            let v39 = weight[14];
            let v40 = a.mul(v1, v39);
            let v41 = weight[10];
            let v42 = a.fma(v4, v41, v40);
            let v43 = weight[6];
            let v44 = a.fma(v8, v43, v42);
            let v45 = a.fma(v30, v44, v32);
            let v46 = a.fma(v11, v45, v38);
            state[4] = v46;
            let v47 = state[5];
            below[5][t] = v47;
            let v48 = weight[15];
            let v49 = a.mul(v1, v48);
            let v50 = weight[11];
            let v51 = a.fma(v4, v50, v49);
            let v52 = weight[7];
            let v53 = a.fma(v8, v52, v51);
            let v54 = a.fma(v30, v53, v32);
            let v55 = a.fma(v30, v54, v47);
            state[5] = v55;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: per-letter rates, on 2 siblings of length 4 and their children.
/// Operations: 35 for each step.
#[inline(always)]
fn siblings_4_2_2<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 6] = *on.state.first_chunk().unwrap();
        let below = &mut on.below[..6];
        let partial_products = &on.rows[on.at[0] as usize..][..3];
        let own = &on.rows[on.at[2] as usize..][..1];
        let last = &on.rows[on.at[3] as usize..][..1];
        let weight: [A::V; 22] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..2];
        for t in 0..steps {
            let v0 = state[0];
            below[0][t] = v0;
            let v2 = partial_products[2][t];
            let v3 = last[0][t];
            let v4 = a.mul(v2, v3);
            let v5 = weight[4];
            let v1 = own[0][t];
            let v6 = a.fma(v4, v5, v1);
            let v7 = partial_products[1][t];
            let v8 = a.mul(v3, v7);
            let v9 = weight[2];
            let v10 = a.fma(v8, v9, v6);
            let v11 = partial_products[0][t];
            let v12 = a.mul(v3, v11);
            let v13 = weight[0];
            let v14 = a.fma(v12, v13, v10);
            let v15 = delta[0][t];
            let v16 = a.fma(v14, v15, v0);
            state[0] = v16;
            let v17 = state[2];
            below[2][t] = v17;
            let v18 = weight[18];
            let v19 = a.mul(v1, v18);
            let v20 = weight[14];
            let v21 = a.fma(v4, v20, v19);
            let v22 = weight[10];
            let v23 = a.fma(v8, v22, v21);
            let v24 = weight[6];
            let v25 = a.fma(v12, v24, v23);
            let v26 = a.fma(v15, v25, v0);
            let v27 = a.fma(v15, v26, v17);
            state[2] = v27;
            let v28 = state[3];
            below[3][t] = v28;
            let v29 = weight[19];
            let v30 = a.mul(v1, v29);
            let v31 = weight[15];
            let v32 = a.fma(v4, v31, v30);
            let v33 = weight[11];
            let v34 = a.fma(v8, v33, v32);
            let v35 = weight[7];
            let v36 = a.fma(v12, v35, v34);
            let v37 = a.fma(v15, v36, v0);
            let v38 = delta[1][t];
            let v39 = a.fma(v37, v38, v28);
            state[3] = v39;
            let v40 = state[1];
            below[1][t] = v40;
            let v41 = weight[5];
            let v42 = a.fma(v4, v41, v1);
            let v43 = weight[3];
            let v44 = a.fma(v8, v43, v42);
            let v45 = weight[1];
            let v46 = a.fma(v12, v45, v44);
            let v47 = a.fma(v38, v46, v40);
            state[1] = v47;
            let v48 = state[4];
            below[4][t] = v48;
            let v49 = weight[20];
            let v50 = a.mul(v1, v49);
            let v51 = weight[16];
            let v52 = a.fma(v4, v51, v50);
            let v53 = weight[12];
            let v54 = a.fma(v8, v53, v52);
            let v55 = weight[8];
            let v56 = a.fma(v12, v55, v54);
            let v57 = a.fma(v38, v56, v40);
            let v58 = a.fma(v15, v57, v48);
            state[4] = v58;
            let v59 = state[5];
            below[5][t] = v59;
            let v60 = weight[21];
            let v61 = a.mul(v1, v60);
            let v62 = weight[17];
            let v63 = a.fma(v4, v62, v61);
            let v64 = weight[13];
            let v65 = a.fma(v8, v64, v63);
            let v66 = weight[9];
            let v67 = a.fma(v12, v66, v65);
            let v68 = a.fma(v38, v67, v40);
            let v69 = a.fma(v38, v68, v59);
            state[5] = v69;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: per-letter rates, on 2 siblings of length 5 and their children.
/// Operations: 42 for each step.
#[inline(always)]
fn siblings_5_2_2<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 6] = *on.state.first_chunk().unwrap();
        let below = &mut on.below[..6];
        let partial_products = &on.rows[on.at[0] as usize..][..4];
        let own = &on.rows[on.at[2] as usize..][..1];
        let last = &on.rows[on.at[3] as usize..][..1];
        let weight: [A::V; 28] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..2];
        for t in 0..steps {
            let v0 = state[0];
            below[0][t] = v0;
            let v2 = partial_products[3][t];
            let v3 = last[0][t];
            let v4 = a.mul(v2, v3);
            let v5 = weight[6];
            let v1 = own[0][t];
            let v6 = a.fma(v4, v5, v1);
            let v7 = partial_products[2][t];
            let v8 = a.mul(v3, v7);
            let v9 = weight[4];
            let v10 = a.fma(v8, v9, v6);
            let v11 = partial_products[1][t];
            let v12 = a.mul(v3, v11);
            let v13 = weight[2];
            let v14 = a.fma(v12, v13, v10);
            let v15 = partial_products[0][t];
            let v16 = a.mul(v3, v15);
            let v17 = weight[0];
            let v18 = a.fma(v16, v17, v14);
            let v19 = delta[0][t];
            let v20 = a.fma(v18, v19, v0);
            state[0] = v20;
            let v21 = state[2];
            below[2][t] = v21;
            let v22 = weight[24];
            let v23 = a.mul(v1, v22);
            let v24 = weight[20];
            let v25 = a.fma(v4, v24, v23);
            let v26 = weight[16];
            let v27 = a.fma(v8, v26, v25);
            let v28 = weight[12];
            let v29 = a.fma(v12, v28, v27);
            let v30 = weight[8];
            let v31 = a.fma(v16, v30, v29);
            let v32 = a.fma(v19, v31, v0);
            let v33 = a.fma(v19, v32, v21);
            state[2] = v33;
            let v34 = state[3];
            below[3][t] = v34;
            let v35 = weight[25];
            let v36 = a.mul(v1, v35);
            let v37 = weight[21];
            let v38 = a.fma(v4, v37, v36);
            let v39 = weight[17];
            let v40 = a.fma(v8, v39, v38);
            let v41 = weight[13];
            let v42 = a.fma(v12, v41, v40);
            let v43 = weight[9];
            let v44 = a.fma(v16, v43, v42);
            let v45 = a.fma(v19, v44, v0);
            let v46 = delta[1][t];
            let v47 = a.fma(v45, v46, v34);
            state[3] = v47;
            let v48 = state[1];
            below[1][t] = v48;
            let v49 = weight[7];
            let v50 = a.fma(v4, v49, v1);
            let v51 = weight[5];
            let v52 = a.fma(v8, v51, v50);
            let v53 = weight[3];
            let v54 = a.fma(v12, v53, v52);
            let v55 = weight[1];
            let v56 = a.fma(v16, v55, v54);
            let v57 = a.fma(v46, v56, v48);
            state[1] = v57;
            let v58 = state[4];
            below[4][t] = v58;
            let v59 = weight[26];
            let v60 = a.mul(v1, v59);
            let v61 = weight[22];
            let v62 = a.fma(v4, v61, v60);
            let v63 = weight[18];
            let v64 = a.fma(v8, v63, v62);
            let v65 = weight[14];
            let v66 = a.fma(v12, v65, v64);
            let v67 = weight[10];
            let v68 = a.fma(v16, v67, v66);
            let v69 = a.fma(v46, v68, v48);
            let v70 = a.fma(v19, v69, v58);
            state[4] = v70;
            let v71 = state[5];
            below[5][t] = v71;
            let v72 = weight[27];
            let v73 = a.mul(v1, v72);
            let v74 = weight[23];
            let v75 = a.fma(v4, v74, v73);
            let v76 = weight[19];
            let v77 = a.fma(v8, v76, v75);
            let v78 = weight[15];
            let v79 = a.fma(v12, v78, v77);
            let v80 = weight[11];
            let v81 = a.fma(v16, v80, v79);
            let v82 = a.fma(v46, v81, v48);
            let v83 = a.fma(v46, v82, v71);
            state[5] = v83;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: per-letter rates, on 2 siblings of length 6 and their children.
/// Operations: 49 for each step.
#[inline(always)]
fn siblings_6_2_2<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 6] = *on.state.first_chunk().unwrap();
        let below = &mut on.below[..6];
        let partial_products = &on.rows[on.at[0] as usize..][..5];
        let own = &on.rows[on.at[2] as usize..][..1];
        let last = &on.rows[on.at[3] as usize..][..1];
        let weight: [A::V; 34] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..2];
        for t in 0..steps {
            let v0 = state[0];
            below[0][t] = v0;
            let v2 = partial_products[4][t];
            let v3 = last[0][t];
            let v4 = a.mul(v2, v3);
            let v5 = weight[8];
            let v1 = own[0][t];
            let v6 = a.fma(v4, v5, v1);
            let v7 = partial_products[3][t];
            let v8 = a.mul(v3, v7);
            let v9 = weight[6];
            let v10 = a.fma(v8, v9, v6);
            let v11 = partial_products[2][t];
            let v12 = a.mul(v3, v11);
            let v13 = weight[4];
            let v14 = a.fma(v12, v13, v10);
            let v15 = partial_products[1][t];
            let v16 = a.mul(v3, v15);
            let v17 = weight[2];
            let v18 = a.fma(v16, v17, v14);
            let v19 = partial_products[0][t];
            let v20 = a.mul(v3, v19);
            let v21 = weight[0];
            let v22 = a.fma(v20, v21, v18);
            let v23 = delta[0][t];
            let v24 = a.fma(v22, v23, v0);
            state[0] = v24;
            let v25 = state[2];
            below[2][t] = v25;
            let v26 = weight[30];
            let v27 = a.mul(v1, v26);
            let v28 = weight[26];
            let v29 = a.fma(v4, v28, v27);
            let v30 = weight[22];
            let v31 = a.fma(v8, v30, v29);
            let v32 = weight[18];
            let v33 = a.fma(v12, v32, v31);
            let v34 = weight[14];
            let v35 = a.fma(v16, v34, v33);
            let v36 = weight[10];
            let v37 = a.fma(v20, v36, v35);
            let v38 = a.fma(v23, v37, v0);
            let v39 = a.fma(v23, v38, v25);
            state[2] = v39;
            let v40 = state[3];
            below[3][t] = v40;
            let v41 = weight[31];
            let v42 = a.mul(v1, v41);
            let v43 = weight[27];
            let v44 = a.fma(v4, v43, v42);
            let v45 = weight[23];
            let v46 = a.fma(v8, v45, v44);
            let v47 = weight[19];
            let v48 = a.fma(v12, v47, v46);
            let v49 = weight[15];
            let v50 = a.fma(v16, v49, v48);
            let v51 = weight[11];
            let v52 = a.fma(v20, v51, v50);
            let v53 = a.fma(v23, v52, v0);
            let v54 = delta[1][t];
            let v55 = a.fma(v53, v54, v40);
            state[3] = v55;
            let v56 = state[1];
            below[1][t] = v56;
            let v57 = weight[9];
            let v58 = a.fma(v4, v57, v1);
            let v59 = weight[7];
            let v60 = a.fma(v8, v59, v58);
            let v61 = weight[5];
            let v62 = a.fma(v12, v61, v60);
            let v63 = weight[3];
            let v64 = a.fma(v16, v63, v62);
            let v65 = weight[1];
            let v66 = a.fma(v20, v65, v64);
            let v67 = a.fma(v54, v66, v56);
            state[1] = v67;
            let v68 = state[4];
            below[4][t] = v68;
            let v69 = weight[32];
            let v70 = a.mul(v1, v69);
            let v71 = weight[28];
            let v72 = a.fma(v4, v71, v70);
            let v73 = weight[24];
            let v74 = a.fma(v8, v73, v72);
            let v75 = weight[20];
            let v76 = a.fma(v12, v75, v74);
            let v77 = weight[16];
            let v78 = a.fma(v16, v77, v76);
            let v79 = weight[12];
            let v80 = a.fma(v20, v79, v78);
            let v81 = a.fma(v54, v80, v56);
            let v82 = a.fma(v23, v81, v68);
            state[4] = v82;
            let v83 = state[5];
            below[5][t] = v83;
            let v84 = weight[33];
            let v85 = a.mul(v1, v84);
            let v86 = weight[29];
            let v87 = a.fma(v4, v86, v85);
            let v88 = weight[25];
            let v89 = a.fma(v8, v88, v87);
            let v90 = weight[21];
            let v91 = a.fma(v12, v90, v89);
            let v92 = weight[17];
            let v93 = a.fma(v16, v92, v91);
            let v94 = weight[13];
            let v95 = a.fma(v20, v94, v93);
            let v96 = a.fma(v54, v95, v56);
            let v97 = a.fma(v54, v96, v83);
            state[5] = v97;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: per-letter rates, on 2 siblings of length 7 and their children.
/// Operations: 56 for each step.
#[inline(always)]
fn siblings_7_2_2<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 6] = *on.state.first_chunk().unwrap();
        let below = &mut on.below[..6];
        let partial_products = &on.rows[on.at[0] as usize..][..6];
        let own = &on.rows[on.at[2] as usize..][..1];
        let last = &on.rows[on.at[3] as usize..][..1];
        let weight: [A::V; 40] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..2];
        for t in 0..steps {
            let v0 = state[0];
            below[0][t] = v0;
            let v2 = partial_products[5][t];
            let v3 = last[0][t];
            let v4 = a.mul(v2, v3);
            let v5 = weight[10];
            let v1 = own[0][t];
            let v6 = a.fma(v4, v5, v1);
            let v7 = partial_products[4][t];
            let v8 = a.mul(v3, v7);
            let v9 = weight[8];
            let v10 = a.fma(v8, v9, v6);
            let v11 = partial_products[3][t];
            let v12 = a.mul(v3, v11);
            let v13 = weight[6];
            let v14 = a.fma(v12, v13, v10);
            let v15 = partial_products[2][t];
            let v16 = a.mul(v3, v15);
            let v17 = weight[4];
            let v18 = a.fma(v16, v17, v14);
            let v19 = partial_products[1][t];
            let v20 = a.mul(v3, v19);
            let v21 = weight[2];
            let v22 = a.fma(v20, v21, v18);
            let v23 = partial_products[0][t];
            let v24 = a.mul(v3, v23);
            let v25 = weight[0];
            let v26 = a.fma(v24, v25, v22);
            let v27 = delta[0][t];
            let v28 = a.fma(v26, v27, v0);
            state[0] = v28;
            let v29 = state[2];
            below[2][t] = v29;
            let v30 = weight[36];
            let v31 = a.mul(v1, v30);
            let v32 = weight[32];
            let v33 = a.fma(v4, v32, v31);
            let v34 = weight[28];
            let v35 = a.fma(v8, v34, v33);
            let v36 = weight[24];
            let v37 = a.fma(v12, v36, v35);
            let v38 = weight[20];
            let v39 = a.fma(v16, v38, v37);
            let v40 = weight[16];
            let v41 = a.fma(v20, v40, v39);
            let v42 = weight[12];
            let v43 = a.fma(v24, v42, v41);
            let v44 = a.fma(v27, v43, v0);
            let v45 = a.fma(v27, v44, v29);
            state[2] = v45;
            let v46 = state[3];
            below[3][t] = v46;
            let v47 = weight[37];
            let v48 = a.mul(v1, v47);
            let v49 = weight[33];
            let v50 = a.fma(v4, v49, v48);
            let v51 = weight[29];
            let v52 = a.fma(v8, v51, v50);
            let v53 = weight[25];
            let v54 = a.fma(v12, v53, v52);
            let v55 = weight[21];
            let v56 = a.fma(v16, v55, v54);
            let v57 = weight[17];
            let v58 = a.fma(v20, v57, v56);
            let v59 = weight[13];
            let v60 = a.fma(v24, v59, v58);
            let v61 = a.fma(v27, v60, v0);
            let v62 = delta[1][t];
            let v63 = a.fma(v61, v62, v46);
            state[3] = v63;
            let v64 = state[1];
            below[1][t] = v64;
            let v65 = weight[11];
            let v66 = a.fma(v4, v65, v1);
            let v67 = weight[9];
            let v68 = a.fma(v8, v67, v66);
            let v69 = weight[7];
            let v70 = a.fma(v12, v69, v68);
            let v71 = weight[5];
            let v72 = a.fma(v16, v71, v70);
            let v73 = weight[3];
            let v74 = a.fma(v20, v73, v72);
            let v75 = weight[1];
            let v76 = a.fma(v24, v75, v74);
            let v77 = a.fma(v62, v76, v64);
            state[1] = v77;
            let v78 = state[4];
            below[4][t] = v78;
            let v79 = weight[38];
            let v80 = a.mul(v1, v79);
            let v81 = weight[34];
            let v82 = a.fma(v4, v81, v80);
            let v83 = weight[30];
            let v84 = a.fma(v8, v83, v82);
            let v85 = weight[26];
            let v86 = a.fma(v12, v85, v84);
            let v87 = weight[22];
            let v88 = a.fma(v16, v87, v86);
            let v89 = weight[18];
            let v90 = a.fma(v20, v89, v88);
            let v91 = weight[14];
            let v92 = a.fma(v24, v91, v90);
            let v93 = a.fma(v62, v92, v64);
            let v94 = a.fma(v27, v93, v78);
            state[4] = v94;
            let v95 = state[5];
            below[5][t] = v95;
            let v96 = weight[39];
            let v97 = a.mul(v1, v96);
            let v98 = weight[35];
            let v99 = a.fma(v4, v98, v97);
            let v100 = weight[31];
            let v101 = a.fma(v8, v100, v99);
            let v102 = weight[27];
            let v103 = a.fma(v12, v102, v101);
            let v104 = weight[23];
            let v105 = a.fma(v16, v104, v103);
            let v106 = weight[19];
            let v107 = a.fma(v20, v106, v105);
            let v108 = weight[15];
            let v109 = a.fma(v24, v108, v107);
            let v110 = a.fma(v62, v109, v64);
            let v111 = a.fma(v62, v110, v95);
            state[5] = v111;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: per-letter rates, on 2 siblings of length 8 and their children.
/// Operations: 63 for each step.
#[inline(always)]
fn siblings_8_2_2<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 6] = *on.state.first_chunk().unwrap();
        let below = &mut on.below[..6];
        let partial_products = &on.rows[on.at[0] as usize..][..7];
        let own = &on.rows[on.at[2] as usize..][..1];
        let last = &on.rows[on.at[3] as usize..][..1];
        let weight: [A::V; 46] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..2];
        for t in 0..steps {
            let v0 = state[0];
            below[0][t] = v0;
            let v2 = partial_products[6][t];
            let v3 = last[0][t];
            let v4 = a.mul(v2, v3);
            let v5 = weight[12];
            let v1 = own[0][t];
            let v6 = a.fma(v4, v5, v1);
            let v7 = partial_products[5][t];
            let v8 = a.mul(v3, v7);
            let v9 = weight[10];
            let v10 = a.fma(v8, v9, v6);
            let v11 = partial_products[4][t];
            let v12 = a.mul(v3, v11);
            let v13 = weight[8];
            let v14 = a.fma(v12, v13, v10);
            let v15 = partial_products[3][t];
            let v16 = a.mul(v3, v15);
            let v17 = weight[6];
            let v18 = a.fma(v16, v17, v14);
            let v19 = partial_products[2][t];
            let v20 = a.mul(v3, v19);
            let v21 = weight[4];
            let v22 = a.fma(v20, v21, v18);
            let v23 = partial_products[1][t];
            let v24 = a.mul(v3, v23);
            let v25 = weight[2];
            let v26 = a.fma(v24, v25, v22);
            let v27 = partial_products[0][t];
            let v28 = a.mul(v3, v27);
            let v29 = weight[0];
            let v30 = a.fma(v28, v29, v26);
            let v31 = delta[0][t];
            let v32 = a.fma(v30, v31, v0);
            state[0] = v32;
            let v33 = state[2];
            below[2][t] = v33;
            let v34 = weight[42];
            let v35 = a.mul(v1, v34);
            let v36 = weight[38];
            let v37 = a.fma(v4, v36, v35);
            let v38 = weight[34];
            let v39 = a.fma(v8, v38, v37);
            let v40 = weight[30];
            let v41 = a.fma(v12, v40, v39);
            let v42 = weight[26];
            let v43 = a.fma(v16, v42, v41);
            let v44 = weight[22];
            let v45 = a.fma(v20, v44, v43);
            let v46 = weight[18];
            let v47 = a.fma(v24, v46, v45);
            let v48 = weight[14];
            let v49 = a.fma(v28, v48, v47);
            let v50 = a.fma(v31, v49, v0);
            let v51 = a.fma(v31, v50, v33);
            state[2] = v51;
            let v52 = state[3];
            below[3][t] = v52;
            let v53 = weight[43];
            let v54 = a.mul(v1, v53);
            let v55 = weight[39];
            let v56 = a.fma(v4, v55, v54);
            let v57 = weight[35];
            let v58 = a.fma(v8, v57, v56);
            let v59 = weight[31];
            let v60 = a.fma(v12, v59, v58);
            let v61 = weight[27];
            let v62 = a.fma(v16, v61, v60);
            let v63 = weight[23];
            let v64 = a.fma(v20, v63, v62);
            let v65 = weight[19];
            let v66 = a.fma(v24, v65, v64);
            let v67 = weight[15];
            let v68 = a.fma(v28, v67, v66);
            let v69 = a.fma(v31, v68, v0);
            let v70 = delta[1][t];
            let v71 = a.fma(v69, v70, v52);
            state[3] = v71;
            let v72 = state[1];
            below[1][t] = v72;
            let v73 = weight[13];
            let v74 = a.fma(v4, v73, v1);
            let v75 = weight[11];
            let v76 = a.fma(v8, v75, v74);
            let v77 = weight[9];
            let v78 = a.fma(v12, v77, v76);
            let v79 = weight[7];
            let v80 = a.fma(v16, v79, v78);
            let v81 = weight[5];
            let v82 = a.fma(v20, v81, v80);
            let v83 = weight[3];
            let v84 = a.fma(v24, v83, v82);
            let v85 = weight[1];
            let v86 = a.fma(v28, v85, v84);
            let v87 = a.fma(v70, v86, v72);
            state[1] = v87;
            let v88 = state[4];
            below[4][t] = v88;
            let v89 = weight[44];
            let v90 = a.mul(v1, v89);
            let v91 = weight[40];
            let v92 = a.fma(v4, v91, v90);
            let v93 = weight[36];
            let v94 = a.fma(v8, v93, v92);
            let v95 = weight[32];
            let v96 = a.fma(v12, v95, v94);
            let v97 = weight[28];
            let v98 = a.fma(v16, v97, v96);
            let v99 = weight[24];
            let v100 = a.fma(v20, v99, v98);
            let v101 = weight[20];
            let v102 = a.fma(v24, v101, v100);
            let v103 = weight[16];
            let v104 = a.fma(v28, v103, v102);
            let v105 = a.fma(v70, v104, v72);
            let v106 = a.fma(v31, v105, v88);
            state[4] = v106;
            let v107 = state[5];
            below[5][t] = v107;
            let v108 = weight[45];
            let v109 = a.mul(v1, v108);
            let v110 = weight[41];
            let v111 = a.fma(v4, v110, v109);
            let v112 = weight[37];
            let v113 = a.fma(v8, v112, v111);
            let v114 = weight[33];
            let v115 = a.fma(v12, v114, v113);
            let v116 = weight[29];
            let v117 = a.fma(v16, v116, v115);
            let v118 = weight[25];
            let v119 = a.fma(v20, v118, v117);
            let v120 = weight[21];
            let v121 = a.fma(v24, v120, v119);
            let v122 = weight[17];
            let v123 = a.fma(v28, v122, v121);
            let v124 = a.fma(v70, v123, v72);
            let v125 = a.fma(v70, v124, v107);
            state[5] = v125;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: per-letter rates, on 2 siblings of length 9 and their children.
/// Operations: 70 for each step.
#[inline(always)]
fn siblings_9_2_2<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 6] = *on.state.first_chunk().unwrap();
        let below = &mut on.below[..6];
        let partial_products = &on.rows[on.at[0] as usize..][..8];
        let own = &on.rows[on.at[2] as usize..][..1];
        let last = &on.rows[on.at[3] as usize..][..1];
        let weight: [A::V; 52] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..2];
        for t in 0..steps {
            let v0 = state[0];
            below[0][t] = v0;
            let v2 = partial_products[7][t];
            let v3 = last[0][t];
            let v4 = a.mul(v2, v3);
            let v5 = weight[14];
            let v1 = own[0][t];
            let v6 = a.fma(v4, v5, v1);
            let v7 = partial_products[6][t];
            let v8 = a.mul(v3, v7);
            let v9 = weight[12];
            let v10 = a.fma(v8, v9, v6);
            let v11 = partial_products[5][t];
            let v12 = a.mul(v3, v11);
            let v13 = weight[10];
            let v14 = a.fma(v12, v13, v10);
            let v15 = partial_products[4][t];
            let v16 = a.mul(v3, v15);
            let v17 = weight[8];
            let v18 = a.fma(v16, v17, v14);
            let v19 = partial_products[3][t];
            let v20 = a.mul(v3, v19);
            let v21 = weight[6];
            let v22 = a.fma(v20, v21, v18);
            let v23 = partial_products[2][t];
            let v24 = a.mul(v3, v23);
            let v25 = weight[4];
            let v26 = a.fma(v24, v25, v22);
            let v27 = partial_products[1][t];
            let v28 = a.mul(v3, v27);
            let v29 = weight[2];
            let v30 = a.fma(v28, v29, v26);
            let v31 = partial_products[0][t];
            let v32 = a.mul(v3, v31);
            let v33 = weight[0];
            let v34 = a.fma(v32, v33, v30);
            let v35 = delta[0][t];
            let v36 = a.fma(v34, v35, v0);
            state[0] = v36;
            let v37 = state[2];
            below[2][t] = v37;
            let v38 = weight[48];
            let v39 = a.mul(v1, v38);
            let v40 = weight[44];
            let v41 = a.fma(v4, v40, v39);
            let v42 = weight[40];
            let v43 = a.fma(v8, v42, v41);
            let v44 = weight[36];
            let v45 = a.fma(v12, v44, v43);
            let v46 = weight[32];
            let v47 = a.fma(v16, v46, v45);
            let v48 = weight[28];
            let v49 = a.fma(v20, v48, v47);
            let v50 = weight[24];
            let v51 = a.fma(v24, v50, v49);
            let v52 = weight[20];
            let v53 = a.fma(v28, v52, v51);
            let v54 = weight[16];
            let v55 = a.fma(v32, v54, v53);
            let v56 = a.fma(v35, v55, v0);
            let v57 = a.fma(v35, v56, v37);
            state[2] = v57;
            let v58 = state[3];
            below[3][t] = v58;
            let v59 = weight[49];
            let v60 = a.mul(v1, v59);
            let v61 = weight[45];
            let v62 = a.fma(v4, v61, v60);
            let v63 = weight[41];
            let v64 = a.fma(v8, v63, v62);
            let v65 = weight[37];
            let v66 = a.fma(v12, v65, v64);
            let v67 = weight[33];
            let v68 = a.fma(v16, v67, v66);
            let v69 = weight[29];
            let v70 = a.fma(v20, v69, v68);
            let v71 = weight[25];
            let v72 = a.fma(v24, v71, v70);
            let v73 = weight[21];
            let v74 = a.fma(v28, v73, v72);
            let v75 = weight[17];
            let v76 = a.fma(v32, v75, v74);
            let v77 = a.fma(v35, v76, v0);
            let v78 = delta[1][t];
            let v79 = a.fma(v77, v78, v58);
            state[3] = v79;
            let v80 = state[1];
            below[1][t] = v80;
            let v81 = weight[15];
            let v82 = a.fma(v4, v81, v1);
            let v83 = weight[13];
            let v84 = a.fma(v8, v83, v82);
            let v85 = weight[11];
            let v86 = a.fma(v12, v85, v84);
            let v87 = weight[9];
            let v88 = a.fma(v16, v87, v86);
            let v89 = weight[7];
            let v90 = a.fma(v20, v89, v88);
            let v91 = weight[5];
            let v92 = a.fma(v24, v91, v90);
            let v93 = weight[3];
            let v94 = a.fma(v28, v93, v92);
            let v95 = weight[1];
            let v96 = a.fma(v32, v95, v94);
            let v97 = a.fma(v78, v96, v80);
            state[1] = v97;
            let v98 = state[4];
            below[4][t] = v98;
            let v99 = weight[50];
            let v100 = a.mul(v1, v99);
            let v101 = weight[46];
            let v102 = a.fma(v4, v101, v100);
            let v103 = weight[42];
            let v104 = a.fma(v8, v103, v102);
            let v105 = weight[38];
            let v106 = a.fma(v12, v105, v104);
            let v107 = weight[34];
            let v108 = a.fma(v16, v107, v106);
            let v109 = weight[30];
            let v110 = a.fma(v20, v109, v108);
            let v111 = weight[26];
            let v112 = a.fma(v24, v111, v110);
            let v113 = weight[22];
            let v114 = a.fma(v28, v113, v112);
            let v115 = weight[18];
            let v116 = a.fma(v32, v115, v114);
            let v117 = a.fma(v78, v116, v80);
            let v118 = a.fma(v35, v117, v98);
            state[4] = v118;
            let v119 = state[5];
            below[5][t] = v119;
            let v120 = weight[51];
            let v121 = a.mul(v1, v120);
            let v122 = weight[47];
            let v123 = a.fma(v4, v122, v121);
            let v124 = weight[43];
            let v125 = a.fma(v8, v124, v123);
            let v126 = weight[39];
            let v127 = a.fma(v12, v126, v125);
            let v128 = weight[35];
            let v129 = a.fma(v16, v128, v127);
            let v130 = weight[31];
            let v131 = a.fma(v20, v130, v129);
            let v132 = weight[27];
            let v133 = a.fma(v24, v132, v131);
            let v134 = weight[23];
            let v135 = a.fma(v28, v134, v133);
            let v136 = weight[19];
            let v137 = a.fma(v32, v136, v135);
            let v138 = a.fma(v78, v137, v80);
            let v139 = a.fma(v78, v138, v119);
            state[5] = v139;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: per-letter rates, on 2 siblings of length 10 and their children.
/// Operations: 77 for each step.
#[inline(always)]
fn siblings_10_2_2<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 6] = *on.state.first_chunk().unwrap();
        let below = &mut on.below[..6];
        let partial_products = &on.rows[on.at[0] as usize..][..9];
        let own = &on.rows[on.at[2] as usize..][..1];
        let last = &on.rows[on.at[3] as usize..][..1];
        let weight: [A::V; 58] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..2];
        for t in 0..steps {
            let v0 = state[0];
            below[0][t] = v0;
            let v2 = partial_products[8][t];
            let v3 = last[0][t];
            let v4 = a.mul(v2, v3);
            let v5 = weight[16];
            let v1 = own[0][t];
            let v6 = a.fma(v4, v5, v1);
            let v7 = partial_products[7][t];
            let v8 = a.mul(v3, v7);
            let v9 = weight[14];
            let v10 = a.fma(v8, v9, v6);
            let v11 = partial_products[6][t];
            let v12 = a.mul(v3, v11);
            let v13 = weight[12];
            let v14 = a.fma(v12, v13, v10);
            let v15 = partial_products[5][t];
            let v16 = a.mul(v3, v15);
            let v17 = weight[10];
            let v18 = a.fma(v16, v17, v14);
            let v19 = partial_products[4][t];
            let v20 = a.mul(v3, v19);
            let v21 = weight[8];
            let v22 = a.fma(v20, v21, v18);
            let v23 = partial_products[3][t];
            let v24 = a.mul(v3, v23);
            let v25 = weight[6];
            let v26 = a.fma(v24, v25, v22);
            let v27 = partial_products[2][t];
            let v28 = a.mul(v3, v27);
            let v29 = weight[4];
            let v30 = a.fma(v28, v29, v26);
            let v31 = partial_products[1][t];
            let v32 = a.mul(v3, v31);
            let v33 = weight[2];
            let v34 = a.fma(v32, v33, v30);
            let v35 = partial_products[0][t];
            let v36 = a.mul(v3, v35);
            let v37 = weight[0];
            let v38 = a.fma(v36, v37, v34);
            let v39 = delta[0][t];
            let v40 = a.fma(v38, v39, v0);
            state[0] = v40;
            let v41 = state[2];
            below[2][t] = v41;
            let v42 = weight[54];
            let v43 = a.mul(v1, v42);
            let v44 = weight[50];
            let v45 = a.fma(v4, v44, v43);
            let v46 = weight[46];
            let v47 = a.fma(v8, v46, v45);
            let v48 = weight[42];
            let v49 = a.fma(v12, v48, v47);
            let v50 = weight[38];
            let v51 = a.fma(v16, v50, v49);
            let v52 = weight[34];
            let v53 = a.fma(v20, v52, v51);
            let v54 = weight[30];
            let v55 = a.fma(v24, v54, v53);
            let v56 = weight[26];
            let v57 = a.fma(v28, v56, v55);
            let v58 = weight[22];
            let v59 = a.fma(v32, v58, v57);
            let v60 = weight[18];
            let v61 = a.fma(v36, v60, v59);
            let v62 = a.fma(v39, v61, v0);
            let v63 = a.fma(v39, v62, v41);
            state[2] = v63;
            let v64 = state[3];
            below[3][t] = v64;
            let v65 = weight[55];
            let v66 = a.mul(v1, v65);
            let v67 = weight[51];
            let v68 = a.fma(v4, v67, v66);
            let v69 = weight[47];
            let v70 = a.fma(v8, v69, v68);
            let v71 = weight[43];
            let v72 = a.fma(v12, v71, v70);
            let v73 = weight[39];
            let v74 = a.fma(v16, v73, v72);
            let v75 = weight[35];
            let v76 = a.fma(v20, v75, v74);
            let v77 = weight[31];
            let v78 = a.fma(v24, v77, v76);
            let v79 = weight[27];
            let v80 = a.fma(v28, v79, v78);
            let v81 = weight[23];
            let v82 = a.fma(v32, v81, v80);
            let v83 = weight[19];
            let v84 = a.fma(v36, v83, v82);
            let v85 = a.fma(v39, v84, v0);
            let v86 = delta[1][t];
            let v87 = a.fma(v85, v86, v64);
            state[3] = v87;
            let v88 = state[1];
            below[1][t] = v88;
            let v89 = weight[17];
            let v90 = a.fma(v4, v89, v1);
            let v91 = weight[15];
            let v92 = a.fma(v8, v91, v90);
            let v93 = weight[13];
            let v94 = a.fma(v12, v93, v92);
            let v95 = weight[11];
            let v96 = a.fma(v16, v95, v94);
            let v97 = weight[9];
            let v98 = a.fma(v20, v97, v96);
            let v99 = weight[7];
            let v100 = a.fma(v24, v99, v98);
            let v101 = weight[5];
            let v102 = a.fma(v28, v101, v100);
            let v103 = weight[3];
            let v104 = a.fma(v32, v103, v102);
            let v105 = weight[1];
            let v106 = a.fma(v36, v105, v104);
            let v107 = a.fma(v86, v106, v88);
            state[1] = v107;
            let v108 = state[4];
            below[4][t] = v108;
            let v109 = weight[56];
            let v110 = a.mul(v1, v109);
            let v111 = weight[52];
            let v112 = a.fma(v4, v111, v110);
            let v113 = weight[48];
            let v114 = a.fma(v8, v113, v112);
            let v115 = weight[44];
            let v116 = a.fma(v12, v115, v114);
            let v117 = weight[40];
            let v118 = a.fma(v16, v117, v116);
            let v119 = weight[36];
            let v120 = a.fma(v20, v119, v118);
            let v121 = weight[32];
            let v122 = a.fma(v24, v121, v120);
            let v123 = weight[28];
            let v124 = a.fma(v28, v123, v122);
            let v125 = weight[24];
            let v126 = a.fma(v32, v125, v124);
            let v127 = weight[20];
            let v128 = a.fma(v36, v127, v126);
            let v129 = a.fma(v86, v128, v88);
            let v39 = delta[0][t];
            let v130 = a.fma(v39, v129, v108);
            state[4] = v130;
            let v131 = state[5];
            below[5][t] = v131;
            let v132 = weight[57];
            let v133 = a.mul(v1, v132);
            let v134 = weight[53];
            let v135 = a.fma(v4, v134, v133);
            let v136 = weight[49];
            let v137 = a.fma(v8, v136, v135);
            let v138 = weight[45];
            let v139 = a.fma(v12, v138, v137);
            let v140 = weight[41];
            let v141 = a.fma(v16, v140, v139);
            let v142 = weight[37];
            let v143 = a.fma(v20, v142, v141);
            let v144 = weight[33];
            let v145 = a.fma(v24, v144, v143);
            let v146 = weight[29];
            let v147 = a.fma(v28, v146, v145);
            let v148 = weight[25];
            let v149 = a.fma(v32, v148, v147);
            let v150 = weight[21];
            let v151 = a.fma(v36, v150, v149);
            let v152 = a.fma(v86, v151, v88);
            let v153 = a.fma(v86, v152, v131);
            state[5] = v153;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: per-letter rates, on 2 siblings of length 11 and their children.
/// Operations: 84 for each step.
#[inline(always)]
fn siblings_11_2_2<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 6] = *on.state.first_chunk().unwrap();
        let below = &mut on.below[..6];
        let partial_products = &on.rows[on.at[0] as usize..][..10];
        let own = &on.rows[on.at[2] as usize..][..1];
        let last = &on.rows[on.at[3] as usize..][..1];
        let weight: [A::V; 64] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..2];
        for t in 0..steps {
            let v0 = state[0];
            below[0][t] = v0;
            let v2 = partial_products[9][t];
            let v3 = last[0][t];
            let v4 = a.mul(v2, v3);
            let v5 = weight[18];
            let v1 = own[0][t];
            let v6 = a.fma(v4, v5, v1);
            let v7 = partial_products[8][t];
            let v8 = a.mul(v3, v7);
            let v9 = weight[16];
            let v10 = a.fma(v8, v9, v6);
            let v11 = partial_products[7][t];
            let v12 = a.mul(v3, v11);
            let v13 = weight[14];
            let v14 = a.fma(v12, v13, v10);
            let v15 = partial_products[6][t];
            let v16 = a.mul(v3, v15);
            let v17 = weight[12];
            let v18 = a.fma(v16, v17, v14);
            let v19 = partial_products[5][t];
            let v20 = a.mul(v3, v19);
            let v21 = weight[10];
            let v22 = a.fma(v20, v21, v18);
            let v23 = partial_products[4][t];
            let v24 = a.mul(v3, v23);
            let v25 = weight[8];
            let v26 = a.fma(v24, v25, v22);
            let v27 = partial_products[3][t];
            let v28 = a.mul(v3, v27);
            let v29 = weight[6];
            let v30 = a.fma(v28, v29, v26);
            let v31 = partial_products[2][t];
            let v32 = a.mul(v3, v31);
            let v33 = weight[4];
            let v34 = a.fma(v32, v33, v30);
            let v35 = partial_products[1][t];
            let v36 = a.mul(v3, v35);
            let v37 = weight[2];
            let v38 = a.fma(v36, v37, v34);
            let v39 = partial_products[0][t];
            let v40 = a.mul(v3, v39);
            let v41 = weight[0];
            let v42 = a.fma(v40, v41, v38);
            let v43 = delta[0][t];
            let v44 = a.fma(v42, v43, v0);
            state[0] = v44;
            let v45 = state[2];
            below[2][t] = v45;
            let v46 = weight[60];
            let v47 = a.mul(v1, v46);
            let v48 = weight[56];
            let v49 = a.fma(v4, v48, v47);
            let v50 = weight[52];
            let v51 = a.fma(v8, v50, v49);
            let v52 = weight[48];
            let v53 = a.fma(v12, v52, v51);
            let v54 = weight[44];
            let v55 = a.fma(v16, v54, v53);
            let v56 = weight[40];
            let v57 = a.fma(v20, v56, v55);
            let v58 = weight[36];
            let v59 = a.fma(v24, v58, v57);
            let v60 = weight[32];
            let v61 = a.fma(v28, v60, v59);
            let v62 = weight[28];
            let v63 = a.fma(v32, v62, v61);
            let v64 = weight[24];
            let v65 = a.fma(v36, v64, v63);
            let v66 = weight[20];
            let v67 = a.fma(v40, v66, v65);
            let v68 = a.fma(v43, v67, v0);
            let v69 = a.fma(v43, v68, v45);
            state[2] = v69;
            let v70 = state[3];
            below[3][t] = v70;
            let v71 = weight[61];
            let v72 = a.mul(v1, v71);
            let v73 = weight[57];
            let v74 = a.fma(v4, v73, v72);
            let v75 = weight[53];
            let v76 = a.fma(v8, v75, v74);
            let v77 = weight[49];
            let v78 = a.fma(v12, v77, v76);
            let v79 = weight[45];
            let v80 = a.fma(v16, v79, v78);
            let v81 = weight[41];
            let v82 = a.fma(v20, v81, v80);
            let v83 = weight[37];
            let v84 = a.fma(v24, v83, v82);
            let v85 = weight[33];
            let v86 = a.fma(v28, v85, v84);
            let v87 = weight[29];
            let v88 = a.fma(v32, v87, v86);
            let v89 = weight[25];
            let v90 = a.fma(v36, v89, v88);
            let v91 = weight[21];
            let v92 = a.fma(v40, v91, v90);
            let v93 = a.fma(v43, v92, v0);
            let v94 = delta[1][t];
            let v95 = a.fma(v93, v94, v70);
            state[3] = v95;
            let v96 = state[1];
            below[1][t] = v96;
            let v97 = weight[19];
            let v98 = a.fma(v4, v97, v1);
            let v99 = weight[17];
            let v100 = a.fma(v8, v99, v98);
            let v101 = weight[15];
            let v102 = a.fma(v12, v101, v100);
            let v103 = weight[13];
            let v104 = a.fma(v16, v103, v102);
            let v105 = weight[11];
            let v106 = a.fma(v20, v105, v104);
            let v107 = weight[9];
            let v108 = a.fma(v24, v107, v106);
            let v109 = weight[7];
            let v110 = a.fma(v28, v109, v108);
            let v111 = weight[5];
            let v112 = a.fma(v32, v111, v110);
            let v113 = weight[3];
            let v114 = a.fma(v36, v113, v112);
            let v115 = weight[1];
            let v116 = a.fma(v40, v115, v114);
            let v117 = a.fma(v94, v116, v96);
            state[1] = v117;
            let v118 = state[4];
            below[4][t] = v118;
            let v119 = weight[62];
            let v120 = a.mul(v1, v119);
            let v121 = weight[58];
            let v122 = a.fma(v4, v121, v120);
            let v123 = weight[54];
            let v124 = a.fma(v8, v123, v122);
            let v125 = weight[50];
            let v126 = a.fma(v12, v125, v124);
            let v127 = weight[46];
            let v128 = a.fma(v16, v127, v126);
            let v129 = weight[42];
            let v130 = a.fma(v20, v129, v128);
            let v131 = weight[38];
            let v132 = a.fma(v24, v131, v130);
            let v133 = weight[34];
            let v134 = a.fma(v28, v133, v132);
            let v135 = weight[30];
            let v136 = a.fma(v32, v135, v134);
            let v137 = weight[26];
            let v138 = a.fma(v36, v137, v136);
            let v139 = weight[22];
            let v140 = a.fma(v40, v139, v138);
            let v141 = a.fma(v94, v140, v96);
            let v43 = delta[0][t];
            let v142 = a.fma(v43, v141, v118);
            state[4] = v142;
            let v143 = state[5];
            below[5][t] = v143;
            let v144 = weight[63];
            let v145 = a.mul(v1, v144);
            let v146 = weight[59];
            let v147 = a.fma(v4, v146, v145);
            let v148 = weight[55];
            let v149 = a.fma(v8, v148, v147);
            let v150 = weight[51];
            let v151 = a.fma(v12, v150, v149);
            let v152 = weight[47];
            let v153 = a.fma(v16, v152, v151);
            let v154 = weight[43];
            let v155 = a.fma(v20, v154, v153);
            let v156 = weight[39];
            let v157 = a.fma(v24, v156, v155);
            let v158 = weight[35];
            let v159 = a.fma(v28, v158, v157);
            let v160 = weight[31];
            let v161 = a.fma(v32, v160, v159);
            let v162 = weight[27];
            let v163 = a.fma(v36, v162, v161);
            let v164 = weight[23];
            let v165 = a.fma(v40, v164, v163);
            let v166 = a.fma(v94, v165, v96);
            let v167 = a.fma(v94, v166, v143);
            state[5] = v167;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: per-letter rates, on 2 siblings of length 12 and their children.
/// Operations: 91 for each step.
#[inline(always)]
fn siblings_12_2_2<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let mut state: [A::V; 6] = *on.state.first_chunk().unwrap();
        let below = &mut on.below[..6];
        let partial_products = &on.rows[on.at[0] as usize..][..11];
        let own = &on.rows[on.at[2] as usize..][..1];
        let last = &on.rows[on.at[3] as usize..][..1];
        let weight: [A::V; 70] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..2];
        for t in 0..steps {
            let v0 = state[0];
            below[0][t] = v0;
            let v2 = partial_products[10][t];
            let v3 = last[0][t];
            let v4 = a.mul(v2, v3);
            let v5 = weight[20];
            let v1 = own[0][t];
            let v6 = a.fma(v4, v5, v1);
            let v7 = partial_products[9][t];
            let v8 = a.mul(v3, v7);
            let v9 = weight[18];
            let v10 = a.fma(v8, v9, v6);
            let v11 = partial_products[8][t];
            let v12 = a.mul(v3, v11);
            let v13 = weight[16];
            let v14 = a.fma(v12, v13, v10);
            let v15 = partial_products[7][t];
            let v16 = a.mul(v3, v15);
            let v17 = weight[14];
            let v18 = a.fma(v16, v17, v14);
            let v19 = partial_products[6][t];
            let v20 = a.mul(v3, v19);
            let v21 = weight[12];
            let v22 = a.fma(v20, v21, v18);
            let v23 = partial_products[5][t];
            let v24 = a.mul(v3, v23);
            let v25 = weight[10];
            let v26 = a.fma(v24, v25, v22);
            let v27 = partial_products[4][t];
            let v28 = a.mul(v3, v27);
            let v29 = weight[8];
            let v30 = a.fma(v28, v29, v26);
            let v31 = partial_products[3][t];
            let v32 = a.mul(v3, v31);
            let v33 = weight[6];
            let v34 = a.fma(v32, v33, v30);
            let v35 = partial_products[2][t];
            let v36 = a.mul(v3, v35);
            let v37 = weight[4];
            let v38 = a.fma(v36, v37, v34);
            let v39 = partial_products[1][t];
            let v40 = a.mul(v3, v39);
            let v41 = weight[2];
            let v42 = a.fma(v40, v41, v38);
            let v43 = partial_products[0][t];
            let v44 = a.mul(v3, v43);
            let v45 = weight[0];
            let v46 = a.fma(v44, v45, v42);
            let v47 = delta[0][t];
            let v48 = a.fma(v46, v47, v0);
            state[0] = v48;
            let v49 = state[2];
            below[2][t] = v49;
            let v50 = weight[66];
            let v51 = a.mul(v1, v50);
            let v52 = weight[62];
            let v53 = a.fma(v4, v52, v51);
            let v54 = weight[58];
            let v55 = a.fma(v8, v54, v53);
            let v56 = weight[54];
            let v57 = a.fma(v12, v56, v55);
            let v58 = weight[50];
            let v59 = a.fma(v16, v58, v57);
            let v60 = weight[46];
            let v61 = a.fma(v20, v60, v59);
            let v62 = weight[42];
            let v63 = a.fma(v24, v62, v61);
            let v64 = weight[38];
            let v65 = a.fma(v28, v64, v63);
            let v66 = weight[34];
            let v67 = a.fma(v32, v66, v65);
            let v68 = weight[30];
            let v69 = a.fma(v36, v68, v67);
            let v70 = weight[26];
            let v71 = a.fma(v40, v70, v69);
            let v72 = weight[22];
            let v73 = a.fma(v44, v72, v71);
            let v74 = a.fma(v47, v73, v0);
            let v75 = a.fma(v47, v74, v49);
            state[2] = v75;
            let v76 = state[3];
            below[3][t] = v76;
            let v77 = weight[67];
            let v78 = a.mul(v1, v77);
            let v79 = weight[63];
            let v80 = a.fma(v4, v79, v78);
            let v81 = weight[59];
            let v82 = a.fma(v8, v81, v80);
            let v83 = weight[55];
            let v84 = a.fma(v12, v83, v82);
            let v85 = weight[51];
            let v86 = a.fma(v16, v85, v84);
            let v87 = weight[47];
            let v88 = a.fma(v20, v87, v86);
            let v89 = weight[43];
            let v90 = a.fma(v24, v89, v88);
            let v91 = weight[39];
            let v92 = a.fma(v28, v91, v90);
            let v93 = weight[35];
            let v94 = a.fma(v32, v93, v92);
            let v95 = weight[31];
            let v96 = a.fma(v36, v95, v94);
            let v97 = weight[27];
            let v98 = a.fma(v40, v97, v96);
            let v99 = weight[23];
            let v100 = a.fma(v44, v99, v98);
            let v101 = a.fma(v47, v100, v0);
            let v102 = delta[1][t];
            let v103 = a.fma(v101, v102, v76);
            state[3] = v103;
            let v104 = state[1];
            below[1][t] = v104;
            let v105 = weight[21];
            let v106 = a.fma(v4, v105, v1);
            let v107 = weight[19];
            let v108 = a.fma(v8, v107, v106);
            let v109 = weight[17];
            let v110 = a.fma(v12, v109, v108);
            let v111 = weight[15];
            let v112 = a.fma(v16, v111, v110);
            let v113 = weight[13];
            let v114 = a.fma(v20, v113, v112);
            let v115 = weight[11];
            let v116 = a.fma(v24, v115, v114);
            let v117 = weight[9];
            let v118 = a.fma(v28, v117, v116);
            let v119 = weight[7];
            let v120 = a.fma(v32, v119, v118);
            let v121 = weight[5];
            let v122 = a.fma(v36, v121, v120);
            let v123 = weight[3];
            let v124 = a.fma(v40, v123, v122);
            let v125 = weight[1];
            let v126 = a.fma(v44, v125, v124);
            let v127 = a.fma(v102, v126, v104);
            state[1] = v127;
            let v128 = state[4];
            below[4][t] = v128;
            let v129 = weight[68];
            let v130 = a.mul(v1, v129);
            let v131 = weight[64];
            let v132 = a.fma(v4, v131, v130);
            let v133 = weight[60];
            let v134 = a.fma(v8, v133, v132);
            let v135 = weight[56];
            let v136 = a.fma(v12, v135, v134);
            let v137 = weight[52];
            let v138 = a.fma(v16, v137, v136);
            let v139 = weight[48];
            let v140 = a.fma(v20, v139, v138);
            let v141 = weight[44];
            let v142 = a.fma(v24, v141, v140);
            let v143 = weight[40];
            let v144 = a.fma(v28, v143, v142);
            let v145 = weight[36];
            let v146 = a.fma(v32, v145, v144);
            let v147 = weight[32];
            let v148 = a.fma(v36, v147, v146);
            let v149 = weight[28];
            let v150 = a.fma(v40, v149, v148);
            let v151 = weight[24];
            let v152 = a.fma(v44, v151, v150);
            let v153 = a.fma(v102, v152, v104);
            let v47 = delta[0][t];
            let v154 = a.fma(v47, v153, v128);
            state[4] = v154;
            let v155 = state[5];
            below[5][t] = v155;
            let v156 = weight[69];
            let v157 = a.mul(v1, v156);
            let v158 = weight[65];
            let v159 = a.fma(v4, v158, v157);
            let v160 = weight[61];
            let v161 = a.fma(v8, v160, v159);
            let v162 = weight[57];
            let v163 = a.fma(v12, v162, v161);
            let v164 = weight[53];
            let v165 = a.fma(v16, v164, v163);
            let v166 = weight[49];
            let v167 = a.fma(v20, v166, v165);
            let v168 = weight[45];
            let v169 = a.fma(v24, v168, v167);
            let v170 = weight[41];
            let v171 = a.fma(v28, v170, v169);
            let v172 = weight[37];
            let v173 = a.fma(v32, v172, v171);
            let v174 = weight[33];
            let v175 = a.fma(v36, v174, v173);
            let v176 = weight[29];
            let v177 = a.fma(v40, v176, v175);
            let v178 = weight[25];
            let v179 = a.fma(v44, v178, v177);
            let v180 = a.fma(v102, v179, v104);
            let v181 = a.fma(v102, v180, v155);
            state[5] = v181;
        }
        *on.state.first_chunk_mut().unwrap() = state;
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// One row from the product of two, or from two such products.
/// Its inputs are `parent`, `last`, `own`, `fraction`.
#[inline(always)]
pub fn row<A: Arith>(a: A, sizes: [usize; 1], on: Operands<'_, A::V>) {
    match sizes {
        [1] => row_1(a, on),
        [2] => row_2(a, on),
        _ => unreachable!("the planner takes its sizes from the list"),
    }
}
/// Over a block: `below = parent · last`.
/// Operations: 1 for each step.
#[inline(always)]
fn row_1<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let below = &mut on.below[..1];
        let parent = &on.rows[on.at[0] as usize..][..1];
        let last = &on.rows[on.at[1] as usize..][..1];
        for t in 0..steps {
            let v0 = parent[0][t];
            let v1 = last[0][t];
            let v2 = a.mul(v0, v1);
            below[0][t] = v2;
        }
    }
    a.run(#[inline(always)] move || body(a, on));
}
/// Over a block: `below = parent · last + own · fraction`.
/// Operations: 2 for each step.
#[inline(always)]
fn row_2<A: Arith>(a: A, on: Operands<'_, A::V>) {
    #[inline(always)]
    fn body<A: Arith>(a: A, on: Operands<'_, A::V>) {
        let steps = on.steps();
        let below = &mut on.below[..1];
        let parent = &on.rows[on.at[0] as usize..][..1];
        let last = &on.rows[on.at[1] as usize..][..1];
        let own = &on.rows[on.at[2] as usize..][..1];
        let fraction = &on.rows[on.at[3] as usize..][..1];
        for t in 0..steps {
            let v0 = own[0][t];
            let v1 = fraction[0][t];
            let v2 = a.mul(v0, v1);
            let v3 = parent[0][t];
            let v4 = last[0][t];
            let v5 = a.fma(v3, v4, v2);
            below[0][t] = v5;
        }
    }
    a.run(#[inline(always)] move || body(a, on));
}
