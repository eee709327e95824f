//! A few steps of several tracks, loaded into lanes.

use super::transpose::differences;
use crate::lanes::MAX_WIDTH;
use crate::path::Track;
use crate::{BLOCK, Lanes};

/// How the durations of the lanes relate.
#[derive(Clone, Copy)]
pub(super) enum Grid {
    /// Every step of every lane has this duration.
    Even(f64),
    /// All lanes have the same times.
    Shared,
    /// Each lane has its own times.
    PerLane,
}

/// The durations and increments of consecutive steps.
pub(super) struct Block<'t, L: Lanes> {
    lanes: L,
    values: [&'t [f64]; MAX_WIDTH],
    times: Option<[&'t [f64]; MAX_WIDTH]>,
    dim: usize,
    letters: usize,
    pub grid: Grid,
    /// The most steps that are loaded at once.
    pub capacity: usize,
    /// The number of steps that are loaded.
    pub len: usize,
    durations: [L::V; BLOCK],
    /// A row of `dim` for each step.
    increments: &'t mut [L::V],
}

impl<'t, L: Lanes> Block<'t, L> {
    /// Nothing is loaded yet. Spare lanes repeat the last track.
    #[inline(always)]
    pub fn new(lanes: L, tracks: &[Track<'t>], letters: usize, buffer: &'t mut Vec<L::V>) -> Self {
        let (first, track) = (&tracks[0], |lane: usize| &tracks[lane.min(tracks.len() - 1)]);
        let grid = match first.even {
            Some(step) if tracks.iter().all(|track| track.even == first.even) => Grid::Even(step),
            _ if tracks.iter().all(|track| track.shares_times_with(first)) => Grid::Shared,
            _ => Grid::PerLane,
        };
        let capacity = ((1 << 14) / letters).min(first.steps()).clamp(1, BLOCK);
        buffer.resize(capacity * first.dim, lanes.splat(0.0));
        let even: [f64; MAX_WIDTH] = std::array::from_fn(|lane| track(lane).even.unwrap_or(0.0));
        Self {
            lanes,
            values: std::array::from_fn(|lane| track(lane).values),
            times: first
                .times
                .map(|times| std::array::from_fn(|lane| track(lane).times.unwrap_or(times))),
            dim: first.dim,
            letters,
            grid,
            capacity,
            len: 0,
            durations: [lanes.load(&even); BLOCK],
            increments: buffer,
        }
    }

    /// Loads `len` steps, starting with step `from`.
    #[inline(always)]
    pub fn load(&mut self, from: usize, len: usize) {
        self.len = len;
        differences(
            self.lanes,
            &self.values,
            from * self.dim,
            self.dim,
            &mut self.increments[..len * self.dim],
        );
        if let Some(times) = &self.times {
            differences(self.lanes, times, from, 1, &mut self.durations[..len]);
        }
    }

    /// The duration of a step, as far as the fading can tell.
    #[inline(always)]
    pub fn duration(&self, step: usize) -> L::V {
        if let Grid::Even(even) = self.grid { self.lanes.splat(even) } else { self.durations[step] }
    }

    /// The longest [`duration`](Self::duration) in any lane.
    #[inline(always)]
    pub fn longest(&self) -> f64 {
        if let Grid::Even(even) = self.grid {
            even
        } else {
            largest::<L>(&self.durations[..self.len])
        }
    }

    /// `delta[slot]` gets that letter's increment in one step, times `gain(slot)`.
    #[inline(always)]
    pub fn scale_step(&self, step: usize, delta: &mut [L::V], gain: impl Fn(usize) -> L::V) {
        let first = self.letters - self.dim;
        if first == 1 {
            delta[0] = self.lanes.mul(self.durations[step], gain(0));
        }
        let increments = &self.increments[step * self.dim..];
        for (channel, (entry, &increment)) in delta[first..].iter_mut().zip(increments).enumerate()
        {
            *entry = self.lanes.mul(increment, gain(first + channel));
        }
    }

    /// `deltas` gets a row of increments for each step, times that step's factor and `common`.
    #[inline(always)]
    pub fn scale_all(&self, factors: &[L::V; BLOCK], common: L::V, deltas: &mut [L::V]) {
        // A row of a known length is a few instructions and no loop.
        match (self.letters, self.dim) {
            (2, 1) => self.scale_rows(2, 1, factors, common, deltas),
            (2, 2) => self.scale_rows(2, 2, factors, common, deltas),
            (3, 2) => self.scale_rows(3, 2, factors, common, deltas),
            (3, 3) => self.scale_rows(3, 3, factors, common, deltas),
            (letters, dim) => self.scale_rows(letters, dim, factors, common, deltas),
        }
    }

    #[inline(always)]
    fn scale_rows(
        &self,
        letters: usize,
        dim: usize,
        factors: &[L::V; BLOCK],
        common: L::V,
        deltas: &mut [L::V],
    ) {
        let rows = deltas[..self.len * letters]
            .chunks_exact_mut(letters)
            .zip(self.increments.chunks_exact(dim));
        for ((delta, increments), (&factor, &duration)) in
            rows.zip(factors.iter().zip(&self.durations))
        {
            let factor = self.lanes.mul(factor, common);
            if letters > dim {
                delta[0] = self.lanes.mul(duration, factor);
            }
            for (entry, &increment) in delta[letters - dim..].iter_mut().zip(increments) {
                *entry = self.lanes.mul(increment, factor);
            }
        }
    }
}

/// The largest lane of numbers that are not negative.
#[inline(always)]
pub(super) fn largest<L: Lanes>(values: &[L::V]) -> f64 {
    // Such numbers order as their bits do, and integer maxima vectorise.
    let bits =
        bytemuck::cast_slice::<L::V, i64>(values).iter().fold(0, |most, &bits| most.max(bits));
    f64::from_bits(bits as u64)
}
