//! Sampled paths, and the checks on them.

use std::ops::Range;

use crate::error::first_not_finite;
use crate::{Error, Plan};

/// Samples of a path, which is linear between them. Nothing is copied, or checked before use.
#[derive(Clone, Copy, Debug)]
pub struct Path<'a> {
    values: &'a [f64],
    dim: usize,
    step: f64,
    times: Option<&'a [f64]>,
    start: Option<&'a [f64]>,
    /// Whether the values and times are the increments and durations of the steps.
    of_steps: bool,
}

/// The path that takes steps with these increments, a row each, and durations. They are finite, and
/// no duration is negative. Unlike sums that are differenced again, they keep all their digits.
pub fn path_of_steps<'a>(increments: &'a [f64], dim: usize, durations: &'a [f64]) -> Path<'a> {
    Path { of_steps: true, ..Path::new(increments, dim).times(durations) }
}

/// How many values `path` has, and whether it has times.
pub fn layout(path: &Path<'_>) -> (usize, bool) {
    (path.samples() * path.dim, path.times.is_some())
}

impl<'a> Path<'a> {
    /// A path with a row of `dim` values for each sample, one unit of time apart.
    pub fn new(values: &'a [f64], dim: usize) -> Self {
        Self { values, dim, step: 1.0, times: None, start: None, of_steps: false }
    }

    /// Puts the samples `dt` apart.
    #[must_use]
    pub fn step(self, dt: f64) -> Self {
        Self { step: dt, times: None, ..self }
    }

    /// Gives the time of each sample. Times never decrease, and equal times are a jump.
    #[must_use]
    pub fn times(self, times: &'a [f64]) -> Self {
        Self { times: Some(times), ..self }
    }

    /// Continues from a saved state, in place of the transform's start. Each path of a batch can
    /// have its own.
    #[must_use]
    pub fn start(self, state: &'a [f64]) -> Self {
        Self { start: Some(state), ..self }
    }

    /// The number of samples.
    pub fn samples(&self) -> usize {
        self.values.len().checked_div(self.dim).unwrap_or(0) + usize::from(self.of_steps)
    }

    pub(crate) fn has_start(&self) -> bool {
        self.start.is_some()
    }
}

/// A path, or a part of one, whose size and times have been checked.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Track<'a> {
    pub values: &'a [f64],
    pub dim: usize,
    pub times: Option<&'a [f64]>,
    /// The duration of every step, as far as the fading can tell. Always set if there are no times.
    pub even: Option<f64>,
    /// The state before the first step. `None` is the empty one.
    pub start: Option<&'a [f64]>,
    pub steps: usize,
    /// Whether the values and times are the increments and durations of the steps.
    pub of_steps: bool,
}

