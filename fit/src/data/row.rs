//! A sample in its context: its place in its series, and the targets that it is to explain.

use crate::ensemble::Offset;

/// The value that a row is to explain. In a forecast it comes from a later sample.
#[derive(Clone, Copy, Default)]
pub(crate) struct Target {
    /// Without its `offset`, and less any transient from the start of its series.
    pub value: f64,
    pub offset: Offset,
    /// The part of that which is the level of the series.
    pub level: f64,
    /// When the value was observed.
    pub time: f64,
    /// In a forecast, the last such value that was known at the row. Otherwise 0.
    pub last_known: f64,
    /// In a forecast, what one would guess without a model. Offsets are not taken from these.
    pub last_value: f64,
    pub last_season: f64,
}

impl Target {
    /// The value with its offset.
    pub fn whole(self) -> f64 {
        self.offset.added_to(self.value)
    }
}

/// Which row it is.
#[derive(Clone, Copy, Default)]
pub(crate) struct RowPlace {
    /// Its place among all samples, and what the user calls that.
    pub number: u64,
    pub line: u64,
    pub series: usize,
    pub time: f64,
    /// The time since the first row of the series.
    pub age: f64,
    /// Where it lies on a trend: its date, or its clock's reading, or else its time.
    pub position: f64,
}

#[derive(Clone, Default)]
pub(crate) struct DataRow {
    pub place: RowPlace,
    /// Whether the series starts with this row.
    pub is_first: bool,
    /// The time since the previous row of the series, or 0 for the first.
    pub dt: f64,
    /// The age in the steps of the cadence. Only a forecast counts it.
    pub tick: f64,
    pub date: Option<f64>,
    /// A value for each column. A forecast then has the target's present value, and the known columns
    /// at each horizon. NaN is missing.
    pub values: Vec<f64>,
    /// For how many horizons the known columns have been filled in.
    pub horizons: usize,
    /// For each of `values`, the last one that was known before this row.
    pub known: Vec<f64>,
    /// One for each horizon.
    pub targets: Vec<Option<Target>>,
}
