//! The weights of a long segment, by doubling a short one.

use super::{Fade, Segment};
use crate::{Lanes, Plan};

/// Work space for [`fill`](Self::fill).
#[derive(Clone, Debug, Default)]
pub(super) struct Doubling {
    half: Vec<f64>,
    first_shares: Vec<f64>,
    second_shares: Vec<f64>,
    scratch: Vec<f64>,
}

impl Doubling {
    /// Allocates now what [`fill`](Self::fill) needs.
    pub fn reserve(&mut self, plan: &Plan) {
        self.half.resize(plan.words().nodes().len(), 0.0);
        self.first_shares.resize(plan.rates().len(), 0.0);
        self.second_shares.resize(plan.rates().len(), 0.0);
        self.scratch.resize(plan.subword_program().scratch_len(), 0.0);
    }

    /// Fills `segment` for any duration.
    ///
    /// Chen's identity gives `w_v(2h) = 2⁻ⁿ Σ_{v=ab} exp(−λ^a h) w_a(h) w_b(h)`. With
    /// `e = exp(−λh)`, each gain takes the factor `(1 + e)/2`, which leaves the shares `e/(1 + e)`
    /// and `1/(1 + e)` for a letter in the first and in the second half. That is one step of the
    /// kernel, on the weights as a state.
    pub fn fill<L: Lanes<V = f64>>(
        &mut self,
        lane: L,
        plan: &Plan,
        duration: f64,
        segment: &mut Segment<f64>,
    ) {
        self.reserve(plan);
        let (mut part, nodes) = (duration, plan.words().nodes());
        let terms = loop {
            match plan.series().terms_for(part) {
                Some(terms) => break terms,
                None => part /= 2.0,
            }
        };
        lane.run(
            #[inline(always)]
            || {
                segment.fill_short(lane, plan, part, terms);
                while part < duration {
                    for (slot, &rate) in plan.rates().iter().enumerate() {
                        let decay = (-rate * part).exp();
                        self.first_shares[slot] = decay / (1.0 + decay);
                        self.second_shares[slot] = 1.0 / (1.0 + decay);
                        segment.gains[slot] *= (1.0 + decay) / 2.0;
                    }
                    for (word, node) in nodes.iter().enumerate().skip(1) {
                        segment.decays[word] = segment.decays[node.parent as usize]
                            * self.first_shares[node.slot as usize];
                    }
                    self.half.copy_from_slice(&segment.weights[..nodes.len()]);
                    let (whole, tables) = (
                        &mut segment.weights[1..nodes.len()],
                        [&segment.decays[1..], &self.half[1..]],
                    );
                    L::steps(plan.subword_program()).shared(
                        lane,
                        whole,
                        &self.second_shares,
                        tables,
                        &mut self.scratch,
                    );
                    part *= 2.0;
                }
                for (fade, &rate) in segment.fades.iter_mut().zip(plan.rates()) {
                    *fade = Fade::new(lane, rate, duration, duration);
                }
                segment.fill_decays(lane, plan);
            },
        );
    }
}
