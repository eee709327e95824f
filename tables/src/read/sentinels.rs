//! Numbers such as -9999 that stand for a missing value without being declared.

/// Values that loggers and agencies write for a missing one.
const SENTINELS: [f64; 20] = [
    99.0,
    99.9,
    99.99,
    999.0,
    999.9,
    999.99,
    999.25,
    6999.0,
    7999.0,
    8888.0,
    9998.0,
    9999.0,
    9999.9,
    9999.99,
    32767.0,
    32768.0,
    65535.0,
    99999.0,
    999_999.0,
    9_999_999.0,
];
/// The fill values of NetCDF, GRIB and rasters are larger than this.
pub const HUGE: f64 = 1e19;

/// A value that may stand for a missing one.
#[derive(Clone)]
pub struct Sentinel {
    pub value: f64,
    pub rows: u64,
    pub first_line: u64,
}

/// The values of one column, with those that may be sentinels kept apart.
#[derive(Clone, Default)]
pub struct ValueRange {
    /// The least and the greatest of the other values.
    others: Option<[f64; 2]>,
    sentinels: Vec<Sentinel>,
}

impl ValueRange {
    #[inline]
    pub fn add(&mut self, value: f64, line: u64) {
        let is_inside = self.others.is_some_and(|[low, high]| low <= value && value <= high);
        if is_inside || value.is_nan() {
        } else if let Some(sentinel) =
            self.sentinels.iter_mut().find(|sentinel| sentinel.value == value)
        {
            sentinel.rows += 1;
        } else if self.sentinels.len() < 8
            && (SENTINELS.contains(&value.abs()) || value.abs() > HUGE)
        {
            self.sentinels.push(Sentinel { value, rows: 1, first_line: line });
        } else {
            let [low, high] = self.others.unwrap_or([value; 2]);
            self.others = Some([low.min(value), high.max(value)]);
        }
    }

    /// The sentinels that lie so far from the other values that they are unlikely to be measurements.
    pub fn outliers(&self) -> impl Iterator<Item = &Sentinel> {
        self.sentinels.iter().filter(|Sentinel { value, .. }| {
            self.others.is_some_and(|[low, high]| {
                (value - high).max(low - value) > (high - low).max(0.5 * high.abs().min(low.abs()))
            })
        })
    }
}
