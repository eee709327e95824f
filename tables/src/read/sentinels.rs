//! Numbers such as -9999 that stand for a missing value without being declared.

use crate::value::Precision;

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

/// A value that is not in that list is suspect if it comes so often, among so many different others.
const LEAST_REPEATS: u64 = 3;
const LEAST_VARIETY: usize = 3;

/// A value that may stand for a missing one.
#[derive(Clone, Copy)]
pub struct Sentinel {
    pub value: f64,
    pub rows: u64,
    pub first_line: u64,
}

/// The values of one column, with those that may be sentinels kept apart.
#[derive(Clone, Default)]
pub struct ValueRange {
    /// Those that are in the list.
    known: Vec<Sentinel>,
    /// The least and the greatest of the others.
    extremes: Option<[Sentinel; 2]>,
    /// The same for what is strictly between those, and the first few different values there.
    between: Option<[f64; 2]>,
    variety: Vec<f64>,
}

impl ValueRange {
    #[inline]
    pub fn add(&mut self, value: f64, line: u64) {
        let is_usual = self.usual().is_some_and(|[low, high]| low <= value && value <= high);
        if !(is_usual || value.is_nan()) {
            self.add_outer(Sentinel { value, rows: 1, first_line: line });
        }
    }

    /// The range of the values between the extremes, once enough of them differ.
    #[inline]
    fn usual(&self) -> Option<[f64; 2]> {
        self.between.filter(|_| self.variety.len() == LEAST_VARIETY)
    }

    fn add_outer(&mut self, new: Sentinel) {
        let (value, size) = (new.value, new.value.abs());
        let is_listed =
            || SENTINELS.iter().any(|&code| code == size || Precision::Single.round(code) == size);
        if let Some(same) = self.known.iter_mut().find(|known| known.value == value) {
            return same.rows += 1;
        } else if self.known.len() < 8 && size >= SENTINELS[0] && (size > HUGE || is_listed()) {
            return self.known.push(new);
        }
        let Some([least, greatest]) = &mut self.extremes else {
            return self.extremes = Some([new; 2]);
        };
        let was_constant = least.value == greatest.value;
        let inner = if value < least.value {
            std::mem::replace(least, new).value
        } else if value > greatest.value {
            std::mem::replace(greatest, new).value
        } else if value == least.value || value == greatest.value {
            least.rows += u64::from(value == least.value);
            return greatest.rows += u64::from(value == greatest.value);
        } else {
            value
        };
        if !was_constant {
            let [low, high] = self.between.unwrap_or([inner; 2]);
            self.between = Some([low.min(inner), high.max(inner)]);
            if self.variety.len() < LEAST_VARIETY && !self.variety.contains(&inner) {
                self.variety.push(inner);
            }
        }
    }

    /// The values that lie so far from the others that they are unlikely to be measurements.
    pub fn outliers(&self) -> Vec<Sentinel> {
        let is_far = |value: f64, low: f64, high: f64| {
            (value - high).max(low - value) > (high - low).max(0.5 * high.abs().min(low.abs()))
        };
        let Some([least, greatest]) = self.extremes else { return Vec::new() };
        let known =
            self.known.iter().filter(|known| is_far(known.value, least.value, greatest.value));
        let frequent = self.usual().into_iter().flat_map(|[low, high]| {
            let is_suspect =
                move |end: &Sentinel| end.rows >= LEAST_REPEATS && is_far(end.value, low, high);
            [least, greatest].into_iter().filter(is_suspect)
        });
        known.copied().chain(frequent).collect()
    }
}
