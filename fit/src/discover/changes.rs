//! The changes that a chain tries on its best recipe.

use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};

use super::hints::Hint;
use super::menu::Menu;
use super::recipe::{Letter, Recipe};

/// The most words of a model, and the greatest depth.
const MOST_WORDS: usize = 160;
const DEEPEST: usize = 6;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Change {
    Add,
    /// One letter for a new one.
    Swap,
    /// Another way for the same column to enter.
    Recast,
    Drop,
    Deepen,
    Flatten,
    /// Another transform of the target, which the chain picks.
    Relink,
    /// Time goes, or comes at a new rate.
    Retime,
    /// A new rate for one letter.
    Shake,
}

/// The first changes of a new chain, which a small budget may not get past.
pub(super) const OPENING: [Change; 7] = [
    Change::Add,
    Change::Add,
    Change::Relink,
    Change::Add,
    Change::Deepen,
    Change::Add,
    Change::Relink,
];
/// Later ones are drawn with these weights.
const WEIGHTS: [(Change, u32); 9] = [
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

/// Where changes come from.
pub(super) struct Changes<'a> {
    menu: &'a Menu,
    random: Xoshiro256PlusPlus,
    /// The range of the logarithms of the rates.
    rates: [f64; 2],
    most_words: usize,
    /// Letters that other chains have found good.
    borrowed: Vec<Letter>,
    /// The hints for the best recipe that have not been tried, the best first.
    hints: Vec<Hint>,
    /// The changes that can be made in one way only, and were tried on it.
    spent: Vec<Change>,
}

impl<'a> Changes<'a> {
    pub fn new(
        menu: &'a Menu,
        seed: usize,
        rates: [f64; 2],
        examples: usize,
        others: &[&Recipe],
    ) -> Self {
        let letters =
            others.iter().flat_map(|recipe| &recipe.letters).filter(|it| it.input.is_some());
        Self {
            menu,
            random: Xoshiro256PlusPlus::seed_from_u64(seed as u64),
            rates,
            most_words: (examples / 3).clamp(6, MOST_WORDS),
            borrowed: letters.map(|&letter| Letter { penalty: 0.0, ..letter }).collect(),
            hints: Vec::new(),
            spent: Vec::new(),
        }
    }

    /// Turns to a new best recipe, which has these `hints`. Doubtful inputs move down among them.
    pub fn renew(&mut self, hints: Vec<Hint>) {
        let place = |(hint, rank): (Hint, u32)| {
            (f64::from(rank) * self.menu.doubts[hint.input].powi(2), hint)
        };
        let mut placed: Vec<(f64, Hint)> = hints.into_iter().zip(1..).map(place).collect();
        placed.sort_by(|a, b| a.0.total_cmp(&b.0));
        self.hints = placed.into_iter().map(|(_, hint)| hint).collect();
        self.spent.clear();
    }

    pub fn draw(&mut self) -> Change {
        let mut lot = self.random.random_range(..WEIGHTS.iter().map(|it| it.1).sum::<u32>());
        for (change, weight) in WEIGHTS {
            let Some(rest) = lot.checked_sub(weight) else { return change };
            lot = rest;
        }
        Change::Add
    }

    /// Time at any rate.
    pub fn time(&mut self) -> Letter {
        Letter { input: None, rate: self.rate(), penalty: 0.0 }
    }

    /// `best` with a change, unless that cannot be made or has been tried.
    pub fn apply(&mut self, change: Change, best: &Recipe) -> Option<Recipe> {
        let (mut recipe, inputs, first) =
            (best.clone(), &self.menu.inputs, usize::from(best.has_time()));
        let one = self.pick(first..recipe.letters.len());
        if matches!(change, Change::Deepen | Change::Flatten | Change::Relink) {
            (!self.spent.contains(&change)).then(|| self.spent.push(change))?;
        }
        match change {
            Change::Add => recipe.letters.push(self.letter(best)),
            Change::Swap => recipe.letters[one?] = self.letter(best),
            Change::Recast => {
                let own = recipe.letters[one?].input?;
                let others = (0..inputs.len())
                    .filter(|&it| it != own && inputs[it].column == inputs[own].column);
                recipe.letters[one?].input = Some(self.pick(others)?);
            }
            Change::Drop => _ = recipe.letters.remove(one?),
            Change::Deepen => recipe.depth += 1,
            Change::Flatten => recipe.depth -= 1,
            Change::Relink => {}
            Change::Retime if first == 1 && self.random.random_bool(0.5) => {
                _ = recipe.letters.remove(0)
            }
            Change::Retime => _ = recipe.letters.splice(..first, [self.time()]),
            Change::Shake => recipe.letters[one?].rate = self.rate(),
        }
        // A model that has grown too large gives up depth, or for more depth its weakest letters.
        while recipe.words(inputs) > self.most_words {
            if change == Change::Deepen {
                let letters = recipe.letters.iter().enumerate();
                let (weakest, _) = letters.max_by(|a, b| a.1.penalty.total_cmp(&b.1.penalty))?;
                recipe.letters.remove(weakest);
            } else {
                recipe.depth -= 1;
            }
        }
        (recipe.inputs().count() > 0 && (1..=DEEPEST).contains(&recipe.depth)).then_some(recipe)
    }

    /// A new letter for `best`: a borrowed one, one of the best hints, or any input at any rate.
    fn letter(&mut self, best: &Recipe) -> Letter {
        let is_new = |letter: &Letter| {
            !best
                .letters
                .iter()
                .any(|own| own.input == letter.input && (own.rate - letter.rate).abs() < 0.7)
        };
        let new: Vec<usize> =
            (0..self.borrowed.len()).filter(|&at| is_new(&self.borrowed[at])).collect();
        if let Some(at) = self.pick(new.into_iter()).filter(|_| self.random.random_bool(0.4)) {
            return self.borrowed[at];
        }
        let hint = if !self.hints.is_empty() && self.random.random_bool(0.75) {
            let rank = (1..self.hints.len()).take_while(|_| self.random.random_bool(0.55)).count();
            self.hints.remove(rank)
        } else {
            // A column that is in already is likelier to help in another way than a stranger is.
            let (inputs, kin) = (
                &self.menu.inputs,
                self.pick(best.inputs()).filter(|_| self.random.random_bool(0.5)),
            );
            let all = (0..inputs.len())
                .filter(|&it| kin.is_none_or(|kin| inputs[kin].column == inputs[it].column));
            Hint { input: self.pick(all).unwrap_or(0), rate: self.rate() }
        };
        Letter { input: Some(hint.input), rate: hint.rate, penalty: 0.0 }
    }

    fn rate(&mut self) -> f64 {
        self.random.random_range(self.rates[0]..self.rates[1])
    }

    fn pick(&mut self, mut choices: impl Iterator<Item = usize> + Clone) -> Option<usize> {
        let count = Some(choices.clone().count()).filter(|&count| count > 0)?;
        choices.nth(self.random.random_range(..count))
    }
}
