//! The specification of one member: all that the search chooses, which is all but its coefficients.

use efmsig_transform::{Channel, Result, Start, Transform};

use crate::ensemble::{Input, Link};
use crate::solvers::bfgs::KeepGoing;
use crate::tuning::{
    Hyperparameters, LetterPaths, LogPenalties, ModelEvaluator, Parametrisation, TrainingSet,
    Tuner, Validated,
};

/// A search has other models to try, so its line searches give up early.
const MOST_TRIES: usize = 3;

/// Time, or an input. A cycle or a lead-lag pair becomes two letters of the signature, which share
/// these numbers.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct LetterSpec {
    /// Its place among the candidate inputs, or `None` for time.
    pub input: Option<usize>,
    pub log_rate: f64,
    /// What it adds to the logarithm of the penalty of each word that has it.
    pub log_penalty: f64,
}

/// A ridge regression on all words of some letters. Its methods take the `candidates` for inputs.
#[derive(Clone)]
pub(super) struct ModelSpec {
    /// Time comes first, if at all.
    pub letters: Vec<LetterSpec>,
    pub depth: usize,
    pub link: Link,
    /// Whether its rates are its own. Otherwise each letter forgets all but the present row.
    pub has_memory: bool,
    /// See [`LogPenalties`].
    pub common_log_penalty: f64,
    pub degree_log_penalty: f64,
}

/// A specification after tuning, and how it did.
#[derive(Clone)]
pub(super) struct TunedModel {
    pub spec: ModelSpec,
    pub validated: Validated,
}

impl LetterSpec {
    /// The least logarithm of its rate. The calendar is not remembered for more than a cycle: all that a
    /// longer memory adds is a transient from the first row, which a model could use as a clock.
    fn slowest(&self, candidates: &[Input], set: &TrainingSet) -> f64 {
        let period = self.input.and_then(|at| candidates[at].cycle()?.period());
        period.map_or(f64::NEG_INFINITY, |days| (set.days_a_unit / days).ln())
    }
}

impl ModelSpec {
    /// The places of its inputs among the candidates.
    pub fn inputs(&self) -> impl Iterator<Item = usize> + Clone {
        self.letters.iter().filter_map(|letter| letter.input)
    }

    pub fn has_time(&self) -> bool {
        self.letters.first().is_some_and(|letter| letter.input.is_none())
    }

    pub fn word_count(&self, candidates: &[Input]) -> usize {
        let letters = self.groups(candidates).len();
        (0..self.depth).fold(0, |words, _| (words + 1) * letters)
    }

    pub fn transform(&self, candidates: &[Input]) -> Result<Transform> {
        let rate = |group: usize| self.letters[group].log_rate.exp();
        let rates: Vec<f64> = self.groups(candidates).into_iter().map(rate).collect();
        let builder = Transform::builder(rates.len() - usize::from(self.has_time()), self.depth);
        builder.time_letter(self.has_time()).rates(&rates).start(Start::Flat).threads(1).build()
    }

    /// The penalty of each word of its `transform`.
    pub fn penalties(&self, candidates: &[Input], transform: &Transform) -> Vec<f64> {
        Parametrisation::new(transform.clone(), self.groups(candidates))
            .penalties(&self.hyperparameters())
    }

    /// Tunes the rates and the penalties: see [`Tuner`]. `None` if the model overflows.
    pub fn tune(
        mut self,
        candidates: &[Input],
        evaluator: &mut ModelEvaluator<'_>,
        shrinkage: f64,
        keep_going: KeepGoing<'_>,
    ) -> Option<TunedModel> {
        let inputs: Vec<Input> = self.inputs().map(|at| candidates[at]).collect();
        let tuner = Tuner {
            words: Parametrisation::new(self.transform(candidates).ok()?, self.groups(candidates)),
            paths: LetterPaths::new(evaluator.set, &inputs),
            link: self.link,
            slowest: self
                .letters
                .iter()
                .map(|letter| letter.slowest(candidates, evaluator.set))
                .collect(),
            has_one_penalty: false,
            shrinkage,
            most_tries: MOST_TRIES,
        };
        let mut point = self.hyperparameters();
        let validated = tuner.tune(evaluator, &mut point, keep_going)?;
        let Hyperparameters { log_rates, log_penalties } = point;
        for (group, letter) in self.letters.iter_mut().enumerate() {
            letter.log_rate = log_rates[group];
            letter.log_penalty = log_penalties.groups[group];
        }
        self.common_log_penalty = log_penalties.common;
        self.degree_log_penalty = log_penalties.per_degree;
        Some(TunedModel { spec: self, validated })
    }

    /// For each letter of the signature, its place in `letters`.
    fn groups(&self, candidates: &[Input]) -> Vec<usize> {
        let mut groups = Vec::new();
        for (group, letter) in self.letters.iter().enumerate() {
            let size = letter.input.map_or(1, |at| Channel::dim(&[candidates[at].channel]));
            groups.extend(std::iter::repeat_n(group, size));
        }
        groups
    }

    fn hyperparameters(&self) -> Hyperparameters {
        Hyperparameters {
            log_rates: self.letters.iter().map(|letter| letter.log_rate).collect(),
            log_penalties: LogPenalties {
                groups: self.letters.iter().map(|letter| letter.log_penalty).collect(),
                common: self.common_log_penalty,
                per_degree: self.degree_log_penalty,
            },
        }
    }
}
