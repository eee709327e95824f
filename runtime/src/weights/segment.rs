//! The tables that a kernel reads for one segment.

use super::Fade;
use super::series::CHUNK;
use crate::dynamics::Dynamics;
use crate::lanes::zeros;
use crate::{FoldedStep, Lanes, StepTables};

/// The coefficients of a segment, in one lane or several.
///
/// A letter's *gain* is a scale factor that cancels in the step: the letter's increment is
/// multiplied by it, and each weight is divided by the gains of its letters. Over a long gap this
/// keeps both near 1, where `Δ^b` would overflow and `w_b` underflow. With equal rates the gain is
/// the weight of one letter, and the weights are then `1/n!`, which the kernel knows.
///
/// Entry 0 of `decays` and `weights` belongs to the empty word.
#[derive(Clone, Debug)]
pub(crate) struct Segment<V> {
    /// One for each letter; with equal rates, one for all.
    pub gains: Vec<V>,
    /// One for each node; with equal rates, one for each length.
    pub decays: Vec<V>,
    /// One for each node, and padding; with equal rates, none.
    pub weights: Vec<V>,
    pub(super) fades: Vec<Fade<V>>,
}

impl<V: bytemuck::Pod> Segment<V> {
    pub fn new(dynamics: &Dynamics) -> Self {
        let words = dynamics.words();
        if dynamics.equal_rate().is_some() {
            return Self {
                gains: zeros(1),
                decays: zeros(words.longest() + 1),
                weights: Vec::new(),
                fades: Vec::new(),
            };
        }
        Self::by_words(dynamics)
    }

    /// Tables with an entry per node, whatever the rates.
    pub(super) fn by_words(dynamics: &Dynamics) -> Self {
        let (letters, nodes) = (dynamics.rates().len(), dynamics.words().nodes().len());
        Self {
            gains: zeros(letters),
            decays: zeros(nodes),
            weights: zeros(nodes.next_multiple_of(CHUNK)),
            fades: vec![Fade::none(V::zeroed(), V::zeroed()); letters],
        }
    }

    /// The decays and the weights as a kernel takes them.
    #[inline(always)]
    pub fn tables(&self) -> StepTables<&[V]> {
        StepTables { decay: &self.decays[1..], weight: &self.weights[1..] }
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
        dynamics: &Dynamics,
        duration: V,
        terms: usize,
    ) {
        for ((fade, gain), &rate) in
            self.fades.iter_mut().zip(&mut self.gains).zip(dynamics.rates())
        {
            (*fade, *gain) = (Fade::short(lanes, rate, duration, terms), lanes.splat(1.0));
        }
        self.fill_decays(lanes, dynamics);
        dynamics.series().evaluate(lanes, duration, terms, &mut self.weights);
    }

    /// Multiplies the fades of the letters along each word.
    #[inline(always)]
    pub(super) fn fill_decays<L: Lanes<V = V>>(&mut self, lanes: L, dynamics: &Dynamics) {
        let (decays, fades) = (self.decays.as_mut_slice(), self.fades.as_slice());
        decays[0] = lanes.splat(1.0);
        dynamics.words().products(
            decays,
            fades,
            #[inline(always)]
            |shorter, fade| fade.apply(lanes, shorter),
        );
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
