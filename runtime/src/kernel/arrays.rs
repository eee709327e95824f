//! The arrays of one step, and their adjoints.

/// The coefficients of a step with per-letter rates. Both leave the empty word out.
#[derive(Clone, Copy, Debug)]
pub struct StepTables<T> {
    /// `exp(−λ^a h)` for each tracked word `a`.
    pub decay: T,
    /// `w_b(h)` for each subword `b`.
    pub weight: T,
}

impl<T> StepTables<T> {
    /// Both tables in another form.
    #[inline(always)]
    pub fn map<U>(self, convert: impl Fn(T) -> U) -> StepTables<U> {
        StepTables { decay: convert(self.decay), weight: convert(self.weight) }
    }
}

/// All that a step with per-letter rates reads.
#[derive(Clone, Copy, Debug)]
pub struct StepInputs<'a, V> {
    /// The state before the step.
    pub state: &'a [V],
    /// The increment of each letter.
    pub delta: &'a [V],
    /// [`StepTables::decay`].
    pub decay: &'a [V],
    /// [`StepTables::weight`].
    pub weight: &'a [V],
}

/// The adjoints of [`StepInputs`].
#[derive(Debug)]
pub struct InputAdjoints<'a, V> {
    /// Comes in for the state after the step, and leaves for the state before it.
    pub state: &'a mut [V],
    /// Added to.
    pub delta: &'a mut [V],
    /// Added to.
    pub decay: &'a mut [V],
    /// Added to.
    pub weight: &'a mut [V],
}
