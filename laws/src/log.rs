//! The log-signature in the Lyndon basis.

use std::ops::Range;

use efmsig_engine::{Word, lyndon_bracket, lyndon_words, with_effort};
use efmsig_runtime::Scalar;
use efmsig_runtime::planner::{Factors, outer_adjoint};

use super::{check_result, check_values};
use efmsig_transform::internal::{NewError, plan_of};
use efmsig_transform::{Error, Result, Transform};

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
        if !plan_of(transform).words().is_dense() {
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
        let width = self.check(signatures, out, "out")?;
        let mut logarithm = vec![0.0; width];
        for (signature, row) in signatures.chunks_exact(width).zip(out.chunks_exact_mut(self.len()))
        {
            (1..self.levels.len()).rev().for_each(|k| self.horner(signature, k, &mut logarithm));
            row.iter_mut().zip(&self.positions).for_each(|(value, &at)| *value = logarithm[at]);
            self.overlaps.iter().for_each(|&(u, w, count)| row[w] -= count * row[u]);
        }
        check_logarithm(out)
    }

    /// Turns a cotangent of the log-signatures of `signatures` into one of `signatures`, which
    /// [`Transform::signature_vjp`] and its kin then take.
    ///
    /// ```
    /// use efmsig::{LogSignature, Path, Transform};
    ///
    /// let transform = Transform::builder(2, 2).time_letter(false).rates(&[0.0]).build()?;
    /// let path = Path::new(&[0.0, 0.0, 1.0, 0.0, 1.0, 1.0], 2);
    /// let area = [0.0, 0.0, 1.0];
    /// let cotangent = LogSignature::new(&transform)?.vjp(&transform.signature(path)?, &area)?;
    /// // The triangle grows as its corner moves right or down.
    /// assert_eq!(transform.signature_vjp(path, &cotangent)?.values[2..4], [0.5, -0.5]);
    /// # Ok::<(), efmsig::Error>(())
    /// ```
    pub fn vjp(&self, signatures: &[f64], cotangent: &[f64]) -> Result<Vec<f64>> {
        let mut out = vec![0.0; signatures.len()];
        self.vjp_into(signatures, cotangent, &mut out)?;
        Ok(out)
    }

    /// [`vjp`](Self::vjp), into `out`.
    pub fn vjp_into(&self, signatures: &[f64], cotangent: &[f64], out: &mut [f64]) -> Result<()> {
        let (width, depth) =
            (self.check(signatures, cotangent, "in the cotangent")?, self.levels.len() - 1);
        efmsig_runtime::Error::check_length("the output", signatures.len(), out.len())?;
        if let Some(index) = cotangent.iter().position(|value| !value.is_finite()) {
            return Err(Error::input(format!(
                "the cotangent is {} in row {}, column {}: values must be finite",
                cotangent[index],
                index / self.len(),
                index % self.len()
            )));
        }
        let (mut tail, mut d_tail, mut d_before) =
            (vec![0.0; width], vec![0.0; width], vec![0.0; width]);
        let (mut tape, mut d_row) = (Vec::new(), vec![0.0; self.len()]);
        let rows = signatures.chunks_exact(width).zip(cotangent.chunks_exact(self.len()));
        for ((signature, row), d_signature) in rows.zip(out.chunks_exact_mut(width)) {
            for k in (2..=depth).rev() {
                self.horner(signature, k, &mut tail);
                tape.extend(tail[..self.levels[depth + 1 - k]].iter().map(|value| -value));
            }
            d_row.copy_from_slice(row);
            self.overlaps.iter().rev().for_each(|&(u, w, count)| d_row[u] -= count * d_row[w]);
            d_tail.fill(0.0);
            self.positions.iter().zip(&d_row).for_each(|(&at, &value)| d_tail[at] = value);
            d_signature.fill(0.0);
            for k in 1..=depth {
                // The round before this one gave the levels up to here, and the tape has them negated.
                let (before, own) = (self.levels[depth - k], self.levels[depth + 1 - k]);
                let minus = &tape[tape.len() - before..];
                d_before[..before].fill(0.0);
                for (sum, term) in d_signature.iter_mut().zip(&d_tail[..own]) {
                    *sum += term / k as f64;
                }
                for (n, m) in (2..=depth + 1 - k).flat_map(|n| (1..n).map(move |m| (n, m))) {
                    let (left, right) = (self.level(m), self.level(n - m));
                    let factors =
                        Factors { left: &signature[left.clone()], right: &minus[right.clone()] };
                    let sums =
                        Factors { left: &mut d_signature[left], right: &mut d_before[right] };
                    outer_adjoint::<_, true>(Scalar, factors, &d_tail[self.level(n)], sums);
                }
                d_tail.iter_mut().zip(&d_before[..before]).for_each(|(to, from)| *to = -from);
                tape.truncate(tape.len() - before);
            }
        }
        check_result(
            out,
            "the gradient of the log-signature",
            "rescale the channels or lower the depth",
        )
    }

    /// Checks `signatures`, and that `logarithms` has as many rows. Returns their width.
    fn check(&self, signatures: &[f64], logarithms: &[f64], place: &str) -> Result<usize> {
        let (width, rows) = (self.width(), signatures.len() / self.width());
        if signatures.len() != rows * width || logarithms.len() != rows * self.len() {
            return Err(Error::input(format!(
                "expected rows of {width} values in and as many rows of {} {place}, got {} values and {}",
                self.len(),
                signatures.len(),
                logarithms.len()
            )));
        }
        check_values("the signature", signatures.len(), signatures).map(|()| width)
    }

    fn width(&self) -> usize {
        self.levels[self.levels.len() - 1]
    }

    fn level(&self, length: usize) -> Range<usize> {
        self.levels[length - 1]..self.levels[length]
    }

    /// A round of Horner's scheme for `log(1 + X)`: `T ← X ⊗ (1/k − T)`. As `k` falls from the depth
    /// to 1, each goes one level deeper.
    fn horner(&self, signature: &[f64], k: usize, tail: &mut [f64]) {
        for n in (1..=self.levels.len() - k).rev() {
            let (lower, target) = tail[..self.level(n).end].split_at_mut(self.level(n).start);
            target
                .iter_mut()
                .zip(&signature[self.level(n)])
                .for_each(|(value, x)| *value = x / k as f64);
            for m in 1..n {
                let right = &lower[self.level(n - m)];
                for (block, left) in
                    target.chunks_exact_mut(right.len()).zip(&signature[self.level(m)])
                {
                    block.iter_mut().zip(right).for_each(|(value, right)| *value -= left * right);
                }
            }
        }
    }
}

pub(super) fn check_logarithm(values: &[f64]) -> Result<()> {
    check_result(values, "the log-signature", "rescale the channels or lower the depth")
}
