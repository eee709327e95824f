//! The tables that the backward pass of a step reads, and their accumulated adjoints.
//!
//! The backward pass through the tables of a duration costs as much as many steps. So where
//! durations recur, the adjoints of the tables are summed for each duration, and that pass runs
//! once on each sum.

use super::cache::{Cache, distinct};
use super::taped::{TableAdjoints, TapedSegment};
use crate::Lanes;
use crate::dynamics::Dynamics;
use crate::lanes::zeros;

/// The most durations whose sums are kept.
const MAX_DURATIONS: usize = 8;

/// The accumulated adjoints of the weights and decays. Every method takes the dynamics that it was
/// made for.
pub(crate) struct WeightAdjoints<V> {
    pub taped: TapedSegment<V>,
    /// What the steps since the last [`accumulate`](Self::accumulate) have added.
    pub current: TableAdjoints<V>,
    /// The adjoint of each rate, in each lane.
    pub rates: Vec<V>,
    /// What the tables were last loaded for.
    loaded: Option<Loaded<V>>,
    /// The oldest first.
    by_duration: Vec<DurationSums<V>>,
}

#[derive(Clone, Copy)]
struct Loaded<V> {
    durations: V,
    /// Whether the durations recur, so that the tables came from the cache and have no tape.
    recur: bool,
}

/// The adjoints of the tables, summed over the steps of one duration.
struct DurationSums<V> {
    duration: f64,
    sums: TableAdjoints<V>,
}

impl<V: bytemuck::Pod> WeightAdjoints<V> {
    pub fn new<L: Lanes<V = V>>(lanes: L, dynamics: &Dynamics) -> Self {
        Self {
            taped: TapedSegment::new(lanes, dynamics),
            current: TableAdjoints::new(dynamics),
            rates: zeros(dynamics.rates().len()),
            loaded: None,
            by_duration: Vec::new(),
        }
    }

    /// Whether the tables are those of `duration`, and `recur` as then.
    #[inline(always)]
    pub fn has(&self, duration: V, recur: bool) -> bool {
        let bits = bytemuck::bytes_of::<V>;
        self.loaded.is_some_and(|loaded| {
            bits(&loaded.durations) == bits(&duration) && loaded.recur == recur
        })
    }

    /// Loads the tables of `duration`. They come from the `cache` if durations recur.
    #[inline(always)]
    pub fn load<L: Lanes<V = V>>(
        &mut self,
        lanes: L,
        dynamics: &Dynamics,
        duration: V,
        cache: Option<&mut Cache>,
    ) {
        self.loaded = Some(Loaded { durations: duration, recur: cache.is_some() });
        match cache {
            Some(cache) => cache.blend(lanes, dynamics, duration, &mut self.taped.segment),
            None => self.taped.fill(lanes, dynamics, duration),
        }
    }

    /// Clears the `current` adjoints. If their durations recur they join the sums, and the result
    /// is zero. Otherwise they go on to the rates at once, and the result is the adjoint of the
    /// duration.
    #[inline(never)]
    pub fn accumulate<L: Lanes<V = V>>(&mut self, lanes: L, dynamics: &Dynamics) -> V {
        let Some(Loaded { durations, recur: true }) = self.loaded else {
            return self.taped.backward(lanes, dynamics, &mut self.current, &mut self.rates);
        };
        for (duration, mask) in distinct::<L>(&durations) {
            let known = self.by_duration.iter().position(|entry| entry.duration == duration);
            let index = known.unwrap_or_else(|| {
                self.propagate(lanes, dynamics, MAX_DURATIONS - 1);
                self.by_duration
                    .push(DurationSums { duration, sums: TableAdjoints::new(dynamics) });
                self.by_duration.len() - 1
            });
            let (sums, current) = (&mut self.by_duration[index].sums, &self.current);
            lanes.run(
                #[inline(always)]
                move || {
                    for (sums, terms) in
                        [(&mut sums.decays, &current.decays), (&mut sums.weights, &current.weights)]
                    {
                        for (sum, &term) in sums.iter_mut().zip(terms) {
                            *sum = lanes.fma(term, mask, *sum);
                        }
                    }
                },
            );
        }
        self.current.clear();
        V::zeroed()
    }

    /// Runs the backward pass of the oldest sums, which adds to the `rates`, until only so many are
    /// `left`.
    #[inline(never)]
    pub fn propagate<L: Lanes<V = V>>(&mut self, lanes: L, dynamics: &Dynamics, left: usize) {
        let excess = self.by_duration.len().saturating_sub(left);
        for DurationSums { duration, mut sums } in self.by_duration.drain(..excess) {
            self.loaded = None;
            self.taped.fill(lanes, dynamics, lanes.splat(duration));
            self.taped.backward(lanes, dynamics, &mut sums, &mut self.rates);
        }
    }
}
