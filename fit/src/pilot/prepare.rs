//! The pilot's steps from end to end.

use std::collections::BTreeSet;

use efmsig_transform::internal::NewError;
use efmsig_transform::{Error, Result};

use super::drift::Drift;
use super::levels::levels;
use super::regression::{MOST_ROWS, Pilot, basis_of, choose_features, loose_drift};
use super::rows::{PilotRows, PilotSetup};
use super::season::season;
use super::signals::{Feature, Signal};
use super::trend::{fit_growth, trend};
use super::wild::{Doubt, RESPONSE_DELAY, doubts, judge_driver, tame_range, wild_targets};
use crate::data::{Dataset, Transient};
use crate::ensemble::{Encoding, Limits, Trend};
use crate::statistics::ValueRange;
use crate::tuning::{FEWEST_EXAMPLES, KeptRows};

/// The slots of a cycle are offered to the search if each gains this many mean squared errors.
const LEAST_SLOT_GAIN: f64 = 4.0;

/// The drift and the features are chosen in turn up to so many times, and once less if no swings grow.
const ROUNDS: usize = 3;

/// What the pilot tells a search, beside how to clean its dataset.
#[derive(Default)]
pub(crate) struct Preparation {
    /// For each column of labels, the effect of each label.
    pub labels: Vec<(usize, Encoding)>,
    /// For each cycle of the calendar that matters, the effect of each slot.
    pub profiles: Vec<Encoding>,
    /// Of the targets that are believed, as they were given.
    pub targets: Option<ValueRange>,
    /// The steps in the target's season.
    pub season: Option<f64>,
    pub has_trend: bool,
}

/// Gives a `dataset` of so many `series` its cleaning. It has no lookahead yet.
pub(crate) fn prepare(
    dataset: &mut Dataset<'_>,
    setup: &PilotSetup,
    series: usize,
) -> Result<Preparation> {
    // A wild value in the burn-in is remembered after it.
    let split = dataset.split;
    dataset.split.burn_in = 0.0;
    let kept = KeptRows::read(dataset, usize::MAX, Some(setup.cadence.step))?;
    dataset.split = split;
    let mut rows = PilotRows::new(&kept, setup);
    if rows.sample(MOST_ROWS).len() < FEWEST_EXAMPLES {
        return Ok(Preparation::default());
    }
    let range = ValueRange::of(rows.targets.iter().copied());
    if range.width() <= 1e-12 * range.high.abs() {
        return Err(Error::input(format!(
            "the target is constant, at {}, so there is nothing to explain",
            range.high
        )));
    }

    let features = remove_wild(&mut rows, &mut dataset.cleaning.listed)?;
    let columns = rows.columns.iter().zip(&setup.labels).map(|(values, &labels)| match labels {
        0 => Limits::around(ValueRange::of(values.iter().copied()), kept.averaged),
        _ => Limits::NONE,
    });
    let mut limits: Vec<Limits> = columns.collect();

    let given = rows.targets.clone();
    let (targets, season) = (ValueRange::of(given.iter().copied()), season(&rows));
    let (pilot, trend) = fit_drift(&mut rows, features)?;
    let has_trend = trend.is_some();
    dataset.cleaning.limits = [&limits[..], &[Limits::around(targets, 1)]].concat();
    let levels = levels(dataset, &rows, &pilot, series)?;

    let cleaning = &mut dataset.cleaning;
    (cleaning.offsets.levels, cleaning.offsets.trend) = (levels, trend);
    for &(feature, size) in &pilot.terms {
        if let Signal::Transient { series, rate } = feature.signal {
            cleaning
                .transients
                .resize(cleaning.transients.len().max(series + 1), Transient::default());
            cleaning.transients[series] = Transient { size, rate };
        }
    }
    // What is left of the targets is judged by the width that they had, since a trend may break.
    let left =
        kept.places.iter().zip(&given).map(|(place, &own)| cleaning.target(place, own).value);
    let ValueRange { low, high } = ValueRange::of(left);
    limits.push(Limits { low, high, ..Limits::around(targets, 1) });
    cleaning.limits = limits;

    let (labels, profiles) = (label_effects(&rows, &pilot), profiles(&rows, &pilot));
    Ok(Preparation { labels, profiles, targets: Some(targets), season, has_trend })
}

