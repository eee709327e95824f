//! The tensor normalisation of Chevyrev and Oberhauser, which the paper's remark on robust signatures uses.

use efmsig_runtime::MAX_DEPTH;

use crate::{Result, Transform};

/// A signature whose squared norm is at most this stays as it is.
const THRESHOLD: f64 = 4.0;

/// The squared norm that takes the place of `square`. It is smooth, increasing and below twice the threshold.
pub(crate) fn bounded(square: f64) -> f64 {
    if square <= THRESHOLD { square } else { THRESHOLD * (2.0 - THRESHOLD / square) }
}

/// Dilates each signature so that its norm is bounded. No two become the same, so that expected robust
/// signatures tell laws apart even where tails are heavy.
///
/// With the empty word's 1, a squared norm `q` above 4 becomes `8 − 16 / q`. A word of `n` letters is
/// multiplied by the `n`-th power of one factor, as if the path were scaled, time included.
///
/// ```
/// let transform = efmsig::Transform::builder(1, 1).rates(&[0.0]).time_letter(false).build()?;
/// let mut rows = [1.0, 15_f64.sqrt()];
/// efmsig::Robust::new(&transform).apply(&mut rows)?;
/// assert!(rows[0] == 1.0 && (rows[1] - 6_f64.sqrt()).abs() < 1e-15);
/// # Ok::<(), efmsig::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Robust {
    lengths: Vec<u8>,
}

impl Robust {
    /// For the signatures of `transform`. The norm is over its words.
    pub fn new(transform: &Transform) -> Self {
        let words = transform.plan().words();
        Self { lengths: (0..transform.len()).map(|index| words.word(index).len() as u8).collect() }
    }

    /// Normalises any number of signatures in place.
    pub fn apply(&self, rows: &mut [f64]) -> Result<()> {
        let whole = rows.len().next_multiple_of(self.lengths.len());
        efmsig_runtime::Error::check_values("the list of signatures", whole, rows)?;
        rows.chunks_mut(self.lengths.len()).for_each(|row| self.apply_to(row));
        Ok(())
    }

    /// Normalises one signature, whose values are finite.
    pub(crate) fn apply_to(&self, row: &mut [f64]) {
        let square = 1.0 + row.iter().map(|value| value * value).sum::<f64>();
        if square <= THRESHOLD {
            return;
        }
        // Each length's share of the squared norm, as a logarithm, since it may overflow.
        let (mut largest, mut sums) = ([0.0_f64; MAX_DEPTH + 1], [0.0; MAX_DEPTH + 1]);
        let lengths = || self.lengths.iter().map(|&length| usize::from(length));
        lengths().zip(&*row).for_each(|(n, value)| largest[n] = largest[n].max(value.abs()));
        lengths()
            .zip(&*row)
            .filter(|(_, value)| **value != 0.0)
            .for_each(|(n, value)| sums[n] += (value / largest[n]).powi(2));
        let shares = (1..=MAX_DEPTH)
            .filter(|&n| sums[n] > 0.0)
            .map(|n| (2.0 * n as f64, sums[n].ln() + 2.0 * largest[n].ln()));
        let (shares, target): (Vec<(f64, f64)>, f64) =
            (shares.collect(), (bounded(square) - 1.0).ln());
        // The logarithm of the norm is convex in that of the factor, so Newton's steps fall to the root.
        let mut factor =
            shares.iter().map(|(power, share)| (target - share) / power).fold(0.0, f64::min);
        loop {
            let terms = shares.iter().map(|(power, share)| (power, (share + power * factor).exp()));
            let (sum, slope) = terms
                .fold((0.0, 0.0), |(sum, slope), (power, term)| (sum + term, slope + power * term));
            match factor - (f64::ln(sum) - target) * sum / slope {
                lower if lower < factor => factor = lower,
                _ => break,
            }
        }
        for &(power, _) in &shares {
            let n = power as usize / 2;
            sums[n] = (largest[n].ln() + factor * n as f64).exp();
        }
        lengths()
            .zip(row)
            .filter(|(_, value)| **value != 0.0)
            .for_each(|(n, value)| *value = *value / largest[n] * sums[n]);
    }
}
