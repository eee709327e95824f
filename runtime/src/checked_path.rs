//! A path whose size and times have been checked, as the executors take it.

use std::ops::Range;

use crate::dynamics::Dynamics;
use crate::error::first_not_finite;
use crate::structure::Cover;
use crate::{Error, Path};

/// A path, or a part of one, whose size and times have been checked.
#[derive(Clone, Copy, Debug)]
pub(crate) struct CheckedPath<'a> {
    pub values: &'a [f64],
    pub dim: usize,
    pub times: Option<&'a [f64]>,
    /// The duration of every step, if they differ too little to change a result. Always set if
    /// there are no times.
    pub even: Option<f64>,
    /// The state before the first step. `None` is the empty one.
    pub start: Option<&'a [f64]>,
    pub steps: usize,
    /// Whether the values and times are the increments and durations of the steps.
    pub of_steps: bool,
}

impl<'a> CheckedPath<'a> {
    /// Checks all but the values. Times that `previous` shares are not checked again.
    pub fn new(
        dynamics: &Dynamics,
        path: &Path<'a>,
        default_start: Option<&'a [f64]>,
        previous: Option<&Self>,
    ) -> Result<Self, Error> {
        let &Path { values, dim, step, times, start, of_steps } = path;
        let (expected, samples) = (dynamics.words().shape().dim, path.samples());
        if let Some(start) = start {
            Error::check_values("the start state", dynamics.words().tracked(), start)?;
        }
        let start = start.or(default_start);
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
            (Some(times), _) => even_step(dynamics, times)?,
            (None, _) => {
                Error::check_duration("the time step", step)?;
                Some(step)
            }
        };
        let checked = Self { values, dim, times, even, start, steps: samples - 1, of_steps };
        if checked.duration().is_finite() { Ok(checked) } else { Err(Error::Span) }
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

    /// Tests again whether the times are even, for a gradient in the rates.
    ///
    /// At rates near 0 the values cannot tell uneven times from even ones, but their derivatives in
    /// the rates can. Those are as sensitive to the times as values are at a rate of one over the
    /// duration.
    pub fn recheck_even_step(&mut self) {
        let times = self.times.filter(|_| !self.of_steps);
        if let Some((times, step)) = times.zip(self.even) {
            self.even = is_near_grid(times, step, 1.0 / self.duration()).then_some(step);
        }
    }

    /// Paths of one kind store their times alike, and so can run side by side in lanes.
    pub fn kind(&self) -> u64 {
        u64::from(self.times.is_some()) + u64::from(self.of_steps)
    }
}

/// The same paths with their starts on all the words of `cover`. Those are kept in `states`.
pub(crate) fn on_cover<'a>(
    cover: &Cover,
    paths: &[CheckedPath<'a>],
    states: &'a mut Vec<f64>,
) -> Vec<CheckedPath<'a>> {
    // Neighbours that share a start share its copy.
    let (len, mut latest) = (cover.structure.words().tracked(), None);
    let mut widen = |start: &[f64]| {
        if latest.replace(start.as_ptr()) != Some(start.as_ptr()) {
            let first = states.len();
            states.resize(first + len, 0.0);
            cover.tracked.iter().zip(start).for_each(|(&to, &value)| states[first + to] = value);
        }
        states.len() - len..states.len()
    };
    let places: Vec<_> = paths.iter().map(|path| path.start.map(&mut widen)).collect();
    let starts = places.into_iter().map(|place| place.map(|place| &states[place]));
    paths.iter().zip(starts).map(|(path, start)| path.starting(start)).collect()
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
fn even_step(dynamics: &Dynamics, times: &[f64]) -> Result<Option<f64>, Error> {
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
    let fastest = dynamics.fastest_rate() * dynamics.words().longest() as f64;
    let step = span / steps as f64;
    Ok(is_near_grid(times, step, fastest).then_some(step))
}

/// Whether a word whose rate is `fastest` cannot tell `times` from a grid of that `step`.
fn is_near_grid(times: &[f64], step: f64, fastest: f64) -> bool {
    let slack = 128.0 * f64::EPSILON / fastest - (times[times.len() - 1] - times[0]) * f64::EPSILON;
    times.iter().enumerate().all(|(k, time)| (time - times[0] - k as f64 * step).abs() <= slack)
}
