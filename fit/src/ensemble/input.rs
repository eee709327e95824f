//! From a column, or from the date, to the increments of one channel.

use serde::{Deserialize, Serialize};

use efmsig_transform::Channel;
use efmsig_transform::internal::{Increments, role_increments};

// Begin portable code: it keeps to the subset in `efmsig_codegen::portable`.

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
}

/// No standardised step is larger, so that no value in a table can overflow a signature.
const LARGEST_STEP: f64 = 1e30;

/// The value of a column after a row. NaN means that the row has none, and holds the `known` one.
#[inline]
pub(crate) fn latest_known(known: f64, present: f64) -> f64 {
    if present.is_nan() { known } else { present }
}

/// `value` after any logarithm.
#[inline]
fn after_logarithm(input: &Input, value: f64) -> f64 {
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
    let raw = role_increments(
        input.channel,
        dt,
        after_logarithm(input, known),
        after_logarithm(input, to),
    );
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

impl Input {
    pub(crate) fn plain(column: Option<usize>, channel: Channel) -> Self {
        Self { column, channel, drift: 0.0, scale: 1.0, floor: f64::MIN_POSITIVE }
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
