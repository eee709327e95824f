//! The words that a state tracks, and where each is stored.

use std::collections::{BTreeSet, HashMap};
use std::ops::Range;
use std::sync::OnceLock;

use crate::{Error, MAX_DEPTH, MAX_SUBWORDS, MAX_WORDS};

/// Above this many words, a state per lane takes too much memory.
const MAX_WORDS_IN_LANES: usize = 1 << 18;

/// The alphabet and the truncation order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shape {
    /// The number of channels, which are the letters `1..=dim`.
    pub dim: usize,
    /// The length of the longest word.
    pub depth: usize,
    /// Whether time is the letter 0.
    pub time_letter: bool,
}

impl Shape {
    /// The size of the alphabet.
    pub fn letters(self) -> usize {
        self.dim + usize::from(self.time_letter)
    }

    /// The smallest letter. A letter's *slot*, in increments and rates, is its distance from this.
    pub fn first_letter(self) -> usize {
        usize::from(!self.time_letter)
    }

    /// Checks `rates`, which are in letter order or one for all, and returns one per letter.
    pub fn rates(self, rates: &[f64]) -> Result<Vec<f64>, Error> {
        let (letters, first) = (self.letters(), self.first_letter());
        if rates.len() != 1 && rates.len() != letters {
            let expected = match (letters, self.time_letter) {
                (1, _) => "1 rate".to_owned(),
                (_, true) => {
                    format!("{letters} rates (time first, then one a channel) or 1 for all")
                }
                (_, false) => format!("{letters} rates (one a channel) or 1 for all"),
            };
            return Err(Error::RateCount { expected, got: rates.len() });
        }
        if let Some(slot) = rates.iter().position(|rate| !(rate.is_finite() && *rate >= 0.0)) {
            return Err(Error::Rate { letter: first + slot, rate: rates[slot] });
        }
        Ok(rates.iter().cycle().take(letters).map(|rate| rate.abs()).collect())
    }

    fn check(self) -> Result<(), Error> {
        match self {
            Self { dim: 0, .. } => Err(Error::NoChannels),
            Self { dim, .. } if dim > MAX_WORDS => Err(Error::TooManyChannels(dim)),
            Self { depth: 0, .. } => Err(Error::ZeroDepth),
            Self { depth, .. } if depth > MAX_DEPTH => Err(Error::TooDeep(depth)),
            _ => Ok(()),
        }
    }

    fn check_word(self, word: &[usize]) -> Result<(), Error> {
        let alphabet = self.first_letter()..=self.dim;
        let problem = if word.is_empty() {
            "is the empty word, whose coefficient is always 1: leave it out".to_owned()
        } else if word.len() > self.depth {
            format!("is longer than the depth, {}", self.depth)
        } else if let Some(letter) = word.iter().find(|letter| !alphabet.contains(letter)) {
            format!(
                "has the letter {letter}, but the letters are {} to {}",
                alphabet.start(),
                self.dim
            )
        } else {
            return Ok(());
        };
        Err(Error::Word { word: word.to_vec(), problem })
    }
}

/// A word, linked to its two longest subwords. Node 0 is the empty word.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct WordNode {
    /// The word without its last letter.
    pub parent: u32,
    /// The word without its first letter. Only lists of words set it.
    pub suffix: u32,
    /// The slot of the last letter.
    pub slot: u32,
    pub length: u32,
}

/// All words to a depth, or a list of words with their prefixes.
///
/// The *tracked* words make up the state, in storage order: by length, then lexicographic. Weights
/// are needed for all their *subwords*: first the tracked words, then the rest in storage order.
#[derive(Debug)]
pub struct Words {
    shape: Shape,
    /// Entry `n` is the number of tracked words of length at most `n`.
    level_ends: Vec<usize>,
    /// The empty word and the subwords. Dense kernels with equal rates never ask for them.
    nodes: OnceLock<Vec<WordNode>>,
    list: Option<WordList>,
}

#[derive(Debug)]
struct WordList {
    words: Vec<Vec<usize>>,
    /// Where each listed word is in the state.
    positions: Vec<usize>,
}

