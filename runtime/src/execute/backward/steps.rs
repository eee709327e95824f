//! The backward pass of a span, a step at a time, which serves any words, times and gradients.

use super::state::{BackwardState, gather_adjoints};
use super::task::{AdjointTask, GradientRequest, scatter_adjoints};
use crate::checked_path::CheckedPath;
use crate::dynamics::Dynamics;
use crate::execute::step_buffer::even_step;
use crate::execute::stepper::scale;
use crate::kernel::StepRoutine;
use crate::lanes::zeros;
use crate::weights::WeightAdjoints;
use crate::{BLOCK, InputAdjoints, Lanes, StepInputs, StepTables};

/// The work space of single steps.
pub(super) struct StepBackward<V> {
    /// The state before each step of a span.
    tape: Vec<V>,
    /// The adjoint of a row.
    row: Vec<V>,
    delta: Vec<V>,
    d_delta: Vec<V>,
    /// The adjoints of the steps that are loaded.
    increments: Vec<V>,
    durations: [V; BLOCK],
    scratch: Vec<V>,
}

/// One step as the forward pass took it.
struct TapedStep<'a, V> {
    /// Where the state before it is on the tape, if states were taped.
    state: Option<usize>,
    /// The increment of the time letter.
    time: V,
    /// Those of the channels.
    increments: &'a [V],
}

impl<V: bytemuck::Pod> StepBackward<V> {
    pub fn new(dynamics: &Dynamics) -> Self {
        let letters = dynamics.rates().len();
        Self {
            tape: Vec::new(),
            row: zeros(dynamics.words().tracked()),
            delta: zeros(letters),
            d_delta: zeros(letters),
            increments: Vec::new(),
            durations: [V::zeroed(); _],
            scratch: zeros(dynamics.structure().step_adjoint().scratch()),
        }
    }

    /// The steps on a tape: as many as stay in the cache, but enough to be worth a checkpoint.
    pub fn span(dynamics: &Dynamics) -> usize {
        let bytes = dynamics.words().tracked() * size_of::<V>();
        ((1 << 19) / bytes).clamp(8, 256).min((1 << 26) / bytes).max(1)
    }

