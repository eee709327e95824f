//! The times that `--every` and `--at` ask for, by number.

use jiff::Span as Calendar;

use super::Series;
use crate::failure::{Failure, Result};
use crate::span::{Span, Unit};
use crate::table::{DAY, EPOCH, Time, quoted};

pub enum Grid {
    /// Time number `k` is `(origin + k · step) / scale`, exactly.
    Even { origin: i128, step: i128, scale: i128 },
    /// The first days of months.
    Months(i128),
    /// In order, each as it was typed.
    Listed(Vec<(Time, String)>),
}

impl Grid {
    /// Round multiples of `span`. Weeks start on Monday, and whole months and years follow the calendar.
    pub fn every(span: Span, series: &Series) -> Result<Self> {
        let (has_dates, unit) = (series.reading.habits.has_dates(), series.reading.time_unit);
        let ticks = span.length(unit, "--every")? * series.ticks_per_unit();
        let is_whole = |value: f64| value >= 1.0 && (value - value.round()).abs() <= 1e-15 * value;
        let scale = (0..15)
            .map(|digits| 10_f64.powi(digits))
            .find(|scale| has_dates || is_whole(ticks * scale))
            .unwrap_or(1e15);
        let (months, step) = (ticks / Unit::Month.nanoseconds(), (ticks * scale).round() as i128);
        match step {
            ..=0 | 10_000_000_000_000_000_000_000_000_000.. => {
                Err(Failure::input("--every: expected a finite length of time above 0"))
            }
            _ if has_dates && is_whole(months) => Ok(Self::Months(months.round() as i128)),
            _ => Ok(Self::Even {
                origin: if has_dates && step % (7 * DAY) == 0 { 4 * DAY } else { 0 },
                step,
                scale: scale as i128,
            }),
        }
    }

    pub fn at(texts: &[String], series: &Series) -> Result<Self> {
        let read = |text: &String| Ok((series.table.time_of(text.trim())?, text.trim().to_owned()));
        let times = texts
            .iter()
            .map(read)
            .collect::<Result<Vec<_>>>()
            .map_err(|failure| failure.at("--at"))?;
        match times.windows(2).find(|pair| pair[1].0 < pair[0].0) {
            Some(pair) => Err(Failure::input(format!(
                "--at: {} is earlier than the time before it; sort them",
                quoted(&pair[1].1)
            ))),
            None => Ok(Self::Listed(times)),
        }
    }

    /// Whether some time may have a fraction, and whether some date may have a part below a microsecond.
    pub fn fineness(&self) -> (bool, bool) {
        match self {
            Self::Even { step, scale, .. } => (*scale > 1, step % 1000 != 0),
            Self::Months(_) => (false, false),
            Self::Listed(times) => (
                times.iter().any(|it| it.0.fraction != 0.0),
                times.iter().any(|it| it.0.whole % 1000 != 0),
            ),
        }
    }

    /// The number of the first time that is not before `time`.
    pub fn first_from(&self, time: Time) -> i128 {
        let near = match *self {
            Self::Even { origin, step, scale } => {
                let ticks = time
                    .whole
                    .saturating_mul(scale)
                    .saturating_add((time.fraction * scale as f64) as i128);
                ticks.saturating_sub(origin).div_euclid(step) - 1
            }
            Self::Months(step) => time.civil().map_or(0, |it| {
                (12 * (i128::from(it.year()) - 1970) + i128::from(it.month()) - 1).div_euclid(step)
            }),
            Self::Listed(ref times) => times.partition_point(|it| it.0 < time) as i128,
        };
        (near..near.saturating_add(4))
            .find(|&number| self.time(number).is_none_or(|it| it >= time))
            .unwrap_or(near)
    }

    /// `None` past the end.
    pub fn time(&self, number: i128) -> Option<Time> {
        match *self {
            Self::Even { origin, step, scale } => {
                let ticks = number.checked_mul(step)?.checked_add(origin)?;
                Some(Time { whole: ticks / scale, fraction: (ticks % scale) as f64 / scale as f64 })
            }
            Self::Months(step) => {
                let months = Calendar::new()
                    .try_months(i64::try_from(number.checked_mul(step)?).ok()?)
                    .ok()?;
                Some(Time::whole(EPOCH.checked_add(months).ok()?.duration_since(EPOCH).as_nanos()))
            }
            Self::Listed(ref times) => Some(times.get(usize::try_from(number).ok()?)?.0),
        }
    }

    /// How that `time` is printed.
    pub fn label(&self, number: i128, time: Time, series: &Series) -> String {
        let habits = &series.reading.habits;
        match (self, time.civil().filter(|_| habits.has_dates())) {
            (Self::Listed(times), _) => times[number as usize].1.clone(),
            (_, None) if time.fraction == 0.0 => time.whole.to_string(),
            (_, None) => {
                let (sign, digits) =
                    (if time.fraction < 0.0 { "-" } else { "" }, time.fraction.abs().to_string());
                format!("{sign}{}{}", time.whole.abs(), &digits[1..])
            }
            (_, Some(moment)) if habits.is_utc() => format!("{moment}Z"),
            (Self::Even { step, .. }, Some(moment)) if step % DAY != 0 => moment.to_string(),
            (_, Some(moment)) => moment.date().to_string(),
        }
    }
}
