//! Signatures that can be joined, on the words that a transform needs for that.

use std::collections::BTreeSet;
use std::sync::Arc;

use efmsig_runtime::Error::Overflow;
use efmsig_runtime::{Columns, path_of_steps};

use crate::{Result, Transform};

/// Joins signatures by Chen's identity. The product at a word needs its prefixes in one factor and its
/// suffixes in the other, so a list of words is widened to all their subwords.
#[derive(Clone)]
pub(crate) struct Joiner {
    /// Its states are the signatures.
    pub inner: Transform,
    /// Where the transform's own words are among those.
    shown: Option<Arc<[usize]>>,
}

impl Joiner {
    /// For signatures that only go on by steps.
    pub fn plain(transform: &Transform) -> Self {
        let places: Vec<f64> = (0..transform.state_len()).map(|place| place as f64).collect();
        let shown = (!transform.plan().words().is_dense()).then(|| {
            let mut shown = vec![0.0; transform.len()];
            transform.plan().words().show(&places, &mut shown);
            shown.into_iter().map(|place| place as usize).collect()
        });
        Self { inner: transform.clone(), shown }
    }

    /// For signatures that are joined too.
    pub fn closed(transform: &Transform) -> Result<Self> {
        if transform.plan().words().is_dense() {
            return Ok(Self::plain(transform));
        }
        let (words, mut all) = (transform.words(), BTreeSet::new());
        for word in &words {
            all.extend(
                (1..=word.len())
                    .flat_map(|length| word.windows(length).map(move |subword| (length, subword))),
            );
        }
        // In the order of a state.
        let all: Vec<&[usize]> = all.into_iter().map(|(_, word)| word).collect();
        let builder = Transform::builder(transform.dim(), transform.depth())
            .words(&all)
            .rates(transform.rates());
        let inner = builder
            .time_letter(transform.time_letter())
            .simd(transform.simd())
            .threads(1)
            .build()?;
        let place = |word: &Vec<usize>| {
            all.partition_point(|other| (other.len(), *other) < (word.len(), word))
        };
        Ok(Self { shown: Some(words.iter().map(place).collect()), inner })
    }

    pub fn empty(&self) -> Vec<f64> {
        vec![0.0; self.inner.state_len()]
    }

    /// Takes `state` through steps, which run as one path.
    pub fn advance(&self, state: &mut [f64], durations: &[f64], increments: &[f64]) -> Result<()> {
        let start = state.to_vec();
        let path = path_of_steps(increments, self.inner.dim(), durations).start(&start);
        Ok(self.inner.plan().signatures_into(&[path], Columns::Tracked, state)?)
    }

    /// Puts after `state` a signature that lasts `duration`.
    pub fn append(&self, state: &mut [f64], later: &[f64], duration: f64) {
        self.inner.plan().append(state, later, duration);
    }

    /// The transform's own values.
    pub fn show(&self, state: &[f64], row: &mut Vec<f64>) -> Result<()> {
        row.clear();
        match &self.shown {
            Some(shown) => row.extend(shown.iter().map(|&place| state[place])),
            None => row.extend(state),
        }
        Ok(Overflow.unless_finite(row)?)
    }
}
