//! Tracks of one length, advanced side by side in lanes.

use super::block::{Block, Grid, largest};
use super::transpose::scatter;
use crate::error::first_not_finite;
use crate::lanes::zeros;
use crate::path::Track;
use crate::weights::{Cache, Fade, Segment};
use crate::{BLOCK, Lanes, Plan};

/// The states of up to `L::WIDTH` tracks, and the work space to advance them.
pub(super) struct Runner<'p, L: Lanes> {
    lanes: L,
    plan: &'p Plan,
    state: Vec<L::V>,
    /// What a [`Block`] loads into, and the scaled increments that the kernel reads.
    increments: Vec<L::V>,
    deltas: Vec<L::V>,
    scratch: Vec<L::V>,
    /// The tables of a step, for equal rates or lanes with their own durations.
    segment: Option<Segment<L::V>>,
    cache: Cache,
}

impl<'p, L: Lanes> Runner<'p, L> {
    pub fn new(lanes: L, plan: &'p Plan) -> Self {
        Self {
            lanes,
            plan,
            state: zeros(plan.words().tracked()),
            increments: Vec::new(),
            deltas: Vec::new(),
            scratch: zeros(plan.program().scratch_len()),
            segment: None,
            cache: Cache::new(plan),
        }
    }

    /// Sets all lanes to `state`, or to the empty state.
    pub fn reset(&mut self, state: Option<&[f64]>) {
        match state {
            Some(state) => (0..L::WIDTH).for_each(|lane| self.set(lane, state)),
            None => self.state.fill(bytemuck::Zeroable::zeroed()),
        }
    }

    pub fn set(&mut self, lane: usize, state: &[f64]) {
        self.state
            .iter_mut()
            .zip(state)
            .for_each(|(vector, &value)| L::lanes_of_mut(vector)[lane] = value);
    }

    /// Writes the result of each lane to its row.
    pub fn results(&mut self, rows: &mut [&mut [f64]]) {
        self.lanes.run(
            #[inline(always)]
            || self.write(rows, 0),
        );
    }

    /// Whether no lane has met a NaN or an infinity, which no later step would remove.
    pub fn is_finite(&self) -> bool {
        first_not_finite(bytemuck::cast_slice(&self.state)).is_none()
    }

