// Written by scripts/regenerate. Do not edit.
//! The step on all words over 4 letters to depth 3.
//! Operations a step: 112 in a block, 196 with equal rates, 424 with a rate a letter.
use efmsig_runtime as runtime;
pub(crate) struct Kernel;
#[automatically_derived]
#[allow(clippy::needless_range_loop)]
impl runtime::Body for Kernel {
    fn name(&self) -> ::std::string::String {
        ::std::string::String::from("generated kernel for 4 letters, depth 3")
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
        let state = &mut state[..84];
        let delta = &delta[..4];
        let decay = &decay[..3];
        let v5 = a.ratio(1, 2);
        let v7 = delta[0];
        let v14 = a.mul(v5, v7);
        let v20 = delta[1];
        let v35 = a.mul(v5, v20);
        let v24 = delta[2];
        let v52 = a.mul(v5, v24);
        let v28 = delta[3];
        let v69 = a.mul(v5, v28);
        for i0 in 0..4 {
            let v2 = state[i0];
            let v1 = decay[0];
            let v3 = a.mul(v1, v2);
            let v0 = delta[i0];
            let v4 = a.add(v0, v3);
            state[i0] = v4;
            let v5 = a.ratio(1, 2);
            let v6 = a.fma(v0, v5, v3);
            let v9 = state[4 * i0 + 4];
            let v8 = decay[1];
            let v10 = a.mul(v8, v9);
            let v7 = delta[0];
            let v11 = a.fma(v6, v7, v10);
            state[4 * i0 + 4] = v11;
            let v12 = a.ratio(1, 3);
            let v13 = a.fma(v0, v12, v3);
            let v15 = a.fma(v13, v14, v10);
            let v16 = a.mul(v7, v15);
            let v18 = state[16 * i0 + 20];
            let v17 = decay[2];
            let v19 = a.fma(v17, v18, v16);
            state[16 * i0 + 20] = v19;
            let v20 = delta[1];
            let v21 = a.mul(v15, v20);
            let v22 = state[16 * i0 + 21];
            let v23 = a.fma(v17, v22, v21);
            state[16 * i0 + 21] = v23;
            let v24 = delta[2];
            let v25 = a.mul(v15, v24);
            let v26 = state[16 * i0 + 22];
            let v27 = a.fma(v17, v26, v25);
            state[16 * i0 + 22] = v27;
            let v28 = delta[3];
            let v29 = a.mul(v15, v28);
            let v30 = state[16 * i0 + 23];
            let v31 = a.fma(v17, v30, v29);
            state[16 * i0 + 23] = v31;
            let v32 = state[4 * i0 + 5];
            let v33 = a.mul(v8, v32);
            let v34 = a.fma(v6, v20, v33);
            state[4 * i0 + 5] = v34;
            let v36 = a.fma(v13, v35, v33);
            let v37 = a.mul(v7, v36);
            let v38 = state[16 * i0 + 24];
            let v39 = a.fma(v17, v38, v37);
            state[16 * i0 + 24] = v39;
            let v40 = a.mul(v20, v36);
            let v41 = state[16 * i0 + 25];
            let v42 = a.fma(v17, v41, v40);
            state[16 * i0 + 25] = v42;
            let v43 = a.mul(v24, v36);
            let v44 = state[16 * i0 + 26];
            let v45 = a.fma(v17, v44, v43);
            state[16 * i0 + 26] = v45;
            let v46 = a.mul(v28, v36);
            let v47 = state[16 * i0 + 27];
            let v48 = a.fma(v17, v47, v46);
            state[16 * i0 + 27] = v48;
            let v49 = state[4 * i0 + 6];
            let v50 = a.mul(v8, v49);
            let v51 = a.fma(v6, v24, v50);
            state[4 * i0 + 6] = v51;
            let v53 = a.fma(v13, v52, v50);
            let v54 = a.mul(v7, v53);
            let v55 = state[16 * i0 + 28];
            let v56 = a.fma(v17, v55, v54);
            state[16 * i0 + 28] = v56;
            let v57 = a.mul(v20, v53);
            let v58 = state[16 * i0 + 29];
            let v59 = a.fma(v17, v58, v57);
            state[16 * i0 + 29] = v59;
            let v60 = a.mul(v24, v53);
            let v61 = state[16 * i0 + 30];
            let v62 = a.fma(v17, v61, v60);
            state[16 * i0 + 30] = v62;
            let v63 = a.mul(v28, v53);
            let v64 = state[16 * i0 + 31];
            let v65 = a.fma(v17, v64, v63);
            state[16 * i0 + 31] = v65;
            let v66 = state[4 * i0 + 7];
            let v67 = a.mul(v8, v66);
            let v68 = a.fma(v6, v28, v67);
            state[4 * i0 + 7] = v68;
            let v70 = a.fma(v13, v69, v67);
            let v71 = a.mul(v7, v70);
            let v72 = state[16 * i0 + 32];
            let v73 = a.fma(v17, v72, v71);
            state[16 * i0 + 32] = v73;
            let v74 = a.mul(v20, v70);
            let v75 = state[16 * i0 + 33];
            let v76 = a.fma(v17, v75, v74);
            state[16 * i0 + 33] = v76;
            let v77 = a.mul(v24, v70);
            let v78 = state[16 * i0 + 34];
            let v79 = a.fma(v17, v78, v77);
            state[16 * i0 + 34] = v79;
            let v80 = a.mul(v28, v70);
            let v81 = state[16 * i0 + 35];
            let v82 = a.fma(v17, v81, v80);
            state[16 * i0 + 35] = v82;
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
        let state = &mut state[..84];
        let (steps, _) = delta.as_chunks::<4>();
        let rows = &mut scratch.as_chunks_mut::<5>().0[..steps.len()];
        for (delta, row) in steps.iter().zip(rows.iter_mut()) {
            let v3 = a.ratio(1, 2);
            let v5 = delta[0];
            let v10 = a.mul(v3, v5);
            row[0] = v10;
            let v14 = delta[1];
            let v25 = a.mul(v3, v14);
            row[1] = v25;
            let v17 = delta[2];
            let v37 = a.mul(v3, v17);
            row[2] = v37;
            let v20 = delta[3];
            let v49 = a.mul(v3, v20);
            row[3] = v49;
        }
        for i0 in 0..4 {
            let mut r0 = state[i0];
            let mut r1 = state[4 * i0 + 4];
            let mut r2 = state[16 * i0 + 20];
            let mut r3 = state[16 * i0 + 21];
            let mut r4 = state[16 * i0 + 22];
            let mut r5 = state[16 * i0 + 23];
            let mut r6 = state[4 * i0 + 5];
            let mut r7 = state[16 * i0 + 24];
            let mut r8 = state[16 * i0 + 25];
            let mut r9 = state[16 * i0 + 26];
            let mut r10 = state[16 * i0 + 27];
            let mut r11 = state[4 * i0 + 6];
            let mut r12 = state[16 * i0 + 28];
            let mut r13 = state[16 * i0 + 29];
            let mut r14 = state[16 * i0 + 30];
            let mut r15 = state[16 * i0 + 31];
            let mut r16 = state[4 * i0 + 7];
            let mut r17 = state[16 * i0 + 32];
            let mut r18 = state[16 * i0 + 33];
            let mut r19 = state[16 * i0 + 34];
            let mut r20 = state[16 * i0 + 35];
            for (delta, row) in steps.iter().zip(rows.iter_mut()) {
                let v1 = r0;
                let v0 = delta[i0];
                let v2 = a.add(v0, v1);
                r0 = v2;
                let v3 = a.ratio(1, 2);
                let v4 = a.fma(v0, v3, v1);
                let v6 = r1;
                let v5 = delta[0];
                let v7 = a.fma(v4, v5, v6);
                r1 = v7;
                let v8 = a.ratio(1, 3);
                let v9 = a.fma(v0, v8, v1);
                let v10 = row[0];
                let v11 = a.fma(v9, v10, v6);
                let v12 = r2;
                let v13 = a.fma(v5, v11, v12);
                r2 = v13;
                let v15 = r3;
                let v14 = delta[1];
                let v16 = a.fma(v11, v14, v15);
                r3 = v16;
                let v18 = r4;
                let v17 = delta[2];
                let v19 = a.fma(v11, v17, v18);
                r4 = v19;
                let v21 = r5;
                let v20 = delta[3];
                let v22 = a.fma(v11, v20, v21);
                r5 = v22;
                let v23 = r6;
                let v24 = a.fma(v4, v14, v23);
                r6 = v24;
                let v25 = row[1];
                let v26 = a.fma(v9, v25, v23);
                let v27 = r7;
                let v28 = a.fma(v5, v26, v27);
                r7 = v28;
                let v29 = r8;
                let v30 = a.fma(v14, v26, v29);
                r8 = v30;
                let v31 = r9;
                let v32 = a.fma(v17, v26, v31);
                r9 = v32;
                let v33 = r10;
                let v34 = a.fma(v20, v26, v33);
                r10 = v34;
                let v35 = r11;
                let v36 = a.fma(v4, v17, v35);
                r11 = v36;
                let v37 = row[2];
                let v38 = a.fma(v9, v37, v35);
                let v39 = r12;
                let v40 = a.fma(v5, v38, v39);
                r12 = v40;
                let v41 = r13;
                let v42 = a.fma(v14, v38, v41);
                r13 = v42;
                let v43 = r14;
                let v44 = a.fma(v17, v38, v43);
                r14 = v44;
                let v45 = r15;
                let v46 = a.fma(v20, v38, v45);
                r15 = v46;
                let v47 = r16;
                let v48 = a.fma(v4, v20, v47);
                r16 = v48;
                let v49 = row[3];
                let v50 = a.fma(v9, v49, v47);
                let v51 = r17;
                let v52 = a.fma(v5, v50, v51);
                r17 = v52;
                let v53 = r18;
                let v54 = a.fma(v14, v50, v53);
                r18 = v54;
                let v55 = r19;
                let v56 = a.fma(v17, v50, v55);
                r19 = v56;
                let v57 = r20;
                let v58 = a.fma(v20, v50, v57);
                r20 = v58;
            }
            state[i0] = r0;
            state[4 * i0 + 4] = r1;
            state[16 * i0 + 20] = r2;
            state[16 * i0 + 21] = r3;
            state[16 * i0 + 22] = r4;
            state[16 * i0 + 23] = r5;
            state[4 * i0 + 5] = r6;
            state[16 * i0 + 24] = r7;
            state[16 * i0 + 25] = r8;
            state[16 * i0 + 26] = r9;
            state[16 * i0 + 27] = r10;
            state[4 * i0 + 6] = r11;
            state[16 * i0 + 28] = r12;
            state[16 * i0 + 29] = r13;
            state[16 * i0 + 30] = r14;
            state[16 * i0 + 31] = r15;
            state[4 * i0 + 7] = r16;
            state[16 * i0 + 32] = r17;
            state[16 * i0 + 33] = r18;
            state[16 * i0 + 34] = r19;
            state[16 * i0 + 35] = r20;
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
        let state = &mut state[..84];
        let delta = &delta[..4];
        let decay = decay.head(84);
        let weight = weight.head(84);
        for i0 in 0..4 {
            let v3 = state[i0];
            let v2 = decay.at(a, i0);
            let v4 = a.mul(v2, v3);
            let v0 = weight.at(a, i0);
            let v1 = delta[i0];
            let v5 = a.fma(v0, v1, v4);
            state[i0] = v5;
            let v6 = weight.at(a, 4 * i0 + 4);
            let v7 = a.mul(v1, v6);
            let v8 = weight.at(a, 0);
            let v9 = a.fma(v4, v8, v7);
            let v12 = state[4 * i0 + 4];
            let v11 = decay.at(a, 4 * i0 + 4);
            let v13 = a.mul(v11, v12);
            let v10 = delta[0];
            let v14 = a.fma(v9, v10, v13);
            state[4 * i0 + 4] = v14;
            let v15 = a.mul(v1, v10);
            let v16 = weight.at(a, 16 * i0 + 20);
            let v17 = a.mul(v15, v16);
            let v18 = a.mul(v4, v10);
            let v19 = weight.at(a, 4);
            let v20 = a.fma(v18, v19, v17);
            let v21 = a.fma(v8, v13, v20);
            let v22 = a.mul(v10, v21);
            let v24 = state[16 * i0 + 20];
            let v23 = decay.at(a, 16 * i0 + 20);
            let v25 = a.fma(v23, v24, v22);
            state[16 * i0 + 20] = v25;
            let v26 = weight.at(a, 16 * i0 + 21);
            let v27 = a.mul(v15, v26);
            let v28 = weight.at(a, 5);
            let v29 = a.fma(v18, v28, v27);
            let v30 = weight.at(a, 1);
            let v31 = a.fma(v13, v30, v29);
            let v32 = delta[1];
            let v33 = a.mul(v31, v32);
            let v35 = state[16 * i0 + 21];
            let v34 = decay.at(a, 16 * i0 + 21);
            let v36 = a.fma(v34, v35, v33);
            state[16 * i0 + 21] = v36;
            let v37 = weight.at(a, 16 * i0 + 22);
            let v38 = a.mul(v15, v37);
            let v39 = weight.at(a, 6);
            let v40 = a.fma(v18, v39, v38);
            let v41 = weight.at(a, 2);
            let v42 = a.fma(v13, v41, v40);
            let v43 = delta[2];
            let v44 = a.mul(v42, v43);
            let v46 = state[16 * i0 + 22];
            let v45 = decay.at(a, 16 * i0 + 22);
            let v47 = a.fma(v45, v46, v44);
            state[16 * i0 + 22] = v47;
            let v48 = weight.at(a, 16 * i0 + 23);
            let v49 = a.mul(v15, v48);
            let v50 = weight.at(a, 7);
            let v51 = a.fma(v18, v50, v49);
            let v52 = weight.at(a, 3);
            let v53 = a.fma(v13, v52, v51);
            let v54 = delta[3];
            let v55 = a.mul(v53, v54);
            let v57 = state[16 * i0 + 23];
            let v56 = decay.at(a, 16 * i0 + 23);
            let v58 = a.fma(v56, v57, v55);
            state[16 * i0 + 23] = v58;
            let v59 = weight.at(a, 4 * i0 + 5);
            let v60 = a.mul(v1, v59);
            let v61 = a.fma(v4, v30, v60);
            let v63 = state[4 * i0 + 5];
            let v62 = decay.at(a, 4 * i0 + 5);
            let v64 = a.mul(v62, v63);
            let v65 = a.fma(v32, v61, v64);
            state[4 * i0 + 5] = v65;
            let v66 = a.mul(v1, v32);
            let v67 = weight.at(a, 16 * i0 + 24);
            let v68 = a.mul(v66, v67);
            let v69 = a.mul(v4, v32);
            let v70 = weight.at(a, 8);
            let v71 = a.fma(v69, v70, v68);
            let v72 = a.fma(v8, v64, v71);
            let v73 = a.mul(v10, v72);
            let v75 = state[16 * i0 + 24];
            let v74 = decay.at(a, 16 * i0 + 24);
            let v76 = a.fma(v74, v75, v73);
            state[16 * i0 + 24] = v76;
            let v77 = weight.at(a, 16 * i0 + 25);
            let v78 = a.mul(v66, v77);
            let v79 = weight.at(a, 9);
            let v80 = a.fma(v69, v79, v78);
            let v81 = a.fma(v30, v64, v80);
            let v82 = a.mul(v32, v81);
            let v84 = state[16 * i0 + 25];
            let v83 = decay.at(a, 16 * i0 + 25);
            let v85 = a.fma(v83, v84, v82);
            state[16 * i0 + 25] = v85;
            let v86 = weight.at(a, 16 * i0 + 26);
            let v87 = a.mul(v66, v86);
            let v88 = weight.at(a, 10);
            let v89 = a.fma(v69, v88, v87);
            let v90 = a.fma(v41, v64, v89);
            let v91 = a.mul(v43, v90);
            let v93 = state[16 * i0 + 26];
            let v92 = decay.at(a, 16 * i0 + 26);
            let v94 = a.fma(v92, v93, v91);
            state[16 * i0 + 26] = v94;
            let v95 = weight.at(a, 16 * i0 + 27);
            let v96 = a.mul(v66, v95);
            let v97 = weight.at(a, 11);
            let v98 = a.fma(v69, v97, v96);
            let v99 = a.fma(v52, v64, v98);
            let v100 = a.mul(v54, v99);
            let v102 = state[16 * i0 + 27];
            let v101 = decay.at(a, 16 * i0 + 27);
            let v103 = a.fma(v101, v102, v100);
            state[16 * i0 + 27] = v103;
            let v104 = weight.at(a, 4 * i0 + 6);
            let v105 = a.mul(v1, v104);
            let v106 = a.fma(v4, v41, v105);
            let v108 = state[4 * i0 + 6];
            let v107 = decay.at(a, 4 * i0 + 6);
            let v109 = a.mul(v107, v108);
            let v110 = a.fma(v43, v106, v109);
            state[4 * i0 + 6] = v110;
            let v111 = a.mul(v1, v43);
            let v112 = weight.at(a, 16 * i0 + 28);
            let v113 = a.mul(v111, v112);
            let v114 = a.mul(v4, v43);
            let v115 = weight.at(a, 12);
            let v116 = a.fma(v114, v115, v113);
            let v117 = a.fma(v8, v109, v116);
            let v118 = a.mul(v10, v117);
            let v120 = state[16 * i0 + 28];
            let v119 = decay.at(a, 16 * i0 + 28);
            let v121 = a.fma(v119, v120, v118);
            state[16 * i0 + 28] = v121;
            let v122 = weight.at(a, 16 * i0 + 29);
            let v123 = a.mul(v111, v122);
            let v124 = weight.at(a, 13);
            let v125 = a.fma(v114, v124, v123);
            let v126 = a.fma(v30, v109, v125);
            let v127 = a.mul(v32, v126);
            let v129 = state[16 * i0 + 29];
            let v128 = decay.at(a, 16 * i0 + 29);
            let v130 = a.fma(v128, v129, v127);
            state[16 * i0 + 29] = v130;
            let v131 = weight.at(a, 16 * i0 + 30);
            let v132 = a.mul(v111, v131);
            let v133 = weight.at(a, 14);
            let v134 = a.fma(v114, v133, v132);
            let v135 = a.fma(v41, v109, v134);
            let v136 = a.mul(v43, v135);
            let v138 = state[16 * i0 + 30];
            let v137 = decay.at(a, 16 * i0 + 30);
            let v139 = a.fma(v137, v138, v136);
            state[16 * i0 + 30] = v139;
            let v140 = weight.at(a, 16 * i0 + 31);
            let v141 = a.mul(v111, v140);
            let v142 = weight.at(a, 15);
            let v143 = a.fma(v114, v142, v141);
            let v144 = a.fma(v52, v109, v143);
            let v145 = a.mul(v54, v144);
            let v147 = state[16 * i0 + 31];
            let v146 = decay.at(a, 16 * i0 + 31);
            let v148 = a.fma(v146, v147, v145);
            state[16 * i0 + 31] = v148;
            let v149 = weight.at(a, 4 * i0 + 7);
            let v150 = a.mul(v1, v149);
            let v151 = a.fma(v4, v52, v150);
            let v153 = state[4 * i0 + 7];
            let v152 = decay.at(a, 4 * i0 + 7);
            let v154 = a.mul(v152, v153);
            let v155 = a.fma(v54, v151, v154);
            state[4 * i0 + 7] = v155;
            let v156 = a.mul(v1, v54);
            let v157 = weight.at(a, 16 * i0 + 32);
            let v158 = a.mul(v156, v157);
            let v159 = a.mul(v4, v54);
            let v160 = weight.at(a, 16);
            let v161 = a.fma(v159, v160, v158);
            let v162 = a.fma(v8, v154, v161);
            let v163 = a.mul(v10, v162);
            let v165 = state[16 * i0 + 32];
            let v164 = decay.at(a, 16 * i0 + 32);
            let v166 = a.fma(v164, v165, v163);
            state[16 * i0 + 32] = v166;
            let v167 = weight.at(a, 16 * i0 + 33);
            let v168 = a.mul(v156, v167);
            let v169 = weight.at(a, 17);
            let v170 = a.fma(v159, v169, v168);
            let v171 = a.fma(v30, v154, v170);
            let v172 = a.mul(v32, v171);
            let v174 = state[16 * i0 + 33];
            let v173 = decay.at(a, 16 * i0 + 33);
            let v175 = a.fma(v173, v174, v172);
            state[16 * i0 + 33] = v175;
            let v176 = weight.at(a, 16 * i0 + 34);
            let v177 = a.mul(v156, v176);
            let v178 = weight.at(a, 18);
            let v179 = a.fma(v159, v178, v177);
            let v180 = a.fma(v41, v154, v179);
            let v181 = a.mul(v43, v180);
            let v183 = state[16 * i0 + 34];
            let v182 = decay.at(a, 16 * i0 + 34);
            let v184 = a.fma(v182, v183, v181);
            state[16 * i0 + 34] = v184;
            let v185 = weight.at(a, 16 * i0 + 35);
            let v186 = a.mul(v156, v185);
            let v187 = weight.at(a, 19);
            let v188 = a.fma(v159, v187, v186);
            let v189 = a.fma(v52, v154, v188);
            let v190 = a.mul(v54, v189);
            let v192 = state[16 * i0 + 35];
            let v191 = decay.at(a, 16 * i0 + 35);
            let v193 = a.fma(v191, v192, v190);
            state[16 * i0 + 35] = v193;
        }
    }
}
