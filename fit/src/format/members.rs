//! The layout of a model with a list of members, in versions 2 and 3.

use std::fmt::Display;

use efmsig_transform::internal::{ChannelRules, NewError, plan_of};
use efmsig_transform::{Channel, Error, Result};
use serde::{Deserialize, Serialize};

use super::header::{FileHeader, VERSION};
use super::words::StoredWords;
use crate::ensemble::{
    Ensemble, Horizon, Input, Labels, Link, MOST_LABELS, Member, RowRules, Spread, share_signatures,
};

#[derive(Serialize, Deserialize)]
pub(super) struct MembersFile {
    #[serde(flatten)]
    header: FileHeader,
    #[serde(flatten)]
    labels: Labels,
    ahead: Option<f64>,
    inputs: Vec<Input>,
    members: Vec<StoredMember>,
    /// Version 2 has one horizon, which is `ahead`, and these are its errors.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    errors: Option<Spread>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    horizons: Option<Vec<Horizon>>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    rules: Option<RowRules>,
}

#[derive(Serialize, Deserialize)]
struct StoredMember {
    #[serde(default)]
    horizon: usize,
    weight: f64,
    inputs: Vec<usize>,
    depth: usize,
    time_letter: bool,
    rates: Vec<f64>,
    flat: bool,
    /// `None` for all words to the depth.
    words: Option<Vec<Vec<usize>>>,
    intercept: f64,
    coefficients: Vec<f64>,
    bounds: Vec<f64>,
    link: Link,
    gain: f64,
    offset: f64,
    range: [f64; 2],
}

impl Ensemble {
    /// The model as versioned JSON, from which every number reads back exactly.
    pub fn to_json(&self) -> String {
        let has_rules = self.rules.is_some();
        let file = MembersFile {
            header: FileHeader::new(if has_rules { VERSION } else { 2 }),
            labels: self.labels.clone(),
            ahead: self.ahead(),
            inputs: self.inputs.clone(),
            members: self.members.iter().map(StoredMember::new).collect(),
            errors: self.horizons[0].errors.clone().filter(|_| !has_rules),
            horizons: has_rules.then(|| self.horizons.clone()),
            rules: self.rules.clone(),
        };
        serde_json::to_string_pretty(&file)
            .expect("a model has only finite numbers, text and lists")
    }
}

impl MembersFile {
    pub fn into_model(self) -> Result<Ensemble> {
        let Self { header, labels, ahead, inputs, members, errors, horizons, rules } = self;
        let damaged = |cause: &dyn Display| Error::input(format!("the model is damaged: {cause}"));
        let horizons = match (header.version, horizons, &rules) {
            _ if ahead.is_some_and(|ahead| ahead <= 0.0) => {
                return Err(damaged(&"it cannot look ahead"));
            }
            (2, None, None) => {
                let steps = f64::from(ahead.is_some());
                vec![Horizon { length: ahead.unwrap_or(0.0), steps, lead: 0.0, errors }]
            }
            (3.., Some(horizons), Some(_)) if !horizons.is_empty() => horizons,
            _ => return Err(damaged(&"its horizons and rules do not suit its version")),
        };
        let members = members
            .into_iter()
            .enumerate()
            .map(|(index, member)| member.into_member(index, &inputs));
        let mut members = members.collect::<Result<Vec<_>>>().map_err(|error| damaged(&error))?;
        // A state of version 2 has a signature for each member.
        if rules.is_some() {
            share_signatures(&mut members);
        }
        let place = |name: &String| labels.columns.iter().position(|column| column == name);
        let known = labels.known.iter().map(place).collect::<Option<_>>();
        let known = known.ok_or_else(|| damaged(&"a known column is not among its columns"))?;
        let model = Ensemble { labels, horizons, known, inputs, members, rules, given_words: None };
        match first_fault(&model) {
            Some(fault) => Err(damaged(&fault)),
            None => Ok(model),
        }
    }
}

