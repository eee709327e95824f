//! Which of the models that were tried are averaged.

use super::knob;
use super::menu::moments;
use super::part::Part;
use super::recipe::Tuned;

/// About how many independent errors those of `predictions` are worth, by the means of blocks.
pub(super) fn independent(part: &Part, predictions: &[f64]) -> f64 {
    let errors: Vec<f64> =
        part.examples.iter().zip(predictions).map(|(it, p)| it.label.value - p).collect();
    let blocks = errors.chunks(errors.len().div_ceil(30));
    let (_, between) = moments(blocks.clone().map(|block| moments(block.iter().copied()).0));
    let (_, within) = moments(errors.iter().copied());
    (blocks.len() as f64 * (within / between).powi(2)).max(10.0).min(errors.len() as f64)
}

/// The mean squared error of `predictions`.
pub(super) fn error(part: &Part, predictions: impl Iterator<Item = f64>) -> f64 {
    let squares = part.examples.iter().zip(predictions).map(|(it, p)| (it.label.value - p).powi(2));
    squares.sum::<f64>() / part.examples.len() as f64
}

/// The members, each with its weight, out of what each chain found.
pub(super) fn choose<'a>(part: &Part, chains: &'a [Vec<Tuned>]) -> Vec<(&'a Tuned, f64)> {
    let all: Vec<&Tuned> = chains.iter().flatten().collect();
    let mut counts = vec![0.0; all.len()];
    let mut sum = vec![0.0; part.examples.len()];
    let rounds = knob("ROUNDS", 16.0) as usize;
    for round in 0..rounds {
        let with = |k: usize| {
            error(
                part,
                sum.iter().zip(&all[k].predictions).map(|(s, p)| (s + p) / (round + 1) as f64),
            )
        };
        let best =
            (0..all.len()).map(|k| (k, with(k))).min_by(|a, b| a.1.total_cmp(&b.1)).unwrap().0;
        counts[best] += 1.0 / rounds as f64;
        sum.iter_mut().zip(&all[best].predictions).for_each(|(s, p)| *s += p);
    }
    if knob("ALL", 0.0) > 0.0 {
        return all.into_iter().map(|it| (it, 1.0)).collect();
    }
    all.into_iter().zip(counts).filter(|it| it.1 > 0.0).collect()
}
