//! A span taken back a block at a time, from the adjoint of its final value alone.
//!
//! That value is a product of segments whose increments are faded to the end. So the rates and the
//! durations reach it only through the factor of each increment, the fading of the start, and the
//! weights. The adjoint of the logarithm of such a factor is the increment times its own adjoint.

use super::errand::{Errand, Job, deliver};
use super::runner::Core;
use crate::drive::blocks::{FEWEST_STEPS, fade_steps, most_steps};
use crate::drive::input::{Input, even_step};
use crate::lanes::zeros;
use crate::path::Track;
use crate::planner::{Block, Retreat, SWEEP, Sweeps};
use crate::weights::{EvenGrid, Fade, sum_by_letters};
use crate::{Lanes, Plan, Shared};

/// The plan of a block and its most steps, if blocks can do the job.
pub(super) fn route<'p>(
    plan: &'p Plan,
    job: Job<'_>,
    tracks: &[Track<'_>],
    capacity: usize,
) -> Option<(&'p Sweeps, usize)> {
    let (even, is_equal) = (even_step(tracks), plan.weights().equal().is_some());
    let most = most_steps(plan, even, capacity);
    // The weights of all steps share one adjoint, which says nothing of each duration.
    let serves = !job.every && (is_equal || (even.is_some() && !job.durations));
    (serves && most >= FEWEST_STEPS).then(|| Some((plan.structure().sweeps(is_equal)?, most)))?
}

/// The work space of blocks.
pub(super) struct BlocksBack<V> {
    retreat: Retreat<V>,
    checkpoints: Vec<V>,
    factors: Factors<V>,
    /// The adjoints of the weights of the grid.
    weights: Vec<V>,
    /// The adjoints of the increments of a block, and of all the durations of a span.
    increments: Vec<V>,
    durations: Vec<V>,
}

/// What the increments and the state of a block are multiplied by.
struct Factors<V> {
    grid: Option<EvenGrid>,
    /// For each letter, or with equal rates one for all: each step's, and the decay of the block.
    steps: Vec<[V; SWEEP]>,
    decays: Vec<V>,
    /// The length of the blocks of the grid that these are for.
    len: usize,
}

/// The sums over the steps so far, which are the last, of the adjoints of the factors' logarithms.
struct Sums<V> {
    /// For each letter, or with equal rates one for all.
    letters: Vec<V>,
    /// The time that those steps take.
    age: V,
}

impl<V: bytemuck::Pod> BlocksBack<V> {
    pub fn new<L: Lanes<V = V>>(lanes: L, plan: &Plan, sweeps: &Sweeps) -> Self {
        let is_equal = plan.weights().equal().is_some();
        let (letters, weights) =
            if is_equal { (1, 0) } else { (plan.rates().len(), plan.words().tracked()) };
        let steps = vec![[V::zeroed(); _]; letters];
        Self {
            retreat: Retreat::new(lanes, sweeps),
            checkpoints: Vec::new(),
            factors: Factors { grid: None, steps, decays: zeros(letters), len: 0 },
            weights: zeros(weights),
            increments: zeros(SWEEP * plan.words().shape().dim),
            durations: Vec::new(),
        }
    }

    /// The most blocks in a span. Their checkpoints take 8 MB.
    pub fn most(&self) -> usize {
        ((1 << 23) / (self.retreat.kept().max(SWEEP) * size_of::<V>())).max(1)
    }

