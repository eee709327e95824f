//! One step of the states in some lanes: its tables, its scaled increments and its kernel.

use crate::dynamics::Dynamics;
use crate::lanes::{largest, zeros};
use crate::weights::{Cache, Doubling, Fade, Segment, UnitMultiples};
use crate::{Lanes, Scalar};

/// A state per lane, and the work space of a step. Every method takes the dynamics that it was made
/// for.
#[derive(Clone)]
pub(crate) struct Stepper<V> {
    pub state: Vec<V>,
    pub cache: Cache,
    pub scratch: Vec<V>,
    delta: Vec<V>,
    /// With equal rates, the decay of each length.
    decays: Vec<V>,
    /// The tables of lanes with their own durations.
    segment: Option<Segment<V>>,
    long: Option<LongSteps<V>>,
}

/// What computes the tables of steps that are too long for the series, and do not recur.
#[derive(Clone)]
struct LongSteps<V> {
    multiples: UnitMultiples,
    doubling: Doubling<V>,
}

impl Stepper<f64> {
    /// A stepper whose [`shared_step`](Self::shared_step) will never allocate.
    pub fn reserved(dynamics: &Dynamics) -> Self {
        Self { cache: Cache::reserved(dynamics), ..Self::new(Scalar, dynamics) }
    }
}

impl<V: bytemuck::Pod> Stepper<V> {
    pub fn new<L: Lanes<V = V>>(lanes: L, dynamics: &Dynamics) -> Self {
        Self {
            state: zeros(dynamics.words().tracked()),
            cache: Cache::new(dynamics),
            scratch: dynamics.structure().kernel().scratch(lanes, dynamics.equal_rate().is_some()),
            delta: zeros(dynamics.rates().len()),
            decays: zeros(dynamics.words().longest()),
            segment: None,
            long: None,
        }
    }

    /// A step that fades all lanes by `duration`. `time` is the increment of the time letter.
    #[inline(always)]
    pub fn shared_step<L: Lanes<V = V>>(
        &mut self,
        lanes: L,
        dynamics: &Dynamics,
        duration: f64,
        time: V,
        increments: &[V],
    ) {
        let Self { state, cache, scratch, delta, decays, .. } = self;
        let (segment, kernel) =
            (cache.get(lanes.one(), dynamics, duration), dynamics.structure().kernel());
        if dynamics.equal_rate().is_some() {
            let gain = lanes.splat(segment.gains[0]);
            scale(lanes, delta, time, increments, |_| gain);
            for (wide, &decay) in decays.iter_mut().zip(&segment.decays[1..]) {
                *wide = lanes.splat(decay);
            }
            return kernel.equal(lanes, state, delta, decays, scratch);
        }
        scale(
            lanes,
            delta,
            time,
            increments,
            #[inline(always)]
            |slot| lanes.splat(segment.gains[slot]),
        );
        kernel.shared(lanes, state, delta, segment.tables(), scratch);
    }

    /// A step whose duration differs from lane to lane. Durations that `recur` are worth caching.
    #[inline(always)]
    pub fn per_lane_step<L: Lanes<V = V>>(
        &mut self,
        lanes: L,
        dynamics: &Dynamics,
        duration: V,
        recur: bool,
        increments: &[V],
    ) {
        let Self { state, cache, scratch, delta, segment, long, .. } = self;
        let (segment, longest) =
            (segment.get_or_insert_with(|| Segment::new(dynamics)), largest::<L>(&[duration]));
        if let Some(rate) = dynamics.equal_rate() {
            segment.fill_equal(lanes, &Fade::new(lanes, rate, duration, longest));
            scale(lanes, delta, duration, increments, |_| segment.gains[0]);
            return dynamics.structure().kernel().equal(
                lanes,
                state,
                delta,
                &segment.decays[1..],
                scratch,
            );
        }
        if let Some(terms) = dynamics.series().terms_for(longest) {
            segment.fill_short(lanes, dynamics, duration, terms);
        } else if recur {
            cache.blend(lanes, dynamics, duration, segment);
        } else {
            let LongSteps { multiples, doubling } = long.get_or_insert_with(|| LongSteps {
                multiples: UnitMultiples::new(dynamics),
                doubling: Doubling::new(lanes, dynamics),
            });
            match multiples.reaches(longest) {
                true => multiples.fill(lanes, dynamics, duration, doubling, segment),
                false => doubling.fill(lanes, dynamics, duration, segment),
            }
        }
        scale(lanes, delta, duration, increments, |slot| segment.gains[slot]);
        dynamics.structure().kernel().per_lane(lanes, state, delta, segment.tables(), scratch);
    }

    /// Sets subnormal values to zero.
    #[inline(always)]
    pub fn flush<L: Lanes<V = V>>(&mut self, lanes: L) {
        for value in &mut self.state {
            *value = lanes.flush(*value);
        }
    }
}

/// `delta[slot]` gets that letter's increment times `gain(slot)`.
#[inline(always)]
pub(super) fn scale<L: Lanes>(
    lanes: L,
    delta: &mut [L::V],
    time: L::V,
    increments: &[L::V],
    gain: impl Fn(usize) -> L::V,
) {
    let first = delta.len() - increments.len();
    if first == 1 {
        delta[0] = lanes.mul(time, gain(0));
    }
    for (channel, (entry, &increment)) in delta[first..].iter_mut().zip(increments).enumerate() {
        *entry = lanes.mul(increment, gain(first + channel));
    }
}
