//! One line of search: a model that grows and changes a step at a time, keeping what helps.

use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};

use super::choose::independent;
use super::hints::{Hint, Hints};
use super::knob;
use super::menu::{Menu, moments};
use super::part::Part;
use super::recipe::{Bench, Letter, Recipe, Tuned};
use crate::Result;
use crate::fit::ensemble::Link;

/// The most words of a model, and the deepest.
const MOST_WORDS: usize = 160;
const DEEPEST: usize = 6;
/// A chain ends after this many changes, or this many in a row that did not help.
const MOST_CHANGES: usize = 120;
const PATIENCE: usize = 30;

/// What all chains share.
pub(super) struct Field<'a> {
    pub part: &'a Part,
    pub menu: &'a Menu,
    pub hints: Hints,
}

#[derive(Clone, Copy, PartialEq)]
enum Change {
    Add,
    Swap,
    Recast,
    Drop,
    Deepen,
    Flatten,
    Relink,
    Retime,
    Shake,
}

/// The first changes of every chain, which a small budget may not get past.
const OPENING: [Change; 7] = [
    Change::Add,
    Change::Add,
    Change::Relink,
    Change::Add,
    Change::Deepen,
    Change::Add,
    Change::Relink,
];
/// Later ones are drawn with these weights.
const CHANGES: [(Change, u32); 9] = [
    (Change::Add, 30),
    (Change::Swap, 14),
    (Change::Recast, 8),
    (Change::Drop, 10),
    (Change::Deepen, 10),
    (Change::Flatten, 4),
    (Change::Relink, 8),
    (Change::Retime, 4),
    (Change::Shake, 10),
];

pub(super) struct Chain<'a> {
    field: &'a Field<'a>,
    bench: Bench<'a>,
    random: Xoshiro256PlusPlus,
    /// The best so far. At first it has no input.
    best: Tuned,
    /// The hints for it that have not been tried, the best first.
    hints: Vec<Hint>,
    /// The changes that can be made in one way only, and were tried on it.
    spent: Vec<Change>,
    /// What each input, and each word, must gain.
    price: f64,
    pub found: Vec<Tuned>,
}

impl<'a> Chain<'a> {
    pub fn new(field: &'a Field<'a>, seed: u64) -> Self {
        let (mut random, bench) = (Xoshiro256PlusPlus::seed_from_u64(seed), Bench::new(field.part));
        let link =
            field.menu.links[usize::from(field.menu.links[0] == Link::Change && seed % 4 == 3)];
        let time = Letter {
            input: None,
            rate: random.random_range(bench.rates[0]..bench.rates[1]),
            penalty: 0.0,
        };
        let recipe = Recipe { letters: vec![time], depth: 2, link, penalty: [-5.0, 1.0] };
        let labels = || field.part.examples.iter().map(|it| it.label);
        let (mean, _) = moments(labels().map(|label| label.value - link.base(label.last)));
        let predictions = labels().map(|label| mean + link.base(label.last)).collect();
        let output = super::folds::Output { link, gain: 1.0, offset: 0.0 };
        let best = Tuned { recipe, score: f64::INFINITY, output, predictions };
        let (hints, spent, found) = Default::default();
        let mut chain = Self { field, bench, random, best, hints, spent, price: 0.0, found };
        chain.take_stock();
        chain
    }

    /// Searches until the `budget` of work is spent, and tells `report` of each share of it.
    pub fn run(&mut self, budget: f64, report: impl Fn(f64) -> Result<()>) -> Result<()> {
        let (mut failures, mut done) = (0, 0.0);
        for turn in 0..MOST_CHANGES {
            let is_empty = self.found.is_empty();
            if failures == PATIENCE || (self.bench.work > 0.9 * budget && !is_empty) {
                break;
            }
            let change = OPENING.get(turn).copied().unwrap_or_else(|| self.draw());
            let changed = self.change(if is_empty { Change::Add } else { change });
            if let Some(recipe) = changed {
                failures = if self.attempt(recipe) { 0 } else { failures + 1 };
            }
            let share = (self.bench.work / budget).max(turn as f64 / MOST_CHANGES as f64).min(1.0);
            report(share - std::mem::replace(&mut done, share))?;
        }
        let go_on = |steps, _, gain| steps < 12 && gain > 1e-4;
        let polished =
            self.best.recipe.clone().tune(&mut self.bench, &self.field.menu.inputs, go_on);
        self.found.extend(polished);
        report(1.0 - done)
    }

    /// Tunes `recipe` for as long as it has a chance, and tells whether it is the new best.
    fn attempt(&mut self, recipe: Recipe) -> bool {
        let goal = self.best.score + self.cost(&self.best.recipe) - self.cost(&recipe);
        let (hope, least) = (knob("HOPE", 4.0), knob("GAIN", 0.003));
        let go_on = |steps: usize, score: f64, gain: f64| {
            steps < 1 || (steps < 8 && gain > least && score - hope * gain < goal)
        };
        let Some(tuned) = recipe.tune(&mut self.bench, &self.field.menu.inputs, go_on) else {
            return false;
        };
        let is_better = tuned.score < goal;
        self.found.push(tuned.clone());
        if is_better {
            self.best = tuned;
            self.take_stock();
        }
        is_better
    }

