//! One stochastic hill climb: a model is mutated again and again, and each improvement is kept.
//!
//! Models are compared by their cross-validated loss plus a complexity penalty, which is about what
//! their choices would have gained by chance alone.

use std::ops::Range;

use efmsig_transform::Result;

use super::candidates::Candidates;
use super::model_spec::{ModelSpec, TunedModel};
use super::mutation::{FIRST_MUTATIONS, Mutation, Mutator};
use super::screening::Screening;
use super::skill::effective_sample_size;
use crate::ensemble::Link;
use crate::solvers::bfgs::{Iteration, KeepGoing};
use crate::statistics::{mean, sorted_by_key};
use crate::tuning::{Calibration, ModelEvaluator, TrainingSet, Validated};

/// A climb ends after this many mutations, or this many in a row that did not help.
const MOST_MUTATIONS: usize = 80;
const PATIENCE: usize = 25;
/// The share of the budget that goes to mutations. Pruning may take the rest.
const MUTATION_SHARE: f64 = 0.75;
/// The penalty for one unit of complexity is this over the effective sample size, and at least
/// `LEAST_UNIT_PENALTY`.
const UNIT_PENALTY: f64 = 4.0;
const LEAST_UNIT_PENALTY: f64 = 0.002;
/// Pruning multiplies the penalty by this: a letter that got in was the luckiest of many.
const PRUNING_STRICTNESS: f64 = 3.0;
/// The tuner's shrinkage, as a share of the first penalty for a unit of complexity.
const SHRINKAGE: f64 = 0.05;

/// What all climbs share, and none changes.
pub(super) struct SearchContext<'a> {
    pub set: &'a TrainingSet<'a>,
    pub candidates: &'a Candidates,
    screening: Screening,
    has_memory: bool,
    /// The logarithm of the slowest rate that the rows can tell.
    slowest: f64,
}

impl<'a> SearchContext<'a> {
    pub fn new(set: &'a TrainingSet<'a>, candidates: &'a Candidates, has_memory: bool) -> Self {
        let rates = evaluator(set, None, has_memory).log_rate_range;
        let screening = Screening::new(set, candidates, rates);
        Self { set, candidates, screening, has_memory, slowest: set.log_rate_range().low }
    }
}

/// One for models with memory, or without.
pub(super) fn evaluator<'a>(
    set: &'a TrainingSet<'a>,
    left_out: Option<usize>,
    has_memory: bool,
) -> ModelEvaluator<'a> {
    let evaluator = ModelEvaluator::new(set, left_out);
    if has_memory { evaluator } else { evaluator.without_memory() }
}

/// What a climb may spend.
#[derive(Clone, Copy)]
pub(super) struct ClimbBudget {
    /// See [`ModelEvaluator::work`].
    pub work: f64,
    /// The share of the most mutations, which is what ends a climb on a small table.
    pub mutations: f64,
}

pub(super) struct HillClimb<'a> {
    context: &'a SearchContext<'a>,
    evaluator: ModelEvaluator<'a>,
    mutator: Mutator<'a>,
    /// The examples of the fold that it leaves out.
    unseen: Range<usize>,
    /// At first it has no input, and an infinite loss.
    best: TunedModel,
    /// What one unit of complexity adds to the loss, given the errors of `best`.
    unit_penalty: f64,
    shrinkage: f64,
    tried: usize,
}

pub(super) struct ClimbResult {
    /// `None` if every model overflowed.
    pub best: Option<TunedModel>,
    /// The number of models that were tried.
    pub tried: usize,
}

impl<'a> HillClimb<'a> {
    /// A climb that never looks at the fold that is `left_out`, and may borrow letters from `donors`.
    pub fn new(
        context: &'a SearchContext<'a>,
        seed: u64,
        left_out: usize,
        donors: &[&ModelSpec],
    ) -> Self {
        let SearchContext { set, candidates, has_memory, .. } = *context;
        let evaluator = evaluator(set, Some(left_out), has_memory);
        let mut mutator = Mutator::new(candidates, &evaluator, seed, donors);
        // Most forecasts start from the last value, and some from the mean.
        let links = &candidates.links;
        let other = links.get(1).filter(|_| links[0] == Link::Change && seed % 4 == 3);
        let link = *other.unwrap_or(&links[0]);
        let spec = ModelSpec {
            letters: Vec::from_iter(has_memory.then(|| mutator.time_letter())),
            depth: 2,
            link,
            has_memory,
            common_log_penalty: -5.0,
            degree_log_penalty: 1.0,
        };
        let mean = mean(set.targets().map(|target| target.value - link.base(target.last_known)));
        let validated = Validated {
            loss: f64::INFINITY,
            calibration: Calibration::none(link),
            predictions: set.targets().map(|target| mean + link.base(target.last_known)).collect(),
        };
        let mut climb = Self {
            context,
            evaluator,
            mutator,
            unseen: set.fold(Some(left_out)),
            best: TunedModel { spec, validated },
            unit_penalty: 0.0,
            shrinkage: 0.0,
            tried: 0,
        };
        climb.adapt_to_best();
        climb.shrinkage = SHRINKAGE * climb.unit_penalty.min(0.02);
        climb
    }

    /// Tunes `spec` thoroughly, and goes on from it whether or not it is better.
    pub fn start_from(&mut self, spec: ModelSpec) {
        if let Some(tuned) = self.tune(spec, &|now| now.steps < 8 && now.gain > 3e-4) {
            self.best = tuned;
            self.adapt_to_best();
        }
    }

