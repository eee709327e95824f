//! The plot of `efmsig predict`.

use efmsig_plot::Series as Line;
use efmsig_tables::RowInfo;

use super::layout::{FirstResults, ResultLayout};
use crate::failure::Result;
use crate::model_file::ModelFile;
use crate::series::{SeriesTable, TimePlot};

/// The lines of the plot, in the order in which [`record`] gives their points.
#[derive(Clone, Copy)]
enum PlotLine {
    Target,
    Prediction,
    /// The predictions that are outside the fitted range.
    Outside,
    Lower,
    Upper,
    Mean,
    MeanLessStd,
    MeanPlusStd,
}

pub fn record(plot: &mut TimePlot, info: &RowInfo, label: &str, row: FirstResults) {
    let FirstResults { prediction, bounds: [lower, upper], mean, std, is_outside } = row;
    let outside = if is_outside { prediction } else { f64::NAN };
    let target = info.target.unwrap_or(f64::NAN);
    let points = [target, prediction, outside, lower, upper, mean, mean - std, mean + std];
    plot.record(info, label, points.map(|point| (!point.is_nan()).then_some(point)));
}

pub fn draw(
    plot: TimePlot,
    series: &SeriesTable,
    file: &ModelFile,
    layout: &ResultLayout,
) -> Result<()> {
    let points = |line: PlotLine, later: f64| plot.line(line as usize, later);
    let (target, ahead) = (
        &file.model.labels().target,
        file.model.horizons().get(layout.horizons[0]).copied().unwrap_or(0.0),
    );
    let mut chart = plot.chart(&format!("Prediction of {target}"), target);
    if let Some(level) = layout.level {
        let (lower, upper) = (points(PlotLine::Lower, ahead), points(PlotLine::Upper, ahead));
        chart = chart.with(Line::band(format!("{level} interval"), lower, upper).colour(1));
    }
    let (known, outside) = (points(PlotLine::Target, 0.0), points(PlotLine::Outside, ahead));
    let prediction = Line::line("prediction", points(PlotLine::Prediction, ahead));
    let (shows_target, prediction) = match file.given_words {
        Some(_) => (series.table.target.is_some(), prediction),
        None => (!known.is_empty(), prediction.colour(1)),
    };
    if shows_target {
        chart = chart.with(Line::line(target, known).colour(8));
    }
    chart = chart.with(prediction);
    if !outside.is_empty() {
        chart = chart.with(Line::dots("outside the fitted range", outside).colour(2));
    }

    let mut charts = vec![chart];
    charts.extend(layout.forecast.as_ref().map(|forecast| {
        let [low, mean, high] = [PlotLine::MeanLessStd, PlotLine::Mean, PlotLine::MeanPlusStd]
            .map(|line| points(line, forecast.horizon));
        plot.chart(&format!("Forecast made {} earlier", series.duration(forecast.horizon)), target)
            .with(Line::band("mean ± std", low, high).colour(2))
            .with(Line::line("mean", mean).colour(2))
            .with(Line::line("prediction", points(PlotLine::Prediction, 0.0)))
    }));
    plot.finish(&charts)
}
