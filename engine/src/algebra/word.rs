//! Words: the indices of a signature.

use std::cmp::Ordering;
use std::fmt;
use std::ops::RangeInclusive;

use smallvec::SmallVec;

use crate::budget::{limited, spend};
use crate::{Error, Result};

/// A letter: 0 is time and `1..=dim` are the channels.
pub type Letter = u16;

/// A sequence of letters, typed `[1,0,1]`. Words are ordered as they are stored: by length, then
/// lexicographically.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Word(SmallVec<[Letter; 12]>);

impl Word {
    /// The greatest length of a word given as input, and so the greatest depth.
    pub const MAX_LEN: usize = 64;

    /// The greatest number of words that one call lists.
    pub const MAX_COUNT: usize = 1 << 24;

    /// The empty word.
    pub fn empty() -> Self {
        Self::default()
    }

    /// The word with these letters, checked against the limits on letters and length.
    pub fn new(letters: &[usize]) -> Result<Self> {
        Self::check_length("length of a word", letters.len())?;
        letters.iter().map(|&letter| Self::check_letter("letter", letter)).collect()
    }

    pub(crate) fn check_length(name: &str, length: usize) -> Result<()> {
        if length > Self::MAX_LEN {
            let limit = Self::MAX_LEN;
            return Err(Error::too_large(format!(
                "{name}: expected at most {limit}, received {length}"
            )));
        }
        Ok(())
    }

    pub(crate) fn check_letter(name: &str, letter: usize) -> Result<Letter> {
        letter.try_into().map_err(|_| {
            Error::too_large(format!("{name}: expected at most {}, received {letter}", Letter::MAX))
        })
    }

    /// Every word over `letters` of length 1 to `depth`, in storage order.
    pub fn all(letters: RangeInclusive<usize>, depth: usize) -> Result<Vec<Self>> {
        Self::check_length("depth", depth)?;
        let first = Self::check_letter("letter", *letters.start())?;
        let letters = first..=Self::check_letter("dim", *letters.end())?;
        let count: f64 = (1..=depth).map(|n| (letters.len() as f64).powi(n as i32)).sum();
        if count > Self::MAX_COUNT as f64 {
            return Err(Error::too_large(format!(
                "{} letters to depth {depth} make {count:.3e} words, past the limit of {}; \
                 lower the depth or the dim, or ask for single words",
                letters.len(),
                Self::MAX_COUNT
            )));
        }
        limited(|| {
            spend(count as usize * (4 + depth / 3));
            let mut words = vec![Self::empty()];
            for parent in 0.. {
                let Some(parent) = words.get(parent).filter(|w| w.len() < depth).cloned() else {
                    break;
                };
                words.extend(letters.clone().map(|letter| parent.appended(letter)));
            }
            words.remove(0);
            Ok(words)
        })
    }

    /// The letters, first to last.
    pub fn letters(&self) -> &[Letter] {
        &self.0
    }

    /// The letters, as the numerical API takes them.
    pub fn to_vec(&self) -> Vec<usize> {
        self.0.iter().map(|&letter| letter.into()).collect()
    }

    /// The number of letters.
    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// Whether this is the empty word.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// This word followed by `letter`.
    pub fn appended(&self, letter: Letter) -> Self {
        let mut word = Self::from(self.letters());
        word.0.push(letter);
        word
    }

    /// This word followed by `other`.
    pub fn concat(&self, other: &Self) -> Self {
        let mut word = Self::from(self.letters());
        word.0.extend_from_slice(&other.0);
        word
    }

    /// The first `at` letters and the rest.
    ///
    /// # Panics
    /// If `at` is greater than the length.
    pub fn split_at(&self, at: usize) -> (Self, Self) {
        let (prefix, suffix) = self.0.split_at(at);
        (prefix.into(), suffix.into())
    }

    /// Every `(a, b)` with `ab` equal to this word, from the empty prefix to the whole word.
    pub fn splits(&self) -> impl DoubleEndedIterator<Item = (Self, Self)> + '_ {
        (0..=self.len()).map(|at| self.split_at(at))
    }

    /// The word without its last letter, and that letter.
    pub fn split_last(&self) -> Option<(Self, Letter)> {
        self.0.split_last().map(|(&last, prefix)| (prefix.into(), last))
    }

    /// What precedes `suffix`, if the word ends with it.
    pub fn strip_suffix(&self, suffix: &Self) -> Option<Self> {
        self.0.strip_suffix(suffix.letters()).map(Self::from)
    }

    /// The name of the word's column: `s_1_0` for `[1,0]`, and `s` for the empty word.
    pub fn label(&self) -> String {
        self.0.iter().fold("s".into(), |label, letter| format!("{label}_{letter}"))
    }
}

impl From<&[Letter]> for Word {
    fn from(letters: &[Letter]) -> Self {
        Self(SmallVec::from_slice(letters))
    }
}

impl<const N: usize> From<[Letter; N]> for Word {
    fn from(letters: [Letter; N]) -> Self {
        letters.as_slice().into()
    }
}

impl FromIterator<Letter> for Word {
    fn from_iter<I: IntoIterator<Item = Letter>>(letters: I) -> Self {
        Self(letters.into_iter().collect())
    }
}

impl Ord for Word {
    fn cmp(&self, other: &Self) -> Ordering {
        (self.len(), self.letters()).cmp(&(other.len(), other.letters()))
    }
}

impl PartialOrd for Word {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Word {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let letters: Vec<String> = self.0.iter().map(Letter::to_string).collect();
        f.pad(&format!("[{}]", letters.join(",")))
    }
}

impl fmt::Debug for Word {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
