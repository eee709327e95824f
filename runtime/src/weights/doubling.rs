//! The weights of a long segment, by doubling a short one.

use super::{Fade, Segment};
use crate::lanes::{largest, zeros};
use crate::{Lanes, Plan};

/// Work space for [`fill`](Self::fill).
#[derive(Clone, Debug)]
pub(crate) struct Doubling<V> {
    half: Vec<V>,
    first_shares: Vec<V>,
    second_shares: Vec<V>,
    scratch: Vec<V>,
}

impl<V: bytemuck::Pod> Doubling<V> {
    /// Allocates all that [`fill`](Self::fill) needs.
    pub fn new<L: Lanes<V = V>>(lanes: L, plan: &Plan) -> Self {
        let (kernel, letters) = (plan.structure().subword_kernel(), plan.rates().len());
        Self {
            half: zeros(plan.words().nodes().len()),
            first_shares: zeros(letters),
            second_shares: zeros(letters),
            scratch: kernel.scratch(lanes, false),
        }
    }

    /// Fills `segment` for any duration in each lane.
    ///
    /// Chen's identity gives `w_v(2h) = 2⁻ⁿ Σ_{v=ab} exp(−λ^a h) w_a(h) w_b(h)`. With
    /// `e = exp(−λh)`, each gain takes the factor `(1 + e)/2`, which leaves the shares `e/(1 + e)`
    /// and `1/(1 + e)` for a letter in the first and in the second half. That is one step of the
    /// kernel, on the weights as a state. A lane that is done has the shares 0 and 1.
    #[inline(never)]
    pub fn fill<L: Lanes<V = V>>(
        &mut self,
        lanes: L,
        plan: &Plan,
        duration: V,
        segment: &mut Segment<V>,
    ) {
        let (mut part, series, nodes) = (duration, plan.series(), self.half.len());
        for part in L::lanes_of_mut(&mut part) {
            while !series.reaches(*part) {
                *part /= 2.0;
            }
        }
        lanes.run(
            #[inline(always)]
            || {
                let terms =
                    series.terms_for(largest::<L>(&[part])).expect("the parts are in reach");
                series.evaluate(lanes, part, terms, &mut segment.weights);
                let (one, wholes) = (lanes.splat(1.0), L::lanes_of(&duration));
                segment.gains.fill(one);
                segment.decays[0] = one;
                while L::lanes_of(&part) != wholes {
                    for (slot, &rate) in plan.rates().iter().enumerate() {
                        let (mut decay, mut halving) = (lanes.splat(0.0), one);
                        for (lane, (&part, &whole)) in
                            L::lanes_of(&part).iter().zip(wholes).enumerate()
                        {
                            if part < whole {
                                L::lanes_of_mut(&mut decay)[lane] = (-rate * part).exp();
                                L::lanes_of_mut(&mut halving)[lane] = 0.5;
                            }
                        }
                        let sum = lanes.add(one, decay);
                        self.first_shares[slot] = lanes.div(decay, sum);
                        self.second_shares[slot] = lanes.div(one, sum);
                        segment.gains[slot] =
                            lanes.mul(segment.gains[slot], lanes.mul(sum, halving));
                    }
                    plan.words().products(
                        &mut segment.decays,
                        #[inline(always)]
                        |shorter, slot| lanes.mul(shorter, self.first_shares[slot]),
                    );
                    self.half.copy_from_slice(&segment.weights[..nodes]);
                    plan.structure().subword_kernel().per_lane(
                        lanes,
                        &mut segment.weights[1..nodes],
                        &self.second_shares,
                        [&segment.decays[1..], &self.half[1..]],
                        &mut self.scratch,
                    );
                    for (part, &whole) in L::lanes_of_mut(&mut part).iter_mut().zip(wholes) {
                        *part = whole.min(2.0 * *part);
                    }
                }
                let longest = largest::<L>(&[duration]);
                for (fade, &rate) in segment.fades.iter_mut().zip(plan.rates()) {
                    *fade = Fade::new(lanes, rate, duration, longest);
                }
                segment.fill_decays(lanes, plan);
            },
        );
    }
}
