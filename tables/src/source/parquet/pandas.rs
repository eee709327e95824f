//! The index that pandas does not store as a column, because it has even steps.

use serde_json::Value;

/// The key of the metadata.
pub const KEY: &str = "pandas";

pub struct RangeIndex {
    pub name: String,
    pub start: i64,
    pub step: i64,
}

impl RangeIndex {
    /// The index that `metadata` describes, if it has a name and fits a table of so many `rows`. A
    /// tool that filters a table may keep the metadata of the whole.
    pub fn of(metadata: &str, rows: i64) -> Option<Self> {
        let metadata: Value = serde_json::from_str(metadata).ok()?;
        let index =
            metadata["index_columns"].as_array()?.iter().find(|index| index["kind"] == "range")?;
        let [start, stop, step] =
            ["start", "stop", "step"].map(|key| index[key].as_i64().map(i128::from));
        let (start, stop, step) = (start?, stop?, step?);
        let length = (stop - start + step - step.signum()).checked_div(step)?;
        let name = index["name"].as_str().filter(|_| length == rows.into())?.to_owned();
        Some(Self { name, start: start as i64, step: step as i64 })
    }
}
