//! Times read by a `strftime` pattern.

use jiff::civil::{Date, Weekday};
use jiff::fmt::strtime::{self, BrokenDownTime};
use jiff::{Error, SignedDuration};

use super::point::EPOCH;

/// What a pattern finds in a cell.
pub struct PatternMatch {
    pub day: Date,
    /// Less any offset from UTC.
    pub since_midnight: SignedDuration,
    pub has_offset: bool,
    pub zone: Option<String>,
}

pub fn parse(pattern: &str, cell: &str) -> Result<PatternMatch, Error> {
    let mut fields = strtime::parse(pattern, cell)?;
    if let Some(instant) = fields.timestamp() {
        let fraction = SignedDuration::new(0, fields.subsec_nanosecond().unwrap_or(0));
        let since =
            instant.as_duration() + if cell.starts_with('-') { -fraction } else { fraction };
        return Ok(PatternMatch {
            day: EPOCH.date(),
            since_midnight: since,
            has_offset: false,
            zone: None,
        });
    }
    let time = fields.to_time()?.duration_since(jiff::civil::Time::midnight());
    let shift =
        SignedDuration::from_secs(fields.offset().map_or(0, |offset| offset.seconds().into()));
    let zone = fields.iana_time_zone().map(str::to_owned);
    Ok(PatternMatch {
        day: day(&mut fields)?,
        since_midnight: time - shift,
        has_offset: fields.offset().is_some(),
        zone,
    })
}

/// What the pattern leaves out is the first of its kind: the month, the day, or the day of the week.
fn day(fields: &mut BrokenDownTime) -> Result<Date, Error> {
    let weeks = (fields.sunday_based_week(), fields.monday_based_week());
    if fields.iso_week().is_some() && fields.iso_week_year().is_none() && fields.day().is_none() {
        fields.set_iso_week_year(fields.year())?;
    }
    if fields.year().is_none() && (fields.iso_week_year().is_none() || fields.iso_week().is_none())
    {
        fields.set_year(fields.iso_week_year().or(Some(1970)))?;
    }
    match (fields.day().or(fields.day_of_year().map(|_| 1)), fields.iso_week(), weeks) {
        (None, None, (None, None)) => fields.set_day(Some(1))?,
        // Week 0 is what comes before the year's first Sunday or Monday.
        (None, None, (Some(0), _) | (_, Some(0))) if fields.weekday().is_none() => {
            fields.set_day_of_year(Some(1))?
        }
        (None, None, (Some(_), _)) => {
            fields.set_weekday(fields.weekday().or(Some(Weekday::Sunday)))
        }
        (None, ..) => fields.set_weekday(fields.weekday().or(Some(Weekday::Monday))),
        (Some(_), ..) => {}
    }
    if fields.day().is_some() && fields.month().is_none() && fields.day_of_year().is_none() {
        fields.set_month(Some(1))?;
    }
    fields.to_date()
}
