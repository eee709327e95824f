//! A fitted functional, with all that is needed to apply it.

use serde::{Deserialize, Serialize};

use super::Linear;
use super::stored::Stored;
use efmsig_laws::{Brownian, Forecast, Functional};
use efmsig_transform::internal::{NewError, channels_of};
use efmsig_transform::{Channel, Error, Result, Role, Start, Tracker, Transform};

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
        self.__predict(tracker.stream().values())
    }

    /// [`predict`](Self::predict) for the command line, which has rows and no tracker.
    #[doc(hidden)]
    pub fn __predict(&self, signature: &[f64]) -> Result<f64> {
        let value = self.linear.value(signature);
        if value.is_finite() {
            Ok(value)
        } else {
            Err(Error::computation("the prediction overflows"))
        }
    }

    /// The same as [`linear`](Self::linear), as a combination of words.
    pub fn functional(&self) -> Functional {
        let terms =
            self.transform.words().into_iter().zip(self.linear.coefficients.iter().copied());
        Functional::new(terms.chain([(Vec::new(), self.linear.intercept)]))
            .expect("the words and coefficients were checked")
    }

    /// The Brownian motion with the drift and covariance that the channels had in sample.
    ///
    /// # Errors
    /// A lead-lag pair is not a Brownian motion, nor is any [`Role`] but the default.
    pub fn brownian(&self) -> Result<Brownian> {
        match &self.brownian {
            _ if self.channels.iter().any(|channel| channel.lead_lag) => Err(Error::input(
                "the model has a lead-lag channel, which is not a Brownian motion, so it has no \
                 such forecast; fit it without lead-lag",
            )),
            _ if self.channels.iter().any(|channel| channel.role != Role::Moves) => {
                Err(Error::input(
                    "the model has a level, squared moves or a cycle, which is not a Brownian motion, so \
                 it has no such forecast; fit the later target itself, with ahead",
                ))
            }
            Some((drift, covariance)) => Brownian::new(drift, covariance),
            None => Err(Error::input(
                "the model has no estimate of the channels' covariance; fit it on more rows",
            )),
        }
    }

    /// The mean and variance of the prediction `horizon` later, if the channels go on as
    /// [`brownian`](Self::brownian). Give it the state of a tracker's stream.
    ///
    /// The variance leaves out the model's own error.
    pub fn forecast(&self, horizon: f64) -> Result<Forecast> {
        Forecast::new(&self.transform, &self.functional(), &self.brownian()?, horizon)
    }

    fn check(&self, tracker: &Tracker) -> Result<()> {
        let other = tracker.stream().transform();
        let is_same = (other.len(), other.rates(), channels_of(tracker))
            == (self.transform.len(), self.transform.rates(), &self.channels);
        if is_same {
            Ok(())
        } else {
            Err(Error::input("the tracker is not this model's; make it with `begin`"))
        }
    }
}
