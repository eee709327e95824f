//! A sample in its context: its place in its series, and the target that it is to explain.

/// The value that a row is to explain. In a forecast it comes from a later sample.
#[derive(Clone, Copy)]
pub(crate) struct Target {
    pub value: f64,
    /// When the value was observed.
    pub time: f64,
    /// In a forecast, the last value of the target that was known at the row. Otherwise 0.
    pub last_known: f64,
}

#[derive(Clone, Default)]
pub(crate) struct DataRow {
    pub series: usize,
    pub time: f64,
    /// Whether the series starts with this row.
    pub is_first: bool,
    /// The time since the previous row of the series, or 0 for the first.
    pub dt: f64,
    /// The time since the first row of the series.
    pub age: f64,
    pub date: Option<f64>,
    /// A value for each column, and in a forecast then the target's present value. NaN is missing.
    pub values: Vec<f64>,
    /// For each of `values`, the last one that was known before this row.
    pub known: Vec<f64>,
    pub target: Option<Target>,
}
