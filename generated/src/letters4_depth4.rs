// Written by scripts/regenerate. Do not edit.
//! The step on all words over 4 letters to depth 4.
//! Operations a step: 460 in a block, 800 with equal rates, 2152 with a rate a letter.
use efmsig_runtime as runtime;
pub(crate) struct Kernel;
#[automatically_derived]
#[allow(clippy::needless_range_loop)]
impl runtime::Body for Kernel {
    fn name(&self) -> ::std::string::String {
        ::std::string::String::from("generated kernel for 4 letters, depth 4")
    }
    fn scratch(&self) -> usize {
        7 * runtime::BLOCK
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
        let state = &mut state[..340];
        let delta = &delta[..4];
        let decay = &decay[..4];
        let v5 = a.ratio(1, 2);
        let v16 = delta[0];
        let v25 = a.mul(v5, v16);
        let v31 = delta[1];
        let v46 = a.mul(v5, v31);
        let v35 = delta[2];
        let v63 = a.mul(v5, v35);
        let v39 = delta[3];
        let v80 = a.mul(v5, v39);
        for i0 in 0..4 {
            let v2 = state[i0];
            let v1 = decay[0];
            let v3 = a.mul(v1, v2);
            let v0 = delta[i0];
            let v4 = a.add(v0, v3);
            state[i0] = v4;
            let v5 = a.ratio(1, 2);
            let v6 = a.fma(v0, v5, v3);
            let v12 = a.ratio(1, 3);
            let v13 = a.fma(v0, v12, v3);
            let v14 = a.mul(v5, v13);
            let v21 = a.ratio(1, 4);
            let v22 = a.fma(v0, v21, v3);
            let v23 = a.mul(v12, v22);
            for i1 in 0..4 {
                let v9 = state[4 * i0 + i1 + 4];
                let v8 = decay[1];
                let v10 = a.mul(v8, v9);
                let v7 = delta[i1];
                let v11 = a.fma(v6, v7, v10);
                state[4 * i0 + i1 + 4] = v11;
                let v15 = a.fma(v7, v14, v10);
                let v18 = state[16 * i0 + 4 * i1 + 20];
                let v17 = decay[2];
                let v19 = a.mul(v17, v18);
                let v16 = delta[0];
                let v20 = a.fma(v15, v16, v19);
                state[16 * i0 + 4 * i1 + 20] = v20;
                let v24 = a.fma(v7, v23, v10);
                let v26 = a.fma(v24, v25, v19);
                let v27 = a.mul(v16, v26);
                let v29 = state[64 * i0 + 16 * i1 + 84];
                let v28 = decay[3];
                let v30 = a.fma(v28, v29, v27);
                state[64 * i0 + 16 * i1 + 84] = v30;
                let v31 = delta[1];
                let v32 = a.mul(v26, v31);
                let v33 = state[64 * i0 + 16 * i1 + 85];
                let v34 = a.fma(v28, v33, v32);
                state[64 * i0 + 16 * i1 + 85] = v34;
                let v35 = delta[2];
                let v36 = a.mul(v26, v35);
                let v37 = state[64 * i0 + 16 * i1 + 86];
                let v38 = a.fma(v28, v37, v36);
                state[64 * i0 + 16 * i1 + 86] = v38;
                let v39 = delta[3];
                let v40 = a.mul(v26, v39);
                let v41 = state[64 * i0 + 16 * i1 + 87];
                let v42 = a.fma(v28, v41, v40);
                state[64 * i0 + 16 * i1 + 87] = v42;
                let v43 = state[16 * i0 + 4 * i1 + 21];
                let v44 = a.mul(v17, v43);
                let v45 = a.fma(v15, v31, v44);
                state[16 * i0 + 4 * i1 + 21] = v45;
                let v47 = a.fma(v24, v46, v44);
                let v48 = a.mul(v16, v47);
                let v49 = state[64 * i0 + 16 * i1 + 88];
                let v50 = a.fma(v28, v49, v48);
                state[64 * i0 + 16 * i1 + 88] = v50;
                let v51 = a.mul(v31, v47);
                let v52 = state[64 * i0 + 16 * i1 + 89];
                let v53 = a.fma(v28, v52, v51);
                state[64 * i0 + 16 * i1 + 89] = v53;
                let v54 = a.mul(v35, v47);
                let v55 = state[64 * i0 + 16 * i1 + 90];
                let v56 = a.fma(v28, v55, v54);
                state[64 * i0 + 16 * i1 + 90] = v56;
                let v57 = a.mul(v39, v47);
                let v58 = state[64 * i0 + 16 * i1 + 91];
                let v59 = a.fma(v28, v58, v57);
                state[64 * i0 + 16 * i1 + 91] = v59;
                let v60 = state[16 * i0 + 4 * i1 + 22];
                let v61 = a.mul(v17, v60);
                let v62 = a.fma(v15, v35, v61);
                state[16 * i0 + 4 * i1 + 22] = v62;
                let v64 = a.fma(v24, v63, v61);
                let v65 = a.mul(v16, v64);
                let v66 = state[64 * i0 + 16 * i1 + 92];
                let v67 = a.fma(v28, v66, v65);
                state[64 * i0 + 16 * i1 + 92] = v67;
                let v68 = a.mul(v31, v64);
                let v69 = state[64 * i0 + 16 * i1 + 93];
                let v70 = a.fma(v28, v69, v68);
                state[64 * i0 + 16 * i1 + 93] = v70;
                let v71 = a.mul(v35, v64);
                let v72 = state[64 * i0 + 16 * i1 + 94];
                let v73 = a.fma(v28, v72, v71);
                state[64 * i0 + 16 * i1 + 94] = v73;
                let v74 = a.mul(v39, v64);
                let v75 = state[64 * i0 + 16 * i1 + 95];
                let v76 = a.fma(v28, v75, v74);
                state[64 * i0 + 16 * i1 + 95] = v76;
                let v77 = state[16 * i0 + 4 * i1 + 23];
                let v78 = a.mul(v17, v77);
                let v79 = a.fma(v15, v39, v78);
                state[16 * i0 + 4 * i1 + 23] = v79;
                let v81 = a.fma(v24, v80, v78);
                let v82 = a.mul(v16, v81);
                let v83 = state[64 * i0 + 16 * i1 + 96];
                let v84 = a.fma(v28, v83, v82);
                state[64 * i0 + 16 * i1 + 96] = v84;
                let v85 = a.mul(v31, v81);
                let v86 = state[64 * i0 + 16 * i1 + 97];
                let v87 = a.fma(v28, v86, v85);
                state[64 * i0 + 16 * i1 + 97] = v87;
                let v88 = a.mul(v35, v81);
                let v89 = state[64 * i0 + 16 * i1 + 98];
                let v90 = a.fma(v28, v89, v88);
                state[64 * i0 + 16 * i1 + 98] = v90;
                let v91 = a.mul(v39, v81);
                let v92 = state[64 * i0 + 16 * i1 + 99];
                let v93 = a.fma(v28, v92, v91);
                state[64 * i0 + 16 * i1 + 99] = v93;
            }
        }
    }
    #[inline(always)]
    fn equal_block<A: runtime::Arith>(
        &self,
        a: A,
        state: &mut [A::V],
        delta: &[A::V],
        scratch: &mut [A::V],
    ) {
        let state = &mut state[..340];
        let (steps, _) = delta.as_chunks::<4>();
        let rows = &mut scratch.as_chunks_mut::<7>().0[..steps.len()];
        for (delta, row) in steps.iter().zip(rows.iter_mut()) {
            let v3 = a.ratio(1, 2);
            let v12 = delta[0];
            let v19 = a.mul(v3, v12);
            row[3] = v19;
            let v23 = delta[1];
            let v34 = a.mul(v3, v23);
            row[4] = v34;
            let v26 = delta[2];
            let v46 = a.mul(v3, v26);
            row[5] = v46;
            let v29 = delta[3];
            let v58 = a.mul(v3, v29);
            row[6] = v58;
        }
        for i0 in 0..4 {
            let mut r0 = state[i0];
            for (delta, row) in steps.iter().zip(rows.iter_mut()) {
                let v1 = r0;
                let v0 = delta[i0];
                let v2 = a.add(v0, v1);
                r0 = v2;
                let v3 = a.ratio(1, 2);
                let v4 = a.fma(v0, v3, v1);
                row[0] = v4;
                let v8 = a.ratio(1, 3);
                let v9 = a.fma(v0, v8, v1);
                let v10 = a.mul(v3, v9);
                row[1] = v10;
                let v15 = a.ratio(1, 4);
                let v16 = a.fma(v0, v15, v1);
                let v17 = a.mul(v8, v16);
                row[2] = v17;
            }
            state[i0] = r0;
            for i1 in 0..4 {
                let mut r0 = state[4 * i0 + i1 + 4];
                let mut r1 = state[16 * i0 + 4 * i1 + 20];
                let mut r2 = state[64 * i0 + 16 * i1 + 84];
                let mut r3 = state[64 * i0 + 16 * i1 + 85];
                let mut r4 = state[64 * i0 + 16 * i1 + 86];
                let mut r5 = state[64 * i0 + 16 * i1 + 87];
                let mut r6 = state[16 * i0 + 4 * i1 + 21];
                let mut r7 = state[64 * i0 + 16 * i1 + 88];
                let mut r8 = state[64 * i0 + 16 * i1 + 89];
                let mut r9 = state[64 * i0 + 16 * i1 + 90];
                let mut r10 = state[64 * i0 + 16 * i1 + 91];
                let mut r11 = state[16 * i0 + 4 * i1 + 22];
                let mut r12 = state[64 * i0 + 16 * i1 + 92];
                let mut r13 = state[64 * i0 + 16 * i1 + 93];
                let mut r14 = state[64 * i0 + 16 * i1 + 94];
                let mut r15 = state[64 * i0 + 16 * i1 + 95];
                let mut r16 = state[16 * i0 + 4 * i1 + 23];
                let mut r17 = state[64 * i0 + 16 * i1 + 96];
                let mut r18 = state[64 * i0 + 16 * i1 + 97];
                let mut r19 = state[64 * i0 + 16 * i1 + 98];
                let mut r20 = state[64 * i0 + 16 * i1 + 99];
                for (delta, row) in steps.iter().zip(rows.iter_mut()) {
                    let v6 = r0;
                    let v4 = row[0];
                    let v5 = delta[i1];
                    let v7 = a.fma(v4, v5, v6);
                    r0 = v7;
                    let v10 = row[1];
                    let v11 = a.fma(v5, v10, v6);
                    let v13 = r1;
                    let v12 = delta[0];
                    let v14 = a.fma(v11, v12, v13);
                    r1 = v14;
                    let v17 = row[2];
                    let v18 = a.fma(v5, v17, v6);
                    let v19 = row[3];
                    let v20 = a.fma(v18, v19, v13);
                    let v21 = r2;
                    let v22 = a.fma(v12, v20, v21);
                    r2 = v22;
                    let v24 = r3;
                    let v23 = delta[1];
                    let v25 = a.fma(v20, v23, v24);
                    r3 = v25;
                    let v27 = r4;
                    let v26 = delta[2];
                    let v28 = a.fma(v20, v26, v27);
                    r4 = v28;
                    let v30 = r5;
                    let v29 = delta[3];
                    let v31 = a.fma(v20, v29, v30);
                    r5 = v31;
                    let v32 = r6;
                    let v33 = a.fma(v11, v23, v32);
                    r6 = v33;
                    let v34 = row[4];
                    let v35 = a.fma(v18, v34, v32);
                    let v36 = r7;
                    let v37 = a.fma(v12, v35, v36);
                    r7 = v37;
                    let v38 = r8;
                    let v39 = a.fma(v23, v35, v38);
                    r8 = v39;
                    let v40 = r9;
                    let v41 = a.fma(v26, v35, v40);
                    r9 = v41;
                    let v42 = r10;
                    let v43 = a.fma(v29, v35, v42);
                    r10 = v43;
                    let v44 = r11;
                    let v45 = a.fma(v11, v26, v44);
                    r11 = v45;
                    let v46 = row[5];
                    let v47 = a.fma(v18, v46, v44);
                    let v48 = r12;
                    let v49 = a.fma(v12, v47, v48);
                    r12 = v49;
                    let v50 = r13;
                    let v51 = a.fma(v23, v47, v50);
                    r13 = v51;
                    let v52 = r14;
                    let v53 = a.fma(v26, v47, v52);
                    r14 = v53;
                    let v54 = r15;
                    let v55 = a.fma(v29, v47, v54);
                    r15 = v55;
                    let v56 = r16;
                    let v57 = a.fma(v11, v29, v56);
                    r16 = v57;
                    let v58 = row[6];
                    let v59 = a.fma(v18, v58, v56);
                    let v60 = r17;
                    let v61 = a.fma(v12, v59, v60);
                    r17 = v61;
                    let v62 = r18;
                    let v63 = a.fma(v23, v59, v62);
                    r18 = v63;
                    let v64 = r19;
                    let v65 = a.fma(v26, v59, v64);
                    r19 = v65;
                    let v66 = r20;
                    let v67 = a.fma(v29, v59, v66);
                    r20 = v67;
                }
                state[4 * i0 + i1 + 4] = r0;
                state[16 * i0 + 4 * i1 + 20] = r1;
                state[64 * i0 + 16 * i1 + 84] = r2;
                state[64 * i0 + 16 * i1 + 85] = r3;
                state[64 * i0 + 16 * i1 + 86] = r4;
                state[64 * i0 + 16 * i1 + 87] = r5;
                state[16 * i0 + 4 * i1 + 21] = r6;
                state[64 * i0 + 16 * i1 + 88] = r7;
                state[64 * i0 + 16 * i1 + 89] = r8;
                state[64 * i0 + 16 * i1 + 90] = r9;
                state[64 * i0 + 16 * i1 + 91] = r10;
                state[16 * i0 + 4 * i1 + 22] = r11;
                state[64 * i0 + 16 * i1 + 92] = r12;
                state[64 * i0 + 16 * i1 + 93] = r13;
                state[64 * i0 + 16 * i1 + 94] = r14;
                state[64 * i0 + 16 * i1 + 95] = r15;
                state[16 * i0 + 4 * i1 + 23] = r16;
                state[64 * i0 + 16 * i1 + 96] = r17;
                state[64 * i0 + 16 * i1 + 97] = r18;
                state[64 * i0 + 16 * i1 + 98] = r19;
                state[64 * i0 + 16 * i1 + 99] = r20;
            }
        }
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
        let state = &mut state[..340];
        let delta = &delta[..4];
        let decay = decay.head(340);
        let weight = weight.head(340);
        for i0 in 0..4 {
            let v3 = state[i0];
            let v2 = decay.at(a, i0);
            let v4 = a.mul(v2, v3);
            let v0 = weight.at(a, i0);
            let v1 = delta[i0];
            let v5 = a.fma(v0, v1, v4);
            state[i0] = v5;
            for i1 in 0..4 {
                let v1 = delta[i0];
                let v6 = weight.at(a, 4 * i0 + i1 + 4);
                let v7 = a.mul(v1, v6);
                let v8 = weight.at(a, i1);
                let v9 = a.fma(v4, v8, v7);
                let v12 = state[4 * i0 + i1 + 4];
                let v11 = decay.at(a, 4 * i0 + i1 + 4);
                let v13 = a.mul(v11, v12);
                let v10 = delta[i1];
                let v14 = a.fma(v9, v10, v13);
                state[4 * i0 + i1 + 4] = v14;
                let v15 = a.mul(v1, v10);
                let v16 = weight.at(a, 16 * i0 + 4 * i1 + 20);
                let v17 = a.mul(v15, v16);
                let v18 = a.mul(v4, v10);
                let v19 = weight.at(a, 4 * i1 + 4);
                let v20 = a.fma(v18, v19, v17);
                let v21 = weight.at(a, 0);
                let v22 = a.fma(v13, v21, v20);
                let v25 = state[16 * i0 + 4 * i1 + 20];
                let v24 = decay.at(a, 16 * i0 + 4 * i1 + 20);
                let v26 = a.mul(v24, v25);
                let v23 = delta[0];
                let v27 = a.fma(v22, v23, v26);
                state[16 * i0 + 4 * i1 + 20] = v27;
                let v28 = a.mul(v15, v23);
                let v29 = weight.at(a, 64 * i0 + 16 * i1 + 84);
                let v30 = a.mul(v28, v29);
                let v31 = a.mul(v18, v23);
                let v32 = weight.at(a, 16 * i1 + 20);
                let v33 = a.fma(v31, v32, v30);
                let v34 = a.mul(v13, v23);
                let v35 = weight.at(a, 4);
                let v36 = a.fma(v34, v35, v33);
                let v37 = a.fma(v21, v26, v36);
                let v38 = a.mul(v23, v37);
                let v40 = state[64 * i0 + 16 * i1 + 84];
                let v39 = decay.at(a, 64 * i0 + 16 * i1 + 84);
                let v41 = a.fma(v39, v40, v38);
                state[64 * i0 + 16 * i1 + 84] = v41;
                let v42 = weight.at(a, 64 * i0 + 16 * i1 + 85);
                let v43 = a.mul(v28, v42);
                let v44 = weight.at(a, 16 * i1 + 21);
                let v45 = a.fma(v31, v44, v43);
                let v46 = weight.at(a, 5);
                let v47 = a.fma(v34, v46, v45);
                let v48 = weight.at(a, 1);
                let v49 = a.fma(v26, v48, v47);
                let v50 = delta[1];
                let v51 = a.mul(v49, v50);
                let v53 = state[64 * i0 + 16 * i1 + 85];
                let v52 = decay.at(a, 64 * i0 + 16 * i1 + 85);
                let v54 = a.fma(v52, v53, v51);
                state[64 * i0 + 16 * i1 + 85] = v54;
                let v55 = weight.at(a, 64 * i0 + 16 * i1 + 86);
                let v56 = a.mul(v28, v55);
                let v57 = weight.at(a, 16 * i1 + 22);
                let v58 = a.fma(v31, v57, v56);
                let v59 = weight.at(a, 6);
                let v60 = a.fma(v34, v59, v58);
                let v61 = weight.at(a, 2);
                let v62 = a.fma(v26, v61, v60);
                let v63 = delta[2];
                let v64 = a.mul(v62, v63);
                let v66 = state[64 * i0 + 16 * i1 + 86];
                let v65 = decay.at(a, 64 * i0 + 16 * i1 + 86);
                let v67 = a.fma(v65, v66, v64);
                state[64 * i0 + 16 * i1 + 86] = v67;
                let v68 = weight.at(a, 64 * i0 + 16 * i1 + 87);
                let v69 = a.mul(v28, v68);
                let v70 = weight.at(a, 16 * i1 + 23);
                let v71 = a.fma(v31, v70, v69);
                let v72 = weight.at(a, 7);
                let v73 = a.fma(v34, v72, v71);
                let v74 = weight.at(a, 3);
                let v75 = a.fma(v26, v74, v73);
                let v76 = delta[3];
                let v77 = a.mul(v75, v76);
                let v79 = state[64 * i0 + 16 * i1 + 87];
                let v78 = decay.at(a, 64 * i0 + 16 * i1 + 87);
                let v80 = a.fma(v78, v79, v77);
                state[64 * i0 + 16 * i1 + 87] = v80;
                let v81 = weight.at(a, 16 * i0 + 4 * i1 + 21);
                let v82 = a.mul(v15, v81);
                let v83 = weight.at(a, 4 * i1 + 5);
                let v84 = a.fma(v18, v83, v82);
                let v85 = a.fma(v13, v48, v84);
                let v87 = state[16 * i0 + 4 * i1 + 21];
                let v86 = decay.at(a, 16 * i0 + 4 * i1 + 21);
                let v88 = a.mul(v86, v87);
                let v89 = a.fma(v50, v85, v88);
                state[16 * i0 + 4 * i1 + 21] = v89;
                let v90 = a.mul(v15, v50);
                let v91 = weight.at(a, 64 * i0 + 16 * i1 + 88);
                let v92 = a.mul(v90, v91);
                let v93 = a.mul(v18, v50);
                let v94 = weight.at(a, 16 * i1 + 24);
                let v95 = a.fma(v93, v94, v92);
                let v96 = a.mul(v13, v50);
                let v97 = weight.at(a, 8);
                let v98 = a.fma(v96, v97, v95);
                let v99 = a.fma(v21, v88, v98);
                let v100 = a.mul(v23, v99);
                let v102 = state[64 * i0 + 16 * i1 + 88];
                let v101 = decay.at(a, 64 * i0 + 16 * i1 + 88);
                let v103 = a.fma(v101, v102, v100);
                state[64 * i0 + 16 * i1 + 88] = v103;
                let v104 = weight.at(a, 64 * i0 + 16 * i1 + 89);
                let v105 = a.mul(v90, v104);
                let v106 = weight.at(a, 16 * i1 + 25);
                let v107 = a.fma(v93, v106, v105);
                let v108 = weight.at(a, 9);
                let v109 = a.fma(v96, v108, v107);
                let v110 = a.fma(v48, v88, v109);
                let v111 = a.mul(v50, v110);
                let v113 = state[64 * i0 + 16 * i1 + 89];
                let v112 = decay.at(a, 64 * i0 + 16 * i1 + 89);
                let v114 = a.fma(v112, v113, v111);
                state[64 * i0 + 16 * i1 + 89] = v114;
                let v115 = weight.at(a, 64 * i0 + 16 * i1 + 90);
                let v116 = a.mul(v90, v115);
                let v117 = weight.at(a, 16 * i1 + 26);
                let v118 = a.fma(v93, v117, v116);
                let v119 = weight.at(a, 10);
                let v120 = a.fma(v96, v119, v118);
                let v121 = a.fma(v61, v88, v120);
                let v122 = a.mul(v63, v121);
                let v124 = state[64 * i0 + 16 * i1 + 90];
                let v123 = decay.at(a, 64 * i0 + 16 * i1 + 90);
                let v125 = a.fma(v123, v124, v122);
                state[64 * i0 + 16 * i1 + 90] = v125;
                let v126 = weight.at(a, 64 * i0 + 16 * i1 + 91);
                let v127 = a.mul(v90, v126);
                let v128 = weight.at(a, 16 * i1 + 27);
                let v129 = a.fma(v93, v128, v127);
                let v130 = weight.at(a, 11);
                let v131 = a.fma(v96, v130, v129);
                let v132 = a.fma(v74, v88, v131);
                let v133 = a.mul(v76, v132);
                let v135 = state[64 * i0 + 16 * i1 + 91];
                let v134 = decay.at(a, 64 * i0 + 16 * i1 + 91);
                let v136 = a.fma(v134, v135, v133);
                state[64 * i0 + 16 * i1 + 91] = v136;
                let v137 = weight.at(a, 16 * i0 + 4 * i1 + 22);
                let v138 = a.mul(v15, v137);
                let v139 = weight.at(a, 4 * i1 + 6);
                let v140 = a.fma(v18, v139, v138);
                let v141 = a.fma(v13, v61, v140);
                let v143 = state[16 * i0 + 4 * i1 + 22];
                let v142 = decay.at(a, 16 * i0 + 4 * i1 + 22);
                let v144 = a.mul(v142, v143);
                let v145 = a.fma(v63, v141, v144);
                state[16 * i0 + 4 * i1 + 22] = v145;
                let v146 = a.mul(v15, v63);
                let v147 = weight.at(a, 64 * i0 + 16 * i1 + 92);
                let v148 = a.mul(v146, v147);
                let v149 = a.mul(v18, v63);
                let v150 = weight.at(a, 16 * i1 + 28);
                let v151 = a.fma(v149, v150, v148);
                let v152 = a.mul(v13, v63);
                let v153 = weight.at(a, 12);
                let v154 = a.fma(v152, v153, v151);
                let v155 = a.fma(v21, v144, v154);
                let v156 = a.mul(v23, v155);
                let v158 = state[64 * i0 + 16 * i1 + 92];
                let v157 = decay.at(a, 64 * i0 + 16 * i1 + 92);
                let v159 = a.fma(v157, v158, v156);
                state[64 * i0 + 16 * i1 + 92] = v159;
                let v160 = weight.at(a, 64 * i0 + 16 * i1 + 93);
                let v161 = a.mul(v146, v160);
                let v162 = weight.at(a, 16 * i1 + 29);
                let v163 = a.fma(v149, v162, v161);
                let v164 = weight.at(a, 13);
                let v165 = a.fma(v152, v164, v163);
                let v166 = a.fma(v48, v144, v165);
                let v167 = a.mul(v50, v166);
                let v169 = state[64 * i0 + 16 * i1 + 93];
                let v168 = decay.at(a, 64 * i0 + 16 * i1 + 93);
                let v170 = a.fma(v168, v169, v167);
                state[64 * i0 + 16 * i1 + 93] = v170;
                let v171 = weight.at(a, 64 * i0 + 16 * i1 + 94);
                let v172 = a.mul(v146, v171);
                let v173 = weight.at(a, 16 * i1 + 30);
                let v174 = a.fma(v149, v173, v172);
                let v175 = weight.at(a, 14);
                let v176 = a.fma(v152, v175, v174);
                let v177 = a.fma(v61, v144, v176);
                let v178 = a.mul(v63, v177);
                let v180 = state[64 * i0 + 16 * i1 + 94];
                let v179 = decay.at(a, 64 * i0 + 16 * i1 + 94);
                let v181 = a.fma(v179, v180, v178);
                state[64 * i0 + 16 * i1 + 94] = v181;
                let v182 = weight.at(a, 64 * i0 + 16 * i1 + 95);
                let v183 = a.mul(v146, v182);
                let v184 = weight.at(a, 16 * i1 + 31);
                let v185 = a.fma(v149, v184, v183);
                let v186 = weight.at(a, 15);
                let v187 = a.fma(v152, v186, v185);
                let v188 = a.fma(v74, v144, v187);
                let v189 = a.mul(v76, v188);
                let v191 = state[64 * i0 + 16 * i1 + 95];
                let v190 = decay.at(a, 64 * i0 + 16 * i1 + 95);
                let v192 = a.fma(v190, v191, v189);
                state[64 * i0 + 16 * i1 + 95] = v192;
                let v193 = weight.at(a, 16 * i0 + 4 * i1 + 23);
                let v194 = a.mul(v15, v193);
                let v195 = weight.at(a, 4 * i1 + 7);
                let v196 = a.fma(v18, v195, v194);
                let v197 = a.fma(v13, v74, v196);
                let v199 = state[16 * i0 + 4 * i1 + 23];
                let v198 = decay.at(a, 16 * i0 + 4 * i1 + 23);
                let v200 = a.mul(v198, v199);
                let v201 = a.fma(v76, v197, v200);
                state[16 * i0 + 4 * i1 + 23] = v201;
                let v202 = a.mul(v15, v76);
                let v203 = weight.at(a, 64 * i0 + 16 * i1 + 96);
                let v204 = a.mul(v202, v203);
                let v205 = a.mul(v18, v76);
                let v206 = weight.at(a, 16 * i1 + 32);
                let v207 = a.fma(v205, v206, v204);
                let v208 = a.mul(v13, v76);
                let v209 = weight.at(a, 16);
                let v210 = a.fma(v208, v209, v207);
                let v211 = a.fma(v21, v200, v210);
                let v212 = a.mul(v23, v211);
                let v214 = state[64 * i0 + 16 * i1 + 96];
                let v213 = decay.at(a, 64 * i0 + 16 * i1 + 96);
                let v215 = a.fma(v213, v214, v212);
                state[64 * i0 + 16 * i1 + 96] = v215;
                let v216 = weight.at(a, 64 * i0 + 16 * i1 + 97);
                let v217 = a.mul(v202, v216);
                let v218 = weight.at(a, 16 * i1 + 33);
                let v219 = a.fma(v205, v218, v217);
                let v220 = weight.at(a, 17);
                let v221 = a.fma(v208, v220, v219);
                let v222 = a.fma(v48, v200, v221);
                let v223 = a.mul(v50, v222);
                let v225 = state[64 * i0 + 16 * i1 + 97];
                let v224 = decay.at(a, 64 * i0 + 16 * i1 + 97);
                let v226 = a.fma(v224, v225, v223);
                state[64 * i0 + 16 * i1 + 97] = v226;
                let v227 = weight.at(a, 64 * i0 + 16 * i1 + 98);
                let v228 = a.mul(v202, v227);
                let v229 = weight.at(a, 16 * i1 + 34);
                let v230 = a.fma(v205, v229, v228);
                let v231 = weight.at(a, 18);
                let v232 = a.fma(v208, v231, v230);
                let v233 = a.fma(v61, v200, v232);
                let v234 = a.mul(v63, v233);
                let v236 = state[64 * i0 + 16 * i1 + 98];
                let v235 = decay.at(a, 64 * i0 + 16 * i1 + 98);
                let v237 = a.fma(v235, v236, v234);
                state[64 * i0 + 16 * i1 + 98] = v237;
                let v238 = weight.at(a, 64 * i0 + 16 * i1 + 99);
                let v239 = a.mul(v202, v238);
                let v240 = weight.at(a, 16 * i1 + 35);
                let v241 = a.fma(v205, v240, v239);
                let v242 = weight.at(a, 19);
                let v243 = a.fma(v208, v242, v241);
                let v244 = a.fma(v74, v200, v243);
                let v245 = a.mul(v76, v244);
                let v247 = state[64 * i0 + 16 * i1 + 99];
                let v246 = decay.at(a, 64 * i0 + 16 * i1 + 99);
                let v248 = a.fma(v246, v247, v245);
                state[64 * i0 + 16 * i1 + 99] = v248;
            }
        }
    }
}
