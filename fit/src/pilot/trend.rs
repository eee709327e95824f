//! The trend that a model keeps: the pilot's, with what it does beyond the data.

use super::drift::{Drift, evidence};
use super::regression::{MOST_ROWS, Pilot, basis_of};
use super::rows::PilotRows;
use super::signals::{Feature, Signal};
use crate::ensemble::{Curve, Trend};
use crate::solvers::dot;
use crate::statistics::{ValueRange, mean, sorted};

/// A trend keeps one direction if it goes back by less than this share of its whole way.
const MOST_REVERSAL: f64 = 0.1;
/// What swings that grow with the trend must gain, and the most that they shrink by where it is low.
const GROWTH_EVIDENCE: f64 = 10.0;
const MOST_SHRINKING: f64 = 0.8;
/// How wrong the slope may be beyond the data, as a share of the last or the mean one: for a clean line,
/// for any other trend that goes on, and for one that stays level.
const DOUBTS: [f64; 3] = [0.02, 0.25, 0.5];
/// An exponential is kept as so many straight pieces for each span of the data. It keeps its rate for this
/// share of a span beyond the data, and then only its slope.
const PIECES: usize = 24;
const AT_ITS_RATE: usize = PIECES / 3;

/// The trend of a `pilot` that has the features of this `drift`. Its mean over the rows is 0, and its swings
/// do not grow.
pub(super) fn trend(rows: &PilotRows<'_>, pilot: &Pilot, drift: &Drift) -> Option<Trend> {
    let signals = drift.signals.iter().filter(|signal| signal.is_trend());
    let centre = mean(
        rows.sample(MOST_ROWS).iter().map(|&row| pilot.trend_at(rows.kept.places[row].position)),
    );
    let at = |x: f64| pilot.trend_at(x) - centre;
    let (ValueRange { low: start, high: end }, span) = (rows.positions, rows.positions.width());
    let piece = |number: usize| start + span * (number as f64 / PIECES as f64);
    let knots = |signal: &Signal| match *signal {
        Signal::Ramp(from) => vec![from],
        _ => (0..PIECES).map(piece).collect(),
    };
    let mut xs = sorted(signals.clone().flat_map(knots).chain([end]));
    let way: f64 = xs.windows(2).map(|own| (at(own[1]) - at(own[0])).abs()).sum();
    let slope = |from: f64, to: f64| (at(to) - at(from)) / (to - from);
    let (first, last) = (slope(xs[0], *xs.get(1)?), slope(xs[xs.len() - 2], end));
    let is_line = xs.len() == 2;

    let keeps_direction = (at(end) - at(start)).abs() >= (1.0 - 2.0 * MOST_REVERSAL) * way;
    let goes_on = drift.is_steady || (drift.is_clean && keeps_direction);
    if goes_on && signals.clone().any(|signal| matches!(signal, Signal::Exponential { .. })) {
        xs.extend((1..=AT_ITS_RATE).map(|number| piece(PIECES + number)));
    }
    let mut ys: Vec<f64> = xs.iter().map(|&x| at(x)).collect();
    if goes_on {
        // For as long again as the data lasted. Nothing says that it lasts for ever.
        let (before, latest) = (xs[xs.len() - 2], xs[xs.len() - 1]);
        let far = at(latest) + slope(before, latest) * (end + span - latest);
        (xs, ys) = (
            [&[start - span], &xs[..], &[end + span]].concat(),
            [&[ys[0] - first * span], &ys[..], &[far]].concat(),
        );
    }
    let doubt = DOUBTS[if goes_on { usize::from(!(drift.is_clean && is_line)) } else { 2 }];
    let error_rate = doubt * last.abs().max(way / span);
    Some(Trend { curve: Curve { xs, ys }, start, end, error_rate, growth: 0.0, pivot: 0.0 })
}

/// Finds by what share the swings of the target grow with each unit of its `trend`, if they clearly do.
/// The `pilot` was fitted on the `given` targets without an `earlier` such growth. The rows are left with
/// them without the new one.
pub(super) fn fit_growth(
    rows: &mut PilotRows<'_>,
    given: &[f64],
    pilot: &Pilot,
    earlier: f64,
    trend: &mut Trend,
) {
    let sample = rows.sample(MOST_ROWS);
    let values: Vec<f64> =
        rows.kept.places.iter().map(|place| trend.curve.at(place.position)).collect();
    let explained = |row: usize| pilot.fitted[row] - values[row];
    trend.pivot = mean(sample.iter().map(|&row| explained(row)));
    let product = |row: usize| (explained(row) - trend.pivot) * values[row];

    let features: Vec<Feature> = pilot.terms.iter().map(|&(feature, _)| feature).collect();
    let products: Vec<f64> = sample.iter().map(|&row| product(row)).collect();
    let before = basis_of(rows, &features, &sample);
    let (new_part, mut after) = (before.new_part(products.clone()), before.clone());
    let growth = earlier + dot(&new_part, &before.residuals) / dot(&new_part, &products);
    after.add(products);
    // No swing may vanish within the data.
    let ValueRange { low, high } = ValueRange::of(sample.iter().map(|&row| values[row]));
    let is_clear = earlier != 0.0 || evidence(&before, &after) > GROWTH_EVIDENCE;
    if is_clear && growth.is_finite() && low < 0.0 && high > 0.0 {
        trend.growth = growth.clamp(-MOST_SHRINKING / high, -MOST_SHRINKING / low);
    }
    let without = |(row, own): (usize, &f64)| {
        own - Some(trend.growth * product(row)).filter(|part| !part.is_nan()).unwrap_or(0.0)
    };
    rows.targets = given.iter().enumerate().map(without).collect();
}
