//! The rhythm of a table's rows, by which a horizon is counted.
//!
//! A month ahead is the next monthly row, whether that is 28 or 31 days later. So each row has a *tick*:
//! the number of steps since its series began. A forecast pairs rows by their ticks.

use std::f64::consts::TAU;

use serde::{Deserialize, Serialize};

use crate::statistics::{ValueRange, mean, quantile, sorted};

const MONTH_DAYS: f64 = 365.25 / 12.0;
/// A clock is even if `EVEN_SHARE` of its steps are within `JITTER` of a multiple of the median step.
const EVEN_SHARE: f64 = 0.9;
const JITTER: f64 = 0.3;
/// A day of the week is closed if it has less than this share of the rows of the busiest.
const CLOSED_SHARE: f64 = 0.05;
/// So many open days in a row may be holidays, which are no steps.
const MOST_HOLIDAYS: usize = 3;
/// Times have been rounded, so a row that is late by this share of the horizon is still early enough.
const ROUNDING_SLACK: f64 = 1e-6;

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub(crate) struct Cadence {
    /// The usual time between rows.
    pub step: f64,
    /// The same in days, if the rows have dates.
    pub days: Option<f64>,
    pub rhythm: Rhythm,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Rhythm {
    /// Ticks are times over the step. The mean time between rows is so many steps.
    Uneven { mean: f64 },
    /// Rows are whole steps apart, but for jitter.
    Even,
    /// A step is so many calendar months.
    Months(u16),
    /// A row a day, on the days of the week that are `open`. They count from Thursday, as dates do.
    /// Dates plus `shift` are near noon.
    BusinessDays { open: [bool; 7], shift: f64 },
}

/// A step in which time passed.
#[derive(Clone, Copy)]
pub(super) struct SeenStep {
    pub dt: f64,
    /// The dates before and after it.
    pub dates: Option<[f64; 2]>,
}

/// How far a later row is.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Stride {
    /// In the unit of time.
    Length(f64),
    /// In calendar months.
    Months(i64),
}

impl Cadence {
    /// From some `steps`, of which there is at least one. The mean of all is `mean_step`.
    pub(super) fn of(steps: &[SeenStep], mean_step: f64) -> Self {
        let median = quantile(&sorted(steps.iter().map(|step| step.dt)), 0.5);
        let dates: Option<Vec<[f64; 2]>> = steps.iter().map(|step| step.dates).collect();
        let days_a_unit = dates.as_ref().map(|dates| {
            mean(dates.iter().map(|[from, to]| to - from)) / mean(steps.iter().map(|step| step.dt))
        });
        let days_a_unit = days_a_unit.filter(|days| days.is_normal() && *days > 0.0);
        let with = |step: f64, rhythm| Self { step, days: days_a_unit.map(|d| d * step), rhythm };

        let multiples = steps.iter().map(|step| step.dt / median);
        let is_whole = |multiple: f64| (multiple - multiple.round().max(1.0)).abs() <= JITTER;
        if mean(multiples.map(|multiple| is_whole(multiple).into())) < EVEN_SHARE {
            return with(median, Rhythm::Uneven { mean: mean_step / median });
        }
        let single = steps.iter().map(|step| step.dt).filter(|dt| (dt / median).round() == 1.0);
        let usual = mean(single.clone());
        let is_exact = mean(single.map(|dt| (dt == median).into())) > 0.9;
        let step = if is_exact { median } else { usual };
        let (Some(dates), Some(days_a_unit)) = (dates, days_a_unit) else {
            return with(step, Rhythm::Even);
        };
        let (days, months) = (usual * days_a_unit, (usual * days_a_unit / MONTH_DAYS).round());
        // Steps of 30 days or of 13 weeks are all the same, and no months.
        let widest = ValueRange::of(dates.iter().map(|[from, to]| (to - from - days).abs())).high;
        if (1.0..=1200.0).contains(&months)
            && (days - months * MONTH_DAYS).abs() < 0.4
            && widest > 0.4
        {
            return with(months * MONTH_DAYS / days_a_unit, Rhythm::Months(months as u16));
        }
        let rhythm = ((days - 1.0).abs() < 0.02).then(|| business_days(&dates)).flatten();
        with(step, rhythm.unwrap_or(Rhythm::Even))
    }

    /// For a model that has no record of its rows: one step is its horizon.
    pub fn unknown(horizon: f64) -> Self {
        Self { step: horizon, days: None, rhythm: Rhythm::Uneven { mean: 1.0 } }
    }

    pub fn has_dates(&self) -> bool {
        self.days.is_some()
    }

