//! The log-signature in the Lyndon basis.

use efmsig_engine::{Word, lyndon_bracket, lyndon_words, with_effort};

use super::{check_result, check_values};
use crate::{Error, Result, Transform};

/// The most words, each counted once for every one of its letters.
const MAX_LETTERS: f64 = 1_000_000.0;
/// The work budget for expanding the brackets.
const EFFORT: u32 = 10;

/// Maps signatures to their logarithms, as coordinates on the Lyndon basis of the free Lie algebra.
///
/// The logarithm holds all that the signature does, in fewer values. At zero rates they are those
/// of iisignature's `logsig`.
///
/// ```
/// use efmsig::{LogSignature, Path, Transform};
///
/// let transform = Transform::builder(2, 2).time_letter(false).rates(&[0.0]).build()?;
/// let log = LogSignature::new(&transform)?;
/// assert_eq!(log.labels(), ["log_1", "log_2", "log_1_2"]);
/// // One step right and one up enclose half a unit of area with their chord.
/// let signature = transform.signature(Path::new(&[0.0, 0.0, 1.0, 0.0, 1.0, 1.0], 2))?;
/// assert_eq!(log.apply(&signature)?, [1.0, 1.0, 0.5]);
/// # Ok::<(), efmsig::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct LogSignature {
    words: Vec<Word>,
    /// Where each Lyndon word is in a signature.
    positions: Vec<usize>,
    /// Where the words of each length begin in a signature, from length 1, and where they end.
    levels: Vec<usize>,
    /// `(u, w, n)` by `u`, where the bracket of Lyndon word `u` holds the later word `w` `n` times.
    overlaps: Vec<(usize, usize, f64)>,
}

#[expect(clippy::len_without_is_empty, reason = "there is always at least one word")]
impl LogSignature {
    /// The map for the signatures of `transform`.
    ///
    /// # Errors
    /// A transform on a list of words, or one whose longest words have over a million letters in all.
    pub fn new(transform: &Transform) -> Result<Self> {
        if !transform.plan().words().is_dense() {
            return Err(Error::input(
                "the log-signature needs all words to a depth, not a list of words",
            ));
        }
        let (letters, depth) = (transform.rates().len(), transform.depth());
        let size = (letters as f64).powi(depth as i32) * depth as f64;
        if size > MAX_LETTERS {
            return Err(Error::input(format!(
                "with {letters} letters, the words of length {depth} have {size} letters in all, past the \
                 limit of {MAX_LETTERS} for a log-signature: lower the depth or use fewer channels"
            )));
        }
        let (words, overlaps) = with_effort(EFFORT, || {
            let words = lyndon_words(usize::from(!transform.time_letter())..=transform.dim(), depth)?;
            let mut overlaps = Vec::new();
            for (u, word) in words.iter().enumerate() {
                for (later, count) in lyndon_bracket(word)?.iter().filter(|(later, _)| *later != word) {
                    overlaps.extend(words.binary_search(later).ok().map(|w| (u, w, count.to_f64())));
                }
            }
            Ok((words, overlaps))
        })
        .map_err(|_| {
            Error::input(format!(
                "the Lyndon basis for {letters} letters at depth {depth} is past the limit of work: \
                 lower the depth or use fewer channels"
            ))
        })?;
        let positions = words.iter().filter_map(|word| transform.index(&word.to_vec())).collect();
        let levels = std::iter::successors(Some(0), |end| Some((end + 1) * letters))
            .take(depth + 1)
            .collect();
        Ok(Self { words, positions, levels, overlaps })
    }

    /// The number of values in a log-signature.
    pub fn len(&self) -> usize {
        self.words.len()
    }

    /// The Lyndon word of each value, by length and then lexicographic.
    pub fn words(&self) -> Vec<Vec<usize>> {
        self.words.iter().map(Word::to_vec).collect()
    }

    /// The column name of each value: `log_0_1` for the bracket of the word `[0,1]`.
    pub fn labels(&self) -> Vec<String> {
        self.words.iter().map(|word| word.label().replacen('s', "log", 1)).collect()
    }

    /// The log-signature of each row of `signatures`, as rows of [`len`](Self::len) values.
    pub fn apply(&self, signatures: &[f64]) -> Result<Vec<f64>> {
        let mut out = vec![0.0; signatures.len() / self.width() * self.len()];
        self.apply_into(signatures, &mut out)?;
        Ok(out)
    }

    /// [`apply`](Self::apply), into `out`.
    pub fn apply_into(&self, signatures: &[f64], out: &mut [f64]) -> Result<()> {
        let (width, rows) = (self.width(), signatures.len() / self.width());
        if signatures.len() != rows * width || out.len() != rows * self.len() {
            return Err(Error::input(format!(
                "expected rows of {width} values in and as many rows of {} out, got {} values and {}",
                self.len(),
                signatures.len(),
                out.len()
            )));
        }
        check_values("the signature", signatures.len(), signatures)?;
        let mut logarithm = vec![0.0; width];
        for (signature, row) in signatures.chunks_exact(width).zip(out.chunks_exact_mut(self.len()))
        {
            self.logarithm(signature, &mut logarithm);
            row.iter_mut().zip(&self.positions).for_each(|(value, &at)| *value = logarithm[at]);
            self.overlaps.iter().for_each(|&(u, w, count)| row[w] -= count * row[u]);
        }
        check_logarithm(out)
    }

    fn width(&self) -> usize {
        self.levels[self.levels.len() - 1]
    }

    /// `log(1 + X)` by Horner's scheme: `T ← X ⊗ (1/k − T)`, one level deeper each time.
    fn logarithm(&self, signature: &[f64], tail: &mut [f64]) {
        let (depth, level) = (self.levels.len() - 1, |n: usize| self.levels[n - 1]..self.levels[n]);
        for k in (1..=depth).rev() {
            for n in (1..=depth + 1 - k).rev() {
                let (lower, target) = tail[..level(n).end].split_at_mut(level(n).start);
                target
                    .iter_mut()
                    .zip(&signature[level(n)])
                    .for_each(|(value, x)| *value = x / k as f64);
                for m in 1..n {
                    let right = &lower[level(n - m)];
                    for (block, left) in
                        target.chunks_exact_mut(right.len()).zip(&signature[level(m)])
                    {
                        block
                            .iter_mut()
                            .zip(right)
                            .for_each(|(value, right)| *value -= left * right);
                    }
                }
            }
        }
    }
}

pub(super) fn check_logarithm(values: &[f64]) -> Result<()> {
    check_result(values, "the log-signature", "rescale the channels or lower the depth")
}