impl Words {
    /// All words of `shape`.
    pub fn dense(shape: Shape) -> Result<Self, Error> {
        shape.check()?;
        let (letters, depth) = (shape.letters(), shape.depth);
        let mut level_ends = Vec::with_capacity(depth + 1);
        level_ends.push(0);
        for length in 1..=depth {
            let end = (level_ends[length - 1] + 1usize).saturating_mul(letters);
            if end > MAX_WORDS {
                return Err(Error::TooManyWords {
                    letters,
                    depth,
                    words: count_words(letters, depth),
                });
            }
            level_ends.push(end);
        }
        Ok(Self { shape, level_ends, nodes: OnceLock::new(), list: None })
    }

    /// The given words, which results list in the given order.
    pub fn listed(shape: Shape, words: &[Vec<usize>]) -> Result<Self, Error> {
        shape.check()?;
        let longest = words.iter().map(Vec::len).max().ok_or(Error::NoWords)?;
        let (mut prefixes, mut subwords, mut seen) =
            (BTreeSet::new(), BTreeSet::new(), BTreeSet::new());
        for word in words {
            shape.check_word(word)?;
            if !seen.insert(word) {
                return Err(Error::Word { word: word.clone(), problem: "is listed twice".into() });
            }
            for end in 1..=word.len() {
                prefixes.insert((end, &word[..end]));
                // Once a suffix is known, so are all shorter ones.
                for start in 0..end {
                    if !subwords.insert((end - start, &word[start..end])) {
                        break;
                    }
                }
            }
            if subwords.len() > MAX_SUBWORDS {
                return Err(Error::TooManySubwords { listed: words.len(), limit: MAX_SUBWORDS });
            }
        }

        let level_ends = (0..=longest)
            .map(|n| prefixes.iter().take_while(|(len, _)| *len <= n).count())
            .collect();
        let order = || prefixes.iter().chain(subwords.difference(&prefixes)).map(|&(_, word)| word);
        let numbers: HashMap<&[usize], u32> =
            std::iter::once(&[][..]).chain(order()).zip(0..).collect();
        let link = |word: &[usize]| WordNode {
            parent: numbers[&word[..word.len() - 1]],
            suffix: numbers[&word[1..]],
            slot: (word[word.len() - 1] - shape.first_letter()) as u32,
            length: word.len() as u32,
        };
        let nodes: Vec<WordNode> =
            std::iter::once(WordNode::default()).chain(order().map(link)).collect();
        let positions = words.iter().map(|word| numbers[word.as_slice()] as usize - 1).collect();
        let list = Some(WordList { words: words.to_vec(), positions });
        Ok(Self { shape, level_ends, nodes: nodes.into(), list })
    }

    /// The alphabet and the depth.
    pub fn shape(&self) -> Shape {
        self.shape
    }

    /// The number of values in a state.
    pub fn tracked(&self) -> usize {
        self.level_ends[self.longest()]
    }

    /// The number of values in a result. For a list, that leaves out the prefixes that are tracked
    /// only because longer words need them.
    pub fn shown(&self) -> usize {
        self.positions().map_or(self.tracked(), <[usize]>::len)
    }

    /// The word at `index` in a result.
    pub fn word(&self, index: usize) -> Vec<usize> {
        if let Some(list) = &self.list {
            return list.words[index].clone();
        }
        let (mut word, mut number) = (Vec::new(), index + 1);
        while number > 0 {
            word.push((number - 1) % self.shape.letters() + self.shape.first_letter());
            number = (number - 1) / self.shape.letters();
        }
        word.reverse();
        word
    }

    /// Where `word` is in a result.
    pub fn index(&self, word: &[usize]) -> Option<usize> {
        if let Some(list) = &self.list {
            return list.words.iter().position(|listed| listed == word);
        }
        if word.len() > self.shape.depth {
            return None;
        }
        let mut number = 0;
        for &letter in word {
            let slot = letter
                .checked_sub(self.shape.first_letter())
                .filter(|_| letter <= self.shape.dim)?;
            number = number * self.shape.letters() + slot + 1;
        }
        number.checked_sub(1)
    }

