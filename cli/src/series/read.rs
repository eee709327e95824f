//! From a command's flags to a table.

use std::path::Path;

use efmsig::Channel;
use efmsig_fit::internal::MOST_LABELS;
use efmsig_tables::{Missing, ReadOptions, Schema, Table};
use efmsig_transform::internal::SUFFIXES;

use super::column::ColumnSpec;
use super::flags::{FormatFlags, SeriesFlags};
use super::state::SavedState;
use super::table::SeriesTable;
use crate::failure::Result;
use crate::progress::Terminal;

/// What a command knows beyond its [`SeriesFlags`].
#[derive(Default)]
pub struct ReadContext<'a> {
    /// The defaults for flags that are not given.
    pub earlier: Option<(&'a Schema, &'a [Channel])>,
    /// Whether some flag has a unit of time.
    pub has_units: bool,
    pub target: Option<&'a str>,
    /// A model is also applied to rows whose target is not known.
    pub target_is_optional: bool,
    /// Whether the rows are for a search or its model, which need no channel and hold values themselves.
    pub is_for_ensemble: bool,
    /// For each channel of a model, its labels. A search finds them, if these are not given.
    pub labels: Option<Vec<Vec<String>>>,
    /// The state that the table continues.
    pub resumed: Option<&'a SavedState>,
    /// Whether each row is wanted as it arrives.
    pub follow: bool,
}

impl SeriesTable {
    pub fn read(
        file: &Path,
        flags: &SeriesFlags,
        format: &FormatFlags,
        context: ReadContext,
    ) -> Result<Self> {
        let known = context.earlier.map(|(earlier, channels)| {
            let columns = earlier.columns.iter().zip(channels);
            columns.map(|(name, &channel)| ColumnSpec::known(name, channel)).collect()
        });
        let columns: Option<Vec<ColumnSpec>> = flags.columns.clone().or(known);
        let earlier = context.earlier.map(|(earlier, _)| earlier);
        let usual_rule = if context.is_for_ensemble { Missing::Hold } else { Missing::Skip };
        let options = ReadOptions {
            format: format.options(),
            earlier,
            time: flags.time.clone(),
            time_unit: flags.time_unit,
            wants_dates: context.has_units
                || columns.iter().flatten().any(ColumnSpec::may_be_cycle),
            group: flags.group.clone(),
            columns: columns
                .as_ref()
                .map(|columns| columns.iter().map(ColumnSpec::selectors).collect()),
            most_labels: if context.is_for_ensemble && context.labels.is_none() {
                MOST_LABELS
            } else {
                0
            },
            labels: context.labels.unwrap_or_default(),
            allows_no_channel: context.is_for_ensemble,
            colon_advice: Some(SUFFIXES),
            target: context.target.map(str::to_owned),
            target_is_optional: context.target_is_optional,
            missing: flags.missing.or(earlier.map(|earlier| earlier.missing)).unwrap_or(usual_rule),
            passes_gaps: context.is_for_ensemble,
            ends: context.resumed.map(SavedState::ends).unwrap_or_default(),
            follow: context.follow,
            ..ReadOptions::default()
        };
        let table = Table::read(file, options, &Terminal)?;
        let channels = match &columns {
            Some(columns) => {
                let matched = columns.iter().zip(&table.matches);
                matched.map(|(column, &index)| column.channel(index).unwrap_or_default()).collect()
            }
            None => vec![Channel::default(); table.schema.columns.len()],
        };
        Ok(Self { table, channels })
    }
}
