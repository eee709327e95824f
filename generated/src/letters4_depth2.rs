// Written by scripts/regenerate. Do not edit.
//! The step on all words over 4 letters to depth 2.
//! Operations a step: 24 in a block, 44 with equal rates, 72 with a rate a letter.
use efmsig_runtime as runtime;
pub(crate) struct Kernel;
#[automatically_derived]
#[allow(clippy::needless_range_loop)]
impl runtime::Body for Kernel {
    fn name(&self) -> ::std::string::String {
        ::std::string::String::from("generated kernel for 4 letters, depth 2")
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
        let state = &mut state[..20];
        let delta = &delta[..4];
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
        let v9 = state[4];
        let v8 = decay[1];
        let v10 = a.fma(v8, v9, v7);
        state[4] = v10;
        let v11 = delta[1];
        let v12 = a.mul(v6, v11);
        let v13 = state[5];
        let v14 = a.fma(v8, v13, v12);
        state[5] = v14;
        let v15 = delta[2];
        let v16 = a.mul(v6, v15);
        let v17 = state[6];
        let v18 = a.fma(v8, v17, v16);
        state[6] = v18;
        let v19 = delta[3];
        let v20 = a.mul(v6, v19);
        let v21 = state[7];
        let v22 = a.fma(v8, v21, v20);
        state[7] = v22;
        let v23 = state[1];
        let v24 = a.mul(v1, v23);
        let v25 = a.add(v11, v24);
        state[1] = v25;
        let v26 = a.fma(v5, v11, v24);
        let v27 = a.mul(v0, v26);
        let v28 = state[8];
        let v29 = a.fma(v8, v28, v27);
        state[8] = v29;
        let v30 = a.mul(v11, v26);
        let v31 = state[9];
        let v32 = a.fma(v8, v31, v30);
        state[9] = v32;
        let v33 = a.mul(v15, v26);
        let v34 = state[10];
        let v35 = a.fma(v8, v34, v33);
        state[10] = v35;
        let v36 = a.mul(v19, v26);
        let v37 = state[11];
        let v38 = a.fma(v8, v37, v36);
        state[11] = v38;
        let v39 = state[2];
        let v40 = a.mul(v1, v39);
        let v41 = a.add(v15, v40);
        state[2] = v41;
        let v42 = a.fma(v5, v15, v40);
        let v43 = a.mul(v0, v42);
        let v44 = state[12];
        let v45 = a.fma(v8, v44, v43);
        state[12] = v45;
        let v46 = a.mul(v11, v42);
        let v47 = state[13];
        let v48 = a.fma(v8, v47, v46);
        state[13] = v48;
        let v49 = a.mul(v15, v42);
        let v50 = state[14];
        let v51 = a.fma(v8, v50, v49);
        state[14] = v51;
        let v52 = a.mul(v19, v42);
        let v53 = state[15];
        let v54 = a.fma(v8, v53, v52);
        state[15] = v54;
        let v55 = state[3];
        let v56 = a.mul(v1, v55);
        let v57 = a.add(v19, v56);
        state[3] = v57;
        let v58 = a.fma(v5, v19, v56);
        let v59 = a.mul(v0, v58);
        let v60 = state[16];
        let v61 = a.fma(v8, v60, v59);
        state[16] = v61;
        let v62 = a.mul(v11, v58);
        let v63 = state[17];
        let v64 = a.fma(v8, v63, v62);
        state[17] = v64;
        let v65 = a.mul(v15, v58);
        let v66 = state[18];
        let v67 = a.fma(v8, v66, v65);
        state[18] = v67;
        let v68 = a.mul(v19, v58);
        let v69 = state[19];
        let v70 = a.fma(v8, v69, v68);
        state[19] = v70;
    }
    #[inline(always)]
    fn equal_block<A: runtime::Arith>(
        &self,
        a: A,
        state: &mut [A::V],
        delta: &[A::V],
        scratch: &mut [A::V],
    ) {
        let state = &mut state[..20];
        let (steps, _) = delta.as_chunks::<4>();
        let _ = scratch;
        let mut r0 = state[0];
        let mut r1 = state[4];
        let mut r2 = state[5];
        let mut r3 = state[6];
        let mut r4 = state[7];
        let mut r5 = state[1];
        let mut r6 = state[8];
        let mut r7 = state[9];
        let mut r8 = state[10];
        let mut r9 = state[11];
        let mut r10 = state[2];
        let mut r11 = state[12];
        let mut r12 = state[13];
        let mut r13 = state[14];
        let mut r14 = state[15];
        let mut r15 = state[3];
        let mut r16 = state[16];
        let mut r17 = state[17];
        let mut r18 = state[18];
        let mut r19 = state[19];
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
            let v14 = r4;
            let v13 = delta[3];
            let v15 = a.fma(v4, v13, v14);
            r4 = v15;
            let v16 = r5;
            let v17 = a.add(v7, v16);
            r5 = v17;
            let v18 = a.fma(v3, v7, v16);
            let v19 = r6;
            let v20 = a.fma(v0, v18, v19);
            r6 = v20;
            let v21 = r7;
            let v22 = a.fma(v7, v18, v21);
            r7 = v22;
            let v23 = r8;
            let v24 = a.fma(v10, v18, v23);
            r8 = v24;
            let v25 = r9;
            let v26 = a.fma(v13, v18, v25);
            r9 = v26;
            let v27 = r10;
            let v28 = a.add(v10, v27);
            r10 = v28;
            let v29 = a.fma(v3, v10, v27);
            let v30 = r11;
            let v31 = a.fma(v0, v29, v30);
            r11 = v31;
            let v32 = r12;
            let v33 = a.fma(v7, v29, v32);
            r12 = v33;
            let v34 = r13;
            let v35 = a.fma(v10, v29, v34);
            r13 = v35;
            let v36 = r14;
            let v37 = a.fma(v13, v29, v36);
            r14 = v37;
            let v38 = r15;
            let v39 = a.add(v13, v38);
            r15 = v39;
            let v40 = a.fma(v3, v13, v38);
            let v41 = r16;
            let v42 = a.fma(v0, v40, v41);
            r16 = v42;
            let v43 = r17;
            let v44 = a.fma(v7, v40, v43);
            r17 = v44;
            let v45 = r18;
            let v46 = a.fma(v10, v40, v45);
            r18 = v46;
            let v47 = r19;
            let v48 = a.fma(v13, v40, v47);
            r19 = v48;
        }
        state[0] = r0;
        state[4] = r1;
        state[5] = r2;
        state[6] = r3;
        state[7] = r4;
        state[1] = r5;
        state[8] = r6;
        state[9] = r7;
        state[10] = r8;
        state[11] = r9;
        state[2] = r10;
        state[12] = r11;
        state[13] = r12;
        state[14] = r13;
        state[15] = r14;
        state[3] = r15;
        state[16] = r16;
        state[17] = r17;
        state[18] = r18;
        state[19] = r19;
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
        let state = &mut state[..20];
        let delta = &delta[..4];
        let decay = decay.head(20);
        let weight = weight.head(20);
        let v3 = state[0];
        let v2 = decay.at(a, 0);
        let v4 = a.mul(v2, v3);
        let v0 = weight.at(a, 0);
        let v1 = delta[0];
        let v5 = a.fma(v0, v1, v4);
        state[0] = v5;
        let v6 = weight.at(a, 4);
        let v7 = a.mul(v1, v6);
        let v8 = a.fma(v0, v4, v7);
        let v9 = a.mul(v1, v8);
        let v11 = state[4];
        let v10 = decay.at(a, 4);
        let v12 = a.fma(v10, v11, v9);
        state[4] = v12;
        let v13 = weight.at(a, 5);
        let v14 = a.mul(v1, v13);
        let v15 = weight.at(a, 1);
        let v16 = a.fma(v4, v15, v14);
        let v17 = delta[1];
        let v18 = a.mul(v16, v17);
        let v20 = state[5];
        let v19 = decay.at(a, 5);
        let v21 = a.fma(v19, v20, v18);
        state[5] = v21;
        let v22 = weight.at(a, 6);
        let v23 = a.mul(v1, v22);
        let v24 = weight.at(a, 2);
        let v25 = a.fma(v4, v24, v23);
        let v26 = delta[2];
        let v27 = a.mul(v25, v26);
        let v29 = state[6];
        let v28 = decay.at(a, 6);
        let v30 = a.fma(v28, v29, v27);
        state[6] = v30;
        let v31 = weight.at(a, 7);
        let v32 = a.mul(v1, v31);
        let v33 = weight.at(a, 3);
        let v34 = a.fma(v4, v33, v32);
        let v35 = delta[3];
        let v36 = a.mul(v34, v35);
        let v38 = state[7];
        let v37 = decay.at(a, 7);
        let v39 = a.fma(v37, v38, v36);
        state[7] = v39;
        let v41 = state[1];
        let v40 = decay.at(a, 1);
        let v42 = a.mul(v40, v41);
        let v43 = a.fma(v15, v17, v42);
        state[1] = v43;
        let v44 = weight.at(a, 8);
        let v45 = a.mul(v17, v44);
        let v46 = a.fma(v0, v42, v45);
        let v47 = a.mul(v1, v46);
        let v49 = state[8];
        let v48 = decay.at(a, 8);
        let v50 = a.fma(v48, v49, v47);
        state[8] = v50;
        let v51 = weight.at(a, 9);
        let v52 = a.mul(v17, v51);
        let v53 = a.fma(v15, v42, v52);
        let v54 = a.mul(v17, v53);
        let v56 = state[9];
        let v55 = decay.at(a, 9);
        let v57 = a.fma(v55, v56, v54);
        state[9] = v57;
        let v58 = weight.at(a, 10);
        let v59 = a.mul(v17, v58);
        let v60 = a.fma(v24, v42, v59);
        let v61 = a.mul(v26, v60);
        let v63 = state[10];
        let v62 = decay.at(a, 10);
        let v64 = a.fma(v62, v63, v61);
        state[10] = v64;
        let v65 = weight.at(a, 11);
        let v66 = a.mul(v17, v65);
        let v67 = a.fma(v33, v42, v66);
        let v68 = a.mul(v35, v67);
        let v70 = state[11];
        let v69 = decay.at(a, 11);
        let v71 = a.fma(v69, v70, v68);
        state[11] = v71;
        let v73 = state[2];
        let v72 = decay.at(a, 2);
        let v74 = a.mul(v72, v73);
        let v75 = a.fma(v24, v26, v74);
        state[2] = v75;
        let v76 = weight.at(a, 12);
        let v77 = a.mul(v26, v76);
        let v78 = a.fma(v0, v74, v77);
        let v79 = a.mul(v1, v78);
        let v81 = state[12];
        let v80 = decay.at(a, 12);
        let v82 = a.fma(v80, v81, v79);
        state[12] = v82;
        let v83 = weight.at(a, 13);
        let v84 = a.mul(v26, v83);
        let v85 = a.fma(v15, v74, v84);
        let v86 = a.mul(v17, v85);
        let v88 = state[13];
        let v87 = decay.at(a, 13);
        let v89 = a.fma(v87, v88, v86);
        state[13] = v89;
        let v90 = weight.at(a, 14);
        let v91 = a.mul(v26, v90);
        let v92 = a.fma(v24, v74, v91);
        let v93 = a.mul(v26, v92);
        let v95 = state[14];
        let v94 = decay.at(a, 14);
        let v96 = a.fma(v94, v95, v93);
        state[14] = v96;
        let v97 = weight.at(a, 15);
        let v98 = a.mul(v26, v97);
        let v99 = a.fma(v33, v74, v98);
        let v100 = a.mul(v35, v99);
        let v102 = state[15];
        let v101 = decay.at(a, 15);
        let v103 = a.fma(v101, v102, v100);
        state[15] = v103;
        let v105 = state[3];
        let v104 = decay.at(a, 3);
        let v106 = a.mul(v104, v105);
        let v107 = a.fma(v33, v35, v106);
        state[3] = v107;
        let v108 = weight.at(a, 16);
        let v109 = a.mul(v35, v108);
        let v110 = a.fma(v0, v106, v109);
        let v111 = a.mul(v1, v110);
        let v113 = state[16];
        let v112 = decay.at(a, 16);
        let v114 = a.fma(v112, v113, v111);
        state[16] = v114;
        let v115 = weight.at(a, 17);
        let v116 = a.mul(v35, v115);
        let v117 = a.fma(v15, v106, v116);
        let v118 = a.mul(v17, v117);
        let v120 = state[17];
        let v119 = decay.at(a, 17);
        let v121 = a.fma(v119, v120, v118);
        state[17] = v121;
        let v122 = weight.at(a, 18);
        let v123 = a.mul(v35, v122);
        let v124 = a.fma(v24, v106, v123);
        let v125 = a.mul(v26, v124);
        let v127 = state[18];
        let v126 = decay.at(a, 18);
        let v128 = a.fma(v126, v127, v125);
        state[18] = v128;
        let v129 = weight.at(a, 19);
        let v130 = a.mul(v35, v129);
        let v131 = a.fma(v33, v106, v130);
        let v132 = a.mul(v35, v131);
        let v134 = state[19];
        let v133 = decay.at(a, 19);
        let v135 = a.fma(v133, v134, v132);
        state[19] = v135;
    }
}
