//! The covariance of every pair of subwords, computed directly and never as `E[XY] − E[X] E[Y]`.
//!
//! Let `L` be the operator that drives the mean, acting on both indices. By Itô's formula
//! `C' = LC + Γ(C + P)`, where `P^{v,w} = E^v E^w` obeys `P' = LP` and
//! `(ΓM)^{vi,wj} = q_ij M^{v,w}`.

use super::mean::{self, Letters, at_horizon};
use super::subwords::Subwords;
use crate::error::first_not_finite;

/// Where the entry `(v, w)` of a symmetric matrix is among the rows of its lower triangle.
#[inline]
pub(super) fn packed(v: usize, w: usize) -> usize {
    let (row, column) = (v.max(w), v.min(w));
    row * (row + 1) / 2 + column
}

struct Equation<'a> {
    subwords: &'a Subwords,
    letters: Letters<'a>,
    sources: Vec<[(usize, f64); 2]>,
}

impl Equation<'_> {
    /// `LM` at `(v, w)`, without its diagonal.
    #[inline]
    fn drive(&self, matrix: &[f64], v: usize, w: usize) -> f64 {
        let side = |moved: usize, kept: usize| {
            let [(parent, first), (grandparent, second)] = self.sources[moved];
            first * matrix[packed(parent, kept)] + second * matrix[packed(grandparent, kept)]
        };
        side(v, w) + side(w, v)
    }

    /// `ΓM` at two words that are not empty.
    #[inline]
    fn noise(&self, v: usize, w: usize, matrix: impl Fn(usize, usize) -> f64) -> f64 {
        let (v, w) = (self.subwords.nodes[v], self.subwords.nodes[w]);
        self.letters.covariance(v.slot, w.slot) * matrix(v.parent as usize, w.parent as usize)
    }
}

/// The packed covariance of the subwords, from the empty state.
pub(super) fn covariance(subwords: &Subwords, letters: Letters<'_>, horizon: f64) -> Vec<f64> {
    let (count, rates) = (subwords.len(), &subwords.rates);
    let sources = (0..count).map(|word| letters.sources(subwords, word)).collect();
    let equation = Equation { subwords, letters, sources };
    let mut matrix = vec![0.0; packed(count, 0)];
    if horizon.is_infinite() {
        let mean = mean::mean(subwords, letters, horizon);
        for (v, w) in (1..count).flat_map(|v| (1..=v).map(move |w| (v, w))) {
            let noise = equation.noise(v, w, |a, b| matrix[packed(a, b)] + mean[a] * mean[b]);
            matrix[packed(v, w)] = (equation.drive(&matrix, v, w) + noise) / (rates[v] + rates[w]);
        }
        return matrix;
    }

    // `Γ` reads `P` only at parents, and those of a dense state all come first.
    let parents = subwords.nodes.iter().map(|node| node.parent as usize + 1).max().unwrap_or(1);
    let mut products = vec![0.0; packed(parents, 0)];
    products[0] = 1.0;
    let series = |matrix: &mut [f64], step: f64| {
        for v in (1..count).rev() {
            for w in (0..=v).rev() {
                let (at, fading) = (packed(v, w), step * rates[v] + step * rates[w]);
                if w > 0 {
                    let moment = |a, b| matrix[packed(a, b)] + products[packed(a, b)];
                    let forcing = equation.drive(matrix, v, w) + equation.noise(v, w, moment);
                    matrix[at] = step * forcing - fading * matrix[at];
                }
                if v < parents {
                    products[at] = step * equation.drive(&products, v, w) - fading * products[at];
                }
            }
        }
    };
    let mut means = None;
    let double = |matrix: &mut [f64], part: f64| {
        let mean = means.get_or_insert_with(|| mean::mean(subwords, letters, part));
        let decays = subwords.decays(part);
        double(subwords, &decays, mean, matrix);
        mean::double(subwords, &decays, mean) && first_not_finite(matrix).is_none()
    };
    let size = (horizon, 2.0 * subwords.fastest(), 2 * subwords.longest);
    at_horizon(matrix.as_mut_slice(), size, series, double);
    matrix
}

/// The covariance over twice the duration. The halves are independent, and for independent pairs
/// `Cov(XY, X'Y') = Cov(X, X') E[YY'] + E[X] E[X'] Cov(Y, Y')`.
fn double(subwords: &Subwords, decays: &[f64], mean: &[f64], matrix: &mut [f64]) {
    let (count, old) = (subwords.len(), matrix.to_vec());
    let splits = (0..count).map(|word| {
        let mut splits = Vec::new();
        subwords.split(word, &mut splits);
        splits
    });
    let splits: Vec<Vec<[usize; 2]>> = splits.collect();
    // For one split `ab` of a word, the two factors of each term against every other word.
    let (mut earlier, mut later) = (vec![[0.0; 2]; count], vec![[0.0; 2]; count]);
    for v in 1..count {
        let row = &mut matrix[packed(v, 0)..=packed(v, v)];
        row.fill(0.0);
        for &[a, b] in &splits[v] {
            for other in 0..count {
                let (first, second) = (old[packed(a, other)], old[packed(b, other)]);
                let decay = decays[a] * decays[other];
                earlier[other] = [decay * first, decay * mean[a] * mean[other]];
                later[other] = [second + mean[b] * mean[other], second];
            }
            let term =
                |&[c, d]: &[usize; 2]| earlier[c][0] * later[d][0] + earlier[c][1] * later[d][1];
            for (entry, splits) in row.iter_mut().zip(&splits) {
                *entry += splits.iter().map(term).sum::<f64>();
            }
        }
    }
}
