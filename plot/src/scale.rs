//! An axis: its range and its labelled ticks.

use std::ops::Range;

use plotters::coord::ranged1d::{KeyPointHint, NoDefaultFormatting, Ranged, ValueFormatter};

/// Chooses positions and labels for an axis that runs from its first argument to its second.
pub type Ticks = fn(f64, f64) -> Vec<(f64, String)>;

pub(crate) struct Scale {
    pub low: f64,
    pub high: f64,
    ticks: Vec<(f64, String)>,
}

impl Scale {
    /// The axis that holds the finite `values`, widened at each end by `margin` of their range.
    pub fn around(values: impl Iterator<Item = f64>, margin: f64, ticks: Ticks) -> Self {
        let (low, high) = values
            .filter(|value| value.is_finite())
            .map(|value| (value, value))
            .reduce(|(low, high), (value, _)| (low.min(value), high.max(value)))
            .unwrap_or((0.0, 1.0));
        // A range of more than f64::MAX, or of a few units in the last place, cannot be divided.
        let [low, high] = [low, high].map(|end| end.clamp(-1e307, 1e307));
        let size = low.abs().max(high.abs());
        let margin = if high - low > (size * 1e-13).max(1e-300) {
            margin * (high - low)
        } else {
            (size * 1e-6).max(0.5)
        };
        let (low, high) = (low - margin, high + margin);
        let mut ticks = ticks(low, high);
        ticks.retain(|(position, _)| (low..=high).contains(position));
        Self { low, high, ticks }
    }
}

impl Ranged for Scale {
    type FormatOption = NoDefaultFormatting;
    type ValueType = f64;

    fn map(&self, value: &f64, (start, end): (i32, i32)) -> i32 {
        let fraction = ((value - self.low) / (self.high - self.low)).clamp(0.0, 1.0);
        start + (fraction * f64::from(end - start)).round() as i32
    }

    fn key_points<Hint: KeyPointHint>(&self, hint: Hint) -> Vec<f64> {
        let wanted = !hint.weight().allow_light_points();
        self.ticks.iter().filter(|_| wanted).map(|&(position, _)| position).collect()
    }

    fn range(&self) -> Range<f64> {
        self.low..self.high
    }
}

impl ValueFormatter<f64> for Scale {
    fn format_ext(&self, value: &f64) -> String {
        let tick = self.ticks.iter().find(|(position, _)| position == value);
        tick.map(|(_, label)| label.clone()).unwrap_or_default()
    }
}

/// At most nine multiples of 1, 2 or 5 times a power of ten.
pub(crate) fn round_numbers(low: f64, high: f64) -> Vec<(f64, String)> {
    let least = (high - low) / 8.0;
    let power = 10f64.powf(least.log10().floor());
    let factor = [1.0, 2.0, 5.0].into_iter().find(|factor| factor * power >= least);
    let step = factor.unwrap_or(10.0) * power;
    let last_digit = (step.log10() + 1e-9).floor();
    let first_digit = low.abs().max(high.abs()).log10().floor();
    let label = |value: f64| {
        if value == 0.0 {
            "0".to_owned()
        } else if (-4.0..6.0).contains(&first_digit) {
            format!("{value:.*}", (-last_digit) as usize)
        } else {
            format!("{value:.*e}", (first_digit - last_digit) as usize)
        }
    };
    let multiples = (low / step).ceil() as i64..=(high / step).floor() as i64;
    multiples.map(|k| k as f64 * step).map(|value| (value, label(value))).collect()
}

/// Ticks for an axis of base-10 logarithms.
pub(crate) fn powers_of_ten(low: f64, high: f64) -> Vec<(f64, String)> {
    if high - low < 2.0 {
        let ticks = round_numbers(10f64.powf(low), 10f64.powf(high));
        return ticks.into_iter().map(|(value, label)| (value.log10(), label)).collect();
    }
    let powers = (low.ceil() as i32..=high.floor() as i32).step_by((high - low) as usize / 8 + 1);
    powers.map(|power| (f64::from(power), format!("1e{power}"))).collect()
}
