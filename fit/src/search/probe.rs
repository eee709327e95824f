//! The members of one horizon, run on altered copies of the training rows.

use std::ops::Range;

use efmsig_runtime::Threads;
use efmsig_transform::{Result, Role};

use super::column_plan::ColumnPlan;
use crate::ensemble::prediction::winsorised_mean;
use crate::ensemble::{Input, Link, Member};
use crate::parallel::try_map;
use crate::solvers::dot;
use crate::tuning::{LetterPaths, TrainingSet};

/// Up to so many members are combined as a prediction combines them.
pub(super) const FEW_MEMBERS: usize = 8;

/// Members whose inputs refer to the columns of a training set.
pub(super) struct Probe<'a> {
    pub set: &'a TrainingSet<'a>,
    pub plan: &'a ColumnPlan,
    pub inputs: &'a [Input],
    pub members: &'a [Member],
    /// In a forecast, the column of the target's own past.
    pub target_column: Option<usize>,
    /// For each member, its prediction at each row.
    unaltered: Vec<Vec<f64>>,
}

/// Where an input's values come from.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Source {
    /// A place in the rows.
    Place(usize),
    Cycle(Role),
}

/// Other values for some sources, by row; and other stretches, if the rows are to be cut anew.
#[derive(Clone, Copy, Default)]
pub(super) struct Alteration<'a> {
    pub values: &'a [(Source, Vec<f64>)],
    pub stretches: Option<&'a [Range<usize>]>,
}

impl Source {
    pub fn of(input: &Input) -> Self {
        input.column.map_or(Self::Cycle(input.cycle().unwrap_or_default()), Self::Place)
    }
}

impl<'a> Probe<'a> {
    pub fn new(
        set: &'a TrainingSet<'a>,
        plan: &'a ColumnPlan,
        inputs: &'a [Input],
        members: &'a [Member],
        threads: Threads,
    ) -> Result<Self> {
        let target_column = plan.has_own_past.then(|| plan.names.len() - 1);
        let mut probe = Self { set, plan, inputs, members, target_column, unaltered: Vec::new() };
        probe.unaltered =
            try_map(threads, members, |own| probe.predictions(own, Alteration::default()))?;
        Ok(probe)
    }

    /// The sources that the members read, each once.
    pub fn sources(&self) -> Vec<Source> {
        let inputs = self.members.iter().flat_map(|member| &member.inputs);
        let is_change = self.members.iter().any(|member| member.link == Link::Change);
        let past = self.target_column.filter(|_| is_change).map(Source::Place);
        let mut sources = Vec::new();
        for source in inputs.map(|&at| Source::of(&self.inputs[at])).chain(past) {
            sources.extend((!sources.contains(&source)).then_some(source));
        }
        sources
    }

    /// The places in the rows at which the members read a `column`: at the row, ahead of it, or both.
    pub fn places_of(&self, column: usize) -> Vec<usize> {
        let own = self.sources().into_iter().filter_map(|source| match source {
            Source::Place(place) if self.plan.column_at(place) == column => Some(place),
            _ => None,
        });
        own.collect()
    }

    pub fn uses(&self, member: &Member, source: Source) -> bool {
        let is_target = self.target_column.map(Source::Place) == Some(source);
        (is_target && member.link == Link::Change)
            || member.inputs.iter().any(|&at| Source::of(&self.inputs[at]) == source)
    }

    /// How the mean of the first so many `members` changes at each row. The first are the best. Of a few it
    /// is the robust mean that a prediction is, and of more the plain one, which is quicker.
    pub fn change(&self, alteration: Alteration<'_>, members: usize) -> Result<Vec<f64>> {
        let members = &self.members[..members.min(self.members.len())];
        let total: f64 = members.iter().map(|member| member.weight).sum();
        let weights: Vec<f64> = members.iter().map(|member| member.weight / total).collect();
        let altered = |(member, unaltered): (&Member, &'_ Vec<f64>)| {
            let is_touched = alteration.values.iter().any(|&(source, _)| self.uses(member, source));
            match is_touched || alteration.stretches.is_some() {
                true => self.predictions(member, alteration),
                false => Ok(unaltered.clone()),
            }
        };
        let altered: Vec<Vec<f64>> =
            members.iter().zip(&self.unaltered).map(altered).collect::<Result<_>>()?;
        let (mut values, mut room) = (weights.clone(), weights.clone());
        let mut mean = |all: &[Vec<f64>], row: usize| {
            values.iter_mut().zip(all).for_each(|(value, own)| *value = own[row]);
            match weights.len() {
                count @ ..=FEW_MEMBERS => winsorised_mean(count, &weights, &values, &mut room),
                _ => dot(&weights, &values),
            }
        };
        Ok((0..self.set.rows())
            .map(|row| mean(&altered, row) - mean(&self.unaltered, row))
            .collect())
    }

    /// A member's prediction at each row.
    fn predictions(&self, member: &Member, alteration: Alteration<'_>) -> Result<Vec<f64>> {
        let (set, words) = (self.set, member.transform.len());
        let altered = |source: Source| {
            alteration.values.iter().find(|(own, _)| *own == source).map(|(_, values)| &values[..])
        };
        let inputs: Vec<Input> = member.inputs.iter().map(|&at| self.inputs[at]).collect();
        let stretches = alteration.stretches.unwrap_or(&set.stretches);
        let paths = LetterPaths::altered(set, &inputs, stretches, &|input| {
            altered(Source::of(input)).unwrap_or_else(|| set.values(input))
        });
        let mut stream = vec![0.0; paths.samples() * words];
        member.transform.streams_into(&paths.paths(), &mut stream)?;
        let targets =
            self.target_column.map(|at| altered(Source::Place(at)).unwrap_or(&set.columns[at]));
        let mut last_known = 0.0;
        let predict = |row: usize| {
            let present = targets.map(|targets| targets[row]).filter(|value| !value.is_nan());
            last_known = present.unwrap_or(last_known);
            member.predict(&stream[paths.sample_of(row) * words..][..words], last_known).value
        };
        Ok((0..set.rows()).map(predict).collect())
    }
}
