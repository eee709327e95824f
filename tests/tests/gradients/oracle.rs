//! Directional derivatives, carried forwards through Chen's identity word by word.
//!
//! The tables and their derivatives are the engine's. Each derivative is an exact difference
//! quotient over 2^-80, rounded once, which also holds at equal and zero rates and at a jump.

use std::collections::{BTreeSet, HashMap};

use efmsig::Transform;
use efmsig::exact::{Expr, Rates, Rational, Word, with_effort};
use rand::RngExt;
use rand::rngs::Xoshiro256PlusPlus;

/// A path and its start, or a direction to move them in.
#[derive(Clone, Debug, Default)]
pub struct Point {
    pub values: Vec<f64>,
    pub times: Vec<f64>,
    pub start: Vec<f64>,
}

impl Point {
    /// A walk whose steps last one of `durations`, from a random state.
    pub fn walk(
        random: &mut Xoshiro256PlusPlus,
        transform: &Transform,
        steps: usize,
        durations: &[f64],
    ) -> Self {
        let (dim, mut times) = (transform.dim(), vec![0.0]);
        let mut values = draw(random, (steps + 1) * dim);
        (dim..values.len()).for_each(|k| values[k] = values[k - dim] + values[k] / 4.0);
        (0..steps)
            .for_each(|k| times.push(times[k] + durations[random.random_range(..durations.len())]));
        Self { values, times, start: draw(random, transform.state_len()) }
    }

    pub fn path(&self, transform: &Transform) -> efmsig::Path<'_> {
        efmsig::Path::new(&self.values, transform.dim()).times(&self.times).start(&self.start)
    }
}

pub fn draw(random: &mut Xoshiro256PlusPlus, len: usize) -> Vec<f64> {
    (0..len).map(|_| random.random_range(-1.0..1.0)).collect()
}

/// A value and its derivative.
type Dual = [f64; 2];

fn times([x, dx]: Dual, [y, dy]: Dual) -> Dual {
    [x * y, x * dy + dx * y]
}

/// A decay or a weight, and its derivatives in the duration and then in each rate.
type Entry = (f64, Vec<f64>);

pub struct Oracle {
    first: usize,
    rates: Vec<f64>,
    /// The subwords, the empty one first, and the places of the parts of each split of each.
    words: Vec<Word>,
    splits: Vec<Vec<[usize; 2]>>,
    tracked: Vec<usize>,
    shown: Vec<usize>,
    tables: HashMap<u64, Vec<[Entry; 2]>>,
}

impl Oracle {
    pub fn new(transform: &Transform) -> Self {
        let shown: Vec<Word> = transform.words().iter().map(|it| Word::new(it).unwrap()).collect();
        let prefixes: BTreeSet<Word> =
            shown.iter().flat_map(|it| it.splits().map(|(a, _)| a)).collect();
        let words: BTreeSet<Word> =
            prefixes.iter().flat_map(|it| it.splits().map(|(_, b)| b)).collect();
        let words = Vec::from_iter(words);
        let at = |word: &Word| words.binary_search(word).unwrap();
        Self {
            first: usize::from(!transform.time_letter()),
            rates: transform.rates().to_vec(),
            splits: words
                .iter()
                .map(|it| it.splits().map(|(a, b)| [at(&a), at(&b)]).collect())
                .collect(),
            tracked: prefixes.iter().skip(1).map(at).collect(),
            shown: shown.iter().map(at).collect(),
            tables: HashMap::new(),
            words,
        }
    }

    fn table(&self, duration: f64) -> Vec<[Entry; 2]> {
        let exact = |value: f64| Expr::from(Rational::from_f64(value).unwrap());
        let (nudge, unit) = (exact(2f64.powi(-80)), exact(2f64.powi(80)));
        let point: Vec<Expr> = [duration].iter().chain(&self.rates).map(|&it| exact(it)).collect();
        let entries = |word: &Word, point: &[Expr]| {
            let (h, mut rates) = (&point[0], Rates::symbolic());
            for (letter, rate) in (self.first as u16..).zip(&point[1..]) {
                rates = rates.with(letter, rate.clone()).unwrap();
            }
            [(-rates.of(word) * h).exp().unwrap(), rates.segment_weight(word, h).unwrap()]
        };
        let of_word = |word: &Word| {
            let here = entries(word, &point);
            let near = |moved: usize| {
                let mut point = point.clone();
                point[moved] = &point[moved] + &nudge;
                entries(word, &point)
            };
            let near: Vec<_> = (0..point.len()).map(near).collect();
            [0, 1].map(|k| {
                let slope = |near: &[Expr; 2]| ((&near[k] - &here[k]) * &unit).to_f64().unwrap();
                (here[k].to_f64().unwrap(), near.iter().map(slope).collect())
            })
        };
        self.words.iter().map(|word| with_effort(64, || Ok(of_word(word))).unwrap()).collect()
    }

    /// The derivative of each row of the stream of `point`, as it moves by `by` and the rates by `rates`.
    pub fn rows(&mut self, point: &Point, by: &Point, rates: &[f64]) -> Vec<f64> {
        let (dim, mut state) =
            (point.values.len() / point.times.len(), vec![[0.0; 2]; self.words.len()]);
        let dual = |values: &[f64], moves: &[f64], k: usize| {
            [values[k], moves.get(k).copied().unwrap_or(0.0)]
        };
        let step = |values: &[f64], moves: &[f64], k: usize, lag: usize| {
            [0, 1].map(|part| dual(values, moves, k + lag)[part] - dual(values, moves, k)[part])
        };
        state[0] = [1.0, 0.0];
        (self.tracked.iter().enumerate())
            .for_each(|(k, &word)| state[word] = dual(&point.start, &by.start, k));
        let mut rows: Vec<f64> = self.shown.iter().map(|&word| state[word][1]).collect();
        for k in 0..point.times.len() - 1 {
            let duration = step(&point.times, &by.times, k, 1);
            if !self.tables.contains_key(&duration[0].to_bits()) {
                self.tables.insert(duration[0].to_bits(), self.table(duration[0]));
            }
            let along = |(value, slopes): &Entry| {
                [
                    *value,
                    slopes
                        .iter()
                        .zip([&duration[1]].into_iter().chain(rates))
                        .map(|(a, b)| a * b)
                        .sum(),
                ]
            };
            let mut segment = vec![[1.0, 0.0]; self.words.len()];
            for (index, word) in self.words.iter().enumerate().skip(1) {
                let channel = usize::from(word.letters()[word.len() - 1]).checked_sub(1);
                let increment = channel.map_or(duration, |channel| {
                    step(&point.values, &by.values, k * dim + channel, dim)
                });
                segment[index] = times(segment[self.splits[index][word.len() - 1][0]], increment);
            }
            for (index, [decay, weight]) in self.tables[&duration[0].to_bits()].iter().enumerate() {
                state[index] = times(state[index], along(decay));
                segment[index] = times(segment[index], along(weight));
            }
            for (index, splits) in self.splits.iter().enumerate().rev() {
                let terms = splits.iter().map(|&[a, b]| times(state[a], segment[b]));
                state[index] = terms.fold([0.0; 2], |[x, dx], [y, dy]| [x + y, dx + dy]);
            }
            rows.extend(self.shown.iter().map(|&word| state[word][1]));
        }
        rows
    }
}
