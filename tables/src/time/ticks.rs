//! Round times for the axis of a chart.

use jiff::civil::DateTime;
use jiff::{SignedDuration, ToSpan};

use super::point::EPOCH;

const MOST_TICKS: f64 = 7.0;

/// Round years, months, days or times of day, between two counts of seconds since 1970.
pub fn date_ticks(low: f64, high: f64) -> Vec<(f64, String)> {
    const DAY: f64 = 86_400.0;
    let at = |seconds| EPOCH.checked_add(SignedDuration::try_from_secs_f64(seconds).ok()?).ok();
    let least = (high - low) / MOST_TICKS;
    let tick = |time: DateTime, pattern| {
        (time.duration_since(EPOCH).as_secs_f64(), time.strftime(pattern).to_string())
    };

    let seconds = [1e-3, 1e-2, 0.1, 0.5, 1.0, 5.0, 15.0, 30.0, 60.0, 300.0, 900.0, 1800.0];
    let longer = [1.0, 3.0, 6.0, 12.0, 24.0, 48.0, 168.0, 336.0].map(|hours| hours * 3600.0);
    if let Some(step) = seconds.into_iter().chain(longer).find(|&step| step >= least) {
        let pattern = match step {
            ..1.0 => "%H:%M:%S%.3f",
            ..60.0 => "%H:%M:%S",
            ..DAY => "%d %b %H:%M",
            _ => "%Y-%m-%d",
        };
        let multiples = (low / step).ceil() as i64..=(high / step).floor() as i64;
        // A little is added, so that rounding never shows the millisecond before.
        let label = |x: f64| Some((x, at(x + 1e-4)?.strftime(pattern).to_string()));
        return multiples.filter_map(|k| label(k as f64 * step)).collect();
    }
    let months = [1, 2, 3, 6, 12, 24, 60, 120, 240, 600, 1200, 2400, 6000, 24_000];
    let step = months.into_iter().find(|&months| f64::from(months) * 30.5 * DAY >= least);
    let (Some(step), Some(start)) = (step, at(low)) else { return Vec::new() };
    let month =
        (i32::from(start.year()) * 12 + i32::from(start.month()) - 1).div_euclid(step) * step;
    let Ok(first) =
        DateTime::new(month.div_euclid(12) as i16, month.rem_euclid(12) as i8 + 1, 1, 0, 0, 0, 0)
    else {
        return Vec::new();
    };
    let ticks =
        first.series(step.months()).map(|time| tick(time, if step < 12 { "%b %Y" } else { "%Y" }));
    ticks.take_while(|&(seconds, _)| seconds <= high).collect()
}
