//! Lines against the table's clock, collected while the rows stream by.

use std::io::Write;
use std::path::Path;

use efmsig_plot::{Chart, Trace};
use efmsig_tables::{EPOCH, Output, RowInfo, Time, quoted};
use jiff::civil::DateTime;
use jiff::{SignedDuration, ToSpan};

use super::table::SeriesTable;
use crate::failure::{Result, note};

const MOST_TICKS: f64 = 7.0;

/// Follows the table's first group.
pub struct TimePlot<'a> {
    series: &'a SeriesTable,
    output: Output,
    traces: Vec<Trace>,
    /// How the first time was written.
    first: Option<String>,
}

impl<'a> TimePlot<'a> {
    /// `None` if no plot is asked for.
    pub fn open(path: Option<&Path>, series: &'a SeriesTable) -> Result<Option<Self>> {
        if let (Some(_), [first, _, ..]) = (path, &*series.table.groups()) {
            note(format_args!("the plot shows the first group, {}", quoted(first)));
        }
        path.map(|path| {
            Ok(Self { series, output: Output::open(Some(path))?, traces: Vec::new(), first: None })
        })
        .transpose()
    }

    /// The group whose rows are to be recorded.
    pub fn group(&self) -> usize {
        0
    }

    /// Adds a point to each line, in order, unless its value is `None`.
    pub fn record(
        &mut self,
        info: &RowInfo,
        label: &str,
        values: impl IntoIterator<Item = Option<f64>>,
    ) {
        let x = self.position(info.time, 0.0);
        self.first.get_or_insert_with(|| label.to_owned());
        for (line, value) in values.into_iter().enumerate() {
            self.traces.resize_with(self.traces.len().max(line + 1), Trace::default);
            value.into_iter().for_each(|y| self.traces[line].push(x, y));
        }
    }

    /// The points of a line, moved `later` in time.
    pub fn line(&self, line: usize, later: f64) -> Vec<(f64, f64)> {
        let shift = self.position(Time::default(), later);
        let points = self.traces.get(line).map(Trace::points).unwrap_or_default();
        points.into_iter().map(|(x, y)| (x + shift, y)).collect()
    }

    /// Where `later` after `time` lies on the axis, which for dates counts seconds since 1970.
    pub fn position(&self, time: Time, later: f64) -> f64 {
        let ticks = time.since(Time::default()) + later * self.series.table.schema.ticks_per_unit();
        if self.series.table.schema.conventions.has_dates() { ticks / 1e9 } else { ticks }
    }

    pub fn chart(&self, title: &str, y_label: &str) -> Chart {
        let (conventions, clock) =
            (&self.series.table.schema.conventions, &self.series.table.schema.keys()[0]);
        let title = match &self.series.table.schema.group {
            Some(column) => format!("{title} ({column} {})", self.series.table.groups()[0]),
            None => title.to_owned(),
        };
        match self.first.as_ref().filter(|_| conventions.has_dates()) {
            // Ticks that show hours have no room for the year.
            Some(first) => {
                let zone = if conventions.utc_offsets { " (UTC)" } else { "" };
                Chart::new(title, format!("{clock}{zone}, from {first}"), y_label)
                    .x_ticks(date_ticks)
            }
            None => Chart::new(title, clock, y_label),
        }
    }

    pub fn finish(mut self, charts: &[Chart]) -> Result<()> {
        self.output.write_all(efmsig_plot::svg(charts).as_bytes())?;
        Ok(self.output.finish()?)
    }
}

/// Round years, months, days or times of day, between two counts of seconds since 1970.
fn date_ticks(low: f64, high: f64) -> Vec<(f64, String)> {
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
