// Written by scripts/regenerate. Do not edit.
//! The step on all words over 1 letters to depth 2.
//! Operations a step: 3 in a block, 5 with equal rates, 6 with a rate a letter.
use efmsig_runtime as runtime;
pub(crate) struct Kernel;
#[automatically_derived]
#[allow(clippy::needless_range_loop)]
impl runtime::Body for Kernel {
    fn name(&self) -> ::std::string::String {
        ::std::string::String::from("generated kernel for 1 letters, depth 2")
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
        let state = &mut state[..2];
        let delta = &delta[..1];
        let decay = &decay[..2];
        let v2 = state[0];
        let v1 = decay[0];
        let v3 = a.mul(v1, v2);
        let v0 = delta[0];
        let v4 = a.add(v0, v3);
        state[0] = v4;
        let v5 = a.ratio(1, 2);
        let v6 = a.fma(v0, v5, v3);
        let v7 = a.mul(v0, v6);
        let v9 = state[1];
        let v8 = decay[1];
        let v10 = a.fma(v8, v9, v7);
        state[1] = v10;
    }
    #[inline(always)]
    fn equal_block<A: runtime::Arith>(
        &self,
        a: A,
        state: &mut [A::V],
        delta: &[A::V],
        scratch: &mut [A::V],
    ) {
        let state = &mut state[..2];
        let (steps, _) = delta.as_chunks::<1>();
        let _ = scratch;
        let mut r0 = state[0];
        let mut r1 = state[1];
        for delta in steps {
            let v1 = r0;
            let v0 = delta[0];
            let v2 = a.add(v0, v1);
            r0 = v2;
            let v3 = a.ratio(1, 2);
            let v4 = a.fma(v0, v3, v1);
            let v5 = r1;
            let v6 = a.fma(v0, v4, v5);
            r1 = v6;
        }
        state[0] = r0;
        state[1] = r1;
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
        let state = &mut state[..2];
        let delta = &delta[..1];
        let decay = decay.head(2);
        let weight = weight.head(2);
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
        let v9 = a.mul(v1, v8);
        let v11 = state[1];
        let v10 = decay.at(a, 1);
        let v12 = a.fma(v10, v11, v9);
        state[1] = v12;
    }
}
