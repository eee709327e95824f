//! Lines against the table's clock, collected while the rows stream by.

use std::io::Write;
use std::path::Path;

use efmsig_plot::{Chart, Trace};
use efmsig_tables::{Output, RowInfo, Time, date_ticks, quoted};

use super::table::SeriesTable;
use crate::failure::{Result, note};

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
        self.series.table.schema.axis_position(time, later)
    }

    pub fn chart(&self, title: &str, y_label: &str) -> Chart {
        let (conventions, clock) =
            (&self.series.table.schema.conventions, &self.series.table.schema.keys()[0]);
        let title = match &self.series.table.schema.group {
            Some(column) => format!("{title} ({column} {})", self.series.table.groups()[0]),
            None => title.to_owned(),
        };
        if !conventions.has_dates() {
            return Chart::new(title, clock, y_label);
        }
        // Ticks that show hours have no room for the year.
        let first = self.first.as_ref().map(|first| format!(", from {first}")).unwrap_or_default();
        let zone = if conventions.utc_offsets { " (UTC)" } else { "" };
        Chart::new(title, format!("{clock}{zone}{first}"), y_label).x_ticks(date_ticks)
    }

    pub fn finish(mut self, charts: &[Chart]) -> Result<()> {
        self.output.write_all(efmsig_plot::svg(charts).as_bytes())?;
        Ok(self.output.finish()?)
    }
}
