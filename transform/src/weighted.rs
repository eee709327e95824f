//! Truncation by the weights of the letters.

use efmsig_runtime::{MAX_DEPTH, MAX_SUBWORDS};

use crate::error::NewError;
use crate::{Error, Result};

/// All words whose letters' weights sum to at most `bound`, for [`words`](crate::TransformBuilder::words).
///
/// `weights` has one per letter, in order from 0, or from 1 without the `time_letter`. The words come by
/// length and then lexicographically. A small weight for time lets it go deep while the channels stay shallow.
///
/// ```
/// let words = efmsig::weighted_words(&[1.0, 2.0], 3.0, true)?;
/// assert_eq!(words, [&[0][..], &[1], &[0, 0], &[0, 1], &[1, 0], &[0, 0, 0]]);
/// # Ok::<(), efmsig::Error>(())
/// ```
pub fn weighted_words(weights: &[f64], bound: f64, time_letter: bool) -> Result<Vec<Vec<usize>>> {
    if let Some(value) =
        weights.iter().chain([&bound]).find(|&&value| !(value.is_finite() && value > 0.0))
    {
        return Err(Error::input(format!(
            "weights and their bound must be finite and above 0, got {value}"
        )));
    }
    // Three weights of 0.1 are within 0.3.
    let (limit, mut words, mut next) = (bound * (1.0 + 1e-12), vec![(Vec::new(), 0.0)], 0);
    let least = weights.iter().copied().fold(f64::INFINITY, f64::min);
    while let Some((word, sum)) = words.get(next).cloned() {
        let letters =
            (usize::from(!time_letter)..).zip(weights).take_while(|_| sum + least <= limit);
        for (letter, weight) in letters.filter(|(_, weight)| sum + *weight <= limit) {
            if words.len() > MAX_SUBWORDS || word.len() == MAX_DEPTH {
                return Err(Error::input(format!(
                    "the bound {bound} is past the limit of {MAX_SUBWORDS} words or {MAX_DEPTH} letters in a word; lower it"
                )));
            }
            words.push(([&word[..], &[letter]].concat(), sum + weight));
        }
        next += 1;
    }
    match words.len() {
        1 => Err(Error::input(format!("no letter has a weight within the bound {bound}"))),
        _ => Ok(words.into_iter().skip(1).map(|(word, _)| word).collect()),
    }
}
