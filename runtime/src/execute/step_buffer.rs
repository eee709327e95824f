//! A few steps of several paths, loaded into lanes.

use crate::checked_path::CheckedPath;
use crate::dynamics::Dynamics;
use crate::lanes::{MAX_WIDTH, gather, zeros};
use crate::{BLOCK, Cancel, Lanes};

/// The durations and increments of consecutive steps.
pub(super) struct StepBuffer<V> {
    /// The most steps that are loaded at once.
    pub capacity: usize,
    /// The number of steps that are loaded.
    pub len: usize,
    /// What the time letter moves by. On an even grid it may differ from the step by a rounding.
    pub durations: [V; BLOCK],
    /// A row of `dim` for each step.
    increments: Vec<V>,
    dim: usize,
    /// What the loops over steps look at before they load more.
    pub cancel: Cancel,
}

impl<V: bytemuck::Pod> StepBuffer<V> {
    pub fn new(dynamics: &Dynamics) -> Self {
        let dim = dynamics.words().shape().dim;
        let capacity = ((1 << 15) / dim).clamp(1, BLOCK);
        Self {
            capacity,
            len: 0,
            durations: [V::zeroed(); _],
            increments: zeros(capacity * dim),
            dim,
            cancel: dynamics.cancel.clone(),
        }
    }

    /// Loads up to `most` steps, starting with step `from`. Spare lanes repeat the last path.
    #[inline(never)]
    pub fn load<L: Lanes<V = V>>(
        &mut self,
        lanes: L,
        paths: &[CheckedPath<'_>],
        from: usize,
        most: usize,
    ) {
        let (first, dim) = (&paths[0], self.dim);
        self.len = most.min(self.capacity).min(first.steps - from);
        let (mut values, mut times, mut even) =
            ([first.values; MAX_WIDTH], [first.values; MAX_WIDTH], [0.0; MAX_WIDTH]);
        for lane in 0..L::WIDTH {
            let path = &paths[lane.min(paths.len() - 1)];
            values[lane] = &path.values[from * dim..];
            times[lane] = path.times.map_or(&[], |times| &times[from..]);
            even[lane] = path.even.unwrap_or(0.0);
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
        for step in 0..self.len.min(BLOCK) {
            visit(step, values[step * stride]);
        }
    }
}

/// The duration of every step of every path, if there is one.
pub(super) fn even_step(paths: &[CheckedPath<'_>]) -> Option<f64> {
    paths[0].even.filter(|_| paths.iter().all(|path| path.even == paths[0].even))
}
