//! How an observed quantity enters a path: logarithms, roles, cumulative sums and lead-lag pairs.

use crate::error::NewError;
use crate::{Error, Result};

/// The text of this file, from which generated predictors take the roles.
pub const CHANNEL_SOURCE: &str = include_str!("channel.rs");

// Begin portable code: it keeps to the subset in `efmsig_codegen::portable`.

/// What a path takes from a quantity. A signature sees only how its path moves.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(rename_all = "lowercase"))]
#[non_exhaustive]
pub enum Role {
    /// The path is the quantity.
    #[default]
    Moves,
    /// The path is its integral over time. A value stands for all the time since the one before.
    Level,
    /// The path is the sum of its squared moves.
    Squares,
    /// The quantity is a date, in days since 1970. Two letters are the levels of the cosine and the
    /// sine of its place in the year.
    Season,
    /// The same for its place in the week.
    Weekday,
    /// The same for its place in the day.
    Hour,
}

/// How one observed quantity enters the path. The default takes it as it is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(deny_unknown_fields))]
#[non_exhaustive]
pub struct Channel {
    /// Take the logarithm first.
    pub log: bool,
    /// The observations are increments, and the path is their cumulative sum.
    pub cumsum: bool,
    /// Give two letters. The first moves over the step; the second then jumps to catch up.
    /// The area between them is the fading sum of squared increments.
    pub lead_lag: bool,
    /// What the path takes from the quantity. By default, its moves.
    #[cfg_attr(feature = "serde", serde(default, skip_serializing_if = "Role::is_default"))]
    pub role: Role,
}

/// How the path of one channel moves in one step.
#[derive(Clone, Copy, Debug)]
pub struct Increments {
    /// The move of its first letter.
    pub first: f64,
    /// Only a cycle of the calendar has a second increment. Otherwise this is 0.
    pub second: f64,
}

/// The days in a cycle of the calendar, or 0 if the role is none.
#[inline]
fn cycle_days(role: Role) -> f64 {
    match role {
        Role::Season => 365.2425,
        Role::Weekday => 7.0,
        Role::Hour => 1.0,
        Role::Moves | Role::Level | Role::Squares => 0.0,
    }
}

/// How the path moves in the time `dt`, as the quantity goes `from` one value `to` the next, after
/// any logarithm.
#[inline]
pub fn role_increments(channel: Channel, dt: f64, from: f64, to: f64) -> Increments {
    let moved = if channel.cumsum { to } else { to - from };
    match channel.role {
        Role::Moves => Increments { first: moved, second: 0.0 },
        Role::Level => Increments { first: to * dt, second: 0.0 },
        Role::Squares => Increments { first: moved * moved, second: 0.0 },
        Role::Season | Role::Weekday | Role::Hour => {
            let period = cycle_days(channel.role);
            let angle = std::f64::consts::TAU * to.rem_euclid(period) / period;
            Increments { first: angle.cos() * dt, second: angle.sin() * dt }
        }
    }
}

// End portable code.

impl Role {
    /// The days in a cycle of the calendar, if this is one.
    pub fn period(self) -> Option<f64> {
        Some(cycle_days(self)).filter(|&days| days > 0.0)
    }

    #[cfg(feature = "serde")]
    fn is_default(&self) -> bool {
        *self == Self::default()
    }
}

impl Channel {
    /// Sets [`log`](Self#structfield.log).
    pub fn log(self) -> Self {
        Self { log: true, ..self }
    }

    /// Sets [`cumsum`](Self#structfield.cumsum).
    pub fn cumsum(self) -> Self {
        Self { cumsum: true, ..self }
    }

    /// Sets [`lead_lag`](Self#structfield.lead_lag).
    pub fn lead_lag(self) -> Self {
        Self { lead_lag: true, ..self }
    }

    /// Sets [`role`](Self#structfield.role).
    pub fn role(self, role: Role) -> Self {
        Self { role, ..self }
    }

    /// The `dim` of the path that `channels` make.
    pub fn dim(channels: &[Self]) -> usize {
        let is_pair = |channel: &Self| channel.lead_lag || channel.role.period().is_some();
        channels.iter().map(|channel| 1 + usize::from(is_pair(channel))).sum()
    }

    /// The quantity after any logarithm, or what `input` should have been.
    #[inline]
    pub(crate) fn level(self, input: f64) -> Result<f64, &'static str> {
        match self.log {
            _ if !input.is_finite() => Err("a finite number"),
            true if input <= 0.0 => Err("a positive number, for its logarithm"),
            true => Ok(input.ln()),
            false => Ok(input),
        }
    }
}

/// What the crates of efmsig need of a [`Channel`], and users do not.
pub trait ChannelRules {
    /// Refuses options that do not go together.
    fn check(self) -> Result<()>;

    /// How the path moves in the time `dt`, as the quantity goes `from` one value `to` the next,
    /// after any logarithm. Only a cycle of the calendar has a second increment.
    fn step(self, dt: f64, from: f64, to: f64) -> [f64; 2];
}

#[doc(hidden)]
impl ChannelRules for Channel {
    fn check(self) -> Result<()> {
        match self.role {
            Role::Level if self.cumsum => {
                Err(Error::input("a column of increments has no level: use cumsum or level"))
            }
            role if role.period().is_some() && self != Self::default().role(role) => {
                Err(Error::input("the season, the weekday and the hour take no other transform"))
            }
            _ => Ok(()),
        }
    }

    #[inline]
    fn step(self, dt: f64, from: f64, to: f64) -> [f64; 2] {
        let Increments { first, second } = role_increments(self, dt, from, to);
        [first, second]
    }
}
