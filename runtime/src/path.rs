//! A sampled path, as a caller gives it.

/// Samples of a path, which is linear between them. Nothing is copied, or checked before use.
#[derive(Clone, Copy, Debug)]
pub struct Path<'a> {
    pub(crate) values: &'a [f64],
    pub(crate) dim: usize,
    pub(crate) step: f64,
    pub(crate) times: Option<&'a [f64]>,
    pub(crate) start: Option<&'a [f64]>,
    /// Whether the values and times are the increments and durations of the steps.
    pub(crate) of_steps: bool,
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
