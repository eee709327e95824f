//! One line of search: a model that grows and changes a step at a time, keeping what helps.

use std::ops::Range;

use super::changes::{Change, Changes, OPENING};
use super::folds::Output;
use super::hints::Hints;
use super::menu::{Menu, moments};
use super::part::Part;
use super::recipe::{Bench, Recipe, Tuned};
use super::score::independent;
use crate::ensemble::Link;
use efmsig_transform::Result;

/// A chain ends after this many changes, or this many in a row that did not help.
const MOST_CHANGES: usize = 80;
const PATIENCE: usize = 25;
/// The share of the budget that goes to changes. Pruning may take the rest.
const CHANGING: f64 = 0.75;
/// A choice must take this much, over the number of independent errors, off the score to come in,
/// and at least `LEAST_PRICE`. To stay it must take `STRICTNESS` times that: it was the luckiest of many.
const PRICE: f64 = 4.0;
const LEAST_PRICE: f64 = 0.002;
const STRICTNESS: f64 = 3.0;
/// The weight that holds each letter's penalty near the others', as a share of that price.
const PRIOR: f64 = 0.05;

/// What all chains share.
pub(super) struct Field<'a> {
    pub part: &'a Part,
    pub menu: &'a Menu,
    pub hints: Hints,
}

pub(super) struct Chain<'a> {
    field: &'a Field<'a>,
    bench: Bench<'a>,
    changes: Changes<'a>,
    /// The examples of the fold that it leaves out.
    unseen: Range<usize>,
    /// At first it has no input, and an infinite score.
    best: Tuned,
    /// What a choice must take off the score.
    price: f64,
    tried: usize,
}

impl<'a> Chain<'a> {
    /// A chain that never looks at the fold that is `left_out`, and borrows the letters of `others`.
    pub fn new(field: &'a Field<'a>, seed: usize, left_out: usize, others: &[&Recipe]) -> Self {
        let (Field { part, menu, .. }, bench) = (field, Bench::new(field.part, Some(left_out)));
        let mut changes = Changes::new(menu, seed, bench.rates, part.examples.len(), others);
        // Most forecasts start from the last value, and some from the mean.
        let link = menu.links[usize::from(menu.links[0] == Link::Change && seed % 4 == 3)];
        let recipe = Recipe { letters: vec![changes.time()], depth: 2, link, penalty: [-5.0, 1.0] };
        let labels = || part.examples.iter().map(|it| it.label);
        let (mean, _) = moments(labels().map(|label| label.value - link.base(label.last)));
        let predictions = labels().map(|label| mean + link.base(label.last)).collect();
        let best = Tuned { recipe, score: f64::INFINITY, output: Output::plain(link), predictions };
        let unseen = part.fold(Some(left_out));
        let mut chain =
            Self { field, bench, changes, unseen, best: best.clone(), price: 0.0, tried: 0 };
        chain.adopt(best);
        chain.bench.prior = PRIOR * chain.price.min(0.02);
        chain
    }

    /// Tunes `recipe` well, and goes on from it.
    pub fn settle(&mut self, recipe: Recipe) {
        let go_on = |steps, _, gain| steps < 8 && gain > 3e-4;
        recipe
            .tune(&mut self.bench, &self.field.menu.inputs, go_on)
            .into_iter()
            .for_each(|it| self.adopt(it));
    }

    /// Searches until a `budget` of work is spent, and tells `report` of each share of it. Returns the
    /// best model, unless all overflow, and how many were tried.
    pub fn run(
        mut self,
        budget: f64,
        report: impl Fn(f64) -> Result<()>,
    ) -> Result<(Option<Tuned>, usize)> {
        let (mut failures, mut done, opening) =
            (0, 0.0, if self.is_empty() { &OPENING[..] } else { &[] });
        for turn in 0..MOST_CHANGES {
            if failures == PATIENCE || (self.bench.work > CHANGING * budget && !self.is_empty()) {
                break;
            }
            let change = opening.get(turn).copied().unwrap_or_else(|| self.changes.draw());
            let change = if self.is_empty() { Change::Add } else { change };
            let changed = self.changes.apply(change, &self.best.recipe);
            let changed = if change == Change::Relink {
                changed.and_then(|it| self.relink(&it))
            } else {
                changed
            };
            if let Some(recipe) = changed {
                failures = if self.attempt(recipe, 1.0) { 0 } else { failures + 1 };
            }
            let share = (self.bench.work / budget).max(turn as f64 / MOST_CHANGES as f64).min(1.0);
            report(share - std::mem::replace(&mut done, share))?;
        }
        while self.bench.work < 1.2 * budget && self.prune() {}
        if !self.is_empty() {
            self.settle(self.best.recipe.clone());
        }
        report(1.0 - done)?;
        Ok(((!self.is_empty()).then_some(self.best), self.tried))
    }

