//! Slow movements of the target that no driver explains: a trend, and a transient at the start.
//!
//! Errors in time wander, and any stretch of a wandering error looks like a trend. So a movement counts
//! only if it gains more than chance would, given how few independent errors there are.

use std::cell::OnceCell;

use super::basis::Basis;
use super::features::{Feature, PilotRows, Signal};
use super::regression::{MOST_ROWS, Pilot, basis_of, choose_features};
use crate::ensemble::{Curve, Trend};
use crate::solvers::dot;
use crate::statistics::{ValueRange, independent_count, mean, standard_deviation};

/// What a straight line, each bend in it, and a transient must gain: see [`evidence`].
const LINE_EVIDENCE: f64 = 14.0;
const BEND_EVIDENCE: f64 = 16.0;
const TRANSIENT_EVIDENCE: f64 = 30.0;
/// What swings that grow with the trend must gain, and the most that they shrink by where it is low.
const GROWTH_EVIDENCE: f64 = 10.0;
const MOST_SHRINKING: f64 = 0.8;
/// What keeps no one direction must also leave at most this share of the error that the drivers do alone.
const MOST_LEFT: f64 = 0.6;
const MOST_BENDS: usize = 3;
/// The data is cut into this many blocks. A bend is where two meet.
const BLOCKS: usize = 12;
/// Errors that are worth this many independent ones do not wander.
const SETTLED: f64 = 60.0;
/// A trend is steady if its mean move from block to block is this many standard errors from 0.
const STEADY: f64 = 3.0;
/// Of more series than this, none gets a transient. The burn-in must do for them.
const MOST_SERIES: usize = 8;

/// What was found.
pub(super) struct Drift {
    pub features: Vec<Feature>,
    /// Whether the trend keeps one direction, and so is carried on beyond the data.
    goes_on: bool,
    /// Whether the errors around it do not wander.
    is_settled: bool,
}

/// The likelihood ratio of two fits, as if their errors were only as many as are independent.
fn evidence(before: &Basis, after: &Basis) -> f64 {
    independent_count(&after.residuals) * (before.error() / after.error()).ln()
}

impl Drift {
    /// What the `explaining` features leave to be explained.
    pub fn find(rows: &PilotRows<'_>, explaining: &[Feature]) -> Self {
        let sample = rows.sample(MOST_ROWS);
        let with = |basis: &Basis, signal: Signal| {
            let mut larger = basis.clone();
            larger.add(rows.feature(signal.present(), &sample));
            larger
        };
        let best = |basis: &Basis, signals: &mut dyn Iterator<Item = Signal>| {
            let gains = signals.map(|own| (basis.gain(rows.feature(own.present(), &sample)), own));
            gains.max_by(|one, other| one.0.total_cmp(&other.0)).map(|(_, signal)| signal)
        };
        let positions = rows.positions;
        let ramp = |block: usize| {
            Signal::Ramp(positions.low + positions.width() * block as f64 / BLOCKS as f64)
        };
        let (mut plain, mut signals) = (basis_of(rows, explaining, &sample), Vec::new());
        let plain_error = plain.error();

        // Slow moving averages can mimic much. So they get the chance to, with no drift to help them.
        let rivals = OnceCell::new();
        let is_clear = |given: &[Signal], tried: &[Signal]| {
            let rivals = rivals.get_or_init(|| {
                basis_of(rows, &[explaining, &choose_features(rows, false)].concat(), &sample)
            });
            let before = given.iter().fold(rivals.clone(), |basis, &own| with(&basis, own));
            let after = tried.iter().fold(before.clone(), |basis, &own| with(&basis, own));
            after.error() < MOST_LEFT * before.error() || after.error() < 0.1 * plain_error
        };

        let mut loose = with(&with(&plain, ramp(0)), ramp(BLOCKS / 2));
        for (series, rates) in transient_rates(rows, &sample) {
            let transient = |rate: f64| Signal::Transient { series, rate };
            let Some(Signal::Transient { rate, .. }) =
                best(&loose, &mut rates.into_iter().map(transient))
            else {
                continue;
            };
            let mut finer = (-10..=10).map(|step| transient(rate * 1.03_f64.powi(step)));
            let signal = best(&loose, &mut finer).unwrap_or(transient(rate));
            let larger = with(&loose, signal);
            if evidence(&loose, &larger) > TRANSIENT_EVIDENCE && is_clear(&signals, &[signal]) {
                (loose, plain) = (larger, with(&plain, signal));
                signals.push(signal);
            }
        }

        let (mut bent, mut ramps) = (with(&plain, ramp(0)), vec![ramp(0)]);
        while ramps.len() <= MOST_BENDS {
            let Some(bend) = best(&bent, &mut (1..BLOCKS - 1).map(ramp)) else { break };
            let larger = with(&bent, bend);
            if evidence(&bent, &larger) < BEND_EVIDENCE {
                break;
            }
            bent = larger;
            ramps.push(bend);
        }
        let is_settled = independent_count(&bent.residuals) >= SETTLED;
        let goes_on = is_steady(&plain.residuals) || (is_settled && ramps.len() == 1);
        // A forecast follows a wandering level through its own past. Without positions it could not take
        // a trend out of that.
        let is_of_use = match rows.setup.is_forecast {
            true => goes_on && rows.setup.has_positions,
            false => goes_on || (is_settled && is_clear(&signals, &ramps)),
        };
        let has_own_past = !rows.setup.own_past.is_empty();
        if is_of_use && !has_own_past && evidence(&plain, &bent) > LINE_EVIDENCE {
            signals.extend(ramps);
        }
        Self { features: signals.into_iter().map(Signal::present).collect(), goes_on, is_settled }
    }

