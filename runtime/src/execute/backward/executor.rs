//! The backward pass of paths of one length, side by side in lanes.

use super::blocks::{BlockBackward, BlockRoute};
use super::state::{BackwardState, gather_adjoints};
use super::steps::StepBackward;
use super::task::{AdjointTask, GradientRequest, scatter_adjoints};
use crate::checked_path::CheckedPath;
use crate::dynamics::Dynamics;
use crate::execute::executor::{Executor, LaneExecutor};
use crate::lanes::{MAX_WIDTH, zeros};
use crate::weights::WeightAdjoints;
use crate::{Lanes, Scalar, WithLanes};

/// The backward pass, with its SIMD level behind this vtable. Every method takes the dynamics that
/// it was made for.
pub(super) trait BackwardExecutor: Send {
    /// The length of a *span*: the most steps of such paths that [`backward`](Self::backward) takes
    /// in one call, within its limit on memory.
    fn span(
        &mut self,
        dynamics: &Dynamics,
        request: GradientRequest<'_>,
        paths: &[CheckedPath<'_>],
    ) -> usize;
    /// Takes the adjoint of each task's state from the end of its path to the start.
    fn backward(
        &mut self,
        dynamics: &Dynamics,
        request: GradientRequest<'_>,
        tasks: &mut [AdjointTask<'_>],
    );
    /// The adjoint of each rate, over all tasks since the last call.
    fn rates(&mut self, dynamics: &Dynamics) -> Vec<f64>;
}

/// An executor on all the lanes of the SIMD level, unless the words are too many for that.
pub(super) fn new_backward_executor(dynamics: &Dynamics) -> Box<dyn BackwardExecutor> {
    struct New<'a>(&'a Dynamics);
    impl WithLanes for New<'_> {
        type Output = Box<dyn BackwardExecutor>;
        fn with<L: Lanes>(self, lanes: L) -> Box<dyn BackwardExecutor> {
            let Self(dynamics) = self;
            let lane_state = BackwardState {
                forward: LaneExecutor::new(lanes, dynamics),
                adjoint: zeros(dynamics.words().tracked()),
                weight_adjoints: WeightAdjoints::new(lanes, dynamics),
            };
            Box::new(LaneBackwardExecutor { lane_state, blocks: None, steps: None })
        }
    }
    match dynamics.words().fits_lanes() {
        true => dynamics.structure().level().dispatch(New(dynamics)),
        false => New(dynamics).with(Scalar),
    }
}

struct LaneBackwardExecutor<L: Lanes> {
    lane_state: BackwardState<L>,
    blocks: Option<BlockBackward<L::V>>,
    steps: Option<StepBackward<L::V>>,
}

impl<L: Lanes> LaneBackwardExecutor<L> {
    /// [`BlockRoute::new`], which also makes the work space of blocks if they serve.
    fn route<'p>(
        &mut self,
        dynamics: &'p Dynamics,
        request: GradientRequest<'p>,
        paths: &[CheckedPath<'_>],
    ) -> Option<BlockRoute<'p>> {
        let LaneExecutor { lanes, buffer, .. } = &self.lane_state.forward;
        let route =
            BlockRoute::new(dynamics, request, paths, buffer.capacity).filter(|_| L::WIDTH > 1)?;
        self.blocks.get_or_insert_with(|| BlockBackward::new(*lanes, dynamics, route.block_plan));
        Some(route)
    }
}

impl<L: Lanes> BackwardExecutor for LaneBackwardExecutor<L> {
    fn span(
        &mut self,
        dynamics: &Dynamics,
        request: GradientRequest<'_>,
        paths: &[CheckedPath<'_>],
    ) -> usize {
        match (self.route(dynamics, request, paths), &self.blocks) {
            (Some(route), Some(blocks)) => route.most * blocks.most(),
            _ => StepBackward::<L::V>::span(dynamics),
        }
    }

    fn backward(
        &mut self,
        dynamics: &Dynamics,
        request: GradientRequest<'_>,
        tasks: &mut [AdjointTask<'_>],
    ) {
        let (lanes, count) = (self.lane_state.forward.lanes, tasks.len());
        let of_lane = |lane: usize| &tasks[lane.min(count - 1)];
        let paths: [CheckedPath<'_>; MAX_WIDTH] = std::array::from_fn(|lane| of_lane(lane).path);
        let (route, lane_state) =
            (self.route(dynamics, request, &paths[..count]), &mut self.lane_state);
        lane_state.forward.load(&paths.map(|path| path.start)[..L::WIDTH]);
        let states = std::array::from_fn(|lane| &*of_lane(lane).state);
        gather_adjoints(lanes, &states, count, &mut lane_state.adjoint);
        let paths = &paths[..count];
        match (route, &mut self.blocks) {
            // On one lane the block codelets would gain little, and they take a third of the time
            // to compile them all.
            (Some(route), Some(blocks)) if const { L::WIDTH > 1 } => {
                blocks.backward(lane_state, route, paths, tasks);
            }
            _ => {
                let steps = self.steps.get_or_insert_with(|| StepBackward::new(dynamics));
                steps.backward(lane_state, dynamics, request, paths, tasks);
            }
        }
        scatter_adjoints(lanes, &lane_state.adjoint, tasks, |task| task.state, 0);
    }

    fn rates(&mut self, dynamics: &Dynamics) -> Vec<f64> {
        let BackwardState { forward, weight_adjoints, .. } = &mut self.lane_state;
        weight_adjoints.propagate(forward.lanes, dynamics, 0);
        let total = |rate: &mut L::V| {
            L::lanes_of(&std::mem::replace(rate, bytemuck::Zeroable::zeroed())).iter().sum()
        };
        weight_adjoints.rates.iter_mut().map(total).collect()
    }
}
