//! The plot of `efmsig fit`.

use efmsig::fit::{Driver, Labels};
use efmsig_plot::{Chart, Series as Line};
use efmsig_tables::RowInfo;

use super::samples::TableSamples;
use crate::series::TimePlot;

/// The lines of the plot, in the order in which [`record`] gives their points.
const TARGET: usize = 0;
const MODEL: usize = 1;
const RESIDUAL: usize = 2;

/// The times of the fit that the charts show, counted as its samples count them.
pub struct ChartTimes {
    pub validation_start: Option<f64>,
    pub held_out_start: Option<f64>,
    /// How much later than its row each fitted value is for.
    pub ahead: Option<f64>,
}

pub fn record(plot: &mut TimePlot, row: &RowInfo, label: &str, fitted: Option<f64>) {
    let residual = row.target.zip(fitted).map(|(target, fitted)| target - fitted);
    plot.record(row, label, [row.target, fitted, residual]);
}

/// The target with the model, and the residual. A forecast has no residual here, since its value and
/// its target are on different rows.
pub fn fit_charts(plot: &TimePlot, samples: &TableSamples, times: ChartTimes) -> Vec<Chart> {
    let target = samples.target();
    let mut charts = vec![
        plot.chart(&format!("{target} and the model"), target)
            .with(Line::line(target, plot.line(TARGET, 0.0)).colour(8))
            .with(Line::line("model", plot.line(MODEL, times.ahead.unwrap_or(0.0)))),
    ];
    if times.ahead.is_none() {
        let residual = Line::line("target − model", plot.line(RESIDUAL, 0.0)).colour(2);
        charts.push(plot.chart("Residual", target).with(residual));
    }
    let rule = |label: &str, time: f64| Line::rule(label, plot.position(samples.origin(), time));
    let with_rules = |chart: Chart| {
        let validation =
            times.validation_start.map(|at| rule("validation from here", at).colour(3));
        let held_out = times.held_out_start.map(|at| rule("held out from here", at).colour(0));
        validation.into_iter().chain(held_out).fold(chart, Chart::with)
    };
    charts.into_iter().map(with_rules).collect()
}

/// The response of the prediction to a pulse in `driver`.
pub fn response_chart(driver: &Driver, labels: &Labels) -> Chart {
    let pulse = if driver.is_rise { "a lasting rise in" } else { "one high value of" };
    let since = labels.time_unit.as_ref().map_or("time".to_owned(), |unit| format!("{unit}s"));
    // The long tail would leave no room for the part that matters.
    let mut sizes = driver.response.iter().map(|(_, change)| change.abs());
    let largest = sizes.clone().fold(0.0, f64::max);
    let end = sizes.rposition(|size| size > largest / 50.0).unwrap_or(0);
    let points = driver.response.iter().copied().take((end + end / 4).max(10));
    Chart::new(
        format!("Response to {pulse} {}", driver.name),
        format!("{since} later"),
        &labels.target,
    )
    .with(Line::line("mean change of the prediction", points).colour(1))
}
