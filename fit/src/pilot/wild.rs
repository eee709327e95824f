//! Tells wild values from real extremes.
//!
//! Size alone cannot: a flood is as far out as a typing error. A wild value also stands apart from the
//! tail of the others, and nothing else bears it out. The target does not answer to a wild driver, and
//! neither its neighbours nor the drivers lead up to a wild target.

use std::collections::BTreeSet;

use super::regression::Pilot;
use super::rows::PilotRows;
use crate::statistics::{ValueRange, quantile, sorted};
use crate::tuning::KeptRows;

/// Sizes are measured by the one that this share of the rows is below. The rest may be wild.
const USUAL_SHARE: f64 = 0.97;
/// A value is in doubt from this many usual sizes. From `ABSURD` ones, doubt is enough.
const DOUBTFUL: f64 = 5.0;
const ABSURD: f64 = 12.0;
/// The least wild value is this many times the largest of the others.
const GAP: f64 = 1.6;
/// A first pilot sees no target that is more than this many usual distances from their median.
const TAME_REACH: f64 = 3.0;
/// The response to a driver's value is looked for in this many rows.
const RESPONSE_ROWS: usize = 30;
/// It must be this share of the one that a milder value would have.
const LEAST_ANSWER: f64 = 0.35;
/// A target so few rows after a real extreme of a driver is not wild.
pub(super) const RESPONSE_DELAY: usize = 5;

/// A value of a driver that may be wild.
pub(super) struct Doubt {
    pub row: usize,
    /// The value, if it were only just in doubt.
    milder: f64,
    is_absurd: bool,
}

/// The size that most of `sizes` are below, whatever a few wild ones are.
fn usual(sizes: impl Iterator<Item = f64>) -> f64 {
    let sizes = sorted(sizes);
    quantile(&sizes, USUAL_SHARE.min(1.0 - 7.0 / sizes.len() as f64).max(0.5))
}

/// The least of `sizes` that is above `least`, with a gap below it. Infinite if there is none.
fn start_of_wild(sizes: &[f64], least: f64) -> f64 {
    let sizes = sorted(sizes.iter().copied());
    let is_gap = |pair: &&[f64]| pair[1] > least && pair[1] > GAP * pair[0];
    sizes.windows(2).find(is_gap).map_or(f64::INFINITY, |pair| pair[1])
}

/// For each row with a value, the median of it and its neighbours. Otherwise NaN.
fn local_medians(kept: &KeptRows, values: &[f64]) -> Vec<f64> {
    let mut medians = vec![f64::NAN; values.len()];
    for stretch in &kept.stretches {
        let known: Vec<usize> = stretch.clone().filter(|&row| !values[row].is_nan()).collect();
        for (place, &row) in known.iter().enumerate() {
            let near =
                known[place.saturating_sub(3).min(known.len().saturating_sub(7))..].iter().take(7);
            medians[row] = quantile(&sorted(near.map(|&other| values[other])), 0.5);
        }
    }
    medians
}

/// The values that stand far out from their neighbours, or from all others.
pub(super) fn doubts(kept: &KeptRows, values: &[f64]) -> Vec<Doubt> {
    let known: Vec<f64> = values.iter().copied().filter(|value| !value.is_nan()).collect();
    // A column that seldom moves is measured by the moves that it does make.
    let moves = known.windows(2).map(|pair| (pair[1] - pair[0]).abs()).filter(|&size| size > 0.0);
    if moves.clone().count() < 16 {
        return Vec::new();
    }
    let (usual_move, centre) = (usual(moves), quantile(&sorted(known.iter().copied()), 0.5));
    let usual_distance =
        usual(known.iter().map(|value| (value - centre).abs()).filter(|&size| size > 0.0));
    let mut references = local_medians(kept, values);
    // A longer run of wild values is its own neighbourhood.
    for reference in
        references.iter_mut().filter(|own| (**own - centre).abs() > ABSURD * usual_distance)
    {
        *reference = centre;
    }
    let sizes: Vec<f64> =
        values.iter().zip(&references).map(|(own, other)| (own - other).abs()).collect();
    // A spike within the column's range does no harm, unless the column is very smooth.
    let least = (DOUBTFUL * usual_move).max((2.0 * usual_distance).min(3.0 * ABSURD * usual_move));
    let start = start_of_wild(&sizes, least);
    let doubt = |row: usize| Doubt {
        row,
        milder: references[row] + least.copysign(values[row] - references[row]),
        is_absurd: sizes[row] > ABSURD / DOUBTFUL * least,
    };
    (0..values.len()).filter(|&row| sizes[row] >= start).map(doubt).collect()
}

