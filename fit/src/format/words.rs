//! A member's transform, from the fields in which both layouts keep it.

use efmsig_transform::{Channel, Result, Start, Transform};

pub(super) struct StoredWords<'a> {
    pub channels: &'a [Channel],
    pub depth: usize,
    pub time_letter: bool,
    pub rates: &'a [f64],
    pub is_flat: bool,
    /// `None` for all words to the depth.
    pub words: Option<&'a [Vec<usize>]>,
}

impl StoredWords<'_> {
    pub fn build(&self) -> Result<Transform> {
        let builder = Transform::builder(Channel::dim(self.channels), self.depth)
            .time_letter(self.time_letter)
            .rates(self.rates)
            .start(if self.is_flat { Start::Flat } else { Start::Empty });
        match self.words {
            Some(words) => builder.words(words).build(),
            None => builder.build(),
        }
    }
}

/// The words of `transform`, unless they are all words to its depth, in the usual order.
pub(crate) fn listed_words(transform: &Transform) -> Option<Vec<Vec<usize>>> {
    let (letters, words) = (transform.rates().len(), transform.words());
    let all = (0..transform.depth())
        .fold(0_usize, |count, _| count.saturating_add(1).saturating_mul(letters));
    let is_dense = words.len() == all && words.is_sorted_by_key(|word| (word.len(), word));
    (!is_dense).then_some(words)
}
