//! How a generated predictor takes a row: what `Predictor::push` does, with no runtime and no heap.

#![allow(clippy::needless_range_loop, clippy::manual_memcpy)]

use efmsig_codegen::portable::doubling::{MOST_LETTERS, SegmentTables, WordSet, tabulate};

use super::records::{HorizonRecord, INPUT_MOVES, MemberRecord, TIME_MOVE};
use crate::ensemble::curve::interpolate;
use crate::ensemble::input::{Input, is_floored, latest_known, row_steps};
use crate::ensemble::limits::{Limits, is_wild, run_after};
use crate::ensemble::offsets::{Offset, offset_of};
use crate::ensemble::prediction::{
    Prediction, is_mostly_outside, stopped_at_zero, winsorised_mean,
};
use crate::ensemble::readout::read_out;

// These stand in for what `layout` defines for each model.
const COLUMN_COUNT: usize = 2;
const INPUT_COUNT: usize = 2;
const MEMBER_COUNT: usize = 2;
const LETTER_COUNT: usize = 2;
const WORD_COUNT: usize = 2;
const TABLE_COUNT: usize = 2;
const HORIZON_COUNT: usize = 2;
const KNOT_COUNT: usize = 1;
const TARGET_COLUMN: Option<usize> = None;
const LEAD_IN: f64 = 0.0;
const GROWTH: f64 = 0.0;
const PIVOT: f64 = 0.0;
const STOPS_AT_ZERO: bool = false;
static LIMITS: &[Limits] = &[];
static KNOT_DATES: [f64; KNOT_COUNT] = [0.0];
static KNOT_VALUES: [f64; KNOT_COUNT] = [0.0];
static HORIZON_RECORDS: &[HorizonRecord] = &[];
static WORD_SETS: &[WordSet] = &[];
static INPUTS: &[Input] = &[];
static WEIGHTS: [f64; MEMBER_COUNT] = [0.5, 0.5];
static MEMBERS: &[MemberRecord<'_>] = &[];

// Begin portable code: it keeps to the subset in `efmsig_codegen::portable`.

/// A value or a date of this size is refused.
const TOO_LARGE: f64 = 1e100;

/// The tables of all members for one duration.
#[derive(Clone, Copy, Debug)]
struct DurationTables {
    gain: [f64; LETTER_COUNT],
    decay: [f64; WORD_COUNT],
    weight: [f64; WORD_COUNT],
}

/// All that is remembered of one series.
#[derive(Clone, Debug)]
pub struct SeriesState {
    has_begun: bool,
    /// What its group adds to the common level.
    level: f64,
    /// The last known value of each column, or NaN. One entry is spare, as C has no empty arrays.
    known: [f64; COLUMN_COUNT + 1],
    /// The wild values of each column since then.
    wild_runs: [f64; COLUMN_COUNT + 1],
    /// The predictions of the latest row, which are NaN if it has none.
    pub predictions: [f64; HORIZON_COUNT],
    pub are_outside: [bool; HORIZON_COUNT],
    /// The signatures of all members.
    values: [f64; WORD_COUNT],
    /// Where a row's signatures are made, so that a refused row changes nothing.
    next: [f64; WORD_COUNT],
    /// The first tables are those of this duration. If a letter lags, the last are those of a jump.
    duration: f64,
    tables: [DurationTables; TABLE_COUNT],
}

impl SeriesState {
    /// Room for `begin_series` to fill.
    pub const BLANK: Self = Self {
        has_begun: false,
        level: 0.0,
        known: [0.0; COLUMN_COUNT + 1],
        wild_runs: [0.0; COLUMN_COUNT + 1],
        predictions: [0.0; HORIZON_COUNT],
        are_outside: [false; HORIZON_COUNT],
        values: [0.0; WORD_COUNT],
        next: [0.0; WORD_COUNT],
        duration: 0.0,
        tables: [DurationTables {
            gain: [0.0; LETTER_COUNT],
            decay: [0.0; WORD_COUNT],
            weight: [0.0; WORD_COUNT],
        }; TABLE_COUNT],
    };
}

/// What came of a row. After the last three, the series is as it was.
pub enum Outcome {
    Taken,
    BadDuration,
    BadValue,
    Overflow,
}

/// Writes the `tables` of `duration`, and overwrites `spare`.
fn tabulate_members(tables: &mut DurationTables, duration: f64, spare: &mut [f64]) {
    for index in 0..MEMBER_COUNT {
        let member = &MEMBERS[index];
        let own = SegmentTables {
            gain: &mut tables.gain[member.first_letter..],
            decay: &mut tables.decay[member.first_word..],
            weight: &mut tables.weight[member.first_word..],
            spare,
        };
        if !member.is_shared {
            tabulate(&WORD_SETS[member.word_set], member.rates, duration, own);
        }
    }
}

/// Moves a member's next signature on by a row's step, or by the jump that follows it.
fn advance(state: &mut SeriesState, member: &MemberRecord<'_>, moves: &[f64], is_jump: bool) {
    let set = &WORD_SETS[member.word_set];
    let tables = &state.tables[if is_jump { TABLE_COUNT - 1 } else { 0 }];
    let mut delta = [0.0; MOST_LETTERS];
    for letter in 0..set.letters {
        let place = if is_jump { member.moves[letter].jump } else { member.moves[letter].step };
        delta[letter] = moves[place] * tables.gain[member.first_letter + letter];
    }
    let first = member.first_word;
    (set.step)(&mut state.next[first..], &delta, &tables.decay[first..], &tables.weight[first..]);
}

/// Makes the signatures after `row` in `state.next`. Without a lead-in, the first row only says where
/// a series starts.
fn next_signatures(state: &mut SeriesState, elapsed: f64, date: f64, row: &[f64]) {
    let dt = if state.has_begun { elapsed } else { LEAD_IN };
    if dt != state.duration {
        tabulate_members(&mut state.tables[0], dt, &mut state.next);
        state.duration = dt;
    }
    state.next = state.values;
    if !state.has_begun && dt == 0.0 {
        return;
    }
    let mut moves = [0.0; INPUT_MOVES + 2 * INPUT_COUNT];
    moves[TIME_MOVE] = dt;
    for input in 0..INPUT_COUNT {
        let steps = row_steps(&INPUTS[input], dt, date, &state.known, row);
        moves[INPUT_MOVES + 2 * input] = steps.first;
        moves[INPUT_MOVES + 2 * input + 1] = steps.second;
    }
    for index in 0..MEMBER_COUNT {
        if !MEMBERS[index].is_shared {
            advance(state, &MEMBERS[index], &moves, false);
            if MEMBERS[index].has_lags {
                advance(state, &MEMBERS[index], &moves, true);
            }
        }
    }
}

/// The level of the series, and the trend at a `date`.
fn offset_at(state: &SeriesState, date: f64) -> Offset {
    offset_of(state.level, interpolate(KNOT_COUNT, &KNOT_DATES, &KNOT_VALUES, date), GROWTH, PIVOT)
}

/// The mean of a horizon's members, from the `signatures` of all and the `last` known target. It is
/// NaN if one of them is.
fn mean_of_members(horizon: &HorizonRecord, signatures: &[f64], last: f64) -> Prediction {
    let mut values = [0.0; MEMBER_COUNT];
    let mut are_outside = [false; MEMBER_COUNT];
    for index in 0..horizon.members {
        let member = &MEMBERS[horizon.first_member + index];
        let own = read_out(&member.readout, &signatures[member.first_word..], last);
        if own.value.is_nan() {
            return Prediction { value: f64::NAN, is_outside: false };
        }
        values[index] = own.value;
        are_outside[index] = own.is_outside;
    }
    let weights = &WEIGHTS[horizon.first_member..];
    let mut distances = [0.0; MEMBER_COUNT];
    let value = winsorised_mean(horizon.members, weights, &values, &mut distances);
    Prediction { value, is_outside: is_mostly_outside(horizon.members, weights, &are_outside) }
}

/// Makes `state` that of a series that has had no row, whose group has this `level`.
pub fn begin_series(state: &mut SeriesState, level: f64) {
    state.has_begun = false;
    state.level = level;
    state.duration = 0.0;
    for column in 0..=COLUMN_COUNT {
        state.known[column] = f64::NAN;
        state.wild_runs[column] = 0.0;
    }
    for horizon in 0..HORIZON_COUNT {
        state.predictions[horizon] = f64::NAN;
        state.are_outside[horizon] = false;
    }
    for index in 0..MEMBER_COUNT {
        let member = &MEMBERS[index];
        for word in 0..member.readout.words {
            state.values[member.first_word + word] = member.start[word];
        }
    }
    for table in 0..TABLE_COUNT {
        tabulate_members(&mut state.tables[table], 0.0, &mut state.next);
    }
}

/// Takes a row that comes `dt` after the one before, and predicts it.
pub fn take_row(state: &mut SeriesState, dt: f64, date: f64, given: &[f64]) -> Outcome {
    if !(dt.is_finite() && dt >= 0.0) {
        return Outcome::BadDuration;
    }
    if date.is_nan() || date.abs() >= TOO_LARGE {
        return Outcome::BadValue;
    }
    for column in 0..COLUMN_COUNT {
        if given[column].abs() >= TOO_LARGE {
            return Outcome::BadValue;
        }
    }

    // The row as the members take it: a target without its offset, and wild values missing.
    let mut row = [0.0; COLUMN_COUNT + 1];
    let mut wild_runs = [0.0; COLUMN_COUNT + 1];
    let mut is_suspect = false;
    for column in 0..COLUMN_COUNT {
        row[column] = given[column];
    }
    if let Some(column) = TARGET_COLUMN {
        let now = offset_at(state, date);
        row[column] = (row[column] - now.shift) / now.factor;
    }
    for column in 0..COLUMN_COUNT {
        let run = state.wild_runs[column];
        let was_wild = is_wild(&LIMITS[column], state.known[column], row[column], run);
        wild_runs[column] = run_after(run, row[column], was_wild);
        row[column] = if was_wild { f64::NAN } else { row[column] };
        is_suspect = is_suspect || was_wild;
    }
    for input in 0..INPUT_COUNT {
        is_suspect = is_suspect || is_floored(&INPUTS[input], &row);
    }

    next_signatures(state, dt, date, &row);
    for word in 0..WORD_COUNT {
        if !state.next[word].is_finite() {
            return Outcome::Overflow;
        }
    }
    let mut last: f64 = 0.0;
    if let Some(column) = TARGET_COLUMN {
        last = latest_known(state.known[column], row[column]);
    }
    let mut predictions = [0.0; HORIZON_COUNT];
    let mut are_outside = [false; HORIZON_COUNT];
    for horizon in 0..HORIZON_COUNT {
        predictions[horizon] = f64::NAN;
        if !last.is_nan() {
            let mean = mean_of_members(&HORIZON_RECORDS[horizon], &state.next, last);
            let then = offset_at(state, date + HORIZON_RECORDS[horizon].lead);
            let value = then.factor * mean.value + then.shift;
            if !value.is_finite() {
                return Outcome::Overflow;
            }
            predictions[horizon] = stopped_at_zero(STOPS_AT_ZERO, value);
            are_outside[horizon] = mean.is_outside || is_suspect;
        }
    }

    state.has_begun = true;
    state.values = state.next;
    state.wild_runs = wild_runs;
    state.predictions = predictions;
    state.are_outside = are_outside;
    for column in 0..COLUMN_COUNT {
        state.known[column] = latest_known(state.known[column], row[column]);
    }
    Outcome::Taken
}

// End portable code.
