// Written by scripts/regenerate. Do not edit.
//! The step on all words over 2 letters to depth 3.
//! Operations a step: 24 in a block, 38 with equal rates, 67 with a rate a letter.
use efmsig_runtime as runtime;
pub(crate) struct Kernel;
#[automatically_derived]
#[allow(clippy::needless_range_loop)]
impl runtime::Body for Kernel {
    fn name(&self) -> ::std::string::String {
        ::std::string::String::from("generated kernel for 2 letters, depth 3")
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
        let state = &mut state[..14];
        let delta = &delta[..2];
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
        let v9 = state[2];
        let v8 = decay[1];
        let v10 = a.mul(v8, v9);
        let v11 = a.fma(v0, v7, v10);
        state[2] = v11;
        let v12 = a.ratio(1, 3);
        let v13 = a.fma(v0, v12, v3);
        let v14 = a.fma(v6, v13, v10);
        let v15 = a.mul(v0, v14);
        let v17 = state[6];
        let v16 = decay[2];
        let v18 = a.fma(v16, v17, v15);
        state[6] = v18;
        let v19 = delta[1];
        let v20 = a.mul(v14, v19);
        let v21 = state[7];
        let v22 = a.fma(v16, v21, v20);
        state[7] = v22;
        let v23 = state[3];
        let v24 = a.mul(v8, v23);
        let v25 = a.fma(v7, v19, v24);
        state[3] = v25;
        let v26 = a.mul(v5, v19);
        let v27 = a.fma(v13, v26, v24);
        let v28 = a.mul(v0, v27);
        let v29 = state[8];
        let v30 = a.fma(v16, v29, v28);
        state[8] = v30;
        let v31 = a.mul(v19, v27);
        let v32 = state[9];
        let v33 = a.fma(v16, v32, v31);
        state[9] = v33;
        let v34 = state[1];
        let v35 = a.mul(v1, v34);
        let v36 = a.add(v19, v35);
        state[1] = v36;
        let v37 = a.add(v26, v35);
        let v38 = state[4];
        let v39 = a.mul(v8, v38);
        let v40 = a.fma(v0, v37, v39);
        state[4] = v40;
        let v41 = a.fma(v12, v19, v35);
        let v42 = a.fma(v6, v41, v39);
        let v43 = a.mul(v0, v42);
        let v44 = state[10];
        let v45 = a.fma(v16, v44, v43);
        state[10] = v45;
        let v46 = a.mul(v19, v42);
        let v47 = state[11];
        let v48 = a.fma(v16, v47, v46);
        state[11] = v48;
        let v49 = state[5];
        let v50 = a.mul(v8, v49);
        let v51 = a.fma(v19, v37, v50);
        state[5] = v51;
        let v52 = a.fma(v26, v41, v50);
        let v53 = a.mul(v0, v52);
        let v54 = state[12];
        let v55 = a.fma(v16, v54, v53);
        state[12] = v55;
        let v56 = a.mul(v19, v52);
        let v57 = state[13];
        let v58 = a.fma(v16, v57, v56);
        state[13] = v58;
    }
    #[inline(always)]
    fn equal_block<A: runtime::Arith>(
        &self,
        a: A,
        state: &mut [A::V],
        delta: &[A::V],
        scratch: &mut [A::V],
    ) {
        let state = &mut state[..14];
        let (steps, _) = delta.as_chunks::<2>();
        let _ = scratch;
        let mut r0 = state[0];
        let mut r1 = state[2];
        let mut r2 = state[6];
        let mut r3 = state[7];
        let mut r4 = state[3];
        let mut r5 = state[8];
        let mut r6 = state[9];
        let mut r7 = state[1];
        let mut r8 = state[4];
        let mut r9 = state[10];
        let mut r10 = state[11];
        let mut r11 = state[5];
        let mut r12 = state[12];
        let mut r13 = state[13];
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
            let v14 = r3;
            let v13 = delta[1];
            let v15 = a.fma(v10, v13, v14);
            r3 = v15;
            let v16 = r4;
            let v17 = a.fma(v5, v13, v16);
            r4 = v17;
            let v18 = a.mul(v3, v13);
            let v19 = a.fma(v9, v18, v16);
            let v20 = r5;
            let v21 = a.fma(v0, v19, v20);
            r5 = v21;
            let v22 = r6;
            let v23 = a.fma(v13, v19, v22);
            r6 = v23;
            let v24 = r7;
            let v25 = a.add(v13, v24);
            r7 = v25;
            let v26 = a.add(v18, v24);
            let v27 = r8;
            let v28 = a.fma(v0, v26, v27);
            r8 = v28;
            let v29 = a.fma(v8, v13, v24);
            let v30 = a.fma(v4, v29, v27);
            let v31 = r9;
            let v32 = a.fma(v0, v30, v31);
            r9 = v32;
            let v33 = r10;
            let v34 = a.fma(v13, v30, v33);
            r10 = v34;
            let v35 = r11;
            let v36 = a.fma(v13, v26, v35);
            r11 = v36;
            let v37 = a.fma(v18, v29, v35);
            let v38 = r12;
            let v39 = a.fma(v0, v37, v38);
            r12 = v39;
            let v40 = r13;
            let v41 = a.fma(v13, v37, v40);
            r13 = v41;
        }
        state[0] = r0;
        state[2] = r1;
        state[6] = r2;
        state[7] = r3;
        state[3] = r4;
        state[8] = r5;
        state[9] = r6;
        state[1] = r7;
        state[4] = r8;
        state[10] = r9;
        state[11] = r10;
        state[5] = r11;
        state[12] = r12;
        state[13] = r13;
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
        let state = &mut state[..14];
        let delta = &delta[..2];
        let decay = decay.head(14);
        let weight = weight.head(14);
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
        let v10 = state[2];
        let v9 = decay.at(a, 2);
        let v11 = a.mul(v9, v10);
        let v12 = a.fma(v1, v8, v11);
        state[2] = v12;
        let v13 = a.mul(v1, v1);
        let v14 = weight.at(a, 6);
        let v15 = a.mul(v13, v14);
        let v16 = a.mul(v1, v4);
        let v17 = a.fma(v6, v16, v15);
        let v18 = a.fma(v0, v11, v17);
        let v19 = a.mul(v1, v18);
        let v21 = state[6];
        let v20 = decay.at(a, 6);
        let v22 = a.fma(v20, v21, v19);
        state[6] = v22;
        let v23 = weight.at(a, 7);
        let v24 = a.mul(v13, v23);
        let v25 = weight.at(a, 3);
        let v26 = a.fma(v16, v25, v24);
        let v27 = weight.at(a, 1);
        let v28 = a.fma(v11, v27, v26);
        let v29 = delta[1];
        let v30 = a.mul(v28, v29);
        let v32 = state[7];
        let v31 = decay.at(a, 7);
        let v33 = a.fma(v31, v32, v30);
        state[7] = v33;
        let v34 = a.mul(v1, v25);
        let v35 = a.fma(v4, v27, v34);
        let v37 = state[3];
        let v36 = decay.at(a, 3);
        let v38 = a.mul(v36, v37);
        let v39 = a.fma(v29, v35, v38);
        state[3] = v39;
        let v40 = a.mul(v1, v29);
        let v41 = weight.at(a, 8);
        let v42 = a.mul(v40, v41);
        let v43 = a.mul(v4, v29);
        let v44 = weight.at(a, 4);
        let v45 = a.fma(v43, v44, v42);
        let v46 = a.fma(v0, v38, v45);
        let v47 = a.mul(v1, v46);
        let v49 = state[8];
        let v48 = decay.at(a, 8);
        let v50 = a.fma(v48, v49, v47);
        state[8] = v50;
        let v51 = weight.at(a, 9);
        let v52 = a.mul(v40, v51);
        let v53 = weight.at(a, 5);
        let v54 = a.fma(v43, v53, v52);
        let v55 = a.fma(v27, v38, v54);
        let v56 = a.mul(v29, v55);
        let v58 = state[9];
        let v57 = decay.at(a, 9);
        let v59 = a.fma(v57, v58, v56);
        state[9] = v59;
        let v61 = state[1];
        let v60 = decay.at(a, 1);
        let v62 = a.mul(v60, v61);
        let v63 = a.fma(v27, v29, v62);
        state[1] = v63;
        let v64 = a.mul(v29, v44);
        let v65 = a.fma(v0, v62, v64);
        let v67 = state[4];
        let v66 = decay.at(a, 4);
        let v68 = a.mul(v66, v67);
        let v69 = a.fma(v1, v65, v68);
        state[4] = v69;
        let v70 = weight.at(a, 10);
        let v71 = a.mul(v40, v70);
        let v72 = a.mul(v1, v62);
        let v6 = weight.at(a, 2);
        let v73 = a.fma(v6, v72, v71);
        let v74 = a.fma(v0, v68, v73);
        let v75 = a.mul(v1, v74);
        let v77 = state[10];
        let v76 = decay.at(a, 10);
        let v78 = a.fma(v76, v77, v75);
        state[10] = v78;
        let v79 = weight.at(a, 11);
        let v80 = a.mul(v40, v79);
        let v25 = weight.at(a, 3);
        let v81 = a.fma(v25, v72, v80);
        let v82 = a.fma(v27, v68, v81);
        let v83 = a.mul(v29, v82);
        let v85 = state[11];
        let v84 = decay.at(a, 11);
        let v86 = a.fma(v84, v85, v83);
        state[11] = v86;
        let v87 = a.mul(v29, v53);
        let v88 = a.fma(v27, v62, v87);
        let v90 = state[5];
        let v89 = decay.at(a, 5);
        let v91 = a.mul(v89, v90);
        let v92 = a.fma(v29, v88, v91);
        state[5] = v92;
        let v93 = a.mul(v29, v29);
        let v94 = weight.at(a, 12);
        let v95 = a.mul(v93, v94);
        let v96 = a.mul(v29, v62);
        let v97 = a.fma(v44, v96, v95);
        let v98 = a.fma(v0, v91, v97);
        let v99 = a.mul(v1, v98);
        let v101 = state[12];
        let v100 = decay.at(a, 12);
        let v102 = a.fma(v100, v101, v99);
        state[12] = v102;
        let v103 = weight.at(a, 13);
        let v104 = a.mul(v93, v103);
        let v105 = a.fma(v53, v96, v104);
        let v106 = a.fma(v27, v91, v105);
        let v107 = a.mul(v29, v106);
        let v109 = state[13];
        let v108 = decay.at(a, 13);
        let v110 = a.fma(v108, v109, v107);
        state[13] = v110;
    }
}
