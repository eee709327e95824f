//! Times at which results are wanted, other than those of a table's rows.

use jiff::Span as Calendar;

use crate::error::{Error, Result};
use crate::message::quoted;
use crate::schema::Schema;
use crate::time::{DAY, EPOCH, Resolution, Span, Time, Unit};

/// Times in rising order, each with a number.
pub enum TimeGrid {
    /// Time number `k` is `(origin + k · step) / scale`, exactly.
    Even {
        /// Time number 0, times the scale.
        origin: i128,
        /// The distance between two times, times the scale.
        step: i128,
        /// A power of ten that makes the step whole.
        scale: i128,
    },
    /// The first day of every so many months.
    Months(i128),
    /// In order, each as it was typed.
    Listed(Vec<(Time, String)>),
}

impl TimeGrid {
    /// Round multiples of `span`. Weeks start on Monday, and whole months and years follow the calendar.
    pub fn every(span: Span, schema: &Schema) -> Result<Self> {
        let (has_dates, unit) = (schema.conventions.has_dates(), schema.time_unit);
        let ticks = span.length(unit, "--every")? * schema.ticks_per_unit();
        let is_whole = |value: f64| value >= 1.0 && (value - value.round()).abs() <= 1e-15 * value;
        let scale = (0..15)
            .map(|digits| 10_f64.powi(digits))
            .find(|scale| has_dates || is_whole(ticks * scale))
            .unwrap_or(1e15);
        let (months, step) = (ticks / Unit::Month.nanoseconds(), (ticks * scale).round() as i128);
        match step {
            ..=0 | 10_000_000_000_000_000_000_000_000_000.. => {
                Err(Error::input("--every: expected a finite length of time above 0"))
            }
            _ if has_dates && is_whole(months) => Ok(Self::Months(months.round() as i128)),
            _ => Ok(Self::Even {
                origin: if has_dates && step % (7 * DAY) == 0 { 4 * DAY } else { 0 },
                step,
                scale: scale as i128,
            }),
        }
    }

    /// The times that `read_time` finds in `texts`, which must be in order.
    pub(crate) fn listed(
        texts: &[String],
        read_time: &dyn Fn(&str) -> Result<Time>,
    ) -> Result<Self> {
        let read = |text: &String| Ok((read_time(text.trim())?, text.trim().to_owned()));
        let times =
            texts.iter().map(read).collect::<Result<Vec<_>>>().map_err(|error| error.at("--at"))?;
        match times.iter().zip(times.iter().skip(1)).find(|((before, _), (time, _))| time < before)
        {
            Some((_, (_, text))) => Err(Error::input(format!(
                "--at: {} is earlier than the time before it; sort them",
                quoted(text)
            ))),
            None => Ok(Self::Listed(times)),
        }
    }

    /// How fine the times may be.
    pub fn resolution(&self) -> Resolution {
        match self {
            Self::Even { step, scale, .. } => {
                Resolution { has_fractions: *scale > 1, has_nanoseconds: step % 1000 != 0 }
            }
            Self::Months(_) => Resolution::default(),
            Self::Listed(times) => Resolution {
                has_fractions: times.iter().any(|(time, _)| time.fraction != 0.0),
                has_nanoseconds: times.iter().any(|(time, _)| time.whole % 1000 != 0),
            },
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
            Self::Months(step) => time.civil().map_or(0, |date| {
                (12 * (i128::from(date.year()) - 1970) + i128::from(date.month()) - 1)
                    .div_euclid(step)
            }),
            Self::Listed(ref times) => times.partition_point(|(other, _)| *other < time) as i128,
        };
        (near..near.saturating_add(4))
            .find(|&number| self.time(number).is_none_or(|other| other >= time))
            .unwrap_or(near)
    }

    /// The time with this number; `None` past the end.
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
            Self::Listed(ref times) => {
                times.get(usize::try_from(number).ok()?).map(|&(time, _)| time)
            }
        }
    }

    /// How that `time` is printed.
    pub fn label(&self, number: i128, time: Time, schema: &Schema) -> String {
        match self {
            Self::Listed(times) => times[number as usize].1.clone(),
            Self::Even { step, .. } => schema.spell(time, step % DAY != 0),
            Self::Months(_) => schema.spell(time, false),
        }
    }
}
