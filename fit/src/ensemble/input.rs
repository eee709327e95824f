//! From a column, or from the date, to the increments of one channel.

use serde::{Deserialize, Serialize};

use efmsig_transform::Channel;
use efmsig_transform::internal::ChannelRules;

/// One way in which a column enters, standardised.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Input {
    /// `None` for the date.
    pub column: Option<usize>,
    /// The logarithm and the role.
    pub channel: Channel,
    /// A step is `(step − drift · dt) / scale`.
    pub drift: f64,
    /// Positive.
    pub scale: f64,
    /// With a logarithm, smaller values count as this. Without one, it is not used.
    pub floor: f64,
}

impl Input {
    /// No standardised step is larger, so that no value in a table can overflow a signature.
    pub const LARGEST: f64 = 1e30;

    pub(crate) fn plain(column: Option<usize>, channel: Channel) -> Self {
        Self { column, channel, drift: 0.0, scale: 1.0, floor: f64::MIN_POSITIVE }
    }

    /// The channel that takes this input's steps as they are. A cycle has two.
    pub(crate) fn of_steps(&self) -> impl Iterator<Item = Channel> + use<> {
        let mut channel = Channel::default().cumsum();
        channel.lead_lag = self.channel.lead_lag;
        std::iter::repeat_n(channel, 1 + usize::from(self.channel.role.period().is_some()))
    }

    /// The steps over `dt`, from the last known value to the present one. Either is NaN if unknown.
    /// A missing value is held, but a missing increment is none.
    #[inline]
    pub(crate) fn steps(&self, dt: f64, known: f64, present: f64) -> [f64; 2] {
        let level = |value: f64| match self.channel.log {
            true if !value.is_nan() => value.max(self.floor).ln(),
            _ => value,
        };
        let to = if present.is_nan() && !self.channel.cumsum { known } else { present };
        self.channel.step(dt, level(known), level(to)).map(|step| {
            let standard = (step - self.drift * dt) / self.scale;
            if standard.is_nan() { 0.0 } else { standard.clamp(-Self::LARGEST, Self::LARGEST) }
        })
    }

    /// [`steps`](Self::steps) for a whole row, whose columns were last known as `known`.
    #[inline]
    pub(crate) fn of_row(&self, dt: f64, date: f64, known: &[f64], row: &[f64]) -> [f64; 2] {
        let (known, present) = self.column.map_or((date, date), |at| (known[at], row[at]));
        self.steps(dt, known, present)
    }
}

/// Brings the last known value of each column up to date.
#[inline]
pub(crate) fn remember(known: &mut [f64], row: &[f64]) {
    for (known, &value) in known.iter_mut().zip(row).filter(|(_, value)| !value.is_nan()) {
        *known = value;
    }
}
