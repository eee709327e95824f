//! The random changes that a hill climb tries on its best model.

use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};

use super::candidates::Candidates;
use super::model_spec::{LetterSpec, ModelSpec};
use super::screening::Suggestion;
use crate::statistics::{ValueRange, sorted_by_key};
use crate::tuning::ModelEvaluator;

/// The most words of a model, and the greatest depth.
const MOST_WORDS: usize = 160;
const GREATEST_DEPTH: usize = 6;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Mutation {
    AddLetter,
    ReplaceLetter,
    /// Another way for the same column to enter.
    ChangeChannel,
    DropLetter,
    RaiseDepth,
    LowerDepth,
    /// Another link. The hill climb picks it, since it can afford to try them all.
    ChangeLink,
    /// Time goes, or comes at a new rate.
    ChangeTime,
    /// A new rate for one letter.
    ChangeRate,
}

/// The first mutations of a climb that starts from nothing. A small budget may not get past them.
pub(super) const FIRST_MUTATIONS: [Mutation; 7] = [
    Mutation::AddLetter,
    Mutation::AddLetter,
    Mutation::ChangeLink,
    Mutation::AddLetter,
    Mutation::RaiseDepth,
    Mutation::AddLetter,
    Mutation::ChangeLink,
];
/// Later ones are drawn with these weights.
const WEIGHTS: [(Mutation, u32); 9] = [
    (Mutation::AddLetter, 30),
    (Mutation::ReplaceLetter, 14),
    (Mutation::ChangeChannel, 8),
    (Mutation::DropLetter, 10),
    (Mutation::RaiseDepth, 10),
    (Mutation::LowerDepth, 4),
    (Mutation::ChangeLink, 8),
    (Mutation::ChangeTime, 4),
    (Mutation::ChangeRate, 10),
];

/// Draws and applies mutations. It holds all the randomness of a climb.
pub(super) struct Mutator<'a> {
    candidates: &'a Candidates,
    random: Xoshiro256PlusPlus,
    log_rate_range: ValueRange,
    most_words: usize,
    /// Letters that other climbs have found good.
    borrowed: Vec<LetterSpec>,
    /// The suggestions for the best model that have not been tried, the most promising first.
    suggestions: Vec<Suggestion>,
    /// The mutations that can be made in one way only, and were tried on the best model.
    exhausted: Vec<Mutation>,
}

impl<'a> Mutator<'a> {
    /// New letters may be borrowed from the `donors`.
    pub fn new(
        candidates: &'a Candidates,
        evaluator: &ModelEvaluator<'_>,
        seed: u64,
        donors: &[&ModelSpec],
    ) -> Self {
        let letters = donors.iter().flat_map(|spec| &spec.letters);
        let inputs = letters.filter(|letter| letter.input.is_some());
        Self {
            candidates,
            random: Xoshiro256PlusPlus::seed_from_u64(seed),
            log_rate_range: evaluator.log_rate_range,
            most_words: (evaluator.set.examples.len() / 3).clamp(6, MOST_WORDS),
            borrowed: inputs.map(|&letter| LetterSpec { log_penalty: 0.0, ..letter }).collect(),
            suggestions: Vec::new(),
            exhausted: Vec::new(),
        }
    }

    /// Turns to a new best model, which has these ranked `suggestions`. Inputs that the prior is
    /// against move down among them.
    pub fn reset(&mut self, suggestions: Vec<Suggestion>) {
        let keyed = suggestions.into_iter().zip(1_u32..).map(|(suggestion, rank)| {
            (f64::from(rank) * self.candidates.prior_costs[suggestion.input].powi(2), suggestion)
        });
        self.suggestions = sorted_by_key(keyed.collect());
        self.exhausted.clear();
    }

    pub fn draw(&mut self) -> Mutation {
        let total: u32 = WEIGHTS.iter().map(|(_, weight)| weight).sum();
        let mut lot = self.random.random_range(..total);
        for (mutation, weight) in WEIGHTS {
            let Some(rest) = lot.checked_sub(weight) else { return mutation };
            lot = rest;
        }
        Mutation::AddLetter
    }

    /// Time, at a random rate.
    pub fn time_letter(&mut self) -> LetterSpec {
        LetterSpec { input: None, log_rate: self.log_rate(), log_penalty: 0.0 }
    }

