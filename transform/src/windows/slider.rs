//! A sliding window by two stacks.
//!
//! The newer steps are in one running signature. For each older step, the signature from it to the
//! last of the older ones is kept. When those run out, all steps become older ones. So a step takes
//! part in a fixed number of products, and one that has left the window in none.

use super::chen::Chen;
use crate::error::NewError;
use crate::{Error, Result, Stream, Transform};

/// This many steps go faster through the drivers than one by one, and no more than that many wait.
const MANY: usize = 64;
const MOST_WAITING: usize = 1 << 14;
/// The most values that the older steps of one series may keep.
const MOST_VALUES: usize = 1 << 28;

/// What all series share.
pub(super) struct Slider {
    chen: Chen,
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
pub(super) struct Trail {
    now: f64,
    /// The size of the largest time, whose rounding blurs the window's edge.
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

impl Trail {
    pub fn now(&self) -> f64 {
        self.now
    }

    fn forget(&mut self, steps: usize, dim: usize) {
        self.ends.drain(..steps);
        self.durations.drain(..steps);
        self.increments.drain(..steps * dim);
        [self.first, self.split, self.taken] =
            [self.first, self.split, self.taken].map(|it| it.saturating_sub(steps));
    }
}

impl Slider {
    pub fn new(transform: &Transform, chen: Chen, window: Option<f64>) -> Result<Self> {
        if let Some(window) = window.filter(|&window| window.is_nan() || window <= 0.0) {
            return Err(Error::input(format!(
                "window: expected a length of time above 0, got {window}"
            )));
        }
        let (plan, state) = (transform.plan(), chen.empty());
        Ok(Self {
            window: window.map_or(f64::INFINITY, |window| window.min(f64::MAX)),
            is_flat: plan.is_flat(),
            has_start: plan.has_start(),
            stream: chen.inner.begin(),
            moves: Vec::new(),
            row: Vec::new(),
            state,
            chen,
        })
    }

    /// A series whose first sample is at `time`, with its own `start` or the transform's.
    pub fn begin(&mut self, time: f64, start: Option<&[f64]>) -> Result<Trail> {
        let mut trail =
            Trail { now: time, scale: time.abs(), newer: self.chen.empty(), ..Trail::default() };
        if self.window.is_infinite() {
            trail.newer = start.map_or_else(|| self.chen.inner.plan().start(), <[f64]>::to_vec);
        } else if start.is_some() || (self.has_start && !self.is_flat) {
            return Err(Error::input(
                "a window cannot go on from a saved state, which has no steps to drop",
            ));
        } else if self.is_flat {
            self.push(&mut trail, time, self.window, &vec![0.0; self.chen.inner.dim()])?;
        }
        Ok(trail)
    }

    /// Adds a step that lasts `duration` and ends at the time `end`.
    pub fn push(
        &mut self,
        trail: &mut Trail,
        end: f64,
        duration: f64,
        moves: &[f64],
    ) -> Result<()> {
        (trail.now, trail.scale) = (end, trail.scale.max(end.abs()));
        trail.ends.push(end);
        trail.durations.push(duration);
        trail.increments.extend(moves);
        if trail.ends.len() - trail.taken >= MOST_WAITING {
            self.settle(trail, 0.0)?;
        }
        Ok(())
    }

    /// The values after one more step, which is not kept. No later call is for an earlier time.
    pub fn row(&mut self, trail: &mut Trail, duration: f64, moves: &[f64]) -> Result<&[f64]> {
        let (whole, len) = (self.settle(trail, duration)?, self.state.len());
        let older = (trail.split - whole).checked_sub(1);
        let older = older.map(|at| (&trail.older[at * len..][..len], trail.spans[at]));
        let newer = (trail.taken > trail.split || self.window.is_infinite())
            .then_some((&trail.newer[..], trail.span));
        let mut parts = older.into_iter().chain(newer);
        self.state.fill(0.0);
        if trail.first < whole {
            let (own, inside) =
                (trail.durations[trail.first], parts.clone().map(|part| part.1).sum::<f64>());
            let share = ((self.window - duration - inside) / own).clamp(0.0, 1.0);
            self.step(own, &trail.increments[trail.first * moves.len()..][..moves.len()], share)?;
        } else if let Some((first, _)) = parts.next() {
            self.state.copy_from_slice(first);
        }
        parts.for_each(|(later, span)| self.chen.append(&mut self.state, later, span));
        if duration > 0.0 {
            self.step(duration, moves, (self.window / duration).min(1.0))?;
        }
        self.chen.show(&self.state, &mut self.row)?;
        Ok(&self.row)
    }

    /// Brings the stacks up to date for a window that ends this much `later` than the last step.
    /// Returns the first step that is wholly in it.
    fn settle(&mut self, trail: &mut Trail, later: f64) -> Result<usize> {
        let (dim, count) = (self.chen.inner.dim(), trail.ends.len());
        let (edge, blur) =
            (trail.now + later - self.window, 4.0 * f64::EPSILON * trail.scale.max(later));
        let blur = blur.min(self.window / 2.0);
        trail.first +=
            trail.ends[trail.first..].iter().take_while(|&&end| end <= edge + blur).count();
        let is_cut = trail.first < count
            && trail.ends[trail.first] - trail.durations[trail.first] < edge - blur;
        if trail.first + usize::from(is_cut) > trail.split {
            trail.forget(trail.first, dim);
            self.restack(trail, usize::from(is_cut))?;
        }
        let (durations, increments) =
            (&trail.durations[trail.taken..], &trail.increments[trail.taken * dim..]);
        if durations.len() >= MANY {
            self.chen.advance(&mut trail.newer, durations, increments)?;
        } else if !durations.is_empty() {
            self.stream.restore(&trail.newer)?;
            durations
                .iter()
                .zip(increments.chunks(dim))
                .try_for_each(|(&span, moves)| self.stream.push(span, moves))?;
            trail.newer.copy_from_slice(self.stream.state());
        }
        (trail.span, trail.taken) = (trail.span + durations.iter().sum::<f64>(), trail.ends.len());
        if self.window.is_infinite() {
            trail.forget(trail.taken, dim);
        }
        Ok(trail.first + usize::from(is_cut))
    }

    /// Makes all steps from `whole` on older ones.
    fn restack(&mut self, trail: &mut Trail, whole: usize) -> Result<()> {
        let (dim, len, count) = (self.chen.inner.dim(), self.state.len(), trail.ends.len());
        if count.saturating_mul(len) > MOST_VALUES {
            return Err(Error::input(format!(
                "a window of {count} steps and {len} words is past the limit of {MOST_VALUES} values; \
                 shorten it, or lower the depth"
            )));
        }
        trail.older.clear();
        trail.spans.clear();
        for at in (whole..count).rev() {
            self.state.fill(0.0);
            self.step(trail.durations[at], &trail.increments[at * dim..][..dim], 1.0)?;
            let span = trail.spans.last().copied();
            if let Some(span) = span {
                self.chen.append(&mut self.state, &trail.older[trail.older.len() - len..], span);
            }
            trail.older.extend(&self.state);
            trail.spans.push(span.unwrap_or(0.0) + trail.durations[at]);
        }
        trail.newer.fill(0.0);
        (trail.span, trail.split, trail.taken) = (0.0, count, count);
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
