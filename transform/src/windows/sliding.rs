//! A sliding window by two stacks.
//!
//! The newer steps are in one running signature. For each older step, the signature from it to the
//! last of the older ones is kept. When those run out, all steps become older ones. So a step takes
//! part in a fixed number of products, and one that has left the window in none.

use super::joiner::Joiner;
use crate::error::NewError;
use crate::{Error, Result, Stream, Transform};

/// This many steps go faster as one path than one by one, and no more than that many wait.
const MANY: usize = 64;
const MOST_WAITING: usize = 1 << 14;
/// The most values that the older steps of one series may keep.
const MOST_VALUES: usize = 1 << 28;

/// The window's length, and the buffers that all series share.
pub(crate) struct SlidingWindow {
    joiner: Joiner,
    /// Infinite if there is none.
    window: f64,
    is_flat: bool,
    has_start: bool,
    stream: Stream,
    state: Vec<f64>,
    moves: Vec<f64>,
    row: Vec<f64>,
}

/// The recent past of one series.
#[derive(Clone, Default)]
pub(crate) struct WindowState {
    now: f64,
    /// The size of the largest time, whose rounding sets the tolerance at the window's edge.
    scale: f64,
    ends: Vec<f64>,
    durations: Vec<f64>,
    increments: Vec<f64>,
    /// The steps before `first` have left the window, and those before `split` are the older ones.
    first: usize,
    split: usize,
    /// The signatures and durations from each older step, the newest first.
    older: Vec<f64>,
    spans: Vec<f64>,
    /// The same for the steps from `split` to `taken`. Later ones wait.
    newer: Vec<f64>,
    span: f64,
    taken: usize,
}

impl WindowState {
    pub fn now(&self) -> f64 {
        self.now
    }

    fn forget(&mut self, steps: usize, dim: usize) {
        self.ends.drain(..steps);
        self.durations.drain(..steps);
        self.increments.drain(..steps * dim);
        [self.first, self.split, self.taken] =
            [self.first, self.split, self.taken].map(|index| index.saturating_sub(steps));
    }
}

impl SlidingWindow {
    pub fn new(transform: &Transform, joiner: Joiner, window: Option<f64>) -> Result<Self> {
        if let Some(window) = window.filter(|&window| window.is_nan() || window <= 0.0) {
            return Err(Error::input(format!(
                "window: expected a length of time above 0, got {window}"
            )));
        }
        let (plan, state) = (transform.plan(), joiner.empty());
        Ok(Self {
            window: window.map_or(f64::INFINITY, |window| window.min(f64::MAX)),
            is_flat: plan.is_flat(),
            has_start: plan.has_start(),
            stream: joiner.inner.begin(),
            moves: Vec::new(),
            row: Vec::new(),
            state,
            joiner,
        })
    }

    /// A series whose first sample is at `time`, with its own `start` or the transform's.
    pub fn begin(&mut self, time: f64, start: Option<&[f64]>) -> Result<WindowState> {
        let mut past = WindowState {
            now: time,
            scale: time.abs(),
            newer: self.joiner.empty(),
            ..WindowState::default()
        };
        if self.window.is_infinite() {
            past.newer = start.map_or_else(|| self.joiner.inner.plan().start(), <[f64]>::to_vec);
        } else if start.is_some() || (self.has_start && !self.is_flat) {
            return Err(Error::input(
                "a window cannot go on from a saved state, which has no steps to drop",
            ));
        } else if self.is_flat {
            self.push(&mut past, time, self.window, &vec![0.0; self.joiner.inner.dim()])?;
        }
        Ok(past)
    }

    /// Adds a step that lasts `duration` and ends at the time `end`.
    pub fn push(
        &mut self,
        past: &mut WindowState,
        end: f64,
        duration: f64,
        moves: &[f64],
    ) -> Result<()> {
        (past.now, past.scale) = (end, past.scale.max(end.abs()));
        past.ends.push(end);
        past.durations.push(duration);
        past.increments.extend(moves);
        if past.ends.len() - past.taken >= MOST_WAITING {
            self.update_stacks(past, 0.0)?;
        }
        Ok(())
    }

