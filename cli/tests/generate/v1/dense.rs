// Written by: efmsig generate --dim 1 --depth 2 --name Dense
/// Operations a step: 8 in a block, 14 with equal rates, 20 with a rate a letter.
#[derive(Clone, Copy, Debug, Default)]
pub struct Dense;
#[automatically_derived]
impl ::efmsig::Kernel for Dense {
    const DIM: usize = 1;
    const DEPTH: usize = 2;
    const LEN: usize = 6;
    fn spec() -> ::efmsig::__private::Spec {
        ::efmsig::__private::Spec::new(Self, true)
    }
}
#[automatically_derived]
#[allow(clippy::needless_range_loop)]
impl ::efmsig::__private::Body for Dense {
    fn name(&self) -> ::std::string::String {
        ::std::string::String::from("generated kernel for 2 letters, depth 2")
    }
    fn scratch(&self) -> usize {
        ::efmsig::__private::BLOCK
    }
    #[inline(always)]
    fn equal_step<A: ::efmsig::__private::Arith>(
        &self,
        a: A,
        state: &mut [A::V],
        delta: &[A::V],
        decay: &[A::V],
        _: &mut [A::V],
    ) {
        let state = &mut state[..6];
        let delta = &delta[..2];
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
        let v9 = state[2];
        let v8 = decay[1];
        let v10 = a.fma(v8, v9, v7);
        state[2] = v10;
        let v11 = delta[1];
        let v12 = a.mul(v6, v11);
        let v13 = state[3];
        let v14 = a.fma(v8, v13, v12);
        state[3] = v14;
        let v15 = state[1];
        let v16 = a.mul(v1, v15);
        let v17 = a.add(v11, v16);
        state[1] = v17;
        let v18 = a.fma(v5, v11, v16);
        let v19 = a.mul(v0, v18);
        let v20 = state[4];
        let v21 = a.fma(v8, v20, v19);
        state[4] = v21;
        let v22 = a.mul(v11, v18);
        let v23 = state[5];
        let v24 = a.fma(v8, v23, v22);
        state[5] = v24;
    }
    #[inline(always)]
    fn equal_block<A: ::efmsig::__private::Arith>(
        &self,
        a: A,
        state: &mut [A::V],
        delta: &[A::V],
        scratch: &mut [A::V],
    ) {
        let state = &mut state[..6];
        let (steps, _) = delta.as_chunks::<2>();
        let _ = scratch;
        let mut r0 = state[0];
        let mut r1 = state[2];
        let mut r2 = state[3];
        let mut r3 = state[1];
        let mut r4 = state[4];
        let mut r5 = state[5];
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
            let v8 = r2;
            let v7 = delta[1];
            let v9 = a.fma(v4, v7, v8);
            r2 = v9;
            let v10 = r3;
            let v11 = a.add(v7, v10);
            r3 = v11;
            let v12 = a.fma(v3, v7, v10);
            let v13 = r4;
            let v14 = a.fma(v0, v12, v13);
            r4 = v14;
            let v15 = r5;
            let v16 = a.fma(v7, v12, v15);
            r5 = v16;
        }
        state[0] = r0;
        state[2] = r1;
        state[3] = r2;
        state[1] = r3;
        state[4] = r4;
        state[5] = r5;
    }
    #[inline(always)]
    fn letter_step<A: ::efmsig::__private::Arith, T: ::efmsig::__private::Table<A>>(
        &self,
        a: A,
        state: &mut [A::V],
        delta: &[A::V],
        decay: T,
        weight: T,
        _: &mut [A::V],
    ) {
        let state = &mut state[..6];
        let delta = &delta[..2];
        let decay = decay.head(6);
        let weight = weight.head(6);
        let v3 = state[0];
        let v2 = decay.at(a, 0);
        let v4 = a.mul(v2, v3);
        let v0 = weight.at(a, 0);
        let v1 = delta[0];
        let v5 = a.fma(v0, v1, v4);
        state[0] = v5;
        let v6 = weight.at(a, 2);
        let v7 = a.mul(v1, v6);
        let v8 = a.fma(v0, v4, v7);
        let v9 = a.mul(v1, v8);
        let v11 = state[2];
        let v10 = decay.at(a, 2);
        let v12 = a.fma(v10, v11, v9);
        state[2] = v12;
        let v13 = weight.at(a, 3);
        let v14 = a.mul(v1, v13);
        let v15 = weight.at(a, 1);
        let v16 = a.fma(v4, v15, v14);
        let v17 = delta[1];
        let v18 = a.mul(v16, v17);
        let v20 = state[3];
        let v19 = decay.at(a, 3);
        let v21 = a.fma(v19, v20, v18);
        state[3] = v21;
        let v23 = state[1];
        let v22 = decay.at(a, 1);
        let v24 = a.mul(v22, v23);
        let v25 = a.fma(v15, v17, v24);
        state[1] = v25;
        let v26 = weight.at(a, 4);
        let v27 = a.mul(v17, v26);
        let v28 = a.fma(v0, v24, v27);
        let v29 = a.mul(v1, v28);
        let v31 = state[4];
        let v30 = decay.at(a, 4);
        let v32 = a.fma(v30, v31, v29);
        state[4] = v32;
        let v33 = weight.at(a, 5);
        let v34 = a.mul(v17, v33);
        let v35 = a.fma(v15, v24, v34);
        let v36 = a.mul(v17, v35);
        let v38 = state[5];
        let v37 = decay.at(a, 5);
        let v39 = a.fma(v37, v38, v36);
        state[5] = v39;
    }
}
