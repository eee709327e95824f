//! The weights of a long segment, by doubling a short one.

use super::{Fade, Segment};
use crate::lanes::{largest, zeros};
use crate::{Lanes, Plan};

/// Work space to join segments.
#[derive(Clone, Debug)]
pub(crate) struct Doubling<V> {
    /// The weights of the later segment, one a node.
    pub(super) later: Vec<V>,
    first_shares: Vec<V>,
    second_shares: Vec<V>,
    scratch: Vec<V>,
    /// For each doubling of the last [`fill`](Self::fill), if they are kept: the duration of a
    /// half, the two shares of each letter, and the weights of a half.
    tape: Option<Vec<V>>,
}

impl<V: bytemuck::Pod> Doubling<V> {
    /// Allocates all that [`fill`](Self::fill) needs.
    pub fn new<L: Lanes<V = V>>(lanes: L, plan: &Plan) -> Self {
        let (kernel, letters) = (plan.structure().subword_kernel(), plan.rates().len());
        Self {
            later: zeros(plan.words().nodes().len()),
            first_shares: zeros(letters),
            second_shares: zeros(letters),
            scratch: kernel.scratch(lanes, false),
            tape: None,
        }
    }

    /// Keeps what [`back`](Self::back) needs.
    pub fn taped(self) -> Self {
        Self { tape: Some(Vec::new()), ..self }
    }

    /// Says how much of a letter lies in the earlier of two segments, faded to the end of the later
    /// one, and how much in that. Returns the sum.
    #[inline(always)]
    pub(super) fn share<L: Lanes<V = V>>(
        &mut self,
        lanes: L,
        slot: usize,
        first: V,
        second: V,
    ) -> V {
        let sum = lanes.add(first, second);
        (self.first_shares[slot], self.second_shares[slot]) =
            (lanes.div(first, sum), lanes.div(second, sum));
        sum
    }

    /// Makes `weights` those of their segment and the `later` one together, by Chen's identity.
    ///
    /// Each weight is divided by how much its segment has of each of its letters. So the identity
    /// is one step of the kernel on the weights as a state, with the shares in the earlier segment
    /// as decays and the others as increments. `table` is work space with an entry a node.
    #[inline(always)]
    pub(super) fn append<L: Lanes<V = V>>(
        &mut self,
        lanes: L,
        plan: &Plan,
        weights: &mut [V],
        table: &mut [V],
    ) {
        table[0] = lanes.splat(1.0);
        plan.words().products(
            table,
            &self.first_shares,
            #[inline(always)]
            |shorter, share| lanes.mul(shorter, share),
        );
        let (state, tables) = (&mut weights[1..table.len()], [&table[1..], &self.later[1..]]);
        plan.structure().subword_kernel().per_lane(
            lanes,
            state,
            &self.second_shares,
            tables,
            &mut self.scratch,
        );
    }

    /// Fills `segment` for any duration in each lane.
    ///
    /// With `e = exp(−λh)`, the halves have the shares `e/(1 + e)` and `1/(1 + e)` of a letter, and
    /// its gain takes the factor `(1 + e)/2`. A lane that is done has the shares 0 and 1.
    #[inline(never)]
    pub fn fill<L: Lanes<V = V>>(
        &mut self,
        lanes: L,
        plan: &Plan,
        duration: V,
        segment: &mut Segment<V>,
    ) {
        let (mut part, series, nodes) = (duration, plan.series(), self.later.len());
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
                self.tape.iter_mut().for_each(Vec::clear);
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
                        let sum = self.share(lanes, slot, decay, one);
                        segment.gains[slot] =
                            lanes.mul(segment.gains[slot], lanes.mul(sum, halving));
                    }
                    self.later.copy_from_slice(&segment.weights[..nodes]);
                    if let Some(tape) = &mut self.tape {
                        let kept =
                            [&[part][..], &self.first_shares, &self.second_shares, &self.later];
                        kept.into_iter().for_each(|values| tape.extend_from_slice(values));
                    }
                    self.append(lanes, plan, &mut segment.weights, &mut segment.decays);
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

    /// Back through the weights of the last [`fill`](Self::fill), which was taped. Their adjoints
    /// are used up, and that of each node's `λ^v h` is added to `exponents`.
    #[inline(always)]
    pub(super) fn back<L: Lanes<V = V>>(
        &self,
        lanes: L,
        plan: &Plan,
        duration: V,
        d_weights: &mut [V],
        exponents: &mut [V],
        scratch: &mut Vec<V>,
    ) {
        let (nodes, letters, zero) = (self.later.len(), plan.rates().len(), V::zeroed());
        let step = plan.structure().step_back(true);
        scratch.resize((3 * nodes + letters + step.scratch()).max(plan.series().scratch()), zero);
        let (mut part, mut fraction) = (duration, lanes.splat(1.0));
        let tape = self.tape.as_deref().unwrap_or_default();
        for kept in tape.chunks_exact(1 + 2 * letters + nodes).rev() {
            let (first, second, half) =
                (&kept[1..][..letters], &kept[1 + letters..][..letters], &kept[2 + 2 * letters..]);
            (part, fraction) = (kept[0], lanes.div(kept[0], duration));
            // A lane of no duration is not halved.
            L::lanes_of_mut(&mut fraction).iter_mut().for_each(|share| *share = share.min(1.0));
            let (table, rest) = scratch.split_at_mut(nodes);
            let (sums, rest) = rest.split_at_mut(2 * nodes + letters);
            table[0] = lanes.splat(1.0);
            plan.words().products(
                table,
                first,
                #[inline(always)]
                |shorter, share| lanes.mul(shorter, share),
            );
            sums.fill(zero);
            let (d_table, sums) = sums.split_at_mut(nodes);
            let (d_later, d_second) = sums.split_at_mut(nodes);
            let adjoints = [&mut *d_weights, d_second, &mut d_table[1..], &mut *d_later];
            step.run::<_, true>(
                lanes,
                [half, second, &table[1..], half],
                adjoints,
                &mut rest[..step.scratch()],
            );
            for (sum, &term) in d_weights.iter_mut().zip(&*d_later) {
                *sum = lanes.add(*sum, term);
            }
            let minus = lanes.sub(zero, fraction);
            for (sum, (&adjoint, &decay)) in exponents.iter_mut().zip(d_table.iter().zip(&*table)) {
                *sum = lanes.fma(lanes.mul(adjoint, decay), minus, *sum);
            }
        }
        plan.series().back(lanes, plan.words(), [part, fraction], d_weights, exponents, scratch);
    }
}
