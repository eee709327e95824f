//! The weights of many different long segments, from those of a few.
//!
//! A duration is split into a short rest, which the series reaches, and then a whole number of
//! units. The weights of each such multiple of the unit are kept. So one product of Chen's serves
//! in place of all the doublings.

use super::{Doubling, Fade, Segment};
use crate::dynamics::Dynamics;
use crate::lanes::{MAX_WIDTH, gather, largest};
use crate::{Lanes, Scalar};

const MOST_MULTIPLES: usize = 1024;
/// The most weights of all multiples together.
const MOST_WEIGHTS: usize = 1 << 20;

/// The weights of 0, 1, 2, … units. Each multiple is made when first needed, always from the same
/// two halves, so its value does not depend on which others are there.
#[derive(Clone)]
pub(crate) struct UnitMultiples {
    /// A power of two, so that the rest of a duration is exact. At most half the reach of the
    /// series, which then needs fewer terms.
    unit: f64,
    multiples: Vec<Option<Multiple>>,
    /// The work space of new multiples.
    doubling: Doubling<f64>,
    decays: Vec<f64>,
}

#[derive(Clone)]
struct Multiple {
    /// One for each node, divided by the `spans` of its letters.
    weights: Vec<f64>,
    /// For each letter, its gain times the number of units.
    spans: Vec<f64>,
    decays: Vec<f64>,
}

impl UnitMultiples {
    pub fn new(dynamics: &Dynamics) -> Self {
        let (nodes, letters) = (dynamics.words().nodes().len(), dynamics.rates().len());
        let mut multiples = vec![None; (MOST_WEIGHTS / nodes).clamp(2, MOST_MULTIPLES)];
        let (unit, mut first) =
            ((dynamics.series().reach().log2().floor() - 1.0).exp2(), Segment::new(dynamics));
        let multiple = |units: f64, weights: Vec<f64>| Multiple {
            weights,
            spans: vec![units; letters],
            decays: decays(dynamics, units * unit),
        };
        multiples[0] = Some(multiple(0.0, vec![0.0; nodes]));
        match dynamics.series().terms_for(unit).filter(|_| unit.is_normal()) {
            Some(terms) => {
                first.fill_short(Scalar, dynamics, unit, terms);
                multiples[1] = Some(multiple(1.0, first.weights[..nodes].to_vec()));
            }
            None => multiples.clear(),
        }
        Self {
            unit,
            multiples,
            doubling: Doubling::new(Scalar, dynamics),
            decays: vec![1.0; nodes],
        }
    }

    /// Whether `duration` has few enough units for their multiple to be kept.
    #[inline]
    pub fn reaches(&self, duration: f64) -> bool {
        duration / self.unit < self.multiples.len() as f64
    }

    /// Fills `segment` for a duration in each lane that this [`reaches`](Self::reaches).
    #[inline(never)]
    pub fn fill<L: Lanes>(
        &mut self,
        lanes: L,
        dynamics: &Dynamics,
        duration: L::V,
        work: &mut Doubling<L::V>,
        segment: &mut Segment<L::V>,
    ) {
        let (mut rest, mut units) = (duration, [0; MAX_WIDTH]);
        for (rest, units) in L::lanes_of_mut(&mut rest).iter_mut().zip(&mut units) {
            *units = (*rest / self.unit) as usize;
            *rest -= *units as f64 * self.unit;
            self.make(lanes.one(), dynamics, *units);
        }
        let multiples =
            units.map(|units| self.multiples[units].as_ref().expect("the multiple is made"));
        let terms = dynamics.series().terms_for(largest::<L>(&[rest])).expect("a unit is in reach");
        lanes.run(
            #[inline(always)]
            || {
                dynamics.series().evaluate(lanes, rest, terms, &mut segment.weights);
                let unit = lanes.splat(self.unit);
                let (mut first, mut whole) = (lanes.div(rest, unit), lanes.div(duration, unit));
                // A segment shorter than a unit is all rest, even if it has no duration.
                for (first, whole) in
                    L::lanes_of_mut(&mut first).iter_mut().zip(L::lanes_of_mut(&mut whole))
                {
                    if *whole < 1.0 {
                        (*first, *whole) = (1.0, 1.0);
                    }
                }
                for (slot, &rate) in dynamics.rates().iter().enumerate() {
                    let decay = lanes.load(&multiples.map(|multiple| multiple.decays[slot]));
                    let second = lanes.load(&multiples.map(|multiple| multiple.spans[slot]));
                    let span = work.share(lanes, slot, lanes.mul(first, decay), second);
                    segment.gains[slot] = lanes.div(span, whole);
                    segment.fades[slot] = Fade::short(lanes, rate, rest, terms).then(lanes, decay);
                }
                gather(lanes, &multiples.map(|multiple| &multiple.weights[..]), 0, &mut work.later);
                work.append(lanes, dynamics, &mut segment.weights, &mut segment.decays);
                segment.fill_decays(lanes, dynamics);
            },
        );
    }

    /// Joins a multiple from its two halves, unless it is there.
    fn make<L: Lanes<V = f64>>(&mut self, lane: L, dynamics: &Dynamics, units: usize) {
        if self.multiples[units].is_some() {
            return;
        }
        let halves = [units / 2, units.div_ceil(2)];
        halves.into_iter().for_each(|half| self.make(lane, dynamics, half));
        let [earlier, later] =
            halves.map(|half| self.multiples[half].as_ref().expect("the half is made"));
        let mut multiple =
            Multiple { decays: decays(dynamics, units as f64 * self.unit), ..earlier.clone() };
        for (slot, span) in multiple.spans.iter_mut().enumerate() {
            *span =
                self.doubling.share(Scalar, slot, *span * later.decays[slot], later.spans[slot]);
        }
        self.doubling.later.copy_from_slice(&later.weights);
        self.doubling.append(lane, dynamics, &mut multiple.weights, &mut self.decays);
        self.multiples[units] = Some(multiple);
    }
}

fn decays(dynamics: &Dynamics, duration: f64) -> Vec<f64> {
    dynamics.rates().iter().map(|rate| (-rate * duration).exp()).collect()
}
