//! What a short history or a gap in a column costs, found by doing that to the training rows.

use std::ops::Range;

use efmsig_runtime::Threads;
use efmsig_transform::Result;

use super::probe::{Alteration, Probe, Source};
use crate::ensemble::{Curve, GapErrors, Widening};
use crate::parallel::try_map;
use crate::statistics::standard_deviation;

/// So many of the best members are run.
const MOST_MEMBERS: usize = 4;
/// The rows are cut into short pieces, which give many young rows, and into this many long ones.
const SHORT_PIECE: usize = 13;
const LONG_PIECES: usize = 7;
/// The error of inputs that are twice as large as any in the fit, in standard deviations of the target.
const BEYOND_RANGE: f64 = 0.5;

/// How the errors of the members of a `probe` grow. They read these `columns`.
pub(super) fn widening(probe: &Probe<'_>, columns: &[usize], threads: Threads) -> Result<Widening> {
    let set = probe.set;
    let longest = set.stretches.iter().map(Range::len).max().unwrap_or(0);
    let lengths = [SHORT_PIECE, (longest / LONG_PIECES).max(2 * SHORT_PIECE)];
    let cuts = lengths.map(|length| {
        let pieces = |rows: &Range<usize>| {
            let end = rows.end;
            rows.clone().step_by(length).map(move |start| start..end.min(start + length))
        };
        Vec::from_iter(set.stretches.iter().flat_map(pieces))
    });

    let mut start_up = ErrorsByAge::default();
    for pieces in &cuts {
        let change =
            probe.change(Alteration { values: &[], stretches: Some(pieces) }, MOST_MEMBERS)?;
        // The first piece of a stretch has lost nothing.
        let later = pieces.iter().filter(|piece| {
            set.stretches.binary_search_by_key(&piece.start, |own| own.start).is_err()
        });
        later.for_each(|piece| start_up.add(&set.durations, piece, &change));
    }
    let gaps = try_map(threads, columns.iter().copied(), |column| {
        let mut errors = ErrorsByAge::default();
        for pieces in &cuts {
            // The column has a gap in every other piece, after its first row.
            let with_gaps = |place: usize| {
                let mut values = set.columns[place].clone();
                pieces
                    .iter()
                    .skip(1)
                    .step_by(2)
                    .for_each(|own| values[own.start + 1..own.end].fill(f64::NAN));
                (Source::Place(place), values)
            };
            let values: Vec<_> = probe.places_of(column).into_iter().map(with_gaps).collect();
            let change =
                probe.change(Alteration { values: &values, stretches: None }, MOST_MEMBERS)?;
            pieces
                .iter()
                .skip(1)
                .step_by(2)
                .for_each(|piece| errors.add(&set.durations, piece, &change));
        }
        Ok(GapErrors { column, errors: errors.rising() })
    })?;

    // Where the target has a past, only what is added to that can be out of range.
    let beyond_range =
        BEYOND_RANGE * standard_deviation(set.targets().map(|own| own.value - own.last_known));
    Ok(Widening {
        rows: 0,
        usual_disagreement: 0.0,
        beyond_range,
        start_up: start_up.falling(),
        gaps,
    })
}

/// The sums of the ages and of the sizes of errors, and their count, for rows that are 0, 1, 2 to 3, 4 to 7
/// and so on into a piece.
#[derive(Default)]
struct ErrorsByAge(Vec<[f64; 3]>);

impl ErrorsByAge {
    fn add(&mut self, durations: &[f64], piece: &Range<usize>, errors: &[f64]) {
        let mut age = 0.0;
        for (index, row) in piece.clone().enumerate() {
            age += if index > 0 { durations[row] } else { 0.0 };
            let bin = (usize::BITS - index.leading_zeros()) as usize;
            self.0.resize(self.0.len().max(bin + 1), [0.0; 3]);
            let [ages, sizes, count] = &mut self.0[bin];
            (*ages, *sizes, *count) = (*ages + age, *sizes + errors[row].abs(), *count + 1.0);
        }
    }

    /// The mean errors by the mean ages, which are made to rise.
    fn curve(&self) -> Curve {
        let mut curve = Curve { xs: Vec::new(), ys: Vec::new() };
        for [ages, sizes, count] in &self.0 {
            if curve.xs.last().is_none_or(|&last| last < ages / count) {
                curve.xs.push(ages / count);
                curve.ys.push(sizes / count);
            }
        }
        if curve.xs.is_empty() { Curve::constant(0.0) } else { curve }
    }

    /// A curve that starts at 0 and never falls.
    fn rising(&self) -> Curve {
        let mut curve = self.curve();
        curve.ys[0] = 0.0;
        (1..curve.ys.len())
            .for_each(|knot| curve.ys[knot] = curve.ys[knot].max(curve.ys[knot - 1]));
        curve
    }

    /// A curve that never rises, and ends at 0.
    fn falling(&self) -> Curve {
        let mut curve = self.curve();
        (1..curve.ys.len())
            .rev()
            .for_each(|knot| curve.ys[knot - 1] = curve.ys[knot - 1].max(curve.ys[knot]));
        curve.xs.push(2.0 * curve.xs[curve.xs.len() - 1]);
        curve.ys.push(0.0);
        curve
    }
}
