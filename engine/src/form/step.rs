//! The one-step update as a form: Chen's identity with a linear segment on the right.

use std::collections::{BTreeMap, BTreeSet};

use super::{Form, Slot, Sum};
use crate::{Error, Letter, Rational, Result, Ring, Tensor, Word, product_coefficient};

/// What is known of the rates, which decides the arrays that the step reads.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StepRates {
    /// No fading: the classical step, on `state` and `delta`.
    Zero,
    /// One rate: `delta` is scaled by the weight of a letter, and `decay` has an entry per length.
    Equal,
    /// Per-letter rates: `decay` has an entry for each tracked word, and `weight` for each subword.
    PerLetter,
}

/// The words of a step, `S'^v = Σ_{v=ab} exp(−λ^a h) · S^a · Δ^b · w_b(h)`.
///
/// Letters here count from 0, whether or not 0 is time. `state` holds the tracked words in storage
/// order. `weight` holds the same and then, for a list, its other subwords in storage order.
#[derive(Clone, Debug)]
pub struct Step {
    letters: usize,
    depth: usize,
    tracked: usize,
    /// The position of each subword of a list.
    listed: Option<BTreeMap<Word, usize>>,
}

impl Step {
    /// The most subwords of a list.
    const MAX_SUBWORDS: usize = 1 << 14;

    /// All words of length 1 to `depth`.
    pub fn dense(letters: usize, depth: usize) -> Result<Self> {
        Word::check_length("depth", depth)?;
        Word::check_letter("dim", letters.saturating_add(depth))?;
        if letters == 0 || depth == 0 {
            return Err(Error::invalid(format!(
                "a step needs at least 1 letter and depth 1, received {letters} and {depth}"
            )));
        }
        let count: f64 = (1..=depth).map(|n| (letters as f64).powi(n as i32)).sum();
        if count > Word::MAX_COUNT as f64 {
            return Err(Error::too_large(format!(
                "{letters} letters at depth {depth} give {count:.3e} words, past the limit of {} (2^24): \
                 lower the depth, use fewer channels, or list the words you need",
                Word::MAX_COUNT
            )));
        }
        Ok(Self { letters, depth, tracked: count as usize, listed: None })
    }

    /// The prefixes of `words`, whose letters are below `letters`.
    pub fn listed(letters: usize, words: &[Word]) -> Result<Self> {
        let (mut prefixes, mut subwords) = (BTreeSet::new(), BTreeSet::new());
        for word in words {
            for (prefix, _) in word.splits().skip(1) {
                subwords.extend(
                    prefix.splits().map(|(_, suffix)| suffix).filter(|suffix| !suffix.is_empty()),
                );
                prefixes.insert(prefix);
            }
            if subwords.len() > Self::MAX_SUBWORDS {
                return Err(Error::too_large(format!(
                    "the words have more than {} subwords, the limit for a generated kernel: list fewer, or list them at run time",
                    Self::MAX_SUBWORDS
                )));
            }
        }
        let depth = prefixes
            .last()
            .map(Word::len)
            .ok_or_else(|| Error::invalid("the list of words is empty"))?;
        let listed =
            prefixes.iter().chain(subwords.difference(&prefixes)).cloned().zip(0..).collect();
        Ok(Self { letters, depth, tracked: prefixes.len(), listed: Some(listed) })
    }

    /// The size of the alphabet.
    pub fn letters(&self) -> usize {
        self.letters
    }

    /// The length of the longest word.
    pub fn depth(&self) -> usize {
        self.depth
    }

    /// The length of `state`.
    pub fn tracked(&self) -> usize {
        self.tracked
    }

    /// Whether all words to the depth are tracked.
    pub fn is_dense(&self) -> bool {
        self.listed.is_none()
    }

    /// The words of `weight`, in order. The first are those of `state`.
    pub fn subwords(&self) -> Result<Vec<Word>> {
        let Some(listed) = &self.listed else { return Word::all(0..=self.letters - 1, self.depth) };
        let mut words = vec![Word::empty(); listed.len()];
        listed.iter().for_each(|(word, &position)| words[position] = word.clone());
        Ok(words)
    }

