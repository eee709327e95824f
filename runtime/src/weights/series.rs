//! The Taylor series of the weights in the duration.

use crate::{Lanes, Words};

/// The most terms that [`terms_needed`] asks for, at `x = 1`.
const MAX_TERMS: usize = 19;

/// Words are evaluated this many at a time, as independent chains of multiply-adds.
pub(crate) const CHUNK: usize = 8;

pub(super) const RECIPROCAL_FACTORIALS: [f64; MAX_TERMS + 1] = {
    let (mut table, mut factorial, mut n) = ([1.0; MAX_TERMS + 1], 1u64, 1);
    while n <= MAX_TERMS {
        factorial *= n as u64;
        table[n] = 1.0 / factorial as f64;
        n += 1;
    }
    table
};

/// How many terms of a series bounded by `Σ x^j / j!` leave less than a rounding error, for `x ≤ 1`.
#[inline]
pub(super) fn terms_needed(x: f64) -> usize {
    let (mut terms, mut power) = (1, x);
    while terms < MAX_TERMS && power * RECIPROCAL_FACTORIALS[terms] > f64::EPSILON / 4.0 {
        (terms, power) = (terms + 1, power * x);
    }
    terms
}

/// The coefficients of `w_v(h) = Σ_j c_{v,j} x^j` for all subwords, where `x = h · scale`.
///
/// The dynamics `d(hⁿ w_v)/dh = −λ^v hⁿ w_v + hⁿ⁻¹ w_parent` give
/// `(n + j) c_{v,j} = c_{parent,j} − (λ^v / scale) c_{v,j−1}`, whose two terms have the same sign.
/// With `scale ≥ λ^v`, term `j` is at most `x^j / j!` times the first, so for `x ≤ 1` the
/// alternating sum loses under three bits.
#[derive(Debug)]
pub(crate) struct Series {
    /// `scale` is their product, which may overflow.
    fastest: f64,
    longest: f64,
    /// The largest `x` that the stored terms serve.
    reach: f64,
    terms: usize,
    /// For each chunk of words, `terms` rows.
    coefficients: Vec<[f64; CHUNK]>,
}

impl Series {
    /// The series for `words`. The `fastest` of the `rates` is positive.
    pub fn new(words: &Words, rates: &[f64], fastest: f64) -> Self {
        let (nodes, longest) = (words.nodes(), words.longest() as f64);
        // Huge shapes trade a few more doublings for a third of the memory.
        let reach = if nodes.len() <= 1 << 18 { 1.0 } else { 1.0 / 256.0 };
        let terms = terms_needed(reach);
        let mut coefficients = vec![[0.0; CHUNK]; nodes.len().div_ceil(CHUNK) * terms];
        coefficients[0][0] = 1.0;
        let mut word_rates = vec![0.0; nodes.len()];
        for (word, node) in nodes.iter().enumerate().skip(1) {
            let parent = node.parent as usize;
            word_rates[word] = word_rates[parent] + rates[node.slot as usize] / fastest / longest;
            let mut previous = 0.0;
            for j in 0..terms {
                let inherited = coefficients[parent / CHUNK * terms + j][parent % CHUNK];
                previous =
                    (inherited - word_rates[word] * previous) / (node.length as usize + j) as f64;
                coefficients[word / CHUNK * terms + j][word % CHUNK] = previous;
            }
        }
        Self { fastest, longest, reach, terms, coefficients }
    }

    /// The number of terms for durations up to `duration`, unless that is too long for the series.
    #[inline]
    pub fn terms_for(&self, duration: f64) -> Option<usize> {
        self.reaches(duration).then(|| terms_needed(duration * self.fastest * self.longest))
    }

    /// About the longest duration that the series serves.
    pub fn reach(&self) -> f64 {
        self.reach / self.longest / self.fastest
    }

    /// Whether `duration` is short enough for the series.
    #[inline]
    pub fn reaches(&self, duration: f64) -> bool {
        duration * self.fastest * self.longest <= self.reach
    }

    /// Writes the weight of every node. `weights` is padded to whole chunks.
    #[inline(always)]
    pub fn evaluate<L: Lanes>(&self, lanes: L, duration: L::V, terms: usize, weights: &mut [L::V]) {
        let x =
            lanes.mul(lanes.mul(duration, lanes.splat(self.fastest)), lanes.splat(self.longest));
        let mut start = 0;
        for chunk in weights.as_chunks_mut::<CHUNK>().0 {
            let rows = &self.coefficients[start..start + terms];
            let mut sums = [x; CHUNK];
            for (sum, &coefficient) in sums.iter_mut().zip(&rows[terms - 1]) {
                *sum = lanes.splat(coefficient);
            }
            for row in rows[..terms - 1].iter().rev() {
                for (sum, &coefficient) in sums.iter_mut().zip(row) {
                    *sum = lanes.fma(*sum, x, lanes.splat(coefficient));
                }
            }
            *chunk = sums;
            start += self.terms;
        }
    }
}