    pub fn retreat<L: Lanes<V = V>>(
        &mut self,
        core: &mut Core<L>,
        (plan, job): (&Plan, Job<'_>),
        (sweeps, most): (&Sweeps, usize),
        tracks: &[Track<'_>],
        errands: &mut [Errand<'_>],
    ) {
        let (lanes, steps, even) = (core.forward.lanes, tracks[0].steps, even_step(tracks));
        if self.factors.grid.as_ref().map(|grid| grid.step) != even {
            let cache = &mut core.forward.stepper.cache;
            let grid =
                even.map(|step| EvenGrid::new(plan, step, cache.get(lanes.one(), plan, step)));
            (self.factors.grid, self.factors.len) = (grid, 0);
            self.retreat.block.weigh(lanes, sweeps, Shared(self.factors.weights()));
        }
        self.checkpoints.clear();
        self.durations.resize(if job.durations { steps } else { 0 }, V::zeroed());
        let mut sums = Sums { letters: zeros(self.factors.decays.len()), age: V::zeroed() };
        lanes.run(
            #[inline(always)]
            || {
                let input = &mut core.forward.input;
                self.retreat.block.load(sweeps, &core.forward.stepper.state);
                for from in (0..steps).step_by(most) {
                    input.load(lanes, tracks, from, most);
                    self.factors.enter(lanes, plan, input, sweeps, &mut self.retreat.block);
                    self.factors.fade(lanes, sweeps, &mut self.retreat.block);
                    self.retreat.save(&mut self.checkpoints);
                    self.retreat.advance(lanes, sweeps, input.len);
                }
                let weights = Shared(self.factors.weights());
                self.retreat.unstore(lanes, sweeps, &core.adjoint, weights, &mut self.weights);
                for (block, from) in (0..steps).step_by(most).enumerate().rev() {
                    let input = &mut core.forward.input;
                    input.load(lanes, tracks, from, most);
                    self.factors.enter(lanes, plan, input, sweeps, &mut self.retreat.block);
                    let checkpoint = &self.checkpoints[block * self.retreat.kept()..];
                    self.retreat.retreat(lanes, sweeps, checkpoint, input.len);
                    self.factors.fade(lanes, sweeps, &mut self.retreat.adjoint);
                    self.leave(core, (plan, job), sweeps, from, &mut sums);
                    if job.increments {
                        let dim = tracks[0].dim;
                        let increments = &self.increments[..core.forward.input.len * dim];
                        deliver(lanes, increments, errands, |errand| errand.increments, from * dim);
                    }
                }
                self.retreat.unload(lanes, sweeps, &mut core.adjoint, &mut self.weights);
                if job.needs_tables() {
                    self.finish(core, plan, sums);
                }
                self.weights.fill(V::zeroed());
            },
        );
        deliver(lanes, &self.durations, errands, |errand| errand.durations, 0);
    }

    /// Back through the factors of the block that starts with step `from`.
    #[inline(always)]
    fn leave<L: Lanes<V = V>>(
        &mut self,
        core: &mut Core<L>,
        (plan, job): (&Plan, Job<'_>),
        sweeps: &Sweeps,
        from: usize,
        sums: &mut Sums<V>,
    ) {
        let (lanes, input, rates) =
            (core.forward.lanes, &core.forward.input, &mut core.ledger.rates);
        let (len, dim, zero) = (input.len.min(SWEEP), plan.words().shape().dim, V::zeroed());
        let (equal, grid) = (plan.weights().equal(), self.factors.grid.as_ref());
        let durations = grid.map_or(input.durations, |grid| [lanes.splat(grid.step); _]);
        let (mut ages, mut logs, mut times) = ([zero; SWEEP], [zero; SWEEP], [zero; SWEEP]);
        for step in (0..len).rev() {
            (ages[step], sums.age) = (sums.age, lanes.add(sums.age, durations[step]));
        }
        let rows = self.retreat.block.increments(sweeps).iter();
        for (slot, (row, d_row)) in rows.zip(&*self.retreat.adjoint.increments(sweeps)).enumerate()
        {
            let factors = &self.factors.steps[if equal.is_some() { 0 } else { slot }];
            let (out, stride) = match slot.checked_sub(plan.rates().len() - dim) {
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
        let Some(rate) = equal.filter(|_| job.needs_tables()) else { return };
        let (mut slope, mut sum, mut d_rate) = (zero, sums.letters[0], zero);
        for step in (0..len).rev() {
            if grid.is_none() || step + 1 == len {
                slope = Fade::gain_slope(lanes, rate, durations[step]);
            }
            let exposure = lanes.sub(lanes.mul(slope, durations[step]), ages[step]);
            (sum, d_rate) = (lanes.add(sum, logs[step]), lanes.fma(logs[step], exposure, d_rate));
            if let Some(duration) = self.durations.get_mut(from + step) {
                // A step fades all but itself and the later ones. `finish` takes that whole away.
                let exponent = lanes.fma(logs[step], slope, sum);
                *duration = lanes.fma(exponent, lanes.splat(rate), times[step]);
            }
        }
        (sums.letters[0], rates[0]) = (sum, lanes.add(rates[0], d_rate));
    }

    /// Back through the fading of the start, and through the weights.
    #[inline(always)]
    fn finish<L: Lanes<V = V>>(&mut self, core: &mut Core<L>, plan: &Plan, sums: Sums<V>) {
        let Core { forward, adjoint, ledger } = core;
        let (lanes, words) = (forward.lanes, &mut forward.stepper.state);
        for (word, &adjoint) in words.iter_mut().zip(&*adjoint) {
            *word = lanes.mul(*word, adjoint);
        }
        let (mut start, mut whole) = (zeros(plan.rates().len()), sums.letters[0]);
        sum_by_letters(lanes, plan, words, &mut start);
        for (rate, &letter) in ledger.rates.iter_mut().zip(&start) {
            (*rate, whole) =
                (lanes.sub(*rate, lanes.mul(letter, sums.age)), lanes.add(whole, letter));
        }
        let whole = lanes.mul(whole, lanes.splat(plan.rates()[0]));
        for duration in &mut self.durations {
            *duration = lanes.sub(*duration, whole);
        }
        let Some(grid) = self.factors.grid.as_ref().filter(|_| !self.weights.is_empty()) else {
            return;
        };
        let step = lanes.splat(grid.step);
        if !ledger.has(step, true) {
            ledger.load(lanes, plan, step, Some(&mut forward.stepper.cache));
        }
        // The grid divides each weight by those of its letters, and multiplies the increments by them.
        let (mut letters, longer) = (zeros(start.len()), &self.weights);
        for (word, (&adjoint, &weight)) in words.iter_mut().zip(longer.iter().zip(grid.weights())) {
            *word = lanes.mul(adjoint, lanes.splat(weight));
        }
        let [_, weights] = ledger.slopes.segment.tables();
        ledger.open.weights.copy_from_slice(words);
        sum_by_letters(lanes, plan, words, &mut letters);
        for (own, (&all, &longer)) in
            ledger.open.weights.iter_mut().zip(sums.letters.iter().zip(&letters))
        {
            *own = lanes.sub(all, longer);
        }
        // A block fades by at most `exp(−500)`, so no weight is near 0.
        for (log, &weight) in ledger.open.weights.iter_mut().zip(weights) {
            *log = lanes.div(*log, weight);
        }
        ledger.settle(lanes, plan);
    }
}

impl<V: bytemuck::Pod> Factors<V> {
    fn weights(&self) -> &[f64] {
        self.grid.as_ref().map_or(&[], EvenGrid::weights)
    }

    /// Gives `block` the increments of `input`, faded to their end.
    #[inline(always)]
    fn enter<L: Lanes<V = V>>(
        &mut self,
        lanes: L,
        plan: &Plan,
        input: &Input<V>,
        sweeps: &Sweeps,
        block: &mut Block<V>,
    ) {
        let len = input.len;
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
                let durations = &input.durations[..len];
                self.decays[0] = fade_steps(lanes, plan.rates()[0], durations, &mut self.steps[0]);
            }
        }
        for (slot, row) in block.increments(sweeps).iter_mut().enumerate() {
            let factors = &self.steps[slot.min(self.steps.len() - 1)];
            input.letter(
                plan.rates().len(),
                slot,
                #[inline(always)]
                |step, increment| row[step] = lanes.mul(increment, factors[step]),
            );
        }
    }

    /// Fades what `block` holds by the whole block, which is also the way back through that.
    #[inline(always)]
    fn fade<L: Lanes<V = V>>(&self, lanes: L, sweeps: &Sweeps, block: &mut Block<V>) {
        block.fade(
            lanes,
            sweeps,
            |slot| self.decays[slot],
            #[inline(always)]
            |value| lanes.flush(value),
        );
    }
}
