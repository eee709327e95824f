// Written by scripts/regenerate. Do not edit.
//! The step on all words over 8 letters to depth 4.
//! Operations a step: 5424 in a block, 10104 with equal rates, 29072 with a rate a letter.
use efmsig_runtime as runtime;
pub(crate) struct Kernel;
#[automatically_derived]
#[allow(clippy::needless_range_loop)]
impl runtime::Body for Kernel {
    fn name(&self) -> ::std::string::String {
        ::std::string::String::from("generated kernel for 8 letters, depth 4")
    }
    fn scratch(&self) -> usize {
        5 * runtime::BLOCK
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
        let state = &mut state[..4680];
        let delta = &delta[..8];
        let decay = &decay[..4];
        for i0 in 0..8 {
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
            for i1 in 0..8 {
                let v9 = state[8 * i0 + i1 + 8];
                let v8 = decay[1];
                let v10 = a.mul(v8, v9);
                let v7 = delta[i1];
                let v11 = a.fma(v6, v7, v10);
                state[8 * i0 + i1 + 8] = v11;
                let v15 = a.fma(v7, v14, v10);
                let v24 = a.fma(v7, v23, v10);
                let v5 = a.ratio(1, 2);
                let v25 = a.mul(v5, v24);
                for i2 in 0..8 {
                    let v18 = state[64 * i0 + 8 * i1 + i2 + 72];
                    let v17 = decay[2];
                    let v19 = a.mul(v17, v18);
                    let v16 = delta[i2];
                    let v20 = a.fma(v15, v16, v19);
                    state[64 * i0 + 8 * i1 + i2 + 72] = v20;
                    let v26 = a.fma(v16, v25, v19);
                    let v27 = delta[0];
                    let v28 = a.mul(v26, v27);
                    let v30 = state[512 * i0 + 64 * i1 + 8 * i2 + 584];
                    let v29 = decay[3];
                    let v31 = a.fma(v29, v30, v28);
                    state[512 * i0 + 64 * i1 + 8 * i2 + 584] = v31;
                    let v32 = delta[1];
                    let v33 = a.mul(v26, v32);
                    let v34 = state[512 * i0 + 64 * i1 + 8 * i2 + 585];
                    let v35 = a.fma(v29, v34, v33);
                    state[512 * i0 + 64 * i1 + 8 * i2 + 585] = v35;
                    let v36 = delta[2];
                    let v37 = a.mul(v26, v36);
                    let v38 = state[512 * i0 + 64 * i1 + 8 * i2 + 586];
                    let v39 = a.fma(v29, v38, v37);
                    state[512 * i0 + 64 * i1 + 8 * i2 + 586] = v39;
                    let v40 = delta[3];
                    let v41 = a.mul(v26, v40);
                    let v42 = state[512 * i0 + 64 * i1 + 8 * i2 + 587];
                    let v43 = a.fma(v29, v42, v41);
                    state[512 * i0 + 64 * i1 + 8 * i2 + 587] = v43;
                    let v44 = delta[4];
                    let v45 = a.mul(v26, v44);
                    let v46 = state[512 * i0 + 64 * i1 + 8 * i2 + 588];
                    let v47 = a.fma(v29, v46, v45);
                    state[512 * i0 + 64 * i1 + 8 * i2 + 588] = v47;
                    let v48 = delta[5];
                    let v49 = a.mul(v26, v48);
                    let v50 = state[512 * i0 + 64 * i1 + 8 * i2 + 589];
                    let v51 = a.fma(v29, v50, v49);
                    state[512 * i0 + 64 * i1 + 8 * i2 + 589] = v51;
                    let v52 = delta[6];
                    let v53 = a.mul(v26, v52);
                    let v54 = state[512 * i0 + 64 * i1 + 8 * i2 + 590];
                    let v55 = a.fma(v29, v54, v53);
                    state[512 * i0 + 64 * i1 + 8 * i2 + 590] = v55;
                    let v56 = delta[7];
                    let v57 = a.mul(v26, v56);
                    let v58 = state[512 * i0 + 64 * i1 + 8 * i2 + 591];
                    let v59 = a.fma(v29, v58, v57);
                    state[512 * i0 + 64 * i1 + 8 * i2 + 591] = v59;
                }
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
        let state = &mut state[..4680];
        let (steps, _) = delta.as_chunks::<8>();
        let rows = &mut scratch.as_chunks_mut::<5>().0[..steps.len()];
        for i0 in 0..8 {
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
            for i1 in 0..8 {
                let mut r0 = state[8 * i0 + i1 + 8];
                for (delta, row) in steps.iter().zip(rows.iter_mut()) {
                    let v6 = r0;
                    let v4 = row[0];
                    let v5 = delta[i1];
                    let v7 = a.fma(v4, v5, v6);
                    r0 = v7;
                    let v10 = row[1];
                    let v11 = a.fma(v5, v10, v6);
                    row[3] = v11;
                    let v17 = row[2];
                    let v18 = a.fma(v5, v17, v6);
                    let v3 = a.ratio(1, 2);
                    let v19 = a.mul(v3, v18);
                    row[4] = v19;
                }
                state[8 * i0 + i1 + 8] = r0;
                for i2 in 0..8 {
                    let mut r0 = state[64 * i0 + 8 * i1 + i2 + 72];
                    let mut r1 = state[512 * i0 + 64 * i1 + 8 * i2 + 584];
                    let mut r2 = state[512 * i0 + 64 * i1 + 8 * i2 + 585];
                    let mut r3 = state[512 * i0 + 64 * i1 + 8 * i2 + 586];
                    let mut r4 = state[512 * i0 + 64 * i1 + 8 * i2 + 587];
                    let mut r5 = state[512 * i0 + 64 * i1 + 8 * i2 + 588];
                    let mut r6 = state[512 * i0 + 64 * i1 + 8 * i2 + 589];
                    let mut r7 = state[512 * i0 + 64 * i1 + 8 * i2 + 590];
                    let mut r8 = state[512 * i0 + 64 * i1 + 8 * i2 + 591];
                    for (delta, row) in steps.iter().zip(rows.iter_mut()) {
                        let v13 = r0;
                        let v11 = row[3];
                        let v12 = delta[i2];
                        let v14 = a.fma(v11, v12, v13);
                        r0 = v14;
                        let v19 = row[4];
                        let v20 = a.fma(v12, v19, v13);
                        let v22 = r1;
                        let v21 = delta[0];
                        let v23 = a.fma(v20, v21, v22);
                        r1 = v23;
                        let v25 = r2;
                        let v24 = delta[1];
                        let v26 = a.fma(v20, v24, v25);
                        r2 = v26;
                        let v28 = r3;
                        let v27 = delta[2];
                        let v29 = a.fma(v20, v27, v28);
                        r3 = v29;
                        let v31 = r4;
                        let v30 = delta[3];
                        let v32 = a.fma(v20, v30, v31);
                        r4 = v32;
                        let v34 = r5;
                        let v33 = delta[4];
                        let v35 = a.fma(v20, v33, v34);
                        r5 = v35;
                        let v37 = r6;
                        let v36 = delta[5];
                        let v38 = a.fma(v20, v36, v37);
                        r6 = v38;
                        let v40 = r7;
                        let v39 = delta[6];
                        let v41 = a.fma(v20, v39, v40);
                        r7 = v41;
                        let v43 = r8;
                        let v42 = delta[7];
                        let v44 = a.fma(v20, v42, v43);
                        r8 = v44;
                    }
                    state[64 * i0 + 8 * i1 + i2 + 72] = r0;
                    state[512 * i0 + 64 * i1 + 8 * i2 + 584] = r1;
                    state[512 * i0 + 64 * i1 + 8 * i2 + 585] = r2;
                    state[512 * i0 + 64 * i1 + 8 * i2 + 586] = r3;
                    state[512 * i0 + 64 * i1 + 8 * i2 + 587] = r4;
                    state[512 * i0 + 64 * i1 + 8 * i2 + 588] = r5;
                    state[512 * i0 + 64 * i1 + 8 * i2 + 589] = r6;
                    state[512 * i0 + 64 * i1 + 8 * i2 + 590] = r7;
                    state[512 * i0 + 64 * i1 + 8 * i2 + 591] = r8;
                }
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
        let state = &mut state[..4680];
        let delta = &delta[..8];
        let decay = decay.head(4680);
        let weight = weight.head(4680);
        for i0 in 0..8 {
            let v3 = state[i0];
            let v2 = decay.at(a, i0);
            let v4 = a.mul(v2, v3);
            let v0 = weight.at(a, i0);
            let v1 = delta[i0];
            let v5 = a.fma(v0, v1, v4);
            state[i0] = v5;
            for i1 in 0..8 {
                let v1 = delta[i0];
                let v6 = weight.at(a, 8 * i0 + i1 + 8);
                let v7 = a.mul(v1, v6);
                let v8 = weight.at(a, i1);
                let v9 = a.fma(v4, v8, v7);
                let v12 = state[8 * i0 + i1 + 8];
                let v11 = decay.at(a, 8 * i0 + i1 + 8);
                let v13 = a.mul(v11, v12);
                let v10 = delta[i1];
                let v14 = a.fma(v9, v10, v13);
                state[8 * i0 + i1 + 8] = v14;
                let v15 = a.mul(v1, v10);
                let v18 = a.mul(v4, v10);
                for i2 in 0..8 {
                    let v16 = weight.at(a, 64 * i0 + 8 * i1 + i2 + 72);
                    let v17 = a.mul(v15, v16);
                    let v19 = weight.at(a, 8 * i1 + i2 + 8);
                    let v20 = a.fma(v18, v19, v17);
                    let v21 = weight.at(a, i2);
                    let v22 = a.fma(v13, v21, v20);
                    let v25 = state[64 * i0 + 8 * i1 + i2 + 72];
                    let v24 = decay.at(a, 64 * i0 + 8 * i1 + i2 + 72);
                    let v26 = a.mul(v24, v25);
                    let v23 = delta[i2];
                    let v27 = a.fma(v22, v23, v26);
                    state[64 * i0 + 8 * i1 + i2 + 72] = v27;
                    let v28 = a.mul(v15, v23);
                    let v29 = weight.at(a, 512 * i0 + 64 * i1 + 8 * i2 + 584);
                    let v30 = a.mul(v28, v29);
                    let v31 = a.mul(v18, v23);
                    let v32 = weight.at(a, 64 * i1 + 8 * i2 + 72);
                    let v33 = a.fma(v31, v32, v30);
                    let v34 = a.mul(v13, v23);
                    let v35 = weight.at(a, 8 * i2 + 8);
                    let v36 = a.fma(v34, v35, v33);
                    let v37 = weight.at(a, 0);
                    let v38 = a.fma(v26, v37, v36);
                    let v39 = delta[0];
                    let v40 = a.mul(v38, v39);
                    let v42 = state[512 * i0 + 64 * i1 + 8 * i2 + 584];
                    let v41 = decay.at(a, 512 * i0 + 64 * i1 + 8 * i2 + 584);
                    let v43 = a.fma(v41, v42, v40);
                    state[512 * i0 + 64 * i1 + 8 * i2 + 584] = v43;
                    let v44 = weight.at(a, 512 * i0 + 64 * i1 + 8 * i2 + 585);
                    let v45 = a.mul(v28, v44);
                    let v46 = weight.at(a, 64 * i1 + 8 * i2 + 73);
                    let v47 = a.fma(v31, v46, v45);
                    let v48 = weight.at(a, 8 * i2 + 9);
                    let v49 = a.fma(v34, v48, v47);
                    let v50 = weight.at(a, 1);
                    let v51 = a.fma(v26, v50, v49);
                    let v52 = delta[1];
                    let v53 = a.mul(v51, v52);
                    let v55 = state[512 * i0 + 64 * i1 + 8 * i2 + 585];
                    let v54 = decay.at(a, 512 * i0 + 64 * i1 + 8 * i2 + 585);
                    let v56 = a.fma(v54, v55, v53);
                    state[512 * i0 + 64 * i1 + 8 * i2 + 585] = v56;
                    let v57 = weight.at(a, 512 * i0 + 64 * i1 + 8 * i2 + 586);
                    let v58 = a.mul(v28, v57);
                    let v59 = weight.at(a, 64 * i1 + 8 * i2 + 74);
                    let v60 = a.fma(v31, v59, v58);
                    let v61 = weight.at(a, 8 * i2 + 10);
                    let v62 = a.fma(v34, v61, v60);
                    let v63 = weight.at(a, 2);
                    let v64 = a.fma(v26, v63, v62);
                    let v65 = delta[2];
                    let v66 = a.mul(v64, v65);
                    let v68 = state[512 * i0 + 64 * i1 + 8 * i2 + 586];
                    let v67 = decay.at(a, 512 * i0 + 64 * i1 + 8 * i2 + 586);
                    let v69 = a.fma(v67, v68, v66);
                    state[512 * i0 + 64 * i1 + 8 * i2 + 586] = v69;
                    let v70 = weight.at(a, 512 * i0 + 64 * i1 + 8 * i2 + 587);
                    let v71 = a.mul(v28, v70);
                    let v72 = weight.at(a, 64 * i1 + 8 * i2 + 75);
                    let v73 = a.fma(v31, v72, v71);
                    let v74 = weight.at(a, 8 * i2 + 11);
                    let v75 = a.fma(v34, v74, v73);
                    let v76 = weight.at(a, 3);
                    let v77 = a.fma(v26, v76, v75);
                    let v78 = delta[3];
                    let v79 = a.mul(v77, v78);
                    let v81 = state[512 * i0 + 64 * i1 + 8 * i2 + 587];
                    let v80 = decay.at(a, 512 * i0 + 64 * i1 + 8 * i2 + 587);
                    let v82 = a.fma(v80, v81, v79);
                    state[512 * i0 + 64 * i1 + 8 * i2 + 587] = v82;
                    let v83 = weight.at(a, 512 * i0 + 64 * i1 + 8 * i2 + 588);
                    let v84 = a.mul(v28, v83);
                    let v85 = weight.at(a, 64 * i1 + 8 * i2 + 76);
                    let v86 = a.fma(v31, v85, v84);
                    let v87 = weight.at(a, 8 * i2 + 12);
                    let v88 = a.fma(v34, v87, v86);
                    let v89 = weight.at(a, 4);
                    let v90 = a.fma(v26, v89, v88);
                    let v91 = delta[4];
                    let v92 = a.mul(v90, v91);
                    let v94 = state[512 * i0 + 64 * i1 + 8 * i2 + 588];
                    let v93 = decay.at(a, 512 * i0 + 64 * i1 + 8 * i2 + 588);
                    let v95 = a.fma(v93, v94, v92);
                    state[512 * i0 + 64 * i1 + 8 * i2 + 588] = v95;
                    let v96 = weight.at(a, 512 * i0 + 64 * i1 + 8 * i2 + 589);
                    let v97 = a.mul(v28, v96);
                    let v98 = weight.at(a, 64 * i1 + 8 * i2 + 77);
                    let v99 = a.fma(v31, v98, v97);
                    let v100 = weight.at(a, 8 * i2 + 13);
                    let v101 = a.fma(v34, v100, v99);
                    let v102 = weight.at(a, 5);
                    let v103 = a.fma(v26, v102, v101);
                    let v104 = delta[5];
                    let v105 = a.mul(v103, v104);
                    let v107 = state[512 * i0 + 64 * i1 + 8 * i2 + 589];
                    let v106 = decay.at(a, 512 * i0 + 64 * i1 + 8 * i2 + 589);
                    let v108 = a.fma(v106, v107, v105);
                    state[512 * i0 + 64 * i1 + 8 * i2 + 589] = v108;
                    let v109 = weight.at(a, 512 * i0 + 64 * i1 + 8 * i2 + 590);
                    let v110 = a.mul(v28, v109);
                    let v111 = weight.at(a, 64 * i1 + 8 * i2 + 78);
                    let v112 = a.fma(v31, v111, v110);
                    let v113 = weight.at(a, 8 * i2 + 14);
                    let v114 = a.fma(v34, v113, v112);
                    let v115 = weight.at(a, 6);
                    let v116 = a.fma(v26, v115, v114);
                    let v117 = delta[6];
                    let v118 = a.mul(v116, v117);
                    let v120 = state[512 * i0 + 64 * i1 + 8 * i2 + 590];
                    let v119 = decay.at(a, 512 * i0 + 64 * i1 + 8 * i2 + 590);
                    let v121 = a.fma(v119, v120, v118);
                    state[512 * i0 + 64 * i1 + 8 * i2 + 590] = v121;
                    let v122 = weight.at(a, 512 * i0 + 64 * i1 + 8 * i2 + 591);
                    let v123 = a.mul(v28, v122);
                    let v124 = weight.at(a, 64 * i1 + 8 * i2 + 79);
                    let v125 = a.fma(v31, v124, v123);
                    let v126 = weight.at(a, 8 * i2 + 15);
                    let v127 = a.fma(v34, v126, v125);
                    let v128 = weight.at(a, 7);
                    let v129 = a.fma(v26, v128, v127);
                    let v130 = delta[7];
                    let v131 = a.mul(v129, v130);
                    let v133 = state[512 * i0 + 64 * i1 + 8 * i2 + 591];
                    let v132 = decay.at(a, 512 * i0 + 64 * i1 + 8 * i2 + 591);
                    let v134 = a.fma(v132, v133, v131);
                    state[512 * i0 + 64 * i1 + 8 * i2 + 591] = v134;
                }
            }
        }
    }
}
