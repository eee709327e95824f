// Written by scripts/regenerate. Do not edit.
//! The step on all words over 1 letters to depth 3.
//! Operations a step: 7 in a block, 10 with equal rates, 13 with a rate a letter.
use efmsig_runtime as runtime;
pub(crate) struct Kernel;
#[automatically_derived]
#[allow(clippy::needless_range_loop)]
impl runtime::Body for Kernel {
    fn name(&self) -> ::std::string::String {
        ::std::string::String::from("generated kernel for 1 letters, depth 3")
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
        let state = &mut state[..3];
        let delta = &delta[..1];
        let decay = &decay[..3];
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
        let v13 = a.fma(v0, v12, v3);
        let v14 = a.fma(v6, v13, v10);
        let v15 = a.mul(v0, v14);
        let v17 = state[2];
        let v16 = decay[2];
        let v18 = a.fma(v16, v17, v15);
        state[2] = v18;
    }
    #[inline(always)]
    fn equal_block<A: runtime::Arith>(
        &self,
        a: A,
        state: &mut [A::V],
        delta: &[A::V],
        scratch: &mut [A::V],
    ) {
        let state = &mut state[..3];
        let (steps, _) = delta.as_chunks::<1>();
        let _ = scratch;
        let mut r0 = state[0];
        let mut r1 = state[1];
        let mut r2 = state[2];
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
            let v9 = a.fma(v0, v8, v1);
            let v10 = a.fma(v4, v9, v6);
            let v11 = r2;
            let v12 = a.fma(v0, v10, v11);
            r2 = v12;
        }
        state[0] = r0;
        state[1] = r1;
        state[2] = r2;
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
        let state = &mut state[..3];
        let delta = &delta[..1];
        let decay = decay.head(3);
        let weight = weight.head(3);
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
        let v19 = a.mul(v1, v18);
        let v21 = state[2];
        let v20 = decay.at(a, 2);
        let v22 = a.fma(v20, v21, v19);
        state[2] = v22;
    }
}
