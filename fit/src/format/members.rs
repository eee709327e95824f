//! The layout of a model with a list of members, which came with version 2.

use efmsig_transform::internal::{ChannelRules, NewError, plan_of};
use efmsig_transform::{Channel, Error, Result};
use serde::{Deserialize, Serialize};

use super::header::{FileHeader, VERSION};
use super::words::StoredWords;
use crate::ensemble::{Ensemble, Input, Labels, Link, Member, Spread};

#[derive(Serialize, Deserialize)]
pub(super) struct MembersFile {
    #[serde(flatten)]
    header: FileHeader,
    #[serde(flatten)]
    labels: Labels,
    ahead: Option<f64>,
    inputs: Vec<Input>,
    members: Vec<StoredMember>,
    errors: Option<Spread>,
}

#[derive(Serialize, Deserialize)]
struct StoredMember {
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
        let file = MembersFile {
            header: FileHeader::new(VERSION),
            labels: self.labels.clone(),
            ahead: self.ahead,
            inputs: self.inputs.clone(),
            members: self.members.iter().map(StoredMember::new).collect(),
            errors: self.spread.clone(),
        };
        serde_json::to_string_pretty(&file)
            .expect("a model has only finite numbers, text and lists")
    }
}

impl MembersFile {
    pub fn into_model(self) -> Result<Ensemble> {
        let Self { labels, ahead, inputs, members, errors: spread, .. } = self;
        let damaged = |error: Error| Error::input(format!("the model is damaged: {error}"));
        let members = members.into_iter().map(|member| member.into_member(&inputs));
        let members = members.collect::<Result<_>>().map_err(damaged)?;
        let model = Ensemble { labels, ahead, inputs, members, spread, given_words: None };
        match first_fault(&model) {
            Some(fault) => Err(damaged(Error::input(fault))),
            None => Ok(model),
        }
    }
}

/// What is wrong with a model that was read, if anything that prediction relies on is.
fn first_fault(model: &Ensemble) -> Option<&'static str> {
    let Ensemble { labels, ahead, inputs, members, spread, .. } = model;
    let is_valid = |input: &Input| {
        input.column.is_none_or(|column| column < labels.columns.len())
            && input.column.is_none() == input.channel.role.period().is_some()
            && input.scale > 0.0
            && input.floor > 0.0
            && input.channel.check().is_ok()
    };
    let weight: f64 = members.iter().map(|member| member.weight).sum();
    let has_past = model.target_column().is_some();
    let needs_past = members.iter().any(|member| member.link == Link::Change);
    let faults = [
        (labels.step.is_some_and(|step| step <= 0.0), "its step is not above 0"),
        (members.iter().any(|member| member.weight < 0.0), "a weight is negative"),
        (!inputs.iter().all(is_valid), "an input does not fit the columns"),
        ((weight - 1.0).abs() > 1e-9, "the weights of its members do not add up to 1"),
        (ahead.is_some_and(|ahead| ahead <= 0.0 || !has_past), "it cannot look ahead"),
        (needs_past && !has_past, "it has no last value"),
        (spread.as_ref().is_some_and(|spread| !spread.is_whole()), "its errors are out of order"),
    ];
    faults.into_iter().find_map(|(is_there, fault)| is_there.then_some(fault))
}

impl StoredMember {
    fn new(member: &Member) -> Self {
        Self {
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

    fn into_member(self, inputs: &[Input]) -> Result<Member> {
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
            weight: self.weight,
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
