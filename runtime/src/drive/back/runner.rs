//! Tracks of one length, taken back side by side in lanes.

use super::blocks::BlocksBack;
use super::errand::{Errand, Job, deliver};
use super::steps::StepsBack;
use crate::drive::runner::{Run, Runner};
use crate::lanes::{MAX_WIDTH, gather, zeros};
use crate::path::Track;
use crate::planner::Sweeps;
use crate::weights::Ledger;
use crate::{Lanes, Plan, Scalar, WithLanes};

/// The way back on one SIMD level. Every method takes the plan that it was made for.
pub(super) trait RunBack: Send {
    /// The most steps that [`retreat`](Self::retreat) takes of such tracks.
    fn span(&mut self, plan: &Plan, job: Job<'_>, tracks: &[Track<'_>]) -> usize;
    /// Takes each errand from its end to its start.
    fn retreat(&mut self, plan: &Plan, job: Job<'_>, errands: &mut [Errand<'_>]);
    /// The adjoint of each rate, over all errands since the last call.
    fn rates(&mut self, plan: &Plan) -> Vec<f64>;
}

/// A runner on the lanes of the plan's level, unless the words are too many for that.
pub(super) fn runner_back(plan: &Plan) -> Box<dyn RunBack> {
    struct New<'a>(&'a Plan);
    impl WithLanes for New<'_> {
        type Output = Box<dyn RunBack>;
        fn with<L: Lanes>(self, lanes: L) -> Box<dyn RunBack> {
            let core = Core {
                forward: Runner::new(lanes, self.0),
                adjoint: zeros(self.0.words().tracked()),
                ledger: Ledger::new(lanes, self.0),
            };
            Box::new(RunnerBack { core, blocks: None, steps: None })
        }
    }
    match plan.words().fits_lanes() {
        true => plan.level().dispatch(New(plan)),
        false => New(plan).with(Scalar),
    }
}

/// What blocks and single steps share.
pub(super) struct Core<L: Lanes> {
    pub forward: Runner<L>,
    /// That of the state.
    pub adjoint: Vec<L::V>,
    pub ledger: Ledger<L::V>,
}

struct RunnerBack<L: Lanes> {
    core: Core<L>,
    blocks: Option<BlocksBack<L::V>>,
    steps: Option<StepsBack<L::V>>,
}

impl<L: Lanes> RunnerBack<L> {
    /// The plan of a block and its most steps, if blocks can do the job. The work space is then made.
    fn route<'p>(
        &mut self,
        plan: &'p Plan,
        job: Job<'_>,
        tracks: &[Track<'_>],
    ) -> Option<(&'p Sweeps, usize)> {
        let Runner { lanes, input, .. } = &self.core.forward;
        let route =
            super::blocks::route(plan, job, tracks, input.capacity).filter(|_| L::WIDTH > 1)?;
        self.blocks.get_or_insert_with(|| BlocksBack::new(*lanes, plan, route.0));
        Some(route)
    }
}

impl<L: Lanes> RunBack for RunnerBack<L> {
    fn span(&mut self, plan: &Plan, job: Job<'_>, tracks: &[Track<'_>]) -> usize {
        match (self.route(plan, job, tracks), &self.blocks) {
            (Some((_, most)), Some(blocks)) => most * blocks.most(),
            _ => StepsBack::<L::V>::span(plan),
        }
    }

    fn retreat(&mut self, plan: &Plan, job: Job<'_>, errands: &mut [Errand<'_>]) {
        let (lanes, count) = (self.core.forward.lanes, errands.len());
        let of_lane = |lane: usize| &errands[lane.min(count - 1)];
        let tracks: [Track<'_>; MAX_WIDTH] = std::array::from_fn(|lane| of_lane(lane).track);
        let (route, core) = (self.route(plan, job, &tracks[..count]), &mut self.core);
        core.forward.load(&tracks.map(|track| track.start)[..L::WIDTH]);
        let states = std::array::from_fn(|lane| &*of_lane(lane).state);
        load_live(lanes, &states, count, &mut core.adjoint);
        let tracks = &tracks[..count];
        match (route, &mut self.blocks) {
            // Without lanes the codelets would gain little, for a third of their build.
            (Some(route), Some(blocks)) if const { L::WIDTH > 1 } => {
                blocks.retreat(core, (plan, job), route, tracks, errands);
            }
            _ => {
                let steps = self.steps.get_or_insert_with(|| StepsBack::new(plan));
                steps.retreat(core, (plan, job), tracks, errands);
            }
        }
        deliver(lanes, &core.adjoint, errands, |errand| errand.state, 0);
    }

    fn rates(&mut self, plan: &Plan) -> Vec<f64> {
        let Core { forward, ledger, .. } = &mut self.core;
        ledger.close(forward.lanes, plan, 0);
        let total = |rate: &mut L::V| {
            L::lanes_of(&std::mem::replace(rate, bytemuck::Zeroable::zeroed())).iter().sum()
        };
        ledger.rates.iter_mut().map(total).collect()
    }
}

/// Loads an adjoint for each of `count` lanes. The others get 0, and so add nothing to any sum.
#[inline(never)]
pub(super) fn load_live<L: Lanes>(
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
