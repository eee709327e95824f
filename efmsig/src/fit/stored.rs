//! The JSON form of a model.

use serde::{Deserialize, Serialize};

use super::{Linear, Model};
use crate::{Channel, Error, Result, Start, Transform};

const FORMAT: &str = "efmsig-model";
const VERSION: u64 = 1;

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
        serde_json::from_str::<Header>(json).map_err(damaged)?.check()?;
        serde_json::from_str(json).map_err(damaged)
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
            Self { version: VERSION, .. } => Ok(()),
            Self { version, .. } => Err(Error::input(format!(
                "the model has version {version}, but this efmsig reads version {VERSION}; \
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
        Self {
            header: Header { format: FORMAT.to_owned(), version: VERSION },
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
