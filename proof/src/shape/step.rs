//! The planner's step, run on expressions.

use efmsig_engine::Difference;
use efmsig_engine::form::StepRates;
use efmsig_runtime::planner::Levels;
use efmsig_runtime::{PerLane, StepTables};

use super::derivation::Derivation;
use crate::arith::Exact;
use crate::difference::difference;

/// One step, against the derived one.
pub fn by_codelets(derived: &Derivation) -> Option<Difference> {
    let (a, levels) = (&Exact::default(), Levels::new(derived.letters, derived.depth));

    let [mut state, delta, decay, weight] =
        [&derived.state, &derived.delta, &derived.decay, &derived.weight]
            .map(|array| a.keep_all(array));
    let is_equal = derived.kind != StepRates::PerLetter;
    let mut scratch = levels.scratch(a, is_equal);
    if is_equal {
        levels.equal_step(a, &mut state, &delta, &decay, &mut scratch);
    } else {
        levels.weighted_step(
            a,
            &mut state,
            &delta,
            StepTables { decay: PerLane(&decay), weight: PerLane(&weight) },
            &mut scratch,
        );
    }
    difference(&derived.words, a.get_all(&state), derived.result.clone())
}
