//! Lengths of time for people to read.

use std::ops::Range;

use super::rounded;
use crate::data::{Cadence, Rhythm};
use crate::ensemble::Ensemble;

/// The horizons of a `model` at these `places`, as in `3 business days` or `1 hour to 1 day`. `None` for a
/// model of the present.
pub fn describe_horizons(model: &Ensemble, places: Range<usize>) -> Option<String> {
    let (unknown, unit) = (Cadence::unknown(model.ahead()?), model.labels.time_unit.as_deref());
    let cadence = model.rules.as_ref().map_or(&unknown, |rules| &rules.cadence);
    let describe = |place: usize| steps(model.horizons[place].steps, cadence, unit);
    Some(match places.len() {
        1 => describe(places.start),
        _ => format!("{} to {}", describe(places.start), describe(places.end - 1)),
    })
}

/// What tells the columns of the horizon at a `place` from those of others: its steps, as in `_24`.
pub fn horizon_suffix(model: &Ensemble, place: usize) -> String {
    format!("_{}", rounded(model.horizons[place].steps, 6))
}

/// A `length` in this `unit`, to so many `digits`. Less than a day is in hours or minutes.
pub(super) fn duration(length: f64, unit: Option<&str>, digits: usize) -> String {
    // A step that jitters is not quite an hour or a day.
    let (length, unit) = match unit {
        Some("day") if length < 0.995 / 24.0 => (length * 1440.0, Some("minute")),
        Some("day") if length < 0.995 => (length * 24.0, Some("hour")),
        unit => (length, unit),
    };
    counted(rounded(length, digits), unit)
}

/// So many `steps` of a clock, as its rows count them.
pub(super) fn steps(steps: f64, cadence: &Cadence, unit: Option<&str>) -> String {
    match cadence.rhythm {
        Rhythm::Months(months) => match steps * f64::from(months) {
            months if months % 12.0 == 0.0 => counted((months / 12.0).to_string(), Some("year")),
            months => counted(months.to_string(), Some("month")),
        },
        Rhythm::BusinessDays { .. } => counted(steps.to_string(), Some("business day")),
        _ => duration(steps * cadence.step, unit, 4),
    }
}

fn counted(digits: String, unit: Option<&str>) -> String {
    match unit {
        Some(unit) => {
            format!("{digits} {}{}", unit.escape_debug(), if digits == "1" { "" } else { "s" })
        }
        None => digits,
    }
}
