//! Paths of one length, advanced side by side in lanes.

use std::sync::Mutex;

use super::blocks::Blocks;
use super::step_buffer::{StepBuffer, even_step};
use super::stepper::Stepper;
use crate::checked_path::CheckedPath;
use crate::dynamics::Dynamics;
use crate::lanes::{MAX_WIDTH, gather, scatter};
use crate::{Lanes, WithLanes};

/// Where each lane's results go.
pub(super) struct OutputRows<'a, 'b> {
    pub lanes: &'a mut [&'b mut [f64]],
    /// The places in the state that make a row, unless it is the whole state.
    pub columns: Option<&'a [usize]>,
}

/// Holds a state in each lane, and advances them. The SIMD level is behind this vtable, so that all
/// the code above it compiles once.
///
/// Every method takes the dynamics that the executor was made for.
pub(super) trait Executor: Send {
    /// Gives each lane its state. The others get the empty one.
    fn load(&mut self, starts: &[Option<&[f64]>]);
    /// Takes each lane along its path, and writes the first row, or one after `every` step.
    fn advance(
        &mut self,
        dynamics: &Dynamics,
        paths: &[CheckedPath<'_>],
        rows: OutputRows<'_, '_>,
        every: bool,
    );
    /// Whether each lane has met a NaN or an infinity, which no later step would remove.
    fn not_finite(&self) -> [bool; MAX_WIDTH];
}

/// An executor on all the lanes of the SIMD level if `wide`, and otherwise on one.
pub(super) fn new_executor(dynamics: &Dynamics, wide: bool) -> Box<dyn Executor> {
    struct New<'a> {
        dynamics: &'a Dynamics,
        wide: bool,
    }
    impl WithLanes for New<'_> {
        type Output = Box<dyn Executor>;
        fn with<L: Lanes>(self, lanes: L) -> Box<dyn Executor> {
            match self.wide {
                true => Box::new(LaneExecutor::new(lanes, self.dynamics)),
                false => Box::new(LaneExecutor::new(lanes.one(), self.dynamics)),
            }
        }
    }
    dynamics.structure().level().dispatch(New { dynamics, wide })
}

/// An executor on one lane that is kept between calls, as making one takes longer than a short
/// path.
///
/// It is never waited for, so a fork that copies the lock while it is held does no harm.
#[derive(Default)]
pub(crate) struct SpareExecutor(pub(super) Mutex<Option<Box<dyn Executor>>>);

/// Is called after each step, with its number and the states.
type Visit<'a, V> = &'a mut dyn FnMut(usize, &[V]);

pub(super) struct LaneExecutor<L: Lanes> {
    pub lanes: L,
    pub buffer: StepBuffer<L::V>,
    pub stepper: Stepper<L::V>,
    blocks: Blocks<L::V>,
}

impl<L: Lanes> Executor for LaneExecutor<L> {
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

    fn advance(
        &mut self,
        dynamics: &Dynamics,
        paths: &[CheckedPath<'_>],
        mut rows: OutputRows<'_, '_>,
        every: bool,
    ) {
        if every {
            let lanes = self.lanes;
            let mut write = |step: usize, state: &[L::V]| write(lanes, state, &mut rows, step);
            return self.step_by_step(dynamics, paths, Some(&mut write));
        }
        if !self.blocks.advance(self.lanes, dynamics, paths, &mut self.buffer, &mut self.stepper) {
            self.step_by_step(dynamics, paths, None);
        }
        write(self.lanes, &self.stepper.state, &mut rows, 0);
    }

    fn not_finite(&self) -> [bool; MAX_WIDTH] {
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

impl<L: Lanes> LaneExecutor<L> {
    pub fn new(lanes: L, dynamics: &Dynamics) -> Self {
        let (buffer, stepper) = (StepBuffer::new(dynamics), Stepper::new(lanes, dynamics));
        Self { lanes, buffer, stepper, blocks: Blocks::new() }
    }

    #[inline(never)]
    pub fn step_by_step(
        &mut self,
        dynamics: &Dynamics,
        paths: &[CheckedPath<'_>],
        mut visit: Option<Visit<'_, L::V>>,
    ) {
        let Self { lanes, ref mut buffer, ref mut stepper, .. } = *self;
        let (even, is_equal) = (even_step(paths), dynamics.equal_rate().is_some());
        lanes.run(
            #[inline(always)]
            move || {
                for from in (0..paths[0].steps).step_by(buffer.capacity) {
                    if buffer.cancel.is_requested() {
                        break;
                    }
                    buffer.load(lanes, paths, from, usize::MAX);
                    let durations = &buffer.durations[..buffer.len];
                    let is_wide = const { L::WIDTH > 1 } && even.is_none();
                    let recur = is_wide
                        && !is_equal
                        && stepper.cache.serves(bytemuck::cast_slice(durations));
                    for (step, &time) in durations.iter().enumerate() {
                        let (each, increments) = (L::lanes_of(&time), buffer.step(step));
                        // Lanes of one duration share tables from the cache, unless filling the
                        // cache would cost more than computing them in the lanes.
                        let is_shared = || {
                            each.iter().all(|&own| own == each[0])
                                && !is_equal
                                && (recur || dynamics.series().reaches(each[0]))
                        };
                        if const { L::WIDTH > 1 } && is_wide && !is_shared() {
                            stepper.per_lane_step(lanes, dynamics, time, recur, increments);
                        } else {
                            stepper.shared_step(
                                lanes,
                                dynamics,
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
fn write<L: Lanes>(lanes: L, state: &[L::V], rows: &mut OutputRows<'_, '_>, index: usize) {
    lanes.run(
        #[inline(always)]
        move || match rows.columns {
            None => scatter(lanes, state, |&value| value, rows.lanes, index),
            Some(columns) => scatter(lanes, columns, |&place| state[place], rows.lanes, index),
        },
    );
}
