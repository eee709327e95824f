//! A fitted functional, with all that is needed to apply it.

use serde::{Deserialize, Serialize};

use super::Linear;
use super::stored::Stored;
use crate::{Channel, Error, Result, Start, Tracker, Transform};

/// A linear functional of the signature, made by [`Fit`](super::Fit).
///
/// With serde it has the form that [`to_json`](Self::to_json) writes.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(into = "Stored", try_from = "Stored")]
pub struct Model {
    pub(super) transform: Transform,
    pub(super) is_flat: bool,
    pub(super) channels: Vec<Channel>,
    pub(super) linear: Linear,
    /// The drift and the covariance of the channels.
    pub(super) brownian: Option<(Vec<f64>, Vec<f64>)>,
}

impl Model {
    /// The words and rates.
    pub fn transform(&self) -> &Transform {
        &self.transform
    }

    /// The signature before the first observation.
    pub fn start(&self) -> Start {
        if self.is_flat { Start::Flat } else { Start::Empty }
    }

    /// The list of words, unless the model has all of them to its depth.
    pub fn words(&self) -> Option<Vec<Vec<usize>>> {
        let (letters, words) = (self.transform.rates().len(), self.transform.words());
        let all = (0..self.transform.depth())
            .fold(0_usize, |count, _| count.saturating_add(1).saturating_mul(letters));
        let is_dense = words.len() == all && words.is_sorted_by_key(|word| (word.len(), word));
        (!is_dense).then_some(words)
    }

    /// How observations enter the path.
    pub fn channels(&self) -> &[Channel] {
        &self.channels
    }

    /// The intercept, and a coefficient for each of the transform's words.
    pub fn linear(&self) -> &Linear {
        &self.linear
    }

    /// A tracker at the start state, to push observations into.
    pub fn begin(&self) -> Tracker {
        Tracker::new(&self.transform, &self.channels).expect("the channels made the transform")
    }

    /// The functional's value now, for a tracker from [`begin`](Self::begin).
    pub fn predict(&self, tracker: &Tracker) -> Result<f64> {
        self.check(tracker)?;
        let value = self.linear.value(tracker.stream().values());
        if value.is_finite() {
            Ok(value)
        } else {
            Err(Error::computation("the prediction overflows"))
        }
    }

    fn check(&self, tracker: &Tracker) -> Result<()> {
        let other = tracker.stream().transform();
        let is_same = (other.len(), other.rates(), tracker.channels())
            == (self.transform.len(), self.transform.rates(), &self.channels);
        if is_same {
            Ok(())
        } else {
            Err(Error::input("the tracker is not this model's; make it with `begin`"))
        }
    }
}