    /// Brings all that depends on the best model up to date.
    fn take_stock(&mut self) {
        let Field { part, hints, .. } = self.field;
        self.hints = hints.ranked(part, &self.best.predictions);
        self.spent.clear();
        self.price = 1.0 / independent(part, &self.best.predictions);
        if self.best.score.is_infinite() {
            self.bench.prior = knob("PRIOR", 0.1) * self.price.min(0.01);
        }
    }

    /// What chance alone would let the choices of `recipe` take off its score.
    fn cost(&self, recipe: &Recipe) -> f64 {
        (knob("PRICE", 1.0) * self.price).max(0.002)
            * (recipe.letters.len() as f64 + 0.3 * recipe.depth as f64)
    }

    fn draw(&mut self) -> Change {
        let mut lot = self.random.random_range(..CHANGES.iter().map(|it| it.1).sum::<u32>());
        let drawn = CHANGES
            .iter()
            .find(|(_, weight)| lot.checked_sub(*weight).map(|it| lot = it).is_none());
        drawn.map_or(Change::Add, |it| it.0)
    }

    /// The best recipe with a change, unless that cannot be made.
    fn change(&mut self, change: Change) -> Option<Recipe> {
        let (mut recipe, Field { menu, part, .. }) = (self.best.recipe.clone(), self.field);
        let first = usize::from(recipe.has_time());
        let one = (first < recipe.letters.len())
            .then(|| self.random.random_range(first..recipe.letters.len()));
        if matches!(change, Change::Deepen | Change::Flatten | Change::Relink) {
            (!self.spent.contains(&change)).then(|| self.spent.push(change))?;
        }
        match change {
            Change::Add => recipe.letters.push(self.letter()),
            Change::Swap => recipe.letters[one?] = self.letter(),
            Change::Recast => {
                let letter = &mut recipe.letters[one?];
                let (own, column) = (letter.input?, menu.inputs[letter.input?].column);
                let others = (0..menu.inputs.len())
                    .filter(|&it| it != own && menu.inputs[it].column == column);
                letter.input = Some(self.pick(&others.collect::<Vec<_>>())?);
            }
            Change::Drop => {
                drop(recipe.letters.remove(one.filter(|_| recipe.inputs().count() > 1)?))
            }
            Change::Deepen => {
                recipe.depth = Some(recipe.depth + 1).filter(|&depth| depth <= DEEPEST)?
            }
            Change::Flatten => recipe.depth = Some(recipe.depth - 1).filter(|&depth| depth > 0)?,
            Change::Relink => recipe.link = self.other_link(&recipe)?,
            Change::Retime if first == 1 && self.random.random_bool(0.5) => {
                drop(recipe.letters.remove(0))
            }
            Change::Retime => {
                let time = Letter { input: None, rate: self.rate(), penalty: 0.0 };
                recipe.letters.splice(..first, [time]);
            }
            Change::Shake => recipe.letters[one?].rate = self.rate(),
        }
        // A model that has grown too large gives up depth, or for more depth its weakest letters.
        let most = (knob("WORDS", MOST_WORDS as f64) as usize).min(part.examples.len() / 3).max(6);
        while recipe.words(&menu.inputs) > most {
            if change == Change::Deepen {
                let weakest =
                    (0..recipe.letters.len()).filter(|&k| recipe.inputs().count() > 1 || k < first);
                let weakest = weakest.max_by(|&a, &b| {
                    recipe.letters[a].penalty.total_cmp(&recipe.letters[b].penalty)
                });
                recipe.letters.remove(weakest?);
            } else {
                recipe.depth = Some(recipe.depth - 1).filter(|&depth| depth > 0)?;
            }
        }
        (recipe.inputs().count() > 0).then_some(recipe)
    }

    /// A new letter: mostly one of the best hints, and otherwise any input at any rate.
    fn letter(&mut self) -> Letter {
        let hint = if !self.hints.is_empty() && self.random.random_bool(0.75) {
            let rank =
                (0..self.hints.len() - 1).take_while(|_| self.random.random_bool(0.55)).count();
            self.hints.remove(rank)
        } else {
            // A column that is in already is likelier to help in another way than a stranger is.
            let (inputs, own) =
                (&self.field.menu.inputs, Vec::from_iter(self.best.recipe.inputs()));
            let kin = self.pick(&own).filter(|_| self.random.random_bool(0.5));
            let all = (0..inputs.len())
                .filter(|&it| kin.is_none_or(|kin| inputs[kin].column == inputs[it].column));
            Hint { input: self.pick(&all.collect::<Vec<_>>()).unwrap_or(0), rate: self.rate() }
        };
        Letter { input: Some(hint.input), rate: hint.rate, penalty: 0.0 }
    }

    /// The best of the other links, as the rates stand.
    fn other_link(&mut self, recipe: &Recipe) -> Option<Link> {
        let menu = self.field.menu;
        let others = menu.links.iter().filter(|&&link| link != recipe.link).filter_map(|&link| {
            Recipe { link, ..recipe.clone() }.tune(&mut self.bench, &menu.inputs, |_, _, _| false)
        });
        others.min_by(|a, b| a.score.total_cmp(&b.score)).map(|best| best.recipe.link)
    }

    fn rate(&mut self) -> f64 {
        self.random.random_range(self.bench.rates[0]..self.bench.rates[1])
    }

    fn pick(&mut self, choices: &[usize]) -> Option<usize> {
        (!choices.is_empty()).then(|| choices[self.random.random_range(..choices.len())])
    }
}
