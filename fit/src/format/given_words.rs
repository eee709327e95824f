//! The layout of a model on given words: the fields of its one member, at the top level.

use efmsig_transform::internal::{ChannelRules, NewError};
use efmsig_transform::{Channel, Error, Result, Role};
use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::header::FileHeader;
use super::words::{StoredWords, listed_words};
use crate::ensemble::{BrownianEstimate, Ensemble, GivenWords, Labels, Member};
use crate::solvers::Linear;

#[derive(Serialize, Deserialize)]
pub(crate) struct GivenWordsFile {
    #[serde(flatten)]
    header: FileHeader,
    channels: Vec<Channel>,
    depth: usize,
    time_letter: bool,
    rates: Vec<f64>,
    start: StoredStart,
    /// `None` for all words to the depth.
    words: Option<Vec<Vec<usize>>>,
    intercept: f64,
    coefficients: Vec<f64>,
    brownian: Option<BrownianEstimate>,
}

#[derive(Serialize, Deserialize, PartialEq)]
#[serde(rename_all = "lowercase")]
enum StoredStart {
    Empty,
    Flat,
}

impl GivenWordsFile {
    pub fn new(member: &Member, given: &GivenWords) -> Self {
        // The lowest version that can hold the model, so that as many releases as possible read it.
        let has_roles = given.channels.iter().any(|channel| channel.role != Role::Moves);
        Self {
            header: FileHeader::new(if has_roles { 2 } else { 1 }),
            channels: given.channels.clone(),
            depth: member.transform.depth(),
            time_letter: member.transform.time_letter(),
            rates: member.transform.rates().to_vec(),
            start: if member.is_flat { StoredStart::Flat } else { StoredStart::Empty },
            words: listed_words(&member.transform),
            intercept: member.intercept,
            coefficients: member.coefficients.clone(),
            brownian: given.brownian.clone(),
        }
    }

    pub fn into_model(self) -> Result<Ensemble> {
        let Self {
            header, channels, depth, time_letter, intercept, coefficients, brownian, ..
        } = self;
        header.check()?;
        channels.iter().try_for_each(|channel| channel.check())?;
        let (is_flat, rates, words) =
            (self.start == StoredStart::Flat, &self.rates, self.words.as_deref());
        let transform =
            StoredWords { channels: &channels, depth, time_letter, rates, is_flat, words }
                .build()?;
        check_numbers("intercept", &[intercept], 1)?;
        check_numbers("coefficients", &coefficients, transform.len())?;
        if let Some(BrownianEstimate { drift, covariance }) = &brownian {
            check_numbers("drift", drift, transform.dim())?;
            check_numbers("covariance", covariance, transform.dim().pow(2))?;
        }
        let given = GivenWords { channels, linear: Linear { intercept, coefficients }, brownian };
        Ok(Ensemble::of_given_words(transform, is_flat, given))
    }
}

/// Gives `model` the names among the `fields` of its file.
///
/// This layout has no fields for [`Labels`]. If the command line wrote the file, the only record of
/// the names is in its `target` and `table`, so these four keys of `table` are frozen with the layout.
/// The rest of `table` is kept unread, and any of it may be missing.
pub(super) fn read_names(model: &mut Ensemble, fields: &Value) {
    let (table, text) = (&fields["table"], |value: &Value| value.as_str().map(str::to_owned));
    model.labels = Labels {
        target: text(&fields["target"]).unwrap_or_default(),
        time: text(&table["time"][0]),
        time_unit: text(&table["time_unit"]),
        step: table["time"].as_array().filter(|names| names.is_empty()).map(|_| 1.0),
        group: text(&table["group"]),
        table: fields.get("table").cloned(),
        ..Labels::default()
    };
    model.name_columns(&|index| text(&table["columns"][index]));
}

fn check_numbers(field: &str, values: &[f64], expected: usize) -> Result<()> {
    match values.iter().filter(|value| value.is_finite()).count() {
        finite if finite == expected && values.len() == expected => Ok(()),
        finite => {
            Err(Error::input(format!("{field}: expected {expected} finite numbers, got {finite}")))
        }
    }
}
