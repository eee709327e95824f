//! Points in time that subtract exactly.

use jiff::SignedDuration;
use jiff::civil::{DateTime, date};
use serde::{Deserialize, Serialize};

use super::span::Unit;
use crate::number::Decimal;

/// The start of 1970, from which dates count.
pub const EPOCH: DateTime = date(1970, 1, 1).at(0, 0, 0, 0);
pub const SECOND: i128 = 1_000_000_000;
pub const DAY: i128 = 86_400 * SECOND;

/// A reading of a clock: nanoseconds since 1970 for a date, and otherwise the number itself.
///
/// The whole part is exact, so large times lose nothing until they have been subtracted.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd, Serialize, Deserialize)]
pub struct Time {
    /// The whole part.
    pub whole: i128,
    /// Between -1 and 1, with the sign of the whole part.
    pub fraction: f64,
}

impl Time {
    /// Keeps differences, and products with a unit's nanoseconds, inside an `i128`.
    pub(crate) const LIMIT: f64 = 1e28;

    pub(crate) fn whole(whole: i128) -> Self {
        Self { whole, fraction: 0.0 }
    }

    /// The difference, which is rounded only after the subtraction.
    pub fn since(self, earlier: Self) -> f64 {
        self.whole.saturating_sub(earlier.whole) as f64 + (self.fraction - earlier.fraction)
    }

    /// For a date, the days since 1970.
    pub(crate) fn days(self) -> f64 {
        self.whole as f64 / Unit::Day.nanoseconds()
    }

    /// For a date, what a calendar and a clock show, unless that is out of range.
    pub(crate) fn civil(self) -> Option<DateTime> {
        let since = SignedDuration::new(
            (self.whole / SECOND).try_into().ok()?,
            (self.whole % SECOND) as i32,
        );
        EPOCH.checked_add(since).ok()
    }

    pub(crate) fn from_number(cell: &str, decimal: Decimal) -> Option<Self> {
        let plain = decimal.plain(cell)?;
        let value = plain.parse::<f64>().ok().filter(|value| value.abs() < Self::LIMIT)?;
        let (whole, fraction) = plain.split_at(plain.find('.').unwrap_or(plain.len()));
        Some(match whole.parse() {
            Ok(whole) if !fraction.contains(['e', 'E']) => {
                Self { whole, fraction: fraction.parse().unwrap_or(0.0_f64).copysign(value) }
            }
            _ => Self { whole: value as i128, fraction: value.fract() },
        })
    }
}

/// How fine some times are, which decides the type of a column that holds them all.
#[derive(Clone, Copy, Default)]
pub struct Resolution {
    /// Whether some number is not whole.
    pub has_fractions: bool,
    /// Whether some date has a part below a microsecond.
    pub has_nanoseconds: bool,
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn times_are_subtracted_before_they_are_rounded() {
        let time = |cell| Time::from_number(cell, Decimal::Point).unwrap();
        assert_eq!(time("1700000000000000003").since(time("1700000000000000001")), 2.0);
        assert_eq!(time("1700000000.000000125").since(time("1700000000")), 1.25e-7);
        assert_eq!(time("-0.25").since(time("-1.5e0")), 1.25);
        assert!(time("-1.5") < time("-1.25") && time("-.5") < time("0"));
    }
}
