//! Signatures to 30 digits: the engine's closed forms, multiplied out in double-double arithmetic.

use std::collections::{BTreeSet, HashMap};

use efmsig::exact::{Expr, Rates, Rational, Word};

use crate::support::Samples;

/// The sum of two floats.
#[derive(Clone, Copy, Default)]
struct Wide(f64, f64);

impl Wide {
    fn of(value: &Expr) -> Self {
        let high = value.to_f64().unwrap();
        Self(high, if high.abs() < 1e-200 { 0.0 } else { (value - exact(high)).to_f64().unwrap() })
    }

    fn plus(self, other: Self) -> Self {
        let sum = self.0 + other.0;
        let taken = sum - self.0;
        let low = (self.0 - (sum - taken)) + (other.0 - taken) + self.1 + other.1;
        Self(sum + low, low - ((sum + low) - sum))
    }

    fn times(self, other: Self) -> Self {
        let product = self.0 * other.0;
        Self(product, self.0.mul_add(other.0, -product) + self.0 * other.1 + self.1 * other.0)
    }
}

pub fn exact(value: f64) -> Expr {
    Rational::from_f64(value).unwrap().into()
}

/// `rates` are those of the letters from `first` on.
pub fn exact_rates(rates: &[f64], first: usize) -> Rates {
    let padded: Vec<Expr> =
        std::iter::repeat_n(&rates[0], first).chain(rates).map(|&rate| exact(rate)).collect();
    Rates::new(&padded).unwrap()
}

/// The coefficients of the transform's words from the empty start, and their scales.
pub fn signature(transform: &efmsig::Transform, samples: &Samples) -> (Vec<f64>, Vec<f64>) {
    let first = usize::from(!transform.time_letter());
    let rates = exact_rates(transform.rates(), first);
    let wanted: Vec<Word> = transform.words().iter().map(|word| Word::new(word).unwrap()).collect();
    let prefixes: BTreeSet<Word> =
        wanted.iter().flat_map(|word| word.splits().map(|(a, _)| a)).collect();
    let words: Vec<Word> = prefixes
        .iter()
        .flat_map(|word| word.splits().map(|(_, b)| b))
        .collect::<BTreeSet<_>>()
        .into_iter()
        .collect();
    let at = |word: &Word| words.binary_search(word).unwrap();
    let splits: Vec<Vec<(usize, usize)>> =
        words.iter().map(|word| word.splits().map(|(a, b)| (at(&a), at(&b))).collect()).collect();

    let (mut tables, mut by_rates) = (HashMap::new(), HashMap::new());
    let (mut state, mut scale) = (vec![Wide::default(); words.len()], vec![0.0; words.len()]);
    (state[0], scale[0]) = (Wide(1.0, 0.0), 1.0);
    for (dt, dx) in samples.steps() {
        let table: &Vec<(Wide, Wide)> = tables.entry(dt.to_bits()).or_insert_with(|| {
            let entry = |word: &Word| {
                let along: Vec<u64> = word
                    .to_vec()
                    .iter()
                    .map(|letter| transform.rates()[letter - first].to_bits())
                    .collect();
                *by_rates.entry((dt.to_bits(), along)).or_insert_with(|| {
                    let decay = (-rates.of(word) * exact(dt)).exp().unwrap();
                    // A weight's rounding does not build up over steps, so one float serves.
                    (
                        Wide::of(&decay),
                        Wide(
                            rates.segment_weight(word, &exact(dt)).unwrap().to_f64().unwrap(),
                            0.0,
                        ),
                    )
                })
            };
            words.iter().map(entry).collect()
        });
        let mut segment = vec![Wide(1.0, 0.0); words.len()];
        for (index, word) in words.iter().enumerate().skip(1) {
            let increment = usize::from(word.letters()[word.len() - 1])
                .checked_sub(1)
                .map_or(dt, |channel| dx[channel]);
            segment[index] = segment[splits[index][word.len() - 1].0].times(Wide(increment, 0.0));
        }
        for (index, &(decay, weight)) in table.iter().enumerate() {
            (state[index], segment[index]) =
                (state[index].times(decay), segment[index].times(weight));
            scale[index] *= decay.0;
        }
        for (index, splits) in splits.iter().enumerate().rev() {
            state[index] = splits
                .iter()
                .fold(Wide::default(), |sum, &(a, b)| sum.plus(state[a].times(segment[b])));
            scale[index] = splits.iter().map(|&(a, b)| scale[a] * segment[b].0.abs()).sum();
        }
    }
    wanted.iter().map(|word| (state[at(word)].0, scale[at(word)])).unzip()
}
