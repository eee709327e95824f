//! How a generated predictor takes a row: what `Predictor::push` does, with no runtime and no heap.

#![allow(clippy::needless_range_loop, clippy::manual_memcpy)]

use efmsig_codegen::portable::doubling::{MOST_LETTERS, SegmentTables, WordSet, tabulate};

use super::records::{INPUT_MOVES, MemberRecord, TIME_MOVE};
use crate::ensemble::input::{Input, is_floored, latest_known, row_steps};
use crate::ensemble::prediction::{is_mostly_outside, winsorised_mean};
use crate::ensemble::readout::read_out;

// These stand in for what `layout` defines for each model.
const COLUMN_COUNT: usize = 2;
const INPUT_COUNT: usize = 2;
const MEMBER_COUNT: usize = 2;
const LETTER_COUNT: usize = 2;
const WORD_COUNT: usize = 2;
const TABLE_COUNT: usize = 2;
const TARGET_COLUMN: Option<usize> = None;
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
    /// The last known value of each column, or NaN. One entry is spare, as C has no empty arrays.
    known: [f64; COLUMN_COUNT + 1],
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
        known: [0.0; COLUMN_COUNT + 1],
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
    Predicted {
        value: f64,
        is_outside: bool,
    },
    /// The row was taken, but a forecast has had no value of the target yet.
    NoTarget,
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
        tabulate(&WORD_SETS[member.word_set], member.rates, duration, own);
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

/// Makes the signatures after `row` in `state.next`. The first row only says where a series starts.
fn next_signatures(state: &mut SeriesState, dt: f64, date: f64, row: &[f64]) {
    if state.has_begun && dt != state.duration {
        tabulate_members(&mut state.tables[0], dt, &mut state.next);
        state.duration = dt;
    }
    state.next = state.values;
    if !state.has_begun {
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
        advance(state, &MEMBERS[index], &moves, false);
        if MEMBERS[index].has_lags {
            advance(state, &MEMBERS[index], &moves, true);
        }
    }
}

/// The prediction for `row` from the `signatures` of all members and the `last` known target.
fn predict_row(signatures: &[f64], last: f64, row: &[f64]) -> Outcome {
    let mut values = [0.0; MEMBER_COUNT];
    let mut are_outside = [false; MEMBER_COUNT];
    for index in 0..MEMBER_COUNT {
        let member = &MEMBERS[index];
        let own = read_out(&member.readout, &signatures[member.first_word..], last);
        if own.value.is_nan() {
            return Outcome::Overflow;
        }
        values[index] = own.value;
        are_outside[index] = own.is_outside;
    }
    let mut distances = [0.0; MEMBER_COUNT];
    let value = winsorised_mean(MEMBER_COUNT, &WEIGHTS, &values, &mut distances);
    let mut is_outside = is_mostly_outside(MEMBER_COUNT, &WEIGHTS, &are_outside);
    for input in 0..INPUT_COUNT {
        is_outside = is_outside || is_floored(&INPUTS[input], row);
    }
    if value.is_finite() { Outcome::Predicted { value, is_outside } } else { Outcome::Overflow }
}

/// Makes `state` that of a series that has had no row.
pub fn begin_series(state: &mut SeriesState) {
    state.has_begun = false;
    state.duration = 0.0;
    for column in 0..=COLUMN_COUNT {
        state.known[column] = f64::NAN;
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
pub fn take_row(state: &mut SeriesState, dt: f64, date: f64, row: &[f64]) -> Outcome {
    if !(dt.is_finite() && dt >= 0.0) {
        return Outcome::BadDuration;
    }
    if date.is_nan() || date.abs() >= TOO_LARGE {
        return Outcome::BadValue;
    }
    for column in 0..COLUMN_COUNT {
        if row[column].abs() >= TOO_LARGE {
            return Outcome::BadValue;
        }
    }
    next_signatures(state, dt, date, row);
    for word in 0..WORD_COUNT {
        if !state.next[word].is_finite() {
            return Outcome::Overflow;
        }
    }
    let mut last: f64 = 0.0;
    if let Some(column) = TARGET_COLUMN {
        last = latest_known(state.known[column], row[column]);
    }
    let outcome =
        if last.is_nan() { Outcome::NoTarget } else { predict_row(&state.next, last, row) };
    match outcome {
        Outcome::Overflow => {}
        _ => {
            state.has_begun = true;
            state.values = state.next;
            for column in 0..COLUMN_COUNT {
                state.known[column] = latest_known(state.known[column], row[column]);
            }
        }
    }
    outcome
}

// End portable code.
