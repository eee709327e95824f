//! A few steps of several tracks, loaded into lanes.

use crate::lanes::{MAX_WIDTH, gather, zeros};
use crate::path::Track;
use crate::planner::SWEEP;
use crate::{Lanes, Plan};

/// The durations and increments of consecutive steps.
pub(super) struct Input<V> {
    /// The most steps that are loaded at once.
    pub capacity: usize,
    /// The number of steps that are loaded.
    pub len: usize,
    /// What the time letter moves by. On an even grid it may differ from the step by a rounding.
    pub durations: [V; SWEEP],
    /// A row of `dim` for each step.
    increments: Vec<V>,
    dim: usize,
}

impl<V: bytemuck::Pod> Input<V> {
    pub fn new(plan: &Plan) -> Self {
        let dim = plan.words().shape().dim;
        let capacity = ((1 << 15) / dim).clamp(1, SWEEP);
        Self {
            capacity,
            len: 0,
            durations: [V::zeroed(); _],
            increments: zeros(capacity * dim),
            dim,
        }
    }

    /// Loads up to `most` steps, starting with step `from`. Spare lanes repeat the last track.
    #[inline(never)]
    pub fn load<L: Lanes<V = V>>(
        &mut self,
        lanes: L,
        tracks: &[Track<'_>],
        from: usize,
        most: usize,
    ) {
        let (first, dim) = (&tracks[0], self.dim);
        self.len = most.min(self.capacity).min(first.steps - from);
        let (mut values, mut times, mut even) =
            ([first.values; MAX_WIDTH], [first.values; MAX_WIDTH], [0.0; MAX_WIDTH]);
        for lane in 0..L::WIDTH {
            let track = &tracks[lane.min(tracks.len() - 1)];
            values[lane] = &track.values[from * dim..];
            times[lane] = track.times.map_or(&[], |times| &times[from..]);
            even[lane] = track.even.unwrap_or(0.0);
        }
        let (durations, lag) = (&mut self.durations[..self.len], usize::from(!first.of_steps));
        lanes.run(
            #[inline(always)]
            || {
                gather(lanes, &values, lag * dim, &mut self.increments[..self.len * dim]);
                match first.times {
                    Some(_) => gather(lanes, &times, lag, durations),
                    None => durations.fill(lanes.load(&even)),
                }
            },
        );
    }

    /// The increments of the channels in one step.
    #[inline(always)]
    pub fn step(&self, step: usize) -> &[V] {
        &self.increments[step * self.dim..][..self.dim]
    }

    /// Calls `visit` with each step, and the increment in it of the letter at `slot`.
    #[inline(always)]
    pub fn letter(&self, letters: usize, slot: usize, mut visit: impl FnMut(usize, V)) {
        let (values, stride) = match slot.checked_sub(letters - self.dim) {
            Some(channel) => (&self.increments[channel..], self.dim),
            None => (&self.durations[..], 1),
        };
        for step in 0..self.len.min(SWEEP) {
            visit(step, values[step * stride]);
        }
    }
}

/// The duration of every step of every track, if there is one.
pub(super) fn even_step(tracks: &[Track<'_>]) -> Option<f64> {
    tracks[0].even.filter(|_| tracks.iter().all(|track| track.even == tracks[0].even))
}
