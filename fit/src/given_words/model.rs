//! [`Model`], the front that an ensemble of one member on given words has.

use efmsig_laws::{Brownian, Forecast, Functional};
use efmsig_transform::internal::{NewError, channels_of};
use efmsig_transform::{Channel, Error, Result, Role, Start, Tracker, Transform};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::ensemble::{BrownianEstimate, Ensemble, GivenWords, Member};
use crate::format::{GivenWordsFile, listed_words};
use crate::solvers::Linear;

/// A linear functional of the signature, made by [`Fit`](crate::Fit).
///
/// With serde it has the form that [`to_json`](Self::to_json) writes.
#[derive(Clone, Debug)]
pub struct Model {
    /// It has one member, and its `given_words`.
    ensemble: Ensemble,
}

/// `ensemble` as a [`Model`], if it was fitted on given words.
pub fn as_given_words(ensemble: &Ensemble) -> Option<Model> {
    ensemble.given_words.as_ref().map(|_| Model { ensemble: ensemble.clone() })
}

impl Model {
    pub(super) fn new(transform: Transform, is_flat: bool, given: GivenWords) -> Self {
        Self { ensemble: Ensemble::of_given_words(transform, is_flat, given) }
    }

    /// Reads what [`to_json`](Self::to_json) or `efmsig fit` wrote.
    pub fn from_json(json: &str) -> Result<Self> {
        as_given_words(&Ensemble::from_json(json)?).ok_or_else(|| {
            Error::input("the file holds an ensemble: read it with Ensemble::from_json")
        })
    }

    /// The model as versioned JSON, from which every number reads back exactly.
    pub fn to_json(&self) -> String {
        serde_json::to_string_pretty(self).expect("a model has only finite numbers, text and lists")
    }

    /// The words and rates.
    pub fn transform(&self) -> &Transform {
        &self.member().transform
    }

    /// The signature before the first observation.
    pub fn start(&self) -> Start {
        if self.member().is_flat { Start::Flat } else { Start::Empty }
    }

    /// The list of words, unless the model has all of them to its depth.
    pub fn words(&self) -> Option<Vec<Vec<usize>>> {
        listed_words(self.transform())
    }

    /// How observations enter the path.
    pub fn channels(&self) -> &[Channel] {
        &self.given().channels
    }

    /// The intercept, and a coefficient for each of the transform's words.
    pub fn linear(&self) -> &Linear {
        &self.given().linear
    }

    /// A tracker at the start state, to push observations into.
    pub fn begin(&self) -> Tracker {
        Tracker::new(self.transform(), self.channels()).expect("the channels made the transform")
    }

    /// The functional's value now, for a tracker from [`begin`](Self::begin).
    pub fn predict(&self, tracker: &Tracker) -> Result<f64> {
        self.check(tracker)?;
        self.__predict(tracker.stream().values())
    }

    /// [`predict`](Self::predict) for the command line, which has rows and no tracker.
    #[doc(hidden)]
    pub fn __predict(&self, signature: &[f64]) -> Result<f64> {
        let value = self.linear().value(signature);
        if value.is_finite() {
            Ok(value)
        } else {
            Err(Error::computation("the prediction overflows"))
        }
    }

    /// The same as [`linear`](Self::linear), as a combination of words.
    pub fn functional(&self) -> Functional {
        let terms =
            self.transform().words().into_iter().zip(self.linear().coefficients.iter().copied());
        Functional::new(terms.chain([(Vec::new(), self.linear().intercept)]))
            .expect("the words and coefficients were checked")
    }

    /// The Brownian motion with the drift and covariance that the channels had in sample.
    ///
    /// # Errors
    /// A lead-lag pair is not a Brownian motion, nor is any [`Role`] but the default.
    pub fn brownian(&self) -> Result<Brownian> {
        match &self.given().brownian {
            _ if self.channels().iter().any(|channel| channel.lead_lag) => Err(Error::input(
                "the model has a lead-lag channel, which is not a Brownian motion, so it has no \
                 such forecast; fit it without lead-lag",
            )),
            _ if self.channels().iter().any(|channel| channel.role != Role::Moves) => {
                Err(Error::input(
                    "the model has a level, squared moves or a cycle, which is not a Brownian motion, so \
                 it has no such forecast; fit the later target itself, with ahead",
                ))
            }
            Some(BrownianEstimate { drift, covariance }) => Brownian::new(drift, covariance),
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
        Forecast::new(self.transform(), &self.functional(), &self.brownian()?, horizon)
    }

    fn member(&self) -> &Member {
        &self.ensemble.members[0]
    }

    fn given(&self) -> &GivenWords {
        self.ensemble.given_words.as_ref().expect("a Model is only made on given words")
    }

    fn check(&self, tracker: &Tracker) -> Result<()> {
        let other = tracker.stream().transform();
        let is_same = (other.len(), other.rates(), channels_of(tracker))
            == (self.transform().len(), self.transform().rates(), self.channels());
        if is_same {
            Ok(())
        } else {
            Err(Error::input("the tracker is not this model's; make it with `begin`"))
        }
    }
}

impl Serialize for Model {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        GivenWordsFile::new(self.member(), self.given()).serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Model {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let ensemble = GivenWordsFile::deserialize(deserializer)?.into_model();
        ensemble.map(|ensemble| Self { ensemble }).map_err(serde::de::Error::custom)
    }
}
