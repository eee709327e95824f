//! Words, rates and a start: what the executors are called on.

use std::sync::{Arc, OnceLock};

use crate::checked_path::CheckedPath;
use crate::dynamics::Dynamics;
use crate::error::first_not_finite;
use crate::execute::SpareExecutor;
use crate::lanes::WithOneLane;
use crate::structure::Cover;
use crate::{Cancel, Error, FoldedStep, Lanes, Level, Path, StepTables, Structure, Threads, Words};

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
    dynamics: Dynamics,
    /// For paths that bring none. `None` is the empty start.
    start: Option<Vec<f64>>,
    is_flat: bool,
    /// The same rates on the structure's cover.
    cover: OnceLock<Box<Plan>>,
    /// The same with [`Dynamics::per_letter`].
    per_letter: OnceLock<Box<Plan>>,
    pub(crate) spare: SpareExecutor,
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
        Ok(Self { start, is_flat, ..Self::with(Dynamics::new(structure, rates, folded)) })
    }

    /// The same structure and start at other rates.
    pub fn with_rates(&self, rates: &[f64]) -> Result<Self, Error> {
        let start = match self.is_flat {
            true => Start::Flat,
            false => self.start.clone().map_or(Start::Empty, Start::State),
        };
        Self::new(Arc::clone(self.structure()), rates, &start, None)
    }

    /// The same rates in a plan whose signatures and streams stop when `cancel` says so.
    pub fn cancellable(&self, cancel: &Cancel) -> Result<Self, Error> {
        let mut plan = self.with_rates(self.rates())?;
        plan.dynamics.cancel = cancel.clone();
        Ok(plan)
    }

    /// When its signatures and streams stop.
    pub(crate) fn cancel(&self) -> &Cancel {
        &self.dynamics.cancel
    }

    fn with(dynamics: Dynamics) -> Self {
        Self {
            dynamics,
            start: None,
            is_flat: false,
            cover: OnceLock::new(),
            per_letter: OnceLock::new(),
            spare: SpareExecutor::default(),
        }
    }

    /// What does not depend on the rates.
    #[inline(always)]
    pub fn structure(&self) -> &Arc<Structure> {
        self.dynamics.structure()
    }

    /// The words of the state and of results.
    #[inline(always)]
    pub fn words(&self) -> &Words {
        self.structure().words()
    }

    /// The rate of each letter.
    #[inline(always)]
    pub fn rates(&self) -> &[f64] {
        self.dynamics.rates()
    }

    /// The SIMD level.
    pub fn level(&self) -> Level {
        self.structure().level()
    }

    /// The threads that do the work.
    pub fn threads(&self) -> Threads {
        self.structure().threads()
    }

    /// The state before the first sample.
    pub fn start(&self) -> Vec<f64> {
        self.start.clone().unwrap_or_else(|| vec![0.0; self.words().tracked()])
    }

    /// Whether the state before the first sample is anything but empty.
    pub fn has_start(&self) -> bool {
        self.start.iter().flatten().any(|&value| value != 0.0)
    }

    /// Whether the start is [`Start::Flat`].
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

    /// [`combine`](Self::combine) in place and unchecked, for words whose subwords are all tracked.
    /// It is a step whose increments are 1 and whose weights are `later`.
    pub fn append(&self, state: &mut [f64], later: &[f64], duration: f64) {
        struct Product<'a> {
            structure: &'a Structure,
            state: &'a mut [f64],
            tables: StepTables<&'a [f64]>,
        }
        impl WithOneLane for Product<'_> {
            type Output = ();
            fn with<L: Lanes<V = f64>>(self, lane: L) {
                let Self { structure, state, tables } = self;
                let (kernel, ones) =
                    (structure.kernel(), vec![1.0; structure.words().shape().letters()]);
                kernel.per_lane(lane, state, &ones, tables, &mut kernel.scratch(lane, false));
            }
        }
        let decays = self.dynamics.decays(duration);
        let tables = StepTables { decay: &decays[1..], weight: later };
        self.level().dispatch_one(Product { structure: self.structure(), state, tables });
    }

    /// Refuses the paths that the executors would.
    pub fn check(&self, paths: &[Path<'_>]) -> Result<(), Error> {
        self.checked(paths, true).try_for_each(|path| path.map(drop))
    }

    /// Checks each path of a batch. Its values are checked only `with_values`, or if it has no
    /// step.
    pub(crate) fn checked<'a>(
        &'a self,
        paths: &[Path<'a>],
        with_values: bool,
    ) -> impl Iterator<Item = Result<CheckedPath<'a>, Error>> {
        let mut previous = None;
        paths.iter().enumerate().map(move |(index, path)| {
            let locate = |error: Error| error.in_path(index, paths.len());
            let path =
                CheckedPath::new(&self.dynamics, path, self.nonempty_start(), previous.as_ref())
                    .map_err(locate)?;
            if with_values || path.steps == 0 {
                path.check_values().map_err(locate)?;
            }
            Ok(*previous.insert(path))
        })
    }

    #[inline(always)]
    pub(crate) fn dynamics(&self) -> &Dynamics {
        &self.dynamics
    }

    /// The start state, unless it is empty.
    pub(crate) fn nonempty_start(&self) -> Option<&[f64]> {
        self.start.as_deref()
    }

    /// The plan on the dense words that serve a list, and where the list's are among them.
    pub(crate) fn cover(&self) -> Option<(&Self, &Cover)> {
        let cover = self.structure().cover()?;
        let plan = || Box::new(Self::with(self.dynamics.on(&cover.structure)));
        Some((self.cover.get_or_init(plan), cover))
    }

    /// The plan whose backward pass gives the gradient in each letter's rate.
    pub(crate) fn per_letter(&self) -> &Self {
        let plan = || Box::new(Self::with(self.dynamics.per_letter()));
        self.per_letter.get_or_init(plan)
    }

    /// The part of the gradient in the rate of time that comes through a flat start, given the
    /// `adjoint` of that start.
    pub(crate) fn flat_start_gradient(&self, adjoint: &[f64]) -> f64 {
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