    /// The update of `state`.
    ///
    /// The first letters of dense words become loop counters until at most `unrolled` words are
    /// left in the innermost loop. Such a letter is a new one, unequal to all others, so the form
    /// holds for each of its values.
    pub fn form(&self, rates: StepRates, unrolled: usize) -> Result<Form> {
        let mut form = Form { loops: vec![self.letters; self.looped(unrolled)], ..Form::default() };
        let (state, delta) = (form.array("state", self.tracked), form.array("delta", self.letters));
        let (decay, weight) = match rates {
            StepRates::Zero => (None, None),
            StepRates::Equal => (Some(form.array("decay", self.depth)), None),
            StepRates::PerLetter => {
                let subwords = self.listed.as_ref().map_or(self.tracked, BTreeMap::len);
                (Some(form.array("decay", self.tracked)), Some(form.array("weight", subwords)))
            }
        };
        let faded = |word: &Word| match (decay, weight) {
            _ if word.is_empty() => Sum::from(Rational::one()),
            (None, _) => self.slot(state, word).into(),
            (Some(decay), None) => {
                Sum::from(Slot::fixed(decay, word.len() - 1)) * self.slot(state, word).into()
            }
            (Some(decay), Some(_)) => {
                Sum::from(self.slot(decay, word)) * self.slot(state, word).into()
            }
        };

        // With one rate a segment is the exponential of its scaled increment.
        let exponential = Tensor::<Rational>::word([0]).exp(self.depth)?;
        let increment = |letter: &Letter| Sum::from(self.letter_slot(delta, *letter));
        let segment = |word: &Word| {
            let Some((last, first)) = word.letters().split_last() else {
                return Rational::one().into();
            };
            let weight = match weight {
                Some(weight) => Sum::from(self.slot(weight, word)),
                None => exponential.coefficient(&word.letters().iter().map(|_| 0).collect()).into(),
            };
            // The last increment is common to all splits, and what precedes the weight to all
            // words with this prefix.
            first.iter().map(increment).product::<Sum>() * weight * increment(last)
        };

        let outputs = self.targets(form.loops.len())?.into_iter();
        form.outputs = outputs
            .map(|word| (self.slot(state, &word), product_coefficient(&word, faded, segment)))
            .collect();
        Ok(form)
    }

    /// How many letters become counters. The last letter does only if the alphabet is large.
    pub(super) fn looped(&self, unrolled: usize) -> usize {
        if !self.is_dense() || self.letters == 1 {
            return 0;
        }
        let inner = |looped: usize| {
            (1..=self.depth - looped).map(|n| self.letters.pow(n as u32)).sum::<usize>()
                + looped.min(1)
        };
        let most = if self.letters <= 64 { self.depth - 1 } else { self.depth };
        (0..most).find(|&looped| inner(looped) <= unrolled).unwrap_or(most)
    }

    /// The words that are written, depth first, which keeps few partial products alive.
    pub(super) fn targets(&self, looped: usize) -> Result<Vec<Word>> {
        let mut words = if self.is_dense() {
            let root: Word =
                (self.letters..self.letters + looped).map(|letter| letter as Letter).collect();
            let below = Word::all(0..=self.letters - 1, self.depth - looped)?;
            root.splits()
                .skip(1)
                .map(|(prefix, _)| prefix)
                .chain(below.iter().map(|word| root.concat(word)))
                .collect()
        } else {
            self.subwords()?[..self.tracked].to_vec()
        };
        depth_first(&mut words);
        Ok(words)
    }

    pub(super) fn slot(&self, array: usize, word: &Word) -> Slot {
        match &self.listed {
            Some(listed) => Slot::fixed(array, listed[word]),
            None => self.dense_slot(array, word.letters()),
        }
    }

    pub(super) fn letter_slot(&self, array: usize, letter: Letter) -> Slot {
        self.dense_slot(array, &[letter])
    }

    /// A word's place in storage order is its value in bijective base `letters`, less 1.
    fn dense_slot(&self, array: usize, word: &[Letter]) -> Slot {
        let mut slot = Slot::fixed(array, 0);
        for &letter in word {
            slot.offset = slot.offset * self.letters + 1;
            slot.strides.iter_mut().for_each(|stride| *stride *= self.letters);
            match usize::from(letter).checked_sub(self.letters) {
                Some(counter) => {
                    slot.strides.resize(counter + 1, 0);
                    slot.strides[counter] = 1;
                }
                None => slot.offset += usize::from(letter),
            }
        }
        slot.offset -= 1;
        slot
    }
}

/// Puts each word right before the longer ones that begin with it.
pub(super) fn depth_first(words: &mut [Word]) {
    words.sort_unstable_by(|a, b| a.letters().cmp(b.letters()));
}
