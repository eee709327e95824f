//! `efmsig generate --model`: a fitted model, as codegen takes it.

use std::path::Path;

use efmsig::Role;
use efmsig::fit::Ensemble;
use efmsig_codegen::predictor::{self, Predictor, Source, Term};
use efmsig_fit::internal::{Input, Link, Member};

use crate::failure::Result;
use crate::model_file;

/// The model in the file at `path`.
pub fn read(path: &Path) -> Result<Predictor> {
    let model = Ensemble::from_json(&model_file::text(path)?)?;
    let (labels, (inputs, members, anchor)) = (model.labels(), model.__parts());
    // A cycle of the calendar becomes two inputs, and a lead-lag pair two letters of one.
    let (mut split, mut sources) = (Vec::new(), Vec::new());
    for input in inputs {
        let first = split.len();
        split.extend(increments(input));
        let lag = input.channel.lead_lag.then_some(Source::Lag(first));
        sources.push((first..split.len()).map(Source::Lead).chain(lag).collect());
    }
    Ok(Predictor {
        columns: labels.columns.clone(),
        target: labels.target.clone(),
        time_unit: labels.time_unit.clone(),
        ahead: model.ahead().zip(anchor),
        inputs: split,
        members: members.iter().map(|it| member(it, &sources)).collect(),
        largest_step: Input::LARGEST,
        largest_log: Link::LARGEST_LOG,
        outside: Member::OUTSIDE,
        reach: Member::REACH,
        half: Member::HALF,
    })
}

fn increments(input: &Input) -> impl Iterator<Item = predictor::Input> {
    let &Input { column, channel, drift, scale, floor, .. } = input;
    let roles: &[predictor::Role] = match channel.role {
        Role::Moves => &[predictor::Role::Moves],
        Role::Level => &[predictor::Role::Level],
        Role::Squares => &[predictor::Role::Squares],
        _ => &[predictor::Role::Cosine, predictor::Role::Sine],
    };
    let (period, log, cumsum) = (channel.role.period().unwrap_or(0.0), channel.log, channel.cumsum);
    let input =
        move |&role| predictor::Input { role, column, period, log, floor, cumsum, drift, scale };
    roles.iter().map(input)
}

/// `sources` has the letters that each input of the ensemble gives.
fn member(member: &Member, sources: &[Vec<Source>]) -> predictor::Member {
    let transform = &member.transform;
    let time = transform.time_letter().then_some(Source::Time);
    let letters = time.into_iter().chain(member.inputs.iter().flat_map(|&at| sources[at].clone()));
    let term = |(index, word): (usize, Vec<usize>)| Term {
        word: word.iter().map(|letter| letter - usize::from(time.is_none())).collect(),
        coefficient: member.coefficients[index],
        bound: member.bounds[index],
        degree: member.degrees[index].into(),
    };
    let (link, link_constants) = match member.link {
        Link::Plain => (predictor::Link::Plain, [0.0; 3]),
        Link::Change => (predictor::Link::Change, [0.0; 3]),
        Link::Root { origin, unit } => (predictor::Link::Root, [origin, unit, 0.0]),
        Link::Log { origin, unit } => (predictor::Link::Log, [origin, unit, 0.0]),
        Link::Square { unit, least } => (predictor::Link::Square, [0.0, unit, least]),
    };
    predictor::Member {
        weight: member.weight,
        letters: transform.rates().iter().copied().zip(letters).collect(),
        terms: transform.words().into_iter().enumerate().map(term).collect(),
        // Only the words of time alone start away from 0, and a state lists words by length.
        start: transform.begin().state().iter().copied().filter(|&value| value != 0.0).collect(),
        intercept: member.intercept,
        link,
        link_constants,
        gain: member.gain,
        offset: member.offset,
        range: member.range,
    }
}
