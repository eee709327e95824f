// Written by scripts/regenerate. Do not edit.
//! The adjoint of each block codelet, from the last step of a block to the first.
//!
//! `on` is as the codelet left it, except that one which hands nothing down has not been
//! run. The adjoint of each operand is at the same place in `adjoints`.
use efmsig_arith::{Arith, OperandAdjoints, Operands};
/// The adjoint of [`tile`](crate::blocks::tile).
#[inline(always)]
pub fn tile_adjoint<A: Arith>(
    a: A,
    sizes: [usize; 2],
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    match sizes {
        [1, 1] => tile_adjoint_1_1(a, on, adjoints),
        [1, 2] => tile_adjoint_1_2(a, on, adjoints),
        [1, 3] => tile_adjoint_1_3(a, on, adjoints),
        [1, 4] => tile_adjoint_1_4(a, on, adjoints),
        [1, 5] => tile_adjoint_1_5(a, on, adjoints),
        [1, 6] => tile_adjoint_1_6(a, on, adjoints),
        [2, 1] => tile_adjoint_2_1(a, on, adjoints),
        [2, 2] => tile_adjoint_2_2(a, on, adjoints),
        [2, 3] => tile_adjoint_2_3(a, on, adjoints),
        [2, 4] => tile_adjoint_2_4(a, on, adjoints),
        [2, 5] => tile_adjoint_2_5(a, on, adjoints),
        [2, 6] => tile_adjoint_2_6(a, on, adjoints),
        [3, 1] => tile_adjoint_3_1(a, on, adjoints),
        [3, 2] => tile_adjoint_3_2(a, on, adjoints),
        [3, 3] => tile_adjoint_3_3(a, on, adjoints),
        [3, 4] => tile_adjoint_3_4(a, on, adjoints),
        [4, 1] => tile_adjoint_4_1(a, on, adjoints),
        [4, 2] => tile_adjoint_4_2(a, on, adjoints),
        [4, 3] => tile_adjoint_4_3(a, on, adjoints),
        _ => unreachable!("the planner takes its sizes from the list"),
    }
}
/// The adjoint, over a block: `state += left ⊗ right`, a matrix of 1 × 1.
/// Operations: 2 for each step.
#[inline(always)]
fn tile_adjoint_1_1<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let left = &on.rows[on.at[0] as usize..][..1];
        let right = &on.rows[on.at[1] as usize..][..1];
        let d_state: [A::V; 1] = *adjoints.state.first_chunk().unwrap();
        let d_left = &adjoints.rows[on.at[0] as usize..][..1];
        let d_right = &adjoints.rows[on.at[1] as usize..][..1];
        for t in (0..steps).rev() {
            let v3 = d_right[0][t].get();
            let v0 = d_state[0];
            let v2 = left[0][t];
            let v4 = a.fma(v0, v2, v3);
            d_right[0][t].set(v4);
            let v5 = d_left[0][t].get();
            let v1 = right[0][t];
            let v6 = a.fma(v0, v1, v5);
            d_left[0][t].set(v6);
        }
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: `state += left ⊗ right`, a matrix of 1 × 2.
/// Operations: 4 for each step.
#[inline(always)]
fn tile_adjoint_1_2<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let left = &on.rows[on.at[0] as usize..][..1];
        let right = &on.rows[on.at[1] as usize..][..2];
        let d_state: [A::V; 2] = *adjoints.state.first_chunk().unwrap();
        let d_left = &adjoints.rows[on.at[0] as usize..][..1];
        let d_right = &adjoints.rows[on.at[1] as usize..][..2];
        for t in (0..steps).rev() {
            let v3 = d_right[1][t].get();
            let v0 = d_state[1];
            let v2 = left[0][t];
            let v4 = a.fma(v0, v2, v3);
            d_right[1][t].set(v4);
            let v7 = d_right[0][t].get();
            let v5 = d_state[0];
            let v8 = a.fma(v2, v5, v7);
            d_right[0][t].set(v8);
            let v9 = d_left[0][t].get();
            let v1 = right[1][t];
            let v10 = a.fma(v0, v1, v9);
            let v6 = right[0][t];
            let v11 = a.fma(v5, v6, v10);
            d_left[0][t].set(v11);
        }
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: `state += left ⊗ right`, a matrix of 1 × 3.
/// Operations: 6 for each step.
#[inline(always)]
fn tile_adjoint_1_3<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let left = &on.rows[on.at[0] as usize..][..1];
        let right = &on.rows[on.at[1] as usize..][..3];
        let d_state: [A::V; 3] = *adjoints.state.first_chunk().unwrap();
        let d_left = &adjoints.rows[on.at[0] as usize..][..1];
        let d_right = &adjoints.rows[on.at[1] as usize..][..3];
        for t in (0..steps).rev() {
            let v3 = d_right[2][t].get();
            let v0 = d_state[2];
            let v2 = left[0][t];
            let v4 = a.fma(v0, v2, v3);
            d_right[2][t].set(v4);
            let v7 = d_right[1][t].get();
            let v5 = d_state[1];
            let v8 = a.fma(v2, v5, v7);
            d_right[1][t].set(v8);
            let v11 = d_right[0][t].get();
            let v9 = d_state[0];
            let v12 = a.fma(v2, v9, v11);
            d_right[0][t].set(v12);
            let v13 = d_left[0][t].get();
            let v1 = right[2][t];
            let v14 = a.fma(v0, v1, v13);
            let v6 = right[1][t];
            let v15 = a.fma(v5, v6, v14);
            let v10 = right[0][t];
            let v16 = a.fma(v9, v10, v15);
            d_left[0][t].set(v16);
        }
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: `state += left ⊗ right`, a matrix of 1 × 4.
/// Operations: 8 for each step.
#[inline(always)]
fn tile_adjoint_1_4<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let left = &on.rows[on.at[0] as usize..][..1];
        let right = &on.rows[on.at[1] as usize..][..4];
        let d_state: [A::V; 4] = *adjoints.state.first_chunk().unwrap();
        let d_left = &adjoints.rows[on.at[0] as usize..][..1];
        let d_right = &adjoints.rows[on.at[1] as usize..][..4];
        for t in (0..steps).rev() {
            let v3 = d_right[3][t].get();
            let v0 = d_state[3];
            let v2 = left[0][t];
            let v4 = a.fma(v0, v2, v3);
            d_right[3][t].set(v4);
            let v7 = d_right[2][t].get();
            let v5 = d_state[2];
            let v8 = a.fma(v2, v5, v7);
            d_right[2][t].set(v8);
            let v11 = d_right[1][t].get();
            let v9 = d_state[1];
            let v12 = a.fma(v2, v9, v11);
            d_right[1][t].set(v12);
            let v15 = d_right[0][t].get();
            let v13 = d_state[0];
            let v16 = a.fma(v2, v13, v15);
            d_right[0][t].set(v16);
            let v17 = d_left[0][t].get();
            let v1 = right[3][t];
            let v18 = a.fma(v0, v1, v17);
            let v6 = right[2][t];
            let v19 = a.fma(v5, v6, v18);
            let v10 = right[1][t];
            let v20 = a.fma(v9, v10, v19);
            let v14 = right[0][t];
            let v21 = a.fma(v13, v14, v20);
            d_left[0][t].set(v21);
        }
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: `state += left ⊗ right`, a matrix of 1 × 5.
/// Operations: 10 for each step.
#[inline(always)]
fn tile_adjoint_1_5<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let left = &on.rows[on.at[0] as usize..][..1];
        let right = &on.rows[on.at[1] as usize..][..5];
        let d_state: [A::V; 5] = *adjoints.state.first_chunk().unwrap();
        let d_left = &adjoints.rows[on.at[0] as usize..][..1];
        let d_right = &adjoints.rows[on.at[1] as usize..][..5];
        for t in (0..steps).rev() {
            let v3 = d_right[4][t].get();
            let v0 = d_state[4];
            let v2 = left[0][t];
            let v4 = a.fma(v0, v2, v3);
            d_right[4][t].set(v4);
            let v7 = d_right[3][t].get();
            let v5 = d_state[3];
            let v8 = a.fma(v2, v5, v7);
            d_right[3][t].set(v8);
            let v11 = d_right[2][t].get();
            let v9 = d_state[2];
            let v12 = a.fma(v2, v9, v11);
            d_right[2][t].set(v12);
            let v15 = d_right[1][t].get();
            let v13 = d_state[1];
            let v16 = a.fma(v2, v13, v15);
            d_right[1][t].set(v16);
            let v19 = d_right[0][t].get();
            let v17 = d_state[0];
            let v20 = a.fma(v2, v17, v19);
            d_right[0][t].set(v20);
            let v21 = d_left[0][t].get();
            let v1 = right[4][t];
            let v22 = a.fma(v0, v1, v21);
            let v6 = right[3][t];
            let v23 = a.fma(v5, v6, v22);
            let v10 = right[2][t];
            let v24 = a.fma(v9, v10, v23);
            let v14 = right[1][t];
            let v25 = a.fma(v13, v14, v24);
            let v18 = right[0][t];
            let v26 = a.fma(v17, v18, v25);
            d_left[0][t].set(v26);
        }
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: `state += left ⊗ right`, a matrix of 1 × 6.
/// Operations: 12 for each step.
#[inline(always)]
fn tile_adjoint_1_6<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let left = &on.rows[on.at[0] as usize..][..1];
        let right = &on.rows[on.at[1] as usize..][..6];
        let d_state: [A::V; 6] = *adjoints.state.first_chunk().unwrap();
        let d_left = &adjoints.rows[on.at[0] as usize..][..1];
        let d_right = &adjoints.rows[on.at[1] as usize..][..6];
        for t in (0..steps).rev() {
            let v3 = d_right[5][t].get();
            let v0 = d_state[5];
            let v2 = left[0][t];
            let v4 = a.fma(v0, v2, v3);
            d_right[5][t].set(v4);
            let v7 = d_right[4][t].get();
            let v5 = d_state[4];
            let v8 = a.fma(v2, v5, v7);
            d_right[4][t].set(v8);
            let v11 = d_right[3][t].get();
            let v9 = d_state[3];
            let v12 = a.fma(v2, v9, v11);
            d_right[3][t].set(v12);
            let v15 = d_right[2][t].get();
            let v13 = d_state[2];
            let v16 = a.fma(v2, v13, v15);
            d_right[2][t].set(v16);
            let v19 = d_right[1][t].get();
            let v17 = d_state[1];
            let v20 = a.fma(v2, v17, v19);
            d_right[1][t].set(v20);
            let v23 = d_right[0][t].get();
            let v21 = d_state[0];
            let v24 = a.fma(v2, v21, v23);
            d_right[0][t].set(v24);
            let v25 = d_left[0][t].get();
            let v1 = right[5][t];
            let v26 = a.fma(v0, v1, v25);
            let v6 = right[4][t];
            let v27 = a.fma(v5, v6, v26);
            let v10 = right[3][t];
            let v28 = a.fma(v9, v10, v27);
            let v14 = right[2][t];
            let v29 = a.fma(v13, v14, v28);
            let v18 = right[1][t];
            let v30 = a.fma(v17, v18, v29);
            let v22 = right[0][t];
            let v31 = a.fma(v21, v22, v30);
            d_left[0][t].set(v31);
        }
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: `state += left ⊗ right`, a matrix of 2 × 1.
/// Operations: 4 for each step.
#[inline(always)]
fn tile_adjoint_2_1<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let left = &on.rows[on.at[0] as usize..][..2];
        let right = &on.rows[on.at[1] as usize..][..1];
        let d_state: [A::V; 2] = *adjoints.state.first_chunk().unwrap();
        let d_left = &adjoints.rows[on.at[0] as usize..][..2];
        let d_right = &adjoints.rows[on.at[1] as usize..][..1];
        for t in (0..steps).rev() {
            let v3 = d_left[1][t].get();
            let v0 = d_state[1];
            let v2 = right[0][t];
            let v4 = a.fma(v0, v2, v3);
            d_left[1][t].set(v4);
            let v7 = d_right[0][t].get();
            let v1 = left[1][t];
            let v8 = a.fma(v0, v1, v7);
            let v5 = d_state[0];
            let v6 = left[0][t];
            let v9 = a.fma(v5, v6, v8);
            d_right[0][t].set(v9);
            let v10 = d_left[0][t].get();
            let v11 = a.fma(v2, v5, v10);
            d_left[0][t].set(v11);
        }
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: `state += left ⊗ right`, a matrix of 2 × 2.
/// Operations: 8 for each step.
#[inline(always)]
fn tile_adjoint_2_2<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let left = &on.rows[on.at[0] as usize..][..2];
        let right = &on.rows[on.at[1] as usize..][..2];
        let d_state: [A::V; 4] = *adjoints.state.first_chunk().unwrap();
        let d_left = &adjoints.rows[on.at[0] as usize..][..2];
        let d_right = &adjoints.rows[on.at[1] as usize..][..2];
        for t in (0..steps).rev() {
            let v5 = d_left[1][t].get();
            let v0 = d_state[3];
            let v2 = right[1][t];
            let v6 = a.fma(v0, v2, v5);
            let v3 = d_state[2];
            let v4 = right[0][t];
            let v7 = a.fma(v3, v4, v6);
            d_left[1][t].set(v7);
            let v10 = d_right[1][t].get();
            let v1 = left[1][t];
            let v11 = a.fma(v0, v1, v10);
            let v8 = d_state[1];
            let v9 = left[0][t];
            let v12 = a.fma(v8, v9, v11);
            d_right[1][t].set(v12);
            let v14 = d_right[0][t].get();
            let v15 = a.fma(v1, v3, v14);
            let v13 = d_state[0];
            let v16 = a.fma(v9, v13, v15);
            d_right[0][t].set(v16);
            let v17 = d_left[0][t].get();
            let v18 = a.fma(v2, v8, v17);
            let v19 = a.fma(v4, v13, v18);
            d_left[0][t].set(v19);
        }
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: `state += left ⊗ right`, a matrix of 2 × 3.
/// Operations: 12 for each step.
#[inline(always)]
fn tile_adjoint_2_3<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let left = &on.rows[on.at[0] as usize..][..2];
        let right = &on.rows[on.at[1] as usize..][..3];
        let d_state: [A::V; 6] = *adjoints.state.first_chunk().unwrap();
        let d_left = &adjoints.rows[on.at[0] as usize..][..2];
        let d_right = &adjoints.rows[on.at[1] as usize..][..3];
        for t in (0..steps).rev() {
            let v5 = d_right[2][t].get();
            let v0 = d_state[5];
            let v2 = left[1][t];
            let v6 = a.fma(v0, v2, v5);
            let v3 = d_state[2];
            let v4 = left[0][t];
            let v7 = a.fma(v3, v4, v6);
            d_right[2][t].set(v7);
            let v11 = d_right[1][t].get();
            let v8 = d_state[4];
            let v12 = a.fma(v2, v8, v11);
            let v10 = d_state[1];
            let v13 = a.fma(v4, v10, v12);
            d_right[1][t].set(v13);
            let v16 = d_left[1][t].get();
            let v1 = right[2][t];
            let v17 = a.fma(v0, v1, v16);
            let v9 = right[1][t];
            let v18 = a.fma(v8, v9, v17);
            let v14 = d_state[3];
            let v15 = right[0][t];
            let v19 = a.fma(v14, v15, v18);
            d_left[1][t].set(v19);
            let v21 = d_right[0][t].get();
            let v22 = a.fma(v2, v14, v21);
            let v20 = d_state[0];
            let v23 = a.fma(v4, v20, v22);
            d_right[0][t].set(v23);
            let v24 = d_left[0][t].get();
            let v25 = a.fma(v1, v3, v24);
            let v26 = a.fma(v9, v10, v25);
            let v27 = a.fma(v15, v20, v26);
            d_left[0][t].set(v27);
        }
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: `state += left ⊗ right`, a matrix of 2 × 4.
/// Operations: 16 for each step.
#[inline(always)]
fn tile_adjoint_2_4<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let left = &on.rows[on.at[0] as usize..][..2];
        let right = &on.rows[on.at[1] as usize..][..4];
        let d_state: [A::V; 8] = *adjoints.state.first_chunk().unwrap();
        let d_left = &adjoints.rows[on.at[0] as usize..][..2];
        let d_right = &adjoints.rows[on.at[1] as usize..][..4];
        for t in (0..steps).rev() {
            let v5 = d_right[3][t].get();
            let v0 = d_state[7];
            let v2 = left[1][t];
            let v6 = a.fma(v0, v2, v5);
            let v3 = d_state[3];
            let v4 = left[0][t];
            let v7 = a.fma(v3, v4, v6);
            d_right[3][t].set(v7);
            let v11 = d_right[2][t].get();
            let v8 = d_state[6];
            let v12 = a.fma(v2, v8, v11);
            let v10 = d_state[2];
            let v13 = a.fma(v4, v10, v12);
            d_right[2][t].set(v13);
            let v17 = d_right[1][t].get();
            let v14 = d_state[5];
            let v18 = a.fma(v2, v14, v17);
            let v16 = d_state[1];
            let v19 = a.fma(v4, v16, v18);
            d_right[1][t].set(v19);
            let v22 = d_left[1][t].get();
            let v1 = right[3][t];
            let v23 = a.fma(v0, v1, v22);
            let v9 = right[2][t];
            let v24 = a.fma(v8, v9, v23);
            let v15 = right[1][t];
            let v25 = a.fma(v14, v15, v24);
            let v20 = d_state[4];
            let v21 = right[0][t];
            let v26 = a.fma(v20, v21, v25);
            d_left[1][t].set(v26);
            let v28 = d_right[0][t].get();
            let v29 = a.fma(v2, v20, v28);
            let v27 = d_state[0];
            let v30 = a.fma(v4, v27, v29);
            d_right[0][t].set(v30);
            let v31 = d_left[0][t].get();
            let v32 = a.fma(v1, v3, v31);
            let v33 = a.fma(v9, v10, v32);
            let v34 = a.fma(v15, v16, v33);
            let v35 = a.fma(v21, v27, v34);
            d_left[0][t].set(v35);
        }
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: `state += left ⊗ right`, a matrix of 2 × 5.
/// Operations: 20 for each step.
#[inline(always)]
fn tile_adjoint_2_5<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let left = &on.rows[on.at[0] as usize..][..2];
        let right = &on.rows[on.at[1] as usize..][..5];
        let d_state: [A::V; 10] = *adjoints.state.first_chunk().unwrap();
        let d_left = &adjoints.rows[on.at[0] as usize..][..2];
        let d_right = &adjoints.rows[on.at[1] as usize..][..5];
        for t in (0..steps).rev() {
            let v5 = d_right[4][t].get();
            let v0 = d_state[9];
            let v2 = left[1][t];
            let v6 = a.fma(v0, v2, v5);
            let v3 = d_state[4];
            let v4 = left[0][t];
            let v7 = a.fma(v3, v4, v6);
            d_right[4][t].set(v7);
            let v11 = d_right[3][t].get();
            let v8 = d_state[8];
            let v12 = a.fma(v2, v8, v11);
            let v10 = d_state[3];
            let v13 = a.fma(v4, v10, v12);
            d_right[3][t].set(v13);
            let v17 = d_right[2][t].get();
            let v14 = d_state[7];
            let v18 = a.fma(v2, v14, v17);
            let v16 = d_state[2];
            let v19 = a.fma(v4, v16, v18);
            d_right[2][t].set(v19);
            let v23 = d_right[1][t].get();
            let v20 = d_state[6];
            let v24 = a.fma(v2, v20, v23);
            let v22 = d_state[1];
            let v25 = a.fma(v4, v22, v24);
            d_right[1][t].set(v25);
            let v28 = d_left[1][t].get();
            let v1 = right[4][t];
            let v29 = a.fma(v0, v1, v28);
            let v9 = right[3][t];
            let v30 = a.fma(v8, v9, v29);
            let v15 = right[2][t];
            let v31 = a.fma(v14, v15, v30);
            let v21 = right[1][t];
            let v32 = a.fma(v20, v21, v31);
            let v26 = d_state[5];
            let v27 = right[0][t];
            let v33 = a.fma(v26, v27, v32);
            d_left[1][t].set(v33);
            let v35 = d_right[0][t].get();
            let v36 = a.fma(v2, v26, v35);
            let v34 = d_state[0];
            let v37 = a.fma(v4, v34, v36);
            d_right[0][t].set(v37);
            let v38 = d_left[0][t].get();
            let v39 = a.fma(v1, v3, v38);
            let v40 = a.fma(v9, v10, v39);
            let v41 = a.fma(v15, v16, v40);
            let v42 = a.fma(v21, v22, v41);
            let v43 = a.fma(v27, v34, v42);
            d_left[0][t].set(v43);
        }
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: `state += left ⊗ right`, a matrix of 2 × 6.
/// Operations: 24 for each step.
#[inline(always)]
fn tile_adjoint_2_6<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let left = &on.rows[on.at[0] as usize..][..2];
        let right = &on.rows[on.at[1] as usize..][..6];
        let d_state: [A::V; 12] = *adjoints.state.first_chunk().unwrap();
        let d_left = &adjoints.rows[on.at[0] as usize..][..2];
        let d_right = &adjoints.rows[on.at[1] as usize..][..6];
        for t in (0..steps).rev() {
            let v5 = d_right[5][t].get();
            let v0 = d_state[11];
            let v2 = left[1][t];
            let v6 = a.fma(v0, v2, v5);
            let v3 = d_state[5];
            let v4 = left[0][t];
            let v7 = a.fma(v3, v4, v6);
            d_right[5][t].set(v7);
            let v11 = d_right[4][t].get();
            let v8 = d_state[10];
            let v12 = a.fma(v2, v8, v11);
            let v10 = d_state[4];
            let v13 = a.fma(v4, v10, v12);
            d_right[4][t].set(v13);
            let v17 = d_right[3][t].get();
            let v14 = d_state[9];
            let v18 = a.fma(v2, v14, v17);
            let v16 = d_state[3];
            let v19 = a.fma(v4, v16, v18);
            d_right[3][t].set(v19);
            let v23 = d_right[2][t].get();
            let v20 = d_state[8];
            let v24 = a.fma(v2, v20, v23);
            let v22 = d_state[2];
            let v25 = a.fma(v4, v22, v24);
            d_right[2][t].set(v25);
            let v29 = d_right[1][t].get();
            let v26 = d_state[7];
            let v30 = a.fma(v2, v26, v29);
            let v28 = d_state[1];
            let v31 = a.fma(v4, v28, v30);
            d_right[1][t].set(v31);
            let v34 = d_left[1][t].get();
            let v1 = right[5][t];
            let v35 = a.fma(v0, v1, v34);
            let v9 = right[4][t];
            let v36 = a.fma(v8, v9, v35);
            let v15 = right[3][t];
            let v37 = a.fma(v14, v15, v36);
            let v21 = right[2][t];
            let v38 = a.fma(v20, v21, v37);
            let v27 = right[1][t];
            let v39 = a.fma(v26, v27, v38);
            let v32 = d_state[6];
            let v33 = right[0][t];
            let v40 = a.fma(v32, v33, v39);
            d_left[1][t].set(v40);
            let v42 = d_right[0][t].get();
            let v43 = a.fma(v2, v32, v42);
            let v41 = d_state[0];
            let v44 = a.fma(v4, v41, v43);
            d_right[0][t].set(v44);
            let v45 = d_left[0][t].get();
            let v3 = d_state[5];
            let v46 = a.fma(v1, v3, v45);
            let v47 = a.fma(v9, v10, v46);
            let v48 = a.fma(v15, v16, v47);
            let v49 = a.fma(v21, v22, v48);
            let v50 = a.fma(v27, v28, v49);
            let v51 = a.fma(v33, v41, v50);
            d_left[0][t].set(v51);
        }
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: `state += left ⊗ right`, a matrix of 3 × 1.
/// Operations: 6 for each step.
#[inline(always)]
fn tile_adjoint_3_1<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let left = &on.rows[on.at[0] as usize..][..3];
        let right = &on.rows[on.at[1] as usize..][..1];
        let d_state: [A::V; 3] = *adjoints.state.first_chunk().unwrap();
        let d_left = &adjoints.rows[on.at[0] as usize..][..3];
        let d_right = &adjoints.rows[on.at[1] as usize..][..1];
        for t in (0..steps).rev() {
            let v3 = d_left[2][t].get();
            let v0 = d_state[2];
            let v2 = right[0][t];
            let v4 = a.fma(v0, v2, v3);
            d_left[2][t].set(v4);
            let v7 = d_left[1][t].get();
            let v5 = d_state[1];
            let v8 = a.fma(v2, v5, v7);
            d_left[1][t].set(v8);
            let v11 = d_right[0][t].get();
            let v1 = left[2][t];
            let v12 = a.fma(v0, v1, v11);
            let v6 = left[1][t];
            let v13 = a.fma(v5, v6, v12);
            let v9 = d_state[0];
            let v10 = left[0][t];
            let v14 = a.fma(v9, v10, v13);
            d_right[0][t].set(v14);
            let v15 = d_left[0][t].get();
            let v16 = a.fma(v2, v9, v15);
            d_left[0][t].set(v16);
        }
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: `state += left ⊗ right`, a matrix of 3 × 2.
/// Operations: 12 for each step.
#[inline(always)]
fn tile_adjoint_3_2<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let left = &on.rows[on.at[0] as usize..][..3];
        let right = &on.rows[on.at[1] as usize..][..2];
        let d_state: [A::V; 6] = *adjoints.state.first_chunk().unwrap();
        let d_left = &adjoints.rows[on.at[0] as usize..][..3];
        let d_right = &adjoints.rows[on.at[1] as usize..][..2];
        for t in (0..steps).rev() {
            let v5 = d_left[2][t].get();
            let v0 = d_state[5];
            let v2 = right[1][t];
            let v6 = a.fma(v0, v2, v5);
            let v3 = d_state[4];
            let v4 = right[0][t];
            let v7 = a.fma(v3, v4, v6);
            d_left[2][t].set(v7);
            let v11 = d_left[1][t].get();
            let v8 = d_state[3];
            let v12 = a.fma(v2, v8, v11);
            let v10 = d_state[2];
            let v13 = a.fma(v4, v10, v12);
            d_left[1][t].set(v13);
            let v16 = d_right[1][t].get();
            let v1 = left[2][t];
            let v17 = a.fma(v0, v1, v16);
            let v9 = left[1][t];
            let v18 = a.fma(v8, v9, v17);
            let v14 = d_state[1];
            let v15 = left[0][t];
            let v19 = a.fma(v14, v15, v18);
            d_right[1][t].set(v19);
            let v21 = d_right[0][t].get();
            let v22 = a.fma(v1, v3, v21);
            let v23 = a.fma(v9, v10, v22);
            let v20 = d_state[0];
            let v24 = a.fma(v15, v20, v23);
            d_right[0][t].set(v24);
            let v25 = d_left[0][t].get();
            let v26 = a.fma(v2, v14, v25);
            let v27 = a.fma(v4, v20, v26);
            d_left[0][t].set(v27);
        }
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: `state += left ⊗ right`, a matrix of 3 × 3.
/// Operations: 18 for each step.
#[inline(always)]
fn tile_adjoint_3_3<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let left = &on.rows[on.at[0] as usize..][..3];
        let right = &on.rows[on.at[1] as usize..][..3];
        let d_state: [A::V; 9] = *adjoints.state.first_chunk().unwrap();
        let d_left = &adjoints.rows[on.at[0] as usize..][..3];
        let d_right = &adjoints.rows[on.at[1] as usize..][..3];
        for t in (0..steps).rev() {
            let v7 = d_left[2][t].get();
            let v0 = d_state[8];
            let v2 = right[2][t];
            let v8 = a.fma(v0, v2, v7);
            let v3 = d_state[7];
            let v4 = right[1][t];
            let v9 = a.fma(v3, v4, v8);
            let v5 = d_state[6];
            let v6 = right[0][t];
            let v10 = a.fma(v5, v6, v9);
            d_left[2][t].set(v10);
            let v15 = d_left[1][t].get();
            let v11 = d_state[5];
            let v16 = a.fma(v2, v11, v15);
            let v13 = d_state[4];
            let v17 = a.fma(v4, v13, v16);
            let v14 = d_state[3];
            let v18 = a.fma(v6, v14, v17);
            d_left[1][t].set(v18);
            let v21 = d_right[2][t].get();
            let v1 = left[2][t];
            let v22 = a.fma(v0, v1, v21);
            let v12 = left[1][t];
            let v23 = a.fma(v11, v12, v22);
            let v19 = d_state[2];
            let v20 = left[0][t];
            let v24 = a.fma(v19, v20, v23);
            d_right[2][t].set(v24);
            let v26 = d_right[1][t].get();
            let v27 = a.fma(v1, v3, v26);
            let v28 = a.fma(v12, v13, v27);
            let v25 = d_state[1];
            let v29 = a.fma(v20, v25, v28);
            d_right[1][t].set(v29);
            let v31 = d_right[0][t].get();
            let v32 = a.fma(v1, v5, v31);
            let v33 = a.fma(v12, v14, v32);
            let v30 = d_state[0];
            let v34 = a.fma(v20, v30, v33);
            d_right[0][t].set(v34);
            let v35 = d_left[0][t].get();
            let v36 = a.fma(v2, v19, v35);
            let v37 = a.fma(v4, v25, v36);
            let v38 = a.fma(v6, v30, v37);
            d_left[0][t].set(v38);
        }
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: `state += left ⊗ right`, a matrix of 3 × 4.
/// Operations: 24 for each step.
#[inline(always)]
fn tile_adjoint_3_4<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let left = &on.rows[on.at[0] as usize..][..3];
        let right = &on.rows[on.at[1] as usize..][..4];
        let d_state: [A::V; 12] = *adjoints.state.first_chunk().unwrap();
        let d_left = &adjoints.rows[on.at[0] as usize..][..3];
        let d_right = &adjoints.rows[on.at[1] as usize..][..4];
        for t in (0..steps).rev() {
            let v7 = d_right[3][t].get();
            let v0 = d_state[11];
            let v2 = left[2][t];
            let v8 = a.fma(v0, v2, v7);
            let v3 = d_state[7];
            let v4 = left[1][t];
            let v9 = a.fma(v3, v4, v8);
            let v5 = d_state[3];
            let v6 = left[0][t];
            let v10 = a.fma(v5, v6, v9);
            d_right[3][t].set(v10);
            let v15 = d_right[2][t].get();
            let v11 = d_state[10];
            let v16 = a.fma(v2, v11, v15);
            let v13 = d_state[6];
            let v17 = a.fma(v4, v13, v16);
            let v14 = d_state[2];
            let v18 = a.fma(v6, v14, v17);
            d_right[2][t].set(v18);
            let v23 = d_right[1][t].get();
            let v19 = d_state[9];
            let v24 = a.fma(v2, v19, v23);
            let v21 = d_state[5];
            let v25 = a.fma(v4, v21, v24);
            let v22 = d_state[1];
            let v26 = a.fma(v6, v22, v25);
            d_right[1][t].set(v26);
            let v29 = d_left[2][t].get();
            let v1 = right[3][t];
            let v30 = a.fma(v0, v1, v29);
            let v12 = right[2][t];
            let v31 = a.fma(v11, v12, v30);
            let v20 = right[1][t];
            let v32 = a.fma(v19, v20, v31);
            let v27 = d_state[8];
            let v28 = right[0][t];
            let v33 = a.fma(v27, v28, v32);
            d_left[2][t].set(v33);
            let v35 = d_left[1][t].get();
            let v36 = a.fma(v1, v3, v35);
            let v37 = a.fma(v12, v13, v36);
            let v38 = a.fma(v20, v21, v37);
            let v34 = d_state[4];
            let v39 = a.fma(v28, v34, v38);
            d_left[1][t].set(v39);
            let v41 = d_right[0][t].get();
            let v42 = a.fma(v2, v27, v41);
            let v43 = a.fma(v4, v34, v42);
            let v40 = d_state[0];
            let v44 = a.fma(v6, v40, v43);
            d_right[0][t].set(v44);
            let v45 = d_left[0][t].get();
            let v46 = a.fma(v1, v5, v45);
            let v47 = a.fma(v12, v14, v46);
            let v48 = a.fma(v20, v22, v47);
            let v49 = a.fma(v28, v40, v48);
            d_left[0][t].set(v49);
        }
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: `state += left ⊗ right`, a matrix of 4 × 1.
/// Operations: 8 for each step.
#[inline(always)]
fn tile_adjoint_4_1<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let left = &on.rows[on.at[0] as usize..][..4];
        let right = &on.rows[on.at[1] as usize..][..1];
        let d_state: [A::V; 4] = *adjoints.state.first_chunk().unwrap();
        let d_left = &adjoints.rows[on.at[0] as usize..][..4];
        let d_right = &adjoints.rows[on.at[1] as usize..][..1];
        for t in (0..steps).rev() {
            let v3 = d_left[3][t].get();
            let v0 = d_state[3];
            let v2 = right[0][t];
            let v4 = a.fma(v0, v2, v3);
            d_left[3][t].set(v4);
            let v7 = d_left[2][t].get();
            let v5 = d_state[2];
            let v8 = a.fma(v2, v5, v7);
            d_left[2][t].set(v8);
            let v11 = d_left[1][t].get();
            let v9 = d_state[1];
            let v12 = a.fma(v2, v9, v11);
            d_left[1][t].set(v12);
            let v15 = d_right[0][t].get();
            let v1 = left[3][t];
            let v16 = a.fma(v0, v1, v15);
            let v6 = left[2][t];
            let v17 = a.fma(v5, v6, v16);
            let v10 = left[1][t];
            let v18 = a.fma(v9, v10, v17);
            let v13 = d_state[0];
            let v14 = left[0][t];
            let v19 = a.fma(v13, v14, v18);
            d_right[0][t].set(v19);
            let v20 = d_left[0][t].get();
            let v21 = a.fma(v2, v13, v20);
            d_left[0][t].set(v21);
        }
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: `state += left ⊗ right`, a matrix of 4 × 2.
/// Operations: 16 for each step.
#[inline(always)]
fn tile_adjoint_4_2<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let left = &on.rows[on.at[0] as usize..][..4];
        let right = &on.rows[on.at[1] as usize..][..2];
        let d_state: [A::V; 8] = *adjoints.state.first_chunk().unwrap();
        let d_left = &adjoints.rows[on.at[0] as usize..][..4];
        let d_right = &adjoints.rows[on.at[1] as usize..][..2];
        for t in (0..steps).rev() {
            let v5 = d_left[3][t].get();
            let v0 = d_state[7];
            let v2 = right[1][t];
            let v6 = a.fma(v0, v2, v5);
            let v3 = d_state[6];
            let v4 = right[0][t];
            let v7 = a.fma(v3, v4, v6);
            d_left[3][t].set(v7);
            let v11 = d_left[2][t].get();
            let v8 = d_state[5];
            let v12 = a.fma(v2, v8, v11);
            let v10 = d_state[4];
            let v13 = a.fma(v4, v10, v12);
            d_left[2][t].set(v13);
            let v17 = d_left[1][t].get();
            let v14 = d_state[3];
            let v18 = a.fma(v2, v14, v17);
            let v16 = d_state[2];
            let v19 = a.fma(v4, v16, v18);
            d_left[1][t].set(v19);
            let v22 = d_right[1][t].get();
            let v1 = left[3][t];
            let v23 = a.fma(v0, v1, v22);
            let v9 = left[2][t];
            let v24 = a.fma(v8, v9, v23);
            let v15 = left[1][t];
            let v25 = a.fma(v14, v15, v24);
            let v20 = d_state[1];
            let v21 = left[0][t];
            let v26 = a.fma(v20, v21, v25);
            d_right[1][t].set(v26);
            let v28 = d_right[0][t].get();
            let v29 = a.fma(v1, v3, v28);
            let v30 = a.fma(v9, v10, v29);
            let v31 = a.fma(v15, v16, v30);
            let v27 = d_state[0];
            let v32 = a.fma(v21, v27, v31);
            d_right[0][t].set(v32);
            let v33 = d_left[0][t].get();
            let v34 = a.fma(v2, v20, v33);
            let v35 = a.fma(v4, v27, v34);
            d_left[0][t].set(v35);
        }
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: `state += left ⊗ right`, a matrix of 4 × 3.
/// Operations: 24 for each step.
#[inline(always)]
fn tile_adjoint_4_3<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let left = &on.rows[on.at[0] as usize..][..4];
        let right = &on.rows[on.at[1] as usize..][..3];
        let d_state: [A::V; 12] = *adjoints.state.first_chunk().unwrap();
        let d_left = &adjoints.rows[on.at[0] as usize..][..4];
        let d_right = &adjoints.rows[on.at[1] as usize..][..3];
        for t in (0..steps).rev() {
            let v7 = d_left[3][t].get();
            let v0 = d_state[11];
            let v2 = right[2][t];
            let v8 = a.fma(v0, v2, v7);
            let v3 = d_state[10];
            let v4 = right[1][t];
            let v9 = a.fma(v3, v4, v8);
            let v5 = d_state[9];
            let v6 = right[0][t];
            let v10 = a.fma(v5, v6, v9);
            d_left[3][t].set(v10);
            let v15 = d_left[2][t].get();
            let v11 = d_state[8];
            let v16 = a.fma(v2, v11, v15);
            let v13 = d_state[7];
            let v17 = a.fma(v4, v13, v16);
            let v14 = d_state[6];
            let v18 = a.fma(v6, v14, v17);
            d_left[2][t].set(v18);
            let v23 = d_left[1][t].get();
            let v19 = d_state[5];
            let v24 = a.fma(v2, v19, v23);
            let v21 = d_state[4];
            let v25 = a.fma(v4, v21, v24);
            let v22 = d_state[3];
            let v26 = a.fma(v6, v22, v25);
            d_left[1][t].set(v26);
            let v29 = d_right[2][t].get();
            let v1 = left[3][t];
            let v30 = a.fma(v0, v1, v29);
            let v12 = left[2][t];
            let v31 = a.fma(v11, v12, v30);
            let v20 = left[1][t];
            let v32 = a.fma(v19, v20, v31);
            let v27 = d_state[2];
            let v28 = left[0][t];
            let v33 = a.fma(v27, v28, v32);
            d_right[2][t].set(v33);
            let v35 = d_right[1][t].get();
            let v36 = a.fma(v1, v3, v35);
            let v37 = a.fma(v12, v13, v36);
            let v38 = a.fma(v20, v21, v37);
            let v34 = d_state[1];
            let v39 = a.fma(v28, v34, v38);
            d_right[1][t].set(v39);
            let v41 = d_right[0][t].get();
            let v42 = a.fma(v1, v5, v41);
            let v43 = a.fma(v12, v14, v42);
            let v44 = a.fma(v20, v22, v43);
            let v40 = d_state[0];
            let v45 = a.fma(v28, v40, v44);
            d_right[0][t].set(v45);
            let v46 = d_left[0][t].get();
            let v47 = a.fma(v2, v27, v46);
            let v48 = a.fma(v4, v34, v47);
            let v49 = a.fma(v6, v40, v48);
            d_left[0][t].set(v49);
        }
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint of [`subtree`](crate::blocks::subtree).
#[inline(always)]
pub fn subtree_adjoint<A: Arith>(
    a: A,
    sizes: [usize; 3],
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    match sizes {
        [1, 1, 3] => subtree_adjoint_1_1_3(a, on, adjoints),
        [1, 1, 4] => subtree_adjoint_1_1_4(a, on, adjoints),
        [2, 2, 2] => subtree_adjoint_2_2_2(a, on, adjoints),
        [1, 2, 3] => subtree_adjoint_1_2_3(a, on, adjoints),
        [3, 3, 2] => subtree_adjoint_3_3_2(a, on, adjoints),
        [1, 3, 3] => subtree_adjoint_1_3_3(a, on, adjoints),
        [2, 4, 2] => subtree_adjoint_2_4_2(a, on, adjoints),
        _ => unreachable!("the planner takes its sizes from the list"),
    }
}
/// The adjoint, over a block: equal rates, on 1 root and height 3 for 1 letter, which is 3 words.
/// Operations: 24 for each step.
#[inline(always)]
fn subtree_adjoint_1_1_3<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        {
            let steps = on.steps();
            let mut state: [A::V; 3] = *on.state.first_chunk().unwrap();
            let partial_sums = &on.rows[on.at[0] as usize..][..3];
            let roots = &on.rows[on.at[1] as usize..][..1];
            let delta = &on.rows[on.at[2] as usize..][..1];
            let below = &mut on.below[..2];
            for t in 0..steps {
                let v2 = state[0];
                below[0][t] = v2;
                let v0 = partial_sums[0][t];
                let v1 = roots[0][t];
                let v3 = a.fma(v0, v1, v2);
                state[0] = v3;
                let v4 = partial_sums[1][t];
                let v5 = a.fma(v1, v4, v2);
                let v7 = state[1];
                below[1][t] = v7;
                let v6 = delta[0][t];
                let v8 = a.fma(v5, v6, v7);
                state[1] = v8;
            }
            *on.state.first_chunk_mut().unwrap() = state;
        }
        let steps = on.steps();
        let state = &on.below[..3];
        let partial_sums = &on.rows[on.at[0] as usize..][..3];
        let roots = &on.rows[on.at[1] as usize..][..1];
        let delta = &on.rows[on.at[2] as usize..][..1];
        let mut d_state: [A::V; 3] = *adjoints.state.first_chunk().unwrap();
        let d_partial_sums = &adjoints.rows[on.at[0] as usize..][..3];
        let d_roots = &adjoints.rows[on.at[1] as usize..][..1];
        let d_delta = &adjoints.rows[on.at[2] as usize..][..1];
        for t in (0..steps).rev() {
            let v0 = d_state[2];
            let v3 = roots[0][t];
            let v4 = partial_sums[2][t];
            let v5 = a.mul(v3, v4);
            let v6 = state[0][t];
            let v7 = a.ratio(1, 2);
            let v8 = a.fma(v6, v7, v5);
            let v2 = delta[0][t];
            let v1 = state[1][t];
            let v9 = a.fma(v2, v8, v1);
            let v10 = a.mul(v0, v9);
            let v11 = a.mul(v0, v2);
            let v12 = a.fma(v8, v11, v10);
            let v13 = a.mul(v2, v11);
            let v14 = a.mul(v4, v13);
            let v15 = d_partial_sums[2][t].get();
            let v16 = a.fma(v3, v13, v15);
            d_partial_sums[2][t].set(v16);
            let v17 = d_state[1];
            let v18 = a.add(v11, v17);
            d_state[1] = v18;
            let v19 = a.mul(v2, v17);
            let v20 = partial_sums[1][t];
            let v21 = a.fma(v3, v20, v6);
            let v22 = a.fma(v17, v21, v12);
            let v23 = d_delta[0][t].get();
            let v24 = a.add(v22, v23);
            d_delta[0][t].set(v24);
            let v25 = a.fma(v7, v13, v19);
            let v26 = a.fma(v19, v20, v14);
            let v27 = d_partial_sums[1][t].get();
            let v28 = a.fma(v3, v19, v27);
            d_partial_sums[1][t].set(v28);
            let v29 = d_state[0];
            let v30 = a.add(v25, v29);
            d_state[0] = v30;
            let v32 = d_roots[0][t].get();
            let v31 = partial_sums[0][t];
            let v33 = a.fma(v29, v31, v32);
            let v34 = a.add(v26, v33);
            d_roots[0][t].set(v34);
            let v35 = d_partial_sums[0][t].get();
            let v36 = a.fma(v3, v29, v35);
            d_partial_sums[0][t].set(v36);
        }
        *adjoints.state.first_chunk_mut().unwrap() = d_state;
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: equal rates, on 1 root and height 4 for 1 letter, which is 4 words.
/// Operations: 45 for each step.
#[inline(always)]
fn subtree_adjoint_1_1_4<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        {
            let steps = on.steps();
            let mut state: [A::V; 4] = *on.state.first_chunk().unwrap();
            let partial_sums = &on.rows[on.at[0] as usize..][..4];
            let roots = &on.rows[on.at[1] as usize..][..1];
            let delta = &on.rows[on.at[2] as usize..][..1];
            let below = &mut on.below[..3];
            for t in 0..steps {
                let v2 = state[0];
                below[0][t] = v2;
                let v0 = partial_sums[0][t];
                let v1 = roots[0][t];
                let v3 = a.fma(v0, v1, v2);
                state[0] = v3;
                let v4 = partial_sums[1][t];
                let v5 = a.fma(v1, v4, v2);
                let v7 = state[1];
                below[1][t] = v7;
                let v6 = delta[0][t];
                let v8 = a.fma(v5, v6, v7);
                state[1] = v8;
                let v9 = partial_sums[2][t];
                let v10 = a.mul(v1, v9);
                let v11 = a.ratio(1, 2);
                let v12 = a.fma(v2, v11, v10);
                let v13 = a.fma(v6, v12, v7);
                let v14 = state[2];
                below[2][t] = v14;
                let v15 = a.fma(v6, v13, v14);
                state[2] = v15;
            }
            *on.state.first_chunk_mut().unwrap() = state;
        }
        let steps = on.steps();
        let state = &on.below[..4];
        let partial_sums = &on.rows[on.at[0] as usize..][..4];
        let roots = &on.rows[on.at[1] as usize..][..1];
        let delta = &on.rows[on.at[2] as usize..][..1];
        let mut d_state: [A::V; 4] = *adjoints.state.first_chunk().unwrap();
        let d_partial_sums = &adjoints.rows[on.at[0] as usize..][..4];
        let d_roots = &adjoints.rows[on.at[1] as usize..][..1];
        let d_delta = &adjoints.rows[on.at[2] as usize..][..1];
        for t in (0..steps).rev() {
            let v0 = d_state[3];
            let v3 = roots[0][t];
            let v4 = partial_sums[3][t];
            let v5 = a.mul(v3, v4);
            let v6 = state[0][t];
            let v7 = a.ratio(1, 6);
            let v8 = a.fma(v6, v7, v5);
            let v2 = delta[0][t];
            let v9 = a.mul(v2, v8);
            let v10 = state[1][t];
            let v11 = a.ratio(1, 2);
            let v12 = a.fma(v10, v11, v9);
            let v1 = state[2][t];
            let v13 = a.fma(v2, v12, v1);
            let v14 = a.mul(v0, v13);
            let v15 = a.mul(v0, v2);
            let v16 = a.fma(v12, v15, v14);
            let v17 = a.mul(v2, v15);
            let v18 = a.fma(v8, v17, v16);
            let v19 = a.mul(v2, v17);
            let v20 = a.mul(v7, v19);
            let v21 = a.mul(v4, v19);
            let v22 = d_partial_sums[3][t].get();
            let v23 = a.fma(v3, v19, v22);
            d_partial_sums[3][t].set(v23);
            let v24 = d_state[2];
            let v25 = a.add(v15, v24);
            d_state[2] = v25;
            let v26 = partial_sums[2][t];
            let v27 = a.mul(v3, v26);
            let v28 = a.fma(v6, v11, v27);
            let v29 = a.fma(v2, v28, v10);
            let v30 = a.fma(v24, v29, v18);
            let v31 = a.mul(v2, v24);
            let v32 = a.fma(v11, v17, v31);
            let v33 = a.fma(v28, v31, v30);
            let v34 = a.mul(v2, v31);
            let v35 = a.fma(v11, v34, v20);
            let v36 = a.fma(v26, v34, v21);
            let v37 = d_partial_sums[2][t].get();
            let v38 = a.fma(v3, v34, v37);
            d_partial_sums[2][t].set(v38);
            let v39 = d_state[1];
            let v40 = a.add(v32, v39);
            d_state[1] = v40;
            let v41 = a.mul(v2, v39);
            let v42 = partial_sums[1][t];
            let v43 = a.fma(v3, v42, v6);
            let v44 = a.fma(v39, v43, v33);
            let v45 = d_delta[0][t].get();
            let v46 = a.add(v44, v45);
            d_delta[0][t].set(v46);
            let v47 = a.add(v35, v41);
            let v48 = a.fma(v41, v42, v36);
            let v49 = d_partial_sums[1][t].get();
            let v50 = a.fma(v3, v41, v49);
            d_partial_sums[1][t].set(v50);
            let v51 = d_state[0];
            let v52 = a.add(v47, v51);
            d_state[0] = v52;
            let v54 = d_roots[0][t].get();
            let v53 = partial_sums[0][t];
            let v55 = a.fma(v51, v53, v54);
            let v56 = a.add(v48, v55);
            d_roots[0][t].set(v56);
            let v57 = d_partial_sums[0][t].get();
            let v58 = a.fma(v3, v51, v57);
            d_partial_sums[0][t].set(v58);
        }
        *adjoints.state.first_chunk_mut().unwrap() = d_state;
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: equal rates, on 2 roots and height 2 for 2 letters, which is 6 words.
/// Operations: 25 for each step.
#[inline(always)]
fn subtree_adjoint_2_2_2<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        {
            let steps = on.steps();
            let mut state: [A::V; 6] = *on.state.first_chunk().unwrap();
            let partial_sums = &on.rows[on.at[0] as usize..][..2];
            let roots = &on.rows[on.at[1] as usize..][..2];
            let below = &mut on.below[..2];
            for t in 0..steps {
                let v2 = state[0];
                below[0][t] = v2;
                let v0 = partial_sums[0][t];
                let v1 = roots[0][t];
                let v3 = a.fma(v0, v1, v2);
                state[0] = v3;
                let v5 = state[1];
                below[1][t] = v5;
                let v4 = roots[1][t];
                let v6 = a.fma(v0, v4, v5);
                state[1] = v6;
            }
            *on.state.first_chunk_mut().unwrap() = state;
        }
        let steps = on.steps();
        let state = &on.below[..6];
        let partial_sums = &on.rows[on.at[0] as usize..][..2];
        let roots = &on.rows[on.at[1] as usize..][..2];
        let delta = &on.rows[on.at[2] as usize..][..2];
        let mut d_state: [A::V; 6] = *adjoints.state.first_chunk().unwrap();
        let d_partial_sums = &adjoints.rows[on.at[0] as usize..][..2];
        let d_roots = &adjoints.rows[on.at[1] as usize..][..2];
        let d_delta = &adjoints.rows[on.at[2] as usize..][..2];
        for t in (0..steps).rev() {
            let v0 = d_state[5];
            let v2 = partial_sums[1][t];
            let v3 = roots[1][t];
            let v1 = state[1][t];
            let v4 = a.fma(v2, v3, v1);
            let v5 = a.mul(v0, v4);
            let v6 = delta[1][t];
            let v7 = a.mul(v0, v6);
            let v8 = d_state[4];
            let v9 = a.mul(v4, v8);
            let v10 = delta[0][t];
            let v11 = a.fma(v8, v10, v7);
            let v12 = a.mul(v3, v11);
            let v13 = d_state[1];
            let v14 = a.add(v11, v13);
            d_state[1] = v14;
            let v16 = d_roots[1][t].get();
            let v15 = partial_sums[0][t];
            let v17 = a.fma(v13, v15, v16);
            let v18 = a.fma(v2, v11, v17);
            d_roots[1][t].set(v18);
            let v19 = d_state[3];
            let v20 = a.mul(v6, v19);
            let v22 = roots[0][t];
            let v21 = state[0][t];
            let v23 = a.fma(v2, v22, v21);
            let v24 = a.fma(v19, v23, v5);
            let v25 = d_delta[1][t].get();
            let v26 = a.add(v24, v25);
            d_delta[1][t].set(v26);
            let v27 = d_state[2];
            let v28 = a.fma(v10, v27, v20);
            let v29 = a.fma(v23, v27, v9);
            let v30 = d_delta[0][t].get();
            let v31 = a.add(v29, v30);
            d_delta[0][t].set(v31);
            let v32 = a.fma(v22, v28, v12);
            let v33 = d_partial_sums[1][t].get();
            let v34 = a.add(v32, v33);
            d_partial_sums[1][t].set(v34);
            let v35 = d_state[0];
            let v36 = a.add(v28, v35);
            d_state[0] = v36;
            let v37 = d_roots[0][t].get();
            let v38 = a.fma(v15, v35, v37);
            let v39 = a.fma(v2, v28, v38);
            d_roots[0][t].set(v39);
            let v40 = d_partial_sums[0][t].get();
            let v41 = a.fma(v3, v13, v40);
            let v42 = a.fma(v22, v35, v41);
            d_partial_sums[0][t].set(v42);
        }
        *adjoints.state.first_chunk_mut().unwrap() = d_state;
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: equal rates, on 1 root and height 3 for 2 letters, which is 7 words.
/// Operations: 38 for each step.
#[inline(always)]
fn subtree_adjoint_1_2_3<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        {
            let steps = on.steps();
            let mut state: [A::V; 7] = *on.state.first_chunk().unwrap();
            let partial_sums = &on.rows[on.at[0] as usize..][..3];
            let roots = &on.rows[on.at[1] as usize..][..1];
            let delta = &on.rows[on.at[2] as usize..][..2];
            let below = &mut on.below[..3];
            for t in 0..steps {
                let v2 = state[0];
                below[0][t] = v2;
                let v0 = partial_sums[0][t];
                let v1 = roots[0][t];
                let v3 = a.fma(v0, v1, v2);
                state[0] = v3;
                let v4 = partial_sums[1][t];
                let v5 = a.fma(v1, v4, v2);
                let v7 = state[1];
                below[1][t] = v7;
                let v6 = delta[0][t];
                let v8 = a.fma(v5, v6, v7);
                state[1] = v8;
                let v10 = state[2];
                below[2][t] = v10;
                let v9 = delta[1][t];
                let v11 = a.fma(v5, v9, v10);
                state[2] = v11;
            }
            *on.state.first_chunk_mut().unwrap() = state;
        }
        let steps = on.steps();
        let state = &on.below[..7];
        let partial_sums = &on.rows[on.at[0] as usize..][..3];
        let roots = &on.rows[on.at[1] as usize..][..1];
        let delta = &on.rows[on.at[2] as usize..][..2];
        let mut d_state: [A::V; 7] = *adjoints.state.first_chunk().unwrap();
        let d_partial_sums = &adjoints.rows[on.at[0] as usize..][..3];
        let d_roots = &adjoints.rows[on.at[1] as usize..][..1];
        let d_delta = &adjoints.rows[on.at[2] as usize..][..2];
        for t in (0..steps).rev() {
            let v0 = d_state[6];
            let v2 = roots[0][t];
            let v3 = partial_sums[2][t];
            let v4 = a.mul(v2, v3);
            let v5 = state[0][t];
            let v6 = a.ratio(1, 2);
            let v7 = a.fma(v5, v6, v4);
            let v8 = delta[1][t];
            let v1 = state[2][t];
            let v9 = a.fma(v7, v8, v1);
            let v10 = a.mul(v0, v9);
            let v11 = a.mul(v0, v8);
            let v12 = d_state[5];
            let v13 = a.mul(v9, v12);
            let v14 = delta[0][t];
            let v15 = a.fma(v12, v14, v11);
            let v16 = a.mul(v8, v15);
            let v17 = a.fma(v7, v15, v10);
            let v18 = d_state[2];
            let v19 = a.add(v15, v18);
            d_state[2] = v19;
            let v20 = a.mul(v8, v18);
            let v21 = partial_sums[1][t];
            let v22 = a.fma(v2, v21, v5);
            let v23 = a.fma(v18, v22, v17);
            let v24 = d_state[4];
            let v25 = a.mul(v8, v24);
            let v26 = state[1][t];
            let v27 = a.fma(v7, v14, v26);
            let v28 = a.fma(v24, v27, v23);
            let v29 = d_delta[1][t].get();
            let v30 = a.add(v28, v29);
            d_delta[1][t].set(v30);
            let v31 = d_state[3];
            let v32 = a.fma(v27, v31, v13);
            let v33 = a.fma(v14, v31, v25);
            let v34 = a.fma(v7, v33, v32);
            let v35 = a.fma(v14, v33, v16);
            let v36 = a.mul(v3, v35);
            let v37 = d_partial_sums[2][t].get();
            let v38 = a.fma(v2, v35, v37);
            d_partial_sums[2][t].set(v38);
            let v39 = d_state[1];
            let v40 = a.add(v33, v39);
            d_state[1] = v40;
            let v41 = a.fma(v14, v39, v20);
            let v42 = a.fma(v22, v39, v34);
            let v43 = d_delta[0][t].get();
            let v44 = a.add(v42, v43);
            d_delta[0][t].set(v44);
            let v45 = a.fma(v6, v35, v41);
            let v46 = a.fma(v21, v41, v36);
            let v47 = d_partial_sums[1][t].get();
            let v48 = a.fma(v2, v41, v47);
            d_partial_sums[1][t].set(v48);
            let v49 = d_state[0];
            let v50 = a.add(v45, v49);
            d_state[0] = v50;
            let v52 = d_roots[0][t].get();
            let v51 = partial_sums[0][t];
            let v53 = a.fma(v49, v51, v52);
            let v54 = a.add(v46, v53);
            d_roots[0][t].set(v54);
            let v55 = d_partial_sums[0][t].get();
            let v56 = a.fma(v2, v49, v55);
            d_partial_sums[0][t].set(v56);
        }
        *adjoints.state.first_chunk_mut().unwrap() = d_state;
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: equal rates, on 3 roots and height 2 for 3 letters, which is 12 words.
/// Operations: 43 for each step.
#[inline(always)]
fn subtree_adjoint_3_3_2<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        {
            let steps = on.steps();
            let mut state: [A::V; 12] = *on.state.first_chunk().unwrap();
            let partial_sums = &on.rows[on.at[0] as usize..][..2];
            let roots = &on.rows[on.at[1] as usize..][..3];
            let below = &mut on.below[..3];
            for t in 0..steps {
                let v2 = state[0];
                below[0][t] = v2;
                let v0 = partial_sums[0][t];
                let v1 = roots[0][t];
                let v3 = a.fma(v0, v1, v2);
                state[0] = v3;
                let v5 = state[1];
                below[1][t] = v5;
                let v4 = roots[1][t];
                let v6 = a.fma(v0, v4, v5);
                state[1] = v6;
                let v8 = state[2];
                below[2][t] = v8;
                let v7 = roots[2][t];
                let v9 = a.fma(v0, v7, v8);
                state[2] = v9;
            }
            *on.state.first_chunk_mut().unwrap() = state;
        }
        let steps = on.steps();
        let state = &on.below[..12];
        let partial_sums = &on.rows[on.at[0] as usize..][..2];
        let roots = &on.rows[on.at[1] as usize..][..3];
        let delta = &on.rows[on.at[2] as usize..][..3];
        let mut d_state: [A::V; 12] = *adjoints.state.first_chunk().unwrap();
        let d_partial_sums = &adjoints.rows[on.at[0] as usize..][..2];
        let d_roots = &adjoints.rows[on.at[1] as usize..][..3];
        let d_delta = &adjoints.rows[on.at[2] as usize..][..3];
        for t in (0..steps).rev() {
            let v0 = d_state[11];
            let v2 = partial_sums[1][t];
            let v3 = roots[2][t];
            let v1 = state[2][t];
            let v4 = a.fma(v2, v3, v1);
            let v5 = a.mul(v0, v4);
            let v6 = delta[2][t];
            let v7 = a.mul(v0, v6);
            let v8 = d_state[10];
            let v9 = a.mul(v4, v8);
            let v10 = delta[1][t];
            let v11 = a.fma(v8, v10, v7);
            let v12 = d_state[9];
            let v13 = a.mul(v4, v12);
            let v14 = delta[0][t];
            let v15 = a.fma(v12, v14, v11);
            let v16 = a.mul(v3, v15);
            let v17 = d_state[2];
            let v18 = a.add(v15, v17);
            d_state[2] = v18;
            let v20 = d_roots[2][t].get();
            let v19 = partial_sums[0][t];
            let v21 = a.fma(v17, v19, v20);
            let v22 = a.fma(v2, v15, v21);
            d_roots[2][t].set(v22);
            let v23 = d_state[8];
            let v25 = roots[1][t];
            let v24 = state[1][t];
            let v26 = a.fma(v2, v25, v24);
            let v27 = a.fma(v23, v26, v5);
            let v28 = a.mul(v6, v23);
            let v29 = d_state[7];
            let v30 = a.fma(v26, v29, v9);
            let v31 = a.fma(v10, v29, v28);
            let v32 = d_state[6];
            let v33 = a.fma(v26, v32, v13);
            let v34 = a.fma(v14, v32, v31);
            let v35 = a.fma(v25, v34, v16);
            let v36 = d_state[1];
            let v37 = a.add(v34, v36);
            d_state[1] = v37;
            let v38 = d_roots[1][t].get();
            let v39 = a.fma(v19, v36, v38);
            let v40 = a.fma(v2, v34, v39);
            d_roots[1][t].set(v40);
            let v41 = d_state[5];
            let v42 = a.mul(v6, v41);
            let v44 = roots[0][t];
            let v43 = state[0][t];
            let v45 = a.fma(v2, v44, v43);
            let v46 = a.fma(v41, v45, v27);
            let v47 = d_delta[2][t].get();
            let v48 = a.add(v46, v47);
            d_delta[2][t].set(v48);
            let v49 = d_state[4];
            let v50 = a.fma(v10, v49, v42);
            let v51 = a.fma(v45, v49, v30);
            let v52 = d_delta[1][t].get();
            let v53 = a.add(v51, v52);
            d_delta[1][t].set(v53);
            let v54 = d_state[3];
            let v55 = a.fma(v14, v54, v50);
            let v56 = a.fma(v45, v54, v33);
            let v57 = d_delta[0][t].get();
            let v58 = a.add(v56, v57);
            d_delta[0][t].set(v58);
            let v59 = a.fma(v44, v55, v35);
            let v60 = d_partial_sums[1][t].get();
            let v61 = a.add(v59, v60);
            d_partial_sums[1][t].set(v61);
            let v62 = d_state[0];
            let v63 = a.add(v55, v62);
            d_state[0] = v63;
            let v64 = d_roots[0][t].get();
            let v65 = a.fma(v19, v62, v64);
            let v66 = a.fma(v2, v55, v65);
            d_roots[0][t].set(v66);
            let v67 = d_partial_sums[0][t].get();
            let v3 = roots[2][t];
            let v68 = a.fma(v3, v17, v67);
            let v69 = a.fma(v25, v36, v68);
            let v70 = a.fma(v44, v62, v69);
            d_partial_sums[0][t].set(v70);
        }
        *adjoints.state.first_chunk_mut().unwrap() = d_state;
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: equal rates, on 1 root and height 3 for 3 letters, which is 13 words.
/// Operations: 56 for each step.
#[inline(always)]
fn subtree_adjoint_1_3_3<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        {
            let steps = on.steps();
            let mut state: [A::V; 13] = *on.state.first_chunk().unwrap();
            let partial_sums = &on.rows[on.at[0] as usize..][..3];
            let roots = &on.rows[on.at[1] as usize..][..1];
            let delta = &on.rows[on.at[2] as usize..][..3];
            let below = &mut on.below[..4];
            for t in 0..steps {
                let v2 = state[0];
                below[0][t] = v2;
                let v0 = partial_sums[0][t];
                let v1 = roots[0][t];
                let v3 = a.fma(v0, v1, v2);
                state[0] = v3;
                let v4 = partial_sums[1][t];
                let v5 = a.fma(v1, v4, v2);
                let v7 = state[1];
                below[1][t] = v7;
                let v6 = delta[0][t];
                let v8 = a.fma(v5, v6, v7);
                state[1] = v8;
                let v10 = state[2];
                below[2][t] = v10;
                let v9 = delta[1][t];
                let v11 = a.fma(v5, v9, v10);
                state[2] = v11;
                let v13 = state[3];
                below[3][t] = v13;
                let v12 = delta[2][t];
                let v14 = a.fma(v5, v12, v13);
                state[3] = v14;
            }
            *on.state.first_chunk_mut().unwrap() = state;
        }
        let steps = on.steps();
        let state = &on.below[..13];
        let partial_sums = &on.rows[on.at[0] as usize..][..3];
        let roots = &on.rows[on.at[1] as usize..][..1];
        let delta = &on.rows[on.at[2] as usize..][..3];
        let mut d_state: [A::V; 13] = *adjoints.state.first_chunk().unwrap();
        let d_partial_sums = &adjoints.rows[on.at[0] as usize..][..3];
        let d_roots = &adjoints.rows[on.at[1] as usize..][..1];
        let d_delta = &adjoints.rows[on.at[2] as usize..][..3];
        for t in (0..steps).rev() {
            let v0 = d_state[12];
            let v2 = roots[0][t];
            let v3 = partial_sums[2][t];
            let v4 = a.mul(v2, v3);
            let v5 = state[0][t];
            let v6 = a.ratio(1, 2);
            let v7 = a.fma(v5, v6, v4);
            let v8 = delta[2][t];
            let v1 = state[3][t];
            let v9 = a.fma(v7, v8, v1);
            let v10 = a.mul(v0, v9);
            let v11 = a.mul(v0, v8);
            let v12 = d_state[11];
            let v13 = a.mul(v9, v12);
            let v14 = delta[1][t];
            let v15 = a.fma(v12, v14, v11);
            let v16 = d_state[10];
            let v17 = a.mul(v9, v16);
            let v18 = delta[0][t];
            let v19 = a.fma(v16, v18, v15);
            let v20 = a.mul(v8, v19);
            let v21 = a.fma(v7, v19, v10);
            let v22 = d_state[3];
            let v23 = a.add(v19, v22);
            d_state[3] = v23;
            let v24 = a.mul(v8, v22);
            let v25 = partial_sums[1][t];
            let v26 = a.fma(v2, v25, v5);
            let v27 = a.fma(v22, v26, v21);
            let v28 = d_state[9];
            let v29 = state[2][t];
            let v30 = a.fma(v7, v14, v29);
            let v31 = a.fma(v28, v30, v27);
            let v32 = a.mul(v8, v28);
            let v33 = d_state[8];
            let v34 = a.fma(v30, v33, v13);
            let v35 = a.fma(v14, v33, v32);
            let v36 = d_state[7];
            let v37 = a.fma(v30, v36, v17);
            let v38 = a.fma(v18, v36, v35);
            let v39 = a.fma(v14, v38, v20);
            let v40 = a.fma(v7, v38, v34);
            let v41 = d_state[2];
            let v42 = a.add(v38, v41);
            d_state[2] = v42;
            let v43 = a.fma(v14, v41, v24);
            let v44 = a.fma(v26, v41, v40);
            let v45 = d_state[6];
            let v46 = a.mul(v8, v45);
            let v47 = state[1][t];
            let v48 = a.fma(v7, v18, v47);
            let v49 = a.fma(v45, v48, v31);
            let v50 = d_delta[2][t].get();
            let v51 = a.add(v49, v50);
            d_delta[2][t].set(v51);
            let v52 = d_state[5];
            let v53 = a.fma(v14, v52, v46);
            let v54 = a.fma(v48, v52, v44);
            let v55 = d_delta[1][t].get();
            let v56 = a.add(v54, v55);
            d_delta[1][t].set(v56);
            let v57 = d_state[4];
            let v58 = a.fma(v48, v57, v37);
            let v59 = a.fma(v18, v57, v53);
            let v60 = a.fma(v7, v59, v58);
            let v61 = a.fma(v18, v59, v39);
            let v3 = partial_sums[2][t];
            let v62 = a.mul(v3, v61);
            let v63 = d_partial_sums[2][t].get();
            let v64 = a.fma(v2, v61, v63);
            d_partial_sums[2][t].set(v64);
            let v65 = d_state[1];
            let v66 = a.add(v59, v65);
            d_state[1] = v66;
            let v67 = a.fma(v18, v65, v43);
            let v68 = a.fma(v26, v65, v60);
            let v69 = d_delta[0][t].get();
            let v70 = a.add(v68, v69);
            d_delta[0][t].set(v70);
            let v6 = a.ratio(1, 2);
            let v71 = a.fma(v6, v61, v67);
            let v25 = partial_sums[1][t];
            let v72 = a.fma(v25, v67, v62);
            let v73 = d_partial_sums[1][t].get();
            let v74 = a.fma(v2, v67, v73);
            d_partial_sums[1][t].set(v74);
            let v75 = d_state[0];
            let v76 = a.add(v71, v75);
            d_state[0] = v76;
            let v78 = d_roots[0][t].get();
            let v77 = partial_sums[0][t];
            let v79 = a.fma(v75, v77, v78);
            let v80 = a.add(v72, v79);
            d_roots[0][t].set(v80);
            let v81 = d_partial_sums[0][t].get();
            let v82 = a.fma(v2, v75, v81);
            d_partial_sums[0][t].set(v82);
        }
        *adjoints.state.first_chunk_mut().unwrap() = d_state;
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: equal rates, on 2 roots and height 2 for 4 letters, which is 10 words.
/// Operations: 35 for each step.
#[inline(always)]
fn subtree_adjoint_2_4_2<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        {
            let steps = on.steps();
            let mut state: [A::V; 10] = *on.state.first_chunk().unwrap();
            let partial_sums = &on.rows[on.at[0] as usize..][..2];
            let roots = &on.rows[on.at[1] as usize..][..2];
            let below = &mut on.below[..2];
            for t in 0..steps {
                let v2 = state[0];
                below[0][t] = v2;
                let v0 = partial_sums[0][t];
                let v1 = roots[0][t];
                let v3 = a.fma(v0, v1, v2);
                state[0] = v3;
                let v5 = state[1];
                below[1][t] = v5;
                let v4 = roots[1][t];
                let v6 = a.fma(v0, v4, v5);
                state[1] = v6;
            }
            *on.state.first_chunk_mut().unwrap() = state;
        }
        let steps = on.steps();
        let state = &on.below[..10];
        let partial_sums = &on.rows[on.at[0] as usize..][..2];
        let roots = &on.rows[on.at[1] as usize..][..2];
        let delta = &on.rows[on.at[2] as usize..][..4];
        let mut d_state: [A::V; 10] = *adjoints.state.first_chunk().unwrap();
        let d_partial_sums = &adjoints.rows[on.at[0] as usize..][..2];
        let d_roots = &adjoints.rows[on.at[1] as usize..][..2];
        let d_delta = &adjoints.rows[on.at[2] as usize..][..4];
        for t in (0..steps).rev() {
            let v0 = d_state[9];
            let v2 = partial_sums[1][t];
            let v3 = roots[1][t];
            let v1 = state[1][t];
            let v4 = a.fma(v2, v3, v1);
            let v5 = a.mul(v0, v4);
            let v6 = delta[3][t];
            let v7 = a.mul(v0, v6);
            let v8 = d_state[8];
            let v9 = a.mul(v4, v8);
            let v10 = delta[2][t];
            let v11 = a.fma(v8, v10, v7);
            let v12 = d_state[7];
            let v13 = a.mul(v4, v12);
            let v14 = delta[1][t];
            let v15 = a.fma(v12, v14, v11);
            let v16 = d_state[6];
            let v17 = a.mul(v4, v16);
            let v18 = delta[0][t];
            let v19 = a.fma(v16, v18, v15);
            let v20 = a.mul(v3, v19);
            let v21 = d_state[1];
            let v22 = a.add(v19, v21);
            d_state[1] = v22;
            let v24 = d_roots[1][t].get();
            let v23 = partial_sums[0][t];
            let v25 = a.fma(v21, v23, v24);
            let v26 = a.fma(v2, v19, v25);
            d_roots[1][t].set(v26);
            let v27 = d_state[5];
            let v28 = a.mul(v6, v27);
            let v30 = roots[0][t];
            let v29 = state[0][t];
            let v31 = a.fma(v2, v30, v29);
            let v32 = a.fma(v27, v31, v5);
            let v33 = d_delta[3][t].get();
            let v34 = a.add(v32, v33);
            d_delta[3][t].set(v34);
            let v35 = d_state[4];
            let v36 = a.fma(v10, v35, v28);
            let v37 = a.fma(v31, v35, v9);
            let v38 = d_delta[2][t].get();
            let v39 = a.add(v37, v38);
            d_delta[2][t].set(v39);
            let v40 = d_state[3];
            let v41 = a.fma(v14, v40, v36);
            let v42 = a.fma(v31, v40, v13);
            let v43 = d_delta[1][t].get();
            let v44 = a.add(v42, v43);
            d_delta[1][t].set(v44);
            let v45 = d_state[2];
            let v46 = a.fma(v18, v45, v41);
            let v47 = a.fma(v31, v45, v17);
            let v48 = d_delta[0][t].get();
            let v49 = a.add(v47, v48);
            d_delta[0][t].set(v49);
            let v50 = a.fma(v30, v46, v20);
            let v51 = d_partial_sums[1][t].get();
            let v52 = a.add(v50, v51);
            d_partial_sums[1][t].set(v52);
            let v53 = d_state[0];
            let v54 = a.add(v46, v53);
            d_state[0] = v54;
            let v55 = d_roots[0][t].get();
            let v56 = a.fma(v23, v53, v55);
            let v57 = a.fma(v2, v46, v56);
            d_roots[0][t].set(v57);
            let v58 = d_partial_sums[0][t].get();
            let v59 = a.fma(v3, v21, v58);
            let v60 = a.fma(v30, v53, v59);
            d_partial_sums[0][t].set(v60);
        }
        *adjoints.state.first_chunk_mut().unwrap() = d_state;
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint of [`branch`](crate::blocks::branch).
#[inline(always)]
pub fn branch_adjoint<A: Arith>(
    a: A,
    sizes: [usize; 2],
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    match sizes {
        [1, 1] => branch_adjoint_1_1(a, on, adjoints),
        [1, 4] => branch_adjoint_1_4(a, on, adjoints),
        [1, 5] => branch_adjoint_1_5(a, on, adjoints),
        [1, 6] => branch_adjoint_1_6(a, on, adjoints),
        [2, 1] => branch_adjoint_2_1(a, on, adjoints),
        [2, 2] => branch_adjoint_2_2(a, on, adjoints),
        [2, 3] => branch_adjoint_2_3(a, on, adjoints),
        [2, 4] => branch_adjoint_2_4(a, on, adjoints),
        [2, 5] => branch_adjoint_2_5(a, on, adjoints),
        [2, 6] => branch_adjoint_2_6(a, on, adjoints),
        [3, 1] => branch_adjoint_3_1(a, on, adjoints),
        [3, 2] => branch_adjoint_3_2(a, on, adjoints),
        [3, 3] => branch_adjoint_3_3(a, on, adjoints),
        [3, 4] => branch_adjoint_3_4(a, on, adjoints),
        [4, 1] => branch_adjoint_4_1(a, on, adjoints),
        [4, 2] => branch_adjoint_4_2(a, on, adjoints),
        [4, 3] => branch_adjoint_4_3(a, on, adjoints),
        _ => unreachable!("the planner takes its sizes from the list"),
    }
}
/// The adjoint, over a block: equal rates, on 1 sibling, with partial sums for 1 level below.
/// Operations: 5 for each step.
#[inline(always)]
fn branch_adjoint_1_1<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let partial_sums = &on.rows[on.at[0] as usize..][..2];
        let roots = &on.rows[on.at[1] as usize..][..1];
        let mut d_state: [A::V; 1] = *adjoints.state.first_chunk().unwrap();
        let d_partial_sums = &adjoints.rows[on.at[0] as usize..][..2];
        let d_below = &mut adjoints.below[..1];
        let d_roots = &adjoints.rows[on.at[1] as usize..][..1];
        for t in (0..steps).rev() {
            let v0 = d_state[0];
            let v3 = d_partial_sums[0][t].get();
            let v2 = roots[0][t];
            let v4 = a.fma(v0, v2, v3);
            d_partial_sums[0][t].set(v4);
            let v5 = d_below[0][t];
            let v6 = a.add(v0, v5);
            d_state[0] = v6;
            let v8 = d_roots[0][t].get();
            let v1 = partial_sums[0][t];
            let v9 = a.fma(v0, v1, v8);
            let v7 = partial_sums[1][t];
            let v10 = a.fma(v5, v7, v9);
            d_roots[0][t].set(v10);
            let v11 = d_partial_sums[1][t].get();
            let v12 = a.fma(v2, v5, v11);
            d_partial_sums[1][t].set(v12);
            let v13 = a.ratio(0, 1);
            d_below[0][t] = v13;
        }
        *adjoints.state.first_chunk_mut().unwrap() = d_state;
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: equal rates, on 1 sibling, with partial sums for 4 levels below.
/// Operations: 14 for each step.
#[inline(always)]
fn branch_adjoint_1_4<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let partial_sums = &on.rows[on.at[0] as usize..][..5];
        let roots = &on.rows[on.at[1] as usize..][..1];
        let mut d_state: [A::V; 1] = *adjoints.state.first_chunk().unwrap();
        let d_partial_sums = &adjoints.rows[on.at[0] as usize..][..5];
        let d_below = &mut adjoints.below[..4];
        let d_roots = &adjoints.rows[on.at[1] as usize..][..1];
        for t in (0..steps).rev() {
            let v0 = d_state[0];
            let v3 = d_partial_sums[0][t].get();
            let v2 = roots[0][t];
            let v4 = a.fma(v0, v2, v3);
            d_partial_sums[0][t].set(v4);
            let v5 = d_below[3][t];
            let v6 = a.ratio(1, 24);
            let v7 = a.fma(v5, v6, v0);
            let v9 = d_partial_sums[4][t].get();
            let v10 = a.fma(v2, v5, v9);
            d_partial_sums[4][t].set(v10);
            let v11 = d_below[2][t];
            let v12 = a.ratio(1, 6);
            let v13 = a.fma(v11, v12, v7);
            let v15 = d_partial_sums[3][t].get();
            let v16 = a.fma(v2, v11, v15);
            d_partial_sums[3][t].set(v16);
            let v17 = d_below[1][t];
            let v18 = a.ratio(1, 2);
            let v19 = a.fma(v17, v18, v13);
            let v21 = d_partial_sums[2][t].get();
            let v22 = a.fma(v2, v17, v21);
            d_partial_sums[2][t].set(v22);
            let v23 = d_below[0][t];
            let v24 = a.add(v19, v23);
            d_state[0] = v24;
            let v26 = d_roots[0][t].get();
            let v1 = partial_sums[0][t];
            let v27 = a.fma(v0, v1, v26);
            let v8 = partial_sums[4][t];
            let v28 = a.fma(v5, v8, v27);
            let v14 = partial_sums[3][t];
            let v29 = a.fma(v11, v14, v28);
            let v20 = partial_sums[2][t];
            let v30 = a.fma(v17, v20, v29);
            let v25 = partial_sums[1][t];
            let v31 = a.fma(v23, v25, v30);
            d_roots[0][t].set(v31);
            let v32 = d_partial_sums[1][t].get();
            let v33 = a.fma(v2, v23, v32);
            d_partial_sums[1][t].set(v33);
            let v34 = a.ratio(0, 1);
            d_below[0][t] = v34;
            d_below[1][t] = v34;
            d_below[2][t] = v34;
            d_below[3][t] = v34;
        }
        *adjoints.state.first_chunk_mut().unwrap() = d_state;
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: equal rates, on 1 sibling, with partial sums for 5 levels below.
/// Operations: 17 for each step.
#[inline(always)]
fn branch_adjoint_1_5<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let partial_sums = &on.rows[on.at[0] as usize..][..6];
        let roots = &on.rows[on.at[1] as usize..][..1];
        let mut d_state: [A::V; 1] = *adjoints.state.first_chunk().unwrap();
        let d_partial_sums = &adjoints.rows[on.at[0] as usize..][..6];
        let d_below = &mut adjoints.below[..5];
        let d_roots = &adjoints.rows[on.at[1] as usize..][..1];
        for t in (0..steps).rev() {
            let v0 = d_state[0];
            let v3 = d_partial_sums[0][t].get();
            let v2 = roots[0][t];
            let v4 = a.fma(v0, v2, v3);
            d_partial_sums[0][t].set(v4);
            let v5 = d_below[4][t];
            let v6 = a.ratio(1, 120);
            let v7 = a.fma(v5, v6, v0);
            let v9 = d_partial_sums[5][t].get();
            let v10 = a.fma(v2, v5, v9);
            d_partial_sums[5][t].set(v10);
            let v11 = d_below[3][t];
            let v12 = a.ratio(1, 24);
            let v13 = a.fma(v11, v12, v7);
            let v15 = d_partial_sums[4][t].get();
            let v16 = a.fma(v2, v11, v15);
            d_partial_sums[4][t].set(v16);
            let v17 = d_below[2][t];
            let v18 = a.ratio(1, 6);
            let v19 = a.fma(v17, v18, v13);
            let v21 = d_partial_sums[3][t].get();
            let v22 = a.fma(v2, v17, v21);
            d_partial_sums[3][t].set(v22);
            let v23 = d_below[1][t];
            let v24 = a.ratio(1, 2);
            let v25 = a.fma(v23, v24, v19);
            let v27 = d_partial_sums[2][t].get();
            let v28 = a.fma(v2, v23, v27);
            d_partial_sums[2][t].set(v28);
            let v29 = d_below[0][t];
            let v30 = a.add(v25, v29);
            d_state[0] = v30;
            let v32 = d_roots[0][t].get();
            let v1 = partial_sums[0][t];
            let v33 = a.fma(v0, v1, v32);
            let v8 = partial_sums[5][t];
            let v34 = a.fma(v5, v8, v33);
            let v14 = partial_sums[4][t];
            let v35 = a.fma(v11, v14, v34);
            let v20 = partial_sums[3][t];
            let v36 = a.fma(v17, v20, v35);
            let v26 = partial_sums[2][t];
            let v37 = a.fma(v23, v26, v36);
            let v31 = partial_sums[1][t];
            let v38 = a.fma(v29, v31, v37);
            d_roots[0][t].set(v38);
            let v39 = d_partial_sums[1][t].get();
            let v40 = a.fma(v2, v29, v39);
            d_partial_sums[1][t].set(v40);
            let v41 = a.ratio(0, 1);
            d_below[0][t] = v41;
            d_below[1][t] = v41;
            d_below[2][t] = v41;
            d_below[3][t] = v41;
            d_below[4][t] = v41;
        }
        *adjoints.state.first_chunk_mut().unwrap() = d_state;
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: equal rates, on 1 sibling, with partial sums for 6 levels below.
/// Operations: 20 for each step.
#[inline(always)]
fn branch_adjoint_1_6<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let partial_sums = &on.rows[on.at[0] as usize..][..7];
        let roots = &on.rows[on.at[1] as usize..][..1];
        let mut d_state: [A::V; 1] = *adjoints.state.first_chunk().unwrap();
        let d_partial_sums = &adjoints.rows[on.at[0] as usize..][..7];
        let d_below = &mut adjoints.below[..6];
        let d_roots = &adjoints.rows[on.at[1] as usize..][..1];
        for t in (0..steps).rev() {
            let v0 = d_state[0];
            let v3 = d_partial_sums[0][t].get();
            let v2 = roots[0][t];
            let v4 = a.fma(v0, v2, v3);
            d_partial_sums[0][t].set(v4);
            let v5 = d_below[5][t];
            let v6 = a.ratio(1, 720);
            let v7 = a.fma(v5, v6, v0);
            let v9 = d_partial_sums[6][t].get();
            let v10 = a.fma(v2, v5, v9);
            d_partial_sums[6][t].set(v10);
            let v11 = d_below[4][t];
            let v12 = a.ratio(1, 120);
            let v13 = a.fma(v11, v12, v7);
            let v15 = d_partial_sums[5][t].get();
            let v16 = a.fma(v2, v11, v15);
            d_partial_sums[5][t].set(v16);
            let v17 = d_below[3][t];
            let v18 = a.ratio(1, 24);
            let v19 = a.fma(v17, v18, v13);
            let v21 = d_partial_sums[4][t].get();
            let v22 = a.fma(v2, v17, v21);
            d_partial_sums[4][t].set(v22);
            let v23 = d_below[2][t];
            let v24 = a.ratio(1, 6);
            let v25 = a.fma(v23, v24, v19);
            let v27 = d_partial_sums[3][t].get();
            let v28 = a.fma(v2, v23, v27);
            d_partial_sums[3][t].set(v28);
            let v29 = d_below[1][t];
            let v30 = a.ratio(1, 2);
            let v31 = a.fma(v29, v30, v25);
            let v33 = d_partial_sums[2][t].get();
            let v34 = a.fma(v2, v29, v33);
            d_partial_sums[2][t].set(v34);
            let v35 = d_below[0][t];
            let v36 = a.add(v31, v35);
            d_state[0] = v36;
            let v38 = d_roots[0][t].get();
            let v1 = partial_sums[0][t];
            let v39 = a.fma(v0, v1, v38);
            let v8 = partial_sums[6][t];
            let v40 = a.fma(v5, v8, v39);
            let v14 = partial_sums[5][t];
            let v41 = a.fma(v11, v14, v40);
            let v20 = partial_sums[4][t];
            let v42 = a.fma(v17, v20, v41);
            let v26 = partial_sums[3][t];
            let v43 = a.fma(v23, v26, v42);
            let v32 = partial_sums[2][t];
            let v44 = a.fma(v29, v32, v43);
            let v37 = partial_sums[1][t];
            let v45 = a.fma(v35, v37, v44);
            d_roots[0][t].set(v45);
            let v46 = d_partial_sums[1][t].get();
            let v47 = a.fma(v2, v35, v46);
            d_partial_sums[1][t].set(v47);
            let v48 = a.ratio(0, 1);
            d_below[0][t] = v48;
            d_below[1][t] = v48;
            d_below[2][t] = v48;
            d_below[3][t] = v48;
            d_below[4][t] = v48;
            d_below[5][t] = v48;
        }
        *adjoints.state.first_chunk_mut().unwrap() = d_state;
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: equal rates, on 2 siblings, with partial sums for 1 level below.
/// Operations: 10 for each step.
#[inline(always)]
fn branch_adjoint_2_1<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let partial_sums = &on.rows[on.at[0] as usize..][..2];
        let roots = &on.rows[on.at[1] as usize..][..2];
        let mut d_state: [A::V; 2] = *adjoints.state.first_chunk().unwrap();
        let d_partial_sums = &adjoints.rows[on.at[0] as usize..][..2];
        let d_below = &mut adjoints.below[..2];
        let d_roots = &adjoints.rows[on.at[1] as usize..][..2];
        for t in (0..steps).rev() {
            let v0 = d_state[1];
            let v3 = d_below[1][t];
            let v4 = a.add(v0, v3);
            d_state[1] = v4;
            let v6 = d_roots[1][t].get();
            let v2 = partial_sums[0][t];
            let v7 = a.fma(v0, v2, v6);
            let v5 = partial_sums[1][t];
            let v8 = a.fma(v3, v5, v7);
            d_roots[1][t].set(v8);
            let v9 = d_state[0];
            let v11 = d_partial_sums[0][t].get();
            let v1 = roots[1][t];
            let v12 = a.fma(v0, v1, v11);
            let v10 = roots[0][t];
            let v13 = a.fma(v9, v10, v12);
            d_partial_sums[0][t].set(v13);
            let v14 = d_below[0][t];
            let v15 = a.add(v9, v14);
            d_state[0] = v15;
            let v16 = d_roots[0][t].get();
            let v17 = a.fma(v2, v9, v16);
            let v18 = a.fma(v5, v14, v17);
            d_roots[0][t].set(v18);
            let v19 = d_partial_sums[1][t].get();
            let v20 = a.fma(v1, v3, v19);
            let v21 = a.fma(v10, v14, v20);
            d_partial_sums[1][t].set(v21);
            let v22 = a.ratio(0, 1);
            d_below[0][t] = v22;
            d_below[1][t] = v22;
        }
        *adjoints.state.first_chunk_mut().unwrap() = d_state;
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: equal rates, on 2 siblings, with partial sums for 2 levels below.
/// Operations: 16 for each step.
#[inline(always)]
fn branch_adjoint_2_2<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let partial_sums = &on.rows[on.at[0] as usize..][..3];
        let roots = &on.rows[on.at[1] as usize..][..2];
        let mut d_state: [A::V; 2] = *adjoints.state.first_chunk().unwrap();
        let d_partial_sums = &adjoints.rows[on.at[0] as usize..][..3];
        let d_below = &mut adjoints.below[..4];
        let d_roots = &adjoints.rows[on.at[1] as usize..][..2];
        for t in (0..steps).rev() {
            let v0 = d_state[1];
            let v3 = d_below[3][t];
            let v4 = a.ratio(1, 2);
            let v5 = a.fma(v3, v4, v0);
            let v7 = d_below[2][t];
            let v8 = a.add(v5, v7);
            d_state[1] = v8;
            let v10 = d_roots[1][t].get();
            let v2 = partial_sums[0][t];
            let v11 = a.fma(v0, v2, v10);
            let v6 = partial_sums[2][t];
            let v12 = a.fma(v3, v6, v11);
            let v9 = partial_sums[1][t];
            let v13 = a.fma(v7, v9, v12);
            d_roots[1][t].set(v13);
            let v14 = d_state[0];
            let v16 = d_partial_sums[0][t].get();
            let v1 = roots[1][t];
            let v17 = a.fma(v0, v1, v16);
            let v15 = roots[0][t];
            let v18 = a.fma(v14, v15, v17);
            d_partial_sums[0][t].set(v18);
            let v19 = d_below[1][t];
            let v20 = a.fma(v4, v19, v14);
            let v21 = d_partial_sums[2][t].get();
            let v22 = a.fma(v1, v3, v21);
            let v23 = a.fma(v15, v19, v22);
            d_partial_sums[2][t].set(v23);
            let v24 = d_below[0][t];
            let v25 = a.add(v20, v24);
            d_state[0] = v25;
            let v26 = d_roots[0][t].get();
            let v27 = a.fma(v2, v14, v26);
            let v28 = a.fma(v6, v19, v27);
            let v29 = a.fma(v9, v24, v28);
            d_roots[0][t].set(v29);
            let v30 = d_partial_sums[1][t].get();
            let v31 = a.fma(v1, v7, v30);
            let v32 = a.fma(v15, v24, v31);
            d_partial_sums[1][t].set(v32);
            let v33 = a.ratio(0, 1);
            d_below[0][t] = v33;
            d_below[1][t] = v33;
            d_below[2][t] = v33;
            d_below[3][t] = v33;
        }
        *adjoints.state.first_chunk_mut().unwrap() = d_state;
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: equal rates, on 2 siblings, with partial sums for 3 levels below.
/// Operations: 22 for each step.
#[inline(always)]
fn branch_adjoint_2_3<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let partial_sums = &on.rows[on.at[0] as usize..][..4];
        let roots = &on.rows[on.at[1] as usize..][..2];
        let mut d_state: [A::V; 2] = *adjoints.state.first_chunk().unwrap();
        let d_partial_sums = &adjoints.rows[on.at[0] as usize..][..4];
        let d_below = &mut adjoints.below[..6];
        let d_roots = &adjoints.rows[on.at[1] as usize..][..2];
        for t in (0..steps).rev() {
            let v0 = d_state[1];
            let v3 = d_below[5][t];
            let v4 = a.ratio(1, 6);
            let v5 = a.fma(v3, v4, v0);
            let v7 = d_below[4][t];
            let v8 = a.ratio(1, 2);
            let v9 = a.fma(v7, v8, v5);
            let v11 = d_below[3][t];
            let v12 = a.add(v9, v11);
            d_state[1] = v12;
            let v14 = d_roots[1][t].get();
            let v2 = partial_sums[0][t];
            let v15 = a.fma(v0, v2, v14);
            let v6 = partial_sums[3][t];
            let v16 = a.fma(v3, v6, v15);
            let v10 = partial_sums[2][t];
            let v17 = a.fma(v7, v10, v16);
            let v13 = partial_sums[1][t];
            let v18 = a.fma(v11, v13, v17);
            d_roots[1][t].set(v18);
            let v19 = d_state[0];
            let v21 = d_partial_sums[0][t].get();
            let v1 = roots[1][t];
            let v22 = a.fma(v0, v1, v21);
            let v20 = roots[0][t];
            let v23 = a.fma(v19, v20, v22);
            d_partial_sums[0][t].set(v23);
            let v24 = d_below[2][t];
            let v25 = a.fma(v4, v24, v19);
            let v26 = d_partial_sums[3][t].get();
            let v27 = a.fma(v1, v3, v26);
            let v28 = a.fma(v20, v24, v27);
            d_partial_sums[3][t].set(v28);
            let v29 = d_below[1][t];
            let v30 = a.fma(v8, v29, v25);
            let v31 = d_partial_sums[2][t].get();
            let v32 = a.fma(v1, v7, v31);
            let v33 = a.fma(v20, v29, v32);
            d_partial_sums[2][t].set(v33);
            let v34 = d_below[0][t];
            let v35 = a.add(v30, v34);
            d_state[0] = v35;
            let v36 = d_roots[0][t].get();
            let v37 = a.fma(v2, v19, v36);
            let v38 = a.fma(v6, v24, v37);
            let v39 = a.fma(v10, v29, v38);
            let v40 = a.fma(v13, v34, v39);
            d_roots[0][t].set(v40);
            let v41 = d_partial_sums[1][t].get();
            let v42 = a.fma(v1, v11, v41);
            let v43 = a.fma(v20, v34, v42);
            d_partial_sums[1][t].set(v43);
            let v44 = a.ratio(0, 1);
            d_below[0][t] = v44;
            d_below[1][t] = v44;
            d_below[2][t] = v44;
            d_below[3][t] = v44;
            d_below[4][t] = v44;
            d_below[5][t] = v44;
        }
        *adjoints.state.first_chunk_mut().unwrap() = d_state;
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: equal rates, on 2 siblings, with partial sums for 4 levels below.
/// Operations: 28 for each step.
#[inline(always)]
fn branch_adjoint_2_4<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let partial_sums = &on.rows[on.at[0] as usize..][..5];
        let roots = &on.rows[on.at[1] as usize..][..2];
        let mut d_state: [A::V; 2] = *adjoints.state.first_chunk().unwrap();
        let d_partial_sums = &adjoints.rows[on.at[0] as usize..][..5];
        let d_below = &mut adjoints.below[..8];
        let d_roots = &adjoints.rows[on.at[1] as usize..][..2];
        for t in (0..steps).rev() {
            let v0 = d_state[1];
            let v3 = d_below[7][t];
            let v4 = a.ratio(1, 24);
            let v5 = a.fma(v3, v4, v0);
            let v7 = d_below[6][t];
            let v8 = a.ratio(1, 6);
            let v9 = a.fma(v7, v8, v5);
            let v11 = d_below[5][t];
            let v12 = a.ratio(1, 2);
            let v13 = a.fma(v11, v12, v9);
            let v15 = d_below[4][t];
            let v16 = a.add(v13, v15);
            d_state[1] = v16;
            let v18 = d_roots[1][t].get();
            let v2 = partial_sums[0][t];
            let v19 = a.fma(v0, v2, v18);
            let v6 = partial_sums[4][t];
            let v20 = a.fma(v3, v6, v19);
            let v10 = partial_sums[3][t];
            let v21 = a.fma(v7, v10, v20);
            let v14 = partial_sums[2][t];
            let v22 = a.fma(v11, v14, v21);
            let v17 = partial_sums[1][t];
            let v23 = a.fma(v15, v17, v22);
            d_roots[1][t].set(v23);
            let v24 = d_state[0];
            let v26 = d_partial_sums[0][t].get();
            let v1 = roots[1][t];
            let v27 = a.fma(v0, v1, v26);
            let v25 = roots[0][t];
            let v28 = a.fma(v24, v25, v27);
            d_partial_sums[0][t].set(v28);
            let v29 = d_below[3][t];
            let v30 = a.fma(v4, v29, v24);
            let v31 = d_partial_sums[4][t].get();
            let v32 = a.fma(v1, v3, v31);
            let v33 = a.fma(v25, v29, v32);
            d_partial_sums[4][t].set(v33);
            let v34 = d_below[2][t];
            let v35 = a.fma(v8, v34, v30);
            let v36 = d_partial_sums[3][t].get();
            let v37 = a.fma(v1, v7, v36);
            let v38 = a.fma(v25, v34, v37);
            d_partial_sums[3][t].set(v38);
            let v39 = d_below[1][t];
            let v40 = a.fma(v12, v39, v35);
            let v41 = d_partial_sums[2][t].get();
            let v42 = a.fma(v1, v11, v41);
            let v43 = a.fma(v25, v39, v42);
            d_partial_sums[2][t].set(v43);
            let v44 = d_below[0][t];
            let v45 = a.add(v40, v44);
            d_state[0] = v45;
            let v46 = d_roots[0][t].get();
            let v47 = a.fma(v2, v24, v46);
            let v48 = a.fma(v6, v29, v47);
            let v49 = a.fma(v10, v34, v48);
            let v50 = a.fma(v14, v39, v49);
            let v51 = a.fma(v17, v44, v50);
            d_roots[0][t].set(v51);
            let v52 = d_partial_sums[1][t].get();
            let v53 = a.fma(v1, v15, v52);
            let v54 = a.fma(v25, v44, v53);
            d_partial_sums[1][t].set(v54);
            let v55 = a.ratio(0, 1);
            d_below[0][t] = v55;
            d_below[1][t] = v55;
            d_below[2][t] = v55;
            d_below[3][t] = v55;
            d_below[4][t] = v55;
            d_below[5][t] = v55;
            d_below[6][t] = v55;
            d_below[7][t] = v55;
        }
        *adjoints.state.first_chunk_mut().unwrap() = d_state;
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: equal rates, on 2 siblings, with partial sums for 5 levels below.
/// Operations: 34 for each step.
#[inline(always)]
fn branch_adjoint_2_5<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let partial_sums = &on.rows[on.at[0] as usize..][..6];
        let roots = &on.rows[on.at[1] as usize..][..2];
        let mut d_state: [A::V; 2] = *adjoints.state.first_chunk().unwrap();
        let d_partial_sums = &adjoints.rows[on.at[0] as usize..][..6];
        let d_below = &mut adjoints.below[..10];
        let d_roots = &adjoints.rows[on.at[1] as usize..][..2];
        for t in (0..steps).rev() {
            let v0 = d_state[1];
            let v3 = d_below[9][t];
            let v4 = a.ratio(1, 120);
            let v5 = a.fma(v3, v4, v0);
            let v7 = d_below[8][t];
            let v8 = a.ratio(1, 24);
            let v9 = a.fma(v7, v8, v5);
            let v11 = d_below[7][t];
            let v12 = a.ratio(1, 6);
            let v13 = a.fma(v11, v12, v9);
            let v15 = d_below[6][t];
            let v16 = a.ratio(1, 2);
            let v17 = a.fma(v15, v16, v13);
            let v19 = d_below[5][t];
            let v20 = a.add(v17, v19);
            d_state[1] = v20;
            let v22 = d_roots[1][t].get();
            let v2 = partial_sums[0][t];
            let v23 = a.fma(v0, v2, v22);
            let v6 = partial_sums[5][t];
            let v24 = a.fma(v3, v6, v23);
            let v10 = partial_sums[4][t];
            let v25 = a.fma(v7, v10, v24);
            let v14 = partial_sums[3][t];
            let v26 = a.fma(v11, v14, v25);
            let v18 = partial_sums[2][t];
            let v27 = a.fma(v15, v18, v26);
            let v21 = partial_sums[1][t];
            let v28 = a.fma(v19, v21, v27);
            d_roots[1][t].set(v28);
            let v29 = d_state[0];
            let v31 = d_partial_sums[0][t].get();
            let v1 = roots[1][t];
            let v32 = a.fma(v0, v1, v31);
            let v30 = roots[0][t];
            let v33 = a.fma(v29, v30, v32);
            d_partial_sums[0][t].set(v33);
            let v34 = d_below[4][t];
            let v35 = a.fma(v4, v34, v29);
            let v36 = d_partial_sums[5][t].get();
            let v37 = a.fma(v1, v3, v36);
            let v38 = a.fma(v30, v34, v37);
            d_partial_sums[5][t].set(v38);
            let v39 = d_below[3][t];
            let v40 = a.fma(v8, v39, v35);
            let v41 = d_partial_sums[4][t].get();
            let v42 = a.fma(v1, v7, v41);
            let v43 = a.fma(v30, v39, v42);
            d_partial_sums[4][t].set(v43);
            let v44 = d_below[2][t];
            let v45 = a.fma(v12, v44, v40);
            let v46 = d_partial_sums[3][t].get();
            let v47 = a.fma(v1, v11, v46);
            let v48 = a.fma(v30, v44, v47);
            d_partial_sums[3][t].set(v48);
            let v49 = d_below[1][t];
            let v50 = a.fma(v16, v49, v45);
            let v51 = d_partial_sums[2][t].get();
            let v52 = a.fma(v1, v15, v51);
            let v53 = a.fma(v30, v49, v52);
            d_partial_sums[2][t].set(v53);
            let v54 = d_below[0][t];
            let v55 = a.add(v50, v54);
            d_state[0] = v55;
            let v56 = d_roots[0][t].get();
            let v57 = a.fma(v2, v29, v56);
            let v58 = a.fma(v6, v34, v57);
            let v59 = a.fma(v10, v39, v58);
            let v60 = a.fma(v14, v44, v59);
            let v61 = a.fma(v18, v49, v60);
            let v62 = a.fma(v21, v54, v61);
            d_roots[0][t].set(v62);
            let v63 = d_partial_sums[1][t].get();
            let v64 = a.fma(v1, v19, v63);
            let v65 = a.fma(v30, v54, v64);
            d_partial_sums[1][t].set(v65);
            let v66 = a.ratio(0, 1);
            d_below[0][t] = v66;
            d_below[1][t] = v66;
            d_below[2][t] = v66;
            d_below[3][t] = v66;
            d_below[4][t] = v66;
            d_below[5][t] = v66;
            d_below[6][t] = v66;
            d_below[7][t] = v66;
            d_below[8][t] = v66;
            d_below[9][t] = v66;
        }
        *adjoints.state.first_chunk_mut().unwrap() = d_state;
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: equal rates, on 2 siblings, with partial sums for 6 levels below.
/// Operations: 40 for each step.
#[inline(always)]
fn branch_adjoint_2_6<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let partial_sums = &on.rows[on.at[0] as usize..][..7];
        let roots = &on.rows[on.at[1] as usize..][..2];
        let mut d_state: [A::V; 2] = *adjoints.state.first_chunk().unwrap();
        let d_partial_sums = &adjoints.rows[on.at[0] as usize..][..7];
        let d_below = &mut adjoints.below[..12];
        let d_roots = &adjoints.rows[on.at[1] as usize..][..2];
        for t in (0..steps).rev() {
            let v0 = d_state[1];
            let v3 = d_below[11][t];
            let v4 = a.ratio(1, 720);
            let v5 = a.fma(v3, v4, v0);
            let v7 = d_below[10][t];
            let v8 = a.ratio(1, 120);
            let v9 = a.fma(v7, v8, v5);
            let v11 = d_below[9][t];
            let v12 = a.ratio(1, 24);
            let v13 = a.fma(v11, v12, v9);
            let v15 = d_below[8][t];
            let v16 = a.ratio(1, 6);
            let v17 = a.fma(v15, v16, v13);
            let v19 = d_below[7][t];
            let v20 = a.ratio(1, 2);
            let v21 = a.fma(v19, v20, v17);
            let v23 = d_below[6][t];
            let v24 = a.add(v21, v23);
            d_state[1] = v24;
            let v26 = d_roots[1][t].get();
            let v2 = partial_sums[0][t];
            let v27 = a.fma(v0, v2, v26);
            let v6 = partial_sums[6][t];
            let v28 = a.fma(v3, v6, v27);
            let v10 = partial_sums[5][t];
            let v29 = a.fma(v7, v10, v28);
            let v14 = partial_sums[4][t];
            let v30 = a.fma(v11, v14, v29);
            let v18 = partial_sums[3][t];
            let v31 = a.fma(v15, v18, v30);
            let v22 = partial_sums[2][t];
            let v32 = a.fma(v19, v22, v31);
            let v25 = partial_sums[1][t];
            let v33 = a.fma(v23, v25, v32);
            d_roots[1][t].set(v33);
            let v34 = d_state[0];
            let v36 = d_partial_sums[0][t].get();
            let v1 = roots[1][t];
            let v37 = a.fma(v0, v1, v36);
            let v35 = roots[0][t];
            let v38 = a.fma(v34, v35, v37);
            d_partial_sums[0][t].set(v38);
            let v39 = d_below[5][t];
            let v40 = a.fma(v4, v39, v34);
            let v41 = d_partial_sums[6][t].get();
            let v42 = a.fma(v1, v3, v41);
            let v43 = a.fma(v35, v39, v42);
            d_partial_sums[6][t].set(v43);
            let v44 = d_below[4][t];
            let v45 = a.fma(v8, v44, v40);
            let v46 = d_partial_sums[5][t].get();
            let v47 = a.fma(v1, v7, v46);
            let v48 = a.fma(v35, v44, v47);
            d_partial_sums[5][t].set(v48);
            let v49 = d_below[3][t];
            let v50 = a.fma(v12, v49, v45);
            let v51 = d_partial_sums[4][t].get();
            let v52 = a.fma(v1, v11, v51);
            let v53 = a.fma(v35, v49, v52);
            d_partial_sums[4][t].set(v53);
            let v54 = d_below[2][t];
            let v16 = a.ratio(1, 6);
            let v55 = a.fma(v16, v54, v50);
            let v56 = d_partial_sums[3][t].get();
            let v57 = a.fma(v1, v15, v56);
            let v58 = a.fma(v35, v54, v57);
            d_partial_sums[3][t].set(v58);
            let v59 = d_below[1][t];
            let v20 = a.ratio(1, 2);
            let v60 = a.fma(v20, v59, v55);
            let v61 = d_partial_sums[2][t].get();
            let v62 = a.fma(v1, v19, v61);
            let v63 = a.fma(v35, v59, v62);
            d_partial_sums[2][t].set(v63);
            let v64 = d_below[0][t];
            let v65 = a.add(v60, v64);
            d_state[0] = v65;
            let v66 = d_roots[0][t].get();
            let v2 = partial_sums[0][t];
            let v67 = a.fma(v2, v34, v66);
            let v6 = partial_sums[6][t];
            let v68 = a.fma(v6, v39, v67);
            let v10 = partial_sums[5][t];
            let v69 = a.fma(v10, v44, v68);
            let v14 = partial_sums[4][t];
            let v70 = a.fma(v14, v49, v69);
            let v18 = partial_sums[3][t];
            let v71 = a.fma(v18, v54, v70);
            let v22 = partial_sums[2][t];
            let v72 = a.fma(v22, v59, v71);
            let v25 = partial_sums[1][t];
            let v73 = a.fma(v25, v64, v72);
            d_roots[0][t].set(v73);
            let v74 = d_partial_sums[1][t].get();
            let v75 = a.fma(v1, v23, v74);
            let v76 = a.fma(v35, v64, v75);
            d_partial_sums[1][t].set(v76);
            let v77 = a.ratio(0, 1);
            d_below[0][t] = v77;
            d_below[1][t] = v77;
            d_below[2][t] = v77;
            d_below[3][t] = v77;
            d_below[4][t] = v77;
            d_below[5][t] = v77;
            d_below[6][t] = v77;
            d_below[7][t] = v77;
            d_below[8][t] = v77;
            d_below[9][t] = v77;
            d_below[10][t] = v77;
            d_below[11][t] = v77;
        }
        *adjoints.state.first_chunk_mut().unwrap() = d_state;
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: equal rates, on 3 siblings, with partial sums for 1 level below.
/// Operations: 15 for each step.
#[inline(always)]
fn branch_adjoint_3_1<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let partial_sums = &on.rows[on.at[0] as usize..][..2];
        let roots = &on.rows[on.at[1] as usize..][..3];
        let mut d_state: [A::V; 3] = *adjoints.state.first_chunk().unwrap();
        let d_partial_sums = &adjoints.rows[on.at[0] as usize..][..2];
        let d_below = &mut adjoints.below[..3];
        let d_roots = &adjoints.rows[on.at[1] as usize..][..3];
        for t in (0..steps).rev() {
            let v0 = d_state[2];
            let v3 = d_below[2][t];
            let v4 = a.add(v0, v3);
            d_state[2] = v4;
            let v6 = d_roots[2][t].get();
            let v2 = partial_sums[0][t];
            let v7 = a.fma(v0, v2, v6);
            let v5 = partial_sums[1][t];
            let v8 = a.fma(v3, v5, v7);
            d_roots[2][t].set(v8);
            let v9 = d_state[1];
            let v11 = d_below[1][t];
            let v12 = a.add(v9, v11);
            d_state[1] = v12;
            let v13 = d_roots[1][t].get();
            let v14 = a.fma(v2, v9, v13);
            let v15 = a.fma(v5, v11, v14);
            d_roots[1][t].set(v15);
            let v16 = d_state[0];
            let v18 = d_partial_sums[0][t].get();
            let v1 = roots[2][t];
            let v19 = a.fma(v0, v1, v18);
            let v10 = roots[1][t];
            let v20 = a.fma(v9, v10, v19);
            let v17 = roots[0][t];
            let v21 = a.fma(v16, v17, v20);
            d_partial_sums[0][t].set(v21);
            let v22 = d_below[0][t];
            let v23 = a.add(v16, v22);
            d_state[0] = v23;
            let v24 = d_roots[0][t].get();
            let v25 = a.fma(v2, v16, v24);
            let v26 = a.fma(v5, v22, v25);
            d_roots[0][t].set(v26);
            let v27 = d_partial_sums[1][t].get();
            let v28 = a.fma(v1, v3, v27);
            let v29 = a.fma(v10, v11, v28);
            let v30 = a.fma(v17, v22, v29);
            d_partial_sums[1][t].set(v30);
            let v31 = a.ratio(0, 1);
            d_below[0][t] = v31;
            d_below[1][t] = v31;
            d_below[2][t] = v31;
        }
        *adjoints.state.first_chunk_mut().unwrap() = d_state;
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: equal rates, on 3 siblings, with partial sums for 2 levels below.
/// Operations: 24 for each step.
#[inline(always)]
fn branch_adjoint_3_2<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let partial_sums = &on.rows[on.at[0] as usize..][..3];
        let roots = &on.rows[on.at[1] as usize..][..3];
        let mut d_state: [A::V; 3] = *adjoints.state.first_chunk().unwrap();
        let d_partial_sums = &adjoints.rows[on.at[0] as usize..][..3];
        let d_below = &mut adjoints.below[..6];
        let d_roots = &adjoints.rows[on.at[1] as usize..][..3];
        for t in (0..steps).rev() {
            let v0 = d_state[2];
            let v3 = d_below[5][t];
            let v4 = a.ratio(1, 2);
            let v5 = a.fma(v3, v4, v0);
            let v7 = d_below[4][t];
            let v8 = a.add(v5, v7);
            d_state[2] = v8;
            let v10 = d_roots[2][t].get();
            let v2 = partial_sums[0][t];
            let v11 = a.fma(v0, v2, v10);
            let v6 = partial_sums[2][t];
            let v12 = a.fma(v3, v6, v11);
            let v9 = partial_sums[1][t];
            let v13 = a.fma(v7, v9, v12);
            d_roots[2][t].set(v13);
            let v14 = d_state[1];
            let v16 = d_below[3][t];
            let v17 = a.fma(v4, v16, v14);
            let v18 = d_below[2][t];
            let v19 = a.add(v17, v18);
            d_state[1] = v19;
            let v20 = d_roots[1][t].get();
            let v21 = a.fma(v2, v14, v20);
            let v22 = a.fma(v6, v16, v21);
            let v23 = a.fma(v9, v18, v22);
            d_roots[1][t].set(v23);
            let v24 = d_state[0];
            let v26 = d_partial_sums[0][t].get();
            let v1 = roots[2][t];
            let v27 = a.fma(v0, v1, v26);
            let v15 = roots[1][t];
            let v28 = a.fma(v14, v15, v27);
            let v25 = roots[0][t];
            let v29 = a.fma(v24, v25, v28);
            d_partial_sums[0][t].set(v29);
            let v30 = d_below[1][t];
            let v31 = a.fma(v4, v30, v24);
            let v32 = d_partial_sums[2][t].get();
            let v33 = a.fma(v1, v3, v32);
            let v34 = a.fma(v15, v16, v33);
            let v35 = a.fma(v25, v30, v34);
            d_partial_sums[2][t].set(v35);
            let v36 = d_below[0][t];
            let v37 = a.add(v31, v36);
            d_state[0] = v37;
            let v38 = d_roots[0][t].get();
            let v39 = a.fma(v2, v24, v38);
            let v40 = a.fma(v6, v30, v39);
            let v41 = a.fma(v9, v36, v40);
            d_roots[0][t].set(v41);
            let v42 = d_partial_sums[1][t].get();
            let v43 = a.fma(v1, v7, v42);
            let v44 = a.fma(v15, v18, v43);
            let v45 = a.fma(v25, v36, v44);
            d_partial_sums[1][t].set(v45);
            let v46 = a.ratio(0, 1);
            d_below[0][t] = v46;
            d_below[1][t] = v46;
            d_below[2][t] = v46;
            d_below[3][t] = v46;
            d_below[4][t] = v46;
            d_below[5][t] = v46;
        }
        *adjoints.state.first_chunk_mut().unwrap() = d_state;
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: equal rates, on 3 siblings, with partial sums for 3 levels below.
/// Operations: 33 for each step.
#[inline(always)]
fn branch_adjoint_3_3<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let partial_sums = &on.rows[on.at[0] as usize..][..4];
        let roots = &on.rows[on.at[1] as usize..][..3];
        let mut d_state: [A::V; 3] = *adjoints.state.first_chunk().unwrap();
        let d_partial_sums = &adjoints.rows[on.at[0] as usize..][..4];
        let d_below = &mut adjoints.below[..9];
        let d_roots = &adjoints.rows[on.at[1] as usize..][..3];
        for t in (0..steps).rev() {
            let v0 = d_state[2];
            let v3 = d_below[8][t];
            let v4 = a.ratio(1, 6);
            let v5 = a.fma(v3, v4, v0);
            let v7 = d_below[7][t];
            let v8 = a.ratio(1, 2);
            let v9 = a.fma(v7, v8, v5);
            let v11 = d_below[6][t];
            let v12 = a.add(v9, v11);
            d_state[2] = v12;
            let v14 = d_roots[2][t].get();
            let v2 = partial_sums[0][t];
            let v15 = a.fma(v0, v2, v14);
            let v6 = partial_sums[3][t];
            let v16 = a.fma(v3, v6, v15);
            let v10 = partial_sums[2][t];
            let v17 = a.fma(v7, v10, v16);
            let v13 = partial_sums[1][t];
            let v18 = a.fma(v11, v13, v17);
            d_roots[2][t].set(v18);
            let v19 = d_state[1];
            let v21 = d_below[5][t];
            let v22 = a.fma(v4, v21, v19);
            let v23 = d_below[4][t];
            let v24 = a.fma(v8, v23, v22);
            let v25 = d_below[3][t];
            let v26 = a.add(v24, v25);
            d_state[1] = v26;
            let v27 = d_roots[1][t].get();
            let v28 = a.fma(v2, v19, v27);
            let v29 = a.fma(v6, v21, v28);
            let v30 = a.fma(v10, v23, v29);
            let v31 = a.fma(v13, v25, v30);
            d_roots[1][t].set(v31);
            let v32 = d_state[0];
            let v34 = d_partial_sums[0][t].get();
            let v1 = roots[2][t];
            let v35 = a.fma(v0, v1, v34);
            let v20 = roots[1][t];
            let v36 = a.fma(v19, v20, v35);
            let v33 = roots[0][t];
            let v37 = a.fma(v32, v33, v36);
            d_partial_sums[0][t].set(v37);
            let v38 = d_below[2][t];
            let v39 = a.fma(v4, v38, v32);
            let v40 = d_partial_sums[3][t].get();
            let v41 = a.fma(v1, v3, v40);
            let v42 = a.fma(v20, v21, v41);
            let v43 = a.fma(v33, v38, v42);
            d_partial_sums[3][t].set(v43);
            let v44 = d_below[1][t];
            let v45 = a.fma(v8, v44, v39);
            let v46 = d_partial_sums[2][t].get();
            let v47 = a.fma(v1, v7, v46);
            let v48 = a.fma(v20, v23, v47);
            let v49 = a.fma(v33, v44, v48);
            d_partial_sums[2][t].set(v49);
            let v50 = d_below[0][t];
            let v51 = a.add(v45, v50);
            d_state[0] = v51;
            let v52 = d_roots[0][t].get();
            let v53 = a.fma(v2, v32, v52);
            let v54 = a.fma(v6, v38, v53);
            let v55 = a.fma(v10, v44, v54);
            let v56 = a.fma(v13, v50, v55);
            d_roots[0][t].set(v56);
            let v57 = d_partial_sums[1][t].get();
            let v58 = a.fma(v1, v11, v57);
            let v59 = a.fma(v20, v25, v58);
            let v60 = a.fma(v33, v50, v59);
            d_partial_sums[1][t].set(v60);
            let v61 = a.ratio(0, 1);
            d_below[0][t] = v61;
            d_below[1][t] = v61;
            d_below[2][t] = v61;
            d_below[3][t] = v61;
            d_below[4][t] = v61;
            d_below[5][t] = v61;
            d_below[6][t] = v61;
            d_below[7][t] = v61;
            d_below[8][t] = v61;
        }
        *adjoints.state.first_chunk_mut().unwrap() = d_state;
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: equal rates, on 3 siblings, with partial sums for 4 levels below.
/// Operations: 42 for each step.
#[inline(always)]
fn branch_adjoint_3_4<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let partial_sums = &on.rows[on.at[0] as usize..][..5];
        let roots = &on.rows[on.at[1] as usize..][..3];
        let mut d_state: [A::V; 3] = *adjoints.state.first_chunk().unwrap();
        let d_partial_sums = &adjoints.rows[on.at[0] as usize..][..5];
        let d_below = &mut adjoints.below[..12];
        let d_roots = &adjoints.rows[on.at[1] as usize..][..3];
        for t in (0..steps).rev() {
            let v0 = d_state[2];
            let v3 = d_below[11][t];
            let v4 = a.ratio(1, 24);
            let v5 = a.fma(v3, v4, v0);
            let v7 = d_below[10][t];
            let v8 = a.ratio(1, 6);
            let v9 = a.fma(v7, v8, v5);
            let v11 = d_below[9][t];
            let v12 = a.ratio(1, 2);
            let v13 = a.fma(v11, v12, v9);
            let v15 = d_below[8][t];
            let v16 = a.add(v13, v15);
            d_state[2] = v16;
            let v18 = d_roots[2][t].get();
            let v2 = partial_sums[0][t];
            let v19 = a.fma(v0, v2, v18);
            let v6 = partial_sums[4][t];
            let v20 = a.fma(v3, v6, v19);
            let v10 = partial_sums[3][t];
            let v21 = a.fma(v7, v10, v20);
            let v14 = partial_sums[2][t];
            let v22 = a.fma(v11, v14, v21);
            let v17 = partial_sums[1][t];
            let v23 = a.fma(v15, v17, v22);
            d_roots[2][t].set(v23);
            let v24 = d_state[1];
            let v26 = d_below[7][t];
            let v27 = a.fma(v4, v26, v24);
            let v28 = d_below[6][t];
            let v29 = a.fma(v8, v28, v27);
            let v30 = d_below[5][t];
            let v31 = a.fma(v12, v30, v29);
            let v32 = d_below[4][t];
            let v33 = a.add(v31, v32);
            d_state[1] = v33;
            let v34 = d_roots[1][t].get();
            let v35 = a.fma(v2, v24, v34);
            let v36 = a.fma(v6, v26, v35);
            let v37 = a.fma(v10, v28, v36);
            let v38 = a.fma(v14, v30, v37);
            let v39 = a.fma(v17, v32, v38);
            d_roots[1][t].set(v39);
            let v40 = d_state[0];
            let v42 = d_partial_sums[0][t].get();
            let v1 = roots[2][t];
            let v43 = a.fma(v0, v1, v42);
            let v25 = roots[1][t];
            let v44 = a.fma(v24, v25, v43);
            let v41 = roots[0][t];
            let v45 = a.fma(v40, v41, v44);
            d_partial_sums[0][t].set(v45);
            let v46 = d_below[3][t];
            let v47 = a.fma(v4, v46, v40);
            let v48 = d_partial_sums[4][t].get();
            let v49 = a.fma(v1, v3, v48);
            let v50 = a.fma(v25, v26, v49);
            let v51 = a.fma(v41, v46, v50);
            d_partial_sums[4][t].set(v51);
            let v52 = d_below[2][t];
            let v53 = a.fma(v8, v52, v47);
            let v54 = d_partial_sums[3][t].get();
            let v55 = a.fma(v1, v7, v54);
            let v56 = a.fma(v25, v28, v55);
            let v57 = a.fma(v41, v52, v56);
            d_partial_sums[3][t].set(v57);
            let v58 = d_below[1][t];
            let v59 = a.fma(v12, v58, v53);
            let v60 = d_partial_sums[2][t].get();
            let v61 = a.fma(v1, v11, v60);
            let v62 = a.fma(v25, v30, v61);
            let v63 = a.fma(v41, v58, v62);
            d_partial_sums[2][t].set(v63);
            let v64 = d_below[0][t];
            let v65 = a.add(v59, v64);
            d_state[0] = v65;
            let v66 = d_roots[0][t].get();
            let v67 = a.fma(v2, v40, v66);
            let v68 = a.fma(v6, v46, v67);
            let v69 = a.fma(v10, v52, v68);
            let v70 = a.fma(v14, v58, v69);
            let v71 = a.fma(v17, v64, v70);
            d_roots[0][t].set(v71);
            let v72 = d_partial_sums[1][t].get();
            let v73 = a.fma(v1, v15, v72);
            let v74 = a.fma(v25, v32, v73);
            let v75 = a.fma(v41, v64, v74);
            d_partial_sums[1][t].set(v75);
            let v76 = a.ratio(0, 1);
            d_below[0][t] = v76;
            d_below[1][t] = v76;
            d_below[2][t] = v76;
            d_below[3][t] = v76;
            d_below[4][t] = v76;
            d_below[5][t] = v76;
            d_below[6][t] = v76;
            d_below[7][t] = v76;
            d_below[8][t] = v76;
            d_below[9][t] = v76;
            d_below[10][t] = v76;
            d_below[11][t] = v76;
        }
        *adjoints.state.first_chunk_mut().unwrap() = d_state;
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: equal rates, on 4 siblings, with partial sums for 1 level below.
/// Operations: 20 for each step.
#[inline(always)]
fn branch_adjoint_4_1<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let partial_sums = &on.rows[on.at[0] as usize..][..2];
        let roots = &on.rows[on.at[1] as usize..][..4];
        let mut d_state: [A::V; 4] = *adjoints.state.first_chunk().unwrap();
        let d_partial_sums = &adjoints.rows[on.at[0] as usize..][..2];
        let d_below = &mut adjoints.below[..4];
        let d_roots = &adjoints.rows[on.at[1] as usize..][..4];
        for t in (0..steps).rev() {
            let v0 = d_state[3];
            let v3 = d_below[3][t];
            let v4 = a.add(v0, v3);
            d_state[3] = v4;
            let v6 = d_roots[3][t].get();
            let v2 = partial_sums[0][t];
            let v7 = a.fma(v0, v2, v6);
            let v5 = partial_sums[1][t];
            let v8 = a.fma(v3, v5, v7);
            d_roots[3][t].set(v8);
            let v9 = d_state[2];
            let v11 = d_below[2][t];
            let v12 = a.add(v9, v11);
            d_state[2] = v12;
            let v13 = d_roots[2][t].get();
            let v14 = a.fma(v2, v9, v13);
            let v15 = a.fma(v5, v11, v14);
            d_roots[2][t].set(v15);
            let v16 = d_state[1];
            let v18 = d_below[1][t];
            let v19 = a.add(v16, v18);
            d_state[1] = v19;
            let v20 = d_roots[1][t].get();
            let v21 = a.fma(v2, v16, v20);
            let v22 = a.fma(v5, v18, v21);
            d_roots[1][t].set(v22);
            let v23 = d_state[0];
            let v25 = d_partial_sums[0][t].get();
            let v1 = roots[3][t];
            let v26 = a.fma(v0, v1, v25);
            let v10 = roots[2][t];
            let v27 = a.fma(v9, v10, v26);
            let v17 = roots[1][t];
            let v28 = a.fma(v16, v17, v27);
            let v24 = roots[0][t];
            let v29 = a.fma(v23, v24, v28);
            d_partial_sums[0][t].set(v29);
            let v30 = d_below[0][t];
            let v31 = a.add(v23, v30);
            d_state[0] = v31;
            let v32 = d_roots[0][t].get();
            let v33 = a.fma(v2, v23, v32);
            let v34 = a.fma(v5, v30, v33);
            d_roots[0][t].set(v34);
            let v35 = d_partial_sums[1][t].get();
            let v36 = a.fma(v1, v3, v35);
            let v37 = a.fma(v10, v11, v36);
            let v38 = a.fma(v17, v18, v37);
            let v39 = a.fma(v24, v30, v38);
            d_partial_sums[1][t].set(v39);
            let v40 = a.ratio(0, 1);
            d_below[0][t] = v40;
            d_below[1][t] = v40;
            d_below[2][t] = v40;
            d_below[3][t] = v40;
        }
        *adjoints.state.first_chunk_mut().unwrap() = d_state;
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: equal rates, on 4 siblings, with partial sums for 2 levels below.
/// Operations: 32 for each step.
#[inline(always)]
fn branch_adjoint_4_2<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let partial_sums = &on.rows[on.at[0] as usize..][..3];
        let roots = &on.rows[on.at[1] as usize..][..4];
        let mut d_state: [A::V; 4] = *adjoints.state.first_chunk().unwrap();
        let d_partial_sums = &adjoints.rows[on.at[0] as usize..][..3];
        let d_below = &mut adjoints.below[..8];
        let d_roots = &adjoints.rows[on.at[1] as usize..][..4];
        for t in (0..steps).rev() {
            let v0 = d_state[3];
            let v3 = d_below[7][t];
            let v4 = a.ratio(1, 2);
            let v5 = a.fma(v3, v4, v0);
            let v7 = d_below[6][t];
            let v8 = a.add(v5, v7);
            d_state[3] = v8;
            let v10 = d_roots[3][t].get();
            let v2 = partial_sums[0][t];
            let v11 = a.fma(v0, v2, v10);
            let v6 = partial_sums[2][t];
            let v12 = a.fma(v3, v6, v11);
            let v9 = partial_sums[1][t];
            let v13 = a.fma(v7, v9, v12);
            d_roots[3][t].set(v13);
            let v14 = d_state[2];
            let v16 = d_below[5][t];
            let v17 = a.fma(v4, v16, v14);
            let v18 = d_below[4][t];
            let v19 = a.add(v17, v18);
            d_state[2] = v19;
            let v20 = d_roots[2][t].get();
            let v21 = a.fma(v2, v14, v20);
            let v22 = a.fma(v6, v16, v21);
            let v23 = a.fma(v9, v18, v22);
            d_roots[2][t].set(v23);
            let v24 = d_state[1];
            let v26 = d_below[3][t];
            let v27 = a.fma(v4, v26, v24);
            let v28 = d_below[2][t];
            let v29 = a.add(v27, v28);
            d_state[1] = v29;
            let v30 = d_roots[1][t].get();
            let v31 = a.fma(v2, v24, v30);
            let v32 = a.fma(v6, v26, v31);
            let v33 = a.fma(v9, v28, v32);
            d_roots[1][t].set(v33);
            let v34 = d_state[0];
            let v36 = d_partial_sums[0][t].get();
            let v1 = roots[3][t];
            let v37 = a.fma(v0, v1, v36);
            let v15 = roots[2][t];
            let v38 = a.fma(v14, v15, v37);
            let v25 = roots[1][t];
            let v39 = a.fma(v24, v25, v38);
            let v35 = roots[0][t];
            let v40 = a.fma(v34, v35, v39);
            d_partial_sums[0][t].set(v40);
            let v41 = d_below[1][t];
            let v42 = a.fma(v4, v41, v34);
            let v43 = d_partial_sums[2][t].get();
            let v44 = a.fma(v1, v3, v43);
            let v45 = a.fma(v15, v16, v44);
            let v46 = a.fma(v25, v26, v45);
            let v47 = a.fma(v35, v41, v46);
            d_partial_sums[2][t].set(v47);
            let v48 = d_below[0][t];
            let v49 = a.add(v42, v48);
            d_state[0] = v49;
            let v50 = d_roots[0][t].get();
            let v51 = a.fma(v2, v34, v50);
            let v52 = a.fma(v6, v41, v51);
            let v53 = a.fma(v9, v48, v52);
            d_roots[0][t].set(v53);
            let v54 = d_partial_sums[1][t].get();
            let v55 = a.fma(v1, v7, v54);
            let v56 = a.fma(v15, v18, v55);
            let v57 = a.fma(v25, v28, v56);
            let v58 = a.fma(v35, v48, v57);
            d_partial_sums[1][t].set(v58);
            let v59 = a.ratio(0, 1);
            d_below[0][t] = v59;
            d_below[1][t] = v59;
            d_below[2][t] = v59;
            d_below[3][t] = v59;
            d_below[4][t] = v59;
            d_below[5][t] = v59;
            d_below[6][t] = v59;
            d_below[7][t] = v59;
        }
        *adjoints.state.first_chunk_mut().unwrap() = d_state;
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: equal rates, on 4 siblings, with partial sums for 3 levels below.
/// Operations: 44 for each step.
#[inline(always)]
fn branch_adjoint_4_3<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let partial_sums = &on.rows[on.at[0] as usize..][..4];
        let roots = &on.rows[on.at[1] as usize..][..4];
        let mut d_state: [A::V; 4] = *adjoints.state.first_chunk().unwrap();
        let d_partial_sums = &adjoints.rows[on.at[0] as usize..][..4];
        let d_below = &mut adjoints.below[..12];
        let d_roots = &adjoints.rows[on.at[1] as usize..][..4];
        for t in (0..steps).rev() {
            let v0 = d_state[3];
            let v3 = d_below[11][t];
            let v4 = a.ratio(1, 6);
            let v5 = a.fma(v3, v4, v0);
            let v7 = d_below[10][t];
            let v8 = a.ratio(1, 2);
            let v9 = a.fma(v7, v8, v5);
            let v11 = d_below[9][t];
            let v12 = a.add(v9, v11);
            d_state[3] = v12;
            let v14 = d_roots[3][t].get();
            let v2 = partial_sums[0][t];
            let v15 = a.fma(v0, v2, v14);
            let v6 = partial_sums[3][t];
            let v16 = a.fma(v3, v6, v15);
            let v10 = partial_sums[2][t];
            let v17 = a.fma(v7, v10, v16);
            let v13 = partial_sums[1][t];
            let v18 = a.fma(v11, v13, v17);
            d_roots[3][t].set(v18);
            let v19 = d_state[2];
            let v21 = d_below[8][t];
            let v22 = a.fma(v4, v21, v19);
            let v23 = d_below[7][t];
            let v24 = a.fma(v8, v23, v22);
            let v25 = d_below[6][t];
            let v26 = a.add(v24, v25);
            d_state[2] = v26;
            let v27 = d_roots[2][t].get();
            let v28 = a.fma(v2, v19, v27);
            let v29 = a.fma(v6, v21, v28);
            let v30 = a.fma(v10, v23, v29);
            let v31 = a.fma(v13, v25, v30);
            d_roots[2][t].set(v31);
            let v32 = d_state[1];
            let v34 = d_below[5][t];
            let v35 = a.fma(v4, v34, v32);
            let v36 = d_below[4][t];
            let v37 = a.fma(v8, v36, v35);
            let v38 = d_below[3][t];
            let v39 = a.add(v37, v38);
            d_state[1] = v39;
            let v40 = d_roots[1][t].get();
            let v41 = a.fma(v2, v32, v40);
            let v42 = a.fma(v6, v34, v41);
            let v43 = a.fma(v10, v36, v42);
            let v44 = a.fma(v13, v38, v43);
            d_roots[1][t].set(v44);
            let v45 = d_state[0];
            let v47 = d_partial_sums[0][t].get();
            let v1 = roots[3][t];
            let v48 = a.fma(v0, v1, v47);
            let v20 = roots[2][t];
            let v49 = a.fma(v19, v20, v48);
            let v33 = roots[1][t];
            let v50 = a.fma(v32, v33, v49);
            let v46 = roots[0][t];
            let v51 = a.fma(v45, v46, v50);
            d_partial_sums[0][t].set(v51);
            let v52 = d_below[2][t];
            let v53 = a.fma(v4, v52, v45);
            let v54 = d_partial_sums[3][t].get();
            let v55 = a.fma(v1, v3, v54);
            let v56 = a.fma(v20, v21, v55);
            let v57 = a.fma(v33, v34, v56);
            let v58 = a.fma(v46, v52, v57);
            d_partial_sums[3][t].set(v58);
            let v59 = d_below[1][t];
            let v60 = a.fma(v8, v59, v53);
            let v61 = d_partial_sums[2][t].get();
            let v62 = a.fma(v1, v7, v61);
            let v63 = a.fma(v20, v23, v62);
            let v64 = a.fma(v33, v36, v63);
            let v65 = a.fma(v46, v59, v64);
            d_partial_sums[2][t].set(v65);
            let v66 = d_below[0][t];
            let v67 = a.add(v60, v66);
            d_state[0] = v67;
            let v68 = d_roots[0][t].get();
            let v69 = a.fma(v2, v45, v68);
            let v70 = a.fma(v6, v52, v69);
            let v71 = a.fma(v10, v59, v70);
            let v72 = a.fma(v13, v66, v71);
            d_roots[0][t].set(v72);
            let v73 = d_partial_sums[1][t].get();
            let v74 = a.fma(v1, v11, v73);
            let v75 = a.fma(v20, v25, v74);
            let v76 = a.fma(v33, v38, v75);
            let v77 = a.fma(v46, v66, v76);
            d_partial_sums[1][t].set(v77);
            let v78 = a.ratio(0, 1);
            d_below[0][t] = v78;
            d_below[1][t] = v78;
            d_below[2][t] = v78;
            d_below[3][t] = v78;
            d_below[4][t] = v78;
            d_below[5][t] = v78;
            d_below[6][t] = v78;
            d_below[7][t] = v78;
            d_below[8][t] = v78;
            d_below[9][t] = v78;
            d_below[10][t] = v78;
            d_below[11][t] = v78;
        }
        *adjoints.state.first_chunk_mut().unwrap() = d_state;
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint of [`siblings`](crate::blocks::siblings).
#[inline(always)]
pub fn siblings_adjoint<A: Arith>(
    a: A,
    sizes: [usize; 3],
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    match sizes {
        [1, 1, 1] => siblings_adjoint_1_1_1(a, on, adjoints),
        [1, 2, 1] => siblings_adjoint_1_2_1(a, on, adjoints),
        [2, 2, 1] => siblings_adjoint_2_2_1(a, on, adjoints),
        [3, 2, 1] => siblings_adjoint_3_2_1(a, on, adjoints),
        [4, 2, 1] => siblings_adjoint_4_2_1(a, on, adjoints),
        [5, 2, 1] => siblings_adjoint_5_2_1(a, on, adjoints),
        [6, 2, 1] => siblings_adjoint_6_2_1(a, on, adjoints),
        [7, 2, 1] => siblings_adjoint_7_2_1(a, on, adjoints),
        [8, 2, 1] => siblings_adjoint_8_2_1(a, on, adjoints),
        [9, 2, 1] => siblings_adjoint_9_2_1(a, on, adjoints),
        [10, 2, 1] => siblings_adjoint_10_2_1(a, on, adjoints),
        [11, 2, 1] => siblings_adjoint_11_2_1(a, on, adjoints),
        [1, 3, 1] => siblings_adjoint_1_3_1(a, on, adjoints),
        [2, 3, 1] => siblings_adjoint_2_3_1(a, on, adjoints),
        [3, 3, 1] => siblings_adjoint_3_3_1(a, on, adjoints),
        [4, 3, 1] => siblings_adjoint_4_3_1(a, on, adjoints),
        [5, 3, 1] => siblings_adjoint_5_3_1(a, on, adjoints),
        [6, 3, 1] => siblings_adjoint_6_3_1(a, on, adjoints),
        [7, 3, 1] => siblings_adjoint_7_3_1(a, on, adjoints),
        [8, 3, 1] => siblings_adjoint_8_3_1(a, on, adjoints),
        [1, 4, 1] => siblings_adjoint_1_4_1(a, on, adjoints),
        [2, 4, 1] => siblings_adjoint_2_4_1(a, on, adjoints),
        [3, 4, 1] => siblings_adjoint_3_4_1(a, on, adjoints),
        [4, 4, 1] => siblings_adjoint_4_4_1(a, on, adjoints),
        [5, 4, 1] => siblings_adjoint_5_4_1(a, on, adjoints),
        [6, 4, 1] => siblings_adjoint_6_4_1(a, on, adjoints),
        [1, 2, 2] => siblings_adjoint_1_2_2(a, on, adjoints),
        [2, 2, 2] => siblings_adjoint_2_2_2(a, on, adjoints),
        [3, 2, 2] => siblings_adjoint_3_2_2(a, on, adjoints),
        [4, 2, 2] => siblings_adjoint_4_2_2(a, on, adjoints),
        [5, 2, 2] => siblings_adjoint_5_2_2(a, on, adjoints),
        [6, 2, 2] => siblings_adjoint_6_2_2(a, on, adjoints),
        [7, 2, 2] => siblings_adjoint_7_2_2(a, on, adjoints),
        [8, 2, 2] => siblings_adjoint_8_2_2(a, on, adjoints),
        [9, 2, 2] => siblings_adjoint_9_2_2(a, on, adjoints),
        [10, 2, 2] => siblings_adjoint_10_2_2(a, on, adjoints),
        [11, 2, 2] => siblings_adjoint_11_2_2(a, on, adjoints),
        [12, 2, 2] => siblings_adjoint_12_2_2(a, on, adjoints),
        _ => unreachable!("the planner takes its sizes from the list"),
    }
}
/// The adjoint, over a block: per-letter rates, on 1 sibling of length 1.
/// Operations: 3 for each step.
#[inline(always)]
fn siblings_adjoint_1_1_1<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let own = &on.rows[on.at[2] as usize..][..1];
        let delta = &on.rows[on.at[1] as usize..][..1];
        let mut d_state: [A::V; 1] = *adjoints.state.first_chunk().unwrap();
        let d_below = &mut adjoints.below[..1];
        let d_own = &adjoints.rows[on.at[2] as usize..][..1];
        let d_delta = &adjoints.rows[on.at[1] as usize..][..1];
        for t in (0..steps).rev() {
            let v0 = d_state[0];
            let v3 = d_delta[0][t].get();
            let v2 = own[0][t];
            let v4 = a.fma(v0, v2, v3);
            d_delta[0][t].set(v4);
            let v5 = d_own[0][t].get();
            let v1 = delta[0][t];
            let v6 = a.fma(v0, v1, v5);
            d_own[0][t].set(v6);
            let v7 = d_below[0][t];
            let v8 = a.add(v0, v7);
            d_state[0] = v8;
            let v9 = a.ratio(0, 1);
            d_below[0][t] = v9;
        }
        *adjoints.state.first_chunk_mut().unwrap() = d_state;
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: per-letter rates, on 2 siblings of length 1.
/// Operations: 6 for each step.
#[inline(always)]
fn siblings_adjoint_1_2_1<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let own = &on.rows[on.at[2] as usize..][..1];
        let delta = &on.rows[on.at[1] as usize..][..2];
        let mut d_state: [A::V; 2] = *adjoints.state.first_chunk().unwrap();
        let d_below = &mut adjoints.below[..2];
        let d_own = &adjoints.rows[on.at[2] as usize..][..1];
        let d_delta = &adjoints.rows[on.at[1] as usize..][..2];
        for t in (0..steps).rev() {
            let v0 = d_state[1];
            let v3 = d_delta[1][t].get();
            let v2 = own[0][t];
            let v4 = a.fma(v0, v2, v3);
            d_delta[1][t].set(v4);
            let v5 = d_below[1][t];
            let v6 = a.add(v0, v5);
            d_state[1] = v6;
            let v7 = d_state[0];
            let v9 = d_delta[0][t].get();
            let v10 = a.fma(v2, v7, v9);
            d_delta[0][t].set(v10);
            let v11 = d_own[0][t].get();
            let v1 = delta[1][t];
            let v12 = a.fma(v0, v1, v11);
            let v8 = delta[0][t];
            let v13 = a.fma(v7, v8, v12);
            d_own[0][t].set(v13);
            let v14 = d_below[0][t];
            let v15 = a.add(v7, v14);
            d_state[0] = v15;
            let v16 = a.ratio(0, 1);
            d_below[0][t] = v16;
            d_below[1][t] = v16;
        }
        *adjoints.state.first_chunk_mut().unwrap() = d_state;
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: per-letter rates, on 2 siblings of length 2.
/// Operations: 17 for each step.
#[inline(always)]
fn siblings_adjoint_2_2_1<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let partial_products = &on.rows[on.at[0] as usize..][..1];
        let own = &on.rows[on.at[2] as usize..][..1];
        let last = &on.rows[on.at[3] as usize..][..1];
        let weight: [A::V; 2] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..2];
        let mut d_state: [A::V; 2] = *adjoints.state.first_chunk().unwrap();
        let d_below = &mut adjoints.below[..2];
        let d_partial_products = &adjoints.rows[on.at[0] as usize..][..1];
        let d_own = &adjoints.rows[on.at[2] as usize..][..1];
        let d_last = &adjoints.rows[on.at[3] as usize..][..1];
        let mut d_weight: [A::V; 2] = *adjoints.weights.first_chunk().unwrap();
        let d_delta = &adjoints.rows[on.at[1] as usize..][..2];
        for t in (0..steps).rev() {
            let v0 = d_state[1];
            let v1 = delta[1][t];
            let v2 = a.mul(v0, v1);
            let v4 = partial_products[0][t];
            let v5 = last[0][t];
            let v6 = a.mul(v4, v5);
            let v7 = weight[1];
            let v3 = own[0][t];
            let v8 = a.fma(v6, v7, v3);
            let v9 = d_delta[1][t].get();
            let v10 = a.fma(v0, v8, v9);
            d_delta[1][t].set(v10);
            let v11 = a.mul(v2, v7);
            let v12 = d_weight[1];
            let v13 = a.fma(v2, v6, v12);
            d_weight[1] = v13;
            let v14 = d_below[1][t];
            let v15 = a.add(v0, v14);
            d_state[1] = v15;
            let v16 = d_state[0];
            let v17 = delta[0][t];
            let v18 = a.mul(v16, v17);
            let v19 = weight[0];
            let v20 = a.fma(v6, v19, v3);
            let v21 = d_delta[0][t].get();
            let v22 = a.fma(v16, v20, v21);
            d_delta[0][t].set(v22);
            let v23 = a.add(v2, v18);
            let v24 = a.fma(v18, v19, v11);
            let v25 = d_weight[0];
            let v26 = a.fma(v6, v18, v25);
            d_weight[0] = v26;
            let v27 = d_last[0][t].get();
            let v28 = a.fma(v4, v24, v27);
            d_last[0][t].set(v28);
            let v29 = d_partial_products[0][t].get();
            let v30 = a.fma(v5, v24, v29);
            d_partial_products[0][t].set(v30);
            let v31 = d_own[0][t].get();
            let v32 = a.add(v23, v31);
            d_own[0][t].set(v32);
            let v33 = d_below[0][t];
            let v34 = a.add(v16, v33);
            d_state[0] = v34;
            let v35 = a.ratio(0, 1);
            d_below[0][t] = v35;
            d_below[1][t] = v35;
        }
        *adjoints.state.first_chunk_mut().unwrap() = d_state;
        *adjoints.weights.first_chunk_mut().unwrap() = d_weight;
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: per-letter rates, on 2 siblings of length 3.
/// Operations: 27 for each step.
#[inline(always)]
fn siblings_adjoint_3_2_1<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let partial_products = &on.rows[on.at[0] as usize..][..2];
        let own = &on.rows[on.at[2] as usize..][..1];
        let last = &on.rows[on.at[3] as usize..][..1];
        let weight: [A::V; 4] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..2];
        let mut d_state: [A::V; 2] = *adjoints.state.first_chunk().unwrap();
        let d_below = &mut adjoints.below[..2];
        let d_partial_products = &adjoints.rows[on.at[0] as usize..][..2];
        let d_own = &adjoints.rows[on.at[2] as usize..][..1];
        let d_last = &adjoints.rows[on.at[3] as usize..][..1];
        let mut d_weight: [A::V; 4] = *adjoints.weights.first_chunk().unwrap();
        let d_delta = &adjoints.rows[on.at[1] as usize..][..2];
        for t in (0..steps).rev() {
            let v0 = d_state[1];
            let v1 = delta[1][t];
            let v2 = a.mul(v0, v1);
            let v4 = partial_products[1][t];
            let v5 = last[0][t];
            let v6 = a.mul(v4, v5);
            let v7 = weight[3];
            let v3 = own[0][t];
            let v8 = a.fma(v6, v7, v3);
            let v9 = partial_products[0][t];
            let v10 = a.mul(v5, v9);
            let v11 = weight[1];
            let v12 = a.fma(v10, v11, v8);
            let v13 = d_delta[1][t].get();
            let v14 = a.fma(v0, v12, v13);
            d_delta[1][t].set(v14);
            let v15 = a.mul(v2, v11);
            let v16 = d_weight[1];
            let v17 = a.fma(v2, v10, v16);
            d_weight[1] = v17;
            let v18 = a.mul(v2, v7);
            let v19 = d_weight[3];
            let v20 = a.fma(v2, v6, v19);
            d_weight[3] = v20;
            let v21 = d_below[1][t];
            let v22 = a.add(v0, v21);
            d_state[1] = v22;
            let v23 = d_state[0];
            let v24 = delta[0][t];
            let v25 = a.mul(v23, v24);
            let v26 = weight[2];
            let v27 = a.fma(v6, v26, v3);
            let v28 = weight[0];
            let v29 = a.fma(v10, v28, v27);
            let v30 = d_delta[0][t].get();
            let v31 = a.fma(v23, v29, v30);
            d_delta[0][t].set(v31);
            let v32 = a.fma(v25, v28, v15);
            let v33 = d_weight[0];
            let v34 = a.fma(v10, v25, v33);
            d_weight[0] = v34;
            let v35 = a.mul(v9, v32);
            let v36 = d_partial_products[0][t].get();
            let v37 = a.fma(v5, v32, v36);
            d_partial_products[0][t].set(v37);
            let v38 = a.add(v2, v25);
            let v39 = a.fma(v25, v26, v18);
            let v40 = d_weight[2];
            let v41 = a.fma(v6, v25, v40);
            d_weight[2] = v41;
            let v42 = a.fma(v4, v39, v35);
            let v43 = d_last[0][t].get();
            let v44 = a.add(v42, v43);
            d_last[0][t].set(v44);
            let v45 = d_partial_products[1][t].get();
            let v46 = a.fma(v5, v39, v45);
            d_partial_products[1][t].set(v46);
            let v47 = d_own[0][t].get();
            let v48 = a.add(v38, v47);
            d_own[0][t].set(v48);
            let v49 = d_below[0][t];
            let v50 = a.add(v23, v49);
            d_state[0] = v50;
            let v51 = a.ratio(0, 1);
            d_below[0][t] = v51;
            d_below[1][t] = v51;
        }
        *adjoints.state.first_chunk_mut().unwrap() = d_state;
        *adjoints.weights.first_chunk_mut().unwrap() = d_weight;
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: per-letter rates, on 2 siblings of length 4.
/// Operations: 36 for each step.
#[inline(always)]
fn siblings_adjoint_4_2_1<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let partial_products = &on.rows[on.at[0] as usize..][..3];
        let own = &on.rows[on.at[2] as usize..][..1];
        let last = &on.rows[on.at[3] as usize..][..1];
        let weight: [A::V; 6] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..2];
        let mut d_state: [A::V; 2] = *adjoints.state.first_chunk().unwrap();
        let d_below = &mut adjoints.below[..2];
        let d_partial_products = &adjoints.rows[on.at[0] as usize..][..3];
        let d_own = &adjoints.rows[on.at[2] as usize..][..1];
        let d_last = &adjoints.rows[on.at[3] as usize..][..1];
        let mut d_weight: [A::V; 6] = *adjoints.weights.first_chunk().unwrap();
        let d_delta = &adjoints.rows[on.at[1] as usize..][..2];
        for t in (0..steps).rev() {
            let v0 = d_state[1];
            let v1 = delta[1][t];
            let v2 = a.mul(v0, v1);
            let v4 = partial_products[2][t];
            let v5 = last[0][t];
            let v6 = a.mul(v4, v5);
            let v7 = weight[5];
            let v3 = own[0][t];
            let v8 = a.fma(v6, v7, v3);
            let v9 = partial_products[1][t];
            let v10 = a.mul(v5, v9);
            let v11 = weight[3];
            let v12 = a.fma(v10, v11, v8);
            let v13 = partial_products[0][t];
            let v14 = a.mul(v5, v13);
            let v15 = weight[1];
            let v16 = a.fma(v14, v15, v12);
            let v17 = d_delta[1][t].get();
            let v18 = a.fma(v0, v16, v17);
            d_delta[1][t].set(v18);
            let v19 = a.mul(v2, v15);
            let v20 = d_weight[1];
            let v21 = a.fma(v2, v14, v20);
            d_weight[1] = v21;
            let v22 = a.mul(v2, v11);
            let v23 = d_weight[3];
            let v24 = a.fma(v2, v10, v23);
            d_weight[3] = v24;
            let v25 = a.mul(v2, v7);
            let v26 = d_weight[5];
            let v27 = a.fma(v2, v6, v26);
            d_weight[5] = v27;
            let v28 = d_below[1][t];
            let v29 = a.add(v0, v28);
            d_state[1] = v29;
            let v30 = d_state[0];
            let v31 = delta[0][t];
            let v32 = a.mul(v30, v31);
            let v33 = weight[4];
            let v34 = a.fma(v6, v33, v3);
            let v35 = weight[2];
            let v36 = a.fma(v10, v35, v34);
            let v37 = weight[0];
            let v38 = a.fma(v14, v37, v36);
            let v39 = d_delta[0][t].get();
            let v40 = a.fma(v30, v38, v39);
            d_delta[0][t].set(v40);
            let v41 = a.fma(v32, v37, v19);
            let v42 = d_weight[0];
            let v43 = a.fma(v14, v32, v42);
            d_weight[0] = v43;
            let v44 = a.mul(v13, v41);
            let v45 = d_partial_products[0][t].get();
            let v46 = a.fma(v5, v41, v45);
            d_partial_products[0][t].set(v46);
            let v47 = a.fma(v32, v35, v22);
            let v48 = d_weight[2];
            let v49 = a.fma(v10, v32, v48);
            d_weight[2] = v49;
            let v9 = partial_products[1][t];
            let v50 = a.fma(v9, v47, v44);
            let v51 = d_partial_products[1][t].get();
            let v52 = a.fma(v5, v47, v51);
            d_partial_products[1][t].set(v52);
            let v53 = a.add(v2, v32);
            let v54 = a.fma(v32, v33, v25);
            let v55 = d_weight[4];
            let v56 = a.fma(v6, v32, v55);
            d_weight[4] = v56;
            let v4 = partial_products[2][t];
            let v57 = a.fma(v4, v54, v50);
            let v58 = d_last[0][t].get();
            let v59 = a.add(v57, v58);
            d_last[0][t].set(v59);
            let v60 = d_partial_products[2][t].get();
            let v61 = a.fma(v5, v54, v60);
            d_partial_products[2][t].set(v61);
            let v62 = d_own[0][t].get();
            let v63 = a.add(v53, v62);
            d_own[0][t].set(v63);
            let v64 = d_below[0][t];
            let v65 = a.add(v30, v64);
            d_state[0] = v65;
            let v66 = a.ratio(0, 1);
            d_below[0][t] = v66;
            d_below[1][t] = v66;
        }
        *adjoints.state.first_chunk_mut().unwrap() = d_state;
        *adjoints.weights.first_chunk_mut().unwrap() = d_weight;
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: per-letter rates, on 2 siblings of length 5.
/// Operations: 45 for each step.
#[inline(always)]
fn siblings_adjoint_5_2_1<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let partial_products = &on.rows[on.at[0] as usize..][..4];
        let own = &on.rows[on.at[2] as usize..][..1];
        let last = &on.rows[on.at[3] as usize..][..1];
        let weight: [A::V; 8] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..2];
        let mut d_state: [A::V; 2] = *adjoints.state.first_chunk().unwrap();
        let d_below = &mut adjoints.below[..2];
        let d_partial_products = &adjoints.rows[on.at[0] as usize..][..4];
        let d_own = &adjoints.rows[on.at[2] as usize..][..1];
        let d_last = &adjoints.rows[on.at[3] as usize..][..1];
        let mut d_weight: [A::V; 8] = *adjoints.weights.first_chunk().unwrap();
        let d_delta = &adjoints.rows[on.at[1] as usize..][..2];
        for t in (0..steps).rev() {
            let v0 = d_state[1];
            let v1 = delta[1][t];
            let v2 = a.mul(v0, v1);
            let v4 = partial_products[3][t];
            let v5 = last[0][t];
            let v6 = a.mul(v4, v5);
            let v7 = weight[7];
            let v3 = own[0][t];
            let v8 = a.fma(v6, v7, v3);
            let v9 = partial_products[2][t];
            let v10 = a.mul(v5, v9);
            let v11 = weight[5];
            let v12 = a.fma(v10, v11, v8);
            let v13 = partial_products[1][t];
            let v14 = a.mul(v5, v13);
            let v15 = weight[3];
            let v16 = a.fma(v14, v15, v12);
            let v17 = partial_products[0][t];
            let v18 = a.mul(v5, v17);
            let v19 = weight[1];
            let v20 = a.fma(v18, v19, v16);
            let v21 = d_delta[1][t].get();
            let v22 = a.fma(v0, v20, v21);
            d_delta[1][t].set(v22);
            let v23 = a.mul(v2, v19);
            let v24 = d_weight[1];
            let v25 = a.fma(v2, v18, v24);
            d_weight[1] = v25;
            let v26 = a.mul(v2, v15);
            let v27 = d_weight[3];
            let v28 = a.fma(v2, v14, v27);
            d_weight[3] = v28;
            let v29 = a.mul(v2, v11);
            let v30 = d_weight[5];
            let v31 = a.fma(v2, v10, v30);
            d_weight[5] = v31;
            let v32 = a.mul(v2, v7);
            let v33 = d_weight[7];
            let v34 = a.fma(v2, v6, v33);
            d_weight[7] = v34;
            let v35 = d_below[1][t];
            let v36 = a.add(v0, v35);
            d_state[1] = v36;
            let v37 = d_state[0];
            let v38 = delta[0][t];
            let v39 = a.mul(v37, v38);
            let v40 = weight[6];
            let v41 = a.fma(v6, v40, v3);
            let v42 = weight[4];
            let v43 = a.fma(v10, v42, v41);
            let v44 = weight[2];
            let v45 = a.fma(v14, v44, v43);
            let v46 = weight[0];
            let v47 = a.fma(v18, v46, v45);
            let v48 = d_delta[0][t].get();
            let v49 = a.fma(v37, v47, v48);
            d_delta[0][t].set(v49);
            let v50 = a.fma(v39, v46, v23);
            let v51 = d_weight[0];
            let v52 = a.fma(v18, v39, v51);
            d_weight[0] = v52;
            let v53 = a.mul(v17, v50);
            let v54 = d_partial_products[0][t].get();
            let v55 = a.fma(v5, v50, v54);
            d_partial_products[0][t].set(v55);
            let v56 = a.fma(v39, v44, v26);
            let v57 = d_weight[2];
            let v58 = a.fma(v14, v39, v57);
            d_weight[2] = v58;
            let v13 = partial_products[1][t];
            let v59 = a.fma(v13, v56, v53);
            let v60 = d_partial_products[1][t].get();
            let v61 = a.fma(v5, v56, v60);
            d_partial_products[1][t].set(v61);
            let v62 = a.fma(v39, v42, v29);
            let v63 = d_weight[4];
            let v64 = a.fma(v10, v39, v63);
            d_weight[4] = v64;
            let v9 = partial_products[2][t];
            let v65 = a.fma(v9, v62, v59);
            let v66 = d_partial_products[2][t].get();
            let v67 = a.fma(v5, v62, v66);
            d_partial_products[2][t].set(v67);
            let v68 = a.add(v2, v39);
            let v69 = a.fma(v39, v40, v32);
            let v70 = d_weight[6];
            let v71 = a.fma(v6, v39, v70);
            d_weight[6] = v71;
            let v4 = partial_products[3][t];
            let v72 = a.fma(v4, v69, v65);
            let v73 = d_last[0][t].get();
            let v74 = a.add(v72, v73);
            d_last[0][t].set(v74);
            let v75 = d_partial_products[3][t].get();
            let v76 = a.fma(v5, v69, v75);
            d_partial_products[3][t].set(v76);
            let v77 = d_own[0][t].get();
            let v78 = a.add(v68, v77);
            d_own[0][t].set(v78);
            let v79 = d_below[0][t];
            let v80 = a.add(v37, v79);
            d_state[0] = v80;
            let v81 = a.ratio(0, 1);
            d_below[0][t] = v81;
            d_below[1][t] = v81;
        }
        *adjoints.state.first_chunk_mut().unwrap() = d_state;
        *adjoints.weights.first_chunk_mut().unwrap() = d_weight;
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: per-letter rates, on 2 siblings of length 6.
/// Operations: 54 for each step.
#[inline(always)]
fn siblings_adjoint_6_2_1<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let partial_products = &on.rows[on.at[0] as usize..][..5];
        let own = &on.rows[on.at[2] as usize..][..1];
        let last = &on.rows[on.at[3] as usize..][..1];
        let weight: [A::V; 10] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..2];
        let mut d_state: [A::V; 2] = *adjoints.state.first_chunk().unwrap();
        let d_below = &mut adjoints.below[..2];
        let d_partial_products = &adjoints.rows[on.at[0] as usize..][..5];
        let d_own = &adjoints.rows[on.at[2] as usize..][..1];
        let d_last = &adjoints.rows[on.at[3] as usize..][..1];
        let mut d_weight: [A::V; 10] = *adjoints.weights.first_chunk().unwrap();
        let d_delta = &adjoints.rows[on.at[1] as usize..][..2];
        for t in (0..steps).rev() {
            let v0 = d_state[1];
            let v1 = delta[1][t];
            let v2 = a.mul(v0, v1);
            let v4 = partial_products[4][t];
            let v5 = last[0][t];
            let v6 = a.mul(v4, v5);
            let v7 = weight[9];
            let v3 = own[0][t];
            let v8 = a.fma(v6, v7, v3);
            let v9 = partial_products[3][t];
            let v10 = a.mul(v5, v9);
            let v11 = weight[7];
            let v12 = a.fma(v10, v11, v8);
            let v13 = partial_products[2][t];
            let v14 = a.mul(v5, v13);
            let v15 = weight[5];
            let v16 = a.fma(v14, v15, v12);
            let v17 = partial_products[1][t];
            let v18 = a.mul(v5, v17);
            let v19 = weight[3];
            let v20 = a.fma(v18, v19, v16);
            let v21 = partial_products[0][t];
            let v22 = a.mul(v5, v21);
            let v23 = weight[1];
            let v24 = a.fma(v22, v23, v20);
            let v25 = d_delta[1][t].get();
            let v26 = a.fma(v0, v24, v25);
            d_delta[1][t].set(v26);
            let v27 = a.mul(v2, v23);
            let v28 = d_weight[1];
            let v29 = a.fma(v2, v22, v28);
            d_weight[1] = v29;
            let v30 = a.mul(v2, v19);
            let v31 = d_weight[3];
            let v32 = a.fma(v2, v18, v31);
            d_weight[3] = v32;
            let v33 = a.mul(v2, v15);
            let v34 = d_weight[5];
            let v35 = a.fma(v2, v14, v34);
            d_weight[5] = v35;
            let v36 = a.mul(v2, v11);
            let v37 = d_weight[7];
            let v38 = a.fma(v2, v10, v37);
            d_weight[7] = v38;
            let v39 = a.mul(v2, v7);
            let v40 = d_weight[9];
            let v41 = a.fma(v2, v6, v40);
            d_weight[9] = v41;
            let v42 = d_below[1][t];
            let v43 = a.add(v0, v42);
            d_state[1] = v43;
            let v44 = d_state[0];
            let v45 = delta[0][t];
            let v46 = a.mul(v44, v45);
            let v47 = weight[8];
            let v48 = a.fma(v6, v47, v3);
            let v49 = weight[6];
            let v50 = a.fma(v10, v49, v48);
            let v51 = weight[4];
            let v52 = a.fma(v14, v51, v50);
            let v53 = weight[2];
            let v54 = a.fma(v18, v53, v52);
            let v55 = weight[0];
            let v56 = a.fma(v22, v55, v54);
            let v57 = d_delta[0][t].get();
            let v58 = a.fma(v44, v56, v57);
            d_delta[0][t].set(v58);
            let v59 = a.fma(v46, v55, v27);
            let v60 = d_weight[0];
            let v61 = a.fma(v22, v46, v60);
            d_weight[0] = v61;
            let v21 = partial_products[0][t];
            let v62 = a.mul(v21, v59);
            let v63 = d_partial_products[0][t].get();
            let v5 = last[0][t];
            let v64 = a.fma(v5, v59, v63);
            d_partial_products[0][t].set(v64);
            let v65 = a.fma(v46, v53, v30);
            let v66 = d_weight[2];
            let v67 = a.fma(v18, v46, v66);
            d_weight[2] = v67;
            let v17 = partial_products[1][t];
            let v68 = a.fma(v17, v65, v62);
            let v69 = d_partial_products[1][t].get();
            let v70 = a.fma(v5, v65, v69);
            d_partial_products[1][t].set(v70);
            let v71 = a.fma(v46, v51, v33);
            let v72 = d_weight[4];
            let v73 = a.fma(v14, v46, v72);
            d_weight[4] = v73;
            let v13 = partial_products[2][t];
            let v74 = a.fma(v13, v71, v68);
            let v75 = d_partial_products[2][t].get();
            let v76 = a.fma(v5, v71, v75);
            d_partial_products[2][t].set(v76);
            let v77 = a.fma(v46, v49, v36);
            let v78 = d_weight[6];
            let v79 = a.fma(v10, v46, v78);
            d_weight[6] = v79;
            let v9 = partial_products[3][t];
            let v80 = a.fma(v9, v77, v74);
            let v81 = d_partial_products[3][t].get();
            let v82 = a.fma(v5, v77, v81);
            d_partial_products[3][t].set(v82);
            let v83 = a.add(v2, v46);
            let v47 = weight[8];
            let v84 = a.fma(v46, v47, v39);
            let v85 = d_weight[8];
            let v86 = a.fma(v6, v46, v85);
            d_weight[8] = v86;
            let v4 = partial_products[4][t];
            let v87 = a.fma(v4, v84, v80);
            let v88 = d_last[0][t].get();
            let v89 = a.add(v87, v88);
            d_last[0][t].set(v89);
            let v90 = d_partial_products[4][t].get();
            let v91 = a.fma(v5, v84, v90);
            d_partial_products[4][t].set(v91);
            let v92 = d_own[0][t].get();
            let v93 = a.add(v83, v92);
            d_own[0][t].set(v93);
            let v94 = d_below[0][t];
            let v95 = a.add(v44, v94);
            d_state[0] = v95;
            let v96 = a.ratio(0, 1);
            d_below[0][t] = v96;
            d_below[1][t] = v96;
        }
        *adjoints.state.first_chunk_mut().unwrap() = d_state;
        *adjoints.weights.first_chunk_mut().unwrap() = d_weight;
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: per-letter rates, on 2 siblings of length 7.
/// Operations: 63 for each step.
#[inline(always)]
fn siblings_adjoint_7_2_1<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let partial_products = &on.rows[on.at[0] as usize..][..6];
        let own = &on.rows[on.at[2] as usize..][..1];
        let last = &on.rows[on.at[3] as usize..][..1];
        let weight: [A::V; 12] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..2];
        let mut d_state: [A::V; 2] = *adjoints.state.first_chunk().unwrap();
        let d_below = &mut adjoints.below[..2];
        let d_partial_products = &adjoints.rows[on.at[0] as usize..][..6];
        let d_own = &adjoints.rows[on.at[2] as usize..][..1];
        let d_last = &adjoints.rows[on.at[3] as usize..][..1];
        let mut d_weight: [A::V; 12] = *adjoints.weights.first_chunk().unwrap();
        let d_delta = &adjoints.rows[on.at[1] as usize..][..2];
        for t in (0..steps).rev() {
            let v0 = d_state[1];
            let v1 = delta[1][t];
            let v2 = a.mul(v0, v1);
            let v4 = partial_products[5][t];
            let v5 = last[0][t];
            let v6 = a.mul(v4, v5);
            let v7 = weight[11];
            let v3 = own[0][t];
            let v8 = a.fma(v6, v7, v3);
            let v9 = partial_products[4][t];
            let v10 = a.mul(v5, v9);
            let v11 = weight[9];
            let v12 = a.fma(v10, v11, v8);
            let v13 = partial_products[3][t];
            let v14 = a.mul(v5, v13);
            let v15 = weight[7];
            let v16 = a.fma(v14, v15, v12);
            let v17 = partial_products[2][t];
            let v18 = a.mul(v5, v17);
            let v19 = weight[5];
            let v20 = a.fma(v18, v19, v16);
            let v21 = partial_products[1][t];
            let v22 = a.mul(v5, v21);
            let v23 = weight[3];
            let v24 = a.fma(v22, v23, v20);
            let v25 = partial_products[0][t];
            let v26 = a.mul(v5, v25);
            let v27 = weight[1];
            let v28 = a.fma(v26, v27, v24);
            let v29 = d_delta[1][t].get();
            let v30 = a.fma(v0, v28, v29);
            d_delta[1][t].set(v30);
            let v31 = a.mul(v2, v27);
            let v32 = d_weight[1];
            let v33 = a.fma(v2, v26, v32);
            d_weight[1] = v33;
            let v34 = a.mul(v2, v23);
            let v35 = d_weight[3];
            let v36 = a.fma(v2, v22, v35);
            d_weight[3] = v36;
            let v37 = a.mul(v2, v19);
            let v38 = d_weight[5];
            let v39 = a.fma(v2, v18, v38);
            d_weight[5] = v39;
            let v40 = a.mul(v2, v15);
            let v41 = d_weight[7];
            let v42 = a.fma(v2, v14, v41);
            d_weight[7] = v42;
            let v43 = a.mul(v2, v11);
            let v44 = d_weight[9];
            let v45 = a.fma(v2, v10, v44);
            d_weight[9] = v45;
            let v46 = a.mul(v2, v7);
            let v47 = d_weight[11];
            let v48 = a.fma(v2, v6, v47);
            d_weight[11] = v48;
            let v49 = d_below[1][t];
            let v50 = a.add(v0, v49);
            d_state[1] = v50;
            let v51 = d_state[0];
            let v52 = delta[0][t];
            let v53 = a.mul(v51, v52);
            let v54 = weight[10];
            let v3 = own[0][t];
            let v55 = a.fma(v6, v54, v3);
            let v56 = weight[8];
            let v57 = a.fma(v10, v56, v55);
            let v58 = weight[6];
            let v59 = a.fma(v14, v58, v57);
            let v60 = weight[4];
            let v61 = a.fma(v18, v60, v59);
            let v62 = weight[2];
            let v63 = a.fma(v22, v62, v61);
            let v64 = weight[0];
            let v65 = a.fma(v26, v64, v63);
            let v66 = d_delta[0][t].get();
            let v67 = a.fma(v51, v65, v66);
            d_delta[0][t].set(v67);
            let v68 = a.fma(v53, v64, v31);
            let v69 = d_weight[0];
            let v70 = a.fma(v26, v53, v69);
            d_weight[0] = v70;
            let v25 = partial_products[0][t];
            let v71 = a.mul(v25, v68);
            let v72 = d_partial_products[0][t].get();
            let v5 = last[0][t];
            let v73 = a.fma(v5, v68, v72);
            d_partial_products[0][t].set(v73);
            let v74 = a.fma(v53, v62, v34);
            let v75 = d_weight[2];
            let v76 = a.fma(v22, v53, v75);
            d_weight[2] = v76;
            let v21 = partial_products[1][t];
            let v77 = a.fma(v21, v74, v71);
            let v78 = d_partial_products[1][t].get();
            let v79 = a.fma(v5, v74, v78);
            d_partial_products[1][t].set(v79);
            let v80 = a.fma(v53, v60, v37);
            let v81 = d_weight[4];
            let v82 = a.fma(v18, v53, v81);
            d_weight[4] = v82;
            let v17 = partial_products[2][t];
            let v83 = a.fma(v17, v80, v77);
            let v84 = d_partial_products[2][t].get();
            let v85 = a.fma(v5, v80, v84);
            d_partial_products[2][t].set(v85);
            let v86 = a.fma(v53, v58, v40);
            let v87 = d_weight[6];
            let v88 = a.fma(v14, v53, v87);
            d_weight[6] = v88;
            let v13 = partial_products[3][t];
            let v89 = a.fma(v13, v86, v83);
            let v90 = d_partial_products[3][t].get();
            let v91 = a.fma(v5, v86, v90);
            d_partial_products[3][t].set(v91);
            let v56 = weight[8];
            let v92 = a.fma(v53, v56, v43);
            let v93 = d_weight[8];
            let v94 = a.fma(v10, v53, v93);
            d_weight[8] = v94;
            let v9 = partial_products[4][t];
            let v95 = a.fma(v9, v92, v89);
            let v96 = d_partial_products[4][t].get();
            let v97 = a.fma(v5, v92, v96);
            d_partial_products[4][t].set(v97);
            let v98 = a.add(v2, v53);
            let v54 = weight[10];
            let v99 = a.fma(v53, v54, v46);
            let v100 = d_weight[10];
            let v101 = a.fma(v6, v53, v100);
            d_weight[10] = v101;
            let v4 = partial_products[5][t];
            let v102 = a.fma(v4, v99, v95);
            let v103 = d_last[0][t].get();
            let v104 = a.add(v102, v103);
            d_last[0][t].set(v104);
            let v105 = d_partial_products[5][t].get();
            let v106 = a.fma(v5, v99, v105);
            d_partial_products[5][t].set(v106);
            let v107 = d_own[0][t].get();
            let v108 = a.add(v98, v107);
            d_own[0][t].set(v108);
            let v109 = d_below[0][t];
            let v110 = a.add(v51, v109);
            d_state[0] = v110;
            let v111 = a.ratio(0, 1);
            d_below[0][t] = v111;
            d_below[1][t] = v111;
        }
        *adjoints.state.first_chunk_mut().unwrap() = d_state;
        *adjoints.weights.first_chunk_mut().unwrap() = d_weight;
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: per-letter rates, on 2 siblings of length 8.
/// Operations: 72 for each step.
#[inline(always)]
fn siblings_adjoint_8_2_1<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let partial_products = &on.rows[on.at[0] as usize..][..7];
        let own = &on.rows[on.at[2] as usize..][..1];
        let last = &on.rows[on.at[3] as usize..][..1];
        let weight: [A::V; 14] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..2];
        let mut d_state: [A::V; 2] = *adjoints.state.first_chunk().unwrap();
        let d_below = &mut adjoints.below[..2];
        let d_partial_products = &adjoints.rows[on.at[0] as usize..][..7];
        let d_own = &adjoints.rows[on.at[2] as usize..][..1];
        let d_last = &adjoints.rows[on.at[3] as usize..][..1];
        let mut d_weight: [A::V; 14] = *adjoints.weights.first_chunk().unwrap();
        let d_delta = &adjoints.rows[on.at[1] as usize..][..2];
        for t in (0..steps).rev() {
            let v0 = d_state[1];
            let v1 = delta[1][t];
            let v2 = a.mul(v0, v1);
            let v4 = partial_products[6][t];
            let v5 = last[0][t];
            let v6 = a.mul(v4, v5);
            let v7 = weight[13];
            let v3 = own[0][t];
            let v8 = a.fma(v6, v7, v3);
            let v9 = partial_products[5][t];
            let v10 = a.mul(v5, v9);
            let v11 = weight[11];
            let v12 = a.fma(v10, v11, v8);
            let v13 = partial_products[4][t];
            let v14 = a.mul(v5, v13);
            let v15 = weight[9];
            let v16 = a.fma(v14, v15, v12);
            let v17 = partial_products[3][t];
            let v18 = a.mul(v5, v17);
            let v19 = weight[7];
            let v20 = a.fma(v18, v19, v16);
            let v21 = partial_products[2][t];
            let v22 = a.mul(v5, v21);
            let v23 = weight[5];
            let v24 = a.fma(v22, v23, v20);
            let v25 = partial_products[1][t];
            let v26 = a.mul(v5, v25);
            let v27 = weight[3];
            let v28 = a.fma(v26, v27, v24);
            let v29 = partial_products[0][t];
            let v30 = a.mul(v5, v29);
            let v31 = weight[1];
            let v32 = a.fma(v30, v31, v28);
            let v33 = d_delta[1][t].get();
            let v34 = a.fma(v0, v32, v33);
            d_delta[1][t].set(v34);
            let v35 = a.mul(v2, v31);
            let v36 = d_weight[1];
            let v37 = a.fma(v2, v30, v36);
            d_weight[1] = v37;
            let v38 = a.mul(v2, v27);
            let v39 = d_weight[3];
            let v40 = a.fma(v2, v26, v39);
            d_weight[3] = v40;
            let v41 = a.mul(v2, v23);
            let v42 = d_weight[5];
            let v43 = a.fma(v2, v22, v42);
            d_weight[5] = v43;
            let v44 = a.mul(v2, v19);
            let v45 = d_weight[7];
            let v46 = a.fma(v2, v18, v45);
            d_weight[7] = v46;
            let v47 = a.mul(v2, v15);
            let v48 = d_weight[9];
            let v49 = a.fma(v2, v14, v48);
            d_weight[9] = v49;
            let v50 = a.mul(v2, v11);
            let v51 = d_weight[11];
            let v52 = a.fma(v2, v10, v51);
            d_weight[11] = v52;
            let v7 = weight[13];
            let v53 = a.mul(v2, v7);
            let v54 = d_weight[13];
            let v55 = a.fma(v2, v6, v54);
            d_weight[13] = v55;
            let v56 = d_below[1][t];
            let v57 = a.add(v0, v56);
            d_state[1] = v57;
            let v58 = d_state[0];
            let v59 = delta[0][t];
            let v60 = a.mul(v58, v59);
            let v61 = weight[12];
            let v3 = own[0][t];
            let v62 = a.fma(v6, v61, v3);
            let v63 = weight[10];
            let v64 = a.fma(v10, v63, v62);
            let v65 = weight[8];
            let v66 = a.fma(v14, v65, v64);
            let v67 = weight[6];
            let v68 = a.fma(v18, v67, v66);
            let v69 = weight[4];
            let v70 = a.fma(v22, v69, v68);
            let v71 = weight[2];
            let v72 = a.fma(v26, v71, v70);
            let v73 = weight[0];
            let v74 = a.fma(v30, v73, v72);
            let v75 = d_delta[0][t].get();
            let v76 = a.fma(v58, v74, v75);
            d_delta[0][t].set(v76);
            let v77 = a.fma(v60, v73, v35);
            let v78 = d_weight[0];
            let v79 = a.fma(v30, v60, v78);
            d_weight[0] = v79;
            let v29 = partial_products[0][t];
            let v80 = a.mul(v29, v77);
            let v81 = d_partial_products[0][t].get();
            let v5 = last[0][t];
            let v82 = a.fma(v5, v77, v81);
            d_partial_products[0][t].set(v82);
            let v83 = a.fma(v60, v71, v38);
            let v84 = d_weight[2];
            let v85 = a.fma(v26, v60, v84);
            d_weight[2] = v85;
            let v25 = partial_products[1][t];
            let v86 = a.fma(v25, v83, v80);
            let v87 = d_partial_products[1][t].get();
            let v88 = a.fma(v5, v83, v87);
            d_partial_products[1][t].set(v88);
            let v89 = a.fma(v60, v69, v41);
            let v90 = d_weight[4];
            let v91 = a.fma(v22, v60, v90);
            d_weight[4] = v91;
            let v21 = partial_products[2][t];
            let v92 = a.fma(v21, v89, v86);
            let v93 = d_partial_products[2][t].get();
            let v94 = a.fma(v5, v89, v93);
            d_partial_products[2][t].set(v94);
            let v95 = a.fma(v60, v67, v44);
            let v96 = d_weight[6];
            let v97 = a.fma(v18, v60, v96);
            d_weight[6] = v97;
            let v17 = partial_products[3][t];
            let v98 = a.fma(v17, v95, v92);
            let v99 = d_partial_products[3][t].get();
            let v100 = a.fma(v5, v95, v99);
            d_partial_products[3][t].set(v100);
            let v65 = weight[8];
            let v101 = a.fma(v60, v65, v47);
            let v102 = d_weight[8];
            let v103 = a.fma(v14, v60, v102);
            d_weight[8] = v103;
            let v13 = partial_products[4][t];
            let v104 = a.fma(v13, v101, v98);
            let v105 = d_partial_products[4][t].get();
            let v106 = a.fma(v5, v101, v105);
            d_partial_products[4][t].set(v106);
            let v63 = weight[10];
            let v107 = a.fma(v60, v63, v50);
            let v108 = d_weight[10];
            let v109 = a.fma(v10, v60, v108);
            d_weight[10] = v109;
            let v9 = partial_products[5][t];
            let v110 = a.fma(v9, v107, v104);
            let v111 = d_partial_products[5][t].get();
            let v112 = a.fma(v5, v107, v111);
            d_partial_products[5][t].set(v112);
            let v113 = a.add(v2, v60);
            let v61 = weight[12];
            let v114 = a.fma(v60, v61, v53);
            let v115 = d_weight[12];
            let v116 = a.fma(v6, v60, v115);
            d_weight[12] = v116;
            let v4 = partial_products[6][t];
            let v117 = a.fma(v4, v114, v110);
            let v118 = d_last[0][t].get();
            let v119 = a.add(v117, v118);
            d_last[0][t].set(v119);
            let v120 = d_partial_products[6][t].get();
            let v121 = a.fma(v5, v114, v120);
            d_partial_products[6][t].set(v121);
            let v122 = d_own[0][t].get();
            let v123 = a.add(v113, v122);
            d_own[0][t].set(v123);
            let v124 = d_below[0][t];
            let v125 = a.add(v58, v124);
            d_state[0] = v125;
            let v126 = a.ratio(0, 1);
            d_below[0][t] = v126;
            d_below[1][t] = v126;
        }
        *adjoints.state.first_chunk_mut().unwrap() = d_state;
        *adjoints.weights.first_chunk_mut().unwrap() = d_weight;
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: per-letter rates, on 2 siblings of length 9.
/// Operations: 81 for each step.
#[inline(always)]
fn siblings_adjoint_9_2_1<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let partial_products = &on.rows[on.at[0] as usize..][..8];
        let own = &on.rows[on.at[2] as usize..][..1];
        let last = &on.rows[on.at[3] as usize..][..1];
        let weight: [A::V; 16] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..2];
        let mut d_state: [A::V; 2] = *adjoints.state.first_chunk().unwrap();
        let d_below = &mut adjoints.below[..2];
        let d_partial_products = &adjoints.rows[on.at[0] as usize..][..8];
        let d_own = &adjoints.rows[on.at[2] as usize..][..1];
        let d_last = &adjoints.rows[on.at[3] as usize..][..1];
        let mut d_weight: [A::V; 16] = *adjoints.weights.first_chunk().unwrap();
        let d_delta = &adjoints.rows[on.at[1] as usize..][..2];
        for t in (0..steps).rev() {
            let v0 = d_state[1];
            let v1 = delta[1][t];
            let v2 = a.mul(v0, v1);
            let v4 = partial_products[7][t];
            let v5 = last[0][t];
            let v6 = a.mul(v4, v5);
            let v7 = weight[15];
            let v3 = own[0][t];
            let v8 = a.fma(v6, v7, v3);
            let v9 = partial_products[6][t];
            let v10 = a.mul(v5, v9);
            let v11 = weight[13];
            let v12 = a.fma(v10, v11, v8);
            let v13 = partial_products[5][t];
            let v14 = a.mul(v5, v13);
            let v15 = weight[11];
            let v16 = a.fma(v14, v15, v12);
            let v17 = partial_products[4][t];
            let v18 = a.mul(v5, v17);
            let v19 = weight[9];
            let v20 = a.fma(v18, v19, v16);
            let v21 = partial_products[3][t];
            let v22 = a.mul(v5, v21);
            let v23 = weight[7];
            let v24 = a.fma(v22, v23, v20);
            let v25 = partial_products[2][t];
            let v26 = a.mul(v5, v25);
            let v27 = weight[5];
            let v28 = a.fma(v26, v27, v24);
            let v29 = partial_products[1][t];
            let v30 = a.mul(v5, v29);
            let v31 = weight[3];
            let v32 = a.fma(v30, v31, v28);
            let v33 = partial_products[0][t];
            let v34 = a.mul(v5, v33);
            let v35 = weight[1];
            let v36 = a.fma(v34, v35, v32);
            let v37 = d_delta[1][t].get();
            let v38 = a.fma(v0, v36, v37);
            d_delta[1][t].set(v38);
            let v39 = a.mul(v2, v35);
            let v40 = d_weight[1];
            let v41 = a.fma(v2, v34, v40);
            d_weight[1] = v41;
            let v42 = a.mul(v2, v31);
            let v43 = d_weight[3];
            let v44 = a.fma(v2, v30, v43);
            d_weight[3] = v44;
            let v45 = a.mul(v2, v27);
            let v46 = d_weight[5];
            let v47 = a.fma(v2, v26, v46);
            d_weight[5] = v47;
            let v48 = a.mul(v2, v23);
            let v49 = d_weight[7];
            let v50 = a.fma(v2, v22, v49);
            d_weight[7] = v50;
            let v51 = a.mul(v2, v19);
            let v52 = d_weight[9];
            let v53 = a.fma(v2, v18, v52);
            d_weight[9] = v53;
            let v54 = a.mul(v2, v15);
            let v55 = d_weight[11];
            let v56 = a.fma(v2, v14, v55);
            d_weight[11] = v56;
            let v11 = weight[13];
            let v57 = a.mul(v2, v11);
            let v58 = d_weight[13];
            let v59 = a.fma(v2, v10, v58);
            d_weight[13] = v59;
            let v7 = weight[15];
            let v60 = a.mul(v2, v7);
            let v61 = d_weight[15];
            let v62 = a.fma(v2, v6, v61);
            d_weight[15] = v62;
            let v63 = d_below[1][t];
            let v64 = a.add(v0, v63);
            d_state[1] = v64;
            let v65 = d_state[0];
            let v66 = delta[0][t];
            let v67 = a.mul(v65, v66);
            let v68 = weight[14];
            let v3 = own[0][t];
            let v69 = a.fma(v6, v68, v3);
            let v70 = weight[12];
            let v71 = a.fma(v10, v70, v69);
            let v72 = weight[10];
            let v73 = a.fma(v14, v72, v71);
            let v74 = weight[8];
            let v75 = a.fma(v18, v74, v73);
            let v76 = weight[6];
            let v77 = a.fma(v22, v76, v75);
            let v78 = weight[4];
            let v79 = a.fma(v26, v78, v77);
            let v80 = weight[2];
            let v81 = a.fma(v30, v80, v79);
            let v82 = weight[0];
            let v83 = a.fma(v34, v82, v81);
            let v84 = d_delta[0][t].get();
            let v85 = a.fma(v65, v83, v84);
            d_delta[0][t].set(v85);
            let v86 = a.fma(v67, v82, v39);
            let v87 = d_weight[0];
            let v88 = a.fma(v34, v67, v87);
            d_weight[0] = v88;
            let v33 = partial_products[0][t];
            let v89 = a.mul(v33, v86);
            let v90 = d_partial_products[0][t].get();
            let v5 = last[0][t];
            let v91 = a.fma(v5, v86, v90);
            d_partial_products[0][t].set(v91);
            let v92 = a.fma(v67, v80, v42);
            let v93 = d_weight[2];
            let v94 = a.fma(v30, v67, v93);
            d_weight[2] = v94;
            let v29 = partial_products[1][t];
            let v95 = a.fma(v29, v92, v89);
            let v96 = d_partial_products[1][t].get();
            let v97 = a.fma(v5, v92, v96);
            d_partial_products[1][t].set(v97);
            let v98 = a.fma(v67, v78, v45);
            let v99 = d_weight[4];
            let v100 = a.fma(v26, v67, v99);
            d_weight[4] = v100;
            let v25 = partial_products[2][t];
            let v101 = a.fma(v25, v98, v95);
            let v102 = d_partial_products[2][t].get();
            let v103 = a.fma(v5, v98, v102);
            d_partial_products[2][t].set(v103);
            let v104 = a.fma(v67, v76, v48);
            let v105 = d_weight[6];
            let v106 = a.fma(v22, v67, v105);
            d_weight[6] = v106;
            let v21 = partial_products[3][t];
            let v107 = a.fma(v21, v104, v101);
            let v108 = d_partial_products[3][t].get();
            let v109 = a.fma(v5, v104, v108);
            d_partial_products[3][t].set(v109);
            let v74 = weight[8];
            let v110 = a.fma(v67, v74, v51);
            let v111 = d_weight[8];
            let v112 = a.fma(v18, v67, v111);
            d_weight[8] = v112;
            let v17 = partial_products[4][t];
            let v113 = a.fma(v17, v110, v107);
            let v114 = d_partial_products[4][t].get();
            let v115 = a.fma(v5, v110, v114);
            d_partial_products[4][t].set(v115);
            let v72 = weight[10];
            let v116 = a.fma(v67, v72, v54);
            let v117 = d_weight[10];
            let v118 = a.fma(v14, v67, v117);
            d_weight[10] = v118;
            let v13 = partial_products[5][t];
            let v119 = a.fma(v13, v116, v113);
            let v120 = d_partial_products[5][t].get();
            let v121 = a.fma(v5, v116, v120);
            d_partial_products[5][t].set(v121);
            let v70 = weight[12];
            let v122 = a.fma(v67, v70, v57);
            let v123 = d_weight[12];
            let v124 = a.fma(v10, v67, v123);
            d_weight[12] = v124;
            let v9 = partial_products[6][t];
            let v125 = a.fma(v9, v122, v119);
            let v126 = d_partial_products[6][t].get();
            let v127 = a.fma(v5, v122, v126);
            d_partial_products[6][t].set(v127);
            let v128 = a.add(v2, v67);
            let v68 = weight[14];
            let v129 = a.fma(v67, v68, v60);
            let v130 = d_weight[14];
            let v131 = a.fma(v6, v67, v130);
            d_weight[14] = v131;
            let v4 = partial_products[7][t];
            let v132 = a.fma(v4, v129, v125);
            let v133 = d_last[0][t].get();
            let v134 = a.add(v132, v133);
            d_last[0][t].set(v134);
            let v135 = d_partial_products[7][t].get();
            let v136 = a.fma(v5, v129, v135);
            d_partial_products[7][t].set(v136);
            let v137 = d_own[0][t].get();
            let v138 = a.add(v128, v137);
            d_own[0][t].set(v138);
            let v139 = d_below[0][t];
            let v140 = a.add(v65, v139);
            d_state[0] = v140;
            let v141 = a.ratio(0, 1);
            d_below[0][t] = v141;
            d_below[1][t] = v141;
        }
        *adjoints.state.first_chunk_mut().unwrap() = d_state;
        *adjoints.weights.first_chunk_mut().unwrap() = d_weight;
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: per-letter rates, on 2 siblings of length 10.
/// Operations: 90 for each step.
#[inline(always)]
fn siblings_adjoint_10_2_1<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let partial_products = &on.rows[on.at[0] as usize..][..9];
        let own = &on.rows[on.at[2] as usize..][..1];
        let last = &on.rows[on.at[3] as usize..][..1];
        let weight: [A::V; 18] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..2];
        let mut d_state: [A::V; 2] = *adjoints.state.first_chunk().unwrap();
        let d_below = &mut adjoints.below[..2];
        let d_partial_products = &adjoints.rows[on.at[0] as usize..][..9];
        let d_own = &adjoints.rows[on.at[2] as usize..][..1];
        let d_last = &adjoints.rows[on.at[3] as usize..][..1];
        let mut d_weight: [A::V; 18] = *adjoints.weights.first_chunk().unwrap();
        let d_delta = &adjoints.rows[on.at[1] as usize..][..2];
        for t in (0..steps).rev() {
            let v0 = d_state[1];
            let v1 = delta[1][t];
            let v2 = a.mul(v0, v1);
            let v4 = partial_products[8][t];
            let v5 = last[0][t];
            let v6 = a.mul(v4, v5);
            let v7 = weight[17];
            let v3 = own[0][t];
            let v8 = a.fma(v6, v7, v3);
            let v9 = partial_products[7][t];
            let v10 = a.mul(v5, v9);
            let v11 = weight[15];
            let v12 = a.fma(v10, v11, v8);
            let v13 = partial_products[6][t];
            let v14 = a.mul(v5, v13);
            let v15 = weight[13];
            let v16 = a.fma(v14, v15, v12);
            let v17 = partial_products[5][t];
            let v18 = a.mul(v5, v17);
            let v19 = weight[11];
            let v20 = a.fma(v18, v19, v16);
            let v21 = partial_products[4][t];
            let v22 = a.mul(v5, v21);
            let v23 = weight[9];
            let v24 = a.fma(v22, v23, v20);
            let v25 = partial_products[3][t];
            let v26 = a.mul(v5, v25);
            let v27 = weight[7];
            let v28 = a.fma(v26, v27, v24);
            let v29 = partial_products[2][t];
            let v30 = a.mul(v5, v29);
            let v31 = weight[5];
            let v32 = a.fma(v30, v31, v28);
            let v33 = partial_products[1][t];
            let v34 = a.mul(v5, v33);
            let v35 = weight[3];
            let v36 = a.fma(v34, v35, v32);
            let v37 = partial_products[0][t];
            let v38 = a.mul(v5, v37);
            let v39 = weight[1];
            let v40 = a.fma(v38, v39, v36);
            let v41 = d_delta[1][t].get();
            let v42 = a.fma(v0, v40, v41);
            d_delta[1][t].set(v42);
            let v43 = a.mul(v2, v39);
            let v44 = d_weight[1];
            let v45 = a.fma(v2, v38, v44);
            d_weight[1] = v45;
            let v46 = a.mul(v2, v35);
            let v47 = d_weight[3];
            let v48 = a.fma(v2, v34, v47);
            d_weight[3] = v48;
            let v49 = a.mul(v2, v31);
            let v50 = d_weight[5];
            let v51 = a.fma(v2, v30, v50);
            d_weight[5] = v51;
            let v52 = a.mul(v2, v27);
            let v53 = d_weight[7];
            let v54 = a.fma(v2, v26, v53);
            d_weight[7] = v54;
            let v55 = a.mul(v2, v23);
            let v56 = d_weight[9];
            let v57 = a.fma(v2, v22, v56);
            d_weight[9] = v57;
            let v58 = a.mul(v2, v19);
            let v59 = d_weight[11];
            let v60 = a.fma(v2, v18, v59);
            d_weight[11] = v60;
            let v15 = weight[13];
            let v61 = a.mul(v2, v15);
            let v62 = d_weight[13];
            let v63 = a.fma(v2, v14, v62);
            d_weight[13] = v63;
            let v11 = weight[15];
            let v64 = a.mul(v2, v11);
            let v65 = d_weight[15];
            let v66 = a.fma(v2, v10, v65);
            d_weight[15] = v66;
            let v7 = weight[17];
            let v67 = a.mul(v2, v7);
            let v68 = d_weight[17];
            let v69 = a.fma(v2, v6, v68);
            d_weight[17] = v69;
            let v70 = d_below[1][t];
            let v71 = a.add(v0, v70);
            d_state[1] = v71;
            let v72 = d_state[0];
            let v73 = delta[0][t];
            let v74 = a.mul(v72, v73);
            let v75 = weight[16];
            let v3 = own[0][t];
            let v76 = a.fma(v6, v75, v3);
            let v77 = weight[14];
            let v78 = a.fma(v10, v77, v76);
            let v79 = weight[12];
            let v80 = a.fma(v14, v79, v78);
            let v81 = weight[10];
            let v82 = a.fma(v18, v81, v80);
            let v83 = weight[8];
            let v84 = a.fma(v22, v83, v82);
            let v85 = weight[6];
            let v86 = a.fma(v26, v85, v84);
            let v87 = weight[4];
            let v88 = a.fma(v30, v87, v86);
            let v89 = weight[2];
            let v90 = a.fma(v34, v89, v88);
            let v91 = weight[0];
            let v92 = a.fma(v38, v91, v90);
            let v93 = d_delta[0][t].get();
            let v94 = a.fma(v72, v92, v93);
            d_delta[0][t].set(v94);
            let v95 = a.fma(v74, v91, v43);
            let v96 = d_weight[0];
            let v97 = a.fma(v38, v74, v96);
            d_weight[0] = v97;
            let v37 = partial_products[0][t];
            let v98 = a.mul(v37, v95);
            let v99 = d_partial_products[0][t].get();
            let v5 = last[0][t];
            let v100 = a.fma(v5, v95, v99);
            d_partial_products[0][t].set(v100);
            let v101 = a.fma(v74, v89, v46);
            let v102 = d_weight[2];
            let v103 = a.fma(v34, v74, v102);
            d_weight[2] = v103;
            let v33 = partial_products[1][t];
            let v104 = a.fma(v33, v101, v98);
            let v105 = d_partial_products[1][t].get();
            let v106 = a.fma(v5, v101, v105);
            d_partial_products[1][t].set(v106);
            let v107 = a.fma(v74, v87, v49);
            let v108 = d_weight[4];
            let v109 = a.fma(v30, v74, v108);
            d_weight[4] = v109;
            let v29 = partial_products[2][t];
            let v110 = a.fma(v29, v107, v104);
            let v111 = d_partial_products[2][t].get();
            let v112 = a.fma(v5, v107, v111);
            d_partial_products[2][t].set(v112);
            let v113 = a.fma(v74, v85, v52);
            let v114 = d_weight[6];
            let v115 = a.fma(v26, v74, v114);
            d_weight[6] = v115;
            let v25 = partial_products[3][t];
            let v116 = a.fma(v25, v113, v110);
            let v117 = d_partial_products[3][t].get();
            let v118 = a.fma(v5, v113, v117);
            d_partial_products[3][t].set(v118);
            let v83 = weight[8];
            let v119 = a.fma(v74, v83, v55);
            let v120 = d_weight[8];
            let v121 = a.fma(v22, v74, v120);
            d_weight[8] = v121;
            let v21 = partial_products[4][t];
            let v122 = a.fma(v21, v119, v116);
            let v123 = d_partial_products[4][t].get();
            let v124 = a.fma(v5, v119, v123);
            d_partial_products[4][t].set(v124);
            let v81 = weight[10];
            let v125 = a.fma(v74, v81, v58);
            let v126 = d_weight[10];
            let v127 = a.fma(v18, v74, v126);
            d_weight[10] = v127;
            let v17 = partial_products[5][t];
            let v128 = a.fma(v17, v125, v122);
            let v129 = d_partial_products[5][t].get();
            let v130 = a.fma(v5, v125, v129);
            d_partial_products[5][t].set(v130);
            let v79 = weight[12];
            let v131 = a.fma(v74, v79, v61);
            let v132 = d_weight[12];
            let v133 = a.fma(v14, v74, v132);
            d_weight[12] = v133;
            let v13 = partial_products[6][t];
            let v134 = a.fma(v13, v131, v128);
            let v135 = d_partial_products[6][t].get();
            let v136 = a.fma(v5, v131, v135);
            d_partial_products[6][t].set(v136);
            let v77 = weight[14];
            let v137 = a.fma(v74, v77, v64);
            let v138 = d_weight[14];
            let v139 = a.fma(v10, v74, v138);
            d_weight[14] = v139;
            let v9 = partial_products[7][t];
            let v140 = a.fma(v9, v137, v134);
            let v141 = d_partial_products[7][t].get();
            let v142 = a.fma(v5, v137, v141);
            d_partial_products[7][t].set(v142);
            let v143 = a.add(v2, v74);
            let v75 = weight[16];
            let v144 = a.fma(v74, v75, v67);
            let v145 = d_weight[16];
            let v146 = a.fma(v6, v74, v145);
            d_weight[16] = v146;
            let v4 = partial_products[8][t];
            let v147 = a.fma(v4, v144, v140);
            let v148 = d_last[0][t].get();
            let v149 = a.add(v147, v148);
            d_last[0][t].set(v149);
            let v150 = d_partial_products[8][t].get();
            let v151 = a.fma(v5, v144, v150);
            d_partial_products[8][t].set(v151);
            let v152 = d_own[0][t].get();
            let v153 = a.add(v143, v152);
            d_own[0][t].set(v153);
            let v154 = d_below[0][t];
            let v155 = a.add(v72, v154);
            d_state[0] = v155;
            let v156 = a.ratio(0, 1);
            d_below[0][t] = v156;
            d_below[1][t] = v156;
        }
        *adjoints.state.first_chunk_mut().unwrap() = d_state;
        *adjoints.weights.first_chunk_mut().unwrap() = d_weight;
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: per-letter rates, on 2 siblings of length 11.
/// Operations: 99 for each step.
#[inline(always)]
fn siblings_adjoint_11_2_1<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let partial_products = &on.rows[on.at[0] as usize..][..10];
        let own = &on.rows[on.at[2] as usize..][..1];
        let last = &on.rows[on.at[3] as usize..][..1];
        let weight: [A::V; 20] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..2];
        let mut d_state: [A::V; 2] = *adjoints.state.first_chunk().unwrap();
        let d_below = &mut adjoints.below[..2];
        let d_partial_products = &adjoints.rows[on.at[0] as usize..][..10];
        let d_own = &adjoints.rows[on.at[2] as usize..][..1];
        let d_last = &adjoints.rows[on.at[3] as usize..][..1];
        let mut d_weight: [A::V; 20] = *adjoints.weights.first_chunk().unwrap();
        let d_delta = &adjoints.rows[on.at[1] as usize..][..2];
        for t in (0..steps).rev() {
            let v0 = d_state[1];
            let v1 = delta[1][t];
            let v2 = a.mul(v0, v1);
            let v4 = partial_products[9][t];
            let v5 = last[0][t];
            let v6 = a.mul(v4, v5);
            let v7 = weight[19];
            let v3 = own[0][t];
            let v8 = a.fma(v6, v7, v3);
            let v9 = partial_products[8][t];
            let v10 = a.mul(v5, v9);
            let v11 = weight[17];
            let v12 = a.fma(v10, v11, v8);
            let v13 = partial_products[7][t];
            let v14 = a.mul(v5, v13);
            let v15 = weight[15];
            let v16 = a.fma(v14, v15, v12);
            let v17 = partial_products[6][t];
            let v18 = a.mul(v5, v17);
            let v19 = weight[13];
            let v20 = a.fma(v18, v19, v16);
            let v21 = partial_products[5][t];
            let v22 = a.mul(v5, v21);
            let v23 = weight[11];
            let v24 = a.fma(v22, v23, v20);
            let v25 = partial_products[4][t];
            let v26 = a.mul(v5, v25);
            let v27 = weight[9];
            let v28 = a.fma(v26, v27, v24);
            let v29 = partial_products[3][t];
            let v30 = a.mul(v5, v29);
            let v31 = weight[7];
            let v32 = a.fma(v30, v31, v28);
            let v33 = partial_products[2][t];
            let v34 = a.mul(v5, v33);
            let v35 = weight[5];
            let v36 = a.fma(v34, v35, v32);
            let v37 = partial_products[1][t];
            let v38 = a.mul(v5, v37);
            let v39 = weight[3];
            let v40 = a.fma(v38, v39, v36);
            let v41 = partial_products[0][t];
            let v42 = a.mul(v5, v41);
            let v43 = weight[1];
            let v44 = a.fma(v42, v43, v40);
            let v45 = d_delta[1][t].get();
            let v46 = a.fma(v0, v44, v45);
            d_delta[1][t].set(v46);
            let v47 = a.mul(v2, v43);
            let v48 = d_weight[1];
            let v49 = a.fma(v2, v42, v48);
            d_weight[1] = v49;
            let v50 = a.mul(v2, v39);
            let v51 = d_weight[3];
            let v52 = a.fma(v2, v38, v51);
            d_weight[3] = v52;
            let v53 = a.mul(v2, v35);
            let v54 = d_weight[5];
            let v55 = a.fma(v2, v34, v54);
            d_weight[5] = v55;
            let v56 = a.mul(v2, v31);
            let v57 = d_weight[7];
            let v58 = a.fma(v2, v30, v57);
            d_weight[7] = v58;
            let v59 = a.mul(v2, v27);
            let v60 = d_weight[9];
            let v61 = a.fma(v2, v26, v60);
            d_weight[9] = v61;
            let v62 = a.mul(v2, v23);
            let v63 = d_weight[11];
            let v64 = a.fma(v2, v22, v63);
            d_weight[11] = v64;
            let v19 = weight[13];
            let v65 = a.mul(v2, v19);
            let v66 = d_weight[13];
            let v67 = a.fma(v2, v18, v66);
            d_weight[13] = v67;
            let v15 = weight[15];
            let v68 = a.mul(v2, v15);
            let v69 = d_weight[15];
            let v70 = a.fma(v2, v14, v69);
            d_weight[15] = v70;
            let v11 = weight[17];
            let v71 = a.mul(v2, v11);
            let v72 = d_weight[17];
            let v73 = a.fma(v2, v10, v72);
            d_weight[17] = v73;
            let v7 = weight[19];
            let v74 = a.mul(v2, v7);
            let v75 = d_weight[19];
            let v76 = a.fma(v2, v6, v75);
            d_weight[19] = v76;
            let v77 = d_below[1][t];
            let v78 = a.add(v0, v77);
            d_state[1] = v78;
            let v79 = d_state[0];
            let v80 = delta[0][t];
            let v81 = a.mul(v79, v80);
            let v82 = weight[18];
            let v3 = own[0][t];
            let v83 = a.fma(v6, v82, v3);
            let v84 = weight[16];
            let v85 = a.fma(v10, v84, v83);
            let v86 = weight[14];
            let v87 = a.fma(v14, v86, v85);
            let v88 = weight[12];
            let v89 = a.fma(v18, v88, v87);
            let v90 = weight[10];
            let v91 = a.fma(v22, v90, v89);
            let v92 = weight[8];
            let v93 = a.fma(v26, v92, v91);
            let v94 = weight[6];
            let v95 = a.fma(v30, v94, v93);
            let v96 = weight[4];
            let v97 = a.fma(v34, v96, v95);
            let v98 = weight[2];
            let v99 = a.fma(v38, v98, v97);
            let v100 = weight[0];
            let v101 = a.fma(v42, v100, v99);
            let v102 = d_delta[0][t].get();
            let v103 = a.fma(v79, v101, v102);
            d_delta[0][t].set(v103);
            let v104 = a.fma(v81, v100, v47);
            let v105 = d_weight[0];
            let v106 = a.fma(v42, v81, v105);
            d_weight[0] = v106;
            let v41 = partial_products[0][t];
            let v107 = a.mul(v41, v104);
            let v108 = d_partial_products[0][t].get();
            let v5 = last[0][t];
            let v109 = a.fma(v5, v104, v108);
            d_partial_products[0][t].set(v109);
            let v110 = a.fma(v81, v98, v50);
            let v111 = d_weight[2];
            let v112 = a.fma(v38, v81, v111);
            d_weight[2] = v112;
            let v37 = partial_products[1][t];
            let v113 = a.fma(v37, v110, v107);
            let v114 = d_partial_products[1][t].get();
            let v115 = a.fma(v5, v110, v114);
            d_partial_products[1][t].set(v115);
            let v116 = a.fma(v81, v96, v53);
            let v117 = d_weight[4];
            let v118 = a.fma(v34, v81, v117);
            d_weight[4] = v118;
            let v33 = partial_products[2][t];
            let v119 = a.fma(v33, v116, v113);
            let v120 = d_partial_products[2][t].get();
            let v121 = a.fma(v5, v116, v120);
            d_partial_products[2][t].set(v121);
            let v122 = a.fma(v81, v94, v56);
            let v123 = d_weight[6];
            let v124 = a.fma(v30, v81, v123);
            d_weight[6] = v124;
            let v29 = partial_products[3][t];
            let v125 = a.fma(v29, v122, v119);
            let v126 = d_partial_products[3][t].get();
            let v127 = a.fma(v5, v122, v126);
            d_partial_products[3][t].set(v127);
            let v92 = weight[8];
            let v128 = a.fma(v81, v92, v59);
            let v129 = d_weight[8];
            let v130 = a.fma(v26, v81, v129);
            d_weight[8] = v130;
            let v25 = partial_products[4][t];
            let v131 = a.fma(v25, v128, v125);
            let v132 = d_partial_products[4][t].get();
            let v133 = a.fma(v5, v128, v132);
            d_partial_products[4][t].set(v133);
            let v90 = weight[10];
            let v134 = a.fma(v81, v90, v62);
            let v135 = d_weight[10];
            let v136 = a.fma(v22, v81, v135);
            d_weight[10] = v136;
            let v21 = partial_products[5][t];
            let v137 = a.fma(v21, v134, v131);
            let v138 = d_partial_products[5][t].get();
            let v139 = a.fma(v5, v134, v138);
            d_partial_products[5][t].set(v139);
            let v88 = weight[12];
            let v140 = a.fma(v81, v88, v65);
            let v141 = d_weight[12];
            let v142 = a.fma(v18, v81, v141);
            d_weight[12] = v142;
            let v17 = partial_products[6][t];
            let v143 = a.fma(v17, v140, v137);
            let v144 = d_partial_products[6][t].get();
            let v145 = a.fma(v5, v140, v144);
            d_partial_products[6][t].set(v145);
            let v86 = weight[14];
            let v146 = a.fma(v81, v86, v68);
            let v147 = d_weight[14];
            let v148 = a.fma(v14, v81, v147);
            d_weight[14] = v148;
            let v13 = partial_products[7][t];
            let v149 = a.fma(v13, v146, v143);
            let v150 = d_partial_products[7][t].get();
            let v151 = a.fma(v5, v146, v150);
            d_partial_products[7][t].set(v151);
            let v84 = weight[16];
            let v152 = a.fma(v81, v84, v71);
            let v153 = d_weight[16];
            let v154 = a.fma(v10, v81, v153);
            d_weight[16] = v154;
            let v9 = partial_products[8][t];
            let v155 = a.fma(v9, v152, v149);
            let v156 = d_partial_products[8][t].get();
            let v157 = a.fma(v5, v152, v156);
            d_partial_products[8][t].set(v157);
            let v158 = a.add(v2, v81);
            let v82 = weight[18];
            let v159 = a.fma(v81, v82, v74);
            let v160 = d_weight[18];
            let v161 = a.fma(v6, v81, v160);
            d_weight[18] = v161;
            let v4 = partial_products[9][t];
            let v162 = a.fma(v4, v159, v155);
            let v163 = d_last[0][t].get();
            let v164 = a.add(v162, v163);
            d_last[0][t].set(v164);
            let v165 = d_partial_products[9][t].get();
            let v166 = a.fma(v5, v159, v165);
            d_partial_products[9][t].set(v166);
            let v167 = d_own[0][t].get();
            let v168 = a.add(v158, v167);
            d_own[0][t].set(v168);
            let v169 = d_below[0][t];
            let v170 = a.add(v79, v169);
            d_state[0] = v170;
            let v171 = a.ratio(0, 1);
            d_below[0][t] = v171;
            d_below[1][t] = v171;
        }
        *adjoints.state.first_chunk_mut().unwrap() = d_state;
        *adjoints.weights.first_chunk_mut().unwrap() = d_weight;
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: per-letter rates, on 3 siblings of length 1.
/// Operations: 9 for each step.
#[inline(always)]
fn siblings_adjoint_1_3_1<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let own = &on.rows[on.at[2] as usize..][..1];
        let delta = &on.rows[on.at[1] as usize..][..3];
        let mut d_state: [A::V; 3] = *adjoints.state.first_chunk().unwrap();
        let d_below = &mut adjoints.below[..3];
        let d_own = &adjoints.rows[on.at[2] as usize..][..1];
        let d_delta = &adjoints.rows[on.at[1] as usize..][..3];
        for t in (0..steps).rev() {
            let v0 = d_state[2];
            let v3 = d_delta[2][t].get();
            let v2 = own[0][t];
            let v4 = a.fma(v0, v2, v3);
            d_delta[2][t].set(v4);
            let v5 = d_below[2][t];
            let v6 = a.add(v0, v5);
            d_state[2] = v6;
            let v7 = d_state[1];
            let v9 = d_delta[1][t].get();
            let v10 = a.fma(v2, v7, v9);
            d_delta[1][t].set(v10);
            let v11 = d_below[1][t];
            let v12 = a.add(v7, v11);
            d_state[1] = v12;
            let v13 = d_state[0];
            let v15 = d_delta[0][t].get();
            let v16 = a.fma(v2, v13, v15);
            d_delta[0][t].set(v16);
            let v17 = d_own[0][t].get();
            let v1 = delta[2][t];
            let v18 = a.fma(v0, v1, v17);
            let v8 = delta[1][t];
            let v19 = a.fma(v7, v8, v18);
            let v14 = delta[0][t];
            let v20 = a.fma(v13, v14, v19);
            d_own[0][t].set(v20);
            let v21 = d_below[0][t];
            let v22 = a.add(v13, v21);
            d_state[0] = v22;
            let v23 = a.ratio(0, 1);
            d_below[0][t] = v23;
            d_below[1][t] = v23;
            d_below[2][t] = v23;
        }
        *adjoints.state.first_chunk_mut().unwrap() = d_state;
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: per-letter rates, on 3 siblings of length 2.
/// Operations: 24 for each step.
#[inline(always)]
fn siblings_adjoint_2_3_1<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let partial_products = &on.rows[on.at[0] as usize..][..1];
        let own = &on.rows[on.at[2] as usize..][..1];
        let last = &on.rows[on.at[3] as usize..][..1];
        let weight: [A::V; 3] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..3];
        let mut d_state: [A::V; 3] = *adjoints.state.first_chunk().unwrap();
        let d_below = &mut adjoints.below[..3];
        let d_partial_products = &adjoints.rows[on.at[0] as usize..][..1];
        let d_own = &adjoints.rows[on.at[2] as usize..][..1];
        let d_last = &adjoints.rows[on.at[3] as usize..][..1];
        let mut d_weight: [A::V; 3] = *adjoints.weights.first_chunk().unwrap();
        let d_delta = &adjoints.rows[on.at[1] as usize..][..3];
        for t in (0..steps).rev() {
            let v0 = d_state[2];
            let v1 = delta[2][t];
            let v2 = a.mul(v0, v1);
            let v4 = partial_products[0][t];
            let v5 = last[0][t];
            let v6 = a.mul(v4, v5);
            let v7 = weight[2];
            let v3 = own[0][t];
            let v8 = a.fma(v6, v7, v3);
            let v9 = d_delta[2][t].get();
            let v10 = a.fma(v0, v8, v9);
            d_delta[2][t].set(v10);
            let v11 = a.mul(v2, v7);
            let v12 = d_weight[2];
            let v13 = a.fma(v2, v6, v12);
            d_weight[2] = v13;
            let v14 = d_below[2][t];
            let v15 = a.add(v0, v14);
            d_state[2] = v15;
            let v16 = d_state[1];
            let v17 = delta[1][t];
            let v18 = a.mul(v16, v17);
            let v19 = weight[1];
            let v20 = a.fma(v6, v19, v3);
            let v21 = d_delta[1][t].get();
            let v22 = a.fma(v16, v20, v21);
            d_delta[1][t].set(v22);
            let v23 = a.add(v2, v18);
            let v24 = a.fma(v18, v19, v11);
            let v25 = d_weight[1];
            let v26 = a.fma(v6, v18, v25);
            d_weight[1] = v26;
            let v27 = d_below[1][t];
            let v28 = a.add(v16, v27);
            d_state[1] = v28;
            let v29 = d_state[0];
            let v30 = delta[0][t];
            let v31 = a.mul(v29, v30);
            let v32 = weight[0];
            let v33 = a.fma(v6, v32, v3);
            let v34 = d_delta[0][t].get();
            let v35 = a.fma(v29, v33, v34);
            d_delta[0][t].set(v35);
            let v36 = a.add(v23, v31);
            let v37 = a.fma(v31, v32, v24);
            let v38 = d_weight[0];
            let v39 = a.fma(v6, v31, v38);
            d_weight[0] = v39;
            let v40 = d_last[0][t].get();
            let v41 = a.fma(v4, v37, v40);
            d_last[0][t].set(v41);
            let v42 = d_partial_products[0][t].get();
            let v43 = a.fma(v5, v37, v42);
            d_partial_products[0][t].set(v43);
            let v44 = d_own[0][t].get();
            let v45 = a.add(v36, v44);
            d_own[0][t].set(v45);
            let v46 = d_below[0][t];
            let v47 = a.add(v29, v46);
            d_state[0] = v47;
            let v48 = a.ratio(0, 1);
            d_below[0][t] = v48;
            d_below[1][t] = v48;
            d_below[2][t] = v48;
        }
        *adjoints.state.first_chunk_mut().unwrap() = d_state;
        *adjoints.weights.first_chunk_mut().unwrap() = d_weight;
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: per-letter rates, on 3 siblings of length 3.
/// Operations: 37 for each step.
#[inline(always)]
fn siblings_adjoint_3_3_1<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let partial_products = &on.rows[on.at[0] as usize..][..2];
        let own = &on.rows[on.at[2] as usize..][..1];
        let last = &on.rows[on.at[3] as usize..][..1];
        let weight: [A::V; 6] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..3];
        let mut d_state: [A::V; 3] = *adjoints.state.first_chunk().unwrap();
        let d_below = &mut adjoints.below[..3];
        let d_partial_products = &adjoints.rows[on.at[0] as usize..][..2];
        let d_own = &adjoints.rows[on.at[2] as usize..][..1];
        let d_last = &adjoints.rows[on.at[3] as usize..][..1];
        let mut d_weight: [A::V; 6] = *adjoints.weights.first_chunk().unwrap();
        let d_delta = &adjoints.rows[on.at[1] as usize..][..3];
        for t in (0..steps).rev() {
            let v0 = d_state[2];
            let v1 = delta[2][t];
            let v2 = a.mul(v0, v1);
            let v4 = partial_products[1][t];
            let v5 = last[0][t];
            let v6 = a.mul(v4, v5);
            let v7 = weight[5];
            let v3 = own[0][t];
            let v8 = a.fma(v6, v7, v3);
            let v9 = partial_products[0][t];
            let v10 = a.mul(v5, v9);
            let v11 = weight[2];
            let v12 = a.fma(v10, v11, v8);
            let v13 = d_delta[2][t].get();
            let v14 = a.fma(v0, v12, v13);
            d_delta[2][t].set(v14);
            let v15 = a.mul(v2, v11);
            let v16 = d_weight[2];
            let v17 = a.fma(v2, v10, v16);
            d_weight[2] = v17;
            let v18 = a.mul(v2, v7);
            let v19 = d_weight[5];
            let v20 = a.fma(v2, v6, v19);
            d_weight[5] = v20;
            let v21 = d_below[2][t];
            let v22 = a.add(v0, v21);
            d_state[2] = v22;
            let v23 = d_state[1];
            let v24 = delta[1][t];
            let v25 = a.mul(v23, v24);
            let v26 = weight[4];
            let v27 = a.fma(v6, v26, v3);
            let v28 = weight[1];
            let v29 = a.fma(v10, v28, v27);
            let v30 = d_delta[1][t].get();
            let v31 = a.fma(v23, v29, v30);
            d_delta[1][t].set(v31);
            let v32 = a.fma(v25, v28, v15);
            let v33 = d_weight[1];
            let v34 = a.fma(v10, v25, v33);
            d_weight[1] = v34;
            let v35 = a.add(v2, v25);
            let v36 = a.fma(v25, v26, v18);
            let v37 = d_weight[4];
            let v38 = a.fma(v6, v25, v37);
            d_weight[4] = v38;
            let v39 = d_below[1][t];
            let v40 = a.add(v23, v39);
            d_state[1] = v40;
            let v41 = d_state[0];
            let v42 = delta[0][t];
            let v43 = a.mul(v41, v42);
            let v44 = weight[3];
            let v45 = a.fma(v6, v44, v3);
            let v46 = weight[0];
            let v47 = a.fma(v10, v46, v45);
            let v48 = d_delta[0][t].get();
            let v49 = a.fma(v41, v47, v48);
            d_delta[0][t].set(v49);
            let v50 = a.fma(v43, v46, v32);
            let v51 = d_weight[0];
            let v52 = a.fma(v10, v43, v51);
            d_weight[0] = v52;
            let v9 = partial_products[0][t];
            let v53 = a.mul(v9, v50);
            let v54 = d_partial_products[0][t].get();
            let v5 = last[0][t];
            let v55 = a.fma(v5, v50, v54);
            d_partial_products[0][t].set(v55);
            let v56 = a.add(v35, v43);
            let v57 = a.fma(v43, v44, v36);
            let v58 = d_weight[3];
            let v59 = a.fma(v6, v43, v58);
            d_weight[3] = v59;
            let v4 = partial_products[1][t];
            let v60 = a.fma(v4, v57, v53);
            let v61 = d_last[0][t].get();
            let v62 = a.add(v60, v61);
            d_last[0][t].set(v62);
            let v63 = d_partial_products[1][t].get();
            let v64 = a.fma(v5, v57, v63);
            d_partial_products[1][t].set(v64);
            let v65 = d_own[0][t].get();
            let v66 = a.add(v56, v65);
            d_own[0][t].set(v66);
            let v67 = d_below[0][t];
            let v68 = a.add(v41, v67);
            d_state[0] = v68;
            let v69 = a.ratio(0, 1);
            d_below[0][t] = v69;
            d_below[1][t] = v69;
            d_below[2][t] = v69;
        }
        *adjoints.state.first_chunk_mut().unwrap() = d_state;
        *adjoints.weights.first_chunk_mut().unwrap() = d_weight;
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: per-letter rates, on 3 siblings of length 4.
/// Operations: 49 for each step.
#[inline(always)]
fn siblings_adjoint_4_3_1<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let partial_products = &on.rows[on.at[0] as usize..][..3];
        let own = &on.rows[on.at[2] as usize..][..1];
        let last = &on.rows[on.at[3] as usize..][..1];
        let weight: [A::V; 9] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..3];
        let mut d_state: [A::V; 3] = *adjoints.state.first_chunk().unwrap();
        let d_below = &mut adjoints.below[..3];
        let d_partial_products = &adjoints.rows[on.at[0] as usize..][..3];
        let d_own = &adjoints.rows[on.at[2] as usize..][..1];
        let d_last = &adjoints.rows[on.at[3] as usize..][..1];
        let mut d_weight: [A::V; 9] = *adjoints.weights.first_chunk().unwrap();
        let d_delta = &adjoints.rows[on.at[1] as usize..][..3];
        for t in (0..steps).rev() {
            let v0 = d_state[2];
            let v1 = delta[2][t];
            let v2 = a.mul(v0, v1);
            let v4 = partial_products[2][t];
            let v5 = last[0][t];
            let v6 = a.mul(v4, v5);
            let v7 = weight[8];
            let v3 = own[0][t];
            let v8 = a.fma(v6, v7, v3);
            let v9 = partial_products[1][t];
            let v10 = a.mul(v5, v9);
            let v11 = weight[5];
            let v12 = a.fma(v10, v11, v8);
            let v13 = partial_products[0][t];
            let v14 = a.mul(v5, v13);
            let v15 = weight[2];
            let v16 = a.fma(v14, v15, v12);
            let v17 = d_delta[2][t].get();
            let v18 = a.fma(v0, v16, v17);
            d_delta[2][t].set(v18);
            let v19 = a.mul(v2, v15);
            let v20 = d_weight[2];
            let v21 = a.fma(v2, v14, v20);
            d_weight[2] = v21;
            let v22 = a.mul(v2, v11);
            let v23 = d_weight[5];
            let v24 = a.fma(v2, v10, v23);
            d_weight[5] = v24;
            let v25 = a.mul(v2, v7);
            let v26 = d_weight[8];
            let v27 = a.fma(v2, v6, v26);
            d_weight[8] = v27;
            let v28 = d_below[2][t];
            let v29 = a.add(v0, v28);
            d_state[2] = v29;
            let v30 = d_state[1];
            let v31 = delta[1][t];
            let v32 = a.mul(v30, v31);
            let v33 = weight[7];
            let v34 = a.fma(v6, v33, v3);
            let v35 = weight[4];
            let v36 = a.fma(v10, v35, v34);
            let v37 = weight[1];
            let v38 = a.fma(v14, v37, v36);
            let v39 = d_delta[1][t].get();
            let v40 = a.fma(v30, v38, v39);
            d_delta[1][t].set(v40);
            let v41 = a.fma(v32, v37, v19);
            let v42 = d_weight[1];
            let v43 = a.fma(v14, v32, v42);
            d_weight[1] = v43;
            let v44 = a.fma(v32, v35, v22);
            let v45 = d_weight[4];
            let v46 = a.fma(v10, v32, v45);
            d_weight[4] = v46;
            let v47 = a.add(v2, v32);
            let v48 = a.fma(v32, v33, v25);
            let v49 = d_weight[7];
            let v50 = a.fma(v6, v32, v49);
            d_weight[7] = v50;
            let v51 = d_below[1][t];
            let v52 = a.add(v30, v51);
            d_state[1] = v52;
            let v53 = d_state[0];
            let v54 = delta[0][t];
            let v55 = a.mul(v53, v54);
            let v56 = weight[6];
            let v57 = a.fma(v6, v56, v3);
            let v58 = weight[3];
            let v59 = a.fma(v10, v58, v57);
            let v60 = weight[0];
            let v61 = a.fma(v14, v60, v59);
            let v62 = d_delta[0][t].get();
            let v63 = a.fma(v53, v61, v62);
            d_delta[0][t].set(v63);
            let v64 = a.fma(v55, v60, v41);
            let v65 = d_weight[0];
            let v66 = a.fma(v14, v55, v65);
            d_weight[0] = v66;
            let v13 = partial_products[0][t];
            let v67 = a.mul(v13, v64);
            let v68 = d_partial_products[0][t].get();
            let v5 = last[0][t];
            let v69 = a.fma(v5, v64, v68);
            d_partial_products[0][t].set(v69);
            let v70 = a.fma(v55, v58, v44);
            let v71 = d_weight[3];
            let v72 = a.fma(v10, v55, v71);
            d_weight[3] = v72;
            let v9 = partial_products[1][t];
            let v73 = a.fma(v9, v70, v67);
            let v74 = d_partial_products[1][t].get();
            let v75 = a.fma(v5, v70, v74);
            d_partial_products[1][t].set(v75);
            let v76 = a.add(v47, v55);
            let v77 = a.fma(v55, v56, v48);
            let v78 = d_weight[6];
            let v79 = a.fma(v6, v55, v78);
            d_weight[6] = v79;
            let v4 = partial_products[2][t];
            let v80 = a.fma(v4, v77, v73);
            let v81 = d_last[0][t].get();
            let v82 = a.add(v80, v81);
            d_last[0][t].set(v82);
            let v83 = d_partial_products[2][t].get();
            let v84 = a.fma(v5, v77, v83);
            d_partial_products[2][t].set(v84);
            let v85 = d_own[0][t].get();
            let v86 = a.add(v76, v85);
            d_own[0][t].set(v86);
            let v87 = d_below[0][t];
            let v88 = a.add(v53, v87);
            d_state[0] = v88;
            let v89 = a.ratio(0, 1);
            d_below[0][t] = v89;
            d_below[1][t] = v89;
            d_below[2][t] = v89;
        }
        *adjoints.state.first_chunk_mut().unwrap() = d_state;
        *adjoints.weights.first_chunk_mut().unwrap() = d_weight;
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: per-letter rates, on 3 siblings of length 5.
/// Operations: 61 for each step.
#[inline(always)]
fn siblings_adjoint_5_3_1<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let partial_products = &on.rows[on.at[0] as usize..][..4];
        let own = &on.rows[on.at[2] as usize..][..1];
        let last = &on.rows[on.at[3] as usize..][..1];
        let weight: [A::V; 12] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..3];
        let mut d_state: [A::V; 3] = *adjoints.state.first_chunk().unwrap();
        let d_below = &mut adjoints.below[..3];
        let d_partial_products = &adjoints.rows[on.at[0] as usize..][..4];
        let d_own = &adjoints.rows[on.at[2] as usize..][..1];
        let d_last = &adjoints.rows[on.at[3] as usize..][..1];
        let mut d_weight: [A::V; 12] = *adjoints.weights.first_chunk().unwrap();
        let d_delta = &adjoints.rows[on.at[1] as usize..][..3];
        for t in (0..steps).rev() {
            let v0 = d_state[2];
            let v1 = delta[2][t];
            let v2 = a.mul(v0, v1);
            let v4 = partial_products[3][t];
            let v5 = last[0][t];
            let v6 = a.mul(v4, v5);
            let v7 = weight[11];
            let v3 = own[0][t];
            let v8 = a.fma(v6, v7, v3);
            let v9 = partial_products[2][t];
            let v10 = a.mul(v5, v9);
            let v11 = weight[8];
            let v12 = a.fma(v10, v11, v8);
            let v13 = partial_products[1][t];
            let v14 = a.mul(v5, v13);
            let v15 = weight[5];
            let v16 = a.fma(v14, v15, v12);
            let v17 = partial_products[0][t];
            let v18 = a.mul(v5, v17);
            let v19 = weight[2];
            let v20 = a.fma(v18, v19, v16);
            let v21 = d_delta[2][t].get();
            let v22 = a.fma(v0, v20, v21);
            d_delta[2][t].set(v22);
            let v23 = a.mul(v2, v19);
            let v24 = d_weight[2];
            let v25 = a.fma(v2, v18, v24);
            d_weight[2] = v25;
            let v26 = a.mul(v2, v15);
            let v27 = d_weight[5];
            let v28 = a.fma(v2, v14, v27);
            d_weight[5] = v28;
            let v29 = a.mul(v2, v11);
            let v30 = d_weight[8];
            let v31 = a.fma(v2, v10, v30);
            d_weight[8] = v31;
            let v32 = a.mul(v2, v7);
            let v33 = d_weight[11];
            let v34 = a.fma(v2, v6, v33);
            d_weight[11] = v34;
            let v35 = d_below[2][t];
            let v36 = a.add(v0, v35);
            d_state[2] = v36;
            let v37 = d_state[1];
            let v38 = delta[1][t];
            let v39 = a.mul(v37, v38);
            let v40 = weight[10];
            let v41 = a.fma(v6, v40, v3);
            let v42 = weight[7];
            let v43 = a.fma(v10, v42, v41);
            let v44 = weight[4];
            let v45 = a.fma(v14, v44, v43);
            let v46 = weight[1];
            let v47 = a.fma(v18, v46, v45);
            let v48 = d_delta[1][t].get();
            let v49 = a.fma(v37, v47, v48);
            d_delta[1][t].set(v49);
            let v50 = a.fma(v39, v46, v23);
            let v51 = d_weight[1];
            let v52 = a.fma(v18, v39, v51);
            d_weight[1] = v52;
            let v53 = a.fma(v39, v44, v26);
            let v54 = d_weight[4];
            let v55 = a.fma(v14, v39, v54);
            d_weight[4] = v55;
            let v56 = a.fma(v39, v42, v29);
            let v57 = d_weight[7];
            let v58 = a.fma(v10, v39, v57);
            d_weight[7] = v58;
            let v59 = a.add(v2, v39);
            let v60 = a.fma(v39, v40, v32);
            let v61 = d_weight[10];
            let v62 = a.fma(v6, v39, v61);
            d_weight[10] = v62;
            let v63 = d_below[1][t];
            let v64 = a.add(v37, v63);
            d_state[1] = v64;
            let v65 = d_state[0];
            let v66 = delta[0][t];
            let v67 = a.mul(v65, v66);
            let v68 = weight[9];
            let v69 = a.fma(v6, v68, v3);
            let v70 = weight[6];
            let v71 = a.fma(v10, v70, v69);
            let v72 = weight[3];
            let v73 = a.fma(v14, v72, v71);
            let v74 = weight[0];
            let v75 = a.fma(v18, v74, v73);
            let v76 = d_delta[0][t].get();
            let v77 = a.fma(v65, v75, v76);
            d_delta[0][t].set(v77);
            let v78 = a.fma(v67, v74, v50);
            let v79 = d_weight[0];
            let v80 = a.fma(v18, v67, v79);
            d_weight[0] = v80;
            let v17 = partial_products[0][t];
            let v81 = a.mul(v17, v78);
            let v82 = d_partial_products[0][t].get();
            let v5 = last[0][t];
            let v83 = a.fma(v5, v78, v82);
            d_partial_products[0][t].set(v83);
            let v84 = a.fma(v67, v72, v53);
            let v85 = d_weight[3];
            let v86 = a.fma(v14, v67, v85);
            d_weight[3] = v86;
            let v13 = partial_products[1][t];
            let v87 = a.fma(v13, v84, v81);
            let v88 = d_partial_products[1][t].get();
            let v89 = a.fma(v5, v84, v88);
            d_partial_products[1][t].set(v89);
            let v90 = a.fma(v67, v70, v56);
            let v91 = d_weight[6];
            let v92 = a.fma(v10, v67, v91);
            d_weight[6] = v92;
            let v9 = partial_products[2][t];
            let v93 = a.fma(v9, v90, v87);
            let v94 = d_partial_products[2][t].get();
            let v95 = a.fma(v5, v90, v94);
            d_partial_products[2][t].set(v95);
            let v96 = a.add(v59, v67);
            let v97 = a.fma(v67, v68, v60);
            let v98 = d_weight[9];
            let v99 = a.fma(v6, v67, v98);
            d_weight[9] = v99;
            let v4 = partial_products[3][t];
            let v100 = a.fma(v4, v97, v93);
            let v101 = d_last[0][t].get();
            let v102 = a.add(v100, v101);
            d_last[0][t].set(v102);
            let v103 = d_partial_products[3][t].get();
            let v104 = a.fma(v5, v97, v103);
            d_partial_products[3][t].set(v104);
            let v105 = d_own[0][t].get();
            let v106 = a.add(v96, v105);
            d_own[0][t].set(v106);
            let v107 = d_below[0][t];
            let v108 = a.add(v65, v107);
            d_state[0] = v108;
            let v109 = a.ratio(0, 1);
            d_below[0][t] = v109;
            d_below[1][t] = v109;
            d_below[2][t] = v109;
        }
        *adjoints.state.first_chunk_mut().unwrap() = d_state;
        *adjoints.weights.first_chunk_mut().unwrap() = d_weight;
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: per-letter rates, on 3 siblings of length 6.
/// Operations: 73 for each step.
#[inline(always)]
fn siblings_adjoint_6_3_1<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let partial_products = &on.rows[on.at[0] as usize..][..5];
        let own = &on.rows[on.at[2] as usize..][..1];
        let last = &on.rows[on.at[3] as usize..][..1];
        let weight: [A::V; 15] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..3];
        let mut d_state: [A::V; 3] = *adjoints.state.first_chunk().unwrap();
        let d_below = &mut adjoints.below[..3];
        let d_partial_products = &adjoints.rows[on.at[0] as usize..][..5];
        let d_own = &adjoints.rows[on.at[2] as usize..][..1];
        let d_last = &adjoints.rows[on.at[3] as usize..][..1];
        let mut d_weight: [A::V; 15] = *adjoints.weights.first_chunk().unwrap();
        let d_delta = &adjoints.rows[on.at[1] as usize..][..3];
        for t in (0..steps).rev() {
            let v0 = d_state[2];
            let v1 = delta[2][t];
            let v2 = a.mul(v0, v1);
            let v4 = partial_products[4][t];
            let v5 = last[0][t];
            let v6 = a.mul(v4, v5);
            let v7 = weight[14];
            let v3 = own[0][t];
            let v8 = a.fma(v6, v7, v3);
            let v9 = partial_products[3][t];
            let v10 = a.mul(v5, v9);
            let v11 = weight[11];
            let v12 = a.fma(v10, v11, v8);
            let v13 = partial_products[2][t];
            let v14 = a.mul(v5, v13);
            let v15 = weight[8];
            let v16 = a.fma(v14, v15, v12);
            let v17 = partial_products[1][t];
            let v18 = a.mul(v5, v17);
            let v19 = weight[5];
            let v20 = a.fma(v18, v19, v16);
            let v21 = partial_products[0][t];
            let v22 = a.mul(v5, v21);
            let v23 = weight[2];
            let v24 = a.fma(v22, v23, v20);
            let v25 = d_delta[2][t].get();
            let v26 = a.fma(v0, v24, v25);
            d_delta[2][t].set(v26);
            let v27 = a.mul(v2, v23);
            let v28 = d_weight[2];
            let v29 = a.fma(v2, v22, v28);
            d_weight[2] = v29;
            let v30 = a.mul(v2, v19);
            let v31 = d_weight[5];
            let v32 = a.fma(v2, v18, v31);
            d_weight[5] = v32;
            let v33 = a.mul(v2, v15);
            let v34 = d_weight[8];
            let v35 = a.fma(v2, v14, v34);
            d_weight[8] = v35;
            let v36 = a.mul(v2, v11);
            let v37 = d_weight[11];
            let v38 = a.fma(v2, v10, v37);
            d_weight[11] = v38;
            let v39 = a.mul(v2, v7);
            let v40 = d_weight[14];
            let v41 = a.fma(v2, v6, v40);
            d_weight[14] = v41;
            let v42 = d_below[2][t];
            let v43 = a.add(v0, v42);
            d_state[2] = v43;
            let v44 = d_state[1];
            let v45 = delta[1][t];
            let v46 = a.mul(v44, v45);
            let v47 = weight[13];
            let v48 = a.fma(v6, v47, v3);
            let v49 = weight[10];
            let v50 = a.fma(v10, v49, v48);
            let v51 = weight[7];
            let v52 = a.fma(v14, v51, v50);
            let v53 = weight[4];
            let v54 = a.fma(v18, v53, v52);
            let v55 = weight[1];
            let v56 = a.fma(v22, v55, v54);
            let v57 = d_delta[1][t].get();
            let v58 = a.fma(v44, v56, v57);
            d_delta[1][t].set(v58);
            let v59 = a.fma(v46, v55, v27);
            let v60 = d_weight[1];
            let v61 = a.fma(v22, v46, v60);
            d_weight[1] = v61;
            let v62 = a.fma(v46, v53, v30);
            let v63 = d_weight[4];
            let v64 = a.fma(v18, v46, v63);
            d_weight[4] = v64;
            let v65 = a.fma(v46, v51, v33);
            let v66 = d_weight[7];
            let v67 = a.fma(v14, v46, v66);
            d_weight[7] = v67;
            let v68 = a.fma(v46, v49, v36);
            let v69 = d_weight[10];
            let v70 = a.fma(v10, v46, v69);
            d_weight[10] = v70;
            let v71 = a.add(v2, v46);
            let v72 = a.fma(v46, v47, v39);
            let v73 = d_weight[13];
            let v74 = a.fma(v6, v46, v73);
            d_weight[13] = v74;
            let v75 = d_below[1][t];
            let v76 = a.add(v44, v75);
            d_state[1] = v76;
            let v77 = d_state[0];
            let v78 = delta[0][t];
            let v79 = a.mul(v77, v78);
            let v80 = weight[12];
            let v81 = a.fma(v6, v80, v3);
            let v82 = weight[9];
            let v83 = a.fma(v10, v82, v81);
            let v84 = weight[6];
            let v85 = a.fma(v14, v84, v83);
            let v86 = weight[3];
            let v87 = a.fma(v18, v86, v85);
            let v88 = weight[0];
            let v89 = a.fma(v22, v88, v87);
            let v90 = d_delta[0][t].get();
            let v91 = a.fma(v77, v89, v90);
            d_delta[0][t].set(v91);
            let v92 = a.fma(v79, v88, v59);
            let v93 = d_weight[0];
            let v94 = a.fma(v22, v79, v93);
            d_weight[0] = v94;
            let v21 = partial_products[0][t];
            let v95 = a.mul(v21, v92);
            let v96 = d_partial_products[0][t].get();
            let v5 = last[0][t];
            let v97 = a.fma(v5, v92, v96);
            d_partial_products[0][t].set(v97);
            let v98 = a.fma(v79, v86, v62);
            let v99 = d_weight[3];
            let v100 = a.fma(v18, v79, v99);
            d_weight[3] = v100;
            let v17 = partial_products[1][t];
            let v101 = a.fma(v17, v98, v95);
            let v102 = d_partial_products[1][t].get();
            let v103 = a.fma(v5, v98, v102);
            d_partial_products[1][t].set(v103);
            let v104 = a.fma(v79, v84, v65);
            let v105 = d_weight[6];
            let v106 = a.fma(v14, v79, v105);
            d_weight[6] = v106;
            let v13 = partial_products[2][t];
            let v107 = a.fma(v13, v104, v101);
            let v108 = d_partial_products[2][t].get();
            let v109 = a.fma(v5, v104, v108);
            d_partial_products[2][t].set(v109);
            let v110 = a.fma(v79, v82, v68);
            let v111 = d_weight[9];
            let v112 = a.fma(v10, v79, v111);
            d_weight[9] = v112;
            let v9 = partial_products[3][t];
            let v113 = a.fma(v9, v110, v107);
            let v114 = d_partial_products[3][t].get();
            let v115 = a.fma(v5, v110, v114);
            d_partial_products[3][t].set(v115);
            let v116 = a.add(v71, v79);
            let v80 = weight[12];
            let v117 = a.fma(v79, v80, v72);
            let v118 = d_weight[12];
            let v119 = a.fma(v6, v79, v118);
            d_weight[12] = v119;
            let v4 = partial_products[4][t];
            let v120 = a.fma(v4, v117, v113);
            let v121 = d_last[0][t].get();
            let v122 = a.add(v120, v121);
            d_last[0][t].set(v122);
            let v123 = d_partial_products[4][t].get();
            let v124 = a.fma(v5, v117, v123);
            d_partial_products[4][t].set(v124);
            let v125 = d_own[0][t].get();
            let v126 = a.add(v116, v125);
            d_own[0][t].set(v126);
            let v127 = d_below[0][t];
            let v128 = a.add(v77, v127);
            d_state[0] = v128;
            let v129 = a.ratio(0, 1);
            d_below[0][t] = v129;
            d_below[1][t] = v129;
            d_below[2][t] = v129;
        }
        *adjoints.state.first_chunk_mut().unwrap() = d_state;
        *adjoints.weights.first_chunk_mut().unwrap() = d_weight;
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: per-letter rates, on 3 siblings of length 7.
/// Operations: 85 for each step.
#[inline(always)]
fn siblings_adjoint_7_3_1<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let partial_products = &on.rows[on.at[0] as usize..][..6];
        let own = &on.rows[on.at[2] as usize..][..1];
        let last = &on.rows[on.at[3] as usize..][..1];
        let weight: [A::V; 18] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..3];
        let mut d_state: [A::V; 3] = *adjoints.state.first_chunk().unwrap();
        let d_below = &mut adjoints.below[..3];
        let d_partial_products = &adjoints.rows[on.at[0] as usize..][..6];
        let d_own = &adjoints.rows[on.at[2] as usize..][..1];
        let d_last = &adjoints.rows[on.at[3] as usize..][..1];
        let mut d_weight: [A::V; 18] = *adjoints.weights.first_chunk().unwrap();
        let d_delta = &adjoints.rows[on.at[1] as usize..][..3];
        for t in (0..steps).rev() {
            let v0 = d_state[2];
            let v1 = delta[2][t];
            let v2 = a.mul(v0, v1);
            let v4 = partial_products[5][t];
            let v5 = last[0][t];
            let v6 = a.mul(v4, v5);
            let v7 = weight[17];
            let v3 = own[0][t];
            let v8 = a.fma(v6, v7, v3);
            let v9 = partial_products[4][t];
            let v10 = a.mul(v5, v9);
            let v11 = weight[14];
            let v12 = a.fma(v10, v11, v8);
            let v13 = partial_products[3][t];
            let v14 = a.mul(v5, v13);
            let v15 = weight[11];
            let v16 = a.fma(v14, v15, v12);
            let v17 = partial_products[2][t];
            let v18 = a.mul(v5, v17);
            let v19 = weight[8];
            let v20 = a.fma(v18, v19, v16);
            let v21 = partial_products[1][t];
            let v22 = a.mul(v5, v21);
            let v23 = weight[5];
            let v24 = a.fma(v22, v23, v20);
            let v25 = partial_products[0][t];
            let v26 = a.mul(v5, v25);
            let v27 = weight[2];
            let v28 = a.fma(v26, v27, v24);
            let v29 = d_delta[2][t].get();
            let v30 = a.fma(v0, v28, v29);
            d_delta[2][t].set(v30);
            let v31 = a.mul(v2, v27);
            let v32 = d_weight[2];
            let v33 = a.fma(v2, v26, v32);
            d_weight[2] = v33;
            let v34 = a.mul(v2, v23);
            let v35 = d_weight[5];
            let v36 = a.fma(v2, v22, v35);
            d_weight[5] = v36;
            let v37 = a.mul(v2, v19);
            let v38 = d_weight[8];
            let v39 = a.fma(v2, v18, v38);
            d_weight[8] = v39;
            let v40 = a.mul(v2, v15);
            let v41 = d_weight[11];
            let v42 = a.fma(v2, v14, v41);
            d_weight[11] = v42;
            let v43 = a.mul(v2, v11);
            let v44 = d_weight[14];
            let v45 = a.fma(v2, v10, v44);
            d_weight[14] = v45;
            let v46 = a.mul(v2, v7);
            let v47 = d_weight[17];
            let v48 = a.fma(v2, v6, v47);
            d_weight[17] = v48;
            let v49 = d_below[2][t];
            let v50 = a.add(v0, v49);
            d_state[2] = v50;
            let v51 = d_state[1];
            let v52 = delta[1][t];
            let v53 = a.mul(v51, v52);
            let v54 = weight[16];
            let v3 = own[0][t];
            let v55 = a.fma(v6, v54, v3);
            let v56 = weight[13];
            let v57 = a.fma(v10, v56, v55);
            let v58 = weight[10];
            let v59 = a.fma(v14, v58, v57);
            let v60 = weight[7];
            let v61 = a.fma(v18, v60, v59);
            let v62 = weight[4];
            let v63 = a.fma(v22, v62, v61);
            let v64 = weight[1];
            let v65 = a.fma(v26, v64, v63);
            let v66 = d_delta[1][t].get();
            let v67 = a.fma(v51, v65, v66);
            d_delta[1][t].set(v67);
            let v68 = a.fma(v53, v64, v31);
            let v69 = d_weight[1];
            let v70 = a.fma(v26, v53, v69);
            d_weight[1] = v70;
            let v71 = a.fma(v53, v62, v34);
            let v72 = d_weight[4];
            let v73 = a.fma(v22, v53, v72);
            d_weight[4] = v73;
            let v74 = a.fma(v53, v60, v37);
            let v75 = d_weight[7];
            let v76 = a.fma(v18, v53, v75);
            d_weight[7] = v76;
            let v77 = a.fma(v53, v58, v40);
            let v78 = d_weight[10];
            let v79 = a.fma(v14, v53, v78);
            d_weight[10] = v79;
            let v80 = a.fma(v53, v56, v43);
            let v81 = d_weight[13];
            let v82 = a.fma(v10, v53, v81);
            d_weight[13] = v82;
            let v83 = a.add(v2, v53);
            let v84 = a.fma(v53, v54, v46);
            let v85 = d_weight[16];
            let v86 = a.fma(v6, v53, v85);
            d_weight[16] = v86;
            let v87 = d_below[1][t];
            let v88 = a.add(v51, v87);
            d_state[1] = v88;
            let v89 = d_state[0];
            let v90 = delta[0][t];
            let v91 = a.mul(v89, v90);
            let v92 = weight[15];
            let v93 = a.fma(v6, v92, v3);
            let v94 = weight[12];
            let v95 = a.fma(v10, v94, v93);
            let v96 = weight[9];
            let v97 = a.fma(v14, v96, v95);
            let v98 = weight[6];
            let v99 = a.fma(v18, v98, v97);
            let v100 = weight[3];
            let v101 = a.fma(v22, v100, v99);
            let v102 = weight[0];
            let v103 = a.fma(v26, v102, v101);
            let v104 = d_delta[0][t].get();
            let v105 = a.fma(v89, v103, v104);
            d_delta[0][t].set(v105);
            let v106 = a.fma(v91, v102, v68);
            let v107 = d_weight[0];
            let v108 = a.fma(v26, v91, v107);
            d_weight[0] = v108;
            let v25 = partial_products[0][t];
            let v109 = a.mul(v25, v106);
            let v110 = d_partial_products[0][t].get();
            let v5 = last[0][t];
            let v111 = a.fma(v5, v106, v110);
            d_partial_products[0][t].set(v111);
            let v112 = a.fma(v91, v100, v71);
            let v113 = d_weight[3];
            let v114 = a.fma(v22, v91, v113);
            d_weight[3] = v114;
            let v21 = partial_products[1][t];
            let v115 = a.fma(v21, v112, v109);
            let v116 = d_partial_products[1][t].get();
            let v117 = a.fma(v5, v112, v116);
            d_partial_products[1][t].set(v117);
            let v118 = a.fma(v91, v98, v74);
            let v119 = d_weight[6];
            let v120 = a.fma(v18, v91, v119);
            d_weight[6] = v120;
            let v17 = partial_products[2][t];
            let v121 = a.fma(v17, v118, v115);
            let v122 = d_partial_products[2][t].get();
            let v123 = a.fma(v5, v118, v122);
            d_partial_products[2][t].set(v123);
            let v124 = a.fma(v91, v96, v77);
            let v125 = d_weight[9];
            let v126 = a.fma(v14, v91, v125);
            d_weight[9] = v126;
            let v13 = partial_products[3][t];
            let v127 = a.fma(v13, v124, v121);
            let v128 = d_partial_products[3][t].get();
            let v129 = a.fma(v5, v124, v128);
            d_partial_products[3][t].set(v129);
            let v94 = weight[12];
            let v130 = a.fma(v91, v94, v80);
            let v131 = d_weight[12];
            let v132 = a.fma(v10, v91, v131);
            d_weight[12] = v132;
            let v9 = partial_products[4][t];
            let v133 = a.fma(v9, v130, v127);
            let v134 = d_partial_products[4][t].get();
            let v135 = a.fma(v5, v130, v134);
            d_partial_products[4][t].set(v135);
            let v136 = a.add(v83, v91);
            let v92 = weight[15];
            let v137 = a.fma(v91, v92, v84);
            let v138 = d_weight[15];
            let v139 = a.fma(v6, v91, v138);
            d_weight[15] = v139;
            let v4 = partial_products[5][t];
            let v140 = a.fma(v4, v137, v133);
            let v141 = d_last[0][t].get();
            let v142 = a.add(v140, v141);
            d_last[0][t].set(v142);
            let v143 = d_partial_products[5][t].get();
            let v144 = a.fma(v5, v137, v143);
            d_partial_products[5][t].set(v144);
            let v145 = d_own[0][t].get();
            let v146 = a.add(v136, v145);
            d_own[0][t].set(v146);
            let v147 = d_below[0][t];
            let v148 = a.add(v89, v147);
            d_state[0] = v148;
            let v149 = a.ratio(0, 1);
            d_below[0][t] = v149;
            d_below[1][t] = v149;
            d_below[2][t] = v149;
        }
        *adjoints.state.first_chunk_mut().unwrap() = d_state;
        *adjoints.weights.first_chunk_mut().unwrap() = d_weight;
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: per-letter rates, on 3 siblings of length 8.
/// Operations: 97 for each step.
#[inline(always)]
fn siblings_adjoint_8_3_1<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let partial_products = &on.rows[on.at[0] as usize..][..7];
        let own = &on.rows[on.at[2] as usize..][..1];
        let last = &on.rows[on.at[3] as usize..][..1];
        let weight: [A::V; 21] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..3];
        let mut d_state: [A::V; 3] = *adjoints.state.first_chunk().unwrap();
        let d_below = &mut adjoints.below[..3];
        let d_partial_products = &adjoints.rows[on.at[0] as usize..][..7];
        let d_own = &adjoints.rows[on.at[2] as usize..][..1];
        let d_last = &adjoints.rows[on.at[3] as usize..][..1];
        let mut d_weight: [A::V; 21] = *adjoints.weights.first_chunk().unwrap();
        let d_delta = &adjoints.rows[on.at[1] as usize..][..3];
        for t in (0..steps).rev() {
            let v0 = d_state[2];
            let v1 = delta[2][t];
            let v2 = a.mul(v0, v1);
            let v4 = partial_products[6][t];
            let v5 = last[0][t];
            let v6 = a.mul(v4, v5);
            let v7 = weight[20];
            let v3 = own[0][t];
            let v8 = a.fma(v6, v7, v3);
            let v9 = partial_products[5][t];
            let v10 = a.mul(v5, v9);
            let v11 = weight[17];
            let v12 = a.fma(v10, v11, v8);
            let v13 = partial_products[4][t];
            let v14 = a.mul(v5, v13);
            let v15 = weight[14];
            let v16 = a.fma(v14, v15, v12);
            let v17 = partial_products[3][t];
            let v18 = a.mul(v5, v17);
            let v19 = weight[11];
            let v20 = a.fma(v18, v19, v16);
            let v21 = partial_products[2][t];
            let v22 = a.mul(v5, v21);
            let v23 = weight[8];
            let v24 = a.fma(v22, v23, v20);
            let v25 = partial_products[1][t];
            let v26 = a.mul(v5, v25);
            let v27 = weight[5];
            let v28 = a.fma(v26, v27, v24);
            let v29 = partial_products[0][t];
            let v30 = a.mul(v5, v29);
            let v31 = weight[2];
            let v32 = a.fma(v30, v31, v28);
            let v33 = d_delta[2][t].get();
            let v34 = a.fma(v0, v32, v33);
            d_delta[2][t].set(v34);
            let v35 = a.mul(v2, v31);
            let v36 = d_weight[2];
            let v37 = a.fma(v2, v30, v36);
            d_weight[2] = v37;
            let v38 = a.mul(v2, v27);
            let v39 = d_weight[5];
            let v40 = a.fma(v2, v26, v39);
            d_weight[5] = v40;
            let v41 = a.mul(v2, v23);
            let v42 = d_weight[8];
            let v43 = a.fma(v2, v22, v42);
            d_weight[8] = v43;
            let v44 = a.mul(v2, v19);
            let v45 = d_weight[11];
            let v46 = a.fma(v2, v18, v45);
            d_weight[11] = v46;
            let v47 = a.mul(v2, v15);
            let v48 = d_weight[14];
            let v49 = a.fma(v2, v14, v48);
            d_weight[14] = v49;
            let v50 = a.mul(v2, v11);
            let v51 = d_weight[17];
            let v52 = a.fma(v2, v10, v51);
            d_weight[17] = v52;
            let v7 = weight[20];
            let v53 = a.mul(v2, v7);
            let v54 = d_weight[20];
            let v55 = a.fma(v2, v6, v54);
            d_weight[20] = v55;
            let v56 = d_below[2][t];
            let v57 = a.add(v0, v56);
            d_state[2] = v57;
            let v58 = d_state[1];
            let v59 = delta[1][t];
            let v60 = a.mul(v58, v59);
            let v61 = weight[19];
            let v3 = own[0][t];
            let v62 = a.fma(v6, v61, v3);
            let v63 = weight[16];
            let v64 = a.fma(v10, v63, v62);
            let v65 = weight[13];
            let v66 = a.fma(v14, v65, v64);
            let v67 = weight[10];
            let v68 = a.fma(v18, v67, v66);
            let v69 = weight[7];
            let v70 = a.fma(v22, v69, v68);
            let v71 = weight[4];
            let v72 = a.fma(v26, v71, v70);
            let v73 = weight[1];
            let v74 = a.fma(v30, v73, v72);
            let v75 = d_delta[1][t].get();
            let v76 = a.fma(v58, v74, v75);
            d_delta[1][t].set(v76);
            let v77 = a.fma(v60, v73, v35);
            let v78 = d_weight[1];
            let v79 = a.fma(v30, v60, v78);
            d_weight[1] = v79;
            let v80 = a.fma(v60, v71, v38);
            let v81 = d_weight[4];
            let v82 = a.fma(v26, v60, v81);
            d_weight[4] = v82;
            let v83 = a.fma(v60, v69, v41);
            let v84 = d_weight[7];
            let v85 = a.fma(v22, v60, v84);
            d_weight[7] = v85;
            let v86 = a.fma(v60, v67, v44);
            let v87 = d_weight[10];
            let v88 = a.fma(v18, v60, v87);
            d_weight[10] = v88;
            let v89 = a.fma(v60, v65, v47);
            let v90 = d_weight[13];
            let v91 = a.fma(v14, v60, v90);
            d_weight[13] = v91;
            let v92 = a.fma(v60, v63, v50);
            let v93 = d_weight[16];
            let v94 = a.fma(v10, v60, v93);
            d_weight[16] = v94;
            let v95 = a.add(v2, v60);
            let v96 = a.fma(v60, v61, v53);
            let v97 = d_weight[19];
            let v98 = a.fma(v6, v60, v97);
            d_weight[19] = v98;
            let v99 = d_below[1][t];
            let v100 = a.add(v58, v99);
            d_state[1] = v100;
            let v101 = d_state[0];
            let v102 = delta[0][t];
            let v103 = a.mul(v101, v102);
            let v104 = weight[18];
            let v3 = own[0][t];
            let v105 = a.fma(v6, v104, v3);
            let v106 = weight[15];
            let v107 = a.fma(v10, v106, v105);
            let v108 = weight[12];
            let v109 = a.fma(v14, v108, v107);
            let v110 = weight[9];
            let v111 = a.fma(v18, v110, v109);
            let v112 = weight[6];
            let v113 = a.fma(v22, v112, v111);
            let v114 = weight[3];
            let v115 = a.fma(v26, v114, v113);
            let v116 = weight[0];
            let v117 = a.fma(v30, v116, v115);
            let v118 = d_delta[0][t].get();
            let v119 = a.fma(v101, v117, v118);
            d_delta[0][t].set(v119);
            let v120 = a.fma(v103, v116, v77);
            let v121 = d_weight[0];
            let v122 = a.fma(v30, v103, v121);
            d_weight[0] = v122;
            let v29 = partial_products[0][t];
            let v123 = a.mul(v29, v120);
            let v124 = d_partial_products[0][t].get();
            let v5 = last[0][t];
            let v125 = a.fma(v5, v120, v124);
            d_partial_products[0][t].set(v125);
            let v126 = a.fma(v103, v114, v80);
            let v127 = d_weight[3];
            let v128 = a.fma(v26, v103, v127);
            d_weight[3] = v128;
            let v25 = partial_products[1][t];
            let v129 = a.fma(v25, v126, v123);
            let v130 = d_partial_products[1][t].get();
            let v131 = a.fma(v5, v126, v130);
            d_partial_products[1][t].set(v131);
            let v132 = a.fma(v103, v112, v83);
            let v133 = d_weight[6];
            let v134 = a.fma(v22, v103, v133);
            d_weight[6] = v134;
            let v21 = partial_products[2][t];
            let v135 = a.fma(v21, v132, v129);
            let v136 = d_partial_products[2][t].get();
            let v137 = a.fma(v5, v132, v136);
            d_partial_products[2][t].set(v137);
            let v138 = a.fma(v103, v110, v86);
            let v139 = d_weight[9];
            let v140 = a.fma(v18, v103, v139);
            d_weight[9] = v140;
            let v17 = partial_products[3][t];
            let v141 = a.fma(v17, v138, v135);
            let v142 = d_partial_products[3][t].get();
            let v143 = a.fma(v5, v138, v142);
            d_partial_products[3][t].set(v143);
            let v108 = weight[12];
            let v144 = a.fma(v103, v108, v89);
            let v145 = d_weight[12];
            let v146 = a.fma(v14, v103, v145);
            d_weight[12] = v146;
            let v13 = partial_products[4][t];
            let v147 = a.fma(v13, v144, v141);
            let v148 = d_partial_products[4][t].get();
            let v149 = a.fma(v5, v144, v148);
            d_partial_products[4][t].set(v149);
            let v106 = weight[15];
            let v150 = a.fma(v103, v106, v92);
            let v151 = d_weight[15];
            let v152 = a.fma(v10, v103, v151);
            d_weight[15] = v152;
            let v9 = partial_products[5][t];
            let v153 = a.fma(v9, v150, v147);
            let v154 = d_partial_products[5][t].get();
            let v155 = a.fma(v5, v150, v154);
            d_partial_products[5][t].set(v155);
            let v156 = a.add(v95, v103);
            let v104 = weight[18];
            let v157 = a.fma(v103, v104, v96);
            let v158 = d_weight[18];
            let v159 = a.fma(v6, v103, v158);
            d_weight[18] = v159;
            let v4 = partial_products[6][t];
            let v160 = a.fma(v4, v157, v153);
            let v161 = d_last[0][t].get();
            let v162 = a.add(v160, v161);
            d_last[0][t].set(v162);
            let v163 = d_partial_products[6][t].get();
            let v164 = a.fma(v5, v157, v163);
            d_partial_products[6][t].set(v164);
            let v165 = d_own[0][t].get();
            let v166 = a.add(v156, v165);
            d_own[0][t].set(v166);
            let v167 = d_below[0][t];
            let v168 = a.add(v101, v167);
            d_state[0] = v168;
            let v169 = a.ratio(0, 1);
            d_below[0][t] = v169;
            d_below[1][t] = v169;
            d_below[2][t] = v169;
        }
        *adjoints.state.first_chunk_mut().unwrap() = d_state;
        *adjoints.weights.first_chunk_mut().unwrap() = d_weight;
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: per-letter rates, on 4 siblings of length 1.
/// Operations: 12 for each step.
#[inline(always)]
fn siblings_adjoint_1_4_1<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let own = &on.rows[on.at[2] as usize..][..1];
        let delta = &on.rows[on.at[1] as usize..][..4];
        let mut d_state: [A::V; 4] = *adjoints.state.first_chunk().unwrap();
        let d_below = &mut adjoints.below[..4];
        let d_own = &adjoints.rows[on.at[2] as usize..][..1];
        let d_delta = &adjoints.rows[on.at[1] as usize..][..4];
        for t in (0..steps).rev() {
            let v0 = d_state[3];
            let v3 = d_delta[3][t].get();
            let v2 = own[0][t];
            let v4 = a.fma(v0, v2, v3);
            d_delta[3][t].set(v4);
            let v5 = d_below[3][t];
            let v6 = a.add(v0, v5);
            d_state[3] = v6;
            let v7 = d_state[2];
            let v9 = d_delta[2][t].get();
            let v10 = a.fma(v2, v7, v9);
            d_delta[2][t].set(v10);
            let v11 = d_below[2][t];
            let v12 = a.add(v7, v11);
            d_state[2] = v12;
            let v13 = d_state[1];
            let v15 = d_delta[1][t].get();
            let v16 = a.fma(v2, v13, v15);
            d_delta[1][t].set(v16);
            let v17 = d_below[1][t];
            let v18 = a.add(v13, v17);
            d_state[1] = v18;
            let v19 = d_state[0];
            let v21 = d_delta[0][t].get();
            let v22 = a.fma(v2, v19, v21);
            d_delta[0][t].set(v22);
            let v23 = d_own[0][t].get();
            let v1 = delta[3][t];
            let v24 = a.fma(v0, v1, v23);
            let v8 = delta[2][t];
            let v25 = a.fma(v7, v8, v24);
            let v14 = delta[1][t];
            let v26 = a.fma(v13, v14, v25);
            let v20 = delta[0][t];
            let v27 = a.fma(v19, v20, v26);
            d_own[0][t].set(v27);
            let v28 = d_below[0][t];
            let v29 = a.add(v19, v28);
            d_state[0] = v29;
            let v30 = a.ratio(0, 1);
            d_below[0][t] = v30;
            d_below[1][t] = v30;
            d_below[2][t] = v30;
            d_below[3][t] = v30;
        }
        *adjoints.state.first_chunk_mut().unwrap() = d_state;
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: per-letter rates, on 4 siblings of length 2.
/// Operations: 31 for each step.
#[inline(always)]
fn siblings_adjoint_2_4_1<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let partial_products = &on.rows[on.at[0] as usize..][..1];
        let own = &on.rows[on.at[2] as usize..][..1];
        let last = &on.rows[on.at[3] as usize..][..1];
        let weight: [A::V; 4] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..4];
        let mut d_state: [A::V; 4] = *adjoints.state.first_chunk().unwrap();
        let d_below = &mut adjoints.below[..4];
        let d_partial_products = &adjoints.rows[on.at[0] as usize..][..1];
        let d_own = &adjoints.rows[on.at[2] as usize..][..1];
        let d_last = &adjoints.rows[on.at[3] as usize..][..1];
        let mut d_weight: [A::V; 4] = *adjoints.weights.first_chunk().unwrap();
        let d_delta = &adjoints.rows[on.at[1] as usize..][..4];
        for t in (0..steps).rev() {
            let v0 = d_state[3];
            let v1 = delta[3][t];
            let v2 = a.mul(v0, v1);
            let v4 = partial_products[0][t];
            let v5 = last[0][t];
            let v6 = a.mul(v4, v5);
            let v7 = weight[3];
            let v3 = own[0][t];
            let v8 = a.fma(v6, v7, v3);
            let v9 = d_delta[3][t].get();
            let v10 = a.fma(v0, v8, v9);
            d_delta[3][t].set(v10);
            let v11 = a.mul(v2, v7);
            let v12 = d_weight[3];
            let v13 = a.fma(v2, v6, v12);
            d_weight[3] = v13;
            let v14 = d_below[3][t];
            let v15 = a.add(v0, v14);
            d_state[3] = v15;
            let v16 = d_state[2];
            let v17 = delta[2][t];
            let v18 = a.mul(v16, v17);
            let v19 = weight[2];
            let v20 = a.fma(v6, v19, v3);
            let v21 = d_delta[2][t].get();
            let v22 = a.fma(v16, v20, v21);
            d_delta[2][t].set(v22);
            let v23 = a.add(v2, v18);
            let v24 = a.fma(v18, v19, v11);
            let v25 = d_weight[2];
            let v26 = a.fma(v6, v18, v25);
            d_weight[2] = v26;
            let v27 = d_below[2][t];
            let v28 = a.add(v16, v27);
            d_state[2] = v28;
            let v29 = d_state[1];
            let v30 = delta[1][t];
            let v31 = a.mul(v29, v30);
            let v32 = weight[1];
            let v33 = a.fma(v6, v32, v3);
            let v34 = d_delta[1][t].get();
            let v35 = a.fma(v29, v33, v34);
            d_delta[1][t].set(v35);
            let v36 = a.add(v23, v31);
            let v37 = a.fma(v31, v32, v24);
            let v38 = d_weight[1];
            let v39 = a.fma(v6, v31, v38);
            d_weight[1] = v39;
            let v40 = d_below[1][t];
            let v41 = a.add(v29, v40);
            d_state[1] = v41;
            let v42 = d_state[0];
            let v43 = delta[0][t];
            let v44 = a.mul(v42, v43);
            let v45 = weight[0];
            let v46 = a.fma(v6, v45, v3);
            let v47 = d_delta[0][t].get();
            let v48 = a.fma(v42, v46, v47);
            d_delta[0][t].set(v48);
            let v49 = a.add(v36, v44);
            let v50 = a.fma(v44, v45, v37);
            let v51 = d_weight[0];
            let v52 = a.fma(v6, v44, v51);
            d_weight[0] = v52;
            let v53 = d_last[0][t].get();
            let v4 = partial_products[0][t];
            let v54 = a.fma(v4, v50, v53);
            d_last[0][t].set(v54);
            let v55 = d_partial_products[0][t].get();
            let v5 = last[0][t];
            let v56 = a.fma(v5, v50, v55);
            d_partial_products[0][t].set(v56);
            let v57 = d_own[0][t].get();
            let v58 = a.add(v49, v57);
            d_own[0][t].set(v58);
            let v59 = d_below[0][t];
            let v60 = a.add(v42, v59);
            d_state[0] = v60;
            let v61 = a.ratio(0, 1);
            d_below[0][t] = v61;
            d_below[1][t] = v61;
            d_below[2][t] = v61;
            d_below[3][t] = v61;
        }
        *adjoints.state.first_chunk_mut().unwrap() = d_state;
        *adjoints.weights.first_chunk_mut().unwrap() = d_weight;
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: per-letter rates, on 4 siblings of length 3.
/// Operations: 47 for each step.
#[inline(always)]
fn siblings_adjoint_3_4_1<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let partial_products = &on.rows[on.at[0] as usize..][..2];
        let own = &on.rows[on.at[2] as usize..][..1];
        let last = &on.rows[on.at[3] as usize..][..1];
        let weight: [A::V; 8] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..4];
        let mut d_state: [A::V; 4] = *adjoints.state.first_chunk().unwrap();
        let d_below = &mut adjoints.below[..4];
        let d_partial_products = &adjoints.rows[on.at[0] as usize..][..2];
        let d_own = &adjoints.rows[on.at[2] as usize..][..1];
        let d_last = &adjoints.rows[on.at[3] as usize..][..1];
        let mut d_weight: [A::V; 8] = *adjoints.weights.first_chunk().unwrap();
        let d_delta = &adjoints.rows[on.at[1] as usize..][..4];
        for t in (0..steps).rev() {
            let v0 = d_state[3];
            let v1 = delta[3][t];
            let v2 = a.mul(v0, v1);
            let v4 = partial_products[1][t];
            let v5 = last[0][t];
            let v6 = a.mul(v4, v5);
            let v7 = weight[7];
            let v3 = own[0][t];
            let v8 = a.fma(v6, v7, v3);
            let v9 = partial_products[0][t];
            let v10 = a.mul(v5, v9);
            let v11 = weight[3];
            let v12 = a.fma(v10, v11, v8);
            let v13 = d_delta[3][t].get();
            let v14 = a.fma(v0, v12, v13);
            d_delta[3][t].set(v14);
            let v15 = a.mul(v2, v11);
            let v16 = d_weight[3];
            let v17 = a.fma(v2, v10, v16);
            d_weight[3] = v17;
            let v18 = a.mul(v2, v7);
            let v19 = d_weight[7];
            let v20 = a.fma(v2, v6, v19);
            d_weight[7] = v20;
            let v21 = d_below[3][t];
            let v22 = a.add(v0, v21);
            d_state[3] = v22;
            let v23 = d_state[2];
            let v24 = delta[2][t];
            let v25 = a.mul(v23, v24);
            let v26 = weight[6];
            let v27 = a.fma(v6, v26, v3);
            let v28 = weight[2];
            let v29 = a.fma(v10, v28, v27);
            let v30 = d_delta[2][t].get();
            let v31 = a.fma(v23, v29, v30);
            d_delta[2][t].set(v31);
            let v32 = a.fma(v25, v28, v15);
            let v33 = d_weight[2];
            let v34 = a.fma(v10, v25, v33);
            d_weight[2] = v34;
            let v35 = a.add(v2, v25);
            let v36 = a.fma(v25, v26, v18);
            let v37 = d_weight[6];
            let v38 = a.fma(v6, v25, v37);
            d_weight[6] = v38;
            let v39 = d_below[2][t];
            let v40 = a.add(v23, v39);
            d_state[2] = v40;
            let v41 = d_state[1];
            let v42 = delta[1][t];
            let v43 = a.mul(v41, v42);
            let v44 = weight[5];
            let v45 = a.fma(v6, v44, v3);
            let v46 = weight[1];
            let v47 = a.fma(v10, v46, v45);
            let v48 = d_delta[1][t].get();
            let v49 = a.fma(v41, v47, v48);
            d_delta[1][t].set(v49);
            let v50 = a.fma(v43, v46, v32);
            let v51 = d_weight[1];
            let v52 = a.fma(v10, v43, v51);
            d_weight[1] = v52;
            let v53 = a.add(v35, v43);
            let v54 = a.fma(v43, v44, v36);
            let v55 = d_weight[5];
            let v56 = a.fma(v6, v43, v55);
            d_weight[5] = v56;
            let v57 = d_below[1][t];
            let v58 = a.add(v41, v57);
            d_state[1] = v58;
            let v59 = d_state[0];
            let v60 = delta[0][t];
            let v61 = a.mul(v59, v60);
            let v62 = weight[4];
            let v63 = a.fma(v6, v62, v3);
            let v64 = weight[0];
            let v65 = a.fma(v10, v64, v63);
            let v66 = d_delta[0][t].get();
            let v67 = a.fma(v59, v65, v66);
            d_delta[0][t].set(v67);
            let v68 = a.fma(v61, v64, v50);
            let v69 = d_weight[0];
            let v70 = a.fma(v10, v61, v69);
            d_weight[0] = v70;
            let v9 = partial_products[0][t];
            let v71 = a.mul(v9, v68);
            let v72 = d_partial_products[0][t].get();
            let v5 = last[0][t];
            let v73 = a.fma(v5, v68, v72);
            d_partial_products[0][t].set(v73);
            let v74 = a.add(v53, v61);
            let v75 = a.fma(v61, v62, v54);
            let v76 = d_weight[4];
            let v77 = a.fma(v6, v61, v76);
            d_weight[4] = v77;
            let v4 = partial_products[1][t];
            let v78 = a.fma(v4, v75, v71);
            let v79 = d_last[0][t].get();
            let v80 = a.add(v78, v79);
            d_last[0][t].set(v80);
            let v81 = d_partial_products[1][t].get();
            let v82 = a.fma(v5, v75, v81);
            d_partial_products[1][t].set(v82);
            let v83 = d_own[0][t].get();
            let v84 = a.add(v74, v83);
            d_own[0][t].set(v84);
            let v85 = d_below[0][t];
            let v86 = a.add(v59, v85);
            d_state[0] = v86;
            let v87 = a.ratio(0, 1);
            d_below[0][t] = v87;
            d_below[1][t] = v87;
            d_below[2][t] = v87;
            d_below[3][t] = v87;
        }
        *adjoints.state.first_chunk_mut().unwrap() = d_state;
        *adjoints.weights.first_chunk_mut().unwrap() = d_weight;
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: per-letter rates, on 4 siblings of length 4.
/// Operations: 62 for each step.
#[inline(always)]
fn siblings_adjoint_4_4_1<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let partial_products = &on.rows[on.at[0] as usize..][..3];
        let own = &on.rows[on.at[2] as usize..][..1];
        let last = &on.rows[on.at[3] as usize..][..1];
        let weight: [A::V; 12] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..4];
        let mut d_state: [A::V; 4] = *adjoints.state.first_chunk().unwrap();
        let d_below = &mut adjoints.below[..4];
        let d_partial_products = &adjoints.rows[on.at[0] as usize..][..3];
        let d_own = &adjoints.rows[on.at[2] as usize..][..1];
        let d_last = &adjoints.rows[on.at[3] as usize..][..1];
        let mut d_weight: [A::V; 12] = *adjoints.weights.first_chunk().unwrap();
        let d_delta = &adjoints.rows[on.at[1] as usize..][..4];
        for t in (0..steps).rev() {
            let v0 = d_state[3];
            let v1 = delta[3][t];
            let v2 = a.mul(v0, v1);
            let v4 = partial_products[2][t];
            let v5 = last[0][t];
            let v6 = a.mul(v4, v5);
            let v7 = weight[11];
            let v3 = own[0][t];
            let v8 = a.fma(v6, v7, v3);
            let v9 = partial_products[1][t];
            let v10 = a.mul(v5, v9);
            let v11 = weight[7];
            let v12 = a.fma(v10, v11, v8);
            let v13 = partial_products[0][t];
            let v14 = a.mul(v5, v13);
            let v15 = weight[3];
            let v16 = a.fma(v14, v15, v12);
            let v17 = d_delta[3][t].get();
            let v18 = a.fma(v0, v16, v17);
            d_delta[3][t].set(v18);
            let v19 = a.mul(v2, v15);
            let v20 = d_weight[3];
            let v21 = a.fma(v2, v14, v20);
            d_weight[3] = v21;
            let v22 = a.mul(v2, v11);
            let v23 = d_weight[7];
            let v24 = a.fma(v2, v10, v23);
            d_weight[7] = v24;
            let v25 = a.mul(v2, v7);
            let v26 = d_weight[11];
            let v27 = a.fma(v2, v6, v26);
            d_weight[11] = v27;
            let v28 = d_below[3][t];
            let v29 = a.add(v0, v28);
            d_state[3] = v29;
            let v30 = d_state[2];
            let v31 = delta[2][t];
            let v32 = a.mul(v30, v31);
            let v33 = weight[10];
            let v34 = a.fma(v6, v33, v3);
            let v35 = weight[6];
            let v36 = a.fma(v10, v35, v34);
            let v37 = weight[2];
            let v38 = a.fma(v14, v37, v36);
            let v39 = d_delta[2][t].get();
            let v40 = a.fma(v30, v38, v39);
            d_delta[2][t].set(v40);
            let v41 = a.fma(v32, v37, v19);
            let v42 = d_weight[2];
            let v43 = a.fma(v14, v32, v42);
            d_weight[2] = v43;
            let v44 = a.fma(v32, v35, v22);
            let v45 = d_weight[6];
            let v46 = a.fma(v10, v32, v45);
            d_weight[6] = v46;
            let v47 = a.add(v2, v32);
            let v48 = a.fma(v32, v33, v25);
            let v49 = d_weight[10];
            let v50 = a.fma(v6, v32, v49);
            d_weight[10] = v50;
            let v51 = d_below[2][t];
            let v52 = a.add(v30, v51);
            d_state[2] = v52;
            let v53 = d_state[1];
            let v54 = delta[1][t];
            let v55 = a.mul(v53, v54);
            let v56 = weight[9];
            let v57 = a.fma(v6, v56, v3);
            let v58 = weight[5];
            let v59 = a.fma(v10, v58, v57);
            let v60 = weight[1];
            let v61 = a.fma(v14, v60, v59);
            let v62 = d_delta[1][t].get();
            let v63 = a.fma(v53, v61, v62);
            d_delta[1][t].set(v63);
            let v64 = a.fma(v55, v60, v41);
            let v65 = d_weight[1];
            let v66 = a.fma(v14, v55, v65);
            d_weight[1] = v66;
            let v67 = a.fma(v55, v58, v44);
            let v68 = d_weight[5];
            let v69 = a.fma(v10, v55, v68);
            d_weight[5] = v69;
            let v70 = a.add(v47, v55);
            let v71 = a.fma(v55, v56, v48);
            let v72 = d_weight[9];
            let v73 = a.fma(v6, v55, v72);
            d_weight[9] = v73;
            let v74 = d_below[1][t];
            let v75 = a.add(v53, v74);
            d_state[1] = v75;
            let v76 = d_state[0];
            let v77 = delta[0][t];
            let v78 = a.mul(v76, v77);
            let v79 = weight[8];
            let v80 = a.fma(v6, v79, v3);
            let v81 = weight[4];
            let v82 = a.fma(v10, v81, v80);
            let v83 = weight[0];
            let v84 = a.fma(v14, v83, v82);
            let v85 = d_delta[0][t].get();
            let v86 = a.fma(v76, v84, v85);
            d_delta[0][t].set(v86);
            let v87 = a.fma(v78, v83, v64);
            let v88 = d_weight[0];
            let v89 = a.fma(v14, v78, v88);
            d_weight[0] = v89;
            let v13 = partial_products[0][t];
            let v90 = a.mul(v13, v87);
            let v91 = d_partial_products[0][t].get();
            let v5 = last[0][t];
            let v92 = a.fma(v5, v87, v91);
            d_partial_products[0][t].set(v92);
            let v93 = a.fma(v78, v81, v67);
            let v94 = d_weight[4];
            let v95 = a.fma(v10, v78, v94);
            d_weight[4] = v95;
            let v9 = partial_products[1][t];
            let v96 = a.fma(v9, v93, v90);
            let v97 = d_partial_products[1][t].get();
            let v98 = a.fma(v5, v93, v97);
            d_partial_products[1][t].set(v98);
            let v99 = a.add(v70, v78);
            let v100 = a.fma(v78, v79, v71);
            let v101 = d_weight[8];
            let v102 = a.fma(v6, v78, v101);
            d_weight[8] = v102;
            let v4 = partial_products[2][t];
            let v103 = a.fma(v4, v100, v96);
            let v104 = d_last[0][t].get();
            let v105 = a.add(v103, v104);
            d_last[0][t].set(v105);
            let v106 = d_partial_products[2][t].get();
            let v107 = a.fma(v5, v100, v106);
            d_partial_products[2][t].set(v107);
            let v108 = d_own[0][t].get();
            let v109 = a.add(v99, v108);
            d_own[0][t].set(v109);
            let v110 = d_below[0][t];
            let v111 = a.add(v76, v110);
            d_state[0] = v111;
            let v112 = a.ratio(0, 1);
            d_below[0][t] = v112;
            d_below[1][t] = v112;
            d_below[2][t] = v112;
            d_below[3][t] = v112;
        }
        *adjoints.state.first_chunk_mut().unwrap() = d_state;
        *adjoints.weights.first_chunk_mut().unwrap() = d_weight;
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: per-letter rates, on 4 siblings of length 5.
/// Operations: 77 for each step.
#[inline(always)]
fn siblings_adjoint_5_4_1<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let partial_products = &on.rows[on.at[0] as usize..][..4];
        let own = &on.rows[on.at[2] as usize..][..1];
        let last = &on.rows[on.at[3] as usize..][..1];
        let weight: [A::V; 16] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..4];
        let mut d_state: [A::V; 4] = *adjoints.state.first_chunk().unwrap();
        let d_below = &mut adjoints.below[..4];
        let d_partial_products = &adjoints.rows[on.at[0] as usize..][..4];
        let d_own = &adjoints.rows[on.at[2] as usize..][..1];
        let d_last = &adjoints.rows[on.at[3] as usize..][..1];
        let mut d_weight: [A::V; 16] = *adjoints.weights.first_chunk().unwrap();
        let d_delta = &adjoints.rows[on.at[1] as usize..][..4];
        for t in (0..steps).rev() {
            let v0 = d_state[3];
            let v1 = delta[3][t];
            let v2 = a.mul(v0, v1);
            let v4 = partial_products[3][t];
            let v5 = last[0][t];
            let v6 = a.mul(v4, v5);
            let v7 = weight[15];
            let v3 = own[0][t];
            let v8 = a.fma(v6, v7, v3);
            let v9 = partial_products[2][t];
            let v10 = a.mul(v5, v9);
            let v11 = weight[11];
            let v12 = a.fma(v10, v11, v8);
            let v13 = partial_products[1][t];
            let v14 = a.mul(v5, v13);
            let v15 = weight[7];
            let v16 = a.fma(v14, v15, v12);
            let v17 = partial_products[0][t];
            let v18 = a.mul(v5, v17);
            let v19 = weight[3];
            let v20 = a.fma(v18, v19, v16);
            let v21 = d_delta[3][t].get();
            let v22 = a.fma(v0, v20, v21);
            d_delta[3][t].set(v22);
            let v23 = a.mul(v2, v19);
            let v24 = d_weight[3];
            let v25 = a.fma(v2, v18, v24);
            d_weight[3] = v25;
            let v26 = a.mul(v2, v15);
            let v27 = d_weight[7];
            let v28 = a.fma(v2, v14, v27);
            d_weight[7] = v28;
            let v29 = a.mul(v2, v11);
            let v30 = d_weight[11];
            let v31 = a.fma(v2, v10, v30);
            d_weight[11] = v31;
            let v32 = a.mul(v2, v7);
            let v33 = d_weight[15];
            let v34 = a.fma(v2, v6, v33);
            d_weight[15] = v34;
            let v35 = d_below[3][t];
            let v36 = a.add(v0, v35);
            d_state[3] = v36;
            let v37 = d_state[2];
            let v38 = delta[2][t];
            let v39 = a.mul(v37, v38);
            let v40 = weight[14];
            let v41 = a.fma(v6, v40, v3);
            let v42 = weight[10];
            let v43 = a.fma(v10, v42, v41);
            let v44 = weight[6];
            let v45 = a.fma(v14, v44, v43);
            let v46 = weight[2];
            let v47 = a.fma(v18, v46, v45);
            let v48 = d_delta[2][t].get();
            let v49 = a.fma(v37, v47, v48);
            d_delta[2][t].set(v49);
            let v50 = a.fma(v39, v46, v23);
            let v51 = d_weight[2];
            let v52 = a.fma(v18, v39, v51);
            d_weight[2] = v52;
            let v53 = a.fma(v39, v44, v26);
            let v54 = d_weight[6];
            let v55 = a.fma(v14, v39, v54);
            d_weight[6] = v55;
            let v56 = a.fma(v39, v42, v29);
            let v57 = d_weight[10];
            let v58 = a.fma(v10, v39, v57);
            d_weight[10] = v58;
            let v59 = a.add(v2, v39);
            let v60 = a.fma(v39, v40, v32);
            let v61 = d_weight[14];
            let v62 = a.fma(v6, v39, v61);
            d_weight[14] = v62;
            let v63 = d_below[2][t];
            let v64 = a.add(v37, v63);
            d_state[2] = v64;
            let v65 = d_state[1];
            let v66 = delta[1][t];
            let v67 = a.mul(v65, v66);
            let v68 = weight[13];
            let v69 = a.fma(v6, v68, v3);
            let v70 = weight[9];
            let v71 = a.fma(v10, v70, v69);
            let v72 = weight[5];
            let v73 = a.fma(v14, v72, v71);
            let v74 = weight[1];
            let v75 = a.fma(v18, v74, v73);
            let v76 = d_delta[1][t].get();
            let v77 = a.fma(v65, v75, v76);
            d_delta[1][t].set(v77);
            let v78 = a.fma(v67, v74, v50);
            let v79 = d_weight[1];
            let v80 = a.fma(v18, v67, v79);
            d_weight[1] = v80;
            let v81 = a.fma(v67, v72, v53);
            let v82 = d_weight[5];
            let v83 = a.fma(v14, v67, v82);
            d_weight[5] = v83;
            let v84 = a.fma(v67, v70, v56);
            let v85 = d_weight[9];
            let v86 = a.fma(v10, v67, v85);
            d_weight[9] = v86;
            let v87 = a.add(v59, v67);
            let v88 = a.fma(v67, v68, v60);
            let v89 = d_weight[13];
            let v90 = a.fma(v6, v67, v89);
            d_weight[13] = v90;
            let v91 = d_below[1][t];
            let v92 = a.add(v65, v91);
            d_state[1] = v92;
            let v93 = d_state[0];
            let v94 = delta[0][t];
            let v95 = a.mul(v93, v94);
            let v96 = weight[12];
            let v97 = a.fma(v6, v96, v3);
            let v98 = weight[8];
            let v99 = a.fma(v10, v98, v97);
            let v100 = weight[4];
            let v101 = a.fma(v14, v100, v99);
            let v102 = weight[0];
            let v103 = a.fma(v18, v102, v101);
            let v104 = d_delta[0][t].get();
            let v105 = a.fma(v93, v103, v104);
            d_delta[0][t].set(v105);
            let v106 = a.fma(v95, v102, v78);
            let v107 = d_weight[0];
            let v108 = a.fma(v18, v95, v107);
            d_weight[0] = v108;
            let v17 = partial_products[0][t];
            let v109 = a.mul(v17, v106);
            let v110 = d_partial_products[0][t].get();
            let v5 = last[0][t];
            let v111 = a.fma(v5, v106, v110);
            d_partial_products[0][t].set(v111);
            let v112 = a.fma(v95, v100, v81);
            let v113 = d_weight[4];
            let v114 = a.fma(v14, v95, v113);
            d_weight[4] = v114;
            let v13 = partial_products[1][t];
            let v115 = a.fma(v13, v112, v109);
            let v116 = d_partial_products[1][t].get();
            let v117 = a.fma(v5, v112, v116);
            d_partial_products[1][t].set(v117);
            let v118 = a.fma(v95, v98, v84);
            let v119 = d_weight[8];
            let v120 = a.fma(v10, v95, v119);
            d_weight[8] = v120;
            let v9 = partial_products[2][t];
            let v121 = a.fma(v9, v118, v115);
            let v122 = d_partial_products[2][t].get();
            let v123 = a.fma(v5, v118, v122);
            d_partial_products[2][t].set(v123);
            let v124 = a.add(v87, v95);
            let v125 = a.fma(v95, v96, v88);
            let v126 = d_weight[12];
            let v127 = a.fma(v6, v95, v126);
            d_weight[12] = v127;
            let v4 = partial_products[3][t];
            let v128 = a.fma(v4, v125, v121);
            let v129 = d_last[0][t].get();
            let v130 = a.add(v128, v129);
            d_last[0][t].set(v130);
            let v131 = d_partial_products[3][t].get();
            let v132 = a.fma(v5, v125, v131);
            d_partial_products[3][t].set(v132);
            let v133 = d_own[0][t].get();
            let v134 = a.add(v124, v133);
            d_own[0][t].set(v134);
            let v135 = d_below[0][t];
            let v136 = a.add(v93, v135);
            d_state[0] = v136;
            let v137 = a.ratio(0, 1);
            d_below[0][t] = v137;
            d_below[1][t] = v137;
            d_below[2][t] = v137;
            d_below[3][t] = v137;
        }
        *adjoints.state.first_chunk_mut().unwrap() = d_state;
        *adjoints.weights.first_chunk_mut().unwrap() = d_weight;
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: per-letter rates, on 4 siblings of length 6.
/// Operations: 92 for each step.
#[inline(always)]
fn siblings_adjoint_6_4_1<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let partial_products = &on.rows[on.at[0] as usize..][..5];
        let own = &on.rows[on.at[2] as usize..][..1];
        let last = &on.rows[on.at[3] as usize..][..1];
        let weight: [A::V; 20] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..4];
        let mut d_state: [A::V; 4] = *adjoints.state.first_chunk().unwrap();
        let d_below = &mut adjoints.below[..4];
        let d_partial_products = &adjoints.rows[on.at[0] as usize..][..5];
        let d_own = &adjoints.rows[on.at[2] as usize..][..1];
        let d_last = &adjoints.rows[on.at[3] as usize..][..1];
        let mut d_weight: [A::V; 20] = *adjoints.weights.first_chunk().unwrap();
        let d_delta = &adjoints.rows[on.at[1] as usize..][..4];
        for t in (0..steps).rev() {
            let v0 = d_state[3];
            let v1 = delta[3][t];
            let v2 = a.mul(v0, v1);
            let v4 = partial_products[4][t];
            let v5 = last[0][t];
            let v6 = a.mul(v4, v5);
            let v7 = weight[19];
            let v3 = own[0][t];
            let v8 = a.fma(v6, v7, v3);
            let v9 = partial_products[3][t];
            let v10 = a.mul(v5, v9);
            let v11 = weight[15];
            let v12 = a.fma(v10, v11, v8);
            let v13 = partial_products[2][t];
            let v14 = a.mul(v5, v13);
            let v15 = weight[11];
            let v16 = a.fma(v14, v15, v12);
            let v17 = partial_products[1][t];
            let v18 = a.mul(v5, v17);
            let v19 = weight[7];
            let v20 = a.fma(v18, v19, v16);
            let v21 = partial_products[0][t];
            let v22 = a.mul(v5, v21);
            let v23 = weight[3];
            let v24 = a.fma(v22, v23, v20);
            let v25 = d_delta[3][t].get();
            let v26 = a.fma(v0, v24, v25);
            d_delta[3][t].set(v26);
            let v27 = a.mul(v2, v23);
            let v28 = d_weight[3];
            let v29 = a.fma(v2, v22, v28);
            d_weight[3] = v29;
            let v30 = a.mul(v2, v19);
            let v31 = d_weight[7];
            let v32 = a.fma(v2, v18, v31);
            d_weight[7] = v32;
            let v33 = a.mul(v2, v15);
            let v34 = d_weight[11];
            let v35 = a.fma(v2, v14, v34);
            d_weight[11] = v35;
            let v36 = a.mul(v2, v11);
            let v37 = d_weight[15];
            let v38 = a.fma(v2, v10, v37);
            d_weight[15] = v38;
            let v39 = a.mul(v2, v7);
            let v40 = d_weight[19];
            let v41 = a.fma(v2, v6, v40);
            d_weight[19] = v41;
            let v42 = d_below[3][t];
            let v43 = a.add(v0, v42);
            d_state[3] = v43;
            let v44 = d_state[2];
            let v45 = delta[2][t];
            let v46 = a.mul(v44, v45);
            let v47 = weight[18];
            let v48 = a.fma(v6, v47, v3);
            let v49 = weight[14];
            let v50 = a.fma(v10, v49, v48);
            let v51 = weight[10];
            let v52 = a.fma(v14, v51, v50);
            let v53 = weight[6];
            let v54 = a.fma(v18, v53, v52);
            let v55 = weight[2];
            let v56 = a.fma(v22, v55, v54);
            let v57 = d_delta[2][t].get();
            let v58 = a.fma(v44, v56, v57);
            d_delta[2][t].set(v58);
            let v59 = a.fma(v46, v55, v27);
            let v60 = d_weight[2];
            let v61 = a.fma(v22, v46, v60);
            d_weight[2] = v61;
            let v62 = a.fma(v46, v53, v30);
            let v63 = d_weight[6];
            let v64 = a.fma(v18, v46, v63);
            d_weight[6] = v64;
            let v65 = a.fma(v46, v51, v33);
            let v66 = d_weight[10];
            let v67 = a.fma(v14, v46, v66);
            d_weight[10] = v67;
            let v68 = a.fma(v46, v49, v36);
            let v69 = d_weight[14];
            let v70 = a.fma(v10, v46, v69);
            d_weight[14] = v70;
            let v71 = a.add(v2, v46);
            let v72 = a.fma(v46, v47, v39);
            let v73 = d_weight[18];
            let v74 = a.fma(v6, v46, v73);
            d_weight[18] = v74;
            let v75 = d_below[2][t];
            let v76 = a.add(v44, v75);
            d_state[2] = v76;
            let v77 = d_state[1];
            let v78 = delta[1][t];
            let v79 = a.mul(v77, v78);
            let v80 = weight[17];
            let v81 = a.fma(v6, v80, v3);
            let v82 = weight[13];
            let v83 = a.fma(v10, v82, v81);
            let v84 = weight[9];
            let v85 = a.fma(v14, v84, v83);
            let v86 = weight[5];
            let v87 = a.fma(v18, v86, v85);
            let v88 = weight[1];
            let v89 = a.fma(v22, v88, v87);
            let v90 = d_delta[1][t].get();
            let v91 = a.fma(v77, v89, v90);
            d_delta[1][t].set(v91);
            let v92 = a.fma(v79, v88, v59);
            let v93 = d_weight[1];
            let v94 = a.fma(v22, v79, v93);
            d_weight[1] = v94;
            let v95 = a.fma(v79, v86, v62);
            let v96 = d_weight[5];
            let v97 = a.fma(v18, v79, v96);
            d_weight[5] = v97;
            let v98 = a.fma(v79, v84, v65);
            let v99 = d_weight[9];
            let v100 = a.fma(v14, v79, v99);
            d_weight[9] = v100;
            let v101 = a.fma(v79, v82, v68);
            let v102 = d_weight[13];
            let v103 = a.fma(v10, v79, v102);
            d_weight[13] = v103;
            let v104 = a.add(v71, v79);
            let v105 = a.fma(v79, v80, v72);
            let v106 = d_weight[17];
            let v107 = a.fma(v6, v79, v106);
            d_weight[17] = v107;
            let v108 = d_below[1][t];
            let v109 = a.add(v77, v108);
            d_state[1] = v109;
            let v110 = d_state[0];
            let v111 = delta[0][t];
            let v112 = a.mul(v110, v111);
            let v113 = weight[16];
            let v114 = a.fma(v6, v113, v3);
            let v115 = weight[12];
            let v116 = a.fma(v10, v115, v114);
            let v117 = weight[8];
            let v118 = a.fma(v14, v117, v116);
            let v119 = weight[4];
            let v120 = a.fma(v18, v119, v118);
            let v121 = weight[0];
            let v122 = a.fma(v22, v121, v120);
            let v123 = d_delta[0][t].get();
            let v124 = a.fma(v110, v122, v123);
            d_delta[0][t].set(v124);
            let v125 = a.fma(v112, v121, v92);
            let v126 = d_weight[0];
            let v127 = a.fma(v22, v112, v126);
            d_weight[0] = v127;
            let v21 = partial_products[0][t];
            let v128 = a.mul(v21, v125);
            let v129 = d_partial_products[0][t].get();
            let v5 = last[0][t];
            let v130 = a.fma(v5, v125, v129);
            d_partial_products[0][t].set(v130);
            let v131 = a.fma(v112, v119, v95);
            let v132 = d_weight[4];
            let v133 = a.fma(v18, v112, v132);
            d_weight[4] = v133;
            let v17 = partial_products[1][t];
            let v134 = a.fma(v17, v131, v128);
            let v135 = d_partial_products[1][t].get();
            let v136 = a.fma(v5, v131, v135);
            d_partial_products[1][t].set(v136);
            let v137 = a.fma(v112, v117, v98);
            let v138 = d_weight[8];
            let v139 = a.fma(v14, v112, v138);
            d_weight[8] = v139;
            let v13 = partial_products[2][t];
            let v140 = a.fma(v13, v137, v134);
            let v141 = d_partial_products[2][t].get();
            let v142 = a.fma(v5, v137, v141);
            d_partial_products[2][t].set(v142);
            let v143 = a.fma(v112, v115, v101);
            let v144 = d_weight[12];
            let v145 = a.fma(v10, v112, v144);
            d_weight[12] = v145;
            let v9 = partial_products[3][t];
            let v146 = a.fma(v9, v143, v140);
            let v147 = d_partial_products[3][t].get();
            let v148 = a.fma(v5, v143, v147);
            d_partial_products[3][t].set(v148);
            let v149 = a.add(v104, v112);
            let v113 = weight[16];
            let v150 = a.fma(v112, v113, v105);
            let v151 = d_weight[16];
            let v152 = a.fma(v6, v112, v151);
            d_weight[16] = v152;
            let v4 = partial_products[4][t];
            let v153 = a.fma(v4, v150, v146);
            let v154 = d_last[0][t].get();
            let v155 = a.add(v153, v154);
            d_last[0][t].set(v155);
            let v156 = d_partial_products[4][t].get();
            let v157 = a.fma(v5, v150, v156);
            d_partial_products[4][t].set(v157);
            let v158 = d_own[0][t].get();
            let v159 = a.add(v149, v158);
            d_own[0][t].set(v159);
            let v160 = d_below[0][t];
            let v161 = a.add(v110, v160);
            d_state[0] = v161;
            let v162 = a.ratio(0, 1);
            d_below[0][t] = v162;
            d_below[1][t] = v162;
            d_below[2][t] = v162;
            d_below[3][t] = v162;
        }
        *adjoints.state.first_chunk_mut().unwrap() = d_state;
        *adjoints.weights.first_chunk_mut().unwrap() = d_weight;
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: per-letter rates, on 2 siblings of length 1 and their children.
/// Operations: 49 for each step.
#[inline(always)]
fn siblings_adjoint_1_2_2<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let state = &on.below[..6];
        let own = &on.rows[on.at[2] as usize..][..1];
        let weight: [A::V; 4] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..2];
        let mut d_state: [A::V; 6] = *adjoints.state.first_chunk().unwrap();
        let d_below = &mut adjoints.below[..6];
        let d_own = &adjoints.rows[on.at[2] as usize..][..1];
        let mut d_weight: [A::V; 4] = *adjoints.weights.first_chunk().unwrap();
        let d_delta = &adjoints.rows[on.at[1] as usize..][..2];
        for t in (0..steps).rev() {
            let v0 = d_state[5];
            let v3 = own[0][t];
            let v4 = weight[3];
            let v5 = a.mul(v3, v4);
            let v2 = delta[1][t];
            let v1 = state[1][t];
            let v6 = a.fma(v2, v5, v1);
            let v7 = a.mul(v0, v6);
            let v8 = a.mul(v0, v2);
            let v9 = a.fma(v5, v8, v7);
            let v10 = a.mul(v2, v8);
            let v11 = a.mul(v4, v10);
            let v12 = d_weight[3];
            let v13 = a.fma(v3, v10, v12);
            d_weight[3] = v13;
            let v14 = d_below[5][t];
            let v15 = a.add(v0, v14);
            d_state[5] = v15;
            let v16 = d_state[4];
            let v17 = weight[2];
            let v18 = a.mul(v3, v17);
            let v19 = a.fma(v2, v18, v1);
            let v20 = a.mul(v16, v19);
            let v21 = delta[0][t];
            let v22 = a.mul(v16, v21);
            let v23 = a.add(v8, v22);
            let v24 = a.fma(v18, v22, v9);
            let v25 = a.mul(v2, v22);
            let v26 = a.fma(v17, v25, v11);
            let v27 = d_weight[2];
            let v28 = a.fma(v3, v25, v27);
            d_weight[2] = v28;
            let v29 = d_below[4][t];
            let v30 = a.add(v16, v29);
            d_state[4] = v30;
            let v31 = d_state[1];
            let v32 = a.add(v23, v31);
            let v33 = d_below[1][t];
            let v34 = a.add(v32, v33);
            d_state[1] = v34;
            let v35 = d_state[3];
            let v36 = a.mul(v2, v35);
            let v38 = weight[1];
            let v39 = a.mul(v3, v38);
            let v37 = state[0][t];
            let v40 = a.fma(v21, v39, v37);
            let v41 = a.fma(v35, v40, v24);
            let v42 = d_delta[1][t].get();
            let v43 = a.fma(v3, v31, v42);
            let v44 = a.add(v41, v43);
            d_delta[1][t].set(v44);
            let v45 = a.fma(v36, v39, v20);
            let v46 = a.mul(v21, v36);
            let v47 = a.fma(v38, v46, v26);
            let v48 = d_weight[1];
            let v49 = a.fma(v3, v46, v48);
            d_weight[1] = v49;
            let v50 = d_below[3][t];
            let v51 = a.add(v35, v50);
            d_state[3] = v51;
            let v52 = d_state[2];
            let v53 = weight[0];
            let v54 = a.mul(v3, v53);
            let v55 = a.fma(v21, v54, v37);
            let v56 = a.fma(v52, v55, v45);
            let v57 = a.mul(v21, v52);
            let v58 = a.add(v36, v57);
            let v59 = a.fma(v54, v57, v56);
            let v60 = a.mul(v21, v57);
            let v61 = a.fma(v53, v60, v47);
            let v62 = d_weight[0];
            let v63 = a.fma(v3, v60, v62);
            d_weight[0] = v63;
            let v64 = d_below[2][t];
            let v65 = a.add(v52, v64);
            d_state[2] = v65;
            let v66 = d_state[0];
            let v67 = a.add(v58, v66);
            let v68 = d_delta[0][t].get();
            let v69 = a.fma(v3, v66, v68);
            let v70 = a.add(v59, v69);
            d_delta[0][t].set(v70);
            let v71 = d_own[0][t].get();
            let v72 = a.fma(v2, v31, v71);
            let v73 = a.fma(v21, v66, v72);
            let v74 = a.add(v61, v73);
            d_own[0][t].set(v74);
            let v75 = d_below[0][t];
            let v76 = a.add(v67, v75);
            d_state[0] = v76;
            let v77 = a.ratio(0, 1);
            d_below[0][t] = v77;
            d_below[2][t] = v77;
            d_below[3][t] = v77;
            d_below[1][t] = v77;
            d_below[4][t] = v77;
            d_below[5][t] = v77;
        }
        *adjoints.state.first_chunk_mut().unwrap() = d_state;
        *adjoints.weights.first_chunk_mut().unwrap() = d_weight;
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: per-letter rates, on 2 siblings of length 2 and their children.
/// Operations: 72 for each step.
#[inline(always)]
fn siblings_adjoint_2_2_2<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let state = &on.below[..6];
        let partial_products = &on.rows[on.at[0] as usize..][..1];
        let own = &on.rows[on.at[2] as usize..][..1];
        let last = &on.rows[on.at[3] as usize..][..1];
        let weight: [A::V; 10] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..2];
        let mut d_state: [A::V; 6] = *adjoints.state.first_chunk().unwrap();
        let d_below = &mut adjoints.below[..6];
        let d_partial_products = &adjoints.rows[on.at[0] as usize..][..1];
        let d_own = &adjoints.rows[on.at[2] as usize..][..1];
        let d_last = &adjoints.rows[on.at[3] as usize..][..1];
        let mut d_weight: [A::V; 10] = *adjoints.weights.first_chunk().unwrap();
        let d_delta = &adjoints.rows[on.at[1] as usize..][..2];
        for t in (0..steps).rev() {
            let v0 = d_state[5];
            let v3 = own[0][t];
            let v4 = weight[9];
            let v5 = a.mul(v3, v4);
            let v6 = partial_products[0][t];
            let v7 = last[0][t];
            let v8 = a.mul(v6, v7);
            let v9 = weight[5];
            let v10 = a.fma(v8, v9, v5);
            let v2 = delta[1][t];
            let v1 = state[1][t];
            let v11 = a.fma(v2, v10, v1);
            let v12 = a.mul(v0, v11);
            let v13 = a.mul(v0, v2);
            let v14 = a.fma(v10, v13, v12);
            let v15 = a.mul(v2, v13);
            let v16 = a.mul(v9, v15);
            let v17 = d_weight[5];
            let v18 = a.fma(v8, v15, v17);
            d_weight[5] = v18;
            let v19 = a.mul(v4, v15);
            let v20 = d_weight[9];
            let v21 = a.fma(v3, v15, v20);
            d_weight[9] = v21;
            let v22 = d_below[5][t];
            let v23 = a.add(v0, v22);
            d_state[5] = v23;
            let v24 = d_state[4];
            let v25 = weight[8];
            let v26 = a.mul(v3, v25);
            let v27 = weight[4];
            let v28 = a.fma(v8, v27, v26);
            let v29 = a.fma(v2, v28, v1);
            let v30 = a.mul(v24, v29);
            let v31 = delta[0][t];
            let v32 = a.mul(v24, v31);
            let v33 = a.add(v13, v32);
            let v34 = a.fma(v28, v32, v14);
            let v35 = a.mul(v2, v32);
            let v36 = a.fma(v27, v35, v16);
            let v37 = d_weight[4];
            let v38 = a.fma(v8, v35, v37);
            d_weight[4] = v38;
            let v39 = a.fma(v25, v35, v19);
            let v40 = d_weight[8];
            let v41 = a.fma(v3, v35, v40);
            d_weight[8] = v41;
            let v42 = d_below[4][t];
            let v43 = a.add(v24, v42);
            d_state[4] = v43;
            let v44 = d_state[1];
            let v45 = a.add(v33, v44);
            let v46 = weight[1];
            let v47 = a.fma(v8, v46, v3);
            let v48 = a.fma(v44, v47, v34);
            let v49 = a.mul(v2, v44);
            let v50 = a.add(v39, v49);
            let v51 = a.fma(v46, v49, v36);
            let v52 = d_weight[1];
            let v53 = a.fma(v8, v49, v52);
            d_weight[1] = v53;
            let v54 = d_below[1][t];
            let v55 = a.add(v45, v54);
            d_state[1] = v55;
            let v56 = d_state[3];
            let v57 = a.mul(v2, v56);
            let v59 = weight[7];
            let v60 = a.mul(v3, v59);
            let v61 = weight[3];
            let v62 = a.fma(v8, v61, v60);
            let v58 = state[0][t];
            let v63 = a.fma(v31, v62, v58);
            let v64 = a.fma(v56, v63, v48);
            let v65 = d_delta[1][t].get();
            let v66 = a.add(v64, v65);
            d_delta[1][t].set(v66);
            let v67 = a.fma(v57, v62, v30);
            let v68 = a.mul(v31, v57);
            let v69 = a.fma(v61, v68, v51);
            let v70 = d_weight[3];
            let v71 = a.fma(v8, v68, v70);
            d_weight[3] = v71;
            let v72 = a.fma(v59, v68, v50);
            let v73 = d_weight[7];
            let v74 = a.fma(v3, v68, v73);
            d_weight[7] = v74;
            let v75 = d_below[3][t];
            let v76 = a.add(v56, v75);
            d_state[3] = v76;
            let v77 = d_state[2];
            let v78 = weight[6];
            let v79 = a.mul(v3, v78);
            let v80 = weight[2];
            let v81 = a.fma(v8, v80, v79);
            let v82 = a.fma(v31, v81, v58);
            let v83 = a.fma(v77, v82, v67);
            let v84 = a.mul(v31, v77);
            let v85 = a.add(v57, v84);
            let v86 = a.fma(v81, v84, v83);
            let v87 = a.mul(v31, v84);
            let v88 = a.fma(v80, v87, v69);
            let v89 = d_weight[2];
            let v90 = a.fma(v8, v87, v89);
            d_weight[2] = v90;
            let v91 = a.fma(v78, v87, v72);
            let v92 = d_weight[6];
            let v93 = a.fma(v3, v87, v92);
            d_weight[6] = v93;
            let v94 = d_below[2][t];
            let v95 = a.add(v77, v94);
            d_state[2] = v95;
            let v96 = d_state[0];
            let v97 = a.add(v85, v96);
            let v98 = a.mul(v31, v96);
            let v99 = weight[0];
            let v100 = a.fma(v8, v99, v3);
            let v101 = a.fma(v96, v100, v86);
            let v102 = d_delta[0][t].get();
            let v103 = a.add(v101, v102);
            d_delta[0][t].set(v103);
            let v104 = a.add(v91, v98);
            let v105 = a.fma(v98, v99, v88);
            let v106 = d_weight[0];
            let v107 = a.fma(v8, v98, v106);
            d_weight[0] = v107;
            let v108 = d_last[0][t].get();
            let v6 = partial_products[0][t];
            let v109 = a.fma(v6, v105, v108);
            d_last[0][t].set(v109);
            let v110 = d_partial_products[0][t].get();
            let v7 = last[0][t];
            let v111 = a.fma(v7, v105, v110);
            d_partial_products[0][t].set(v111);
            let v112 = d_own[0][t].get();
            let v113 = a.add(v104, v112);
            d_own[0][t].set(v113);
            let v114 = d_below[0][t];
            let v115 = a.add(v97, v114);
            d_state[0] = v115;
            let v116 = a.ratio(0, 1);
            d_below[0][t] = v116;
            d_below[2][t] = v116;
            d_below[3][t] = v116;
            d_below[1][t] = v116;
            d_below[4][t] = v116;
            d_below[5][t] = v116;
        }
        *adjoints.state.first_chunk_mut().unwrap() = d_state;
        *adjoints.weights.first_chunk_mut().unwrap() = d_weight;
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: per-letter rates, on 2 siblings of length 3 and their children.
/// Operations: 94 for each step.
#[inline(always)]
fn siblings_adjoint_3_2_2<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let state = &on.below[..6];
        let partial_products = &on.rows[on.at[0] as usize..][..2];
        let own = &on.rows[on.at[2] as usize..][..1];
        let last = &on.rows[on.at[3] as usize..][..1];
        let weight: [A::V; 16] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..2];
        let mut d_state: [A::V; 6] = *adjoints.state.first_chunk().unwrap();
        let d_below = &mut adjoints.below[..6];
        let d_partial_products = &adjoints.rows[on.at[0] as usize..][..2];
        let d_own = &adjoints.rows[on.at[2] as usize..][..1];
        let d_last = &adjoints.rows[on.at[3] as usize..][..1];
        let mut d_weight: [A::V; 16] = *adjoints.weights.first_chunk().unwrap();
        let d_delta = &adjoints.rows[on.at[1] as usize..][..2];
        for t in (0..steps).rev() {
            let v0 = d_state[5];
            let v3 = own[0][t];
            let v4 = weight[15];
            let v5 = a.mul(v3, v4);
            let v6 = partial_products[1][t];
            let v7 = last[0][t];
            let v8 = a.mul(v6, v7);
            let v9 = weight[11];
            let v10 = a.fma(v8, v9, v5);
            let v11 = partial_products[0][t];
            let v12 = a.mul(v7, v11);
            let v13 = weight[7];
            let v14 = a.fma(v12, v13, v10);
            let v2 = delta[1][t];
            let v1 = state[1][t];
            let v15 = a.fma(v2, v14, v1);
            let v16 = a.mul(v0, v15);
            let v17 = a.mul(v0, v2);
            let v18 = a.fma(v14, v17, v16);
            let v19 = a.mul(v2, v17);
            let v20 = a.mul(v13, v19);
            let v21 = d_weight[7];
            let v22 = a.fma(v12, v19, v21);
            d_weight[7] = v22;
            let v23 = a.mul(v9, v19);
            let v24 = d_weight[11];
            let v25 = a.fma(v8, v19, v24);
            d_weight[11] = v25;
            let v26 = a.mul(v4, v19);
            let v27 = d_weight[15];
            let v28 = a.fma(v3, v19, v27);
            d_weight[15] = v28;
            let v29 = d_below[5][t];
            let v30 = a.add(v0, v29);
            d_state[5] = v30;
            let v31 = d_state[4];
            let v32 = weight[14];
            let v33 = a.mul(v3, v32);
            let v34 = weight[10];
            let v35 = a.fma(v8, v34, v33);
            let v36 = weight[6];
            let v37 = a.fma(v12, v36, v35);
            let v38 = a.fma(v2, v37, v1);
            let v39 = a.mul(v31, v38);
            let v40 = delta[0][t];
            let v41 = a.mul(v31, v40);
            let v42 = a.add(v17, v41);
            let v43 = a.fma(v37, v41, v18);
            let v44 = a.mul(v2, v41);
            let v45 = a.fma(v36, v44, v20);
            let v46 = d_weight[6];
            let v47 = a.fma(v12, v44, v46);
            d_weight[6] = v47;
            let v48 = a.fma(v34, v44, v23);
            let v49 = d_weight[10];
            let v50 = a.fma(v8, v44, v49);
            d_weight[10] = v50;
            let v51 = a.fma(v32, v44, v26);
            let v52 = d_weight[14];
            let v53 = a.fma(v3, v44, v52);
            d_weight[14] = v53;
            let v54 = d_below[4][t];
            let v55 = a.add(v31, v54);
            d_state[4] = v55;
            let v56 = d_state[1];
            let v57 = a.add(v42, v56);
            let v58 = weight[3];
            let v59 = a.fma(v8, v58, v3);
            let v60 = weight[1];
            let v61 = a.fma(v12, v60, v59);
            let v62 = a.fma(v56, v61, v43);
            let v63 = a.mul(v2, v56);
            let v64 = a.fma(v60, v63, v45);
            let v65 = d_weight[1];
            let v66 = a.fma(v12, v63, v65);
            d_weight[1] = v66;
            let v67 = a.add(v51, v63);
            let v68 = a.fma(v58, v63, v48);
            let v69 = d_weight[3];
            let v70 = a.fma(v8, v63, v69);
            d_weight[3] = v70;
            let v71 = d_below[1][t];
            let v72 = a.add(v57, v71);
            d_state[1] = v72;
            let v73 = d_state[3];
            let v74 = a.mul(v2, v73);
            let v76 = weight[13];
            let v77 = a.mul(v3, v76);
            let v78 = weight[9];
            let v79 = a.fma(v8, v78, v77);
            let v80 = weight[5];
            let v81 = a.fma(v12, v80, v79);
            let v75 = state[0][t];
            let v82 = a.fma(v40, v81, v75);
            let v83 = a.fma(v73, v82, v62);
            let v84 = d_delta[1][t].get();
            let v85 = a.add(v83, v84);
            d_delta[1][t].set(v85);
            let v86 = a.fma(v74, v81, v39);
            let v87 = a.mul(v40, v74);
            let v88 = a.fma(v80, v87, v64);
            let v89 = d_weight[5];
            let v90 = a.fma(v12, v87, v89);
            d_weight[5] = v90;
            let v91 = a.fma(v78, v87, v68);
            let v92 = d_weight[9];
            let v93 = a.fma(v8, v87, v92);
            d_weight[9] = v93;
            let v94 = a.fma(v76, v87, v67);
            let v95 = d_weight[13];
            let v96 = a.fma(v3, v87, v95);
            d_weight[13] = v96;
            let v97 = d_below[3][t];
            let v98 = a.add(v73, v97);
            d_state[3] = v98;
            let v99 = d_state[2];
            let v100 = weight[12];
            let v101 = a.mul(v3, v100);
            let v102 = weight[8];
            let v103 = a.fma(v8, v102, v101);
            let v104 = weight[4];
            let v105 = a.fma(v12, v104, v103);
            let v106 = a.fma(v40, v105, v75);
            let v107 = a.fma(v99, v106, v86);
            let v108 = a.mul(v40, v99);
            let v109 = a.add(v74, v108);
            let v110 = a.fma(v105, v108, v107);
            let v111 = a.mul(v40, v108);
            let v112 = a.fma(v104, v111, v88);
            let v113 = d_weight[4];
            let v114 = a.fma(v12, v111, v113);
            d_weight[4] = v114;
            let v115 = a.fma(v102, v111, v91);
            let v116 = d_weight[8];
            let v117 = a.fma(v8, v111, v116);
            d_weight[8] = v117;
            let v118 = a.fma(v100, v111, v94);
            let v119 = d_weight[12];
            let v120 = a.fma(v3, v111, v119);
            d_weight[12] = v120;
            let v121 = d_below[2][t];
            let v122 = a.add(v99, v121);
            d_state[2] = v122;
            let v123 = d_state[0];
            let v124 = a.add(v109, v123);
            let v125 = a.mul(v40, v123);
            let v126 = weight[2];
            let v127 = a.fma(v8, v126, v3);
            let v128 = weight[0];
            let v129 = a.fma(v12, v128, v127);
            let v130 = a.fma(v123, v129, v110);
            let v131 = d_delta[0][t].get();
            let v132 = a.add(v130, v131);
            d_delta[0][t].set(v132);
            let v133 = a.fma(v125, v128, v112);
            let v134 = d_weight[0];
            let v135 = a.fma(v12, v125, v134);
            d_weight[0] = v135;
            let v11 = partial_products[0][t];
            let v136 = a.mul(v11, v133);
            let v137 = d_partial_products[0][t].get();
            let v7 = last[0][t];
            let v138 = a.fma(v7, v133, v137);
            d_partial_products[0][t].set(v138);
            let v139 = a.add(v118, v125);
            let v140 = a.fma(v125, v126, v115);
            let v141 = d_weight[2];
            let v142 = a.fma(v8, v125, v141);
            d_weight[2] = v142;
            let v6 = partial_products[1][t];
            let v143 = a.fma(v6, v140, v136);
            let v144 = d_last[0][t].get();
            let v145 = a.add(v143, v144);
            d_last[0][t].set(v145);
            let v146 = d_partial_products[1][t].get();
            let v147 = a.fma(v7, v140, v146);
            d_partial_products[1][t].set(v147);
            let v148 = d_own[0][t].get();
            let v149 = a.add(v139, v148);
            d_own[0][t].set(v149);
            let v150 = d_below[0][t];
            let v151 = a.add(v124, v150);
            d_state[0] = v151;
            let v152 = a.ratio(0, 1);
            d_below[0][t] = v152;
            d_below[2][t] = v152;
            d_below[3][t] = v152;
            d_below[1][t] = v152;
            d_below[4][t] = v152;
            d_below[5][t] = v152;
        }
        *adjoints.state.first_chunk_mut().unwrap() = d_state;
        *adjoints.weights.first_chunk_mut().unwrap() = d_weight;
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: per-letter rates, on 2 siblings of length 4 and their children.
/// Operations: 115 for each step.
#[inline(always)]
fn siblings_adjoint_4_2_2<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let state = &on.below[..6];
        let partial_products = &on.rows[on.at[0] as usize..][..3];
        let own = &on.rows[on.at[2] as usize..][..1];
        let last = &on.rows[on.at[3] as usize..][..1];
        let weight: [A::V; 22] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..2];
        let mut d_state: [A::V; 6] = *adjoints.state.first_chunk().unwrap();
        let d_below = &mut adjoints.below[..6];
        let d_partial_products = &adjoints.rows[on.at[0] as usize..][..3];
        let d_own = &adjoints.rows[on.at[2] as usize..][..1];
        let d_last = &adjoints.rows[on.at[3] as usize..][..1];
        let mut d_weight: [A::V; 22] = *adjoints.weights.first_chunk().unwrap();
        let d_delta = &adjoints.rows[on.at[1] as usize..][..2];
        for t in (0..steps).rev() {
            let v0 = d_state[5];
            let v3 = own[0][t];
            let v4 = weight[21];
            let v5 = a.mul(v3, v4);
            let v6 = partial_products[2][t];
            let v7 = last[0][t];
            let v8 = a.mul(v6, v7);
            let v9 = weight[17];
            let v10 = a.fma(v8, v9, v5);
            let v11 = partial_products[1][t];
            let v12 = a.mul(v7, v11);
            let v13 = weight[13];
            let v14 = a.fma(v12, v13, v10);
            let v15 = partial_products[0][t];
            let v16 = a.mul(v7, v15);
            let v17 = weight[9];
            let v18 = a.fma(v16, v17, v14);
            let v2 = delta[1][t];
            let v1 = state[1][t];
            let v19 = a.fma(v2, v18, v1);
            let v20 = a.mul(v0, v19);
            let v21 = a.mul(v0, v2);
            let v22 = a.fma(v18, v21, v20);
            let v23 = a.mul(v2, v21);
            let v24 = a.mul(v17, v23);
            let v25 = d_weight[9];
            let v26 = a.fma(v16, v23, v25);
            d_weight[9] = v26;
            let v27 = a.mul(v13, v23);
            let v28 = d_weight[13];
            let v29 = a.fma(v12, v23, v28);
            d_weight[13] = v29;
            let v30 = a.mul(v9, v23);
            let v31 = d_weight[17];
            let v32 = a.fma(v8, v23, v31);
            d_weight[17] = v32;
            let v33 = a.mul(v4, v23);
            let v34 = d_weight[21];
            let v35 = a.fma(v3, v23, v34);
            d_weight[21] = v35;
            let v36 = d_below[5][t];
            let v37 = a.add(v0, v36);
            d_state[5] = v37;
            let v38 = d_state[4];
            let v39 = weight[20];
            let v40 = a.mul(v3, v39);
            let v41 = weight[16];
            let v42 = a.fma(v8, v41, v40);
            let v43 = weight[12];
            let v44 = a.fma(v12, v43, v42);
            let v45 = weight[8];
            let v46 = a.fma(v16, v45, v44);
            let v47 = a.fma(v2, v46, v1);
            let v48 = a.mul(v38, v47);
            let v49 = delta[0][t];
            let v50 = a.mul(v38, v49);
            let v51 = a.add(v21, v50);
            let v52 = a.fma(v46, v50, v22);
            let v53 = a.mul(v2, v50);
            let v54 = a.fma(v45, v53, v24);
            let v55 = d_weight[8];
            let v56 = a.fma(v16, v53, v55);
            d_weight[8] = v56;
            let v57 = a.fma(v43, v53, v27);
            let v58 = d_weight[12];
            let v59 = a.fma(v12, v53, v58);
            d_weight[12] = v59;
            let v60 = a.fma(v41, v53, v30);
            let v61 = d_weight[16];
            let v62 = a.fma(v8, v53, v61);
            d_weight[16] = v62;
            let v63 = a.fma(v39, v53, v33);
            let v64 = d_weight[20];
            let v65 = a.fma(v3, v53, v64);
            d_weight[20] = v65;
            let v66 = d_below[4][t];
            let v67 = a.add(v38, v66);
            d_state[4] = v67;
            let v68 = d_state[1];
            let v69 = a.add(v51, v68);
            let v70 = weight[5];
            let v71 = a.fma(v8, v70, v3);
            let v72 = weight[3];
            let v73 = a.fma(v12, v72, v71);
            let v74 = weight[1];
            let v75 = a.fma(v16, v74, v73);
            let v76 = a.fma(v68, v75, v52);
            let v77 = a.mul(v2, v68);
            let v78 = a.fma(v74, v77, v54);
            let v79 = d_weight[1];
            let v80 = a.fma(v16, v77, v79);
            d_weight[1] = v80;
            let v81 = a.fma(v72, v77, v57);
            let v82 = d_weight[3];
            let v83 = a.fma(v12, v77, v82);
            d_weight[3] = v83;
            let v84 = a.add(v63, v77);
            let v85 = a.fma(v70, v77, v60);
            let v86 = d_weight[5];
            let v87 = a.fma(v8, v77, v86);
            d_weight[5] = v87;
            let v88 = d_below[1][t];
            let v89 = a.add(v69, v88);
            d_state[1] = v89;
            let v90 = d_state[3];
            let v91 = a.mul(v2, v90);
            let v93 = weight[19];
            let v94 = a.mul(v3, v93);
            let v95 = weight[15];
            let v96 = a.fma(v8, v95, v94);
            let v97 = weight[11];
            let v98 = a.fma(v12, v97, v96);
            let v99 = weight[7];
            let v100 = a.fma(v16, v99, v98);
            let v49 = delta[0][t];
            let v92 = state[0][t];
            let v101 = a.fma(v49, v100, v92);
            let v102 = a.fma(v90, v101, v76);
            let v103 = d_delta[1][t].get();
            let v104 = a.add(v102, v103);
            d_delta[1][t].set(v104);
            let v105 = a.fma(v91, v100, v48);
            let v106 = a.mul(v49, v91);
            let v107 = a.fma(v99, v106, v78);
            let v108 = d_weight[7];
            let v109 = a.fma(v16, v106, v108);
            d_weight[7] = v109;
            let v110 = a.fma(v97, v106, v81);
            let v111 = d_weight[11];
            let v112 = a.fma(v12, v106, v111);
            d_weight[11] = v112;
            let v113 = a.fma(v95, v106, v85);
            let v114 = d_weight[15];
            let v115 = a.fma(v8, v106, v114);
            d_weight[15] = v115;
            let v116 = a.fma(v93, v106, v84);
            let v117 = d_weight[19];
            let v118 = a.fma(v3, v106, v117);
            d_weight[19] = v118;
            let v119 = d_below[3][t];
            let v120 = a.add(v90, v119);
            d_state[3] = v120;
            let v121 = d_state[2];
            let v122 = weight[18];
            let v123 = a.mul(v3, v122);
            let v124 = weight[14];
            let v125 = a.fma(v8, v124, v123);
            let v126 = weight[10];
            let v127 = a.fma(v12, v126, v125);
            let v128 = weight[6];
            let v129 = a.fma(v16, v128, v127);
            let v130 = a.fma(v49, v129, v92);
            let v131 = a.fma(v121, v130, v105);
            let v132 = a.mul(v49, v121);
            let v133 = a.add(v91, v132);
            let v134 = a.fma(v129, v132, v131);
            let v135 = a.mul(v49, v132);
            let v136 = a.fma(v128, v135, v107);
            let v137 = d_weight[6];
            let v138 = a.fma(v16, v135, v137);
            d_weight[6] = v138;
            let v139 = a.fma(v126, v135, v110);
            let v140 = d_weight[10];
            let v141 = a.fma(v12, v135, v140);
            d_weight[10] = v141;
            let v142 = a.fma(v124, v135, v113);
            let v143 = d_weight[14];
            let v144 = a.fma(v8, v135, v143);
            d_weight[14] = v144;
            let v145 = a.fma(v122, v135, v116);
            let v146 = d_weight[18];
            let v147 = a.fma(v3, v135, v146);
            d_weight[18] = v147;
            let v148 = d_below[2][t];
            let v149 = a.add(v121, v148);
            d_state[2] = v149;
            let v150 = d_state[0];
            let v151 = a.add(v133, v150);
            let v152 = a.mul(v49, v150);
            let v153 = weight[4];
            let v154 = a.fma(v8, v153, v3);
            let v155 = weight[2];
            let v156 = a.fma(v12, v155, v154);
            let v157 = weight[0];
            let v158 = a.fma(v16, v157, v156);
            let v159 = a.fma(v150, v158, v134);
            let v160 = d_delta[0][t].get();
            let v161 = a.add(v159, v160);
            d_delta[0][t].set(v161);
            let v162 = a.fma(v152, v157, v136);
            let v163 = d_weight[0];
            let v164 = a.fma(v16, v152, v163);
            d_weight[0] = v164;
            let v15 = partial_products[0][t];
            let v165 = a.mul(v15, v162);
            let v166 = d_partial_products[0][t].get();
            let v7 = last[0][t];
            let v167 = a.fma(v7, v162, v166);
            d_partial_products[0][t].set(v167);
            let v168 = a.fma(v152, v155, v139);
            let v169 = d_weight[2];
            let v170 = a.fma(v12, v152, v169);
            d_weight[2] = v170;
            let v11 = partial_products[1][t];
            let v171 = a.fma(v11, v168, v165);
            let v172 = d_partial_products[1][t].get();
            let v173 = a.fma(v7, v168, v172);
            d_partial_products[1][t].set(v173);
            let v174 = a.add(v145, v152);
            let v175 = a.fma(v152, v153, v142);
            let v176 = d_weight[4];
            let v177 = a.fma(v8, v152, v176);
            d_weight[4] = v177;
            let v6 = partial_products[2][t];
            let v178 = a.fma(v6, v175, v171);
            let v179 = d_last[0][t].get();
            let v180 = a.add(v178, v179);
            d_last[0][t].set(v180);
            let v181 = d_partial_products[2][t].get();
            let v182 = a.fma(v7, v175, v181);
            d_partial_products[2][t].set(v182);
            let v183 = d_own[0][t].get();
            let v184 = a.add(v174, v183);
            d_own[0][t].set(v184);
            let v185 = d_below[0][t];
            let v186 = a.add(v151, v185);
            d_state[0] = v186;
            let v187 = a.ratio(0, 1);
            d_below[0][t] = v187;
            d_below[2][t] = v187;
            d_below[3][t] = v187;
            d_below[1][t] = v187;
            d_below[4][t] = v187;
            d_below[5][t] = v187;
        }
        *adjoints.state.first_chunk_mut().unwrap() = d_state;
        *adjoints.weights.first_chunk_mut().unwrap() = d_weight;
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: per-letter rates, on 2 siblings of length 5 and their children.
/// Operations: 136 for each step.
#[inline(always)]
fn siblings_adjoint_5_2_2<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let state = &on.below[..6];
        let partial_products = &on.rows[on.at[0] as usize..][..4];
        let own = &on.rows[on.at[2] as usize..][..1];
        let last = &on.rows[on.at[3] as usize..][..1];
        let weight: [A::V; 28] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..2];
        let mut d_state: [A::V; 6] = *adjoints.state.first_chunk().unwrap();
        let d_below = &mut adjoints.below[..6];
        let d_partial_products = &adjoints.rows[on.at[0] as usize..][..4];
        let d_own = &adjoints.rows[on.at[2] as usize..][..1];
        let d_last = &adjoints.rows[on.at[3] as usize..][..1];
        let mut d_weight: [A::V; 28] = *adjoints.weights.first_chunk().unwrap();
        let d_delta = &adjoints.rows[on.at[1] as usize..][..2];
        for t in (0..steps).rev() {
            let v0 = d_state[5];
            let v3 = own[0][t];
            let v4 = weight[27];
            let v5 = a.mul(v3, v4);
            let v6 = partial_products[3][t];
            let v7 = last[0][t];
            let v8 = a.mul(v6, v7);
            let v9 = weight[23];
            let v10 = a.fma(v8, v9, v5);
            let v11 = partial_products[2][t];
            let v12 = a.mul(v7, v11);
            let v13 = weight[19];
            let v14 = a.fma(v12, v13, v10);
            let v15 = partial_products[1][t];
            let v16 = a.mul(v7, v15);
            let v17 = weight[15];
            let v18 = a.fma(v16, v17, v14);
            let v19 = partial_products[0][t];
            let v20 = a.mul(v7, v19);
            let v21 = weight[11];
            let v22 = a.fma(v20, v21, v18);
            let v2 = delta[1][t];
            let v1 = state[1][t];
            let v23 = a.fma(v2, v22, v1);
            let v24 = a.mul(v0, v23);
            let v25 = a.mul(v0, v2);
            let v26 = a.fma(v22, v25, v24);
            let v27 = a.mul(v2, v25);
            let v28 = a.mul(v21, v27);
            let v29 = d_weight[11];
            let v30 = a.fma(v20, v27, v29);
            d_weight[11] = v30;
            let v31 = a.mul(v17, v27);
            let v32 = d_weight[15];
            let v33 = a.fma(v16, v27, v32);
            d_weight[15] = v33;
            let v34 = a.mul(v13, v27);
            let v35 = d_weight[19];
            let v36 = a.fma(v12, v27, v35);
            d_weight[19] = v36;
            let v37 = a.mul(v9, v27);
            let v38 = d_weight[23];
            let v39 = a.fma(v8, v27, v38);
            d_weight[23] = v39;
            let v40 = a.mul(v4, v27);
            let v41 = d_weight[27];
            let v42 = a.fma(v3, v27, v41);
            d_weight[27] = v42;
            let v43 = d_below[5][t];
            let v44 = a.add(v0, v43);
            d_state[5] = v44;
            let v45 = d_state[4];
            let v46 = weight[26];
            let v47 = a.mul(v3, v46);
            let v48 = weight[22];
            let v49 = a.fma(v8, v48, v47);
            let v50 = weight[18];
            let v51 = a.fma(v12, v50, v49);
            let v52 = weight[14];
            let v53 = a.fma(v16, v52, v51);
            let v54 = weight[10];
            let v55 = a.fma(v20, v54, v53);
            let v56 = a.fma(v2, v55, v1);
            let v57 = a.mul(v45, v56);
            let v58 = delta[0][t];
            let v59 = a.mul(v45, v58);
            let v60 = a.add(v25, v59);
            let v61 = a.fma(v55, v59, v26);
            let v62 = a.mul(v2, v59);
            let v63 = a.fma(v54, v62, v28);
            let v64 = d_weight[10];
            let v65 = a.fma(v20, v62, v64);
            d_weight[10] = v65;
            let v66 = a.fma(v52, v62, v31);
            let v67 = d_weight[14];
            let v68 = a.fma(v16, v62, v67);
            d_weight[14] = v68;
            let v69 = a.fma(v50, v62, v34);
            let v70 = d_weight[18];
            let v71 = a.fma(v12, v62, v70);
            d_weight[18] = v71;
            let v72 = a.fma(v48, v62, v37);
            let v73 = d_weight[22];
            let v74 = a.fma(v8, v62, v73);
            d_weight[22] = v74;
            let v75 = a.fma(v46, v62, v40);
            let v76 = d_weight[26];
            let v77 = a.fma(v3, v62, v76);
            d_weight[26] = v77;
            let v78 = d_below[4][t];
            let v79 = a.add(v45, v78);
            d_state[4] = v79;
            let v80 = d_state[1];
            let v81 = a.add(v60, v80);
            let v82 = weight[7];
            let v83 = a.fma(v8, v82, v3);
            let v84 = weight[5];
            let v85 = a.fma(v12, v84, v83);
            let v86 = weight[3];
            let v87 = a.fma(v16, v86, v85);
            let v88 = weight[1];
            let v89 = a.fma(v20, v88, v87);
            let v90 = a.fma(v80, v89, v61);
            let v91 = a.mul(v2, v80);
            let v92 = a.fma(v88, v91, v63);
            let v93 = d_weight[1];
            let v94 = a.fma(v20, v91, v93);
            d_weight[1] = v94;
            let v95 = a.fma(v86, v91, v66);
            let v96 = d_weight[3];
            let v97 = a.fma(v16, v91, v96);
            d_weight[3] = v97;
            let v98 = a.fma(v84, v91, v69);
            let v99 = d_weight[5];
            let v100 = a.fma(v12, v91, v99);
            d_weight[5] = v100;
            let v101 = a.add(v75, v91);
            let v102 = a.fma(v82, v91, v72);
            let v103 = d_weight[7];
            let v104 = a.fma(v8, v91, v103);
            d_weight[7] = v104;
            let v105 = d_below[1][t];
            let v106 = a.add(v81, v105);
            d_state[1] = v106;
            let v107 = d_state[3];
            let v108 = a.mul(v2, v107);
            let v110 = weight[25];
            let v111 = a.mul(v3, v110);
            let v112 = weight[21];
            let v113 = a.fma(v8, v112, v111);
            let v114 = weight[17];
            let v115 = a.fma(v12, v114, v113);
            let v116 = weight[13];
            let v117 = a.fma(v16, v116, v115);
            let v118 = weight[9];
            let v119 = a.fma(v20, v118, v117);
            let v58 = delta[0][t];
            let v109 = state[0][t];
            let v120 = a.fma(v58, v119, v109);
            let v121 = a.fma(v107, v120, v90);
            let v122 = d_delta[1][t].get();
            let v123 = a.add(v121, v122);
            d_delta[1][t].set(v123);
            let v124 = a.fma(v108, v119, v57);
            let v125 = a.mul(v58, v108);
            let v126 = a.fma(v118, v125, v92);
            let v127 = d_weight[9];
            let v128 = a.fma(v20, v125, v127);
            d_weight[9] = v128;
            let v129 = a.fma(v116, v125, v95);
            let v130 = d_weight[13];
            let v131 = a.fma(v16, v125, v130);
            d_weight[13] = v131;
            let v132 = a.fma(v114, v125, v98);
            let v133 = d_weight[17];
            let v134 = a.fma(v12, v125, v133);
            d_weight[17] = v134;
            let v135 = a.fma(v112, v125, v102);
            let v136 = d_weight[21];
            let v137 = a.fma(v8, v125, v136);
            d_weight[21] = v137;
            let v138 = a.fma(v110, v125, v101);
            let v139 = d_weight[25];
            let v140 = a.fma(v3, v125, v139);
            d_weight[25] = v140;
            let v141 = d_below[3][t];
            let v142 = a.add(v107, v141);
            d_state[3] = v142;
            let v143 = d_state[2];
            let v144 = weight[24];
            let v145 = a.mul(v3, v144);
            let v146 = weight[20];
            let v147 = a.fma(v8, v146, v145);
            let v148 = weight[16];
            let v149 = a.fma(v12, v148, v147);
            let v150 = weight[12];
            let v151 = a.fma(v16, v150, v149);
            let v152 = weight[8];
            let v153 = a.fma(v20, v152, v151);
            let v154 = a.fma(v58, v153, v109);
            let v155 = a.fma(v143, v154, v124);
            let v156 = a.mul(v58, v143);
            let v157 = a.add(v108, v156);
            let v158 = a.fma(v153, v156, v155);
            let v159 = a.mul(v58, v156);
            let v160 = a.fma(v152, v159, v126);
            let v161 = d_weight[8];
            let v162 = a.fma(v20, v159, v161);
            d_weight[8] = v162;
            let v163 = a.fma(v150, v159, v129);
            let v164 = d_weight[12];
            let v165 = a.fma(v16, v159, v164);
            d_weight[12] = v165;
            let v166 = a.fma(v148, v159, v132);
            let v167 = d_weight[16];
            let v168 = a.fma(v12, v159, v167);
            d_weight[16] = v168;
            let v169 = a.fma(v146, v159, v135);
            let v170 = d_weight[20];
            let v171 = a.fma(v8, v159, v170);
            d_weight[20] = v171;
            let v172 = a.fma(v144, v159, v138);
            let v173 = d_weight[24];
            let v174 = a.fma(v3, v159, v173);
            d_weight[24] = v174;
            let v175 = d_below[2][t];
            let v176 = a.add(v143, v175);
            d_state[2] = v176;
            let v177 = d_state[0];
            let v178 = a.add(v157, v177);
            let v179 = a.mul(v58, v177);
            let v180 = weight[6];
            let v181 = a.fma(v8, v180, v3);
            let v182 = weight[4];
            let v183 = a.fma(v12, v182, v181);
            let v184 = weight[2];
            let v185 = a.fma(v16, v184, v183);
            let v186 = weight[0];
            let v187 = a.fma(v20, v186, v185);
            let v188 = a.fma(v177, v187, v158);
            let v189 = d_delta[0][t].get();
            let v190 = a.add(v188, v189);
            d_delta[0][t].set(v190);
            let v191 = a.fma(v179, v186, v160);
            let v192 = d_weight[0];
            let v193 = a.fma(v20, v179, v192);
            d_weight[0] = v193;
            let v19 = partial_products[0][t];
            let v194 = a.mul(v19, v191);
            let v195 = d_partial_products[0][t].get();
            let v7 = last[0][t];
            let v196 = a.fma(v7, v191, v195);
            d_partial_products[0][t].set(v196);
            let v197 = a.fma(v179, v184, v163);
            let v198 = d_weight[2];
            let v199 = a.fma(v16, v179, v198);
            d_weight[2] = v199;
            let v15 = partial_products[1][t];
            let v200 = a.fma(v15, v197, v194);
            let v201 = d_partial_products[1][t].get();
            let v202 = a.fma(v7, v197, v201);
            d_partial_products[1][t].set(v202);
            let v203 = a.fma(v179, v182, v166);
            let v204 = d_weight[4];
            let v205 = a.fma(v12, v179, v204);
            d_weight[4] = v205;
            let v11 = partial_products[2][t];
            let v206 = a.fma(v11, v203, v200);
            let v207 = d_partial_products[2][t].get();
            let v208 = a.fma(v7, v203, v207);
            d_partial_products[2][t].set(v208);
            let v209 = a.add(v172, v179);
            let v210 = a.fma(v179, v180, v169);
            let v211 = d_weight[6];
            let v212 = a.fma(v8, v179, v211);
            d_weight[6] = v212;
            let v6 = partial_products[3][t];
            let v213 = a.fma(v6, v210, v206);
            let v214 = d_last[0][t].get();
            let v215 = a.add(v213, v214);
            d_last[0][t].set(v215);
            let v216 = d_partial_products[3][t].get();
            let v217 = a.fma(v7, v210, v216);
            d_partial_products[3][t].set(v217);
            let v218 = d_own[0][t].get();
            let v219 = a.add(v209, v218);
            d_own[0][t].set(v219);
            let v220 = d_below[0][t];
            let v221 = a.add(v178, v220);
            d_state[0] = v221;
            let v222 = a.ratio(0, 1);
            d_below[0][t] = v222;
            d_below[2][t] = v222;
            d_below[3][t] = v222;
            d_below[1][t] = v222;
            d_below[4][t] = v222;
            d_below[5][t] = v222;
        }
        *adjoints.state.first_chunk_mut().unwrap() = d_state;
        *adjoints.weights.first_chunk_mut().unwrap() = d_weight;
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: per-letter rates, on 2 siblings of length 6 and their children.
/// Operations: 157 for each step.
#[inline(always)]
fn siblings_adjoint_6_2_2<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let state = &on.below[..6];
        let partial_products = &on.rows[on.at[0] as usize..][..5];
        let own = &on.rows[on.at[2] as usize..][..1];
        let last = &on.rows[on.at[3] as usize..][..1];
        let weight: [A::V; 34] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..2];
        let mut d_state: [A::V; 6] = *adjoints.state.first_chunk().unwrap();
        let d_below = &mut adjoints.below[..6];
        let d_partial_products = &adjoints.rows[on.at[0] as usize..][..5];
        let d_own = &adjoints.rows[on.at[2] as usize..][..1];
        let d_last = &adjoints.rows[on.at[3] as usize..][..1];
        let mut d_weight: [A::V; 34] = *adjoints.weights.first_chunk().unwrap();
        let d_delta = &adjoints.rows[on.at[1] as usize..][..2];
        for t in (0..steps).rev() {
            let v0 = d_state[5];
            let v3 = own[0][t];
            let v4 = weight[33];
            let v5 = a.mul(v3, v4);
            let v6 = partial_products[4][t];
            let v7 = last[0][t];
            let v8 = a.mul(v6, v7);
            let v9 = weight[29];
            let v10 = a.fma(v8, v9, v5);
            let v11 = partial_products[3][t];
            let v12 = a.mul(v7, v11);
            let v13 = weight[25];
            let v14 = a.fma(v12, v13, v10);
            let v15 = partial_products[2][t];
            let v16 = a.mul(v7, v15);
            let v17 = weight[21];
            let v18 = a.fma(v16, v17, v14);
            let v19 = partial_products[1][t];
            let v20 = a.mul(v7, v19);
            let v21 = weight[17];
            let v22 = a.fma(v20, v21, v18);
            let v23 = partial_products[0][t];
            let v24 = a.mul(v7, v23);
            let v25 = weight[13];
            let v26 = a.fma(v24, v25, v22);
            let v2 = delta[1][t];
            let v1 = state[1][t];
            let v27 = a.fma(v2, v26, v1);
            let v28 = a.mul(v0, v27);
            let v29 = a.mul(v0, v2);
            let v30 = a.fma(v26, v29, v28);
            let v31 = a.mul(v2, v29);
            let v32 = a.mul(v25, v31);
            let v33 = d_weight[13];
            let v34 = a.fma(v24, v31, v33);
            d_weight[13] = v34;
            let v35 = a.mul(v21, v31);
            let v36 = d_weight[17];
            let v37 = a.fma(v20, v31, v36);
            d_weight[17] = v37;
            let v38 = a.mul(v17, v31);
            let v39 = d_weight[21];
            let v40 = a.fma(v16, v31, v39);
            d_weight[21] = v40;
            let v41 = a.mul(v13, v31);
            let v42 = d_weight[25];
            let v43 = a.fma(v12, v31, v42);
            d_weight[25] = v43;
            let v44 = a.mul(v9, v31);
            let v45 = d_weight[29];
            let v46 = a.fma(v8, v31, v45);
            d_weight[29] = v46;
            let v4 = weight[33];
            let v47 = a.mul(v4, v31);
            let v48 = d_weight[33];
            let v3 = own[0][t];
            let v49 = a.fma(v3, v31, v48);
            d_weight[33] = v49;
            let v50 = d_below[5][t];
            let v51 = a.add(v0, v50);
            d_state[5] = v51;
            let v52 = d_state[4];
            let v53 = weight[32];
            let v54 = a.mul(v3, v53);
            let v55 = weight[28];
            let v56 = a.fma(v8, v55, v54);
            let v57 = weight[24];
            let v58 = a.fma(v12, v57, v56);
            let v59 = weight[20];
            let v60 = a.fma(v16, v59, v58);
            let v61 = weight[16];
            let v62 = a.fma(v20, v61, v60);
            let v63 = weight[12];
            let v64 = a.fma(v24, v63, v62);
            let v65 = a.fma(v2, v64, v1);
            let v66 = a.mul(v52, v65);
            let v67 = delta[0][t];
            let v68 = a.mul(v52, v67);
            let v69 = a.add(v29, v68);
            let v70 = a.fma(v64, v68, v30);
            let v71 = a.mul(v2, v68);
            let v72 = a.fma(v63, v71, v32);
            let v73 = d_weight[12];
            let v74 = a.fma(v24, v71, v73);
            d_weight[12] = v74;
            let v75 = a.fma(v61, v71, v35);
            let v76 = d_weight[16];
            let v77 = a.fma(v20, v71, v76);
            d_weight[16] = v77;
            let v78 = a.fma(v59, v71, v38);
            let v79 = d_weight[20];
            let v80 = a.fma(v16, v71, v79);
            d_weight[20] = v80;
            let v81 = a.fma(v57, v71, v41);
            let v82 = d_weight[24];
            let v83 = a.fma(v12, v71, v82);
            d_weight[24] = v83;
            let v84 = a.fma(v55, v71, v44);
            let v85 = d_weight[28];
            let v86 = a.fma(v8, v71, v85);
            d_weight[28] = v86;
            let v87 = a.fma(v53, v71, v47);
            let v88 = d_weight[32];
            let v89 = a.fma(v3, v71, v88);
            d_weight[32] = v89;
            let v90 = d_below[4][t];
            let v91 = a.add(v52, v90);
            d_state[4] = v91;
            let v92 = d_state[1];
            let v93 = a.add(v69, v92);
            let v94 = weight[9];
            let v95 = a.fma(v8, v94, v3);
            let v96 = weight[7];
            let v97 = a.fma(v12, v96, v95);
            let v98 = weight[5];
            let v99 = a.fma(v16, v98, v97);
            let v100 = weight[3];
            let v101 = a.fma(v20, v100, v99);
            let v102 = weight[1];
            let v103 = a.fma(v24, v102, v101);
            let v104 = a.fma(v92, v103, v70);
            let v105 = a.mul(v2, v92);
            let v106 = a.fma(v102, v105, v72);
            let v107 = d_weight[1];
            let v108 = a.fma(v24, v105, v107);
            d_weight[1] = v108;
            let v109 = a.fma(v100, v105, v75);
            let v110 = d_weight[3];
            let v111 = a.fma(v20, v105, v110);
            d_weight[3] = v111;
            let v112 = a.fma(v98, v105, v78);
            let v113 = d_weight[5];
            let v114 = a.fma(v16, v105, v113);
            d_weight[5] = v114;
            let v115 = a.fma(v96, v105, v81);
            let v116 = d_weight[7];
            let v117 = a.fma(v12, v105, v116);
            d_weight[7] = v117;
            let v118 = a.add(v87, v105);
            let v119 = a.fma(v94, v105, v84);
            let v120 = d_weight[9];
            let v121 = a.fma(v8, v105, v120);
            d_weight[9] = v121;
            let v122 = d_below[1][t];
            let v123 = a.add(v93, v122);
            d_state[1] = v123;
            let v124 = d_state[3];
            let v125 = a.mul(v2, v124);
            let v127 = weight[31];
            let v128 = a.mul(v3, v127);
            let v129 = weight[27];
            let v130 = a.fma(v8, v129, v128);
            let v131 = weight[23];
            let v132 = a.fma(v12, v131, v130);
            let v133 = weight[19];
            let v134 = a.fma(v16, v133, v132);
            let v135 = weight[15];
            let v136 = a.fma(v20, v135, v134);
            let v137 = weight[11];
            let v138 = a.fma(v24, v137, v136);
            let v67 = delta[0][t];
            let v126 = state[0][t];
            let v139 = a.fma(v67, v138, v126);
            let v140 = a.fma(v124, v139, v104);
            let v141 = d_delta[1][t].get();
            let v142 = a.add(v140, v141);
            d_delta[1][t].set(v142);
            let v143 = a.fma(v125, v138, v66);
            let v144 = a.mul(v67, v125);
            let v145 = a.fma(v137, v144, v106);
            let v146 = d_weight[11];
            let v147 = a.fma(v24, v144, v146);
            d_weight[11] = v147;
            let v148 = a.fma(v135, v144, v109);
            let v149 = d_weight[15];
            let v150 = a.fma(v20, v144, v149);
            d_weight[15] = v150;
            let v151 = a.fma(v133, v144, v112);
            let v152 = d_weight[19];
            let v153 = a.fma(v16, v144, v152);
            d_weight[19] = v153;
            let v154 = a.fma(v131, v144, v115);
            let v155 = d_weight[23];
            let v156 = a.fma(v12, v144, v155);
            d_weight[23] = v156;
            let v157 = a.fma(v129, v144, v119);
            let v158 = d_weight[27];
            let v159 = a.fma(v8, v144, v158);
            d_weight[27] = v159;
            let v160 = a.fma(v127, v144, v118);
            let v161 = d_weight[31];
            let v162 = a.fma(v3, v144, v161);
            d_weight[31] = v162;
            let v163 = d_below[3][t];
            let v164 = a.add(v124, v163);
            d_state[3] = v164;
            let v165 = d_state[2];
            let v166 = weight[30];
            let v167 = a.mul(v3, v166);
            let v168 = weight[26];
            let v169 = a.fma(v8, v168, v167);
            let v170 = weight[22];
            let v171 = a.fma(v12, v170, v169);
            let v172 = weight[18];
            let v173 = a.fma(v16, v172, v171);
            let v174 = weight[14];
            let v175 = a.fma(v20, v174, v173);
            let v176 = weight[10];
            let v177 = a.fma(v24, v176, v175);
            let v178 = a.fma(v67, v177, v126);
            let v179 = a.fma(v165, v178, v143);
            let v180 = a.mul(v67, v165);
            let v181 = a.add(v125, v180);
            let v182 = a.fma(v177, v180, v179);
            let v183 = a.mul(v67, v180);
            let v184 = a.fma(v176, v183, v145);
            let v185 = d_weight[10];
            let v186 = a.fma(v24, v183, v185);
            d_weight[10] = v186;
            let v187 = a.fma(v174, v183, v148);
            let v188 = d_weight[14];
            let v189 = a.fma(v20, v183, v188);
            d_weight[14] = v189;
            let v190 = a.fma(v172, v183, v151);
            let v191 = d_weight[18];
            let v192 = a.fma(v16, v183, v191);
            d_weight[18] = v192;
            let v193 = a.fma(v170, v183, v154);
            let v194 = d_weight[22];
            let v195 = a.fma(v12, v183, v194);
            d_weight[22] = v195;
            let v196 = a.fma(v168, v183, v157);
            let v197 = d_weight[26];
            let v198 = a.fma(v8, v183, v197);
            d_weight[26] = v198;
            let v199 = a.fma(v166, v183, v160);
            let v200 = d_weight[30];
            let v201 = a.fma(v3, v183, v200);
            d_weight[30] = v201;
            let v202 = d_below[2][t];
            let v203 = a.add(v165, v202);
            d_state[2] = v203;
            let v204 = d_state[0];
            let v205 = a.add(v181, v204);
            let v206 = a.mul(v67, v204);
            let v207 = weight[8];
            let v208 = a.fma(v8, v207, v3);
            let v209 = weight[6];
            let v210 = a.fma(v12, v209, v208);
            let v211 = weight[4];
            let v212 = a.fma(v16, v211, v210);
            let v213 = weight[2];
            let v214 = a.fma(v20, v213, v212);
            let v215 = weight[0];
            let v216 = a.fma(v24, v215, v214);
            let v217 = a.fma(v204, v216, v182);
            let v218 = d_delta[0][t].get();
            let v219 = a.add(v217, v218);
            d_delta[0][t].set(v219);
            let v220 = a.fma(v206, v215, v184);
            let v221 = d_weight[0];
            let v222 = a.fma(v24, v206, v221);
            d_weight[0] = v222;
            let v23 = partial_products[0][t];
            let v223 = a.mul(v23, v220);
            let v224 = d_partial_products[0][t].get();
            let v7 = last[0][t];
            let v225 = a.fma(v7, v220, v224);
            d_partial_products[0][t].set(v225);
            let v226 = a.fma(v206, v213, v187);
            let v227 = d_weight[2];
            let v228 = a.fma(v20, v206, v227);
            d_weight[2] = v228;
            let v19 = partial_products[1][t];
            let v229 = a.fma(v19, v226, v223);
            let v230 = d_partial_products[1][t].get();
            let v231 = a.fma(v7, v226, v230);
            d_partial_products[1][t].set(v231);
            let v232 = a.fma(v206, v211, v190);
            let v233 = d_weight[4];
            let v234 = a.fma(v16, v206, v233);
            d_weight[4] = v234;
            let v15 = partial_products[2][t];
            let v235 = a.fma(v15, v232, v229);
            let v236 = d_partial_products[2][t].get();
            let v237 = a.fma(v7, v232, v236);
            d_partial_products[2][t].set(v237);
            let v238 = a.fma(v206, v209, v193);
            let v239 = d_weight[6];
            let v240 = a.fma(v12, v206, v239);
            d_weight[6] = v240;
            let v11 = partial_products[3][t];
            let v241 = a.fma(v11, v238, v235);
            let v242 = d_partial_products[3][t].get();
            let v243 = a.fma(v7, v238, v242);
            d_partial_products[3][t].set(v243);
            let v244 = a.add(v199, v206);
            let v207 = weight[8];
            let v245 = a.fma(v206, v207, v196);
            let v246 = d_weight[8];
            let v247 = a.fma(v8, v206, v246);
            d_weight[8] = v247;
            let v6 = partial_products[4][t];
            let v248 = a.fma(v6, v245, v241);
            let v249 = d_last[0][t].get();
            let v250 = a.add(v248, v249);
            d_last[0][t].set(v250);
            let v251 = d_partial_products[4][t].get();
            let v252 = a.fma(v7, v245, v251);
            d_partial_products[4][t].set(v252);
            let v253 = d_own[0][t].get();
            let v254 = a.add(v244, v253);
            d_own[0][t].set(v254);
            let v255 = d_below[0][t];
            let v256 = a.add(v205, v255);
            d_state[0] = v256;
            let v257 = a.ratio(0, 1);
            d_below[0][t] = v257;
            d_below[2][t] = v257;
            d_below[3][t] = v257;
            d_below[1][t] = v257;
            d_below[4][t] = v257;
            d_below[5][t] = v257;
        }
        *adjoints.state.first_chunk_mut().unwrap() = d_state;
        *adjoints.weights.first_chunk_mut().unwrap() = d_weight;
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: per-letter rates, on 2 siblings of length 7 and their children.
/// Operations: 178 for each step.
#[inline(always)]
fn siblings_adjoint_7_2_2<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let state = &on.below[..6];
        let partial_products = &on.rows[on.at[0] as usize..][..6];
        let own = &on.rows[on.at[2] as usize..][..1];
        let last = &on.rows[on.at[3] as usize..][..1];
        let weight: [A::V; 40] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..2];
        let mut d_state: [A::V; 6] = *adjoints.state.first_chunk().unwrap();
        let d_below = &mut adjoints.below[..6];
        let d_partial_products = &adjoints.rows[on.at[0] as usize..][..6];
        let d_own = &adjoints.rows[on.at[2] as usize..][..1];
        let d_last = &adjoints.rows[on.at[3] as usize..][..1];
        let mut d_weight: [A::V; 40] = *adjoints.weights.first_chunk().unwrap();
        let d_delta = &adjoints.rows[on.at[1] as usize..][..2];
        for t in (0..steps).rev() {
            let v0 = d_state[5];
            let v3 = own[0][t];
            let v4 = weight[39];
            let v5 = a.mul(v3, v4);
            let v6 = partial_products[5][t];
            let v7 = last[0][t];
            let v8 = a.mul(v6, v7);
            let v9 = weight[35];
            let v10 = a.fma(v8, v9, v5);
            let v11 = partial_products[4][t];
            let v12 = a.mul(v7, v11);
            let v13 = weight[31];
            let v14 = a.fma(v12, v13, v10);
            let v15 = partial_products[3][t];
            let v16 = a.mul(v7, v15);
            let v17 = weight[27];
            let v18 = a.fma(v16, v17, v14);
            let v19 = partial_products[2][t];
            let v20 = a.mul(v7, v19);
            let v21 = weight[23];
            let v22 = a.fma(v20, v21, v18);
            let v23 = partial_products[1][t];
            let v24 = a.mul(v7, v23);
            let v25 = weight[19];
            let v26 = a.fma(v24, v25, v22);
            let v27 = partial_products[0][t];
            let v28 = a.mul(v7, v27);
            let v29 = weight[15];
            let v30 = a.fma(v28, v29, v26);
            let v2 = delta[1][t];
            let v1 = state[1][t];
            let v31 = a.fma(v2, v30, v1);
            let v32 = a.mul(v0, v31);
            let v33 = a.mul(v0, v2);
            let v34 = a.fma(v30, v33, v32);
            let v35 = a.mul(v2, v33);
            let v36 = a.mul(v29, v35);
            let v37 = d_weight[15];
            let v38 = a.fma(v28, v35, v37);
            d_weight[15] = v38;
            let v39 = a.mul(v25, v35);
            let v40 = d_weight[19];
            let v41 = a.fma(v24, v35, v40);
            d_weight[19] = v41;
            let v42 = a.mul(v21, v35);
            let v43 = d_weight[23];
            let v44 = a.fma(v20, v35, v43);
            d_weight[23] = v44;
            let v45 = a.mul(v17, v35);
            let v46 = d_weight[27];
            let v47 = a.fma(v16, v35, v46);
            d_weight[27] = v47;
            let v48 = a.mul(v13, v35);
            let v49 = d_weight[31];
            let v50 = a.fma(v12, v35, v49);
            d_weight[31] = v50;
            let v9 = weight[35];
            let v51 = a.mul(v9, v35);
            let v52 = d_weight[35];
            let v53 = a.fma(v8, v35, v52);
            d_weight[35] = v53;
            let v4 = weight[39];
            let v54 = a.mul(v4, v35);
            let v55 = d_weight[39];
            let v3 = own[0][t];
            let v56 = a.fma(v3, v35, v55);
            d_weight[39] = v56;
            let v57 = d_below[5][t];
            let v58 = a.add(v0, v57);
            d_state[5] = v58;
            let v59 = d_state[4];
            let v60 = weight[38];
            let v61 = a.mul(v3, v60);
            let v62 = weight[34];
            let v63 = a.fma(v8, v62, v61);
            let v64 = weight[30];
            let v65 = a.fma(v12, v64, v63);
            let v66 = weight[26];
            let v67 = a.fma(v16, v66, v65);
            let v68 = weight[22];
            let v69 = a.fma(v20, v68, v67);
            let v70 = weight[18];
            let v71 = a.fma(v24, v70, v69);
            let v72 = weight[14];
            let v73 = a.fma(v28, v72, v71);
            let v2 = delta[1][t];
            let v1 = state[1][t];
            let v74 = a.fma(v2, v73, v1);
            let v75 = a.mul(v59, v74);
            let v76 = delta[0][t];
            let v77 = a.mul(v59, v76);
            let v78 = a.add(v33, v77);
            let v79 = a.fma(v73, v77, v34);
            let v80 = a.mul(v2, v77);
            let v81 = a.fma(v72, v80, v36);
            let v82 = d_weight[14];
            let v83 = a.fma(v28, v80, v82);
            d_weight[14] = v83;
            let v84 = a.fma(v70, v80, v39);
            let v85 = d_weight[18];
            let v86 = a.fma(v24, v80, v85);
            d_weight[18] = v86;
            let v87 = a.fma(v68, v80, v42);
            let v88 = d_weight[22];
            let v89 = a.fma(v20, v80, v88);
            d_weight[22] = v89;
            let v90 = a.fma(v66, v80, v45);
            let v91 = d_weight[26];
            let v92 = a.fma(v16, v80, v91);
            d_weight[26] = v92;
            let v93 = a.fma(v64, v80, v48);
            let v94 = d_weight[30];
            let v95 = a.fma(v12, v80, v94);
            d_weight[30] = v95;
            let v96 = a.fma(v62, v80, v51);
            let v97 = d_weight[34];
            let v98 = a.fma(v8, v80, v97);
            d_weight[34] = v98;
            let v99 = a.fma(v60, v80, v54);
            let v100 = d_weight[38];
            let v3 = own[0][t];
            let v101 = a.fma(v3, v80, v100);
            d_weight[38] = v101;
            let v102 = d_below[4][t];
            let v103 = a.add(v59, v102);
            d_state[4] = v103;
            let v104 = d_state[1];
            let v105 = a.add(v78, v104);
            let v106 = weight[11];
            let v107 = a.fma(v8, v106, v3);
            let v108 = weight[9];
            let v109 = a.fma(v12, v108, v107);
            let v110 = weight[7];
            let v111 = a.fma(v16, v110, v109);
            let v112 = weight[5];
            let v113 = a.fma(v20, v112, v111);
            let v114 = weight[3];
            let v115 = a.fma(v24, v114, v113);
            let v116 = weight[1];
            let v117 = a.fma(v28, v116, v115);
            let v118 = a.fma(v104, v117, v79);
            let v119 = a.mul(v2, v104);
            let v120 = a.fma(v116, v119, v81);
            let v121 = d_weight[1];
            let v122 = a.fma(v28, v119, v121);
            d_weight[1] = v122;
            let v123 = a.fma(v114, v119, v84);
            let v124 = d_weight[3];
            let v125 = a.fma(v24, v119, v124);
            d_weight[3] = v125;
            let v126 = a.fma(v112, v119, v87);
            let v127 = d_weight[5];
            let v128 = a.fma(v20, v119, v127);
            d_weight[5] = v128;
            let v129 = a.fma(v110, v119, v90);
            let v130 = d_weight[7];
            let v131 = a.fma(v16, v119, v130);
            d_weight[7] = v131;
            let v132 = a.fma(v108, v119, v93);
            let v133 = d_weight[9];
            let v134 = a.fma(v12, v119, v133);
            d_weight[9] = v134;
            let v135 = a.add(v99, v119);
            let v136 = a.fma(v106, v119, v96);
            let v137 = d_weight[11];
            let v138 = a.fma(v8, v119, v137);
            d_weight[11] = v138;
            let v139 = d_below[1][t];
            let v140 = a.add(v105, v139);
            d_state[1] = v140;
            let v141 = d_state[3];
            let v142 = a.mul(v2, v141);
            let v144 = weight[37];
            let v145 = a.mul(v3, v144);
            let v146 = weight[33];
            let v147 = a.fma(v8, v146, v145);
            let v148 = weight[29];
            let v149 = a.fma(v12, v148, v147);
            let v150 = weight[25];
            let v151 = a.fma(v16, v150, v149);
            let v152 = weight[21];
            let v153 = a.fma(v20, v152, v151);
            let v154 = weight[17];
            let v155 = a.fma(v24, v154, v153);
            let v156 = weight[13];
            let v157 = a.fma(v28, v156, v155);
            let v76 = delta[0][t];
            let v143 = state[0][t];
            let v158 = a.fma(v76, v157, v143);
            let v159 = a.fma(v141, v158, v118);
            let v160 = d_delta[1][t].get();
            let v161 = a.add(v159, v160);
            d_delta[1][t].set(v161);
            let v162 = a.fma(v142, v157, v75);
            let v163 = a.mul(v76, v142);
            let v164 = a.fma(v156, v163, v120);
            let v165 = d_weight[13];
            let v166 = a.fma(v28, v163, v165);
            d_weight[13] = v166;
            let v167 = a.fma(v154, v163, v123);
            let v168 = d_weight[17];
            let v169 = a.fma(v24, v163, v168);
            d_weight[17] = v169;
            let v170 = a.fma(v152, v163, v126);
            let v171 = d_weight[21];
            let v172 = a.fma(v20, v163, v171);
            d_weight[21] = v172;
            let v173 = a.fma(v150, v163, v129);
            let v174 = d_weight[25];
            let v175 = a.fma(v16, v163, v174);
            d_weight[25] = v175;
            let v176 = a.fma(v148, v163, v132);
            let v177 = d_weight[29];
            let v178 = a.fma(v12, v163, v177);
            d_weight[29] = v178;
            let v179 = a.fma(v146, v163, v136);
            let v180 = d_weight[33];
            let v181 = a.fma(v8, v163, v180);
            d_weight[33] = v181;
            let v182 = a.fma(v144, v163, v135);
            let v183 = d_weight[37];
            let v3 = own[0][t];
            let v184 = a.fma(v3, v163, v183);
            d_weight[37] = v184;
            let v185 = d_below[3][t];
            let v186 = a.add(v141, v185);
            d_state[3] = v186;
            let v187 = d_state[2];
            let v188 = weight[36];
            let v189 = a.mul(v3, v188);
            let v190 = weight[32];
            let v191 = a.fma(v8, v190, v189);
            let v192 = weight[28];
            let v193 = a.fma(v12, v192, v191);
            let v194 = weight[24];
            let v195 = a.fma(v16, v194, v193);
            let v196 = weight[20];
            let v197 = a.fma(v20, v196, v195);
            let v198 = weight[16];
            let v199 = a.fma(v24, v198, v197);
            let v200 = weight[12];
            let v201 = a.fma(v28, v200, v199);
            let v143 = state[0][t];
            let v202 = a.fma(v76, v201, v143);
            let v203 = a.fma(v187, v202, v162);
            let v204 = a.mul(v76, v187);
            let v205 = a.add(v142, v204);
            let v206 = a.fma(v201, v204, v203);
            let v207 = a.mul(v76, v204);
            let v208 = a.fma(v200, v207, v164);
            let v209 = d_weight[12];
            let v210 = a.fma(v28, v207, v209);
            d_weight[12] = v210;
            let v211 = a.fma(v198, v207, v167);
            let v212 = d_weight[16];
            let v213 = a.fma(v24, v207, v212);
            d_weight[16] = v213;
            let v214 = a.fma(v196, v207, v170);
            let v215 = d_weight[20];
            let v216 = a.fma(v20, v207, v215);
            d_weight[20] = v216;
            let v217 = a.fma(v194, v207, v173);
            let v218 = d_weight[24];
            let v219 = a.fma(v16, v207, v218);
            d_weight[24] = v219;
            let v220 = a.fma(v192, v207, v176);
            let v221 = d_weight[28];
            let v222 = a.fma(v12, v207, v221);
            d_weight[28] = v222;
            let v223 = a.fma(v190, v207, v179);
            let v224 = d_weight[32];
            let v225 = a.fma(v8, v207, v224);
            d_weight[32] = v225;
            let v226 = a.fma(v188, v207, v182);
            let v227 = d_weight[36];
            let v228 = a.fma(v3, v207, v227);
            d_weight[36] = v228;
            let v229 = d_below[2][t];
            let v230 = a.add(v187, v229);
            d_state[2] = v230;
            let v231 = d_state[0];
            let v232 = a.add(v205, v231);
            let v233 = a.mul(v76, v231);
            let v234 = weight[10];
            let v235 = a.fma(v8, v234, v3);
            let v236 = weight[8];
            let v237 = a.fma(v12, v236, v235);
            let v238 = weight[6];
            let v239 = a.fma(v16, v238, v237);
            let v240 = weight[4];
            let v241 = a.fma(v20, v240, v239);
            let v242 = weight[2];
            let v243 = a.fma(v24, v242, v241);
            let v244 = weight[0];
            let v245 = a.fma(v28, v244, v243);
            let v246 = a.fma(v231, v245, v206);
            let v247 = d_delta[0][t].get();
            let v248 = a.add(v246, v247);
            d_delta[0][t].set(v248);
            let v249 = a.fma(v233, v244, v208);
            let v250 = d_weight[0];
            let v251 = a.fma(v28, v233, v250);
            d_weight[0] = v251;
            let v27 = partial_products[0][t];
            let v252 = a.mul(v27, v249);
            let v253 = d_partial_products[0][t].get();
            let v7 = last[0][t];
            let v254 = a.fma(v7, v249, v253);
            d_partial_products[0][t].set(v254);
            let v255 = a.fma(v233, v242, v211);
            let v256 = d_weight[2];
            let v257 = a.fma(v24, v233, v256);
            d_weight[2] = v257;
            let v23 = partial_products[1][t];
            let v258 = a.fma(v23, v255, v252);
            let v259 = d_partial_products[1][t].get();
            let v260 = a.fma(v7, v255, v259);
            d_partial_products[1][t].set(v260);
            let v261 = a.fma(v233, v240, v214);
            let v262 = d_weight[4];
            let v263 = a.fma(v20, v233, v262);
            d_weight[4] = v263;
            let v19 = partial_products[2][t];
            let v264 = a.fma(v19, v261, v258);
            let v265 = d_partial_products[2][t].get();
            let v266 = a.fma(v7, v261, v265);
            d_partial_products[2][t].set(v266);
            let v267 = a.fma(v233, v238, v217);
            let v268 = d_weight[6];
            let v269 = a.fma(v16, v233, v268);
            d_weight[6] = v269;
            let v15 = partial_products[3][t];
            let v270 = a.fma(v15, v267, v264);
            let v271 = d_partial_products[3][t].get();
            let v272 = a.fma(v7, v267, v271);
            d_partial_products[3][t].set(v272);
            let v236 = weight[8];
            let v273 = a.fma(v233, v236, v220);
            let v274 = d_weight[8];
            let v275 = a.fma(v12, v233, v274);
            d_weight[8] = v275;
            let v11 = partial_products[4][t];
            let v276 = a.fma(v11, v273, v270);
            let v277 = d_partial_products[4][t].get();
            let v278 = a.fma(v7, v273, v277);
            d_partial_products[4][t].set(v278);
            let v279 = a.add(v226, v233);
            let v234 = weight[10];
            let v280 = a.fma(v233, v234, v223);
            let v281 = d_weight[10];
            let v282 = a.fma(v8, v233, v281);
            d_weight[10] = v282;
            let v6 = partial_products[5][t];
            let v283 = a.fma(v6, v280, v276);
            let v284 = d_last[0][t].get();
            let v285 = a.add(v283, v284);
            d_last[0][t].set(v285);
            let v286 = d_partial_products[5][t].get();
            let v287 = a.fma(v7, v280, v286);
            d_partial_products[5][t].set(v287);
            let v288 = d_own[0][t].get();
            let v289 = a.add(v279, v288);
            d_own[0][t].set(v289);
            let v290 = d_below[0][t];
            let v291 = a.add(v232, v290);
            d_state[0] = v291;
            let v292 = a.ratio(0, 1);
            d_below[0][t] = v292;
            d_below[2][t] = v292;
            d_below[3][t] = v292;
            d_below[1][t] = v292;
            d_below[4][t] = v292;
            d_below[5][t] = v292;
        }
        *adjoints.state.first_chunk_mut().unwrap() = d_state;
        *adjoints.weights.first_chunk_mut().unwrap() = d_weight;
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: per-letter rates, on 2 siblings of length 8 and their children.
/// Operations: 199 for each step.
#[inline(always)]
fn siblings_adjoint_8_2_2<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let state = &on.below[..6];
        let partial_products = &on.rows[on.at[0] as usize..][..7];
        let own = &on.rows[on.at[2] as usize..][..1];
        let last = &on.rows[on.at[3] as usize..][..1];
        let weight: [A::V; 46] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..2];
        let mut d_state: [A::V; 6] = *adjoints.state.first_chunk().unwrap();
        let d_below = &mut adjoints.below[..6];
        let d_partial_products = &adjoints.rows[on.at[0] as usize..][..7];
        let d_own = &adjoints.rows[on.at[2] as usize..][..1];
        let d_last = &adjoints.rows[on.at[3] as usize..][..1];
        let mut d_weight: [A::V; 46] = *adjoints.weights.first_chunk().unwrap();
        let d_delta = &adjoints.rows[on.at[1] as usize..][..2];
        for t in (0..steps).rev() {
            let v0 = d_state[5];
            let v3 = own[0][t];
            let v4 = weight[45];
            let v5 = a.mul(v3, v4);
            let v6 = partial_products[6][t];
            let v7 = last[0][t];
            let v8 = a.mul(v6, v7);
            let v9 = weight[41];
            let v10 = a.fma(v8, v9, v5);
            let v11 = partial_products[5][t];
            let v12 = a.mul(v7, v11);
            let v13 = weight[37];
            let v14 = a.fma(v12, v13, v10);
            let v15 = partial_products[4][t];
            let v16 = a.mul(v7, v15);
            let v17 = weight[33];
            let v18 = a.fma(v16, v17, v14);
            let v19 = partial_products[3][t];
            let v20 = a.mul(v7, v19);
            let v21 = weight[29];
            let v22 = a.fma(v20, v21, v18);
            let v23 = partial_products[2][t];
            let v24 = a.mul(v7, v23);
            let v25 = weight[25];
            let v26 = a.fma(v24, v25, v22);
            let v27 = partial_products[1][t];
            let v28 = a.mul(v7, v27);
            let v29 = weight[21];
            let v30 = a.fma(v28, v29, v26);
            let v31 = partial_products[0][t];
            let v32 = a.mul(v7, v31);
            let v33 = weight[17];
            let v34 = a.fma(v32, v33, v30);
            let v2 = delta[1][t];
            let v1 = state[1][t];
            let v35 = a.fma(v2, v34, v1);
            let v36 = a.mul(v0, v35);
            let v37 = a.mul(v0, v2);
            let v38 = a.fma(v34, v37, v36);
            let v39 = a.mul(v2, v37);
            let v40 = a.mul(v33, v39);
            let v41 = d_weight[17];
            let v42 = a.fma(v32, v39, v41);
            d_weight[17] = v42;
            let v43 = a.mul(v29, v39);
            let v44 = d_weight[21];
            let v45 = a.fma(v28, v39, v44);
            d_weight[21] = v45;
            let v46 = a.mul(v25, v39);
            let v47 = d_weight[25];
            let v48 = a.fma(v24, v39, v47);
            d_weight[25] = v48;
            let v49 = a.mul(v21, v39);
            let v50 = d_weight[29];
            let v51 = a.fma(v20, v39, v50);
            d_weight[29] = v51;
            let v52 = a.mul(v17, v39);
            let v53 = d_weight[33];
            let v54 = a.fma(v16, v39, v53);
            d_weight[33] = v54;
            let v13 = weight[37];
            let v55 = a.mul(v13, v39);
            let v56 = d_weight[37];
            let v57 = a.fma(v12, v39, v56);
            d_weight[37] = v57;
            let v9 = weight[41];
            let v58 = a.mul(v9, v39);
            let v59 = d_weight[41];
            let v60 = a.fma(v8, v39, v59);
            d_weight[41] = v60;
            let v4 = weight[45];
            let v61 = a.mul(v4, v39);
            let v62 = d_weight[45];
            let v3 = own[0][t];
            let v63 = a.fma(v3, v39, v62);
            d_weight[45] = v63;
            let v64 = d_below[5][t];
            let v65 = a.add(v0, v64);
            d_state[5] = v65;
            let v66 = d_state[4];
            let v67 = weight[44];
            let v68 = a.mul(v3, v67);
            let v69 = weight[40];
            let v70 = a.fma(v8, v69, v68);
            let v71 = weight[36];
            let v72 = a.fma(v12, v71, v70);
            let v73 = weight[32];
            let v74 = a.fma(v16, v73, v72);
            let v75 = weight[28];
            let v76 = a.fma(v20, v75, v74);
            let v77 = weight[24];
            let v78 = a.fma(v24, v77, v76);
            let v79 = weight[20];
            let v80 = a.fma(v28, v79, v78);
            let v81 = weight[16];
            let v82 = a.fma(v32, v81, v80);
            let v2 = delta[1][t];
            let v1 = state[1][t];
            let v83 = a.fma(v2, v82, v1);
            let v84 = a.mul(v66, v83);
            let v85 = delta[0][t];
            let v86 = a.mul(v66, v85);
            let v87 = a.add(v37, v86);
            let v88 = a.fma(v82, v86, v38);
            let v89 = a.mul(v2, v86);
            let v90 = a.fma(v81, v89, v40);
            let v91 = d_weight[16];
            let v92 = a.fma(v32, v89, v91);
            d_weight[16] = v92;
            let v93 = a.fma(v79, v89, v43);
            let v94 = d_weight[20];
            let v95 = a.fma(v28, v89, v94);
            d_weight[20] = v95;
            let v96 = a.fma(v77, v89, v46);
            let v97 = d_weight[24];
            let v98 = a.fma(v24, v89, v97);
            d_weight[24] = v98;
            let v99 = a.fma(v75, v89, v49);
            let v100 = d_weight[28];
            let v101 = a.fma(v20, v89, v100);
            d_weight[28] = v101;
            let v102 = a.fma(v73, v89, v52);
            let v103 = d_weight[32];
            let v104 = a.fma(v16, v89, v103);
            d_weight[32] = v104;
            let v105 = a.fma(v71, v89, v55);
            let v106 = d_weight[36];
            let v107 = a.fma(v12, v89, v106);
            d_weight[36] = v107;
            let v108 = a.fma(v69, v89, v58);
            let v109 = d_weight[40];
            let v110 = a.fma(v8, v89, v109);
            d_weight[40] = v110;
            let v67 = weight[44];
            let v111 = a.fma(v67, v89, v61);
            let v112 = d_weight[44];
            let v3 = own[0][t];
            let v113 = a.fma(v3, v89, v112);
            d_weight[44] = v113;
            let v114 = d_below[4][t];
            let v115 = a.add(v66, v114);
            d_state[4] = v115;
            let v116 = d_state[1];
            let v117 = a.add(v87, v116);
            let v118 = weight[13];
            let v119 = a.fma(v8, v118, v3);
            let v120 = weight[11];
            let v121 = a.fma(v12, v120, v119);
            let v122 = weight[9];
            let v123 = a.fma(v16, v122, v121);
            let v124 = weight[7];
            let v125 = a.fma(v20, v124, v123);
            let v126 = weight[5];
            let v127 = a.fma(v24, v126, v125);
            let v128 = weight[3];
            let v129 = a.fma(v28, v128, v127);
            let v130 = weight[1];
            let v131 = a.fma(v32, v130, v129);
            let v132 = a.fma(v116, v131, v88);
            let v2 = delta[1][t];
            let v133 = a.mul(v2, v116);
            let v134 = a.fma(v130, v133, v90);
            let v135 = d_weight[1];
            let v136 = a.fma(v32, v133, v135);
            d_weight[1] = v136;
            let v137 = a.fma(v128, v133, v93);
            let v138 = d_weight[3];
            let v139 = a.fma(v28, v133, v138);
            d_weight[3] = v139;
            let v140 = a.fma(v126, v133, v96);
            let v141 = d_weight[5];
            let v142 = a.fma(v24, v133, v141);
            d_weight[5] = v142;
            let v143 = a.fma(v124, v133, v99);
            let v144 = d_weight[7];
            let v145 = a.fma(v20, v133, v144);
            d_weight[7] = v145;
            let v146 = a.fma(v122, v133, v102);
            let v147 = d_weight[9];
            let v148 = a.fma(v16, v133, v147);
            d_weight[9] = v148;
            let v149 = a.fma(v120, v133, v105);
            let v150 = d_weight[11];
            let v151 = a.fma(v12, v133, v150);
            d_weight[11] = v151;
            let v152 = a.add(v111, v133);
            let v153 = a.fma(v118, v133, v108);
            let v154 = d_weight[13];
            let v155 = a.fma(v8, v133, v154);
            d_weight[13] = v155;
            let v156 = d_below[1][t];
            let v157 = a.add(v117, v156);
            d_state[1] = v157;
            let v158 = d_state[3];
            let v159 = a.mul(v2, v158);
            let v3 = own[0][t];
            let v161 = weight[43];
            let v162 = a.mul(v3, v161);
            let v163 = weight[39];
            let v164 = a.fma(v8, v163, v162);
            let v165 = weight[35];
            let v166 = a.fma(v12, v165, v164);
            let v167 = weight[31];
            let v168 = a.fma(v16, v167, v166);
            let v169 = weight[27];
            let v170 = a.fma(v20, v169, v168);
            let v171 = weight[23];
            let v172 = a.fma(v24, v171, v170);
            let v173 = weight[19];
            let v174 = a.fma(v28, v173, v172);
            let v175 = weight[15];
            let v176 = a.fma(v32, v175, v174);
            let v85 = delta[0][t];
            let v160 = state[0][t];
            let v177 = a.fma(v85, v176, v160);
            let v178 = a.fma(v158, v177, v132);
            let v179 = d_delta[1][t].get();
            let v180 = a.add(v178, v179);
            d_delta[1][t].set(v180);
            let v181 = a.fma(v159, v176, v84);
            let v182 = a.mul(v85, v159);
            let v183 = a.fma(v175, v182, v134);
            let v184 = d_weight[15];
            let v185 = a.fma(v32, v182, v184);
            d_weight[15] = v185;
            let v186 = a.fma(v173, v182, v137);
            let v187 = d_weight[19];
            let v188 = a.fma(v28, v182, v187);
            d_weight[19] = v188;
            let v189 = a.fma(v171, v182, v140);
            let v190 = d_weight[23];
            let v191 = a.fma(v24, v182, v190);
            d_weight[23] = v191;
            let v192 = a.fma(v169, v182, v143);
            let v193 = d_weight[27];
            let v194 = a.fma(v20, v182, v193);
            d_weight[27] = v194;
            let v195 = a.fma(v167, v182, v146);
            let v196 = d_weight[31];
            let v197 = a.fma(v16, v182, v196);
            d_weight[31] = v197;
            let v198 = a.fma(v165, v182, v149);
            let v199 = d_weight[35];
            let v200 = a.fma(v12, v182, v199);
            d_weight[35] = v200;
            let v201 = a.fma(v163, v182, v153);
            let v202 = d_weight[39];
            let v203 = a.fma(v8, v182, v202);
            d_weight[39] = v203;
            let v161 = weight[43];
            let v204 = a.fma(v161, v182, v152);
            let v205 = d_weight[43];
            let v3 = own[0][t];
            let v206 = a.fma(v3, v182, v205);
            d_weight[43] = v206;
            let v207 = d_below[3][t];
            let v208 = a.add(v158, v207);
            d_state[3] = v208;
            let v209 = d_state[2];
            let v210 = weight[42];
            let v211 = a.mul(v3, v210);
            let v212 = weight[38];
            let v213 = a.fma(v8, v212, v211);
            let v214 = weight[34];
            let v215 = a.fma(v12, v214, v213);
            let v216 = weight[30];
            let v217 = a.fma(v16, v216, v215);
            let v218 = weight[26];
            let v219 = a.fma(v20, v218, v217);
            let v220 = weight[22];
            let v221 = a.fma(v24, v220, v219);
            let v222 = weight[18];
            let v223 = a.fma(v28, v222, v221);
            let v224 = weight[14];
            let v225 = a.fma(v32, v224, v223);
            let v85 = delta[0][t];
            let v160 = state[0][t];
            let v226 = a.fma(v85, v225, v160);
            let v227 = a.fma(v209, v226, v181);
            let v228 = a.mul(v85, v209);
            let v229 = a.add(v159, v228);
            let v230 = a.fma(v225, v228, v227);
            let v231 = a.mul(v85, v228);
            let v232 = a.fma(v224, v231, v183);
            let v233 = d_weight[14];
            let v234 = a.fma(v32, v231, v233);
            d_weight[14] = v234;
            let v235 = a.fma(v222, v231, v186);
            let v236 = d_weight[18];
            let v237 = a.fma(v28, v231, v236);
            d_weight[18] = v237;
            let v238 = a.fma(v220, v231, v189);
            let v239 = d_weight[22];
            let v240 = a.fma(v24, v231, v239);
            d_weight[22] = v240;
            let v241 = a.fma(v218, v231, v192);
            let v242 = d_weight[26];
            let v243 = a.fma(v20, v231, v242);
            d_weight[26] = v243;
            let v244 = a.fma(v216, v231, v195);
            let v245 = d_weight[30];
            let v246 = a.fma(v16, v231, v245);
            d_weight[30] = v246;
            let v247 = a.fma(v214, v231, v198);
            let v248 = d_weight[34];
            let v249 = a.fma(v12, v231, v248);
            d_weight[34] = v249;
            let v250 = a.fma(v212, v231, v201);
            let v251 = d_weight[38];
            let v252 = a.fma(v8, v231, v251);
            d_weight[38] = v252;
            let v210 = weight[42];
            let v253 = a.fma(v210, v231, v204);
            let v254 = d_weight[42];
            let v3 = own[0][t];
            let v255 = a.fma(v3, v231, v254);
            d_weight[42] = v255;
            let v256 = d_below[2][t];
            let v257 = a.add(v209, v256);
            d_state[2] = v257;
            let v258 = d_state[0];
            let v259 = a.add(v229, v258);
            let v260 = a.mul(v85, v258);
            let v261 = weight[12];
            let v262 = a.fma(v8, v261, v3);
            let v263 = weight[10];
            let v264 = a.fma(v12, v263, v262);
            let v265 = weight[8];
            let v266 = a.fma(v16, v265, v264);
            let v267 = weight[6];
            let v268 = a.fma(v20, v267, v266);
            let v269 = weight[4];
            let v270 = a.fma(v24, v269, v268);
            let v271 = weight[2];
            let v272 = a.fma(v28, v271, v270);
            let v273 = weight[0];
            let v274 = a.fma(v32, v273, v272);
            let v275 = a.fma(v258, v274, v230);
            let v276 = d_delta[0][t].get();
            let v277 = a.add(v275, v276);
            d_delta[0][t].set(v277);
            let v278 = a.fma(v260, v273, v232);
            let v279 = d_weight[0];
            let v280 = a.fma(v32, v260, v279);
            d_weight[0] = v280;
            let v31 = partial_products[0][t];
            let v281 = a.mul(v31, v278);
            let v282 = d_partial_products[0][t].get();
            let v7 = last[0][t];
            let v283 = a.fma(v7, v278, v282);
            d_partial_products[0][t].set(v283);
            let v284 = a.fma(v260, v271, v235);
            let v285 = d_weight[2];
            let v286 = a.fma(v28, v260, v285);
            d_weight[2] = v286;
            let v27 = partial_products[1][t];
            let v287 = a.fma(v27, v284, v281);
            let v288 = d_partial_products[1][t].get();
            let v289 = a.fma(v7, v284, v288);
            d_partial_products[1][t].set(v289);
            let v290 = a.fma(v260, v269, v238);
            let v291 = d_weight[4];
            let v292 = a.fma(v24, v260, v291);
            d_weight[4] = v292;
            let v23 = partial_products[2][t];
            let v293 = a.fma(v23, v290, v287);
            let v294 = d_partial_products[2][t].get();
            let v295 = a.fma(v7, v290, v294);
            d_partial_products[2][t].set(v295);
            let v296 = a.fma(v260, v267, v241);
            let v297 = d_weight[6];
            let v298 = a.fma(v20, v260, v297);
            d_weight[6] = v298;
            let v19 = partial_products[3][t];
            let v299 = a.fma(v19, v296, v293);
            let v300 = d_partial_products[3][t].get();
            let v301 = a.fma(v7, v296, v300);
            d_partial_products[3][t].set(v301);
            let v265 = weight[8];
            let v302 = a.fma(v260, v265, v244);
            let v303 = d_weight[8];
            let v304 = a.fma(v16, v260, v303);
            d_weight[8] = v304;
            let v15 = partial_products[4][t];
            let v305 = a.fma(v15, v302, v299);
            let v306 = d_partial_products[4][t].get();
            let v307 = a.fma(v7, v302, v306);
            d_partial_products[4][t].set(v307);
            let v263 = weight[10];
            let v308 = a.fma(v260, v263, v247);
            let v309 = d_weight[10];
            let v310 = a.fma(v12, v260, v309);
            d_weight[10] = v310;
            let v11 = partial_products[5][t];
            let v311 = a.fma(v11, v308, v305);
            let v312 = d_partial_products[5][t].get();
            let v313 = a.fma(v7, v308, v312);
            d_partial_products[5][t].set(v313);
            let v314 = a.add(v253, v260);
            let v261 = weight[12];
            let v315 = a.fma(v260, v261, v250);
            let v316 = d_weight[12];
            let v317 = a.fma(v8, v260, v316);
            d_weight[12] = v317;
            let v6 = partial_products[6][t];
            let v318 = a.fma(v6, v315, v311);
            let v319 = d_last[0][t].get();
            let v320 = a.add(v318, v319);
            d_last[0][t].set(v320);
            let v321 = d_partial_products[6][t].get();
            let v322 = a.fma(v7, v315, v321);
            d_partial_products[6][t].set(v322);
            let v323 = d_own[0][t].get();
            let v324 = a.add(v314, v323);
            d_own[0][t].set(v324);
            let v325 = d_below[0][t];
            let v326 = a.add(v259, v325);
            d_state[0] = v326;
            let v327 = a.ratio(0, 1);
            d_below[0][t] = v327;
            d_below[2][t] = v327;
            d_below[3][t] = v327;
            d_below[1][t] = v327;
            d_below[4][t] = v327;
            d_below[5][t] = v327;
        }
        *adjoints.state.first_chunk_mut().unwrap() = d_state;
        *adjoints.weights.first_chunk_mut().unwrap() = d_weight;
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: per-letter rates, on 2 siblings of length 9 and their children.
/// Operations: 220 for each step.
#[inline(always)]
fn siblings_adjoint_9_2_2<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let state = &on.below[..6];
        let partial_products = &on.rows[on.at[0] as usize..][..8];
        let own = &on.rows[on.at[2] as usize..][..1];
        let last = &on.rows[on.at[3] as usize..][..1];
        let weight: [A::V; 52] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..2];
        let mut d_state: [A::V; 6] = *adjoints.state.first_chunk().unwrap();
        let d_below = &mut adjoints.below[..6];
        let d_partial_products = &adjoints.rows[on.at[0] as usize..][..8];
        let d_own = &adjoints.rows[on.at[2] as usize..][..1];
        let d_last = &adjoints.rows[on.at[3] as usize..][..1];
        let mut d_weight: [A::V; 52] = *adjoints.weights.first_chunk().unwrap();
        let d_delta = &adjoints.rows[on.at[1] as usize..][..2];
        for t in (0..steps).rev() {
            let v0 = d_state[5];
            let v3 = own[0][t];
            let v4 = weight[51];
            let v5 = a.mul(v3, v4);
            let v6 = partial_products[7][t];
            let v7 = last[0][t];
            let v8 = a.mul(v6, v7);
            let v9 = weight[47];
            let v10 = a.fma(v8, v9, v5);
            let v11 = partial_products[6][t];
            let v12 = a.mul(v7, v11);
            let v13 = weight[43];
            let v14 = a.fma(v12, v13, v10);
            let v15 = partial_products[5][t];
            let v16 = a.mul(v7, v15);
            let v17 = weight[39];
            let v18 = a.fma(v16, v17, v14);
            let v19 = partial_products[4][t];
            let v20 = a.mul(v7, v19);
            let v21 = weight[35];
            let v22 = a.fma(v20, v21, v18);
            let v23 = partial_products[3][t];
            let v24 = a.mul(v7, v23);
            let v25 = weight[31];
            let v26 = a.fma(v24, v25, v22);
            let v27 = partial_products[2][t];
            let v28 = a.mul(v7, v27);
            let v29 = weight[27];
            let v30 = a.fma(v28, v29, v26);
            let v31 = partial_products[1][t];
            let v32 = a.mul(v7, v31);
            let v33 = weight[23];
            let v34 = a.fma(v32, v33, v30);
            let v35 = partial_products[0][t];
            let v36 = a.mul(v7, v35);
            let v37 = weight[19];
            let v38 = a.fma(v36, v37, v34);
            let v2 = delta[1][t];
            let v1 = state[1][t];
            let v39 = a.fma(v2, v38, v1);
            let v40 = a.mul(v0, v39);
            let v41 = a.mul(v0, v2);
            let v42 = a.fma(v38, v41, v40);
            let v43 = a.mul(v2, v41);
            let v44 = a.mul(v37, v43);
            let v45 = d_weight[19];
            let v46 = a.fma(v36, v43, v45);
            d_weight[19] = v46;
            let v47 = a.mul(v33, v43);
            let v48 = d_weight[23];
            let v49 = a.fma(v32, v43, v48);
            d_weight[23] = v49;
            let v50 = a.mul(v29, v43);
            let v51 = d_weight[27];
            let v52 = a.fma(v28, v43, v51);
            d_weight[27] = v52;
            let v53 = a.mul(v25, v43);
            let v54 = d_weight[31];
            let v55 = a.fma(v24, v43, v54);
            d_weight[31] = v55;
            let v56 = a.mul(v21, v43);
            let v57 = d_weight[35];
            let v58 = a.fma(v20, v43, v57);
            d_weight[35] = v58;
            let v17 = weight[39];
            let v59 = a.mul(v17, v43);
            let v60 = d_weight[39];
            let v61 = a.fma(v16, v43, v60);
            d_weight[39] = v61;
            let v13 = weight[43];
            let v62 = a.mul(v13, v43);
            let v63 = d_weight[43];
            let v64 = a.fma(v12, v43, v63);
            d_weight[43] = v64;
            let v9 = weight[47];
            let v65 = a.mul(v9, v43);
            let v66 = d_weight[47];
            let v67 = a.fma(v8, v43, v66);
            d_weight[47] = v67;
            let v4 = weight[51];
            let v68 = a.mul(v4, v43);
            let v69 = d_weight[51];
            let v3 = own[0][t];
            let v70 = a.fma(v3, v43, v69);
            d_weight[51] = v70;
            let v71 = d_below[5][t];
            let v72 = a.add(v0, v71);
            d_state[5] = v72;
            let v73 = d_state[4];
            let v74 = weight[50];
            let v75 = a.mul(v3, v74);
            let v76 = weight[46];
            let v77 = a.fma(v8, v76, v75);
            let v78 = weight[42];
            let v79 = a.fma(v12, v78, v77);
            let v80 = weight[38];
            let v81 = a.fma(v16, v80, v79);
            let v82 = weight[34];
            let v83 = a.fma(v20, v82, v81);
            let v84 = weight[30];
            let v85 = a.fma(v24, v84, v83);
            let v86 = weight[26];
            let v87 = a.fma(v28, v86, v85);
            let v88 = weight[22];
            let v89 = a.fma(v32, v88, v87);
            let v90 = weight[18];
            let v91 = a.fma(v36, v90, v89);
            let v2 = delta[1][t];
            let v1 = state[1][t];
            let v92 = a.fma(v2, v91, v1);
            let v93 = a.mul(v73, v92);
            let v94 = delta[0][t];
            let v95 = a.mul(v73, v94);
            let v96 = a.add(v41, v95);
            let v97 = a.fma(v91, v95, v42);
            let v98 = a.mul(v2, v95);
            let v99 = a.fma(v90, v98, v44);
            let v100 = d_weight[18];
            let v101 = a.fma(v36, v98, v100);
            d_weight[18] = v101;
            let v102 = a.fma(v88, v98, v47);
            let v103 = d_weight[22];
            let v104 = a.fma(v32, v98, v103);
            d_weight[22] = v104;
            let v105 = a.fma(v86, v98, v50);
            let v106 = d_weight[26];
            let v107 = a.fma(v28, v98, v106);
            d_weight[26] = v107;
            let v108 = a.fma(v84, v98, v53);
            let v109 = d_weight[30];
            let v110 = a.fma(v24, v98, v109);
            d_weight[30] = v110;
            let v111 = a.fma(v82, v98, v56);
            let v112 = d_weight[34];
            let v113 = a.fma(v20, v98, v112);
            d_weight[34] = v113;
            let v114 = a.fma(v80, v98, v59);
            let v115 = d_weight[38];
            let v116 = a.fma(v16, v98, v115);
            d_weight[38] = v116;
            let v117 = a.fma(v78, v98, v62);
            let v118 = d_weight[42];
            let v119 = a.fma(v12, v98, v118);
            d_weight[42] = v119;
            let v76 = weight[46];
            let v120 = a.fma(v76, v98, v65);
            let v121 = d_weight[46];
            let v122 = a.fma(v8, v98, v121);
            d_weight[46] = v122;
            let v74 = weight[50];
            let v123 = a.fma(v74, v98, v68);
            let v124 = d_weight[50];
            let v3 = own[0][t];
            let v125 = a.fma(v3, v98, v124);
            d_weight[50] = v125;
            let v126 = d_below[4][t];
            let v127 = a.add(v73, v126);
            d_state[4] = v127;
            let v128 = d_state[1];
            let v129 = a.add(v96, v128);
            let v130 = weight[15];
            let v131 = a.fma(v8, v130, v3);
            let v132 = weight[13];
            let v133 = a.fma(v12, v132, v131);
            let v134 = weight[11];
            let v135 = a.fma(v16, v134, v133);
            let v136 = weight[9];
            let v137 = a.fma(v20, v136, v135);
            let v138 = weight[7];
            let v139 = a.fma(v24, v138, v137);
            let v140 = weight[5];
            let v141 = a.fma(v28, v140, v139);
            let v142 = weight[3];
            let v143 = a.fma(v32, v142, v141);
            let v144 = weight[1];
            let v145 = a.fma(v36, v144, v143);
            let v146 = a.fma(v128, v145, v97);
            let v2 = delta[1][t];
            let v147 = a.mul(v2, v128);
            let v148 = a.fma(v144, v147, v99);
            let v149 = d_weight[1];
            let v150 = a.fma(v36, v147, v149);
            d_weight[1] = v150;
            let v151 = a.fma(v142, v147, v102);
            let v152 = d_weight[3];
            let v153 = a.fma(v32, v147, v152);
            d_weight[3] = v153;
            let v154 = a.fma(v140, v147, v105);
            let v155 = d_weight[5];
            let v156 = a.fma(v28, v147, v155);
            d_weight[5] = v156;
            let v157 = a.fma(v138, v147, v108);
            let v158 = d_weight[7];
            let v159 = a.fma(v24, v147, v158);
            d_weight[7] = v159;
            let v160 = a.fma(v136, v147, v111);
            let v161 = d_weight[9];
            let v162 = a.fma(v20, v147, v161);
            d_weight[9] = v162;
            let v163 = a.fma(v134, v147, v114);
            let v164 = d_weight[11];
            let v165 = a.fma(v16, v147, v164);
            d_weight[11] = v165;
            let v166 = a.fma(v132, v147, v117);
            let v167 = d_weight[13];
            let v168 = a.fma(v12, v147, v167);
            d_weight[13] = v168;
            let v169 = a.add(v123, v147);
            let v170 = a.fma(v130, v147, v120);
            let v171 = d_weight[15];
            let v172 = a.fma(v8, v147, v171);
            d_weight[15] = v172;
            let v173 = d_below[1][t];
            let v174 = a.add(v129, v173);
            d_state[1] = v174;
            let v175 = d_state[3];
            let v176 = a.mul(v2, v175);
            let v3 = own[0][t];
            let v178 = weight[49];
            let v179 = a.mul(v3, v178);
            let v180 = weight[45];
            let v181 = a.fma(v8, v180, v179);
            let v182 = weight[41];
            let v183 = a.fma(v12, v182, v181);
            let v184 = weight[37];
            let v185 = a.fma(v16, v184, v183);
            let v186 = weight[33];
            let v187 = a.fma(v20, v186, v185);
            let v188 = weight[29];
            let v189 = a.fma(v24, v188, v187);
            let v190 = weight[25];
            let v191 = a.fma(v28, v190, v189);
            let v192 = weight[21];
            let v193 = a.fma(v32, v192, v191);
            let v194 = weight[17];
            let v195 = a.fma(v36, v194, v193);
            let v94 = delta[0][t];
            let v177 = state[0][t];
            let v196 = a.fma(v94, v195, v177);
            let v197 = a.fma(v175, v196, v146);
            let v198 = d_delta[1][t].get();
            let v199 = a.add(v197, v198);
            d_delta[1][t].set(v199);
            let v200 = a.fma(v176, v195, v93);
            let v201 = a.mul(v94, v176);
            let v202 = a.fma(v194, v201, v148);
            let v203 = d_weight[17];
            let v204 = a.fma(v36, v201, v203);
            d_weight[17] = v204;
            let v205 = a.fma(v192, v201, v151);
            let v206 = d_weight[21];
            let v207 = a.fma(v32, v201, v206);
            d_weight[21] = v207;
            let v208 = a.fma(v190, v201, v154);
            let v209 = d_weight[25];
            let v210 = a.fma(v28, v201, v209);
            d_weight[25] = v210;
            let v211 = a.fma(v188, v201, v157);
            let v212 = d_weight[29];
            let v213 = a.fma(v24, v201, v212);
            d_weight[29] = v213;
            let v214 = a.fma(v186, v201, v160);
            let v215 = d_weight[33];
            let v216 = a.fma(v20, v201, v215);
            d_weight[33] = v216;
            let v217 = a.fma(v184, v201, v163);
            let v218 = d_weight[37];
            let v219 = a.fma(v16, v201, v218);
            d_weight[37] = v219;
            let v220 = a.fma(v182, v201, v166);
            let v221 = d_weight[41];
            let v222 = a.fma(v12, v201, v221);
            d_weight[41] = v222;
            let v180 = weight[45];
            let v223 = a.fma(v180, v201, v170);
            let v224 = d_weight[45];
            let v225 = a.fma(v8, v201, v224);
            d_weight[45] = v225;
            let v178 = weight[49];
            let v226 = a.fma(v178, v201, v169);
            let v227 = d_weight[49];
            let v3 = own[0][t];
            let v228 = a.fma(v3, v201, v227);
            d_weight[49] = v228;
            let v229 = d_below[3][t];
            let v230 = a.add(v175, v229);
            d_state[3] = v230;
            let v231 = d_state[2];
            let v232 = weight[48];
            let v233 = a.mul(v3, v232);
            let v234 = weight[44];
            let v235 = a.fma(v8, v234, v233);
            let v236 = weight[40];
            let v237 = a.fma(v12, v236, v235);
            let v238 = weight[36];
            let v239 = a.fma(v16, v238, v237);
            let v240 = weight[32];
            let v241 = a.fma(v20, v240, v239);
            let v242 = weight[28];
            let v243 = a.fma(v24, v242, v241);
            let v244 = weight[24];
            let v245 = a.fma(v28, v244, v243);
            let v246 = weight[20];
            let v247 = a.fma(v32, v246, v245);
            let v248 = weight[16];
            let v249 = a.fma(v36, v248, v247);
            let v94 = delta[0][t];
            let v177 = state[0][t];
            let v250 = a.fma(v94, v249, v177);
            let v251 = a.fma(v231, v250, v200);
            let v252 = a.mul(v94, v231);
            let v253 = a.add(v176, v252);
            let v254 = a.fma(v249, v252, v251);
            let v255 = a.mul(v94, v252);
            let v256 = a.fma(v248, v255, v202);
            let v257 = d_weight[16];
            let v258 = a.fma(v36, v255, v257);
            d_weight[16] = v258;
            let v259 = a.fma(v246, v255, v205);
            let v260 = d_weight[20];
            let v261 = a.fma(v32, v255, v260);
            d_weight[20] = v261;
            let v262 = a.fma(v244, v255, v208);
            let v263 = d_weight[24];
            let v264 = a.fma(v28, v255, v263);
            d_weight[24] = v264;
            let v265 = a.fma(v242, v255, v211);
            let v266 = d_weight[28];
            let v267 = a.fma(v24, v255, v266);
            d_weight[28] = v267;
            let v268 = a.fma(v240, v255, v214);
            let v269 = d_weight[32];
            let v270 = a.fma(v20, v255, v269);
            d_weight[32] = v270;
            let v271 = a.fma(v238, v255, v217);
            let v272 = d_weight[36];
            let v273 = a.fma(v16, v255, v272);
            d_weight[36] = v273;
            let v274 = a.fma(v236, v255, v220);
            let v275 = d_weight[40];
            let v276 = a.fma(v12, v255, v275);
            d_weight[40] = v276;
            let v234 = weight[44];
            let v277 = a.fma(v234, v255, v223);
            let v278 = d_weight[44];
            let v279 = a.fma(v8, v255, v278);
            d_weight[44] = v279;
            let v232 = weight[48];
            let v280 = a.fma(v232, v255, v226);
            let v281 = d_weight[48];
            let v3 = own[0][t];
            let v282 = a.fma(v3, v255, v281);
            d_weight[48] = v282;
            let v283 = d_below[2][t];
            let v284 = a.add(v231, v283);
            d_state[2] = v284;
            let v285 = d_state[0];
            let v286 = a.add(v253, v285);
            let v287 = a.mul(v94, v285);
            let v288 = weight[14];
            let v289 = a.fma(v8, v288, v3);
            let v290 = weight[12];
            let v291 = a.fma(v12, v290, v289);
            let v292 = weight[10];
            let v293 = a.fma(v16, v292, v291);
            let v294 = weight[8];
            let v295 = a.fma(v20, v294, v293);
            let v296 = weight[6];
            let v297 = a.fma(v24, v296, v295);
            let v298 = weight[4];
            let v299 = a.fma(v28, v298, v297);
            let v300 = weight[2];
            let v301 = a.fma(v32, v300, v299);
            let v302 = weight[0];
            let v303 = a.fma(v36, v302, v301);
            let v304 = a.fma(v285, v303, v254);
            let v305 = d_delta[0][t].get();
            let v306 = a.add(v304, v305);
            d_delta[0][t].set(v306);
            let v307 = a.fma(v287, v302, v256);
            let v308 = d_weight[0];
            let v309 = a.fma(v36, v287, v308);
            d_weight[0] = v309;
            let v35 = partial_products[0][t];
            let v310 = a.mul(v35, v307);
            let v311 = d_partial_products[0][t].get();
            let v7 = last[0][t];
            let v312 = a.fma(v7, v307, v311);
            d_partial_products[0][t].set(v312);
            let v313 = a.fma(v287, v300, v259);
            let v314 = d_weight[2];
            let v315 = a.fma(v32, v287, v314);
            d_weight[2] = v315;
            let v31 = partial_products[1][t];
            let v316 = a.fma(v31, v313, v310);
            let v317 = d_partial_products[1][t].get();
            let v318 = a.fma(v7, v313, v317);
            d_partial_products[1][t].set(v318);
            let v319 = a.fma(v287, v298, v262);
            let v320 = d_weight[4];
            let v321 = a.fma(v28, v287, v320);
            d_weight[4] = v321;
            let v27 = partial_products[2][t];
            let v322 = a.fma(v27, v319, v316);
            let v323 = d_partial_products[2][t].get();
            let v324 = a.fma(v7, v319, v323);
            d_partial_products[2][t].set(v324);
            let v325 = a.fma(v287, v296, v265);
            let v326 = d_weight[6];
            let v327 = a.fma(v24, v287, v326);
            d_weight[6] = v327;
            let v23 = partial_products[3][t];
            let v328 = a.fma(v23, v325, v322);
            let v329 = d_partial_products[3][t].get();
            let v330 = a.fma(v7, v325, v329);
            d_partial_products[3][t].set(v330);
            let v294 = weight[8];
            let v331 = a.fma(v287, v294, v268);
            let v332 = d_weight[8];
            let v333 = a.fma(v20, v287, v332);
            d_weight[8] = v333;
            let v19 = partial_products[4][t];
            let v334 = a.fma(v19, v331, v328);
            let v335 = d_partial_products[4][t].get();
            let v336 = a.fma(v7, v331, v335);
            d_partial_products[4][t].set(v336);
            let v292 = weight[10];
            let v337 = a.fma(v287, v292, v271);
            let v338 = d_weight[10];
            let v339 = a.fma(v16, v287, v338);
            d_weight[10] = v339;
            let v15 = partial_products[5][t];
            let v340 = a.fma(v15, v337, v334);
            let v341 = d_partial_products[5][t].get();
            let v342 = a.fma(v7, v337, v341);
            d_partial_products[5][t].set(v342);
            let v290 = weight[12];
            let v343 = a.fma(v287, v290, v274);
            let v344 = d_weight[12];
            let v345 = a.fma(v12, v287, v344);
            d_weight[12] = v345;
            let v11 = partial_products[6][t];
            let v346 = a.fma(v11, v343, v340);
            let v347 = d_partial_products[6][t].get();
            let v348 = a.fma(v7, v343, v347);
            d_partial_products[6][t].set(v348);
            let v349 = a.add(v280, v287);
            let v288 = weight[14];
            let v350 = a.fma(v287, v288, v277);
            let v351 = d_weight[14];
            let v352 = a.fma(v8, v287, v351);
            d_weight[14] = v352;
            let v6 = partial_products[7][t];
            let v353 = a.fma(v6, v350, v346);
            let v354 = d_last[0][t].get();
            let v355 = a.add(v353, v354);
            d_last[0][t].set(v355);
            let v356 = d_partial_products[7][t].get();
            let v357 = a.fma(v7, v350, v356);
            d_partial_products[7][t].set(v357);
            let v358 = d_own[0][t].get();
            let v359 = a.add(v349, v358);
            d_own[0][t].set(v359);
            let v360 = d_below[0][t];
            let v361 = a.add(v286, v360);
            d_state[0] = v361;
            let v362 = a.ratio(0, 1);
            d_below[0][t] = v362;
            d_below[2][t] = v362;
            d_below[3][t] = v362;
            d_below[1][t] = v362;
            d_below[4][t] = v362;
            d_below[5][t] = v362;
        }
        *adjoints.state.first_chunk_mut().unwrap() = d_state;
        *adjoints.weights.first_chunk_mut().unwrap() = d_weight;
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: per-letter rates, on 2 siblings of length 10 and their children.
/// Operations: 241 for each step.
#[inline(always)]
fn siblings_adjoint_10_2_2<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let state = &on.below[..6];
        let partial_products = &on.rows[on.at[0] as usize..][..9];
        let own = &on.rows[on.at[2] as usize..][..1];
        let last = &on.rows[on.at[3] as usize..][..1];
        let weight: [A::V; 58] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..2];
        let mut d_state: [A::V; 6] = *adjoints.state.first_chunk().unwrap();
        let d_below = &mut adjoints.below[..6];
        let d_partial_products = &adjoints.rows[on.at[0] as usize..][..9];
        let d_own = &adjoints.rows[on.at[2] as usize..][..1];
        let d_last = &adjoints.rows[on.at[3] as usize..][..1];
        let mut d_weight: [A::V; 58] = *adjoints.weights.first_chunk().unwrap();
        let d_delta = &adjoints.rows[on.at[1] as usize..][..2];
        for t in (0..steps).rev() {
            let v0 = d_state[5];
            let v3 = own[0][t];
            let v4 = weight[57];
            let v5 = a.mul(v3, v4);
            let v6 = partial_products[8][t];
            let v7 = last[0][t];
            let v8 = a.mul(v6, v7);
            let v9 = weight[53];
            let v10 = a.fma(v8, v9, v5);
            let v11 = partial_products[7][t];
            let v12 = a.mul(v7, v11);
            let v13 = weight[49];
            let v14 = a.fma(v12, v13, v10);
            let v15 = partial_products[6][t];
            let v16 = a.mul(v7, v15);
            let v17 = weight[45];
            let v18 = a.fma(v16, v17, v14);
            let v19 = partial_products[5][t];
            let v20 = a.mul(v7, v19);
            let v21 = weight[41];
            let v22 = a.fma(v20, v21, v18);
            let v23 = partial_products[4][t];
            let v24 = a.mul(v7, v23);
            let v25 = weight[37];
            let v26 = a.fma(v24, v25, v22);
            let v27 = partial_products[3][t];
            let v28 = a.mul(v7, v27);
            let v29 = weight[33];
            let v30 = a.fma(v28, v29, v26);
            let v31 = partial_products[2][t];
            let v32 = a.mul(v7, v31);
            let v33 = weight[29];
            let v34 = a.fma(v32, v33, v30);
            let v35 = partial_products[1][t];
            let v36 = a.mul(v7, v35);
            let v37 = weight[25];
            let v38 = a.fma(v36, v37, v34);
            let v39 = partial_products[0][t];
            let v40 = a.mul(v7, v39);
            let v41 = weight[21];
            let v42 = a.fma(v40, v41, v38);
            let v2 = delta[1][t];
            let v1 = state[1][t];
            let v43 = a.fma(v2, v42, v1);
            let v44 = a.mul(v0, v43);
            let v45 = a.mul(v0, v2);
            let v46 = a.fma(v42, v45, v44);
            let v47 = a.mul(v2, v45);
            let v48 = a.mul(v41, v47);
            let v49 = d_weight[21];
            let v50 = a.fma(v40, v47, v49);
            d_weight[21] = v50;
            let v51 = a.mul(v37, v47);
            let v52 = d_weight[25];
            let v53 = a.fma(v36, v47, v52);
            d_weight[25] = v53;
            let v54 = a.mul(v33, v47);
            let v55 = d_weight[29];
            let v56 = a.fma(v32, v47, v55);
            d_weight[29] = v56;
            let v57 = a.mul(v29, v47);
            let v58 = d_weight[33];
            let v59 = a.fma(v28, v47, v58);
            d_weight[33] = v59;
            let v60 = a.mul(v25, v47);
            let v61 = d_weight[37];
            let v62 = a.fma(v24, v47, v61);
            d_weight[37] = v62;
            let v21 = weight[41];
            let v63 = a.mul(v21, v47);
            let v64 = d_weight[41];
            let v65 = a.fma(v20, v47, v64);
            d_weight[41] = v65;
            let v17 = weight[45];
            let v66 = a.mul(v17, v47);
            let v67 = d_weight[45];
            let v68 = a.fma(v16, v47, v67);
            d_weight[45] = v68;
            let v13 = weight[49];
            let v69 = a.mul(v13, v47);
            let v70 = d_weight[49];
            let v71 = a.fma(v12, v47, v70);
            d_weight[49] = v71;
            let v9 = weight[53];
            let v72 = a.mul(v9, v47);
            let v73 = d_weight[53];
            let v74 = a.fma(v8, v47, v73);
            d_weight[53] = v74;
            let v4 = weight[57];
            let v75 = a.mul(v4, v47);
            let v76 = d_weight[57];
            let v3 = own[0][t];
            let v77 = a.fma(v3, v47, v76);
            d_weight[57] = v77;
            let v78 = d_below[5][t];
            let v79 = a.add(v0, v78);
            d_state[5] = v79;
            let v80 = d_state[4];
            let v81 = weight[56];
            let v82 = a.mul(v3, v81);
            let v83 = weight[52];
            let v84 = a.fma(v8, v83, v82);
            let v85 = weight[48];
            let v86 = a.fma(v12, v85, v84);
            let v87 = weight[44];
            let v88 = a.fma(v16, v87, v86);
            let v89 = weight[40];
            let v90 = a.fma(v20, v89, v88);
            let v91 = weight[36];
            let v92 = a.fma(v24, v91, v90);
            let v93 = weight[32];
            let v94 = a.fma(v28, v93, v92);
            let v95 = weight[28];
            let v96 = a.fma(v32, v95, v94);
            let v97 = weight[24];
            let v98 = a.fma(v36, v97, v96);
            let v99 = weight[20];
            let v100 = a.fma(v40, v99, v98);
            let v2 = delta[1][t];
            let v1 = state[1][t];
            let v101 = a.fma(v2, v100, v1);
            let v102 = a.mul(v80, v101);
            let v103 = delta[0][t];
            let v104 = a.mul(v80, v103);
            let v105 = a.add(v45, v104);
            let v106 = a.fma(v100, v104, v46);
            let v107 = a.mul(v2, v104);
            let v108 = a.fma(v99, v107, v48);
            let v109 = d_weight[20];
            let v110 = a.fma(v40, v107, v109);
            d_weight[20] = v110;
            let v111 = a.fma(v97, v107, v51);
            let v112 = d_weight[24];
            let v113 = a.fma(v36, v107, v112);
            d_weight[24] = v113;
            let v114 = a.fma(v95, v107, v54);
            let v115 = d_weight[28];
            let v116 = a.fma(v32, v107, v115);
            d_weight[28] = v116;
            let v117 = a.fma(v93, v107, v57);
            let v118 = d_weight[32];
            let v119 = a.fma(v28, v107, v118);
            d_weight[32] = v119;
            let v120 = a.fma(v91, v107, v60);
            let v121 = d_weight[36];
            let v122 = a.fma(v24, v107, v121);
            d_weight[36] = v122;
            let v123 = a.fma(v89, v107, v63);
            let v124 = d_weight[40];
            let v125 = a.fma(v20, v107, v124);
            d_weight[40] = v125;
            let v126 = a.fma(v87, v107, v66);
            let v127 = d_weight[44];
            let v128 = a.fma(v16, v107, v127);
            d_weight[44] = v128;
            let v85 = weight[48];
            let v129 = a.fma(v85, v107, v69);
            let v130 = d_weight[48];
            let v131 = a.fma(v12, v107, v130);
            d_weight[48] = v131;
            let v83 = weight[52];
            let v132 = a.fma(v83, v107, v72);
            let v133 = d_weight[52];
            let v134 = a.fma(v8, v107, v133);
            d_weight[52] = v134;
            let v81 = weight[56];
            let v135 = a.fma(v81, v107, v75);
            let v136 = d_weight[56];
            let v3 = own[0][t];
            let v137 = a.fma(v3, v107, v136);
            d_weight[56] = v137;
            let v138 = d_below[4][t];
            let v139 = a.add(v80, v138);
            d_state[4] = v139;
            let v140 = d_state[1];
            let v141 = a.add(v105, v140);
            let v142 = weight[17];
            let v143 = a.fma(v8, v142, v3);
            let v144 = weight[15];
            let v145 = a.fma(v12, v144, v143);
            let v146 = weight[13];
            let v147 = a.fma(v16, v146, v145);
            let v148 = weight[11];
            let v149 = a.fma(v20, v148, v147);
            let v150 = weight[9];
            let v151 = a.fma(v24, v150, v149);
            let v152 = weight[7];
            let v153 = a.fma(v28, v152, v151);
            let v154 = weight[5];
            let v155 = a.fma(v32, v154, v153);
            let v156 = weight[3];
            let v157 = a.fma(v36, v156, v155);
            let v158 = weight[1];
            let v159 = a.fma(v40, v158, v157);
            let v160 = a.fma(v140, v159, v106);
            let v2 = delta[1][t];
            let v161 = a.mul(v2, v140);
            let v162 = a.fma(v158, v161, v108);
            let v163 = d_weight[1];
            let v164 = a.fma(v40, v161, v163);
            d_weight[1] = v164;
            let v165 = a.fma(v156, v161, v111);
            let v166 = d_weight[3];
            let v167 = a.fma(v36, v161, v166);
            d_weight[3] = v167;
            let v168 = a.fma(v154, v161, v114);
            let v169 = d_weight[5];
            let v170 = a.fma(v32, v161, v169);
            d_weight[5] = v170;
            let v171 = a.fma(v152, v161, v117);
            let v172 = d_weight[7];
            let v173 = a.fma(v28, v161, v172);
            d_weight[7] = v173;
            let v174 = a.fma(v150, v161, v120);
            let v175 = d_weight[9];
            let v176 = a.fma(v24, v161, v175);
            d_weight[9] = v176;
            let v177 = a.fma(v148, v161, v123);
            let v178 = d_weight[11];
            let v179 = a.fma(v20, v161, v178);
            d_weight[11] = v179;
            let v180 = a.fma(v146, v161, v126);
            let v181 = d_weight[13];
            let v182 = a.fma(v16, v161, v181);
            d_weight[13] = v182;
            let v183 = a.fma(v144, v161, v129);
            let v184 = d_weight[15];
            let v185 = a.fma(v12, v161, v184);
            d_weight[15] = v185;
            let v186 = a.add(v135, v161);
            let v142 = weight[17];
            let v187 = a.fma(v142, v161, v132);
            let v188 = d_weight[17];
            let v189 = a.fma(v8, v161, v188);
            d_weight[17] = v189;
            let v190 = d_below[1][t];
            let v191 = a.add(v141, v190);
            d_state[1] = v191;
            let v192 = d_state[3];
            let v193 = a.mul(v2, v192);
            let v3 = own[0][t];
            let v195 = weight[55];
            let v196 = a.mul(v3, v195);
            let v197 = weight[51];
            let v198 = a.fma(v8, v197, v196);
            let v199 = weight[47];
            let v200 = a.fma(v12, v199, v198);
            let v201 = weight[43];
            let v202 = a.fma(v16, v201, v200);
            let v203 = weight[39];
            let v204 = a.fma(v20, v203, v202);
            let v205 = weight[35];
            let v206 = a.fma(v24, v205, v204);
            let v207 = weight[31];
            let v208 = a.fma(v28, v207, v206);
            let v209 = weight[27];
            let v210 = a.fma(v32, v209, v208);
            let v211 = weight[23];
            let v212 = a.fma(v36, v211, v210);
            let v213 = weight[19];
            let v214 = a.fma(v40, v213, v212);
            let v103 = delta[0][t];
            let v194 = state[0][t];
            let v215 = a.fma(v103, v214, v194);
            let v216 = a.fma(v192, v215, v160);
            let v217 = d_delta[1][t].get();
            let v218 = a.add(v216, v217);
            d_delta[1][t].set(v218);
            let v219 = a.fma(v193, v214, v102);
            let v220 = a.mul(v103, v193);
            let v221 = a.fma(v213, v220, v162);
            let v222 = d_weight[19];
            let v223 = a.fma(v40, v220, v222);
            d_weight[19] = v223;
            let v224 = a.fma(v211, v220, v165);
            let v225 = d_weight[23];
            let v226 = a.fma(v36, v220, v225);
            d_weight[23] = v226;
            let v227 = a.fma(v209, v220, v168);
            let v228 = d_weight[27];
            let v229 = a.fma(v32, v220, v228);
            d_weight[27] = v229;
            let v230 = a.fma(v207, v220, v171);
            let v231 = d_weight[31];
            let v232 = a.fma(v28, v220, v231);
            d_weight[31] = v232;
            let v233 = a.fma(v205, v220, v174);
            let v234 = d_weight[35];
            let v235 = a.fma(v24, v220, v234);
            d_weight[35] = v235;
            let v236 = a.fma(v203, v220, v177);
            let v237 = d_weight[39];
            let v238 = a.fma(v20, v220, v237);
            d_weight[39] = v238;
            let v239 = a.fma(v201, v220, v180);
            let v240 = d_weight[43];
            let v241 = a.fma(v16, v220, v240);
            d_weight[43] = v241;
            let v199 = weight[47];
            let v242 = a.fma(v199, v220, v183);
            let v243 = d_weight[47];
            let v244 = a.fma(v12, v220, v243);
            d_weight[47] = v244;
            let v197 = weight[51];
            let v245 = a.fma(v197, v220, v187);
            let v246 = d_weight[51];
            let v247 = a.fma(v8, v220, v246);
            d_weight[51] = v247;
            let v195 = weight[55];
            let v248 = a.fma(v195, v220, v186);
            let v249 = d_weight[55];
            let v3 = own[0][t];
            let v250 = a.fma(v3, v220, v249);
            d_weight[55] = v250;
            let v251 = d_below[3][t];
            let v252 = a.add(v192, v251);
            d_state[3] = v252;
            let v253 = d_state[2];
            let v254 = weight[54];
            let v255 = a.mul(v3, v254);
            let v256 = weight[50];
            let v257 = a.fma(v8, v256, v255);
            let v258 = weight[46];
            let v259 = a.fma(v12, v258, v257);
            let v260 = weight[42];
            let v261 = a.fma(v16, v260, v259);
            let v262 = weight[38];
            let v263 = a.fma(v20, v262, v261);
            let v264 = weight[34];
            let v265 = a.fma(v24, v264, v263);
            let v266 = weight[30];
            let v267 = a.fma(v28, v266, v265);
            let v268 = weight[26];
            let v269 = a.fma(v32, v268, v267);
            let v270 = weight[22];
            let v271 = a.fma(v36, v270, v269);
            let v272 = weight[18];
            let v273 = a.fma(v40, v272, v271);
            let v103 = delta[0][t];
            let v194 = state[0][t];
            let v274 = a.fma(v103, v273, v194);
            let v275 = a.fma(v253, v274, v219);
            let v276 = a.mul(v103, v253);
            let v277 = a.add(v193, v276);
            let v278 = a.fma(v273, v276, v275);
            let v279 = a.mul(v103, v276);
            let v280 = a.fma(v272, v279, v221);
            let v281 = d_weight[18];
            let v282 = a.fma(v40, v279, v281);
            d_weight[18] = v282;
            let v283 = a.fma(v270, v279, v224);
            let v284 = d_weight[22];
            let v285 = a.fma(v36, v279, v284);
            d_weight[22] = v285;
            let v286 = a.fma(v268, v279, v227);
            let v287 = d_weight[26];
            let v288 = a.fma(v32, v279, v287);
            d_weight[26] = v288;
            let v289 = a.fma(v266, v279, v230);
            let v290 = d_weight[30];
            let v291 = a.fma(v28, v279, v290);
            d_weight[30] = v291;
            let v292 = a.fma(v264, v279, v233);
            let v293 = d_weight[34];
            let v294 = a.fma(v24, v279, v293);
            d_weight[34] = v294;
            let v295 = a.fma(v262, v279, v236);
            let v296 = d_weight[38];
            let v297 = a.fma(v20, v279, v296);
            d_weight[38] = v297;
            let v298 = a.fma(v260, v279, v239);
            let v299 = d_weight[42];
            let v300 = a.fma(v16, v279, v299);
            d_weight[42] = v300;
            let v258 = weight[46];
            let v301 = a.fma(v258, v279, v242);
            let v302 = d_weight[46];
            let v303 = a.fma(v12, v279, v302);
            d_weight[46] = v303;
            let v256 = weight[50];
            let v304 = a.fma(v256, v279, v245);
            let v305 = d_weight[50];
            let v306 = a.fma(v8, v279, v305);
            d_weight[50] = v306;
            let v254 = weight[54];
            let v307 = a.fma(v254, v279, v248);
            let v308 = d_weight[54];
            let v3 = own[0][t];
            let v309 = a.fma(v3, v279, v308);
            d_weight[54] = v309;
            let v310 = d_below[2][t];
            let v311 = a.add(v253, v310);
            d_state[2] = v311;
            let v312 = d_state[0];
            let v313 = a.add(v277, v312);
            let v103 = delta[0][t];
            let v314 = a.mul(v103, v312);
            let v315 = weight[16];
            let v316 = a.fma(v8, v315, v3);
            let v317 = weight[14];
            let v318 = a.fma(v12, v317, v316);
            let v319 = weight[12];
            let v320 = a.fma(v16, v319, v318);
            let v321 = weight[10];
            let v322 = a.fma(v20, v321, v320);
            let v323 = weight[8];
            let v324 = a.fma(v24, v323, v322);
            let v325 = weight[6];
            let v326 = a.fma(v28, v325, v324);
            let v327 = weight[4];
            let v328 = a.fma(v32, v327, v326);
            let v329 = weight[2];
            let v330 = a.fma(v36, v329, v328);
            let v331 = weight[0];
            let v332 = a.fma(v40, v331, v330);
            let v333 = a.fma(v312, v332, v278);
            let v334 = d_delta[0][t].get();
            let v335 = a.add(v333, v334);
            d_delta[0][t].set(v335);
            let v336 = a.fma(v314, v331, v280);
            let v337 = d_weight[0];
            let v338 = a.fma(v40, v314, v337);
            d_weight[0] = v338;
            let v39 = partial_products[0][t];
            let v339 = a.mul(v39, v336);
            let v340 = d_partial_products[0][t].get();
            let v7 = last[0][t];
            let v341 = a.fma(v7, v336, v340);
            d_partial_products[0][t].set(v341);
            let v342 = a.fma(v314, v329, v283);
            let v343 = d_weight[2];
            let v344 = a.fma(v36, v314, v343);
            d_weight[2] = v344;
            let v35 = partial_products[1][t];
            let v345 = a.fma(v35, v342, v339);
            let v346 = d_partial_products[1][t].get();
            let v347 = a.fma(v7, v342, v346);
            d_partial_products[1][t].set(v347);
            let v348 = a.fma(v314, v327, v286);
            let v349 = d_weight[4];
            let v350 = a.fma(v32, v314, v349);
            d_weight[4] = v350;
            let v31 = partial_products[2][t];
            let v351 = a.fma(v31, v348, v345);
            let v352 = d_partial_products[2][t].get();
            let v353 = a.fma(v7, v348, v352);
            d_partial_products[2][t].set(v353);
            let v354 = a.fma(v314, v325, v289);
            let v355 = d_weight[6];
            let v356 = a.fma(v28, v314, v355);
            d_weight[6] = v356;
            let v27 = partial_products[3][t];
            let v357 = a.fma(v27, v354, v351);
            let v358 = d_partial_products[3][t].get();
            let v359 = a.fma(v7, v354, v358);
            d_partial_products[3][t].set(v359);
            let v323 = weight[8];
            let v360 = a.fma(v314, v323, v292);
            let v361 = d_weight[8];
            let v362 = a.fma(v24, v314, v361);
            d_weight[8] = v362;
            let v23 = partial_products[4][t];
            let v363 = a.fma(v23, v360, v357);
            let v364 = d_partial_products[4][t].get();
            let v365 = a.fma(v7, v360, v364);
            d_partial_products[4][t].set(v365);
            let v321 = weight[10];
            let v366 = a.fma(v314, v321, v295);
            let v367 = d_weight[10];
            let v368 = a.fma(v20, v314, v367);
            d_weight[10] = v368;
            let v19 = partial_products[5][t];
            let v369 = a.fma(v19, v366, v363);
            let v370 = d_partial_products[5][t].get();
            let v371 = a.fma(v7, v366, v370);
            d_partial_products[5][t].set(v371);
            let v319 = weight[12];
            let v372 = a.fma(v314, v319, v298);
            let v373 = d_weight[12];
            let v374 = a.fma(v16, v314, v373);
            d_weight[12] = v374;
            let v15 = partial_products[6][t];
            let v375 = a.fma(v15, v372, v369);
            let v376 = d_partial_products[6][t].get();
            let v377 = a.fma(v7, v372, v376);
            d_partial_products[6][t].set(v377);
            let v317 = weight[14];
            let v378 = a.fma(v314, v317, v301);
            let v379 = d_weight[14];
            let v380 = a.fma(v12, v314, v379);
            d_weight[14] = v380;
            let v11 = partial_products[7][t];
            let v381 = a.fma(v11, v378, v375);
            let v382 = d_partial_products[7][t].get();
            let v383 = a.fma(v7, v378, v382);
            d_partial_products[7][t].set(v383);
            let v384 = a.add(v307, v314);
            let v315 = weight[16];
            let v385 = a.fma(v314, v315, v304);
            let v386 = d_weight[16];
            let v387 = a.fma(v8, v314, v386);
            d_weight[16] = v387;
            let v6 = partial_products[8][t];
            let v388 = a.fma(v6, v385, v381);
            let v389 = d_last[0][t].get();
            let v390 = a.add(v388, v389);
            d_last[0][t].set(v390);
            let v391 = d_partial_products[8][t].get();
            let v392 = a.fma(v7, v385, v391);
            d_partial_products[8][t].set(v392);
            let v393 = d_own[0][t].get();
            let v394 = a.add(v384, v393);
            d_own[0][t].set(v394);
            let v395 = d_below[0][t];
            let v396 = a.add(v313, v395);
            d_state[0] = v396;
            let v397 = a.ratio(0, 1);
            d_below[0][t] = v397;
            d_below[2][t] = v397;
            d_below[3][t] = v397;
            d_below[1][t] = v397;
            d_below[4][t] = v397;
            d_below[5][t] = v397;
        }
        *adjoints.state.first_chunk_mut().unwrap() = d_state;
        *adjoints.weights.first_chunk_mut().unwrap() = d_weight;
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: per-letter rates, on 2 siblings of length 11 and their children.
/// Operations: 262 for each step.
#[inline(always)]
fn siblings_adjoint_11_2_2<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let state = &on.below[..6];
        let partial_products = &on.rows[on.at[0] as usize..][..10];
        let own = &on.rows[on.at[2] as usize..][..1];
        let last = &on.rows[on.at[3] as usize..][..1];
        let weight: [A::V; 64] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..2];
        let mut d_state: [A::V; 6] = *adjoints.state.first_chunk().unwrap();
        let d_below = &mut adjoints.below[..6];
        let d_partial_products = &adjoints.rows[on.at[0] as usize..][..10];
        let d_own = &adjoints.rows[on.at[2] as usize..][..1];
        let d_last = &adjoints.rows[on.at[3] as usize..][..1];
        let mut d_weight: [A::V; 64] = *adjoints.weights.first_chunk().unwrap();
        let d_delta = &adjoints.rows[on.at[1] as usize..][..2];
        for t in (0..steps).rev() {
            let v0 = d_state[5];
            let v3 = own[0][t];
            let v4 = weight[63];
            let v5 = a.mul(v3, v4);
            let v6 = partial_products[9][t];
            let v7 = last[0][t];
            let v8 = a.mul(v6, v7);
            let v9 = weight[59];
            let v10 = a.fma(v8, v9, v5);
            let v11 = partial_products[8][t];
            let v12 = a.mul(v7, v11);
            let v13 = weight[55];
            let v14 = a.fma(v12, v13, v10);
            let v15 = partial_products[7][t];
            let v16 = a.mul(v7, v15);
            let v17 = weight[51];
            let v18 = a.fma(v16, v17, v14);
            let v19 = partial_products[6][t];
            let v20 = a.mul(v7, v19);
            let v21 = weight[47];
            let v22 = a.fma(v20, v21, v18);
            let v23 = partial_products[5][t];
            let v24 = a.mul(v7, v23);
            let v25 = weight[43];
            let v26 = a.fma(v24, v25, v22);
            let v27 = partial_products[4][t];
            let v28 = a.mul(v7, v27);
            let v29 = weight[39];
            let v30 = a.fma(v28, v29, v26);
            let v31 = partial_products[3][t];
            let v32 = a.mul(v7, v31);
            let v33 = weight[35];
            let v34 = a.fma(v32, v33, v30);
            let v35 = partial_products[2][t];
            let v36 = a.mul(v7, v35);
            let v37 = weight[31];
            let v38 = a.fma(v36, v37, v34);
            let v39 = partial_products[1][t];
            let v40 = a.mul(v7, v39);
            let v41 = weight[27];
            let v42 = a.fma(v40, v41, v38);
            let v43 = partial_products[0][t];
            let v44 = a.mul(v7, v43);
            let v45 = weight[23];
            let v46 = a.fma(v44, v45, v42);
            let v2 = delta[1][t];
            let v1 = state[1][t];
            let v47 = a.fma(v2, v46, v1);
            let v48 = a.mul(v0, v47);
            let v49 = a.mul(v0, v2);
            let v50 = a.fma(v46, v49, v48);
            let v51 = a.mul(v2, v49);
            let v52 = a.mul(v45, v51);
            let v53 = d_weight[23];
            let v54 = a.fma(v44, v51, v53);
            d_weight[23] = v54;
            let v55 = a.mul(v41, v51);
            let v56 = d_weight[27];
            let v57 = a.fma(v40, v51, v56);
            d_weight[27] = v57;
            let v58 = a.mul(v37, v51);
            let v59 = d_weight[31];
            let v60 = a.fma(v36, v51, v59);
            d_weight[31] = v60;
            let v61 = a.mul(v33, v51);
            let v62 = d_weight[35];
            let v63 = a.fma(v32, v51, v62);
            d_weight[35] = v63;
            let v64 = a.mul(v29, v51);
            let v65 = d_weight[39];
            let v66 = a.fma(v28, v51, v65);
            d_weight[39] = v66;
            let v25 = weight[43];
            let v67 = a.mul(v25, v51);
            let v68 = d_weight[43];
            let v69 = a.fma(v24, v51, v68);
            d_weight[43] = v69;
            let v21 = weight[47];
            let v70 = a.mul(v21, v51);
            let v71 = d_weight[47];
            let v72 = a.fma(v20, v51, v71);
            d_weight[47] = v72;
            let v17 = weight[51];
            let v73 = a.mul(v17, v51);
            let v74 = d_weight[51];
            let v75 = a.fma(v16, v51, v74);
            d_weight[51] = v75;
            let v13 = weight[55];
            let v76 = a.mul(v13, v51);
            let v77 = d_weight[55];
            let v78 = a.fma(v12, v51, v77);
            d_weight[55] = v78;
            let v9 = weight[59];
            let v79 = a.mul(v9, v51);
            let v80 = d_weight[59];
            let v81 = a.fma(v8, v51, v80);
            d_weight[59] = v81;
            let v4 = weight[63];
            let v82 = a.mul(v4, v51);
            let v83 = d_weight[63];
            let v3 = own[0][t];
            let v84 = a.fma(v3, v51, v83);
            d_weight[63] = v84;
            let v85 = d_below[5][t];
            let v86 = a.add(v0, v85);
            d_state[5] = v86;
            let v87 = d_state[4];
            let v88 = weight[62];
            let v89 = a.mul(v3, v88);
            let v90 = weight[58];
            let v91 = a.fma(v8, v90, v89);
            let v92 = weight[54];
            let v93 = a.fma(v12, v92, v91);
            let v94 = weight[50];
            let v95 = a.fma(v16, v94, v93);
            let v96 = weight[46];
            let v97 = a.fma(v20, v96, v95);
            let v98 = weight[42];
            let v99 = a.fma(v24, v98, v97);
            let v100 = weight[38];
            let v101 = a.fma(v28, v100, v99);
            let v102 = weight[34];
            let v103 = a.fma(v32, v102, v101);
            let v104 = weight[30];
            let v105 = a.fma(v36, v104, v103);
            let v106 = weight[26];
            let v107 = a.fma(v40, v106, v105);
            let v108 = weight[22];
            let v109 = a.fma(v44, v108, v107);
            let v2 = delta[1][t];
            let v1 = state[1][t];
            let v110 = a.fma(v2, v109, v1);
            let v111 = a.mul(v87, v110);
            let v112 = delta[0][t];
            let v113 = a.mul(v87, v112);
            let v114 = a.add(v49, v113);
            let v115 = a.fma(v109, v113, v50);
            let v116 = a.mul(v2, v113);
            let v117 = a.fma(v108, v116, v52);
            let v118 = d_weight[22];
            let v119 = a.fma(v44, v116, v118);
            d_weight[22] = v119;
            let v120 = a.fma(v106, v116, v55);
            let v121 = d_weight[26];
            let v122 = a.fma(v40, v116, v121);
            d_weight[26] = v122;
            let v123 = a.fma(v104, v116, v58);
            let v124 = d_weight[30];
            let v125 = a.fma(v36, v116, v124);
            d_weight[30] = v125;
            let v126 = a.fma(v102, v116, v61);
            let v127 = d_weight[34];
            let v128 = a.fma(v32, v116, v127);
            d_weight[34] = v128;
            let v129 = a.fma(v100, v116, v64);
            let v130 = d_weight[38];
            let v131 = a.fma(v28, v116, v130);
            d_weight[38] = v131;
            let v132 = a.fma(v98, v116, v67);
            let v133 = d_weight[42];
            let v134 = a.fma(v24, v116, v133);
            d_weight[42] = v134;
            let v135 = a.fma(v96, v116, v70);
            let v136 = d_weight[46];
            let v137 = a.fma(v20, v116, v136);
            d_weight[46] = v137;
            let v94 = weight[50];
            let v138 = a.fma(v94, v116, v73);
            let v139 = d_weight[50];
            let v140 = a.fma(v16, v116, v139);
            d_weight[50] = v140;
            let v92 = weight[54];
            let v141 = a.fma(v92, v116, v76);
            let v142 = d_weight[54];
            let v143 = a.fma(v12, v116, v142);
            d_weight[54] = v143;
            let v90 = weight[58];
            let v144 = a.fma(v90, v116, v79);
            let v145 = d_weight[58];
            let v146 = a.fma(v8, v116, v145);
            d_weight[58] = v146;
            let v88 = weight[62];
            let v147 = a.fma(v88, v116, v82);
            let v148 = d_weight[62];
            let v3 = own[0][t];
            let v149 = a.fma(v3, v116, v148);
            d_weight[62] = v149;
            let v150 = d_below[4][t];
            let v151 = a.add(v87, v150);
            d_state[4] = v151;
            let v152 = d_state[1];
            let v153 = a.add(v114, v152);
            let v154 = weight[19];
            let v155 = a.fma(v8, v154, v3);
            let v156 = weight[17];
            let v157 = a.fma(v12, v156, v155);
            let v158 = weight[15];
            let v159 = a.fma(v16, v158, v157);
            let v160 = weight[13];
            let v161 = a.fma(v20, v160, v159);
            let v162 = weight[11];
            let v163 = a.fma(v24, v162, v161);
            let v164 = weight[9];
            let v165 = a.fma(v28, v164, v163);
            let v166 = weight[7];
            let v167 = a.fma(v32, v166, v165);
            let v168 = weight[5];
            let v169 = a.fma(v36, v168, v167);
            let v170 = weight[3];
            let v171 = a.fma(v40, v170, v169);
            let v172 = weight[1];
            let v173 = a.fma(v44, v172, v171);
            let v174 = a.fma(v152, v173, v115);
            let v2 = delta[1][t];
            let v175 = a.mul(v2, v152);
            let v176 = a.fma(v172, v175, v117);
            let v177 = d_weight[1];
            let v178 = a.fma(v44, v175, v177);
            d_weight[1] = v178;
            let v179 = a.fma(v170, v175, v120);
            let v180 = d_weight[3];
            let v181 = a.fma(v40, v175, v180);
            d_weight[3] = v181;
            let v182 = a.fma(v168, v175, v123);
            let v183 = d_weight[5];
            let v184 = a.fma(v36, v175, v183);
            d_weight[5] = v184;
            let v185 = a.fma(v166, v175, v126);
            let v186 = d_weight[7];
            let v187 = a.fma(v32, v175, v186);
            d_weight[7] = v187;
            let v188 = a.fma(v164, v175, v129);
            let v189 = d_weight[9];
            let v190 = a.fma(v28, v175, v189);
            d_weight[9] = v190;
            let v191 = a.fma(v162, v175, v132);
            let v192 = d_weight[11];
            let v193 = a.fma(v24, v175, v192);
            d_weight[11] = v193;
            let v194 = a.fma(v160, v175, v135);
            let v195 = d_weight[13];
            let v196 = a.fma(v20, v175, v195);
            d_weight[13] = v196;
            let v197 = a.fma(v158, v175, v138);
            let v198 = d_weight[15];
            let v199 = a.fma(v16, v175, v198);
            d_weight[15] = v199;
            let v156 = weight[17];
            let v200 = a.fma(v156, v175, v141);
            let v201 = d_weight[17];
            let v202 = a.fma(v12, v175, v201);
            d_weight[17] = v202;
            let v203 = a.add(v147, v175);
            let v154 = weight[19];
            let v204 = a.fma(v154, v175, v144);
            let v205 = d_weight[19];
            let v206 = a.fma(v8, v175, v205);
            d_weight[19] = v206;
            let v207 = d_below[1][t];
            let v208 = a.add(v153, v207);
            d_state[1] = v208;
            let v209 = d_state[3];
            let v2 = delta[1][t];
            let v210 = a.mul(v2, v209);
            let v3 = own[0][t];
            let v212 = weight[61];
            let v213 = a.mul(v3, v212);
            let v214 = weight[57];
            let v215 = a.fma(v8, v214, v213);
            let v216 = weight[53];
            let v217 = a.fma(v12, v216, v215);
            let v218 = weight[49];
            let v219 = a.fma(v16, v218, v217);
            let v220 = weight[45];
            let v221 = a.fma(v20, v220, v219);
            let v222 = weight[41];
            let v223 = a.fma(v24, v222, v221);
            let v224 = weight[37];
            let v225 = a.fma(v28, v224, v223);
            let v226 = weight[33];
            let v227 = a.fma(v32, v226, v225);
            let v228 = weight[29];
            let v229 = a.fma(v36, v228, v227);
            let v230 = weight[25];
            let v231 = a.fma(v40, v230, v229);
            let v232 = weight[21];
            let v233 = a.fma(v44, v232, v231);
            let v112 = delta[0][t];
            let v211 = state[0][t];
            let v234 = a.fma(v112, v233, v211);
            let v235 = a.fma(v209, v234, v174);
            let v236 = d_delta[1][t].get();
            let v237 = a.add(v235, v236);
            d_delta[1][t].set(v237);
            let v238 = a.fma(v210, v233, v111);
            let v239 = a.mul(v112, v210);
            let v240 = a.fma(v232, v239, v176);
            let v241 = d_weight[21];
            let v242 = a.fma(v44, v239, v241);
            d_weight[21] = v242;
            let v243 = a.fma(v230, v239, v179);
            let v244 = d_weight[25];
            let v245 = a.fma(v40, v239, v244);
            d_weight[25] = v245;
            let v246 = a.fma(v228, v239, v182);
            let v247 = d_weight[29];
            let v248 = a.fma(v36, v239, v247);
            d_weight[29] = v248;
            let v249 = a.fma(v226, v239, v185);
            let v250 = d_weight[33];
            let v251 = a.fma(v32, v239, v250);
            d_weight[33] = v251;
            let v252 = a.fma(v224, v239, v188);
            let v253 = d_weight[37];
            let v254 = a.fma(v28, v239, v253);
            d_weight[37] = v254;
            let v255 = a.fma(v222, v239, v191);
            let v256 = d_weight[41];
            let v257 = a.fma(v24, v239, v256);
            d_weight[41] = v257;
            let v258 = a.fma(v220, v239, v194);
            let v259 = d_weight[45];
            let v260 = a.fma(v20, v239, v259);
            d_weight[45] = v260;
            let v218 = weight[49];
            let v261 = a.fma(v218, v239, v197);
            let v262 = d_weight[49];
            let v263 = a.fma(v16, v239, v262);
            d_weight[49] = v263;
            let v216 = weight[53];
            let v264 = a.fma(v216, v239, v200);
            let v265 = d_weight[53];
            let v266 = a.fma(v12, v239, v265);
            d_weight[53] = v266;
            let v214 = weight[57];
            let v267 = a.fma(v214, v239, v204);
            let v268 = d_weight[57];
            let v269 = a.fma(v8, v239, v268);
            d_weight[57] = v269;
            let v212 = weight[61];
            let v270 = a.fma(v212, v239, v203);
            let v271 = d_weight[61];
            let v3 = own[0][t];
            let v272 = a.fma(v3, v239, v271);
            d_weight[61] = v272;
            let v273 = d_below[3][t];
            let v274 = a.add(v209, v273);
            d_state[3] = v274;
            let v275 = d_state[2];
            let v276 = weight[60];
            let v277 = a.mul(v3, v276);
            let v278 = weight[56];
            let v279 = a.fma(v8, v278, v277);
            let v280 = weight[52];
            let v281 = a.fma(v12, v280, v279);
            let v282 = weight[48];
            let v283 = a.fma(v16, v282, v281);
            let v284 = weight[44];
            let v285 = a.fma(v20, v284, v283);
            let v286 = weight[40];
            let v287 = a.fma(v24, v286, v285);
            let v288 = weight[36];
            let v289 = a.fma(v28, v288, v287);
            let v290 = weight[32];
            let v291 = a.fma(v32, v290, v289);
            let v292 = weight[28];
            let v293 = a.fma(v36, v292, v291);
            let v294 = weight[24];
            let v295 = a.fma(v40, v294, v293);
            let v296 = weight[20];
            let v297 = a.fma(v44, v296, v295);
            let v112 = delta[0][t];
            let v211 = state[0][t];
            let v298 = a.fma(v112, v297, v211);
            let v299 = a.fma(v275, v298, v238);
            let v300 = a.mul(v112, v275);
            let v301 = a.add(v210, v300);
            let v302 = a.fma(v297, v300, v299);
            let v303 = a.mul(v112, v300);
            let v304 = a.fma(v296, v303, v240);
            let v305 = d_weight[20];
            let v306 = a.fma(v44, v303, v305);
            d_weight[20] = v306;
            let v307 = a.fma(v294, v303, v243);
            let v308 = d_weight[24];
            let v309 = a.fma(v40, v303, v308);
            d_weight[24] = v309;
            let v310 = a.fma(v292, v303, v246);
            let v311 = d_weight[28];
            let v312 = a.fma(v36, v303, v311);
            d_weight[28] = v312;
            let v313 = a.fma(v290, v303, v249);
            let v314 = d_weight[32];
            let v315 = a.fma(v32, v303, v314);
            d_weight[32] = v315;
            let v316 = a.fma(v288, v303, v252);
            let v317 = d_weight[36];
            let v318 = a.fma(v28, v303, v317);
            d_weight[36] = v318;
            let v319 = a.fma(v286, v303, v255);
            let v320 = d_weight[40];
            let v321 = a.fma(v24, v303, v320);
            d_weight[40] = v321;
            let v322 = a.fma(v284, v303, v258);
            let v323 = d_weight[44];
            let v324 = a.fma(v20, v303, v323);
            d_weight[44] = v324;
            let v282 = weight[48];
            let v325 = a.fma(v282, v303, v261);
            let v326 = d_weight[48];
            let v327 = a.fma(v16, v303, v326);
            d_weight[48] = v327;
            let v280 = weight[52];
            let v328 = a.fma(v280, v303, v264);
            let v329 = d_weight[52];
            let v330 = a.fma(v12, v303, v329);
            d_weight[52] = v330;
            let v278 = weight[56];
            let v331 = a.fma(v278, v303, v267);
            let v332 = d_weight[56];
            let v333 = a.fma(v8, v303, v332);
            d_weight[56] = v333;
            let v276 = weight[60];
            let v334 = a.fma(v276, v303, v270);
            let v335 = d_weight[60];
            let v3 = own[0][t];
            let v336 = a.fma(v3, v303, v335);
            d_weight[60] = v336;
            let v337 = d_below[2][t];
            let v338 = a.add(v275, v337);
            d_state[2] = v338;
            let v339 = d_state[0];
            let v340 = a.add(v301, v339);
            let v112 = delta[0][t];
            let v341 = a.mul(v112, v339);
            let v342 = weight[18];
            let v343 = a.fma(v8, v342, v3);
            let v344 = weight[16];
            let v345 = a.fma(v12, v344, v343);
            let v346 = weight[14];
            let v347 = a.fma(v16, v346, v345);
            let v348 = weight[12];
            let v349 = a.fma(v20, v348, v347);
            let v350 = weight[10];
            let v351 = a.fma(v24, v350, v349);
            let v352 = weight[8];
            let v353 = a.fma(v28, v352, v351);
            let v354 = weight[6];
            let v355 = a.fma(v32, v354, v353);
            let v356 = weight[4];
            let v357 = a.fma(v36, v356, v355);
            let v358 = weight[2];
            let v359 = a.fma(v40, v358, v357);
            let v360 = weight[0];
            let v361 = a.fma(v44, v360, v359);
            let v362 = a.fma(v339, v361, v302);
            let v363 = d_delta[0][t].get();
            let v364 = a.add(v362, v363);
            d_delta[0][t].set(v364);
            let v365 = a.fma(v341, v360, v304);
            let v366 = d_weight[0];
            let v367 = a.fma(v44, v341, v366);
            d_weight[0] = v367;
            let v43 = partial_products[0][t];
            let v368 = a.mul(v43, v365);
            let v369 = d_partial_products[0][t].get();
            let v7 = last[0][t];
            let v370 = a.fma(v7, v365, v369);
            d_partial_products[0][t].set(v370);
            let v371 = a.fma(v341, v358, v307);
            let v372 = d_weight[2];
            let v373 = a.fma(v40, v341, v372);
            d_weight[2] = v373;
            let v39 = partial_products[1][t];
            let v374 = a.fma(v39, v371, v368);
            let v375 = d_partial_products[1][t].get();
            let v376 = a.fma(v7, v371, v375);
            d_partial_products[1][t].set(v376);
            let v377 = a.fma(v341, v356, v310);
            let v378 = d_weight[4];
            let v379 = a.fma(v36, v341, v378);
            d_weight[4] = v379;
            let v35 = partial_products[2][t];
            let v380 = a.fma(v35, v377, v374);
            let v381 = d_partial_products[2][t].get();
            let v382 = a.fma(v7, v377, v381);
            d_partial_products[2][t].set(v382);
            let v383 = a.fma(v341, v354, v313);
            let v384 = d_weight[6];
            let v385 = a.fma(v32, v341, v384);
            d_weight[6] = v385;
            let v31 = partial_products[3][t];
            let v386 = a.fma(v31, v383, v380);
            let v387 = d_partial_products[3][t].get();
            let v388 = a.fma(v7, v383, v387);
            d_partial_products[3][t].set(v388);
            let v352 = weight[8];
            let v389 = a.fma(v341, v352, v316);
            let v390 = d_weight[8];
            let v391 = a.fma(v28, v341, v390);
            d_weight[8] = v391;
            let v27 = partial_products[4][t];
            let v392 = a.fma(v27, v389, v386);
            let v393 = d_partial_products[4][t].get();
            let v394 = a.fma(v7, v389, v393);
            d_partial_products[4][t].set(v394);
            let v350 = weight[10];
            let v395 = a.fma(v341, v350, v319);
            let v396 = d_weight[10];
            let v397 = a.fma(v24, v341, v396);
            d_weight[10] = v397;
            let v23 = partial_products[5][t];
            let v398 = a.fma(v23, v395, v392);
            let v399 = d_partial_products[5][t].get();
            let v400 = a.fma(v7, v395, v399);
            d_partial_products[5][t].set(v400);
            let v348 = weight[12];
            let v401 = a.fma(v341, v348, v322);
            let v402 = d_weight[12];
            let v403 = a.fma(v20, v341, v402);
            d_weight[12] = v403;
            let v19 = partial_products[6][t];
            let v404 = a.fma(v19, v401, v398);
            let v405 = d_partial_products[6][t].get();
            let v406 = a.fma(v7, v401, v405);
            d_partial_products[6][t].set(v406);
            let v346 = weight[14];
            let v407 = a.fma(v341, v346, v325);
            let v408 = d_weight[14];
            let v409 = a.fma(v16, v341, v408);
            d_weight[14] = v409;
            let v15 = partial_products[7][t];
            let v410 = a.fma(v15, v407, v404);
            let v411 = d_partial_products[7][t].get();
            let v412 = a.fma(v7, v407, v411);
            d_partial_products[7][t].set(v412);
            let v344 = weight[16];
            let v413 = a.fma(v341, v344, v328);
            let v414 = d_weight[16];
            let v415 = a.fma(v12, v341, v414);
            d_weight[16] = v415;
            let v11 = partial_products[8][t];
            let v416 = a.fma(v11, v413, v410);
            let v417 = d_partial_products[8][t].get();
            let v418 = a.fma(v7, v413, v417);
            d_partial_products[8][t].set(v418);
            let v419 = a.add(v334, v341);
            let v342 = weight[18];
            let v420 = a.fma(v341, v342, v331);
            let v421 = d_weight[18];
            let v422 = a.fma(v8, v341, v421);
            d_weight[18] = v422;
            let v6 = partial_products[9][t];
            let v423 = a.fma(v6, v420, v416);
            let v424 = d_last[0][t].get();
            let v425 = a.add(v423, v424);
            d_last[0][t].set(v425);
            let v426 = d_partial_products[9][t].get();
            let v427 = a.fma(v7, v420, v426);
            d_partial_products[9][t].set(v427);
            let v428 = d_own[0][t].get();
            let v429 = a.add(v419, v428);
            d_own[0][t].set(v429);
            let v430 = d_below[0][t];
            let v431 = a.add(v340, v430);
            d_state[0] = v431;
            let v432 = a.ratio(0, 1);
            d_below[0][t] = v432;
            d_below[2][t] = v432;
            d_below[3][t] = v432;
            d_below[1][t] = v432;
            d_below[4][t] = v432;
            d_below[5][t] = v432;
        }
        *adjoints.state.first_chunk_mut().unwrap() = d_state;
        *adjoints.weights.first_chunk_mut().unwrap() = d_weight;
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: per-letter rates, on 2 siblings of length 12 and their children.
/// Operations: 283 for each step.
#[inline(always)]
fn siblings_adjoint_12_2_2<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let state = &on.below[..6];
        let partial_products = &on.rows[on.at[0] as usize..][..11];
        let own = &on.rows[on.at[2] as usize..][..1];
        let last = &on.rows[on.at[3] as usize..][..1];
        let weight: [A::V; 70] = *on.weights.first_chunk().unwrap();
        let delta = &on.rows[on.at[1] as usize..][..2];
        let mut d_state: [A::V; 6] = *adjoints.state.first_chunk().unwrap();
        let d_below = &mut adjoints.below[..6];
        let d_partial_products = &adjoints.rows[on.at[0] as usize..][..11];
        let d_own = &adjoints.rows[on.at[2] as usize..][..1];
        let d_last = &adjoints.rows[on.at[3] as usize..][..1];
        let mut d_weight: [A::V; 70] = *adjoints.weights.first_chunk().unwrap();
        let d_delta = &adjoints.rows[on.at[1] as usize..][..2];
        for t in (0..steps).rev() {
            let v0 = d_state[5];
            let v3 = own[0][t];
            let v4 = weight[69];
            let v5 = a.mul(v3, v4);
            let v6 = partial_products[10][t];
            let v7 = last[0][t];
            let v8 = a.mul(v6, v7);
            let v9 = weight[65];
            let v10 = a.fma(v8, v9, v5);
            let v11 = partial_products[9][t];
            let v12 = a.mul(v7, v11);
            let v13 = weight[61];
            let v14 = a.fma(v12, v13, v10);
            let v15 = partial_products[8][t];
            let v16 = a.mul(v7, v15);
            let v17 = weight[57];
            let v18 = a.fma(v16, v17, v14);
            let v19 = partial_products[7][t];
            let v20 = a.mul(v7, v19);
            let v21 = weight[53];
            let v22 = a.fma(v20, v21, v18);
            let v23 = partial_products[6][t];
            let v24 = a.mul(v7, v23);
            let v25 = weight[49];
            let v26 = a.fma(v24, v25, v22);
            let v27 = partial_products[5][t];
            let v28 = a.mul(v7, v27);
            let v29 = weight[45];
            let v30 = a.fma(v28, v29, v26);
            let v31 = partial_products[4][t];
            let v32 = a.mul(v7, v31);
            let v33 = weight[41];
            let v34 = a.fma(v32, v33, v30);
            let v35 = partial_products[3][t];
            let v36 = a.mul(v7, v35);
            let v37 = weight[37];
            let v38 = a.fma(v36, v37, v34);
            let v39 = partial_products[2][t];
            let v40 = a.mul(v7, v39);
            let v41 = weight[33];
            let v42 = a.fma(v40, v41, v38);
            let v43 = partial_products[1][t];
            let v44 = a.mul(v7, v43);
            let v45 = weight[29];
            let v46 = a.fma(v44, v45, v42);
            let v47 = partial_products[0][t];
            let v48 = a.mul(v7, v47);
            let v49 = weight[25];
            let v50 = a.fma(v48, v49, v46);
            let v2 = delta[1][t];
            let v1 = state[1][t];
            let v51 = a.fma(v2, v50, v1);
            let v52 = a.mul(v0, v51);
            let v53 = a.mul(v0, v2);
            let v54 = a.fma(v50, v53, v52);
            let v55 = a.mul(v2, v53);
            let v56 = a.mul(v49, v55);
            let v57 = d_weight[25];
            let v58 = a.fma(v48, v55, v57);
            d_weight[25] = v58;
            let v59 = a.mul(v45, v55);
            let v60 = d_weight[29];
            let v61 = a.fma(v44, v55, v60);
            d_weight[29] = v61;
            let v62 = a.mul(v41, v55);
            let v63 = d_weight[33];
            let v64 = a.fma(v40, v55, v63);
            d_weight[33] = v64;
            let v65 = a.mul(v37, v55);
            let v66 = d_weight[37];
            let v67 = a.fma(v36, v55, v66);
            d_weight[37] = v67;
            let v68 = a.mul(v33, v55);
            let v69 = d_weight[41];
            let v70 = a.fma(v32, v55, v69);
            d_weight[41] = v70;
            let v29 = weight[45];
            let v71 = a.mul(v29, v55);
            let v72 = d_weight[45];
            let v73 = a.fma(v28, v55, v72);
            d_weight[45] = v73;
            let v25 = weight[49];
            let v74 = a.mul(v25, v55);
            let v75 = d_weight[49];
            let v76 = a.fma(v24, v55, v75);
            d_weight[49] = v76;
            let v21 = weight[53];
            let v77 = a.mul(v21, v55);
            let v78 = d_weight[53];
            let v79 = a.fma(v20, v55, v78);
            d_weight[53] = v79;
            let v17 = weight[57];
            let v80 = a.mul(v17, v55);
            let v81 = d_weight[57];
            let v82 = a.fma(v16, v55, v81);
            d_weight[57] = v82;
            let v13 = weight[61];
            let v83 = a.mul(v13, v55);
            let v84 = d_weight[61];
            let v85 = a.fma(v12, v55, v84);
            d_weight[61] = v85;
            let v9 = weight[65];
            let v86 = a.mul(v9, v55);
            let v87 = d_weight[65];
            let v88 = a.fma(v8, v55, v87);
            d_weight[65] = v88;
            let v4 = weight[69];
            let v89 = a.mul(v4, v55);
            let v90 = d_weight[69];
            let v3 = own[0][t];
            let v91 = a.fma(v3, v55, v90);
            d_weight[69] = v91;
            let v92 = d_below[5][t];
            let v93 = a.add(v0, v92);
            d_state[5] = v93;
            let v94 = d_state[4];
            let v95 = weight[68];
            let v96 = a.mul(v3, v95);
            let v97 = weight[64];
            let v98 = a.fma(v8, v97, v96);
            let v99 = weight[60];
            let v100 = a.fma(v12, v99, v98);
            let v101 = weight[56];
            let v102 = a.fma(v16, v101, v100);
            let v103 = weight[52];
            let v104 = a.fma(v20, v103, v102);
            let v105 = weight[48];
            let v106 = a.fma(v24, v105, v104);
            let v107 = weight[44];
            let v108 = a.fma(v28, v107, v106);
            let v109 = weight[40];
            let v110 = a.fma(v32, v109, v108);
            let v111 = weight[36];
            let v112 = a.fma(v36, v111, v110);
            let v113 = weight[32];
            let v114 = a.fma(v40, v113, v112);
            let v115 = weight[28];
            let v116 = a.fma(v44, v115, v114);
            let v117 = weight[24];
            let v118 = a.fma(v48, v117, v116);
            let v2 = delta[1][t];
            let v1 = state[1][t];
            let v119 = a.fma(v2, v118, v1);
            let v120 = a.mul(v94, v119);
            let v121 = delta[0][t];
            let v122 = a.mul(v94, v121);
            let v123 = a.add(v53, v122);
            let v124 = a.fma(v118, v122, v54);
            let v125 = a.mul(v2, v122);
            let v126 = a.fma(v117, v125, v56);
            let v127 = d_weight[24];
            let v128 = a.fma(v48, v125, v127);
            d_weight[24] = v128;
            let v129 = a.fma(v115, v125, v59);
            let v130 = d_weight[28];
            let v131 = a.fma(v44, v125, v130);
            d_weight[28] = v131;
            let v132 = a.fma(v113, v125, v62);
            let v133 = d_weight[32];
            let v134 = a.fma(v40, v125, v133);
            d_weight[32] = v134;
            let v135 = a.fma(v111, v125, v65);
            let v136 = d_weight[36];
            let v137 = a.fma(v36, v125, v136);
            d_weight[36] = v137;
            let v138 = a.fma(v109, v125, v68);
            let v139 = d_weight[40];
            let v140 = a.fma(v32, v125, v139);
            d_weight[40] = v140;
            let v141 = a.fma(v107, v125, v71);
            let v142 = d_weight[44];
            let v143 = a.fma(v28, v125, v142);
            d_weight[44] = v143;
            let v144 = a.fma(v105, v125, v74);
            let v145 = d_weight[48];
            let v146 = a.fma(v24, v125, v145);
            d_weight[48] = v146;
            let v103 = weight[52];
            let v147 = a.fma(v103, v125, v77);
            let v148 = d_weight[52];
            let v149 = a.fma(v20, v125, v148);
            d_weight[52] = v149;
            let v101 = weight[56];
            let v150 = a.fma(v101, v125, v80);
            let v151 = d_weight[56];
            let v152 = a.fma(v16, v125, v151);
            d_weight[56] = v152;
            let v99 = weight[60];
            let v153 = a.fma(v99, v125, v83);
            let v154 = d_weight[60];
            let v155 = a.fma(v12, v125, v154);
            d_weight[60] = v155;
            let v97 = weight[64];
            let v156 = a.fma(v97, v125, v86);
            let v157 = d_weight[64];
            let v158 = a.fma(v8, v125, v157);
            d_weight[64] = v158;
            let v95 = weight[68];
            let v159 = a.fma(v95, v125, v89);
            let v160 = d_weight[68];
            let v3 = own[0][t];
            let v161 = a.fma(v3, v125, v160);
            d_weight[68] = v161;
            let v162 = d_below[4][t];
            let v163 = a.add(v94, v162);
            d_state[4] = v163;
            let v164 = d_state[1];
            let v165 = a.add(v123, v164);
            let v166 = weight[21];
            let v167 = a.fma(v8, v166, v3);
            let v168 = weight[19];
            let v169 = a.fma(v12, v168, v167);
            let v170 = weight[17];
            let v171 = a.fma(v16, v170, v169);
            let v172 = weight[15];
            let v173 = a.fma(v20, v172, v171);
            let v174 = weight[13];
            let v175 = a.fma(v24, v174, v173);
            let v176 = weight[11];
            let v177 = a.fma(v28, v176, v175);
            let v178 = weight[9];
            let v179 = a.fma(v32, v178, v177);
            let v180 = weight[7];
            let v181 = a.fma(v36, v180, v179);
            let v182 = weight[5];
            let v183 = a.fma(v40, v182, v181);
            let v184 = weight[3];
            let v185 = a.fma(v44, v184, v183);
            let v186 = weight[1];
            let v187 = a.fma(v48, v186, v185);
            let v188 = a.fma(v164, v187, v124);
            let v2 = delta[1][t];
            let v189 = a.mul(v2, v164);
            let v190 = a.fma(v186, v189, v126);
            let v191 = d_weight[1];
            let v192 = a.fma(v48, v189, v191);
            d_weight[1] = v192;
            let v193 = a.fma(v184, v189, v129);
            let v194 = d_weight[3];
            let v195 = a.fma(v44, v189, v194);
            d_weight[3] = v195;
            let v196 = a.fma(v182, v189, v132);
            let v197 = d_weight[5];
            let v198 = a.fma(v40, v189, v197);
            d_weight[5] = v198;
            let v199 = a.fma(v180, v189, v135);
            let v200 = d_weight[7];
            let v201 = a.fma(v36, v189, v200);
            d_weight[7] = v201;
            let v202 = a.fma(v178, v189, v138);
            let v203 = d_weight[9];
            let v204 = a.fma(v32, v189, v203);
            d_weight[9] = v204;
            let v205 = a.fma(v176, v189, v141);
            let v206 = d_weight[11];
            let v207 = a.fma(v28, v189, v206);
            d_weight[11] = v207;
            let v208 = a.fma(v174, v189, v144);
            let v209 = d_weight[13];
            let v210 = a.fma(v24, v189, v209);
            d_weight[13] = v210;
            let v211 = a.fma(v172, v189, v147);
            let v212 = d_weight[15];
            let v213 = a.fma(v20, v189, v212);
            d_weight[15] = v213;
            let v170 = weight[17];
            let v214 = a.fma(v170, v189, v150);
            let v215 = d_weight[17];
            let v216 = a.fma(v16, v189, v215);
            d_weight[17] = v216;
            let v168 = weight[19];
            let v217 = a.fma(v168, v189, v153);
            let v218 = d_weight[19];
            let v219 = a.fma(v12, v189, v218);
            d_weight[19] = v219;
            let v220 = a.add(v159, v189);
            let v166 = weight[21];
            let v221 = a.fma(v166, v189, v156);
            let v222 = d_weight[21];
            let v223 = a.fma(v8, v189, v222);
            d_weight[21] = v223;
            let v224 = d_below[1][t];
            let v225 = a.add(v165, v224);
            d_state[1] = v225;
            let v226 = d_state[3];
            let v2 = delta[1][t];
            let v227 = a.mul(v2, v226);
            let v3 = own[0][t];
            let v229 = weight[67];
            let v230 = a.mul(v3, v229);
            let v231 = weight[63];
            let v232 = a.fma(v8, v231, v230);
            let v233 = weight[59];
            let v234 = a.fma(v12, v233, v232);
            let v235 = weight[55];
            let v236 = a.fma(v16, v235, v234);
            let v237 = weight[51];
            let v238 = a.fma(v20, v237, v236);
            let v239 = weight[47];
            let v240 = a.fma(v24, v239, v238);
            let v241 = weight[43];
            let v242 = a.fma(v28, v241, v240);
            let v243 = weight[39];
            let v244 = a.fma(v32, v243, v242);
            let v245 = weight[35];
            let v246 = a.fma(v36, v245, v244);
            let v247 = weight[31];
            let v248 = a.fma(v40, v247, v246);
            let v249 = weight[27];
            let v250 = a.fma(v44, v249, v248);
            let v251 = weight[23];
            let v252 = a.fma(v48, v251, v250);
            let v121 = delta[0][t];
            let v228 = state[0][t];
            let v253 = a.fma(v121, v252, v228);
            let v254 = a.fma(v226, v253, v188);
            let v255 = d_delta[1][t].get();
            let v256 = a.add(v254, v255);
            d_delta[1][t].set(v256);
            let v257 = a.fma(v227, v252, v120);
            let v258 = a.mul(v121, v227);
            let v259 = a.fma(v251, v258, v190);
            let v260 = d_weight[23];
            let v261 = a.fma(v48, v258, v260);
            d_weight[23] = v261;
            let v262 = a.fma(v249, v258, v193);
            let v263 = d_weight[27];
            let v264 = a.fma(v44, v258, v263);
            d_weight[27] = v264;
            let v265 = a.fma(v247, v258, v196);
            let v266 = d_weight[31];
            let v267 = a.fma(v40, v258, v266);
            d_weight[31] = v267;
            let v268 = a.fma(v245, v258, v199);
            let v269 = d_weight[35];
            let v270 = a.fma(v36, v258, v269);
            d_weight[35] = v270;
            let v271 = a.fma(v243, v258, v202);
            let v272 = d_weight[39];
            let v273 = a.fma(v32, v258, v272);
            d_weight[39] = v273;
            let v274 = a.fma(v241, v258, v205);
            let v275 = d_weight[43];
            let v276 = a.fma(v28, v258, v275);
            d_weight[43] = v276;
            let v277 = a.fma(v239, v258, v208);
            let v278 = d_weight[47];
            let v279 = a.fma(v24, v258, v278);
            d_weight[47] = v279;
            let v237 = weight[51];
            let v280 = a.fma(v237, v258, v211);
            let v281 = d_weight[51];
            let v282 = a.fma(v20, v258, v281);
            d_weight[51] = v282;
            let v235 = weight[55];
            let v283 = a.fma(v235, v258, v214);
            let v284 = d_weight[55];
            let v285 = a.fma(v16, v258, v284);
            d_weight[55] = v285;
            let v233 = weight[59];
            let v286 = a.fma(v233, v258, v217);
            let v287 = d_weight[59];
            let v288 = a.fma(v12, v258, v287);
            d_weight[59] = v288;
            let v231 = weight[63];
            let v289 = a.fma(v231, v258, v221);
            let v290 = d_weight[63];
            let v291 = a.fma(v8, v258, v290);
            d_weight[63] = v291;
            let v229 = weight[67];
            let v292 = a.fma(v229, v258, v220);
            let v293 = d_weight[67];
            let v3 = own[0][t];
            let v294 = a.fma(v3, v258, v293);
            d_weight[67] = v294;
            let v295 = d_below[3][t];
            let v296 = a.add(v226, v295);
            d_state[3] = v296;
            let v297 = d_state[2];
            let v298 = weight[66];
            let v299 = a.mul(v3, v298);
            let v300 = weight[62];
            let v301 = a.fma(v8, v300, v299);
            let v302 = weight[58];
            let v303 = a.fma(v12, v302, v301);
            let v304 = weight[54];
            let v305 = a.fma(v16, v304, v303);
            let v306 = weight[50];
            let v307 = a.fma(v20, v306, v305);
            let v308 = weight[46];
            let v309 = a.fma(v24, v308, v307);
            let v310 = weight[42];
            let v311 = a.fma(v28, v310, v309);
            let v312 = weight[38];
            let v313 = a.fma(v32, v312, v311);
            let v314 = weight[34];
            let v315 = a.fma(v36, v314, v313);
            let v316 = weight[30];
            let v317 = a.fma(v40, v316, v315);
            let v318 = weight[26];
            let v319 = a.fma(v44, v318, v317);
            let v320 = weight[22];
            let v321 = a.fma(v48, v320, v319);
            let v121 = delta[0][t];
            let v228 = state[0][t];
            let v322 = a.fma(v121, v321, v228);
            let v323 = a.fma(v297, v322, v257);
            let v324 = a.mul(v121, v297);
            let v325 = a.add(v227, v324);
            let v326 = a.fma(v321, v324, v323);
            let v327 = a.mul(v121, v324);
            let v328 = a.fma(v320, v327, v259);
            let v329 = d_weight[22];
            let v330 = a.fma(v48, v327, v329);
            d_weight[22] = v330;
            let v331 = a.fma(v318, v327, v262);
            let v332 = d_weight[26];
            let v333 = a.fma(v44, v327, v332);
            d_weight[26] = v333;
            let v334 = a.fma(v316, v327, v265);
            let v335 = d_weight[30];
            let v336 = a.fma(v40, v327, v335);
            d_weight[30] = v336;
            let v337 = a.fma(v314, v327, v268);
            let v338 = d_weight[34];
            let v339 = a.fma(v36, v327, v338);
            d_weight[34] = v339;
            let v340 = a.fma(v312, v327, v271);
            let v341 = d_weight[38];
            let v342 = a.fma(v32, v327, v341);
            d_weight[38] = v342;
            let v343 = a.fma(v310, v327, v274);
            let v344 = d_weight[42];
            let v345 = a.fma(v28, v327, v344);
            d_weight[42] = v345;
            let v346 = a.fma(v308, v327, v277);
            let v347 = d_weight[46];
            let v348 = a.fma(v24, v327, v347);
            d_weight[46] = v348;
            let v306 = weight[50];
            let v349 = a.fma(v306, v327, v280);
            let v350 = d_weight[50];
            let v351 = a.fma(v20, v327, v350);
            d_weight[50] = v351;
            let v304 = weight[54];
            let v352 = a.fma(v304, v327, v283);
            let v353 = d_weight[54];
            let v354 = a.fma(v16, v327, v353);
            d_weight[54] = v354;
            let v302 = weight[58];
            let v355 = a.fma(v302, v327, v286);
            let v356 = d_weight[58];
            let v357 = a.fma(v12, v327, v356);
            d_weight[58] = v357;
            let v300 = weight[62];
            let v358 = a.fma(v300, v327, v289);
            let v359 = d_weight[62];
            let v360 = a.fma(v8, v327, v359);
            d_weight[62] = v360;
            let v298 = weight[66];
            let v361 = a.fma(v298, v327, v292);
            let v362 = d_weight[66];
            let v3 = own[0][t];
            let v363 = a.fma(v3, v327, v362);
            d_weight[66] = v363;
            let v364 = d_below[2][t];
            let v365 = a.add(v297, v364);
            d_state[2] = v365;
            let v366 = d_state[0];
            let v367 = a.add(v325, v366);
            let v121 = delta[0][t];
            let v368 = a.mul(v121, v366);
            let v369 = weight[20];
            let v370 = a.fma(v8, v369, v3);
            let v371 = weight[18];
            let v372 = a.fma(v12, v371, v370);
            let v373 = weight[16];
            let v374 = a.fma(v16, v373, v372);
            let v375 = weight[14];
            let v376 = a.fma(v20, v375, v374);
            let v377 = weight[12];
            let v378 = a.fma(v24, v377, v376);
            let v379 = weight[10];
            let v380 = a.fma(v28, v379, v378);
            let v381 = weight[8];
            let v382 = a.fma(v32, v381, v380);
            let v383 = weight[6];
            let v384 = a.fma(v36, v383, v382);
            let v385 = weight[4];
            let v386 = a.fma(v40, v385, v384);
            let v387 = weight[2];
            let v388 = a.fma(v44, v387, v386);
            let v389 = weight[0];
            let v390 = a.fma(v48, v389, v388);
            let v391 = a.fma(v366, v390, v326);
            let v392 = d_delta[0][t].get();
            let v393 = a.add(v391, v392);
            d_delta[0][t].set(v393);
            let v394 = a.fma(v368, v389, v328);
            let v395 = d_weight[0];
            let v396 = a.fma(v48, v368, v395);
            d_weight[0] = v396;
            let v47 = partial_products[0][t];
            let v397 = a.mul(v47, v394);
            let v398 = d_partial_products[0][t].get();
            let v7 = last[0][t];
            let v399 = a.fma(v7, v394, v398);
            d_partial_products[0][t].set(v399);
            let v400 = a.fma(v368, v387, v331);
            let v401 = d_weight[2];
            let v402 = a.fma(v44, v368, v401);
            d_weight[2] = v402;
            let v43 = partial_products[1][t];
            let v403 = a.fma(v43, v400, v397);
            let v404 = d_partial_products[1][t].get();
            let v405 = a.fma(v7, v400, v404);
            d_partial_products[1][t].set(v405);
            let v406 = a.fma(v368, v385, v334);
            let v407 = d_weight[4];
            let v408 = a.fma(v40, v368, v407);
            d_weight[4] = v408;
            let v39 = partial_products[2][t];
            let v409 = a.fma(v39, v406, v403);
            let v410 = d_partial_products[2][t].get();
            let v411 = a.fma(v7, v406, v410);
            d_partial_products[2][t].set(v411);
            let v412 = a.fma(v368, v383, v337);
            let v413 = d_weight[6];
            let v414 = a.fma(v36, v368, v413);
            d_weight[6] = v414;
            let v35 = partial_products[3][t];
            let v415 = a.fma(v35, v412, v409);
            let v416 = d_partial_products[3][t].get();
            let v417 = a.fma(v7, v412, v416);
            d_partial_products[3][t].set(v417);
            let v381 = weight[8];
            let v418 = a.fma(v368, v381, v340);
            let v419 = d_weight[8];
            let v420 = a.fma(v32, v368, v419);
            d_weight[8] = v420;
            let v31 = partial_products[4][t];
            let v421 = a.fma(v31, v418, v415);
            let v422 = d_partial_products[4][t].get();
            let v423 = a.fma(v7, v418, v422);
            d_partial_products[4][t].set(v423);
            let v379 = weight[10];
            let v424 = a.fma(v368, v379, v343);
            let v425 = d_weight[10];
            let v426 = a.fma(v28, v368, v425);
            d_weight[10] = v426;
            let v27 = partial_products[5][t];
            let v427 = a.fma(v27, v424, v421);
            let v428 = d_partial_products[5][t].get();
            let v429 = a.fma(v7, v424, v428);
            d_partial_products[5][t].set(v429);
            let v377 = weight[12];
            let v430 = a.fma(v368, v377, v346);
            let v431 = d_weight[12];
            let v432 = a.fma(v24, v368, v431);
            d_weight[12] = v432;
            let v23 = partial_products[6][t];
            let v433 = a.fma(v23, v430, v427);
            let v434 = d_partial_products[6][t].get();
            let v435 = a.fma(v7, v430, v434);
            d_partial_products[6][t].set(v435);
            let v375 = weight[14];
            let v436 = a.fma(v368, v375, v349);
            let v437 = d_weight[14];
            let v438 = a.fma(v20, v368, v437);
            d_weight[14] = v438;
            let v19 = partial_products[7][t];
            let v439 = a.fma(v19, v436, v433);
            let v440 = d_partial_products[7][t].get();
            let v441 = a.fma(v7, v436, v440);
            d_partial_products[7][t].set(v441);
            let v373 = weight[16];
            let v442 = a.fma(v368, v373, v352);
            let v443 = d_weight[16];
            let v444 = a.fma(v16, v368, v443);
            d_weight[16] = v444;
            let v15 = partial_products[8][t];
            let v445 = a.fma(v15, v442, v439);
            let v446 = d_partial_products[8][t].get();
            let v447 = a.fma(v7, v442, v446);
            d_partial_products[8][t].set(v447);
            let v371 = weight[18];
            let v448 = a.fma(v368, v371, v355);
            let v449 = d_weight[18];
            let v450 = a.fma(v12, v368, v449);
            d_weight[18] = v450;
            let v11 = partial_products[9][t];
            let v451 = a.fma(v11, v448, v445);
            let v452 = d_partial_products[9][t].get();
            let v453 = a.fma(v7, v448, v452);
            d_partial_products[9][t].set(v453);
            let v454 = a.add(v361, v368);
            let v369 = weight[20];
            let v455 = a.fma(v368, v369, v358);
            let v456 = d_weight[20];
            let v457 = a.fma(v8, v368, v456);
            d_weight[20] = v457;
            let v6 = partial_products[10][t];
            let v458 = a.fma(v6, v455, v451);
            let v459 = d_last[0][t].get();
            let v460 = a.add(v458, v459);
            d_last[0][t].set(v460);
            let v461 = d_partial_products[10][t].get();
            let v462 = a.fma(v7, v455, v461);
            d_partial_products[10][t].set(v462);
            let v463 = d_own[0][t].get();
            let v464 = a.add(v454, v463);
            d_own[0][t].set(v464);
            let v465 = d_below[0][t];
            let v466 = a.add(v367, v465);
            d_state[0] = v466;
            let v467 = a.ratio(0, 1);
            d_below[0][t] = v467;
            d_below[2][t] = v467;
            d_below[3][t] = v467;
            d_below[1][t] = v467;
            d_below[4][t] = v467;
            d_below[5][t] = v467;
        }
        *adjoints.state.first_chunk_mut().unwrap() = d_state;
        *adjoints.weights.first_chunk_mut().unwrap() = d_weight;
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint of [`row`](crate::blocks::row).
#[inline(always)]
pub fn row_adjoint<A: Arith>(
    a: A,
    sizes: [usize; 1],
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    match sizes {
        [1] => row_adjoint_1(a, on, adjoints),
        [2] => row_adjoint_2(a, on, adjoints),
        _ => unreachable!("the planner takes its sizes from the list"),
    }
}
/// The adjoint, over a block: `below = parent · last`.
/// Operations: 2 for each step.
#[inline(always)]
fn row_adjoint_1<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let parent = &on.rows[on.at[0] as usize..][..1];
        let last = &on.rows[on.at[1] as usize..][..1];
        let d_below = &mut adjoints.below[..1];
        let d_parent = &adjoints.rows[on.at[0] as usize..][..1];
        let d_last = &adjoints.rows[on.at[1] as usize..][..1];
        for t in (0..steps).rev() {
            let v0 = d_below[0][t];
            let v3 = d_last[0][t].get();
            let v2 = parent[0][t];
            let v4 = a.fma(v0, v2, v3);
            d_last[0][t].set(v4);
            let v5 = d_parent[0][t].get();
            let v1 = last[0][t];
            let v6 = a.fma(v0, v1, v5);
            d_parent[0][t].set(v6);
            let v7 = a.ratio(0, 1);
            d_below[0][t] = v7;
        }
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
/// The adjoint, over a block: `below = parent · last + own · fraction`.
/// Operations: 4 for each step.
#[inline(always)]
fn row_adjoint_2<A: Arith>(
    a: A,
    on: Operands<'_, A::V>,
    adjoints: OperandAdjoints<'_, A::V>,
) {
    #[inline(always)]
    fn body<A: Arith>(
        a: A,
        on: Operands<'_, A::V>,
        adjoints: OperandAdjoints<'_, A::V>,
    ) {
        let steps = on.steps();
        let parent = &on.rows[on.at[0] as usize..][..1];
        let last = &on.rows[on.at[1] as usize..][..1];
        let own = &on.rows[on.at[2] as usize..][..1];
        let fraction = &on.rows[on.at[3] as usize..][..1];
        let d_below = &mut adjoints.below[..1];
        let d_parent = &adjoints.rows[on.at[0] as usize..][..1];
        let d_last = &adjoints.rows[on.at[1] as usize..][..1];
        let d_own = &adjoints.rows[on.at[2] as usize..][..1];
        let d_fraction = &adjoints.rows[on.at[3] as usize..][..1];
        for t in (0..steps).rev() {
            let v0 = d_below[0][t];
            let v3 = d_last[0][t].get();
            let v2 = parent[0][t];
            let v4 = a.fma(v0, v2, v3);
            d_last[0][t].set(v4);
            let v5 = d_parent[0][t].get();
            let v1 = last[0][t];
            let v6 = a.fma(v0, v1, v5);
            d_parent[0][t].set(v6);
            let v9 = d_fraction[0][t].get();
            let v8 = own[0][t];
            let v10 = a.fma(v0, v8, v9);
            d_fraction[0][t].set(v10);
            let v11 = d_own[0][t].get();
            let v7 = fraction[0][t];
            let v12 = a.fma(v0, v7, v11);
            d_own[0][t].set(v12);
            let v13 = a.ratio(0, 1);
            d_below[0][t] = v13;
        }
    }
    a.run(#[inline(always)] move || body(a, on, adjoints));
}
