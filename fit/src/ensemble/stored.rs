//! The JSON form of an ensemble: version 2 of the model format.

use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::{Ensemble, Input, Labels, Link, Member, Spread};
use crate::Model;
use crate::stored::{FORMAT, VERSION};
use efmsig_transform::internal::{ChannelRules, NewError, plan_of};
use efmsig_transform::{Channel, Error, Result, Start, Transform};

#[derive(Serialize, Deserialize)]
struct Stored {
    format: String,
    version: u64,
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
        let member = |member: &Member| StoredMember {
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
        };
        let stored = Stored {
            format: FORMAT.to_owned(),
            version: VERSION,
            labels: self.labels.clone(),
            ahead: self.ahead,
            inputs: self.inputs.clone(),
            members: self.members.iter().map(member).collect(),
            errors: self.spread.clone(),
        };
        serde_json::to_string_pretty(&stored)
            .expect("a model has only finite numbers, text and lists")
    }

    /// Reads any model that [`to_json`](Self::to_json), [`Model::to_json`] or `efmsig fit` wrote.
    pub fn from_json(json: &str) -> Result<Self> {
        let damaged = |error| Error::input(format!("not a model, or a damaged one: {error}"));
        let fields: Value =
            serde_json::from_str(json.trim_start_matches('\u{feff}')).map_err(damaged)?;
        if !Self::is_in(&fields) {
            // That reader names what is wrong with any other format or version.
            return Self::of_one(&Model::from_json(json)?, &fields);
        }
        let stored = Stored::deserialize(fields).map_err(damaged)?;
        let members = stored.members.into_iter().map(|member| member.build(&stored.inputs));
        let members = members.collect::<Result<_>>().map_err(damage)?;
        let Stored { labels, ahead, inputs, errors: spread, .. } = stored;
        let ensemble = Self { labels, ahead, inputs, members, spread };
        ensemble.check().map_err(damage).map(|()| ensemble)
    }

    /// Whether a file's `fields` are those of an ensemble, and not of a single model.
    #[doc(hidden)]
    pub fn is_in(fields: &Value) -> bool {
        fields["format"] == FORMAT
            && fields["version"] == VERSION
            && fields.get("members").is_some()
    }

    /// A single model, with the names that the command line has put among its `fields`.
    fn of_one(model: &Model, fields: &Value) -> Result<Self> {
        let (table, text) = (&fields["table"], |value: &Value| value.as_str().map(str::to_owned));
        let mut labels = Labels {
            target: text(&fields["target"]).unwrap_or_default(),
            time: text(&table["time"][0]),
            time_unit: text(&table["time_unit"]),
            step: table["time"].as_array().filter(|names| names.is_empty()).map(|_| 1.0),
            group: text(&table["group"]),
            table: fields.get("table").cloned(),
            ..Labels::default()
        };
        let mut inputs = Vec::new();
        for (index, &channel) in model.channels().iter().enumerate() {
            let name = text(&table["columns"][index]).unwrap_or_else(|| (index + 1).to_string());
            let column = channel.role.period().is_none().then(|| {
                labels.columns.iter().position(|other| *other == name).unwrap_or_else(|| {
                    labels.columns.push(name);
                    labels.columns.len() - 1
                })
            });
            inputs.push(Input::plain(column, channel));
        }
        let member = Member {
            weight: 1.0,
            inputs: (0..inputs.len()).collect(),
            transform: model.transform().clone(),
            is_flat: model.start() == Start::Flat,
            intercept: model.linear().intercept,
            coefficients: model.linear().coefficients.clone(),
            bounds: vec![0.0; model.transform().len()],
            link: Link::Plain,
            gain: 1.0,
            offset: 0.0,
            range: [f64::MIN, f64::MAX],
            degrees: Member::degrees(model.transform()),
        };
        Ok(Self { labels, ahead: None, inputs, members: vec![member], spread: None })
    }

    fn check(&self) -> Result<()> {
        let is_whole = |input: &Input| {
            let is_there = input.column.is_none_or(|column| column < self.labels.columns.len());
            let is_matched = input.column.is_none() == input.channel.role.period().is_some();
            is_there
                && is_matched
                && input.scale > 0.0
                && input.floor > 0.0
                && input.channel.check().is_ok()
        };
        let weight: f64 = self.members.iter().map(|member| member.weight).sum();
        let has_last = self.anchor().is_some();
        let faults = [
            (self.labels.step.is_some_and(|step| step <= 0.0), "its step is not above 0"),
            (self.members.iter().any(|member| member.weight < 0.0), "a weight is negative"),
            (!self.inputs.iter().all(is_whole), "an input does not fit the columns"),
            ((weight - 1.0).abs() > 1e-9, "the weights of its members do not add up to 1"),
            (self.ahead.is_some_and(|ahead| ahead <= 0.0 || !has_last), "it cannot look ahead"),
            (
                !has_last && self.members.iter().any(|it| it.link == Link::Change),
                "it has no last value",
            ),
            (self.spread.as_ref().is_some_and(|it| !it.is_whole()), "its errors are out of order"),
        ];
        faults.into_iter().find(|fault| fault.0).map_or(Ok(()), |fault| Err(Error::input(fault.1)))
    }
}

fn damage(error: Error) -> Error {
    Error::input(format!("the model is damaged: {error}"))
}

impl StoredMember {
    fn build(self, inputs: &[Input]) -> Result<Member> {
        let channels = self.inputs.iter().map(|&at| inputs.get(at).map(|input| input.channel));
        let channels: Option<Vec<Channel>> = channels.collect();
        let channels =
            channels.ok_or_else(|| Error::input("a member has an input that is not listed"))?;
        let builder = Transform::builder(Channel::dim(&channels), self.depth).rates(&self.rates);
        let builder = self.words.iter().fold(builder, |builder, words| builder.words(words));
        let start = if self.flat { Start::Flat } else { Start::Empty };
        let transform = builder.time_letter(self.time_letter).start(start).build()?;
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
