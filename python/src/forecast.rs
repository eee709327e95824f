//! The rows and the fan chart of `Model.forecast`.

use efmsig::fit::Ensemble;
use efmsig_fit::internal::{ComingRow, Forecaster, Stride, TablePredictor};
use efmsig_plot::{Chart, Fan, FanPoint, svg};
use efmsig_tables::{Time, date_ticks};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

use crate::bridge::{OrRaise, raise};
use crate::frame::{FrameRows, at_row, in_python_terms};

#[derive(FromPyObject)]
#[pyo3(from_item_all)]
pub struct ForecastOptions {
    /// The time between rows that have no clock.
    step: Option<f64>,
    /// The name of the zone whose calendar the times follow.
    zone: Option<String>,
    level: Option<f64>,
    wants_chart: bool,
}

/// Each list but the notes has one entry for each coming row.
#[derive(IntoPyObject)]
pub struct ForecastRows {
    /// Nanoseconds since 1970 for a date, and otherwise a number, as its whole part and the rest.
    times: Vec<(i128, f64)>,
    /// A row of the frame that is of the same group.
    rows: Vec<u64>,
    /// The prediction, and any bounds.
    values: Vec<Vec<f64>>,
    outside: Vec<bool>,
    notes: Vec<String>,
    chart: Option<String>,
}

pub fn forecast(
    model: &Ensemble,
    rows: &FrameRows,
    options: ForecastOptions,
) -> PyResult<ForecastRows> {
    let ForecastOptions { step, zone, level, wants_chart } = options;
    let of_level =
        level.map(|level| TablePredictor::check_level(model, level)).transpose().or_raise()?;
    let levels = if wants_chart { Fan::levels(level) } else { Vec::from_iter(level) };
    levels
        .iter()
        .try_for_each(|&level| TablePredictor::check_level(model, level).map(drop))
        .or_raise()?;
    let mut forecaster = Forecaster::new(model, &levels);
    for (place, row) in rows.rows.iter().enumerate() {
        let (dt, sample) = rows.sample(place, step);
        let named = forecaster.predictor().name(row.group, &|| rows.groups[row.group].clone());
        named.and_then(|()| forecaster.push(dt, sample)).map_err(|error| at_row(row, error))?;
    }
    let coming = forecaster
        .finish()
        .map_err(|error| raise(error.kind(), in_python_terms(&error.to_string())))?;

    let mut schema = rows.schema.clone().in_zone(zone);
    schema.step = step.filter(|_| schema.time.is_empty());
    let time_of = |row: &ComingRow| {
        let from = rows.rows[row.from as usize].time;
        match row.stride {
            None => Ok(from),
            Some(Stride::Months(months)) => schema.months_after(from, months),
            Some(Stride::Length(length)) => schema.time_after(from, length),
        }
    };
    let times: Result<Vec<Time>, _> = coming.iter().map(time_of).collect();
    let times = times.map_err(|error| PyValueError::new_err(error.to_string()))?;
    let values = |row: &ComingRow| {
        let bounds = row.bounds.first().filter(|_| level.is_some());
        [row.prediction.value].into_iter().chain(bounds.into_iter().flatten().copied()).collect()
    };
    let notes = of_level.flatten().into_iter().chain(forecaster.notes(&coming));
    Ok(ForecastRows {
        rows: coming.iter().map(|row| rows.rows[row.from as usize].line).collect(),
        values: coming.iter().map(values).collect(),
        outside: coming.iter().map(|row| row.prediction.is_outside).collect(),
        notes: notes.map(|note| in_python_terms(&note)).collect(),
        chart: wants_chart.then(|| chart(model, rows, &levels, &coming, &times)),
        times: times.iter().map(|time| (time.whole, time.fraction)).collect(),
    })
}

/// The fan chart of the first series that has a forecast.
fn chart(
    model: &Ensemble,
    rows: &FrameRows,
    levels: &[f64],
    coming: &[ComingRow],
    times: &[Time],
) -> String {
    let (schema, series, target) = (&rows.schema, coming[0].series, &model.labels().target);
    let own = rows.rows.iter().filter(|row| row.group == series);
    let past: Vec<_> =
        own.filter_map(|row| Some((schema.axis_position(row.time, 0.0), row.target?))).collect();
    let own = coming.iter().zip(times).filter(|(row, _)| row.series == series);
    let coming = own.map(|(row, &time)| FanPoint {
        point: (schema.axis_position(time, 0.0), row.prediction.value),
        bounds: &row.bounds,
    });
    let group = schema.group.as_ref().map(|column| format!(" ({column} {})", rows.groups[series]));
    let title = format!("Forecast of {target}{}", group.unwrap_or_default());
    let empty = Chart::new(title, &schema.keys()[0], target);
    let empty = if schema.conventions.has_dates() { empty.x_ticks(date_ticks) } else { empty };
    svg(&[Fan { target, past: &past, levels, coming: coming.collect() }.on(empty)])
}
