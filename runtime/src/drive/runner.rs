//! Tracks of one length, advanced side by side in lanes.

use super::blocks::Blocks;
use super::input::{Input, even_step};
use super::stepper::Stepper;
use crate::lanes::{MAX_WIDTH, gather, scatter};
use crate::path::Track;
use crate::{Lanes, Plan, WithLanes};

/// Where each lane's results go.
pub(super) struct Rows<'a, 'b> {
    pub lanes: &'a mut [&'b mut [f64]],
    /// The places in the state that make a row, unless it is the whole state.
    pub columns: Option<&'a [usize]>,
}

/// A state a lane. The SIMD level is behind this vtable, so that all above it compiles once.
///
/// Every method takes the plan that the runner was made for.
pub(super) trait Run: Send {
    /// Gives each lane its state. The others get the empty one.
    fn load(&mut self, starts: &[Option<&[f64]>]);
    /// Takes each lane along its track, and writes the first row, or one after `every` step.
    fn advance(&mut self, plan: &Plan, tracks: &[Track<'_>], rows: Rows<'_, '_>, every: bool);
    /// Whether each lane has met a NaN or an infinity, which no later step would remove.
    fn broken(&self) -> [bool; MAX_WIDTH];
}

/// A runner on all the lanes of the plan's level if `wide`, and otherwise on one.
pub(super) fn runner(plan: &Plan, wide: bool) -> Box<dyn Run> {
    struct New<'a>(&'a Plan, bool);
    impl WithLanes for New<'_> {
        type Output = Box<dyn Run>;
        fn with<L: Lanes>(self, lanes: L) -> Box<dyn Run> {
            match self.1 {
                true => Box::new(Runner::new(lanes, self.0)),
                false => Box::new(Runner::new(lanes.one(), self.0)),
            }
        }
    }
    plan.level().dispatch(New(plan, wide))
}

/// What is told of the states after each step, and the number of that.
type Visit<'a, V> = &'a mut dyn FnMut(usize, &[V]);

pub(super) struct Runner<L: Lanes> {
    pub lanes: L,
    pub input: Input<L::V>,
    pub stepper: Stepper<L::V>,
    blocks: Blocks<L::V>,
}

impl<L: Lanes> Run for Runner<L> {
    fn load(&mut self, starts: &[Option<&[f64]>]) {
        let (lanes, state) = (self.lanes, &mut self.stepper.state);
        let Some(any) = starts.iter().find_map(|start| *start) else {
            return state.fill(bytemuck::Zeroable::zeroed());
        };
        let rows = std::array::from_fn(|lane| starts.get(lane).copied().flatten().unwrap_or(any));
        lanes.run(
            #[inline(always)]
            || gather(lanes, &rows, 0, state),
        );
        for lane in (0..starts.len()).filter(|&lane| starts[lane].is_none()) {
            state.iter_mut().for_each(|vector| L::lanes_of_mut(vector)[lane] = 0.0);
        }
    }

    fn advance(&mut self, plan: &Plan, tracks: &[Track<'_>], mut rows: Rows<'_, '_>, every: bool) {
        if every {
            let lanes = self.lanes;
            let mut write = |step: usize, state: &[L::V]| write(lanes, state, &mut rows, step);
            return self.step_by_step(plan, tracks, Some(&mut write));
        }
        if !self.blocks.advance(self.lanes, plan, tracks, &mut self.input, &mut self.stepper) {
            self.step_by_step(plan, tracks, None);
        }
        write(self.lanes, &self.stepper.state, &mut rows, 0);
    }

    fn broken(&self) -> [bool; MAX_WIDTH] {
        let lanes = self.lanes;
        // Zero times anything finite is zero. Four sums hide the latency.
        let sums = lanes.run(
            #[inline(always)]
            || {
                let zero = lanes.splat(0.0);
                let (mut sums, (fours, rest)) = ([zero; 4], self.stepper.state.as_chunks::<4>());
                for four in fours {
                    for (sum, &value) in sums.iter_mut().zip(four) {
                        *sum = lanes.fma(value, zero, *sum);
                    }
                }
                let mut total = zero;
                for &value in rest.iter().chain(&sums) {
                    total = lanes.fma(value, zero, total);
                }
                total
            },
        );
        std::array::from_fn(|lane| L::lanes_of(&sums).get(lane).is_some_and(|sum| sum.is_nan()))
    }
}

impl<L: Lanes> Runner<L> {
    pub fn new(lanes: L, plan: &Plan) -> Self {
        let (input, stepper) = (Input::new(plan), Stepper::new(lanes, plan));
        Self { lanes, input, stepper, blocks: Blocks::new() }
    }

    #[inline(never)]
    pub fn step_by_step(
        &mut self,
        plan: &Plan,
        tracks: &[Track<'_>],
        mut visit: Option<Visit<'_, L::V>>,
    ) {
        let Self { lanes, ref mut input, ref mut stepper, .. } = *self;
        let (even, is_equal) = (even_step(tracks), plan.weights().equal().is_some());
        lanes.run(
            #[inline(always)]
            move || {
                for from in (0..tracks[0].steps).step_by(input.capacity) {
                    input.load(lanes, tracks, from, usize::MAX);
                    let durations = &input.durations[..input.len];
                    let is_wide = const { L::WIDTH > 1 } && even.is_none();
                    let recur = is_wide
                        && !is_equal
                        && stepper.cache.serves(bytemuck::cast_slice(durations));
                    for (step, &time) in durations.iter().enumerate() {
                        let (each, increments) = (L::lanes_of(&time), input.step(step));
                        // Tables of one lane serve all only where they come cheap.
                        let is_shared = || {
                            each.iter().all(|&own| own == each[0])
                                && !is_equal
                                && (recur || plan.series().reaches(each[0]))
                        };
                        if const { L::WIDTH > 1 } && is_wide && !is_shared() {
                            stepper.per_lane_step(lanes, plan, time, recur, increments);
                        } else {
                            stepper.shared_step(
                                lanes,
                                plan,
                                even.unwrap_or(each[0]),
                                time,
                                increments,
                            );
                        }
                        if let Some(visit) = &mut visit {
                            visit(from + step, &stepper.state);
                        }
                    }
                    stepper.flush(lanes);
                }
            },
        );
    }
}

/// Writes the lanes' results as row number `index`.
#[inline(never)]
fn write<L: Lanes>(lanes: L, state: &[L::V], rows: &mut Rows<'_, '_>, index: usize) {
    lanes.run(
        #[inline(always)]
        move || match rows.columns {
            None => scatter(lanes, state, |&value| value, rows.lanes, index),
            Some(columns) => scatter(lanes, columns, |&place| state[place], rows.lanes, index),
        },
    );
}