/// For each of the `doubts` of a `column`, whether it is wild. The `pilot` was fitted without them, and on
/// these `targets`, clipped.
pub(super) fn judge_driver(
    rows: &PilotRows<'_>,
    targets: &[f64],
    pilot: &Pilot,
    column: usize,
    doubts: &[Doubt],
) -> Vec<bool> {
    let residuals: Vec<f64> =
        targets.iter().zip(&pilot.fitted).map(|(own, fit)| own - fit).collect();
    let noise = 1.5 * quantile(&sorted(residuals.iter().map(|error| error.abs())), 0.5);
    let mut values = rows.columns[column].clone();
    doubts.iter().for_each(|doubt| values[doubt.row] = doubt.milder);
    let expected = pilot.change(rows, column, &values);
    let known = |from: usize, count: usize| {
        (from..residuals.len()).take(count).filter(|&row| !residuals[row].is_nan())
    };
    let along = |from: usize, other: &[f64]| -> f64 {
        known(from, RESPONSE_ROWS).map(|row| expected[row] * other[row]).sum()
    };
    let largest =
        |from, count| known(from, count).map(|row| residuals[row].abs()).fold(0.0, f64::max);
    let usual_target = tame_range(targets).width() / (2.0 * TAME_REACH);
    let is_wild = |&Doubt { row, is_absurd, .. }: &Doubt| {
        let is_doubted = |later: usize| doubts.binary_search_by_key(&later, |own| own.row).is_ok();
        let after = (row..).find(|&later| !is_doubted(later)).unwrap_or(row);
        // A whole row may be garbled. So where the response lasts, the rows after it decide.
        let lasts =
            along(after, &expected) > (0.3 * along(row, &expected)).max((5.0 * noise).powi(2));
        let from = if lasts { after } else { row };
        if is_absurd && targets[row] == rows.kept.columns[column][row] {
            true
        } else if largest(after, RESPONSE_DELAY) > usual_target
            || largest(from, 1) > TAME_REACH * usual_target
        {
            // The pilot may expect nothing of a column in which only such values matter.
            false
        } else if along(from, &expected) > (5.0 * noise).powi(2) {
            along(from, &residuals) < LEAST_ANSWER * along(from, &expected)
        } else {
            is_absurd
        }
    };
    doubts.iter().map(is_wild).collect()
}

/// The range to which targets are clipped, so that a first pilot is not ruined by a wild one.
pub(super) fn tame_range(targets: &[f64]) -> ValueRange {
    let centre = quantile(&sorted(targets.iter().copied()), 0.5);
    let distances = targets.iter().map(|target| (target - centre).abs()).filter(|&size| size > 0.0);
    let reach = (TAME_REACH * usual(distances)).max(0.0);
    ValueRange { low: centre - reach, high: centre + reach }
}

/// The rows whose `targets` are wild. The `pilot` was fitted on those, clipped.
pub(super) fn wild_targets(rows: &PilotRows<'_>, targets: &[f64], pilot: &Pilot) -> Vec<usize> {
    let sizes: Vec<f64> =
        targets.iter().zip(&pilot.fitted).map(|(own, fit)| (own - fit).abs()).collect();
    let (tame, known) = (tame_range(targets), sorted(targets.iter().copied()));
    // A target that is mostly 0 is measured by the values that it does take.
    let is_sparse = known.chunk_by(|a, b| a == b).any(|same| 5 * same.len() > 4 * known.len());
    let least_error = tame.width() / (2.0 * TAME_REACH) * if is_sparse { 1.0 } else { 0.01 };
    let usual_error = usual(sizes.iter().copied()).max(least_error);
    let start = start_of_wild(&sizes, DOUBTFUL * usual_error);
    if start.is_infinite() {
        return Vec::new();
    }
    let called_for =
        extreme_rows(rows, pilot, 2 * sizes.iter().filter(|&&size| size >= start).count() + 1);
    let is_absurd =
        |row: usize| (targets[row] - tame.clamp(targets[row])).abs() > ABSURD / 2.0 * tame.width();

    let mut wild = Vec::new();
    for stretch in &rows.kept.stretches {
        let known: Vec<usize> = stretch.clone().filter(|&row| !sizes[row].is_nan()).collect();
        let runs = known.chunk_by(|&one, &next| (sizes[one] >= start) == (sizes[next] >= start));
        for run in runs.filter(|run| sizes[run[0]] >= start) {
            // A real event builds up or dies away, or the drivers call for it.
            let place = known.partition_point(|&row| row < run[0]);
            let neighbours = [place.checked_sub(1), Some(place + run.len())];
            let beside = neighbours.iter().filter_map(|&at| Some(sizes[*known.get(at?)?]));
            let is_alone = beside.fold(0.0, f64::max) < 2.0 * usual_error && run.len() <= 3;
            let is_stuck = run.iter().all(|&row| targets[row] == targets[run[0]] && is_absurd(row));
            let is_called_for = run.iter().any(|row| called_for.contains(row));
            wild.extend(
                run.iter()
                    .filter(|&&row| (is_alone || is_stuck) && (!is_called_for || is_absurd(row))),
            );
        }
    }
    wild
}

/// The rows among the `most` extreme ones of the pilot's own values, or of a column that it reads.
fn extreme_rows(rows: &PilotRows<'_>, pilot: &Pilot, most: usize) -> BTreeSet<usize> {
    let read: BTreeSet<usize> =
        pilot.terms.iter().filter_map(|(own, _)| own.signal.column()).collect();
    let columns = read.into_iter().map(|column| &rows.columns[column]);
    let extremes = columns.chain([&pilot.fitted]).flat_map(|values| {
        let centre = quantile(&sorted(values.iter().copied()), 0.5);
        let distances = sorted(values.iter().map(|value| (value - centre).abs()));
        let next = distances.iter().rev().nth(most).copied().unwrap_or(f64::INFINITY);
        (0..values.len()).filter(move |&row| (values[row] - centre).abs() > next)
    });
    extremes.collect()
}