/// Takes the wild values out of `rows`, and lists their samples and columns. Returns the features that
/// suit the rows that are left.
fn remove_wild(
    rows: &mut PilotRows<'_>,
    listed: &mut BTreeSet<(u64, usize)>,
) -> Result<Vec<Feature>> {
    let (kept, targets, setup) = (rows.kept, rows.targets.clone(), rows.setup);
    // A row that is a mean of several cannot say which of them was wild.
    let is_judged = |&column: &usize| {
        setup.labels[column] == 0 && !setup.own_past.contains(&column) && kept.averaged == 1
    };
    let judged = (0..kept.columns.len()).filter(is_judged);
    let mut doubted: Vec<(usize, Vec<Doubt>)> =
        judged.map(|column| (column, doubts(kept, &kept.columns[column]))).collect();
    doubted.retain(|(_, doubts)| !doubts.is_empty());
    for (column, doubts) in &doubted {
        doubts.iter().for_each(|doubt| rows.columns[*column][doubt.row] = f64::NAN);
    }
    let tame = tame_range(&targets);
    rows.targets.iter_mut().for_each(|target| *target = tame.clamp(*target));
    let refit = |rows: &mut PilotRows<'_>| {
        rows.renew_moments();
        let features = choose_features(rows, &loose_drift(rows));
        Pilot::fit(rows, &features).map(|pilot| (features, pilot))
    };
    let (mut features, mut pilot) = refit(rows)?;

    let mut real_extremes = BTreeSet::new();
    let verdicts: Vec<Vec<bool>> = doubted
        .iter()
        .map(|(column, doubts)| judge_driver(rows, &targets, &pilot, *column, doubts))
        .collect();
    for ((column, doubts), verdicts) in doubted.iter().zip(&verdicts) {
        for (&Doubt { row, .. }, &is_wild) in doubts.iter().zip(verdicts) {
            match is_wild {
                true => _ = listed.insert((kept.places[row].number, *column)),
                false => {
                    rows.columns[*column][row] = kept.columns[*column][row];
                    real_extremes.insert(row);
                }
            }
        }
    }
    if !real_extremes.is_empty() {
        (features, pilot) = refit(rows)?;
    }

    let mut wild = wild_targets(rows, &targets, &pilot);
    wild.retain(|&row| {
        real_extremes.range(row.saturating_sub(RESPONSE_DELAY)..=row).next().is_none()
    });
    let is_changed =
        !wild.is_empty() || targets.iter().any(|&own| own < tame.low || own > tame.high);
    rows.targets = targets;
    for row in wild {
        rows.targets[row] = f64::NAN;
        let columns = setup.own_past.iter().copied().chain([kept.columns.len()]);
        listed.extend(columns.map(|column| (kept.places[row].number, column)));
    }
    Ok(if is_changed { choose_features(rows, &loose_drift(rows)) } else { features })
}

/// The pilot with any trend and transients, from `features` that were chosen beside a loose drift.
fn fit_drift(
    rows: &mut PilotRows<'_>,
    mut features: Vec<Feature>,
) -> Result<(Pilot, Option<Trend>)> {
    let (given, mut growth) = (rows.targets.clone(), 0.0);
    let mut round = 0;
    loop {
        round += 1;
        features.retain(|feature| !feature.signal.is_drift());
        let drift = Drift::find(rows, &features);
        features.extend(drift.signals.iter().map(|signal| signal.present()));
        let pilot = Pilot::fit(rows, &features)?;
        let mut found = trend(rows, &pilot, &drift);
        if let Some(trend) = &mut found {
            fit_growth(rows, &given, &pilot, growth, trend);
        }
        growth = found.as_ref().map_or(0.0, |trend| trend.growth);
        if drift.signals.is_empty() || round >= if growth == 0.0 { ROUNDS - 1 } else { ROUNDS } {
            return Ok((pilot, found));
        }
        // Some features were chosen for what the drift before had missed.
        features = choose_features(rows, &drift.signals);
    }
}

fn label_effects(rows: &PilotRows<'_>, pilot: &Pilot) -> Vec<(usize, Encoding)> {
    let effects = |(column, &count): (usize, &usize)| {
        let numbers =
            std::array::from_fn(|label| pilot.steady_effect(Signal::Label { column, label }));
        (count > 0).then_some((column, Encoding { count, numbers, ..Encoding::default() }))
    };
    rows.setup.labels.iter().enumerate().filter_map(effects).collect()
}

fn profiles(rows: &PilotRows<'_>, pilot: &Pilot) -> Vec<Encoding> {
    let features: Vec<Feature> = pilot.terms.iter().map(|&(feature, _)| feature).collect();
    let sample = rows.sample(MOST_ROWS);
    let errors = sample.iter().map(|&row| (rows.targets[row] - pilot.fitted[row]).powi(2));
    let error: f64 = errors.sum();
    let profile = |(cycle, slots): (usize, &Encoding)| {
        let is_own = |feature: &&Feature| matches!(feature.signal, Signal::Slot { cycle: own, .. } if own == cycle);
        let others: Vec<Feature> = features.iter().filter(|own| !is_own(own)).copied().collect();
        let gain = (basis_of(rows, &others, &sample).error() - error) / slots.count as f64;
        let numbers = std::array::from_fn(|slot| pilot.steady_effect(Signal::Slot { cycle, slot }));
        let matters =
            gain > LEAST_SLOT_GAIN * error / sample.len().saturating_sub(features.len()) as f64;
        matters.then_some(Encoding { numbers, ..*slots })
    };
    rows.cycles.iter().enumerate().filter_map(profile).collect()
}