    fn is_empty(&self) -> bool {
        self.best.score.is_infinite()
    }

    /// Tunes `recipe` for as long as it has a chance, and tells whether it is the new best.
    fn attempt(&mut self, recipe: Recipe, strictness: f64) -> bool {
        let standing = self.best.score + strictness * self.cost(&self.best.recipe);
        let goal = standing - strictness * self.cost(&recipe);
        let go_on = |steps: usize, score: f64, gain: f64| {
            steps < 8 && gain > 0.003 && score - 4.0 * gain < goal
        };
        self.tried += 1;
        let tuned = recipe.tune(&mut self.bench, &self.field.menu.inputs, go_on);
        let better = tuned.filter(|it| it.score + strictness * self.cost(&it.recipe) < standing);
        better.map(|it| self.adopt(it)).is_some()
    }

    /// Tries to drop the two letters that are missed least, and tells whether one went.
    fn prune(&mut self) -> bool {
        let recipe = self.best.recipe.clone();
        let places = (usize::from(recipe.has_time())..recipe.letters.len())
            .filter(|_| recipe.inputs().count() > 1);
        let smaller = places.map(|at| {
            let mut without = recipe.clone();
            without.letters.remove(at);
            without
        });
        self.ranked(smaller, STRICTNESS).into_iter().take(2).any(|it| self.attempt(it, STRICTNESS))
    }

    /// `recipe` with the best of the other links.
    fn relink(&mut self, recipe: &Recipe) -> Option<Recipe> {
        let others = self.field.menu.links.iter().filter(|&&link| link != recipe.link);
        self.ranked(others.map(|&link| Recipe { link, ..recipe.clone() }), 1.0).into_iter().next()
    }

    /// `recipes` as they stand, the best first.
    fn ranked(&mut self, recipes: impl Iterator<Item = Recipe>, strictness: f64) -> Vec<Recipe> {
        let mut scored = Vec::new();
        for recipe in recipes {
            let tuned = recipe.tune(&mut self.bench, &self.field.menu.inputs, |_, _, _| false);
            scored
                .extend(tuned.map(|it| (it.score + strictness * self.cost(&it.recipe), it.recipe)));
        }
        scored.sort_by(|a, b| a.0.total_cmp(&b.0));
        scored.into_iter().map(|(_, recipe)| recipe).collect()
    }

    fn adopt(&mut self, best: Tuned) {
        let Field { part, hints, .. } = self.field;
        self.changes.renew(hints.ranked(part, &best.predictions, &self.unseen));
        self.price = (PRICE / independent(part, &best.predictions, &self.unseen)).max(LEAST_PRICE);
        self.best = best;
    }

    /// What chance alone would let the choices of `recipe` take off its score. A slow letter has few
    /// independent values, and so fits noise more easily than a fast one.
    fn cost(&self, recipe: &Recipe) -> f64 {
        let letters = recipe.letters.iter().map(|letter| {
            let doubt = letter.input.map_or(0.5, |input| self.field.menu.doubts[input]);
            doubt * (1.0 + (self.bench.rates[0] - letter.rate).min(0.0).exp())
        });
        let link = match recipe.link {
            Link::Plain | Link::Change => 0.0,
            Link::Root { .. } | Link::Square { .. } => 1.0,
            Link::Log { .. } => 3.0,
        };
        self.price * (letters.sum::<f64>() + 0.5 * recipe.depth as f64 + link)
    }
}
