// Written by scripts/regenerate. Do not edit.
//! The step on all words over 2 letters to depth 10.
//! Operations a step: 4568 in a block, 6424 with equal rates, 30716 with a rate a letter.
use efmsig_runtime as runtime;
pub(crate) struct Kernel;
#[automatically_derived]
#[allow(clippy::needless_range_loop)]
impl runtime::Body for Kernel {
    fn name(&self) -> ::std::string::String {
        ::std::string::String::from("generated kernel for 2 letters, depth 10")
    }
    fn scratch(&self) -> usize {
        43 * runtime::BLOCK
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
        let state = &mut state[..2046];
        let delta = &delta[..2];
        let decay = &decay[..10];
        let v5 = a.ratio(1, 2);
        let v72 = delta[0];
        let v89 = a.mul(v5, v72);
        let v12 = a.ratio(1, 3);
        let v107 = a.mul(v12, v72);
        let v21 = a.ratio(1, 4);
        let v126 = a.mul(v21, v72);
        let v134 = delta[1];
        let v141 = a.mul(v5, v134);
        let v156 = a.mul(v12, v134);
        let v187 = a.mul(v21, v134);
        for i0 in 0..2 {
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
            let v32 = a.ratio(1, 5);
            let v33 = a.fma(v0, v32, v3);
            let v34 = a.mul(v21, v33);
            let v45 = a.ratio(1, 6);
            let v46 = a.fma(v0, v45, v3);
            let v47 = a.mul(v32, v46);
            let v60 = a.ratio(1, 7);
            let v61 = a.fma(v0, v60, v3);
            let v62 = a.mul(v45, v61);
            let v77 = a.ratio(1, 8);
            let v78 = a.fma(v0, v77, v3);
            let v79 = a.mul(v60, v78);
            let v95 = a.ratio(1, 9);
            let v96 = a.fma(v0, v95, v3);
            let v97 = a.mul(v77, v96);
            let v114 = a.ratio(1, 10);
            let v115 = a.fma(v0, v114, v3);
            let v116 = a.mul(v95, v115);
            for i1 in 0..2 {
                let v9 = state[2 * i0 + i1 + 2];
                let v8 = decay[1];
                let v10 = a.mul(v8, v9);
                let v7 = delta[i1];
                let v11 = a.fma(v6, v7, v10);
                state[2 * i0 + i1 + 2] = v11;
                let v15 = a.fma(v7, v14, v10);
                let v24 = a.fma(v7, v23, v10);
                let v5 = a.ratio(1, 2);
                let v25 = a.mul(v5, v24);
                let v35 = a.fma(v7, v34, v10);
                let v12 = a.ratio(1, 3);
                let v36 = a.mul(v12, v35);
                let v48 = a.fma(v7, v47, v10);
                let v21 = a.ratio(1, 4);
                let v49 = a.mul(v21, v48);
                let v63 = a.fma(v7, v62, v10);
                let v32 = a.ratio(1, 5);
                let v64 = a.mul(v32, v63);
                let v80 = a.fma(v7, v79, v10);
                let v45 = a.ratio(1, 6);
                let v81 = a.mul(v45, v80);
                let v98 = a.fma(v7, v97, v10);
                let v60 = a.ratio(1, 7);
                let v99 = a.mul(v60, v98);
                let v117 = a.fma(v7, v116, v10);
                let v77 = a.ratio(1, 8);
                let v118 = a.mul(v77, v117);
                for i2 in 0..2 {
                    let v18 = state[4 * i0 + 2 * i1 + i2 + 6];
                    let v17 = decay[2];
                    let v19 = a.mul(v17, v18);
                    let v16 = delta[i2];
                    let v20 = a.fma(v15, v16, v19);
                    state[4 * i0 + 2 * i1 + i2 + 6] = v20;
                    let v26 = a.fma(v16, v25, v19);
                    let v37 = a.fma(v16, v36, v19);
                    let v5 = a.ratio(1, 2);
                    let v38 = a.mul(v5, v37);
                    let v50 = a.fma(v16, v49, v19);
                    let v12 = a.ratio(1, 3);
                    let v51 = a.mul(v12, v50);
                    let v65 = a.fma(v16, v64, v19);
                    let v21 = a.ratio(1, 4);
                    let v66 = a.mul(v21, v65);
                    let v82 = a.fma(v16, v81, v19);
                    let v32 = a.ratio(1, 5);
                    let v83 = a.mul(v32, v82);
                    let v100 = a.fma(v16, v99, v19);
                    let v45 = a.ratio(1, 6);
                    let v101 = a.mul(v45, v100);
                    let v119 = a.fma(v16, v118, v19);
                    let v60 = a.ratio(1, 7);
                    let v120 = a.mul(v60, v119);
                    for i3 in 0..2 {
                        let v29 = state[8 * i0 + 4 * i1 + 2 * i2 + i3 + 14];
                        let v28 = decay[3];
                        let v30 = a.mul(v28, v29);
                        let v27 = delta[i3];
                        let v31 = a.fma(v26, v27, v30);
                        state[8 * i0 + 4 * i1 + 2 * i2 + i3 + 14] = v31;
                        let v39 = a.fma(v27, v38, v30);
                        let v52 = a.fma(v27, v51, v30);
                        let v5 = a.ratio(1, 2);
                        let v53 = a.mul(v5, v52);
                        let v67 = a.fma(v27, v66, v30);
                        let v12 = a.ratio(1, 3);
                        let v68 = a.mul(v12, v67);
                        let v84 = a.fma(v27, v83, v30);
                        let v21 = a.ratio(1, 4);
                        let v85 = a.mul(v21, v84);
                        let v102 = a.fma(v27, v101, v30);
                        let v32 = a.ratio(1, 5);
                        let v103 = a.mul(v32, v102);
                        let v121 = a.fma(v27, v120, v30);
                        let v45 = a.ratio(1, 6);
                        let v122 = a.mul(v45, v121);
                        for i4 in 0..2 {
                            let v42 = state[16 * i0 + 8 * i1 + 4 * i2 + 2 * i3 + i4
                                + 30];
                            let v41 = decay[4];
                            let v43 = a.mul(v41, v42);
                            let v40 = delta[i4];
                            let v44 = a.fma(v39, v40, v43);
                            state[16 * i0 + 8 * i1 + 4 * i2 + 2 * i3 + i4 + 30] = v44;
                            let v54 = a.fma(v40, v53, v43);
                            let v69 = a.fma(v40, v68, v43);
                            let v5 = a.ratio(1, 2);
                            let v70 = a.mul(v5, v69);
                            let v86 = a.fma(v40, v85, v43);
                            let v12 = a.ratio(1, 3);
                            let v87 = a.mul(v12, v86);
                            let v104 = a.fma(v40, v103, v43);
                            let v21 = a.ratio(1, 4);
                            let v105 = a.mul(v21, v104);
                            let v123 = a.fma(v40, v122, v43);
                            let v32 = a.ratio(1, 5);
                            let v124 = a.mul(v32, v123);
                            for i5 in 0..2 {
                                let v57 = state[32 * i0 + 16 * i1 + 8 * i2 + 4 * i3 + 2 * i4
                                    + i5 + 62];
                                let v56 = decay[5];
                                let v58 = a.mul(v56, v57);
                                let v55 = delta[i5];
                                let v59 = a.fma(v54, v55, v58);
                                state[32 * i0 + 16 * i1 + 8 * i2 + 4 * i3 + 2 * i4 + i5
                                    + 62] = v59;
                                let v71 = a.fma(v55, v70, v58);
                                let v74 = state[64 * i0 + 32 * i1 + 16 * i2 + 8 * i3
                                    + 4 * i4 + 2 * i5 + 126];
                                let v73 = decay[6];
                                let v75 = a.mul(v73, v74);
                                let v72 = delta[0];
                                let v76 = a.fma(v71, v72, v75);
                                state[64 * i0 + 32 * i1 + 16 * i2 + 8 * i3 + 4 * i4 + 2 * i5
                                    + 126] = v76;
                                let v88 = a.fma(v55, v87, v58);
                                let v90 = a.fma(v88, v89, v75);
                                let v92 = state[128 * i0 + 64 * i1 + 32 * i2 + 16 * i3
                                    + 8 * i4 + 4 * i5 + 254];
                                let v91 = decay[7];
                                let v93 = a.mul(v91, v92);
                                let v94 = a.fma(v72, v90, v93);
                                state[128 * i0 + 64 * i1 + 32 * i2 + 16 * i3 + 8 * i4
                                    + 4 * i5 + 254] = v94;
                                let v106 = a.fma(v55, v105, v58);
                                let v108 = a.fma(v106, v107, v75);
                                let v109 = a.fma(v89, v108, v93);
                                let v111 = state[256 * i0 + 128 * i1 + 64 * i2 + 32 * i3
                                    + 16 * i4 + 8 * i5 + 510];
                                let v110 = decay[8];
                                let v112 = a.mul(v110, v111);
                                let v113 = a.fma(v72, v109, v112);
                                state[256 * i0 + 128 * i1 + 64 * i2 + 32 * i3 + 16 * i4
                                    + 8 * i5 + 510] = v113;
                                let v125 = a.fma(v55, v124, v58);
                                let v127 = a.fma(v125, v126, v75);
                                let v128 = a.fma(v107, v127, v93);
                                let v129 = a.fma(v89, v128, v112);
                                let v130 = a.mul(v72, v129);
                                let v132 = state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3
                                    + 32 * i4 + 16 * i5 + 1022];
                                let v131 = decay[9];
                                let v133 = a.fma(v131, v132, v130);
                                state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4
                                    + 16 * i5 + 1022] = v133;
                                let v134 = delta[1];
                                let v135 = a.mul(v129, v134);
                                let v136 = state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3
                                    + 32 * i4 + 16 * i5 + 1023];
                                let v137 = a.fma(v131, v136, v135);
                                state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4
                                    + 16 * i5 + 1023] = v137;
                                let v138 = state[256 * i0 + 128 * i1 + 64 * i2 + 32 * i3
                                    + 16 * i4 + 8 * i5 + 511];
                                let v139 = a.mul(v110, v138);
                                let v140 = a.fma(v109, v134, v139);
                                state[256 * i0 + 128 * i1 + 64 * i2 + 32 * i3 + 16 * i4
                                    + 8 * i5 + 511] = v140;
                                let v142 = a.fma(v128, v141, v139);
                                let v143 = a.mul(v72, v142);
                                let v144 = state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3
                                    + 32 * i4 + 16 * i5 + 1024];
                                let v145 = a.fma(v131, v144, v143);
                                state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4
                                    + 16 * i5 + 1024] = v145;
                                let v146 = a.mul(v134, v142);
                                let v147 = state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3
                                    + 32 * i4 + 16 * i5 + 1025];
                                let v148 = a.fma(v131, v147, v146);
                                state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4
                                    + 16 * i5 + 1025] = v148;
                                let v149 = state[128 * i0 + 64 * i1 + 32 * i2 + 16 * i3
                                    + 8 * i4 + 4 * i5 + 255];
                                let v150 = a.mul(v91, v149);
                                let v151 = a.fma(v90, v134, v150);
                                state[128 * i0 + 64 * i1 + 32 * i2 + 16 * i3 + 8 * i4
                                    + 4 * i5 + 255] = v151;
                                let v152 = a.fma(v108, v141, v150);
                                let v153 = state[256 * i0 + 128 * i1 + 64 * i2 + 32 * i3
                                    + 16 * i4 + 8 * i5 + 512];
                                let v154 = a.mul(v110, v153);
                                let v155 = a.fma(v72, v152, v154);
                                state[256 * i0 + 128 * i1 + 64 * i2 + 32 * i3 + 16 * i4
                                    + 8 * i5 + 512] = v155;
                                let v157 = a.fma(v127, v156, v150);
                                let v158 = a.fma(v89, v157, v154);
                                let v159 = a.mul(v72, v158);
                                let v160 = state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3
                                    + 32 * i4 + 16 * i5 + 1026];
                                let v161 = a.fma(v131, v160, v159);
                                state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4
                                    + 16 * i5 + 1026] = v161;
                                let v162 = a.mul(v134, v158);
                                let v163 = state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3
                                    + 32 * i4 + 16 * i5 + 1027];
                                let v164 = a.fma(v131, v163, v162);
                                state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4
                                    + 16 * i5 + 1027] = v164;
                                let v165 = state[256 * i0 + 128 * i1 + 64 * i2 + 32 * i3
                                    + 16 * i4 + 8 * i5 + 513];
                                let v166 = a.mul(v110, v165);
                                let v167 = a.fma(v134, v152, v166);
                                state[256 * i0 + 128 * i1 + 64 * i2 + 32 * i3 + 16 * i4
                                    + 8 * i5 + 513] = v167;
                                let v168 = a.fma(v141, v157, v166);
                                let v169 = a.mul(v72, v168);
                                let v170 = state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3
                                    + 32 * i4 + 16 * i5 + 1028];
                                let v171 = a.fma(v131, v170, v169);
                                state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4
                                    + 16 * i5 + 1028] = v171;
                                let v172 = a.mul(v134, v168);
                                let v173 = state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3
                                    + 32 * i4 + 16 * i5 + 1029];
                                let v174 = a.fma(v131, v173, v172);
                                state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4
                                    + 16 * i5 + 1029] = v174;
                                let v175 = state[64 * i0 + 32 * i1 + 16 * i2 + 8 * i3
                                    + 4 * i4 + 2 * i5 + 127];
                                let v73 = decay[6];
                                let v176 = a.mul(v73, v175);
                                let v177 = a.fma(v71, v134, v176);
                                state[64 * i0 + 32 * i1 + 16 * i2 + 8 * i3 + 4 * i4 + 2 * i5
                                    + 127] = v177;
                                let v178 = a.fma(v88, v141, v176);
                                let v179 = state[128 * i0 + 64 * i1 + 32 * i2 + 16 * i3
                                    + 8 * i4 + 4 * i5 + 256];
                                let v180 = a.mul(v91, v179);
                                let v181 = a.fma(v72, v178, v180);
                                state[128 * i0 + 64 * i1 + 32 * i2 + 16 * i3 + 8 * i4
                                    + 4 * i5 + 256] = v181;
                                let v182 = a.fma(v106, v156, v176);
                                let v183 = a.fma(v89, v182, v180);
                                let v184 = state[256 * i0 + 128 * i1 + 64 * i2 + 32 * i3
                                    + 16 * i4 + 8 * i5 + 514];
                                let v185 = a.mul(v110, v184);
                                let v186 = a.fma(v72, v183, v185);
                                state[256 * i0 + 128 * i1 + 64 * i2 + 32 * i3 + 16 * i4
                                    + 8 * i5 + 514] = v186;
                                let v188 = a.fma(v125, v187, v176);
                                let v189 = a.fma(v107, v188, v180);
                                let v190 = a.fma(v89, v189, v185);
                                let v191 = a.mul(v72, v190);
                                let v192 = state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3
                                    + 32 * i4 + 16 * i5 + 1030];
                                let v193 = a.fma(v131, v192, v191);
                                state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4
                                    + 16 * i5 + 1030] = v193;
                                let v194 = a.mul(v134, v190);
                                let v195 = state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3
                                    + 32 * i4 + 16 * i5 + 1031];
                                let v196 = a.fma(v131, v195, v194);
                                state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4
                                    + 16 * i5 + 1031] = v196;
                                let v197 = state[256 * i0 + 128 * i1 + 64 * i2 + 32 * i3
                                    + 16 * i4 + 8 * i5 + 515];
                                let v198 = a.mul(v110, v197);
                                let v199 = a.fma(v134, v183, v198);
                                state[256 * i0 + 128 * i1 + 64 * i2 + 32 * i3 + 16 * i4
                                    + 8 * i5 + 515] = v199;
                                let v200 = a.fma(v141, v189, v198);
                                let v201 = a.mul(v72, v200);
                                let v202 = state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3
                                    + 32 * i4 + 16 * i5 + 1032];
                                let v203 = a.fma(v131, v202, v201);
                                state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4
                                    + 16 * i5 + 1032] = v203;
                                let v204 = a.mul(v134, v200);
                                let v205 = state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3
                                    + 32 * i4 + 16 * i5 + 1033];
                                let v206 = a.fma(v131, v205, v204);
                                state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4
                                    + 16 * i5 + 1033] = v206;
                                let v207 = state[128 * i0 + 64 * i1 + 32 * i2 + 16 * i3
                                    + 8 * i4 + 4 * i5 + 257];
                                let v208 = a.mul(v91, v207);
                                let v209 = a.fma(v134, v178, v208);
                                state[128 * i0 + 64 * i1 + 32 * i2 + 16 * i3 + 8 * i4
                                    + 4 * i5 + 257] = v209;
                                let v210 = a.fma(v141, v182, v208);
                                let v211 = state[256 * i0 + 128 * i1 + 64 * i2 + 32 * i3
                                    + 16 * i4 + 8 * i5 + 516];
                                let v212 = a.mul(v110, v211);
                                let v213 = a.fma(v72, v210, v212);
                                state[256 * i0 + 128 * i1 + 64 * i2 + 32 * i3 + 16 * i4
                                    + 8 * i5 + 516] = v213;
                                let v214 = a.fma(v156, v188, v208);
                                let v215 = a.fma(v89, v214, v212);
                                let v216 = a.mul(v72, v215);
                                let v217 = state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3
                                    + 32 * i4 + 16 * i5 + 1034];
                                let v218 = a.fma(v131, v217, v216);
                                state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4
                                    + 16 * i5 + 1034] = v218;
                                let v219 = a.mul(v134, v215);
                                let v220 = state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3
                                    + 32 * i4 + 16 * i5 + 1035];
                                let v221 = a.fma(v131, v220, v219);
                                state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4
                                    + 16 * i5 + 1035] = v221;
                                let v222 = state[256 * i0 + 128 * i1 + 64 * i2 + 32 * i3
                                    + 16 * i4 + 8 * i5 + 517];
                                let v223 = a.mul(v110, v222);
                                let v224 = a.fma(v134, v210, v223);
                                state[256 * i0 + 128 * i1 + 64 * i2 + 32 * i3 + 16 * i4
                                    + 8 * i5 + 517] = v224;
                                let v225 = a.fma(v141, v214, v223);
                                let v226 = a.mul(v72, v225);
                                let v227 = state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3
                                    + 32 * i4 + 16 * i5 + 1036];
                                let v228 = a.fma(v131, v227, v226);
                                state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4
                                    + 16 * i5 + 1036] = v228;
                                let v229 = a.mul(v134, v225);
                                let v230 = state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3
                                    + 32 * i4 + 16 * i5 + 1037];
                                let v231 = a.fma(v131, v230, v229);
                                state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4
                                    + 16 * i5 + 1037] = v231;
                            }
                        }
                    }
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
        let state = &mut state[..2046];
        let (steps, _) = delta.as_chunks::<2>();
        let rows = &mut scratch.as_chunks_mut::<43>().0[..steps.len()];
        for (delta, row) in steps.iter().zip(rows.iter_mut()) {
            let v3 = a.ratio(1, 2);
            let v77 = delta[0];
            let v94 = a.mul(v3, v77);
            row[38] = v94;
            let v8 = a.ratio(1, 3);
            let v112 = a.mul(v8, v77);
            row[40] = v112;
            let v117 = delta[1];
            let v122 = a.mul(v3, v117);
            row[41] = v122;
            let v133 = a.mul(v8, v117);
            row[42] = v133;
        }
        for i0 in 0..2 {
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
                let v24 = a.ratio(1, 5);
                let v25 = a.fma(v0, v24, v1);
                let v26 = a.mul(v15, v25);
                row[3] = v26;
                let v35 = a.ratio(1, 6);
                let v36 = a.fma(v0, v35, v1);
                let v37 = a.mul(v24, v36);
                row[4] = v37;
                let v48 = a.ratio(1, 7);
                let v49 = a.fma(v0, v48, v1);
                let v50 = a.mul(v35, v49);
                row[5] = v50;
                let v63 = a.ratio(1, 8);
                let v64 = a.fma(v0, v63, v1);
                let v65 = a.mul(v48, v64);
                row[6] = v65;
                let v80 = a.ratio(1, 9);
                let v81 = a.fma(v0, v80, v1);
                let v82 = a.mul(v63, v81);
                row[7] = v82;
                let v98 = a.ratio(1, 10);
                let v99 = a.fma(v0, v98, v1);
                let v100 = a.mul(v80, v99);
                row[8] = v100;
            }
            state[i0] = r0;
            for i1 in 0..2 {
                let mut r0 = state[2 * i0 + i1 + 2];
                for (delta, row) in steps.iter().zip(rows.iter_mut()) {
                    let v6 = r0;
                    let v4 = row[0];
                    let v5 = delta[i1];
                    let v7 = a.fma(v4, v5, v6);
                    r0 = v7;
                    let v10 = row[1];
                    let v11 = a.fma(v5, v10, v6);
                    row[9] = v11;
                    let v17 = row[2];
                    let v18 = a.fma(v5, v17, v6);
                    let v3 = a.ratio(1, 2);
                    let v19 = a.mul(v3, v18);
                    row[10] = v19;
                    let v26 = row[3];
                    let v27 = a.fma(v5, v26, v6);
                    let v8 = a.ratio(1, 3);
                    let v28 = a.mul(v8, v27);
                    row[11] = v28;
                    let v37 = row[4];
                    let v38 = a.fma(v5, v37, v6);
                    let v15 = a.ratio(1, 4);
                    let v39 = a.mul(v15, v38);
                    row[12] = v39;
                    let v50 = row[5];
                    let v51 = a.fma(v5, v50, v6);
                    let v24 = a.ratio(1, 5);
                    let v52 = a.mul(v24, v51);
                    row[13] = v52;
                    let v65 = row[6];
                    let v66 = a.fma(v5, v65, v6);
                    let v35 = a.ratio(1, 6);
                    let v67 = a.mul(v35, v66);
                    row[14] = v67;
                    let v82 = row[7];
                    let v83 = a.fma(v5, v82, v6);
                    let v48 = a.ratio(1, 7);
                    let v84 = a.mul(v48, v83);
                    row[15] = v84;
                    let v100 = row[8];
                    let v101 = a.fma(v5, v100, v6);
                    let v63 = a.ratio(1, 8);
                    let v102 = a.mul(v63, v101);
                    row[16] = v102;
                }
                state[2 * i0 + i1 + 2] = r0;
                for i2 in 0..2 {
                    let mut r0 = state[4 * i0 + 2 * i1 + i2 + 6];
                    for (delta, row) in steps.iter().zip(rows.iter_mut()) {
                        let v13 = r0;
                        let v11 = row[9];
                        let v12 = delta[i2];
                        let v14 = a.fma(v11, v12, v13);
                        r0 = v14;
                        let v19 = row[10];
                        let v20 = a.fma(v12, v19, v13);
                        row[17] = v20;
                        let v28 = row[11];
                        let v29 = a.fma(v12, v28, v13);
                        let v3 = a.ratio(1, 2);
                        let v30 = a.mul(v3, v29);
                        row[18] = v30;
                        let v39 = row[12];
                        let v40 = a.fma(v12, v39, v13);
                        let v8 = a.ratio(1, 3);
                        let v41 = a.mul(v8, v40);
                        row[19] = v41;
                        let v52 = row[13];
                        let v53 = a.fma(v12, v52, v13);
                        let v15 = a.ratio(1, 4);
                        let v54 = a.mul(v15, v53);
                        row[20] = v54;
                        let v67 = row[14];
                        let v68 = a.fma(v12, v67, v13);
                        let v24 = a.ratio(1, 5);
                        let v69 = a.mul(v24, v68);
                        row[21] = v69;
                        let v84 = row[15];
                        let v85 = a.fma(v12, v84, v13);
                        let v35 = a.ratio(1, 6);
                        let v86 = a.mul(v35, v85);
                        row[22] = v86;
                        let v102 = row[16];
                        let v103 = a.fma(v12, v102, v13);
                        let v48 = a.ratio(1, 7);
                        let v104 = a.mul(v48, v103);
                        row[23] = v104;
                    }
                    state[4 * i0 + 2 * i1 + i2 + 6] = r0;
                    for i3 in 0..2 {
                        let mut r0 = state[8 * i0 + 4 * i1 + 2 * i2 + i3 + 14];
                        for (delta, row) in steps.iter().zip(rows.iter_mut()) {
                            let v22 = r0;
                            let v20 = row[17];
                            let v21 = delta[i3];
                            let v23 = a.fma(v20, v21, v22);
                            r0 = v23;
                            let v30 = row[18];
                            let v31 = a.fma(v21, v30, v22);
                            row[24] = v31;
                            let v41 = row[19];
                            let v42 = a.fma(v21, v41, v22);
                            let v3 = a.ratio(1, 2);
                            let v43 = a.mul(v3, v42);
                            row[25] = v43;
                            let v54 = row[20];
                            let v55 = a.fma(v21, v54, v22);
                            let v8 = a.ratio(1, 3);
                            let v56 = a.mul(v8, v55);
                            row[26] = v56;
                            let v69 = row[21];
                            let v70 = a.fma(v21, v69, v22);
                            let v15 = a.ratio(1, 4);
                            let v71 = a.mul(v15, v70);
                            row[27] = v71;
                            let v86 = row[22];
                            let v87 = a.fma(v21, v86, v22);
                            let v24 = a.ratio(1, 5);
                            let v88 = a.mul(v24, v87);
                            row[28] = v88;
                            let v104 = row[23];
                            let v105 = a.fma(v21, v104, v22);
                            let v35 = a.ratio(1, 6);
                            let v106 = a.mul(v35, v105);
                            row[29] = v106;
                        }
                        state[8 * i0 + 4 * i1 + 2 * i2 + i3 + 14] = r0;
                        for i4 in 0..2 {
                            let mut r0 = state[16 * i0 + 8 * i1 + 4 * i2 + 2 * i3 + i4
                                + 30];
                            for (delta, row) in steps.iter().zip(rows.iter_mut()) {
                                let v33 = r0;
                                let v31 = row[24];
                                let v32 = delta[i4];
                                let v34 = a.fma(v31, v32, v33);
                                r0 = v34;
                                let v43 = row[25];
                                let v44 = a.fma(v32, v43, v33);
                                row[30] = v44;
                                let v56 = row[26];
                                let v57 = a.fma(v32, v56, v33);
                                let v3 = a.ratio(1, 2);
                                let v58 = a.mul(v3, v57);
                                row[31] = v58;
                                let v71 = row[27];
                                let v72 = a.fma(v32, v71, v33);
                                let v8 = a.ratio(1, 3);
                                let v73 = a.mul(v8, v72);
                                row[32] = v73;
                                let v88 = row[28];
                                let v89 = a.fma(v32, v88, v33);
                                let v15 = a.ratio(1, 4);
                                let v90 = a.mul(v15, v89);
                                row[33] = v90;
                                let v106 = row[29];
                                let v107 = a.fma(v32, v106, v33);
                                let v24 = a.ratio(1, 5);
                                let v108 = a.mul(v24, v107);
                                row[34] = v108;
                            }
                            state[16 * i0 + 8 * i1 + 4 * i2 + 2 * i3 + i4 + 30] = r0;
                            for i5 in 0..2 {
                                let mut r0 = state[32 * i0 + 16 * i1 + 8 * i2 + 4 * i3
                                    + 2 * i4 + i5 + 62];
                                for (delta, row) in steps.iter().zip(rows.iter_mut()) {
                                    let v46 = r0;
                                    let v44 = row[30];
                                    let v45 = delta[i5];
                                    let v47 = a.fma(v44, v45, v46);
                                    r0 = v47;
                                    let v58 = row[31];
                                    let v59 = a.fma(v45, v58, v46);
                                    row[35] = v59;
                                    let v73 = row[32];
                                    let v74 = a.fma(v45, v73, v46);
                                    let v3 = a.ratio(1, 2);
                                    let v75 = a.mul(v3, v74);
                                    row[36] = v75;
                                    let v90 = row[33];
                                    let v91 = a.fma(v45, v90, v46);
                                    let v8 = a.ratio(1, 3);
                                    let v92 = a.mul(v8, v91);
                                    row[37] = v92;
                                    let v108 = row[34];
                                    let v109 = a.fma(v45, v108, v46);
                                    let v15 = a.ratio(1, 4);
                                    let v110 = a.mul(v15, v109);
                                    row[39] = v110;
                                }
                                state[32 * i0 + 16 * i1 + 8 * i2 + 4 * i3 + 2 * i4 + i5
                                    + 62] = r0;
                                for i6 in 0..2 {
                                    let mut r0 = state[64 * i0 + 32 * i1 + 16 * i2 + 8 * i3
                                        + 4 * i4 + 2 * i5 + i6 + 126];
                                    let mut r1 = state[128 * i0 + 64 * i1 + 32 * i2 + 16 * i3
                                        + 8 * i4 + 4 * i5 + 2 * i6 + 254];
                                    let mut r2 = state[256 * i0 + 128 * i1 + 64 * i2 + 32 * i3
                                        + 16 * i4 + 8 * i5 + 4 * i6 + 510];
                                    let mut r3 = state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3
                                        + 32 * i4 + 16 * i5 + 8 * i6 + 1022];
                                    let mut r4 = state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3
                                        + 32 * i4 + 16 * i5 + 8 * i6 + 1023];
                                    let mut r5 = state[256 * i0 + 128 * i1 + 64 * i2 + 32 * i3
                                        + 16 * i4 + 8 * i5 + 4 * i6 + 511];
                                    let mut r6 = state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3
                                        + 32 * i4 + 16 * i5 + 8 * i6 + 1024];
                                    let mut r7 = state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3
                                        + 32 * i4 + 16 * i5 + 8 * i6 + 1025];
                                    let mut r8 = state[128 * i0 + 64 * i1 + 32 * i2 + 16 * i3
                                        + 8 * i4 + 4 * i5 + 2 * i6 + 255];
                                    let mut r9 = state[256 * i0 + 128 * i1 + 64 * i2 + 32 * i3
                                        + 16 * i4 + 8 * i5 + 4 * i6 + 512];
                                    let mut r10 = state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3
                                        + 32 * i4 + 16 * i5 + 8 * i6 + 1026];
                                    let mut r11 = state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3
                                        + 32 * i4 + 16 * i5 + 8 * i6 + 1027];
                                    let mut r12 = state[256 * i0 + 128 * i1 + 64 * i2 + 32 * i3
                                        + 16 * i4 + 8 * i5 + 4 * i6 + 513];
                                    let mut r13 = state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3
                                        + 32 * i4 + 16 * i5 + 8 * i6 + 1028];
                                    let mut r14 = state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3
                                        + 32 * i4 + 16 * i5 + 8 * i6 + 1029];
                                    for (delta, row) in steps.iter().zip(rows.iter_mut()) {
                                        let v61 = r0;
                                        let v59 = row[35];
                                        let v60 = delta[i6];
                                        let v62 = a.fma(v59, v60, v61);
                                        r0 = v62;
                                        let v75 = row[36];
                                        let v76 = a.fma(v60, v75, v61);
                                        let v78 = r1;
                                        let v77 = delta[0];
                                        let v79 = a.fma(v76, v77, v78);
                                        r1 = v79;
                                        let v92 = row[37];
                                        let v93 = a.fma(v60, v92, v61);
                                        let v94 = row[38];
                                        let v95 = a.fma(v93, v94, v78);
                                        let v96 = r2;
                                        let v97 = a.fma(v77, v95, v96);
                                        r2 = v97;
                                        let v110 = row[39];
                                        let v111 = a.fma(v60, v110, v61);
                                        let v112 = row[40];
                                        let v113 = a.fma(v111, v112, v78);
                                        let v114 = a.fma(v94, v113, v96);
                                        let v115 = r3;
                                        let v116 = a.fma(v77, v114, v115);
                                        r3 = v116;
                                        let v118 = r4;
                                        let v117 = delta[1];
                                        let v119 = a.fma(v114, v117, v118);
                                        r4 = v119;
                                        let v120 = r5;
                                        let v121 = a.fma(v95, v117, v120);
                                        r5 = v121;
                                        let v122 = row[41];
                                        let v123 = a.fma(v113, v122, v120);
                                        let v124 = r6;
                                        let v125 = a.fma(v77, v123, v124);
                                        r6 = v125;
                                        let v126 = r7;
                                        let v127 = a.fma(v117, v123, v126);
                                        r7 = v127;
                                        let v128 = r8;
                                        let v129 = a.fma(v76, v117, v128);
                                        r8 = v129;
                                        let v130 = a.fma(v93, v122, v128);
                                        let v131 = r9;
                                        let v132 = a.fma(v77, v130, v131);
                                        r9 = v132;
                                        let v133 = row[42];
                                        let v134 = a.fma(v111, v133, v128);
                                        let v135 = a.fma(v94, v134, v131);
                                        let v136 = r10;
                                        let v137 = a.fma(v77, v135, v136);
                                        r10 = v137;
                                        let v138 = r11;
                                        let v139 = a.fma(v117, v135, v138);
                                        r11 = v139;
                                        let v140 = r12;
                                        let v141 = a.fma(v117, v130, v140);
                                        r12 = v141;
                                        let v142 = a.fma(v122, v134, v140);
                                        let v143 = r13;
                                        let v144 = a.fma(v77, v142, v143);
                                        r13 = v144;
                                        let v145 = r14;
                                        let v146 = a.fma(v117, v142, v145);
                                        r14 = v146;
                                    }
                                    state[64 * i0 + 32 * i1 + 16 * i2 + 8 * i3 + 4 * i4 + 2 * i5
                                        + i6 + 126] = r0;
                                    state[128 * i0 + 64 * i1 + 32 * i2 + 16 * i3 + 8 * i4
                                        + 4 * i5 + 2 * i6 + 254] = r1;
                                    state[256 * i0 + 128 * i1 + 64 * i2 + 32 * i3 + 16 * i4
                                        + 8 * i5 + 4 * i6 + 510] = r2;
                                    state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4
                                        + 16 * i5 + 8 * i6 + 1022] = r3;
                                    state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4
                                        + 16 * i5 + 8 * i6 + 1023] = r4;
                                    state[256 * i0 + 128 * i1 + 64 * i2 + 32 * i3 + 16 * i4
                                        + 8 * i5 + 4 * i6 + 511] = r5;
                                    state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4
                                        + 16 * i5 + 8 * i6 + 1024] = r6;
                                    state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4
                                        + 16 * i5 + 8 * i6 + 1025] = r7;
                                    state[128 * i0 + 64 * i1 + 32 * i2 + 16 * i3 + 8 * i4
                                        + 4 * i5 + 2 * i6 + 255] = r8;
                                    state[256 * i0 + 128 * i1 + 64 * i2 + 32 * i3 + 16 * i4
                                        + 8 * i5 + 4 * i6 + 512] = r9;
                                    state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4
                                        + 16 * i5 + 8 * i6 + 1026] = r10;
                                    state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4
                                        + 16 * i5 + 8 * i6 + 1027] = r11;
                                    state[256 * i0 + 128 * i1 + 64 * i2 + 32 * i3 + 16 * i4
                                        + 8 * i5 + 4 * i6 + 513] = r12;
                                    state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4
                                        + 16 * i5 + 8 * i6 + 1028] = r13;
                                    state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4
                                        + 16 * i5 + 8 * i6 + 1029] = r14;
                                }
                            }
                        }
                    }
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
        let state = &mut state[..2046];
        let delta = &delta[..2];
        let decay = decay.head(2046);
        let weight = weight.head(2046);
        for i0 in 0..2 {
            let v3 = state[i0];
            let v2 = decay.at(a, i0);
            let v4 = a.mul(v2, v3);
            let v0 = weight.at(a, i0);
            let v1 = delta[i0];
            let v5 = a.fma(v0, v1, v4);
            state[i0] = v5;
            for i1 in 0..2 {
                let v1 = delta[i0];
                let v6 = weight.at(a, 2 * i0 + i1 + 2);
                let v7 = a.mul(v1, v6);
                let v8 = weight.at(a, i1);
                let v9 = a.fma(v4, v8, v7);
                let v12 = state[2 * i0 + i1 + 2];
                let v11 = decay.at(a, 2 * i0 + i1 + 2);
                let v13 = a.mul(v11, v12);
                let v10 = delta[i1];
                let v14 = a.fma(v9, v10, v13);
                state[2 * i0 + i1 + 2] = v14;
                let v15 = a.mul(v1, v10);
                let v18 = a.mul(v4, v10);
                for i2 in 0..2 {
                    let v16 = weight.at(a, 4 * i0 + 2 * i1 + i2 + 6);
                    let v17 = a.mul(v15, v16);
                    let v19 = weight.at(a, 2 * i1 + i2 + 2);
                    let v20 = a.fma(v18, v19, v17);
                    let v21 = weight.at(a, i2);
                    let v22 = a.fma(v13, v21, v20);
                    let v25 = state[4 * i0 + 2 * i1 + i2 + 6];
                    let v24 = decay.at(a, 4 * i0 + 2 * i1 + i2 + 6);
                    let v26 = a.mul(v24, v25);
                    let v23 = delta[i2];
                    let v27 = a.fma(v22, v23, v26);
                    state[4 * i0 + 2 * i1 + i2 + 6] = v27;
                    let v28 = a.mul(v15, v23);
                    let v31 = a.mul(v18, v23);
                    let v34 = a.mul(v13, v23);
                    for i3 in 0..2 {
                        let v29 = weight.at(a, 8 * i0 + 4 * i1 + 2 * i2 + i3 + 14);
                        let v30 = a.mul(v28, v29);
                        let v32 = weight.at(a, 4 * i1 + 2 * i2 + i3 + 6);
                        let v33 = a.fma(v31, v32, v30);
                        let v35 = weight.at(a, 2 * i2 + i3 + 2);
                        let v36 = a.fma(v34, v35, v33);
                        let v37 = weight.at(a, i3);
                        let v38 = a.fma(v26, v37, v36);
                        let v41 = state[8 * i0 + 4 * i1 + 2 * i2 + i3 + 14];
                        let v40 = decay.at(a, 8 * i0 + 4 * i1 + 2 * i2 + i3 + 14);
                        let v42 = a.mul(v40, v41);
                        let v39 = delta[i3];
                        let v43 = a.fma(v38, v39, v42);
                        state[8 * i0 + 4 * i1 + 2 * i2 + i3 + 14] = v43;
                        let v44 = a.mul(v28, v39);
                        let v47 = a.mul(v31, v39);
                        let v50 = a.mul(v34, v39);
                        let v53 = a.mul(v26, v39);
                        for i4 in 0..2 {
                            let v45 = weight
                                .at(a, 16 * i0 + 8 * i1 + 4 * i2 + 2 * i3 + i4 + 30);
                            let v46 = a.mul(v44, v45);
                            let v48 = weight.at(a, 8 * i1 + 4 * i2 + 2 * i3 + i4 + 14);
                            let v49 = a.fma(v47, v48, v46);
                            let v51 = weight.at(a, 4 * i2 + 2 * i3 + i4 + 6);
                            let v52 = a.fma(v50, v51, v49);
                            let v54 = weight.at(a, 2 * i3 + i4 + 2);
                            let v55 = a.fma(v53, v54, v52);
                            let v56 = weight.at(a, i4);
                            let v57 = a.fma(v42, v56, v55);
                            let v60 = state[16 * i0 + 8 * i1 + 4 * i2 + 2 * i3 + i4
                                + 30];
                            let v59 = decay
                                .at(a, 16 * i0 + 8 * i1 + 4 * i2 + 2 * i3 + i4 + 30);
                            let v61 = a.mul(v59, v60);
                            let v58 = delta[i4];
                            let v62 = a.fma(v57, v58, v61);
                            state[16 * i0 + 8 * i1 + 4 * i2 + 2 * i3 + i4 + 30] = v62;
                            let v63 = a.mul(v44, v58);
                            let v66 = a.mul(v47, v58);
                            let v69 = a.mul(v50, v58);
                            let v72 = a.mul(v53, v58);
                            let v75 = a.mul(v42, v58);
                            for i5 in 0..2 {
                                let v64 = weight
                                    .at(
                                        a,
                                        32 * i0 + 16 * i1 + 8 * i2 + 4 * i3 + 2 * i4 + i5 + 62,
                                    );
                                let v65 = a.mul(v63, v64);
                                let v67 = weight
                                    .at(a, 16 * i1 + 8 * i2 + 4 * i3 + 2 * i4 + i5 + 30);
                                let v68 = a.fma(v66, v67, v65);
                                let v70 = weight.at(a, 8 * i2 + 4 * i3 + 2 * i4 + i5 + 14);
                                let v71 = a.fma(v69, v70, v68);
                                let v73 = weight.at(a, 4 * i3 + 2 * i4 + i5 + 6);
                                let v74 = a.fma(v72, v73, v71);
                                let v76 = weight.at(a, 2 * i4 + i5 + 2);
                                let v77 = a.fma(v75, v76, v74);
                                let v78 = weight.at(a, i5);
                                let v79 = a.fma(v61, v78, v77);
                                let v82 = state[32 * i0 + 16 * i1 + 8 * i2 + 4 * i3 + 2 * i4
                                    + i5 + 62];
                                let v81 = decay
                                    .at(
                                        a,
                                        32 * i0 + 16 * i1 + 8 * i2 + 4 * i3 + 2 * i4 + i5 + 62,
                                    );
                                let v83 = a.mul(v81, v82);
                                let v80 = delta[i5];
                                let v84 = a.fma(v79, v80, v83);
                                state[32 * i0 + 16 * i1 + 8 * i2 + 4 * i3 + 2 * i4 + i5
                                    + 62] = v84;
                                let v85 = a.mul(v63, v80);
                                let v86 = weight
                                    .at(
                                        a,
                                        64 * i0 + 32 * i1 + 16 * i2 + 8 * i3 + 4 * i4 + 2 * i5 + 126,
                                    );
                                let v87 = a.mul(v85, v86);
                                let v88 = a.mul(v66, v80);
                                let v89 = weight
                                    .at(a, 32 * i1 + 16 * i2 + 8 * i3 + 4 * i4 + 2 * i5 + 62);
                                let v90 = a.fma(v88, v89, v87);
                                let v91 = a.mul(v69, v80);
                                let v92 = weight
                                    .at(a, 16 * i2 + 8 * i3 + 4 * i4 + 2 * i5 + 30);
                                let v93 = a.fma(v91, v92, v90);
                                let v94 = a.mul(v72, v80);
                                let v95 = weight.at(a, 8 * i3 + 4 * i4 + 2 * i5 + 14);
                                let v96 = a.fma(v94, v95, v93);
                                let v97 = a.mul(v75, v80);
                                let v98 = weight.at(a, 4 * i4 + 2 * i5 + 6);
                                let v99 = a.fma(v97, v98, v96);
                                let v100 = a.mul(v61, v80);
                                let v101 = weight.at(a, 2 * i5 + 2);
                                let v102 = a.fma(v100, v101, v99);
                                let v103 = weight.at(a, 0);
                                let v104 = a.fma(v83, v103, v102);
                                let v107 = state[64 * i0 + 32 * i1 + 16 * i2 + 8 * i3
                                    + 4 * i4 + 2 * i5 + 126];
                                let v106 = decay
                                    .at(
                                        a,
                                        64 * i0 + 32 * i1 + 16 * i2 + 8 * i3 + 4 * i4 + 2 * i5 + 126,
                                    );
                                let v108 = a.mul(v106, v107);
                                let v105 = delta[0];
                                let v109 = a.fma(v104, v105, v108);
                                state[64 * i0 + 32 * i1 + 16 * i2 + 8 * i3 + 4 * i4 + 2 * i5
                                    + 126] = v109;
                                let v110 = a.mul(v85, v105);
                                let v111 = weight
                                    .at(
                                        a,
                                        128 * i0 + 64 * i1 + 32 * i2 + 16 * i3 + 8 * i4 + 4 * i5
                                            + 254,
                                    );
                                let v112 = a.mul(v110, v111);
                                let v113 = a.mul(v88, v105);
                                let v114 = weight
                                    .at(a, 64 * i1 + 32 * i2 + 16 * i3 + 8 * i4 + 4 * i5 + 126);
                                let v115 = a.fma(v113, v114, v112);
                                let v116 = a.mul(v91, v105);
                                let v117 = weight
                                    .at(a, 32 * i2 + 16 * i3 + 8 * i4 + 4 * i5 + 62);
                                let v118 = a.fma(v116, v117, v115);
                                let v119 = a.mul(v94, v105);
                                let v120 = weight.at(a, 16 * i3 + 8 * i4 + 4 * i5 + 30);
                                let v121 = a.fma(v119, v120, v118);
                                let v122 = a.mul(v97, v105);
                                let v123 = weight.at(a, 8 * i4 + 4 * i5 + 14);
                                let v124 = a.fma(v122, v123, v121);
                                let v125 = a.mul(v100, v105);
                                let v126 = weight.at(a, 4 * i5 + 6);
                                let v127 = a.fma(v125, v126, v124);
                                let v128 = a.mul(v83, v105);
                                let v129 = weight.at(a, 2);
                                let v130 = a.fma(v128, v129, v127);
                                let v131 = a.fma(v103, v108, v130);
                                let v133 = state[128 * i0 + 64 * i1 + 32 * i2 + 16 * i3
                                    + 8 * i4 + 4 * i5 + 254];
                                let v132 = decay
                                    .at(
                                        a,
                                        128 * i0 + 64 * i1 + 32 * i2 + 16 * i3 + 8 * i4 + 4 * i5
                                            + 254,
                                    );
                                let v134 = a.mul(v132, v133);
                                let v135 = a.fma(v105, v131, v134);
                                state[128 * i0 + 64 * i1 + 32 * i2 + 16 * i3 + 8 * i4
                                    + 4 * i5 + 254] = v135;
                                let v136 = a.mul(v105, v110);
                                let v137 = weight
                                    .at(
                                        a,
                                        256 * i0 + 128 * i1 + 64 * i2 + 32 * i3 + 16 * i4 + 8 * i5
                                            + 510,
                                    );
                                let v138 = a.mul(v136, v137);
                                let v139 = a.mul(v105, v113);
                                let v140 = weight
                                    .at(
                                        a,
                                        128 * i1 + 64 * i2 + 32 * i3 + 16 * i4 + 8 * i5 + 254,
                                    );
                                let v141 = a.fma(v139, v140, v138);
                                let v142 = a.mul(v105, v116);
                                let v143 = weight
                                    .at(a, 64 * i2 + 32 * i3 + 16 * i4 + 8 * i5 + 126);
                                let v144 = a.fma(v142, v143, v141);
                                let v145 = a.mul(v105, v119);
                                let v146 = weight.at(a, 32 * i3 + 16 * i4 + 8 * i5 + 62);
                                let v147 = a.fma(v145, v146, v144);
                                let v148 = a.mul(v105, v122);
                                let v149 = weight.at(a, 16 * i4 + 8 * i5 + 30);
                                let v150 = a.fma(v148, v149, v147);
                                let v151 = a.mul(v105, v125);
                                let v152 = weight.at(a, 8 * i5 + 14);
                                let v153 = a.fma(v151, v152, v150);
                                let v154 = a.mul(v105, v128);
                                let v155 = weight.at(a, 6);
                                let v156 = a.fma(v154, v155, v153);
                                let v157 = a.mul(v105, v108);
                                let v158 = a.fma(v129, v157, v156);
                                let v159 = a.fma(v103, v134, v158);
                                let v161 = state[256 * i0 + 128 * i1 + 64 * i2 + 32 * i3
                                    + 16 * i4 + 8 * i5 + 510];
                                let v160 = decay
                                    .at(
                                        a,
                                        256 * i0 + 128 * i1 + 64 * i2 + 32 * i3 + 16 * i4 + 8 * i5
                                            + 510,
                                    );
                                let v162 = a.mul(v160, v161);
                                let v163 = a.fma(v105, v159, v162);
                                state[256 * i0 + 128 * i1 + 64 * i2 + 32 * i3 + 16 * i4
                                    + 8 * i5 + 510] = v163;
                                let v164 = a.mul(v105, v136);
                                let v165 = weight
                                    .at(
                                        a,
                                        512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4 + 16 * i5
                                            + 1022,
                                    );
                                let v166 = a.mul(v164, v165);
                                let v167 = a.mul(v105, v139);
                                let v168 = weight
                                    .at(
                                        a,
                                        256 * i1 + 128 * i2 + 64 * i3 + 32 * i4 + 16 * i5 + 510,
                                    );
                                let v169 = a.fma(v167, v168, v166);
                                let v170 = a.mul(v105, v142);
                                let v171 = weight
                                    .at(a, 128 * i2 + 64 * i3 + 32 * i4 + 16 * i5 + 254);
                                let v172 = a.fma(v170, v171, v169);
                                let v173 = a.mul(v105, v145);
                                let v174 = weight.at(a, 64 * i3 + 32 * i4 + 16 * i5 + 126);
                                let v175 = a.fma(v173, v174, v172);
                                let v176 = a.mul(v105, v148);
                                let v177 = weight.at(a, 32 * i4 + 16 * i5 + 62);
                                let v178 = a.fma(v176, v177, v175);
                                let v179 = a.mul(v105, v151);
                                let v180 = weight.at(a, 16 * i5 + 30);
                                let v181 = a.fma(v179, v180, v178);
                                let v182 = a.mul(v105, v154);
                                let v183 = weight.at(a, 14);
                                let v184 = a.fma(v182, v183, v181);
                                let v185 = a.mul(v105, v157);
                                let v186 = a.fma(v155, v185, v184);
                                let v187 = a.mul(v105, v134);
                                let v188 = a.fma(v129, v187, v186);
                                let v189 = a.fma(v103, v162, v188);
                                let v190 = a.mul(v105, v189);
                                let v192 = state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3
                                    + 32 * i4 + 16 * i5 + 1022];
                                let v191 = decay
                                    .at(
                                        a,
                                        512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4 + 16 * i5
                                            + 1022,
                                    );
                                let v193 = a.fma(v191, v192, v190);
                                state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4
                                    + 16 * i5 + 1022] = v193;
                                let v194 = weight
                                    .at(
                                        a,
                                        512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4 + 16 * i5
                                            + 1023,
                                    );
                                let v195 = a.mul(v164, v194);
                                let v196 = weight
                                    .at(
                                        a,
                                        256 * i1 + 128 * i2 + 64 * i3 + 32 * i4 + 16 * i5 + 511,
                                    );
                                let v197 = a.fma(v167, v196, v195);
                                let v198 = weight
                                    .at(a, 128 * i2 + 64 * i3 + 32 * i4 + 16 * i5 + 255);
                                let v199 = a.fma(v170, v198, v197);
                                let v200 = weight.at(a, 64 * i3 + 32 * i4 + 16 * i5 + 127);
                                let v201 = a.fma(v173, v200, v199);
                                let v202 = weight.at(a, 32 * i4 + 16 * i5 + 63);
                                let v203 = a.fma(v176, v202, v201);
                                let v204 = weight.at(a, 16 * i5 + 31);
                                let v205 = a.fma(v179, v204, v203);
                                let v206 = weight.at(a, 15);
                                let v207 = a.fma(v182, v206, v205);
                                let v208 = weight.at(a, 7);
                                let v209 = a.fma(v185, v208, v207);
                                let v210 = weight.at(a, 3);
                                let v211 = a.fma(v187, v210, v209);
                                let v212 = weight.at(a, 1);
                                let v213 = a.fma(v162, v212, v211);
                                let v214 = delta[1];
                                let v215 = a.mul(v213, v214);
                                let v217 = state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3
                                    + 32 * i4 + 16 * i5 + 1023];
                                let v216 = decay
                                    .at(
                                        a,
                                        512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4 + 16 * i5
                                            + 1023,
                                    );
                                let v218 = a.fma(v216, v217, v215);
                                state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4
                                    + 16 * i5 + 1023] = v218;
                                let v219 = weight
                                    .at(
                                        a,
                                        256 * i0 + 128 * i1 + 64 * i2 + 32 * i3 + 16 * i4 + 8 * i5
                                            + 511,
                                    );
                                let v220 = a.mul(v136, v219);
                                let v221 = weight
                                    .at(
                                        a,
                                        128 * i1 + 64 * i2 + 32 * i3 + 16 * i4 + 8 * i5 + 255,
                                    );
                                let v222 = a.fma(v139, v221, v220);
                                let v223 = weight
                                    .at(a, 64 * i2 + 32 * i3 + 16 * i4 + 8 * i5 + 127);
                                let v224 = a.fma(v142, v223, v222);
                                let v225 = weight.at(a, 32 * i3 + 16 * i4 + 8 * i5 + 63);
                                let v226 = a.fma(v145, v225, v224);
                                let v227 = weight.at(a, 16 * i4 + 8 * i5 + 31);
                                let v228 = a.fma(v148, v227, v226);
                                let v229 = weight.at(a, 8 * i5 + 15);
                                let v230 = a.fma(v151, v229, v228);
                                let v231 = a.fma(v154, v208, v230);
                                let v232 = a.fma(v157, v210, v231);
                                let v233 = a.fma(v134, v212, v232);
                                let v235 = state[256 * i0 + 128 * i1 + 64 * i2 + 32 * i3
                                    + 16 * i4 + 8 * i5 + 511];
                                let v234 = decay
                                    .at(
                                        a,
                                        256 * i0 + 128 * i1 + 64 * i2 + 32 * i3 + 16 * i4 + 8 * i5
                                            + 511,
                                    );
                                let v236 = a.mul(v234, v235);
                                let v237 = a.fma(v214, v233, v236);
                                state[256 * i0 + 128 * i1 + 64 * i2 + 32 * i3 + 16 * i4
                                    + 8 * i5 + 511] = v237;
                                let v238 = a.mul(v136, v214);
                                let v239 = weight
                                    .at(
                                        a,
                                        512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4 + 16 * i5
                                            + 1024,
                                    );
                                let v240 = a.mul(v238, v239);
                                let v241 = a.mul(v139, v214);
                                let v242 = weight
                                    .at(
                                        a,
                                        256 * i1 + 128 * i2 + 64 * i3 + 32 * i4 + 16 * i5 + 512,
                                    );
                                let v243 = a.fma(v241, v242, v240);
                                let v244 = a.mul(v142, v214);
                                let v245 = weight
                                    .at(a, 128 * i2 + 64 * i3 + 32 * i4 + 16 * i5 + 256);
                                let v246 = a.fma(v244, v245, v243);
                                let v247 = a.mul(v145, v214);
                                let v248 = weight.at(a, 64 * i3 + 32 * i4 + 16 * i5 + 128);
                                let v249 = a.fma(v247, v248, v246);
                                let v250 = a.mul(v148, v214);
                                let v251 = weight.at(a, 32 * i4 + 16 * i5 + 64);
                                let v252 = a.fma(v250, v251, v249);
                                let v253 = a.mul(v151, v214);
                                let v254 = weight.at(a, 16 * i5 + 32);
                                let v255 = a.fma(v253, v254, v252);
                                let v256 = a.mul(v154, v214);
                                let v257 = weight.at(a, 16);
                                let v258 = a.fma(v256, v257, v255);
                                let v259 = a.mul(v157, v214);
                                let v260 = weight.at(a, 8);
                                let v261 = a.fma(v259, v260, v258);
                                let v262 = a.mul(v134, v214);
                                let v263 = weight.at(a, 4);
                                let v264 = a.fma(v262, v263, v261);
                                let v103 = weight.at(a, 0);
                                let v265 = a.fma(v103, v236, v264);
                                let v105 = delta[0];
                                let v266 = a.mul(v105, v265);
                                let v268 = state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3
                                    + 32 * i4 + 16 * i5 + 1024];
                                let v267 = decay
                                    .at(
                                        a,
                                        512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4 + 16 * i5
                                            + 1024,
                                    );
                                let v269 = a.fma(v267, v268, v266);
                                state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4
                                    + 16 * i5 + 1024] = v269;
                                let v270 = weight
                                    .at(
                                        a,
                                        512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4 + 16 * i5
                                            + 1025,
                                    );
                                let v271 = a.mul(v238, v270);
                                let v272 = weight
                                    .at(
                                        a,
                                        256 * i1 + 128 * i2 + 64 * i3 + 32 * i4 + 16 * i5 + 513,
                                    );
                                let v273 = a.fma(v241, v272, v271);
                                let v274 = weight
                                    .at(a, 128 * i2 + 64 * i3 + 32 * i4 + 16 * i5 + 257);
                                let v275 = a.fma(v244, v274, v273);
                                let v276 = weight.at(a, 64 * i3 + 32 * i4 + 16 * i5 + 129);
                                let v277 = a.fma(v247, v276, v275);
                                let v278 = weight.at(a, 32 * i4 + 16 * i5 + 65);
                                let v279 = a.fma(v250, v278, v277);
                                let v280 = weight.at(a, 16 * i5 + 33);
                                let v281 = a.fma(v253, v280, v279);
                                let v282 = weight.at(a, 17);
                                let v283 = a.fma(v256, v282, v281);
                                let v284 = weight.at(a, 9);
                                let v285 = a.fma(v259, v284, v283);
                                let v286 = weight.at(a, 5);
                                let v287 = a.fma(v262, v286, v285);
                                let v212 = weight.at(a, 1);
                                let v288 = a.fma(v212, v236, v287);
                                let v289 = a.mul(v214, v288);
                                let v291 = state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3
                                    + 32 * i4 + 16 * i5 + 1025];
                                let v290 = decay
                                    .at(
                                        a,
                                        512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4 + 16 * i5
                                            + 1025,
                                    );
                                let v292 = a.fma(v290, v291, v289);
                                state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4
                                    + 16 * i5 + 1025] = v292;
                                let v293 = weight
                                    .at(
                                        a,
                                        128 * i0 + 64 * i1 + 32 * i2 + 16 * i3 + 8 * i4 + 4 * i5
                                            + 255,
                                    );
                                let v294 = a.mul(v110, v293);
                                let v295 = weight
                                    .at(a, 64 * i1 + 32 * i2 + 16 * i3 + 8 * i4 + 4 * i5 + 127);
                                let v296 = a.fma(v113, v295, v294);
                                let v297 = weight
                                    .at(a, 32 * i2 + 16 * i3 + 8 * i4 + 4 * i5 + 63);
                                let v298 = a.fma(v116, v297, v296);
                                let v299 = weight.at(a, 16 * i3 + 8 * i4 + 4 * i5 + 31);
                                let v300 = a.fma(v119, v299, v298);
                                let v301 = weight.at(a, 8 * i4 + 4 * i5 + 15);
                                let v302 = a.fma(v122, v301, v300);
                                let v303 = weight.at(a, 4 * i5 + 7);
                                let v304 = a.fma(v125, v303, v302);
                                let v210 = weight.at(a, 3);
                                let v305 = a.fma(v128, v210, v304);
                                let v306 = a.fma(v108, v212, v305);
                                let v308 = state[128 * i0 + 64 * i1 + 32 * i2 + 16 * i3
                                    + 8 * i4 + 4 * i5 + 255];
                                let v307 = decay
                                    .at(
                                        a,
                                        128 * i0 + 64 * i1 + 32 * i2 + 16 * i3 + 8 * i4 + 4 * i5
                                            + 255,
                                    );
                                let v309 = a.mul(v307, v308);
                                let v310 = a.fma(v214, v306, v309);
                                state[128 * i0 + 64 * i1 + 32 * i2 + 16 * i3 + 8 * i4
                                    + 4 * i5 + 255] = v310;
                                let v311 = a.mul(v110, v214);
                                let v312 = weight
                                    .at(
                                        a,
                                        256 * i0 + 128 * i1 + 64 * i2 + 32 * i3 + 16 * i4 + 8 * i5
                                            + 512,
                                    );
                                let v313 = a.mul(v311, v312);
                                let v314 = a.mul(v113, v214);
                                let v315 = weight
                                    .at(
                                        a,
                                        128 * i1 + 64 * i2 + 32 * i3 + 16 * i4 + 8 * i5 + 256,
                                    );
                                let v316 = a.fma(v314, v315, v313);
                                let v317 = a.mul(v116, v214);
                                let v318 = weight
                                    .at(a, 64 * i2 + 32 * i3 + 16 * i4 + 8 * i5 + 128);
                                let v319 = a.fma(v317, v318, v316);
                                let v320 = a.mul(v119, v214);
                                let v321 = weight.at(a, 32 * i3 + 16 * i4 + 8 * i5 + 64);
                                let v322 = a.fma(v320, v321, v319);
                                let v323 = a.mul(v122, v214);
                                let v324 = weight.at(a, 16 * i4 + 8 * i5 + 32);
                                let v325 = a.fma(v323, v324, v322);
                                let v326 = a.mul(v125, v214);
                                let v327 = weight.at(a, 8 * i5 + 16);
                                let v328 = a.fma(v326, v327, v325);
                                let v329 = a.mul(v128, v214);
                                let v260 = weight.at(a, 8);
                                let v330 = a.fma(v260, v329, v328);
                                let v331 = a.mul(v108, v214);
                                let v263 = weight.at(a, 4);
                                let v332 = a.fma(v263, v331, v330);
                                let v103 = weight.at(a, 0);
                                let v333 = a.fma(v103, v309, v332);
                                let v335 = state[256 * i0 + 128 * i1 + 64 * i2 + 32 * i3
                                    + 16 * i4 + 8 * i5 + 512];
                                let v334 = decay
                                    .at(
                                        a,
                                        256 * i0 + 128 * i1 + 64 * i2 + 32 * i3 + 16 * i4 + 8 * i5
                                            + 512,
                                    );
                                let v336 = a.mul(v334, v335);
                                let v105 = delta[0];
                                let v337 = a.fma(v105, v333, v336);
                                state[256 * i0 + 128 * i1 + 64 * i2 + 32 * i3 + 16 * i4
                                    + 8 * i5 + 512] = v337;
                                let v338 = a.mul(v105, v311);
                                let v339 = weight
                                    .at(
                                        a,
                                        512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4 + 16 * i5
                                            + 1026,
                                    );
                                let v340 = a.mul(v338, v339);
                                let v341 = a.mul(v105, v314);
                                let v342 = weight
                                    .at(
                                        a,
                                        256 * i1 + 128 * i2 + 64 * i3 + 32 * i4 + 16 * i5 + 514,
                                    );
                                let v343 = a.fma(v341, v342, v340);
                                let v344 = a.mul(v105, v317);
                                let v345 = weight
                                    .at(a, 128 * i2 + 64 * i3 + 32 * i4 + 16 * i5 + 258);
                                let v346 = a.fma(v344, v345, v343);
                                let v347 = a.mul(v105, v320);
                                let v348 = weight.at(a, 64 * i3 + 32 * i4 + 16 * i5 + 130);
                                let v349 = a.fma(v347, v348, v346);
                                let v350 = a.mul(v105, v323);
                                let v351 = weight.at(a, 32 * i4 + 16 * i5 + 66);
                                let v352 = a.fma(v350, v351, v349);
                                let v353 = a.mul(v105, v326);
                                let v354 = weight.at(a, 16 * i5 + 34);
                                let v355 = a.fma(v353, v354, v352);
                                let v356 = a.mul(v105, v329);
                                let v357 = weight.at(a, 18);
                                let v358 = a.fma(v356, v357, v355);
                                let v359 = a.mul(v105, v331);
                                let v360 = weight.at(a, 10);
                                let v361 = a.fma(v359, v360, v358);
                                let v362 = a.mul(v105, v309);
                                let v129 = weight.at(a, 2);
                                let v363 = a.fma(v129, v362, v361);
                                let v364 = a.fma(v103, v336, v363);
                                let v365 = a.mul(v105, v364);
                                let v367 = state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3
                                    + 32 * i4 + 16 * i5 + 1026];
                                let v366 = decay
                                    .at(
                                        a,
                                        512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4 + 16 * i5
                                            + 1026,
                                    );
                                let v368 = a.fma(v366, v367, v365);
                                state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4
                                    + 16 * i5 + 1026] = v368;
                                let v369 = weight
                                    .at(
                                        a,
                                        512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4 + 16 * i5
                                            + 1027,
                                    );
                                let v370 = a.mul(v338, v369);
                                let v371 = weight
                                    .at(
                                        a,
                                        256 * i1 + 128 * i2 + 64 * i3 + 32 * i4 + 16 * i5 + 515,
                                    );
                                let v372 = a.fma(v341, v371, v370);
                                let v373 = weight
                                    .at(a, 128 * i2 + 64 * i3 + 32 * i4 + 16 * i5 + 259);
                                let v374 = a.fma(v344, v373, v372);
                                let v375 = weight.at(a, 64 * i3 + 32 * i4 + 16 * i5 + 131);
                                let v376 = a.fma(v347, v375, v374);
                                let v377 = weight.at(a, 32 * i4 + 16 * i5 + 67);
                                let v378 = a.fma(v350, v377, v376);
                                let v379 = weight.at(a, 16 * i5 + 35);
                                let v380 = a.fma(v353, v379, v378);
                                let v381 = weight.at(a, 19);
                                let v382 = a.fma(v356, v381, v380);
                                let v383 = weight.at(a, 11);
                                let v384 = a.fma(v359, v383, v382);
                                let v210 = weight.at(a, 3);
                                let v385 = a.fma(v210, v362, v384);
                                let v212 = weight.at(a, 1);
                                let v386 = a.fma(v212, v336, v385);
                                let v214 = delta[1];
                                let v387 = a.mul(v214, v386);
                                let v389 = state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3
                                    + 32 * i4 + 16 * i5 + 1027];
                                let v388 = decay
                                    .at(
                                        a,
                                        512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4 + 16 * i5
                                            + 1027,
                                    );
                                let v390 = a.fma(v388, v389, v387);
                                state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4
                                    + 16 * i5 + 1027] = v390;
                                let v391 = weight
                                    .at(
                                        a,
                                        256 * i0 + 128 * i1 + 64 * i2 + 32 * i3 + 16 * i4 + 8 * i5
                                            + 513,
                                    );
                                let v392 = a.mul(v311, v391);
                                let v393 = weight
                                    .at(
                                        a,
                                        128 * i1 + 64 * i2 + 32 * i3 + 16 * i4 + 8 * i5 + 257,
                                    );
                                let v394 = a.fma(v314, v393, v392);
                                let v395 = weight
                                    .at(a, 64 * i2 + 32 * i3 + 16 * i4 + 8 * i5 + 129);
                                let v396 = a.fma(v317, v395, v394);
                                let v397 = weight.at(a, 32 * i3 + 16 * i4 + 8 * i5 + 65);
                                let v398 = a.fma(v320, v397, v396);
                                let v399 = weight.at(a, 16 * i4 + 8 * i5 + 33);
                                let v400 = a.fma(v323, v399, v398);
                                let v401 = weight.at(a, 8 * i5 + 17);
                                let v402 = a.fma(v326, v401, v400);
                                let v284 = weight.at(a, 9);
                                let v403 = a.fma(v284, v329, v402);
                                let v286 = weight.at(a, 5);
                                let v404 = a.fma(v286, v331, v403);
                                let v405 = a.fma(v212, v309, v404);
                                let v407 = state[256 * i0 + 128 * i1 + 64 * i2 + 32 * i3
                                    + 16 * i4 + 8 * i5 + 513];
                                let v406 = decay
                                    .at(
                                        a,
                                        256 * i0 + 128 * i1 + 64 * i2 + 32 * i3 + 16 * i4 + 8 * i5
                                            + 513,
                                    );
                                let v408 = a.mul(v406, v407);
                                let v409 = a.fma(v214, v405, v408);
                                state[256 * i0 + 128 * i1 + 64 * i2 + 32 * i3 + 16 * i4
                                    + 8 * i5 + 513] = v409;
                                let v410 = a.mul(v214, v311);
                                let v411 = weight
                                    .at(
                                        a,
                                        512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4 + 16 * i5
                                            + 1028,
                                    );
                                let v412 = a.mul(v410, v411);
                                let v413 = a.mul(v214, v314);
                                let v414 = weight
                                    .at(
                                        a,
                                        256 * i1 + 128 * i2 + 64 * i3 + 32 * i4 + 16 * i5 + 516,
                                    );
                                let v415 = a.fma(v413, v414, v412);
                                let v416 = a.mul(v214, v317);
                                let v417 = weight
                                    .at(a, 128 * i2 + 64 * i3 + 32 * i4 + 16 * i5 + 260);
                                let v418 = a.fma(v416, v417, v415);
                                let v419 = a.mul(v214, v320);
                                let v420 = weight.at(a, 64 * i3 + 32 * i4 + 16 * i5 + 132);
                                let v421 = a.fma(v419, v420, v418);
                                let v422 = a.mul(v214, v323);
                                let v423 = weight.at(a, 32 * i4 + 16 * i5 + 68);
                                let v424 = a.fma(v422, v423, v421);
                                let v425 = a.mul(v214, v326);
                                let v426 = weight.at(a, 16 * i5 + 36);
                                let v427 = a.fma(v425, v426, v424);
                                let v428 = a.mul(v214, v329);
                                let v429 = weight.at(a, 20);
                                let v430 = a.fma(v428, v429, v427);
                                let v431 = a.mul(v214, v331);
                                let v432 = weight.at(a, 12);
                                let v433 = a.fma(v431, v432, v430);
                                let v434 = a.mul(v214, v309);
                                let v263 = weight.at(a, 4);
                                let v435 = a.fma(v263, v434, v433);
                                let v103 = weight.at(a, 0);
                                let v436 = a.fma(v103, v408, v435);
                                let v105 = delta[0];
                                let v437 = a.mul(v105, v436);
                                let v439 = state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3
                                    + 32 * i4 + 16 * i5 + 1028];
                                let v438 = decay
                                    .at(
                                        a,
                                        512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4 + 16 * i5
                                            + 1028,
                                    );
                                let v440 = a.fma(v438, v439, v437);
                                state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4
                                    + 16 * i5 + 1028] = v440;
                                let v441 = weight
                                    .at(
                                        a,
                                        512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4 + 16 * i5
                                            + 1029,
                                    );
                                let v442 = a.mul(v410, v441);
                                let v443 = weight
                                    .at(
                                        a,
                                        256 * i1 + 128 * i2 + 64 * i3 + 32 * i4 + 16 * i5 + 517,
                                    );
                                let v444 = a.fma(v413, v443, v442);
                                let v445 = weight
                                    .at(a, 128 * i2 + 64 * i3 + 32 * i4 + 16 * i5 + 261);
                                let v446 = a.fma(v416, v445, v444);
                                let v447 = weight.at(a, 64 * i3 + 32 * i4 + 16 * i5 + 133);
                                let v448 = a.fma(v419, v447, v446);
                                let v449 = weight.at(a, 32 * i4 + 16 * i5 + 69);
                                let v450 = a.fma(v422, v449, v448);
                                let v451 = weight.at(a, 16 * i5 + 37);
                                let v452 = a.fma(v425, v451, v450);
                                let v453 = weight.at(a, 21);
                                let v454 = a.fma(v428, v453, v452);
                                let v455 = weight.at(a, 13);
                                let v456 = a.fma(v431, v455, v454);
                                let v286 = weight.at(a, 5);
                                let v457 = a.fma(v286, v434, v456);
                                let v212 = weight.at(a, 1);
                                let v458 = a.fma(v212, v408, v457);
                                let v459 = a.mul(v214, v458);
                                let v461 = state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3
                                    + 32 * i4 + 16 * i5 + 1029];
                                let v460 = decay
                                    .at(
                                        a,
                                        512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4 + 16 * i5
                                            + 1029,
                                    );
                                let v462 = a.fma(v460, v461, v459);
                                state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4
                                    + 16 * i5 + 1029] = v462;
                                let v463 = weight
                                    .at(
                                        a,
                                        64 * i0 + 32 * i1 + 16 * i2 + 8 * i3 + 4 * i4 + 2 * i5 + 127,
                                    );
                                let v464 = a.mul(v85, v463);
                                let v465 = weight
                                    .at(a, 32 * i1 + 16 * i2 + 8 * i3 + 4 * i4 + 2 * i5 + 63);
                                let v466 = a.fma(v88, v465, v464);
                                let v467 = weight
                                    .at(a, 16 * i2 + 8 * i3 + 4 * i4 + 2 * i5 + 31);
                                let v468 = a.fma(v91, v467, v466);
                                let v469 = weight.at(a, 8 * i3 + 4 * i4 + 2 * i5 + 15);
                                let v470 = a.fma(v94, v469, v468);
                                let v471 = weight.at(a, 4 * i4 + 2 * i5 + 7);
                                let v472 = a.fma(v97, v471, v470);
                                let v473 = weight.at(a, 2 * i5 + 3);
                                let v474 = a.fma(v100, v473, v472);
                                let v475 = a.fma(v83, v212, v474);
                                let v477 = state[64 * i0 + 32 * i1 + 16 * i2 + 8 * i3
                                    + 4 * i4 + 2 * i5 + 127];
                                let v476 = decay
                                    .at(
                                        a,
                                        64 * i0 + 32 * i1 + 16 * i2 + 8 * i3 + 4 * i4 + 2 * i5 + 127,
                                    );
                                let v478 = a.mul(v476, v477);
                                let v479 = a.fma(v214, v475, v478);
                                state[64 * i0 + 32 * i1 + 16 * i2 + 8 * i3 + 4 * i4 + 2 * i5
                                    + 127] = v479;
                                let v480 = a.mul(v85, v214);
                                let v481 = weight
                                    .at(
                                        a,
                                        128 * i0 + 64 * i1 + 32 * i2 + 16 * i3 + 8 * i4 + 4 * i5
                                            + 256,
                                    );
                                let v482 = a.mul(v480, v481);
                                let v483 = a.mul(v88, v214);
                                let v484 = weight
                                    .at(a, 64 * i1 + 32 * i2 + 16 * i3 + 8 * i4 + 4 * i5 + 128);
                                let v485 = a.fma(v483, v484, v482);
                                let v486 = a.mul(v91, v214);
                                let v487 = weight
                                    .at(a, 32 * i2 + 16 * i3 + 8 * i4 + 4 * i5 + 64);
                                let v488 = a.fma(v486, v487, v485);
                                let v489 = a.mul(v94, v214);
                                let v490 = weight.at(a, 16 * i3 + 8 * i4 + 4 * i5 + 32);
                                let v491 = a.fma(v489, v490, v488);
                                let v492 = a.mul(v97, v214);
                                let v493 = weight.at(a, 8 * i4 + 4 * i5 + 16);
                                let v494 = a.fma(v492, v493, v491);
                                let v495 = a.mul(v100, v214);
                                let v496 = weight.at(a, 4 * i5 + 8);
                                let v497 = a.fma(v495, v496, v494);
                                let v498 = a.mul(v83, v214);
                                let v263 = weight.at(a, 4);
                                let v499 = a.fma(v263, v498, v497);
                                let v103 = weight.at(a, 0);
                                let v500 = a.fma(v103, v478, v499);
                                let v502 = state[128 * i0 + 64 * i1 + 32 * i2 + 16 * i3
                                    + 8 * i4 + 4 * i5 + 256];
                                let v501 = decay
                                    .at(
                                        a,
                                        128 * i0 + 64 * i1 + 32 * i2 + 16 * i3 + 8 * i4 + 4 * i5
                                            + 256,
                                    );
                                let v503 = a.mul(v501, v502);
                                let v105 = delta[0];
                                let v504 = a.fma(v105, v500, v503);
                                state[128 * i0 + 64 * i1 + 32 * i2 + 16 * i3 + 8 * i4
                                    + 4 * i5 + 256] = v504;
                                let v505 = a.mul(v105, v480);
                                let v506 = weight
                                    .at(
                                        a,
                                        256 * i0 + 128 * i1 + 64 * i2 + 32 * i3 + 16 * i4 + 8 * i5
                                            + 514,
                                    );
                                let v507 = a.mul(v505, v506);
                                let v508 = a.mul(v105, v483);
                                let v509 = weight
                                    .at(
                                        a,
                                        128 * i1 + 64 * i2 + 32 * i3 + 16 * i4 + 8 * i5 + 258,
                                    );
                                let v510 = a.fma(v508, v509, v507);
                                let v511 = a.mul(v105, v486);
                                let v512 = weight
                                    .at(a, 64 * i2 + 32 * i3 + 16 * i4 + 8 * i5 + 130);
                                let v513 = a.fma(v511, v512, v510);
                                let v514 = a.mul(v105, v489);
                                let v515 = weight.at(a, 32 * i3 + 16 * i4 + 8 * i5 + 66);
                                let v516 = a.fma(v514, v515, v513);
                                let v517 = a.mul(v105, v492);
                                let v518 = weight.at(a, 16 * i4 + 8 * i5 + 34);
                                let v519 = a.fma(v517, v518, v516);
                                let v520 = a.mul(v105, v495);
                                let v521 = weight.at(a, 8 * i5 + 18);
                                let v522 = a.fma(v520, v521, v519);
                                let v523 = a.mul(v105, v498);
                                let v360 = weight.at(a, 10);
                                let v524 = a.fma(v360, v523, v522);
                                let v525 = a.mul(v105, v478);
                                let v129 = weight.at(a, 2);
                                let v526 = a.fma(v129, v525, v524);
                                let v527 = a.fma(v103, v503, v526);
                                let v529 = state[256 * i0 + 128 * i1 + 64 * i2 + 32 * i3
                                    + 16 * i4 + 8 * i5 + 514];
                                let v528 = decay
                                    .at(
                                        a,
                                        256 * i0 + 128 * i1 + 64 * i2 + 32 * i3 + 16 * i4 + 8 * i5
                                            + 514,
                                    );
                                let v530 = a.mul(v528, v529);
                                let v531 = a.fma(v105, v527, v530);
                                state[256 * i0 + 128 * i1 + 64 * i2 + 32 * i3 + 16 * i4
                                    + 8 * i5 + 514] = v531;
                                let v532 = a.mul(v105, v505);
                                let v533 = weight
                                    .at(
                                        a,
                                        512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4 + 16 * i5
                                            + 1030,
                                    );
                                let v534 = a.mul(v532, v533);
                                let v535 = a.mul(v105, v508);
                                let v536 = weight
                                    .at(
                                        a,
                                        256 * i1 + 128 * i2 + 64 * i3 + 32 * i4 + 16 * i5 + 518,
                                    );
                                let v537 = a.fma(v535, v536, v534);
                                let v538 = a.mul(v105, v511);
                                let v539 = weight
                                    .at(a, 128 * i2 + 64 * i3 + 32 * i4 + 16 * i5 + 262);
                                let v540 = a.fma(v538, v539, v537);
                                let v541 = a.mul(v105, v514);
                                let v542 = weight.at(a, 64 * i3 + 32 * i4 + 16 * i5 + 134);
                                let v543 = a.fma(v541, v542, v540);
                                let v544 = a.mul(v105, v517);
                                let v545 = weight.at(a, 32 * i4 + 16 * i5 + 70);
                                let v546 = a.fma(v544, v545, v543);
                                let v547 = a.mul(v105, v520);
                                let v548 = weight.at(a, 16 * i5 + 38);
                                let v549 = a.fma(v547, v548, v546);
                                let v550 = a.mul(v105, v523);
                                let v551 = weight.at(a, 22);
                                let v552 = a.fma(v550, v551, v549);
                                let v553 = a.mul(v105, v525);
                                let v155 = weight.at(a, 6);
                                let v554 = a.fma(v155, v553, v552);
                                let v555 = a.mul(v105, v503);
                                let v556 = a.fma(v129, v555, v554);
                                let v557 = a.fma(v103, v530, v556);
                                let v558 = a.mul(v105, v557);
                                let v560 = state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3
                                    + 32 * i4 + 16 * i5 + 1030];
                                let v559 = decay
                                    .at(
                                        a,
                                        512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4 + 16 * i5
                                            + 1030,
                                    );
                                let v561 = a.fma(v559, v560, v558);
                                state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4
                                    + 16 * i5 + 1030] = v561;
                                let v562 = weight
                                    .at(
                                        a,
                                        512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4 + 16 * i5
                                            + 1031,
                                    );
                                let v563 = a.mul(v532, v562);
                                let v564 = weight
                                    .at(
                                        a,
                                        256 * i1 + 128 * i2 + 64 * i3 + 32 * i4 + 16 * i5 + 519,
                                    );
                                let v565 = a.fma(v535, v564, v563);
                                let v566 = weight
                                    .at(a, 128 * i2 + 64 * i3 + 32 * i4 + 16 * i5 + 263);
                                let v567 = a.fma(v538, v566, v565);
                                let v568 = weight.at(a, 64 * i3 + 32 * i4 + 16 * i5 + 135);
                                let v569 = a.fma(v541, v568, v567);
                                let v570 = weight.at(a, 32 * i4 + 16 * i5 + 71);
                                let v571 = a.fma(v544, v570, v569);
                                let v572 = weight.at(a, 16 * i5 + 39);
                                let v573 = a.fma(v547, v572, v571);
                                let v574 = weight.at(a, 23);
                                let v575 = a.fma(v550, v574, v573);
                                let v208 = weight.at(a, 7);
                                let v576 = a.fma(v208, v553, v575);
                                let v210 = weight.at(a, 3);
                                let v577 = a.fma(v210, v555, v576);
                                let v212 = weight.at(a, 1);
                                let v578 = a.fma(v212, v530, v577);
                                let v214 = delta[1];
                                let v579 = a.mul(v214, v578);
                                let v581 = state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3
                                    + 32 * i4 + 16 * i5 + 1031];
                                let v580 = decay
                                    .at(
                                        a,
                                        512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4 + 16 * i5
                                            + 1031,
                                    );
                                let v582 = a.fma(v580, v581, v579);
                                state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4
                                    + 16 * i5 + 1031] = v582;
                                let v583 = weight
                                    .at(
                                        a,
                                        256 * i0 + 128 * i1 + 64 * i2 + 32 * i3 + 16 * i4 + 8 * i5
                                            + 515,
                                    );
                                let v584 = a.mul(v505, v583);
                                let v585 = weight
                                    .at(
                                        a,
                                        128 * i1 + 64 * i2 + 32 * i3 + 16 * i4 + 8 * i5 + 259,
                                    );
                                let v586 = a.fma(v508, v585, v584);
                                let v587 = weight
                                    .at(a, 64 * i2 + 32 * i3 + 16 * i4 + 8 * i5 + 131);
                                let v588 = a.fma(v511, v587, v586);
                                let v589 = weight.at(a, 32 * i3 + 16 * i4 + 8 * i5 + 67);
                                let v590 = a.fma(v514, v589, v588);
                                let v591 = weight.at(a, 16 * i4 + 8 * i5 + 35);
                                let v592 = a.fma(v517, v591, v590);
                                let v593 = weight.at(a, 8 * i5 + 19);
                                let v594 = a.fma(v520, v593, v592);
                                let v383 = weight.at(a, 11);
                                let v595 = a.fma(v383, v523, v594);
                                let v596 = a.fma(v210, v525, v595);
                                let v597 = a.fma(v212, v503, v596);
                                let v599 = state[256 * i0 + 128 * i1 + 64 * i2 + 32 * i3
                                    + 16 * i4 + 8 * i5 + 515];
                                let v598 = decay
                                    .at(
                                        a,
                                        256 * i0 + 128 * i1 + 64 * i2 + 32 * i3 + 16 * i4 + 8 * i5
                                            + 515,
                                    );
                                let v600 = a.mul(v598, v599);
                                let v601 = a.fma(v214, v597, v600);
                                state[256 * i0 + 128 * i1 + 64 * i2 + 32 * i3 + 16 * i4
                                    + 8 * i5 + 515] = v601;
                                let v602 = a.mul(v214, v505);
                                let v603 = weight
                                    .at(
                                        a,
                                        512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4 + 16 * i5
                                            + 1032,
                                    );
                                let v604 = a.mul(v602, v603);
                                let v605 = a.mul(v214, v508);
                                let v606 = weight
                                    .at(
                                        a,
                                        256 * i1 + 128 * i2 + 64 * i3 + 32 * i4 + 16 * i5 + 520,
                                    );
                                let v607 = a.fma(v605, v606, v604);
                                let v608 = a.mul(v214, v511);
                                let v609 = weight
                                    .at(a, 128 * i2 + 64 * i3 + 32 * i4 + 16 * i5 + 264);
                                let v610 = a.fma(v608, v609, v607);
                                let v611 = a.mul(v214, v514);
                                let v612 = weight.at(a, 64 * i3 + 32 * i4 + 16 * i5 + 136);
                                let v613 = a.fma(v611, v612, v610);
                                let v614 = a.mul(v214, v517);
                                let v615 = weight.at(a, 32 * i4 + 16 * i5 + 72);
                                let v616 = a.fma(v614, v615, v613);
                                let v617 = a.mul(v214, v520);
                                let v618 = weight.at(a, 16 * i5 + 40);
                                let v619 = a.fma(v617, v618, v616);
                                let v620 = a.mul(v214, v523);
                                let v621 = weight.at(a, 24);
                                let v622 = a.fma(v620, v621, v619);
                                let v623 = a.mul(v214, v525);
                                let v260 = weight.at(a, 8);
                                let v624 = a.fma(v260, v623, v622);
                                let v625 = a.mul(v214, v503);
                                let v263 = weight.at(a, 4);
                                let v626 = a.fma(v263, v625, v624);
                                let v103 = weight.at(a, 0);
                                let v627 = a.fma(v103, v600, v626);
                                let v105 = delta[0];
                                let v628 = a.mul(v105, v627);
                                let v630 = state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3
                                    + 32 * i4 + 16 * i5 + 1032];
                                let v629 = decay
                                    .at(
                                        a,
                                        512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4 + 16 * i5
                                            + 1032,
                                    );
                                let v631 = a.fma(v629, v630, v628);
                                state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4
                                    + 16 * i5 + 1032] = v631;
                                let v632 = weight
                                    .at(
                                        a,
                                        512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4 + 16 * i5
                                            + 1033,
                                    );
                                let v633 = a.mul(v602, v632);
                                let v634 = weight
                                    .at(
                                        a,
                                        256 * i1 + 128 * i2 + 64 * i3 + 32 * i4 + 16 * i5 + 521,
                                    );
                                let v635 = a.fma(v605, v634, v633);
                                let v636 = weight
                                    .at(a, 128 * i2 + 64 * i3 + 32 * i4 + 16 * i5 + 265);
                                let v637 = a.fma(v608, v636, v635);
                                let v638 = weight.at(a, 64 * i3 + 32 * i4 + 16 * i5 + 137);
                                let v639 = a.fma(v611, v638, v637);
                                let v640 = weight.at(a, 32 * i4 + 16 * i5 + 73);
                                let v641 = a.fma(v614, v640, v639);
                                let v642 = weight.at(a, 16 * i5 + 41);
                                let v643 = a.fma(v617, v642, v641);
                                let v644 = weight.at(a, 25);
                                let v645 = a.fma(v620, v644, v643);
                                let v284 = weight.at(a, 9);
                                let v646 = a.fma(v284, v623, v645);
                                let v286 = weight.at(a, 5);
                                let v647 = a.fma(v286, v625, v646);
                                let v212 = weight.at(a, 1);
                                let v648 = a.fma(v212, v600, v647);
                                let v649 = a.mul(v214, v648);
                                let v651 = state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3
                                    + 32 * i4 + 16 * i5 + 1033];
                                let v650 = decay
                                    .at(
                                        a,
                                        512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4 + 16 * i5
                                            + 1033,
                                    );
                                let v652 = a.fma(v650, v651, v649);
                                state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4
                                    + 16 * i5 + 1033] = v652;
                                let v653 = weight
                                    .at(
                                        a,
                                        128 * i0 + 64 * i1 + 32 * i2 + 16 * i3 + 8 * i4 + 4 * i5
                                            + 257,
                                    );
                                let v654 = a.mul(v480, v653);
                                let v655 = weight
                                    .at(a, 64 * i1 + 32 * i2 + 16 * i3 + 8 * i4 + 4 * i5 + 129);
                                let v656 = a.fma(v483, v655, v654);
                                let v657 = weight
                                    .at(a, 32 * i2 + 16 * i3 + 8 * i4 + 4 * i5 + 65);
                                let v658 = a.fma(v486, v657, v656);
                                let v659 = weight.at(a, 16 * i3 + 8 * i4 + 4 * i5 + 33);
                                let v660 = a.fma(v489, v659, v658);
                                let v661 = weight.at(a, 8 * i4 + 4 * i5 + 17);
                                let v662 = a.fma(v492, v661, v660);
                                let v663 = weight.at(a, 4 * i5 + 9);
                                let v664 = a.fma(v495, v663, v662);
                                let v665 = a.fma(v286, v498, v664);
                                let v666 = a.fma(v212, v478, v665);
                                let v668 = state[128 * i0 + 64 * i1 + 32 * i2 + 16 * i3
                                    + 8 * i4 + 4 * i5 + 257];
                                let v667 = decay
                                    .at(
                                        a,
                                        128 * i0 + 64 * i1 + 32 * i2 + 16 * i3 + 8 * i4 + 4 * i5
                                            + 257,
                                    );
                                let v669 = a.mul(v667, v668);
                                let v670 = a.fma(v214, v666, v669);
                                state[128 * i0 + 64 * i1 + 32 * i2 + 16 * i3 + 8 * i4
                                    + 4 * i5 + 257] = v670;
                                let v671 = a.mul(v214, v480);
                                let v672 = weight
                                    .at(
                                        a,
                                        256 * i0 + 128 * i1 + 64 * i2 + 32 * i3 + 16 * i4 + 8 * i5
                                            + 516,
                                    );
                                let v673 = a.mul(v671, v672);
                                let v674 = a.mul(v214, v483);
                                let v675 = weight
                                    .at(
                                        a,
                                        128 * i1 + 64 * i2 + 32 * i3 + 16 * i4 + 8 * i5 + 260,
                                    );
                                let v676 = a.fma(v674, v675, v673);
                                let v677 = a.mul(v214, v486);
                                let v678 = weight
                                    .at(a, 64 * i2 + 32 * i3 + 16 * i4 + 8 * i5 + 132);
                                let v679 = a.fma(v677, v678, v676);
                                let v680 = a.mul(v214, v489);
                                let v681 = weight.at(a, 32 * i3 + 16 * i4 + 8 * i5 + 68);
                                let v682 = a.fma(v680, v681, v679);
                                let v683 = a.mul(v214, v492);
                                let v684 = weight.at(a, 16 * i4 + 8 * i5 + 36);
                                let v685 = a.fma(v683, v684, v682);
                                let v686 = a.mul(v214, v495);
                                let v687 = weight.at(a, 8 * i5 + 20);
                                let v688 = a.fma(v686, v687, v685);
                                let v689 = a.mul(v214, v498);
                                let v432 = weight.at(a, 12);
                                let v690 = a.fma(v432, v689, v688);
                                let v691 = a.mul(v214, v478);
                                let v263 = weight.at(a, 4);
                                let v692 = a.fma(v263, v691, v690);
                                let v103 = weight.at(a, 0);
                                let v693 = a.fma(v103, v669, v692);
                                let v695 = state[256 * i0 + 128 * i1 + 64 * i2 + 32 * i3
                                    + 16 * i4 + 8 * i5 + 516];
                                let v694 = decay
                                    .at(
                                        a,
                                        256 * i0 + 128 * i1 + 64 * i2 + 32 * i3 + 16 * i4 + 8 * i5
                                            + 516,
                                    );
                                let v696 = a.mul(v694, v695);
                                let v105 = delta[0];
                                let v697 = a.fma(v105, v693, v696);
                                state[256 * i0 + 128 * i1 + 64 * i2 + 32 * i3 + 16 * i4
                                    + 8 * i5 + 516] = v697;
                                let v698 = a.mul(v105, v671);
                                let v699 = weight
                                    .at(
                                        a,
                                        512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4 + 16 * i5
                                            + 1034,
                                    );
                                let v700 = a.mul(v698, v699);
                                let v701 = a.mul(v105, v674);
                                let v702 = weight
                                    .at(
                                        a,
                                        256 * i1 + 128 * i2 + 64 * i3 + 32 * i4 + 16 * i5 + 522,
                                    );
                                let v703 = a.fma(v701, v702, v700);
                                let v704 = a.mul(v105, v677);
                                let v705 = weight
                                    .at(a, 128 * i2 + 64 * i3 + 32 * i4 + 16 * i5 + 266);
                                let v706 = a.fma(v704, v705, v703);
                                let v707 = a.mul(v105, v680);
                                let v708 = weight.at(a, 64 * i3 + 32 * i4 + 16 * i5 + 138);
                                let v709 = a.fma(v707, v708, v706);
                                let v710 = a.mul(v105, v683);
                                let v711 = weight.at(a, 32 * i4 + 16 * i5 + 74);
                                let v712 = a.fma(v710, v711, v709);
                                let v713 = a.mul(v105, v686);
                                let v714 = weight.at(a, 16 * i5 + 42);
                                let v715 = a.fma(v713, v714, v712);
                                let v716 = a.mul(v105, v689);
                                let v717 = weight.at(a, 26);
                                let v718 = a.fma(v716, v717, v715);
                                let v719 = a.mul(v105, v691);
                                let v360 = weight.at(a, 10);
                                let v720 = a.fma(v360, v719, v718);
                                let v721 = a.mul(v105, v669);
                                let v129 = weight.at(a, 2);
                                let v722 = a.fma(v129, v721, v720);
                                let v723 = a.fma(v103, v696, v722);
                                let v724 = a.mul(v105, v723);
                                let v726 = state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3
                                    + 32 * i4 + 16 * i5 + 1034];
                                let v725 = decay
                                    .at(
                                        a,
                                        512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4 + 16 * i5
                                            + 1034,
                                    );
                                let v727 = a.fma(v725, v726, v724);
                                state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4
                                    + 16 * i5 + 1034] = v727;
                                let v728 = weight
                                    .at(
                                        a,
                                        512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4 + 16 * i5
                                            + 1035,
                                    );
                                let v729 = a.mul(v698, v728);
                                let v730 = weight
                                    .at(
                                        a,
                                        256 * i1 + 128 * i2 + 64 * i3 + 32 * i4 + 16 * i5 + 523,
                                    );
                                let v731 = a.fma(v701, v730, v729);
                                let v732 = weight
                                    .at(a, 128 * i2 + 64 * i3 + 32 * i4 + 16 * i5 + 267);
                                let v733 = a.fma(v704, v732, v731);
                                let v734 = weight.at(a, 64 * i3 + 32 * i4 + 16 * i5 + 139);
                                let v735 = a.fma(v707, v734, v733);
                                let v736 = weight.at(a, 32 * i4 + 16 * i5 + 75);
                                let v737 = a.fma(v710, v736, v735);
                                let v738 = weight.at(a, 16 * i5 + 43);
                                let v739 = a.fma(v713, v738, v737);
                                let v740 = weight.at(a, 27);
                                let v741 = a.fma(v716, v740, v739);
                                let v383 = weight.at(a, 11);
                                let v742 = a.fma(v383, v719, v741);
                                let v210 = weight.at(a, 3);
                                let v743 = a.fma(v210, v721, v742);
                                let v212 = weight.at(a, 1);
                                let v744 = a.fma(v212, v696, v743);
                                let v214 = delta[1];
                                let v745 = a.mul(v214, v744);
                                let v747 = state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3
                                    + 32 * i4 + 16 * i5 + 1035];
                                let v746 = decay
                                    .at(
                                        a,
                                        512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4 + 16 * i5
                                            + 1035,
                                    );
                                let v748 = a.fma(v746, v747, v745);
                                state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4
                                    + 16 * i5 + 1035] = v748;
                                let v749 = weight
                                    .at(
                                        a,
                                        256 * i0 + 128 * i1 + 64 * i2 + 32 * i3 + 16 * i4 + 8 * i5
                                            + 517,
                                    );
                                let v750 = a.mul(v671, v749);
                                let v751 = weight
                                    .at(
                                        a,
                                        128 * i1 + 64 * i2 + 32 * i3 + 16 * i4 + 8 * i5 + 261,
                                    );
                                let v752 = a.fma(v674, v751, v750);
                                let v753 = weight
                                    .at(a, 64 * i2 + 32 * i3 + 16 * i4 + 8 * i5 + 133);
                                let v754 = a.fma(v677, v753, v752);
                                let v755 = weight.at(a, 32 * i3 + 16 * i4 + 8 * i5 + 69);
                                let v756 = a.fma(v680, v755, v754);
                                let v757 = weight.at(a, 16 * i4 + 8 * i5 + 37);
                                let v758 = a.fma(v683, v757, v756);
                                let v759 = weight.at(a, 8 * i5 + 21);
                                let v760 = a.fma(v686, v759, v758);
                                let v455 = weight.at(a, 13);
                                let v761 = a.fma(v455, v689, v760);
                                let v286 = weight.at(a, 5);
                                let v762 = a.fma(v286, v691, v761);
                                let v763 = a.fma(v212, v669, v762);
                                let v765 = state[256 * i0 + 128 * i1 + 64 * i2 + 32 * i3
                                    + 16 * i4 + 8 * i5 + 517];
                                let v764 = decay
                                    .at(
                                        a,
                                        256 * i0 + 128 * i1 + 64 * i2 + 32 * i3 + 16 * i4 + 8 * i5
                                            + 517,
                                    );
                                let v766 = a.mul(v764, v765);
                                let v767 = a.fma(v214, v763, v766);
                                state[256 * i0 + 128 * i1 + 64 * i2 + 32 * i3 + 16 * i4
                                    + 8 * i5 + 517] = v767;
                                let v768 = a.mul(v214, v671);
                                let v769 = weight
                                    .at(
                                        a,
                                        512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4 + 16 * i5
                                            + 1036,
                                    );
                                let v770 = a.mul(v768, v769);
                                let v771 = a.mul(v214, v674);
                                let v772 = weight
                                    .at(
                                        a,
                                        256 * i1 + 128 * i2 + 64 * i3 + 32 * i4 + 16 * i5 + 524,
                                    );
                                let v773 = a.fma(v771, v772, v770);
                                let v774 = a.mul(v214, v677);
                                let v775 = weight
                                    .at(a, 128 * i2 + 64 * i3 + 32 * i4 + 16 * i5 + 268);
                                let v776 = a.fma(v774, v775, v773);
                                let v777 = a.mul(v214, v680);
                                let v778 = weight.at(a, 64 * i3 + 32 * i4 + 16 * i5 + 140);
                                let v779 = a.fma(v777, v778, v776);
                                let v780 = a.mul(v214, v683);
                                let v781 = weight.at(a, 32 * i4 + 16 * i5 + 76);
                                let v782 = a.fma(v780, v781, v779);
                                let v783 = a.mul(v214, v686);
                                let v784 = weight.at(a, 16 * i5 + 44);
                                let v785 = a.fma(v783, v784, v782);
                                let v786 = a.mul(v214, v689);
                                let v787 = weight.at(a, 28);
                                let v788 = a.fma(v786, v787, v785);
                                let v789 = a.mul(v214, v691);
                                let v432 = weight.at(a, 12);
                                let v790 = a.fma(v432, v789, v788);
                                let v791 = a.mul(v214, v669);
                                let v263 = weight.at(a, 4);
                                let v792 = a.fma(v263, v791, v790);
                                let v103 = weight.at(a, 0);
                                let v793 = a.fma(v103, v766, v792);
                                let v105 = delta[0];
                                let v794 = a.mul(v105, v793);
                                let v796 = state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3
                                    + 32 * i4 + 16 * i5 + 1036];
                                let v795 = decay
                                    .at(
                                        a,
                                        512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4 + 16 * i5
                                            + 1036,
                                    );
                                let v797 = a.fma(v795, v796, v794);
                                state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4
                                    + 16 * i5 + 1036] = v797;
                                let v798 = weight
                                    .at(
                                        a,
                                        512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4 + 16 * i5
                                            + 1037,
                                    );
                                let v799 = a.mul(v768, v798);
                                let v800 = weight
                                    .at(
                                        a,
                                        256 * i1 + 128 * i2 + 64 * i3 + 32 * i4 + 16 * i5 + 525,
                                    );
                                let v801 = a.fma(v771, v800, v799);
                                let v802 = weight
                                    .at(a, 128 * i2 + 64 * i3 + 32 * i4 + 16 * i5 + 269);
                                let v803 = a.fma(v774, v802, v801);
                                let v804 = weight.at(a, 64 * i3 + 32 * i4 + 16 * i5 + 141);
                                let v805 = a.fma(v777, v804, v803);
                                let v806 = weight.at(a, 32 * i4 + 16 * i5 + 77);
                                let v807 = a.fma(v780, v806, v805);
                                let v808 = weight.at(a, 16 * i5 + 45);
                                let v809 = a.fma(v783, v808, v807);
                                let v810 = weight.at(a, 29);
                                let v811 = a.fma(v786, v810, v809);
                                let v455 = weight.at(a, 13);
                                let v812 = a.fma(v455, v789, v811);
                                let v286 = weight.at(a, 5);
                                let v813 = a.fma(v286, v791, v812);
                                let v212 = weight.at(a, 1);
                                let v814 = a.fma(v212, v766, v813);
                                let v815 = a.mul(v214, v814);
                                let v817 = state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3
                                    + 32 * i4 + 16 * i5 + 1037];
                                let v816 = decay
                                    .at(
                                        a,
                                        512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4 + 16 * i5
                                            + 1037,
                                    );
                                let v818 = a.fma(v816, v817, v815);
                                state[512 * i0 + 256 * i1 + 128 * i2 + 64 * i3 + 32 * i4
                                    + 16 * i5 + 1037] = v818;
                            }
                        }
                    }
                }
            }
        }
    }
}
