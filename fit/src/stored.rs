//! The JSON form of a model.

use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::{Ensemble, Linear, Model};
use efmsig_transform::internal::NewError;
use efmsig_transform::{Channel, Error, Result, Role, Start, Transform};

pub(super) const FORMAT: &str = "efmsig-model";
/// A single model whose channels have no role is still written as version 1, which all releases read.
pub(super) const VERSION: u64 = 2;

impl Model {
    /// The model as versioned JSON, from which every number reads back exactly.
    pub fn to_json(&self) -> String {
        serde_json::to_string_pretty(self).expect("a model has only finite numbers, text and lists")
    }

    /// Reads what [`to_json`](Self::to_json) or `efmsig fit` wrote.
    pub fn from_json(json: &str) -> Result<Self> {
        let json = json.trim_start_matches('\u{feff}');
        let damaged = |error| Error::input(format!("not a model, or a damaged one: {error}"));
        // A newer file may lack fields that this version needs, and must not be called damaged.
        let fields: Value = serde_json::from_str(json).map_err(damaged)?;
        let header = Header::deserialize(&fields).map_err(damaged)?;
        header.check()?;
        if Ensemble::is_in(&fields) {
            return Err(Error::input(
                "the file holds an ensemble: read it with Ensemble::from_json",
            ));
        }
        serde_json::from_str(json).map_err(|error| {
            Error::input(format!(
                "not a whole model of version {}, so damaged or from a newer efmsig: {error}",
                header.version
            ))
        })
    }
}

#[derive(Serialize, Deserialize)]
struct Header {
    format: String,
    version: u64,
}

impl Header {
    fn check(&self) -> Result<()> {
        match self {
            Self { format, .. } if format != FORMAT => {
                Err(Error::input(format!("expected the format {FORMAT:?}, got {format:?}")))
            }
            Self { version: 1..=VERSION, .. } => Ok(()),
            Self { version, .. } => Err(Error::input(format!(
                "the model has version {version}, but this efmsig reads up to version {VERSION}; \
                 use a newer efmsig, or fit again"
            ))),
        }
    }
}

#[derive(Serialize, Deserialize)]
pub(super) struct Stored {
    #[serde(flatten)]
    header: Header,
    channels: Vec<Channel>,
    depth: usize,
    time_letter: bool,
    rates: Vec<f64>,
    start: StoredStart,
    /// `None` for all words to the depth.
    words: Option<Vec<Vec<usize>>>,
    intercept: f64,
    coefficients: Vec<f64>,
    brownian: Option<Brownian>,
}

#[derive(Serialize, Deserialize, PartialEq)]
#[serde(rename_all = "lowercase")]
enum StoredStart {
    Empty,
    Flat,
}

#[derive(Serialize, Deserialize)]
struct Brownian {
    drift: Vec<f64>,
    covariance: Vec<f64>,
}

impl From<Model> for Stored {
    fn from(model: Model) -> Self {
        let transform = &model.transform;
        let words = model.words();
        let has_roles = model.channels.iter().any(|channel| channel.role != Role::Moves);
        Self {
            header: Header {
                format: FORMAT.to_owned(),
                version: if has_roles { VERSION } else { 1 },
            },
            channels: model.channels,
            depth: transform.depth(),
            time_letter: transform.time_letter(),
            rates: transform.rates().to_vec(),
            start: if model.is_flat { StoredStart::Flat } else { StoredStart::Empty },
            words,
            intercept: model.linear.intercept,
            coefficients: model.linear.coefficients,
            brownian: model.brownian.map(|(drift, covariance)| Brownian { drift, covariance }),
        }
    }
}

impl TryFrom<Stored> for Model {
    type Error = Error;

    fn try_from(stored: Stored) -> Result<Self> {
        stored.header.check()?;
        let (dim, is_flat) = (Channel::dim(&stored.channels), stored.start == StoredStart::Flat);
        let mut builder = Transform::builder(dim, stored.depth)
            .time_letter(stored.time_letter)
            .rates(&stored.rates)
            .start(if is_flat { Start::Flat } else { Start::Empty });
        if let Some(words) = &stored.words {
            builder = builder.words(words);
        }
        let transform = builder.build()?;
        check("intercept", &[stored.intercept], 1)?;
        check("coefficients", &stored.coefficients, transform.len())?;
        if let Some(Brownian { drift, covariance }) = &stored.brownian {
            check("drift", drift, dim)?;
            check("covariance", covariance, dim * dim)?;
        }
        Ok(Self {
            transform,
            is_flat,
            channels: stored.channels,
            linear: Linear { intercept: stored.intercept, coefficients: stored.coefficients },
            brownian: stored.brownian.map(|brownian| (brownian.drift, brownian.covariance)),
        })
    }
}

fn check(field: &str, values: &[f64], expected: usize) -> Result<()> {
    match values.iter().filter(|value| value.is_finite()).count() {
        finite if finite == expected && values.len() == expected => Ok(()),
        finite => {
            Err(Error::input(format!("{field}: expected {expected} finite numbers, got {finite}")))
        }
    }
}
