//! Tracks of one length, advanced side by side in lanes.

use super::transpose::{differences, scatter};
use crate::error::first_not_finite;
use crate::lanes::{MAX_WIDTH, zeros};
use crate::path::Track;
use crate::weights::{Cache, Fade, Segment};
use crate::{BLOCK, Lanes, Plan};

/// How the durations of the lanes relate.
#[derive(Clone, Copy)]
enum Grid {
    /// Every step of every lane has this duration.
    Even(f64),
    /// All lanes have the same times.
    Shared,
    /// Each lane has its own times.
    PerLane,
}

/// The states of up to `L::WIDTH` tracks, and the work space to advance them.
pub(super) struct Runner<'p, L: Lanes> {
    lanes: L,
    plan: &'p Plan,
    state: Vec<L::V>,
    /// The number of steps that are loaded at once.
    block: usize,
    /// For each loaded step: its duration, the channels' increments, and what the kernel reads.
    durations: Vec<L::V>,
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
            block: 0,
            durations: Vec::new(),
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
    pub fn advance(&mut self, tracks: &[Track<'_>], mut rows: Option<&mut [&mut [f64]]>) {
        let (lanes, plan, first) = (self.lanes, self.plan, &tracks[0]);
        let (steps, dim, letters) = (first.steps(), first.dim, plan.rates().len());
        let grid = match first.even {
            Some(step) if tracks.iter().all(|track| track.even == first.even) => Grid::Even(step),
            _ if tracks.iter().all(|track| track.shares_times_with(first)) => Grid::Shared,
            _ => Grid::PerLane,
        };
        self.block = ((1 << 14) / letters).min(steps).clamp(1, BLOCK);
        self.durations.resize(self.block, bytemuck::Zeroable::zeroed());
        self.increments.resize(self.block * dim, bytemuck::Zeroable::zeroed());
        self.deltas.resize(self.block * letters, bytemuck::Zeroable::zeroed());

        // Spare lanes repeat the last track.
        let track = |lane: usize| &tracks[lane.min(tracks.len() - 1)];
        let values: [&[f64]; MAX_WIDTH] = std::array::from_fn(|lane| track(lane).values);
        let times: [&[f64]; MAX_WIDTH] =
            std::array::from_fn(|lane| track(lane).times.unwrap_or(&[]));
        let even: [f64; MAX_WIDTH] = std::array::from_fn(|lane| track(lane).even.unwrap_or(0.0));
        lanes.run(
            #[inline(always)]
            || {
                self.durations.fill(lanes.load(&even));
                for from in (0..steps).step_by(self.block) {
                    let count = self.block.min(steps - from);
                    differences(
                        lanes,
                        &values,
                        from * dim,
                        dim,
                        &mut self.increments[..count * dim],
                    );
                    if first.times.is_some() {
                        differences(lanes, &times, from, 1, &mut self.durations[..count]);
                    }
                    match (plan.equal_rate(), &mut rows) {
                        (Some(rate), None) => self.rescaled_block(rate, grid, count),
                        (_, rows) => self.single_steps(grid, count, rows.as_deref_mut(), from),
                    }
                }
            },
        );
    }

    /// With equal rates, the signature is the classical one of increments that are faded to the
    /// end of the block. So the state decays once a block, and no factor exceeds 1.
    #[inline(always)]
    fn rescaled_block(&mut self, rate: f64, grid: Grid, count: usize) {
        let (lanes, words) = (self.lanes, self.plan.words());
        let mut decay = lanes.splat(1.0);
        if let Grid::Even(step) = grid {
            let fade = Fade::new(lanes, rate, lanes.splat(step), step);
            for step in (0..count).rev() {
                let factor = lanes.mul(lanes.flush(decay), fade.gain);
                self.scale(step, |_| factor);
                decay = fade.apply(lanes, decay);
            }
        } else {
            let longest = largest::<L>(&self.durations[..count]);
            for step in (0..count).rev() {
                let fade = Fade::new(lanes, rate, self.durations[step], longest);
                let factor = lanes.mul(lanes.flush(decay), fade.gain);
                self.scale(step, |_| factor);
                decay = fade.apply(lanes, decay);
            }
        }
        let mut power = decay;
        for length in 1..=words.longest() {
            for value in &mut self.state[words.level(length)] {
                *value = lanes.flush(lanes.mul(*value, power));
            }
            power = lanes.mul(power, decay);
        }
        let deltas = &self.deltas[..count * self.plan.rates().len()];
        L::steps(self.plan.program()).block(lanes, &mut self.state, deltas, &mut self.scratch);
    }

    /// Takes the loaded steps one at a time; the first is step `from` of the tracks.
    #[inline(always)]
    fn single_steps(
        &mut self,
        grid: Grid,
        count: usize,
        mut rows: Option<&mut [&mut [f64]]>,
        from: usize,
    ) {
        let (lanes, plan) = (self.lanes, self.plan);
        let (kernel, letters) = (L::steps(plan.program()), plan.rates().len());
        let longest = match grid {
            Grid::Even(step) => step,
            _ => largest::<L>(&self.durations[..count]),
        };
        for step in 0..count {
            let duration = self.durations[step];
            let (increments, delta) =
                (&self.increments[step * plan.words().shape().dim..], &mut self.deltas[..letters]);
            let channels =
                Channels { duration, increments, time_letter: plan.words().shape().time_letter };
            match (plan.equal_rate(), grid) {
                (Some(rate), _) => {
                    let segment = self.segment.get_or_insert_with(|| Segment::new(plan));
                    match grid {
                        Grid::Even(_) if step > 0 => {}
                        Grid::Even(even) => segment
                            .fill_equal(lanes, &Fade::new(lanes, rate, lanes.splat(even), even)),
                        _ => segment.fill_equal(lanes, &Fade::new(lanes, rate, duration, longest)),
                    }
                    channels.scale(
                        lanes,
                        delta,
                        #[inline(always)]
                        |_| segment.gains[0],
                    );
                    kernel.equal(
                        lanes,
                        &mut self.state,
                        delta,
                        &segment.decays[1..],
                        &mut self.scratch,
                    );
                }
                (None, Grid::PerLane) => {
                    let segment = self.segment.get_or_insert_with(|| Segment::new(plan));
                    let series = plan.series();
                    match series
                        .terms_for(longest)
                        .or_else(|| series.terms_for(largest::<L>(&[duration])))
                    {
                        Some(terms) => segment.fill_short(lanes, plan, duration, terms),
                        None => {
                            for (lane, &duration) in L::lanes_of(&duration).iter().enumerate() {
                                segment.set_lane::<L>(
                                    lane,
                                    self.cache.get(lanes.one(), plan, duration),
                                );
                            }
                        }
                    }
                    channels.scale(
                        lanes,
                        delta,
                        #[inline(always)]
                        |slot| segment.gains[slot],
                    );
                    kernel.per_lane(
                        lanes,
                        &mut self.state,
                        delta,
                        segment.tables(),
                        &mut self.scratch,
                    );
                }
                (None, _) => {
                    let shared =
                        if let Grid::Even(even) = grid { even } else { L::lanes_of(&duration)[0] };
                    let segment = self.cache.get(lanes.one(), plan, shared);
                    channels.scale(
                        lanes,
                        delta,
                        #[inline(always)]
                        |slot| lanes.splat(segment.gains[slot]),
                    );
                    kernel.shared(
                        lanes,
                        &mut self.state,
                        delta,
                        segment.tables(),
                        &mut self.scratch,
                    );
                }
            }
            if let Some(rows) = &mut rows {
                self.write(rows, from + step);
            }
        }
        for value in &mut self.state {
            *value = lanes.flush(*value);
        }
    }

    /// Fills the kernel's increments for one loaded step.
    #[inline(always)]
    fn scale(&mut self, step: usize, gain: impl Fn(usize) -> L::V) {
        let (shape, letters) = (self.plan.words().shape(), self.plan.rates().len());
        let increments = &self.increments[step * shape.dim..];
        let channels =
            Channels { duration: self.durations[step], increments, time_letter: shape.time_letter };
        channels.scale(self.lanes, &mut self.deltas[step * letters..][..letters], gain);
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

/// The increments of one step, before the gains.
struct Channels<'a, V> {
    duration: V,
    /// Starts with those of the channels.
    increments: &'a [V],
    time_letter: bool,
}

impl<V: Copy> Channels<'_, V> {
    /// `delta[slot]` gets that letter's increment times `gain(slot)`.
    #[inline(always)]
    fn scale<L: Lanes<V = V>>(&self, lanes: L, delta: &mut [V], gain: impl Fn(usize) -> V) {
        let first = usize::from(self.time_letter);
        if self.time_letter {
            delta[0] = lanes.mul(self.duration, gain(0));
        }
        for (channel, (entry, &increment)) in
            delta[first..].iter_mut().zip(self.increments).enumerate()
        {
            *entry = lanes.mul(increment, gain(first + channel));
        }
    }
}

/// The largest lane of some durations.
#[inline(always)]
fn largest<L: Lanes>(durations: &[L::V]) -> f64 {
    // Numbers that are not negative order as their bits do, and integer maxima vectorise.
    let bits =
        bytemuck::cast_slice::<L::V, i64>(durations).iter().fold(0, |most, &bits| most.max(bits));
    f64::from_bits(bits as u64)
}