/// What is wrong with a model that was read, if anything that prediction relies on is.
fn first_fault(model: &Ensemble) -> Option<&'static str> {
    let Ensemble { labels, horizons, known, inputs, members, rules, .. } = model;
    let columns = labels.columns.len();
    let is_valid = |input: &Input| {
        input.column.is_none_or(|column| column < model.full_width())
            && input.column.is_none() == input.cycle().is_some()
            && input.encoding.count <= MOST_LABELS
            && input.scale > 0.0
            && input.floor > 0.0
            && input.channel.check().is_ok()
    };
    let has_weights = |horizon: usize| {
        let own = members.iter().filter(|member| member.horizon == horizon);
        (own.map(|member| member.weight).sum::<f64>() - 1.0).abs() <= 1e-9
    };
    let is_in_order = members.is_sorted_by_key(|member| member.horizon)
        && members.iter().all(|member| member.horizon < horizons.len())
        && horizons.is_sorted_by(|one, next| one.steps < next.steps);
    let looks_ahead = horizons.iter().all(|horizon| horizon.length > 0.0 && horizon.steps > 0.0);
    let is_of_present = horizons.len() == 1 && horizons[0].length == 0.0 && known.is_empty();
    let mut spreads = horizons.iter().filter_map(|horizon| horizon.errors.as_ref());
    let has_past = model.target_column().is_some();
    let needs_past = members.iter().any(|member| member.link == Link::Change);
    let faults = [
        (labels.step.is_some_and(|step| step <= 0.0), "its step is not above 0"),
        (members.iter().any(|member| member.weight < 0.0), "a weight is negative"),
        (!inputs.iter().all(is_valid), "an input does not fit the columns"),
        (!is_in_order, "its horizons are out of order"),
        (!(0..horizons.len()).all(has_weights), "the weights of its members do not add up to 1"),
        (!(is_of_present || (looks_ahead && has_past)), "it cannot look ahead"),
        (needs_past && !has_past, "it has no last value"),
        (!spreads.all(|spread| spread.is_whole(columns)), "its errors are out of order"),
        (
            !rules.as_ref().map_or(known.is_empty(), |own| own.is_whole(columns)),
            "its rules do not fit it",
        ),
        (
            labels.categories.values().any(|own| own.len() > MOST_LABELS),
            "a column has too many labels",
        ),
    ];
    faults.into_iter().find_map(|(is_there, fault)| is_there.then_some(fault))
}

impl StoredMember {
    fn new(member: &Member) -> Self {
        Self {
            horizon: member.horizon,
            weight: member.weight,
            inputs: member.inputs.clone(),
            depth: member.transform.depth(),
            time_letter: member.transform.time_letter(),
            rates: member.transform.rates().to_vec(),
            flat: member.is_flat,
            words: (!plan_of(&member.transform).words().is_dense())
                .then(|| member.transform.words()),
            intercept: member.intercept,
            coefficients: member.coefficients.clone(),
            bounds: member.bounds.clone(),
            link: member.link,
            gain: member.gain,
            offset: member.offset,
            range: member.range,
        }
    }

    fn into_member(self, signature: usize, inputs: &[Input]) -> Result<Member> {
        let channels = self.inputs.iter().map(|&at| inputs.get(at).map(|input| input.channel));
        let channels: Option<Vec<Channel>> = channels.collect();
        let channels =
            channels.ok_or_else(|| Error::input("a member has an input that is not listed"))?;
        let words = StoredWords {
            channels: &channels,
            depth: self.depth,
            time_letter: self.time_letter,
            rates: &self.rates,
            is_flat: self.flat,
            words: self.words.as_deref(),
        };
        let transform = words.build()?;
        for (name, values) in [("coefficients", &self.coefficients), ("bounds", &self.bounds)] {
            efmsig_runtime::Error::check_length(name, transform.len(), values.len())?;
        }
        if self.range[0] > self.range[1] {
            return Err(Error::input("a member's range is empty"));
        }
        Ok(Member {
            horizon: self.horizon,
            weight: self.weight,
            signature,
            inputs: self.inputs,
            degrees: Member::degrees(&transform),
            transform,
            is_flat: self.flat,
            intercept: self.intercept,
            coefficients: self.coefficients,
            bounds: self.bounds,
            link: self.link,
            gain: self.gain,
            offset: self.offset,
            range: self.range,
        })
    }
}
