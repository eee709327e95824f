//! A span taken back a step at a time, which serves any words, times and gradients.

use super::errand::{Errand, Job, deliver};
use super::runner::{Core, load_live};
use crate::drive::input::even_step;
use crate::drive::stepper::scale;
use crate::kernel::Kernel;
use crate::lanes::zeros;
use crate::path::Track;
use crate::planner::SWEEP;
use crate::weights::Ledger;
use crate::{Lanes, Plan};

/// The work space of single steps.
pub(super) struct StepsBack<V> {
    /// The state before each step of a span.
    tape: Vec<V>,
    /// The adjoint of a row.
    row: Vec<V>,
    delta: Vec<V>,
    d_delta: Vec<V>,
    /// The adjoints of the steps that are loaded.
    increments: Vec<V>,
    durations: [V; SWEEP],
    scratch: Vec<V>,
}

impl<V: bytemuck::Pod> StepsBack<V> {
    pub fn new(plan: &Plan) -> Self {
        let letters = plan.rates().len();
        Self {
            tape: Vec::new(),
            row: zeros(plan.words().tracked()),
            delta: zeros(letters),
            d_delta: zeros(letters),
            increments: Vec::new(),
            durations: [V::zeroed(); _],
            scratch: zeros(plan.structure().step_back(false).scratch()),
        }
    }

    /// The steps on a tape: as many as stay in the cache, but enough to be worth a checkpoint.
    pub fn span(plan: &Plan) -> usize {
        let bytes = plan.words().tracked() * size_of::<V>();
        ((1 << 19) / bytes).clamp(8, 256).min((1 << 26) / bytes).max(1)
    }

    pub fn retreat<L: Lanes<V = V>>(
        &mut self,
        core: &mut Core<L>,
        (plan, job): (&Plan, Job<'_>),
        tracks: &[Track<'_>],
        errands: &mut [Errand<'_>],
    ) {
        let (lanes, steps, tracked) = (core.forward.lanes, tracks[0].steps, plan.words().tracked());
        self.tape.clear();
        self.tape.extend_from_slice(&core.forward.stepper.state);
        // The adjoint of the state does not depend on the states.
        let is_taped = job.increments || job.needs_tables();
        if is_taped {
            let before: Vec<_> = tracks.iter().map(|track| track.part(0..steps - 1)).collect();
            let mut keep = |_, state: &[V]| self.tape.extend_from_slice(state);
            core.forward.step_by_step(plan, &before, Some(&mut keep));
        }
        let (even, dim, width) = (even_step(tracks), tracks[0].dim, errands[0].rows.len() / steps);
        let capacity = core.forward.input.capacity;
        self.increments.resize(capacity * dim, V::zeroed());
        let mut is_open = false;
        for from in (0..steps).step_by(capacity).rev() {
            let (input, cache) = (&mut core.forward.input, &mut core.forward.stepper.cache);
            input.load(lanes, tracks, from, usize::MAX);
            let recur = !job.durations
                && plan.weights().equal().is_none()
                && (even.is_some()
                    || cache.serves(bytemuck::cast_slice(&input.durations[..input.len])));
            let (adjoint, ledger) = (&mut core.adjoint, &mut core.ledger);
            lanes.run(
                #[inline(always)]
                || {
                    for step in (0..input.len).rev() {
                        if job.every {
                            let row = |lane: usize| {
                                &errands[lane.min(errands.len() - 1)].rows[(from + step) * width..]
                            };
                            let (rows, row) = (std::array::from_fn(row), &mut self.row[..width]);
                            load_live(lanes, &rows, errands.len(), row);
                            job.add_row(
                                row,
                                adjoint,
                                #[inline(always)]
                                |sum, term| lanes.add(sum, term),
                            );
                        }
                        let time = input.durations[step];
                        let duration = even.map_or(time, |even| lanes.splat(even));
                        if is_open && !ledger.has(duration, recur) && job.rates {
                            ledger.settle(lanes, plan);
                        }
                        if !ledger.has(duration, recur) {
                            ledger.load(lanes, plan, duration, recur.then_some(cache));
                        }
                        let state = is_taped.then_some((from + step) * tracked);
                        self.step(lanes, plan, (state, time, input.step(step)), adjoint, ledger);
                        let (time, channels) = self.d_delta.split_at(self.d_delta.len() - dim);
                        self.increments[step * dim..][..dim].copy_from_slice(channels);
                        is_open = !job.durations;
                        if job.durations {
                            let fading = ledger.settle(lanes, plan);
                            self.durations[step] =
                                time.first().map_or(fading, |&time| lanes.add(fading, time));
                        }
                    }
                    for value in adjoint.iter_mut() {
                        *value = lanes.flush(*value);
                    }
                },
            );
            if job.increments {
                let increments = &self.increments[..input.len * dim];
                deliver(lanes, increments, errands, |errand| errand.increments, from * dim);
            }
            if job.durations {
                deliver(
                    lanes,
                    &self.durations[..input.len],
                    errands,
                    |errand| errand.durations,
                    from,
                );
            }
        }
        match is_open && job.rates {
            true => drop(core.ledger.settle(lanes, plan)),
            false => core.ledger.open.clear(),
        }
    }

    /// Back through the step from the `state` at that place on the tape, with the tables of `ledger`.
    /// Then `d_delta` has the adjoints of its `time` and its `increments`, if there is a state.
    #[inline(always)]
    fn step<L: Lanes<V = V>>(
        &mut self,
        lanes: L,
        plan: &Plan,
        (state, time, increments): (Option<usize>, V, &[V]),
        adjoint: &mut [V],
        ledger: &mut Ledger<V>,
    ) {
        let (Ledger { slopes, open, .. }, structure) = (ledger, plan.structure());
        let ([decay, weight], gains) = (slopes.segment.tables(), &slopes.segment.gains);
        scale(lanes, &mut self.delta, time, increments, |slot| gains[slot]);
        self.d_delta.fill(V::zeroed());
        let values =
            [&self.tape[state.unwrap_or(0)..][..adjoint.len()], &self.delta, decay, weight];
        let is_done = match structure.kernel() {
            Kernel::Whole(program) if state.is_some() => {
                let adjoints =
                    [&mut *adjoint, &mut self.d_delta, &mut open.decays, &mut open.weights];
                L::steps(&**program).back(lanes, values, adjoints)
            }
            _ => false,
        };
        if !is_done {
            let back = structure.step_back(false);
            let adjoints = [adjoint, &mut self.d_delta, &mut open.decays, &mut open.weights];
            match state {
                Some(_) => back.run::<_, true>(lanes, values, adjoints, &mut self.scratch),
                None => back.run::<_, false>(lanes, values, adjoints, &mut self.scratch),
            }
        }
        for (sum, (&delta, &gain)) in self.d_delta.iter_mut().zip(self.delta.iter().zip(gains)) {
            open.gain = lanes.fma(*sum, delta, open.gain);
            *sum = lanes.mul(*sum, gain);
        }
    }
}
