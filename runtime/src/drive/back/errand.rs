//! A track on its way back.

use std::ops::Range;

use crate::Lanes;
use crate::lanes::{MAX_WIDTH, scatter};
use crate::path::Track;

/// What all the tracks of a call have in common.
#[derive(Clone, Copy)]
pub(super) struct Job<'a> {
    /// Whether there is an adjoint for the row after every step.
    pub every: bool,
    /// The places in the state that make a row, unless it is the whole state.
    pub columns: Option<&'a [usize]>,
    /// Which gradients are wanted, besides that of the start.
    pub increments: bool,
    pub durations: bool,
    pub rates: bool,
}

impl Job<'_> {
    /// The same for the start alone.
    pub fn start_only(self) -> Self {
        Self { increments: false, durations: false, rates: false, ..self }
    }

    /// Whether the adjoints of the decays and the weights are needed.
    pub fn needs_tables(self) -> bool {
        self.durations || self.rates
    }

    /// Adds the adjoint of a row to that of its state.
    #[inline(always)]
    pub fn add_row<V: Copy>(self, row: &[V], state: &mut [V], add: impl Fn(V, V) -> V) {
        match self.columns {
            Some(columns) => {
                columns.iter().zip(row).for_each(|(&to, &term)| state[to] = add(state[to], term));
            }
            None => state.iter_mut().zip(row).for_each(|(sum, &term)| *sum = add(*sum, term)),
        }
    }
}

/// A track of at least one step, and its adjoints. Those that the job does not have are empty.
pub(super) struct Errand<'a> {
    pub track: Track<'a>,
    /// Comes in for the state at the end, and leaves for that at the start.
    pub state: &'a mut [f64],
    /// A row a step, each.
    pub rows: &'a [f64],
    pub increments: &'a mut [f64],
    pub durations: &'a mut [f64],
}

impl Errand<'_> {
    /// The part made of the given steps, which has the same adjoint of the state.
    pub fn part<'b>(&'b mut self, steps: Range<usize>, start: Option<&'b [f64]>) -> Errand<'b> {
        let all = self.track.steps;
        let of = |len: usize| len / all * steps.start..len / all * steps.end;
        let (increments, durations) = (of(self.increments.len()), of(self.durations.len()));
        Errand {
            rows: &self.rows[of(self.rows.len())],
            increments: &mut self.increments[increments],
            durations: &mut self.durations[durations],
            track: Track { start, ..self.track.part(steps) },
            state: self.state,
        }
    }
}

/// Writes each lane of `values` from the entry `from` on, into the array that `of` picks.
#[inline(never)]
pub(super) fn deliver<'a, L: Lanes>(
    lanes: L,
    values: &[L::V],
    errands: &mut [Errand<'a>],
    of: for<'b> fn(&'b mut Errand<'a>) -> &'b mut [f64],
    from: usize,
) {
    let (mut rows, count): ([&mut [f64]; MAX_WIDTH], _) = (Default::default(), errands.len());
    rows.iter_mut().zip(errands).for_each(|(row, errand)| *row = &mut of(errand)[from..]);
    lanes.run(
        #[inline(always)]
        || scatter(lanes, values, |&value| value, &mut rows[..count], 0),
    );
}