    /// Whether all words to the depth are tracked.
    pub fn is_dense(&self) -> bool {
        self.list.is_none()
    }

    /// Whether the words are so few that block plans and work space are worth making and keeping
    /// even for a short path.
    pub(crate) fn is_small(&self) -> bool {
        self.tracked() <= 1 << 12
    }

    /// Whether each SIMD lane can have a state.
    pub(crate) fn fits_lanes(&self) -> bool {
        self.tracked() <= MAX_WORDS_IN_LANES
    }

    /// Whether every subword is tracked, which Chen's identity needs of the later signature.
    pub(crate) fn is_closed(&self) -> bool {
        self.is_dense() || self.nodes().len() == self.tracked() + 1
    }

    /// Where each value of a result is in the state, unless a result is the whole state.
    pub(crate) fn positions(&self) -> Option<&[usize]> {
        self.list.as_ref().map(|list| list.positions.as_slice())
    }

    /// Copies the values of a result out of `state`.
    #[inline(always)]
    pub fn show<V: Copy>(&self, state: &[V], result: &mut [V]) {
        gather(state, self.positions(), result);
    }

    /// The length of the longest tracked word.
    pub(crate) fn longest(&self) -> usize {
        self.level_ends.len() - 1
    }

    /// Where the tracked words of `length` are in the state.
    #[inline(always)]
    pub(crate) fn level(&self, length: usize) -> Range<usize> {
        self.level_ends[length - 1]..self.level_ends[length]
    }

    /// Fills `table`, which has an entry for each node and comes with that of the empty word. A
    /// word gets `extend` of its parent's entry and of its last letter's entry in `letters`.
    #[inline(always)]
    pub(crate) fn products<V: Copy, F: Copy>(
        &self,
        table: &mut [V],
        letters: &[F],
        extend: impl Fn(V, F) -> V,
    ) {
        if !self.is_dense() {
            for (word, node) in self.nodes()[..table.len()].iter().enumerate().skip(1) {
                table[word] = extend(table[node.parent as usize], letters[node.slot as usize]);
            }
            return;
        }
        let (mut parents, mut rest) = table.split_at_mut(1);
        while let Some(level) = rest.split_off_mut(..parents.len() * letters.len()) {
            if letters.len() > 3 {
                for (children, &parent) in level.chunks_exact_mut(letters.len()).zip(&*parents) {
                    for (child, &letter) in children.iter_mut().zip(letters) {
                        *child = extend(parent, letter);
                    }
                }
            } else {
                // A letter at a time keeps the loops long.
                for (slot, &letter) in letters.iter().enumerate() {
                    for (children, &parent) in level.chunks_exact_mut(letters.len()).zip(&*parents)
                    {
                        children[slot] = extend(parent, letter);
                    }
                }
            }
            parents = level;
        }
    }

    /// The empty word, then the subwords. A word comes after its parent.
    pub(crate) fn nodes(&self) -> &[WordNode] {
        self.nodes.get_or_init(|| {
            let letters = self.shape.letters() as u32;
            let mut nodes = Vec::with_capacity(self.tracked() + 1);
            nodes.push(WordNode::default());
            for parent in 0..self.level_ends[self.longest() - 1] as u32 + 1 {
                let length = nodes[parent as usize].length + 1;
                nodes.extend((0..letters).map(|slot| WordNode { parent, suffix: 0, slot, length }));
            }
            nodes
        })
    }
}

/// The number of words, for a message: it may not fit any integer.
fn count_words(letters: usize, depth: usize) -> String {
    match (0..depth).try_fold(0u64, |words, _| words.checked_add(1)?.checked_mul(letters as u64)) {
        Some(words) => words.to_string(),
        None => format!("over 10^{}", (depth as f64 * (letters as f64).log10()).floor()),
    }
}

/// Copies the values at `positions` out of `state`, or all of them if none are given.
#[inline(always)]
pub(crate) fn gather<V: Copy>(state: &[V], positions: Option<&[usize]>, row: &mut [V]) {
    match positions {
        Some(positions) => row.iter_mut().zip(positions).for_each(|(to, &from)| *to = state[from]),
        None => row.copy_from_slice(state),
    }
}
