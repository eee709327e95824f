//! The clock from row to row: its zones, its direction, and its unusual steps.

use jiff::tz::TimeZone;

use crate::message::quoted;
use crate::time::{
    ParsedTime, Resolution, SeriesPosition, Time, epoch_unit, instant, is_clock_change, time_zone,
};

/// The steps of the clock in one direction.
#[derive(Default)]
pub struct StepCount {
    pub count: u64,
    pub first: Option<ClockStep>,
}

#[derive(Clone)]
pub struct ClockStep {
    pub line: u64,
    pub label: String,
    /// The line that it came from.
    pub previous: u64,
    pub size: f64,
    pub is_clock_change: bool,
}

/// Where one series has got to.
#[derive(Clone, Default)]
struct SeriesClock {
    /// The latest time, and its line.
    latest: Option<(Time, u64)>,
    step: Option<f64>,
    zone_name: Option<String>,
}

/// Takes the times of a table in the order of the file, puts them in UTC if their zone is known, and
/// keeps count of the steps within each series.
#[derive(Default)]
pub struct TimeSequence {
    /// The zone that the caller gave.
    pub zone: Option<TimeZone>,
    /// The direction of the first rows, for a table that starts in a repeated hour.
    pub starts_newest_first: bool,
    /// Whether times are written as numbers, which may count from 1970.
    pub is_numeric: bool,
    /// The name of a zone that is not used, if all series have the same.
    pub zone_name: Option<String>,
    pub rises: StepCount,
    pub falls: StepCount,
    pub ties: StepCount,
    /// The longest step, and the sum of all.
    pub longest: Option<ClockStep>,
    pub total: f64,
    /// `None` if no row has a time.
    pub has_offsets: Option<bool>,
    pub resolution: Resolution,
    /// A hash of the times, to tell whether two formats read a column alike.
    pub fingerprint: u64,
    /// The zone that a cell last named.
    named: Option<(String, TimeZone)>,
    series: Vec<SeriesClock>,
}

impl TimeSequence {
    /// Takes the time of a row, for a series that a saved state may have `ended` at some time.
    pub fn add(
        &mut self,
        moment: &ParsedTime,
        label: &str,
        line: u64,
        group: usize,
        ended: impl FnOnce() -> Option<Time>,
    ) -> Result<Time, String> {
        if self.series.len() <= group {
            self.series.resize(group + 1, SeriesClock::default());
        }
        let (time, has_offset) =
            match moment.has_offset || (moment.zone.is_none() && self.zone.is_none()) {
                true => (moment.time, moment.has_offset),
                false => self
                    .locate(moment, group, ended)
                    .map_err(|fault| format!("{} {fault}", quoted(label)))?,
            };
        if *self.has_offsets.get_or_insert(has_offset) != has_offset {
            let has = if has_offset { "an" } else { "no" };
            return Err(format!(
                "{} has {has} offset from UTC, unlike the times above it; give one to all or none, or pass --timezone",
                quoted(label)
            ));
        }
        for half in [time.whole as u64, (time.whole >> 64) as u64] {
            self.fingerprint =
                (self.fingerprint ^ half).wrapping_mul(0x9e37_79b9_7f4a_7c15).rotate_left(29);
        }
        self.resolution.has_fractions |= time.fraction != 0.0;
        self.resolution.has_nanoseconds |=
            (time.whole as i64) % 1000 != 0 && i64::try_from(time.whole).is_ok();

        let series = &mut self.series[group];
        let Some((before, previous)) = series.latest.replace((time, line)) else { return Ok(time) };
        let (size, is_local) = (time.since(before).abs(), !has_offset && !self.is_numeric);
        let step = || {
            let is_clock_change = is_local && is_clock_change(before, time);
            ClockStep { line, label: label.to_owned(), previous, size, is_clock_change }
        };
        let kind = if time > before {
            &mut self.rises
        } else if time < before {
            &mut self.falls
        } else {
            &mut self.ties
        };
        kind.count += 1;
        kind.first.get_or_insert_with(step);
        series.step = Some(size).filter(|&size| size > 0.0).or(series.step);
        self.total += size;
        if self.longest.as_ref().is_none_or(|longest| size > longest.size) {
            self.longest = Some(step());
            let ratio = (time.whole as f64 / before.whole as f64).log10().abs();
            let is_rescaled = ratio > 1.0 && (ratio / 3.0 - (ratio / 3.0).round()).abs() < 0.01;
            if let Some(unit) = epoch_unit(label)
                .filter(|_| self.is_numeric && is_rescaled && before.whole > 100_000_000)
            {
                return Err(format!(
                    "{} seems to count {unit}s since 1970, but the time on line {previous} has another unit; give all rows the same",
                    quoted(label)
                ));
            }
        }
        Ok(time)
    }

    /// A local time as an instant, or as it is written if its zone has one name throughout.
    fn locate(
        &mut self,
        moment: &ParsedTime,
        group: usize,
        ended: impl FnOnce() -> Option<Time>,
    ) -> Result<(Time, bool), String> {
        let (name, is_first) = (moment.zone.as_deref(), self.has_offsets.is_none());
        if let Some(name) = name.filter(|name| name.contains('/') || moment.is_zone_exact)
            && self.named.as_ref().is_none_or(|(last, _)| last != name)
        {
            self.named = Some((
                name.to_owned(),
                time_zone(name).map_err(|fault| format!("has an {fault}"))?,
            ));
        }
        let own =
            self.named.as_ref().filter(|(last, _)| Some(&**last) == name).map(|(_, zone)| zone);
        let series = &mut self.series[group];
        if let Some(zone) = own.or(self.zone.as_ref()) {
            let newest_first =
                self.falls.count + u64::from(self.starts_newest_first) > self.rises.count;
            let latest =
                series.latest.map(|(time, _)| time).or_else(|| ended().filter(|_| !newest_first));
            let position = SeriesPosition { latest, step: series.step, newest_first };
            return Ok((instant(zone, moment.time, name, position)?, true));
        }
        let name = name.unwrap_or_default();
        let earlier = self.zone_name.as_deref().filter(|_| is_first);
        let own = series.zone_name.get_or_insert_with(|| earlier.unwrap_or(name).to_owned());
        if own != name {
            return Err(format!(
                "is in {name}, but earlier times are in {own}; pass their --timezone, such as Europe/Paris"
            ));
        }
        if is_first || self.zone_name.as_deref().is_some_and(|all| all != name) {
            self.zone_name = is_first.then(|| name.to_owned());
        }
        Ok((moment.time, false))
    }
}