    /// Climbs until a `budget` is spent. `report` is told of each further
    /// share of it that is done, and can stop the climb with an error.
    pub fn run(
        mut self,
        budget: ClimbBudget,
        report: &dyn Fn(f64) -> Result<()>,
    ) -> Result<ClimbResult> {
        let turns =
            ((budget.mutations * MOST_MUTATIONS as f64) as usize).max(FIRST_MUTATIONS.len());
        let budget = budget.work;
        let scripted = if self.has_model() { &[] } else { &FIRST_MUTATIONS[..] };
        let (mut failures, mut done) = (0, 0.0);
        for turn in 0..turns {
            let is_spent = self.evaluator.work > MUTATION_SHARE * budget && self.has_model();
            if failures == PATIENCE || is_spent {
                break;
            }
            let mutation = scripted.get(turn).copied().unwrap_or_else(|| self.mutator.draw());
            let mutation = if self.has_model() { mutation } else { Mutation::AddLetter };
            let mut mutated = self.mutator.apply(mutation, &self.best.spec);
            if mutation == Mutation::ChangeLink {
                mutated = mutated.and_then(|spec| self.with_best_other_link(&spec));
            }
            if let Some(spec) = mutated {
                failures = if self.attempt(spec, 1.0) { 0 } else { failures + 1 };
            }
            let share = (self.evaluator.work / budget).max(turn as f64 / turns as f64).min(1.0);
            report(share - std::mem::replace(&mut done, share))?;
        }
        while self.evaluator.work < 1.2 * budget && self.prune() {}
        if self.has_model() {
            self.start_from(self.best.spec.clone());
        }
        report(1.0 - done)?;
        Ok(ClimbResult { tried: self.tried, best: self.has_model().then_some(self.best) })
    }

    fn has_model(&self) -> bool {
        !self.best.validated.loss.is_infinite()
    }

    fn tune(&mut self, spec: ModelSpec, keep_going: KeepGoing<'_>) -> Option<TunedModel> {
        spec.tune(&self.context.candidates.inputs, &mut self.evaluator, self.shrinkage, keep_going)
    }

    /// Tunes `spec` for as long as it has a chance, and tells whether it is the new best.
    fn attempt(&mut self, spec: ModelSpec, strictness: f64) -> bool {
        let to_beat = self.penalised_loss(&self.best, strictness);
        let goal = to_beat - strictness * self.complexity_penalty(&spec);
        // It has a chance if four more steps like the last would reach the goal.
        let has_chance = |Iteration { steps, value, gain }| {
            steps < 8 && gain > 0.003 && value - 4.0 * gain < goal
        };
        self.tried += 1;
        match self.tune(spec, &has_chance) {
            Some(tuned) if self.penalised_loss(&tuned, strictness) < to_beat => {
                self.best = tuned;
                self.adapt_to_best();
                true
            }
            _ => false,
        }
    }

    /// Tries to drop the two letters that are missed least, and tells whether one went.
    fn prune(&mut self) -> bool {
        let spec = &self.best.spec;
        if spec.inputs().count() <= 1 {
            return false;
        }
        let without = |at: usize| {
            let mut smaller = spec.clone();
            smaller.letters.remove(at);
            smaller
        };
        let smaller = (usize::from(spec.has_time())..spec.letters.len()).map(without).collect();
        let ranked = self.ranked(smaller, PRUNING_STRICTNESS);
        ranked.into_iter().take(2).any(|spec| self.attempt(spec, PRUNING_STRICTNESS))
    }

    fn with_best_other_link(&mut self, spec: &ModelSpec) -> Option<ModelSpec> {
        let others = self.context.candidates.links.iter().filter(|&&link| link != spec.link);
        let variants = others.map(|&link| ModelSpec { link, ..spec.clone() }).collect();
        self.ranked(variants, 1.0).into_iter().next()
    }

    /// `specs` by how they do without tuning, the best first. Those that overflow are left out.
    fn ranked(&mut self, specs: Vec<ModelSpec>, strictness: f64) -> Vec<ModelSpec> {
        let mut keyed = Vec::new();
        for spec in specs {
            if let Some(model) = self.tune(spec, &|_| false) {
                keyed.push((self.penalised_loss(&model, strictness), model.spec));
            }
        }
        sorted_by_key(keyed)
    }

    /// Renews what depends on the residual of the best model.
    fn adapt_to_best(&mut self) {
        let SearchContext { set, screening, .. } = self.context;
        let predictions = &self.best.validated.predictions;
        self.mutator.reset(screening.ranked(set, predictions, &self.unseen));
        let size = effective_sample_size(set, predictions, &self.unseen);
        self.unit_penalty = (UNIT_PENALTY / size).max(LEAST_UNIT_PENALTY);
    }

    fn penalised_loss(&self, model: &TunedModel, strictness: f64) -> f64 {
        model.validated.loss + strictness * self.complexity_penalty(&model.spec)
    }

    /// What chance alone would let the choices of `spec` take off its loss. A slow letter has few
    /// independent values, and so fits noise more easily: the slowest counts twice.
    fn complexity_penalty(&self, spec: &ModelSpec) -> f64 {
        let slowest = self.context.slowest;
        let letters = spec.letters.iter().map(|letter| {
            let cost = letter.input.map_or(0.5, |at| self.context.candidates.prior_costs[at]);
            cost * (1.0 + (slowest - letter.log_rate).min(0.0).exp())
        });
        let link = match spec.link {
            Link::Plain | Link::Change => 0.0,
            Link::Root { .. } | Link::Square { .. } => 1.0,
            Link::Log { .. } => 3.0,
        };
        self.unit_penalty * (letters.sum::<f64>() + 0.5 * spec.depth as f64 + link)
    }
}
