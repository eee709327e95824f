//! The segments of recent durations. Real grids have few distinct steps.

use super::doubling::Doubling;
use super::{Fade, Segment};
use crate::dynamics::Dynamics;
use crate::{Lanes, Scalar};

const MAX_ENTRIES: usize = 8;

/// Each duration among the lanes, and a vector that is 1 where it is and 0 elsewhere.
#[inline(always)]
pub(super) fn distinct<L: Lanes>(durations: &L::V) -> impl Iterator<Item = (f64, L::V)> {
    let each = L::lanes_of(durations);
    let firsts =
        each.iter().enumerate().filter(|&(lane, duration)| !each[..lane].contains(duration));
    firsts.map(|(_, &duration)| {
        let mut mask = *durations;
        L::lanes_of_mut(&mut mask).iter_mut().for_each(|own| *own = f64::from(*own == duration));
        (duration, mask)
    })
}

/// Segments by duration, the oldest replaced first. A segment is the same to the bit whether it was
/// found here or computed, so results do not depend on what ran before.
#[derive(Clone, Debug)]
pub(crate) struct Cache {
    /// NaN marks an unused entry.
    durations: [f64; MAX_ENTRIES],
    segments: Vec<Segment<f64>>,
    capacity: usize,
    next: usize,
    doubling: Option<Doubling<f64>>,
}

impl Cache {
    /// Whether `durations` repeat so much that their segments are worth keeping.
    pub fn serves(&self, durations: &[f64]) -> bool {
        let (mut seen, mut count) = ([f64::NAN; MAX_ENTRIES], 0);
        durations.iter().all(|duration| {
            let is_new = !seen.contains(duration);
            if is_new && count < MAX_ENTRIES {
                seen[count] = *duration;
            }
            count += usize::from(is_new);
            count <= self.capacity.min(durations.len() / 4)
        })
    }

    /// An empty cache, which allocates as it fills.
    pub fn new(dynamics: &Dynamics) -> Self {
        let capacity = if dynamics.equal_rate().is_some() {
            MAX_ENTRIES
        } else {
            ((1 << 20) / dynamics.words().nodes().len()).clamp(1, MAX_ENTRIES)
        };
        Self {
            durations: [f64::NAN; MAX_ENTRIES],
            segments: Vec::new(),
            capacity,
            next: 0,
            doubling: None,
        }
    }

    /// An empty cache that will never allocate.
    pub fn reserved(dynamics: &Dynamics) -> Self {
        let mut cache = Self::new(dynamics);
        cache.segments = vec![Segment::new(dynamics); cache.capacity];
        if dynamics.equal_rate().is_none() {
            dynamics.series();
            cache.doubling = Some(Doubling::new(Scalar, dynamics));
        }
        cache
    }

    /// The segment of `duration`, which is finite and not negative.
    #[inline(always)]
    pub fn get<L: Lanes<V = f64>>(
        &mut self,
        lane: L,
        dynamics: &Dynamics,
        duration: f64,
    ) -> &Segment<f64> {
        let entry = match self.durations.iter().position(|&held| held == duration) {
            Some(entry) => entry,
            None => self.insert(lane, dynamics, duration),
        };
        &self.segments[entry]
    }

    /// Gives each lane of `segment` the tables for its duration.
    #[inline(never)]
    pub fn blend<L: Lanes>(
        &mut self,
        lanes: L,
        dynamics: &Dynamics,
        duration: L::V,
        segment: &mut Segment<L::V>,
    ) {
        let mut tables = [&mut segment.gains, &mut segment.decays, &mut segment.weights];
        tables.iter_mut().for_each(|table| table.fill(bytemuck::Zeroable::zeroed()));
        for (duration, mask) in distinct::<L>(&duration) {
            let one = self.get(lanes.one(), dynamics, duration);
            lanes.run(
                #[inline(always)]
                || {
                    for (wide, single) in
                        tables.iter_mut().zip([&one.gains, &one.decays, &one.weights])
                    {
                        for (entry, &value) in wide.iter_mut().zip(single) {
                            *entry = lanes.fma(lanes.splat(value), mask, *entry);
                        }
                    }
                },
            );
        }
    }

    #[inline(never)]
    fn insert<L: Lanes<V = f64>>(&mut self, lane: L, dynamics: &Dynamics, duration: f64) -> usize {
        let entry = self.next;
        self.next = if entry + 1 == self.capacity { 0 } else { entry + 1 };
        if entry == self.segments.len() {
            self.segments.push(Segment::new(dynamics));
        }
        self.durations[entry] = duration;
        let segment = &mut self.segments[entry];
        if let Some(folded) = dynamics.folded().filter(|folded| folded.duration == duration) {
            segment.fill_folded(folded);
        } else if let Some(rate) = dynamics.equal_rate() {
            lane.run(
                #[inline(always)]
                || segment.fill_equal(lane, &Fade::new(lane, rate, duration, duration)),
            );
        } else if let Some(terms) = dynamics.series().terms_for(duration) {
            lane.run(
                #[inline(always)]
                || segment.fill_short(lane, dynamics, duration, terms),
            );
        } else {
            let doubling = self.doubling.get_or_insert_with(|| Doubling::new(lane, dynamics));
            doubling.fill(lane, dynamics, duration, segment);
        }
        entry
    }
}
