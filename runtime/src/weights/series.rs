//! The Taylor series of the weights in the duration.

use crate::lanes::largest;
use crate::{Lanes, MAX_DEPTH, Words};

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

const RECIPROCALS: [f64; MAX_DEPTH + MAX_TERMS + 1] = {
    let (mut table, mut n) = ([0.0; _], 1);
    while n < table.len() {
        table[n] = 1.0 / n as f64;
        n += 1;
    }
    table
};

/// How many terms of a series bounded by `Σ x^j / j!` leave less than a rounding error, for
/// `x ≤ 1`.
#[inline]
pub(super) fn terms_needed(x: f64) -> usize {
    let (mut terms, mut power) = (1, x);
    while terms < MAX_TERMS && power * RECIPROCAL_FACTORIALS[terms] > f64::EPSILON / 4.0 {
        (terms, power) = (terms + 1, power * x);
    }
    terms
}

/// The short part of a segment that the series was evaluated on, before any doubling.
pub(super) struct SeriesPart<V> {
    pub duration: V,
    /// Its duration over that of the whole segment.
    pub fraction: V,
}

/// The coefficients of `w_v(h) = Σ_j c_{v,j} x^j` for all subwords, where `x = h · scale`.
///
/// The dynamics `d(hⁿ w_v)/dh = −λ^v hⁿ w_v + hⁿ⁻¹ w_parent` give
/// `(n + j) c_{v,j} = c_{parent,j} − (λ^v / scale) c_{v,j−1}`, whose two terms have the same sign.
/// With `scale ≥ λ^v`, term `j` is at most `x^j / j!` times the first, so for `x ≤ 1` the
/// alternating sum loses under three bits.
#[derive(Debug)]
pub(crate) struct TaylorSeries {
    /// `scale` is their product, which may overflow.
    fastest: f64,
    longest: f64,
    /// The largest `x` that the stored terms serve.
    reach: f64,
    terms: usize,
    /// For each chunk of words, `terms` rows.
    coefficients: Vec<[f64; CHUNK]>,
    /// `λ^v / scale` for each node.
    word_rates: Vec<f64>,
    /// No later node has children.
    parents: usize,
}

impl TaylorSeries {
    /// The series for `words`. `fastest` is the greatest of the `rates`.
    pub fn new(words: &Words, rates: &[f64], fastest: f64) -> Self {
        let (nodes, longest) = (words.nodes(), words.longest() as f64);
        // Huge shapes trade a few more doublings for a third of the memory.
        let reach = if nodes.len() <= 1 << 18 { 1.0 } else { 1.0 / 256.0 };
        let terms = terms_needed(reach);
        let mut coefficients = vec![[0.0; CHUNK]; nodes.len().div_ceil(CHUNK) * terms];
        coefficients[0][0] = 1.0;
        let share = |rate: f64| if rate > 0.0 { rate / fastest / longest } else { 0.0 };
        let mut word_rates = vec![0.0; nodes.len()];
        for (word, node) in nodes.iter().enumerate().skip(1) {
            let parent = node.parent as usize;
            word_rates[word] = word_rates[parent] + share(rates[node.slot as usize]);
            let mut previous = 0.0;
            for j in 0..terms {
                let inherited = coefficients[parent / CHUNK * terms + j][parent % CHUNK];
                previous =
                    (inherited - word_rates[word] * previous) / (node.length as usize + j) as f64;
                coefficients[word / CHUNK * terms + j][word % CHUNK] = previous;
            }
        }
        let parents = nodes.iter().fold(0, |last, node| node.parent.max(last)) as usize + 1;
        Self { fastest, longest, reach, terms, coefficients, word_rates, parents }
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
        let (x, mut start) = (self.argument(lanes, duration), 0);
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

    /// The backward pass of [`evaluate`](Self::evaluate), which runs the recurrence of the
    /// coefficients in reverse. Given the adjoint of each subword's weight, it adds the adjoint of
    /// each node's `λ^v h` to `exponents`, where `h` is the duration of the whole segment.
    #[inline(always)]
    pub(super) fn backward<L: Lanes>(
        &self,
        lanes: L,
        words: &Words,
        SeriesPart { duration, fraction }: SeriesPart<L::V>,
        d_weights: &[L::V],
        exponents: &mut [L::V],
        scratch: &mut [L::V],
    ) {
        let (x, nodes) = (self.argument(lanes, duration), words.nodes());
        let terms = terms_needed(largest::<L>(&[x])).min(self.terms).min(MAX_TERMS);
        let mut powers = [lanes.sub(lanes.splat(0.0), fraction); MAX_TERMS];
        for j in 1..terms {
            powers[j] = lanes.mul(powers[j - 1], x);
        }
        // For each parent, the sum over its children of the adjoint of each term over its divisor.
        let (zero, (children, _)) = (lanes.splat(0.0), scratch.as_chunks_mut::<MAX_TERMS>());
        children[..self.parents].iter_mut().for_each(|sums| sums[..terms].fill(zero));
        let (minus_x, none) = (lanes.sub(zero, x), [zero; MAX_TERMS]);
        for (word, node) in nodes.iter().enumerate().skip(1).rev() {
            let (earlier, later) = children.split_at_mut(word.min(self.parents));
            let below = if word < self.parents { &later[0] } else { &none };
            let (sums, divisors) = (
                &mut earlier[node.parent as usize],
                &RECIPROCALS[node.length as usize + 1..][..MAX_TERMS],
            );
            let coefficients = &self.coefficients[word / CHUNK * self.terms..][..terms];
            let exponent = lanes.mul(minus_x, lanes.splat(self.word_rates[word]));
            let (mut own, mut total, seed) = (zero, exponents[word], d_weights[word - 1]);
            for j in (0..terms).rev() {
                let divisor = lanes.splat(divisors[j]);
                let fresh = lanes.mul(lanes.add(seed, below[j]), divisor);
                own = lanes.fma(lanes.mul(exponent, divisor), own, fresh);
                sums[j] = lanes.add(sums[j], own);
                let earlier = lanes.mul(powers[j], lanes.splat(coefficients[j][word % CHUNK]));
                total = lanes.fma(own, earlier, total);
            }
            exponents[word] = total;
        }
    }

    /// The length of the work space of [`backward`](Self::backward).
    pub fn scratch(&self) -> usize {
        self.parents * MAX_TERMS
    }

    #[inline(always)]
    fn argument<L: Lanes>(&self, lanes: L, duration: L::V) -> L::V {
        lanes.mul(lanes.mul(duration, lanes.splat(self.fastest)), lanes.splat(self.longest))
    }
}
