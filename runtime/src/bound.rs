//! A cheap proof that steps cannot overflow a state.

use crate::Words;

/// A number `r` with `|S^v| ≤ r^|v|` for every word. A step adds the size of its increment.
#[derive(Clone, Copy, Debug)]
pub struct Bound {
    radius: f64,
    /// Up to this radius the longest words, and all sums on the way to them, are within range.
    safe: f64,
    /// 1 if time is a letter, and otherwise 0.
    time: f64,
}

impl Bound {
    /// The least bound of `state`.
    pub fn of(words: &Words, state: &[f64]) -> Self {
        let root = |length: usize| {
            let largest =
                state[words.level(length)].iter().fold(0.0, |most, value| value.abs().max(most));
            if largest == 0.0 { 0.0 } else { largest.powf(1.0 / length as f64) }
        };
        Self {
            radius: (1..=words.longest()).map(root).fold(0.0, f64::max),
            safe: (960.0 / words.longest() as f64).exp2(),
            time: f64::from(words.shape().time_letter),
        }
    }

    /// A bound after one more step.
    #[inline]
    #[must_use]
    pub fn after(self, duration: f64, increments: &[f64]) -> Self {
        let size = increments.iter().fold(self.time * duration, |size, dx| size + dx.abs());
        Self { radius: self.radius + size, ..self }
    }

    /// Whether no step so far can have overflowed. It is false after an increment that is not
    /// finite.
    #[inline]
    pub fn is_safe(self) -> bool {
        self.radius <= self.safe
    }
}
