// Written by scripts/regenerate. Do not edit.
//! The step on all words over 3 letters to depth 2.
//! Operations a step: 15 in a block, 27 with equal rates, 42 with a rate a letter.
use efmsig_runtime as runtime;
pub(crate) struct Kernel;
#[automatically_derived]
#[allow(clippy::needless_range_loop)]
impl runtime::Body for Kernel {
    fn name(&self) -> ::std::string::String {
        ::std::string::String::from("generated kernel for 3 letters, depth 2")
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
        let state = &mut state[..12];
        let delta = &delta[..3];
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
        let v9 = state[3];
        let v8 = decay[1];
        let v10 = a.fma(v8, v9, v7);
        state[3] = v10;
        let v11 = delta[1];
        let v12 = a.mul(v6, v11);
        let v13 = state[4];
        let v14 = a.fma(v8, v13, v12);
        state[4] = v14;
        let v15 = delta[2];
        let v16 = a.mul(v6, v15);
        let v17 = state[5];
        let v18 = a.fma(v8, v17, v16);
        state[5] = v18;
        let v19 = state[1];
        let v20 = a.mul(v1, v19);
        let v21 = a.add(v11, v20);
        state[1] = v21;
        let v22 = a.fma(v5, v11, v20);
        let v23 = a.mul(v0, v22);
        let v24 = state[6];
        let v25 = a.fma(v8, v24, v23);
        state[6] = v25;
        let v26 = a.mul(v11, v22);
        let v27 = state[7];
        let v28 = a.fma(v8, v27, v26);
        state[7] = v28;
        let v29 = a.mul(v15, v22);
        let v30 = state[8];
        let v31 = a.fma(v8, v30, v29);
        state[8] = v31;
        let v32 = state[2];
        let v33 = a.mul(v1, v32);
        let v34 = a.add(v15, v33);
        state[2] = v34;
        let v35 = a.fma(v5, v15, v33);
        let v36 = a.mul(v0, v35);
        let v37 = state[9];
        let v38 = a.fma(v8, v37, v36);
        state[9] = v38;
        let v39 = a.mul(v11, v35);
        let v40 = state[10];
        let v41 = a.fma(v8, v40, v39);
        state[10] = v41;
        let v42 = a.mul(v15, v35);
        let v43 = state[11];
        let v44 = a.fma(v8, v43, v42);
        state[11] = v44;
    }
    #[inline(always)]
    fn equal_block<A: runtime::Arith>(
        &self,
        a: A,
        state: &mut [A::V],
        delta: &[A::V],
        scratch: &mut [A::V],
    ) {
        let state = &mut state[..12];
        let (steps, _) = delta.as_chunks::<3>();
        let _ = scratch;
        let mut r0 = state[0];
        let mut r1 = state[3];
        let mut r2 = state[4];
        let mut r3 = state[5];
        let mut r4 = state[1];
        let mut r5 = state[6];
        let mut r6 = state[7];
        let mut r7 = state[8];
        let mut r8 = state[2];
        let mut r9 = state[9];
        let mut r10 = state[10];
        let mut r11 = state[11];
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
            let v11 = r3;
            let v10 = delta[2];
            let v12 = a.fma(v4, v10, v11);
            r3 = v12;
            let v13 = r4;
            let v14 = a.add(v7, v13);
            r4 = v14;
            let v15 = a.fma(v3, v7, v13);
            let v16 = r5;
            let v17 = a.fma(v0, v15, v16);
            r5 = v17;
            let v18 = r6;
            let v19 = a.fma(v7, v15, v18);
            r6 = v19;
            let v20 = r7;
            let v21 = a.fma(v10, v15, v20);
            r7 = v21;
            let v22 = r8;
            let v23 = a.add(v10, v22);
            r8 = v23;
            let v24 = a.fma(v3, v10, v22);
            let v25 = r9;
            let v26 = a.fma(v0, v24, v25);
            r9 = v26;
            let v27 = r10;
            let v28 = a.fma(v7, v24, v27);
            r10 = v28;
            let v29 = r11;
            let v30 = a.fma(v10, v24, v29);
            r11 = v30;
        }
        state[0] = r0;
        state[3] = r1;
        state[4] = r2;
        state[5] = r3;
        state[1] = r4;
        state[6] = r5;
        state[7] = r6;
        state[8] = r7;
        state[2] = r8;
        state[9] = r9;
        state[10] = r10;
        state[11] = r11;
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
        let state = &mut state[..12];
        let delta = &delta[..3];
        let decay = decay.head(12);
        let weight = weight.head(12);
        let v3 = state[0];
        let v2 = decay.at(a, 0);
        let v4 = a.mul(v2, v3);
        let v0 = weight.at(a, 0);
        let v1 = delta[0];
        let v5 = a.fma(v0, v1, v4);
        state[0] = v5;
        let v6 = weight.at(a, 3);
        let v7 = a.mul(v1, v6);
        let v8 = a.fma(v0, v4, v7);
        let v9 = a.mul(v1, v8);
        let v11 = state[3];
        let v10 = decay.at(a, 3);
        let v12 = a.fma(v10, v11, v9);
        state[3] = v12;
        let v13 = weight.at(a, 4);
        let v14 = a.mul(v1, v13);
        let v15 = weight.at(a, 1);
        let v16 = a.fma(v4, v15, v14);
        let v17 = delta[1];
        let v18 = a.mul(v16, v17);
        let v20 = state[4];
        let v19 = decay.at(a, 4);
        let v21 = a.fma(v19, v20, v18);
        state[4] = v21;
        let v22 = weight.at(a, 5);
        let v23 = a.mul(v1, v22);
        let v24 = weight.at(a, 2);
        let v25 = a.fma(v4, v24, v23);
        let v26 = delta[2];
        let v27 = a.mul(v25, v26);
        let v29 = state[5];
        let v28 = decay.at(a, 5);
        let v30 = a.fma(v28, v29, v27);
        state[5] = v30;
        let v32 = state[1];
        let v31 = decay.at(a, 1);
        let v33 = a.mul(v31, v32);
        let v34 = a.fma(v15, v17, v33);
        state[1] = v34;
        let v35 = weight.at(a, 6);
        let v36 = a.mul(v17, v35);
        let v37 = a.fma(v0, v33, v36);
        let v38 = a.mul(v1, v37);
        let v40 = state[6];
        let v39 = decay.at(a, 6);
        let v41 = a.fma(v39, v40, v38);
        state[6] = v41;
        let v42 = weight.at(a, 7);
        let v43 = a.mul(v17, v42);
        let v44 = a.fma(v15, v33, v43);
        let v45 = a.mul(v17, v44);
        let v47 = state[7];
        let v46 = decay.at(a, 7);
        let v48 = a.fma(v46, v47, v45);
        state[7] = v48;
        let v49 = weight.at(a, 8);
        let v50 = a.mul(v17, v49);
        let v51 = a.fma(v24, v33, v50);
        let v52 = a.mul(v26, v51);
        let v54 = state[8];
        let v53 = decay.at(a, 8);
        let v55 = a.fma(v53, v54, v52);
        state[8] = v55;
        let v57 = state[2];
        let v56 = decay.at(a, 2);
        let v58 = a.mul(v56, v57);
        let v59 = a.fma(v24, v26, v58);
        state[2] = v59;
        let v60 = weight.at(a, 9);
        let v61 = a.mul(v26, v60);
        let v62 = a.fma(v0, v58, v61);
        let v63 = a.mul(v1, v62);
        let v65 = state[9];
        let v64 = decay.at(a, 9);
        let v66 = a.fma(v64, v65, v63);
        state[9] = v66;
        let v67 = weight.at(a, 10);
        let v68 = a.mul(v26, v67);
        let v69 = a.fma(v15, v58, v68);
        let v70 = a.mul(v17, v69);
        let v72 = state[10];
        let v71 = decay.at(a, 10);
        let v73 = a.fma(v71, v72, v70);
        state[10] = v73;
        let v74 = weight.at(a, 11);
        let v75 = a.mul(v26, v74);
        let v76 = a.fma(v24, v58, v75);
        let v77 = a.mul(v26, v76);
        let v79 = state[11];
        let v78 = decay.at(a, 11);
        let v80 = a.fma(v78, v79, v77);
        state[11] = v80;
    }
}
