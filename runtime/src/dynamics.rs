//! Words with their rates: all that it takes to advance a state by a segment.

use std::sync::{Arc, OnceLock};

use crate::weights::TaylorSeries;
use crate::{Cancel, Error, FoldedStep, Structure, Words};

/// The equation `dS = −ΛS dt + S ⊗ dX` on some words: a [`Structure`], and the rates in `Λ`.
pub(crate) struct Dynamics {
    structure: Arc<Structure>,
    rates: Vec<f64>,
    equal_rate: Option<f64>,
    fastest_rate: f64,
    folded: Option<FoldedStep>,
    series: OnceLock<TaylorSeries>,
    /// When the executors of the forward pass give up.
    pub cancel: Cancel,
}

impl Dynamics {
    /// `rates` has a checked entry for each letter.
    pub fn new(structure: Arc<Structure>, rates: Vec<f64>, folded: Option<FoldedStep>) -> Self {
        let equal_rate = rates.iter().all(|&rate| rate == rates[0]).then_some(rates[0]);
        let fastest_rate = rates.iter().copied().fold(0.0, f64::max);
        Self {
            structure,
            rates,
            equal_rate,
            fastest_rate,
            folded,
            series: OnceLock::new(),
            cancel: Cancel::Never,
        }
    }

    /// Checks `rates`, and takes all defaults.
    pub fn plain(words: Words, rates: &[f64]) -> Result<Self, Error> {
        let rates = words.shape().rates(rates)?;
        Ok(Self::new(Structure::new(words, Default::default())?, rates, None))
    }

    /// The same rates on other words of the same alphabet.
    pub fn on(&self, structure: &Arc<Structure>) -> Self {
        let other = Self::new(Arc::clone(structure), self.rates.clone(), None);
        Self { equal_rate: self.equal_rate, cancel: self.cancel.clone(), ..other }
    }

    /// The same rates, as a backward pass needs them to find the gradient in each.
    ///
    /// They do not count as equal even if they are, because their gradients still differ. Folded
    /// tables are dropped, because their gains are not those that the backward pass assumes.
    pub fn per_letter(&self) -> Self {
        Self { equal_rate: None, ..self.on(&self.structure) }
    }

    #[inline(always)]
    pub fn structure(&self) -> &Arc<Structure> {
        &self.structure
    }

    #[inline(always)]
    pub fn words(&self) -> &Words {
        self.structure.words()
    }

    /// The rate of each letter.
    #[inline(always)]
    pub fn rates(&self) -> &[f64] {
        &self.rates
    }

    /// The rate of all letters, if they have the same. Steps then need no table of weights.
    #[inline(always)]
    pub fn equal_rate(&self) -> Option<f64> {
        self.equal_rate
    }

    pub fn fastest_rate(&self) -> f64 {
        self.fastest_rate
    }

    /// The tables of one duration, if a macro computed them.
    pub fn folded(&self) -> Option<&FoldedStep> {
        self.folded.as_ref()
    }

    /// The Taylor series of the weights. Equal rates need none.
    #[inline(always)]
    pub fn series(&self) -> &TaylorSeries {
        self.series.get_or_init(|| TaylorSeries::new(self.words(), &self.rates, self.fastest_rate))
    }

    /// `exp(−λ^v h)` for the empty word and each tracked one.
    pub fn decays(&self, duration: f64) -> Vec<f64> {
        let letters: Vec<f64> = self.rates.iter().map(|rate| (-rate * duration).exp()).collect();
        let mut decays = vec![1.0; self.words().tracked() + 1];
        self.words().products(&mut decays, &letters, |shorter, letter| shorter * letter);
        decays
    }
}
