//! Times after the last row of a table.

use jiff::civil::DateTime;
use jiff::tz::TimeZone;
use jiff::{Span as Calendar, Timestamp};

use super::point::{DAY, EPOCH, SECOND, Time};

/// A length within this share of a round one is that, since stamps jitter.
const ROUNDING: f64 = 2e-3;

impl Time {
    /// For a date: so many calendar `months` later in a `zone`. The end of a month goes to the end of one.
    pub fn months_later(self, months: i64, zone: Option<&TimeZone>) -> Option<Self> {
        self.on_calendar(zone, &|local| {
            let later = local.checked_add(Calendar::new().try_months(months).ok()?).ok()?;
            Some(if local.day() == local.days_in_month() { later.last_of_month() } else { later })
        })
    }

    /// For a date: about so many `nanoseconds` later. Whole days are those of the calendar in a `zone`.
    pub fn nanoseconds_later(self, nanoseconds: f64, zone: Option<&TimeZone>) -> Option<Self> {
        let units = [DAY, 3600 * SECOND, 60 * SECOND, SECOND, 1_000_000, 1000, 1];
        let round = |unit: i128| (nanoseconds / unit as f64).round() as i128 * unit;
        let is_near = |unit: i128| {
            (round(unit) as f64 - nanoseconds).abs()
                <= (ROUNDING * nanoseconds).min(unit as f64 / 50.0)
        };
        let length = round(units.into_iter().find(|&unit| is_near(unit)).unwrap_or(1));
        let later = match i64::try_from(length / DAY) {
            Ok(days) if length % DAY == 0 => self.on_calendar(zone, &|local| {
                local.checked_add(Calendar::new().try_days(days).ok()?).ok()
            })?,
            _ => Self::whole(self.whole.checked_add(length)?),
        };
        later.civil().map(|_| later)
    }

    /// For a plain number: so much greater, to twelve digits of that `length`.
    pub fn number_later(self, length: f64) -> Option<Self> {
        let scale = 10_f64.powi(12 - length.max(1e-200).log10().ceil().max(-3.0) as i32).max(1.0);
        let sum = ((self.fraction + length) * scale).round() / scale;
        let (mut whole, mut fraction) = (self.whole.checked_add(sum as i128)?, sum.fract());
        if whole != 0 && fraction != 0.0 && (whole > 0) != (fraction > 0.0) {
            (whole, fraction) = (whole - whole.signum(), fraction + whole.signum() as f64);
        }
        (sum.abs() < Self::LIMIT)
            .then_some(Self { whole, fraction: (fraction * scale).round() / scale })
    }

    /// The instant at which the clocks of a `zone` show what `later` makes of this one's.
    fn on_calendar(
        self,
        zone: Option<&TimeZone>,
        later: &dyn Fn(DateTime) -> Option<DateTime>,
    ) -> Option<Self> {
        let Some(zone) = zone else {
            return Some(Self::whole(later(self.civil()?)?.duration_since(EPOCH).as_nanos()));
        };
        let local = later(zone.to_datetime(Timestamp::from_nanosecond(self.whole).ok()?))?;
        Some(Self::whole(zone.to_timestamp(local).ok()?.as_nanosecond()))
    }
}