    /// Advances a lane along each track. With `rows`, also writes the result after every step.
    pub fn advance(&mut self, tracks: &[Track<'_>], rows: Option<&mut [&mut [f64]]>) {
        let (lanes, letters, steps) = (self.lanes, self.plan.rates().len(), tracks[0].steps());
        let mut increments = std::mem::take(&mut self.increments);
        lanes.run(
            #[inline(always)]
            || {
                let mut block = Block::new(lanes, tracks, letters, &mut increments);
                self.deltas.resize(block.capacity * letters, lanes.splat(0.0));
                match (self.plan.equal_rate(), rows) {
                    (Some(rate), None) => self.in_blocks(&mut block, steps, rate),
                    (_, rows) => self.step_by_step(&mut block, steps, rows),
                }
            },
        );
        self.increments = increments;
    }

    /// With equal rates, the signature is the classical one of faded increments.
    ///
    /// The state is not faded until it is owed a factor below 1/2 a letter. Until then new
    /// increments are divided by what is owed, so nothing grows by more than 2 a letter.
    #[inline(always)]
    fn in_blocks(&mut self, block: &mut Block<'_, L>, steps: usize, rate: f64) {
        let (lanes, letters) = (self.lanes, self.plan.rates().len());
        let one = lanes.splat(1.0);
        // Each step's gain, faded to the end of the block, and the decay over the whole block.
        let (mut factors, mut decay, mut owed) = ([one; BLOCK], one, one);
        for from in (0..steps).step_by(block.capacity) {
            let previous_len = block.len;
            block.load(from, block.capacity.min(steps - from));
            let even = matches!(block.grid, Grid::Even(_));
            if !even || block.len != previous_len {
                let longest = block.longest();
                let mut fade = Fade::new(lanes, rate, block.duration(0), longest);
                decay = one;
                for step in (0..block.len).rev() {
                    if !even {
                        fade = Fade::new(lanes, rate, block.duration(step), longest);
                    }
                    factors[step] = lanes.mul(lanes.flush(decay), fade.gain);
                    decay = fade.apply(lanes, decay);
                }
            }
            owed = lanes.mul(owed, decay);
            if from + block.len == steps || L::lanes_of(&owed).iter().any(|&owed| owed < 0.5) {
                self.fade_levels(std::mem::replace(&mut owed, one));
            }
            let deltas = &mut self.deltas[..block.len * letters];
            block.scale_all(&factors, lanes.div(one, owed), deltas);
            L::steps(self.plan.program()).block(lanes, &mut self.state, deltas, &mut self.scratch);
        }
    }

    /// Multiplies the words of each length `n` by `decayⁿ`.
    #[inline(always)]
    fn fade_levels(&mut self, decay: L::V) {
        let (lanes, words) = (self.lanes, self.plan.words());
        let mut power = decay;
        for length in 1..=words.longest() {
            for value in &mut self.state[words.level(length)] {
                *value = lanes.flush(lanes.mul(*value, power));
            }
            power = lanes.mul(power, decay);
        }
    }

    #[inline(always)]
    fn step_by_step(
        &mut self,
        block: &mut Block<'_, L>,
        steps: usize,
        mut rows: Option<&mut [&mut [f64]]>,
    ) {
        for from in (0..steps).step_by(block.capacity) {
            block.load(from, block.capacity.min(steps - from));
            let longest = block.longest();
            for step in 0..block.len {
                match (self.plan.equal_rate(), block.grid) {
                    (Some(rate), Grid::Even(_)) => {
                        self.equal_step(block, step, (from + step == 0).then_some((rate, longest)))
                    }
                    (Some(rate), _) => self.equal_step(block, step, Some((rate, longest))),
                    (None, Grid::PerLane) => self.per_lane_step(block, step, longest),
                    (None, _) => self.shared_step(block, step),
                }
                if let Some(rows) = &mut rows {
                    self.write(rows, from + step);
                }
            }
            for value in &mut self.state {
                *value = self.lanes.flush(*value);
            }
        }
    }

    /// `renew` has the rate and the longest duration, unless the last step's tables still serve.
    #[inline(always)]
    fn equal_step(&mut self, block: &Block<'_, L>, step: usize, renew: Option<(f64, f64)>) {
        let (lanes, plan) = (self.lanes, self.plan);
        let segment = self.segment.get_or_insert_with(|| Segment::new(plan));
        if let Some((rate, longest)) = renew {
            segment.fill_equal(lanes, &Fade::new(lanes, rate, block.duration(step), longest));
        }
        let (delta, gain) = (&mut self.deltas[..plan.rates().len()], segment.gains[0]);
        block.scale_step(step, delta, |_| gain);
        L::steps(plan.program()).equal(
            lanes,
            &mut self.state,
            delta,
            &segment.decays[1..],
            &mut self.scratch,
        );
    }

    #[inline(always)]
    fn shared_step(&mut self, block: &Block<'_, L>, step: usize) {
        let (lanes, plan) = (self.lanes, self.plan);
        let segment = self.cache.get(lanes.one(), plan, L::lanes_of(&block.duration(step))[0]);
        let delta = &mut self.deltas[..plan.rates().len()];
        block.scale_step(
            step,
            delta,
            #[inline(always)]
            |slot| lanes.splat(segment.gains[slot]),
        );
        L::steps(plan.program()).shared(
            lanes,
            &mut self.state,
            delta,
            segment.tables(),
            &mut self.scratch,
        );
    }

    #[inline(always)]
    fn per_lane_step(&mut self, block: &Block<'_, L>, step: usize, longest: f64) {
        let (lanes, plan, duration) = (self.lanes, self.plan, block.duration(step));
        let (segment, series) =
            (self.segment.get_or_insert_with(|| Segment::new(plan)), plan.series());
        match series.terms_for(longest).or_else(|| series.terms_for(largest::<L>(&[duration]))) {
            Some(terms) => segment.fill_short(lanes, plan, duration, terms),
            None => {
                for (lane, &duration) in L::lanes_of(&duration).iter().enumerate() {
                    segment.set_lane::<L>(lane, self.cache.get(lanes.one(), plan, duration));
                }
            }
        }
        let delta = &mut self.deltas[..plan.rates().len()];
        block.scale_step(step, delta, |slot| segment.gains[slot]);
        L::steps(plan.program()).per_lane(
            lanes,
            &mut self.state,
            delta,
            segment.tables(),
            &mut self.scratch,
        );
    }

    /// Writes the lanes' results as result number `index` of their rows.
    #[inline(always)]
    fn write(&mut self, rows: &mut [&mut [f64]], index: usize) {
        let words = self.plan.words();
        let Some(positions) = words.positions() else {
            return scatter(self.lanes, &self.state, rows, index * self.state.len());
        };
        for (lane, row) in rows.iter_mut().enumerate() {
            for (value, &position) in row[index * positions.len()..].iter_mut().zip(positions) {
                *value = L::lanes_of(&self.state[position])[lane];
            }
        }
    }
}
