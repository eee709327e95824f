//! Makes any [`Body`] a [`Program`], by compiling it once for each SIMD level.

use super::{Body, CompiledSteps, InputAdjoints, Program, StepInputs, StepTables};
use crate::{Lanes, PerLane, Shared};

impl<B: Body, L: Lanes> CompiledSteps<L> for B {
    fn equal(
        &self,
        lanes: L,
        state: &mut [L::V],
        delta: &[L::V],
        decay: &[L::V],
        scratch: &mut [L::V],
    ) {
        lanes.run(
            #[inline(always)]
            move || self.equal_step(lanes, state, delta, decay, scratch),
        );
    }

    fn block(&self, lanes: L, state: &mut [L::V], delta: &[L::V], scratch: &mut [L::V]) {
        lanes.run(
            #[inline(always)]
            move || self.equal_block(lanes, state, delta, scratch),
        );
    }

    fn shared(
        &self,
        lanes: L,
        state: &mut [L::V],
        delta: &[L::V],
        StepTables { decay, weight }: StepTables<&[f64]>,
        scratch: &mut [L::V],
    ) {
        // One lane takes `per_lane`, which is then the same code, so that it is compiled once.
        if const { L::WIDTH > 1 } {
            lanes.run(
                #[inline(always)]
                move || {
                    self.letter_step(lanes, state, delta, Shared(decay), Shared(weight), scratch)
                },
            );
        } else {
            unreachable!("one lane shares its tables with no other");
        }
    }

    fn per_lane(
        &self,
        lanes: L,
        state: &mut [L::V],
        delta: &[L::V],
        StepTables { decay, weight }: StepTables<&[L::V]>,
        scratch: &mut [L::V],
    ) {
        lanes.run(
            #[inline(always)]
            move || self.letter_step(lanes, state, delta, PerLane(decay), PerLane(weight), scratch),
        );
    }

    fn adjoint(
        &self,
        lanes: L,
        inputs: StepInputs<'_, L::V>,
        adjoints: InputAdjoints<'_, L::V>,
    ) -> bool {
        // Backward passes seldom run on one lane. Leaving those to the codelets halves the time to
        // compile this code.
        if const { L::WIDTH > 1 } {
            let values = [inputs.state, inputs.delta, inputs.decay, inputs.weight];
            let adjoints = [adjoints.state, adjoints.delta, adjoints.decay, adjoints.weight];
            lanes.run(
                #[inline(always)]
                move || self.letter_step_back(lanes, values, adjoints),
            )
        } else {
            false
        }
    }
}

impl<B: Body> Program for B {
    fn describe(&self) -> String {
        self.name()
    }

    fn scratch_len(&self) -> usize {
        self.scratch()
    }
}