    /// The values after one more step, which is not kept. No later call is for an earlier time.
    pub fn row(&mut self, past: &mut WindowState, duration: f64, moves: &[f64]) -> Result<&[f64]> {
        let (whole, len) = (self.update_stacks(past, duration)?, self.state.len());
        let older = (past.split - whole).checked_sub(1);
        let older = older.map(|at| (&past.older[at * len..][..len], past.spans[at]));
        let newer = (past.taken > past.split || self.window.is_infinite())
            .then_some((&past.newer[..], past.span));
        let mut parts = older.into_iter().chain(newer);
        self.state.fill(0.0);
        if past.first < whole {
            let (own, inside) =
                (past.durations[past.first], parts.clone().map(|(_, span)| span).sum::<f64>());
            let share = ((self.window - duration - inside) / own).clamp(0.0, 1.0);
            self.step(own, &past.increments[past.first * moves.len()..][..moves.len()], share)?;
        } else if let Some((first, _)) = parts.next() {
            self.state.copy_from_slice(first);
        }
        parts.for_each(|(later, span)| self.joiner.append(&mut self.state, later, span));
        if duration > 0.0 {
            self.step(duration, moves, (self.window / duration).min(1.0))?;
        }
        self.joiner.show(&self.state, &mut self.row)?;
        Ok(&self.row)
    }

    /// Brings the stacks up to date for a window that ends this much `later` than the last step.
    /// Returns the first step that is wholly in it.
    fn update_stacks(&mut self, past: &mut WindowState, later: f64) -> Result<usize> {
        let (dim, count) = (self.joiner.inner.dim(), past.ends.len());
        let (edge, tolerance) =
            (past.now + later - self.window, 4.0 * f64::EPSILON * past.scale.max(later));
        let tolerance = tolerance.min(self.window / 2.0);
        past.first +=
            past.ends[past.first..].iter().take_while(|&&end| end <= edge + tolerance).count();
        let is_cut = past.first < count
            && past.ends[past.first] - past.durations[past.first] < edge - tolerance;
        if past.first + usize::from(is_cut) > past.split {
            past.forget(past.first, dim);
            self.restack(past, usize::from(is_cut))?;
        }
        let (durations, increments) =
            (&past.durations[past.taken..], &past.increments[past.taken * dim..]);
        if durations.len() >= MANY {
            self.joiner.advance(&mut past.newer, durations, increments)?;
        } else if !durations.is_empty() {
            self.stream.restore(&past.newer)?;
            durations
                .iter()
                .zip(increments.chunks(dim))
                .try_for_each(|(&span, moves)| self.stream.push(span, moves))?;
            past.newer.copy_from_slice(self.stream.state());
        }
        (past.span, past.taken) = (past.span + durations.iter().sum::<f64>(), past.ends.len());
        if self.window.is_infinite() {
            past.forget(past.taken, dim);
        }
        Ok(past.first + usize::from(is_cut))
    }

    /// Makes all steps from `whole` on older ones.
    fn restack(&mut self, past: &mut WindowState, whole: usize) -> Result<()> {
        let (dim, len, count) = (self.joiner.inner.dim(), self.state.len(), past.ends.len());
        if count.saturating_mul(len) > MOST_VALUES {
            return Err(Error::input(format!(
                "a window of {count} steps and {len} words is past the limit of {MOST_VALUES} values; \
                 shorten it, or lower the depth"
            )));
        }
        past.older.clear();
        past.spans.clear();
        for at in (whole..count).rev() {
            self.state.fill(0.0);
            self.step(past.durations[at], &past.increments[at * dim..][..dim], 1.0)?;
            let span = past.spans.last().copied();
            if let Some(span) = span {
                self.joiner.append(&mut self.state, &past.older[past.older.len() - len..], span);
            }
            past.older.extend(&self.state);
            past.spans.push(span.unwrap_or(0.0) + past.durations[at]);
        }
        past.newer.fill(0.0);
        (past.span, past.split, past.taken) = (0.0, count, count);
        Ok(())
    }

    /// Takes the work state through a `share` of a step.
    fn step(&mut self, duration: f64, moves: &[f64], share: f64) -> Result<()> {
        self.moves.clear();
        self.moves.extend(moves.iter().map(|by| by * share));
        efmsig_runtime::Error::Overflow.unless_finite(&self.state)?;
        self.stream.restore(&self.state)?;
        self.stream.push(duration * share, &self.moves)?;
        self.state.copy_from_slice(self.stream.state());
        Ok(())
    }
}
