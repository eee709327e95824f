//! A member and a horizon as a generated file holds them.

use crate::ensemble::readout::Readout;

// Begin portable code: it keeps to the subset in `efmsig_codegen::portable`.

/// A row's moves are 0, the duration, and then the two increments of each input. These are places
/// among them.
pub const NO_MOVE: usize = 0;
pub const TIME_MOVE: usize = 1;
pub const INPUT_MOVES: usize = 2;

/// The places among a row's moves from which a letter takes its increments.
#[derive(Clone, Copy, Debug)]
pub struct LetterMoves {
    /// Over the duration of the row.
    pub step: usize,
    /// In the jump after it, in which a lagging letter catches up.
    pub jump: usize,
}

/// A member. Its signature has the words of its word set, in their order.
#[derive(Clone, Copy, Debug)]
pub struct MemberRecord<'a> {
    /// Its place in `WORD_SETS`.
    pub word_set: usize,
    /// The letters and the words of all members stand in one list each, member after member.
    pub first_letter: usize,
    pub first_word: usize,
    /// Whether an earlier member has the same signature, and moves it on.
    pub is_shared: bool,
    pub has_lags: bool,
    /// One per letter.
    pub rates: &'a [f64],
    pub moves: &'a [LetterMoves],
    /// The signature before the first row.
    pub start: &'a [f64],
    pub readout: Readout<'a>,
}

/// One of the times for which the model predicts.
#[derive(Clone, Copy, Debug)]
pub struct HorizonRecord {
    /// The place of its first member, and how many it has.
    pub first_member: usize,
    pub members: usize,
    /// How much later than its row it is, in the unit of the date.
    pub lead: f64,
}

// End portable code.
