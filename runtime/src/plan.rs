//! A structure with rates and a start: what a call of the drivers is given.

use std::sync::{Arc, OnceLock};

use crate::drive::Spare;
use crate::error::first_not_finite;
use crate::lanes::WithOneLane;
use crate::structure::Cover;
use crate::weights::{Series, Weights};
use crate::{Error, FoldedStep, Lanes, Level, Structure, Threads, Words};

/// The signature before the first sample.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub enum Start {
    /// Nothing came before: the result is the signature over `[t0, t]`.
    #[default]
    Empty,
    /// Time has run since −∞ with all channels constant, so words in time alone start stationary.
    Flat,
    /// A state saved from a stream with the same words and rates.
    State(Vec<f64>),
}

/// Checked rates and a start for a [`Structure`]. It costs little to make another.
pub struct Plan {
    structure: Arc<Structure>,
    weights: Weights,
    /// For paths that bring none. `None` is the empty start.
    start: Option<Vec<f64>>,
    is_flat: bool,
    /// The same rates on the structure's cover.
    cover: OnceLock<Box<Plan>>,
    /// The same rates, as gradients take them a letter at a time.
    by_letters: OnceLock<Box<Plan>>,
    pub(crate) spare: Spare,
}

impl Plan {
    /// `rates` are in letter order, or one for all letters. `folded` has the constants of one
    /// duration at exactly these rates.
    pub fn new(
        structure: Arc<Structure>,
        rates: &[f64],
        start: &Start,
        folded: Option<FoldedStep>,
    ) -> Result<Self, Error> {
        let words = structure.words();
        let rates = words.shape().rates(rates)?;
        let is_flat = *start == Start::Flat;
        let start = match start {
            Start::Flat if words.shape().time_letter => Some(flat_state(words, rates[0])?),
            Start::Empty | Start::Flat => None,
            Start::State(state) => {
                Error::check_values("the start state", words.tracked(), state)?;
                Some(state.clone())
            }
        };
        Ok(Self { start, is_flat, ..Self::with(structure, Weights::new(rates, folded)) })
    }

    /// The same structure and start at other rates.
    pub fn with_rates(&self, rates: &[f64]) -> Result<Self, Error> {
        let start = match self.is_flat {
            true => Start::Flat,
            false => self.start.clone().map_or(Start::Empty, Start::State),
        };
        Self::new(Arc::clone(&self.structure), rates, &start, None)
    }

    /// The plan for `words` from the empty start, with all defaults.
    pub(crate) fn plain(words: Words, rates: &[f64]) -> Result<Self, Error> {
        Self::new(Structure::new(words, Default::default())?, rates, &Start::Empty, None)
    }

    fn with(structure: Arc<Structure>, weights: Weights) -> Self {
        Self {
            structure,
            weights,
            start: None,
            is_flat: false,
            cover: OnceLock::new(),
            by_letters: OnceLock::new(),
            spare: Spare::default(),
        }
    }

    /// What does not depend on the rates.
    #[inline(always)]
    pub fn structure(&self) -> &Arc<Structure> {
        &self.structure
    }

    /// The words of the state and of results.
    #[inline(always)]
    pub fn words(&self) -> &Words {
        self.structure.words()
    }

    /// One rate a letter.
    #[inline(always)]
    pub fn rates(&self) -> &[f64] {
        self.weights.rates()
    }

    /// The SIMD level.
    pub fn level(&self) -> Level {
        self.structure.level()
    }

    /// The threads that do the work.
    pub fn threads(&self) -> Threads {
        self.structure.threads()
    }

    /// The state before the first sample.
    pub fn start(&self) -> Vec<f64> {
        self.start.clone().unwrap_or_else(|| vec![0.0; self.words().tracked()])
    }

    /// Whether that is anything but empty.
    pub fn has_start(&self) -> bool {
        self.start.iter().flatten().any(|&value| value != 0.0)
    }

    /// Whether that is the flat start.
    pub fn is_flat(&self) -> bool {
        self.is_flat
    }

