//! The weights of many different long segments, from those of a few.
//!
//! A duration is a short rest, which the series reaches, and then a whole number of units. The
//! weights of that many units are kept as a *rung*. So one product serves in place of all doublings.

use super::{Doubling, Fade, Segment};
use crate::lanes::{MAX_WIDTH, gather, largest};
use crate::{Lanes, Plan, Scalar};

const MOST_RUNGS: usize = 1024;
/// The most weights on all rungs together.
const MOST_WEIGHTS: usize = 1 << 20;

/// Rungs are made when first needed. What each holds does not depend on which others are there.
#[derive(Clone)]
pub(crate) struct Ladder {
    /// A power of two, so that the rest of a duration is exact. At most half the reach of the
    /// series, which then needs fewer terms.
    unit: f64,
    rungs: Vec<Option<Rung>>,
    /// The work space of new rungs.
    doubling: Doubling<f64>,
    decays: Vec<f64>,
}

#[derive(Clone)]
struct Rung {
    /// One a node, over the spans of its letters.
    weights: Vec<f64>,
    /// For each letter, its gain times the number of units.
    spans: Vec<f64>,
    decays: Vec<f64>,
}

impl Ladder {
    pub fn new(plan: &Plan) -> Self {
        let (nodes, letters) = (plan.words().nodes().len(), plan.rates().len());
        let mut rungs = vec![None; (MOST_WEIGHTS / nodes).clamp(2, MOST_RUNGS)];
        let (unit, mut first) =
            ((plan.series().reach().log2().floor() - 1.0).exp2(), Segment::new(plan));
        let rung = |units: f64, weights: Vec<f64>| Rung {
            weights,
            spans: vec![units; letters],
            decays: decays(plan, units * unit),
        };
        rungs[0] = Some(rung(0.0, vec![0.0; nodes]));
        match plan.series().terms_for(unit).filter(|_| unit.is_normal()) {
            Some(terms) => {
                first.fill_short(Scalar, plan, unit, terms);
                rungs[1] = Some(rung(1.0, first.weights[..nodes].to_vec()));
            }
            None => rungs.clear(),
        }
        Self { unit, rungs, doubling: Doubling::new(Scalar, plan), decays: vec![1.0; nodes] }
    }

    /// Whether there is a rung for `duration`.
    #[inline]
    pub fn reaches(&self, duration: f64) -> bool {
        duration / self.unit < self.rungs.len() as f64
    }

    /// Fills `segment` for a duration in each lane that the ladder [`reaches`](Self::reaches).
    #[inline(never)]
    pub fn fill<L: Lanes>(
        &mut self,
        lanes: L,
        plan: &Plan,
        duration: L::V,
        work: &mut Doubling<L::V>,
        segment: &mut Segment<L::V>,
    ) {
        let (mut rest, mut units) = (duration, [0; MAX_WIDTH]);
        for (rest, units) in L::lanes_of_mut(&mut rest).iter_mut().zip(&mut units) {
            *units = (*rest / self.unit) as usize;
            *rest -= *units as f64 * self.unit;
            self.make(lanes.one(), plan, *units);
        }
        let rungs = units.map(|units| self.rungs[units].as_ref().expect("the rung is made"));
        let terms = plan.series().terms_for(largest::<L>(&[rest])).expect("a unit is in reach");
        lanes.run(
            #[inline(always)]
            || {
                plan.series().evaluate(lanes, rest, terms, &mut segment.weights);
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
                for (slot, &rate) in plan.rates().iter().enumerate() {
                    let decay = lanes.load(&rungs.map(|rung| rung.decays[slot]));
                    let second = lanes.load(&rungs.map(|rung| rung.spans[slot]));
                    let span = work.share(lanes, slot, lanes.mul(first, decay), second);
                    segment.gains[slot] = lanes.div(span, whole);
                    segment.fades[slot] = Fade::short(lanes, rate, rest, terms).then(lanes, decay);
                }
                gather(lanes, &rungs.map(|rung| &rung.weights[..]), 0, &mut work.later);
                work.append(lanes, plan, &mut segment.weights, &mut segment.decays);
                segment.fill_decays(lanes, plan);
            },
        );
    }

    /// Joins a rung from its two halves, unless it is there.
    fn make<L: Lanes<V = f64>>(&mut self, lane: L, plan: &Plan, units: usize) {
        if self.rungs[units].is_some() {
            return;
        }
        let halves = [units / 2, units.div_ceil(2)];
        halves.into_iter().for_each(|half| self.make(lane, plan, half));
        let [earlier, later] =
            halves.map(|half| self.rungs[half].as_ref().expect("the half is made"));
        let mut rung = Rung { decays: decays(plan, units as f64 * self.unit), ..earlier.clone() };
        for (slot, span) in rung.spans.iter_mut().enumerate() {
            *span =
                self.doubling.share(Scalar, slot, *span * later.decays[slot], later.spans[slot]);
        }
        self.doubling.later.copy_from_slice(&later.weights);
        self.doubling.append(lane, plan, &mut rung.weights, &mut self.decays);
        self.rungs[units] = Some(rung);
    }
}

fn decays(plan: &Plan, duration: f64) -> Vec<f64> {
    plan.rates().iter().map(|rate| (-rate * duration).exp()).collect()
}
