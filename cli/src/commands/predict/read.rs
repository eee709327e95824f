//! Opens a table as the model needs it.

use efmsig::fit::Ensemble;
use efmsig_tables::Schema;

use super::ModelFlags;
use crate::failure::{Failure, Result};
use crate::model_file::ModelFile;
use crate::series::{ColumnSpec, ReadContext, SavedState, SeriesFlags, SeriesTable};

/// What a command wants of the table beside the model's columns.
#[derive(Clone, Copy, Default)]
pub struct TableUse<'a> {
    /// Whether the target is read if it is there, even if the model does not need it.
    pub wants_target: bool,
    pub follow: bool,
    pub resumed: Option<&'a SavedState>,
}

impl ModelFlags {
    /// The table's channels are the model's columns. A forecast's own past is the exception: it is read
    /// as the target. What no flag says is as in the resumed state, or else as in the fit.
    pub fn read_table(&self, file: &ModelFile, usage: TableUse<'_>) -> Result<SeriesTable> {
        read_table(self, file, usage)
    }
}

fn read_table(args: &ModelFlags, file: &ModelFile, usage: TableUse<'_>) -> Result<SeriesTable> {
    let TableUse { wants_target, follow, resumed } = usage;
    let (labels, is_from_search) = (file.model.labels(), file.given_words.is_none());
    let (mut names, mut channels) = (column_names(args, file, resumed)?, file.channels.clone());
    let categories = file.columns.iter().map(|name| labels.categories.get(name).cloned());
    let mut categories: Vec<_> = categories.map(Option::unwrap_or_default).collect();
    let past = file.model.__parts().target_column.map(|column| {
        categories.remove(column);
        channels.remove(column);
        names.remove(column)
    });
    let columns =
        names.iter().zip(channels).map(|(name, channel)| ColumnSpec::known(name, channel));
    let mut flags = SeriesFlags {
        time: args.time.clone(),
        group: args.group.clone(),
        missing: args.missing,
        columns: Some(columns.collect()),
        ..SeriesFlags::default()
    };
    let mut earlier = resumed.map(|saved| &saved.table).or(file.schema.as_ref()).cloned();
    match &mut earlier {
        // The rates are in the model's unit, whatever a state says.
        Some(earlier) if !is_from_search => earlier.time_unit = file.time_unit,
        _ => flags.time_unit = file.time_unit,
    }
    if earlier.is_none() {
        let by_row = labels.step.map(|_| Vec::new());
        flags.time = flags.time.or(by_row).or(labels.time.clone().map(|name| vec![name]));
        flags.group = flags.group.or(labels.group.clone());
    }
    let context = ReadContext {
        earlier: earlier.as_ref().map(|earlier| (earlier, &[][..])),
        target: past.as_deref().or(wants_target.then_some(&*labels.target)),
        target_is_optional: past.is_none(),
        is_for_ensemble: is_from_search,
        resumed,
        labels: Some(categories),
        follow,
        ..ReadContext::default()
    };
    let mut series = SeriesTable::read(&args.file, &flags, &args.format, context)?;
    if is_from_search {
        let schema = &mut series.table.schema;
        schema.past = past;
        schema.step = labels.step.filter(|&step| schema.time.is_empty() && step != 1.0);
        if let Some(fault) = clock_fault(&file.model, schema) {
            return Err(Failure::input(fault).at(series.table.name));
        }
    }
    Ok(series)
}

/// What this table calls each of the model's columns.
fn column_names(
    args: &ModelFlags,
    file: &ModelFile,
    resumed: Option<&SavedState>,
) -> Result<Vec<String>> {
    let names = match (&args.columns, resumed) {
        (Some(names), _) => names.clone(),
        (None, Some(SavedState { table, .. })) => {
            let (mut names, target_column) =
                (table.columns.clone(), file.model.__parts().target_column);
            if let Some(column) = target_column.filter(|&column| column <= names.len()) {
                let past = table.past.as_ref().unwrap_or(&file.model.labels().target);
                names.insert(column, past.clone());
            }
            names
        }
        (None, None) => file.columns.clone(),
    };
    if names.len() != file.columns.len() {
        return Err(Failure::input(format!(
            "--columns: expected {} for the model's {:?}, got {}",
            file.columns.len(),
            file.columns,
            names.len()
        )));
    }
    Ok(names)
}

/// Why the clock of `schema` will not do for `model`, which may have come with no record of its table.
fn clock_fault(model: &Ensemble, schema: &Schema) -> Option<&'static str> {
    let (labels, has_dates) = (model.labels(), schema.conventions.has_dates());
    if schema.time.is_empty() && labels.step.is_none() {
        Some("the model was fitted with times; name their column with --time")
    } else if has_dates && labels.time_unit.is_none() {
        Some("the clock has dates, but the model was fitted on plain numbers")
    } else if !has_dates && model.needs_dates() {
        Some("the model uses the calendar or a trend in dates, so the clock must have dates")
    } else {
        None
    }
}
