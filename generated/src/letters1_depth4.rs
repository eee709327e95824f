// Written by scripts/regenerate. Do not edit.
//! The step on all words over 1 letters to depth 4.
//! Operations a step: 12 in a block, 16 with equal rates, 22 with a rate a letter.
use efmsig_runtime as runtime;
pub(crate) struct Kernel;
#[automatically_derived]
#[allow(clippy::needless_range_loop)]
impl runtime::Body for Kernel {
    fn name(&self) -> ::std::string::String {
        ::std::string::String::from("generated kernel for 1 letters, depth 4")
    }
    fn scratch(&self) -> usize {
        runtime::BLOCK
    }
    #[inline(always)]
    fn equal_step<A: runtime::Arith>(
        &self,
        a: A,
        state: &mut [A::V],
        delta: &[A::V],
        decay: &[A::V],
        _: &mut [A::V],
    ) {
        let state = &mut state[..4];
        let delta = &delta[..1];
        let decay = &decay[..4];
        let v2 = state[0];
        let v1 = decay[0];
        let v3 = a.mul(v1, v2);
        let v0 = delta[0];
        let v4 = a.add(v0, v3);
        state[0] = v4;
        let v5 = a.ratio(1, 2);
        let v6 = a.mul(v0, v5);
        let v7 = a.add(v3, v6);
        let v9 = state[1];
        let v8 = decay[1];
        let v10 = a.mul(v8, v9);
        let v11 = a.fma(v0, v7, v10);
        state[1] = v11;
        let v12 = a.ratio(1, 3);
        let v13 = a.mul(v0, v12);
        let v14 = a.add(v3, v13);
        let v15 = a.fma(v6, v14, v10);
        let v17 = state[2];
        let v16 = decay[2];
        let v18 = a.mul(v16, v17);
        let v19 = a.fma(v0, v15, v18);
        state[2] = v19;
        let v20 = a.ratio(1, 4);
        let v21 = a.fma(v0, v20, v3);
        let v22 = a.fma(v13, v21, v10);
        let v23 = a.fma(v6, v22, v18);
        let v24 = a.mul(v0, v23);
        let v26 = state[3];
        let v25 = decay[3];
        let v27 = a.fma(v25, v26, v24);
        state[3] = v27;
    }
    #[inline(always)]
    fn equal_block<A: runtime::Arith>(
        &self,
        a: A,
        state: &mut [A::V],
        delta: &[A::V],
        scratch: &mut [A::V],
    ) {
        let state = &mut state[..4];
        let (steps, _) = delta.as_chunks::<1>();
        let _ = scratch;
        let mut r0 = state[0];
        let mut r1 = state[1];
        let mut r2 = state[2];
        let mut r3 = state[3];
        for delta in steps {
            let v1 = r0;
            let v0 = delta[0];
            let v2 = a.add(v0, v1);
            r0 = v2;
            let v3 = a.ratio(1, 2);
            let v4 = a.mul(v0, v3);
            let v5 = a.add(v1, v4);
            let v6 = r1;
            let v7 = a.fma(v0, v5, v6);
            r1 = v7;
            let v8 = a.ratio(1, 3);
            let v9 = a.mul(v0, v8);
            let v10 = a.add(v1, v9);
            let v11 = a.fma(v4, v10, v6);
            let v12 = r2;
            let v13 = a.fma(v0, v11, v12);
            r2 = v13;
            let v14 = a.ratio(1, 4);
            let v15 = a.fma(v0, v14, v1);
            let v16 = a.fma(v9, v15, v6);
            let v17 = a.fma(v4, v16, v12);
            let v18 = r3;
            let v19 = a.fma(v0, v17, v18);
            r3 = v19;
        }
        state[0] = r0;
        state[1] = r1;
        state[2] = r2;
        state[3] = r3;
    }
    #[inline(always)]
    fn letter_step<A: runtime::Arith, T: runtime::Table<A>>(
        &self,
        a: A,
        state: &mut [A::V],
        delta: &[A::V],
        decay: T,
        weight: T,
        _: &mut [A::V],
    ) {
        let state = &mut state[..4];
        let delta = &delta[..1];
        let decay = decay.head(4);
        let weight = weight.head(4);
        let v3 = state[0];
        let v2 = decay.at(a, 0);
        let v4 = a.mul(v2, v3);
        let v0 = weight.at(a, 0);
        let v1 = delta[0];
        let v5 = a.fma(v0, v1, v4);
        state[0] = v5;
        let v6 = weight.at(a, 1);
        let v7 = a.mul(v1, v6);
        let v8 = a.fma(v0, v4, v7);
        let v10 = state[1];
        let v9 = decay.at(a, 1);
        let v11 = a.mul(v9, v10);
        let v12 = a.fma(v1, v8, v11);
        state[1] = v12;
        let v13 = a.mul(v1, v1);
        let v14 = weight.at(a, 2);
        let v15 = a.mul(v13, v14);
        let v16 = a.mul(v1, v4);
        let v17 = a.fma(v6, v16, v15);
        let v18 = a.fma(v0, v11, v17);
        let v20 = state[2];
        let v19 = decay.at(a, 2);
        let v21 = a.mul(v19, v20);
        let v22 = a.fma(v1, v18, v21);
        state[2] = v22;
        let v23 = a.mul(v1, v13);
        let v24 = weight.at(a, 3);
        let v25 = a.mul(v23, v24);
        let v26 = a.mul(v1, v16);
        let v27 = a.fma(v14, v26, v25);
        let v28 = a.mul(v1, v11);
        let v29 = a.fma(v6, v28, v27);
        let v30 = a.fma(v0, v21, v29);
        let v31 = a.mul(v1, v30);
        let v33 = state[3];
        let v32 = decay.at(a, 3);
        let v34 = a.fma(v32, v33, v31);
        state[3] = v34;
    }
}
