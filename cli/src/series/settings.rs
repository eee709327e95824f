//! Which signature a run takes: its words, rates and start.

use clap::ValueEnum;
use efmsig::fit::Model;
use efmsig::{Start, Transform};
use serde::{Deserialize, Serialize};

use crate::failure::Result;

#[derive(Clone, Copy, Debug, PartialEq, ValueEnum, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum StartAt {
    /// Nothing came before
    Empty,
    /// Time has always run, with the channels constant
    Flat,
}

impl From<StartAt> for Start {
    fn from(start: StartAt) -> Self {
        if start == StartAt::Flat { Self::Flat } else { Self::Empty }
    }
}

/// A signature's options, as a saved state keeps them.
#[derive(Clone, Serialize, Deserialize)]
pub struct SignatureSettings {
    pub depth: usize,
    pub time_letter: bool,
    pub rates: Vec<f64>,
    pub start: StartAt,
    /// `None` for all words to the depth.
    pub words: Option<Vec<Vec<usize>>>,
}

impl SignatureSettings {
    pub fn of(model: &Model) -> Self {
        let transform = model.transform();
        Self {
            depth: transform.depth(),
            time_letter: transform.time_letter(),
            rates: transform.rates().to_vec(),
            start: if model.start() == Start::Flat { StartAt::Flat } else { StartAt::Empty },
            words: model.words(),
        }
    }

    pub fn transform(&self, dim: usize) -> Result<Transform> {
        let builder = Transform::builder(dim, self.depth).time_letter(self.time_letter);
        let builder = builder.rates(&self.rates).start(self.start.into());
        Ok(match &self.words {
            Some(words) => builder.words(words).build()?,
            None => builder.build()?,
        })
    }
}
