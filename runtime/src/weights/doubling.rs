//! The weights of a long segment, by doubling a short one.

use super::series::SeriesPart;
use super::{Fade, Segment};
use crate::dynamics::Dynamics;
use crate::lanes::{largest, zeros};
use crate::{InputAdjoints, Lanes, StepInputs, StepTables};

/// Work space to join segments.
#[derive(Clone, Debug)]
pub(crate) struct Doubling<V> {
    /// The weights of the later segment, one per node.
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
    pub fn new<L: Lanes<V = V>>(lanes: L, dynamics: &Dynamics) -> Self {
        let (kernel, letters) = (dynamics.structure().subword_kernel(), dynamics.rates().len());
        Self {
            later: zeros(dynamics.words().nodes().len()),
            first_shares: zeros(letters),
            second_shares: zeros(letters),
            scratch: kernel.scratch(lanes, false),
            tape: None,
        }
    }

    /// Keeps what [`backward`](Self::backward) needs.
    pub fn taped(self) -> Self {
        Self { tape: Some(Vec::new()), ..self }
    }

    /// Sets the *shares* of a letter: the fractions of its faded increment that come from the
    /// earlier and from the later of two segments. `first` and `second` are the amounts, both faded
    /// to the end of the later segment. Returns their sum.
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
    /// as decays and the others as increments. `table` is work space with an entry per node.
    #[inline(always)]
    pub(super) fn append<L: Lanes<V = V>>(
        &mut self,
        lanes: L,
        dynamics: &Dynamics,
        weights: &mut [V],
        table: &mut [V],
    ) {
        table[0] = lanes.splat(1.0);
        dynamics.words().products(
            table,
            &self.first_shares,
            #[inline(always)]
            |shorter, share| lanes.mul(shorter, share),
        );
        let state = &mut weights[1..table.len()];
        let tables = StepTables { decay: &table[1..], weight: &self.later[1..] };
        dynamics.structure().subword_kernel().per_lane(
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
        dynamics: &Dynamics,
        duration: V,
        segment: &mut Segment<V>,
    ) {
        let (mut part, series, nodes) = (duration, dynamics.series(), self.later.len());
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
                    for (slot, &rate) in dynamics.rates().iter().enumerate() {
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
                    self.append(lanes, dynamics, &mut segment.weights, &mut segment.decays);
                    for (part, &whole) in L::lanes_of_mut(&mut part).iter_mut().zip(wholes) {
                        *part = whole.min(2.0 * *part);
                    }
                }
                let longest = largest::<L>(&[duration]);
                for (fade, &rate) in segment.fades.iter_mut().zip(dynamics.rates()) {
                    *fade = Fade::new(lanes, rate, duration, longest);
                }
                segment.fill_decays(lanes, dynamics);
            },
        );
    }

    /// The backward pass through the weights of the last [`fill`](Self::fill), which was taped. It
    /// overwrites their adjoints, and adds the adjoint of each node's `λ^v h` to `exponents`.
    #[inline(always)]
    pub(super) fn backward<L: Lanes<V = V>>(
        &self,
        lanes: L,
        dynamics: &Dynamics,
        duration: V,
        d_weights: &mut [V],
        exponents: &mut [V],
        scratch: &mut Vec<V>,
    ) {
        let (nodes, letters, zero) = (self.later.len(), dynamics.rates().len(), V::zeroed());
        let step = dynamics.structure().subword_step_adjoint();
        scratch
            .resize((3 * nodes + letters + step.scratch()).max(dynamics.series().scratch()), zero);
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
            dynamics.words().products(
                table,
                first,
                #[inline(always)]
                |shorter, share| lanes.mul(shorter, share),
            );
            sums.fill(zero);
            let (d_table, sums) = sums.split_at_mut(nodes);
            let (d_later, d_second) = sums.split_at_mut(nodes);
            let inputs =
                StepInputs { state: half, delta: second, decay: &table[1..], weight: half };
            let adjoints = InputAdjoints {
                state: d_weights,
                delta: d_second,
                decay: &mut d_table[1..],
                weight: d_later,
            };
            step.run::<_, true>(lanes, inputs, adjoints, &mut rest[..step.scratch()]);
            for (sum, &term) in d_weights.iter_mut().zip(&*d_later) {
                *sum = lanes.add(*sum, term);
            }
            let minus = lanes.sub(zero, fraction);
            for (sum, (&adjoint, &decay)) in exponents.iter_mut().zip(d_table.iter().zip(&*table)) {
                *sum = lanes.fma(lanes.mul(adjoint, decay), minus, *sum);
            }
        }
        let part = SeriesPart { duration: part, fraction };
        dynamics.series().backward(lanes, dynamics.words(), part, d_weights, exponents, scratch);
    }
}
