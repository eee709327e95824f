//! The level of each series, where they differ by more than chance.

use std::ops::Range;

use efmsig_transform::Result;

use super::basis::Basis;
use super::regression::Pilot;
use super::rows::PilotRows;
use crate::data::Dataset;
use crate::ensemble::remember;
use crate::statistics::{ValueRange, independent_count, mean, standard_deviation};

/// Series have levels of their own if their means vary this many times as much as chance would have it.
const LEAST_RATIO: f64 = 4.0;
/// Each attribute needs so many series, and must explain as much as so many of them vary.
const SERIES_AN_ATTRIBUTE: usize = 8;
const ATTRIBUTE_GAIN: f64 = 6.0;

/// The mean residual of a series, and the number of its targets.
#[derive(Clone, Copy, Default)]
struct SeriesMean {
    value: f64,
    count: f64,
}

/// What each series adds to the common level, by its number. Empty if they all share that.
pub(super) fn levels(
    dataset: &mut Dataset<'_>,
    rows: &PilotRows<'_>,
    pilot: &Pilot,
    series: usize,
) -> Result<Vec<f64>> {
    if series < 2 || !rows.setup.own_past.is_empty() {
        return Ok(Vec::new());
    }
    let mut sample = rows.sample(usize::MAX);
    sample.sort_unstable();
    let mut means = match rows.kept.is_whole {
        true => vec![SeriesMean::default(); series],
        false => steady_means(dataset, rows, pilot, series)?,
    };
    // A series that was kept, or most of it, has the pilot's own intercept.
    let mut counts = vec![0.0; series];
    rows.series(&sample).into_iter().for_each(|own| counts[own] += 1.0);
    for ((mean, &count), &value) in means.iter_mut().zip(&counts).zip(&pilot.intercepts) {
        if count > 0.8 * mean.count {
            *mean = SeriesMean { value, count };
        }
    }

    if rows.kept.is_whole {
        leave_to_attributes(rows, &mut means);
    }

    // The variance of the mean of one row's worth of errors, which are correlated.
    let errors: Vec<f64> =
        sample.iter().map(|&row| rows.targets[row] - pilot.fitted[row]).collect();
    let fitted = counts.iter().filter(|&&count| count > 0.0).count();
    let variance =
        errors.iter().map(|error| error * error).sum::<f64>() / (errors.len() - fitted) as f64;
    let neighbours = mean(errors.windows(2).map(|pair| pair[0] * pair[1])) / variance;
    let redundancy = (1.0 + neighbours) / (1.0 - neighbours.min(0.99));
    let noise = variance * redundancy.max(errors.len() as f64 / independent_count(&errors));

    let seen = means.iter().filter(|own| own.count > 0.0);
    let (common, count) = (mean(seen.clone().map(|own| own.value)), seen.clone().count() as f64);
    let between =
        standard_deviation(seen.clone().map(|own| own.value)).powi(2) * count / (count - 1.0);
    let by_chance = mean(seen.map(|own| noise / own.count));
    // Few series vary much by chance.
    let differ = between > by_chance * (LEAST_RATIO + 8.0 / count);
    // The mean of a short series is trusted less.
    let level = |own: &SeriesMean| (own.value - common) * between / (between + noise / own.count);
    Ok(means
        .iter()
        .filter(|_| differ)
        .map(|own| if own.count > 0.0 { level(own) } else { 0.0 })
        .collect())
}

/// Takes from the `means` what columns explain that are constant in each series, such as a size. The members
/// can learn that, and then know it of a new series too.
fn leave_to_attributes(rows: &PilotRows<'_>, means: &mut [SeriesMean]) {
    let series_of = |stretch: &Range<usize>| rows.kept.places[stretch.start].series;
    let stretches =
        rows.kept.stretches.iter().filter(|stretch| means[series_of(stretch)].count > 0.0);
    let attribute = |values: &Vec<f64>| -> Option<Vec<f64>> {
        let ranges =
            stretches.clone().map(|own| ValueRange::of(values[own.clone()].iter().copied()));
        ranges.map(|range| (range.width() == 0.0).then_some(range.low)).collect()
    };
    let numbers = rows.columns.iter().zip(&rows.setup.labels).filter(|(_, labels)| **labels == 0);
    let attributes = numbers.filter_map(|(values, _)| attribute(values)).collect();
    let series: Vec<usize> = stretches.map(series_of).collect();
    let mut basis =
        Basis::new(vec![0; series.len()], series.iter().map(|&own| means[own].value).collect());
    basis.select(attributes, series.len() / SERIES_AN_ATTRIBUTE, ATTRIBUTE_GAIN);
    series.into_iter().zip(basis.residuals).for_each(|(own, left)| means[own].value = left);
}

/// For a table that is not all in memory. Over a whole series, a moving average has about the mean of
/// its signal, so one pass with no memory will do.
fn steady_means(
    dataset: &mut Dataset<'_>,
    rows: &PilotRows<'_>,
    pilot: &Pilot,
    series: usize,
) -> Result<Vec<SeriesMean>> {
    let (split, mut means, mut known) =
        (dataset.split, vec![SeriesMean::default(); series], Vec::new());
    dataset.for_each_row(&mut |row| {
        if let Some(target) = split.training_target(row, 0) {
            known.clone_from(&row.known);
            remember(&mut known, &row.values);
            let explained = pilot.terms.iter().map(|&(feature, coefficient)| {
                let values = feature
                    .signal
                    .column()
                    .map_or([f64::NAN; 2], |own| [row.known[own], known[own]]);
                coefficient * rows.signal_at(feature.signal, values, &row.place)
            });
            let own = &mut means[row.place.series];
            own.count += 1.0;
            own.value += (target.value - explained.sum::<f64>() - own.value) / own.count;
        }
        Ok(())
    })?;
    Ok(means)
}
