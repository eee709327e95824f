//! One step of the states in some lanes: its tables, its scaled increments and its kernel.

use crate::lanes::{largest, zeros};
use crate::weights::{Cache, Doubling, Fade, Ladder, Segment};
use crate::{Lanes, Plan, Scalar};

/// A state a lane, and the work space of a step. Every method takes the plan that it was made for.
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
    long: Option<(Ladder, Doubling<V>)>,
}

impl Stepper<f64> {
    /// A stepper whose [`shared_step`](Self::shared_step) will never allocate.
    pub fn reserved(plan: &Plan) -> Self {
        Self { cache: Cache::reserved(plan), ..Self::new(Scalar, plan) }
    }
}

impl<V: bytemuck::Pod> Stepper<V> {
    pub fn new<L: Lanes<V = V>>(lanes: L, plan: &Plan) -> Self {
        Self {
            state: zeros(plan.words().tracked()),
            cache: Cache::new(plan),
            scratch: plan.structure().kernel().scratch(lanes, plan.weights().equal().is_some()),
            delta: zeros(plan.rates().len()),
            decays: zeros(plan.words().longest()),
            segment: None,
            long: None,
        }
    }

    /// A step that fades all lanes by `duration`. `time` is the increment of the time letter.
    #[inline(always)]
    pub fn shared_step<L: Lanes<V = V>>(
        &mut self,
        lanes: L,
        plan: &Plan,
        duration: f64,
        time: V,
        increments: &[V],
    ) {
        let Self { state, cache, scratch, delta, decays, .. } = self;
        let (segment, kernel) = (cache.get(lanes.one(), plan, duration), plan.structure().kernel());
        if plan.weights().equal().is_some() {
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
        plan: &Plan,
        duration: V,
        recur: bool,
        increments: &[V],
    ) {
        let Self { state, cache, scratch, delta, segment, long, .. } = self;
        let (segment, longest) =
            (segment.get_or_insert_with(|| Segment::new(plan)), largest::<L>(&[duration]));
        if let Some(rate) = plan.weights().equal() {
            segment.fill_equal(lanes, &Fade::new(lanes, rate, duration, longest));
            scale(lanes, delta, duration, increments, |_| segment.gains[0]);
            return plan.structure().kernel().equal(
                lanes,
                state,
                delta,
                &segment.decays[1..],
                scratch,
            );
        }
        if let Some(terms) = plan.series().terms_for(longest) {
            segment.fill_short(lanes, plan, duration, terms);
        } else if recur {
            segment.blend(lanes, plan, duration, cache);
        } else {
            let (ladder, doubling) =
                long.get_or_insert_with(|| (Ladder::new(plan), Doubling::new(lanes, plan)));
            match ladder.reaches(longest) {
                true => ladder.fill(lanes, plan, duration, doubling, segment),
                false => doubling.fill(lanes, plan, duration, segment),
            }
        }
        scale(lanes, delta, duration, increments, |slot| segment.gains[slot]);
        plan.structure().kernel().per_lane(lanes, state, delta, segment.tables(), scratch);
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