    /// The steps to a row with this `date`, which comes `dt` after the one before.
    pub fn ticks(&self, dt: f64, date: Option<f64>) -> f64 {
        let steps = dt / self.step;
        match (self.rhythm, date) {
            (Rhythm::Uneven { .. }, _) => steps,
            (Rhythm::BusinessDays { open, shift }, Some(date)) if steps >= 1.5 => {
                let (weeks, rest) = ((steps.round() / 7.0).floor(), steps.round() % 7.0);
                let is_open = |&back: &u8| open[weekday(date + shift - f64::from(back))];
                let passed =
                    weeks * open_days(open) + (0..rest as u8).filter(is_open).count() as f64;
                if passed > (MOST_HOLIDAYS + 1) as f64 { passed } else { 1.0 }
            }
            _ => steps.round(),
        }
    }

    /// The steps in a horizon of this `length`.
    ///
    /// Among business days, whole days count those, and whole weeks and other lengths the calendar's.
    pub fn steps_in(&self, length: f64) -> f64 {
        let steps = length / self.step;
        match self.rhythm {
            Rhythm::Uneven { .. } => steps,
            Rhythm::BusinessDays { open, .. }
                if (steps - steps.round()).abs() > 0.01 * steps.min(10.0)
                    || steps.round() % 7.0 == 0.0 =>
            {
                (steps * open_days(open) / 7.0).round().max(1.0)
            }
            _ => steps.round().max(1.0),
        }
    }

    /// The time that so many `steps` take on average.
    pub fn mean_length(&self, steps: f64) -> f64 {
        match self.rhythm {
            Rhythm::BusinessDays { open, .. } => steps * self.step * 7.0 / open_days(open),
            _ => steps * self.step,
        }
    }

    /// The same in days if the rows have dates, which is how a row's position counts.
    pub fn lead(&self, steps: f64) -> f64 {
        self.mean_length(steps) * self.days.map_or(1.0, |days| days / self.step)
    }

    /// The ticks at which a forecast for the row at `tick` may be made, if it looks so many `steps` ahead.
    /// On an uneven clock that may be earlier than asked, by a gap between rows.
    pub fn origins(&self, tick: f64, steps: f64) -> ValueRange {
        let high = tick - steps * (1.0 - ROUNDING_SLACK);
        match self.rhythm {
            Rhythm::Uneven { mean } => ValueRange { low: high - steps.max(3.0 * mean), high },
            _ => ValueRange { low: tick - steps - 0.5, high: tick - steps + 0.5 },
        }
    }

    /// How far it is from a row with this `date` to the one so many `steps` later.
    pub fn stride(&self, steps: f64, date: Option<f64>) -> Stride {
        match (self.rhythm, date) {
            (Rhythm::Months(months), _) => Stride::Months((steps * f64::from(months)) as i64),
            (Rhythm::BusinessDays { open, shift }, Some(date)) => {
                let weeks = ((steps - 1.0) / open_days(open)).floor();
                let rest = (steps - weeks * open_days(open)) as usize;
                let mut days =
                    (1..=7).map(f64::from).filter(|day| open[weekday(date + shift + day)]);
                let days = 7.0 * weeks + days.nth(rest.saturating_sub(1)).unwrap_or(7.0);
                Stride::Length(days * self.step)
            }
            _ => Stride::Length(steps * self.step),
        }
    }

    /// Whether one that was read can count.
    pub fn is_whole(&self) -> bool {
        let has_steps = match self.rhythm {
            Rhythm::Uneven { mean } => mean > 0.0,
            Rhythm::Even => true,
            Rhythm::Months(months) => months > 0,
            Rhythm::BusinessDays { open, .. } => open.contains(&true),
        };
        has_steps && self.step > 0.0 && self.days.is_none_or(|days| days > 0.0)
    }
}

/// The rhythm of daily rows, if they leave out some days of the week.
fn business_days(steps: &[[f64; 2]]) -> Option<Rhythm> {
    let shift = centring_shift(steps.iter().map(|&[_, date]| date), 1.0);
    let mut counts = [0.0; 7];
    steps.iter().for_each(|&[_, date]| counts[weekday(date + shift)] += 1.0);
    let busiest = ValueRange::of(counts.into_iter()).high;
    let open = counts.map(|count| count >= CLOSED_SHARE * busiest);
    (busiest >= 3.0 && open.contains(&false)).then_some(Rhythm::BusinessDays { open, shift })
}

/// What to add to `dates` so that they fall in the middles of slots of this `width`, by as little as can be.
/// A date at the start of a slot stays in that slot, even if jitter or daylight saving moves it.
pub(crate) fn centring_shift(dates: impl Iterator<Item = f64> + Clone, width: f64) -> f64 {
    let angles = dates.map(|date| TAU * date.rem_euclid(width) / width);
    let phase = mean(angles.clone().map(f64::sin)).atan2(mean(angles.map(f64::cos))) / TAU;
    width * (0.5 - if phase < -0.125 { phase + 1.0 } else { phase })
}

fn weekday(date: f64) -> usize {
    (date.floor().rem_euclid(7.0) as usize).min(6)
}

fn open_days(open: [bool; 7]) -> f64 {
    open.into_iter().map(f64::from).sum()
}
