//! A table whose columns are the channels of a path.

use efmsig::fit::Sample;
use efmsig::{Channel, Transform};
use efmsig_fit::internal::{TablePredictor, rounded};
use efmsig_tables::{Cursor, Observation, RowInfo, Table, Totals};
use efmsig_transform::internal::spell_suffixes;

use crate::failure::{Result, note};
use crate::progress::Terminal;

/// A table, and how each of its columns enters the path.
pub struct SeriesTable {
    pub table: Table,
    pub channels: Vec<Channel>,
}

impl SeriesTable {
    /// Finds any fault that a pass from `cursors` would meet, and notes the missing values.
    pub fn validate(&self, cursors: &[Cursor]) -> Result<Totals> {
        Ok(self.table.validate(cursors, &Terminal)?)
    }

    /// Calls `visit` on each observation, and puts the table's name before any failure. `task` labels a
    /// progress bar; without one there is no bar.
    pub fn for_each_observation(
        &self,
        cursors: &mut Vec<Cursor>,
        task: Option<&'static str>,
        mut visit: impl FnMut(&Observation) -> Result<()>,
    ) -> Result<()> {
        let mut observations = self.table.observations(cursors, task, &Terminal)?;
        while let Some(observation) = observations.read()? {
            visit(&observation).map_err(|failure| failure.at(&self.table.name))?;
        }
        Ok(())
    }

    /// A `row` as a fit or a model takes it, at this `time` and with these `inputs`.
    pub fn sample<'i>(&self, row: &RowInfo, time: f64, inputs: &'i [f64]) -> Sample<'i> {
        let (schema, sample) = (&self.table.schema, Sample::new(time, inputs));
        let sample =
            row.target.into_iter().fold(sample.series(row.group).line(row.line), Sample::target);
        let sample = schema.reading(row.time).into_iter().fold(sample, Sample::clock);
        schema.date(row.time).into_iter().fold(sample, Sample::date)
    }

    /// Tells a `predictor` the label of a `group`, by which that has its level.
    pub fn name_group(&self, predictor: &mut TablePredictor, group: usize) -> Result<()> {
        Ok(predictor.name(group, &|| self.table.groups()[group].clone())?)
    }

    /// What each letter stands for.
    pub fn letter_names(&self, time_letter: bool) -> Vec<String> {
        let mut names = Vec::from_iter(time_letter.then(|| "time".to_owned()));
        for (column, &channel) in self.table.schema.columns.iter().zip(&self.channels) {
            let name = spell_suffixes(column, channel);
            match name.strip_suffix(":leadlag").filter(|_| channel.lead_lag) {
                Some(name) => names.extend([format!("{name} (lead)"), format!("{name} (lag)")]),
                None if channel.role.period().is_some() => {
                    names.extend([format!("{name} (cosine)"), format!("{name} (sine)")]);
                }
                None => names.push(name),
            }
        }
        names
    }

    /// A length of time for people to read, with the unit if there is one.
    pub fn duration(&self, length: f64) -> String {
        let digits = rounded(length, 4);
        match self.table.schema.time_unit {
            Some(unit) => format!("{digits} {unit}{}", if digits == "1" { "" } else { "s" }),
            None => digits,
        }
    }

    /// A line for each letter, with its half-life and rate.
    pub fn describe_letters(&self, transform: &Transform) -> Vec<String> {
        let first = usize::from(!transform.time_letter());
        let letters =
            (first..).zip(self.letter_names(transform.time_letter())).zip(transform.rates());
        let line = |((letter, name), &rate): ((usize, String), &f64)| {
            let half_life = self.duration(std::f64::consts::LN_2 / rate);
            let (name, rate) = (name.escape_debug(), rounded(rate, 4));
            format!("letter {letter} is {name}: half-life {half_life}, rate {rate}")
        };
        letters.map(line).collect()
    }

    /// What `--verbose` says.
    pub fn explain(&self, transform: &Transform) {
        self.describe_letters(transform).iter().for_each(note);
        note(format_args!(
            "{} words; kernel: {}; run by the block drivers; SIMD: {}",
            transform.len(),
            transform.kernel_name(),
            transform.simd()
        ));
    }
}
