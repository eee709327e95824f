//! A path for the backward pass, and where its adjoints are.

use std::ops::Range;

use crate::Lanes;
use crate::checked_path::CheckedPath;
use crate::lanes::{MAX_WIDTH, scatter};

/// Which adjoints come in and which gradients are wanted, for all the paths of a call.
#[derive(Clone, Copy)]
pub(super) struct GradientRequest<'a> {
    /// Whether there is an adjoint for the row after every step.
    pub every: bool,
    /// The places in the state that make a row, unless it is the whole state.
    pub columns: Option<&'a [usize]>,
    /// Which gradients are wanted, besides that of the start.
    pub increments: bool,
    pub durations: bool,
    pub rates: bool,
}

impl GradientRequest<'_> {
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

/// A path of at least one step, and its adjoints. Those that the request leaves out are empty.
pub(super) struct AdjointTask<'a> {
    pub path: CheckedPath<'a>,
    /// Comes in for the state at the end, and leaves for that at the start.
    pub state: &'a mut [f64],
    /// The adjoint of the result after each step, if every step has one.
    pub rows: &'a [f64],
    /// The adjoints of the increments, with a row for each step.
    pub increments: &'a mut [f64],
    /// The adjoint of each step's duration.
    pub durations: &'a mut [f64],
}

impl AdjointTask<'_> {
    /// The part made of the given steps, which has the same adjoint of the state.
    pub fn part<'b>(
        &'b mut self,
        steps: Range<usize>,
        start: Option<&'b [f64]>,
    ) -> AdjointTask<'b> {
        let all = self.path.steps;
        let of = |len: usize| len / all * steps.start..len / all * steps.end;
        let (increments, durations) = (of(self.increments.len()), of(self.durations.len()));
        AdjointTask {
            rows: &self.rows[of(self.rows.len())],
            increments: &mut self.increments[increments],
            durations: &mut self.durations[durations],
            path: CheckedPath { start, ..self.path.part(steps) },
            state: self.state,
        }
    }
}

/// Writes each lane of `values` from the entry `from` on, into the array that `of` picks.
#[inline(never)]
pub(super) fn scatter_adjoints<'a, L: Lanes>(
    lanes: L,
    values: &[L::V],
    tasks: &mut [AdjointTask<'a>],
    of: for<'b> fn(&'b mut AdjointTask<'a>) -> &'b mut [f64],
    from: usize,
) {
    let (mut rows, count): ([&mut [f64]; MAX_WIDTH], _) = (Default::default(), tasks.len());
    rows.iter_mut().zip(tasks).for_each(|(row, task)| *row = &mut of(task)[from..]);
    lanes.run(
        #[inline(always)]
        || scatter(lanes, values, |&value| value, &mut rows[..count], 0),
    );
}
