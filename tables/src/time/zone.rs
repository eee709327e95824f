//! Local times to instants.

use jiff::Timestamp;
use jiff::civil::{DateTime, Weekday};
use jiff::tz::{AmbiguousOffset, Offset, TimeZone};

use super::point::{SECOND, Time};

const HOUR: i128 = 3600 * SECOND;

/// The zone with this IANA name, such as `Europe/Paris`.
pub fn time_zone(name: &str) -> Result<TimeZone, String> {
    TimeZone::get(name).map_err(|_| {
        format!("unknown time zone {name:?}; expected a name such as Europe/Paris or UTC")
    })
}

/// Where a series has got to, which tells the two readings of a repeated hour apart.
#[derive(Clone, Copy)]
pub struct SeriesPosition {
    pub latest: Option<Time>,
    /// The size of its last step that took any time.
    pub step: Option<f64>,
    pub newest_first: bool,
}

/// The instant at which clocks in `zone` showed `local`. An abbreviation such as `CEST` has the last word.
pub fn instant(
    zone: &TimeZone,
    local: Time,
    name: Option<&str>,
    position: SeriesPosition,
) -> Result<Time, &'static str> {
    let at = |offset: Offset| Time::whole(local.whole - i128::from(offset.seconds()) * SECOND);
    let civil = local.civil().ok_or("is out of range")?;
    let named = name.and_then(|name| {
        // Some tables keep to winter time all year, so other seasons are looked at too.
        let moments = [0, -2, 2, -182, -91, 91]
            .map(|days| Timestamp::from_nanosecond(local.whole + days * 24 * HOUR));
        let mut found = moments.into_iter().flatten().map(|moment| zone.to_offset_info(moment));
        found.find(|info| info.abbreviation().eq_ignore_ascii_case(name)).map(|info| info.offset())
    });
    match (named, zone.to_ambiguous_timestamp(civil).offset()) {
        (Some(offset), _) | (_, AmbiguousOffset::Unambiguous { offset }) => Ok(at(offset)),
        (_, AmbiguousOffset::Gap { .. }) => {
            Err("does not exist in its time zone, whose clocks went forward then")
        }
        (_, AmbiguousOffset::Fold { before, after }) => {
            let [first, second] =
                if position.newest_first { [after, before] } else { [before, after] }.map(at);
            let sign = if position.newest_first { -1.0 } else { 1.0 };
            // Among rows that are close together, an equal time is a jump and not the next hour.
            let is_coarse = position.step.is_none_or(|step| step >= second.since(first).abs());
            let is_past = |ahead: f64| ahead < 0.0 || (ahead == 0.0 && is_coarse);
            Ok(if position.latest.is_some_and(|latest| is_past(sign * first.since(latest))) {
                second
            } else {
                first
            })
        }
    }
}

/// Whether a step between local times, which goes back or stands still, is what the end of daylight
/// saving makes.
pub fn is_clock_change(from: Time, to: Time) -> bool {
    let is_then = |time: DateTime| {
        let is_weekend =
            matches!(time.weekday(), Weekday::Friday | Weekday::Saturday | Weekday::Sunday);
        is_weekend && matches!(time.month(), 2..=4 | 9..=11) && matches!(time.hour(), 1..=3 | 23)
    };
    (from.whole - to.whole).abs() <= HOUR && to.civil().is_some_and(is_then)
}