    pub fn backward<L: Lanes<V = V>>(
        &mut self,
        lane_state: &mut BackwardState<L>,
        dynamics: &Dynamics,
        request: GradientRequest<'_>,
        paths: &[CheckedPath<'_>],
        tasks: &mut [AdjointTask<'_>],
    ) {
        let (lanes, steps, tracked) =
            (lane_state.forward.lanes, paths[0].steps, dynamics.words().tracked());
        self.tape.clear();
        self.tape.extend_from_slice(&lane_state.forward.stepper.state);
        // The adjoint of the state does not depend on the states.
        let is_taped = request.increments || request.needs_tables();
        if is_taped {
            let before: Vec<_> = paths.iter().map(|path| path.part(0..steps - 1)).collect();
            let mut keep = |_, state: &[V]| self.tape.extend_from_slice(state);
            lane_state.forward.step_by_step(dynamics, &before, Some(&mut keep));
        }
        let (even, dim, width) = (even_step(paths), paths[0].dim, tasks[0].rows.len() / steps);
        let capacity = lane_state.forward.buffer.capacity;
        self.increments.resize(capacity * dim, V::zeroed());
        let mut has_current = false;
        for from in (0..steps).step_by(capacity).rev() {
            let (buffer, cache) =
                (&mut lane_state.forward.buffer, &mut lane_state.forward.stepper.cache);
            buffer.load(lanes, paths, from, usize::MAX);
            let recur = !request.durations
                && dynamics.equal_rate().is_none()
                && (even.is_some()
                    || cache.serves(bytemuck::cast_slice(&buffer.durations[..buffer.len])));
            let (adjoint, weight_adjoints) =
                (&mut lane_state.adjoint, &mut lane_state.weight_adjoints);
            lanes.run(
                #[inline(always)]
                || {
                    for step in (0..buffer.len).rev() {
                        if request.every {
                            let row = |lane: usize| {
                                &tasks[lane.min(tasks.len() - 1)].rows[(from + step) * width..]
                            };
                            let (rows, row) = (std::array::from_fn(row), &mut self.row[..width]);
                            gather_adjoints(lanes, &rows, tasks.len(), row);
                            request.add_row(
                                row,
                                adjoint,
                                #[inline(always)]
                                |sum, term| lanes.add(sum, term),
                            );
                        }
                        let time = buffer.durations[step];
                        let duration = even.map_or(time, |even| lanes.splat(even));
                        if has_current && !weight_adjoints.has(duration, recur) && request.rates {
                            weight_adjoints.accumulate(lanes, dynamics);
                        }
                        if !weight_adjoints.has(duration, recur) {
                            weight_adjoints.load(lanes, dynamics, duration, recur.then_some(cache));
                        }
                        let state = is_taped.then_some((from + step) * tracked);
                        let taped = TapedStep { state, time, increments: buffer.step(step) };
                        self.step(lanes, dynamics, taped, adjoint, weight_adjoints);
                        let (time, channels) = self.d_delta.split_at(self.d_delta.len() - dim);
                        self.increments[step * dim..][..dim].copy_from_slice(channels);
                        has_current = !request.durations;
                        if request.durations {
                            let fading = weight_adjoints.accumulate(lanes, dynamics);
                            self.durations[step] =
                                time.first().map_or(fading, |&time| lanes.add(fading, time));
                        }
                    }
                    for value in adjoint.iter_mut() {
                        *value = lanes.flush(*value);
                    }
                },
            );
            if request.increments {
                let increments = &self.increments[..buffer.len * dim];
                scatter_adjoints(lanes, increments, tasks, |task| task.increments, from * dim);
            }
            if request.durations {
                scatter_adjoints(
                    lanes,
                    &self.durations[..buffer.len],
                    tasks,
                    |task| task.durations,
                    from,
                );
            }
        }
        match has_current && request.rates {
            true => drop(lane_state.weight_adjoints.accumulate(lanes, dynamics)),
            false => lane_state.weight_adjoints.current.clear(),
        }
    }

    /// The backward pass of one step, with the tables that `weight_adjoints` has loaded. If its
    /// state was taped, `d_delta` then has the adjoints of its time and its increments.
    #[inline(always)]
    fn step<L: Lanes<V = V>>(
        &mut self,
        lanes: L,
        dynamics: &Dynamics,
        TapedStep { state, time, increments }: TapedStep<'_, V>,
        adjoint: &mut [V],
        weight_adjoints: &mut WeightAdjoints<V>,
    ) {
        let (WeightAdjoints { taped, current, .. }, structure) =
            (weight_adjoints, dynamics.structure());
        let (StepTables { decay, weight }, gains) = (taped.segment.tables(), &taped.segment.gains);
        scale(lanes, &mut self.delta, time, increments, |slot| gains[slot]);
        self.d_delta.fill(V::zeroed());
        let before = &self.tape[state.unwrap_or(0)..][..adjoint.len()];
        let inputs = StepInputs { state: before, delta: &self.delta, decay, weight };
        let is_done = match structure.kernel() {
            StepRoutine::Whole(program) if state.is_some() => {
                let adjoints = InputAdjoints {
                    state: adjoint,
                    delta: &mut self.d_delta,
                    decay: &mut current.decays,
                    weight: &mut current.weights,
                };
                L::steps(&**program).adjoint(lanes, inputs, adjoints)
            }
            _ => false,
        };
        if !is_done {
            let codelets = structure.step_adjoint();
            let adjoints = InputAdjoints {
                state: adjoint,
                delta: &mut self.d_delta,
                decay: &mut current.decays,
                weight: &mut current.weights,
            };
            match state {
                Some(_) => codelets.run::<_, true>(lanes, inputs, adjoints, &mut self.scratch),
                None => codelets.run::<_, false>(lanes, inputs, adjoints, &mut self.scratch),
            }
        }
        for (sum, (&delta, &gain)) in self.d_delta.iter_mut().zip(self.delta.iter().zip(gains)) {
            current.gain = lanes.fma(*sum, delta, current.gain);
            *sum = lanes.mul(*sum, gain);
        }
    }
}
