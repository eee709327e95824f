//! What the backward passes by blocks and by steps both work on.

use crate::Lanes;
use crate::execute::executor::LaneExecutor;
use crate::lanes::{MAX_WIDTH, gather};
use crate::weights::WeightAdjoints;

/// A state in each lane, and the adjoints so far.
pub(super) struct BackwardState<L: Lanes> {
    /// Holds the states, and computes them again from a checkpoint.
    pub forward: LaneExecutor<L>,
    /// The adjoint of the state.
    pub adjoint: Vec<L::V>,
    pub weight_adjoints: WeightAdjoints<L::V>,
}

/// Loads an adjoint into each of the first `count` lanes. The others get 0, and so add nothing to
/// any sum.
#[inline(never)]
pub(super) fn gather_adjoints<L: Lanes>(
    lanes: L,
    rows: &[&[f64]; MAX_WIDTH],
    count: usize,
    out: &mut [L::V],
) {
    lanes.run(
        #[inline(always)]
        move || {
            gather(lanes, rows, 0, out);
            if count < L::WIDTH {
                let live = std::array::from_fn::<_, MAX_WIDTH, _>(|lane| f64::from(lane < count));
                let live = lanes.load(&live);
                for value in out {
                    *value = lanes.mul(*value, live);
                }
            }
        },
    );
}
