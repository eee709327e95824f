//! The backward pass of a span, a block at a time, from the adjoint of its final value alone.
//!
//! That value is a product of segments whose increments are each multiplied by a *factor*, which
//! fades them to the end. So the rates and the durations reach it in three ways only: through those
//! factors, through the fading of the start, and through the weights. A factor is an exponential,
//! so it is simplest to follow its logarithm, whose adjoint is the faded increment times that
//! increment's own adjoint.

use super::state::BackwardState;
use super::task::{AdjointTask, GradientRequest, scatter_adjoints};
use crate::checked_path::CheckedPath;
use crate::dynamics::Dynamics;
use crate::execute::blocks::{FEWEST_STEPS, fade_steps, most_steps};
use crate::execute::step_buffer::{StepBuffer, even_step};
use crate::lanes::zeros;
use crate::planner::{BlockAdjoint, BlockPlan, BlockState};
use crate::weights::{EvenGrid, Fade, sum_by_letters};
use crate::{BLOCK, Lanes, Shared};

/// A request that blocks can serve, and how.
#[derive(Clone, Copy)]
pub(super) struct BlockRoute<'a> {
    dynamics: &'a Dynamics,
    request: GradientRequest<'a>,
    pub block_plan: &'a BlockPlan,
    /// The most steps in a block.
    pub most: usize,
}

impl<'a> BlockRoute<'a> {
    /// `None` if these paths need single steps. `capacity` is that of the step buffer.
    pub fn new(
        dynamics: &'a Dynamics,
        request: GradientRequest<'a>,
        paths: &[CheckedPath<'_>],
        capacity: usize,
    ) -> Option<Self> {
        let (even, is_equal) = (even_step(paths), dynamics.equal_rate().is_some());
        let most = most_steps(dynamics, even, capacity);
        // The weights of all steps share one adjoint, which says nothing of each duration.
        let serves = !request.every && (is_equal || (even.is_some() && !request.durations));
        if !serves || most < FEWEST_STEPS {
            return None;
        }
        Some(Self {
            dynamics,
            request,
            block_plan: dynamics.structure().block_plan(is_equal)?,
            most,
        })
    }
}

/// The work space of blocks.
pub(super) struct BlockBackward<V> {
    pass: BlockAdjoint<V>,
    checkpoints: Vec<V>,
    factors: FadeFactors<V>,
    /// The adjoints of the weights of the grid.
    weights: Vec<V>,
    /// The adjoints of the increments of a block, and of all the durations of a span.
    increments: Vec<V>,
    durations: Vec<V>,
}

/// What the increments and the state of a block are multiplied by.
struct FadeFactors<V> {
    grid: Option<EvenGrid>,
    /// The factor of each step: a row for each letter, or with equal rates one for all.
    steps: Vec<[V; BLOCK]>,
    /// The decay over the whole block, likewise.
    decays: Vec<V>,
    /// The length of the blocks of the grid that these are for.
    len: usize,
}

/// The adjoints of the factors' logarithms, summed over the steps that the backward pass has
/// covered so far, which are the last of the span.
struct LogFactorSums<V> {
    /// For each letter, or with equal rates one for all.
    letters: Vec<V>,
    /// The time that those steps take, by which an earlier increment fades.
    age: V,
}

impl<V: bytemuck::Pod> BlockBackward<V> {
    pub fn new<L: Lanes<V = V>>(lanes: L, dynamics: &Dynamics, block_plan: &BlockPlan) -> Self {
        let is_equal = dynamics.equal_rate().is_some();
        let (letters, weights) =
            if is_equal { (1, 0) } else { (dynamics.rates().len(), dynamics.words().tracked()) };
        let steps = vec![[V::zeroed(); _]; letters];
        Self {
            pass: BlockAdjoint::new(lanes, block_plan),
            checkpoints: Vec::new(),
            factors: FadeFactors { grid: None, steps, decays: zeros(letters), len: 0 },
            weights: zeros(weights),
            increments: zeros(BLOCK * dynamics.words().shape().dim),
            durations: Vec::new(),
        }
    }

    /// The most blocks in a span. Their checkpoints take 8 MB.
    pub fn most(&self) -> usize {
        ((1 << 23) / (self.pass.checkpoint_len().max(BLOCK) * size_of::<V>())).max(1)
    }

