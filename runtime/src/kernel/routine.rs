//! The choice between planned codelets and a whole kernel, for one step.

use super::{Program, StepTables};
use crate::lanes::zeros;
use crate::planner::Levels;
use crate::{Lanes, PerLane, Shared};

/// The code that takes a state through one step.
pub(crate) enum StepRoutine {
    /// Codelets, for all words to a depth.
    Planned(Levels),
    /// One kernel for all the words: what a macro declared, or the loops over a list.
    Whole(Box<dyn Program>),
}

impl StepRoutine {
    /// The work space of steps at `equal` rates, or of the others.
    pub fn scratch<L: Lanes>(&self, lanes: L, equal: bool) -> Vec<L::V> {
        match self {
            Self::Planned(levels) => levels.scratch(lanes, equal),
            Self::Whole(program) => zeros(program.scratch_len()),
        }
    }

    /// [`CompiledSteps::equal`](super::CompiledSteps::equal).
    #[inline(never)]
    pub fn equal<L: Lanes>(
        &self,
        lanes: L,
        state: &mut [L::V],
        delta: &[L::V],
        decay: &[L::V],
        scratch: &mut [L::V],
    ) {
        match self {
            Self::Planned(levels) => levels.equal_step(lanes, state, delta, decay, scratch),
            Self::Whole(program) => L::steps(&**program).equal(lanes, state, delta, decay, scratch),
        }
    }

    /// [`CompiledSteps::shared`](super::CompiledSteps::shared), on any number of lanes.
    #[inline(never)]
    pub fn shared<L: Lanes>(
        &self,
        lanes: L,
        state: &mut [L::V],
        delta: &[L::V],
        tables: StepTables<&[f64]>,
        scratch: &mut [L::V],
    ) {
        if const { L::WIDTH == 1 } {
            self.per_lane(lanes, state, delta, tables.map(bytemuck::cast_slice), scratch);
        } else {
            match self {
                Self::Planned(levels) => {
                    levels.weighted_step(lanes, state, delta, tables.map(Shared), scratch)
                }
                Self::Whole(program) => {
                    L::steps(&**program).shared(lanes, state, delta, tables, scratch)
                }
            }
        }
    }

    /// [`CompiledSteps::per_lane`](super::CompiledSteps::per_lane).
    ///
    /// With increments of 1 it is Chen's product of the faded state and the weights.
    #[inline(never)]
    pub fn per_lane<L: Lanes>(
        &self,
        lanes: L,
        state: &mut [L::V],
        delta: &[L::V],
        tables: StepTables<&[L::V]>,
        scratch: &mut [L::V],
    ) {
        match self {
            Self::Planned(levels) => {
                levels.weighted_step(lanes, state, delta, tables.map(PerLane), scratch)
            }
            Self::Whole(program) => {
                L::steps(&**program).per_lane(lanes, state, delta, tables, scratch)
            }
        }
    }
}