    /// `best` with a `mutation`, unless that cannot be made or has been tried.
    pub fn apply(&mut self, mutation: Mutation, best: &ModelSpec) -> Option<ModelSpec> {
        let (mut spec, inputs) = (best.clone(), &self.candidates.inputs);
        let first_input = usize::from(best.has_time());
        let chosen = self.choose(first_input..spec.letters.len());
        let is_about_memory = matches!(mutation, Mutation::ChangeTime | Mutation::ChangeRate);
        if is_about_memory && self.log_rate_range.width() == 0.0 {
            return None;
        }
        if matches!(mutation, Mutation::RaiseDepth | Mutation::LowerDepth | Mutation::ChangeLink) {
            if self.exhausted.contains(&mutation) {
                return None;
            }
            self.exhausted.push(mutation);
        }
        match mutation {
            Mutation::AddLetter => spec.letters.push(self.new_letter(best)),
            Mutation::ReplaceLetter => spec.letters[chosen?] = self.new_letter(best),
            Mutation::ChangeChannel => {
                let own = spec.letters[chosen?].input?;
                let allowed = self.candidates.allowed.iter().copied();
                let others = allowed
                    .filter(|&other| other != own && inputs[other].column == inputs[own].column);
                spec.letters[chosen?].input = Some(self.choose(others)?);
            }
            Mutation::DropLetter => _ = spec.letters.remove(chosen?),
            Mutation::RaiseDepth => spec.depth += 1,
            Mutation::LowerDepth => spec.depth -= 1,
            Mutation::ChangeLink => {}
            Mutation::ChangeTime if best.has_time() && self.random.random_bool(0.5) => {
                _ = spec.letters.remove(0)
            }
            Mutation::ChangeTime => _ = spec.letters.splice(..first_input, [self.time_letter()]),
            Mutation::ChangeRate => spec.letters[chosen?].log_rate = self.log_rate(),
        }
        // A model that has grown too large gives up depth. If more depth was the point, it gives up
        // its most penalised letters instead.
        while spec.word_count(inputs) > self.most_words {
            if mutation == Mutation::RaiseDepth {
                let penalty = |at: usize| spec.letters[at].log_penalty;
                let places = 0..spec.letters.len();
                let weakest = places.max_by(|&a, &b| penalty(a).total_cmp(&penalty(b)))?;
                spec.letters.remove(weakest);
            } else {
                spec.depth -= 1;
            }
        }
        (spec.inputs().count() > 0 && (1..=GREATEST_DEPTH).contains(&spec.depth)).then_some(spec)
    }

    /// A new letter for `best`: a borrowed one, one of the first suggestions, or any input at any rate.
    fn new_letter(&mut self, best: &ModelSpec) -> LetterSpec {
        let is_new = |letter: &LetterSpec| {
            let is_like = |own: &LetterSpec| {
                own.input == letter.input && (own.log_rate - letter.log_rate).abs() < 0.7
            };
            !best.letters.iter().any(is_like)
        };
        let new: Vec<usize> =
            (0..self.borrowed.len()).filter(|&at| is_new(&self.borrowed[at])).collect();
        if let Some(at) = self.choose(new.into_iter()).filter(|_| self.random.random_bool(0.4)) {
            return self.borrowed[at];
        }
        let Suggestion { input, log_rate } =
            if !self.suggestions.is_empty() && self.random.random_bool(0.75) {
                let ranks = 1..self.suggestions.len();
                let rank = ranks.take_while(|_| self.random.random_bool(0.55)).count();
                self.suggestions.remove(rank)
            } else {
                self.random_suggestion(best)
            };
        LetterSpec { input: Some(input), log_rate, log_penalty: 0.0 }
    }

    /// Half of the time it keeps to a column that `best` has, since that is likelier than another to
    /// help in a second way.
    fn random_suggestion(&mut self, best: &ModelSpec) -> Suggestion {
        let inputs = &self.candidates.inputs;
        let related = self.choose(best.inputs()).filter(|_| self.random.random_bool(0.5));
        let is_related =
            |&at: &usize| related.is_none_or(|related| inputs[related].column == inputs[at].column);
        let allowed = &self.candidates.allowed;
        let input = self.choose(allowed.iter().copied().filter(is_related)).unwrap_or(allowed[0]);
        Suggestion { input, log_rate: self.log_rate() }
    }

    fn log_rate(&mut self) -> f64 {
        let ValueRange { low, high } = self.log_rate_range;
        if low < high { self.random.random_range(low..high) } else { low }
    }

    /// One of the `choices` at random, if there are any.
    fn choose(&mut self, mut choices: impl Iterator<Item = usize> + Clone) -> Option<usize> {
        let count = Some(choices.clone().count()).filter(|&count| count > 0)?;
        choices.nth(self.random.random_range(..count))
    }
}
