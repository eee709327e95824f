//! The names by which a model finds its data.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

/// The names by which a model finds its data in a table.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Labels {
    /// The drivers. An [`Ensemble`](crate::Ensemble) lists those that it uses, in the order in which it takes them.
    pub columns: Vec<String>,
    /// All columns that the fit was given, used or not, for tables that are read by position.
    #[serde(default)]
    pub given: Vec<String>,
    /// The column that is explained.
    pub target: String,
    /// The column of times, if it has a name.
    pub time: Option<String>,
    /// What times count, such as `day`, if they are dates or durations.
    pub time_unit: Option<String>,
    /// The time between the rows of a series, if the table had no times.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub step: Option<f64>,
    /// The column that tells series apart.
    pub group: Option<String>,
    /// The label of each series, by its number. A model keeps them only if series have their own levels.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub groups: Vec<String>,
    /// The labels of each column that holds no numbers, up to 24. A sample gives the place of its label
    /// there. Any other number is a label that the model does not know.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub categories: BTreeMap<String, Vec<String>>,
    /// The columns whose future is known, so that a forecast may read them [ahead](crate::Sample::ahead).
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub known: Vec<String>,
    /// How the command line read its table. The library only keeps it.
    #[doc(hidden)]
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub table: Option<serde_json::Value>,
}

impl Labels {
    /// The names of the drivers and of the target.
    pub fn new(columns: &[impl AsRef<str>], target: &str) -> Self {
        let columns: Vec<String> = columns.iter().map(|name| name.as_ref().to_owned()).collect();
        Self { given: columns.clone(), columns, target: target.to_owned(), ..Self::default() }
    }
}