    /// The trend of a `pilot` that has these features, with mean 0 over its rows.
    pub fn trend(&self, rows: &PilotRows<'_>, pilot: &Pilot) -> Option<Trend> {
        let ramps = pilot.terms.iter().filter_map(|&(feature, slope)| match feature.signal {
            Signal::Ramp(from) => Some((from, slope)),
            _ => None,
        });
        let at =
            |x: f64| ramps.clone().map(|(from, slope)| slope * (x - from).max(0.0)).sum::<f64>();
        let ValueRange { low: start, high: end } = rows.positions;
        let mut xs: Vec<f64> = ramps.clone().map(|(from, _)| from).chain([end]).collect();
        xs.sort_by(f64::total_cmp);
        let slopes: Vec<f64> =
            xs.windows(2).map(|own| (at(own[1]) - at(own[0])) / (own[1] - own[0])).collect();
        let (first, last) = (*slopes.first()?, *slopes.last()?);
        let sample = rows.sample(MOST_ROWS);
        let values: Vec<f64> =
            sample.iter().map(|&row| at(rows.kept.places[row].position)).collect();
        let centre = mean(values.iter().copied());
        let [growth, pivot] =
            growth(rows, pilot, &sample, &Vec::from_iter(values.iter().map(|own| own - centre)));
        let mut ys: Vec<f64> = xs.iter().map(|&x| at(x) - centre).collect();
        if self.goes_on {
            // For as long again as the data lasted. Nothing says that it lasts for ever.
            let span = end - start;
            xs = [&[start - span], &xs[..], &[end + span]].concat();
            ys = [&[ys[0] - first * span], &ys[..], &[ys[ys.len() - 1] + last * span]].concat();
        }
        // How wrong the slope may be beyond the data, as a share of the steepest.
        let doubt = match (self.goes_on, self.is_settled && slopes.len() == 1) {
            (true, true) => 0.05,
            (true, false) => 0.3,
            (false, _) => 0.5,
        };
        let error_rate =
            doubt * slopes.iter().fold(0.0, |steepest, slope| slope.abs().max(steepest));
        Some(Trend { curve: Curve { xs, ys }, start, end, error_rate, growth, pivot })
    }
}

/// By what share the swings of the target grow with each unit of its `trend`, which is given at the rows of a
/// `sample`, and the value that they are swings around. The share is 0 unless they clearly do.
fn growth(rows: &PilotRows<'_>, pilot: &Pilot, sample: &[usize], trend: &[f64]) -> [f64; 2] {
    let explained = sample.iter().zip(trend).map(|(&row, trend)| pilot.fitted[row] - trend);
    let pivot = mean(explained.clone());
    let product: Vec<f64> =
        explained.zip(trend).map(|(own, trend)| (own - pivot) * trend).collect();
    let residuals: Vec<f64> =
        sample.iter().map(|&row| rows.targets[row] - pilot.fitted[row]).collect();
    let features: Vec<Feature> = pilot.terms.iter().map(|&(feature, _)| feature).collect();
    let before = basis_of(rows, &features, sample);
    let (new_part, mut after) = (before.new_part(product.clone()), before.clone());
    after.add(product.clone());
    let growth = dot(&new_part, &residuals) / dot(&new_part, &product);
    // No swing may vanish within the data.
    let ValueRange { low, high } = ValueRange::of(trend.iter().copied());
    let is_clear = evidence(&before, &after) > GROWTH_EVIDENCE && low < 0.0 && high > 0.0;
    [
        if is_clear { growth.clamp(-MOST_SHRINKING / high, -MOST_SHRINKING / low) } else { 0.0 },
        pivot,
    ]
}

/// The series that may have a transient, each with the rates at which it could still be seen.
fn transient_rates(rows: &PilotRows<'_>, sample: &[usize]) -> Vec<(usize, Vec<f64>)> {
    let mut all = rows.series(sample);
    all.sort_unstable();
    all.dedup();
    let with_rates = |series: usize| {
        let places = sample.iter().map(|&row| &rows.kept.places[row]);
        let ages =
            ValueRange::of(places.filter(|place| place.series == series).map(|place| place.age));
        let fastest = (0.5 / rows.setup.cadence.step).min(1.5 / ages.low);
        let rates = std::iter::successors(Some(5.0 / ages.width()), |rate| Some(rate * 1.5));
        // Targets that begin long after the drivers have no start to show.
        let is_seen = |&rate: &f64| rate < fastest && ages.low < ages.width() / 5.0;
        (series, rates.take_while(is_seen).take(30).collect())
    };
    // A forecast sees the state in its own past.
    let is_possible = all.len() <= MOST_SERIES && !rows.setup.is_forecast;
    all.into_iter().filter(|_| is_possible).map(with_rates).collect()
}

/// Whether `values` move the same way from block to block, which a random walk does not.
fn is_steady(values: &[f64]) -> bool {
    let blocks = values.chunks(values.len().div_ceil(BLOCKS).max(1));
    let means: Vec<f64> = blocks.map(|block| mean(block.iter().copied())).collect();
    let moves = means.windows(2).map(|pair| pair[1] - pair[0]);
    mean(moves.clone()).abs() * (means.len() as f64 - 2.0).sqrt()
        > STEADY * standard_deviation(moves)
}
