//! The tables that a kernel reads for one segment.

use super::Fade;
use super::cache::{Cache, distinct};
use super::series::CHUNK;
use crate::lanes::zeros;
use crate::{FoldedStep, Lanes, Plan};

/// The coefficients of a segment, in one lane or several.
///
/// An increment is multiplied by its letter's gain, and a weight is divided by the gains of its
/// letters. Over a long gap this keeps both near 1, where `Δ^b` would overflow and `w_b` underflow.
/// With equal rates the weights are then `1/n!`, which the kernel knows.
///
/// Entry 0 of `decays` and `weights` belongs to the empty word.
#[derive(Clone, Debug)]
pub(crate) struct Segment<V> {
    /// One a letter; with equal rates, one for all.
    pub gains: Vec<V>,
    /// One a node; with equal rates, one a length.
    pub decays: Vec<V>,
    /// One a node, and padding; with equal rates, none.
    pub weights: Vec<V>,
    pub(super) fades: Vec<Fade<V>>,
}

impl<V: bytemuck::Pod> Segment<V> {
    pub fn new(plan: &Plan) -> Self {
        let words = plan.words();
        if plan.weights().equal().is_some() {
            return Self {
                gains: zeros(1),
                decays: zeros(words.longest() + 1),
                weights: Vec::new(),
                fades: Vec::new(),
            };
        }
        Self::by_words(plan)
    }

    /// Tables with an entry a node, whatever the rates.
    pub(super) fn by_words(plan: &Plan) -> Self {
        let (letters, nodes) = (plan.rates().len(), plan.words().nodes().len());
        Self {
            gains: zeros(letters),
            decays: zeros(nodes),
            weights: zeros(nodes.next_multiple_of(CHUNK)),
            fades: vec![Fade::none(V::zeroed(), V::zeroed()); letters],
        }
    }

    /// The decays and the weights as a kernel takes them.
    #[inline(always)]
    pub fn tables(&self) -> [&[V]; 2] {
        [&self.decays[1..], &self.weights[1..]]
    }

    /// Fills the tables for equal rates.
    #[inline(always)]
    pub fn fill_equal<L: Lanes<V = V>>(&mut self, lanes: L, fade: &Fade<V>) {
        self.gains[0] = fade.gain;
        let mut decay = lanes.splat(1.0);
        for entry in &mut self.decays {
            *entry = decay;
            decay = fade.apply(lanes, decay);
        }
    }

    /// Fills the tables from `terms` terms of the series. The gains are 1.
    #[inline(always)]
    pub fn fill_short<L: Lanes<V = V>>(
        &mut self,
        lanes: L,
        plan: &Plan,
        duration: V,
        terms: usize,
    ) {
        for ((fade, gain), &rate) in self.fades.iter_mut().zip(&mut self.gains).zip(plan.rates()) {
            (*fade, *gain) = (Fade::short(lanes, rate, duration, terms), lanes.splat(1.0));
        }
        self.fill_decays(lanes, plan);
        plan.series().evaluate(lanes, duration, terms, &mut self.weights);
    }

    /// Multiplies the fades of the letters along each word.
    #[inline(always)]
    pub(super) fn fill_decays<L: Lanes<V = V>>(&mut self, lanes: L, plan: &Plan) {
        let (decays, fades) = (self.decays.as_mut_slice(), self.fades.as_slice());
        decays[0] = lanes.splat(1.0);
        plan.words().products(
            decays,
            fades,
            #[inline(always)]
            |shorter, fade| fade.apply(lanes, shorter),
        );
    }

    /// Gives each lane the tables that `cache` has for its duration.
    #[inline(never)]
    pub fn blend<L: Lanes<V = V>>(
        &mut self,
        lanes: L,
        plan: &Plan,
        duration: V,
        cache: &mut Cache,
    ) {
        let mut tables = [&mut self.gains, &mut self.decays, &mut self.weights];
        tables.iter_mut().for_each(|table| table.fill(V::zeroed()));
        for (duration, mask) in distinct::<L>(&duration) {
            let one = cache.get(lanes.one(), plan, duration);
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
}

impl Segment<f64> {
    /// Takes the constants that a macro folded.
    pub(super) fn fill_folded(&mut self, folded: &FoldedStep) {
        self.gains.copy_from_slice(folded.gains);
        for (table, constants) in
            [(&mut self.decays, folded.decays), (&mut self.weights, folded.weights)]
        {
            table
                .iter_mut()
                .zip([1.0].iter().chain(constants))
                .for_each(|(entry, &value)| *entry = value);
        }
    }
}