impl<'a> Track<'a> {
    /// Checks each path of a batch, and its `values` too if told to or if it has no step.
    pub fn all(
        plan: &'a Plan,
        paths: &[Path<'a>],
        values: bool,
    ) -> impl Iterator<Item = Result<Self, Error>> {
        let mut previous = None;
        paths.iter().enumerate().map(move |(index, path)| {
            let locate = |error: Error| error.in_path(index, paths.len());
            let track = Self::new(plan, path, previous.as_ref()).map_err(locate)?;
            if values || track.steps == 0 {
                track.check_values().map_err(locate)?;
            }
            Ok(*previous.insert(track))
        })
    }

    /// Checks all but the values. Times that `previous` shares are not checked again.
    fn new(plan: &'a Plan, path: &Path<'a>, previous: Option<&Track<'a>>) -> Result<Self, Error> {
        let &Path { values, dim, step, times, start, of_steps } = path;
        let (expected, samples) = (plan.words().shape().dim, path.samples());
        if let Some(start) = start {
            Error::check_values("the start state", plan.words().tracked(), start)?;
        }
        let start = start.or(plan.nonempty_start());
        if let Some(durations) = times.filter(|_| of_steps) {
            let first = durations.first().copied().unwrap_or(0.0);
            let even = durations.iter().all(|&duration| duration == first).then_some(first);
            return Ok(Self { values, dim, times, even, start, steps: durations.len(), of_steps });
        }
        if dim != expected {
            return Err(Error::Channels { expected, got: dim });
        } else if values.len() != samples * dim {
            return Err(Error::RaggedPath { values: values.len(), dim });
        } else if samples == 0 {
            return Err(Error::EmptyPath);
        }
        let even = match (times, previous) {
            (Some(times), _) if times.len() != samples => {
                return Err(Error::TimeCount { samples, times: times.len() });
            }
            (Some(_), Some(previous)) if same_slice(times, previous.times) => previous.even,
            (Some(times), _) => even_step(plan, times)?,
            (None, _) => {
                Error::check_duration("the time step", step)?;
                Some(step)
            }
        };
        let track = Self { values, dim, times, even, start, steps: samples - 1, of_steps };
        if track.duration().is_finite() { Ok(track) } else { Err(Error::Span) }
    }

    /// Names the first value that is not finite.
    pub fn check_values(&self) -> Result<(), Error> {
        first_not_finite(self.values).map_or(Ok(()), |index| {
            Err(Error::Sample {
                sample: index / self.dim,
                channel: index % self.dim + 1,
                value: self.values[index],
            })
        })
    }

    pub fn duration(&self) -> f64 {
        match (self.times, self.even) {
            (Some(times), _) if !self.of_steps => times[self.steps] - times[0],
            (Some(durations), None) => compensated_sum(durations),
            (_, even) => even.unwrap_or(0.0) * self.steps as f64,
        }
    }

    /// The part made of the given steps, from the empty start.
    pub fn part(&self, steps: Range<usize>) -> Self {
        let (from, to) = (steps.start, steps.end + usize::from(!self.of_steps));
        let (values, times) = (&self.values[from * self.dim..to * self.dim], self.times);
        Self {
            values,
            times: times.map(|times| &times[from..to]),
            start: None,
            steps: steps.len(),
            ..*self
        }
    }

    /// The same steps from another start.
    pub fn starting(self, start: Option<&'a [f64]>) -> Self {
        Self { start, ..self }
    }

    /// Counts the grid as even only if a gradient in the rates cannot tell. That sees the times even
    /// where the rates are 0, as would a rate of one over the duration.
    pub fn mind_the_grid(&mut self) {
        let times = self.times.filter(|_| !self.of_steps);
        if let Some((times, step)) = times.zip(self.even) {
            self.even = is_near_grid(times, step, 1.0 / self.duration()).then_some(step);
        }
    }

    /// Tracks of one kind can run side by side in lanes.
    pub fn kind(&self) -> u64 {
        u64::from(self.times.is_some()) + u64::from(self.of_steps)
    }
}

/// Kahan's sum. A plain one of many like terms is biased, and so would be the decay over them.
fn compensated_sum(terms: &[f64]) -> f64 {
    let add = |(sum, excess): (f64, f64), term: &f64| {
        let next = sum + (term - excess);
        (next, (next - sum) - (term - excess))
    };
    terms.iter().fold((0.0, 0.0), add).0
}

fn same_slice(a: Option<&[f64]>, b: Option<&[f64]>) -> bool {
    a.zip(b).is_some_and(|(a, b)| std::ptr::eq(a, b))
}

/// Checks `times`, and returns their step if they are even.
///
/// Grids such as `k / 3650` are even but for rounding. Moving each time by at most `δ` changes a
/// coefficient by at most `depth · rate · δ` of its scale, so a grid counts as even while that is
/// below 2⁻⁴⁵. The increments of the time letter still come from the times themselves.
fn even_step(plan: &Plan, times: &[f64]) -> Result<Option<f64>, Error> {
    let gaps = || times.iter().zip(&times[1..]).map(|(earlier, later)| later - earlier);
    let (steps, span) = (times.len() - 1, times[times.len() - 1] - times[0]);
    let first = gaps().next().unwrap_or(0.0);
    let (ordered, equal) = gaps().fold((true, true), |(ordered, equal), gap| {
        (ordered & (gap >= 0.0), equal & (gap == first))
    });
    if !(ordered && span.is_finite()) {
        return Err(if let Some(sample) = first_not_finite(times) {
            Error::Time { sample, time: times[sample] }
        } else if let Some(step) = gaps().position(|gap| gap < 0.0) {
            Error::TimeDecreases { sample: step + 1, previous: times[step], time: times[step + 1] }
        } else {
            Error::Span
        });
    }
    if equal {
        return Ok(Some(first));
    }
    let fastest = plan.weights().fastest() * plan.words().longest() as f64;
    let step = span / steps as f64;
    Ok(is_near_grid(times, step, fastest).then_some(step))
}

/// Whether a word whose rate is `fastest` cannot tell `times` from a grid of that `step`.
fn is_near_grid(times: &[f64], step: f64, fastest: f64) -> bool {
    let slack = 128.0 * f64::EPSILON / fastest - (times[times.len() - 1] - times[0]) * f64::EPSILON;
    times.iter().enumerate().all(|(k, time)| (time - times[0] - k as f64 * step).abs() <= slack)
}
