//! Words, rates, a kernel and a SIMD level, checked once and shared by all the drivers.

use std::sync::OnceLock;

use crate::error::first_not_finite;
use crate::lanes::WithOneLane;
use crate::weights::Series;
use crate::{
    DenseLoops, Error, FoldedStep, Lanes, Level, ListedLoops, Program, Simd, Threads, Words,
};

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

/// The choices of a [`Plan`] that have a default.
#[derive(Default)]
pub struct Settings {
    /// The signature before the first sample.
    pub start: Start,
    /// A kernel for exactly these words; by default, a loop kernel.
    pub program: Option<Box<dyn Program>>,
    /// Constants for one duration, at exactly these rates.
    pub folded: Option<FoldedStep>,
    /// By default, the best.
    pub simd: Option<Simd>,
    /// By default, one a core.
    pub threads: Option<usize>,
}

/// All that is fixed before the first sample.
pub struct Plan {
    words: Words,
    rates: Vec<f64>,
    equal_rate: Option<f64>,
    /// `None` is the empty start.
    start: Option<Vec<f64>>,
    program: Box<dyn Program>,
    folded: Option<FoldedStep>,
    level: Level,
    threads: Threads,
    series: OnceLock<Series>,
    subword_loops: OnceLock<ListedLoops>,
}

impl Plan {
    /// Checks the settings. `rates` are in letter order, or one for all letters.
    pub fn new(words: Words, rates: &[f64], settings: Settings) -> Result<Self, Error> {
        let shape = words.shape();
        let rates = shape.rates(rates)?;
        let start = match settings.start {
            Start::Empty => None,
            Start::Flat if shape.time_letter => Some(flat_state(&words, rates[0])?),
            Start::Flat => None,
            Start::State(state) => {
                Error::check_values("the start state", words.tracked(), &state)?;
                Some(state)
            }
        };
        let program = match settings.program {
            Some(program) => program,
            None if words.is_dense() => Box::new(DenseLoops::new(shape.letters(), shape.depth)),
            None => Box::new(ListedLoops::new(&words)),
        };
        Ok(Self {
            equal_rate: rates.iter().all(|&rate| rate == rates[0]).then_some(rates[0]),
            level: settings.simd.map_or(Ok(Level::best()), Level::new)?,
            threads: Threads::new(settings.threads)?,
            folded: settings.folded,
            series: OnceLock::new(),
            subword_loops: OnceLock::new(),
            words,
            rates,
            start,
            program,
        })
    }

    /// The words of the state and of results.
    pub fn words(&self) -> &Words {
        &self.words
    }

    /// One rate a letter.
    pub fn rates(&self) -> &[f64] {
        &self.rates
    }

    /// The kernel.
    pub fn program(&self) -> &dyn Program {
        &*self.program
    }

    /// The SIMD level.
    pub fn level(&self) -> Level {
        self.level
    }

    /// The constants that a macro folded.
    pub fn folded(&self) -> Option<&FoldedStep> {
        self.folded.as_ref()
    }

    /// The state before the first sample.
    pub fn start(&self) -> Vec<f64> {
        self.start.clone().unwrap_or_else(|| vec![0.0; self.words.tracked()])
    }

    /// Chen's identity: `D_h earlier ⊗ later`, where `later` lasts `h` and started empty.
    pub fn combine(
        &self,
        earlier: &[f64],
        later: &[f64],
        duration: f64,
    ) -> Result<Vec<f64>, Error> {
        if !self.words.is_dense() {
            return Err(Error::CombineListed);
        }
        Error::check_values("the earlier signature", self.words.tracked(), earlier)?;
        Error::check_values("the later signature", self.words.tracked(), later)?;
        Error::check_duration("the duration", duration)?;
        let mut joined = earlier.to_vec();
        self.append(&mut joined, later, duration);
        first_not_finite(&joined).map_or(Ok(joined), |_| Err(Error::Overflow))
    }

    /// [`combine`](Self::combine) in place and unchecked.
    pub(crate) fn append(&self, state: &mut [f64], later: &[f64], duration: f64) {
        struct Concatenate<'a>(DenseLoops, &'a mut [f64], &'a [f64]);
        impl WithOneLane for Concatenate<'_> {
            type Output = ();
            fn with<L: Lanes<V = f64>>(self, lane: L) {
                lane.run(
                    #[inline(always)]
                    || self.0.concatenate(lane, self.1, self.2),
                );
            }
        }
        self.fade(state, duration);
        let loops = DenseLoops::new(self.rates.len(), self.words.longest());
        self.level.dispatch_one(Concatenate(loops, state, later));
    }

    /// `state ← D_h state`.
    fn fade(&self, state: &mut [f64], duration: f64) {
        if let Some(rate) = self.equal_rate {
            for length in 1..=self.words.longest() {
                let decay = (-(rate * duration) * length as f64).exp();
                state[self.words.level(length)].iter_mut().for_each(|value| *value *= decay);
            }
            return;
        }
        let letters: Vec<f64> = self.rates.iter().map(|rate| (-rate * duration).exp()).collect();
        let mut decays = vec![1.0; state.len() + 1];
        for (word, (value, node)) in state.iter_mut().zip(&self.words.nodes()[1..]).enumerate() {
            decays[word + 1] = decays[node.parent as usize] * letters[node.slot as usize];
            *value *= decays[word + 1];
        }
    }

    /// The rate of all letters, if they have the same.
    #[inline(always)]
    pub(crate) fn equal_rate(&self) -> Option<f64> {
        self.equal_rate
    }

    /// The start state, unless it is empty.
    pub(crate) fn nonempty_start(&self) -> Option<&[f64]> {
        self.start.as_deref()
    }

    /// The threads that do the work.
    pub fn threads(&self) -> Threads {
        self.threads
    }

    /// The series of the weights. Equal rates need none.
    #[inline(always)]
    pub(crate) fn series(&self) -> &Series {
        self.series.get_or_init(|| Series::new(&self.words, &self.rates))
    }

    /// A kernel whose state is all the subwords.
    pub(crate) fn subword_program(&self) -> &dyn Program {
        if self.words.is_dense() {
            return self.program();
        }
        self.subword_loops
            .get_or_init(|| ListedLoops::on_first(&self.words, self.words.nodes().len() - 1))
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