    pub fn backward<L: Lanes<V = V>>(
        &mut self,
        lane_state: &mut BackwardState<L>,
        route: BlockRoute<'_>,
        paths: &[CheckedPath<'_>],
        tasks: &mut [AdjointTask<'_>],
    ) {
        let BlockRoute { dynamics, request, block_plan, most } = route;
        let (lanes, steps, even) = (lane_state.forward.lanes, paths[0].steps, even_step(paths));
        if self.factors.grid.as_ref().map(|grid| grid.step) != even {
            let cache = &mut lane_state.forward.stepper.cache;
            let grid = even
                .map(|step| EvenGrid::new(dynamics, step, cache.get(lanes.one(), dynamics, step)));
            (self.factors.grid, self.factors.len) = (grid, 0);
            self.pass.block.set_weights(lanes, block_plan, Shared(self.factors.weights()));
        }
        self.checkpoints.clear();
        self.durations.resize(if request.durations { steps } else { 0 }, V::zeroed());
        let mut sums =
            LogFactorSums { letters: zeros(self.factors.decays.len()), age: V::zeroed() };
        lanes.run(
            #[inline(always)]
            || {
                let buffer = &mut lane_state.forward.buffer;
                self.pass.block.load(block_plan, &lane_state.forward.stepper.state);
                for from in (0..steps).step_by(most) {
                    buffer.load(lanes, paths, from, most);
                    self.factors.load_increments(
                        lanes,
                        dynamics,
                        buffer,
                        block_plan,
                        &mut self.pass.block,
                    );
                    self.factors.fade(lanes, block_plan, &mut self.pass.block);
                    self.pass.save(&mut self.checkpoints);
                    self.pass.advance(lanes, block_plan, buffer.len);
                }
                let weights = Shared(self.factors.weights());
                self.pass.store_adjoint(
                    lanes,
                    block_plan,
                    &lane_state.adjoint,
                    weights,
                    &mut self.weights,
                );
                for (block, from) in (0..steps).step_by(most).enumerate().rev() {
                    let buffer = &mut lane_state.forward.buffer;
                    buffer.load(lanes, paths, from, most);
                    self.factors.load_increments(
                        lanes,
                        dynamics,
                        buffer,
                        block_plan,
                        &mut self.pass.block,
                    );
                    let checkpoint = &self.checkpoints[block * self.pass.checkpoint_len()..];
                    self.pass.advance_adjoint(lanes, block_plan, checkpoint, buffer.len);
                    self.factors.fade(lanes, block_plan, &mut self.pass.adjoint);
                    self.factors_adjoint(lane_state, route, from, &mut sums);
                    if request.increments {
                        let dim = paths[0].dim;
                        let increments = &self.increments[..lane_state.forward.buffer.len * dim];
                        scatter_adjoints(
                            lanes,
                            increments,
                            tasks,
                            |task| task.increments,
                            from * dim,
                        );
                    }
                }
                self.pass.load_adjoint(
                    lanes,
                    block_plan,
                    &mut lane_state.adjoint,
                    &mut self.weights,
                );
                if request.needs_tables() {
                    self.finish(lane_state, dynamics, sums);
                }
                self.weights.fill(V::zeroed());
            },
        );
        scatter_adjoints(lanes, &self.durations, tasks, |task| task.durations, 0);
    }

    /// The backward pass through the factors of the block that starts with step `from`.
    #[inline(always)]
    fn factors_adjoint<L: Lanes<V = V>>(
        &mut self,
        lane_state: &mut BackwardState<L>,
        BlockRoute { dynamics, request, block_plan, .. }: BlockRoute<'_>,
        from: usize,
        sums: &mut LogFactorSums<V>,
    ) {
        let (lanes, buffer, rates) = (
            lane_state.forward.lanes,
            &lane_state.forward.buffer,
            &mut lane_state.weight_adjoints.rates,
        );
        let (len, dim, zero) = (buffer.len.min(BLOCK), dynamics.words().shape().dim, V::zeroed());
        let (equal, grid) = (dynamics.equal_rate(), self.factors.grid.as_ref());
        let durations = grid.map_or(buffer.durations, |grid| [lanes.splat(grid.step); _]);
        let (mut ages, mut logs, mut times) = ([zero; BLOCK], [zero; BLOCK], [zero; BLOCK]);
        for step in (0..len).rev() {
            (ages[step], sums.age) = (sums.age, lanes.add(sums.age, durations[step]));
        }
        let rows = self.pass.block.increments(block_plan).iter();
        for (slot, (row, d_row)) in rows.zip(&*self.pass.adjoint.increments(block_plan)).enumerate()
        {
            let factors = &self.factors.steps[if equal.is_some() { 0 } else { slot }];
            let (out, stride) = match slot.checked_sub(dynamics.rates().len() - dim) {
                Some(channel) => (&mut self.increments[channel..], dim),
                None => (&mut times[..], 1),
            };
            for step in 0..len {
                out[step * stride] = lanes.mul(d_row[step], factors[step]);
                logs[step] = lanes.fma(d_row[step], row[step], logs[step]);
            }
            if equal.is_none() {
                let (mut sum, mut aged) = (zero, zero);
                for step in 0..len {
                    (sum, aged) =
                        (lanes.add(sum, logs[step]), lanes.fma(logs[step], ages[step], aged));
                }
                (sums.letters[slot], rates[slot]) =
                    (lanes.add(sums.letters[slot], sum), lanes.sub(rates[slot], aged));
                logs.fill(zero);
            }
        }
        let Some(rate) = equal.filter(|_| request.needs_tables()) else { return };
        let (mut d_log_gain, mut sum, mut d_rate) = (zero, sums.letters[0], zero);
        for step in (0..len).rev() {
            if grid.is_none() || step + 1 == len {
                d_log_gain = Fade::log_gain_derivative(lanes, rate, durations[step]);
            }
            let sensitivity = lanes.sub(lanes.mul(d_log_gain, durations[step]), ages[step]);
            (sum, d_rate) =
                (lanes.add(sum, logs[step]), lanes.fma(logs[step], sensitivity, d_rate));
            if let Some(duration) = self.durations.get_mut(from + step) {
                // A step's duration fades the start and the earlier steps. Their adjoints are the
                // total less `sum`, and `finish` subtracts the total once it is known.
                let exponent = lanes.fma(logs[step], d_log_gain, sum);
                *duration = lanes.fma(exponent, lanes.splat(rate), times[step]);
            }
        }
        (sums.letters[0], rates[0]) = (sum, lanes.add(rates[0], d_rate));
    }

    /// The backward pass through the fading of the start, and through the weights.
    #[inline(always)]
    fn finish<L: Lanes<V = V>>(
        &mut self,
        lane_state: &mut BackwardState<L>,
        dynamics: &Dynamics,
        sums: LogFactorSums<V>,
    ) {
        let BackwardState { forward, adjoint, weight_adjoints } = lane_state;
        let (lanes, words) = (forward.lanes, &mut forward.stepper.state);
        for (word, &adjoint) in words.iter_mut().zip(&*adjoint) {
            *word = lanes.mul(*word, adjoint);
        }
        let (mut start, mut whole) = (zeros(dynamics.rates().len()), sums.letters[0]);
        sum_by_letters(lanes, dynamics, words, &mut start);
        for (rate, &letter) in weight_adjoints.rates.iter_mut().zip(&start) {
            (*rate, whole) =
                (lanes.sub(*rate, lanes.mul(letter, sums.age)), lanes.add(whole, letter));
        }
        let whole = lanes.mul(whole, lanes.splat(dynamics.rates()[0]));
        for duration in &mut self.durations {
            *duration = lanes.sub(*duration, whole);
        }
        let Some(grid) = self.factors.grid.as_ref().filter(|_| !self.weights.is_empty()) else {
            return;
        };
        let step = lanes.splat(grid.step);
        if !weight_adjoints.has(step, true) {
            weight_adjoints.load(lanes, dynamics, step, Some(&mut forward.stepper.cache));
        }
        // The grid divides each weight by those of its letters, and multiplies the increments by
        // them.
        let (mut letters, longer) = (zeros(start.len()), &self.weights);
        for (word, (&adjoint, &weight)) in words.iter_mut().zip(longer.iter().zip(grid.weights())) {
            *word = lanes.mul(adjoint, lanes.splat(weight));
        }
        let weights = weight_adjoints.taped.segment.tables().weight;
        weight_adjoints.current.weights.copy_from_slice(words);
        sum_by_letters(lanes, dynamics, words, &mut letters);
        for (own, (&all, &longer)) in
            weight_adjoints.current.weights.iter_mut().zip(sums.letters.iter().zip(&letters))
        {
            *own = lanes.sub(all, longer);
        }
        // A block fades by at most `exp(−500)`, so no weight is near 0.
        for (log, &weight) in weight_adjoints.current.weights.iter_mut().zip(weights) {
            *log = lanes.div(*log, weight);
        }
        weight_adjoints.accumulate(lanes, dynamics);
    }
}

impl<V: bytemuck::Pod> FadeFactors<V> {
    fn weights(&self) -> &[f64] {
        self.grid.as_ref().map_or(&[], EvenGrid::weights)
    }

    /// Gives `block` the increments of `buffer`, faded to their end.
    #[inline(always)]
    fn load_increments<L: Lanes<V = V>>(
        &mut self,
        lanes: L,
        dynamics: &Dynamics,
        buffer: &StepBuffer<V>,
        block_plan: &BlockPlan,
        block: &mut BlockState<V>,
    ) {
        let len = buffer.len;
        match &self.grid {
            Some(_) if self.len == len => {}
            Some(grid) => {
                for (slot, letter) in grid.letters.iter().enumerate() {
                    for (factor, decay) in
                        self.steps[slot].iter_mut().zip(letter.decays[..len].iter().rev())
                    {
                        *factor = lanes.splat(letter.gain * decay);
                    }
                    self.decays[slot] = lanes.splat(letter.decays[len]);
                }
                self.len = len;
            }
            None => {
                let durations = &buffer.durations[..len];
                self.decays[0] =
                    fade_steps(lanes, dynamics.rates()[0], durations, &mut self.steps[0]);
            }
        }
        for (slot, row) in block.increments(block_plan).iter_mut().enumerate() {
            let factors = &self.steps[slot.min(self.steps.len() - 1)];
            buffer.letter(
                dynamics.rates().len(),
                slot,
                #[inline(always)]
                |step, increment| row[step] = lanes.mul(increment, factors[step]),
            );
        }
    }

    /// Fades what `block` holds by the whole block. That is its own adjoint.
    #[inline(always)]
    fn fade<L: Lanes<V = V>>(&self, lanes: L, block_plan: &BlockPlan, block: &mut BlockState<V>) {
        block.fade(
            lanes,
            block_plan,
            |slot| self.decays[slot],
            #[inline(always)]
            |value| lanes.flush(value),
        );
    }
}
