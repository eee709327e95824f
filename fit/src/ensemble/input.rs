//! From a column, or from the date, to the increments of one channel.

#![allow(clippy::needless_range_loop)]

use serde::{Deserialize, Serialize};

use efmsig_transform::internal::{Increments, role_increments};
use efmsig_transform::{Channel, Role};

// Begin portable code: it keeps to the subset in `efmsig_codegen::portable`.

/// The most labels of a column, and the most slots of a cycle.
pub const MOST_LABELS: usize = 24;

/// A number for each label of a column, or for each slot of a cycle of the calendar, such as a month.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Encoding {
    /// How many there are, or 0 for a column of numbers.
    pub count: usize,
    /// Those past the count are not used.
    pub numbers: [f64; MOST_LABELS],
    /// For the calendar, the days in the cycle. Otherwise 0.
    pub period: f64,
    /// The days that are added to a date before its slot is found.
    pub shift: f64,
}

/// One way in which a column enters, standardised.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Input {
    /// `None` for the date.
    pub column: Option<usize>,
    /// The logarithm and the role.
    pub channel: Channel,
    /// A step is `(step - drift * dt) / scale`.
    pub drift: f64,
    /// Positive.
    pub scale: f64,
    /// With a logarithm, smaller values count as this. Without one, it is not used.
    pub floor: f64,
    /// Whether the column's first value is a move from `start`, which is its mean. Otherwise it is no move.
    #[serde(default, skip_serializing_if = "is_default")]
    pub has_start: bool,
    /// See `has_start`.
    #[serde(default, skip_serializing_if = "is_default")]
    pub start: f64,
    /// What stands for a label, or for a date if the channel is a level.
    #[serde(default, skip_serializing_if = "is_default")]
    pub encoding: Encoding,
}

/// No standardised step is larger, so that no value in a table can overflow a signature.
const LARGEST_STEP: f64 = 1e30;

/// The value of a column after a row. NaN means that the row has none, and holds the `known` one.
#[inline]
pub(crate) fn latest_known(known: f64, present: f64) -> f64 {
    if present.is_nan() { known } else { present }
}

/// The number for a label or a date, or NaN for a label that has none.
#[inline]
fn encode(encoding: &Encoding, value: f64) -> f64 {
    let mut place = value;
    if encoding.period > 0.0 {
        let phase = (value + encoding.shift).rem_euclid(encoding.period) / encoding.period;
        place = phase * encoding.count as f64;
    }
    for label in 0..encoding.count {
        if place >= label as f64 && place < label as f64 + 1.0 {
            return encoding.numbers[label];
        }
    }
    f64::NAN
}

/// `value` after any encoding or logarithm.
#[inline]
fn quantity(input: &Input, value: f64) -> f64 {
    if input.encoding.count > 0 {
        return encode(&input.encoding, value);
    }
    if input.channel.log && !value.is_nan() { value.max(input.floor).ln() } else { value }
}

/// A step that is unknown counts as none.
#[inline]
fn standardise(input: &Input, dt: f64, step: f64) -> f64 {
    let standard = (step - input.drift * dt) / input.scale;
    if standard.is_nan() { 0.0 } else { standard.clamp(-LARGEST_STEP, LARGEST_STEP) }
}

/// The steps over `dt`, from the last known value to the present one. Either is NaN if unknown.
#[inline]
fn input_steps(input: &Input, dt: f64, known: f64, present: f64) -> Increments {
    // A missing value is held, but a missing increment is none.
    let to = if input.channel.cumsum { present } else { latest_known(known, present) };
    let from = if known.is_nan() && input.has_start { input.start } else { known };
    let raw = role_increments(input.channel, dt, quantity(input, from), quantity(input, to));
    Increments {
        first: standardise(input, dt, raw.first),
        second: standardise(input, dt, raw.second),
    }
}

/// The steps into `row`, whose columns were last known as `known`.
#[inline]
pub(crate) fn row_steps(
    input: &Input,
    dt: f64,
    date: f64,
    known: &[f64],
    row: &[f64],
) -> Increments {
    if let Some(column) = input.column {
        input_steps(input, dt, known[column], row[column])
    } else {
        input_steps(input, dt, date, date)
    }
}

/// Whether `row` has a value too small for the logarithm, which puts it outside the model's range.
pub(crate) fn is_floored(input: &Input, row: &[f64]) -> bool {
    if let Some(column) = input.column {
        input.channel.log && row[column] < input.floor
    } else {
        false
    }
}

// End portable code.

/// The cycles of the calendar, the longest first.
pub(crate) const CYCLES: [Role; 3] = [Role::Season, Role::Weekday, Role::Hour];

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

impl Encoding {
    /// The number for a label or a date, or NaN for a label that has none.
    pub(crate) fn of(&self, value: f64) -> f64 {
        encode(self, value)
    }

    /// One that gives 1 for this `label`, and 0 for the others.
    pub(crate) fn indicator(self, label: usize) -> Self {
        Self { numbers: std::array::from_fn(|other| f64::from(other == label)), ..self }
    }
}

impl Input {
    pub(crate) fn plain(column: Option<usize>, channel: Channel) -> Self {
        Self {
            column,
            channel,
            drift: 0.0,
            scale: 1.0,
            floor: f64::MIN_POSITIVE,
            has_start: false,
            start: 0.0,
            encoding: Encoding::default(),
        }
    }

    /// The cycle of the calendar that it follows, by its phase or by its slots.
    pub(crate) fn cycle(&self) -> Option<Role> {
        let period = self.channel.role.period().unwrap_or(self.encoding.period);
        CYCLES.into_iter().find(|role| role.period() == Some(period))
    }

    /// The channel that takes this input's steps as they are. A cycle has two.
    pub(crate) fn of_steps(&self) -> impl Iterator<Item = Channel> + use<> {
        let mut channel = Channel::default().cumsum();
        channel.lead_lag = self.channel.lead_lag;
        std::iter::repeat_n(channel, 1 + usize::from(self.channel.role.period().is_some()))
    }

    /// [`input_steps`], by letter.
    #[inline]
    pub(crate) fn steps(&self, dt: f64, known: f64, present: f64) -> [f64; 2] {
        let Increments { first, second } = input_steps(self, dt, known, present);
        [first, second]
    }

    /// [`row_steps`], by letter.
    #[inline]
    pub(crate) fn of_row(&self, dt: f64, date: f64, known: &[f64], row: &[f64]) -> [f64; 2] {
        let Increments { first, second } = row_steps(self, dt, date, known, row);
        [first, second]
    }
}

/// Brings the last known value of each column up to date.
#[inline]
pub(crate) fn remember(known: &mut [f64], row: &[f64]) {
    for (known, &present) in known.iter_mut().zip(row) {
        *known = latest_known(*known, present);
    }
}
