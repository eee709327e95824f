//! Words with their rates and their splits.

use crate::Words;
use crate::words::WordNode;

/// The empty word and the subwords of some [`Words`], numbered as their nodes are.
pub(super) struct Subwords {
    pub nodes: Vec<WordNode>,
    /// `λ^v`.
    pub rates: Vec<f64>,
    pub longest: usize,
}

impl Subwords {
    /// `rates` has an entry per letter. The stationary law needs the tracked words only.
    pub fn new(words: &Words, rates: &[f64], horizon: f64) -> Self {
        let count = if horizon.is_finite() { words.nodes().len() } else { words.tracked() + 1 };
        let (mut nodes, mut sums) = (words.nodes()[..count].to_vec(), vec![0.0; count]);
        for word in 1..count {
            let WordNode { parent, slot, .. } = nodes[word];
            sums[word] = sums[parent as usize] + rates[slot as usize];
            if words.is_dense() && parent != 0 {
                nodes[word].suffix = nodes[parent as usize].suffix * rates.len() as u32 + slot + 1;
            }
        }
        Self { nodes, rates: sums, longest: words.longest() }
    }

    pub fn len(&self) -> usize {
        self.nodes.len()
    }

    pub fn fastest(&self) -> f64 {
        self.rates.iter().copied().fold(0.0, f64::max)
    }

    /// `exp(−λ^v h)` for each word. The empty word has 1 even if `h` is infinite.
    pub fn decays(&self, duration: f64) -> Vec<f64> {
        let decay = |&rate: &f64| if rate == 0.0 { 1.0 } else { (-rate * duration).exp() };
        self.rates.iter().map(decay).collect()
    }

    /// Sets `splits` to each `[a, b]` with `ab` equal to `word`, by the length of `a`.
    pub fn split(&self, word: usize, splits: &mut Vec<[usize; 2]>) {
        let length = self.nodes[word].length as usize;
        splits.resize(length + 1, [0; 2]);
        let (mut prefix, mut suffix) = (word, word);
        for cut in 0..=length {
            (splits[length - cut][0], splits[cut][1]) = (prefix, suffix);
            (prefix, suffix) =
                (self.nodes[prefix].parent as usize, self.nodes[suffix].suffix as usize);
        }
    }
}