    /// Chen's identity: `D_h earlier ⊗ later`, where `later` lasts `h` and started empty.
    pub fn combine(
        &self,
        earlier: &[f64],
        later: &[f64],
        duration: f64,
    ) -> Result<Vec<f64>, Error> {
        if !self.words().is_dense() {
            return Err(Error::CombineListed);
        }
        Error::check_values("the earlier signature", self.words().tracked(), earlier)?;
        Error::check_values("the later signature", self.words().tracked(), later)?;
        Error::check_duration("the duration", duration)?;
        let mut joined = earlier.to_vec();
        self.append(&mut joined, later, duration);
        first_not_finite(&joined).map_or(Ok(joined), |_| Err(Error::Overflow))
    }

    /// [`combine`](Self::combine) in place and unchecked, for closed words. It is a step whose
    /// increments are 1 and whose weights are `later`.
    pub fn append(&self, state: &mut [f64], later: &[f64], duration: f64) {
        struct Product<'a>(&'a Structure, &'a mut [f64], [&'a [f64]; 2]);
        impl WithOneLane for Product<'_> {
            type Output = ();
            fn with<L: Lanes<V = f64>>(self, lane: L) {
                let (kernel, ones) = (self.0.kernel(), vec![1.0; self.0.words().shape().letters()]);
                kernel.per_lane(lane, self.1, &ones, self.2, &mut kernel.scratch(lane, false));
            }
        }
        let decays = self.weights.decays(self.words(), duration);
        self.level().dispatch_one(Product(&self.structure, state, [&decays[1..], later]));
    }

    #[inline(always)]
    pub(crate) fn weights(&self) -> &Weights {
        &self.weights
    }

    /// The series of the weights. Equal rates need none.
    #[inline(always)]
    pub(crate) fn series(&self) -> &Series {
        self.weights.series(self.words())
    }

    /// The start state, unless it is empty.
    pub(crate) fn nonempty_start(&self) -> Option<&[f64]> {
        self.start.as_deref()
    }

    /// The plan on the dense words that serve a list, and where the list's are among them.
    pub(crate) fn cover(&self) -> Option<(&Self, &Cover)> {
        let cover = self.structure.cover()?;
        let plan = || Box::new(Self::with(Arc::clone(&cover.structure), self.weights.again(true)));
        Some((self.cover.get_or_init(plan), cover))
    }

    /// The same rates with no short cut for equal ones, whose gradients differ all the same, and
    /// no folded tables, whose gains are not those that gradients go back through.
    pub(crate) fn by_letters(&self) -> &Self {
        let plan = || Box::new(Self::with(Arc::clone(&self.structure), self.weights.again(false)));
        self.by_letters.get_or_init(plan)
    }

    /// What the rate of time gives through the start, whose adjoint is `adjoint`.
    pub(crate) fn start_slope(&self, adjoint: &[f64]) -> f64 {
        let Some(start) = self.nonempty_start().filter(|_| self.is_flat) else { return 0.0 };
        let term = |length: usize| {
            let first = self.words().level(length).start;
            adjoint[first] * start[first] * -(length as f64) / self.rates()[0]
        };
        (1..=self.words().longest()).map(term).sum()
    }
}

/// The stationary signature of time alone: `1 / (n! rateⁿ)` on the word of `n` zeros.
fn flat_state(words: &Words, rate: f64) -> Result<Vec<f64>, Error> {
    let (mut state, mut value) = (vec![0.0f64; words.tracked()], 1.0);
    for length in 1..=words.longest() {
        // If it is tracked, that word is the first of its length, and its parent is the one before.
        let first = words.level(length).start;
        if !words.is_dense() {
            let (node, parent) = (
                words.nodes()[first + 1],
                if length == 1 { 0 } else { words.level(length - 1).start + 1 },
            );
            if node.slot != 0 || node.parent as usize != parent {
                break;
            }
        }
        value /= length as f64 * rate;
        state[first] = value;
    }
    first_not_finite(&state).map_or(Ok(state), |_| Err(Error::FlatDiverges(rate)))
}
