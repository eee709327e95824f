//! Summaries of a list of numbers, in which NaN stands for a missing value and is passed over.

/// A closed range of numbers.
#[derive(Clone, Copy)]
pub(crate) struct ValueRange {
    pub low: f64,
    pub high: f64,
}

impl ValueRange {
    pub const EMPTY: Self = Self { low: f64::INFINITY, high: f64::NEG_INFINITY };

    /// From the least of `values` to the greatest.
    pub fn of(values: impl Iterator<Item = f64>) -> Self {
        values.fold(Self::EMPTY, Self::including)
    }

    pub fn including(self, value: f64) -> Self {
        Self { low: self.low.min(value), high: self.high.max(value) }
    }

    pub fn width(self) -> f64 {
        self.high - self.low
    }

    pub fn holds(self, value: f64) -> bool {
        (self.low..=self.high).contains(&value)
    }

    pub fn clamp(self, value: f64) -> f64 {
        value.clamp(self.low, self.high)
    }
}

pub(crate) fn mean(values: impl Iterator<Item = f64>) -> f64 {
    let (mut sum, mut count) = (0.0, 0.0);
    for value in values.filter(|value| !value.is_nan()) {
        sum += value;
        count += 1.0;
    }
    sum / count
}

/// Of the values themselves, with no correction for their being a sample.
pub(crate) fn standard_deviation(values: impl Iterator<Item = f64> + Clone) -> f64 {
    deviation_from(mean(values.clone()), values)
}

/// The root of the mean squared distance of `values` from `centre`.
pub(crate) fn deviation_from(centre: f64, values: impl Iterator<Item = f64>) -> f64 {
    let (mut squares, mut count) = (0.0, 0.0);
    for value in values.filter(|value| !value.is_nan()) {
        squares += (value - centre).powi(2);
        count += 1.0;
    }
    (squares / count).sqrt()
}

/// The values that are not NaN, least first.
pub(crate) fn sorted(values: impl Iterator<Item = f64>) -> Vec<f64> {
    let mut values: Vec<f64> = values.filter(|value| !value.is_nan()).collect();
    values.sort_by(f64::total_cmp);
    values
}

/// The value at a `share` of the way through `sorted`, or NaN if that is empty.
pub(crate) fn quantile(sorted: &[f64], share: f64) -> f64 {
    let Some(last) = sorted.len().checked_sub(1) else { return f64::NAN };
    let place = share * last as f64;
    let (below, above) = (sorted[place.floor() as usize], sorted[place.ceil() as usize]);
    (below + place.fract() * (above - below)).min(above)
}

/// About how many independent values these `errors` are worth, which are in the order of time.
///
/// Errors in time are correlated, which shows in how much the means of blocks vary. A search can hide
/// its errors from blocks of one length, so this is the least estimate from several.
pub(crate) fn independent_count(errors: &[f64]) -> f64 {
    let overall = standard_deviation(errors.iter().copied());
    let estimate = |count: usize| {
        let blocks = errors.chunks(errors.len().div_ceil(count));
        let between = standard_deviation(blocks.clone().map(|block| mean(block.iter().copied())));
        blocks.len() as f64 * (overall / between).powi(2)
    };
    [20, 50, 120].map(estimate).into_iter().fold(errors.len() as f64, f64::min).max(10.0)
}

/// Whether a column is more like a random walk or a trend than like weather: much of its variance is
/// between long blocks.
pub(crate) fn is_nonstationary(values: &[f64]) -> bool {
    let blocks = values.chunks(values.len().div_ceil(6).max(1));
    let block_means = blocks.map(|block| mean(block.iter().copied()));
    standard_deviation(block_means) > 0.7 * standard_deviation(values.iter().copied())
}

/// Whether `index` is in an evenly spread `share` of all indices. Multiples of the golden ratio fall
/// in step with no cycle that the data may have.
pub(crate) fn is_in_subsample(index: f64, share: f64) -> bool {
    (index * 0.618_033_988_749_895).fract() < share
}

/// The items of these pairs of a key and an item, least key first. Equal keys keep their order.
pub(crate) fn sorted_by_key<T>(keyed: Vec<(f64, T)>) -> Vec<T> {
    let (keys, mut items): (Vec<f64>, Vec<Option<T>>) =
        keyed.into_iter().map(|(key, item)| (key, Some(item))).unzip();
    ascending_order(&keys).into_iter().filter_map(|index| items[index].take()).collect()
}

/// The places of `keys`, least key first. A sort is large, so all types of item share this one.
pub(crate) fn ascending_order(keys: &[f64]) -> Vec<usize> {
    let mut order = Vec::from_iter(0..keys.len());
    order.sort_by(|&a, &b| keys[a].total_cmp(&keys[b]));
    order
}
